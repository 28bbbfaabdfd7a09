import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { PLUGIN } from "../../scripts/host/claude.ts";
import { revise } from "../../src/catalog/editing.ts";
import { keyOf, readRecord } from "../../src/conversation/record.ts";
import { stateOf } from "../../src/conversation/states.ts";
import { withLock } from "../../src/disk/lock.ts";
import { validatePfm } from "../../src/pfm/index.ts";
import { transact } from "../../src/store/change.ts";
import { readFaults } from "../../src/store/faults.ts";
import { intercept } from "../support/odd-disk.ts";
import { scratch } from "../support/scratch.ts";
import { CLI, filesUnder, read, World } from "../support/world.ts";

const hookJob = (talk, name, input = {}) => ({
  script: join(PLUGIN, "hooks", `${name}.cjs`),
  input: JSON.stringify({ session_id: talk.id, transcript_path: talk.transcript, cwd: talk.world.root, ...input }),
});
const archivesOf = (world) => filesUnder(world.path("sessions")).sort();
const promptsIn = (paths) => paths.flatMap((path) => read(path).match(/(?<=^User: ).*/gm) ?? []);

test("eight conversations and their subagents at once, with hand edits between, lose and cross nothing", async () => {
  const world = new World({ home: join(scratch(), "Zoë's 家"), name: "my shöp 店" });
  world.time = new Date();
  const fruits = ["quince", "medlar", "damson", "papaya", "lychee", "guava", "pomelo", "sloe"];
  const node = (args, more) =>
    execa(process.execPath, args, { cwd: world.root, env: world.env, extendEnv: false, ...more });

  const converse = async (fruit, at) => {
    const talk = world.conversation(fruit);
    const hook = (name, more) => {
      const { script, input } = hookJob(talk, name, more);
      return node([script], { input });
    };
    const cli = (...args) => node([CLI, ...args], { env: { ...world.env, CLAUDE_CODE_SESSION_ID: fruit } });
    const subagent = (agent_id) => {
      const edit = { tool_name: "Write", tool_input: { file_path: join(world.root, `${fruit} ${agent_id}.ts`) } };
      const tool_calls = [{ ...edit, tool_use_id: agent_id, tool_response: "File created" }];
      return hook("post-tool-batch", { agent_id, tool_calls });
    };
    await hook("session-start", { source: "startup" });
    talk.row("user", `First ${fruit}.`);
    await Promise.all([subagent("ä"), subagent("b"), hook("stop")]);
    world.note(`knowledge/by hand ${at}.md`, `Orchard row ${at}.\n`);
    talk.row("user", `Second ${fruit}.`);
    await Promise.all([
      cli("remember", "Use pnpm", "--type", "feedback", "--date", `2026-03-1${at}`),
      cli("save", "--objective", `Pick ${fruit}`, "--next", "Go"),
    ]);
    await hook("session-end");
  };
  await Promise.all(fruits.map(converse));

  const { store } = world;
  expect(readFaults(store.home)).toEqual([]);
  for (const fruit of fruits) {
    // An end that ran out of time on a busy machine is finished later.
    world.conversation(fruit).end();
    const { saved, checkpoint } = stateOf(store, keyOf(fruit));
    const archives = archivesOf(world).filter((path) => path.includes(keyOf(fruit)));
    expect(promptsIn(archives)).toEqual([`First ${fruit}.`, `Second ${fruit}.`]);
    expect(archives.every((path) => validatePfm(readFileSync(path)).valid)).toBe(true);
    expect(readRecord(store, keyOf(fruit)).checkpoint.files.sort()).toEqual([`${fruit} b.ts`, `${fruit} ä.ts`]);
    for (const { body } of [saved, checkpoint]) expect(fruits.filter((one) => body.includes(one))).toEqual([fruit]);
  }
  expect(read(world.path("memories/use-pnpm.md")).match(/2026-03-1\d/g)).toHaveLength(8);
  expect(await world.ids("orchard", { limit: 20 })).toHaveLength(8);
}, 240_000);

test("a hand edit that lands while a change is being planned is kept", async () => {
  const world = new World({ git: false });
  const { path } = await world.remember("Use pnpm");
  const plan = (change) => {
    revise(change, path, { tags: ["tools"] });
    appendFileSync(path, "Typed by hand.\n");
    change.write(world.path("memories/other.md"), "Other.\n");
  };
  expect(() => transact(world.store, plan)).toThrow(/was edited meanwhile, so nothing was written/);
  expect(read(path)).toMatch(/Use pnpm\nTyped by hand/);
  expect(readdirSync(world.path("memories"))).toEqual(["use-pnpm.md"]);
});

test.each(["pending.json", "00000001.json"])(
  "a turn that ends as `forget` writes %s is kept, and brings nothing back",
  async (moment) => {
    const world = new World({ git: false });
    world.time = new Date();
    const talk = world.conversation();
    talk.say("Always mind the Zanzibar contract.", "Done.", { edit: "zanzibar.ts" });
    const { script, input } = hookJob(talk, "stop");
    let stop: unknown;
    const restore = intercept(["renameSync"], (real, from, to) => {
      real(from, to);
      if (stop || !to.endsWith(moment)) return;
      talk.row("user", "A medlar.");
      // It either finishes here, or is still waiting for its turn when this gives up on it.
      stop = spawnSync(process.execPath, [script], { env: world.env, input, timeout: 1500 });
    });
    await world.run("forget", { things: ["zanzibar"] });
    restore();
    expect(stop).toBeDefined();
    expect(world.holding("zanzibar").filter((path) => !path.includes("/journal/"))).toEqual([]);
    talk.end();
    expect(promptsIn(archivesOf(world))).toEqual(["[forgotten]", "A medlar."]);
  },
);

test("a writer whose lock was taken over writes nothing", () => {
  const world = new World({ git: false });
  const plan = (change) => {
    change.write(world.path("memories/late.md"), "Late.\n");
    rmSync(join(world.store.home, "state/write.lock"), { recursive: true });
  };
  expect(() => transact(world.store, plan)).toThrow(/was taken over.*Try again/);
  expect(filesUnder(world.path("memories"))).toEqual([]);
});

test("long work under an inner lock keeps the outer one", () => {
  const [outer, inner] = [join(scratch(), "outer.lock"), join(scratch(), "inner.lock")];
  withLock(outer, 0, () => {
    const [holder] = filesUnder(outer);
    utimesSync(holder, 0, 0);
    withLock(inner, 0, (alive) => alive());
    expect(statSync(holder).mtimeMs).toBeGreaterThan(0);
  });
});

test("a crashed conversation that cannot be finished does not hold up the others", () => {
  const world = new World({ git: false });
  world.env.CLAUDE_PID = String(spawnSync(process.execPath, ["-e", "0"]).pid);
  for (const id of ["one", "two"]) world.conversation(id).say(`Talk ${id}.`);
  const [broken, sound] = archivesOf(world);
  rmSync(broken);
  mkdirSync(broken);
  expect(world.conversation().start().systemMessage).toMatch(/a folder stands where a file is needed/);
  expect(validatePfm(readFileSync(sound)).valid).toBe(true);
});
