import type { Library, Listed } from "../catalog/library.ts";
import { memoized } from "../memo.ts";
import { familiarity } from "../search/english/ordinary-words.ts";
import { bullets } from "../text/markdown.ts";
import { unique } from "../text/prose.ts";
import { stem } from "../text/stem.ts";
import { terms, words } from "../text/tokenize.ts";
import { type Proposal, TOPIC } from "./proposal.ts";

export const TOPIC_DAYS = 5;
/** A word in more of the notes than this share is the project's name or its like, and no topic. */
const COMMON_SHARE = 0.25;
const TOO_FEW_TO_TELL = 40;
const MOST_NOTES = 20;

interface Topic {
  name: string;
  isTag: boolean;
  cards: Listed[];
}

/** The tags, and the words that are not ordinary English or programming, with the notes that have them. */
export function topicsOf(cards: Listed[]): Topic[] {
  const topics = new Map<string, Topic>();
  const isRare = memoized((word: string) => /^\D.{2}/.test(word) && familiarity(stem(word)) === "specific");
  const keyOf = memoized((name: string) => terms(name).join(" "));
  for (const card of cards) {
    const rare = words(card.gist).filter(isRare);
    for (const name of [...(card.tags ?? []), ...rare]) {
      const key = keyOf(name);
      const topic = topics.get(key) ?? { name, isTag: false, cards: [] };
      if (card.tags?.includes(name)) Object.assign(topic, { name, isTag: true });
      if (topic.cards.at(-1) !== card) topic.cards.push(card);
      if (key) topics.set(key, topic);
    }
  }
  return [...topics.values()].sort((a, b) => Number(b.isTag) - Number(a.isTag) || b.cards.length - a.cards.length);
}

/** Topics that came up on five days and have no article. A note counts for one topic only. */
export function topicProposals(library: Library, memories: Listed[], area: string | undefined): Proposal[] {
  const cards = [...memories, ...library.current(["log"], area)];
  const articles = library.current(["article"], area);
  const covered = new Set(
    articles.flatMap(({ title, tags = [] }) => [...terms(title), ...tags.map((tag) => terms(tag).join(" "))]),
  );
  const counted = new Set(
    articles.flatMap((article) => (article.links ?? []).map((link) => library.find(link, article))),
  );
  return topicsOf(cards).flatMap(({ name, isTag, cards: all }): Proposal[] => {
    if (all.length < 2) return [];
    // A day's log has many topics, but its words say the same as its tags.
    const own = all.filter((card) => (card.kind === "log" ? isTag : !counted.has(card)));
    const evidence = unique(own.flatMap((card) => card.dates)).sort();
    const isCommon = !isTag && cards.length > TOO_FEW_TO_TELL && all.length > COMMON_SHARE * cards.length;
    if (evidence.length < TOPIC_DAYS || own.length < 2 || isCommon || covered.has(terms(name).join(" "))) return [];
    for (const card of own) counted.add(card);
    const shown = own.slice(-MOST_NOTES);
    const text = bullets(shown.map((card) => card.gist));
    return [
      {
        id: TOPIC + name,
        signal: "topic",
        title: name,
        evidence,
        text,
        as: "article",
        from: shown.map(({ id }) => id),
      },
    ];
  });
}
