import { posix } from "node:path";
import { blocksOf } from "../maps/document/headings.ts";
import { groupBy } from "../text/groups.ts";
import { terms } from "../text/tokenize.ts";

// As in "at f (/app/src/a.ts:3:9)", 'File "app/a.py", line 3', "(A.java:3)" and "C:\app\a.cs:line 3".
const PATH_LIKE = /[^\s"'`()<>,;:=*?|]+/g;
const LIBRARY = /(?:^|\/)(?:node_modules|site-packages|dist-packages|\.cargo|pkg\/mod)\//;
const MOST_NAMESAKES = 3;

// A trace from compiled JavaScript names the output, and the project holds the source.
const asSource = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, ".js");

/** The files that a text names, in its order. A trace may come from another machine, so only the ends must agree. */
export function namedFiles(text: string, paths: string[]): string[] {
  const byName = groupBy(paths, (path) => asSource(posix.basename(path)));
  const named = new Set<string>();
  for (const [word] of text.replaceAll("\\", "/").matchAll(PATH_LIKE)) {
    const mention = word.replace(/#.*|[.!]$/, "");
    if (LIBRARY.test(mention) || !/[./]|file$/.test(mention)) continue;
    const namesakes = byName.get(asSource(posix.basename(mention))) ?? [];
    const closest = namesakes.reduce((most, path) => Math.max(most, closeness(mention, path)), 0);
    const meant = namesakes.filter((path) => closeness(mention, path) === closest);
    if (meant.length <= MOST_NAMESAKES) for (const path of meant) named.add(path);
  }
  return [...named];
}

/** The files that a document names for a task: anywhere if its title has the task's words, else in the sections that do. */
export function citedFor(task: string, document: string, paths: string[]): string[] {
  const wanted = new Set(terms(task));
  const bears = (text: string): boolean => terms(text).some((term) => wanted.has(term));
  const sections = blocksOf(document, 2).map(({ line, body }) => `${line}\n${body}`);
  const isAllAboutIt = bears(/^# .*/m.exec(document)?.[0] ?? "");
  return namedFiles(isAllAboutIt ? document : sections.filter(bears).join("\n"), paths);
}

/** How many names agree from the end. A whole path, and the very extension, break ties. */
function closeness(mention: string, path: string): number {
  const [said, real] = [asSource(mention).split("/").reverse(), asSource(path).split("/").reverse()];
  const differs = real.findIndex((name, at) => name !== said[at]);
  return (differs < 0 ? real.length + 0.5 : differs) + (posix.extname(mention) === posix.extname(path) ? 0.25 : 0);
}
