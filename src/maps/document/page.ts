import { DaybookError, UsageError } from "../../errors.ts";
import { asText, type Json, parseObject } from "../../json.ts";
import { joined, oneLine, slug } from "../../text/prose.ts";
import { type Block, blocksOf, insertBlock, textOfBlocks, titleOf } from "./headings.ts";
import { merged, packPrints, type Unit, unitsOf, unpackPrints } from "./units.ts";

const MARK = /^[ \t]*<!--\s+daybook\s+(\{[^>]*\})\s*-->[ \t]*\n?/m;

export interface Part {
  /** It stays the same when the user changes the heading. */
  id: string;
  title: string;
  text: string;
  /** What Daybook noted in a comment under the heading. A section that it never wrote has none. */
  mark: Json | undefined;
}

export interface Content {
  /** The model's words. If not given, those that are there stay. */
  prose?: string;
  /** What code found. */
  facts?: string;
  mark?: Json;
}

function partOf(block: Block): Part {
  const mark = parseObject(MARK.exec(block.body)?.[1]?.replace(/\s+/g, " ") ?? "");
  const text = (mark ? block.body.replace(MARK, "") : block.body).replace(/^\s*\n/, "").trimEnd();
  return { id: asText(mark?.id) || slug(titleOf(block)), title: titleOf(block), text, mark };
}

/** A Markdown file of `##` sections, some of which Daybook writes. */
export class Page {
  private readonly file: string;
  private readonly blocks: Block[];

  constructor(file: string, text: string, opening = "") {
    this.file = file;
    this.blocks = blocksOf(text.trim() ? text : opening, 2);
  }

  get parts(): Part[] {
    return this.blocks.slice(1).map(partOf);
  }

  get text(): string {
    return textOfBlocks(this.blocks);
  }

  find(name: string): Part | undefined {
    const block = this.blocks[this.indexOf(name)];
    return block && partOf(block);
  }

  get(name: string): Part {
    const part = this.find(name);
    if (part) return part;
    const known = this.parts.map(({ title }) => title).join(", ") || "none";
    throw new DaybookError(`${this.file} has no section "${name}". Give one of its sections: ${known}.`);
  }

  /** Writes a section, keeping the user's edits. A new one goes before the first of `before` that exists, or last. */
  put(title: string, { prose, facts = "", mark }: Content, before: string[] = []): void {
    if (prose && blocksOf(prose, 2).length > 1) {
      throw new UsageError(`the text for "${title}" has a "## " heading, which would split it. Use "### ".`);
    }
    if (prose && blocksOf(`${prose}\n## end`, 2).length === 1) {
      throw new UsageError(`the text for "${title}" leaves a code fence open. Close it.`);
    }
    const part = this.find(title);
    const old = unitsOf(part?.text ?? "");
    const [ownProse, ownFacts] = [asText(part?.mark?.prose), asText(part?.mark?.facts)];
    const written = unpackPrints(ownProse + ownFacts);
    const standing = unpackPrints(ownProse);
    const freshProse = prose === undefined ? old.filter(({ print }) => standing.has(print)) : unitsOf(prose);
    const freshFacts = unitsOf(facts);
    const text = merged(old, [...freshProse, ...freshFacts], written, freshFacts[0]);
    // The user's line is still theirs after the model has repeated it.
    const theirs = new Set(old.map(({ print }) => print).filter((print) => !written.has(print)));
    const prints = {
      prose: prose === undefined ? ownProse : packPrints(freshProse.filter(({ print }) => !theirs.has(print))),
      facts: packPrints(freshFacts),
    };
    this.set(title, text, { ...mark, prose: prints.prose || undefined, facts: prints.facts || undefined }, before);
  }

  /** Sets a section's whole text. */
  set(title: string, text: string, mark: Json, before: string[] = []): void {
    const [part, block] = [this.find(title), this.blocks[this.indexOf(title)]];
    const noted = JSON.stringify({ id: part?.id ?? slug(title), ...part?.mark, ...mark });
    if (part?.text === text && noted === JSON.stringify(part.mark)) return;
    const body = `\n${joined([`<!-- daybook ${noted.replaceAll(">", "\\u003e")} -->`, text], "\n\n")}\n\n`;
    const places = before.map((name) => this.indexOf(name)).filter((at) => at > 0);
    if (block) block.body = body;
    else insertBlock(this.blocks, Math.min(this.blocks.length, ...places), { line: `## ${oneLine(title)}`, body });
  }

  /** Takes out what Daybook wrote of a section. The heading stays if the user wrote anything below it. */
  remove(name: string): void {
    const [part, at] = [this.find(name), this.indexOf(name)];
    const block = this.blocks[at];
    if (!part?.mark || !block) return;
    const rest = merged(unitsOf(part.text), [], unpackPrints(asText(part.mark.prose) + asText(part.mark.facts)));
    if (rest) block.body = `\n${rest}\n\n`;
    else this.blocks.splice(at, 1);
  }

  /** Whether a section was last written with other facts than these. */
  hasOtherFacts(name: string, facts: string): boolean {
    return asText(this.find(name)?.mark?.facts) !== packPrints(unitsOf(facts));
  }

  /** What someone else added to a section that Daybook wrote, or reworded in it. */
  usersLines(name: string): string[] {
    const { text, mark } = this.get(name);
    const written = unpackPrints(asText(mark?.prose) + asText(mark?.facts));
    return mark ? unitsOf(text).flatMap((unit) => (written.has(unit.print) ? [] : unit.text)) : [];
  }

  /** A section without what code found. */
  proseOf(name: string): string {
    const { text, mark } = this.get(name);
    return merged(unitsOf(text), [], unpackPrints(asText(mark?.facts)));
  }

  /** The facts that a section has lost and gained since it was written, each after a `-` or a `+`. */
  factChanges(name: string, facts: string): string[] {
    const { text, mark } = this.get(name);
    const [before, fresh] = [unpackPrints(asText(mark?.facts)), unitsOf(facts)];
    const now = unpackPrints(packPrints(fresh));
    const lost = unitsOf(text).filter(({ print }) => before.has(print) && !now.has(print));
    const gained = fresh.filter(({ print }) => !before.has(print));
    const signed = (sign: string, units: Unit[]): string[] =>
      units
        .filter((unit) => unit.kind !== "line" && !(unit.kind === "row" && unit.text.includes("\n")))
        .map((unit) => `${sign} ${oneLine(unit.text.replace(/^[|-] |`|[ |]+$/g, ""))}`);
    return [...signed("-", lost), ...signed("+", gained)];
  }

  private indexOf(name: string): number {
    const [wanted, { parts }] = [slug(name), this];
    const at = [parts.findIndex(({ id }) => id === wanted), parts.findIndex(({ title }) => slug(title) === wanted)];
    return (at.find((index) => index >= 0) ?? -2) + 1;
  }
}
