import { join } from "node:path";
import { DaybookError } from "../errors.ts";
import type { Store } from "../store/store.ts";
import { someOf, unique } from "../text/prose.ts";
import { type CodeSymbol, type Facts, FLAWS } from "./facts.ts";
import { type FileNote, fileNotesOn, roleIn } from "./file-notes.ts";
import { LANGUAGE_NAMES } from "./languages.ts";
import { presentFacts } from "./present.ts";
import { readSource } from "./source.ts";
import { type Located, symbolsNamed } from "./symbols.ts";

export interface Outline extends Pick<Facts, "role" | "exports" | "symbols"> {
  path: string;
  /** As the source spells them. */
  imports: string[];
  /** Why the outline may be incomplete. */
  flaw: string | undefined;
  notes: FileNote[];
}

export interface Excerpt extends Located {
  source: string;
}

/** Parses the file itself, so it needs no graph and serves ignored files too. */
export async function outlineOf(store: Store, path: string): Promise<Outline> {
  const facts = await presentFacts(store, path);
  if (!facts)
    throw new DaybookError(`${path} has no outline: only ${LANGUAGE_NAMES} are parsed. Read the file instead.`);
  if (facts.flaw === "unreadable") {
    throw new DaybookError(`${path} ${FLAWS.unreadable}. Check that it is text and that you may read it.`);
  }
  const notes = fileNotesOn(store, path);
  const written = facts.imports.filter(({ from, form }) => from && form !== "mention" && form !== "computed");
  return {
    path,
    role: roleIn(notes) ?? facts.role,
    imports: unique(written.map(({ from }) => from)),
    ...{ exports: facts.exports, symbols: facts.symbols, flaw: facts.flaw && FLAWS[facts.flaw], notes },
  };
}

/** Several where a name is overloaded, or is a member of more than one class. */
export function symbolsIn({ path, symbols }: Outline, name: string): Located[] {
  const found: CodeSymbol[] = symbolsNamed(symbols, name);
  if (found.length > 0) return found.map((symbol) => ({ path, ...symbol }));
  const known = someOf(unique(symbols.map((symbol) => symbol.name)), 20);
  throw new DaybookError(`${path} has no symbol "${name}". ${known ? `It has ${known}.` : "Read the file instead."}`);
}

export function excerptOf(store: Store, symbol: Located): Excerpt {
  const lines = readSource(join(store.root, symbol.path)).split("\n");
  return { ...symbol, source: lines.slice(symbol.start - 1, symbol.end).join("\n") };
}
