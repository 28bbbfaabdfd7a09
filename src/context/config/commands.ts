import { basename, dirname, join, resolve } from "node:path";
import { decodeText } from "../../disk/encoding.ts";
import { readBytes } from "../../disk/files.ts";
import { pathInside } from "../../disk/paths.ts";
import { asObject, parseObject } from "../../json.ts";
import { memoized } from "../../memo.ts";
import { commandsOf } from "../../rules/shell.ts";
import { someOf } from "../../text/prose.ts";
import { reachable } from "./files.ts";
import type { Host } from "./host.ts";
import type { Instructions } from "./instructions.ts";
import { CODE_SPAN } from "./outline.ts";

const SHELL_FENCE = /^\s*(?:`{3,}|~{3,})\s*(?:sh|bash|zsh|shell|console)?\s*$/;
const INTERPRETER = /^(?:node|tsx|python3?|ruby|bash|sh)$/;
const NAME = /^\w[\w:.-]*$/;
/** pnpm, yarn and bun run a script by its bare name, unless the word is one of their own. */
const OWN_WORDS = new Set(
  `add audit bin build cache ci config create dedupe deploy dlx env exec fetch global help i import info init install link
  list login ls node outdated pack patch pm prune publish rebuild remove rm set setup store test unlink up update upgrade
  version why workspace workspaces x`.split(/\s+/),
);

interface Runner {
  files: string[];
  noun: string;
  /** Undefined if the file may get names from elsewhere. */
  namesIn(text: string): string[] | undefined;
}

const SCRIPTS: Runner = {
  ...{ files: ["package.json"], noun: "script" },
  namesIn: (text) => parseObject(text) && Object.keys(asObject(parseObject(text)?.scripts)),
};
const TARGETS: Runner = {
  ...{ files: ["Makefile", "makefile", "GNUmakefile"], noun: "target" },
  namesIn: (text) =>
    /^-?include\s|^(?:%|\$[({])[^=\n]*:(?!=)/m.test(text)
      ? undefined
      : [...text.matchAll(/^(\w[^:=#\n]*):(?!=)/gm)].flatMap(([, names = ""]) => names.trim().split(/\s+/)),
};
const RECIPES: Runner = {
  ...{ files: ["justfile", "Justfile", ".justfile"], noun: "recipe" },
  namesIn: (text) =>
    /^(?:import|mod)\b/m.test(text)
      ? undefined
      : [...text.matchAll(/^(?:alias +|@)?([\w-]+)[^:\n]*:/gm)].map(([, name = ""]) => name),
};

/** Finds the scripts, targets and recipes that instructions name and the project does not have. It runs nothing. */
export function checkCommands(host: Host, file: Instructions, files: string[]): void {
  const problemOf = memoized((command: string) => {
    const words = command.split("\0");
    return scriptProblem(host, file, words, files) ?? taskProblem(host, words, files);
  });
  let isShell = false;
  file.lines.forEach(({ text, kind, number }, at) => {
    if (kind === "code" && file.lines[at - 1]?.kind !== "code") isShell = SHELL_FENCE.test(text);
    const spans = kind === "prose" ? [...text.matchAll(CODE_SPAN)].map(([, , code = ""]) => code) : [];
    for (const line of kind === "code" && isShell ? [text.replace(/^\s*\$ |(?:^|\s)#.*/g, "")] : spans) {
      for (const { words } of /[<>{}]/.test(line) ? [] : commandsOf(line)) {
        const problem = problemOf(words.join("\0"));
        if (problem) host.report("command", file.path, `"${words.join(" ")}": ${problem}`, number);
      }
    }
  });
}

function scriptProblem(
  host: Host,
  { base }: Instructions,
  [program = "", next = ""]: string[],
  files: string[],
): string | undefined {
  const script = INTERPRETER.test(program) ? next : /^\.\/.*\.(?:sh|py|rb|[cm]?js)$/.test(program) ? program : "";
  if (!/^[\w./-]+\.(?:sh|py|rb|[cm]?[jt]s)$/.test(script) || /^(?:\.\/)?(?:dist|build|out)\//.test(script))
    return undefined;
  if (pathInside(host.store.root, resolve(base, script)) === undefined || reachable(resolve(base, script)))
    return undefined;
  const tail = `/${script.replace(/^\.\//, "")}`;
  return files.some((name) => `/${name}`.endsWith(tail)) ? undefined : `${script} is gone.`;
}

function taskOf([program = "", first = "", second = ""]: string[]): [Runner, string] | undefined {
  if (program === "make") return [TARGETS, first];
  if (program === "just") return [RECIPES, first];
  if (!/^(?:npm|pnpm|yarn|bun)$/.test(program)) return undefined;
  if (first === "run" || first === "run-script") return /\.[cm]?[jt]sx?$/.test(second) ? undefined : [SCRIPTS, second];
  const isScript =
    program === "npm"
      ? first === "test"
      : !OWN_WORDS.has(first) || (program !== "bun" && /^(?:build|test)$/.test(first));
  return isScript && !first.includes(".") ? [SCRIPTS, first] : undefined;
}

/** Any of the project's manifests will do: instructions often leave out the folder to run a command in. */
function taskProblem(host: Host, words: string[], files: string[]): string | undefined {
  const [runner, name = ""] = taskOf(words) ?? [];
  if (!runner || !NAME.test(name)) return undefined;
  const manifests = files
    .filter((file) => runner.files.includes(basename(file)))
    .map((file) => join(host.store.root, file))
    .filter((path) => reachable(path)?.isFile());
  if (manifests.length === 0)
    return runner === TARGETS && files.some(makesMakefile) ? undefined : `there is no ${runner.files[0]}.`;
  const texts = manifests.map(manifestText);
  const lists = texts.map((text) => (text === undefined ? undefined : runner.namesIn(text)));
  if (lists.some((names) => !names || names.includes(name))) return undefined;
  // They also run a dependency's program by its name.
  const isProgram =
    runner === SCRIPTS &&
    words[0] !== "npm" &&
    manifests.some(
      (path, at) =>
        reachable(join(dirname(path), "node_modules", ".bin", name)) ||
        new RegExp(`["/ ]${name}["/ ]`).test(texts[at] ?? ""),
    );
  if (isProgram) return undefined;
  const known = [...new Set(lists.flatMap((names) => names ?? []))];
  return `no ${basename(manifests[0] ?? "")} has the ${runner.noun} ${name}.${known.length > 0 ? ` There are ${someOf(known, 8)}.` : ""}`;
}

/** Undefined if it cannot be read. It may then have any name. */
function manifestText(path: string): string | undefined {
  try {
    return decodeText(readBytes(path) ?? Buffer.alloc(0)).text;
  } catch {
    return undefined;
  }
}

const makesMakefile = (file: string): boolean =>
  /(?:^|\/)(?:CMakeLists\.txt|configure(?:\.ac)?|Makefile\.\w+)$/.test(file);
