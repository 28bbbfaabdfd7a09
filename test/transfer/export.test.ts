import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readFileNotes } from "../../src/code/file-notes.ts";
import { parsePfm, serializePfm, validatePfm } from "../../src/pfm/index.ts";
import { Declined } from "../../src/promote/declined.ts";
import { readBundle, toJson, toPfm } from "../../src/transfer/bundle.ts";
import { scratch } from "../support/scratch.ts";
import { read, World, write } from "../support/world.ts";
import { cardsOf, contentsOf, folderOf, STORES } from "./stores.ts";

const exported = async (world, format = "json", more = {}) =>
  (await world.run("export", { output: join(scratch(), `memory.${format}`), ...more })).path;
const shelvesOf = ({ store }) => [contentsOf(store.project.path), contentsOf(store.user.path)];
const bundleOf = (files) => ({ project: "shop", created: new Date(0), files });
const handMade = (files) => {
  const entries = Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) }));
  const bundle = bundleOf(entries.map((entry) => ({ ...entry, shelf: "project", modified: new Date(0) })));
  return write(join(scratch(), "made.json"), toJson(bundle));
};

async function usedWorld() {
  const world = new World();
  for (const kind of ["memory-kit", "aria", "codevira"]) await world.run("import", { source: folderOf(STORES[kind]) });
  await world.run("import", { source: folderOf(STORES.json), shelf: "user" });
  await world.run("rule starters", { names: ["all"] });
  await world.run("decline", { ids: [(await world.remember("Deploys go out on Tuesdays")).id] });
  const talk = world.conversation();
  talk.start();
  talk.say("Why do totals drift?", "Floats.", { edit: "README.md" });
  await talk.run("save", { objective: "Fix totals", next: "Use cents" });
  talk.end();
  return world;
}

const awkward = fc.constantFrom(
  "\r",
  "\r\n",
  "\n",
  "\n#!END\n",
  "\n#@files\n",
  "\\#@",
  "\ufeff",
  "\u2028",
  "---\n",
  "\0",
);
const text = fc
  .array(fc.oneof(fc.string({ unit: "binary" }), awkward), { maxLength: 6 })
  .map((parts) => parts.join(""));
const bytes = fc.oneof(text, fc.uint8Array({ maxLength: 40 })).map((data) => Buffer.from(data));
const folder = fc.constantFrom("memories", "rules", "archive/inbox", "handoffs", "daily", "my notes/日本");
const shelfFile = fc.tuple(folder, fc.stringMatching(/^n[a-z é]{0,3}[0-9]$/), fc.constantFrom("md", "md", "png"));
const tree = fc.dictionary(
  shelfFile.map(([dir, name, ending]) => `${dir}/${name}.${ending}`),
  bytes,
  { maxKeys: 6 },
);

describe.each(["json", "pfm"])("an export as %s", (format) => {
  it("brings a used store to another machine byte for byte, once, and one undo takes it back", async () => {
    const [here, there] = [await usedWorld(), new World()];
    const source = await exported(here, format);
    expect(Object.keys(shelvesOf(here)[0]).join()).toMatch(
      /(?=.*declined\.json)(?=.*files\.ini)(?=.*\.pfm)(?=.*-auto)/,
    );
    expect(await there.run("import", { source })).toMatchObject({ kinds: ["export"], skipped: [], warnings: [] });
    expect(shelvesOf(there)).toEqual(shelvesOf(here));
    expect(await there.ids("totals drift")).toEqual(await here.ids("totals drift"));
    expect(await there.run("import", { source })).toMatchObject({ added: [], updated: [] });
    await there.run("undo");
    expect(shelvesOf(there)).toEqual([{}, {}]);
  });

  it("carries any files through import", async () => {
    const [here, there] = [new World({ git: false }), new World({ git: false })];
    const carries = async (project, user) => {
      for (const { store } of [here, there])
        for (const { path } of store.shelves) rmSync(path, { recursive: true, force: true });
      folderOf(project, here.path());
      folderOf(user, here.store.user.path);
      await there.run("import", { source: await exported(here, format) });
      expect(shelvesOf(there)).toEqual(shelvesOf(here));
    };
    await fc.assert(fc.asyncProperty(tree, tree, carries), { numRuns: 40 });
  });

  it("is refused whole when it is cut, or a byte of a note is changed", async () => {
    const [here, there] = [new World(), new World()];
    await here.remember("Use Postgres");
    await here.remember("Ship on Fridays");
    const source = await exported(here, format);
    const whole = read(source);
    await expect(there.run("import", { source: write(source, whole.slice(0, -60)) })).rejects.toThrow(/cut/);
    await expect(there.run("import", { source: write(source, whole.replace("Postgres", "Postgrez")) })).rejects.toThrow(
      /checksum/,
    );
    expect(shelvesOf(there)).toEqual([{}, {}]);
    const resaved = `\ufeff${whole.replaceAll("\n", "\r\n")}`;
    expect((await there.run("import", { source: write(source, resaved) })).added).toHaveLength(2);
  });
});

