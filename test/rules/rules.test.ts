import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { read, World, write } from "../support/world.ts";

describe("the starter rules", () => {
  const world = new World();
  beforeAll(async () => {
    expect((await world.run("rule starters")).starters.filter(({ isInstalled }) => isInstalled)).toEqual([]);
    const { starters } = await world.run("rule starters", { names: ["all"] });
    expect(starters.filter(({ text }) => !/^[A-Z][a-z ].*\.$/.test(text))).toEqual([]);
    await world.run("rule add", { text: "Generated files are not edited", paths: ["src/gen/**"], deny: true });
  });
  const decision = (command) => world.conversation().tool("Bash", { command }).permissionDecision;

  test.each([
    "git push --force",
    "git push origin main -f",
    "cd app && FOO=1 git -C . push --force origin",
    'bash -c "git push --force"',
    "sudo /usr/bin/git reset --hard HEAD~1",
    "git clean -fdx",
    "echo $(git push -f)",
    "echo x > src/gen/api.ts",
    "cd src && sed -i s/a/b/ gen/api.ts",
  ])("stop %s", (command) => expect(decision(command)).toBe("deny"));

  test.each([
    "git push",
    "git push --force-with-lease",
    'git commit -m "never git push --force"',
    "echo git push --force",
    "git stash push -f",
    "cat src/gen/api.ts",
    "cat <<EOF\ngit push --force\nEOF",
  ])("let %j through, and allow nothing themselves", (command) => expect(decision(command)).toBeUndefined());

  test.each(["a.test.ts", "web/b.spec.js", "tests/test_tax.py", "tax_test.go"])("speak of the test %s", (file) =>
    expect(world.conversation().tool("Edit", { file_path: file }).additionalContext).toContain("Do not loosen"),
  );

  test("stop an edit by any spelling of its path", () => {
    const { permissionDecisionReason } = world
      .conversation()
      .tool("Edit", { file_path: join(world.root, "src/x/../gen/api.ts") });
    expect(permissionDecisionReason).toContain("Generated files are not edited");
  });
});

test("a scoped rule stays out of the brief, arrives once when it comes up, and records its use", async () => {
  const world = new World();
  await world.run("rule add", { text: "Write a down step", keywords: ["migration"], paths: ["db/**"] });
  const talk = world.conversation();
  expect(talk.brief()).not.toContain("down step");
  expect((await world.run("rules", { query: "db/1.sql" })).rules).toMatchObject([{ lastUsed: null }]);
  expect(talk.say("Fix the footer").offered).toBeUndefined();
  expect(talk.say("Add two Migrations").offered).toContain("Rule: Write a down step");
  expect(talk.tool("Edit", { file_path: "db/1.sql" }).additionalContext).toBeUndefined();
  expect((await world.run("rules")).rules).toMatchObject([{ lastUsed: "2026-03-02" }]);
  expect((await world.run("rules", { query: "footer" })).rules).toEqual([]);
});

test("a pattern made to backtrack is only text", () => {
  const world = new World();
  world.note(
    "rules/slow.md",
    `---\ncommands: ["${"*a".repeat(200)}b", "(a+)+$"]\npaths: ["${"**/a*".repeat(90)}b", "${"{a,b}".repeat(90)}"]\ndeny: true\n---\nSlow`,
  );
  expect(world.conversation().tool("Bash", { command: `${"a".repeat(50_000)} > ${"a/".repeat(400)}c` })).toEqual({});
});

test("a rule is exported as a Claude Code rule or a skill, runs nothing there, and overwrites nothing", async () => {
  const world = new World();
  const { id } = await world.run("rule add", { text: "Never run !`rm -rf x` here", paths: ["*.sql", "db"] });
  const [rule] = (await world.run("rule export", { ids: [id] })).files;
  expect([rule, read(rule)]).toEqual([
    join(world.root, `.claude/rules/${id}.md`),
    '---\npaths: ["**/*.sql", "**/db", "**/db/**"]\n---\nNever run !`rm -rf x` here\n',
  ]);
  const [skill] = (await world.run("rule export", { ids: [id], to: "skill" })).files;
  expect(read(skill).split("\n---\n")).toEqual([
    expect.stringContaining(`name: ${id}`),
    "Never run ! `rm -rf x` here\n",
  ]);
  write(rule, "Mine");
  await expect(world.run("rule export", { ids: [id] })).rejects.toThrow(/--force/);
});

test("an exported rule keeps its exceptions, and all that is under a starred folder", async () => {
  const world = new World();
  const { id } = await world.run("rule add", { text: "Leave these", paths: ["db/*", "!*.md"] });
  const [rule] = (await world.run("rule export", { ids: [id] })).files;
  expect(read(rule)).toContain('paths: ["db/*", "db/*/**", "!**/*.md"]');
});

test("only what a rule stops is listed as denied, and a deny that stops nothing is reported", async () => {
  const world = new World();
  world.note("rules/a.md", "---\nkeywords: [deploy]\ndeny: true\n---\nNever deploy.\n");
  world.note("rules/b.md", "---\nkeywords: [release]\ncommands: [npm publish]\ndeny: true\n---\nNever publish.\n");
  const listing = await world.text("rules");
  expect(listing).toContain("[[a]] (project; for deploy;");
  expect(listing).toContain("[[b]] (project; denies npm publish; for release;");
  expect(world.conversation().start().systemMessage).toContain("deny stops nothing");
});

test("removing a folder is stopped by a rule on what is in it, and copying into it is not", async () => {
  const world = new World();
  await world.run("rule add", { text: "Keep these", paths: ["db/applied/*"], deny: true });
  const decision = (command) => world.conversation().tool("Bash", { command }).permissionDecision;
  const lines = ["rm -rf db", "git mv db/applied old", "cp a.txt db", "mv a.txt db", "rm -rf db/tmp"];
  expect(lines.map(decision)).toEqual(["deny", "deny", undefined, undefined, undefined]);
});

describe("a subagent", () => {
  const start = (talk, agent_id, agent_type = "Explore") =>
    talk.hook("SubagentStart", { agent_id, agent_type }).additionalContext;

  test("gets the rules with no scope once, unless it is a fork or there are none", async () => {
    const world = new World();
    const talk = world.conversation();
    await world.run("rule add", { text: "Write a down step", paths: ["db/**"] });
    expect(start(talk, "early")).toBeUndefined();
    await world.run("rule add", { text: "Never use any", why: "it hides faults" });
    talk.start();
    const told = start(talk, "a");
    expect(told).toMatch(/Never use any.*it hides faults/);
    expect(told).not.toContain("down step");
    expect([start(talk, "a"), start(talk, "b"), start(talk, "c", "fork")]).toEqual([undefined, told, undefined]);
  });

  test("loses reasons before rules, and is told how many did not fit", () => {
    const world = new World();
    const add = (from, to) => {
      for (let n = from; n < to; n++)
        world.note(
          `rules/r${n}.md`,
          `Keep the handlers of module ${n} thin and plain.\n\n**Why:** ${"so ".repeat(40)}\n`,
        );
    };
    add(0, 30);
    const some = start(world.conversation(), "a");
    expect([some.match(/Keep the handlers/g).length, some.includes("Why")]).toEqual([30, false]);
    add(30, 120);
    const many = start(world.conversation(), "b");
    expect(many).toContain(`Left out for space: ${120 - many.match(/Keep the handlers/g).length} rules`);
    expect(many.length).toBeLessThan(3200);
  });
});
