import { isBuiltin } from "node:module";
import { memoized } from "../../memo.ts";
import { firstOf } from "../lists.ts";
import { folderOf, under } from "../paths.ts";
import { Packages } from "./packages.ts";
import { noLinks, type Resolver, type Tree } from "./tree.ts";
import { aliasTargets, compilerPathsIn, splitPackage } from "./tsconfig.ts";

const TYPED = [".ts", ".tsx", ".d.ts"];
const UNTYPED = [".js", ".jsx", ".mjs", ".cjs", ".json", ".vue"];
/** What TypeScript tries for an import with each ending. */
const SOURCES: Record<string, string[]> = {
  js: TYPED,
  jsx: [".tsx", ".ts", ".d.ts"],
  mjs: [".mts", ".d.mts"],
  cjs: [".cts", ".d.cts"],
  ts: TYPED,
  tsx: [".tsx", ".ts", ".d.ts"],
  mts: [".mts", ".d.mts"],
  cts: [".cts", ".d.cts"],
};
const BUILT = /^(?:dist|build|lib|out)\/(?:(?:esm|cjs|es|types|src)\/)?/;
const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** Resolves as TypeScript and Node do. A package's built files lead back to their sources. */
export function scriptResolver(tree: Tree): Resolver {
  const packages = new Packages(tree);
  const configsIn = compilerPathsIn(tree, (name) => packages.workspace(name));

  const asFile = (path: string, isTyped: boolean): string | undefined => {
    const [, stem = "", ending = ""] = /^(.*)\.([mc]?[jt]s|[jt]sx)$/.exec(path) ?? [];
    const sources = (SOURCES[ending] ?? []).map((source) => stem + source);
    const endings = isTyped ? [...TYPED, ...UNTYPED] : [...UNTYPED, ...TYPED];
    const named = isTyped ? [...sources, path] : [path, ...sources];
    return (
      firstOf(ending === "js" ? [...named, `${stem}.jsx`] : named, (file) => tree.file(file)) ??
      firstOf(endings, (added) => tree.file(path + added))
    );
  };
  const asFolder = (path: string, isTyped: boolean): string | undefined =>
    firstOf([...packages.entryFiles(path), under(path, "index")], (file) => asFile(file, isTyped));
  const asModule = (path: string, isTyped = true): string | undefined =>
    asFile(path, isTyped) ?? asFolder(path, isTyped);

  const inPackage = (folder: string, entry: string): string | undefined => {
    const targets = packages.targets(folder, entry);
    const sources = targets.flatMap((target) => {
      const stem = target.replace(/\.d\.[mc]?ts$|\.[mc]?js$/, "");
      const configured = configsIn(folder).flatMap(({ outDir, rootDir = under(folder, "src") }) =>
        outDir && stem.startsWith(`${outDir}/`) ? under(rootDir, stem.slice(outDir.length)) : [],
      );
      const inner = stem.slice(folder ? folder.length + 1 : 0);
      return BUILT.test(inner) ? [...configured, under(folder, "src", inner.replace(BUILT, ""))] : configured;
    });
    return firstOf([...sources, ...targets, under(folder, "src", entry)], (path) => asModule(path));
  };

  const relative = (folder: string, specifier: string, isTyped: boolean): string | undefined => {
    const path = under(folder, specifier);
    if (/(^|\/)\.{0,2}$/.test(specifier)) return asFolder(path, isTyped);
    const merged = (): string[] => {
      const roots = configsIn(folder).flatMap(({ rootDirs = [] }) => rootDirs);
      const own = roots.find((root) => path.startsWith(`${root}/`));
      return own === undefined ? [] : roots.map((root) => under(root, path.slice(own.length)));
    };
    return asModule(path, isTyped) ?? firstOf(merged(), (other) => asModule(other));
  };

  const bare = (path: string, specifier: string): string | undefined => {
    const configured = configsIn(folderOf(path)).flatMap((config) => [
      ...aliasTargets(config, specifier),
      ...(config.baseUrl === undefined ? [] : [under(config.baseUrl, specifier)]),
    ]);
    const aliased = firstOf(configured, (target) => asModule(target));
    if (aliased || isBuiltin(specifier)) return aliased;
    const [name, rest] = splitPackage(specifier);
    const isPrivate = specifier.startsWith("#");
    const folder = isPrivate ? packages.owner(path) : packages.local(path, name);
    return folder === undefined ? undefined : inPackage(folder, isPrivate ? specifier : rest ? `./${rest}` : ".");
  };

  const isExternal = (path: string, specifier: string): boolean => {
    const [name] = splitPackage(specifier);
    if (isRelative(specifier) || packages.local(path, name) !== undefined) return false;
    // A plain name that nothing declares is far more often a package than a bundler's alias.
    return isBuiltin(specifier) || /^\w+:|^\w[\w.-]*$/.test(specifier) || packages.isDependency(path, name);
  };

  return (path, facts) => {
    const [found, folder, isTyped] = [noLinks(), folderOf(path), !/\.[mc]?jsx?$/.test(path)];
    const find = memoized((from) => (isRelative(from) ? relative(folder, from, isTyped) : bare(path, from)));
    for (const { from, names, passes, form } of facts.imports) {
      if (form === "computed") {
        found.computed.push(isRelative(from) ? under(folder, from) : "");
        continue;
      }
      const to = find(from.replace(/\?.*/, ""));
      if (to) found.links.push({ to, from, names, passes });
      else if (!isExternal(path, from)) found.unresolved.push(from);
    }
    return found;
  };
}
