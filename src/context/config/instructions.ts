import { dirname, join, resolve } from "node:path";
import { decodeText, type TextStyle } from "../../disk/encoding.ts";
import { listFolder, readBytes, statOf } from "../../disk/files.ts";
import { pathInside, realPath, upwards } from "../../disk/paths.ts";
import { explain } from "../../errors.ts";
import { asText } from "../../json.ts";
import { matchesPath } from "../../rules/glob.ts";
import { mainFolder } from "../../store/repository.ts";
import { unique } from "../../text/prose.ts";
import { frontmatterOf, markdownUnder, reachable } from "./files.ts";
import type { Host } from "./host.ts";
import { importsIn, type Line, linesIn, sentText, textOf } from "./outline.ts";

const MOST_HOPS = 4;
const MOST_BYTES = 4 << 20;
const MEMORY_LINES = 200;
const MEMORY_CHARS = 25_000;
const OWN_NAMES = ["CLAUDE.md", ".claude/CLAUDE.md", "CLAUDE.local.md"];
const AGENTS_NAMES = ["AGENTS.md", ".claude/AGENTS.md"];
const NOT_TEXT = /\.(png|jpe?g|gif|webp|ico|pdf|zip|gz|docx?|xlsx?|mp[34])$/i;

/** `above` is a folder that holds the project, and so perhaps others too. `local` is CLAUDE.local.md. */
export type Owner = "managed" | "user" | "above" | "project" | "local" | "memory";

interface Origin {
  owner: Owner;
  /** The folder that its paths and commands are about. */
  base: string;
  /** What makes it load. Without this, it is in every request. */
  when?: string;
  importedBy?: string;
}

export interface Instructions extends Origin {
  path: string;
  name: string;
  /** Unknown if its bytes could not be decoded. Such a file is never rewritten. */
  style?: TextStyle;
  lines: Line[];
  /** What reaches the model. */
  sent: string;
  globs: string[];
}

/** Every file of instructions that Claude Code loads here, in its order. `files` are the project's, from its root. */
export function findInstructions(host: Host, files: string[]): Instructions[] {
  const { root } = host.store;
  const loader = new Loader(host);
  const mode = asText(host.setting("pluginConfigs", "agents-md@builtin", "options", "instructionFiles"));
  const chain = [...upwards(host.start)].reverse();
  const present = (folder: string, names: string[]): string[] =>
    names.map((name) => join(folder, name)).filter((path) => dirname(path) !== host.userFolder && reachable(path));
  const hasOwn = chain.some((folder) => present(folder, OWN_NAMES).length > 0);
  const loadFolder = (base: string, when?: string): void => {
    const owner = pathInside(root, base) === undefined ? "above" : "project";
    const own = present(base, OWN_NAMES);
    const takesAgents = mode === "claude-md-and-agents-md" || (mode !== "claude-md" && !hasOwn && own.length === 0);
    for (const path of [...own, ...(takesAgents ? present(base, AGENTS_NAMES) : [])])
      loader.add(path, { owner: owner === "project" && path.endsWith(".local.md") ? "local" : owner, base, when });
    for (const path of markdownUnder(join(base, ".claude", "rules"))) loader.add(path, { owner, base, when });
  };

  loader.add(join(host.managedFolder, "CLAUDE.md"), { owner: "managed", base: root });
  if (mode !== "managed-only") {
    for (const path of [join(host.userFolder, "CLAUDE.md"), ...markdownUnder(join(host.userFolder, "rules"))])
      loader.add(path, { owner: "user", base: root });
    for (const folder of chain) loadFolder(folder);
  }
  loader.addMemory();
  const nested = files.flatMap(
    (file) =>
      /^(.+?)\/(?:\.claude\/rules\/.*|(?:\.claude\/)?(?:CLAUDE|CLAUDE\.local|AGENTS)\.md)$/.exec(file)?.[1] ?? [],
  );
  for (const folder of unique(nested).filter((name) => pathInside(host.start, join(root, name)) && name !== ".claude"))
    loadFolder(join(root, folder), `a file in ${folder}/ is read`);
  return loader.loaded;
}

const rulesFolder = (host: Host, { owner, base }: Origin): string =>
  join(owner === "user" ? host.userFolder : join(base, ".claude"), "rules");

class Loader {
  readonly loaded: Instructions[] = [];
  private readonly seen = new Set<string>();
  private readonly host: Host;

  constructor(host: Host) {
    this.host = host;
  }

