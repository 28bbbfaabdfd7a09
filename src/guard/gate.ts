import { type Context, noteShown, shownIn } from "../conversation/shown.ts";
import { TOOL_PREFIX } from "../conversation/tools.ts";
import { command } from "../self.ts";
import type { Store } from "../store/store.ts";
import { shortHash } from "../text/hash.ts";
import { joined, someOf } from "../text/prose.ts";
import { type Actor, isAttended, isGivenAssess } from "./agents.ts";
import { factsOn } from "./facts.ts";
import { orLogged } from "./freshen.ts";
import { addEntry, type Entry, entriesOn, isCleared, readLedger } from "./ledger.ts";
import { isServerDown } from "./reach.ts";
import { risksOf, type Target } from "./risk.ts";

/** After this many denials of one edit, the model is taken to have no way to assess it. */
const MOST_DENIALS = 3;
const MOST_DESCRIBED = 3;

/** There is no `allow`: that would skip the user's own permissions. */
export interface Verdict {
  permission?: { decision: "deny" | "ask"; reason: string };
  /** For the model. They reach it after the edit. */
  lines: string[];
  /** For the user. */
  notice?: string;
}

export const factsKey = (path: string): string => `guard:${path}`;

/** Decides on files that are not protected. `content` is the same for two attempts at one edit. */
export function gate(store: Store, context: Actor, targets: Target[], content: unknown): Verdict {
  const { settings } = store;
  const weighty = targets.filter((target) => settings.guard === "strict" || risksOf(target, settings).length > 0);
  if (weighty.length === 0) return { lines: [] };
  const ledger = readLedger(store, context.conversation);
  const waiting = weighty.filter(({ path }) => !isCleared(ledger, path, context.agent));
  if (waiting.length === 0) return { lines: [] };
  const advice = (): Verdict => ({ lines: describe(store, context, waiting, false) });
  if (settings.guard === "advise") return advice();

  const paths = waiting.map(({ path }) => path);
  const edit = shortHash(JSON.stringify(content));
  const names = someOf(paths, 3);
  const record = (kind: Entry["kind"]): boolean | undefined =>
    orLogged(store, () => {
      addEntry(store, context.conversation, { kind, paths, agent: context.agent, edit });
      return true;
    });
  // Edits sent side by side are no retries: the model has not read the first denial yet.
  const denials = entriesOn(ledger, "denied", paths[0] ?? "").filter(
    (entry) => entry.edit === edit && entry.agent === context.agent,
  ).length;
  const isDown = isServerDown(store);
  const hasTool = !isDown && orLogged(store, () => isGivenAssess(store, context)) === true;
  // The user's settings can still withhold the tool, and a subagent that nobody can be asked about would be stuck.
  const isStuck = denials >= MOST_DENIALS && context.agent && !isAttended(store, context);
  if ((denials > 0 && !hasTool) || isStuck) {
    record("waived");
    const cause = isDown ? "its server is not running (see /mcp)" : "an agent did not or could not call assess";
    return { lines: [], notice: `Daybook let an edit to ${names} through unassessed: ${cause}.` };
  }
  if (denials >= MOST_DENIALS) {
    record("asked");
    const reason = `Claude has not assessed its change to ${names} after ${MOST_DENIALS} denials. Let it go ahead?`;
    return { permission: { decision: "ask", reason }, lines: [] };
  }
  // Where a denial cannot be recorded, an assessment cannot be either.
  if (!record("denied")) return advice();
  const reason = joined([
    "Daybook's edit guard stopped this edit, which has not been assessed. Nothing was changed.",
    ...describe(store, context, waiting, true),
    isDown ? WITHOUT_SERVER : remedy(paths, denials, hasTool),
  ]);
  return { permission: { decision: "deny", reason }, lines: [] };
}

const WITHOUT_SERVER =
  "The assess tool is out of reach, because Daybook's server is not running. Weigh the change against these facts; the same edit, sent again, goes through.";

function remedy(paths: string[], denials: number, hasTool: boolean): string {
  const file = JSON.stringify(paths[0]);
  const inShell = command(`assess FILE... --change TEXT --alternative TEXT`);
  return joined([
    `To go on, call ${TOOL_PREFIX}assess with files (every file of this change, ${someOf(paths, 10)} included), change (what and why) and alternatives (at least one that was weighed), then edit again.`,
    denials === 0 &&
      `For more, ${TOOL_PREFIX}run takes {"verb":"impact","input":{"file":${file}}}, and the verb "code" for its outline.`,
    !hasTool && "An agent that has no such tool can send the same edit again, and it goes through.",
    hasTool &&
      denials > 0 &&
      `Without that tool: ${inShell}. Failing that, the guard denies the same edit no more than ${MOST_DENIALS} times.`,
  ]);
}

/** Each file's facts are given once in a context. A denial always says why. */
function describe(store: Store, context: Context, targets: Target[], isDenial: boolean): string[] {
  const shown = shownIn(store, context);
  const isNew = ({ path }: Target): boolean => !shown.has(factsKey(path));
  const told = targets.filter((target) => isDenial || isNew(target));
  const described = told.slice(0, MOST_DESCRIBED);
  const keys = described.filter(isNew).map(({ path }) => factsKey(path));
  orLogged(store, () => noteShown(store, context, keys, "guard"));
  const rest = told.slice(MOST_DESCRIBED).map(({ path }) => path);
  return [
    ...described.flatMap((target) => [
      headline(store, target),
      ...(isNew(target) ? factsOn(store, context.conversation, target) : []),
    ]),
    ...(rest.length > 0 ? [`So are ${someOf(rest, 10)}.`] : []),
  ];
}

export function headline({ settings }: Store, target: Target): string {
  const risks = risksOf(target, settings);
  return risks.length > 0
    ? `${target.path} is high-impact: ${risks.join("; ")}.`
    : `${target.path} needs an assessment, as every file does in strict mode.`;
}
