import { posix } from "node:path";
import { foldedName } from "../disk/paths.ts";
import { mapLinks } from "../text/links.ts";
import { withoutExtension } from "./documents.ts";

const route = (path: string): string => foldedName(withoutExtension(path));

/** Keeps the links between imported notes true when a note lands under another name or folder. */
export class Relinker {
  private readonly byName = new Map<string, { key: string; file: string }[]>();

  /** `key` is what the source calls a note, and `file` is where it lies on the shelf. */
  add(key: string, file: string): void {
    const name = posix.basename(route(key));
    this.byName.set(name, [...(this.byName.get(name) ?? []), { key: route(key), file: withoutExtension(file) }]);
  }

  /** As Obsidian resolves a link: beside the note, then from the top, then by as much of the path as is given. */
  fileOf(target: string, fromKey = ""): string | undefined {
    const wanted = route(target).replace(/^\.?\//, "");
    const named = this.byName.get(posix.basename(wanted)) ?? [];
    const found =
      named.find(({ key }) => key === beside(fromKey, target)) ??
      named.find(({ key }) => key === wanted) ??
      named.find(({ key }) => key.endsWith(`/${wanted}`));
    return found?.file;
  }

  relinked(body: string, key: string, file: string): string {
    return mapLinks(body, (target) => {
      const found = this.fileOf(target, key);
      const holds = !found || route(found) === beside(file, target) || `/${route(found)}`.endsWith(`/${route(target)}`);
      return holds ? target : found;
    });
  }
}

const beside = (from: string, target: string): string => route(posix.join(posix.dirname(from), target));
