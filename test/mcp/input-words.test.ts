import { expect, test } from "vitest";
import { World } from "../support/world.ts";

const MODEL = { front: "mcp" };

test("results and errors name input keys to a model, and flags in a terminal", async () => {
  const world = new World();
  for (const text of ["Use pnpm", "Deploy on Tuesdays"]) await world.remember(text);
  expect(await world.text("list", { limit: 1 }, MODEL)).toContain('"limit": 2 lists them all');
  expect(await world.text("list", { limit: 1 })).toContain("--limit 2 lists them all");
  expect(await world.text("prices", {}, MODEL)).toContain('"cacheWrite": 3.75 "cacheWrite1h": 6');
  await expect(world.run("protect", { file: "a" }, MODEL)).rejects.toThrow('"reason", to protect it, or "lift": true');
});

test("a flag in the user's own words stays as it is", async () => {
  const world = new World();
  await world.remember("Run the importer with --limit 5");
  expect(await world.text("search", { query: "importer" }, MODEL)).toContain("with --limit 5");
  expect(await world.text("rule add", { text: "Never pass --deny to the linter" }, MODEL)).not.toContain('"deny"');
});
