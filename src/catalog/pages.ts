import { join } from "node:path";
import { decodeText } from "../disk/encoding.ts";
import { readBytes, writeAtomic } from "../disk/files.ts";
import { ARCHIVE_FOLDER, FOLDERS, HOT_PAGE, INDEX_PAGE, KINDS, type Kind } from "../store/layout.ts";
import type { Shelf } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { wikilink } from "../text/links.ts";
import { count, joined, oneLine } from "../text/prose.ts";
import { type Card, isCurrent, lastSeen } from "./card.ts";
import { byHeat, HOT_LIMIT } from "./heat.ts";

const START = "<!-- daybook: generated from the notes. Edit those, or write outside these marks. -->";
const END = "<!-- /daybook -->";

export const PURPOSES: Record<Kind, string> = {
  rule: "what Claude follows, each agreed by you",
  decision: "what was settled, why, and what was rejected",
  article: "articles",
  memory: "one observation each, with the days it was seen",
  log: "each day's log",
  experiment: "trials that close into lessons",
  area: "clients or initiatives, each with its tasks",
  inbox: "unreviewed, waiting for your yes",
  state: "where each conversation stood",
  conversation: "each conversation's archive",
  block: "handoff blocks, to paste into any assistant",
};

/** The pages are made from the notes and never read back, so they are outside the journal. */
export function writePages(shelf: Shelf, cards: Card[], today: Day): void {
  writeBlock(shelf, INDEX_PAGE, indexPage(shelf, cards, today));
  writeBlock(shelf, HOT_PAGE, hotPage(cards, today));
}

function line(card: Card, today: Day): string {
  const state = card.supersededBy ? `superseded by ${wikilink(card.supersededBy)}` : "not in force";
  const mark = card.kind === "inbox" ? "unreviewed" : !isCurrent(card, today) && (card.fault ? "unreadable" : state);
  return joined(["-", wikilink(card.id), mark && `(${mark})`, oneLine(card.gist || card.title, 120)], " ");
}

function indexPage(shelf: Shelf, cards: Card[], today: Day): string {
  const live = cards.filter((card) => !card.isArchived);
  const groups = KINDS.map((kind) => ({ kind, notes: live.filter((card) => card.kind === kind) }));
  const folders = groups
    .filter(({ notes }) => notes.length > 0 || shelf.name === "project")
    .map(
      ({ kind, notes }) => `- \`${FOLDERS[kind]}/\` ${PURPOSES[kind]}${notes.length > 0 ? ` (${notes.length})` : ""}`,
    );
  const retired = `- \`${ARCHIVE_FOLDER}/\` retired, searched on request (${cards.length - live.length})`;
  const lists = groups
    .filter(({ notes }) => notes.length > 0)
    .map(({ kind, notes }) => `## ${FOLDERS[kind]}\n\n${notes.map((card) => line(card, today)).join("\n")}`);
  return [`# Index of the ${shelf.name} shelf`, [...folders, retired].join("\n"), ...lists].join("\n\n");
}

function hotPage(cards: Card[], today: Day): string {
  const hot = byHeat(cards.filter((card) => isCurrent(card, today)));
  const lines = hot
    .slice(0, HOT_LIMIT)
    .map((card) => `- ${lastSeen(card)} ${oneLine(card.gist, 160)} ${wikilink(card.id)}`);
  const rest = hot.length > HOT_LIMIT && `${count(hot.length - HOT_LIMIT, "cooler note")} are in [[index]].`;
  return joined(["# Hot memories", lines.join("\n") || "Nothing yet.", rest], "\n\n");
}

function writeBlock(shelf: Shelf, name: string, text: string): void {
  const path = join(shelf.path, name);
  const bytes = readBytes(path);
  const old = bytes ? decodeText(bytes).text : "";
  const [start, end] = [old.indexOf(START), old.lastIndexOf(END)];
  const block = `${START}\n${text.replaceAll(END, "")}\n${END}`;
  const page =
    start >= 0 && end > start
      ? old.slice(0, start) + block + old.slice(end + END.length)
      : `${joined([old.replace(START, "").trimEnd(), block], "\n\n")}\n`;
  if (page !== old) writeAtomic(path, page, { durable: false });
}
