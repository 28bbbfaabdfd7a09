import { isAbsolute, resolve } from "node:path";
import { z } from "zod";
import { pathInside, realPath } from "../disk/paths.ts";
import { NeedsYes, UsageError } from "../errors.ts";
import type { Keys } from "../snapshot/open.ts";
import { comparedText, createdText, restoredText, scannedText, verifiedText } from "../snapshot/report.ts";
import { PRESET_NAMES, splitGlobs } from "../snapshot/selection.ts";
import { DEFAULT_BUDGET, FORMATS, type Selection } from "../snapshot/snapshot.ts";
import { withTildeExpanded } from "../store/home.ts";
import { flag } from "./fields.ts";
import { always, type Call, type Verb, verb } from "./verb.ts";

// Loaded when a verb runs, so that other commands do not wait for it.
const jobs = () => import("../snapshot/index.ts");

const text = z.string().min(1);

const FILE = text.describe("a snapshot: .pfm, encrypted or not, or .pdf");
const SELECTING = {
  include: z.array(text).default([]).describe("only files that fit this glob; repeat it for more"),
  exclude: z.array(text).default([]).describe("no files that fit this glob; repeat it for more"),
  preset: z.array(z.enum(PRESET_NAMES)).default([]).describe("a language's sources and build files"),
};
const OPENING = {
  secret: text.optional().describe("require a signature by this key (or PFM_SIGN_SECRET)"),
  password: text.optional().describe("for an encrypted snapshot (or PFM_ENCRYPT_PASSWORD)"),
};
const KEY_FLAGS = { secret: "-s, --secret", password: "-p, --password" };
const OUTPUT_FLAG = { output: "-o, --output" };
// Passwords and paths must arrive as typed. The one input that is kept, the task, is redacted where it is used.
const COMMON = { group: "Travel", storesNothing: true } as const;

function selectionOf({ include, exclude, preset }: z.output<z.ZodObject<typeof SELECTING>>): Selection {
  return { include: splitGlobs(include), exclude: splitGlobs(exclude), presets: preset };
}

function keysOf({ secret, password }: z.output<z.ZodObject<typeof OPENING>>, { env, front }: Call): Keys {
  return {
    secret: secret ?? (env.PFM_SIGN_SECRET || undefined),
    password: async () => password || env.PFM_ENCRYPT_PASSWORD || (await jobs()).askPassword(front),
  };
}

const leavesProject = (...paths: (string | undefined)[]): boolean =>
  paths.some((path = "") => isAbsolute(path) || /^~(?:$|[\\/])/.test(path) || path.split(/[\\/]/).includes(".."));

/** A model's path has been through no shell. A link can lead it out of the project, which only the disk shows. */
function pathFrom({ cwd, env, hasYes }: Call, given: string): string {
  const path = resolve(cwd, withTildeExpanded(given, env));
  if (hasYes || pathInside(realPath(resolve(cwd)), realPath(path)) !== undefined) return path;
  throw new NeedsYes(`reading ${given}, which a link leads out of the project,`);
}

const create = verb({
  ...COMMON,
  name: "snapshot create",
  about: "Pack the project into one .pfm, Markdown or PDF file",
  example: '-o bug.pfm --for "the login form loses the session" --budget 30000',
  input: {
    folder: text.optional().describe("pack this folder, not the whole project"),
    output: text.describe("the file to write; .md and .pdf choose the format"),
    format: z.enum(FORMATS).optional().describe("whatever the file is called"),
    ...SELECTING,
    for: text.optional().describe("only the files that bear on this task or stack trace"),
    budget: z.int().positive().optional().describe(`the most tokens that --for may use (${DEFAULT_BUDGET})`),
    secrets: z.enum(["redact", "keep"]).optional().describe("without it a terminal asks, and all else redacts"),
    sign: text.optional().describe("sign with this key (or PFM_SIGN_SECRET)"),
    encrypt: text.optional().describe("encrypt with this password (or PFM_ENCRYPT_PASSWORD)"),
    force: flag("overwrite a file that is not a snapshot"),
  },
  positional: ["folder"],
  flags: OUTPUT_FLAG,
  needsYes: always,
  async run(input, call) {
    const { askAboutSecrets, checkPackaging, createSnapshot, findSource, formatOf, pickForTask, terminalAsk } =
      await jobs();
    const { for: task, budget = DEFAULT_BUDGET, secrets, force = false } = input;
    if (input.budget && !task) throw new UsageError("--budget needs a task to choose files by. Give --for too.");
    const format = input.format ?? formatOf(input.output);
    const secret = input.sign ?? call.env.PFM_SIGN_SECRET;
    const packaging = { format, secret, password: input.encrypt ?? call.env.PFM_ENCRYPT_PASSWORD };
    checkPackaging(packaging);
    const source = findSource(call, input.folder && pathFrom(call, input.folder));
    const ask = secrets ? undefined : terminalAsk(call.front);
    return createSnapshot({
      ...{ ...packaging, source, force, progress: call.progress },
      selection: selectionOf(input),
      output: pathFrom(call, input.output),
      pick: task ? (whole) => pickForTask(whole, { task, budget, format, source }, call) : undefined,
      decide: ask ? askAboutSecrets(ask) : () => secrets ?? "redact",
    });
  },
  text: createdText,
});

