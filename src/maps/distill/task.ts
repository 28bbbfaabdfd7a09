import { z } from "zod";

const TIERS = ["micro", "standard", "full"] as const;
export type Tier = (typeof TIERS)[number];
export const LAYERS = ["frontend", "backend", "database"] as const;
export type Layer = (typeof LAYERS)[number];

const line = z.string().trim().min(1, "it is empty");
const some = (about: string) => z.array(line).min(1, "give at least one").describe(about);
const any = (about: string) => z.array(line).default([]).describe(about);

/** The schema of a task. */
export const taskShape = {
  title: line.describe("a few words that name the task"),
  objective: line.describe("what is true when it is done, and why"),
  scope: some("what is part of it"),
  nonGoals: any("what is not"),
  files: z
    .array(
      z.strictObject({
        ...{ path: line, change: z.enum(["add", "edit", "delete", "read"]), why: line },
        layer: z.enum([...LAYERS, "none"]).optional(),
      }),
    )
    .min(1, "give at least one")
    .describe("{ path, change: add|edit|delete|read, why, layer? }"),
  steps: some("in order"),
  acceptance: some("what can be checked at the end"),
  questions: any("what the ticket leaves open"),
  endpoints: any("a new endpoint, such as `POST /refunds`"),
  models: any("a new model or table"),
  services: any("an external service that it touches"),
  auth: z.boolean().optional().describe("it changes who may do what"),
  frontend: any("what changes in the frontend"),
  backend: any("what changes in the backend"),
  database: any("what changes in the database"),
  risks: any("what could go wrong, and how it is rolled back"),
  decisions: any("the id of a decision or rule that bears on it"),
  tier: z.enum(TIERS).optional().describe("overrides the points"),
};

export type Task = z.output<z.ZodObject<typeof taskShape>>;
export type TaskFile = Task["files"][number];

/** The sections of TASK.md, in order. */
export const SECTIONS = {
  ...{ objective: "Objective", size: "Size", scope: "Scope", nonGoals: "Non-goals", files: "Files" },
  ...{ frontend: "Frontend", backend: "Backend", database: "Database", decisions: "Decisions", steps: "Steps" },
  ...{ acceptance: "Acceptance", risks: "Risks", questions: "Open questions" },
};
export type SectionKey = keyof typeof SECTIONS;

export const REQUIRED: SectionKey[] = ["objective", "scope", "nonGoals", "files", "steps", "acceptance", "questions"];
