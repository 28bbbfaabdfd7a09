import { PFM_LIMITS, type PfmDocument, type Section } from "../../pfm/index.ts";
import { titleOf, treeText } from "../outline.ts";
import { type Snapshot, type SnapshotFile, sum } from "../snapshot.ts";
import { fileTokens } from "../tokens.ts";
import { type Entry, metaOf, sha256 } from "./manifest.ts";
import { toPayload } from "./payload.ts";

const MOST_FILE_SECTIONS = PFM_LIMITS.sections - 10;

export function toDocument({ about, files }: Snapshot): PfmDocument {
  const described = { ...about, files: files.length, tokens: sum(files.map(fileTokens)) };
  const perSection = Math.ceil(files.length / MOST_FILE_SECTIONS);
  const groups: { section: Section; entries: Entry[] }[] = [];
  for (let first = 0; first < files.length; first += perSection) {
    groups.push(pack(`file-${groups.length + 1}`, files.slice(first, first + perSection)));
  }
  const manifest = groups.flatMap(({ entries }) => entries.map((entry) => JSON.stringify(entry)));
  const sections = [
    { name: "about", content: JSON.stringify(described, null, 1) },
    { name: "tree", content: treeText(files) },
    ...groups.map(({ section }) => section),
    { name: "manifest", content: manifest.join("\n") },
  ];
  return { meta: metaOf(described), sections };
}

/** The lines around a payload are for people. The last also keeps a section from ending in LF, which one reader drops. */
function pack(name: string, files: SnapshotFile[]): { section: Section; entries: Entry[] } {
  let content = "";
  let size = 0;
  const entries = files.map((file): Entry => {
    const { payload, recipe } = toPayload(file.bytes);
    const opening = `${content && "\n"}=== ${titleOf(file)}${recipe.encoding === "base64" ? " (base64)" : ""} ===\n`;
    const closing = `${/(?:^|\n)$/.test(payload.slice(-1)) ? "" : "\n"}=== end ===`;
    const offset = size + Buffer.byteLength(opening);
    const length = Buffer.byteLength(payload);
    content += opening + payload + closing;
    size = offset + length + closing.length;
    return {
      path: file.path,
      sha256: sha256(file.bytes),
      kind: file.kind === "file" ? undefined : file.kind,
      redacted: file.redacted || undefined,
      ...recipe,
      at: [name, offset, length],
    };
  });
  return { section: { name, content }, entries };
}
