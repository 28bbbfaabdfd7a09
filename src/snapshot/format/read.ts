import type { z } from "zod";
import { DaybookError } from "../../errors.ts";
import { parseObject } from "../../json.ts";
import { computeChecksum } from "../../pfm/checksum.ts";
import { quote } from "../../pfm/document.ts";
import type { ParsedPfm } from "../../pfm/index.ts";
import { normalizeMeta } from "../../pfm/meta.ts";
import { someOf } from "../../text/prose.ts";
import { checkPaths } from "../safe-paths.ts";
import { type Snapshot, type SnapshotFile, sum } from "../snapshot.ts";
import { printable } from "../text-form.ts";
import { ABOUT } from "./about.ts";
import { ENTRY, FORMAT_KEY, FORMAT_VERSION, metaOf, sha256, TOTALS } from "./manifest.ts";
import { fromPayload } from "./payload.ts";

const damaged = (cause: string): DaybookError =>
  new DaybookError(`${cause}. Get another copy of the snapshot, or create it again.`);

/** The snapshot in a PFM document, or an error. Whatever it returns has passed every check. */
export function fromDocument(document: ParsedPfm): Snapshot {
  const isIntact = document.storedChecksum === computeChecksum(document.sections);
  if (!isIntact && !document.finalized) throw damaged("the file is cut short");
  checkVersion(document.meta.get(FORMAT_KEY));

  const sections = new Map(document.sections.toReversed().map(({ name, content }) => [name, content]));
  const { files, changed } = readFiles(sections);
  if (changed.length > 0) {
    throw damaged(`the SHA-256 does not match for ${someOf(changed.map(printable), 5)}, so the snapshot was changed`);
  }
  if (!isIntact) throw damaged("the checksum does not match, so the snapshot was changed");

  const about = parsed(ABOUT.and(TOTALS), sections.get("about"), "about");
  if (about.files !== files.length) throw damaged(`the manifest lists ${files.length} of ${about.files} files`);
  for (const [key, value] of normalizeMeta(metaOf(about))) {
    if ((document.meta.get(key) ?? "") !== value) throw damaged(`the header's "${key}" line was changed`);
  }
  checkPaths(files.map(({ path }) => path));
  return { about: ABOUT.parse(about), files };
}

function checkVersion(version: string | undefined): void {
  if (version === FORMAT_VERSION) return;
  throw new DaybookError(
    version === undefined
      ? "it is a PFM file, but not a code snapshot. Read it with `daybook pfm inspect`."
      : `snapshot format ${quote(version)} is not known to this version. Update Daybook.`,
  );
}

function readFiles(sections: Map<string, string>): { files: SnapshotFile[]; changed: string[] } {
  const lines = sections.get("manifest")?.split("\n").filter(Boolean) ?? [undefined];
  const entries = lines.map((line) => parsed(ENTRY, line, "manifest"));
  const contents = new Map([...sections].map(([name, content]) => [name, Buffer.from(content)]));
  // Otherwise a small file could unpack to fill the disk.
  if (sum(entries.map(({ at }) => at[2])) > sum([...contents.values()].map(({ length }) => length))) {
    throw damaged("the manifest claims more bytes than the file holds");
  }
  const changed: string[] = [];
  const files = entries.map((entry): SnapshotFile => {
    const [section, offset, length] = entry.at;
    const bytes = fromPayload((contents.get(section) ?? Buffer.alloc(0)).subarray(offset, offset + length), entry);
    if (sha256(bytes) !== entry.sha256) changed.push(entry.path);
    return { path: entry.path, bytes, kind: entry.kind ?? "file", redacted: entry.redacted ?? 0 };
  });
  return { files, changed };
}

function parsed<Value>(schema: z.ZodType<Value>, json: string | undefined, section: string): Value {
  const result = schema.safeParse(parseObject(json ?? ""));
  if (result.success) return result.data;
  throw damaged(`the "${section}" section is ${json === undefined ? "missing" : "damaged"}`);
}
