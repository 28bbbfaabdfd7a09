import { append } from "../lists.ts";
import { nearestTo } from "../paths.ts";
import { noLinks, type Resolver, type Tree } from "./tree.ts";

/** Types are found by the package that a file declares, so no source folder need be configured. */
export function javaResolver(tree: Tree): Resolver {
  const qualified = (scope: string | undefined, name: string): string => (scope ? `${scope}.${name}` : name);
  const types = new Map<string, string[]>();
  const packages = new Set<string>();
  for (const [path, facts] of tree.facts) {
    if (!path.endsWith(".java")) continue;
    packages.add(facts.package ?? "");
    for (const name of facts.exports) if (!name.includes(".")) append(types, qualified(facts.package, name), path);
  }

  return (path, facts) => {
    const found = noLinks();
    const mentions = new Set(facts.mentions);
    /** Links the file of `a.b.Type`, `a.b.Type.Inner` or `a.b.Type.member`. */
    const link = (from: string, isGlob = false): boolean => {
      const parts = from.split(".");
      const at = parts.findIndex((_, last) => types.has(parts.slice(0, last + 1).join(".")));
      const to = nearestTo(path, types.get(parts.slice(0, at + 1).join(".")) ?? []);
      if (!to) return false;
      const name = parts.slice(at).join(".");
      const isUsed = (member: string): boolean =>
        member.startsWith(`${name}.`) && mentions.has(member.slice(name.length + 1));
      const members = isGlob ? (tree.facts.get(to)?.exports.filter(isUsed) ?? []) : [];
      found.links.push({ to, from, names: [parts[at] ?? name, name, ...members] });
      return true;
    };

    const scopes = [facts.package ?? ""];
    const taken = new Set(facts.symbols.flatMap(({ name, kind }) => (kind === "field" ? [] : name.split("."))));
    for (const { from, form } of facts.imports) {
      if (!form) taken.add(from.split(".").at(-1) ?? "");
      if (link(from, form === "glob") || form === "mention") continue;
      if (form === "glob") scopes.push(from);
      else if (packages.has(from.replace(/\.[A-Z].*/, ""))) found.unresolved.push(from);
    }
    for (const name of mentions) {
      const scope = taken.has(name) ? undefined : scopes.find((one) => types.has(qualified(one, name)));
      if (scope !== undefined) link(qualified(scope, name));
    }
    return found;
  };
}
