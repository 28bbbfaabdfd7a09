/** The `chain` section of a conversation archive: turns, each opened by its speaker after a blank line. */
export interface Turn {
  speaker: "User" | "Assistant";
  text: string;
}

// Agent is a speaker to other readers of the format.
const OPENING = /^(\s*)(\\*(?:User|Assistant|Agent):)/;

/** A line of the text that looks like an opening gains a backslash, so quoted text cannot pose as a turn. */
export function writeTurn({ speaker, text }: Turn): string {
  const lines = text.split("\n").map((line, at) => (at > 0 ? line.replace(OPENING, "$1\\$2") : line));
  return `${speaker}: ${lines.join("\n")}`;
}

export function readTurns(chain: string): Turn[] {
  return chain
    .split(/\n\n(?=(?:User|Assistant|Agent): )/)
    .filter((block) => block.trim())
    .map((block) => ({
      speaker: block.startsWith("User: ") ? "User" : "Assistant",
      text: block
        .replace(/^(?:User|Assistant|Agent): /, "")
        .replace(/(\n[^\S\n]*)\\(\\*(?:User|Assistant|Agent):)/g, "$1$2"),
    }));
}
