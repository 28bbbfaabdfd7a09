import { expect, test } from "vitest";
import { exampleOf, Repository, UNASKED } from "./support.ts";

const REFUND = exampleOf("distill");
const edits = (...paths) => paths.map((path) => ({ path, change: "edit", why: "It changes" }));
const SMALL = {
  ...{ title: "Rename the button", objective: "It says Sign in.", scope: ["The label"] },
  ...{ files: edits("web/src/client.ts"), steps: ["Rename it"], acceptance: ["It says Sign in"] },
};
const headingsOf = (shop) =>
  shop
    .read("TASK.md")
    .match(/(?<=^## ).*/gm)
    .join();

test("the facts are real files, routes, decisions and map sections", async () => {
  const shop = new Repository("shop");
  await shop.run("codemap write", exampleOf("codemap"));
  const { id } = await shop.remember("Orders are never deleted, only cancelled", { type: "decision" });
  const facts = await shop.run("distill facts", { ticket: "Cancel an order, see guard.js" }, UNASKED);
  expect(facts.files.slice(0, 2).map(({ path }) => path)).toEqual([
    "api/src/auth/guard.js",
    "api/src/orders/controller.js",
  ]);
  expect(facts.routes.join()).toContain("DELETE /api/orders/:id");
  expect(facts).toMatchObject({ decisions: [{ id }], maps: [{ file: "CODEMAP.md", title: "Orders" }] });
});

test("points pick the tier, and only the layers that are touched appear", async () => {
  const shop = new Repository("shop");
  const sizeOf = async (task) => (await shop.run("distill write", { ...task, dryRun: true }, UNASKED)).size;
  expect(await sizeOf(SMALL)).toMatchObject({ tier: "micro", points: 0, layers: ["frontend"] });
  expect(await sizeOf(REFUND)).toMatchObject({ tier: "standard", points: 4, layers: ["backend"] });
  expect(await sizeOf({ ...REFUND, tier: "micro" })).toMatchObject({ tier: "micro", computed: "standard" });
  const large = { ...REFUND, files: edits("api/src/auth/guard.js", "api/src/orders/order.js", "web/src/orders.ts") };
  await expect(sizeOf(large)).rejects.toThrow(/Tier: full\. 12 points.*"frontend".*"database".*"risks"/);
  await expect(sizeOf({ ...REFUND, frontend: ["A button"] })).rejects.toThrow("No file is in the frontend");
  await expect(shop.run("distill write", REFUND, UNASKED)).rejects.toThrow("needs the user's yes");
  await shop.run("distill write", REFUND);
  expect(headingsOf(shop)).toBe("Objective,Size,Scope,Non-goals,Files,Backend,Steps,Acceptance,Open questions");
});

test("files and decisions must be real, and a rule on a file is cited unasked", async () => {
  const shop = new Repository("shop");
  const writes = (more) => shop.run("distill write", { ...SMALL, ...more });
  await expect(writes({ files: edits("src/client.ts") })).rejects.toThrow("is it web/src/client.ts?");
  await expect(writes({ files: [{ ...SMALL.files[0], change: "add" }] })).rejects.toThrow(
    "exists, so it cannot be added",
  );
  await expect(writes({ steps: ["Copy `web/src/gone.ts`"] })).rejects.toThrow("web/src/gone.ts");
  await expect(writes({ decisions: ["made-up"] })).rejects.toThrow('no note "made-up"');
  await expect(writes({ acceptance: [] })).rejects.toThrow("acceptance: give at least one");
  await shop.run("rule add", { text: "Labels come from the catalogue", paths: ["web/**"] });
  await writes({});
  expect(shop.read("TASK.md")).toMatch(/## Decisions[\s\S]*Labels come from the catalogue.*\[\[labels/);
  expect((await shop.run("distill check")).problems).toEqual([]);
});

test("a revision keeps ticks and answers, and another task needs replace", async () => {
  const shop = new Repository("shop");
  await shop.run("distill write", REFUND);
  shop.edit("TASK.md", "- [ ] Write the refund", "- [x] Write the refund");
  shop.edit("TASK.md", "refunded?", "refunded? No, says Dana.");
  shop.write("api/src/payments/refund.js", "exports.refund = () => {};\n");
  await shop.run("distill write", { ...REFUND, steps: [...REFUND.steps, "Tell support"] });
  expect(shop.read("TASK.md")).toContain("- [x] Write the refund function\n- [ ] Add the route\n- [ ] Tell support");
  expect(shop.read("TASK.md").match(/Is shipping.*/g)).toEqual(["Is shipping refunded? No, says Dana."]);
  expect(await shop.run("distill check")).toEqual({ problems: [], done: 1, total: 4 });

  shop.edit("TASK.md", /## Acceptance[^#]*/, "## Notes\n\n`api/gone.js`\n\n");
  const { failed, output } = await shop.perform("distill check");
  expect([failed, output.problems]).toEqual([
    true,
    ['The section "Acceptance" is missing or empty.', "api/gone.js does not exist."],
  ]);
  await expect(shop.run("distill write", SMALL)).rejects.toThrow('holds another task, "Refund an order"');
  await shop.run("distill write", { ...SMALL, replace: true });
  expect(shop.read("TASK.md")).not.toMatch(/refund/i);
});

test("the group brings in the other repositories' maps, with a yes", async () => {
  const api = new Repository("shop/api", { name: "api" });
  const web = new Repository("shop/web", { name: "web", home: api.home });
  const input = { ticket: "Refund an order", group: true };
  await expect(api.run("distill facts", input)).rejects.toThrow("no other repository is known");
  await api.run("stitch write", { frontends: ["../web"] });
  expect((await api.run("distill facts", input)).unmapped).toEqual(["../web"]);
  await web.run("codemap write", {
    sections: [{ title: "Orders", about: "The list", paths: ["src"], text: "Kept in a store." }],
  });
  await expect(api.run("distill facts", input, UNASKED)).rejects.toThrow("needs the user's yes");
  expect(await api.text("distill facts", input)).toMatch(/From \.\.\/web\/CODEMAP\.md, "Orders":\n.*\nKept in a store/);
});

test("the facts hold any note on the ticket's subject, and nothing twice, generic or stale", async () => {
  const shop = new Repository("shop");
  shop.write("api/src/refund.js", "export function refund() {}\n");
  shop.write("web/src/pages/Help.jsx", "export function Help() {}\n");
  await shop.run("codemap write", exampleOf("codemap"));
  shop.note("knowledge/payments.md", "# Payments\n\nOnly whole orders can be refunded.\n");
  const { id } = await shop.remember("A refund subtracts its share of the coupon", { type: "lesson" });
  const unrelated = [
    "Lists page with a cursor",
    "Order ids are ULIDs",
    "One discount code per order",
    "An order keeps its exchange rate",
    "Guests may place an order",
    "Order lines copy the SKU",
  ];
  for (const text of unrelated) await shop.remember(text, { type: "decision" });
  const ticket = "Support should be able to refund part of an order from the order page";
  const { output, text } = await shop.perform("distill facts", { ticket });
  expect(output.decisions.map((note) => note.id)).toEqual(["payments", id]);
  expect(text).toContain("Only whole orders can be refunded.");
  expect(text).not.toContain("Help.jsx");
  expect(output.maps.map((excerpt) => [excerpt.title, excerpt.text.includes("### Routes")])).toEqual([
    ["Orders", false],
  ]);
  shop.write("api/src/orders/more.js", "export const more = 1;\n");
  expect(await shop.run("distill facts", { ticket })).toMatchObject({ maps: [], stale: ["Orders"] });
});

test("a script under web/ is frontend, though the only package is the server's", async () => {
  const shop = new Repository({
    "package.json": '{"dependencies": {"express": "4"}}',
    ...{ "web/src/api.js": "export const get = fetch;\n", "api/slots.js": "export const slots = [];\n" },
  });
  const { files } = await shop.run("distill facts", { ticket: "Change web/src/api.js and api/slots.js" });
  expect(Object.fromEntries(files.map(({ path, layer }) => [path, layer]))).toEqual({
    "web/src/api.js": "frontend",
    "api/slots.js": "backend",
  });
});
