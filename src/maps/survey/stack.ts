import { familyOf, isTest } from "../../code/languages.ts";
import { textsOf } from "../../code/lists.ts";
import { folderOf, nameOf } from "../../code/paths.ts";
import type { Tree } from "../../code/resolve/tree.ts";
import { asObject } from "../../json.ts";
import { unique } from "../../text/prose.ts";
import type { Sources } from "../syntax/sources.ts";
import { FRAMEWORKS, labelOf } from "./packages.ts";

export interface StackPart {
  /** The folder of a manifest; `.` is the root. */
  folder: string;
  uses: string[];
}

const MANIFEST =
  /^(?:package\.json|pyproject\.toml|Pipfile|requirements[\w-]*\.txt|setup\.py|go\.mod|Cargo\.toml|pom\.xml|build\.gradle(?:\.kts)?)$/;

/** The names in a manifest that may be packages. */
export function packagesIn(tree: Tree, path: string): string[] {
  const keysOf = (...tables: unknown[]): string[] => tables.flatMap((table) => Object.keys(asObject(table)));
  if (!/\.(json|toml)$/.test(path))
    return (
      tree
        .text(path)
        .replace(/#.*/g, "")
        .toLowerCase()
        .match(/[\w./-]+/g) ?? []
    );
  const { dependencies, devDependencies, project, tool } = tree.settings(path);
  const required = textsOf(asObject(project).dependencies).map((line) => /^[\w.-]*/.exec(line)?.[0] ?? "");
  const named = keysOf(dependencies, devDependencies, asObject(asObject(tool).poetry).dependencies);
  return [...named, ...required].map((name) => name.toLowerCase());
}

/** The languages, then the frameworks that each manifest names. */
export function stackOf({ tree, files, code }: Sources): StackPart[] {
  const languages = code.map((path) => {
    const family = familyOf(path) ?? "";
    if (family === "script") return /\.[mc]?tsx?$/.test(path) ? "TypeScript" : "JavaScript";
    return family.replace(/^./, (letter) => letter.toUpperCase());
  });
  const parts = new Map([[".", unique(languages)]]);
  for (const path of files.filter((file) => MANIFEST.test(nameOf(file)) && !isTest(file))) {
    const folder = folderOf(path) || ".";
    const uses = packagesIn(tree, path).flatMap((name) => labelOf(FRAMEWORKS, name) ?? []);
    parts.set(folder, unique([...(parts.get(folder) ?? []), ...uses]));
  }
  return [...parts].flatMap(([folder, uses]) => (uses.length > 0 ? { folder, uses } : []));
}
