import { ALL } from "../facts.ts";
import { cratesIn, type Module } from "./rust-modules.ts";
import { noLinks, type Resolver, type Tree } from "./tree.ts";

/** The last module on a path, and the item that the path goes on to name in it. */
interface Reached {
  module: Module;
  item?: string;
}

const rootOf = (module: Module): Module => (module.parent ? rootOf(module.parent) : module);

export function rustResolver(tree: Tree): Resolver {
  const { libraries, modules, declared } = cratesIn(tree);
  const known = new Map<Module, Map<string, Module[]>>();

  /** The modules that `name` means inside `module`: declared there, or brought in by a `use`. */
  const named = (module: Module, name: string): Module[] => {
    if (name === "crate") return [rootOf(module)];
    if (name === "self") return [module];
    if (name === "super") return module.parent ? [module.parent] : [];
    const answers = known.get(module) ?? new Map<string, Module[]>();
    known.set(module, answers);
    const ready = module.children.get(name) ?? answers.get(name);
    if (ready) return ready;
    // Two `use` lines can lead to each other.
    answers.set(name, []);
    const whole = (path: string): Module[] => follow(module, path).flatMap((end) => (end.item ? [] : end.module));
    const bound = module.imports.filter(({ alias, form }) => !form && alias === name);
    const globs = bound.length > 0 ? [] : module.imports.filter(({ form }) => form === "glob");
    const found = [
      ...bound.flatMap(({ from }) => whole(from)),
      ...globs.flatMap(({ from }) => whole(from)).flatMap((source) => named(source, name)),
    ];
    answers.set(name, [...new Set(found)]);
    return answers.get(name) ?? [];
  };

  const descend = (module: Module, [item, ...rest]: string[]): Reached[] => {
    const inner = item ? named(module, item) : [];
    return inner.length > 0 ? inner.flatMap((child) => descend(child, rest)) : [{ module, item }];
  };

  const follow = (module: Module, path: string): Reached[] => {
    const [first = "", ...rest] = path.replace(/^::/, "").split("::");
    const local = path.startsWith("::") ? [] : named(module, first);
    const crate = libraries.get(module.renamed.get(first) ?? first);
    return (local.length > 0 ? local : crate ? [crate] : []).flatMap((start) => descend(start, rest));
  };

  return (path, facts) => {
    const found = noLinks();
    const mentions = new Set(facts.mentions);
    for (const module of modules.get(path) ?? []) {
      for (const one of module.imports) {
        const { from, form, passes } = one;
        if (form === "module") {
          const to = declared.get(one);
          if (to) found.links.push({ to, from, names: [] });
          else if (from) found.unresolved.push(from);
          continue;
        }
        const ends = follow(module, from);
        if (ends.length === 0 && !form && from.startsWith("super::")) found.unresolved.push(from);
        for (const { module: target, item } of ends) {
          const exports = tree.facts.get(target.file)?.exports ?? [];
          const isGlob = form === "glob" && !item;
          const names = isGlob ? [ALL, ...exports.filter((name) => mentions.has(name))] : [item ?? ALL];
          const isPassed = isGlob || (item !== undefined && passes?.[0]?.[1] === item);
          found.links.push({ to: target.file, from, names, passes: isPassed ? passes : undefined });
        }
      }
    }
    return found;
  };
}
