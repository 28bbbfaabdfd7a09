import { join } from "node:path";
import { refresh } from "../catalog/catalog.ts";
import { guesser } from "../catalog/guess.ts";
import { Library, type Listed, openLibrary } from "../catalog/library.ts";
import { wordingsOf } from "../catalog/statements.ts";
import { ArchiveWriter } from "../conversation/archive.ts";
import { capture, holding, openRecords, pausingAll } from "../conversation/conversation.ts";
import { statesFolder } from "../conversation/states.ts";
import { listFolder, readBytes } from "../disk/files.ts";
import { showLife } from "../disk/lock.ts";
import { DaybookError, explain, UsageError } from "../errors.ts";
import { blocksMentioning, spellingsOf } from "../handoff/mentions.ts";
import { parsePfm, serializePfm } from "../pfm/index.ts";
import { Change, transact } from "../store/change.ts";
import { CHECKPOINT_SUFFIX, stemOf } from "../store/layout.ts";
import { type Note, readNote, reviseNote } from "../store/note.ts";
import type { Store } from "../store/store.ts";
import { bury } from "../sync/tombstones.ts";
import { count, unique } from "../text/prose.ts";
import { Scrubber } from "./scrubber.ts";
import { inJournal, purgeJournal, scrubRecords } from "./traces.ts";

const SHORTEST_PHRASE = 3;

export interface Forgotten {
  isPreview: boolean;
  canUndo: boolean;
  /** Notes that go whole. */
  removed: string[];
  /** Notes and archives that lose the sentences about it. */
  scrubbed: string[];
  /** Files that may hold it, but cannot be read or rewritten. */
  unread: string[];
  journalEntries: number;
  /** In a preview, the text that would go. */
  sentences?: string[];
}

export interface ForgetOptions {
  purge?: boolean;
  dryRun?: boolean;
  /** Another machine forgot it, and its tombstone is on the way. */
  isRelayed?: boolean;
}

/** Removes notes, by id, and whatever holds a phrase, from the shelves, the archives and the indexes. */
export function forget(store: Store, things: string[], options: ForgetOptions): Forgotten {
  // A conversation that went on meanwhile would write the words into its checkpoint again, or lose its new turn.
  const result = pausingAll(store, () => forgetInFiles(store, things, options));
  if (result.isPreview) return result;
  for (const shelf of store.shelves) refresh(store, shelf, "notes", { scrub: true });
  refresh(store, store.project, "history", { scrub: true });
  return result;
}

function forgetInFiles(store: Store, things: string[], options: ForgetOptions): Forgotten {
  const { purge = false, dryRun = false } = options;
  // What is still being said must be in a file that can be rewritten.
  for (const { id } of openRecords(store)) {
    holding(store, id, 30_000, (held) => {
      capture(held);
      if (!dryRun) new ArchiveWriter(store, held.record).seal();
    });
  }
  const plan = (change: Change, library: Library): { result: Forgotten; scrubber: Scrubber; paths: string[] } => {
    const { targets, scrubber } = targetsOf(library, things, purge);
    const result: Forgotten = {
      isPreview: dryRun,
      canUndo: !purge,
      removed: [],
      scrubbed: [],
      unread: [],
      journalEntries: 0,
    };
    for (const card of targets) change.remove(card.path);
    if (!options.isRelayed) bury(change, targets, store.today(), purge);
    result.removed = targets.map(({ id }) => id);
    const checkpoints = listFolder(statesFolder(store)).filter((name) => name.endsWith(CHECKPOINT_SUFFIX));
    const others = [
      ...[...library.notes, ...library.history].filter((card) => !targets.includes(card)),
      ...checkpoints.map((name) => ({ id: stemOf(name), kind: "state", path: join(statesFolder(store), name) })),
    ];
    for (const { id, kind, path } of others) {
      showLife();
      try {
        change.watch(path);
        const bytes = path.endsWith(".pfm")
          ? scrubbedArchive(path, scrubber)
          : scrubbedNote(readNote(path), scrubber, kind === "log" || kind === "state");
        if (!bytes) continue;
        change.write(path, bytes);
        result.scrubbed.push(id);
      } catch (error) {
        result.unread.push(`${path}: ${explain(error)}`);
      }
    }
    if (dryRun) result.sentences = unique([...targets.map(({ title }) => title), ...scrubber.taken]);
    // The label must not keep the words.
    change.label = `forget (${count(targets.length, "note")}, ${count(result.scrubbed.length, "other file")})`;
    change.isKept = !purge;
    const paths = targets.map(({ path }) => path);
    if (purge) result.journalEntries = purgeJournal(store, scrubber, paths, true);
    if (change.files.size + result.journalEntries === 0) {
      throw new DaybookError(
        `nothing stored has that id or those words.${result.unread.length > 0 ? ` Not read: ${result.unread.join(" ")}` : ""} Use \`search\` to find the wording.`,
      );
    }
    return { result, scrubber, paths };
  };
  if (dryRun) return plan(new Change(), openLibrary(store)).result;

  const { result, scrubber, paths } = transact(store, (change) => plan(change, new Library(store)));
  if (purge) transact(store, () => purgeJournal(store, scrubber, paths, false));
  scrubRecords(store, scrubber, result.removed);
  return result;
}

