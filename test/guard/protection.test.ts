import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { shop, talkIn, writeAll } from "./support.ts";

const world = await shop({ "db/applied/001.sql": "", "keys/deep/a.pem": "", "tmp/001.sql": "", "tmp/b.txt": "" });
symlinkSync("db/applied/001.sql", join(world.root, "link.sql"));
symlinkSync("db/applied", join(world.root, "shortcut"));
for (const file of ["db/applied/001.sql", "*.pem", "src/money.ts"])
  await world.run("protect", { file, reason: "In production" });

const ASKS = {
  permissionDecision: "ask",
  permissionDecisionReason: expect.stringContaining("protected: In production"),
};

test.each(["db/applied/001.sql", "src/../db/applied/001.sql", "link.sql", "shortcut/../applied/001.sql", "new.pem"])(
  "an edit to %s asks the user",
  (file) => expect(talkIn(world).tries(file)).toMatchObject(ASKS),
);

test.each([
  "sed -i 's/a/b/' db/applied/001.sql",
  "sed -i '' -e 's/a/b/' link.sql",
  "echo x > db/applied/001.sql",
  "cd db && echo x >> applied/001.sql",
  "echo x | tee $PWD/db/applied/001.sql",
  "mv db/applied/001.sql tmp/",
  "mv tmp/001.sql db/applied",
  "cp tmp/*.sql db/applied/",
  "cp -t db/applied tmp/001.sql",
  "rm db/*/*.sql",
  "rm db/applied/{001,002}.sql",
  "(cd tmp && ls) && rm db/applied/001.sql",
  "cd tmp; cd -; rm link.sql",
  "cd -P db && rm applied/001.sql",
  "cp --target-directory=db/applied tmp/001.sql",
  "cp -r tmp/. db/applied",
  "git -c core.quotepath=off -C db rm applied/001.sql",
  "git restore --staged -W db/applied/001.sql",
  "rm -rf db",
  "rm -rf keys",
  "rm -rf ~/shop",
  "mv db old",
  "git -C db rm applied/001.sql",
  "git checkout HEAD~1 -- db/applied/001.sql",
  "dd if=tmp/b.txt of=link.sql",
  "bash -c 'rm shortcut/001.sql'",
])("`%s` asks the user", (line) => expect(talkIn(world).shell(line)).toMatchObject(ASKS));

test.each([
  "cat db/applied/001.sql",
  "sed 's/a/b/' db/applied/001.sql > tmp/out.sql",
  "cp db/applied/001.sql tmp/",
  "mv tmp/b.txt db/applied/",
  "rm -rf tmp",
  "cp -r tmp/. db",
  "(cd db/applied && ls); rm 001.sql",
  "rm shortcut",
  "git restore --staged db/applied/001.sql",
  'git commit -m "rm db/applied/001.sql"',
  "daybook config guard",
  "daybook protect a.ts --reason Mine",
])("`%s` passes", (line) => expect(talkIn(world).shell(line)).toEqual({}));

test("an assessment records the other files and lifts no protection, nor does a subagent's retry", async () => {
  const talk = talkIn(world, { agent_id: "helper" });
  expect(await talk.assess("src/money.ts", "src/auth.ts", "link.sql")).toMatchObject({
    recorded: ["src/auth.ts"],
    protected: [{ path: "src/money.ts" }, { path: "db/applied/001.sql" }],
  });
  for (const _ of [1, 2]) expect(talk.tries("src/money.ts")).toMatchObject(ASKS);
  expect(talk.tries("src/auth.ts")).toEqual({});
  expect((await talk.assess("link.sql")).changeset).toBeNull();
});

test("changing the protections or the guard's settings asks too", () => {
  const talk = talkIn(world);
  const replies = [
    talk.tool("Write", { file_path: world.path("files.ini") }),
    talk.tool("Edit", { file_path: world.path("settings.json") }),
    talk.shell(`sed -i d ${world.path("files.ini")}`),
    talk.shell("rm -rf ~/.daybook"),
    talk.shell("node '/a b/lib/daybook.cjs' protect link.sql --lift"),
    talk.shell("npx daybook config --user guard off"),
  ];
  expect(replies.map((reply) => reply.permissionDecision)).toEqual(Array(6).fill("ask"));
});

