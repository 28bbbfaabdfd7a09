import type { Day } from "../../text/calendar.ts";
import { bullets } from "../../text/markdown.ts";
import { joined } from "../../text/prose.ts";
import { tableHead, tableRow } from "../document/format.ts";
import { type Drift, driftText, FOUND_BY, withLine } from "./drift.ts";

const COLUMNS = ["Since", "Status", "Found by", "Drift"];
const LEGEND = `Change a status to \`accepted\` to keep a drift from failing \`/stitch verify\`. How each was found:

${bullets(Object.entries(FOUND_BY).map(([name, meaning]) => `${name}: ${meaning}`))}`;

export interface Entry {
  since: string;
  /** `open`, `resolved DATE`, or whatever the user wrote. */
  status: string;
  foundBy: string;
  text: string;
  line?: number;
}

export interface Reconciled {
  text: string;
  added: Entry[];
  resolved: Entry[];
  open: Entry[];
}

// A drift stays the same when a route's parameter is renamed.
const plain = (text: string): string => text.replace(/[\s\\]|\{\}|:[a-z_]\w*/gi, "").replaceAll("...", "…");
const isOpen = ({ status }: Entry): boolean => /^open$/i.test(status);
const rowOf = ({ since, status, foundBy, text }: Entry): string => tableRow([since, status, foundBy, text]);

function entryOf(line: string): Entry | undefined {
  if (!/^\s*\|/.test(line) || /^[\s|:-]+$/.test(line)) return undefined;
  const [, since = "", status = "", foundBy = "", ...rest] = line
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim().replaceAll("\\|", "|"));
  return /^status$/i.test(status)
    ? undefined
    : { since, status, foundBy: foundBy.toLowerCase(), text: joined(rest, " ") };
}

/**
 * Brings the log up to the drifts that are found now. Rows change in place and are never dropped, so a status or a remark
 * that the user wrote stays. A row that code did not find is resolved only when `settled` has some of its words.
 */
export function reconcile(log: string, drifts: Drift[], settled: string[], today: Day): Reconciled {
  const lines = log ? log.split("\n") : [LEGEND];
  const result: Reconciled = { text: "", added: [], resolved: [], open: [] };
  const waiting = new Map(drifts.map((drift) => [plain(drift.what), drift]));
  const entries = lines.map(entryOf);
  for (const [at, entry] of entries.entries()) {
    if (!entry || /^resolved/i.test(entry.status)) continue;
    const says = (words: string): boolean => plain(entry.text).includes(plain(words));
    const found = drifts.find(({ what }) => says(what));
    if (found) waiting.delete(plain(found.what));
    const isGone = /^(parsed|inferred|names)$/.test(entry.foundBy) ? !found : settled.some(says);
    if (isOpen(entry) && isGone) lines[at] = rowOf({ ...entry, status: `resolved ${today}` });
    if (isOpen(entry)) (isGone ? result.resolved : result.open).push({ ...entry, line: found?.line });
  }
  result.added = [...waiting.values()].map((drift) => ({
    since: today,
    status: "open",
    foundBy: drift.foundBy,
    text: driftText(drift),
    line: drift.line,
  }));
  result.open.push(...result.added);
  const [last, rows] = [lines.findLastIndex((line) => /^\s*\|/.test(line)), result.added.map(rowOf)];
  if (last >= 0) lines.splice(last + 1, 0, ...rows);
  else if (rows.length > 0) lines.push("", tableHead(COLUMNS), ...rows);
  return { ...result, text: lines.join("\n") };
}

export const entriesText = (entries: Entry[]): string =>
  bullets(entries.map(({ foundBy, text, line }) => `[${foundBy}] ${withLine(text, line)}`));
