import { anyOf } from "./pattern-set.ts";

// The patterns expect lower-case text: ignoring case makes them much slower to compile, and a hook pays for that.
/** `\b` knows only ASCII letters. */
const whole = (words: string): string => `(?<![a-zà-ɏа-яё])(?:${words})(?![a-zà-ɏа-яё])`;
const CLAUSE = "(?:^|[,;:(—–] ?| - |\\b(?:but|and|also|please|just|so|then|oh|ok|okay) )";

/** A rejection that says nothing by itself. */
export const bareRejection = anyOf(
  "^(?:(?:no+|nope|nah|wrong|incorrect|stop|wait|not (?:that|quite|really|like that|that one)|nein|falsch|non|não|нет|不对|不是|違う|いいえ|아니요?" +
    "|(?:that|this|it)(?:'?s| is) (?:wrong|incorrect|not (?:it|right|correct|what i (?:meant|asked for|asked|wanted|said))))[ ,.!。！]{0,5}){1,5}$",
);

/** These count even when the sentence ends in a question mark. */
export const reproach = anyOf(
  "\\bi(?: have|'ve)? (?:already |just )?(?:told|asked) you\\b|\\bi (?:already |just )?(?:said|meant)\\b",
  "\\b(?:didn'?t i (?:say|tell)|how many times|why (?:did|do|are) you (?:keep|still|\\w+ .{0,60}(?:again|when i)))",
  "\\b(?:can|could|would|will) (?:you|we) (?:please )?(?:not|stop|avoid|only|keep|leave|make sure|never|always)\\b",
  "\\b(?:can|could|would) (?:you|we)\\b.{0,200}\\b(?:without|instead|rather than|but (?:don'?t|do not|keep|leave|only))\\b",
  "^(?:no|nope|actually|wait)[,:]",
  `${CLAUSE}(?:do not|don'?t|never) (?!you|we|they|i |know)`,
);

export const correction = anyOf(
  "^(?:no+|nope|nah|wrong|incorrect|not|wait|stop|correction|undo|revert)\\b",
  "\\b(?:actually|instead|rather than|on second thought|scratch that|my mistake|i mean|not what i|the other one)\\b",
  "\\b(?:that|this|it|you)(?:'?s|'re| is| are) (?:wrong|incorrect|mistaken|not (?:right|correct|true|how|the))",
  "\\bthe wrong\\b|\\byou (?:forgot|missed|broke|ignored|misunderstood|keep|were supposed|should(?:n'?t)? have)\\b",
  "\\b(?:what i (?:want|need|meant)|i (?:want|need|wanted) (?:it|this|that|them|you to)|let'?s (?:use|keep|go with|not))\\b",
  "^\\w+,? please[.!]?$|\\b(?:is|are) (?:generated|deprecated|frozen|read-only)\\b",
  ", not \\S|\\b(?:use|it'?s|its|is) \\S{1,40} not \\S",
);

export const constraint = anyOf(
  "\\b(?:don'?t|do not|never|always|must|mustn'?t|shall|should|shouldn'?t|avoid|forbidden|off[- ]limits|under no)\\b",
  "\\b(?:ha(?:s|ve) to|needs? to (?:be|stay|remain|work|keep|support|run|match|pass)|not allowed|no need|is required)\\b",
  "\\b(?:we|you) (?:can'?t|cannot|may not)\\b|\\b(?:can'?t|cannot) (?:change|break|be changed|exceed|use)\\b",
  "\\b(?:from now on|going forward|in (?:the )?future|next time|remember|keep in mind|bear in mind|note that|make sure|be sure|ensure|be careful)\\b",
  "\\b(?:i|we)(?:'d| would)? (?:prefer|rather|hate|dislike)\\b|\\bwe (?:use|only|are using)\\b|\\bstick (?:to|with)\\b",
  `${CLAUSE}(?:only|keep(?! going)|leave|preserve|retain|use|prefer|skip|ignore|stay|limit|restrict|stop|ask|no \\w+|nothing|hands off)\\b`,
  "\\b(?:without \\w+ing|as[- ]is|as it is|unchanged|untouched|intact|at most|at least|no more than|backwards?[- ]compat|out of scope|non-negotiable)",
  "\\bonly (?:in|on|for|if|when|under|the|edit|touch|change|use|modify)\\b|\\bonly[.!]?$|\\b(?:unless|except)\\b",
  "^(?:important|note|constraint|rule|requirement|fyi|reminder)s?\\b|^before (?:you|\\w+ing)\\b|\\bbefore (?:you|committing|pushing|merging)\\b",
  whole("nein|nicht|niemals|nie|keine?n?|immer|nur|muss|müssen|stattdessen|ab jetzt|eigentlich"),
  whole("jamais|toujours|pas|doit|doivent|uniquement|seulement|plutôt|désormais|en fait|au lieu"),
  whole(
    "nunca|siempre|sempre|debe|deve|sólo|solo|solamente|apenas|não|en vez de|em vez de|a partir de (?:ahora|agora)|recuerda|en realidad",
  ),
  whole(
    "invece|non (?:usare|toccare|modificare)|niet|nooit|altijd|nigdy|zawsze|не|нет|никогда|всегда|только|нельзя|долж(?:ен|на|но|ны)|вместо|запомни",
  ),
  "^non[, ]|不要|不能|不对|不是|别|必须|必須|只能|只改|请勿|禁止|记住|以后|ないで|必ず|だけ|ではなく|違う|今後|지 마|반드시|항상|절대|말고|앞으로",
);

