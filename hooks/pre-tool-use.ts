import { isEditTool, TOOL_PREFIX } from "../src/conversation/tools.ts";
import { type Attempt, beforeEdit } from "../src/guard/before-edit.ts";
import { orLogged } from "../src/guard/freshen.ts";
import { editedFile } from "../src/guard/writes.ts";
import { asText } from "../src/json.ts";
import { applyRules, namesOf, shellOccasion } from "../src/rules/acting.ts";
import type { Occasion } from "../src/rules/match.ts";
import type { Store } from "../src/store/store.ts";
import { inert } from "../src/text/prose.ts";
import type { HookEvent } from "./event.ts";
import { type Reply, tell } from "./reply.ts";

// `promote` and `apply` are not here: Claude Code's own prompt for them is the user's yes.
const FREE = ["search", "read", "assess"];
const ADDING = ["save", "remember", "run"];
// The guard itself points to these, so they are free even where capture is off.
const GUARD_VERBS = /^(assess|impact|code|broken|changesets|changeset (update|close))$/;

export function preToolUse(event: HookEvent, store: Store): Reply {
  if (event.tool.name.startsWith(TOOL_PREFIX)) return ourTool(event, store);
  // A protection must hold even if the rules cannot be read.
  const rules = orLogged(store, () => applyRules(store, event, () => occasionOf(event, store), true));
  if (rules?.denial) return { permission: { decision: "deny", reason: inert(rules.denial) } };
  const { permission, lines, notice } = beforeEdit(store, event, attemptOf(event, store));
  return {
    ...tell([...(rules?.lines ?? []), ...lines]),
    permission: permission && { ...permission, reason: inert(permission.reason) },
    notice,
  };
}

function ourTool({ tool, conversation }: HookEvent, { settings, root }: Store): Reply {
  const name = tool.name.slice(TOOL_PREFIX.length);
  const isFree =
    FREE.includes(name) ||
    (ADDING.includes(name) && settings.capture) ||
    (name === "run" && GUARD_VERBS.test(asText(tool.input.verb)));
  return {
    permission: settings.autoAllow && isFree ? { decision: "allow" } : undefined,
    // What the server was started with goes stale at /clear, and when Claude enters a worktree.
    toolInput: { ...tool.input, conversation, worktree: root },
  };
}

function occasionOf({ tool, cwd }: HookEvent, store: Store): Occasion {
  if (!isEditTool(tool.name)) return shellOccasion(store, cwd || store.cwd, asText(tool.input.command));
  return { written: namesOf(store, cwd || store.cwd, editedFile(tool.input)) };
}

function attemptOf({ tool: { id, name, input }, cwd }: HookEvent, store: Store): Attempt {
  const what = isEditTool(name) ? { file: editedFile(input), content: input } : { line: asText(input.command) };
  return { id, cwd: cwd || store.cwd, ...what };
}
