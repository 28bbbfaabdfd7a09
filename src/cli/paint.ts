const CODES = { bold: 1, dim: 2, red: 31, green: 32, cyan: 36 };

/** Only a terminal gets colour, whatever FORCE_COLOR says: scripts and Claude Code read this output too. */
export function hasColour(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv = process.env): boolean {
  return stream.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
}

export const paint = (style: keyof typeof CODES, text: string): string => `\x1b[${CODES[style]}m${text}\x1b[0m`;

/** A verb's text with its headings, ids and diffs set off. */
export function painted(text: string): string {
  let inDiff = false;
  const lines = text.split("\n").map((line) => {
    if (/^`{3,}(?:diff)?$/.test(line)) inDiff = line.endsWith("diff");
    if (inDiff && /^(?:\+\+\+|---|@@) /.test(line)) return paint("dim", line);
    if (inDiff) return /^[-+]/.test(line) ? paint(line.startsWith("+") ? "green" : "red", line) : line;
    return /^#{2,3} /.test(line) ? paint("bold", line) : line.replace(/\[\[[^[\]]+\]\]/g, (id) => paint("cyan", id));
  });
  return lines.join("\n");
}
