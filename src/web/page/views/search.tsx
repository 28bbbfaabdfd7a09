import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Match } from "../../routes/search.ts";
import { counted } from "../format.ts";
import { step, takeFocus, useKeys } from "../keys.ts";
import { Action, Empty, Heading, KindTag, Loaded } from "../parts/basics.tsx";
import { Highlighted } from "../parts/highlight.tsx";
import { complain } from "../parts/toast.tsx";
import { go, href, hrefOf, stay } from "../places.ts";
import { request, useAnswer } from "../requests.ts";

const PAGE = 30;
const MOST = 990;
const PAUSE_MS = 90;
const KINDS = [
  "memory",
  "rule",
  "decision",
  "article",
  "inbox",
  "log",
  "conversation",
  "state",
  "block",
  "experiment",
  "area",
];
const MEMORY_TYPES = ["user", "feedback", "project", "reference", "lesson"];
const SHELVES = ["project", "team", "user"] as const;

export function Search({ options }: { options: URLSearchParams }): VNode {
  const [limit, setLimit] = useState(PAGE);
  const given = (name: string): string | undefined => options.get(name)?.trim() || undefined;
  const query = options.get("q") ?? "";
  const filters = {
    ...{ type: given("type"), since: given("since"), until: given("until"), area: given("area") },
    ...{
      tags: given("tags")
        ?.split(/[\s,]+/)
        .filter(Boolean),
      shelf: SHELVES.find((name) => name === given("shelf")),
    },
    archived: options.has("archived"),
  };
  const asked = useAnswer("search", { query, limit, ...filters }, PAUSE_MS);
  const set = (name: string, value: string): void => {
    setLimit(PAGE);
    stay(href("search", "", { ...Object.fromEntries(options), [name]: value }));
  };
  const bound = (name: string): { value: string; onInput(event: Event): void } => ({
    value: options.get(name) ?? "",
    onInput: ({ currentTarget }) => set(name, (currentTarget as HTMLInputElement).value),
  });
  const choices = (names: readonly string[]): VNode[] => names.map((name) => <option key={name}>{name}</option>);
  // Asked anew, since Enter often comes before the answer to the last letter.
  const openFirst = (): unknown =>
    request("search", { query, limit, ...filters }).then(
      ({
        output: {
          matches: [first],
        },
      }) => first && go(hrefOf(first)),
      complain,
    );
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && !event.isComposing) openFirst();
    if (event.key !== "ArrowDown") return;
    event.preventDefault();
    step(1);
  };
  useKeys({ ArrowDown: () => step(1), ArrowUp: () => step(-1) });

  return (
    <>
      <Heading title="Search" />
      <input
        type="search"
        class="query"
        aria-label="Search"
        placeholder="Notes, logs and conversations"
        ref={takeFocus}
        onKeyDown={onKeyDown}
        {...bound("q")}
      />
      <div class="row filters">
        <select aria-label="Kind" {...bound("type")}>
          <option value="">Any kind</option>
          <optgroup label="Kind">{choices(KINDS)}</optgroup>
          <optgroup label="Type of memory">{choices(MEMORY_TYPES)}</optgroup>
        </select>
        <select aria-label="Shelf" {...bound("shelf")}>
          <option value="">Any shelf</option>
          {choices(SHELVES)}
        </select>
        <input aria-label="Tags" placeholder="Tags" size={9} {...bound("tags")} />
        <input aria-label="Area" placeholder="Area" size={7} {...bound("area")} />
        <label>
          From <input type="date" {...bound("since")} />
        </label>
        <label>
          to <input type="date" {...bound("until")} />
        </label>
        <label>
          <input
            type="checkbox"
            checked={filters.archived}
            onChange={() => set("archived", filters.archived ? "" : "1")}
          />
          Archived too
        </label>
      </div>
      <Loaded asked={asked}>
        {({ matches, hasMore }) => (
          <>
            <p class="muted" aria-live="polite">
              {matches.length > 0 &&
                (options.size === 0
                  ? "The newest notes"
                  : `${hasMore ? "The first " : ""}${counted(matches.length, "result")}`)}
            </p>
            {matches.length === 0 && <NoMatch isAsked={options.size > 0} />}
            <ol class="results">
              {matches.map((match) => (
                <Result key={match.ref} match={match} query={query} />
              ))}
            </ol>
            {hasMore && limit < MOST && <Action act={() => setLimit(limit + PAGE)}>Show more</Action>}
          </>
        )}
      </Loaded>
    </>
  );
}

const NoMatch = ({ isAsked }: { isAsked: boolean }): VNode =>
  isAsked ? (
    <Empty title="Nothing found">
      Try fewer words, tick “Archived too”, or <a href={href("search")}>start again</a>.
    </Empty>
  ) : (
    <Empty title="There are no notes yet">
      Correct Claude or make a decision, and it is remembered. <code>/intake</code> brings in files that you have.
    </Empty>
  );

const Result = ({ match, query }: { match: Match; query: string }): VNode => (
  <li>
    <a href={hrefOf(match)} data-stop>
      <span class="spread">
        <strong>
          <Highlighted text={match.title} query={query} />
        </strong>
        <small>{match.date}</small>
      </span>
      {match.snippet !== match.title && (
        <span class="snippet">
          <Highlighted text={match.snippet} query={query} />
        </span>
      )}
      <span class="row">
        <KindTag kind={match.kind} />
        <small>{match.labels.join(" · ")}</small>
      </span>
    </a>
  </li>
);
