import { UsageError } from "../errors.ts";
import { unique } from "../text/prose.ts";

/** Another agent, and the file in which it looks for a project's instructions. */
export interface Target {
  name: "claude" | "agents" | "gemini" | "cursor" | "aider";
  /** From the repository's root. */
  file: string;
  alias?: string;
  /** What a new file starts with. */
  preamble?: string;
}

export const TARGETS: Target[] = [
  { name: "claude", file: "CLAUDE.md", alias: "claude-code" },
  { name: "agents", file: "AGENTS.md", alias: "codex" },
  { name: "gemini", file: "GEMINI.md" },
  {
    name: "cursor",
    file: ".cursor/rules/daybook.mdc",
    preamble: "---\ndescription: This project's rules and memory\nalwaysApply: true\n---\n",
  },
  { name: "aider", file: "CONVENTIONS.md" },
];

export const TARGET_NAMES: string = TARGETS.map(({ name }) => name).join(", ");

/** A target goes by its name, its alias or its file. */
export function targetsNamed(words: string[]): Target[] {
  const named = (word: string): Target[] => {
    const wanted = word.trim().toLowerCase();
    const found = TARGETS.filter(({ name, alias, file }) => [name, alias, file.toLowerCase(), "all"].includes(wanted));
    if (found.length === 0) throw new UsageError(`there is no target "${word}". Give ${TARGET_NAMES} or all.`);
    return found;
  };
  return unique(words.flatMap(named));
}
