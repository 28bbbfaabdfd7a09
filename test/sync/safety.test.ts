import { once } from "node:events";
import { chmodSync, existsSync, readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { scratch } from "../support/scratch.ts";
import { filesUnder, read, World, write } from "../support/world.ts";
import { bareRepository, cloneOf, filesOn, git, historyOf, plant, settle, shelvesOf, twoMachines } from "./support.ts";

const PNPM = "Use pnpm for every install";
const script = (path, text) => chmodSync(write(path, `#!/bin/sh\n${text}\n`), 0o755);

test("only notes and their settings travel; archives do when asked, once they are sealed", async () => {
  const { a, b, remote } = await twoMachines((world) => world.remember(PNPM));
  const [ended, open] = [a.conversation(), a.conversation()];
  ended.say("The quince parser is slow.");
  ended.end();
  open.say("The medlar parser is slower.");
  a.note(".obsidian/app.json", "{}");
  await settle(a, b);
  expect(filesOn(remote).map((path) => path.replace(a.store.name, "P"))).toEqual([
    "format.json",
    "projects/P/memories/use-pnpm-for-every-install.md",
    "projects/P/project.json",
  ]);

  await a.run("sync", { archives: true });
  expect(historyOf(remote)).not.toContain("medlar");
  await b.remember("The staging database is in Dublin");
  await settle(b, a);
  expect(await b.ids("quince")).toEqual([]);
  open.end();
  await a.run("sync");
  await b.run("sync", { archives: true });
  expect(await b.ids("parser")).toHaveLength(2);
  expect(await a.text("sync status")).toBe(
    `Remote: ${remote}. Last sync: 2026-03-02 12:00. Conversation archives travel too.`,
  );
  expect((await a.run("sync", { localArchives: true })).sent).toEqual([]);
});

test("the user's git identity, hooks, signing, attributes and line ends have no say", async () => {
  const [a, remote] = [new World(), bareRepository()];
  const b = cloneOf(a);
  for (const world of [a, b]) {
    for (const hook of ["pre-commit", "pre-push", "post-checkout"]) script(join(world.home, "hooks", hook), "exit 1");
    write(join(world.home, "attributes"), "* text eol=crlf filter=broken\n");
    write(join(world.home, "ignore"), "*.md\n");
    write(
      join(world.home, ".gitconfig"),
      `[user]\nuseConfigOnly=true\n[core]\nautocrlf=true\nhooksPath=~/hooks\nattributesFile=~/attributes\nexcludesFile=~/ignore\n[commit]\ngpgSign=true\n[push]\ngpgSign=true\npushOption=ci.skip\n[safe]\nbareRepository=explicit\n[filter "broken"]\nclean=false\nrequired=true\n`,
    );
  }
  a.note('knowledge/é "mixed" ends.md', "one\r\ntwo\nthree\r");
  for (const world of [a, b])
    await world.run("sync", { remote }, { env: { ...world.env, GIT_DIR: join(a.root, ".git") } });
  expect(read(b.path('knowledge/é "mixed" ends.md'))).toBe("one\r\ntwo\nthree\r");
});

test("an unreachable remote is named, changes nothing, and is not remembered", async () => {
  const { a, remote } = await twoMachines((world) => world.remember(PNPM));
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const closed = `http://127.0.0.1:${server.address().port}/memory.git`;
  await new Promise((done) => server.close(done));
  const before = shelvesOf(a);
  for (const address of [closed, join(a.home, "missing.git")]) {
    await expect(a.run("sync", { remote: address })).rejects.toThrow(`the remote ${address} cannot be reached (`);
  }
  expect(shelvesOf(a)).toEqual(before);
  expect((await a.run("sync status")).remote).toBe(remote);
});

test("bad input names its cause and remedy", async () => {
  const world = new World();
  world.git("remote", "add", "origin", "https://example.invalid/team/shop.git");
  const fails = (input, message, caller) => expect(world.run("sync", input, caller)).rejects.toThrow(message);
  await fails({}, "no remote is set");
  await fails({ remote: bareRepository() }, "needs the user's yes", { hasYes: false });
  await fails({ remote: "git@example.invalid:team/shop.git" }, "this project's own repository");
  await fails({ remote: "." }, "this project's own repository");
  await fails({ remote: "https://kim:hunter2hunter2@example.invalid/m.git" }, "credential helper");
  await fails({ remote: "--quiet" }, "not the address of a git repository");
  await fails({ remote: join(world.store.home, "m.git") }, "inside the store");
  await fails({ archives: true, localArchives: true }, "Give one flag");
  await fails({ remote: bareRepository() }, "sync needs git", { env: { ...world.env, PATH: scratch() } });
  for (const [file, text, message] of [
    ["README.md", "Hello", 'has a branch "daybook" that sync did not make'],
    ["format.json", '{"format": 2}', "Update the plugin"],
  ]) {
    const remote = bareRepository();
    plant(remote, [["100644", file, text]], "");
    await fails({ remote }, message);
  }
});

test("what arrives is written only as plain files inside a shelf", async () => {
  const { a, b, remote } = await twoMachines((world) => world.remember(PNPM));
  const outside = scratch();
  symlinkSync(outside, b.path("linked"));
  const shelf = `projects/${a.store.name}`;
  const refused = [
    ...[
      "state/marks.json",
      "cache/x.md",
      "user/../../up.md",
      "user/.git/config",
      "user/a\\b.md",
      "projects/sync.json/a.md",
    ],
    `${shelf}/linked/through.md`,
  ];
  plant(remote, [
    ...refused.map((path) => ["100644", path, "planted"]),
    ["120000", "user/rules", outside],
    ["100755", "user/knowledge/fine.md", "# Fine\n"],
    ["100644", "projects/odd-1/project.json", '{"remotes": [1, null], "commits": {}}'],
  ]);
  const { received, skipped } = await b.run("sync");
  expect(received.sort()).toEqual(["projects/odd-1/project.json", "user/knowledge/fine.md"]);
  expect(skipped).toHaveLength(refused.length + 1);
  expect(readdirSync(outside)).toEqual([]);
  expect(filesUnder(b.home).filter((path) => read(path) === "planted")).toEqual([]);

  // What could not be taken in is not sent back as deleted, and comes when the way is free.
  expect((await b.run("sync")).sent).toEqual([]);
  rmSync(b.path("linked"));
  await b.run("sync");
  expect(read(b.path("linked/through.md"))).toBe("planted");
});

test("a note that became a link is not sent, and is not deleted elsewhere", async () => {
  const { a, b } = await twoMachines((world) => world.note("knowledge/keys.md", "# Keys\n"));
  rmSync(a.path("knowledge/keys.md"));
  symlinkSync(write(join(a.home, "private.txt"), "private"), a.path("knowledge/keys.md"));
  expect(await a.text("sync")).toContain("keys.md: it is a link");
  await b.run("sync");
  expect(read(b.path("knowledge/keys.md"))).toBe("# Keys\n");
});

test.each([
  ["the project's folder", (world) => world.path()],
  ["the state", (world) => join(world.store.home, "state")],
  ["the cache", (world) => join(world.store.home, "cache")],
  ["the mirror's HEAD", (world) => join(world.store.home, "cache", "sync.git", "HEAD")],
])("losing %s loses no note", async (_, pathOf) => {
  const { a, b, remote } = await twoMachines((world) => world.remember(PNPM));
  const before = shelvesOf(a);
  rmSync(pathOf(a), { recursive: true });
  await a.run("sync", { remote });
  await b.run("sync");
  expect([shelvesOf(a), shelvesOf(b)]).toEqual([before, before]);
});

test("a lock that a killed git left in the mirror is no obstacle", async () => {
  const { a, b } = await twoMachines((world) => world.remember(PNPM));
  write(join(a.store.home, "cache/sync.git/refs/daybook/outgoing.lock"), "");
  await a.remember("The staging database is in Dublin");
  await settle(a, b);
  expect(await b.ids("Dublin")).toHaveLength(1);
});

test("a remote that was rolled back gets the later notes again", async () => {
  const { a, b, remote } = await twoMachines((world) => world.remember(PNPM));
  await a.remember("The staging database is in Dublin");
  await a.run("sync");
  git(remote, ["update-ref", "refs/heads/daybook", "daybook^"]);
  await settle(a, b);
  expect(await b.ids("Dublin")).toHaveLength(1);
});

test("a refused push keeps what arrived, and the changes go with the next sync", async () => {
  const { a, b, remote } = await twoMachines();
  await a.remember(PNPM);
  await a.run("sync");
  await b.remember("The staging database is in Dublin");
  script(join(remote, "hooks", "pre-receive"), "echo read only >&2; exit 1");
  await expect(b.run("sync")).rejects.toThrow(/did not take this machine's changes \(remote: read only/);
  expect(await b.ids("pnpm")).toHaveLength(1);
  renameSync(join(remote, "hooks", "pre-receive"), join(remote, "hooks", "off"));
  await settle(b, a);
  expect(await a.ids("Dublin")).toHaveLength(1);
});

test("a dry run changes neither side, and `sync off` keeps the notes", async () => {
  const { a, b, remote } = await twoMachines();
  await a.remember(PNPM);
  await a.run("sync");
  await b.remember("The staging database is in Dublin");
  const before = [shelvesOf(b), historyOf(remote)];
  expect(await b.text("sync", { dryRun: true })).toMatch(/Here:\n- .*use-pnpm.*\nThere:\n- .*dublin/);
  await b.run("sync off");
  expect([shelvesOf(b), historyOf(remote)]).toEqual(before);
  expect(existsSync(join(b.store.home, "cache", "sync.git"))).toBe(false);
  await expect(b.run("sync")).rejects.toThrow("no remote is set");
});

test("a folder can be named from the home, or by a file URL with escapes", async () => {
  const world = new World();
  const folder = join(world.home, "my memory.git");
  git(world.home, ["init", "-q", "--bare", folder]);
  for (const remote of ["~/my memory.git", pathToFileURL(folder).href])
    expect((await world.run("sync", { remote })).remote).toBe(folder);
});
