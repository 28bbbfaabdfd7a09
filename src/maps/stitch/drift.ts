/** How a drift was found, from the surest to the least sure, and then the model's own reading. */
export const FOUND_BY = {
  parsed: "the call and the routes were parsed in full",
  inferred: "the base URL or a router's prefix is set at run time, so only the ends of the paths were compared",
  names: "a frontend type and a backend model have the same name",
  read: "Claude read it in the code, and code cannot check it",
};

export interface Drift {
  foundBy: keyof typeof FOUND_BY;
  /** It names the drift, and stays the same for as long as that lasts. */
  what: string;
  detail?: string;
  /** Of the call. It is reported but not logged, since every edit above it would change the log. */
  line?: number;
}

export const driftText = ({ what, detail }: Drift): string => (detail ? `${what} ${detail}` : what);

/** Puts a line number after the file that a drift names. */
export const withLine = (text: string, line: number | undefined): string =>
  line ? text.replace(/( in `[^`]+)`/, `$1:${line}\``) : text;
