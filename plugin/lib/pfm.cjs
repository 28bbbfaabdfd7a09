"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to2, from2, except, desc) => {
  if (from2 && typeof from2 === "object" || typeof from2 === "function") {
    for (let key of __getOwnPropNames(from2))
      if (!__hasOwnProp.call(to2, key) && key !== except)
        __defProp(to2, key, { get: () => from2[key], enumerable: !(desc = __getOwnPropDesc(from2, key)) || desc.enumerable });
  }
  return to2;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/errors.ts
function errorCode(error) {
  return error instanceof Error && "code" in error ? String(error.code) : void 0;
}
function explain(error) {
  if (!(error instanceof Error)) return String(error);
  const known = SYSTEM_FAULTS[errorCode(error) ?? ""];
  if (!known) return error.message;
  const place = "path" in error ? ` (${error.path})` : "";
  return `${known[0]}${place}. ${known[1]}`;
}
var DaybookError, UsageError, SYSTEM_FAULTS;
var init_errors = __esm({
  "src/errors.ts"() {
    "use strict";
    DaybookError = class extends Error {
    };
    UsageError = class extends DaybookError {
      // Each bundle has its own copy of this class, so the entry goes by this and not by `instanceof`.
      isUsage = true;
    };
    SYSTEM_FAULTS = {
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
  }
});

// plugin.json
var plugin_default;
var init_plugin = __esm({
  "plugin.json"() {
    plugin_default = {
      name: "daybook",
      version: "0.1.0",
      description: "Keeps what a project learns: working state across compactions, and notes and rules that come back when they matter.",
      author: { name: "Daybook contributors" },
      license: "MIT",
      keywords: ["memory", "compaction", "notes", "rules"]
    };
  }
});

// src/disk/files.ts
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
function replace(from2, to2, rename = import_node_fs.renameSync) {
  whenFree(() => rename(from2, to2), ["EPERM", "EBUSY", "EACCES"]);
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
function readAt(file, offset, length) {
  const bytes = Buffer.allocUnsafe(length);
  let filled = 0;
  while (filled < length) {
    const count2 = (0, import_node_fs.readSync)(file, bytes, filled, length - filled, offset + filled);
    if (count2 === 0) break;
    filled += count2;
  }
  return bytes.subarray(0, filled);
}
function statOf(path) {
  return unlessMissing(() => (0, import_node_fs.statSync)(path, { throwIfNoEntry: false }));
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
var import_node_fs, import_node_path, PRIVATE_FILE;
var init_files = __esm({
  "src/disk/files.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    init_errors();
    PRIVATE_FILE = 384;
  }
});

// src/disk/paths.ts
function realPath(path) {
  try {
    return import_node_fs2.realpathSync.native(path);
  } catch {
    return (0, import_node_path2.dirname)(path) === path ? path : (0, import_node_path2.join)(realPath((0, import_node_path2.dirname)(path)), (0, import_node_path2.basename)(path));
  }
}
var import_node_fs2, import_node_path2;
var init_paths = __esm({
  "src/disk/paths.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path2 = __toESM(require("node:path"), 1);
  }
});

// src/self.ts
function quoted(path) {
  if (process.platform === "win32") return `"${path.replaceAll("\\", "/")}"`;
  return /^[\w/.@+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
function command(words) {
  const [, script = ""] = process.argv;
  return commandAt((0, import_node_path3.basename)(script) === ENTRY_FILE ? script : PLUGIN_ENTRY, words);
}
var import_node_path3, PLUGIN_ROOT, ENTRY_FILE, PLUGIN_ENTRY, version, commandAt;
var init_self = __esm({
  "src/self.ts"() {
    "use strict";
    import_node_path3 = require("node:path");
    init_plugin();
    init_files();
    init_paths();
    PLUGIN_ROOT = (0, import_node_path3.join)(__dirname, "..");
    ENTRY_FILE = "daybook.cjs";
    PLUGIN_ENTRY = (0, import_node_path3.join)(PLUGIN_ROOT, "lib", ENTRY_FILE);
    version = () => plugin_default.version;
    commandAt = (entry, words) => `node ${quoted(entry)} ${words}`;
  }
});

// src/mentions.ts
function textsIn(data) {
  if (typeof data === "string") return [data];
  if (typeof data !== "object" || data === null) return [];
  return Object.entries(data).flatMap(([key, value]) => REMARKS.test(key) ? [] : textsIn(value));
}
function runnable(message, needs = /* @__PURE__ */ new Map(), data = []) {
  let theirs;
  return message.replace(SPAN, (span, said) => {
    const line = said.replace(/^daybook /, "");
    const words = line.split(" ");
    const name = [words.slice(0, 2).join(" "), words[0] ?? ""].find((known) => needs.has(known));
    if (!name && line === said && !said.startsWith("pfm ")) return span;
    theirs ??= textsIn(data);
    if (theirs.some((text) => text === said || text.includes(span))) return span;
    if (!name) return `\`${command(/^pfm [a-z]+$/.test(line) ? `${line} FILE` : line)}\``;
    const { positional = [], flags = [] } = needs.get(name) ?? {};
    const rest = words.slice(name.split(" ").length);
    const hasArguments = rest[0] !== void 0 && !rest[0].startsWith("-");
    const missing = rest.includes("--help") ? [] : flags.filter((flag) => !rest.includes(flag.split(" ")[0] ?? ""));
    return `\`${command([name, ...hasArguments || rest.includes("--help") ? [] : positional, ...rest, ...missing].join(" "))}\``;
  });
}
var SPAN, REMARKS;
var init_mentions = __esm({
  "src/mentions.ts"() {
    "use strict";
    init_self();
    SPAN = /`([^`\n]+)`/g;
    REMARKS = /^(?:warnings|skipped|problems|cautions|remedy)$/;
  }
});

// src/cli/paint.ts
function hasColour(stream, env = process.env) {
  return stream.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
}
var CODES, paint;
var init_paint = __esm({
  "src/cli/paint.ts"() {
    "use strict";
    CODES = { bold: 1, dim: 2, red: 31, green: 32, cyan: 36 };
    paint = (style, text) => `\x1B[${CODES[style]}m${text}\x1B[0m`;
  }
});

// src/cli/terminal.ts
function harmless(text) {
  return text.replace(/[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g, "\uFFFD");
}
function quietOnClosedPipe() {
  if (process.stdout.listenerCount("error") > 0) return;
  process.stdout.on("error", (error) => {
    if (errorCode(error) !== "EPIPE") fail(error);
  });
  process.stderr.on("error", () => void 0);
}
function print(text) {
  if (text) process.stdout.write(`${process.stdout.isTTY ? harmless(text) : text}
`);
}
function fail(error, message = runnable(explain(error))) {
  process.stderr.write(`${hasColour(process.stderr) ? paint("red", "error:") : "error:"} ${harmless(message)}
`);
  process.exitCode = error instanceof Error && "isUsage" in error ? 2 : 1;
}
var init_terminal = __esm({
  "src/cli/terminal.ts"() {
    "use strict";
    init_errors();
    init_mentions();
    init_paint();
  }
});

// src/pfm/document.ts
function checkSize(bytes) {
  if (bytes <= PFM_LIMITS.fileBytes) return;
  throw new PfmError(`a PFM file holds at most 100 MiB, and this one takes ${bytes} bytes. Split it into several.`);
}
function checkSectionCount(count2, limit = PFM_LIMITS.sections) {
  if (count2 <= limit) return;
  throw new PfmError(`the PFM file has more than ${limit} sections. Join some, or split it into several files.`);
}
function quote(text) {
  return JSON.stringify(text.length > 70 ? `${text.slice(0, 70)}...` : text);
}
var PfmError, PFM_LIMITS;
var init_document = __esm({
  "src/pfm/document.ts"() {
    "use strict";
    init_errors();
    PfmError = class extends DaybookError {
    };
    PFM_LIMITS = {
      fileBytes: 100 * 1024 * 1024,
      sections: 1e4,
      customKeys: 100,
      nameLength: 64
    };
  }
});

// src/pfm/checksum.ts
function startChecksum() {
  const crypto = (0, import_node_module.createRequire)(__filename)("node:crypto");
  return crypto.createHash("sha256");
}
function computeChecksum(sections) {
  const hash = startChecksum();
  for (const { content } of sections) hash.update(content);
  return hash.digest("hex");
}
var import_node_module;
var init_checksum = __esm({
  "src/pfm/checksum.ts"() {
    "use strict";
    import_node_module = require("node:module");
  }
});

// src/pfm/syntax.ts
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
function unescapeBytes(escaped2, room) {
  let plain = room;
  let length = 0;
  let copied = 0;
  for (let found = escaped2.indexOf(ESCAPE); found >= 0; found = escaped2.indexOf(ESCAPE, found + 2)) {
    let line = found;
    while (escaped2[line - 1] === BACKSLASH) line--;
    if (line > 0 && escaped2[line - 1] !== LF) continue;
    MARKER_LINE.lastIndex = 0;
    const isHeader = escaped2[found + ESCAPE.length] === AT_SIGN;
    if (!isHeader && !MARKER_LINE.test(escaped2.toString("latin1", found, found + 1 + END_MARKER.length))) continue;
    plain ??= Buffer.allocUnsafe(escaped2.length);
    if (copied === 0 && plain !== escaped2) escaped2.copy(plain);
    plain.copyWithin(length, copied, line);
    length += line - copied;
    copied = line + 1;
  }
  return plain && copied > 0 ? plain.subarray(0, length + escaped2.copy(plain, length, copied)) : escaped2;
}
function unescapeContent(escaped2) {
  return unescapeBytes(escaped2).toString();
}
function findLine(bytes, marker, from2 = 0) {
  let found = bytes.indexOf(marker, from2, "latin1");
  while (found > 0 && bytes[found - 1] !== LF) found = bytes.indexOf(marker, found + 1, "latin1");
  return found;
}
function withLineFeeds(text) {
  return text.replace(/\r\n?/g, "\n");
}
var MAGIC_PREFIX, INLINE_MAGIC, STREAM_MAGIC, HEADER_PREFIX, END_MARKER, TRAILER_HEADER, LF, BACKSLASH, headerLength, MARKER_LINE, AT_SIGN, ESCAPE;
var init_syntax = __esm({
  "src/pfm/syntax.ts"() {
    "use strict";
    init_document();
    MAGIC_PREFIX = "#!PFM";
    INLINE_MAGIC = "#!PFM/1.0";
    STREAM_MAGIC = "#!PFM/1.0:STREAM";
    HEADER_PREFIX = "#@";
    END_MARKER = "#!END";
    TRAILER_HEADER = "#@index-trailing\n";
    LF = 10;
    BACKSLASH = 92;
    headerLength = (name) => HEADER_PREFIX.length + name.length + 1;
    MARKER_LINE = /\\*#(?:@|!PFM|!END)/y;
    AT_SIGN = 64;
    ESCAPE = Buffer.from("\\#");
  }
});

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
var init_cut = __esm({
  "src/pfm/cut.ts"() {
    "use strict";
    init_syntax();
  }
});

// src/pfm/meta.ts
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
var RESERVED_KEYS;
var init_meta = __esm({
  "src/pfm/meta.ts"() {
    "use strict";
    init_document();
    RESERVED_KEYS = ["id", "agent", "model", "created", "checksum", "parent", "tags", "version"];
  }
});

// src/pfm/scan.ts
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
var OPEN_STREAM_SECTIONS;
var init_scan = __esm({
  "src/pfm/scan.ts"() {
    "use strict";
    init_cut();
    init_document();
    init_meta();
    init_syntax();
    OPEN_STREAM_SECTIONS = 1e6;
  }
});

// src/pfm/written-index.ts
function readOutline(file, size) {
  for (const length of HEAD_BYTES) {
    const head = readAt(file, 0, Math.min(length, size));
    const text = head.toString("latin1");
    const [whole, metaLines, index] = INLINE_HEAD.exec(text) ?? STREAM_HEAD.exec(text) ?? [];
    if (whole === void 0) continue;
    const metaText = Buffer.from(metaLines ?? "", "latin1").toString();
    const trailer = index === void 0 ? readTrailer(file, size) : void 0;
    const lines2 = index ?? trailer?.index;
    const tiled = lines2 === void 0 || metaText.includes("\uFFFD") ? void 0 : tile(lines2, whole.length);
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
var HEAD_BYTES, TRAILER_BYTES, INLINE_HEAD, STREAM_HEAD;
var init_written_index = __esm({
  "src/pfm/written-index.ts"() {
    "use strict";
    init_files();
    init_document();
    init_meta();
    init_scan();
    init_syntax();
    HEAD_BYTES = [1 << 14, 1 << 20];
    TRAILER_BYTES = 1 << 20;
    INLINE_HEAD = /^#!PFM\/1\.0\n#@meta\n((?:(?!#[@!])[^\n]*\n)*)#@index\n((?:[^#\n]+\n)*)(?=#[@!])/;
    STREAM_HEAD = /^#!PFM\/1\.0:STREAM\n#@meta\n((?:(?!#[@!])[^\n]*\n)*)(?=#@)/;
  }
});

// src/pfm/indexed-sections.ts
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
    if (piece.length === 0 || !(0, import_node_buffer.isUtf8)(piece)) return false;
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
var import_node_buffer, import_node_fs3, WINDOW_BYTES;
var init_indexed_sections = __esm({
  "src/pfm/indexed-sections.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    import_node_fs3 = require("node:fs");
    init_cut();
    init_syntax();
    init_written_index();
    WINDOW_BYTES = 1 << 18;
  }
});

// src/pfm/open-stream.ts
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
var import_node_fs4, OPENING, LONGEST_HEADER;
var init_open_stream = __esm({
  "src/pfm/open-stream.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    init_files();
    init_cut();
    init_document();
    init_meta();
    init_syntax();
    init_written_index();
    OPENING = `${STREAM_MAGIC}
${HEADER_PREFIX}meta
`;
    LONGEST_HEADER = HEADER_PREFIX.length + PFM_LIMITS.nameLength + 1;
  }
});

// src/pfm/parse.ts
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
var init_parse = __esm({
  "src/pfm/parse.ts"() {
    "use strict";
    init_scan();
    init_syntax();
  }
});

// src/pfm/validate.ts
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
var import_node_buffer2, PIECE_BYTES, NEVER_CLOSED;
var init_validate = __esm({
  "src/pfm/validate.ts"() {
    "use strict";
    import_node_buffer2 = require("node:buffer");
    init_checksum();
    init_document();
    init_parse();
    init_scan();
    init_syntax();
    PIECE_BYTES = 1 << 18;
    NEVER_CLOSED = "the stream was never closed. If its writer has stopped, close it with `daybook pfm recover`.";
  }
});

// src/pfm/reader.ts
var import_node_fs5, PfmReader;
var init_reader = __esm({
  "src/pfm/reader.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    init_files();
    init_checksum();
    init_document();
    init_indexed_sections();
    init_open_stream();
    init_parse();
    init_scan();
    init_syntax();
    init_validate();
    init_written_index();
    PfmReader = class {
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
  }
});

// src/text/file-names.ts
var init_file_names = __esm({
  "src/text/file-names.ts"() {
    "use strict";
  }
});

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
function count(amount, noun, plural = `${noun}s`) {
  return `${amount} ${amount === 1 ? noun : plural}`;
}
function someOf(items, limit) {
  const rest = items.length - limit;
  return rest > 0 ? `${items.slice(0, limit).join(", ")} and ${rest} more` : items.join(", ");
}
function unique(items) {
  return [...new Set(items)];
}
function byText(a, b) {
  return a < b ? -1 : Number(a > b);
}
var init_prose = __esm({
  "src/text/prose.ts"() {
    "use strict";
    init_file_names();
  }
});

// src/pfm/view/visible.ts
function visible(text) {
  return text.replace(/\r(?!\n)|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g, (control) => {
    const code2 = control.charCodeAt(0);
    return code2 < 32 ? `^${String.fromCharCode(64 + code2)}` : "\uFFFD";
  });
}
var init_visible = __esm({
  "src/pfm/view/visible.ts"() {
    "use strict";
  }
});

// src/cli/pfm/report.ts
function lines(...texts) {
  return `${visible(texts.join("\n"))}
`;
}
function show({ json, text, isPainted, failure }, asJson) {
  if (asJson) print(JSON.stringify(json, null, 2));
  if (!asJson && text) process.stdout.write(process.stdout.isTTY && !isPainted ? visible(text) : text);
  if (typeof failure === "string") fail(new DaybookError(failure));
  else if (failure) process.exitCode = 1;
}
function warn(text) {
  process.stderr.write(lines(`warning: ${runnable(text)}`));
}
function warnOfIndex(path) {
  warn(
    `${path}: the index does not match the sections, which were found by their markers. Mend it with \`daybook pfm recover\`.`
  );
}
var init_report = __esm({
  "src/cli/pfm/report.ts"() {
    "use strict";
    init_errors();
    init_mentions();
    init_visible();
    init_terminal();
  }
});

// src/cli/pfm/input.ts
function naming(path, work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof DaybookError) error.message = `${path}: ${error.message}`;
    throw error;
  }
}
function requireFile(path) {
  const stats = statOf(path);
  if (!stats) throw new DaybookError(`${path} was not found. Check the path.`);
  if (stats.isDirectory()) throw new DaybookError(`${path} is a folder. Name a file in it.`);
  return stats.size;
}
function readInput(path, overhead = 0) {
  const size = requireFile(path);
  naming(path, () => checkSize(size - overhead));
  return (0, import_node_fs6.readFileSync)(path);
}
function scanQuietly(path) {
  const bytes = readInput(path);
  const layout = naming(path, () => scanPfm(bytes));
  if (layout.hasSurplus) warn(`${path} has more after its end marker, which is not read.`);
  return { path, bytes, layout };
}
function scanFile(path) {
  const file = scanQuietly(path);
  if (file.layout.finalized && hasWrongIndex(file.layout)) warnOfIndex(path);
  return file;
}
function faultOf({ bytes, layout }) {
  return findFault(layout, hasBom(bytes));
}
function documentIn({ path, layout }) {
  const damage = findDamage(layout);
  if (damage) warn(`${path}: ${damage}`);
  return documentOf(layout);
}
function refuseDamaged(path, damage) {
  throw new DaybookError(
    `${path}: ${damage} To accept it as it is, run \`daybook pfm recover\` on it with -o NEW.pfm.`
  );
}
var import_node_fs6;
var init_input = __esm({
  "src/cli/pfm/input.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    init_files();
    init_errors();
    init_document();
    init_parse();
    init_scan();
    init_validate();
    init_report();
  }
});

// src/cli/pfm/reading.ts
function withReader(path, work) {
  const reader = new PfmReader(path);
  try {
    return work(reader);
  } finally {
    reader.close();
  }
}
function read(path, name) {
  requireFile(path);
  const content = naming(path, () => withReader(path, (reader) => sectionIn(reader, path, name)));
  return { json: { name, content }, text: content };
}
function sectionIn(reader, path, name) {
  const content = reader.read(name);
  if (reader.hasWrongIndex && reader.finalized) warnOfIndex(path);
  if (reader.hasWrongIndex && !reader.finalized && reader.kind === "inline") {
    warn(`${path} is cut short, so a section may be incomplete or missing. Restore it from a copy.`);
  }
  if (content !== void 0) return content;
  const names = someOf(unique(namesIn(reader)), 20);
  throw new DaybookError(`section ${quote(name)} was not found. ${names ? `Use one of: ${names}.` : "It has none."}`);
}
function validate(path) {
  requireFile(path);
  try {
    return withReader(path, (reader) => {
      const validity = reader.validate();
      if (!validity.valid) return invalid(path, validity.reason);
      if (reader.hasWrongIndex) warnOfIndex(path);
      const sections = namesIn(reader);
      const text = lines(`OK: ${path} is valid PFM v1.0`, `    Sections: ${sections.join(", ")}`);
      return { json: { path, valid: true, sections }, text };
    });
  } catch (error) {
    if (error instanceof PfmError) return invalid(path, error.message);
    throw error;
  }
}
function invalid(path, reason) {
  return { json: { path, valid: false, reason }, text: lines(`FAIL: ${path}: ${runnable(reason)}`), failure: true };
}
function identify(path) {
  requireFile(path);
  const file = (0, import_node_fs7.openSync)(path, "r");
  const head = Buffer.alloc(32);
  try {
    (0, import_node_fs7.readSync)(file, head);
  } finally {
    (0, import_node_fs7.closeSync)(file);
  }
  const magic = head.toString("latin1");
  if (!magic.startsWith(MAGIC_PREFIX)) {
    const remedy = hasBom(head) ? "Save it as UTF-8 without a byte order mark" : "Check the path";
    const failure = `${path} is not PFM: it does not start with ${MAGIC_PREFIX}. ${remedy}.`;
    return { json: { path, pfm: false, kind: null }, text: "", failure };
  }
  const kind = /^#!PFM-ENC/.test(magic) ? "encrypted" : /^[^\n]*:STREAM/.test(magic) ? "stream" : "inline";
  return { json: { path, pfm: true, kind }, text: lines(`${path}: PFM file (${kind})`) };
}
var import_node_fs7, namesIn;
var init_reading = __esm({
  "src/cli/pfm/reading.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    init_errors();
    init_mentions();
    init_document();
    init_reader();
    init_scan();
    init_syntax();
    init_prose();
    init_input();
    init_report();
    namesIn = (reader) => reader.entries.map(({ name }) => name);
  }
});

