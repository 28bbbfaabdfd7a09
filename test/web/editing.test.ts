import { readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { answer } from "../../src/web/api.ts";
import { read, World, write } from "../support/world.ts";
import { serve } from "./support.ts";

async function editing(world, ref) {
  const served = await serve(world);
  const { draft } = (await served.ask("note", { ref })).output.note;
  return { ...served, draft, save: (text) => served.ask("save", { ref, text, version: draft.version }) };
}

test.each([
  ["UTF-16 with CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("an edit keeps a file in %s, and undo brings back its bytes", async (_, encode) => {
  const world = new World();
  const text = "---\nseen: [2026-03-01]\nmine: kept # too\n---\nThe café opens at nine.\n";
  const path = world.note("memories/cafe.md", encode(text));
  const { draft, save, ask } = await editing(world, "cafe");
  expect(draft.text).toBe(text);
  const { change } = await save(text.replace("nine", "ten"));
  expect(readFileSync(path)).toEqual(encode(text.replace("nine", "ten")));
  expect(await world.ids("ten")).toEqual(["cafe"]);
  await ask("undo", { number: change });
  expect(readFileSync(path)).toEqual(encode(text));
});

test("secrets and private text in an edit reach no file", async () => {
  const world = new World();
  const { draft, save } = await editing(world, (await world.remember("Use pnpm")).id);
  const saved = await save(`${draft.text}postgres://app:hunter2quince@db/shop <private>my medlar</private>\n`);
  expect(saved.output).toEqual({ isRedacted: true });
  expect([...world.holding("hunter2quince"), ...world.holding("medlar")]).toEqual([]);
});

test("saving over a note that changed is refused, with the other version", async () => {
  const world = new World();
  const path = world.note("memories/port.md", "Use port 1.\n");
  const { save } = await editing(world, "port");
  world.note("memories/port.md", "Use port 2.\n");
  const { status, output, change } = await save("Use port 3.\n");
  expect([status, change, read(path)]).toEqual([409, undefined, "Use port 2.\n"]);
  expect(output.conflict).toMatchObject({
    text: "Use port 2.\n",
    diff: expect.stringContaining("-Use port 2.\n+Use port 3."),
  });
});

test("broken frontmatter can be mended, and is never written", async () => {
  const world = new World();
  const path = world.note("memories/torn.md", "---\nseen: [2026-03-01]\nText.\n");
  const { save } = await editing(world, "torn");
  expect((await save("---\nseen: [2026-03-01]\nOther text.\n")).error).toContain("no closing `---` line. Add one.");
  await save("---\nseen: [2026-03-01]\n---\nText.\n");
  expect(read(path)).toBe("---\nseen: [2026-03-01]\n---\nText.\n");
});

test("correcting a note with no date does not make it new", async () => {
  const world = new World();
  const written = new Date(2025, 5, 7, 12);
  utimesSync(world.note("memories/old.md", "By hand.\n"), written, written);
  const { save, ask } = await editing(world, "old");
  await save("By hand, corrected.\n");
  expect((await ask("note", { ref: "old" })).output.note.dates).toEqual(["2025-06-07"]);
});

test("undo does not take back what a conversation stored meanwhile", async () => {
  const world = new World();
  const { draft, save, ask } = await editing(world, (await world.remember("Use pnpm")).id);
  const { change } = await save(draft.text.replace("pnpm", "yarn"));
  await world.remember("Deploy on Tuesdays");
  expect((await ask("undo", { number: change })).error).toContain('the last change is now "remember');
  expect(await world.ids("Tuesdays")).toHaveLength(1);
});

test("a note's history follows it through promotion and into the archive", async () => {
  const world = new World();
  const { id } = await world.remember("Use pnpm");
  await world.remember("Deploy on Tuesdays");
  await world.run("promote", { ids: [id], as: "rule" });
  await world.run("retire", { ids: [id] });
  const { revisions } = (await (await serve(world)).ask("history", { ref: `project:${id}` })).output;
  expect(revisions.map(({ files: [{ name }] }) => name)).toEqual(
    ["archive/rules", "rules", "memories"].map((folder) => `${folder}/use-pnpm.md`),
  );
  expect(revisions[1].files[0].diff).not.toContain("+Use pnpm");
  expect(revisions[2].files[0].diff).toContain("+Use pnpm");
});

test("a save sent twice, as from two tabs, is one change and no conflict", async () => {
  const world = new World();
  const { draft, save } = await editing(world, (await world.remember("Use pnpm")).id);
  const replies = await Promise.all([1, 2].map(() => save(draft.text.replace("pnpm", "yarn"))));
  expect(replies.map(({ status, change }) => [status, change]).sort()).toEqual([
    [200, undefined],
    [200, 2],
  ]);
});

test("what a conversation stores during a request is not offered as that request's undo", async () => {
  const world = new World();
  write(join(world.root, "a.ts"), "export const a = 1;\n");
  const slow = answer("files", { query: "" }, world.surroundings);
  await world.remember("Use pnpm");
  expect((await slow).change).toBeUndefined();
});
