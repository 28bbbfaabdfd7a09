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
