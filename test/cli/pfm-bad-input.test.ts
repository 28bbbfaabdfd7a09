import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { truncateSync } from "node:fs";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { encryptPfm, serializePfm, signPfm } from "../../src/pfm/library.ts";
import { bundle, workplace } from "./pfm-command.ts";

const here = workplace();
here.put("a.pfm", { content: "first text", tools: "second text" }, { id: "1" });
const edited = (from, to, name = "a.pfm") => here.bytes(name).toString().replace(from, to);
here.write("changed.pfm", edited("first", "First"));
here.write("cut.pfm", here.bytes("a.pfm").subarray(0, -10));
here.write("lying.pfm", edited(/^content \d+/m, "content 999"));
here.write("signed.pfm", serializePfm(signPfm(here.document("a.pfm"), "key")));
here.write("forged.pfm", edited("id: 1", "id: 2", "signed.pfm"));
here.write("b.pfm.enc", encryptPfm(here.bytes("a.pfm"), "word"));
here.write("short.enc", here.bytes("b.pfm.enc").subarray(0, 30));
here.write("two.pfm", Buffer.concat([here.bytes("a.pfm"), here.bytes("signed.pfm")]));
here.write("future.pfm", "#!PFM/2.0\n");
here.write("empty", "");
here.write("binary", Buffer.from([1, 0, 0, 0, 2, 3]));
here.write("russian.txt", Buffer.from("cff0e8e2e5f2", "hex"));
here.write("bad.json", '{"sections": [');
here.write("folder/note.txt", "");
here.write("huge.pfm", "#!PFM/1.0\n");
truncateSync(here.path("huge.pfm"), 101 * 2 ** 20);

test.each([
  [1, "read none.pfm content", /none.pfm was not found/],
  [1, "validate none.pfm", /none.pfm was not found/],
  [1, "read folder content", /is a folder/],
  [1, "read a.pfm chain", /"chain" was not found. Use one of: content, tools/],
  [1, "read b.pfm.enc content", /encrypted. Decrypt it first/],
  [1, "read huge.pfm content", /100 MiB/],
  [1, "inspect future.pfm", /version .* not supported/],
  [1, "view empty --html", /empty: not a PFM file/],
  [1, "identify binary", /not PFM/],
  [1, "decrypt b.pfm.enc -p wrong", /password is wrong/],
  [1, "decrypt short.enc -p word", /cut short/],
  [1, "decrypt a.pfm -p word", /not an encrypted/],
  [1, "encrypt a.pfm", /no password was given/],
  [1, "encrypt b.pfm.enc -p word", /encrypted/],
  [1, "verify signed.pfm -s wrong", /key is wrong/],
  [1, "verify forged.pfm -s key", /changed after signing/],
  [1, "verify a.pfm -s key", /no signature/],
  [1, "sign changed.pfm -s key", /checksum does not match/],
  [1, "recover cut.pfm", /cut short.*-o NEW.pfm/],
  [1, "create -f binary", /binary/],
  [1, "create -f russian.txt", /--encoding/],
  [1, "create -f russian.txt --encoding utf-8", /not utf-8 text/],
  [1, "create -c x -o folder/../b.pfm", /"\.\."/],
  [1, "create -c x -o folder", /is a folder/],
  [1, "create -c x -o a.pfm/b.pfm", /no file can be made/],
  [1, "convert from bad.json", /bad.json: it is not valid JSON/],
  [1, "convert from txt a.pfm", /would replace a.pfm/],
  [1, "convert from txt a.pfm -o ./a.pfm", /would replace a.pfm/],
  [1, "convert to txt a.pfm -o a.pfm", /would replace a.pfm/],
  [1, "view a.pfm -o a.pfm", /would replace a.pfm/],
  [1, "export a.pfm -o a.pfm", /would replace a.pfm/],
  [1, "export . -o a.pfm", /would replace a.pfm/],
  [1, "recover cut.pfm -o cut.pfm", /cut short.*-o NEW.pfm/],
  [1, "create --sign", /no signing key was given/],
  [1, "create --encrypt", /no password was given/],
  [1, "merge a.pfm empty", /empty: not a PFM file/],
  [1, "export folder", /no readable .pfm files/],
  [2, "merge a.pfm", /at least 2/],
  [2, "read a.pfm", /missing required argument/],
  [2, "reed a.pfm content", /unknown command/],
  [2, "convert to xml a.pfm", /"xml" is not a format/],
  [2, "convert to a.pfm", /no file extension tells/],
  [2, "convert into json a.pfm", /to, from/],
  [2, "export a.pfm --format x", /openai, alpaca, sharegpt/],
  [2, "create -f empty --encoding x", /not a known encoding/],
])("exit %i and nothing written: %s", (status, words, cause) => {
  const state = () => [here.files(), ...["a.pfm", "changed.pfm", "cut.pfm"].map(here.bytes)];
  const before = state();
  const result = here.run(words);
  expect(result).toEqual({ status, stdout: "", stderr: expect.stringMatching(cause) });
  expect(result.stderr).toMatch(/^error: /);
  expect(state()).toEqual(before);
});

