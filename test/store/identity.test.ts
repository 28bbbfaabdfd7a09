import { mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sameProjectOr } from "../../src/store/repository.ts";
import { openStore } from "../../src/store/store.ts";
import { World } from "../support/world.ts";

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
