import { DaybookError } from "../errors.ts";
import { launch } from "../launch.ts";
import { installRemedy, missingLibraries } from "../self.ts";
import { fail, quietOnClosedPipe } from "./terminal.ts";

/** `--json pfm read …` and `help pfm` must reach the part that has the verb. */
function verbFirst(args: string[]): string[] {
  const [first, second, ...rest] = args;
  if (second !== "pfm") return args;
  if (first === "help") return [second, ...rest, "--help"];
  return first === "--json" ? [second, first, ...rest] : args;
}

/** Each part is a bundle of its own, so that a command loads only the code and the libraries that it needs. */
async function main(args: string[]): Promise<void> {
  const [verb, ...rest] = verbFirst(args);
  quietOnClosedPipe();
  if (verb === "statusline" && rest.every((word) => word === "--json"))
    return launch<typeof import("./quick-statusline.ts")>("statusline").quickStatusline(rest.length > 0);
  if (verb === "search" && launch<typeof import("./quick-search.ts")>("search").quickSearch(rest)) return;
  const isBroken = missingLibraries().length > 0;
  if (isBroken && verb === "doctor") return launch<typeof import("./rescue.ts")>("rescue").runDoctor(rest);
  if (isBroken) throw new DaybookError(`Daybook's libraries are not installed. ${installRemedy()}`);
  if (verb === "pfm") return launch<typeof import("./pfm/main.ts")>("pfm").runPfm(rest);
  return launch<typeof import("./commands.ts")>("commands").runCommand(args);
}

main(process.argv.slice(2)).catch(fail);
