import type { z } from "zod";
import type { Verb } from "../verbs/verb.ts";

/** An operation that only the page has. It is a verb with no help and no text. */
export type Route<Shape extends z.ZodRawShape, Output extends object> = Pick<Verb<Shape, Output>, "input" | "run">;

export const route = <Shape extends z.ZodRawShape, Output extends object>(
  input: Shape,
  run: Route<Shape, Output>["run"],
): Route<Shape, Output> => ({ input, run });
