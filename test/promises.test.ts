import { cpSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { validatePfm } from "../src/pfm/index.ts";
import promised from "./fixtures/surface.json";
import { surface } from "./support/surface.ts";
import { filesUnder, World } from "./support/world.ts";

test("every promised verb, flag, JSON key, tool, setting and export is there, and nothing new is unlisted", async () => {
  const present = await surface();
  expect(
    promised.filter((line) => !present.includes(line)),
    "broken promises",
  ).toEqual([]);
  expect(
    present.filter((line) => !promised.includes(line)),
    "to add to surface.json",
  ).toEqual([]);
});

const FIXTURE = join(import.meta.dirname, "fixtures/store-1");

test("a store of format 1 opens whole, and opening it changes no note", async () => {
  const world = new World().on("2026-03-05");
  world.git("remote", "add", "origin", "https://example.com/acme/shop.git");
  cpSync(join(FIXTURE, "home"), join(world.home, ".daybook"), { recursive: true });
  cpSync(join(FIXTURE, "team"), join(world.root, "daybook"), { recursive: true });

  expect(await world.run("stats")).toMatchObject({
    notes: {
      rule: 3,
      decision: 1,
      article: 1,
      memory: 3,
      log: 1,
      experiment: 1,
      area: 1,
      inbox: 1,
      state: 1,
      conversation: 1,
      block: 1,
    },
    shelves: { team: 1, user: 1 },
    ...{ retired: 2, unreadable: 0, uncompiledLogs: 0, proposals: 0 },
  });
  const talk = world.conversation();
  const brief = talk.brief();
  for (const part of [
    "Next step: Cap partial refunds",
    "- No, never mock the database.",
    "- Use pnpm (user)",
    "- Review every migration (team)",
    "Amounts are integer cents",
  ]) {
    expect(brief).toContain(part);
  }
  expect(talk.tool("Bash", { command: "git push --force" }).permissionDecision).toBe("deny");
  expect(talk.tool("Edit", { file_path: "schema.sql" }).permissionDecision).toBe("ask");
  expect([world.store.settings.checkpointPrompts, (await world.run("changesets")).changesets.length]).toEqual([40, 1]);
  expect((await world.run("search", { query: "quince" })).results.map(({ type }) => type)).toEqual(["conversation"]);
  expect((await world.run("tasks", { area: "acme" })).tasks).toEqual([{ text: "Send the estimate", isDone: false }]);

  const stored = filesUnder(join(FIXTURE, "home/projects")).filter(
    (path) => !/(index\.md|MEMORY\.md|project\.json)$/.test(path),
  );
  for (const path of stored) {
    const bytes = readFileSync(join(world.home, ".daybook", relative(join(FIXTURE, "home"), path)));
    expect(bytes.equals(readFileSync(path)), path).toBe(true);
    if (path.endsWith(".pfm")) expect(validatePfm(bytes)).toEqual({ valid: true });
  }
  expect((await world.run("undo")).undone).toBe('remember "The café closes at six"');
});
