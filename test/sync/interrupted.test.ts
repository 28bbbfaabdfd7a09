import { spawnSync } from "node:child_process";
import { cpSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { CHECKOUT } from "../../scripts/host/claude.ts";
import { STEPS, sync } from "../../src/sync/sync.ts";
import { scratch } from "../support/scratch.ts";
import { filesUnder, read } from "../support/world.ts";
import { settle, shelvesOf, textOf, twoMachines } from "./support.ts";

const ARTICLE = "---\ndate: 2026-03-01\n---\n# Refunds\n\nRefunds take five days.\n";

/** Each machine has work that the other lacks, with a move, a forgotten note and a conflict. */
async function diverged() {
  const { a, b, remote } = await twoMachines(async (world) => {
    for (const text of ["Use pnpm", "The landlord lives on Quince Street"]) await world.remember(text);
    world.note("knowledge/refunds.md", ARTICLE);
  });
  await a.run("promote", { ids: ["use-pnpm"], as: "rule" });
  await a.run("forget", { things: ["Quince Street"] });
  a.note("knowledge/refunds.md", ARTICLE.replace("five", "three"));
  await a.run("sync");
  await b.on("2026-03-04").remember("Use pnpm");
  await b.remember("The staging database is in Dublin");
  b.note("knowledge/refunds.md", ARTICLE.replace("five", "ten"));
  return { a, b, remote };
}

/** A sync that kills itself just before its Nth rename, removal or run of git. */
function dyingSync() {
  const contents = `
    const [fs, children] = [require("node:fs"), require("node:child_process")];
    let left = Number(process.argv[2]);
    for (const [module, name] of [[fs, "renameSync"], [fs, "unlinkSync"], [children, "spawnSync"]]) {
      const real = module[name];
      module[name] = (...args) => {
        const isCache = name !== "spawnSync" && String(args[0]).includes("cache");
        if (!isCache && --left === 0) process.kill(process.pid, "SIGKILL");
        return real(...args);
      };
    }
    const store = require("./src/store/store.ts").openStore({ cwd: ".", env: process.env });
    require("./src/sync/sync.ts").sync(store, { onStep() {} });`;
  const outfile = join(scratch(), "sync.cjs");
  symlinkSync(join(CHECKOUT, "node_modules"), join(outfile, "..", "node_modules"), "junction");
  buildSync({
    ...{ stdin: { contents, resolveDir: CHECKOUT }, outfile, bundle: true, platform: "node", packages: "external" },
    define: { "import.meta.dirname": "__dirname", "import.meta.filename": "__filename" },
  });
  return outfile;
}

test("killed before any write or any run of git, the next sync ends as an unbroken one does", async () => {
  const { a, b, remote } = await diverged();
  const program = dyingSync();
  const saved = [a.store.home, b.store.home, remote].map((folder) => [folder, scratch()]);
  for (const [folder, copy] of saved) cpSync(folder, copy, { recursive: true });
  await settle(b, a);
  const expected = shelvesOf(a);
  expect(textOf(a)).toMatch(/ten days[\s\S]*three days[\s\S]*Dublin[\s\S]*2026-03-02, 2026-03-04/);

  let kills = 0;
  for (; ; kills++) {
    for (const [folder, copy] of saved) {
      rmSync(folder, { recursive: true });
      cpSync(copy, folder, { recursive: true });
    }
    const { signal, stderr } = spawnSync(process.execPath, [program, String(kills + 1)], { cwd: b.root, env: b.env });
    expect(String(stderr)).toBe("");
    if (!signal) break;
    await b.run("sync");
    await a.run("sync");
    expect([shelvesOf(a), shelvesOf(b)], `kill ${kills + 1}`).toEqual([expected, expected]);
  }
  expect(kills).toBeGreaterThan(20);
}, 600_000);

test("a note sent just before a kill, and then deleted, does not come back", async () => {
  const { a, b } = await diverged();
  const onStep = (step) => {
    if (step === "finishing") throw new Error("killed");
  };
  expect(() => sync(b.store, { onStep })).toThrow("killed");
  rmSync(b.path("memories/the-staging-database-is-in-dublin.md"));
  await settle(b, a);
  expect(textOf(a) + textOf(b)).not.toContain("Dublin");
});

test.each(STEPS)("notes and turns that are written while a sync is %s are kept", async (during) => {
  const { a, b } = await diverged();
  const talk = b.conversation();
  talk.say("Look at the medlar parser.");
  let writing = Promise.resolve();
  const onStep = (step) => {
    if (step !== during) return;
    talk.say("Now the sloe parser.");
    writing = b.on("2026-03-05").remember("Use pnpm");
  };
  sync(b.store, { archives: true, onStep });
  await writing;
  talk.end();
  await settle(b, a);
  expect(read(a.path("rules/use-pnpm.md"))).toContain("seen: [2026-03-02, 2026-03-04, 2026-03-05]");
  await a.run("sync", { archives: true });
  const archived = filesUnder(a.path("sessions")).map(read).join("\n");
  expect(archived.match(/^User: .*/gm)).toEqual(["User: Look at the medlar parser.", "User: Now the sloe parser."]);
});

test("when the other machine pushes first, the sync merges again", async () => {
  const { a, b } = await diverged();
  let races = 0;
  const onStep = (step) => {
    if (step !== "sending" || races++ > 1) return;
    a.note(`knowledge/race-${races}.md`, `# Race ${races}\n`);
    sync(a.store, { onStep() {} });
  };
  expect(sync(b.store, { onStep }).conflicts).toHaveLength(1);
  await a.run("sync");
  expect(shelvesOf(a)).toEqual(shelvesOf(b));
  expect(textOf(b)).toMatch(/Race 1[\s\S]*Race 2[\s\S]*Dublin/);
});
