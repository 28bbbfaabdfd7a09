import { asObject, asObjects } from "../../json.ts";
import { memoized } from "../../memo.ts";
import { unique } from "../../text/prose.ts";
import { ALL, type Import } from "../facts.ts";
import { firstOf, textsOf } from "../lists.ts";
import { folderOf, foldersAbove, nameOf, under } from "../paths.ts";
import { type Link, noLinks, type Resolver, type Tree } from "./tree.ts";

/** The folders that a project's settings put on the import path. */
function declaredRoots(tree: Tree): string[] {
  return tree.named("pyproject.toml", "setup.py", "setup.cfg").flatMap((path) => {
    const tool = asObject(path.endsWith(".toml") ? tree.settings(path).tool : undefined);
    const setuptools = asObject(tool.setuptools);
    const named = [
      asObject(setuptools["package-dir"])[""],
      asObject(asObject(setuptools.packages).find).where,
      asObject(asObject(tool.pytest).ini_options).pythonpath,
      asObjects(asObject(tool.poetry).packages).map(({ from }) => from),
    ];
    return ["", "src", "lib", ...named.flatMap(textsOf)].map((root) => under(folderOf(path), root));
  });
}

export function pythonResolver(tree: Tree): Resolver {
  const files = [...tree.facts.keys()].filter((path) => /\.pyi?$/.test(path));
  const folders = new Set(files.flatMap(foldersAbove));
  const moduleAt = (path: string): string | undefined =>
    firstOf(["/__init__.py", ".py", "/__init__.pyi", ".pyi"], (ending) =>
      tree.file((path + ending).replace(/^\//, "")),
    );
  const isPackage = (folder: string): boolean => tree.file(under(folder, "__init__.py")) !== undefined;
  const shared = unique([...declaredRoots(tree), "src"]).filter((root) => folders.has(root));
  // A script's own folder is on the path. A package's is not, so its `json.py` does not hide the standard one.
  const rootsFor = memoized((folder) => {
    const above = foldersAbove(under(folder, "_")).filter((one) => !isPackage(one) || one === "");
    const own = above.flatMap((one) => shared.filter((root) => root !== one && folderOf(root) === one));
    return unique([...above, ...own, ...shared]);
  });
  // Names that would be found if something that we cannot see, such as `sys.path.insert`, added their folder.
  const reachable = new Set(
    files
      .map((path) => path.replace(/(\/__init__)?\.pyi?$/, ""))
      .filter((path) => !isPackage(folderOf(path)))
      .map(nameOf),
  );

  /** Where a module would lie, without its ending; undefined if its top package is not in the project. */
  const placeOf = (path: string, module: string): string | undefined => {
    const dots = /^\.*/.exec(module)?.[0].length ?? 0;
    const parts = module.slice(dots).split(".");
    if (dots > 0) return under(folderOf(path), "../".repeat(dots - 1), ...parts);
    const [roots, top = ""] = [rootsFor(folderOf(path)), parts[0]];
    const places = [
      ...roots.filter((root) => moduleAt(under(root, top))).slice(0, 1),
      // A namespace package has no file of its own, and may be spread over several roots.
      ...roots.filter((root) => folders.has(under(root, top))),
    ].map((root) => under(root, ...parts));
    return places.find(moduleAt) ?? places.find((place) => folders.has(place)) ?? places[0];
  };

  const linksOf = (place: string, { from, names: [name = ALL, ...members], passes }: Import): Link[] => {
    const isFolder = !moduleAt(place) || /__init__\.pyi?$/.test(moduleAt(place) ?? "");
    const [own, inner] = [moduleAt(place), name !== ALL && isFolder ? moduleAt(under(place, name)) : undefined];
    const links: Link[] = inner ? [{ to: inner, from, names: [ALL, ...members] }] : [];
    if (!own) return links;
    // After `from .parse import parse` in a package, the name means the function and no longer the module.
    const hidesModule = tree.facts.get(own)?.imports.some((one) => one.alias === name && one.from.endsWith(`.${name}`));
    if (inner && !hidesModule) return [...links, { to: own, from, names: [] }];
    return [...links, { to: own, from, names: name === ALL ? [ALL, ...members] : [name], passes }];
  };

  return (path, facts) => {
    const found = noLinks();
    const mentions = new Set(facts.mentions);
    for (const one of facts.imports) {
      const place = placeOf(path, one.from);
      if (one.form === "computed") {
        if (place !== undefined || !one.from) found.computed.push((one.from && place) || "");
        continue;
      }
      const links = place === undefined ? [] : linksOf(place, one);
      for (const link of one.form === "glob" ? links : []) {
        link.names = [ALL, ...(tree.facts.get(link.to)?.exports.filter((name) => mentions.has(name)) ?? [])];
      }
      found.links.push(...links);
      const isOurs = place !== undefined || reachable.has(one.from.split(".")[0] ?? "");
      if (links.length === 0 && isOurs) found.unresolved.push(one.from);
    }
    return found;
  };
}
