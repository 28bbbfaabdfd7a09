import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { applies, runs, USER_SAYS_YES, uses } from "../../scripts/host/steps.ts";
import { exampleOf, Repository } from "../maps/support.ts";

test("each skill's example is previewed unasked, and written only through the user's prompt", async () => {
  const shop = new Repository("shop");
  const files = { codemap: "CODEMAP.md", distill: "TASK.md", stitch: "STITCH.md", roadmap: "ROADMAP.md" };
  const written = () => Object.values(files).filter((file) => existsSync(join(shop.root, file)));
  const refusing = await shop.claude();
  for (const [skill, file] of Object.entries(files)) {
    const [verb, input] = [`${skill} write`, exampleOf(skill)];
    const turn = await refusing.say(`/${skill}`, runs(verb, { ...input, dryRun: true }), applies(verb, input));
    expect(turn.sent).toContain(`+++ ${file}`);
    expect(turn.denied).toHaveLength(1);
  }
  await refusing.end();
  expect(written()).toEqual([]);

  const agreeing = await shop.claude({ args: USER_SAYS_YES });
  await agreeing.say("Yes.", ...Object.keys(files).map((skill) => applies(`${skill} write`, exampleOf(skill))));
  const verified = await agreeing.say("/stitch verify", runs("stitch verify"));
  await agreeing.end();
  expect(written()).toEqual(Object.values(files));
  expect(verified.sent).toContain("[parsed] `POST /api/orders/:id/refund` in `web/src/orders.ts:14` has no route.");
}, 120_000);

test("the roadmap's head opens a conversation, and its first broad search is pointed to the map", async () => {
  const shop = new Repository("shop");
  await shop.run("roadmap write", exampleOf("roadmap"));
  await shop.run("codemap write", exampleOf("codemap"));
  const claude = await shop.claude({ args: ["--allowedTools", "Bash"] });
  const commands = ["grep -c Order web/src/orders.ts", "grep -rn charge api", "grep -rn jwt api"];
  const { requests } = await claude.say("Go.", ...commands.map((command) => uses("Bash", { command })));
  await claude.end();
  expect(requests[0].text).toContain("Add the over-refund test");
  expect(requests.map(({ fresh }) => fresh.includes("maps the code by feature"))).toEqual([false, false, true, false]);
});
