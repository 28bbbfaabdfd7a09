import { type Card, isCurrent, isInArea, lastSeen, messageOf } from "../catalog/card.ts";
import { digestOf } from "../catalog/catalog.ts";
import { type DocData, FACETS, reopened } from "../catalog/docs.ts";
import { mendingIndex, noteIndexes } from "../catalog/query.ts";
import { areaOf } from "../conversation/record.ts";
import { type Context, noteShown, shownIn } from "../conversation/shown.ts";
import { nearest, speakingShelves } from "../rules/acting.ts";
import { related } from "../search/index.ts";
import type { Shelf, Store } from "../store/store.ts";
import { wikilink } from "../text/links.ts";
import { joined, oneLine } from "../text/prose.ts";
import { terms } from "../text/tokenize.ts";
import { CitationChecker } from "./citations.ts";
import { bracketed, labelsOf } from "./labels.ts";

const MOST_OFFERED = 3;
const OFFERED_KINDS = ["memory", "decision", "article", "rule", "experiment"];

interface Offer {
  /** What is said once per context: a note, or the fact that it rejected something. */
  id: string;
  shelf: Shelf;
  card: Card;
  body: string;
  passage?: string;
  isRevived?: boolean;
}

/** The notes that bear on a prompt or a task and that this context has not had: at most three, and usually none. */
export function offerRelated(store: Store, context: Context, text: string): string[] {
  if (!store.settings.recall) return [];
  const shelves = speakingShelves(store);
  const area = areaOf(store, context.conversation);
  const found = [...revivedDecisions(store, shelves, text), ...relatedNotes(store, shelves, text, area)];
  if (found.length === 0) return [];

  const shown = shownIn(store, context);
  const fresh = found.filter(
    ({ id, card }) => !shown.has(id) && isCurrent(card, store.today()) && isInArea(card, area),
  );
  const offers = nearest(fresh.map((offer) => ({ id: offer.card.id, offer })))
    .slice(0, MOST_OFFERED)
    .map(({ offer }) => offer);
  noteShown(
    store,
    context,
    offers.flatMap(({ id, card }) => (id === card.id ? [id] : [id, card.id])),
    "related",
  );
  const checker = new CitationChecker(store);
  return offers.map(({ card, shelf, body, passage, isRevived }) => {
    const labels = [`${card.type}, ${lastSeen(card)}`, ...labelsOf(card, shelf, store.today(), checker, body)];
    const says = messageOf({ ...card, detail: card.detail?.split(/ ?Rejected alternatives:/)[0] }, 400);
    const more = card.kind === "article" && passage && !says.includes(passage.slice(1, 40)) && passage;
    const rejected = isRevived && `This decision rejected: ${oneLine(card.rejected?.join("; ") ?? "", 400)}`;
    return `${wikilink(card.id)}${bracketed(labels)}: ${joined([says, more, rejected], " ")}`;
  });
}

function opened(shelf: Shelf, data: DocData): Offer[] {
  const found = reopened(shelf, data);
  return found ? [{ id: data.id, shelf, ...found }] : [];
}

function revivedDecisions(store: Store, shelves: Shelf[], text: string): Offer[] {
  // Reading the digest also brings the index up to date with notes added by hand.
  const rejections = shelves.flatMap((shelf) => digestOf(store, shelf, "rejections").map((one) => ({ shelf, ...one })));
  if (rejections.length === 0) return [];
  const said = new Set(terms(text.slice(0, 4000)));
  const isNamed = (wanted: string[]): boolean =>
    wanted.filter((term) => said.has(term)).length >=
    (wanted.length < 3 ? wanted.length : Math.max(2, 0.6 * wanted.length));
  return rejections
    .filter((rejection) => isNamed(rejection.terms))
    .slice(0, 10)
    .flatMap((rejection) => opened(rejection.shelf, rejection))
    .filter(({ card }) => card.rejected)
    .map((offer) => ({ ...offer, id: `${offer.id}#rejected`, isRevived: true }));
}

function relatedNotes(store: Store, shelves: Shelf[], text: string, area: string | undefined): Offer[] {
  const all = [OFFERED_KINDS.map(FACETS.kind), ...(area ? [[FACETS.area(), FACETS.area(area)]] : [])];
  const options = { limit: MOST_OFFERED, today: store.today(), filter: { all, none: [FACETS.retired, FACETS.scoped] } };
  const hits = mendingIndex((mend) =>
    related<DocData>(noteIndexes(store, shelves, { ...mend, waitMs: 1000 }), text, options),
  );
  return hits.flatMap((hit) =>
    opened(shelves[hit.source] as Shelf, hit.data).map((offer) => ({ ...offer, passage: hit.snippet })),
  );
}
