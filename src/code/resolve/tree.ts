import { resolve } from "node:path";
import { statOf } from "../../disk/files.ts";
import { asObject, type Json } from "../../json.ts";
import type { Facts, Import } from "../facts.ts";
import { library } from "../library.ts";
import type { Listing } from "../listing.ts";
import { foldersAbove, nameOf, under } from "../paths.ts";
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
