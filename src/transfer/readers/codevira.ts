import { basename, posix } from "node:path";
import { STABILITIES } from "../../code/file-notes.ts";
import { patternOf } from "../../code/target.ts";
import { STATE_HEADINGS } from "../../conversation/states.ts";
import { DaybookError } from "../../errors.ts";
import { asObject } from "../../json.ts";
import { bullets, paragraph } from "../../text/markdown.ts";
import { joined, oneLine, slug } from "../../text/prose.ts";
import { entryBody, tagsFrom } from "../item.ts";
import { jsonLines, parseYaml, Row } from "../records.ts";
import type { Reader, Source } from "../source.ts";

const STABILITY: Record<string, string> = { high: "stable", medium: "changing", low: "experimental" };

function foldersOf(source: Source): string[] {
  const holds = (folder: string, ...names: string[]): boolean =>
    names.some((name) => source.has(posix.join(folder, name)));
  const isBase = (folder: string): boolean => holds(folder, "decisions.jsonl", "roadmap.yaml", "graph");
  const inside = [".codevira", ".agents"].filter(isBase);
  // Any project may have a roadmap or a folder named graph.
  const isItself = /^\.(codevira|agents)$/.test(basename(source.root))
    ? isBase("")
    : holds("", "decisions.jsonl", "graph/changesets");
  return inside.length === 0 && isItself ? [""] : inside;
}

export const codevira: Reader = {
  kind: "codevira",
  recognises: (source) => foldersOf(source).length > 0,
  usualPlace: (store) => store.root,
  read(source) {
    const folders = foldersOf(source);
    for (const folder of folders.length > 0 ? folders : [""]) {
      source.eachIn(folder, (file) => {
        const below = posix.relative(folder, file);
        if (below === "decisions.jsonl") readDecisions(source, file);
        else if (/^(roadmap|graph\/.*)\.ya?ml$/.test(below)) readCodeviraYaml(source, file);
        else source.skip(file, "it is not a graph in YAML, a changeset, the roadmap or the decisions.");
      });
    }
  },
};

export function readCodeviraYaml(source: Source, file: string): void {
  const document = parseYaml(source.text(file));
  if (document.has("nodes")) readNodes(source, file, asObject(document.raw("nodes")));
  else if (document.has("currentphase") || document.has("completedphases")) readRoadmap(source, file, document);
  else if (document.has("filesmodified") || document.has("filespending")) readChangeset(source, file, document);
  else throw new DaybookError("it is not a codevira graph, changeset or roadmap.");
}

function addFileNote(source: Source, path: string, entries: [key: string, value: string | false | undefined][]): void {
  const { store } = source;
  const lines = entries.flatMap(([key, value]) => (value ? `${key} = ${oneLine(value, 1000)}` : []));
  if (lines.length > 0)
    source.fileNotes.push(joined([`[${patternOf(store, path.replaceAll("\\", "/"), store.root)}]`, ...lines]));
}

function readNodes(source: Source, file: string, nodes: object): void {
  for (const [path, value] of Object.entries(nodes)) {
    const node = new Row(value);
    const written = node.text("stability")?.toLowerCase() ?? "";
    const stability = STABILITIES.find((known) => known === written || known === STABILITY[written]);
    if (written && !stability) source.warn(`${file}: ${path}`, `the stability "${written}" is unknown, and left out.`);
    const rules = node.list("rules");
    source.attempt(`${file}: ${path}`, () =>
      addFileNote(source, path, [
        ["protected", node.flag("donotrevert") && (rules[0] ?? "marked do_not_revert in codevira")],
        ["role", node.text("role")],
        ["stability", stability],
        ...rules.map((rule): [string, string] => ["rule", rule]),
      ]),
    );
  }
  source.skip(`${file}: edges, layers, functions and tests`, "Daybook works these out from the code.");
}

const section = (heading: string, text: string | undefined): string | undefined => text && `## ${heading}\n\n${text}`;

