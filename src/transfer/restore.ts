import { join, posix } from "node:path";
import { cardOf } from "../catalog/card.ts";
import { revise } from "../catalog/editing.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { fileNotesPath } from "../code/file-notes.ts";
import { decodeSource } from "../code/source.ts";
import { readBytes, statOf } from "../disk/files.ts";
import { pathInside, realPath, upwards } from "../disk/paths.ts";
import { DaybookError, explain } from "../errors.ts";
import { DECLINED_FILE } from "../promote/declined.ts";
import type { Change } from "../store/change.ts";
import { FORMAT_FILE } from "../store/format.ts";
import { FOLDERS, HOT_PAGE, INDEX_PAGE, isPromoted, placeOf, stemOf } from "../store/layout.ts";
import { parseNote } from "../store/note.ts";
import { SETTINGS_FILE } from "../store/settings.ts";
import { suitsWindows } from "../text/file-names.ts";
import { groupBy } from "../text/groups.ts";
import { shortHash } from "../text/hash.ts";
import { oneLine, unique } from "../text/prose.ts";
import { hasMoreForgotten } from "../upkeep/husks.ts";
import { isTombstoneFile } from "../upkeep/tombstones.ts";
import type { BundledFile } from "./bundle.ts";
import { covers } from "./covers.ts";
import { IDENTITY_FILE, isPage, ownTextOf } from "./export.ts";
import { type Graveyard, TAKE_ANYWAY } from "./forgotten.ts";
import { mergedDeclined, mergedFileNotes } from "./merge-settled.ts";
import { redactedFile } from "./redacted-file.ts";
import { REDACTED, type Report } from "./report.ts";
import { isMarkdown } from "./source.ts";

const NEVER_IMPORTED = [SETTINGS_FILE, FORMAT_FILE, IDENTITY_FILE];
const OWN_FILES = [...NEVER_IMPORTED, DECLINED_FILE, "files.ini", INDEX_PAGE, HOT_PAGE];

/** Wider than any one disk's folding, so that no spelling of one of our own files gets by. */
const folded = (name: string): string => name.normalize("NFKC").toLowerCase();

/** Puts an export's files back on their shelves. No text that is here is replaced. */
export class Restorer {
  /** The modification time that each new file is to have. */
  readonly times = new Map<string, Date>();
  private readonly change: Change;
  private readonly library: Library;
  private readonly report: Report;
  private readonly graveyard: Graveyard | undefined;
  private namesakes = new Map<string, Listed[]>();
  private readonly folders = new Set<string>();

  constructor(change: Change, library: Library, report: Report, graveyard: Graveyard | undefined) {
    this.graveyard = graveyard;
    this.change = change;
    this.library = library;
    this.report = report;
  }

  restore(files: BundledFile[], tick: (done: number) => void): void {
    // A note that the export also has under its own path is no moved copy of another.
    const exported = new Set(files.map(({ shelf, path }) => `${shelf}/${path}`));
    const others = this.library.notes.filter(({ shelf, file }) => !exported.has(`${shelf.name}/${file}`));
    this.namesakes = groupBy(others, ({ file }) => folded(stemOf(file)));
    const objections = files.map((file) => this.graveyard?.objectionToFile(file, () => this.isHere(file)));
    for (const [at, given] of files.entries()) {
      tick(at);
      const [from, reason] = [`${given.shelf}/${given.path}`, objections[at]];
      try {
        // A note's name is made of the words that were forgotten.
        const nameless = `${given.shelf} ${placeOf(given.path).kind}, entry ${at + 1} of the export`;
        if (reason) this.report.skipped.push({ from: nameless, reason });
        else this.restoreOne(given, from);
      } catch (error) {
        this.report.skipped.push({ from, reason: explain(error), isFault: true });
      }
    }
  }

  /** What is here again was said again. */
  private isHere(file: BundledFile): boolean {
    const own = this.library.find(`${file.shelf}:${file.path}`) ?? [];
    const versions = [own, this.namesakes.get(folded(stemOf(file.path))) ?? []].flat();
    return versions.some(({ path }) => covers(readBytes(path), file));
  }

  private restoreOne(given: BundledFile, from: string): void {
    if (NEVER_IMPORTED.includes(given.path)) {
      const remedy =
        given.path === SETTINGS_FILE ? ` Use \`config\` to set ${oneLine(decodeSource(given.bytes), 400)}` : "";
      this.report.skipped.push({ from, reason: `an import changes no setting.${remedy}` });
      return;
    }
    if (isTombstoneFile(posix.normalize(given.path))) {
      this.report.skipped.push({ from, reason: "an import forgets nothing." });
      return;
    }
    const file = { ...given, bytes: redactedFile(given.bytes) };
    const written = this.change.files.size;
    if (isPage(file.path)) {
      const bytes = Buffer.from(`${ownTextOf(file.bytes)}\n`);
      this.place({ ...file, path: `${FOLDERS.article}/${stemOf(file.path).toLowerCase()}-page.md`, bytes }, from);
    } else this.place(file, from);
    if (file.bytes !== given.bytes && this.change.files.size > written) {
      this.report.warnings.push({ from, reason: REDACTED });
    }
  }

