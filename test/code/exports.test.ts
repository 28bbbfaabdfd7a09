import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { brokenExports } from "../../src/code/broken-exports.ts";
import { lookUp } from "../../src/code/lookup.ts";
import { presentFacts } from "../../src/code/present.ts";
import { project } from "./support.ts";

const SHOP = {
  "tax.ts": "export const rate = 1;\nexport const unused = 2;",
  "index.ts": `export * from "./tax";`,
  "direct.ts": `import { rate } from "./tax";`,
  "far.ts": `import { rate } from "./index";`,
};

async function brokenBy(files, file, changes) {
  const { root, store, write, graph } = project(files);
  await graph();
  const before = lookUp(store, file);
  if (changes) write(changes);
  else rmSync(join(root, file));
  return Object.fromEntries((await brokenExports(store, before)).map(({ name, importers }) => [name, importers]));
}

const BOTH = { rate: ["direct.ts", "far.ts"] };

test.each([
  ["a renamed export", { "tax.ts": "export const vat = 1;" }, BOTH],
  ["a deleted file", undefined, BOTH],
  ["an export that nobody imports", { "tax.ts": "export const rate = 1;" }, {}],
  [
    "an importer that is already mended",
    { "tax.ts": "", "direct.ts": `import { vat } from "./tax";` },
    { rate: ["far.ts"] },
  ],
  ["an importer that changed otherwise", { "tax.ts": "", "direct.ts": `import { rate } from "./tax"; 1;` }, BOTH],
  [
    "an importer that takes it from its new home",
    { "tax.ts": "", "n.ts": "export let rate;", "direct.ts": `import { rate } from "./n";` },
    { rate: ["far.ts"] },
  ],
  [
    "a barrel that takes it from its new home",
    { "tax.ts": "", "n.ts": "export let rate;", "index.ts": `export * from "./tax"; export * from "./n";` },
    { rate: ["direct.ts"] },
  ],
  ["a move behind a new export *", { "tax.ts": `export * from "./n";`, "n.ts": "export let rate;" }, {}],
  ["a new export * that lacks it", { "tax.ts": `export * from "./n";`, "n.ts": "export let other;" }, BOTH],
  ["a syntax error that hides it", { "tax.ts": "function ( { `\nexport const rate = 1;" }, {}],
  ["a removal beside a syntax error", { "tax.ts": "function ( {" }, BOTH],
])("%s", async (_, changes, expected) => {
  expect(await brokenBy(SHOP, "tax.ts", changes)).toEqual(expected);
});

test("a removed export * breaks what came through it", async () => {
  expect(await brokenBy(SHOP, "index.ts", { "index.ts": "" })).toEqual({ rate: ["far.ts"] });
});

test("in Go a name may move within its package", async () => {
  const files = {
    "go.mod": "module m",
    "p/a.go": "package p\nfunc A() {}\nfunc B() {}",
    "main.go": `package main\nimport "m/p"\nfunc main() { p.A(); p.B() }`,
  };
  const changes = { "p/a.go": "package p", "p/b.go": "package p\nfunc B() {}" };
  expect(await brokenBy(files, "p/a.go", changes)).toEqual({ A: ["main.go"] });
});

test("present exports need no graph", async () => {
  const { store } = project({ "a.py": "def f(): ...", "b.py": "def f(:", "c.txt": "" });
  expect(await presentFacts(store, "a.py")).toEqual({ exports: ["f"], imports: [], symbols: [expect.anything()] });
  expect((await presentFacts(store, "b.py")).flaw).toBe("syntax");
  for (const file of ["c.txt", "gone.py", "../a.py"]) expect(await presentFacts(store, file)).toBeUndefined();
});
