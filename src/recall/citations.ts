import { basename, join } from "node:path";
import { readBytes, statOf } from "../disk/files.ts";
import { git } from "../store/repository.ts";
import type { Store } from "../store/store.ts";
import { markedLines } from "../text/markdown.ts";
import { unique } from "../text/prose.ts";

const MOST_CITATIONS = 12;
const MAX_SOURCE_BYTES = 2 << 20;
const FILE =
  /^(?:\.\/)?((?:[\w@.()[\]-]+\/)*[\w@.[\]-]*[\w\]]\.[a-zA-Z]\w{0,7})(?::\d+(?:[-:]\d+)?|(?:#|::?)([A-Za-z_]\w{2,}))?$/;
const SYMBOL = /^(?:\w+\.)?([A-Za-z_$][\w$]{2,})(\(\))?$/;
/** Written in `cites` when a note names things, but none that were in the repository. */
const NOTHING = "none";

/** Files (`src/cart.ts`) and symbols (`#roundTax`) that a text seems to name. */
function namedIn(text: string): string[] {
  const prose = [...markedLines(text.slice(0, 20_000))].flatMap(([line, isCode]) => (isCode ? [] : line)).join(" ");
  const named = prose.split(/[\s,;"'*<>|]+/).flatMap((raw) => {
    const word = raw.replace(/^[(`]+|(?:[`.:!?]|(?<!\()\))+$/g, "");
    if (word.length > 200 || word.startsWith("[[")) return [];
    const [, file, member] = FILE.exec(word) ?? [];
    if (file) return /^[\w-]+\.\w+\/|\.\./.test(file) ? [] : [file, ...(member ? [`#${member}`] : [])];
    const [, symbol = "", isCalled] = SYMBOL.exec(word) ?? [];
    return symbol && (isCalled || (raw.includes("`") && /[a-z][A-Z]|[a-zA-Z]_[a-zA-Z]/.test(symbol)))
      ? [`#${symbol}`]
      : [];
  });
  return unique(named).slice(0, MOST_CITATIONS);
}

/** `quick` never runs git. `lists` leaves out the searches of the code and its history for what a text only seems to cite. */
type Effort = "quick" | "lists" | "full";

/** Checks what notes cite against the working tree. It asks git only about what is not where it was. */
export class CitationChecker {
  private readonly store: Store;
  private readonly answers = new Map<string, string | undefined>();
  private readonly mayRunGit: boolean;

  private readonly effort: Effort;

  constructor(store: Store, effort: Effort = "full") {
    this.store = store;
    this.effort = effort;
    this.mayRunGit = effort !== "quick" && store.repository !== undefined;
  }

  /** What a new note cites: the things it names that exist now, so that only their going is ever reported. */
  record(text: string): string[] {
    const named = namedIn(text);
    const files = named.flatMap((name) => (name.startsWith("#") ? [] : (this.locate(name) ?? [])));
    const symbols = named.flatMap((name) => {
      const home = name.startsWith("#") ? this.homeOf(name.slice(1), files) : undefined;
      return home ? [home + name] : [];
    });
    const isGuessable = named.some((name) => name.includes("/") || name.startsWith("#"));
    return files.length + symbols.length === 0 && isGuessable ? [NOTHING] : unique([...files, ...symbols]);
  }

  /** What is no longer true of a note's citations. A note written by hand has none recorded, so its text is read. */
  check(cites: string[] | undefined, text: string): string[] {
    // Without a record, a bare `Node.js` or `config.json` could be anything.
    const cited = cites ?? namedIn(text).filter((name) => name.includes("/") || name.startsWith("#"));
    const files = cited.filter((name) => !name.includes("#") && name !== NOTHING && !name.includes(".."));
    const gone = files.flatMap((file) => this.fileProblem(file, cites !== undefined) ?? []);
    const symbols = cited.filter((name) => name.includes("#") && !name.includes(".."));
    return [...gone, ...symbols.flatMap((citation) => this.symbolProblem(citation, files, cites !== undefined) ?? [])];
  }

  private fileProblem(file: string, isRecorded: boolean): string | undefined {
    if (this.exists(file) || (!isRecorded && this.locate(file))) return undefined;
    // `api/cart.ts` may be short for a longer path, which only git could tell.
    if (!isRecorded && !this.mayRunGit && this.store.repository && !this.exists(file.split("/")[0] ?? ""))
      return undefined;
    const renamed = isRecorded || this.effort === "full" ? this.renamed(file) : undefined;
    return renamed ? `${file} is now ${renamed}` : `${file} is gone`;
  }

  private symbolProblem(citation: string, files: string[], isRecorded: boolean): string | undefined {
    const [file = "", symbol = ""] = citation.split("#");
    const usual = (file ? [file] : files).filter((path) => this.exists(path));
    if (usual.some((path) => this.holds(path, symbol))) return undefined;
    if (!this.mayRunGit || (this.effort === "lists" && !isRecorded))
      return usual.length > 0 && (file || !this.store.repository) ? `${symbol} is gone from ${usual[0]}` : undefined;
    const home = this.homeOf(symbol, []);
    if (!home) return `${symbol} is gone from the code`;
    return file && usual.length > 0 ? `${symbol} has left ${file}; ${home} has it` : undefined;
  }

  private exists(file: string): boolean {
    return statOf(join(this.store.root, file)) !== undefined;
  }

  private holds(file: string, symbol: string): boolean {
    const stat = statOf(join(this.store.root, file));
    if (!stat?.isFile() || stat.size > MAX_SOURCE_BYTES) return true;
    const name = symbol.replace(/\W/g, "\\$&");
    return new RegExp(`(?<!\\w)${name}(?!\\w)`).test(readBytes(join(this.store.root, file))?.toString() ?? "");
  }

  private homeOf(symbol: string, likely: string[]): string | undefined {
    const search = ["grep", "-lzIwF", "--untracked", "-e", symbol, "--", ".", ":!*.md"];
    return likely.find((file) => this.holds(file, symbol)) ?? this.ask(search)[0];
  }

  /** The one file that a path, or the end of a path, names. */
  private locate(file: string): string | undefined {
    if (this.exists(file)) return file;
    const matches = this.tracked().filter((path) => path.endsWith(`/${file}`) && this.exists(path));
    return matches.length === 1 ? matches[0] : undefined;
  }

  private renamed(file: string): string | undefined {
    const only = ["--diff-filter=R", "--name-status", "-M", "-z"];
    const committed = this.ask(["log", "-200", "--format=", "--reverse", "--no-ext-diff", ...only]);
    const renames = [...committed, ...this.ask(["diff", "--cached", "--no-ext-diff", ...only])];
    let name = file;
    for (let at = 0; at + 2 < renames.length; at += 3) if (renames[at + 1] === name) name = renames[at + 2] ?? name;
    if (this.exists(name)) return name;
    const namesakes = this.tracked().filter((path) => basename(path) === basename(file) && this.exists(path));
    return namesakes.length === 1 && !/^(index|mod|main|__init__)\./.test(basename(file)) ? namesakes[0] : undefined;
  }

  private tracked(): string[] {
    return this.ask(["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  }

  private ask(args: string[]): string[] {
    const key = args.join(" ");
    if (this.mayRunGit && !this.answers.has(key)) this.answers.set(key, git(this.store.root, args, this.store.env));
    return this.answers.get(key)?.split("\0").filter(Boolean) ?? [];
  }
}
