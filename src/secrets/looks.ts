/** What a value looks like, whatever it is assigned to. Only its opening is judged, which bounds the work. */
const JUDGED = 200;

const REFERENCE = new RegExp(
  [
    /^\\?\$(?:[A-Z_][A-Z0-9_]*|[a-z_][A-Za-z_]*|\d|env:\w+)(?:$|[.[/:]|->)/,
    /\$[{(]|#\{|\{\{|<%|\[(?:redacted|private)/,
    /^(?:<[\w\s./|:-]*>?|\{[\w\s.]*\}?|\[[\w\s.-]*\]?|%\w+%|%\(\w+\)s|(?:%[sdv]:?)+|[:@][a-z_]+|__\w+__)$/,
    /^(?:env|file|op|vault|arn|ssm):|^!(?:Ref|Sub|GetAtt|vault|secret|env)$/i,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
);
const MASKED = /^(?:[^A-Za-z0-9\u00c0-\u1fff\u3040-\uffff]*|[xX_-]+)$|\*{3}|(?:\.\.\.|…|[-_]xxx+|[-_]XXX+)$/;
const SAMPLE =
  /^(?:your|insert|enter|replace|put|paste|some)[-_ ]|^your[a-z]*$|[-_ ]here$|^(?:example|placeholder|dummy|sample|fake|redacted)(?:[-_ ][a-z_ -]*)?$/i;
const STAND_IN =
  /^(?:(?:my|the)?[-_ ]?(?:pass(?:word|wd|phrase)?|pwd?|secret|token|(?:api[-_ ]?)?key)|change[-_ ]?(?:me|it|this)|todo|tbd|n\/a|null|nil|none|undefined|true|false|yes|no|on|off|empty|hidden|required|optional|string|str|text|value|number|int|bool(?:ean)?|bytes|any|unknown|never|void|object|foo|bar|baz|default|auto|include|omit|same-origin|inherit|read|write)$/i;

/** A variable, a template, a mask or a word that stands where a secret would go. */
export function isPlaceholder(value: string): boolean {
  const opening = value.slice(0, JUDGED);
  return REFERENCE.test(opening) || MASKED.test(opening) || SAMPLE.test(opening) || STAND_IN.test(opening);
}

/** A path or an address, which says where a secret is kept. */
export function isLocation(value: string): boolean {
  const opening = value.slice(0, JUDGED);
  if (/^(?:~|\.\.?)\/|^[A-Z]:\\|^[a-z]+:\/\/|\.(?:pem|key|crt|json|txt|env|p12|ya?ml|[jt]s)$/.test(opening))
    return true;
  return /^\/[a-z_.-]+(?:\/[\w./-]*)?$|^\/Users\//.test(opening);
}

/** Words joined as programmers join them, perhaps with a number that names a standard: utf8Bytes, sha256_key. */
export function isWordy(value: string): boolean {
  const words = value
    .slice(0, JUDGED)
    .replace(/utf-?\d+|base\d\d|sha-?\d+|md5|u?int\d+|x509|pkcs\d+|oauth2|25519/gi, "");
  if (/[^A-Za-z_$./ -]/.test(words)) return false;
  // Random letters change case often, and leave capitals with no word after them.
  const humps = words.match(/[a-z][A-Z]/g)?.length ?? 0;
  return humps * 6 <= Math.max(words.length, 12) || /^[_$]?[A-Za-z][a-z]+(?:[A-Z][a-z]{2,})+$/.test(words);
}

/** Generated, not written: for names such as `token` that mostly hold something else. */
export function looksRandom(value: string, least: number): boolean {
  const opening = value.slice(0, JUDGED);
  if (opening.length < least || /[^\w+/=.~%:|!@#$^&*-]/.test(opening) || isWordy(opening)) return false;
  const dottedWords = /^[A-Za-z_$]+\d?(?:[./:][A-Za-z_$-]+\d?)+$/.test(opening);
  return /[A-Za-z]/.test(opening) && !dottedWords;
}

const CALL_OR_MEMBER =
  /^[!&*@(]{0,3}[A-Za-z_$][\w$]*(?:!?[([]|<[A-Za-z]|::|->|[?!]?\.[A-Za-z_$#][\w$]*(?:$|[^\w$@#%]))/;
const OTHER_SYNTAX = /^(?:[({[<>=|]|\/\/|\/[\^([]|[!&*+-]{1,2}[A-Za-z_$]+$|\w+(?:\|\||&&|\?\?|===?\w|\|[a-z]+$))/;

/** An unquoted value that reads as an expression or a type. */
export function isExpression(value: string): boolean {
  const opening = value.slice(0, JUDGED);
  if (OTHER_SYNTAX.test(opening)) return true;
  const head = CALL_OR_MEMBER.exec(opening)?.[0];
  // A generated password can hold a dot or a bracket too, but its digits come in the middle of words.
  return head !== undefined && !/\d[a-z].*\d|\d[A-Za-z]{1,2}\d/.test(head);
}

/** 0x0B96, SOCKS5_NO_AUTH, or a name that a bundler numbered, such as Schema$1. */
export function isConstant(value: string): boolean {
  return value.length <= JUDGED && /^0x[\dA-Fa-f]{1,8}$|^[A-Z\d]+(?:_[A-Z\d]+)+$|^\w+[A-Z][a-z]+\$\d$/.test(value);
}

const MESSAGE_WORD =
  /\b(?:pass(?:word|phrase)s?|tokens?|secrets?|keys?|required|invalid|incorrect|missing|must|should|please|enter|expected|not|the|of|for|to)\b/gi;

/** A label or an error message about a secret, as opposed to a passphrase. */
export function isMessage(value: string): boolean {
  const opening = value.slice(0, JUDGED);
  const telling = opening.match(MESSAGE_WORD)?.length ?? 0;
  return opening.includes(" ") && telling >= (/^[A-Z]/.test(opening) ? 1 : 2);
}

/** How a command line's option is declared: "-s, --secret <value>". */
export function isOptionSpec(value: string): boolean {
  return /^(?:-[A-Za-z](?:, ?| ?\| ?| ))?--[a-z]+(?:-[a-z]+)*(?:[ =](?:<[\w.-]+>|\[[\w.-]+\]))?$/.test(
    value.slice(0, JUDGED),
  );
}

/** The code between two strings, read as a string because the quote before it closed one: "password=" + x + "&". */
export function isBetweenStrings(value: string): boolean {
  return /^(?:\s|[,;:)\]}]+(?:\s|$|[a-z]+[(:])|[+.,][\w.$()]*[+.,]$|\.\w+\(|\/?>(?:<|\s|$))/.test(
    value.slice(0, JUDGED),
  );
}
