/** Only a proper name or code: "not in the browser" would come back with every prompt about the browser. */
const TURNED_DOWN =
  /(?:, not|\binstead of|\brather than) (?:an? |the )?(`[^`]{2,40}`|[A-Z][\w+#](?:[\w+# -]|\.(?=\w)){0,80})/g;
const NAME_ENDS =
  / (?:-|(?:and|any(?:more)?|again|after|as|at|because|before|but|by|due|for|from|here|if|in|is|like|now|on|since|so|that|to|unless|until|when|where|which|while|with|yet)(?![\w-]))/;
/** These have a capital without being a thing to choose. */
const CALENDAR =
  /^(?:(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)days?|January|February|March|April|May|June|July|August|September|October|November|December)\b/;

/** What a decision's own words turn down. A name is its whole phrase: "API keys" is not every API. */
export function turnedDownIn(decision: string): string[] {
  return [...decision.matchAll(TURNED_DOWN)]
    .flatMap(([, phrase = ""]) =>
      phrase.startsWith("`") ? phrase.slice(1, -1) : (phrase.split(NAME_ENDS)[0] ?? "").split(/ n?or (?=[A-Z])/),
    )
    .map((name) => name.replace(/ n?or .*/, "").trim())
    .filter((name) => !CALENDAR.test(name));
}

/** "Decimal strings: slow to sum" is a name and then a reason. */
export function nameOfAlternative(text: string): string {
  return text.split(/: | [—–-] | \(|[,;.] | because | since /)[0] ?? text;
}

/** The alternatives that add a name or a reason to those that are known. */
export function newAlternatives(alternatives: string[], known: string[]): string[] {
  const said = new Set(known.flatMap((text) => [text, nameOfAlternative(text)]).map((text) => text.toLowerCase()));
  return alternatives.filter((text) => !said.has(text.toLowerCase()));
}
