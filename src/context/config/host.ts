import { join } from "node:path";
import { claudeFolder } from "../../conversation/transcripts.ts";
import { readOwnJson } from "../../disk/files.ts";
import { pathInside, realPath } from "../../disk/paths.ts";
import { explain } from "../../errors.ts";
import { asObject, asText, type Json, parseObject } from "../../json.ts";
import { type Store, userHomeOf } from "../../store/store.ts";
import { type JsonFile, readJsonFile } from "../jsonc.ts";
import type { Finding } from "./finding.ts";

const MANAGED_FOLDERS: Record<string, string> = {
  darwin: "/Library/Application Support/ClaudeCode",
  win32: "C:\\Program Files\\ClaudeCode",
};

/** Settings that we can read, and Claude Code passes over. */
export function whyIgnored({ text, style: { encoding, bom } }: JsonFile): string | undefined {
  if (encoding === "utf-16be" || (encoding === "utf-16le" && !bom))
    return `Claude Code ignores settings in ${encoding}${bom ? "" : " with no byte-order mark"}. Save them as UTF-8.`;
  if (!text.trim() || parseObject(text)) return undefined;
  return "Claude Code ignores settings with comments or trailing commas. Remove them.";
}

/** Claude Code as it is set up for this project. */
export class Host {
  readonly store: Store;
  /** Where it was started, which decides what loads at once. */
  readonly start: string;
  readonly home: string;
  readonly userFolder: string;
  readonly managedFolder = MANAGED_FOLDERS[process.platform] ?? "/etc/claude-code";
  /** What was found wrong while reading. */
  readonly findings: Finding[] = [];
  /** Weakest first. */
  private readonly layers: Json[];

  constructor(store: Store) {
    const launched = store.env.CLAUDE_PROJECT_DIR && realPath(store.env.CLAUDE_PROJECT_DIR);
    this.store = store;
    this.start = launched && pathInside(store.root, launched) !== undefined ? launched : store.cwd;
    this.home = realPath(userHomeOf(store.env));
    this.userFolder = realPath(claudeFolder(store.env));
    const files = [
      join(this.userFolder, "settings.json"),
      join(this.start, ".claude", "settings.json"),
      join(store.root, ".claude", "settings.local.json"),
      join(this.start, ".claude", "settings.local.json"),
      join(this.managedFolder, "managed-settings.json"),
    ];
    this.layers = [...new Set(files)].map((path) => this.layer(path));
  }

  /** The value in the strongest file that has one. */
  setting(...keys: string[]): unknown {
    return this.values(keys).findLast((value) => value !== undefined);
  }

  /** Lists are merged over the files. */
  list(...keys: string[]): string[] {
    return this.values(keys).flat().map(asText).filter(Boolean);
  }

  /** Whether the user has let this project import files from outside its folder. */
  get allowsOutside(): boolean {
    const folder = this.store.env.CLAUDE_CONFIG_DIR || this.home;
    const projects = asObject(readOwnJson<Json>(join(folder, ".claude.json"))?.projects);
    return [this.start, this.store.root].some(
      (path) => asObject(projects[path.replaceAll("\\", "/")]).hasClaudeMdExternalIncludesApproved === true,
    );
  }

  /** A path as the report gives it. */
  nameOf(path: string): string {
    const fromHome = pathInside(this.home, path);
    return pathInside(this.store.root, path) ?? (fromHome ? `~/${fromHome}` : path);
  }

  expand(path: string): string {
    return /^~[\\/]/.test(path) ? join(this.home, path.slice(2)) : path;
  }

  report(check: Finding["check"], path: string, message: string, line?: number): void {
    this.findings.push({ check, file: this.nameOf(path), line, message });
  }

  private values(keys: string[]): unknown[] {
    return this.layers.map((layer) => keys.reduce((value: unknown, key) => asObject(value)[key], layer));
  }

  private layer(path: string): Json {
    try {
      const file = readJsonFile(path);
      const ignored = whyIgnored(file);
      if (!ignored) return file.value;
      this.report("unreadable", path, ignored);
    } catch (error) {
      this.report("unreadable", path, explain(error).replace(`${path}: `, ""));
    }
    return {};
  }
}
