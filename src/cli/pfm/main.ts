import { fail, quietOnClosedPipe } from "../terminal.ts";
import { read, validate } from "./reading.ts";
import { type Report, show } from "./report.ts";

/** `daybook pfm ARGS`. It needs no store and no project, and sets `process.exitCode`. */
export async function runPfm(args: string[]): Promise<void> {
  quietOnClosedPipe();
  try {
    const words = args.filter((word) => word !== "--json");
    const report = withoutParser(words);
    if (report) show(report, words.length < args.length);
    else await (await import("./program.ts")).runPfmProgram(args);
  } catch (error) {
    fail(error);
  }
}

/** Scripts call these two in loops, and loading the argument parser takes longer than a read. */
function withoutParser(args: string[]): Report | undefined {
  const [verb, file = "", section = ""] = args;
  if (args.some((word) => word.startsWith("-"))) return undefined;
  if ((verb === "read" || verb === "accio") && args.length === 3) return read(file, section);
  return verb === "validate" && args.length === 2 ? validate(file) : undefined;
}
