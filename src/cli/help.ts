import { type Command, Help } from "commander";
import { command } from "../self.ts";
import { hasColour, paint } from "./paint.ts";

const EXAMPLES = [
  ["Find a decision or a conversation", 'search "why integer cents"'],
  ["Keep something", 'remember "Use pnpm" --type feedback'],
  ["Look at what is stored", "list notes --since 2026-03-01"],
  ["See why Claude was told something", "why"],
  ["Take back the last change", "undo"],
  ["See one verb's flags", "promote --help"],
  ["Get a short daybook command, with completions", "completions --help"],
];

export function heading(text: string): string {
  return paint("bold", text);
}

/** Call this before verbs are added, since they inherit it. Commander strips the colour where there may be none. */
export function styleHelp(program: Command): Command {
  return program
    .configureHelp({
      styleTitle: heading,
      styleSubcommandText: (text) => paint("cyan", text),
      styleOptionText: (text) => paint("cyan", text),
      // Every verb has options, so saying so only takes room from the descriptions.
      subcommandTerm: (verb) => new Help().subcommandTerm(verb).replace(" [options]", ""),
    })
    .configureOutput({
      getOutHasColors: () => hasColour(process.stdout),
      getErrHasColors: () => hasColour(process.stderr),
    });
}

export function addExamples(program: Command): void {
  const lines = EXAMPLES.map(([about, words]) => `  # ${about}\n  ${command(words ?? "")}`);
  program.addHelpText("after", `\n${heading("Examples:")}\n${lines.join("\n")}`);
}

/** `words` is the verb, and `example` what follows it. */
export function addExample(verb: Command, words: string, example = ""): void {
  const lines = `${words} ${example}`.trim().split(/\n\s*daybook /);
  verb.addHelpText("after", `\n${heading("Example:")}\n  ${lines.map(command).join("\n  ")}`);
  verb.showHelpAfterError(`For its usage: ${command(`${words} --help`)}`);
}

/** Commander names the cause of these two, and not the remedy. */
export function addRemedies(verb: Command): void {
  const remedyFor = (message: string): string => {
    if (message.includes("too many arguments") && verb.registeredArguments.length > 0)
      return " Put a text of several words in quotes.";
    const choices = verb.options.find(({ flags }) => message.includes(`required option '${flags}'`))?.argChoices;
    return choices ? `. Give one of ${choices.join(", ")}.` : "";
  };
  verb.configureOutput({ outputError: (message, write) => write(`${message.trimEnd()}${remedyFor(message)}\n`) });
}
