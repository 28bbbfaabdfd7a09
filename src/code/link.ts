import { memoized } from "../memo.ts";
import { groupBy } from "../text/groups.ts";
import { unique } from "../text/prose.ts";
import { doubtsAbout } from "./doubts.ts";
import { ALL, type Facts, starExport } from "./facts.ts";
import { grammarOf } from "./languages.ts";
import type { Listing } from "./listing.ts";
import { append } from "./lists.ts";
import type { FileNode, GraphSummary } from "./node.ts";
import { resolverFor } from "./resolve/index.ts";
import { type Link, type Resolution, Tree } from "./resolve/tree.ts";

export interface Graph {
  nodes: Map<string, FileNode>;
  summary: GraphSummary;
}

/** Resolves every import afresh, since one new file can change what any other file's import means. */
export function linkGraph(root: string, listing: Listing, facts: Map<string, Facts>, alive: () => void): Graph {
  const resolve = resolverFor(new Tree(root, listing, facts));
  const resolved = new Map<string, Resolution>();
  for (const path of facts.keys()) {
    resolved.set(path, resolve(path));
    if (resolved.size % 1000 === 0) alive();
  }

  const summary = summarize(listing, facts, resolved);
  const doubtsOf = doubtsAbout(listing, summary, resolved);
  const nodes = new Map<string, FileNode>();
  const nodeOf = (path: string): FileNode => {
    const known = nodes.get(path);
    if (known) return known;
    const { role, exports = [], flaw, isGenerated } = facts.get(path) ?? {};
    const node: FileNode = {
      ...{ stamp: listing.files.get(path) ?? "", role, exports, flaw, isGenerated, doubts: doubtsOf(path) },
      ...{ imports: [], dependents: [], relayed: [], starred: [] },
    };
    nodes.set(path, node);
    return node;
  };

  const originsOf = originFinder(facts, resolved, (path, star, name) => nodeOf(path).starred.push([star, name]));
  for (const [path, { links }] of resolved) {
    const byTarget = groupBy(links, (link) => link.to);
    nodeOf(path).imports = [...byTarget.keys()].sort();
    summary.edges += byTarget.size;
    for (const [to, group] of byTarget) {
      const names = unique(group.flatMap((link) => link.names));
      nodeOf(to).dependents.push({ path, names });
      for (const asked of names) {
        for (const { file, name, via } of originsOf(to, asked)) {
          if (file !== path) nodeOf(file).relayed.push({ path, name, as: name === asked ? undefined : asked, via });
        }
      }
    }
  }
  return { nodes, summary };
}

interface Origin {
  file: string;
  name: string;
  via: string[];
}

/** Makes a function that gives each file behind `file` which a name passes through or comes from. */
function originFinder(
  facts: Map<string, Facts>,
  resolved: Map<string, Resolution>,
  onStar: (file: string, star: string, name: string) => void,
): (file: string, name: string) => Origin[] {
  const exportsOf = memoized((file) => new Set(facts.get(file)?.exports));
  const passesOf = memoized((file) => {
    const passes = new Map<string, [Link, string][]>();
    for (const link of resolved.get(file)?.links ?? []) {
      for (const [exported, imported] of link.passes ?? []) append(passes, exported, [link, imported]);
    }
    return passes;
  });
  const known = new Map<string, Origin[]>();

  const originsOf = (file: string, name: string): Origin[] => {
    const passes = passesOf(file);
    if (name === ALL || passes.size === 0) return [];
    const key = `${file}\n${name}`;
    const ready = known.get(key);
    if (ready) return ready;
    // Re-exports can run in a circle.
    known.set(key, []);
    const isOwn = exportsOf(file).has(name) || name === "default";
    const origins = (passes.get(isOwn ? name : ALL) ?? []).flatMap(([{ to, from }, imported]) => {
      const wanted = isOwn ? imported : name;
      const further = originsOf(to, wanted).map((origin) => ({ ...origin, via: [file, ...origin.via] }));
      if (!isOwn && further.length === 0 && !exportsOf(to).has(name)) return [];
      if (!isOwn) onStar(file, starExport(from), name);
      return [{ file: to, name: wanted, via: [file] }, ...further];
    });
    known.set(key, [...new Map(origins.map((origin) => [`${origin.file}\n${origin.name}`, origin])).values()]);
    return known.get(key) ?? [];
  };
  return originsOf;
}

function summarize({ gaps }: Listing, facts: Map<string, Facts>, resolved: Map<string, Resolution>): GraphSummary {
  const languages: Record<string, number> = {};
  for (const grammar of [...facts.keys()].flatMap((path) => grammarOf(path) ?? [])) {
    languages[grammar] = (languages[grammar] ?? 0) + 1;
  }
  return {
    ...{ files: facts.size, edges: 0, languages, gaps },
    unresolved: [...resolved].flatMap(([path, { unresolved }]) => unique(unresolved).map((from) => ({ path, from }))),
    computed: [...resolved].flatMap(([path, { computed }]) => (computed.length > 0 ? path : [])),
    flawed: [...facts].flatMap(([path, { flaw }]) => (flaw ? { path, flaw } : [])),
  };
}
