import { isUtf8 } from "node:buffer";
import { createHash, randomUUID } from "node:crypto";
import { z } from "zod";
import { DaybookError } from "../errors.ts";
import { isObject, parseObject } from "../json.ts";
import { parsePfm, serializePfm, validatePfm } from "../pfm/index.ts";
import { FORMAT } from "../store/format.ts";
import { count } from "../text/prose.ts";

export const PRIVATE_SHELVES = ["project", "user"] as const;
export type PrivateShelf = (typeof PRIVATE_SHELVES)[number];

export interface BundledFile {
  shelf: PrivateShelf;
  /** From the shelf, with forward slashes. */
  path: string;
  /** A note with no date of its own is dated by this. */
  modified: Date;
  bytes: Buffer;
}

/** What an export holds. */
export interface Bundle {
  project: string;
  created: Date;
  files: BundledFile[];
}

const MARK = "daybook_export";

const Entry = z
  .object({
    shelf: z.enum(PRIVATE_SHELVES),
    path: z.string(),
    modified: z.coerce.date(),
    checksum: z.string().optional(),
    text: z.string().optional(),
    base64: z.base64().optional(),
  })
  .refine(({ text, base64 }) => (text === undefined) !== (base64 === undefined), "it needs one of text and base64");

const checksumOf = ({ shelf, path, bytes }: BundledFile): string =>
  createHash("sha256").update(`${shelf}/${path}\n`).update(bytes).digest("hex");

/** One line of JSON, in which no reader of lines finds a line end, a raw CR least of all. */
function lineOf(file: BundledFile): string {
  const { shelf, path, modified, bytes } = file;
  const data = isUtf8(bytes) ? { text: bytes.toString() } : { base64: bytes.toString("base64") };
  return JSON.stringify({ shelf, path, modified, checksum: checksumOf(file), ...data }).replace(
    /[\x85\u2028\u2029]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function toJson({ project, created, files }: Bundle): Buffer {
  const head = JSON.stringify({ [MARK]: FORMAT, project, created }).slice(0, -1);
  const lines = files.map((file, at) => `${at > 0 ? "," : ""}\n${lineOf(file)}`);
  return Buffer.concat([`${head},"files":[`, ...lines, "\n]}\n"].map((part) => Buffer.from(part)));
}

/** All files share one section, since a store can have more notes than PFM allows sections. */
export function toPfm({ project, created, files }: Bundle): Buffer {
  const meta = { id: randomUUID(), agent: "daybook", created: created.toISOString(), [MARK]: `${FORMAT}`, project };
  const content = `A Daybook export of ${count(files.length, "file")}. Each line of the next section is one, as JSON.`;
  return serializePfm({
    meta: new Map(Object.entries(meta)),
    sections: [
      { name: "content", content },
      { name: "files", content: files.map(lineOf).join("\n") },
    ],
  });
}

/** Goes by the text, so that a cut export is still known for one. */
export const isBundle = (text: string): boolean =>
  /^\s*#!PFM/.test(text) || (/^\s*\{/.test(text) && new RegExp(`(?<!\\\\)"${MARK}"\\s*:`).test(text));

/** The files of an export. Any damage refuses all of it. */
export function readBundle(text: string): BundledFile[] {
  const { format, entries } = /^\s*#!PFM/.test(text) ? fromPfm(text.trimStart()) : fromJson(text);
  if (Number(format) !== FORMAT) {
    throw new DaybookError(`it has export format ${format}, and this Daybook reads ${FORMAT}. Update the plugin.`);
  }
  return entries.map((entry, at) => {
    const { data, error } = Entry.safeParse(entry);
    if (!data) {
      const cause = error.issues.map(({ path, message }) => [...path, message].join(": ")).join("; ");
      throw new DaybookError(`its entry ${at + 1} is damaged (${cause}). Export it again.`);
    }
    const bytes = data.text === undefined ? Buffer.from(data.base64 ?? "", "base64") : Buffer.from(data.text);
    const file = { shelf: data.shelf, path: data.path, modified: data.modified, bytes };
    if (data.checksum === undefined || data.checksum === checksumOf(file)) return file;
    throw new DaybookError(
      `the checksum of ${data.path} does not match, so the export was changed or damaged. Export it again, or delete that checksum if you edited the entry.`,
    );
  });
}

function fromJson(text: string): { format: unknown; entries: unknown[] } {
  const whole = parseObject(text);
  if (!whole) throw new DaybookError("it is not valid JSON, so the export was cut or damaged. Export it again.");
  if (!Array.isArray(whole.files)) throw new DaybookError("it has no list of files. Export it again.");
  return { format: whole[MARK], entries: whole.files.map((entry) => (isObject(entry) ? entry : {})) };
}

function fromPfm(text: string): { format: unknown; entries: unknown[] } {
  const bytes = Buffer.from(text);
  const { meta, sections, finalized } = parsePfm(bytes);
  if (!meta.has(MARK)) throw new DaybookError("it is a .pfm file, but not an export. Give one that `export` wrote.");
  const validity = validatePfm(bytes);
  if (!validity.valid) {
    throw new DaybookError(finalized ? validity.reason : "the export is cut short. Copy or export it again.");
  }
  const lines = sections.find(({ name }) => name === "files")?.content.split("\n");
  if (!lines) throw new DaybookError("it has no section of files. Export it again.");
  return { format: meta.get(MARK), entries: lines.filter(Boolean).map((line) => parseObject(line) ?? {}) };
}
