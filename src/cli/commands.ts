import { provideDashboard } from "../verbs/dashboard.ts";
import { VERBS } from "../verbs/index.ts";
import { makeProgram, runProgram } from "./program.ts";

export function runCommand(args: string[]): Promise<void> {
  provideDashboard(async (wanted, call) => (await import("../web/show.ts")).showDashboard(wanted, call));
  const program = makeProgram(VERBS);
  // Listed here for --help. The entry runs it without loading this part.
  program.command("pfm").helpGroup("Travel:").description("Create, read, convert, sign and view .pfm files");
  program
    .command("mcp")
    .helpGroup("Set-up:")
    .description("Serve the memory tools over stdio, for any MCP client")
    .action(async () => (await import("../mcp/server.ts")).serve());
  return runProgram(program, args);
}
