import { basename, dirname, join } from "node:path";
import { Budget } from "../brief/budget.ts";
import { addState } from "../brief/working-state.ts";
import { messageOf } from "../catalog/card.ts";
import { moveNote, revise } from "../catalog/editing.ts";
import { byHeat } from "../catalog/heat.ts";
import { edit, type Library, type Listed, openLibrary } from "../catalog/library.ts";
import { ArchiveWriter } from "../conversation/archive.ts";
import { CHECKPOINT_HEADINGS } from "../conversation/checkpoint.ts";
import { capture, holding } from "../conversation/conversation.ts";
import type { ConversationRecord } from "../conversation/record.ts";
import { recentStates, type State, stateOf } from "../conversation/states.ts";
import { DaybookError } from "../errors.ts";
import { transact } from "../store/change.ts";
import { FOLDERS } from "../store/layout.ts";
import { updateMarks } from "../store/marks.ts";
import type { Store } from "../store/store.ts";
import { shortHash } from "../text/hash.ts";
import { itemsOf, paragraph, sectionText } from "../text/markdown.ts";
import { joined, oneLine, slug, unique } from "../text/prose.ts";

/** These choose no area, and every area, so neither can be a name. */
const NONE = "none";
const RESERVED = [NONE, "all"];

export const areaNames = (library: Library): string[] =>
  unique(library.notes.flatMap((card) => (!card.isArchived && card.area) || [])).sort();

export const areaNote = (library: Library, area: string): Listed | undefined =>
  library.current(["area"]).find((card) => card.area === area && card.shelf.name !== "team");

export const areaPath = (store: Store, area: string): string => join(store.project.path, FOLDERS.area, `${area}.md`);

export function createArea(store: Store, name: string, about = ""): void {
  if (RESERVED.includes(slug(name))) throw new DaybookError(`an area cannot be called "${name}". Choose another name.`);
  edit(store, (change, library) => {
    if (areaNote(library, slug(name))) return;
    const body = joined([`# ${oneLine(name)}`, paragraph(about)], "\n\n");
    revise(change, areaPath(store, slug(name)), { type: "area", created: store.today() }, () => `${body}\n`);
    change.label = `create area ${slug(name)}`;
  });
}

export function knownArea(store: Store, name: string): string | undefined {
  const known = areaNames(openLibrary(store));
  if (slug(name) === NONE) return undefined;
  if (known.includes(slug(name))) return slug(name);
  throw new DaybookError(
    `there is no area "${name}". ${known.length > 0 ? `The areas are ${known.join(", ")}. ` : ""}To make it, add --create.`,
  );
}

/** Chooses the area of this conversation and of new ones. Others that are open keep theirs. */
export function switchArea(store: Store, area: string | undefined, conversation: string | undefined): void {
  updateMarks(store, () => ({ area }));
  if (!conversation) return;
  holding(store, conversation, 10_000, (held) => {
    const { record } = held;
    if (record.area === area) return;
    capture(held);
    new ArchiveWriter(store, record).seal();
    held.commit();
    swapStates(store, record, area);
    record.area = area;
  });
}

/** The state so far stays with the area that is being left, under a key of its own, and comes back with it. */
function swapStates(store: Store, record: ConversationRecord, area: string | undefined): void {
  const { key } = record;
  const keyIn = (name: string | undefined): string => key + shortHash(name ?? NONE, 4);
  const [leaving, returning] = [stateOf(store, key), stateOf(store, keyIn(area))];
  transact(store, (change) => {
    change.isKept = false;
    const rekey = (state: State | undefined, from: string, to: string): void => {
      for (const note of [state?.saved, state?.checkpoint]) {
        if (note) moveNote(change, note.path, join(dirname(note.path), basename(note.path).replace(from, to)));
      }
    };
    rekey(leaving, key, keyIn(record.area));
    rekey(returning, keyIn(area), key);
  });
  const kept = (name: keyof typeof CHECKPOINT_HEADINGS): string[] =>
    itemsOf(sectionText(returning?.checkpoint?.body ?? "", CHECKPOINT_HEADINGS[name]));
  record.edits = Number(returning?.checkpoint?.fields.text("edits")) || 0;
  record.checkpoint = {
    ...{ first: kept("first")[0], latest: kept("latest"), corrections: kept("corrections"), answer: kept("answer")[0] },
    files: kept("files").reverse(),
    tasks: kept("tasks").map((subject) => ({ id: "", subject })),
  };
}

/** The area that a name stands for, without asking whether it exists. */
export const areaNamed = (name: string): string | undefined => (slug(name) === NONE ? undefined : slug(name));

/** Where an area's work stands, and what holds in it alone. */
export function areaBrief(library: Library, area: string | undefined): string {
  const { store } = library;
  const isIts = (state: State): boolean => state.hasWork && state.area === area;
  const state = recentStates(store, isIts).find(isIts);
  const budget = new Budget(store.settings.briefChars);
  if (state) addState(budget, store, state, false);
  const own = area
    ? library.current(["rule", "decision", "memory"], area).filter((card) => card.area && !card.scope)
    : [];
  for (const card of [...own.filter(({ kind }) => kind === "rule"), ...byHeat(own)]) {
    const isRule = card.kind === "rule";
    budget.offer({
      heading: isRule ? "## Rules" : "## Memories",
      text: `- ${messageOf(card, 300)}`,
      order: isRule ? 1e5 : 2e5,
    });
  }
  return budget.lines().join("\n");
}
