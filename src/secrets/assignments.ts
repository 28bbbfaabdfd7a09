import { type LinkKind, readLink } from "./links.ts";
import {
  isBetweenStrings,
  isConstant,
  isExpression,
  isLocation,
  isMessage,
  isOptionSpec,
  isPlaceholder,
  isWordy,
  looksRandom,
} from "./looks.ts";
import { classifyName, KEYWORD, type SecretName, wordsOf } from "./names.ts";
import { type Detector, endOf, matchFrom, textBefore } from "./secret.ts";
import { readValue, resumeAfter, type Value } from "./values.ts";

interface Assignment {
  identifier: string;
  name: SecretName;
  link: LinkKind;
  value: Value;
  /** A little of the text before the name, between name and value, and after the value. */
  before: string;
  between: string;
  after: string;
}

const LONGEST_NAME = 64;

/** A value given to a name that says it is secret: in configuration, code, a flag or a sentence. */
export const assignments: Detector = {
  // A keyword, and then something other than the rest of an ordinary sentence.
  clue: /(?:pass|pw|secret|token|key|credential|auth)[\w-]{0,24}(?:[ \t]{0,40}[^\w\s.,;]|\s{1,40}(?:\w{0,40}[^a-z\s.,;]|\w{12}|is|was|will|should|to|for|of|[io]n|at|or|value|string))|-(?:pass|secret|token|key)|password/i,
  *find(text) {
    let position = 0;
    for (let keyword = matchFrom(KEYWORD, text, 0); keyword; keyword = matchFrom(KEYWORD, text, position)) {
      position = endOf(keyword);
      const assignment = readAssignment(text, keyword.index, position);
      if (!assignment) continue;
      const { name, value } = assignment;
      const secret = holdsSecret(assignment);
      if (secret) yield { kind: name.kind, start: value.start, end: value.end };
      position = secret ? value.end : Math.max(position, resumeAfter(value));
    }
  },
};

function readAssignment(text: string, keywordStart: number, nameEnd: number): Assignment | undefined {
  const nameStart = startOfName(text, keywordStart);
  const identifier = text.slice(nameStart, nameEnd);
  const before = textBefore(text, nameStart, 48);
  const name = classifyName(qualified(identifier, before));
  const link = name && !before.endsWith("[redacted:") && readLink(text, nameEnd);
  if (!name || !link) return undefined;
  const value = readValue(text, link.valueStart);
  const between = text.slice(nameEnd, link.valueStart);
  return { identifier, name, link: link.kind, value, before, between, after: text.slice(value.end, value.end + 12) };
}

function startOfName(text: string, keywordStart: number): number {
  let start = keywordStart;
  while (keywordStart - start < LONGEST_NAME && /[\w-]/.test(text.charAt(start - 1))) start--;
  // The n of an escaped line break is no part of the name.
  return start < keywordStart && text[start - 1] === "\\" ? start + 1 : start;
}

/** "API key" and "api.key" are one name. */
function qualified(identifier: string, before: string): string {
  if (!/^(?:key|token)$/i.test(identifier)) return identifier;
  const qualifier = /\b(?:api|access|secret|private|license|auth|signing|encryption)[ .]$/i.exec(before)?.[0] ?? "";
  return qualifier + identifier;
}

function holdsSecret(assignment: Assignment): boolean {
  const { identifier, name, link, value, before, after } = assignment;
  if (value.text.length < 3 || isPlaceholder(value.text) || isLocation(value.text)) return false;
  if (value.quoted && isOptionSpec(value.text)) return false;
  if (value.quoted ? isBetweenStrings(value.text) || isMessage(value.text) : after.startsWith("...")) return false;
  if (!value.quoted && isExpression(value.text) && !isOddEnvironmentValue(assignment)) return false;
  if (!value.quoted && link === "spaced" && /^(?:[;,)]|\s+[|}])/.test(after) && isConstant(value.text)) return false;
  // Alone, "pass" is mostly the verb.
  if (identifier === "pass" && link === "space") return false;
  const inQuery = link === "tight" && /\w[?&]$|\/\?$/.test(before);
  if (inQuery && (name.kind === "password" || !isWordy(value.text))) return true;
  if (!name.sure) return looksRandom(value.text, name.kind === "password" ? 6 : link === "space" ? 20 : 10);
  if (repeatsName(assignment)) return false;
  if (link === "statement" || link === "space") return isStatedSecret(assignment);
  if (link === "literal") return isLiteralSecret(assignment);
  if (link === "element") return /^(?:\s*<\/|\]\])/.test(after);
  if (value.quoted) return name.kind === "password" || value.text.length >= 8 || !isWordy(value.text);
  if (link === "tight" && isShellName(identifier)) return name.kind === "password" || !/^\d{1,7}$/.test(value.text);
  return isBareSecret(assignment);
}

