import DOMPurify from "dompurify";
import { Marked, type Tokens } from "marked";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { href } from "../places.ts";

/** Where each link of a note leads. Null is nowhere. One that is not listed is looked up when it is followed. */
type Targets = Record<string, string | null>;

/** Markdown's rules take very long on some long texts. */
const MOST_RENDERED_CHARS = 200_000;
const WIKILINK = /^\[\[([^[\]|#^\n]{1,300})(?:[#^][^[\]|\n]*)?(?:\|([^[\]\n]*))?\]\]/;
const WEB = /^(?:https?:\/\/|mailto:)/i;
const ALLOWED = {
  ALLOWED_TAGS:
    "a blockquote br code del em h1 h2 h3 h4 h5 h6 hr li ol p pre span strong table tbody td th thead tr ul".split(" "),
  ALLOWED_ATTR: ["href", "title", "class", "align", "start", "target", "rel"],
  ALLOW_DATA_ATTR: false,
};

const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function noteLink(target: string, label: string, targets: Targets): string {
  const ref = Object.hasOwn(targets, target) ? targets[target] : target;
  return ref
    ? `<a href="${escaped(href("note", ref))}">${label}</a>`
    : `<span class="broken" title="There is no such note">${label}</span>`;
}

function anyLink(address: string, label: string, targets: Targets): string {
  if (WEB.test(address)) return `<a href="${escaped(address)}" target="_blank" rel="noopener noreferrer">${label}</a>`;
  const file = /^([^:#]+\.md)(?:#|$)/i.exec(address)?.[1];
  return file ? noteLink(file.replaceAll("%20", " "), label, targets) : label;
}

function htmlOf(text: string, targets: Targets): string {
  const wikilinks = {
    ...{ name: "wikilink", level: "inline" as const },
    start: (source: string): number => source.indexOf("[["),
    tokenizer(source: string): Tokens.Generic | undefined {
      const [raw, target = "", alias] = WIKILINK.exec(source) ?? [];
      return raw && !/^\[\[ .* \]\]$/.test(raw) ? { type: "wikilink", raw, target: target.trim(), alias } : undefined;
    },
    renderer: ({ target, alias }: Tokens.Generic): string => noteLink(target, escaped(alias ?? target), targets),
  };
  return new Marked({
    extensions: [wikilinks],
    // A note's HTML is never taken for markup, so it shows as it was typed.
    tokenizer: { html: () => undefined, tag: () => undefined },
    renderer: {
      checkbox: ({ checked }) => (checked ? "☑ " : "☐ "),
      // Loading a picture would tell its host that the note was read.
      image: (image) => anyLink(image.href, escaped(`[picture: ${image.text || image.href}]`), targets),
      link(link): string {
        return anyLink(link.href, this.parser.parseInline(link.tokens), targets);
      },
    },
  }).parse(text, { async: false });
}

function rendered(text: string, targets: Targets): Node {
  try {
    const html = text.length <= MOST_RENDERED_CHARS && htmlOf(text, targets);
    if (html !== false) return DOMPurify.sanitize(html, { ...ALLOWED, RETURN_DOM_FRAGMENT: true }) ?? new Text();
  } catch {
    // Nested too deeply to parse. The text itself can still be read.
  }
  return Object.assign(document.createElement("pre"), { textContent: text });
}

export function Markdown({ text, targets }: { text: string; targets?: Targets }): VNode {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current?.replaceChildren(rendered(text, targets ?? {})), [text, targets]);
  return <div class="prose" ref={holder} />;
}
