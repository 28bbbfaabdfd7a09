import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openSnapshot } from "../../src/snapshot/open.ts";
import { commitAll, plant, run, snapshotOf } from "./support.ts";

const packed = async (root, input) =>
  (await openSnapshot(await snapshotOf(root, input), {})).files.map(({ path }) => path);

describe.each([
  ["in a repository", commitAll],
  ["without git", () => {}],
])("%s", (_, prepare) => {
  test("nested .gitignore files count, with their exceptions", async () => {
    const root = plant({
      ".gitignore": "*.log\r\n/build/\r\n",
      "a.log": "",
      "build/x": "",
      "src/.gitignore": "!keep.log\nlocal/\n",
      "src/build/y": "",
      "src/keep.log": "",
      "src/local/z": "",
    });
    prepare(root);
    expect(await packed(root)).toEqual([".gitignore", "src/.gitignore", "src/build/y", "src/keep.log"]);
  });

  test("a link to a folder is packed as a link, and not followed", async () => {
    const root = plant({ out: { link: plant({ file: "outside words" }) } });
    prepare(root);
    expect(await packed(root)).toEqual(["out"]);
  });
});

test("untracked files and nested repositories are in; deleted files are not", async () => {
  const root = plant({ ".gitignore": "*.log\n", gone: "", "src/a": "", "src/a.log": "" });
  commitAll(root)("add", "-f", "src/a.log");
  rmSync(join(root, "gone"));
  commitAll(plant({ inner: "" }, join(root, "vendor")));
  plant({ "src/new": "", "src/new.log": "" }, root);
  expect(await packed(root)).toEqual([".gitignore", "src/a", "src/a.log", "src/new", "vendor/inner"]);
  expect(await packed(root, { folder: "src" })).toEqual(["a", "a.log", "new"]);
});

test("a tracked folder that has become a link is not read through", async () => {
  const root = plant({ "docs/file": "inside" });
  commitAll(root);
  rmSync(join(root, "docs"), { recursive: true });
  plant({ docs: { link: plant({ file: "outside words" }) } }, root);
  expect(await packed(root)).toEqual(["docs"]);
});

test("presets and includes add up, and excludes win", async () => {
  const root = plant({ "a.py": "", "b.ts": "", "c.go": "", "d.md": "", "pyproject.toml": "", "tests/t.py": "" });
  expect(await packed(root, { preset: ["python"], include: ["*.md"], exclude: ["tests"] })).toEqual([
    "a.py",
    "d.md",
    "pyproject.toml",
  ]);
  expect(await packed(root, { include: ["*.{ts,go},tests/**"] })).toEqual(["b.ts", "c.go", "tests/t.py"]);
});

test("a snapshot never swallows itself or an earlier one", async () => {
  const root = plant({ a: "once only" });
  for (const output of ["one.md", "two.pdf", "three.pfm", "four.pfm", "four.pfm"]) {
    expect((await run("create", { output }, root)).output.files).toBe(1);
  }
  expect(readFileSync(join(root, "four.pfm"), "utf8")).toContain("three.pfm");
});

test("where git cannot be run, a subfolder still obeys the .gitignore above it", async () => {
  const root = plant({ ".gitignore": ".env\ndist/\n", "app/.env": "", "app/main": "", "dist/out": "" });
  commitAll(root);
  for (const folder of ["app", "dist"]) {
    expect((await run("create", { folder, output: `${folder}.pfm` }, root, { PATH: "" })).output.files).toBe(1);
  }
});

test("Daybook's own home is not packed with a folder around it", async () => {
  const root = plant({ a: "", "memory/user/note.md": "private" });
  const { output } = await run("create", { output: "s.pfm" }, root, { DAYBOOK_HOME: join(root, "memory") });
  expect(output).toMatchObject({ files: 1, leftOut: [{ path: "memory/" }] });
});
