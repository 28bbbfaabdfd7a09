import { isExpression, isLocation, isPlaceholder, isWordy, looksRandom } from "./looks.ts";
import { type Detector, endOf, matchFrom, type Secret } from "./secret.ts";

const HEADER = /(authorization|cookie)(?:\\{0,3}["'`]\]?)? ?[:=,] {0,8}\[?(?:\\{0,3}["'`])?|(bearer|basic) /gi;
const CREDENTIALS = /(?:([A-Za-z][\w-]{1,20}) {1,4})?([\w+/=.~%:|-]*[\w=])(?![\w(*])/y;
const SCHEME = /^(?:bearer|basic|token|bot|api-?key|key|negotiate|ntlm|oauth|ssws|dpop|jwt)$/i;
const COOKIE_PAIR = /([\w.%$-]{1,100})=((?:\\?"(?=[^\s;"']{1,500}"))?)([^\s;"'`\\]*)(?:\\?"(?=;))?(; ?)?/y;
const COOKIE_ATTRIBUTE = /^(?:path|domain|expires|max-age|samesite|priority)$/i;
const SESSION_COOKIE = /sess|sid|auth|token|jwt|csrf|login/i;

/** Authorization and cookie headers, and Bearer or Basic credentials wherever they stand. */
export const headers: Detector = {
  clue: /authoriz|cookie|bearer|basic/i,
  *find(text) {
    let position = 0;
    for (let header = matchFrom(HEADER, text, 0); header; header = matchFrom(HEADER, text, position)) {
      const [, name, scheme] = header;
      position = endOf(header);
      if (name?.toLowerCase() === "cookie") {
        position = yield* cookies(text, position);
        continue;
      }
      const credentials = matchFrom(CREDENTIALS, text, scheme ? header.index : position);
      if (!credentials) continue;
      const [, given = "", value = ""] = credentials;
      const end = endOf(credentials);
      const secret = isCredential(value, given, name !== undefined) && !text.startsWith("...", end);
      if (secret) yield { kind: "authorization", start: end - value.length, end };
      if (secret || value.length > 64) position = end;
    }
  },
};

function isCredential(value: string, scheme: string, inHeader: boolean): boolean {
  if (isPlaceholder(value) || isLocation(value) || value.startsWith("realm=")) return false;
  if (scheme.toLowerCase() === "basic" && isUserAndPassword(value)) return true;
  if (inHeader && SCHEME.test(scheme)) return value.length >= 5 && (!isWordy(value) || /^[a-z-]{16,}$/.test(value));
  if (scheme.toLowerCase() === "basic" || (scheme !== "" && !SCHEME.test(scheme))) return false;
  return looksRandom(value, 12) && (scheme !== "" || !isExpression(value));
}

function isUserAndPassword(base64: string): boolean {
  return (
    base64.length >= 8 && /^[ -9;-~]*:[ -~]+$/.test(Buffer.from(base64.slice(0, 400), "base64").toString("latin1"))
  );
}

/** Yields the values that could be a session, and returns where the list ends. */
function* cookies(text: string, listStart: number): Generator<Secret, number> {
  let position = listStart;
  for (let pair = matchFrom(COOKIE_PAIR, text, position); pair; pair = matchFrom(COOKIE_PAIR, text, position)) {
    const [, name = "", quote = "", value = "", separator] = pair;
    const start = position + name.length + 1 + quote.length;
    const session = SESSION_COOKIE.test(name) ? value.length >= 4 : value.length >= 12 && !isWordy(value);
    if (session && !COOKIE_ATTRIBUTE.test(name) && !isPlaceholder(value)) {
      yield { kind: "cookie", start, end: start + value.length };
    }
    position = endOf(pair);
    if (!separator) break;
  }
  return position;
}
