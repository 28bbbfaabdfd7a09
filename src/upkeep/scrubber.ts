import { mapLinks } from "../text/links.ts";
import { oneLine, unique } from "../text/prose.ts";
import { terms } from "../text/tokenize.ts";
import { FORGOTTEN } from "./husks.ts";

/** A sentence with this share of a statement's terms is taken to be where the statement came from. */
const ECHO_SHARE = 0.8;
const FEWEST_TERMS = 3;
/** What opens a line and is not part of its sentence: a speaker, a bullet, a heading's marks. */
export const LEAD = /^\s*(?:(?:User|Assistant|Agent|First request): |(?:[-*+]|\d+\.|#+|>) (?:\[[ xX]\] )?)?/;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Takes out of any text the sentences that say what is to be forgotten. */
export class Scrubber {
  /** The sentences that were taken out, for a preview. */
  readonly taken = new Set<string>();
  private readonly phrase: RegExp | undefined;
  private readonly echoes: string[][];
  private readonly ids: Set<string>;

  constructor(phrases: string[], statements: string[], ids: string[]) {
    const patterns = phrases.map((phrase) => {
      const words = oneLine(phrase)
        .normalize("NFC")
        .replace(/(?<=...)[.!?]$/, "");
      // "Ann" must not take "planning" with it. Scripts without spaces have no such edges.
      const [before, after] = [/^\w/.test(words) ? "(?<![a-z\\d])" : "", /\w$/.test(words) ? "(?![a-z\\d])" : ""];
      return before + escaped(words).replaceAll(" ", "\\s+") + after;
    });
    this.phrase = patterns.length > 0 ? new RegExp(patterns.join("|"), "gi") : undefined;
    this.echoes = statements.map((text) => unique(terms(text))).filter((wanted) => wanted.length >= FEWEST_TERMS);
    this.ids = new Set(ids.map((id) => id.toLowerCase()));
  }

  names(text: string): boolean {
    return this.phrase !== undefined && text.normalize("NFC").search(this.phrase) >= 0;
  }

  /** With `isLoose`, also the sentences that put a statement in other words: for records of what was said. */
  scrub(text: string, isLoose: boolean): string {
    const mayEcho = isLoose && this.isEcho(text);
    const unlinked = this.withoutLinks(text);
    if (!mayEcho && !this.names(unlinked)) return unlinked;
    // A phrase may run over the end of a sentence or a line, so it is marked before the text is split.
    const whole = this.phrase ? unlinked.normalize("NFC") : unlinked;
    const hidden = (this.phrase && whole.match(this.phrase)?.reverse()) ?? [];
    const marked = this.phrase ? whole.replace(this.phrase, "\0") : whole;
    const taken = (part: string): string => {
      this.taken.add(
        oneLine(
          part.replaceAll("\0", () => hidden.pop() ?? ""),
          200,
        ),
      );
      return FORGOTTEN + (part.endsWith(" ") ? " " : "");
    };
    const scrubLine = (line: string): string => {
      const lead = LEAD.exec(line)?.[0] ?? "";
      const parts = line.slice(lead.length).split(/(?<=[.!?] |[。！？])/);
      const isGone = (part: string): boolean => part.includes("\0") || (mayEcho && this.isEcho(part));
      return lead + parts.map((part) => (isGone(part) ? taken(part) : part)).join("");
    };
    return marked.split("\n").map(scrubLine).join("\n");
  }

  /** For frontmatter and other text whose shape must survive: only the words themselves go. */
  blank(text: string): string {
    const unlinked = this.withoutLinks(text, "forgotten");
    return this.phrase && this.names(unlinked) ? unlinked.normalize("NFC").replace(this.phrase, "forgotten") : unlinked;
  }

  private isEcho(text: string): boolean {
    if (this.echoes.length === 0) return false;
    const said = new Set(terms(text));
    return this.echoes.some((wanted) => wanted.filter((term) => said.has(term)).length >= ECHO_SHARE * wanted.length);
  }

  /** A note's name is made of its first words, so links to it go too. */
  private withoutLinks(text: string, mark = FORGOTTEN): string {
    if (this.ids.size === 0 || !text.includes("[[")) return text;
    const isGone = (target: string): boolean => this.ids.has(target.toLowerCase().replace(/^.*\/|\.md$/g, ""));
    return mapLinks(text, (target) => (isGone(target) ? "\0" : target)).replace(/\[\[\0[^\]]*\]\]/g, mark);
  }
}
