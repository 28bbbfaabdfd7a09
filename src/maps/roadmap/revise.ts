import { DaybookError, UsageError } from "../../errors.ts";
import type { Day } from "../../text/calendar.ts";
import { itemsOf, paragraph } from "../../text/markdown.ts";
import { joined, oneLine, slug } from "../../text/prose.ts";
import { type Block, blocksOf, insertBlock, textOfBlocks, titleOf } from "../document/headings.ts";
import { unitsOf } from "../document/units.ts";
import {
  blockFor,
  COMPLETED_ON,
  HEADINGS,
  type Heading,
  headOf,
  phaseName,
  restOf,
  STATUSES,
  type Status,
} from "./phases.ts";

export interface PhaseChange {
  title: string;
  status?: Status | "dropped";
  goal?: string;
  decisions?: string[];
  /** The upcoming phase that it goes before. */
  before?: string;
}

export interface Phase {
  title: string;
  status: Status;
  completed?: Day;
  decisions: string[];
}

/** The file's sections, and the `###` phases in three of them. A phase moves with all that was written under it. */
class Roadmap {
  readonly sections: Block[];
  readonly lists = new Map<Status, Block[]>();

  constructor(text: string) {
    this.sections = blocksOf(text.trim() ? text : "# Roadmap\n", 2);
    for (const status of STATUSES) this.lists.set(status, blocksOf(blockFor(this.sections, status)?.body ?? "", 3));
    // A current phase that was written by hand, with no heading of its own.
    const [section, list, name] = [blockFor(this.sections, "current"), this.list("current"), headOf(text).phase];
    if (!section || !name || (list.length > 1 && !restOf(section, "current"))) return;
    const isAllOfIt = oneLine(section.body) === name;
    const body = isAllOfIt ? "\n" : section.body.replace(/^### /gm, "#### ");
    this.lists.set("current", [
      { line: "", body: "\n" },
      { line: `### ${name}`, body },
    ]);
    section.line = `## ${HEADINGS.current[0]}`;
  }

  list(status: Status): Block[] {
    return this.lists.get(status) ?? [];
  }

  find(title: string): { status: Status; phase: Block } | undefined {
    const all = STATUSES.flatMap((status) =>
      this.list(status)
        .slice(1)
        .map((phase) => ({ status, phase })),
    );
    return all.find(({ phase }) => slug(phaseName(phase), 200) === slug(title, 200));
  }

  section(heading: Heading): Block {
    const known = blockFor(this.sections, heading);
    if (known) return known;
    const order = Object.keys(HEADINGS) as Heading[];
    const later = order.slice(order.indexOf(heading)).flatMap((one) => blockFor(this.sections, one) ?? []);
    const block = { line: `## ${HEADINGS[heading][0]}`, body: "" };
    insertBlock(this.sections, later[0] ? this.sections.indexOf(later[0]) : this.sections.length, block);
    return block;
  }

  text(): string {
    for (const [status, list] of this.lists) {
      const [section, body] = [this.section(status), textOfBlocks(list)];
      if (body.trim() !== section.body.trim()) section.body = body.trim() ? `\n${body.trim()}\n\n` : "\n";
    }
    return textOfBlocks(this.sections);
  }
}

const decisionsOf = (phase: Block): string[] =>
  itemsOf(phase.body).flatMap((item) => /^Decision: (.+)/i.exec(item)?.[1] ?? []);

export function phasesOf(text: string): Phase[] {
  return [...new Roadmap(text).lists].flatMap(([status, list]) =>
    list.slice(1).map((phase) => ({
      ...{ title: phaseName(phase), status, decisions: decisionsOf(phase) },
      completed: COMPLETED_ON.exec(titleOf(phase))?.[1],
    })),
  );
}

/** Replaces the first paragraph or open item, and leaves whatever follows it. */
function withLead(body: string, lead: string, kinds: string[]): string {
  const first = unitsOf(body).find(({ text }) => !/^\s*(?:<!--|[-*+] \[[xX]\])/.test(text));
  if (!first || !kinds.includes(first.kind)) return `\n${joined([paragraph(lead), body.trim()], "\n\n")}\n\n`;
  const marker = /^\s*(?:[-*+]|\d+\.) (?:\[ \] )?/.exec(first.text)?.[0] ?? "";
  return body.replace(first.text, () => marker + paragraph(lead));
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
  if (goal) phase.body = withLead(phase.body, goal, ["paragraph"]);
  for (const decision of decisions.map((text) => oneLine(text))) {
    if (decisionsOf(phase).includes(decision)) continue;
    const gap = unitsOf(phase.body).at(-1)?.kind === "item" ? "\n" : "\n\n";
    phase.body = `\n${joined([phase.body.trim(), `- Decision: ${decision}`], gap)}\n\n`;
  }
  if (status === found?.status && !before) return;
  if (found)
    roadmap.lists.set(
      found.status,
      roadmap.list(found.status).filter((one) => one !== phase),
    );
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
  const section = roadmap.section("next");
  if (next && restOf(section, "next")) section.line = `## ${HEADINGS.next[0]}: ${oneLine(next)}`;
  else if (next) section.body = withLead(section.body, next, ["paragraph", "item"]);
  else if (isNewPhase) section.body = withLead(section.body, "Choose the next phase.", ["paragraph", "item"]);
  return roadmap.text();
}
