import { join } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, read, World, write } from "../support/world.ts";

test("a project's setting beats the user's, is validated, and can be unset", async () => {
  const world = new World();
  const value = async (input) =>
    (await world.run("config", { name: "checkpoint-prompts", ...input })).settings.checkpointPrompts;
  expect([
    await value(),
    await value({ value: "30", user: true }),
    await value({ value: 40 }),
    await value({ unset: true }),
  ]).toEqual([25, 30, 40, 30]);
  await expect(value({ value: "many" })).rejects.toThrow(/cannot be "many". Give a whole number/);
  await expect(world.run("config", { name: "colour" })).rejects.toThrow(/no setting "colour". The settings are/);
  await expect(world.run("config", { name: "capture", value: "false" }, { hasYes: false })).rejects.toThrow(
    /needs the user's yes/,
  );
});

test("settings are read as people save them, and a broken file neither turns capture on nor is overwritten", async () => {
  const world = new World();
  const path = world.note("settings.json", Buffer.from('\ufeff{\r\n"Block_Compact": "no", "mine": 1}', "utf16le"));
  expect(world.store.settings.blockCompact).toBe(false);
  await world.run("config", { name: "blockCompact", value: "yes" });
  expect(JSON.parse(read(path))).toEqual({ mine: 1, blockCompact: true });
  write(path, '{"capture": false,}');
  expect([world.store.settings.capture, world.conversation().start().systemMessage]).toEqual([
    false,
    expect.stringMatching(/settings\.json: it is not valid JSON/),
  ]);
  await expect(world.run("config", { name: "recall", value: "no" })).rejects.toThrow(/Nothing was changed/);
});

test("init makes the team shelf once, and does not take over a folder of that name", async () => {
  const world = new World();
  expect([
    (await world.run("where")).team,
    (await world.run("init")).created,
    (await world.run("init")).created,
  ]).toEqual([null, true, false]);
  expect((await world.run("where")).team).toBe(join(world.root, "daybook"));
  expect(world.conversation().start().systemMessage).not.toContain("team shelf");
  const other = new World();
  write(join(other.root, "daybook/main.py"), "");
  await expect(other.run("init")).rejects.toThrow(/not a team shelf/);
});

test("the tour has every folder, empty or not", async () => {
  const world = new World();
  await world.remember("Use pnpm");
  world.conversation().row("user", "Earlier.");
  const text = await world.text("tour");
  expect(text).toMatch(/rules\/ .*Now: empty.*\n(.*\n)*- memories\/ .*"Use pnpm"/);
  expect(text).toContain("backfill would archive: 1");
});

test("doctor passes a sound store, and names each fault with its remedy", async () => {
  const world = new World();
  const talk = world.conversation();
  talk.say("Hello.");
  talk.end();
  const check = () => {
    const { status, stdout } = world.cli(["doctor", "--json"]);
    return [
      status,
      JSON.parse(stdout)
        .checks.filter((one) => one.status !== "ok")
        .map(({ name, detail }) => `${name}: ${detail}`),
    ];
  };
  expect(check()).toEqual([0, []]);
  world.note("settings.json", '{"briefChars": 9}');
  world.note("memories/a.md", "---\na: [\n---\n");
  const [archive] = filesUnder(world.path("sessions"));
  write(archive, read(archive).replace("User: Hello", "User: Jello"));
  expect(check()).toEqual([
    1,
    [/^settings: .*Give a whole number/, /^notes: .*a\.md.*Correct it/, /^archives: .*checksum.*Restore it/is].map(
      (pattern) => expect.stringMatching(pattern),
    ),
  ]);
});
