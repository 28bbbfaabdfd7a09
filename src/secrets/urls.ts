import { isPlaceholder, looksRandom } from "./looks.ts";
import { type Detector, endOf, matchedRow, type Secret } from "./secret.ts";

const USER = "[^\\s/:\"'`<>[\\]]{0,100}";
// A port and then a path that holds an @ is no password. An unescaped @ or / in a real one is common.
const PASSWORD = "(?!\\d{1,5}[/?#,])(?:[^\\s/\"'`]{1,256}|[^\\s@:\"'`]{1,128})";
const SLASHES = ":(?://|\\\\/\\\\/)";

/** Each pattern's one group is the secret, and ends the match. */
const PLACES: [kind: string, pattern: string, leastRandom?: number][] = [
  ["password", `${SLASHES}${USER}:(${PASSWORD})(?=@[\\w[$%{</])`],
  ["token", `${SLASHES}([\\w-]{20,200})(?=(?::x-oauth-basic|:)?@)`, 20],
  ["password", "jdbc:oracle:\\w{3,4}:\\w{1,64}/([^\\s@]{1,128})(?=@)"],
  ["slack-webhook", "hooks\\.slack\\.com\\\\?/(?:services|workflows|triggers)\\\\?/([\\w/\\\\]{20,200}\\w)"],
  ["discord-webhook", "discord(?:app)?\\.com/api/webhooks/\\d{1,24}/([\\w-]{30,200})"],
  ["teams-webhook", "\\.office\\.com/webhookb2/([\\w@/-]{30,400})"],
  // Names such as token and api_key are found as assignments; these mean a secret only in a query.
  [
    "token",
    "(?:[?&]|&amp;)(?:key|sig|[Ss]ignature|X-(?:Amz|Goog)-Signature|code|jwt|session(?:id)?)=([\\w%+/=.~-]+)",
    16,
  ],
];
const GO_DSN = /@(?:tcp|unix)\((?<=\w:([^\s:"'`]{1,128})@(?:tcp|unix)\()/g;

let anyPlace: RegExp | undefined;

export const urlSecrets: Detector = {
  clue: /:\/\/|:\\\/|@tcp|@unix|jdbc:|\.com\/|[?&]\S{3,20}=/,
  *find(text) {
    anyPlace ??= new RegExp(PLACES.map(([, pattern]) => pattern).join("|"), "g");
    for (const match of text.matchAll(anyPlace)) {
      const index = matchedRow(match);
      const [kind = "token", , leastRandom] = PLACES[index] ?? [];
      const value = match[index + 1] ?? "";
      if (leastRandom === undefined || looksRandom(value, leastRandom)) yield* endingAt(endOf(match), kind, value);
    }
    if (!text.includes("@tcp(") && !text.includes("@unix(")) return;
    for (const match of text.matchAll(GO_DSN)) yield* endingAt(match.index, "password", match[1] ?? "");
  },
};

function endingAt(end: number, kind: string, value: string): Secret[] {
  return isPlaceholder(value) ? [] : [{ kind, start: end - value.length, end }];
}
