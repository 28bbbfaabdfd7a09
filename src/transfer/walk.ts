import { readdirSync } from "node:fs";
import { join } from "node:path";
import { statOf } from "../disk/files.ts";
import { DaybookError, explain } from "../errors.ts";
import { byText } from "../text/prose.ts";
import type { Remark } from "./report.ts";

const MOST_FILES = 100_000;

/** The files below `folder`, as paths from `root`, and what was passed over. A link to a folder is not entered. */
export function walk(root: string, folder = ""): { files: string[]; passed: Remark[] } {
  const [files, passed]: [string[], Remark[]] = [[], []];
  const visit = (file: string, isFolder: boolean): void => {
    try {
      if (isFolder) enter(file);
      else if (statOf(join(root, file))?.isFile()) files.push(file);
      else passed.push({ from: file, reason: "it is a link to a folder or to nothing, or not an ordinary file." });
    } catch (error) {
      if (error instanceof DaybookError) throw error;
      passed.push({ from: file || ".", reason: explain(error), isFault: true });
    }
  };
  const enter = (parent: string): void => {
    if (files.length > MOST_FILES) throw new DaybookError(`${root} has over ${MOST_FILES} files. Name a part of it.`);
    for (const entry of readdirSync(join(root, parent), { withFileTypes: true }).sort((a, b) =>
      byText(a.name, b.name),
    )) {
      const file = parent ? `${parent}/${entry.name}` : entry.name;
      if (!entry.name.startsWith(".") && entry.name !== "node_modules") visit(file, entry.isDirectory());
      else if (entry.isDirectory()) passed.push({ from: `${file}/`, reason: "it is a hidden or a tool's folder." });
    }
  };
  if (statOf(join(root, folder))?.isDirectory()) visit(folder, true);
  return { files, passed };
}
