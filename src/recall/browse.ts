import { join } from "node:path";
import { isRetired, lastSeen } from "../catalog/card.ts";
import { didYouMean } from "../catalog/guess.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { keyOf, readRecord, recordKeys } from "../conversation/record.ts";
import { listFolder, statOf } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import { normalTag } from "../store/fields.ts";
import { foldersOfProject, listProjects } from "../store/identity.ts";
import { FOLDERS, KINDS, type Kind, typesNamed } from "../store/layout.ts";
import { projectShelf, type ShelfName, type Store } from "../store/store.ts";
import { type Day, localDay } from "../text/calendar.ts";
import { byText, someOf } from "../text/prose.ts";
import { CitationChecker } from "./citations.ts";
import { aboutNote, type Page, textOf } from "./read.ts";

export interface Filter {
  type?: string;
  tags?: string[];
  shelf?: ShelfName;
  since?: Day;
  archived?: boolean;
}

export interface Row {
  id: string;
  day: Day;
  title: string;
  path: string;
}

export interface NoteRow extends Row {
  type: string;
  shelf: ShelfName;
  retired: boolean;
  /** Why it cannot be read in full. */
  fault?: string;
}

export interface ConversationRow extends Row {
  /** Claude Code's id for it, if it was held on this machine. */
  session?: string;
  /** The ids of its archives, oldest first. */
  parts: string[];
}

export interface Project {
  id: string;
  path: string;
  /** Its checkouts on this machine. */
  folders: string[];
  current: boolean;
  /** When a note last came or went. */
  day: Day;
  files: Partial<Record<Kind, number>>;
}

const newestFirst = (a: Pick<Row, "day" | "id">, b: Pick<Row, "day" | "id">): number =>
  byText(b.day, a.day) || byText(a.id, b.id);

export function listNotes(library: Library, { type, tags = [], shelf, since = "", archived }: Filter): NoteRow[] {
  const wanted = type && typesNamed(type);
  const isOfType = (card: Listed): boolean => !wanted || wanted.includes(card.kind) || wanted.includes(card.type);
  const states = wanted ? library.history.filter(({ kind }) => kind === "state") : [];
  return [...library.notes, ...states]
    .filter((card) => isOfType(card) && (archived || !isRetired(card)) && lastSeen(card) >= since)
    .filter((card) => (!shelf || card.shelf.name === shelf) && tags.every((tag) => card.tags?.includes(normalTag(tag))))
    .map((card) => ({
      ...{ id: card.id, day: lastSeen(card), title: card.title, path: card.path, fault: card.fault },
      ...{ type: card.type, shelf: card.shelf.name, retired: isRetired(card) },
    }))
    .sort(newestFirst);
}

/** Archives are named DATE-KEY-PART. One that was put there by hand is a conversation of its own. */
const keyIn = (id: string): string => /^\d{4}-\d\d-\d\d-(\w{10})-\d+$/.exec(id)?.[1] ?? id;

export function listConversations(library: Library, since: Day = ""): ConversationRow[] {
  const parts = library.history.filter(({ kind }) => kind === "conversation");
  parts.sort((a, b) => byText(a.id.slice(0, 10), b.id.slice(0, 10)) || a.id.length - b.id.length || byText(a.id, b.id));
  const known = new Set(recordKeys(library.store));
  const rows = new Map<string, ConversationRow>();
  for (const part of parts) {
    const { id, title, path } = part;
    const key = keyIn(id);
    const session = known.has(key) ? readRecord(library.store, key)?.id : undefined;
    const row = rows.get(key) ?? { id, day: "", title, path, session, parts: [] };
    rows.set(key, { ...row, day: lastSeen(part), parts: [...row.parts, id] });
  }
  return [...rows.values()].filter(({ day }) => day >= since).sort(newestFirst);
}

/** Counts files and opens none, so that no other project's index is built. */
export function allProjects(store: Store): Project[] {
  const projects = listProjects(store.home).map((id): Project => {
    const { path } = projectShelf(store.home, id);
    const folderOf = (kind: Kind): string => join(path, FOLDERS[kind]);
    const counts = KINDS.map((kind) => [
      kind,
      listFolder(folderOf(kind)).filter((name) => /^(?!\.|index\.md).*\.(?:md|pfm)$/.test(name)).length,
    ]);
    const changed = Math.max(...[path, ...KINDS.map(folderOf)].map((folder) => statOf(folder)?.mtimeMs ?? 0));
    return {
      ...{ id, path, folders: foldersOfProject(store.home, id), current: id === store.name },
      day: localDay(new Date(changed)),
      files: Object.fromEntries(counts.filter(([, amount]) => amount)),
    };
  });
  return projects.sort(newestFirst);
}

function pageOf(library: Library, cards: [Listed, ...Listed[]]): Page {
  const [first] = cards;
  const texts = cards.map((card) => (cards.length > 1 ? `## ${card.id}\n\n` : "") + textOf(library, card));
  const text = texts.join("\n\n");
  return {
    id: first.id,
    path: first.path,
    about: aboutNote(library, first, new CitationChecker(library.store), text),
    text,
  };
}

/** A note, a conversation with all its parts, or a project, whichever has the name. */
export function show(library: Library, name: string): Page | Project {
  const card = library.find(name);
  if (card && card.kind !== "conversation") return pageOf(library, [card]);
  const talks = listConversations(library).filter(({ parts, session, id }) =>
    card ? parts.includes(card.id) : keyIn(id) === keyOf(name) || (name.length >= 4 && session?.startsWith(name)),
  );
  const projects = allProjects(library.store).filter(({ id, current }) =>
    name === "." ? current : id === name || id.replace(/-\w+$/, "") === name,
  );
  const [found, ...more] = talks.length > 0 ? talks : projects;
  if (!found) {
    const remedy = didYouMean(library.notes, name) ?? "`list` gives the ids.";
    throw new DaybookError(`no note, conversation or project is named "${name}". ${remedy}`);
  }
  if (more.length > 0)
    throw new DaybookError(
      `"${name}" could be ${someOf(
        [found, ...more].map(({ id }) => id),
        5,
      )}. Give one of those.`,
    );
  return "parts" in found
    ? pageOf(library, [library.get(found.id), ...found.parts.slice(1).map((id) => library.get(id))])
    : found;
}
