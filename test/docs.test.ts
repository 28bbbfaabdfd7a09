import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT } from "../scripts/host/claude.ts";
import { read } from "./support/world.ts";

const PAGES = readdirSync(join(CHECKOUT, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

test("the README lists every page, and every link between pages leads somewhere", () => {
  expect(PAGES.filter((page) => !read(join(CHECKOUT, "README.md")).includes(`(${page})`))).toEqual([]);
  const broken = ["README.md", ...PAGES].flatMap((page) =>
    [
      ...read(join(CHECKOUT, page))
        .replace(/```.*?```|`[^`\n]*`/gs, "")
        .matchAll(/\]\((?!http|#)([^)#]+)/g),
    ]
      .map(([, target]) => join(dirname(page), target))
      .filter((path) => !existsSync(join(CHECKOUT, path))),
  );
  expect(broken).toEqual([]);
});
