import { dirname, join, relative, resolve } from "node:path";
import type { Library } from "../../catalog/library.ts";
import { pathInside, realPath } from "../../disk/paths.ts";
import { DaybookError, UsageError } from "../../errors.ts";
import { redact } from "../../secrets/index.ts";
import type { Change } from "../../store/change.ts";
import type { FieldChanges } from "../../store/frontmatter.ts";
import { blankNote, reviseNote } from "../../store/note.ts";
import { type ShelfName, shelfNamed } from "../../store/store.ts";
import { oneLine, slug, someOf } from "../../text/prose.ts";
import { reachable } from "./files.ts";
import type { Host } from "./host.ts";
import type { Instructions } from "./instructions.ts";
import { IMPORT, importedName, LINK, outsideCode, type Section, sectionsIn, textOf } from "./outline.ts";
import { folderOfLink, isRelativeLink } from "./references.ts";

/** The target of `[name]: target`. */
const DEFINED_LINK = /(?<=^ {0,3}\[[^\]^]+\]: +)(?:<([^>]+)>|(\S*[./]\S*\w))(?= *$| +["'(])/;

export interface Move {
  file: string;
  section: string;
  line?: number;
  to: "rule" | "skill" | "note";
  /** From the project's root. */
  paths?: string[];
  description?: string;
  name?: string;
  shelf?: ShelfName;
}

/** Where a file's sections may go. What is private, or serves other projects too, must not land in this repository. */
export function placesFor({ owner }: Instructions): Move["to"][] {
  if (owner === "project" || owner === "user") return ["rule", "skill", "note"];
  return owner === "local" || owner === "memory" ? ["note"] : [];
}

export function sectionNamed(file: Instructions, { section, line }: Move): Section {
  const sections = sectionsIn(file.lines);
  const plain = (heading: string): string => oneLine(heading.replace(/^#+/, "")).normalize("NFC").toLowerCase();
  const named = sections.filter(({ heading }) => plain(heading) === plain(section));
  const found = named.length === 1 ? named[0] : named.find(({ lines }) => lines[0]?.number === line);
  if (found) return found;
  if (named.length > 1) {
    const starts = named.map(({ lines }) => lines[0]?.number).join(" and ");
    throw new DaybookError(`${file.name} has "${section}" at lines ${starts}. Give the line too.`);
  }
  const headings =
    someOf(
      sections.map(({ heading }) => `"${heading}"`),
      20,
    ) || "none";
  throw new DaybookError(`${file.name} has no section "${section}". Give one of its headings: ${headings}.`);
}

type Moving = [Instructions, Section, Move];

/** Writes a section, whole, where it is to live. Gives what the user should know. */
export function writeMoved(change: Change, library: Library, host: Host, [file, section, move]: Moving): string[] {
  const places = placesFor(file);
  if (!places.includes(move.to)) {
    throw new DaybookError(
      places.length > 0
        ? `${file.name} is private, and a ${move.to} would be in the repository. Move the section to a note.`
        : `${file.name} serves other projects too, so its sections stay. Audit it from its own folder.`,
    );
  }
  const isUsers = file.owner === "user";
  const shelf = shelfNamed(host.store, move.shelf ?? (isUsers ? "user" : "project"));
  // The user's own folders are often links into a repository of dotfiles.
  const folder = (part: string): string =>
    isUsers ? realPath(join(host.userFolder, part)) : join(file.base, ".claude", part);
  const name = slug(redact(move.name ?? section.heading));
  const path = {
    rule: () => join(folder("rules"), `${name}.md`),
    skill: () => join(folder("skills"), name, "SKILL.md"),
    note: () => library.freePath(change, shelf, "article", name),
  }[move.to]();
  change.watch(path);
  if (change.exists(path)) throw new DaybookError(`${host.nameOf(path)} exists. Give the move another name.`);

  // A note is read far from its file, so its links are from the project's root. The user's are read in any project.
  const linksFrom = move.to !== "note" ? dirname(path) : isUsers ? undefined : host.store.root;
  const { body, imports } = rebased(host, file, section, linksFrom);
  const fields = fieldsFor(host, [file, section, move], name, body);
  // Claude Code reads only UTF-8, so a new file takes just the line ends of the old.
  const blank = blankNote(path);
  change.write(
    path,
    reviseNote({ ...blank, style: { ...blank.style, newline: file.style?.newline ?? "\n" } }, fields, body),
  );
  const isHidden = move.to === "note" && file.owner === "project" && shelf.name !== "team";
  return [
    ...imports.map((one) => `@${one} becomes a link, since an import would still load in every request.`),
    ...(isHidden
      ? [`"${section.heading}" becomes a private note: others who use this repository will not have it.`]
      : []),
  ];
}

function fieldsFor(host: Host, [file, { heading, lines }, move]: Moving, name: string, body: string): FieldChanges {
  if (move.to === "rule") {
    if (!move.paths?.length) throw new UsageError(`a rule with no paths always loads. Give paths for "${heading}".`);
    // A subfolder's rule has its paths from that subfolder.
    const below = `${pathInside(host.store.root, file.base)}/`;
    return { paths: move.paths.map((glob) => (glob.startsWith(below) ? glob.slice(below.length) : glob)) };
  }
  if (move.to === "note") {
    // The <private> tags may lie outside the section.
    if (!redact(textOf(file.lines)).includes(textOf(lines)) || redact(body) !== body)
      throw new DaybookError(`"${heading}" holds a secret or private text, which no note may. Take that out first.`);
    const summary = move.description && redact(move.description);
    return { type: "article", title: heading, summary, seen: [host.store.today()], source: file.name };
  }
  if (!move.description?.trim())
    throw new UsageError(`Claude finds a skill by its description. Give one for "${heading}", saying when to use it.`);
  if (/(?:^|\s)!`|^\s*(?:```|~~~)\s*!/m.test(body))
    throw new DaybookError(
      `in a skill, Claude Code would run what follows a ! in "${heading}". Make it a rule or a note.`,
    );
  return { name, description: oneLine(move.description) };
}

/** The section's text, with its links and imports as links that hold from another folder, or with none from any. */
function rebased(
  host: Host,
  { path }: Instructions,
  { lines }: Section,
  to: string | undefined,
): { body: string; imports: string[] } {
  const beside = dirname(realPath(path));
  const imports: string[] = [];
  const route = (from: string, name: string): string =>
    name.startsWith("~/") ? name : (to ? relative(to, resolve(from, name)) : resolve(from, name)).replaceAll("\\", "/");
  const unspaced = (target: string): string => target.replaceAll(" ", "%20");
  const relink = (whole: string, bracketed?: string, bare?: string): string => {
    const target = bracketed ?? bare ?? "";
    if (!isRelativeLink(target)) return whole;
    const next = route(folderOfLink(host, path, target) ?? beside, target);
    return bracketed ? `<${next}>` : unspaced(next);
  };
  const linkImport = (whole: string, written: string): string => {
    const name = importedName(written);
    if (!reachable(resolve(beside, host.expand(name)))?.isFile()) return whole;
    imports.push(name);
    return `[${name}](${unspaced(route(beside, name))})${written.replaceAll("\\ ", " ").slice(name.length)}`;
  };
  const relinked = (prose: string): string => prose.replace(LINK, relink).replace(IMPORT, linkImport);
  const texts = lines.map(({ text, kind }) =>
    kind === "prose" ? outsideCode(text.replace(DEFINED_LINK, relink), relinked) : text,
  );
  return { body: `${texts.join("\n").trimEnd()}\n`, imports };
}
