// main.tsx
import { render } from "preact";

// app.tsx
import { useLayoutEffect as useLayoutEffect5, useRef as useRef6, useState as useState16 } from "preact/hooks";

// keys.ts
import { useLayoutEffect } from "preact/hooks";
function isMeantElsewhere({ target, ctrlKey, metaKey, altKey, defaultPrevented }) {
  const isTyping = target instanceof Element && target.matches("input:not([type=checkbox], [type=file]), textarea, select");
  return isTyping || ctrlKey || metaKey || altKey || defaultPrevented || document.querySelector("dialog[open]") !== null;
}
function useKeys(actions) {
  useLayoutEffect(() => {
    const listener = (event) => {
      const action = actions[event.key];
      if (!action || isMeantElsewhere(event) || event.repeat && !/^([jk+-]|Arrow.*)$/.test(event.key)) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  });
}
function step(by) {
  const stops = [...document.querySelectorAll("main [data-stop]")];
  const at = stops.indexOf(document.activeElement);
  (stops[at + by] ?? (by < 0 ? document.querySelector("main [type=search]") : null))?.focus();
}
function formKeys(leave) {
  return (event) => {
    const isSending = (event.ctrlKey || event.metaKey) && ["Enter", "s"].includes(event.key);
    if (!isSending && event.key !== "Escape") return;
    event.preventDefault();
    if (isSending) event.currentTarget.requestSubmit();
    else leave();
  };
}
function takeFocus(element) {
  queueMicrotask(() => element?.focus());
}

// parts/basics.tsx
import { useLayoutEffect as useLayoutEffect2, useRef } from "preact/hooks";

// format.ts
var number = (amount) => amount.toLocaleString("en");
var counted = (amount, noun, plural = `${noun}s`) => `${number(amount)} ${amount === 1 ? noun : plural}`;
function dayText(day, parts) {
  return new Date(day).toLocaleDateString("en-GB", { ...parts, timeZone: "UTC" });
}
var longDay = (day) => dayText(day, { dateStyle: "full" });
var capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

// places.ts
import { useEffect, useState } from "preact/hooks";
function href(view, subject = "", options = {}) {
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => value)).toString();
  return `#/${view}${subject && `/${encodeURIComponent(subject)}`}${query && `?${query}`}`;
}
var hrefOf = ({ ref, kind }) => href(kind === "conversation" ? "conversation" : "note", ref);
function go(target) {
  location.hash = target;
}
function stay(target) {
  history.replaceState(null, "", target);
  dispatchEvent(new Event("hashchange"));
}
function here() {
  const [, view = "", subject = "", options] = /^#\/([^/?]*)\/?([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  const decoded = new URLSearchParams(`s=${subject}`).get("s") ?? "";
  return { view: view || "today", subject: decoded, options: new URLSearchParams(options) };
}
function usePlace() {
  const [place, setPlace] = useState(here);
  useEffect(() => {
    const update = () => setPlace(here());
    addEventListener("hashchange", update);
    update();
    return () => removeEventListener("hashchange", update);
  }, []);
  return place;
}

// parts/basics.tsx
import { jsx, jsxs } from "preact/jsx-runtime";
function Loaded(props) {
  const { output, error, isWaiting } = props.asked;
  return /* @__PURE__ */ jsxs("div", { class: "loaded", "aria-busy": isWaiting, children: [
    error && /* @__PURE__ */ jsx(Warning, { children: capital(error) }),
    output ? props.children(output) : !error && /* @__PURE__ */ jsx("p", { class: "waiting", children: "Reading\u2026" })
  ] });
}
var Warning = ({ children }) => /* @__PURE__ */ jsx("div", { class: "warning", role: "alert", children });
var Heading = ({ title, about, children }) => /* @__PURE__ */ jsxs("header", { class: "heading", children: [
  /* @__PURE__ */ jsxs("div", { children: [
    /* @__PURE__ */ jsx("h1", { children: title }),
    about && /* @__PURE__ */ jsx("p", { class: "muted", children: about })
  ] }),
  children && /* @__PURE__ */ jsx("div", { class: "row", children })
] });
var Card = ({ title, aside, children }) => /* @__PURE__ */ jsxs("section", { class: "card", "aria-label": title, children: [
  /* @__PURE__ */ jsxs("header", { children: [
    /* @__PURE__ */ jsx("h2", { children: title }),
    aside && /* @__PURE__ */ jsx("span", { class: "muted", children: aside })
  ] }),
  children
] });
var Empty = ({ title, children }) => /* @__PURE__ */ jsxs("div", { class: "empty", children: [
  /* @__PURE__ */ jsx("strong", { children: title }),
  /* @__PURE__ */ jsx("p", { children })
] });
var KindTag = ({ kind }) => /* @__PURE__ */ jsx("span", { class: `kind ${kind}`, children: kind });
var Shortcut = ({ keys }) => /* @__PURE__ */ jsx("span", { class: "shortcut", "aria-hidden": "true", children: keys });
var Action = ({ shortcut, tone, act: act2, children }) => /* @__PURE__ */ jsxs(
  "button",
  {
    type: act2 ? "button" : "submit",
    class: tone,
    onClick: act2,
    "aria-keyshortcuts": shortcut?.replace("Ctrl", "Control").replace("Esc", "Escape"),
    children: [
      children,
      shortcut && /* @__PURE__ */ jsx(Shortcut, { keys: shortcut })
    ]
  }
);
function Mentions(props) {
  return /* @__PURE__ */ jsx("ul", { class: "mentions", children: props.of.map((item) => /* @__PURE__ */ jsx("li", { children: /* @__PURE__ */ jsxs("a", { href: hrefOf(item), "data-stop": true, children: [
    /* @__PURE__ */ jsx(KindTag, { kind: item.kind }),
    /* @__PURE__ */ jsx("span", { class: item.isRetired ? "title retired" : "title", children: item.title }),
    props.aside && /* @__PURE__ */ jsx("small", { children: props.aside(item) })
  ] }) }, item.ref)) });
}
function Dialog({ title, close: close2, children }) {
  const dialog = useRef(null);
  useLayoutEffect2(() => dialog.current?.showModal(), []);
  return /* @__PURE__ */ jsxs("dialog", { ref: dialog, "aria-label": title, onClose: close2, children: [
    /* @__PURE__ */ jsx("h2", { children: title }),
    children
  ] });
}

// parts/help.tsx
import { jsx as jsx2, jsxs as jsxs2 } from "preact/jsx-runtime";
var KEYS = {
  Everywhere: [
    ["1\u20268", "Go to a view"],
    ["/", "Search"],
    ["j k", "Next, previous item"],
    ["u", "Undo what was just done"],
    ["p", "Choose a project"],
    ["t", "Light or dark"]
  ],
  Review: [
    ["a", "Accept"],
    ["e", "Edit, then accept"],
    ["d", "Decline"],
    ["l", "Later"],
    ["o", "Open its note"]
  ],
  "A note": [
    ["e", "Edit"],
    ["a", "Archive"],
    ["f", "Forget"],
    ["Ctrl+Enter", "Save"],
    ["Esc", "Leave a field or a form"]
  ],
  "Calendar and links": [
    ["\u2190 \u2192 \u2191 \u2193", "Another day; pan"],
    ["[ ]", "Another month"],
    ["+ - 0", "Zoom in, out, to fit"]
  ]
};
var Help = ({ close: close2 }) => /* @__PURE__ */ jsxs2(Dialog, { title: "Keys", close: close2, children: [
  /* @__PURE__ */ jsx2("div", { class: "keys", children: Object.entries(KEYS).map(([where, keys]) => /* @__PURE__ */ jsxs2("section", { children: [
    /* @__PURE__ */ jsx2("h3", { children: where }),
    keys.map(([names, does]) => /* @__PURE__ */ jsxs2("p", { children: [
      does,
      /* @__PURE__ */ jsx2("span", { children: names.split(" ").map((name) => /* @__PURE__ */ jsx2("kbd", { children: name }, name)) })
    ] }, names))
  ] }, where)) }),
  /* @__PURE__ */ jsx2(Action, { act: close2, shortcut: "Esc", children: "Close" })
] });

// theme.ts
var THEME_CHANGED = "daybook-theme";
var YEAR_S = 365 * 24 * 3600;
var system = matchMedia("(prefers-color-scheme: dark)");
var chosen = /(?:^|; )daybook-theme=(dark|light)/.exec(document.cookie)?.[1];
function apply() {
  document.documentElement.dataset.theme = chosen ?? (system.matches ? "dark" : "light");
  dispatchEvent(new Event(THEME_CHANGED));
}
function followTheme() {
  system.addEventListener("change", apply);
  apply();
}
function switchTheme() {
  const isDark = document.documentElement.dataset.theme !== "dark";
  chosen = isDark === system.matches ? void 0 : isDark ? "dark" : "light";
  document.cookie = `daybook-theme=${chosen ?? ""}; max-age=${chosen ? YEAR_S : 0}; path=/; samesite=strict`;
  apply();
}

// parts/sidebar.tsx
import { jsx as jsx3, jsxs as jsxs3 } from "preact/jsx-runtime";
var SECTIONS = [
  { view: "today", label: "Today" },
  { view: "search", label: "Search", holds: ["note"] },
  { view: "review", label: "Review" },
  { view: "calendar", label: "Calendar", holds: ["conversation", "file"] },
  { view: "links", label: "Links" },
  { view: "code", label: "Code" },
  { view: "charts", label: "Charts" },
  { view: "changes", label: "Changes" }
];
function openProject(project) {
  const query = new URLSearchParams(location.search);
  query.set("project", project);
  location.assign(`/?${query}`);
}
function Sidebar(props) {
  const { overview } = props;
  return /* @__PURE__ */ jsxs3("aside", { class: "sidebar", children: [
    /* @__PURE__ */ jsx3("a", { class: "brand", href: href("today"), children: "Daybook" }),
    /* @__PURE__ */ jsxs3("div", { class: "picker", children: [
      /* @__PURE__ */ jsx3("select", { id: "project", "aria-label": "Project", onChange: ({ currentTarget }) => openProject(currentTarget.value), children: overview?.projects.map(({ id, label, isHere }) => /* @__PURE__ */ jsx3("option", { value: id, selected: id === overview.project, disabled: !isHere, children: isHere ? label : `${label} (no folder here)` }, id)) }),
      overview?.area && /* @__PURE__ */ jsxs3("small", { children: [
        "Area: ",
        overview.area
      ] })
    ] }),
    /* @__PURE__ */ jsx3("nav", { children: SECTIONS.map(({ view, label, holds = [] }, at) => /* @__PURE__ */ jsxs3("a", { href: href(view), "aria-current": [view, ...holds].includes(props.view) ? "page" : void 0, children: [
      label,
      /* @__PURE__ */ jsx3(Shortcut, { keys: String(at + 1) })
    ] }, view)) }),
    /* @__PURE__ */ jsxs3("footer", { children: [
      /* @__PURE__ */ jsx3(Action, { act: switchTheme, shortcut: "t", children: "Theme" }),
      /* @__PURE__ */ jsx3(Action, { act: props.showHelp, shortcut: "?", children: "Keys" })
    ] })
  ] });
}

// parts/toast.tsx
import { useEffect as useEffect3, useState as useState3 } from "preact/hooks";

