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

/** How a prompt starts that runs one of Daybook's skills. */
export const OUR_COMMAND = "/daybook:";

export const isRequest = ({ speaker, text }: Turn): boolean => speaker === "User" && !text.startsWith(OUR_COMMAND);

/** The line of `tools` for an edit that did not happen. It names the file, since results need not follow their calls. */
export const failureLine = (tool: string, file: string, cause: string): string =>
  `  ${tool}(${file}) failed${cause && `: ${cause}`}`;

/** The files with an edit that did not fail. */
export function filesChanged({ tools }: ArchivePart): string[] {
  const edits = new Map<string, number>();
  const lines = /^(?:(?:Edit|MultiEdit|Write|NotebookEdit)\((.+)\)| {2}\w+\((.+?)\) failed(?:: .*)?)$/gm;
  for (const [, tried, failed = ""] of tools.matchAll(lines)) {
    edits.set(tried ?? failed, (edits.get(tried ?? failed) ?? 0) + (tried ? 1 : -1));
  }
  return [...edits].flatMap(([file, made]) => (made > 0 ? [file] : []));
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
    title: (turns.find(isRequest) ?? turns.find((turn) => turn.speaker === "User"))?.text ?? basename(path),
    area: document.meta.get("area"),
    turns,
    content: joinSections(document, "content"),
    tools: joinSections(document, "tools"),
  };
}

/** What `read` shows and `search` looks through. */
export function archiveText(part: ArchivePart): string {
  const turns = part.turns.map(({ speaker, text }) => `${speaker}: ${text}`);
  // Every part opens with the same line, which would match every search for the project's name.
  const content = part.content.replace(/^Conversation in \S+ on [\d-]+\.\s*/, "");
  return [...turns, content, part.tools && `Tools used:\n${part.tools}`].filter(Boolean).join("\n\n");
}