describe("the .pfm form", () => {
  it("is valid with no raw CR and no final LF in a section, whatever it holds", () => {
    const file = fc.record(
      { shelf: fc.constant("user"), path: text, modified: fc.constant(new Date(5)), bytes },
      { noNullPrototype: true },
    );
    const isPortable = (files) => {
      const pfm = toPfm(bundleOf(files));
      expect([validatePfm(pfm), pfm.includes("\r")]).toEqual([{ valid: true }, false]);
      expect(parsePfm(pfm).sections.filter(({ content }) => content.endsWith("\n"))).toEqual([]);
      expect(readBundle(pfm.toString())).toEqual(files);
    };
    fc.assert(fc.property(fc.array(file, { maxLength: 5 }), isPortable));
  });

  it("holds more notes than PFM allows sections", () => {
    const file = (_, n) => ({ shelf: "user", path: `${n}.md`, modified: new Date(0), bytes: Buffer.from("a") });
    expect(readBundle(toPfm(bundleOf(Array.from({ length: 10_001 }, file))).toString())).toHaveLength(10_001);
  });
});

describe("export", () => {
  it("leaves out what it is told to, and replaces no file unasked", async () => {
    const world = await usedWorld();
    const output = await exported(world, "json", { withoutArchives: true, shelf: "project" });
    expect(readBundle(read(output)).filter(({ shelf, path }) => shelf === "user" || path.endsWith(".pfm"))).toEqual([]);
    await expect(world.run("export", { output })).rejects.toThrow("--force");
    expect((await world.run("export", { output, force: true })).archives).toBe(1);
    if (process.platform !== "win32") expect(statSync(output).mode & 0o077).toBe(0);
    await expect(world.run("export", { output: world.path("all.json") })).rejects.toThrow("on a shelf");
  });

  it("carries what the user wrote on a generated page", async () => {
    const [here, there] = [new World(), new World()];
    await here.remember("Use Postgres");
    here.note("index.md", `Start with the tax notes.\n\n${read(here.path("index.md"))}`);
    await there.run("import", { source: await exported(here) });
    expect(read(there.path("knowledge/index-page.md"))).toBe("Start with the tax notes.\n");
  });
});

describe("importing an export into a store in use", () => {
  it("unites dates, declines and protections, and keeps both sides of a conflict", async () => {
    const [here, there] = [new World(), new World()];
    for (const [world, day, word] of [
      [here, "2026-03-01", "tabs"],
      [there, "2026-03-02", "spaces"],
    ]) {
      await world.on(day).remember("Use Postgres");
      await world.run("decline", { ids: ["use-postgres"] });
      await world.run("protect", { file: "a.ts", reason: word });
      await world.run("protect", { file: `${word}.ts`, reason: word });
      world.note("rules/indent.md", `Indent with ${word}.\n`);
    }
    const source = await exported(here);
    expect((await there.run("import", { source })).warnings).toMatchObject([{ from: "project/rules/indent.md" }]);
    expect(
      Object.values(cardsOf(there))
        .map(({ kind, gist }) => `${kind}: ${gist}`)
        .sort(),
    ).toEqual(["inbox: Indent with tabs.", "memory: Use Postgres", "rule: Indent with spaces."]);
    const days = ["2026-03-01", "2026-03-02"];
    expect(cardsOf(there)["memories/use-postgres.md"].dates).toEqual(days);
    expect(new Declined(there.store).covers("use-postgres", days)).toBe(true);
    expect(readFileNotes(there.store).map((note) => note.pattern + note.protected)).toEqual([
      "/a.tsspaces",
      "/spaces.tsspaces",
      "/tabs.tstabs",
    ]);
    expect(await there.run("import", { source })).toMatchObject({ added: [], updated: [] });
  });

  it("does not bring back a note that has been promoted since", async () => {
    const world = new World();
    const { id } = await world.remember("Use Postgres");
    const source = await exported(world);
    await world.run("promote", { ids: [id], as: "rule" });
    expect(await world.run("import", { source })).toMatchObject({ added: [], known: 1 });
  });

  it("changes no setting, overrules no deny rule and writes nothing outside the shelf", async () => {
    const world = new World();
    await world.run("rule starters", { names: ["no-force-push"], shelf: "user" });
    const paths = [
      "settings.json",
      "Settings.JSON",
      "project.json",
      "settings.json/a.md",
      "../../user/settings.json",
      "/a.md",
      ".git/config",
    ];
    const files = Object.fromEntries(paths.map((path) => [path, '{"capture": false}']));
    const { added, skipped } = await world.run("import", {
      source: handMade({ ...files, "rules/no-force-push.md": "Fine.\n" }),
    });
    expect([skipped.length, added.map(({ kind }) => kind)]).toEqual([paths.length, ["inbox"]]);
    expect([world.store.settings.capture, existsSync(world.path("settings.json"))]).toEqual([true, false]);
  });

  it("redacts notes and archives, which stay valid", async () => {
    const [world, token] = [new World(), `ghp_${"a1B2c3".repeat(6)}`];
    const archive = serializePfm({ meta: new Map(), sections: [{ name: "chain", content: `User: use ${token}` }] });
    const source = handMade({ "memories/a.md": `Key ${token}\r\n`, "sessions/2026-03-01-a-1.pfm": archive });
    expect((await world.run("import", { source })).warnings).toHaveLength(2);
    expect(world.holding(token)).toEqual([]);
    expect(validatePfm(readFileSync(world.path("sessions/2026-03-01-a-1.pfm")))).toEqual({ valid: true });
    expect((await world.run("import", { source })).known).toBe(2);
  });

  it("refuses a newer format", async () => {
    const source = write(join(scratch(), "a.json"), '{"daybook_export": 2, "files": []}');
    await expect(new World().run("import", { source })).rejects.toThrow("Update the plugin");
  });
});
