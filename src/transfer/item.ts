import { REJECTED } from "../catalog/card.ts";
import { withReasons } from "../catalog/statements.ts";
import { normalTag } from "../store/fields.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import { type Kind, MEMORY_TYPES } from "../store/layout.ts";
import type { Day } from "../text/calendar.ts";
import { withItems } from "../text/markdown.ts";
import { joined, oneLine, unique } from "../text/prose.ts";

/** One note-to-be, as a reader found it in another tool's store. */
export interface Item {
  kind: Kind;
  /** Where it is in the source. */
  from: string;
  body: string;
  fields: FieldChanges;
  /** Its date, where the frontmatter that it keeps does not give one. */
  day?: Day;
  /** The date is only that of the entry's file. */
  isDayGuessed?: boolean;
  /** For a whole file: its path below the kind's folder, with no extension. An entry is named by its words. */
  name?: string;
  /** The frontmatter that it came with. */
  yaml?: string;
  /** What other items of the source call it: a path or an id. */
  key?: string;
  /** The key of the item that replaced it. */
  successor?: string;
  isArchived?: boolean;
}

export interface Parts {
  title?: string;
  text: string;
  why?: string;
  /** Labelled remarks, such as the context. */
  more?: Record<string, string | undefined>;
  rejected?: string[];
}

export function entryBody({ title, text, why, more = {}, rejected = [] }: Parts): string {
  const heading = title && oneLine(title) !== oneLine(text) && `# ${oneLine(title)}`;
  const remarks = Object.entries(more).map(([label, remark]) => remark?.trim() && `**${label}:** ${remark.trim()}`);
  const body = joined([heading, withReasons(text.trim(), { why }).trim(), ...remarks], "\n\n");
  return withItems(`${body}\n`, REJECTED, rejected);
}

export const tagsFrom = (...words: (string | undefined | string[])[]): string[] =>
  unique(words.flat().map((word) => normalTag(word ?? ""))).filter(Boolean);

const TYPE_WORDS: [RegExp, string][] = [
  [/pref|person|identity/, "user"],
  [/rule|correct|convention|instruction|constraint/, "feedback"],
  [/decision|architect/, "decision"],
  [/lesson|learn|insight|bug|error|fail|mistake|pattern|solution/, "lesson"],
  [/link|doc|resource|depend/, "reference"],
];

/** The nearest of our types. A word that is not one of them is kept as a tag. */
export function typeAndTags(word: string | undefined, tags: string[]): { type: string; tags: string[] } {
  const given = word?.trim().toLowerCase() ?? "";
  if (MEMORY_TYPES.some((type) => type === given)) return { type: given, tags: tagsFrom(tags) };
  return { type: TYPE_WORDS.find(([pattern]) => pattern.test(given))?.[1] ?? "project", tags: tagsFrom(tags, given) };
}
