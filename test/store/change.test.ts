import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withLock } from "../../src/disk/lock.ts";
import { scratch } from "../support/scratch.ts";
import { CLI, filesUnder, read, World, write } from "../support/world.ts";

const inParallel = (world, commands) =>
  Promise.all(
    commands.map((args) =>
      execa(process.execPath, [CLI, ...args], { cwd: world.root, env: world.env, extendEnv: false }),
    ),
  );
const notesOf = (world) =>
  Object.fromEntries(
    filesUnder(world.path())
      .filter((path) => !/(index|MEMORY)\.md$/.test(path))
      .map((path) => [path, read(path)]),
  );

test("twenty writers at once, on a store that does not exist yet, lose nothing", async () => {
  const world = new World();
  const days = Array.from({ length: 10 }, (_, at) => `2026-03-${10 + at}`);
  await inParallel(world, [
    ...days.map((day) => ["remember", "Use pnpm", "--type", "feedback", "--date", day]),
    ...days.map((_, at) => ["remember", `Service ${at} listens on port ${8000 + at}`, "--type", "project"]),
  ]);
  expect(filesUnder(world.path("memories"))).toHaveLength(11);
  expect(read(world.path("memories/use-pnpm.md"))).toContain(`seen: [${days.join(", ")}]`);
  expect((await world.run("history", { limit: 99 })).changes).toHaveLength(20);
}, 180_000);

test("a killed holder's lock frees itself, and a live one's does not", async () => {
  const lock = join(scratch(), "a.lock");
  const script = `import("${join(import.meta.dirname, "../../src/disk/lock.ts")}").then((m) =>
    (m.withLock ?? m.default.withLock)(${JSON.stringify(lock)}, 0, () => { require("fs").writeSync(1, "held"); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); }))`;
  const holder = spawn(process.execPath, ["--import", "tsx", "-e", script]);
  await once(holder.stdout, "data");
  expect(() => withLock(lock, 100, () => "mine")).toThrow(/another Daybook process/);
  holder.kill("SIGKILL");
  expect(withLock(lock, 5000, () => "mine")).toBe("mine");
});

test("undo walks back through any run of changes to the very same files", async () => {
  const step = fc.tuple(
    fc.constantFrom("remember", "promote", "forget", "retire", "save"),
    fc.constantFrom("apples", "pears"),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 6 }), async (steps) => {
      const world = new World({ git: false });
      const before = [];
      for (const [at, [name, fruit]] of steps.entries()) {
        const [files, ids] = [notesOf(world), [`stock-${fruit}-daily`]];
        const inputs = {
          remember: { text: `Stock ${fruit} daily`, type: "project", date: `2026-01-1${at}` },
          ...{
            promote: { ids, as: "rule" },
            forget: { things: ids },
            retire: { ids },
            save: { objective: fruit, next: `${at}` },
          },
        };
        await world.run(name, inputs[name]).catch((error) => expect(error.message).toMatch(/no note|nothing stored/));
        if (JSON.stringify(notesOf(world)) !== JSON.stringify(files)) before.push(files);
      }
      for (const files of before.reverse()) {
        await world.run("undo");
        expect(notesOf(world)).toEqual(files);
      }
      await expect(world.run("undo")).rejects.toThrow(/nothing to undo/);
    }),
    { numRuns: 25 },
  );
});

test("undo does not overwrite a hand edit unless forced", async () => {
  const world = new World();
  const { path } = await world.remember("Use pnpm");
  write(path, "Use pnpm 9\n");
  await expect(world.run("undo")).rejects.toThrow(/has been edited since/);
  expect(read(path)).toBe("Use pnpm 9\n");
  await world.run("undo", { force: true });
  expect(existsSync(path)).toBe(false);
  expect(world.holding("pnpm 9")).toHaveLength(1);
});

test("a newer store is refused by verbs and hooks, and left untouched", async () => {
  const world = new World();
  await world.remember("Use pnpm");
  const home = join(world.home, ".daybook");
  write(join(home, "format.json"), '{"format": 2}');
  const listing = () => filesUnder(home).map((path) => [path, statSync(path).mtimeMs]);
  const before = listing();
  expect(world.cli(["remember", "x", "--type", "user"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: .*format 2.*Update the plugin/),
  });
  const talk = world.conversation();
  expect(talk.start().systemMessage).toMatch(/format 2/);
  talk.say("Hello.");
  expect(listing()).toEqual(before);
});

test.skipIf(process.platform === "win32")("only the owner can read the store", async () => {
  const world = new World();
  const talk = world.conversation();
  talk.start();
  talk.say("Hello.", "Hi.", { edit: "a.ts" });
  world.cli(["remember", "Use pnpm", "--type", "user"]);
  const home = join(world.home, ".daybook");
  expect([home, ...filesUnder(home)].filter((path) => statSync(path).mode & 0o077)).toEqual([]);
});

test("a link in the team shelf neither shows a file outside nor carries a write there", async () => {
  const world = new World();
  await world.run("init");
  const outside = scratch();
  symlinkSync(write(join(outside, "secret.md"), "A quince outside"), join(world.root, "daybook/linked.md"));
  symlinkSync(outside, join(world.root, "daybook/rules"));
  expect(await world.ids("quince")).toEqual([]);
  const { id } = await world.remember("Use pnpm");
  await expect(world.run("promote", { ids: [id], as: "rule", shelf: "team" })).rejects.toThrow(/symbolic link/);
  expect(filesUnder(outside)).toHaveLength(1);
  expect(await world.ids("pnpm")).toEqual([id]);
});
