import { existsSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { keepHouse } from "../../src/upkeep/housekeeping.ts";
import { filesUnder, read, World, write } from "../support/world.ts";

const article = (body) => `---\ndate: 2026-01-01\n---\n${body}\n\n${"word ".repeat(50)}\n`;
const found = async (world, fix) =>
  (await world.run("lint", { fix })).findings
    .filter(({ fixed }) => !fixed)
    .map(({ check, id }) => `${check} ${id}`)
    .sort();

test("lint finds each kind of fault, and --fix mends only what needs no judgement", async () => {
  const world = new World();
  world.note("knowledge/hub.md", article("# Hub\n\nAll. [[Tax Rules]] [[nowhere]] [[huge]] [[bare]] [[tax-ruels]]"));
  world.note("knowledge/tax-rules.md", article("# Tax\n\n## Only a heading\n\nSee src/gone.ts and [[hub]]."));
  world.note("knowledge/huge.md", article(`Big. [[hub]] ${"word ".repeat(3000)}`));
  world.note("knowledge/bare.md", "Short.");
  world.note("daily/2026-03-01.md", "---\ndate: someday\n---\nA day.");
  world.note("memories/broken.md", "---\na: [\n---\nx");
  const lasting = [
    "bad-value 2026-03-01",
    "broken-link hub",
    "missing-summary tax-rules",
    "oversized huge",
    "sparse bare",
    "stale-citation tax-rules",
    "uncompiled 2026-03-01",
    "unreadable broken",
  ];
  expect(await found(world)).toEqual(
    [
      ...lasting,
      "broken-link hub",
      "broken-link hub",
      "missing-backlink bare",
      "missing-backlink hub",
      "missing-frontmatter bare",
      "orphan tax-rules",
    ].sort(),
  );
  await world.run("lint", { fix: true });
  expect(await found(world)).toEqual(lasting);
});

test("links resolve as Obsidian's do", async () => {
  const world = new World();
  world.note("knowledge/sub/Café Menu.md", article("Food."));
  world.note("attachments/a.png", "x");
  const links =
    "[[café menu]] [[sub/Café Menu#Food|it]] [[Café Menu.md#^b]] [x](../knowledge/sub/Caf%C3%A9%20Menu.md) ![[a.png]] [[#Here]] [[index]] `[[code]]` [[ -f x ]]";
  world.note("memories/a.md", article(`${links}\n\n\`\`\`\n[[fenced]]\n\`\`\`\n[[other/Café Menu]]`));
  const { findings } = await world.run("lint");
  expect(findings.map(({ message }) => message)).toEqual([
    "[[other/Café Menu]] leads nowhere; [[Café Menu]] is meant.",
  ]);
});

test("index rebuilds the pages around the user's own text, gives tags one spelling, and suggests links", async () => {
  const world = new World();
  world.note(
    "knowledge/refunds.md",
    "---\ntags: Web_Hooks, Billing\n---\n# Refunds\n\nStripe refunds arrive by webhook.",
  );
  world.note("knowledge/stripe.md", "---\ntags: [webhook]\n---\n# Stripe\n\nStripe signs each webhook.");
  world.note("knowledge/footer.md", "---\ntags: [webhook]\n---\n# Footer\n\nIt is blue.");
  world.note("index.md", "My own words.\n");
  expect(await world.run("index")).toMatchObject({
    retagged: ["refunds"],
    merged: { "web-hooks": "webhook" },
    suggestions: expect.arrayContaining([{ from: "refunds", to: "stripe" }]),
  });
  expect(read(world.path("knowledge/refunds.md"))).toContain("tags: [webhook, billing]");
  expect(read(world.path("index.md"))).toMatch(/^My own words\.\n.*\[\[stripe\]\]/s);
  await world.run("link", { from: "refunds", to: ["stripe"] });
  expect((await world.run("index")).suggestions).not.toContainEqual({ from: "refunds", to: "stripe" });
});

test("consolidating merges twins with their dates, settles a conflict, and archives only what is cold", async () => {
  const world = new World();
  const memory = (id, type, seen, text) =>
    world.note(`memories/${id}.md`, `---\ntype: ${type}\nseen: [${seen}]\n---\n${text}\n`);
  memory("a", "feedback", "2026-01-01", "Use pnpm, not npm");
  memory("b", "feedback", "2026-02-01", "Use pnpm instead of npm\n\n**Why:** the lockfile");
  memory("c", "feedback", "2025-01-01", "Squash commits");
  memory("d", "feedback", "2026-02-01", "Never squash commits");
  memory("e", "project", "2025-01-01", "The demo is in spring");
  world.note("knowledge/tools.md", "See [[b]].");
  const ids = (sets) => sets.map((set) => set.map(({ id }) => id));
  const { twins, conflicts, cold } = await world.run("consolidate");
  expect([ids(twins), ids(conflicts), ids([cold])]).toEqual([[["a", "b"]], [["c", "d"]], [["e"]]]);
  await world.run("tidy", { twins: true, cold: true, settle: [{ keep: "d", drop: ["c"] }] });
  expect(read(world.path("memories/a.md"))).toMatch(/seen: \[2026-01-01, 2026-02-01\].*the lockfile/s);
  expect(read(world.path("knowledge/tools.md"))).toContain("[[a]]");
  expect(await world.text("consolidate")).toContain("Nothing to tidy");
  expect(await world.run("stats")).toMatchObject({ notes: { memory: 2, article: 1 }, retired: 3 });
  await world.run("promote", { ids: ["e"], as: "memory" });
  expect(await world.ids("demo")).toEqual(["e"]);
});

test("the hot list stays within 150 lines, and consolidating brings the memories within it", async () => {
  const world = new World();
  for (let at = 0; at < 200; at++)
    world.note(`memories/m${at}.md`, `---\ndate: 2026-01-01\n---\nService ${at} has port ${9000 + at}`);
  expect(world.conversation().brief()).toContain("200 memories to tidy");
  expect(read(world.path("MEMORY.md")).split("\n").length).toBeLessThanOrEqual(150);
  await world.run("tidy", { cold: true });
  expect((await world.run("consolidate")).hot).toBe(140);
});

test("housekeeping removes a conversation's record only once its transcript is gone", () => {
  const world = new World();
  const talk = world.conversation();
  talk.say("Hello.");
  talk.end();
  const records = () => filesUnder(join(world.store.state, "conversations"));
  const leftover = write(world.path("sessions/.a.md.123-abc.tmp"), "x");
  for (const path of [...records(), leftover]) utimesSync(path, 0, 0);
  keepHouse(world.store);
  expect([records().length > 0, existsSync(leftover)]).toEqual([true, false]);
  rmSync(talk.transcript);
  keepHouse(world.store);
  expect([records(), filesUnder(world.path("sessions")).length]).toEqual([[], 1]);
});
