import { endOf, matchFrom, textBefore } from "./secret.ts";

const TAG = /<\/private\s*>|<private(?=[\s>])/gi;
const REST_OF_TAG = /(?:"[^"\n]{0,200}"|'[^'\n]{0,200}'|[^<>"']){0,200}>/y;
const PLAIN_OR_ASSIGNED = /\s{0,80}>|[\s\w:-]{1,80}=/y;
/** The tag alone in a code span, or a type such as List<Private>. */
const MENTION = /^(?:`<private>`|\w<Private>)/;

/** Replaces each <private> element, nested ones included, with [private]. One left open runs to the end. */
export function dropPrivateSpans(text: string): string {
  if (!text.includes("<")) return text;
  const tags = [...text.matchAll(TAG)];
  const lastClosing = tags.findLast(isClosing)?.index ?? -1;
  let kept = "";
  let copied = 0;
  let depth = 0;
  for (const tag of tags) {
    if (isClosing(tag)) {
      if (depth > 0 && --depth === 0) copied = endOf(tag);
    } else if (opensSpan(text, tag, tag.index < lastClosing) && depth++ === 0) {
      kept += `${text.slice(copied, tag.index)}[private]`;
    }
  }
  return depth > 0 ? kept : kept + text.slice(copied);
}

function isClosing(tag: RegExpExecArray): boolean {
  return tag[0][1] === "/";
}

function opensSpan(text: string, tag: RegExpExecArray, closedLater: boolean): boolean {
  const afterName = endOf(tag);
  if (matchFrom(REST_OF_TAG, text, afterName)?.[0].endsWith("/>")) return false;
  if (closedLater) return true;
  // With no closing tag, "<private key>" is a placeholder in a usage line.
  const isMention = MENTION.test(textBefore(text, tag.index, 1) + text.slice(tag.index, afterName + 2));
  return !isMention && matchFrom(PLAIN_OR_ASSIGNED, text, afterName) !== null;
}
