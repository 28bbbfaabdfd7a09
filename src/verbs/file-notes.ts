import { join } from "node:path";
import { z } from "zod";
import {
  fileNotesOn,
  fileNotesPath,
  isGlob,
  type Protection,
  protectionOf,
  protectionsIn,
  readFileNotes,
  STABILITIES,
} from "../code/file-notes.ts";
import { changeFileNote, isSamePattern } from "../code/file-notes-edit.ts";
import { listProject } from "../code/listing.ts";
import { fileNoteLines } from "../code/report.ts";
import { linkStat } from "../code/source.ts";
import { patternOf } from "../code/target.ts";
import { DaybookError, NeedsYes, UsageError } from "../errors.ts";
import { coversPath, matchesPath } from "../rules/glob.ts";
import type { Store } from "../store/store.ts";
import { count, joined, oneLine } from "../text/prose.ts";
import { type Call, verb } from "./verb.ts";

export const pathInput = z.string().min(1).max(500).describe("a path, absolute or relative");
const patternInput = pathInput.optional().describe("a file, a folder or a quoted glob; without it, all are listed");
const line = z.string().trim().min(1).max(1000);

/** A shell has a working folder. Other callers give paths from the root. */
export const baseOf = ({ front, store }: Call): string => (front === "cli" ? store.cwd : store.root);

interface ProtectOutput {
  protections: Protection[];
  /** The file that holds them. */
  path: string;
  added?: Protection & { files: number };
  lifted?: Protection;
  /** Another protection that covers what was lifted. */
  remains?: Protection;
}

export const protect = verb({
  name: "protect",
  group: "Code",
  about: "Make Claude ask you before it changes a file; list or lift such protections",
  example: '"migrations/*.sql" --reason "Applied in production"',
  input: {
    file: patternInput,
    reason: line.optional().describe("shown whenever you are asked"),
    lift: z.boolean().optional().describe("end this protection"),
  },
  positional: ["file"],
  needsYes: ({ lift }) => lift === true,
  run({ file, reason, lift }, call): ProtectOutput {
    const { store } = call;
    const state = (): ProtectOutput => ({
      protections: protectionsIn(readFileNotes(store)),
      path: fileNotesPath(store),
    });
    if (!file && !reason && !lift) return state();
    if (!file) throw new UsageError("no file was named. Give a file, a folder or a glob.");
    if (Boolean(reason) === Boolean(lift)) throw new UsageError("give either --reason, to protect it, or --lift.");
    const pattern = patternOf(store, file, baseOf(call));
    if (!reason) {
      const lifted = liftProtection(store, file, pattern);
      return { ...state(), lifted, remains: protectionOf(store, join(store.root, pattern)) };
    }
    changeFileNote(store, `protect ${pattern}`, pattern, { protected: reason });
    return { ...state(), added: { pattern, reason: oneLine(reason), files: filesMatching(store, pattern) } };
  },
  text({ protections, added, lifted, remains }) {
    if (added) {
      const reach = added.files > 0 ? count(added.files, "file") : "no file matches it yet";
      return `Protected ${added.pattern} (${reach}): ${added.reason}`;
    }
    if (lifted) {
      return joined(
        [`Lifted the protection of ${lifted.pattern}.`, remains && `${remains.pattern} still covers it.`],
        " ",
      );
    }
    return protections.map(({ pattern, reason }) => `${pattern}: ${reason}`).join("\n") || "Nothing is protected.";
  },
});

function liftProtection(store: Store, given: string, pattern: string): Protection {
  const all = protectionsIn(readFileNotes(store));
  const [lifted] = [pattern, given].flatMap((one) => all.filter((known) => isSamePattern(known.pattern, one)));
  if (!lifted) {
    const wider = protectionOf(store, join(store.root, pattern));
    throw new DaybookError(
      wider
        ? `${given} is protected by the pattern ${wider.pattern}. Lift that pattern.`
        : `${given} is not protected. \`protect\` with no file lists what is.`,
    );
  }
  changeFileNote(store, `lift the protection of ${lifted.pattern}`, lifted.pattern, { protected: null });
  return lifted;
}

function filesMatching(store: Store, pattern: string): number {
  if (!isGlob(pattern) && linkStat(join(store.root, pattern))?.isFile()) return 1;
  return [...listProject(store).files.keys()].filter((path) => coversPath([pattern], path)).length;
}

/** Whether another stability for this pattern would override `frozen`: that of a wider pattern, or of one inside it. */
function thaws(store: Store, pattern: string): boolean {
  const frozen = readFileNotes(store).filter(({ stability }) => stability === "frozen");
  const overlaps = (other: string): boolean => matchesPath(other, pattern) || matchesPath(pattern, other);
  return frozen.some((note) => overlaps(note.pattern));
}

export const annotate = verb({
  name: "annotate",
  group: "Code",
  about: "Note a file's role, stability and rules; list or clear such notes",
  example: 'src/money.ts --stability frozen --rule "Amounts are whole cents"',
  input: {
    file: patternInput,
    role: line.optional().describe("what it is for"),
    stability: z.enum(STABILITIES).optional(),
    rules: z.array(line).max(50).optional().describe("what an edit must keep true; repeat for more"),
    clear: z.boolean().optional().describe("remove its role, stability and rules"),
  },
  positional: ["file"],
  flags: { rules: "--rule" },
  needsYes: ({ clear }) => clear === true,
  run({ file, role, stability, rules, clear }, call) {
    const { store } = call;
    const isSetting = Boolean(role || stability || rules?.length);
    if (clear && isSetting) throw new UsageError("notes cannot be cleared and set at once. Clear them first.");
    if (!file && (clear || isSetting)) throw new UsageError("no file was named. Give a file, a folder or a glob.");
    if (!file) return { notes: readFileNotes(store), path: fileNotesPath(store) };
    const pattern = patternOf(store, file, baseOf(call));
    if (stability && stability !== "frozen" && !call.hasYes && thaws(store, pattern)) {
      throw new NeedsYes(`changing the stability of ${file}, which is frozen,`);
    }
    if (clear)
      changeFileNote(store, `clear the notes on ${pattern}`, pattern, { role: null, stability: null, rule: null });
    if (isSetting) changeFileNote(store, `annotate ${pattern}`, pattern, { role, stability, rule: rules });
    const notes = isGlob(pattern)
      ? readFileNotes(store).filter((note) => isSamePattern(note.pattern, pattern))
      : fileNotesOn(store, join(store.root, pattern));
    return { notes, path: fileNotesPath(store) };
  },
  text: ({ notes }) => fileNoteLines(notes).join("\n") || "No notes.",
});
