import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { placeFiles } from "../../src/snapshot/place.ts";
import { restoreFiles } from "../../src/snapshot/restore.ts";
import { perform } from "../../src/verbs/perform.ts";
import { SNAPSHOT_VERBS } from "../../src/verbs/snapshot.ts";
import { scratch } from "../support/scratch.ts";
import { plant, run, snapshotOf, survey, TOKEN } from "./support.ts";

const restore = async (files, output, force = false) =>
  (await run("restore", { file: await snapshotOf(plant(files)), output, force }, ".")).output;
const inMemory = (...paths) => paths.map((path) => ({ path, bytes: Buffer.from("new"), kind: "file", redacted: 0 }));

test("nothing is overwritten without force, and other files stay with it", async () => {
  const target = plant({ b: "old", mine: "mine" });
  chmodSync(join(target, "b"), 0o600);
  await expect(restore({ a: "new", b: "new" }, target)).rejects.toThrow(/already has b\. Give "force": true/);
  expect(survey(target)).toEqual(survey(plant({ b: "old", mine: "mine" })));
  expect((await restore({ a: "new", b: "new" }, target, true)).overwritten).toEqual(["b"]);
  expect(survey(target)).toEqual(survey(plant({ a: "new", b: "new", mine: "mine" })));
  expect(statSync(join(target, "b")).mode & 0o777).toBe(0o600);
});

test("a link in the target is never written through", async () => {
  const outside = plant({ file: "outside" });
  const target = plant({ folder: { link: outside }, file: { link: join(outside, "file") } });
  await expect(restore({ "folder/x": "new" }, target, true)).rejects.toThrow(/is a link/);
  await restore({ file: "new" }, target, true);
  expect(readFileSync(join(target, "file"), "utf8")).toBe("new");
  expect(survey(outside)).toEqual(survey(plant({ file: "outside" })));
});

test("force does not swap a folder and a file", async () => {
  await expect(restore({ a: "x" }, plant({ "a/mine": "x" }), true)).rejects.toThrow(/is a folder/);
  await expect(restore({ "a/b/c": "x" }, plant({ a: "x" }), true)).rejects.toThrow(/is a file, where/);
  await expect(restore({ a: "x" }, join(plant({ a: "x" }), "a"))).rejects.toThrow(/Give a folder/);
  await expect(restore({ a: "x" }, join(plant({ a: "x" }), "a/b"))).rejects.toThrow(/a is not a folder/);
  await expect(run("create", { output: "a/s.pfm" }, plant({ a: "x" }))).rejects.toThrow(/a is not a folder/);
});

test("links that may lead outside are named and not made", async () => {
  const target = scratch();
  const inside = { "d/up": { link: "../a" }, here: { link: "." }, a: "x" };
  const outside = { absolute: { link: scratch() }, chained: { link: "here/.." }, parent: { link: "../x" } };
  const { leftOut } = await restore({ ...inside, ...outside }, target);
  expect(leftOut.map(({ path }) => path)).toEqual(Object.keys(outside));
  expect(survey(target)).toEqual(survey(plant(inside)));
});

test("force spares a file that differs only by the secrets that were redacted", async () => {
  const files = { "config.js": `use("${TOKEN}");\n` };
  const target = plant(files);
  expect((await restore(files, target, true)).leftOut).toMatchObject([{ path: "config.js" }]);
  expect(survey(target)).toEqual(survey(plant(files)));
});

test.each([1, 2, 3, 4])("a failure at move %i puts everything back", (failing) => {
  const files = { a: "old", z: { link: "a" } };
  const target = plant(files);
  let moves = 0;
  const move = (from, to) => {
    if (++moves === failing) throw new Error("disk full");
    renameSync(from, to);
  };
  expect(() => placeFiles(inMemory("a", "new/deep/b", "z"), target, () => {}, move)).toThrow("disk full");
  expect(survey(target)).toEqual(survey(plant(files)));
});

