import type { Scope } from "../catalog/card.ts";
import { stem } from "../text/stem.ts";
import { words } from "../text/tokenize.ts";
import { matchesCommands } from "./command-pattern.ts";
import { coversPath, liesIn, stepLimiter } from "./glob.ts";
import type { ShellCommand } from "./shell.ts";

/** Something that has come up: a prompt, a command or a file. */
export interface Occasion {
  text?: string;
  commands?: ShellCommand[];
  /** Files that are being changed, from the repository's root. */
  written?: string[];
  /** Those of them that go, with all that is in them. */
  removed?: string[];
  /** Files that are only read or named. */
  mentioned?: string[];
}

const MAX_TEXT = 20_000;

/** Prepares an occasion once, to be tried against many scopes. */
export function matcherFor(occasion: Occasion): { raises(scope: Scope): boolean; breaks(scope: Scope): boolean } {
  const { commands = [], written = [], removed = [], mentioned = [] } = occasion;
  const phrase = (text: string): string => ` ${words(text).map(stem).join(" ")} `;
  const withinSteps = stepLimiter();
  let said: string | undefined;
  const isSaid = (keyword: string): boolean => {
    said ??= phrase(occasion.text?.slice(0, MAX_TEXT) ?? "");
    return said.trim() !== "" && phrase(keyword).trim() !== "" && said.includes(phrase(keyword));
  };
  const hasPath = (scope: Scope, files: string[]): boolean =>
    files.slice(0, 100).some((file) => coversPath(scope.paths, file.slice(0, 1000)));
  const touches = (scope: Scope, isDeny: boolean): boolean =>
    withinSteps(() => hasPath(scope, written)) ||
    removed.slice(0, 100).some((folder) => scope.paths.some((pattern) => liesIn(pattern, folder))) ||
    withinSteps(() => matchesCommands(scope.commands, commands, isDeny));
  const raises = (scope: Scope): boolean =>
    touches(scope, false) ||
    withinSteps(() => hasPath(scope, mentioned)) ||
    scope.keywords.some(isSaid) ||
    // A prompt that names a command brings its rule before the command is tried.
    (!occasion.commands && scope.commands.some((pattern) => /^[^!].* /.test(pattern) && isSaid(pattern)));
  return { raises, breaks: (scope) => touches(scope, true) };
}
