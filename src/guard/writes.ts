import { readdirSync } from "node:fs";
import { basename, isAbsolute, resolve, sep } from "node:path";
import { linkStat } from "../code/source.ts";
import { realPath } from "../disk/paths.ts";
import { asText, type Json } from "../json.ts";
import { matchesName } from "../rules/glob.ts";
import { commandsOf, filesWrittenBy, type ShellCommand } from "../rules/shell.ts";
import { programOf } from "../rules/wrappers.ts";
import { type Store, userHomeOf } from "../store/store.ts";

const MOST_WRITES = 2000;
const MOST_WALKED = 2000;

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
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** What is in a folder, at any depth, up to a limit. */
export function filesUnder(folder: string): string[] {
  const paths = [folder];
  for (const path of paths) {
    if (paths.length > MOST_WALKED) break;
    if (path.endsWith(`${sep}node_modules`) || !linkStat(path)?.isDirectory()) continue;
    for (const name of namesIn(path).slice(0, MOST_WALKED)) paths.push(path + sep + name);
  }
  return paths.slice(1);
}

/** The files that a shell line plainly changes. */
export function shellWrites(store: Store, start: string, line: string): Write[] {
  return placedCommands(store, start, line)
    .flatMap(({ command, cwd, here }) => writesOf(command, (word) => expand(here, withVariables(store, cwd, word))))
    .slice(0, MOST_WRITES);
}

interface Placed {
  command: ShellCommand;
  /** The shell's folder. */
  cwd: string;
  /** The program's folder, which git's `-C` changes. */
  here: string;
}

export function placedCommands(store: Store, start: string, line: string): Placed[] {
  let [cwd, previous] = [start, start];
  const pushed: string[] = [];
  // Commands come with no brackets, but a subshell's change of folder ends with it.
  return commandsOf(line.replace(/\(\s*cd(\s[^()]*)\)/g, "(pushd$1; popd)")).map((command) => {
    const [program, ...args] = command.words;
    const folderAt = (word: string, from = cwd): string => resolve(from, withVariables(store, cwd, word));
    if (program === "pushd") pushed.push(cwd);
    if (program === "popd") cwd = pushed.pop() ?? cwd;
    if (program === "cd" || program === "pushd") {
      const folder = args.find((word) => !/^-./.test(word)) ?? "~";
      [cwd, previous] = [folder === "-" ? previous : folderAt(folder), cwd];
    }
    let [here, words] = [cwd, command.words];
    // Git's own options stand before its verb.
    for (; program === "git" && /^-[cC]$/.test(words[1] ?? ""); words = words.toSpliced(1, 2)) {
      if (words[1] === "-C") here = folderAt(words[2] ?? "", here);
    }
    return { command: { ...command, words }, cwd, here };
  });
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

  const has = (...flags: string[]): boolean => args.some((word) => flags.includes(word));
  if (isGit && has("--cached", "--staged", "-S") && !has("--worktree", "-W")) return redirected;
  if (program === "rm") return [...redirected, ...whole(operands)];
  if (isGit && (program === "restore" || program === "checkout")) {
    // A branch's name is no file, and only git knows which files of a folder have changes to lose.
    return [...redirected, ...plain(operands).filter(({ file }) => linkStat(file)?.isFile())];
  }
  if (program === "dd") return [...redirected, ...plain(args.flatMap((word) => /^of=(.+)/.exec(word)?.[1] ?? []))];
  if (program === "mv" || (!isGit && ["cp", "ln", "install"].includes(program))) {
    const named = args.flatMap((word) => /^--target-directory=(.+)/.exec(word)?.[1] ?? [])[0];
    const into = named ?? (has("-t") ? args[args.indexOf("-t") + 1] : operands.at(-1));
    const sources = operands.filter((word) => word !== into);
    const landingsOf = (source: string, place: string): string[] => {
      const landing = place + sep + basename(source);
      // A folder that is copied onto another replaces only the files that it has.
      const inside = program === "cp" && isFolder(landing) ? filesUnder(source) : [];
      return [landing, ...inside.map((file) => landing + file.slice(source.length))];
    };
    const landings = filesOf(into ?? "").flatMap((place) =>
      isFolder(place) ? sources.flatMap(filesOf).flatMap((source) => landingsOf(source, place)) : place,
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

/** The paths that a word stands for, with one level of braces and with `*`, `?` and `[ab]` matched against the disk. */
function expand(cwd: string, word: string): string[] {
  const [, before = "", choices, after = ""] = /^([^{}]*)\{([^{}]*,[^{}]*)\}([^{}]*)$/.exec(word) ?? [];
  if (choices) return choices.split(",").flatMap((choice) => expand(cwd, before + choice + after));
  if (!/[*?[]/.test(word)) return word ? [spelledFrom(cwd, word)] : [];
  let paths = [isAbsolute(word) ? "" : cwd];
  for (const part of word.split("/").filter(Boolean)) {
    const fits = (name: string): boolean => matchesName(part, name) && (part.startsWith(".") || !name.startsWith("."));
    const namesAt = (folder: string): string[] => {
      if (/[*?]/.test(part)) return namesIn(folder + sep).filter(fits);
      // Brackets are often part of a name, as in `[id].tsx`.
      const names = part.includes("[") && !linkStat(folder + sep + part) ? namesIn(folder + sep).filter(fits) : [];
      return names.length > 0 ? names : [part];
    };
    paths = paths.flatMap((folder) => namesAt(folder).map((name) => folder + sep + name)).slice(0, MOST_WRITES);
  }
  return paths;
}
