import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isTest } from "../code/languages.ts";
import type { Progress } from "../progress.ts";
import { type Doc, search, updateIndex } from "../search/index.ts";
import { localDay } from "../text/calendar.ts";
import { byText } from "../text/prose.ts";
import { languageOf } from "./languages.ts";
import { citedFor, namedFiles } from "./named-files.ts";
import { withoutSecrets } from "./secrets.ts";
import type { SnapshotFile } from "./snapshot.ts";
import { readableText } from "./text-form.ts";

export interface Ranked {
  path: string;
  score: number;
  reason: string;
}

/** A file's direct neighbours in the code graph. */
export type Neighbours = (path: string) => { imports: string[]; importers: string[] };

// The best search hit scores 1.
const NAMED = 2;
const WEAKEST_HIT = 0.3;
const NOT_CODE = 0.7;
const IMPORTED = 0.5;
const IMPORTER = 0.4;
const CITED = 0.9;
const UNCOMMITTED = 0.25;
const SEEDS = 5;
const MOST_HITS = 100;
const INDEXED_CHARACTERS = 200_000;
const GENERATED = /(?:^|\/)(?:[^/]*[.-]lock(?:\.json|\.yaml)?|go\.sum)$|\.(?:min\.js|min\.css|map|svg)$/;

/** What the repository knows of its files, beyond their text. */
export interface Surroundings {
  neighbours: Neighbours;
  uncommitted: string[];
}

const isDocument = (path: string): boolean => languageOf(path) === "markdown";

/** Best first: the files that a task names, those with its words, what they cite or touch, and the work in progress. */
export function rank(
  files: SnapshotFile[],
  task: string,
  { neighbours, uncommitted }: Surroundings,
  progress: Progress,
): Ranked[] {
  const paths = new Set(files.map(({ path }) => path));
  const ranked = new Map<string, Ranked>();
  const credit = ({ path, score, reason }: Ranked): void => {
    const known = ranked.get(path);
    if (!known) ranked.set(path, { path, score, reason });
    else {
      // More evidence lifts a file, but never above one that the task names.
      const [strong, weak] = known.score >= score ? [known, { path, score, reason }] : [{ path, score, reason }, known];
      const lifted = strong.score >= NAMED ? strong.score : Math.min(NAMED - 0.01, strong.score + weak.score / 4);
      ranked.set(path, { ...strong, score: lifted });
    }
  };
  const best = (): Ranked[] => [...ranked.values()].sort((a, b) => b.score - a.score || byText(a.path, b.path));

  const named = namedFiles(task, [...paths]);
  for (const [at, path] of named.entries()) credit({ path, score: NAMED + 1 / (at + 2), reason: "named in the task" });
  for (const hit of searchHits(files, task, progress)) credit(hit);
  for (const document of best()
    .filter(({ path }) => isDocument(path))
    .slice(0, SEEDS)) {
    const file = files.find(({ path }) => path === document.path);
    const [score, reason] = [Math.min(document.score, 1) * CITED, `cited in ${document.path}`];
    for (const path of citedFor(task, (file && readableText(file.bytes)) ?? "", [...paths]))
      credit({ path, score, reason });
  }
  const seeds = best().filter(({ path, score }) => !isDocument(path) && (score >= NAMED || !isTest(path)));
  for (const seed of seeds.slice(0, Math.max(SEEDS, named.length))) {
    const { imports, importers } = neighbours(seed.path);
    const spread = (group: string[], weight: number, reason: string): void => {
      // That a file imports what everything imports says little.
      const score = (Math.min(seed.score, NAMED) * weight) / Math.max(1, Math.sqrt(group.length / 4));
      for (const path of group) if (paths.has(path)) credit({ path, score, reason });
    };
    spread(imports, IMPORTED, `imported by ${seed.path}`);
    spread(importers, IMPORTER, `imports ${seed.path}`);
  }
  // Work in progress is likely part of a task, but does not make up for a task that nothing matches.
  for (const path of ranked.size > 0 ? uncommitted : []) {
    if (paths.has(path) && !GENERATED.test(path)) credit({ path, score: UNCOMMITTED, reason: "not yet committed" });
  }
  return best();
}

function searchHits(files: SnapshotFile[], task: string, progress: Progress): Ranked[] {
  const folder = mkdtempSync(join(tmpdir(), "daybook-snapshot-"));
  try {
    updateIndex(folder, { version: "", put: docsOf(files, progress), remove: [], reset: true });
    const hits = search([folder], task, { limit: MOST_HITS, today: localDay(new Date()) });
    const top = hits[0]?.score ?? 1;
    return hits
      .filter(({ score }) => score / top >= WEAKEST_HIT)
      .map(({ key, score }) => ({ path: key, score: (score / top) * weightOf(key), reason: "has the task's words" }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Prose, data and tests are worded like a task, and would otherwise crowd out the code. */
function weightOf(path: string): number {
  return isTest(path) || /^(?:markdown|json|)$/.test(languageOf(path) ?? "") ? NOT_CODE : 1;
}

function* docsOf(files: SnapshotFile[], progress: Progress): Generator<Doc<null>> {
  for (const [done, file] of files.entries()) {
    progress("Searching", done, files.length);
    if (GENERATED.test(file.path)) continue;
    // The index is on disk, and a killed run would leave it there.
    const text = readableText(withoutSecrets(file).bytes)?.slice(0, INDEXED_CHARACTERS);
    if (text) yield { key: file.path, title: file.path, text, dates: [], facets: [], prior: 0, data: null };
  }
}
