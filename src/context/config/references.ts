import { dirname, join, resolve } from "node:path";
import { statOf } from "../../disk/files.ts";
import { realPath } from "../../disk/paths.ts";
import { CitationChecker } from "../../recall/citations.ts";
import { matchesPath } from "../../rules/glob.ts";
import { git } from "../../store/repository.ts";
import { unique } from "../../text/prose.ts";
import type { Host } from "./host.ts";
import type { Instructions } from "./instructions.ts";
import { CODE_SPAN, LINK, type Line } from "./outline.ts";

const PATH = /^(?:\.\/)?(?:[\p{L}\p{N}_.[\]-]+\/)+[\p{L}\p{N}_.[\]-]*$/u;
const PLACEHOLDER = /\b(?:path\/to|foo|bar|your|example|xxx)\b|\.\.|\bmy[-_A-Z]|YYYY|NNN|\b(?:DATE|NAME|ID)\b/;
/** A line like this names what should not be there, or is only an instance. */
const NOT_A_CLAIM =
  /\b(?:e\.g\.|for example|such as|never (?:create|add)|(?:do not|don't) (?:create|add)|no longer|was removed)/i;

export const isRelativeLink = (target: string): boolean => !/^(?:[a-z][\w+.-]*:|[#/~])/i.test(target);

/** The words of a line that look like paths, in backticks or not. */
export function pathsIn({ text, kind }: Line): string[] {
  if (kind !== "prose") return [];
  const words = text.replace(/\[[^\]\n]*\]\([^)\n]*\)/g, " ").split(/[\s`"'()|,;]+|\*\*(?![/*])/);
  return unique(words.map((word) => word.replace(/(?::\d+(?:-\d+)?|#\w+)?[.:!?]*$/, "").replace(/(?<=\/)\*.*/, "")))
    .filter((word) => word.length < 200 && PATH.test(word) && !PLACEHOLDER.test(word))
    .map((word) => word.replace(/^\.\//, ""));
}

/** Checks the links, paths and scopes of instructions against the working tree. */
export class References {
  private readonly host: Host;
  private readonly files: string[];
  private readonly folders: Set<string>;
  private readonly citations: CitationChecker;

  constructor(host: Host, files: string[]) {
    this.host = host;
    this.files = files;
    this.folders = new Set(files.flatMap((file) => file.split("/").slice(0, -1)));
    this.citations = new CitationChecker(host.store);
  }

  checkLinks({ path, lines }: Instructions): void {
    for (const { text, number } of lines.filter(({ kind }) => kind === "prose")) {
      for (const [, bracketed, bare] of text.replace(CODE_SPAN, "code").matchAll(LINK)) {
        const target = (bracketed ?? bare ?? "").replace(/[#?].*/, "");
        const names = [target, decoded(target)];
        const isThere = [dirname(realPath(path)), this.host.store.root].some((folder) =>
          names.some((name) => statOf(resolve(folder, name))),
        );
        if (isRelativeLink(target) && !isThere)
          this.host.report("reference", path, `the link to ${target} leads nowhere.`, number);
      }
    }
  }

  checkPaths(file: Instructions): void {
    for (const line of file.lines.filter(({ text }) => !NOT_A_CLAIM.test(text))) {
      for (const name of pathsIn(line).filter((one) => this.isGone(one, file, line))) {
        const moved = this.citations.check([name], "").find((problem) => problem.includes(" is now "));
        this.host.report("path", file.path, `${moved ?? `${name} is gone`}.`, line.number);
      }
    }
    const below = this.host.nameOf(file.base);
    const own = this.files.flatMap((name) =>
      !below ? name : name.startsWith(`${below}/`) ? name.slice(below.length) : [],
    );
    for (const glob of file.globs.filter((one) => !own.some((name) => matchesPath(one, name))))
      this.host.report("path", file.path, `no file fits its scope ${glob}.`);
  }

  private isGone(name: string, { base, path }: Instructions, line: Line): boolean {
    const { root, repository, env } = this.host.store;
    if ([base, dirname(path), root].some((folder) => statOf(join(folder, name)))) return false;
    const [first = ""] = name.split("/");
    const isQuoted = line.text.includes(`\`${name}`) || line.text.includes(`\`./${name}`);
    const hasShape = /\/$|\/[^/]*\w\.[a-z]\w{0,5}$/.test(name) && !/^[\w-]+\.\w/.test(first);
    // `and/or`, `origin/main` and `Node/Next.js` are not paths.
    if (Number(isQuoted) + Number(hasShape) + Number(this.folders.has(first)) < 2) return false;
    const tail = `/${name.replace(/\/$/, "")}/`;
    if (this.files.some((known) => `/${known}/`.includes(tail))) return false;
    // What git ignores is made by a build, and need not be there now.
    const asked = [join(base, name), join(base, name, "file")];
    return !(repository && git(root, ["check-ignore", "--", ...asked], env));
  }
}

function decoded(target: string): string {
  try {
    return decodeURI(target);
  } catch {
    return target;
  }
}
