import { appendFileSync, closeSync, fstatSync, openSync, truncateSync } from "node:fs";
import { PRIVATE_FILE, readAt, statOf } from "../disk/files.ts";
import { asObject, asText, type Json, parseObject } from "../json.ts";
import { logFault } from "../store/faults.ts";
import type { Store } from "../store/store.ts";
import { localDay } from "../text/calendar.ts";
import { shortHash } from "../text/hash.ts";
import { ArchiveWriter } from "./archive.ts";
import { Fold } from "./fold.ts";
import { GarbageWatch } from "./garbage.ts";
import { type Line, linesOf } from "./lines.ts";
import { type ConversationRecord, recordFile, setOpen } from "./record.ts";
import { rowId, takenRows } from "./row-ids.ts";
import { happeningsOf, isSurelyNoise, mayBeObject } from "./rows.ts";

/** Progress is written at least this often, so a pass that is killed loses little. */
const COMMIT_BYTES = 32 << 20;
const COMMIT_CHARS = 1 << 20;
const COMMIT_ID_CHARS = 256 << 10;
const MARK_BYTES = 512;
/** A day's name has a year of four digits. */
const LAST_TIME = Date.UTC(9000, 0);
const PASSED_OVER = "It was passed over; the rest is archived.";

export interface Held {
  store: Store;
  record: ConversationRecord;
  /** Writes the record. */
  commit(): void;
  /** Rows that other conversations' archives hold. A fork's transcript repeats its parent's. */
  archivedElsewhere?: Set<string>;
}

/**
 * Reads the transcript's new bytes into the archive and the checkpoint. False if `deadline` came first.
 *
 * The archive is written before the record that holds its length and the cursor. After a crash between the two, the
 * next pass cuts the archive back and reads the same rows again, so nothing is lost or doubled.
 */
export function catchUp(held: Held, deadline = Infinity): boolean {
  const { transcript } = held.record;
  if (!transcript || !statOf(transcript)?.isFile()) return true;
  const file = openSync(transcript, "r");
  try {
    return new Pass(held, file).run(deadline);
  } finally {
    closeSync(file);
  }
}

class Pass {
  private readonly held: Held;
  private readonly file: number;
  private readonly archive: ArchiveWriter;
  private readonly fold: Fold;
  private offset: number;
  private newIds = "";
  /** The rows already taken. Loaded only when the transcript is not the file that it was. */
  private wasTaken: ((id: string) => boolean) | undefined;
  private readonly garbage = new GarbageWatch();
  private readonly reported = new Set<string>();

  constructor(held: Held, file: number) {
    this.held = held;
    this.file = file;
    this.archive = new ArchiveWriter(held.store, held.record);
    this.fold = new Fold(held.store, held.record, this.archive);
    this.offset = held.record.cursor.offset;
  }

  run(deadline: number): boolean {
    const { record } = this.held;
    const { size } = fstatSync(this.file);
    if (this.offset > size || this.mark() !== record.cursor.mark) {
      this.report("A transcript was cut or replaced. Its archive kept what it had and took in what was new.");
      Object.assign(record.cursor, { offset: 0, mark: "", isRereading: true });
      record.context.from = 0;
      record.skipTo = undefined;
      this.offset = 0;
    }
    if (record.cursor.isRereading) this.wasTaken = takenRows(this.idsFile(), record.cursor.idBytes);

    let isDone = true;
    for (const line of linesOf(this.file, this.offset, size)) {
      if (Date.now() > deadline) {
        isDone = false;
        break;
      }
      if (!this.read(line)) break;
      this.garbage.after(line.end - this.offset);
      this.offset = line.end;
      const isMuchWaiting = this.archive.waiting > COMMIT_CHARS || this.newIds.length > COMMIT_ID_CHARS;
      if (isMuchWaiting || line.end - record.cursor.offset > COMMIT_BYTES) this.commit();
    }
    if (isDone) record.cursor.isRereading = undefined;
    this.flush();
    return isDone;
  }

  /** False for a last line that is still being written. */
  private read({ bytes, end, isEnded, isTooLarge }: Line): boolean {
    if (isEnded && (end <= (this.held.record.skipTo ?? 0) || isSurelyNoise(bytes))) return true;
    const row = mayBeObject(bytes) ? parseObject(bytes.toString()) : undefined;
    if (!row && !isEnded) return false;
    if (row) this.take(row, bytes);
    else if (isTooLarge) this.report(`A transcript has a line that is too large to read. ${PASSED_OVER}`);
    else if (bytes.toString("latin1", 0, 100).trim()) {
      this.report(`A transcript has a line that is not JSON. ${PASSED_OVER}`);
    }
    return true;
  }

  /** Once in a pass: logging reads and writes a file. */
  private report(fault: string): void {
    if (!this.reported.has(fault)) logFault(this.held.store.home, fault);
    this.reported.add(fault);
  }

  /** The host writes rows late, so some that were said with capture off lie past `skipTo`. Their time tells. */
  private wasSaidUncaptured(written: number): boolean {
    const { skipBefore = 0, skipTo } = this.held.record;
    const isClockSetBack = skipBefore > Date.now() && skipTo !== undefined;
    return written < skipBefore && !isClockSetBack;
  }

  private take(row: Json, bytes: Buffer): void {
    const { record, store } = this.held;
    const happenings = happeningsOf(row);
    if (happenings.length === 0) return;
    const id = rowId(asText(row.uuid) || bytes.toString("latin1", 0, 4096));
    if (this.wasTaken?.(id) || this.held.archivedElsewhere?.has(id)) return;
    this.held.archivedElsewhere?.add(id);

    const written = Date.parse(asText(row.timestamp));
    if (this.wasSaidUncaptured(written)) return;
    const moment = written >= 0 && written < LAST_TIME ? new Date(written + store.clockShift) : store.now();
    const isInherited = written < (record.forkedAt ?? 0);
    if (!isInherited && this.archive.needsNewPart(localDay(moment))) {
      this.flush();
      this.garbage.makeRoom();
      this.archive.seal();
      this.garbage.makeRoom();
      setOpen(store, record.key, true);
      this.archive.open(moment, asText(asObject(row.message).model).slice(0, 200));
      this.held.commit();
    }
    record.day ??= localDay(moment);
    record.active = moment.toISOString();
    for (const happening of happenings) this.fold.take(happening);
    this.newIds += `${id}\n`;
  }

  private commit(): void {
    this.flush();
    this.held.commit();
  }

  private flush(): void {
    const { cursor } = this.held.record;
    this.archive.flush();
    if (this.newIds) {
      const size = statOf(this.idsFile())?.size ?? 0;
      if (size > cursor.idBytes) truncateSync(this.idsFile(), cursor.idBytes);
      appendFileSync(this.idsFile(), this.newIds, { mode: PRIVATE_FILE });
      cursor.idBytes = Math.min(size, cursor.idBytes) + this.newIds.length;
      this.newIds = "";
    }
    cursor.offset = this.offset;
    cursor.mark = this.mark();
  }

  private mark(): string {
    const length = Math.min(MARK_BYTES, this.offset);
    if (length === 0) return "";
    const ends = [0, this.offset - length].map((from) => readAt(this.file, from, length).toString("latin1"));
    return shortHash(ends.join());
  }

  private idsFile(): string {
    return recordFile(this.held.store, this.held.record.key, "rows");
  }
}
