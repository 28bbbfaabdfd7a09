import { Argument, type Command } from "commander";
import { stableCommand } from "../connect/launcher.ts";
import { provideDashboard } from "../verbs/dashboard.ts";
import { VERBS } from "../verbs/index.ts";
import { completions, SHELLS, type Shell } from "./completions.ts";
import { heading } from "./help.ts";
import { makeProgram, runProgram } from "./program.ts";
import { print } from "./terminal.ts";

export function runCommand(args: string[]): Promise<void> {
  provideDashboard(async (wanted, call) => (await import("../web/show.ts")).showDashboard(wanted, call));
  const program = makeProgram(VERBS);
  // Listed here for --help. The entry runs it without loading this part.
  const pfm = program
    .command("pfm")
    .helpGroup("Travel:")
    .description("Create, read, convert, sign and view .pfm files");
  program
    .command("mcp")
    .helpGroup("Set-up:")
    .description("Serve the memory tools over stdio, for any MCP client")
    .action(async () => (await import("../mcp/server.ts")).serve());
  addCompletions(program, pfm);
  return runProgram(program, args);
}

function addCompletions(program: Command, pfm: Command): void {
  const uses = (): string[] => [
    `# In ~/.bashrc\n  eval "$(${stableCommand(process.env, "completions bash")})"`,
    `# In ~/.zshrc\n  eval "$(${stableCommand(process.env, "completions zsh")})"`,
    `# In ~/.config/fish/config.fish\n  ${stableCommand(process.env, "completions fish")} | source`,
  ];
  const verb = program
    .command("completions")
    .helpGroup("Set-up:")
    .description("Print a shell script that defines daybook and completes its verbs and flags")
    .addArgument(new Argument("<shell>").choices(SHELLS))
    .option("--json", "print the result as JSON")
    .addHelpText("after", () => `\n${heading("Examples:")}\n  ${uses().join("\n  ")}`);
  verb.action(async (shell: Shell) => {
    for (const part of (await import("./pfm/program.ts")).makeProgram().commands) pfm.addCommand(part);
    const script = completions(program, shell);
    print(verb.optsWithGlobals().json ? JSON.stringify({ shell, script }, null, 2) : script);
  });
}
