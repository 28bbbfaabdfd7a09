import { load } from "../../self.ts";
import { shortHash } from "../../text/hash.ts";
import { markedLines } from "../../text/markdown.ts";

/** A paragraph, a list item, a table row, a heading or a code block: the grain at which edits are kept. */
export interface Unit {
  text: string;
  kind: "paragraph" | "item" | "row" | "line" | "code";
  /** What stood between it and the unit before. */
  gap: string;
  print: string;
}

const PRINT_LENGTH = 4;
const ITEM = /^\s*(?:[-*+]|\d+[.)])\s+(?:\[[ xX]\]\s)?/;
const RULE_ROW = /^\s*\|[\s|:-]+$/;

/** The same after a formatter has rewrapped or aligned the text, or a box was ticked. */
function printOf(text: string): string {
  const lines = text.split("\n").filter((line) => !RULE_ROW.test(line));
  const plain = lines
    .join("")
    .replace(ITEM, "")
    .replace(/[\s\\*]|(?<![a-z\d])_|_(?![a-z\d])/gi, "");
  return shortHash(plain.normalize("NFKC").replace(/[‘’]/g, "'").replace(/[“”]/g, '"'), PRINT_LENGTH);
}

function kindOf(line: string): Unit["kind"] {
  if (/^\s*\|/.test(line)) return "row";
  if (ITEM.test(line)) return "item";
  return /^#{1,6} /.test(line) ? "line" : "paragraph";
}

export function unitsOf(text: string): Unit[] {
  const units: Omit<Unit, "print">[] = [];
  let gap = "";
  for (const [line, isCode] of markedLines(text)) {
    const [last, kind] = [units.at(-1), isCode ? "code" : kindOf(line)];
    if (!isCode && !line.trim()) {
      gap += "\n";
      continue;
    }
    const isWrapped = kind === "paragraph" && (last?.kind === "paragraph" || last?.kind === "item");
    const continues = isWrapped || RULE_ROW.test(line) || (isCode && last?.kind === "code");
    if (last && !gap && continues) last.text += `\n${line}`;
    else units.push({ text: line, kind, gap: `${gap}\n` });
    gap = "";
  }
  return units.map((unit) => ({ ...unit, print: printOf(unit.text) }));
}

export const packPrints = (units: Unit[]): string => units.map(({ print }) => print).join("");
export const unpackPrints = (packed: string): Set<string> =>
  new Set(packed.match(new RegExp(`.{${PRINT_LENGTH}}`, "g")));

/**
 * Replaces what Daybook wrote, known by its prints, with `fresh`. What someone else added or reworded stays where it is,
 * and what they deleted does not come back.
 */
export function merged(old: Unit[], fresh: Unit[], written: Set<string>, firstFact?: Unit): string {
  const present = new Set(old.map(({ print }) => print));
  const wanted = fresh.filter(({ print }) => present.has(print) || !written.has(print));
  const isKept = ({ print }: Unit): boolean => !written.has(print) && !wanted.some((unit) => unit.print === print);
  const { diffArrays } = load<typeof import("diff")>("diff");
  const units: Unit[] = [];
  const [gone, come]: [Unit[], Unit[]] = [[], []];
  const settle = (): number => units.push(...woven(gone.splice(0), come.splice(0), isKept));
  let at = 0;
  for (const { added, removed, value } of diffArrays(old, wanted, { comparator: (a, b) => a.print === b.print })) {
    if (added || removed) (added ? come : gone).push(...value);
    else {
      settle();
      units.push(...old.slice(at, at + value.length));
    }
    if (!added) at += value.length;
  }
  settle();
  // A list of facts must not run on from a list in the prose.
  const gapAt = (unit: Unit, index: number): string =>
    index > 0 && unit.print === firstFact?.print ? "\n\n" : gapBefore(unit, units[index - 1], old);
  return units.map((unit, index) => gapAt(unit, index) + unit.text).join("");
}

/** A stretch that is rewritten, with the user's units put back. An item or a row keeps its place among its kind. */
function woven(gone: Unit[], come: Unit[], isKept: (unit: Unit) => boolean): Unit[] {
  const units: Unit[] = [];
  let taken = 0;
  for (const [at, unit] of gone.entries()) {
    if (!isKept(unit)) continue;
    const place = Math.max(
      taken,
      placeAmong(
        come,
        unit,
        gone.slice(0, at).filter((one) => !isKept(one)),
      ),
    );
    units.push(...come.slice(taken, place), unit);
    taken = place;
  }
  return [...units, ...come.slice(taken)];
}

function placeAmong(come: Unit[], { kind }: Unit, replacedAbove: Unit[]): number {
  if (replacedAbove.length === 0) return 0;
  if (kind !== "item" && kind !== "row") return come.length;
  const peers = come.flatMap((unit, at) => (unit.kind === kind ? at : []));
  const [first, last] = [peers[0], peers.at(-1)];
  // With no new rows, a row stays with the table above.
  if (first === undefined || last === undefined) return kind === "row" ? 0 : come.length;
  const above = replacedAbove.filter((unit) => unit.kind === kind).length;
  return above === 0 ? first : (peers[above - 1] ?? last) + 1;
}

function gapBefore(unit: Unit, before: Unit | undefined, old: Unit[]): string {
  if (!before) return "";
  if (old[old.indexOf(unit) - 1] === before) return unit.gap;
  const isRun =
    unit.kind === before.kind && (unit.kind === "item" || (unit.kind === "row" && !unit.text.includes("\n")));
  return isRun ? "\n" : "\n\n";
}
