import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DaybookError, UsageError } from "../../src/errors.ts";
import { encryptPfm } from "../../src/pfm/encryption.ts";
import { parsePfm, serializePfm } from "../../src/pfm/index.ts";
import { scratch } from "../support/scratch.ts";
import { plant, restored, run, snapshotOf, survey } from "./support.ts";

const FILES = { "a.txt": "first file\r\n", "b/c.bin": Buffer.from([0, 1, 2]) };

async function edited(change, input = {}, name = undefined) {
  const file = await snapshotOf(plant(FILES), input, name);
  writeFileSync(file, change(readFileSync(file, "latin1")), "latin1");
  return file;
}

/** An edit with a fresh checksum, so that only the snapshot's own checks can notice. */
const rewritten = (section, change, input = {}) =>
  edited((text) => {
    const { meta, sections } = parsePfm(Buffer.from(text, "latin1"));
    const changed = sections.map(({ name, content }) => ({
      name,
      content: name === section ? change(content) : content,
    }));
    return serializePfm({ meta, sections: changed }).toString("latin1");
  }, input);

async function expectRefused(file, message, input = {}) {
  const parent = scratch();
  const attempt = run("restore", { file, output: join(parent, "out"), ...input }, parent);
  await expect(attempt).rejects.toThrow(message);
  await expect(attempt).rejects.toBeInstanceOf(DaybookError);
  expect(readdirSync(parent)).toEqual([]);
}

test("a changed byte names its file", async () => {
  await expectRefused(await edited((text) => text.replace("first", "fir5t")), /does not match for a\.txt/);
  await expectRefused(await rewritten("file-1", (text) => text.replace("first", "fir5t")), /does not match for a\.txt/);
});

test("verify notices a change to any byte but the last line end", async () => {
  const file = await snapshotOf(plant(FILES));
  const original = readFileSync(file);
  for (let at = 0; at < original.length - 1; at++) {
    writeFileSync(file, original.with(at, original[at] ^ 1));
    const outcome = await run("verify", { file }, ".").catch((error) => ({ failed: error instanceof DaybookError }));
    expect(outcome.failed, `byte ${at}`).toBe(true);
  }
});

test.each([0.1, 0.5, 0.95])("a file cut at %f", async (share) => {
  await expectRefused(await edited((text) => text.slice(0, text.length * share)), /cut short/);
});

test("a lying index is named, and costs no file", async () => {
  const file = await edited((text) => text.replace(/\nfile-1 \d+/, "\nfile-1 99999"));
  expect(await run("verify", { file }, ".")).toMatchObject({
    failed: true,
    text: expect.stringMatching(/index does not/),
  });
  expect(survey(await restored(file))).toEqual(survey(plant(FILES)));
});

test("a wrong or missing password", async () => {
  const file = await snapshotOf(plant(FILES), { encrypt: "right" });
  await expectRefused(file, /password is wrong/, { password: "wrong" });
  await expectRefused(file, /encrypted\. Give "password"/);
});

test("a wrong key, a change after signing, and a missing signature", async () => {
  await expectRefused(await snapshotOf(plant(FILES), { sign: "key" }), /signature does not match/, { secret: "other" });
  const renamed = await rewritten("manifest", (text) => text.replace("a.txt", "z.txt"), { sign: "key" });
  await expectRefused(renamed, /signature does not match/, { secret: "key" });
  await expectRefused(await snapshotOf(plant(FILES)), /not signed/, { secret: "key" });
});

test.each([
  ["../escaped", /leads out/],
  ["b/../../escaped", /leads out/],
  ["..\\escaped", /leads out/],
  [join(scratch(), "escaped"), /absolute/],
  ["C:\\escaped", /absolute/],
  [".GIT/hooks/pre-commit", /git's own folder/],
  ["b/c.bin", /twice/],
  ["b", /below a link or a file/],
  ["", /not a file's name/],
])("the path %j", async (path, message) => {
  await expectRefused(await rewritten("manifest", (text) => text.replace('"a.txt"', JSON.stringify(path))), message);
});

test("a manifest that is damaged, short or greedy", async () => {
  await expectRefused(await rewritten("manifest", () => "{"), /"manifest" section is damaged/);
  await expectRefused(await rewritten("manifest", (text) => text.split("\n")[0]), /lists 1 of 2 files/);
  await expectRefused(await rewritten("manifest", (text) => text.replace(/\d+\]\}/, "9999999]}")), /claims more bytes/);
});

