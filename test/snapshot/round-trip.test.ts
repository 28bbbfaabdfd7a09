import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parsePfm } from "../../src/pfm/index.ts";
import { commitAll, expectPortable, plant, restored, run, snapshotOf, survey } from "./support.ts";

const PIECES = ["\n", "\r", "\r\n", "\ufeff", "#@meta", "#!END", "\\#@x", "#!PFM/1.0", "=== end ===", "\u2028", "\x85"];
const piece = fc.oneof(fc.constantFrom(...PIECES, "\ud800", "\0"), fc.string(), fc.string({ unit: "binary" }));
const text = fc.array(piece).map((pieces) => pieces.join(""));
const content = fc.oneof(
  fc.uint8Array({ maxLength: 400 }).map((bytes) => Buffer.from(bytes)),
  text.map((value) => Buffer.from(value)),
  text.map((value) => Buffer.from(value, "latin1")),
  text.map((value) => Buffer.from(`\ufeff${value}`, "utf16le")),
  text.map((value) => Buffer.from(value, "utf16le").swap16()),
);
const name = fc
  .oneof(
    fc.string({ unit: "grapheme", maxLength: 6 }),
    fc.constantFrom("a\rb", "a\n#@b", " ", "__proto__", "e\u0301", "-x"),
  )
  .filter((value) => !/^\.*$|[/\\\0]|^.:$/.test(value));
const entry = fc.oneof(
  content,
  content.map((executable) => ({ executable })),
  name.map((link) => ({ link })),
);
const tree = fc
  .array(
    fc.tuple(
      fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join("/")),
      entry,
    ),
    { minLength: 1 },
  )
  .map((files) => files.filter(([path]) => !files.some(([other]) => other.startsWith(`${path}/`))))
  .map(Object.fromEntries);

test.runIf(process.platform === "linux")(
  "any tree comes back bit for bit, from a file that the references accept",
  () =>
    fc.assert(
      fc.asyncProperty(tree, async (files) => {
        const root = plant(files);
        const file = await snapshotOf(root, { secrets: "keep" });
        expectPortable(readFileSync(file));
        expect(survey(await restored(file))).toEqual(survey(root));
      }),
    ),
);

test("text stays readable, whatever its line ends and encoding", async () => {
  const root = plant({
    "mixed.txt": "\ufeffone\r\ntwo\rthree\n",
    "wide.txt": Buffer.from("\ufeffwide text\r\n", "utf16le"),
    "western.txt": Buffer.from("caf\xe9 au lait\n", "latin1"),
    "japanese.txt": Buffer.from("93fa967b8cea82cc8365834c835883670a", "hex"),
    empty: "",
  });
  const file = await snapshotOf(root);
  const packed = readFileSync(file, "utf8");
  for (const shown of ["one\ntwo\nthree\n", "wide text\n", "café au lait"]) expect(packed).toContain(shown);
  expect(survey(await restored(file))).toEqual(survey(root));
});

test("more files than a .pfm has sections", async () => {
  const root = plant(
    Object.fromEntries(Array.from({ length: 10_050 }, (_, at) => [`d${at % 50}/${at}`, `é${at}\r\n`])),
  );
  const file = await snapshotOf(root);
  expectPortable(readFileSync(file));
  expect(survey(await restored(file))).toEqual(survey(root));
});

test("a snapshot whose own line ends were turned to CRLF still restores", async () => {
  const root = plant({ a: "one\ntwo\r\n" });
  const file = await snapshotOf(root);
  writeFileSync(file, readFileSync(file, "utf8").replaceAll("\n", "\r\n"));
  expect(survey(await restored(file))).toEqual(survey(root));
});

test("it records the commit, the environment, the tree and the tokens, from any subfolder", async () => {
  const root = plant({ "src/a.ts": "export const a = 1;\n", "README.md": "Hello\n" });
  const commit = String(commitAll(root)("rev-parse", "HEAD")).trim();
  const file = await snapshotOf(join(root, "src"));
  const { meta, sections } = parsePfm(readFileSync(file));
  expect(Object.fromEntries(meta)).toMatchObject({ commit, files: "2", tokens: "8" });
  expect(sections.find((section) => section.name === "tree").content).toBe("README.md\nsrc/\n  a.ts");
  expect((await run("verify", { file }, root)).output).toMatchObject({
    valid: true,
    git: { commit, branch: "trunk", dirty: false },
    environment: { node: process.versions.node },
  });
  expect(readFileSync(file, "utf8")).not.toContain(root);
});

test("signed and encrypted", async () => {
  const root = plant({ a: "plain words" });
  const file = await snapshotOf(root, { sign: "key", encrypt: "word" });
  expect(readFileSync(file, "latin1")).not.toContain("plain words");
  const verified = (input, env) => run("verify", { file, ...input }, root, env).then(({ output }) => output);
  expect(await verified({ password: "word" })).toMatchObject({ signature: "unchecked", encrypted: true });
  expect(await verified({}, { PFM_ENCRYPT_PASSWORD: "word", PFM_SIGN_SECRET: "key" })).toMatchObject({
    signature: "valid",
  });
  expect(survey(await restored(file, { password: "word", secret: "key" }))).toEqual(survey(root));
  expectPortable(readFileSync(await snapshotOf(root, { sign: "key" })));
});
