import { join, resolve } from "node:path";
import { linkStat } from "../code/source.ts";
import { type Context, noteShown, shownIn } from "../conversation/shown.ts";
import type { ToolUse } from "../conversation/tools.ts";
import { pathInside, realPath } from "../disk/paths.ts";
import { asText } from "../json.ts";
import { commandsOf } from "../rules/shell.ts";
import { programOf } from "../rules/wrappers.ts";
import type { Store } from "../store/store.ts";
import { CODEMAP } from "./document/file.ts";

/** No note has this id. */
const SHOWN_AS = `/${CODEMAP}`;
const SEARCHERS = /^(?:rg|ag|ack|fd|tree)$/;

/** The root, or a folder straight below it such as `src`. */
function isWide(store: Store, folder: string, path: string): boolean {
  const place = realPath(resolve(folder, path));
  return pathInside(store.root, place)?.includes("/") === false && linkStat(place)?.isDirectory() === true;
}

function isBroadCommand(store: Store, line: string): boolean {
  let folder = store.cwd;
  // After a pipe, a searcher only filters.
  for (const { words } of commandsOf(line.replace(/(?<!\|)\|\s*(?:rg|ag|ack)\s/g, "| filter "))) {
    const [program, args] = [programOf(words[0]), words.slice(1)];
    if (program === "cd") folder = resolve(folder, args[0] ?? "~");
    const isSearch =
      SEARCHERS.test(program) ||
      program === "find" ||
      (program === "git" && /^(grep|ls-files)$/.test(args[0] ?? "")) ||
      (/^[ef]?grep$/.test(program) && args.some((word) => /^-[a-z]*r|^--recursive$/i.test(word)));
    if (!isSearch) continue;
    const operands = args.filter((word) => !word.startsWith("-"));
    const paths = operands
      .slice(/^(find|tree)$/.test(program) ? 0 : 1)
      .filter((word) => linkStat(resolve(folder, word)));
    if ((paths.length > 0 ? paths : ["."]).some((path) => isWide(store, folder, path))) return true;
  }
  return false;
}

function isBroadSearch(store: Store, { name, input }: ToolUse): boolean {
  if (name === "Bash") return isBroadCommand(store, asText(input.command));
  if (name !== "Grep" && name !== "Glob") return false;
  const fixed = name === "Glob" ? asText(input.pattern).replace(/[^/]*[*?{].*/, "") : "";
  return isWide(store, resolve(store.cwd, asText(input.path)), fixed);
}

/** One pointer to the code map, at a context's first broad search, unless it has opened the map. It needs only Node. */
export function mapPointer(store: Store, context: Context, tools: ToolUse[]): string | undefined {
  const uses = tools.filter(({ name }) => /^(Bash|Grep|Glob|Read)$/.test(name));
  if (uses.length === 0 || !linkStat(join(store.root, CODEMAP))?.isFile()) return undefined;
  const isOpened = uses.some(({ input }) => asText(input.file_path ?? input.command ?? input.path).includes(CODEMAP));
  if (!isOpened && !uses.some((tool) => isBroadSearch(store, tool))) return undefined;
  if (shownIn(store, context).has(SHOWN_AS)) return undefined;
  noteShown(store, context, [SHOWN_AS], "map");
  if (isOpened) return undefined;
  return `${CODEMAP}, at this repository's root, maps the code by feature. The directory at its top names each section, with its files.`;
}
