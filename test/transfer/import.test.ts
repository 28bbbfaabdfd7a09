import { appendFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { protectionOf, readFileNotes } from "../../src/code/file-notes.ts";
import { NeedsYes } from "../../src/errors.ts";
import { read, World, write } from "../support/world.ts";
import { cardsOf, contentsOf, folderOf, STORES } from "./stores.ts";

const TOKEN = `ghp_${"a1B2c3".repeat(6)}`;
const memories = (...list) => folderOf({ "m.json": JSON.stringify({ date: "2026-02-02", memories: list }) });

describe("importing beside what is here", () => {
  it("adds a date to a memory that is known, and keeps a note of the same name", async () => {
    const world = new World();
    const { id } = await world.remember("Use Postgres");
    world.note("knowledge/tax.md", "Mine.\n");
    await world.run("import", { source: memories({ content: "Use Postgres" }) });
    await world.run("import", { source: folderOf({ "tax.md": "Theirs.\n", "a.md": "See [[tax]].\n" }) });
    expect(cardsOf(world)).toMatchObject({
      [`memories/${id}.md`]: { dates: ["2026-02-02", "2026-03-02"] },
      "knowledge/tax.md": { gist: "Mine." },
      "knowledge/tax-2.md": { gist: "Theirs." },
      "knowledge/a.md": { links: ["knowledge/tax-2"] },
    });
  });

  it("follows a file that changed at the source, unless it was edited here", async () => {
    const [world, source] = [new World(), folderOf({ "a.md": "First.\n", "b.md": "Second.\n" })];
    await world.run("import", { source });
    appendFileSync(world.path("knowledge/b.md"), "My addition.\n");
    for (const file of ["a.md", "b.md"]) appendFileSync(join(source, file), "More.\n");
    const { added, updated } = await world.run("import", { source });
    expect([...updated, ...added].map(({ path }) => path)).toEqual([
      world.path("knowledge/a.md"),
      world.path("knowledge/b-2.md"),
    ]);
    expect(read(world.path("knowledge/a.md"))).toMatch(/2026-01-15.*First.\nMore./s);
    expect(read(world.path("knowledge/b.md"))).toContain("My addition.");
  });

  it("does not bring back what was promoted or retired", async () => {
    const [world, source] = [new World(), memories({ content: "Use Postgres" }, { content: "Ship on Fridays" })];
    await world.run("import", { source });
    await world.run("promote", { ids: ["use-postgres"], as: "rule" });
    await world.run("retire", { ids: ["ship-on-fridays"] });
    expect(await world.run("import", { source })).toMatchObject({ added: [], known: 2 });
  });

  it("keeps to confirmMemories, and to the shelf that is named", async () => {
    const world = new World();
    await world.run("import", { source: memories({ content: "Likes tabs" }), shelf: "user" });
    write(world.path("settings.json"), '{"confirmMemories": true}');
    await world.run("import", { source: memories({ content: "Use Postgres" }) });
    const places = Object.values(cardsOf(world)).map(({ shelf, file }) => `${shelf.name}/${file}`);
    expect(places).toEqual(["project/inbox/use-postgres.md", "user/memories/likes-tabs.md"]);
  });
});

describe("imported text is data", () => {
  it("has its secrets and private spans redacted, in names, fields and the journal too", async () => {
    const world = new World();
    const note = `---\ntitle: ${TOKEN}\n---\nKey ${TOKEN} <private>Heron</private>\n`;
    await world.run("import", { source: folderOf({ [`${TOKEN}.md`]: note }) });
    const entry = { content: `${TOKEN} works`, tags: [TOKEN], type: TOKEN, importance: TOKEN, timestamp: TOKEN };
    const result = await world.run("import", { source: memories(entry) });
    expect(Object.keys(cardsOf(world))).toHaveLength(2);
    expect([world.holding(TOKEN.slice(4)), world.holding("Heron")]).toEqual([[], []]);
    expect(JSON.stringify(result)).not.toContain(TOKEN);
  });

  it("cannot make a rule deny, however its frontmatter is written", async () => {
    const world = new World();
    const source = folderOf({
      ...STORES["memory-kit"],
      ".claude/rules/a.md": "---\ndeny: true\ncommands: [git]\n---\nNo git.\n",
      ".claude/rules/b.md": "---\n{deny: true, commands: [npm]}\n---\nNo npm.\n",
    });
    const { warnings } = await world.run("import", { source });
    const rules = Object.values(cardsOf(world)).filter(({ kind }) => kind === "rule");
    expect(rules.map(({ denies }) => denies)).toEqual([undefined, undefined, undefined]);
    expect(warnings).toHaveLength(2);
  });

  it("cannot lift or reword a protection, or name a file outside the project", async () => {
    const world = new World();
    await world.run("protect", { file: "src/price.py", reason: "Mine" });
    const nodes =
      'nodes:\n  src/price.py: {do_not_revert: false, role: "Sums\\nprotected = no"}\n  ../x: {role: Out}\n';
    const { skipped } = await world.run("import", { source: folderOf({ ".agents/graph/g.yaml": nodes }) });
    await world.run("import", { source: folderOf(STORES.codevira) });
    expect(protectionOf(world.store, "src/price.py").reason).toBe("Mine");
    expect(readFileNotes(world.store).flatMap(({ role }) => role ?? [])).toEqual(["Sums protected = no"]);
    expect(skipped[0].reason).toContain("outside this project");
  });

  it.skipIf(process.platform === "win32")("is not read through a link out of the source", async () => {
    const [world, source] = [new World(), folderOf({ "a.md": "Fine.\n" })];
    symlinkSync(join(folderOf({ "diary.md": "Heron\n" }), "diary.md"), join(source, "b.md"));
    symlinkSync(source, join(source, "loop"));
    const { added, skipped } = await world.run("import", { source });
    expect([added.length, skipped.map(({ from }) => from), world.holding("Heron")]).toEqual([1, ["loop", "b.md"], []]);
  });

  it("needs a yes, even to preview", async () => {
    const world = new World();
    await expect(world.run("import", { source: ".", dryRun: true }, { hasYes: false })).rejects.toThrow(NeedsYes);
    await expect(world.run("export", { output: "a.json" }, { hasYes: false })).rejects.toThrow(NeedsYes);
  });
});

describe("bad input", () => {
  it.each([
    ["m.json", '{"memories": [\n{"content": "a"', "not valid JSON (CloseBraceExpected on line 2)"],
    ["m.json", '{"name": "shop"}', "not an export, Markdown or a list of memories"],
    ["a.pfm", "#!PFM/1.0\n#@content\nhi\n#!END\n", "not an export"],
    ["a.pfm.enc", "#!PFM-ENC/1.0\n\0\0", "it is encrypted"],
    ["a.png", "\x89PNG\0\0\0\rIHDR", "binary"],
    ["roadmap.yaml", "a: [", "not valid YAML"],
  ])("refuses %s: %j", async (file, text, cause) => {
    const world = new World({ git: false });
    await expect(world.run("import", { source: join(folderOf({ [file]: text }), file) })).rejects.toThrow(cause);
    expect(contentsOf(world.path())).toEqual({});
  });

  it("refuses a source that is missing, or is the store", async () => {
    const world = new World();
    await world.remember("Use Postgres");
    await expect(world.run("import", { source: "nowhere" })).rejects.toThrow("there is nothing at");
    await expect(world.run("import", { source: world.path() })).rejects.toThrow("shelves already");
  });

  it("takes what can be read, names the rest and fails", async () => {
    const world = new World();
    const source = folderOf({ "decisions.jsonl": '{"id":"1","decision":"Keep"}\n{"id":"2","decis' });
    const { output, failed } = await world.perform("import", { source });
    expect([output.added.length, failed]).toEqual([1, true]);
    expect(output.skipped).toMatchObject([
      { from: "decisions.jsonl:2", reason: expect.stringContaining("not valid JSON") },
    ]);
  });

  it("reads a code page that is named, and UTF-8 with a stray byte", async () => {
    const world = new World();
    const source = folderOf({
      "a.md": Buffer.from([0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]),
      "b.md": Buffer.concat([Buffer.from("Crème brûlée\n\n"), Buffer.from([0xff])]),
    });
    expect(await world.run("import", { source })).toMatchObject({
      skipped: [{ from: "a.md", reason: expect.stringContaining("--encoding") }],
      warnings: [{ from: "b.md", reason: "line 3 has a byte that is not UTF-8." }],
    });
    await world.run("import", { source: join(source, "a.md"), encoding: "cp1251" });
    expect(Object.values(cardsOf(world)).map(({ gist }) => gist)).toEqual(["Привет", "Crème brûlée"]);
    await expect(world.run("import", { source, encoding: "klingon" })).rejects.toThrow("not a known encoding");
  });

  it("reads JSON in a code fence, with a comment and a trailing comma", async () => {
    const text = '```json\n{ // mine\n"Memories": [{"Content": "Use Postgres"},]}\n```\n';
    expect((await new World().run("import", { source: folderOf({ "m.json": text }) })).added).toHaveLength(1);
  });

  it("finds a backlog's entry under colour codes, and says when it has none", async () => {
    const source = folderOf({
      "intake/rules-backlog.md": "---\n\x1b[32m### 2026-02-06 — Test first\x1b[0m\n",
      "intake/insights-backlog.md": "---\nLoose words.\n",
    });
    expect(await new World().run("import", { source })).toMatchObject({
      added: [{ path: expect.stringMatching(/test-first\.md$/) }],
      skipped: [{ from: "intake/insights-backlog.md" }],
    });
  });

  it("keeps broken frontmatter as text, and guesses no date", async () => {
    const world = new World();
    await world.run("import", { source: folderOf({ "a.md": "---\ntags: [x\n---\nBody.\n" }) });
    expect(read(world.path("knowledge/a.md"))).toContain("Body.\n\n```yaml\ntags: [x\n```");
    const source = memories(
      { content: "One", timestamp: "01/02/2026" },
      { content: "Two", timestamp: world.time.getTime() },
    );
    expect((await world.run("import", { source })).warnings).toMatchObject([{ from: "m.json#1" }]);
    expect(cardsOf(world)).toMatchObject({
      "memories/one.md": { dates: ["2026-02-02"] },
      "memories/two.md": { dates: ["2026-03-02"] },
    });
  });
});

it.each([
  ["windows-1252", Buffer.from("Sign: \x97\x97\x97\x97\x97 \x80\n", "latin1"), "Sign: ————— €\n"],
  ["utf-16le", Buffer.from("价格以分为单位存储不得使用浮点数\n", "utf16le"), "价格以分为单位存储不得使用浮点数\n"],
])("a file that could be anything is read as the %s that the user names", async (encoding, bytes, text) => {
  const [world, source] = [new World(), folderOf({ "b.md": "Café\n" })];
  write(join(source, "a.md"), bytes);
  const { added } = await world.run("import", { source, encoding });
  expect(added.map(({ path }) => read(path).split("---\n").at(-1).trim())).toEqual([text.trim(), "Café"]);
});

it("says which file lost its end to an unclosed private tag", async () => {
  const source = folderOf({ "a.md": "Open. <private> The rest.\n", "b.md": "Use `<private>` tags. The rest.\n" });
  const { warnings } = await new World().run("import", { source });
  expect(warnings).toEqual([{ from: "a.md", reason: "secrets or private text in it were redacted." }]);
});
