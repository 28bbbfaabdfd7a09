import { isEditTool, TOOL_PREFIX } from "../src/conversation/tools.ts";
import { asText } from "../src/json.ts";
import { applyRules, namesOf, shellOccasion } from "../src/rules/acting.ts";
import type { Occasion } from "../src/rules/match.ts";
import type { Store } from "../src/store/store.ts";
import { inert } from "../src/text/prose.ts";
import type { HookEvent } from "./event.ts";
import { type Reply, tell } from "./reply.ts";

// `promote` and `apply` are not here: Claude Code's own prompt for them is the user's yes.
const READING = ["search", "read"];
const ADDING = ["save", "remember", "run"];

export function preToolUse(event: HookEvent, store: Store): Reply {
  if (event.tool.name.startsWith(TOOL_PREFIX)) return ourTool(event, store);
  const { denial, lines } = applyRules(store, event, () => occasionOf(event, store), true);
  return denial ? { permission: { decision: "deny", reason: inert(denial) } } : tell(lines);
}

function ourTool({ tool, conversation }: HookEvent, { settings, root }: Store): Reply {
  const name = tool.name.slice(TOOL_PREFIX.length);
  const isFree = READING.includes(name) || (ADDING.includes(name) && settings.capture);
  return {
    permission: settings.autoAllow && isFree ? { decision: "allow" } : undefined,
    // What the server was started with goes stale at /clear, and when Claude enters a worktree.
    toolInput: { ...tool.input, conversation, worktree: root },
  };
}

function occasionOf({ tool, cwd }: HookEvent, store: Store): Occasion {
  if (!isEditTool(tool.name)) return shellOccasion(store, cwd || store.cwd, asText(tool.input.command));
  return {
    written: namesOf(store, cwd || store.cwd, asText(tool.input.file_path) || asText(tool.input.notebook_path)),
  };
}
