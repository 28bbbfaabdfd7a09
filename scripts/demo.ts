// `npm run demo [-- FOLDER]`. With a folder, the scratch home is made there and kept.
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { playStory } from "./demo/story.ts";

const [, , kept] = process.argv;
if (kept) mkdirSync(kept, { recursive: true });
const home = realpathSync(kept ?? mkdtempSync(join(tmpdir(), "daybook-demo-")));

console.log("Daybook in the real Claude Code, in a scratch home, with no account.");
console.log(
  "The model is scripted: its words and tool calls are fixed. All that Daybook says and stores is real output.",
);
try {
  await playStory(home);
} finally {
  if (!kept) rmSync(home, { recursive: true, force: true });
}
console.log(`\nDone in ${Math.round(process.uptime())} s.`);
