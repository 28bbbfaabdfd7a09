import { join } from "node:path";
import { revise } from "../../catalog/editing.ts";
import { DaybookError } from "../../errors.ts";
import { redact } from "../../secrets/index.ts";
import type { Change } from "../../store/change.ts";
import { ARCHIVE_FOLDER, FOLDERS } from "../../store/layout.ts";
import type { Store } from "../../store/store.ts";
import { fenced } from "../../text/markdown.ts";
import { joined, oneLine, someOf } from "../../text/prose.ts";
import type { Instructions } from "./instructions.ts";
import { sectionsIn, textOf } from "./outline.ts";

const WITHHELD = "[private text, not kept]";

export interface Rewording {
  file: string;
  old: string;
  new: string;
  line?: number;
}

interface Place {
  start: number;
  end: number;
}

/** An edit, found in the text as it was audited, so that one does not shift the lines of the next. */
export interface Span extends Place {
  wording: string;
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;
const withPlainEnds = (text: string): string => text.replace(/\r\n?/g, "\n");

/** In the file's order. */
export function spansOf(file: Instructions, edits: Rewording[]): Span[] {
  const text = textOf(file.lines);
  const spans = edits.map((edit) => spanOf(file.name, text, edit)).sort((a, b) => a.start - b.start);
  spans.forEach(({ start, end }, at) => {
    const [first, last] = [lineAt(text, start), lineAt(text, end - 1)];
    if (start < (spans[at - 1]?.end ?? 0))
      throw new DaybookError(`two edits overlap at ${file.name}:${first}. Make them one.`);
    if (file.lines.slice(first - 1, last).some(({ isConnected }) => isConnected)) {
      throw new DaybookError(
        `${file.name}:${first} is in the block that Daybook writes from its notes. Change the note, then run \`connect\`.`,
      );
    }
  });
  return spans;
}

/** Characters that look alike, and that whoever retypes a line cannot tell apart. */
const LOOKALIKES = [" \u00a0\u202f", "'‘’", '"“”'];

/** A text with those made equal and its accents taken apart, and for each of its units the offset that it came from. */
function folded(text: string): { plain: string; offsets: number[] } {
  const offsets: number[] = [];
  const plain = text.replace(/[\s\S]/gu, (letter, at: number) => {
    const units = LOOKALIKES.find((group) => group.includes(letter))?.[0] ?? letter.normalize("NFD");
    for (let unit = 0; unit < units.length; unit++) offsets.push(at);
    return units;
  });
  return { plain, offsets };
}

function occurrences(part: string, text: string): Place[] {
  const found: Place[] = [];
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length))
    found.push({ start: at, end: at + part.length });
  return found;
}

function placesOf(old: string, text: string): Place[] {
  const exact = occurrences(old, text);
  if (exact.length > 0) return exact;
  const { plain, offsets } = folded(text);
  // "cafe" is not a part of "café".
  const isWhole = (at: number): boolean => offsets[at] !== offsets[at - 1] && !/^\p{M}/u.test(plain.charAt(at));
  return occurrences(folded(old).plain, plain)
    .filter(({ start, end }) => isWhole(start) && isWhole(end))
    .map(({ start, end }) => ({ start: offsets[start] ?? 0, end: offsets[end] ?? text.length }));
}

function spanOf(name: string, text: string, edit: Rewording): Span {
  const [old, wording] = [withPlainEnds(edit.old), withPlainEnds(edit.new)];
  const found = placesOf(old, text);
  const [place, ...more] =
    found.length > 1 && edit.line ? found.filter((one) => lineAt(text, one.start) === edit.line) : found;
  if (!place || more.length > 0) {
    const lines = found.map(({ start }) => String(lineAt(text, start)));
    const where =
      found.length > 0
        ? `at lines ${someOf(lines, 8)}. Give the line, or more of the text`
        : "nowhere. Give the text exactly as it stands";
    throw new DaybookError(`${name} has "${oneLine(redact(old), 80)}" ${where}.`);
  }
  const { start, end } = place;
  // Removing all that an item of a list says takes its bullet or number too.
  const lead = /^[ \t]*(?:(?:[-*+]|\d+[.)]) +)?$/.exec(text.slice(lineStart(text, start), start))?.[0];
  const trail = /^[ \t]*(?:\n|$)/.exec(text.slice(end))?.[0];
  const isWhole = !wording && !old.endsWith("\n") && lead !== undefined && trail !== undefined;
  return {
    start: start - (isWhole ? lead.length : 0),
    end: end + (isWhole ? trail.length : 0),
    wording,
  };
}

const lineStart = (text: string, offset: number): number => text.slice(0, offset).lastIndexOf("\n") + 1;

export function reworded(text: string, spans: Span[]): string {
  return spans.reduceRight((rest, { start, end, wording }) => rest.slice(0, start) + wording + rest.slice(end), text);
}

/**
 * Keeps the lines that were edited, each with its headings and the line above it, so that it can be put back by hand.
 * The journal is trimmed in time, and the archive is not. Gives what the user should know.
 */
export function keepOldWordings(change: Change, store: Store, file: Instructions, spans: Span[]): string[] {
  if (spans.length === 0) return [];
  const [text, sections] = [textOf(file.lines), sectionsIn(file.lines)];
  const whole = redact(text);
  // A line within <private> tags shows no sign of that by itself.
  const keepable = (piece: string): string => (whole.includes(redact(piece)) ? redact(piece) : WITHHELD);
  const cautions: string[] = [];
  const entries = spans.map(({ start, end, wording }) => {
    const [first, last] = [lineAt(text, start), lineAt(text, end - 1)];
    const old = textOf(file.lines.slice(first - 1, last));
    const headings = sections.filter(({ lines }) => lines.some(({ number }) => number === first));
    const above = file.lines.slice(0, first - 1).findLast((line) => line.text.trim());
    const isKept = keepable(old) === old;
    if (!isKept) cautions.push(`${file.name}:${first} holds a secret or private text, which the archive leaves out.`);
    return joined(
      [
        `## ${file.name}, line ${first}`,
        headings.length > 0 && `Under: ${headings.map(({ heading }) => keepable(heading)).join(" > ")}`,
        above && `After this line:\n\n${fenced(keepable(above.text))}`,
        `It read:\n\n${fenced(keepable(old))}`,
        isKept && wording
          ? `The new words were:\n\n${fenced(redact(wording))}`
          : `The text was ${wording ? "reworded" : "taken out"}.`,
      ],
      "\n\n",
    );
  });
  const path = join(store.project.path, ARCHIVE_FOLDER, FOLDERS.article, `instructions-edited-${store.today()}.md`);
  const fields = { title: "Text taken out of Claude Code's instructions", seen: [store.today()] };
  revise(change, path, fields, (body) => `${joined([body.trim(), ...entries], "\n\n")}\n`);
  return cautions;
}
