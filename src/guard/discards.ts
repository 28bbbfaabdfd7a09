import { join } from "node:path";
import { protectionsIn, readFileNotes } from "../code/file-notes.ts";
import { linkStat } from "../code/source.ts";
import { programOf } from "../rules/wrappers.ts";
import { findRepository, git } from "../store/repository.ts";
import type { Store } from "../store/store.ts";
import { placedCommands, type Write } from "./writes.ts";

const MOST_ASKED = 5;
const MOST_FILES = 2000;

/**
 * The files whose content git would throw away without their being named: by `clean`, `reset --hard`, or `checkout`
 * and `restore` of a folder. Only git knows which they are, so it is asked only if something is protected.
 */
export function discardedBy(store: Store, start: string, line: string): Write[] {
  if (!/\b(clean|reset|checkout|restore)\b/.test(line) || protectionsIn(readFileNotes(store)).length === 0) return [];
  const questions = placedCommands(store, start, line).flatMap(({ command: { words }, here }) => {
    const question = programOf(words[0]) === "git" && questionFor(words.slice(1), here);
    return question ? { here, ...question } : [];
  });
  return questions.slice(0, MOST_ASKED).flatMap(({ here, args, takesFolders }) => {
    const root = findRepository(here)?.root;
    const names = (root && git(here, args, store.env)?.split("\0")) || [];
    return names
      .filter((name) => name && (takesFolders || !name.endsWith("/")))
      .slice(0, MOST_FILES)
      .map((name) => ({ file: join(root ?? here, name), isWhole: true }));
  });
}

interface Question {
  /** A git command that only reads, and lists the files from the root. */
  args: string[];
  takesFolders?: boolean;
}

function questionFor([verb, ...args]: string[], here: string): Question | undefined {
  const has = (letter: string, long?: string): boolean =>
    args.some((word) => word === long || (/^-[a-zA-Z]+$/.test(word) && word.includes(letter)));
  const valuesOf = (short: string, long: string): string[] =>
    args.flatMap((word, at) => {
      if (word.startsWith(`${long}=`)) return word.slice(long.length + 1);
      return [short, long].includes(args[at - 1] ?? "") ? word : [];
    });
  const operands = args.filter(
    (word, at) => !word.startsWith("-") && !/^-(e|s|-exclude|-source)$/.test(args[at - 1] ?? ""),
  );
  const changed = (trees: string[], paths: string[]): Question => ({
    args: ["diff", "--name-only", "--no-renames", "--no-relative", "-z", "--end-of-options", ...trees, "--", ...paths],
  });

  if (verb === "clean" && !has("n", "--dry-run")) {
    const ignoring = has("x") ? [] : ["--exclude-standard", ...(has("X") ? ["--ignored"] : [])];
    const spared = valuesOf("-e", "--exclude").map((pattern) => `--exclude=${pattern}`);
    const takesFolders = has("d") || operands.length > 0;
    // An untracked folder may hold ignored files, which stay unless -x is given.
    const folders = takesFolders && !has("x") ? [] : ["--directory"];
    const listing = ["ls-files", "--others", "--full-name", "-z", ...folders, ...ignoring, ...spared];
    return { args: [...listing, "--", ...operands], takesFolders };
  }
  if (verb === "reset") return args.includes("--hard") ? changed([operands[0] ?? "HEAD"], []) : undefined;
  if (verb === "restore") {
    if (has("S", "--staged") && !has("W", "--worktree")) return undefined;
    const [source = has("S", "--staged") ? "HEAD" : undefined] = valuesOf("-s", "--source");
    return operands.length > 0 ? changed(source ? [source] : [], operands) : undefined;
  }
  if (verb !== "checkout" || has("b", "--orphan") || has("B")) return undefined;
  const [first = ""] = operands;
  const namesTree = args.includes("--") ? args.indexOf(first) < args.indexOf("--") : !linkStat(join(here, first));
  const paths = operands.slice(namesTree ? 1 : 0);
  if (paths.length > 0) return changed(namesTree ? [first] : [], paths);
  return has("f", "--force") ? changed(["HEAD"], []) : undefined;
}