function isShellName(identifier: string): boolean {
  return identifier.startsWith("-") || !/[a-z]/.test(identifier);
}

/** In DB_PASSWORD=my.pa55(word nothing is code, whatever it looks like. */
function isOddEnvironmentValue({ identifier, link, value }: Assignment): boolean {
  return link === "tight" && isShellName(identifier) && /\d|[!@#%^]/.test(value.text) && !/^[([{]/.test(value.text);
}

/** The value is another name for the same thing: ClientSecret = "client_secret", apiKey: "OPENAI_API_KEY". */
function repeatsName({ name, value }: Assignment): boolean {
  if (value.text.length > LONGEST_NAME || !isWordy(value.text.replace(/:$/, ""))) return false;
  if (/^_?[A-Z][A-Za-z]+(?:PrivateKey|Type|Str)$/.test(value.text)) return true;
  if (/^[A-Z]+(?:_[A-Z]+)+$/.test(value.text)) return true;
  const words = wordsOf(value.text);
  return (
    words.at(-1) === name.words.at(-1) &&
    words.every((word) => name.words.includes(word) || /^(?:x|new|current|auth)$/.test(word))
  );
}

function isLiteralSecret({ identifier, name, value, between }: Assignment): boolean {
  if (!value.quoted) return false;
  // Most calls take a prompt or a name, and most pairs of strings are just a list.
  const loose = between.startsWith("(") ? !/^set/i.test(identifier) : between.includes(",") && /[a-z]/.test(identifier);
  if (loose) return looksRandom(value.text, name.kind === "password" ? 6 : 16);
  return name.kind === "password" || !isWordy(value.text) || value.text.length >= 8;
}

/** Only a space or a verb links the two, so an ordinary word is taken for the rest of the sentence. */
function isStatedSecret({ identifier, name, link, value, before, after }: Assignment): boolean {
  if (link === "space" && identifier.startsWith("-")) {
    const helpText = /^[A-Z][a-z]*$|^[A-Z_]+$|^[a-z]{1,4}$/.test(value.text) || /^ [a-z]+\b/.test(after);
    return value.quoted || (!value.text.startsWith("-") && !(isWordy(value.text) && helpText));
  }
  if (name.kind !== "password") return looksRandom(value.text, link === "space" ? 16 : 8);
  if (/\blogin \S+\s+$/.test(before) && /^\s*$|^\r?\n/.test(after) && /\bmachine |\n/.test(before)) return true;
  if (value.quoted && (link === "statement" || isShellName(identifier))) return true;
  if (/^\d+$/.test(value.text)) return link === "statement" && value.text.length >= 4 && !/^ [a-z]+s\b/.test(after);
  const measure = /^\d+[-+]|^[vV]?\d+\.\d|^\d+(?:bits?|chars?|bytes?)$|^(?:argon2|pbkdf2|aes-?\d)/i.test(value.text);
  const unusual = /\d|[A-Za-z][@#$%^&][A-Za-z]/.test(value.text) && /[A-Za-z]/.test(value.text);
  return value.text.length >= 5 && unusual && !measure && !isWordy(value.text);
}

/** Unquoted, so it may be a variable or a type as well as a value in YAML, INI or a connection string. */
function isBareSecret({ identifier, name, link, value, before, between, after }: Assignment): boolean {
  const numbered = /^[_$]?(?:[a-z]|arg|param|val|value|var|tmp|temp|ref|str|string|key|token)\$?\d{1,2}$/.test(
    value.text,
  );
  if (numbered || (between.includes(" = ") && /^[\w$]+$/.test(value.text) && /^[;,)]/.test(after))) return false;
  if (name.kind !== "password" && /^[\d.]{1,9}$/.test(value.text)) return false;
  if (!isWordy(value.text)) return value.text.length >= (name.kind === "password" ? 4 : 6);

  const variable =
    /[a-z][A-Z]|[_$]|^[A-Z]+$/.test(value.text) ||
    (link === "spaced" && !isShellName(identifier) && /^[A-Z]/.test(value.text));
  if (variable || value.text.length < (name.kind === "password" ? 5 : 8)) return false;
  if (link === "tight") return !/^[,)]/.test(after) && !/[(,] ?$/.test(before);
  const startsLine = /(?:^|\n|\\n)[ \t+-]*(?:\w+\.){0,4}["']?$/.test(before) && !/(?:this|self)\.$/.test(before);
  return (startsLine || isShellName(identifier)) && /^[ \t]*(?:$|[\r\n#]|\\n)/.test(after);
}
