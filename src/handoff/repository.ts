import { basename, join, posix } from "node:path";
import { listProject } from "../code/listing.ts";
import { decodeSource, linkStat } from "../code/source.ts";
import { readBytes } from "../disk/files.ts";
import { asObject, asText, parseObject } from "../json.ts";
import { redact } from "../secrets/index.ts";
import { mainFolder } from "../store/repository.ts";
import { type Store, TEAM_FOLDER } from "../store/store.ts";
import { groupBy } from "../text/groups.ts";
import { markedLines } from "../text/markdown.ts";
import { count, oneLine, sentences, unique } from "../text/prose.ts";

const MOST_FOLDERS = 10;
const MOST_NAMES = 5;
const MOST_COMMANDS = 6;
const MOST_PARTS = 6;
const PART_MANIFEST = /^(?:[\w@.-]+\/){1,2}(?:package\.json|Cargo\.toml|go\.mod|pyproject\.toml|pom\.xml|gradlew)$/;
const SAMPLES = /(?:^|\/)(?:\.|(?:tests?|fixtures|examples?|vendor|templates?)\/)/;
const MAX_MANIFEST_BYTES = 1 << 20;

/** By the file that shows it: the language, and the commands that need no further reading. */
const TOOLCHAINS: Record<string, [stack: string, ...run: string[]]> = {
  "tsconfig.json": ["typescript"],
  "package.json": ["node"],
  "Cargo.toml": ["rust", "cargo build", "cargo test"],
  "go.mod": ["go", "go build ./...", "go test ./..."],
  "pyproject.toml": ["python"],
  "pom.xml": ["java", "mvn package"],
  gradlew: ["gradle", "./gradlew build"],
};
const RUNNERS = { "pnpm-lock.yaml": "pnpm", "yarn.lock": "yarn", "bun.lock": "bun" };
const USUAL_TASKS = ["start", "dev", "run", "build", "test"];

/** The sections of an `R__` block that the repository's own files give. A section that they do not give is empty. */
export function draftSections(store: Store): Record<string, string[]> {
  const textOf = (file: string): string => {
    // A link in someone else's repository could point at any file of this user's.
    const stat = linkStat(join(store.root, file));
    const bytes = stat?.isFile() && stat.size < MAX_MANIFEST_BYTES && readBytes(join(store.root, file));
    return bytes ? decodeSource(bytes) : "";
  };
  const has = (file: string): boolean => linkStat(join(store.root, file)) !== undefined;
  const manifest = parseObject(textOf("package.json")) ?? {};
  const toml = textOf("Cargo.toml") || textOf("pyproject.toml");
  const stated = (key: string): string =>
    asText(manifest[key]) || (new RegExp(`^${key} *= *"(.+)"`, "m").exec(toml)?.[1] ?? "");

  const files = [...listProject(store).files.keys()].filter((file) => !file.startsWith(`${TEAM_FOLDER}/`));
  const partIn = (folder: string): { run: string[]; tools: string[]; packages: string[] } => {
    const at = (file: string): string => posix.join(folder, file);
    const { scripts, dependencies } = parseObject(textOf(at("package.json"))) ?? {};
    const toolchains = Object.entries(TOOLCHAINS).flatMap(([file, toolchain]) => (has(at(file)) ? [toolchain] : []));
    const runner = Object.entries(RUNNERS).find(([file]) => has(at(file)) || has(file))?.[1] ?? "npm";
    const makefile = textOf(at("Makefile"));
    const run = [
      ...USUAL_TASKS.filter((task) => asObject(scripts)[task]).map((task) => `${runner} run ${task}`),
      ...USUAL_TASKS.filter((task) => new RegExp(`^${task}:`, "m").test(makefile)).map((task) => `make ${task}`),
      ...toolchains.flatMap(([, ...commands]) => commands),
    ];
    return {
      run: folder === "." ? run.slice(0, 4) : run.slice(0, 2).map((command) => `cd ${folder} && ${command}`),
      tools: toolchains.map(([stack]) => stack),
      packages: Object.keys(asObject(dependencies)).slice(0, 5),
    };
  };
  const folders = unique(files.filter((file) => PART_MANIFEST.test(file) && !SAMPLES.test(file)).map(posix.dirname));
  const [root, inner] = [partIn("."), folders.sort().slice(0, MOST_PARTS).map(partIn)];
  const parts = [root, ...inner];
  const sections = {
    name: [stated("name") || basename(store.repository ? mainFolder(store.repository) : store.root)],
    purpose: [stated("description") || firstSentence(textOf("README.md"))],
    tree: treeOf(files),
    // Commands at the root usually run the parts.
    run: root.run.length > 0 ? root.run : inner.flatMap(({ run }) => run).slice(0, MOST_COMMANDS),
    stack: [unique([...parts.flatMap(({ tools }) => tools), ...parts.flatMap(({ packages }) => packages)]).join(", ")],
  };
  const cleaned = (lines: string[]): string[] => lines.map((line) => oneLine(redact(line), 200)).filter(Boolean);
  return Object.fromEntries(Object.entries(sections).map(([name, lines]) => [name, cleaned(lines)]));
}

/** Of the first paragraph that is prose: no heading, badge or code. */
function firstSentence(readme: string): string {
  const prose = [...markedLines(readme)].map(([line, isCode]) => (isCode ? "" : line)).join("\n");
  const opening = prose
    .replace(/^---\n.*?\n---\n/s, "")
    .split(/\n\s*\n|^#.*|^.+\n(?:=+|-+) *$/m)
    .find((paragraph) => /^\s*[*_]{0,2}\p{L}/u.test(paragraph));
  return sentences(oneLine(opening ?? "", 400))[0] ?? "";
}

/** A line for each of the largest top folders, and one for the files beside them. */
function treeOf(files: string[]): string[] {
  const visible = files.filter((file) => !/(^|\/)\.|(^|[-.])lock(\.\w+)?$/.test(file));
  const folders = [...groupBy(visible, (file) => file.slice(0, file.indexOf("/") + 1))];
  const largest = folders.toSorted(([, a], [, b]) => b.length - a.length).slice(0, MOST_FOLDERS);
  const lines = largest.map(([folder, inside]) => {
    const names = unique(inside.map((file) => file.slice(folder.length).replace(/\/.*/s, "/"))).sort();
    const types = unique(names.map(posix.extname));
    const glob = types.length === 1 ? `*${types[0]}` : "*";
    const shown = names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES), glob] : names;
    const rest = names.length > MOST_NAMES ? ` -> ${count(inside.length, "file")}` : "";
    return `/${folder}${shown.length > 1 ? `{${shown.join(",")}}` : shown[0]}${rest}`;
  });
  const left = folders.length - largest.length;
  return [...lines.sort(), ...(left > 0 ? [`/*/ -> ${count(left, "smaller folder")}`] : [])];
}
