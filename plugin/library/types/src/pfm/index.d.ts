export { type ParsedPfm, PFM_LIMITS, type PfmDocument, PfmError, type Section, StreamGone } from "./document.ts";
export { parsePfm } from "./parse.ts";
export { sealStream } from "./seal.ts";
export { serializePfm } from "./serialize.ts";
export { appendToStream, createStream } from "./stream.ts";
export { portableText } from "./syntax.ts";
export { type Validity, validatePfm } from "./validate.ts";
