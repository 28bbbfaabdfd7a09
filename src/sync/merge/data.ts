import { ENTRY, HEADING } from "../../code/file-notes.ts";
import { decodeText, encodeText } from "../../disk/encoding.ts";
import { asObject, parseObject } from "../../json.ts";
import { parsePfm, serializePfm } from "../../pfm/index.ts";
import { joined, unique } from "../../text/prose.ts";
import type { Versions } from "../tree.ts";
import { withoutForgotten } from "./scrubbed.ts";
import { changed, mapVersions, mergeMaps, mergeSets, textsIn, type Winner } from "./values.ts";

type Merge = (files: Versions<Buffer>, winner: Winner) => Buffer | undefined;

function jsonMerge(both: (values: Versions<unknown>, key: string, winner: Winner) => unknown): Merge {
  return (files, winner) => {
    const objects = mapVersions(files, (bytes) => parseObject(decodeText(bytes).text));
    if (!objects.ours || !objects.theirs) return undefined;
    const maps = mapVersions(objects, (object) => new Map(Object.entries(object ?? {})));
    const merged = mergeMaps(maps, (values, key) => both(values, key, winner));
    return Buffer.from(`${JSON.stringify(Object.fromEntries(merged), null, 2)}\n`);
  };
}

const united = (a: unknown, b: unknown): string[] => unique([...textsIn(a), ...textsIn(b)]);

export const mergeIdentity: Merge = jsonMerge(({ ours, theirs }) => united(theirs, ours));

export const mergeDeclined: Merge = jsonMerge((entries) => {
  const { ours, theirs } = mapVersions(entries, asObject);
  return { on: united(ours.on, theirs.on).sort().at(-1), evidence: united(ours.evidence, theirs.evidence).sort() };
});

/** A dispute must not turn on what the user turned off on either machine. */
const CAUTIOUS: Record<string, boolean> = { enabled: false, capture: false, autoAllow: false, confirmMemories: true };

export const mergeSettings: Merge = jsonMerge((values, key, winner) => {
  const loser = winner === "ours" ? "theirs" : "ours";
  return values[values.ours === CAUTIOUS[key] ? loser : winner];
});

/** files.ini: by pattern, and within one by line. Only `rule` may be given twice. */
export const mergeFileNotes: Merge = (files, winner) => {
  const sections = mapVersions(files, (bytes) => linesByPattern(decodeText(bytes).text));
  const keyOf = (line: string): string | undefined => ENTRY.exec(line)?.[1]?.toLowerCase();
  const parts = unique([...sections.theirs.keys(), ...sections.ours.keys()]).map((pattern) => {
    const own = mapVersions(sections, (all) => all.get(pattern) ?? []);
    const lines = mergeSets(own);
    const isRivalled = (line: string): boolean =>
      (keyOf(line) ?? "rule") !== "rule" && lines.some((other) => other !== line && keyOf(other) === keyOf(line));
    const kept = lines.filter((line) => !isRivalled(line) || own[winner].includes(line));
    return kept.length > 0 && joined([pattern && `[${pattern}]`, ...kept]);
  });
  return encodeText(`${joined(parts, "\n\n")}\n`, decodeText(files.theirs).style);
};

function linesByPattern(text: string): Map<string, string[]> {
  let lines: string[] = [];
  const sections = new Map([["", lines]]);
  for (const line of text.split("\n").filter((one) => one.trim())) {
    const pattern = HEADING.exec(line)?.[1]?.trim();
    if (pattern) {
      lines = sections.get(pattern) ?? [];
      sections.set(pattern, lines);
    }
    const rest = pattern ? /\]\s*([#;].*)$/.exec(line)?.[1] : line;
    if (rest) lines.push(rest);
  }
  return sections;
}

/** Only `forget` changes a sealed archive, so what either side forgot goes. */
export const mergeArchive: Merge = (files, winner) => {
  const documents = mapVersions(files, (bytes) => parsePfm(bytes));
  if (documents.ours.sections.length !== documents.theirs.sections.length) return undefined;
  const sections = documents.theirs.sections.map(({ name }, at) => {
    const texts = withoutForgotten(mapVersions(documents, (document) => document.sections[at]?.content ?? ""));
    return { name, content: changed(texts, () => texts[winner]) };
  });
  return serializePfm({ meta: documents.theirs.meta, sections });
};
