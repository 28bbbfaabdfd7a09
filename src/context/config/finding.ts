/** The checks, in the order of the report, each with its heading. */
export const CHECKS = {
  unreadable: "Not read as meant",
  reference: "Broken references",
  path: "Paths that are gone",
  command: "Commands that are gone",
  conflict: "Conflicts",
  duplicate: "Said twice",
  size: "Over a limit",
} as const;

export interface Finding {
  check: keyof typeof CHECKS;
  file: string;
  line?: number;
  message: string;
}
