import { runnable } from "../../mentions.ts";
import { checksumOf, storedChecksums } from "../../pfm/validate.ts";
import { faultOf, type Loaded, scanFile } from "./input.ts";
import { lines, type Report } from "./report.ts";

function table(rows: [string, string][]): string[] {
  const width = Math.min(24, Math.max(0, ...rows.slice(0, 200).map(([label]) => label.length + 1)));
  return rows.map(([label, value]) => `  ${`${label}:`.padEnd(width)} ${value}`);
}

function integrity(file: Loaded): { facts: object; verdict: string } {
  const fault = faultOf(file);
  const checksum = { stored: storedChecksums(file.layout)[0] ?? null, computed: checksumOf(file.layout) };
  const verdict = fault ? `INVALID: ${runnable(fault)}` : "VALID";
  return { facts: { valid: !fault, reason: fault ?? null, checksum }, verdict };
}

export function inspect(path: string): Report {
  const file = scanFile(path);
  const { kind, finalized, meta, entries } = file.layout;
  const { facts, verdict } = integrity(file);
  return {
    json: { path, version: "1.0", kind, finalized, meta: Object.fromEntries(meta), sections: entries, ...facts },
    text: lines(
      `PFM v1.0, ${kind}, ${file.bytes.length} bytes`,
      "\nMETA:",
      ...[...meta].map(([key, value]) => `  ${key}: ${value}`),
      "\nSECTIONS:",
      table(entries.map(({ name, offset, length }) => [name, `offset=${offset} length=${length}`])).join("\n"),
      `\nCHECKSUM: ${verdict}`,
    ),
  };
}

export function provenance(path: string): Report {
  const file = scanFile(path);
  const { meta, entries } = file.layout;
  const { facts, verdict } = integrity(file);
  const origin = ["id", "agent", "model", "created"].map((key) => [key, meta.get(key) ?? null] as const);
  const listed = (key: string): string[] => (meta.get(key) ?? "").split(",").flatMap((item) => item.trim() || []);
  const [parents, tags, signed] = [listed("parent"), listed("tags"), meta.has("signature")];
  const sections = entries.map(({ name }) => name);
  const rows = table([
    ...origin.map(([key, value]): [string, string] => [key, value ?? "unknown"]),
    ["parents", parents.join(", ") || "none"],
    ["tags", tags.join(", ") || "none"],
    ["sections", sections.join(", ") || "none"],
    ["checksum", verdict],
    ["signed", signed ? runnable("yes; check it with `daybook pfm verify`") : "no"],
  ]);
  return {
    json: { path, ...Object.fromEntries(origin), parents, tags, sections, signed, ...facts },
    text: lines(`Provenance of ${path}`, ...rows),
  };
}
