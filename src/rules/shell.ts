/** A reading of a shell line that is good enough to catch mistakes. It is no parser of the language, and no sandbox. */
export interface ShellCommand {
  /** The program and its arguments, unquoted. */
  words: string[];
  /** The targets of `>` and `>>`. */
  outputs: string[];
}

const MAX_LENGTH = 100_000;
const MAX_NESTING = 3;
const TOKEN =
  /[^\S\n]+|\\\n|#[^\n]*|(<<-?\s*['"]?\w+['"]?)|(\d?>&\d|&?>>?\|?|\d>>?|<<<|<)|([;&|()`\n]|\$\()|((?:[^\s;&|()<>`'"\\$]|\$(?!\()|\\.|'[^']*'?|"(?:[^"\\]|\\.)*"?)+)|./gs;
const WRAPPERS = new Set(
  "sudo doas env time nohup nice command exec xargs timeout npx bunx if then else elif do while until ! {".split(" "),
);
const SHELLS = new Set(["sh", "bash", "zsh", "dash", "eval"]);

export const programOf = (word = ""): string => word.slice(word.search(/[^\\/]*$/)).replace(/\.(exe|cmd)$/i, "");

function unquote(word: string): string {
  return word.replace(/'([^']*)'?|"((?:[^"\\]|\\.)*)"?|\\(.)/gs, (_, single, double, escaped) => {
    return single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped;
  });
}

export function commandsOf(line: string, depth = 0): ShellCommand[] {
  const text = line.slice(0, MAX_LENGTH);
  const found: ShellCommand[] = [];
  const nested: string[] = [];
  let current: ShellCommand = { words: [], outputs: [] };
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
      else if (!redirect) current.words.push(unquote(word));
      redirect = "";
    } else if (separator) {
      found.push(current);
      current = { words: [], outputs: [] };
      if (separator === "\n" && documentEnd) {
        // A here-document is data: a commit message that mentions a command does not run it.
        const end = new RegExp(`^\\t*${documentEnd}$`, "m").exec(text.slice(tokens.lastIndex));
        tokens.lastIndex = end ? tokens.lastIndex + end.index + end[0].length : text.length;
        documentEnd = "";
      }
    }
  }
  const commands = [...found, current].map(({ words, outputs }) => ({ words: unwrapped(words), outputs }));
  for (const { words } of commands) {
    if (SHELLS.has(programOf(words[0])))
      nested.push(
        words
          .slice(1)
          .filter((word) => !word.startsWith("-"))
          .join(" "),
      );
  }
  const inner = depth < MAX_NESTING ? nested.flatMap((script) => commandsOf(script, depth + 1)) : [];
  return [...commands.filter(({ words, outputs }) => words.length + outputs.length > 0), ...inner];
}

/** Without leading assignments, and without programs that only start another. */
function unwrapped(words: string[]): string[] {
  let isWrapped = false;
  const start = words.findIndex((word, at) => {
    if (WRAPPERS.has(word)) isWrapped = true;
    else if (!/^\w+=/.test(word)) return !(isWrapped && (/^(-|\d+\w?$)/.test(word) || words[at - 1] === "-u"));
    return false;
  });
  return start < 0 ? [] : words.slice(start);
}

/** The files that a command plainly changes, as it spells them. */
export function filesWrittenBy({ words, outputs }: ShellCommand): string[] {
  const [first, ...args] = words[0] === "git" && /^(rm|mv)$/.test(words[1] ?? "") ? words.slice(1) : words;
  const program = programOf(first);
  const operands = args.filter((word) => !word.startsWith("-"));
  if (["rm", "mv", "tee", "truncate", "unlink", "touch"].includes(program)) return [...outputs, ...operands];
  if (program === "cp") return [...outputs, ...operands.slice(-1)];
  const isInPlace =
    (program === "sed" || program === "perl") && args.some((word) => /^(-[a-zA-Z]{0,3}i|--in-place)/.test(word));
  return isInPlace ? [...outputs, ...operands.slice(1)] : outputs;
}
