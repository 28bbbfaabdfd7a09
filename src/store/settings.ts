import { decodeText } from "../disk/encoding.ts";
import { readBytes } from "../disk/files.ts";
import { DaybookError, explain } from "../errors.ts";

interface Definition<Value> {
  initial: Value;
  about: string;
  expects: string;
  parse(text: string): Value | undefined;
}

export function parseFlag(text: string): boolean | undefined {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : undefined;
}

const flag = (initial: boolean, about: string): Definition<boolean> => ({
  initial,
  about,
  expects: "true or false",
  parse: parseFlag,
});

const whole = (initial: number, least: number, most: number, about: string): Definition<number> => ({
  initial,
  about,
  expects: `a whole number from ${least} to ${most}`,
  parse: (text) =>
    /^\d+(\.0+)?$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined,
});

const choice = <const Word extends string>(initial: NoInfer<Word>, words: Word[], about: string): Definition<Word> => ({
  initial,
  about,
  expects: `one of ${words.join(", ")}`,
  parse: (text) => words.find((word) => word === text.toLowerCase()),
});

function parseList(text: string): string[] | undefined {
  // A comma inside braces belongs to its glob.
  let items: unknown = text.split(/,(?![^{}]*\})/);
  try {
    if (/^(\[\s*["\]\d{]|\{\s*["}]|null$)/.test(text)) items = JSON.parse(text.replace(/,\s*\]$/, "]"));
  } catch {
    return undefined;
  }
  if (!Array.isArray(items) || items.some((item) => typeof item !== "string")) return undefined;
  return items.map((item: string) => item.trim()).filter(Boolean);
}

const list = (about: string): Definition<string[]> => ({
  initial: [],
  about,
  expects: "globs with commas between them, or a JSON list of strings",
  parse: parseList,
});

// A table and not a zod schema, because every hook reads the settings and may load only Node.
export const SETTINGS = {
  enabled: flag(true, "If false, Daybook does nothing in this project."),
  capture: flag(true, "If false, nothing is archived, checkpointed or remembered unless you ask."),
  confirmMemories: flag(false, "If true, every new memory waits in the inbox for your yes."),
  autoAllow: flag(true, "If false, Claude Code also asks before tools that only read or add to private memory."),
  blockCompact: flag(true, "If false, /compact goes ahead with unsaved work."),
  checkpointPrompts: whole(25, 0, 10_000, "Prompts since the last save before Claude is asked to save. 0 is never."),
  checkpointEdits: whole(20, 0, 10_000, "Edits since the last save before Claude is asked to save. 0 is never."),
  contextWindow: whole(0, 0, 100_000_000, "Tokens at which your context is compacted. 0 goes by Claude Code."),
  briefChars: whole(6000, 1500, 6000, "The most characters in the brief."),
  auditConfigDays: whole(60, 0, 3650, "Days between reminders to audit CLAUDE.md and its kin. 0 is never."),
  teamShelf: flag(true, "If false, the repository's daybook/ folder is ignored."),
  recall: flag(true, "If false, related notes are not offered with prompts and tasks."),
  inboxStaleDays: whole(21, 1, 3650, "Days after which an inbox note is stale and a review is due."),
  consolidateDays: whole(30, 0, 3650, "Days between reminders to consolidate. 0 is never."),
  guard: choice(
    "risk",
    ["off", "advise", "risk", "strict"],
    "Edits that wait for an assessment: high-impact ones (risk), all (strict) or none (advise, off). Protections always hold.",
  ),
  guardDependents: whole(10, 0, 100_000, "Direct dependents that make a file high-impact. 0 is never."),
  criticalPaths: list("Globs of files that are always high-impact."),
  ordinaryPaths: list("Globs of files that neither their dependents nor the words of their path make high-impact."),
};

export type SettingName = keyof typeof SETTINGS;
export type Settings = { [Name in SettingName]: (typeof SETTINGS)[Name]["initial"] };
export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];
export const SETTINGS_FILE = "settings.json";

const folded = (key: string): string => key.toLowerCase().replace(/[-_\s]/g, "");

export function settingNamed(key: string): SettingName | undefined {
  return SETTING_NAMES.find((name) => folded(name) === folded(key));
}

export function parseSetting(key: string, value: unknown): [SettingName, Settings[SettingName]] {
  const name = settingNamed(key);
  if (!name) throw new DaybookError(`there is no setting "${key}". The settings are ${SETTING_NAMES.join(", ")}.`);
  const parsed = SETTINGS[name].parse(typeof value === "string" ? value.trim() : JSON.stringify(value));
  if (parsed === undefined) {
    throw new DaybookError(`${name} cannot be ${JSON.stringify(value)}. Give ${SETTINGS[name].expects}.`);
  }
  return [name, parsed];
}

export interface SettingsFile {
  /** Every key as it stands in the file, unknown ones too. */
  raw: Record<string, unknown>;
  values: Partial<Settings>;
  /** False if the file is not JSON, so that writing it again would lose something. */
  isWhole: boolean;
  problems: string[];
}

export function readSettingsFile(path: string): SettingsFile {
  const file: SettingsFile = { raw: {}, values: {}, isWhole: true, problems: [] };
  let text = "";
  try {
    const bytes = readBytes(path);
    text = bytes ? decodeText(bytes).text.trim() : "";
    const parsed = text ? JSON.parse(text) : {};
    if (typeof parsed !== "object" || !parsed || Array.isArray(parsed)) throw new SyntaxError("not an object");
    file.raw = parsed;
  } catch (error) {
    // One stray comma must not turn capture back on for someone who turned it off.
    const bare = text.replace(/("[^"\n]*")|\/\/.*|\/\*[\s\S]*?\*\//g, "$1");
    const pairs = bare.matchAll(/([\w-]{1,40})["'”]?\s*[:=]\s*(?:"([^"\n]*)"(?!\w)|["'“]?(\[[^\]]*\]|[\w.]+))/g);
    file.raw = Object.fromEntries([...pairs].map(([, key, quoted, value]) => [key, quoted ?? value]));
    file.isWhole = false;
    const cause =
      error instanceof SyntaxError ? `it is not valid JSON (${error.message}). Correct it.` : explain(error);
    file.problems.push(`${path}: ${cause} The settings that could be read from it apply.`);
  }
  for (const [key, value] of Object.entries(file.raw)) {
    try {
      const [name, parsed] = parseSetting(key, value);
      Object.assign(file.values, { [name]: parsed });
    } catch (error) {
      file.problems.push(`${path}: ${explain(error)}`);
    }
  }
  return file;
}

/** Later files win. */
export function mergeSettings(files: SettingsFile[]): Settings {
  const initial = Object.fromEntries(SETTING_NAMES.map((name) => [name, SETTINGS[name].initial]));
  return Object.assign(initial, ...files.map((file) => file.values));
}
