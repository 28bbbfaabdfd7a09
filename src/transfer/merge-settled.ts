import { isDeepStrictEqual } from "node:util";
import { ENTRY, fileNotesPath, HEADING, readFileNotes } from "../code/file-notes.ts";
import { isSamePattern } from "../code/file-notes-edit.ts";
import { decodeText, encodeText } from "../disk/encoding.ts";
import { readBytes } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import { parseObject } from "../json.ts";
import type { Store } from "../store/store.ts";
import { mergeDeclined } from "../sync/merge/data.ts";
import { joined } from "../text/prose.ts";

/** files.ini with the incoming entries that it lacks, at its end. What is set here stays. Undefined if none is new. */
export function mergedFileNotes(store: Store, incoming: string): Buffer | undefined {
  const notes = readFileNotes(store);
  const sections = incoming.split(/^(?=[ \t]*\[.+\])/m).flatMap((section) => {
    const [heading = "", ...lines] = section.trimEnd().split("\n");
    const pattern = HEADING.exec(heading)?.[1];
    const here = notes.filter((note) => isSamePattern(note.pattern, pattern ?? ""));
    const isNew = (line: string): boolean => {
      const [, word = "", value = ""] = ENTRY.exec(line) ?? [];
      const key = word.toLowerCase() as "protected" | "role" | "stability" | "rule" | "";
      if (!key || (!value && key !== "protected")) return false;
      return here.every((note) => (key === "rule" ? !note.rules.includes(value) : note[key] === undefined));
    };
    const kept = lines.filter((line) => isNew(line) || !ENTRY.test(line));
    return pattern && lines.some(isNew) ? [heading, ...kept].join("\n") : [];
  });
  if (sections.length === 0) return undefined;
  const { text, style } = decodeText(readBytes(fileNotesPath(store)) ?? Buffer.alloc(0));
  return encodeText(`${joined([text.trimEnd(), ...sections], "\n\n")}\n`, style);
}

/** declined.json with every no from both sides. Undefined if none is new. */
export function mergedDeclined(here: Buffer, incoming: Buffer): Buffer | undefined {
  const [ours, theirs] = [here, incoming].map((bytes) => (bytes.length ? parseObject(decodeText(bytes).text) : {}));
  if (!ours || !theirs) throw new DaybookError(`${ours ? "it" : "the one here"} is not valid JSON. Correct it.`);
  const [own, other] = [Buffer.from(JSON.stringify(ours)), Buffer.from(JSON.stringify(theirs))];
  const united = mergeDeclined({ base: undefined, ours: own, theirs: other }, "ours");
  return isDeepStrictEqual(parseObject(String(united)), ours) ? undefined : united;
}
