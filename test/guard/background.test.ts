import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { isProjectFolder, OWNER } from "../../src/code/cache/bounds.ts";
import { refreshGraph } from "../../src/code/cache/refresh.ts";
import { openStore } from "../../src/store/store.ts";
import { World } from "../support/world.ts";
import { shop } from "./support.ts";

test("no graph is built for the home folder, one above it, or Downloads", async () => {
  const world = new World();
  mkdirSync(join(world.home, "Downloads"));
  const folders = [world.home, dirname(world.home), join(world.home, "Downloads"), world.root];
  expect(folders.map((cwd) => isProjectFolder(openStore({ cwd, env: world.env })))).toEqual([
    false,
    false,
    false,
    true,
  ]);
  await expect(world.run("graph", {}, { cwd: world.home })).rejects.toThrow("not a project's folder");
});

test("a background refresh stops when its conversation has ended, and the next goes on from there", async () => {
  const { store } = await shop({}, { graph: false });
  const { pid } = spawnSync(process.execPath, ["-e", "0"]);
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const progress = (_, done) => done === 5 && vi.advanceTimersByTime(1000);
  const orphan = { ...store, env: { ...store.env, [OWNER]: String(pid) } };
  await expect(refreshGraph(orphan, { progress })).rejects.toThrow("conversation has ended");
  expect(await refreshGraph(store)).toMatchObject({ parsed: 7, summary: { files: 12, edges: 10 } });
});
