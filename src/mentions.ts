import { command } from "./self.ts";

/** The arguments that a verb cannot do without, as they are written in its place. */
export type Needs = Map<string, { positional: string[]; flags: string[] }>;

const SPAN = /`([^`\n]+)`/g;
/** The keys of a verb's output that hold messages of ours. */
const REMARKS = /^(?:warnings|skipped|problems|cautions|remedy)$/;

export function textsIn(data: unknown): string[] {
  if (typeof data === "string") return [data];
  if (typeof data !== "object" || data === null) return [];
  return Object.entries(data).flatMap(([key, value]) => (REMARKS.test(key) ? [] : textsIn(value)));
}

/**
 * Messages name a command in backticks, as `undo` or `daybook pfm recover`. This spells each out so that it works as
 * printed. A bare verb is only known by `needs`. What comes from `data`, such as a note's text, is left as it is.
 */
export function runnable(message: string, needs: Needs = new Map(), data: unknown = []): string {
  let theirs: string[] | undefined;
  return message.replace(SPAN, (span, said: string) => {
    const line = said.replace(/^daybook /, "");
    const words = line.split(" ");
    const name = [words.slice(0, 2).join(" "), words[0] ?? ""].find((known) => needs.has(known));
    if (!name && line === said && !said.startsWith("pfm ")) return span;
    theirs ??= textsIn(data);
    if (theirs.some((text) => text === said || text.includes(span))) return span;
    if (!name) return `\`${command(/^pfm [a-z]+$/.test(line) ? `${line} FILE` : line)}\``;

    const { positional = [], flags = [] } = needs.get(name) ?? {};
    const rest = words.slice(name.split(" ").length);
    const hasArguments = rest[0] !== undefined && !rest[0].startsWith("-");
    const missing = rest.includes("--help") ? [] : flags.filter((flag) => !rest.includes(flag.split(" ")[0] ?? ""));
    return `\`${command([name, ...(hasArguments || rest.includes("--help") ? [] : positional), ...rest, ...missing].join(" "))}\``;
  });
}