test.each(["off", "advise", "strict"])("a protection holds in the mode %s", async (guard) => {
  const own = await shop({}, { guard, graph: false });
  await own.run("protect", { file: "src/plain.ts", reason: "In production" });
  expect(talkIn(own).tries("src/plain.ts")).toMatchObject(ASKS);
});

test("a protection holds in another worktree of the repository", () => {
  const other = join(world.root, "..", "other tree");
  world.commit();
  execFileSync("git", ["worktree", "add", "-q", "--detach", other], { cwd: world.root });
  const edit = (file) => talkIn(world).tool("Write", { file_path: join(other, file) });
  expect(edit("src/money.ts")).toMatchObject(ASKS);
  expect(edit("src/plain.ts")).toEqual({});
});

test("only the user thaws a frozen file", async () => {
  const own = await shop({}, { graph: false });
  const unasked = (file, stability) => own.run("annotate", { file, stability }, { front: "mcp", hasYes: false });
  await unasked("src/plain.ts", "frozen");
  await unasked("src/money.ts", "stable");
  for (const file of ["src/plain.ts", "src", "*.ts"])
    await expect(unasked(file, "stable")).rejects.toThrow(/user's yes/);
  const lines = ["--clear", "--stability stable", "--stability frozen"].map((flag) => `daybook annotate src ${flag}`);
  expect(lines.map((line) => talkIn(own).shell(line).permissionDecision)).toEqual(["ask", "ask", undefined]);
});

describe("git commands that throw changes away", async () => {
  const world = await shop({ "db/001.sql": "one", "db/notes.txt": "", "docs/a.md": "", ".gitignore": ".env\n" });
  world.commit();
  for (const file of ["db/001.sql", ".env", "drafts/plan.md"])
    await world.run("protect", { file, reason: "In production" });
  const decision = (line) => talkIn(world).shell(line).permissionDecision;
  const reverting = ["git checkout -- db", "git checkout .", "git -C db restore .", "git checkout HEAD db/"];
  const resetting = ["git reset --hard", "git checkout -f main", "git restore -s HEAD db"];

  test("ask only when a protected file has something to lose", () => {
    writeAll(world, { "db/notes.txt": "changed" });
    expect([...reverting, ...resetting, "git clean -fdx"].filter(decision)).toEqual([]);
    writeAll(world, { "db/001.sql": "changed" });
    expect([...reverting, ...resetting].filter((line) => decision(line) !== "ask")).toEqual([]);
    const harmless = ["git checkout -- docs", "git checkout main", "git checkout -b db", "git restore --staged ."];
    expect([...harmless, "git reset", "cd docs && git restore ."].filter(decision)).toEqual([]);
  });

  test("clean asks about what its flags reach", () => {
    writeAll(world, { ".env": "x", "drafts/plan.md": "x" });
    const reaching = ["git clean -fd", "git clean -fx", "git clean -fX", "git clean -f drafts", "git clean -xdf"];
    expect(reaching.filter((line) => decision(line) !== "ask")).toEqual([]);
    const sparing = ["git clean -f", "git clean -ndx", "git clean -fdx docs", "git clean -fd -e drafts"];
    expect(sparing.filter(decision)).toEqual([]);
  });
});

test("brackets are a file's own name if it exists, and otherwise a choice of characters", async () => {
  const world = await shop({ "data[12].csv": "", "data1.csv": "", "db/001.sql": "", "app/[id]/page.tsx": "" });
  for (const file of ["data[12].csv", "db/00[12].sql", "app/[id]/*"]) await world.run("protect", { file, reason: "x" });
  const talk = talkIn(world);
  const files = ["data[12].csv", "data1.csv", "db/002.sql", "db/003.sql", "app/[id]/edit/page.tsx"];
  expect(files.map((file) => talk.tries(file).permissionDecision === "ask")).toEqual([true, false, true, false, true]);
  const lines = ["rm 'data[12].csv'", "rm db/0[0-9]1.sql", "echo x > app/[id]/new.tsx", "rm data[1].csv"];
  expect(lines.map((line) => talk.shell(line).permissionDecision)).toEqual(["ask", "ask", "ask", undefined]);
});
