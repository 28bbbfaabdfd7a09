import type { Library } from "../../catalog/library.ts";
import { matcherOver } from "../../catalog/pairs.ts";
import { matcherFor } from "../../rules/match.ts";
import { commandsOf } from "../../rules/shell.ts";
import { wikilink } from "../../text/links.ts";
import { oneLine, sentences } from "../../text/prose.ts";
import type { Host } from "./host.ts";
import type { Instructions } from "./instructions.ts";
import { CODE_SPAN } from "./outline.ts";

const FEWEST_WORDS = 3;
const MOST_STATEMENTS = 5000;
const FORBIDS = /\b(?:never|not|no|avoid|instead|forbidden)\b|n['’]t\b/i;

interface Statement {
  file: Instructions;
  line: number;
  text: string;
}

/** The sentences of a file's paragraphs and bullets, however their lines are wrapped. */
function statementsOf(file: Instructions): Statement[] {
  const blocks: Statement[] = [];
  let open: Statement | undefined;
  for (const { text, kind, number } of file.lines) {
    const bare = text.replace(/^\s*(?:[-*+>]|\d+[.)])\s+/, "");
    if (kind !== "prose" || /^\s*(?:$|#|\||@|---|===)/.test(text)) open = undefined;
    else if (open && bare === text) open.text += ` ${text.trim()}`;
    else {
      open = { file, line: number, text: bare.trim() };
      blocks.push(open);
    }
  }
  return blocks
    .flatMap((block) => sentences(block.text.replaceAll("**", "")).map((text) => ({ ...block, text })))
    .filter(({ text }) => !text.endsWith(":") && text.length < 600)
    .filter(({ text }) => text.split(/\s+/).length >= FEWEST_WORDS || /[\u3040-\u9fff]{5}/.test(text));
}

const quoted = (text: string): string => `"${oneLine(text, 120)}"`;

/** Files for different folders are seldom loaded together, and may well differ. */
const meet = (a: Instructions, b: Instructions): boolean => a === b || !a.when || !b.when;

/** Finds what instructions say twice, and where they go against each other or against Daybook's rules and decisions. */
export function checkRepeats(host: Host, files: Instructions[], library: Library): void {
  const statements = files.flatMap(statementsOf).slice(0, MOST_STATEMENTS);
  const order = new Map(statements.map((statement, at) => [statement, at]));
  const among = matcherOver(statements, ({ text }) => text);
  const notes = library.current(["rule", "decision"]);
  const claims = notes.flatMap((card) => sentences(card.gist).map((text) => ({ card, text })));
  const inDaybook = matcherOver(claims, ({ text }) => text);
  const denying = notes.filter((card) => card.denies);

  statements.forEach(({ file, line, text }, at) => {
    const report = (relation: string, other: string): void =>
      relation === "same"
        ? host.report("duplicate", file.path, `${quoted(text)} repeats ${other}.`, line)
        : host.report("conflict", file.path, `${quoted(text)} goes against ${other}.`, line);
    const earlier = among(text).find(
      ({ item, relation }) => relation !== "related" && (order.get(item) ?? at) < at && meet(item.file, file),
    );
    if (earlier) {
      const { item, relation } = earlier;
      report(relation, `${item.file.name}:${item.line}${item.text === text ? "" : `, ${quoted(item.text)}`}`);
    }
    const stored = inDaybook(text).find(({ relation }) => relation !== "related");
    if (stored) {
      const { card, text: said } = stored.item;
      report(stored.relation, `Daybook's ${card.kind} ${wikilink(card.id)}, ${quoted(said)}`);
    } else if (denying.length > 0 && !FORBIDS.test(text)) {
      const commands = [...text.matchAll(CODE_SPAN)].flatMap(([, , code = ""]) => commandsOf(code));
      const { breaks } = matcherFor({ commands });
      const rule = denying.find(({ scope }) => scope && breaks(scope));
      if (rule) report("opposite", `Daybook's rule ${wikilink(rule.id)}, which stops that command`);
    }
  });
}
