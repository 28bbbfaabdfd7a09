import { expect, test } from "vitest";
import { World } from "../support/world.ts";

test("notes are listed newest first, filtered, and shown whole", async () => {
  const world = new World();
  expect(await world.text("list")).toContain("Nothing fits");
  await world.remember("Use pnpm", { tags: ["tools"] });
  await world.on("2026-03-05").run("rule add", { text: "Be kind" });
  world.note("archive/knowledge/long.md", `---\nseen: 2026-01-01\n---\n${"word ".repeat(5000)}The end.`);
  const ids = async (filter) => (await world.run("list", filter)).notes.map(({ id }) => id);
  expect(await ids()).toEqual(["be-kind", "use-pnpm"]);
  expect(await ids({ archived: true })).toEqual(["be-kind", "use-pnpm", "long"]);
  for (const filter of [{ type: "feedback" }, { type: "memories" }, { tags: ["#Tools"] }])
    expect(await ids(filter)).toEqual(["use-pnpm"]);
  expect(await ids({ since: "2026-03-03" })).toEqual(["be-kind"]);
  expect(await world.text("list", { limit: 1 })).toContain("And 1 more");
  expect(await world.text("show", { id: "long" })).toMatch(/archived.*The end\.$/s);
  await expect(world.run("show", { id: "long" }, { front: "mcp" })).rejects.toThrow(/read tool/);
});

test("a conversation is one row, and is shown with all its parts", async () => {
  const world = new World();
  const talk = world.conversation("3f2a9c-session");
  talk.start();
  talk.say("Why do refunds lag?");
  talk.end();
  world.on("2026-03-03");
  talk.start("resume");
  talk.say("And chargebacks?");
  talk.end();
  const { conversations } = await world.run("list", { what: "conversations" });
  expect(conversations).toMatchObject([{ title: "Why do refunds lag?", session: talk.id, day: "2026-03-03" }]);
  for (const id of ["3f2a", conversations[0].parts[1]]) {
    expect(await world.text("show", { id })).toMatch(/refunds lag.*chargebacks/s);
    expect((await world.run("why", { id })).conversation).toBe(talk.id);
  }
  await expect(world.run("list", { what: "conversations", type: "rule" })).rejects.toThrow(/filter for notes/);
});

test("projects are listed and shown by name", async () => {
  const world = new World();
  const blog = new World({ home: world.home, name: "blog" });
  await blog.remember("Posts are dated");
  const { projects } = await world.run("list", { what: "projects" });
  expect(projects.map(({ folders, current }) => [folders[0], current]).sort()).toEqual([
    [blog.root, false],
    [world.root, true],
  ]);
  expect((await world.run("show", { id: "blog" })).files).toEqual({ memory: 1 });
  expect((await world.run("show", { id: "." })).id).toBe(world.store.name);
  await expect(world.run("show", { id: "nope" })).rejects.toThrow(/no note, conversation or project/);
});
