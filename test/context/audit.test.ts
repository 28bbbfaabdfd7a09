import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { World } from "../support/world.ts";
import { CLAUDE_MD, put, shop } from "./support.ts";

const found = async (world, check) =>
  (await world.run("audit-config")).findings
    .filter((finding) => !check || finding.check === check)
    .map(({ file, line, message }) => `${file}:${line ?? ""} ${message}`);

test("an aged CLAUDE.md gives its dead commands, moved paths, repeats, conflicts and movable sections", async () => {
  const world = shop();
  await world.run("rule add", { text: "Never use tabs for indentation" });
  expect((await found(world)).sort()).toEqual([
    'CLAUDE.local.md:1 "Never commit to the main branch." repeats CLAUDE.md:10.',
    expect.stringMatching(/^CLAUDE.md:11 .* goes against Daybook's rule \[\[never-use-tabs/),
    expect.stringMatching(/^CLAUDE.md:7 .*no package.json has the script test:unit. There are build, test/),
    expect.stringMatching(/^CLAUDE.md:8 .*no Makefile has the target reset/),
    "CLAUDE.md:9 src/cart/tax.ts is now src/cart/vat.ts.",
  ]);
  const { occasional, generated } = await world.run("audit-config");
  expect(occasional).toMatchObject([
    { section: "API handlers", to: "rule", paths: ["src/api/**"] },
    { section: "Releasing", to: "skill" },
    { section: "Background", to: "note" },
  ]);
  expect(generated).toMatchObject([{ glob: "**/package-lock.json" }]);
});

test("what only looks like a path, an import or a command is not reported", async () => {
  const world = put(new World(), {
    ".gitignore": "dist/\n.env*\n",
    "package.json": JSON.stringify({ devDependencies: { vitest: "1" } }),
    "web/package.json": JSON.stringify({ scripts: { dev: "vite" } }),
    "web/src/hooks/use-cart.ts": "",
    "CLAUDE.md": [
      "Ask @alice or bob@example.com, and/or rebase on `origin/main`. We use @types/node and React/Next.js.",
      "The build writes `dist/app.js`. Hooks are in `hooks/use-cart.ts`. See https://example.com/a/b.html.",
      "Name a test after its file, e.g. `web/src/thing.test.ts`, or `path/to/file.ts`, or `web/<name>/x.ts`.",
      "Run `npm run dev`, `pnpm install`, `pnpm vitest` or `npm run <script>`; mention `@missing.md` freely.",
      "```python\nmake nothing\n@app.route\n```\n<!-- @gone.md and `src/gone.ts` -->",
    ].join("\n"),
  });
  expect(await found(world)).toEqual([]);
  expect(await world.text("audit-config")).toContain("Nothing to mend.");
});

test("broken imports, links, scopes and shell blocks are named with their lines", async () => {
  const world = put(new World(), {
    "~/secret.md": "Never leave the door open at night.",
    "docs/a.md": "Loops to @../CLAUDE.md\n",
    "CLAUDE.md":
      "@docs/gone.md\n@~/secret.md\n@docs/a.md\nSee [it](docs/lost.md#top).\n```sh\n$ ./scripts/up.sh # go\n```\nNever leave the door open at night.",
    ".claude/rules/old.md": "---\npaths: legacy/**\n---\nBe careful.",
    ".claudeignore": "dist",
  });
  expect(await found(world)).toEqual([
    "CLAUDE.md:1 @docs/gone.md does not exist.",
    expect.stringMatching(/^CLAUDE.md:2 .*outside the project/),
    "CLAUDE.md:4 the link to docs/lost.md leads nowhere.",
    expect.stringMatching(/^CLAUDE.md:6 .*scripts\/up.sh is gone/),
    ".claude/rules/old.md: no file fits its scope legacy/**.",
    expect.stringMatching(/^.claudeignore: Claude Code has no such file/),
  ]);
});

test("an instruction to run what a rule denies is a conflict, and a warning against it is not", async () => {
  const world = put(new World(), {
    "CLAUDE.md": "- Sync with `git push --force`.\n- Never run `git push --force` here.",
  });
  await world.run("rule add", { text: "History is shared", commands: ["git push --force"], deny: true });
  expect((await found(world, "conflict")).filter((text) => text.includes("stops that command"))).toEqual([
    expect.stringMatching(/^CLAUDE.md:1 /),
  ]);
});

test("the limit is 200 lines, not a number of characters", async () => {
  const world = put(new World(), { "CLAUDE.md": "word ".repeat(2000) });
  expect(await found(world, "size")).toEqual([]);
  put(world, { "CLAUDE.md": "x\n".repeat(201) });
  expect(await found(world, "size")).toEqual([expect.stringContaining("201 lines")]);
});

test("a file that cannot be read is a finding, and the rest is still audited", async () => {
  const world = shop({ ".claude/settings.json": "{ nope", ".claude/rules/a.md": Buffer.from([0, 1, 2, 0, 0, 0, 9]) });
  put(world, { "CLAUDE.md": Buffer.from(`\ufeff${CLAUDE_MD}`, "utf16le") });
  symlinkSync(".", join(world.root, ".claude/rules/loop"));
  expect(await found(world, "unreadable")).toEqual([
    expect.stringMatching(/settings.json: line 1 is not valid JSON/),
    expect.stringMatching(/CLAUDE.md: it is in utf-16le/),
    expect.stringMatching(/a.md: it is binary/),
  ]);
  expect(await found(world, "command")).toHaveLength(2);
});

test("the brief asks for an audit of long instructions, and again when it is old", async () => {
  const world = put(new World(), { "CLAUDE.md": "Keep it short.\n" });
  const brief = (day) => world.on(day).conversation().brief();
  expect(brief("2026-03-02")).not.toContain("/audit-config");
  put(world, { "CLAUDE.md": "A line of instructions.\n".repeat(600) });
  expect(brief("2026-03-02")).toContain("14 KB of instructions never audited (/audit-config)");
  expect(brief("2026-03-03")).not.toContain("/audit-config");
  await world.run("audit-config");
  expect(brief("2026-04-20")).not.toContain("/audit-config");
  expect(brief("2026-05-03")).toContain("last audited 2026-03-03");
  await world.run("config", { name: "auditConfigDays", value: 0 });
  expect(brief("2026-09-01")).not.toContain("/audit-config");
});
