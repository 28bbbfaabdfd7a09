import { originOf } from "../capture/origin.ts";
import { find, foundText } from "../recall/find.ts";
import { openStore } from "../store/store.ts";
import { inert } from "../text/prose.ts";
import { print, printProse } from "./terminal.ts";

/**
 * Runs a search that has no filter, and says whether it did. Loading the argument parser and the schemas takes longer
 * than the search itself; any other form of the command goes their way.
 */
export function quickSearch(args: string[]): boolean {
  const words = args.filter((arg) => arg !== "--json");
  const at = words.indexOf("--limit");
  const limit = at < 0 ? undefined : words.splice(at, 2)[1];
  // People leave the quotes off a query.
  const query = words.join(" ");
  const hasFlag = words.length > 1 && words.some((word) => word.startsWith("-"));
  if (words.length === 0 || hasFlag || (at >= 0 && !/^[1-9]\d{0,2}$/.test(limit ?? ""))) return false;
  // Any string is a query, `--force` too, unless it is one of the verb's own flags.
  if (/^-(h|-|-help|-(limit|type|tag|since|until|area|shelf|archived)(=.*)?)$/s.test(query)) return false;
  const store = openStore({ cwd: ".", env: process.env });
  if (!store.settings.enabled) return false;
  const { area } = originOf(store, process.env.CLAUDE_CODE_SESSION_ID || undefined);
  const found = find(store, { query, limit: limit ? Number(limit) : undefined }, area);
  if (args.includes("--json")) print(JSON.stringify(found, null, 2));
  else printProse(inert(foundText(found)));
  return true;
}
