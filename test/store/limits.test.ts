import { execFileSync } from "node:child_process";
import { existsSync, utimesSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scanShelf } from "../../src/catalog/scan.ts";
import { transact } from "../../src/store/change.ts";
import { logFault, readFaults } from "../../src/store/faults.ts";
import { entryNumbers, entryPath } from "../../src/store/journal.ts";
import { readNote } from "../../src/store/note.ts";
import { shortHash } from "../../src/text/hash.ts";
import { keepHouse } from "../../src/upkeep/housekeeping.ts";
import { scratch } from "../support/scratch.ts";
import { World, write } from "../support/world.ts";

const withFields = (yaml) => `---\n${yaml}\n---\nText.\n`;
const faultOf = (text) => readNote(write(join(scratch(), "a.md"), text)).fault?.message;
const laughs = [..."bcdefgh"].map((name, at) => `${name}: &${name} [${Array(9).fill(`*${"abcdefg"[at]}`)}]`);

test.each([
  ["size", "a".repeat((2 << 20) + 1), /over 2 MB/],
  ["frontmatter", withFields(`a: ${"b".repeat(65_536)}`), /over 64 KB/],
  ["nested brackets", withFields(`a: ${"[".repeat(30_000)}`), /nested over 32 deep/],
  ["nested braces", withFields(`a: ${"{".repeat(30_000)}`), /nested over 32 deep/],
  ["nested lists", withFields(`a:\n${"- ".repeat(30_000)}b`), /nested over 32 deep/],
  ["aliases", withFields(`a: &a x\nb: [${Array(101).fill("*a")}]`), /over 100 aliases/],
  ["aliases of aliases", withFields(["a: &a [x]", ...laughs].join("\n")), /alias count/],
])("a note past the limit on %s is refused with the cause", (_, text, cause) => {
  expect(faultOf(text)).toMatch(cause);
});

test("nesting and aliases below the limits are read", () => {
  expect(faultOf(withFields(`a: &a ${"[".repeat(30)}x${"]".repeat(30)}\nb: [*a, *a]`))).toBeUndefined();
});

test.skipIf(process.platform === "win32")("a pipe is not waited for", () => {
  const path = join(scratch(), "a.md");
  execFileSync("mkfifo", [path]);
  expect(readNote(path).fault.message).toMatch(/not a plain file/);
});

test("notes that are too many or too deep are said to be left out", () => {
  const world = new World({ git: false });
  for (const name of ["a", "b", "c"]) world.note(`knowledge/${name}.md`, "Text.\n");
  const { files, problems } = scanShelf(world.store.project, "notes", 2);
  expect([files.length, problems]).toEqual([2, [expect.stringMatching(/over 2 notes/)]]);
  expect(scanShelf(world.store.project, "notes", 3).problems).toEqual([]);
  world.note(`${"deep/".repeat(17)}d.md`, "Text.\n");
  expect(world.conversation().start().systemMessage).toMatch(/over 16 folders deep/);
});

// At these sizes work that grows with the square would take many minutes.
test.each([
  ["carriage returns", `Quince${"\r".repeat(2e6)}x`],
  ["a long fence", `Quince\n${"`".repeat(1e6)}${"a".repeat(1e6)}\`[[`],
  ["a tag of many parts", `---\ntags: ${"a/".repeat(32_000)}\n---\nQuince`],
  ["one line of links", `Quince ${"[[a]] [[".repeat(250_000)}`],
])("a note of %s, just under the limits, is found", async (_, text) => {
  const world = new World({ git: false });
  world.note("knowledge/odd.md", text);
  expect(await world.ids("quince")).toEqual(["odd"]);
});

test("the journal keeps its newest 1,000 changes, and the log its newest 200 faults", () => {
  const { store } = new World({ git: false });
  for (let number = 1; number <= 1005; number++) write(entryPath(store, number), "{}");
  transact(store, (change) => change.write(join(store.project.path, "a.md"), "Text.\n"));
  expect([entryNumbers(store).length, entryNumbers(store)[0]]).toEqual([1000, 1006]);
  for (let number = 0; number < 205; number++) logFault(store.home, `Fault ${number}`);
  expect([readFaults(store.home).length, readFaults(store.home)[0].message]).toEqual([200, "Fault 5"]);
});

test("what killed writers and old worktrees left is cleared, and nothing else", () => {
  const { store } = new World({ git: false });
  const aged = (file) => {
    const path = write(join(store.home, file), "x");
    for (const entry of [path, dirname(path)]) utimesSync(entry, 0, 0);
    return path;
  };
  const cache = `cache/${store.name}`;
  const left = ["state/.pending.json.1-a.tmp", "state/write.lock.1-a-b/1-a-b", `${cache}/graph-gone/table`].map(aged);
  const kept = [`${cache}/graph-${shortHash(store.root)}/table`, `projects/${store.name}/memories/a.md`].map(aged);
  keepHouse(store);
  expect([...left, ...kept].filter(existsSync)).toEqual(kept);
});