// requests.ts
import { useEffect as useEffect2, useRef as useRef2, useState as useState2 } from "preact/hooks";
var STALE = "daybook-stale";
var CONFLICT = 409;
var launch = new URLSearchParams(location.search);
async function request(name, input) {
  const response = await fetch(`/api/${name}?${new URLSearchParams({ project: launch.get("project") ?? "" })}`, {
    method: "POST",
    headers: { Authorization: `Bearer ${launch.get("token")}`, "Content-Type": "application/json" },
    body: JSON.stringify(input)
  }).catch(() => {
    throw new Error("the dashboard has stopped. Start it again with /dashboard, and use the page that opens.");
  });
  const body = await response.json();
  if (!response.ok && response.status !== CONFLICT) throw new Error(body.error);
  return body;
}
function reloadAll() {
  dispatchEvent(new Event(STALE));
}
function useAnswer(name, input, delayMs = 0) {
  const [round, setRound] = useState2(0);
  const [answer, setAnswer] = useState2({});
  const underWay = useRef2(Promise.resolve());
  const question = JSON.stringify([name, input, round]);
  useEffect2(() => {
    const again = () => setRound((last) => last + 1);
    const listening = new AbortController();
    for (const event of [STALE, "focus"]) addEventListener(event, again, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  useEffect2(() => {
    let isWanted = true;
    const ask = () => isWanted && request(name, input).then(
      ({ output }) => isWanted && setAnswer({ output, to: question }),
      ({ message }) => isWanted && setAnswer((last) => ({ ...last, error: message, to: question }))
    );
    const timer = setTimeout(() => {
      underWay.current = underWay.current.then(ask);
    }, delayMs);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [question]);
  return { output: answer.output, error: answer.error, isWaiting: answer.to !== question };
}

// parts/toast.tsx
import { jsx as jsx4, jsxs as jsxs4 } from "preact/jsx-runtime";
var SLOW_MS = 500;
var SHOWN_MS = 12e3;
var show = () => void 0;
var isActing = false;
var tell = (text) => show({ text });
var complain = ({ message }) => show({ text: capital(message), isError: true });
async function act(name, input, said) {
  if (isActing) return void 0;
  isActing = true;
  const slow = setTimeout(tell, SLOW_MS, "Working\u2026");
  try {
    const { output, change } = await request(name, input);
    show({ text: said(output), change });
    return output;
  } catch (error) {
    complain(error);
    return void 0;
  } finally {
    clearTimeout(slow);
    isActing = false;
    reloadAll();
  }
}
var undo = (number2) => act("undo", { number: number2 }, ({ undone }) => `Undid: ${undone}.`);
function Toast() {
  const [message, setMessage] = useState3();
  const [isShown, setShown] = useState3(false);
  show = setMessage;
  useEffect3(() => {
    setShown(true);
    const timer = message?.isError ? void 0 : setTimeout(setShown, SHOWN_MS, false);
    return () => clearTimeout(timer);
  }, [message]);
  const change = message?.change;
  const takeBack = change === void 0 ? void 0 : () => undo(change);
  useKeys({ u: takeBack });
  return /* @__PURE__ */ jsx4("div", { role: "status", children: message && isShown && /* @__PURE__ */ jsxs4("div", { class: message.isError ? "toast failed" : "toast", children: [
    /* @__PURE__ */ jsx4("span", { children: message.text }),
    takeBack && /* @__PURE__ */ jsx4(Action, { act: takeBack, shortcut: "u", children: "Undo" }),
    /* @__PURE__ */ jsx4("button", { type: "button", "aria-label": "Dismiss", onClick: () => setShown(false), children: "\xD7" })
  ] }) });
}

// ../../text/calendar.ts
var DAY_MS = 864e5;
function isDay(text) {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}
function addDays(day, count) {
  return new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10);
}

// parts/markdown.tsx
import DOMPurify from "dompurify";
import { Marked } from "marked";
import { useLayoutEffect as useLayoutEffect3, useRef as useRef3 } from "preact/hooks";
import { jsx as jsx5 } from "preact/jsx-runtime";
var MOST_RENDERED_CHARS = 2e5;
var WIKILINK = /^\[\[([^[\]|#^\n]{1,300})(?:[#^][^[\]|\n]*)?(?:\|([^[\]\n]*))?\]\]/;
var WEB = /^(?:https?:\/\/|mailto:)/i;
var ALLOWED = {
  ALLOWED_TAGS: "a blockquote br code del em h1 h2 h3 h4 h5 h6 hr li ol p pre span strong table tbody td th thead tr ul".split(" "),
  ALLOWED_ATTR: ["href", "title", "class", "align", "start", "target", "rel"],
  ALLOW_DATA_ATTR: false
};
var escaped = (text) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
function noteLink(target, label, targets) {
  const ref = Object.hasOwn(targets, target) ? targets[target] : target;
  return ref ? `<a href="${escaped(href("note", ref))}">${label}</a>` : `<span class="broken" title="There is no such note">${label}</span>`;
}
function anyLink(address, label, targets) {
  if (WEB.test(address)) return `<a href="${escaped(address)}" target="_blank" rel="noopener noreferrer">${label}</a>`;
  const file = /^([^:#]+\.md)(?:#|$)/i.exec(address)?.[1];
  return file ? noteLink(file.replaceAll("%20", " "), label, targets) : label;
}
function htmlOf(text, targets) {
  const wikilinks = {
    ...{ name: "wikilink", level: "inline" },
    start: (source) => source.indexOf("[["),
    tokenizer(source) {
      const [raw, target = "", alias] = WIKILINK.exec(source) ?? [];
      return raw && !/^\[\[ .* \]\]$/.test(raw) ? { type: "wikilink", raw, target: target.trim(), alias } : void 0;
    },
    renderer: ({ target, alias }) => noteLink(target, escaped(alias ?? target), targets)
  };
  return new Marked({
    extensions: [wikilinks],
    // A note's HTML is never taken for markup, so it shows as it was typed.
    tokenizer: { html: () => void 0, tag: () => void 0 },
    renderer: {
      checkbox: ({ checked }) => checked ? "\u2611 " : "\u2610 ",
      // Loading a picture would tell its host that the note was read.
      image: (image) => anyLink(image.href, escaped(`[picture: ${image.text || image.href}]`), targets),
      link(link) {
        return anyLink(link.href, this.parser.parseInline(link.tokens), targets);
      }
    }
  }).parse(text, { async: false });
}
function rendered(text, targets) {
  try {
    const html = text.length <= MOST_RENDERED_CHARS && htmlOf(text, targets);
    if (html !== false) return DOMPurify.sanitize(html, { ...ALLOWED, RETURN_DOM_FRAGMENT: true }) ?? new Text();
  } catch {
  }
  return Object.assign(document.createElement("pre"), { textContent: text });
}
function Markdown({ text, targets }) {
  const holder = useRef3(null);
  useLayoutEffect3(() => holder.current?.replaceChildren(rendered(text, targets ?? {})), [text, targets]);
  return /* @__PURE__ */ jsx5("div", { class: "prose", ref: holder });
}

// views/calendar.tsx
import { Fragment, jsx as jsx6, jsxs as jsxs5 } from "preact/jsx-runtime";
var WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
var MARKS = [
  ["logs", "log"],
  ["conversations", "conversation"],
  ["notes", "memory"]
];
var firstOf = (day) => `${day.slice(0, 7)}-01`;
function weeksOf(day) {
  const first = firstOf(day);
  const before = (new Date(first).getUTCDay() + 6) % 7;
  const days = Array.from({ length: 42 }, (_, at) => addDays(first, at - before));
  return days.filter((_, at) => at < 28 || firstOf(days[at - at % 7] ?? "") === first);
}
var marksText = ({ logs, conversations, notes }) => [counted(logs, "log"), counted(conversations, "conversation"), counted(notes, "note")].join(", ");
function Calendar({ chosen: chosen2, today }) {
  const date = isDay(chosen2) ? chosen2 : today;
  const { days = {}, latest } = useAnswer("calendar", { month: date.slice(0, 7) }).output ?? {};
  const move = (by) => () => stay(href("calendar", addDays(date, by)));
  const turn = (by) => () => stay(href("calendar", firstOf(addDays(firstOf(date), by))));
  const [back, forward] = [turn(-1), turn(31)];
  useKeys({ ArrowLeft: move(-1), ArrowRight: move(1), ArrowUp: move(-7), ArrowDown: move(7), "[": back, "]": forward });
  return /* @__PURE__ */ jsxs5(Fragment, { children: [
    /* @__PURE__ */ jsx6(Heading, { title: "Calendar", children: /* @__PURE__ */ jsx6(Action, { act: () => go(href("file")), children: "Open a .pfm file" }) }),
    /* @__PURE__ */ jsxs5("div", { class: "columns calendar", children: [
      /* @__PURE__ */ jsxs5("section", { class: "card", "aria-label": "Month", children: [
        /* @__PURE__ */ jsxs5("header", { children: [
          /* @__PURE__ */ jsx6("h2", { children: dayText(date, { month: "long", year: "numeric" }) }),
          /* @__PURE__ */ jsxs5("span", { class: "row", children: [
            /* @__PURE__ */ jsx6("button", { type: "button", "aria-label": "Previous month", onClick: back, children: "\u2039" }),
            /* @__PURE__ */ jsx6(Action, { act: () => stay(href("calendar")), children: "Today" }),
            /* @__PURE__ */ jsx6("button", { type: "button", "aria-label": "Next month", onClick: forward, children: "\u203A" })
          ] })
        ] }),
        /* @__PURE__ */ jsxs5("div", { class: "month", children: [
          WEEKDAYS.map((name) => /* @__PURE__ */ jsx6("small", { children: name }, name)),
          weeksOf(date).map((day) => /* @__PURE__ */ jsxs5(
            "a",
            {
              href: href("calendar", day),
              class: [day === today && "today", firstOf(day) !== firstOf(date) && "outside", days[day] && "busy"].filter(Boolean).join(" "),
              "aria-current": day === date ? "date" : void 0,
              "aria-label": `${day}: ${days[day] ? marksText(days[day]) : "nothing"}`,
              tabIndex: day === date ? 0 : -1,
              children: [
                Number(day.slice(8)),
                /* @__PURE__ */ jsx6("span", { class: "dots", children: MARKS.map(([name, tone]) => Boolean(days[day]?.[name]) && /* @__PURE__ */ jsx6("i", { class: tone }, name)) })
              ]
            },
            day
          ))
        ] }),
        /* @__PURE__ */ jsx6("p", { class: "row legend", children: MARKS.map(([name, tone]) => /* @__PURE__ */ jsx6("span", { class: `kind ${tone}`, children: name }, name)) })
      ] }),
      /* @__PURE__ */ jsx6(DayPage, { date, latest })
    ] })
  ] });
}
var DayPage = ({ date, latest }) => /* @__PURE__ */ jsx6(Loaded, { asked: useAnswer("day", { date }, 60), children: ({ logs, conversations, notes, moreNotes }) => /* @__PURE__ */ jsxs5("div", { class: "stack", children: [
  /* @__PURE__ */ jsx6("h2", { class: "day", children: longDay(date) }),
  logs.map((log) => /* @__PURE__ */ jsx6(Card, { title: log.area ? `Log of ${log.area}` : "Log", aside: /* @__PURE__ */ jsx6("a", { href: hrefOf(log), children: "Open" }), children: /* @__PURE__ */ jsx6(Markdown, { text: log.body.replace(/^\s*# .*/, "") }) }, log.ref)),
  logs.length + conversations.length + notes.length === 0 ? /* @__PURE__ */ jsx6(Empty, { title: "Nothing is kept of this day", children: latest ? /* @__PURE__ */ jsx6("a", { href: href("calendar", latest), children: "Go to the last day with work" }) : "Each conversation with Claude is archived under its day." }) : logs.length === 0 && /* @__PURE__ */ jsxs5("p", { class: "muted", children: [
    "It has no log. ",
    /* @__PURE__ */ jsxs5("code", { children: [
      "/close-day ",
      date
    ] }),
    " writes one."
  ] }),
  conversations.length > 0 && /* @__PURE__ */ jsx6(Card, { title: "Conversations", children: /* @__PURE__ */ jsx6(Mentions, { of: conversations }) }),
  notes.length > 0 && /* @__PURE__ */ jsxs5(Card, { title: "Notes", children: [
    /* @__PURE__ */ jsx6(Mentions, { of: notes }),
    moreNotes > 0 && /* @__PURE__ */ jsxs5("a", { href: href("search", "", { since: date, until: date }), children: [
      "And ",
      counted(moreNotes, "more note")
    ] })
  ] })
] }) });

// parts/diff.tsx
import { jsx as jsx7, jsxs as jsxs6 } from "preact/jsx-runtime";
var TONES = { "+": "added", "-": "removed", "@": "hunk" };
function Diff({ text }) {
  if (!text) return /* @__PURE__ */ jsx7("p", { class: "muted", children: "Its text is the same." });
  const lines = text.replace(/^--- .*\n\+\+\+ .*\n@@.*\n/, "").split("\n").filter((line) => !line.startsWith("\\"));
  return /* @__PURE__ */ jsx7("pre", { class: "diff", children: lines.map((line, at) => /* @__PURE__ */ jsx7("span", { class: TONES[line.charAt(0)], children: line.startsWith("@") ? "\u22EF" : line }, at)) });
}
var Revisions = ({ of, children }) => /* @__PURE__ */ jsx7("div", { class: "revisions", children: of.map(({ number: number2, when, label, files: files2, moreFiles }, age) => /* @__PURE__ */ jsxs6("details", { open: age === 0, children: [
  /* @__PURE__ */ jsxs6("summary", { "data-stop": true, children: [
    /* @__PURE__ */ jsx7("span", { class: "title", children: label }),
    /* @__PURE__ */ jsx7("small", { children: when })
  ] }),
  files2.map(({ name, diff }) => /* @__PURE__ */ jsxs6("div", { children: [
    /* @__PURE__ */ jsx7("code", { class: "path", children: name }),
    /* @__PURE__ */ jsx7(Diff, { text: diff })
  ] }, name)),
  moreFiles > 0 && /* @__PURE__ */ jsxs6("p", { class: "muted", children: [
    "And ",
    counted(moreFiles, "more file"),
    "."
  ] }),
  age === 0 && children
] }, number2)) });

// views/changes.tsx
import { Fragment as Fragment2, jsx as jsx8, jsxs as jsxs7 } from "preact/jsx-runtime";
var Changes = () => /* @__PURE__ */ jsxs7(Fragment2, { children: [
  /* @__PURE__ */ jsx8(Heading, { title: "Changes", about: "What was written lately, by you or by Claude. Undo takes back the newest first." }),
  /* @__PURE__ */ jsx8(Loaded, { asked: useAnswer("changes", {}), children: ({ revisions: [last, ...earlier] }) => last ? /* @__PURE__ */ jsx8("div", { class: "card", children: /* @__PURE__ */ jsx8(Revisions, { of: [last, ...earlier], children: /* @__PURE__ */ jsx8(Action, { act: () => undo(last.number), children: "Undo this change" }) }) }) : /* @__PURE__ */ jsx8(Empty, { title: "Nothing has been changed", children: "Tell Claude something worth remembering, and it appears here with its diff." }) })
] });

// parts/chart.tsx
import { useEffect as useEffect4, useRef as useRef4, useState as useState5 } from "preact/hooks";
import Plot from "uplot";

// parts/size.ts
import { useLayoutEffect as useLayoutEffect4, useState as useState4 } from "preact/hooks";
function useSize(holder) {
  const [size, setSize] = useState4();
  useLayoutEffect4(() => {
    const observer = new ResizeObserver(([entry]) => entry?.contentRect.width && setSize(entry.contentRect));
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, [holder]);
  return size;
}

// parts/chart.tsx
import { Fragment as Fragment3, jsx as jsx9, jsxs as jsxs8 } from "preact/jsx-runtime";
var HEIGHT = 190;
var TONES2 = ["memory", "rule", "decision", "article", "log", "inbox", "conversation"];
var USUAL_TONES = {
  brief: "conversation",
  tokens_in: "decision",
  tokens_out: "log",
  related: "memory",
  recall: "article"
};
var WHOLE_STEPS = Array.from({ length: 12 }, (_, power) => [1, 2, 5].map((step2) => step2 * 10 ** power)).flat();
function tonesOf(series) {
  const usual = Object.keys(series).map((name) => TONES2.find((tone) => tone === (USUAL_TONES[name] ?? name)));
  const free = TONES2.filter((tone) => !usual.includes(tone));
  return usual.map((tone) => tone ?? free.shift() ?? "muted");
}
var sum = (values) => values.reduce((total, value) => total + value, 0);
var shortDay = (day) => day ? dayText(day, { day: "numeric", month: "short" }) : "";
function Chart(props) {
  const { title, unit, days, series, isRunning } = props;
  const [pointed, setPointed] = useState5();
  const rows = Object.entries(series);
  const figure = (values) => pointed === void 0 && !isRunning ? sum(values) : values.at(pointed ?? -1) ?? 0;
  return /* @__PURE__ */ jsx9(Card, { title, aside: unit, children: rows.length === 0 ? /* @__PURE__ */ jsx9(Empty, { title: "Nothing in this period", children: props.children }) : /* @__PURE__ */ jsxs8(Fragment3, { children: [
    /* @__PURE__ */ jsx9(Canvas, { days, series, isRunning, point: setPointed }),
    /* @__PURE__ */ jsxs8("p", { class: "row legend", children: [
      /* @__PURE__ */ jsx9("small", { children: pointed === void 0 ? isRunning ? "Now" : "In all" : shortDay(days[pointed]) }),
      rows.map(([name, values], at) => /* @__PURE__ */ jsxs8("span", { class: `kind ${tonesOf(series)[at]}`, children: [
        name.replace("_", " "),
        " ",
        /* @__PURE__ */ jsx9("b", { children: number(figure(values)) })
      ] }, name))
    ] }),
    /* @__PURE__ */ jsx9(Figures, { days, series, isRunning })
  ] }) });
}
function Figures({ days, series, isRunning }) {
  const rows = Object.values(series);
  const isNews = (at) => rows.some((row) => row[at] !== (isRunning ? row[at - 1] ?? 0 : 0));
  const lines = days.flatMap((day, at) => isNews(at) ? [[day, ...rows.map((row) => number(row[at] ?? 0))]] : []);
  return /* @__PURE__ */ jsxs8("details", { class: "prose figures", children: [
    /* @__PURE__ */ jsx9("summary", { children: "As a table" }),
    /* @__PURE__ */ jsx9("table", { children: /* @__PURE__ */ jsx9("tbody", { children: [["day", ...Object.keys(series)], ...lines.reverse()].map((cells, line) => /* @__PURE__ */ jsx9("tr", { children: cells.map((cell, at) => line ? /* @__PURE__ */ jsx9("td", { children: cell }, at) : /* @__PURE__ */ jsx9("th", { children: cell }, at)) }, cells[0])) }) })
  ] });
}
function Canvas({ days, series, isRunning, point }) {
  const holder = useRef4(null);
  const width = useSize(holder)?.width;
  useEffect4(() => {
    if (!holder.current || !width) return void 0;
    const colour = (name) => () => getComputedStyle(document.body).getPropertyValue(`--${name}`);
    const rows = Object.values(series);
    const stacked = rows.map(
      (_, top) => days.map((_day, at) => sum(rows.slice(0, top + 1).map((row) => row[at] ?? 0)))
    );
    const drawn = tonesOf(series).map((tone) => ({
      ...{ fill: colour(tone), width: 0, points: { show: false } },
      paths: isRunning ? void 0 : Plot.paths.bars?.({ size: [0.75, 36] })
    }));
    const axis = {
      stroke: colour("muted"),
      font: "11px system-ui, sans-serif",
      ticks: { show: false },
      incrs: WHOLE_STEPS
    };
    const edge = isRunning ? 0 : 0.5;
    const options = {
      ...{ width, height: HEIGHT, legend: { show: false }, series: [{}, ...drawn.reverse()] },
      cursor: { y: false, points: { show: false }, drag: { x: false } },
      hooks: { setCursor: [({ cursor }) => point(cursor.idx ?? void 0)] },
      scales: {
        x: { time: false, range: [-edge, days.length - 1 + edge] },
        y: { range: (_, _low, high) => [0, high * 1.1] }
      },
      axes: [
        {
          ...axis,
          size: 26,
          space: 64,
          grid: { show: false },
          values: (_, ticks) => ticks.map((at) => shortDay(days[at]))
        },
        {
          ...{ ...axis, size: 44, grid: { stroke: colour("line"), width: 1 } },
          values: (_, ticks) => ticks.map((tick) => tick.toLocaleString("en", { notation: "compact" }))
        }
      ]
    };
    const plot = new Plot(options, [days.map((_, at) => at), ...stacked.reverse()], holder.current);
    const redraw = () => plot.redraw();
    addEventListener(THEME_CHANGED, redraw);
    return () => {
      removeEventListener(THEME_CHANGED, redraw);
      plot.destroy();
    };
  }, [days, series, isRunning, width, point]);
  return /* @__PURE__ */ jsx9("div", { class: "plot", ref: holder });
}

// views/charts.tsx
import { Fragment as Fragment4, jsx as jsx10, jsxs as jsxs9 } from "preact/jsx-runtime";
var RANGES = { 7: "Week", 30: "Month", 90: "Quarter", 365: "Year" };
var Charts = ({ days: length }) => /* @__PURE__ */ jsxs9(Fragment4, { children: [
  /* @__PURE__ */ jsx10(Heading, { title: "Charts", about: "What the memory holds, what it brings back, and what that costs", children: /* @__PURE__ */ jsx10("div", { class: "segments", children: Object.entries(RANGES).map(([days, label]) => /* @__PURE__ */ jsx10("a", { href: href("charts", days), "aria-current": Number(days) === length, "data-stop": true, children: label }, days)) }) }),
  /* @__PURE__ */ jsx10(Loaded, { asked: useAnswer("charts", { days: length }), children: ({ days, growth, recall, injected, usage, mostRecalled }) => /* @__PURE__ */ jsxs9("div", { class: "columns charts", children: [
    /* @__PURE__ */ jsx10(Chart, { title: "Growth", unit: "notes, by the day first seen", days, series: growth, isRunning: true, children: "Correct Claude or make a decision, and the first memory is written." }),
    /* @__PURE__ */ jsx10(Chart, { title: "Recall", unit: "notes given to Claude", days, series: recall, children: "Notes are counted here when a brief, a prompt or a rule brings them up." }),
    /* @__PURE__ */ jsx10(
      Chart,
      {
        title: "Daybook's context cost",
        unit: "tokens that its hooks added, estimated",
        days,
        series: injected,
        children: "Start a conversation, and the size of what Daybook adds to it is counted here."
      }
    ),
    /* @__PURE__ */ jsx10(Chart, { title: "All conversations", unit: "tokens, cached ones included", days, series: usage, children: "Talk to Claude in this project, or choose a longer period." }),
    /* @__PURE__ */ jsx10(Card, { title: "Recalled most", aside: "apart from the brief", children: mostRecalled.length > 0 ? /* @__PURE__ */ jsx10(Mentions, { of: mostRecalled, aside: ({ times }) => counted(times, "time") }) : /* @__PURE__ */ jsx10(Empty, { title: "No note was recalled in this period", children: "Ask Claude about something that it has noted." }) })
  ] }) })
] });

// views/code.tsx
import { useState as useState6 } from "preact/hooks";

// ../../text/prose.ts
function clip(text, limit) {
  if (text.length <= limit) return text;
  const kept = text.slice(0, Math.max(0, limit - 1));
  return `${kept.replace(/[\ud800-\udbff]$/, "").trimEnd()}\u2026`;
}
function someOf(items, limit) {
  const rest = items.length - limit;
  return rest > 0 ? `${items.slice(0, limit).join(", ")} and ${rest} more` : items.join(", ");
}
function unique(items) {
  return [...new Set(items)];
}

// views/code.tsx
import { Fragment as Fragment5, jsx as jsx11, jsxs as jsxs10 } from "preact/jsx-runtime";
var MOST_AT_A_DEPTH = 200;
function Code({ file }) {
  return file ? /* @__PURE__ */ jsx11(Dependents, { file }, file) : /* @__PURE__ */ jsx11(FilePicker, {});
}
var Files = ({ of }) => /* @__PURE__ */ jsx11("ul", { class: "mentions", children: of.map(({ path, aside }) => /* @__PURE__ */ jsx11("li", { children: /* @__PURE__ */ jsxs10("a", { href: href("code", path), "data-stop": true, children: [
  /* @__PURE__ */ jsx11("code", { class: "title path", children: path }),
  /* @__PURE__ */ jsx11("small", { children: aside })
] }) }, path)) });
function FilePicker() {
  const [query, setQuery] = useState6("");
  const asked = useAnswer("files", { query }, 120);
  const onKeyDown = ({ key }) => {
    if (key !== "Enter") return;
    request("files", { query }).then(({ output }) => go(href("code", output.files[0]?.path ?? query.trim())), complain);
  };
  return /* @__PURE__ */ jsxs10(Fragment5, { children: [
    /* @__PURE__ */ jsx11(Heading, { title: "Code", about: "Choose a file to see what depends on it." }),
    /* @__PURE__ */ jsx11(
      "input",
      {
        type: "search",
        class: "query",
        "aria-label": "File",
        placeholder: "Part of a path",
        ref: takeFocus,
        value: query,
        onInput: ({ currentTarget }) => setQuery(currentTarget.value),
        onKeyDown
      }
    ),
    /* @__PURE__ */ jsx11(Loaded, { asked, children: ({ files: files2, total }) => files2.length > 0 ? /* @__PURE__ */ jsx11(Card, { title: "The most imported", aside: `of ${counted(total, "source file")}`, children: /* @__PURE__ */ jsx11(Files, { of: files2.map(({ path, importers }) => ({ path, aside: counted(importers, "importer") })) }) }) : total > 0 ? /* @__PURE__ */ jsx11(Empty, { title: "No source file has that in its path", children: "Type less of it, or a whole path and Enter." }) : /* @__PURE__ */ jsx11(Empty, { title: "This project has no source files yet", children: "Add TypeScript, JavaScript, Python, Go, Rust or Java, and its imports appear here." }) })
  ] });
}
function Dependents({ file }) {
  const asked = useAnswer("impact", { file });
  const { role, dependents, tests } = asked.output ?? {};
  const reach = dependents && tests && `${counted(dependents.length, "dependent")}, ${counted(tests.length, "test")} among them`;
  return /* @__PURE__ */ jsxs10(Fragment5, { children: [
    /* @__PURE__ */ jsx11(Heading, { title: file, about: [reach, role].filter(Boolean).join(" \xB7 "), children: /* @__PURE__ */ jsx11("a", { href: href("code"), children: "Another file" }) }),
    /* @__PURE__ */ jsx11(Loaded, { asked, children: (impact) => /* @__PURE__ */ jsx11(Reach, { impact }) })
  ] });
}
function Reach({ impact }) {
  const { dependents, doubts, changesWith } = impact;
  const citing = [...impact.rules, ...impact.decisions];
  return /* @__PURE__ */ jsxs10(Fragment5, { children: [
    impact.protected.map(({ path, reason }) => /* @__PURE__ */ jsxs10(Warning, { children: [
      path,
      " is protected: ",
      reason
    ] }, path)),
    doubts.length > 0 && /* @__PURE__ */ jsxs10(Warning, { children: [
      "There may be more: ",
      doubts.join("; "),
      "."
    ] }),
    /* @__PURE__ */ jsxs10("div", { class: "columns with-margin", children: [
      /* @__PURE__ */ jsxs10("div", { class: "stack", children: [
        dependents.length === 0 && /* @__PURE__ */ jsx11(Empty, { title: "No file is known to import it", children: "It may be an entry point, or unused." }),
        unique(dependents.map(({ depth }) => depth)).map((depth) => {
          const files2 = dependents.filter((one) => one.depth === depth);
          const left = files2.length - MOST_AT_A_DEPTH;
          return /* @__PURE__ */ jsxs10(
            Card,
            {
              title: depth === 1 ? "Direct importers" : `${depth} imports away`,
              aside: counted(files2.length, "file"),
              children: [
                /* @__PURE__ */ jsx11(
                  Files,
                  {
                    of: files2.slice(0, MOST_AT_A_DEPTH).map(({ path, names }) => ({ path, aside: names?.join(", ") }))
                  }
                ),
                left > 0 && /* @__PURE__ */ jsxs10("p", { class: "muted", children: [
                  "And ",
                  counted(left, "more file"),
                  "."
                ] })
              ]
            },
            depth
          );
        })
      ] }),
      /* @__PURE__ */ jsxs10("div", { class: "stack", children: [
        /* @__PURE__ */ jsxs10(Card, { title: "Rules and decisions", children: [
          citing.length === 0 && /* @__PURE__ */ jsx11("p", { class: "muted", children: "None names this file." }),
          citing.map(({ id, title }) => /* @__PURE__ */ jsx11("p", { children: /* @__PURE__ */ jsx11("a", { href: href("note", id), children: title }) }, id))
        ] }),
        /* @__PURE__ */ jsx11(Card, { title: "Usually changes with", children: changesWith?.length ? /* @__PURE__ */ jsx11(Files, { of: changesWith }) : /* @__PURE__ */ jsx11("p", { class: "muted", children: "No file, as far as git's history shows." }) })
      ] })
    ] })
  ] });
}

// views/conversation.tsx
import { useState as useState7 } from "preact/hooks";

// parts/note-facts.tsx
import { Fragment as Fragment6, jsx as jsx12, jsxs as jsxs11 } from "preact/jsx-runtime";
var MOST_DATES = 12;
var Fact = ({ name, children }) => !children || Array.isArray(children) && children.length === 0 ? null : /* @__PURE__ */ jsxs11("div", { children: [
  /* @__PURE__ */ jsx12("dt", { children: name }),
  /* @__PURE__ */ jsx12("dd", { children })
] });
var chips = (texts, target) => texts.map((text) => /* @__PURE__ */ jsx12("a", { class: "chip", href: target(text), children: text }, text));
var Dates = ({ of }) => /* @__PURE__ */ jsxs11(Fragment6, { children: [
  chips(of.toReversed().slice(0, MOST_DATES), (day) => href("calendar", day)),
  of.length > MOST_DATES && /* @__PURE__ */ jsxs11("small", { children: [
    "and ",
    counted(of.length - MOST_DATES, "earlier day")
  ] })
] });
function Origin({ text, found }) {
  if (found.length > 0) return /* @__PURE__ */ jsx12(Mentions, { of: found });
  if (!/^https?:\/\//.test(text)) return /* @__PURE__ */ jsx12("p", { children: text });
  return /* @__PURE__ */ jsx12("p", { children: /* @__PURE__ */ jsx12("a", { href: text, target: "_blank", rel: "noopener noreferrer", children: text }) });
}
var NoteFacts = ({ note }) => /* @__PURE__ */ jsxs11("div", { class: "stack", children: [
  /* @__PURE__ */ jsx12(Card, { title: "About", children: /* @__PURE__ */ jsxs11("dl", { class: "facts upright", children: [
    /* @__PURE__ */ jsx12(Fact, { name: "Kept as", children: `${note.type}, on the ${note.shelf} shelf` }),
    /* @__PURE__ */ jsx12(Fact, { name: "Status", children: note.status }),
    /* @__PURE__ */ jsx12(Fact, { name: "Area", children: note.area }),
    /* @__PURE__ */ jsx12(Fact, { name: note.denies ? "Denies" : "Applies to", children: note.kind === "rule" && (note.scope ? Object.values(note.scope).flat().join(", ") : "every brief") }),
    /* @__PURE__ */ jsx12(Fact, { name: "Seen", children: /* @__PURE__ */ jsx12(Dates, { of: note.dates }) }),
    /* @__PURE__ */ jsx12(Fact, { name: "Holds until", children: note.expires }),
    /* @__PURE__ */ jsx12(Fact, { name: "Tags", children: chips(note.tags, (tags) => href("search", "", { tags })) }),
    /* @__PURE__ */ jsx12(Fact, { name: "Cites", children: chips(note.cites, (cited) => href("code", cited.replace(/[#:].*/, ""))) }),
    /* @__PURE__ */ jsx12(Fact, { name: "Sources", children: note.sources.map((source) => /* @__PURE__ */ jsx12(Origin, { ...source }, source.text)) })
  ] }) }),
  /* @__PURE__ */ jsxs11(Card, { title: "Linked from", aside: /* @__PURE__ */ jsx12("a", { href: href("links", note.ref), children: "Graph" }), children: [
    note.backlinks.length > 0 ? /* @__PURE__ */ jsx12(Mentions, { of: note.backlinks }) : /* @__PURE__ */ jsx12("p", { class: "muted", children: "No note links here." }),
    note.moreBacklinks > 0 && /* @__PURE__ */ jsxs11("p", { class: "muted", children: [
      "And ",
      counted(note.moreBacklinks, "more note"),
      "."
    ] })
  ] })
] });

// views/conversation.tsx
import { Fragment as Fragment7, jsx as jsx13, jsxs as jsxs12 } from "preact/jsx-runtime";
var PAGE = 100;
var MOST_FILE_MB = 32;
var Conversation = ({ reference }) => /* @__PURE__ */ jsx13(Loaded, { asked: useAnswer("archive", { ref: reference }), children: ({ title, date, ...archive }) => /* @__PURE__ */ jsxs12(Fragment7, { children: [
  /* @__PURE__ */ jsx13(Heading, { title, about: date && /* @__PURE__ */ jsx13("a", { href: href("calendar", date), children: longDay(date) }) }),
  /* @__PURE__ */ jsx13(Archive, { archive })
] }) });
async function readFile(file) {
  if (file.size > MOST_FILE_MB << 20)
    throw new Error(`the file is over ${MOST_FILE_MB} MB. Read it in a terminal with Daybook's \`pfm view\`.`);
  const address = await new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(new Error("the file cannot be read. Check that it is still there."));
    reader.readAsDataURL(file);
  });
  return (await request("pfm", { base64: address.split(",")[1] ?? "" })).output;
}
function OpenedFile() {
  const [{ name, archive, error }, setOpened] = useState7({});
  const open = (file) => file && readFile(file).then(
    (read) => setOpened({ name: file.name, archive: read }),
    ({ message }) => setOpened({ name: file.name, error: message })
  );
  return /* @__PURE__ */ jsxs12(Fragment7, { children: [
    /* @__PURE__ */ jsx13(Heading, { title: name ?? "Open a .pfm file", children: /* @__PURE__ */ jsx13("input", { type: "file", "aria-label": "A .pfm file", onChange: ({ currentTarget }) => open(currentTarget.files?.[0]) }) }),
    error && /* @__PURE__ */ jsx13(Warning, { children: capital(error) }),
    archive && /* @__PURE__ */ jsx13(Archive, { archive }, name),
    !name && /* @__PURE__ */ jsx13(Empty, { title: "Choose a file", children: "An archive, a snapshot or any other .pfm. It is read, and not stored." })
  ] });
}
function Archive({ archive: { meta, turns, sections, isOpen, fault } }) {
  const [shown, setShown] = useState7(PAGE);
  const left = Math.max(turns.length, sections.length) - shown;
  return /* @__PURE__ */ jsxs12(Fragment7, { children: [
    fault && /* @__PURE__ */ jsxs12(Warning, { children: [
      "It does not validate: ",
      fault
    ] }),
    /* @__PURE__ */ jsxs12("div", { class: "columns with-margin", children: [
      /* @__PURE__ */ jsxs12("div", { class: "stack", children: [
        turns.slice(0, shown).map(({ speaker, text }, at) => /* @__PURE__ */ jsxs12("div", { class: speaker === "User" ? "turn own" : "turn", children: [
          /* @__PURE__ */ jsx13("span", { class: "label", children: speaker }),
          speaker === "User" ? /* @__PURE__ */ jsx13("p", { children: text }) : /* @__PURE__ */ jsx13(Markdown, { text })
        ] }, at)),
        sections.slice(0, shown).map(({ name, content }, at) => /* @__PURE__ */ jsxs12("details", { class: "card", open: turns.length === 0 && at === 0, children: [
          /* @__PURE__ */ jsx13("summary", { "data-stop": true, children: name }),
          /* @__PURE__ */ jsx13("pre", { children: content })
        ] }, name)),
        left > 0 && /* @__PURE__ */ jsxs12(Action, { act: () => setShown(shown + PAGE), children: [
          "Show more: ",
          counted(left, "is left", "are left")
        ] })
      ] }),
      /* @__PURE__ */ jsx13(Card, { title: "About", aside: isOpen && "still being written", children: /* @__PURE__ */ jsx13("dl", { class: "facts upright", children: meta.map(([key, value]) => /* @__PURE__ */ jsx13(Fact, { name: key, children: value }, key)) }) })
    ] })
  ] });
}

// parts/graph.tsx
import { useMemo, useRef as useRef5, useState as useState8 } from "preact/hooks";

// parts/graph-layout.ts
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
var TICKS = 200;
var LABEL = { chars: 28, charWidth: 6.6, height: 16 };
var MARGIN_SHARE = 0.09;
var MOST_ENLARGED = 1.8;
function layOut({ nodes, edges }, { width, height }) {
  const points = nodes.map(() => ({}));
  const wide = Math.sqrt(width / height);
  forceSimulation(points).force("links", forceLink(edges.map((edge) => ({ ...edge }))).distance(60)).force("apart", forceManyBody().strength(-220)).force("room", forceCollide(16)).force("x", forceX().strength(0.09 / wide)).force("y", forceY().strength(0.09 * wide)).stop().tick(TICKS);
  const frame = (axis, room) => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return {
      middle: (low + high) / 2,
      scale: Math.min(MOST_ENLARGED, room * (1 - 2 * MARGIN_SHARE) / (high - low || 1))
    };
  };
  const [across, down] = [frame("x", width), frame("y", height)];
  return points.map(({ x, y }) => ({ x: (x - across.middle) * across.scale, y: (y - down.middle) * down.scale }));
}
var labelOf = (title) => clip(title, LABEL.chars);
function labelled(nodes, points) {
  const placed = /* @__PURE__ */ new Map();
  for (const [at, { title }] of [...nodes.entries()].sort(([, a], [, b]) => b.degree - a.degree)) {
    const box = { ...points[at], half: labelOf(title).length * LABEL.charWidth / 2 };
    const covers = (other) => Math.abs(other.x - box.x) < other.half + box.half && Math.abs(other.y - box.y) < LABEL.height;
    const hidesNote = ({ x, y }, other) => other !== at && Math.abs(x - box.x) < box.half && Math.abs(y - box.y - LABEL.height) < LABEL.height / 2;
    if (![...placed.values()].some(covers) && !points.some(hidesNote)) placed.set(at, box);
  }
  return new Set(placed.keys());
}

// parts/graph.tsx
import { Fragment as Fragment8, jsx as jsx14, jsxs as jsxs13 } from "preact/jsx-runtime";
var WHOLE = { x: 0, y: 0, zoom: 1 };
var KEY_STEP = 80;
function Graph(props) {
  const holder = useRef5(null);
  const size = useSize(holder);
  return /* @__PURE__ */ jsx14("div", { class: "graph", ref: holder, children: size && /* @__PURE__ */ jsx14(Drawing, { ...props, size }) });
}
function Drawing({ nodes, edges, centre, size }) {
  const [view, setView] = useState8(WHOLE);
  const [lit, setLit] = useState8();
  const laid = useMemo(() => layOut({ nodes, edges }, size), [nodes, edges, size]);
  const points = useMemo(() => laid.map(({ x, y }) => ({ x: x * view.zoom, y: y * view.zoom })), [laid, view.zoom]);
  const named = useMemo(() => labelled(nodes, points), [nodes, points]);
  const near = new Set(
    edges.flatMap(({ source, target }) => source === lit || target === lit ? [source, target] : [])
  );
  const pan = (x, y) => setView((last) => ({ ...last, x: last.x + x, y: last.y + y }));
  const zoomBy = (factor) => setView(({ x, y, zoom }) => {
    const next = Math.min(12, Math.max(0.5, zoom * factor));
    return { x: x * next / zoom, y: y * next / zoom, zoom: next };
  });
  const [closer, further, fit] = [() => zoomBy(1.4), () => zoomBy(1 / 1.4), () => setView(WHOLE)];
  useKeys({
    ...{ "+": closer, "=": closer, "-": further, 0: fit },
    ...{ ArrowLeft: () => pan(-KEY_STEP, 0), ArrowRight: () => pan(KEY_STEP, 0) },
    ...{ ArrowUp: () => pan(0, -KEY_STEP), ArrowDown: () => pan(0, KEY_STEP) }
  });
  const onWheel = (event) => {
    event.preventDefault();
    zoomBy(Math.exp(-event.deltaY / 500));
  };
  const focusOn = (at) => {
    const { x = 0, y = 0 } = points[at] ?? {};
    if (Math.abs(x - view.x) > size.width / 2 || Math.abs(y - view.y) > size.height / 2) setView({ ...view, x, y });
    setLit(at);
  };
  return /* @__PURE__ */ jsxs13(Fragment8, { children: [
    /* @__PURE__ */ jsxs13(
      "svg",
      {
        "aria-label": "The link graph",
        viewBox: `${view.x - size.width / 2} ${view.y - size.height / 2} ${size.width} ${size.height}`,
        onWheel,
        onPointerMove: ({ buttons, movementX, movementY }) => buttons === 1 && pan(-movementX, -movementY),
        children: [
          edges.map(({ source, target }) => /* @__PURE__ */ jsx14(
            "line",
            {
              class: source === lit || target === lit ? "lit" : void 0,
              x1: points[source]?.x,
              y1: points[source]?.y,
              x2: points[target]?.x,
              y2: points[target]?.y
            },
            `${source} ${target}`
          )),
          nodes.map((node, at) => {
            const radius = Math.min(14, 3 + 2 * Math.sqrt(node.degree));
            const tones = [node.kind, node.ref === centre && "centre", lit !== void 0 && !near.has(at) && "dim"];
            return /* @__PURE__ */ jsxs13(
              "a",
              {
                href: hrefOf(node),
                class: tones.filter(Boolean).join(" "),
                "aria-label": node.title,
                "data-stop": true,
                onPointerEnter: () => setLit(at),
                onPointerLeave: () => setLit(void 0),
                onFocus: () => focusOn(at),
                onBlur: () => setLit(void 0),
                children: [
                  /* @__PURE__ */ jsx14("circle", { cx: points[at]?.x, cy: points[at]?.y, r: radius }),
                  (at === lit || named.has(at) || near.has(at) && near.size < 10) && /* @__PURE__ */ jsx14("text", { x: points[at]?.x, y: (points[at]?.y ?? 0) + radius + 14, children: at === lit ? node.title : labelOf(node.title) })
                ]
              },
              node.ref
            );
          })
        ]
      }
    ),
    /* @__PURE__ */ jsxs13("div", { class: "row", children: [
      /* @__PURE__ */ jsx14("button", { type: "button", "aria-label": "Zoom in", onClick: closer, children: "+" }),
      /* @__PURE__ */ jsx14("button", { type: "button", "aria-label": "Zoom out", onClick: further, children: "\u2212" }),
      /* @__PURE__ */ jsx14(Action, { act: fit, children: "Fit" })
    ] })
  ] });
}

// views/links.tsx
import { Fragment as Fragment9, jsx as jsx15, jsxs as jsxs14 } from "preact/jsx-runtime";
function Links({ around }) {
  const asked = useAnswer("links", { around: around || void 0 });
  const centre = asked.output?.centre;
  return /* @__PURE__ */ jsxs14(Fragment9, { children: [
    /* @__PURE__ */ jsx15(
      Heading,
      {
        title: "Links",
        about: centre ? `Within two links of \u201C${centre.title}\u201D` : "How the notes refer to each other",
        children: around && /* @__PURE__ */ jsx15("a", { href: href("links"), children: "Show all" })
      }
    ),
    /* @__PURE__ */ jsx15(Loaded, { asked, children: ({ nodes, edges, leftOut, unlinked }) => edges.length === 0 ? /* @__PURE__ */ jsxs14(Empty, { title: centre ? "This note has no links" : "No note links to another yet", children: [
      "Write ",
      /* @__PURE__ */ jsx15("code", { children: "[[a-note]]" }),
      " in a note, or run ",
      /* @__PURE__ */ jsx15("code", { children: "/index" }),
      ", which suggests links."
    ] }) : /* @__PURE__ */ jsxs14(Fragment9, { children: [
      /* @__PURE__ */ jsx15(Graph, { nodes, edges, centre: centre?.ref }),
      /* @__PURE__ */ jsxs14("p", { class: "spread", children: [
        /* @__PURE__ */ jsx15("span", { class: "row", children: unique(nodes.map(({ kind }) => kind)).map((kind) => /* @__PURE__ */ jsx15(KindTag, { kind }, kind)) }),
        /* @__PURE__ */ jsxs14("small", { children: [
          counted(nodes.length, "note"),
          " shown",
          leftOut > 0 && `; ${counted(leftOut, "more", "more")} left out, each with a graph on its own page`,
          !centre && unlinked > 0 && `; ${counted(unlinked, "has", "have")} no links`
        ] })
      ] })
    ] }) })
  ] });
}

// views/note.tsx
import { useState as useState11 } from "preact/hooks";

// parts/editor.tsx
import { useEffect as useEffect5, useState as useState9 } from "preact/hooks";
import { Fragment as Fragment10, jsx as jsx16, jsxs as jsxs15 } from "preact/jsx-runtime";
var unsaved = /* @__PURE__ */ new Map();
var hasUnsaved = (reference) => unsaved.has(reference);
addEventListener("beforeunload", (event) => unsaved.size > 0 && event.preventDefault());
function Stranded({ reference }) {
  const [isDiscarded, setDiscarded] = useState9(false);
  const [key, draft] = [...unsaved].find(([ref]) => ref === reference || ref.endsWith(`:${reference}`)) ?? [];
  if (!key || !draft || isDiscarded) return null;
  return /* @__PURE__ */ jsxs15("div", { class: "stack editor", children: [
    /* @__PURE__ */ jsxs15("label", { children: [
      /* @__PURE__ */ jsx16("span", { class: "label", children: "What you typed, and did not save" }),
      /* @__PURE__ */ jsx16("textarea", { readOnly: true, value: draft.text })
    ] }),
    /* @__PURE__ */ jsx16("div", { class: "row", children: /* @__PURE__ */ jsx16(Action, { act: () => setDiscarded(unsaved.delete(key)), children: "Discard it" }) })
  ] });
}
function Editor({ reference, opened, close: close2 }) {
  const [draft, setDraft] = useState9(unsaved.get(reference) ?? opened);
  const [theirs, setTheirs] = useState9();
  const [isSaving, setSaving] = useState9(false);
  const [preview, setPreview] = useState9(draft.text);
  useEffect5(() => {
    const timer = setTimeout(setPreview, 150, draft.text);
    return () => clearTimeout(timer);
  }, [draft.text]);
  const type = (text) => {
    unsaved.set(reference, { ...draft, text });
    setDraft({ ...draft, text });
  };
  const leave = () => {
    unsaved.delete(reference);
    close2();
  };
  const cancel = () => (draft.text === opened.text || confirm("Discard what you typed?")) && leave();
  const save = async (version) => {
    setSaving(true);
    const output = await act("save", { ref: reference, text: draft.text, version }, (saved) => {
      if ("conflict" in saved) return "Nothing was saved.";
      return saved.isRedacted ? "Saved, without its secrets and private text." : "Saved.";
    });
    setSaving(false);
    if (output && "conflict" in output) setTheirs(output.conflict);
    else if (output) leave();
  };
  const onSubmit = (event) => {
    event.preventDefault();
    save(draft.version);
  };
  return /* @__PURE__ */ jsxs15("form", { class: "stack", onSubmit, onKeyDown: formKeys(cancel), children: [
    theirs && /* @__PURE__ */ jsx16(Warning, { children: "This note changed while you were editing it. Bring over what you want, then choose." }),
    /* @__PURE__ */ jsxs15("div", { class: "columns editor", children: [
      /* @__PURE__ */ jsxs15("label", { children: [
        /* @__PURE__ */ jsx16("span", { class: "label", children: "Your version" }),
        /* @__PURE__ */ jsx16(
          "textarea",
          {
            ref: takeFocus,
            readOnly: isSaving,
            value: draft.text,
            onInput: ({ currentTarget }) => type(currentTarget.value)
          }
        )
      ] }),
      theirs ? /* @__PURE__ */ jsxs15("label", { children: [
        /* @__PURE__ */ jsx16("span", { class: "label", children: "The version on disk" }),
        /* @__PURE__ */ jsx16("textarea", { readOnly: true, value: theirs.text })
      ] }) : /* @__PURE__ */ jsxs15("div", { children: [
        /* @__PURE__ */ jsx16("span", { class: "label", children: "Preview" }),
        /* @__PURE__ */ jsx16("div", { class: "card", children: /* @__PURE__ */ jsx16(Markdown, { text: preview.replace(/^\s*---\n.*?\n---\n/s, "") }) })
      ] })
    ] }),
    theirs ? /* @__PURE__ */ jsxs15(Fragment10, { children: [
      /* @__PURE__ */ jsxs15("div", { children: [
        /* @__PURE__ */ jsx16("span", { class: "label", children: "From the version on disk to the one that you tried to save" }),
        /* @__PURE__ */ jsx16(Diff, { text: theirs.diff })
      ] }),
      /* @__PURE__ */ jsxs15("div", { class: "row", children: [
        /* @__PURE__ */ jsx16(Action, { act: () => save(theirs.version), tone: "primary", children: "Save mine over it" }),
        /* @__PURE__ */ jsx16(Action, { act: leave, children: "Keep the one on disk" })
      ] })
    ] }) : /* @__PURE__ */ jsxs15("div", { class: "row", children: [
      /* @__PURE__ */ jsx16(Action, { tone: "primary", shortcut: "Ctrl+Enter", children: "Save" }),
      /* @__PURE__ */ jsx16(Action, { act: cancel, shortcut: "Esc", children: "Cancel" })
    ] })
  ] });
}

// parts/forgetting.tsx
import { useState as useState10 } from "preact/hooks";
import { Fragment as Fragment11, jsx as jsx17, jsxs as jsxs16 } from "preact/jsx-runtime";
function Forgetting({ reference, title, close: close2 }) {
  const [purge, setPurge] = useState10(false);
  const preview = useAnswer("forget", { things: [reference], dryRun: true });
  const forget = async () => {
    const said = () => purge ? "Forgotten for good." : `Forgot \u201C${title}\u201D.`;
    const forgotten = await act("forget", { things: [reference], purge }, said);
    close2();
    if (forgotten) go(href("search"));
  };
  return /* @__PURE__ */ jsxs16(Dialog, { title: "Forget this note?", close: close2, children: [
    /* @__PURE__ */ jsx17("p", { children: title }),
    /* @__PURE__ */ jsx17(Loaded, { asked: preview, children: ({ scrubbed, unread }) => /* @__PURE__ */ jsxs16(Fragment11, { children: [
      /* @__PURE__ */ jsxs16("p", { class: "muted", children: [
        scrubbed.length > 0 ? `The sentences about it also go from ${someOf(scrubbed, 8)}.` : "No other note or archive repeats it.",
        " ",
        "Claude Code's own transcripts, git history and backups keep what they have."
      ] }),
      unread.length > 0 && /* @__PURE__ */ jsxs16(Warning, { children: [
        "Not looked in: ",
        someOf(unread, 3)
      ] })
    ] }) }),
    /* @__PURE__ */ jsxs16("div", { class: "row", children: [
      /* @__PURE__ */ jsx17(Action, { act: close2, shortcut: "Esc", children: "Keep it" }),
      preview.output && /* @__PURE__ */ jsx17(Action, { act: forget, tone: "danger", children: purge ? "Forget it for good" : "Forget it" }),
      /* @__PURE__ */ jsxs16("label", { children: [
        /* @__PURE__ */ jsx17("input", { type: "checkbox", checked: purge, onChange: () => setPurge(!purge) }),
        "From the journal too: no undo"
      ] })
    ] })
  ] });
}

// views/note.tsx
import { Fragment as Fragment12, jsx as jsx18, jsxs as jsxs17 } from "preact/jsx-runtime";
function NoteView({ reference }) {
  const asked = useAnswer("note", { ref: reference });
  return /* @__PURE__ */ jsxs17(Fragment12, { children: [
    /* @__PURE__ */ jsx18(Loaded, { asked, children: ({ note }) => note ? /* @__PURE__ */ jsx18(Note, { note }) : /* @__PURE__ */ jsx18(Conversation, { reference }) }),
    !asked.isWaiting && !asked.output?.note?.draft && /* @__PURE__ */ jsx18(Stranded, { reference })
  ] });
}
function Note({ note }) {
  const { ref, draft, title } = note;
  const [mode, setMode] = useState11(hasUnsaved(ref) ? "edit" : "read");
  const history2 = useAnswer("history", { ref });
  const read = () => setMode("read");
  const edit = draft && (() => setMode("edit"));
  const archive = !note.isArchived && (() => act("retire", { ids: [ref] }, () => `Archived \u201C${title}\u201D.`));
  const forget = () => setMode("forget");
  const isEditing = mode === "edit" && draft !== void 0;
  useKeys(mode !== "forget" && !isEditing ? { e: edit, a: archive, f: forget } : {});
  return /* @__PURE__ */ jsxs17(Fragment12, { children: [
    /* @__PURE__ */ jsxs17("header", { class: "heading", children: [
      /* @__PURE__ */ jsxs17("div", { class: "row", children: [
        /* @__PURE__ */ jsx18(KindTag, { kind: note.kind }),
        /* @__PURE__ */ jsx18("code", { class: "path", children: note.file })
      ] }),
      !isEditing && /* @__PURE__ */ jsxs17("div", { class: "row", children: [
        edit && /* @__PURE__ */ jsx18(Action, { act: edit, shortcut: "e", children: "Edit" }),
        archive && /* @__PURE__ */ jsx18(Action, { act: archive, shortcut: "a", children: "Archive" }),
        /* @__PURE__ */ jsx18(Action, { act: forget, shortcut: "f", tone: "danger", children: "Forget" })
      ] })
    ] }),
    note.warnings.map((warning) => /* @__PURE__ */ jsx18(Warning, { children: warning.includes("[[") ? /* @__PURE__ */ jsx18(Markdown, { text: capital(warning) }) : capital(warning) }, warning)),
    isEditing ? /* @__PURE__ */ jsx18(Editor, { reference: ref, opened: draft, close: read }) : /* @__PURE__ */ jsxs17("div", { class: "columns with-margin", children: [
      /* @__PURE__ */ jsxs17("div", { class: "stack", children: [
        /* @__PURE__ */ jsx18("article", { class: "card sheet", "aria-label": title, children: /* @__PURE__ */ jsx18(Markdown, { text: note.heading ? `# ${note.heading}

${note.body}` : note.body, targets: note.links }) }),
        /* @__PURE__ */ jsx18(Card, { title: "History", children: /* @__PURE__ */ jsx18(Loaded, { asked: history2, children: ({ revisions }) => revisions.length > 0 ? /* @__PURE__ */ jsx18(Revisions, { of: revisions }) : /* @__PURE__ */ jsx18("p", { class: "muted", children: "The journal has no change to it." }) }) })
      ] }),
      /* @__PURE__ */ jsx18(NoteFacts, { note })
    ] }),
    mode === "forget" && /* @__PURE__ */ jsx18(Forgetting, { reference: ref, title, close: read })
  ] });
}

// views/review.tsx
import { useEffect as useEffect6, useState as useState14 } from "preact/hooks";

// parts/question.tsx
import { useState as useState13 } from "preact/hooks";

// parts/terms-form.tsx
import { useState as useState12 } from "preact/hooks";
import { jsx as jsx19, jsxs as jsxs18 } from "preact/jsx-runtime";
var KINDS = ["memory", "rule", "decision", "article"];
var SHELVES = ["project", "team", "user"];
var SCOPES = { paths: "src/db/**", commands: "git push --force", keywords: "migration" };
function TermsForm({ question, hasTeam, accept, close: close2 }) {
  const isExperiment = question.signal === "experiment";
  const statement = isExperiment ? "" : question.statement;
  const [as, setAs] = useState12(question.as);
  const [text, setText] = useState12(statement);
  const onSubmit = (event) => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const typed = (name) => form.get(name)?.toString().trim() || void 0;
    const scopes = Object.keys(SCOPES).map((name) => [
      name,
      typed(name)?.split(/\s*,(?![^{]*})\s*/).filter(Boolean)
    ]);
    accept({
      ...{ as, why: typed("why"), shelf: SHELVES.find((name) => name === typed("shelf")) },
      text: text.trim() === statement ? void 0 : text.trim() || void 0,
      ...Object.fromEntries(scopes)
    });
  };
  return /* @__PURE__ */ jsxs18("form", { class: "stack terms", onSubmit, onKeyDown: formKeys(close2), children: [
    /* @__PURE__ */ jsxs18("label", { children: [
      /* @__PURE__ */ jsx19("span", { class: "label", children: isExperiment ? "What it taught" : question.ref ? "Wording" : "Summary" }),
      /* @__PURE__ */ jsx19(
        "textarea",
        {
          rows: 3,
          ref: takeFocus,
          required: isExperiment,
          value: text,
          onInput: ({ currentTarget }) => setText(currentTarget.value)
        }
      )
    ] }),
    !isExperiment && /* @__PURE__ */ jsxs18("div", { class: "fields", children: [
      /* @__PURE__ */ jsxs18("label", { children: [
        /* @__PURE__ */ jsx19("span", { class: "label", children: "Keep as" }),
        /* @__PURE__ */ jsx19("select", { value: as, onChange: ({ currentTarget }) => setAs(currentTarget.value), children: KINDS.map((kind) => /* @__PURE__ */ jsx19("option", { children: kind }, kind)) })
      ] }),
      /* @__PURE__ */ jsxs18("label", { children: [
        /* @__PURE__ */ jsx19("span", { class: "label", children: "Shelf" }),
        /* @__PURE__ */ jsxs18("select", { name: "shelf", disabled: question.signal === "everywhere", children: [
          /* @__PURE__ */ jsx19("option", { value: "", children: question.signal === "everywhere" ? "user" : "where it is" }),
          SHELVES.filter((name) => hasTeam || name !== "team").map((name) => /* @__PURE__ */ jsx19("option", { children: name }, name))
        ] })
      ] }),
      /* @__PURE__ */ jsxs18("label", { children: [
        /* @__PURE__ */ jsx19("span", { class: "label", children: "Why" }),
        /* @__PURE__ */ jsx19("input", { name: "why" })
      ] }),
      Object.entries(as === "rule" ? SCOPES : {}).map(([name, example]) => /* @__PURE__ */ jsxs18("label", { children: [
        /* @__PURE__ */ jsxs18("span", { class: "label", children: [
          "Only for ",
          name
        ] }),
        /* @__PURE__ */ jsx19("input", { name, placeholder: `such as ${example}` })
      ] }, name))
    ] }),
    /* @__PURE__ */ jsxs18("div", { class: "row", children: [
      /* @__PURE__ */ jsx19(Action, { tone: "primary", shortcut: "Ctrl+Enter", children: isExperiment ? "Close it" : `Accept as ${as}` }),
      /* @__PURE__ */ jsx19(Action, { act: close2, shortcut: "Esc", children: "Cancel" })
    ] })
  ] });
}

// parts/question.tsx
import { jsx as jsx20, jsxs as jsxs19 } from "preact/jsx-runtime";
var SIGNALS = {
  conflict: { name: "Conflict", reason: "It goes against what was promoted." },
  repeated: { name: "Repeated", reason: "It was seen on three days within two weeks." },
  emphatic: { name: "Emphatic", reason: "It was put with force." },
  experiment: { name: "Experiment", reason: "It has been open for 30 days. Close it with what it taught." },
  topic: { name: "Topic", reason: "It came up on five days and has no article." },
  review: { name: "Old rule", reason: "It has not been reviewed for 90 days. Accept it if it still holds." },
  everywhere: { name: "Everywhere", reason: "It has held in two projects, and could go on your user shelf." },
  inbox: { name: "Inbox", reason: "It was captured, and nobody has reviewed it." }
};
function QuestionCard({ question, hasTeam, done, putOff }) {
  const { id, ref, title, signal, contradicts } = question;
  const [isEditing, setEditing] = useState13(false);
  const answer = (verdict) => act(
    "review",
    { verdicts: [{ id, ...verdict }] },
    ({ results: [result] }) => result?.outcome === "promoted" ? `Accepted as ${result.as}, on the ${result.shelf} shelf: \u201C${title}\u201D.` : `\u201C${title}\u201D is ${result?.outcome}.`
  );
  const accept = async (terms2 = {}) => await (signal === "experiment" ? act("experiment-close", { id, lessons: [terms2.text ?? ""] }, () => `Closed \u201C${title}\u201D.`) : answer({ action: "accept", as: question.as, ...terms2 })) && done();
  const edit = () => setEditing(true);
  const decline = async () => await answer({ action: "reject" }) && done();
  const defer = async () => {
    const said = () => `\u201C${title}\u201D waits at the end of the list, for a week or until it comes up again.`;
    if (await (signal === "inbox" ? answer({ action: "defer" }) : act("later", { id }, said))) putOff();
  };
  const yes = signal === "experiment" ? edit : () => accept();
  useKeys(isEditing ? {} : { a: yes, e: edit, d: decline, l: defer, o: () => ref && go(href("note", ref)) });
  return /* @__PURE__ */ jsxs19("section", { class: "card question", "aria-label": "The question", "aria-live": "polite", children: [
    /* @__PURE__ */ jsxs19("p", { class: "spread", children: [
      /* @__PURE__ */ jsx20("span", { class: "muted", children: SIGNALS[signal].reason }),
      ref && /* @__PURE__ */ jsx20("a", { href: href("note", ref), children: "Open the note" })
    ] }),
    /* @__PURE__ */ jsxs19("div", { class: "sheet", children: [
      !question.text.startsWith(title.replace(/…$/, "")) && /* @__PURE__ */ jsx20("h2", { children: title }),
      /* @__PURE__ */ jsx20(Markdown, { text: question.text })
    ] }),
    /* @__PURE__ */ jsxs19("dl", { class: "facts", children: [
      /* @__PURE__ */ jsx20(Fact, { name: "Evidence", children: /* @__PURE__ */ jsx20(Dates, { of: question.evidence }) }),
      /* @__PURE__ */ jsx20(Fact, { name: `Against the ${contradicts?.kind}`, children: contradicts && /* @__PURE__ */ jsx20("a", { href: href("note", contradicts.id), children: contradicts.text }) }),
      /* @__PURE__ */ jsx20(Fact, { name: "From", children: question.notes.length > 0 && /* @__PURE__ */ jsx20(Mentions, { of: question.notes }) }),
      /* @__PURE__ */ jsx20(Fact, { name: "Projects", children: question.projects.join(", ") })
    ] }),
    isEditing ? /* @__PURE__ */ jsx20(TermsForm, { question, hasTeam, accept, close: () => setEditing(false) }) : /* @__PURE__ */ jsxs19("div", { class: "row", children: [
      /* @__PURE__ */ jsx20(Action, { act: yes, shortcut: "a", tone: "primary", children: signal === "experiment" ? "Close it" : `Accept as ${question.as}` }),
      /* @__PURE__ */ jsx20(Action, { act: edit, shortcut: "e", children: "Edit" }),
      /* @__PURE__ */ jsx20(Action, { act: decline, shortcut: "d", children: "Decline" }),
      /* @__PURE__ */ jsx20(Action, { act: defer, shortcut: "l", children: "Later" })
    ] })
  ] });
}

// views/review.tsx
import { Fragment as Fragment13, jsx as jsx21, jsxs as jsxs20 } from "preact/jsx-runtime";
var POLL_MS = 1e3;
function Review() {
  const asked = useAnswer("queue", {});
  const { proposals = 0, inbox = 0 } = asked.output?.totals ?? {};
  const withheld = asked.output?.withheld ?? 0;
  const isChecking = asked.output?.isChecking && !asked.error;
  useEffect6(() => {
    const timer = isChecking && !asked.isWaiting ? setTimeout(reloadAll, POLL_MS) : void 0;
    return () => clearTimeout(timer);
  }, [isChecking, asked.isWaiting]);
  const totals = `${counted(proposals, "proposal")}, and ${counted(inbox, "note")} in the inbox`;
  const about = asked.output && (isChecking ? `${totals}. Looking for more\u2026` : totals);
  return /* @__PURE__ */ jsxs20(Fragment13, { children: [
    /* @__PURE__ */ jsx21(Heading, { title: "Review", about }),
    /* @__PURE__ */ jsx21(Loaded, { asked, children: (output) => /* @__PURE__ */ jsx21(Queue, { output }) }),
    withheld > 0 && /* @__PURE__ */ jsxs20("p", { class: "muted", children: [
      "Not shown here: ",
      counted(withheld, "question"),
      " about notes that are links out of the store.",
      " ",
      /* @__PURE__ */ jsx21("code", { children: "/audit-knowledge" }),
      " asks them."
    ] })
  ] });
}
var inView = (element) => queueMicrotask(() => element?.parentElement?.scrollTo({ top: element.offsetTop - 120 }));
function Queue({ output }) {
  const [chosen2, setChosen] = useState14({ id: "", at: 0 });
  const [later, setLater] = useState14([]);
  const [answered, setAnswered] = useState14({ output, ids: [] });
  const gone = answered.output === output ? answered.ids : [];
  const questions = output.questions.filter(({ id }) => !gone.includes(id)).sort((a, b) => later.indexOf(a.id) - later.indexOf(b.id));
  const found = questions.findIndex(({ id }) => id === chosen2.id);
  const at = found >= 0 ? found : Math.min(chosen2.at, questions.length - 1);
  const question = questions[at];
  if (question && found < 0) setChosen({ id: question.id, at });
  const choose = (place) => questions[place] && setChosen({ id: questions[place].id, at: place });
  useKeys({ j: () => choose(at + 1), k: () => choose(at - 1) });
  if (!question && output.isChecking)
    return /* @__PURE__ */ jsx21(Empty, { title: "Looking for proposals", children: "In a large store this takes some seconds. The other views work meanwhile." });
  if (!question) {
    return /* @__PURE__ */ jsxs20(Empty, { title: "Nothing waits for you", children: [
      "What is said on three days, or with force, is proposed here. ",
      /* @__PURE__ */ jsx21("code", { children: "/extract" }),
      " and ",
      /* @__PURE__ */ jsx21("code", { children: "/clip" }),
      " fill the inbox."
    ] });
  }
  const putOff = () => {
    setLater([...later.filter((id) => id !== question.id), question.id]);
    setChosen({ id: "", at });
  };
  const leftOut = output.totals.inbox + output.totals.proposals - output.questions.length;
  return /* @__PURE__ */ jsxs20("div", { class: "columns review", children: [
    /* @__PURE__ */ jsxs20("div", { class: "queue", children: [
      questions.map((one, place) => /* @__PURE__ */ jsxs20(
        "button",
        {
          type: "button",
          "aria-current": one === question,
          ref: one === question ? inView : void 0,
          onClick: () => choose(place),
          children: [
            /* @__PURE__ */ jsx21("span", { class: "title", children: one.title }),
            /* @__PURE__ */ jsx21("small", { children: lineUnder(one, later.includes(one.id)) })
          ]
        },
        one.id
      )),
      leftOut > 0 && /* @__PURE__ */ jsxs20("p", { class: "muted", children: [
        counted(leftOut, "more", "more"),
        " will follow these."
      ] })
    ] }),
    /* @__PURE__ */ jsx21(
      QuestionCard,
      {
        question,
        hasTeam: output.hasTeam,
        putOff,
        done: () => setAnswered({ output, ids: [...gone, question.id] })
      },
      question.id
    )
  ] });
}
var lineUnder = ({ signal, theme, deferred, isStale }, isLater) => [SIGNALS[signal].name, theme !== "other" && theme, isStale && "stale", (deferred || isLater) && "deferred"].filter(Boolean).join(" \xB7 ");

// views/search.tsx
import { useState as useState15 } from "preact/hooks";

// ../../text/irregular-forms.ts
var GROUPS = "arise arose arisen,awake awoke awoken,beat beaten,become became,begin began begun,bend bent,bind bound,bite bitten,bleed bled,blow blew blown,break broke broken,breed bred,bring brought,build built,burn burnt,buy bought,catch caught,choose chose chosen,come came,creep crept,deal dealt,dig dug,draw drew drawn,dream dreamt,drink drank drunk,drive drove driven,eat ate eaten,fall fell fallen,feed fed,feel felt,fight fought,find found,flee fled,fly flew flown,forbid forbade forbidden,forget forgot forgotten,forgive forgave forgiven,freeze froze frozen,get got gotten,give gave given,go went gone goes,grow grew grown,hang hung,hear heard,hide hid hidden,hold held,keep kept,know knew known,lead led,learn learnt,lend lent,lose lost,make made,mean meant,meet met,mistake mistook mistaken,overcome overcame,override overrode overridden,overwrite overwrote overwritten,pay paid,rebuild rebuilt,redo redid redone,rerun reran,resend resent,rewrite rewrote rewritten,ride rode ridden,ring rang rung,rise risen,run ran,say said,see saw seen,seek sought,sell sold,send sent,shake shook shaken,shoot shot,show shown,shrink shrank shrunk,sing sang sung,sink sank sunk,sit sat,sleep slept,slide slid,speak spoke spoken,speed sped,spend spent,spin spun,stand stood,steal stole stolen,stick stuck,strike struck,sweep swept,swim swam swum,swing swung,take took taken,teach taught,tear tore torn,tell told,think thought thoughts,throw threw thrown,understand understood,undo undid undone,wake woke woken,wear wore worn,win won,withdraw withdrew withdrawn,write wrote written,alias aliases aliased,analysis analyses,appendix appendices,bus buses,child children,criterion criteria,foot feet,goose geese,half halves,index indices,knife knives,man men,matrix matrices,mouse mice,person people,schema schemata,shelf shelves,tooth teeth,vertex vertices,wife wives,wolf wolves,woman women";
var baseForms;
function baseForm(word) {
  if (!baseForms) {
    baseForms = /* @__PURE__ */ new Map();
    for (const group of GROUPS.split(",")) {
      const forms = group.split(" ");
      for (const form of forms) baseForms.set(form, forms[0]);
    }
  }
  return baseForms.get(word) ?? word;
}

// ../../text/stem.ts
var EXCEPTIONS = table(
  "skis:ski skies:sky dying:die lying:lie tying:tie idly:idl gently:gentl ugly:ugli early:earli only:onli singly:singl sky:sky news:news howe:howe atlas:atlas cosmos:cosmos bias:bias andes:andes"
);
var FINAL_AFTER_PLURAL = ["inning", "outing", "canning", "herring", "earring", "proceed", "exceed", "succeed"];
var STEP_2 = table(
  "tional:tion enci:ence anci:ance abli:able entli:ent izer:ize ization:ize ational:ate ation:ate ator:ate alism:al aliti:al alli:al fulness:ful ousli:ous ousness:ous iveness:ive iviti:ive biliti:ble bli:ble ogi:og fulli:ful lessli:less li:"
);
var STEP_3 = table("tional:tion ational:ate alize:al icate:ic iciti:ic ical:ic ful: ness: ative:");
var STEP_4 = table("al: ance: ence: er: ic: able: ible: ant: ement: ment: ent: ism: ate: iti: ous: ive: ize: ion:");
var LONGEST_SUFFIX = 7;
function stem(word) {
  if (word.length <= 2) return word;
  if (!/^[a-z]+$/.test(word)) return /^\d+s$/.test(word) ? word.slice(0, -1) : word;
  const base = baseForm(word);
  return EXCEPTIONS.get(base) ?? stripSuffixes(base);
}
function stripSuffixes(base) {
  let word = base.includes("y") ? base.replace(/(^|[aeiouy])y/g, "$1Y") : base;
  const r1 = ["gener", "commun", "arsen"].find((prefix) => word.startsWith(prefix))?.length ?? regionAfter(word, 0);
  const r2 = regionAfter(word, r1);
  word = stripPlural(word);
  if (FINAL_AFTER_PLURAL.includes(word)) return word;
  word = stripTense(word, r1);
  if (word.length > 2 && /[yY]$/.test(word) && !isVowel(word, word.length - 2)) word = `${word.slice(0, -1)}i`;
  word = replaceSuffix(word, STEP_2, r1, r2);
  word = replaceSuffix(word, STEP_3, r1, r2);
  word = replaceSuffix(word, STEP_4, r2, r2);
  return stripLastLetter(word, r1, r2).toLowerCase();
}
function stripPlural(word) {
  if (word.endsWith("sses")) return word.slice(0, -2);
  if (word.endsWith("ied") || word.endsWith("ies")) return word.slice(0, word.length > 4 ? -2 : -1);
  if (!word.endsWith("s") || word.endsWith("us") || word.endsWith("ss")) return word;
  return hasVowel(word.slice(0, -2)) ? word.slice(0, -1) : word;
}
function stripTense(word, r1) {
  const suffix = /(?:eed|ed|ing)(?:ly)?$/.exec(word)?.[0];
  if (!suffix) return word;
  const rest = word.slice(0, -suffix.length);
  if (suffix.startsWith("eed")) return rest.length >= r1 ? `${rest}ee` : word;
  if (!hasVowel(rest)) return word;
  if (/(?:at|bl|iz)$/.test(rest)) return `${rest}e`;
  if (/([bdfgmnprt])\1$/.test(rest)) return /^[aeo]..$/.test(rest) ? rest : rest.slice(0, -1);
  return rest.length <= r1 && endsInShortSyllable(rest) ? `${rest}e` : rest;
}
function replaceSuffix(word, step2, region, r2) {
  for (let start = Math.max(0, word.length - LONGEST_SUFFIX); start < word.length - 1; start++) {
    const suffix = word.slice(start);
    const replacement = step2.get(suffix);
    if (replacement === void 0) continue;
    const before = word.charAt(start - 1);
    const refused = start < (suffix === "ative" ? r2 : region) || suffix === "ogi" && before !== "l" || suffix === "li" && !"cdeghkmnrt".includes(before) || suffix === "ion" && !"st".includes(before);
    return refused ? word : word.slice(0, start) + replacement;
  }
  return word;
}
function stripLastLetter(word, r1, r2) {
  const rest = word.slice(0, -1);
  if (word.endsWith("e") && (rest.length >= r2 || rest.length >= r1 && !endsInShortSyllable(rest))) return rest;
  return word.endsWith("ll") && rest.length >= r2 ? rest : word;
}
function regionAfter(word, start) {
  for (let at = start + 1; at < word.length; at++) {
    if (isVowel(word, at - 1) && !isVowel(word, at)) return at + 1;
  }
  return word.length;
}
function endsInShortSyllable(word) {
  return /^[aeiouy][^aeiouy]$|[^aeiouy][aeiouy][^aeiouywxY]$/.test(word);
}
function isVowel(word, at) {
  return "aeiouy".includes(word.charAt(at));
}
function hasVowel(text) {
  return /[aeiouy]/.test(text);
}
function table(pairs) {
  return new Map(pairs.split(" ").map((pair) => pair.split(":")));
}

// ../../text/characters.ts
var PLAIN_LETTERS = {
  \u00DF: "ss",
  \u00E6: "ae",
  \u0153: "oe",
  \u00F8: "o",
  \u0142: "l",
  \u0111: "d",
  \u00F0: "d",
  \u00FE: "th",
  \u0131: "i",
  \u03C2: "\u03C3"
};
var letterPattern;
var folded = /* @__PURE__ */ new Map();
function isUnspaced(code) {
  return code >= 3585 && code <= 3839 || code >= 4096 && code <= 4255 || code >= 6016 && code <= 6099 || code >= 12293 && code <= 12295 || code >= 12353 && code <= 12543 && code !== 12539 && code !== 12448 || code >= 13312 && code <= 40959 || code >= 44032 && code <= 55203 || code >= 131072 && code <= 205743;
}
function foldAccents(text) {
  let result = "";
  for (const character of text.normalize("NFKC")) {
    const code = character.codePointAt(0);
    if (code < 128 || isUnspaced(code)) result += character;
    else {
      if (!folded.has(character)) folded.set(character, foldCharacter(character, code));
      result += folded.get(character);
    }
  }
  return result;
}
function foldCharacter(character, code) {
  if (character === "\u2019") return "'";
  const lower = character.toLowerCase();
  const isCased = lower !== character.toUpperCase();
  if (!isCased && isSymbol(code)) return " ";
  const bare = lower.normalize("NFD").replace(/[\u0300-\u036f]|[\u0591-\u05bd\u05bf-\u05c7]|[\u064b-\u065f]|\u0640/g, "");
  const plain = PLAIN_LETTERS[bare] ?? bare;
  return lower === character ? plain : plain.toUpperCase();
}
function isSymbol(code) {
  if (code >= 768 && code <= 879) return false;
  if (code < 256 || code >= 55296 && code <= 63743 || code >= 65024 && code <= 65535 || code >= 126976) {
    return true;
  }
  const letters = "[\\p{L}\\p{N}\\p{M}]";
  letterPattern ??= new RegExp(letters, "u");
  return !letterPattern.test(String.fromCodePoint(code));
}

// ../../text/stop-words.ts
var STOP_WORDS = "a an the this that these those some any each every either neither both all such other another i me my mine myself we us our ours ourselves you your yours yourself yourselves he him his himself she her hers herself it its itself they them their theirs themselves what which who whom whose when where why how whether am is are was were be been being have has had having do does did doing done will would shall should can could may might must isnt arent wasnt werent havent hasnt hadnt dont doesnt didnt wont wouldnt shouldnt cant cannot couldnt mustnt and or but nor so if then than because as while until although though of at by for with about against between into onto through during before after above below to from up down in out on off over under upon within again once here there no not only own same too very just also more most much many few";
var stopWords;
function isStopWord(word) {
  stopWords ??= new Set(STOP_WORDS.split(" "));
  return stopWords.has(word);
}

// ../../text/tokenize.ts
var LONGEST_WORD = 64;
function words(text) {
  const found = [];
  scanTokens(text, (token, _offset, kind) => {
    if (kind === "word") found.push(token);
  });
  return found;
}
function terms(text) {
  return words(text).filter((word) => !isStopWord(word)).map(stem);
}
function scanTokens(text, visit) {
  const runs = /[\w'’+#\u00c0-\u1fff\u2c00-\u2dff\u3005-\u3007\u3040-\uffff-]+/g;
  for (let match = runs.exec(text); match; match = runs.exec(text)) {
    const run = match[0];
    if (/^[A-Z]?[a-z0-9]*$/.test(run)) visit(run.slice(0, LONGEST_WORD).toLowerCase(), match.index, "word");
    else if (/^[ -~]+$/.test(run)) scanSpaced(run, match.index, visit);
    else {
      const last = runs.lastIndex - 1;
      scanMixed(foldAccents(run), match.index, (token, offset, kind) => visit(token, Math.min(offset, last), kind));
    }
  }
}
function scanMixed(run, offset, visit) {
  let spacedFrom = 0;
  let at = 0;
  let previous = "";
  for (const character of run) {
    const next = at + character.length;
    if (isUnspaced(character.codePointAt(0))) {
      if (spacedFrom < at) scanSpaced(run.slice(spacedFrom, at), offset + spacedFrom, visit);
      if (previous) visit(previous + character, offset + at - previous.length, "word");
      const isAlone = !previous && !isUnspaced(run.codePointAt(next) ?? 0);
      visit(character, offset + at, isAlone ? "word" : "character");
      previous = character;
      spacedFrom = next;
    } else previous = "";
    at = next;
  }
  if (spacedFrom < at) scanSpaced(run.slice(spacedFrom), offset + spacedFrom, visit);
}
function scanSpaced(run, offset, visit) {
  const text = run.includes("'") ? run.replace(/\b'(?:s|d|m|ll|re|ve)\b/gi, (ending) => " ".repeat(ending.length)).replace(/(n)'(t)\b/gi, "$1$2 ") : run;
  const identifiers = /\b[cf](?:\+\+|#)|[\w\u0080-\uffff-]+/gi;
  for (let match = identifiers.exec(text); match; match = identifiers.exec(text)) {
    scanIdentifier(match[0], offset + match.index, visit);
  }
}
function scanIdentifier(identifier, offset, visit) {
  let joined = "";
  let parts = 0;
  let start = 0;
  for (let at = 0; at <= identifier.length; at++) {
    const isJoiner = at === identifier.length || identifier[at] === "_" || identifier[at] === "-";
    if (!isJoiner && !startsHump(identifier, at)) continue;
    if (start < at) {
      const part = lowerCase(identifier.slice(start, Math.min(at, start + LONGEST_WORD)));
      visit(part, offset + start, "word");
      joined += part;
      parts++;
    }
    start = isJoiner ? at + 1 : at;
  }
  if (parts > 1 && joined.length <= LONGEST_WORD) visit(joined, offset, "compound");
}
function startsHump(identifier, at) {
  if (at === 0 || !isBetween(identifier, at, "A", "Z")) return false;
  if (isBetween(identifier, at - 1, "a", "z")) return true;
  if (!isBetween(identifier, at + 1, "a", "z") || identifier.charAt(at - 1) > "\x7F") return false;
  return isBetween(identifier, at + 2, "a", "z") || !"sv".includes(identifier.charAt(at + 1));
}
function isBetween(text, at, first, last) {
  const character = text.charAt(at);
  return character >= first && character <= last;
}
function lowerCase(word) {
  return word.toLowerCase().replaceAll("\u03C2", "\u03C3");
}

// parts/highlight.tsx
import { Fragment as Fragment14, jsx as jsx22 } from "preact/jsx-runtime";
function Highlighted({ text, query }) {
  const wanted = new Set(terms(query));
  const begun = /\S$/.test(query) ? words(query).at(-1) : void 0;
  const pieces = [];
  let end = 0;
  scanTokens(text, (token, offset, kind) => {
    const isWanted = wanted.has(stem(token)) || begun !== void 0 && token.startsWith(begun);
    const [from, to] = [Math.max(offset, end), offset + token.length];
    if (kind !== "word" || !isWanted || to <= from) return;
    pieces.push(text.slice(end, from), /* @__PURE__ */ jsx22("mark", { children: text.slice(from, to) }));
    end = to;
  });
  return /* @__PURE__ */ jsx22(Fragment14, { children: [...pieces, text.slice(end)] });
}

// views/search.tsx
import { Fragment as Fragment15, jsx as jsx23, jsxs as jsxs21 } from "preact/jsx-runtime";
var PAGE2 = 30;
var MOST = 990;
var PAUSE_MS = 90;
var KINDS2 = [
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
  "area"
];
var MEMORY_TYPES = ["user", "feedback", "project", "reference", "lesson"];
var SHELVES2 = ["project", "team", "user"];
function Search({ options }) {
  const [limit, setLimit] = useState15(PAGE2);
  const given = (name) => options.get(name)?.trim() || void 0;
  const query = options.get("q") ?? "";
  const filters = {
    ...{ type: given("type"), since: given("since"), until: given("until"), area: given("area") },
    ...{
      tags: given("tags")?.split(/[\s,]+/).filter(Boolean),
      shelf: SHELVES2.find((name) => name === given("shelf"))
    },
    archived: options.has("archived")
  };
  const asked = useAnswer("search", { query, limit, ...filters }, PAUSE_MS);
  const set = (name, value) => {
    setLimit(PAGE2);
    stay(href("search", "", { ...Object.fromEntries(options), [name]: value }));
  };
  const bound = (name) => ({
    value: options.get(name) ?? "",
    onInput: ({ currentTarget }) => set(name, currentTarget.value)
  });
  const choices = (names) => names.map((name) => /* @__PURE__ */ jsx23("option", { children: name }, name));
  const openFirst = () => request("search", { query, limit, ...filters }).then(
    ({
      output: {
        matches: [first]
      }
    }) => first && go(hrefOf(first)),
    complain
  );
  const onKeyDown = (event) => {
    if (event.key === "Enter" && !event.isComposing) openFirst();
    if (event.key !== "ArrowDown") return;
    event.preventDefault();
    step(1);
  };
  useKeys({ ArrowDown: () => step(1), ArrowUp: () => step(-1) });
  return /* @__PURE__ */ jsxs21(Fragment15, { children: [
    /* @__PURE__ */ jsx23(Heading, { title: "Search" }),
    /* @__PURE__ */ jsx23(
      "input",
      {
        type: "search",
        class: "query",
        "aria-label": "Search",
        placeholder: "Notes, logs and conversations",
        ref: takeFocus,
        onKeyDown,
        ...bound("q")
      }
    ),
    /* @__PURE__ */ jsxs21("div", { class: "row filters", children: [
      /* @__PURE__ */ jsxs21("select", { "aria-label": "Kind", ...bound("type"), children: [
        /* @__PURE__ */ jsx23("option", { value: "", children: "Any kind" }),
        /* @__PURE__ */ jsx23("optgroup", { label: "Kind", children: choices(KINDS2) }),
        /* @__PURE__ */ jsx23("optgroup", { label: "Type of memory", children: choices(MEMORY_TYPES) })
      ] }),
      /* @__PURE__ */ jsxs21("select", { "aria-label": "Shelf", ...bound("shelf"), children: [
        /* @__PURE__ */ jsx23("option", { value: "", children: "Any shelf" }),
        choices(SHELVES2)
      ] }),
      /* @__PURE__ */ jsx23("input", { "aria-label": "Tags", placeholder: "Tags", size: 9, ...bound("tags") }),
      /* @__PURE__ */ jsx23("input", { "aria-label": "Area", placeholder: "Area", size: 7, ...bound("area") }),
      /* @__PURE__ */ jsxs21("label", { children: [
        "From ",
        /* @__PURE__ */ jsx23("input", { type: "date", ...bound("since") })
      ] }),
      /* @__PURE__ */ jsxs21("label", { children: [
        "to ",
        /* @__PURE__ */ jsx23("input", { type: "date", ...bound("until") })
      ] }),
      /* @__PURE__ */ jsxs21("label", { children: [
        /* @__PURE__ */ jsx23(
          "input",
          {
            type: "checkbox",
            checked: filters.archived,
            onChange: () => set("archived", filters.archived ? "" : "1")
          }
        ),
        "Archived too"
      ] })
    ] }),
    /* @__PURE__ */ jsx23(Loaded, { asked, children: ({ matches, hasMore }) => /* @__PURE__ */ jsxs21(Fragment15, { children: [
      /* @__PURE__ */ jsx23("p", { class: "muted", "aria-live": "polite", children: matches.length > 0 && (options.size === 0 ? "The newest notes" : `${hasMore ? "The first " : ""}${counted(matches.length, "result")}`) }),
      matches.length === 0 && /* @__PURE__ */ jsx23(NoMatch, { isAsked: options.size > 0 }),
      /* @__PURE__ */ jsx23("ol", { class: "results", children: matches.map((match) => /* @__PURE__ */ jsx23(Result, { match, query }, match.ref)) }),
      hasMore && limit < MOST && /* @__PURE__ */ jsx23(Action, { act: () => setLimit(limit + PAGE2), children: "Show more" })
    ] }) })
  ] });
}
var NoMatch = ({ isAsked }) => isAsked ? /* @__PURE__ */ jsxs21(Empty, { title: "Nothing found", children: [
  "Try fewer words, tick \u201CArchived too\u201D, or ",
  /* @__PURE__ */ jsx23("a", { href: href("search"), children: "start again" }),
  "."
] }) : /* @__PURE__ */ jsxs21(Empty, { title: "There are no notes yet", children: [
  "Correct Claude or make a decision, and it is remembered. ",
  /* @__PURE__ */ jsx23("code", { children: "/intake" }),
  " brings in files that you have."
] });
var Result = ({ match, query }) => /* @__PURE__ */ jsx23("li", { children: /* @__PURE__ */ jsxs21("a", { href: hrefOf(match), "data-stop": true, children: [
  /* @__PURE__ */ jsxs21("span", { class: "spread", children: [
    /* @__PURE__ */ jsx23("strong", { children: /* @__PURE__ */ jsx23(Highlighted, { text: match.title, query }) }),
    /* @__PURE__ */ jsx23("small", { children: match.date })
  ] }),
  match.snippet !== match.title && /* @__PURE__ */ jsx23("span", { class: "snippet", children: /* @__PURE__ */ jsx23(Highlighted, { text: match.snippet, query }) }),
  /* @__PURE__ */ jsxs21("span", { class: "row", children: [
    /* @__PURE__ */ jsx23(KindTag, { kind: match.kind }),
    /* @__PURE__ */ jsx23("small", { children: match.labels.join(" \xB7 ") })
  ] })
] }) });

// parts/changesets.tsx
import { jsx as jsx24, jsxs as jsxs22 } from "preact/jsx-runtime";
var files = (paths) => chips(paths, (path) => href("code", path));
var close = (id) => confirm("Close this changeset? It leaves the brief, and its files stay as they are.") && act("changeset-close", { ids: [id] }, () => `Closed changeset ${id}.`);
var Changesets = ({ changesets }) => /* @__PURE__ */ jsx24(Card, { title: "Open changesets", aside: changesets.length === 0 && "None is unfinished", children: changesets.map(({ id, change, done, pending, blocker, alternatives, worktree, isHere }) => /* @__PURE__ */ jsxs22("div", { class: "stack changeset", children: [
  /* @__PURE__ */ jsxs22("p", { class: "spread", children: [
    /* @__PURE__ */ jsx24("strong", { children: change }),
    /* @__PURE__ */ jsxs22("small", { children: [
      done.length,
      " of ",
      counted(done.length + pending.length, "file")
    ] })
  ] }),
  /* @__PURE__ */ jsx24("progress", { "aria-label": "Files done", value: done.length, max: done.length + pending.length }),
  blocker && /* @__PURE__ */ jsxs22(Warning, { children: [
    "Blocked: ",
    blocker
  ] }),
  /* @__PURE__ */ jsxs22("dl", { class: "facts", children: [
    /* @__PURE__ */ jsx24(Fact, { name: "Pending", children: files(pending) }),
    /* @__PURE__ */ jsx24(Fact, { name: "Done", children: files(done) }),
    /* @__PURE__ */ jsx24(Fact, { name: "Weighed", children: alternatives.join("; ") }),
    /* @__PURE__ */ jsx24(Fact, { name: "Worktree", children: !isHere && worktree })
  ] }),
  /* @__PURE__ */ jsx24(Action, { act: () => close(id), children: "Close it" })
] }, id)) });

// views/today.tsx
import { Fragment as Fragment16, jsx as jsx25, jsxs as jsxs23 } from "preact/jsx-runtime";
var COUNTED = {
  memory: "Memories",
  rule: "Rules",
  decision: "Decisions",
  article: "Articles",
  log: "Logs",
  conversation: "Conversations",
  inbox: "In the inbox"
};
var Today = ({ today }) => /* @__PURE__ */ jsxs23(Fragment16, { children: [
  /* @__PURE__ */ jsx25(Heading, { title: "Today", about: longDay(today) }),
  /* @__PURE__ */ jsx25(Loaded, { asked: useAnswer("today", {}), children: ({ state, changesets, due, brief, counts, recent, problems }) => /* @__PURE__ */ jsxs23(Fragment16, { children: [
    problems.map((problem) => /* @__PURE__ */ jsx25(Warning, { children: problem }, problem)),
    /* @__PURE__ */ jsx25("div", { class: "counts", children: Object.entries(COUNTED).map(([kind, label]) => /* @__PURE__ */ jsxs23("a", { class: kind, href: kind === "inbox" ? href("review") : href("search", "", { type: kind }), children: [
      /* @__PURE__ */ jsx25("strong", { children: number(counts[kind] ?? 0) }),
      label
    ] }, kind)) }),
    /* @__PURE__ */ jsxs23("div", { class: "columns", children: [
      /* @__PURE__ */ jsxs23("div", { class: "stack", children: [
        /* @__PURE__ */ jsx25(StateCard, { state }),
        /* @__PURE__ */ jsx25(Changesets, { changesets }),
        /* @__PURE__ */ jsx25(Due, { due }),
        recent.length > 0 && /* @__PURE__ */ jsx25(Card, { title: "Lately", children: /* @__PURE__ */ jsx25(Mentions, { of: recent, aside: ({ date }) => date }) })
      ] }),
      /* @__PURE__ */ jsxs23(Card, { title: "The next brief", aside: `${number(brief.text.length)} of ${number(brief.limit)} characters`, children: [
        /* @__PURE__ */ jsx25("progress", { "aria-label": "Share of the brief's room", value: brief.text.length, max: brief.limit }),
        /* @__PURE__ */ jsx25("pre", { class: "brief", children: brief.text.split(/^(## .*)$/m).map((part, at) => at % 2 === 1 ? /* @__PURE__ */ jsx25("b", { children: part }, at) : part) })
      ] })
    ] })
  ] }) })
] });
var Parts = ({ of }) => /* @__PURE__ */ jsx25("dl", { class: "facts", children: of.map(({ heading, text }) => /* @__PURE__ */ jsxs23("div", { children: [
  /* @__PURE__ */ jsx25("dt", { children: heading || "Notes" }),
  /* @__PURE__ */ jsx25("dd", { children: /* @__PURE__ */ jsx25(Markdown, { text }) })
] }, heading)) });
function StateCard({ state }) {
  return /* @__PURE__ */ jsxs23(Card, { title: "Working state", aside: state && [state.when, state.branch].filter(Boolean).join(" \xB7 "), children: [
    !state && /* @__PURE__ */ jsxs23(Empty, { title: "No work is kept yet", children: [
      "Talk to Claude in this project. ",
      /* @__PURE__ */ jsx25("code", { children: "/save" }),
      " keeps the objective and the next step."
    ] }),
    state && !state.isSaved && /* @__PURE__ */ jsxs23("p", { class: "muted", children: [
      "Kept by the hooks, never saved. ",
      /* @__PURE__ */ jsx25("code", { children: "/save" }),
      " adds the objective and the next step."
    ] }),
    state && /* @__PURE__ */ jsx25(Parts, { of: state.sections }),
    state && state.since.length > 0 && /* @__PURE__ */ jsxs23("details", { children: [
      /* @__PURE__ */ jsx25("summary", { children: "There is work since this was saved" }),
      /* @__PURE__ */ jsx25(Parts, { of: state.since })
    ] })
  ] });
}
function Due({ due }) {
  const snooze = (name) => act("snooze", { chores: [name] }, ({ until }) => `Snoozed until ${until}.`);
  return /* @__PURE__ */ jsx25(Card, { title: "Due", aside: due.length === 0 && "Nothing is due", children: due.map(({ name, text, isSnoozed }) => /* @__PURE__ */ jsxs23("p", { class: "spread", children: [
    name === "audit-knowledge" ? /* @__PURE__ */ jsx25("a", { href: href("review"), children: text }) : /* @__PURE__ */ jsx25("span", { children: capital(text) }),
    isSnoozed ? /* @__PURE__ */ jsx25("small", { children: "not in the next brief" }) : /* @__PURE__ */ jsx25(Action, { act: () => snooze(name), children: "Snooze" })
  ] }, name)) });
}

// app.tsx
import { Fragment as Fragment17, jsx as jsx26, jsxs as jsxs24 } from "preact/jsx-runtime";
function viewAt({ view, subject, options }, today) {
  const views = /* @__PURE__ */ new Map([
    ["today", /* @__PURE__ */ jsx26(Today, { today }, "today")],
    ["search", /* @__PURE__ */ jsx26(Search, { options }, "search")],
    ["note", /* @__PURE__ */ jsx26(NoteView, { reference: subject }, subject)],
    ["review", /* @__PURE__ */ jsx26(Review, {}, "review")],
    ["calendar", /* @__PURE__ */ jsx26(Calendar, { chosen: subject, today }, "calendar")],
    ["conversation", /* @__PURE__ */ jsx26(Conversation, { reference: subject }, subject)],
    ["file", /* @__PURE__ */ jsx26(OpenedFile, {}, "file")],
    ["links", /* @__PURE__ */ jsx26(Links, { around: subject }, subject)],
    ["code", /* @__PURE__ */ jsx26(Code, { file: subject }, "code")],
    ["charts", /* @__PURE__ */ jsx26(Charts, { days: Number(subject) || 30 }, "charts")],
    ["changes", /* @__PURE__ */ jsx26(Changes, {}, "changes")]
  ]);
  return views.get(view) ?? /* @__PURE__ */ jsx26(Empty, { title: "There is no such page", children: "Choose one from the menu." });
}
function App() {
  const place = usePlace();
  const overview = useAnswer("overview", {});
  const [isHelping, setHelping] = useState16(false);
  const main = useRef6(null);
  const focusOn = (selector) => document.querySelector(selector)?.focus();
  useKeys({
    ...Object.fromEntries(SECTIONS.map(({ view }, at) => [String(at + 1), () => go(href(view))])),
    "/": () => place.view === "search" ? focusOn("[type=search]") : go(href("search")),
    "?": () => setHelping(true),
    t: switchTheme,
    p: () => focusOn("#project"),
    // Review moves its own choice with these.
    j: place.view !== "review" && (() => step(1)),
    k: place.view !== "review" && (() => step(-1))
  });
  const page = place.view === "note" ? place.subject : place.view;
  useLayoutEffect5(() => {
    document.title = `${SECTIONS.find(({ view }) => view === place.view)?.label ?? page} \xB7 Daybook`;
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [page]);
  const onKeyDown = (event) => {
    if (event.key !== "Escape" || event.defaultPrevented || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    main.current?.focus({ preventScroll: true });
  };
  return /* @__PURE__ */ jsxs24(Fragment17, { children: [
    /* @__PURE__ */ jsx26(Sidebar, { view: place.view, overview: overview.output, showHelp: () => setHelping(true) }),
    /* @__PURE__ */ jsx26("main", { ref: main, tabIndex: -1, onKeyDown, children: /* @__PURE__ */ jsx26(Loaded, { asked: overview.output ? { ...overview, error: void 0, isWaiting: false } : overview, children: ({ today }) => viewAt(place, today) }) }),
    /* @__PURE__ */ jsx26(Toast, {}),
    isHelping && /* @__PURE__ */ jsx26(Help, { close: () => setHelping(false) })
  ] });
}

// main.tsx
import { jsx as jsx27 } from "preact/jsx-runtime";
followTheme();
render(/* @__PURE__ */ jsx27(App, {}), document.body);
