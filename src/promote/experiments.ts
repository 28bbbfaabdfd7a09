import type { Origin } from "../capture/origin.ts";
import { addMemory, dated, experimentNamed } from "../capture/remember.ts";
import type { Card } from "../catalog/card.ts";
import { addLinks, revise } from "../catalog/editing.ts";
import { edit, type Library, type Listed } from "../catalog/library.ts";
import { DaybookError } from "../errors.ts";
import { stemOf } from "../store/layout.ts";
import type { Store } from "../store/store.ts";
import type { Day } from "../text/calendar.ts";
import { wikilink } from "../text/links.ts";
import { paragraph, withItems, withSection } from "../text/markdown.ts";
import { oneLine } from "../text/prose.ts";

export const isOpen = (experiment: Card): boolean =>
  !experiment.isArchived && !/^(closed|done|finished|complete|abandoned)/.test(experiment.status ?? "");

export function openExperimentOf(library: Library, card: Listed): Listed | undefined {
  const experiment = card.experiment ? library.find(card.experiment) : undefined;
  return experiment?.kind === "experiment" && isOpen(experiment) ? experiment : undefined;
}

export const notesOf = (library: Library, experiment: Listed): Listed[] =>
  library.notes.filter((note) => note.experiment && library.find(note.experiment) === experiment);

export function startExperiment(
  store: Store,
  { title, hypothesis, date }: { title: string; hypothesis?: string; date?: Day },
  { area }: Origin,
): { id: string; path: string } {
  const started = date ?? store.today();
  return edit(store, (change, library) => {
    const path = library.freePath(change, store.project, "experiment", title);
    const { text } = dated({ text: hypothesis || title }, started);
    revise(
      change,
      path,
      { type: "experiment", status: "open", started, area },
      () => `# ${oneLine(title)}\n\n${paragraph(text)}\n`,
    );
    change.label = `start experiment ${stemOf(path)}`;
    return { id: stemOf(path), path };
  });
}

/** Ends an experiment. What it taught becomes memories, and its notes may become rules from now on. */
export function closeExperiment(
  store: Store,
  { id, lessons, outcome }: { id: string; lessons: string[]; outcome?: string },
  origin: Origin,
): { id: string; lessons: string[] } {
  return edit(store, (change, library) => {
    const card = experimentNamed(library, id);
    if (!isOpen(card)) throw new DaybookError(`"${card.id}" is closed already. Add a lesson with \`remember\`.`);
    const made = lessons.map((text) => {
      const lesson = dated({ text, type: "lesson", experiment: card.id }, store.today());
      return addMemory(change, library, lesson, { ...origin, area: card.area }).id;
    });
    revise(change, card.path, { status: "closed", closed: store.today() }, (body) =>
      withItems(outcome ? withSection(body, "Outcome", paragraph(outcome)) : body, "Lessons", made.map(wikilink)),
    );
    const notes = notesOf(library, card);
    addLinks(
      change,
      card.path,
      notes.map((note) => note.id),
    );
    change.label = `close experiment ${card.id}`;
    return { id: card.id, lessons: made };
  });
}
