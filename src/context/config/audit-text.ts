import { someBullets } from "../../text/markdown.ts";
import { count, joined } from "../../text/prose.ts";
import { figure, section, table, total } from "../figures.ts";
import type { ConfigAudit } from "./audit.ts";
import { CHECKS } from "./finding.ts";

const MOST_FILES = 40;
const MOST_LISTED = 20;
const MOST_DESCRIPTIONS = 8;

function filesTable(files: ConfigAudit["files"]): string {
  const largest = new Set(files.toSorted((a, b) => b.chars - a.chars).slice(0, MOST_FILES));
  const rows = files
    .filter((file) => largest.has(file))
    .map(({ file, owner, lines, chars, tokens, when, importedBy }) => [
      ...[figure(lines), figure(chars), `~${figure(tokens)}`],
      `${file} (${joined([owner, importedBy && `imported by ${importedBy}`, when && `when ${when}`], "; ")})`,
    ]);
  return joined([
    rows.length > 0 && table([["lines", "chars", "tokens", "file"], ...rows]),
    files.length > MOST_FILES && `And ${count(files.length - MOST_FILES, "smaller file")}.`,
  ]);
}

export function auditText({ always, files, descriptions, findings, occasional, generated }: ConfigAudit): string {
  const described = descriptions.map(({ kind, name, chars }) => `${kind} ${name}: ${figure(chars)}`);
  const found = Object.entries(CHECKS).map(([check, heading]) => {
    const own = findings.filter((finding) => finding.check === check);
    const lines = own.map(({ file, line, message }) => `${joined([file, line && String(line)], ":")}: ${message}`);
    return section(`${heading} (${own.length})`, someBullets(lines, MOST_LISTED));
  });
  const moves = occasional.map(
    ({ file, line, section: heading, chars, to, paths, because }) =>
      `${file}:${line} "${heading}" (${figure(chars)} characters) could be a ${to}${paths ? ` for ${paths.join(", ")}` : ""}: ${because}.`,
  );
  const denials = generated.map(
    ({ glob, bytes, because }) => `${glob}: ${because}${bytes ? `, ${figure(bytes / 1000)} KB` : ""}`,
  );
  return joined(
    [
      `Every request carries ${figure(always.chars)} characters of instructions and descriptions, an estimated ${figure(always.tokens)} tokens.`,
      section("In every request", filesTable(files.filter(({ when }) => !when))),
      section("Loaded when needed", filesTable(files.filter(({ when }) => when))),
      section(
        `Descriptions in every request (${descriptions.length}, ${figure(total(descriptions, ({ chars }) => chars))} characters)`,
        someBullets(described, MOST_DESCRIPTIONS),
      ),
      ...found,
      section("Perhaps needed only sometimes", someBullets(moves, MOST_LISTED)),
      section("Generated files that Claude may read", someBullets(denials, MOST_LISTED)),
      findings.length + moves.length + denials.length === 0 && "Nothing to mend.",
    ],
    "\n\n",
  );
}
