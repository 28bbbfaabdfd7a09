import { DaybookError } from "../../errors.ts";
import type { Store } from "../../store/store.ts";
import { oneLine } from "../../text/prose.ts";
import { citedIn, missingOf, refuseMissing } from "../document/cited.ts";
import { STITCH } from "../document/file.ts";
import { Page } from "../document/page.ts";
import type { Drift } from "./drift.ts";
import { type StitchFacts, TITLES } from "./facts.ts";
import { type Entry, reconcile } from "./log.ts";
import { SIDES } from "./sides.ts";

const LOG = "Drift log";
const OPENING = `# Stitch

How the backend and its frontends fit together. Edit freely: \`/stitch\` keeps your lines.
`;

export interface StitchDraft extends Partial<Record<keyof typeof TITLES, string>> {
  /** What the model found by reading. */
  drifts?: string[];
  /** Words of such a drift that is mended. */
  resolved?: string[];
}

export interface Stitched {
  text: string;
  /** The sections whose facts were not those of the code. */
  stale: string[];
  added: Entry[];
  resolved: Entry[];
  open: Entry[];
  /** Paths that are gone, outside the log. */
  missing: string[];
}

/** STITCH.md as it should be now, and how that differs from what it was. */
export function stitched(store: Store, old: string, facts: StitchFacts, draft: StitchDraft = {}): Stitched {
  const { drifts: noticed = [], resolved: settled = [] } = draft;
  const proseOf = new Map(Object.entries(TITLES).map(([key, title]) => [title, draft[key as keyof typeof TITLES]]));
  const missingIn = (text: string): string[] => missingOf(store.root, facts.files, citedIn(store.root, text));
  refuseMissing(facts.files, missingIn([...proseOf.values(), ...noticed].join("\n")));
  const unplaced = noticed.find((text) => citedIn(store.root, text).length === 0);
  if (unplaced)
    throw new DaybookError(`the drift "${oneLine(unplaced, 60)}" cites no file. Name where it is, in backticks.`);

  const page = new Page(STITCH, old, OPENING);
  const titles = Object.keys(facts.sections);
  const stale = titles.filter((title) => page.hasOtherFacts(title, facts.sections[title] ?? ""));
  for (const [at, title] of titles.entries()) {
    const content = {
      prose: proseOf.get(title),
      facts: facts.sections[title],
      mark: title === SIDES ? { ...facts.layout } : {},
    };
    page.put(title, content, [...titles.slice(at + 1), LOG]);
  }
  const read = noticed.map((what): Drift => ({ foundBy: "read", what }));
  const { text, ...log } = reconcile(page.find(LOG)?.text ?? "", [...facts.drifts, ...read], settled, store.today());
  if (settled.length > log.resolved.filter(({ foundBy }) => !/^(parsed|inferred|names)$/.test(foundBy)).length) {
    throw new DaybookError(
      'some of "resolved" is in no open drift that was found by reading. Quote words from its row; code resolves the others itself.',
    );
  }
  page.set(LOG, text, {});
  const prose = page.parts.filter(({ id }) => id !== page.get(LOG).id).map((part) => part.text);
  return { text: page.text, stale, ...log, missing: missingIn(prose.join("\n")) };
}
