import { posix } from "node:path";
import { stemOf } from "../../store/layout.ts";
import { joined, oneLine, slug } from "../../text/prose.ts";
import { addDocument } from "../documents.ts";
import { bulletsOf, entriesOf, labelLine, linesWithoutSamples } from "../entries.ts";
import type { Reader, Source } from "../source.ts";

const MEMORY = ".claude/memory/MEMORY.md";
const HANDOFF = "context/next-session-prompt.md";
const DATED = /^(?:\*\*)?\[([^\]]*\d{2}[^\]]*)\](?:\*\*)?(?!\()[\s:—–-]*([\s\S]+)/;

const isStock = (file: string): boolean => /(^|\/)_?(readme|template)\.md$|-template(\/|\.md$)/i.test(file);

export const memoryKit: Reader = {
  kind: "memory-kit",
  recognises: (source) => source.has(MEMORY) || (source.has(HANDOFF) && source.has("knowledge")),
  usualPlace: (store) => store.root,
  read(source) {
    const eachIn = (folder: string, read: (file: string, below: string) => void): void =>
      source.eachIn(folder, (file) => {
        if (isStock(file)) source.skip(file, "it comes with the kit.");
        else read(file, posix.relative(folder, file));
      });
    source.ifPresent(MEMORY, (file) => readKitMemories(source, file));
    source.ifPresent(HANDOFF, (file) => readHandoff(source, file));
    eachIn("daily", (file, below) => addDocument(source, file, "log", below));
    eachIn(".claude/rules", (file, below) => addDocument(source, file, "rule", below));
    eachIn("knowledge", (file, below) => {
      if (/^(index|log)\.md$/i.test(below)) source.skip(file, "it is generated.");
      else addDocument(source, file, "article", below);
    });
    eachIn("projects", (file, below) => {
      if (/^[^/]+\/backlog\.md$/i.test(below)) readBacklog(source, file, posix.dirname(below));
      else source.skip(file, "it is a project's own file, not memory.");
    });
    eachIn("experiments", (file, below) => {
      if (/^[^/]+\/experiment\.md$/i.test(below)) readExperiment(source, file, posix.dirname(below));
      else source.skip(file, "it is an experiment's own file, not memory.");
    });
  },
};

export const hasKitMemories = (text: string): boolean =>
  bulletsOf(text).some(({ heading, isCode, text: line }) => /^entries/i.test(heading) && !isCode && DATED.test(line));

export function readKitMemories(source: Source, file: string): void {
  for (const { text, heading, line, isBullet, isCode } of bulletsOf(source.prose(file))) {
    const [, date, statement = text] = DATED.exec(text) ?? [];
    const from = `${file}:${line}`;
    const isEntry = /^entries/i.test(heading);
    if (isCode || !(isEntry || date)) continue;
    if (!isBullet && !date) source.skip(from, "it is not an entry.");
    else {
      const dated = source.dated(date, from, file);
      source.items.push({ kind: "memory", from, body: `${statement}\n`, fields: { type: "project" }, ...dated });
    }
  }
}

function readHandoff(source: Source, file: string): void {
  const day = source.dayOfFile(file);
  // Its name has no date, or a copy of the file would be another handoff.
  addDocument(source, file, "state", `imported-${stemOf(file)}`, () => ({ fields: { updated: `${day}T00:00` } }));
}

/** A project becomes an area with a checklist. Each task's own text follows it. */
function readBacklog(source: Source, file: string, project: string): void {
  addDocument(source, file, "area", slug(project), ({ body }) => {
    const tasks = entriesOf(linesWithoutSamples(body)).map(({ heading, text }) => {
      const status = labelLine(text, "Status") ?? "";
      const isDone = /\bdone\b/i.test(status);
      const priority = labelLine(text, "Priority");
      const remarks = joined([!isDone && !/todo/i.test(status) && status.toLowerCase(), priority], ", ");
      return `- [${isDone ? "x" : " "}] ${oneLine(joined([heading, remarks && `(${remarks})`], " "))}`;
    });
    const details = body.replace(/^\s*# .*/, "").replace(/^## Tasks\s*$/gim, "");
    return { body: `# ${project}\n\n## Tasks\n\n${tasks.join("\n")}\n\n## Backlog\n\n${details.trim()}\n` };
  });
}

function readExperiment(source: Source, file: string, folder: string): void {
  addDocument(source, file, "experiment", folder, ({ body }) => {
    const dayAfter = (label: string): string | undefined => {
      const written = labelLine(body, label);
      return /\d/.test(written ?? "") ? source.day(written, file) : undefined;
    };
    const started = dayAfter("Started") ?? source.day(/\d{8}$/.exec(folder)?.[0], file);
    const closed = dayAfter("Closed");
    const isOver =
      closed || /clos|done|finish|complet|abandon|conclu|fail|succe/i.test(labelLine(body, "Status") ?? "");
    return { fields: { status: isOver ? "closed" : "open", started, closed }, ...(started && { day: undefined }) };
  });
}
