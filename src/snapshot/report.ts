import { count, joined, someOf } from "../text/prose.ts";
import type { Created } from "./create.ts";
import type { Comparison, FileChange } from "./diff.ts";
import type { Opened } from "./open.ts";
import { commitText, leftOutLines, sizeText } from "./outline.ts";
import type { Restored } from "./restore.ts";
import { type Finding, findingText } from "./secrets.ts";
import { type About, type LeftOut, sum } from "./snapshot.ts";
import { printable } from "./text-form.ts";

export type Checks = Pick<Opened, "signature" | "encrypted" | "warnings">;
export type Verified = Checks & About & { valid: boolean; path: string; files: number; redacted: string[] };

export interface Scanned {
  files: number;
  findings: Finding[];
  leftOut: LeftOut[];
}

export interface Compared extends Comparison {
  before: string;
  after: string;
  warnings: string[];
  failed: boolean;
}

const SHOWN = 20;

function listed(heading: string, lines: string[], limit = SHOWN): string {
  const rest = lines.length > limit ? [`and ${lines.length - limit} more; the command line's --json has them all`] : [];
  return lines.length > 0 ? [heading, ...lines.slice(0, limit), ...rest].join("\n  ") : "";
}

const leftOutText = (report: { leftOut: LeftOut[] }): string => listed("Left out:", leftOutLines(report));

export function createdText(created: Created): string {
  const { path, files, tokens, bytes, secrets, task, picked = [] } = created;
  const sealed = joined([created.signed && ", signed", created.encrypted && ", encrypted"], "");
  const reasons = picked.map(({ path, reason }) => printable(`${path}: ${reason}`));
  const found = secrets.map((finding) => `${findingText(finding)}  (${finding.action})`);
  return joined([
    `Wrote ${path}: ${count(files, "file")}, about ${count(tokens, "token")}, ${sizeText(bytes)}${sealed}.`,
    created.replaced && "It replaced an earlier file of that name.",
    created.git && `Commit: ${commitText(created.git)}.`,
    listed(`Picked within ${task?.budget} tokens:`, reasons, 2 * SHOWN),
    leftOutText(created),
    task?.others && `Not picked: ${count(task.others, "other file")}.`,
    listed("Secrets:", found),
    secrets.some(({ action }) => action !== "kept") &&
      "For an exact copy, secrets included, set the secrets option to keep.",
  ]);
}

function checksText({ signature, warnings }: Checks): string {
  return joined([
    signature === "valid" && "The signature is valid.",
    signature === "unchecked" && "It is signed, but the signature was not checked: give its key as the secret option.",
    warnings.length > 0 && `Every file is whole, but ${warnings.join(", and ")}. Restore it and create it again.`,
  ]);
}

export function restoredText(restored: Restored & Checks & { path: string }): string {
  return joined([
    `Restored ${count(restored.files, "file")} to ${restored.path}, each checked against its SHA-256.`,
    checksText(restored),
    listed("Overwritten:", restored.overwritten.map(printable)),
    listed("Redacted, so not as the originals were:", restored.redacted.map(printable)),
    leftOutText(restored),
    listed("An earlier restore was stopped. The files that it replaced are kept in:", restored.setAside),
  ]);
}

export function verifiedText(verified: Verified): string {
  const { valid, path, files, project, created, git } = verified;
  return joined([
    `${valid ? "OK" : "FAIL"}: ${path} holds ${count(files, "file")}, and each matches its SHA-256.`,
    printable(`${project}, created ${created}. Commit: ${commitText(git)}.`),
    checksText(verified),
    listed("Redacted:", verified.redacted.map(printable)),
  ]);
}

export function scannedText({ files, findings, leftOut }: Scanned): string {
  const among = count(files, "file");
  return joined([
    listed(`${count(findings.length, "secret")} in ${among} scanned:`, findings.map(findingText), Infinity) ||
      `No secrets found in ${among}.`,
    listed("Not scanned:", leftOutLines({ leftOut })),
  ]);
}

function changeText({ path, status, from, added, removed, note }: FileChange): string {
  const lines = added + removed > 0 && `+${added} -${removed}`;
  return printable(joined([status.padEnd(8), from ? `${from} -> ${path}` : path, lines, note && `(${note})`], "  "));
}

export function comparedText({ before, after, changes, unchanged, notCompared, warnings }: Compared): string {
  const lines = `+${sum(changes.map(({ added }) => added))} -${sum(changes.map(({ removed }) => removed))}`;
  const total = changes.length > 0 ? `${count(changes.length, "file")} changed (${lines})` : "No changes";
  return joined([
    `Before: ${printable(before)}\nAfter:  ${printable(after)}`,
    ...warnings,
    ...changes.map(changeText),
    `${total}, ${unchanged} unchanged.`,
    notCompared.length > 0 && `Not compared, as one side left them out: ${someOf(notCompared.map(printable), 5)}.`,
    ...changes.map(({ patch }) => patch && `\n${patch}`),
  ]);
}
