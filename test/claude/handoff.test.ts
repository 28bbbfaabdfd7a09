import { expect, test } from "vitest";
import { applies, runs, USER_SAYS_YES } from "../../scripts/host/steps.ts";
import { TOOL_PREFIX } from "../../src/conversation/tools.ts";
import { World } from "../support/world.ts";
import { bareRepository, filesOn } from "../sync/support.ts";

test("/handoff makes a block that another machine's Claude recognises and restores", async () => {
  const giver = await new World().claude();
  const made = await giver.say(
    "/handoff",
    runs("handoff state", { name: "cart", locked: ["order schema"], open: ["refunds"] }),
  );
  await giver.end();
  expect(made.denied).toEqual([]);
  const [block] = /\[\[ S__ \| locked:order-schema \| open:refunds .*?\]\]/.exec(made.sent);

  const world = new World();
  const taker = await world.claude();
  expect((await taker.say("Why does [[ -f x ]] fail?")).sent).not.toContain("handoff block");
  expect((await taker.say(block.slice(0, -2))).sent).toContain("[[ E3 | reason:parse-error | requires:valid-syntax ]]");
  const pasted = await taker.say(block, runs("handoff restore", { text: block }));
  await taker.end();
  expect(pasted.requests[0].fresh).toContain("Locked (not to change): order-schema");

  const later = await world.claude();
  expect((await later.say("Morning.")).sent).toMatch(/Next step: refunds[\s\S]*- order schema/);
  await later.end();
});

test("the model cannot sync without the user's yes", async () => {
  const [world, remote] = [new World(), bareRepository()];
  await world.remember("Use pnpm");
  const claude = await world.claude();
  const turn = await claude.say("Sync.", runs("sync", { remote }), applies("sync", { remote }));
  await claude.end();
  expect(turn.sent).toContain("needs the user's yes");
  expect(turn.denied).toEqual([`${TOOL_PREFIX}apply`]);

  const allowed = await world.claude({ args: USER_SAYS_YES });
  expect((await allowed.say("Sync.", applies("sync", { remote }))).sent).toContain("0 files changed here, and 2 there");
  await allowed.end();
  expect(filesOn(remote).join()).toContain("use-pnpm.md");
});
