import { count, joined, someOf } from "../text/prose.ts";
import type { CitingNote } from "./citing.ts";
import { type CodeSymbol, FLAWS } from "./facts.ts";
import type { FileNote } from "./file-notes.ts";
import type { Impact } from "./impact.ts";
import type { GraphSummary } from "./node.ts";
import type { Excerpt, Outline } from "./outline.ts";
import type { Located } from "./symbols.ts";

const MOST_LISTED = 25;
const MOST_OUTLINED = 300;
const MOST_DEPTHS = 6;

function section(heading: string, lines: string[], limit: number = MOST_LISTED): string {
  const rest = lines.length > limit ? [`and ${lines.length - limit} more (all are in the JSON)`] : [];
  return lines.length === 0 ? "" : [`${heading}:`, ...lines.slice(0, limit), ...rest].join("\n  ");
}

export function fileNoteLines(notes: FileNote[]): string[] {
  return notes.flatMap((note) =>
    [
      note.protected && `protected: ${note.protected}`,
      note.role && `role: ${note.role}`,
      note.stability && `stability: ${note.stability}`,
      ...note.rules.map((rule) => `rule: ${rule}`),
    ].flatMap((line) => (line ? `${note.pattern}  ${line}` : [])),
  );
}

export function impactText(impact: Impact): string {
  const { doubts } = impact;
  // The lists are cut short, and those who take a name from the file matter most.
  const dependents = impact.dependents.toSorted((a, b) => Number(!a.names?.length) - Number(!b.names?.length));
  const atDepth = (depth: number): string[] =>
    dependents.flatMap(({ path, names, depth: own }) =>
      Math.min(own, MOST_DEPTHS) === depth ? joined([path, names?.length && `(${someOf(names, 5)})`], " ") : [],
    );
  const depths = Array.from({ length: MOST_DEPTHS }, (_, at) => {
    const heading = at === 0 ? "Direct" : `Depth ${at + 1}${at + 1 === MOST_DEPTHS ? " or more" : ""}`;
    return section(heading, atDepth(at + 1), at === 0 ? MOST_LISTED * 2 : 10);
  });
  const none = impact.known ? "No import of it was found." : "Its dependents are not known.";
  const cited = ({ id, text }: CitingNote): string => `${text} [[${id}]]`;
  const protections = impact.protected.map(({ path, reason }) => `${path}: ${reason}`);
  const partners = (impact.changesWith ?? []).map(({ path, together, of }) => `${path} (${together} of ${of} commits)`);
  return joined([
    joined([impact.path, impact.role], ": "),
    dependents.length > 0 ? `${count(dependents.length, "dependent")}, ${atDepth(1).length} direct.` : none,
    ...depths,
    section(impact.known ? "There may be more" : "Why", doubts),
    section("Tests", impact.tests),
    section("Protected", protections),
    section("Usually changes with", partners),
    section("Rules", impact.rules.map(cited)),
    section("Decisions", impact.decisions.map(cited)),
    section("Notes", fileNoteLines(impact.notes.map((note) => ({ ...note, protected: undefined })))),
  ]);
}

/** A member stands under its owner. In Go and Rust it is declared apart, so its line must say whose it is. */
function symbolLines(symbols: CodeSymbol[]): string[] {
  let around: CodeSymbol[] = [];
  return symbols.map((symbol) => {
    const { name, start, end, signature } = symbol;
    around = around.filter((outer) => outer.end >= end && name.startsWith(`${outer.name}.`));
    const owner = name
      .slice(around.at(-1)?.name.length ?? 0)
      .split(".")
      .at(-2);
    const label = owner && !signature.startsWith("func (") ? `${owner}: ` : "";
    return `${"  ".repeat(around.push(symbol) - 1)}${start}-${end}  ${label}${signature}`;
  });
}

export function outlineText({ path, role, flaw, imports, exports, symbols, notes }: Outline): string {
  return joined([
    joined([path, role], ": "),
    flaw && `It ${flaw}; the outline may be incomplete.`,
    imports.length > 0 && `Imports: ${someOf(imports, 40)}`,
    exports.length > 0 && `Exports: ${someOf(exports, 40)}`,
    section("Symbols", symbolLines(symbols), MOST_OUTLINED) || "It declares no symbols.",
    section("Notes", fileNoteLines(notes)),
  ]);
}

const placeOf = ({ path, start, end }: Located): string => `${path}:${start}-${end}`;
const leftOut = (more: number): string | false => more > 0 && `and ${more} more (raise the limit)`;

export function excerptsText(excerpts: Excerpt[], more: number): string {
  return joined([...excerpts.map((excerpt) => `${placeOf(excerpt)}\n${excerpt.source}`), leftOut(more)], "\n\n");
}

export function matchesText(matches: Located[], more: number): string {
  const lines = matches.map((match) =>
    joined([`${placeOf(match)}  ${match.name}`, match.signature, match.doc], "\n  "),
  );
  return joined([...lines, leftOut(more)]) || "No symbol matches.";
}

export function graphText(graph: GraphSummary & { parsed: number }): string {
  const languages = Object.entries(graph.languages).map(([name, files]) => `${name} ${files}`);
  const unresolved = graph.unresolved.map(({ path, from }) => `${path}: ${from}`);
  const flawed = graph.flawed.map(({ path, flaw }) => `${path} ${FLAWS[flaw]}`);
  const size = joined([count(graph.files, "source file"), languages.length > 0 && `(${languages.join(", ")})`], " ");
  return joined([
    `${size}, ${count(graph.edges, "import edge")}. Parsed now: ${graph.parsed}.`,
    section("Imports that found no file", unresolved),
    section("Files with imports that are worked out at run time", graph.computed),
    section("Files not read in full", flawed),
    section("Not listed", graph.gaps),
  ]);
}
