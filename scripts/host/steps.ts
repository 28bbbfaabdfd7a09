import { TOOL_PREFIX } from "../../src/conversation/tools.ts";
import type { Step } from "./scripted-model.ts";

/** The scripted model's usual moves. */
export const uses = (name: string, input: object): Step => ({ calls: [{ name, input }] });
export const calls = (tool: string, input: object): Step => uses(TOOL_PREFIX + tool, input);
export const runs = (verb: string, input: object = {}): Step => calls("run", { verb, input });
export const applies = (verb: string, input: object = {}): Step => calls("apply", { verb, input });

/** Arguments that stand for the user's yes at Claude Code's own prompt. */
export const USER_SAYS_YES = ["--allowedTools", `${TOOL_PREFIX}promote,${TOOL_PREFIX}apply`];
