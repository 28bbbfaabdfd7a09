import { readFileSync } from "node:fs";
import { listFolder } from "../disk/files.ts";
import { load, missingLibraries } from "../self.ts";
import type { Store } from "../store/store.ts";

const OUR_SERVER = /daybook(?:\.cjs)?["']?[ \0]mcp\b/;

/** True only if the server that has `assess` is surely not running for this Claude Code. */
export function isServerDown({ env }: Store): boolean {
  if (missingLibraries().length > 0) return true;
  const commands = /^\d+$/.test(env.CLAUDE_PID ?? "") ? childrenOf(env.CLAUDE_PID ?? "") : undefined;
  return commands !== undefined && !commands.some((command) => OUR_SERVER.test(command));
}

/** The command lines of a process's children; undefined if they cannot be seen. This hook is always among them. */
function childrenOf(parent: string): string[] | undefined {
  if (process.platform === "win32") return undefined;
  const commands = process.platform === "linux" ? fromProc(parent) : fromPs(parent);
  return commands.length > 0 ? commands : undefined;
}

function fromProc(parent: string): string[] {
  return listFolder("/proc").flatMap((pid) => {
    try {
      const isChild =
        /^\d/.test(pid) && /^.*\) \w (\d+) /s.exec(readFileSync(`/proc/${pid}/stat`, "latin1"))?.[1] === parent;
      return isChild ? readFileSync(`/proc/${pid}/cmdline`, "utf8") : [];
    } catch {
      // It has ended meanwhile.
      return [];
    }
  });
}

function fromPs(parent: string): string[] {
  const { spawnSync } = load<typeof import("node:child_process")>("node:child_process");
  const { stdout } = spawnSync("ps", ["-A", "-ww", "-o", "ppid=", "-o", "args="], { encoding: "utf8", timeout: 2000 });
  return (stdout ?? "").split("\n").filter((line) => line.trimStart().startsWith(`${parent} `));
}