// src/pfm/formats.ts
var TEXT_FORMATS, EXPORT_FORMATS;
var init_formats = __esm({
  "src/pfm/formats.ts"() {
    "use strict";
    TEXT_FORMATS = ["json", "csv", "txt", "md"];
    EXPORT_FORMATS = ["openai", "alpaca", "sharegpt"];
  }
});

// src/cli/pfm/describing.ts
var describing_exports = {};
__export(describing_exports, {
  inspect: () => inspect,
  provenance: () => provenance
});
function table(rows) {
  const width = Math.min(24, Math.max(0, ...rows.slice(0, 200).map(([label2]) => label2.length + 1)));
  return rows.map(([label2, value]) => `  ${`${label2}:`.padEnd(width)} ${value}`);
}
function integrity(file) {
  const fault = faultOf(file);
  const checksum = { stored: storedChecksums(file.layout)[0] ?? null, computed: checksumOf(file.layout) };
  const verdict = fault ? `INVALID: ${runnable(fault)}` : "VALID";
  return { facts: { valid: !fault, reason: fault ?? null, checksum }, verdict };
}
function inspect(path) {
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
      `
CHECKSUM: ${verdict}`
    )
  };
}
function provenance(path) {
  const file = scanFile(path);
  const { meta, entries } = file.layout;
  const { facts, verdict } = integrity(file);
  const origin = ["id", "agent", "model", "created"].map((key) => [key, meta.get(key) ?? null]);
  const listed = (key) => (meta.get(key) ?? "").split(",").flatMap((item) => item.trim() || []);
  const [parents, tags, signed] = [listed("parent"), listed("tags"), meta.has("signature")];
  const sections = entries.map(({ name }) => name);
  const rows = table([
    ...origin.map(([key, value]) => [key, value ?? "unknown"]),
    ["parents", parents.join(", ") || "none"],
    ["tags", tags.join(", ") || "none"],
    ["sections", sections.join(", ") || "none"],
    ["checksum", verdict],
    ["signed", signed ? runnable("yes; check it with `daybook pfm verify`") : "no"]
  ]);
  return {
    json: { path, ...Object.fromEntries(origin), parents, tags, sections, signed, ...facts },
    text: lines(`Provenance of ${path}`, ...rows)
  };
}
var init_describing = __esm({
  "src/cli/pfm/describing.ts"() {
    "use strict";
    init_mentions();
    init_validate();
    init_input();
    init_report();
  }
});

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
var import_node_crypto;
var init_create = __esm({
  "src/pfm/create.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    init_checksum();
    init_meta();
  }
});

