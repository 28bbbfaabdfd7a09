import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";
import type { Progress } from "../../progress.ts";
import { slug } from "../../text/prose.ts";
import { PDF_CREATOR } from "../recognise.ts";
import type { Snapshot, SnapshotFile } from "../snapshot.ts";
import { printable } from "../text-form.ts";
import { FAINT } from "./highlight.ts";
import { COLUMNS, type HasGlyph, layOut, type Row, wrap } from "./layout.ts";

const FONT_SIZE = 7;
const CELL_WIDTH = FONT_SIZE * 0.602;
const ROW_HEIGHT = 9.2;
const LEFT = 30;
const TOP = 42;
const FOOTER = 808;
const BAND = "#e8ecf1";

const fontPath = (weight: number): string =>
  createRequire(import.meta.filename).resolve(`@fontsource/dejavu-mono/files/dejavu-mono-latin-${weight}-normal.woff`);

/** A4 pages with a table of contents, bookmarks, and `pfm` attached. */
export async function toPdf(snapshot: Snapshot, pfm: Buffer, progress: Progress): Promise<Buffer> {
  const { default: PdfDocument } = await import("pdfkit");
  const { project, created } = snapshot.about;
  const info = { Title: `Snapshot of ${project}`, Creator: PDF_CREATOR, CreationDate: new Date(created) };
  const pdf = new PdfDocument({ size: "A4", margin: 0, autoFirstPage: false, pdfVersion: "1.7", info });
  const finished = buffer(pdf);
  pdf.registerFont("plain", fontPath(400)).registerFont("bold", fontPath(700)).fontSize(FONT_SIZE);

  const attachment = `${slug(project)}.pfm`;
  const hasGlyph = glyphTest(pdf);
  const pages = layOut(snapshot, attachment, hasGlyph);
  const anchors = new Map(snapshot.files.map((file, at) => [file, `file-${at}`]));
  let current: SnapshotFile | undefined;
  for (const [page, rows] of pages.entries()) {
    progress("Drawing pages", page, pages.length);
    pdf.addPage();
    if (page === 0) pdf.outline.addItem("Contents");
    for (const [at, row] of rows.entries()) {
      const top = TOP + at * ROW_HEIGHT;
      drawRow(pdf, row, top);
      if (row.linkTo) pdf.goTo(LEFT, top, COLUMNS * CELL_WIDTH, ROW_HEIGHT, anchors.get(row.linkTo) ?? "");
      if (!row.file || row.file === current) continue;
      current = row.file;
      pdf.addNamedDestination(anchors.get(current) ?? "", "XYZ", 0, top - ROW_HEIGHT, null);
      pdf.outline.addItem(printable(current.path));
    }
    drawRow(pdf, footer(rows[0]?.file?.path ?? project, `${page + 1} / ${pages.length}`, hasGlyph), FOOTER);
  }
  pdf.file(pfm, { name: attachment, type: "text/plain", description: "The snapshot, bit for bit" });
  pdf.end();
  return finished;
}

function drawRow(pdf: PDFKit.PDFDocument, { runs, isHeading }: Row, top: number): void {
  if (isHeading) pdf.rect(LEFT - 3, top - 1, COLUMNS * CELL_WIDTH + 6, ROW_HEIGHT + 0.5).fill(BAND);
  pdf.font(isHeading ? "bold" : "plain");
  let column = 0;
  for (const { text, color } of runs) {
    if (text.trim()) pdf.fillColor(color).text(text, LEFT + column * CELL_WIDTH, top, { lineBreak: false });
    column += [...text].length;
  }
}

function footer(name: string, number: string, hasGlyph: HasGlyph): Row {
  const [first] = wrap([{ text: printable(name), color: FAINT }], COLUMNS - 16, hasGlyph);
  const text = first?.[0]?.text ?? "";
  return { runs: [{ text: text + number.padStart(COLUMNS - [...text].length), color: FAINT }] };
}

/** pdfkit draws a missing glyph as a box, and has no public way to ask for one. */
function glyphTest(pdf: PDFKit.PDFDocument): HasGlyph {
  type WithFont = { _font: { font: { hasGlyphForCodePoint(code: number): boolean } } };
  const { font } = (pdf.font("plain") as unknown as WithFont)._font;
  return (character) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
}
