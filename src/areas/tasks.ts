import { noteIn, revise } from "../catalog/editing.ts";
import { edit } from "../catalog/library.ts";
import { DaybookError } from "../errors.ts";
import type { Store } from "../store/store.ts";
import { withItems } from "../text/markdown.ts";
import { oneLine } from "../text/prose.ts";
import { absoluteDates } from "../wording/dates.ts";
import { areaNote, areaPath } from "./areas.ts";

const TASK = /^([ \t]*[-*+] \[)([ xX])(\] +)(.+)$/gm;

export interface Task {
  text: string;
  isDone: boolean;
}

const tasksIn = (body: string): Task[] =>
  [...body.matchAll(TASK)].map(([, , mark, , text = ""]) => ({ text: text.trim(), isDone: mark !== " " }));

/** An area's checklist, after adding some tasks and ticking others, each named by some of its words. */
export function updateTasks(store: Store, area: string, add: string[], done: string[]): Task[] {
  return edit(store, (change, library) => {
    const path = areaNote(library, area)?.path ?? areaPath(store, area);
    const old = noteIn(change, path).body;
    let body = withItems(
      old,
      "Tasks",
      add.map((text) => `[ ] ${absoluteDates(text, store.today())}`),
    );
    for (const words of done) {
      const open = tasksIn(body).filter(
        ({ text, isDone }) => !isDone && text.toLowerCase().includes(oneLine(words).toLowerCase()),
      );
      const task = open.length === 1 ? open[0] : open.find(({ text }) => text === words);
      if (!task)
        throw new DaybookError(`${open.length} open tasks have the words "${words}". Give words that only one has.`);
      body = body.replace(TASK, (line, before, _, after, text) =>
        text.trim() === task.text ? `${before}x${after}${text}` : line,
      );
    }
    if (body !== old) revise(change, path, {}, () => body);
    change.label = `tasks of ${area}`;
    return tasksIn(body);
  });
}
