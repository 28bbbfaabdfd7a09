import { mkdirSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { read, World, write } from "../support/world.ts";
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

test("what Daybook exported or connected is no repeat, until it and its rule differ", async () => {
  const world = put(new World(), { Dockerfile: "", "src/db/a.ts": "" });
  const { id, path } = await world.run("rule add", { text: "Pin every base image", paths: ["Dockerfile", "src/db"] });
  await world.run("rule export", { ids: [id] });
  await world.run("rule add", { text: "Never force-push to shared branches" });
  await world.run("connect", { targets: ["claude"], private: true });
  expect(await found(world)).toEqual([]);
  write(path, read(path).replace("Pin every", "Never pin every"));
  expect(await found(world, "conflict")).toEqual([expect.stringMatching(/^.claude\/rules\/pin-every.* goes against/)]);
});

test("instructions are held against memories, decisions and what a decision rejected", async () => {
  const lines = ["Use npm.", "Deploy on Fridays.", "The job queue runs on Redis.", "Sessions are cached in Redis."];
  const more = ["Do not move the job queue to Redis.", "Redis caches Postgres queries.", "Store times in UTC."];
  const world = put(new World(), { "CLAUDE.md": [...lines, ...more].map((line) => `- ${line}\n`).join("") });
  await world.remember("Use pnpm, not npm");
  await world.remember("Store times in UTC");
  world.note("decisions/fridays.md", "# Never deploy on Fridays\n\nSupport is thin at weekends.\n");
  world.note(
    "decisions/queue.md",
    "Use Postgres for the job queue\n\n## Rejected alternatives\n\n- Redis: one more service\n",
  );
  expect(await found(world)).toEqual([
    expect.stringMatching(/^CLAUDE.md:1 .* goes against Daybook's memory \[\[use-pnpm/),
    expect.stringMatching(/^CLAUDE.md:2 .* goes against Daybook's decision \[\[fridays/),
    expect.stringMatching(/^CLAUDE.md:3 .* goes against Daybook's decision \[\[queue\]\], which rejected "Redis/),
    expect.stringMatching(/^CLAUDE.md:7 .* repeats Daybook's memory/),
  ]);
});

test("words that no file could be named, and links that loop, do not stop the audit", async () => {
  const text = [
    `![x](data:image/png;base64,${"A".repeat(6000)})`,
    `@${"田中さんに聞く".repeat(20)}`,
    "[a](a%00b)",
    "`loop/a.ts`",
  ];
  const world = put(new World(), { "CLAUDE.md": text.join("\n"), ".claude/rules/a.md": "" });
  for (const path of ["loop", ".claude/rules/loop", "CLAUDE.local.md"])
    symlinkSync(basename(path), join(world.root, path));
  expect(await found(world)).toEqual([
    "CLAUDE.md:3 the link to a%00b leads nowhere.",
    "CLAUDE.md:4 loop/a.ts cannot be reached (ELOOP).",
  ]);
});

test("a listing of missing paths is checked only so far, and says so", async () => {
  const listing = Array.from({ length: 500 }, (_, at) => `\`src/m${at}/a.ts\``).join("\n");
  const paths = await found(put(new World({ git: false }), { "CLAUDE.md": listing }), "path");
  expect([paths.length, paths.at(-1)]).toEqual([201, expect.stringMatching(/^CLAUDE.md:201 .*are not checked/)]);
});

test("manifests are read in any encoding, and settings only in those that Claude Code reads", async () => {
  const wide = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const world = put(new World(), {
    ...{ "CLAUDE.md": "`make seed`, `npm run gone`", Makefile: "\ufeffseed:\r\n", "package.json": "\ufeff{}" },
    ...{ ".claude/settings.json": wide("{}"), ".claude/settings.local.json": wide("{}").swap16() },
  });
  expect(await found(world)).toEqual([
    expect.stringMatching(/^.claude\/settings.local.json: Claude Code ignores settings in utf-16be/),
    expect.stringContaining("no package.json has the script gone"),
  ]);
});

test("an audit that cannot be marked as done is given all the same", async () => {
  const world = shop();
  await world.remember("Never use tabs for indentation");
  mkdirSync(join(world.store.state, "marks.json"));
  expect(await found(world, "conflict")).toHaveLength(1);
});
