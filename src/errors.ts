/** A failure that the user can mend. The message names the cause and the remedy. */
export class DaybookError extends Error {}

/** The call itself was wrong: an unknown verb, a missing argument, a value of the wrong kind. */
export class UsageError extends DaybookError {
  // Each bundle has its own copy of this class, so the entry goes by this and not by `instanceof`.
  readonly isUsage = true;
}

/** The model tried, through a tool that asks nobody, something that is the user's to allow. */
export class NeedsYes extends DaybookError {
  constructor(what: string) {
    super(`${what} needs the user's yes. Ask, then give the same verb and input to the apply tool.`);
  }
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

const SYSTEM_FAULTS: Record<string, [cause: string, remedy: string]> = {
  ENOSPC: ["the disk is full", "Free some space and try again."],
  EDQUOT: ["the disk quota is used up", "Free some space and try again."],
  EFBIG: ["a file size limit was reached", "Raise the limit or free some space, and try again."],
  EROFS: ["the disk is read-only", "Make it writable, or set DAYBOOK_HOME to a folder that is."],
  EACCES: ["permission was denied", "Check the owner and mode of that path."],
  EPERM: ["the operation is not permitted", "Check the owner of that path, and close programs that hold it."],
  ENOTDIR: [
    "a file stands where a folder is needed",
    "Move it away, or name another place; DAYBOOK_HOME moves the store.",
  ],
  EEXIST: [
    "a file stands where a folder is needed",
    "Move it away, or name another place; DAYBOOK_HOME moves the store.",
  ],
  EISDIR: ["a folder stands where a file is needed", "Move it away and try again."],
};

/** Any error as "cause. Remedy." */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const known = SYSTEM_FAULTS[errorCode(error) ?? ""];
  if (!known) return error.message;
  const place = "path" in error ? ` (${error.path})` : "";
  return `${known[0]}${place}. ${known[1]}`;
}
