import { join } from "node:path";
import { readBytes, statOf, writeAtomic } from "../../disk/files.ts";
import { IndexDamaged } from "../types.ts";
import { hashText } from "./blobs.ts";
import { FORMAT, type SegmentInfo } from "./layout.ts";

export const MANIFEST = "manifest";

export interface Manifest {
  version: string;
  segments: SegmentInfo[];
}

const firstLine = (json: string): string => `daybook-index ${FORMAT} ${hashText(json)}\n`;

/** Replacing this file is the one step that makes an update real. */
export function writeManifest(folder: string, manifest: Manifest): void {
  const json = JSON.stringify(manifest);
  writeAtomic(join(folder, MANIFEST), firstLine(json) + json, { durable: false });
}

export function readManifest(folder: string): Manifest | undefined {
  const text = readBytes(join(folder, MANIFEST))?.toString();
  if (text === undefined) return undefined;
  const json = text.slice(text.indexOf("\n") + 1);
  if (!text.startsWith(firstLine(json))) {
    throw new IndexDamaged(`the search index in ${folder} is damaged or has another format`);
  }
  return JSON.parse(json);
}

/**
 * Runs `use` on the manifest. It gives undefined when a segment is gone or cut, which is damage unless an update
 * has replaced the manifest meanwhile.
 */
export function withCurrentManifest<T>(folder: string, use: (manifest: Manifest) => T | undefined): T | undefined {
  let manifest = readManifest(folder);
  while (manifest) {
    const result = use(manifest);
    if (result !== undefined) return result;
    const failed = JSON.stringify(manifest);
    manifest = readManifest(folder);
    if (JSON.stringify(manifest) === failed) throw new IndexDamaged(`the search index in ${folder} is incomplete`);
  }
  return undefined;
}

/** The version given at the last update. It checks the manifest and the size of each segment, and no more. */
export function indexVersion(folder: string): string | undefined {
  const isWhole = (segment: SegmentInfo): boolean => statOf(join(folder, segment.name))?.size === segment.bytes;
  try {
    return withCurrentManifest(folder, ({ version, segments }) => (segments.every(isWhole) ? version : undefined));
  } catch (error) {
    if (error instanceof IndexDamaged) return undefined;
    throw error;
  }
}
