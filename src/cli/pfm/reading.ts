import { closeSync, openSync, readSync } from "node:fs";
import { DaybookError } from "../../errors.ts";
import { runnable } from "../../mentions.ts";
import { PfmError, quote } from "../../pfm/document.ts";
import { PfmReader } from "../../pfm/reader.ts";
import { hasBom } from "../../pfm/scan.ts";
import { MAGIC_PREFIX } from "../../pfm/syntax.ts";
import { someOf, unique } from "../../text/prose.ts";
import { naming, requireFile } from "./input.ts";
import { lines, type Report, warn, warnOfIndex } from "./report.ts";

function withReader<T>(path: string, work: (reader: PfmReader) => T): T {
  const reader = new PfmReader(path);
  try {
    return work(reader);
  } finally {
    reader.close();
  }
}

const namesIn = (reader: PfmReader): string[] => reader.entries.map(({ name }) => name);

export function read(path: string, name: string): Report {
  requireFile(path);
  const content = naming(path, () => withReader(path, (reader) => sectionIn(reader, path, name)));
  return { json: { name, content }, text: content };
}

function sectionIn(reader: PfmReader, path: string, name: string): string {
  const content = reader.read(name);
  if (reader.hasWrongIndex && reader.finalized) warnOfIndex(path);
  if (reader.hasWrongIndex && !reader.finalized && reader.kind === "inline") {
    warn(`${path} is cut short, so a section may be incomplete or missing. Restore it from a copy.`);
  }
  if (content !== undefined) return content;
  const names = someOf(unique(namesIn(reader)), 20);
  throw new DaybookError(`section ${quote(name)} was not found. ${names ? `Use one of: ${names}.` : "It has none."}`);
}

export function validate(path: string): Report {
  requireFile(path);
  try {
    return withReader(path, (reader) => {
      const validity = reader.validate();
      if (!validity.valid) return invalid(path, validity.reason);
      if (reader.hasWrongIndex) warnOfIndex(path);
      const sections = namesIn(reader);
      const text = lines(`OK: ${path} is valid PFM v1.0`, `    Sections: ${sections.join(", ")}`);
      return { json: { path, valid: true, sections }, text };
    });
  } catch (error) {
    if (error instanceof PfmError) return invalid(path, error.message);
    throw error;
  }
}

function invalid(path: string, reason: string): Report {
  return { json: { path, valid: false, reason }, text: lines(`FAIL: ${path}: ${runnable(reason)}`), failure: true };
}

export function identify(path: string): Report {
  requireFile(path);
  const file = openSync(path, "r");
  const head = Buffer.alloc(32);
  try {
    readSync(file, head);
  } finally {
    closeSync(file);
  }
  const magic = head.toString("latin1");
  if (!magic.startsWith(MAGIC_PREFIX)) {
    const remedy = hasBom(head) ? "Save it as UTF-8 without a byte order mark" : "Check the path";
    const failure = `${path} is not PFM: it does not start with ${MAGIC_PREFIX}. ${remedy}.`;
    return { json: { path, pfm: false, kind: null }, text: "", failure };
  }
  const kind = /^#!PFM-ENC/.test(magic) ? "encrypted" : /^[^\n]*:STREAM/.test(magic) ? "stream" : "inline";
  return { json: { path, pfm: true, kind }, text: lines(`${path}: PFM file (${kind})`) };
}