function targetsOf(library: Library, things: string[], isPurge: boolean): { targets: Listed[]; scrubber: Scrubber } {
  const named = things.flatMap((thing) => library.find(thing) ?? []);
  const unknown = things.filter((thing) => !library.find(thing));
  // A purge may follow a plain forget, and then only the journal has the note.
  const earlier = new Map(unknown.map((thing) => [thing, isPurge ? inJournal(library.store, thing) : undefined]));
  const phrases = unknown.filter((thing) => !earlier.get(thing));
  for (const phrase of phrases.filter((text) => /^[\p{L}\d]+(?:-[\p{L}\d]+)+$/u.test(text))) {
    // Taken for a phrase, a mistyped id would cut sentences out of other notes and leave the one that was meant.
    const meant = guesser(library.notes)(phrase);
    if (meant)
      throw new DaybookError(
        `there is no note "${phrase}", so nothing was forgotten. Did you mean ${meant.id}? If it is a phrase, give a word more of it.`,
      );
  }
  const short = phrases.find((phrase) => Buffer.byteLength(phrase.trim()) < SHORTEST_PHRASE);
  if (short !== undefined)
    throw new UsageError(`"${short}" is too short to tell what to forget. Give an id or a longer phrase.`);

  const byPhrase = new Scrubber(phrases, [], []);
  const isAbout = (card: Listed): boolean =>
    card.kind !== "log" &&
    byPhrase.names(
      ["memory", "inbox", "rule", "decision"].includes(card.kind) ? `${card.title}\n${card.gist}` : card.title,
    );
  const targets = [...new Set([...named, ...library.notes.filter(isAbout)])];
  const stated = named
    .filter((card) => !["log", "state", "conversation", "area", "block"].includes(card.kind))
    .map((card) => library.open(card));
  const gone = [...earlier.values()].filter((note) => note !== undefined);
  const statements = [...stated, ...gone].flatMap(wordingsOf).filter((text) => text.length < 2000);
  // A statement of a word or two would take every mention of those words.
  const quoted = statements.filter((text) => text.split(/\s+/).length > 2 || text.length > 12);
  const ids = [...targets.map(({ file }) => stemOf(file)), ...gone.map(({ path }) => stemOf(path))];
  // A handoff block joins words with hyphens, in its own file and in the conversations that showed it.
  const scrubber = new Scrubber([...phrases, ...quoted].flatMap(spellingsOf), statements, ids);
  return { targets: unique([...targets, ...blocksMentioning(library, scrubber)]), scrubber };
}

function scrubbedNote(note: Note | undefined, scrubber: Scrubber, isLoose: boolean): Buffer | undefined {
  if (!note) return undefined;
  if (note.fault && (!note.body || scrubber.names(`${note.yaml}\n${note.body}`))) throw note.fault;
  const body = scrubber.scrub(note.body, isLoose);
  const summary = note.fields.text("summary") ?? "";
  const changes = scrubber.scrub(summary, isLoose) === summary ? {} : { summary: scrubber.scrub(summary, isLoose) };
  const yaml = note.yaml && scrubber.blank(note.yaml);
  const isSame = body === note.body && !("summary" in changes) && yaml === note.yaml;
  return isSame || note.fault ? undefined : reviseNote({ ...note, yaml }, changes, body);
}

function scrubbedArchive(path: string, scrubber: Scrubber): Buffer | undefined {
  const bytes = readBytes(path);
  if (!bytes) return undefined;
  const { meta, sections } = parsePfm(bytes);
  const scrubbed = sections.map(({ name, content }) => ({
    name,
    content: name === "metrics" ? content : scrubber.scrub(content, true),
  }));
  return scrubbed.every(({ content }, at) => content === sections[at]?.content)
    ? undefined
    : serializePfm({ meta, sections: scrubbed });
}
