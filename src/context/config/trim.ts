import { resolve } from "node:path";
import { edit, type Library, openLibrary } from "../../catalog/library.ts";
import { encodeText } from "../../disk/encoding.ts";
import { readBytes } from "../../disk/files.ts";
import { pathInside, realPath } from "../../disk/paths.ts";
import { DaybookError } from "../../errors.ts";
import { Change } from "../../store/change.ts";
import { unifiedDiff } from "../../store/diff.ts";
import type { Store } from "../../store/store.ts";
import { fenced } from "../../text/markdown.ts";
import { count, joined, someOf, unique } from "../../text/prose.ts";
import { survey } from "./audit.ts";
import { denyReads } from "./deny.ts";
import { Host } from "./host.ts";
import type { Instructions } from "./instructions.ts";
import { type Move, sectionNamed, writeMoved } from "./move.ts";
import { linesIn, textOf } from "./outline.ts";
import { keepOldWordings, type Rewording, reworded, spansOf } from "./rewording.ts";

export interface Plan {
  moves: Move[];
  edits: Rewording[];
  deny: string[];
  local?: boolean;
  dryRun?: boolean;
}

interface Trimmed {
  isPreview: boolean;
  files: string[];
  cautions: string[];
  diff: string;
}

/** Carries out what an audit proposed, as one change. Text that leaves a file is written somewhere else. */
export function trimConfig(store: Store, plan: Plan): Trimmed {
  const carryOut = (change: Change, library: Library): Trimmed => {
    const host = new Host(store);
    const parts = [...plan.edits, ...plan.moves];
    for (const { file } of parts) change.watch(pathOf(host, file));
    const { instructions } = survey(store, host);
    const fileOf = ({ file }: { file: string }): Instructions => changeable(host, instructions, file);
    const cautions = unique(parts.map(fileOf)).flatMap((file) => {
      const isOwn = (part: { file: string }): boolean => fileOf(part) === file;
      return trimFile(change, library, host, file, {
        edits: plan.edits.filter(isOwn),
        moves: plan.moves.filter(isOwn),
      });
    });
    cautions.push(...denyReads(change, host, plan.deny, plan.local === true));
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

/** Gives what the user should know. */
function trimFile(
  change: Change,
  library: Library,
  host: Host,
  file: Instructions,
  { edits, moves }: Pick<Plan, "edits" | "moves">,
): string[] {
  if (!file.style) throw new DaybookError(`${file.name} cannot be decoded, so it is left as it is. Save it as UTF-8.`);
  const [path, text, spans] = [realPath(file.path), textOf(file.lines), spansOf(file, edits)];
  // Edits come first, so that a section is mended before it moves.
  const edited = { ...file, lines: linesIn(reworded(text, spans)) };
  const cautions: string[] = [];
  const gone = new Set<number>();
  for (const move of moves) {
    const section = sectionNamed(edited, { ...move, line: lineAfterEdits(file, edited, move.line) });
    if (section.lines.some(({ number }) => gone.has(number)))
      throw new DaybookError(`"${section.heading}" overlaps another section that moves. Name only one of them.`);
    for (const { number } of section.lines) gone.add(number);
    cautions.push(...writeMoved(change, library, host, [edited, section, move]));
  }
  const kept = textOf(edited.lines.filter(({ number }) => !gone.has(number)));
  const lastEnd = kept && text.endsWith("\n") && !kept.endsWith("\n") ? "\n" : "";
  change.write(path, encodeText(kept + lastEnd, file.style));
  if (readBytes(path)?.equals(encodeText(text, file.style)) === false)
    cautions.push(`The line ends of ${file.name} all become ${file.style.newline === "\n" ? "LF" : "CRLF"}.`);
  return [...cautions, ...keepOldWordings(change, host.store, file, spans)];
}

const pathOf = (host: Host, name: string): string => realPath(resolve(host.store.root, host.expand(name)));

function changeable(host: Host, instructions: Instructions[], name: string): Instructions {
  const path = pathOf(host, name);
  const file = instructions.find((one) => realPath(one.path) === path);
  if (!file) throw new DaybookError(`Claude Code does not load ${name} here. Name a file that \`audit-config\` lists.`);
  if (file.owner === "managed") throw new DaybookError(`${name} is your organisation's. Ask its administrator.`);
  const isProjects = file.owner === "project" || file.owner === "local";
  if (isProjects && pathInside(host.store.root, path) === undefined)
    throw new DaybookError(`${name} lies outside the project, at ${path}. Change it there by hand.`);
  return file;
}

/** A heading's line was given for the audited text. Among its namesakes, it keeps its place. */
function lineAfterEdits(before: Instructions, after: Instructions, line: number | undefined): number | undefined {
  const heading = line && before.lines[line - 1]?.text;
  const namesakes = ({ lines }: Instructions): number[] =>
    lines.flatMap(({ text, number }) => (text === heading ? number : []));
  return line && namesakes(after)[namesakes(before).indexOf(line)];
}

export function trimmedText({ isPreview, files, cautions, diff }: Trimmed): string {
  if (files.length === 0) return joined(["That is how things are already. Nothing was changed.", ...cautions]);
  if (isPreview) return joined(["Nothing is written yet.", fenced(diff, "diff"), ...cautions]);
  return joined([
    `Changed ${count(files.length, "file")}: ${files.join(", ")}.`,
    ...cautions,
    "The next conversation has the new instructions. `undo` takes this back.",
  ]);
}
