import { readdirSync } from "node:fs";
import { basename, isAbsolute, resolve, sep } from "node:path";
import { linkStat } from "../code/source.ts";
import { realPath } from "../disk/paths.ts";
import { asText, type Json } from "../json.ts";
import { matchesWildcards } from "../rules/glob.ts";
import { commandsOf, filesWrittenBy, programOf, type ShellCommand } from "../rules/shell.ts";
import { type Store, userHomeOf } from "../store/store.ts";

const MOST_WRITES = 2000;

/** A file that a tool call would change. */
export interface Write {
  /** Absolute, with its `..` and its links left as they were spelled. */
  file: string;
  /** If it is a folder, all that is in it goes too. */
  isWhole?: boolean;
}

export const editedFile = (input: Json): string => asText(input.file_path) || asText(input.notebook_path);
export const spelledFrom = (cwd: string, file: string): string => (isAbsolute(file) ? file : cwd + sep + file);
export const isFolder = (path: string): boolean => linkStat(realPath(path))?.isDirectory() === true;

/** Empty for a folder that cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The files that a shell line plainly changes. */
export function shellWrites(store: Store, start: string, line: string): Write[] {
  let cwd = start;
  const writes = commandsOf(line).flatMap((command) => {
    const [program, first = "~", second] = command.words;
    if (program === "cd" || program === "pushd") cwd = resolve(cwd, withVariables(store, cwd, first));
    const isElsewhere = program === "git" && first === "-C" && second;
    const here = isElsewhere ? resolve(cwd, withVariables(store, cwd, second)) : cwd;
    const words = isElsewhere ? ["git", ...command.words.slice(3)] : command.words;
    return writesOf({ ...command, words }, (word) => expand(here, withVariables(store, cwd, word)));
  });
  return writes.slice(0, MOST_WRITES);
}

function writesOf(command: ShellCommand, filesOf: (word: string) => string[]): Write[] {
  const { words, outputs } = command;
  const isGit = programOf(words[0]) === "git";
  const [first, ...args] = isGit ? words.slice(1) : words;
  const program = programOf(first);
  const operands = args.filter((word) => word && !word.startsWith("-"));
  const plain = (names: string[]): Write[] => names.flatMap(filesOf).map((file) => ({ file }));
  const whole = (names: string[]): Write[] => plain(names).map((write) => ({ ...write, isWhole: true }));
  const redirected = plain(outputs);

  if (isGit && args.some((word) => word === "--cached" || word === "--staged") && !args.includes("--worktree"))
    return redirected;
  if (program === "rm") return [...redirected, ...whole(operands)];
  if (isGit && (program === "restore" || program === "checkout")) {
    // A branch's name is no file, and a whole folder is mostly files that have no changes to lose.
    return [...redirected, ...plain(operands).filter(({ file }) => linkStat(file)?.isFile())];
  }
  if (program === "dd") return [...redirected, ...plain(args.flatMap((word) => /^of=(.+)/.exec(word)?.[1] ?? []))];
  if (program === "mv" || (!isGit && ["cp", "ln", "install"].includes(program))) {
    const into = args.includes("-t") ? args[args.indexOf("-t") + 1] : operands.at(-1);
    const sources = operands.filter((word) => word !== into);
    const landings = filesOf(into ?? "").flatMap((place) =>
      isFolder(place) ? sources.flatMap(filesOf).map((source) => place + sep + basename(source)) : place,
    );
    return [...redirected, ...landings.map((file) => ({ file })), ...(program === "mv" ? whole(sources) : [])];
  }
  const named = plain(filesWrittenBy({ words, outputs: [] }));
  // An editor changes only files that exist; its other operands are scripts.
  const isEditor = program === "sed" || program === "perl";
  return [...redirected, ...named.filter(({ file }) => !isEditor || linkStat(file))];
}

function withVariables(store: Store, cwd: string, word: string): string {
  const known: Record<string, string> = {
    HOME: userHomeOf(store.env),
    PWD: cwd,
    CLAUDE_PROJECT_DIR: store.root,
    DAYBOOK_HOME: store.home,
  };
  return word
    .replace(/^~(?=$|\/)/, "$$HOME")
    .replace(/\$\{?([A-Z_]+)\}?/g, (whole, name: string) => known[name] ?? whole);
}

/** The paths that a word stands for, with one level of braces and with `*` and `?` matched against the disk. */
function expand(cwd: string, word: string): string[] {
  const [, before = "", choices, after = ""] = /^([^{}]*)\{([^{}]*,[^{}]*)\}([^{}]*)$/.exec(word) ?? [];
  if (choices) return choices.split(",").flatMap((choice) => expand(cwd, before + choice + after));
  if (!/[*?]/.test(word)) return word ? [spelledFrom(cwd, word)] : [];
  let paths = [isAbsolute(word) ? "" : cwd];
  for (const part of word.split("/").filter(Boolean)) {
    const fits = (name: string): boolean =>
      matchesWildcards(part, name) && (part.startsWith(".") || !name.startsWith("."));
    const namesAt = (folder: string): string[] => (/[*?]/.test(part) ? namesIn(folder + sep).filter(fits) : [part]);
    paths = paths.flatMap((folder) => namesAt(folder).map((name) => folder + sep + name)).slice(0, MOST_WRITES);
  }
  return paths;
}
