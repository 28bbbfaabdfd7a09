import { closeSync, openSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { visitSections, WINDOW_BYTES } from "../../src/pfm/indexed-sections.ts";
import {
  createPfm,
  PfmError,
  PfmReader,
  PfmWriter,
  parsePfm,
  serializePfm,
  validatePfm,
} from "../../src/pfm/library.ts";
import { outlineOpenStream } from "../../src/pfm/open-stream.ts";
import { scanPfm } from "../../src/pfm/scan.ts";
import { escapeContent } from "../../src/pfm/syntax.ts";
import { scratch } from "../support/scratch.ts";
import { content, sections } from "./arbitraries.ts";

const path = join(scratch(), "a.pfm");
const inline = (given) => serializePfm({ meta: new Map([["title", "é"]]), sections: given });

function closedStream(given) {
  const writer = PfmWriter.create(join(scratch(), "s.pfm"));
  for (const { name, content } of given) writer.append(name, content);
  writer.close({ resumable: true });
  return readFileSync(writer.path);
}

function reading(bytes, work) {
  writeFileSync(path, bytes);
  const reader = new PfmReader(path);
  try {
    return work(reader);
  } finally {
    reader.close();
  }
}

function everything(reader) {
  const seen = new Map();
  return reader.entries.map(({ name }) => {
    seen.set(name, (seen.get(name) ?? -1) + 1);
    return { name, content: reader.read(name, seen.get(name)) };
  });
}

test.each([inline, closedStream])(
  "any content is read back exactly, and is valid (faults 1, 2, 4, 5 and 8)",
  (write) => {
    fc.assert(
      fc.property(sections, (given) => {
        const found = reading(write(given), (reader) => [everything(reader), reader.validate(), reader.hasWrongIndex]);
        expect(found).toEqual([given, { valid: true }, false]);
      }),
    );
  },
);

test.each([inline, closedStream])("a section is read without looking at the others", (write) => {
  const bytes = write([
    { name: "a", content: "12345678" },
    { name: "b", content: "wanted" },
  ]);
  bytes.write("#@BROKEN", bytes.indexOf("12345678"));
  expect(() => parsePfm(bytes)).toThrow(/cannot name/);
  expect(reading(bytes, (reader) => reader.read("b"))).toBe("wanted");
});

test("markers, characters and long lines may lie across the window's edge", () => {
  const filler = fc.constantFrom("x", "\\", "\n", "é", "🌍");
  fc.assert(
    fc.property(filler, fc.nat(16), content, (fill, short, tail) => {
      const edge = fill.repeat(Math.floor((WINDOW_BYTES - short) / Buffer.byteLength(fill)));
      const text = `${edge}${tail}#@x\n${edge}${tail}`;
      const bytes = inline([{ name: "a", content: text }]);
      const found = reading(bytes, (reader) => [reader.read("a") === text, reader.validate(), validatePfm(bytes)]);
      expect(found).toEqual([true, { valid: true }, { valid: true }]);
    }),
    { numRuns: 100 },
  );
});

test("damage gets the verdict and the sections that a full scan gives", () => {
  const junk = fc.oneof(fc.constantFrom("0", "9", "\n", "#@a\n", "\n#!END"), content);
  fc.assert(
    fc.property(sections, fc.nat(), junk, fc.boolean(), (given, place, text, keepsLength) => {
      const file = inline(given);
      const at = place % file.length;
      const inserted = Buffer.from(text);
      const damaged = Buffer.concat([
        file.subarray(0, at),
        inserted,
        file.subarray(keepsLength ? at + inserted.length : at),
      ]);
      const verdict = validatePfm(damaged);
      try {
        reading(damaged, (reader) => {
          expect(reader.validate()).toEqual(verdict);
          if (verdict.valid) expect(everything(reader)).toEqual(parsePfm(damaged).sections);
        });
      } catch (error) {
        if (!(error instanceof PfmError) || verdict.valid) throw error;
      }
    }),
    { numRuns: 3000 },
  );
});

const OPEN_STREAM = "#!PFM/1.0:STREAM\n#@meta\ntitle: é\n";

function expectAsScanned(bytes) {
  const { kind, finalized, meta, sections } = parsePfm(bytes);
  const found = reading(bytes, (reader) => [
    ...[reader.kind, reader.finalized, reader.meta, reader.entries],
    ...[everything(reader), reader.validate()],
  ]);
  expect(found).toEqual([kind, finalized, meta, scanPfm(bytes).entries, sections, validatePfm(bytes)]);
}

test("an unclosed stream, cut at any byte or damaged, reads as a full scan reads it", () => {
  const junk = fc.constantFrom("", "", "#@BAD\n", `#@${"x".repeat(200)}`, "#@index-trailing\n", "#!END\n");
  fc.assert(
    fc.property(sections, junk, (given, ending) => {
      const body = given.map(({ name, content }) => `#@${name}\n${escapeContent(content)}\n`).join("");
      const whole = Buffer.from(OPEN_STREAM + body + ending);
      for (let cut = OPEN_STREAM.indexOf("\n"); cut <= whole.length; cut++) expectAsScanned(whole.subarray(0, cut));
    }),
    { numRuns: 20 },
  );
});

test.each(["#@b\nlast", `#@${"b".repeat(64)}\nlast`, "#!END\n#@b\n", "#@b"])(
  "in an unclosed stream, %j is found across the window's edge",
  (ending) => {
    for (let short = -25; short < 90; short++) {
      expectAsScanned(Buffer.from(`${OPEN_STREAM}#@a\n${"x".repeat(WINDOW_BYTES - short)}\n${ending}`));
    }
  },
);

test("an unclosed stream is outlined through a window that is smaller than it", () => {
  writeFileSync(path, OPEN_STREAM + "#@a\nsome text\n".repeat(100));
  const file = openSync(path, "r");
  const outline = outlineOpenStream(file, statSync(path).size, Buffer.alloc(128));
  closeSync(file);
  expect(outline.entries).toEqual(scanPfm(readFileSync(path)).entries);
});

test("many sections with escapes are checked by their index, across windows", () => {
  const many = Array.from({ length: 3000 }, (_, n) => ({ name: `s${n}`, content: "#@é\n\\#!END ".repeat(n % 40) }));
  const bytes = inline(many);
  writeFileSync(path, bytes);
  const file = openSync(path, "r");
  let text = "";
  const isSound = visitSections(file, scanPfm(bytes).entries, Buffer.alloc(4096), (piece) => (text += piece));
  closeSync(file);
  expect([isSound, text]).toEqual([true, many.map(({ content }) => content).join("")]);
});

const pair = [
  { name: "a", content: "one\nmore" },
  { name: "b", content: "two" },
];

test.each([
  ["a shifted offset", (a, b) => `a ${a + 1} 9\nb ${b} 4\n`],
  ["swapped names", (a, b) => `b ${a} 9\na ${b} 4\n`],
  ["a moved border", (a, b) => `a ${a} 4\nb ${b - 5} 9\n`],
  ["a length past the end", (a, b) => `a ${a} 9\nb ${b} 99999999999\n`],
  ["a section left out", (a) => `a ${a - 7} 17\n`],
  ["nonsense", () => "what\n"],
])("an index with %s is passed over (fault 7)", (_, index) => {
  const text = inline(pair)
    .toString()
    .replace(/a (\d+) 9\nb (\d+) 4\n/, (_, a, b) => index(+a, +b));
  for (const { name, content } of pair) {
    expect(reading(text, (reader) => [reader.read(name), reader.hasWrongIndex])).toEqual([content, true]);
  }
});

test("the longest index is followed (fault 7)", () => {
  const many = Array.from({ length: 10_000 }, (_, n) => ({ name: `${n}`.padStart(64, "s"), content: `é${n}` }));
  const found = reading(inline(many), (reader) => [reader.read(many[9999].name), reader.validate()]);
  expect(found).toEqual(["é9999", { valid: true }]);
});

test.each([
  ["CRLF (fault 2)", (text) => text.replaceAll("\n", "\r\n"), true],
  ["a BOM (fault 3)", (text) => `\ufeff${text}`, false],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le"), false],
])("a file saved again with %s is read", (_, resave, valid) => {
  const found = reading(resave(inline(pair).toString()), (reader) => [everything(reader), reader.validate().valid]);
  expect(found).toEqual([pair, valid]);
});

test("a missing section is undefined, and a closed reader says so", () => {
  const closed = reading(serializePfm(createPfm({ agent: "me" }, pair)), (reader) => {
    expect([reader.read("c"), reader.read("a", 1), reader.meta.get("agent")]).toEqual([undefined, undefined, "me"]);
    return reader;
  });
  expect(() => closed.read("c")).toThrow(/closed/);
  expect(() => closed.validate()).toThrow(/closed/);
});
