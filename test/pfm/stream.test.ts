import { spawnSync } from "node:child_process";
import { appendFileSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { appendToStream, createStream, parsePfm, StreamGone, sealStream, validatePfm } from "../../src/pfm/index.ts";
import { scratch } from "../support/scratch.ts";
import { sections } from "./arbitraries.ts";

const meta = new Map([["id", "é1"]]);
const first = { name: "prompt", content: "one\n" };
const second = { name: "answer", content: "#!END\n🌍 two" };
const read = (path) => parsePfm(readFileSync(path));

function started(initial = [first]) {
  const path = join(scratch(), "s.pfm");
  return { path, length: createStream(path, meta, initial) };
}

/** Plain Node needs the module as JavaScript. */
function script(body) {
  const outfile = join(scratch(), "run.mjs");
  const contents = `import { appendToStream, sealStream } from "./index.ts"; ${body}`;
  const stdin = { contents, resolveDir: resolve(import.meta.dirname, "../../src/pfm") };
  buildSync({ stdin, outfile, bundle: true, platform: "node", format: "esm" });
  return outfile;
}

describe("appending", () => {
  test("adds escaped sections to a private file and returns its length", () => {
    const { path, length } = started();
    expect(appendToStream(path, [second], length)).toBe(statSync(path).size);
    expect(readFileSync(path, "utf8")).toBe(
      "#!PFM/1.0:STREAM\n#@meta\nid: é1\n#@prompt\none\n\n#@answer\n\\#!END\n🌍 two\n",
    );
    if (process.platform !== "win32") expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  test("a repeat replaces what the crashed attempt left", () => {
    const { path, length } = started();
    appendToStream(path, [second, second, second], length);
    appendToStream(path, [second], length);
    expect(read(path).sections).toEqual([first, second]);
  });

  test("after a cut at any byte, keeps what a reader saw and adds to it", () => {
    const { path, length } = started([first, second, { name: "metadata", content: "x".repeat(300) }]);
    const whole = readFileSync(path);
    for (let cut = whole.indexOf("#@meta"); cut <= length; cut++) {
      writeFileSync(path, whole.subarray(0, cut));
      const before = read(path).sections;
      expect(appendToStream(path, [first])).toBe(statSync(path).size);
      expect(read(path).sections).toEqual([...before, first]);
    }
  });

  test.each([
    ["shorter", (path) => truncateSync(path, 30)],
    ["empty", (path) => truncateSync(path, 0)],
    ["sealed", (path) => sealStream(path)],
    ["closed", (path) => appendFileSync(path, "#@index-trailing\nchecksum 00\n#!END:45\n")],
  ])("a file that is now %s is left alone", (_, change) => {
    const { path, length } = started();
    change(path);
    const before = readFileSync(path);
    expect(() => appendToStream(path, [second], length)).toThrow(StreamGone);
    expect(readFileSync(path)).toEqual(before);
  });

  test("a missing file is not created", () => {
    const folder = scratch();
    expect(() => appendToStream(join(folder, "s.pfm"), [first])).toThrow(StreamGone);
    expect(() => sealStream(join(folder, "s.pfm"))).toThrow(StreamGone);
    expect(readdirSync(folder)).toEqual([]);
  });

  test("a bad name or length changes nothing", () => {
    const { path } = started();
    expect(() => appendToStream(path, [second, { name: "meta", content: "" }])).toThrow(/cannot name/);
    expect(() => appendToStream(path, [second], Number.NaN)).toThrow(/not a length/);
    expect(() => appendToStream(path, [second], 0)).toThrow(StreamGone);
    expect(read(path).sections).toEqual([first]);
  });

  test("stops while there is still room to seal", () => {
    const { path } = started();
    truncateSync(path, 99 * 2 ** 20);
    expect(() => appendToStream(path, [second])).toThrow(/100 MiB/);
  });

  test.skipIf(process.platform === "win32")("a write that runs out of room leaves the file as it was", () => {
    const { path, length } = started();
    appendFileSync(path, "#@answer\nhalf");
    const before = readFileSync(path);
    const run = script(`appendToStream(process.argv[2], [{ name: "a", content: "x".repeat(1e5) }], ${length});`);
    const child = spawnSync("sh", ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, run, path]);
    expect(child.stderr.toString()).toContain("EFBIG");
    expect(readFileSync(path)).toEqual(before);
  });

  test("does not load node:crypto, which sealing does", () => {
    const run = script(`const report = () => console.log(process.moduleLoadList.includes("NativeModule crypto"));
      appendToStream(process.argv[2], [{ name: "a", content: "b" }]); report(); sealStream(process.argv[2]); report();`);
    expect(spawnSync(process.execPath, [run, started().path]).stdout.toString()).toBe("false\ntrue\n");
  });
});

describe("sealing", () => {
  test("a stream cut at any byte becomes a valid file with every whole section", () => {
    fc.assert(
      fc.property(sections, (given) => {
        const { path } = started([]);
        const ends = given.map((section) => appendToStream(path, [section]));
        const whole = readFileSync(path);
        for (let cut = 0; cut <= whole.length; cut++) {
          writeFileSync(path, whole.subarray(0, cut));
          sealStream(path);
          const count = ends.filter((end) => end <= cut).length;
          expect(validatePfm(readFileSync(path))).toEqual({ valid: true });
          expect(read(path).sections.slice(0, count)).toEqual(given.slice(0, count));
          expect([undefined, given[count]?.name]).toContain(read(path).sections[count]?.name);
        }
      }),
      { numRuns: 6 },
    );
  });

  test("half a character is dropped, and a damaged header is kept as text", () => {
    const { path } = started([]);
    appendFileSync(path, Buffer.from("#@a\nb\n#@c#@d\n#@e\n#@a\nf🌍").subarray(0, -1));
    sealStream(path);
    expect(read(path).sections).toEqual([
      { name: "a", content: "b\n#@c#@d" },
      { name: "e", content: "" },
      { name: "a", content: "f" },
    ]);
  });

  test("a stream past the section limit seals once it is regrouped", () => {
    const { path } = started(Array(10_001).fill({ name: "a", content: "x" }));
    expect(() => sealStream(path)).toThrow(/10000 sections/);
    sealStream(path, ({ meta, sections }) => ({
      meta: meta.set("title", "joined"),
      sections: [{ name: "chain", content: sections.map(({ content }) => content).join("") }],
    }));
    expect(read(path).sections).toEqual([{ name: "chain", content: "x".repeat(10_001) }]);
    expect(read(path).meta.get("title")).toBe("joined");
    expect(readdirSync(dirname(path))).toEqual(["s.pfm"]);
  });

  test("an inline file, or one that is not PFM, is left alone", () => {
    const { path } = started();
    sealStream(path);
    sealStream(path, () => ({ meta, sections: [] }));
    expect(read(path).sections).toEqual([first]);
    writeFileSync(path, "notes");
    expect(() => sealStream(path)).toThrow(/not a PFM file/);
    expect(readFileSync(path, "utf8")).toBe("notes");
  });
});
