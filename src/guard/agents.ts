import { join } from "node:path";
import { readSource } from "../code/source.ts";
import { frontmatterOf, markdownUnder } from "../context/config/files.ts";
import type { Context } from "../conversation/shown.ts";
import { TOOL_PREFIX } from "../conversation/tools.ts";
import { claudeFolder } from "../conversation/transcripts.ts";
import { matchesWildcards } from "../rules/glob.ts";
import type { FieldReader } from "../store/fields.ts";
import type { Store } from "../store/store.ts";
import { unique } from "../text/prose.ts";

/** Claude Code's own agents that get every tool of the conversation. */
const INHERITING = ["general-purpose", "claude", "fork", "Explore", "Plan"];

/** Who makes a tool call, as far as a hook is told. */
export interface Actor extends Context {
  agentType?: string;
  permissionMode?: string;
}

/** Whether a prompt would reach a person. Where none would, Claude Code refuses the call. */
export const isAttended = ({ env }: Store, { permissionMode }: Actor): boolean =>
  env.CLAUDE_CODE_SESSION_ATTENDED === "1" && permissionMode !== "dontAsk";

/** A hook is told an agent's type and not its tools. False also for a type whose definition cannot be seen. */
export function isGivenAssess(store: Store, { agent, agentType }: Actor): boolean {
  if (!agentType) return !agent;
  // Several files may claim one name, and may replace an agent of Claude Code's own.
  const definitions = definitionsOf(store, agentType);
  return definitions.length > 0 ? definitions.every(givesAssess) : INHERITING.includes(agentType);
}

function definitionsOf({ root, cwd, env }: Store, name: string): FieldReader[] {
  const folders = unique([join(root, ".claude"), join(cwd, ".claude"), claudeFolder(env)]);
  return folders
    .flatMap((folder) => markdownUnder(join(folder, "agents")))
    .flatMap((path) => {
      try {
        const text = readSource(path);
        const fields = text.includes(name) ? frontmatterOf(text) : undefined;
        return fields?.text("name") === name ? fields : [];
      } catch {
        // Claude Code makes no agent of a file that cannot be read.
        return [];
      }
    });
}

function givesAssess(fields: FieldReader): boolean {
  // A server's name stands for all its tools.
  const namesAssess = (key: string): boolean =>
    fields.commaList(key).some((tool) => `${tool}__` === TOOL_PREFIX || matchesWildcards(tool, `${TOOL_PREFIX}assess`));
  return (!fields.has("tools") || namesAssess("tools")) && !namesAssess("disallowedtools");
}
