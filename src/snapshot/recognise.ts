import { FORMAT_KEY } from "./format/manifest.ts";
import { isPdf } from "./pdf/attachment.ts";

export const MARKDOWN_MARK = "<!-- daybook snapshot -->";
export const PDF_CREATOR = "Daybook snapshot";

const SNAPSHOT_META = new RegExp(`^#!PFM/1\\.0\\r?\\n#@meta\\r?\\n(?:[^#\\n].*\\r?\\n)*?${FORMAT_KEY}: \\d`);

export const isMarkdownSnapshot = (bytes: Buffer): boolean =>
  bytes.toString("latin1", 0, MARKDOWN_MARK.length) === MARKDOWN_MARK;

/** Whether `create` wrote this file. An encrypted one cannot be told from any other encrypted .pfm. */
export function isSnapshot(bytes: Buffer): boolean {
  if (isPdf(bytes)) return bytes.includes(`(${PDF_CREATOR})`);
  return isMarkdownSnapshot(bytes) || SNAPSHOT_META.test(bytes.toString("latin1", 0, 2048));
}
