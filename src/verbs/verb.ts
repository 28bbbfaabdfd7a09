import type { z } from "zod";
import type { Progress } from "../progress.ts";
import type { Store } from "../store/store.ts";

/** The headings of `--help`, in order. */
export const GROUPS = [
  "Every day",
  "Capture",
  "Review",
  "Recall",
  "Upkeep",
  "Context",
  "Code",
  "Travel",
  "Set-up",
] as const;

export type { Progress };

/** Who is calling, and from where. */
export interface Call {
  /** Opened when first read, so a verb that needs no store makes none. */
  readonly store: Store;
  cwd: string;
  env: NodeJS.ProcessEnv;
  front: "cli" | "mcp" | "web";
  /** The Claude Code conversation, where it is known. */
  conversation: string | undefined;
  /** The user ran this, or was asked by Claude Code. */
  hasYes: boolean;
  progress: Progress;
}

type Input<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

/** An operation, defined once. The command line and the MCP server are thin over it. */
export interface Verb<Shape extends z.ZodRawShape = z.ZodRawShape, Output extends object = object> {
  /** One word, or two for a verb with parts, such as `area add`. */
  name: string;
  group: (typeof GROUPS)[number];
  about: string;
  /** What follows the name in a typical command. */
  example?: string;
  /** Strings, numbers, booleans, enums and lists of strings become flags. Anything else is given as JSON. */
  input: Shape;
  /** The keys that the command line takes by position. Only the last may be a list. */
  positional?: (keyof Shape & string)[];
  /** Flags not spelled as their key is, such as `{ output: "-o, --output" }`. */
  flags?: { [Key in keyof Shape]?: string };
  /** It promotes, removes, changes a setting, or reads or writes outside the store. The model may not run it unasked. */
  needsYes?(input: Input<Shape>): boolean;
  /** Its input is never stored, so secrets in it are not redacted. */
  storesNothing?: true;
  /** Its text is source code, and is shown exactly as it is. */
  showsCode?: true;
  /** It runs even where Daybook is turned off. */
  worksWhenOff?: true;
  run(input: Input<Shape>, call: Call): Output | Promise<Output>;
  text(output: Output): string;
  /** The output is printed as usual, but the exit code is 1. */
  failed?(output: Output): boolean;
}

export function verb<Shape extends z.ZodRawShape, Output extends object>(definition: Verb<Shape, Output>): Verb {
  return definition as unknown as Verb;
}

export const always = (): boolean => true;
