import { contentHash, isCurrent, isInArea } from "../catalog/card.ts";
import { revise } from "../catalog/editing.ts";
import { edit, type Library, type Listed, openLibrary } from "../catalog/library.ts";
import { notesLike } from "../catalog/query.ts";
import { DaybookError } from "../errors.ts";
import { Change } from "../store/change.ts";
import { diffOf } from "../store/diff.ts";
import type { Store } from "../store/store.ts";
import { byText, oneLine, someOf, unique } from "../text/prose.ts";
import { type Draft, writeArticle } from "./articles.ts";

const BATCH_CHARS = 20_000;
const MOST_ARTICLES = 30;

export interface ToCompile {
  /** `ref` is the log's id and the hash of the text given here. */
  logs: { id: string; ref: string; text: string }[];
  /** The logs that did not fit in this batch. */
  remaining: string[];
  unreadable: string[];
  articles: { id: string; title: string; summary: string }[];
}

export function logsToCompile(
  library: Library,
  { all, file, after }: { all?: boolean; file?: string; after?: string },
  area: string | undefined,
): ToCompile {
  const logs = library.notes.filter((card) => card.kind === "log" && !card.isArchived && isInArea(card, area));
  const wanted = (
    file ? [logNamed(library, file)] : logs.filter((card) => (all || !card.isCompiled) && card.id > (after ?? ""))
  ).sort((a, b) => byText(a.id, b.id));
  const result: ToCompile = { logs: [], remaining: [], unreadable: [], articles: [] };
  let chars = 0;
  for (const card of wanted) {
    if (card.fault) result.unreadable.push(`${card.path}: ${card.fault}`);
    else if (chars > BATCH_CHARS) result.remaining.push(card.id);
    else {
      const { body } = library.open(card);
      chars += body.length;
      result.logs.push({ id: card.id, ref: `${card.id}@${contentHash(body)}`, text: body.trim() });
    }
  }
  const near = result.logs.flatMap(({ text }) => notesLike(library, text, ["article"], 8));
  result.articles = unique([...near, ...(result.logs.length > 0 ? library.current(["article"], area) : [])])
    .filter((card) => isCurrent(card, library.store.today()) && isInArea(card, area))
    .slice(0, MOST_ARTICLES)
    .map(({ id, title, gist }) => ({ id, title, summary: oneLine(gist, 160) }));
  return result;
}

function logNamed(library: Library, name: string): Listed {
  const card = library.find(name);
  if (card?.kind === "log") return card;
  const logs = library.current(["log"]).map(({ id }) => id);
  const remedy = logs.length > 0 ? `The logs are ${someOf(logs.sort().reverse(), 5)}.` : "/close-day writes one.";
  throw new DaybookError(`there is no daily log "${name}". ${remedy}`);
}

export interface Written {
  isPreview: boolean;
  articles: { id: string; path: string; isNew: boolean }[];
  compiled: string[];
  diff: string;
}

/** Writes articles, and marks the logs that they came from, as one change. A preview gives only the diff. */
export function compile(
  store: Store,
  drafts: Draft[],
  logs: string[],
  isPreview: boolean,
  area: string | undefined,
): Written {
  const plan = (change: Change, library: Library): Written => {
    const articles = drafts.map((draft) => writeArticle(change, library, draft, area));
    const diff = diffOf(store, change);
    const compiled = logs.flatMap((ref) => {
      const [name = "", hash] = ref.split("@");
      const card = logNamed(library, name);
      // The hash is of what was read. A log that has grown since is compiled again.
      const present = contentHash(library.open(card).body);
      revise(change, card.path, { compiled: hash ?? present });
      return (hash ?? present) === present ? [card.id] : [];
    });
    change.label = `write ${
      someOf(
        articles.map(({ id }) => id),
        3,
      ) || "no article"
    }`;
    return { isPreview, articles, compiled, diff };
  };
  return isPreview ? plan(new Change(), openLibrary(store)) : edit(store, plan);
}
