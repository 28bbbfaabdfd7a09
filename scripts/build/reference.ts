import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SETTINGS } from "../../src/store/settings.ts";
import { VERBS } from "../../src/verbs/index.ts";
import { GROUPS } from "../../src/verbs/verb.ts";
import { CHECKOUT } from "../host/claude.ts";

const MARK = "<!-- `npm run build` writes the rest of this page from the source. -->";

const cell = (text: string): string => text.replaceAll("|", "\\|");
const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");

function slashCommands(): string {
  const files = [
    ...readdirSync(join(CHECKOUT, "skills")).map((name) => join("skills", name, "SKILL.md")),
    ...readdirSync(join(CHECKOUT, "commands")).map((name) => join("commands", name)),
  ];
  const rows = files.map((file) => {
    const text = readFileSync(join(CHECKOUT, file), "utf8");
    const field = (key: string): string | undefined => new RegExp(`^${key}: "?(.*?)"?$`, "m").exec(text)?.[1];
    return [
      `\`${`/${field("name") ?? "daybook:help"} ${field("argument-hint") ?? ""}`.trim()}\``,
      field("description") ?? "",
    ];
  });
  return `## Slash commands\n\n${table(["Command", "Does"], rows.sort())}`;
}

function verbs(): string[] {
  return GROUPS.map((group) => {
    const rows = VERBS.filter((verb) => verb.group === group).map(({ name, positional = [], about }) => [
      `\`${[name, ...positional.map((key) => key.toUpperCase())].join(" ")}\``,
      about,
    ]);
    return `### ${group}\n\n${table(["Verb", "Does"], rows)}`;
  });
}

function settings(): string {
  const rows = Object.entries(SETTINGS).map(([name, { initial, about }]) => [
    `\`${name}\``,
    `\`${JSON.stringify(initial)}\``,
    about,
  ]);
  return `## All settings\n\n${table(["Setting", "Default", "Meaning"], rows)}`;
}

/** The manual's lists, each below its page's own words, so that they cannot fall behind the code. */
export function referencePages(): [file: string, text: string][] {
  const pages = { "docs/commands.md": [slashCommands(), "## Verbs", ...verbs()], "docs/settings.md": [settings()] };
  return Object.entries(pages).map(([file, parts]) => {
    const [own = ""] = readFileSync(join(CHECKOUT, file), "utf8").split(MARK);
    return [file, `${[own.trimEnd(), MARK, ...parts].join("\n\n")}\n`];
  });
}