test("files that are no snapshot", async () => {
  await expectRefused(join(scratch(), "missing.pfm"), /no such file/);
  await expectRefused(scratch(), /not a file/);
  await expectRefused(await edited(() => "hello"), /not a PFM file/);
  await expectRefused(
    await edited(() => String(serializePfm({ meta: new Map(), sections: [] }))),
    /not a code snapshot/,
  );
  await expectRefused(await edited((text) => text.replace("snapshot: 1", "snapshot: 2")), /Update Daybook/);
  await expectRefused(await snapshotOf(plant(FILES), {}, "s.md"), /only for reading/);
});

test("a PDF that is cut, or has lost its attachment", async () => {
  await expectRefused(await edited((text) => text.slice(0, 2000), {}, "s.pdf"), /damaged or cut short/);
  const bare = await edited((text) => text.replace("/Type /EmbeddedFile", "/Type /Other"), {}, "s.pdf");
  await expectRefused(bare, /no snapshot attached/);
});

test.each([
  ["as it is", 101],
  ["once base64 has grown it", 80],
])("a tree that is too large, %s", async (_, mebibytes) => {
  const root = plant({ "big.bin": "", small: "x" });
  truncateSync(join(root, "big.bin"), mebibytes << 20);
  await expect(run("create", { output: "s.pfm" }, root)).rejects.toThrow(/100 MiB.*"exclude".*big\.bin/);
  expect(readdirSync(root).sort()).toEqual(["big.bin", "small"]);
});

test("create replaces an earlier snapshot, but another file only by force", async () => {
  const root = plant({ "README.md": "mine", code: "x" });
  await expect(run("create", { output: "README.md" }, root)).rejects.toThrow(/not a snapshot/);
  expect(readFileSync(join(root, "README.md"), "utf8")).toBe("mine");
  await run("create", { output: "README.md", force: true }, root);
  expect((await run("create", { output: "README.md" }, root)).output.files).toBe(1);
});

test("earlier snapshots in the folder do not count towards the limit", async () => {
  const root = plant({ code: "x" });
  for (const output of ["monday.pfm", "tuesday.pfm"]) {
    await run("create", { output }, root);
    truncateSync(join(root, output), 60 << 20);
  }
  expect((await run("create", { output: "s.pfm" }, root)).output).toMatchObject({ files: 1, leftOut: { length: 2 } });
});

test("an encrypted file is replaced only if the password shows it to be a snapshot", async () => {
  const root = plant({ code: "x", "diary.enc": encryptPfm(serializePfm({ meta: new Map(), sections: [] }), "word") });
  const create = (output, encrypt) => run("create", { output, encrypt }, root);
  await expect(create("diary.enc", "word")).rejects.toThrow(/is not a snapshot/);
  await create("s.enc", "word");
  await expect(create("s.enc", "other")).rejects.toThrow(/another password/);
  expect((await create("s.enc", "word")).output.replaced).toBe(true);
});

test("an output that is a link stays one", async () => {
  const stored = await snapshotOf(plant({ earlier: "x" }));
  const root = plant({ code: "x", "latest.pfm": { link: stored } });
  await run("create", { output: "latest.pfm", exclude: ["*.pfm"] }, root);
  expect(readdirSync(await restored(stored))).toEqual(["code"]);
});

test.each([{ output: "s.pdf", encrypt: "x" }, { output: "s.md", sign: "x" }, { budget: 5 }, { preset: ["cobol"] }])(
  "bad usage: %j",
  async (input) => {
    const root = plant(FILES);
    await expect(run("create", { output: "s.pfm", ...input }, root)).rejects.toBeInstanceOf(UsageError);
    expect(existsSync(join(root, input.output ?? "s.pfm"))).toBe(false);
  },
);

test("nothing to pack", async () => {
  await expect(snapshotOf(plant(FILES), { include: ["*.go"] })).rejects.toThrow(/no file .* is selected/);
  await expect(snapshotOf(scratch(), { folder: "gone" })).rejects.toThrow(/not a folder/);
});
