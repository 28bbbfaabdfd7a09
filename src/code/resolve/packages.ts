import { asObject, asText, type Json } from "../../json.ts";
import { matchesPath } from "../../rules/glob.ts";
import { library } from "../library.ts";
import { textsOf } from "../lists.ts";
import { folderOf, foldersAbove, under } from "../paths.ts";
import type { Tree } from "./tree.ts";

const DEPENDENCY_KEYS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];
const CONDITIONS = [["source", "types", "import", "node"], ["import", "node"], ["require", "node"], ["browser"]];

/** The project's package.json files, by folder. */
export class Packages {
  private readonly manifests = new Map<string, Json>();
  private readonly workspaces = new Map<string, string>();

  constructor(tree: Tree) {
    for (const path of tree.named("package.json")) this.manifests.set(folderOf(path), tree.settings(path));
    const lists = tree.named("pnpm-workspace.yaml", "lerna.json");
    const globs = [
      ...lists.map((path) => [folderOf(path), tree.settings(path).packages] as const),
      ...[...this.manifests].map(([at, { workspaces }]) => [at, asObject(workspaces).packages ?? workspaces] as const),
    ].flatMap(([folder, listed]) => textsOf(listed).map((glob) => `/${under(folder, glob)}`));
    for (const [folder, { name }] of this.manifests) {
      if (asText(name) && globs.some((glob) => matchesPath(glob, folder))) this.workspaces.set(asText(name), folder);
    }
  }

  workspace(name: string): string | undefined {
    return this.workspaces.get(name);
  }

  /** The folder of the package that a file belongs to. */
  owner(path: string): string | undefined {
    return foldersAbove(path).find((folder) => this.manifests.has(folder));
  }

  /** The folder of the project's own package that `name` means in this file. */
  local(path: string, name: string): string | undefined {
    for (const folder of foldersAbove(path)) {
      if (this.manifests.get(folder)?.name === name) return folder;
      const linked = /^(?:file|link|portal):(.*)/.exec(this.versionIn(folder, name))?.[1];
      if (linked) return under(folder, linked);
    }
    return this.workspace(name);
  }

  isDependency(path: string, name: string): boolean {
    return foldersAbove(path).some(
      (folder) => this.versionIn(folder, name) || this.versionIn(folder, `@types/${name}`),
    );
  }

  /** The paths that a package gives for `.`, `./part` or `#private`, under each usual set of conditions. */
  targets(folder: string, entry: string): string[] {
    const manifest = this.manifests.get(folder) ?? {};
    if (!(entry.startsWith("#") ? manifest.imports : manifest.exports)) {
      return entry === "." ? [...this.entryFiles(folder), under(folder, "index")] : [under(folder, entry)];
    }
    const { resolve } = library<typeof import("resolve.exports")>("resolve.exports");
    const targets = CONDITIONS.flatMap((conditions) => {
      try {
        return resolve(manifest, entry, { conditions, unsafe: true }) ?? [];
      } catch {
        // It throws for an entry that the package does not offer under these conditions.
        return [];
      }
    });
    return targets.map((target) => under(folder, target));
  }

  entryFiles(folder: string): string[] {
    const manifest = this.manifests.get(folder) ?? {};
    const fields = ["source", "types", "typings", "module", "main"].flatMap((key) => textsOf(manifest[key]));
    return fields.map((file) => under(folder, file));
  }

  private versionIn(folder: string, name: string): string {
    const manifest = this.manifests.get(folder) ?? {};
    return DEPENDENCY_KEYS.map((key) => asText(asObject(manifest[key])[name])).find(Boolean) ?? "";
  }
}
