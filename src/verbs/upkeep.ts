import { z } from "zod";
import { HOT_LIMIT } from "../catalog/heat.ts";
import { edit, openLibrary } from "../catalog/library.ts";
import { review } from "../promote/review.ts";
import { updateMarks } from "../store/marks.ts";
import { standingChanges, takeBack } from "../store/undo.ts";
import { dropMirror, readState, withSyncLock } from "../sync/state.ts";
import { localDay, localTime } from "../text/calendar.ts";
import { wikilink } from "../text/links.ts";
import { bullets, someBullets } from "../text/markdown.ts";
import { count, joined, someOf } from "../text/prose.ts";
import { findUntidy, type Shown, type Untidy } from "../upkeep/consolidate.ts";
import { type Forgotten, forget } from "../upkeep/forget.ts";
import { link } from "../upkeep/links.ts";
import { type Finding, lint } from "../upkeep/lint.ts";
import { reindex } from "../upkeep/reindex.ts";
import { type Stats, stats } from "../upkeep/stats.ts";
import { tidy } from "../upkeep/tidy.ts";
import { changeToUndo } from "../upkeep/undoable.ts";
import { areaIn, dryRun, flag, ids, list, words } from "./fields.ts";
import { reviewedText } from "./review.ts";
import { successionText } from "./succession-text.ts";
import { always, verb } from "./verb.ts";

const group = "Upkeep";

function lintText({ notes, findings }: { notes: number; findings: Finding[] }): string {
  const checks = [...new Set(findings.map(({ check }) => check))].map((check) => {
    const own = findings.filter((finding) => finding.check === check);
    const lines = own.map(
      ({ id, path, message, fixed }) =>
        `${check === "unreadable" ? path : wikilink(id)}: ${message}${fixed ? " (fixed)" : ""}`,
    );
    return `## ${check} (${own.length})\n${someBullets(lines, 15)}`;
  });
  const [fixed, fixable] = [findings.filter((one) => one.fixed).length, findings.filter((one) => one.canFix).length];
  const mending =
    fixed > 0 ? ` ${fixed} fixed; \`undo\` takes that back.` : fixable > 0 ? ` --fix mends ${fixable}.` : "";
  return [`${count(notes, "note")}, ${count(findings.length, "finding")}.${mending}`, ...checks].join("\n\n");
}

function untidyText({ twins, near, conflicts, copies, cold, hot }: Untidy): string {
  const line = ({ id, kind, last, text }: Shown): string => `${wikilink(id)} (${kind}, ${last}) ${text}`;
  const section = (heading: string, items: string[]): string | false =>
    items.length > 0 && `## ${heading} (${items.length})\n${someBullets(items, 25)}`;
  const groups = (sets: Shown[][]): string[] => sets.map((set) => set.map(line).join(" | "));
  const sections = joined(
    [
      section("Twins, the one to keep first", groups(twins)),
      section("Conflicts", groups(conflicts)),
      section("Files that two machines changed: carry over what should hold, then delete the copy", copies),
      section("Close, perhaps the same", groups(near)),
      section(
        "Cold",
        cold.map((note) => `${line(note)} (${note.reason})`),
      ),
    ],
    "\n\n",
  );
  return `${count(hot, "memory", "memories")} and decisions in force; the hot list holds ${HOT_LIMIT}.\n\n${sections || "Nothing to tidy."}`;
}

function forgottenText(forgotten: Forgotten & { remote?: string }): string {
  const { isPreview, canUndo, removed, scrubbed, unread, journalEntries, remote } = forgotten;
  return joined([
    removed.length > 0 && `${isPreview ? "Would remove" : "Removed"}: ${someOf(removed, 30)}.`,
    scrubbed.length > 0 &&
      `${isPreview ? "Would take" : "Took"} the sentences about it out of: ${someOf(scrubbed, 30)}.`,
    forgotten.sentences && someBullets(forgotten.sentences, 25),
    unread.length > 0 && `Could not look in:\n${bullets(unread)}`,
    canUndo
      ? "The journal keeps a copy, so `undo` can bring it back. With --purge it cannot."
      : `This is a purge: \`undo\` cannot bring it back, and ${count(journalEntries, "journal entry", "journal entries")} with the text ${isPreview ? "would go" : "went"} too.`,
    remote &&
      `The next sync takes it out of the remote's files, and each other machine drops it when it syncs. If it was ever synced, it stays in the git history of ${remote} and in each machine's cache of that history, even after a purge. To be rid of that: sync every machine, replace the remote with an empty repository, and sync them again.`,
    "Claude Code's own transcripts, git history, exports and backups keep what they have, as does a block in another agent's file until `connect` is run again.",
  ]);
}

