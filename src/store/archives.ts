import { basename } from "node:path";
import { readBytes } from "../disk/files.ts";
import { type PfmDocument, parsePfm } from "../pfm/index.ts";
import { type Day, isDay } from "../text/calendar.ts";
import { readTurns, type Turn } from "./chain.ts";

/** One part of a conversation's archive, whether it is still being written or sealed. */
export interface ArchivePart {
  day: Day | undefined;
  began: Date;
  title: string;
  area: string | undefined;
  turns: Turn[];
  /** The opening request and the summaries of compactions. */
  content: string;
  tools: string;
}

export function joinSections({ sections }: PfmDocument, name: string): string {
  const texts = sections.filter((section) => section.name === name && section.content).map(({ content }) => content);
  return texts.join(name === "tools" ? "\n" : "\n\n");
}

export function readArchive(path: string): ArchivePart | undefined {
  const bytes = readBytes(path);
  if (!bytes) return undefined;
  const document = parsePfm(bytes);
  const turns = readTurns(joinSections(document, "chain"));
  const days = [basename(path), document.meta.get("created") ?? ""].map((text) => text.slice(0, 10));
  return {
    day: days.find(isDay),
    began: new Date(document.meta.get("created") ?? ""),
    title: turns.find((turn) => turn.speaker === "User")?.text ?? basename(path),
    area: document.meta.get("area"),
    turns,
    content: joinSections(document, "content"),
    tools: joinSections(document, "tools"),
  };
}

/** What `read` shows and `search` looks through. */
export function archiveText(part: ArchivePart): string {
  const turns = part.turns.map(({ speaker, text }) => `${speaker}: ${text}`);
  return [...turns, part.content, part.tools && `Tools used:\n${part.tools}`].filter(Boolean).join("\n\n");
}
