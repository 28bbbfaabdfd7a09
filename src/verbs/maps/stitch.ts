import { z } from "zod";
import { existingMap, readMap, STITCH } from "../../maps/document/file.ts";
import { under } from "../../maps/document/format.ts";
import { Page } from "../../maps/document/page.ts";
import { shownDiff, writeMap, writtenText } from "../../maps/document/write.ts";
import { type Stitched, stitched } from "../../maps/stitch/document.ts";
import { driftText, withLine } from "../../maps/stitch/drift.ts";
import { type StitchFacts, stitchFacts } from "../../maps/stitch/facts.ts";
import { entriesText } from "../../maps/stitch/log.ts";
import { type Layout, layoutOf, openSides } from "../../maps/stitch/sides.ts";
import { bullets, fenced } from "../../text/markdown.ts";
import { count, joined, someOf } from "../../text/prose.ts";
import { dryRun, words } from "../fields.ts";
import { type Call, type Verb, verb } from "../verb.ts";

const group = "Code";
const MAKER = "/stitch create";

const layout = {
  backend: words.describe("its folder, from this repository's root").optional(),
  frontends: z.array(words).describe("a frontend's folder, such as ../web").optional(),
  rewrites: z
    .array(z.string().regex(/^\/[^=]*=\/[^=]*$/, "write it as /from=/to"))
    .describe("what a proxy does to the start of a path, such as /api=/")
    .optional(),
};
const flags = { frontends: "--frontend", rewrites: "--rewrite" };

async function factsFor({ store, hasYes, progress }: Call, given: Partial<Layout>): Promise<StitchFacts> {
  const chosen = layoutOf(store, new Page(STITCH, readMap(store.root, STITCH)?.text ?? ""), given);
  return stitchFacts(chosen, await openSides(store, chosen, hasYes, { progress }));
}

const missingText = (missing: string[]): string | false =>
  missing.length > 0 && `It cites paths that are gone: ${someOf(missing, 15)}.`;

const isSound = ({ open, stale, missing, resolved }: Omit<Stitched, "text">): boolean =>
  open.length + stale.length + missing.length + resolved.length === 0;

export const STITCH_VERBS: Verb[] = [
  verb({
    ...{ name: "stitch facts", group, about: "Match the frontends' calls to the backend's routes" },
    example: "--backend api --frontend web --frontend ../mobile",
    input: layout,
    flags,
    async run(given, call) {
      const { files: _, ...facts } = await factsFor(call, given);
      return { ...facts, exists: readMap(call.store.root, STITCH) !== undefined };
    },
    text: ({ sections, drifts, unread, exists }) =>
      joined(
        [
          exists ? `${STITCH} exists.` : `There is no ${STITCH} yet.`,
          ...Object.entries(sections).map(([title, text]) => under(`## ${title}`, text)),
          `## Drift\n\n${bullets(drifts.map((drift) => `[${drift.foundBy}] ${withLine(driftText(drift), drift.line)}`)) || "None was found."}`,
          unread.length > 0 && `Calls to read yourself: ${someOf(unread, 30)}`,
        ],
        "\n\n",
      ),
  }),
  verb({
    ...{ name: "stitch verify", group, about: "Check STITCH.md against the code; it fails on an open drift" },
    input: layout,
    flags,
    async run(given, call) {
      const old = existingMap(call.store.root, STITCH, MAKER).text;
      const { text: _, ...found } = stitched(call.store, old, await factsFor(call, given));
      return found;
    },
    text: (found) =>
      isSound(found)
        ? `${STITCH} fits the code, and no drift is open.`
        : joined(
            [
              under(
                found.added.length > 0 ? `Open drift (${found.added.length} not yet in the log):` : "Open drift:",
                entriesText(found.open),
              ),
              under("Mended, and still open in the log:", entriesText(found.resolved)),
              found.stale.length > 0 && `Out of date: ${found.stale.join(", ")}.`,
              missingText(found.missing),
            ],
            "\n\n",
          ),
    failed: (found) => !isSound(found),
  }),
  verb({
    ...{ name: "stitch diff", group, about: "What has changed between the sides since STITCH.md was written" },
    input: layout,
    flags,
    async run(given, call) {
      existingMap(call.store.root, STITCH, MAKER);
      const facts = await factsFor(call, given);
      return writeMap(call.store, STITCH, true, (old) => stitched(call.store, old, facts).text);
    },
    text: (written) =>
      written.diff
        ? `${STITCH} is behind the code. An update would change this:\n${shownDiff(written.diff)}`
        : writtenText(written),
  }),
  verb({
    ...{ name: "stitch section", group, about: "One section of STITCH.md", example: "Endpoints" },
    input: { title: words },
    positional: ["title"],
    run(input, { store }) {
      const { title, text } = new Page(STITCH, existingMap(store.root, STITCH, MAKER).text).get(input.title);
      return { title, text };
    },
    text: ({ title, text }) => fenced(`## ${title}\n\n${text}`, "markdown"),
  }),
  verb({
    ...{ name: "stitch write", group, about: "Write STITCH.md, or bring it up to date, keeping your edits" },
    example: "--backend api --frontend web --dry-run",
    input: {
      ...layout,
      auth: z.string().describe("how a request comes to be a user's, step by step").optional(),
      endpoints: z.string().describe("what the endpoints have in common").optional(),
      entities: z.string().describe("how the entities relate").optional(),
      integrations: z.string().describe("what each service is for").optional(),
      drifts: z.array(words).describe("a drift that code cannot see, with its files in backticks").optional(),
      resolved: z.array(words).describe("words from such a drift that is mended").optional(),
      dryRun,
    },
    flags: { ...flags, drifts: "--drift" },
    needsYes: (input) => !input.dryRun,
    async run({ dryRun: isPreview = false, ...given }, call) {
      const facts = await factsFor(call, given);
      let found: Pick<Stitched, "open" | "missing"> = { open: [], missing: [] };
      const written = writeMap(call.store, STITCH, isPreview, (old) => {
        const { text, open, missing } = stitched(call.store, old, facts, given);
        found = { open, missing };
        return text;
      });
      return { ...written, ...found };
    },
    text: ({ open, missing, ...written }) =>
      joined([writtenText(written), `Its log has ${count(open.length, "open drift")}.`, missingText(missing)]),
  }),
];
