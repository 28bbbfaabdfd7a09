import { type Detector, endOf, matchedRow, matchFrom, type Secret, textBefore } from "./secret.ts";

// Lengths are minimums, since providers lengthen their tokens and output gets cut. An exact count and then `*`
// keeps V8 from recording a backtrack point per character, which overflows on a very long run.
const run = (alphabet: string, least: number): string => `[${alphabet}]{${least}}[${alphabet}]*`;
const alnum = (least: number): string => run("A-Za-z0-9", least);
const urlSafe = (least: number): string => run("\\w-", least);
const hex = (least: number): string => run("0-9a-f", least);

/** Prefixes hold no capturing group. Where two match, the first wins. */
const FORMATS: [kind: string, prefix: string, body: string][] = [
  ["anthropic-key", "sk-ant-", urlSafe(16)],
  ["openrouter-key", "sk-or-v1-", alnum(32)],
  ["openai-key", "sk-(?:proj|svcacct|admin|None)-", urlSafe(20)],
  ["openai-key", "sk-", `${alnum(20)}[\\w-]*`],
  ["github-token", "ghs_", `\\w{1,20}_${urlSafe(10)}(?:\\.[\\w-]+){0,2}`],
  ["github-token", "gh[pousr]_", run("\\w", 20)],
  ["github-token", "github_pat_", run("\\w", 22)],
  ["gitlab-token", "gl(?:pat|dt|rtr?|cbt|ptt|ft|imt|oas|soat|agent|ffct)-", `${urlSafe(20)}(?:\\.\\w\\w\\.\\w+)?`],
  ["aws-key", "A(?:KI|SI|BI|CC)A", "[A-Z0-9]{16}(?![A-Za-z0-9])"],
  ["aws-key", "ABSK", `${run("A-Za-z0-9+/", 100)}=*`],
  ["google-key", "AIza", urlSafe(30)],
  ["google-token", "ya29\\.", `(?:c\\.)?${urlSafe(20)}`],
  ["google-token", "1//0", urlSafe(40)],
  ["google-secret", "GOCSPX-", urlSafe(20)],
  ["slack-token", "(?:xoxe\\.)?xox[abeoprscd]-|xapp-|xwfp-", urlSafe(15)],
  ["stripe-key", "[sr]k_(?:live|test|org)_", alnum(16)],
  ["webhook-secret", "whsec_", `${run("A-Za-z0-9+/", 24)}=*`],
  ["npm-token", "npm_", alnum(30)],
  ["pypi-token", "pypi-Ag", urlSafe(30)],
  ["rubygems-key", "rubygems_", hex(48)],
  ["huggingface-token", "hf_", alnum(30)],
  ["sendgrid-key", "SG\\.", `[\\w-]{16,32}\\.${urlSafe(20)}`],
  ["twilio-key", "SK", "[0-9a-fA-F]{32}(?![A-Za-z0-9])"],
  ["mailgun-key", "key-", "(?<![\\w-]key-)[0-9a-f]{32}(?![\\w-])"],
  ["brevo-key", "xkeysib-", urlSafe(64)],
  ["digitalocean-token", "do[opr]_v1_", hex(64)],
  ["docker-token", "dckr_[op]at_", urlSafe(20)],
  ["shopify-token", "shp(?:at|ca|pa|ss)_", alnum(32)],
  ["square-token", "sq0(?:atp|csp)-", urlSafe(22)],
  ["linear-key", "lin_(?:api|oauth)_", alnum(32)],
  ["notion-token", "ntn_", alnum(40)],
  ["atlassian-token", "ATATT3", run("\\w=-", 40)],
  ["figma-token", "figd_", urlSafe(30)],
  ["postman-key", "PMAK-", urlSafe(40)],
  ["databricks-token", "dapi", `${hex(32)}(?:-\\d)?`],
  ["supabase-key", "sbp_|sb_secret_", urlSafe(30)],
  ["netlify-token", "nfp_", alnum(32)],
  ["planetscale-token", "pscale_(?:tkn|pw|oauth)_", urlSafe(32)],
  ["vault-token", "hv[sbr]\\.", urlSafe(24)],
  ["doppler-token", "dp\\.(?:pt|st|ct|sa)\\.", `(?:[\\w-]{2,35}\\.)?${alnum(40)}`],
  ["grafana-token", "glsa_|glc_", run("\\w+/=", 32)],
  ["sentry-token", "sntry[su]_", run("\\w+/=", 40)],
  ["tailscale-key", "tskey-", urlSafe(24)],
  ["groq-key", "gsk_", alnum(40)],
  ["xai-key", "xai-", alnum(40)],
  ["perplexity-key", "pplx-", alnum(40)],
  ["replicate-token", "r8_", alnum(30)],
  ["langsmith-key", "lsv2_(?:pt|sk)_", run("\\w", 32)],
  ["age-key", "AGE-SECRET-KEY-1", run("A-Z0-9", 50)],
  ["telegram-token", ":AA", `(?<=\\d{8}:AA)${urlSafe(30)}`],
];

// A word that ends just before a prefix hides it, unless that word is an escape: \n, %3D, \u003d or a colour code.
const INSIDE_WORD = /[A-Za-z0-9]$/;
const AFTER_ESCAPE = /(?:\\[nrt]|%[0-9A-Fa-f]{2}|\\u[0-9A-Fa-f]{4}|\[[\d;]*m)$/;
const SAMPLE = /(?:xxxxxxxx|XXXXXXXX)$|[-_](?:your|YOUR)[-_]|[-_](?:here|HERE)$/;

// Written out, because V8 skips ahead through a fixed sequence of classes and not through a counted one.
const LONG_RUN = new RegExp(`${"[\\w+/=-]".repeat(20)}[\\w+/=-]*`, "g");
// What may stand before the run, as in "dp.st.production."
const LONGEST_PREFIX = 24;

let anyPrefix: RegExp | undefined;
let anyToken: RegExp | undefined;

export const providerTokens: Detector = {
  clue: /[\w-]{20}/,
  *find(text) {
    // So many prefixes at once defeat V8's fast scan, so they are tried only around the runs that a token must hold.
    let position = 0;
    for (let long = matchFrom(LONG_RUN, text, 0); long; long = matchFrom(LONG_RUN, text, position)) {
      const from = Math.max(position, long.index - LONGEST_PREFIX);
      position = yield* tokensStartingIn(text, from, endOf(long));
    }
  },
};

/** Returns where to search on. */
function* tokensStartingIn(text: string, from: number, to: number): Generator<Secret, number> {
  anyPrefix ??= new RegExp(FORMATS.map(([, prefix]) => prefix).join("|"), "g");
  const window = text.slice(from, to);
  let position = from;
  for (let prefix = matchFrom(anyPrefix, window, 0); prefix; prefix = matchFrom(anyPrefix, window, position - from)) {
    const prefixStart = from + prefix.index;
    position = prefixStart + 1;
    // The digits before a Telegram token are the bot's public id.
    const start = prefix[0].startsWith(":") ? prefixStart + 1 : prefixStart;
    const before = textBefore(text, start, 12);
    if (INSIDE_WORD.test(before) && !AFTER_ESCAPE.test(before)) continue;
    anyToken ??= new RegExp(FORMATS.map(([, opening, body]) => `(${opening})${body}`).join("|"), "y");
    const token = matchFrom(anyToken, text, prefixStart);
    if (!token) continue;
    position = endOf(token);
    if (!SAMPLE.test(token[0])) yield { kind: FORMATS[matchedRow(token)]?.[0] ?? "token", start, end: position };
  }
  return Math.max(position, to);
}
