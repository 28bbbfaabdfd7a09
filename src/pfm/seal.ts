import { readBytes, writeAtomic } from "../disk/files.ts";
import type { PfmDocument } from "./document.ts";
import { parsePfm } from "./parse.ts";
import { kindOf } from "./scan.ts";
import { serializePfm } from "./serialize.ts";
import { gone } from "./stream.ts";
import { STREAM_MAGIC } from "./syntax.ts";

/** Rewrites a stream, cut or not, as a valid inline file. An inline file is left alone, and a failure changes nothing. */
export function sealStream(path: string, revise?: (document: PfmDocument) => PfmDocument): void {
  const document = readStream(path);
  if (document) writeAtomic(path, serializePfm(revise ? revise(document) : document));
}

function readStream(path: string): PfmDocument | undefined {
  const bytes = readBytes(path);
  if (!bytes) throw gone(path, "is missing");
  const cutInMagic = bytes.length < STREAM_MAGIC.length && STREAM_MAGIC.startsWith(bytes.toString("latin1"));
  if (cutInMagic) return { meta: new Map(), sections: [] };
  if (kindOf(bytes) === "inline") return undefined;
  const { meta, sections } = parsePfm(bytes);
  return { meta, sections };
}
