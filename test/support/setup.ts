import { mkdtempSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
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
// A graph build takes a moment to see that its conversation has ended. Unlike rmSync, rm lists a folder again on a retry.
afterAll(() => rm(root, { recursive: true, force: true, maxRetries: 8 }));

fc.configureGlobal({ seed: 20_260_302, numRuns: 200 });
