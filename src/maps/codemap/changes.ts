import { listProject } from "../../code/listing.ts";
import { DaybookError } from "../../errors.ts";
import { asText } from "../../json.ts";
import { git } from "../../store/repository.ts";
import type { Store } from "../../store/store.ts";
import { bullets } from "../../text/markdown.ts";
import { joined, someOf, unique } from "../../text/prose.ts";
import { citedIn, missingOf } from "../document/cited.ts";
import { CODEMAP, readMap } from "../document/file.ts";
import { Page } from "../document/page.ts";
import { stackList } from "../survey/report.ts";
import type { Survey } from "../survey/survey.ts";
import { featureFacts, gapsText } from "./facts.ts";
import { digestOf, featuresOf, GAPS, isIn, STACK, uncoveredOf } from "./features.ts";

export interface StaleSection {
  title: string;
  /** Its files that changed since its commit. Undefined if they are the same; empty if git cannot say which. */
  changed: string[] | undefined;
  commit: string;
  /** The paths that it cites and that are gone. */
  missing: string[];
  /** Its routes or their traces differ, perhaps through a file of another section. */
  hasOtherFacts: boolean;
}

export interface Changes {
  stale: StaleSection[];
  current: string[];
  /** The source files that are new and in no section. */
  unmapped: string[];
  /** Those of the sections that code alone writes which would come out otherwise now. */
  generated: string[];
}

export const headCommit = ({ root, env, repository }: Store): string | undefined =>
  repository && git(root, ["rev-parse", "--short=12", "HEAD"], env)?.trim();

function changedSince({ root, env }: Store, commit: string, filter = "ACDMT"): string[] | undefined {
  // The map may come from anyone, so its word does not go to git unchecked.
  if (!/^[0-9a-f]{7,64}$/.test(commit)) return undefined;
  const tracked = git(
    root,
    ["diff", "--name-only", "--no-renames", `--diff-filter=${filter}`, "-z", commit, "--"],
    env,
  );
  const untracked = git(root, ["ls-files", "-z", "--others", "--exclude-standard"], env) ?? "";
  return tracked === undefined ? undefined : unique((tracked + untracked).split("\0").filter(Boolean));
}

/** How the code has moved from the map. Without a survey nothing is parsed, and facts are not compared. */
export function changesOf(store: Store, page: Page, survey?: Survey): Changes {
  const files = survey?.code.sources.files ?? [...listProject(store).files.keys()];
  const features = featuresOf(page);
  const checked = page.parts.map((part): StaleSection => {
    const { paths = [], seen, commit = "" } = features.find(({ id }) => id === part.id) ?? {};
    const isChanged =
      seen !== undefined &&
      seen !==
        digestOf(
          store.root,
          files.filter((file) => isIn(paths, file)),
        );
    const isOwn = part.mark !== undefined && seen === undefined;
    return {
      ...{ title: part.title, commit },
      changed: isChanged ? (changedSince(store, commit) ?? []).filter((file) => isIn(paths, file)) : undefined,
      missing: isOwn ? [] : missingOf(store.root, files, [...paths, ...citedIn(store.root, part.text)]),
      hasOtherFacts: Boolean(survey && seen !== undefined && page.hasOtherFacts(part.id, featureFacts(survey, paths))),
    };
  });
  const stale = checked.filter(({ changed, missing, hasOtherFacts }) => changed || missing.length > 0 || hasOtherFacts);
  const [gaps, uncovered] = [page.find(GAPS)?.mark, uncoveredOf(features, files)];
  const isSame = !gaps || gaps.seen === digestOf(store.root, uncovered, true);
  const added = isSame ? [] : (changedSince(store, asText(gaps.commit), "A") ?? uncovered);
  const fresh = survey ? { [STACK]: stackList(survey.stack), [GAPS]: gapsText(survey, features) } : {};
  return {
    stale,
    generated: Object.entries(fresh).flatMap(([title, facts]) => (page.hasOtherFacts(title, facts) ? title : [])),
    current: features.map(({ title }) => title).filter((title) => !stale.some((one) => one.title === title)),
    unmapped: uncovered.filter((file) => added.includes(file)),
  };
}

export function staleText({ title, changed, commit, missing, hasOtherFacts }: StaleSection): string {
  const reasons = [
    changed && (changed.length > 0 ? `changed since ${commit}: ${someOf(changed, 15)}` : "its files have changed"),
    missing.length > 0 && `cites what is gone: ${someOf(missing, 15)}`,
    hasOtherFacts && "what code finds in it has changed",
  ];
  return `${title}: ${joined(reasons, "; ")}`;
}

export function changesText({ stale, current, unmapped, generated }: Changes): string {
  if (stale.length + unmapped.length + generated.length === 0) return `${CODEMAP} is up to date.`;
  return joined([
    stale.length > 0 && `Out of date:\n${bullets(stale.map(staleText))}`,
    unmapped.length > 0 && `New, and in no section: ${someOf(unmapped, 30)}`,
    generated.length > 0 && `Any write, even of no sections, will refresh: ${generated.join(", ")}`,
    current.length > 0 && `Up to date: ${current.join(", ")}`,
  ]);
}

/** What an audit says of the map: nothing, unless it is stale or cannot be read. */
export function mapNotices(store: Store): string[] {
  try {
    const page = new Page(CODEMAP, readMap(store.root, CODEMAP)?.text ?? "");
    if (featuresOf(page).length === 0) return [];
    const { stale, unmapped } = changesOf(store, page);
    const reasons = [
      stale.length > 0 &&
        `the code has changed under ${someOf(
          stale.map(({ title }) => title),
          5,
        )}`,
      unmapped.length > 0 && `no section has ${someOf(unmapped, 3)}`,
    ];
    return reasons.some(Boolean) ? [`${CODEMAP} is stale: ${joined(reasons, "; ")}. /codemap update mends it.`] : [];
  } catch (error) {
    if (error instanceof DaybookError) return [error.message];
    throw error;
  }
}
