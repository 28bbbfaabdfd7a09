import { type Block, blocksOf, titleOf, withoutComments } from "../document/headings.ts";

export const STATUSES = ["current", "upcoming", "completed"] as const;
export type Status = (typeof STATUSES)[number];
export type Heading = Status | "next";

/** In the order of the file, each with the headings that people write for it. */
export const HEADINGS: Record<Heading, [title: string, pattern: RegExp]> = {
  current: ["Current phase", /^(?:current(?: phase)?|now|in progress)/i],
  next: ["Next action", /^next (?:action|step)s?/i],
  upcoming: ["Upcoming", /^(?:upcoming|planned)(?: phases)?/i],
  completed: ["Completed", /^(?:completed?|done)(?: phases)?/i],
};

/** What follows a colon or a dash in the heading, such as the name in `## Current phase: Refunds`. */
export function restOf(block: Block, heading: Heading): string | undefined {
  const title = titleOf(block).replace(/^[^a-z]+|\*\*/gi, "");
  const found = HEADINGS[heading][1].exec(title)?.[0];
  const rest = found === undefined ? null : /^\s*(?:$|[:–—-]\s*(.*))/.exec(title.slice(found.length));
  return rest ? (rest[1] ?? "") : undefined;
}

export const blockFor = (blocks: Block[], heading: Heading): Block | undefined =>
  blocks.find((block) => restOf(block, heading) !== undefined);

export const COMPLETED_ON = /\s*\((\d{4}-\d\d-\d\d)\)$/;
export const phaseName = (phase: Block): string => titleOf(phase).replace(COMPLETED_ON, "");

/** The first line that says something, without its list marker. */
function firstWords(text: string): string {
  const open = withoutComments(text).replace(/^\s*[-*+] \[[xX]\].*/gm, "");
  const [first = ""] = open.trim().split(/\n\s*\n|\n(?=\s*(?:[-*+]|\d+\.) |#)/);
  return first
    .replace(/^(?:[-*+]|\d+\.|#+) (?:\[ \] )?/, "")
    .replace(/\s+/g, " ")
    .trim();
}

export interface Head {
  phase: string;
  next: string;
}

/** The current phase and the next action. Either may be empty. */
export function headOf(text: string): Head {
  const blocks = blocksOf(text, 2);
  const [phase = "", next = ""] = (["current", "next"] as const).map((heading) => {
    const block = blockFor(blocks, heading);
    const named = block && heading === "current" && blocksOf(block.body, 3)[1];
    return block && (restOf(block, heading) || (named ? titleOf(named) : firstWords(block.body)));
  });
  return { phase, next };
}
