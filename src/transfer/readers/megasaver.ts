import { basename, join } from "node:path";
import { realPath } from "../../disk/paths.ts";
import { DaybookError, explain } from "../../errors.ts";
import { foldersOfProject } from "../../store/identity.ts";
import { userHomeOf } from "../../store/store.ts";
import { entryBody, typeAndTags } from "../item.ts";
import { jsonLines, parseJson, type Row, rowsOf } from "../records.ts";
import type { Reader, Source } from "../source.ts";

export const megasaver: Reader = {
  kind: "megasaver",
  recognises: (source) => source.has("projects.json") && (source.has("memory") || source.has("sessions.json")),
  usualPlace({ env }) {
    const data = env.XDG_DATA_HOME || (process.platform === "win32" && env.LOCALAPPDATA);
    return join(data || join(userHomeOf(env), ".local", "share"), "megasaver");
  },
  read(source) {
    const projects = projectsOf(source);
    const chosen = choose(source, projects);
    source.eachIn("", (file) => {
      const owner = projects.find((project) => file === `memory/${project.text("id")}.jsonl`);
      if (owner && chosen.includes(owner)) readMegasaverMemories(source, file);
      else if (owner)
        source.skip(file, `it belongs to another project. To take it, add --project ${owner.text("name", "id")}`);
      else if (file !== "projects.json") source.skip(file, "it holds no memories of a listed project.");
    });
  },
};

function projectsOf(source: Source): Row[] {
  try {
    return rowsOf(parseJson(source.text("projects.json")));
  } catch (error) {
    throw new DaybookError(`projects.json: ${explain(error)}`);
  }
}

/** The one that was named, or that has this folder, or this name, or else the only one. */
function choose({ store, project: named }: Source, projects: Row[]): Row[] {
  const folders = [store.root, ...foldersOfProject(store.home, store.name)];
  const called = (word: string): Row[] =>
    projects.filter((project) => ["id", "name"].some((key) => project.text(key)?.toLowerCase() === word.toLowerCase()));
  const here = projects.filter((project) => project.list("rootpath").some((path) => folders.includes(realPath(path))));
  const tries = named ? [called(named)] : [here, called(basename(store.root)), projects.length === 1 ? projects : []];
  const chosen = tries.find((found) => found.length > 0);
  if (chosen) return chosen;
  const names = projects.map((project) => project.text("name", "id")).join(", ");
  throw new DaybookError(`none of its projects is ${named ?? "this one"}. Give --project with one of: ${names}.`);
}

export function readMegasaverMemories(source: Source, file: string): void {
  const entries = jsonLines(source, file);
  const approvalOf = (row: Row): string => row.text("approval")?.toLowerCase() ?? "approved";
  const approved = entries.filter(({ row }) => approvalOf(row) === "approved");
  const successors = new Map(approved.map(({ row }) => [row.text("supersedesid"), row.text("id")]));
  for (const { row, from } of entries) {
    const [key, text] = [row.text("id"), row.whole("content", "title")];
    if (!text || approvalOf(row) === "rejected") {
      source.skip(from, text ? "it was rejected." : "it has no content.");
      continue;
    }
    const files = row.commaList("relatedfiles").map((path) => `\`${path}\``);
    source.items.push({
      kind: approvalOf(row) === "approved" ? "memory" : "inbox",
      ...{ from, key, successor: key && successors.get(key) },
      ...source.dated(row.text("createdat", "validfrom", "updatedat"), from, file),
      isArchived: row.flag("stale") || row.text("tier") === "archival",
      body: entryBody({ title: row.text("title"), text, why: row.whole("reason"), more: { Files: files.join(", ") } }),
      fields: {
        ...typeAndTags(row.text("type"), row.commaList("keywords")),
        expires: source.day(row.text("validto"), from),
        confidence: row.text("confidence"),
      },
    });
  }
}
