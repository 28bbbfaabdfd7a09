import { parsePfm } from "../pfm/index.ts";
import { joinSections } from "../store/archives.ts";
import { parseNote } from "../store/note.ts";
import type { BundledFile } from "./bundle.ts";
import { redactedFile } from "./redacted-file.ts";
import { isMarkdown } from "./source.ts";

/** Whether a file that is here already says all that the incoming one does. */
export function covers(here: Buffer | undefined, { path, bytes }: BundledFile): boolean {
  if (!here) return false;
  if (path.endsWith(".pfm")) {
    try {
      const [ours = "", theirs = ""] = [here, bytes].map((side) => joinSections(parsePfm(side), "chain"));
      return theirs !== "" && ours.startsWith(theirs);
    } catch {
      return false;
    }
  }
  if (!isMarkdown(path)) return false;
  const [ours, theirs] = [redactedFile(here), bytes].map((side) =>
    parseNote(path, side)
      .body.split("\n")
      .map((line) => line.trim()),
  );
  const present = new Set(ours);
  return theirs?.some(Boolean) === true && theirs.every((line) => !line || present.has(line));
}
