import { join } from "node:path";
import { openLibrary } from "../catalog/library.ts";
import { isProjectFolder } from "../code/cache/bounds.ts";
import { notesCiting } from "../code/citing.ts";
import { type FileNote, roleIn, stabilityIn } from "../code/file-notes.ts";
import { isTest } from "../code/languages.ts";
import { type Answer, directUsers, type Known } from "../code/lookup.ts";
import type { Dependent } from "../code/node.ts";
import { linkStat } from "../code/source.ts";
import { areaOf } from "../conversation/record.ts";
import { explain } from "../errors.ts";
import type { Store } from "../store/store.ts";
import { wikilink } from "../text/links.ts";
import { count, joined, oneLine, someOf, unique } from "../text/prose.ts";
import type { Target } from "./risk.ts";

const MOST_DEPENDENTS = 15;
const MOST_NOTES = 5;

const STALE = {
  missing: "is being rebuilt",
  checkout: "predates the last change of git's checkout",
  edited: "predates the latest edits",
  aged: "is over a minute old",
};

/** What a model should know before it changes a file: who depends on it, and what was decided about it. */
export function factsOn(store: Store, conversation: string | undefined, target: Target): string[] {
  const { path, answer, notes } = target;
  const role = roleIn(notes) ?? (answer.status === "known" && answer.node.role);
  return [
    ...(role ? [`Role: ${oneLine(role, 200)}`] : []),
    ...dependentLines(store, answer),
    ...noteLines(path, notes),
    ...decidedLines(store, conversation, path),
  ];
}

function dependentLines(store: Store, answer: Answer): string[] {
  if (!linkStat(join(store.root, answer.path))) return ["It does not exist yet."];
  if (answer.status === "not-ready" && !isProjectFolder(store))
    return ["Its dependents are not known: this folder gets no code graph."];
  if (answer.status !== "known") return [`Its dependents are not known: ${answer.why}.`];
  const caveats = [
    ...(answer.stale ? [`the code graph ${STALE[answer.stale]}`] : []),
    ...answer.node.doubts.slice(0, 2),
  ];
  return [...importerLines(answer), ...(caveats.length > 0 ? [`There may be others: ${caveats.join("; ")}.`] : [])];
}

function importerLines(known: Known): string[] {
  const { node } = known;
  const direct = directUsers(known);
  const named = ({ path, names }: Dependent): string => joined([path, names.length && `(${someOf(names, 3)})`], " ");
  const code = direct.filter(({ path }) => !isTest(path)).map(named);
  const tests = direct.map(({ path }) => path).filter(isTest);
  const relayed = unique(node.relayed.map(({ path }) => path));
  const others = node.dependents.length - direct.length;
  return [
    node.dependents.length === 0 && "No import of it was found.",
    code.length > 0 && `Imported by: ${someOf(code, MOST_DEPENDENTS)}`,
    relayed.length > 0 && `Through re-exports: ${someOf(relayed, 5)}`,
    tests.length > 0 && `Tests: ${someOf(tests, 5)}`,
    others > 0 && `Its package is imported by ${count(others, "more file")}, which may call its methods.`,
  ].flatMap((line) => line || []);
}

/** What the user has noted on a file, beyond its role. */
export function noteLines(path: string, notes: FileNote[]): string[] {
  const stability = stabilityIn(notes);
  const rules = unique(notes.flatMap((note) => note.rules)).map((rule) => `Rule for ${path}: ${oneLine(rule, 300)}`);
  return [...(stability ? [`Stability of ${path}: ${oneLine(stability, 40)}`] : []), ...limited(rules)];
}

function decidedLines(store: Store, conversation: string | undefined, path: string): string[] {
  try {
    const notes = notesCiting(openLibrary(store), path, { area: areaOf(store, conversation) });
    return limited(
      notes.map(({ kind, text, id }) => `${kind === "rule" ? "Rule" : "Decision"}: ${text} ${wikilink(id)}`),
    );
  } catch (error) {
    return [`What was decided about it could not be read: ${explain(error)}`];
  }
}

function limited(lines: string[]): string[] {
  const rest = lines.length - MOST_NOTES;
  return rest > 0 ? [...lines.slice(0, MOST_NOTES), `And ${rest} more, which the verb \`impact\` lists.`] : lines;
}
