import { groupBy } from "../../text/groups.ts";
import { unique } from "../../text/prose.ts";
import type { Facts } from "../facts.ts";
import { append } from "../lists.ts";
import { folderOf, nameOf, nearestTo, under } from "../paths.ts";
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

interface Package {
  files: [path: string, facts: Facts][];
  /** Where each method name is declared, and on which type. */
  methods: Map<string, { path: string; owner: string }[]>;
}

function packagesIn(tree: Tree): Map<string, Package> {
  const sources = [...tree.facts].filter(([path]) => path.endsWith(".go"));
  const packages = new Map<string, Package>();
  for (const [folder, files] of groupBy(sources, ([path]) => folderOf(path))) {
    const methods: Package["methods"] = new Map();
    for (const [path, { symbols }] of files) {
      for (const [owner = "", method] of symbols.map(({ name }) => name.split("."))) {
        if (method) append(methods, method, { path, owner });
      }
    }
    packages.set(folder, { files, methods });
  }
  return packages;
}

/**
 * The files whose methods may be meant by these names. Types are not worked out, so of several with one method, those
 * that the file names are taken. If it names none, an exported method such as `String` is nearly always an interface's.
 */
function filesOfMethods({ methods }: Package, selected: Set<string>, named: Set<string>): Set<string> {
  const meant = [...selected].flatMap((method) => {
    const all = methods.get(method) ?? [];
    if (unique(all.map(({ owner }) => owner)).length < 2) return all;
    const likely = all.filter(({ owner }) => named.has(owner));
    return likely.length > 0 || /^\p{Lu}/u.test(method) ? likely : all;
  });
  return new Set(meant.map(({ path }) => path));
}

/** An import depends on every file of the package. Inside a package, a file depends on those whose names it uses. */
export function goResolver(tree: Tree): Resolver {
  const modules = modulesIn(tree);
  const longestFirst = [...modules.keys()].sort((a, b) => b.length - a.length);
  const packages = packagesIn(tree);

  return (path, facts) => {
    const found = noLinks();
    const mentions = new Set(facts.mentions);
    const imported = new Set(facts.imports.map(({ from, alias }) => alias ?? nameOf(from)));
    const [plain, selected] = [new Set<string>(), new Set<string>()];
    for (const [first = "", second] of [...mentions].map((name) => name.split("."))) {
      plain.add(first);
      if (second && !imported.has(first)) selected.add(second);
    }

    for (const { from, alias, form } of facts.imports) {
      const module = longestFirst.find((name) => `${from}/`.startsWith(`${name}/`));
      const home = module && nearestTo(path, modules.get(module) ?? []);
      if (home === undefined && !from.startsWith(".")) {
        // With no go.mod there is no telling the project's own packages from others.
        if (modules.size === 0 && from.includes("/")) found.unresolved.push(from);
        continue;
      }
      const folder = home === undefined ? under(folderOf(path), from) : under(home, from.slice(module?.length));
      const files = (packages.get(folder)?.files ?? []).filter(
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
    const around = packages.get(folderOf(path));
    const called = around && filesOfMethods(around, selected, plain);
    for (const [to, sibling] of around?.files ?? []) {
      if (sibling.package !== facts.package || (to.endsWith("_test.go") && !path.endsWith("_test.go"))) continue;
      const names = sibling.exports.filter((name) => plain.has(name) && !own.has(name));
      if (names.length > 0 || called?.has(to)) found.links.push({ to, from: ".", names: unique(names) });
    }
    return found;
  };
}
