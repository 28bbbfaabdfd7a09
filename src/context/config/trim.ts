import { join, resolve } from "node:path";
import { edit, type Library, openLibrary } from "../../catalog/library.ts";
import { encodeText } from "../../disk/encoding.ts";
import { readBytes } from "../../disk/files.ts";
import { pathInside, realPath } from "../../disk/paths.ts";
import { DaybookError } from "../../errors.ts";
import { asObject, asText } from "../../json.ts";
import { Change } from "../../store/change.ts";
import { unifiedDiff } from "../../store/diff.ts";
import { ARCHIVE_FOLDER, FOLDERS } from "../../store/layout.ts";
import { blankNote, readNote, reviseNote } from "../../store/note.ts";
import type { Store } from "../../store/store.ts";
import { fenced } from "../../text/markdown.ts";
import { count, joined, oneLine, someOf, unique } from "../../text/prose.ts";
import { readJsonFile, withValue } from "../jsonc.ts";
import { survey } from "./audit.ts";
import { denyRule } from "./generated.ts";
import type { Host } from "./host.ts";
import type { Instructions } from "./instructions.ts";
import { sectionNamed, type WantedMove, writeMoved } from "./move.ts";
import { linesIn, textOf } from "./outline.ts";

export interface Rewording {
  file: string;
  old: string;
  new: string;
  line?: number;
}

export interface Plan {
  moves: WantedMove[];
  edits: Rewording[];
  deny: string[];
  local?: boolean;
  dryRun?: boolean;
}

export interface Trimmed {
  isPreview: boolean;
  files: string[];
  cautions: string[];
  diff: string;
}

/** Carries out what an audit proposed, as one change. Text that leaves a file is written somewhere else. */
export function trimConfig(store: Store, plan: Plan): Trimmed {
  const carryOut = (change: Change, library: Library): Trimmed => {
    const { host, instructions } = survey(store);
    const cautions: string[] = [];
    const fileOf = ({ file }: { file: string }): Instructions => changeable(host, instructions, file);
    for (const file of unique([...plan.edits, ...plan.moves].map(fileOf))) {
      if (!file.style)
        throw new DaybookError(`${file.name} cannot be decoded, so it is left as it is. Save it as UTF-8.`);
      const isOwn = (part: { file: string }): boolean => fileOf(part) === file;
      // Edits come first, so that a section is mended before it moves.
      const edited = { ...file, lines: linesIn(reworded(file, plan.edits.filter(isOwn))) };
      const gone = new Set<number>();
      for (const move of plan.moves.filter(isOwn)) {
        const section = sectionNamed(edited, { ...move, line: lineAfterEdits(file, edited, move.line) });
        if (section.lines.some(({ number }) => gone.has(number)))
          throw new DaybookError(`"${section.heading}" overlaps another section that moves. Name only one of them.`);
        for (const { number } of section.lines) gone.add(number);
        cautions.push(...writeMoved(change, library, host, [edited, section, move]).cautions);
      }
      const kept = textOf(edited.lines.filter(({ number }) => !gone.has(number)));
      change.write(realPath(file.path), encodeText(kept, file.style));
    }
    keepOldWordings(change, store, plan.edits);
    denyReads(change, host, plan);
    const nameOf = (path: string): string => host.nameOf(path);
    const diffs = [...change.files].map(([path, after]) => [
      nameOf(path),
      unifiedDiff(nameOf(path), readBytes(path), after),
    ]);
    const changed = diffs.filter(([, diff]) => diff);
    const files = changed.map(([name = ""]) => name);
    change.label = `trim ${someOf(files, 3)}`;
    return { isPreview: plan.dryRun === true, files, cautions, diff: changed.map(([, diff]) => diff).join("\n") };
  };
  return plan.dryRun ? carryOut(new Change(), openLibrary(store)) : edit(store, carryOut);
}

function changeable(host: Host, instructions: Instructions[], name: string): Instructions {
  const path = realPath(resolve(host.store.root, host.expand(name)));
  const file = instructions.find((one) => realPath(one.path) === path);
  if (!file) throw new DaybookError(`Claude Code does not load ${name} here. Name a file that \`audit-config\` lists.`);
  if (file.owner === "managed") throw new DaybookError(`${name} is your organisation's. Ask its administrator.`);
  const isProjects = file.owner === "project" || file.owner === "local";
  if (isProjects && pathInside(host.store.root, path) === undefined)
    throw new DaybookError(`${name} lies outside the project, at ${path}. Change it there by hand.`);
  return file;
}

