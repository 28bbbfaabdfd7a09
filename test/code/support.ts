import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { execaSync } from "execa";
import { refreshGraph } from "../../src/code/cache/refresh.ts";
import { openStore } from "../../src/store/store.ts";
import { CODE_VERBS } from "../../src/verbs/code.ts";
import { perform } from "../../src/verbs/perform.ts";
import { scratch } from "../support/scratch.ts";

/** A folder with these files, and a Daybook home of its own. */
export function project(files = {}, { inGit = false, env: more = {} } = {}) {
  const root = scratch();
  const env = { PATH: process.env.PATH, HOME: scratch(), ...more };
  const write = (changed) => {
    for (const [path, content] of Object.entries(changed)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      const isData = typeof content === "string" || Buffer.isBuffer(content);
      writeFileSync(join(root, path), isData ? content : JSON.stringify(content));
    }
  };
  const git = (...args) =>
    execaSync("git", ["-c", "user.name=T", "-c", "user.email=t@example.com", ...args], { cwd: root });
  const commit = (changed = {}) => {
    write(changed);
    git("add", "-A");
    git("commit", "-qm", "change");
  };
  write(files);
  if (inGit) git("init", "-qb", "main");
  const store = openStore({ cwd: root, env });
  const run = (name, input = {}, caller = {}) => {
    const verb = CODE_VERBS.find((one) => one.name === name);
    return perform(verb, input, { cwd: root, env, front: "cli", hasYes: true, progress() {}, ...caller });
  };
  return { root, env, store, write, git, commit, run, graph: (options) => refreshGraph(store, options) };
}

/** What each file imports, leaving out those that import nothing. */
export function edgesOf({ nodes }) {
  return Object.fromEntries([...nodes].flatMap(([path, { imports }]) => (imports.length ? [[path, imports]] : [])));
}

/** The names that each direct dependent takes from a file. */
export function namesTaken({ nodes }, path) {
  return Object.fromEntries(nodes.get(path).dependents.map((one) => [one.path, one.names.toSorted()]));
}