  private place(file: BundledFile, from: string): void {
    const path = this.pathOf(file);
    this.change.watch(path);
    const here = this.change.files.get(path) ?? readBytes(path);
    const namesakes = isMarkdown(path) ? (this.namesakes.get(folded(stemOf(path))) ?? []) : [];
    const moved = here ? [] : namesakes.map((card) => readBytes(card.path));
    const undoesForgetting = (own: Buffer | undefined): boolean =>
      hasMoreForgotten(own, file.bytes) && !covers(own, file);
    if (here?.equals(file.bytes) || moved.some((own) => covers(own, file))) this.report.known++;
    else if (this.graveyard && [here, ...moved].some(undoesForgetting)) {
      this.report.skipped.push({ from, reason: `part of the one here was forgotten. ${TAKE_ANYWAY}` });
    } else if (here && path === fileNotesPath(this.library.store)) {
      this.update(path, mergedFileNotes(this.library.store, decodeSource(file.bytes)), from, "file notes");
    } else if (here && file.path === DECLINED_FILE) this.update(path, mergedDeclined(here, file.bytes), from, "file");
    else if (here && covers(here, file)) this.uniteDates(path, file, from);
    else if (here) this.setAside(file, from, "the one here differs");
    else if (placeOf(file.path).kind === "rule" && namesakes.some((card) => card.denies)) {
      this.setAside(file, from, "it would overrule a deny rule of the same name");
    } else this.add(path, file, from);
  }

  /** Both sides stay. A second version of something that acts waits in the inbox. */
  private setAside(file: BundledFile, from: string, why: string): void {
    const { kind, isArchived } = placeOf(file.path);
    const { dir, name, ext } = posix.parse(file.path);
    const waits = isMarkdown(file.path) && !isArchived && (isPromoted(kind) || kind === "memory" || kind === "area");
    const marked = name.replace(/(-auto)?$/, `-${shortHash(file.bytes.toString("latin1"), 6)}$1`);
    const aside = { ...file, path: posix.join(waits ? FOLDERS.inbox : dir, marked + ext) };
    const path = this.pathOf(aside);
    if (this.change.exists(path) || this.namesakes.has(folded(marked))) this.report.known++;
    else {
      this.add(path, aside, from);
      this.report.warnings.push({ from, reason: `${why}, so it came in as ${aside.path}.` });
    }
  }

  private uniteDates(path: string, file: BundledFile, from: string): void {
    const card = isMarkdown(path) ? this.library.find(`${file.shelf}:${file.path}`) : undefined;
    const note = parseNote(path, file.bytes);
    const dates = note.fields.has("seen") ? cardOf(note, { file: file.path, stamp: "" }, "").dates : [];
    if (card?.path !== path || card.fault || dates.every((day) => card.dates.includes(day))) this.report.known++;
    else {
      revise(this.change, path, { seen: unique([...card.dates, ...dates]).sort() });
      this.report.updated.push({ from, kind: card.kind, path });
    }
  }

  private add(path: string, file: BundledFile, from: string): void {
    const parents = [...upwards(join(path, ".."))];
    if (this.folders.has(path) || parents.some((parent) => this.change.files.has(parent) || statOf(parent)?.isFile())) {
      throw new DaybookError("a file and a folder would have the same name. Rename the one that is here.");
    }
    for (const parent of parents) this.folders.add(parent);
    const scrubbed = this.graveyard?.scrubbed(file);
    if (scrubbed) this.report.warnings.push({ from, reason: "its sentences about a forgotten note were left out." });
    this.change.write(path, scrubbed ?? file.bytes);
    this.times.set(path, file.modified);
    this.report.added.push({ from, kind: /\.(md|markdown|pfm)$/i.test(path) ? placeOf(file.path).kind : "file", path });
  }

  private update(path: string, bytes: Buffer | undefined, from: string, kind: string): void {
    if (bytes) {
      this.change.write(path, bytes);
      this.report.updated.push({ from, kind, path });
    } else this.report.known++;
  }

  private pathOf({ shelf, path }: BundledFile): string {
    const root = this.library.store[shelf].path;
    const names = path.split("/");
    const isUnfit = (name: string): boolean =>
      /^(\.|$)|\0/.test(name) ||
      Buffer.byteLength(name) > 255 ||
      (process.platform === "win32" && (!suitsWindows(name) || /~\d/.test(name)));
    // On a disk that ignores case, another spelling is the same file.
    const isDisguised = OWN_FILES.some((own) => own !== path && folded(own) === folded(names[0] ?? ""));
    if (names.some(isUnfit) || isDisguised || !pathInside(realPath(root), realPath(join(root, path)))) {
      throw new DaybookError("its path leads out of the shelf, or is not one that a note may have here.");
    }
    return join(root, path);
  }
}
