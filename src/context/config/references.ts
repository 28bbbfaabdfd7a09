import { dirname, join, resolve } from "node:path";
import { realPath } from "../../disk/paths.ts";
import { errorCode } from "../../errors.ts";
import { CitationChecker } from "../../recall/citations.ts";
import { matchesPath } from "../../rules/glob.ts";
import { git } from "../../store/repository.ts";
import { unique } from "../../text/prose.ts";
import { reachable } from "./files.ts";
import type { Host } from "./host.ts";
import type { Instructions } from "./instructions.ts";
import { CODE_SPAN, LINK, type Line } from "./outline.ts";

/** Git is asked about each path that is missing, and an imported listing can have thousands. */
const MOST_LOOKED_UP = 200;
const PATH = /^(?:\.\/)?(?:[\p{L}\p{N}_.[\]-]+\/)+[\p{L}\p{N}_.[\]-]*$/u;
const PLACEHOLDER = /\b(?:path\/to|foo|bar|your|example|xxx)\b|\.\.|\bmy[-_A-Z]|YYYY|NNN|\b(?:DATE|NAME|ID)\b/;
/** A line like this names what should not be there, or is only an instance. */
const NOT_A_CLAIM =
  /\b(?:e\.g\.|for example|such as|never (?:create|add)|(?:do not|don't) (?:create|add)|no longer|was removed)/i;

export const isRelativeLink = (target: string): boolean => !/^(?:[a-z][\w+.-]*:|[#/~])/i.test(target);

const bareTarget = (target: string): string => target.replace(/[#?].*/, "");

/** The folder from which a link leads somewhere. People write links from the file's own, and from the project's root. */
export function folderOfLink(host: Host, file: string, target: string): string | undefined {
  const names = [bareTarget(target), decoded(bareTarget(target))];
  const folders = [dirname(realPath(file)), host.store.root];
  return folders.find((folder) => names.some((name) => reachable(resolve(folder, name))));
}

/** The words of a line that look like paths, in backticks or not. */
export function pathsIn({ text, kind }: Line): string[] {
  if (kind !== "prose") return [];
  const words = text.replace(/\[[^[\]\n]*\]\([^)\n]*\)/g, " ").split(/[\s`"'()|,;]+|\*\*(?![/*])/);
  const bare = words
    .filter((word) => word.length < 200)
    .map((word) => word.replace(/(?::\d+(?:-\d+)?|#\w+)?[.:!?]*$/, "").replace(/(?<=\/)\*.*/, ""));
  return unique(bare)
    .filter((word) => PATH.test(word) && !PLACEHOLDER.test(word))
    .map((word) => word.replace(/^\.\//, ""));
}

/** Checks the links, paths and scopes of instructions against the working tree. */
export class References {
  private readonly host: Host;
  private readonly files: string[];
  private readonly folders: Set<string>;
  private readonly citations: CitationChecker;
  /** What git said of each missing path. Null is one that it ignores. */
  private readonly fates = new Map<string, string | null>();

  constructor(host: Host, files: string[]) {
    this.host = host;
    this.files = files;
    this.folders = new Set(files.flatMap((file) => file.split("/").slice(0, -1)));
    this.citations = new CitationChecker(host.store);
  }

  checkLinks({ path, lines }: Instructions): void {
    for (const { text, number } of lines.filter(({ kind }) => kind === "prose")) {
      for (const [, bracketed, bare] of text.replace(CODE_SPAN, "code").matchAll(LINK)) {
        const target = bareTarget(bracketed ?? bare ?? "");
        if (isRelativeLink(target) && !folderOfLink(this.host, path, target))
          this.host.report("reference", path, `the link to ${target} leads nowhere.`, number);
      }
    }
  }

  checkPaths(file: Instructions): void {
    for (const line of file.lines.filter(({ text }) => !NOT_A_CLAIM.test(text))) {
      for (const name of pathsIn(line).filter((one) => this.isMissing(one, file, line))) {
        const key = join(file.base, name);
        if (!this.fates.has(key) && this.fates.size === MOST_LOOKED_UP) {
          const message = `${MOST_LOOKED_UP} paths are missing already, so those from here on are not checked.`;
          this.host.report("path", file.path, message, line.number);
          return;
        }
        if (!this.fates.has(key)) this.fates.set(key, this.fateOf(name, file));
        const fate = this.fates.get(key);
        if (fate) this.host.report("path", file.path, `${fate}.`, line.number);
      }
    }
  }

  checkScope({ base, path, globs }: Instructions): void {
    const below = this.host.nameOf(base);
    const own = this.files.flatMap((name) =>
      !below ? name : name.startsWith(`${below}/`) ? name.slice(below.length) : [],
    );
    // `x` with `x/**` is one scope, for a file or a folder of that name. `rule export` writes such pairs.
    const scopes = globs.filter((glob) => !(glob.endsWith("/**") && globs.includes(glob.slice(0, -3))));
    for (const glob of scopes.filter((one) => !one.startsWith("!") && !own.some((name) => matchesPath(one, name))))
      this.host.report("path", path, `no file fits its scope ${glob}.`);
  }

  private isMissing(name: string, { base, path }: Instructions, line: Line): boolean {
    const { root } = this.host.store;
    if ([base, dirname(path), root].some((folder) => reachable(join(folder, name)))) return false;
    const [first = ""] = name.split("/");
    const isQuoted = line.text.includes(`\`${name}`) || line.text.includes(`\`./${name}`);
    const hasShape = /\/$|\/[^/]*\w\.[a-z]\w{0,5}$/.test(name) && !/^[\w-]+\.\w/.test(first);
    // `and/or`, `origin/main` and `Node/Next.js` are not paths.
    if (Number(isQuoted) + Number(hasShape) + Number(this.folders.has(first)) < 2) return false;
    const tail = `/${name.replace(/\/$/, "")}/`;
    return !this.files.some((known) => `/${known}/`.includes(tail));
  }

  private fateOf(name: string, { base }: Instructions): string | null {
    const { root, repository, env } = this.host.store;
    // What git ignores is made by a build, and need not be there now.
    const asked = [join(base, name), join(base, name, "file")];
    if (repository && git(root, ["check-ignore", "--", ...asked], env)) return null;
    try {
      return this.citations.check([name], "").find((problem) => problem.includes(" is now ")) ?? `${name} is gone`;
    } catch (error) {
      if (!errorCode(error)) throw error;
      return `${name} cannot be reached (${errorCode(error)})`;
    }
  }
}

function decoded(target: string): string {
  try {
    return decodeURI(target);
  } catch {
    return target;
  }
}
