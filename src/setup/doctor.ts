import { join } from "node:path";
import { refresh } from "../catalog/catalog.ts";
import { type Library, openLibrary } from "../catalog/library.ts";
import { isAlive, openRecords } from "../conversation/conversation.ts";
import { recordKeys } from "../conversation/record.ts";
import { readBytes, readOwnJson, removeFile, statOf, uniqueToken, writeAtomic } from "../disk/files.ts";
import { DaybookError, explain } from "../errors.ts";
import { parsePfm, validatePfm } from "../pfm/index.ts";
import { command, installRemedy, missingLibraries, PLUGIN_ROOT, version } from "../self.ts";
import { readFaults } from "../store/faults.ts";
import { git } from "../store/repository.ts";
import { homeOf, openStore, type Store, type Surroundings } from "../store/store.ts";
import { count, someOf } from "../text/prose.ts";

const NEWEST_ARCHIVES = 200;

export interface Check {
  name: string;
  status: "ok" | "warning" | "failed";
  /** What was found; for a warning or a failure, with the remedy. */
  detail: string;
}

/** Works, but not as the user may think. */
class Warning extends DaybookError {}

/** Checks each part on its own, so that one failure does not hide the next. It needs only Node. */
export function doctor(surroundings: Surroundings): { ok: boolean; checks: Check[] } {
  const checks: Check[] = [];
  const check = (name: string, probe: () => string): void => {
    try {
      checks.push({ name, status: "ok", detail: probe() });
    } catch (error) {
      checks.push({ name, status: error instanceof Warning ? "warning" : "failed", detail: explain(error) });
    }
  };
  check("node", checkNode);
  check("plugin", checkPlugin);
  let opened: Store | undefined;
  check("store", () => {
    opened = openStore(surroundings);
    return checkStore(opened);
  });
  const store = opened;
  if (store) {
    check("settings", () => checkSettings(store));
    check("git", () => checkGit(store));
    check("notes", () => checkNotes(openLibrary(store)));
    check("archives", () => checkArchives(store));
    check("hooks", () => checkHooks(store));
  }
  check("faults", () => {
    const faults = readFaults(homeOf(surroundings.env)).map(({ message }) => message);
    if (faults.length > 0) throw new Warning(`in the last week: ${faults.slice(-10).join("\n    ")}`);
    return "none logged";
  });
  return { ok: checks.every(({ status }) => status !== "failed"), checks };
}

function checkNode(): string {
  if (Number.parseInt(process.versions.node, 10) < 20)
    throw new DaybookError(`${process.version} is too old. Install Node 20 or later.`);
  return process.version;
}

function checkPlugin(): string {
  const hooks = readOwnJson(join(PLUGIN_ROOT, "hooks", "hooks.json"));
  const scripts = JSON.stringify(hooks ?? {}).match(/hooks\/[\w-]+\.cjs/g) ?? ["hooks/hooks.json"];
  const files = scripts.flatMap((script) => [script, script.replace("hooks/", "lib/hook-")]);
  const lost = files.filter((file) => !hooks || !statOf(join(PLUGIN_ROOT, file)));
  if (lost.length > 0)
    throw new DaybookError(`${someOf(lost, 3)} cannot be read in ${PLUGIN_ROOT}. Install the plugin again.`);
  const missing = missingLibraries();
  if (missing.length > 0)
    throw new DaybookError(`its libraries are not installed (${someOf(missing, 3)}). ${installRemedy()}`);
  return `${version()} in ${PLUGIN_ROOT}`;
}

function checkStore({ home, project }: Store): string {
  const probe = join(project.path, `.doctor.${uniqueToken()}.tmp`);
  writeAtomic(probe, "probe");
  removeFile(probe);
  if (process.platform !== "win32" && (statOf(home)?.mode ?? 0) & 0o077) {
    throw new Warning(`others can open ${home}. Run \`chmod 700\` on it.`);
  }
  return project.path;
}

function checkSettings({ problems, settings }: Store): string {
  if (problems.length > 0) throw new DaybookError(problems.join(" "));
  const off = (["enabled", "capture"] as const).find((name) => !settings[name]);
  if (off) throw new Warning(`${off} is false. To turn it on: ${command(`config ${off} true`)}`);
  return "valid";
}

function checkGit(store: Store): string {
  if (!store.repository) return "not a repository; the project is this folder";
  const found = git(store.root, ["--version"], store.env)?.trim();
  if (!found) throw new Warning("git cannot be run, so renamed files are not followed. Put git on the PATH.");
  return found;
}

function checkNotes({ notes, store }: Library): string {
  const folders = store.shelves.flatMap((shelf) => refresh(store, shelf, "notes").scan.problems);
  const files = notes.flatMap(({ path, fault, warnings = [] }) =>
    [...(fault ? [fault] : []), ...warnings].map((problem) => `${path}: ${problem}`),
  );
  if (folders.length + files.length > 0) throw new DaybookError([...folders, ...files].slice(0, 20).join("\n    "));
  return `${count(notes.length, "note")}, all readable and indexed`;
}

function checkArchives(store: Store): string {
  const files = refresh(store, store.project, "history").scan.files.filter(({ file }) => file.endsWith(".pfm"));
  const faults = files.slice(-NEWEST_ARCHIVES).flatMap(({ file }) => {
    const path = join(store.project.path, file);
    const bytes = readBytes(path) ?? Buffer.alloc(0);
    const validity = validatePfm(bytes);
    if (validity.valid || (bytes.toString("latin1", 0, 20).includes(":STREAM") && !parsePfm(bytes).finalized))
      return [];
    return [`${path}: ${validity.reason}`];
  });
  if (faults.length > 0)
    throw new DaybookError(
      `${faults.slice(0, 5).join("\n    ")}\n    Restore it from a backup, or delete it. What can be read of it is still searched.`,
    );
  return `${count(files.length, "file")}; the newest ${Math.min(files.length, NEWEST_ARCHIVES)} were checked`;
}

function checkHooks(store: Store): string {
  if (recordKeys(store).length === 0) {
    throw new Warning(
      "no hook has run in this project yet. Start Claude Code here; if this stays, check that /plugin shows Daybook enabled and that disableAllHooks is not set.",
    );
  }
  const unfinished = openRecords(store).filter((record) => !isAlive(store, record)).length;
  return `${count(recordKeys(store).length, "conversation")} seen${unfinished > 0 ? `; the next start finishes ${unfinished}` : ""}`;
}

export function doctorText({ checks }: ReturnType<typeof doctor>): string {
  return checks.map(({ name, status, detail }) => `${status.padEnd(7)} ${name}: ${detail}`).join("\n");
}
