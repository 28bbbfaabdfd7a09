import { readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { explain } from "../../src/errors.ts";
import { readOnly } from "../support/odd-disk.ts";
import { filesUnder, read, World, write } from "../support/world.ts";

test("a read-only home is still read, says so once, and catches up afterwards", async () => {
  const world = new World({ git: false });
  await world.remember("Use pnpm");
  world.note("rules/tabs.md", "Indent with quince tabs.\n");
  const mend = readOnly(world.store.home);

  const talk = world.conversation();
  const started = talk.start();
  expect(started.additionalContext).toMatch(/quince tabs/);
  expect(started.systemMessage).toMatch(/read-only/);
  expect(world.conversation().start().systemMessage ?? "").not.toMatch(/read-only/);
  expect(await world.remember("Use biome").catch(explain)).toMatch(/read-only.*Make it writable/);
  talk.say("A medlar.", "Done.", { edit: "a.ts" });
  expect(talk.compact().decision).toBeUndefined();

  for (let round = 0; round < 3; round++) expect(await world.ids("quince")).toEqual(["tabs"]);
  expect(readdirSync(tmpdir()).filter((name) => /^daybook-\w{6}$/.test(name))).toHaveLength(1);

  mend();
  talk.end();
  expect(filesUnder(world.path("sessions")).map(read).join()).toContain("User: A medlar.");
});

test("a change that was cut short does not stop a read-only home from being searched", async () => {
  const world = new World({ git: false });
  await world.remember("Use pnpm");
  write(join(world.store.home, "state/pending.json"), JSON.stringify({ journal: null, files: [] }));
  readOnly(world.store.home);
  expect(await world.ids("pnpm")).toEqual(["use-pnpm"]);
});

test("a home that cannot be made leaves hooks silent but for one notice", () => {
  const world = new World({ git: false });
  readOnly(join(world.home, ".daybook"));
  const talk = world.conversation();
  expect(talk.start().systemMessage).toMatch(/read-only/);
  expect([talk.say("A quince."), talk.end()]).toEqual([{}, {}]);
});
