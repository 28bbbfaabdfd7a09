import { messageOf } from "../catalog/card.ts";
import { byHeat } from "../catalog/heat.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { nearest } from "../rules/acting.ts";
import { redact } from "../secrets/index.ts";
import { TEAM_FOLDER } from "../store/store.ts";
import { byText, count, inert, joined, oneLine } from "../text/prose.ts";
import { withoutHusks } from "../upkeep/husks.ts";

/** Above it is what every clone can work out again; below it, one person's notes. */
export const PRIVATE_MARK = "<!-- daybook:private -->";

// Both parts together stay near the 200 lines advised for CLAUDE.md.
const MOST_NOTES = 80;
const MOST_CHARACTERS = 10_000;

export interface Part {
  text: string;
  notes: number;
  /** Notes that did not fit. */
  leftOut: number;
}

/** The team shelf. Nothing here may depend on the machine or on file times, or a check in CI would see drift. */
export function sharedPart(library: Library): Part {
  const team = (kinds: Listed["kind"][]): Listed[] =>
    library
      .current(kinds)
      .filter(({ shelf }) => shelf.name === "team")
      .sort((a, b) => byText(a.file.normalize("NFC"), b.file.normalize("NFC")));
  const { text, ...counts } = fitted({
    Rules: byImportance(team(["rule"])),
    Decisions: team(["decision"]),
    Memories: team(["memory"]),
    Articles: team(["article"]),
  });
  return { text: `## Project memory\n\n${text || "No notes are shared yet."}`, ...counts };
}

export function privatePart(library: Library): Part {
  const own = nearest(library.current(["rule", "decision", "memory"])).filter(({ shelf }) => shelf.name !== "team");
  const rules = own.filter(({ kind }) => kind === "rule");
  // Sorted by name first, since equal heat must not reorder the block when a file is touched.
  const rest = own.toSorted((a, b) => byText(a.id, b.id)).map((card) => ({ ...card, stamp: "" }));
  return fitted({ "Personal rules": byImportance(rules), "Personal memories, most relevant first": byHeat(rest) });
}

const byImportance = (rules: Listed[]): Listed[] =>
  rules.toSorted((a, b) => (b.importance ?? 0.5) - (a.importance ?? 0.5));

/** The groups in order, up to the first note that does not fit. */
function fitted(groups: Record<string, Listed[]>): Part {
  let [room, notes] = [MOST_CHARACTERS, 0];
  const sections = Object.entries(groups).map(([heading, cards]) => {
    const lines: string[] = [];
    for (const card of cards) {
      const line = lineOf(card);
      room -= line.length;
      if (room < 0 || notes === MOST_NOTES) break;
      notes++;
      lines.push(line);
    }
    return lines.length > 0 && `### ${heading}\n\n${lines.join("\n")}`;
  });
  const leftOut = Object.values(groups).flat().length - notes;
  const more = leftOut > 0 && `${count(leftOut, "more note")} did not fit. Daybook's search tool finds them.`;
  return { text: joined([...sections, more], "\n\n"), notes, leftOut };
}

function lineOf(card: Listed): string {
  const { paths = [], commands = [], keywords = [] } = card.scope ?? {};
  const listed = (label: string, items: string[]): string | false =>
    items.length > 0 && `${label} ${items.map((item) => `\`${item}\``).join(", ")}`;
  const remarks = joined(
    [
      listed("for files", paths),
      listed("for commands", commands),
      listed("on the subject of", keywords),
      card.area && `area ${card.area}`,
      card.status === "proposed" && "proposed",
      card.kind === "article" && listed("in", [`${TEAM_FOLDER}/${card.file}`]),
    ],
    "; ",
  );
  const message = withoutHusks(messageOf(card, card.kind === "rule" ? 1200 : card.kind === "article" ? 160 : 300));
  return `- ${asPlainText(oneLine(redact(joined([message, remarks && `(${remarks})`], " "))))}`;
}

/** Claude Code and Gemini CLI load the file that `@path` names unless it is in a code span, and a comment hides text. */
function asPlainText(line: string): string {
  const marks = /(?<!`)(`+)(?!`).+?(?<!`)\1(?!`)|\\[\\`]|`|(?<![\p{L}\p{N}])\\?@[^\s`]+/gu;
  return inert(line)
    .replaceAll("<!--", "‹!--")
    .replace(marks, (found, span?: string) => {
      if (span || /^\\[\\`]$/.test(found)) return found;
      return found === "`" ? "\\`" : `\`${found}\``;
    });
}
