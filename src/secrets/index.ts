import { assignments } from "./assignments.ts";
import { commandFlags } from "./commands.ts";
import { headers } from "./headers.ts";
import { privateKeys, webTokens } from "./keys.ts";
import { dropPrivateSpans } from "./private-spans.ts";
import { providerTokens } from "./providers.ts";
import { type Secret, textBefore } from "./secret.ts";
import { urlSecrets } from "./urls.ts";

export type { Secret };

// Where two find the same place, the earlier names it.
const DETECTORS = [privateKeys, providerTokens, webTokens, urlSecrets, headers, commandFlags, assignments];
const INSIDE_MARKER = /\[redacted:[a-z-]*$/;
const MAX_ROUNDS = 6;

/** The spans of the secret values, in order and never overlapping. */
export function findSecrets(text: string): Secret[] {
  const found = DETECTORS.flatMap(({ clue, find }) => (clue.test(text) ? [...find(text)] : []));
  const merged: Secret[] = [];
  for (const secret of found.sort((a, b) => a.start - b.start)) {
    if (INSIDE_MARKER.test(textBefore(text, secret.start, 32))) continue;
    const last = merged.at(-1);
    if (last && secret.start < last.end) last.end = Math.max(last.end, secret.end);
    else merged.push(secret);
  }
  return merged;
}

/** Puts [private] for each private span and [redacted:KIND] for each secret. Redacting twice changes nothing. */
export function redact(text: string): string {
  let current = text;
  // A replacement changes what its neighbours stand next to, which can uncover one more.
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = maskSecrets(dropPrivateSpans(current));
    if (next === current) return current;
    current = next;
  }
  // Only text built for the purpose keeps uncovering secrets. Withholding it keeps the time linear.
  return "[redacted:text]";
}

function maskSecrets(text: string): string {
  let masked = "";
  let copied = 0;
  for (const { kind, start, end } of findSecrets(text)) {
    masked += `${text.slice(copied, start)}[redacted:${kind}]`;
    copied = end;
  }
  return masked + text.slice(copied);
}
