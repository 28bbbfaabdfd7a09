import type { ToolUse } from "../src/conversation/tools.ts";
import { asNumber, asObject, asObjects, asText, type Json } from "../src/json.ts";

/** A hook's input. Each field is checked here, so a handler never meets a value of the wrong type. */
export interface HookEvent {
  conversation: string;
  /** Set inside a subagent. */
  agent: string | undefined;
  /** The kind of subagent, or the agent that the conversation was started as. */
  agentType: string | undefined;
  permissionMode: string;
  transcript: string | undefined;
  cwd: string;
  source: string;
  /** Why a conversation ends. */
  reason: string;
  prompt: string;
  trigger: string;
  instructions: string;
  summary: string;
  answer: string;
  /** This Stop follows one that a hook kept going. */
  isContinued: boolean;
  window: number | undefined;
  tool: ToolUse;
  tools: ToolUse[];
}

const toolUseOf = (raw: Json): ToolUse => ({
  id: asText(raw.tool_use_id),
  name: asText(raw.tool_name),
  input: asObject(raw.tool_input),
  response: raw.tool_response,
});

export function eventOf(raw: Json): HookEvent {
  return {
    conversation: asText(raw.session_id),
    agent: asText(raw.agent_id) || undefined,
    agentType: asText(raw.agent_type) || undefined,
    permissionMode: asText(raw.permission_mode),
    transcript: asText(raw.transcript_path) || undefined,
    cwd: asText(raw.cwd),
    source: asText(raw.source),
    reason: asText(raw.reason),
    prompt: asText(raw.prompt),
    trigger: asText(raw.trigger),
    instructions: asText(raw.custom_instructions),
    summary: asText(raw.compact_summary),
    answer: asText(raw.last_assistant_message),
    isContinued: raw.stop_hook_active === true,
    window: asNumber(asObject(raw.context_window).context_window_size) || undefined,
    tool: toolUseOf(raw),
    tools: asObjects(raw.tool_calls).map(toolUseOf),
  };
}
