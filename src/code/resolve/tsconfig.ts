import { asObject, asObjects, asText, type Json } from "../../json.ts";
import { memoized } from "../../memo.ts";
import { firstOf, textsOf } from "../lists.ts";
import { folderOf, foldersAbove, under } from "../paths.ts";
import type { Tree } from "./tree.ts";

/** The compiler options that bear on resolution, with every path given from the project's root. */
export interface CompilerPaths {
  baseUrl?: string;
  outDir?: string;
  rootDir?: string;
  rootDirs?: string[];
  paths?: Json;
  /** The folder of the file that set `paths`. */
  pathsFolder?: string;
  /** The folder of the file that extends all the others. */
  home: string;
}

const placed = (path: string, folder: string, home: string): string =>
  /^\$\{configDir\}/.test(path) ? under(home, path.replace(/^[^}]*\}/, "")) : under(folder, path);

/**
 * For a folder: the nearest tsconfig, then those that it references. This is not left to a library, because those
 * give up on the whole file when a base that it extends is not installed.
 */
export function compilerPathsIn(
  tree: Tree,
  packageFolder: (name: string) => string | undefined,
): (folder: string) => CompilerPaths[] {
  const read = memoized((path) => tree.settings(path));
  const configAt = (path: string): string | undefined =>
    [path, `${path}.json`, under(path, "tsconfig.json")].find((file) => Object.keys(read(file)).length > 0);

  const baseNamed = (name: string, path: string): string | undefined => {
    if (name.startsWith(".")) return configAt(under(folderOf(path), name));
    const [packageName, rest] = splitPackage(name);
    const local = packageFolder(packageName);
    const installed = foldersAbove(path).map((folder) => under(folder, "node_modules", name));
    return firstOf(local === undefined ? installed : [under(local, rest), ...installed], configAt);
  };

  const optionsOf = (path: string, home: string, seen: Set<string>): CompilerPaths => {
    const found: CompilerPaths = { home };
    if (seen.has(path)) return found;
    seen.add(path);
    for (const name of textsOf(read(path).extends)) {
      const base = baseNamed(name, path);
      if (base) Object.assign(found, optionsOf(base, home, seen));
    }
    const [own, folder] = [asObject(read(path).compilerOptions), folderOf(path)];
    for (const key of ["baseUrl", "outDir", "rootDir"] as const) {
      if (typeof own[key] === "string") found[key] = placed(own[key], folder, home);
    }
    if (own.rootDirs) found.rootDirs = textsOf(own.rootDirs).map((root) => placed(root, folder, home));
    return own.paths ? { ...found, paths: asObject(own.paths), pathsFolder: folder } : found;
  };

  const inFolder: (folder: string) => CompilerPaths[] = memoized((folder) => {
    const path = tree.file(under(folder, "tsconfig.json")) ?? tree.file(under(folder, "jsconfig.json"));
    if (!path) return folder ? inFolder(folderOf(folder)) : [];
    const referenced = asObjects(read(path).references).flatMap(
      (one) => configAt(under(folder, asText(one.path))) ?? [],
    );
    // A reference to another folder is another project, whose aliases do not hold here.
    const beside = referenced.filter((file) => folderOf(file) === folder);
    return [path, ...beside].map((file) => optionsOf(file, folder, new Set()));
  });
  return inFolder;
}

/** `@scope/name/rest` as `["@scope/name", "rest"]`. */
export function splitPackage(specifier: string): [name: string, rest: string] {
  const [, name = "", rest = ""] = /^((?:@[^/]*\/)?[^/]*)\/?(.*)$/s.exec(specifier) ?? [];
  return [name, rest];
}

/** Where `paths` sends a specifier. An exact key wins, then the pattern with the longest start. */
export function aliasTargets(
  { paths = {}, baseUrl, pathsFolder = "", home }: CompilerPaths,
  specifier: string,
): string[] {
  const fits = (key: string): boolean => {
    const [start = "", end] = key.split("*");
    return end !== undefined && specifier.startsWith(start) && specifier.slice(start.length).endsWith(end);
  };
  const patterns = Object.keys(paths).filter(fits);
  const key = Object.hasOwn(paths, specifier) ? specifier : patterns.sort((a, b) => b.indexOf("*") - a.indexOf("*"))[0];
  if (key === undefined) return [];
  const middle = specifier.slice(key.indexOf("*"), specifier.length - (key.length - key.indexOf("*") - 1));
  const filled = textsOf(paths[key]).map((target) => target.replace("*", () => middle));
  return filled.map((target) => placed(target, baseUrl ?? pathsFolder, home));
}
