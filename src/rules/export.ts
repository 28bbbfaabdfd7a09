import { join } from "node:path";
import { ALSO_SAID } from "../catalog/card.ts";
import { edit, type Listed } from "../catalog/library.ts";
import { readBytes } from "../disk/files.ts";
import { DaybookError } from "../errors.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import { blankNote, reviseNote } from "../store/note.ts";
import type { Store } from "../store/store.ts";
import { withSection } from "../text/markdown.ts";
import { joined, oneLine, slug, someOf } from "../text/prose.ts";

export interface Exported {
  files: string[];
  /** The ids of those that deny. A copy is only words, and stops nothing. */
  denying: string[];
}

/** Copies rules to where Claude Code itself reads them, for people who do not use Daybook. */
export function exportRules(store: Store, ids: string[], to: "rules" | "skill", force: boolean): Exported {
  return edit(store, (change, library) => {
    const files = ids.map((id) => {
      const card = library.getNote(id);
      if (card.kind !== "rule") throw new DaybookError(`"${id}" is a ${card.kind}. Promote it as a rule first.`);
      const name = slug(card.id, 60);
      const path =
        to === "rules"
          ? join(store.root, ".claude", "rules", `${name}.md`)
          : join(store.root, ".claude", "skills", name, "SKILL.md");
      const text = `${withSection(library.open(card).body, ALSO_SAID, "").trim() || card.gist}\n`;
      // In a skill, Claude Code runs what stands in !`this` or under ```!.
      const body = to === "skill" ? text.replace(/!(?=`)/g, "! ").replace(/(?<=```|~~~)[ \t]*!/g, "text !") : text;
      const bytes = reviseNote(
        blankNote(path),
        to === "rules" ? { paths: globsOf(card) } : skillFields(card, name),
        body,
      );
      if (!force && readBytes(path)?.equals(bytes) === false) {
        throw new DaybookError(`${path} exists and differs, so nothing was written. Add --force to replace it.`);
      }
      change.write(path, bytes);
      return path;
    });
    change.label = `export ${someOf(ids, 3)}`;
    return { files, denying: ids.map((id) => library.get(id)).flatMap((card) => (card.denies ? [card.id] : [])) };
  });
}

/** Our patterns follow .gitignore: a bare name matches at any depth, and a folder matches all that it holds. */
function globsOf({ scope }: Listed): string[] {
  return (scope?.paths ?? []).flatMap((signed) => {
    const pattern = signed.replace(/^!/, "");
    const bare = pattern.replace(/\/$/, "");
    const anchored = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
    const globs = /(\*\*|\}|\.[\w[\]]+)$/.test(pattern) ? [anchored] : [anchored, `${anchored}/**`];
    return globs.map((glob) => (pattern === signed ? glob : `!${glob}`));
  });
}

function skillFields({ title, scope }: Listed, name: string): FieldChanges {
  const when = scope && `Use when working with ${Object.values(scope).flat().join(", ")}.`;
  return { name, description: oneLine(joined([`A project rule: ${title}`, when], " "), 300), "user-invocable": false };
}
