/** The span of a secret's value, in UTF-16 offsets. */
export interface Secret {
  kind: string;
  start: number;
  end: number;
}

export interface Detector {
  /** Cheap to compile and to run. Text without it is not searched, so the larger patterns stay uncompiled. */
  clue: RegExp;
  /** Must take linear time: bound every lookahead, or resume after what was read. */
  find(text: string): Iterable<Secret>;
}

/** Runs a sticky or global pattern from `position`. */
export function matchFrom(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

export function endOf(match: RegExpExecArray): number {
  return match.index + match[0].length;
}

export function textBefore(text: string, position: number, length: number): string {
  return text.slice(Math.max(0, position - length), position);
}

/** For a pattern that joins a table's rows, each as one group: the row that matched. */
export function matchedRow(match: RegExpExecArray): number {
  return match.findIndex((group, index) => index > 0 && group !== undefined) - 1;
}
