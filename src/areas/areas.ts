import { join } from "node:path";
import { moveNote, revise } from "../catalog/editing.ts";
import { edit, type Library, type Listed, openLibrary } from "../catalog/library.ts";
import { ArchiveWriter } from "../conversation/archive.ts";
import { capture, holding } from "../conversation/conversation.ts";
import { stateOf } from "../conversation/states.ts";
import { DaybookError } from "../errors.ts";
import { transact } from "../store/change.ts";
import { FOLDERS } from "../store/layout.ts";
import { updateMarks } from "../store/marks.ts";
import type { Store } from "../store/store.ts";
import { shortHash } from "../text/hash.ts";
import { paragraph } from "../text/markdown.ts";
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
    `there is no area "${name}". ${known.length > 0 ? `The areas are ${known.join(", ")}. ` : ""}Add --create to make it.`,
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
    if (record.area) {
      setStateAside(store, record.key);
      record.checkpoint = { latest: [], corrections: [], files: [], tasks: [] };
      record.edits = 0;
    }
    record.area = area;
  });
}

/** The state so far stays with the area that is being left, under a key of its own. */
function setStateAside(store: Store, key: string): void {
  const state = stateOf(store, key);
  const aside = key + shortHash(store.now().toISOString(), 4);
  transact(store, (change) => {
    change.isKept = false;
    for (const note of [state?.saved, state?.checkpoint]) {
      if (note) moveNote(change, note.path, note.path.replace(new RegExp(`${key}(?=[\\w-]*\\.md$)`), aside));
    }
  });
}