function statsText(of: Stats): string {
  const counts = (record: Record<string, number>): string =>
    Object.entries(record)
      .map(([name, amount]) => `${name} ${amount}`)
      .join(", ");
  const health = [
    of.unreadable > 0 && `${count(of.unreadable, "file")} cannot be read (/memory-lint)`,
    of.staleInbox > 0 &&
      !of.due.some((text) => text.includes("inbox")) &&
      `${count(of.staleInbox, "stale note")} in the inbox (/audit-knowledge)`,
    of.uncompiledLogs > 0 && `${count(of.uncompiledLogs, "log")} not compiled (/memory-compile)`,
    of.proposals > 0 && `${count(of.proposals, "proposal")} waiting (/close-day)`,
    of.expired > 0 && `${count(of.expired, "expired note")} (/consolidate)`,
    of.unusedRules > 0 && `${count(of.unusedRules, "rule")} never used (/rules)`,
    ...of.due.map((text) => `Due: ${text}`),
  ];
  return joined([
    `Project ${of.project}: ${Math.ceil(of.bytes / 1024)} KB of notes and archives.`,
    `In force: ${counts(of.notes)}. Retired: ${of.retired}.`,
    `By shelf: ${counts(of.shelves)}. Hot list: ${Math.min(of.hot, HOT_LIMIT)} of ${HOT_LIMIT}.`,
    bullets(health.filter((line) => line !== false)) || "Nothing needs attention.",
  ]);
}

const keepAndDrop = { keep: words, drop: ids };

