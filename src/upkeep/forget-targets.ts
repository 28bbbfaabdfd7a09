import { type Card, REASONS } from "../catalog/card.ts";
import { guesser } from "../catalog/guess.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { wordingsOf } from "../catalog/statements.ts";
import { DaybookError, UsageError } from "../errors.ts";
import { blocksMentioning, spellingsOf } from "../handoff/mentions.ts";
import { type Kind, stemOf } from "../store/layout.ts";
import type { Note } from "../store/note.ts";
import { unique } from "../text/prose.ts";
import { terms } from "../text/tokenize.ts";
import { withoutHusks } from "./husks.ts";
import { Scrubber } from "./scrubber.ts";
import { inJournal } from "./traces.ts";

const SHORTEST_PHRASE = 3;
const LONGEST_STATEMENT = 2000;

/** A note of such a kind says one thing, which is its gist. */
export const isStatementKind = (kind: Kind): boolean => ["memory", "inbox", "rule", "decision"].includes(kind);

/** Whether its gist is the point of a note. Under a heading, many decisions open alike: "Status: accepted". */
export function restsOnGist({ kind, title, gist, detail }: Card): boolean {
  const hasHeading = !gist.toLowerCase().includes(title.replace(/…$/, "").toLowerCase());
  return isStatementKind(kind) && gist !== "" && !(hasHeading && detail && detail.search(REASONS) !== 0);
}

/** Whether it only opens as notes on other subjects do. */
function opensLikeAnother(card: Listed, library: Library): boolean {
  const isAlike = (other: Listed): boolean => other.gist === card.gist && other.title !== card.title;
  return (
    card.detail !== undefined &&
    !restsOnGist(card) &&
    library.notes.some((other) => isAlike(other) && !restsOnGist(other))
  );
}

/** A note of such a kind is about many things, so its opening is nothing to look for elsewhere. */
export const isRecordKind = (kind: Kind): boolean => ["log", "state", "conversation", "area", "block"].includes(kind);

/** Takes out the phrases, what the notes state, and links to the files. `formalities` are openings that state nothing. */
export function scrubberFor(phrases: string[], notes: Note[], files: string[], formalities: string[] = []): Scrubber {
  // What was added below a statement must not hide where the statement itself was said.
  const wordings = notes.flatMap(wordingsOf).flatMap((text) => [text, text.split(/\n\s*\n/)[0] ?? ""]);
  const isFormality = (text: string): boolean => formalities.some((one) => `${terms(one)}` === `${terms(text)}`);
  const statements = unique(wordings).filter((text) => text.length < LONGEST_STATEMENT && !isFormality(text));
  // A statement of a word or two would take every mention of those words.
  const quoted = statements.filter((text) => text.split(/\s+/).length > 2 || text.length > 12);
  // A handoff block joins words with hyphens, in its own file and in the conversations that showed it.
  return new Scrubber([...phrases, ...quoted].flatMap(spellingsOf), statements, files.map(stemOf));
}

/** The notes that go whole for these ids and phrases, and what takes them out of the other files. */
export function targetsOf(
  library: Library,
  things: string[],
  isPurge: boolean,
): { targets: Listed[]; scrubber: Scrubber } {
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

  const gone = [...earlier.values()].filter((note) => note !== undefined);
  const stated = [...named.filter(({ kind }) => !isRecordKind(kind)).map((card) => library.open(card)), ...gone];
  const formalities = named.filter((card) => opensLikeAnother(card, library)).map(({ gist }) => gist);
  const [byPhrase, byStatement] = [new Scrubber(phrases, [], []), scrubberFor([], stated, [], formalities)];
  const isAbout = (card: Listed): boolean => {
    const { kind, title, gist } = card;
    if (!isStatementKind(kind)) return kind !== "log" && byPhrase.names(title);
    // A twin would be left with nothing to say, under a name that still tells it.
    const isTwin = restsOnGist(card) && byStatement.names(gist) && !withoutHusks(byStatement.scrub(gist, false));
    return isTwin || byPhrase.names(`${title}\n${gist}`);
  };
  const targets = unique([...named, ...library.notes.filter(isAbout)]);
  const files = [...targets, ...gone].map(({ path }) => path);
  const scrubber = scrubberFor(phrases, stated, files, formalities);
  return { targets: unique([...targets, ...blocksMentioning(library, scrubber)]), scrubber };
}
