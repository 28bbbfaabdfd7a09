import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { computeChecksum } from "../../src/pfm/checksum.ts";
import { appendToStream, parsePfm, StreamGone, sealStream, serializePfm, validatePfm } from "../../src/pfm/index.ts";
import { scanPfm } from "../../src/pfm/scan.ts";
import { escapeContent, unescapeContent } from "../../src/pfm/syntax.ts";
import { publicData, scratch } from "../support/scratch.ts";

const data = publicData("pfm");
const read = (name) => readFileSync(join(data, name));
const json = (name) => JSON.parse(read(name).toString());
const files = data ? Object.entries(json("expected.json").files) : [];
const readable = files.filter(([, file]) => file.kind !== "encrypted");

function copyOf(name) {
  const path = join(scratch(), name);
  copyFileSync(join(data, name), path);
  return path;
}

describe.skipIf(!data)("files from the reference implementation", () => {
  test.each(readable)("%s is read as expected", (name, expected) => {
    const parsed = parsePfm(read(name));
    expect({ ...parsed, meta: Object.fromEntries(parsed.meta) }).toEqual({
      kind: expected.kind,
      finalized: expected.finalized,
      meta: expected.meta,
      sections: expected.sections,
      storedChecksum: expected.stored_checksum ?? undefined,
    });
    expect(computeChecksum(parsed.sections)).toBe(expected.computed_checksum);
    expect(validatePfm(read(name)).valid).toBe(expected.valid);
    expect(serializePfm(parsed).equals(read(name))).toBe(expected.byte_exact);
    if (expected.valid) expect(scanPfm(read(name)).entries).toEqual(expected.index);
  });

  test.each(readable.filter(([, file]) => file.kind === "stream"))("%s seals to a valid file", (name, expected) => {
    const path = copyOf(name);
    sealStream(path);
    expect(validatePfm(readFileSync(path))).toEqual({ valid: true });
    expect(parsePfm(readFileSync(path))).toMatchObject({ kind: "inline", sections: expected.sections });
  });

  test("a closed stream cut anywhere in its trailer keeps its sections", () => {
    const bytes = read("streamed.pfm");
    for (let cut = bytes.indexOf("#@index-trailing"); cut < bytes.length; cut++) {
      expect(parsePfm(bytes.subarray(0, cut)).sections).toEqual(parsePfm(bytes).sections);
    }
  });

  test("a closed stream takes no more sections", () => {
    expect(() => appendToStream(copyOf("streamed.pfm"), [{ name: "a", content: "b" }])).toThrow(StreamGone);
  });

  test("an encrypted file is named as such", () => {
    expect(() => parsePfm(read("encrypted.pfm.enc"))).toThrow(/encrypted/);
  });

  test("the conformance vectors hold", () => {
    const vectors = json("vectors.json");
    for (const { input, escaped } of vectors.escape_roundtrip.cases) {
      expect([escapeContent(input), unescapeContent(Buffer.from(escaped))]).toEqual([escaped, input]);
    }
    for (const { meta, sections } of vectors.parse_serialize_roundtrip.cases) {
      const parsed = parsePfm(serializePfm({ meta: new Map(Object.entries(meta)), sections }));
      expect(parsed.sections).toEqual(sections);
      expect(Object.fromEntries(parsed.meta)).toMatchObject(meta);
    }
    for (const { sections, expected_checksum } of vectors.checksum.cases) {
      expect(parsePfm(serializePfm({ meta: new Map(), sections })).storedChecksum).toBe(expected_checksum);
    }
  });
});
