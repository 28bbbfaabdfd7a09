import { join } from "node:path";
import { memoized } from "../memo.ts";
import type { Store } from "../store/store.ts";
import { unique } from "../text/prose.ts";
import { storedFacts } from "./cache/build.ts";
import { factReaderFor } from "./extract/parser.ts";
import { identifiersIn } from "./extract/syntax.ts";
import { ALL, type Facts, isStarExport, starExport } from "./facts.ts";
import { grammarOf } from "./languages.ts";
import { listProject } from "./listing.ts";
import { type Known, type User, usersOf } from "./lookup.ts";
import { folderOf } from "./paths.ts";
import { presentFacts } from "./present.ts";
import { resolverFor } from "./resolve/index.ts";
import { Tree } from "./resolve/tree.ts";
import { linkStat, readSource } from "./source.ts";

/** A hook cannot wait for all that a branch switch has changed. */
const MOST_REPARSED = 100;

export interface BrokenExport {
  name: string;
  importers: string[];
}

/**
 * The exports that a file had in `before`, no longer has, and that others still import. An importer that is already
 * mended is not named, nor one that now gets the name from where it has moved. Nothing is locked or written.
 */
export async function brokenExports(store: Store, before: Known): Promise<BrokenExport[]> {
  const { path, node, asOf } = before;
  if (node.dependents.length === 0 || !grammarOf(path)) return [];
  const now = await presentFacts(store, path);
  const suspects = removedNames(store, before, now).map((name) => ({ name, users: usersOf(node, name) }));
  const users = suspects.flatMap((suspect) => suspect.users);
  if (users.length === 0) return [];

  const isUntouched = (file: string): boolean => (linkStat(join(store.root, file))?.ctimeMs ?? Infinity) < asOf;
  const isPlain =
    !path.endsWith(".go") &&
    !now?.exports.some(isStarExport) &&
    users.every((user) => user.via.length === 0 && isUntouched(user.path));
  const isBroken = isPlain ? () => true : await judgeFor(store, before, now, users);
  return suspects
    .map(({ name, users: own }) => ({ name, importers: unique(own.filter(isBroken).map((user) => user.path)).sort() }))
    .filter(({ importers }) => importers.length > 0);
}

function removedNames(store: Store, { path, node }: Known, now: Facts | undefined): string[] {
  if (now?.flaw === "huge" || now?.flaw === "unreadable") return [];
  const kept = new Set(now?.exports);
  const gone = node.exports.filter((name) => !kept.has(name) && !isStarExport(name));
  if (now?.flaw) {
    // The parser may have skipped a declaration, so only a name that is nowhere in the text is surely gone.
    const words = new Set(identifiersIn(readSource(join(store.root, path))));
    return gone.filter((name) => !words.has(name.split(".").at(-1) ?? name));
  }
  return unique([...gone, ...node.starred.flatMap(([star, name]) => (kept.has(star) || kept.has(name) ? [] : name))]);
}

/** Resolves the suspects' imports again, against the files as they are now. */
async function judgeFor(
  store: Store,
  { path, node }: Known,
  now: Facts | undefined,
  users: User[],
): Promise<(user: User) => boolean> {
  const listing = listProject(store);
  const stored = storedFacts(store);
  const involved = new Set(users.flatMap((user) => [user.path, ...user.via]));
  const sources = [...listing.files.keys()].filter(grammarOf);
  const changed = sources
    .filter((file) => file !== path && stored?.get(file)?.stamp !== listing.files.get(file))
    .sort((a, b) => Number(involved.has(b)) - Number(involved.has(a)))
    .slice(0, MOST_REPARSED);
  const read = await factReaderFor(changed);
  const facts = new Map<string, Facts>();
  for (const file of sources) {
    const found = changed.includes(file) ? read(join(store.root, file)) : stored?.get(file)?.facts;
    if (found) facts.set(file, found);
  }
  // With its old exports the file is still found by those who ask for them, even if it was deleted.
  listing.files.set(path, "");
  facts.set(path, { ...(now ?? { ...stored?.get(path)?.facts, imports: [], symbols: [] }), exports: node.exports });
  const resolve = memoized(resolverFor(new Tree(store.root, listing, facts)));
  const exportsOf = (file: string): string[] => (file === path ? now : facts.get(file))?.exports ?? [];

  const offers = (file: string, name: string, seen: Set<string>): boolean => {
    if (seen.has(`${file}\n${name}`)) return false;
    seen.add(`${file}\n${name}`);
    // In Go a name may move to any file of its package.
    if (file.endsWith(".go")) {
      return sources.some((other) => folderOf(other) === folderOf(file) && exportsOf(other).includes(name));
    }
    const isOwn = exportsOf(file).includes(name);
    const passed = resolve(file).links.flatMap(({ to, from, passes = [] }) =>
      passes.flatMap(([own, imported]) => (own === (isOwn ? name : ALL) ? { to, from, imported } : [])),
    );
    if (isOwn) return passed.length === 0 || passed.some(({ to, imported }) => offers(to, imported, seen));
    if (name === "default") return false;
    // What another package's `export *` brings cannot be known, so a new one gets the benefit of the doubt.
    const isForeign = (star: string): boolean =>
      isStarExport(star) && !node.exports.includes(star) && !passed.some(({ from }) => starExport(from) === star);
    return (file === path && exportsOf(file).some(isForeign)) || passed.some(({ to }) => offers(to, name, seen));
  };

  return ({ path: importer, asks, via: [entry = path] }) =>
    resolve(importer).links.some(({ to, names }) => to === entry && names.includes(asks)) &&
    !offers(entry, asks, new Set());
}
