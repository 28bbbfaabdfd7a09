import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, read, World } from "../support/world.ts";
import { CLAUDE_MD, PLAN, put } from "./support.ts";

const FAILING = join(import.meta.dirname, "../support/failing-disk.cjs");
const TRIM = [CLI, "trim-config", "--move", JSON.stringify(PLAN.moves[0]), "--edit", JSON.stringify(PLAN.edits[0])];

test.each(["kill", "ENOSPC"])(
  "with %s at every write, a trim is whole or absent",
  async (fault) => {
    const outcomes = new Set();
    for (let step = 1, writes = Infinity; step <= writes; step++) {
      const world = put(new World({ git: false }), { "CLAUDE.md": CLAUDE_MD });
      await world.ids("warm");
      const env = { ...world.env, FAIL_AT: String(step), FAIL_WITH: fault };
      const options = { cwd: world.root, env, encoding: "utf8" } as const;
      const { status, stderr } = spawnSync(process.execPath, ["--require", FAILING, ...TRIM], options);
      writes = Number(/writes (\d+)/.exec(stderr)?.[1] ?? Infinity);
      if (status === 1) expect(stderr).toMatch(/^error: the disk is full/);

      // The next reader finishes a change that was decided.
      const isArchived = (await world.ids("test:unit", { archived: true })).length > 0;
      const isMoved = existsSync(join(world.root, ".claude/rules/api-handlers.md"));
      const isTrimmed = read(join(world.root, "CLAUDE.md")) !== CLAUDE_MD;
      expect([isArchived, isMoved], `at write ${step}`).toEqual([isTrimmed, isTrimmed]);
      if (status !== null) expect(isTrimmed).toBe(status === 0);
      outcomes.add(isTrimmed);
    }
    expect(outcomes.size).toBe(2);
  },
  240_000,
);
