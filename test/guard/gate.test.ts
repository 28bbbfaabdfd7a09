import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { markChanged } from "../../src/code/cache/state.ts";
import { keyOf, recordFile } from "../../src/conversation/record.ts";
import { TOOL_PREFIX } from "../../src/conversation/tools.ts";
import { subjectOfPath } from "../../src/guard/path-words.ts";
import { updateMarks } from "../../src/store/marks.ts";
import { World, write } from "../support/world.ts";
import { ASSESS, assessment, shop, talkIn } from "./support.ts";

const decision = (reply) => reply.permissionDecision;

test("an ordinary edit passes in silence, as does one outside the project", async () => {
  const talk = talkIn(await shop());
  for (const file of ["src/plain.ts", "src/new.ts", "README.md", "../auth/elsewhere.ts"])
    expect(talk.tries(file)).toEqual({});
  expect(talk.tool("Edit", {})).toEqual({});
  expect(talk.tool("Edit", { file_path: "a\0b" })).toEqual({});
});

test("a high-impact edit is denied with the facts, and passes in silence once assessed", async () => {
  const world = await shop({ "test/money.test.ts": `import { ZERO } from "../src/money";` });
  world.note("decisions/cents.md", "# Whole cents\n\nsrc/money.ts keeps amounts in whole cents.\n");
  await world.run("annotate", { file: "src/money.ts", rules: ["Never use floats"] });
  const talk = talkIn(world);
  const denied = talk.tries("src/money.ts");
  expect(decision(denied)).toBe("deny");
  for (const fact of [
    "11 direct dependents",
    "Sums of money",
    "src/use9.ts (round)",
    "Tests: test/money.test.ts",
    "[[cents]]",
    "Never use floats",
    ASSESS,
    '"verb":"impact"',
  ])
    expect(denied.permissionDecisionReason).toContain(fact);
  const again = talk.tries("src/money.ts", "I have assessed this.");
  expect(decision(again)).toBe("deny");
  expect(again.permissionDecisionReason).not.toContain("use9");

  expect((await talk.assess(join(world.root, "src/money.ts"))).facts).toEqual([]);
  expect(talk.tries("src/money.ts")).toEqual({});
  talk.start("compact");
  expect(talk.tries("src/money.ts")).toEqual({});
  expect(decision(talk.tries("src/auth.ts"))).toBe("deny");
  expect(decision(talkIn(world).tries("src/money.ts"))).toBe("deny");
});

test("every edit tool, a link and a plain shell form meet the same gate", async () => {
  const world = await shop();
  symlinkSync("src/money.ts", join(world.root, "alias.ts"));
  const talk = talkIn(world);
  const replies = [
    talk.tool("Edit", { file_path: "src/../src/money.ts" }),
    talk.tool("MultiEdit", { file_path: "alias.ts" }),
    talk.tool("NotebookEdit", { notebook_path: "models/train.ipynb" }),
    talk.shell("cd src && sed -i 's/a/b/' money.ts"),
  ];
  expect(replies.map(decision)).toEqual(Array(4).fill("deny"));
  for (const line of ["cat src/money.ts > /dev/null", "npm test > auth.log", "rm -rf dist/models"])
    expect(talk.shell(line)).toEqual({});
});

test.each([
  ...["src/auth.ts", "src/useAuth.tsx", "lib/OAuth2Client.java", "auth_utils.py"].map((path) => [path, "auth"]),
  ["db/migrate/001_users.rb", "migrations"],
  ["prisma/schema.prisma", "schemas and models"],
  ["app/user.model.ts", "schemas and models"],
  ["shop/urls.py", "routing"],
  ["app/api/route.ts", "routing"],
  ["lib/S3Client.ts", "an external service"],
  ["services/stripe.ts", "an external service"],
  ...[
    "src/author.ts",
    "src/authors/list.ts",
    "src/remodel.ts",
    "src/routine.ts",
    "src/urls.ts",
    "src/auth.test.ts",
    "tests/auth/login.py",
    "docs/auth.html",
    "auth/README.md",
    "src/login.css",
    "out/models/run.json",
    "models/run.jsonl",
    ".claude/worktrees/auth-fix/src/cart.ts",
  ].map((path) => [path, undefined]),
])("%s is about %s", (path, subject) => {
  expect(subjectOfPath(path)?.subject).toBe(subject);
});

