import { z } from "zod";

const LEFT_OUT = z.object({ path: z.string(), reason: z.string() });
export type LeftOut = z.infer<typeof LEFT_OUT>;

const SELECTION = z.object({
  include: z.array(z.string()),
  exclude: z.array(z.string()),
  presets: z.array(z.string()),
});
export type Selection = z.infer<typeof SELECTION>;

export const ABOUT = z.object({
  id: z.string(),
  created: z.string(),
  project: z.string(),
  /** Where the snapshot's root lies in its repository. Empty for the top. */
  folder: z.string(),
  git: z.object({ commit: z.string().optional(), branch: z.string().optional(), dirty: z.boolean() }).optional(),
  environment: z.object({ system: z.string(), node: z.string(), daybook: z.string() }),
  selection: SELECTION,
  /** Set if the files were picked for a task. `others` counts the files that it neither holds nor lists as left out. */
  task: z.object({ text: z.string(), budget: z.number(), others: z.number() }).optional(),
  leftOut: z.array(LEFT_OUT),
});
export type About = z.infer<typeof ABOUT>;
