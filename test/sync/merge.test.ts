import { existsSync, renameSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { read, World, write } from "../support/world.ts";
import { bareRepository, cloneOf, filesOn, settle, shelvesOf, textOf, twoMachines } from "./support.ts";

const PNPM = "Use pnpm for every install";
const ID = "use-pnpm-for-every-install";
const ARTICLE =
  "---\ndate: 2026-03-01\n---\n# Refunds\n\nRefunds take five days.\n\n## Limits\n\nOne a day.\n\n## Fees\n\nNone.\n";

test("two machines that worked offline on one day and one memory end with everything", async () => {
  const { a, b } = await twoMachines((world) => world.remember(PNPM));
  await a.on("2026-03-03").remember(PNPM, { tags: ["tools"], why: "the lockfile is its own" });
  await b.on("2026-03-04").remember(PNPM, { tags: ["node"], how: "also in CI" });
  await a.on("2026-03-04").run("log", { summary: "Refunds work.", made: ["refund endpoint"], topics: ["refunds"] });
  await b.run("log", { summary: "Invoices print.", made: ["invoice PDF"], threads: ["fonts"], topics: ["invoices"] });
  await b.remember("The staging database is in Dublin", { type: "reference" });

  expect((await settle(a, b)).conflicts).toEqual([]);
  expect(shelvesOf(a)).toEqual(shelvesOf(b));
  const memory = read(a.path(`memories/${ID}.md`));
  expect(memory).toContain("seen: [2026-03-02, 2026-03-03, 2026-03-04]\n");
  expect(memory).toContain("tags: [tools, node]\n");
  expect(memory).toMatch(/\*\*Why:\*\* the lockfile is its own\n\n\*\*How to apply:\*\* also in CI\n$/);
  expect(read(a.path("daily/2026-03-04.md")).split("---\n")[2]).toBe(
    "# 2026-03-04\n\nRefunds work.\n\nInvoices print.\n\n## Things made\n\n- refund endpoint\n- invoice PDF\n\n## Open threads\n\n- fonts\n",
  );
  for (const page of ["index.md", "MEMORY.md"]) expect(read(a.path(page))).toContain("Dublin");
  expect(await b.run("sync")).toMatchObject({ received: [], sent: [] });
});

test("one repository's folders pair up under different names, and a namesake repository stays apart", async () => {
  const [a, remote] = [new World(), bareRepository()];
  const [b, stranger] = [cloneOf(a), new World()];
  await a.remember(PNPM);
  await b.on("2026-03-05").remember(PNPM);
  await stranger.remember("Deploy with the blue script");
  expect(b.store.name).not.toBe(a.store.name);
  for (const world of [a, b, stranger, a]) await world.run("sync", { remote });
  expect(read(a.path(`memories/${ID}.md`))).toContain("seen: [2026-03-02, 2026-03-05]");
  expect(filesOn(remote).filter((path) => path.endsWith("project.json"))).toHaveLength(2);
  expect([await a.ids("blue script"), await stranger.ids("pnpm")]).toEqual([[], []]);
});

test("a clone that is made after the sync finds its memory, and the last working state", async () => {
  const [a, remote] = [new World(), bareRepository()];
  await a.remember(PNPM);
  await a.run("save", { objective: "Ship refunds", next: "Cap partial amounts" });
  await a.run("sync", { remote });
  const b = cloneOf(a, "elsewhere");
  await b.run("sync", { remote }, { cwd: b.home });
  expect(b.conversation().brief()).toMatch(/Cap partial amounts[\s\S]*Use pnpm/);
  expect(filesOn(remote).filter((path) => path.endsWith("project.json"))).toHaveLength(1);
});

test.each([
  ["project", true],
  ["project", false],
  ["user", true],
  ["user", false],
])("a note promoted to the %s shelf takes the other machine's sighting (sent first: %s)", async (shelf, isFirst) => {
  const { a, b } = await twoMachines((world) => world.remember(PNPM));
  await a.run("promote", { ids: [ID], as: "rule", shelf });
  await b.on("2026-03-06").remember(PNPM);
  expect((await (isFirst ? settle(a, b) : settle(b, a))).conflicts).toEqual([]);
  const files = shelvesOf(b);
  expect(Object.keys(files).filter((path) => path.includes(ID))).toEqual([`${shelf}/rules/${ID}.md`]);
  expect(files[`${shelf}/rules/${ID}.md`]).toMatch(/type: rule\nseen: \[2026-03-02, 2026-03-06\]/);
});

test("a note made on both and promoted on one is one rule", async () => {
  const { a, b } = await twoMachines();
  await a.remember(PNPM);
  await b.on("2026-03-06").remember(PNPM);
  await b.run("promote", { ids: [ID], as: "rule" });
  await settle(a, b);
  expect(existsSync(a.path(`memories/${ID}.md`))).toBe(false);
  expect(read(a.path(`rules/${ID}.md`))).toMatch(/type: rule\nseen: \[2026-03-02, 2026-03-06\]/);
});

test("promoted as two different things, a note is a conflict", async () => {
  const { a, b } = await twoMachines((world) => world.remember(PNPM));
  await a.run("promote", { ids: [ID], as: "rule" });
  await b.run("promote", { ids: [ID], as: "decision" });
  await settle(a, b);
  const { conflicts, twins } = await a.run("consolidate");
  expect([conflicts.map((pair) => pair.map(({ kind }) => kind)), twins]).toEqual([[["rule", "decision"]], []]);
});

test("different notes with one file name are both kept, and each link keeps its meaning", async () => {
  const { a, b } = await twoMachines();
  const opening = "The nightly export job of the billing service writes";
  const first = await a.remember(`${opening} its files to the cold bucket`);
  const second = await b.remember(`${opening} a summary that finance reads on Mondays`);
  b.note("knowledge/finance.md", `# Finance\n\nSee [[${second.id}]].\n`);
  expect(second.id).toBe(first.id);
  await settle(a, b);
  const linked = /\[\[(.+)\]\]/.exec(read(a.path("knowledge/finance.md")))[1];
  expect(read(a.path(`memories/${linked}.md`))).toContain("finance reads");
  expect(read(b.path(`memories/${first.id}.md`))).toContain("cold bucket");
});

test("edits to different parts of a note merge, with its comments, unknown keys and line ends", async () => {
  const crlf = (text) => text.replaceAll("\n", "\r\n");
  const { a, b } = await twoMachines((world) => world.note("knowledge/refunds.md", crlf(ARTICLE)));
  a.note("knowledge/refunds.md", crlf(ARTICLE.replace("One a day", "Two a day").replace("date:", "owner: Kim\ndate:")));
  b.note("knowledge/refunds.md", crlf(ARTICLE.replace("None", "One euro").replace("01\n", "01\n# checked\n")));
  expect((await settle(a, b)).conflicts).toEqual([]);
  expect(read(a.path("knowledge/refunds.md"))).toBe(
    crlf(
      "---\nowner: Kim\ndate: 2026-03-01\n# checked\n---\n# Refunds\n\nRefunds take five days.\n\n## Limits\n\nTwo a day.\n\n## Fees\n\nOne euro.\n",
    ),
  );
});

test("a true conflict keeps both sides, shows in consolidate, and is settled for both machines", async () => {
  const { a, b } = await twoMachines((world) => world.note("knowledge/refunds.md", ARTICLE));
  a.note("knowledge/refunds.md", ARTICLE.replace("five", "three").replace("None", "One euro"));
  b.note("knowledge/refunds.md", ARTICLE.replace("five", "ten"));
  const { conflicts } = await settle(a, b);
  const copy = basename(conflicts[0], ".md");
  expect(read(a.path("knowledge/refunds.md"))).toMatch(/three days[\s\S]*One euro/);
  expect(read(a.path(`knowledge/${copy}.md`))).toMatch(/ten days[\s\S]*One euro/);
  expect(textOf(a)).not.toMatch(/^(<{7}|={7}|>{7})/m);
  expect(await a.text("consolidate")).toMatch(
    /## Conflicts \(1\)\n- \[\[refunds\]\].*three days.*\| \[\[refunds\.conflict-.*ten days/,
  );

  await a.run("tidy", { settle: [{ keep: copy, drop: ["refunds"] }] });
  await settle(a, b);
  expect((await b.run("consolidate")).conflicts).toEqual([]);
  expect(await b.ids("refunds days")).toEqual([copy]);
});

test("what cannot be read is kept whole on both sides", async () => {
  const files = (world, mark) => {
    world.note("attachments/plan.png", Buffer.from([0x89, 0, mark, 0]));
    world.note("knowledge/broken.md", `---\ntitle: [${mark}\n---\nText ${mark}\n`);
  };
  const { a, b } = await twoMachines((world) => files(world, 1));
  files(a, 2);
  files(b, 3);
  expect((await settle(a, b)).conflicts).toHaveLength(2);
  expect(Object.values(shelvesOf(a))).toEqual(
    expect.arrayContaining(
      [2, 3].flatMap((n) => [`\x89\0${String.fromCharCode(n)}\0`, `---\ntitle: [${n}\n---\nText ${n}\n`]),
    ),
  );
  expect((await a.run("consolidate")).copies).toEqual([expect.stringMatching(/plan\.conflict-\w{6}\.png$/)]);
});

test("a task ticked here and one added there both hold", async () => {
  const tasks = (...lines) => `# Acme\n\n## Tasks\n\n${lines.map((line) => `- ${line}\n`).join("")}`;
  const { a, b } = await twoMachines((world) => world.note("areas/acme.md", tasks("[ ] quote")));
  a.note("areas/acme.md", tasks("[x] quote"));
  b.note("areas/acme.md", tasks("[ ] quote", "[ ] invoice"));
  await settle(a, b);
  expect(read(a.path("areas/acme.md"))).toBe(tasks("[x] quote", "[ ] invoice"));
});

test("a deletion and a rename by hand travel, but an edit beats a deletion", async () => {
  const { a, b } = await twoMachines((world) => {
    for (const name of ["gone", "edited", "moved"]) world.note(`knowledge/${name}.md`, `# ${name}\n`);
  });
  for (const name of ["gone", "edited"]) rmSync(a.path(`knowledge/${name}.md`));
  renameSync(a.path("knowledge/moved.md"), a.path("knowledge/renamed.md"));
  for (const name of ["edited", "moved"]) b.note(`knowledge/${name}.md`, `# ${name}\n\nMore.\n`);
  await settle(a, b);
  const { "project/project.json": _, ...notes } = shelvesOf(a);
  expect(notes).toEqual({
    "project/knowledge/edited.md": "# edited\n\nMore.\n",
    "project/knowledge/renamed.md": "# moved\n\nMore.\n",
  });
});

test("settings, protections and declined proposals merge by key", async () => {
  const { a, b } = await twoMachines((world) => world.note("files.ini", "# Mine\n\n[old.ts]\nprotected = legacy\n"));
  const declined = (on, more) => JSON.stringify({ same: { on, evidence: [on] }, ...more });
  a.note("settings.json", '{"recall": false, "briefChars": 2000, "capture": true}');
  b.note("settings.json", '{"blockCompact": false, "briefChars": 3000, "capture": false}');
  a.note("files.ini", "# Mine\n\n[db/**]\nprotected = applied\nrule = add, never edit\n");
  write(b.path("files.ini"), `${read(b.path("files.ini"))}\n[db/**]\nrole = migrations\nrule = one per change\n`);
  a.note("declined.json", declined("2026-03-05", { own: { on: "2026-03-01" } }));
  b.note("declined.json", declined("2026-03-03"));

  const { conflicts } = await settle(a, b);
  expect(conflicts.map((path) => basename(path))).toEqual([expect.stringMatching(/^settings\.conflict-\w+\.json$/)]);
  expect(a.store.settings).toMatchObject({ recall: false, blockCompact: false, briefChars: 2000, capture: false });
  expect(JSON.parse(read((await a.run("consolidate")).copies[0])).briefChars).toBe(3000);
  expect(read(a.path("files.ini"))).toBe(
    "# Mine\n\n[db/**]\nprotected = applied\nrule = add, never edit\nrole = migrations\nrule = one per change\n",
  );
  expect(JSON.parse(read(a.path("declined.json")))).toEqual({
    same: { on: "2026-03-05", evidence: ["2026-03-03", "2026-03-05"] },
    own: { on: "2026-03-01" },
  });
});

test("where moved folders each have a README, an edit follows its own", async () => {
  const { a, b } = await twoMachines((world) => {
    for (const name of ["api", "web"]) world.note(`knowledge/${name}/README.md`, `# The ${name}\n`);
  });
  renameSync(a.path("knowledge/api"), a.path("knowledge/server"));
  renameSync(a.path("knowledge/web"), a.path("knowledge/client"));
  b.note("knowledge/api/README.md", "# The api\n\nIt speaks JSON.\n");
  await settle(a, b);
  expect(["server", "client"].map((name) => read(a.path(`knowledge/${name}/README.md`)))).toEqual([
    "# The api\n\nIt speaks JSON.\n",
    "# The web\n",
  ]);
});
