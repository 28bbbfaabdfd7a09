import { revise } from "../catalog/editing.ts";
import type { Library } from "../catalog/library.ts";
import type { Change } from "../store/change.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import { stemOf } from "../store/layout.ts";

export function addToInbox(
  change: Change,
  library: Library,
  name: string,
  fields: FieldChanges,
  body: string,
): { id: string; path: string } {
  const path = library.freePath(change, library.store.project, "inbox", name);
  const { type, ...rest } = fields;
  revise(change, path, { type, seen: [library.store.today()], ...rest }, () => body);
  return { id: stemOf(path), path };
}
