import { oneLine, someOf } from "../../text/prose.ts";

export const ticked = (text: string): string => `\`${text.replace(/[`\n]/g, " ")}\``;

/** A few names in backticks, and how many more there are. */
export const tickedList = (items: string[], limit = 6): string => someOf(items.map(ticked), limit);

export const tableRow = (cells: string[]): string =>
  `| ${cells.map((cell) => oneLine(cell).replaceAll("|", "\\|")).join(" | ")} |`;

export const tableHead = (names: string[]): string => `${tableRow(names)}\n${tableRow(names.map(() => "---"))}`;

/** Empty if there are no rows. */
export function table(names: string[], rows: string[][]): string {
  return rows.length > 0 ? [tableHead(names), ...rows.map(tableRow)].join("\n") : "";
}

/** A block under a line that names it. Empty if the block is. */
export const under = (label: string, block: string): string => block && `${label}\n\n${block}`;
