import { join, posix } from "node:path";
import { contentHash } from "../catalog/card.ts";
import { noteIn, revise } from "../catalog/editing.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { foldedName } from "../disk/paths.ts";
import { explain } from "../errors.ts";
import { redact } from "../secrets/index.ts";
import type { Change } from "../store/change.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import { ARCHIVE_FOLDER, FOLDERS, stemOf } from "../store/layout.ts";
import { blankNote, parseNote, reviseNote } from "../store/note.ts";
import type { Shelf } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { isDeviceName } from "../text/file-names.ts";
import { shortHash } from "../text/hash.ts";
import { wikilink } from "../text/links.ts";
import { oneLine, slug, unique } from "../text/prose.ts";
import type { Graveyard } from "./forgotten.ts";
import type { Item } from "./item.ts";
import { Relinker } from "./relink.ts";
import type { Report } from "./report.ts";
import type { Source } from "./source.ts";

/** A note that an item has become, in this import or an earlier one. */
interface Placed {
  path: string;
  file: string;
  dates: Day[];
  /** False on the team shelf, which an import never writes, and for a note that cannot be edited. */
  mayChange: boolean;
}

interface Planned extends Placed {
  item: Item;
  isUpdate: boolean;
}

function placed({ path, file, dates, shelf, fault }: Listed): Placed {
  return { path, file, dates, mayChange: shelf.name !== "team" && !fault };
}

/** An entry is the same wherever it stands. A file is the same while its name and text are. */
const hashOf = ({ name }: Item, body: string): string => contentHash(`${posix.basename(name ?? "")} ${body}`);

/** Turns the items of a source into notes, apart from those that an earlier import brought. */
export class Placer {
  private readonly change: Change;
  private readonly library: Library;
  private readonly shelf: Shelf;
  private readonly source: Source;
  private readonly report: Report;
  private readonly graveyard: Graveyard | undefined;
  private readonly byHash: Map<string | undefined, Placed>;
  /** The same sentence that was remembered here is the same memory. */
  private readonly remembered: Map<string, Placed>;
  private readonly imported: Listed[];
  private readonly namesHere: Set<string>;
  private readonly taken = new Set<string>();
  private readonly links = new Relinker();
  private byOrigin: Map<string | undefined, Listed> | undefined;

  constructor(change: Change, library: Library, shelf: Shelf, source: Source, graveyard: Graveyard | undefined) {
    this.graveyard = graveyard;
    this.change = change;
    this.library = library;
    this.shelf = shelf;
    this.source = source;
    this.report = source.report;
    const cards = [...library.notes, ...(source.items.some(({ kind }) => kind === "state") ? library.history : [])];
    this.imported = cards.filter((card) => card.sourceHash);
    this.namesHere = new Set(["index", "memory", ...cards.map(({ file }) => foldedName(stemOf(file)))]);
    this.byHash = new Map(this.imported.map((card) => [card.sourceHash, placed(card)]));
    const memories = cards.filter(({ kind, sourceHash }) => kind === "memory" && !sourceHash);
    this.remembered = new Map(memories.map((card) => [contentHash(card.gist), placed(card)]));
  }

  place(): void {
    // Names are all chosen first, since a note may link to one that comes after it.
    const plans = this.source.items.map(redacted).flatMap((item) => this.plan(item) ?? []);
    for (const plan of plans) {
      const { item, path, isUpdate } = plan;
      try {
        this.change.write(path, this.bytesOf(plan));
        (isUpdate ? this.report.updated : this.report.added).push({ from: item.from, kind: item.kind, path });
      } catch (error) {
        this.report.skipped.push({ from: item.from, reason: explain(error), isFault: true });
      }
    }
  }

  private plan(given: Item): Planned | undefined {
    const mustWait = given.kind === "memory" && this.library.store.settings.confirmMemories;
    const item: Item = mustWait ? { ...given, kind: "inbox" } : given;
    const hash = hashOf(item, item.body);
    const twin = this.byHash.get(hash) ?? (given.kind === "memory" ? this.remembered.get(hash) : undefined);
    const objection = !twin && this.graveyard?.objectionTo(item, hash);
    if (objection) {
      this.source.skip(item.from, objection);
      return undefined;
    }
    const earlier = twin ? undefined : this.uneditedVersion(item);
    const file = twin?.file ?? earlier?.file ?? this.freeFile(item);
    if (item.key) this.links.add(item.key, file);
    if (twin) {
      this.seeAgain(twin, item);
      return undefined;
    }
    const path = earlier?.path ?? join(this.shelfOf(item).path, file);
    const plan = { item, file, path, dates: item.day ? [item.day] : [], mayChange: false, isUpdate: !!earlier };
    this.byHash.set(hash, plan);
    return plan;
  }

