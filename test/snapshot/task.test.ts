import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { namedFiles } from "../../src/snapshot/named-files.ts";
import { estimateTokens } from "../../src/snapshot/tokens.ts";
import { scratch } from "../support/scratch.ts";
import { commitAll, plant, run, TOKEN } from "./support.ts";

const padding = (lines) => "// filler filler filler filler\n".repeat(lines);

function project() {
  const root = plant({
    "src/invoice.ts": `import { round } from "./money.ts";\nexport const invoiceTotal = (x) => round(x);\n${padding(20)}`,
    "src/money.ts": `export const round = Math.round;\n${padding(200)}`,
    "src/main.ts": `import * as billing from "./index.ts";\nbilling;\n`,
    "src/index.ts": `export * from "./invoice.ts";\n`,
    "src/avatar.ts": "export const resizePicture = () => 1;\n",
  });
  commitAll(root);
  return root;
}

const pick = (input, name = "s.pfm", root = project()) =>
  run("create", { output: join(scratch(), name), ...input }, root);

test("words find a file, and the graph adds its neighbours", async () => {
  const { output, text } = await pick({ for: "the invoice total is wrong" });
  expect(output.picked[0].path).toBe("src/invoice.ts");
  expect(output.picked).toContainEqual({ path: "src/money.ts", reason: "imported by src/invoice.ts" });
  expect(output.picked.map(({ path }) => path)).not.toContain("src/avatar.ts");
  expect(text).toContain("Not picked: 1 other file.");
});

test("the graph serves a subfolder too", async () => {
  const { output } = await pick({ for: "the invoice total is wrong", folder: "src" });
  expect(output.picked).toContainEqual({ path: "money.ts", reason: "imported by invoice.ts" });
});

test("a stack trace from another machine comes first, and its secrets are not stored", async () => {
  const trace = `Error: bad invoice total ${TOKEN}\n    at resize (/srv/app/dist/avatar.js:1:9)`;
  const { output } = await pick({ for: trace });
  expect(output.picked[0]).toEqual({ path: "src/avatar.ts", reason: "named in the task" });
  expect(readFileSync(output.path, "utf8")).not.toContain(TOKEN);
});

test.each(["s.pfm", "s.md"])("all of %s fits the budget, and says what it left out", async (name) => {
  const { output, text } = await pick({ for: "the invoice total is wrong", budget: 1000 }, name);
  const written = readFileSync(output.path, "utf8");
  expect(estimateTokens(written)).toBeLessThanOrEqual(1000);
  expect(written).toContain("invoiceTotal");
  expect(written).toContain("over budget");
  expect(text).toMatch(/src\/money\.ts: over budget \(\d+ tokens\)/);
});

test("a budget that holds nothing names one that would", async () => {
  const root = project();
  const { message } = await pick({ for: "invoice total", budget: 10 }, "s.pfm", root).catch((error) => error);
  const budget = Number(/needs "budget": (\d+)/.exec(message)[1]);
  expect((await pick({ for: "invoice total", budget }, "s.pfm", root)).output.picked[0].path).toBe("src/invoice.ts");
});

test("a task that matches nothing", async () => {
  await expect(pick({ for: "zeppelin" })).rejects.toThrow(/no file bears on/);
});

test("the files that were not picked are no change since", async () => {
  const root = project();
  const { output } = await pick({ for: "resize the picture" }, "s.pfm", root);
  expect((await run("diff", { before: output.path }, root)).output).toMatchObject({ changes: [], unchanged: 1 });
});

test.each([
  ['  File "/home/a/app/api/views.py", line 3, in get', ["api/views.py"]],
  ["\tat com.shop.Cart.add(Cart.java:41)", ["java/com/shop/Cart.java"]],
  ["at Run() in C:\\work\\web\\views.py:line 9", ["web/views.py"]],
  ["at f (file:///app/node_modules/x/index.js:1:1)", []],
  ["at Page (webpack:///./app/[id]/index.tsx:4:2)", ["app/[id]/index.tsx"]],
  ["see views.py.", ["api/views.py", "web/views.py"]],
])("the files named by %j", (text, expected) => {
  const paths = ["api/views.py", "web/views.py", "java/com/shop/Cart.java", "index.js", "app/[id]/index.tsx"];
  expect(namedFiles(text, paths)).toEqual(expected);
});

test("the files that documents cite for the task are picked, and so is uncommitted work", async () => {
  const root = plant({
    "TASK.md": "# Refund part of an order\n\n## Files\n\n- `server/pay.js`\n",
    "CODEMAP.md": "# Map\n\n## Orders\n\nA refund starts in `web/form.js`.\n\n## Sign-in\n\nSee `web/login.js`.\n",
    ...Object.fromEntries(
      ["server/pay.js", "web/form.js", "web/login.js", "web/cart.js"].map((path) => [path, "1;\n"]),
    ),
  });
  commitAll(root);
  plant({ "web/cart.js": "2;\n", "web/new.js": "3;\n" }, root);
  const { output } = await pick({ for: "the refund bug" }, "s.pfm", root);
  const sources = output.picked.filter(({ path }) => path.endsWith(".js"));
  expect(Object.fromEntries(sources.map(({ path, reason }) => [path, reason]))).toEqual({
    ...{ "server/pay.js": "cited in TASK.md", "web/form.js": "cited in CODEMAP.md" },
    ...{ "web/cart.js": "not yet committed", "web/new.js": "not yet committed" },
  });
});

test("create says when it replaced a snapshot, and names the model's input where it refuses", async () => {
  const [root, output] = [project(), join(scratch(), "s.pfm")];
  expect((await run("create", { output }, root)).text).not.toContain("replaced");
  expect((await run("create", { output }, root)).text).toContain("It replaced an earlier file of that name.");
  await expect(run("create", { output: "src/money.ts" }, root)).rejects.toThrow('Give "force": true to overwrite');
});
