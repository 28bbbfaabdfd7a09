import { expect, test } from "vitest";
import { usersOf } from "../../src/code/lookup.ts";
import { edgesOf, namesTaken, project } from "./support.ts";

test("every form of import is an edge, with the names that it takes", async () => {
  const importers = {
    "named.ts": `import d, { a as b, type T } from "./lib.js";`,
    "type.ts": `import type { T } from "./lib"; type U = import("./lib").V;`,
    "space.ts": `import * as lib from "./lib"; lib.a(); // lib.b\n"lib.c"; other.lib.d; [...lib.e];`,
    "effect.ts": `import "./lib";`,
    "dynamic.ts": "async function f() { const { a, b: c } = await import(/* lazy */ `./lib`); }",
    "equals.ts": `import lib = require("./lib"); lib.a;`,
    "common.cjs": `const { a } = require("./lib"); require("./lib").b;`,
    "doc.js": `/** @param {import("./lib").T} x */\nfunction f(x) {}`,
    "types.ts": `export type * from "./lib";`,
    "reference.ts": `/// <reference path="lib.ts" />`,
    "view.tsx": `import { a } from "./lib"; export const V = () => <p>import("./other")</p>;`,
    "view.vue": `<template><p/></template>\n<script setup lang="ts">\nimport { a } from "./lib"\n</script>`,
  };
  const decoys = `// import("./lib")\nconst s = 'require("./lib")'; thing.require("./lib");\nconst t = \`\nimport "./lib"\`;`;
  const graph = await project({ ...importers, "decoys.ts": decoys, "lib.ts": "", "other.ts": "" }).graph();
  expect(namesTaken(graph, "lib.ts")).toEqual({
    "named.ts": ["T", "a", "default"],
    "type.ts": ["T", "V"],
    "space.ts": ["*", "a", "e"],
    "effect.ts": [],
    "dynamic.ts": ["a", "b"],
    "equals.ts": ["*", "a"],
    "common.cjs": ["a", "b"],
    "doc.js": ["T"],
    "types.ts": ["*"],
    "reference.ts": [],
    "view.tsx": ["a"],
    "view.vue": ["a"],
  });
  expect(namesTaken(graph, "other.ts")).toEqual({});
});

test("endings and folders resolve as in TypeScript and Node", async () => {
  const empty = ["a.ts", "a.js", "b.mts", "c.tsx", "d/index.ts", "d.ts", "e.d.ts", "f.json", "g.css", "h.service.ts"];
  const graph = await project({
    ...Object.fromEntries(empty.map((path) => [path, ""])),
    "main.ts": ["./a.js", "./b.mjs", "./c.js", "./d/", "./e", "./f.json", "./g.css?inline", "./h.service"]
      .map((from) => `import "${from}";`)
      .join("\n"),
    "plain.js": `import "./a.js"; import "./d"; import "node:fs"; import "react"; import "./missing";`,
  }).graph();
  expect(edgesOf(graph)).toEqual({
    "main.ts": ["a.ts", "b.mts", "c.tsx", "d/index.ts", "e.d.ts", "f.json", "g.css", "h.service.ts"],
    "plain.js": ["a.js", "d.ts"],
  });
  expect(graph.summary.unresolved).toEqual([{ path: "plain.js", from: "./missing" }]);
});

test("tsconfig paths hold through extends, references, comments and a base that is not installed", async () => {
  const graph = await project({
    "config/base.json": `{ // aliases\n "extends": "@tsconfig/absent", "compilerOptions": { "paths": {
      "@/*": ["../none/*", "../src/*"], "@/deep/*": ["../deep/*"], "one": ["../src/b.ts"], }, }, }`,
    "tsconfig.json": { references: [{ path: "./tsconfig.app.json" }] },
    "tsconfig.app.json": { extends: ["./config/base"], compilerOptions: { rootDirs: ["src", "made"] } },
    "src/main.ts": `import "@/a"; import "@/deep/x"; import "one"; import "./made";`,
    "web/jsconfig.json": { extends: "./jsconfig.json", compilerOptions: { baseUrl: "app" } },
    "web/app/page.js": `import "parts/button"; import "@/a";`,
    ...{ "src/a.ts": "", "src/b.ts": "", "src/deep/x.ts": "", "deep/x.ts": "", "made/made.ts": "" },
    "web/app/parts/button.jsx": "",
  }).graph();
  expect(edgesOf(graph)).toEqual({
    "src/main.ts": ["deep/x.ts", "made/made.ts", "src/a.ts", "src/b.ts"],
    "web/app/page.js": ["web/app/parts/button.jsx"],
  });
  expect(graph.nodes.get("src/a.ts").doubts.join()).toContain(`"@/a" in web/app/page.js`);
});

