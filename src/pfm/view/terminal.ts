import type { Page, Part } from "./page.ts";
import { visible } from "./visible.ts";

export interface Screen {
  columns: number;
  hasColour: boolean;
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, User: "1;36", Assistant: "1;35" };
const INDENT = "  ";

type Paint = (style: keyof typeof STYLES, text: string) => string;

export function renderTerminal(page: Page, { columns, hasColour }: Screen): string {
  const paint: Paint = (style, text) => (hasColour ? `\x1b[${STYLES[style]}m${visible(text)}\x1b[0m` : visible(text));
  const keyWidth = Math.min(20, Math.max(0, ...page.meta.map(([key]) => key.length)));
  const head = [
    paint("bold", page.title),
    paint(page.status.isValid ? "green" : "red", page.status.text),
    "",
    ...page.meta.map(([key, value]) => `${INDENT}${paint("dim", key.padEnd(keyWidth))}  ${visible(value)}`),
  ];
  const rule = (part: Part): string => paint("bold", `── ${part.heading} `.padEnd(Math.min(columns, 80), "─"));
  const parts = page.parts.flatMap((part) => [rule(part), ...blocksOf(part, paint)]);
  return `${[head.join("\n"), ...parts].join("\n\n")}\n`;
}

function blocksOf({ text, turns }: Part, paint: Paint): string[] {
  if (!turns) return [text ? indented(text) : paint("dim", `${INDENT}(empty)`)];
  return turns.map((turn) => `${paint(turn.speaker, turn.speaker)}\n${indented(turn.text)}`);
}

/** Only our own labels reach the margin, so content cannot pose as a speaker or a heading. */
function indented(text: string): string {
  return visible(text).replace(/(^|\n)(?=[^\n])/g, `$1${INDENT}`);
}