/** Phrases that hold a cue word but direct nothing. They are blanked before the cues are looked for. */
export const harmless = anyOf(
  "\\bi (?:really |still )?(?:don'?t|do not|can'?t) (?:know|understand|see|get|remember|mind|recall)\\b",
  "\\b(?:no (?:problem|worries|idea|rush|clue)|not (?:sure|bad)|never ?mind|don'?t worry|i (?:have|need) to (?:go|leave))\\b",
  "\\b(?:tests?|they|buttons?|links?) (?:don'?t|do not) (?:pass|work|run|load)\\b",
);

export const force = anyOf(
  "\\bnever,? (?:ever|never|again)\\b|\\b(?:don'?t|do not) (?:you )?(?:ever|dare)\\b|\\balways,? always\\b|\\bever again\\b|\\bnever\\b.{1,60}(?:\\bagain|, ever)\\b",
  "\\b(?:told|asked|reminded|said|corrected)\\b.{0,30}\\b(?:twice|(?:\\d+|two|three|four|five|ten|many|several|multiple|hundred|thousand) times|repeatedly|over and over)",
  "\\bhow many times (?:do|have|must) i\\b|\\bfor the (?:last|second|third|\\w+teenth|hundredth|nth) time[,:!]|\\bi keep telling you\\b|\\bi(?:'ve| have)? (?:already told you|told you (?:already|before))",
  "\\b(?:i|user) (?:really |absolutely |just )?(?:hates?|despises?|loathes?|detests?|can'?t stand|insist(?:s|ed)?)\\b|\\b(?:sick|tired) of\\b|\\bdrives me (?:crazy|mad|nuts)\\b",
  "\\b(?:non[- ]?negotiable|not negotiable|under (?:no|any) circumstances?|no exceptions|without exception|at all costs|no matter what|on no account|zero tolerance|unacceptable|i mean it|hard rule)\\b",
  "\\b(?:absolutely|strictly) (?:never|no|not|must|forbidden|prohibited|do not|don'?t)\\b|\\b(?:extremely|critically) important\\b|\\bfor (?:god|fuck)'?s sake\\b|\\b(?:ffs|dammit|damn it|fucking)\\b",
  "\\bfrom now on\\b.{0,30}\\b(?:always|never)\\b|\\b(?:always|never)\\b.{0,80}\\bfrom now on\\b",
  "\\b(?:user|they|he|she) (?:was|is|were|got|seemed|sounded) (?:very |really |quite |clearly )?(?:emphatic|frustrated|adamant|angry|annoyed|furious|upset|insistent)\\b|\\bemphatically\\b|\\bfeels? (?:very )?strongly\\b",
  "(?:[^\\s!(=]|\\s)!!(?![\\w(])|！！",
  whole(
    "auf keinen fall|nie wieder|plus jamais|en aucun cas|nunca jamás|nunca más|bajo ninguna circunstancia|nunca mais|ни в коем случае",
  ),
  "绝对不|千万不要|千万别|絶対に|절대로",
);
