import { join } from "node:path";
import { listFolder, readBytes } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import { PLUGIN_ROOT } from "../self.ts";
import { transact } from "../store/change.ts";
import { checkFormat, FORMAT_FILE, FORMAT_TEXT } from "../store/format.ts";
import { updateMarks } from "../store/marks.ts";
import { type Store, teamShelf } from "../store/store.ts";

/** Makes the team shelf. It has no generated pages, which two branches would both change. */
export function initTeamShelf(store: Store): { team: string; created: boolean } {
  const { path } = teamShelf(store.home, store.name, store.root);
  const created = !checkFormat(path);
  if (
    path === store.home ||
    (created && listFolder(path).some((name) => !/^(\..*|rules|decisions|knowledge)$/.test(name)))
  ) {
    throw new DaybookError(`${path} exists and is not a team shelf. Rename it, then run this again.`);
  }
  transact(store, (change) => {
    if (!created) return;
    change.write(join(path, FORMAT_FILE), FORMAT_TEXT);
    change.write(join(path, "index.md"), readBytes(join(PLUGIN_ROOT, "template", "team", "index.md")) ?? "");
    change.label = "init the team shelf";
  });
  updateMarks(store, () => ({ knowsTeam: true }));
  return { team: path, created };
}
