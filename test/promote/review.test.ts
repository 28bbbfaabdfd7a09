import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, read, World } from "../support/world.ts";

const stage = async (world, text, more) =>
  (await world.run("stage", { items: [{ type: "insight", text, ...more }] })).staged[0].id;

test("the backlog is by theme, stalest first, and each answer does what it says, as one change", async () => {
  const world = new World();
  const old = await stage(world.on("2026-02-01"), "VAT is rounded per line", { tags: ["tax"] });
  const idea = await stage(world.on("2026-02-20"), "Try GraphQL");
  const decision = await stage(world, "Prices are cents", {
    type: "decision",
    tags: ["tax"],
    rejected: ["floats: they drift"],
  });
  const later = await stage(world.on("2026-02-21"), "Logs go to stdout");
  const shape = async () =>
    (await world.run("backlog")).themes.map(({ theme, notes }) => [
      theme,
      ...notes.map(({ id, isStale }) => id + (isStale ? "!" : "")),
    ]);
  world.on("2026-03-02");
  const before = [
    ["tax", `${old}!`, decision],
    ["other", idea, later],
  ];
  expect(await shape()).toEqual(before);
  const verdicts = [
    { id: old, action: "defer" },
    { id: idea, action: "reject" },
    { id: decision, action: "accept" },
    { id: later, action: "reclassify", type: "feedback" },
  ];
  await world.run("review", { verdicts });
  expect(await shape()).toEqual([
    ["other", later],
    ["tax", old],
  ]);
  expect(read(world.path(`decisions/${decision}.md`))).toMatch(
    /status: accepted.*## Rejected alternatives\n\n- floats/s,
  );
  expect([
    await world.ids("graphql"),
    await world.ids("graphql", { archived: true }),
    await world.ids("", { type: "feedback" }),
  ]).toEqual([[], [idea], [later]]);
  await world.run("undo");
  expect(await shape()).toEqual(before);
});

test("a batch with one bad id changes nothing", async () => {
  const world = new World();
  const { id } = await world.remember("Use pnpm");
  await expect(world.run("promote", { ids: [id, "nope"], as: "rule" })).rejects.toThrow(/no note "nope"/);
  await expect(world.run("promote", { ids: [id], as: "rule", deny: true })).rejects.toThrow(/must say what it stops/);
  expect(filesUnder(world.path("rules"))).toEqual([]);
});

test("what has held in two projects is proposed for the user shelf, and then holds in a third", async () => {
  const world = new World();
  await world.remember("Use pnpm, not npm");
  await world.remember("The shop ships on Fridays");
  expect((await world.run("backlog")).proposals).toEqual([]);
  await new World({ home: world.home, name: "blog" }).remember("Use pnpm instead of npm");
  const { proposals } = await world.run("backlog");
  expect(proposals).toMatchObject([{ id: "everywhere:use-pnpm-not-npm", from: { length: 2 } }]);
  await world.run("promote", { ids: [proposals[0].id], as: "rule" });
  const brief = new World({ home: world.home, name: "third" }).conversation().brief();
  expect([brief.includes("- Use pnpm, not npm (user)"), brief.includes("Fridays")]).toEqual([true, false]);
});

test("a promotion is private unless the team shelf is named, and takes nothing private along", async () => {
  const world = new World();
  const talk = world.conversation("talk-1");
  const { id } = await talk.run("remember", { text: "Use pnpm, not npm", type: "feedback" });
  await world.remember("Use pnpm instead of npm");
  await expect(world.run("promote", { ids: [id], as: "rule", shelf: "team" })).rejects.toThrow(/no team shelf/);
  await world.run("init");
  world.commit();
  world.note("knowledge/tools.md", `See [[${id}|this]].`);
  await world.run("promote", { ids: [id], as: "rule" });
  expect(world.git("status", "--porcelain")).toBe("");
  const [shared] = (await world.run("promote", { ids: [id], as: "rule", shelf: "team" })).results;
  expect(filesUnder(join(world.root, "daybook/rules"))).toEqual([shared.path]);
  expect(read(shared.path)).not.toMatch(/talk-1|instead/);
  expect(read(world.path("knowledge/tools.md"))).toContain(`[[${shared.id}|this]]`);
});

