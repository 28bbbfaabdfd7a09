import { isAbsolute, join } from "node:path";
import { encodeText } from "../../disk/encoding.ts";
import { pathInside } from "../../disk/paths.ts";
import { DaybookError } from "../../errors.ts";
import { asObject, isObject } from "../../json.ts";
import { matchesPath } from "../../rules/glob.ts";
import type { Change } from "../../store/change.ts";
import { unique } from "../../text/prose.ts";
import { readJsonFile, withValue } from "../jsonc.ts";
import { reachable } from "./files.ts";
import { type Host, whyIgnored } from "./host.ts";

/** A path or a glob from the project's root, as seen from where Claude Code started. Undefined if it lies elsewhere. */
export function fromStart({ store, start }: Host, name: string): string | undefined {
  const below = pathInside(store.root, start);
  if (!below || name.startsWith("**/")) return name;
  return name.startsWith(`${below}/`) ? name.slice(below.length + 1) : undefined;
}

/** Gives a function that tells whether the settings deny reading a file, named from where Claude Code started. */
export function denialsOf(host: Host): (file: string) => boolean {
  const globs = host.list("permissions", "deny").flatMap((rule) => /^Read\((.+)\)$/.exec(rule)?.[1] ?? []);
  return (file) => globs.some((glob) => matchesPath(glob, file));
}

function ruleFor(host: Host, given: string): string {
  const inRoot = isAbsolute(given.trim()) ? pathInside(host.store.root, given.trim()) : undefined;
  const glob = (inRoot ?? given.trim()).replace(/\\(?!\]|\[[^/]*\\\])/g, "/");
  if (/^(?:\/\/|~|[a-z]:)|(?:^|\/)\.\.(?:\/|$)|^Read\(|^[./*]*$/i.test(glob))
    throw new DaybookError(`"${given}" is not a part of this project. Give a glob from its root, such as dist/**.`);
  const parts = fromStart(host, glob.replace(/^\.?\//, ""))?.split("/");
  if (!parts) {
    throw new DaybookError(
      `"${given}" lies outside ${host.nameOf(host.start)}, where Claude Code started. Deny it from the project's root.`,
    );
  }
  // In a rule, `[id]` is a choice of two letters. In a project it is often a folder's name.
  const literal = parts.map((part, at) =>
    reachable(join(host.start, ...parts.slice(0, at + 1))) ? part.replace(/[[\]]/g, "\\$&") : part,
  );
  // One leading slash is the folder where Claude Code started.
  return `Read(/${literal.join("/")})`;
}

/** Adds the rules to the project's settings. Gives what the user should know. */
export function denyReads(change: Change, host: Host, globs: string[], isLocal: boolean): string[] {
  if (globs.length === 0) return [];
  const wanted = unique(globs.map((glob) => ruleFor(host, glob)));
  const path = join(host.start, ".claude", isLocal ? "settings.local.json" : "settings.json");
  change.watch(path);
  const file = readJsonFile(path);
  const { permissions = {} } = file.value;
  const { deny: present = [] } = asObject(permissions);
  if (!Array.isArray(present) || !isObject(permissions))
    throw new DaybookError(`${path}: permissions.deny is not a list. Correct it.`);
  const rules = wanted.filter((rule) => !present.includes(rule));
  const text = rules.reduce((json, rule) => withValue(json, ["permissions", "deny", -1], rule), file.text);
  if (rules.length > 0) change.write(path, encodeText(text, file.style));
  const ignored = whyIgnored(file);
  return ignored ? [`Nothing in ${host.nameOf(path)} has any effect yet. ${ignored}`] : [];
}
