import { join } from "node:path";
import type { Library } from "../../catalog/library.ts";
import { listProject } from "../../code/listing.ts";
import { errorCode } from "../../errors.ts";
import { redact } from "../../secrets/index.ts";
import { estimateTokens } from "../../snapshot/tokens.ts";
import { updateMarks } from "../../store/marks.ts";
import type { Store } from "../../store/store.ts";
import { checkCommands } from "./commands.ts";
import { type Description, findDescriptions } from "./descriptions.ts";
import { reachable } from "./files.ts";
import type { Finding } from "./finding.ts";
import { findGenerated, type Generated } from "./generated.ts";
import { Host } from "./host.ts";
import { findInstructions, type Instructions, type Owner } from "./instructions.ts";
import { findOccasional, type Occasional } from "./occasional.ts";
import { References } from "./references.ts";
import { checkRepeats } from "./repeats.ts";

const ADVISED_LINES = 200;

interface Size {
  chars: number;
  /** An estimate. */
  tokens: number;
}

export interface ConfigAudit {
  /** What is in every request. */
  always: Size;
  files: (Size & { file: string; owner: Owner; lines: number; when?: string; importedBy?: string })[];
  descriptions: (Size & Omit<Description, "text">)[];
  findings: Finding[];
  occasional: Occasional[];
  generated: Generated[];
}

const sizeOf = (text: string): Size => ({ chars: text.length, tokens: estimateTokens(text) });

/** The host, the project's files, and the instructions among them. */
export function survey(
  store: Store,
  host: Host = new Host(store),
): { host: Host; files: string[]; instructions: Instructions[] } {
  const listing = listProject(store);
  const files = [...listing.files.keys(), ...listing.links.keys()];
  return { host, files, instructions: findInstructions(host, files) };
}

export function auditConfig(library: Library): ConfigAudit {
  const { host, files, instructions } = survey(library.store);
  const descriptions = findDescriptions(host);
  const references = new References(host, files);
  // An imported package.json or source file is paid for, but gives no orders.
  const prose = instructions.filter(({ path }) => /\.(?:md|mdc|markdown|txt)$|[\\/]\w+$/i.test(path));
  for (const file of prose) {
    references.checkLinks(file);
    const lines = file.sent.split("\n").length;
    if (lines > ADVISED_LINES)
      host.report("size", file.path, `it has ${lines} lines; Claude Code's docs advise under ${ADVISED_LINES}.`);
    // The user's own files, and those above, are about other projects too.
    if (file.owner !== "project" && file.owner !== "local" && file.owner !== "memory") continue;
    references.checkPaths(file);
    references.checkScope(file);
    checkCommands(host, file, files);
  }
  checkRepeats(host, prose, library);
  const ignoreFile = join(host.store.root, ".claudeignore");
  if (reachable(ignoreFile))
    host.report("unreadable", ignoreFile, "Claude Code has no such file. Deny reads in its settings instead.");

  const constant = [
    ...instructions.flatMap(({ when, sent }) => (when ? [] : sent)),
    ...descriptions.map(({ text }) => text),
  ];
  return {
    always: sizeOf(constant.join("")),
    files: instructions.map(({ name, owner, when, importedBy, sent }) => ({
      ...{ file: name, owner, when, importedBy, lines: sent ? sent.split("\n").length : 0 },
      ...sizeOf(sent),
    })),
    descriptions: descriptions
      .map(({ text, ...rest }) => ({ ...rest, ...sizeOf(text) }))
      .sort((a, b) => b.chars - a.chars),
    findings: host.findings.map((finding) => ({ ...finding, message: redact(finding.message) })),
    occasional: prose.flatMap((file) => findOccasional(host, file, instructions)),
    generated: findGenerated(host, files),
  };
}

/** Rests the brief's reminder. A home that cannot be written only means being reminded again. */
export function markAudited(store: Store): void {
  try {
    updateMarks(store, ({ done }) => ({ done: { ...done, "audit-config": store.today() } }));
  } catch (error) {
    if (!errorCode(error)) throw error;
  }
}
