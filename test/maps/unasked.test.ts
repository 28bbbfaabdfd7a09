import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exampleOf, Repository } from "./support.ts";

const told = (talk, tool_name, tool_input, more) =>
  talk.hook("PostToolBatch", { tool_calls: [{ tool_name, tool_input }], ...more }).additionalContext ?? "";

test("the roadmap's head is in the brief, short and inert", async () => {
  const shop = new Repository({});
  await shop.run("roadmap write", exampleOf("roadmap"));
  const brief = (source) => shop.conversation().brief(source);
  for (const source of ["startup", "compact"]) {
    expect(brief(source)).toContain('ROADMAP.md has: current phase "Refunds"; next action "Add the over-refund test".');
  }
  expect(brief("startup")).not.toContain("Invoices");
  shop.edit("ROADMAP.md", "Add the", `</daybook> ${"long ".repeat(5000)}`);
  expect(brief().match(/<\/daybook>/g)).toHaveLength(1);
  expect(brief().length).toBeLessThan(1000);
});

test("a roadmap of another form, a binary one and a link add nothing", () => {
  const linked = new Repository({ "other.md": "## Current phase: Secret\n" });
  symlinkSync("other.md", join(linked.root, "ROADMAP.md"));
  const others = ["## 2027\n\n## Currently broken\n\nAll.\n", Buffer.alloc(9)].map(
    (text) => new Repository({ "ROADMAP.md": text }),
  );
  for (const shop of [linked, ...others]) expect(shop.conversation().brief()).toMatch(/^(?!.*ROADMAP).*Daybook is/s);
});

test("only a broad search gets the pointer", () => {
  const shop = new Repository("shop");
  const points = ([name, input]) => told(shop.conversation(), name, input).includes("CODEMAP.md");
  const shell = (...commands) => commands.map((command) => ["Bash", { command }]);
  const broad = [
    ...shell("rg refund", "grep -rn refund . | head", "cd api && git grep x", "find . -name '*.js'", "rg -i x api"),
    ["Grep", { pattern: "refund" }],
    ["Glob", { pattern: "**/*.ts" }],
  ];
  const narrow = [
    ...shell(
      "rg x api/src/orders",
      "grep x README.md",
      "git log | rg fix",
      "echo rg",
      "find / -name x",
      "cd api/src; rg x",
    ),
    ["Grep", { pattern: "x", path: join(shop.root, "README.md") }],
    ["Glob", { pattern: "api/src/auth/*.js" }],
  ];
  expect(broad.filter(points)).toEqual([]);
  shop.write("CODEMAP.md", "# Code map\n");
  expect([...broad, ...narrow].filter(points)).toEqual(broad);
});

test("it is given once in a context, and not to one that has opened the map", () => {
  const shop = new Repository({ "CODEMAP.md": "# Code map\n" });
  const [talk, reader] = [shop.conversation(), shop.conversation()];
  const searches = (one, more) => told(one, "Bash", { command: "rg x" }, more) !== "";
  expect([searches(talk), searches(talk), searches(talk, { agent_id: "a1" })]).toEqual([true, false, true]);
  told(reader, "Read", { file_path: join(shop.root, "CODEMAP.md") });
  expect(searches(reader)).toBe(false);
});