test.each([
  ["changed.pfm", /checksum does not match/],
  ["cut.pfm", /cut short/],
  ["empty", /not a PFM file/],
  ["huge.pfm", /100 MiB/],
])("validate fails %s on standard output", (name, reason) => {
  expect(here.run(`validate ${name}`)).toEqual({ status: 1, stdout: expect.stringMatching(/^FAIL: /), stderr: "" });
  expect(here.json(`validate ${name}`).reason).toMatch(reason);
});

test("a bad checksum stops no reader, and is told by all but read", () => {
  expect(here.run("read changed.pfm content")).toEqual({ status: 0, stdout: "First text", stderr: "" });
  for (const verb of ["inspect", "prior-incantato", "view", "convert to txt"]) {
    const { status, stdout, stderr } = here.run(`${verb} changed.pfm`);
    expect([status, stdout + stderr]).toEqual([0, expect.stringContaining("checksum does not match")]);
  }
  expect(here.run("read cut.pfm tools")).toEqual({
    status: 0,
    stdout: "second t",
    stderr: expect.stringContaining("cut short"),
  });
});

test.each(["recover two.pfm", "sign two.pfm -s key", "merge two.pfm a.pfm -o two.pfm"])(
  "%s does not drop what follows the end marker",
  (words) => {
    const before = here.bytes("two.pfm");
    expect(here.run(words)).toMatchObject({ status: 1, stderr: expect.stringContaining("would be lost") });
    expect(here.bytes("two.pfm")).toEqual(before);
    expect(here.run(`${words} -o one.pfm`)).toMatchObject({ status: 0, stderr: expect.stringContaining("not read") });
  },
);

test("a file that grows while its key is asked for is not signed over", async () => {
  // The warning about the index shows that the file has been read.
  here.write("growing.pfm", here.bytes("lying.pfm"));
  const child = spawn(process.execPath, [bundle, "sign", "growing.pfm"], { cwd: here.cwd, env: {} });
  await once(child.stderr, "readable");
  here.write("growing.pfm", here.bytes("signed.pfm"));
  child.stdin.end("key\n");
  expect(await text(child.stderr)).toContain("changed meanwhile");
  expect(here.bytes("growing.pfm")).toEqual(here.bytes("signed.pfm"));
});

test("a lying index is named, passed over and mended", () => {
  const stderr = expect.stringContaining("index does not match");
  expect(here.run("read lying.pfm content")).toEqual({ status: 0, stdout: "first text", stderr });
  expect(here.run("validate lying.pfm")).toMatchObject({ status: 0, stderr });
  here.run("recover lying.pfm -o mended.pfm");
  expect(here.bytes("mended.pfm")).toEqual(here.bytes("a.pfm"));
});

test.skipIf(process.platform === "win32")("a write that runs out of room leaves the old file and no other", () => {
  here.put("long.pfm", { content: "x".repeat(1e5) });
  const before = [here.files(), here.bytes("long.pfm")];
  const words = ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, bundle, "sign", "long.pfm", "-s", "key"];
  expect(spawnSync("sh", words, { cwd: here.cwd }).stderr.toString()).toMatch(/^error: a file size limit/);
  expect([here.files(), here.bytes("long.pfm")]).toEqual(before);
});

test.each(["view lines.pfm", "read lines.pfm content"])("%s is quiet when the pipe closes", async (words) => {
  here.put("lines.pfm", { content: "line\n".repeat(500_000) });
  const child = spawn(process.execPath, [bundle, ...words.split(" ")], { cwd: here.cwd });
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
});
