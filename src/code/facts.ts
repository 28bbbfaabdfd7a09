/** As an imported name: the whole module, so that any export may be in use. As an export: all of another module. */
export const ALL = "*";

export interface Import {
  /** As the source spells it. */
  from: string;
  names: string[];
  /** What the file exports in turn, as `[its own name, the imported name]`. */
  passes?: [string, string][];
  /**
   * `glob` brings every name into scope. `module` declares a Rust module, and `mention` is a qualified name in the
   * code, which may or may not be a module's. Of a `computed` import, `from` is only the known start.
   */
  form?: "glob" | "module" | "mention" | "computed";
  /** The name that it binds in the file. */
  alias?: string;
  /** The inline Rust modules that it stands in. */
  scope?: string[];
}

export interface CodeSymbol {
  /** A member is `Owner.member`. */
  name: string;
  kind: string;
  /** The first and last line, from 1, with the comment above it. */
  start: number;
  end: number;
  signature: string;
  doc?: string;
}

export const FLAWS = {
  syntax: "has a syntax error, or syntax newer than the parser",
  huge: "is over 1 MB, so only its start was read",
  unreadable: "could not be read as source code",
};

/** All that is known of a file without looking at any other. */
export interface Facts {
  /** Its first doc line. */
  role?: string;
  imports: Import[];
  exports: string[];
  symbols: CodeSymbol[];
  /** The Go or Java package. */
  package?: string;
  /** The names in its code, kept where names come into scope without being listed in an import. */
  mentions?: string[];
  flaw?: keyof typeof FLAWS;
  isGenerated?: true;
}

/** How `export * from "./a"` stands among a file's exports. */
export const starExport = (from: string): string => `${ALL} from ${from}`;
export const isStarExport = (name: string): boolean => name.startsWith(starExport(""));
