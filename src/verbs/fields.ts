import { z } from "zod";
import { originOf } from "../capture/origin.ts";
import { PROMOTED_KINDS } from "../store/layout.ts";
import { SHELF_NAMES } from "../store/store.ts";
import { parseDay } from "../wording/parse-day.ts";
import type { Call } from "./verb.ts";

/** Inputs that several verbs share. */
export const words = z.string().refine((text) => text.trim() !== "", "it is empty");
export const list = z.array(z.string());
export const tags = list.describe("a tag to find it by").optional();
export const ids = z.array(words).min(1);
export const flag = (about: string): z.ZodOptional<z.ZodBoolean> => z.boolean().describe(about).optional();
export const shelf = z.enum(SHELF_NAMES);
export const dryRun = flag("show what would change, and change nothing");

export const day = z.string().transform((text, context) => {
  const parsed = parseDay(text);
  if (!parsed)
    context.addIssue({
      code: "custom",
      message: `"${text}" is not a date; write it as YYYY-MM-DD, today or yesterday`,
    });
  return parsed ?? z.NEVER;
});

export const workingState = {
  objective: words.describe("what the work is for"),
  next: words.describe("the next step"),
  summary: z.string().describe("where things stand").optional(),
  decisions: list.describe("each with its reason").optional(),
  constraints: list.describe("in the user's words").optional(),
  questions: list.describe("still open").optional(),
};

export const scope = {
  paths: list.describe("globs of the files that a rule is for").optional(),
  commands: list.describe("the commands that a rule is for").optional(),
  keywords: list.describe("words of a prompt that bring a rule up").optional(),
  deny: flag("stop the matching commands and edits"),
};

export const terms = {
  shelf: shelf.describe("where it goes; by default it stays where it is").optional(),
  title: words.describe("its heading; by default its first words").optional(),
  text: words.describe("a new wording").optional(),
  why: words.describe("the reasoning").optional(),
  rejected: list.describe("a rejected alternative, as `name: reason`").optional(),
  supersedes: list.describe("the id of a note that it replaces").optional(),
  status: z.enum(["proposed", "accepted"]).describe("of a decision").optional(),
  expires: day.describe("the last day on which it holds").optional(),
  ...scope,
};

export const promotedKind = z.enum([...PROMOTED_KINDS, "memory"]);

export const areaIn = ({ store, conversation }: Call): string | undefined => originOf(store, conversation).area;
