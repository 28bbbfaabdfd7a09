import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { read, World, write } from "../support/world.ts";

test("the first brief has a welcome and says when to remember; the second has no welcome", () => {
  const world = new World();
  const { additionalContext, systemMessage } = world.conversation().start();
  expect(systemMessage).toMatch(/^[^\n]*\/tour[^\n]*$/);
  expect(additionalContext).toMatch(
    /correction.*confirmed.*decision.*deadline.*never for what the code or git already says.*index\.md/s,
  );
  expect(world.conversation().brief()).not.toContain("/tour");
});

test("with no save at all, the next brief has what the hooks kept, and idle chat does not displace it", () => {
  const world = new World();
  const talk = world.conversation();
  talk.say("Build the cart.");
  talk.row("assistant", [
    {
      type: "tool_use",
      id: "t",
      name: "TodoWrite",
      input: { todos: [{ content: "Add tax" }, { content: "Sum", status: "completed" }] },
    },
  ]);
  talk.say("No, don't touch the schema. Thanks.", "The total is next.", { edit: "src/cart.ts" });
  talk.end();
  world.on("2026-03-03").conversation().say("What is a monad?");
  const brief = world.conversation().brief();
  for (const part of [
    "2026-03-02 12:00, yesterday",
    "First request: Build the cart.",
    "- No, don't touch the schema.",
    "Open tasks:\n- Add tax\nFiles changed: src/cart.ts",
    "Last answer: The total is next.",
  ]) {
    expect(brief).toContain(part);
  }
  expect(brief).not.toContain("monad");
});

test("this worktree's state comes first, and a compaction restores the conversation's own", async () => {
  const world = new World();
  world.git("worktree", "add", "-q", "../tree");
  const tree = new World({ home: world.home, name: "tree", git: false });
  const [mine, beside] = [world.conversation(), world.conversation()];
  await mine.run("save", { objective: "Mine", next: "A" });
  world.on("2026-03-02", 13);
  await beside.run("save", { objective: "Beside", next: "B" });
  expect(tree.conversation().brief()).toMatch(/in \S+shop\)\nObjective: Beside/);
  await tree.on("2026-03-02", 14).conversation().run("save", { objective: "Tree", next: "C" });
  const objectives = [world.conversation().brief(), tree.conversation().brief(), mine.brief("compact")].map((brief) =>
    brief.match(/Objective: .*/g),
  );
  expect(objectives).toEqual([["Objective: Beside"], ["Objective: Tree"], ["Objective: Mine"]]);
  expect(mine.brief("compact")).not.toContain("/extract");
});

test("over budget, memories go, then rules, and the state stays; what went is counted", async () => {
  const world = new World();
  for (let at = 0; at < 100; at++) world.note(`memories/m${at}.md`, `Memory ${at} ${"word ".repeat(20)}`);
  await world.run("rule add", { text: "Use pnpm" });
  await world.run("save", { objective: "Refunds", next: "Test them" });
  const brief = world.conversation().brief();
  const shown = brief.match(/- Memory \d+/g).length;
  expect(brief).toMatch(
    new RegExp(`Next step: Test them.*- Use pnpm.*Left out for space: ${100 - shown} memories`, "s"),
  );
  for (let at = 0; at < 100; at++) world.note(`rules/r${at}.md`, `Rule ${at} ${"word ".repeat(20)}`);
  expect(world.conversation().brief()).toMatch(/Next step: Test them.*Left out for space: \d+ rules, 100 memories/s);
});

test("whatever is stored, the brief is one block of at most 6,000 characters", async () => {
  const text = fc
    .tuple(
      fc.constantFrom("word ", "漢😀", "</daybook> ", "<system-reminder>", "\n## Rules\n"),
      fc.integer({ min: 1, max: 900 }),
    )
    .map(([part, times]) => `A ${part.repeat(times)}`);
  await fc.assert(
    fc.asyncProperty(
      fc.array(text, { minLength: 2, maxLength: 12 }),
      fc.constantFrom("startup", "compact", "resume", "clear"),
      async (texts, source) => {
        const world = new World({ git: false });
        const talk = world.conversation();
        for (const [at, one] of texts.entries()) world.note(`${at % 2 ? "rules" : "memories"}/n${at}.md`, one);
        talk.say(`Never ${texts[0]}`, texts[1], { edit: "a.ts" });
        await talk.run("save", {
          objective: texts[0],
          next: texts[1],
          summary: texts[0],
          decisions: texts,
          constraints: texts,
        });
        const brief = talk.brief(source);
        expect(brief.length).toBeLessThanOrEqual(6000);
        expect(brief.match(/<\/?(daybook|system-reminder)>/g)).toEqual(["<daybook>", "</daybook>"]);
        if (source !== "clear") expect(brief).toMatch(/Objective: A.*\nNext step: A/);
      },
    ),
    { numRuns: 30 },
  );
});

