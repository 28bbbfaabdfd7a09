import { asObject, asObjects, asText } from "../../json.ts";
import type { Import } from "../facts.ts";
import { append, textsOf } from "../lists.ts";
import { folderOf, nameOf, under } from "../paths.ts";
import type { Tree } from "./tree.ts";

const USUAL_ROOTS = /^(?:src\/(?:lib|main)|build|(?:src\/bin|tests|examples|benches)\/[^/]+(?:\/main)?)\.rs$/;

export interface Module {
  file: string;
  parent?: Module;
  /** Several where `cfg` chooses between files. */
  children: Map<string, Module[]>;
  /** What stands directly in it. */
  imports: Import[];
  /** Cargo.toml's other names for crates. */
  renamed: Map<string, string>;
}

export interface Crates {
  libraries: Map<string, Module>;
  /** The modules in each file: its own, then the inline ones. */
  modules: Map<string, Module[]>;
  /** The file that each `mod name;` stands for. */
  declared: Map<Import, string>;
}

const crateName = (name: unknown): string => asText(name).replaceAll("-", "_");

/** Follows `mod` from each crate's root, as the compiler does. */
export function cratesIn(tree: Tree): Crates {
  const crates: Crates = { libraries: new Map(), modules: new Map(), declared: new Map() };
  const files = [...tree.facts.keys()].filter((path) => path.endsWith(".rs"));

  const visit = (file: string, folder: string, scope: string[], outer: Pick<Module, "parent" | "renamed">): Module => {
    const known = scope.length === 0 && crates.modules.get(file)?.[0];
    if (known) return known;
    const imports = tree.facts.get(file)?.imports.filter((one) => String(one.scope) === String(scope)) ?? [];
    const module: Module = { ...outer, file, imports, children: new Map() };
    const inner = { parent: module, renamed: outer.renamed };
    append(crates.modules, file, module);
    for (const one of imports.filter(({ form }) => form === "module")) {
      const name = one.alias ?? "";
      if (!one.from) {
        append(module.children, name, visit(file, under(folder, name), [...scope, name], inner));
        continue;
      }
      const hasPath = one.from.startsWith("./");
      const child = hasPath
        ? tree.file(under(scope.length > 0 ? folder : folderOf(file), one.from))
        : (tree.file(under(folder, `${name}.rs`)) ?? tree.file(under(folder, name, "mod.rs")));
      if (!child) continue;
      crates.declared.set(one, child);
      append(module.children, name, visit(child, hasPath ? folderOf(child) : under(folder, name), [], inner));
    }
    return module;
  };

  for (const path of tree.named("Cargo.toml")) {
    const [manifest, folder] = [tree.settings(path), folderOf(path)];
    const dependencies = Object.entries({
      ...asObject(manifest["dev-dependencies"]),
      ...asObject(manifest.dependencies),
    });
    const renamed = new Map(
      dependencies.map(([key, how]) => [crateName(key), crateName(asObject(how).package ?? key)]),
    );
    const lib = asObject(manifest.lib);
    const libFile = tree.file(under(folder, asText(lib.path) || "src/lib.rs"));
    const name = crateName(lib.name ?? asObject(manifest.package).name);
    if (libFile) crates.libraries.set(name, visit(libFile, folderOf(libFile), [], { renamed }));
    const targets = ["bin", "test", "example", "bench"].flatMap((key) => asObjects(manifest[key]));
    const prefix = folder ? `${folder}/` : "";
    const roots = [
      ...targets.flatMap((target) => textsOf(target.path)).flatMap((file) => tree.file(under(folder, file)) ?? []),
      ...files.filter((file) => file.startsWith(prefix) && USUAL_ROOTS.test(file.slice(prefix.length))),
    ];
    for (const root of roots) visit(root, folderOf(root), [], { renamed });
  }
  // Files that no Cargo.toml leads to still have modules of their own.
  const isRoot = (file: string): boolean => /^(lib|main|mod)\.rs$/.test(nameOf(file));
  for (const file of files.toSorted((a, b) => Number(/(lib|main)\.rs$/.test(b)) - Number(/(lib|main)\.rs$/.test(a)))) {
    visit(file, isRoot(file) ? folderOf(file) : file.slice(0, -3), [], { renamed: new Map() });
  }
  return crates;
}
