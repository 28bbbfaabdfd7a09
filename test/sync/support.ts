import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { scratch } from "../support/scratch.ts";
import { filesUnder, World } from "../support/world.ts";

export function git(folder, args, input) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  return execFileSync("git", [...identity, "-C", folder, ...args], { encoding: "utf8", stdio: "pipe", input });
}

export function bareRepository() {
  const folder = scratch();
  git(folder, ["init", "-q", "--bare"]);
  return folder;
}

/** Another home, with a clone of the project under another name. */
export function cloneOf(world, name = "store") {
  const other = new World({ git: false, name: "unused" });
  other.root = join(other.home, name);
  git(other.home, ["clone", "-q", world.root, other.root]);
  return other;
}

/** Two machines that have synced whatever `prepare` made on the first. */
export async function twoMachines(prepare = () => {}) {
  const [a, remote] = [new World(), bareRepository()];
  const b = cloneOf(a);
  await prepare(a);
  await a.run("sync", { remote });
  await b.run("sync", { remote });
  return { a, b, remote };
}

/** Syncs both ways, and gives what the second machine reported. */
export async function settle(a, b) {
  await a.run("sync");
  const report = await b.run("sync");
  await a.run("sync");
  return report;
}

/** The files of a machine's project and user shelves that travel, by path. */
export function shelvesOf(world) {
  const { project, user } = world.store;
  const entries = [project, user].flatMap((shelf) =>
    filesUnder(shelf.path).map((path) => [`${shelf.name}/${relative(shelf.path, path)}`, readFileSync(path, "latin1")]),
  );
  return Object.fromEntries(
    entries.filter(([path]) => !/\/(index\.md|MEMORY\.md|sessions\/|\.)|-auto\.md$/.test(path)),
  );
}

export const textOf = (world) => Object.values(shelvesOf(world)).join("\n");
export const filesOn = (remote) =>
  git(remote, ["ls-tree", "-r", "-z", "--name-only", "daybook"]).split("\0").slice(0, -1);
export const historyOf = (remote) => git(remote, ["log", "-p", "--text", "daybook"]);

/** Commits to the remote's branch as something other than Daybook might: `[mode, path, text]`. */
export function plant(remote, files, parent = "from refs/heads/daybook^0\n") {
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const changes = files.map(([mode, path, text]) => `M ${mode} inline ${path}\n${data(text)}`).join("");
  const opening = `commit refs/heads/daybook\ncommitter T <t@example.com> 1 +0000\n${data("Plant")}${parent}`;
  git(remote, ["fast-import", "--quiet"], opening + changes);
}
