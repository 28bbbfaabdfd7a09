import { openLibrary } from "../../catalog/library.ts";
import { listProject } from "../../code/listing.ts";
import type { Store } from "../../store/store.ts";
import { citedIn, missingOf } from "../document/cited.ts";
import { existingMap, TASK } from "../document/file.ts";
import { deadLinksIn } from "../document/notes.ts";
import { Page } from "../document/page.ts";
import { REQUIRED, SECTIONS } from "./task.ts";

export interface TaskCheck {
  problems: string[];
  /** The boxes of the steps and the acceptance. */
  done: number;
  total: number;
}

/** Holds TASK.md, as it is after edits by hand, to the schema. */
export function checkTask(store: Store): TaskCheck {
  const page = new Page(TASK, existingMap(store.root, TASK, "/distill").text);
  const text = page.parts.map((part) => part.text).join("\n\n");
  const isFull = /^tier:\s+full/i.test(page.find(SECTIONS.size)?.text ?? "");
  const required = [...REQUIRED, ...(isFull ? ["risks" as const] : [])].map((key) => SECTIONS[key]);
  // What is to be added is not there before the work, and what is to be deleted not after it.
  const passing = [...text.matchAll(/^\s*\|\s*`([^`]+)`\s*\|\s*(?:add|delete)\s*\|/gim)].map(([, path = ""]) => path);
  const files = [...listProject(store).files.keys(), ...passing];
  const missing = missingOf(store.root, files, citedIn(store.root, text));
  const boxes = [...text.matchAll(/^\s*[-*+]\s+\[([ x])\]/gim)];
  return {
    problems: [
      ...required
        .filter((title) => !page.find(title)?.text)
        .map((title) => `The section "${title}" is missing or empty.`),
      ...missing.map((path) => `${path} does not exist.`),
      ...deadLinksIn(openLibrary(store), text).map((id) => `There is no note "${id}" on this machine.`),
    ],
    done: boxes.filter(([, mark]) => mark !== " ").length,
    total: boxes.length,
  };
}
