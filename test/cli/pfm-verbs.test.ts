import { chmodSync, existsSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { validatePfm } from "../../src/pfm/index.ts";
import { workplace } from "./pfm-command.ts";

const isWindows = process.platform === "win32";
const chain = "User: hi\n\nAssistant: hello";

describe("create", () => {
  test("writes output.pfm with the given meta and sections", () => {
    const here = workplace();
    expect(here.run(["create", "--agent", "a", "--model", "m", "--content", "é\r\n", "--chain", chain]).status).toBe(0);
    const { meta, sections } = here.document("output.pfm");
    expect([...meta.keys()]).toEqual(["id", "agent", "model", "created", "checksum"]);
    expect(sections.map(({ content }) => content)).toEqual(["é\n", chain]);
    expect(here.run("validate output.pfm").stdout).toBe(
      "OK: output.pfm is valid PFM v1.0\n    Sections: content, chain\n",
    );
  });

  test.each([
    ["UTF-8 with a BOM", Buffer.from("\ufeffcafé\r\n"), "café\n", ""],
    ["UTF-16", Buffer.from("\ufeffcafé\r\n", "utf16le"), "café\n", ""],
    ["Windows-1252", Buffer.from("caf\xe9 \x80", "latin1"), "café €", ""],
    ["named Windows-1252", Buffer.from("caf\xe9 \x80", "latin1"), "café €", " --encoding windows-1252"],
    ["named Windows-1251", Buffer.from("cff0e8e2e5f2", "hex"), "Привет", " --encoding windows-1251"],
  ])("takes %s from a file or a pipe", (_, input, content, flag) => {
    const here = workplace();
    here.write("in.txt", input);
    here.run(`create -f in.txt -o a.pfm${flag}`);
    here.run(`create -o b.pfm${flag}`, { input });
    expect([here.run("read a.pfm content").stdout, here.run("accio b.pfm content").stdout]).toEqual([content, content]);
  });

  test.each([
    ["flags", " --sign key --encrypt word", {}],
    ["the environment", "", { PFM_SIGN_SECRET: "key", PFM_ENCRYPT_PASSWORD: "word" }],
    ["two piped lines", " --sign --encrypt", {}],
  ])("signs and encrypts by %s (fault 9)", (_, flags, env) => {
    const here = workplace();
    here.run(`create -c text -o a.pfm.enc${flags}`, { env, input: "key\nword\n" });
    expect(here.json("identify a.pfm.enc").kind).toBe("encrypted");
    here.run("revelio a.pfm.enc --password word");
    expect(here.json("vow-kept a.pfm --secret key")).toEqual({ path: "a.pfm", signed: true, valid: true });
  });
});

describe("signing and encrypting", () => {
  test("a stream is signed in place and verifies (fault 9), with the key from a pipe", () => {
    const here = workplace();
    here.write("a.pfm", "#!PFM/1.0:STREAM\n#@meta\nid: 1\n#@content\ntext\n");
    expect(here.run("unbreakable-vow a.pfm", { input: "key\r\n" }).status).toBe(0);
    expect(here.run("verify a.pfm -s key").stdout).toMatch(/^OK/);
    expect(validatePfm(here.bytes("a.pfm")).valid).toBe(true);
  });

  test.skipIf(isWindows)("signing keeps a file's mode and a link to it", () => {
    const here = workplace();
    here.put("a.pfm", { content: "text" });
    chmodSync(here.path("a.pfm"), 0o640);
    symlinkSync("a.pfm", here.path("link.pfm"));
    here.run("sign link.pfm -s key");
    expect(here.document("a.pfm").meta.get("sig_algo")).toBe("hmac-sha256");
    expect(statSync(here.path("a.pfm")).mode & 0o777).toBe(0o640);
    expect(lstatSync(here.path("link.pfm")).isSymbolicLink()).toBe(true);
  });

  test("decrypting gives the same bytes in a private file, and never replaces its input", () => {
    const here = workplace();
    here.put("a.pfm", { content: "a\r\n" });
    here.run("fidelius a.pfm -p word");
    here.write("locked", here.bytes("a.pfm.enc"));
    here.run("decrypt locked -p word");
    expect(here.bytes("locked.dec.pfm")).toEqual(here.bytes("a.pfm"));
    if (!isWindows) expect(statSync(here.path("locked.dec.pfm")).mode & 0o777).toBe(0o600);
  });
});

test("merge unites tags, and provenance shows the parents", () => {
  const here = workplace();
  here.put("a.pfm", { content: "one" }, { id: "a", agent: "first", tags: "x,y" });
  here.put("b.pfm", { content: "two" }, { id: "b", tags: "y, z" });
  here.run("geminio a.pfm b.pfm -m m");
  const facts = { agent: "first", model: "m", parents: ["a", "b"], tags: ["x", "y", "z"], valid: true, signed: false };
  expect(here.json("provenance merged.pfm")).toMatchObject(facts);
  expect(here.run("prior-incantato merged.pfm").stdout).toMatch(/parents: +a, b\n/);
});

test("a command that the meta quotes is shown as it is", () => {
  const here = workplace();
  const agent = "`daybook undo` and `pfm read`";
  here.put("a.pfm", { content: "text" }, { agent });
  for (const verb of ["inspect", "provenance"]) expect(here.run(`${verb} a.pfm`).stdout).toContain(agent);
});

test("export takes a folder in order, and says what it skipped", () => {
  const here = workplace();
  here.put("in [1]/b/deep.pfm", { content: "only content" });
  here.put("in [1]/a.pfm", { chain });
  here.write("in [1]/broken.pfm", "junk");
  const { status, stderr } = here.run(["pensieve", "in [1]"]);
  const rows = here.bytes("training.jsonl").toString().trim().split("\n");
  expect(rows.map((row) => JSON.parse(row).messages.map(({ content }) => content))).toEqual([
    ["Conversation from unknown using unknown", "hi", "hello"],
    ["Conversation from unknown using unknown", "only content"],
  ]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/skipped .*broken.pfm: not a PFM file/)]);
});

