import { existsSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exampleOf, Repository, UNASKED } from "./support.ts";

const AUTH = { title: "Sign-in", about: "Tokens", paths: ["api/src/auth/**"], text: "- See `api/src/auth/guard.js`." };
const sectionOf = (shop, title) =>
  shop
    .read("CODEMAP.md")
    .split(/^(?=## )/m)
    .find((part) => part.startsWith(`## ${title}\n`));

async function mapped(options) {
  const shop = new Repository("shop", options);
  await shop.run("codemap write", { sections: [...exampleOf("codemap").sections, AUTH] });
  return shop;
}

test("a dry run shows the diff, a write needs a yes, and undo takes it back", async () => {
  const shop = new Repository("shop");
  const input = exampleOf("codemap");
  expect(await shop.text("codemap write", { ...input, dryRun: true }, UNASKED)).toContain("+## Orders");
  await expect(shop.run("codemap write", input, UNASKED)).rejects.toThrow("needs the user's yes");
  expect(shop.git("status", "--short")).toBe("");
  await shop.run("codemap write", input);
  expect(shop.read("CODEMAP.md").match(/^## .*/gm)).toEqual(["## Directory", "## Stack", "## Orders", "## Gaps"]);
  expect(await shop.text("codemap write", input)).toContain("CODEMAP.md needs no change.");
  await shop.run("undo");
  expect(existsSync(join(shop.root, "CODEMAP.md"))).toBe(false);
});

test("routes and variables that no feature covers are gaps", async () => {
  const shop = await mapped();
  expect(sectionOf(shop, "Directory")).toContain("| [Sign-in](#sign-in) | Tokens | `api/src/auth/**` |");
  expect(sectionOf(shop, "Gaps")).toMatch(/GET \/health[\s\S]*STRIPE_KEY[\s\S]*web\/src\/client\.ts/);
  expect(sectionOf(shop, "Gaps")).not.toMatch(/JWT_SECRET|\/api\/orders/);
});

test("a cited path must exist, and what only looks like one need not", async () => {
  const shop = new Repository("shop");
  const writes = (more) => shop.run("codemap write", { sections: [{ ...AUTH, ...more }] });
  await expect(writes({ text: "See `auth/guard.js:3`." })).rejects.toThrow(
    "auth/guard.js (is it api/src/auth/guard.js?)",
  );
  await expect(writes({ text: "See [it](api/gone) and `gone.py`." })).rejects.toThrow("api/gone, gone.py");
  await expect(writes({ text: "`api/my file.js`, `main.go`, `node api/x.js`" })).rejects.toThrow(
    "api/my file.js, main.go.",
  );
  await expect(writes({ paths: ["../elsewhere"] })).rejects.toThrow("no file of the repository is at ../elsewhere");
  await expect(writes({ text: "## Flow" })).rejects.toThrow('Use "### "');
  await expect(writes({ text: "```js\nopen" })).rejects.toThrow("code fence open");
  await expect(writes({ title: "Gaps" })).rejects.toThrow("Choose another title");
  await writes({
    text: "`Next.js`, `res.json`, `application/json`, `/api/a.json`, `@a/b`, `guard.js`, `api/src/*.js`",
  });
  expect(sectionOf(shop, "Sign-in")).toContain("`Next.js`");
});

test("only the sections that a change affects are stale, and an update touches no other", async () => {
  const shop = await mapped();
  shop.commit();
  expect(await shop.text("codemap changes")).toBe("CODEMAP.md is up to date.");
  expect((await shop.run("audit")).notices).toEqual([]);
  shop.edit("api/src/orders/routes.js", "module.exports", 'router.put("/:id", orders.show);\nmodule.exports');
  shop.write("api/src/search.js", "exports.find = () => [];\n");
  expect(await shop.run("codemap changes")).toMatchObject({
    stale: [{ title: "Orders", changed: ["api/src/orders/routes.js"] }],
    current: ["Sign-in"],
    unmapped: ["api/src/search.js"],
  });
  expect((await shop.run("audit")).proposals).toEqual([]);
  expect(await shop.text("audit")).toContain("CODEMAP.md is stale: the code has changed under Orders");
  expect(await shop.text("codemap section", { title: "orders" })).toMatch(/in the facts:\s+\+ PUT \/api\/orders\/:id/);

  const before = sectionOf(shop, "Sign-in");
  await shop.run("codemap write", { sections: [{ title: "Orders" }] });
  expect(sectionOf(shop, "Orders")).toMatch(/card is charged[\s\S]*PUT \/api\/orders\/:id/);
  expect(sectionOf(shop, "Sign-in")).toBe(before);
  expect((await shop.run("audit")).notices).toEqual([]);
  shop.commit();
  expect((await shop.run("audit")).notices).toEqual([]);
});

test("a new route outside every section asks only for fresh gaps", async () => {
  const shop = await mapped();
  shop.edit("api/src/app.js", "app.listen", 'app.get("/ready", f);\napp.listen');
  expect(await shop.run("codemap changes")).toMatchObject({ stale: [], generated: ["Gaps"] });
  await shop.run("codemap write");
  expect(sectionOf(shop, "Gaps")).toContain("GET /ready");
});

test("new facts go below the words, the user's too", async () => {
  const shop = await mapped();
  await shop.run("codemap write", {
    sections: [{ title: "Pay", about: "Cards", paths: ["api/src/payments"], text: "One.\n\nTwo." }],
  });
  shop.edit("CODEMAP.md", "Two.", "Two.\n\nMine.");
  shop.write("api/src/payments/stripe.js", 'require("express")().post("/hook", f);');
  await shop.run("codemap write", { sections: [{ title: "Pay" }] });
  expect(sectionOf(shop, "Pay")).toContain("One.\n\nTwo.\n\nMine.\n\n### Routes");
});

test("a prefix changed elsewhere, and a moved file, make a section stale, with or without git", async () => {
  const shop = await mapped({ git: false });
  shop.edit("api/src/routes.js", '"/orders"', '"/purchases"');
  renameSync(join(shop.root, "api/src/auth/guard.js"), join(shop.root, "api/src/auth/check.js"));
  expect((await shop.run("codemap changes")).stale).toMatchObject([
    { title: "Orders", changed: undefined, hasOtherFacts: true },
    { title: "Sign-in", changed: [], missing: ["api/src/auth/guard.js"] },
  ]);
});

test("what the user added, reworded, deleted or renamed survives updates", async () => {
  const shop = await mapped();
  const rewrite = (text) => shop.run("codemap write", { sections: [{ title: "Orders", text }] });
  await rewrite("Opening words.\n\n- One\n- Two\n- Three");
  shop.edit("CODEMAP.md", "- One\n- Two\n- Three", "- One, as I see it\n- Three\n\nAsk Dana first.");
  shop.edit("CODEMAP.md", "## Orders", "## Buying");
  shop.edit("CODEMAP.md", "## Gaps", "## Mine\nAll  mine.\n\n\n## Gaps");
  await rewrite("New words.\n\n- One\n- Two\n- Three\n- Four\n\nAsk Dana first.");
  await rewrite("Last words.\n\n- One\n- Two\n- Four");
  const lines = sectionOf(shop, "Buying").split("###")[0].split("\n").filter(Boolean).slice(2);
  expect(lines).toEqual(["Last words.", "- One, as I see it", "- Four", "Ask Dana first."]);
  expect(sectionOf(shop, "Mine")).toBe("## Mine\nAll  mine.\n\n\n");
  expect(sectionOf(shop, "Directory")).toContain("[Buying](#buying)");
  await shop.run("codemap write", { sections: ["Buying", "Sign-in"].map((title) => ({ title, remove: true })) });
  expect(sectionOf(shop, "Buying")).toBe("## Buying\n\n- One, as I see it\n\nAsk Dana first.\n\n");
  expect(sectionOf(shop, "Sign-in")).toBeUndefined();
});

test("a formatter's changes are not taken for the user's", async () => {
  const shop = await mapped();
  shop.edit("CODEMAP.md", / \| /g, "   |   ");
  shop.edit("CODEMAP.md", "- The card is charged", "* The card\n  is charged");
  shop.edit("api/src/orders/routes.js", /router\.delete.*/, "");
  await shop.run("codemap write", { sections: [{ title: "Orders", text: "Short." }] });
  expect(sectionOf(shop, "Orders")).not.toMatch(/card|DELETE/);
});

test.each([
  ["UTF-16 and CRLF", "utf16le", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["Windows-1252", "latin1", (text) => text],
])("a map in %s stays so", async (_, encoding, saved) => {
  const shop = await mapped();
  const text = `${shop.read("CODEMAP.md")}\n## Café\n\nDéjà vu.\n`;
  const path = shop.write("CODEMAP.md", Buffer.from(saved(text), encoding));
  await shop.run("codemap write", { sections: [{ title: "Sign-in", text: "New." }] });
  expect(readFileSync(path, encoding)).toContain(saved("\n## Café\n\nDéjà vu.\n").replace("\ufeff", ""));
  expect(readFileSync(path, encoding)).toContain("New.");
});

test("a map written by hand keeps all its words", async () => {
  const shop = new Repository("shop");
  shop.write("CODEMAP.md", "# Ours\n\nIntro.\n\n## Sign-in\n\nBy hand.\n");
  expect((await shop.run("audit")).notices).toEqual([]);
  await shop.run("codemap write", { sections: [AUTH] });
  expect(shop.read("CODEMAP.md")).toMatch(/^# Ours\n\nIntro\.\n\n## Directory/);
  expect(sectionOf(shop, "Sign-in")).toMatch(/-->\n\nBy hand\.\n\n- See/);
});

test("a missing map, a missing section and a link are named", async () => {
  const shop = await mapped();
  await expect(shop.run("codemap section", { title: "Tax" })).rejects.toThrow(
    "Directory, Stack, Orders, Sign-in, Gaps",
  );
  rmSync(join(shop.root, "CODEMAP.md"));
  await expect(shop.run("codemap changes")).rejects.toThrow("Make one with /codemap create");
  symlinkSync("README.md", join(shop.root, "CODEMAP.md"));
  await expect(shop.run("codemap write", { sections: [AUTH] })).rejects.toThrow("is a link");
  expect((await shop.run("audit")).notices).toEqual([expect.stringContaining("is a link")]);
});
