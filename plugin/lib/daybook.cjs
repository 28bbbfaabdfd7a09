#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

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

// src/launch.ts
var import_node_fs2 = require("node:fs");
var import_node_module = require("node:module");
var import_node_path4 = require("node:path");
var import_node_vm = require("node:vm");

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
function readOwnJson(path) {
  if (!statOf(path)) return void 0;
  try {
    return objectIn((0, import_node_fs.readFileSync)(path, "utf8"));
  } catch {
    return void 0;
  }
}
function objectIn(text) {
  try {
    const value = JSON.parse(text);
    return typeof value === "object" && value !== null ? value : void 0;
  } catch {
    return void 0;
  }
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

// src/store/format.ts
var import_node_path2 = require("node:path");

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

// src/store/format.ts
var FORMAT = 1;
var FORMAT_FILE = "format.json";
var FORMAT_TEXT = `${JSON.stringify({ format: FORMAT })}
`;
var UnknownFormat = class extends DaybookError {
};
function checkFormat(folder) {
  const path = (0, import_node_path2.join)(folder, FORMAT_FILE);
  const bytes = readBytes(path);
  if (!bytes) return false;
  const format = Number(/"format"\s*:\s*"?(\d+)/.exec(decodeText(bytes).text)?.[1]);
  if (format > FORMAT) {
    throw new UnknownFormat(
      `${folder} has format ${format}, which is newer than the format ${FORMAT} that this Daybook reads. It was left untouched. Update the plugin.`
    );
  }
  if (!format)
    throw new UnknownFormat(`${path} does not state a format. Restore it, or delete it to have it made anew.`);
  return true;
}

// src/store/home.ts
var import_node_os = require("node:os");
var import_node_path3 = require("node:path");
function userHomeOf(env) {
  return (process.platform === "win32" ? env.USERPROFILE : env.HOME) || (0, import_node_os.homedir)();
}
function withTildeExpanded(path, env) {
  return path.replace(/^~(?=$|[\\/])/, () => userHomeOf(env));
}
function homeOf(env) {
  const chosen = withTildeExpanded(env.DAYBOOK_HOME ?? "", env);
  return (0, import_node_path3.resolve)(chosen || (0, import_node_path3.join)(userHomeOf(env), ".daybook"));
}

// src/launch.ts
var TOP_UP_CHANCE = 1 / 8;
var WORTH_REWRITING = 1.05;
function launch(name) {
  const path = (0, import_node_path4.join)(__dirname, "..", "lib", `${name}.cjs`);
  const home = homeOf(process.env);
  const cacheFile = (0, import_node_path4.join)(home, "cache", "compiled", `${name}-${process.versions.node}-${process.arch}`);
  const source = (0, import_node_fs2.readFileSync)(path);
  const cachedData = compiledFrom(source, cacheFile);
  const wrapped = `(function (module, require, __filename, __dirname) {${source.toString()}
})`;
  const script = new import_node_vm.Script(wrapped, { filename: path, cachedData });
  const known = script.cachedDataRejected ? 0 : cachedData?.length ?? 0;
  if (known === 0 || Math.random() < TOP_UP_CHANCE) {
    process.once("exit", () => {
      try {
        if (!checkFormat(home)) return;
        const data = script.createCachedData();
        if (data.length > known * WORTH_REWRITING)
          writeAtomic(cacheFile, Buffer.concat([data, data, source]), { durable: false });
      } catch {
      }
    });
  }
  const module2 = { exports: {} };
  script.runInThisContext()(module2, (0, import_node_module.createRequire)(path), path, (0, import_node_path4.dirname)(path));
  return module2.exports;
}
function compiledFrom(source, cacheFile) {
  try {
    const bytes = (0, import_node_fs2.readFileSync)(cacheFile);
    const half = (bytes.length - source.length) / 2;
    const data = bytes.subarray(0, half);
    return half > 0 && data.equals(bytes.subarray(half, 2 * half)) && source.equals(bytes.subarray(2 * half)) ? data : void 0;
  } catch {
    return void 0;
  }
}

// src/self.ts
var import_node_path6 = require("node:path");

// src/disk/paths.ts
var import_node_path5 = __toESM(require("node:path"), 1);
function* upwards(folder, paths = import_node_path5.default) {
  for (let at = folder; ; at = paths.dirname(at)) {
    yield at;
    if (paths.dirname(at) === at) return;
  }
}

// src/self.ts
var PLUGIN_ROOT = (0, import_node_path6.join)(__dirname, "..");
var ENTRY_FILE = "daybook.cjs";
var PLUGIN_ENTRY = (0, import_node_path6.join)(PLUGIN_ROOT, "lib", ENTRY_FILE);
function quoted(path) {
  if (process.platform === "win32") return `"${path.replaceAll("\\", "/")}"`;
  return /^[\w/.@+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
var commandAt = (entry, words) => `node ${quoted(entry)} ${words}`;
function command(words) {
  const [, script = ""] = process.argv;
  return commandAt((0, import_node_path6.basename)(script) === ENTRY_FILE ? script : PLUGIN_ENTRY, words);
}
function missingLibraries() {
  const wanted = readOwnJson((0, import_node_path6.join)(PLUGIN_ROOT, "package.json"))?.dependencies ?? {};
  const folders = [...upwards(PLUGIN_ROOT)];
  return Object.keys(wanted).filter(
    (name) => !folders.some((folder) => statOf((0, import_node_path6.join)(folder, "node_modules", name, "package.json")))
  );
}
function installRemedy() {
  return `Run \`npm ci --ignore-scripts --prefix ${quoted(PLUGIN_ROOT)}\`, then restart Claude Code.`;
}

// src/mentions.ts
var SPAN = /`([^`\n]+)`/g;
var REMARKS = /^(?:warnings|skipped|problems|cautions|remedy)$/;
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

// src/cli/paint.ts
var CODES = { bold: 1, dim: 2, red: 31, green: 32, cyan: 36 };
function hasColour(stream, env = process.env) {
  return stream.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
}
var paint = (style, text) => `\x1B[${CODES[style]}m${text}\x1B[0m`;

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
function fail(error, message = runnable(explain(error))) {
  process.stderr.write(`${hasColour(process.stderr) ? paint("red", "error:") : "error:"} ${harmless(message)}
`);
  process.exitCode = error instanceof Error && "isUsage" in error ? 2 : 1;
}

// src/cli/main.ts
function verbFirst(args) {
  const [first, second, ...rest] = args;
  if (second !== "pfm") return args;
  if (first === "help") return [second, ...rest, "--help"];
  return first === "--json" ? [second, first, ...rest] : args;
}
async function main(args) {
  const [verb, ...rest] = verbFirst(args);
  quietOnClosedPipe();
  if (verb === "statusline" && rest.every((word) => word === "--json"))
    return launch("statusline").quickStatusline(rest.length > 0);
  if (verb === "search" && launch("search").quickSearch(rest)) return;
  const isBroken = missingLibraries().length > 0;
  if (isBroken && verb === "doctor") return launch("rescue").runDoctor(rest);
  if (isBroken) throw new DaybookError(`Daybook's libraries are not installed. ${installRemedy()}`);
  if (verb === "pfm") return launch("pfm").runPfm(rest);
  return launch("commands").runCommand(args);
}
main(process.argv.slice(2)).catch(fail);
