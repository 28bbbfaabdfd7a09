import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BEGIN, END, MarkedFile } from "../../src/connect/block.ts";

const piece = fc.oneof(
  fc.string({ unit: "grapheme", maxLength: 12 }),
  fc.constantFrom("\n", "\r\n", "\r", "\r\r\n", "\n\n", "# Title", "```", "\n```\n", "\n~~~js\n", "<!-- a -->", " \t"),
);
const text = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join("").replaceAll("\0", ""));
const ENCODERS = {
  utf8: (source) => Buffer.from(source),
  bom: (source) => Buffer.from(`\ufeff${source}`),
  utf16le: (source) => Buffer.from(`\ufeff${source}`, "utf16le"),
  utf16be: (source) => Buffer.from(`\ufeff${source}`, "utf16le").swap16(),
  codePage: (source) => Buffer.concat([Buffer.from([0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]), Buffer.from(source)]),
};
const file = fc.tuple(text, fc.constantFrom(...Object.values(ENCODERS))).map(([source, encode]) => encode(source));
const content = fc
  .array(fc.stringMatching(/^[a-zé€日 ]{0,12}[a-z]$/), { minLength: 1, maxLength: 4 })
  .map((lines) => lines.map((line) => `- ${line}`).join("\n"));
const put = (bytes, inside) => new MarkedFile(bytes).withBlock(inside);

describe("the marked block", () => {
  it("leaves any file as it was once it is added, changed and removed", () => {
    const restores = (bytes, first, second) => {
      const added = put(bytes, first);
      expect(added.subarray(0, bytes.length)).toEqual(bytes);
      expect(put(added, first)).toEqual(added);
      expect(put(added, second)).toEqual(put(bytes, second));
      expect(new MarkedFile(put(added, second)).withoutBlock()).toEqual(bytes);
    };
    fc.assert(fc.property(file, content, content, restores), { numRuns: 1000 });
  });

  it("keeps the bytes on both sides of a block in the middle", () => {
    const prose = text.map((source) => source.replace(/[`~]/g, ""));
    const keeps = (above, below, newline, inside) => {
      const [before, after] = [`${above}.${newline}`, `${newline}.${below}`];
      const bytes = Buffer.from(`${before}${BEGIN}${newline}old${newline}${END}${after}`);
      const block = [BEGIN, "", ...inside.split("\n"), "", END].join(newline);
      expect(put(bytes, inside).toString()).toBe(before + block + after);
    };
    fc.assert(fc.property(prose, prose, fc.constantFrom("\n", "\r\n", "\r"), content, keeps));
  });

  it("writes only ASCII into a file in a legacy code page", () => {
    expect(put(Buffer.from("caf\xe9\n", "latin1"), "- 5 €").toString("latin1")).toContain("- 5 &#8364;\n");
  });

  it("takes markers in a code fence or a sentence for examples", () => {
    const page = `Blocks end in \`${END}\`:\n\n\`\`\`md\n${BEGIN}\nsample\n${END}\n\`\`\`\n`;
    expect(new MarkedFile(Buffer.from(page)).content).toBeUndefined();
    expect(new MarkedFile(put(Buffer.from(page), "- real")).content.trim()).toBe("- real");
  });

  it.each([
    [`a\n${BEGIN}\nb\n`, "daybook:begin on line 2 has no daybook:end below it"],
    [`a\nb\n${END}\n`, "daybook:end on line 3 has no daybook:begin above it"],
    [`${END}\n${BEGIN}\n`, "daybook:end on line 1 has no daybook:begin above it"],
    [`${BEGIN}\n${END}\n${BEGIN}\n${END}\n`, "daybook:begin is doubled, on lines 1, 3"],
    [`${BEGIN}\n${END}\n${END}\n`, "daybook:end is doubled, on lines 2, 3"],
    [`<!-- daybook:begin\nb\n<!-- daybook:end\n`, "the marker on line 1 is damaged"],
    [`${BEGIN}\nb\n${END} and my words\n`, "the marker on line 3 is damaged"],
    [`${BEGIN} my words <!-- more -->\nb\n${END}\n`, "the marker on line 1 is damaged"],
    ["\x89PNG\0\0\0\rIHDR", "binary"],
  ])("refuses %j", (source, cause) => {
    expect(() => new MarkedFile(Buffer.from(source))).toThrow(cause);
  });
});
