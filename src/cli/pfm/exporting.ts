import { join } from "node:path";
import { globSync } from "tinyglobby";
import { statOf } from "../../disk/files.ts";
import { DaybookError, explain } from "../../errors.ts";
import { exportPfm } from "../../pfm/export.ts";
import type { ExportFormat } from "../../pfm/formats.ts";
import { byText, count } from "../../text/prose.ts";
import { documentIn, scanFile } from "./input.ts";
import { type OutputFlag, refuseOntoInput, save } from "./output.ts";
import { type Report, warn } from "./report.ts";

export function exportExamples(path: string, flags: OutputFlag & { format: ExportFormat }): Report {
  const { format, output = "training.jsonl" } = flags;
  const isFolder = statOf(path)?.isDirectory();
  const files = isFolder ? filesIn(path) : [path];
  for (const file of files) refuseOntoInput(file, output);
  const skipped: string[] = [];
  const texts = files.flatMap((file) => {
    try {
      return [exportPfm(documentIn(scanFile(file)), format)];
    } catch (error) {
      if (!isFolder) throw error;
      warn(`skipped ${explain(error)}`);
      skipped.push(file);
      return [];
    }
  });
  if (texts.length === 0) throw new DaybookError(`${path} has no readable .pfm files. Check the path.`);
  const text = texts.join("");
  const examples = text.split("\n").length - 1;
  const done = `Exported ${count(examples, "example")} from ${count(texts.length, "file")} into`;
  return save(done, output, text, { facts: { format, examples, files: texts.length, skipped } });
}

function filesIn(folder: string): string[] {
  const names = globSync("**/*.pfm", { cwd: folder, caseSensitiveMatch: false });
  return names.sort(byText).map((name) => join(folder, name));
}
