import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fileNotesPath, protectionOf, protectionsInside } from "../../src/code/file-notes.ts";
import { writeAtomic } from "../../src/disk/files.ts";
import { transact } from "../../src/store/change.ts";
import { standingChanges, takeBack } from "../../src/store/undo.ts";
import { project } from "./support.ts";

const SHOP = {
  "src/tax.ts": `/** Rounds the tax to whole cents. */\nexport function settle(amount: number) {\n  return amount;\n}\nimport "./cart";`,
  "src/cart.ts": `import { settle } from "./tax";\nexport class Cart {\n  deleteItem() {}\n}`,
  "src/page.ts": `import "./cart";`,
  "test/page.test.ts": `import "../src/page";\nfunction settle() {}`,
};

test("impact gathers dependents, tests, protections, history and what was decided", async () => {
  const { root, store, run, commit } = project(SHOP, { inGit: true });
  commit();
  for (const n of [1, 2]) commit({ "src/tax.ts": `${SHOP["src/tax.ts"]}//${n}`, "docs/tax é.md": `${n}` });
  const notes = {
    "rules/scoped.md": "---\npaths: src/*.ts\n---\nUse cents.",
    "rules/elsewhere.md": "---\npaths: web/**\n---\nSee other/tax.ts and syntax.ts and src/tax.tsx.",
    "decisions/cited.md": "---\ncites: [src/tax.ts#settle]\n---\nRound once.",
    "decisions/prose.md": "# Bankers\n\nIt lives in `tax.ts`.",
    "decisions/old.md": "---\nstatus: superseded\n---\nSee src/tax.ts.",
  };
  for (const [file, text] of Object.entries(notes)) writeAtomic(join(store.project.path, file), text);
  await run("protect", { file: "src/page.ts", reason: "Audited" });
  await run("annotate", { file: "src/tax.ts", role: "All tax sums", stability: "frozen", rules: ["No floats"] });

  const { output, text } = await run("impact", { file: "tax.ts" }, { cwd: join(root, "src") });
  expect(output).toMatchObject({
    ...{ path: "src/tax.ts", role: "All tax sums", doubts: [], tests: ["test/page.test.ts"] },
    dependents: [
      { path: "src/cart.ts", depth: 1, names: ["settle"] },
      { path: "src/page.ts", depth: 2 },
      { path: "test/page.test.ts", depth: 3 },
    ],
    protected: [{ path: "src/page.ts", reason: "Audited" }],
    changesWith: [{ path: "docs/tax é.md", together: 2, of: 3 }],
    rules: [{ id: "scoped", because: "paths" }],
    notes: [{ stability: "frozen", rules: ["No floats"] }],
  });
  expect(output.decisions.map(({ id }) => id).sort()).toEqual(["cited", "prose"]);
  expect(text).toContain("3 dependents, 1 direct.\nDirect:\n  src/cart.ts (settle)\nDepth 2:");
  expect((await run("impact", { file: "src/tax.ts", depth: 1 })).output.dependents).toHaveLength(1);
});

test("code shows an outline, a symbol, and finds functions by name or purpose", async () => {
  const { run } = project(SHOP);
  expect((await run("code", { file: "src/cart.ts" })).text).toContain("2-4  export class Cart\n    3-3  deleteItem()");
  expect((await run("code", { file: "src/tax.ts", symbol: "settle" })).text).toBe(
    `src/tax.ts:1-4\n${SHOP["src/tax.ts"].split("\n").slice(0, 4).join("\n")}`,
  );
  expect((await run("code", { symbol: "Cart::deleteItem" })).output.matches[0].source).toBe("  deleteItem() {}");
  const first = async (search) => (await run("code", { search })).output.results[0];
  expect(await first("rounding of cents")).toMatchObject({ name: "settle" });
  expect(await first("settle")).toMatchObject({ path: "src/tax.ts" });
  expect(await first("remove from the cart")).toMatchObject({ name: "Cart.deleteItem" });
  expect((await run("code", { search: "zebra ???" })).text).toBe("No symbol matches.");
  expect((await run("code", { search: "settle", limit: 1 })).output.more).toBe(1);
});

test("a protection holds however the path is spelled", async () => {
  const { root, store, run } = project({
    "db/keys.ts": "",
    "db/sub/x.ts": "",
    "app/[id]/page.tsx": "",
    "a.ts": "",
    "web/a.ts": "",
  });
  const links = { "short.ts": "db/keys.ts", deep: "db/sub", "dangling.sql": "db/new.sql", loop: "loop" };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(root, path));
  for (const file of ["short.ts", "db/*.sql", "a.ts", "app/[id]/page.tsx"])
    await run("protect", { file, reason: file });

  const reason = (file, cwd) => protectionOf(store, file, cwd)?.reason;
  for (const file of [
    "db/keys.ts",
    join(root, "db/keys.ts"),
    "web/../db/keys.ts",
    "short.ts",
    "deep/../keys.ts",
    "DB/Keys.ts",
  ]) {
    expect(reason(file), file).toBe("short.ts");
  }
  expect(reason("../db/keys.ts", join(root, "web"))).toBe("short.ts");
  expect([reason("db/new.sql"), reason("dangling.sql")]).toEqual(["db/*.sql", "db/*.sql"]);
  expect([reason("a.ts"), reason("app/[id]/page.tsx")]).toEqual(["a.ts", "app/[id]/page.tsx"]);
  for (const file of ["web/a.ts", "db/sub/x.ts", "loop", "loop/x", "../db/keys.ts"])
    expect(reason(file)).toBeUndefined();
  expect(protectionsInside(store, "db").map(({ pattern }) => pattern)).toEqual(["db/keys.ts", "db/*.sql"]);
  expect(protectionsInside(store, "web")).toEqual([]);
});

test("lifting needs a yes, and can be undone", async () => {
  const { store, run } = project(SHOP);
  expect((await run("protect", { file: "src/*.ts", reason: "Audited" }, { hasYes: false })).text).toContain("3 files");
  await expect(run("protect", { file: "src/*.ts", lift: true }, { hasYes: false })).rejects.toThrow(/user's yes/);
  await expect(run("protect", { file: "src/tax.ts", lift: true })).rejects.toThrow(/by the pattern src\/\*\.ts/);
  await run("protect", { file: "src/*.ts", lift: true });
  expect((await run("protect")).text).toBe("Nothing is protected.");
  transact(store, (change) => takeBack(store, change, [...standingChanges(store)][0], false));
  expect((await run("protect")).output.protections).toEqual([{ pattern: "src/*.ts", reason: "Audited" }]);
});

test("hand edits are read, and survive ours", async () => {
  const { store, run } = project(SHOP);
  const written =
    "\ufeff# mine\r\n\r\n[src/tax.ts]\r\nProtected: café # 1\r\nowner = Ann\r\n\r\n[*.lock]\r\nprotected\r\n";
  writeAtomic(fileNotesPath(store), Buffer.from(written, "utf16le"));
  expect(protectionOf(store, "src/tax.ts").reason).toBe("café # 1");
  expect(protectionOf(store, "deep/yarn.lock").reason).toBe("no reason given");
  for (const _ of [1, 2]) await run("annotate", { file: "src/tax.ts", rules: ["One\n[rule]"] });
  expect(readFileSync(fileNotesPath(store), "utf16le")).toBe(
    written.replace("Ann\r\n", "Ann\r\nrule = One [rule]\r\n"),
  );
  await run("annotate", { file: "src/tax.ts", clear: true });
  expect(readFileSync(fileNotesPath(store), "utf16le")).toBe(written);
});
