import { markChanged } from "../code/cache/state.ts";
import { grammarOf, RESOLVER_SETTINGS } from "../code/languages.ts";
import { lookUp, projectPath } from "../code/lookup.ts";
import type { Context } from "../conversation/shown.ts";
import { realPath } from "../disk/paths.ts";
import type { Store } from "../store/store.ts";
import { reportBreakage } from "./breakage.ts";
import { freshenGraph, orLogged } from "./freshen.ts";
import { type Before, callKey, readCall, signsNow, stampNow, withExportsInUse, writeCall } from "./kept-calls.ts";
import { trackEdits } from "./scope.ts";
import { hasShrunk } from "./surface.ts";

/** What there is to say once an edit tool has changed `file`. `program` is the command line that parses. */
export function afterEdit(store: Store, context: Context, id: string, file: string, program?: string): string[] {
  const path = projectPath(store, realPath(file));
  if (!path || store.settings.guard === "off") return [];
  const key = callKey(context, id);
  const before = readCall(store, key).find((kept) => kept.path === path);
  const changed = before ?? { path, stamp: "", known: withExportsInUse(lookUp(store, path)) };
  return afterChanges(store, context, key, [changed], program);
}

/** The same for a shell line, of whose files only some may have changed. */
export function afterShell(store: Store, context: Context, id: string, program?: string): string[] {
  const key = callKey(context, id);
  const kept = readCall(store, key);
  if (kept.length === 0) return [];
  const changed = kept.filter(({ path, stamp }) => stampNow(store, path) !== stamp);
  return afterChanges(store, context, key, changed, program);
}

function afterChanges(store: Store, context: Context, key: string, changed: Before[], program?: string): string[] {
  const pathsOf = (files: Before[]): string[] => files.map(({ path }) => path);
  const compared = changed.map((before) => ({ before, now: signsNow(store, before.path, before.known) }));
  const suspects = compared.flatMap(({ before, now }) =>
    before.known && (!before.surface || hasShrunk(before.surface, now.surface ?? [])) ? before : [],
  );
  const broken = orLogged(store, () => {
    writeCall(store, key, suspects);
    return suspects.length > 0 ? reportBreakage(store, key, pathsOf(suspects), program) : [];
  });
  const strayed = orLogged(store, () => trackEdits(store, context, pathsOf(changed)));
  // A refresh costs a process and, in a large project, seconds. Other edits wait until the graph is due anyway.
  const movesEdges = ({ before, now }: (typeof compared)[number]): boolean =>
    grammarOf(before.path)
      ? now.imports === undefined || now.imports !== before.imports
      : RESOLVER_SETTINGS.test(before.path);
  if (suspects.length > 0 || compared.some(movesEdges)) {
    orLogged(store, () => markChanged(store));
    freshenGraph(store);
  }
  return [...(broken ?? []), ...(strayed ?? [])];
}
