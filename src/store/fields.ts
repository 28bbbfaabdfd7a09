import type { Day } from "../text/calendar.ts";
import { unique } from "../text/prose.ts";
import { parseDay } from "../wording/parse-day.ts";
import type { Fields } from "./frontmatter.ts";
import { parseFlag } from "./settings.ts";

/** Frontmatter values as the types that Daybook needs, however they were typed. */
export class FieldReader {
  /** Values that could not be understood, and were left out. */
  readonly warnings: string[] = [];
  private readonly fields: Fields;

  constructor(fields: Fields) {
    this.fields = fields;
  }

  has(name: string): boolean {
    return this.fields.has(name);
  }

  isList(name: string): boolean {
    return Array.isArray(this.fields.get(name));
  }

  /** The first of these keys that has a value. */
  text(...names: string[]): string | undefined {
    for (const name of names) {
      const [value] = this.list(name);
      if (value) return value;
    }
    return undefined;
  }

  /** A list's items; a single value is a list of one. */
  list(name: string): string[] {
    const value = this.fields.get(name);
    if (value === undefined) return [];
    return [value]
      .flat(4)
      .filter((item) => typeof item === "string")
      .map((item) => item.trim())
      .filter((item) => item !== "" && item !== "~" && item !== "null");
  }

  /** As `list`, but `a, b` on one line is two items. Commas inside braces belong to a glob. */
  commaList(...names: string[]): string[] {
    const split = (name: string): string[] =>
      this.isList(name) ? this.list(name) : (this.text(name)?.split(/[,;](?![^{]{0,200}})/) ?? []);
    return unique(names.flatMap(split).map((item) => item.trim())).filter(Boolean);
  }

  flag(name: string): boolean {
    return parseFlag(this.text(name) ?? "") ?? false;
  }

  day(...names: string[]): Day | undefined {
    return this.days(...names)[0];
  }

  days(...names: string[]): Day[] {
    return names.flatMap((name) =>
      this.list(name).flatMap((value) => {
        const whole = parseDay(value);
        const days = whole ? [whole] : value.split(/[,;]/).map((part) => parseDay(part.trim()));
        if (days.every((day) => day !== undefined)) return days;
        this.warnings.push(`${name} "${value}" is not a date, or could be more than one. Write it as YYYY-MM-DD.`);
        return [];
      }),
    );
  }
}

export function normalTag(tag: string): string {
  return tag
    .normalize("NFC")
    .toLowerCase()
    .replace(/^[#\s]+/, "")
    .trimEnd()
    .replace(/[\s_]+/g, "-");
}
