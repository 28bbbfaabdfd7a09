"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/pfm/library.ts
var library_exports = {};
__export(library_exports, {
  PFM_LIMITS: () => PFM_LIMITS,
  PfmError: () => PfmError,
  PfmReader: () => PfmReader,
  PfmWriter: () => PfmWriter,
  StreamGone: () => StreamGone,
  convertFrom: () => convertFrom,
  convertTo: () => convertTo,
  createPfm: () => createPfm,
  decryptPfm: () => decryptPfm,
  encryptPfm: () => encryptPfm,
  exportPfm: () => exportPfm,
  isEncryptedPfm: () => isEncryptedPfm,
  mergePfm: () => mergePfm,
  parsePfm: () => parsePfm,
  portableText: () => portableText,
  serializePfm: () => serializePfm,
  signPfm: () => signPfm,
  validatePfm: () => validatePfm,
  verifyPfm: () => verifyPfm
});
module.exports = __toCommonJS(library_exports);

// src/pfm/create.ts
var import_node_crypto = require("node:crypto");

// src/pfm/checksum.ts
var import_node_module = require("node:module");
function startChecksum() {
  const crypto = (0, import_node_module.createRequire)(__filename)("node:crypto");
  return crypto.createHash("sha256");
}
function computeChecksum(sections) {
  const hash = startChecksum();
  for (const { content } of sections) hash.update(content);
  return hash.digest("hex");
}

// src/errors.ts
var DaybookError = class extends Error {
};
function errorCode(error) {
  return error instanceof Error && "code" in error ? String(error.code) : void 0;
}
var SYSTEM_FAULTS = {
  ENOSPC: ["the disk is full", "Free some space and try again."],
  EDQUOT: ["the disk quota is used up", "Free some space and try again."],
  EFBIG: ["a file size limit was reached", "Raise the limit or free some space, and try again."],
  EROFS: ["the disk is read-only", "Make it writable, or set DAYBOOK_HOME to a folder that is."],
  EACCES: ["permission was denied", "Check the owner and mode of that path."],
  EPERM: ["the operation is not permitted", "Check the owner of that path, and close programs that hold it."],
  ENOTDIR: [
    "a file stands where a folder is needed",
    "Move it away, or name another place; DAYBOOK_HOME moves the store."
  ],
  EEXIST: [
    "a file stands where a folder is needed",
    "Move it away, or name another place; DAYBOOK_HOME moves the store."
  ],
  EISDIR: ["a folder stands where a file is needed", "Move it away and try again."]
};
function explain(error) {
  if (!(error instanceof Error)) return String(error);
  const known = SYSTEM_FAULTS[errorCode(error) ?? ""];
  if (!known) return error.message;
  const place = "path" in error ? ` (${error.path})` : "";
  return `${known[0]}${place}. ${known[1]}`;
}

// src/pfm/document.ts
var PfmError = class extends DaybookError {
};
var StreamGone = class extends PfmError {
};
var PFM_LIMITS = {
  fileBytes: 100 * 1024 * 1024,
  sections: 1e4,
  customKeys: 100,
  nameLength: 64
};
function checkSize(bytes) {
  if (bytes <= PFM_LIMITS.fileBytes) return;
  throw new PfmError(`a PFM file holds at most 100 MiB, and this one takes ${bytes} bytes. Split it into several.`);
}
function checkSectionCount(count, limit = PFM_LIMITS.sections) {
  if (count <= limit) return;
  throw new PfmError(`the PFM file has more than ${limit} sections. Join some, or split it into several files.`);
}
function quote(text) {
  return JSON.stringify(text.length > 70 ? `${text.slice(0, 70)}...` : text);
}

// src/pfm/meta.ts
var RESERVED_KEYS = ["id", "agent", "model", "created", "checksum", "parent", "tags", "version"];
function normalizeMeta(meta) {
  const cleaned = /* @__PURE__ */ new Map();
  for (const [givenKey, value] of meta) {
    const key = clean(givenKey);
    if (key === "" || key.includes(": ") || /^#[@!]/.test(key)) {
      throw new PfmError(
        `${quote(givenKey)} cannot be a PFM meta key. Use one that is not blank, has no ": " and starts with neither #@ nor #!.`
      );
    }
    if (!cleaned.has(key)) cleaned.set(key, clean(value));
  }
  checkKeyCount(cleaned);
  const reserved = RESERVED_KEYS.filter((key) => cleaned.get(key));
  const custom = [...cleaned.keys()].filter((key) => !RESERVED_KEYS.includes(key));
  return new Map([...reserved, ...custom].map((key) => [key, cleaned.get(key) ?? ""]));
}
function withChecksum(meta, checksum) {
  const result = normalizeMeta(new Map(meta).set("checksum", checksum));
  if ([...meta.keys()].at(-1) === "checksum" && result.size <= PFM_LIMITS.customKeys) result.delete("checksum");
  return result.set("checksum", checksum);
}
function formatMeta(meta) {
  return `#@meta
${[...meta].map(([key, value]) => `${key}: ${value}
`).join("")}`;
}
function readMeta(block, meta) {
  for (const [line] of block.matchAll(/[^\n]+/g)) {
    const split = line.indexOf(": ");
    const key = split < 0 ? "" : line.slice(0, split).trim();
    if (key === "" || meta.has(key)) continue;
    meta.set(key, line.slice(split + 2).trim());
    checkKeyCount(meta);
  }
}
function checkKeyCount(meta) {
  if (meta.size - RESERVED_KEYS.filter((key) => meta.has(key)).length <= PFM_LIMITS.customKeys) return;
  throw new PfmError(`PFM meta holds at most ${PFM_LIMITS.customKeys} custom keys. Move the rest into a section.`);
}
function clean(text) {
  const printable = text.replace(/[\x00-\x1f\x7f]/g, "");
  const spaced = printable.replaceAll("\x85", " ");
  return printable.slice(spaced.length - spaced.trimStart().length, spaced.trimEnd().length);
}

// src/pfm/create.ts
function createPfm(meta = {}, sections = []) {
  const complete = withIdentity(meta);
  complete.delete("checksum");
  return { meta: complete.set("checksum", computeChecksum(sections)), sections };
}
function withIdentity(given) {
  const meta = normalizeMeta(new Map(given instanceof Map ? given : Object.entries(given)));
  if (!meta.has("id")) meta.set("id", (0, import_node_crypto.randomUUID)());
  if (!meta.has("created")) meta.set("created", (/* @__PURE__ */ new Date()).toISOString().replace("Z", "000+00:00"));
  return normalizeMeta(meta);
}

// src/pfm/formats.ts
var TEXT_FORMATS = ["json", "csv", "txt", "md"];
var EXPORT_FORMATS = ["openai", "alpaca", "sharegpt"];

// src/pfm/convert/csv.ts
var import_sync = require("csv-parse/sync");
var import_sync2 = require("csv-stringify/sync");

