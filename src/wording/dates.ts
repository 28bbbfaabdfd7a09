import type { Day } from "../text/calendar.ts";
import type { Context } from "./date-context.ts";
import { lazy } from "./lazy.ts";
import { type AbsoluteDate, DATE_FORMS } from "./relative-dates.ts";

/** Looking only this far round a phrase keeps the work linear. */
const REACH = 120;
const VERBATIM = [
  "```[^]*?(?:```|$)|~~~[^]*?(?:~~~|$)",
  "``[^\\n]{1,300}?``|`[^`\\n]{1,300}`",
  '"[^"\\n]{1,200}"|“[^”\\n]{1,200}”|‘[^’\\n]{1,80}’',
  "(?<!\\w)'[^'\\n]{1,80}'(?!\\w)",
  "\\[\\[[^\\]\\n]{1,200}\\]\\]",
].join("|");
// A phrase that touches one of these is part of a path, URL, identifier or call.
const STARTS_WORD = String.raw`(?<![\w\u00c0-\u024f/\\.@#$=&?{<-]|\S:)`;
const ENDS_WORD = String.raw`(?![\w\u00c0-\u024f/\\(=@}>-]|[.:]\w)`;
const PREPOSITION =
  /\b(?:by|on|in|at|of|for|from|to|until|till|since|before|after|than|during|through|around|about|between|starting|due|is|was|with|versus|compares?) $|\b(?:deadline|due|eta|date): $/i;

const scanner = lazy(() => {
  const forms = DATE_FORMS.map(({ pattern }) => `(${pattern})`).join("|");
  return new RegExp(`${VERBATIM}|${STARTS_WORD}(?:${forms})${ENDS_WORD}`, "gi");
});

/** Replaces English relative dates with absolute ones. Habits, code, paths and quoted labels are left alone. */
export function absoluteDates(text: string, today: Day): string {
  // A rewrite changes its neighbours' context, so a second pass may find one more. Settling here makes it idempotent.
  let current = text;
  for (let pass = 0; pass < 4; pass++) {
    const next = rewrite(current, today);
    if (next === current) break;
    current = next;
  }
  return current;
}

function rewrite(text: string, today: Day): string {
  let result = "";
  let copied = 0;
  for (const match of text.matchAll(scanner())) {
    const phrase = match[0];
    const form = DATE_FORMS.find((_, index) => match[index + 1] !== undefined);
    if (!form) continue;
    const end = match.index + phrase.length;
    const context = contextOf(text, match.index, end, today);
    const date = isLabel(phrase, context) ? undefined : form.read(phrase, context);
    if (!date) continue;
    const lead = text.slice(copied, match.index);
    // "at the end of the month" becomes "on 2026-03-31".
    result += /^(?:the )?(?:end|start|beginning) /i.test(phrase)
      ? lead.replace(/\b(a)t $/i, (_, a) => (a === "A" ? "On " : "on "))
      : lead;
    result += inSentence(date, phrase, context);
    copied = end;
  }
  return result + text.slice(copied);
}

function contextOf(text: string, start: number, end: number, today: Day): Context {
  const sentenceEnd = /[.!?;](?:\s|$)|\n/;
  const before =
    text
      .slice(Math.max(0, start - REACH), start)
      .split(sentenceEnd)
      .at(-1) ?? "";
  const after = text.slice(end, end + REACH).split(sentenceEnd)[0] ?? "";
  return { today, before, after };
}

const opensSentence = (before: string): boolean => /^[\s>*#-]*$|: $/.test(before);

/** "the Today tab", "USA Today", "the today variable". */
function isLabel(phrase: string, { before, after }: Context): boolean {
  if (/^ (?:tab|button|view|filter|label|option|widget|variable|column|field|preset|screen)\b/i.test(after))
    return true;
  return /^(?:To[a-z]|Yes|This|Next|Last)/.test(phrase) && !opensSentence(before);
}

function inSentence({ text, preposition }: AbsoluteDate, phrase: string, { before, after }: Context): string {
  const isNoun = /^['’]s\b/.test(after) || (opensSentence(before) && /^(?: (?:is|was|will be)\b|:)/.test(after));
  const continuesList = /\b(?:between|from) \S+ and $/i.test(before);
  const needsPreposition = preposition && !isNoun && !continuesList && !PREPOSITION.test(before);
  const fitted = needsPreposition ? `${preposition} ${text}` : text;
  const isCapital = opensSentence(before) && /^[A-Z]/.test(phrase);
  return isCapital ? fitted.charAt(0).toUpperCase() + fitted.slice(1) : fitted;
}
