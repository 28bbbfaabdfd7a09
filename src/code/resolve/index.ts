import { memoized } from "../../memo.ts";
import { type Family, familyOf } from "../languages.ts";
import { goResolver } from "./go.ts";
import { javaResolver } from "./java.ts";
import { pythonResolver } from "./python.ts";
import { rustResolver } from "./rust.ts";
import { scriptResolver } from "./script.ts";
import { noLinks, type Resolution, type Resolver, type Tree } from "./tree.ts";

const RESOLVERS: Record<Family, (tree: Tree) => Resolver> = {
  script: scriptResolver,
  python: pythonResolver,
  go: goResolver,
  rust: rustResolver,
  java: javaResolver,
};

/** Makes a function that resolves any file's imports. A language's settings are read when it is first met. */
export function resolverFor(tree: Tree): (path: string) => Resolution {
  const resolverOf = memoized((family) => RESOLVERS[family as Family](tree));
  return (path) => {
    const [facts, family] = [tree.facts.get(path), familyOf(path)];
    const found = facts && family ? resolverOf(family)(path, facts) : noLinks();
    return { ...found, links: found.links.filter(({ to }) => to !== path) };
  };
}
