import { unique } from "../../text/prose.ts";
import type { Facts } from "../facts.ts";
import { append } from "../lists.ts";
import { folderOf, nearestTo, under } from "../paths.ts";
import { noLinks, type Resolver, type Tree } from "./tree.ts";

/** The folders that each module path stands for: a go.mod's own, and those that it replaces with a local one. */
function modulesIn(tree: Tree): Map<string, string[]> {
  const modules = new Map<string, string[]>();
  for (const path of tree.named("go.mod")) {
    const text = tree.text(path).replace(/\/\/.*/g, "");
    const name = /^module\s+"?([^\s"]+)/m.exec(text)?.[1];
    if (name) append(modules, name, folderOf(path));
    for (const [, replaced = "", folder = ""] of text.matchAll(/(?<!\S)(\S+)(?: v\S+)? => (\.\S*)/g)) {
      append(modules, replaced, under(folderOf(path), folder));
    }
  }
  return modules;
}

/** An import depends on every file of the package. Inside a package, a file depends on those whose names it uses. */
export function goResolver(tree: Tree): Resolver {
  const modules = modulesIn(tree);
  const longestFirst = [...modules.keys()].sort((a, b) => b.length - a.length);
  const packages = new Map<string, [string, Facts][]>();
  for (const entry of tree.facts) if (entry[0].endsWith(".go")) append(packages, folderOf(entry[0]), entry);

  return (path, facts) => {
    const found = noLinks();
    const mentions = new Set(facts.mentions);
    const plain = new Set([...mentions].map((name) => name.split(".")[0]));
    const selected = new Set([...mentions].flatMap((name) => name.split(".").slice(1)));

    for (const { from, alias, form } of facts.imports) {
      const module = longestFirst.find((name) => `${from}/`.startsWith(`${name}/`));
      const home = module && nearestTo(path, modules.get(module) ?? []);
      if (home === undefined && !from.startsWith(".")) {
        // With no go.mod there is no telling the project's own packages from others.
        if (modules.size === 0 && from.includes("/")) found.unresolved.push(from);
        continue;
      }
      const folder = home === undefined ? under(folderOf(path), from) : under(home, from.slice(module?.length));
      const files = (packages.get(folder) ?? []).filter(
        ([to, its]) => !to.endsWith("_test.go") && its.package !== "main",
      );
      if (files.length === 0) found.unresolved.push(from);
      for (const [to, { exports, package: name }] of files) {
        const isUsed = (one: string): boolean =>
          form === "glob" ? plain.has(one) : mentions.has(`${alias ?? name}.${one}`);
        found.links.push({ to, from, names: exports.filter(isUsed) });
      }
    }

    const own = new Set(facts.exports);
    for (const [to, sibling] of packages.get(folderOf(path)) ?? []) {
      if (sibling.package !== facts.package || (to.endsWith("_test.go") && !path.endsWith("_test.go"))) continue;
      const names = sibling.exports.filter((name) => plain.has(name) && !own.has(name));
      const callsMethod = sibling.symbols.some(({ name }) => selected.has(name.split(".")[1] ?? ""));
      if (names.length > 0 || callsMethod) found.links.push({ to, from: ".", names: unique(names) });
    }
    return found;
  };
}
