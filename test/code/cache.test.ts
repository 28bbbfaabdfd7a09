import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import fc from "fast-check";
import { afterAll, expect, test, vi } from "vitest";
import { bundle, CODE_PROGRAM, removeWorkFolders } from "../../scripts/bench/graph-support.ts";
import { startRefresh } from "../../src/code/cache/background.ts";
import { graphFile, markChanged, readState, staleness, writeState } from "../../src/code/cache/state.ts";
import { lookUp } from "../../src/code/lookup.ts";
import { stampFrom } from "../../src/code/source.ts";
import { isRunning } from "../../src/disk/lock.ts";
import { openStore } from "../../src/store/store.ts";
import { scratch } from "../support/scratch.ts";
import { edgesOf, project } from "./support.ts";

afterAll(removeWorkFolders);

const PAIR = { "a.ts": "export const a = 1;", "b.ts": `import { a } from "./a";` };
const plain = ({ nodes, summary }) => JSON.parse(JSON.stringify({ nodes: Object.fromEntries(nodes), summary }));

test("after any changes, the refreshed graph equals a fresh one", async () => {
  const scripts = ["a.ts", "a.js", "a/index.ts", "b.ts", "lib/c.ts"];
  const line = fc
    .tuple(
      fc.constantFrom("import { x } from", "export * from", "export { x as y } from", "import { y } from"),
      fc.constantFrom("./a", "./b", "../a", "@/c", "./lib/c"),
    )
    .map(([how, from]) => `${how} "${from}";`);
  const lines = (one) => fc.array(one, { maxLength: 3 }).map((all) => all.join("\n"));
  const saved = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.tuple(
        fc.constantFrom(...scripts),
        lines(fc.oneof(line, fc.constantFrom("export let x;", "({", "// A role."))),
      ),
    },
    fc.tuple(
      fc.constantFrom("p/__init__.py", "p/m.py", "m.py"),
      lines(fc.constantFrom("import m", "from p import m", "from . import *")),
    ),
    fc.tuple(fc.constant("tsconfig.json"), fc.constantFrom("{", { compilerOptions: { paths: { "@/*": ["lib/*"] } } })),
    fc.tuple(fc.constant(".gitignore"), fc.constantFrom("", "lib/", "*.js")),
  );
  const step = fc.oneof({ weight: 3, arbitrary: saved }, fc.tuple(fc.constantFrom(...scripts, "tsconfig.json")));
  const property = fc.asyncProperty(
    fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), { minLength: 2, maxLength: 5 }),
    async (rounds) => {
      const { root, write, graph } = project();
      for (const round of rounds) {
        for (const [path, content] of round) {
          if (content === undefined) rmSync(join(root, path), { force: true });
          else write({ [path]: content });
        }
        await graph();
      }
      expect(plain(await graph())).toEqual(plain(await graph({ rebuild: true })));
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

test("an edit that moves no edge still updates the file's own record", async () => {
  const { store, write, graph } = project(PAIR);
  await graph();
  write({ "a.ts": "/** The first. */\nexport const a = 2;" });
  const patched = plain(await graph());
  expect(lookUp(store, "a.ts")).toMatchObject({
    stale: undefined,
    node: { role: "The first.", dependents: [{ path: "b.ts", names: ["a"] }] },
  });
  expect(patched).toEqual(plain(await graph({ rebuild: true })));
});

test("a build that ends between its two tables leaves no old edges", async () => {
  const { store, write, graph } = project(PAIR);
  await graph();
  const state = readState(store);
  const nodes = readFileSync(graphFile(store, "nodes"));
  write({ "b.ts": "" });
  await graph();
  writeFileSync(graphFile(store, "nodes"), nodes);
  writeState(store, { ...state, table: stampFrom(statSync(graphFile(store, "nodes"))) });
  expect(edgesOf(await graph())).toEqual({});
});

test("only what changed is parsed, even if its size and time were put back", async () => {
  const { root, write, graph } = project({ ...PAIR, "c.ts": "" });
  const shown = [];
  expect((await graph({ progress: (_, done, total) => shown.push(`${done}/${total}`) })).parsed).toBe(3);
  expect(shown).toEqual(["1/3", "2/3", "3/3"]);
  expect((await graph()).parsed).toBe(0);
  const { atime, mtime } = statSync(join(root, "b.ts"));
  write({ "b.ts": `import { a } from "./c";` });
  utimesSync(join(root, "b.ts"), atime, mtime);
  const after = await graph();
  expect([after.parsed, edgesOf(after)]).toEqual([1, { "b.ts": ["c.ts"] }]);
});

test("the reader says when it is not ready, does not know, or may be stale", async () => {
  const { root, store, write, graph, commit, git } = project({ ...PAIR, "notes.txt": "" }, { inGit: true });
  commit();
  expect(lookUp(store, "a.ts").status).toBe("not-ready");
  await graph();
  expect(lookUp(store, join(root, "x/../a.ts"))).toMatchObject({
    ...{ status: "known", path: "a.ts", stale: undefined },
    node: { exports: ["a"], dependents: [{ path: "b.ts", names: ["a"] }], doubts: [] },
  });
  for (const file of ["new.ts", "notes.txt", "../outside.ts", ""]) expect(lookUp(store, file).status).toBe("not-known");

  const changes = [
    ["edited", () => write({ "a.ts": "" })],
    ["edited", () => markChanged(store)],
    ["checkout", () => git("switch", "-qc", "other")],
    ["aged", () => writeState(store, { ...readState(store), at: Date.now() - 61_000 })],
  ];
  for (const [why, change] of changes) {
    change();
    expect(lookUp(store, "a.ts").stale).toBe(why);
    await graph();
    expect(lookUp(store, "a.ts").stale).toBeUndefined();
  }
});

test("an edit that is reported during a refresh is taken in by it", async () => {
  const { store, write, graph } = project(PAIR);
  const progress = vi.fn().mockImplementationOnce(() => {
    write({ "c.ts": `import "./a";` });
    markChanged(store);
  });
  expect(edgesOf(await graph({ progress }))["c.ts"]).toEqual(["a.ts"]);
  expect(staleness(store)).toBeUndefined();
});

test("each worktree has its own graph", async () => {
  const { env, graph, commit, git } = project(PAIR, { inGit: true });
  commit();
  const other = join(scratch(), "other");
  git("worktree", "add", "-q", other);
  await graph();
  expect(lookUp(openStore({ cwd: other, env }), "a.ts").status).toBe("not-ready");
});

test("damage anywhere gives the right answer or none, and mends itself", async () => {
  const { store, graph, run } = project(PAIR);
  const whole = plain(await graph());
  const damage = fc.tuple(fc.constantFrom("nodes", "facts", "state.json"), fc.nat(), fc.boolean());
  const property = fc.asyncProperty(damage, async ([part, place, cuts]) => {
    const bytes = readFileSync(graphFile(store, part));
    bytes[place % bytes.length] ^= 0x15;
    writeFileSync(graphFile(store, part), cuts ? bytes.subarray(0, place % bytes.length) : bytes);
    const answer = lookUp(store, "a.ts");
    if (answer.status === "known") expect(answer.node).toEqual(whole.nodes["a.ts"]);
    expect(plain(await graph())).toEqual(whole);
    expect((await run("code", { symbol: "a" })).output.matches).toHaveLength(1);
  });
  await fc.assert(property);
});

test("processes that build at once parse each file once", async () => {
  const { root, env } = project(PAIR);
  const program = await bundle(CODE_PROGRAM);
  const build = () => execa(process.execPath, [program, "graph", "--json"], { cwd: root, env, extendEnv: false });
  const results = await Promise.all([build(), build(), build()]);
  expect(results.map(({ stdout }) => JSON.parse(stdout).parsed).sort()).toEqual([0, 0, 2]);
});

test("one background refresh runs at a time, and one that failed is not repeated at once", async () => {
  const ended = (store) => {
    const { pid } = JSON.parse(readFileSync(graphFile(store, "refresher.json"), "utf8"));
    return vi.waitUntil(() => !isRunning(pid), { timeout: 30_000 });
  };
  const { store } = project(PAIR);
  const program = await bundle(CODE_PROGRAM);
  for (const _ of ["first", "again"]) {
    expect([startRefresh(store, program), startRefresh(store, program)]).toEqual([true, false]);
    await ended(store);
    expect(lookUp(store, "a.ts")).toMatchObject({ status: "known", stale: undefined });
  }

  const failing = project({ "fail.cjs": "process.exit(1)" });
  expect(startRefresh(failing.store, join(failing.root, "fail.cjs"))).toBe(true);
  await ended(failing.store);
  expect(startRefresh(failing.store, program)).toBe(false);
  const home = scratch();
  expect(startRefresh(openStore({ cwd: home, env: { HOME: home } }), program)).toBe(false);
});

test("what hooks use loads no library", async () => {
  const modules = ["lookup", "file-notes", "citing", "cache/background", "cache/state"];
  const program = await bundle(modules.map((name) => `export * from "./src/code/${name}.ts";`).join("\n"));
  const required = [...readFileSync(program, "utf8").matchAll(/\brequire\("([^"]+)"\)/g)].map(([, name]) => name);
  expect(required).toContain("node:fs");
  expect(required.filter((name) => !name.startsWith("node:"))).toEqual([]);
});
