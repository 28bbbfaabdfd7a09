import { DaybookError } from "../errors.ts";
import { asNumber, parseObject } from "../json.ts";
import { FORMAT, FORMAT_FILE } from "../store/format.ts";
import { TOO_LARGE } from "./local.ts";
import { BRANCH, type Entry, type Mirror } from "./mirror.ts";
import type { SyncState } from "./state.ts";
import { isSafe, MAX_FILE_BYTES, prefixesOf, staysLocal, type Tree } from "./tree.ts";

/** The remote as it is now, and as it was when this machine last took it in. Paths are the remote's. */
export interface Remote {
  head: string | undefined;
  /** Undefined on a first sync, and when the remote's history was replaced: then nothing counts as deleted. */
  ancestor: string | undefined;
  theirs: Tree;
  base: Tree;
  ids: { theirs: Map<string, string>; base: Map<string, string> };
  /** What it holds that may not enter the store, each with the reason. */
  refused: Map<string, string>;
}

export function readRemote(mirror: Mirror, state: SyncState): Remote {
  const head = mirror.fetch();
  const entries = mirror.list(head);
  if (head) checkFormat(mirror, entries, state.remote);
  // A push that landed just before a kill is the true base.
  const landed = head && state.offered.find((commit) => mirror.commonAncestor(commit, head) === commit);
  const last = landed || state.base;
  const ancestor = head && last && mirror.commonAncestor(last, head);

  const [now, then] = [sift(entries), sift(mirror.list(ancestor))];
  for (const [path, id] of ancestor ? Object.entries(state.held) : []) {
    if (id && ancestor === last) then.ids.set(path, id);
    else then.ids.delete(path);
  }
  const travelling = (ids: Map<string, string>): [string, string][] =>
    [...ids].filter(([path]) => !staysLocal(path, state.archives));
  const blobs = mirror.read([...travelling(now.ids), ...travelling(then.ids)].map(([, id]) => id));
  const treeOf = (ids: Map<string, string>): Tree =>
    new Map(travelling(ids).map(([path, id]) => [path, blobs.get(id) as Buffer]));
  return {
    ...{ head, ancestor, refused: now.refused },
    ...{ theirs: treeOf(now.ids), base: treeOf(then.ids), ids: { theirs: now.ids, base: then.ids } },
  };
}

function sift(entries: Map<string, Entry>): { ids: Map<string, string>; refused: Map<string, string> } {
  const [ids, refused] = [new Map<string, string>(), new Map<string, string>()];
  for (const [path, { id, size, isFile }] of entries) {
    const isUnderFile = prefixesOf(path).some((prefix) => prefix !== path && entries.has(prefix));
    if (path === FORMAT_FILE) continue;
    if (!isSafe(path) || isUnderFile) refused.set(path, "it is not a file of a shelf");
    else if (!isFile) refused.set(path, "it is a link");
    else if (size > MAX_FILE_BYTES) refused.set(path, TOO_LARGE);
    else ids.set(path, id);
  }
  return { ids, refused };
}

function checkFormat(mirror: Mirror, entries: Map<string, Entry>, address: string): void {
  const entry = entries.get(FORMAT_FILE);
  const text = entry?.isFile && entry.size < 4096 ? String(mirror.read([entry.id]).get(entry.id)) : "";
  const format = asNumber(parseObject(text)?.format);
  if (format > FORMAT) {
    throw new DaybookError(
      `${address} has format ${format}, which is newer than the format ${FORMAT} that this Daybook reads. Nothing was changed. Update the plugin.`,
    );
  }
  if (format < 1) {
    throw new DaybookError(
      `${address} has a branch "${BRANCH}" that sync did not make. Nothing was changed. Rename that branch, or give another remote.`,
    );
  }
}
