import { readlinkSync } from "node:fs";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { readBytes } from "../disk/files.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { DaybookError, explain } from "../errors.ts";
import { coversPath, withPlainBrackets } from "../rules/glob.ts";
import { findRepository } from "../store/repository.ts";
import type { Store } from "../store/store.ts";
import { unique } from "../text/prose.ts";
import { decodeSource, linkStat } from "./source.ts";

export const STABILITIES = ["experimental", "changing", "stable", "frozen", "deprecated"] as const;
export const HEADING = /^\s*\[(.+?)\]\s*(?:[#;].*)?$/;
export const ENTRY = /^\s*(protected|role|stability|rule)\s*(?:[=:]\s*(.*?))?\s*$/i;
const MOST_LINKS = 8;

/** What the user has said of a file, a folder or a glob. */
export interface FileNote {
  /** From the root, as in .gitignore. */
  pattern: string;
  /** The reason, if it is protected. */
  protected?: string;
  role?: string;
  stability?: string;
  rules: string[];
}

export interface Protection {
  pattern: string;
  reason: string;
}

/** Not Markdown, so that no upkeep of notes can archive a protection. */
export const fileNotesPath = (store: Store): string => join(store.project.path, "files.ini");

export function readFileNotes(store: Store): FileNote[] {
  const notes: FileNote[] = [];
  for (const line of fileNotesText(store).split("\n")) {
    const pattern = HEADING.exec(line)?.[1]?.trim();
    if (pattern) notes.push({ pattern, rules: [] });
    const [note, [, word, value = ""]] = [notes.at(-1), ENTRY.exec(line) ?? []];
    const key = word?.toLowerCase();
    if (!note) continue;
    if (key === "protected") note.protected = value || "no reason given";
    else if (key === "rule" && value) note.rules.push(value);
    else if (key === "role") note.role = value || undefined;
    else if (key === "stability") note.stability = value.toLowerCase() || undefined;
  }
  return notes;
}

function fileNotesText(store: Store): string {
  try {
    return decodeSource(readBytes(fileNotesPath(store)) ?? Buffer.alloc(0));
  } catch (error) {
    throw new DaybookError(`protections cannot be read from ${fileNotesPath(store)}: ${explain(error)}`);
  }
}

/** The paths from the root that a spelling can mean: as written, and as the system follows its links. */
function spellingsOf(store: Store, file: string, cwd: string): string[] {
  // Not normalised first: after a link, `..` leads to the parent of the link's target.
  const paths = [
    resolve(cwd, file),
    realPath(resolve(cwd, file)),
    realPath(isAbsolute(file) ? file : cwd + sep + file),
  ];
  // Writing to a link whose target is missing creates the target.
  for (let last = paths[2] ?? ""; paths.length < MOST_LINKS && linkStat(last)?.isSymbolicLink(); paths.push(last)) {
    last = realPath(resolve(dirname(last), readlinkSync(last)));
  }
  const roots = [store.root, ...worktreeAround(store, paths[1] ?? "")];
  return unique(roots.flatMap((root) => paths.flatMap((path) => pathInside(root, path) ?? [])));
}

/** A protection is the project's, so it holds when Claude reaches into another of its worktrees. */
function worktreeAround({ repository }: Store, path: string): string[] {
  const found = repository && findRepository(dirname(path));
  return found && found.commonDir === repository.commonDir ? [found.root] : [];
}

export const isGlob = (pattern: string): boolean => /[*?]|\{.*,.*\}/.test(pattern);

/** Cheaper than resolving the path, which a hook would do for every pattern. */
function runsThroughLink(root: string, parts: string[]): boolean {
  let path = root;
  for (const part of parts.filter(Boolean)) {
    path += sep + part;
    const stat = linkStat(path);
    if (part === ".." || !stat?.isDirectory()) return part === ".." || stat?.isSymbolicLink() === true;
  }
  return false;
}

/** A quick no for most patterns: the plain letters that one begins with must be somewhere in the path. */
const mayMatch = (pattern: string, path: string): boolean =>
  path.toLowerCase().includes((/^(?:\.?\/)?([\w-]*(?:\/[\w-]+)*)(?![^ -~])/.exec(pattern)?.[1] ?? "").toLowerCase());

/** The pattern, and what it comes to if its fixed start runs through a link. */
function formsOf(store: Store, pattern: string): string[] {
  const parts = pattern.split("/");
  const fixed = parts.splice(0, isGlob(pattern) ? parts.findIndex((part) => /[*?{]/.test(part)) : parts.length);
  const real = runsThroughLink(store.root, fixed)
    ? pathInside(store.root, realPath(join(store.root, ...fixed)))
    : undefined;
  return real ? [pattern, ["", real, ...parts].join("/")] : [pattern];
}

/** The notes that apply to a file, in the order of their file. `file` is absolute or from `cwd`. */
export function fileNotesOn(store: Store, file: string, cwd: string = store.root): FileNote[] {
  return fileNoteFinder(store)(file, cwd);
}

/** Reads the notes once, for asking about many files. */
export function fileNoteFinder(store: Store): (file: string, cwd?: string) => FileNote[] {
  // Brackets in the name of something that exists are no pattern.
  const exact = (form: string): string =>
    form.includes("[") && linkStat(join(store.root, form)) ? withPlainBrackets(form) : form;
  const notes = readFileNotes(store).map((note) => ({ note, forms: formsOf(store, note.pattern).map(exact) }));
  return (file, cwd = store.root) => {
    const paths = notes.length > 0 ? spellingsOf(store, file, cwd) : [];
    const fits = (form: string): boolean => paths.some((path) => mayMatch(form, path) && coversPath([form], path));
    return notes.flatMap(({ note, forms }) => (forms.some(fits) ? note : []));
  };
}

export const protectionsIn = (notes: FileNote[]): Protection[] =>
  notes.flatMap(({ pattern, protected: reason }) => (reason === undefined ? [] : { pattern, reason }));

/** Of the notes on one file, the last that says so decides. */
export const protectionIn = (notes: FileNote[]): Protection | undefined => protectionsIn(notes).at(-1);
export const roleIn = (notes: FileNote[]): string | undefined => notes.findLast(({ role }) => role)?.role;
export const stabilityIn = (notes: FileNote[]): string | undefined =>
  notes.findLast(({ stability }) => stability)?.stability;

/** Why a file is protected, however its path is spelled; undefined if it is not. */
export function protectionOf(store: Store, file: string, cwd: string = store.root): Protection | undefined {
  return protectionIn(fileNotesOn(store, file, cwd));
}

/** The protections that name something inside a folder, which removing or moving the folder would take with it. */
export function protectionsInside(store: Store, folder: string, cwd: string = store.root): Protection[] {
  const starts = spellingsOf(store, folder, cwd).map((path) => (path ? `/${path}/` : "/").toLowerCase());
  const isInside = (form: string): boolean =>
    starts.some((start) => `/${form.replace(/^\.?\//, "")}`.toLowerCase().startsWith(start));
  return protectionsIn(readFileNotes(store)).filter(({ pattern }) => formsOf(store, pattern).some(isInside));
}