// src/pfm/syntax.ts
var MAGIC_PREFIX = "#!PFM";
var INLINE_MAGIC = "#!PFM/1.0";
var STREAM_MAGIC = "#!PFM/1.0:STREAM";
var HEADER_PREFIX = "#@";
var END_MARKER = "#!END";
var TRAILER_HEADER = "#@index-trailing\n";
var LF = 10;
var BACKSLASH = 92;
function isReservedName(name) {
  return name === "meta" || name === "index" || name === "index-trailing";
}
function isWellFormedName(name) {
  return name.length <= PFM_LIMITS.nameLength && /^[a-z0-9_-]+$/.test(name);
}
function illegalName(name) {
  return new PfmError(
    `${quote(name)} cannot name a PFM section. Use 1 to 64 of a-z, 0-9, _ and -, other than meta, index and index-trailing.`
  );
}
function isSectionName(name) {
  return isWellFormedName(name) && !isReservedName(name);
}
function sectionHeader(name) {
  if (!isSectionName(name)) throw illegalName(name);
  return `${HEADER_PREFIX}${name}
`;
}
var headerLength = (name) => HEADER_PREFIX.length + name.length + 1;
var MARKER_LINE = /\\*#(?:@|!PFM|!END)/y;
function splitAtEscapes(content) {
  if (!content.includes("#@") && !content.includes("#!")) return [content];
  const pieces = [];
  let pieceStart = 0;
  let line = 0;
  do {
    MARKER_LINE.lastIndex = line;
    if (MARKER_LINE.test(content)) {
      pieces.push(content.slice(pieceStart, line));
      pieceStart = line;
    }
    line = content.indexOf("\n", line) + 1;
  } while (line > 0);
  pieces.push(content.slice(pieceStart));
  return pieces;
}
function escapeContent(content) {
  return splitAtEscapes(content).join("\\");
}
var AT_SIGN = 64;
var ESCAPE = Buffer.from("\\#");
function unescapeBytes(escaped, room) {
  let plain = room;
  let length = 0;
  let copied = 0;
  for (let found = escaped.indexOf(ESCAPE); found >= 0; found = escaped.indexOf(ESCAPE, found + 2)) {
    let line = found;
    while (escaped[line - 1] === BACKSLASH) line--;
    if (line > 0 && escaped[line - 1] !== LF) continue;
    MARKER_LINE.lastIndex = 0;
    const isHeader = escaped[found + ESCAPE.length] === AT_SIGN;
    if (!isHeader && !MARKER_LINE.test(escaped.toString("latin1", found, found + 1 + END_MARKER.length))) continue;
    plain ??= Buffer.allocUnsafe(escaped.length);
    if (copied === 0 && plain !== escaped) escaped.copy(plain);
    plain.copyWithin(length, copied, line);
    length += line - copied;
    copied = line + 1;
  }
  return plain && copied > 0 ? plain.subarray(0, length + escaped.copy(plain, length, copied)) : escaped;
}
function unescapeContent(escaped) {
  return unescapeBytes(escaped).toString();
}
function findLine(bytes, marker, from = 0) {
  let found = bytes.indexOf(marker, from, "latin1");
  while (found > 0 && bytes[found - 1] !== LF) found = bytes.indexOf(marker, found + 1, "latin1");
  return found;
}
function withLineFeeds(text) {
  return text.replace(/\r\n?/g, "\n");
}
function portableText(text) {
  const plain = withLineFeeds(text).replace(/[\ud800-\udfff]/gu, "\uFFFD");
  let end = plain.length;
  while (plain.charCodeAt(end - 1) === LF) end--;
  return plain.slice(0, end);
}

// src/pfm/convert/csv.ts
var COLUMNS = ["type", "key", "value"];
var DELIMITERS = [",", ";", "	", "|"];
var HEADER_ROWS = 20;
var REMEDY = "Give it the columns type, key and value, with rows of type meta or section.";
function toCsv({ meta, sections }) {
  const rows = [
    COLUMNS,
    ...[...meta].map(([key, value]) => ["meta", key, value]),
    ...sections.map(({ name, content }) => ["section", name, content])
  ];
  const guarded = rows.map((row) => row.map((cell) => /^\s*[=+\-@;]/.test(cell) ? `'${cell}` : cell));
  return (0, import_sync2.stringify)(guarded, { record_delimiter: "\r\n", quoted_match: /[\r\n]/ });
}
function fromCsv(text) {
  const { delimiter, isSpaced, skipped, places } = findTable(text);
  const rows = readRows(text, isSpaced ? [`${delimiter} `, delimiter] : [delimiter]);
  const width = skipped > 0 ? rows[skipped - 1]?.length ?? 0 : COLUMNS.length;
  const document = { meta: /* @__PURE__ */ new Map(), sections: [] };
  for (const [at, row] of rows.entries()) {
    if (at < skipped || row.every(isBlank) || columnsIn(row)) continue;
    const [type = "", key = "", value = ""] = places.map((place) => row[place]);
    const fault = (cause) => new PfmError(`row ${at + 1} ${cause}`);
    if (!row.slice(width).every(isBlank))
      throw fault(`has too many cells. Put quotes around a value with ${quote(delimiter)}.`);
    if (label(type) === "meta") {
      if (!document.meta.has(key.trim())) document.meta.set(key.trim(), value);
    } else if (label(type) === "section") {
      const name = label(key).replace(/^'/, "");
      if (!isSectionName(name)) throw fault(`is wrong: ${illegalName(key).message}`);
      document.sections.push({ name, content: value });
    } else throw fault(`has the type ${quote(type)}. Use meta or section, or remove the row.`);
  }
  return document;
}
var label = (cell) => cell.trim().toLowerCase();
var isBlank = (cell) => cell.trim() === "";
function columnsIn(row) {
  const places = COLUMNS.map((column) => row.findIndex((cell) => label(cell) === column));
  return places.includes(-1) ? void 0 : places;
}
function findTable(text) {
  for (const delimiter of DELIMITERS) {
    for (const [at, row] of firstRows(text, delimiter).entries()) {
      const isSpaced = row.slice(1, COLUMNS.length).every((cell) => cell.startsWith(" "));
      const places = columnsIn(row);
      if (places) return { delimiter, isSpaced, skipped: at + 1, places };
      const isData = row.length >= COLUMNS.length && /^(meta|section)$/.test(label(row[0] ?? ""));
      if (isData) return { delimiter, isSpaced, skipped: 0, places: [0, 1, 2] };
    }
  }
  throw new PfmError(`it has no header row of type, key and value. ${REMEDY} Convert any other table from txt.`);
}
var OPTIONS = { relax_column_count: true, relax_quotes: true, record_delimiter: "\n" };
function firstRows(text, delimiter) {
  return (0, import_sync.parse)(text.slice(0, 1 << 16), { ...OPTIONS, delimiter, to: HEADER_ROWS, skip_records_with_error: true });
}
function readRows(text, delimiter) {
  try {
    return (0, import_sync.parse)(text, { ...OPTIONS, delimiter });
  } catch (error) {
    if (!(error instanceof import_sync.CsvError)) throw error;
    throw new PfmError(`it is not valid CSV (${error.message}). Check its quotes, and that it is not cut short.`);
  }
}

// src/disk/encoding.ts
var import_node_buffer = require("node:buffer");
var WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
function decodeText(bytes) {
  const encoding = detect(bytes);
  const raw = decode(bytes, encoding);
  if (raw.includes("\0")) throw new DaybookError("it is binary, or has a zero byte. Save it as UTF-8 text.");
  const bom = raw.startsWith("\uFEFF");
  const text = bom ? raw.replace(/^\ufeff+/, "") : raw;
  if (!text.includes("\r")) return { text, style: { encoding, bom, newline: "\n" } };
  const unified = text.replace(/\r+\n?/g, (run) => run.endsWith("\n") ? "\n" : "\n".repeat(run.length));
  return { text: unified, style: { encoding, bom, newline: /\r?\n/.exec(text)?.[0] ?? "\n" } };
}
function detect(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254) return "utf-16le";
  if (bytes[0] === 254 && bytes[1] === 255) return "utf-16be";
  if (bytes.includes(0)) {
    const zeros = (side) => bytes.subarray(0, 4096).filter((byte, at) => !byte && at % 2 === side).length;
    const often = Math.min(bytes.length, 4096) / 8;
    if (zeros(1) > often && zeros(0) < zeros(1) / 8) return "utf-16le";
    if (zeros(0) > often && zeros(1) < zeros(0) / 8) return "utf-16be";
    return "utf-8";
  }
  return (0, import_node_buffer.isUtf8)(bytes) ? "utf-8" : "windows-1252";
}
function decode(bytes, encoding) {
  if (encoding === "utf-8") return bytes.toString();
  const pairs = bytes.subarray(0, bytes.length - bytes.length % 2);
  if (encoding === "utf-16le") return pairs.toString("utf16le");
  if (encoding === "utf-16be") return Buffer.from(pairs).swap16().toString("utf16le");
  const line = strayByteLine(bytes);
  if (line) throw new DaybookError(`it looks like UTF-8, but line ${line} has a byte that is not. Mend that line.`);
  const latin = bytes.toString("latin1");
  if (/[\x80-\x9f\xa1-\xff]{5}/.test(latin)) {
    throw new DaybookError("its encoding is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.");
  }
  return latin.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 128));
}
function strayByteLine(bytes) {
  const text = bytes.toString();
  const matches = (pattern) => text.length - text.replace(pattern, "").length;
  const broken = matches(/\ufffd/g);
  if (broken === 0 || matches(/[\u0080-\ufffc]/g) < broken) return void 0;
  return text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
}

// src/pfm/convert/decode.ts
function sourceText(input) {
  if (typeof input === "string") return withLineFeeds(input.replace(/^\ufeff/, ""));
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  try {
    return decodeText(bytes).text;
  } catch (error) {
    throw error instanceof DaybookError ? new PfmError(error.message) : error;
  }
}

// src/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

