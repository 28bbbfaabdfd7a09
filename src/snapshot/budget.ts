import { DaybookError } from "../errors.ts";
import { byText, clip } from "../text/prose.ts";
import { toPfm } from "./encode.ts";
import { toMarkdown } from "./markdown.ts";
import type { Ranked } from "./relevance.ts";
import { withoutSecrets } from "./secrets.ts";
import type { Format, LeftOut, Snapshot, SnapshotFile } from "./snapshot.ts";
import { estimateTokens, fileTokens } from "./tokens.ts";

export interface Task {
  /** Already redacted: it is written into the snapshot. */
  text: string;
  budget: number;
  format: Format;
}

export interface Picked {
  snapshot: Snapshot;
  reasons: { path: string; reason: string }[];
  /** In full. The snapshot itself names only the first few, since each costs tokens. */
  leftOut: LeftOut[];
}

const NAMED_IN_SNAPSHOT = 5;
const TASK_CHARACTERS = 300;
const SIGNATURE_TOKENS = 30;

/** Takes whole files, best first, while the written snapshot stays within the budget, tree and manifest included. */
export function fitBudget(whole: Snapshot, ranked: Ranked[], task: Task): Picked {
  const files = new Map(whole.files.map((file) => [file.path, file]));
  const candidates = ranked.flatMap(({ path, reason }) => {
    const file = files.get(path);
    return file ? [{ file, reason, tokens: fileTokens(file) }] : [];
  });
  const assemble = (taken: typeof candidates): Picked => {
    const skipped = candidates.filter((candidate) => !taken.includes(candidate));
    const leftOut = skipped.map(({ file, tokens }) => ({ path: file.path, reason: `over budget (${tokens} tokens)` }));
    const named = leftOut.slice(0, NAMED_IN_SNAPSHOT);
    const others = whole.files.length - taken.length - named.length;
    const picked = { text: clip(task.text, TASK_CHARACTERS), budget: task.budget, others };
    return {
      snapshot: {
        about: { ...whole.about, task: picked, leftOut: named },
        files: taken.map(({ file }) => file).sort((a, b) => byText(a.path, b.path)),
      },
      reasons: taken.map(({ file, reason }) => ({ path: file.path, reason })),
      leftOut: [...leftOut, ...whole.about.leftOut],
    };
  };

  const taken: typeof candidates = [];
  const bare = assemble([]).snapshot;
  const head = costOf(bare, task.format);
  let used = 0;
  for (const candidate of candidates) {
    if (used + candidate.tokens > task.budget) continue;
    const total =
      taken.length === 0
        ? costOf(assemble([candidate]).snapshot, task.format)
        : used + costOf({ ...bare, files: [candidate.file] }, task.format) - head;
    if (total > task.budget) continue;
    taken.push(candidate);
    used = total;
  }
  // The sum of the parts is near the whole, but only the whole is a promise.
  while (taken.length > 0 && costOf(assemble(taken).snapshot, task.format) > task.budget) taken.pop();
  if (taken.length > 0) return assemble(taken);
  const [first] = candidates;
  const needed = costOf(assemble(candidates.slice(0, 1)).snapshot, task.format);
  throw new DaybookError(
    `no file fits in ${task.budget} tokens. The best, ${first?.file.path}, needs --budget ${needed + 5} or more.`,
  );
}

/** Nobody has yet said whether secrets stay, so this is the larger of both ways. */
function costOf(snapshot: Snapshot, format: Format): number {
  const written = (files: SnapshotFile[]): number =>
    format === "md"
      ? estimateTokens(toMarkdown({ ...snapshot, files }))
      : estimateTokens(toPfm({ ...snapshot, files }).toString()) + SIGNATURE_TOKENS;
  return Math.max(written(snapshot.files), written(snapshot.files.map(withoutSecrets)));
}
