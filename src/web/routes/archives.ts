import { z } from "zod";
import { readBytes } from "../../disk/files.ts";
import { DaybookError } from "../../errors.ts";
import { parsePfm, type Section, validatePfm } from "../../pfm/index.ts";
import { joinSections } from "../../store/archives.ts";
import { readTurns, type Turn } from "../../store/chain.ts";
import { unique } from "../../text/prose.ts";
import { words } from "../../verbs/fields.ts";
import { route } from "../route.ts";
import { currentLibrary, servable } from "../shelves.ts";

export interface Readable {
  meta: [key: string, value: string][];
  turns: Turn[];
  sections: Section[];
  /** A stream that is still being written has no checksum yet. */
  isOpen: boolean;
  fault: string | undefined;
}

function readable(bytes: Buffer): Readable {
  const document = parsePfm(bytes);
  const chain = joinSections(document, "chain");
  // Other writers' chains need not be made of turns.
  const turns = /^(User|Assistant|Agent): /.test(chain) ? readTurns(chain) : [];
  const names = unique(document.sections.map(({ name }) => name)).filter((name) => name !== "chain" || !turns.length);
  const isOpen = document.kind === "stream" && !document.finalized;
  const validity = isOpen ? undefined : validatePfm(bytes);
  const contentOf = (name: string): string =>
    // An open archive repeats its running totals.
    isOpen && name === "metrics"
      ? (document.sections.findLast((section) => section.name === name)?.content ?? "")
      : joinSections(document, name);
  return {
    ...{ meta: [...document.meta], turns, isOpen },
    sections: names.map((name) => ({ name, content: contentOf(name) })).filter(({ content }) => content),
    fault: validity?.valid === false ? validity.reason : undefined,
  };
}

export const archive = route({ ref: words }, ({ ref }, { store }) => {
  const card = servable(currentLibrary(store), ref);
  const bytes = card.file.endsWith(".pfm") && readBytes(card.path);
  if (!bytes) throw new DaybookError(`"${ref}" is not a .pfm file. Open it as a note.`);
  return { ...readable(bytes), title: card.title, date: card.dates[0] };
});

/** A file that the user chose in the browser. The server is given its bytes, and never a path. */
export const pfm = route({ base64: z.string() }, ({ base64 }) => readable(Buffer.from(base64, "base64")));
