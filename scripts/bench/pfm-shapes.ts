/**
 * Writes one 50 MB file for pfm.ts, or lists the shapes. It is a process of its own because a large parent is slow to
 * fork, which would pad every time and flatter every ratio.
 */
import { writeFileSync } from "node:fs";
import { createPfm, PfmWriter, type Section, serializePfm } from "../../src/pfm/library.ts";

const BYTES = 50_000_000;
const [shape = "", file = ""] = process.argv.slice(2);

const PROSE = "## Findings\n\nThe café's queue retries three times, then gives up. See `retry.ts` and item #12.\n";

function sectionsOf(unit: string, count: number): Section[] {
  const content = unit.repeat(Math.round(BYTES / count / Buffer.byteLength(unit)));
  const large = Array.from({ length: count }, (_, number) => ({ name: `part-${number}`, content }));
  return [...large, { name: "small", content: "wanted" }];
}

const inline = (unit: string, count: number) => () =>
  writeFileSync(file, serializePfm(createPfm({}, sectionsOf(unit, count))));

const stream = (isClosed: boolean) => () => {
  const writer = PfmWriter.create(file);
  for (const { name, content } of sectionsOf(PROSE, 50)) writer.append(name, content);
  if (isClosed) writer.close({ resumable: true });
};

const SHAPES: Record<string, () => void> = {
  "one section of prose": inline(PROSE, 1),
  "one line of base64": inline("QUJD", 1),
  "1,000 sections": inline(PROSE, 1000),
  "9,999 sections": inline(PROSE, 9999),
  "an escaped line in every 30": inline(`${PROSE.repeat(10)}#@quoted\n`, 1),
  "closed stream": stream(true),
  "unclosed stream (scanned)": stream(false),
};

const write = SHAPES[shape];
if (write) write();
else console.log(Object.keys(SHAPES).join("\n"));
