import { resolve } from "node:path";
import { pathInside, realPath } from "../disk/paths.ts";
import { asText, type Json } from "../json.ts";
import type { Store } from "../store/store.ts";

export const TOOL_PREFIX = "mcp__plugin_daybook_memory__";
const EDIT_TOOLS = ["Edit", "Write", "MultiEdit", "NotebookEdit"];

export interface ToolUse {
  id: string;
  name: string;
  input: Json;
  response: unknown;
}

export const isEditTool = (name: string): boolean => EDIT_TOOLS.includes(name);

/** The Daybook verb behind a tool call, if it is one of ours. */
export function verbOf(name: string, input: Json): string | undefined {
  if (name === "Bash") return /\bdaybook(?:\.cjs)?["']? +([a-z-]+)/.exec(asText(input.command).slice(0, 2000))?.[1];
  const tool = /^mcp__(?:plugin_daybook_memory|daybook)__(\w+)$/.exec(name)?.[1];
  return tool === "run" || tool === "apply" ? asText(input.verb) || tool : tool;
}

export const SAVED = "Saved the working state";

/** Whether a call of ours saved the state, going by its result: a day's log may be written without one. */
export function confirmsSave(verb: string | undefined, result: string): boolean {
  return (verb === "save" || verb === "log") && (result.includes(SAVED) || /"saved": ?true/.test(result));
}

/** The file that a tool call is about: from the repository's root if it is inside, else absolute. */
export function fileOf(store: Store, input: Json): string | undefined {
  const given = asText(input.file_path) || asText(input.notebook_path);
  if (!given) return undefined;
  const path = resolve(store.cwd, given);
  return pathInside(store.root, path) ?? pathInside(store.root, realPath(path)) ?? path;
}

/** The one argument that says most about a call. */
export function subjectOf(store: Store, input: Json): string {
  const named = ["command", "pattern", "url", "query", "subject", "description", "skill"].map((key) =>
    asText(input[key]),
  );
  return fileOf(store, input) ?? named.find(Boolean) ?? printed(input);
}

function printed(input: Json): string {
  try {
    return JSON.stringify(input);
  } catch {
    // Nested too deep for the stack. A row that throws would stop every later pass at the same place.
    return "…";
  }
}
