import { entryBody, typeAndTags } from "../item.ts";
import { parseJson, Row, rowsOf } from "../records.ts";
import type { Source } from "../source.ts";

/** Reads `{ date, memories }`, a list of those, or a bare list of memories. False if the file is none of these. */
export function readJsonMemories(source: Source, file: string): boolean {
  const parsed = parseJson(source.text(file));
  const tops = rowsOf(parsed);
  const days = tops.filter((top) => top.has("memories"));
  if (days.length === 0 && !tops.some((top) => top.has("content"))) return false;
  let number = 0;
  for (const day of days.length > 0 ? days : [new Row({ memories: parsed })]) {
    for (const memory of day.rows("memories"))
      addJsonMemory(source, memory, `${file}#${++number}`, file, day.text("date"));
  }
  return true;
}

export function addJsonMemory(source: Source, memory: Row, from: string, file: string, date?: string): void {
  const text = memory.whole("content");
  if (!text) {
    source.report.skipped.push({ from, reason: "it has no content.", isFault: true });
    return;
  }
  const day = source.day(memory.text("timestamp"), from);
  source.items.push({
    ...{ kind: "memory", from, ...(day ? { day } : source.dated(date, from, file)) },
    body: entryBody({ text, more: { Context: memory.whole("context") } }),
    fields: { ...typeAndTags(memory.text("type"), memory.commaList("tags")), importance: importanceOf(memory) },
  });
}

function importanceOf(memory: Row): number | string | undefined {
  const written = memory.text("importance");
  const amount = Number(written?.replace(",", "."));
  return Number.isFinite(amount) ? amount : written?.toLowerCase();
}
