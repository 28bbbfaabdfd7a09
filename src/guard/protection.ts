import { join } from "node:path";
import {
  type FileNote,
  fileNotesPath,
  protectionIn,
  protectionsIn,
  protectionsInside,
  readFileNotes,
} from "../code/file-notes.ts";
import { linkStat } from "../code/source.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { commandsOf } from "../rules/shell.ts";
import { programOf } from "../rules/wrappers.ts";
import { SETTINGS_FILE, settingNamed } from "../store/settings.ts";
import type { Store } from "../store/store.ts";
import { joined, oneLine, unique } from "../text/prose.ts";
import { filesUnder, isFolder, type Write } from "./writes.ts";

const MOST_NAMED = 5;
const GUARD_SETTINGS = ["enabled", "guard", "guardDependents", "criticalPaths", "ordinaryPaths"];

export type NotesOn = (file: string) => FileNote[];

/** Why the user must be asked about these writes; undefined if nothing protected is touched. */
export function protectionReason(store: Store, notesOn: NotesOn, writes: Write[], line: string): string | undefined {
  const reasons = unique([
    ...writes.flatMap((write) => ownFileReason(store, write) ?? []),
    ...writes.flatMap((write) => reasonsFor(store, notesOn, write)),
    ...(loosensGuard(store, line)
      ? ["This command may lift a protection, or changes a setting of Daybook's edit guard."]
      : []),
  ]);
  const rest = reasons.length - MOST_NAMED;
  return joined([...reasons.slice(0, MOST_NAMED), rest > 0 && `And ${rest} more.`]) || undefined;
}

const shown = (store: Store, file: string): string => pathInside(store.root, realPath(file)) ?? file;

function reasonsFor(store: Store, notesOn: NotesOn, { file, isWhole }: Write): string[] {
  const own = (path: string): string[] => {
    const reason = protectionIn(notesOn(path))?.reason;
    return reason ? [`${shown(store, path)} is protected: ${oneLine(reason, 300)}`] : [];
  };
  const direct = own(file);
  // Removing a link to a folder leaves the folder alone.
  if (direct.length > 0 || !isWhole || !isFolder(file) || linkStat(file)?.isSymbolicLink()) return direct;
  if (protectionsIn(readFileNotes(store)).length === 0) return [];
  const holdsRoot = pathInside(realPath(file), store.root) !== undefined;
  if (!holdsRoot && pathInside(store.root, realPath(file)) === undefined) return [];
  const named = protectionsInside(store, holdsRoot ? store.root : file);
  if (named.length > 0) return named.map(({ pattern, reason }) => `${pattern} is protected: ${oneLine(reason, 300)}`);
  // A pattern such as *.sql names no folder, so only the files themselves can tell.
  return filesUnder(file).flatMap(own);
}

/** The files that say what is protected and how the guard acts. */
function ownFileReason(store: Store, { file, isWhole }: Write): string | undefined {
  const path = realPath(file).toLowerCase();
  if (!isWhole && !/\.(ini|json)$/.test(path)) return undefined;
  const own = [fileNotesPath(store), ...[store.project, store.user].map((shelf) => join(shelf.path, SETTINGS_FILE))];
  const touched = own.find((one) => {
    const below = pathInside(path, realPath(one).toLowerCase());
    return below === "" || (isWhole && below !== undefined);
  });
  return touched && `${touched} holds Daybook's protections or settings, which only you should change.`;
}

/** On the command line, running a verb counts as the user's yes. It is not one when Claude runs it. */
function loosensGuard(store: Store, line: string): boolean {
  if (!line.includes("daybook")) return false;
  const hasFrozen = (): boolean => readFileNotes(store).some(({ stability }) => stability === "frozen");
  return commandsOf(line).some(({ words }) => {
    const at = words.slice(0, 2).findIndex((word) => /^daybook(\.cjs)?$/.test(programOf(word)));
    const [verb, name = "", value] = at < 0 ? [] : words.slice(at + 1).filter((word) => !word.startsWith("--"));
    if (verb === "protect") return words.includes("--lift");
    if (verb === "annotate") return words.includes("--clear") || (hasFrozen() && setsOtherStability(words));
    const isChange = value !== undefined || words.includes("--unset");
    return verb === "config" && isChange && GUARD_SETTINGS.includes(settingNamed(name) ?? "");
  });
}

const setsOtherStability = (words: string[]): boolean => /--stability[ =](?!frozen\b)/.test(words.join(" "));
