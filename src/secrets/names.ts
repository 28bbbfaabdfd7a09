export interface SecretName {
  kind: "password" | "secret" | "token" | "api-key";
  /** False for a name that often holds something else, so that only a random-looking value counts. */
  sure: boolean;
  words: string[];
}

const ENDINGS = "prod|production|dev|test|staging|live|old|new|value|base|b64|base64|hex|confirmation";

/** The end of an identifier that may name a secret. */
export const KEYWORD = new RegExp(
  `(?:pass(?:word|wd|phrase|code)?|pwd?|secret|token|key(?:-data)?|credentials?|auth)(?:[_-]?(?:${ENDINGS}|\\d\\d?))?(?!\\w)`,
  "gi",
);

const ENDING = new RegExp(`^(?:${ENDINGS}|data|b)$`);
const SECRET_KEY =
  /^(?:api|access|secret|private|priv|signing|encryption|master|license|account|auth|app|application|client|shared|subscription|service|admin|hmac|jwt|aes|role|functions)$/;
const OPEN_KEY =
  /^(?:public|pub|publishable|cache|primary|foreign|partition|sort|idempotency|storage|gpg|host|site|object|row|s|commit|hash|build)$/;
const SECRET_TOKEN =
  /^(?:api|access|auth|oauth|refresh|bearer|bot|secret|private|personal|security|github|gitlab|npm)$/;
const OPEN_TOKEN = /^(?:page|next|prev|continuation|cancel|cancellation|sync|idempotency|key|design)$/;
const ACCOUNT =
  /^(?:db|database|mysql|pg|postgres|redis|mongo|smtp|mail|email|ftp|ssh|admin|root|user|auth|proxy|default)$/;
const FLAG = /^(?:no|is|has|show|hide|use|with|ask|require|requires|forgot|reset|hashed)$/;

export function wordsOf(identifier: string): string[] {
  return (identifier.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

/** What an identifier says of its value. The last word decides: `dbPassword` holds one, `passwordField` does not. */
export function classifyName(identifier: string): SecretName | undefined {
  const words = wordsOf(identifier);
  while (ENDING.test(words.at(-1) ?? "")) words.pop();
  const last = words.at(-1) ?? "";
  const qualifier = words.at(-2) ?? "";
  const environment = words.length > 1 && !/[a-z]/.test(identifier);
  const named = (kind: SecretName["kind"], sure: boolean): SecretName => ({ kind, sure, words });

  if (/pass(?:word|wd|phrase|code)$|^(?:db|ssh|store|key|require)pass$/.test(last)) {
    return named("password", !FLAG.test(qualifier));
  }
  if (last === "pwd") return named("password", true);
  if (last === "pass" || last === "pw") {
    const alone = identifier === "pass" || identifier === "pw";
    return ACCOUNT.test(qualifier) || environment || alone ? named("password", !alone) : undefined;
  }
  if (last.endsWith("secret")) return named("secret", !FLAG.test(qualifier));
  if (last.endsWith("token")) {
    if (OPEN_TOKEN.test(qualifier)) return undefined;
    return named("token", environment || identifier === "TOKEN" || SECRET_TOKEN.test(last.slice(0, -5) || qualifier));
  }
  if (last.endsWith("key")) {
    if (SECRET_KEY.test(last.slice(0, -3) || qualifier)) return named("api-key", true);
    return last === "key" && environment && !OPEN_KEY.test(qualifier) ? named("api-key", false) : undefined;
  }
  return /^(?:credentials?|auth)$/.test(last) ? named("secret", false) : undefined;
}