test("a superseded decision leaves the brief and the results, and points to its successor", async () => {
  const world = new World();
  const old = await world.run("decide", { text: "Sessions live in Redis", why: "it is fast" });
  const next = await world.run("decide", {
    text: "Sessions live in Postgres",
    supersedes: [old.id],
    status: "proposed",
  });
  expect(await world.ids("sessions")).toHaveLength(2);
  await world.run("promote", { ids: [next.id], as: "decision" });
  expect([await world.ids("sessions"), world.conversation().brief().includes("Redis")]).toEqual([[next.id], false]);
  expect(await world.text("search", { query: "redis", archived: true })).toContain(`superseded by [[${next.id}]]`);
});

test("logs are compiled once by content, into an article that is merged into and shown as a diff first", async () => {
  const world = new World();
  await world.run("article", { articles: [{ title: "Payments", summary: "How we take money." }] });
  const log = await world.run("log", { summary: "Refunds are capped." });
  const { logs, articles } = await world.run("compile");
  expect([logs.length, articles.map(({ id }) => id)]).toEqual([1, ["payments"]]);
  const draft = {
    title: "Refunds",
    summary: "Up to what was paid.",
    sections: [{ heading: "Limits", text: "- No shipping" }],
    related: ["payments"],
    sources: [log.id],
  };
  const input = { articles: [draft], logs: [logs[0].ref] };
  expect((await world.run("article", { ...input, dryRun: true }, { hasYes: false })).diff).toMatch(
    /\+\+\+ knowledge\/refunds\.md.*\+Up to what was paid/s,
  );
  await expect(world.run("article", input, { hasYes: false })).rejects.toThrow(/needs the user's yes/);
  expect((await world.run("compile")).logs).toHaveLength(1);

  await world.run("article", input);
  expect([(await world.run("compile")).logs.length, (await world.run("compile", { all: true })).logs.length]).toEqual([
    0, 1,
  ]);
  appendFileSync(log.path, "\nAnd logged.\n");
  expect((await world.run("compile")).logs).toHaveLength(1);
  appendFileSync(world.path("knowledge/refunds.md"), "- my own source\n");
  const sections = [
    { heading: "limits", text: "- No shipping\n- No fees" },
    { heading: "Audit", text: "Each is logged." },
  ];
  await world.run("article", {
    articles: [{ title: "refunds", summary: "Capped and logged.", sections, sources: [log.id] }],
  });
  expect((await world.run("read", { id: "refunds" })).text).toBe(
    "# Refunds\n\nCapped and logged.\n\n## Limits\n\n- No shipping\n- No fees\n\n## Audit\n\nEach is logged.\n\n## Related\n\n- [[payments]]\n\n## Sources\n\n- [[2026-03-02]]\n- my own source",
  );
  expect(read(world.path("knowledge/payments.md"))).toContain("[[refunds]]");
});

test("a rule has one reason, and a wording with its own reason is all that the brief says", async () => {
  const world = new World();
  const { id } = await world.remember("Use pnpm", { why: "the lockfile" });
  await world.remember("Use pnpm", { why: "it was said again" });
  expect(world.conversation().brief()).toContain("- Use pnpm. Why: the lockfile (");
  const [{ path }] = (await world.run("promote", { ids: [id], as: "rule", text: "Only pnpm. Why: speed" })).results;
  expect(world.conversation().brief()).toContain("## Rules\n- Only pnpm. Why: speed\n");
  expect(read(path)).toMatch(/said again.*the lockfile/s);
});

test("a memory that wins a conflict with a rule becomes the rule", async () => {
  const world = new World();
  const rule = await world.run("rule add", { text: "Squash commits" });
  const { id } = await world.remember("Never squash commits");
  await world.run("tidy", { settle: [{ keep: id, drop: [rule.id] }] });
  expect((await world.run("rules")).rules.map(({ text }) => text)).toEqual(["Never squash commits"]);
});
