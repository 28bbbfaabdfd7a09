import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { CHECKOUT, claudeBinary } from "../../scripts/host/claude.ts";
import { calls, uses } from "../../scripts/host/steps.ts";
import { scratch } from "../support/scratch.ts";
import { filesUnder, read, World, write } from "../support/world.ts";
import { serveGit } from "./git-server.ts";

const NETWORK = Object.fromEntries(
  Object.entries(process.env).filter(([name]) =>
    /^(NODE_EXTRA_CA_CERTS|npm_config_(registry|cafile)|(https?|no)_proxy)$/i.test(name),
  ),
);
/** A repository with the checkout's files, as a user would clone it. */
const published = new World({ name: "daybook.git", git: false });
let server = {};

const run = (world, program, args, cwd = world.root) =>
  execa(program, args, { cwd, env: { ...world.env, ...NETWORK }, extendEnv: false });
const plugin = (world, ...args) => run(world, claudeBinary(), ["plugin", ...args]);

beforeAll(async () => {
  const { stdout } = await execa("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: CHECKOUT,
  });
  for (const file of stdout.split("\0").filter((name) => name && existsSync(join(CHECKOUT, name))))
    cpSync(join(CHECKOUT, file), join(published.root, file));
  published.git("init", "-q", "-b", "main");
  published.commit();
  server = await serveGit(published.home, published.env);
});
afterAll(() => server.close());

/** Work, a blocked /compact, the save, and the next morning. */
async function mainJob(world, folder = null) {
  const claude = await world.claude({ plugin: folder });
  await claude.say("Add refunds.", uses("Write", { file_path: join(world.root, "notes.txt"), content: "a" }));
  expect(JSON.stringify((await claude.say("/compact")).rows)).toContain("Not saved yet: 1 edit");
  expect((await claude.say("/save", calls("save", { objective: "Refunds", next: "Cap them" }))).sent).toContain(
    '"saved":true',
  );
  await claude.end();
  expect((await briefIn(world, folder)).match(/Next step: Cap them/g)).toHaveLength(1);
}

async function briefIn(world, folder = null) {
  const morning = await world.claude({ plugin: folder });
  const { sent } = await morning.say("Morning.");
  await morning.end();
  return sent;
}

function processesIn(home) {
  const environmentOf = (pid) => {
    try {
      return readFileSync(`/proc/${pid}/environ`, "latin1");
    } catch {
      return "";
    }
  };
  return readdirSync("/proc").filter((pid) => /^\d+$/.test(pid) && environmentOf(pid).includes(`HOME=${home}\0`));
}

test("from a git marketplace: it runs, leaves the user's own hooks be, and an update or uninstall keeps the memory", async () => {
  const world = new World();
  const own = {
    hooks: { SessionStart: [{ hooks: [{ type: "command", command: "echo my own hook" }] }] },
    cleanupPeriodDays: 99,
  };
  const settings = write(join(world.home, ".claude/settings.json"), JSON.stringify(own));
  await plugin(world, "marketplace", "add", `${server.url}/daybook.git`);
  const { durationMs } = await plugin(world, "install", "daybook@daybook");
  console.log(`The install, with its dependencies and an empty npm cache, took ${(durationMs / 1000).toFixed(1)} s.`);
  await mainJob(world);
  expect(await briefIn(world)).toContain("my own hook");
  expect(JSON.parse(read(settings))).toMatchObject(own);
  if (process.platform === "linux") await vi.waitFor(() => expect(processesIn(world.home)).toEqual([]), 10_000);

  const manifest = join(published.root, "plugin/.claude-plugin/plugin.json");
  write(manifest, JSON.stringify({ ...JSON.parse(read(manifest)), version: "99.0.0" }));
  published.commit();
  await plugin(world, "marketplace", "update", "daybook");
  expect((await plugin(world, "update", "daybook@daybook")).stdout).toContain("99.0.0");
  expect(await briefIn(world)).toContain("Next step: Cap them");

  const memory = () => filesUnder(world.path()).map((path) => [path, read(path)]);
  const before = memory();
  await plugin(world, "uninstall", "daybook@daybook");
  expect([(await briefIn(world)).includes("Daybook"), memory()]).toEqual([false, before]);
});

test("from a folder, cloned with core.autocrlf=true", async () => {
  const world = new World();
  const clone = join(scratch(), "my daybook");
  await run(world, "git", ["-c", "core.autocrlf=true", "clone", "-q", published.root, clone]);
  await run(world, "npm", ["ci", "--omit=dev", "--ignore-scripts"], clone);
  await plugin(world, "marketplace", "add", clone);
  await plugin(world, "install", "daybook@daybook");
  await mainJob(world);
});

test.each(["the packed tarball", "a git URL"])(
  "npm installs %s: the command, the library, its types and the plugin work",
  async (route) => {
    const world = new World();
    const app = scratch();
    write(join(app, "package.json"), '{"type": "module"}');
    const pack = async () => join(app, (await run(world, "npm", ["pack", "--silent", published.root], app)).stdout);
    await run(
      world,
      "npm",
      ["install", "--ignore-scripts", route === "a git URL" ? `git+file://${published.root}` : await pack()],
      app,
    );

    const daybook = join(app, "node_modules/.bin/daybook");
    await run(world, daybook, ["remember", "Use pnpm", "--type", "feedback"]);
    expect((await run(world, daybook, ["search", "pnpm"])).stdout).toContain("[[use-pnpm]]");
    const program =
      'import { createPfm, serializePfm, validatePfm } from "daybook/pfm";\nconsole.log(validatePfm(serializePfm(createPfm({}, [{ name: "content", content: "a" }]))).valid);\n';
    expect((await run(world, process.execPath, [write(join(app, "use.js"), program)], app)).stdout).toBe("true");
    const typed = write(join(app, "use.ts"), `${program}// @ts-expect-error\nserializePfm(1);\n`);
    const types = [
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "--types",
      "node",
      "--typeRoots",
      join(CHECKOUT, "node_modules/@types"),
    ];
    await run(world, join(CHECKOUT, "node_modules/.bin/tsc"), [...types, typed], app);
    await mainJob(world, join(app, "node_modules/daybook/plugin"));
  },
);
