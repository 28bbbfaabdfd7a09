import { dirname, join, posix, resolve } from "node:path";
import { tagsOf } from "../../catalog/card.ts";
import { DaybookError } from "../../errors.ts";
import { withTildeExpanded } from "../../store/home.ts";
import type { Kind } from "../../store/layout.ts";
import { readNote } from "../../store/note.ts";
import { type Store, userHomeOf } from "../../store/store.ts";
import { itemsOf } from "../../text/markdown.ts";
import { joined, slug } from "../../text/prose.ts";
import { addDocument } from "../documents.ts";
import { type Entry, entriesOf, linesWithoutSamples, takeLabel } from "../entries.ts";
import { entryBody, tagsFrom } from "../item.ts";
import type { Reader, Source } from "../source.ts";

export const ARIA_CONFIG = "aria-knowledge.local.md";
export const BACKLOG = /(?:^|\/)(insights|decisions|extraction|rules)-backlog\.md$/i;
const BACKLOG_TYPES: Record<string, string> = { insights: "insight", decisions: "decision", rules: "feedback" };

const LEFT_OUT: [RegExp, string][] = [
  [/(^|\/)(readme|template)\.md$|^(overview|local|quickstart)\.md$/i, "it comes with ARIA."],
  [/^(index|aliases)\.md$|^logs\//i, "it is ARIA's own index or log."],
  [/^intake\/(pre-compact|subagent)-captures\//i, "it is a raw transcript. `backfill` archives conversations."],
  [/^rules\/(?!user-rules\.md$)/i, "it is mostly ARIA's stock text. Import the file alone to keep it."],
];

export const aria: Reader = {
  kind: "aria",
  recognises: (source) =>
    ["insights", "decisions", "extraction", "rules"].some((name) => source.has(`intake/${name}-backlog.md`)) ||
    source.has("rules/user-rules.md"),
  usualPlace: (store) => knowledgeFolder(store, join(userHomeOf(store.env), ".claude", ARIA_CONFIG)),
  read: (source) => source.eachIn("", (file) => readFile(source, file)),
};

/** The folder that ARIA's configuration names; undefined if there is no configuration. */
export function knowledgeFolder(store: Store, config: string): string | undefined {
  const note = readNote(config);
  if (!note) return undefined;
  const folder = note.fields.text("knowledge_folder");
  if (!folder)
    throw new DaybookError(`${config}: ${note.fault?.message ?? "it has no knowledge_folder."} Name the folder.`);
  return resolve(dirname(config), withTildeExpanded(folder, store.env));
}

function readFile(source: Source, file: string): void {
  const reason = LEFT_OUT.find(([pattern]) => pattern.test(file))?.[1];
  if (reason) source.skip(file, reason);
  else if (file.startsWith("intake/") && BACKLOG.test(file)) readAriaBacklog(source, file);
  else if (/^rules\//i.test(file)) readUserRules(source, file);
  else readDocument(source, file);
}

/** ARIA's folder serves all projects. With one chosen, what is marked as another's stays out. */
function isWanted(source: Source, project: string | undefined, from: string): boolean {
  const wanted =
    !source.project || !project || [slug(source.project), "cross", "all", "general"].includes(slug(project));
  if (!wanted) source.skip(from, `it belongs to the project ${project}.`);
  return wanted;
}

function readDocument(source: Source, file: string): void {
  const isArchived = /^archive\//i.test(file);
  const live = file.replace(/^archive\//i, "");
  const [, owner, rest = live] = /^projects\/([^/]+)\/(.+)/i.exec(live) ?? [];
  const kinds: Record<string, Kind> = { intake: "inbox", decisions: "decision", rules: "rule" };
  const kind = Object.entries(kinds).find(([folder]) => rest.toLowerCase().startsWith(`${folder}/`))?.[1] ?? "article";
  addDocument(source, file, kind, kind === "article" ? live : posix.basename(file), ({ fields }) => {
    const project = owner ?? fields.text("project");
    if (!isWanted(source, project, file)) return undefined;
    const type = kind === "inbox" && (/^intake\/ideas\//i.test(file) ? "idea" : "reference");
    const tags = tagsFrom(tagsOf(fields), project, type === "idea" ? fields.text("type") : undefined);
    return { isArchived, fields: { ...(type && { type }), ...(tags.length > 0 && { tags }) } };
  });
}

export function readAriaBacklog(source: Source, file: string): void {
  const backlog = BACKLOG.exec(file)?.[1]?.toLowerCase() ?? "";
  const lines = linesWithoutSamples(source.prose(file));
  const start = lines.findIndex(([line, isCode]) => !isCode && /^\s*-{3,}$/.test(line));
  // Above the first rule stand the instructions. An entry there has a real date.
  const entries = entriesOf(lines).filter(({ line, heading }) => line > start || /^\d{4}-\d\d/.test(heading));
  if (entries.length === 0) source.skip(file, "it has no `###` entries.");
  for (const entry of entries) {
    const from = `${file}:${entry.line}`;
    const { date, project, type, context } = partsOf(entry.heading, backlog);
    if (!isWanted(source, project, from)) continue;
    const fields = { type: BACKLOG_TYPES[backlog] ?? type ?? "project", tags: tagsFrom(project) };
    const dated = source.dated(date, from, file);
    for (const body of bodiesOf(entry, backlog, context))
      source.items.push({ kind: "inbox", from, body, fields, ...dated });
  }
}

function partsOf(heading: string, backlog: string): Partial<Record<"date" | "project" | "type" | "context", string>> {
  const parts = heading.split(/\s*—\s*|\s+(?:–|--?)\s+/);
  const date = parts.length > 1 && /\d/.test(parts[0] ?? "") ? parts.shift() : undefined;
  const isType = (word = ""): boolean => /^(feedback|project|reference|insight|decision|rule|idea)$/i.test(word);
  const hasProject =
    backlog === "rules" || backlog === "extraction" ? isType(parts[1]) && parts.length > 2 : parts.length > 1;
  const project = hasProject ? parts.shift() : undefined;
  const type = parts.length > 1 && isType(parts[0]) ? parts.shift()?.toLowerCase() : undefined;
  return { date, project, type, context: parts.join(" — ") };
}

function bodiesOf({ text }: Entry, backlog: string, context = ""): string[] {
  if (backlog === "insights" && /^[-*+] /.test(text) && !text.includes("```")) {
    return itemsOf(text).map((insight) => entryBody({ text: insight, more: { Context: context } }));
  }
  const main = takeLabel(text, "(?:Decision|Content|Rule|Proposed rule)");
  const rejected = takeLabel(main.rest, "Alternatives considered");
  const alternatives = itemsOf(rejected.value ?? "").filter((one) => !/^(none|n\/a)\.?$/i.test(one));
  const statement = joined([main.value, rejected.rest], "\n\n") || context;
  return [entryBody({ title: context, text: statement, rejected: alternatives })];
}

function readUserRules(source: Source, file: string): void {
  for (const { heading, text, line } of entriesOf(linesWithoutSamples(source.prose(file)))) {
    const [from, title] = [`${file}:${line}`, /^U\d+[.:)]?\s+(.+)/i.exec(heading)?.[1]];
    if (!title) source.skip(from, "its heading is not of the form `U1. title`.");
    else {
      const body = entryBody({ title, text: text || title });
      source.items.push({ kind: "rule", from, body, fields: {}, ...source.dated(undefined, from, file) });
    }
  }
}