const restore = verb({
  ...COMMON,
  name: "snapshot restore",
  about: "Check a snapshot, then write its files bit for bit",
  example: "project.pfm -o ../copy",
  input: {
    file: FILE,
    output: text.describe("the folder to write into"),
    force: flag("overwrite files that are there"),
    ...OPENING,
  },
  positional: ["file"],
  flags: { ...OUTPUT_FLAG, ...KEY_FLAGS },
  needsYes: always,
  async run(input, call) {
    const { openSnapshot, restoreFiles } = await jobs();
    const { about, files, ...checks } = await openSnapshot(pathFrom(call, input.file), keysOf(input, call));
    const path = pathFrom(call, input.output);
    const restored = restoreFiles(files, path, { force: input.force ?? false, progress: call.progress });
    return { path, ...restored, leftOut: [...restored.leftOut, ...about.leftOut], ...checks };
  },
  text: restoredText,
});

const scanVerb = verb({
  ...COMMON,
  name: "snapshot scan",
  about: "Look for secrets in what a snapshot would hold; exit 1 if there are any",
  example: "--exclude test/fixtures",
  input: { place: text.optional().describe("a folder or a snapshot, not the project"), ...SELECTING, ...OPENING },
  positional: ["place"],
  flags: KEY_FLAGS,
  needsYes: ({ place }) => leavesProject(place),
  async run(input, call) {
    const { scan } = await jobs();
    return scan(call, input.place && pathFrom(call, input.place), selectionOf(input), keysOf(input, call));
  },
  text: scannedText,
  failed: ({ findings }) => findings.length > 0,
});

const verify = verb({
  ...COMMON,
  name: "snapshot verify",
  about: "Check a snapshot's checksum, every file's SHA-256 and, given a key, its signature",
  example: "project.pfm",
  input: { file: FILE, ...OPENING },
  positional: ["file"],
  flags: KEY_FLAGS,
  needsYes: ({ file }) => leavesProject(file),
  async run(input, call) {
    const { openSnapshot } = await jobs();
    const path = pathFrom(call, input.file);
    const { about, files, ...checks } = await openSnapshot(path, keysOf(input, call));
    const redacted = files.filter((file) => file.redacted).map((file) => file.path);
    return { valid: checks.warnings.length === 0, path, files: files.length, redacted, ...checks, ...about };
  },
  text: verifiedText,
  failed: ({ valid }) => !valid,
});

const diffVerb = verb({
  ...COMMON,
  name: "snapshot diff",
  about: "Show what changed between two snapshots, or since one",
  example: "monday.pfm friday.pfm --patch",
  input: {
    before: FILE,
    after: text.optional().describe("a snapshot or a folder; without it, the working tree"),
    patch: flag("show the changed lines"),
    check: flag("exit 1 if anything changed"),
    ...OPENING,
  },
  positional: ["before", "after"],
  flags: KEY_FLAGS,
  showsCode: true,
  needsYes: ({ before, after }) => leavesProject(before, after),
  async run(input, call) {
    const { diff } = await jobs();
    const [before, after] = [pathFrom(call, input.before), input.after && pathFrom(call, input.after)];
    const compared = await diff(call, before, after, keysOf(input, call));
    const changes = input.patch ? compared.changes : compared.changes.map(({ patch: _, ...change }) => change);
    return { ...compared, changes, failed: input.check === true && changes.length > 0 };
  },
  text: comparedText,
  failed: ({ failed }) => failed,
});

export const SNAPSHOT_VERBS: Verb[] = [create, restore, scanVerb, verify, diffVerb];