test.each([
  ["npm", { "package.json": { workspaces: ["packages/*"] } }],
  ["pnpm", { "pnpm-workspace.yaml": "packages:\n  - 'packages/*'\n" }],
])("%s workspaces lead to sources, though nothing is installed or built", async (_, declaration) => {
  const graph = await project({
    ...declaration,
    "packages/ui/package.json": {
      name: "@x/ui",
      exports: { ".": { types: "./dist/index.d.ts", import: "./dist/index.js" }, "./parts/*": "./src/parts/*.tsx" },
    },
    "packages/old/package.json": { name: "old", main: "out/start.js" },
    "packages/old/tsconfig.json": { compilerOptions: { outDir: "out", rootDir: "code" } },
    "packages/app/package.json": { name: "app", imports: { "#db": "./db.js" } },
    "packages/app/main.ts": `import "@x/ui"; import "@x/ui/parts/card"; import "old"; import "#db"; import "react";`,
    "fixtures/react/package.json": { name: "react" },
    ...{ "packages/ui/src/index.ts": "", "packages/ui/src/parts/card.tsx": "", "packages/old/code/start.ts": "" },
    ...{ "packages/app/db.ts": "", "fixtures/react/index.js": "" },
  }).graph();
  expect(edgesOf(graph)["packages/app/main.ts"]).toEqual([
    "packages/app/db.ts",
    "packages/old/code/start.ts",
    "packages/ui/src/index.ts",
    "packages/ui/src/parts/card.tsx",
  ]);
});

test("names are followed through re-exports, renames and circles", async () => {
  const { nodes } = await project({
    "tax.ts": "export const rate = 1, hidden = 2; export default 3;",
    "inner.ts": `export * from "./tax"; export * from "./index"; export const hidden = 0;`,
    "index.ts": `export * from "./inner"; import t from "./tax"; export { t as tax }; export { rate as vat } from "./tax";`,
    "a.ts": `import { rate, hidden, nowhere } from "./index";`,
    "b.ts": `import { vat, tax } from "./index";`,
  }).graph();
  const users = (name) => usersOf(nodes.get("tax.ts"), name).map(({ path, via }) => [path, ...via].join(" "));
  expect(users("rate").sort()).toEqual(["a.ts index.ts inner.ts", "b.ts index.ts", "index.ts"]);
  expect(users("default").sort()).toEqual(["b.ts index.ts", "index.ts"]);
  expect(users("hidden")).toEqual([]);
});

test("exports, symbols and the role", async () => {
  const { run } = project({
    "cart.ts": `#!/usr/bin/env node
// Copyright 2020 Someone

/** Carts and their totals. More here. */
import "x";
export const { a, b: [c] } = source; // not the class's
/** A cart. */
export class Cart {
  @logged
  total(): number {
    return 1;
  }
  clear = () => {};
}
export namespace Money { export function round() {} }
function local() {}
export { local as renamed };
export default async function main() {}
export declare enum Kind {}
`,
    "old.js": "exports.a = function () {};\nmodule.exports = { b, c() {}, d: 1 };",
  });
  const { output } = await run("code", { file: "cart.ts" });
  expect(output.role).toBe("Carts and their totals.");
  expect(output.exports).toEqual(["a", "c", "Cart", "Money", "renamed", "default", "Kind"]);
  expect(output.symbols.map(({ name, start, end }) => `${name} ${start}-${end}`).join(", ")).toBe(
    "a 6-6, c 6-6, Cart 7-14, Cart.total 9-12, Cart.clear 13-13, Money 15-15, Money.round 15-15, local 16-16, main 18-18, Kind 19-19",
  );
  expect(output.symbols[2]).toMatchObject({ kind: "class", doc: "A cart.", signature: "export class Cart" });
  expect((await run("code", { file: "old.js" })).output.exports).toEqual(["a", "default", "b", "c", "d"]);
});

test("a private helper's comment is not the file's role", async () => {
  const source = `import "x";\n/** In seconds. */\nconst WAIT = 1;\n/** Takes the lock. */\nexport function lock() {}`;
  expect((await project({ "lock.ts": source }).graph()).nodes.get("lock.ts").role).toBe("Takes the lock.");
});

test("variance annotations are no syntax error, and `.ts` may name a declaration file", async () => {
  const graph = await project({
    "box.d.ts": "export interface Box<in out T, out U = never> {}\n",
    "use.d.ts": `import type { Box } from "./box.ts";\n`,
  }).graph();
  expect(edgesOf(graph)).toEqual({ "use.d.ts": ["box.d.ts"] });
  expect(graph.summary.flawed).toEqual([]);
});
