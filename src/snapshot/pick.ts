import { refreshGraph } from "../code/cache/refresh.ts";
import { pathInside } from "../disk/paths.ts";
import { DaybookError } from "../errors.ts";
import type { Progress } from "../progress.ts";
import { redact } from "../secrets/index.ts";
import { git } from "../store/repository.ts";
import { openStore, type Store, TEAM_FOLDER } from "../store/store.ts";
import { fitBudget, type Picked } from "./budget.ts";
import { type Neighbours, rank } from "./relevance.ts";
import type { Format, Snapshot } from "./snapshot.ts";
import type { Source } from "./source.ts";

interface Request {
  task: string;
  budget: number;
  format: Format;
  source: Source;
}

/** The part of a snapshot that a task needs. */
export async function pickForTask(
  whole: Snapshot,
  request: Request,
  call: { readonly store: Store; progress: Progress },
): Promise<Picked> {
  const { task, budget, format, source } = request;
  const surroundings = { neighbours: await neighboursIn(source, call), uncommitted: uncommittedIn(source) };
  const ranked = rank(whole.files, task, surroundings, call.progress);
  if (ranked.length === 0) {
    throw new DaybookError("no file bears on that task. Name a file, a function or an error message, or drop --for.");
  }
  return fitBudget(whole, ranked, { text: redact(task), budget, format });
}

/** Before the first commit every file is new, which says nothing. The team's notes are not work in progress. */
function uncommittedIn({ root, repository, env }: Source): string[] {
  const changed = repository && git(root, ["diff", "--name-only", "--relative", "-z", "HEAD", "--"], env);
  if (changed === undefined) return [];
  const added = git(root, ["ls-files", "-z", "--others", "--exclude-standard"], env) ?? "";
  return (changed + added).split("\0").filter((path) => path && !path.startsWith(`${TEAM_FOLDER}/`));
}

/** The graph's paths start at the project's root, and a snapshot's may start below it. */
async function neighboursIn(
  { root, repository, env }: Source,
  call: { readonly store: Store; progress: Progress },
): Promise<Neighbours> {
  const isThisProject =
    repository?.root === call.store.repository?.root && pathInside(call.store.root, root) !== undefined;
  const store = isThisProject ? call.store : openStore({ cwd: root, env });
  const { nodes } = await refreshGraph(store, { progress: call.progress });
  const prefix = (pathInside(store.root, root) ?? "").replace(/.$/s, "$&/");
  const below = (paths: string[]): string[] =>
    paths.filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
  return (path) => {
    const { imports = [], dependents = [] } = nodes.get(prefix + path) ?? {};
    return { imports: below(imports), importers: below(dependents.map((dependent) => dependent.path)) };
  };
}
