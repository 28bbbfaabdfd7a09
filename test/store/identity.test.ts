import { mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { claudeFolder, transcriptsOf } from "../../src/conversation/transcripts.ts";
import { sameProjectOr } from "../../src/store/repository.ts";
import { openStore } from "../../src/store/store.ts";
import { World, write } from "../support/world.ts";

const projectAt = (world, ...path) => openStore({ cwd: join(world.home, ...path), env: world.env }).name;

test("subfolders, worktrees, clones and a moved checkout are one project, and a remote changes nothing", () => {
  const world = new World({ name: "my shöp" });
  const { name } = world.store;
  mkdirSync(join(world.root, "src/deep"), { recursive: true });
  world.git("worktree", "add", "-q", "../tree");
  world.git("clone", "-q", ".", "../clone");
  world.git("remote", "add", "origin", "git@example.com:acme/shop.git");
  const seen = [projectAt(world, "my shöp/src/deep"), projectAt(world, "tree"), projectAt(world, "clone")];
  renameSync(world.root, join(world.home, "moved"));
  expect([...seen, projectAt(world, "moved")]).toEqual([name, name, name, name]);
});

test("two repositories of one name are two projects", () => {
  const first = new World({ name: "a/shop" });
  expect(new World({ home: first.home, name: "b/shop" }).store.name).not.toBe(first.store.name);
});

test("a folder keeps its memory through git init and its first commit, and with no git on the PATH", () => {
  const world = new World({ git: false });
  const { name } = world.store;
  mkdirSync(join(world.root, "src"));
  expect(projectAt(world, "shop/src")).toBe(name);
  world.git("init", "-q");
  expect(world.store.name).toBe(name);
  world.commit();
  expect(openStore({ cwd: world.root, env: { ...world.env, PATH: "" } }).name).toBe(name);
  expect(world.store.name).toBe(name);
});

test("the home folder as a project does not swallow the folders below it", () => {
  const world = new World({ git: false });
  expect(projectAt(world)).not.toBe(projectAt(world, "shop"));
});

test("a submodule is a project of its own, the same as a clone of it", () => {
  const world = new World();
  const library = new World({ home: world.home, name: "library" });
  world.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", library.root, "vendor/lib");
  expect(projectAt(world, "shop/vendor/lib")).toBe(library.store.name);
  expect(projectAt(world, "shop/vendor")).toBe(world.store.name);
  expect(library.store.name).not.toBe(world.store.name);
});

test("two repositories with no commit are two projects, and each keeps its memory at its first", () => {
  const first = new World({ name: "a/shop", git: false });
  const worlds = [first, new World({ home: first.home, name: "b/shop", git: false })];
  for (const world of worlds) world.git("init", "-q");
  const names = worlds.map(({ store }) => store.name);
  for (const world of worlds) world.commit();
  expect(worlds.map(({ store }) => store.name)).toEqual(names);
  expect(names[0]).not.toBe(names[1]);
});

test("a repository whose bare remote lies in another project is not that project", () => {
  const dotfiles = new World({ name: "" });
  const { name } = dotfiles.store;
  dotfiles.git("init", "-q", "--bare", "shop.git");
  const world = new World({ home: dotfiles.home });
  world.git("remote", "add", "origin", "../shop.git");
  expect(world.store.name).not.toBe(name);
});

test("a conversation stays with its project when Claude moves about in a home that is a repository", () => {
  const { home, env } = new World({ name: "" });
  const [notes, taxes] = [join(home, "notes"), join(home, "taxes")];
  for (const folder of [notes, taxes]) mkdirSync(folder);
  expect([sameProjectOr(home, notes, env), sameProjectOr(taxes, notes, env)]).toEqual([home, taxes]);
});

describe("checkouts with one first commit", () => {
  const address = (name) => `git@example.com:${name}.git`;
  const setOrigin = (world, name) => world.git("remote", "set-url", "origin", address(name));
  const told = (world) => world.conversation().start().systemMessage ?? "";
  function cloneOf(source, folder, origin, upstream) {
    source.git("clone", "-q", source.root, join(source.home, folder));
    const world = Object.assign(Object.create(World.prototype), source, { root: join(source.home, folder) });
    if (origin) setOrigin(world, origin);
    if (upstream) world.git("remote", "add", "upstream", address(upstream));
    return world;
  }

  test.each([
    ["acme/acme-site", "globex/globex-site"],
    ["acme/website", "globex/website"],
  ])("%s and %s are apart though their upstream is one starter", (first, second) => {
    const starter = new World();
    const { name } = cloneOf(starter, "a", first, "me/starter").store;
    expect(cloneOf(starter, "b", second, "me/starter").store.name).not.toBe(name);
    expect(cloneOf(starter, "a2", first).store.name).toBe(name);
  });

  test("a fork shares its upstream's memory, and nothing is said", () => {
    const source = new World();
    const { name } = cloneOf(source, "theirs", "acme/shop").store;
    const fork = cloneOf(source, "mine", "me/shop", "acme/shop");
    expect(fork.store.name).toBe(name);
    expect(told(fork)).not.toContain("checkout");
  });

  test("a renamed repository keeps its memory in each checkout, and in a new clone", () => {
    const source = new World();
    const checkouts = ["one", "two"].map((folder) => cloneOf(source, folder, "acme/shop"));
    const [name] = checkouts.map(({ store }) => store.name);
    for (const checkout of checkouts) {
      setOrigin(checkout, "acme/market");
      expect(checkouts.map(({ store }) => store.name)).toEqual([name, name]);
    }
    expect(cloneOf(source, "three", "acme/market").store.name).toBe(name);
  });

  test.each(["me/starter", undefined])(
    "the next clone of a starter (%s) never sees the last client",
    async (origin) => {
      const starter = new World({ name: "starter" });
      const acme = cloneOf(starter, "acme", origin);
      await acme.remember("Acme pays 900 a day", { type: "project" });
      setOrigin(acme, "acme/acme-site");
      expect(acme.conversation().brief()).toContain("Acme pays");
      const globex = cloneOf(starter, "globex", origin);
      expect(globex.conversation().brief()).not.toMatch(/acme/i);
      setOrigin(globex, "globex/globex-site");
      expect(globex.conversation().brief()).not.toMatch(/acme/i);
    },
  );

  test("a starter cloned again into the folder that a client moved out of is not that client", () => {
    const starter = new World();
    const first = cloneOf(starter, "new", "me/starter");
    const { name } = first.store;
    setOrigin(first, "acme/acme-site");
    expect(first.store.name).toBe(name);
    renameSync(first.root, join(first.home, "acme"));
    expect(cloneOf(starter, "new", "me/starter").store.name).not.toBe(name);
    expect(projectAt(starter, "acme")).toBe(name);
  });

  test("two that leave one origin for different names part", () => {
    const starter = new World();
    const [acme, globex] = ["acme", "globex"].map((folder) => cloneOf(starter, folder, "me/starter"));
    const [name] = [acme.store.name, globex.store.name];
    setOrigin(acme, "acme/acme-site");
    expect(told(acme)).toContain("project separate");
    setOrigin(globex, "globex/globex-site");
    expect([acme.store.name, globex.store.name === name]).toEqual([name, false]);
  });

  test("a guess to share is told once, and separating holds for later clones", async () => {
    const starter = new World();
    const { name } = cloneOf(starter, "acme", "acme/website").store;
    const globex = cloneOf(starter, "globex", "globex/website");
    expect([told(globex), told(globex)]).toEqual([expect.stringContaining("project separate"), ""]);
    const { project, previous } = await globex.run("project separate");
    globex.git("config", "pull.rebase", "true");
    const clones = [cloneOf(starter, "g2", "globex/website"), cloneOf(starter, "a2", "acme/website")];
    expect([globex, ...clones].map(({ store }) => store.name)).toEqual([project, project, name]);
    expect([previous, project === name]).toEqual([name, false]);
  });

  test("a guess to keep apart names the project to join, and joining holds", async () => {
    const source = new World();
    const { name } = cloneOf(source, "old", "acme/shop").store;
    const renamed = cloneOf(source, "new", "acme/market");
    expect(told(renamed)).toContain(`project join ${name}`);
    await expect(renamed.run("project join", { project: "../user" })).rejects.toThrow(/no project/);
    await renamed.run("project join", { project: name });
    renamed.git("config", "pull.rebase", "true");
    expect([renamed.store.name, cloneOf(source, "next", "acme/market").store.name]).toEqual([name, name]);
  });
});

test("a moved repository still has the transcripts of its old folder, until another moves in there", () => {
  const world = new World();
  const { root } = world.store;
  const folder = join(claudeFolder(world.env), "projects", root.replace(/[^a-zA-Z0-9]/g, "-"));
  write(join(folder, "earlier.jsonl"), `${JSON.stringify({ type: "user", cwd: root })}\n`);
  renameSync(root, join(world.home, "moved"));
  const found = () => transcriptsOf(openStore({ cwd: join(world.home, "moved"), env: world.env }));
  expect(found()).toMatchObject([{ conversation: "earlier" }]);
  new World({ home: world.home });
  expect(found()).toEqual([]);
});
