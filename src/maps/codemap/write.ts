import { under as normalized } from "../../code/paths.ts";
import { DaybookError, UsageError } from "../../errors.ts";
import type { Store } from "../../store/store.ts";
import { oneLine, slug } from "../../text/prose.ts";
import { citedIn, covers, missingOf, refuseMissing } from "../document/cited.ts";
import { CODEMAP } from "../document/file.ts";
import { Page } from "../document/page.ts";
import { type Written, writeMap } from "../document/write.ts";
import { stackList } from "../survey/report.ts";
import type { Survey } from "../survey/survey.ts";
import { headCommit } from "./changes.ts";
import { directoryText, featureFacts, gapsText } from "./facts.ts";
import { DIRECTORY, digestOf, featuresOf, GAPS, isIn, STACK, uncoveredOf } from "./features.ts";

const OPENING = `# Code map

Find the feature in the directory, and read only its section. Edit freely: \`/codemap update\` keeps your lines.
`;

export interface SectionDraft {
  title: string;
  about?: string;
  paths?: string[];
  text?: string;
  remove?: boolean;
}

export interface CodemapWritten extends Written {
  /** The source files that no section has. */
  uncovered: string[];
  /** Paths that are gone, in lines that this write left alone. */
  missing: string[];
}

/** Writes the sections that are given and no other feature. The directory, the stack and the gaps follow. */
export function writeCodemap(store: Store, survey: Survey, drafts: SectionDraft[], isPreview: boolean): CodemapWritten {
  const { files } = survey.code.sources;
  const commit = headCommit(store);
  let page = new Page(CODEMAP, "");
  const written = writeMap(store, CODEMAP, isPreview, (text) => {
    page = new Page(CODEMAP, text, OPENING);
    if (!text && drafts.length === 0) throw new UsageError("there is nothing to write. Give at least one section.");
    const ids = drafts.map(({ title }) => slug(title));
    const twice = drafts.find((_, at) => ids.indexOf(ids[at] ?? "") < at);
    if (twice) throw new UsageError(`"${twice.title}" is given twice. Give each section once.`);
    for (const draft of drafts) {
      if ([DIRECTORY, STACK, GAPS].some((own) => slug(own) === slug(draft.title))) {
        throw new UsageError(`code writes the section "${draft.title}". Choose another title.`);
      }
      if (draft.remove) page.remove(page.get(draft.title).id);
      else putFeature(store, survey, page, draft, commit);
    }
    const [features, all] = [featuresOf(page), page.parts.map(({ id }) => id)];
    page.put(
      STACK,
      { facts: stackList(survey.stack) },
      all.filter((id) => id !== slug(DIRECTORY)),
    );
    page.put(DIRECTORY, { facts: directoryText(features) }, [STACK, ...all]);
    const seen = digestOf(store.root, uncoveredOf(features, files), true);
    page.put(GAPS, {
      facts: gapsText(survey, features),
      mark: page.find(GAPS)?.mark?.seen === seen ? {} : { seen, commit },
    });
    return page.text;
  });
  const cited = page.parts.flatMap(({ text }) => citedIn(store.root, text));
  return { ...written, uncovered: uncoveredOf(featuresOf(page), files), missing: missingOf(store.root, files, cited) };
}

function putFeature(store: Store, survey: Survey, page: Page, draft: SectionDraft, commit: string | undefined): void {
  const { files } = survey.code.sources;
  const old = featuresOf(page).find(({ id }) => id === page.find(draft.title)?.id);
  const paths = draft.paths?.map((path) => normalized(path.replaceAll("\\", "/")) || "**") ?? old?.paths;
  const about = draft.about ?? old?.about;
  if (!paths || !about || (draft.text === undefined && !page.find(draft.title))) {
    throw new UsageError(`"${draft.title}" is a new section. Give its about, paths and text.`);
  }
  const empty = paths.filter((path) => !files.some((file) => covers(path, file)));
  if (empty.length > 0) {
    throw new DaybookError(
      `in "${draft.title}", no file of the repository is at ${empty.join(", ")}. Give its paths from the root: files, folders or globs.`,
    );
  }
  refuseMissing(files, missingOf(store.root, files, citedIn(store.root, `${about}\n${draft.text ?? ""}`)));
  const seen = digestOf(
    store.root,
    files.filter((file) => isIn(paths, file)),
  );
  const mark = { about: oneLine(about), paths, seen, commit: seen === old?.seen ? old.commit || commit : commit };
  page.put(draft.title, { prose: draft.text, facts: featureFacts(survey, paths), mark }, [GAPS]);
}
