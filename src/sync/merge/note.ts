import { openingOf, reworded, wordingsOf } from "../../catalog/statements.ts";
import { changeFields } from "../../store/frontmatter.ts";
import { placeOf } from "../../store/layout.ts";
import { type Note, parseNote, reviseNote } from "../../store/note.ts";
import { oneLine } from "../../text/prose.ts";
import { isStatementKind } from "../../upkeep/forget-targets.ts";
import { claimOf, compareClaims } from "../../wording/compare.ts";
import { fileOf, isNote, type Versions } from "../tree.ts";
import { mergeBody } from "./body.ts";
import { mergeFields } from "./fields.ts";
import { withoutForgotten } from "./scrubbed.ts";
import { changed, mapVersions, type Winner } from "./values.ts";

export const isStatement = (path: string): boolean => isStatementKind(placeOf(fileOf(path)).kind);

export function saysTheSame(a: Note, b: Note): boolean {
  const own = oneLine(openingOf(a.body));
  return wordingsOf(b).some(
    (other) => oneLine(other) === own || compareClaims(claimOf(own), claimOf(other)).relation === "same",
  );
}

/** Whether their note lacks a line of ours. Merged with no base, it would have the old line and the new one. */
export function wasReworded(path: string, files: Versions<Buffer>): boolean {
  if (!isNote(path) || placeOf(fileOf(path)).kind === "log") return false;
  const { ours, theirs } = mapVersions(files, (bytes) => new Set(parseNote(path, bytes).body.split("\n")));
  return [...ours].some((line) => line.trim() && !theirs.has(line));
}

/** Undefined if either side cannot be read or rewritten. */
export function mergeNote(path: string, files: Versions<Buffer>, winner: Winner): Buffer | undefined {
  const notes = mapVersions(files, (bytes) => parseNote(path, bytes));
  if (notes.base?.fault) notes.base = undefined;
  if (notes.ours.fault || notes.theirs.fault) return undefined;
  const { kind } = placeOf(fileOf(path));
  const yamls = scrubbedFrontmatter(notes);
  const yaml = changed<string | undefined>(yamls, () => mergeFields(yamls, winner, kind === "log"));
  if (yaml === undefined) return undefined;

  let bodies = withoutForgotten(mapVersions(notes, (note) => note.body));
  if (!notes.base && isStatement(path) && saysTheSame(notes.ours, notes.theirs)) bodies = fromOneStatement(bodies);
  const body = changed(bodies, () => mergeBody(bodies, kind === "log" || kind === "area" ? "both" : winner));
  return reviseNote({ ...notes.theirs, yaml: yaml || undefined }, {}, body);
}

/** One thing said on two machines is merged as if it had been said twice on one. */
function fromOneStatement({ ours, theirs }: Versions<string>): Versions<string> {
  const statement = openingOf(theirs);
  return { base: statement, theirs, ours: openingOf(ours) === statement ? ours : reworded(ours, statement) };
}

/** `forget` reaches a summary too, and two summaries of a log are joined. */
function scrubbedFrontmatter(notes: Versions<Note>): Versions<string> {
  const summaries = mapVersions(notes, (note) => note.fields.text("summary") ?? "");
  const scrubbed = withoutForgotten(summaries);
  const yamlOf = (side: keyof Versions<Note>): string => {
    const [yaml, summary] = [notes[side]?.yaml ?? "", scrubbed[side]];
    return summary === summaries[side] ? yaml : changeFields(yaml, { summary });
  };
  return { base: notes.base && yamlOf("base"), ours: yamlOf("ours"), theirs: yamlOf("theirs") };
}
