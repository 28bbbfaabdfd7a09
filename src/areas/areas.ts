import { join } from "node:path";
import { revise } from "../catalog/editing.ts";
import { edit, type Library, type Listed, openLibrary } from "../catalog/library.ts";
import { DaybookError } from "../errors.ts";
import { FOLDERS } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import { paragraph } from "../text/markdown.ts";
import { joined, oneLine, slug, unique } from "../text/prose.ts";

/** These choose no area, and every area, so neither can be a name. */
export const NO_AREA = "none";
const RESERVED = [NO_AREA, "all"];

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
  if (slug(name) === NO_AREA) return undefined;
  const known = areaNames(openLibrary(store));
  if (known.includes(slug(name))) return slug(name);
  throw new DaybookError(
    `there is no area "${name}". ${known.length > 0 ? `The areas are ${known.join(", ")}. ` : ""}To make it, add --create.`,
  );
}

/** The area that a name stands for, without asking whether it exists. */
export const areaNamed = (name: string): string | undefined => (slug(name) === NO_AREA ? undefined : slug(name));
