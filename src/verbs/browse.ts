import { z } from "zod";
import { openLibrary } from "../catalog/library.ts";
import { table } from "../context/figures.ts";
import { UsageError } from "../errors.ts";
import {
  allProjects,
  type ConversationRow,
  listConversations,
  listNotes,
  type NoteRow,
  type Project,
  show,
} from "../recall/browse.ts";
import { pageText } from "../recall/read.ts";
import { FOLDERS, type Kind } from "../store/layout.ts";
import { joined, oneLine } from "../text/prose.ts";
import { day, flag, list, shelf, words } from "./fields.ts";
import { verb } from "./verb.ts";

const group = "Recall";
const MOST_FOR_A_MODEL = 20_000;

interface Listing {
  /** Before the limit. */
  total: number;
  notes?: NoteRow[];
  conversations?: ConversationRow[];
  projects?: Project[];
}

const filesIn = ({ files }: Project): string =>
  Object.entries(files)
    .map(([kind, amount]) => `${FOLDERS[kind as Kind]} ${amount}`)
    .join(", ") || "empty";

function rowsOf({ notes, conversations, projects = [] }: Listing): string[][] {
  if (notes) {
    const rows = notes.map((note) => [
      note.id,
      note.day,
      note.type,
      note.shelf,
      `${note.retired ? "(retired) " : note.fault ? "(unreadable) " : ""}${oneLine(note.title, 70)}`,
    ]);
    return [["id", "seen", "type", "shelf", "title"], ...rows];
  }
  if (conversations) {
    const rows = conversations.map((talk) => [
      talk.id,
      talk.day,
      talk.session?.slice(0, 8) ?? "-",
      String(talk.parts.length),
      oneLine(talk.title, 70),
    ]);
    return [["id", "last day", "session", "parts", "first prompt"], ...rows];
  }
  const rows = projects.map((one) => [
    one.id,
    one.day,
    `${one.folders[0] ?? "not on this machine"}${one.current ? " (this one)" : ""}`,
  ]);
  return [["id", "changed", "folder"], ...rows];
}

function listingText(listing: Listing): string {
  if (listing.total === 0) {
    return listing.conversations
      ? "No conversation fits. `backfill` archives those that Claude Code already has."
      : "Nothing fits. `tour` shows what fills each folder.";
  }
  const rows = rowsOf(listing);
  const rest = listing.total - (rows.length - 1);
  return joined([table(rows), rest > 0 && `And ${rest} more; --limit ${listing.total} lists them all.`]);
}

function projectText(project: Project): string {
  const { id, path, folders, day: changed } = project;
  const facts = {
    project: id,
    shelf: path,
    folders: folders.join(", ") || "none on this machine",
    changed,
    holds: filesIn(project),
  };
  return table(Object.entries(facts));
}

export const BROWSE_VERBS = [
  verb({
    ...{
      name: "list",
      group,
      about: "List the notes, the conversations or the projects, newest first",
      example: "notes --type rule",
    },
    input: {
      what: z.enum(["notes", "conversations", "projects"]).default("notes"),
      type: words.describe("a kind of note, or a type of memory").optional(),
      tags: list.describe("only notes with this tag").optional(),
      shelf: shelf.optional(),
      archived: flag("also notes that are archived or superseded"),
      since: day.describe("only from this day on").optional(),
      limit: z.int().min(1).default(50).describe("the most rows"),
    },
    positional: ["what"],
    storesNothing: true,
    run({ what, limit, since, ...filter }, { store }): Listing {
      const [stray] = what === "notes" ? [] : Object.keys(filter);
      if (stray) throw new UsageError(`${stray} is a filter for notes, not for ${what}. Leave it out.`);
      const all = {
        notes: () => listNotes(openLibrary(store), { ...filter, since }),
        conversations: () => listConversations(openLibrary(store), since),
        projects: () => allProjects(store).filter((project) => project.day >= (since ?? "")),
      }[what]();
      return { total: all.length, [what]: all.slice(0, limit) };
    },
    text: listingText,
  }),
  verb({
    ...{
      name: "show",
      group,
      about: "Print a whole note or conversation, or describe a project",
      example: "amounts-are-cents",
    },
    input: { id: words.describe("an id from the list, a session's id, or . for this project") },
    positional: ["id"],
    storesNothing: true,
    run({ id }, { store, front }) {
      const found = show(openLibrary(store), id);
      if (front === "mcp" && "text" in found && found.text.length > MOST_FOR_A_MODEL)
        throw new UsageError(`"${found.id}" is too long to show whole. The read tool gives it a page at a time.`);
      return found;
    },
    text: (found) => ("text" in found ? pageText(found) : projectText(found)),
  }),
];
