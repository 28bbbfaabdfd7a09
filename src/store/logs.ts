import { join } from "node:path";
import { statOf } from "../disk/files.ts";
import type { Day } from "../text/calendar.ts";
import { joined } from "../text/prose.ts";
import { FOLDERS } from "./layout.ts";
import type { Store } from "./store.ts";

/** An area has logs of its own, so that one client's day never shows in another's. */
export function logPath(store: Store, day: Day, area: string | undefined): string {
  return join(store.project.path, FOLDERS.log, `${joined([day, area], "-")}.md`);
}

export const hasLog = (store: Store, day: Day, area: string | undefined): boolean =>
  statOf(logPath(store, day, area)) !== undefined;