export const UPKEEP_VERBS = [
  verb({
    ...{ name: "lint", group, about: "Check links, articles, frontmatter and citations", example: "--fix" },
    input: { fix: flag("mend what needs no judgement") },
    needsYes: ({ fix }) => fix === true,
    run: ({ fix }, { store }) => lint(store, fix ?? false),
    text: lintText,
  }),
  verb({
    ...{ name: "index", group, about: "Rebuild the indexes, give each tag one spelling, and suggest links" },
    input: {},
    run: (_, { store }) => reindex(store),
    text: ({ notes, retagged, merged, suggestions }) =>
      joined([
        `Indexed ${count(notes, "note")}.${retagged.length > 0 ? ` Rewrote the tags of ${retagged.length}; \`undo\` takes that back.` : ""}`,
        bullets(Object.entries(merged).map(([from, to]) => `${from} is now ${to}`)),
        suggestions.length === 0 && "There are no links to suggest.",
        suggestions.length > 0 &&
          `Links to consider:\n${bullets(suggestions.map(({ from, to }) => `${wikilink(from)} to ${wikilink(to)}`))}`,
      ]),
  }),
  verb({
    ...{ name: "link", group, about: "Link a note to others", example: "refunds amounts-are-cents" },
    input: { from: words, to: ids },
    positional: ["from", "to"],
    run: ({ from, to }, { store, hasYes }) => link(store, from, to, hasYes),
    text: ({ id, linked }) => `${wikilink(id)} links to ${linked.map(wikilink).join(", ")}.`,
  }),
  verb({
    ...{ name: "consolidate", group, about: "Find twins, conflicts and cold notes" },
    input: {},
    run(_, call) {
      const { store } = call;
      const found = findUntidy(openLibrary(store), areaIn(call));
      updateMarks(store, ({ done }) => ({ done: { ...done, consolidate: store.today() } }));
      return found;
    },
    text: untidyText,
  }),
  verb({
    ...{
      name: "tidy",
      group,
      about: "Merge twins, settle conflicts and archive notes, as one change",
      example: "--twins --cold",
    },
    input: {
      merge: z
        .array(z.strictObject({ ...keepAndDrop, text: words.optional() }))
        .default([])
        .describe("{ keep, drop: [ID], text? }"),
      settle: z.array(z.strictObject(keepAndDrop)).default([]).describe("{ keep, drop: [ID] }"),
      archive: list.default([]).describe("the id of a note to archive"),
      twins: flag("merge all the twins that `consolidate` lists"),
      cold: flag("archive all the cold notes that it lists"),
    },
    needsYes: always,
    run({ twins, cold, merge, settle, archive }, call) {
      const found = twins || cold ? findUntidy(openLibrary(call.store), areaIn(call)) : undefined;
      const named = new Set([...archive, ...[...merge, ...settle].flatMap(({ keep, drop }) => [keep, ...drop])]);
      for (const [keep = "", ...drop] of twins ? (found?.twins.map((set) => set.map(({ id }) => id)) ?? []) : []) {
        if (![keep, ...drop].some((id) => named.has(id))) merge.push({ keep, drop });
        named.add(keep);
      }
      const chilled = cold ? (found?.cold.map(({ id }) => id).filter((id) => !named.has(id)) ?? []) : [];
      return tidy(call.store, { merge, settle, archive: [...archive, ...chilled] });
    },
    text: ({ merged, settled, archived, ...rest }) =>
      merged + settled + archived === 0
        ? `Nothing was changed. ${successionText(rest) || "`consolidate` lists what there is to tidy."}`
        : joined([
            `Merged ${merged}, settled ${settled}, archived ${archived}. Nothing was deleted, and \`undo\` takes this back.`,
            successionText(rest),
          ]),
  }),
  verb({
    ...{
      name: "retire",
      group,
      about: "Move notes to the archive, where a search finds them on request",
      example: "use-yarn",
    },
    input: { ids },
    positional: ["ids"],
    needsYes: always,
    run: (input, call) => ({
      results: review(
        call.store,
        input.ids.map((id) => ({ id, action: "retire" })),
        areaIn(call),
        true,
      ),
    }),
    text: reviewedText,
  }),
  verb({
    ...{ name: "stats", group, about: "Show the store's size and health" },
    input: {},
    run: (_, { store }) => stats(openLibrary(store)),
    text: statsText,
  }),
  verb({
    ...{
      name: "forget",
      group,
      about: "Remove notes, or a phrase, from the notes, the index and the archives",
      example: '"12 Elm Street" --dry-run',
    },
    input: {
      things: ids.describe("ids, or phrases"),
      purge: flag("from the journal too, so that it cannot be undone"),
      dryRun,
    },
    positional: ["things"],
    storesNothing: true,
    needsYes: (input) => !input.dryRun,
    run({ things, ...options }, { store }) {
      const forgotten = forget(store, things, options);
      const remote = readState(store.home)?.remote;
      // A commit whose push failed is in the mirror and nowhere else.
      if (options.purge && !options.dryRun) withSyncLock(store.home, () => dropMirror(store.home));
      return { ...forgotten, remote };
    },
    text: forgottenText,
  }),
  verb({
    ...{ name: "undo", group, about: "Take back the last change; again, the one before" },
    input: { force: flag("even if the file was edited since") },
    needsYes: always,
    worksWhenOff: true,
    run: ({ force }, { store }) =>
      edit(store, (change) => takeBack(store, change, changeToUndo(store), force ?? false)),
    text: ({ undone, files }) => `Undid: ${undone} (${count(files.length, "file")}).`,
  }),
  verb({
    ...{ name: "history", group, about: "List the changes that undo can take back, newest first" },
    input: { limit: z.int().min(1).default(20).describe("the most changes") },
    run({ limit }, { store }) {
      const changes: { at: string; label: string; files: string[] }[] = [];
      for (const { at, label, files } of standingChanges(store)) {
        if (changes.push({ at, label, files: files.map(({ path }) => path) }) >= limit) break;
      }
      return { changes };
    },
    text: ({ changes }) =>
      changes.map(({ at, label }) => `${localDay(new Date(at))} ${localTime(new Date(at))} ${label}`).join("\n") ||
      "Nothing has been changed.",
  }),
];
