import type { Day } from "../../text/calendar.ts";
import { itemsOf } from "../../text/markdown.ts";
import { oneLine, slug } from "../../text/prose.ts";
import { type Block, blocksOf, insertBlock, textOfBlocks, titleOf } from "../document/headings.ts";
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

export interface Phase {
  title: string;
  status: Status;
  completed?: Day;
  decisions: string[];
}

/** The file's sections, and the `###` phases in three of them. A phase moves with all that was written under it. */
export class Roadmap {
  readonly sections: Block[];
  readonly lists = new Map<Status, Block[]>();
  /** The lists as they were read. One that is still the same is not written again. */
  private readonly read = new Map<Status, string>();

  constructor(text: string) {
    this.sections = blocksOf(text.trim() ? text : "# Roadmap\n", 2);
    for (const status of STATUSES) this.lists.set(status, blocksOf(blockFor(this.sections, status)?.body ?? "", 3));
    this.adoptCurrent(text);
    if (text.trim()) for (const [status, list] of this.lists) this.read.set(status, textOfBlocks(list));
  }

  /** A current phase that was written by hand may have no heading of its own. */
  private adoptCurrent(text: string): void {
    const [section, list, name] = [blockFor(this.sections, "current"), this.list("current"), headOf(text).phase];
    if (!section || !name || (list.length > 1 && !restOf(section, "current"))) return;
    const isAllOfIt = oneLine(section.body) === name;
    const body = isAllOfIt ? "\n" : section.body.replace(/^### /gm, "#### ");
    this.lists.set("current", [
      { line: "", body: "\n" },
      { line: `### ${name}`, body },
    ]);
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
      const body = textOfBlocks(list);
      if (body === this.read.get(status)) continue;
      const section = this.section(status);
      if (status === "current" && restOf(section, status)) section.line = `## ${HEADINGS.current[0]}`;
      section.body = body.trim() ? `\n${body.trim()}\n\n` : "\n";
    }
    return textOfBlocks(this.sections);
  }
}

export const decisionsOf = (phase: Block): string[] =>
  itemsOf(phase.body).flatMap((item) => /^Decision: (.+)/i.exec(item)?.[1] ?? []);

export function phasesOf(text: string): Phase[] {
  return [...new Roadmap(text).lists].flatMap(([status, list]) =>
    list.slice(1).map((phase) => ({
      ...{ title: phaseName(phase), status, decisions: decisionsOf(phase) },
      completed: COMPLETED_ON.exec(titleOf(phase))?.[1],
    })),
  );
}
