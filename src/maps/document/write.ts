import { join } from "node:path";
import { transact } from "../../store/change.ts";
import { diffOf } from "../../store/diff.ts";
import type { Store } from "../../store/store.ts";
import { fenced } from "../../text/markdown.ts";
import { bytesOf, readMap } from "./file.ts";

export interface Written {
  file: string;
  isPreview: boolean;
  /** Empty if nothing changes. */
  diff: string;
}

/** Rewrites a map from its text as it is under the lock, in one change that `undo` takes back. */
export function writeMap(store: Store, file: string, isPreview: boolean, revise: (text: string) => string): Written {
  return transact(store, (change) => {
    const old = readMap(store.root, file);
    const text = revise(old?.text ?? "");
    change.label = `write ${file}`;
    if (text.trimEnd() !== old?.text.trimEnd()) change.write(join(store.root, file), bytesOf(text, old));
    const diff = diffOf(store, change);
    if (isPreview) change.files.clear();
    return { file, isPreview, diff };
  });
}

export const shownDiff = (diff: string): string => fenced(diff.replace(/^[-+ ]<!-- daybook .*\n?/gm, ""), "diff");

export function writtenText({ file, isPreview, diff }: Written): string {
  if (!diff) return `${file} needs no change.`;
  if (!isPreview) return `Wrote ${file}. \`undo\` takes this back.`;
  return `This is a preview of the change to ${file}.\n${shownDiff(diff)}`;
}
