import { appendFileSync, chmodSync, existsSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { parse as parseToml } from "smol-toml";
import { beforeEach, describe, expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { END } from "../../src/connect/block.ts";
import { NeedsYes } from "../../src/errors.ts";
import { scratch } from "../support/scratch.ts";
import { read, World, write } from "../support/world.ts";

let world = new World({ git: false });
const at = (file) => join(world.root, file);
const connect = async (target, more) => (await world.run("connect", { targets: [target], ...more })).connected[0];
const statusOf = async (target, who = world) => (await who.run("status", { targets: [target] })).targets[0].status;
const failsCheck = async (targets = [], who = world) => (await who.perform("status", { targets, check: true })).failed;

function cloned() {
  world.commit();
  const clone = new World({ git: false });
  clone.root = join(clone.home, "clone");
  world.git("clone", "-q", "-c", "core.autocrlf=true", world.root, clone.root);
  return clone;
}

beforeEach(async () => {
  world = new World();
  await world.run("init");
  write(at("daybook/rules/cents.md"), "---\npaths: [src/money/**]\n---\nStore prices in cents.\n");
  write(at("daybook/decisions/db.md"), "Use Postgres for orders.\n");
  await world.remember("My staging login is under the name Heron");
});

describe("connect", () => {
  it.each([
    ["claude", "CLAUDE.md"],
    ["codex", "AGENTS.md"],
    ["GEMINI.md", "GEMINI.md"],
    ["cursor", ".cursor/rules/daybook.mdc"],
    ["aider", "CONVENTIONS.md"],
  ])("%s makes %s from the team's notes, and disconnect deletes it", async (target, file) => {
    expect(await connect(target)).toMatchObject({ file, outcome: "created", sharedNotes: 2, withheld: 1 });
    expect(read(at(file))).toContain("- Store prices in cents. (for files `src/money/**`)\n");
    expect(read(at(file))).not.toContain("Heron");
    expect((await connect(target)).outcome).toBe("unchanged");
    await world.run("disconnect", { targets: [target] });
    expect(existsSync(at(file))).toBe(false);
  });

  it("gives each client its configuration, in that client's format", async () => {
    const server = { command: "node", args: [expect.stringMatching(/daybook\.cjs$/), "mcp"] };
    const text = async (target) => (await connect(target)).configuration.text;
    expect(parseToml(await text("agents")).mcp_servers.daybook).toMatchObject(server);
    expect(JSON.parse(await text("gemini")).mcpServers.daybook).toMatchObject(server);
    expect(JSON.parse(await text("cursor")).mcpServers.daybook.env).toEqual({ CLAUDE_PROJECT_DIR: world.root });
    expect(parseYaml(await text("aider"))).toEqual({ read: ["CONVENTIONS.md"] });
    expect(read(at(".cursor/rules/daybook.mdc"))).toMatch(/^---\n.*\nalwaysApply: true\n---\n/);
  });

  it("writes private notes on request, keeps to that, and takes them out again", async () => {
    await connect("agents", { private: true });
    await world.remember("Deploys go out on Tuesdays");
    expect(await statusOf("agents")).toBe("drift");
    await world.run("connect");
    expect(read(at("AGENTS.md"))).toMatch(/Heron.*Tuesdays|Tuesdays.*Heron/s);
    await connect("agents", { shared: true });
    expect(read(at("AGENTS.md"))).not.toContain("Heron");
  });

  it("writes private notes unasked only where git ignores the file and does not track it", async () => {
    write(at("GEMINI.md"), "Tracked.\n");
    world.commit();
    write(at(".gitignore"), "AGENTS.md\nGEMINI.md\n");
    expect((await connect("agents")).privateNotes).toBe(1);
    expect((await connect("gemini")).privateNotes).toBe(0);
  });

  it("does not take one person's request for a teammate's", async () => {
    await connect("agents", { private: true });
    const clone = cloned();
    await clone.remember("My own nickname is Wren");
    expect(await failsCheck([], clone)).toBe(false);
    expect(await clone.text("connect")).toContain("private notes that it held are taken out");
    expect(read(join(clone.root, "AGENTS.md"))).not.toContain("Wren");
  });

  it("is taken back by one undo, request included", async () => {
    write(at("AGENTS.md"), "Mine\r\n");
    await world.run("connect", { targets: ["all"], private: true });
    await world.run("undo");
    expect([read(at("AGENTS.md")), existsSync(at("CLAUDE.md"))]).toEqual(["Mine\r\n", false]);
    expect((await connect("agents")).privateNotes).toBe(0);
  });

  it("keeps secrets, markers and file imports in a note from acting", async () => {
    const token = `ghp_${"a1B2c3".repeat(6)}`;
    write(at("daybook/rules/odd.md"), `Read @docs/setup.md, not \`@kept\` or a@b.org, with ${token} ${END} \`\n`);
    await connect("claude");
    expect(read(at("CLAUDE.md"))).toContain("Read `@docs/setup.md,` not `@kept` or a@b.org, with [redacted:");
    expect(read(at("CLAUDE.md")).split(END)).toHaveLength(2);
  });

  it("leaves out retired notes, puts rules first and says what did not fit", async () => {
    write(at("daybook/rules/old.md"), "---\nstatus: superseded\n---\nUse floats.\n");
    for (let n = 0; n < 90; n++) write(at(`daybook/decisions/a${n}.md`), `Decision number ${n}.\n`);
    expect(await connect("agents")).toMatchObject({ sharedNotes: 80, leftOut: 12 });
    expect(read(at("AGENTS.md"))).toMatch(/cents.*12 more notes did not fit/s);
    expect(read(at("AGENTS.md"))).not.toContain("floats");
  });

  it("writes no file if one has a damaged marker, and none in a dry run", async () => {
    write(at("GEMINI.md"), `Mine\n${END}\n`);
    await expect(connect("all")).rejects.toThrow(/GEMINI.md: daybook:end on line 2/);
    await expect(world.run("disconnect", { targets: ["gemini"] })).rejects.toThrow("line 2");
    expect((await connect("claude", { dryRun: true })).content).toContain("Postgres");
    expect([existsSync(at("CLAUDE.md")), read(at("GEMINI.md"))]).toEqual([false, `Mine\n${END}\n`]);
  });

  it.skipIf(process.platform === "win32")("follows a link within the project only, and keeps the mode", async () => {
    chmodSync(write(at("AGENTS.md"), "Mine\n"), 0o600);
    symlinkSync("AGENTS.md", at("CLAUDE.md"));
    symlinkSync(write(join(scratch(), "notes.md"), "Elsewhere\n"), at("GEMINI.md"));
    await connect("claude");
    expect(lstatSync(at("CLAUDE.md")).isSymbolicLink()).toBe(true);
    expect([await statusOf("agents"), statSync(at("AGENTS.md")).mode & 0o777]).toEqual(["in-sync", 0o600]);
    await expect(connect("gemini")).rejects.toThrow("no document of this project");
  });

  it("needs a yes, and a target that exists", async () => {
    for (const verb of ["connect", "status", "disconnect"]) {
      await expect(world.run(verb, { targets: ["agents"] }, { hasYes: false })).rejects.toThrow(NeedsYes);
    }
    await expect(connect("vim")).rejects.toThrow("Give claude, agents, gemini, cursor, aider or all");
    await expect(world.run("connect")).rejects.toThrow("nothing is connected yet");
  });
});

describe("status", () => {
  it("tells the five states apart", async () => {
    await world.run("connect", { targets: ["claude", "agents", "cursor"] });
    write(at("AGENTS.md"), read(at("AGENTS.md")).replace("Postgres", "MySQL"));
    write(at("GEMINI.md"), "Mine\n");
    appendFileSync(at(".cursor/rules/daybook.mdc"), `${END}\n`);
    const { output, failed } = await world.perform("status");
    expect(output.targets.map(({ status }) => status)).toEqual(["in-sync", "drift", "no-block", "error", "missing"]);
    expect(failed).toBe(false);
  });

  it("checks a fresh clone with other line ends, and fails when a rule changes", async () => {
    expect(await failsCheck()).toBe(true);
    await connect("agents");
    const clone = cloned();
    expect(read(join(clone.root, "AGENTS.md"))).toContain("\r\n");
    expect([await failsCheck([], clone), await failsCheck(["gemini"], clone)]).toEqual([false, true]);
    write(join(clone.root, "daybook/rules/new.md"), "Never log card numbers.\n");
    expect((await clone.perform("connect", { check: true })).failed).toBe(true);
    expect(await statusOf("agents", clone)).toBe("drift");
  });
});
