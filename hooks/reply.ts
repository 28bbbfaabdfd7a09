import type { Json } from "../src/json.ts";
import { contextBlock, inert } from "../src/text/prose.ts";

export interface Reply {
  /** For the model. */
  context?: string;
  /** For the user. */
  notice?: string;
  /** Refuses the event, with this reason. */
  block?: string;
  permission?: { decision: "allow" | "deny" | "ask"; reason?: string };
  toolInput?: Json;
  /** Plain output, which PreCompact hands to the summariser. */
  plain?: string;
}

export const SILENCE: Reply = {};

export function tell(lines: (string | undefined)[]): Reply {
  const said = lines.filter((line): line is string => Boolean(line));
  return said.length > 0 ? { context: contextBlock(said.map(inert)) } : SILENCE;
}

/** The reply as Claude Code reads it. */
export function printed(eventName: string, reply: Reply): string {
  if (reply.plain) return reply.plain;
  const specific = {
    additionalContext: reply.context,
    permissionDecision: reply.permission?.decision,
    permissionDecisionReason: reply.permission?.reason,
    updatedInput: reply.toolInput,
  };
  const hasSpecific = Object.values(specific).some((value) => value !== undefined);
  const output = JSON.stringify({
    ...(reply.block && { decision: "block", reason: reply.block }),
    systemMessage: reply.notice || undefined,
    hookSpecificOutput: hasSpecific ? { hookEventName: eventName, ...specific } : undefined,
  });
  return output === "{}" ? "" : output;
}