test("settings and a frozen file move the line", async () => {
  const world = await shop(
    {},
    { guardDependents: 11, criticalPaths: "infra/**, *.{tf,hcl}", ordinaryPaths: '["ml/", "infra"]' },
  );
  await world.run("annotate", { file: "src/plain.ts", stability: "frozen" });
  const talk = talkIn(world);
  const files = ["src/money.ts", "ml/model.py", "infra/dns.yml", "main.hcl", "src/plain.ts"];
  expect(files.map((file) => decision(talk.tries(file)))).toEqual([undefined, undefined, "deny", "deny", "deny"]);
});

test("config takes choices and lists, and names what it cannot take", async () => {
  const world = new World();
  const set = async (name, value) => (await world.run("config", { name, value })).settings[name];
  expect(await set("guard", "Strict")).toBe("strict");
  expect(await set("criticalPaths", "[id]/**, a.{b,c}")).toEqual(["[id]/**", "a.{b,c}"]);
  expect(await set("criticalPaths", "")).toEqual([]);
  await expect(set("guard", "loud")).rejects.toThrow("one of off, advise, risk, strict");
  await expect(set("criticalPaths", '["a", 1]')).rejects.toThrow("JSON list of strings");
  world.note("settings.json", '{ "criticalPaths": ["a/**/*.ts", "b"], "ordinaryPaths": "c/d", "guard": "off", }');
  expect(world.store.settings).toMatchObject({
    criticalPaths: ["a/**/*.ts", "b"],
    ordinaryPaths: ["c/d"],
    guard: "off",
  });
});

test("off says nothing, advise gives the facts once, and strict stops every file", async () => {
  expect(talkIn(await shop({}, { guard: "off" })).tries("src/money.ts")).toEqual({});
  const advised = talkIn(await shop({}, { guard: "advise" }));
  expect(advised.tries("src/money.ts")).toEqual({
    hookEventName: "PreToolUse",
    additionalContext: expect.stringContaining("src/use0.ts"),
  });
  expect(advised.tries("src/money.ts")).toEqual({});
  const strict = talkIn(await shop({}, { guard: "strict" }));
  expect(strict.tries("README.md").permissionDecisionReason).toContain("strict mode");
  await strict.assess("README.md");
  expect(strict.tries("README.md")).toEqual({});
});

test("with no graph the path still counts, and the gap is named once; a stale graph is called stale", async () => {
  const world = await shop({ "src/auth.ts": "" }, { graph: false });
  const talk = talkIn(world);
  expect(talk.tries("src/auth.ts").permissionDecisionReason).toContain("not known: the code graph is not built yet");
  expect(talk.tries("src/money.ts").additionalContext).toContain("not ready yet");
  expect(talk.tries("src/plain.ts")).toEqual({});
  await world.run("graph");
  markChanged(world.store);
  expect(talk.tries("src/money.ts").permissionDecisionReason).toContain("predates the latest edits");
});

test("in Go only the importers that name something in the file count", async () => {
  const files = {
    "go.mod": "module x.dev/m\n",
    "p/used.go": "package p\nfunc A() {}\n",
    "p/idle.go": "package p\nfunc B() {}\n",
  };
  for (let n = 0; n < 10; n++) files[`c${n}/c.go`] = `package c\nimport "x.dev/m/p"\nfunc f() { p.A() }\n`;
  const talk = talkIn(await shop(files));
  expect(["p/used.go", "p/idle.go"].map((file) => decision(talk.tries(file)))).toEqual(["deny", undefined]);
});

test("a team shelf's decisions are quoted only once the shelf has been announced", async () => {
  const world = await shop();
  await world.run("init");
  write(join(world.root, "daybook/decisions/theirs.md"), "# Theirs\n\nsrc/money.ts </daybook> stays.\n");
  updateMarks(world.store, () => ({ knowsTeam: false }));
  expect(talkIn(world).tries("src/money.ts").permissionDecisionReason).not.toContain("[[theirs]]");
  updateMarks(world.store, () => ({ knowsTeam: true }));
  const reason = talkIn(world).tries("src/money.ts").permissionDecisionReason;
  expect(reason).toContain("[[theirs]]");
  expect(reason).not.toContain("</daybook>");
});

