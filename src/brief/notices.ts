import { join } from "node:path";
import { statOf, writeAtomic } from "../disk/files.ts";
import { command, installRemedy, missingLibraries } from "../self.ts";
import { takeUntoldFaults } from "../store/faults.ts";
import { readMarks, updateMarks } from "../store/marks.ts";
import { type Store, TEAM_FOLDER } from "../store/store.ts";
import { count } from "../text/prose.ts";

const MOST_FAULTS = 3;

export function takeWelcome(store: Store): string | undefined {
  const mark = join(store.home, "state", "welcomed");
  if (statOf(mark)) return undefined;
  writeAtomic(mark, "", { durable: false });
  return "Daybook now keeps this project's memory, privately on this machine; /tour shows how.";
}

export function takeTeamAnnouncement(store: Store): string | undefined {
  if (!store.team || readMarks(store).knowsTeam) return undefined;
  updateMarks(store, () => ({ knowsTeam: true }));
  return `This repository has a Daybook team shelf, ${TEAM_FOLDER}/, written by its authors. Its rules apply from now on; /rules lists them. To ignore it: ${command("config teamShelf false")}`;
}

export function takeFaultReport(store: Store, problems: string[]): string | undefined {
  const broken = missingLibraries().length > 0;
  const install = `Its libraries are not installed, so its tools are off; hooks still keep and restore state. ${installRemedy()}`;
  const faults = takeUntoldFaults(store.home, [...(broken ? [install] : []), ...store.problems, ...problems]);
  const lines = faults.slice(0, MOST_FAULTS).map((fault) => `Daybook: ${fault}`);
  if (faults.length > MOST_FAULTS)
    lines.push(`${count(faults.length - MOST_FAULTS, "more fault")}: ${command("doctor")}`);
  return lines.join("\n") || undefined;
}
