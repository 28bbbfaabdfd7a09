import { appendFileSync, truncateSync } from "node:fs";
import { readBytes, statOf, writeAtomic } from "../disk/files.ts";
import { withLock } from "../disk/lock.ts";
import { type MetaInput, withIdentity } from "./create.ts";
import { checkSectionCount, PfmError } from "./document.ts";
import { formatIndex, type Layout, scanPfm } from "./scan.ts";
import { sealStream } from "./seal.ts";
import { appendToStream, createStream, gone } from "./stream.ts";
import { END_MARKER, TRAILER_HEADER } from "./syntax.ts";
import { checksumOf, findDamage } from "./validate.ts";

const LOCK_WAIT_MS = 10_000;

/**
 * Writes a file one section at a time. Each is on disk when `append` returns, so a crash loses at most the one being
 * written. No file is held open: a writer that finds the stream changed by another throws `StreamGone`.
 */
export class PfmWriter {
  readonly path: string;
  #length: number;
  #sections: number;
  #isClosed = false;

  private constructor(path: string, length: number, sections: number) {
    this.path = path;
    this.#length = length;
    this.#sections = sections;
  }

  /** Starts a stream. A file that is already there is an error, since it may be what a crash left. */
  static create(path: string, meta: MetaInput = {}): PfmWriter {
    return locked(path, () => {
      if (statOf(path)?.size) throw new PfmError(`${path} already exists. Resume it, or remove it first.`);
      return new PfmWriter(path, createStream(path, withIdentity(meta)), 0);
    });
  }

  /** Continues a stream that was closed, left open or cut by a crash. What it holds of a cut section stays. */
  static resume(path: string): PfmWriter {
    return locked(path, () => {
      const { file, layout } = scanStream(path);
      const damage = layout.finalized && findDamage(layout);
      if (damage) throw new PfmError(`${path} cannot be continued: ${damage}`);
      const kept = layout.bytes.subarray(0, layout.sectionsEnd);
      // Either way is one step, so no backup is needed. They differ where a BOM or CRLF was undone.
      if (kept.equals(file.subarray(0, kept.length)) && kept.includes("\n")) truncateSync(path, kept.length);
      else writeAtomic(path, kept.includes("\n") ? kept : `${kept}\n`);
      return new PfmWriter(path, appendToStream(path, []), layout.entries.length);
    });
  }

  append(name: string, content: string): void {
    checkSectionCount(this.#sections + 1);
    this.#change(() => {
      this.#length = appendToStream(this.path, [{ name, content }]);
      this.#sections++;
    });
  }

  /**
   * Rewrites the file inline, which every reader validates. With `resumable` it stays a stream and gains a trailing
   * index, which the JavaScript reference does not accept.
   */
  close({ resumable = false }: { resumable?: boolean } = {}): void {
    if (this.#isClosed) return;
    this.#change(() => (resumable ? this.#addTrailer() : sealStream(this.path)));
    this.#isClosed = true;
  }

  #addTrailer(): void {
    const { layout } = scanStream(this.path);
    const index = `${formatIndex(layout.entries)}checksum ${checksumOf(layout)}\n`;
    const trailer = `${TRAILER_HEADER}${index}${END_MARKER}:${this.#length}\n`;
    appendFileSync(this.path, trailer, { flush: true });
  }

  #change(work: () => void): void {
    if (this.#isClosed) throw new PfmError(`${this.path} is closed. Resume it, or start a new stream.`);
    locked(this.path, () => {
      if (statOf(this.path)?.size !== this.#length) throw gone(this.path, "was changed or removed by another writer");
      work();
    });
  }
}

function locked<T>(path: string, work: () => T): T {
  return withLock(`${path}.lock`, LOCK_WAIT_MS, work);
}

function scanStream(path: string): { file: Buffer; layout: Layout } {
  const file = readBytes(path);
  if (!file) throw gone(path, "is missing");
  const layout = scanPfm(file);
  if (layout.kind === "inline") throw gone(path, "is an inline file, which takes no more sections");
  return { file, layout };
}
