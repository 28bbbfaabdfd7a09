import { join } from "node:path";
import type { Store } from "../store/store.ts";
import { factReaderFor } from "./extract/parser.ts";
import type { Facts } from "./facts.ts";
import { grammarOf } from "./languages.ts";
import { projectPath } from "./lookup.ts";
import { linkStat } from "./source.ts";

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
