import { digestOf } from "../../catalog/catalog.ts";
import type { Library, Listed } from "../../catalog/library.ts";
import { matcherOver } from "../../catalog/pairs.ts";
import { matcherFor } from "../../rules/match.ts";
import { commandsOf } from "../../rules/shell.ts";
import { wikilink } from "../../text/links.ts";
import { oneLine, sentences, slug, unique } from "../../text/prose.ts";
import { terms } from "../../text/tokenize.ts";
import type { Relation } from "../../wording/compare.ts";
import type { Host } from "./host.ts";
import type { Instructions } from "./instructions.ts";
import { CODE_SPAN } from "./outline.ts";

/** "Use npm" can go against something, but to say it twice costs nothing worth a finding. */
const FEWEST_WORDS = { opposite: 2, same: 3 };
const MOST_STATEMENTS = 5000;
const FORBIDS = /\b(?:never|not|no|avoid|instead|forbidden)\b|n['’]t\b/i;
/** Words of nearly every decision, which say nothing of its matter. */
const CHOOSING = new Set(terms("use choose chose prefer keep always decided"));

interface Statement {
  file: Instructions;
  line: number;
  text: string;
  isConnected: boolean;
}

/** The sentences of a file's paragraphs and bullets, however their lines are wrapped. */
function statementsOf(file: Instructions): Statement[] {
  const blocks: Statement[] = [];
  let open: Statement | undefined;
  for (const { text, kind, number, isConnected = false } of file.lines) {
    const bare = text.replace(/^\s*(?:[-*+>]|\d+[.)])\s+/, "");
    if (kind !== "prose" || /^\s*(?:$|#|\||@|---|===)/.test(text)) open = undefined;
    else if (open && bare === text) open.text += ` ${text.trim()}`;
    else {
      open = { file, line: number, text: bare.trim(), isConnected };
      blocks.push(open);
    }
  }
  return blocks
    .flatMap((block) => sentences(block.text.replaceAll("**", "")).map((text) => ({ ...block, text })))
    .filter(({ text }) => !text.endsWith(":") && text.length < 600)
    .filter(({ text }) => isLongEnough(text, "opposite"));
}

const isLongEnough = (text: string, relation: keyof typeof FEWEST_WORDS): boolean =>
  text.split(/\s+/).length >= FEWEST_WORDS[relation] || /[\u3040-\u9fff]{5}/.test(text);

const quoted = (text: string): string => `"${oneLine(text, 120)}"`;

/** Files for different folders are seldom loaded together, and may well differ. */
const meet = (a: Instructions, b: Instructions): boolean => a === b || !a.when || !b.when;

/** A statement that another repeats or goes against, and how the report names that other. */
interface Clash {
  relation: Relation;
  other: string;
}

/** Finds what instructions say twice, and where they go against each other or against Daybook's notes. */
export function checkRepeats(host: Host, files: Instructions[], library: Library): void {
  const statements = files.flatMap(statementsOf).slice(0, MOST_STATEMENTS);
  if (statements.length === 0) return;
  const finders = [amongFiles(statements), withNotes(library)];
  for (const statement of statements) {
    const { file, line, text } = statement;
    for (const clashes of finders.map((find) => find(statement))) {
      const [conflict, repeat] = ["opposite", "same"].map((wanted) =>
        clashes.find(({ relation }) => relation === wanted),
      );
      if (conflict) host.report("conflict", file.path, `${quoted(text)} goes against ${conflict.other}.`, line);
      else if (repeat && isLongEnough(text, "same"))
        host.report("duplicate", file.path, `${quoted(text)} repeats ${repeat.other}.`, line);
    }
  }
}

/** Each pair is found from its later statement. */
function amongFiles(statements: Statement[]): (statement: Statement) => Clash[] {
  const order = new Map(statements.map((statement, at) => [statement, at]));
  const matches = matcherOver(statements, ({ text }) => text);
  return (statement) =>
    matches(statement.text)
      .filter(({ item }) => (order.get(item) ?? 0) < (order.get(statement) ?? 0) && meet(item.file, statement.file))
      .map(({ item, relation }) => ({
        relation,
        other: `${item.file.name}:${item.line}${item.text === statement.text ? "" : `, ${quoted(item.text)}`}`,
      }));
}

const named = ({ kind, id }: Listed): string => `Daybook's ${kind} ${wikilink(id)}`;

/** `rule export` and `connect` copy notes on purpose, for those who do not use Daybook. */
const isCopyOf = ({ file, isConnected }: Statement, { kind, id }: Listed): boolean =>
  isConnected || (kind === "rule" && file.name === `.claude/rules/${slug(id, 60)}.md`);

function withNotes(library: Library): (statement: Statement) => Clash[] {
  const notes = library.current(["rule", "decision", "memory"]).filter(({ status }) => status !== "proposed");
  const claims = notes.flatMap((card) => unique([card.title, ...sentences(card.gist)]).map((text) => ({ card, text })));
  const matches = matcherOver(claims, ({ text }) => text);
  const denying = notes.filter((card) => card.denies);
  const revived = revivalFinder(library);
  return (statement) => {
    const { text } = statement;
    const alike = matches(text);
    const repeated = alike.filter(({ relation }) => relation === "same");
    if (repeated.some(({ item }) => isCopyOf(statement, item.card))) return [];
    const clashes = alike.map(({ item, relation }) => ({
      relation,
      other: `${named(item.card)}, ${quoted(item.text)}`,
    }));
    if (FORBIDS.test(text) || statement.isConnected) return clashes;

    const commands = [...text.matchAll(CODE_SPAN)].flatMap(([, , code = ""]) => commandsOf(code));
    const { breaks } = matcherFor({ commands });
    const rule = denying.find(({ scope }) => scope && breaks(scope));
    const decision = revived(text);
    const isOther = (card: Listed): boolean =>
      !isCopyOf(statement, card) && !repeated.some(({ item }) => item.card === card);
    if (rule && isOther(rule))
      clashes.push({ relation: "opposite", other: `${named(rule)}, which stops that command` });
    if (decision && isOther(decision))
      clashes.push({
        relation: "opposite",
        other: `${named(decision)}, which rejected ${quoted(decision.rejected?.join("; ") ?? "")}`,
      });
    return clashes;
  };
}

/** Gives a function that finds the note which turned down what a sentence names, on the matter that it is about. */
function revivalFinder(library: Library): (text: string) => Listed | undefined {
  const { store } = library;
  const rejections = store.shelves.flatMap((shelf) =>
    digestOf(store, shelf, "rejections").flatMap(({ id, terms: name }) => {
      const card = library.find(`${shelf.name}:${id}`);
      if (!card || card.status === "proposed") return [];
      const own = terms(`${card.title} ${card.gist}`);
      return { card, name, matter: unique(own).filter((term) => !name.includes(term) && !CHOOSING.has(term)) };
    }),
  );
  return (text) => {
    const said = new Set(terms(text));
    const isSaid = (term: string): boolean => said.has(term);
    // Redis may be turned down for the queue and be right for the cache. A sentence that has all the words is the choice.
    const isOnMatter = (matter: string[]): boolean => {
      const shared = matter.filter(isSaid).length;
      return shared >= (matter.length > 2 ? 2 : 1) && shared < matter.length;
    };
    return rejections.find(({ name, matter }) => name.every(isSaid) && isOnMatter(matter))?.card;
  };
}
