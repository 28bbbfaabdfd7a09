import type { Progress } from "../progress.ts";
import { type Finding, secretsIn, withoutSecrets } from "./secrets.ts";
import type { LeftOut, Snapshot, SnapshotFile } from "./snapshot.ts";

export type Choice = "redact" | "keep";

/** Asked once for each file that has secrets. */
export type Decide = (findings: Finding[]) => Choice | Promise<Choice>;

export interface Review {
  snapshot: Snapshot;
  findings: (Finding & { action: "redacted" | "kept" | "left out" })[];
  dropped: LeftOut[];
}

/** Finds every secret before anything is written, and does with each file's as `decide` says. */
export async function reviewSecrets({ about, files }: Snapshot, decide: Decide, progress: Progress): Promise<Review> {
  const scanned = files.map((file, done) => {
    progress("Looking for secrets", done, files.length);
    return { file, found: secretsIn(file) };
  });
  const reviewed: SnapshotFile[] = [];
  const dropped: LeftOut[] = [];
  const findings: Review["findings"] = [];
  for (const { file, found } of scanned) {
    const isKept = found.length === 0 || (await decide(found)) === "keep";
    const action = isKept ? "kept" : found[0]?.line === null ? "left out" : "redacted";
    for (const finding of found) findings.push({ ...finding, action });
    if (action === "left out") dropped.push({ path: file.path, reason: "a secret in a binary cannot be redacted" });
    else reviewed.push(isKept ? file : withoutSecrets(file));
  }
  return {
    snapshot: { about: { ...about, leftOut: [...about.leftOut, ...dropped] }, files: reviewed },
    findings,
    dropped,
  };
}
