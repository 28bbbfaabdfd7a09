import { join } from "node:path";
import { DaybookError } from "../errors.ts";
import { transact } from "../store/change.ts";
import {
  mergeSettings,
  parseSetting,
  readSettingsFile,
  SETTING_NAMES,
  SETTINGS,
  SETTINGS_FILE,
  type SettingName,
  type Settings,
  settingNamed,
} from "../store/settings.ts";
import type { Store } from "../store/store.ts";

export type Level = "user" | "project";

export interface SettingEntry {
  name: SettingName;
  value: Settings[SettingName];
  from: Level | "default";
  about: string;
}

const fileOf = (store: Store, level: Level): string => join(store[level].path, SETTINGS_FILE);

/** The name in its usual spelling. An unknown one is an error that lists the settings. */
export const knownSetting = (key: string): SettingName => settingNamed(key) ?? parseSetting(key, "")[0];

export function listSettings(store: Store): { entries: SettingEntry[]; problems: string[] } {
  const [user, project] = [readSettingsFile(fileOf(store, "user")), readSettingsFile(fileOf(store, "project"))];
  const values = mergeSettings([user, project]);
  const entries = SETTING_NAMES.map((name): SettingEntry => {
    const from = name in project.values ? "project" : name in user.values ? "user" : "default";
    return { name, value: values[name], from, about: SETTINGS[name].about };
  });
  return { entries, problems: [...user.problems, ...project.problems] };
}

/** Sets a value, or with none removes it. Keys that this version does not know stay. */
export function changeSetting(store: Store, level: Level, key: string, text: string | undefined): void {
  const name = knownSetting(key);
  const value = text === undefined ? undefined : parseSetting(key, text)[1];
  transact(store, (change) => {
    const { raw, isWhole, problems } = readSettingsFile(fileOf(store, level));
    if (!isWhole) throw new DaybookError(`${problems[0]} Nothing was changed.`);
    const others = Object.entries(raw).filter(([written]) => settingNamed(written) !== name);
    change.write(
      fileOf(store, level),
      `${JSON.stringify({ ...Object.fromEntries(others), [name]: value }, null, 2)}\n`,
    );
    change.label = `config ${name} ${text ?? "--unset"}`;
  });
}
