/** What `forget` leaves in the place of a sentence. */
export const FORGOTTEN = "[forgotten]";

export const marksIn = (text: string): number => text.split(FORGOTTEN).length - 1;

/** Whether one version of a file has had more forgotten than another. Dropping zero bytes finds the marks in UTF-16. */
export function hasMoreForgotten(bytes: Buffer | undefined, than: Buffer | undefined): boolean {
  const marksOf = (file: Buffer | undefined): number => marksIn(file?.toString("latin1").replaceAll("\0", "") ?? "");
  return marksOf(bytes) > marksOf(than);
}

/** For showing a text. A mark tells a reader nothing, and nor does a line that has only marks left. */
export function withoutHusks(text: string): string {
  if (!text.includes(FORGOTTEN)) return text;
  const lines = text.split("\n").flatMap((line) => {
    const rest = line.replaceAll(`${FORGOTTEN} `, "").replaceAll(FORGOTTEN, "").trimEnd();
    return !line.includes(FORGOTTEN) ? line : /^[\s\p{P}\p{S}\d]*$|^\W*\[[xX]\]$/u.test(rest) ? [] : rest;
  });
  return lines.join("\n").trim();
}
