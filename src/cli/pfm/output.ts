import { readFileSync, writeFileSync } from "node:fs";
import { parse } from "node:path";
import { statOf, writeAtomic } from "../../disk/files.ts";
import { realPath } from "../../disk/paths.ts";
import { DaybookError, errorCode } from "../../errors.ts";
import type { PfmDocument } from "../../pfm/document.ts";
import { serializePfm } from "../../pfm/serialize.ts";
import type { Loaded } from "./input.ts";
import { lines, type Report, warn } from "./report.ts";

export interface OutputFlag {
  output?: string;
}

/** The input's name with another extension, in the working directory. */
export const defaultOutput = (input: string, extension: string): string => `${parse(input).name}${extension}`;

/** Pipes and terminals may share a name, and lose nothing by it. */
export function isSameFile(input: string, output: string): boolean {
  return statOf(output)?.isFile() === true && realPath(output) === realPath(input);
}

/** For a verb whose output cannot give its input back. */
export function refuseOntoInput(input: string, output: string): void {
  if (isSameFile(input, output))
    throw new DaybookError(`the output would replace ${input}. Name another file with -o.`);
}

/** For a verb that may write over its input, just before it does: the file must hold nothing that was not read. */
export function checkRewrite({ path, bytes, layout }: Loaded, output: string): void {
  if (!isSameFile(path, output)) return;
  if (layout.hasSurplus) {
    throw new DaybookError(`what follows the end marker of ${path} would be lost. Name another file with -o.`);
  }
  if (readFileSync(path).equals(bytes)) return;
  throw new DaybookError(`${path} was changed meanwhile, and is left as it is. Try again when its writer has stopped.`);
}

/** Writes the file whole or not at all, and reports it as "`done` PATH (N bytes)". */
export function save(
  done: string,
  path: string,
  data: string | Buffer,
  { facts = {}, isPrivate = false }: { facts?: object; isPrivate?: boolean } = {},
): Report {
  const bytes = Buffer.byteLength(data);
  const existing = statOf(path);
  if (existing?.isDirectory() || /[\\/]$/.test(path))
    throw new DaybookError(`${path} is a folder. Name a file with -o.`);
  try {
    // A device or a pipe must not be replaced by a file.
    if (existing && !existing.isFile()) writeFileSync(path, data);
    else writeAtomic(realPath(path), data, { shared: !isPrivate });
  } catch (error) {
    const code = errorCode(error) ?? "";
    if (!["ENOENT", "ENOTDIR", "EEXIST", "EROFS", "ENAMETOOLONG"].includes(code)) throw error;
    throw new DaybookError(`no file can be made at ${path} (${code}). Name another place with -o.`);
  }
  return { json: { path, bytes, ...facts }, text: lines(`${done} ${path} (${bytes} bytes)`) };
}

/** The document exactly, with a word on what the Python reference would reject in it. */
export function bytesOf(document: PfmDocument): Buffer {
  const bytes = serializePfm(document);
  if (bytes.includes("\r")) warn("the content has carriage returns, which were kept. Python's `pfm` misreads them.");
  if (document.sections.some(({ name }) => name === "checksum")) {
    warn("a section is named checksum, which Python's `pfm` skips. Rename it if that tool must read the file.");
  }
  return bytes;
}
