import { join } from "node:path";
import { graphFile } from "../code/cache/state.ts";
import { grammarOf } from "../code/languages.ts";
import type { Answer, Known } from "../code/lookup.ts";
import { linkStat, readSource, stampFrom } from "../code/source.ts";
import type { Context } from "../conversation/shown.ts";
import { listFolder, readOwnJson, removeFile, statOf, writeAtomic } from "../disk/files.ts";
import type { Store } from "../store/store.ts";
import { shortHash } from "../text/hash.ts";
import { importsHash, namesInUse, surfaceOf } from "./surface.ts";

const KEPT_MS = 86_400_000;

/** A file as it was just before a tool call. The graph cannot say: a refresh may land between the call and our hook. */
export interface Before {
  path: string;
  stamp: string;
  /** Only of source code. */
  imports?: string;
  /** Only if others take names from it. */
  known?: Known;
  surface?: string[];
}

export const callKey = ({ conversation }: Context, id: string): string => shortHash(`${conversation} ${id}`, 12);
const callFile = (store: Store, key: string): string => join(graphFile(store, "calls"), key);

export const stampNow = (store: Store, path: string): string => stampFrom(linkStat(join(store.root, path)));

export function withExportsInUse(answer: Answer): Known | undefined {
  return answer.status === "known" && grammarOf(answer.path) && namesInUse(answer.node).length > 0 ? answer : undefined;
}

export function signsNow(store: Store, path: string, known: Known | undefined): Pick<Before, "imports" | "surface"> {
  if (!grammarOf(path) || !linkStat(join(store.root, path))?.isFile()) return {};
  try {
    const text = readSource(join(store.root, path));
    return { imports: importsHash(text), surface: known && surfaceOf(text, namesInUse(known.node)) };
  } catch {
    // It is not text, or not ours to read.
    return {};
  }
}

/** A shell line's files are all kept, because afterwards its globs no longer say which they were. */
export function keepCall(
  store: Store,
  context: Context,
  id: string,
  files: { path: string; answer: Answer }[],
  isShell: boolean,
): void {
  const kept = files.flatMap(({ path, answer }): Before[] => {
    const known = withExportsInUse(answer);
    return grammarOf(path) || isShell
      ? [{ path, stamp: stampNow(store, path), known, ...signsNow(store, path, known) }]
      : [];
  });
  if (kept.length > 0) writeCall(store, callKey(context, id), kept);
}

export function readCall(store: Store, key: string): Before[] {
  const kept = readOwnJson<Before[]>(callFile(store, key));
  return Array.isArray(kept) ? kept : [];
}

export function writeCall(store: Store, key: string, files: Before[]): void {
  if (files.length === 0) removeFile(callFile(store, key));
  else writeAtomic(callFile(store, key), JSON.stringify(files), { durable: false });
}

export const keptCalls = (store: Store): string[] =>
  listFolder(graphFile(store, "calls")).filter((name) => /^\w+$/.test(name));

export function dropOldCalls(store: Store): void {
  for (const path of listFolder(graphFile(store, "calls")).map((name) => callFile(store, name))) {
    if (Date.now() - (statOf(path)?.mtimeMs ?? 0) > KEPT_MS) removeFile(path);
  }
}