  add(path: string, origin: Origin, hops = 0): void {
    const { host } = this;
    const real = realPath(path);
    const isExcluded = host.list("claudeMdExcludes").some((glob) => matchesPath(glob, path) || matchesPath(glob, real));
    if (this.seen.has(real) || (isExcluded && origin.owner !== "managed")) return;
    const isRule = pathInside(rulesFolder(host, origin), path) !== undefined;
    const isLinkedRule = isRule && origin.owner === "project" && real !== path;
    if (isLinkedRule && this.isBarred(real, origin)) {
      host.report("reference", path, "it links outside the project, so it does not load until that is approved.");
      return;
    }
    const file = this.read(path, origin);
    if (!file) return;
    this.seen.add(real);
    if (isRule) this.scope(file);
    this.loaded.push(file);
    for (const { line, name } of importsIn(file.lines)) {
      const target = resolve(dirname(real), host.expand(name));
      const problem = this.importProblem(name, target, origin, hops);
      if (problem) host.report("reference", path, `@${name} ${problem}`, line);
      // What a scoped rule imports has no scope: it loads even while the rule does not.
      else if (reachable(target)?.isFile()) this.add(target, { ...origin, importedBy: file.name }, hops + 1);
    }
  }

  /** Claude Code's own memory. Imports mean nothing in it. */
  addMemory(): void {
    const { host } = this;
    const { env, repository, root } = host.store;
    if (host.setting("autoMemoryEnabled") === false || /^(1|true)$/.test(env.CLAUDE_CODE_DISABLE_AUTO_MEMORY ?? ""))
      return;
    const project = (repository ? mainFolder(repository) : host.start).replace(/[^a-zA-Z0-9]/g, "-");
    const projects = join(host.userFolder, "projects");
    // A long name is cut, and ends in a hash.
    const cut = project.length > 200 && listFolder(projects).find((name) => name.startsWith(project.slice(0, 200)));
    const usual = join(projects, env.CLAUDE_CODE_PROJECT_DIR_NAME || cut || project, "memory");
    const path = join(host.expand(asText(host.setting("autoMemoryDirectory"))) || usual, "MEMORY.md");
    const file = this.read(path, { owner: "memory", base: root });
    if (!file) return;
    const sent = file.sent.split("\n", MEMORY_LINES).join("\n").slice(0, MEMORY_CHARS);
    if (sent !== file.sent) {
      const lost = file.sent.length - sent.length;
      host.report("size", path, `only its first ${MEMORY_LINES} lines or 25 KB load; ${lost} characters never do.`);
    }
    this.loaded.push({ ...file, sent });
  }

  private isBarred(path: string, { owner }: Origin): boolean {
    const isOutside = pathInside(this.host.start, realPath(path)) === undefined;
    return isOutside && owner !== "user" && owner !== "managed" && !this.host.allowsOutside;
  }

  private importProblem(name: string, target: string, origin: Origin, hops: number): string | undefined {
    // `@alice` and `@types/node` are no imports unless such a file is there.
    const stat = reachable(target);
    if (!stat) return /^[.~]{0,2}\/|\.[a-z]{2,5}$/i.test(name) ? "does not exist." : undefined;
    if (!stat.isFile()) return name ? "is a folder, and only files are imported." : undefined;
    if (NOT_TEXT.test(name)) return "is not text, so it is not imported.";
    if (this.seen.has(realPath(target))) return undefined;
    if (hops >= MOST_HOPS) return `is more than ${MOST_HOPS} imports deep, so it does not load.`;
    return this.isBarred(target, origin)
      ? "is outside the project, so it does not load until that is approved."
      : undefined;
  }

  private scope(file: Instructions): void {
    try {
      const fields = frontmatterOf(textOf(file.lines));
      file.globs = fields.commaList("paths").filter((glob) => glob !== "**");
      if (file.globs.length > 0) file.when = `a file that fits ${file.globs.join(", ")} is read`;
      else if (fields.has("globs") || fields.has("path"))
        this.host.report("unreadable", file.path, "only the key `paths` scopes a rule, so this one always loads.");
    } catch (error) {
      this.host.report("unreadable", file.path, `${explain(error)} Until then it has no scope.`);
    }
  }

  private decoded(path: string, bytes: Buffer): { text: string; style?: TextStyle } {
    try {
      const { text, style } = decodeText(bytes);
      const garbled = `it is in ${style.encoding}, and Claude Code reads it as UTF-8, garbled. Save it as UTF-8.`;
      if (style.encoding !== "utf-8") this.host.report("unreadable", path, garbled);
      return { text, style };
    } catch (error) {
      this.host.report("unreadable", path, explain(error));
      // Claude Code sends it all the same.
      return { text: bytes.toString().replaceAll("\r\n", "\n") };
    }
  }

  private read(path: string, origin: Origin): Instructions | undefined {
    try {
      const stat = statOf(path);
      if (!stat?.isFile()) return undefined;
      if (stat.size > MOST_BYTES) throw new Error("it is over 4 MB, so Claude Code skips it. Split it.");
      const { text, style } = this.decoded(path, readBytes(path) ?? Buffer.alloc(0));
      const lines = linesIn(text);
      return { ...origin, path, name: this.host.nameOf(path), style, lines, sent: sentText(lines), globs: [] };
    } catch (error) {
      this.host.report("unreadable", path, explain(error));
      return undefined;
    }
  }
}
