import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { step, useKeys } from "./keys.ts";
import { Empty, Loaded } from "./parts/basics.tsx";
import { Help } from "./parts/help.tsx";
import { SECTIONS, Sidebar } from "./parts/sidebar.tsx";
import { Toast } from "./parts/toast.tsx";
import { go, href, type Place, usePlace } from "./places.ts";
import { useAnswer } from "./requests.ts";
import { switchTheme } from "./theme.ts";
import { Calendar } from "./views/calendar.tsx";
import { Changes } from "./views/changes.tsx";
import { Charts } from "./views/charts.tsx";
import { Code } from "./views/code.tsx";
import { Conversation, OpenedFile } from "./views/conversation.tsx";
import { Links } from "./views/links.tsx";
import { NoteView } from "./views/note.tsx";
import { Review } from "./views/review.tsx";
import { Search } from "./views/search.tsx";
import { Today } from "./views/today.tsx";

function viewAt({ view, subject, options }: Place, today: string): VNode {
  const views = new Map([
    ["today", <Today key="today" today={today} />],
    ["search", <Search key="search" options={options} />],
    ["note", <NoteView key={subject} reference={subject} />],
    ["review", <Review key="review" />],
    ["calendar", <Calendar key="calendar" chosen={subject} today={today} />],
    ["conversation", <Conversation key={subject} reference={subject} />],
    ["file", <OpenedFile key="file" />],
    ["links", <Links key={subject} around={subject} />],
    ["code", <Code key="code" file={subject} />],
    ["charts", <Charts key="charts" days={Number(subject) || 30} />],
    ["changes", <Changes key="changes" />],
  ]);
  return views.get(view) ?? <Empty title="There is no such page">Choose one from the menu.</Empty>;
}

export function App(): VNode {
  const place = usePlace();
  const overview = useAnswer("overview", {});
  const [isHelping, setHelping] = useState(false);
  const main = useRef<HTMLElement>(null);
  const focusOn = (selector: string): void => document.querySelector<HTMLElement>(selector)?.focus();

  useKeys({
    ...Object.fromEntries(SECTIONS.map(({ view }, at) => [String(at + 1), () => go(href(view))])),
    "/": () => (place.view === "search" ? focusOn("[type=search]") : go(href("search"))),
    "?": () => setHelping(true),
    t: switchTheme,
    p: () => focusOn("#project"),
    // Review moves its own choice with these.
    j: place.view !== "review" && (() => step(1)),
    k: place.view !== "review" && (() => step(-1)),
  });
  const page = place.view === "note" ? place.subject : place.view;
  // A new page begins at its top, with the focus in it.
  useLayoutEffect(() => {
    document.title = `${SECTIONS.find(({ view }) => view === place.view)?.label ?? page} · Daybook`;
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [page]);

  // Escape leaves a field, so that the single keys act again. A form has its own use for it.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Escape" || event.defaultPrevented || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    main.current?.focus({ preventScroll: true });
  };

  return (
    <>
      <Sidebar view={place.view} overview={overview.output} showHelp={() => setHelping(true)} />
      <main ref={main} tabIndex={-1} onKeyDown={onKeyDown}>
        {/* Once the page is up, each view reports its own failures. */}
        <Loaded asked={overview.output ? { ...overview, error: undefined, isWaiting: false } : overview}>
          {({ today }) => viewAt(place, today)}
        </Loaded>
      </main>
      <Toast />
      {isHelping && <Help close={() => setHelping(false)} />}
    </>
  );
}
