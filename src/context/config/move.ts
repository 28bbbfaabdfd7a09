import { dirname, join, relative, resolve } from "node:path";
import type { Library } from "../../catalog/library.ts";
import { statOf } from "../../disk/files.ts";
import { realPath } from "../../disk/paths.ts";
import { DaybookError, UsageError } from "../../errors.ts";
import { redact } from "../../secrets/index.ts";
import type { Change } from "../../store/change.ts";
import type { FieldChanges } from "../../store/frontmatter.ts";
import { blankNote, reviseNote } from "../../store/note.ts";
import { type ShelfName, shelfNamed } from "../../store/store.ts";
import { oneLine, slug, someOf } from "../../text/prose.ts";
import type { Host } from "./host.ts";
import type { Instructions } from "./instructions.ts";
import { type Move, placesFor } from "./occasional.ts";
import { IMPORT, importedName, LINK, outsideCode, type Section, sectionsIn } from "./outline.ts";
import { isRelativeLink } from "./references.ts";

export interface WantedMove extends Omit<Move, "line"> {
  line?: number;
  name?: string;
  shelf?: ShelfName;
}

export function sectionNamed(file: Instructions, { section, line }: WantedMove): Section {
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

/** Writes a section, whole, where it is to live. Gives that path, and what the user should know. */
export function writeMoved(
  change: Change,
  library: Library,
  host: Host,
  [file, section, move]: [Instructions, Section, WantedMove],
): { path: string; cautions: string[] } {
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
  const folder = isUsers ? host.userFolder : join(file.base, ".claude");
  const name = slug(move.name ?? section.heading);
  const path = {
    rule: () => join(folder, "rules", `${name}.md`),
    skill: () => join(folder, "skills", name, "SKILL.md"),
    note: () => library.freePath(change, shelf, "article", name),
  }[move.to]();
  if (change.exists(path)) throw new DaybookError(`${host.nameOf(path)} exists. Give the move another name.`);

  // A note is read far from the project, so its links are from the project's root.
  const { body, imports } = rebased(
    section,
    dirname(realPath(file.path)),
    move.to === "note" ? file.base : dirname(path),
    host,
  );
  const fields = fieldsFor(move, section.heading, name, body, host);
  // Claude Code reads only UTF-8, so a new file takes just the line ends of the old.
  const blank = blankNote(path);
  change.write(
    path,
    reviseNote({ ...blank, style: { ...blank.style, newline: file.style?.newline ?? "\n" } }, fields, body),
  );
  const isHidden = move.to === "note" && file.owner === "project" && shelf.name !== "team";
  const cautions = [
    ...imports.map((one) => `@${one} becomes a link, since an import would still load in every request.`),
    ...(isHidden
      ? [`"${section.heading}" becomes a private note: others who use this repository will not have it.`]
      : []),
  ];
  return { path, cautions };
}

function fieldsFor(move: WantedMove, heading: string, name: string, body: string, host: Host): FieldChanges {
  if (move.to === "rule") {
    if (!move.paths?.length) throw new UsageError(`a rule with no paths always loads. Give paths for "${heading}".`);
    return { paths: move.paths };
  }
  if (move.to === "note") {
    if (redact(body) !== body)
      throw new DaybookError(`"${heading}" holds a secret or private text, which no note may. Take that out first.`);
    return { type: "article", title: heading, summary: move.description, seen: [host.store.today()] };
  }
  if (!move.description?.trim())
    throw new UsageError(`Claude finds a skill by its description. Give one for "${heading}", saying when to use it.`);
  if (/(?:^|\s)!`|^\s*(?:```|~~~)\s*!/m.test(body))
    throw new DaybookError(
      `in a skill, Claude Code would run what follows a ! in "${heading}". Make it a rule or a note.`,
    );
  return { name, description: oneLine(move.description) };
}

/** The section's text, with its links and imports as links that hold in another folder. */
function rebased({ lines }: Section, from: string, to: string, host: Host): { body: string; imports: string[] } {
  const imports: string[] = [];
  const route = (name: string): string => relative(to, resolve(from, host.expand(name))).replaceAll("\\", "/");
  const relinked = (prose: string): string =>
    prose
      .replace(LINK, (whole, bracketed?: string, bare?: string) => {
        const target = bracketed ?? bare ?? "";
        return isRelativeLink(target) ? whole.replace(target, () => route(target)) : whole;
      })
      .replace(IMPORT, (whole, written: string) => {
        const name = importedName(written);
        if (!statOf(resolve(from, host.expand(name)))?.isFile()) return whole;
        imports.push(name);
        return `[${name}](${route(name).replaceAll(" ", "%20")})${written.replaceAll("\\ ", " ").slice(name.length)}`;
      });
  const texts = lines.map(({ text, kind }) => (kind === "prose" ? outsideCode(text, relinked) : text));
  return { body: `${texts.join("\n").trimEnd()}\n`, imports };
}
