import { expect, test } from "vitest";
import { World } from "../support/world.ts";
import { cloneOf } from "./support.ts";

test.each([true, false])("two branches' promotions merge in plain git (shelf made on both: %s)", async (isApart) => {
  const a = new World();
  if (!isApart) {
    await a.run("init");
    a.commit();
  }
  const b = cloneOf(a).on("2026-03-09");
  for (const [world, own] of [
    [a, "Amounts are integer cents"],
    [b, "Invoices print on Fridays"],
  ]) {
    await world.run("init");
    await world.run("rule starters", { names: ["all"], shelf: "team" });
    for (const [text, as] of [
      ["Use pnpm for every install", "rule"],
      ["Refunds go through Stripe", "article"],
      [own, "decision"],
    ]) {
      await world.run("promote", { ids: [(await world.remember(text)).id], as, shelf: "team" });
    }
    await world.run("index");
    world.commit();
  }
  a.git("pull", "-q", "--no-rebase", "--no-edit", b.root, "main");
  expect(a.git("status", "--porcelain")).toBe("");
  expect(await a.ids("cents Fridays", { shelf: "team" })).toHaveLength(2);
  expect(await a.ids("force-push", { shelf: "team" })).toEqual(["no-force-push"]);
});
