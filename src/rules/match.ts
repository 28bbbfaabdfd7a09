import type { Scope } from "../catalog/card.ts";
import { stem } from "../text/stem.ts";
import { words } from "../text/tokenize.ts";
import { matchesPath, matchesWildcards } from "./glob.ts";
import { commandsOf, programOf, type ShellCommand } from "./shell.ts";

/** Something that has come up: a prompt, a command or a file. */
export interface Occasion {
  text?: string;
  commands?: ShellCommand[];
  /** Files that are being changed, from the repository's root. */
  written?: string[];
  /** Files that are only read or named. */
  mentioned?: string[];
}

const MAX_TEXT = 20_000;
const isFlag = (word: string): boolean => /^-./.test(word);

/** `git push --force` fits `git -C app push origin main --force`, but not `git stash push` or `--force-with-lease`. */
export function matchesCommand(pattern: string, { words: given }: ShellCommand): boolean {
  if (pattern.includes("*") && matchesWildcards(pattern.toLowerCase(), given.join(" ").slice(0, 4000).toLowerCase()))
    return true;
  const [program = "", ...wanted] = commandsOf(pattern)[0]?.words.filter((word, at) => at === 0 || word !== "*") ?? [];
  const args = given.slice(1, 200).map((word) => word.slice(0, 300));
  if (program.startsWith("*") || !matchesWildcards(programOf(program), programOf(given[0]))) return false;
  if (!wanted.filter(isFlag).every((flag) => hasFlag(args, flag))) return false;

  let from = 0;
  return wanted
    .filter((word) => !isFlag(word))
    .every((word, position) => {
      const at = args.findIndex((arg, index) => index >= from && matchesWildcards(word, arg));
      // Only flags and their values may stand before the subcommand.
      const skipped = args.slice(0, at).some((arg, index) => !isFlag(arg) && !isFlag(args[index - 1] ?? ""));
      from = at + 1;
      return at >= 0 && !(position === 0 && skipped);
    });
}

function hasFlag(args: string[], flag: string): boolean {
  if (args.some((arg) => matchesWildcards(flag, arg) || arg.startsWith(`${flag}=`))) return true;
  const letters = args.filter((arg) => /^-[a-zA-Z]+$/.test(arg)).join("");
  return /^-[a-zA-Z]{1,3}$/.test(flag) && [...flag].every((letter) => letters.includes(letter));
}

/** Prepares an occasion once, to be tried against many scopes. */
export function matcherFor(occasion: Occasion): { raises(scope: Scope): boolean; breaks(scope: Scope): boolean } {
  const { commands = [], written = [], mentioned = [] } = occasion;
  const phrase = (text: string): string => ` ${words(text).map(stem).join(" ")} `;
  let said: string | undefined;
  const isSaid = (keyword: string): boolean => {
    said ??= phrase(occasion.text?.slice(0, MAX_TEXT) ?? "");
    return said.trim() !== "" && phrase(keyword).trim() !== "" && said.includes(phrase(keyword));
  };
  const hasPath = (scope: Scope, files: string[]): boolean =>
    scope.paths.some((glob) => files.slice(0, 100).some((file) => matchesPath(glob, file.slice(0, 1000))));
  const breaks = (scope: Scope): boolean =>
    hasPath(scope, written) ||
    scope.commands.some((pattern) => commands.some((command) => matchesCommand(pattern, command)));
  const raises = (scope: Scope): boolean =>
    breaks(scope) ||
    hasPath(scope, mentioned) ||
    scope.keywords.some(isSaid) ||
    // A prompt that names a command brings its rule before the command is tried.
    (!occasion.commands && scope.commands.some((pattern) => pattern.includes(" ") && isSaid(pattern)));
  return { raises, breaks };
}
