// Precision and recall of the graph's import edges, against each language's own resolution, on other people's code.
// Usage: npx tsx scripts/bench/edges.ts. It fetches npm packages, and needs Debian's python3-pip and the like.
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execaSync } from "execa";
import { refreshGraph } from "../../src/code/cache/refresh.ts";
import { PLUGIN_ROOT } from "../../src/self.ts";
import { openStore } from "../../src/store/store.ts";
import { freshEnvironment } from "../host/claude.ts";
import { fetchPackage, workFolder } from "./graph-support.ts";

const NPM_PACKAGES = ["rxjs@7.8.2", "zod@4.1.12", "effect@3.17.7"];
const DEBIAN_PACKAGES = ["pip", "setuptools", "pygments"];
const DEBIAN_FOLDER = "/usr/lib/python3/dist-packages";
const TARGET = 0.98;

type Edge = [importer: string, imported: string];

/** What `tsc --explainFiles` says is imported from where. */
function compilerEdges(root: string): Edge[] {
  const compilerOptions = { module: "preserve", moduleResolution: "bundler", noEmit: true, types: [], jsx: "preserve" };
  writeFileSync(join(root, "tsconfig.bench.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
  const asked = ["-p", "tsconfig.bench.json", "--explainFiles", "--listFilesOnly"];
  const { stdout } = execaSync("tsc", asked, { cwd: root, preferLocal: true, localDir: PLUGIN_ROOT, reject: false });
  let file = "";
  return stdout.split("\n").flatMap((line): Edge[] => {
    if (!line.startsWith(" ")) file = line.trim();
    const importer = /^\s+(?:Imported|Referenced) via .* from file '([^']+)'/.exec(line)?.[1];
    return importer ? [[importer, file]] : [];
  });
}

async function compare(name: string, root: string, truth: Edge[], isCounted: (path: string) => boolean): Promise<void> {
  const { nodes } = await refreshGraph(openStore({ cwd: root, env: freshEnvironment(workFolder()) }));
  const keys = (edges: Edge[]): Set<string> =>
    new Set(
      edges.filter(([from, to]) => from !== to && isCounted(from) && isCounted(to)).map((edge) => edge.join(" -> ")),
    );
  const expected = keys(truth);
  const found = keys([...nodes].flatMap(([path, { imports }]) => imports.map((to): Edge => [path, to])));
  const extra = [...found].filter((edge) => !expected.has(edge));
  const missed = [...expected].filter((edge) => !found.has(edge));
  const [precision, recall] = [1 - extra.length / found.size, 1 - missed.length / expected.size];
  const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;
  const files = [...nodes.keys()].filter(isCounted).length;
  console.log(
    `${name}: ${files} files, ${expected.size} edges, precision ${percent(precision)}, recall ${percent(recall)}`,
  );
  for (const edge of extra.slice(0, 8)) console.log(`  extra  ${edge}`);
  for (const edge of missed.slice(0, 8)) console.log(`  missed ${edge}`);
  if (!(precision >= TARGET && recall >= TARGET)) process.exitCode = 1;
}

for (const specifier of NPM_PACKAGES) {
  const root = fetchPackage(specifier);
  await compare(specifier, root, compilerEdges(root), (path) => /^src\/.*\.tsx?$/.test(path));
}
for (const name of DEBIAN_PACKAGES) {
  if (!existsSync(join(DEBIAN_FOLDER, name))) {
    console.log(`${name}: skipped. Install Debian's python3-${name}.`);
    continue;
  }
  const root = workFolder();
  cpSync(join(DEBIAN_FOLDER, name), join(root, name), { recursive: true, dereference: true });
  const { stdout } = execaSync("python3", [join(import.meta.dirname, "python-edges.py"), root]);
  await compare(`python3-${name}`, root, JSON.parse(stdout), (path) => path.endsWith(".py"));
}
