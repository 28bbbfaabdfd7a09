import { join } from "node:path";
import { archiveNote, moveNote, revise } from "../catalog/editing.ts";
import { edit, type Library, type Listed } from "../catalog/library.ts";
import { DaybookError } from "../errors.ts";
import type { Change } from "../store/change.ts";
import { ARCHIVE_FOLDER, FOLDERS, stemOf } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import { type Day, daysBetween } from "../text/calendar.ts";
import { fenced, paragraph, sectionText } from "../text/markdown.ts";
import { byText, count, slug } from "../text/prose.ts";
import { type Block, modifiersOf, printBlock, tokensIn } from "./block.ts";
import { findBlocks } from "./find.ts";

const KEPT_DAYS = 30;
const HEADINGS = { block: "Block", prompt: "Prompted by" };
const KEEP = /(?<![^\s|])!keep(?![\w-])/;

export interface Made {
  id: string;
  path: string;
  block: string;
  tokens: number;
}

export interface Archived extends Made {
  code: string;
  name: string;
  prompt: string;
  date: Day;
  created: string;
  isKept: boolean;
  isPruned: boolean;
}

function nameOf(block: Block): string {
  const { name = [], ...fields } = block.fields;
  const [first = ""] = [...name, ...modifiersOf(block, "#"), ...block.payload, ...Object.values(fields).flat()];
  return slug(first, 32);
}

/** Keeps a block as `CODE__name_20260302T0930Z.md`. */
export function archiveBlock(change: Change, store: Store, block: Block, prompt: string, area?: string): Made {
  const [text, name, created] = [printBlock(block), nameOf(block), store.now().toISOString()];
  const stamp = `${created.slice(0, 16).replace(/[-:]/g, "")}Z`;
  const pathFor = (label: string): string =>
    join(store.project.path, FOLDERS.block, `${block.code.replace("__", "")}__${label}_${stamp}.md`);
  let path = pathFor(name);
  for (let attempt = 2; change.exists(path); attempt++) path = pathFor(`${name}-${attempt}`);
  const tokens = tokensIn(text);
  const fields = { type: "block", code: block.code, subject: name, date: store.today(), created, tokens, area };
  const parts = [`# ${block.code} ${name}`, `## ${HEADINGS.block}`, fenced(text), `## ${HEADINGS.prompt}`];
  revise(change, path, fields, () => `${[...parts, paragraph(prompt)].join("\n\n")}\n`);
  change.label ||= `handoff ${stemOf(path)}`;
  return { id: stemOf(path), path, block: text, tokens };
}

export function blockCards(library: Library): Listed[] {
  return [...library.history, ...library.notes].filter((card) => card.kind === "block");
}

/** Newest first. A file that was put there by hand is read by its name and its first block. */
export function listBlocks(library: Library): Archived[] {
  return blockCards(library)
    .map((card): Archived => {
      const { fields, body } = library.open(card);
      const [, code = "", name = card.id, stamp = ""] =
        /^([A-Z]\d?)__(.+)_(\d{8}T\d{4})Z/.exec(stemOf(card.file)) ?? [];
      const named = stamp.replace(/(....)(..)(..)T(..)(..)/, "$1-$2-$3T$4:$5:00.000Z");
      const date = fields.day("date") ?? (named.slice(0, 10) || (card.dates[0] ?? ""));
      const block = findBlocks(sectionText(body, HEADINGS.block) || body)[0] ?? "";
      return {
        ...{ id: card.id, path: card.path, block, tokens: tokensIn(block), date },
        code: fields.text("code") ?? (code.length === 1 ? `${code}__` : code),
        name: fields.text("subject") ?? name,
        prompt: sectionText(body, HEADINGS.prompt),
        created: fields.text("created") ?? (named || date),
        isKept: KEEP.test(body),
        isPruned: card.isArchived === true,
      };
    })
    .sort((a, b) => byText(b.created, a.created) || byText(b.id, a.id));
}

function blockNamed(library: Library, id: string): Listed {
  const card = library.find(id);
  if (card?.kind === "block") return card;
  throw new DaybookError(`there is no handoff block "${id}". The verb \`handoff list\` gives their ids.`);
}

/** Marks blocks `!keep`. One that was pruned comes back. */
export function keepBlocks(store: Store, ids: string[]): string[] {
  return edit(store, (change, library) => {
    change.label = `keep ${count(ids.length, "handoff block")}`;
    return [...new Set(ids.map((id) => blockNamed(library, id)))].map((card) => {
      revise(change, card.path, {}, (body) => (KEEP.test(body) ? body : body.replace(/^(# .*\n\n)?/, "$1!keep\n\n")));
      const place = card.isArchived && join(card.shelf.path, card.file.slice(ARCHIVE_FOLDER.length));
      if (place && !change.exists(place)) moveNote(change, card.path, place);
      return card.id;
    });
  });
}

export interface Prunable {
  id: string;
  reason: string;
}

export function prunable(library: Library): Prunable[] {
  const blocks = listBlocks(library).filter(({ isPruned }) => !isPruned);
  return blocks.flatMap((entry) => {
    const age = daysBetween(entry.date, library.store.today());
    const newest = entry.code === "R__" && blocks.find(({ code, name }) => code === "R__" && name === entry.name);
    const reason = (newest && newest !== entry && `replaced by ${newest.id}`) || (age > KEPT_DAYS && `${age} days old`);
    return reason && !entry.isKept ? [{ id: entry.id, reason }] : [];
  });
}

/** Moves what is proposed to the shelf's archive. */
export function pruneBlocks(store: Store): Prunable[] {
  return edit(store, (change, library) => {
    const proposed = prunable(library);
    for (const { id } of proposed) archiveNote(change, blockNamed(library, id));
    change.label = `prune ${count(proposed.length, "handoff block")}`;
    return proposed;
  });
}

/** JSON Lines, oldest first. An escaped `<` is the same JSON, and cannot open a tag in a model's context. */
export function exportLines(blocks: Archived[]): string[] {
  return blocks.toReversed().map(({ code, prompt, block, tokens }) => {
    return JSON.stringify({ type: code, input: prompt, output: block, metadata: { tokens } }).replaceAll(
      "<",
      "\\u003c",
    );
  });
}
