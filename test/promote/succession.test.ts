import { expect, test } from "vitest";
import { World } from "../support/world.ts";

const enter = (world, area) => world.run("switch", { area, create: area !== "none" });
const brief = (world) => world.conversation().brief();

test("a memory replaced in one area stays for the others, and the answer says so", async () => {
  const world = new World();
  const { id } = await world.remember("Invoices are in euros");
  await enter(world, "acme");
  const said = await world.text("remember", { text: "Invoices are in dollars", type: "project", replaces: id });
  expect(said).toContain(`[[${id}]] still holds: it is for other areas too.`);
  await enter(world, "globex");
  expect(brief(world)).toContain("euros");
});

test("a memory of every project is not replaced from one", async () => {
  const world = new World();
  const { id } = await world.remember("Use pnpm, not npm");
  await world.run("promote", { ids: [id], as: "memory", shelf: "user" });
  const { standing } = await world.remember("This repository uses yarn", { replaces: id });
  expect(standing).toEqual([{ id, limit: "user" }]);
  expect(brief(new World({ home: world.home, name: "blog" }))).toContain("pnpm");
});

test("a no in one area leaves a common memory in force", async () => {
  const world = new World();
  const { id } = await world.remember("Use pnpm, not npm");
  await enter(world, "acme");
  await world.run("rule add", { text: "Use npm, not pnpm" });
  expect((await world.run("decline", { ids: [id] })).results[0].standing).toEqual([{ id, limit: "area" }]);
  await enter(world, "globex");
  expect(brief(world)).toContain("Use pnpm");
});

test("a decision that is only proposed is no conflict, and overrules nothing", async () => {
  const world = new World();
  const { id } = await world.remember("Use pnpm, not npm");
  await world.run("decide", { text: "Use npm, not pnpm", status: "proposed" });
  expect((await world.run("audit")).proposals).toEqual([]);
  await world.run("decline", { ids: [id] });
  expect(brief(world)).toContain("Use pnpm");
});

test.each([
  [{ paths: ["pages/**"] }, "paths"],
  [{ expires: "2026-03-09" }, "expires"],
  [{ commands: ["eslint"] }, undefined],
  [{ paths: ["pages/**"], supersedes: ["never-use-default-exports"] }, undefined],
])("against a general rule, a new one with %j has the limit %s", async (terms, limit) => {
  const world = new World();
  await world.run("rule add", { text: "Never use default exports" });
  const { id } = await world.remember("Use default exports");
  const { results } = await world.run("promote", { ids: [id], as: "rule", ...terms });
  expect(results[0].standing?.[0].limit).toBe(limit);
  expect((await world.run("rules")).rules).toHaveLength(limit ? 2 : 1);
});

test("naming a common rule in `supersedes` or `settle` does not end it from inside an area", async () => {
  const world = new World();
  const { id } = await world.run("rule add", { text: "Squash commits" });
  await enter(world, "acme");
  const next = await world.run("rule add", { text: "Never squash commits", supersedes: [id] });
  const settled = await world.run("tidy", { settle: [{ keep: next.id, drop: [id] }] });
  expect([next.standing, settled.standing]).toEqual([[{ id, limit: "area" }], [{ id, limit: "area" }]]);
  await enter(world, "globex");
  expect(brief(world)).toContain("- Squash commits");
});

test("a replacement that waited in the inbox takes effect when it is accepted", async () => {
  const world = new World();
  const old = await world.remember("The staging host is atlas");
  await world.run("config", { name: "confirmMemories", value: "true", user: true });
  const { id } = await world.remember("Staging moved to borealis", { replaces: old.id });
  await world.run("review", { verdicts: [{ id, action: "accept" }] });
  expect(await world.ids("staging")).toEqual([id]);
});
