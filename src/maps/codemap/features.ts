import { createHash } from "node:crypto";
import { join } from "node:path";
import { grammarOf, isTest } from "../../code/languages.ts";
import { textsOf } from "../../code/lists.ts";
import { readBytes } from "../../disk/files.ts";
import { errorCode } from "../../errors.ts";
import { asText } from "../../json.ts";
import { covers } from "../document/cited.ts";
import { MAP_FILES } from "../document/file.ts";
import type { Page, Part } from "../document/page.ts";

export const DIRECTORY = "Directory";
export const STACK = "Stack";
export const GAPS = "Gaps";

/** A section of the map that is about some of the code. */
export interface Feature extends Part {
  about: string;
  paths: string[];
  /** The commit at which it was written. */
  commit: string;
  /** The digest of its files then. */
  seen: string;
}

export function featuresOf(page: Page): Feature[] {
  return page.parts.flatMap((part) => {
    const { paths, about, commit, seen } = part.mark ?? {};
    return paths
      ? { ...part, paths: textsOf(paths), about: asText(about), commit: asText(commit), seen: asText(seen) }
      : [];
  });
}

export const isIn = (paths: string[], file: string): boolean =>
  !MAP_FILES.includes(file) && paths.some((path) => covers(path, file));

/** The source files that no feature has. */
export function uncoveredOf(features: Feature[], files: string[]): string[] {
  const paths = features.flatMap((feature) => feature.paths);
  return files.filter((file) => grammarOf(file) && !isTest(file) && !isIn(paths, file));
}

/** Unlike a commit, this also holds for uncommitted work, after a rebase and without git. Line ends do not count. */
export function digestOf(root: string, files: string[], isByName = false): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file}\0${isByName ? "" : contentOf(join(root, file))}\0`, "latin1");
  return hash.digest("hex").slice(0, 12);
}

function contentOf(path: string): string {
  try {
    return readBytes(path)?.toString("latin1").replaceAll("\r", "") ?? "";
  } catch (error) {
    if (errorCode(error)) return "";
    throw error;
  }
}
