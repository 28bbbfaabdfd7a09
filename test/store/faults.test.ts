import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { PLUGIN } from "../../scripts/host/claude.ts";
import { validatePfm } from "../../src/pfm/index.ts";
import { CLI, filesUnder, read, World, write } from "../support/world.ts";

const FAILING = join(import.meta.dirname, "../support/failing-disk.cjs");

/** Runs a process once for each of its writes, failing there, each time on a fresh copy of the store. */
async function atEveryWrite(world, fault, args, input, check) {
  const [home, copy] = [join(world.home, ".daybook"), join(world.home, "copy")];
  cpSync(home, copy, { recursive: true, preserveTimestamps: true });
  for (let step = 1; ; step++) {
    rmSync(home, { recursive: true });
    cpSync(copy, home, { recursive: true, preserveTimestamps: true });
    // The copies' change times differ, so this brings the caches up to date first.
    await world.ids("warm");
    const env = { ...world.env, FAIL_AT: String(step), FAIL_WITH: fault };
    const result = spawnSync(process.execPath, ["--require", FAILING, ...args], {
      cwd: world.root,
      env,
      input,
      encoding: "utf8",
    });
    await check(result);
    if (Number(/writes (\d+)/.exec(result.stderr)?.[1] ?? Infinity) < step) return step;
  }
}

describe.each(["kill", "ENOSPC"])("with %s at every write", (fault) => {
  test("a promotion is whole or absent, and whole if it was acknowledged", async () => {
    const world = new World({ git: false });
    const { id } = await world.remember("Use pnpm");
    const outcomes = new Set();
    await atEveryWrite(world, fault, [CLI, "promote", id, "--as", "rule"], "", async ({ status, stderr }) => {
      const { results } = await world.run("search", { query: "pnpm" });
      expect(results).toHaveLength(1);
      outcomes.add(results[0].type);
      if (status === 0) expect(results[0].type).toBe("rule");
      if (status === 1)
        expect([results[0].type, stderr]).toEqual([
          "feedback",
          expect.stringMatching(/^error: the disk is full.*Free some space/),
        ]);
      expect((await world.run("history")).changes).toHaveLength(results[0].type === "rule" ? 2 : 1);
    });
    expect([...outcomes].sort()).toEqual(["feedback", "rule"]);
  }, 240_000);

  test("a memory and the one that it replaces change together", async () => {
    const world = new World({ git: false });
    const { id, path } = await world.remember("Deploy with quince");
    const args = [CLI, "remember", "Ship by medlar", "--type", "project", "--replaces", id];
    const outcomes = new Set();
    await atEveryWrite(world, fault, args, "", async ({ status }) => {
      const isStored = (await world.ids("medlar")).includes("ship-by-medlar");
      outcomes.add(isStored);
      if (status !== null) expect(isStored).toBe(status === 0);
      expect(read(path).includes("superseded")).toBe(isStored);
    });
    expect(outcomes.size).toBe(2);
  }, 240_000);

  test("an import is whole or absent", async () => {
    const world = new World({ git: false });
    await world.remember("Use pnpm");
    for (const name of ["jam", "tart"])
      write(join(world.home, "vault", `${name}.md`), `# ${name}\n\nQuince ${name}.\n`);
    const outcomes = new Set();
    await atEveryWrite(world, fault, [CLI, "import", join(world.home, "vault")], "", async ({ status }) => {
      const { length } = await world.ids("quince");
      outcomes.add(length);
      if (status !== null) expect(length).toBe(status === 0 ? 2 : 0);
      expect(await world.ids("pnpm")).toEqual(["use-pnpm"]);
    });
    expect([...outcomes].sort()).toEqual([0, 2]);
  }, 240_000);

  test("a save that failed does not count as saved", async () => {
    const world = new World({ git: false });
    const talk = world.conversation();
    talk.say("Add refunds.", "Done.", { edit: "a.ts" });
    world.env.CLAUDE_CODE_SESSION_ID = talk.id;
    const steps = await atEveryWrite(
      world,
      fault,
      [CLI, "save", "--objective", "Quince", "--next", "Go"],
      "",
      async ({ status }) => {
        const isStored = (await world.ids("quince")).length > 0;
        if (status === 0) expect(isStored).toBe(true);
        if (!isStored) expect(talk.compact().decision).toBe("block");
        expect(talk.compact("manual", "force").decision).toBeUndefined();
      },
    );
    expect(steps).toBeGreaterThan(5);
  }, 240_000);

  test("a conversation's archive ends valid, with every turn once", async () => {
    const world = new World({ git: false });
    const talk = world.conversation();
    talk.say("First quince.");
    talk.row("user", "Second medlar.");
    const input = JSON.stringify({ session_id: talk.id, transcript_path: talk.transcript, cwd: world.root });
    await atEveryWrite(world, fault, [join(PLUGIN, "hooks/session-end.cjs")], input, ({ status }) => {
      if (fault !== "kill") expect(status).toBe(0);
      talk.end();
      const archives = filesUnder(world.path("sessions")).filter((path) => path.endsWith(".pfm"));
      expect(archives.map((path) => validatePfm(readFileSync(path)))).toEqual(archives.map(() => ({ valid: true })));
      expect(archives.flatMap((path) => read(path).match(/^User: .*/gm) ?? [])).toEqual([
        "User: First quince.",
        "User: Second medlar.",
      ]);
    });
  }, 240_000);
});
