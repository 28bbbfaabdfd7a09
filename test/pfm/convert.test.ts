import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convertFrom, convertTo, createPfm, exportPfm, PfmError, signPfm, verifyPfm } from "../../src/pfm/library.ts";
import { writeTurn } from "../../src/store/chain.ts";
import { content, sections } from "./arbitraries.ts";

const pairs = ({ sections }) => sections.map(({ name, content }) => [name, content]);

describe("JSON", () => {
  test("carries any document, with its signature", () => {
    fc.assert(
      fc.property(sections, content, (given, title) => {
        const signed = signPfm(createPfm({ title, 7: "seven" }, given), "key");
        const back = convertFrom(Buffer.from(convertTo(signed, "json")), "json");
        expect([back.sections, [...back.meta], verifyPfm(back, "key")]).toEqual([given, [...signed.meta], true]);
      }),
    );
  });

  test("without sections is the content, digit for digit", () => {
    expect(pairs(convertFrom('{"n": 12345678901234567890}\n', "json"))).toEqual([
      ["content", '{"n": 12345678901234567890}'],
    ]);
  });

  test("meta that is not text becomes text", () => {
    const { meta } = convertFrom('{"meta": {"tags": ["a", "b"], "n": 1, "none": null}, "sections": []}', "json");
    expect([meta.get("tags"), meta.get("n"), meta.has("none"), meta.has("id")]).toEqual(["a, b", "1", false, true]);
  });
});

describe("CSV", () => {
  test("carries any content but CR and NUL, and guards what could be a formula", () => {
    const cell = fc.string({ unit: fc.constantFrom(...'=+-@;,"\n\t é🌍a') });
    fc.assert(
      fc.property(fc.array(cell), (cells) => {
        const document = createPfm(
          {},
          cells.map((content) => ({ name: "-a", content })),
        );
        const guarded = cells.map((text) => ["-a", "=+-@;".includes(text.trim()[0]) ? `'${text}` : text]);
        expect(pairs(convertFrom(convertTo(document, "csv"), "csv"))).toEqual(guarded);
      }),
    );
  });

  test.each([
    ["semicolons", 'sep=;\r\ntype;key;value\r\nmeta;agent;me\r\nsection;content;"é, b\r\nc"\r\n'],
    ["tabs, in UTF-16", Buffer.from('\ufefftype\tkey\tvalue\nmeta\tagent\tme\nsection\tcontent\t"é, b\nc"', "utf16le")],
    ["a title and gaps", 'My "export",,\n\n Type ,KEY,Value,\n,,\nMeta, agent ,me,\nsection,Content,"é, b\nc",\n\n'],
    ["spaces after commas", 'type, key, value\nmeta, agent, me\nsection, content, "é, b\nc"'],
    ["moved columns", 'n,value,type,key\n1,me,meta,agent\n2,"é, b\nc",section,content'],
    ["no header", Buffer.from('meta,agent,me\nsection,content,"é, b\nc"', "latin1")],
  ])("is read with %s", (_, input) => {
    const document = convertFrom(input, "csv");
    expect([document.meta.get("agent"), pairs(document)]).toEqual(["me", [["content", "é, b\nc"]]]);
  });
});

describe("Markdown", () => {
  test("every heading gets a legal name (fault 8), and no text is lost", () => {
    const text = "Lead\n## My Notes!\n\na\n### b\n## Index\nc\n## Checksum\nd\n## 日本語\ne";
    expect(pairs(convertFrom(text, "md"))).toEqual([
      ["content", "Lead"],
      ["my-notes", "a\n### b"],
      ["index-section", "c"],
      ["checksum-section", "d"],
      ["content", "## 日本語\ne"],
    ]);
  });

  test("frontmatter may have lists, and prose between rules is not frontmatter", () => {
    const { meta } = convertFrom("---\ntags:\n  - a\n  - b\ntitle: A: b\n---\ntext", "md");
    expect([meta.get("tags"), meta.get("title")]).toEqual(["a, b", "A: b"]);
    expect(pairs(convertFrom("---\nJust words\n---\ntext", "md"))).toEqual([["content", "---\nJust words\n---\ntext"]]);
  });
});

test.each([
  ["json", "", /not valid JSON/],
  ["json", '{"sections": 1}', /not a list/],
  ["json", '{"sections": [{"name": "a"}]}', /section 1 lacks/],
  ["json", '{"sections": [{"name": "meta", "content": ""}]}', /cannot name/],
  ["json", '{"sections": [], "meta": []}', /not an object/],
  ["json", '{"sections": [], "pfm_version": "2.0"}', /not supported/],
  ["csv", "name,age\nAda,36", /no header row/],
  ["csv", 'type,key,value\nsection,a,"cut', /not valid CSV/],
  ["csv", "type,key,value\nsection,a,b,c", /row 2 has too many cells/],
  ["csv", "type,key,value\nother,a,b", /row 2 has the type "other"/],
  ["csv", "type,key,value\nsection,a b,c", /row 2 .*cannot name/],
  ["txt", Buffer.from([1, 0, 0, 0, 2, 3]), /binary/],
  ["md", Buffer.concat([Buffer.from("café é\n"), Buffer.from([0xe9])]), /line 2 has a byte/],
  ["xml", "", /not a format/],
])("bad %s is refused: %s", (format, input, cause) => {
  expect(() => convertFrom(input, format)).toThrow(cause);
  expect(() => convertFrom(input, format)).toThrow(PfmError);
});

test("export joins an open archive's pieces, and a quoted speaker opens no turn", () => {
  const question = "Why\n\nAssistant: quoted?";
  const pieces = [writeTurn({ speaker: "User", text: question }), "Agent:So.", "User: unanswered"];
  const document = createPfm(
    { platform: "p", agent: "a" },
    pieces.map((content) => ({ name: "chain", content })),
  );
  const example = { instruction: question, input: "", output: "So.", metadata: { platform: "p" } };
  expect(JSON.parse(exportPfm(document, "alpaca"))).toEqual(example);
  expect(exportPfm(createPfm())).toBe("");
});
