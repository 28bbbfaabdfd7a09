import { clip } from "../../text/prose.ts";
import { languageOf } from "../languages.ts";
import { factsOf, leftOutLines, sizeText, titleOf, treeOf } from "../outline.ts";
import type { Snapshot, SnapshotFile } from "../snapshot.ts";
import { codeOf, INVISIBLE, printable, readableText } from "../text-form.ts";
import { FAINT, highlight, INK, type Run } from "./highlight.ts";

/** A page is a grid of equal cells, so every page number is known before anything is drawn. */
export const COLUMNS = 127;
const ROWS = 82;
const GUTTER = 6;
const TAB = 4;
// About 80 pages of code. Anything longer is data, which nobody reads on paper.
const MOST_CHARACTERS = 250_000;
const LEAST_ROWS_UNDER_HEADING = 6;

export interface Row {
  runs: Run[];
  /** It is drawn in bold, on a band. */
  isHeading?: boolean;
  /** The file whose heading or text this is. */
  file?: SnapshotFile;
  /** In the contents, the file that it leads to. */
  linkTo?: SnapshotFile;
}

export type HasGlyph = (character: string) => boolean;

const BLANK: Row = { runs: [] };
const ink = (text: string): Run => ({ text, color: INK });
const faint = (text: string): Run => ({ text, color: FAINT });

export function layOut(snapshot: Snapshot, attachment: string, hasGlyph: HasGlyph): Row[][] {
  const body: Row[] = [];
  const pageOf = new Map<SnapshotFile, number>();
  for (const file of snapshot.files) {
    if (ROWS - (body.length % ROWS) <= LEAST_ROWS_UNDER_HEADING) while (body.length % ROWS) body.push(BLANK);
    pageOf.set(file, Math.floor(body.length / ROWS) + 1);
    for (const row of fileRows(file, hasGlyph)) body.push(row);
    if (body.length % ROWS) body.push(BLANK);
  }
  const front = (pagesBefore: number): Row[][] =>
    paged(frontRows(snapshot, attachment, hasGlyph, (file) => pagesBefore + (pageOf.get(file) ?? 0)));
  return [...front(front(0).length), ...paged(body)];
}

function paged(rows: Row[]): Row[][] {
  return Array.from({ length: Math.ceil(rows.length / ROWS) }, (_, page) => rows.slice(page * ROWS, (page + 1) * ROWS));
}

function heading(text: string, hasGlyph: HasGlyph): Row[] {
  return wrap([ink(text)], COLUMNS, hasGlyph).map((runs) => ({ runs, isHeading: true }));
}

function frontRows(
  snapshot: Snapshot,
  attachment: string,
  has: HasGlyph,
  pageOf: (file: SnapshotFile) => number,
): Row[] {
  const { about, files } = snapshot;
  const labelled = ([label, value]: [string, string]): Row[] =>
    wrap([ink(value)], COLUMNS - 14, has).map((runs, at) => ({ runs: [faint((at ? "" : label).padEnd(14)), ...runs] }));
  const contents = treeOf(files).flatMap(({ line, file }) =>
    wrap([ink(line)], COLUMNS - 8, has).map((runs, at, all): Row => {
      if (!file || at < all.length - 1) return { runs, linkTo: file };
      const room = COLUMNS - runs.reduce((width, { text }) => width + [...text].length, 1);
      return { runs: [...runs, faint(` ${` ${pageOf(file)}`.padStart(room, ".")}`)], linkTo: file };
    }),
  );
  const leftOut = leftOutLines(about).flatMap((line) => wrap([ink(line)], COLUMNS, has).map((runs) => ({ runs })));
  return [
    ...heading(`Snapshot of ${printable(about.project)}`, has),
    BLANK,
    ...factsOf(snapshot).flatMap(labelled),
    ...labelled(["Attached", `${attachment}. To get the files: daybook snapshot restore THIS.pdf -o FOLDER`]),
    ...[BLANK, ...heading("Contents", has), BLANK, ...contents],
    ...(leftOut.length > 0 ? [BLANK, ...heading("Left out", has), BLANK, ...leftOut] : []),
  ];
}

function fileRows(file: SnapshotFile, hasGlyph: HasGlyph): Row[] {
  const text = readableText(file.bytes);
  const shown = clip(text ?? "", MOST_CHARACTERS);
  const lines = shown
    ? highlight(shown.replace(/\n$/, ""), file.kind === "link" ? undefined : languageOf(file.path))
    : [];
  const rows = lines.flatMap((line, number) =>
    wrap(line, COLUMNS - GUTTER - 1, hasGlyph).map((runs, at) => ({
      runs: [faint(`${at ? "↪" : number + 1} `.padStart(GUTTER + 1)), ...runs],
    })),
  );
  const note = (words: string): number => rows.push({ runs: [faint(" ".repeat(GUTTER + 1) + words)] });
  if (text === "") note("Empty.");
  if (shown !== text) note(`${shown ? "Cut here" : "Binary"}. The attachment has all ${sizeText(file.bytes.length)}.`);
  return [...heading(titleOf(file), hasGlyph), ...rows].map((row) => ({ ...row, file }));
}

/** Breaks a line at `width` cells. A character that cannot be seen or drawn is spelled out, so none is lost. */
export function wrap(line: Run[], width: number, hasGlyph: HasGlyph): Run[][] {
  const rows: Run[][] = [];
  let column = 0;
  for (const { text, color } of line) {
    for (const [piece] of text.matchAll(/[ -~]+|./gsu)) {
      const shown = piece === "\t" ? " ".repeat(TAB - (column % TAB)) : drawable(piece, hasGlyph);
      const cells = [...shown];
      for (let done = 0; done < cells.length; ) {
        if (column % width === 0) rows.push([]);
        const taken = cells.slice(done, done + width - (column % width));
        append(rows.at(-1) ?? [], { text: taken.join(""), color });
        done += taken.length;
        column += taken.length;
      }
    }
  }
  return rows.length > 0 ? rows : [[]];
}

function drawable(piece: string, hasGlyph: HasGlyph): string {
  if (/^[ -~]/.test(piece)) return piece;
  return hasGlyph(piece) ? piece.replace(INVISIBLE, codeOf) : codeOf(piece);
}

function append(row: Run[], run: Run): void {
  const last = row.at(-1);
  if (last?.color === run.color) last.text += run.text;
  else row.push(run);
}
