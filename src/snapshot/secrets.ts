import { findSecrets, type Secret } from "../secrets/index.ts";
import { oneLine } from "../text/prose.ts";
import type { SnapshotFile } from "./snapshot.ts";
import { bytesOf, printable, textFormOf } from "./text-form.ts";

export interface Finding {
  path: string;
  /** Null in a binary file. */
  line: number | null;
  kind: string;
  /** The start of its line, with stars for the value. */
  masked: string;
}

// These are guessed from a nearby name, and compiled code is full of such names.
const GUESSED_KINDS = ["password", "secret", "token", "api-key", "authorization", "cookie"];
const CONTEXT = 48;

export function secretsIn({ path, bytes }: SnapshotFile): Finding[] {
  const form = textFormOf(bytes);
  if (!form) {
    const certain = findSecrets(bytes.toString("latin1")).filter(({ kind }) => !GUESSED_KINDS.includes(kind));
    return certain.map(({ kind }) => ({ path, line: null, kind, masked: "********" }));
  }
  let line = 1;
  let copied = 0;
  let lead = "";
  return findSecrets(form.text).map(({ kind, start, end }) => {
    const between = form.text.slice(copied, start).split(/\r\n?|\n/);
    const found = line + between.length - 1;
    lead = `${between.length > 1 ? "" : lead}${between.at(-1)}********`.slice(-CONTEXT);
    line = found + (form.text.slice(start, end).match(/\r\n?|\n/g)?.length ?? 0);
    copied = end;
    return { path, line: found, kind, masked: printable(oneLine(lead)) };
  });
}

/** Only the secrets change: encoding and line ends stay. A binary file comes back as it is. */
export function withoutSecrets(file: SnapshotFile): SnapshotFile {
  const form = textFormOf(file.bytes);
  const secrets = form ? findSecrets(form.text) : [];
  if (!form || secrets.length === 0) return file;
  const bytes = bytesOf({ ...form, text: replaced(form.text, secrets) });
  return { ...file, bytes, redacted: file.redacted + secrets.length };
}

// `redact` will not do for code: it also drops everything after a <private> tag.
function replaced(text: string, secrets: Secret[]): string {
  const pieces = secrets.map(
    ({ kind, start }, at) => `${text.slice(secrets[at - 1]?.end ?? 0, start)}[redacted:${kind}]`,
  );
  return pieces.join("") + text.slice(secrets.at(-1)?.end);
}

export function findingText({ path, line, kind, masked }: Finding): string {
  return `${printable(path)}${line === null ? " (binary)" : `:${line}`}  ${kind}  ${masked}`;
}