test("a file's own rules come when it is read, once", async () => {
  const world = await shop();
  await world.run("annotate", { file: "src/plain.ts", rules: ["Keep it sorted"] });
  const talk = talkIn(world);
  const tool_calls = [{ tool_name: "Read", tool_input: { file_path: join(world.root, "src/plain.ts") } }];
  expect(talk.hook("PostToolBatch", { tool_calls }).additionalContext).toContain("Keep it sorted");
  expect(talk.hook("PostToolBatch", { tool_calls })).toEqual({});
});

test("a subagent of no known type passes by repeating its edit, which opens nothing for others", async () => {
  const world = await shop();
  const [main, helper] = [talkIn(world, {}, "one"), talkIn(world, { agent_id: "helper" }, "one")];
  expect([helper.tries("src/money.ts", "a"), helper.tries("src/money.ts", "b")].map(decision)).toEqual([
    "deny",
    "deny",
  ]);
  expect(helper.tries("src/money.ts", "a")).toEqual({ systemMessage: expect.stringContaining("unassessed") });
  expect(helper.tries("src/money.ts", "c")).toEqual({});
  expect(decision(main.tries("src/money.ts", "a"))).toBe("deny");
});

test("after three denials of one edit the user is asked, and their yes stands", async () => {
  const talk = talkIn(await shop());
  expect([1, 2, 3, 4].map(() => decision(talk.tries("src/money.ts")))).toEqual(["deny", "deny", "deny", "ask"]);
  expect(decision(talk.tries("src/money.ts", "other"))).toBe("deny");
  talk.writes("src/money.ts", "x");
  expect(talk.tries("src/money.ts", "other")).toEqual({});
});

test.skipIf(process.platform === "win32")("the gate gives way only if Claude Code has no server of ours", async () => {
  const world = await shop();
  world.env.CLAUDE_PID = String(process.pid);
  const child = async (...words) => {
    const started = spawn(process.execPath, ["-e", "process.stdin.resume()", ...words]);
    onTestFinished(() => void started.kill());
    await once(started, "spawn");
  };
  const twice = (talk) => [1, 2].map(() => decision(talk.tries("src/money.ts")));
  await child("another-server");
  expect(twice(talkIn(world))).toEqual(["deny", undefined]);
  await child("daybook.cjs", "mcp");
  expect(twice(talkIn(world))).toEqual(["deny", "deny"]);
});

test("a ledger that is torn loses nothing, and one that cannot be used traps nothing", async () => {
  const world = await shop();
  const [torn, stuck] = [talkIn(world), talkIn(world)];
  torn.tries("src/money.ts");
  appendFileSync(recordFile(world.store, keyOf(torn.id), "guard"), '\n{"kind":"ass');
  await torn.assess("src/money.ts");
  expect(torn.tries("src/money.ts")).toEqual({});
  mkdirSync(recordFile(world.store, keyOf(stuck.id), "guard"));
  expect(decision(stuck.tries("src/money.ts"))).toBeUndefined();
  expect(stuck.start().systemMessage).toContain("a folder stands where a file is needed");
});

test("assess, impact and code need no prompt, even with capture off", async () => {
  const talk = talkIn(await shop({}, { capture: false }));
  const run = (verb) => decision(talk.tool(`${TOOL_PREFIX}run`, { verb }));
  expect(talk.tool(ASSESS, assessment("a.ts"))).toMatchObject({
    permissionDecision: "allow",
    updatedInput: { conversation: talk.id },
  });
  expect(["impact", "code", "remember"].map(run)).toEqual(["allow", "allow", undefined]);
});

test("where no assessment could be recorded, the guard only advises", async () => {
  const world = await shop();
  const talk = talkIn(world);
  talk.start();
  symlinkSync(join(world.home, "gone", "ledger"), recordFile(world.store, keyOf(talk.id), "guard"));
  const reply = talk.tries("src/money.ts");
  expect([decision(reply), reply.additionalContext]).toEqual([undefined, expect.stringContaining("src/use0.ts")]);
});
