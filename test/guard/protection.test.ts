import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { shop, talkIn } from "./support.ts";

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
