import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { messageOf } from "../catalog/card.ts";
import type { Library, Listed } from "../catalog/library.ts";
import { stampOf } from "../catalog/scan.ts";
import { DaybookError, explain } from "../errors.ts";
import { asObject, asText } from "../json.ts";
import { audit } from "../promote/audit.ts";
import { DECLINED_FILE, Declined } from "../promote/declined.ts";
import { heldElsewhere } from "../promote/everywhere.ts";
import { EVERYWHERE, type Proposal } from "../promote/proposal.ts";
import { PLUGIN_ROOT } from "../self.ts";
import type { Store } from "../store/store.ts";
import { shortHash } from "../text/hash.ts";

/** Beyond this an audit takes seconds, during which this process would answer nothing. */
export const MOST_AUDITED_AT_ONCE = 500;

interface Audited {
  version: string;
  /** Each with what its note said then. */
  found: { proposal: Proposal; note: string }[];
  isRunning?: boolean;
  failure?: string;
}

const audits = new Map<string, Audited>();

/** A proposal has only its note's id, and two shelves may each have a note of that name. */
export function noteBehind(library: Library, { id, signal, text }: Proposal): Listed | undefined {
  if (signal === "topic") return undefined;
  const namesakes = library.store.shelves.flatMap(
    ({ name }) => library.find(`${name}:${id.replace(EVERYWHERE, "")}`) ?? [],
  );
  return namesakes.find((card) => namesakes.length === 1 || messageOf(card, 1200) === text);
}

function noteText(library: Library, proposal: Proposal): string {
  const card = noteBehind(library, proposal);
  return JSON.stringify([card?.path, card?.gist, card?.detail, card?.dates, card?.reviewed, card?.status]);
}

/** What is proposed. A large store is audited by another process; meanwhile this gives what stands of its last answer. */
export function proposalsOf(
  library: Library,
  area: string | undefined,
): { proposals: Proposal[]; isChecking: boolean } {
  const { store, notes } = library;
  if (notes.length <= MOST_AUDITED_AT_ONCE)
    return { proposals: [...audit(library, area), ...heldElsewhere(library)], isChecking: false };

  const stamps = [store.today(), stampOf(store.project, DECLINED_FILE), ...notes.map(({ stamp }) => stamp)];
  const [key, version] = [[store.home, store.root, area].join(), shortHash(stamps.join(), 12)];
  const last = audits.get(key) ?? { version: "", found: [] };
  audits.set(key, last);
  if (last.failure) {
    audits.delete(key);
    throw new DaybookError(`the proposals could not be worked out: ${last.failure}`);
  }
  if (last.version === version) return { proposals: last.found.map(({ proposal }) => proposal), isChecking: false };

  if (!last.isRunning) {
    last.isRunning = true;
    auditApart(store).then(
      (all) =>
        audits.set(key, { version, found: all.map((proposal) => ({ proposal, note: noteText(library, proposal) })) }),
      (error) => audits.set(key, { ...last, failure: asText(asObject(error).stderr) || explain(error) }),
    );
  }
  const declined = new Declined(store);
  const standing = last.found.filter(
    ({ proposal, note }) => note === noteText(library, proposal) && declined.on(proposal.id) !== store.today(),
  );
  return { proposals: standing.map(({ proposal }) => proposal), isChecking: true };
}

async function auditApart({ root, home, env }: Store): Promise<Proposal[]> {
  // The page belongs to no conversation, and so to none's area.
  const options = {
    cwd: root,
    env: { ...env, DAYBOOK_HOME: home, CLAUDE_CODE_SESSION_ID: "" },
    maxBuffer: 1 << 28,
    windowsHide: true,
  };
  const ask = async (verb: string): Promise<Proposal[]> => {
    const args = [join(PLUGIN_ROOT, "lib", "daybook.cjs"), verb, "--all", "--json"];
    return JSON.parse((await promisify(execFile)(process.execPath, args, options)).stdout).proposals;
  };
  return (await Promise.all(["audit", "backlog"].map(ask))).flat();
}