// src/pfm/encryption.ts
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
var import_node_crypto2, PREFIX, HEADER, ASSOCIATED_DATA, CIPHER, ROUNDS, SALT_BYTES, NONCE_BYTES, TAG_BYTES, ENCRYPTION_OVERHEAD;
var init_encryption = __esm({
  "src/pfm/encryption.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    init_document();
    PREFIX = "#!PFM-ENC/";
    HEADER = Buffer.from(`${PREFIX}1.0
`);
    ASSOCIATED_DATA = Buffer.from("PFM-ENC/1.0");
    CIPHER = "aes-256-gcm";
    ROUNDS = 6e5;
    SALT_BYTES = 16;
    NONCE_BYTES = 12;
    TAG_BYTES = 16;
    ENCRYPTION_OVERHEAD = HEADER.length + SALT_BYTES + NONCE_BYTES + TAG_BYTES;
  }
});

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
var init_merge = __esm({
  "src/pfm/merge.ts"() {
    "use strict";
    init_prose();
    init_create();
  }
});

// src/pfm/signature.ts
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
  const count2 = Buffer.alloc(4);
  for (const field of fields) {
    count2.writeUInt32BE(Buffer.byteLength(field));
    hmac.update(count2).update(field);
  }
  return hmac.digest("hex");
}
var import_node_crypto3, ALGORITHM;
var init_signature = __esm({
  "src/pfm/signature.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
    init_checksum();
    init_document();
    init_meta();
    ALGORITHM = "hmac-sha256";
  }
});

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
var init_serialize = __esm({
  "src/pfm/serialize.ts"() {
    "use strict";
    init_checksum();
    init_document();
    init_meta();
    init_scan();
    init_syntax();
  }
});

