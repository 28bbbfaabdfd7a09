import { DaybookError, UsageError } from "../../errors.ts";
import type { Day } from "../../text/calendar.ts";
import { paragraph } from "../../text/markdown.ts";
import { joined, oneLine } from "../../text/prose.ts";
import { insertBlock } from "../document/headings.ts";
import { unitsOf } from "../document/units.ts";
import { HEADINGS, phaseName, restOf, type Status } from "./phases.ts";
import { decisionsOf, Roadmap } from "./roadmap.ts";

export interface PhaseChange {
  title: string;
  status?: Status | "dropped";
  goal?: string;
  decisions?: string[];
  /** The upcoming phase that it goes before. */
  before?: string;
}

/** Replaces the opening paragraph, and leaves whatever follows it. With `mayJoinList`, it leads a list's open items. */
function withLead(body: string, lead: string, mayJoinList = false): string {
  const first = unitsOf(body).find(({ text }) => !/^\s*(?:<!--|[-*+] \[[xX]\])/.test(text));
  if (first?.kind === "paragraph") return body.replace(first.text, () => paragraph(lead));
  const marker = mayJoinList && first && /^\s*(?:[-*+]|\d+\.) (?:\[ \] )?/.exec(first.text)?.[0];
  if (!marker) return `\n${joined([paragraph(lead), body.trim()], "\n\n")}\n\n`;
  const item = marker + paragraph(lead);
  return item === first.text ? body : body.replace(first.text, () => `${item}\n${first.text}`);
}

function changePhase(
  roadmap: Roadmap,
  { title, goal, decisions = [], before, ...change }: PhaseChange,
  today: Day,
): void {
  const found = roadmap.find(title);
  const status = change.status ?? found?.status;
  if (!status || (!found && status === "dropped")) {
    throw new DaybookError(
      `the roadmap has no phase "${title}". Use its title as it is written, or give a new phase a status.`,
    );
  }
  const phase = found?.phase ?? { line: `### ${oneLine(title)}`, body: "" };
  if (goal) phase.body = withLead(phase.body, goal);
  for (const decision of decisions.map((text) => oneLine(text))) {
    if (decisionsOf(phase).includes(decision)) continue;
    const gap = unitsOf(phase.body).at(-1)?.kind === "item" ? "\n" : "\n\n";
    phase.body = `\n${joined([phase.body.trim(), `- Decision: ${decision}`], gap)}\n\n`;
  }
  if (status === found?.status && !before) return;
  if (found) roadmap.list(found.status).splice(roadmap.list(found.status).indexOf(phase), 1);
  if (status === "dropped") return;
  phase.line = `### ${phaseName(phase)}${status === "completed" ? ` (${today})` : ""}`;
  const list = roadmap.list(status);
  const anchor = before ? roadmap.find(before)?.phase : undefined;
  if (before && !(anchor && list.includes(anchor))) {
    throw new DaybookError(`no ${status} phase is called "${before}". Give "before" the title of one.`);
  }
  insertBlock(list, anchor ? list.indexOf(anchor) : status === "completed" ? 1 : list.length, phase);
}

export function revisedRoadmap(text: string, changes: PhaseChange[], next: string | undefined, today: Day): string {
  const roadmap = new Roadmap(text);
  const currentNames = (): string[] => roadmap.list("current").slice(1).map(phaseName);
  const before = currentNames();
  for (const change of changes) changePhase(roadmap, change, today);
  const after = currentNames();
  if (after.length > Math.max(1, before.length)) {
    throw new UsageError(`${after.join(" and ")} would both be current. Make one of them completed or upcoming.`);
  }
  const isNewPhase = after[0] !== before[0];
  if (isNewPhase && after[0] && !next)
    throw new UsageError(`"${after[0]}" becomes the current phase. Give its next action.`);
  const action = next ?? (isNewPhase ? "Choose the next phase." : "");
  const section = action && roadmap.section("next");
  if (section && restOf(section, "next")) section.line = `## ${HEADINGS.next[0]}: ${oneLine(action)}`;
  else if (section) section.body = withLead(section.body, action, true);
  return roadmap.text();
}
