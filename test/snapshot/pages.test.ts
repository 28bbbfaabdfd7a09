import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openSnapshot } from "../../src/snapshot/open.ts";
import { attachedPfm } from "../../src/snapshot/pdf/attachment.ts";
import { highlight, INK } from "../../src/snapshot/pdf/highlight.ts";
import { COLUMNS, layOut } from "../../src/snapshot/pdf/layout.ts";
import { markedLines } from "../../src/text/markdown.ts";
import { expectPortable, plant, restored, snapshotOf, survey } from "./support.ts";

const MARKUP = "````\n# no heading\n<script>alert(1)</script> ) Tj /JS (x) \\\n";
const FILES = {
  "<b>`x`.md": MARKUP,
  "wide.ts": `const text = "${"word ".repeat(80)}";\n\tindented // Привет 中\n`,
  "long.py": Array.from({ length: 300 }, (_, at) => `print(${at})\n`).join(""),
  "logo.png": Buffer.from([0x89, 0, 0, 0, 1]),
};
const textOf = ({ runs }) => runs.map(({ text }) => text).join("");

test("in Markdown, names and contents stay inside code marks", async () => {
  const page = readFileSync(await snapshotOf(plant(FILES), {}, "s.md"), "utf8");
  expect(page).toContain("### `` <b>`x`.md ``");
  expect(page).toContain(`\`\`\`\`\`markdown\n${MARKUP}\`\`\`\`\`\n`);
  const prose = [...markedLines(page)].flatMap(([line, isCode]) => (isCode ? [] : [line])).join("\n");
  expect(prose).not.toMatch(/no heading|script/);
  expect(prose).toContain("Binary, 5 bytes.");
});

test("a PDF carries a valid .pfm, signature included, and restores", async () => {
  const root = plant(FILES);
  const file = await snapshotOf(root, { sign: "key" }, "s.pdf");
  expectPortable(attachedPfm(readFileSync(file)));
  expect(survey(await restored(file, { secret: "key" }))).toEqual(survey(root));
});

test("the contents give each file's true page, and no row overflows", async () => {
  const many = Object.fromEntries(
    Array.from({ length: 150 }, (_, at) => [`${"deep/".repeat(at % 3)}${at}.txt`, "x\n"]),
  );
  const snapshot = await openSnapshot(await snapshotOf(plant({ ...FILES, ...many, ["n".repeat(200)]: "" })), {});
  const pages = layOut(snapshot, "s.pfm", () => true);
  for (const file of snapshot.files) {
    const entry = textOf(pages.flat().findLast(({ linkTo }) => linkTo === file));
    expect(entry).toMatch(new RegExp(` ${pages.findIndex((rows) => rows.some((row) => row.file === file)) + 1}$`));
  }
  expect(Math.max(...pages.flat().map((row) => [...textOf(row)].length))).toBe(COLUMNS);
});

test("highlighting colours the code and loses none of it", () => {
  const code = 'def f():\n    """two\n    lines"""\n    return x  # note';
  const lines = highlight(code, "python");
  expect(lines.map((runs) => textOf({ runs })).join("\n")).toBe(code);
  expect(lines[2][0].color).not.toBe(INK);
  expect(new Set(lines[3].map(({ color }) => color)).size).toBe(3);
});

test.skipIf(spawnSync("pdftotext", ["-v"]).error)("another program reads the PDF's markup as text", async () => {
  const file = await snapshotOf(plant(FILES), {}, "s.pdf");
  const text = String(execFileSync("pdftotext", ["-layout", file, "-"]));
  for (const shown of ["<script>alert(1)</script> ) Tj /JS (x) \\", "Привет \\u{4e2d}", "print(299)"]) {
    expect(text).toContain(shown);
  }
  expect(String(execFileSync("pdfdetach", ["-list", file]))).toMatch(/1: .*\.pfm/);
});
