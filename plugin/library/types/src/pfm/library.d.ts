/** `daybook/pfm`: the public library. Hooks import index.ts instead, which loads far less. */
export { convertFrom, convertTo } from "./convert/index.ts";
export { createPfm, type MetaInput } from "./create.ts";
export { type ParsedPfm, PFM_LIMITS, type PfmDocument, PfmError, type PfmKind, type Section, StreamGone, } from "./document.ts";
export { decryptPfm, encryptPfm, isEncryptedPfm } from "./encryption.ts";
export { exportPfm } from "./export.ts";
export type { ExportFormat, TextFormat } from "./formats.ts";
export { mergePfm } from "./merge.ts";
export { parsePfm } from "./parse.ts";
export { PfmReader } from "./reader.ts";
export type { IndexEntry } from "./scan.ts";
export { serializePfm } from "./serialize.ts";
export { signPfm, verifyPfm } from "./signature.ts";
export { portableText } from "./syntax.ts";
export { type Validity, validatePfm } from "./validate.ts";
export { PfmWriter } from "./writer.ts";