  /** An entry on another day is another sighting. A file's date may only say when it was copied. */
  private seeAgain(twin: Placed, { day, name, isDayGuessed, from, kind }: Item): void {
    const isNewDay = day && !name && !isDayGuessed && !twin.dates.includes(day);
    if (isNewDay) twin.dates = unique([...twin.dates, day]).sort();
    if (isNewDay && twin.mayChange) {
      revise(this.change, twin.path, { seen: twin.dates });
      this.report.updated.push({ from, kind, path: twin.path });
    } else this.report.known++;
  }

  /** The note that an earlier import made of this file, if it still has the text and the place that it was given. */
  private uneditedVersion(item: Item): Listed | undefined {
    if (!item.name) return undefined;
    this.byOrigin ??= new Map(this.imported.map((card) => [this.library.open(card).fields.text("source_id"), card]));
    const card = this.byOrigin.get(this.originOf(item));
    if (!card) return undefined;
    const isInPlace = card.shelf === this.shelfOf(item) && card.kind === item.kind && !card.isArchived && !card.denies;
    if (isInPlace && hashOf(item, this.library.open(card).body) === card.sourceHash) return card;
    this.source.warn(item.from, `it has changed since it came in as ${card.id}, which is kept as well.`);
    return undefined;
  }

  private originOf({ from }: Item): string {
    return shortHash(join(this.source.root, from), 12);
  }

  /** Only a project has states. */
  private shelfOf({ kind }: Item): Shelf {
    return kind === "state" ? this.library.store.project : this.shelf;
  }

  private freeFile(item: Item): string {
    const words = /^\s*# +(.+)/.exec(item.body)?.[1] ?? item.body.trim().split("\n")[0] ?? "";
    const name = item.name?.split("/").slice(-12).map(legalName).join("/") ?? slug(words);
    const base = posix.join(item.isArchived ? ARCHIVE_FOLDER : "", FOLDERS[item.kind], name);
    for (let attempt = 1; ; attempt++) {
      const file = `${base}${attempt > 1 ? `-${attempt}` : ""}.md`;
      // Files of one name in two folders keep it, as their links expect. An entry's name is its own.
      const claims = [foldedName(file), foldedName(stemOf(file))];
      const isTaken = claims.slice(0, item.name ? 1 : 2).some((claim) => this.taken.has(claim));
      const isHere =
        this.namesHere.has(foldedName(stemOf(file))) || this.change.exists(join(this.shelfOf(item).path, file));
      if (isTaken || isHere) continue;
      for (const claim of claims) this.taken.add(claim);
      return file;
    }
  }

  private bytesOf({ item, path, file, dates, isUpdate }: Planned): Buffer {
    const note = item.yaml ? parseNote(path, Buffer.from(`---\n${item.yaml}---\n`)) : blankNote(path);
    const successor = item.successor && this.links.fileOf(item.successor);
    // A file's own time moves with each edit, and must not move the day on which the note began.
    const before = isUpdate ? noteIn(this.change, path).fields.days("seen") : [];
    const fields: FieldChanges = {
      ...(!note.fields.has("type") && { type: item.kind }),
      ...(dates.length > 0 && { seen: before.length > 0 ? before : dates }),
      ...item.fields,
      ...(successor && { status: "superseded", superseded_by: wikilink(stemOf(successor)) }),
      ...(!note.fields.has("source") && { source: oneLine(`import ${item.from}`, 300) }),
      source_hash: hashOf(item, item.body),
      source_id: item.name && this.originOf(item),
    };
    return reviseNote(note, fields, this.links.relinked(item.body, item.key ?? "", file));
  }
}

/** The name as it was, so that links hold, but for what some system forbids. */
function legalName(name: string): string {
  const plain = [...name.replace(/[<>:"|?*\\\p{Cc}]+/gu, "-")]
    .slice(0, 120)
    .join("")
    .replace(/^\.+|[. ]+$/g, "");
  return !plain || isDeviceName(plain) || Buffer.byteLength(plain) > 240 ? slug(plain) : plain;
}

function redacted(item: Item): Item {
  const clean = (value: FieldChanges[string]): FieldChanges[string] =>
    Array.isArray(value) ? value.map((one) => redact(one)) : typeof value === "string" ? redact(value) : value;
  const fields = Object.fromEntries(Object.entries(item.fields).map(([key, value]) => [key, clean(value)]));
  const body = redact(item.body.replace(/\r\n?/g, "\n").replaceAll("\0", ""));
  return { ...item, fields, body, from: redact(item.from), name: item.name && redact(item.name) };
}
