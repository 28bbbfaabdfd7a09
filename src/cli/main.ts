import { join } from "node:path";
import { DaybookError } from "../errors.ts";
import { installRemedy, load, missingLibraries, PLUGIN_ROOT } from "../self.ts";
import { quickSearch } from "./quick-search.ts";
import { fail } from "./terminal.ts";

/** Each part is a bundle of its own, so that a command loads only the libraries that it needs. */
const part = <Part>(name: string): Part => load<Part>(join(PLUGIN_ROOT, "lib", `${name}.cjs`));

async function main(args: string[]): Promise<void> {
  const [verb, ...rest] = args;
  if (verb === "search" && quickSearch(rest)) return;
  const isBroken = missingLibraries().length > 0;
  if (isBroken && verb === "doctor") return part<typeof import("./rescue.ts")>("rescue").runDoctor(rest);
  if (isBroken) throw new DaybookError(`Daybook's libraries are not installed. ${installRemedy()}`);
  if (verb === "pfm") return (await import("./pfm/main.ts")).runPfm(rest);
  if (verb === "mcp" && rest.length === 0) return part<typeof import("../mcp/server.ts")>("mcp").serve();
  return part<typeof import("./commands.ts")>("commands").runCommand(args);
}

main(process.argv.slice(2)).catch(fail);
