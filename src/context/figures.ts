/** With a comma at each thousand, whatever the machine's locale. */
export const figure = (amount: number): string => String(Math.round(amount)).replace(/\B(?=(?:\d{3})+$)/g, ",");

export const percent = (share: number): string => `${(100 * share).toFixed(share > 0 && share < 0.1 ? 1 : 0)}%`;

/** Null is an amount that has no price. */
export function money(dollars: number | null): string {
  if (dollars === null) return "unpriced";
  return dollars > 0 && dollars < 0.001 ? "under $0.001" : `$${dollars.toFixed(dollars < 0.1 ? 3 : 2)}`;
}

export const total = <Item>(items: Item[], amountOf: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + amountOf(item), 0);

/** Rows in columns. Figures go to the right, and the last column is as long as it needs. */
export function table(rows: string[][]): string {
  const widths = (rows[0] ?? []).map((_, at) => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
  const isFigure = widths.map((_, at) =>
    rows.slice(1).every((row) => /^(?:[~$\d.,%]*|unpriced|under .*)$/.test(row[at] ?? "")),
  );
  const padded = (cell: string, at: number): string => cell[isFigure[at] ? "padStart" : "padEnd"](widths[at] ?? 0);
  return rows.map((row) => row.map(padded).join("  ").trimEnd()).join("\n");
}

export const section = (heading: string, body: string | false): string | false =>
  body !== false && body !== "" && `## ${heading}\n${body}`;
