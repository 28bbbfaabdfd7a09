import { mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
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
