import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PFM_LIMITS, PfmError, parsePfm, portableText, serializePfm, validatePfm } from "../../src/pfm/index.ts";
import { content, sections } from "./arbitraries.ts";

const write = (sections, meta = []) => serializePfm({ meta: new Map(meta), sections });
const many = (count) => Array.from({ length: count }, (_, n) => ({ name: "s", content: `é${n % 10}` }));
const keys = (count) => Array.from({ length: count }, (_, n) => [`k${n}`, "v"]);

describe("writing", () => {
  test("any content comes back exactly, from a valid file", () => {
    fc.assert(
      fc.property(sections, (given) => {
        expect(parsePfm(write(given)).sections).toEqual(given);
        expect(validatePfm(write(given))).toEqual({ valid: true });
      }),
    );
  });

  test("no meta value can open a section or add a key", () => {
    fc.assert(
      fc.property(content, (value) => {
        const parsed = parsePfm(write([], [["title", `${value}\nid: x`]]));
        expect([[...parsed.meta.keys()], parsed.sections]).toEqual([["checksum", "title"], []]);
      }),
    );
  });

  test.each([1, 900, 10_000])("the index of %i sections points at each one", (count) => {
    const bytes = write(many(count));
    const indexed = [...bytes.toString().matchAll(/^s (\d+) (\d+)$/gm)].map(([, offset, length]) =>
      bytes.toString("utf8", +offset - 4, +offset + +length),
    );
    expect(indexed).toEqual(many(count).map(({ content }) => `#@s\n${content}\n`));
  });

  test("meta is cleaned and put in the format's order", () => {
    const meta = Object.entries({ zeta: " a\tb ", tags: "t", checksum: "stale", agent: "", id: "1", empty: "" });
    expect(write([], meta).toString()).toMatch(/#@meta\nid: 1\nchecksum: \w{64}\ntags: t\nzeta: ab\nempty: \n#@index/);
  });

  test("the checksum stays among the 100 keys that other validators see", () => {
    expect([...parsePfm(write([], [...keys(100), ["checksum", "x"]])).meta.keys()][0]).toBe("checksum");
  });

  test.each(["", "Upper", "a b", "a\n", "meta", "index", "index-trailing", "x".repeat(65)])("name %j fails", (name) => {
    expect(() => write([{ name, content: "" }])).toThrow(/cannot name/);
  });

  test.each(["", " \n", "a: b", "#@x", "\n#!END"])("meta key %j fails", (key) => {
    expect(() => write([], [[key, "v"]])).toThrow(/meta key/);
  });

  test("the limits are enforced", () => {
    expect(() => write(many(PFM_LIMITS.sections + 1))).toThrow(/10000 sections/);
    expect(() => write([], keys(101))).toThrow(/100 custom keys/);
    expect(() => write(Array(100).fill({ name: "a", content: "x".repeat(2 ** 20) }))).toThrow(/100 MiB/);
  });
});

describe("reading", () => {
  test("the first duplicate key wins, and nothing after the end marker counts", () => {
    const parsed = parsePfm(Buffer.from("#!PFM/1.0\n#@meta\na: 1: 2 \na: 3\n#@x\ny\n#!END\n#@z\n"));
    expect([[...parsed.meta], parsed.sections]).toEqual([[["a", "1: 2"]], [{ name: "x", content: "y" }]]);
  });

  test("a view into a larger array is read from its own start", () => {
    const padded = new Uint8Array([0, 0, ...write(many(2))]);
    expect(parsePfm(padded.subarray(2)).sections).toEqual(many(2));
  });

  test("a missing end marker is tolerated", () => {
    expect(validatePfm(write(many(2)).subarray(0, -6))).toEqual({ valid: true });
  });

  test.each([
    ["not a PFM file", ""],
    ["not supported", "#!PFM/2.0\n"],
    ["no checksum", "#!PFM/1.0\n#@a\nb\n#!END\n"],
    ["does not match", "#!PFM/1.0\n#@meta\nchecksum: 00\n#!END\n"],
    ["never closed", "#!PFM/1.0:STREAM\n#@a\nb\n"],
    ["cannot name", "#!PFM/1.0\n#@Bad Name\n"],
    ["UTF-8", "#!PFM/1.0\n#@a\n\xff\n"],
    ["10000 sections", `#!PFM/1.0\n${"#@a\n\n".repeat(10_001)}`],
    ["100 custom keys", `#!PFM/1.0\n#@meta\n${keys(101).join(": \n")}: \n`],
  ])("validation says: %s", (reason, text) => {
    expect(validatePfm(Buffer.from(text, "latin1"))).toEqual({ valid: false, reason: expect.stringContaining(reason) });
  });

  test("damaged input gives a document or a PfmError, and never passes with other content", () => {
    const junk = fc.oneof(fc.uint8Array({ maxLength: 4 }), content);
    const joined = (list) => list.map((section) => section.content).join("");
    fc.assert(
      fc.property(sections, fc.nat(), fc.nat(8), junk, (given, place, removed, inserted) => {
        const file = write(given);
        const at = place % file.length;
        const damaged = Buffer.concat([file.subarray(0, at), Buffer.from(inserted), file.subarray(at + removed)]);
        try {
          parsePfm(damaged);
        } catch (error) {
          expect(error).toBeInstanceOf(PfmError);
        }
        if (validatePfm(damaged).valid) expect(joined(parsePfm(damaged).sections)).toBe(joined(given));
      }),
      { numRuns: 2000 },
    );
  });
});

test("portable text has no CR, lone surrogate or final LF", () => {
  expect(portableText("a\r\nb\rc\ud800 \udc00🌍\n\r\n")).toBe("a\nb\nc\ufffd \ufffd🌍");
  expect(portableText("\n\n")).toBe("");
});
