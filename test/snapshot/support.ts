import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { perform } from "../../src/verbs/perform.ts";
import { SNAPSHOT_VERBS } from "../../src/verbs/snapshot.ts";
import { scratch } from "../support/scratch.ts";

// In pieces, so that no scanner takes this file for a leak.
export const TOKEN = ["ghp", "Zk3vQ8mN2xL7pR4tY9wB1cD6fH0jS5aE8uGi"].join("_");

export async function run(name, input, cwd, env = {}) {
  const verb = SNAPSHOT_VERBS.find((known) => known.name === `snapshot ${name}`);
  const caller = { cwd, env: { ...process.env, ...env }, conversation: undefined, progress() {} };
  return perform(verb, input, { ...caller, front: "mcp", hasYes: true });
}

/** Each value is content, `{ executable: content }` or `{ link: target }`. */
export function plant(files, root = scratch()) {
  for (const [path, value] of Object.entries(files)) {
    const place = join(root, path);
    mkdirSync(dirname(place), { recursive: true });
    if (typeof value !== "string" && value.link) symlinkSync(value.link, place);
    else writeFileSync(place, value.executable ?? value);
    if (value.executable) chmodSync(place, 0o755);
  }
  return root;
}

/** Everything below a folder, in a form to compare. */
export function survey(root) {
  const entries = readdirSync(root).map((name) => {
    const place = join(root, name);
    const stat = lstatSync(place);
    if (stat.isSymbolicLink()) return [name, `link to ${readlinkSync(place)}`];
    return [name, stat.isDirectory() ? survey(place) : `${stat.mode & 0o100} ${readFileSync(place, "hex")}`];
  });
  return new Map(entries);
}

export async function snapshotOf(root, input = {}, name = "s.pfm") {
  const output = join(scratch(), name);
  await run("create", { output, ...input }, root);
  return output;
}

export async function restored(file, input = {}) {
  const output = join(scratch(), "out");
  await run("restore", { file, output, ...input }, scratch());
  return output;
}

export function commitAll(root) {
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=T", "-c", "user.email=t@example.com", ...args], { cwd: root });
  git("init", "-q", "-b", "trunk");
  git("add", "-A");
  git("commit", "-qm", "start");
  return git;
}

/** Reads as the format's Python reference does, trusting the index, and asks for what its faults make necessary. */
export function expectPortable(bytes) {
  const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  expect(text.startsWith("#!PFM/1.0\n#@meta\n") && text.endsWith("\n#!END\n")).toBe(true);
  expect(text.includes("\r")).toBe(false);
  const [, meta, index] = text.split("\n#@", 3).map((block) => block.split("\n").slice(1));
  expect(meta.length).toBeLessThanOrEqual(100);
  expect(index.length).toBeLessThanOrEqual(10_000);
  const hash = createHash("sha256");
  for (const [name, offset, length] of index.map((line) => line.split(" "))) {
    const content = bytes.toString("utf8", +offset, +offset + +length - 1);
    expect(name).toMatch(/^(?!checksum$)[a-z0-9_-]{1,64}$/);
    expect(content.endsWith("\n")).toBe(false);
    hash.update(content.replace(/(^|\n)\\(?=\\*#(?:@|!PFM|!END))/g, "$1"));
  }
  expect(meta).toContain(`checksum: ${hash.digest("hex")}`);
}
