import { basename, dirname } from "node:path";
import { statOf } from "../disk/files.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { DaybookError, explain, UsageError } from "../errors.ts";
import type { Store } from "../store/store.ts";
import { joined } from "../text/prose.ts";
import { type BundledFile, isBundle, readBundle } from "./bundle.ts";
import { ARIA_CONFIG, aria, knowledgeFolder } from "./readers/aria.ts";
import { claudeMemory } from "./readers/claude-memory.ts";
import { codevira } from "./readers/codevira.ts";
import { markdownFolder, readLooseFile } from "./readers/loose-files.ts";
import { megasaver } from "./readers/megasaver.ts";
import { memoryKit } from "./readers/memory-kit.ts";
import { Report } from "./report.ts";
import { type Reader, Source } from "./source.ts";

/** One project can have several of these. */
const PEERS = [memoryKit, codevira, aria, megasaver];
const READERS = [...PEERS, claudeMemory, markdownFolder];
export const SOURCE_KINDS: string[] = READERS.map(({ kind }) => kind);

export interface Found {
  kinds: string[];
  source: Source;
  /** Set for one of Daybook's own exports. */
  bundle?: BundledFile[];
}

/** The path that was given or, with only a kind, the place where that tool keeps its store. */
export function locate(store: Store, given: string | undefined, kind: string | undefined): string {
  const named = given && basename(given) === ARIA_CONFIG ? knowledgeFolder(store, given) : given;
  const path = named ?? given ?? READERS.find((reader) => reader.kind === kind)?.usualPlace?.(store);
  if (!path) {
    const seen = READERS.filter((reader) => isInUsualPlace(store, reader)).map((reader) => `--from ${reader.kind}`);
    const offer = seen.length > 0 && `Or take a store that is in its usual place: ${seen.join(", ")}.`;
    throw new UsageError(joined(["no source was named or found. Give a file or a folder.", offer], " "));
  }
  if (!statOf(path)) throw new DaybookError(`there is nothing at ${path}. Give the path of a file or a folder.`);
  if (store.shelves.some((shelf) => pathInside(realPath(shelf.path), realPath(path)) !== undefined)) {
    throw new DaybookError(`${path} is on one of this project's shelves already. Give a source outside them.`);
  }
  return realPath(path);
}

function isInUsualPlace(store: Store, reader: Reader): boolean {
  try {
    const place = reader.usualPlace?.(store);
    return !!place && statOf(place) !== undefined && reader.recognises(new Source(place, store, new Report()));
  } catch {
    return false;
  }
}

/** Reads a file or a folder as the kind that it looks like, unless one is given. */
export function readSource(
  store: Store,
  path: string,
  kind: string | undefined,
  prepare: (source: Source) => void,
): Found {
  const isFolder = statOf(path)?.isDirectory() === true;
  const source = new Source(isFolder ? path : dirname(path), store, new Report());
  prepare(source);
  try {
    if (isFolder) return { source, kinds: readFolder(source, kind) };
    const text = source.text(basename(path));
    if (!text.trim()) throw new DaybookError("it is empty. Check the path, or export it again.");
    if (isBundle(text)) return { source, kinds: ["export"], bundle: readBundle(text) };
    return { source, kinds: [readLooseFile(source, basename(path), text, kind === markdownFolder.kind)] };
  } catch (error) {
    throw new DaybookError(`nothing was imported from ${path}: ${explain(error)}`);
  }
}

function readFolder(source: Source, kind: string | undefined): string[] {
  const peers = PEERS.filter((reader) => reader.recognises(source));
  const plain = claudeMemory.recognises(source) && !source.has(".obsidian") ? claudeMemory : markdownFolder;
  const readers = kind ? READERS.filter((reader) => reader.kind === kind) : peers.length > 0 ? peers : [plain];
  for (const reader of readers) reader.read(source);
  const isJson = source.items.length > 0 && source.items.every(({ name }) => !name);
  const folderKind = source.has(".obsidian") ? "obsidian" : isJson ? "json" : markdownFolder.kind;
  return readers.map((reader) => (reader === markdownFolder ? folderKind : reader.kind));
}
