import { existsSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** An empty folder, removed when the test file ends. */
export const scratch = () => mkdtempSync(join(tmpdir(), "t-"));

/** Public test data lives beside the checkout. Without it this says so and gives undefined, for `skipIf`. */
export function publicData(name) {
  const folder = resolve(import.meta.dirname, "../../../shared/data", name);
  if (existsSync(folder)) return folder;
  console.warn(`Skipping the tests that need public data in ../shared/data/${name}.`);
  return undefined;
}