/** Restores in a process of its own, which is killed at that move, or while it builds the tree. */
function killedRestore(target, killAt) {
  const contents = `import { renameSync } from "node:fs"; import { placeFiles } from "./place.ts";
    let steps = 0;
    const step = () => steps++ === ${killAt} && process.kill(process.pid, "SIGKILL");
    const files = ["a", "d/b"].map((path) => ({ path, bytes: Buffer.from("new"), kind: "file" }));
    placeFiles(files, process.argv[2], step, (from, to) => (step(), renameSync(from, to)));`;
  const outfile = join(scratch(), "run.mjs");
  const stdin = { contents, resolveDir: join(import.meta.dirname, "../../src/snapshot") };
  buildSync({ stdin, outfile, bundle: true, platform: "node", format: "esm" });
  expect(spawnSync(process.execPath, [outfile, target]).status).not.toBe(0);
}

test.each([
  [1, ["old", "old"], []],
  [2, ["old", "old"], [["a"]]],
  [3, ["new", "old"], [["a", "d"]]],
])("a kill at step %i leaves each file whole, and the next restore tidies up", async (killAt, contents, kept) => {
  const target = plant({ a: "old", "d/b": "old" });
  killedRestore(target, killAt);
  expect(["a", "d/b"].map((path) => readFileSync(join(target, path), "utf8"))).toEqual(contents);
  expect((await run("scan", {}, target)).output.files).toBe(2);
  const { setAside } = await restore({ a: "new", "d/b": "new" }, target, true);
  expect(setAside.map((folder) => readdirSync(folder))).toEqual(kept);
  for (const folder of setAside) expect(readFileSync(join(folder, "a"), "utf8")).toBe("old");
  expect(readdirSync(target)).toHaveLength(2 + kept.length);
});

test("a name that the disk refuses leaves no folder behind", () => {
  const parent = scratch();
  expect(() => placeFiles(inMemory("a", "x".repeat(300)), join(parent, "new/target"), () => {})).toThrow(/too long/);
  expect(readdirSync(parent)).toEqual([]);
});

test("on Windows, names that mean something else there are left out", () => {
  const files = inMemory("fine.txt", "nul.txt", "a:stream", "a\\b", "dot./x");
  const { leftOut } = restoreFiles(files, scratch(), { force: false, progress() {}, platform: "win32" });
  expect(leftOut.map(({ path }) => path)).toEqual(["nul.txt", "a:stream", "a\\b", "dot./x"]);
});

test("writing, and reading outside the project, need a yes", () => {
  const needing = (path) => SNAPSHOT_VERBS.filter((verb) => verb.needsYes({ file: path, place: path, before: path }));
  expect(needing("s.pfm").map(({ name }) => name)).toEqual(["snapshot create", "snapshot restore"]);
  for (const path of ["../s.pfm", "~/s.pfm"]) expect(needing(path)).toEqual(SNAPSHOT_VERBS);
});

test("so does reading through a link that leads out of the project", async () => {
  const cwd = plant({ "src/a": "x", away: { link: plant({ private: "x" }) } });
  await run("create", { output: "s.pfm" }, cwd);
  const diff = SNAPSHOT_VERBS.find(({ name }) => name === "snapshot diff");
  const unasked = (after) =>
    perform(diff, { before: "s.pfm", after }, { cwd, env: process.env, front: "mcp", hasYes: false, progress() {} });
  await expect(unasked("away")).rejects.toThrow("needs the user's yes");
  expect((await unasked(".")).output.changes).toEqual([]);
});

test("a tilde is the home folder, though no shell has seen it", async () => {
  const [root, home] = [plant({ a: "x" }), scratch()];
  const env = { HOME: home, USERPROFILE: home };
  await run("create", { output: "~/s.pfm" }, root, env);
  await run("restore", { file: "~/s.pfm", output: "~/copy" }, root, env);
  expect(survey(join(home, "copy"))).toEqual(survey(root));
});
