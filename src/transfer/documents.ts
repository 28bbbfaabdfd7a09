import { tagsOf } from "../catalog/card.ts";
import type { FieldChanges } from "../store/frontmatter.ts";
import type { Kind } from "../store/layout.ts";
import { blankNote, type Note, parseNote, reviseNote } from "../store/note.ts";
import { fenced } from "../text/markdown.ts";
import { joined } from "../text/prose.ts";
import { type Item, tagsFrom } from "./item.ts";
import { isMarkdown, type Source } from "./source.ts";

/** Keys that Daybook acts on. In someone else's file they mean something else, or are not theirs to set. */
const ACTING_KEYS = ["deny", "area", "conflicts", "compiled", "cites", "experiment", "deferred", "worktree"];
const WITHOUT_ACTING: FieldChanges = Object.fromEntries(ACTING_KEYS.map((key) => [key, undefined]));

export const withoutExtension = (file: string): string => file.replace(/\.(md|markdown)$/i, "");

/** Takes a Markdown file in whole. `name` is its path below its kind's folder. `adapt` gives undefined to drop it. */
export function addDocument(
  source: Source,
  file: string,
  kind: Kind,
  name: string,
  adapt: (note: Note) => Partial<Item> | undefined = () => ({}),
): void {
  const text = isMarkdown(file) && source.prose(file);
  if (text === false || !text.trim()) {
    source.skip(file, text === false ? "it is not Markdown." : "it is empty.");
    return;
  }
  const original = parseNote(file, Buffer.from(text));
  const note = harmless(original) ?? asProse(original);
  if (note.yaml === undefined && (original.fault || original.yaml)) {
    source.warn(file, `its frontmatter is kept as text, because ${original.fault?.message ?? "it cannot be edited."}`);
  } else if (original.fields.flag("deny")) source.warn(file, "`deny` was left out. Only you can make a rule deny.");

  const { fields } = note;
  const isDated =
    (fields.day("seen", "date", "dates") ?? fields.day("created", "started", "updated", "last_updated")) !== undefined;
  for (const warning of fields.warnings) source.warn(file, warning);
  const area = original.fields.text("area");
  const adapted = adapt(note);
  if (!adapted) return;
  source.items.push({
    ...{
      kind,
      from: file,
      key: withoutExtension(file),
      name: withoutExtension(name),
      body: note.body,
      yaml: note.yaml,
    },
    day: isDated ? undefined : (source.day(fields.text("modified"), file) ?? source.dayOfFile(file)),
    ...adapted,
    fields: { ...(area && { tags: tagsFrom(tagsOf(fields), area) }), ...adapted.fields },
  });
}

/** The note without the keys that act; undefined if its frontmatter is broken, or written so that lines cannot go. */
function harmless(note: Note): Note | undefined {
  try {
    const revised = parseNote(note.path, reviseNote(note, { ...WITHOUT_ACTING, source_hash: "0" }));
    return ACTING_KEYS.some((key) => revised.fields.has(key)) ? undefined : revised;
  } catch {
    return undefined;
  }
}

function asProse({ path, yaml, body }: Note): Note {
  const text = yaml === undefined ? body : `${joined([body.trim(), fenced(yaml, "yaml")], "\n\n")}\n`;
  return { ...blankNote(path), body: text };
}
