import { sep } from "node:path";

/** What a note is follows from the folder that it lies in. */
export const FOLDERS = {
  rule: "rules",
  decision: "decisions",
  article: "knowledge",
  memory: "memories",
  log: "daily",
  experiment: "experiments",
  area: "areas",
  inbox: "inbox",
  state: "handoffs",
  conversation: "sessions",
  block: "blocks",
} as const;

export type Kind = keyof typeof FOLDERS;
export const KINDS = Object.keys(FOLDERS) as Kind[];
export const ARCHIVE_FOLDER = "archive";
/** What `forget` leaves for `sync`, so that another machine does not bring a note back. */
export const TOMBSTONE_FOLDER = "forgotten";
export const INDEX_PAGE = "index.md";
export const HOT_PAGE = "MEMORY.md";
export const CHECKPOINT_SUFFIX = "-auto.md";

export const MEMORY_TYPES = ["user", "feedback", "project", "reference", "decision", "lesson"] as const;
export const PROMOTED_KINDS = ["rule", "article", "decision"] as const;
export type PromotedKind = (typeof PROMOTED_KINDS)[number];

export const isPromoted = (kind: Kind): kind is PromotedKind => PROMOTED_KINDS.some((promoted) => promoted === kind);

/** The kinds and types that a word may mean: itself, its singular, or what its folder holds. */
export function typesNamed(word: string): string[] {
  const name = word.toLowerCase();
  return [...new Set([name, name.replace(/s$/, ""), ...KINDS.filter((kind) => FOLDERS[kind] === name)])];
}

/** A note in a folder of the user's own making counts as an article. */
export function placeOf(file: string): { kind: Kind; isArchived: boolean } {
  const folders = file.toLowerCase().split("/").slice(0, -1);
  const isArchived = folders[0] === ARCHIVE_FOLDER;
  const folder = folders[isArchived ? 1 : 0];
  return { kind: KINDS.find((kind) => FOLDERS[kind] === folder) ?? "article", isArchived };
}

export function stemOf(file: string): string {
  return file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf(sep)) + 1).replace(/\.(md|markdown|pfm)$/i, "");
}
