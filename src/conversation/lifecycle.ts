import { statOf } from "../disk/files.ts";
import { logFault } from "../store/faults.ts";
import { readMarks, updateMarks } from "../store/marks.ts";
import type { Store } from "../store/store.ts";
import { localDay } from "../text/calendar.ts";
import { ArchiveWriter } from "./archive.ts";
import { attend, capture, finish, holding, hostProcess, passOver } from "./conversation.ts";
import { Fold, noteAnswer } from "./fold.ts";
import { type ConversationRecord, keyOf, readRecord } from "./record.ts";

/** Which conversation a hook is about. */
export interface Subject {
  conversation: string;
  transcript: string | undefined;
}

const WAIT_MS = 5000;
// Each is well inside its hook's timeout in hooks.json.
const START_MS = 10_000;
const PASS_MS = 100_000;
/** All plugins' SessionEnd hooks share 1.5 s, and sealing takes some of it. */
const END_MS = 800;

/** Notes that a context begins. Gives the record as it then stands. */
export function begin(store: Store, { conversation, transcript }: Subject, source: string): ConversationRecord {
  return holding(store, conversation, WAIT_MS, (held) => {
    const { record } = held;
    if (source === "fork") record.forkedAt ??= Date.now();
    const cleared = source === "clear" ? readMarks(store).cleared : undefined;
    if (cleared?.pid === hostProcess(store)) record.area = cleared.area;
    // A resume starts a new part.
    if (source === "resume" && record.part) finish(held, Date.now() + START_MS);
    attend(held, transcript);
    if (source === "compact") {
      record.compactions++;
      record.context = { from: (transcript && statOf(transcript)?.size) || 0, window: record.context.window };
    }
    // Some compactions come with no PreCompact.
    if (source === "compact" || !store.settings.capture) capture(held, Date.now() + START_MS);
    return record;
  });
}

/** Brings the archive and the checkpoint up to date, then lets `decide` read and change the record. */
export function checkpoint<T>(
  store: Store,
  subject: Subject,
  decide: (record: ConversationRecord) => T,
  answer = "",
): T {
  return holding(store, subject.conversation, WAIT_MS, (held) => {
    attend(held, subject.transcript);
    capture(held, Date.now() + PASS_MS);
    const { record } = held;
    if (store.settings.capture) {
      // The transcript may not have the last answer yet.
      noteAnswer(record, answer);
      if (!record.transcript || !statOf(record.transcript)?.isFile()) {
        logFault(
          store.home,
          "A conversation had no transcript, so it was not archived. That is expected with --no-session-persistence.",
        );
      }
    }
    return decide(record);
  });
}

export function archiveSummary(store: Store, subject: Subject, summary: string): void {
  if (!store.settings.capture || !summary.trim()) return;
  holding(store, subject.conversation, WAIT_MS, (held) => {
    attend(held, subject.transcript);
    const archive = new ArchiveWriter(store, held.record);
    if (archive.needsNewPart(localDay(store.now()))) {
      archive.seal();
      archive.open(store.now());
    }
    new Fold(store, held.record, archive).summary(summary);
    archive.flush();
  });
}

export function end(store: Store, { conversation, transcript }: Subject, isCleared: boolean): void {
  const deadline = Date.now() + END_MS;
  holding(store, conversation, END_MS / 2, (held) => {
    attend(held, transcript);
    if (isCleared) handOnArea(store, held.record.area);
    finish(held, deadline);
  });
}

/** Another terminal may have chosen another area since, and `/clear` must not carry this one into it. */
function handOnArea(store: Store, area: string | undefined): void {
  const marks = readMarks(store);
  if (marks.cleared || marks.area !== area) updateMarks(store, () => ({ cleared: { pid: hostProcess(store), area } }));
}

/** Keeps what a conversation has said while Daybook was off out of its archive, for when Daybook is on again. */
export function keepOut(store: Store, conversation: string): void {
  holding(store, conversation, WAIT_MS, ({ record }) => passOver(record));
}

/** While Daybook is off it writes nothing about a conversation that it does not know. */
export function keepOutIfKnown({ conversation }: Subject, store: Store): void {
  if (readRecord(store, keyOf(conversation))) keepOut(store, conversation);
}