// src/cli/pfm/output.ts
function isSameFile(input, output2) {
  return statOf(output2)?.isFile() === true && realPath(output2) === realPath(input);
}
function refuseOntoInput(input, output2) {
  if (isSameFile(input, output2))
    throw new DaybookError(`the output would replace ${input}. Name another file with -o.`);
}
function checkRewrite({ path, bytes, layout }, output2) {
  if (!isSameFile(path, output2)) return;
  if (layout.hasSurplus) {
    throw new DaybookError(`what follows the end marker of ${path} would be lost. Name another file with -o.`);
  }
  if ((0, import_node_fs8.readFileSync)(path).equals(bytes)) return;
  throw new DaybookError(`${path} was changed meanwhile, and is left as it is. Try again when its writer has stopped.`);
}
function save(done, path, data, { facts = {}, isPrivate = false } = {}) {
  const bytes = Buffer.byteLength(data);
  const existing = statOf(path);
  if (existing?.isDirectory() || /[\\/]$/.test(path))
    throw new DaybookError(`${path} is a folder. Name a file with -o.`);
  try {
    if (existing && !existing.isFile()) (0, import_node_fs8.writeFileSync)(path, data);
    else writeAtomic(realPath(path), data, { shared: !isPrivate });
  } catch (error) {
    const code2 = errorCode(error) ?? "";
    if (!["ENOENT", "ENOTDIR", "EEXIST", "EROFS", "ENAMETOOLONG"].includes(code2)) throw error;
    throw new DaybookError(`no file can be made at ${path} (${code2}). Name another place with -o.`);
  }
  return { json: { path, bytes, ...facts }, text: lines(`${done} ${path} (${bytes} bytes)`) };
}
function bytesOf(document) {
  const bytes = serializePfm(document);
  if (bytes.includes("\r")) warn("the content has carriage returns, which were kept. Python's `pfm` misreads them.");
  if (document.sections.some(({ name }) => name === "checksum")) {
    warn("a section is named checksum, which Python's `pfm` skips. Rename it if that tool must read the file.");
  }
  return bytes;
}
var import_node_fs8, import_node_path4, defaultOutput;
var init_output = __esm({
  "src/cli/pfm/output.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path4 = require("node:path");
    init_files();
    init_paths();
    init_errors();
    init_serialize();
    init_report();
    defaultOutput = (input, extension) => `${(0, import_node_path4.parse)(input).name}${extension}`;
  }
});

// src/hidden-input.ts
async function withHiddenInput(use) {
  const terminal = process.stdin.isTTY === true;
  const nowhere = new import_node_stream.Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = (0, import_node_readline.createInterface)({ input: process.stdin, output: nowhere, terminal, historySize: 0 });
  const typed = reader[Symbol.asyncIterator]();
  try {
    return await use(async (prompt) => {
      if (terminal) process.stderr.write(prompt);
      const { value } = await typed.next();
      if (terminal) process.stderr.write("\n");
      return value;
    });
  } finally {
    reader.close();
  }
}
var import_node_readline, import_node_stream;
var init_hidden_input = __esm({
  "src/hidden-input.ts"() {
    "use strict";
    import_node_readline = require("node:readline");
    import_node_stream = require("node:stream");
  }
});

// src/cli/pfm/secret.ts
async function getSecret(kind, flag, confirm = false) {
  return (await getSecrets([{ kind, flag }], confirm)).get(kind) ?? "";
}
async function getSecrets(wanted, confirm) {
  const secrets = /* @__PURE__ */ new Map();
  const missing = [];
  for (const { kind, flag } of wanted) {
    const given = typeof flag === "string" ? flag : process.env[kind.variable] || void 0;
    if (given === void 0) missing.push(kind);
    else secrets.set(kind, given);
  }
  if (missing.length > 0 && !process.stdin.readableEnded) {
    await withHiddenInput(async (ask) => {
      for (const kind of missing) secrets.set(kind, await askFor(kind.label, ask, confirm));
    });
  }
  const lacking = wanted.find(({ kind }) => !secrets.get(kind))?.kind;
  if (!lacking) return secrets;
  throw new DaybookError(`no ${lacking.label} was given. Pass it with its flag, or set ${lacking.variable}.`);
}
async function askFor(label2, ask, confirm) {
  const secret = await ask(`Enter the ${label2}: `) ?? "";
  if (!secret || !process.stdin.isTTY || !confirm || secret === await ask("Enter it again: ")) return secret;
  throw new DaybookError(`the two ${label2}s differ. Try again.`);
}
var SIGNING_KEY, PASSWORD;
var init_secret = __esm({
  "src/cli/pfm/secret.ts"() {
    "use strict";
    init_errors();
    init_hidden_input();
    SIGNING_KEY = { label: "signing key", variable: "PFM_SIGN_SECRET" };
    PASSWORD = { label: "password", variable: "PFM_ENCRYPT_PASSWORD" };
  }
});

// src/disk/encoding.ts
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
  return (0, import_node_buffer3.isUtf8)(bytes) ? "utf-8" : "windows-1252";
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
function decoderFor(name, fatal = false) {
  try {
    return new TextDecoder(LABELS[name.toLowerCase()] ?? name, { fatal });
  } catch {
    throw new UsageError(`"${name}" is not a known encoding. Give one such as windows-1251, gbk or shift_jis.`);
  }
}
var import_node_buffer3, WINDOWS_1252, LABELS;
var init_encoding = __esm({
  "src/disk/encoding.ts"() {
    "use strict";
    import_node_buffer3 = require("node:buffer");
    init_errors();
    WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
    LABELS = { cp932: "shift_jis", cp936: "gbk", cp949: "euc-kr", cp950: "big5" };
  }
});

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
var init_decode = __esm({
  "src/pfm/convert/decode.ts"() {
    "use strict";
    init_encoding();
    init_errors();
    init_document();
    init_syntax();
  }
});

// src/cli/pfm/text-input.ts
function decodeInput(bytes, encoding) {
  const decoder = encoding === void 0 ? void 0 : decoderFor(encoding, true);
  try {
    return sourceText(decoder ? decoder.decode(bytes, { stream: true }) + decoder.decode() : bytes);
  } catch (error) {
    if (decoder) throw new DaybookError(`it is not ${decoder.encoding} text. Name its encoding with --encoding.`);
    if (!(error instanceof DaybookError)) throw error;
    throw new DaybookError(`${error.message} Or name its encoding with --encoding.`);
  }
}
var init_text_input = __esm({
  "src/cli/pfm/text-input.ts"() {
    "use strict";
    init_encoding();
    init_errors();
    init_decode();
  }
});

// src/cli/pfm/making.ts
var making_exports = {};
__export(making_exports, {
  create: () => create,
  merge: () => merge
});
async function create(flags) {
  const { agent = "", model = "", chain, output: output2 = "output.pfm" } = flags;
  const sections = [{ name: "content", content: await contentOf(flags) }];
  if (chain) sections.push({ name: "chain", content: withLineFeeds(chain) });
  const wanted = [
    { kind: SIGNING_KEY, flag: flags.sign },
    { kind: PASSWORD, flag: flags.encrypt }
  ].filter(({ kind, flag }) => flag !== void 0 || process.env[kind.variable]);
  const secrets = await getSecrets(wanted, true);
  const [key, password] = [secrets.get(SIGNING_KEY), secrets.get(PASSWORD)];
  const [signed, encrypted] = [key !== void 0, password !== void 0];
  const document = createPfm({ agent, model }, sections);
  const plain = bytesOf(key ? signPfm(document, key) : document);
  const bytes = password ? encryptPfm(plain, password) : plain;
  const done = ["Created", signed && "signed", encrypted && "encrypted"].filter(Boolean).join(" and ");
  return save(done, output2, bytes, { facts: { id: document.meta.get("id"), signed, encrypted } });
}
async function contentOf({ content, file, encoding }) {
  if (content !== void 0) return withLineFeeds(content);
  const isPiped = file === void 0 || file === "-";
  if (isPiped && process.stdin.isTTY)
    throw new UsageError("there is no content. Give -c TEXT or -f FILE, or pipe it in.");
  const bytes = isPiped ? await (0, import_consumers.buffer)(process.stdin) : readInput(file);
  return naming(isPiped ? "standard input" : file, () => decodeInput(bytes, encoding));
}
function merge(paths, { output: output2 = "merged.pfm", ...author }) {
  if (paths.length < 2) throw new UsageError("merging takes at least 2 files. Name another.");
  const files = paths.map(scanFile);
  const merged = mergePfm(files.map(documentIn), author);
  for (const file of files) checkRewrite(file, output2);
  const facts = { id: merged.meta.get("id"), sources: paths };
  return save(`Merged ${count(paths.length, "file")} into`, output2, bytesOf(merged), { facts });
}
var import_consumers;
var init_making = __esm({
  "src/cli/pfm/making.ts"() {
    "use strict";
    import_consumers = require("node:stream/consumers");
    init_errors();
    init_create();
    init_encryption();
    init_merge();
    init_signature();
    init_syntax();
    init_prose();
    init_input();
    init_output();
    init_secret();
    init_text_input();
  }
});

