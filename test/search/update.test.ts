import fs, { cpSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { IndexDamaged, indexVersion, related } from "../../src/search/index.ts";
import { hashText } from "../../src/search/storage/blobs.ts";
import { scratch } from "../support/scratch.ts";
import { doc, files, filler, hits, indexOf, keys, today, update } from "./support.ts";

const word = fc.constantFrom("alpha", "alphabet", "beta", "gammaRay", "db", "database", "東京", "the", "kafka", "\n");
const key = fc.nat(11).map(String);
const anyDoc = fc.record({
  key,
  title: word,
  text: fc.array(word).map((words) => words.join(" ")),
  keywords: fc.array(word, { maxLength: 1 }),
  dates: fc.subarray(["2024-03-01", "2024-05-14"]),
  facets: fc.subarray(["x", "y"]),
  prior: fc.constantFrom(0, 0.5),
  data: fc.nat(),
});

const answers = (folder) => [
  ...["alpha", "beta gammaRay", "db in March", "東", "kafak", "yesterday"].map((query) =>
    hits(folder, query, { limit: 4 }),
  ),
  hits(folder, "", { filter: { all: [["x"]], none: ["y"], since: "2024-01-01" } }),
  related([folder], "kafka gammaRay database", { limit: 3, today }),
];

/** Runs `action` while `before` sees each call of these file functions. */
function watching(names, before, action) {
  const originals = Object.fromEntries(names.map((name) => [name, fs[name]]));
  for (const name of names) {
    fs[name] = (...parameters) => {
      before(...parameters);
      return originals[name](...parameters);
    };
  }
  syncBuiltinESMExports();
  try {
    return action();
  } finally {
    Object.assign(fs, originals);
    syncBuiltinESMExports();
  }
}

test("any run of updates answers exactly like a fresh build", () => {
  const change = fc.record({ put: fc.array(anyDoc), remove: fc.array(key, { maxLength: 3 }), kind: fc.nat(9) });
  fc.assert(
    fc.property(fc.array(change), (changes) => {
      const folder = scratch();
      const expected = new Map();
      for (const { put, remove, kind } of changes) {
        update(folder, put, remove, { reset: kind === 8, scrub: kind === 9 });
        if (kind === 8) expected.clear();
        for (const each of remove) expected.delete(each);
        for (const each of put) expected.set(each.key, each);
      }
      expect(answers(folder)).toEqual(answers(indexOf(...expected.values())));
    }),
    { seed: 4, numRuns: 80 },
  );
});

test("the version is that of the last update, even an empty one", () => {
  const folder = join(scratch(), "index");
  expect(indexVersion(folder)).toBeUndefined();
  update(folder, [], [], { version: "v\n2" });
  expect(indexVersion(folder)).toBe("v\n2");
});

test("keys with one hash stay apart", () => {
  const seen = new Map();
  let second = "";
  for (let count = 0; !seen.has(hashText(second)); second = `k${(++count * 7919).toString(36)}`) {
    seen.set(hashText(second), second);
  }
  const first = seen.get(hashText(second));
  const folder = indexOf(doc(first, "alpha"), doc(second, "alpha"));
  update(folder, [], [first]);
  expect(keys(folder, "alpha")).toEqual([second]);
});

test("small updates leave a large segment alone and do not pile up", () => {
  const folder = indexOf(...Array.from({ length: 2000 }, (_, at) => doc(`k${at}`, filler(20))));
  const large = files(folder).find((file) => file.endsWith(".segment"));
  for (let at = 0; at < 100; at++) update(folder, [doc(`k${at}`, "changed")]);
  expect(files(folder)).toContain(large);
  expect(files(folder).length).toBeLessThan(12);
  expect(keys(folder, "changed", { limit: 500 })).toHaveLength(100);
});

test("a large build is written as it goes, and a repeated key keeps its last doc", () => {
  const folder = scratch();
  function* docs() {
    yield doc("twice", "early");
    for (let at = 0; at < 16; at++) yield doc(`k${at}`, ".".repeat(1_000_000));
    expect(files(folder)).toHaveLength(1);
    yield doc("twice", "late");
  }
  update(folder, docs());
  expect([keys(folder, "early"), keys(folder, "late")]).toEqual([[], ["twice"]]);
});

test("scrub leaves no byte of docs removed now or earlier, and spares the caller's files", () => {
  const others = Array.from({ length: 20 }, (_, at) => doc(`k${at}`, "kept"));
  const folder = indexOf(doc("hunter2-key", "x", { facets: ["hunter2"] }), doc("edited", "hunter2"), ...others);
  const holdsSecret = () => files(folder).some((file) => readFileSync(file).includes("hunter2"));
  update(folder, [doc("edited", "clean")]);
  expect(holdsSecret()).toBe(true);
  writeFileSync(join(folder, ".1-a.segment.1-b.tmp"), "hunter2");
  writeFileSync(join(folder, "lock"), "");
  update(folder, [], ["hunter2-key"], { scrub: true });
  expect(holdsSecret()).toBe(false);
  expect(files(folder)).toContain(join(folder, "lock"));
  expect(keys(folder, "kept clean", { limit: 50 })).toHaveLength(21);
});

test("the folder holds the old index or the new one at every step of an update", () => {
  const folder = indexOf(doc("a", "alpha"), doc("b", "alpha"));
  const moments = [];
  const keepCopy = () => {
    moments.push(scratch());
    cpSync(folder, moments.at(-1), { recursive: true });
  };
  watching(["writeFileSync", "renameSync", "unlinkSync"], keepCopy, () =>
    update(folder, [doc("c", "alpha")], ["a"], { version: "2", scrub: true }),
  );
  const states = moments.map((moment) => `${indexVersion(moment)}:${keys(moment, "alpha").sort()}`);
  expect([...new Set(states)]).toEqual(["1:a,b", "2:b,c"]);
});

test.each(["openSync", "readSync"])("a reader survives an update just before its %s", (name) => {
  const folder = indexOf(doc("old", "alpha"));
  let isDone = false;
  const rebuildOnce = (target) => {
    if (isDone || (typeof target === "string" && !target.endsWith(".segment"))) return;
    if (typeof target === "number" && fs.fstatSync(target).size === statSync(join(folder, "manifest")).size) return;
    isDone = true;
    update(folder, [doc("new", "alpha")], [], { reset: true });
  };
  expect(watching([name], rebuildOnce, () => keys(folder, "alpha"))).toEqual([name === "openSync" ? "new" : "old"]);
  expect(isDone).toBe(true);
});

test("damage gives IndexDamaged or the right answer", () => {
  const folder = indexOf(...fc.sample(anyDoc, { seed: 5, numRuns: 30 }));
  update(folder, fc.sample(anyDoc, { seed: 6, numRuns: 2 }));
  const expected = answers(folder);
  const harm = fc.constantFrom(
    (bytes, at) => bytes.subarray(0, at),
    (bytes, at, value) => bytes.fill(bytes[at] ^ value, at, at + 1),
    (bytes, at, value) => bytes.fill(value % 2 ? 255 : 0, at, Math.min(bytes.length, at + value)),
    (bytes, at, value) => bytes.copyWithin(at, at + 4 * value),
  );
  let noticed = 0;
  fc.assert(
    fc.property(fc.nat(), harm, fc.noBias(fc.nat()), fc.integer({ min: 1, max: 255 }), (which, apply, at, value) => {
      const file = files(folder).sort((a, b) => statSync(a).size - statSync(b).size)[which % files(folder).length];
      const original = readFileSync(file);
      writeFileSync(file, apply(Buffer.from(original), at % original.length, value));
      try {
        expect(["1", undefined]).toContain(indexVersion(folder));
        expect(answers(folder)).toEqual(expected);
      } catch (error) {
        if (!(error instanceof IndexDamaged)) throw error;
        noticed++;
      } finally {
        writeFileSync(file, original);
      }
    }),
    { seed: 7, numRuns: 600 },
  );
  expect(noticed).toBeGreaterThan(300);
});

test.each([
  ["a lost segment", (folder) => rmSync(files(folder).find((file) => file.endsWith(".segment")))],
  ["another format", (folder) => writeFileSync(join(folder, "manifest"), "daybook-index 0 0\n{}")],
])("%s is reported, and a reset mends it", (_name, harm) => {
  const folder = indexOf(doc("a", "alpha"));
  harm(folder);
  expect(indexVersion(folder)).toBeUndefined();
  expect(() => keys(folder, "alpha")).toThrow(IndexDamaged);
  expect(() => update(folder, [doc("b", "alpha")])).toThrow(IndexDamaged);
  update(folder, [doc("b", "alpha")], [], { reset: true });
  expect(keys(folder, "alpha")).toEqual(["b"]);
});