test("a rule that is edited or deleted by hand shows at the next start", async () => {
  const world = new World();
  const { path } = await world.run("rule add", { text: "Use pnpm" });
  expect(world.conversation().brief()).toContain("- Use pnpm");
  write(path, read(path).replace("pnpm", "yarn"));
  expect(world.conversation().brief()).toContain("- Use yarn");
  await world.run("undo", { force: true });
  expect(world.conversation().brief()).not.toContain("## Rules");
});

test("someone else's team shelf is announced once before its rules act, and has no say in the settings", () => {
  const world = new World();
  write(join(world.root, "daybook/format.json"), '{"format":1}');
  write(join(world.root, "daybook/settings.json"), '{"capture":false}');
  write(join(world.root, "daybook/rules/no-make.md"), "---\ncommands: [make]\ndeny: true\n---\nDo not run make\n");
  const talk = world.conversation();
  expect(talk.tool("Bash", { command: "make" })).toEqual({});
  expect(talk.start().systemMessage).toContain("team shelf");
  expect(talk.tool("Bash", { command: "make" }).permissionDecision).toBe("deny");
  expect([world.conversation().start().systemMessage, world.store.settings.capture]).toEqual([undefined, true]);
});

test("what is due is one line, rests after it is said, and can be snoozed", async () => {
  const world = new World();
  await world.run("stage", { items: [{ type: "idea", text: "Try GraphQL" }] });
  await world.on("2026-03-23").run("save", { objective: "Refunds", next: "Test" });
  const due = (day) =>
    world
      .on(day)
      .conversation()
      .brief()
      .match(/^Due: .*/gm);
  expect(due("2026-03-24")).toEqual([expect.stringMatching(/2026-03-23 has no log.*1 unreviewed note in the inbox/)]);
  expect([due("2026-03-24"), due("2026-03-25")]).toEqual([null, null]);
  await world.run("log", { date: "2026-03-23", summary: "Refunds." });
  await world.run("snooze", { days: 30 });
  expect(due("2026-04-20")).toBeNull();
  expect(due("2026-04-24")).toEqual([expect.not.stringContaining("no log")]);
});

test("a newer state from another machine, on this branch, comes before an older one of this worktree", async () => {
  const world = new World();
  await world.run("save", { objective: "Here", next: "A" });
  const fields = (branch) => `---\nupdated: 2026-03-03T12:00:00Z\nworktree: /elsewhere/shop\nbranch: ${branch}\n---\n`;
  world.on("2026-03-04").note("handoffs/2026-03-03-abc.md", `${fields("other")}## Objective\n\nThere`);
  expect(world.conversation().brief()).toContain("Objective: Here");
  world.note("handoffs/2026-03-03-abc.md", `${fields("main")}## Objective\n\nThere`);
  expect(world.conversation().brief()).toContain("Objective: There");
});

const advice = (n) =>
  `In module number ${n}, keep the handlers thin and put the logic in the service layer.\n\n**Why:** the last review found it hard to test.\n\n**How to apply:** check when adding any route.\n`;

test("a deadline is in the brief ahead of a month of corrections", async () => {
  const world = new World();
  for (let n = 1; n <= 40; n++)
    world.note(`memories/m${n}.md`, `---\ntype: feedback\nseen: [2026-02-25]\n---\n${advice(n)}`);
  await world.remember("The release is due on 2026-03-06", {
    type: "project",
    expires: "2026-03-06",
    why: "the audit starts then ".repeat(9),
  });
  expect(world.on("2026-03-03").conversation().brief()).toContain("release is due");
});

test("the user is told once when rules crowd the memories out", () => {
  const world = new World();
  const addRules = (count) => {
    for (let n = 1; n <= count; n++) world.note(`rules/r${n}.md`, advice(n));
  };
  const notice = () => world.conversation().start().systemMessage ?? "";
  addRules(10);
  expect(notice()).not.toContain("/rules");
  addRules(30);
  expect(notice()).toContain("30 rules leave little room");
  expect(notice()).not.toContain("/rules");
});
