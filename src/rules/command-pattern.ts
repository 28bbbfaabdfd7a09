import { MAX_PATTERN, matchesWildcards, SETUP_STEPS, spendSteps } from "./glob.ts";
import { commandsOf, type ShellCommand } from "./shell.ts";
import { leadLength, programOf, programStarts } from "./wrappers.ts";

const isFlag = (word: string): boolean => /^-./.test(word);

/** Whether a line has a command that fits. A pattern that begins with `!` exempts the commands that fit it. */
export function matchesCommands(patterns: string[], line: ShellCommand[], isDeny: boolean): boolean {
  const found = new Set<ShellCommand>();
  for (const pattern of line.length > 0 ? patterns : []) {
    const isException = pattern.startsWith("!");
    // Who denies plain `python` mostly asks for `uv run python`.
    const sparesRunners = isDeny && !isException && /^\S+( \*)?$/.test(pattern);
    for (const command of commandsFitting(pattern.slice(isException ? 1 : 0, MAX_PATTERN), line, sparesRunners)) {
      if (isException) found.delete(command);
      else found.add(command);
    }
  }
  return found.size > 0;
}

/** A pattern of several commands needs them all, in order, and those after a `|` in the same pipeline. */
function commandsFitting(pattern: string, line: ShellCommand[], sparesRunners: boolean): ShellCommand[] {
  const [first, ...rest] = commandsOf(pattern, 0);
  const isFollowed = (start: number): boolean => {
    let at = start;
    return rest.every((wanted) => {
      for (let next = line[++at]; next && (next.isPiped || !wanted.isPiped); next = line[++at]) {
        if (fits(wanted, next)) return true;
      }
      return false;
    });
  };
  // As text too, since `*DROP TABLE users;*` is no shell line.
  return line.filter(
    (given, at) => (first && fits(first, given, sparesRunners) && isFollowed(at)) || fitsText(pattern, given.words),
  );
}

function fitsText(pattern: string, words: string[]): boolean {
  return pattern.includes("*") && matchesWildcards(pattern.toLowerCase(), words.join(" ").slice(0, 4000).toLowerCase());
}

/** What leads up to the pattern's program must be there too: `sudo rm` does not fit `rm`. */
function fits(wanted: ShellCommand, given: ShellCommand, sparesRunners = false): boolean {
  spendSteps(SETUP_STEPS * (1 + wanted.words.length + given.lead.length + given.words.length));
  const hasAll = (patterns: string[], words: string[]): boolean =>
    patterns.every((pattern) => words.some((word) => matchesWildcards(pattern, word) || isProgram(pattern, word)));
  if (!hasAll(wanted.outputs, given.outputs) || !hasAll(wanted.inputs, given.inputs)) return false;
  const spoken = [...given.lead, ...given.words];
  return programStarts(spoken)
    .concat(spoken.length === given.lead.length ? spoken.length : [])
    .some((start) => {
      const words = spoken.slice(start);
      if (wanted.words.length === 0) return hasAll(wanted.lead, spoken.slice(0, start + leadLength(words)));
      if (sparesRunners && start > given.lead.length) return false;
      return (
        (fitsText(wanted.words.join(" "), words) || fitsWords(wanted.words, words)) &&
        hasAll(wanted.lead, spoken.slice(0, start))
      );
    });
}

/** `prisma` is also `./bin/prisma` and `prisma@latest`. */
function isProgram(pattern: string, word: string | undefined): boolean {
  const program = programOf(word);
  return [program, program.split("@")[0] ?? ""].some((name) => matchesWildcards(pattern, name));
}

/** `git push --force` fits `git -C app push origin main --force`, but not `git stash push` or `--force-with-lease`. */
function fitsWords([program = "", ...rest]: string[], given: string[]): boolean {
  if (program.startsWith("*") || !isProgram(programOf(program), given[0])) return false;
  const wanted = rest.filter((word) => word !== "*");
  const args = given.slice(1, 200).map((word) => word.slice(0, 300));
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
