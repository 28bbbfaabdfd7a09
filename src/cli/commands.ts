import { VERBS } from "../verbs/index.ts";
import { makeProgram, runProgram } from "./program.ts";

export function runCommand(args: string[]): Promise<void> {
  const program = makeProgram(VERBS);
  // These are listed here for --help. The entry runs them without loading this part.
  program.command("mcp").helpGroup("Set-up:").description("Serve the memory tools over stdio, for any MCP client");
  return runProgram(program, args);
}