// src/pfm/convert/csv.ts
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
var import_sync, import_sync2, COLUMNS, DELIMITERS, HEADER_ROWS, REMEDY, label, isBlank, OPTIONS;
var init_csv = __esm({
  "src/pfm/convert/csv.ts"() {
    "use strict";
    import_sync = require("csv-parse/sync");
    import_sync2 = require("csv-stringify/sync");
    init_document();
    init_syntax();
    COLUMNS = ["type", "key", "value"];
    DELIMITERS = [",", ";", "	", "|"];
    HEADER_ROWS = 20;
    REMEDY = "Give it the columns type, key and value, with rows of type meta or section.";
    label = (cell) => cell.trim().toLowerCase();
    isBlank = (cell) => cell.trim() === "";
    OPTIONS = { relax_column_count: true, relax_quotes: true, record_delimiter: "\n" };
  }
});

// src/json.ts
var isObject;
var init_json = __esm({
  "src/json.ts"() {
    "use strict";
    isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
  }
});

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
var init_txt = __esm({
  "src/pfm/convert/txt.ts"() {
    "use strict";
  }
});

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
  const value = parse3(text);
  if (!isObject(value) || !("sections" in value)) return fromTxt(text);
  const version2 = textOf(value.pfm_version ?? "1.0");
  if (version2 !== "1.0" && version2 !== "1") {
    throw new PfmError(`its pfm_version is ${quote(version2)}, which is not supported. Save it as version 1.0.`);
  }
  if (!Array.isArray(value.sections)) {
    throw new PfmError('its "sections" is not a list. Make it a list of { "name", "content" }, or convert from txt.');
  }
  return { meta: metaOf(value.meta ?? {}, text), sections: value.sections.map(sectionOf) };
}
function parse3(text) {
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
var init_json2 = __esm({
  "src/pfm/convert/json.ts"() {
    "use strict";
    init_errors();
    init_json();
    init_prose();
    init_document();
    init_syntax();
    init_txt();
  }
});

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
function readFields(lines2) {
  const fields = [];
  for (const line of lines2.split("\n")) {
    if (line.trim() === "" || line.startsWith("#")) continue;
    const [, key, value = ""] = /^(?!- )([^\s:][^:]*):(?:\s(.*))?$/s.exec(line) ?? [];
    const above = fields.at(-1);
    if (key !== void 0) fields.push({ key: key.trim(), parts: [value.trim()] });
    else if (above && /^(\s|- )/.test(line)) above.parts.push(line.trim().replace(/^- /, ""));
    else return void 0;
  }
  if (fields.length === 0 && lines2.trim()) return void 0;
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
var init_markdown = __esm({
  "src/pfm/convert/markdown.ts"() {
    "use strict";
    init_document();
    init_syntax();
  }
});

// src/pfm/convert/index.ts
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
var CONVERTERS;
var init_convert = __esm({
  "src/pfm/convert/index.ts"() {
    "use strict";
    init_create();
    init_document();
    init_formats();
    init_meta();
    init_csv();
    init_decode();
    init_json2();
    init_markdown();
    init_txt();
    CONVERTERS = {
      json: { write: toJson, read: fromJson },
      csv: { write: toCsv, read: fromCsv },
      txt: { write: toTxt, read: fromTxt },
      md: { write: toMarkdown, read: fromMarkdown }
    };
  }
});

// src/cli/pfm/converting.ts
var converting_exports = {};
__export(converting_exports, {
  convert: () => convert
});
function convert(direction, first, second, flags) {
  const [named, path] = second === void 0 ? [void 0, first] : [first, second];
  const format = formatOf(named, direction === "to" ? flags.output : path);
  return direction === "to" ? to(path, format, flags) : from(path, format, flags);
}
function formatOf(named, path = "") {
  const word = (named ?? (0, import_node_path5.extname)(path).slice(1)).toLowerCase();
  const format = TEXT_FORMATS.find((known) => known === (OTHER_NAMES.get(word) ?? word));
  if (format) return format;
  const cause = named === void 0 ? "no file extension tells the format" : `${quote(named)} is not a format`;
  throw new UsageError(`${cause}. Name one of ${TEXT_FORMATS.join(", ")}, as in \`convert to json FILE\`.`);
}
function to(path, format, { output: output2 }) {
  const document = documentIn(scanFile(path));
  const text = naming(path, () => convertTo(document, format));
  if (output2 === void 0) return { json: { format, text }, text };
  refuseOntoInput(path, output2);
  return save(`Converted ${path} into`, output2, text, { facts: { format } });
}
function from(path, format, { output: output2 = defaultOutput(path, ".pfm"), encoding }) {
  refuseOntoInput(path, output2);
  const input = readInput(path);
  const bytes = naming(path, () => bytesOf(convertFrom(decodeInput(input, encoding), format)));
  return save(`Converted ${path} into`, output2, bytes, { facts: { format } });
}
var import_node_path5, OTHER_NAMES;
var init_converting = __esm({
  "src/cli/pfm/converting.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    init_errors();
    init_convert();
    init_document();
    init_formats();
    init_input();
    init_output();
    init_text_input();
    OTHER_NAMES = new Map(Object.entries({ markdown: "md", text: "txt", tsv: "csv" }));
  }
});

// src/cli/pfm/protecting.ts
var protecting_exports = {};
__export(protecting_exports, {
  decrypt: () => decrypt,
  encrypt: () => encrypt,
  sign: () => sign,
  verify: () => verify
});
async function sign(path, { secret, output: output2 = path }) {
  const file = scanFile(path);
  const damage = findDamage(file.layout);
  if (damage) refuseDamaged(path, damage);
  const signed = signPfm(documentOf(file.layout), await getSecret(SIGNING_KEY, secret, true));
  const bytes = bytesOf(signed);
  checkRewrite(file, output2);
  return save("Signed", output2, bytes, { facts: { signature: signed.meta.get("signature") } });
}
async function verify(path, { secret }) {
  const { layout } = scanFile(path);
  const signed = layout.meta.has("signature");
  const valid = signed && verifyPfm(documentOf(layout), await getSecret(SIGNING_KEY, secret));
  const json = { path, signed, valid };
  if (valid) return { json, text: lines(`OK: ${path} has a valid signature`) };
  if (!signed) return { json, text: "", failure: `${path} has no signature. Ask its author for a signed copy.` };
  const cause = findDamage(layout) ?? "the key is wrong, or the file was changed after signing. Check the key.";
  return { json, text: "", failure: `the signature of ${path} does not match: ${cause}` };
}
async function encrypt(path, flags) {
  const { output: output2 = `${path}.enc` } = flags;
  const file = scanFile(path);
  const { bytes, layout } = file;
  const damage = findDamage(layout);
  if (damage) warn(`${path}: ${damage}`);
  const isKept = damage || layout.kind === "inline" && !hasBom(bytes);
  const plain = isKept ? bytes : bytesOf(documentOf(layout));
  const encrypted = encryptPfm(plain, await getSecret(PASSWORD, flags.password, true));
  checkRewrite(file, output2);
  return save("Encrypted into", output2, encrypted);
}
async function decrypt(path, flags) {
  const bytes = readInput(path, ENCRYPTION_OVERHEAD);
  if (!isEncryptedPfm(bytes)) throw new DaybookError(`${path} is not an encrypted PFM file. Check the path.`);
  const password = await getSecret(PASSWORD, flags.password);
  const plain = naming(path, () => decryptPfm(bytes, password));
  const output2 = flags.output ?? (/[^\\/]\.enc$/.test(path) ? path.slice(0, -".enc".length) : `${path}.dec.pfm`);
  return save("Decrypted into", output2, plain, { isPrivate: true });
}
var init_protecting = __esm({
  "src/cli/pfm/protecting.ts"() {
    "use strict";
    init_errors();
    init_encryption();
    init_parse();
    init_scan();
    init_signature();
    init_validate();
    init_input();
    init_output();
    init_report();
    init_secret();
  }
});

// src/text/markdown.ts
function* markedLines(text) {
  let fence = "";
  for (const line of text.split("\n")) {
    const mark = /^\s{0,3}(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[1];
    yield [line, Boolean(fence || mark)];
    if (mark && !fence) fence = mark;
    else if (mark?.startsWith(fence)) fence = "";
  }
  return fence;
}
var init_markdown2 = __esm({
  "src/text/markdown.ts"() {
    "use strict";
    init_prose();
  }
});

// src/pfm/view/style.ts
var STYLE;
var init_style = __esm({
  "src/pfm/view/style.ts"() {
    "use strict";
    STYLE = `
:root {
  color-scheme: light dark;
  --page: #faf9f6; --card: #fff; --code: #f2f0ea; --line: #e2dfd6; --text: #23221f; --quiet: #69665e;
  --accent: #1f5fa8; --user: #e9f1fb; --good: #1d6f42; --bad: #b3261e;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #17181b; --card: #202226; --code: #121316; --line: #33363c; --text: #e5e4e0; --quiet: #9fa1a6;
    --accent: #8ab8f0; --user: #1d2c40; --good: #7ccf9c; --bad: #f4988f;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 52rem; margin: 0 auto; padding: 3rem 1.25rem 5rem; overflow-wrap: anywhere;
  background: var(--page); color: var(--text); font: 1rem/1.55 system-ui, sans-serif;
}
h1 { margin: 0; font-size: 1.6rem; line-height: 1.25; }
h2 { display: inline; margin-right: .6rem; font-size: 1rem; }
h3 { margin: 0; color: var(--quiet); font-size: .72rem; letter-spacing: .06em; text-transform: uppercase; }
.byline, .status { margin: .4rem 0 0; color: var(--quiet); font-size: .9rem; }
.status::before { content: "\u25CF "; }
.valid { color: var(--good); }
.invalid { color: var(--bad); }
nav {
  display: flex; gap: 1.25rem; position: sticky; top: 0; margin-top: 1.25rem; padding: .6rem 0; overflow-x: auto;
  border-bottom: 1px solid var(--line); background: var(--page); white-space: nowrap; font-size: .9rem;
}
nav a { color: var(--accent); text-decoration: none; }
nav a:hover { text-decoration: underline; }
details { margin-top: 1.75rem; scroll-margin-top: 3.5rem; }
summary { cursor: pointer; }
summary::marker, small, dt { color: var(--quiet); }
article, pre, dl { margin: .75rem 0 0; padding: .75rem 1rem; border: 1px solid var(--line); border-radius: .6rem; }
article, dl { background: var(--card); }
article p { margin: .25rem 0; white-space: pre-wrap; }
article pre { margin: .6rem 0; }
.user { margin-left: 10%; border-color: transparent; background: var(--user); }
.user h3 { color: var(--accent); }
.assistant { margin-right: 10%; }
pre { background: var(--code); font: .85rem/1.5 var(--mono); white-space: pre-wrap; tab-size: 4; }
dl { display: grid; grid-template-columns: fit-content(35%) 1fr; gap: .25rem 1.25rem; font: .85rem/1.5 var(--mono); }
dd { margin: 0; }
@media (max-width: 36rem) { body { padding-top: 1.5rem; } .user, .assistant { margin-inline: 0; } }
@media print { nav { display: none; } }
`;
  }
});

// src/pfm/view/html.ts
function renderHtml({ title, byline, status, meta, parts }) {
  const links = parts.map(({ heading }, at) => `<a href="#part-${at}">${escaped(heading)}</a>`);
  const fields = meta.map(([key, value]) => `<dt>${escaped(key)}</dt><dd>${escaped(value)}</dd>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escaped(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1 dir="auto">${escaped(title)}</h1>
<p class="byline">${byline.map(escaped).join(" \xB7 ")}</p>
<p class="status ${status.isValid ? "valid" : "invalid"}">${escaped(status.text)}</p>
</header>
<nav aria-label="Sections">${links.join("")}<a href="#meta">meta</a></nav>
<main>
${parts.map(renderPart).join("\n")}
<details id="meta"><summary><h2>meta</h2><small>${count(meta.length, "key")}</small></summary><dl>${fields.join("")}</dl></details>
</main>
</body>
</html>
`;
}
function renderPart({ heading, text, turns, isAside }, at) {
  const size = turns ? count(turns.length, "turn") : text ? count(text.split("\n").length, "line") : "empty";
  const spoken = turns?.map(
    ({ speaker, text: text2 }) => `<article class="${speaker.toLowerCase()}"><h3>${speaker}</h3>${prose(text2)}</article>`
  );
  const isProse = heading === "content" || heading === "chain";
  const body = spoken?.join("\n") ?? (text && (isProse ? `<article>${prose(text)}</article>` : code(text)));
  const summary = `<summary><h2>${escaped(heading)}</h2><small>${size}</small></summary>`;
  return `<details id="part-${at}"${isAside && text.length > 2e3 ? "" : " open"}>${summary}${body}</details>`;
}
function prose(text) {
  const runs = [];
  for (const [line, isCode] of markedLines(text)) {
    const run = runs.at(-1);
    if (run?.isCode === isCode) run.lines.push(line);
    else runs.push({ isCode, lines: [line] });
  }
  const paragraph = (lines2) => {
    const kept = lines2.slice(lines2.findIndex(Boolean), lines2.findLastIndex(Boolean) + 1);
    return kept.length > 0 ? `<p dir="auto">${escaped(kept.join("\n"))}</p>` : "";
  };
  return runs.map(({ isCode, lines: lines2 }) => isCode ? code(lines2.join("\n")) : paragraph(lines2)).join("");
}
var POLICY, ENTITIES, escaped, code;
var init_html = __esm({
  "src/pfm/view/html.ts"() {
    "use strict";
    init_markdown2();
    init_prose();
    init_style();
    init_visible();
    POLICY = "default-src 'none'; style-src 'unsafe-inline'";
    ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
    escaped = (text) => visible(text).replace(/[&<>"]/g, (sign2) => ENTITIES[sign2] ?? sign2);
    code = (text) => `<pre>
${escaped(text)}</pre>`;
  }
});

// src/pfm/stream.ts
var MAGIC_LINE, INDEX_ROOM;
var init_stream = __esm({
  "src/pfm/stream.ts"() {
    "use strict";
    init_files();
    init_errors();
    init_cut();
    init_document();
    init_meta();
    init_syntax();
    MAGIC_LINE = `${STREAM_MAGIC}
`;
    INDEX_ROOM = 1024 * 1024;
  }
});

// src/pfm/seal.ts
var init_seal = __esm({
  "src/pfm/seal.ts"() {
    "use strict";
    init_files();
    init_parse();
    init_scan();
    init_serialize();
    init_stream();
    init_syntax();
  }
});

// src/pfm/index.ts
var init_pfm = __esm({
  "src/pfm/index.ts"() {
    "use strict";
    init_document();
    init_parse();
    init_seal();
    init_serialize();
    init_stream();
    init_syntax();
    init_validate();
  }
});

// src/text/calendar.ts
var init_calendar = __esm({
  "src/text/calendar.ts"() {
    "use strict";
  }
});

// src/store/chain.ts
function readTurns(chain) {
  return chain.split(/\n\n(?=(?:User|Assistant|Agent): )/).filter((block) => block.trim()).map((block) => ({
    speaker: block.startsWith("User: ") ? "User" : "Assistant",
    text: block.replace(/^(?:User|Assistant|Agent): /, "").replace(/(\n[^\S\n]*)\\(\\*(?:User|Assistant|Agent):)/g, "$1$2")
  }));
}
var init_chain = __esm({
  "src/store/chain.ts"() {
    "use strict";
  }
});

// src/store/archives.ts
function joinSections({ sections }, name) {
  const texts = sections.filter((section) => section.name === name && section.content).map(({ content }) => content);
  return texts.join(name === "tools" ? "\n" : "\n\n");
}
var init_archives = __esm({
  "src/store/archives.ts"() {
    "use strict";
    init_files();
    init_pfm();
    init_calendar();
    init_chain();
  }
});

// src/text/groups.ts
function groupBy(items, keyOf) {
  return groupByEach(items, (item) => [keyOf(item)]);
}
function groupByEach(items, keysOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
var init_groups = __esm({
  "src/text/groups.ts"() {
    "use strict";
  }
});

// src/pfm/view/page.ts
function pageOf(document, fileName, fault) {
  const { meta, sections } = document;
  const conversations = conversationsIn(document);
  const request = conversations.flatMap(({ turns = [] }) => turns).find(({ speaker }) => speaker === "User")?.text;
  const created = meta.get("created")?.replace(/T(\d\d:\d\d)[\d:.]*(?:Z|\+00:00)$/, " $1 UTC");
  const signed = meta.has("signature") ? ", signature not checked" : "";
  return {
    title: oneLine(meta.get("title") || request || fileName, 100),
    byline: [meta.get("agent"), meta.get("model"), meta.get("project"), created].flatMap((fact) => fact || []),
    status: { isValid: !fault, text: fault ? `Not valid: ${fault}` : `Checksum valid${signed}` },
    meta: [...meta],
    parts: conversations.some(({ turns }) => turns) ? conversationParts(document, conversations) : sections.map(({ name, content }) => ({ heading: name, text: content, isAside: false }))
  };
}
function conversationsIn({ meta, sections }) {
  const chains = sections.filter(({ name }) => name === "chain");
  const sources = groupBy(chains, ({ content }) => MERGE_LABELS.exec(content)?.[0] ?? "");
  return [...sources].map(([labels, pieces]) => {
    const unlabelled = pieces.map(({ name, content }) => ({ name, content: content.slice(labels.length) }));
    const text = joinSections({ meta, sections: unlabelled }, "chain");
    const heading = oneLine(`conversation ${labels.replace(/--- | ---/g, "")}`);
    if (!/(^|\n\n)(User|Assistant|Agent): /.test(text)) return { heading, text, isAside: false };
    return { heading, text: "", turns: readTurns(text), isAside: false };
  });
}
function conversationParts(document, conversations) {
  const names = new Set(document.sections.map(({ name }) => name));
  return [...names].flatMap((name) => {
    if (name === "chain") return conversations;
    const text = joinSections(document, name);
    return text ? [{ heading: name, text, isAside: name !== "content" }] : [];
  });
}
var MERGE_LABELS;
var init_page = __esm({
  "src/pfm/view/page.ts"() {
    "use strict";
    init_archives();
    init_chain();
    init_groups();
    init_prose();
    MERGE_LABELS = /^(?:--- \[[^\]\n]{1,8}\] ---\n)+/;
  }
});

// src/pfm/view/terminal.ts
function renderTerminal(page, { columns, hasColour: hasColour2 }) {
  const paint2 = (style, text) => hasColour2 ? `\x1B[${STYLES[style]}m${visible(text)}\x1B[0m` : visible(text);
  const keyWidth = Math.min(20, Math.max(0, ...page.meta.map(([key]) => key.length)));
  const head = [
    paint2("bold", page.title),
    paint2(page.status.isValid ? "green" : "red", page.status.text),
    "",
    ...page.meta.map(([key, value]) => `${INDENT}${paint2("dim", key.padEnd(keyWidth))}  ${visible(value)}`)
  ];
  const rule = (part) => paint2("bold", `\u2500\u2500 ${part.heading} `.padEnd(Math.min(columns, 80), "\u2500"));
  const parts = page.parts.flatMap((part) => [rule(part), ...blocksOf2(part, paint2)]);
  return `${[head.join("\n"), ...parts].join("\n\n")}
`;
}
function blocksOf2({ text, turns }, paint2) {
  if (!turns) return [text ? indented(text) : paint2("dim", `${INDENT}(empty)`)];
  return turns.map((turn) => `${paint2(turn.speaker, turn.speaker)}
${indented(turn.text)}`);
}
function indented(text) {
  return visible(text).replace(/(^|\n)(?=[^\n])/g, `$1${INDENT}`);
}
var STYLES, INDENT;
var init_terminal2 = __esm({
  "src/pfm/view/terminal.ts"() {
    "use strict";
    init_visible();
    STYLES = { bold: 1, dim: 2, red: 31, green: 32, User: "1;36", Assistant: "1;35" };
    INDENT = "  ";
  }
});

// src/cli/pfm/viewing.ts
var viewing_exports = {};
__export(viewing_exports, {
  view: () => view
});
async function view(path, flags) {
  const file = scanFile(path);
  const page = pageOf(documentOf(file.layout), (0, import_node_path6.basename)(path), faultOf(file));
  if (!flags.html && !flags.web && flags.output === void 0) {
    const { isTTY, columns } = process.stdout;
    const text = renderTerminal(page, { columns: columns || 80, hasColour: isTTY && process.stdout.hasColors() });
    return { json: { ...page, meta: Object.fromEntries(page.meta) }, text, isPainted: true };
  }
  const output2 = flags.output ?? (flags.html ? defaultOutput(path, ".html") : (0, import_node_path6.join)((0, import_node_fs9.mkdtempSync)((0, import_node_path6.join)((0, import_node_os.tmpdir)(), "pfm-")), "view.html"));
  refuseOntoInput(path, output2);
  const report = save("Wrote", output2, renderHtml(page));
  if (flags.web && !await openInBrowser((0, import_node_path6.resolve)(output2))) {
    warn(`no browser could be started. Open ${output2} yourself, or name one in BROWSER.`);
  }
  return report;
}
function openInBrowser(path) {
  const { BROWSER } = process.env;
  const [program = "xdg-open", ...words] = BROWSER ? [BROWSER] : OPENERS[process.platform] ?? [];
  return new Promise((settle) => {
    const child = (0, import_node_child_process.spawn)(program, [...words, path], { detached: true, stdio: "ignore" });
    child.on("error", () => settle(false)).on("exit", (code2) => settle(code2 === 0));
    const letGo = () => {
      child.unref();
      settle(true);
    };
    setTimeout(letGo, OPENING_MS).unref();
  });
}
var import_node_child_process, import_node_fs9, import_node_os, import_node_path6, OPENERS, OPENING_MS;
var init_viewing = __esm({
  "src/cli/pfm/viewing.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_fs9 = require("node:fs");
    import_node_os = require("node:os");
    import_node_path6 = require("node:path");
    init_parse();
    init_html();
    init_page();
    init_terminal2();
    init_input();
    init_output();
    init_report();
    OPENERS = {
      darwin: ["open"],
      win32: ["rundll32", "url.dll,FileProtocolHandler"]
    };
    OPENING_MS = 1e3;
  }
});

// src/pfm/export.ts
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
var platformOf, EXAMPLES;
var init_export = __esm({
  "src/pfm/export.ts"() {
    "use strict";
    init_json();
    init_archives();
    init_chain();
    init_document();
    init_formats();
    platformOf = (meta) => meta.get("platform") || meta.get("agent");
    EXAMPLES = {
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
  }
});

// src/cli/pfm/exporting.ts
var exporting_exports = {};
__export(exporting_exports, {
  exportExamples: () => exportExamples
});
function exportExamples(path, flags) {
  const { format, output: output2 = "training.jsonl" } = flags;
  const isFolder = statOf(path)?.isDirectory();
  const files = isFolder ? filesIn(path) : [path];
  for (const file of files) refuseOntoInput(file, output2);
  const skipped = [];
  const texts = files.flatMap((file) => {
    try {
      return [exportPfm(documentIn(scanFile(file)), format)];
    } catch (error) {
      if (!isFolder) throw error;
      warn(`skipped ${explain(error)}`);
      skipped.push(file);
      return [];
    }
  });
  if (texts.length === 0) throw new DaybookError(`${path} has no readable .pfm files. Check the path.`);
  const text = texts.join("");
  const examples = text.split("\n").length - 1;
  const done = `Exported ${count(examples, "example")} from ${count(texts.length, "file")} into`;
  return save(done, output2, text, { facts: { format, examples, files: texts.length, skipped } });
}
function filesIn(folder) {
  const names = (0, import_tinyglobby.globSync)("**/*.pfm", { cwd: folder, caseSensitiveMatch: false });
  return names.sort(byText).map((name) => (0, import_node_path7.join)(folder, name));
}
var import_node_path7, import_tinyglobby;
var init_exporting = __esm({
  "src/cli/pfm/exporting.ts"() {
    "use strict";
    import_node_path7 = require("node:path");
    import_tinyglobby = require("tinyglobby");
    init_files();
    init_errors();
    init_export();
    init_prose();
    init_input();
    init_output();
    init_report();
  }
});

// src/cli/pfm/recovering.ts
var recovering_exports = {};
__export(recovering_exports, {
  recover: () => recover
});
function recover(path, { output: output2 = path }) {
  const file = scanQuietly(path);
  const damage = findDamage(file.layout);
  if (damage && isSameFile(path, output2)) refuseDamaged(path, damage);
  if (damage) warn(`${path} is damaged. The copy takes its sections as they are, under a new checksum.`);
  const document = documentOf(file.layout);
  const bytes = bytesOf(document);
  checkRewrite(file, output2);
  const facts = { sections: document.sections.map(({ name }) => name), damage: damage ?? null };
  return save(`Recovered ${count(facts.sections.length, "section")} into`, output2, bytes, { facts });
}
var init_recovering = __esm({
  "src/cli/pfm/recovering.ts"() {
    "use strict";
    init_parse();
    init_validate();
    init_prose();
    init_input();
    init_output();
    init_report();
  }
});

// src/cli/pfm/program.ts
var program_exports = {};
__export(program_exports, {
  makeProgram: () => makeProgram,
  runPfmProgram: () => runPfmProgram
});
async function runPfmProgram(args) {
  await makeProgram().parseAsync(args, { from: "user" }).catch((error) => {
    if (!(error instanceof import_commander.CommanderError)) throw error;
    process.exitCode = error.exitCode && 2;
  });
}
function makeProgram() {
  const program = new import_commander.Command("daybook pfm").description("Reads and writes PFM 1.0 files, with the verbs and flags of `pfm`.").version(version()).option("--json", "print the result as JSON").enablePositionalOptions().showHelpAfterError("Add --help to see the usage.").exitOverride();
  addReaders(program);
  addWriters(program);
  addProtection(program);
  verb(program, "spells", "list the verbs' other names", listSpells);
  return program;
}
function verb(program, usage, about, run) {
  const command2 = program.command(usage).description(about).option("--json", "print the result as JSON");
  command2.aliases(Object.keys(SPELLS).filter((spell) => SPELLS[spell] === command2.name()));
  return command2.action(async (...given) => show(await run(...given), command2.optsWithGlobals().json === true));
}
function output(fallback) {
  return new import_commander.Option("-o, --output <file>", `where to write (default: ${fallback})`).argParser((path) => {
    if (path === "") throw new UsageError("the output path is empty. Name a file after -o.");
    if (!path.split(/[\\/]/).includes("..")) return path;
    throw new DaybookError(`the output path ${path} has "..", which is refused. Give an absolute path instead.`);
  });
}
function addReaders(program) {
  verb(program, "read <file> <section>", "print one section, without checking the checksum", read);
  verb(
    program,
    "inspect <file>",
    "show the meta, the index and the checksum",
    async (file) => (await describing()).inspect(file)
  );
  verb(program, "validate <file>", "check the format and the checksum", validate);
  verb(program, "identify <file>", "tell whether a file is PFM", identify);
  verb(
    program,
    "provenance <file>",
    "show where a file comes from",
    async (file) => (await describing()).provenance(file)
  );
  verb(
    program,
    "view <file>",
    "show a file in the terminal or a browser",
    async (file, flags) => (await Promise.resolve().then(() => (init_viewing(), viewing_exports))).view(file, flags)
  ).option("--html", "write one self-contained HTML file").option("--web", "open that file in a browser").addOption(output("STEM.html"));
}
function addWriters(program) {
  verb(
    program,
    "create",
    "make a file from text, a file or standard input",
    async (flags) => (await making()).create(flags)
  ).option("-a, --agent <name>", "the agent that made the content").option("-m, --model <name>", "its model").addOption(new import_commander.Option("-c, --content <text>", "the content").conflicts("file")).option("-f, --file <file>", "take the content from a file").option("--chain <text>", "the conversation, as a section named chain").option("--sign [key]", "sign it (or set PFM_SIGN_SECRET)").option("--encrypt [password]", "encrypt it (or set PFM_ENCRYPT_PASSWORD)").option(...ENCODING).addOption(output("output.pfm"));
  verb(
    program,
    "convert",
    `convert to or from ${FORMATS}`,
    async (direction, first, second, flags) => (await converting()).convert(direction, first, second, flags)
  ).usage(`to|from [${TEXT_FORMATS.join("|")}] <file> [options]`).addArgument(new import_commander.Argument("<direction>").choices(["to", "from"])).arguments("<format-or-file> [file]").option(...ENCODING).addOption(output("standard output for to, STEM.pfm for from"));
  verb(
    program,
    "polyjuice <file> <format>",
    "the same as convert to",
    async (file, format, flags) => (await converting()).convert("to", format, file, flags)
  ).addOption(output("standard output"));
  verb(
    program,
    "merge <files...>",
    "join several files into one",
    async (files, flags) => (await making()).merge(files, flags)
  ).option("-a, --agent <name>", "the agent (default: the first file's)").option("-m, --model <name>", "the model (default: the first file's)").addOption(output("merged.pfm"));
  verb(
    program,
    "export <path>",
    "write a file's or a folder's conversations as JSON Lines",
    async (path, flags) => (await Promise.resolve().then(() => (init_exporting(), exporting_exports))).exportExamples(path, flags)
  ).addOption(new import_commander.Option("--format <format>", "the layout of each line").choices(EXPORT_FORMATS).default("openai")).addOption(output("training.jsonl"));
  verb(
    program,
    "recover <file>",
    "close a crashed stream, or mend an index",
    async (file, flags) => (await Promise.resolve().then(() => (init_recovering(), recovering_exports))).recover(file, flags)
  ).addOption(output("in place"));
}
function addProtection(program) {
  const add = (name, about) => verb(program, `${name} <file>`, about, async (file, flags) => (await protecting())[name](file, flags));
  add("sign", "add an HMAC-SHA256 signature").option(...KEY).addOption(output("in place"));
  add("verify", "check a signature").option(...KEY);
  add("encrypt", "encrypt with AES-256-GCM").option(...PASSWORD2).addOption(output("FILE.enc"));
  add("decrypt", "decrypt a file").option(...PASSWORD2).addOption(output("FILE without .enc"));
}
function listSpells() {
  const spells = Object.entries(SPELLS).map(([spell, verb2]) => ({ spell, verb: verb2 }));
  return { json: { spells }, text: lines(...spells.map(({ spell, verb: verb2 }) => `${spell.padEnd(17)}${verb2}`)) };
}
var import_commander, SPELLS, FORMATS, KEY, PASSWORD2, ENCODING, describing, making, converting, protecting;
var init_program = __esm({
  "src/cli/pfm/program.ts"() {
    "use strict";
    import_commander = require("commander");
    init_errors();
    init_formats();
    init_self();
    init_reading();
    init_report();
    SPELLS = {
      accio: "read",
      "prior-incantato": "provenance",
      polyjuice: "convert to",
      geminio: "merge",
      pensieve: "export",
      "unbreakable-vow": "sign",
      "vow-kept": "verify",
      fidelius: "encrypt",
      revelio: "decrypt"
    };
    FORMATS = TEXT_FORMATS.join(", ");
    KEY = ["-s, --secret <key>", "the signing key (default: PFM_SIGN_SECRET, or ask)"];
    PASSWORD2 = ["-p, --password <password>", "the password (default: PFM_ENCRYPT_PASSWORD, or ask)"];
    ENCODING = ["--encoding <name>", "the input's encoding, if not UTF-8, UTF-16 or Windows-1252"];
    describing = () => Promise.resolve().then(() => (init_describing(), describing_exports));
    making = () => Promise.resolve().then(() => (init_making(), making_exports));
    converting = () => Promise.resolve().then(() => (init_converting(), converting_exports));
    protecting = () => Promise.resolve().then(() => (init_protecting(), protecting_exports));
  }
});

// src/cli/pfm/main.ts
var main_exports = {};
__export(main_exports, {
  runPfm: () => runPfm
});
module.exports = __toCommonJS(main_exports);
init_terminal();
init_reading();
init_report();
async function runPfm(args) {
  quietOnClosedPipe();
  try {
    const words = args.filter((word) => word !== "--json");
    const report = withoutParser(words);
    if (report) show(report, words.length < args.length);
    else await (await Promise.resolve().then(() => (init_program(), program_exports))).runPfmProgram(args);
  } catch (error) {
    fail(error);
  }
}
function withoutParser(args) {
  const [verb2, file = "", section = ""] = args;
  if (args.some((word) => word.startsWith("-"))) return void 0;
  if ((verb2 === "read" || verb2 === "accio") && args.length === 3) return read(file, section);
  return verb2 === "validate" && args.length === 2 ? validate(file) : void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  runPfm
});
