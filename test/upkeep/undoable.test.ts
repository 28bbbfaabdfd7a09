import { expect, test } from "vitest";
import { World } from "../support/world.ts";

const FEES = { objective: "Fees", next: "Test the fee" };

test("undo in one conversation passes over what another open one has stored", async () => {
  const world = new World();
  const [mine, other] = [world.conversation(), world.conversation()];
  await world.remember("Use pnpm");
  for (const talk of [mine, other]) talk.start();
  await mine.run("remember", { text: "Use tabs", type: "feedback" });
  await other.run("save", FEES);
  expect((await mine.run("undo")).undone).toContain("Use tabs");
  await expect(mine.run("undo")).rejects.toThrow(/save "Fees".*another open conversation/);

  other.end();
  expect((await mine.run("undo")).undone).toContain("Fees");
  expect((await mine.run("undo")).undone).toContain("Use pnpm");
});

test("undo in a terminal takes back the last change, whoever made it", async () => {
  const world = new World();
  const talk = world.conversation();
  talk.start();
  await talk.run("save", FEES);
  expect((await world.run("undo")).undone).toContain("Fees");
});
