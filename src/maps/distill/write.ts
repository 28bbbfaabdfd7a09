import { isAbsolute, join, posix } from "node:path";
import { messageOf } from "../../catalog/card.ts";
import { openLibrary } from "../../catalog/library.ts";
import { linkStat } from "../../code/source.ts";
import { DaybookError, UsageError } from "../../errors.ts";
import type { Store } from "../../store/store.ts";
import { wikilink } from "../../text/links.ts";
import { bullets, paragraph } from "../../text/markdown.ts";
import { joined, oneLine, slug } from "../../text/prose.ts";
import { citedIn, covers, missingOf, refuseMissing } from "../document/cited.ts";
import { TASK } from "../document/file.ts";
import { table, ticked } from "../document/format.ts";
import { Page } from "../document/page.ts";
import { type Written, writeMap } from "../document/write.ts";
import type { Survey } from "../survey/survey.ts";
import { bearingOn, taskTitle } from "./context.ts";
import { layerOf, type Size, sizeOf, sizeText } from "./points.ts";
import { LAYERS, SECTIONS, type SectionKey, type Task } from "./task.ts";

export interface TaskWriting {
  isPreview: boolean;
  /** Another task's file may be replaced. */
  replace: boolean;
}

export function writeTask(store: Store, survey: Survey, given: Task, how: TaskWriting): Written & { size: Size } {
  const files = given.files.map((file) => ({ ...file, path: posix.normalize(file.path.replaceAll("\\", "/")) }));
  const task = { ...given, files };
  const size = sizeOf(survey, task);
  const sections = sectionsOf(survey, task, size);
  const written = writeMap(store, TASK, how.isPreview, (text) => {
    const isSame = slug(taskTitle(text) ?? "", 200) === slug(task.title, 200);
    if (text.trim() && !isSame && !how.replace) {
      throw new DaybookError(
        `${TASK} holds another task, "${taskTitle(text) ?? "with no title"}". To revise it, give that title. To start anew, give replace.`,
      );
    }
    checkFiles(store, survey, task, Object.values(sections).join("\n"), isSame ? text : "");
    checkParts(task, size);
    const page = new Page(TASK, isSame && !how.replace ? text : "", `# ${oneLine(task.title)}\n`);
    const titles = Object.values(SECTIONS);
    const all = { ...sections, decisions: decisionsText(store, task) };
    for (const [at, [key, title]] of Object.entries(SECTIONS).entries()) {
      const prose = all[key as SectionKey];
      if (prose) page.put(title, { prose }, titles.slice(at + 1));
      else page.remove(title);
    }
    return page.text;
  });
  return { ...written, size };
}

function sectionsOf(survey: Survey, task: Task, size: Size): Record<Exclude<SectionKey, "decisions">, string> {
  const boxes = (items: string[]): string => bullets(items.map((item) => `[ ] ${item}`));
  const labelled = (label: string, items: string[]): string[] => items.map((item) => `${label}: ${item}`);
  const rows = task.files.map((file) => [ticked(file.path), file.change, layerOf(survey, file) ?? "", file.why]);
  return {
    ...{ objective: paragraph(task.objective), size: sizeText(size), nonGoals: bullets(task.nonGoals) || "None." },
    scope: bullets([...task.scope, ...labelled("External service", task.services)]),
    files: table(["File", "Change", "Layer", "Why"], rows),
    frontend: bullets(task.frontend),
    backend: bullets([...labelled("New endpoint", task.endpoints), ...task.backend]),
    database: bullets([...labelled("New model", task.models), ...task.database]),
    ...{ steps: boxes(task.steps), acceptance: boxes(task.acceptance), risks: bullets(task.risks) },
    questions: bullets(task.questions) || "None.",
  };
}

/** Those that the model chose, and those that name a file of the task. */
function decisionsText(store: Store, task: Task): string {
  const library = openLibrary(store);
  const chosen = task.decisions
    .map((id) => library.get(id))
    .map((card) => ({ id: card.id, text: messageOf(card, 300) }));
  const notes = [
    ...chosen,
    ...bearingOn(
      library,
      task.files.map(({ path }) => path),
    ),
  ];
  return bullets([...new Map(notes.map(({ id, text }) => [id, `${text} (${wikilink(id)})`])).values()]);
}

function checkFiles(store: Store, survey: Survey, task: Task, prose: string, before: string): void {
  const { files } = survey.code.sources;
  const exists = (path: string): boolean => linkStat(join(store.root, path)) !== undefined;
  // A task that is revised halfway has already added or deleted some of its files.
  const planned = task.files.filter(
    ({ path, change }) => before.includes(`${ticked(path)} | ${change}`) && /add|delete/.test(change),
  );
  const fresh = task.files.filter((file) => !planned.includes(file));
  const absolute = fresh.find(({ path }) => isAbsolute(path));
  if (absolute) throw new UsageError(`${absolute.path} is an absolute path. Give it from the repository's root.`);
  const taken = fresh.find(({ path, change }) => change === "add" && exists(path));
  if (taken) throw new DaybookError(`${taken.path} exists, so it cannot be added. Give it the change "edit".`);
  const listed = task.files.map(({ path }) => path);
  const others = citedIn(store.root, prose).filter(
    (path) => !listed.some((one) => covers(path, one) || one.endsWith(`/${path}`)),
  );
  const absent = fresh.filter(({ path, change }) => change !== "add" && !exists(path)).map(({ path }) => path);
  refuseMissing(files, [...absent, ...missingOf(store.root, files, others)]);
}

function checkParts(task: Task, size: Size): void {
  const faults = LAYERS.map((layer) => {
    const isTouched = size.layers.includes(layer);
    if (!isTouched && task[layer].length > 0) {
      return `No file is in the ${layer}: leave "${layer}" out, or give a file that "layer".`;
    }
    return isTouched && size.tier !== "micro" && task[layer].length === 0 && `Say in "${layer}" what changes there.`;
  });
  const lacksGoals = size.tier !== "micro" && task.nonGoals.length === 0 && 'Give at least one of "nonGoals".';
  const lacksRisks = size.tier === "full" && task.risks.length === 0 && 'Give "risks", with how it is rolled back.';
  const all = joined([...faults, lacksGoals, lacksRisks], " ");
  if (all) throw new UsageError(`the task does not fit its schema. ${sizeText(size)} ${all}`);
}