test("recover closes a crashed stream", () => {
  const here = workplace();
  here.write("a.pfm", "#!PFM/1.0:STREAM\n#@meta\nid: 1\n#@content\none\n#@tools\ncut sho");
  expect(here.run("read a.pfm tools")).toEqual({ status: 0, stdout: "cut sho", stderr: "" });
  expect(here.json("recover a.pfm")).toMatchObject({ sections: ["content", "tools"], damage: null });
  expect(here.json("validate a.pfm").valid).toBe(true);
});

test.each([
  ...["create -c x", "read a.pfm content", "inspect a.pfm", "validate a.pfm", "identify a.pfm", "provenance a.pfm"],
  ...["spells", "convert to md a.pfm", "convert from txt a.pfm -o b.pfm", "polyjuice a.pfm csv", "merge a.pfm a.pfm"],
  ...["export a.pfm", "sign a.pfm -s k", "encrypt a.pfm -p w", "view a.pfm", "view a.pfm --html", "recover a.pfm"],
])("%s takes --json, also before the verb", (words) => {
  const here = workplace();
  here.put("a.pfm", { content: "text" });
  const { status, stdout } = here.run(`--json ${words}`);
  expect([status, Object.keys(JSON.parse(stdout))]).toEqual([0, Object.keys(here.json(words))]);
});

test("every spell that is listed has a usage of its own", () => {
  const here = workplace();
  const { spells } = here.json("spells");
  expect(spells).toHaveLength(9);
  for (const { spell } of spells) expect(here.run(`${spell} --help`).stdout.split("\n")[0]).toContain(spell);
});

test("read loads no library and not node:crypto, with --json too, and other verbs add only the argument parser", () => {
  const here = workplace();
  here.put("a.pfm", { content: "text" });
  const loaded = '[...Object.keys(require.cache), ...process.moduleLoadList].join("\\n")';
  here.write("spy.cjs", `process.on("exit", () => console.error(${loaded}));`);
  const env = { NODE_OPTIONS: "--require ./spy.cjs" };
  const heavy = (words) =>
    new Set(here.run(words, { env }).stderr.match(/(?<=node_modules[\\/])[\w-]+|NativeModule crypto/g));
  for (const words of ["read a.pfm content", "--json accio a.pfm content"]) expect(heavy(words)).toEqual(new Set());
  expect(heavy("validate a.pfm --json")).toEqual(new Set(["NativeModule crypto"]));
  expect(heavy("identify a.pfm")).toEqual(new Set(["commander"]));
});

describe("view", () => {
  test("shows a conversation, with escape codes inert", () => {
    const here = workplace();
    here.put("a.pfm", { chain: `${chain}\x1b[2J\rover\x9b\nUser`, tools: "Read(a)" }, { title: "T" });
    const { stdout } = here.run("view a.pfm");
    expect(stdout).toContain("User\n  hi\n\nAssistant\n  hello^[[2J^Mover\ufffd\n  User\n");
    expect(stdout).toMatch(/── tools ─+\n\n {2}Read\(a\)\n$/);
  });

  test("shows each conversation of a merged file apart, with its speakers", () => {
    const here = workplace();
    here.put("a.pfm", { chain }, { id: "a" });
    here.put("b.pfm", { chain: "User: again" }, { id: "b" });
    here.run("merge a.pfm b.pfm");
    expect(here.json("view merged.pfm").parts).toMatchObject([
      { heading: "conversation [a]", turns: [{ speaker: "User", text: "hi" }, { speaker: "Assistant" }] },
      { heading: "conversation [b]", turns: [{ speaker: "User", text: "again" }] },
    ]);
  });

  test.skipIf(isWindows)("--web hands a page to the browser, or says where it is", () => {
    const here = workplace();
    here.put("a.pfm", { content: "text" });
    here.write("browser", '#!/bin/sh\necho "$1" > opened');
    chmodSync(here.path("browser"), 0o755);
    const browse = (words, name) => here.run(words, { env: { BROWSER: here.path(name) } });
    expect(browse("view a.pfm --web", "browser")).toMatchObject({ status: 0, stderr: "" });
    expect(readFileSync(here.bytes("opened").toString().trim(), "utf8")).toContain(">text</p>");
    expect(browse("view a.pfm --web --html", "none").stderr).toContain("Open a.html");
    expect(existsSync(here.path("a.html"))).toBe(true);
  });
});
