import { dirname, join } from "node:path";
import { unique } from "../../text/prose.ts";
import { reachable } from "./files.ts";
import type { Host } from "./host.ts";
import type { Instructions } from "./instructions.ts";
import { type Move, placesFor } from "./move.ts";
import { importsIn, type Section, sectionsIn, sentText } from "./outline.ts";
import { pathsIn } from "./references.ts";

/** A shorter section saves less than a skill's description would cost. */
const WORTH_MOVING = 300;
const OCCASION =
  /\b(?:releas\w+|deploy\w*|publish\w*|troubleshoot\w*|debugging|migrat\w+|onboarding|install\w*|set ?up|rollback|incident|runbook|upgrad\w+|how to|adding an?)\b/i;
const BACKGROUND =
  /\b(?:history|changelog|background|rationale|roadmap|glossary|faq|lessons|post-?mortem|recent changes)\b/i;
const ALWAYS = /\b(?:important|critical|safety|security|never|always|every|before you|overview|commands)\b/i;

export interface Occasional extends Move {
  line: number;
  /** What would leave every request, imports included. */
  chars: number;
  because: string;
}

/** The sections that are in every request and seem to be needed only sometimes. The model and the user judge. */
export function findOccasional(host: Host, file: Instructions, all: Instructions[]): Occasional[] {
  const found: Occasional[] = [];
  const sections = file.when ? [] : sectionsIn(file.lines);
  const hasTitle = sections.filter(({ level }) => level === 1).length === 1;
  let taken = 0;
  for (const section of sections) {
    const line = section.lines[0]?.number ?? 0;
    if (line <= taken || (hasTitle && section.level === 1) || ALWAYS.test(section.heading)) continue;
    const imported = importsIn(section.lines).map(({ name }) => join(dirname(file.path), name));
    const sizes = all.filter(({ path }) => imported.includes(path)).map(({ sent }) => sent.length);
    const chars = sizes.reduce((sum, size) => sum + size, sentText(section.lines).length);
    const verdict = chars >= WORTH_MOVING ? judge(host, file, section) : undefined;
    if (!verdict || !placesFor(file).includes(verdict.to)) continue;
    found.push({ file: file.name, section: section.heading, line, chars, ...verdict });
    taken = section.lines.at(-1)?.number ?? 0;
  }
  return found;
}

function judge(
  host: Host,
  file: Instructions,
  { heading, lines }: Section,
): Pick<Occasional, "to" | "because" | "paths" | "description"> | undefined {
  if (BACKGROUND.test(heading)) return { to: "note", because: "it is background, not an instruction" };
  const steps = lines.filter(({ text, kind }) => kind === "prose" && /^\s*\d+[.)]\s/.test(text)).length;
  const skill = { to: "skill", description: `Use when the task is about: ${heading}` } as const;
  const isOccasion = OCCASION.test(heading);
  if (isOccasion && steps >= 3) return { ...skill, because: `it is a procedure of ${steps} steps` };
  const folder = file.owner === "project" ? commonFolder(host, file, lines.flatMap(pathsIn)) : undefined;
  if (folder) return { to: "rule", paths: [`${folder}/**`], because: `all the paths that it names are in ${folder}/` };
  if (isOccasion) return { ...skill, because: "its heading names an occasional task" };
  return steps >= 5 ? { ...skill, because: `it is a procedure of ${steps} steps` } : undefined;
}

function commonFolder(host: Host, { base }: Instructions, names: string[]): string | undefined {
  const folders = unique(names).flatMap((name) => {
    const stat = reachable(join(base, name));
    return stat ? [host.nameOf(stat.isDirectory() ? join(base, name) : dirname(join(base, name))).split("/")] : [];
  });
  const [first = []] = folders;
  const differs = first.findIndex((part, at) => folders.some((other) => other[at] !== part));
  const shared = first.slice(0, differs < 0 ? undefined : differs).join("/");
  // Nearly all work is in the source folder, so a rule for it would save nothing.
  return folders.length >= 2 && !/^(?:src|lib|app|docs|)$/.test(shared) ? shared : undefined;
}
