import type { Library } from "../../catalog/library.ts";
import { linksOf } from "../../text/links.ts";

/** The wikilinks in a text that lead to no note. */
export function deadLinksIn(library: Library, text: string): string[] {
  return linksOf(text).filter((target) => text.includes(`[[${target}`) && !library.find(target));
}
