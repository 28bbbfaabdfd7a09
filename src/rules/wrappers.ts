/** Programs that only start another, each with its flags that take a value. */
const WRAPPERS = new Map(
  Object.entries({
    ...{ sudo: "-u -g -D --user --group", doas: "-u", env: "-u -C", timeout: "-s -k", nice: "-n", time: "-f -o" },
    ...{ xargs: "-I -n -P -d -L", npx: "-p -w --package", bunx: "-p --package", pnpx: "--package" },
    ...{ uvx: "-p --from --with --python", nohup: "", command: "", exec: "", "cross-env": "" },
  }),
);
const KEYWORDS = new Set("if then else elif do while until ! {".split(" "));

/** Programs with work of their own, and the subcommands by which they start another. */
const RUNNERS = new Map(
  Object.entries({
    ...{ npm: "exec x", pnpm: "exec dlx", yarn: "exec dlx run", bun: "x run", bundle: "exec", conda: "run" },
    ...{ uv: "run", poetry: "run", pipenv: "run", pipx: "run", pdm: "run", hatch: "run" },
  }),
);
const RUNNER_VALUES =
  "-C -F -n -p --cwd --dir --directory --env-file --extra --filter --group --name --package --prefix --project --python --with --workspace";
/** These need no subcommand to start a package's program, so their own that are named like a program are listed. */
const DIRECT_RUNNERS = ["pnpm", "yarn", "bun"];
const OWN_SUBCOMMANDS = "env import info init install link ln ls patch rm test unlink".split(" ");
const MOST_LAYERS = 6;

export const programOf = (word = ""): string =>
  word.slice(Math.max(word.lastIndexOf("/"), word.lastIndexOf("\\")) + 1).replace(/\.(exe|cmd)$/i, "");

function afterOptions(words: string[], start: number, valued: string): number {
  const takesValue = valued.split(" ");
  let at = start;
  while (/^(-|[\d.]+[smhd]?$)/.test(words[at] ?? "")) at += takesValue.includes(words[at] ?? "") ? 2 : 1;
  return at;
}

/** Where the command begins that the word at `at` only leads up to. */
function afterWrapper(words: string[], at: number): number | undefined {
  const word = words[at] ?? "";
  if (KEYWORDS.has(word) || /^\w+=/.test(word)) return at + 1;
  const valued = WRAPPERS.get(programOf(word));
  const isLookUp = word === "command" && /^-v$/i.test(words[at + 1] ?? "");
  return valued === undefined || isLookUp ? undefined : afterOptions(words, at + 1, valued);
}

function afterRunner(words: string[], at: number): number | undefined {
  const program = programOf(words[at]);
  if (/^py(thon[\d.]*)?$/.test(program)) {
    const flag = words.indexOf("-m", at);
    return flag > at && flag < afterOptions(words, at + 1, "-W -X") ? flag + 1 : undefined;
  }
  const subcommands = RUNNERS.get(program)?.split(" ");
  if (!subcommands) return undefined;
  const next = afterOptions(words, at + 1, RUNNER_VALUES);
  if (subcommands.includes(words[next] ?? "")) return afterOptions(words, next + 1, RUNNER_VALUES);
  return DIRECT_RUNNERS.includes(program) && !OWN_SUBCOMMANDS.includes(words[next] ?? "") ? next : undefined;
}

/** How many words are assignments, shell keywords and wrappers. */
export function leadLength(words: string[]): number {
  let start = 0;
  for (let next = afterWrapper(words, 0); next !== undefined; next = afterWrapper(words, next)) start = next;
  return Math.min(start, words.length);
}

/** Where each program of a command stands: `sudo uv run python -m pip` has four. */
export function programStarts(words: string[]): number[] {
  const starts: number[] = [];
  let at: number | undefined = 0;
  while (at !== undefined && at < words.length && starts.length < MOST_LAYERS) {
    if (!/^\w+=/.test(words[at] ?? "")) starts.push(at);
    at = afterWrapper(words, at) ?? afterRunner(words, at);
  }
  return starts;
}
