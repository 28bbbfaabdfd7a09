import { expect, test } from "vitest";
import { World } from "../support/world.ts";

const turn = (caller, value) => caller.run("config", { name: "enabled", value });

/** What was said while off is told by its time, so these run on the real clock. */
function sayLater(talk, prompt) {
  talk.world.time = new Date(Date.now() + 1000);
  talk.say(prompt);
}

test("what an open conversation says while Daybook is off stays out when it is on again", async () => {
  const world = new World();
  const talk = world.conversation();
  talk.say("Hello");
  await turn(world, "false");
  talk.say("The zebrafish layoffs are on Monday");
  await turn(world, "true");
  sayLater(talk, "Back to the okapi work");
  expect(world.holding("zebrafish")).toEqual([]);
  expect(world.holding("okapi")).not.toEqual([]);
});

test("a conversation that begins while Daybook is off leaves no trace, and turning it on there starts from then", async () => {
  const world = new World();
  await turn(world, "false");
  const talk = world.conversation();
  talk.start();
  talk.say("The zebrafish layoffs are on Monday");
  expect(world.holding(talk.id)).toEqual([]);
  await turn(talk, "true");
  sayLater(talk, "Back to the okapi work");
  expect(world.holding("zebrafish")).toEqual([]);
  expect(world.holding("okapi")).not.toEqual([]);
});
