import { join } from "node:path";
import { cardOf, messageOf } from "../catalog/card.ts";
import { edit } from "../catalog/library.ts";
import { listFolder } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import { PLUGIN_ROOT } from "../self.ts";
import { FOLDERS, stemOf } from "../store/layout.ts";
import { type Note, readNote, reviseNote } from "../store/note.ts";
import { type ShelfName, type Store, shelfNamed } from "../store/store.ts";
import { someOf } from "../text/prose.ts";

const FOLDER = join(PLUGIN_ROOT, "template", "starter-rules");

interface Starter {
  id: string;
  text: string;
  deny: boolean;
  isInstalled: boolean;
}

/** Lists the starter rules, after copying the named ones to a shelf. One that the user has already is left alone. */
export function starterRules(store: Store, names: string[], shelfName: ShelfName): Starter[] {
  const notes = new Map(
    listFolder(FOLDER)
      .sort()
      .map((file) => [stemOf(file), readNote(join(FOLDER, file)) as Note]),
  );
  const unknown = names.find((name) => name !== "all" && !notes.has(name));
  if (unknown)
    throw new DaybookError(`there is no starter rule "${unknown}". They are ${[...notes.keys()].join(", ")}.`);
  return edit(store, (change, library) => {
    change.label = `add starter rules ${someOf(names, 3)}`;
    return [...notes].map(([id, note]) => {
      const isPresent = library.current(["rule"]).some((rule) => rule.id === id);
      const isWanted = names.includes(id) || names.includes("all");
      const path = isWanted && join(shelfNamed(store, shelfName).path, FOLDERS.rule, `${id}.md`);
      // Two branches that add one starter must write the same bytes, so the team's copy has no date.
      const fields = shelfName === "team" ? {} : { promoted: store.today() };
      if (path && !isPresent && !change.exists(path)) change.write(path, reviseNote(note, fields));
      const card = cardOf(note, { file: `${FOLDERS.rule}/${id}.md`, stamp: "" }, id);
      return {
        id,
        text: messageOf({ ...card, detail: "" }, 200),
        deny: card.denies === true,
        isInstalled: isPresent || isWanted,
      };
    });
  });
}
