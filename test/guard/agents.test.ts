import { join } from "node:path";
import { expect, test } from "vitest";
import { write } from "../support/world.ts";
import { ASSESS, shop, talkIn } from "./support.ts";

const defined = (name, fields = "") => `---\nname: ${name}\ndescription: Use it for: fixes\n${fields}\n---\nFix.\n`;
const world = await shop({
  ".claude/agents/a.md": defined("inheriting"),
  ".claude/agents/team/b.md": defined("listed", `tools: Read, ${ASSESS}`).replaceAll("\n", "\r\n"),
  ".claude/agents/c.md": defined("server", "tools:\n  - Edit\n  - mcp__plugin_daybook_memory"),
  ".claude/agents/d.md": defined("narrow", "tools: Read, Edit"),
  ".claude/agents/e.md": defined("barred", "disallowedTools: mcp__*"),
  ".claude/agents/f.md": defined("Plan", "tools: Edit"),
  ".claude/agents/torn.md": "---\nname: inheriting\n",
});
write(join(world.env.HOME, ".claude/agents/mine.md"), defined("mine"));

function decisions(fields, times, env = {}) {
  Object.assign(world.env, { CLAUDE_CODE_SESSION_ATTENDED: "1" }, env);
  const talk = talkIn(world, { agent_id: "helper", ...fields });
  return Array.from({ length: times }, () => talk.tries("src/money.ts").permissionDecision);
}

test.each(["general-purpose", "fork", "inheriting", "listed", "server", "mine"])(
  "the subagent %s has assess, so repeating an edit only leads to the user",
  (agent_type) => expect(decisions({ agent_type }, 4)).toEqual(["deny", "deny", "deny", "ask"]),
);

test.each(["narrow", "barred", "Plan", "some-plugin:fixer"])(
  "the subagent %s may lack assess, and is denied once",
  (agent_type) => expect(decisions({ agent_type }, 2)).toEqual(["deny", undefined]),
);

test("a conversation that was started as an agent has that agent's tools", () => {
  expect(decisions({ agent_id: undefined, agent_type: "narrow" }, 2)).toEqual(["deny", undefined]);
  expect(decisions({ agent_id: undefined, agent_type: "inheriting" }, 2)).toEqual(["deny", "deny"]);
});

test.each([
  [{}, { CLAUDE_CODE_SESSION_ATTENDED: "0" }],
  [{ permission_mode: "dontAsk" }, {}],
])("with nobody to ask, a subagent's fourth try goes through (%o, %o)", (fields, env) => {
  expect(decisions({ agent_type: "general-purpose", ...fields }, 4, env)).toEqual(["deny", "deny", "deny", undefined]);
});