// src/text/prose.ts
function clip(text, limit) {
  if (text.length <= limit) return text;
  const kept = text.slice(0, Math.max(0, limit - 1));
  return `${kept.replace(/[\ud800-\udbff]$/, "").trimEnd()}\u2026`;
}
function oneLine(text, limit = Infinity) {
  const head = text.length > limit * 8 ? text.slice(0, limit * 8) : text;
  return clip(head.replace(/\s+/g, " ").trim(), limit);
}
function unique(items) {
  return [...new Set(items)];
}

// src/pfm/convert/txt.ts
function toTxt({ meta, sections }) {
  const pairs = [...meta].filter(([key]) => key !== "checksum").map(([key, value]) => `${key}=${value}`);
  const head = pairs.length > 0 ? [`[${pairs.join(" | ")}]`, ""] : [];
  return [...head, ...sections.flatMap(({ name, content }) => [`=== ${name.toUpperCase()} ===`, content, ""])].join(
    "\n"
  );
}
function fromTxt(text) {
  return { meta: /* @__PURE__ */ new Map(), sections: [{ name: "content", content: text.trim() }] };
}

// src/pfm/convert/json.ts
function toJson({ meta, sections }) {
  const members = [...meta].map(([key, value]) => `    ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  const metaText = members.length > 0 ? `{
${members.join(",\n")}
  }` : "{}";
  const rest = JSON.stringify({ sections: sections.map(({ name, content }) => ({ name, content })) }, null, 2);
  return `{
  "pfm_version": "1.0",
  "meta": ${metaText},${rest.slice(1)}`;
}
function fromJson(text) {
  const value = parse2(text);
  if (!isObject(value) || !("sections" in value)) return fromTxt(text);
  const version = textOf(value.pfm_version ?? "1.0");
  if (version !== "1.0" && version !== "1") {
    throw new PfmError(`its pfm_version is ${quote(version)}, which is not supported. Save it as version 1.0.`);
  }
  if (!Array.isArray(value.sections)) {
    throw new PfmError('its "sections" is not a list. Make it a list of { "name", "content" }, or convert from txt.');
  }
  return { meta: metaOf(value.meta ?? {}, text), sections: value.sections.map(sectionOf) };
}
function parse2(text) {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = oneLine(explain(error));
    throw new PfmError(`it is not valid JSON (${cause}). Mend it, or convert from txt to keep it as text.`);
  }
}
function metaOf(meta, source) {
  if (!isObject(meta)) throw new PfmError('its "meta" is not an object. Make it an object of keys and text values.');
  const entries = Object.entries(meta).filter(([, value]) => value !== null);
  if (entries.some(([key]) => /^\d+$/.test(key))) {
    const place = (key) => source.indexOf(`${JSON.stringify(key)}:`) >>> 0;
    entries.sort(([a], [b]) => place(a) - place(b));
  }
  return new Map(
    entries.map(([key, value]) => [key, Array.isArray(value) ? value.map(textOf).join(", ") : textOf(value)])
  );
}
function sectionOf(section, at) {
  if (!isObject(section) || typeof section.name !== "string" || !("content" in section)) {
    throw new PfmError(`section ${at + 1} lacks a "name" or a "content". Give it both, as text.`);
  }
  if (!isSectionName(section.name)) throw illegalName(section.name);
  return { name: section.name, content: textOf(section.content ?? "") };
}
function textOf(value) {
  return typeof value === "string" ? value : JSON.stringify(value);
}

// src/pfm/convert/markdown.ts
function toMarkdown({ meta, sections }) {
  const fields = [...meta].map(
    ([key, value]) => `${key.replace(/[^\p{L}\p{N}_-]/gu, "_")}: ${value.replaceAll("---", "\\---")}`
  );
  const front = fields.length > 0 ? ["---", ...fields, "---", ""] : [];
  return [...front, ...sections.flatMap(({ name, content }) => [`## ${name}`, "", content, ""])].join("\n");
}
function fromMarkdown(text) {
  const [front = "", fields = ""] = /^\s*---[ \t]*\n((?:[^\n]*\n){0,1000}?)---[ \t]*(?:\n|$)/.exec(text) ?? [];
  const meta = readFields(fields);
  const [leading = "", ...parts] = `
${meta ? text.slice(front.length) : text}`.split("\n## ");
  const opening = leading.trim() ? [{ name: "content", content: leading.trim() }] : [];
  return { meta: meta ?? /* @__PURE__ */ new Map(), sections: [...opening, ...parts.map(sectionOf2)] };
}
function readFields(lines) {
  const fields = [];
  for (const line of lines.split("\n")) {
    if (line.trim() === "" || line.startsWith("#")) continue;
    const [, key, value = ""] = /^(?!- )([^\s:][^:]*):(?:\s(.*))?$/s.exec(line) ?? [];
    const above = fields.at(-1);
    if (key !== void 0) fields.push({ key: key.trim(), parts: [value.trim()] });
    else if (above && /^(\s|- )/.test(line)) above.parts.push(line.trim().replace(/^- /, ""));
    else return void 0;
  }
  if (fields.length === 0 && lines.trim()) return void 0;
  const meta = /* @__PURE__ */ new Map();
  for (const { key, parts } of fields) if (!meta.has(key)) meta.set(key, parts.filter(Boolean).join(", "));
  return meta;
}
function sectionOf2(part) {
  const [heading = ""] = part.split("\n", 1);
  const legal = heading.trim().toLowerCase().replaceAll(" ", "-").replace(/[^a-z0-9_-]/g, "");
  if (/^-*$/.test(legal) && legal !== heading.trim()) return { name: "content", content: `## ${part}`.trim() };
  const name = isReservedName(legal) || legal === "checksum" ? `${legal}-section` : legal || "content";
  return { name: name.slice(0, PFM_LIMITS.nameLength), content: part.slice(heading.length).trim() };
}

// src/pfm/convert/index.ts
var CONVERTERS = {
  json: { write: toJson, read: fromJson },
  csv: { write: toCsv, read: fromCsv },
  txt: { write: toTxt, read: fromTxt },
  md: { write: toMarkdown, read: fromMarkdown }
};
function convertTo({ meta, sections }, format) {
  return converterFor(format).write({ meta: normalizeMeta(meta), sections });
}
function convertFrom(input, format) {
  const { meta, sections } = converterFor(format).read(sourceText(input));
  if (meta.has("signature")) return { meta: normalizeMeta(meta), sections };
  if (!meta.has("checksum")) return createPfm(meta, sections);
  return { meta: withIdentity(meta), sections };
}
function converterFor(format) {
  if (TEXT_FORMATS.includes(format)) return CONVERTERS[format];
  throw new PfmError(`${quote(format)} is not a format that PFM converts. Use one of ${TEXT_FORMATS.join(", ")}.`);
}

// src/pfm/encryption.ts
var import_node_crypto2 = require("node:crypto");
var PREFIX = "#!PFM-ENC/";
var HEADER = Buffer.from(`${PREFIX}1.0
`);
var ASSOCIATED_DATA = Buffer.from("PFM-ENC/1.0");
var CIPHER = "aes-256-gcm";
var ROUNDS = 6e5;
var SALT_BYTES = 16;
var NONCE_BYTES = 12;
var TAG_BYTES = 16;
var ENCRYPTION_OVERHEAD = HEADER.length + SALT_BYTES + NONCE_BYTES + TAG_BYTES;
function isEncryptedPfm(bytes) {
  return Buffer.from(bytes.subarray(0, PREFIX.length)).toString("latin1") === PREFIX;
}
function encryptPfm(bytes, password) {
  if (password === "") throw new PfmError("the password is empty. Give one of at least one character.");
  const salt = (0, import_node_crypto2.randomBytes)(SALT_BYTES);
  const nonce = (0, import_node_crypto2.randomBytes)(NONCE_BYTES);
  const cipher = (0, import_node_crypto2.createCipheriv)(CIPHER, deriveKey(password, salt), nonce).setAAD(ASSOCIATED_DATA);
  return Buffer.concat([HEADER, salt, nonce, cipher.update(bytes), cipher.final(), cipher.getAuthTag()]);
}
function decryptPfm(bytes, password) {
  if (!isEncryptedPfm(bytes)) {
    throw new PfmError(`not an encrypted PFM file: it does not start with ${PREFIX}1.0. Check the path.`);
  }
  const nonceStart = HEADER.length + SALT_BYTES;
  const textStart = nonceStart + NONCE_BYTES;
  if (bytes.length < ENCRYPTION_OVERHEAD) {
    throw new PfmError("the encrypted file is cut short. Restore it from a copy.");
  }
  if (!HEADER.equals(bytes.subarray(0, HEADER.length))) {
    throw new PfmError(
      "the encrypted file is not of version 1.0, or its line ends were converted. Copy the original as a binary file."
    );
  }
  const key = deriveKey(password, bytes.subarray(HEADER.length, nonceStart));
  const decipher = (0, import_node_crypto2.createDecipheriv)(CIPHER, key, bytes.subarray(nonceStart, textStart));
  decipher.setAAD(ASSOCIATED_DATA).setAuthTag(bytes.subarray(-TAG_BYTES));
  const plain = decipher.update(bytes.subarray(textStart, -TAG_BYTES));
  try {
    decipher.final();
  } catch {
    throw new PfmError(
      "the password is wrong, or the file was changed or cut. Check the password, or restore the file from a copy."
    );
  }
  return plain;
}
function deriveKey(password, salt) {
  return (0, import_node_crypto2.pbkdf2Sync)(password, salt, ROUNDS, 32, "sha256");
}

// src/disk/files.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var PRIVATE_FILE = 384;
function writeAtomic(path, data, options = {}) {
  const staged = stage(path, data, options);
  try {
    replace(staged, path);
  } catch (error) {
    removeFile(staged);
    throw error;
  }
  if (options.durable !== false) syncFolder((0, import_node_path.dirname)(path));
}
function stage(path, data, options = {}) {
  const staged = (0, import_node_path.join)((0, import_node_path.dirname)(path), `.${(0, import_node_path.basename)(path).slice(0, 40)}.${uniqueToken()}.tmp`);
  makeFolder((0, import_node_path.dirname)(path), options);
  const file = (0, import_node_fs.openSync)(staged, "wx", options.shared ? 438 : PRIVATE_FILE);
  try {
    try {
      const mode = options.shared ? statOf(path)?.mode : void 0;
      if (mode !== void 0) (0, import_node_fs.fchmodSync)(file, mode & 511);
      (0, import_node_fs.writeFileSync)(file, data);
      if (options.durable !== false) (0, import_node_fs.fsyncSync)(file);
    } finally {
      (0, import_node_fs.closeSync)(file);
    }
  } catch (error) {
    removeFile(staged);
    throw error;
  }
  return staged;
}
function whenFree(action, refusals = ["EPERM", "EBUSY"]) {
  for (let wait = 5; ; wait *= 2) {
    try {
      return action();
    } catch (error) {
      if (wait > 500 || !refusals.includes(errorCode(error) ?? "")) throw error;
      sleep(wait);
    }
  }
}
function replace(from, to, rename = import_node_fs.renameSync) {
  whenFree(() => rename(from, to), ["EPERM", "EBUSY", "EACCES"]);
}
function syncFolder(path) {
  let folder;
  try {
    folder = (0, import_node_fs.openSync)(path, "r");
    (0, import_node_fs.fsyncSync)(folder);
  } catch {
  } finally {
    if (folder !== void 0) (0, import_node_fs.closeSync)(folder);
  }
}
function makeFolder(path, options = {}) {
  (0, import_node_fs.mkdirSync)(path, { recursive: true, mode: options.shared ? 511 : 448 });
}
function unlessMissing(action) {
  try {
    return action();
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return void 0;
    throw error;
  }
}
function readBytes(path) {
  return statOf(path) && unlessMissing(() => whenFree(() => (0, import_node_fs.readFileSync)(path)));
}
function readAt(file, offset, length) {
  const bytes = Buffer.allocUnsafe(length);
  let filled = 0;
  while (filled < length) {
    const count = (0, import_node_fs.readSync)(file, bytes, filled, length - filled, offset + filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}
function statOf(path) {
  return unlessMissing(() => (0, import_node_fs.statSync)(path, { throwIfNoEntry: false }));
}
function listFolder(path) {
  return (statOf(path) && unlessMissing(() => (0, import_node_fs.readdirSync)(path))) ?? [];
}
function removeFile(path) {
  unlessMissing(() => whenFree(() => (0, import_node_fs.unlinkSync)(path)));
}
function uniqueToken() {
  return `${process.pid}-${Math.random().toString(36).slice(2, 10)}`;
}
function sleep(milliseconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

// src/pfm/cut.ts
function intactLength(bytes) {
  const lastLine = bytes.lastIndexOf(LF) + 1;
  const opening = bytes.toString("latin1", lastLine, lastLine + HEADER_PREFIX.length);
  if (lastLine > 0 && HEADER_PREFIX.startsWith(opening)) return lastLine;
  return bytes.length - halfCharacterLength(bytes);
}
function halfCharacterLength(bytes) {
  for (let present = 1; present <= 3; present++) {
    const byte = bytes[bytes.length - present] ?? 0;
    if (byte < 128) return 0;
    if (byte < 192) continue;
    const needed = byte >= 240 ? 4 : byte >= 224 ? 3 : 2;
    return present < needed ? present : 0;
  }
  return 0;
}

// src/pfm/scan.ts
var OPEN_STREAM_SECTIONS = 1e6;
function scanPfm(input) {
  checkSize(input.length);
  const file = asUtf8(Buffer.from(input.buffer, input.byteOffset, input.length));
  const kind = kindOf(file);
  const whole = file[file.indexOf(LF) - 1] === 13 ? undoCrlf(file) : file;
  const endMarker = findLine(whole, END_MARKER);
  const finalized = endMarker >= 0;
  const open = kind === "stream" && !finalized;
  const bytes = whole.subarray(0, finalized ? endMarker : open ? intactLength(whole) : whole.length);
  const layout = {
    kind,
    finalized,
    bytes,
    meta: /* @__PURE__ */ new Map(),
    entries: [],
    trailingChecksum: void 0,
    writtenIndex: void 0,
    sectionsEnd: bytes.length,
    hasSurplus: finalized && hasTextAfterLine(whole, endMarker)
  };
  for (const block of blocksOf(bytes, open)) {
    if (block.name === "meta") readMeta(wholeLines(bytes, block), layout.meta);
    if (block.name === "index") layout.writtenIndex = wholeLines(bytes, block);
    if (block.name === "index-trailing") {
      const trailer = splitTrailer(wholeLines(bytes, block));
      layout.writtenIndex = trailer.index;
      layout.trailingChecksum = trailer.checksum;
      layout.sectionsEnd = bytes.lastIndexOf(HEADER_PREFIX, block.offset - HEADER_PREFIX.length);
    }
    if (isReservedName(block.name)) continue;
    layout.sectionsEnd = block.offset + block.length;
    checkSectionCount(layout.entries.push(block), open ? OPEN_STREAM_SECTIONS : PFM_LIMITS.sections);
  }
  return layout;
}
function hasBom(bytes) {
  return /^(efbbbf|fffe|feff)/.test(Buffer.from(bytes.subarray(0, 3)).toString("hex"));
}
function kindOf(file) {
  const [magic = ""] = asUtf8(file.subarray(0, 80)).toString("utf8", 0, 40).split(/\r?\n/);
  if (magic === INLINE_MAGIC) return "inline";
  if (magic === STREAM_MAGIC) return "stream";
  if (magic.startsWith(`${MAGIC_PREFIX}-ENC/`)) throw new PfmError("the PFM file is encrypted. Decrypt it first.");
  if (magic.startsWith(`${MAGIC_PREFIX}/`)) {
    throw new PfmError(`the PFM version in ${quote(magic)} is not supported. Save the file as version 1.0.`);
  }
  throw new PfmError(`not a PFM file: it does not start with ${INLINE_MAGIC}. Check the path, or convert the file.`);
}
function* blocksOf(bytes, tolerant) {
  let block;
  for (let found = findLine(bytes, HEADER_PREFIX); found >= 0; found = findLine(bytes, HEADER_PREFIX, found + 1)) {
    const lineEnd = bytes.indexOf(LF, found + 1);
    const nameEnd = lineEnd < 0 ? bytes.length : lineEnd;
    const name = bytes.toString("utf8", found + HEADER_PREFIX.length, nameEnd);
    if (!isWellFormedName(name)) {
      if (tolerant) continue;
      throw illegalName(name);
    }
    if (block) yield { name: block.name, offset: block.offset, length: found - block.offset };
    block = { name, offset: Math.min(nameEnd + 1, bytes.length) };
  }
  if (block) yield { name: block.name, offset: block.offset, length: bytes.length - block.offset };
}
function hasTextAfterLine(bytes, line) {
  const lineEnd = bytes.indexOf(LF, line);
  return lineEnd >= 0 && bytes.subarray(lineEnd).some((byte) => byte > 32);
}
function wholeLines(bytes, { offset, length }) {
  const text = bytes.toString("utf8", offset, offset + length);
  return text.slice(0, text.lastIndexOf("\n") + 1);
}
function splitTrailer(trailer) {
  const line = /^checksum ([^ \n]+)\n/m.exec(trailer);
  return { index: trailer.slice(0, line?.index), checksum: line?.[1] };
}
function formatIndex(entries, shift = 0) {
  return entries.map(({ name, offset, length }) => `${name} ${offset + shift} ${length}
`).join("");
}
function asUtf8(file) {
  if (!hasBom(file)) return file;
  if (file[0] === 239) return file.subarray(3);
  return Buffer.from(new TextDecoder(file[0] === 255 ? "utf-16le" : "utf-16be").decode(file));
}
function undoCrlf(file) {
  return Buffer.from(file.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
}

// src/pfm/parse.ts
function parsePfm(bytes) {
  return documentOf(scanPfm(bytes));
}
function documentOf(layout) {
  const { kind, finalized, meta, trailingChecksum } = layout;
  const storedChecksum = meta.get("checksum") || trailingChecksum;
  return { kind, finalized, meta, sections: sectionsOf(layout), storedChecksum };
}
function sectionsOf({ bytes, entries }) {
  return entries.map((entry) => ({ name: entry.name, content: unescapeContent(escapedContent(bytes, entry)) }));
}
function escapedContent(bytes, { offset, length }) {
  return withoutAddedLf(bytes.subarray(offset, offset + length));
}
function withoutAddedLf(section) {
  return section.at(-1) === LF ? section.subarray(0, -1) : section;
}

// src/pfm/serialize.ts
function serializePfm({ meta, sections }) {
  checkSectionCount(sections.length);
  let bodyLength = 0;
  const blocks = sections.map(({ name, content }) => {
    const header = sectionHeader(name);
    const pieces = splitAtEscapes(content);
    const offset = bodyLength + header.length;
    const length = Buffer.byteLength(content) + (pieces.length - 1) + 1;
    bodyLength = offset + length;
    return { name, header, pieces, offset, length };
  });
  const head = `${INLINE_MAGIC}
${formatMeta(withChecksum(meta, computeChecksum(sections)))}#@index
`;
  const front = head + convergedIndex(blocks, Buffer.byteLength(head));
  const ending = `${END_MARKER}
`;
  const size = Buffer.byteLength(front) + bodyLength + ending.length;
  checkSize(size);
  const file = Buffer.alloc(size);
  let written = file.write(front);
  for (const { header, pieces } of blocks) {
    written += file.write(header, written);
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) file[written++] = BACKSLASH;
      written += file.write(piece, written);
    }
    file[written++] = LF;
  }
  file.write(ending, written);
  return file;
}
function convergedIndex(entriesInBody, indexStart) {
  for (let assumedLength = 0; ; ) {
    const index = formatIndex(entriesInBody, indexStart + assumedLength);
    if (index.length === assumedLength) return index;
    assumedLength = index.length;
  }
}

// src/pfm/stream.ts
var import_node_fs2 = require("node:fs");
var MAGIC_LINE = `${STREAM_MAGIC}
`;
var TAIL_BYTES = 256;
var INDEX_ROOM = 1024 * 1024;
function createStream(path, meta, sections = []) {
  const streamMeta = normalizeMeta(meta);
  streamMeta.delete("checksum");
  const bytes = Buffer.from(MAGIC_LINE + formatMeta(streamMeta) + formatSections(sections));
  checkRoom(path, bytes.length);
  writeAtomic(path, bytes);
  return bytes.length;
}
function appendToStream(path, sections, at) {
  if (at !== void 0 && !Number.isSafeInteger(at)) {
    throw new PfmError(`${at} is not a length of ${path}. Pass the one that the last write returned.`);
  }
  const text = formatSections(sections);
  const file = openExisting(path);
  try {
    const { size } = (0, import_node_fs2.fstatSync)(file);
    if (!isOpenStream(file, size)) throw gone(path, "is not an open PFM stream");
    const end = at ?? size;
    if (end > size || end < MAGIC_LINE.length)
      throw gone(path, `has ${size} bytes, which does not fit ${end} recorded`);
    const tail = tailBefore(file, end);
    const intact = intactLength(tail);
    const start = end - tail.length + intact;
    const bytes = Buffer.from(tail[intact - 1] === LF ? text : `
${text}`);
    checkRoom(path, start + bytes.length);
    replaceTail(file, start, size, bytes);
    return start + bytes.length;
  } finally {
    (0, import_node_fs2.closeSync)(file);
  }
}
function gone(path, state) {
  return new StreamGone(`${path} ${state}. Start a new stream.`);
}
function formatSections(sections) {
  return sections.map(({ name, content }) => `${sectionHeader(name)}${escapeContent(content)}
`).join("");
}
function checkRoom(path, length) {
  if (length <= PFM_LIMITS.fileBytes - INDEX_ROOM) return;
  throw new PfmError(`${path} would outgrow the 100 MiB that a PFM file holds. Seal it and start another.`);
}
function openExisting(path) {
  try {
    return (0, import_node_fs2.openSync)(path, "r+");
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") throw gone(path, "is missing");
    throw error;
  }
}
function isOpenStream(file, size) {
  const magic = readAt(file, 0, MAGIC_LINE.length).toString("latin1");
  return magic === MAGIC_LINE && !tailBefore(file, size).includes(`
${END_MARKER}`);
}
function tailBefore(file, end) {
  const length = Math.min(end, TAIL_BYTES);
  return readAt(file, end - length, length);
}
function replaceTail(file, start, size, bytes) {
  const replaced = readAt(file, start, size - start);
  try {
    if (size > start) (0, import_node_fs2.ftruncateSync)(file, start);
    writeAt(file, start, bytes);
    (0, import_node_fs2.fsyncSync)(file);
  } catch (error) {
    try {
      (0, import_node_fs2.ftruncateSync)(file, start);
      writeAt(file, start, replaced);
    } catch {
    }
    throw error;
  }
}
function writeAt(file, position, bytes) {
  for (let done = 0; done < bytes.length; ) done += (0, import_node_fs2.writeSync)(file, bytes, done, bytes.length - done, position + done);
}

// src/pfm/seal.ts
function sealStream(path, revise) {
  const document = readStream(path);
  if (document) writeAtomic(path, serializePfm(revise ? revise(document) : document));
}
function readStream(path) {
  const bytes = readBytes(path);
  if (!bytes) throw gone(path, "is missing");
  const cutInMagic = bytes.length < STREAM_MAGIC.length && STREAM_MAGIC.startsWith(bytes.toString("latin1"));
  if (cutInMagic) return { meta: /* @__PURE__ */ new Map(), sections: [] };
  if (kindOf(bytes) === "inline") return void 0;
  const { meta, sections } = parsePfm(bytes);
  return { meta, sections };
}

// src/pfm/validate.ts
var import_node_buffer2 = require("node:buffer");
var PIECE_BYTES = 1 << 18;
var NEVER_CLOSED = "the stream was never closed. If its writer has stopped, close it with `daybook pfm recover`.";
function validatePfm(bytes) {
  return validityOf(() => findFault(scanPfm(bytes), hasBom(bytes)));
}
function validityOf(fault) {
  try {
    const reason = fault();
    return reason === void 0 ? { valid: true } : { valid: false, reason };
  } catch (error) {
    if (error instanceof PfmError) return { valid: false, reason: error.message };
    throw error;
  }
}
function findFault(layout, bom) {
  if (bom) return "the file starts with a byte order mark. Save it as UTF-8 without one.";
  if (layout.kind === "stream" && !layout.finalized) return NEVER_CLOSED;
  const damage = findDamage(layout);
  if (damage || storedChecksums(layout).length > 0) return damage;
  return "the file has no checksum. Add one with `daybook pfm recover`.";
}
function findDamage(layout) {
  const stored = storedChecksums(layout);
  const differs = stored.length > 0 && !stored.includes(checksumOf(layout));
  if (differs && !layout.finalized) {
    return "the file is cut short: it has no end marker, and the checksum does not match. Restore it from a copy.";
  }
  if (!(0, import_node_buffer2.isUtf8)(layout.bytes)) return "the file is not valid UTF-8. Save it as UTF-8, or restore it from a copy.";
  if (!differs) return void 0;
  return "the checksum does not match the sections, so the file was changed or damaged. Restore it from a copy.";
}
function hasWrongIndex({ writtenIndex, entries }) {
  return writtenIndex !== void 0 && writtenIndex !== formatIndex(entries);
}
function storedChecksums(file) {
  return [file.meta.get("checksum"), file.trailingChecksum].filter((value) => Boolean(value));
}
function checksumOf({ bytes, entries }) {
  const hash = startChecksum();
  const scratch = Buffer.allocUnsafe(Math.min(bytes.length, 2 * PIECE_BYTES));
  for (const entry of entries) {
    for (let rest = escapedContent(bytes, entry); rest.length > 0; ) {
      const piece = rest.subarray(0, rest.indexOf(LF, PIECE_BYTES) + 1 || rest.length);
      hash.update(unescapeBytes(piece, piece.length <= scratch.length ? scratch : void 0));
      rest = rest.subarray(piece.length);
    }
  }
  return hash.digest("hex");
}

// src/store/chain.ts
function readTurns(chain) {
  return chain.split(/\n\n(?=(?:User|Assistant|Agent): )/).filter((block) => block.trim()).map((block) => ({
    speaker: block.startsWith("User: ") ? "User" : "Assistant",
    text: block.replace(/^(?:User|Assistant|Agent): /, "").replace(/(\n[^\S\n]*)\\(\\*(?:User|Assistant|Agent):)/g, "$1$2")
  }));
}

// src/store/archives.ts
function joinSections({ sections }, name) {
  const texts = sections.filter((section) => section.name === name && section.content).map(({ content }) => content);
  return texts.join(name === "tools" ? "\n" : "\n\n");
}

// src/pfm/export.ts
var platformOf = (meta) => meta.get("platform") || meta.get("agent");
var EXAMPLES = {
  openai(turns, meta) {
    const origin = `Conversation from ${platformOf(meta) || "unknown"} using ${meta.get("model") || "unknown"}`;
    const messages = turns.map(({ speaker, text }) => ({ role: speaker.toLowerCase(), content: text }));
    return [{ messages: [{ role: "system", content: origin }, ...messages] }];
  },
  alpaca(turns, meta) {
    const known = ["model", "platform", "source_url", "title"].map((key) => [
      key,
      key === "platform" ? platformOf(meta) : meta.get(key)
    ]);
    const metadata = Object.fromEntries(known.filter(([, value]) => value));
    return turns.flatMap(({ speaker, text }, at) => {
      const answer = turns[at + 1];
      if (speaker !== "User" || answer?.speaker !== "Assistant") return [];
      return [{ instruction: text, input: "", output: answer.text, metadata }];
    });
  },
  sharegpt(turns) {
    const conversations = turns.map(({ speaker, text }) => ({
      from: speaker === "User" ? "human" : "gpt",
      value: text
    }));
    return [{ conversations }];
  }
};
function exportPfm(document, format = "openai") {
  if (!EXPORT_FORMATS.includes(format)) {
    throw new PfmError(`${quote(format)} is not an export format. Use one of ${EXPORT_FORMATS.join(", ")}.`);
  }
  const turns = turnsOf(document);
  const examples = turns.length > 0 ? EXAMPLES[format](turns, document.meta) : [];
  return examples.map((example) => `${spacedJson(example)}
`).join("");
}
function turnsOf(document) {
  const blocks = joinSections(document, "chain").split("\n\n").map((block) => block.trim().replace(/^(User|Assistant|Agent):\s*/, "$1: ")).filter(Boolean);
  const turns = readTurns(blocks.join("\n\n")).map(({ speaker, text }) => ({ speaker, text: text.trim() }));
  const content = joinSections(document, "content");
  return turns.length === 0 && content.trim() ? [{ speaker: "Assistant", text: content }] : turns;
}
function spacedJson(value) {
  if (Array.isArray(value)) return `[${value.map(spacedJson).join(", ")}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${spacedJson(item)}`);
  return `{${members.join(", ")}}`;
}

// src/pfm/merge.ts
function mergePfm(documents, author = {}) {
  const contents = [];
  const others = [];
  for (const { meta: meta2, sections } of documents) {
    const source = `[${meta2.get("id")?.slice(0, 8) || "unknown"}]`;
    for (const { name, content: content2 } of sections) {
      if (name === "content") contents.push(`--- ${source} ${meta2.get("created") || "unknown"} ---
${content2}`);
      else others.push({ name, content: `--- ${source} ---
${content2}` });
    }
  }
  const values = (key) => documents.map(({ meta: meta2 }) => meta2.get(key) ?? "").filter(Boolean);
  const tags = values("tags").flatMap((list) => list.split(",").map((tag) => tag.trim()));
  const meta = {
    agent: author.agent ?? values("agent")[0] ?? "",
    model: author.model ?? values("model")[0] ?? "",
    parent: values("id").join(", "),
    tags: unique(tags.filter(Boolean)).join(", ")
  };
  const content = contents.length > 0 ? [{ name: "content", content: contents.join("\n\n") }] : [];
  return createPfm(meta, [...content, ...others]);
}

// src/pfm/reader.ts
var import_node_fs5 = require("node:fs");

// src/pfm/indexed-sections.ts
var import_node_buffer3 = require("node:buffer");
var import_node_fs3 = require("node:fs");

// src/pfm/written-index.ts
var HEAD_BYTES = [1 << 14, 1 << 20];
var TRAILER_BYTES = 1 << 20;
var INLINE_HEAD = /^#!PFM\/1\.0\n#@meta\n((?:(?!#[@!])[^\n]*\n)*)#@index\n((?:[^#\n]+\n)*)(?=#[@!])/;
var STREAM_HEAD = /^#!PFM\/1\.0:STREAM\n#@meta\n((?:(?!#[@!])[^\n]*\n)*)(?=#@)/;
function readOutline(file, size) {
  for (const length of HEAD_BYTES) {
    const head = readAt(file, 0, Math.min(length, size));
    const text = head.toString("latin1");
    const [whole, metaLines, index] = INLINE_HEAD.exec(text) ?? STREAM_HEAD.exec(text) ?? [];
    if (whole === void 0) continue;
    const metaText = Buffer.from(metaLines ?? "", "latin1").toString();
    const trailer = index === void 0 ? readTrailer(file, size) : void 0;
    const lines = index ?? trailer?.index;
    const tiled = lines === void 0 || metaText.includes("\uFFFD") ? void 0 : tile(lines, whole.length);
    if (!tiled || tiled.end > size) return void 0;
    const isComplete = trailer ? tiled.end === trailer.start : textAt(file, tiled.end, END_MARKER.length) === END_MARKER;
    if (!isComplete) return void 0;
    const meta = /* @__PURE__ */ new Map();
    readMeta(metaText, meta);
    const kind = trailer ? "stream" : "inline";
    return { kind, finalized: true, meta, entries: tiled.entries, trailingChecksum: trailer?.checksum };
  }
  return void 0;
}
function textAt(file, offset, length) {
  return readAt(file, offset, length).toString("latin1");
}
function readTrailer(file, size) {
  const [ending, digits] = /(?<=\n)#!END:(\d+)\n?$/.exec(textAt(file, Math.max(0, size - 32), 32)) ?? [];
  const start = Number(digits);
  if (ending === void 0 || start > size - ending.length || size - start > TRAILER_BYTES) return void 0;
  const text = textAt(file, start, size - start - ending.length);
  if (!text.startsWith(TRAILER_HEADER) || !/\nchecksum \w+\n$/.test(text)) return void 0;
  return { start, ...splitTrailer(text.slice(TRAILER_HEADER.length)) };
}
function tile(index, start) {
  const entries = [];
  let end = start;
  let parsed = 0;
  const pattern = /(\S+) ([1-9]\d*) ([1-9]\d*)\n/y;
  for (let line = pattern.exec(index); line; line = pattern.exec(index)) {
    const entry = { name: line[1] ?? "", offset: Number(line[2]), length: Number(line[3]) };
    if (!isSectionName(entry.name) || entry.offset !== end + headerLength(entry.name)) break;
    entries.push(entry);
    end = entry.offset + entry.length;
    parsed = pattern.lastIndex;
  }
  return parsed === index.length && entries.length <= PFM_LIMITS.sections ? { entries, end } : void 0;
}

// src/pfm/indexed-sections.ts
var WINDOW_BYTES = 1 << 18;
function visitSections(file, entries, window, visit) {
  const [first, last] = [entries[0], entries.at(-1)];
  if (!first || !last) return true;
  const end = last.offset + last.length;
  if (!/^\n#(@|!END)/.test(textAt(file, end - 1, 1 + END_MARKER.length))) return false;
  let seen = 0;
  let isMidLine = false;
  for (let at = first.offset - headerLength(first.name) - 1; at < end; ) {
    const filled = window.subarray(0, (0, import_node_fs3.readSync)(file, window, 0, Math.min(window.length, end - at), at));
    const piece = filled.subarray(0, safeCut(filled, isMidLine));
    if (piece.length === 0 || !(0, import_node_buffer3.isUtf8)(piece)) return false;
    const continued = Math.max(0, seen - 1);
    for (let entry = entries[seen]; entry && entry.offset <= at + piece.length; entry = entries[++seen]) {
      if (isMidLine || !strikeHeader(piece, entry.name, entry.offset - at)) return false;
    }
    if (!isMidLine && (findLine(piece, HEADER_PREFIX) >= 0 || findLine(piece, END_MARKER) >= 0)) return false;
    const hasEscapes = !isMidLine && piece.includes("\\#");
    isMidLine = piece.at(-1) !== LF;
    visit(gatherContent(piece, at, entries.slice(continued, seen), hasEscapes));
    at += piece.length;
  }
  return seen === entries.length;
}
function strikeHeader(piece, name, end) {
  const header = `${HEADER_PREFIX}${name}
`;
  const start = end - header.length;
  if (start > 0 && piece[start - 1] !== LF) return false;
  for (let at = 0; at < header.length; at++) if (piece[start + at] !== header.charCodeAt(at)) return false;
  piece[start] = 0;
  return true;
}
function gatherContent(piece, at, entries, hasEscapes) {
  let gathered = 0;
  for (const { offset, length } of entries) {
    const start = Math.max(0, offset - at);
    let end = Math.min(piece.length, Math.max(start, offset + length - 1 - at));
    if (hasEscapes) {
      const part = piece.subarray(start, end);
      end = start + unescapeBytes(part, part).length;
    }
    if (gathered < start) piece.copyWithin(gathered, start, end);
    gathered += end - start;
  }
  return piece.subarray(0, gathered);
}
function safeCut(bytes, isMidLine) {
  const lineEnd = (isMidLine ? bytes.indexOf(LF) : bytes.lastIndexOf(LF)) + 1;
  if (lineEnd > 0) return lineEnd;
  const isUndecided = bytes.subarray(0, -2 * END_MARKER.length).every((byte) => byte === BACKSLASH);
  return isUndecided ? 0 : bytes.length - halfCharacterLength(bytes);
}

// src/pfm/open-stream.ts
var import_node_fs4 = require("node:fs");
var OPENING = `${STREAM_MAGIC}
${HEADER_PREFIX}meta
`;
var LONGEST_HEADER = HEADER_PREFIX.length + PFM_LIMITS.nameLength + 1;
function outlineOpenStream(file, size, window) {
  if (textAt(file, 0, OPENING.length) !== OPENING) return void 0;
  const headers = headersOf(file, size, window);
  if (!headers) return void 0;
  const tail = readAt(file, Math.max(0, size - 2 * LONGEST_HEADER), Math.min(size, 2 * LONGEST_HEADER));
  const end = size - tail.length + intactLength(tail);
  const entries = headers.map(({ name, offset }, at) => {
    return { name, offset, length: (headers[at + 1]?.start ?? end) - offset };
  });
  const metaLines = readAt(file, OPENING.length, (headers[0]?.start ?? end) - OPENING.length);
  const meta = /* @__PURE__ */ new Map();
  readMeta(metaLines.toString("utf8", 0, metaLines.lastIndexOf(LF) + 1), meta);
  return { kind: "stream", finalized: false, meta, entries, trailingChecksum: void 0 };
}
function headersOf(file, size, window) {
  const headers = [];
  const step = window.length - LONGEST_HEADER - 1;
  for (let at = OPENING.length - 1; at < size; at += step) {
    const wanted = Math.min(window.length, size - at);
    const piece = window.subarray(0, wanted);
    if ((0, import_node_fs4.readSync)(file, window, 0, wanted, at) < wanted || findLine(piece, END_MARKER, 1) >= 0) return void 0;
    for (let found = findLine(piece, HEADER_PREFIX, 1); found >= 0 && found <= step; ) {
      const line = piece.toString("latin1", found, found + LONGEST_HEADER);
      const length = line.indexOf("\n") + 1;
      if (length === 0 && line.length < LONGEST_HEADER) break;
      const name = line.slice(HEADER_PREFIX.length, Math.max(0, length - 1));
      if (!isSectionName(name) || headers.length === PFM_LIMITS.sections) return void 0;
      headers.push({ name, start: at + found, offset: at + found + length });
      found = findLine(piece, HEADER_PREFIX, found + length);
    }
  }
  return headers;
}

// src/pfm/reader.ts
var PfmReader = class {
  #file;
  #outline;
  #scanned;
  #window = Buffer.allocUnsafe(WINDOW_BYTES);
  constructor(path) {
    this.#file = (0, import_node_fs5.openSync)(path, "r");
    try {
      const stats = (0, import_node_fs5.fstatSync)(this.#file);
      checkSize(stats.size);
      this.#outline = stats.isFile() && this.#outlineOf(this.#file, stats.size) || this.#scan().layout;
    } catch (error) {
      this.close();
      throw error;
    }
  }
  get kind() {
    return this.#outline.kind;
  }
  /** True if the file has its end marker. */
  get finalized() {
    return this.#outline.finalized;
  }
  get meta() {
    return this.#outline.meta;
  }
  /** The sections' names and places, in file order. */
  get entries() {
    return this.#outline.entries;
  }
  /** True once the written index has been found to disagree with the sections. */
  get hasWrongIndex() {
    return this.#scanned !== void 0 && hasWrongIndex(this.#scanned.layout);
  }
  /** The content of the first section of that name, or of a later one, counted from 0. The checksum is not checked. */
  read(name, occurrence = 0) {
    const file = this.#opened();
    const find = () => this.entries.filter((entry) => entry.name === name)[occurrence];
    const indexed = find();
    if (this.#isOpenStream) {
      return indexed && unescapeContent(withoutAddedLf(readAt(file, indexed.offset, indexed.length)));
    }
    let content = "";
    if (indexed && this.#visit([indexed], (piece) => content += piece.toString())) return content;
    const { bytes } = this.#scan().layout;
    const scanned = find();
    return scanned && unescapeContent(escapedContent(bytes, scanned));
  }
  /** The same verdict as `validatePfm`. A sound file is checked in constant memory. */
  validate() {
    this.#opened();
    if (this.#isOpenStream) return { valid: false, reason: NEVER_CLOSED };
    const hash = startChecksum();
    const isSound = this.#visit(this.entries, (piece) => hash.update(piece));
    if (isSound && storedChecksums(this.#outline).includes(hash.digest("hex"))) return { valid: true };
    return validityOf(() => {
      const { layout, bom } = this.#scan();
      return findFault(layout, bom);
    });
  }
  close() {
    if (this.#file !== void 0) (0, import_node_fs5.closeSync)(this.#file);
    this.#file = void 0;
  }
  #outlineOf(file, size) {
    return readOutline(file, size) ?? outlineOpenStream(file, size, this.#window);
  }
  /** The outline was found by its markers, so it needs no checking as a written index does. */
  get #isOpenStream() {
    return !this.#scanned && !this.finalized;
  }
  #visit(entries, visit) {
    return !this.#scanned && visitSections(this.#opened(), entries, this.#window, visit);
  }
  #scan() {
    if (this.#scanned) return this.#scanned;
    const file = this.#opened();
    const stats = (0, import_node_fs5.fstatSync)(file);
    const bytes = stats.isFile() ? readAt(file, 0, stats.size) : (0, import_node_fs5.readFileSync)(file);
    this.#scanned = { layout: scanPfm(bytes), bom: hasBom(bytes) };
    this.#outline = this.#scanned.layout;
    return this.#scanned;
  }
  #opened() {
    if (this.#file === void 0) throw new PfmError("the PFM reader is closed. Open a new one.");
    return this.#file;
  }
};

// src/pfm/signature.ts
var import_node_crypto3 = require("node:crypto");
var ALGORITHM = "hmac-sha256";
function signPfm({ meta, sections }, key) {
  const cleaned = withoutSignature(normalizeMeta(meta));
  const signed = normalizeMeta(cleaned.set("checksum", computeChecksum(sections)));
  signed.set("signature", signatureOf({ meta: signed, sections }, key)).set("sig_algo", ALGORITHM);
  return { meta: signed, sections };
}
function verifyPfm(document, key) {
  const expected = Buffer.from(signatureOf(document, key));
  const stored = Buffer.from(document.meta.get("signature") ?? "");
  if ((document.meta.get("sig_algo") ?? ALGORITHM) !== ALGORITHM) return false;
  return stored.length === expected.length && (0, import_node_crypto3.timingSafeEqual)(stored, expected);
}
function withoutSignature(meta) {
  return new Map([...meta].filter(([key]) => key !== "signature" && key !== "sig_algo"));
}
function signatureOf({ meta, sections }, key) {
  if (key === "") throw new PfmError("the signing key is empty. Give one of at least one character.");
  const entries = [...withoutSignature(meta)].sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
  const fields = [
    "1.0",
    ...entries.map(([name, value]) => `${name}=${value}`),
    ...sections.flatMap(({ name, content }) => [name, content])
  ];
  const hmac = (0, import_node_crypto3.createHmac)("sha256", key);
  const count = Buffer.alloc(4);
  for (const field of fields) {
    count.writeUInt32BE(Buffer.byteLength(field));
    hmac.update(count).update(field);
  }
  return hmac.digest("hex");
}

// src/pfm/writer.ts
var import_node_fs7 = require("node:fs");

// src/disk/lock.ts
var import_node_fs6 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");

// src/text/hash.ts
var Hash = class {
  low = 2166136261;
  high = 2654435769;
  add(text) {
    let { low, high } = this;
    for (let at = 0; at < text.length; at++) {
      low = Math.imul(low ^ text.charCodeAt(at), 16777619);
      high = Math.imul(high ^ low, 2246822507) ^ high >>> 15;
    }
    this.low = low;
    this.high = high;
    return this;
  }
  /** The whole part of a number, as far as its low 32 bits. */
  addNumber(value) {
    this.low = Math.imul(this.low ^ value, 16777619);
    this.high = Math.imul(this.high ^ this.low, 2246822507) ^ this.high >>> 15;
    return this;
  }
  /** Twelve letters and digits. */
  toString() {
    const digits = (half) => (half >>> 0).toString(36).padStart(7, "0").slice(1);
    return digits(this.high) + digits(this.low);
  }
};
function shortHash(text, length = 8) {
  return new Hash().add(text).toString().slice(0, length);
}

// src/disk/lock.ts
var SILENCE_MS = 6e4;
var LockBusy = class extends DaybookError {
};
var held = /* @__PURE__ */ new Set();
var thisMachine = () => shortHash((0, import_node_os.hostname)());
function withLock(path, waitMs, work) {
  const holder = `${uniqueToken()}-${thisMachine()}`;
  acquire(path, holder, waitMs);
  held.add((0, import_node_path2.join)(path, holder));
  try {
    return work(showLife);
  } finally {
    held.delete((0, import_node_path2.join)(path, holder));
    release(path, holder);
  }
}
function showLife() {
  for (const path of held) {
    try {
      (0, import_node_fs6.utimesSync)(path, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
    } catch (error) {
      if (errorCode(error) !== "ENOENT") throw error;
      throw new LockBusy(`${(0, import_node_path2.dirname)(path)} was taken over after a long pause or a change of the clock. Try again.`);
    }
  }
}
function acquire(path, holder, waitMs) {
  const elapsed = () => process.uptime() * 1e3;
  const deadline = elapsed() + waitMs;
  makeFolder((0, import_node_path2.dirname)(path));
  while (!tryClaim(path, holder)) {
    const [other] = listFolder(path);
    if (elapsed() > deadline + 50) {
      throw new LockBusy(`another Daybook process holds ${path}. Try again when it has finished.`);
    }
    if (other === void 0 || isAbandoned(path, other)) release(path, other);
    else sleep(5 + Math.random() * 25);
  }
}
function tryClaim(path, holder) {
  const claim = `${path}.${holder}`;
  (0, import_node_fs6.mkdirSync)(claim, 448);
  try {
    (0, import_node_fs6.closeSync)((0, import_node_fs6.openSync)((0, import_node_path2.join)(claim, holder), "w", PRIVATE_FILE));
    (0, import_node_fs6.renameSync)(claim, path);
    return true;
  } catch (error) {
    release(claim, holder);
    if (["ENOTEMPTY", "EEXIST", "EPERM", "EBUSY"].includes(errorCode(error) ?? "")) return false;
    throw error;
  }
}
function release(folder, holder) {
  if (holder) removeFile((0, import_node_path2.join)(folder, holder));
  try {
    (0, import_node_fs6.rmdirSync)(folder);
  } catch {
  }
}
function isAbandoned(folder, holder) {
  const [pid, , machine] = holder.split("-");
  if (machine === thisMachine() && !isRunning(Number(pid))) return true;
  const touched = statOf((0, import_node_path2.join)(folder, holder))?.mtimeMs;
  return touched !== void 0 && Math.abs(Date.now() - touched) > SILENCE_MS;
}
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test((0, import_node_fs6.readFileSync)(`/proc/${pid}/stat`, "latin1"));
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}

// src/pfm/writer.ts
var LOCK_WAIT_MS = 1e4;
var PfmWriter = class _PfmWriter {
  path;
  #length;
  #sections;
  #isClosed = false;
  constructor(path, length, sections) {
    this.path = path;
    this.#length = length;
    this.#sections = sections;
  }
  /** Starts a stream. A file that is already there is an error, since it may be what a crash left. */
  static create(path, meta = {}) {
    return locked(path, () => {
      if (statOf(path)?.size) throw new PfmError(`${path} already exists. Resume it, or remove it first.`);
      return new _PfmWriter(path, createStream(path, withIdentity(meta)), 0);
    });
  }
  /** Continues a stream that was closed, left open or cut by a crash. What it holds of a cut section stays. */
  static resume(path) {
    return locked(path, () => {
      const { file, layout } = scanStream(path);
      const damage = layout.finalized && findDamage(layout);
      if (damage) throw new PfmError(`${path} cannot be continued: ${damage}`);
      const kept = layout.bytes.subarray(0, layout.sectionsEnd);
      if (kept.equals(file.subarray(0, kept.length)) && kept.includes("\n")) (0, import_node_fs7.truncateSync)(path, kept.length);
      else writeAtomic(path, kept.includes("\n") ? kept : `${kept}
`);
      return new _PfmWriter(path, appendToStream(path, []), layout.entries.length);
    });
  }
  append(name, content) {
    checkSectionCount(this.#sections + 1);
    this.#change(() => {
      this.#length = appendToStream(this.path, [{ name, content }]);
      this.#sections++;
    });
  }
  /**
   * Rewrites the file inline, which every reader validates. With `resumable` it stays a stream and gains a trailing
   * index, which the JavaScript reference does not accept.
   */
  close({ resumable = false } = {}) {
    if (this.#isClosed) return;
    this.#change(() => resumable ? this.#addTrailer() : sealStream(this.path));
    this.#isClosed = true;
  }
  #addTrailer() {
    const { layout } = scanStream(this.path);
    const index = `${formatIndex(layout.entries)}checksum ${checksumOf(layout)}
`;
    const trailer = `${TRAILER_HEADER}${index}${END_MARKER}:${this.#length}
`;
    (0, import_node_fs7.appendFileSync)(this.path, trailer, { flush: true });
  }
  #change(work) {
    if (this.#isClosed) throw new PfmError(`${this.path} is closed. Resume it, or start a new stream.`);
    locked(this.path, () => {
      if (statOf(this.path)?.size !== this.#length) throw gone(this.path, "was changed or removed by another writer");
      work();
    });
  }
};
function locked(path, work) {
  return withLock(`${path}.lock`, LOCK_WAIT_MS, work);
}
function scanStream(path) {
  const file = readBytes(path);
  if (!file) throw gone(path, "is missing");
  const layout = scanPfm(file);
  if (layout.kind === "inline") throw gone(path, "is an inline file, which takes no more sections");
  return { file, layout };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  PFM_LIMITS,
  PfmError,
  PfmReader,
  PfmWriter,
  StreamGone,
  convertFrom,
  convertTo,
  createPfm,
  decryptPfm,
  encryptPfm,
  exportPfm,
  isEncryptedPfm,
  mergePfm,
  parsePfm,
  portableText,
  serializePfm,
  signPfm,
  validatePfm,
  verifyPfm
});
