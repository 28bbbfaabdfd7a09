import { removeFile } from "../disk/files.ts";
import { UsageError } from "../errors.ts";
import { recover } from "../store/change.ts";
import type { Synced } from "../sync/arrive.ts";
import { dropMirror, readState, stateFile, withSyncLock } from "../sync/state.ts";
import { STEPS, sync } from "../sync/sync.ts";
import { localDay, localTime } from "../text/calendar.ts";
import { someBullets } from "../text/markdown.ts";
import { count, joined } from "../text/prose.ts";
import { dryRun, flag, words } from "./fields.ts";
import { always, verb } from "./verb.ts";

const group = "Travel";
const NO_REMOTE = "No remote is set. Give `sync` the address of an empty, private git repository.";
const archivesText = (travel: boolean): string => `Conversation archives ${travel ? "travel too" : "stay local"}.`;

function syncedText(synced: Synced): string {
  const { remote, isPreview, received, sent, forgotten, conflicts, restored, split, skipped } = synced;
  const listed = (heading: string, items: string[]): string | false =>
    items.length > 0 && `${heading}:\n${someBullets(items, 20)}`;
  const counts = `${count(received.length, "file")} changed here, and ${sent.length} there`;
  return joined([
    `${isPreview ? "A sync" : "Synced"} with ${remote}${isPreview ? " would leave" : ":"} ${counts}. ${archivesText(synced.archives)}`,
    isPreview && listed("Here", received),
    isPreview && listed("There", sent),
    synced.canUndo && "`undo` takes back what changed here.",
    forgotten > 0 && `Forgotten here, as on another machine: ${count(forgotten, "note")}.`,
    listed("Changed on both sides. Both versions are kept for /consolidate, and this machine's is", conflicts),
    listed(
      "These shelves were missing here, so the remote's files are put back (`forget` removes notes for good)",
      restored,
    ),
    listed(
      "These folders in projects/ belong to one repository, but were first synced apart. Each machine uses its own",
      split.map((names) => names.join(" and ")),
    ),
    listed(
      "Left as they are",
      skipped.map(({ path, reason }) => `${path}: ${reason}`),
    ),
  ]);
}

export const SYNC_VERBS = [
  verb({
    ...{ name: "sync", group, about: "Merge this machine's memory with a git remote's" },
    example: "git@example.com:me/memory.git",
    input: {
      remote: words.describe("a private git repository; it is remembered").optional(),
      archives: flag("from now on, conversation archives travel too"),
      localArchives: flag("from now on, they stay local again"),
      dryRun,
    },
    positional: ["remote"],
    needsYes: always,
    run({ localArchives, archives, ...options }, { store, progress }) {
      if (archives && localArchives) throw new UsageError("archives cannot both travel and stay local. Give one flag.");
      return sync(store, {
        ...options,
        archives: localArchives ? false : archives,
        onStep: (step) => progress(step, STEPS.indexOf(step), STEPS.length),
      });
    },
    text: syncedText,
  }),
  verb({
    ...{ name: "sync status", group, about: "Show the remote and the last sync, without the network" },
    input: {},
    run(_, { store }) {
      const state = readState(store.home);
      return { remote: state?.remote ?? null, archives: state?.archives ?? false, synced: state?.synced ?? null };
    },
    text({ remote, archives, synced }) {
      const when = synced ? `${localDay(new Date(synced))} ${localTime(new Date(synced))}` : "none has finished";
      return remote ? `Remote: ${remote}. Last sync: ${when}. ${archivesText(archives)}` : NO_REMOTE;
    },
  }),
  verb({
    ...{ name: "sync off", group, about: "Stop using the remote. The notes stay, here and there" },
    input: {},
    needsYes: always,
    run: (_, { store }) =>
      withSyncLock(store.home, () => {
        recover(store);
        const remote = readState(store.home)?.remote ?? null;
        removeFile(stateFile(store.home));
        dropMirror(store.home);
        return { remote };
      }),
    text: ({ remote }) => (remote ? `No longer syncing with ${remote}. It keeps what it has.` : NO_REMOTE),
  }),
];
