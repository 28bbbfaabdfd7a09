import { dirname, join } from "node:path";
import { isCurrent, isRetired } from "../catalog/card.ts";
import { refresh } from "../catalog/catalog.ts";
import { addLinks, noteIn, revise } from "../catalog/editing.ts";
import { guesser } from "../catalog/guess.ts";
import { edit, type Library, type Listed, openLibrary } from "../catalog/library.ts";
import { openingOf } from "../catalog/statements.ts";
import { statOf } from "../disk/files.ts";
import { CitationChecker } from "../recall/citations.ts";
import type { Change } from "../store/change.ts";
import { FOLDERS } from "../store/layout.ts";
import type { Note } from "../store/note.ts";
import type { Store } from "../store/store.ts";
import { mapLinks, wikilink } from "../text/links.ts";
import { count } from "../text/prose.ts";
import { words } from "../text/tokenize.ts";

const SPARSE_WORDS = 40;
const OVERSIZED_WORDS = 3000;

type Check =
  | "unreadable"
  | "bad-value"
  | "broken-link"
  | "missing-frontmatter"
  | "missing-summary"
  | "missing-backlink"
  | "orphan"
  | "sparse"
  | "oversized"
  | "stale-citation"
  | "uncompiled";

export interface Finding {
  check: Check;
  id: string;
  path: string;
  message: string;
  canFix: boolean;
  fixed: boolean;
}

type Fault = [check: Check, message: string, mend?: (change: Change) => void];

/** Checks every note. With `fix`, mends what needs no judgement, as one change. The team shelf is only reported on. */
export function lint(store: Store, fix: boolean): { notes: number; findings: Finding[] } {
  const checker = new CitationChecker(store);
  const plan = (change: Change | undefined, library: Library): { notes: number; findings: Finding[] } => {
    const cards = library.notes.filter((card) => !card.isArchived || card.fault);
    const meant = guesser(library.notes, (card) =>
      card.kind === "article" ? library.open(card).fields.commaList("aliases", "alias") : [],
    );
    const findings = cards.flatMap((card) => {
      const note = library.open(card);
      const faults: Fault[] = card.fault
        ? [["unreadable", card.fault]]
        : [
            ...formFaults(card, note),
            ...linkFaults(library, card, meant),
            ...articleFaults(library, card, note),
            ...citationFaults(library, card, note, checker),
          ];
      return faults.map(([check, message, mend]) => {
        const canFix = mend !== undefined && card.shelf.name !== "team";
        if (change && canFix) mend(change);
        return { check, id: card.id, path: card.path, message, canFix, fixed: canFix && fix };
      });
    });
    for (const shelf of store.shelves) {
      const folder = { check: "unreadable" as const, id: shelf.name, path: shelf.path, canFix: false, fixed: false };
      findings.push(...refresh(store, shelf, "notes").scan.problems.map((message) => ({ ...folder, message })));
    }
    if (change) change.label = `lint --fix of ${count(findings.filter(({ fixed }) => fixed).length, "finding")}`;
    return { notes: cards.length, findings };
  };
  return fix ? edit(store, plan) : plan(undefined, openLibrary(store));
}

function formFaults(card: Listed, note: Note): Fault[] {
  const faults = (card.warnings ?? []).map((warning): Fault => ["bad-value", warning]);
  if (note.yaml === undefined) {
    const fields = { ...(card.kind !== "memory" && card.kind !== "inbox" && { type: card.kind }), date: card.dates[0] };
    faults.push([
      "missing-frontmatter",
      "it has no frontmatter, so its date is that of the file.",
      (change) => revise(change, card.path, fields),
    ]);
  }
  if (card.kind === "log" && !card.isCompiled) faults.push(["uncompiled", "it is not compiled. Run /memory-compile."]);
  return faults;
}

function linkFaults(library: Library, card: Listed, meant: (target: string) => Listed | undefined): Fault[] {
  // Attachments, generated pages and checkpoints are files, though not notes of the catalog.
  const folders = [
    dirname(card.path),
    ...["", "attachments", FOLDERS.state].map((name) => join(card.shelf.path, name)),
  ];
  const isFile = (target: string): boolean =>
    folders.some((folder) => [target, `${target}.md`].some((name) => statOf(join(folder, name))?.isFile()));
  const links = [...(card.links ?? []), ...(card.supersededBy ? [card.supersededBy] : [])];
  return links
    .filter((target) => !library.find(target, card) && !isFile(target))
    .map((target): Fault => {
      const guess = target === card.supersededBy ? undefined : meant(target);
      const retarget = (body: string): string =>
        mapLinks(body, (name) => (name === target ? (guess?.id ?? name) : name));
      const { body } = library.open(card);
      if (!guess || retarget(body) === body)
        return ["broken-link", `${wikilink(target)} leads nowhere. Correct the link, or write that note.`];
      return [
        "broken-link",
        `${wikilink(target)} leads nowhere; ${wikilink(guess.id)} is meant.`,
        (change) => revise(change, card.path, {}, retarget),
      ];
    });
}

function articleFaults(library: Library, card: Listed, note: Note): Fault[] {
  if (card.kind !== "article" || isRetired(card)) return [];
  const faults: Fault[] = [];
  const length = words(note.body).length;
  if (length < SPARSE_WORDS)
    faults.push(["sparse", `it has ${count(length, "word")}. Add to it, or merge it into another.`]);
  if (length > OVERSIZED_WORDS) faults.push(["oversized", `it has ${length} words. Split it by topic.`]);
  if (!note.fields.text("summary", "description") && /^($|#|```|[-*|] )/.test(openingOf(note.body))) {
    faults.push(["missing-summary", "it does not open with a summary. Put a sentence or two below its title."]);
  }
  const linking = library.linkingTo(card).filter((other) => !isRetired(other));
  if (linking.length === 0) faults.push(["orphan", "no note links to it. /index suggests links."]);
  for (const other of linking) {
    if (other.kind !== "article" || other.shelf !== card.shelf || library.linkingTo(other).includes(card)) continue;
    faults.push([
      "missing-backlink",
      `${wikilink(other.id)} links here, with no link back.`,
      (change) => addLinks(change, card.path, [other.id]),
    ]);
  }
  return faults;
}

function citationFaults({ store }: Library, card: Listed, note: Note, checker: CitationChecker): Fault[] {
  if (card.kind === "log" || card.shelf.name === "user" || !isCurrent(card, store.today())) return [];
  return checker.check(card.cites, note.body).map((problem): Fault => {
    const [, from, to] = /^(\S+) is now (\S+)$/.exec(problem) ?? [];
    if (!from || !to) return ["stale-citation", `${problem}. Correct the note, or retire it.`];
    const renamed = (text: string): string =>
      text
        .split(to)
        .map((part) => part.replaceAll(from, () => to))
        .join(to);
    const mend = (change: Change): void => {
      const cites = noteIn(change, card.path).fields.commaList("cites").map(renamed);
      revise(change, card.path, { cites }, renamed);
    };
    return ["stale-citation", `${problem}.`, mend];
  });
}
