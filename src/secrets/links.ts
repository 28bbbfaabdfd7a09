import { endOf, matchedRow, matchFrom } from "./secret.ts";

/** How a name leads to a value. */
export type LinkKind = "tight" | "spaced" | "literal" | "element" | "statement" | "space";

export interface Link {
  kind: LinkKind;
  valueStart: number;
}

// Text pasted from a page or an email has no-break spaces.
const SPACE = "[ \\t\\xa0]{0,40}";
const QUOTE = "\\\\{0,7}[\"'`]";
const LITERAL_NEXT = `(?=[brf]?${QUOTE})`;
const NAME_CLOSE = `(?:${QUOTE}\\]?|\\*\\*)?`;

/** The first that fits wins. None holds a capturing group. */
const LINKS: [LinkKind, string][] = [
  // PASSWORD=x, and the default in ${PASSWORD:-x}
  ["tight", "(?:=|:-)(?![=>\\s])"],
  // const password: string = "x"
  ["literal", `(?:: ?[&\\w.[\\]<>| ']{1,30}?| string) ?= ?${LITERAL_NEXT}`],
  // password: |, with the value on the next line
  ["spaced", `: [|>][+-]?\\r?\\n${SPACE}`],
  // password: x, "password": "x", env["PASSWORD"] = "x", :password => "x"
  [
    "spaced",
    `${NAME_CLOSE}${SPACE}(?:=>${SPACE}${LITERAL_NEXT}|(?:[:?]=|=(?![=>~])|[:\\uff1a](?!:)(?:\\*\\*)?)${SPACE})`,
  ],
  // name: PASSWORD and then value: x, in Kubernetes, JSON or XML attributes
  ["spaced", `(?:${QUOTE})?,?\\s{1,40}(?:${QUOTE})?[Vv]alue(?:${QUOTE})? ?[:=] ?`],
  // setPassword("x"), define("PASSWORD", "x"), env.PASSWORD || "x", password === "x"
  ["literal", `(?:\\(|${QUOTE}, ?|(?:${QUOTE}[\\])]|(?<=[A-Z]))(?: (?:\\|\\||\\?\\?|or) )| [=!]==? )${LITERAL_NEXT}`],
  // <password>x</password>
  ["element", `"?>\\s{0,40}(?:<!\\[CDATA\\[)?(?=[^<\\s])`],
  // the password for the staging database is x
  [
    "statement",
    "(?: (?:for|of|to|on|in|at)(?: [\\w@.'-]{1,40}){1,4}?)?(?: (?:is|was|will be|should be)(?: now| still| just)?(?: (?:set|changed) to)?| to|'s):? (?:\\*\\*)?",
  ],
  ["space", "[ \\t]{1,40}(?=\\S)"],
];

let anyLink: RegExp | undefined;

export function readLink(text: string, nameEnd: number): Link | undefined {
  anyLink ??= new RegExp(LINKS.map(([, pattern]) => `(${pattern})`).join("|"), "y");
  const match = matchFrom(anyLink, text, nameEnd);
  const kind = match && LINKS[matchedRow(match)]?.[0];
  return match && kind ? { kind, valueStart: endOf(match) } : undefined;
}
