import { count, joined, oneLine } from "../text/prose.ts";
import { type About, type Snapshot, type SnapshotFile, sum } from "./snapshot.ts";
import { printable } from "./text-form.ts";
import { fileTokens } from "./tokens.ts";

export function sizeText(bytes: number): string {
  if (bytes < 1024) return count(bytes, "byte");
  return bytes < 1 << 20 ? `${(bytes / 1024).toFixed(1)} KiB` : `${(bytes / (1 << 20)).toFixed(1)} MiB`;
}

export function commitText(git: About["git"]): string {
  if (!git) return "not in a repository";
  const commit = git.commit?.slice(0, 12) ?? "no commit yet";
  return joined([commit, git.branch && ` on ${git.branch}`, git.dirty && ", with uncommitted changes"], "");
}

/** What every rendering says first. */
export function factsOf({ about, files }: Snapshot): [label: string, value: string][] {
  const { system, node, daybook } = about.environment;
  const { include, exclude, presets } = about.selection;
  const size = sizeText(sum(files.map(({ bytes }) => bytes.length)));
  const redacted = files.filter((file) => file.redacted).length;
  const facts: [string, string | undefined][] = [
    ["Created", about.created],
    ["Commit", commitText(about.git)],
    ["Folder", about.folder],
    ["Environment", `${system}, Node ${node}, Daybook ${daybook}`],
    ["Contents", `${count(files.length, "file")}, ${size}, about ${count(sum(files.map(fileTokens)), "token")}`],
    ["Presets", presets.join(", ")],
    ["Included", include.join(", ")],
    ["Excluded", exclude.join(", ")],
    ["Picked for", about.task && oneLine(about.task.text)],
    ["Not picked", about.task?.others ? count(about.task.others, "other file") : ""],
    ["Redacted", redacted ? count(redacted, "file") : ""],
  ];
  return facts.flatMap(([label, value]) => (value ? [[label, printable(value)]] : []));
}

/** The path, and whatever a reader must know before trusting the text below it. */
export function titleOf({ path, kind, redacted }: SnapshotFile): string {
  const marks = joined([kind !== "file" && kind, redacted && `${count(redacted, "secret")} redacted`], ", ");
  return printable(path) + (marks ? ` (${marks})` : "");
}

/** One line for each folder and file, indented by depth. `files` are in order of path. */
export function treeOf(files: SnapshotFile[]): { line: string; file?: SnapshotFile }[] {
  let open: string[] = [];
  return files.flatMap((file) => {
    const folders = file.path.split("/");
    const name = folders.pop() ?? "";
    const firstNew = folders.findIndex((folder, depth) => folder !== open[depth]);
    open = folders;
    const opened = folders.map((folder, depth) => ({ line: `${"  ".repeat(depth)}${printable(folder)}/` }));
    const own = { line: "  ".repeat(folders.length) + titleOf({ ...file, path: name }), file };
    return firstNew < 0 ? [own] : [...opened.slice(firstNew), own];
  });
}

export function treeText(files: SnapshotFile[]): string {
  const lines = treeOf(files).map(({ line }) => line);
  return lines.join("\n");
}

export function leftOutLines({ leftOut }: Pick<About, "leftOut">): string[] {
  return leftOut.map(({ path, reason }) => printable(`${path}: ${reason}`));
}
