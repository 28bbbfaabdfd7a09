import type { Limit, Succession } from "../capture/succession.ts";
import { wikilink } from "../text/links.ts";
import { joined } from "../text/prose.ts";

const LIMITS: Record<Limit, string> = {
  proposed: "a decision that is only proposed replaces nothing",
  team: "it is the team's, and a private note does not end it",
  user: "it is for other projects too",
  area: "it is for other areas too",
  paths: "it is for other paths too",
  deny: "the other note only informs",
  details: "it says more than the team's note, which a merge does not change",
  expires: "it lasts longer",
  article: "an article says more than one thing, so correct it with `article`",
};

export const patternsText = (patterns: string[]): string => patterns.map((pattern) => `"${pattern}"`).join(", ");

/** What a replacement left in force, and what it stopped guarding. */
export function successionText({ standing = [], noLongerDenied }: Partial<Succession>): string {
  return joined(
    [
      noLongerDenied && `That ends the deny on ${patternsText(noLongerDenied)}.`,
      ...standing.map(
        ({ id, limit, denies }) =>
          `${wikilink(id)} still holds${denies ? `, and still denies ${patternsText(denies)}` : ""}: ${LIMITS[limit]}.`,
      ),
      standing.some(({ limit }) => limit !== "proposed" && limit !== "article") && "`retire` ends a note everywhere.",
    ],
    " ",
  );
}
