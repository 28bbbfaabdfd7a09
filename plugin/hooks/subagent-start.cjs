// src/launch.ts
var import_node_fs2 = require("node:fs");
var import_node_module = require("node:module");
var import_node_path4 = require("node:path");
var import_node_vm = require("node:vm");

// src/disk/files.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");

// src/errors.ts
var DaybookError = class extends Error {
};
function errorCode(error) {
  return error instanceof Error && "code" in error ? String(error.code) : void 0;
}

// src/disk/files.ts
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

// entry.ts
launch("hook-subagent-start");
