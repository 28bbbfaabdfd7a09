import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, PLUGIN } from "../scripts/host/claude.ts";
import { filesUnder, read } from "./support/world.ts";

const SOURCE = join(CHECKOUT, "src");
/** From the ground up. Whatever is not named is a job. */
const LAYERS = [
  ["errors.ts", "json.ts", "memo.ts", "progress.ts", "self.ts", "disk", "text", "search", "secrets", "wording"],
  ["pfm", "store", "launch.ts"],
  ["catalog", "conversation"],
  "jobs",
  ["verbs"],
  ["cli", "mcp", "web"],
];

function layerOf(path) {
  const [top] = relative(SOURCE, path).split(sep);
  const named = LAYERS.findIndex((names) => Array.isArray(names) && names.includes(top));
  return named < 0 ? LAYERS.indexOf("jobs") : named;
}

test("nothing imports from a layer above its own", () => {
  const imports = filesUnder(SOURCE).flatMap((path) =>
    [...read(path).matchAll(/(?:from |import\()"(\.[^"]+\.ts)"/g)].map(([, target]) => [
      path,
      join(path, "..", target),
    ]),
  );
  expect(imports.length).toBeGreaterThan(500);
  expect(imports.filter(([from, to]) => layerOf(to) > layerOf(from))).toEqual([]);
});

test("a hook's bundle loads only Node at its start, and plugin/ holds no third party's code", () => {
  for (const name of readdirSync(join(PLUGIN, "lib")).filter((file) => file.endsWith(".cjs"))) {
    const code = read(join(PLUGIN, "lib", name));
    expect(code, name).not.toMatch(/^\/\/ node_modules\//m);
    if (name.startsWith("hook-"))
      expect(code.match(/^var \w+ = (__toESM\()?require\("(?!node:)[^"]*"/gm), name).toBeNull();
  }
});
