import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { askAboutSecrets } from "../../src/snapshot/questions.ts";
import { plant, restored, run, snapshotOf, survey, TOKEN } from "./support.ts";

const tree = (token) => ({
  "crlf.js": `\ufeff// <private>\r\nuse("${token}");\r\nend\r`,
  "wide.txt": Buffer.from(`\ufeffuse ${token}\r\n`, "utf16le"),
  "western.txt": Buffer.from(`caf\xe9 ${token}\n`, "latin1"),
  "clean.js": "const password = readPassword();\n",
});

test("with no terminal, secrets are redacted in any encoding, and nothing else changes", async () => {
  const root = plant(tree(TOKEN));
  const { output, text } = await run("create", { output: "s.pfm" }, root);
  expect(text).toContain('crlf.js:2  github-token  use("********  (redacted)');
  const packed = readFileSync(output.path, "utf8");
  expect(packed).toContain("=== crlf.js (1 secret redacted) ===");
  expect(packed + text + JSON.stringify(output)).not.toContain(TOKEN.slice(4, 12));
  expect(survey(await restored(output.path))).toEqual(survey(plant(tree("[redacted:github-token]"))));
  const verified = await run("verify", { file: "s.pfm" }, root);
  expect(verified.output.redacted).toEqual(["crlf.js", "western.txt", "wide.txt"]);
});

test("kept secrets come back, from a file that only its owner reads", async () => {
  const root = plant(tree(TOKEN));
  const file = await snapshotOf(root, { secrets: "keep" });
  expect(statSync(file).mode & 0o077).toBe(0);
  expect(survey(await restored(file))).toEqual(survey(root));
});

test("a binary with a secret is left out, and named", async () => {
  const root = plant({ "data.db": `\0\0\0\x01 ${TOKEN} \0`, a: "x" });
  const { output } = await run("create", { output: "s.pfm" }, root);
  expect(output).toMatchObject({ files: 1, leftOut: [{ path: "data.db" }], secrets: [{ action: "left out" }] });
});

test("scan fails on a finding, in a folder or a snapshot, and masks every secret of a line", async () => {
  const root = plant({ "a.js": `one\ntwo("${TOKEN}", "${TOKEN}")\n`, "b.js": "clean" });
  const found = await run("scan", {}, root);
  expect(found.failed).toBe(true);
  expect(found.output.findings.at(-1)).toMatchObject({ path: "a.js", line: 2, masked: 'two("********", "********' });
  expect((await run("scan", { exclude: ["a.js"] }, root)).failed).toBe(false);
  expect((await run("scan", { place: await snapshotOf(root) }, root)).failed).toBe(false);
  expect((await run("scan", { place: await snapshotOf(root, { secrets: "keep" }) }, root)).failed).toBe(true);
  await expect(run("scan", { place: join(root, "gone") }, root)).rejects.toThrow(/no such file/);
});

test("a terminal is asked file by file, until an answer covers all", async () => {
  const answers = ["k", "", "what?", "redact", "ka"];
  const decide = askAboutSecrets(async () => answers.shift());
  const choices = [];
  for (const path of "abcde") choices.push(await decide([{ path, line: 1, kind: "token", masked: "********" }]));
  expect(choices).toEqual(["keep", "redact", "redact", "keep", "keep"]);
  expect(answers).toEqual([]);
});