/** Each edit is placed in the text as it was audited, so that one does not shift the lines of the next. */
function reworded(file: Instructions, edits: Rewording[]): string {
  const text = textOf(file.lines);
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length;
  const spans = edits.map(({ old, new: wording, line }) => {
    const found: number[] = [];
    for (let at = text.indexOf(old); at >= 0; at = text.indexOf(old, at + old.length)) found.push(at);
    const [start, ...more] = found.length > 1 && line ? found.filter((at) => lineAt(at) === line) : found;
    if (start === undefined || more.length > 0) {
      const where =
        found.length > 0
          ? `at lines ${someOf(found.map(lineAt).map(String), 8)}. Give the line, or more of the text`
          : "nowhere. Give the text exactly as it stands";
      throw new DaybookError(`${file.name} has "${oneLine(old, 80)}" ${where}.`);
    }
    // Removing all that a bullet says takes the bullet too.
    const lead = /(?<=^|\n)[ \t]*(?:[-*+] +)?$/.exec(text.slice(Math.max(0, start - 200), start))?.[0];
    const trail = /^[ \t]*(?:\n|$)/.exec(text.slice(start + old.length))?.[0];
    const isWhole = !wording && !old.endsWith("\n") && lead !== undefined && trail !== undefined;
    return {
      start: start - (isWhole ? lead.length : 0),
      end: start + old.length + (isWhole ? trail.length : 0),
      wording,
    };
  });
  let [result, limit] = [text, text.length];
  for (const { start, end, wording } of spans.sort((a, b) => b.start - a.start)) {
    if (end > limit) throw new DaybookError(`two edits overlap at ${file.name}:${lineAt(start)}. Make them one.`);
    [result, limit] = [result.slice(0, start) + wording + result.slice(end), start];
  }
  return result;
}

/** A heading's line was given for the audited text. Among its namesakes, it keeps its place. */
function lineAfterEdits(before: Instructions, after: Instructions, line: number | undefined): number | undefined {
  const heading = line && before.lines[line - 1]?.text;
  const namesakes = ({ lines }: Instructions): number[] =>
    lines.flatMap(({ text, number }) => (text === heading ? number : []));
  return line && namesakes(after)[namesakes(before).indexOf(line)];
}

/** The journal is trimmed in time, and the archive is not. */
function keepOldWordings(change: Change, store: Store, edits: Rewording[]): void {
  if (edits.length === 0) return;
  const path = join(store.project.path, ARCHIVE_FOLDER, FOLDERS.article, `instructions-edited-${store.today()}.md`);
  const note = readNote(path) ?? blankNote(path);
  const entries = edits.map(({ file, old }) => `From ${file}:\n\n${fenced(old)}`);
  const fields = { title: "Text taken out of Claude Code's instructions", seen: [store.today()] };
  change.write(path, reviseNote(note, fields, `${joined([note.body.trim(), ...entries], "\n\n")}\n`));
}

function denyReads(change: Change, host: Host, { deny, local }: Plan): void {
  if (deny.length === 0) return;
  const stray = deny.find((glob) => /^(?:\/\/|~|[a-z]:)|\.\.|^Read\(|^[./*]*$/i.test(glob));
  if (stray !== undefined)
    throw new DaybookError(`"${stray}" is not a part of this project. Give a glob from its root, such as dist/**.`);
  const file = readJsonFile(join(host.start, ".claude", local ? "settings.local.json" : "settings.json"));
  const { permissions = {} } = file.value;
  const present = asObject(permissions).deny ?? [];
  if (!Array.isArray(present) || permissions !== asObject(permissions))
    throw new DaybookError(`${file.path}: permissions.deny is not a list. Correct it.`);
  const below = pathInside(host.store.root, host.start);
  const fromStart = (glob: string): string => (below && glob.startsWith(`${below}/`) ? glob.slice(below.length) : glob);
  const rules = unique(deny.map((glob) => denyRule(fromStart(glob)))).filter(
    (rule) => !present.map(asText).includes(rule),
  );
  const text = rules.reduce((json, rule) => withValue(json, ["permissions", "deny", -1], rule), file.text);
  if (rules.length > 0) change.write(file.path, encodeText(text, file.style));
}

export function trimmedText({ isPreview, files, cautions, diff }: Trimmed): string {
  if (files.length === 0) return "That is how things are already. Nothing was changed.";
  if (isPreview) return joined(["Nothing is written yet.", fenced(diff, "diff"), ...cautions]);
  return joined([
    `Changed ${count(files.length, "file")}: ${files.join(", ")}.`,
    ...cautions,
    "The next conversation has the new instructions. `undo` takes this back.",
  ]);
}
