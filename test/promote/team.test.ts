import { join } from "node:path";
import { expect, test } from "vitest";
import { read, World, write } from "../support/world.ts";

async function withTeam() {
  const world = new World();
  await world.run("init");
  world.commit();
  return world;
}

test.each(["main", "feature"])("on %s, a yes against a team rule ends it only if it is shared", async (branch) => {
  const world = await withTeam();
  const rule = await world.run("rule add", {
    text: "Use pnpm, not npm",
    shelf: "team",
    commands: ["npm install"],
    deny: true,
  });
  world.commit();
  world.git("checkout", "-qB", branch);
  const { id } = await world.remember("Use npm, not pnpm");
  expect(await world.text("audit")).toContain('a yes ends it only with shelf "team"');
  expect(await world.text("promote", { ids: [id], as: "rule" })).toContain(
    `[[${rule.id}]] still holds, and still denies "npm install"`,
  );
  expect(world.git("status", "--porcelain")).toBe("");
  await world.run("undo");
  const [shared] = (await world.run("promote", { ids: [id], as: "rule", shelf: "team" })).results;
  expect([shared.superseded, shared.noLongerDenied, shared.standing]).toEqual([[rule.id], ["npm install"], undefined]);
});

test("a rule shared on a branch holds on main, and is merged into the team's once that is there", async () => {
  const world = await withTeam();
  const { id } = await world
    .conversation("talk-1")
    .run("remember", { text: "Never mock the database", type: "feedback" });
  await world.remember("Do not mock the DB");
  world.git("checkout", "-qb", "feature");
  const [shared] = (await world.run("promote", { ids: [id], as: "rule", shelf: "team" })).results;
  expect(shared.keptPrivately).toBe(id);
  expect(read(shared.path)).not.toMatch(/talk-1|DB/);
  expect((await world.run("consolidate")).twins).toEqual([]);
  world.commit();
  world.git("checkout", "-q", "main");
  expect((await world.run("rules")).rules).toMatchObject([{ id }]);
  world.git("merge", "feature");
  await world.run("tidy", { twins: true });
  expect((await world.run("rules")).rules).toMatchObject([{ id: shared.id }]);
});

async function sharedFromBranch(as) {
  const world = await withTeam();
  world.git("checkout", "-qb", "feature");
  const { id } = await world.remember("Use tabs for indentation");
  const share = async (more) => (await world.run("promote", { ids: [id], as, shelf: "team", ...more })).results[0];
  return { world, id, share, copy: await share() };
}

test("a decision that stands on two shelves is in the brief once", async () => {
  const { world } = await sharedFromBranch("decision");
  expect(
    world
      .conversation()
      .brief()
      .match(/Use tabs/g),
  ).toHaveLength(1);
});

test("sharing a rule again changes the team's copy, and makes no second one", async () => {
  const { world, id, share, copy } = await sharedFromBranch("rule");
  await share({ paths: ["src/**"] });
  expect((await world.run("rules")).rules).toMatchObject([
    { id, paths: ["src/**"] },
    { id: copy.id, paths: ["src/**"] },
  ]);
});

test("a yes to the opposite of a shared rule ends both copies if it is for the team", async () => {
  const { world, id, copy } = await sharedFromBranch("rule");
  const opposite = await world.remember("Do not use tabs for indentation");
  const [result] = (await world.run("promote", { ids: [opposite.id], as: "rule", shelf: "team" })).results;
  expect(result.superseded).toEqual([id, copy.id]);
  expect(world.conversation().brief()).not.toContain("Use tabs");
});

test("a private yes to the opposite of a shared rule says that the team's copy stands", async () => {
  const { world, id, copy } = await sharedFromBranch("rule");
  const opposite = await world.remember("Do not use tabs for indentation");
  const [result] = (await world.run("promote", { ids: [opposite.id], as: "rule" })).results;
  expect(result).toMatchObject({ superseded: [id], standing: [{ id: copy.id, limit: "team" }] });
});

test("a rule of every project that is shared with one team stays in the others", async () => {
  const world = await withTeam();
  const { id } = await world.run("rule add", { text: "Use pnpm", shelf: "user" });
  await world.run("promote", { ids: [id], as: "rule", shelf: "team" });
  expect(new World({ home: world.home, name: "blog" }).conversation().brief()).toContain("Use pnpm");
});

test("confirming an old team rule starts the wait again and leaves the repository alone", async () => {
  const world = await withTeam();
  const { id } = await world.run("rule add", { text: "Never mock the database", shelf: "team" });
  world.commit();
  const asked = async (day) => (await world.on(day).run("audit")).proposals.length;
  expect(await asked("2026-06-01")).toBe(1);
  await world.run("review", { verdicts: [{ id, action: "accept" }] });
  expect([world.git("status", "--porcelain"), await asked("2026-08-29"), await asked("2026-08-30")]).toEqual([
    "",
    0,
    1,
  ]);
});

test("changing a team rule keeps what its authors wrote by hand", async () => {
  const world = await withTeam();
  const text = "---\narea: acme\nsource: RFC 12\n---\nRound tax per line.\n\n## Also said\n\n- Never round totals\n";
  const path = write(join(world.root, "daybook/rules/tax.md"), text);
  await world.run("review", { verdicts: [{ id: "tax", action: "accept", why: "the auditor" }] });
  expect(read(path)).toMatch(/area: acme\nsource: RFC 12.*the auditor.*Never round totals/s);
});

test("a rule that stands on two shelves is in the brief once", async () => {
  const world = await withTeam();
  const { id } = await world.run("rule add", { text: "Never mock the database", shelf: "user" });
  await world.run("promote", { ids: [id], as: "rule", shelf: "team" });
  expect((await world.run("rules")).rules).toHaveLength(2);
  const brief = world.conversation().brief();
  expect(brief.match(/Never mock/g)).toHaveLength(1);
  expect(brief).not.toContain("Left out");
});
