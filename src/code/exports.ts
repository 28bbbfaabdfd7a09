import { dirname, join } from "node:path";
import { listFolder } from "../disk/files.ts";
import type { Store } from "../store/store.ts";
import { unique } from "../text/prose.ts";
import { factReaderFor } from "./extract/parser.ts";
import { identifiersIn } from "./extract/syntax.ts";
import { ALL, type Facts, isStarExport } from "./facts.ts";
import { grammarOf } from "./languages.ts";
import { type Known, projectPath, type User, usersOf } from "./lookup.ts";
import type { FileNode } from "./node.ts";
import { linkStat, readSource } from "./source.ts";

/** Parses one file as it is now. Undefined if it is outside the project, missing or in no known language. */
export async function presentFacts(store: Store, file: string): Promise<Facts | undefined> {
  const path = projectPath(store, file);
  if (path === undefined || !grammarOf(path) || !linkStat(join(store.root, path))?.isFile()) return undefined;
  return (await factReaderFor([path]))(join(store.root, path));
}

/** A file's exports as they are now. With `isComplete` false, a name may be missing only because of a flaw. */
export async function presentExports(
  store: Store,
  file: string,
): Promise<{ names: string[]; isComplete: boolean } | undefined> {
  const facts = await presentFacts(store, file);
  return facts && { names: facts.exports, isComplete: !facts.flaw };
}

export interface BrokenExport {
  name: string;
  importers: string[];
}

/**
 * The exports that a file had in `before`, no longer has, and that others still import. Importers that have changed
 * since the graph was built are parsed again, so one that is already mended is not named.
 */
export async function brokenExports(store: Store, before: Known): Promise<BrokenExport[]> {
  const { path, node } = before;
  if (node.dependents.length === 0 || !grammarOf(path)) return [];
  const broken: BrokenExport[] = [];
  const reparsed = new Map<string, Facts | undefined>();
  const stillAsks = async (file: string, names: string[], mayPassAll: boolean): Promise<boolean> => {
    const changedAt = linkStat(join(store.root, file))?.ctimeMs ?? Infinity;
    if (changedAt < before.asOf) return true;
    if (!reparsed.has(file)) reparsed.set(file, await presentFacts(store, file));
    const facts = reparsed.get(file);
    return facts !== undefined && asksFor(facts, names, mayPassAll);
  };
  const stillUses = async ({ path: file, asks, via }: User, name: string): Promise<boolean> => {
    for (const relay of via) if (!(await stillAsks(relay, [name, asks], true))) return false;
    return stillAsks(file, [asks], false);
  };
  for (const name of await removedFrom(store, path, node)) {
    const importers: string[] = [];
    for (const user of usersOf(node, name)) if (await stillUses(user, name)) importers.push(user.path);
    if (importers.length > 0) broken.push({ name, importers: unique(importers).sort() });
  }
  return broken;
}

async function removedFrom(store: Store, path: string, before: FileNode): Promise<string[]> {
  const now = await presentFacts(store, path);
  if (now?.flaw === "huge" || now?.flaw === "unreadable") return [];
  const kept = new Set(now?.exports);
  // A new `export *` may well bring the name back from where it was moved to.
  if ([...kept].some((name) => isStarExport(name) && !before.exports.includes(name))) return [];
  const lostStars = before.starred.flatMap(([star, name]) => (kept.has(star) ? [] : name));
  let gone = unique([...before.exports, ...lostStars]).filter((name) => !kept.has(name) && !isStarExport(name));
  if (now?.flaw) {
    // The parser may have skipped a declaration, so only a name that is nowhere in the text is surely gone.
    const words = new Set(identifiersIn(readSource(join(store.root, path))));
    gone = gone.filter((name) => before.exports.includes(name) && !words.has(lastPart(name)));
  }
  // In Go a name may move to any file of its package.
  for (const sibling of path.endsWith(".go") ? listFolder(join(store.root, dirname(path))) : []) {
    if (gone.length === 0 || !/(?<!_test)\.go$/.test(sibling)) continue;
    const exports = (await presentFacts(store, join(dirname(path), sibling)))?.exports ?? [];
    gone = gone.filter((name) => !exports.includes(name));
  }
  return gone;
}

const lastPart = (name: string): string => name.split(/\.|::/).at(-1) ?? name;

function asksFor({ imports, mentions = [] }: Facts, wanted: string[], mayPassAll: boolean): boolean {
  if (mayPassAll && imports.some(({ passes }) => passes?.some(([name]) => name === ALL))) return true;
  const asked = [...imports.flatMap(({ from, names }) => [...names, ...(names.length ? [] : [from])]), ...mentions];
  const words = new Set(asked.flatMap((name) => (name.includes("/") ? [] : name.split(/\.|::/))));
  return wanted.some((name) => words.has(lastPart(name)));
}