function addDecisions(source: Source, file: string, holder: Row, key: string, date: string | undefined): void {
  for (const row of holder.rows(key)) {
    const body = entryBody({ text: row.whole("decision", "name") ?? "", why: row.whole("context", "reason") });
    const fields = { status: "accepted" };
    if (body.trim())
      source.items.push({ kind: "decision", from: file, body, fields, ...source.dated(date, file, file) });
  }
}

/** One that is under way is a working state. */
function readChangeset(source: Source, file: string, changeset: Row): void {
  const id = changeset.text("id") ?? posix.parse(file).name;
  const isOpen = !/^(complete|done|closed|abandon|cancel)/i.test(changeset.text("status") ?? "");
  const { day } = source.dated(changeset.text("created"), file, file);
  const pending = changeset.list("filespending");
  const body = joined(
    [
      `# Changeset ${oneLine(id)}`,
      section(STATE_HEADINGS.objective, paragraph(changeset.whole("description") ?? id)),
      section(STATE_HEADINGS.next, pending.length > 0 ? `Change ${pending.join(", ")}` : undefined),
      section(STATE_HEADINGS.questions, bullets(changeset.list("blocker"))),
      section("Files changed", bullets(changeset.list("filesmodified"))),
    ],
    "\n\n",
  );
  const fields = isOpen ? { updated: `${day}T00:00` } : {};
  const name = `${slug(id)}-changeset`;
  source.items.push({ kind: isOpen ? "state" : "article", from: file, name, body: `${body}\n`, fields, day });
  addDecisions(source, file, changeset, "decisions", changeset.text("created"));
}

function readRoadmap(source: Source, file: string, roadmap: Row): void {
  const line = (phase: Row): string => {
    const title = joined([phase.text("number", "phase"), phase.text("name")], ": ");
    const state = phase.text("completed", "status", "priority");
    const next = phase.text("nextaction");
    return joined(
      [joined([title, state && `(${state})`], " "), phase.text("description", "reason"), next && `Next: ${next}`],
      ". ",
    );
  };
  const lists = { Now: "currentphase", Upcoming: "upcomingphases", Deferred: "deferred", Completed: "completedphases" };
  const sections = Object.entries(lists).map(([heading, key]) =>
    section(heading, bullets(roadmap.rows(key).map(line).filter(Boolean))),
  );
  const body = `${joined([`# ${joined(["Roadmap", roadmap.text("project")], " of ")}`, ...sections], "\n\n")}\n`;
  source.items.push({ kind: "article", from: file, name: "roadmap", body, fields: {}, day: source.dayOfFile(file) });
  for (const phase of roadmap.rows("completedphases"))
    addDecisions(source, file, phase, "keydecisions", phase.text("completed"));
}

export function readDecisions(source: Source, file: string): void {
  const decisions = new Map<string, { versions: Row[]; from: string }>();
  for (const { row, from } of jsonLines(source, file)) {
    const amended = row.text("amendmenttoid");
    if (!amended)
      decisions.set(joined([row.text("id"), decisions.has(row.text("id") ?? "") && from]) || from, {
        versions: [row],
        from,
      });
    else if (decisions.has(amended)) decisions.get(amended)?.versions.push(row);
    else source.skip(from, `it amends ${amended}, which is not in the file.`);
  }
  for (const [key, { versions, from }] of decisions) {
    const latest = (name: string): Row => versions.findLast((row) => row.raw(name) != null) ?? new Row({});
    const [text, path] = [latest("decision").whole("decision"), latest("filepath").text("filepath")];
    source.attempt(from, () => {
      if (!text) throw new DaybookError("it has no decision.");
      const successor = latest("supersededby").text("supersededby");
      const isOver = successor || latest("issuperseded").flag("issuperseded");
      source.items.push({
        ...{ kind: "decision", from, key, successor, ...source.dated(versions[0]?.text("ts"), from, file) },
        body: entryBody({ text, why: latest("context").whole("context"), more: { File: path && `\`${path}\`` } }),
        fields: { status: isOver ? "superseded" : "accepted", tags: tagsFrom(latest("tags").commaList("tags")) },
      });
      if (path && !isOver && latest("donotrevert").flag("donotrevert"))
        addFileNote(source, path, [["protected", text]]);
    });
  }
}
