import { join } from "node:path";
import { decodeText } from "../disk/encoding.ts";
import { readBytes } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import { asObject, asText, parseObject } from "../json.ts";
import type { Change } from "../store/change.ts";
import type { Store } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { shortHash } from "../text/hash.ts";
import { unique } from "../text/prose.ts";

export const DECLINED_FILE = "declined.json";

/** The proposals that the user said no to. They are keyed by a hash, since an id has words that may be forgotten. */
export class Declined {
  private readonly path: string;
  private readonly entries: Record<string, unknown>;

  constructor(store: Store) {
    this.path = join(store.project.path, DECLINED_FILE);
    const bytes = readBytes(this.path);
    const entries = bytes?.length ? parseObject(decodeText(bytes).text) : {};
    if (!entries) throw new DaybookError(`${this.path} is not valid JSON. Correct it, or delete it to be asked again.`);
    this.entries = entries;
  }

  /** The day of the last no. */
  on(id: string): Day | undefined {
    return asText(asObject(this.entries[shortHash(id, 12)]).on) || undefined;
  }

  /** Whether the user has already said no to all of this evidence. */
  covers(id: string, evidence: Day[]): boolean {
    const seen = this.evidence(id);
    return this.on(id) !== undefined && evidence.every((day) => seen.includes(day));
  }

  add(change: Change, id: string, evidence: Day[], today: Day): void {
    this.entries[shortHash(id, 12)] = { on: today, evidence: unique([...this.evidence(id), ...evidence]).sort() };
    const lines = Object.entries(this.entries).map(
      ([key, entry]) => `  ${JSON.stringify(key)}: ${JSON.stringify(entry)}`,
    );
    change.write(this.path, `{\n${lines.sort().join(",\n")}\n}\n`);
  }

  /** The days that the user has said no to. */
  evidence(id: string): Day[] {
    return [asObject(this.entries[shortHash(id, 12)]).evidence].flat().map(asText).filter(Boolean);
  }
}
