import { posix, resolve } from "node:path";
import { statOf } from "../../disk/files.ts";
import { asObject, type Json } from "../../json.ts";
import type { Facts, Import } from "../facts.ts";
import { library } from "../library.ts";
import type { Listing } from "../listing.ts";
import { readSource } from "../source.ts";

/** An import that has found its file. */
export interface Link extends Pick<Import, "names" | "passes"> {
  to: string;
  /** How the source spells it. */
  from: string;
}

export interface Resolution {
  links: Link[];
  /** Imports that seem to mean a file of the project, but found none. */
  unresolved: string[];
  /** For each computed import, the start of the paths that it can reach. */
  computed: string[];
}

export type Resolver = (path: string, facts: Facts) => Resolution;

export const noLinks = (): Resolution => ({ links: [], unresolved: [], computed: [] });

/** The root is the empty path. */
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));
export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
export const under = (...parts: string[]): string => posix.join(".", ...parts).replace(/^\.\/?$|\/$/, "");

/** The folder of a path, then each folder above it, the root last. */
export function foldersAbove(path: string): string[] {
  const folder = folderOf(path);
  return folder ? [folder, ...foldersAbove(folder)] : [""];
}

export function firstOf<Item, Found>(items: Item[], find: (item: Item) => Found | undefined): Found | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Of several files or folders that fit, the one that shares most folders with `path`. */
export function nearestTo(path: string, candidates: string[]): string | undefined {
  if (candidates.length < 2) return candidates[0];
  const within = (folder: string): string | undefined => candidates.find((one) => `${one}/`.startsWith(`${folder}/`));
  return firstOf(foldersAbove(path), within) ?? candidates[0];
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The project as resolvers see it. */
export class Tree {
  readonly facts: Map<string, Facts>;
  private readonly root: string;
  private readonly listing: Listing;

  constructor(root: string, listing: Listing, facts: Map<string, Facts>) {
    this.root = root;
    this.listing = listing;
    this.facts = facts;
  }

  /** The file's real path, if it is in the project. */
  file(path: string): string | undefined {
    const { files, links } = this.listing;
    if (files.has(path)) return path;
    const link = links.size > 0 ? [path, ...foldersAbove(path)].find((part) => links.has(part)) : undefined;
    const real = link === undefined ? "" : under(links.get(link) ?? "", path.slice(link.length));
    return files.has(real) ? real : undefined;
  }

  named(...names: string[]): string[] {
    return [...this.listing.files.keys()].filter((path) => names.includes(nameOf(path)));
  }

  /** A settings file's text; empty if it cannot be read. */
  text(path: string): string {
    try {
      return statOf(resolve(this.root, path))?.isFile() ? readSource(resolve(this.root, path)) : "";
    } catch {
      return "";
    }
  }

  /** As much of a JSON, TOML or YAML file as can be understood. */
  settings(path: string): Json {
    const text = this.text(path);
    if (!text) return {};
    const name = path.endsWith(".toml") ? "smol-toml" : path.endsWith(".yaml") ? "yaml" : "jsonc-parser";
    const { parse } = library<{ parse(text: string): unknown }>(name);
    try {
      return asObject(parse(text));
    } catch {
      return {};
    }
  }
}

/** A setting that is one string or a list of them. */
export const textsOf = (value: unknown): string[] => [value].flat().filter((item) => typeof item === "string");
