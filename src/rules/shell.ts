import { leadLength, programOf } from "./wrappers.ts";

/** A reading of a shell line that is good enough to catch mistakes. It is no parser of the language, and no sandbox. */
export interface ShellCommand {
  /** The assignments and wrappers before the program, as in `CI=1 sudo -E`. */
  lead: string[];
  /** The program and its arguments, unquoted. */
  words: string[];
  /** The targets of `>` and `>>`. */
  outputs: string[];
  /** The sources of `<`. */
  inputs: string[];
  /** It stands after a `|`. */
  isPiped: boolean;
}

const MAX_LENGTH = 100_000;
const MAX_NESTING = 3;
const TOKEN =
  /[^\S\n]+|\\\n|#[^\n]*|(<<-?\s*['"]?\w+['"]?)|(\d?>&\d|&?>>?\|?|\d>>?|<<<|<)|(\|[|&]?|[;&()`\n]|\$\()|((?:[^\s;&|()<>`'"\\$]|\$(?!\()|\\.|'[^']*'?|"(?:[^"\\]|\\.)*"?)+)|./gs;
const SHELLS = new Set(["sh", "bash", "zsh", "dash", "eval"]);

const blank = (isPiped: boolean): ShellCommand => ({ lead: [], words: [], outputs: [], inputs: [], isPiped });
const isBlank = ({ words, outputs }: ShellCommand): boolean => words.length + outputs.length === 0;

function unquote(word: string): string {
  return word.replace(/'([^']*)'?|"((?:[^"\\]|\\.)*)"?|\\(.)/gs, (_, single, double, escaped) => {
    return single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped;
  });
}

/** `nesting` is how deep to look into `sh -c` and quoted substitutions. */
export function commandsOf(line: string, nesting = MAX_NESTING): ShellCommand[] {
  const text = line.slice(0, MAX_LENGTH);
  const found: ShellCommand[] = [];
  const nested: string[] = [];
  let current = blank(false);
  let redirect = "";
  let documentEnd = "";
  const tokens = new RegExp(TOKEN);
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    const [, hereDocument, arrow, separator, word] = token;
    if (hereDocument) documentEnd = /\w+/.exec(hereDocument)?.[0] ?? "";
    else if (arrow) redirect = arrow.includes(">&") ? "" : arrow;
    else if (word) {
      if (word.includes('"'))
        nested.push(...[...word.matchAll(/(?<!\\)\$\(([^()]*)\)/g)].map((match) => match[1] ?? ""));
      if (redirect.includes(">")) current.outputs.push(unquote(word));
      else current[redirect ? "inputs" : "words"].push(unquote(word));
      redirect = "";
    } else if (separator) {
      found.push(current);
      current = blank(/^\|&?$/.test(separator) || (current.isPiped && isBlank(current)));
      if (separator === "\n" && documentEnd) {
        // A here-document is data: a commit message that mentions a command does not run it.
        const end = new RegExp(`^\\t*${documentEnd}$`, "m").exec(text.slice(tokens.lastIndex));
        tokens.lastIndex = end ? tokens.lastIndex + end.index + end[0].length : text.length;
        documentEnd = "";
      }
    }
  }
  const commands = [...found, current].filter((command) => !isBlank(command));
  for (const command of commands) command.lead = command.words.splice(0, leadLength(command.words));
  for (const { words } of commands) {
    if (SHELLS.has(programOf(words[0])))
      nested.push(
        words
          .slice(1)
          .filter((word) => !word.startsWith("-"))
          .join(" "),
      );
  }
  return [...commands, ...(nesting > 0 ? nested.flatMap((script) => commandsOf(script, nesting - 1)) : [])];
}

const withoutGit = (words: string[]): string[] =>
  words[0] === "git" && /^(rm|mv)$/.test(words[1] ?? "") ? words.slice(1) : words;

/** What a command takes away, with all that is in it. */
export function pathsRemovedBy({ words }: ShellCommand): string[] {
  const [first, ...operands] = withoutGit(words).filter((word) => !word.startsWith("-"));
  if (programOf(first) === "mv") return operands.slice(0, -1);
  return programOf(first) === "rm" ? operands : [];
}

/** The files that a command plainly changes, as it spells them. */
export function filesWrittenBy({ words, outputs }: Pick<ShellCommand, "words" | "outputs">): string[] {
  const [first, ...args] = withoutGit(words);
  const program = programOf(first);
  const operands = args.filter((word) => !word.startsWith("-"));
  if (["rm", "mv", "tee", "truncate", "unlink", "touch"].includes(program)) return [...outputs, ...operands];
  if (program === "cp") return [...outputs, ...operands.slice(-1)];
  const isInPlace =
    (program === "sed" || program === "perl") && args.some((word) => /^(-[a-zA-Z]{0,3}i|--in-place)/.test(word));
  return isInPlace ? [...outputs, ...operands.slice(1)] : outputs;
}
