import { join } from "node:path";
import { statOf } from "../disk/files.ts";
import { appendToStream, createStream, type PfmDocument, portableText, StreamGone, sealStream } from "../pfm/index.ts";
import { joinSections } from "../store/archives.ts";
import { type Turn, writeTurn } from "../store/chain.ts";
import { FOLDERS } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import { type Day, daysBetween, localDay } from "../text/calendar.ts";
import { Hash } from "../text/hash.ts";
import { joined, someOf } from "../text/prose.ts";
import type { ConversationRecord, OpenPart } from "./record.ts";

// Well under the format's limits, so that sealing fits in the time that SessionEnd has.
const PART_BYTES = 4 << 20;
const PART_SECTIONS = 9000;

/** Collects a conversation's new lines and appends them to its open part. The caller holds the conversation's lock. */
export class ArchiveWriter {
  /** Characters waiting to be written. */
  waiting = 0;
  private readonly lines = new Map<string, string[]>();
  private readonly store: Store;
  private readonly record: ConversationRecord;

  constructor(store: Store, record: ConversationRecord) {
    this.store = store;
    this.record = record;
  }

  turn(turn: Turn): void {
    this.add("chain", writeTurn({ ...turn, text: portableText(turn.text) }));
  }

  tool(line: string): void {
    this.add("tools", line);
  }

  content(text: string): void {
    this.add("content", text);
  }

  measure(name: string, amount: number): void {
    const metrics = this.record.part?.metrics;
    if (metrics) metrics[name] = (metrics[name] ?? 0) + amount;
  }

  /** A part holds one local day, so that a day's log and a dated search find the right words. */
  needsNewPart(day: Day): boolean {
    const { part } = this.record;
    // Rows come a little out of order around midnight. A step further back is a clock that was put right.
    if (!part || day > part.day || (day < part.day && daysBetween(day, part.day) > 1)) return true;
    return part.bytes + this.waiting > PART_BYTES || part.sections > PART_SECTIONS;
  }

  open(moment: Date, model = ""): OpenPart {
    const { record } = this;
    const day = localDay(moment);
    let file = "";
    for (let number = 1; !file || statOf(this.path(file)); number++) file = `${day}-${record.key}-${number}.pfm`;
    const meta = { id: uuidOf(file), agent: "claude-code", model, created: moment.toISOString() };
    const custom = { session: record.id, project: this.store.name, branch: record.branch, area: record.area };
    const filled = Object.entries({ ...meta, ...custom }).filter((entry): entry is [string, string] =>
      Boolean(entry[1]),
    );
    const opening = { name: "content", content: `Conversation in ${this.store.name} on ${day}.` };
    const bytes = createStream(this.path(file), new Map(filled), [opening]);
    record.part = { file, day, bytes, sections: 1, metrics: {} };
    return record.part;
  }

  flush(): void {
    const { part } = this.record;
    if (this.waiting === 0 || !part) return;
    const sections = [...this.lines].map(([name, lines]) => ({
      name,
      content: lines.join(name === "tools" ? "\n" : "\n\n"),
    }));
    sections.push({ name: "metrics", content: metricsText(part) });
    try {
      part.bytes = appendToStream(this.path(part.file), sections, part.bytes);
      part.sections += sections.length;
    } catch (error) {
      if (!(error instanceof StreamGone)) throw error;
      // It was deleted, cut or sealed behind our back. Keep what is left of it, and go on in a new one.
      this.seal();
      const next = this.open(new Date(this.record.active ?? this.store.now()));
      next.bytes = appendToStream(this.path(next.file), sections, next.bytes);
    }
    this.lines.clear();
    this.waiting = 0;
  }

  /** Makes the open part a valid inline file with one section of each name, which is what other readers expect. */
  seal(): void {
    const { part, checkpoint } = this.record;
    if (!part) return;
    const overview = joined([
      checkpoint.first && `First request: ${checkpoint.first}`,
      checkpoint.files.length > 0 && `Files changed: ${someOf(checkpoint.files, 40)}`,
    ]);
    const regroup = (document: PfmDocument): PfmDocument => {
      const contents = {
        content: joined([joinSections(document, "content"), overview], "\n\n"),
        chain: joinSections(document, "chain"),
        tools: joinSections(document, "tools"),
        metrics: metricsText(part),
      };
      const sections = Object.entries(contents).map(([name, content]) => ({ name, content: portableText(content) }));
      return { meta: document.meta, sections };
    };
    if (statOf(this.path(part.file))) sealStream(this.path(part.file), regroup);
    this.record.part = undefined;
  }

  private add(name: string, text: string): void {
    if (!this.record.part) return;
    const lines = this.lines.get(name) ?? [];
    this.lines.set(name, lines);
    lines.push(portableText(text));
    this.waiting += text.length + 1;
  }

  private path(file: string): string {
    return join(this.store.project.path, FOLDERS.conversation, file);
  }
}

function metricsText({ metrics }: OpenPart): string {
  const names = ["prompts", "tool_calls", "edits", "tokens_in", "tokens_out"];
  return names.map((name) => `${name}: ${metrics[name] ?? 0}`).join("\n");
}

/** The format wants a UUID. One made from the part's name spares a hook the loading of node:crypto. */
function uuidOf(name: string): string {
  const hash = new Hash().add(name);
  const digit = (): string => (Number.parseInt(hash.add(name).toString().slice(2, 6), 36) % 16).toString(16);
  return "xxxxxxxx-xxxx-8xxx-axxx-xxxxxxxxxxxx".replace(/x/g, digit);
}
