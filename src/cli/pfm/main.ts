import { CommanderError } from "commander";
import { fail } from "../terminal.ts";
import { makePfmProgram } from "./program.ts";

/** `daybook pfm ARGS`. It needs no store and no project, and sets `process.exitCode`. */
export async function runPfm(args: string[]): Promise<void> {
  try {
    await makePfmProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    // Commander has printed its own, which are all bad usage.
    if (error instanceof CommanderError) process.exitCode = error.exitCode && 2;
    else fail(error);
  }
}
