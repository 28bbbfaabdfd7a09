import { endOf, matchFrom } from "./secret.ts";

const TAG = /<\/private\s*>|<private(?=[\s>])/gi;
const REST_OF_TAG = /(?:"[^"\n]{0,200}"|'[^'\n]{0,200}'|[^<>"']){0,200}>/y;
const PLAIN_OR_ASSIGNED = /\s{0,80}>|[\s\w:-]{1,80}=/y;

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
    } else if (opensSpan(text, endOf(tag), tag.index < lastClosing) && depth++ === 0) {
      kept += `${text.slice(copied, tag.index)}[private]`;
    }
  }
  return depth > 0 ? kept : kept + text.slice(copied);
}

function isClosing(tag: RegExpExecArray): boolean {
  return tag[0][1] === "/";
}

function opensSpan(text: string, afterName: number, closedLater: boolean): boolean {
  if (matchFrom(REST_OF_TAG, text, afterName)?.[0].endsWith("/>")) return false;
  // With no closing tag, "<private key>" is a placeholder in a usage line.
  return closedLater || matchFrom(PLAIN_OR_ASSIGNED, text, afterName) !== null;
}
