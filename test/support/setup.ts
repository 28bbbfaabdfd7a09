import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll } from "vitest";

// Every test file gets its own home and temp folder, so none can reach the real ones.
const root = realpathSync(mkdtempSync(join(tmpdir(), "daybook-test-")));
for (const name of ["HOME", "USERPROFILE", "TMPDIR", "TEMP", "TMP"]) process.env[name] = root;
for (const name of Object.keys(process.env)) {
  if (/^(CLAUDE|ANTHROPIC|DAYBOOK|GIT_|XDG_)/.test(name)) delete process.env[name];
}
afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));

fc.configureGlobal({ seed: 20_260_302, numRuns: 200 });
