import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commitAll, plant, run, snapshotOf, survey, TOKEN } from "./support.ts";

const diff = async (input, cwd = ".") => (await run("diff", input, cwd)).output;

test("each kind of change between two snapshots", async () => {
  const before = { gone: "1\n2\n", edit: "a\nb\n", old: "moves\n", ends: "x\n", run: "x", same: "x", bin: "\0\0\x01" };
  const after = {
    fresh: "3\n",
    edit: "a\nc\nd\n",
    new: "moves\n",
    ends: "x\r\n",
    run: { executable: "x" },
    same: "x",
    bin: "\0\0\x02",
  };
  const result = await diff({
    before: await snapshotOf(plant(before)),
    after: await snapshotOf(plant(after), {}, "s.pdf"),
  });
  expect(result.unchanged).toBe(1);
  expect(result.changes).toMatchObject([
    { path: "bin", status: "modified", note: "binary" },
    { path: "edit", status: "modified", added: 2, removed: 1 },
    { path: "ends", note: "line ends or encoding" },
    { path: "fresh", status: "added", added: 1 },
    { path: "gone", status: "removed", removed: 2 },
    { path: "new", status: "renamed", from: "old" },
    { path: "run", note: "file became executable" },
  ]);
});

test("git can apply the patch", async () => {
  const many = (word) => Array.from({ length: 2000 }, (_, at) => `${word} ${at}\n`).join("");
  const root = plant({ gone: "1\n2", edit: "a\nb\n", filled: "", rewritten: many("old") });
  const after = plant({ fresh: "3\n", edit: "a\nc", filled: "x\n", rewritten: many("new") });
  const { changes } = await diff({ before: await snapshotOf(root), after, patch: true });
  execFileSync("git", ["apply"], { cwd: root, input: changes.map(({ patch }) => `${patch}\n`).join("") });
  expect(survey(root)).toEqual(survey(after));
});

test("against the working tree, a redacted secret, an excluded file and the snapshot itself are no change", async () => {
  const root = plant({ "a.js": `use("${TOKEN}");\n`, "b.md": "x" });
  await run("create", { output: "s.pfm", exclude: ["*.md"] }, root);
  expect(await run("diff", { before: "s.pfm", check: true }, root)).toMatchObject({
    failed: false,
    output: { changes: [] },
  });

  plant({ "a.js": `use("${TOKEN}");\nmore("${TOKEN}");\n` }, root);
  const { text, failed } = await run("diff", { before: "s.pfm", check: true, patch: true }, root);
  expect(failed).toBe(true);
  expect(text).toContain('+more("[redacted:github-token]");');
  expect(text).not.toContain(TOKEN);
});

test("a snapshot of a subfolder is compared with that subfolder", async () => {
  const root = plant({ "src/a": "x", other: "y" });
  commitAll(root);
  const before = await snapshotOf(root, { folder: "src" });
  expect(await diff({ before }, join(root, "src"))).toMatchObject({ changes: [], unchanged: 1 });
});

test("a file that one side did not select is not called removed", async () => {
  const root = plant({ "a.js": "x", "b.md": "y" });
  const result = await diff({ before: await snapshotOf(root), after: await snapshotOf(root, { include: ["*.js"] }) });
  expect(result).toMatchObject({ changes: [], notCompared: ["b.md"] });
});

test("equal files that moved, and one whose secret was redacted, are renames", async () => {
  const filesIn = (folder) => plant({ [`${folder}/a`]: "x", [`${folder}/b`]: "x", [`${folder}/key`]: TOKEN });
  const { changes } = await diff({ before: await snapshotOf(filesIn("old")), after: filesIn("new") });
  expect(changes).toMatchObject(["a", "b", "key"].map((name) => ({ path: `new/${name}`, from: `old/${name}` })));
});

test("the files of a folder that was left out are not called removed", async () => {
  const root = plant({ "memory/note.md": "x", code: "y" });
  const { output } = await run("diff", { before: await snapshotOf(root) }, root, {
    DAYBOOK_HOME: join(root, "memory"),
  });
  expect(output).toMatchObject({ changes: [], notCompared: ["memory/note.md"] });
});
