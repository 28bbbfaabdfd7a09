import { rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { filesUnder, read, World, write } from "../support/world.ts";

const WEBHOOKS = "The Stripe webhook signature is checked against the raw body";

test("search notices notes that are added, edited and removed by hand, and mends a damaged index", async () => {
  const world = new World();
  const path = world.note("knowledge/deep/fruit.md", "We stock quinces.");
  expect(await world.ids("quince")).toEqual(["fruit"]);
  write(path, "We stock medlars.");
  expect([await world.ids("quince"), await world.ids("medlar")]).toEqual([[], ["fruit"]]);
  for (const damage of [(bytes) => bytes.fill(7, 20), () => "junk"]) {
    for (const file of filesUnder(join(world.home, ".daybook/cache"))) write(file, damage(Buffer.from(read(file))));
    expect(await world.ids("medlar")).toEqual(["fruit"]);
  }
  rmSync(path);
  expect(await world.ids("medlar")).toEqual([]);
});

test("filters narrow by type, tag, date and shelf, and a note comes before a remark", async () => {
  const world = new World();
  const talk = world.conversation();
  talk.say("Deploy the quince.");
  await world.remember("Deploy the quince", { type: "lesson", tags: ["Ops/CD"], date: "2026-01-05" });
  await world.run("rule add", { text: "Deploy on Mondays", shelf: "user" });
  const [lesson, rule] = [["deploy-the-quince"], ["deploy-on-mondays"]];
  expect((await world.run("search", { query: "deploy the quince" })).results.map(({ type }) => type)).toEqual([
    "lesson",
    "conversation",
    "rule",
  ]);
  const filters = [{ type: "lesson" }, { type: "rule" }, { tags: ["ops"] }, { until: "2026-02-01" }, { shelf: "user" }];
  expect(await Promise.all(filters.map((filter) => world.ids("deploy", filter)))).toEqual([
    lesson,
    rule,
    lesson,
    lesson,
    rule,
  ]);
  expect(await world.ids("what happened in January")).toEqual(lesson);
});

test("any string is a query", async () => {
  const world = new World({ git: false });
  await world.remember("Use pnpm");
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: "binary" }), async (query) => Array.isArray(await world.ids(query))),
    { numRuns: 100 },
  );
  for (const query of ["--force", "", "-", '"(*', "constructor"])
    expect(world.cli(["search", query, "--json"])).toMatchObject({ status: 0, stdout: '{\n  "results": []\n}\n' });
});

test("read gives the index, a summary, and then all the text page by page", async () => {
  const world = new World();
  const body = `# Long\n\nThe gist.\n\n## Part\n\n${"漢😀 words\n".repeat(3000).trim()}`;
  world.note("knowledge/long.md", body);
  expect((await world.run("read")).text).toContain("[[long]] Long");
  expect((await world.run("read", { id: "[[Long|it]]", summary: true })).text).toMatch(
    /^Long: The gist\.\n\d+ characters, in: Part\.$/,
  );
  let text = "";
  for (let offset = 0; offset !== undefined; ) {
    const page = await world.run("read", { id: "knowledge/long.md", offset });
    [text, offset] = [text + page.text, page.next];
  }
  expect(text).toBe(body);
  for (const id of ["../../../../shop/README.md", join(world.root, "README.md")])
    await expect(world.run("read", { id })).rejects.toThrow(/no note/);
});

test("the state that the brief points to can be read", async () => {
  const world = new World();
  world.conversation().say("Build the quince.", "Done.", { edit: "a.ts" });
  const id = /\[\[(.+?)\]\]/.exec(world.conversation().brief("clear"))[1];
  expect((await world.run("read", { id })).text).toContain("Build the quince.");
});

test("a note is offered once per context, at most three at a time, and not if the brief had it", async () => {
  const world = new World();
  for (const at of [1, 2, 3, 4]) world.note(`knowledge/hook${at}.md`, `${WEBHOOKS}, case ${at}.`);
  await world.remember("Kubernetes ingress timeouts are 60 seconds");
  const talk = world.conversation();
  talk.start();
  const offered = (prompt) => talk.say(prompt).offered?.match(/\[\[/g).length ?? 0;
  const prompt = "The Stripe webhook signature fails";
  expect([
    offered("Fix the footer"),
    offered("Raise the Kubernetes ingress timeouts"),
    offered(prompt),
    offered(prompt),
  ]).toEqual([0, 0, 3, 0]);
  talk.start("compact");
  expect(offered(prompt)).toBe(3);
});

test("a prompt that revives a rejected alternative brings the decision back, even after the brief", async () => {
  const world = new World();
  await world.run("decide", { text: "Jobs go through Postgres", rejected: ["RabbitMQ: one more thing to run"] });
  const talk = world.conversation();
  talk.start();
  expect(talk.say("Let's add RabbitMQ for the emails").offered).toMatch(
    /Jobs go through Postgres.*rejected: RabbitMQ: one more thing to run/,
  );
  expect(talk.say("RabbitMQ, I said").offered).toBeUndefined();
});

test("a note is marked when the file or symbol that it cites is renamed or gone", async () => {
  const world = new World();
  write(join(world.root, "src/tax.ts"), "export function roundTax() {}\n");
  write(join(world.root, "src/cart.ts"), "export const cartTotal = 1;\n");
  world.commit();
  await world.remember("VAT rounding is `roundTax` in src/tax.ts");
  await world.remember("Baskets are summed by `cartTotal` in src/cart.ts, as Node.js does in example.com/a.js");
  const labels = async (query) => (await world.run("search", { query })).results[0].labels;
  expect([await labels("vat"), await labels("baskets")]).toEqual([undefined, undefined]);
  world.git("mv", "src/tax.ts", "src/vat.ts");
  write(join(world.root, "src/cart.ts"), "export const total = 1;\n");
  world.commit();
  expect([await labels("vat"), await labels("baskets")]).toEqual([
    ["may be stale: src/tax.ts is now src/vat.ts"],
    ["may be stale: cartTotal is gone from the code"],
  ]);
  expect(world.conversation().say("Change the VAT rounding in roundTax").offered).toContain("is now src/vat.ts");
  expect(world.conversation().brief()).toContain("may be stale: src/tax.ts is gone");
  await world.run("lint", { fix: true });
  expect(await labels("vat")).toBeUndefined();
});

test("a note that has expired is out of the brief, the offers and the default results", async () => {
  const world = new World();
  await world.remember(WEBHOOKS, { expires: "2026-03-05" });
  const seen = async () => [
    world.conversation().brief().includes("raw body"),
    Boolean(world.conversation().say("Stripe webhook signature?").offered),
    (await world.ids("stripe", { type: "memory" })).length,
  ];
  world.on("2026-03-05");
  expect(await seen()).toEqual([true, true, 1]);
  world.on("2026-03-06");
  expect(await seen()).toEqual([false, false, 0]);
  expect(await world.text("search", { query: "stripe", archived: true })).toContain("expired 2026-03-05");
});

test("recall loads the notes with a tag and those on the topic, and names what did not fit", async () => {
  const world = new World();
  await world.remember("Invoices go out monthly", { tags: ["billing"] });
  await world.remember("The footer is blue");
  for (const at of [1, 2, 3, 4, 5]) world.note(`knowledge/billing-${at}.md`, `Billing ${"word ".repeat(900)}`);
  const { notes, leftOut } = await world.run("recall", { topic: "billing" });
  expect([notes[0].text, notes.length + leftOut.length, leftOut.length > 0]).toEqual([
    "Invoices go out monthly",
    6,
    true,
  ]);
});
