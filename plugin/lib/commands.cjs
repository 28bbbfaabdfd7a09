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
var DaybookError, UsageError, NeedsYes, SYSTEM_FAULTS;
var init_errors = __esm({
  "src/errors.ts"() {
    "use strict";
    DaybookError = class extends Error {
    };
    UsageError = class extends DaybookError {
      // Each bundle has its own copy of this class, so the entry goes by this and not by `instanceof`.
      isUsage = true;
    };
    NeedsYes = class extends DaybookError {
      constructor(what) {
        super(`${what} needs the user's yes. Ask, then give the same verb and input to the apply tool.`);
      }
    };
    SYSTEM_FAULTS = {
      ENOSPC: ["the disk is full", "Free some space and try again."],
      EDQUOT: ["the disk quota is used up", "Free some space and try again."],
      EFBIG: ["a file size limit was reached", "Raise the limit or free some space, and try again."],
      EROFS: ["the disk is read-only", "Make it writable, or set DAYBOOK_HOME to a folder that is."],
      EACCES: ["permission was denied", "Check the owner and mode of that path."],
      EPERM: ["the operation is not permitted", "Check the owner of that path, and close programs that hold it."],
      ENOTDIR: ["a file stands where a folder is needed", "Move it away, or set DAYBOOK_HOME to another folder."],
      EEXIST: ["a file stands where a folder is needed", "Move it away, or set DAYBOOK_HOME to another folder."],
      EISDIR: ["a folder stands where a file is needed", "Move it away and try again."]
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
function replace(from, to, rename = import_node_fs.renameSync) {
  for (let wait = 5; ; wait *= 2) {
    try {
      rename(from, to);
      return;
    } catch (error) {
      if (wait > 500 || !["EPERM", "EBUSY", "EACCES"].includes(errorCode(error) ?? "")) throw error;
      sleep(wait);
    }
  }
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
  return statOf(path) && unlessMissing(() => (0, import_node_fs.readFileSync)(path));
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
function readOwnJson(path) {
  if (!statOf(path)) return void 0;
  try {
    const value = JSON.parse((0, import_node_fs.readFileSync)(path, "utf8"));
    return typeof value === "object" && value !== null ? value : void 0;
  } catch {
    return void 0;
  }
}
function statOf(path) {
  return unlessMissing(() => (0, import_node_fs.statSync)(path, { throwIfNoEntry: false }));
}
function listFolder(path) {
  return (statOf(path) && unlessMissing(() => (0, import_node_fs.readdirSync)(path))) ?? [];
}
function removeFile(path) {
  unlessMissing(() => (0, import_node_fs.unlinkSync)(path));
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

// src/text/hash.ts
function shortHash(text2, length = 8) {
  return new Hash().add(text2).toString().slice(0, length);
}
var Hash;
var init_hash = __esm({
  "src/text/hash.ts"() {
    "use strict";
    Hash = class {
      low = 2166136261;
      high = 2654435769;
      add(text2) {
        let { low, high } = this;
        for (let at = 0; at < text2.length; at++) {
          low = Math.imul(low ^ text2.charCodeAt(at), 16777619);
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
  }
});

// src/disk/lock.ts
function withLock(path, waitMs, work) {
  const holder = `${uniqueToken()}-${thisMachine()}`;
  acquire(path, holder, waitMs);
  try {
    return work(() => (0, import_node_fs2.utimesSync)((0, import_node_path2.join)(path, holder), /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()));
  } finally {
    release(path, holder);
  }
}
function acquire(path, holder, waitMs) {
  const deadline = Date.now() + waitMs;
  makeFolder((0, import_node_path2.dirname)(path));
  while (!tryClaim(path, holder)) {
    const [other] = listFolder(path);
    if (Date.now() > deadline + 50) {
      throw new LockBusy(`another Daybook process holds ${path}. Try again when it has finished.`);
    }
    if (other === void 0 || isAbandoned(path, other)) release(path, other);
    else sleep(5 + Math.random() * 25);
  }
}
function tryClaim(path, holder) {
  const claim = `${path}.${holder}`;
  (0, import_node_fs2.mkdirSync)(claim, 448);
  try {
    (0, import_node_fs2.closeSync)((0, import_node_fs2.openSync)((0, import_node_path2.join)(claim, holder), "w", PRIVATE_FILE));
    (0, import_node_fs2.renameSync)(claim, path);
    return true;
  } catch (error) {
    release(claim, holder);
    if (["ENOTEMPTY", "EEXIST", "EPERM"].includes(errorCode(error) ?? "")) return false;
    throw error;
  }
}
function release(folder, holder) {
  if (holder) removeFile((0, import_node_path2.join)(folder, holder));
  try {
    (0, import_node_fs2.rmdirSync)(folder);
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
    return process.platform !== "linux" || !/\) Z /.test((0, import_node_fs2.readFileSync)(`/proc/${pid}/stat`, "latin1"));
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}
var import_node_fs2, import_node_os, import_node_path2, SILENCE_MS, LockBusy, thisMachine;
var init_lock = __esm({
  "src/disk/lock.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_os = require("node:os");
    import_node_path2 = require("node:path");
    init_errors();
    init_hash();
    init_files();
    SILENCE_MS = 6e4;
    LockBusy = class extends DaybookError {
    };
    thisMachine = () => shortHash((0, import_node_os.hostname)());
  }
});

// src/search/types.ts
var IndexDamaged;
var init_types = __esm({
  "src/search/types.ts"() {
    "use strict";
    IndexDamaged = class extends Error {
    };
  }
});

// src/search/storage/blobs.ts
function checksum(words3, seed) {
  let sum2 = seed | 0;
  for (let at = 0; at < words3.length; at++) {
    sum2 = Math.imul(sum2 ^ words3[at], 739982445);
    sum2 ^= sum2 >>> 15;
  }
  return sum2;
}
function hashText(text2) {
  let hash = text2.length;
  for (let at = 0; at < text2.length; at++) {
    hash = Math.imul(hash ^ text2.charCodeAt(at), 739982445);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}
function blobChecksum(bytes, start, length, seed) {
  return checksum(new Int32Array(bytes.buffer, bytes.byteOffset + start + HEADER, padded(length) / 4), seed ^ ~length);
}
var HEADER, READ_AHEAD, padded, BlobWriter, BlobReader;
var init_blobs = __esm({
  "src/search/storage/blobs.ts"() {
    "use strict";
    init_files();
    init_types();
    HEADER = 8;
    READ_AHEAD = 4096;
    padded = (length) => Math.ceil(length / 4) * 4;
    BlobWriter = class {
      buffer = Buffer.alloc(1 << 16);
      salt;
      size = 0;
      constructor(salt) {
        this.salt = salt;
      }
      addJson(value) {
        return this.add(Buffer.from(JSON.stringify(value)));
      }
      addNumbers(numbers2) {
        return this.add(new Uint8Array(numbers2.buffer, numbers2.byteOffset, numbers2.byteLength));
      }
      bytes() {
        return this.buffer.subarray(0, this.size);
      }
      add(bytes) {
        const offset = this.size;
        this.size += HEADER + padded(bytes.length);
        if (this.size > this.buffer.length) {
          const larger = Buffer.alloc(this.size * 2);
          this.buffer.copy(larger, 0, 0, offset);
          this.buffer = larger;
        }
        this.buffer.set(bytes, offset + HEADER);
        this.buffer.writeUInt32LE(bytes.length, offset);
        this.buffer.writeInt32LE(blobChecksum(this.buffer, offset, bytes.length, this.salt + offset), offset + 4);
        return offset;
      }
    };
    BlobReader = class {
      file;
      size;
      salt;
      constructor(file, size, salt) {
        this.file = file;
        this.size = size;
        this.salt = salt;
      }
      json(offset) {
        return JSON.parse(this.read(offset).toString());
      }
      numbers(offset) {
        const bytes = this.read(offset);
        return new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
      }
      read(offset) {
        let bytes = readAt(this.file, offset, READ_AHEAD);
        const length = bytes.length < HEADER ? this.size : bytes.readUInt32LE(0);
        const total2 = HEADER + padded(length);
        if (total2 > bytes.length && offset + total2 <= this.size) bytes = readAt(this.file, offset, total2);
        if (total2 > bytes.length || blobChecksum(bytes, 0, length, this.salt + offset) !== bytes.readInt32LE(4)) {
          throw new IndexDamaged(`the search index has a damaged block at byte ${offset}`);
        }
        return bytes.subarray(HEADER, HEADER + length);
      }
    };
  }
});

// src/text/irregular-forms.ts
function baseForm(word) {
  if (!baseForms) {
    baseForms = /* @__PURE__ */ new Map();
    for (const group12 of GROUPS.split(",")) {
      const forms = group12.split(" ");
      for (const form of forms) baseForms.set(form, forms[0]);
    }
  }
  return baseForms.get(word) ?? word;
}
var GROUPS, baseForms;
var init_irregular_forms = __esm({
  "src/text/irregular-forms.ts"() {
    "use strict";
    GROUPS = "arise arose arisen,awake awoke awoken,beat beaten,become became,begin began begun,bend bent,bind bound,bite bitten,bleed bled,blow blew blown,break broke broken,breed bred,bring brought,build built,burn burnt,buy bought,catch caught,choose chose chosen,come came,creep crept,deal dealt,dig dug,draw drew drawn,dream dreamt,drink drank drunk,drive drove driven,eat ate eaten,fall fell fallen,feed fed,feel felt,fight fought,find found,flee fled,fly flew flown,forbid forbade forbidden,forget forgot forgotten,forgive forgave forgiven,freeze froze frozen,get got gotten,give gave given,go went gone goes,grow grew grown,hang hung,hear heard,hide hid hidden,hold held,keep kept,know knew known,lead led,learn learnt,lend lent,lose lost,make made,mean meant,meet met,mistake mistook mistaken,overcome overcame,override overrode overridden,overwrite overwrote overwritten,pay paid,rebuild rebuilt,redo redid redone,rerun reran,resend resent,rewrite rewrote rewritten,ride rode ridden,ring rang rung,rise risen,run ran,say said,see saw seen,seek sought,sell sold,send sent,shake shook shaken,shoot shot,show shown,shrink shrank shrunk,sing sang sung,sink sank sunk,sit sat,sleep slept,slide slid,speak spoke spoken,speed sped,spend spent,spin spun,stand stood,steal stole stolen,stick stuck,strike struck,sweep swept,swim swam swum,swing swung,take took taken,teach taught,tear tore torn,tell told,think thought thoughts,throw threw thrown,understand understood,undo undid undone,wake woke woken,wear wore worn,win won,withdraw withdrew withdrawn,write wrote written,alias aliases aliased,analysis analyses,appendix appendices,bus buses,child children,criterion criteria,foot feet,goose geese,half halves,index indices,knife knives,man men,matrix matrices,mouse mice,person people,schema schemata,shelf shelves,tooth teeth,vertex vertices,wife wives,wolf wolves,woman women";
  }
});

// src/text/stem.ts
function stem(word) {
  if (word.length <= 2) return word;
  if (!/^[a-z]+$/.test(word)) return /^\d+s$/.test(word) ? word.slice(0, -1) : word;
  const base = baseForm(word);
  return EXCEPTIONS.get(base) ?? stripSuffixes(base);
}
function stripSuffixes(base) {
  let word = base.includes("y") ? base.replace(/(^|[aeiouy])y/g, "$1Y") : base;
  const r1 = ["gener", "commun", "arsen"].find((prefix) => word.startsWith(prefix))?.length ?? regionAfter(word, 0);
  const r2 = regionAfter(word, r1);
  word = stripPlural(word);
  if (FINAL_AFTER_PLURAL.includes(word)) return word;
  word = stripTense(word, r1);
  if (word.length > 2 && /[yY]$/.test(word) && !isVowel(word, word.length - 2)) word = `${word.slice(0, -1)}i`;
  word = replaceSuffix(word, STEP_2, r1, r2);
  word = replaceSuffix(word, STEP_3, r1, r2);
  word = replaceSuffix(word, STEP_4, r2, r2);
  return stripLastLetter(word, r1, r2).toLowerCase();
}
function stripPlural(word) {
  if (word.endsWith("sses")) return word.slice(0, -2);
  if (word.endsWith("ied") || word.endsWith("ies")) return word.slice(0, word.length > 4 ? -2 : -1);
  if (!word.endsWith("s") || word.endsWith("us") || word.endsWith("ss")) return word;
  return hasVowel(word.slice(0, -2)) ? word.slice(0, -1) : word;
}
function stripTense(word, r1) {
  const suffix = /(?:eed|ed|ing)(?:ly)?$/.exec(word)?.[0];
  if (!suffix) return word;
  const rest = word.slice(0, -suffix.length);
  if (suffix.startsWith("eed")) return rest.length >= r1 ? `${rest}ee` : word;
  if (!hasVowel(rest)) return word;
  if (/(?:at|bl|iz)$/.test(rest)) return `${rest}e`;
  if (/([bdfgmnprt])\1$/.test(rest)) return /^[aeo]..$/.test(rest) ? rest : rest.slice(0, -1);
  return rest.length <= r1 && endsInShortSyllable(rest) ? `${rest}e` : rest;
}
function replaceSuffix(word, step, region, r2) {
  for (let start = Math.max(0, word.length - LONGEST_SUFFIX); start < word.length - 1; start++) {
    const suffix = word.slice(start);
    const replacement2 = step.get(suffix);
    if (replacement2 === void 0) continue;
    const before = word.charAt(start - 1);
    const refused = start < (suffix === "ative" ? r2 : region) || suffix === "ogi" && before !== "l" || suffix === "li" && !"cdeghkmnrt".includes(before) || suffix === "ion" && !"st".includes(before);
    return refused ? word : word.slice(0, start) + replacement2;
  }
  return word;
}
function stripLastLetter(word, r1, r2) {
  const rest = word.slice(0, -1);
  if (word.endsWith("e") && (rest.length >= r2 || rest.length >= r1 && !endsInShortSyllable(rest))) return rest;
  return word.endsWith("ll") && rest.length >= r2 ? rest : word;
}
function regionAfter(word, start) {
  for (let at = start + 1; at < word.length; at++) {
    if (isVowel(word, at - 1) && !isVowel(word, at)) return at + 1;
  }
  return word.length;
}
function endsInShortSyllable(word) {
  return /^[aeiouy][^aeiouy]$|[^aeiouy][aeiouy][^aeiouywxY]$/.test(word);
}
function isVowel(word, at) {
  return "aeiouy".includes(word.charAt(at));
}
function hasVowel(text2) {
  return /[aeiouy]/.test(text2);
}
function table(pairs) {
  return new Map(pairs.split(" ").map((pair) => pair.split(":")));
}
var EXCEPTIONS, FINAL_AFTER_PLURAL, STEP_2, STEP_3, STEP_4, LONGEST_SUFFIX;
var init_stem = __esm({
  "src/text/stem.ts"() {
    "use strict";
    init_irregular_forms();
    EXCEPTIONS = table(
      "skis:ski skies:sky dying:die lying:lie tying:tie idly:idl gently:gentl ugly:ugli early:earli only:onli singly:singl sky:sky news:news howe:howe atlas:atlas cosmos:cosmos bias:bias andes:andes"
    );
    FINAL_AFTER_PLURAL = ["inning", "outing", "canning", "herring", "earring", "proceed", "exceed", "succeed"];
    STEP_2 = table(
      "tional:tion enci:ence anci:ance abli:able entli:ent izer:ize ization:ize ational:ate ation:ate ator:ate alism:al aliti:al alli:al fulness:ful ousli:ous ousness:ous iveness:ive iviti:ive biliti:ble bli:ble ogi:og fulli:ful lessli:less li:"
    );
    STEP_3 = table("tional:tion ational:ate alize:al icate:ic iciti:ic ical:ic ful: ness: ative:");
    STEP_4 = table("al: ance: ence: er: ic: able: ible: ant: ement: ment: ent: ism: ate: iti: ous: ive: ize: ion:");
    LONGEST_SUFFIX = 7;
  }
});

// src/text/stop-words.ts
function isStopWord(word) {
  stopWords ??= new Set(STOP_WORDS.split(" "));
  return stopWords.has(word);
}
var STOP_WORDS, stopWords;
var init_stop_words = __esm({
  "src/text/stop-words.ts"() {
    "use strict";
    STOP_WORDS = "a an the this that these those some any each every either neither both all such other another i me my mine myself we us our ours ourselves you your yours yourself yourselves he him his himself she her hers herself it its itself they them their theirs themselves what which who whom whose when where why how whether am is are was were be been being have has had having do does did doing done will would shall should can could may might must isnt arent wasnt werent havent hasnt hadnt dont doesnt didnt wont wouldnt shouldnt cant cannot couldnt mustnt and or but nor so if then than because as while until although though of at by for with about against between into onto through during before after above below to from up down in out on off over under upon within again once here there no not only own same too very just also more most much many few";
  }
});

// src/search/storage/layout.ts
var FORMAT, TEXT_START, PIECE_LENGTH, termOf, facetTerm, dayTerm, monthTerm, dayNumber;
var init_layout = __esm({
  "src/search/storage/layout.ts"() {
    "use strict";
    init_stem();
    init_stop_words();
    FORMAT = 2;
    TEXT_START = 1 << 16;
    PIECE_LENGTH = 8192;
    termOf = (token) => isStopWord(token) ? void 0 : stem(token);
    facetTerm = (facet) => `!${facet}`;
    dayTerm = (day2) => `$${day2}`;
    monthTerm = (day2) => `%${day2.slice(0, 7)}`;
    dayNumber = (day2) => Date.parse(day2) / 864e5 + 719529;
  }
});

// src/search/storage/manifest.ts
function writeManifest(folder, manifest) {
  const json = JSON.stringify(manifest);
  writeAtomic((0, import_node_path3.join)(folder, MANIFEST), firstLine(json) + json, { durable: false });
}
function readManifest(folder) {
  const text2 = readBytes((0, import_node_path3.join)(folder, MANIFEST))?.toString();
  if (text2 === void 0) return void 0;
  const json = text2.slice(text2.indexOf("\n") + 1);
  if (!text2.startsWith(firstLine(json))) {
    throw new IndexDamaged(`the search index in ${folder} is damaged or has another format`);
  }
  return JSON.parse(json);
}
function withCurrentManifest(folder, use) {
  let manifest = readManifest(folder);
  while (manifest) {
    const result = use(manifest);
    if (result !== void 0) return result;
    const failed = JSON.stringify(manifest);
    manifest = readManifest(folder);
    if (JSON.stringify(manifest) === failed) throw new IndexDamaged(`the search index in ${folder} is incomplete`);
  }
  return void 0;
}
function indexVersion(folder) {
  const isWhole = (segment) => statOf((0, import_node_path3.join)(folder, segment.name))?.size === segment.bytes;
  try {
    return withCurrentManifest(folder, ({ version: version2, segments }) => segments.every(isWhole) ? version2 : void 0);
  } catch (error) {
    if (error instanceof IndexDamaged) return void 0;
    throw error;
  }
}
var import_node_path3, MANIFEST, firstLine;
var init_manifest = __esm({
  "src/search/storage/manifest.ts"() {
    "use strict";
    import_node_path3 = require("node:path");
    init_files();
    init_types();
    init_blobs();
    init_layout();
    MANIFEST = "manifest";
    firstLine = (json) => `daybook-index ${FORMAT} ${hashText(json)}
`;
  }
});

// src/search/storage/postings.ts
function viewPostings(numbers2) {
  const count2 = numbers2[0];
  return {
    docs: numbers2.subarray(1, 1 + count2),
    ends: numbers2.subarray(1 + count2, 1 + 2 * count2),
    positions: numbers2.subarray(1 + 2 * count2)
  };
}
function packPostings(docs, positions) {
  let count2 = 0;
  for (let at = 0; at < docs.length; at++) if (docs[at] !== docs[at + 1]) count2++;
  const numbers2 = new Uint32Array(1 + 2 * count2 + positions.length);
  numbers2[0] = count2;
  for (let at = 0, slot = 1; at < docs.length; at++) {
    if (docs[at] === docs[at + 1]) continue;
    numbers2[slot] = docs[at];
    numbers2[count2 + slot++] = at + 1;
  }
  numbers2.set(positions, 1 + 2 * count2);
  return numbers2;
}
function positionsIn(postings, doc) {
  const at = lastAtMost(postings.docs, doc);
  if (at < 0 || postings.docs[at] !== doc) return void 0;
  return postings.positions.subarray(at === 0 ? 0 : postings.ends[at - 1], postings.ends[at]);
}
function lastAtMost(sorted, value) {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = low + high >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
var init_postings = __esm({
  "src/search/storage/postings.ts"() {
    "use strict";
  }
});

// src/search/storage/segment.ts
var import_node_fs3, import_node_path4, Segment;
var init_segment = __esm({
  "src/search/storage/segment.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path4 = require("node:path");
    init_errors();
    init_blobs();
    init_layout();
    init_postings();
    Segment = class _Segment {
      info;
      file;
      blobs;
      blocks = /* @__PURE__ */ new Map();
      columns = {};
      constructor(info, file) {
        this.info = info;
        this.file = file;
        this.blobs = new BlobReader(file, info.bytes, hashText(info.name));
      }
      /** Undefined if the file is gone or has the wrong size. */
      static open(folder, info) {
        let file;
        try {
          file = (0, import_node_fs3.openSync)((0, import_node_path4.join)(folder, info.name), "r");
        } catch (error) {
          if (errorCode(error) === "ENOENT" || errorCode(error) === "EPERM") return void 0;
          throw error;
        }
        if ((0, import_node_fs3.fstatSync)(file).size === info.bytes) return new _Segment(info, file);
        (0, import_node_fs3.closeSync)(file);
        return void 0;
      }
      close() {
        (0, import_node_fs3.closeSync)(this.file);
      }
      column(name) {
        this.columns[name] ??= this.blobs.numbers(this.info.blobs[name]);
        return this.columns[name];
      }
      postings(term) {
        const [firstTerms, blockOffsets] = this.block(this.info.blobs.dictionary);
        const blockOffset = blockOffsets[lastAtMost(firstTerms, term)];
        if (blockOffset === void 0) return void 0;
        const [terms3, offsets] = this.block(blockOffset);
        const offset = offsets[terms3.indexOf(term)];
        return offset === void 0 ? void 0 : viewPostings(this.blobs.numbers(offset));
      }
      /** The terms from `first` to `last`, both included. Some may belong to deleted docs only. */
      termsBetween(first, last) {
        const [firstTerms, blockOffsets] = this.block(this.info.blobs.dictionary);
        return blockOffsets.slice(Math.max(0, lastAtMost(firstTerms, first)), lastAtMost(firstTerms, last) + 1).flatMap((offset) => this.block(offset)[0].filter((term) => term >= first && term <= last));
      }
      stored(doc) {
        return this.blobs.json(this.column("records")[doc]);
      }
      text(stored2, start, end) {
        const firstPiece = Math.floor(start / PIECE_LENGTH);
        const skipped = firstPiece * PIECE_LENGTH;
        return stored2.pieces.slice(firstPiece, Math.ceil(end / PIECE_LENGTH)).map((offset) => this.blobs.json(offset)).join("").slice(start - skipped, end - skipped);
      }
      *liveDocs() {
        const deleted = new Set(this.info.deleted);
        for (let doc = 0; doc < this.info.docCount; doc++) {
          if (deleted.has(doc)) continue;
          const stored2 = this.stored(doc);
          yield { ...stored2, text: this.text(stored2, 0, Number.POSITIVE_INFINITY) };
        }
      }
      block(offset) {
        const block = this.blocks.get(offset) ?? this.blobs.json(offset);
        this.blocks.set(offset, block);
        return block;
      }
    };
  }
});

// src/search/collection.ts
function withCollection(folders, use) {
  const collection = { parts: [], docCount: 0, wordCount: 0, lookedUp: /* @__PURE__ */ new Map() };
  try {
    for (const [source, folder] of folders.entries()) {
      for (const segment of openSegments(folder)) {
        const { docCount, deleted, liveWords } = segment.info;
        const live = new Uint8Array(docCount).fill(1);
        for (const doc of deleted) live[doc] = 0;
        collection.parts.push({ source, segment, live });
        collection.docCount += docCount - deleted.length;
        collection.wordCount += liveWords;
      }
    }
    return use(collection);
  } finally {
    for (const { segment } of collection.parts) segment.close();
  }
}
function openSegments(folder) {
  const opened = withCurrentManifest(folder, (manifest) => {
    const segments = manifest.segments.flatMap((info) => Segment.open(folder, info) ?? []);
    if (segments.length === manifest.segments.length) return segments;
    for (const segment of segments) segment.close();
    return void 0;
  });
  return opened ?? [];
}
function lookUp({ parts, lookedUp }, term) {
  const matches = lookedUp.get(term) ?? readMatches(parts, term);
  lookedUp.set(term, matches);
  return matches;
}
function readMatches(parts, term) {
  const matches = { postings: [], docCount: 0, occurrences: 0 };
  for (const { segment, live } of parts) {
    const postings = segment.postings(term);
    matches.postings.push(postings);
    if (!postings) continue;
    const { docs, ends, positions } = postings;
    matches.docCount += docs.length;
    matches.occurrences += positions.length;
    if (segment.info.deleted.length === 0) continue;
    for (let at = 0; at < docs.length; at++) {
      if (live[docs[at]]) continue;
      matches.docCount--;
      matches.occurrences -= ends[at] - (at === 0 ? 0 : ends[at - 1]);
    }
  }
  return matches;
}
function rarity(count2, total2) {
  return Math.log(1 + (Math.max(0, total2 - count2) + 0.5) / (count2 + 0.5));
}
var init_collection = __esm({
  "src/search/collection.ts"() {
    "use strict";
    init_manifest();
    init_segment();
  }
});

// src/search/english/word-list.ts
function findStem(list5, term) {
  const start = ` ${term.length > 2 ? term.slice(0, -1) : term}`;
  const places = [];
  for (let at = list5.indexOf(start); at >= 0; at = list5.indexOf(start, at + 1)) {
    const word = /^\w*/.exec(list5.slice(at + 1, at + 32))?.[0] ?? "";
    if (word === term || word.length <= term.length + 7 && stem(word) === term) places.push(at);
  }
  return places;
}
var init_word_list = __esm({
  "src/search/english/word-list.ts"() {
    "use strict";
    init_stem();
  }
});

// src/search/english/ordinary-words.ts
function familiarity(term) {
  if (SCRAP.test(term) || findStem(EVERYDAY, term).length > 0) return "everyday";
  return findStem(PROGRAMMING, term).length > 0 ? "programming" : "specific";
}
function isForeignGrammar(term) {
  if (term < "\x80") return findStem(FOREIGN_GRAMMAR, term).length > 0;
  return /^[а-я]{1,3}$/.test(term) || withoutParticles(term) !== term;
}
function withoutParticles(term) {
  return term.replace(PARTICLES, "");
}
var EVERYDAY, PROGRAMMING, FOREIGN_GRAMMAR, SCRAP, PARTICLES;
var init_ordinary_words = __esm({
  "src/search/english/ordinary-words.ts"() {
    "use strict";
    init_word_list();
    EVERYDAY = `
 able absolutely accept according across act action activity actual actually add advice affect afternoon ago agree
 ahead allow almost alone along already alright alternative always amazing among amount answer anybody anymore anyone
 anything anyway anywhere apart apparently appear apply appreciate approach area around ask aspect assume attempt
 attend available avoid aware away awesome back bad base basic basically become begin behind believe beside best
 better beyond big bigger bit bottom brief bring btw bunch call care careful carry case cause certain certainly
 chance change check choice choose clean clear close come common compare complete completely concern confirm consider
 contain continue cool correct couple course cover create current currently cut day deal decide decision deep
 definitely describe detail difference different difficult direct discuss double drop due earlier early easier easy
 effect effort eight else end enjoy enough ensure entire especially etc even evening eventually ever everybody
 everyone everything everywhere exact exactly example except exist expect experience explain express extra face fact
 fair fall far fast favorite favourite feel figure fill final finally find fine finish first fit five focus follow
 forget forward four free front full fully further future general get give glad go gonna good great group guess guy
 half hand handle happen happy hard hear hello help hey hi high hmm hold hope hour however huge hundred idea im
 imagine immediately important improve include increase inside instead intend interest involve item ive job keep kind
 know large last late later latest lead learn least leave left less let lets level like likely little live long
 longer look lose lot love low main major make manage matter maybe mean meet mention middle mind minute miss moment
 month morning mostly move name near nearly necessary need never new next nice night nine nobody none normal note
 nothing notice now number obvious offer often oh ok okay old one open order otherwise outside overall part
 particular pass past per perfect perhaps person pick piece place plan play please pls plus point possible potential
 ppl prefer prepare present pretty previous probably problem proper provide pull purpose put question quick quickly
 quite rather reach read ready real really reason receive recent recently regard regular relate relevant remain
 remember represent require rest result right run say second see seem send sense separate serious set seven several
 share short shorter show side similar simple simply since single situation six slightly slowly small smaller
 somebody somehow someone something sometimes somewhere soon sorry sort sound speak special specific spend stand
 start stay step still stop stuff suggest super suppose sure take talk tell ten thank thats theres thing think third
 thousand three thx time tiny today together tomorrow top total toward true try turn twice two type unable understand
 unless use useful usual usually various via view wait walk wanna want watch way week weird well whatever whats
 whenever whole wish without wonder word work world worry worth write wrong yeah year yes yesterday yet
`;
    PROGRAMMING = `
 access algorithm api app application arg argument array assert async await block body boolean branch break bug build
 bump button catch char character class cleanup cli click client cmd code codebase column com command comment commit
 compile component condition config configuration console const constant content convert copy count crash data debug
 def default define delete dependency dev diff dir directory display doc document echo edit element elif empty entry
 err error event exception execute exit export extract fail failure false feature field file filter fix flag folder
 form format func function generate git handler head header heading helper http https id implement implementation
 import index info init input insert install int interface issue js json key layout length lib library line link list
 load local log logic lookup loop map match max md merge message method min mode model modify module nest node npm
 null object option output package page param parameter parse path pattern print private process program project prop
 property public push py range readme refactor reference regex remove rename replace repo report repository request
 resolve response return review rewrite row save screen script search section select self server service setting
 setup shell size source src stack state statement status store string structure style summary support switch syntax
 system table task team test text throw title tmp todo tool trace ts tsx typo undefined unit unused update url user
 util val valid value var variable version void warn warning wrap www
`;
    FOREIGN_GRAMMAR = `
 al auch auf avec che como con dans das de del dem den der des di du ein eine el em en es est et ich il ist je la
 las le les los mit nao nicht para pas por pour que se sich sie sur um uma una und une von wie wir zu
`;
    SCRAP = /^(?:.|\d\d|[jt]sx?|src)$/;
    PARTICLES = /[ぁ-ゖ的了是我你这那吗呢吧么]/g;
  }
});

// src/search/english/synonyms.ts
function synonymsOf(term) {
  return findStem(GROUPS2, term).flatMap(
    (at) => GROUPS2.slice(GROUPS2.lastIndexOf(",", at) + 1, GROUPS2.indexOf(",", at)).trim().split(" ")
  ).map(stem).filter((other) => other !== term);
}
var GROUPS2;
var init_synonyms = __esm({
  "src/search/english/synonyms.ts"() {
    "use strict";
    init_stem();
    init_word_list();
    GROUPS2 = `
 database db, repository repo, configuration config settings, environment env, variable var, production prod,
 development dev, directory dir folder, documentation docs, authentication auth, authorization permission,
 login signin, logout signout, signup register, password passphrase, credential secret, dependency dep,
 library lib package, function func fn, parameter param argument arg, application app, administrator admin,
 specification spec, kubernetes k8s, postgres postgresql pg, javascript js, typescript ts, python py,
 accessibility a11y, internationalization i18n localization translation, performance perf, message msg, email mail,
 dialog modal popup, button btn, pagination paging, delete remove erase wipe, error exception failure, bug defect,
 fix repair, deploy release rollout, rollback revert undo, upgrade update bump, slow sluggish latency,
 flaky intermittent, duplicate twice double, parallel concurrent simultaneous, verify validate, initialize init,
 synchronize sync, job task, endpoint route, customer client, maximum max limit cap, minimum min,
 child kid, mother mom mum, father dad, grandmother grandma, grandfather grandpa, husband wife spouse,
 friend buddy pal, colleague coworker teammate, dog puppy pup, cat kitten, photo picture pic image photograph,
 movie film, book novel, song tune, car vehicle, bike bicycle, home house, shop store, trip travel journey,
 holiday vacation, job career, company business firm, college university, class course lesson, meal dinner lunch,
 food dish, gift present, city town, competition contest tournament, prize award, exercise workout,
 injury hurt injure, ill sick, tv television, buy purchase, begin start, finish complete, receive get, attend go,
 visit go, choose pick select, recommend suggest, advice tip, like love enjoy, favorite favourite fave,
 favorite love, say tell mention, discuss talk, create make, help assist, goal aim, problem issue trouble,
 big large huge, small tiny little, quick fast, happy glad, afraid scared, near close, reject decline refuse,
`;
  }
});

// src/search/spelling.ts
function completionsOf(collection, term) {
  if (term.length < SHORTEST_PREFIX || /^\d+$/.test(term)) return [];
  return shortestInUse(
    collection,
    termsStartingWith(collection, term).filter((other) => other !== term)
  );
}
function correctionsOf(collection, term) {
  if (term.length < SHORTEST_MISSPELLING || /\d/.test(term)) return [];
  return shortestInUse(
    collection,
    termsStartingWith(collection, term.slice(0, 2)).filter((other) => isOneEditApart(term, other))
  );
}
function termsStartingWith({ parts }, start) {
  return parts.flatMap(({ segment }) => segment.termsBetween(start, `${start}\uFFFF`));
}
function shortestInUse(collection, terms3) {
  const chosen = [];
  for (const term of [...new Set(terms3)].sort().sort((a, b) => a.length - b.length)) {
    if (lookUp(collection, term).docCount > 0 && chosen.push(term) === MOST_VARIANTS) break;
  }
  return chosen;
}
function isOneEditApart(a, b) {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  if (a.length !== b.length) return a.slice(at + 1) === b.slice(at) || a.slice(at) === b.slice(at + 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return a.slice(at + (isSwap ? 2 : 1)) === b.slice(at + (isSwap ? 2 : 1));
}
var SHORTEST_PREFIX, SHORTEST_MISSPELLING, MOST_VARIANTS;
var init_spelling = __esm({
  "src/search/spelling.ts"() {
    "use strict";
    init_collection();
    SHORTEST_PREFIX = 4;
    SHORTEST_MISSPELLING = 5;
    MOST_VARIANTS = 6;
  }
});

// src/search/concepts.ts
function findConcepts(collection, terms3) {
  const taken = new Set(terms3.map(({ term }) => term));
  return terms3.flatMap(({ term, order }) => {
    const forms = formsOf(collection, [term], 1);
    const isUnknown = forms.length === 0;
    const widen = (others, share) => {
      const unused = others.filter((other) => !taken.has(other) && taken.add(other));
      forms.push(...formsOf(collection, unused, share));
    };
    if (terms3.length <= MOST_WIDENED) {
      widen(completionsOf(collection, term), COMPLETION_SHARE);
      widen([withoutParticles(term)], COMPLETION_SHARE);
      widen(synonymsOf(term), SYNONYM_SHARE);
      if (isUnknown && familiarity(term) === "specific") widen(correctionsOf(collection, term), CORRECTION_SHARE);
    }
    return forms.length === 0 ? [] : { weight: weigh(collection, forms), order, forms };
  });
}
function formsOf(collection, terms3, share) {
  return terms3.map((term) => ({ matches: lookUp(collection, term), share })).filter(({ matches }) => matches.docCount > 0);
}
function weigh({ docCount, wordCount }, forms) {
  let missing = 1;
  let occurrences = 0;
  for (const { matches, share } of forms) {
    missing *= 1 - share * matches.docCount / docCount;
    occurrences += share * matches.occurrences;
  }
  const docs = docCount * (1 - missing);
  const passageCount = Math.max(docCount, wordCount / PASSAGE_WORDS);
  const burst = ((occurrences + 1) / (docs + 1)) ** BURST_EXPONENT;
  return burst * (rarity(docs, docCount) + rarity(occurrences, passageCount)) / 2;
}
var PASSAGE_WORDS, COMPLETION_SHARE, SYNONYM_SHARE, CORRECTION_SHARE, BURST_EXPONENT, MOST_WIDENED;
var init_concepts = __esm({
  "src/search/concepts.ts"() {
    "use strict";
    init_collection();
    init_ordinary_words();
    init_synonyms();
    init_spelling();
    PASSAGE_WORDS = 40;
    COMPLETION_SHARE = 0.5;
    SYNONYM_SHARE = 0.3;
    CORRECTION_SHARE = 0.7;
    BURST_EXPONENT = 0.3;
    MOST_WIDENED = 16;
  }
});

// src/search/clues.ts
function findClues(collection, terms3) {
  const own = new Set(terms3.map(({ term }) => term));
  const canWiden = terms3.filter(({ isPasted }) => !isPasted).length <= MOST_WIDENED2;
  return terms3.map((source) => {
    const { term, order, isPasted } = source;
    const weight = surprise(collection, term, source.familiarity);
    const forms = formsOf(collection, [term], 1);
    if (isPasted) {
      return { source, order, forms, weight: weight * (order < 0 ? PASTED_IDENTIFIER_SHARE : PASTED_WORD_SHARE) };
    }
    for (const synonym of canWiden && source.familiarity !== "everyday" ? synonymsOf(term) : []) {
      if (own.has(synonym)) continue;
      const share = Math.min(1, surprise(collection, synonym, familiarity(synonym)) / weight);
      forms.push(...formsOf(collection, [synonym], SYNONYM_SHARE2 * share));
    }
    return { source, order, forms, weight };
  });
}
function surprise(collection, term, kind) {
  const expected = EXPECTED_SHARE[kind];
  const share = (lookUp(collection, term).docCount + IMAGINED_DOCS * expected) / (collection.docCount + IMAGINED_DOCS);
  return -Math.log(kind === "specific" ? share : Math.max(expected, share));
}
function total(clues, values) {
  const strongest = /* @__PURE__ */ new Map();
  let sum2 = 0;
  clues.forEach(({ source: { origin } }, at) => {
    const value = values[at];
    strongest.set(origin, Math.max(value, strongest.get(origin) ?? 0));
    sum2 += SIBLING_SHARE * value;
  });
  for (const value of strongest.values()) sum2 += (1 - SIBLING_SHARE) * value;
  return sum2;
}
var EXPECTED_SHARE, IMAGINED_DOCS, SYNONYM_SHARE2, PASTED_IDENTIFIER_SHARE, PASTED_WORD_SHARE, MOST_WIDENED2, SIBLING_SHARE;
var init_clues = __esm({
  "src/search/clues.ts"() {
    "use strict";
    init_collection();
    init_concepts();
    init_ordinary_words();
    init_synonyms();
    EXPECTED_SHARE = { everyday: 0.1, programming: 0.03, specific: 0.015 };
    IMAGINED_DOCS = 100;
    SYNONYM_SHARE2 = 0.8;
    PASTED_IDENTIFIER_SHARE = 0.6;
    PASTED_WORD_SHARE = 0.25;
    MOST_WIDENED2 = 20;
    SIBLING_SHARE = 0.3;
  }
});

// src/search/english/textbook-words.ts
var TEXTBOOK, isTextbookWord;
var init_textbook_words = __esm({
  "src/search/english/textbook-words.ts"() {
    "use strict";
    init_word_list();
    TEXTBOOK = `
 alias align alphabetical animation annotation anonymous append arithmetic ascii assertion assignment asynchronous
 attribute backend badge bash benchmark binary bitwise boilerplate bool brace bracket breakpoint browser buffer
 builder builtin byte callback camel caret cast changelog checkbox checkout clause clipboard clone closure coerce
 colon comma compiler complexity comprehension concat concatenate conditional constructor coroutine cpp csharp css csv
 ctrl cursor dataclass debugger decimal declaration decode decorator decrement dependent deprecate dereference desktop
 destructure developer dict dictionary docstring dom download dropdown editor emacs emoji encode enum enumerate
 executable expression filename font footer formatter framework frontend generator generic getter github gitignore
 glob golang hardcode hash hashmap heap hex hover html icon ide identifier immutable increment indent indentation
 inherit inheritance initialise initialize inline instantiate integer interpreter invoke iterable iterate iteration
 iterator java javascript jpg keyboard keyword kotlin lambda laptop lexer lint linter linux logo lowercase mac macos
 macro makefile markdown markup matrix modulo mutable mutate namespace newline nil numeric operand operator optional
 overflow overload override padding parenthesis parser pdf php pixel placeholder plugin png pointer polymorphism
 predicate prefix primitive programming prototype pseudocode python queue rebase recursion recursive regexp regression
 render repl repr revert ruby runtime rust screenshot scroll selector semicolon setter shortcut sidebar signature
 singleton snake snippet software spinner sql ssh stash static stderr stdin stdout str struct stub subclass
 subdirectory substring suffix superclass svg swift tab template terminal ternary timer toggle toml tooltip traceback
 traverse tuple txt typescript underscore unicode unresolved uppercase vector vim vscode whitespace widget wildcard
 wrapper xml yaml yield yml zip zsh
`;
    isTextbookWord = (term) => findStem(TEXTBOOK, term).length > 0;
  }
});

// src/search/bar.ts
function bar(clues, docCount) {
  const typed2 = clues.filter(({ source }) => !source.isPasted);
  const generic = typed2.filter(isGeneric);
  const jargon = typed2.filter(
    (clue) => clue.source.familiarity === "specific" && clue.forms.length > 0 && !generic.includes(clue)
  );
  const asked = weightOf(typed2);
  return BASE_BAR + BAR_PER_LOG_DOCS * Math.log(docCount + FEWEST_DOCS) + BAR_PER_LOG_LENGTH * Math.log(Math.max(1, asked / SHORT_PROMPT_WEIGHT)) + GENERIC_PENALTY * weightOf(generic) / Math.max(1, asked) - JARGON_CREDIT * Math.min(MOST_JARGON, jargon.length);
}
function isGeneric({ source: { term, familiarity: familiarity2 } }) {
  return familiarity2 === "programming" || familiarity2 === "specific" && isTextbookWord(term);
}
function weightOf(clues) {
  return total(
    clues,
    clues.map(({ weight }) => weight)
  );
}
var BASE_BAR, BAR_PER_LOG_DOCS, FEWEST_DOCS, BAR_PER_LOG_LENGTH, SHORT_PROMPT_WEIGHT, JARGON_CREDIT, MOST_JARGON, GENERIC_PENALTY;
var init_bar = __esm({
  "src/search/bar.ts"() {
    "use strict";
    init_clues();
    init_textbook_words();
    BASE_BAR = 1.7;
    BAR_PER_LOG_DOCS = 1.25;
    FEWEST_DOCS = 20;
    BAR_PER_LOG_LENGTH = 3;
    SHORT_PROMPT_WEIGHT = 35;
    JARGON_CREDIT = 0.5;
    MOST_JARGON = 4;
    GENERIC_PENALTY = 3;
  }
});

// src/search/passage.ts
function saturate(count2, lengthFactor2 = 1) {
  return count2 * (SATURATION + 1) / (count2 + SATURATION * lengthFactor2);
}
function findMentions(concepts, { partIndex, doc }) {
  const mentions = [];
  concepts.forEach(({ forms }, concept) => {
    for (const { matches, share } of forms) {
      const postings = matches.postings[partIndex];
      const positions = postings && positionsIn(postings, doc);
      if (!positions) continue;
      const step = Math.ceil(positions.length / MOST_MENTIONS);
      for (let at = 0; at < positions.length; at += step) {
        mentions.push({ position: positions[at], concept, share });
      }
    }
  });
  return mentions.sort((a, b) => a.position - b.position);
}
function bestPassage(concepts, mentions, width) {
  const counts = new Float64Array(concepts.length);
  let score2 = 0;
  const count2 = ({ concept, share }, sign) => {
    const before = counts[concept];
    counts[concept] = before + sign * share;
    score2 += concepts[concept].weight * (saturate(before + sign * share) - saturate(before));
  };
  let best = { score: 0, first: 0, last: 0 };
  let tail = 0;
  for (const mention of mentions) {
    count2(mention, 1);
    if (mention.position < TEXT_START) {
      best.score = score2 * (1 + OPENING_BONUS);
      tail++;
      continue;
    }
    while (mention.position - mentions[tail].position >= width) count2(mentions[tail++], -1);
    const first = mentions[tail].position - TEXT_START;
    const placed2 = score2 * (1 + OPENING_BONUS / (1 + first / OPENING_LENGTH));
    if (placed2 > best.score) best = { score: placed2, first, last: mention.position - TEXT_START };
  }
  return best;
}
function pairScore(concepts, mentions) {
  const lastSeen2 = /* @__PURE__ */ new Map();
  const pairs = /* @__PURE__ */ new Map();
  for (const mention of mentions) {
    const { order, weight } = concepts[mention.concept];
    for (let neighbour = order - 1; neighbour <= order + 1; neighbour += 2) {
      const other = lastSeen2.get(neighbour);
      if (!other || mention.position - other.position > PAIR_DISTANCE) continue;
      const value = Math.min(weight * mention.share, concepts[other.concept].weight * other.share);
      pairs.set(order + neighbour, Math.max(value, pairs.get(order + neighbour) ?? 0));
    }
    lastSeen2.set(order, mention);
  }
  let score2 = 0;
  for (const value of pairs.values()) score2 += value;
  return score2;
}
var MOST_MENTIONS, PAIR_DISTANCE, SATURATION, OPENING_BONUS, OPENING_LENGTH;
var init_passage = __esm({
  "src/search/passage.ts"() {
    "use strict";
    init_layout();
    init_postings();
    MOST_MENTIONS = 400;
    PAIR_DISTANCE = 30;
    SATURATION = 1.2;
    OPENING_BONUS = 0.2;
    OPENING_LENGTH = 500;
  }
});

// src/search/evidence.ts
function evidence(clues, candidate) {
  const everywhere = findMentions(clues, candidate);
  const { first, last } = bestPassage(clues, everywhere, PASSAGE_WIDTH);
  const mentions = everywhere.filter(
    ({ position }) => position < TEXT_START || position >= TEXT_START + first && position <= TEXT_START + last
  );
  if (mentions.every(({ concept }) => clues[concept]?.source.familiarity === "everyday")) return 0;
  const values = clues.map(({ weight }, at) => weight * prominence(mentions.filter(({ concept }) => concept === at)));
  const length = candidate.part.segment.column("lengths")[candidate.doc];
  return total(clues, values) + PAIR_WEIGHT * pairScore(clues, mentions) - Math.log(Math.max(1, length / SHORT_DOC_WORDS));
}
function prominence(mentions) {
  let best = 0;
  for (const { share, position } of mentions) {
    const depth = Math.max(0, position - TEXT_START);
    best = Math.max(best, share * (1 + SUBJECT_BONUS / (1 + depth / SUBJECT_LENGTH)));
  }
  return mentions.length > 1 ? best * (1 + REPEAT_BONUS) : best;
}
var PASSAGE_WIDTH, SUBJECT_BONUS, SUBJECT_LENGTH, REPEAT_BONUS, PAIR_WEIGHT, SHORT_DOC_WORDS;
var init_evidence = __esm({
  "src/search/evidence.ts"() {
    "use strict";
    init_clues();
    init_passage();
    init_layout();
    PASSAGE_WIDTH = 400;
    SUBJECT_BONUS = 0.4;
    SUBJECT_LENGTH = 40;
    REPEAT_BONUS = 0.25;
    PAIR_WEIGHT = 0.2;
    SHORT_DOC_WORDS = 16;
  }
});

// src/search/filter.ts
function allowedDocs({ parts }, filter = {}) {
  const { all = [], none = [], since, until } = filter;
  return parts.map((part) => {
    const required = all.map((facets) => facets.map(facetTerm));
    if (since || until) required.push(dateTerms(part, { since: since || "0000-01-01", until: until || "9999-12-31" }));
    let allowed = part.live;
    for (const terms3 of required) allowed = keepHolders(part, allowed, terms3);
    return dropHolders(part, allowed, none.map(facetTerm));
  });
}
function docsDatedIn({ parts }, periods) {
  return parts.map((part) => keepHolders(part, part.live, [...new Set(periods.flatMap((p) => dateTerms(part, p)))]));
}
function countDocs(set) {
  let count2 = 0;
  for (const docs of set) for (let doc = docs.indexOf(1); doc >= 0; doc = docs.indexOf(1, doc + 1)) count2++;
  return count2;
}
function dateTerms({ segment }, { since, until }) {
  return segment.termsBetween(monthTerm(since), monthTerm(until)).flatMap((term) => {
    const [first, last] = [`${term.slice(1)}-01`, `${term.slice(1)}-31`];
    if (since <= first && last <= until) return term;
    return segment.termsBetween(dayTerm(since > first ? since : first), dayTerm(until < last ? until : last));
  });
}
function keepHolders({ segment }, from, terms3) {
  const kept = new Uint8Array(from.length);
  for (const term of terms3) {
    segment.postings(term)?.docs.forEach((doc) => {
      kept[doc] = from[doc];
    });
  }
  return kept;
}
function dropHolders({ segment }, from, terms3) {
  const kept = from.slice();
  for (const term of terms3) {
    segment.postings(term)?.docs.forEach((doc) => {
      kept[doc] = 0;
    });
  }
  return kept;
}
var init_filter = __esm({
  "src/search/filter.ts"() {
    "use strict";
    init_layout();
  }
});

// src/search/hit.ts
function toHit(candidate, concepts) {
  const { part, doc, score: score2 } = candidate;
  const stored2 = part.segment.stored(doc);
  const { first, last } = bestPassage(concepts, findMentions(concepts, candidate), MATCH_WIDTH);
  const from = Math.max(0, first - Math.min(MOST_LEAD_IN, SNIPPET_LENGTH - 2 * WORD_LENGTH - (last - first)));
  const text2 = part.segment.text(stored2, from, first + SNIPPET_LENGTH + 1);
  const start = passageStart(text2.slice(0, first - from), from === 0);
  const snippet = cutAtWord(text2.slice(start)).replace(/\s+/g, " ").trim();
  const { key, title, data } = stored2;
  return { source: part.source, key, title, snippet, offset: from + start, score: score2, data };
}
function passageStart(leadIn, opensText) {
  const sentence = /^.*(?:\n|[.!?] |[。！？])\s*/s.exec(leadIn);
  if (sentence) return sentence[0].length;
  if (opensText) return 0;
  return /^\S*\s+|^[\udc00-\udfff]/.exec(leadIn)?.[0].length ?? 0;
}
function cutAtWord(text2) {
  if (text2.length <= SNIPPET_LENGTH) return text2;
  const space = text2.lastIndexOf(" ", SNIPPET_LENGTH);
  if (space > SNIPPET_LENGTH - WORD_LENGTH) return text2.slice(0, space);
  return text2.slice(0, SNIPPET_LENGTH).replace(/[\ud800-\udbff]$/, "");
}
var SNIPPET_LENGTH, MATCH_WIDTH, MOST_LEAD_IN, WORD_LENGTH;
var init_hit = __esm({
  "src/search/hit.ts"() {
    "use strict";
    init_passage();
    SNIPPET_LENGTH = 240;
    MATCH_WIDTH = 160;
    MOST_LEAD_IN = 100;
    WORD_LENGTH = 24;
  }
});

// src/text/characters.ts
function isUnspaced(code2) {
  return code2 >= 3585 && code2 <= 3839 || code2 >= 4096 && code2 <= 4255 || code2 >= 6016 && code2 <= 6099 || code2 >= 12293 && code2 <= 12295 || code2 >= 12353 && code2 <= 12543 && code2 !== 12539 && code2 !== 12448 || code2 >= 13312 && code2 <= 40959 || code2 >= 44032 && code2 <= 55203 || code2 >= 131072 && code2 <= 205743;
}
function foldAccents(text2) {
  let result = "";
  for (const character of text2.normalize("NFKC")) {
    const code2 = character.codePointAt(0);
    if (code2 < 128 || isUnspaced(code2)) result += character;
    else {
      if (!folded.has(character)) folded.set(character, foldCharacter(character, code2));
      result += folded.get(character);
    }
  }
  return result;
}
function foldCharacter(character, code2) {
  if (character === "\u2019") return "'";
  const lower = character.toLowerCase();
  const isCased = lower !== character.toUpperCase();
  if (!isCased && isSymbol(code2)) return " ";
  const bare = lower.normalize("NFD").replace(/[\u0300-\u036f]|[\u0591-\u05bd\u05bf-\u05c7]|[\u064b-\u065f]|\u0640/g, "");
  const plain5 = PLAIN_LETTERS[bare] ?? bare;
  return lower === character ? plain5 : plain5.toUpperCase();
}
function isSymbol(code2) {
  if (code2 >= 768 && code2 <= 879) return false;
  if (code2 < 256 || code2 >= 55296 && code2 <= 63743 || code2 >= 65024 && code2 <= 65535 || code2 >= 126976) {
    return true;
  }
  const letters = "[\\p{L}\\p{N}\\p{M}]";
  letterPattern ??= new RegExp(letters, "u");
  return !letterPattern.test(String.fromCodePoint(code2));
}
var PLAIN_LETTERS, letterPattern, folded;
var init_characters = __esm({
  "src/text/characters.ts"() {
    "use strict";
    PLAIN_LETTERS = {
      \u00DF: "ss",
      \u00E6: "ae",
      \u0153: "oe",
      \u00F8: "o",
      \u0142: "l",
      \u0111: "d",
      \u00F0: "d",
      \u00FE: "th",
      \u0131: "i",
      \u03C2: "\u03C3"
    };
    folded = /* @__PURE__ */ new Map();
  }
});

// src/text/tokenize.ts
function words(text2) {
  const found = [];
  scanTokens(text2, (token, _offset, kind) => {
    if (kind === "word") found.push(token);
  });
  return found;
}
function terms(text2) {
  return words(text2).filter((word) => !isStopWord(word)).map(stem);
}
function scanTokens(text2, visit) {
  const runs = /[\w'’+#\u00c0-\u1fff\u2c00-\u2dff\u3005-\u3007\u3040-\uffff-]+/g;
  for (let match = runs.exec(text2); match; match = runs.exec(text2)) {
    const run2 = match[0];
    if (/^[A-Z]?[a-z0-9]*$/.test(run2)) visit(run2.slice(0, LONGEST_WORD).toLowerCase(), match.index, "word");
    else if (/^[ -~]+$/.test(run2)) scanSpaced(run2, match.index, visit);
    else {
      const last = runs.lastIndex - 1;
      scanMixed(foldAccents(run2), match.index, (token, offset, kind) => visit(token, Math.min(offset, last), kind));
    }
  }
}
function scanMixed(run2, offset, visit) {
  let spacedFrom = 0;
  let at = 0;
  let previous = "";
  for (const character of run2) {
    const next = at + character.length;
    if (isUnspaced(character.codePointAt(0))) {
      if (spacedFrom < at) scanSpaced(run2.slice(spacedFrom, at), offset + spacedFrom, visit);
      if (previous) visit(previous + character, offset + at - previous.length, "word");
      const isAlone = !previous && !isUnspaced(run2.codePointAt(next) ?? 0);
      visit(character, offset + at, isAlone ? "word" : "character");
      previous = character;
      spacedFrom = next;
    } else previous = "";
    at = next;
  }
  if (spacedFrom < at) scanSpaced(run2.slice(spacedFrom), offset + spacedFrom, visit);
}
function scanSpaced(run2, offset, visit) {
  const text2 = run2.includes("'") ? run2.replace(/\b'(?:s|d|m|ll|re|ve)\b/gi, (ending) => " ".repeat(ending.length)).replace(/(n)'(t)\b/gi, "$1$2 ") : run2;
  const identifiers = /\b[cf](?:\+\+|#)|[\w\u0080-\uffff-]+/gi;
  for (let match = identifiers.exec(text2); match; match = identifiers.exec(text2)) {
    scanIdentifier(match[0], offset + match.index, visit);
  }
}
function scanIdentifier(identifier, offset, visit) {
  let joined2 = "";
  let parts = 0;
  let start = 0;
  for (let at = 0; at <= identifier.length; at++) {
    const isJoiner = at === identifier.length || identifier[at] === "_" || identifier[at] === "-";
    if (!isJoiner && !startsHump(identifier, at)) continue;
    if (start < at) {
      const part = lowerCase(identifier.slice(start, Math.min(at, start + LONGEST_WORD)));
      visit(part, offset + start, "word");
      joined2 += part;
      parts++;
    }
    start = isJoiner ? at + 1 : at;
  }
  if (parts > 1 && joined2.length <= LONGEST_WORD) visit(joined2, offset, "compound");
}
function startsHump(identifier, at) {
  if (at === 0 || !isBetween(identifier, at, "A", "Z")) return false;
  if (isBetween(identifier, at - 1, "a", "z")) return true;
  if (!isBetween(identifier, at + 1, "a", "z") || identifier.charAt(at - 1) > "\x7F") return false;
  return isBetween(identifier, at + 2, "a", "z") || !"sv".includes(identifier.charAt(at + 1));
}
function isBetween(text2, at, first, last) {
  const character = text2.charAt(at);
  return character >= first && character <= last;
}
function lowerCase(word) {
  return word.toLowerCase().replaceAll("\u03C2", "\u03C3");
}
var LONGEST_WORD;
var init_tokenize = __esm({
  "src/text/tokenize.ts"() {
    "use strict";
    init_characters();
    init_stem();
    init_stop_words();
    LONGEST_WORD = 64;
  }
});

// src/search/query.ts
function shorten(text2, length) {
  return text2.length <= length ? text2 : `${text2.slice(0, length / 2)}
${text2.slice(-length / 2)}`;
}
function queryTerms(text2) {
  const found = /* @__PURE__ */ new Map();
  let order = 0;
  scanTokens(text2, (token, offset, kind) => {
    const term = kind === "character" ? void 0 : termOf(token);
    if (term === void 0 || found.has(term)) return;
    found.set(term, { term, order: kind === "compound" ? NO_ORDER : order++, offset });
  });
  return [...found.values()];
}
var NO_ORDER;
var init_query = __esm({
  "src/search/query.ts"() {
    "use strict";
    init_tokenize();
    init_layout();
    NO_ORDER = -2;
  }
});

// src/search/prompt.ts
function promptTerms(prompt) {
  const { typed: typed2, pasted } = separate(shorten(prompt, LONGEST_PROMPT));
  const typedTerms = pickTerms(shorten(typed2, LONGEST_PART), false);
  const known = new Set(typedTerms.map(({ term }) => term));
  const pastedTerms = pickTerms(shorten(pasted, LONGEST_PART), true).filter(({ term }) => !known.has(term));
  return [...typedTerms, ...pastedTerms];
}
function separate(prompt) {
  const lines = prompt.split("\n");
  if (lines.length === 1) return { typed: prompt, pasted: "" };
  const typed2 = [];
  const pasted = [];
  let isFenced = false;
  let errors = 0;
  for (const line4 of lines) {
    const start = line4.slice(0, 300);
    if (FENCE.test(start)) isFenced = !isFenced;
    else if (errors < 2 && ERROR_LINE.test(start) && !/[;{]\s*$/.test(start)) {
      typed2.push(start);
      errors++;
    } else (isFenced || MACHINE_LINE.test(start) ? pasted : typed2).push(line4);
  }
  return { typed: typed2.join("\n"), pasted: pasted.join("\n") };
}
function pickTerms(text2, isPasted) {
  const all = queryTerms(text2);
  const room = isPasted ? MOST_PASTED : MOST_TYPED;
  const depth = ({ offset, order }) => Math.min(offset, text2.length - offset) + (isPasted && order >= 0 ? text2.length : 0);
  const picked = [];
  for (const term of all.sort((a, b) => depth(a) - depth(b)).slice(0, 2 * room)) {
    if (isForeignGrammar(term.term)) continue;
    const kind = familiarity(term.term);
    if (isPasted ? kind !== "specific" : kind === "everyday" && all.length > room) continue;
    let origin = term.offset;
    while (SAME_ORIGIN.test(text2.charAt(origin - 1))) origin--;
    const shift = isPasted ? 2 * LONGEST_PART : 0;
    const order = term.order < 0 ? term.order : term.order + shift;
    if (picked.push({ ...term, order, familiarity: kind, isPasted, origin: origin + shift }) === room) break;
  }
  return picked;
}
var LONGEST_PROMPT, LONGEST_PART, MOST_TYPED, MOST_PASTED, SAME_ORIGIN, FENCE, MACHINE_LINE, ERROR_LINE;
var init_prompt = __esm({
  "src/search/prompt.ts"() {
    "use strict";
    init_ordinary_words();
    init_query();
    LONGEST_PROMPT = 1e5;
    LONGEST_PART = 1200;
    MOST_TYPED = 32;
    MOST_PASTED = 12;
    SAME_ORIGIN = /[\w./\\:@ァ-ー가-힣-]/;
    FENCE = /^\s*(?:```|~~~)/;
    MACHINE_LINE = /^(?:\s\s|\t|\s?(?:\/\/|\/?\*|[}\])<{]|[+-]\s\s|@@|\[?\d{2,4}[-:/]\d\d))|[;{}(]\s*$/;
    ERROR_LINE = /^\W{0,8}(?:[\w.]*(?:Error|Exception)\b:|(?:error|fatal|panic)\b[^:]{0,12}:)|\b(?:ERROR|FATAL)\b/;
  }
});

// src/search/rough-scores.ts
function lengthFactor(length, { wordCount, docCount }) {
  return 1 - LENGTH_EFFECT + LENGTH_EFFECT * length * docCount / Math.max(1, wordCount);
}
function roughScores(collection, concepts) {
  const perWord = lengthFactor(1, collection) - lengthFactor(0, collection);
  return collection.parts.map(({ segment, live }, partIndex) => {
    let scores;
    for (const { weight, forms } of concepts) {
      for (const { matches, share } of forms) {
        const postings = matches.postings[partIndex];
        if (!postings) continue;
        scores ??= new Float64Array(live.length);
        addScores(scores, postings, weight * share, segment.column("lengths"), perWord);
      }
    }
    return scores;
  });
}
function addScores(scores, postings, weight, lengths, perWord) {
  const { docs, ends, positions } = postings;
  for (let at = 0, start = 0; at < docs.length; at++) {
    const doc = docs[at];
    const end = ends[at];
    const count2 = end - start + (positions[start] < TEXT_START ? HEADING_MENTIONS - 1 : 0);
    scores[doc] += weight * (PRESENCE + saturate(count2, 1 - LENGTH_EFFECT + perWord * lengths[doc]));
    start = end;
  }
}
var LENGTH_EFFECT, PRESENCE, HEADING_MENTIONS;
var init_rough_scores = __esm({
  "src/search/rough-scores.ts"() {
    "use strict";
    init_passage();
    init_layout();
    LENGTH_EFFECT = 0.75;
    PRESENCE = 2.2;
    HEADING_MENTIONS = 3;
  }
});

// src/search/shortlist.ts
function byScore(a, b) {
  return b.score - a.score || a.part.source - b.part.source || keyHash(a) - keyHash(b);
}
function nudge(part, doc, today) {
  const standing = part.segment.column("standing")[doc];
  const age = Math.max(0, today - (standing >>> 8));
  return 1 + PRIOR_SHARE * (standing & 255) / 255 + RECENCY_SHARE / (1 + age / RECENT_DAYS);
}
function shortlist({ parts }, scores, allowed, size, today) {
  let best = [];
  let bar2 = Number.MIN_VALUE;
  const cut = () => best.sort(byScore).slice(0, size);
  for (const [partIndex, part] of parts.entries()) {
    const partScores = scores[partIndex];
    const isAllowed = allowed[partIndex];
    if (!partScores) continue;
    for (let doc = 0; doc < partScores.length; doc++) {
      let score2 = partScores[doc];
      if (score2 === 0 || score2 * MOST_NUDGE < bar2 || !isAllowed[doc]) continue;
      if (today !== void 0) score2 *= nudge(part, doc, today);
      if (score2 < bar2 || best.push({ partIndex, part, doc, score: score2 }) < 2 * size) continue;
      best = cut();
      bar2 = best.at(-1).score;
    }
  }
  return cut();
}
var keyHash, PRIOR_SHARE, RECENCY_SHARE, RECENT_DAYS, MOST_NUDGE;
var init_shortlist = __esm({
  "src/search/shortlist.ts"() {
    "use strict";
    keyHash = ({ part, doc }) => part.segment.column("keyHashes")[doc];
    PRIOR_SHARE = 0.03;
    RECENCY_SHARE = 0.01;
    RECENT_DAYS = 90;
    MOST_NUDGE = 1 + PRIOR_SHARE + RECENCY_SHARE;
  }
});

// src/search/related.ts
function related(folders, prompt, options) {
  const { limit, filter } = options;
  const terms3 = promptTerms(prompt);
  if (!(limit >= 1) || terms3.every(({ familiarity: familiarity2 }) => familiarity2 === "everyday")) return [];
  return withCollection(folders, (collection) => {
    const today = dayNumber(options.today);
    const clues = findClues(collection, terms3);
    const scores = roughScores(collection, clues);
    const candidates = shortlist(
      collection,
      scores,
      allowedDocs(collection, filter),
      Math.max(SHORTLIST, limit),
      today
    );
    for (const candidate of candidates) candidate.score = evidence(clues, candidate);
    const strongest = candidates.reduce((most, { score: score2 }) => Math.max(most, score2), 0);
    if (strongest < bar(clues, collection.docCount)) return [];
    return candidates.filter(({ score: score2 }) => score2 >= RUNNER_UP_SHARE * strongest).map((candidate) => ({ ...candidate, score: candidate.score * nudge(candidate.part, candidate.doc, today) })).sort(byScore).slice(0, limit).map((candidate) => toHit(candidate, clues));
  });
}
var SHORTLIST, RUNNER_UP_SHARE;
var init_related = __esm({
  "src/search/related.ts"() {
    "use strict";
    init_bar();
    init_clues();
    init_collection();
    init_evidence();
    init_filter();
    init_hit();
    init_prompt();
    init_rough_scores();
    init_shortlist();
    init_layout();
    SHORTLIST = 20;
    RUNNER_UP_SHARE = 0.55;
  }
});

// src/text/calendar.ts
function localDay(moment) {
  return `${moment.getFullYear()}-${pad(moment.getMonth() + 1)}-${pad(moment.getDate())}`;
}
function localTime(moment) {
  return `${pad(moment.getHours())}:${pad(moment.getMinutes())}`;
}
function makeDay(year, month, date) {
  const day2 = `${year}-${pad(month)}-${pad(date)}`;
  return isDay(day2) ? day2 : void 0;
}
function isDay(text2) {
  if (!/^\d{4}-\d\d-\d\d$/.test(text2)) return false;
  const time = Date.parse(text2);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text2);
}
function addDays(day2, count2) {
  return new Date(Date.parse(day2) + count2 * DAY_MS).toISOString().slice(0, 10);
}
function daysBetween(from, to) {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);
}
function workingDay(moment) {
  return addDays(localDay(moment), moment.getHours() < DAY_ENDS_HOUR ? -1 : 0);
}
var DAY_MS, pad, DAY_ENDS_HOUR;
var init_calendar = __esm({
  "src/text/calendar.ts"() {
    "use strict";
    DAY_MS = 864e5;
    pad = (value) => String(value).padStart(2, "0");
    DAY_ENDS_HOUR = 5;
  }
});

// src/search/date-bonus.ts
function dateBonus(collection, periods) {
  if (periods.length === 0) return void 0;
  const extended = periods.map(({ since, until }) => ({ since, until: addDays(until, DAYS_LATE) }));
  const [within, soonAfter] = [docsDatedIn(collection, periods), docsDatedIn(collection, extended)];
  const weigh2 = (docs) => DATE_WEIGHT * rarity(countDocs(docs), collection.docCount);
  const [withinWeight, afterWeight] = [weigh2(within), weigh2(soonAfter)];
  return (part, doc) => withinWeight * (within[part]?.[doc] ?? 0) + afterWeight * (soonAfter[part]?.[doc] ?? 0);
}
function addBonus({ parts }, scores, bonus, datesSuffice) {
  for (const [partIndex, { live }] of parts.entries()) {
    const before = scores[partIndex] ?? new Float64Array(live.length);
    scores[partIndex] = before.map((score2, doc) => score2 > 0 || datesSuffice ? score2 + bonus(partIndex, doc) : 0);
  }
}
var DATE_WEIGHT, DAYS_LATE;
var init_date_bonus = __esm({
  "src/search/date-bonus.ts"() {
    "use strict";
    init_calendar();
    init_collection();
    init_filter();
    DATE_WEIGHT = 1.5;
    DAYS_LATE = 7;
  }
});

// src/search/english/questions.ts
function withoutFraming(query) {
  return /^\W*(?:wh(?:at|ich|o|en|ere|y)|how)\b|\?\s*$/i.test(query) ? query.replace(FRAMING, " ") : query;
}
function answerTest(query, terms3) {
  if (ASKS_FOR_TIME.test(query)) return (passage) => TIME.test(passage);
  if (!ASKS_FOR_NAME.test(query)) return void 0;
  return (passage) => (passage.match(NAME) ?? []).some((name) => !terms3.includes(stem(name.toLowerCase())));
}
var FRAMING, ASKS_FOR_TIME, TIME, ASKS_FOR_NAME, NAME;
var init_questions = __esm({
  "src/search/english/questions.ts"() {
    "use strict";
    init_stem();
    FRAMING = /\b(?:(?:kinds?|types?|sorts?) of|according|many times|mention(?:s|ed)?|describe[sd]?|likes?|likely|recent(?:ly)?|things?)\b/gi;
    ASKS_FOR_TIME = /^\W*(?:when|how long|(?:what|which) (?:year|month|week|day|date|time))\b/i;
    TIME = /\b(?:ago|last|next|recently|tomorrow|tonight|\w*days?|week(?:end)?s?|months?|years?|(?:19|20)\d\d)\b/i;
    ASKS_FOR_NAME = /^\W*(?:where|who|which)\b|\bnames?\b/i;
    NAME = /(?<=[a-z] "?)[A-Z][a-z]+/g;
  }
});

// src/search/query-dates.ts
function readDates(query, today) {
  const periods = [];
  let rest = query;
  if (!/\d|day|night|week|month|year|this |jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec/i.test(query)) {
    return { periods, rest };
  }
  for (const [pattern2, read2] of SPELLINGS) {
    rest = rest.replace(new RegExp(`(since )?\\b${pattern2}(?!\\w)`, "gi"), (phrase, ...groups) => {
      if (periods.length >= MOST_PERIODS) return phrase;
      const parts = groups.slice(1, -2).map((group12) => group12?.toLowerCase());
      const named2 = read2(parts, today);
      const first = named2.find((period) => period.since <= today);
      periods.push(...first && /^since /i.test(phrase) ? [{ since: first.since, until: today }] : named2);
      return named2.length > 0 ? " ".repeat(phrase.length) : phrase;
    });
  }
  return { periods, rest };
}
function calendar(today, year, month, date) {
  const monthNumber = Number(month) || MONTHS.indexOf(month?.slice(0, 3) ?? "") + 1;
  const thisYear = Number(today.slice(0, 4));
  const years = year ? [Number(year)] : Array.from({ length: YEARS_BACK }, (_, back) => thisYear - back);
  return years.flatMap((each) => {
    const day2 = makeDay(each, monthNumber, Number(date ?? 1));
    if (!day2) return [];
    return [date ? { since: day2, until: day2 } : monthOf(day2)];
  });
}
function monthOf(day2) {
  const since = `${day2.slice(0, 8)}01`;
  return { since, until: addDays(`${addDays(since, 31).slice(0, 8)}01`, -1) };
}
function calendarUnit(today, unit, isLast) {
  if (unit === "month") return monthOf(isLast ? addDays(monthOf(today).since, -1) : today);
  if (unit === "year") {
    const year = Number(today.slice(0, 4)) - Number(isLast);
    return { since: `${year}-01-01`, until: `${year}-12-31` };
  }
  const monday = weekdayOf(today) + (isLast ? 7 : 0);
  return daysAgo(today, unit === "weekend" ? monday - 5 : monday, monday - 6);
}
function roughlyAgo(today, count2, unit) {
  const slack = count2 === "few" ? inDays("two", unit) : Math.floor(inDays("a", unit) / 2);
  return daysAgo(today, inDays(count2, unit) + slack, inDays(count2, unit) - slack);
}
function inDays(count2, unit) {
  const number = count2 === "few" ? 4 : Number(count2) || Math.max(1, COUNTS.indexOf(count2));
  return number * UNIT_DAYS[unit];
}
function lastWeekday(today, name) {
  const back = (weekdayOf(today) - WEEKDAYS.indexOf(name) + 7) % 7 || 7;
  return daysAgo(today, back, back);
}
function daysAgo(today, from, to) {
  return { since: addDays(today, -from), until: addDays(today, -to) };
}
function weekdayOf(day2) {
  return (new Date(day2).getUTCDay() + 6) % 7;
}
var MONTHS, WEEKDAYS, COUNTS, UNIT_DAYS, YEARS_BACK, MOST_PERIODS, MONTH, DATE, YEAR, COUNT, UNIT, NOT_THE_VERB, LEAD, SPELLINGS;
var init_query_dates = __esm({
  "src/search/query-dates.ts"() {
    "use strict";
    init_calendar();
    MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
    WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ");
    COUNTS = "zero one two three four five six seven eight nine ten".split(" ");
    UNIT_DAYS = { day: 1, week: 7, month: 30, year: 365 };
    YEARS_BACK = 10;
    MOST_PERIODS = 40;
    MONTH = "(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
    DATE = "(\\d\\d?)(?:st|nd|rd|th)?";
    YEAR = "((?:19|20)\\d\\d)";
    COUNT = `(\\d{1,3}|an?|few|${COUNTS.join("|")})`;
    UNIT = "(day|week|month|year)s?";
    NOT_THE_VERB = "(?!(?<!(?:in|on|of|since|from|by|until|during|last|early|mid|late)[ -](?:\\d\\d? )?)may [a-z])";
    LEAD = "(?:in|during|of|since|from|last|this|early|mid|late|around)[ -]";
    SPELLINGS = [
      [`${YEAR}[-/.\u5E74](\\d\\d?)[-/.\u6708](\\d\\d?)(?:\u65E5|t[\\d:.]+z?)?`, ([y, m, d], today) => calendar(today, y, m, d)],
      [
        `(\\d\\d?)[-/.](\\d\\d?)[-/.]${YEAR}`,
        ([a, b, y], today) => [...calendar(today, y, a, b), ...calendar(today, y, b, a)]
      ],
      [`${YEAR}(?:[-/](\\d\\d)|\u5E74(\\d\\d?)\u6708)`, ([y, m, cjk], today) => calendar(today, y, m ?? cjk)],
      [`${DATE} (?:of )?${NOT_THE_VERB}${MONTH}(?:[., ]{1,3}${YEAR})?`, ([d, m, y], today) => calendar(today, y, m, d)],
      [`${MONTH}\\.? ${DATE}(?:[, ]{1,2}${YEAR})?`, ([m, d, y], today) => calendar(today, y, m, d)],
      [`${MONTH}(?:[., ]{1,3}| of )${YEAR}`, ([m, y], today) => calendar(today, y, m)],
      [`${LEAD}${NOT_THE_VERB}${MONTH}`, ([m], today) => calendar(today, void 0, m)],
      [`${LEAD}${YEAR}`, ([y]) => [{ since: `${y}-01-01`, until: `${y}-12-31` }]],
      ["day before yesterday", (_, today) => [daysAgo(today, 2, 2)]],
      ["(?:yesterday|last night)(?:'s)?", (_, today) => [daysAgo(today, 1, 1)]],
      ["(?:today|tonight|this morning|this afternoon)(?:'s)?", (_, today) => [daysAgo(today, 0, 0)]],
      [`${COUNT} ${UNIT} ago`, ([count2, unit], today) => [roughlyAgo(today, count2, unit)]],
      [`(?:last|past) ${COUNT} ${UNIT}`, ([count2, unit], today) => [daysAgo(today, inDays(count2, unit), 0)]],
      [`past ${UNIT}`, ([unit], today) => [daysAgo(today, inDays("a", unit), 0)]],
      ["(this|last) (weekend|week|month|year)", ([which, unit], today) => [calendarUnit(today, unit, which === "last")]],
      [`(?:last|on|since) (${WEEKDAYS.join("|")})`, ([name], today) => [lastWeekday(today, name)]]
    ];
  }
});

// src/search/relevance.ts
function relevance(collection, concepts, candidate, holdsAnswer) {
  const { segment } = candidate.part;
  const mentions = findMentions(concepts, candidate);
  const passages = PASSAGE_WIDTHS.map((width) => bestPassage(concepts, mentions, width));
  let score2 = passages.reduce((sum2, passage) => sum2 + passage.score, 0) / passages.length;
  if (holdsAnswer) {
    const { first, last } = passages[1];
    const start = Math.max(0, first - ANSWER_DISTANCE);
    if (holdsAnswer(segment.text(segment.stored(candidate.doc), start, last + ANSWER_DISTANCE)))
      score2 *= 1 + ANSWER_BONUS;
  }
  const factor = lengthFactor(segment.column("lengths")[candidate.doc], collection);
  return score2 + WHOLE_DOC_WEIGHT * wholeDocScore(concepts, mentions, factor) + PAIR_WEIGHT2 * pairScore(concepts, mentions);
}
function wholeDocScore(concepts, mentions, factor) {
  const counts = new Float64Array(concepts.length);
  for (const { concept, share, position } of mentions) {
    counts[concept] += position < TEXT_START ? HEADING_MENTIONS * share : share;
  }
  return concepts.reduce((sum2, { weight }, at) => sum2 + weight * saturate(counts[at], factor), 0);
}
var PASSAGE_WIDTHS, WHOLE_DOC_WEIGHT, PAIR_WEIGHT2, ANSWER_BONUS, ANSWER_DISTANCE;
var init_relevance = __esm({
  "src/search/relevance.ts"() {
    "use strict";
    init_passage();
    init_rough_scores();
    init_layout();
    PASSAGE_WIDTHS = [100, 300, 900];
    WHOLE_DOC_WEIGHT = 0.3;
    PAIR_WEIGHT2 = 0.5;
    ANSWER_BONUS = 0.2;
    ANSWER_DISTANCE = 80;
  }
});

// src/search/search.ts
function search(folders, query, options) {
  const { limit, today, filter } = options;
  const text2 = shorten(query, LONGEST_QUERY);
  const { periods, rest } = readDates(text2, today);
  const hasWords = queryTerms(rest).length > 0;
  const isListing = periods.length > 0 || Boolean(filter?.all?.length || filter?.since || filter?.until);
  if (!(limit >= 1) || !(hasWords || isListing)) return [];
  return withCollection(folders, (collection) => {
    const allowed = allowedDocs(collection, filter);
    if (!hasWords) return list(collection, allowed, { text: text2, terms: queryTerms(text2), periods }, limit);
    const unframed = queryTerms(withoutFraming(rest));
    const literalDates = queryTerms(text2).filter(({ term }) => /^\d{8}$/.test(term) && !rest.includes(term));
    const terms3 = [...unframed.length > 0 ? unframed : queryTerms(rest), ...literalDates].slice(0, MOST_TERMS);
    return rank(collection, allowed, { text: text2, terms: terms3, periods }, options);
  });
}
function rank(collection, allowed, query, options) {
  const today = dayNumber(options.today);
  const concepts = findConcepts(collection, query.terms);
  const bonus = dateBonus(collection, query.periods);
  const holdsAnswer = answerTest(
    query.text,
    query.terms.map(({ term }) => term)
  );
  const scores = roughScores(collection, concepts);
  const datesSuffice = bonus !== void 0 && query.terms.every(({ term }) => familiarity(term) === "everyday");
  if (bonus) addBonus(collection, scores, bonus, datesSuffice);
  const candidates = shortlist(collection, scores, allowed, Math.max(SHORTLIST2, 2 * options.limit), today);
  for (const candidate of candidates) {
    const { partIndex, part, doc } = candidate;
    const score2 = relevance(collection, concepts, candidate, holdsAnswer) + (bonus?.(partIndex, doc) ?? 0);
    candidate.score = score2 * nudge(part, doc, today);
  }
  return candidates.sort(byScore).slice(0, options.limit).map((candidate) => toHit(candidate, concepts));
}
function list(collection, allowed, { terms: terms3, periods }, limit) {
  const dated2 = periods.length > 0 ? docsDatedIn(collection, periods) : allowed;
  const newness = collection.parts.map(
    ({ segment }, part) => Float64Array.from(segment.column("standing"), (standing, doc) => dated2[part]?.[doc] ? 1 + standing / 2 ** 32 : 0)
  );
  const candidates = shortlist(collection, newness, allowed, limit);
  const concepts = findConcepts(collection, terms3.slice(0, MOST_TERMS));
  if (candidates.length < limit && concepts.length === terms3.length) {
    for (const candidate of shortlist(collection, roughScores(collection, concepts), allowed, SHORTLIST2 + limit)) {
      if (dated2[candidate.partIndex]?.[candidate.doc] || !mentionsAll(concepts, candidate)) continue;
      candidates.push({ ...candidate, score: candidate.score / (1 + candidate.score) });
    }
  }
  return candidates.slice(0, limit).map((candidate) => toHit(candidate, concepts));
}
function mentionsAll(concepts, candidate) {
  return new Set(findMentions(concepts, candidate).map(({ concept }) => concept)).size === concepts.length;
}
var LONGEST_QUERY, MOST_TERMS, SHORTLIST2;
var init_search = __esm({
  "src/search/search.ts"() {
    "use strict";
    init_collection();
    init_concepts();
    init_date_bonus();
    init_ordinary_words();
    init_questions();
    init_filter();
    init_hit();
    init_passage();
    init_query();
    init_query_dates();
    init_relevance();
    init_rough_scores();
    init_shortlist();
    init_layout();
    LONGEST_QUERY = 4e3;
    MOST_TERMS = 64;
    SHORTLIST2 = 30;
  }
});

// src/search/storage/merge-policy.ts
function segmentsToRewrite(segments, scrub) {
  const isWorn = ({ deleted, docCount }) => deleted.length > (scrub ? 0 : Math.min(MOST_DELETED, docCount / 3));
  return [.../* @__PURE__ */ new Set([...segments.filter(isWorn), ...smallPeers(segments)])];
}
function smallPeers(segments) {
  const small = segments.filter((each) => liveBytes(each) < SETTLED_BYTES).sort((a, b) => liveBytes(a) - liveBytes(b));
  let count2 = 0;
  let smallerBytes = 0;
  for (const [at, segment] of small.entries()) {
    if (smallerBytes >= liveBytes(segment)) count2 = at + 1;
    smallerBytes += liveBytes(segment);
  }
  return count2 >= MERGE_WIDTH ? small.slice(0, count2) : [];
}
var SETTLED_BYTES, MERGE_WIDTH, MOST_DELETED, liveBytes;
var init_merge_policy = __esm({
  "src/search/storage/merge-policy.ts"() {
    "use strict";
    SETTLED_BYTES = 6e6;
    MERGE_WIDTH = 4;
    MOST_DELETED = 1e3;
    liveBytes = ({ bytes, deleted, docCount }) => bytes * (1 - deleted.length / docCount);
  }
});

// src/search/storage/occurrences.ts
var Occurrences;
var init_occurrences = __esm({
  "src/search/storage/occurrences.ts"() {
    "use strict";
    init_postings();
    Occurrences = class {
      termIds = /* @__PURE__ */ new Map();
      triples = new Uint32Array(3 * 1024);
      used = 0;
      get count() {
        return this.used / 3;
      }
      get termCount() {
        return this.termIds.size;
      }
      idOf(term) {
        const known = this.termIds.get(term);
        if (known !== void 0) return known;
        this.termIds.set(term, this.termIds.size);
        return this.termIds.size - 1;
      }
      add(termId, doc, position) {
        if (this.used === this.triples.length) {
          const larger = new Uint32Array(this.used * 2);
          larger.set(this.triples);
          this.triples = larger;
        }
        this.triples[this.used++] = termId;
        this.triples[this.used++] = doc;
        this.triples[this.used++] = position;
      }
      /** Each term with its packed postings, in the order of the terms. */
      *byTerm() {
        const { starts, docs, positions } = this.groupByTerm();
        for (const term of [...this.termIds.keys()].sort()) {
          const id = this.idOf(term);
          const [start, end] = [starts[id], starts[id + 1]];
          yield [term, packPostings(docs.subarray(start, end), positions.subarray(start, end))];
        }
      }
      /** A counting sort, which keeps the order within each term. */
      groupByTerm() {
        const { triples, used } = this;
        const starts = new Uint32Array(this.termCount + 1);
        for (let at = 0; at < used; at += 3) starts[triples[at]]++;
        for (let id = 1; id < starts.length; id++) starts[id] += starts[id - 1];
        const docs = new Uint32Array(this.count);
        const positions = new Uint32Array(this.count);
        for (let at = used - 3; at >= 0; at -= 3) {
          const slot = --starts[triples[at]];
          docs[slot] = triples[at + 1];
          positions[slot] = triples[at + 2];
        }
        return { starts, docs, positions };
      }
    };
  }
});

// src/search/storage/segment-writer.ts
var import_node_path5, SEGMENT_SUFFIX, BLOCK_TERMS, STOP_WORD, MOST_STORED_BYTES, MOST_OCCURRENCES, MOST_TERMS2, SegmentWriter;
var init_segment_writer = __esm({
  "src/search/storage/segment-writer.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    init_files();
    init_calendar();
    init_tokenize();
    init_blobs();
    init_layout();
    init_occurrences();
    SEGMENT_SUFFIX = ".segment";
    BLOCK_TERMS = 128;
    STOP_WORD = -1;
    MOST_STORED_BYTES = 14e6;
    MOST_OCCURRENCES = 15e5;
    MOST_TERMS2 = 2e5;
    SegmentWriter = class {
      name = uniqueToken() + SEGMENT_SUFFIX;
      blobs = new BlobWriter(hashText(this.name));
      occurrences = new Occurrences();
      termIdOfToken = /* @__PURE__ */ new Map();
      columns = { lengths: [], standing: [], keyHashes: [], records: [] };
      get docCount() {
        return this.columns.records.length;
      }
      get isFull() {
        const { count: count2, termCount } = this.occurrences;
        return this.blobs.size > MOST_STORED_BYTES || count2 > MOST_OCCURRENCES || termCount > MOST_TERMS2;
      }
      add(doc) {
        const dates = doc.dates.filter(isDay).sort();
        const labels = [...doc.facets.map(facetTerm), ...dates.map(dayTerm), ...dates.map(monthTerm)];
        for (const label2 of new Set(labels)) this.occurrences.add(this.occurrences.idOf(label2), this.docCount, 0);
        const heading2 = [doc.title, ...doc.keywords ?? []].join("\n").slice(0, TEXT_START / 2);
        const newest = dates.at(-1);
        const prior = Math.round(255 * Math.min(1, Math.max(0, doc.prior || 0)));
        this.columns.lengths.push(this.addWords(heading2, 0) + this.addWords(doc.text, TEXT_START));
        this.columns.standing.push((newest ? dayNumber(newest) : 0) * 256 + prior);
        this.columns.keyHashes.push(hashText(doc.key));
        this.columns.records.push(this.store(doc));
      }
      write(folder) {
        const column = (name) => this.blobs.addNumbers(Uint32Array.from(this.columns[name]));
        const blobs = {
          dictionary: this.addDictionary(),
          lengths: column("lengths"),
          standing: column("standing"),
          keyHashes: column("keyHashes"),
          records: column("records")
        };
        writeAtomic((0, import_node_path5.join)(folder, this.name), this.blobs.bytes(), { durable: false });
        const liveWords = this.columns.lengths.reduce((sum2, length) => sum2 + length, 0);
        return { name: this.name, bytes: this.blobs.size, docCount: this.docCount, liveWords, deleted: [], blobs };
      }
      /** Returns the number of words. */
      addWords(text2, start) {
        const doc = this.docCount;
        let count2 = 0;
        scanTokens(text2, (token, offset, kind) => {
          const id = this.termIdOfToken.get(token) ?? this.learn(token);
          if (id === STOP_WORD) return;
          this.occurrences.add(id, doc, start + offset);
          if (kind === "word") count2++;
        });
        return count2;
      }
      learn(token) {
        const term = termOf(token);
        const id = term === void 0 ? STOP_WORD : this.occurrences.idOf(term);
        this.termIdOfToken.set(token, id);
        return id;
      }
      store({ key, title, text: text2, keywords, dates, facets, prior, data }) {
        const stored2 = { key, title, keywords, dates, facets, prior, data, pieces: [] };
        for (let at = 0; at < text2.length; at += PIECE_LENGTH) {
          stored2.pieces.push(this.blobs.addJson(text2.slice(at, at + PIECE_LENGTH)));
        }
        return this.blobs.addJson(stored2);
      }
      addDictionary() {
        const [terms3, offsets] = [[], []];
        for (const [term, postings] of this.occurrences.byTerm()) {
          terms3.push(term);
          offsets.push(this.blobs.addNumbers(postings));
        }
        const top = [[], []];
        for (let at = 0; at < terms3.length; at += BLOCK_TERMS) {
          top[0].push(terms3[at]);
          top[1].push(this.blobs.addJson([terms3.slice(at, at + BLOCK_TERMS), offsets.slice(at, at + BLOCK_TERMS)]));
        }
        return this.blobs.addJson(top);
      }
    };
  }
});

// src/search/storage/update.ts
function updateIndex(folder, change) {
  const old = change.reset ? [] : readManifest(folder)?.segments ?? [];
  for (const info of old) openSegment(folder, info).close();
  const putCounts = /* @__PURE__ */ new Map();
  const added = writeSegments(folder, countKeys(change.put, putCounts));
  const outdated = /* @__PURE__ */ new Set([...putCounts.keys(), ...change.remove]);
  deleteDocs(folder, old, outdated, (key) => outdated.has(key));
  deleteRepeats(folder, added, putCounts);
  const all = [...old, ...added];
  const rewritten2 = segmentsToRewrite(all, change.scrub === true);
  const kept = all.filter((segment) => !rewritten2.includes(segment));
  const segments = [...kept, ...writeSegments(folder, liveDocs(folder, rewritten2))];
  writeManifest(folder, { version: change.version, segments });
  removeStrays(folder, segments, change.scrub === true);
}
function* countKeys(docs, counts) {
  for (const doc of docs) {
    counts.set(doc.key, (counts.get(doc.key) ?? 0) + 1);
    yield doc;
  }
}
function writeSegments(folder, docs) {
  const written2 = [];
  let writer;
  for (const doc of docs) {
    writer ??= new SegmentWriter();
    writer.add(doc);
    if (!writer.isFull) continue;
    written2.push(writer.write(folder));
    writer = void 0;
  }
  return writer ? [...written2, writer.write(folder)] : written2;
}
function deleteRepeats(folder, segments, counts) {
  const repeated = [...counts.keys()].filter((key) => counts.get(key) !== 1);
  deleteDocs(folder, segments, repeated, (key) => {
    const later = counts.get(key) - 1;
    counts.set(key, later);
    return later > 0;
  });
}
function deleteDocs(folder, segments, keys, shouldDelete) {
  const hashes = new Set(Array.from(keys, hashText));
  if (hashes.size === 0) return;
  for (const info of segments) {
    const segment = openSegment(folder, info);
    try {
      const deleted = new Set(info.deleted);
      segment.column("keyHashes").forEach((hash, doc) => {
        if (!hashes.has(hash) || deleted.has(doc) || !shouldDelete(segment.stored(doc).key)) return;
        info.deleted.push(doc);
        info.liveWords -= segment.column("lengths")[doc];
      });
    } finally {
      segment.close();
    }
  }
}
function* liveDocs(folder, segments) {
  for (const info of segments) {
    const segment = openSegment(folder, info);
    try {
      yield* segment.liveDocs();
    } finally {
      segment.close();
    }
  }
}
function openSegment(folder, info) {
  const segment = Segment.open(folder, info);
  if (!segment) throw new IndexDamaged(`the search index in ${folder} is incomplete`);
  return segment;
}
function removeStrays(folder, segments, mustSucceed) {
  const inUse = new Set(segments.map((segment) => segment.name));
  for (const name of listFolder(folder)) {
    if (inUse.has(name) || !(name.includes(SEGMENT_SUFFIX) || name.startsWith(`.${MANIFEST}.`))) continue;
    try {
      removeFile((0, import_node_path6.join)(folder, name));
    } catch (error) {
      if (mustSucceed) throw error;
    }
  }
}
var import_node_path6;
var init_update = __esm({
  "src/search/storage/update.ts"() {
    "use strict";
    import_node_path6 = require("node:path");
    init_files();
    init_types();
    init_blobs();
    init_manifest();
    init_merge_policy();
    init_segment();
    init_segment_writer();
  }
});

// src/search/index.ts
var init_search2 = __esm({
  "src/search/index.ts"() {
    "use strict";
    init_related();
    init_search();
    init_manifest();
    init_update();
    init_types();
  }
});

// src/store/layout.ts
function placeOf(file) {
  const folders = file.toLowerCase().split("/").slice(0, -1);
  const isArchived = folders[0] === ARCHIVE_FOLDER;
  const folder = folders[isArchived ? 1 : 0];
  return { kind: KINDS.find((kind) => FOLDERS[kind] === folder) ?? "article", isArchived };
}
function stemOf(file) {
  return file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf(import_node_path7.sep)) + 1).replace(/\.(md|markdown|pfm)$/i, "");
}
var import_node_path7, FOLDERS, KINDS, ARCHIVE_FOLDER, INDEX_PAGE, HOT_PAGE, CHECKPOINT_SUFFIX, MEMORY_TYPES, PROMOTED_KINDS, isPromoted;
var init_layout2 = __esm({
  "src/store/layout.ts"() {
    "use strict";
    import_node_path7 = require("node:path");
    FOLDERS = {
      rule: "rules",
      decision: "decisions",
      article: "knowledge",
      memory: "memories",
      log: "daily",
      experiment: "experiments",
      area: "areas",
      inbox: "inbox",
      state: "handoffs",
      conversation: "sessions"
    };
    KINDS = Object.keys(FOLDERS);
    ARCHIVE_FOLDER = "archive";
    INDEX_PAGE = "index.md";
    HOT_PAGE = "MEMORY.md";
    CHECKPOINT_SUFFIX = "-auto.md";
    MEMORY_TYPES = ["user", "feedback", "project", "reference", "decision", "lesson"];
    PROMOTED_KINDS = ["rule", "article", "decision"];
    isPromoted = (kind) => PROMOTED_KINDS.some((promoted) => promoted === kind);
  }
});

// src/text/prose.ts
function clip(text2, limit) {
  if (text2.length <= limit) return text2;
  const kept = text2.slice(0, Math.max(0, limit - 1));
  return `${kept.replace(/[\ud800-\udbff]$/, "").trimEnd()}\u2026`;
}
function oneLine(text2, limit = Infinity) {
  const head = text2.length > limit * 8 ? text2.slice(0, limit * 8) : text2;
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
function joined(parts, separator = "\n") {
  return parts.filter(Boolean).join(separator);
}
function sentences(text2) {
  return text2.split(/(?<=[.!?])\s+|(?<=[。！？])|\n/).map((sentence) => sentence.trim()).filter(Boolean);
}
function byText(a, b) {
  return a < b ? -1 : Number(a > b);
}
function slug(text2, limit = 48) {
  const plain5 = text2.slice(0, 400).normalize("NFKD").replace(/(?<=[a-z])[\u0300-\u036f]+|['’]/gi, "").normalize("NFC").toLowerCase();
  const separators = /^[ -~]*$/.test(plain5) ? /[^a-z0-9]+/ : /[^\p{L}\p{M}\p{N}]+/u;
  let name = "";
  for (const word of plain5.split(separators).filter(Boolean)) {
    if (name && name.length + word.length >= limit) break;
    name += name ? `-${word}` : [...word].slice(0, limit).join("");
  }
  return /^(|con|prn|aux|nul|com\d|lpt\d)$/.test(name) ? joined([name, "note"], "-") : name;
}
function inert(text2) {
  return text2.replace(
    /<(?=\s{0,3}\/?\s{0,3}(?:daybook|system|human|assistant|command-|local-command|function_|antml|task-notif))/gi,
    "\u2039"
  );
}
function contextBlock(lines) {
  return `<daybook>
${lines.join("\n")}
</daybook>`;
}
var init_prose = __esm({
  "src/text/prose.ts"() {
    "use strict";
  }
});

// src/wording/parse-day.ts
function parseDay(value) {
  const trimmed = value.trim();
  if (trimmed.length > LONGEST_DATE) return void 0;
  const text2 = trimmed.toLowerCase().replace(/^(?:"(.*)"|'(.*)'|\[\[(.*)\]\])$/, "$1$2$3").replace(/\s+/g, " ").replace(WEEKDAY, "").replace(TIME2, "");
  return yearFirst(text2) ?? yearLast(text2) ?? withMonthName(text2);
}
function yearFirst(text2) {
  const parts = /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<date>\d\d?)$/.exec(text2) ?? /^(?<year>\d{4})(?<month>\d\d)(?<date>\d\d)(?:t\d{4,6}z?)?$/.exec(text2) ?? /^(?<year>\d{4})[年년] ?(?<month>\d\d?)[月월] ?(?<date>\d\d?)[日일]$/.exec(text2);
  const { year, month, date } = parts?.groups ?? {};
  return parts ? makeDay(Number(year), Number(month), Number(date)) : void 0;
}
function yearLast(text2) {
  const [, first, separator, second, year] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/.exec(text2) ?? [];
  if (!year) return void 0;
  const dayFirst = makeDay(Number(year), Number(second), Number(first));
  if (separator === ".") return dayFirst;
  const monthFirst = makeDay(Number(year), Number(first), Number(second));
  return dayFirst && monthFirst && dayFirst !== monthFirst ? void 0 : dayFirst ?? monthFirst;
}
function withMonthName(text2) {
  const spaced = text2.replace(/(?<=\d)(?:st|nd|rd|th)\b|\b(?:of|the)\b/g, "").replace(/[-/., ]+/g, " ").trim();
  const parts = /^(?<date>\d\d?) (?<month>[a-z]{3,}) (?<year>\d{4})$/.exec(spaced) ?? /^(?<month>[a-z]{3,}) (?<date>\d\d?) (?<year>\d{4})$/.exec(spaced) ?? /^(?<year>\d{4}) (?<month>[a-z]{3,}) (?<date>\d\d?)$/.exec(spaced);
  const { year, month, date } = parts?.groups ?? {};
  if (!month) return void 0;
  return makeDay(Number(year), MONTHS2.split(" ").findIndex((name) => name.startsWith(month)) + 1, Number(date));
}
var MONTHS2, LONGEST_DATE, WEEKDAY, TIME2;
var init_parse_day = __esm({
  "src/wording/parse-day.ts"() {
    "use strict";
    init_calendar();
    MONTHS2 = "january february march april may june july august september october november december";
    LONGEST_DATE = 80;
    WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
    TIME2 = /(?:t|,? (?:at )?)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[a-z]{2,3}t)? ?(?:[+-]\d\d(?::?\d\d)?)?$/;
  }
});

// src/disk/encoding.ts
function decodeText(bytes) {
  const encoding = detect(bytes);
  const raw = decode(bytes, encoding);
  if (raw.includes("\0")) throw new DaybookError("it is binary, not text. Save it as UTF-8 text.");
  const bom = raw.startsWith("\uFEFF");
  const text2 = bom ? raw.replace(/^\ufeff+/, "") : raw;
  if (!text2.includes("\r")) return { text: text2, style: { encoding, bom, newline: "\n" } };
  return { text: text2.replace(/\r*\n|\r/g, "\n"), style: { encoding, bom, newline: /\r?\n/.exec(text2)?.[0] ?? "\n" } };
}
function encodeText(text2, { encoding, bom, newline }) {
  const whole3 = (bom ? "\uFEFF" : "") + text2.replaceAll("\n", newline);
  if (encoding === "utf-16le") return Buffer.from(whole3, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(whole3, "utf16le").swap16();
  if (encoding === "windows-1252") {
    const narrow = whole3.replace(
      /[\u0100-\uffff]/g,
      (letter) => WINDOWS_1252.includes(letter) ? String.fromCharCode(128 + WINDOWS_1252.indexOf(letter)) : letter
    );
    if (!/[\u0100-\uffff]/.test(narrow)) return Buffer.from(narrow, "latin1");
  }
  return Buffer.from(whole3);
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
  const latin = bytes.toString("latin1");
  if (/[\x80-\x9f\xa1-\xff]{5}/.test(latin)) {
    throw new DaybookError("its encoding is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.");
  }
  return latin.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 128));
}
var import_node_buffer, PLAIN_STYLE, WINDOWS_1252;
var init_encoding = __esm({
  "src/disk/encoding.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    init_errors();
    PLAIN_STYLE = { encoding: "utf-8", bom: false, newline: "\n" };
    WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
  }
});

// src/store/settings.ts
function parseFlag(text2) {
  if (/^(true|yes|on|1)$/i.test(text2)) return true;
  return /^(false|no|off|0)$/i.test(text2) ? false : void 0;
}
function settingNamed(key) {
  return SETTING_NAMES.find((name) => folded2(name) === folded2(key));
}
function parseSetting(key, value) {
  const name = settingNamed(key);
  if (!name) throw new DaybookError(`there is no setting "${key}". The settings are ${SETTING_NAMES.join(", ")}.`);
  const parsed3 = SETTINGS[name].parse(String(value).trim());
  if (parsed3 === void 0) {
    throw new DaybookError(`${name} cannot be ${JSON.stringify(value)}. Give ${SETTINGS[name].expects}.`);
  }
  return [name, parsed3];
}
function readSettingsFile(path) {
  const file = { raw: {}, values: {}, isWhole: true, problems: [] };
  let text2 = "";
  try {
    const bytes = readBytes(path);
    text2 = bytes ? decodeText(bytes).text.trim() : "";
    const parsed3 = text2 ? JSON.parse(text2) : {};
    if (typeof parsed3 !== "object" || !parsed3 || Array.isArray(parsed3)) throw new SyntaxError("not an object");
    file.raw = parsed3;
  } catch (error) {
    const pairs = text2.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "").matchAll(/([\w-]{1,40})["'”]?\s*[:=]\s*["'“]?([\w.]+)/g);
    file.raw = Object.fromEntries([...pairs].map(([, key, value]) => [key, value]));
    file.isWhole = false;
    const cause = error instanceof SyntaxError ? `it is not valid JSON (${error.message}). Correct it.` : explain(error);
    file.problems.push(`${path}: ${cause} The settings that could be read from it apply.`);
  }
  for (const [key, value] of Object.entries(file.raw)) {
    try {
      const [name, parsed3] = parseSetting(key, value);
      Object.assign(file.values, { [name]: parsed3 });
    } catch (error) {
      file.problems.push(`${path}: ${explain(error)}`);
    }
  }
  return file;
}
function mergeSettings(files) {
  const initial = Object.fromEntries(SETTING_NAMES.map((name) => [name, SETTINGS[name].initial]));
  return Object.assign(initial, ...files.map((file) => file.values));
}
var flag, whole, SETTINGS, SETTING_NAMES, SETTINGS_FILE, folded2;
var init_settings = __esm({
  "src/store/settings.ts"() {
    "use strict";
    init_encoding();
    init_files();
    init_errors();
    flag = (initial, about) => ({
      initial,
      about,
      expects: "true or false",
      parse: parseFlag
    });
    whole = (initial, least, most, about) => ({
      initial,
      about,
      expects: `a whole number from ${least} to ${most}`,
      parse: (text2) => /^\d+(\.0+)?$/.test(text2) && Number(text2) >= least && Number(text2) <= most ? Number(text2) : void 0
    });
    SETTINGS = {
      enabled: flag(true, "Off: Daybook does nothing in this project."),
      capture: flag(true, "Off: nothing is archived, checkpointed or remembered unless you ask."),
      confirmMemories: flag(false, "On: every new memory waits in the inbox for your yes."),
      autoAllow: flag(true, "Off: Claude Code also asks before tools that only read or add to private memory."),
      blockCompact: flag(true, "Off: /compact goes ahead with unsaved work."),
      checkpointPrompts: whole(25, 0, 1e4, "Prompts since the last save before Claude is asked to save. 0 is never."),
      checkpointEdits: whole(20, 0, 1e4, "Edits since the last save before Claude is asked to save. 0 is never."),
      contextWindow: whole(0, 0, 1e8, "Tokens at which your context is compacted. 0 goes by Claude Code."),
      briefChars: whole(6e3, 1500, 6e3, "The most characters in the brief."),
      teamShelf: flag(true, "Off: the repository's daybook/ folder is ignored."),
      recall: flag(true, "Off: related notes are not offered with prompts and tasks."),
      inboxStaleDays: whole(21, 1, 3650, "Days after which an inbox note is stale and a review is due."),
      consolidateDays: whole(30, 0, 3650, "Days between reminders to consolidate. 0 is never.")
    };
    SETTING_NAMES = Object.keys(SETTINGS);
    SETTINGS_FILE = "settings.json";
    folded2 = (key) => key.toLowerCase().replace(/[-_\s]/g, "");
  }
});

// src/store/fields.ts
function normalTag(tag) {
  return tag.normalize("NFC").toLowerCase().replace(/^[#\s]+/, "").trimEnd().replace(/[\s_]+/g, "-");
}
var FieldReader;
var init_fields = __esm({
  "src/store/fields.ts"() {
    "use strict";
    init_prose();
    init_parse_day();
    init_settings();
    FieldReader = class {
      /** Values that could not be understood, and were left out. */
      warnings = [];
      fields;
      constructor(fields) {
        this.fields = fields;
      }
      has(name) {
        return this.fields.has(name);
      }
      isList(name) {
        return Array.isArray(this.fields.get(name));
      }
      /** The first of these keys that has a value. */
      text(...names) {
        for (const name of names) {
          const [value] = this.list(name);
          if (value) return value;
        }
        return void 0;
      }
      /** A list's items; a single value is a list of one. */
      list(name) {
        const value = this.fields.get(name);
        if (value === void 0) return [];
        return [value].flat(4).filter((item) => typeof item === "string").map((item) => item.trim()).filter((item) => item !== "" && item !== "~" && item !== "null");
      }
      /** As `list`, but `a, b` on one line is two items. Commas inside braces belong to a glob. */
      commaList(...names) {
        const split = (name) => this.isList(name) ? this.list(name) : this.text(name)?.split(/[,;](?![^{]{0,200}})/) ?? [];
        return unique(names.flatMap(split).map((item) => item.trim())).filter(Boolean);
      }
      flag(name) {
        return parseFlag(this.text(name) ?? "") ?? false;
      }
      day(...names) {
        return this.days(...names)[0];
      }
      days(...names) {
        return names.flatMap(
          (name) => this.list(name).flatMap((value) => {
            const whole3 = parseDay(value);
            const days = whole3 ? [whole3] : value.split(/[,;]/).map((part) => parseDay(part.trim()));
            if (days.every((day2) => day2 !== void 0)) return days;
            this.warnings.push(`${name} "${value}" is not a date, or could be more than one. Write it as YYYY-MM-DD.`);
            return [];
          })
        );
      }
    };
  }
});

// src/text/markdown.ts
function* markedLines(text2) {
  let fence = "";
  for (const line4 of text2.split("\n")) {
    const mark = /^\s{0,3}(`{3,}(?!.*`)|~{3,})/.exec(line4)?.[1];
    yield [line4, Boolean(fence || mark)];
    if (mark && !fence) fence = mark;
    else if (mark?.startsWith(fence)) fence = "";
  }
}
function sectionsOf(body) {
  let current = { heading: "", text: "" };
  const sections = [current];
  for (const [line4, isCode] of markedLines(body)) {
    if (!isCode && line4.startsWith("## ")) {
      current = { heading: line4.slice(3).trim(), text: "" };
      sections.push(current);
    } else current.text += `${line4}
`;
  }
  return sections;
}
function sectionText(body, heading2) {
  return sectionsOf(body).find(isNamed(heading2))?.text.trim() ?? "";
}
function withSection(body, heading2, text2) {
  let sections = sectionsOf(body);
  const existing = sections.find(isNamed(heading2));
  if (!existing && !text2) return body;
  if (!existing) return `${body.trim() ? `${body.trimEnd()}

` : ""}## ${heading2}

${text2}
`;
  if (text2) existing.text = `
${text2}

`;
  else sections = sections.filter((section2) => section2 !== existing);
  const whole3 = sections.map((section2) => (section2.heading ? `## ${section2.heading}
` : "") + section2.text).join("");
  return `${whole3.trimEnd()}
`;
}
function withItems(body, heading2, items) {
  const text2 = sectionText(body, heading2);
  const present2 = new Set(itemsOf(text2).map((item) => item.toLowerCase()));
  const added = items.map((item) => oneLine(item)).filter((item) => item && !present2.has(item.toLowerCase()));
  return added.length > 0 ? withSection(body, heading2, `${text2}
${bullets([...new Set(added)])}`.trim()) : body;
}
function itemsOf(text2) {
  return text2.split(/\n(?=[-*+] |\d+\. )|\n\n/).map((item) => oneLine(item).replace(/^(?:[-*+]|\d+\.) /, "")).filter(Boolean);
}
function bullets(items) {
  return items.map((item) => `- ${oneLine(item)}`).join("\n");
}
function paragraph(text2) {
  return oneLine(text2).replace(/^(?=#+ |```|~~~)/, "\\");
}
function fenced(text2, language = "") {
  const longest = (text2.match(/`{3,}/g) ?? []).reduce((most, run2) => Math.max(most, run2.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}
${text2.trimEnd()}
${fence}`;
}
function someBullets(items, limit = 60) {
  return bullets(items.length > limit ? [...items.slice(0, limit), `and ${items.length - limit} more`] : items);
}
var isNamed;
var init_markdown = __esm({
  "src/text/markdown.ts"() {
    "use strict";
    init_prose();
    isNamed = (heading2) => (section2) => section2.heading.toLowerCase() === heading2.toLowerCase();
  }
});

// src/text/links.ts
function mapLinks(body, retarget) {
  const rewrite2 = (whole3, wiki, rest = "", file, anchor = "") => {
    if (wiki?.trim() && !/^\[\[ .* \]\]$/.test(whole3)) {
      const target2 = wiki.replace(/\\$/, "").trim();
      return `[[${wiki.replace(target2, () => retarget(target2))}${rest}]]`;
    }
    if (!file) return whole3;
    const target = decoded(file);
    const next = retarget(target);
    return next === target ? whole3 : `](${encodeURI(next.replace(/\.md$/i, ""))}.md${anchor})`;
  };
  return [...markedLines(body)].map(([line4, isCode]) => isCode ? line4 : line4.replace(LINK, rewrite2)).join("\n");
}
function linksOf(body) {
  if (!body.includes("[[") && !body.includes("](")) return [];
  const targets = /* @__PURE__ */ new Set();
  mapLinks(body, (target) => {
    targets.add(target);
    return target;
  });
  return [...targets];
}
function linkTarget(reference) {
  return /^\[\[([^|#\]]+).*\]\]$/.exec(reference.trim())?.[1]?.trim() ?? reference.trim();
}
function decoded(path) {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}
var LINK, wikilink;
var init_links = __esm({
  "src/text/links.ts"() {
    "use strict";
    init_markdown();
    LINK = /`[^`]*`|\[\[([^[\]|#^\n]{0,300})([#^|][^[\]\n]{0,300})?\]\]|\]\(([^()\s:#]{1,300}\.md)(#[^()\s]{0,300})?\)/g;
    wikilink = (id) => `[[${id}]]`;
  }
});

// src/catalog/card.ts
function headingOf(note) {
  return note.fields.text("title", "name") ?? /^\s*# +(.+)/.exec(note.body)?.[1]?.trim();
}
function cardOf(note, found, id) {
  const { fields, body } = note;
  const { kind, isArchived } = placeOf(found.file);
  const heading2 = headingOf(note);
  const { gist, detail } = statementOf(note, heading2);
  const isStatement = kind === "memory" || kind === "rule" || kind === "inbox" || kind === "decision";
  const card = {
    ...{ file: found.file, stamp: found.stamp, id, kind, gist },
    type: fields.text("type")?.toLowerCase() ?? kind,
    title: oneLine(heading2 ?? (isStatement && gist || stemOf(found.file)), 100),
    detail: isStatement && detail || void 0,
    dates: datesOf(fields, found),
    tags: present(tagsOf(fields)),
    links: present(
      unique([...linksOf(body), ...linksOf([...fields.list("related"), ...fields.list("sources")].join())])
    ),
    cites: present(fields.commaList("cites")),
    status: fields.text("status")?.toLowerCase(),
    area: kind === "area" ? slug(stemOf(found.file)) : fields.text("area") && slug(fields.text("area") ?? ""),
    experiment: fields.text("experiment") && linkTarget(fields.text("experiment") ?? ""),
    importance: importanceOf(fields.text("importance")),
    isEmphatic: fields.flag("emphatic") || void 0,
    isArchived: isArchived || void 0,
    supersededBy: fields.text("superseded_by") && linkTarget(fields.text("superseded_by") ?? ""),
    expires: fields.day("expires"),
    reviewed: fields.days("reviewed", "last_reviewed", "promoted").sort().at(-1),
    deferred: fields.day("deferred"),
    rejected: present([
      ...fields.list("rejected"),
      ...itemsOf(body.includes("## ") ? sectionText(body, REJECTED) : "")
    ]),
    conflicts: present(fields.list("conflicts").map(linkTarget)),
    sourceHash: fields.text("source_hash"),
    isCompiled: kind === "log" && fields.text("compiled") === contentHash(body) || void 0,
    fault: note.fault?.message
  };
  if (kind === "rule") Object.assign(card, { scope: scopeOf(fields), denies: fields.flag("deny") || void 0 });
  return { ...card, warnings: present(fields.warnings) };
}
function statementOf(note, heading2) {
  const head = note.body.slice(0, 4e3).replace(/^\s*# +.+/, "");
  const text2 = (head.includes(ALSO_SAID) ? withSection(head, ALSO_SAID, "") : head).replace(/<!--[\s\S]*?-->/g, "").replace(/^(?:\s*#+ .*)+/, "").trim();
  const ends = [text2.search(/\n\s*\n/), text2.search(REASONS)].filter((at) => at > 0);
  const first = text2.slice(0, Math.min(text2.length, ...ends));
  const summary = note.fields.text("summary", "description");
  const rest = summary && oneLine(summary) !== oneLine(first) ? text2 : text2.slice(first.length);
  return {
    gist: oneLine(summary ?? (first || heading2 || ""), 600),
    detail: oneLine(rest.replace(/^#+ +(.+)/gm, "$1:").replaceAll("**", ""), 600)
  };
}
function datesOf(fields, { file, stamp }) {
  const seen = fields.days("seen", "date", "dates");
  const named2 = stemOf(file).slice(0, 10);
  if (seen.length > 0) return unique(seen).sort();
  const day2 = fields.day("created", "started", "updated", "last_updated");
  return [day2 ?? (isDay(named2) ? named2 : localDay(new Date(Number.parseFloat(stamp) || 0)))];
}
function tagsOf(fields) {
  const written2 = fields.commaList("tags", "tag");
  const words3 = written2.length === 1 && !fields.isList("tags") ? written2[0]?.split(/\s+/) ?? [] : written2;
  return unique(words3.map(normalTag).filter(Boolean));
}
function importanceOf(text2) {
  const named2 = { low: 0.2, medium: 0.5, normal: 0.5, high: 0.8, critical: 1 };
  const value = named2[text2?.toLowerCase() ?? ""] ?? Number(text2?.replace(",", "."));
  return value >= 0 ? Math.min(1, value > 1 ? value / 10 : value) : void 0;
}
function scopeOf(fields) {
  const scope2 = {
    paths: fields.commaList("paths", "path", "globs"),
    commands: fields.commaList("commands", "command"),
    keywords: fields.commaList("keywords", "keyword", "trigger_keywords")
  };
  return scope2.paths.length + scope2.commands.length + scope2.keywords.length > 0 ? scope2 : void 0;
}
function isRetired(card) {
  return Boolean(
    card.isArchived || card.supersededBy || /^(superseded|deprecated|rejected|archived|retired)/.test(card.status ?? "")
  );
}
function hasExpired(card, today) {
  return card.expires !== void 0 && card.expires < today;
}
function isCurrent(card, today) {
  return !isRetired(card) && !hasExpired(card, today) && !card.fault;
}
function isInArea(card, area2) {
  return !area2 || !card.area || card.area === area2;
}
function messageOf(card, limit) {
  const title = card.title.replace(/…$/, "");
  const opening = card.gist.toLowerCase().includes(title.toLowerCase()) ? card.gist : `${card.title}: ${card.gist}`;
  const stop = card.detail && !/[.!?:;。！？]$/.test(opening) ? "." : "";
  return oneLine(`${opening}${stop} ${card.detail ?? ""}`, limit);
}
var ALSO_SAID, REJECTED, present, contentHash, REASONS, lastSeen;
var init_card = __esm({
  "src/catalog/card.ts"() {
    "use strict";
    init_fields();
    init_layout2();
    init_calendar();
    init_hash();
    init_links();
    init_markdown();
    init_prose();
    ALSO_SAID = "Also said";
    REJECTED = "Rejected alternatives";
    present = (items) => items.length > 0 ? items : void 0;
    contentHash = (text2) => shortHash(oneLine(text2), 12);
    REASONS = /(?:^|\s)[*_]{0,2}(?:Why|How to apply)[*_]{0,2}:/;
    lastSeen = (card) => card.dates.at(-1) ?? "";
  }
});

// src/catalog/heat.ts
function heatOf(card) {
  const repeated = 20 * Math.log2(card.dates.length);
  const weight = (card.isEmphatic ? 30 : 0) + 120 * ((card.importance ?? 0.5) - 0.5);
  const type = card.kind === "decision" ? "decision" : card.type;
  return Date.parse(lastSeen(card)) / 864e5 + repeated + weight + (HEAD_START[type] ?? 0);
}
function byHeat(cards) {
  const written2 = (card) => Number.parseFloat(card.stamp) || 0;
  return cards.filter((card) => (card.kind === "memory" || card.kind === "decision") && !isRetired(card) && !card.fault).map((card) => ({ card, heat: heatOf(card) })).sort((a, b) => b.heat - a.heat || written2(b.card) - written2(a.card)).map(({ card }) => card);
}
var HOT_LIMIT, HEAD_START;
var init_heat = __esm({
  "src/catalog/heat.ts"() {
    "use strict";
    init_card();
    HOT_LIMIT = 140;
    HEAD_START = { feedback: 45, user: 45, decision: 30, lesson: 15 };
  }
});

// src/catalog/scan.ts
function stat(path, read2 = import_node_fs4.statSync) {
  try {
    return read2(path, MAY_BE_MISSING);
  } catch {
    return void 0;
  }
}
function stampOf(shelf2, file) {
  const found = stat(`${shelf2.path}/${file}`);
  return found ? stampFrom([found.mtimeMs, found.ctimeMs, found.size]) : "";
}
function scanShelf(shelf2, holding2) {
  const [names, numbers2] = [[], []];
  const { folders, problems } = { folders: [], problems: [] };
  const hash = new Hash();
  const isWanted = (name) => (holding2 === "notes" ? /\.(md|markdown)$/i : /\.(md|pfm)$/).test(name);
  const visit = (folder, depth) => {
    if (folder) folders.push({ file: folder, stamp: stampOf(shelf2, folder) });
    const path = `${shelf2.path}/${folder && `${folder}/`}`;
    for (const name of list2(path, problems)) {
      const file = folder ? `${folder}/${name}` : name;
      if (name.startsWith(".") || file === INDEX_PAGE || file === HOT_PAGE || holding2 === "history" && name.endsWith(CHECKPOINT_SUFFIX))
        continue;
      const entry = stat(path + name, import_node_fs4.lstatSync);
      if (entry?.isDirectory()) {
        if (depth < MAX_DEPTH && (depth > 0 || HISTORY_FOLDERS.includes(file) === (holding2 === "history")))
          visit(file, depth + 1);
      } else if (isWanted(name) && (depth > 0 || holding2 === "notes")) {
        const found = entry?.isSymbolicLink() && shelf2.name !== "team" ? stat(path + name) : entry;
        if (!found?.isFile()) continue;
        names.push(file);
        numbers2.push(found.mtimeMs, found.ctimeMs, found.size);
        hash.add(name).addNumber(found.mtimeMs).addNumber(found.ctimeMs).addNumber(found.size);
      }
    }
    hash.add(`/${folder}`);
  };
  visit("", 0);
  let files;
  return {
    ...{ folders, problems, version: hash.toString() },
    get files() {
      files ??= names.map((file, at) => ({ file, stamp: stampFrom(numbers2.slice(3 * at, 3 * at + 3)) }));
      return files;
    }
  };
}
function list2(path, problems) {
  try {
    return (0, import_node_fs4.readdirSync)(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") problems.push(`A folder of notes cannot be read: ${explain(error)}`);
    return [];
  }
}
var import_node_fs4, MAX_DEPTH, HISTORY_FOLDERS, MAY_BE_MISSING, stampFrom;
var init_scan = __esm({
  "src/catalog/scan.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    init_errors();
    init_layout2();
    init_hash();
    MAX_DEPTH = 16;
    HISTORY_FOLDERS = [FOLDERS.state, FOLDERS.conversation];
    MAY_BE_MISSING = { throwIfNoEntry: false };
    stampFrom = (numbers2) => numbers2.map(Math.trunc).join(":");
  }
});

// src/catalog/digest.ts
function readDigest(shelf2, name) {
  const stored2 = readOwnJson(digestFile(shelf2, name));
  if (stored2?.format !== CACHE_FORMAT || !Array.isArray(stored2.watched) || !stored2.digest) return void 0;
  return { digest: stored2.digest, isFresh: stored2.watched.every(({ file, stamp }) => stampOf(shelf2, file) === stamp) };
}
function makeDigests(shelf2, cards, scan2, today) {
  const current = cards.filter((card) => isCurrent(card, today));
  const rules = current.filter((card) => card.kind === "rule");
  rules.sort((a, b) => (b.importance ?? 0.5) - (a.importance ?? 0.5) || byText(lastSeen(b), lastSeen(a)));
  const [always2, scoped] = [rules.filter((rule) => !rule.scope), rules.filter((rule) => rule.scope)];
  const hot = byHeat(current);
  const totals = {};
  for (const [name, group12] of [
    ["rules", always2],
    ["scoped", scoped],
    ["hot", hot]
  ]) {
    for (const { area: area2 = "" } of group12) {
      const total2 = Object.hasOwn(totals, area2) && totals[area2] ? totals[area2] : { rules: 0, scoped: 0, hot: 0 };
      totals[area2] = { ...total2, [name]: total2[name] + 1 };
    }
  }
  const problems = cards.flatMap(
    ({ file, fault, warnings = [] }) => [...fault ? [fault] : [], ...warnings].map((problem) => `${(0, import_node_path8.join)(shelf2.path, file)}: ${problem}`)
  );
  return {
    brief: {
      ...{ rules: firstOfEachArea(always2), hot: firstOfEachArea(hot), totals },
      waiting: current.filter((card) => card.kind === "inbox").map(waitingSince),
      oldestMemory: hot.map((card) => card.dates[0] ?? today).sort()[0],
      problems: [...scan2.problems, ...problems].slice(0, 20)
    },
    triggers: scoped,
    rejections: current.filter((card) => card.kind !== "inbox").flatMap(rejectionsOf)
  };
}
function rejectionsOf({ file, id, rejected = [] }) {
  const nameOf3 = (text2) => text2.split(/: | [—–-] | \(|[,;.] | because | since /)[0] ?? text2;
  const names = rejected.flatMap((text2) => nameOf3(text2).split(/ or /));
  return names.map((name) => ({ file, id, terms: unique(terms(name)) })).filter((one) => one.terms.length > 0);
}
function firstOfEachArea(cards) {
  const taken = /* @__PURE__ */ new Map();
  return cards.filter(({ area: area2 }) => (taken.set(area2, (taken.get(area2) ?? 0) + 1).get(area2) ?? 0) <= PER_AREA);
}
function writeDigests(shelf2, digests, cards, scan2) {
  const usual = [FOLDERS.rule, FOLDERS.decision, FOLDERS.article, FOLDERS.memory, FOLDERS.inbox];
  const absent = usual.filter((name) => !scan2.folders.some(({ file }) => file === name));
  const folders = [...scan2.folders, ...absent.map((file) => ({ file, stamp: stampOf(shelf2, file) }))];
  const couldAct = cards.filter((card) => card.fault || card.warnings || card.kind === "rule" && !card.isArchived);
  const quoted2 = { brief: [...digests.brief.hot, ...digests.brief.rules], triggers: digests.triggers, rejections: [] };
  for (const name of ["brief", "triggers", "rejections"]) {
    const files = unique([...quoted2[name], ...name === "rejections" ? [] : couldAct]).slice(0, WATCHED_FILES);
    const watched = [...folders, ...files].map(({ file, stamp }) => ({ file, stamp }));
    const stored2 = { format: CACHE_FORMAT, watched, digest: digests[name] };
    writeAtomic(digestFile(shelf2, name), JSON.stringify(stored2), { durable: false });
  }
}
var import_node_path8, CACHE_FORMAT, PER_AREA, WATCHED_FILES, digestFile, waitingSince;
var init_digest = __esm({
  "src/catalog/digest.ts"() {
    "use strict";
    import_node_path8 = require("node:path");
    init_files();
    init_layout2();
    init_prose();
    init_tokenize();
    init_card();
    init_heat();
    init_scan();
    CACHE_FORMAT = 1;
    PER_AREA = 80;
    WATCHED_FILES = 250;
    digestFile = (shelf2, name) => (0, import_node_path8.join)(shelf2.cache, `${name}.json`);
    waitingSince = (card) => card.deferred ?? card.dates[0] ?? "";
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
function quote(text2) {
  return JSON.stringify(text2.length > 70 ? `${text2.slice(0, 70)}...` : text2);
}
var PfmError, StreamGone, PFM_LIMITS;
var init_document = __esm({
  "src/pfm/document.ts"() {
    "use strict";
    init_errors();
    PfmError = class extends DaybookError {
    };
    StreamGone = class extends PfmError {
    };
    PFM_LIMITS = {
      fileBytes: 100 * 1024 * 1024,
      sections: 1e4,
      customKeys: 100,
      nameLength: 64
    };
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
  let line4 = 0;
  do {
    MARKER_LINE.lastIndex = line4;
    if (MARKER_LINE.test(content)) {
      pieces.push(content.slice(pieceStart, line4));
      pieceStart = line4;
    }
    line4 = content.indexOf("\n", line4) + 1;
  } while (line4 > 0);
  pieces.push(content.slice(pieceStart));
  return pieces;
}
function escapeContent(content) {
  return splitAtEscapes(content).join("\\");
}
function unescapeBytes(escaped2, room) {
  let plain5 = room;
  let length = 0;
  let copied = 0;
  for (let found = escaped2.indexOf(ESCAPE); found >= 0; found = escaped2.indexOf(ESCAPE, found + 2)) {
    let line4 = found;
    while (escaped2[line4 - 1] === BACKSLASH) line4--;
    if (line4 > 0 && escaped2[line4 - 1] !== LF) continue;
    MARKER_LINE.lastIndex = 0;
    const isHeader = escaped2[found + ESCAPE.length] === AT_SIGN;
    if (!isHeader && !MARKER_LINE.test(escaped2.toString("latin1", found, found + 1 + END_MARKER.length))) continue;
    plain5 ??= Buffer.allocUnsafe(escaped2.length);
    if (copied === 0 && plain5 !== escaped2) escaped2.copy(plain5);
    plain5.copyWithin(length, copied, line4);
    length += line4 - copied;
    copied = line4 + 1;
  }
  return plain5 && copied > 0 ? plain5.subarray(0, length + escaped2.copy(plain5, length, copied)) : escaped2;
}
function unescapeContent(escaped2) {
  return unescapeBytes(escaped2).toString();
}
function findLine(bytes, marker, from = 0) {
  let found = bytes.indexOf(marker, from, "latin1");
  while (found > 0 && bytes[found - 1] !== LF) found = bytes.indexOf(marker, found + 1, "latin1");
  return found;
}
function portableText(text2) {
  const plain5 = text2.replace(/\r\n?/g, "\n").replace(/[\ud800-\udfff]/gu, "\uFFFD");
  let end = plain5.length;
  while (plain5.charCodeAt(end - 1) === LF) end--;
  return plain5.slice(0, end);
}
var MAGIC_PREFIX, INLINE_MAGIC, STREAM_MAGIC, HEADER_PREFIX, END_MARKER, LF, BACKSLASH, MARKER_LINE, AT_SIGN, ESCAPE;
var init_syntax = __esm({
  "src/pfm/syntax.ts"() {
    "use strict";
    init_document();
    MAGIC_PREFIX = "#!PFM";
    INLINE_MAGIC = "#!PFM/1.0";
    STREAM_MAGIC = "#!PFM/1.0:STREAM";
    HEADER_PREFIX = "#@";
    END_MARKER = "#!END";
    LF = 10;
    BACKSLASH = 92;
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
  for (let present2 = 1; present2 <= 3; present2++) {
    const byte = bytes[bytes.length - present2] ?? 0;
    if (byte < 128) return 0;
    if (byte < 192) continue;
    const needed = byte >= 240 ? 4 : byte >= 224 ? 3 : 2;
    return present2 < needed ? present2 : 0;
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
function withChecksum(meta, checksum2) {
  const result = normalizeMeta(new Map(meta).set("checksum", checksum2));
  if ([...meta.keys()].at(-1) === "checksum" && result.size <= PFM_LIMITS.customKeys) result.delete("checksum");
  return result.set("checksum", checksum2);
}
function formatMeta(meta) {
  return `#@meta
${[...meta].map(([key, value]) => `${key}: ${value}
`).join("")}`;
}
function readMeta(block, meta) {
  for (const [line4] of block.matchAll(/[^\n]+/g)) {
    const split = line4.indexOf(": ");
    const key = split < 0 ? "" : line4.slice(0, split).trim();
    if (key === "" || meta.has(key)) continue;
    meta.set(key, line4.slice(split + 2).trim());
    checkKeyCount(meta);
  }
}
function checkKeyCount(meta) {
  if (meta.size - RESERVED_KEYS.filter((key) => meta.has(key)).length <= PFM_LIMITS.customKeys) return;
  throw new PfmError(`PFM meta holds at most ${PFM_LIMITS.customKeys} custom keys. Move the rest into a section.`);
}
function clean(text2) {
  const printable2 = text2.replace(/[\x00-\x1f\x7f]/g, "");
  const spaced = printable2.replaceAll("\x85", " ");
  return printable2.slice(spaced.length - spaced.trimStart().length, spaced.trimEnd().length);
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
  const whole3 = file[file.indexOf(LF) - 1] === 13 ? undoCrlf(file) : file;
  const endMarker = findLine(whole3, END_MARKER);
  const finalized = endMarker >= 0;
  const open2 = kind === "stream" && !finalized;
  const bytes = whole3.subarray(0, finalized ? endMarker : open2 ? intactLength(whole3) : whole3.length);
  const layout2 = {
    kind,
    finalized,
    bytes,
    meta: /* @__PURE__ */ new Map(),
    entries: [],
    trailingChecksum: void 0,
    writtenIndex: void 0,
    sectionsEnd: bytes.length
  };
  for (const block of blocksOf(bytes, open2)) {
    if (block.name === "meta") readMeta(wholeLines(bytes, block), layout2.meta);
    if (block.name === "index") layout2.writtenIndex = wholeLines(bytes, block);
    if (block.name === "index-trailing") {
      const trailer = splitTrailer(wholeLines(bytes, block));
      layout2.writtenIndex = trailer.index;
      layout2.trailingChecksum = trailer.checksum;
      layout2.sectionsEnd = bytes.lastIndexOf(HEADER_PREFIX, block.offset - HEADER_PREFIX.length);
    }
    if (isReservedName(block.name)) continue;
    layout2.sectionsEnd = block.offset + block.length;
    checkSectionCount(layout2.entries.push(block), open2 ? OPEN_STREAM_SECTIONS : PFM_LIMITS.sections);
  }
  return layout2;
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
function wholeLines(bytes, { offset, length }) {
  const text2 = bytes.toString("utf8", offset, offset + length);
  return text2.slice(0, text2.lastIndexOf("\n") + 1);
}
function splitTrailer(trailer) {
  const line4 = /^checksum ([^ \n]+)\n/m.exec(trailer);
  return { index: trailer.slice(0, line4?.index), checksum: line4?.[1] };
}
function formatIndex(entries2, shift = 0) {
  return entries2.map(({ name, offset, length }) => `${name} ${offset + shift} ${length}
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
var init_scan2 = __esm({
  "src/pfm/scan.ts"() {
    "use strict";
    init_cut();
    init_document();
    init_meta();
    init_syntax();
    OPEN_STREAM_SECTIONS = 1e6;
  }
});

// src/pfm/parse.ts
function parsePfm(bytes) {
  return documentOf(scanPfm(bytes));
}
function documentOf(layout2) {
  const { kind, finalized, meta, trailingChecksum } = layout2;
  const storedChecksum = meta.get("checksum") || trailingChecksum;
  return { kind, finalized, meta, sections: sectionsOf2(layout2), storedChecksum };
}
function sectionsOf2({ bytes, entries: entries2 }) {
  return entries2.map((entry) => ({ name: entry.name, content: unescapeContent(escapedContent(bytes, entry)) }));
}
function escapedContent(bytes, { offset, length }) {
  const addedLf = length > 0 && bytes[offset + length - 1] === LF ? 1 : 0;
  return bytes.subarray(offset, offset + length - addedLf);
}
var init_parse = __esm({
  "src/pfm/parse.ts"() {
    "use strict";
    init_scan2();
    init_syntax();
  }
});

// src/pfm/checksum.ts
function startChecksum() {
  const crypto2 = (0, import_node_module.createRequire)(__filename)("node:crypto");
  return crypto2.createHash("sha256");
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
  let written2 = file.write(front);
  for (const { header, pieces } of blocks) {
    written2 += file.write(header, written2);
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) file[written2++] = BACKSLASH;
      written2 += file.write(piece, written2);
    }
    file[written2++] = LF;
  }
  file.write(ending, written2);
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
    init_scan2();
    init_syntax();
  }
});

// src/pfm/stream.ts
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
  const text2 = formatSections(sections);
  const file = openExisting(path);
  try {
    const { size } = (0, import_node_fs5.fstatSync)(file);
    if (!isOpenStream(file, size)) throw gone(path, "is not an open PFM stream");
    const end = at ?? size;
    if (end > size || end < MAGIC_LINE.length)
      throw gone(path, `has ${size} bytes, which does not fit ${end} recorded`);
    const tail = tailBefore(file, end);
    const intact = intactLength(tail);
    const start = end - tail.length + intact;
    const bytes = Buffer.from(tail[intact - 1] === LF ? text2 : `
${text2}`);
    checkRoom(path, start + bytes.length);
    replaceTail(file, start, size, bytes);
    return start + bytes.length;
  } finally {
    (0, import_node_fs5.closeSync)(file);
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
    return (0, import_node_fs5.openSync)(path, "r+");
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
  const replaced2 = readAt(file, start, size - start);
  try {
    if (size > start) (0, import_node_fs5.ftruncateSync)(file, start);
    writeAt(file, start, bytes);
    (0, import_node_fs5.fsyncSync)(file);
  } catch (error) {
    try {
      (0, import_node_fs5.ftruncateSync)(file, start);
      writeAt(file, start, replaced2);
    } catch {
    }
    throw error;
  }
}
function writeAt(file, position, bytes) {
  for (let done = 0; done < bytes.length; ) done += (0, import_node_fs5.writeSync)(file, bytes, done, bytes.length - done, position + done);
}
var import_node_fs5, MAGIC_LINE, TAIL_BYTES, INDEX_ROOM;
var init_stream = __esm({
  "src/pfm/stream.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    init_files();
    init_errors();
    init_cut();
    init_document();
    init_meta();
    init_syntax();
    MAGIC_LINE = `${STREAM_MAGIC}
`;
    TAIL_BYTES = 256;
    INDEX_ROOM = 1024 * 1024;
  }
});

// src/pfm/seal.ts
function sealStream(path, revise2) {
  const document = readStream(path);
  if (document) writeAtomic(path, serializePfm(revise2 ? revise2(document) : document));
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
var init_seal = __esm({
  "src/pfm/seal.ts"() {
    "use strict";
    init_files();
    init_parse();
    init_scan2();
    init_serialize();
    init_stream();
    init_syntax();
  }
});

// src/pfm/validate.ts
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
function findFault(layout2, bom) {
  if (bom) return "the file starts with a byte order mark. Save it as UTF-8 without one.";
  if (layout2.kind === "stream" && !layout2.finalized) {
    return "the stream was never closed. If its writer has stopped, close it with `daybook pfm recover`.";
  }
  const damage = findDamage(layout2);
  if (damage || storedChecksums(layout2).length > 0) return damage;
  return "the file has no checksum. Add one with `daybook pfm recover`.";
}
function findDamage(layout2) {
  const stored2 = storedChecksums(layout2);
  const differs = stored2.length > 0 && !stored2.includes(checksumOf(layout2));
  if (differs && !layout2.finalized) {
    return "the file is cut short: it has no end marker, and the checksum does not match. Restore it from a copy.";
  }
  if (!(0, import_node_buffer2.isUtf8)(layout2.bytes)) return "the file is not valid UTF-8. Save it as UTF-8, or restore it from a copy.";
  if (!differs) return void 0;
  return "the checksum does not match the sections, so the file was changed or damaged. Restore it from a copy.";
}
function storedChecksums(file) {
  return [file.meta.get("checksum"), file.trailingChecksum].filter((value) => Boolean(value));
}
function checksumOf({ bytes, entries: entries2 }) {
  const hash = startChecksum();
  const scratch = Buffer.allocUnsafe(Math.min(bytes.length, 2 * PIECE_BYTES));
  for (const entry of entries2) {
    for (let rest = escapedContent(bytes, entry); rest.length > 0; ) {
      const piece = rest.subarray(0, rest.indexOf(LF, PIECE_BYTES) + 1 || rest.length);
      hash.update(unescapeBytes(piece, piece.length <= scratch.length ? scratch : void 0));
      rest = rest.subarray(piece.length);
    }
  }
  return hash.digest("hex");
}
var import_node_buffer2, PIECE_BYTES;
var init_validate = __esm({
  "src/pfm/validate.ts"() {
    "use strict";
    import_node_buffer2 = require("node:buffer");
    init_checksum();
    init_document();
    init_parse();
    init_scan2();
    init_syntax();
    PIECE_BYTES = 1 << 18;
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

// src/store/chain.ts
function writeTurn({ speaker, text: text2 }) {
  const lines = text2.split("\n").map((line4, at) => at > 0 ? line4.replace(OPENING, "$1\\$2") : line4);
  return `${speaker}: ${lines.join("\n")}`;
}
function readTurns(chain) {
  return chain.split(/\n\n(?=(?:User|Assistant|Agent): )/).filter((block) => block.trim()).map((block) => ({
    speaker: block.startsWith("User: ") ? "User" : "Assistant",
    text: block.replace(/^(?:User|Assistant|Agent): /, "").replace(/(\n[^\S\n]*)\\(\\*(?:User|Assistant|Agent):)/g, "$1$2")
  }));
}
var OPENING;
var init_chain = __esm({
  "src/store/chain.ts"() {
    "use strict";
    OPENING = /^(\s*)(\\*(?:User|Assistant|Agent):)/gm;
  }
});

// src/store/archives.ts
function joinSections({ sections }, name) {
  const texts = sections.filter((section2) => section2.name === name && section2.content).map(({ content }) => content);
  return texts.join(name === "tools" ? "\n" : "\n\n");
}
function readArchive(path) {
  const bytes = readBytes(path);
  if (!bytes) return void 0;
  const document = parsePfm(bytes);
  const turns = readTurns(joinSections(document, "chain"));
  const days = [(0, import_node_path9.basename)(path), document.meta.get("created") ?? ""].map((text2) => text2.slice(0, 10));
  return {
    day: days.find(isDay),
    began: new Date(document.meta.get("created") ?? ""),
    title: turns.find((turn) => turn.speaker === "User")?.text ?? (0, import_node_path9.basename)(path),
    area: document.meta.get("area"),
    turns,
    content: joinSections(document, "content"),
    tools: joinSections(document, "tools")
  };
}
function archiveText(part) {
  const turns = part.turns.map(({ speaker, text: text2 }) => `${speaker}: ${text2}`);
  return [...turns, part.content, part.tools && `Tools used:
${part.tools}`].filter(Boolean).join("\n\n");
}
var import_node_path9;
var init_archives = __esm({
  "src/store/archives.ts"() {
    "use strict";
    import_node_path9 = require("node:path");
    init_files();
    init_pfm();
    init_calendar();
    init_chain();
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

// src/disk/paths.ts
function realPath(path) {
  try {
    return import_node_fs6.realpathSync.native(path);
  } catch {
    return (0, import_node_path10.dirname)(path) === path ? path : (0, import_node_path10.join)(realPath((0, import_node_path10.dirname)(path)), (0, import_node_path10.basename)(path));
  }
}
function pathInside(folder, path) {
  const route3 = (0, import_node_path10.relative)(folder, path);
  if (route3 === ".." || route3.startsWith(`..${import_node_path10.sep}`) || (0, import_node_path10.isAbsolute)(route3)) return void 0;
  return route3.replaceAll(import_node_path10.sep, "/");
}
function* upwards(folder) {
  for (let at = folder; ; at = (0, import_node_path10.dirname)(at)) {
    yield at;
    if ((0, import_node_path10.dirname)(at) === at) return;
  }
}
var import_node_fs6, import_node_path10;
var init_paths = __esm({
  "src/disk/paths.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path10 = require("node:path");
  }
});

// src/self.ts
function quoted(path) {
  if (process.platform === "win32") return `"${path.replaceAll("\\", "/")}"`;
  return /^[\w/.@+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
function command(words3) {
  return `node ${quoted((0, import_node_path11.join)(PLUGIN_ROOT, "lib", "daybook.cjs"))} ${words3}`;
}
function load(name) {
  return (0, import_node_module2.createRequire)(__filename)(name);
}
function missingLibraries() {
  const wanted = readOwnJson((0, import_node_path11.join)(PLUGIN_ROOT, "package.json"))?.dependencies ?? {};
  const folders = [...upwards(PLUGIN_ROOT)];
  return Object.keys(wanted).filter(
    (name) => !folders.some((folder) => statOf((0, import_node_path11.join)(folder, "node_modules", name, "package.json")))
  );
}
function installRemedy() {
  return `Run \`npm ci --ignore-scripts --prefix ${quoted(PLUGIN_ROOT)}\`, then restart Claude Code.`;
}
var import_node_module2, import_node_path11, PLUGIN_ROOT, version;
var init_self = __esm({
  "src/self.ts"() {
    "use strict";
    import_node_module2 = require("node:module");
    import_node_path11 = require("node:path");
    init_plugin();
    init_files();
    init_paths();
    PLUGIN_ROOT = (0, import_node_path11.join)(__dirname, "..");
    version = () => plugin_default.version;
  }
});

// src/store/plain-yaml.ts
function parsePlain(source) {
  const fields = /* @__PURE__ */ new Map();
  let open2;
  for (const line4 of source.split("\n").map((text2) => text2.trimEnd())) {
    if (/^\s*(#|$)/.test(line4)) continue;
    const item = /^\s*- +(.*)$/.exec(line4)?.[1];
    if (item !== void 0) {
      const value2 = /: |:$/.test(item) && !/^["']/.test(item) ? void 0 : scalar(item);
      if (!open2 || value2 === void 0) return void 0;
      open2.items.push(value2);
      fields.set(open2.key, open2.items);
      continue;
    }
    const [, key, text2 = ""] = KEY_LINE.exec(line4) ?? [];
    if (key === void 0 || fields.has(key)) return void 0;
    const value = /^tags?$/i.test(key) && /^#\S/.test(text2) ? text2 : scalar(text2) ?? list3(text2);
    if (value === void 0) return void 0;
    fields.set(key, value);
    open2 = /^(#|$)/.test(text2) ? { key, items: [] } : void 0;
  }
  return fields;
}
function scalar(text2) {
  if (/^\[\[[^[\]]+\]\]$/.test(text2)) return text2;
  if (/^(?:[[{&!|>%]|[-?](?: |$))/.test(text2)) return void 0;
  if (!/^["']/.test(text2)) return text2.replace(/(?:^|[ \t])#.*/, "").trimEnd();
  const quoted2 = WHOLE_QUOTED.exec(text2)?.[1];
  if (quoted2?.startsWith("'")) return quoted2.slice(1, -1).replaceAll("''", "'");
  try {
    return quoted2 && JSON.parse(quoted2);
  } catch {
    return void 0;
  }
}
function list3(text2) {
  const inner = /^\[(.*)\]$/.exec(text2)?.[1]?.trim();
  if (inner === void 0) return void 0;
  const items = [];
  for (LIST_ITEM.lastIndex = 0; LIST_ITEM.lastIndex < inner.length; ) {
    const raw = LIST_ITEM.exec(inner)?.[1]?.trim();
    const value = raw ? scalar(raw) : void 0;
    if (value === void 0) return void 0;
    items.push(value);
  }
  return items;
}
function writeScalar(value) {
  if (typeof value !== "string") return String(value);
  const isWords = /^[A-Za-z][\w ./()-]*$/.test(value) && !/ $|^(true|false|null|yes|no|on|off|y|n)$/i.test(value);
  if (isWords || /^\d{4}-\d\d-\d\d$/.test(value)) return value;
  const escaped2 = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escaped2);
}
function writeField(key, value) {
  if (!Array.isArray(value)) return `${key}: ${writeScalar(value)}`;
  const items = value.map(writeScalar);
  if (items.every((item) => item.length <= 30)) return `${key}: [${items.join(", ")}]`;
  return `${key}:
${items.map((item) => `  - ${item}`).join("\n")}`;
}
var QUOTED, WHOLE_QUOTED, LIST_ITEM, KEY_LINE;
var init_plain_yaml = __esm({
  "src/store/plain-yaml.ts"() {
    "use strict";
    QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'`;
    WHOLE_QUOTED = new RegExp(String.raw`^(${QUOTED})(?:\s+#.*)?$`);
    LIST_ITEM = new RegExp(String.raw`\s*(${QUOTED}|[^,"'[\]{}#:][^,[\]{}#:]*)\s*(?:,|$)`, "y");
    KEY_LINE = /^([A-Za-z_][\w -]{0,80}?) *:(?:[ \t]+(.*))?$/;
  }
});

// src/store/frontmatter.ts
function splitFrontmatter(text2) {
  const opening = /^\s*---[ \t]*\n/.exec(text2)?.[0];
  if (!opening) return { yaml: void 0, body: text2 };
  const rest = text2.slice(opening.length);
  const closing = /^(?:---|\.\.\.)[ \t]*$\n?/m.exec(rest);
  const yaml = rest.slice(0, closing?.index);
  const first = yaml.split("\n", 50).find((line4) => !/^\s*(#|$)/.test(line4));
  if (first !== void 0 && !KEY_START.test(first.trim()) && !first.startsWith("{"))
    return { yaml: void 0, body: text2 };
  if (!closing && first === void 0) return { yaml: void 0, body: text2 };
  if (!closing) throw new DaybookError("its frontmatter has no closing `---` line. Add one.");
  return { yaml, body: rest.slice(closing.index + closing[0].length) };
}
function parseFields(yaml) {
  if (yaml.length > MAX_FRONTMATTER) throw new DaybookError("its frontmatter is over 64 KB. Move that text below it.");
  const entries2 = parsePlain(yaml) ?? Object.entries(parseWithLibrary(yaml));
  return new Map([...entries2].map(([key, value]) => [fieldName(key), value]));
}
function parseWithLibrary(source) {
  try {
    const { parse: parse2 } = load("yaml");
    const value = parse2(source, { schema: "failsafe", maxAliasCount: 100, logLevel: "error" });
    if (typeof value === "object" && !Array.isArray(value)) return value ?? {};
    throw new Error("expected lines of `key: value`");
  } catch (error) {
    if (errorCode(error) === "MODULE_NOT_FOUND") {
      throw new YamlUnavailable(`reading its frontmatter needs a library that is not installed. ${installRemedy()}`);
    }
    const cause = error instanceof Error ? error.message.split("\n")[0]?.replace(/:$/, "") : error;
    throw new DaybookError(`its frontmatter is not valid YAML (${cause}). Correct it, or put quotes round the value.`);
  }
}
function changeFields(yaml, changes) {
  const lines = yaml ? yaml.replace(/\n$/, "").split("\n") : [];
  for (const [name, value] of Object.entries(changes)) {
    const start = lines.findIndex((line4) => fieldName(KEY_START.exec(line4)?.[1] ?? "") === name);
    if (start < 0) {
      if (!isEmpty(value)) lines.push(...writeField(name, value).split("\n"));
      continue;
    }
    let end = start + 1;
    for (let at = end; at < lines.length && !KEY_START.test(lines[at] ?? ""); at++) {
      if (!/^(#|\s*$)/.test(lines[at] ?? "")) end = at + 1;
    }
    const comments = lines.slice(start, end).flatMap((line4) => /(?:^|\s)(# [^"']*)$/.exec(line4)?.[1] ?? []);
    const key = KEY_START.exec(lines[start] ?? "")?.[1] ?? name;
    lines.splice(start, end - start, ...comments, ...isEmpty(value) ? [] : writeField(key, value).split("\n"));
  }
  return lines.map((line4) => `${line4}
`).join("");
}
function joinFrontmatter({ yaml, body }) {
  return yaml === void 0 ? body : `---
${yaml}---
${body}`;
}
var MAX_FRONTMATTER, fieldName, KEY_START, YamlUnavailable, isEmpty;
var init_frontmatter = __esm({
  "src/store/frontmatter.ts"() {
    "use strict";
    init_errors();
    init_self();
    init_plain_yaml();
    MAX_FRONTMATTER = 64 << 10;
    fieldName = (key) => key.trim().toLowerCase().replace(/[\s-]+/g, "_");
    KEY_START = /^["']?([^\s#"'-][^:"'\n]{0,80})["']?:(?:\s|$)/;
    YamlUnavailable = class extends DaybookError {
    };
    isEmpty = (value) => value === void 0 || value === "" || Array.isArray(value) && value.length === 0;
  }
});

// src/store/note.ts
function parseNote(path, bytes) {
  const note = blankNote(path);
  try {
    const { text: text2, style } = decodeText(bytes);
    Object.assign(note, { body: text2, style });
    Object.assign(note, splitFrontmatter(text2));
    note.fields = new FieldReader(parseFields(note.yaml ?? ""));
  } catch (error) {
    if (!(error instanceof DaybookError)) throw error;
    note.fault = error;
  }
  return note;
}
function readNote(path) {
  try {
    if ((0, import_node_fs7.statSync)(path).size > MAX_NOTE_BYTES) throw new DaybookError("it is over 2 MB. Split it into smaller notes.");
    return parseNote(path, (0, import_node_fs7.readFileSync)(path));
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return void 0;
    return { ...blankNote(path), fault: new DaybookError(explain(error)) };
  }
}
function blankNote(path) {
  return { path, fields: new FieldReader(/* @__PURE__ */ new Map()), yaml: void 0, body: "", style: PLAIN_STYLE };
}
function reviseNote(note, changes, body = note.body) {
  if (note.fault) throw new DaybookError(`${note.path} was left as it is, because ${note.fault.message}`);
  const yaml = changeFields(note.yaml ?? "", changes) || (note.yaml === void 0 ? void 0 : "");
  const bytes = encodeText(
    joinFrontmatter({ yaml, body: body.replace(/\r\n?/g, "\n").replaceAll("\0", "") }),
    note.style
  );
  if (bytes.length > MAX_NOTE_BYTES)
    throw new DaybookError("the note would be over 2 MB. Split it into smaller notes.");
  if (parseNote(note.path, bytes).fault) {
    throw new DaybookError(
      `${note.path} has frontmatter that cannot be edited safely. Write it as \`key: value\` lines.`
    );
  }
  return bytes;
}
var import_node_fs7, MAX_NOTE_BYTES;
var init_note = __esm({
  "src/store/note.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    init_encoding();
    init_errors();
    init_fields();
    init_frontmatter();
    MAX_NOTE_BYTES = 2 << 20;
  }
});

// src/catalog/docs.ts
function keysOf({ file, pieces }) {
  return pieces === void 0 ? [file] : Array.from({ length: pieces }, (_, piece) => `${file}#${piece}`);
}
function reopened(shelf2, { file, id }) {
  const note = readNote((0, import_node_path12.join)(shelf2.path, file));
  return note && { card: cardOf(note, { file, stamp: stampOf(shelf2, file) }, id), body: note.body };
}
function catalogue(shelf2, found, id) {
  const path = (0, import_node_path12.join)(shelf2.path, found.file);
  if (found.file.endsWith(".pfm")) return catalogueArchive(shelf2, path, found, id);
  const note = readNote(path) ?? blankNote(path);
  const card = cardOf(note, found, id);
  if (note.fault instanceof YamlUnavailable) card.stamp = UNSETTLED;
  const heading2 = headingOf(note);
  const isNamedForText = card.kind === "memory" || card.kind === "inbox" || card.kind === "state";
  const summary = note.fields.text("summary", "description") ?? "";
  const doc = {
    ...common(shelf2, card),
    key: card.file,
    title: heading2 ?? (isNamedForText ? "" : stemOf(card.file)),
    text: [summary, note.body.replace(/^\s*# +.+/, ""), ...note.fields.list("rejected")].join("\n").trim(),
    keywords: [...card.tags ?? [], ...note.fields.commaList("aliases", "alias"), ...card.scope?.keywords ?? []],
    data: { file: card.file, id }
  };
  return { card, docs: [doc] };
}
function catalogueArchive(shelf2, path, found, id) {
  const card = { ...cardOf(blankNote(path), found, id), pieces: 0 };
  let text2 = "";
  try {
    const part = readArchive(path);
    if (part) {
      text2 = archiveText(part);
      Object.assign(card, {
        title: oneLine(part.title, 80),
        area: part.area,
        dates: part.day ? [part.day] : card.dates
      });
    }
  } catch (error) {
    card.fault = explain(error);
  }
  const docs = [];
  for (let start = 0; start < text2.length; ) {
    const end = pieceEnd(text2, start);
    const data = { file: card.file, id, part: { title: card.title, day: card.dates[0] ?? "", start } };
    docs.push({
      ...common(shelf2, card),
      key: `${card.file}#${docs.length}`,
      title: "",
      text: text2.slice(start, end),
      data
    });
    start = end;
  }
  return { card: { ...card, pieces: docs.length }, docs };
}
function pieceEnd(text2, start) {
  const window = text2.slice(start, start + PIECE_CHARS);
  if (window.length < PIECE_CHARS) return text2.length;
  const ends = ["\n\nUser: ", "\n", " "].map((boundary) => window.lastIndexOf(boundary));
  return start + (ends.find((end) => end > PIECE_CHARS / 3) ?? PIECE_CHARS);
}
function common(shelf2, card) {
  const tags = (card.tags ?? []).flatMap(
    (tag) => tag.split("/").map((_, at, parts) => parts.slice(0, at + 1).join("/"))
  );
  const facets = [FACETS.kind(card.kind), FACETS.type(card.type), FACETS.area(card.area), FACETS.shelf(shelf2.name)];
  facets.push(...new Set(tags.map(FACETS.tag)));
  if (isRetired(card)) facets.push(FACETS.retired);
  if (card.scope) facets.push(FACETS.scoped);
  return { dates: card.dates, facets, prior: priorOf(card) };
}
function priorOf(card) {
  const standing = { rule: 0.6, decision: 0.6, article: 0.5, memory: 0.4, log: 0.2 };
  const confirmed = 0.05 * Math.min(4, card.dates.length - 1) + 0.04 * Math.min(5, card.links?.length ?? 0);
  return Math.min(1, (card.importance ?? standing[card.kind] ?? 0.1) + confirmed);
}
var import_node_path12, PIECE_CHARS, UNSETTLED, FACETS;
var init_docs = __esm({
  "src/catalog/docs.ts"() {
    "use strict";
    import_node_path12 = require("node:path");
    init_errors();
    init_archives();
    init_frontmatter();
    init_layout2();
    init_note();
    init_prose();
    init_card();
    init_scan();
    PIECE_CHARS = 6e3;
    UNSETTLED = "unsettled";
    FACETS = {
      kind: (kind) => `kind:${kind}`,
      type: (type) => `type:${type}`,
      tag: (tag) => `tag:${tag}`,
      area: (area2 = "") => `area:${area2}`,
      shelf: (shelf2) => `shelf:${shelf2}`,
      retired: "retired",
      scoped: "scoped"
    };
  }
});

// src/catalog/pages.ts
function writePages(shelf2, cards, today) {
  writeBlock(shelf2, INDEX_PAGE, indexPage(shelf2, cards, today));
  if (shelf2.name !== "team") writeBlock(shelf2, HOT_PAGE, hotPage(cards, today));
}
function line(card, today) {
  const state = card.supersededBy ? `superseded by ${wikilink(card.supersededBy)}` : "not in force";
  const mark = card.kind === "inbox" ? "unreviewed" : !isCurrent(card, today) && (card.fault ? "unreadable" : state);
  return joined(["-", wikilink(card.id), mark && `(${mark})`, oneLine(card.gist || card.title, 120)], " ");
}
function indexPage(shelf2, cards, today) {
  const live = cards.filter((card) => !card.isArchived);
  const groups = KINDS.map((kind) => ({ kind, notes: live.filter((card) => card.kind === kind) }));
  const folders = groups.filter(({ notes }) => notes.length > 0 || shelf2.name === "project").map(
    ({ kind, notes }) => `- \`${FOLDERS[kind]}/\` ${PURPOSES[kind]}${notes.length > 0 ? ` (${notes.length})` : ""}`
  );
  const retired = `- \`${ARCHIVE_FOLDER}/\` retired, searched on request (${cards.length - live.length})`;
  const lists = groups.filter(({ notes }) => notes.length > 0).map(({ kind, notes }) => `## ${FOLDERS[kind]}

${notes.map((card) => line(card, today)).join("\n")}`);
  return [`# Index of the ${shelf2.name} shelf`, [...folders, retired].join("\n"), ...lists].join("\n\n");
}
function hotPage(cards, today) {
  const hot = byHeat(cards.filter((card) => isCurrent(card, today)));
  const lines = hot.slice(0, HOT_LIMIT).map((card) => `- ${lastSeen(card)} ${oneLine(card.gist, 160)} ${wikilink(card.id)}`);
  const rest = hot.length > HOT_LIMIT && `${count(hot.length - HOT_LIMIT, "cooler note")} are in [[index]].`;
  return joined(["# Hot memories", lines.join("\n") || "Nothing yet.", rest], "\n\n");
}
function writeBlock(shelf2, name, text2) {
  const path = (0, import_node_path13.join)(shelf2.path, name);
  const bytes = readBytes(path);
  const old = bytes ? decodeText(bytes).text : "";
  const [start, end] = [old.indexOf(START), old.lastIndexOf(END)];
  const block = `${START}
${text2.replaceAll(END, "")}
${END}`;
  const page = start >= 0 && end > start ? old.slice(0, start) + block + old.slice(end + END.length) : `${joined([old.replace(START, "").trimEnd(), block], "\n\n")}
`;
  if (page !== old) writeAtomic(path, page, { durable: false, shared: shelf2.name === "team" });
}
var import_node_path13, START, END, PURPOSES;
var init_pages = __esm({
  "src/catalog/pages.ts"() {
    "use strict";
    import_node_path13 = require("node:path");
    init_encoding();
    init_files();
    init_layout2();
    init_links();
    init_prose();
    init_card();
    init_heat();
    START = "<!-- daybook: generated from the notes. Edit those, or write outside these marks. -->";
    END = "<!-- /daybook -->";
    PURPOSES = {
      rule: "what Claude follows, each agreed by you",
      decision: "what was settled, why, and what was rejected",
      article: "articles",
      memory: "one observation each, with the days it was seen",
      log: "each day's log",
      experiment: "trials that close into lessons",
      area: "clients or initiatives, each with its tasks",
      inbox: "unreviewed, waiting for your yes",
      state: "where each conversation stood",
      conversation: "each conversation's archive"
    };
  }
});

// src/catalog/catalog.ts
function refresh(store, shelf2, holding2, options = {}) {
  const scan2 = scanShelf(shelf2, holding2);
  const version2 = versionOf(scan2);
  const index = indexFolder(shelf2, holding2);
  if (options.rebuild || options.scrub || indexVersion(index) !== version2)
    return update(store, shelf2, holding2, options);
  const cards = () => {
    const stored2 = readOwnJson(cardsFile(shelf2, holding2));
    return stored2?.version === version2 ? stored2.cards : update(store, shelf2, holding2, options).cards();
  };
  return { index, scan: scan2, cards };
}
function update(store, shelf2, holding2, options) {
  try {
    return withLock((0, import_node_path14.join)(shelf2.cache, `${holding2}.lock`), options.waitMs ?? 3e5, (alive) => {
      const catalog = updateCaches(shelf2, holding2, options, alive);
      if (holding2 === "notes") publish(store, shelf2, catalog);
      return catalog;
    });
  } catch (error) {
    if (!errorCode(error)) throw error;
    return standIn(shelf2, holding2);
  }
}
function updateCaches(shelf2, holding2, options, alive) {
  const scan2 = scanShelf(shelf2, holding2);
  const index = indexFolder(shelf2, holding2);
  const stored2 = options.rebuild ? void 0 : readOwnJson(cardsFile(shelf2, holding2));
  const isUsable = stored2?.version?.startsWith(`${CACHE_FORMAT}-`) && stored2.version === indexVersion(index);
  const known = new Map(isUsable ? stored2?.cards.map((card) => [card.file, card]) : []);
  const ids2 = idsOf(scan2.files);
  const isUnchanged = ({ file, stamp }) => known.get(file)?.stamp === stamp && known.get(file)?.id === ids2.get(file);
  const cards = new Map(scan2.files.filter(isUnchanged).map(({ file }) => [file, known.get(file)]));
  const remove = [...known.values()].filter((card) => !cards.has(card.file)).flatMap(keysOf);
  function* changed() {
    for (const found of scan2.files.filter(({ file }) => !cards.has(file))) {
      const { card, docs } = catalogue(shelf2, found, ids2.get(found.file) ?? found.file);
      if (cards.set(found.file, card).size % 500 === 0 || card.pieces) alive();
      yield* docs;
    }
  }
  let version2 = versionOf(scan2);
  try {
    updateIndex(index, { version: version2, put: changed(), remove, reset: !isUsable, scrub: options.scrub });
    if ([...cards.values()].some((card) => card.stamp === UNSETTLED)) {
      version2 += `-${UNSETTLED}`;
      updateIndex(index, { version: version2, put: [], remove: [] });
    }
  } catch (error) {
    if (error instanceof IndexDamaged && isUsable) return updateCaches(shelf2, holding2, { rebuild: true }, alive);
    throw error;
  }
  const list5 = scan2.files.map(({ file }) => cards.get(file));
  writeAtomic(cardsFile(shelf2, holding2), JSON.stringify({ version: version2, cards: list5 }), { durable: false });
  return { index, scan: scan2, cards: () => list5 };
}
function idsOf(files) {
  const rank3 = (file) => {
    const { kind, isArchived } = placeOf(file);
    return KINDS.indexOf(kind) + (isArchived ? KINDS.length : 0);
  };
  const owners = /* @__PURE__ */ new Map();
  for (const { file } of files) {
    const name = stemOf(file).toLowerCase();
    const owner = owners.get(name);
    if (owner === void 0 || rank3(file) < rank3(owner)) owners.set(name, file);
  }
  const idOf = (file) => owners.get(stemOf(file).toLowerCase()) === file ? stemOf(file) : file.replace(/\.\w+$/, "");
  return new Map(files.map(({ file }) => [file, idOf(file)]));
}
function publish(store, shelf2, { cards, scan: scan2 }) {
  const list5 = cards();
  const digests = makeDigests(shelf2, list5, scan2, store.today());
  try {
    writeDigests(shelf2, digests, list5, scan2);
    const hasPages = shelf2.name === "project" || list5.length > 0 || statOf((0, import_node_path14.join)(shelf2.path, INDEX_PAGE));
    if (shelf2.name !== "team" && hasPages) writePages(shelf2, list5, store.today());
  } catch (error) {
    if (!errorCode(error) && !(error instanceof DaybookError)) throw error;
  }
  return digests;
}
function standIn(shelf2, holding2) {
  const scan2 = scanShelf(shelf2, holding2);
  const ids2 = idsOf(scan2.files);
  const read2 = scan2.files.map((found) => catalogue(shelf2, found, ids2.get(found.file) ?? found.file));
  return {
    scan: scan2,
    cards: () => read2.map(({ card }) => card),
    get index() {
      const folder = (0, import_node_fs8.mkdtempSync)((0, import_node_path14.join)((0, import_node_os2.tmpdir)(), "daybook-"));
      process.once("exit", () => (0, import_node_fs8.rmSync)(folder, { recursive: true, force: true }));
      updateIndex(folder, { version: "", put: read2.flatMap(({ docs }) => docs), remove: [], reset: true });
      return folder;
    }
  };
}
function digestOf(store, shelf2, name) {
  const cached = readDigest(shelf2, name);
  if (cached?.isFresh) return cached.digest;
  try {
    return publish(store, shelf2, refresh(store, shelf2, "notes", { waitMs: cached ? 1e3 : 8e3 }))[name];
  } catch (error) {
    if (error instanceof LockBusy && cached) return cached.digest;
    throw error;
  }
}
var import_node_fs8, import_node_os2, import_node_path14, indexFolder, cardsFile, versionOf;
var init_catalog = __esm({
  "src/catalog/catalog.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_os2 = require("node:os");
    import_node_path14 = require("node:path");
    init_files();
    init_lock();
    init_errors();
    init_search2();
    init_layout2();
    init_digest();
    init_docs();
    init_pages();
    init_scan();
    indexFolder = (shelf2, holding2) => (0, import_node_path14.join)(shelf2.cache, `${holding2}-index`);
    cardsFile = (shelf2, holding2) => (0, import_node_path14.join)(shelf2.cache, `${holding2}.json`);
    versionOf = (scan2) => `${CACHE_FORMAT}-${scan2.version}`;
  }
});

// src/store/repository.ts
function findRepository(start, userHome) {
  for (const root of upwards(start)) {
    if (root === userHome && root !== start) return void 0;
    const dotGit = (0, import_node_path15.join)(root, ".git");
    const stat2 = statOf(dotGit);
    if (!stat2) continue;
    const gitDir = stat2.isFile() ? (0, import_node_path15.resolve)(root, readLine(dotGit)?.replace(/^gitdir:\s*/, "") ?? "") : dotGit;
    if (!statOf((0, import_node_path15.join)(gitDir, "HEAD"))) continue;
    return { root, gitDir, commonDir: realPath((0, import_node_path15.resolve)(gitDir, readLine((0, import_node_path15.join)(gitDir, "commondir")) ?? ".")) };
  }
  return void 0;
}
function mainFolder({ root, commonDir }) {
  if ((0, import_node_path15.basename)(commonDir) === ".git") return (0, import_node_path15.dirname)(commonDir);
  return commonDir.endsWith(".git") ? commonDir : root;
}
function branchOf({ gitDir }) {
  return /^ref: refs\/heads\/(.+)/.exec(readLine((0, import_node_path15.join)(gitDir, "HEAD")) ?? "")?.[1];
}
function remotesOf(repository) {
  const remotes = { hosted: [], local: [] };
  let inRemote = false;
  for (const line4 of (readLine((0, import_node_path15.join)(repository.commonDir, "config")) ?? "").split("\n")) {
    if (/^\s*\[/.test(line4)) inRemote = /^\s*\[remote "origin"/.test(line4) || /^\s*\[remote "upstream"/.test(line4);
    const url = inRemote ? /^\s*url\s*=\s*"?(.*?)"?\s*$/.exec(line4)?.[1]?.replace(/^file:\/\//, "") : void 0;
    if (!url) continue;
    const hosted = (0, import_node_path15.isAbsolute)(url) ? null : /^(?:\w+:\/\/)?(?:.*@)?([^/:]+)(?::\d+\/|:|(?<=\/\/.*)\/)(.+)/.exec(url);
    if (hosted) remotes.hosted.push(`${hosted[1]}/${hosted[2]?.replace(/^\/|(\.git)?\/?$/g, "")}`.toLowerCase());
    else remotes.local.push(realPath((0, import_node_path15.resolve)(mainFolder(repository), url)));
  }
  return remotes;
}
function git(folder, args, env) {
  const { spawnSync } = load("node:child_process");
  const { GIT_DIR: _dir, GIT_WORK_TREE: _tree, GIT_INDEX_FILE: _index, ...rest } = env;
  const result = spawnSync("git", ["-c", "core.fsmonitor=false", "-C", folder, ...args], {
    env: { ...rest, GIT_OPTIONAL_LOCKS: "0" },
    encoding: "utf8",
    timeout: 5e3,
    maxBuffer: 64 << 20,
    windowsHide: true
  });
  return result.status === 0 ? result.stdout : void 0;
}
function firstCommit(repository, env) {
  if (statOf((0, import_node_path15.join)(repository.commonDir, "shallow"))) return void 0;
  return git(repository.root, ["rev-list", "--max-parents=0", "--first-parent", "HEAD", "--"], env)?.trim() || void 0;
}
function sameProjectOr(began, now) {
  if (!now || began === now) return began;
  const [first, second] = [began, now].map((folder) => findRepository(realPath(folder))?.commonDir);
  return first && first === second ? now : began;
}
var import_node_path15, readLine;
var init_repository = __esm({
  "src/store/repository.ts"() {
    "use strict";
    import_node_path15 = require("node:path");
    init_files();
    init_paths();
    init_self();
    readLine = (path) => readBytes(path)?.toString().trim();
  }
});

// src/conversation/archive.ts
function metricsText({ metrics }) {
  const names = ["prompts", "tool_calls", "edits", "tokens_in", "tokens_out"];
  return names.map((name) => `${name}: ${metrics[name] ?? 0}`).join("\n");
}
function uuidOf(name) {
  const hash = new Hash().add(name);
  const digit = () => (Number.parseInt(hash.add(name).toString().slice(2, 6), 36) % 16).toString(16);
  return "xxxxxxxx-xxxx-8xxx-axxx-xxxxxxxxxxxx".replace(/x/g, digit);
}
var import_node_path16, PART_BYTES, PART_SECTIONS, ArchiveWriter;
var init_archive = __esm({
  "src/conversation/archive.ts"() {
    "use strict";
    import_node_path16 = require("node:path");
    init_files();
    init_pfm();
    init_archives();
    init_chain();
    init_layout2();
    init_calendar();
    init_hash();
    init_prose();
    PART_BYTES = 4 << 20;
    PART_SECTIONS = 9e3;
    ArchiveWriter = class {
      /** Characters waiting to be written. */
      waiting = 0;
      lines = /* @__PURE__ */ new Map();
      store;
      record;
      constructor(store, record) {
        this.store = store;
        this.record = record;
      }
      turn(turn) {
        this.add("chain", writeTurn({ ...turn, text: portableText(turn.text) }));
      }
      tool(line4) {
        this.add("tools", line4);
      }
      content(text2) {
        this.add("content", text2);
      }
      measure(name, amount) {
        const metrics = this.record.part?.metrics;
        if (metrics) metrics[name] = (metrics[name] ?? 0) + amount;
      }
      /** A part holds one local day, so that a day's log and a dated search find the right words. */
      needsNewPart(day2) {
        const { part } = this.record;
        return !part || day2 > part.day || part.bytes + this.waiting > PART_BYTES || part.sections > PART_SECTIONS;
      }
      open(moment, model = "") {
        const { record } = this;
        const day2 = localDay(moment);
        let file = "";
        for (let number = 1; !file || statOf(this.path(file)); number++) file = `${day2}-${record.key}-${number}.pfm`;
        const meta = { id: uuidOf(file), agent: "claude-code", model, created: moment.toISOString() };
        const custom = { session: record.id, project: this.store.name, branch: record.branch, area: record.area };
        const filled = Object.entries({ ...meta, ...custom }).filter(
          (entry) => Boolean(entry[1])
        );
        const opening = { name: "content", content: `Conversation in ${this.store.name} on ${day2}.` };
        const bytes = createStream(this.path(file), new Map(filled), [opening]);
        record.part = { file, day: day2, bytes, sections: 1, metrics: {} };
        return record.part;
      }
      flush() {
        const { part } = this.record;
        if (this.waiting === 0 || !part) return;
        const sections = [...this.lines].map(([name, lines]) => ({
          name,
          content: lines.join(name === "tools" ? "\n" : "\n\n")
        }));
        sections.push({ name: "metrics", content: metricsText(part) });
        try {
          part.bytes = appendToStream(this.path(part.file), sections, part.bytes);
          part.sections += sections.length;
        } catch (error) {
          if (!(error instanceof StreamGone)) throw error;
          this.seal();
          const next = this.open(new Date(this.record.active ?? this.store.now()));
          next.bytes = appendToStream(this.path(next.file), sections, next.bytes);
        }
        this.lines.clear();
        this.waiting = 0;
      }
      /** Makes the open part a valid inline file with one section of each name, which is what other readers expect. */
      seal() {
        const { part, checkpoint } = this.record;
        if (!part) return;
        const overview = joined([
          checkpoint.first && `First request: ${checkpoint.first}`,
          checkpoint.files.length > 0 && `Files changed: ${someOf(checkpoint.files, 40)}`
        ]);
        const regroup = (document) => {
          const contents = {
            content: joined([joinSections(document, "content"), overview], "\n\n"),
            chain: joinSections(document, "chain"),
            tools: joinSections(document, "tools"),
            metrics: metricsText(part)
          };
          const sections = Object.entries(contents).map(([name, content]) => ({ name, content: portableText(content) }));
          return { meta: document.meta, sections };
        };
        if (statOf(this.path(part.file))) sealStream(this.path(part.file), regroup);
        this.record.part = void 0;
      }
      add(name, text2) {
        if (!this.record.part) return;
        const lines = this.lines.get(name) ?? [];
        this.lines.set(name, lines);
        lines.push(portableText(text2));
        this.waiting += text2.length + 1;
      }
      path(file) {
        return (0, import_node_path16.join)(this.store.project.path, FOLDERS.conversation, file);
      }
    };
  }
});

// src/conversation/checkpoint.ts
function writeCheckpoint(store, record) {
  const { checkpoint, unsaved } = record;
  if (!checkpoint.first && record.edits === 0) return;
  const texts = {
    first: paragraph(checkpoint.first ?? ""),
    latest: bullets(checkpoint.latest.filter((text2) => !checkpoint.first?.startsWith(text2.replace(/…$/, "")))),
    corrections: bullets(checkpoint.corrections),
    tasks: bullets(checkpoint.tasks.map((task) => task.subject)),
    files: bullets(checkpoint.files.toReversed()),
    answer: paragraph(checkpoint.answer ?? "")
  };
  const sections = Object.entries(CHECKPOINT_HEADINGS).map(([name, heading2]) => {
    const text2 = texts[name];
    return text2 && `## ${heading2}

${text2}`;
  });
  const body = joined(
    ["# Checkpoint", "Kept by Daybook, and written again while the conversation goes on.", ...sections],
    "\n\n"
  );
  const path = (0, import_node_path17.join)(
    store.project.path,
    FOLDERS.state,
    `${record.day ?? store.today()}-${record.key}${CHECKPOINT_SUFFIX}`
  );
  const fields = {
    ...{ type: "checkpoint", updated: record.active ?? store.now().toISOString(), conversation: record.id },
    ...{ worktree: record.worktree, branch: record.branch, area: record.area },
    ...{ prompts: record.prompts, edits: record.edits, unsaved: unsaved.edits + unsaved.prompts > 0 }
  };
  writeAtomic(path, reviseNote(blankNote(path), fields, `${body}
`), { durable: false });
}
var import_node_path17, CHECKPOINT_HEADINGS;
var init_checkpoint = __esm({
  "src/conversation/checkpoint.ts"() {
    "use strict";
    import_node_path17 = require("node:path");
    init_files();
    init_layout2();
    init_note();
    init_markdown();
    init_prose();
    CHECKPOINT_HEADINGS = {
      first: "First request",
      latest: "Latest requests",
      corrections: "Corrections and constraints",
      tasks: "Open tasks",
      files: "Files changed",
      answer: "Last answer"
    };
  }
});

// src/json.ts
function parseObject(text2) {
  try {
    const value = JSON.parse(text2.charCodeAt(0) === 65279 ? text2.slice(1) : text2);
    return isObject(value) ? value : void 0;
  } catch {
    return void 0;
  }
}
var isObject, asObject, asText, asNumber, asObjects;
var init_json = __esm({
  "src/json.ts"() {
    "use strict";
    isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
    asObject = (value) => isObject(value) ? value : {};
    asText = (value) => typeof value === "string" ? value : "";
    asNumber = (value) => typeof value === "number" && Number.isFinite(value) ? value : 0;
    asObjects = (value) => Array.isArray(value) ? value.filter(isObject) : [];
  }
});

// src/secrets/secret.ts
function matchFrom(pattern2, text2, position) {
  pattern2.lastIndex = position;
  return pattern2.exec(text2);
}
function endOf(match) {
  return match.index + match[0].length;
}
function textBefore(text2, position, length) {
  return text2.slice(Math.max(0, position - length), position);
}
function matchedRow(match) {
  return match.findIndex((group12, index) => index > 0 && group12 !== void 0) - 1;
}
var init_secret = __esm({
  "src/secrets/secret.ts"() {
    "use strict";
  }
});

// src/secrets/links.ts
function readLink(text2, nameEnd) {
  anyLink ??= new RegExp(LINKS.map(([, pattern2]) => `(${pattern2})`).join("|"), "y");
  const match = matchFrom(anyLink, text2, nameEnd);
  const kind = match && LINKS[matchedRow(match)]?.[0];
  return match && kind ? { kind, valueStart: endOf(match) } : void 0;
}
var SPACE, QUOTE, LITERAL_NEXT, NAME_CLOSE, LINKS, anyLink;
var init_links2 = __esm({
  "src/secrets/links.ts"() {
    "use strict";
    init_secret();
    SPACE = "[ \\t]{0,40}";
    QUOTE = "\\\\{0,7}[\"'`]";
    LITERAL_NEXT = `(?=[brf]?${QUOTE})`;
    NAME_CLOSE = `(?:${QUOTE}\\]?|\\*\\*)?`;
    LINKS = [
      // PASSWORD=x, and the default in ${PASSWORD:-x}
      ["tight", "(?:=|:-)(?![=>\\s])"],
      // const password: string = "x"
      ["literal", `(?:: ?[&\\w.[\\]<>| ']{1,30}?| string) ?= ?${LITERAL_NEXT}`],
      // password: |, with the value on the next line
      ["spaced", `: [|>][+-]?\\r?\\n${SPACE}`],
      // password: x, "password": "x", env["PASSWORD"] = "x", :password => "x"
      ["spaced", `${NAME_CLOSE}${SPACE}(?:=>${SPACE}${LITERAL_NEXT}|(?:[:?]=|=(?![=>~])|:(?!:)(?:\\*\\*)?)${SPACE})`],
      // name: PASSWORD and then value: x, in Kubernetes, JSON or XML attributes
      ["spaced", `(?:${QUOTE})?,?\\s{1,40}(?:${QUOTE})?[Vv]alue(?:${QUOTE})? ?[:=] ?`],
      // setPassword("x"), define("PASSWORD", "x"), env.PASSWORD || "x", password === "x"
      ["literal", `(?:\\(|${QUOTE}, ?|(?:${QUOTE}[\\])]|(?<=[A-Z]))(?: (?:\\|\\||\\?\\?|or) )| [=!]==? )${LITERAL_NEXT}`],
      // <password>x</password>
      ["element", `"?>\\s{0,40}(?:<!\\[CDATA\\[)?(?=[^<\\s])`],
      // the password for the staging database is x
      [
        "statement",
        "(?: (?:for|of|to|on|in|at)(?: [\\w@.'-]{1,40}){1,4}?)?(?: (?:is|was|will be|should be)(?: now| still| just)?(?: (?:set|changed) to)?| to|'s):? (?:\\*\\*)?"
      ],
      ["space", "[ \\t]{1,40}(?=\\S)"]
    ];
  }
});

// src/secrets/looks.ts
function isPlaceholder(value) {
  const opening = value.slice(0, JUDGED);
  return REFERENCE.test(opening) || MASKED.test(opening) || SAMPLE.test(opening) || STAND_IN.test(opening);
}
function isLocation(value) {
  const opening = value.slice(0, JUDGED);
  if (/^(?:~|\.\.?)\/|^[A-Z]:\\|^[a-z]+:\/\/|\.(?:pem|key|crt|json|txt|env|p12|ya?ml|[jt]s)$/.test(opening))
    return true;
  return /^\/[a-z_.-]+(?:\/[\w./-]*)?$|^\/Users\//.test(opening);
}
function isWordy(value) {
  const words3 = value.slice(0, JUDGED).replace(/utf-?\d+|base\d\d|sha-?\d+|md5|u?int\d+|x509|pkcs\d+|oauth2|25519/gi, "");
  if (/[^A-Za-z_$./ -]/.test(words3)) return false;
  const humps = words3.match(/[a-z][A-Z]/g)?.length ?? 0;
  return humps * 6 <= Math.max(words3.length, 12) || /^[_$]?[A-Za-z][a-z]+(?:[A-Z][a-z]{2,})+$/.test(words3);
}
function looksRandom(value, least) {
  const opening = value.slice(0, JUDGED);
  if (opening.length < least || /[^\w+/=.~%:|!@#$^&*-]/.test(opening) || isWordy(opening)) return false;
  const dottedWords = /^[A-Za-z_$]+\d?(?:[./:][A-Za-z_$-]+\d?)+$/.test(opening);
  return /[A-Za-z]/.test(opening) && !dottedWords;
}
function isExpression(value) {
  const opening = value.slice(0, JUDGED);
  if (OTHER_SYNTAX.test(opening)) return true;
  const head = CALL_OR_MEMBER.exec(opening)?.[0];
  return head !== void 0 && !/\d[a-z].*\d|\d[A-Za-z]{1,2}\d/.test(head);
}
function isConstant(value) {
  return value.length <= JUDGED && /^0x[\dA-Fa-f]{1,8}$|^[A-Z\d]+(?:_[A-Z\d]+)+$|^\w+[A-Z][a-z]+\$\d$/.test(value);
}
function isMessage(value) {
  const opening = value.slice(0, JUDGED);
  const telling = opening.match(MESSAGE_WORD)?.length ?? 0;
  return opening.includes(" ") && telling >= (/^[A-Z]/.test(opening) ? 1 : 2);
}
function isBetweenStrings(value) {
  return /^(?:\s|[,;:)\]}]+(?:\s|$|[a-z]+[(:])|[+.,][\w.$()]*[+.,]$|\.\w+\(|\/?>(?:<|\s|$))/.test(
    value.slice(0, JUDGED)
  );
}
var JUDGED, REFERENCE, MASKED, SAMPLE, STAND_IN, CALL_OR_MEMBER, OTHER_SYNTAX, MESSAGE_WORD;
var init_looks = __esm({
  "src/secrets/looks.ts"() {
    "use strict";
    JUDGED = 200;
    REFERENCE = new RegExp(
      [
        /^\\?\$(?:[A-Z_][A-Z0-9_]*|[a-z_][A-Za-z_]*|\d|env:\w+)(?:$|[.[/:]|->)/,
        /\$[{(]|#\{|\{\{|<%|\[(?:redacted|private)/,
        /^(?:<[\w\s./|:-]*>?|\{[\w\s.]*\}?|\[[\w\s.-]*\]?|%\w+%|%\(\w+\)s|(?:%[sdv]:?)+|[:@][a-z_]+|__\w+__)$/,
        /^(?:env|file|op|vault|arn|ssm):|^!(?:Ref|Sub|GetAtt|vault|secret|env)$/i
      ].map((pattern2) => pattern2.source).join("|")
    );
    MASKED = /^(?:[^A-Za-z0-9\u00c0-\u1fff\u3040-\uffff]*|[xX_-]+)$|\*{3}|(?:\.\.\.|…|[-_]xxx+|[-_]XXX+)$/;
    SAMPLE = /^(?:your|insert|enter|replace|put|paste|some)[-_ ]|^your[a-z]*$|[-_ ]here$|^(?:example|placeholder|dummy|sample|fake|redacted)(?:[-_ ][a-z_ -]*)?$/i;
    STAND_IN = /^(?:(?:my|the)?[-_ ]?(?:pass(?:word|wd|phrase)?|pwd?|secret|token|(?:api[-_ ]?)?key)|change[-_ ]?(?:me|it|this)|todo|tbd|n\/a|null|nil|none|undefined|true|false|yes|no|on|off|empty|hidden|required|optional|string|str|text|value|number|int|bool(?:ean)?|bytes|any|unknown|never|void|object|foo|bar|baz|default|auto|include|omit|same-origin|inherit|read|write)$/i;
    CALL_OR_MEMBER = /^[!&*@(]{0,3}[A-Za-z_$][\w$]*(?:!?[([]|<[A-Za-z]|::|->|[?!]?\.[A-Za-z_$#][\w$]*(?:$|[^\w$@#%]))/;
    OTHER_SYNTAX = /^(?:[({[<>=|]|\/\/|\/[\^([]|[!&*+-]{1,2}[A-Za-z_$]+$|\w+(?:\|\||&&|\?\?|===?\w|\|[a-z]+$))/;
    MESSAGE_WORD = /\b(?:pass(?:word|phrase)s?|tokens?|secrets?|keys?|required|invalid|incorrect|missing|must|should|please|enter|expected|not|the|of|for|to)\b/gi;
  }
});

// src/secrets/names.ts
function wordsOf(identifier) {
  return (identifier.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}
function classifyName(identifier) {
  const words3 = wordsOf(identifier);
  while (ENDING.test(words3.at(-1) ?? "")) words3.pop();
  const last = words3.at(-1) ?? "";
  const qualifier = words3.at(-2) ?? "";
  const environment = words3.length > 1 && !/[a-z]/.test(identifier);
  const named2 = (kind, sure) => ({ kind, sure, words: words3 });
  if (/pass(?:word|wd|phrase|code)$|^(?:db|ssh|store|key|require)pass$/.test(last)) {
    return named2("password", !FLAG.test(qualifier));
  }
  if (last === "pwd") return named2("password", true);
  if (last === "pass" || last === "pw") {
    const alone = identifier === "pass" || identifier === "pw";
    return ACCOUNT.test(qualifier) || environment || alone ? named2("password", !alone) : void 0;
  }
  if (last.endsWith("secret")) return named2("secret", !FLAG.test(qualifier));
  if (last.endsWith("token")) {
    if (OPEN_TOKEN.test(qualifier)) return void 0;
    return named2("token", environment || identifier === "TOKEN" || SECRET_TOKEN.test(last.slice(0, -5) || qualifier));
  }
  if (last.endsWith("key")) {
    if (SECRET_KEY.test(last.slice(0, -3) || qualifier)) return named2("api-key", true);
    return last === "key" && environment && !OPEN_KEY.test(qualifier) ? named2("api-key", false) : void 0;
  }
  return /^(?:credentials?|auth)$/.test(last) ? named2("secret", false) : void 0;
}
var ENDINGS, KEYWORD, ENDING, SECRET_KEY, OPEN_KEY, SECRET_TOKEN, OPEN_TOKEN, ACCOUNT, FLAG;
var init_names = __esm({
  "src/secrets/names.ts"() {
    "use strict";
    ENDINGS = "prod|production|dev|test|staging|live|old|new|value|base|b64|base64|hex|confirmation";
    KEYWORD = new RegExp(
      `(?:pass(?:word|wd|phrase|code)?|pwd?|secret|token|key(?:-data)?|credentials?|auth)(?:[_-]?(?:${ENDINGS}|\\d\\d?))?(?!\\w)`,
      "gi"
    );
    ENDING = new RegExp(`^(?:${ENDINGS}|data|b)$`);
    SECRET_KEY = /^(?:api|access|secret|private|priv|signing|encryption|master|license|account|auth|app|application|client|shared|subscription|service|admin|hmac|jwt|aes|role|functions)$/;
    OPEN_KEY = /^(?:public|pub|publishable|cache|primary|foreign|partition|sort|idempotency|storage|gpg|host|site|object|row|s|commit|hash|build)$/;
    SECRET_TOKEN = /^(?:api|access|auth|oauth|refresh|bearer|bot|secret|private|personal|security|github|gitlab|npm)$/;
    OPEN_TOKEN = /^(?:page|next|prev|continuation|cancel|cancellation|sync|idempotency|key|design)$/;
    ACCOUNT = /^(?:db|database|mysql|pg|postgres|redis|mongo|smtp|mail|email|ftp|ssh|admin|root|user|auth|proxy|default)$/;
    FLAG = /^(?:no|is|has|show|hide|use|with|ask|require|requires|forgot|reset|hashed)$/;
  }
});

// src/secrets/values.ts
function readValue(text2, position) {
  const opening = matchFrom(OPENING_QUOTE, text2, position);
  if (!opening) return readBare(text2, position);
  const start = endOf(opening);
  const [, escapes = "", quote2 = text2.charAt(start - 1)] = opening;
  const end = findClosing(text2, start, quote2 === "\u201C" ? "\u201D" : quote2, escapes.length);
  return end === void 0 ? readBare(text2, start) : { text: text2.slice(start, end), start, end, quoted: true };
}
function findClosing(text2, start, quote2, escapes) {
  const limit = Math.min(text2.length, start + LONGEST_QUOTED);
  let backslashes = 0;
  for (let at = start; at < limit && text2[at] !== "\n"; at++) {
    if (text2[at] === quote2) {
      if (backslashes % (2 * escapes + 2) === escapes) return at - escapes;
      if (backslashes < escapes) break;
    }
    if (text2[at] === "\u201C" && quote2 === "\u201D") break;
    backslashes = text2[at] === "\\" ? backslashes + 1 : 0;
  }
  return void 0;
}
function readBare(text2, start) {
  let end = matchFrom(MARKER, text2, start) ? start : matchFrom(BARE_END, text2, start)?.index ?? start;
  while (end > start && ".,;:)]}\\".includes(text2.charAt(end - 1))) end--;
  return { text: text2.slice(start, end), start, end, quoted: false };
}
function resumeAfter(value) {
  return value.quoted || value.text.length < 64 ? value.start : value.end;
}
var OPENING_QUOTE, LONGEST_QUOTED, BARE_END, MARKER;
var init_values = __esm({
  "src/secrets/values.ts"() {
    "use strict";
    init_secret();
    OPENING_QUOTE = /(?:[brfu@$](?=["']))?(?:"""|'''|(\\{7}|\\{3}|\\?)(["'`“]))/y;
    LONGEST_QUOTED = 8192;
    BARE_END = /[\s"`“]|'(?![A-Za-z0-9])|\\[nr"']|<\/|(?:&amp;|[&;,])[\w.-]{1,30}(?: \w{1,12})?=|$/g;
    MARKER = /\[(?:redacted|private)/y;
  }
});

// src/secrets/assignments.ts
function readAssignment(text2, keywordStart, nameEnd) {
  const nameStart = startOfName(text2, keywordStart);
  const identifier = text2.slice(nameStart, nameEnd);
  const before = textBefore(text2, nameStart, 48);
  const name = classifyName(qualified(identifier, before));
  const link2 = name && !before.endsWith("[redacted:") && readLink(text2, nameEnd);
  if (!name || !link2) return void 0;
  const value = readValue(text2, link2.valueStart);
  const between = text2.slice(nameEnd, link2.valueStart);
  return { identifier, name, link: link2.kind, value, before, between, after: text2.slice(value.end, value.end + 12) };
}
function startOfName(text2, keywordStart) {
  let start = keywordStart;
  while (keywordStart - start < LONGEST_NAME && /[\w-]/.test(text2.charAt(start - 1))) start--;
  return start < keywordStart && text2[start - 1] === "\\" ? start + 1 : start;
}
function qualified(identifier, before) {
  if (!/^(?:key|token)$/i.test(identifier)) return identifier;
  const qualifier = /\b(?:api|access|secret|private|license|auth|signing|encryption)[ .]$/i.exec(before)?.[0] ?? "";
  return qualifier + identifier;
}
function holdsSecret(assignment) {
  const { identifier, name, link: link2, value, before, after } = assignment;
  if (value.text.length < 3 || isPlaceholder(value.text) || isLocation(value.text)) return false;
  if (value.quoted ? isBetweenStrings(value.text) || isMessage(value.text) : after.startsWith("...")) return false;
  if (!value.quoted && isExpression(value.text) && !isOddEnvironmentValue(assignment)) return false;
  if (!value.quoted && link2 === "spaced" && /^(?:[;,)]|\s+[|}])/.test(after) && isConstant(value.text)) return false;
  if (identifier === "pass" && link2 === "space") return false;
  const inQuery = link2 === "tight" && /\w[?&]$|\/\?$/.test(before);
  if (inQuery && (name.kind === "password" || !isWordy(value.text))) return true;
  if (!name.sure) return looksRandom(value.text, name.kind === "password" ? 6 : link2 === "space" ? 20 : 10);
  if (repeatsName(assignment)) return false;
  if (link2 === "statement" || link2 === "space") return isStatedSecret(assignment);
  if (link2 === "literal") return isLiteralSecret(assignment);
  if (link2 === "element") return /^(?:\s*<\/|\]\])/.test(after);
  if (value.quoted) return name.kind === "password" || value.text.length >= 8 || !isWordy(value.text);
  if (link2 === "tight" && isShellName(identifier)) return name.kind === "password" || !/^\d{1,7}$/.test(value.text);
  return isBareSecret(assignment);
}
function isShellName(identifier) {
  return identifier.startsWith("-") || !/[a-z]/.test(identifier);
}
function isOddEnvironmentValue({ identifier, link: link2, value }) {
  return link2 === "tight" && isShellName(identifier) && /\d|[!@#%^]/.test(value.text) && !/^[([{]/.test(value.text);
}
function repeatsName({ name, value }) {
  if (value.text.length > LONGEST_NAME || !isWordy(value.text.replace(/:$/, ""))) return false;
  if (/^_?[A-Z][A-Za-z]+(?:PrivateKey|Type|Str)$/.test(value.text)) return true;
  if (/^[A-Z]+(?:_[A-Z]+)+$/.test(value.text)) return true;
  const words3 = wordsOf(value.text);
  return words3.at(-1) === name.words.at(-1) && words3.every((word) => name.words.includes(word) || /^(?:x|new|current|auth)$/.test(word));
}
function isLiteralSecret({ identifier, name, value, between }) {
  if (!value.quoted) return false;
  const loose = between.startsWith("(") ? !/^set/i.test(identifier) : between.includes(",") && /[a-z]/.test(identifier);
  if (loose) return looksRandom(value.text, name.kind === "password" ? 6 : 16);
  return name.kind === "password" || !isWordy(value.text) || value.text.length >= 8;
}
function isStatedSecret({ identifier, name, link: link2, value, before, after }) {
  if (link2 === "space" && identifier.startsWith("-")) {
    const helpText = /^[A-Z][a-z]*$|^[A-Z_]+$|^[a-z]{1,4}$/.test(value.text) || /^ [a-z]+\b/.test(after);
    return value.quoted || !value.text.startsWith("-") && !(isWordy(value.text) && helpText);
  }
  if (name.kind !== "password") return looksRandom(value.text, link2 === "space" ? 16 : 8);
  if (/\blogin \S+\s+$/.test(before) && /^\s*$|^\r?\n/.test(after) && /\bmachine |\n/.test(before)) return true;
  if (value.quoted && (link2 === "statement" || isShellName(identifier))) return true;
  if (/^\d+$/.test(value.text)) return link2 === "statement" && value.text.length >= 4 && !/^ [a-z]+s\b/.test(after);
  const measure = /^\d+[-+]|^[vV]?\d+\.\d|^\d+(?:bits?|chars?|bytes?)$|^(?:argon2|pbkdf2|aes-?\d)/i.test(value.text);
  const unusual = /\d|[A-Za-z][@#$%^&][A-Za-z]/.test(value.text) && /[A-Za-z]/.test(value.text);
  return value.text.length >= 5 && unusual && !measure && !isWordy(value.text);
}
function isBareSecret({ identifier, name, link: link2, value, before, between, after }) {
  const numbered = /^[_$]?(?:[a-z]|arg|param|val|value|var|tmp|temp|ref|str|string|key|token)\$?\d{1,2}$/.test(
    value.text
  );
  if (numbered || between.includes(" = ") && /^[\w$]+$/.test(value.text) && /^[;,)]/.test(after)) return false;
  if (name.kind !== "password" && /^[\d.]{1,9}$/.test(value.text)) return false;
  if (!isWordy(value.text)) return value.text.length >= (name.kind === "password" ? 4 : 6);
  const variable = /[a-z][A-Z]|[_$]|^[A-Z]+$/.test(value.text) || link2 === "spaced" && !isShellName(identifier) && /^[A-Z]/.test(value.text);
  if (variable || value.text.length < (name.kind === "password" ? 5 : 8)) return false;
  if (link2 === "tight") return !/^[,)]/.test(after) && !/[(,] ?$/.test(before);
  const startsLine = /(?:^|\n|\\n)[ \t+-]*(?:\w+\.){0,4}["']?$/.test(before) && !/(?:this|self)\.$/.test(before);
  return (startsLine || isShellName(identifier)) && /^[ \t]*(?:$|[\r\n#]|\\n)/.test(after);
}
var LONGEST_NAME, assignments;
var init_assignments = __esm({
  "src/secrets/assignments.ts"() {
    "use strict";
    init_links2();
    init_looks();
    init_names();
    init_secret();
    init_values();
    LONGEST_NAME = 64;
    assignments = {
      // A keyword, and then something other than the rest of an ordinary sentence.
      clue: /(?:pass|pw|secret|token|key|credential|auth)[\w-]{0,24}(?:[ \t]{0,40}[^\w\s.,;]|\s{1,40}(?:\w{0,40}[^a-z\s.,;]|\w{12}|is|was|will|should|to|for|of|[io]n|at|or|value|string))|-(?:pass|secret|token|key)|password/i,
      *find(text2) {
        let position = 0;
        for (let keyword = matchFrom(KEYWORD, text2, 0); keyword; keyword = matchFrom(KEYWORD, text2, position)) {
          position = endOf(keyword);
          const assignment = readAssignment(text2, keyword.index, position);
          if (!assignment) continue;
          const { name, value } = assignment;
          const secret = holdsSecret(assignment);
          if (secret) yield { kind: name.kind, start: value.start, end: value.end };
          position = secret ? value.end : Math.max(position, resumeAfter(value));
        }
      }
    };
  }
});

// src/secrets/commands.ts
function startOfPassword(value, program) {
  const user = program === "curl" ? /^(?:\$\{[^}]{0,80}\}|[^:])*:/.exec(value.text.slice(0, 200))?.[0] : "";
  if (user === void 0) return /^[\w-]{24,200}$/.test(value.text) ? value.start : void 0;
  const password = value.text.slice(user.length);
  if (isPlaceholder(password) || (value.quoted ? isBetweenStrings(value.text) : /^-|^\d+:\d+$/.test(password))) {
    return void 0;
  }
  return value.start + user.length;
}
var PASSWORD_FLAGS, ARGUMENTS, anyProgram, commandFlags;
var init_commands = __esm({
  "src/secrets/commands.ts"() {
    "use strict";
    init_looks();
    init_secret();
    init_values();
    PASSWORD_FLAGS = [
      ["curl", /\s(?:-[a-zA-Z]{0,4}u ?|-U ?|--(?:proxy-)?user[ =])/g],
      ["mysql(?:dump|admin|import)?|mariadb(?:-dump)?", /\s-p(?=\S)/g],
      ["sshpass", /^ {1,4}-p ?/g],
      ["login(?<=(?:docker|podman|registry|\\b(?:az|oc|cf)) login)|mongo(?:sh|dump|restore|export|import)?", /\s-p[ =]/g],
      ["redis-cli", /\s(?:-a|--pass) /g],
      ["sqlcmd|unzip|mosquitto_[ps]ub", /\s-P ?/g],
      ["ldap(?:search|add|modify)", /\s-w /g],
      ["openssl", /\s(?:-pass(?:in|out|word)? pass:|-k )/g],
      ["IDENTIFIED|identified", /^(?: with \w{1,40})? by (?=\\?["'])/gi]
    ];
    ARGUMENTS = /(?:\\\r?\n|(?! [|&;])[^\n]){0,2000}/y;
    commandFlags = {
      clue: /\s-(?:[a-zA-Z]{0,4}u|[UpPawk]|-(?:user|pass|proxy-user))|IDENTIFIED|identified/,
      *find(text2) {
        anyProgram ??= new RegExp(`(?:${PASSWORD_FLAGS.map(([program]) => `(${program})`).join("|")})(?= )`, "g");
        const searchedTo = PASSWORD_FLAGS.map(() => 0);
        for (const program of text2.matchAll(anyProgram)) {
          const index = matchedRow(program);
          const flag3 = PASSWORD_FLAGS[index]?.[1];
          const start = endOf(program);
          if (!flag3 || start < (searchedTo[index] ?? 0)) continue;
          const anchored = flag3.source.startsWith("^");
          const rest = anchored ? text2.slice(start, start + 64) : matchFrom(ARGUMENTS, text2, start)?.[0] ?? "";
          let read2 = start;
          for (const match of rest.matchAll(flag3)) {
            if (start + match.index < read2) continue;
            const value = readValue(text2, start + endOf(match));
            const passwordStart = startOfPassword(value, program[0]);
            if (passwordStart !== void 0) yield { kind: "password", start: passwordStart, end: value.end };
            read2 = resumeAfter(value);
          }
          searchedTo[index] = Math.max(read2, anchored ? start : start + rest.length);
        }
      }
    };
  }
});

// src/secrets/headers.ts
function isCredential(value, scheme, inHeader) {
  if (isPlaceholder(value) || isLocation(value) || value.startsWith("realm=")) return false;
  if (scheme.toLowerCase() === "basic" && isUserAndPassword(value)) return true;
  if (inHeader && SCHEME.test(scheme)) return value.length >= 5 && (!isWordy(value) || /^[a-z-]{16,}$/.test(value));
  if (scheme.toLowerCase() === "basic" || scheme !== "" && !SCHEME.test(scheme)) return false;
  return looksRandom(value, 12) && (scheme !== "" || !isExpression(value));
}
function isUserAndPassword(base64) {
  return base64.length >= 8 && /^[ -9;-~]*:[ -~]+$/.test(Buffer.from(base64.slice(0, 400), "base64").toString("latin1"));
}
function* cookies(text2, listStart) {
  let position = listStart;
  for (let pair = matchFrom(COOKIE_PAIR, text2, position); pair; pair = matchFrom(COOKIE_PAIR, text2, position)) {
    const [, name = "", quote2 = "", value = "", separator] = pair;
    const start = position + name.length + 1 + quote2.length;
    const session = SESSION_COOKIE.test(name) ? value.length >= 4 : value.length >= 12 && !isWordy(value);
    if (session && !COOKIE_ATTRIBUTE.test(name) && !isPlaceholder(value)) {
      yield { kind: "cookie", start, end: start + value.length };
    }
    position = endOf(pair);
    if (!separator) break;
  }
  return position;
}
var HEADER2, CREDENTIALS, SCHEME, COOKIE_PAIR, COOKIE_ATTRIBUTE, SESSION_COOKIE, headers;
var init_headers = __esm({
  "src/secrets/headers.ts"() {
    "use strict";
    init_looks();
    init_secret();
    HEADER2 = /(authorization|cookie)(?:\\{0,3}["'`]\]?)? ?[:=,] {0,8}\[?(?:\\{0,3}["'`])?|(bearer|basic) /gi;
    CREDENTIALS = /(?:([A-Za-z][\w-]{1,20}) {1,4})?([\w+/=.~%:|-]*[\w=])(?![\w(*])/y;
    SCHEME = /^(?:bearer|basic|token|bot|api-?key|key|negotiate|ntlm|oauth|ssws|dpop|jwt)$/i;
    COOKIE_PAIR = /([\w.%$-]{1,100})=((?:\\?"(?=[^\s;"']{1,500}"))?)([^\s;"'`\\]*)(?:\\?"(?=;))?(; ?)?/y;
    COOKIE_ATTRIBUTE = /^(?:path|domain|expires|max-age|samesite|priority)$/i;
    SESSION_COOKIE = /sess|sid|auth|token|jwt|csrf|login/i;
    headers = {
      clue: /authoriz|cookie|bearer|basic/i,
      *find(text2) {
        let position = 0;
        for (let header = matchFrom(HEADER2, text2, 0); header; header = matchFrom(HEADER2, text2, position)) {
          const [, name, scheme] = header;
          position = endOf(header);
          if (name?.toLowerCase() === "cookie") {
            position = yield* cookies(text2, position);
            continue;
          }
          const credentials = matchFrom(CREDENTIALS, text2, scheme ? header.index : position);
          if (!credentials) continue;
          const [, given = "", value = ""] = credentials;
          const end = endOf(credentials);
          const secret = isCredential(value, given, name !== void 0) && !text2.startsWith("...", end);
          if (secret) yield { kind: "authorization", start: end - value.length, end };
          if (secret || value.length > 64) position = end;
        }
      }
    };
  }
});

// src/secrets/keys.ts
function withDashes(text2, edgeStart) {
  let start = edgeStart;
  while (text2[start - 1] === "-" && edgeStart - start < 5) start--;
  return start;
}
function closedEnd(text2, opening, next) {
  if (!next?.[1] || next.index - opening.index > LONGEST_KEY) return void 0;
  return /[A-Za-z0-9+/]{60}/.test(text2.slice(opening.index, next.index)) ? endOf(next) : void 0;
}
function startOfKey(text2, earliest, closingStart) {
  const from = Math.max(earliest, withDashes(text2, closingStart) - LONGEST_KEY);
  const lines = text2.slice(from, withDashes(text2, closingStart)).split(/(?<=\n|\\n)/);
  let start;
  let position = from + lines.join("").length;
  for (const [fromEnd, line4] of lines.reverse().entries()) {
    position -= line4.length;
    const base64 = /^[A-Za-z0-9+/=]*(?=(?:\r?\n|\\n)?$)/.exec(line4.trimStart())?.[0];
    if (base64 === void 0 || base64.length < FULL_LINE && fromEnd > 1) break;
    if (base64.length >= FULL_LINE) start = position;
  }
  return start;
}
function endOfKey(text2, bodyStart) {
  let end;
  let shortLines = 0;
  for (let position = bodyStart; ; ) {
    position += matchFrom(GAP, text2, position)?.[0].length ?? 0;
    const closing = matchFrom(KEY_CLOSING, text2, position);
    if (closing) return end === void 0 ? void 0 : endOf(closing);
    const header = end === void 0 && position - bodyStart < 500 && matchFrom(ARMOR_HEADER, text2, position);
    const line4 = header || matchFrom(BASE64_LINE, text2, position);
    if (!line4) return end;
    position = endOf(line4);
    if (header) continue;
    shortLines = line4[0].length >= FULL_LINE ? 0 : shortLines + 1;
    if (shortLines > 2) return end;
    const lastOfKey = shortLines === 1 && (end !== void 0 || /^(?:MI|MH|b3B)/.test(line4[0]));
    if (shortLines === 0 || lastOfKey && matchFrom(LINE_END, text2, position)) end = position;
  }
}
var KEY_EDGE, GAP, ARMOR_HEADER, BASE64_LINE, KEY_CLOSING, LINE_END, FULL_LINE, LONGEST_KEY, privateKeys, DOTTED_BASE64, webTokens;
var init_keys = __esm({
  "src/secrets/keys.ts"() {
    "use strict";
    init_secret();
    KEY_EDGE = /(?:BEGIN|(END)) (?:[A-Z0-9]{1,12} ){0,3}PRIVATE KEY(?: BLOCK)? ?-{4,5}|Private-Lines: \d{1,3}/g;
    GAP = /(?:[\s"'`,>#*|→.-]|\\{1,4}[nrt"]?|&#x?\w{1,2};|\+(?=[\s"'])|\d{1,6}(?=[\t→:|])[\t→:|]){0,200}/y;
    ARMOR_HEADER = /(?:Proc-Type|DEK-Info|Version|Comment|Charset|Hash): [^\n\\]{0,100}?(?=\r?\n|\\| [\w+/]{40})/y;
    BASE64_LINE = /[A-Za-z0-9+/=]+(?:\\\/[A-Za-z0-9+/=]*){0,500}/y;
    KEY_CLOSING = /END (?:[A-Z0-9]{1,12} ){0,3}PRIVATE KEY(?: BLOCK)?(?: ?-{4,5})?/y;
    LINE_END = /[ \t]{0,8}(?:[\r\n\\"'`…]|\.\.\.|$)/y;
    FULL_LINE = 16;
    LONGEST_KEY = 2e4;
    privateKeys = {
      clue: /PRIVATE KEY|Private-Lines/,
      *find(text2) {
        const edges = [...text2.matchAll(KEY_EDGE)];
        let position = 0;
        for (const [index, edge] of edges.entries()) {
          if (edge.index < position) continue;
          const closing = edge[1] !== void 0;
          const start = closing ? startOfKey(text2, position, edge.index) : withDashes(text2, edge.index);
          const end = closing ? endOf(edge) : closedEnd(text2, edge, edges[index + 1]) ?? endOfKey(text2, endOf(edge));
          if (start !== void 0 && end !== void 0) yield { kind: "private-key", start, end };
          position = end ?? endOf(edge);
        }
      }
    };
    DOTTED_BASE64 = /eyJ[\w-]*(?:\.[\w-]+){0,2}(?:\.\.[\w-]+)?(?:\.[\w-]{16}[\w-]*){0,2}/g;
    webTokens = {
      clue: /eyJ/,
      *find(text2) {
        for (const match of text2.matchAll(DOTTED_BASE64)) {
          const [header = "", ...parts] = match[0].split(".");
          const hasBody = parts[0]?.startsWith("eyJ") || parts.length >= 2 && parts.join("").length >= 20;
          if (header.length >= 10 && hasBody) yield { kind: "jwt", start: match.index, end: endOf(match) };
        }
      }
    };
  }
});

// src/secrets/private-spans.ts
function dropPrivateSpans(text2) {
  if (!text2.includes("<")) return text2;
  const tags = [...text2.matchAll(TAG)];
  const lastClosing = tags.findLast(isClosing)?.index ?? -1;
  let kept = "";
  let copied = 0;
  let depth = 0;
  for (const tag of tags) {
    if (isClosing(tag)) {
      if (depth > 0 && --depth === 0) copied = endOf(tag);
    } else if (opensSpan(text2, endOf(tag), tag.index < lastClosing) && depth++ === 0) {
      kept += `${text2.slice(copied, tag.index)}[private]`;
    }
  }
  return depth > 0 ? kept : kept + text2.slice(copied);
}
function isClosing(tag) {
  return tag[0][1] === "/";
}
function opensSpan(text2, afterName, closedLater) {
  if (matchFrom(REST_OF_TAG, text2, afterName)?.[0].endsWith("/>")) return false;
  return closedLater || matchFrom(PLAIN_OR_ASSIGNED, text2, afterName) !== null;
}
var TAG, REST_OF_TAG, PLAIN_OR_ASSIGNED;
var init_private_spans = __esm({
  "src/secrets/private-spans.ts"() {
    "use strict";
    init_secret();
    TAG = /<\/private\s*>|<private(?=[\s>])/gi;
    REST_OF_TAG = /(?:"[^"\n]{0,200}"|'[^'\n]{0,200}'|[^<>"']){0,200}>/y;
    PLAIN_OR_ASSIGNED = /\s{0,80}>|[\s\w:-]{1,80}=/y;
  }
});

// src/secrets/providers.ts
function* tokensStartingIn(text2, from, to) {
  anyPrefix ??= new RegExp(FORMATS.map(([, prefix]) => prefix).join("|"), "g");
  const window = text2.slice(from, to);
  let position = from;
  for (let prefix = matchFrom(anyPrefix, window, 0); prefix; prefix = matchFrom(anyPrefix, window, position - from)) {
    const prefixStart = from + prefix.index;
    position = prefixStart + 1;
    const start = prefix[0].startsWith(":") ? prefixStart + 1 : prefixStart;
    const before = textBefore(text2, start, 12);
    if (INSIDE_WORD.test(before) && !AFTER_ESCAPE.test(before)) continue;
    anyToken ??= new RegExp(FORMATS.map(([, opening, body]) => `(${opening})${body}`).join("|"), "y");
    const token = matchFrom(anyToken, text2, prefixStart);
    if (!token) continue;
    position = endOf(token);
    if (!SAMPLE2.test(token[0])) yield { kind: FORMATS[matchedRow(token)]?.[0] ?? "token", start, end: position };
  }
  return Math.max(position, to);
}
var run, alnum, urlSafe, hex, FORMATS, INSIDE_WORD, AFTER_ESCAPE, SAMPLE2, LONG_RUN, LONGEST_PREFIX, anyPrefix, anyToken, providerTokens;
var init_providers = __esm({
  "src/secrets/providers.ts"() {
    "use strict";
    init_secret();
    run = (alphabet, least) => `[${alphabet}]{${least}}[${alphabet}]*`;
    alnum = (least) => run("A-Za-z0-9", least);
    urlSafe = (least) => run("\\w-", least);
    hex = (least) => run("0-9a-f", least);
    FORMATS = [
      ["anthropic-key", "sk-ant-", urlSafe(16)],
      ["openrouter-key", "sk-or-v1-", alnum(32)],
      ["openai-key", "sk-(?:proj|svcacct|admin|None)-", urlSafe(20)],
      ["openai-key", "sk-", `${alnum(20)}[\\w-]*`],
      ["github-token", "ghs_", `\\w{1,20}_${urlSafe(10)}(?:\\.[\\w-]+){0,2}`],
      ["github-token", "gh[pousr]_", run("\\w", 20)],
      ["github-token", "github_pat_", run("\\w", 22)],
      ["gitlab-token", "gl(?:pat|dt|rtr?|cbt|ptt|ft|imt|oas|soat|agent|ffct)-", `${urlSafe(20)}(?:\\.\\w\\w\\.\\w+)?`],
      ["aws-key", "A(?:KI|SI|BI|CC)A", "[A-Z0-9]{16}(?![A-Za-z0-9])"],
      ["aws-key", "ABSK", `${run("A-Za-z0-9+/", 100)}=*`],
      ["google-key", "AIza", urlSafe(30)],
      ["google-token", "ya29\\.", `(?:c\\.)?${urlSafe(20)}`],
      ["google-token", "1//0", urlSafe(40)],
      ["google-secret", "GOCSPX-", urlSafe(20)],
      ["slack-token", "(?:xoxe\\.)?xox[abeoprscd]-|xapp-|xwfp-", urlSafe(15)],
      ["stripe-key", "[sr]k_(?:live|test|org)_", alnum(16)],
      ["webhook-secret", "whsec_", `${run("A-Za-z0-9+/", 24)}=*`],
      ["npm-token", "npm_", alnum(30)],
      ["pypi-token", "pypi-Ag", urlSafe(30)],
      ["rubygems-key", "rubygems_", hex(48)],
      ["huggingface-token", "hf_", alnum(30)],
      ["sendgrid-key", "SG\\.", `[\\w-]{16,32}\\.${urlSafe(20)}`],
      ["twilio-key", "SK", "[0-9a-fA-F]{32}(?![A-Za-z0-9])"],
      ["mailgun-key", "key-", "(?<![\\w-]key-)[0-9a-f]{32}(?![\\w-])"],
      ["brevo-key", "xkeysib-", urlSafe(64)],
      ["digitalocean-token", "do[opr]_v1_", hex(64)],
      ["docker-token", "dckr_[op]at_", urlSafe(20)],
      ["shopify-token", "shp(?:at|ca|pa|ss)_", alnum(32)],
      ["square-token", "sq0(?:atp|csp)-", urlSafe(22)],
      ["linear-key", "lin_(?:api|oauth)_", alnum(32)],
      ["notion-token", "ntn_", alnum(40)],
      ["atlassian-token", "ATATT3", run("\\w=-", 40)],
      ["figma-token", "figd_", urlSafe(30)],
      ["postman-key", "PMAK-", urlSafe(40)],
      ["databricks-token", "dapi", `${hex(32)}(?:-\\d)?`],
      ["supabase-key", "sbp_|sb_secret_", urlSafe(30)],
      ["netlify-token", "nfp_", alnum(32)],
      ["planetscale-token", "pscale_(?:tkn|pw|oauth)_", urlSafe(32)],
      ["vault-token", "hv[sbr]\\.", urlSafe(24)],
      ["doppler-token", "dp\\.(?:pt|st|ct|sa)\\.", `(?:[\\w-]{2,35}\\.)?${alnum(40)}`],
      ["grafana-token", "glsa_|glc_", run("\\w+/=", 32)],
      ["sentry-token", "sntry[su]_", run("\\w+/=", 40)],
      ["tailscale-key", "tskey-", urlSafe(24)],
      ["groq-key", "gsk_", alnum(40)],
      ["xai-key", "xai-", alnum(40)],
      ["perplexity-key", "pplx-", alnum(40)],
      ["replicate-token", "r8_", alnum(30)],
      ["langsmith-key", "lsv2_(?:pt|sk)_", run("\\w", 32)],
      ["age-key", "AGE-SECRET-KEY-1", run("A-Z0-9", 50)],
      ["telegram-token", ":AA", `(?<=\\d{8}:AA)${urlSafe(30)}`]
    ];
    INSIDE_WORD = /[A-Za-z0-9]$/;
    AFTER_ESCAPE = /(?:\\[nrt]|%[0-9A-Fa-f]{2}|\\u[0-9A-Fa-f]{4}|\[[\d;]*m)$/;
    SAMPLE2 = /(?:xxxxxxxx|XXXXXXXX)$|[-_](?:your|YOUR)[-_]|[-_](?:here|HERE)$/;
    LONG_RUN = new RegExp(`${"[\\w+/=-]".repeat(20)}[\\w+/=-]*`, "g");
    LONGEST_PREFIX = 24;
    providerTokens = {
      clue: /[\w-]{20}/,
      *find(text2) {
        let position = 0;
        for (let long = matchFrom(LONG_RUN, text2, 0); long; long = matchFrom(LONG_RUN, text2, position)) {
          const from = Math.max(position, long.index - LONGEST_PREFIX);
          position = yield* tokensStartingIn(text2, from, endOf(long));
        }
      }
    };
  }
});

// src/secrets/urls.ts
function endingAt(end, kind, value) {
  return isPlaceholder(value) ? [] : [{ kind, start: end - value.length, end }];
}
var USER, PASSWORD, SLASHES, PLACES, GO_DSN, anyPlace, urlSecrets;
var init_urls = __esm({
  "src/secrets/urls.ts"() {
    "use strict";
    init_looks();
    init_secret();
    USER = "[^\\s/:\"'`<>[\\]]{0,100}";
    PASSWORD = "(?!\\d{1,5}[/?#,])(?:[^\\s/\"'`]{1,256}|[^\\s@:\"'`]{1,128})";
    SLASHES = ":(?://|\\\\/\\\\/)";
    PLACES = [
      ["password", `${SLASHES}${USER}:(${PASSWORD})(?=@[\\w[$%{</])`],
      ["token", `${SLASHES}([\\w-]{20,200})(?=(?::x-oauth-basic|:)?@)`, 20],
      ["password", "jdbc:oracle:\\w{3,4}:\\w{1,64}/([^\\s@]{1,128})(?=@)"],
      ["slack-webhook", "hooks\\.slack\\.com\\\\?/(?:services|workflows|triggers)\\\\?/([\\w/\\\\]{20,200}\\w)"],
      ["discord-webhook", "discord(?:app)?\\.com/api/webhooks/\\d{1,24}/([\\w-]{30,200})"],
      ["teams-webhook", "\\.office\\.com/webhookb2/([\\w@/-]{30,400})"],
      // Names such as token and api_key are found as assignments; these mean a secret only in a query.
      [
        "token",
        "(?:[?&]|&amp;)(?:key|sig|[Ss]ignature|X-(?:Amz|Goog)-Signature|code|jwt|session(?:id)?)=([\\w%+/=.~-]+)",
        16
      ]
    ];
    GO_DSN = /@(?:tcp|unix)\((?<=\w:([^\s:"'`]{1,128})@(?:tcp|unix)\()/g;
    urlSecrets = {
      clue: /:\/\/|:\\\/|@tcp|@unix|jdbc:|\.com\/|[?&]\S{3,20}=/,
      *find(text2) {
        anyPlace ??= new RegExp(PLACES.map(([, pattern2]) => pattern2).join("|"), "g");
        for (const match of text2.matchAll(anyPlace)) {
          const index = matchedRow(match);
          const [kind = "token", , leastRandom] = PLACES[index] ?? [];
          const value = match[index + 1] ?? "";
          if (leastRandom === void 0 || looksRandom(value, leastRandom)) yield* endingAt(endOf(match), kind, value);
        }
        if (!text2.includes("@tcp(") && !text2.includes("@unix(")) return;
        for (const match of text2.matchAll(GO_DSN)) yield* endingAt(match.index, "password", match[1] ?? "");
      }
    };
  }
});

// src/secrets/index.ts
function findSecrets(text2) {
  const found = DETECTORS.flatMap(({ clue, find: find2 }) => clue.test(text2) ? [...find2(text2)] : []);
  const merged2 = [];
  for (const secret of found.sort((a, b) => a.start - b.start)) {
    if (INSIDE_MARKER.test(textBefore(text2, secret.start, 32))) continue;
    const last = merged2.at(-1);
    if (last && secret.start < last.end) last.end = Math.max(last.end, secret.end);
    else merged2.push(secret);
  }
  return merged2;
}
function redact(text2) {
  let current = text2;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = maskSecrets(dropPrivateSpans(current));
    if (next === current) return current;
    current = next;
  }
  return "[redacted:text]";
}
function maskSecrets(text2) {
  let masked = "";
  let copied = 0;
  for (const { kind, start, end } of findSecrets(text2)) {
    masked += `${text2.slice(copied, start)}[redacted:${kind}]`;
    copied = end;
  }
  return masked + text2.slice(copied);
}
var DETECTORS, INSIDE_MARKER, MAX_ROUNDS;
var init_secrets = __esm({
  "src/secrets/index.ts"() {
    "use strict";
    init_assignments();
    init_commands();
    init_headers();
    init_keys();
    init_private_spans();
    init_providers();
    init_secret();
    init_urls();
    DETECTORS = [privateKeys, providerTokens, webTokens, urlSecrets, headers, commandFlags, assignments];
    INSIDE_MARKER = /\[redacted:[a-z-]*$/;
    MAX_ROUNDS = 6;
  }
});

// src/store/faults.ts
function logFiles(home) {
  return [(0, import_node_path18.join)(home, "state", "faults.json"), (0, import_node_path18.join)((0, import_node_os3.tmpdir)(), `daybook-faults-${shortHash(home)}.json`)];
}
function readFaults(home) {
  const byKind = /* @__PURE__ */ new Map();
  for (const path of logFiles(home)) {
    let logged;
    try {
      if (process.getuid && statOf(path)?.uid !== process.getuid()) continue;
      logged = readOwnJson(path);
    } catch {
      continue;
    }
    for (const fault of Array.isArray(logged) ? logged : []) {
      const twin = byKind.get(kindOf2(fault.message));
      if (Date.now() - fault.at > FORGOTTEN_MS && fault.told) continue;
      byKind.set(kindOf2(fault.message), { ...fault, told: fault.told || twin?.told === true });
    }
  }
  return [...byKind.values()];
}
function withFaults(home, messages) {
  const faults = readFaults(home);
  for (const message of messages.map((text2) => oneLine(redact(text2), 600))) {
    const known = faults.find((fault) => kindOf2(fault.message) === kindOf2(message));
    if (known) known.at = Date.now();
    else faults.push({ message, at: Date.now(), told: false });
  }
  return faults;
}
function writeFaults(home, faults) {
  for (const path of logFiles(home)) {
    try {
      writeAtomic(path, JSON.stringify(faults.slice(-KEPT)), { durable: false });
      return;
    } catch {
    }
  }
}
function logFault(home, message) {
  writeFaults(home, withFaults(home, [message]));
}
var import_node_os3, import_node_path18, KEPT, FORGOTTEN_MS, kindOf2;
var init_faults = __esm({
  "src/store/faults.ts"() {
    "use strict";
    import_node_os3 = require("node:os");
    import_node_path18 = require("node:path");
    init_files();
    init_secrets();
    init_hash();
    init_prose();
    KEPT = 200;
    FORGOTTEN_MS = 7 * 864e5;
    kindOf2 = (message) => message.replace(/ \([^()]*[\\/][^()]*\)/g, "").replace(/^\w+ hook: /, "");
  }
});

// src/wording/lazy.ts
function lazy(build2) {
  let built;
  return () => {
    built ??= build2();
    return built;
  };
}
var init_lazy = __esm({
  "src/wording/lazy.ts"() {
    "use strict";
  }
});

// src/wording/pattern-set.ts
function anyOf(...sources) {
  const patterns = sources.map((source) => ({
    needs: lazy(() => neededFragments(source)),
    compiled: lazy(() => new RegExp(withLookarounds(source), "g"))
  }));
  const possible = (text2) => patterns.filter(({ needs }) => needs().some((part) => text2.includes(part)));
  return {
    test: (text2) => possible(text2).some(({ compiled }) => text2.search(compiled()) >= 0),
    blank: (text2) => possible(text2).reduce((rest, { compiled }) => rest.replace(compiled(), "_"), text2)
  };
}
function neededFragments(source, cursor = { at: 0 }) {
  const fragments = [];
  let [best, bestLength, run2] = [[""], 0, ""];
  const consider = (choices) => {
    const length = Math.min(...choices.map((choice) => choice.length));
    if (length > bestLength) [best, bestLength] = [choices, length];
  };
  for (; ; ) {
    const letter = source[cursor.at++] ?? ")";
    if (!"\\[(){|?*+^$.".includes(letter)) {
      run2 += letter;
      continue;
    }
    if (run2) consider(["?*{".includes(letter) ? run2.slice(0, -1) : run2]);
    run2 = "";
    if (letter === "\\") cursor.at++;
    else if (letter === "[" || letter === "{") cursor.at = source.indexOf(letter === "[" ? "]" : "}", cursor.at) + 1;
    else if (letter === "(") {
      const isPlain = source.startsWith("?:", cursor.at);
      if (isPlain) cursor.at += 2;
      const inner = neededFragments(source, cursor);
      if (isPlain && !"?*{".includes(source[cursor.at] ?? ")")) consider(inner);
    } else if (letter === "|" || letter === ")") {
      fragments.push(...best);
      if (letter === ")") return fragments;
      [best, bestLength] = [[""], 0];
    }
  }
}
var withLookarounds;
var init_pattern_set = __esm({
  "src/wording/pattern-set.ts"() {
    "use strict";
    init_lazy();
    withLookarounds = (source) => source.replace(/\\b(?=[a-z(])/g, "(?<!\\w)").replaceAll("\\b", "(?!\\w)");
  }
});

// src/wording/cue-patterns.ts
var whole2, CLAUSE, bareRejection, reproach, correction, constraint, harmless, force;
var init_cue_patterns = __esm({
  "src/wording/cue-patterns.ts"() {
    "use strict";
    init_pattern_set();
    whole2 = (words3) => `(?<![a-z\xE0-\u024F\u0430-\u044F\u0451])(?:${words3})(?![a-z\xE0-\u024F\u0430-\u044F\u0451])`;
    CLAUSE = "(?:^|[,;:(\u2014\u2013] ?| - |\\b(?:but|and|also|please|just|so|then|oh|ok|okay) )";
    bareRejection = anyOf(
      "^(?:(?:no+|nope|nah|wrong|incorrect|stop|wait|not (?:that|quite|really|like that|that one)|nein|falsch|non|n\xE3o|\u043D\u0435\u0442|\u4E0D\u5BF9|\u4E0D\u662F|\u9055\u3046|\u3044\u3044\u3048|\uC544\uB2C8\uC694?|(?:that|this|it)(?:'?s| is) (?:wrong|incorrect|not (?:it|right|correct|what i (?:meant|asked for|asked|wanted|said))))[ ,.!\u3002\uFF01]{0,5}){1,5}$"
    );
    reproach = anyOf(
      "\\bi(?: have|'ve)? (?:already |just )?(?:told|asked) you\\b|\\bi (?:already |just )?(?:said|meant)\\b",
      "\\b(?:didn'?t i (?:say|tell)|how many times|why (?:did|do|are) you (?:keep|still|\\w+ .{0,60}(?:again|when i)))",
      "\\b(?:can|could|would|will) (?:you|we) (?:please )?(?:not|stop|avoid|only|keep|leave|make sure|never|always)\\b",
      "\\b(?:can|could|would) (?:you|we)\\b.{0,200}\\b(?:without|instead|rather than|but (?:don'?t|do not|keep|leave|only))\\b",
      "^(?:no|nope|actually|wait)[,:]",
      `${CLAUSE}(?:do not|don'?t|never) (?!you|we|they|i |know)`
    );
    correction = anyOf(
      "^(?:no+|nope|nah|wrong|incorrect|not|wait|stop|correction|undo|revert)\\b",
      "\\b(?:actually|instead|rather than|on second thought|scratch that|my mistake|i mean|not what i|the other one)\\b",
      "\\b(?:that|this|it|you)(?:'?s|'re| is| are) (?:wrong|incorrect|mistaken|not (?:right|correct|true|how|the))",
      "\\bthe wrong\\b|\\byou (?:forgot|missed|broke|ignored|misunderstood|keep|were supposed|should(?:n'?t)? have)\\b",
      "\\b(?:what i (?:want|need|meant)|i (?:want|need|wanted) (?:it|this|that|them|you to)|let'?s (?:use|keep|go with|not))\\b",
      "^\\w+,? please[.!]?$|\\b(?:is|are) (?:generated|deprecated|frozen|read-only)\\b",
      ", not \\S|\\b(?:use|it'?s|its|is) \\S{1,40} not \\S"
    );
    constraint = anyOf(
      "\\b(?:don'?t|do not|never|always|must|mustn'?t|shall|should|shouldn'?t|avoid|forbidden|off[- ]limits|under no)\\b",
      "\\b(?:ha(?:s|ve) to|needs? to (?:be|stay|remain|work|keep|support|run|match|pass)|not allowed|no need|is required)\\b",
      "\\b(?:we|you) (?:can'?t|cannot|may not)\\b|\\b(?:can'?t|cannot) (?:change|break|be changed|exceed|use)\\b",
      "\\b(?:from now on|going forward|in (?:the )?future|next time|remember|keep in mind|bear in mind|note that|make sure|be sure|ensure|be careful)\\b",
      "\\b(?:i|we)(?:'d| would)? (?:prefer|rather|hate|dislike)\\b|\\bwe (?:use|only|are using)\\b|\\bstick (?:to|with)\\b",
      `${CLAUSE}(?:only|keep(?! going)|leave|preserve|retain|use|prefer|skip|ignore|stay|limit|restrict|stop|ask|no \\w+|nothing|hands off)\\b`,
      "\\b(?:without \\w+ing|as[- ]is|as it is|unchanged|untouched|intact|at most|at least|no more than|backwards?[- ]compat|out of scope|non-negotiable)",
      "\\bonly (?:in|on|for|if|when|under|the|edit|touch|change|use|modify)\\b|\\bonly[.!]?$|\\b(?:unless|except)\\b",
      "^(?:important|note|constraint|rule|requirement|fyi|reminder)s?\\b|^before (?:you|\\w+ing)\\b|\\bbefore (?:you|committing|pushing|merging)\\b",
      whole2("nein|nicht|niemals|nie|keine?n?|immer|nur|muss|m\xFCssen|stattdessen|ab jetzt|eigentlich"),
      whole2("jamais|toujours|pas|doit|doivent|uniquement|seulement|plut\xF4t|d\xE9sormais|en fait|au lieu"),
      whole2(
        "nunca|siempre|sempre|debe|deve|s\xF3lo|solo|solamente|apenas|n\xE3o|en vez de|em vez de|a partir de (?:ahora|agora)|recuerda|en realidad"
      ),
      whole2(
        "invece|non (?:usare|toccare|modificare)|niet|nooit|altijd|nigdy|zawsze|\u043D\u0435|\u043D\u0435\u0442|\u043D\u0438\u043A\u043E\u0433\u0434\u0430|\u0432\u0441\u0435\u0433\u0434\u0430|\u0442\u043E\u043B\u044C\u043A\u043E|\u043D\u0435\u043B\u044C\u0437\u044F|\u0434\u043E\u043B\u0436(?:\u0435\u043D|\u043D\u0430|\u043D\u043E|\u043D\u044B)|\u0432\u043C\u0435\u0441\u0442\u043E|\u0437\u0430\u043F\u043E\u043C\u043D\u0438"
      ),
      "^non[, ]|\u4E0D\u8981|\u4E0D\u80FD|\u4E0D\u5BF9|\u4E0D\u662F|\u522B|\u5FC5\u987B|\u5FC5\u9808|\u53EA\u80FD|\u53EA\u6539|\u8BF7\u52FF|\u7981\u6B62|\u8BB0\u4F4F|\u4EE5\u540E|\u306A\u3044\u3067|\u5FC5\u305A|\u3060\u3051|\u3067\u306F\u306A\u304F|\u9055\u3046|\u4ECA\u5F8C|\uC9C0 \uB9C8|\uBC18\uB4DC\uC2DC|\uD56D\uC0C1|\uC808\uB300|\uB9D0\uACE0|\uC55E\uC73C\uB85C"
    );
    harmless = anyOf(
      "\\bi (?:really |still )?(?:don'?t|do not|can'?t) (?:know|understand|see|get|remember|mind|recall)\\b",
      "\\b(?:no (?:problem|worries|idea|rush|clue)|not (?:sure|bad)|never ?mind|don'?t worry|i (?:have|need) to (?:go|leave))\\b",
      "\\b(?:tests?|they|buttons?|links?) (?:don'?t|do not) (?:pass|work|run|load)\\b"
    );
    force = anyOf(
      "\\bnever,? (?:ever|never|again)\\b|\\b(?:don'?t|do not) (?:you )?(?:ever|dare)\\b|\\balways,? always\\b|\\bever again\\b|\\bnever\\b.{1,60}(?:\\bagain|, ever)\\b",
      "\\b(?:told|asked|reminded|said|corrected)\\b.{0,30}\\b(?:twice|(?:\\d+|two|three|four|five|ten|many|several|multiple|hundred|thousand) times|repeatedly|over and over)",
      "\\bhow many times (?:do|have|must) i\\b|\\bfor the (?:last|second|third|\\w+teenth|hundredth|nth) time[,:!]|\\bi keep telling you\\b|\\bi(?:'ve| have)? (?:already told you|told you (?:already|before))",
      "\\b(?:i|user) (?:really |absolutely |just )?(?:hates?|despises?|loathes?|detests?|can'?t stand|insist(?:s|ed)?)\\b|\\b(?:sick|tired) of\\b|\\bdrives me (?:crazy|mad|nuts)\\b",
      "\\b(?:non[- ]?negotiable|not negotiable|under (?:no|any) circumstances?|no exceptions|without exception|at all costs|no matter what|on no account|zero tolerance|unacceptable|i mean it|hard rule)\\b",
      "\\b(?:absolutely|strictly) (?:never|no|not|must|forbidden|prohibited|do not|don'?t)\\b|\\b(?:extremely|critically) important\\b|\\bfor (?:god|fuck)'?s sake\\b|\\b(?:ffs|dammit|damn it|fucking)\\b",
      "\\bfrom now on\\b.{0,30}\\b(?:always|never)\\b|\\b(?:always|never)\\b.{0,80}\\bfrom now on\\b",
      "\\b(?:user|they|he|she) (?:was|is|were|got|seemed|sounded) (?:very |really |quite |clearly )?(?:emphatic|frustrated|adamant|angry|annoyed|furious|upset|insistent)\\b|\\bemphatically\\b|\\bfeels? (?:very )?strongly\\b",
      "(?:[^\\s!(=]|\\s)!!(?![\\w(])|\uFF01\uFF01",
      whole2(
        "auf keinen fall|nie wieder|plus jamais|en aucun cas|nunca jam\xE1s|nunca m\xE1s|bajo ninguna circunstancia|nunca mais|\u043D\u0438 \u0432 \u043A\u043E\u0435\u043C \u0441\u043B\u0443\u0447\u0430\u0435"
      ),
      "\u7EDD\u5BF9\u4E0D|\u5343\u4E07\u4E0D\u8981|\u5343\u4E07\u522B|\u7D76\u5BFE\u306B|\uC808\uB300\uB85C"
    );
  }
});

// src/wording/sentences.ts
function ownSentences(prompt) {
  return proseBlocks(prompt).flatMap(([start, end]) => splitBlock(prompt, start, end));
}
function proseBlocks(prompt) {
  const blocks = [];
  let fence;
  let offset = 0;
  let isWrapped = false;
  for (const line4 of prompt.split("\n")) {
    const text2 = line4.trim();
    const marker = /^(?:`{3,}|~{3,})/.exec(text2)?.[0];
    const last = blocks.at(-1);
    let isProse = false;
    if (fence) fence = text2.startsWith(fence) || text2.endsWith(fence) ? void 0 : fence;
    else if (marker && !text2.includes(marker, marker.length)) fence = marker;
    else isProse = text2 !== "" && !PASTED_LINE.some((pattern2) => pattern2.test(text2));
    if (isProse && isWrapped && last && /^[a-z]/.test(text2)) last[1] = offset + line4.length;
    else if (isProse) blocks.push([offset, offset + line4.length]);
    if (isProse && /```\w{0,20}$/.test(text2) && text2.split("```").length === 2) fence = "```";
    isWrapped = isProse && (text2.length >= 60 || text2.endsWith(","));
    offset += line4.length + 1;
  }
  return blocks;
}
function splitBlock(prompt, from, to) {
  const block = prompt.slice(from, to);
  const sentences2 = [];
  let start = /^\s*(?:[-*•]|\d{1,3}[.)]) /.exec(block)?.[0].length ?? 0;
  const cut = (end) => {
    const slice = block.slice(start, end);
    const text2 = slice.trim();
    const first = from + end - slice.trimStart().length;
    if (text2) sentences2.push({ text: text2, start: first, end: first + text2.length });
    start = end;
  };
  for (const match of block.matchAll(
    /`[^`\n]{1,300}`|\b(?:e\.g|i\.e|etc|vs|cf)\.|([.!?]["')”]?(?=\s)|[。！？]{1,5})/gi
  )) {
    if (match[1] && match.index >= start) cut(match.index + match[0].length);
  }
  cut(block.length);
  return sentences2;
}
var PASTED_LINE;
var init_sentences = __esm({
  "src/wording/sentences.ts"() {
    "use strict";
    PASTED_LINE = [
      /^\s*(?:at \S.{0,300}(?::\d+|\))$|File ".{1,300}", line \d|Traceback \(|Caused by:)/,
      /^\s*\[?(?:\d{4}-\d\d-\d\d[T ]\d|\d\d:\d\d:\d\d)/,
      /^\s*\[?(?:ERROR|WARN|WARNING|INFO|DEBUG|TRACE|FATAL|FAIL|PASS|DETAIL|HINT)\]?(?: |: [a-z])/,
      /^\s*(?:Uncaught )?(?:[\w.]{0,60}(?:Error|Exception|Warning)|error|warning|fatal|hint|panic)(?: ?\[?\w{1,12}\]?)?: /,
      /^\s*(?:npm (?:ERR!|WARN|error|warn)|[$>] |\/\/|\/\*|[✓✗×❯⎯]|@@ |diff --git|\+\+\+ |\d+ ?\|)/,
      /^\s*[\w./\\-]{1,200}(?::\d+:\d+|\(\d+,\d+\))/,
      /^\s*(?:import|export|const|let|return|if|throw|def|function)\b.{0,300}[;{]$|^\s*["'][\w-]{1,60}["']: /
    ];
  }
});

// src/wording/cues.ts
function directives(prompt) {
  const sentences2 = ownSentences(prompt);
  const found = [];
  let rejection;
  let listEnd = -1;
  for (const [at, sentence] of sentences2.entries()) {
    const text2 = withoutCode(sentence.text).toLowerCase();
    const next = sentences2[at + 1];
    if (bareRejection.test(text2) && next && prompt.slice(sentence.end, next.start).trim() === "") {
      rejection ??= sentence;
      continue;
    }
    const isListed = listEnd >= 0 && /^\s+(?:[-*•]|\d+[.)]) +$/.test(prompt.slice(listEnd, sentence.start));
    const isKept = rejection !== void 0 || isListed || isDirective(text2);
    if (isKept) found.push(prompt.slice((rejection ?? sentence).start, sentence.end));
    listEnd = isListed || isKept && text2.endsWith(":") ? sentence.end : -1;
    rejection = void 0;
  }
  return found;
}
function isEmphatic(text2) {
  const prose = withoutCode(text2);
  return SHOUTED.test(prose.replace(/\bGENERATED ALWAYS\b|"[^"\n]{1,200}"/g, "")) || force.test(prose.toLowerCase());
}
function isDirective(sentence) {
  const text2 = harmless.blank(sentence.replace(/"[^"\n]{1,200}"/g, "_"));
  if (reproach.test(text2)) return true;
  if (/[?？]$/.test(text2) || QUESTION_OPENING.test(text2)) return false;
  return bareRejection.test(text2) || correction.test(text2) || constraint.test(text2);
}
function withoutCode(text2) {
  return text2.replace(/```[\s\S]*?(?:```|$)|`[^`\n]{1,300}`/g, "_").replaceAll("\u2019", "'").replace(/\s+/g, " ");
}
var SHOUTED, QUESTION_OPENING;
var init_cues = __esm({
  "src/wording/cues.ts"() {
    "use strict";
    init_cue_patterns();
    init_sentences();
    SHOUTED = /(?<![\w=./-])(?:NEVER|ALWAYS|EVER|DO NOT|DON'?T|MUST|STOP|NOT(?! (?:NULL|IN|EXISTS|VALID|FOUND|LIKE)\b))(?![\w=/-])/;
    QUESTION_OPENING = /^(?:how|what|why|where|which|who) (?:do|does|did|is|are|can|should|would|will)\b|^(?:should|shall|do|can) (?:i|we)\b|^(?:is|does) (?:it|this|that|there)\b/i;
  }
});

// src/conversation/rows.ts
function isSurelyNoise(line4) {
  const type = /^\{"type":"([\w-]+)"/.exec(line4.toString("latin1", 0, 60))?.[1];
  return type !== void 0 && type !== "user" && type !== "assistant" && type !== "attachment";
}
function happeningsOf(row) {
  if (row.isSidechain === true || row.isMeta === true) return [];
  const message = asObject(row.message);
  if (row.type === "assistant") return fromAssistant(row, message);
  if (row.type === "user") return fromUser(row, message.content);
  const attachment = asObject(row.attachment);
  const isTyped = attachment.type === "queued_command" && (attachment.commandMode ?? "prompt") === "prompt";
  return row.type === "attachment" && isTyped && !attachment.isMeta ? fromUser(attachment, attachment.prompt) : [];
}
function textOf(content) {
  if (typeof content === "string") return content;
  const parts = asObjects(content).map((block) => block.type === "image" ? "[image]" : asText(block.text));
  return parts.filter(Boolean).join("\n");
}
function withoutInjected(text2) {
  let rest = text2;
  for (const tag of INJECTED_TAGS) {
    const [before = "", ...opened] = rest.split(`<${tag}>`);
    const after = opened.map((part) => {
      const end = part.indexOf(`</${tag}>`);
      return end < 0 ? `<${tag}>${part}` : part.slice(end + tag.length + 3);
    });
    rest = before + after.join("");
  }
  return rest.trim();
}
function fromUser(row, content) {
  const results = asObjects(content).filter((block) => block.type === "tool_result");
  if (results.length > 0) {
    return results.map((block) => {
      const [id, text3] = [asText(block.tool_use_id), textOf(block.content)];
      return { kind: "result", id, text: text3, failed: block.is_error === true };
    });
  }
  const text2 = withoutInjected(textOf(content));
  if (row.isCompactSummary === true) return [{ kind: "summary", text: text2 }];
  if (/^<command-(?:name|message)>/.test(text2)) {
    const tagged = (tag) => text2.split(`<${tag}>`)[1]?.split(`</${tag}>`)[0]?.trim() ?? "";
    const isSkill = text2.startsWith("<command-message>") || tagged("command-name").includes(":");
    return isSkill ? [{ kind: "command", name: tagged("command-name"), args: tagged("command-args") }] : [];
  }
  const origin = asText(asObject(row.origin).kind) || "human";
  return text2 && !HOST_ECHO.test(text2) && (origin === "human" || origin === "user") ? [{ kind: "prompt", text: text2 }] : [];
}
function fromAssistant(row, message) {
  if (message.model === "<synthetic>" || row.isApiErrorMessage === true) return [];
  const happenings = [];
  const usage = asObject(message.usage);
  const sent = [usage.input_tokens, usage.cache_read_input_tokens, usage.cache_creation_input_tokens];
  const tokensIn = sent.reduce((sum2, part) => sum2 + asNumber(part), 0);
  if (tokensIn > 0) {
    happenings.push({ kind: "usage", message: asText(message.id), tokensIn, tokensOut: asNumber(usage.output_tokens) });
  }
  const text2 = withoutInjected(textOf(message.content));
  if (text2) happenings.push({ kind: "answer", text: text2 });
  for (const block of asObjects(message.content).filter(({ type }) => type === "tool_use")) {
    happenings.push({ kind: "call", id: asText(block.id), name: asText(block.name), input: asObject(block.input) });
  }
  return happenings;
}
var HOST_ECHO, INJECTED_TAGS;
var init_rows = __esm({
  "src/conversation/rows.ts"() {
    "use strict";
    init_json();
    HOST_ECHO = /^(?:<(?:local-command-|bash-(?:input|stdout|stderr)|task-notification|teammate-message|user-prompt-submit-hook)|\[Request interrupted|Stop hook feedback:|Caveat: The messages below)/;
    INJECTED_TAGS = ["daybook", "system-reminder", "ide_opened_file", "ide_selection"];
  }
});

// src/conversation/tools.ts
function verbOf(name, input) {
  if (name === "Bash") return /\bdaybook(?:\.cjs)?["']? +([a-z-]+)/.exec(asText(input.command).slice(0, 2e3))?.[1];
  const tool = /^mcp__(?:plugin_daybook_memory|daybook)__(\w+)$/.exec(name)?.[1];
  return tool === "run" || tool === "apply" ? asText(input.verb) || tool : tool;
}
function confirmsSave(verb2, result) {
  return (verb2 === "save" || verb2 === "log") && (result.includes(SAVED) || /"saved": ?true/.test(result));
}
function fileOf(store, input) {
  const given = asText(input.file_path) || asText(input.notebook_path);
  if (!given) return void 0;
  const path = (0, import_node_path19.resolve)(store.cwd, given);
  return pathInside(store.root, path) ?? pathInside(store.root, realPath(path)) ?? path;
}
function subjectOf(store, input) {
  const named2 = ["command", "pattern", "url", "query", "subject", "description", "skill"].map(
    (key) => asText(input[key])
  );
  return fileOf(store, input) ?? named2.find(Boolean) ?? JSON.stringify(input);
}
var import_node_path19, EDIT_TOOLS, isEditTool, SAVED;
var init_tools = __esm({
  "src/conversation/tools.ts"() {
    "use strict";
    import_node_path19 = require("node:path");
    init_paths();
    init_json();
    EDIT_TOOLS = ["Edit", "Write", "MultiEdit", "NotebookEdit"];
    isEditTool = (name) => EDIT_TOOLS.includes(name);
    SAVED = "Saved the working state";
  }
});

// src/conversation/unsaved.ts
function countEdit(record, callId, file) {
  if (callId && record.countedEdits.includes(callId)) return;
  record.countedEdits = withLatest(record.countedEdits, callId, 500);
  record.edits++;
  record.unsaved.edits++;
  record.unsaved.files = withLatest(record.unsaved.files, file, 50);
  record.checkpoint.files = withLatest(record.checkpoint.files, file, 200);
}
function markSaved(record) {
  record.unsaved = { prompts: 0, edits: 0, files: [] };
}
var withLatest;
var init_unsaved = __esm({
  "src/conversation/unsaved.ts"() {
    "use strict";
    init_prose();
    withLatest = (items, item, limit) => [...items.filter((other) => other !== item), item].slice(-limit);
  }
});

// src/conversation/fold.ts
function noteAnswer(record, text2) {
  if (!record.turn?.isOurs && !record.turn?.isMuted && text2.trim()) record.checkpoint.answer = excerpt(text2, 800);
}
var KEPT_CORRECTIONS, MUTED_SKILLS, OURS, excerpt, Fold;
var init_fold = __esm({
  "src/conversation/fold.ts"() {
    "use strict";
    init_json();
    init_secrets();
    init_prose();
    init_cues();
    init_rows();
    init_tools();
    init_unsaved();
    KEPT_CORRECTIONS = 60;
    MUTED_SKILLS = /^\/daybook:(help|tour|backlog|rules|recall|memory-query|memory-stats|forget)$/;
    OURS = "daybook:";
    excerpt = (text2, limit) => oneLine(redact(text2.slice(0, limit + 4e3)), limit);
    Fold = class {
      store;
      record;
      archive;
      constructor(store, record, archive2) {
        this.store = store;
        this.record = record;
        this.archive = archive2;
      }
      take(happening) {
        if (happening.kind === "prompt") this.prompt(happening.text);
        else if (happening.kind === "command") this.command(happening);
        else if (happening.kind === "answer") this.answer(happening.text);
        else if (happening.kind === "summary") this.summaryRow(happening.text);
        else if (happening.kind === "call") this.call(happening);
        else if (happening.kind === "result") this.result(happening);
        else this.usage(happening);
      }
      prompt(raw) {
        const { record } = this;
        record.turn = record.turn?.skill === "running" ? { skill: "reply" } : void 0;
        record.prompts++;
        record.unsaved.prompts++;
        this.archive.measure("prompts", 1);
        this.request(redact(raw));
      }
      command({ name, args }) {
        const isOurs = name.startsWith(`/${OURS}`);
        this.record.turn = isOurs ? { skill: "running", isOurs, isMuted: MUTED_SKILLS.test(name) } : void 0;
        if (!isOurs) this.request(redact(`${name} ${args}`.trim()));
      }
      request(text2) {
        const { checkpoint } = this.record;
        checkpoint.first ??= oneLine(text2, 800);
        checkpoint.latest = [...checkpoint.latest, oneLine(text2, 400)].slice(-5);
        this.userSaid(text2, directives(text2));
      }
      userSaid(text2, corrections) {
        const kept = this.record.checkpoint.corrections;
        this.archive.turn({ speaker: "User", text: text2 });
        for (const correction2 of corrections.map((sentence) => oneLine(sentence, 600))) {
          if (!kept.includes(correction2)) kept.push(correction2);
          if (kept.length > KEPT_CORRECTIONS) kept.splice(KEPT_CORRECTIONS / 2, 1);
        }
      }
      answer(raw) {
        if (this.record.turn?.isMuted) return;
        const text2 = redact(raw);
        this.archive.turn({ speaker: "Assistant", text: text2 });
        noteAnswer(this.record, text2);
      }
      /** The summary as PostCompact gives it. The transcript's copy comes later, and is then passed over. */
      summary(raw) {
        const core = /<summary>([\s\S]*)<\/summary>/.exec(raw)?.[1] ?? raw;
        const text2 = redact(withoutInjected(core));
        this.record.summaryProbe = oneLine(text2).slice(0, 200);
        this.archive.content(`Summary at compaction:
${text2}`);
      }
      summaryRow(raw) {
        const probe = this.record.summaryProbe;
        const text2 = redact(raw);
        if (!probe || !oneLine(text2).includes(probe)) this.archive.content(`Summary at compaction:
${text2}`);
      }
      call({ id, name, input }) {
        const { record } = this;
        const verb2 = verbOf(name, input);
        const subject = verb2 ? "" : excerpt(subjectOf(this.store, input), 500);
        record.calls = [...record.calls.slice(-49), { id, name: verb2 ? OURS + verb2 : name, subject }];
        if (verb2) {
          this.ourCall(verb2);
          return;
        }
        this.archive.tool(`${name}(${subject})`);
        this.archive.measure("tool_calls", 1);
        if (name === "TodoWrite" || name === "TaskUpdate") this.updateTasks(input);
      }
      ourCall(verb2) {
        const { record } = this;
        if (record.turn?.skill === "reply") {
          record.unsaved.prompts = Math.max(0, record.unsaved.prompts - 1);
          record.checkpoint.latest.pop();
          record.turn = { skill: "running", isOurs: true };
        }
        if (verb2 === "forget") record.turn = { ...record.turn, isMuted: true };
      }
      result({ id, text: text2, failed }) {
        const { record } = this;
        const call2 = record.calls.find((pending) => pending.id === id);
        if (!call2) return;
        record.calls = record.calls.filter((pending) => pending !== call2);
        const { name, subject } = call2;
        if (name.startsWith(OURS)) {
          if (!failed && confirmsSave(name.slice(OURS.length), text2)) record.unsaved.prompts = 0;
          return;
        }
        const objection2 = failed ? /the user said:\s*([\s\S]+)/.exec(text2.slice(0, 5e3))?.[1] : void 0;
        if (objection2) this.userSaid(redact(objection2), [redact(withoutInjected(objection2))]);
        else if (name === "AskUserQuestion" && !failed) this.userSaid(excerpt(text2, 2e3), []);
        else if (isEditTool(name) && !failed) this.edit(id, subject);
        else if (name === "TaskCreate" && !failed) {
          record.checkpoint.tasks = [...record.checkpoint.tasks, { id: /#(\w+)/.exec(text2)?.[1] ?? id, subject }].slice(
            -50
          );
        } else if ((failed || name === "Bash") && !this.isFromStore(subject, text2)) {
          const output = excerpt(withoutInjected(text2.slice(0, 8e3)), 300);
          if (output) this.archive.tool(`  ${name} ${failed ? "failed" : "gave"}: ${output}`);
        }
      }
      isFromStore(subject, output) {
        return subject.includes(this.store.home) || /\bdaybook\//.test(subject) || output.slice(0, 300).includes("Daybook");
      }
      edit(id, file) {
        countEdit(this.record, id, file);
        this.archive.measure("edits", 1);
      }
      updateTasks(input) {
        const { checkpoint } = this.record;
        if (Array.isArray(input.todos)) {
          const open2 = asObjects(input.todos).filter((todo) => todo.status !== "completed");
          checkpoint.tasks = open2.slice(0, 50).map((todo) => ({ id: "", subject: excerpt(asText(todo.content), 300) }));
          return;
        }
        const task = checkpoint.tasks.find(({ id }) => id === String(input.taskId));
        if (task && input.subject) task.subject = excerpt(asText(input.subject), 300);
        if (input.status === "completed" || input.status === "deleted") {
          checkpoint.tasks = checkpoint.tasks.filter((other) => other !== task);
        }
      }
      usage({ message, tokensIn, tokensOut }) {
        if (message && message === this.record.lastMessage) return;
        this.record.lastMessage = message;
        this.archive.measure("tokens_in", tokensIn);
        this.archive.measure("tokens_out", tokensOut);
      }
    };
  }
});

// src/conversation/lines.ts
function* linesOf(file, from, to) {
  let pieces = [];
  let length = 0;
  let shrinker;
  const take = (piece) => {
    length += piece.length;
    if (length > LONG_LINE && !shrinker) {
      shrinker = new Shrinker();
      for (const earlier of pieces.splice(0)) shrinker.add(earlier);
    }
    if (shrinker) shrinker.add(piece);
    else pieces.push(piece);
  };
  const finish3 = (end, isEnded) => {
    const bytes = shrinker?.result() ?? (pieces.length === 1 && pieces[0] ? pieces[0] : Buffer.concat(pieces));
    [pieces, length, shrinker] = [[], 0, void 0];
    return { bytes, end, isEnded };
  };
  const buffer2 = Buffer.allocUnsafe(Math.max(0, Math.min(CHUNK, to - from)));
  let offset = from;
  while (offset < to) {
    const chunk = buffer2.subarray(0, (0, import_node_fs9.readSync)(file, buffer2, 0, Math.min(CHUNK, to - offset), offset));
    if (chunk.length === 0) break;
    let start = 0;
    for (let end = chunk.indexOf(LF2); end >= 0; end = chunk.indexOf(LF2, start)) {
      take(chunk.subarray(start, end));
      start = end + 1;
      yield finish3(offset + start, true);
    }
    if (start < chunk.length) take(Buffer.from(chunk.subarray(start)));
    offset += chunk.length;
  }
  if (length > 0) yield finish3(offset, false);
}
var import_node_fs9, CHUNK, LONG_LINE, LONG_STRING, MAX_SHRUNK, LF2, QUOTE2, BACKSLASH2, LETTER_U, Shrinker;
var init_lines = __esm({
  "src/conversation/lines.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    CHUNK = 1 << 20;
    LONG_LINE = 2 << 20;
    LONG_STRING = 256 << 10;
    MAX_SHRUNK = 8 << 20;
    [LF2, QUOTE2, BACKSLASH2, LETTER_U] = [10, 34, 92, 117];
    Shrinker = class {
      kept = Buffer.allocUnsafe(MAX_SHRUNK);
      size = 0;
      inString = false;
      stringLength = 0;
      isDropping = false;
      /** Bytes left of an escape; -1 just after its backslash. */
      escape = 0;
      add(piece) {
        for (let at = 0; at < piece.length; at++) {
          const byte = piece[at];
          if (!this.inString) {
            this.inString = byte === QUOTE2;
            this.stringLength = 0;
          } else if (this.escape !== 0) {
            this.escape = this.escape > 0 ? this.escape - 1 : byte === LETTER_U ? 4 : 0;
          } else if (byte === QUOTE2) {
            this.inString = false;
            this.isDropping = false;
          } else {
            if (++this.stringLength > LONG_STRING) this.isDropping = true;
            if (byte === BACKSLASH2) this.escape = -1;
          }
          if (!this.isDropping && this.size < MAX_SHRUNK) this.kept[this.size++] = byte;
        }
      }
      result() {
        return this.kept.subarray(0, this.size < MAX_SHRUNK ? this.size : 0);
      }
    };
  }
});

// src/store/marks.ts
function readMarks(store) {
  return readOwnJson(marksFile(store)) ?? {};
}
function updateMarks(store, update2) {
  withLock((0, import_node_path20.join)(store.state, "marks.lock"), 2e3, () => {
    const marks = readMarks(store);
    writeAtomic(marksFile(store), JSON.stringify({ ...marks, ...update2(marks) }));
  });
}
var import_node_path20, marksFile;
var init_marks = __esm({
  "src/store/marks.ts"() {
    "use strict";
    import_node_path20 = require("node:path");
    init_files();
    init_lock();
    marksFile = (store) => (0, import_node_path20.join)(store.state, "marks.json");
  }
});

// src/conversation/record.ts
function recordFile(store, key, extension = "json") {
  return (0, import_node_path21.join)(store.state, "conversations", `${key}.${extension}`);
}
function readRecord(store, key) {
  const record = readOwnJson(recordFile(store, key));
  return record?.cursor && record.checkpoint && record.unsaved && record.context ? record : void 0;
}
function recordOf(store, id) {
  const key = keyOf(id);
  return readRecord(store, key) ?? {
    ...{ id, key, worktree: store.root, area: readMarks(store).area, prompts: 0, edits: 0, compactions: 0 },
    cursor: { offset: 0, mark: "", idBytes: 0 },
    unsaved: { prompts: 0, edits: 0, files: [] },
    countedEdits: [],
    calls: [],
    context: { from: 0 },
    checkpoint: { latest: [], corrections: [], files: [], tasks: [] }
  };
}
function writeRecord(store, record) {
  writeAtomic(recordFile(store, record.key), JSON.stringify(record));
}
function recordKeys(store) {
  return listFolder((0, import_node_path21.join)(store.state, "conversations")).flatMap((name) => /^(\w+)\.json$/.exec(name)?.[1] ?? []);
}
function setOpen(store, key, isOpen3) {
  const path = (0, import_node_path21.join)(store.state, "open", key);
  if (!isOpen3) removeFile(path);
  else if (!statOf(path)) writeAtomic(path, "", { durable: false });
}
function areaOf(store, id) {
  return id ? recordOf(store, id).area : readMarks(store).area;
}
var import_node_path21, keyOf, openKeys;
var init_record = __esm({
  "src/conversation/record.ts"() {
    "use strict";
    import_node_path21 = require("node:path");
    init_files();
    init_marks();
    init_hash();
    keyOf = (id) => shortHash(id, 10);
    openKeys = (store) => listFolder((0, import_node_path21.join)(store.state, "open")).filter((name) => !name.startsWith("."));
  }
});

// src/conversation/pass.ts
function catchUp(held, deadline = Infinity) {
  const { transcript } = held.record;
  if (!transcript || !statOf(transcript)?.isFile()) return true;
  const file = (0, import_node_fs10.openSync)(transcript, "r");
  try {
    return new Pass(held, file).run(deadline);
  } finally {
    (0, import_node_fs10.closeSync)(file);
  }
}
var import_node_fs10, COMMIT_BYTES, COMMIT_CHARS, MARK_BYTES, Pass;
var init_pass = __esm({
  "src/conversation/pass.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    init_files();
    init_json();
    init_faults();
    init_calendar();
    init_hash();
    init_archive();
    init_fold();
    init_lines();
    init_record();
    init_rows();
    COMMIT_BYTES = 32 << 20;
    COMMIT_CHARS = 1 << 20;
    MARK_BYTES = 512;
    Pass = class {
      held;
      file;
      archive;
      fold;
      offset;
      newIds = "";
      /** The rows already taken. Loaded only when the transcript is not the file that it was. */
      seen;
      constructor(held, file) {
        this.held = held;
        this.file = file;
        this.archive = new ArchiveWriter(held.store, held.record);
        this.fold = new Fold(held.store, held.record, this.archive);
        this.offset = held.record.cursor.offset;
      }
      run(deadline) {
        const { record, store } = this.held;
        const { size } = (0, import_node_fs10.fstatSync)(this.file);
        if (this.offset > size || this.mark() !== record.cursor.mark) {
          logFault(store.home, "A transcript was cut or replaced. Its archive kept what it had and took in what was new.");
          Object.assign(record.cursor, { offset: 0, mark: "", isRereading: true });
          record.context.from = 0;
          this.offset = 0;
        }
        if (record.cursor.isRereading) {
          const ids2 = readBytes(this.idsFile())?.toString("latin1", 0, record.cursor.idBytes) ?? "";
          this.seen = new Set(ids2.split("\n"));
        }
        let isDone = true;
        for (const { bytes, end, isEnded } of linesOf(this.file, this.offset, size)) {
          if (Date.now() > deadline) {
            isDone = false;
            break;
          }
          const row = isEnded && isSurelyNoise(bytes) ? {} : parseObject(bytes.toString());
          if (!row && !isEnded) break;
          if (row) this.take(row, bytes);
          else if (bytes.toString("latin1", 0, 100).trim()) {
            logFault(store.home, "A transcript has a line that is not JSON. It was passed over; the rest is archived.");
          }
          this.offset = end;
          if (this.archive.waiting > COMMIT_CHARS || end - record.cursor.offset > COMMIT_BYTES) this.commit();
        }
        if (isDone) record.cursor.isRereading = void 0;
        this.flush();
        return isDone;
      }
      take(row, bytes) {
        const { record, store } = this.held;
        const happenings = happeningsOf(row);
        if (happenings.length === 0) return;
        const id = shortHash(asText(row.uuid) || bytes.toString("latin1", 0, 4096), 12);
        if (this.seen?.has(id) || this.held.archivedElsewhere?.has(id)) return;
        this.held.archivedElsewhere?.add(id);
        const written2 = Date.parse(asText(row.timestamp));
        if (written2 < (record.skipBefore ?? 0)) return;
        const moment = Number.isNaN(written2) ? store.now() : new Date(written2 + store.clockShift);
        const isInherited = written2 < (record.forkedAt ?? 0);
        if (!isInherited && this.archive.needsNewPart(localDay(moment))) {
          this.flush();
          this.archive.seal();
          setOpen(store, record.key, true);
          this.archive.open(moment, asText(asObject(row.message).model));
          this.held.commit();
        }
        for (const happening of happenings) this.fold.take(happening);
        record.day ??= localDay(moment);
        record.active = moment.toISOString();
        this.newIds += `${id}
`;
      }
      commit() {
        this.flush();
        this.held.commit();
      }
      flush() {
        const { cursor } = this.held.record;
        this.archive.flush();
        if (this.newIds) {
          const size = statOf(this.idsFile())?.size ?? 0;
          if (size > cursor.idBytes) (0, import_node_fs10.truncateSync)(this.idsFile(), cursor.idBytes);
          (0, import_node_fs10.appendFileSync)(this.idsFile(), this.newIds, { mode: PRIVATE_FILE });
          cursor.idBytes = Math.min(size, cursor.idBytes) + this.newIds.length;
          this.newIds = "";
        }
        cursor.offset = this.offset;
        cursor.mark = this.mark();
      }
      mark() {
        const length = Math.min(MARK_BYTES, this.offset);
        if (length === 0) return "";
        const ends = [0, this.offset - length].map((from) => readAt(this.file, from, length).toString("latin1"));
        return shortHash(ends.join());
      }
      idsFile() {
        return recordFile(this.held.store, this.held.record.key, "rows");
      }
    };
  }
});

// src/conversation/conversation.ts
function holding(store, id, waitMs, work) {
  return withLock(recordFile(store, keyOf(id), "lock"), waitMs, (alive) => {
    const record = recordOf(store, id);
    const first = JSON.stringify(record);
    let written2 = first;
    const commit2 = () => {
      const text2 = JSON.stringify(record);
      if (text2 !== written2) writeRecord(store, record);
      written2 = text2;
      alive();
    };
    const result = work({ store, record, commit: commit2 });
    if (record.edits > 0) record.day ??= store.today();
    commit2();
    if (written2 !== first && store.settings.capture) writeCheckpoint(store, record);
    return result;
  });
}
function capture(held, deadline) {
  if (held.store.settings.capture) return catchUp(held, deadline);
  held.record.skipBefore = Date.now();
  return true;
}
function finish(held, deadline) {
  const { store, record } = held;
  record.owner = void 0;
  held.commit();
  if (!capture(held, deadline)) return false;
  held.commit();
  new ArchiveWriter(store, record).seal();
  record.countedEdits = record.countedEdits.slice(-20);
  held.commit();
  setOpen(store, record.key, false);
  return true;
}
function isAlive(store, { owner, key }) {
  const touched = statOf(recordFile(store, key))?.mtimeMs ?? 0;
  if (!owner || Date.now() - touched > IDLE_MS) return false;
  return owner.machine !== thisMachine() || isRunning(owner.pid);
}
function openRecords(store) {
  return openKeys(store).flatMap((key) => readRecord(store, key) ?? []);
}
function captureAll(store) {
  for (const { id } of openRecords(store)) holding(store, id, 1e4, (held) => capture(held));
}
var IDLE_MS;
var init_conversation = __esm({
  "src/conversation/conversation.ts"() {
    "use strict";
    init_files();
    init_lock();
    init_repository();
    init_archive();
    init_checkpoint();
    init_pass();
    init_record();
    IDLE_MS = 24 * 36e5;
  }
});

// src/conversation/states.ts
function filesByKey(store) {
  const groups = /* @__PURE__ */ new Map();
  for (const name of listFolder(statesFolder(store)).filter((file) => /^[^.].*\.md$/.test(file))) {
    groups.set(keyIn(name), [...groups.get(keyIn(name)) ?? [], name]);
  }
  return groups;
}
function readState(store, names) {
  const pick = (isCheckpoint) => {
    const name = names.findLast((file) => file.endsWith(CHECKPOINT_SUFFIX) === isCheckpoint);
    const note = name ? readNote((0, import_node_path22.join)(statesFolder(store), name)) : void 0;
    return name && note?.body.trim() ? [name, note] : void 0;
  };
  const [saved, checkpoint] = [pick(false), pick(true)];
  const timeOf = (note) => Date.parse(note.fields.text("updated") ?? "") || (statOf(note.path)?.mtimeMs ?? 0);
  const [latest] = [saved?.[1], checkpoint?.[1]].filter((note) => note !== void 0).sort((a, b) => timeOf(b) - timeOf(a));
  if (!latest) return void 0;
  return {
    id: stemOf((saved ?? checkpoint)?.[0] ?? ""),
    saved: saved?.[1],
    checkpoint: checkpoint?.[1],
    updated: new Date(timeOf(latest)),
    worktree: latest.fields.text("worktree"),
    branch: latest.fields.text("branch"),
    area: latest.fields.text("area"),
    hasWork: saved !== void 0 || Number(checkpoint?.[1].fields.text("edits")) > 0
  };
}
function stateOf(store, key) {
  const names = listFolder(statesFolder(store)).filter((name) => name.includes(key) && keyIn(name) === key);
  return readState(store, names);
}
function recentStates(store, wants) {
  const named2 = [...filesByKey(store).values()].sort((a, b) => byText(b.at(-1) ?? "", a.at(-1) ?? "")).slice(0, 200);
  const touched = (names) => Math.max(...names.map((name) => statOf((0, import_node_path22.join)(statesFolder(store), name))?.mtimeMs ?? 0));
  const groups = named2.map((names) => ({ names, touched: touched(names) })).sort((a, b) => b.touched - a.touched);
  const states = [];
  for (const { names } of groups.slice(0, MOST_READ)) {
    if (states.length >= NEWEST_READ && states.some(wants)) break;
    const state = readState(store, names);
    if (state) states.push(state);
  }
  return states.sort((a, b) => b.updated.getTime() - a.updated.getTime());
}
var import_node_path22, STATE_HEADINGS, NEWEST_READ, MOST_READ, statesFolder, keyIn;
var init_states = __esm({
  "src/conversation/states.ts"() {
    "use strict";
    import_node_path22 = require("node:path");
    init_files();
    init_layout2();
    init_note();
    init_prose();
    STATE_HEADINGS = {
      objective: "Objective",
      next: "Next step",
      summary: "Summary",
      constraints: "Constraints",
      decisions: "Decisions",
      questions: "Open questions"
    };
    NEWEST_READ = 8;
    MOST_READ = 60;
    statesFolder = (store) => (0, import_node_path22.join)(store.project.path, FOLDERS.state);
    keyIn = (name) => name.replace(CHECKPOINT_SUFFIX, ".md").replace(/^\d{4}-\d\d-\d\d-|\.md$/g, "");
  }
});

// src/store/identity.ts
function foldersOfProject(home, project) {
  return Object.entries(readPlaces(home)).flatMap(([folder, place]) => place.project === project ? [folder] : []);
}
function identify(at) {
  const places = readPlaces(at.home);
  const folder = at.repository ? mainFolder(at.repository) : plainRoot(at, places);
  const root = at.repository?.root ?? folder;
  const known = places[folder];
  const isCurrent2 = known?.stamp === stampOf2(at.repository, known?.hasCommit ?? false);
  if (known && isCurrent2 && statOf(identityFile(at.home, known.project))) return { project: known.project, root };
  const commit2 = at.repository && firstCommit(at.repository, at.env);
  const remotes = at.repository ? remotesOf(at.repository).hosted : [];
  const identity = { commits: commit2 ? [commit2] : [], remotes };
  try {
    return {
      project: withLock((0, import_node_path23.join)(at.home, "state", "places.lock"), 1e4, () => register(at, folder, identity)),
      root
    };
  } catch {
    return { project: recognise(at, folder, identity, places) ?? newName(at, folder, identity), root };
  }
}
function plainRoot({ start, userHome }, places) {
  for (const folder of upwards(start)) {
    if (folder === userHome || (0, import_node_path23.dirname)((0, import_node_path23.dirname)(folder)) === (0, import_node_path23.dirname)(folder)) break;
    if (places[folder] || movedHere(folder, places)) return folder;
  }
  return start;
}
function inodeOf(folder) {
  const stat2 = statOf(folder);
  return stat2?.birthtimeMs ? `${stat2.ino}:${stat2.birthtimeMs}` : "";
}
function movedHere(folder, places) {
  const inode = inodeOf(folder);
  return inode ? Object.values(places).find((place) => place.inode === inode) : void 0;
}
function stampOf2(repository, hasCommit) {
  if (!repository) return "";
  const watched = hasCommit ? ["config"] : ["config", "refs/heads", "logs/HEAD", "shallow"];
  return watched.map((name) => statOf((0, import_node_path23.join)(repository.commonDir, name))?.ctimeMs).join(":");
}
function readIdentity(home, project) {
  const stored2 = readOwnJson(identityFile(home, project));
  return { commits: [stored2?.commits ?? []].flat(), remotes: [stored2?.remotes ?? []].flat() };
}
function isSameRepository(a, b) {
  if (overlap(a.remotes, b.remotes)) return true;
  if (!overlap(a.commits, b.commits)) return false;
  const names = (identity) => identity.remotes.map((remote) => (0, import_node_path23.basename)(remote));
  return a.remotes.length === 0 || b.remotes.length === 0 || overlap(names(a), names(b));
}
function recognise(at, folder, identity, places) {
  const matches = (project) => isSameRepository(identity, readIdentity(at.home, project));
  const here = movedHere(folder, places);
  if (here) return here.project;
  const before = places[folder];
  if (before && (!before.hasCommit || matches(before.project))) return before.project;
  const sources = at.repository ? remotesOf(at.repository).local : [];
  const source = sources.map((path) => places[findRepository(path)?.root === path ? path : (0, import_node_path23.dirname)(path)]);
  return listProjects(at.home).find(matches) ?? source.find((place) => place && place.stamp !== "")?.project;
}
function newName({ home }, folder, identity) {
  const name = slug((0, import_node_path23.basename)(identity.remotes[0] ?? folder).replace(/\.git$/, ""), 32);
  const seed = [...identity.commits, ...identity.remotes.slice(0, 1)].join() || folder + inodeOf(folder);
  const project = `${name}-${shortHash(seed)}`;
  return statOf(identityFile(home, project)) && identity.commits.length > 0 ? `${name}-${shortHash(folder)}` : project;
}
function register(at, folder, identity) {
  const places = readPlaces(at.home);
  const project = recognise(at, folder, identity, places) ?? newName(at, folder, identity);
  const stored2 = readIdentity(at.home, project);
  const merged2 = {
    commits: unique([...stored2.commits, ...identity.commits]),
    remotes: unique([...stored2.remotes, ...identity.remotes])
  };
  writeAtomic(identityFile(at.home, project), `${JSON.stringify(merged2, null, 2)}
`);
  const inode = inodeOf(folder);
  const hasCommit = identity.commits.length > 0;
  const others = Object.entries(places).filter(([, place2]) => !inode || place2.inode !== inode);
  const place = { project, inode, hasCommit, stamp: stampOf2(at.repository, hasCommit) };
  writeAtomic(placesFile(at.home), JSON.stringify({ ...Object.fromEntries(others), [folder]: place }));
  return project;
}
var import_node_path23, placesFile, identityFile, readPlaces, listProjects, overlap;
var init_identity = __esm({
  "src/store/identity.ts"() {
    "use strict";
    import_node_path23 = require("node:path");
    init_files();
    init_lock();
    init_paths();
    init_hash();
    init_prose();
    init_repository();
    placesFile = (home) => (0, import_node_path23.join)(home, "state", "places.json");
    identityFile = (home, project) => (0, import_node_path23.join)(home, "projects", project, "project.json");
    readPlaces = (home) => readOwnJson(placesFile(home)) ?? {};
    listProjects = (home) => listFolder((0, import_node_path23.join)(home, "projects")).filter((name) => statOf((0, import_node_path23.join)(home, "projects", name))?.isDirectory());
    overlap = (a, b) => a.some((item) => b.includes(item));
  }
});

// src/store/format.ts
function checkFormat(folder) {
  const path = (0, import_node_path24.join)(folder, FORMAT_FILE);
  const bytes = readBytes(path);
  if (!bytes) return false;
  const format = Number(/"format"\s*:\s*"?(\d+)/.exec(decodeText(bytes).text)?.[1]);
  if (format > FORMAT2) {
    throw new UnknownFormat(
      `${folder} has format ${format}, which is newer than the format ${FORMAT2} that this Daybook reads. It was left untouched. Update the plugin.`
    );
  }
  if (!format)
    throw new UnknownFormat(`${path} does not state a format. Restore it, or delete it to have it made anew.`);
  return true;
}
function createHome(home) {
  writeAtomic((0, import_node_path24.join)(home, FORMAT_FILE), FORMAT_TEXT);
  (0, import_node_fs11.chmodSync)(home, 448);
}
var import_node_fs11, import_node_path24, FORMAT2, FORMAT_FILE, FORMAT_TEXT, UnknownFormat;
var init_format = __esm({
  "src/store/format.ts"() {
    "use strict";
    import_node_fs11 = require("node:fs");
    import_node_path24 = require("node:path");
    init_encoding();
    init_files();
    init_errors();
    FORMAT2 = 1;
    FORMAT_FILE = "format.json";
    FORMAT_TEXT = `${JSON.stringify({ format: FORMAT2 })}
`;
    UnknownFormat = class extends DaybookError {
    };
  }
});

// src/store/home.ts
function userHomeOf(env) {
  return (process.platform === "win32" ? env.USERPROFILE : env.HOME) || (0, import_node_os4.homedir)();
}
function homeOf(env) {
  const chosen = env.DAYBOOK_HOME?.replace(/^~(?=$|[\\/])/, () => userHomeOf(env));
  return (0, import_node_path25.resolve)(chosen || (0, import_node_path25.join)(userHomeOf(env), ".daybook"));
}
var import_node_os4, import_node_path25;
var init_home = __esm({
  "src/store/home.ts"() {
    "use strict";
    import_node_os4 = require("node:os");
    import_node_path25 = require("node:path");
  }
});

// src/store/store.ts
function projectShelf(home, name) {
  return { name: "project", path: (0, import_node_path26.join)(home, "projects", name), cache: (0, import_node_path26.join)(home, "cache", name, "project") };
}
function teamShelf(home, name, root) {
  return { name: "team", path: (0, import_node_path26.join)(root, TEAM_FOLDER), cache: (0, import_node_path26.join)(home, "cache", name, `team-${shortHash(root)}`) };
}
function openStore({ cwd, env, now = () => /* @__PURE__ */ new Date() }) {
  const home = homeOf(env);
  const problems = [];
  try {
    if (!checkFormat(home)) createHome(home);
  } catch (error) {
    if (!errorCode(error)) throw error;
    problems.push(`Daybook cannot write to ${home}: ${explain(error)}`);
  }
  const start = realPath((0, import_node_path26.resolve)(cwd));
  const userHome = realPath(userHomeOf(env));
  const repository = findRepository(start, userHome);
  const { project: name, root } = identify({ home, start, userHome, repository, env });
  const project = projectShelf(home, name);
  const user = { name: "user", path: (0, import_node_path26.join)(home, "user"), cache: (0, import_node_path26.join)(home, "cache", "user") };
  const files = [user, project].map((shelf2) => readSettingsFile((0, import_node_path26.join)(shelf2.path, SETTINGS_FILE)));
  const settings = mergeSettings(files);
  problems.push(...files.flatMap((file) => file.problems));
  const candidate = teamShelf(home, name, root);
  const team = settings.teamShelf && candidate.path !== home && isShelf(candidate.path, problems) ? candidate : void 0;
  const pretended = env.DAYBOOK_TODAY ?? "";
  const clockShift = isDay(pretended) ? daysBetween(localDay(now()), pretended) * 864e5 : 0;
  const shifted = () => new Date(now().getTime() + clockShift);
  return {
    ...{ home, name, root, cwd: start, repository, project, team, user, settings, problems, env, clockShift },
    shelves: team ? [project, team, user] : [project, user],
    state: (0, import_node_path26.join)(home, "state", name),
    now: shifted,
    today: () => localDay(shifted())
  };
}
function isShelf(path, problems) {
  try {
    return (0, import_node_fs12.lstatSync)(path, { throwIfNoEntry: false })?.isDirectory() === true && checkFormat(path);
  } catch (error) {
    problems.push(`The team shelf is not used: ${explain(error)}`);
    return false;
  }
}
function shelfNamed(store, name) {
  const shelf2 = store[name];
  if (!shelf2) throw new DaybookError("this repository has no team shelf. Make one with /setup, or the verb `init`.");
  return shelf2;
}
var import_node_fs12, import_node_path26, SHELF_NAMES, TEAM_FOLDER;
var init_store = __esm({
  "src/store/store.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    import_node_path26 = require("node:path");
    init_paths();
    init_errors();
    init_calendar();
    init_hash();
    init_format();
    init_home();
    init_identity();
    init_repository();
    init_settings();
    SHELF_NAMES = ["project", "team", "user"];
    TEAM_FOLDER = "daybook";
  }
});

// src/conversation/transcripts.ts
function transcriptsOf(store) {
  const listing = store.repository && git(store.root, ["worktree", "list", "--porcelain"], store.env);
  const worktrees = [...(listing ?? "").matchAll(/^worktree (.+)/gm)].map(([, path = ""]) => realPath(path));
  const roots = unique([store.root, ...worktrees, ...foldersOfProject(store.home, store.name)]);
  const prefixes = roots.map((root) => root.replace(/[^a-zA-Z0-9]/g, "-").slice(0, LONGEST_NAME2));
  const projects = (0, import_node_path27.join)(claudeFolder(store.env), "projects");
  const isOurs = (cwd) => {
    const root = store.repository && statOf(cwd) ? findRepository(cwd)?.root : void 0;
    if (root) return roots.includes(root);
    return roots.some(
      (known) => known === realPath(userHomeOf(store.env)) ? known === cwd : pathInside(known, cwd) !== void 0
    );
  };
  return listFolder(projects).filter((name) => prefixes.some((prefix) => name.startsWith(prefix))).flatMap((name) => listFolder((0, import_node_path27.join)(projects, name)).map((file) => (0, import_node_path27.join)(projects, name, file))).filter((path) => path.endsWith(".jsonl") && !(0, import_node_path27.basename)(path).startsWith("agent-")).flatMap((path) => {
    const stat2 = statOf(path);
    if (!stat2?.isFile()) return [];
    const cwd = cwdOf(path, stat2.size);
    if (cwd ? !isOurs(realPath(cwd)) : !prefixes.includes((0, import_node_path27.basename)((0, import_node_path27.join)(path, "..")))) return [];
    return [{ conversation: (0, import_node_path27.basename)(path, ".jsonl"), path, bytes: stat2.size, modified: stat2.mtimeMs }];
  }).sort((a, b) => a.modified - b.modified);
}
function cwdOf(path, size) {
  let file;
  try {
    file = (0, import_node_fs13.openSync)(path, "r");
    let rows = 0;
    for (const { bytes } of linesOf(file, 0, size)) {
      const cwd = asText(parseObject(bytes.toString())?.cwd);
      if (cwd || ++rows > MOST_ROWS_TO_CWD) return cwd || void 0;
    }
  } catch {
  } finally {
    if (file !== void 0) (0, import_node_fs13.closeSync)(file);
  }
  return void 0;
}
var import_node_fs13, import_node_path27, LONGEST_NAME2, MOST_ROWS_TO_CWD, claudeFolder;
var init_transcripts = __esm({
  "src/conversation/transcripts.ts"() {
    "use strict";
    import_node_fs13 = require("node:fs");
    import_node_path27 = require("node:path");
    init_files();
    init_paths();
    init_json();
    init_identity();
    init_repository();
    init_store();
    init_prose();
    init_lines();
    LONGEST_NAME2 = 200;
    MOST_ROWS_TO_CWD = 200;
    claudeFolder = (env) => env.CLAUDE_CONFIG_DIR || (0, import_node_path27.join)(userHomeOf(env), ".claude");
  }
});

// src/capture/backfill.ts
function unarchived(store, transcripts) {
  return transcripts.filter(({ conversation, bytes }) => {
    const record = readRecord(store, keyOf(conversation));
    return !record || !isAlive(store, record) && (record.cursor.offset < bytes || record.part !== void 0);
  });
}
function backfill(given, progress) {
  const store = { ...given, settings: { ...given.settings, capture: true } };
  const transcripts = transcriptsOf(store);
  const waiting = unarchived(store, transcripts);
  const result = { archived: 0, known: transcripts.length - waiting.length, failed: [] };
  const rows = waiting.length > 0 ? archivedRows(store) : /* @__PURE__ */ new Set();
  for (const [at, transcript] of waiting.entries()) {
    progress("Archiving conversations", at, waiting.length);
    try {
      result[archive(store, transcript, rows) ? "archived" : "known"]++;
    } catch (error) {
      result.failed.push({ file: transcript.path, reason: explain(error) });
    }
  }
  progress("Indexing conversations", waiting.length, waiting.length);
  refresh(store, store.project, "history");
  return result;
}
function archivedRows(store) {
  const rowsOf = (key) => {
    const committed = readRecord(store, key)?.cursor.idBytes ?? 0;
    return readBytes(recordFile(store, key, "rows"))?.toString("latin1", 0, committed).split("\n") ?? [];
  };
  return new Set(recordKeys(store).flatMap(rowsOf));
}
function archive(store, { conversation, path }, archivedElsewhere) {
  const before = archivedElsewhere.size;
  const { key, active } = holding(store, conversation, 1e4, (held) => {
    if (!held.record.transcript) held.record.area = void 0;
    held.record.transcript = path;
    if (isAlive(store, held.record)) catchUp(held);
    else finish({ ...held, archivedElsewhere });
    return held.record;
  });
  const checkpoint = stateOf(store, key)?.checkpoint?.path;
  if (checkpoint && active) (0, import_node_fs14.utimesSync)(checkpoint, new Date(active), new Date(active));
  return archivedElsewhere.size > before;
}
var import_node_fs14;
var init_backfill = __esm({
  "src/capture/backfill.ts"() {
    "use strict";
    import_node_fs14 = require("node:fs");
    init_catalog();
    init_conversation();
    init_pass();
    init_record();
    init_states();
    init_transcripts();
    init_files();
    init_errors();
  }
});

// src/store/journal.ts
function toImage(bytes) {
  if (!bytes) return null;
  return (0, import_node_buffer3.isUtf8)(bytes) ? bytes.toString() : { base64: bytes.toString("base64") };
}
function fromImage(image) {
  if (image === null) return void 0;
  return typeof image === "string" ? Buffer.from(image) : Buffer.from(image.base64, "base64");
}
function sameBytes(a, b) {
  return a && b ? a.equals(b) : a === b;
}
function entryPath(store, number) {
  return (0, import_node_path28.join)(store.state, "journal", `${String(number).padStart(8, "0")}.json`);
}
function entryNumbers(store) {
  const names = listFolder((0, import_node_path28.join)(store.state, "journal")).filter((name) => /^\d+\.json$/.test(name));
  return names.map((name) => Number.parseInt(name, 10)).sort((a, b) => b - a);
}
function* entries(store) {
  for (const number of entryNumbers(store)) {
    const entry = readOwnJson(entryPath(store, number));
    if (entry && Array.isArray(entry.files)) yield entry;
  }
}
function trimJournal(store) {
  let bytes = 0;
  entryNumbers(store).forEach((number, age) => {
    bytes += statOf(entryPath(store, number))?.size ?? 0;
    if (age > 0 && (age >= KEPT_ENTRIES || bytes > KEPT_BYTES)) removeFile(entryPath(store, number));
  });
}
var import_node_buffer3, import_node_path28, KEPT_ENTRIES, KEPT_BYTES;
var init_journal = __esm({
  "src/store/journal.ts"() {
    "use strict";
    import_node_buffer3 = require("node:buffer");
    import_node_path28 = require("node:path");
    init_files();
    KEPT_ENTRIES = 1e3;
    KEPT_BYTES = 32 << 20;
  }
});

// src/store/change.ts
function transact(store, plan) {
  return withLock((0, import_node_path29.join)(store.home, "state", "write.lock"), 6e4, () => {
    finishPending(store);
    const change = new Change();
    const result = plan(change);
    commit(store, change);
    return result;
  });
}
function recover(store) {
  if (statOf(pendingFile(store))) transact(store, () => void 0);
}
function commit(store, change) {
  const files = [...change.files].map(([path, after]) => ({ path: checked(store, path), before: readBytes(path), after })).filter((file) => !sameBytes(file.before, file.after)).sort((a, b) => Number(!a.after) - Number(!b.after));
  if (files.length === 0 && change.undoes === void 0) return;
  const number = (entryNumbers(store)[0] ?? 0) + 1;
  const pending = {
    ...{ number, at: store.now().toISOString(), label: change.label, undoes: change.undoes },
    journal: change.isKept ? portable(store, entryPath(store, number)) : null,
    files: files.map(({ path, before, after }) => ({
      path: portable(store, path),
      before: toImage(before),
      after: toImage(after)
    }))
  };
  const staged = [];
  try {
    for (const { path, after } of files) staged.push(after && stage(path, after, { shared: isShared(store, path) }));
    makeFolder((0, import_node_path29.dirname)(entryPath(store, number)));
    writeAtomic(pendingFile(store), JSON.stringify(pending));
    files.forEach(({ path }, at) => {
      const ready = staged[at];
      if (ready) replace(ready, realPath(path));
      else removeFile(path);
    });
  } catch (error) {
    for (const path of staged) if (path) removeFile(path);
    for (const file of pending.files) moveOn(store, file.path, file.after, file.before);
    removeFile(pendingFile(store));
    throw error;
  }
  for (const folder of new Set(files.map(({ path }) => (0, import_node_path29.dirname)(path)))) syncFolder(folder);
  settle(store, pending);
  trimJournal(store);
}
function finishPending(store) {
  const pending = readOwnJson(pendingFile(store));
  if (!pending) return;
  for (const file of pending.files) moveOn(store, file.path, file.before, file.after);
  settle(store, pending);
}
function moveOn(store, stored2, from, to) {
  const path = (0, import_node_path29.resolve)(store.home, stored2);
  if (!sameBytes(readBytes(path), fromImage(from))) return;
  const bytes = fromImage(to);
  if (bytes) writeAtomic(path, bytes, { shared: isShared(store, path) });
  else removeFile(path);
}
function settle(store, { journal }) {
  if (journal) {
    makeFolder((0, import_node_path29.dirname)((0, import_node_path29.resolve)(store.home, journal)));
    replace(pendingFile(store), (0, import_node_path29.resolve)(store.home, journal));
  } else removeFile(pendingFile(store));
}
function checked(store, path) {
  if (isShared(store, path) && realPath(path).toLowerCase() !== path.toLowerCase()) {
    throw new DaybookError(
      `${path} is behind a symbolic link, so nothing was written. Replace the link with a folder.`
    );
  }
  return path;
}
var import_node_path29, Change, pendingFile, portable, isShared;
var init_change = __esm({
  "src/store/change.ts"() {
    "use strict";
    import_node_path29 = require("node:path");
    init_files();
    init_lock();
    init_paths();
    init_errors();
    init_journal();
    Change = class {
      /** What the journal calls it. */
      label = "";
      undoes;
      /** False leaves nothing in the journal, so it cannot be undone. */
      isKept = true;
      files = /* @__PURE__ */ new Map();
      write(path, data) {
        this.files.set(path, Buffer.from(data));
      }
      remove(path) {
        this.files.set(path, void 0);
      }
      exists(path) {
        return this.files.has(path) ? this.files.get(path) !== void 0 : statOf(path) !== void 0;
      }
    };
    pendingFile = (store) => (0, import_node_path29.join)(store.home, "state", "pending.json");
    portable = (store, path) => pathInside(store.home, path) ?? path;
    isShared = (store, path) => pathInside(store.home, path) === void 0;
  }
});

// src/catalog/library.ts
function openLibrary(store) {
  recover(store);
  return new Library(store);
}
function edit(store, plan, options) {
  let paths = [];
  const result = transact(store, (change) => {
    const planned = plan(change, new Library(store));
    paths = [...change.files.keys()];
    return planned;
  });
  for (const shelf2 of store.shelves) {
    if (paths.some((path) => pathInside(shelf2.path, path))) refresh(store, shelf2, "notes", options);
  }
  return result;
}
var import_node_path30, listed, folded3, route, Library;
var init_library = __esm({
  "src/catalog/library.ts"() {
    "use strict";
    import_node_path30 = require("node:path");
    init_paths();
    init_errors();
    init_change();
    init_layout2();
    init_note();
    init_hash();
    init_links();
    init_prose();
    init_card();
    init_catalog();
    listed = (shelf2, card) => ({ ...card, shelf: shelf2, path: (0, import_node_path30.join)(shelf2.path, card.file) });
    folded3 = (name) => name.normalize("NFC").toLowerCase();
    route = (file) => folded3(file.replace(/\.(md|markdown|pfm)$/i, ""));
    Library = class {
      store;
      /** In order of precedence. */
      notes;
      past;
      backlinks;
      byName = /* @__PURE__ */ new Map();
      constructor(store) {
        this.store = store;
        this.notes = store.shelves.flatMap((shelf2) => this.list(shelf2, "notes"));
      }
      /** Saved states and conversation archives. */
      get history() {
        this.past ??= this.list(this.store.project, "history");
        return this.past;
      }
      /** The notes in force, of these kinds, that an area lets in. */
      current(kinds, area2) {
        const today = this.store.today();
        return this.notes.filter((card) => kinds.includes(card.kind) && isCurrent(card, today) && isInArea(card, area2));
      }
      /** Resolves an id, a path or a link as Obsidian does: by name in any case, with as much of the path as is given. */
      find(reference, from) {
        const [, shelfName, rest = ""] = /^(?:(project|team|user):)?(.*)$/s.exec(linkTarget(reference)) ?? [];
        const target = rest.replaceAll("\\", "/");
        const wanted = route(target).replace(/^\.?\//, "");
        const beside = from && route(import_node_path30.posix.join(import_node_path30.posix.dirname(from.file), target));
        for (const holding2 of ["notes", "history"]) {
          const named2 = this.named(holding2, stemOf(target)).filter(({ shelf: shelf2 }) => !shelfName || shelf2.name === shelfName);
          const found = named2.find((card) => card.shelf === from?.shelf && route(card.file) === beside) ?? named2.find((card) => card.path === (0, import_node_path30.resolve)(this.store.cwd, rest)) ?? named2.find((card) => folded3(card.id) === wanted) ?? named2.find((card) => `/${route(card.file)}`.endsWith(`/${wanted}`));
          if (found) return found;
        }
        return void 0;
      }
      get(reference) {
        const card = this.find(reference);
        if (!card) throw new DaybookError(`there is no note "${reference}". Use an id that \`search\` or \`audit\` gave.`);
        return card;
      }
      /** As `get`, for a note that is to be changed. */
      getNote(reference) {
        const card = this.get(reference);
        this.open(card);
        return card;
      }
      linkingTo(target) {
        if (!this.backlinks) {
          const backlinks = /* @__PURE__ */ new Map();
          for (const card of this.notes) {
            for (const linked of unique((card.links ?? []).map((link2) => this.find(link2, card)))) {
              if (linked === card) continue;
              const list5 = backlinks.get(linked) ?? [];
              backlinks.set(linked, list5);
              list5.push(card);
            }
          }
          this.backlinks = backlinks;
        }
        return this.backlinks.get(target) ?? [];
      }
      open(card) {
        const note = card.file.endsWith(".pfm") ? void 0 : readNote(card.path);
        if (!note)
          throw new DaybookError(`${card.path} is not a note that can be changed. Give the id of a Markdown note.`);
        return note;
      }
      /** A path for a new note, with a name that no other note has. */
      freePath(change, shelf2, kind, title, owner) {
        const base = owner ? stemOf(owner.file) : slug(title);
        const first = shelf2.name === "team" && owner?.shelf !== shelf2 ? `${base}-${shortHash(String(Math.random()), 4)}` : base;
        for (let attempt = 1; ; attempt++) {
          const name = attempt === 1 ? first : `${first}-${attempt}`;
          const path = (0, import_node_path30.join)(shelf2.path, FOLDERS[kind], `${name}.md`);
          const isTaken = /^(index|memory)$/i.test(name) || this.named("notes", name).some((card) => card !== owner);
          if (!isTaken && (!change.exists(path) || path === owner?.path)) return path;
        }
      }
      list(shelf2, holding2) {
        return refresh(this.store, shelf2, holding2).cards().map((card) => listed(shelf2, card));
      }
      named(holding2, name) {
        let names = this.byName.get(holding2);
        if (!names) {
          names = /* @__PURE__ */ new Map();
          for (const card of holding2 === "notes" ? this.notes : this.history) {
            const key = folded3(stemOf(card.file));
            names.set(key, [...names.get(key) ?? [], card]);
          }
          this.byName.set(holding2, names);
        }
        return names.get(folded3(name)) ?? [];
      }
    };
  }
});

// src/capture/extractable.ts
function extractable(store, { conversation, area: area2 }) {
  if (!conversation) throw new DaybookError("no one conversation is open here. Run /extract inside Claude Code.");
  const {
    key,
    compactions,
    day: day2 = store.today()
  } = holding(store, conversation, 1e4, (held) => {
    capture(held);
    return held.record;
  });
  const library2 = openLibrary(store);
  const archives = library2.history.filter(({ kind, id }) => kind === "conversation" && id.includes(key)).map(({ id }) => id);
  const known = library2.current(["memory", "inbox", "rule", "decision"], area2).filter(({ dates }) => dates.some((seen) => seen >= day2));
  return { compactions, archives, known: known.map((card) => ({ id: card.id, text: messageOf(card, 140) })) };
}
var init_extractable = __esm({
  "src/capture/extractable.ts"() {
    "use strict";
    init_card();
    init_library();
    init_conversation();
    init_errors();
  }
});

// src/catalog/editing.ts
function noteIn(change, path) {
  if (!change.files.has(path)) return readNote(path) ?? blankNote(path);
  const pending = change.files.get(path);
  if (!pending)
    throw new DaybookError(`"${stemOf(path)}" is moved or removed by an earlier part of this. Name it once.`);
  return parseNote(path, pending);
}
function revise(change, path, fields, edit2) {
  const note = noteIn(change, path);
  const body = edit2?.(note.body) ?? note.body;
  if (Object.keys(fields).length === 0 && body === note.body) return;
  const isDated = DATE_KEYS.some((key) => note.fields.has(key) || fields[key]) || isDay(stemOf(path).slice(0, 10));
  const written2 = isDated ? void 0 : statOf(path)?.mtime;
  change.write(path, reviseNote(note, { ...written2 && { created: localDay(written2) }, ...fields }, body));
}
function moveNote(change, from, to) {
  if (from === to) return;
  const bytes = change.files.has(from) ? change.files.get(from) : readBytes(from);
  change.write(to, bytes ?? reviseNote(noteIn(change, from), {}));
  change.remove(from);
}
function archiveNote(change, card, fields) {
  if (fields) revise(change, card.path, fields);
  if (card.isArchived) return;
  const path = (0, import_node_path31.join)(card.shelf.path, ARCHIVE_FOLDER, card.file);
  let free = path;
  for (let attempt = 2; change.exists(free); attempt++) free = path.replace(/\.\w+$/, `-${attempt}$&`);
  moveNote(change, card.path, free);
}
function supersede(change, old, successor) {
  revise(change, old.path, { status: "superseded", superseded_by: wikilink(successor) });
}
function addLinks(change, path, ids2) {
  revise(change, path, {}, (body) => withItems(body, RELATED, ids2.map(wikilink)));
}
function relink(change, library2, old, name) {
  for (const card of library2.linkingTo(old)) {
    if (card.shelf.name === "team" || card.fault || !change.exists(card.path)) continue;
    revise(
      change,
      card.path,
      {},
      (body) => mapLinks(body, (target) => library2.find(target, card) === old ? name : target)
    );
  }
}
var import_node_path31, RELATED, DATE_KEYS;
var init_editing = __esm({
  "src/catalog/editing.ts"() {
    "use strict";
    import_node_path31 = require("node:path");
    init_files();
    init_errors();
    init_layout2();
    init_note();
    init_calendar();
    init_links();
    init_markdown();
    RELATED = "Related";
    DATE_KEYS = ["seen", "date", "dates", "created", "started", "updated", "last_updated"];
  }
});

// src/catalog/statements.ts
function openingOf(body) {
  const text2 = sectionsOf(body.replace(/^\s*# +.+/, ""))[0]?.text.trim() ?? "";
  const end = text2.search(REASONS);
  return end > 0 ? text2.slice(0, end).trim() : text2;
}
function wordingsOf({ body }) {
  return [openingOf(body), ...itemsOf(sectionText(body, ALSO_SAID))].filter(Boolean);
}
function withReasons(body, { why, how }) {
  const head = sectionsOf(body)[0]?.text.trimEnd() ?? "";
  const added = Object.entries({ Why: why, "How to apply": how }).filter(([, text2]) => text2?.trim() && !oneLine(body).includes(oneLine(text2))).map(([label2, text2]) => `**${label2}:** ${oneLine(text2 ?? "")}`);
  if (added.length === 0) return body;
  return `${joined([head, ...added, body.slice(head.length).trim()], "\n\n")}
`;
}
function withWording(body, text2, isBounded = true) {
  const known = itemsOf(sectionText(body, ALSO_SAID));
  const isSaid = oneLine(body).toLowerCase().includes(oneLine(text2).toLowerCase());
  return isSaid || isBounded && known.length >= MOST_WORDINGS ? body : withItems(body, ALSO_SAID, [text2]);
}
function reworded(body, text2) {
  const old = openingOf(body);
  if (!old) return `${joined([text2.trim(), body.trim()], "\n\n")}
`;
  const at = body.indexOf(old, /^\s*# +.+/.exec(body)?.[0].length);
  return withWording(body.slice(0, at) + text2.trim() + body.slice(at + old.length), old, false);
}
var MOST_WORDINGS, bodyOf;
var init_statements = __esm({
  "src/catalog/statements.ts"() {
    "use strict";
    init_markdown();
    init_prose();
    init_card();
    MOST_WORDINGS = 5;
    bodyOf = (statement) => withReasons(`${statement.text.trim()}
`, statement);
  }
});

// src/recall/citations.ts
function namedIn(text2) {
  const prose = [...markedLines(text2.slice(0, 2e4))].flatMap(([line4, isCode]) => isCode ? [] : line4).join(" ");
  const named2 = prose.split(/[\s,;"'*<>|]+/).flatMap((raw) => {
    const word = raw.replace(/^[(`]+|(?:[`.:!?]|(?<!\()\))+$/g, "");
    if (word.length > 200 || word.startsWith("[[")) return [];
    const [, file, member] = FILE.exec(word) ?? [];
    if (file) return /^[\w-]+\.\w+\/|\.\./.test(file) ? [] : [file, ...member ? [`#${member}`] : []];
    const [, symbol = "", isCalled] = SYMBOL.exec(word) ?? [];
    return symbol && (isCalled || raw.includes("`") && /[a-z][A-Z]|[a-zA-Z]_[a-zA-Z]/.test(symbol)) ? [`#${symbol}`] : [];
  });
  return unique(named2).slice(0, MOST_CITATIONS);
}
var import_node_path32, MOST_CITATIONS, MAX_SOURCE_BYTES, FILE, SYMBOL, NOTHING, CitationChecker;
var init_citations = __esm({
  "src/recall/citations.ts"() {
    "use strict";
    import_node_path32 = require("node:path");
    init_files();
    init_repository();
    init_markdown();
    init_prose();
    MOST_CITATIONS = 12;
    MAX_SOURCE_BYTES = 2 << 20;
    FILE = /^(?:\.\/)?((?:[\w@.()[\]-]+\/)*[\w@.[\]-]*[\w\]]\.[a-zA-Z]\w{0,7})(?::\d+(?:[-:]\d+)?|(?:#|::?)([A-Za-z_]\w{2,}))?$/;
    SYMBOL = /^(?:\w+\.)?([A-Za-z_$][\w$]{2,})(\(\))?$/;
    NOTHING = "none";
    CitationChecker = class {
      store;
      answers = /* @__PURE__ */ new Map();
      mayRunGit;
      effort;
      constructor(store, effort = "full") {
        this.store = store;
        this.effort = effort;
        this.mayRunGit = effort !== "quick" && store.repository !== void 0;
      }
      /** What a new note cites: the things it names that exist now, so that only their going is ever reported. */
      record(text2) {
        const named2 = namedIn(text2);
        const files = named2.flatMap((name) => name.startsWith("#") ? [] : this.locate(name) ?? []);
        const symbols = named2.flatMap((name) => {
          const home = name.startsWith("#") ? this.homeOf(name.slice(1), files) : void 0;
          return home ? [home + name] : [];
        });
        const isGuessable = named2.some((name) => name.includes("/") || name.startsWith("#"));
        return files.length + symbols.length === 0 && isGuessable ? [NOTHING] : unique([...files, ...symbols]);
      }
      /** What is no longer true of a note's citations. A note written by hand has none recorded, so its text is read. */
      check(cites, text2) {
        const cited = cites ?? namedIn(text2).filter((name) => name.includes("/") || name.startsWith("#"));
        const files = cited.filter((name) => !name.includes("#") && name !== NOTHING && !name.includes(".."));
        const gone2 = files.flatMap((file) => this.fileProblem(file, cites !== void 0) ?? []);
        const symbols = cited.filter((name) => name.includes("#") && !name.includes(".."));
        return [...gone2, ...symbols.flatMap((citation) => this.symbolProblem(citation, files, cites !== void 0) ?? [])];
      }
      fileProblem(file, isRecorded) {
        if (this.exists(file) || !isRecorded && this.locate(file)) return void 0;
        if (!isRecorded && !this.mayRunGit && this.store.repository && !this.exists(file.split("/")[0] ?? ""))
          return void 0;
        const renamed = isRecorded || this.effort === "full" ? this.renamed(file) : void 0;
        return renamed ? `${file} is now ${renamed}` : `${file} is gone`;
      }
      symbolProblem(citation, files, isRecorded) {
        const [file = "", symbol = ""] = citation.split("#");
        const usual = (file ? [file] : files).filter((path) => this.exists(path));
        if (usual.some((path) => this.holds(path, symbol))) return void 0;
        if (!this.mayRunGit || this.effort === "lists" && !isRecorded)
          return usual.length > 0 && (file || !this.store.repository) ? `${symbol} is gone from ${usual[0]}` : void 0;
        const home = this.homeOf(symbol, []);
        if (!home) return `${symbol} is gone from the code`;
        return file && usual.length > 0 ? `${symbol} has left ${file}; ${home} has it` : void 0;
      }
      exists(file) {
        return statOf((0, import_node_path32.join)(this.store.root, file)) !== void 0;
      }
      holds(file, symbol) {
        const stat2 = statOf((0, import_node_path32.join)(this.store.root, file));
        if (!stat2?.isFile() || stat2.size > MAX_SOURCE_BYTES) return true;
        const name = symbol.replace(/\W/g, "\\$&");
        return new RegExp(`(?<!\\w)${name}(?!\\w)`).test(readBytes((0, import_node_path32.join)(this.store.root, file))?.toString() ?? "");
      }
      homeOf(symbol, likely) {
        const search2 = ["grep", "-lzIwF", "--untracked", "-e", symbol, "--", ".", ":!*.md"];
        return likely.find((file) => this.holds(file, symbol)) ?? this.ask(search2)[0];
      }
      /** The one file that a path, or the end of a path, names. */
      locate(file) {
        if (this.exists(file)) return file;
        const matches = this.tracked().filter((path) => path.endsWith(`/${file}`) && this.exists(path));
        return matches.length === 1 ? matches[0] : void 0;
      }
      renamed(file) {
        const only = ["--diff-filter=R", "--name-status", "-M", "-z"];
        const committed = this.ask(["log", "-200", "--format=", "--reverse", "--no-ext-diff", ...only]);
        const renames = [...committed, ...this.ask(["diff", "--cached", "--no-ext-diff", ...only])];
        let name = file;
        for (let at = 0; at + 2 < renames.length; at += 3) if (renames[at + 1] === name) name = renames[at + 2] ?? name;
        if (this.exists(name)) return name;
        const namesakes = this.tracked().filter((path) => (0, import_node_path32.basename)(path) === (0, import_node_path32.basename)(file) && this.exists(path));
        return namesakes.length === 1 && !/^(index|mod|main|__init__)\./.test((0, import_node_path32.basename)(file)) ? namesakes[0] : void 0;
      }
      tracked() {
        return this.ask(["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
      }
      ask(args) {
        const key = args.join(" ");
        if (this.mayRunGit && !this.answers.has(key)) this.answers.set(key, git(this.store.root, args, this.store.env));
        return this.answers.get(key)?.split("\0").filter(Boolean) ?? [];
      }
    };
  }
});

// src/wording/vocabulary.ts
var GRAMMAR, REVERSED, READINGS, ANTONYMS, UNSTEMMED, NUMBERED_THINGS, NUMBER_WORDS, MEASURES, UNSPACED_NOT;
var init_vocabulary = __esm({
  "src/wording/vocabulary.ts"() {
    "use strict";
    GRAMMAR = {
      filler: "a an the this these those our my your its their we i you me us it they them there here do does did must should shall will would ought always ever please just really very strictly absolutely definitely simply actually basically also still currently now all every each any anything kindly certainly consistently again anymore whatsoever both has have own",
      be: "is are am be been being get gets",
      // A link may be absent from a rewording, but where both have it, it shows who does what to whom.
      link: "in on at as for with of by to use about",
      // A binder is part of the statement and belongs to the word after it.
      binder: "before after from only without until than except over under above below between during per then against",
      condition: "if unless while where",
      relative: "that which who",
      not: "not never no none nothing neither nobody",
      // Several of these make one negation: "ne ... pas", "no ... nunca".
      foreignNot: "nicht kein keine keinen keinem keiner keines nie niemals ne pas jamais aucun aucune nunca jamas ningun ninguna nao non mai niet geen nooit inte aldrig ikke aldri nigdy nikdy nem ei \u043D\u0435 \u043D\u0435\u0442 \u043D\u0438\u043A\u043E\u0433\u0434\u0430 \u043D\u0435\u043B\u044C\u0437\u044F \u043D\u0456 \u043D\u0456\u043A\u043E\u043B\u0438 \u03B4\u03B5\u03BD \u03BC\u03B7\u03BD",
      instead: "instead statt anstatt anziche \u0432\u043C\u0435\u0441\u0442\u043E zamiast",
      reason: "because weil porque perche omdat poniewaz",
      and: "and",
      but: "but however although though whereas"
    };
    REVERSED = "~";
    READINGS = `
in this repo, in this repository, in this project, in this codebase, in the codebase, in our codebase >
for this project, for this repo, in this code base, across the codebase, throughout the codebase >
make sure, make sure to, make sure that, be sure to, ensure, ensure that, remember to, remember that, note that >
from now on, going forward, at all times, no exceptions, without exception, at all, no matter what, as a rule >
have to, has to, need to, want to, do not forget to, never forget to, everywhere, keep in mind >
the user said, user said, the user says that, as i said, we decided to, we agreed to, be supposed to >
i mean it, for security reasons, for performance reasons, for safety, for consistency, for readability >
prefer, favour, favor, choose, pick, stick to, stick with, go with, opt for, i like, i want, we want > prefer
the user prefers, user prefers, the user wants, user wants, the user likes, user likes, preferred > prefer
utilise, utilize, rely on, use > use
via, by using, through, go through > with
into, onto > to
inside, within > in
prior to, ahead of > before
when, whenever > if
till > until
instead of, rather than, as opposed to, in place of, au lieu de, en lugar de, en vez de, em vez de, invece di > instead
so that, in order to, to avoid, to prevent, otherwise, parce que, \u043F\u043E\u0442\u043E\u043C\u0443 \u0447\u0442\u043E, due to > because
avoid, refrain from, stop using, stay away from, no longer, under no circumstances > not
cannot, can not > not allow
nor > or
can, may, could, permit, allow to, able to > allow
forbid, forbidden, prohibit, ban, disallow > ~ allow
not always, not all, not every, not necessarily, occasionally > sometimes
not have to, not need to, need not, no need to, not required, not mandatory > optional
not only, not just > besides
only use, use only, only ever use, exclusively use > use
need, mandatory > require
turn on, switch on, turn it on, activate > enable
disable, turn off, switch off, deactivate, off > ~ enable
exclude, omit, leave out > ~ include
skip > ~ run
unsafe > ~ safe
unsupported > ~ support
invalid > ~ valid
unstable > ~ stable
incompatible > ~ compatible
unavailable > ~ available
insensitive > ~ sensitive
immutable > ~ mutable
keep, save, persist, storage, put > store
live in, go in, goes in, belong in, reside in, is located in, are located in > is stored in
execute, invoke > run
listen on > run on
edit, modify, alter, touch > change
delete, erase > remove
begin > start
display > show
verify > check
repair > fix
brief, concise, terse, succinct > short
reply, replies > answer
big, huge > large
quick, rapid > fast
manually, by hand > manual
straight > directly
db, dbs > database
repo > repository
config, cfg > configuration
env > environment
var > variable
doc > documentation
dir, folder > directory
dep > dependency
lib > library
pkg > package
app > application
func, fn > function
param > parameter
arg > argument
msg > message
auth > authentication
admin > administrator
dev > development
prod > production
spec > specification
info > information
pr, prs, merge request > pull request
ts > typescript
js > javascript
py > python
k8s > kubernetes
postgresql, pg > postgres
mongo > mongodb
node.js, nodejs > node
golang > go
e2e, end to end > endtoend
continuous integration > ci
front end > frontend
back end > backend
lock file > lockfile
e mail > email
hard code > hardcode
linter > lint
formatter > format
deployment > deploy
main branch > main
master branch > master
colour > color
behaviour > behavior
licence > license
backwards > backward
max, at most, no more than, up to > maximum
at least, no less than, no fewer than > minimum
fewer > less
every night, each night > nightly
every day, each day, once a day > daily
every week, each week, once a week > weekly
every hour, each hour > hourly
every month, each month > monthly
sec > second
mins > minute
hr > hour
ms > millisecond
megabyte > mb
gigabyte > gb
kilobyte > kb
percent > %
char > character
twice > 2 times
`;
    ANTONYMS = "before:after public:private require:optional true:false short:long short:verbose short:detailed small:large fast:slow minimum:maximum more:less add:remove increase:decrease raise:lower first:last start:stop open:close show:hide pass:fail succeed:fail accept:reject allow:deny allow:block above:below over:under high:low old:new sync:async synchronous:asynchronous ascending:descending uppercase:lowercase absolute:relative manual:automatic manual:automatically explicit:implicit single:double light:dark early:late lock:unlock upgrade:downgrade store:remove eager:lazy <:> <=:>= ==:!=";
    UNSTEMMED = "production development developer international important authorization authorize locale localization container general generic activity experiment university organization provider customer server community communication executive responsive accessibility operator integer integrity secretary animal critical positive relative committee";
    NUMBERED_THINGS = "note issue ticket bug request step item number case task rule memory fact entry chapter section phase story adr rfc migration service server worker shard customer user tenant team module topic lesson decision test line file";
    NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve";
    MEASURES = "millisecond second minute hour day week month year kb mb gb tb hourly daily weekly monthly yearly january february march april june july august september october november december";
    UNSPACED_NOT = "\u4E0D\u8981|\u4E0D\u5F97|\u4E0D\u80FD|\u6CA1\u6709|\u6C92\u6709|\u7981\u6B62|\u8BF7\u52FF|[\u4E0D\u522B\u5225\u52FF\u6CA1\u6C92]|\u306A\u3044\u3067|\u306A\u3044|\u307E\u305B\u3093|\uC54A|\uAE08\uC9C0|\uB9C8\uC138\uC694|\uB9C8\uB77C|\uB9D0 \uAC83|\uBABB";
  }
});

// src/wording/lexicon.ts
function termOf2(word) {
  const term = remembered.get(word) ?? findTerm(word);
  if (remembered.size < MOST_REMEMBERED) remembered.set(word, term);
  return term;
}
function findTerm(word) {
  if (grammar().has(word) || unstemmed().has(word)) return word;
  const singular = word.endsWith("s") ? word.slice(0, -1) : word;
  if (unstemmed().has(singular)) return singular;
  const term = numbers().get(word) ?? stem(word);
  return term !== "use" && grammar().has(term) ? word : term;
}
var LONGEST_PHRASE, grammar, unstemmed, numberedThings, measures, numbers, readings, phraseOpeners, antonyms, MOST_REMEMBERED, remembered, grammarKind, opensPhrase, readingOf, areAntonyms, hasAntonym, isNumberedThing, isMeasure;
var init_lexicon = __esm({
  "src/wording/lexicon.ts"() {
    "use strict";
    init_stem();
    init_lazy();
    init_vocabulary();
    LONGEST_PHRASE = 4;
    grammar = lazy(() => {
      const kinds = /* @__PURE__ */ new Map();
      for (const kind of Object.keys(GRAMMAR)) {
        for (const word of GRAMMAR[kind].split(" ")) kinds.set(word, kind);
      }
      return kinds;
    });
    unstemmed = lazy(() => new Set(UNSTEMMED.split(" ")));
    numberedThings = lazy(() => new Set(NUMBERED_THINGS.split(" ").map(termOf2)));
    measures = lazy(() => new Set(MEASURES.split(" ").map(termOf2)));
    numbers = lazy(() => new Map(NUMBER_WORDS.split(" ").map((word, value) => [word, String(value)])));
    readings = lazy(() => {
      const table3 = /* @__PURE__ */ new Map();
      for (const line4 of READINGS.trim().split("\n")) {
        const [phrases = "", reading = ""] = line4.split(">");
        for (const phrase of phrases.split(",")) {
          table3.set(phrase.trim().split(" ").map(termOf2).join(" "), reading.split(" ").filter(Boolean));
        }
      }
      return table3;
    });
    phraseOpeners = lazy(() => new Set([...readings().keys()].map((phrase) => phrase.split(" ")[0])));
    antonyms = lazy(() => {
      const pairs = ANTONYMS.split(" ").map((pair) => pair.split(":").map(termOf2));
      return new Set(pairs.flatMap(([one, other]) => [`${one} ${other}`, `${other} ${one}`]));
    });
    MOST_REMEMBERED = 2e4;
    remembered = /* @__PURE__ */ new Map();
    grammarKind = (term) => grammar().get(term);
    opensPhrase = (term) => phraseOpeners().has(term);
    readingOf = (phrase) => readings().get(phrase);
    areAntonyms = (one, other) => antonyms().has(`${one} ${other}`);
    hasAntonym = (term) => [...antonyms()].some((pair) => pair.startsWith(`${term} `));
    isNumberedThing = (term) => numberedThings().has(term);
    isMeasure = (term) => measures().has(term);
  }
});

// src/wording/order.ts
function compareOrder(a, b) {
  const skipsVerb = opensWithUse(a) !== opensWithUse(b);
  const verb2 = skipsVerb ? (opensWithUse(a) ? b : a)[0] : void 0;
  const shared = (parts, others) => {
    const known = new Set(others.map((part) => part.term));
    return parts.filter((part) => known.has(part.term) && part.scope !== "alternative");
  };
  const matches = align(shared(a, b), shared(b, a));
  const changedRoles = matches.filter(changesRole);
  const movable = matches.filter(({ mine }) => mine.term !== verb2?.term);
  if (changedRoles.length > 0 || tradesPlaces(movable)) {
    const isDirected = changedRoles.length > 1 && changedRoles.some(({ mine, theirs }) => isTurned(mine, theirs));
    return isDirected ? "reversed" : "different";
  }
  const isFlipped = flipsCompound(movable) && !keepsInState(a) && !keepsInState(b);
  return isFlipped || dropsLink(movable) || regroups(matches) || reordersUnspaced(matches) ? "different" : "alike";
}
function align(mine, theirs) {
  const waiting = /* @__PURE__ */ new Map();
  for (let position = theirs.length - 1; position >= 0; position--) {
    const term = theirs[position]?.term ?? "";
    const positions = waiting.get(term) ?? [];
    positions.push(position);
    waiting.set(term, positions);
  }
  const counts = /* @__PURE__ */ new Map();
  for (const { term } of mine) counts.set(term, (counts.get(term) ?? 0) + 1);
  const uneven = new Set(
    [...counts].filter(([term, count2]) => waiting.get(term)?.length !== count2).map(([term]) => term)
  );
  return mine.flatMap((part) => {
    const position = waiting.get(part.term)?.pop() ?? -1;
    const other = theirs[position];
    return other && !(part.kind === "link" && uneven.has(part.term)) ? [{ mine: part, theirs: other, position }] : [];
  });
}
function changesRole({ mine, theirs }) {
  if (mine.kind === "link") return false;
  if (mine.scope !== theirs.scope) return true;
  if (mine.role === theirs.role) return false;
  const roles = [mine.role, theirs.role].sort().join(":");
  if (roles === ":by") return false;
  return CLASHING_ROLES.test(roles) || STRICT_ROLE.test(mine.role) || STRICT_ROLE.test(theirs.role);
}
function tradesPlaces(matches) {
  let highest = -1;
  let highestOvertaken = -1;
  for (const { position } of matches) {
    if (position < highestOvertaken) return true;
    if (position < highest) highestOvertaken = position;
    else highest = position;
  }
  return false;
}
function flipsCompound(matches) {
  return matches.some((second, at) => {
    const first = matches[at - 1];
    return first?.position === second.position + 1 && second.mine.isJoined && first.theirs.isJoined;
  });
}
function dropsLink(matches) {
  const words3 = matches.filter(({ mine }) => mine.kind !== "link");
  return words3.some(({ mine, theirs, position }, at) => {
    if (words3[at - 1]?.position !== position - 1) return false;
    const [joined2, linked] = mine.isJoined ? [mine, theirs] : [theirs, mine];
    return joined2.isJoined && /^(?:on|to|in|for|with|about)$/.test(linked.role) && mine.kind === "content";
  });
}
function regroups(matches) {
  const words3 = matches.filter(({ mine }) => mine.kind !== "link");
  const groups = (side) => new Set(words3.map((match) => match[side].segment)).size;
  if (groups("mine") < 2 || groups("mine") !== groups("theirs")) return false;
  if (matches.every(({ position }, at) => Math.abs(position - at) <= 1)) return false;
  const counterpart = new Map(words3.map(({ mine, theirs }) => [mine.segment, theirs.segment]));
  return words3.some(({ mine, theirs }) => counterpart.get(mine.segment) !== theirs.segment);
}
function reordersUnspaced(matches) {
  return matches.some(({ mine }) => UNSPACED.test(mine.term)) && matches.some(({ position }, at) => position !== at);
}
var DIRECTION, STRICT_ROLE, CLASHING_ROLES, UNSPACED, opensWithUse, keepsInState, isTurned;
var init_order = __esm({
  "src/wording/order.ts"() {
    "use strict";
    DIRECTION = /^(?:before|after|from|than|over|under|above|below|then|[<>]=?)$/;
    STRICT_ROLE = /^(?:by|only|from|before|after|without|until|than|except|per|against)$/;
    CLASHING_ROLES = /^(?:for:with|to:with|as:(?:for|with|to)|about:(?:to|with))$/;
    UNSPACED = /^[\u3040-\u9fff\uac00-\ud7af]/;
    opensWithUse = (parts) => parts[0]?.term === "use";
    keepsInState = (parts) => parts[0]?.term === "store" && parts.every(({ kind }) => kind !== "link");
    isTurned = (mine, theirs) => DIRECTION.test(mine.role) || DIRECTION.test(theirs.role);
  }
});

// src/wording/pieces.ts
function piecesOf(text2) {
  const pieces = [];
  for (const match of text2.replace(/[’‘]/g, "'").replaceAll(" (", ", ").matchAll(pattern())) {
    const { code: code2, not, run: run2 } = match.groups ?? {};
    if (code2) pieces.push(...code2.split(" ").filter(Boolean).map(literal));
    else if (not) pieces.push({ word: "nicht" });
    else if (run2) for (const piece of splitRun(run2)) pieces.push(piece);
    else pieces.push({ word: match[0] });
  }
  return pieces.map((piece, at) => inContext(piece, pieces[at - 1], pieces[at + 1]));
}
function splitRun(run2) {
  const lower = run2.toLowerCase();
  if (/^[A-Za-z][a-z]+$/.test(run2) && !/no?t$/.test(run2)) return [{ word: lower }];
  const [, amount, unit = ""] = /^(\d[\d.]{0,20})-?([a-z]{1,12})$/.exec(lower) ?? [];
  if (amount && /^(?:st|nd|rd|th)$/.test(unit)) return plain(amount);
  if (amount) return plain(`${amount} ${new RegExp(`\\b${unit}:(\\w+)`).exec(UNITS)?.[1] ?? unit}`);
  if (/^\d{1,3}(?:,\d{3})+$/.test(run2)) return plain(run2.replaceAll(",", ""));
  if (/^(?:k8s|e2e|node\.js|v?\d[\d.:-]*)$/.test(lower)) return plain(lower);
  if (hasSymbol().test(run2) || /^[a-z]+[A-Z]/.test(run2)) return [literal(run2)];
  if (/^(?:US|IT|A|GET|PUT|DELETE|ERASE)$/.test(run2)) return [literal(run2)];
  const word = lower.normalize("NFD").replace(/(?<=[a-z])[\u0300-\u036f]+/g, "").normalize("NFC");
  if (word.includes("-")) return word.split("-").filter(Boolean).map(compoundPart);
  return plain(expandContraction(word));
}
function compoundPart(word) {
  return /^(?:a|i|in|on|off|no|non|not|all|any|only|us|it)$/.test(word) ? literal(word) : { word };
}
function expandContraction(word) {
  if (/^(?:can'?t|cannot)$/.test(word)) return "can not";
  if (/^(?:won'?t|shan't)$/.test(word)) return "not";
  const auxiliary = /^(do|does|did|is|are|was|were|has|have|should|must|need|would|could)n'?t$/.exec(word)?.[1];
  if (auxiliary) return `${auxiliary} not`;
  if (word.startsWith("n'")) return `ne ${word.slice(2)}`;
  if (word === "let's") return "we";
  return word.replace(/^(it|that|there)'s$/, "$1 is").replace(/'(?:s|re|ve|ll|d|m)$/, "");
}
function inContext(piece, previous, next) {
  const before = previous?.word ?? ".";
  const after = next?.word ?? ".";
  const endsClause = /^[.,;!]$/.test(after);
  if (piece.word === "a") {
    const isName = endsClause || /^(?:is|has|and|or|to|not|must|should|can|before|after|\w*[^su]s)$/.test(after);
    return isName || piece.exact && !/^[.:!]$/.test(before) ? literal("a") : { word: "a" };
  }
  if (piece.exact) return piece;
  if (piece.word === "min") return { word: /^\d|^(?:one|two|three|five|ten)$/.test(before) ? "minute" : "minimum" };
  if (piece.word === "on" && (endsClause || /^(?:in|for|by)$/.test(after))) return { word: "enable" };
  const isPhrasal = /^(?:log|sign|opt|check)(?:s|g?ed|g?ing)?$/.test(before) && /^(?:with|to|for)$/.test(after);
  if (piece.word === "in" && (endsClause || isPhrasal)) return literal("in");
  const isObject2 = /^(?:use|using|avoid|no)$/.test(before) && (endsClause || /^(?:in|for|as|inside|or)$/.test(after));
  if (isObject2 && /^(?:any|this|all)$/.test(piece.word)) return literal(piece.word);
  if (piece.word === "stop" && /^(?!running|staging|\w*thing)\w{2,20}ing$/.test(after)) return { word: "not" };
  if (piece.word === "used" && after === "to" && !/^(?:is|are|be|was|were)$/.test(before)) return { word: "formerly" };
  if (piece.word === "may" && (/^(?:in|of|by|until|\d+)$/.test(before) || /^\d/.test(after))) return literal("may");
  return piece;
}
var UNSPACED2, LETTER, pattern, hasSymbol, UNITS, literal, plain;
var init_pieces = __esm({
  "src/wording/pieces.ts"() {
    "use strict";
    init_lazy();
    init_vocabulary();
    UNSPACED2 = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}`;
    LETTER = String.raw`(?:(?![${UNSPACED2}])[\p{L}\p{M}\p{N}_])`;
    pattern = lazy(
      () => new RegExp(
        [
          "`(?<code>[^`\\n]{1,200})`",
          `(?<not>${UNSPACED_NOT})`,
          `[${UNSPACED2}]`,
          String.raw`(?<run>(?:--?|[.~*]{0,2}/|\*?\.|[#@])?${LETTER}(?:${LETTER}|[-.:/'@*]{1,3}(?=${LETTER})|(?<=\d),(?=\d{3}))*[+#/]{0,2})`,
          String.raw`[<>!=]=|[-=]>|[^\s"'*()[\]\x60«»“”「」]`
        ].join("|"),
        "gu"
      )
    );
    hasSymbol = lazy(() => /[^\p{L}\p{M}'-]|^-/u);
    UNITS = "s:second m:minute min:minute h:hour d:day";
    literal = (exact) => ({ word: exact.toLowerCase(), exact });
    plain = (words3) => words3.split(" ").map((word) => ({ word }));
  }
});

// src/wording/tokens.ts
function tokensOf(text2) {
  const written2 = piecesOf(text2).map(classify);
  const tokens = [];
  for (let at = 0; at < written2.length; ) {
    const { length, read: read2 } = readPhrase(written2.slice(at, at + LONGEST_PHRASE));
    tokens.push(...read2);
    at += length;
  }
  return resolvePrepositions(tokens).map(
    (token, at) => token.kind === "value" && /^\d+$/.test(token.term) && namesThing(tokens[at - 1], tokens[at + 1]) ? { ...token, kind: "content" } : token
  );
}
function namesThing(previous, next) {
  return previous !== void 0 && isNumberedThing(previous.term) && next?.kind !== "value" && next?.term !== "time";
}
function classify(piece) {
  const { word, exact } = piece;
  const term = termOf2(word);
  if (/^v?\d[\d.:/-]*$/.test(term)) return { word, term: term.replace(/^v(?=\d+\.)/, ""), kind: "value" };
  if (exact) return { word, exact, term, kind: "content" };
  if (/^[,、]$/.test(word)) return { word, term, kind: "comma" };
  if (/^[-.;:!。—–¡]$/.test(word)) return { word, term, kind: "stop" };
  if (word === "&") return { word, term: "and", kind: "and" };
  if (word === "was" || word === "were") return { word, term: "former", kind: "content" };
  return { word, term, kind: grammarKind(term) ?? (isMeasure(term) ? "value" : "content") };
}
function readPhrase(ahead) {
  const longest = opensPhrase(ahead[0]?.term ?? "") ? ahead.length : 0;
  for (let length = longest; length > 0; length--) {
    const phrase = ahead.slice(0, length);
    if (phrase.some((token) => token.exact)) continue;
    const reading = readingOf(phrase.map((token) => token.term).join(" "));
    if (!reading) continue;
    const written2 = phrase[0]?.word ?? "";
    const read2 = reading.map((word) => {
      if (word === REVERSED) return { word, term: word, kind: "reversed" };
      return { ...classify({ word }), word: reading.includes("is") ? word : written2 };
    });
    return { length, read: read2 };
  }
  return { length: 1, read: ahead.slice(0, 1) };
}
function resolvePrepositions(tokens) {
  let choosing;
  return tokens.map((token, at) => {
    if (token.kind === "stop") choosing = void 0;
    if (token.exact) return token;
    if (token.term === "from" && tokens.slice(Math.max(0, at - 5), at).some(({ term }) => term === "includ"))
      return classify({ word: "in" });
    if (token.term === "use") choosing ??= "use";
    if (token.term === "prefer") {
      choosing = "prefer";
      return { ...token, term: "use", kind: "link" };
    }
    const isOver = token.term === "over" && (choosing || at === 1) && tokens[at + 1]?.kind !== "value";
    const isTo = token.term === "to" && choosing === "prefer" && isContent(tokens[at - 1]);
    const endsSoon = tokens[at + 2] === void 0 || tokens[at + 2]?.kind === "stop";
    return isOver || isTo && endsSoon ? { ...token, term: "instead", kind: "instead" } : token;
  });
}
var isContent;
var init_tokens = __esm({
  "src/wording/tokens.ts"() {
    "use strict";
    init_lexicon();
    init_pieces();
    init_vocabulary();
    isContent = (token) => token?.kind === "content" || token?.kind === "value";
  }
});

// src/wording/asides.ts
function splitAsides(tokens) {
  const statement = [];
  const reason = [];
  let isExplaining = false;
  let isAdvice = false;
  for (const part of partsOf(withoutLeadIn(tokens))) {
    const said = part.filter(isContent);
    const isAside = statement.length > 0 && !part.some((token) => LIMIT.test(token.term));
    if (isAside && said.length > 0 && said.every((token) => EMPHASIS.test(token.word))) continue;
    if (isAside && (isExplaining || explains(part, isAdvice))) {
      isExplaining = said.length === 1 && /^(?:why|reason)$/.test(said[0]?.word ?? "");
      if (!isExplaining) for (const token of part) reason.push(token);
    } else {
      isExplaining = false;
      isAdvice ||= advises(part);
      for (const token of part) statement.push(token);
    }
  }
  return { statement, reason };
}
function withoutLeadIn(tokens) {
  const [first, second] = tokens;
  const isSetOff = second?.kind === "comma" || second?.kind === "stop";
  return first && isSetOff && tokens.length > 2 && LEAD_IN.test(first.word) ? tokens.slice(2) : tokens;
}
function partsOf(tokens) {
  const parts = [];
  for (const [at, token] of tokens.entries()) {
    const previous = tokens[at - 1];
    const followsComma = previous?.kind === "comma" && /^(?:it|they|as|since|so)$/.test(token.word);
    const opens = token.kind === "reason" || followsComma || opensReason(token, tokens[at + 1]);
    if (!previous || previous.kind === "stop" || opens) parts.push([]);
    parts.at(-1)?.push(token);
  }
  return parts;
}
function opensReason(token, next) {
  return /^(?:since|as|so)$/.test(token.word) && /^(?:it|they|we|i|you|nobody|there)$/.test(next?.word ?? "");
}
function advises(part) {
  if (part.some(({ term }) => /^(?:use|must|should|always|never)$/.test(term))) return true;
  const [first, second] = part;
  if (first?.kind === "not" || second?.kind === "not") return true;
  return isContent(first) && /^(?:the|a|an|all)$/.test(second?.word ?? "");
}
function explains(part, followsAdvice) {
  const [first, second] = part;
  if (!first || first.exact) return false;
  if (first.kind === "reason" || opensReason(first, second)) return true;
  if (/^(?:since|as)$/.test(first.word)) return second?.word === "the" || second?.word === "that";
  if (/^(?:why|reason)$/.test(first.word)) return second?.word === ":";
  if (!followsAdvice) return false;
  if (first.word === "we") return /^(?:got|had|lost|\w+[^e]ed)$/.test(second?.word ?? "");
  const addsFact = part.some((token) => token.kind === "value" || token.exact || /^(?:must|should)$/.test(token.word));
  return /^(?:it|they)$/.test(first.word) && !addsFact;
}
var LEAD_IN, EMPHASIS, LIMIT;
var init_asides = __esm({
  "src/wording/asides.ts"() {
    "use strict";
    init_tokens();
    LEAD_IN = /^(?:no|yes|ok|okay|important|note|reminder|remember|rule|fyi|seriously|again|warning|critical)$/;
    EMPHASIS = /^(?:important|critical|crucial|essential|serious|seriously|period|thanks|negotiable|non|matters)$/;
    LIMIT = /^(?:but|however|although|though|except|unless|only|until|instead|appli|exempt|optional|allow|fine|ok)$/;
  }
});

// src/wording/scopes.ts
function isDenied(scope2) {
  const denied = scope2.negation !== void 0 !== scope2.isReversed;
  return scope2.kind === "alternative" && scope2.parent ? denied === isDenied(scope2.parent) : denied;
}
function assignScopes(tokens) {
  const scoped = [];
  let main = open("main");
  let scope2 = main;
  let opensWithPhrase = false;
  for (const [at, token] of tokens.entries()) {
    const previous = tokens[at - 1];
    const isNegation = token.kind === "not" || token.kind === "foreignNot";
    if (main.size === 0 && scope2 === main && (token.kind === "binder" || token.kind === "link")) {
      opensWithPhrase ||= token.term !== "use";
    }
    const canEnd = main.size > 0 && !(opensWithPhrase && token.kind === "comma");
    if (token.kind === "stop" || canEnd && startsStatement(token, tokens[at + 1], tokens[at + 2])) {
      main = open("main");
      scope2 = main;
      opensWithPhrase = false;
    } else if (token.kind === "instead" || isNegation && main.size > 0 && !opensWithPhrase && contrasts(previous)) {
      scope2 = open("alternative", main);
      continue;
    } else if (token.kind === "condition" || token.kind === "relative" && isContent(previous)) {
      scope2 = open("condition");
    } else if (token.kind === "comma" || endsAlternative(token, scope2)) {
      scope2 = main;
    } else if (token.kind === "reversed") {
      scope2.isReversed = !scope2.isReversed;
      continue;
    } else if (token.kind === "not" || token.kind === "foreignNot") {
      const isSecond = scope2.negation === "not" && token.kind === "not" && previous?.kind !== "not";
      if (isSecond) scoped.push({ ...token, term: "not", kind: "content", scope: scope2 });
      scope2.negation ??= token.kind;
      continue;
    }
    if (isContent(token)) scope2.size++;
    scoped.push({ ...token, scope: scope2 });
  }
  return scoped;
}
function open(kind, parent) {
  return { kind, parent, isReversed: false, size: 0 };
}
function endsAlternative(token, scope2) {
  return scope2.kind === "alternative" && scope2.size > 0 && (token.kind === "link" || token.kind === "binder");
}
function startsStatement(token, next, afterNext) {
  if (!contrasts(token) || !next) return false;
  if (next.kind === "not") return afterNext?.term === "use";
  if (token.kind === "but" || next.kind === "reversed") return true;
  return /^(?:use|always|do|does|we|you|just|please|enabl|run|allow|includ)$/.test(next.term);
}
var contrasts;
var init_scopes = __esm({
  "src/wording/scopes.ts"() {
    "use strict";
    init_tokens();
    contrasts = (previous) => previous?.kind === "comma" || previous?.kind === "and" || previous?.kind === "but";
  }
});

// src/wording/voice.ts
function markPast(tokens) {
  return tokens.flatMap((token, at) => {
    const isPast = /^(?:we|i)$/.test(tokens[at - 1]?.word ?? "") && /..[^e]ed$/.test(token.word);
    return isPast ? [{ word: "formerly", term: "former", kind: "content" }, token] : [token];
  });
}
function toActiveVoice(tokens) {
  const clauses = [[]];
  for (const token of tokens) {
    if (BOUNDARIES.includes(token.kind) || /^(?:before|after|until)$/.test(token.term)) clauses.push([token], []);
    else clauses.at(-1)?.push(token);
  }
  return clauses.flatMap(activate);
}
function activate(clause) {
  const be = clause.findIndex((token) => token.kind === "be");
  const verbAt = clause.findIndex((token, at) => at > be && (isContent(token) || token.kind === "link"));
  const verb2 = clause[verbAt];
  if (be < 0 || !verb2 || verb2.exact || !PARTICIPLE.test(verb2.word)) return clause;
  const subject = clause.slice(0, be);
  if (subject.some((token) => token.kind === "and")) return clause;
  const rest = clause.slice(verbAt + 1);
  const predicate = [...clause.slice(be, verbAt + 1), ...subject];
  const by = rest.findIndex((token) => token.term === "by");
  if (by < 0 || !isAgent(rest[by + 1])) return [...predicate, ...rest];
  const afterAgent = rest.findIndex((token, at) => at > by && !isContent(token) && token.kind !== "filler");
  const end = afterAgent < 0 ? rest.length : afterAgent;
  return [...rest.slice(by + 1, end), ...predicate, ...rest.slice(0, by), ...rest.slice(end)];
}
function isAgent(token) {
  return token !== void 0 && token.kind !== "value" && !/day$|^default$/.test(token.word);
}
var PARTICIPLE, BOUNDARIES;
var init_voice = __esm({
  "src/wording/voice.ts"() {
    "use strict";
    init_tokens();
    PARTICIPLE = /ed$|^(?:kept|written|run|built|sent|read|set|put|reset|made|done|held|shown|hidden|thrown|frozen)$/;
    BOUNDARIES = ["stop", "comma", "condition", "relative", "but", "instead"];
  }
});

// src/wording/claim.ts
function claimOf(source) {
  const text2 = source.normalize("NFKC").trim().replace(/\s+/g, spacing);
  const { statement, reason } = splitAsides(tokensOf(text2.replaceAll("\n", " ; ")));
  const parts = partsOf2(assignScopes(toActiveVoice(markPast(statement))));
  const termsOf = (found) => new Set(found.map((part) => part.term));
  return {
    text: text2,
    parts,
    terms: termsOf(parts.filter((part) => part.kind !== "link")),
    subject: termsOf(parts.filter((part) => part.kind === "content")),
    reason: termsOf(reason.filter((token) => isContent(token) || token.kind === "not" || token.kind === "reversed"))
  };
}
function spacing(gap) {
  return gap.indexOf("\n") === gap.lastIndexOf("\n") ? " " : "\n";
}
function partsOf2(tokens) {
  const parts = [];
  let role = "";
  let segment = 0;
  for (const [at, token] of tokens.entries()) {
    if (token.kind === "comma" || token.kind === "stop" || token.kind === "and") {
      segment++;
      if (token.kind !== "and") role = "";
    }
    const kind = partKind(token);
    const denied = isDenied(token.scope);
    if (!kind || denied && token.term === "allow" && token.scope.size > 1) continue;
    const { term, exact } = token;
    const isJoined = isContent(token) && isContent(tokens[at - 1]) && tokens[at - 1]?.scope === token.scope;
    parts.push({ term, exact, kind, scope: token.scope.kind, isDenied: denied, role, isJoined, segment });
    if (kind === "binder" || kind === "link" && term !== "use" && !role) role = term;
    else if (kind !== "link") role = "";
  }
  return parts;
}
function partKind(token) {
  if (token.kind === "content" || token.kind === "value" || token.kind === "link") return token.kind;
  return token.kind === "binder" || token.kind === "condition" || token.kind === "reason" ? "binder" : void 0;
}
var init_claim = __esm({
  "src/wording/claim.ts"() {
    "use strict";
    init_asides();
    init_scopes();
    init_tokens();
    init_voice();
  }
});

// src/wording/compare.ts
function compareClaims(a, b) {
  if (a.text === b.text) return { relation: "same", score: 1 };
  const score2 = overlap2(a.terms, b.terms);
  if (score2 === 0) return { relation: "unrelated", score: score2 };
  const verdict = score2 < RELATED_FROM ? void 0 : a.text < b.text ? judge(a, b) : judge(b, a);
  if (verdict) return { relation: verdict, score: score2 };
  return { relation: overlap2(a.subject, b.subject) >= RELATED_FROM ? "related" : "unrelated", score: score2 };
}
function overlap2(a, b) {
  if (a.size > b.size) return overlap2(b, a);
  let shared = 0;
  for (const term of a) if (b.has(term)) shared++;
  return shared && 2 * shared / (a.size + b.size);
}
function judge(a, b) {
  if (choosesRejected(a, b) || choosesRejected(b, a)) return "opposite";
  const onlyA = unmatched(a, b);
  const onlyB = unmatched(b, a);
  const extra = [...onlyA, ...onlyB];
  if (extra.length > 6) return void 0;
  const polarity = comparePolarity(a, b);
  const order = compareOrder(a.parts, b.parts);
  if (polarity === "mixed") return void 0;
  if (polarity === "opposite") {
    const isSameMatter = extra.every(({ term }) => term === "allow" || NEGATION_PARTICLE.test(term));
    return order === "alike" && (isSameMatter || isLightVerb(extra, a, b)) ? "opposite" : void 0;
  }
  if (extra.length === 0 || isLightVerb(extra, a, b)) {
    if (order === "reversed") return "opposite";
    return order === "alike" && spelledAlike(a, b) && reasonsAgree(a, b) ? "same" : void 0;
  }
  if (!contradict(onlyA, onlyB, a, b)) return void 0;
  const neutral = (claim) => claim.parts.map((part) => extra.some(({ term }) => term === part.role) ? { ...part, role: "" } : part);
  return compareOrder(neutral(a), neutral(b)) === "alike" ? "opposite" : void 0;
}
function unmatched(claim, other) {
  const isEmphasis = !other.parts.some((part) => part.scope === "alternative" || part.isDenied);
  const isDeniedOnly = other.parts.every((part) => part.isDenied);
  return claim.parts.filter(
    (part) => part.kind !== "link" && !other.terms.has(part.term) && !(part.scope === "alternative" && part.role === "" && (isEmphasis || isDeniedOnly && part.isDenied))
  );
}
function choosesRejected(claim, other) {
  const rejected = claim.parts.filter((part) => part.scope === "alternative" && part.isDenied && part.kind !== "link");
  if (rejected.length === 0) return false;
  const wanted = signs(other, false);
  const own = signs(claim, false);
  const telling = rejected.filter(({ term }) => !own.has(term));
  return telling.length > 0 && telling.every(({ term }) => wanted.has(term)) && [...wanted].every((term) => claim.terms.has(term));
}
function signs(claim, isDenied2) {
  return new Set(
    claim.parts.filter((part) => part.kind !== "link" && part.isDenied === isDenied2).map(({ term }) => term)
  );
}
function comparePolarity(a, b) {
  const stated = (claim, other) => claim.parts.filter((part) => part.kind !== "link" && other.terms.has(part.term));
  const key = (part) => `${part.isDenied} ${part.term}`;
  const changed = (claim, other) => {
    const known = new Set(other.parts.map(key));
    const inMain = new Set(claim.parts.filter((part) => part.scope === "main").map(({ term }) => term));
    const repeats = (part) => part.scope === "alternative" && inMain.has(part.term);
    return stated(claim, other).filter((part) => !known.has(key(part)) && !repeats(part));
  };
  const differing = [...changed(a, b), ...changed(b, a)];
  if (differing.length === 0) return "equal";
  return differing.some((part) => part.scope === "condition") ? "mixed" : "opposite";
}
function isLightVerb(extra, a, b) {
  const [verb2] = extra;
  if (!verb2 || extra.length > 1) return false;
  const claim = a.parts.includes(verb2) ? a : b;
  const link2 = claim.parts.slice(claim.parts.indexOf(verb2)).find((part) => part.kind === "link")?.term ?? "";
  if (link2 === "" && !hasAntonym(claim.parts.at(-1)?.term ?? "")) return false;
  return LIGHT_VERBS.test(`${verb2.term}:${link2}`);
}
function contradict(onlyA, onlyB, a, b) {
  const extra = [...onlyA, ...onlyB];
  const [first, second] = extra;
  if (!first || extra.some((part) => part.scope === "condition")) return false;
  if (!second) return first.term === "without" && (onlyA.length ? b : a).parts.some(({ term }) => term === "with");
  const values = (parts) => parts.filter((part) => part.kind === "value");
  if (first.isDenied && first.kind !== "binder" || onlyA.length === 0 || onlyB.length === 0) return false;
  if (extra.length === 2 && areAntonyms(first.term, second.term)) return true;
  const others = extra.filter((part) => part.kind !== "value");
  const numbers2 = (parts) => values(parts).filter(({ term }) => /\d/.test(term)).length;
  const isOneValue = (parts) => values(parts).length > 0 && numbers2(parts) <= 1;
  return (others.length === 0 || isLightVerb(others, a, b)) && isOneValue(onlyA) && isOneValue(onlyB);
}
function spelledAlike(a, b) {
  const spelled3 = (claim, other) => {
    const both = new Set(other.parts.filter((part) => part.exact).map(({ term }) => term));
    return [...new Set(claim.parts.filter((part) => part.exact && both.has(part.term)).map(({ exact }) => exact))].sort().join(" ");
  };
  return spelled3(a, b) === spelled3(b, a);
}
function reasonsAgree(a, b) {
  const [fewer, more] = a.reason.size <= b.reason.size ? [a.reason, b.reason] : [b.reason, a.reason];
  if (fewer.size === 0) return true;
  return [...fewer].every((term) => more.has(term)) && ["not", "never", "no", "~"].every((term) => fewer.has(term) === more.has(term));
}
var RELATED_FROM, LIGHT_VERBS, NEGATION_PARTICLE;
var init_compare = __esm({
  "src/wording/compare.ts"() {
    "use strict";
    init_lexicon();
    init_order();
    init_claim();
    RELATED_FROM = 0.3;
    LIGHT_VERBS = /^(?:store:(?:in|as|)|write:(?:in|with)|run:(?:on|in|with|at)|set:to)$/;
    NEGATION_PARTICLE = /^(?:[\u3041-\u309f]|[要请請应應该該可以하지세요다는니습합한]|de|des|du|eine?n?)$/;
  }
});

// src/capture/origin.ts
function originOf(store, named2) {
  const open2 = named2 ? [] : openRecords(store).filter((one) => one.worktree === store.root && isAlive(store, one));
  const conversation = named2 ?? (open2.length === 1 ? open2[0]?.id : void 0);
  return { conversation, area: areaOf(store, conversation) };
}
function originFields({ conversation, area: area2 }) {
  return { area: area2, source: conversation ? `conversation ${conversation}` : "command line" };
}
var init_origin = __esm({
  "src/capture/origin.ts"() {
    "use strict";
    init_conversation();
    init_record();
  }
});

// src/wording/date-context.ts
function isRoutine({ before, after }) {
  return HABIT.test(before) || HABIT.test(after) || /\bdaily\b/i.test(before + after);
}
function isAlreadyDated({ before, after }) {
  const date = /^,? \(?(?:the )?(?:\d{4}-|\d\d?(?:st|nd|rd|th|[./]\d)|(?:\d\d? )?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?(?: \d|,|\.|$)|\d\d? (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec))/i;
  return date.test(after) || /\d{4}-\d\d-\d\d,? \(?$/.test(before);
}
function namesOneDay(context) {
  const { before, after } = context;
  if (isHabit(context) || /^ (?:morning|afternoon|evening|night)s\b/i.test(after)) return false;
  if (/\b(?:deadline|due|eta): $/i.test(before)) return true;
  const joined2 = "(?:,|,? (?:to|through|and|or|until)) ";
  if (new RegExp(`^${joined2}(?:${WEEKDAYS2})|^['\u2019]s`, "i").test(after)) return false;
  if (new RegExp(`(?:${WEEKDAYS2})${joined2}$`, "i").test(before)) return false;
  if (/\b(?:by|until|till|since|due|starting|before|after|from|(?:moved|pushed|postponed) to) $/i.test(before)) {
    return /\b(?:by|until|till|since|due|starting) $/i.test(before) || !/\b(?:don['’]?t|do not|no|avoid)\b/i.test(before);
  }
  if (/\b(?:don['’]?t|do not|no|avoid|must not|should not|we (?:deploy|release|ship|meet))\b/i.test(before))
    return false;
  const isOccasion = FUTURE.test(before) || ONE_OFF.test(before);
  const isRoutinePassive = /\b(?:is|are) \w+ed\b/i.test(before);
  return /\b(?:on|for|is|starts|begins|ends|ships) $/i.test(before) && (isOccasion || PAST.test(before) && !isRoutinePassive);
}
var WEEKDAYS2, HABIT, PAST, FUTURE, ONE_OFF, isHabit, hasDeterminer;
var init_date_context = __esm({
  "src/wording/date-context.ts"() {
    "use strict";
    WEEKDAYS2 = "monday|tuesday|wednesday|thursday|friday|saturday|sunday";
    HABIT = /\b(?:every|each|always|never|usually|normally|typically|often|weekly|monthly|nightly|whenever|any|recurring)\b/i;
    PAST = /\b(?:was|were|did|had|went|broke|ran|said|told|took|got|made|met|sent|found|agreed|began|came|\w{2,}[^e\W]ed)\b/i;
    FUTURE = /\b(?:will|shall|due|going to|must|should|needs? to|ha(?:ve|s) to|planned|scheduled|expected|deadline)\b|'ll\b/i;
    ONE_OFF = /\b(?:starts|begins|ends|launch(?:es)?|ships|release|demo|(?:is|are|am) \w+ing|talk|ask|remind|revisit|follow up)\b/i;
    isHabit = ({ before, after }) => HABIT.test(before) || /^ (?:of )?(?:every|each)\b/i.test(after);
    hasDeterminer = ({ before }) => /\b(?:the|a|our|their|its|his|her|my|your|every|each) $/i.test(before);
  }
});

// src/wording/periods.ts
function weekdayOf2(day2) {
  return (new Date(day2).getUTCDay() + 6) % 7;
}
function addMonths(day2, count2) {
  const moment = new Date(day2);
  const date = moment.getUTCDate();
  moment.setUTCMonth(moment.getUTCMonth() + count2 + 1, 0);
  moment.setUTCDate(Math.min(date, moment.getUTCDate()));
  return moment.toISOString().slice(0, 10);
}
function addWorkingDays(day2, count2) {
  let reached = day2;
  for (let left = Math.abs(count2); left > 0; ) {
    reached = addDays(reached, Math.sign(count2));
    if (weekdayOf2(reached) < 5) left--;
  }
  return reached;
}
function startOf(period, day2, offset) {
  if (period === "week") return addDays(day2, offset * 7 - weekdayOf2(day2));
  const months = { month: 1, quarter: 3, year: 12 }[period];
  const elapsed = (Number(day2.slice(5, 7)) - 1) % months;
  return addMonths(`${day2.slice(0, 8)}01`, offset * months - elapsed);
}
function endOf2(period, day2, offset) {
  const last = addDays(startOf(period, day2, offset + 1), -1);
  return period === "week" && (offset !== 0 || weekdayOf2(day2) < 5) ? addDays(last, -2) : last;
}
function nameOf(period, start) {
  const year = start.slice(0, 4);
  const month = Number(start.slice(5, 7)) - 1;
  if (period === "week") return `the week of ${start}`;
  if (period === "quarter") return `Q${Math.floor(month / 3) + 1} ${year}`;
  const names = "January February March April May June July August September October November December";
  return period === "year" ? year : `${names.split(" ")[month]} ${year}`;
}
var init_periods = __esm({
  "src/wording/periods.ts"() {
    "use strict";
    init_calendar();
  }
});

// src/wording/relative-dates.ts
function offsetIn(phrase) {
  if (/\b(?:next|tomorrow)\b/i.test(phrase)) return 1;
  return /\b(?:last|past|yesterday)\b/i.test(phrase) ? -1 : 0;
}
function weekdayIn(phrase) {
  const index = WEEKDAYS2.split("|").findIndex((name2) => phrase.toLowerCase().includes(name2));
  const name = WEEKDAYS2.split("|")[index] ?? "";
  return { index, name: name.charAt(0).toUpperCase() + name.slice(1) };
}
function readNamedDay(phrase, context) {
  if (hasDeterminer(context) || /^['’]s/.test(context.after) && isRoutine(context)) return void 0;
  if (/\bdefaults? (?:to|is) $/i.test(context.before)) return void 0;
  return on(addDays(context.today, offsetIn(phrase)));
}
function readPartOfDay(phrase, { today }) {
  const part = /morning|afternoon|evening|night/.exec(phrase.toLowerCase())?.[0];
  return { text: `the ${part} of ${addDays(today, offsetIn(phrase))}`, preposition: "on" };
}
function readEdge(phrase, context) {
  const isVague = !/this|next|last/i.test(phrase);
  const isDated = /\b(?:by|until|till|before|due|is) $/i.test(context.before) || FUTURE.test(context.before);
  const isRoutineVerb = /\bat $/i.test(context.before) && /\b(?:are|is|runs?|go(?:es)? out|resets?|we \w+)\b/i.test(context.before);
  if (isVague && (isHabit(context) || isRoutineVerb && !isDated)) return void 0;
  if (isVague && !/^the/i.test(phrase) && /^ (?:report|job|close|run|billing)/i.test(context.after)) return void 0;
  const edge = /\bend\b/i.test(phrase) ? endOf2 : startOf;
  return on(edge(periodIn(phrase), context.today, offsetIn(phrase)));
}
function readDayOfWeek(phrase, { today }) {
  const { index, name } = weekdayIn(phrase);
  return { text: `${name} ${addDays(startOf("week", today, offsetIn(phrase)), index)}`, preposition: "on" };
}
function readDistance(phrase, context) {
  const lower = phrase.toLowerCase();
  const { today, before, after } = context;
  const isLength = isHabit(context) || PAST.test(before) && !FUTURE.test(before) || /\b(?:times|once|twice|days|can)\b/i.test(before) || PLURAL_SUBJECT.test(before) || /^ (?:of|or|after|before|from)\b/i.test(after);
  if (/^in /.test(lower) && !/from|time/.test(lower) && isLength) return void 0;
  if (!/^in /.test(lower) && AMOUNT_BEGUN.test(before)) return void 0;
  const amount = lower.replace(/^in /, "").split(" ")[0] ?? "";
  const size = /^\d/.test(amount) ? Number(amount) : Math.max(1, NUMBERS.split("|").indexOf(amount) + 1);
  const count2 = lower.includes(" ago") ? -size : size;
  if (/business|working/.test(lower)) return on(addWorkingDays(today, count2));
  if (/month/.test(lower)) return { text: nameOf("month", addMonths(today, count2)), preposition: "in" };
  if (/year/.test(lower)) return { text: nameOf("year", addMonths(today, count2 * 12)), preposition: "in" };
  return on(addDays(today, count2 * (/fortnight/.test(lower) ? 14 : /week/.test(lower) ? 7 : 1)));
}
function readWeekday(phrase, context) {
  const { today, before } = context;
  const { index, name } = weekdayIn(phrase);
  const written2 = phrase.slice(phrase.toLowerCase().indexOf(name.toLowerCase()));
  const isBare = written2 === phrase;
  if (isAlreadyDated(context) || hasDeterminer(context) || /^ of\b/i.test(context.after)) return void 0;
  if (isBare && !namesOneDay(context)) return void 0;
  const ahead = (index - weekdayOf2(today) + 7) % 7;
  const soundsPast = /\bsince $/i.test(before) || PAST.test(before) && !FUTURE.test(before) && !MOVED_TO.test(before);
  let distance = soundsPast && ahead > 0 && !/coming/i.test(phrase) ? ahead - 7 : ahead;
  if (offsetIn(phrase) < 0) distance = ahead - 7;
  if (offsetIn(phrase) > 0) distance = 7 - weekdayOf2(today) + index;
  return { text: `${written2} ${addDays(today, distance)}`, preposition: isBare ? void 0 : "on" };
}
function readPeriod(phrase, context) {
  if (hasDeterminer(context) || /^ of\b/i.test(context.after)) return void 0;
  if (/^['’]s/.test(context.after) && isRoutine(context)) return void 0;
  const period = periodIn(phrase);
  const start = startOf(period, context.today, offsetIn(phrase));
  if (/weekend/i.test(phrase)) return { text: `the weekend of ${addDays(start, 5)}`, preposition: "on" };
  const part = /^(?:early|late) /i.exec(phrase)?.[0].toLowerCase();
  return part ? { text: `${part}in ${nameOf(period, start)}` } : { text: nameOf(period, start), preposition: "in" };
}
var NUMBERS, AMOUNT, PERIOD, PLURAL_SUBJECT, AMOUNT_BEGUN, MOVED_TO, DATE_FORMS, on, periodIn;
var init_relative_dates = __esm({
  "src/wording/relative-dates.ts"() {
    "use strict";
    init_calendar();
    init_date_context();
    init_periods();
    NUMBERS = "one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve";
    AMOUNT = `(?:\\d{1,3}|an?|${NUMBERS}) (?:(?:business |working )?day|week|fortnight|month|year)s?`;
    PERIOD = "(?:week|month|quarter|year)";
    PLURAL_SUBJECT = /\b\w{2,}[^siu\W]s (?:are )?\w+(?: out)? $/i;
    AMOUNT_BEGUN = /\b(?:(?:twen|thir|for|fif|six|seven|eigh|nine)ty|hundred|half|or) $|\d(?:,| to )$/i;
    MOVED_TO = /\b(?:by|until|till|to|for|before) $/i;
    DATE_FORMS = [
      {
        pattern: "(?:the )?day (?:after tomorrow|before yesterday)",
        read: (phrase, { today }) => on(addDays(today, /after/i.test(phrase) ? 2 : -2))
      },
      { pattern: `(?:the )?(?:end|start|beginning) of (?:the |this |next |last )?${PERIOD}`, read: readEdge },
      {
        pattern: `(?:${WEEKDAYS2}),? (?:of )?(?:this|next|last) week|(?:this|next|last) week,? (?:on )?(?:${WEEKDAYS2})`,
        read: readDayOfWeek
      },
      {
        pattern: `in ${AMOUNT}(?:'s?)?(?: time| from (?:now|today))?|${AMOUNT} (?:ago(?: today)?|from (?:now|today))`,
        read: readDistance
      },
      {
        pattern: "(?:tomorrow|yesterday|this) (?:morning|afternoon|evening)|(?:tomorrow|last) night|tonight",
        read: readPartOfDay
      },
      { pattern: "(?:earlier |later )?today|tomorrow|yesterday", read: readNamedDay },
      {
        pattern: `(?:(?:this coming|this past|this|next|last|coming) )?(?:${WEEKDAYS2})(?: (?:morning|afternoon|evening|night)(?!s))?`,
        read: readWeekday
      },
      { pattern: `(?:(?:early|late|earlier|later) )?(?:this|next|last) (?:weekend|${PERIOD})`, read: readPeriod }
    ];
    on = (day2) => ({ text: day2, preposition: "on" });
    periodIn = (phrase) => /week|month|quarter|year/.exec(phrase.toLowerCase())?.[0] ?? "week";
  }
});

// src/wording/dates.ts
function absoluteDates(text2, today) {
  let current = text2;
  for (let pass = 0; pass < 4; pass++) {
    const next = rewrite(current, today);
    if (next === current) break;
    current = next;
  }
  return current;
}
function rewrite(text2, today) {
  let result = "";
  let copied = 0;
  for (const match of text2.matchAll(scanner())) {
    const phrase = match[0];
    const form = DATE_FORMS.find((_, index) => match[index + 1] !== void 0);
    if (!form) continue;
    const end = match.index + phrase.length;
    const context = contextOf(text2, match.index, end, today);
    const date = isLabel(phrase, context) ? void 0 : form.read(phrase, context);
    if (!date) continue;
    const lead = text2.slice(copied, match.index);
    result += /^(?:the )?(?:end|start|beginning) /i.test(phrase) ? lead.replace(/\b(a)t $/i, (_, a) => a === "A" ? "On " : "on ") : lead;
    result += inSentence(date, phrase, context);
    copied = end;
  }
  return result + text2.slice(copied);
}
function contextOf(text2, start, end, today) {
  const sentenceEnd = /[.!?;](?:\s|$)|\n/;
  const before = text2.slice(Math.max(0, start - REACH), start).split(sentenceEnd).at(-1) ?? "";
  const after = text2.slice(end, end + REACH).split(sentenceEnd)[0] ?? "";
  return { today, before, after };
}
function isLabel(phrase, { before, after }) {
  if (/^ (?:tab|button|view|filter|label|option|widget|variable|column|field|preset|screen)\b/i.test(after))
    return true;
  return /^(?:To[a-z]|Yes|This|Next|Last)/.test(phrase) && !opensSentence(before);
}
function inSentence({ text: text2, preposition }, phrase, { before, after }) {
  const isNoun = /^['’]s\b/.test(after) || opensSentence(before) && /^(?: (?:is|was|will be)\b|:)/.test(after);
  const continuesList = /\b(?:between|from) \S+ and $/i.test(before);
  const needsPreposition = preposition && !isNoun && !continuesList && !PREPOSITION.test(before);
  const fitted = needsPreposition ? `${preposition} ${text2}` : text2;
  const isCapital = opensSentence(before) && /^[A-Z]/.test(phrase);
  return isCapital ? fitted.charAt(0).toUpperCase() + fitted.slice(1) : fitted;
}
var REACH, VERBATIM, STARTS_WORD, ENDS_WORD, PREPOSITION, scanner, opensSentence;
var init_dates = __esm({
  "src/wording/dates.ts"() {
    "use strict";
    init_lazy();
    init_relative_dates();
    REACH = 120;
    VERBATIM = [
      "```[^]*?(?:```|$)|~~~[^]*?(?:~~~|$)",
      "``[^\\n]{1,300}?``|`[^`\\n]{1,300}`",
      '"[^"\\n]{1,200}"|\u201C[^\u201D\\n]{1,200}\u201D|\u2018[^\u2019\\n]{1,80}\u2019',
      "(?<!\\w)'[^'\\n]{1,80}'(?!\\w)",
      "\\[\\[[^\\]\\n]{1,200}\\]\\]"
    ].join("|");
    STARTS_WORD = String.raw`(?<![\w\u00c0-\u024f/\\.@#$=&?{<-]|\S:)`;
    ENDS_WORD = String.raw`(?![\w\u00c0-\u024f/\\(=@}>-]|[.:]\w)`;
    PREPOSITION = /\b(?:by|on|in|at|of|for|from|to|until|till|since|before|after|than|during|through|around|about|between|starting|due|is|was|with|versus|compares?) $|\b(?:deadline|due|eta|date): $/i;
    scanner = lazy(() => {
      const forms = DATE_FORMS.map(({ pattern: pattern2 }) => `(${pattern2})`).join("|");
      return new RegExp(`${VERBATIM}|${STARTS_WORD}(?:${forms})${ENDS_WORD}`, "gi");
    });
    opensSentence = (before) => /^[\s>*#-]*$|: $/.test(before);
  }
});

// src/catalog/query.ts
function mendingIndex(query) {
  try {
    return query({});
  } catch (error) {
    if (!(error instanceof IndexDamaged)) throw error;
    return query({ rebuild: true });
  }
}
function noteIndexes(store, shelves, options) {
  return shelves.map(
    (shelf2) => options.rebuild ? refresh(store, shelf2, "notes", options).index : indexFolder(shelf2, "notes")
  );
}
function notesLike(library2, text2, kinds, limit, find2 = search) {
  const { store } = library2;
  const options = { limit, today: store.today(), filter: { all: [kinds.map(FACETS.kind)] } };
  const hits = mendingIndex((mend) => find2(noteIndexes(store, store.shelves, mend), text2, options));
  return hits.flatMap(({ source, data }) => library2.find(`${store.shelves[source]?.name}:${data.file}`) ?? []);
}
var init_query2 = __esm({
  "src/catalog/query.ts"() {
    "use strict";
    init_search2();
    init_catalog();
    init_docs();
  }
});

// src/capture/twins.ts
function kinOf(library2, text2, kinds, area2) {
  const statement = openingOf(text2) || text2;
  const claim = claimOf(statement);
  const literal3 = library2.notes.filter((card) => kinds.includes(card.kind) && card.gist === oneLine(statement));
  return unique([...literal3, ...notesLike(library2, statement, kinds, SHORTLIST3)]).filter((card) => !card.fault && isInArea(card, area2)).flatMap((card) => {
    const [own, ...others] = wordingsOf(library2.open(card)).map((wording) => compareClaims(claim, claimOf(wording)));
    const best = own?.relation === "opposite" ? own : others.find(({ relation }) => relation === "same") ?? own;
    return best && (best.relation !== "related" || best.score >= NEAR) ? [{ card, ...best }] : [];
  }).filter(({ relation }) => relation !== "unrelated").sort((a, b) => b.score - a.score);
}
function seeAgain(change, card, sighting, isBounded = true) {
  const { fields } = noteIn(change, card.path);
  const unread = fields.days("seen").length < fields.list("seen").length ? fields.list("seen") : fields.days("seen");
  const seen = unique([...unread, ...card.dates, ...sighting.days]).sort();
  const tags = unique([...card.tags ?? [], ...sighting.tags ?? []]);
  const changes = { seen, ...tags.length > (card.tags?.length ?? 0) && { tags }, ...sighting.fields };
  revise(change, card.path, changes, (body) => withWording(withReasons(body, sighting), sighting.text, isBounded));
}
var SHORTLIST3, NEAR, STATEMENT_KINDS;
var init_twins = __esm({
  "src/capture/twins.ts"() {
    "use strict";
    init_card();
    init_editing();
    init_query2();
    init_statements();
    init_prose();
    init_compare();
    SHORTLIST3 = 25;
    NEAR = 0.5;
    STATEMENT_KINDS = ["memory", "rule", "decision", "article"];
  }
});

// src/capture/remember.ts
function dated(given, day2) {
  if (/^(\s|\[private\])*$/.test(given.text)) {
    throw new DaybookError("the text is empty, or all of it is private, so nothing was stored. Say what to keep.");
  }
  const [text2, why, how] = [given.text, given.why, given.how].map((part) => part && absoluteDates(part, day2));
  return { ...given, text: text2, why, how };
}
function remember(store, given, origin) {
  const observation = dated(given, given.date ?? store.today());
  const cites = new CitationChecker(store).record(joined([given.text, given.why, given.how]));
  return edit(store, (change, library2) => {
    change.label = `remember "${oneLine(observation.text, 50)}"`;
    return addMemory(change, library2, observation, origin, cites);
  });
}
function addMemory(change, library2, seen, origin, cites = []) {
  const { store } = library2;
  const { confirmMemories } = store.settings;
  const days = [seen.date ?? store.today()];
  const kinds = confirmMemories ? [...STATEMENT_KINDS, "inbox"] : [...STATEMENT_KINDS];
  const old = seen.replaces ? statementNamed(library2, seen.replaces) : void 0;
  const kin = kinOf(library2, seen.text, kinds, origin.area).filter(
    ({ card }) => isCurrent(card, store.today()) && card !== old && (!card.area || card.area === origin.area)
  );
  const twin = seen.same ? statementNamed(library2, seen.same) : kin.find(({ relation }) => relation === "same")?.card;
  if (twin?.shelf.name === "team") return { id: twin.id, path: twin.path, status: "known" };
  const tags = seen.tags?.map(normalTag);
  const mayReplace = old?.kind === "memory" && old.shelf.name !== "team" && !confirmMemories;
  const fields = {
    ...(seen.emphatic ?? (seen.type !== "reference" && isEmphatic(seen.text))) && { emphatic: true },
    ...seen.expires && { expires: seen.expires },
    // What the user promoted is overruled only on their yes, so the audit raises it.
    ...old && !mayReplace && { conflicts: [wikilink(old.id)] }
  };
  const path = twin?.path ?? library2.freePath(change, store.project, confirmMemories ? "inbox" : "memory", seen.text);
  if (!twin) {
    const experiment = seen.experiment && wikilink(experimentNamed(library2, seen.experiment).id);
    const known = { type: seen.type, seen: days, tags, ...originFields(origin), experiment, cites };
    revise(change, path, { ...known, ...fields }, () => bodyOf(seen));
  } else if (isPromoted(twin.kind) || confirmMemories && twin.kind !== "inbox") {
    seeAgain(change, twin, { text: "", days });
  } else seeAgain(change, twin, { ...seen, days, tags, fields });
  const id = twin?.id ?? stemOf(path);
  if (old && mayReplace && old !== twin) supersede(change, old, id);
  const listed3 = (relation) => {
    const found = kin.filter((one) => one.relation === relation && one.card !== twin).slice(0, 3);
    return found.length > 0 ? found.map(({ card }) => ({ id: card.id, text: messageOf(card, 160) })) : void 0;
  };
  const isWaiting = twin ? twin.kind === "inbox" : confirmMemories;
  const status = isWaiting ? "waiting" : twin ? "merged" : "new";
  return { id, path, status, contradicts: listed3("opposite"), near: twin ? void 0 : listed3("related") };
}
function statementNamed(library2, id) {
  const card = library2.getNote(id);
  if (card.kind === "memory" || card.kind === "inbox" || isPromoted(card.kind)) return card;
  throw new DaybookError(`"${id}" is a ${card.kind}. Give the id of a memory, rule, decision or article.`);
}
function experimentNamed(library2, name) {
  const card = library2.find(name);
  if (card?.kind === "experiment") return card;
  throw new DaybookError(`there is no experiment "${name}". The verb \`experiment list\` gives their ids.`);
}
var init_remember = __esm({
  "src/capture/remember.ts"() {
    "use strict";
    init_card();
    init_editing();
    init_library();
    init_statements();
    init_errors();
    init_citations();
    init_fields();
    init_layout2();
    init_links();
    init_prose();
    init_cues();
    init_dates();
    init_origin();
    init_twins();
  }
});

// src/capture/inbox.ts
function stage2(store, findings, origin) {
  const today = store.today();
  const checker = new CitationChecker(store);
  return edit(store, (change, library2) => {
    const result = { staged: [], known: [] };
    const taken = [];
    for (const finding of findings.map((given) => dated(given, today))) {
      const [text2, claim] = [oneLine(finding.text, 160), claimOf(finding.text)];
      const stored2 = kinOf(library2, finding.text, [...STATEMENT_KINDS, "inbox"], origin.area).find(
        ({ card, relation }) => relation === "same" && (card.status === "rejected" || !(isRetired(card) || hasExpired(card, today)))
      );
      const twin = stored2?.card ?? taken.find((one) => compareClaims(claim, one.claim).relation === "same");
      if (twin) {
        result.known.push({ id: twin.id, text: text2 });
        continue;
      }
      const body = withItems(bodyOf(finding), REJECTED, finding.rejected ?? []);
      const emphatic = finding.type === "feedback" && isEmphatic(finding.text) || void 0;
      const fields = { type: finding.type, tags: finding.tags?.map(normalTag), emphatic, cites: checker.record(body) };
      const note = addToInbox(change, library2, finding.text, { ...fields, ...originFields(origin) }, body);
      result.staged.push({ ...note, text: text2 });
      taken.push({ id: note.id, claim });
    }
    change.label = `stage ${count(result.staged.length, "note")}`;
    return result;
  });
}
function addToInbox(change, library2, name, fields, body) {
  const path = library2.freePath(change, library2.store.project, "inbox", name);
  const { type, ...rest } = fields;
  revise(change, path, { type, seen: [library2.store.today()], ...rest }, () => body);
  return { id: stemOf(path), path };
}
function clip2(store, given, origin) {
  const isBare = !given.url && isUrl(given.text ?? "");
  const [url, text2] = isBare ? [given.text?.trim(), ""] : [given.url, given.text?.trim() ?? ""];
  if (!url && !text2) throw new UsageError("there is nothing to clip. Give a URL or some text.");
  const hash = contentHash(`${url ?? ""} ${text2}`);
  return edit(store, (change, library2) => {
    const known = library2.notes.find((card) => card.sourceHash === hash && !card.isArchived);
    if (known) return { id: known.id, path: known.path, isNew: false };
    const title = oneLine(given.title || text2 || url?.replace(/^\w+:\/\/(www\.)?/, "") || "", 80);
    const fields = { type: "reference", title, tags: given.tags?.map(normalTag), ...originFields(origin) };
    change.label = `clip "${oneLine(title, 50)}"`;
    const body = `${joined([text2, url && `Source: <${url}>`], "\n\n")}
`;
    return {
      ...addToInbox(change, library2, title, { ...fields, ...url && { source: url }, source_hash: hash }, body),
      isNew: true
    };
  });
}
var FINDING_TYPES, isUrl;
var init_inbox = __esm({
  "src/capture/inbox.ts"() {
    "use strict";
    init_card();
    init_editing();
    init_library();
    init_statements();
    init_errors();
    init_citations();
    init_fields();
    init_layout2();
    init_markdown();
    init_prose();
    init_compare();
    init_cues();
    init_origin();
    init_remember();
    init_twins();
    FINDING_TYPES = ["insight", "decision", "feedback", "reference", "idea"];
    isUrl = (text2) => /^https?:\/\/\S+$/i.test(text2.trim());
  }
});

// src/capture/intake.ts
function intake(store, sources, isPreview, origin, progress) {
  const result = { isPreview, taken: [], skipped: [], urls: sources.filter(isUrl) };
  const files = unique(
    sources.flatMap((source) => {
      const found = isUrl(source) ? void 0 : filesOf(store, source);
      if (found?.length === 0) result.skipped.push({ file: source, reason: "no file matches it. Check the path." });
      return found ?? [];
    })
  );
  if (files.length > MAX_FILES) {
    throw new DaybookError(`that is ${files.length} files, and one intake takes ${MAX_FILES}. Name fewer folders.`);
  }
  const plan = (change, library2) => {
    const known = new Map(library2.notes.map((card) => [card.sourceHash, card.id]));
    for (const [at, path] of files.entries()) {
      progress("Reading", at, files.length);
      const file = pathInside(store.root, path) ?? path;
      try {
        const { title, fields, body, bytes, warnings } = readSource(path);
        const hash = contentHash(body);
        if (known.has(hash)) throw new DaybookError(`it is already stored as ${known.get(hash)}.`);
        const about = { type: "reference", title, ...fields, area: origin.area, source: file, source_hash: hash };
        const { id } = addToInbox(change, library2, title, about, body);
        known.set(hash, id);
        result.taken.push({ file, id, bytes, warnings });
      } catch (error) {
        result.skipped.push({ file, reason: explain(error) });
      }
    }
    change.label = `intake of ${count(result.taken.length, "file")}`;
  };
  if (isPreview) plan(new Change(), openLibrary(store));
  else edit(store, plan);
  return result;
}
function filesOf(store, source) {
  const expanded = source.replace(/^~(?=$|[\\/])/, () => userHomeOf(store.env));
  const path = (0, import_node_path33.resolve)(store.cwd, expanded);
  const stat2 = statOf(path);
  if (stat2 && !stat2.isDirectory()) return [path];
  const { globSync } = load("tinyglobby");
  const options = { cwd: stat2 ? path : store.cwd, ignore: ["**/node_modules/**"], followSymbolicLinks: false };
  const pattern2 = process.platform === "win32" ? expanded.replaceAll("\\", "/") : expanded;
  return globSync(stat2 ? "**/*" : pattern2, { ...options, absolute: true }).map((found) => (0, import_node_path33.join)(found)).sort();
}
function readSource(path) {
  const stat2 = statOf(path);
  if (!stat2?.isFile()) throw new DaybookError("it is not an ordinary file.");
  if (stat2.size > MAX_FILE_BYTES) throw new DaybookError("it is over 1 MB. Split it, or take a part with /clip.");
  const bytes = readBytes(path) ?? Buffer.alloc(0);
  if (bytes.toString("latin1", 0, 5) === "%PDF-") throw new DaybookError("it is a PDF. Have Claude read and /clip it.");
  const text2 = redact(decodeText(bytes).text);
  if (!text2.trim()) throw new DaybookError("it is empty.");
  const extension = (0, import_node_path33.extname)(path).slice(1).toLowerCase();
  if (!/^(md|markdown|mdx|txt|text|)$/.test(extension)) {
    return { title: (0, import_node_path33.basename)(path), fields: {}, body: `${fenced(text2, extension)}
`, bytes: stat2.size };
  }
  const note = parseNote(path, Buffer.from(text2));
  if (note.fault) throw note.fault;
  const fields = {
    summary: note.fields.text("summary", "description"),
    tags: tagsOf(note.fields),
    written: note.fields.day("date", "created")
  };
  const title = oneLine(headingOf(note) ?? (0, import_node_path33.basename)(path, (0, import_node_path33.extname)(path)), 100);
  const { warnings } = note.fields;
  return { title, fields, body: `${note.body.trim()}
`, bytes: stat2.size, ...warnings.length > 0 && { warnings } };
}
var import_node_path33, MAX_FILE_BYTES, MAX_FILES;
var init_intake = __esm({
  "src/capture/intake.ts"() {
    "use strict";
    import_node_path33 = require("node:path");
    init_card();
    init_library();
    init_encoding();
    init_files();
    init_paths();
    init_errors();
    init_secrets();
    init_self();
    init_change();
    init_note();
    init_store();
    init_markdown();
    init_prose();
    init_inbox();
    MAX_FILE_BYTES = 1 << 20;
    MAX_FILES = 2e3;
  }
});

// src/verbs/fields.ts
var import_zod, words2, list4, ids, flag2, shelf, dryRun, day, workingState, scope, terms2, promotedKind, areaIn;
var init_fields2 = __esm({
  "src/verbs/fields.ts"() {
    "use strict";
    import_zod = require("zod");
    init_origin();
    init_layout2();
    init_store();
    init_parse_day();
    words2 = import_zod.z.string().refine((text2) => text2.trim() !== "", "it is empty");
    list4 = import_zod.z.array(import_zod.z.string());
    ids = import_zod.z.array(words2).min(1);
    flag2 = (about) => import_zod.z.boolean().describe(about).optional();
    shelf = import_zod.z.enum(SHELF_NAMES);
    dryRun = flag2("show what would change, and change nothing");
    day = import_zod.z.string().transform((text2, context) => {
      const parsed3 = parseDay(text2);
      if (!parsed3) context.addIssue({ code: "custom", message: `"${text2}" is not a date; write it as YYYY-MM-DD` });
      return parsed3 ?? import_zod.z.NEVER;
    });
    workingState = {
      objective: words2.describe("what the work is for"),
      next: words2.describe("the next step"),
      summary: import_zod.z.string().describe("where things stand").optional(),
      decisions: list4.describe("each with its reason").optional(),
      constraints: list4.describe("in the user's words").optional(),
      questions: list4.describe("still open").optional()
    };
    scope = {
      paths: list4.describe("globs of the files that a rule is for").optional(),
      commands: list4.describe("the commands that a rule is for").optional(),
      keywords: list4.describe("words of a prompt that bring a rule up").optional(),
      deny: flag2("stop the matching commands and edits")
    };
    terms2 = {
      shelf: shelf.describe("where it goes; by default it stays where it is").optional(),
      title: words2.optional(),
      text: words2.describe("a new wording").optional(),
      why: words2.describe("the reasoning").optional(),
      rejected: list4.describe("a rejected alternative, as `name: reason`").optional(),
      supersedes: list4.describe("the id of a note that it replaces").optional(),
      status: import_zod.z.enum(["proposed", "accepted"]).describe("of a decision").optional(),
      expires: day.describe("the last day on which it holds").optional(),
      ...scope
    };
    promotedKind = import_zod.z.enum([...PROMOTED_KINDS, "memory"]);
    areaIn = ({ store, conversation }) => originOf(store, conversation).area;
  }
});

// src/verbs/verb.ts
function verb(definition) {
  return definition;
}
var GROUPS3, always;
var init_verb = __esm({
  "src/verbs/verb.ts"() {
    "use strict";
    GROUPS3 = ["Every day", "Capture", "Review", "Recall", "Upkeep", "Code", "Travel", "Set-up"];
    always = () => true;
  }
});

// src/verbs/capture.ts
function intakeText({ isPreview, taken, skipped, urls }) {
  const lines = taken.map(
    ({ file, id, bytes, warnings = [] }) => joined([`${file} (${count(bytes, "byte")})`, !isPreview && `as ${wikilink(id)}`, ...warnings], " ")
  );
  return joined([
    `${isPreview ? "Would put" : "Put"} ${count(taken.length, "file")} in the inbox, unreviewed.`,
    someBullets(lines),
    skipped.length > 0 && `Skipped:
${someBullets(skipped.map(({ file, reason }) => `${file}: ${reason}`))}`,
    urls.length > 0 && `Daybook fetches nothing. /intake has Claude fetch and clip these:
${bullets(urls)}`
  ]);
}
var import_zod2, group, CAPTURE_VERBS;
var init_capture = __esm({
  "src/verbs/capture.ts"() {
    "use strict";
    import_zod2 = require("zod");
    init_backfill();
    init_extractable();
    init_inbox();
    init_intake();
    init_origin();
    init_links();
    init_markdown();
    init_prose();
    init_fields2();
    init_verb();
    group = "Capture";
    CAPTURE_VERBS = [
      verb({
        ...{
          name: "extract",
          group,
          about: "Show what compaction dropped from a conversation, and what is stored from it"
        },
        input: {},
        run: (_, { store, conversation }) => extractable(store, originOf(store, conversation)),
        text: ({ compactions, archives, known }) => joined([
          compactions === 0 ? "This conversation has not been compacted: all of it is in the context." : `Compacted ${count(compactions, "time")}. What was dropped is in: ${archives.map(wikilink).join(", ") || "no archive, since capture is off"}.`,
          known.length > 0 ? `Already stored from these days:
${someBullets(known.map(({ id, text: text2 }) => `${wikilink(id)} ${text2}`))}` : "Nothing is stored from these days yet."
        ])
      }),
      verb({
        ...{ name: "stage", group, about: "Put findings in the inbox, apart from those that are known" },
        example: `--item '{"type": "insight", "text": "The tax API rounds each line"}'`,
        input: {
          items: import_zod2.z.array(
            import_zod2.z.strictObject({
              type: import_zod2.z.enum(FINDING_TYPES),
              text: words2,
              why: import_zod2.z.string().optional(),
              how: import_zod2.z.string().optional(),
              tags: list4.optional(),
              rejected: list4.optional()
            })
          ).min(1).describe("{ type, text, why?, how?, tags?, rejected? }")
        },
        run: ({ items }, { store, conversation }) => stage2(store, items, originOf(store, conversation)),
        text: ({ staged, known }) => joined([
          `Staged ${count(staged.length, "note")} in the inbox, unreviewed.`,
          bullets(staged.map(({ id, text: text2 }) => `${wikilink(id)} ${text2}`)),
          known.length > 0 && `Skipped as known:
${bullets(known.map(({ id, text: text2 }) => `${text2} (${wikilink(id)})`))}`
        ])
      }),
      verb({
        ...{ name: "clip", group, about: "Keep a URL or a snippet in the inbox" },
        example: '"Retries need an idempotency key" --url https://example.com/docs',
        input: {
          text: import_zod2.z.string().optional(),
          url: import_zod2.z.url({ protocol: /^https?$/ }).optional(),
          title: words2.optional(),
          tags: list4.optional()
        },
        positional: ["text"],
        run: (clipping, { store, conversation }) => clip2(store, clipping, originOf(store, conversation)),
        text: ({ id, isNew }) => isNew ? `Clipped to the inbox as ${wikilink(id)}, unreviewed.` : `Already clipped as ${wikilink(id)}.`
      }),
      verb({
        ...{
          name: "intake",
          group,
          about: "Copy text files, folders or globs into the inbox",
          example: "docs/adr --dry-run"
        },
        input: { sources: ids, dryRun },
        positional: ["sources"],
        // It reads files that Claude Code's own permissions might not let the model read.
        needsYes: (input) => !input.dryRun,
        run({ sources, dryRun: isPreview = false }, { store, conversation, progress }) {
          const result = intake(store, sources, isPreview, originOf(store, conversation), progress);
          return isPreview ? { ...result, taken: result.taken.map((file) => ({ ...file, id: "" })) } : result;
        },
        text: intakeText,
        failed: ({ taken, skipped, urls }) => taken.length + urls.length === 0 && skipped.some(({ reason }) => !reason.includes("already stored"))
      }),
      verb({
        ...{ name: "backfill", group, about: "Archive and index the conversations that Claude Code already has" },
        input: {},
        run: (_, { store, progress }) => backfill(store, progress),
        text: ({ archived, known, failed }) => joined([
          `Archived ${count(archived, "conversation")}; ${known} had nothing new.`,
          ...failed.map(({ file, reason }) => `Not archived: ${file}: ${reason}`)
        ]),
        failed: ({ failed }) => failed.length > 0
      })
    ];
  }
});

// src/code/facts.ts
var ALL, FLAWS, starExport;
var init_facts = __esm({
  "src/code/facts.ts"() {
    "use strict";
    ALL = "*";
    FLAWS = {
      syntax: "has a syntax error, or syntax newer than the parser",
      huge: "is over 1 MB, so only its start was read",
      unreadable: "could not be read as source code"
    };
    starExport = (from) => `${ALL} from ${from}`;
  }
});

// src/code/languages.ts
function familyOf(path) {
  const grammar2 = grammarOf(path);
  return grammar2 === "typescript" || grammar2 === "tsx" || grammar2 === "javascript" ? "script" : grammar2;
}
function isTest(path) {
  return /(^|\/)(tests?|specs?|__tests__|e2e)\/|[._-](test|spec)\.\w+$|(^|\/)(test_[^/]*|conftest|tests?)\.\w+$/.test(
    path
  ) || /[a-z\d](Tests?|IT)\.java$/.test(path);
}
var GRAMMARS, LANGUAGE_NAMES, UNREAD_NEIGHBOURS, extensionOf, grammarOf;
var init_languages = __esm({
  "src/code/languages.ts"() {
    "use strict";
    GRAMMARS = new Map([
      ...["ts", "mts", "cts", "vue", "svelte", "astro"].map((ending) => [ending, "typescript"]),
      ...["js", "mjs", "cjs", "jsx"].map((ending) => [ending, "javascript"]),
      ["tsx", "tsx"],
      ["py", "python"],
      ["pyi", "python"],
      ["go", "go"],
      ["rs", "rust"],
      ["java", "java"]
    ]);
    LANGUAGE_NAMES = "TypeScript, JavaScript, Python, Go, Rust and Java";
    UNREAD_NEIGHBOURS = {
      script: ["mdx", "html", "coffee"],
      python: ["ipynb", "pyx"],
      java: ["kt", "scala", "groovy", "clj"],
      go: ["templ"],
      rust: []
    };
    extensionOf = (path) => /\.([^./]+)$/.exec(path)?.[1] ?? "";
    grammarOf = (path) => GRAMMARS.get(extensionOf(path));
  }
});

// src/code/library.ts
function library(name) {
  try {
    return load(name);
  } catch (error) {
    if (errorCode(error) !== "MODULE_NOT_FOUND") throw error;
    throw new DaybookError(`reading code needs the library ${name}, which is not installed. ${installRemedy()}`);
  }
}
var init_library2 = __esm({
  "src/code/library.ts"() {
    "use strict";
    init_errors();
    init_self();
  }
});

// src/code/source.ts
function linkStat(path) {
  try {
    return (0, import_node_fs15.lstatSync)(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function readSource2(path) {
  const file = (0, import_node_fs15.openSync)(path, "r");
  try {
    const { size } = (0, import_node_fs15.fstatSync)(file);
    return decodeSource(readAt(file, 0, isHuge(size) ? HEAD_BYTES : size));
  } finally {
    (0, import_node_fs15.closeSync)(file);
  }
}
function decodeSource(bytes) {
  try {
    return decodeText(bytes).text;
  } catch (error) {
    const zeros = bytes.subarray(0, 4096).filter((byte) => byte === 0).length;
    if (!(error instanceof DaybookError) || zeros > 4) throw error;
    return bytes.toString().replace(/\r\n?/g, "\n").replaceAll("\0", " ");
  }
}
var import_node_fs15, HEAD_BYTES, isHuge, stampFrom2;
var init_source = __esm({
  "src/code/source.ts"() {
    "use strict";
    import_node_fs15 = require("node:fs");
    init_encoding();
    init_files();
    init_errors();
    HEAD_BYTES = 64 << 10;
    isHuge = (bytes) => bytes > 1 << 20;
    stampFrom2 = (stat2) => stat2 ? `${stat2.mtimeMs}:${stat2.ctimeMs}:${stat2.size}` : "";
  }
});

// src/code/extract/syntax.ts
function codeOnly(root, text2, blanked) {
  let code2 = "";
  for (const { startIndex, endIndex } of descendants(root, blanked)) {
    if (startIndex >= code2.length) code2 += text2.slice(code2.length, startIndex) + " ".repeat(endIndex - startIndex);
  }
  return code2 + text2.slice(code2.length);
}
function membersOf(code2, owner) {
  const name = owner.replace(/[^\w\u0080-\uffff]/g, "\\$&");
  const uses = code2.matchAll(new RegExp(`(?<![\\w$]|[^.]\\.)${name}\\??\\.([\\w$\\u00c0-\\uffff]+)`, "g"));
  return unique([...uses].map((use) => use[1] ?? ""));
}
function proseOf(comment) {
  const lines = comment.slice(0, 2e3).replace(/^#!.*/, "").split("\n").map(
    (line4) => line4.trim().replace(/\*\/$/, "").replace(/^(?:\/\/[/!]?|\/\*[*!]?|\*+|#+)\s*(?:@(?:file(?:overview)?|description)\s)?/, "").trim()
  ).map((line4) => DIRECTIVE.test(line4) || /^@|^[-=~*/#]+$/.test(line4) ? "" : line4);
  return oneLine(lines.join("\n").trim().split("\n\n")[0] ?? "", 240) || void 0;
}
function openingComment(nodes, isPreamble) {
  const blocks = [];
  let previous;
  for (const node of nodes) {
    if (isComment(node)) {
      const continues = previous && lastRow(previous) + 1 === node.startPosition.row && !node.text.startsWith("/*");
      blocks.push((continues ? `${blocks.pop()}
` : "") + node.text.trimEnd());
      previous = node;
    } else if (!isPreamble(node)) break;
  }
  return firstSentence(blocks.map((block) => LICENCE.test(block) ? void 0 : proseOf(block)).find(Boolean));
}
function* placesIn(siblings) {
  for (const [at, node] of siblings.entries()) yield [node, { siblings, at }];
}
function symbolAt({ siblings, at }, name, kind, body) {
  const node = siblings[at];
  let row = node.startPosition.row;
  const comments = [];
  for (let above = at - 1; above >= 0; above--) {
    const [sibling, before] = [siblings[above], siblings[above - 1]];
    if (!/comment$|^attribute_item$|^decorator$/.test(sibling.type) || lastRow(sibling) < row - 1) break;
    if (before && lastRow(before) === sibling.startPosition.row && isComment(sibling)) break;
    if (isComment(sibling)) comments.unshift(sibling.text.trimEnd());
    row = sibling.startPosition.row;
  }
  const head = node.text.slice(0, Math.min(1e3, body ? body.startIndex - node.startIndex : Infinity));
  const signature = oneLine(body ? head : head.split("\n")[0] ?? "", 200).replace(/ ?(?:=>|[=:{;])$/, "");
  const doc = comments.length > 0 ? proseOf(comments.join("\n")) : void 0;
  return { name, kind, start: row + 1, end: lastRow(node) + 1, signature, doc };
}
var isNode, childrenOf, descendants, fieldsOf, field, fieldText, unquoted, identifiersIn, DIRECTIVE, LICENCE, firstSentence, isComment, lastRow;
var init_syntax2 = __esm({
  "src/code/extract/syntax.ts"() {
    "use strict";
    init_prose();
    isNode = (node) => node !== null;
    childrenOf = (node) => node?.namedChildren.filter(isNode) ?? [];
    descendants = (node, types) => node.descendantsOfType(types).filter(isNode);
    fieldsOf = (node, name) => node.childrenForFieldName(name).filter(isNode);
    field = (node, name) => node.childForFieldName(name) ?? void 0;
    fieldText = (node, name) => field(node, name)?.text ?? "";
    unquoted = (text2) => text2.replace(/^["'`]|["'`]$/g, "");
    identifiersIn = (code2) => unique(code2.match(/[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? []);
    DIRECTIVE = /^(?:[!+<]|-\*-|(?:eslint|biome-ignore|prettier-|tslint|istanbul|pylint|noqa|ruff:|mypy:|type:|go:|vim:|coding[:=]|#?region)|@(?:ts-|flow|jsx))/;
    LICENCE = /copyright|SPDX-|licensed (?:under|to)|@license|all rights reserved/i;
    firstSentence = (prose) => prose?.split(/(?<=[.!?]) (?=[A-Z])/)[0];
    isComment = (node) => node.type.endsWith("comment");
    lastRow = ({ endPosition }) => endPosition.row - Number(endPosition.column === 0);
  }
});

// src/code/extract/go.ts
function extract(root, text2) {
  const nodes = childrenOf(root);
  const symbols = [...placesIn(nodes)].flatMap(([node, place]) => symbolsOf(node, place));
  const specs = nodes.flatMap((node) => node.type === "import_declaration" ? descendants(node, ["import_spec"]) : []);
  const imports = specs.map((spec) => {
    const [from, alias] = [unquoted(fieldText(spec, "path")), fieldText(spec, "name") || void 0];
    return alias === "." ? { from, names: [ALL], form: "glob" } : { from, names: [], alias };
  });
  const mentions = codeOnly(root, text2, NOT_CODE).replaceAll("...", " ").replace(/\.\s+/g, ".").replace(/^func \([^()]*\) \w+/gm, (head) => head.replace(/\w+$/, "")).match(/\.?[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)?/gu);
  return {
    role: openingComment(nodes, ({ type }) => type === "package_clause" || type === "import_declaration"),
    package: nodes.find(({ type }) => type === "package_clause")?.firstNamedChild?.text,
    // Lower-case names count too: the package's other files use them.
    exports: symbols.map(({ name }) => name).filter((name) => !/\.|^(init|main|_)$/.test(name)),
    ...{ imports, symbols, mentions: unique(mentions ?? []) }
  };
}
function symbolsOf(node, place) {
  if (node.type === "function_declaration") {
    return [symbolAt(place, fieldText(node, "name"), "function", field(node, "body"))];
  }
  if (node.type === "method_declaration") {
    const owner = /([\p{L}\p{N}_]+)(?:\[.*\])?\s*\)$/u.exec(fieldText(node, "receiver"))?.[1];
    return [symbolAt(place, `${owner}.${fieldText(node, "name")}`, "method", field(node, "body"))];
  }
  const keyword = /^(type|var|const)_declaration$/.exec(node.type)?.[1];
  if (!keyword) return [];
  const specs = childrenOf(node).flatMap((child) => child.type === "var_spec_list" ? childrenOf(child) : child);
  const kind = { var: "variable", const: "constant" }[keyword] ?? keyword;
  return [...placesIn(specs)].flatMap(
    ([spec, own]) => fieldsOf(spec, "name").filter((name) => name.isNamed).map((name) => symbolAt(specs.length > 1 ? own : place, name.text, kind, field(spec, "value")))
  );
}
var NOT_CODE, go;
var init_go = __esm({
  "src/code/extract/go.ts"() {
    "use strict";
    init_prose();
    init_facts();
    init_syntax2();
    NOT_CODE = ["comment", "interpreted_string_literal", "raw_string_literal", "rune_literal"];
    go = { extract, importLines: /^import\s*(?:\([^()]*\)|[\w. ]*"[^"\n]+")/gm };
  }
});

// src/code/extract/java.ts
function extract2(root, text2) {
  const nodes = childrenOf(root);
  const code2 = codeOnly(root, text2, NOT_CODE2);
  const declared = nodes.filter(({ type }) => type === "import_declaration").map((node) => {
    const from = dottedName(node);
    return node.lastNamedChild?.type === "asterisk" ? { from, names: [ALL], form: "glob" } : { from, names: [] };
  });
  const qualified2 = unique(code2.match(QUALIFIED) ?? []).map((from) => ({ from, names: [], form: "mention" }));
  const header = nodes.find(({ type }) => type === "package_declaration");
  const facts = {
    role: openingComment(nodes, ({ type }) => type === "package_declaration" || type === "import_declaration"),
    package: header ? dottedName(header) : "",
    imports: [...declared, ...qualified2],
    mentions: identifiersIn(code2.replace(QUALIFIED, " ")),
    ...{ exports: [], symbols: [] }
  };
  addMembers(facts, nodes, "");
  return facts;
}
function addMembers(facts, nodes, owner) {
  for (const [node, place] of placesIn(nodes)) {
    if (node.type === "enum_body_declarations") addMembers(facts, childrenOf(node), owner);
    const word = /^(\w+?)_(?:type_)?declaration$|^enum_(constant)$/.exec(node.type);
    const kind = word?.[1] ?? word?.[2];
    if (!kind || /^(package|import|module)$/.test(kind)) continue;
    const isType = /^(class|interface|enum|record|annotation)$/.test(kind);
    const modifiers = node.firstNamedChild?.type === "modifiers" ? node.firstNamedChild.text : "";
    const declarators = fieldsOf(node, "declarator");
    for (const named2 of declarators.length > 0 ? declarators : [node]) {
      const name = owner + fieldText(named2, "name");
      facts.symbols.push(symbolAt(place, name, kind, field(named2, "body") ?? field(named2, "value")));
      const isImportable = isType || kind === "constant" || /\bstatic\b/.test(modifiers);
      if (isImportable && !/\bprivate\b/.test(modifiers)) facts.exports.push(name);
      if (isType) addMembers(facts, childrenOf(field(node, "body")), `${name}.`);
    }
  }
}
var NOT_CODE2, QUALIFIED, dottedName, java;
var init_java = __esm({
  "src/code/extract/java.ts"() {
    "use strict";
    init_prose();
    init_facts();
    init_syntax2();
    NOT_CODE2 = ["line_comment", "block_comment", "string_literal", "import_declaration", "package_declaration"];
    QUALIFIED = /(?<![\w.])(?:[a-z]\w*\.)+[A-Z]\w*/g;
    dottedName = (node) => childrenOf(node).find(({ type }) => /identifier$/.test(type))?.text ?? "";
    java = { extract: extract2, importLines: /^import [\w. *]+;/gm };
  }
});

// src/code/extract/python.ts
function extract3(root, text2) {
  const code2 = codeOnly(root, text2, ["comment", "string_content"]);
  const statements = childrenOf(root);
  const symbols = [];
  addSymbols(symbols, statements, "");
  const exports2 = symbols.map(({ name }) => name).filter((name) => !name.includes("."));
  const imports = descendants(root, ["import_statement", "import_from_statement"]).flatMap((node) => {
    const found = importsOf(node, code2);
    if (!isTopLevel(node)) return found;
    return found.map((one) => {
      if (one.form === "glob") return { ...one, passes: [[ALL, ALL]] };
      if (node.type === "import_from_statement") return { ...one, passes: [[one.alias ?? "", one.names[0] ?? ""]] };
      exports2.push(one.alias?.split(".")[0] ?? "");
      return one;
    });
  });
  return {
    role: firstSentence(docstringOf(statements)) ?? openingComment(statements, () => false),
    imports: [...imports, ...importCalls(code2, text2)],
    mentions: imports.some(({ form }) => form === "glob") ? identifiersIn(code2) : void 0,
    ...{ exports: exports2, symbols }
  };
}
function isTopLevel({ parent }) {
  return !parent || parent.type === "module" || TRANSPARENT.test(parent.type) && isTopLevel(parent);
}
function importsOf(node, code2) {
  const compact = (text2) => text2.replace(/[\s\\]/g, "");
  const from = compact(fieldText(node, "module_name"));
  if (node.lastNamedChild?.type === "wildcard_import") return [{ from, names: [ALL], form: "glob" }];
  return fieldsOf(node, "name").map((item) => {
    const isRenamed = item.type === "aliased_import";
    const name = compact(isRenamed ? fieldText(item, "name") : item.text);
    const alias = isRenamed ? fieldText(item, "alias") : name;
    const names = [from ? name : ALL, ...membersOf(code2, alias)];
    return { from: from || name, names, alias };
  });
}
function importCalls(code2, text2) {
  return [...code2.matchAll(/(?<!def )\b(?:import_module|__import__)\(/g)].map((call2) => {
    const given = text2.slice(call2.index + call2[0].length, call2.index + 300);
    const [, from = "", isWhole] = /^\s*f?["']([\w.]*)(["']\s*[,)])?/.exec(given) ?? [];
    return isWhole ? { from, names: [ALL] } : { from, names: [], form: "computed" };
  });
}
function docstringOf(statements) {
  const first = statements.find((node) => node.type !== "comment");
  const string = first?.type === "expression_statement" ? first.firstNamedChild : null;
  return string?.type === "string" ? proseOf(string.text.replace(/^\w*["']+|["']{1,3}$/g, "")) : void 0;
}
function addSymbols(symbols, statements, owner) {
  for (const [outer, place] of placesIn(statements)) {
    const node = outer.type === "decorated_definition" ? field(outer, "definition") ?? outer : outer;
    if (node.type === "function_definition" || node.type === "class_definition") {
      const [name, body] = [owner + fieldText(node, "name"), field(node, "body")];
      const isClass = node.type === "class_definition";
      const inner = isClass ? childrenOf(body) : [body?.firstNamedChild ?? []].flat();
      const symbol = symbolAt(place, name, isClass ? "class" : owner ? "method" : "function", body);
      symbols.push({ ...symbol, doc: docstringOf(inner) ?? symbol.doc });
      if (isClass) addSymbols(symbols, inner, `${name}.`);
    } else if (TRANSPARENT.test(node.type)) addSymbols(symbols, childrenOf(node), owner);
    else if (node.type === "type_alias_statement") {
      symbols.push(symbolAt(place, owner + fieldText(node, "left").replace(/\[.*/s, ""), "type"));
    } else if (!owner && node.type === "expression_statement") {
      for (let part = node.firstNamedChild ?? void 0; part?.type === "assignment"; part = field(part, "right")) {
        const target = fieldText(part, "left");
        if (/[.[]/.test(target)) continue;
        for (const name of identifiersIn(target)) symbols.push(symbolAt(place, name, "variable", field(part, "right")));
      }
    }
  }
}
var TRANSPARENT, python;
var init_python = __esm({
  "src/code/extract/python.ts"() {
    "use strict";
    init_facts();
    init_syntax2();
    TRANSPARENT = /^(?:(?:if|try|with|for|while)_statement|(?:elif|else|except|finally)_clause|block)$/;
    python = {
      extract: extract3,
      importLines: /(?<=^[ \t]{0,40})(?:from [\w.]+ import (?:\([\w\s,]{0,5000}\)|[\w ,*]+)|import [\w. ,]+$)/gm
    };
  }
});

// src/code/extract/rust.ts
function extract4(root, text2) {
  const nodes = childrenOf(root);
  const code2 = codeOnly(root, text2, NOT_CODE3);
  const role = openingComment(nodes, ({ type }) => /attribute_item$|^use_declaration$/.test(type));
  const facts = { role, imports: [], exports: [], symbols: [] };
  addItems(facts, nodes, []);
  const inline = descendants(root, ["mod_item"]).filter((node) => field(node, "body")).map((node) => ({ name: plain2(fieldText(node, "name")), start: node.startIndex, end: node.endIndex }));
  const scopeAt = (at) => inline.flatMap(({ name, start, end }) => start < at && at < end ? name : []);
  for (const node of descendants(root, ["use_declaration", "extern_crate_declaration"])) {
    const scope2 = scopeAt(node.startIndex);
    const isPassed = isPublic(node) && scope2.length === 0;
    for (const one of pathsOf(field(node, "argument") ?? node, "")) {
      const passes = [[one.alias ?? ALL, one.form ? ALL : one.from.split("::").at(-1) ?? ""]];
      facts.imports.push({ ...one, scope: scope2, passes: isPassed ? passes : void 0 });
    }
  }
  const mentions = /* @__PURE__ */ new Map();
  for (const path of code2.matchAll(/(?<![\w:#])(?:r#)?[a-z_]\w*(?:::(?:r#)?[A-Za-z_]\w*)+/g)) {
    const scope2 = scopeAt(path.index);
    mentions.set(`${scope2} ${path[0]}`, { from: plain2(path[0]), names: [], form: "mention", scope: scope2 });
  }
  facts.imports.push(...mentions.values());
  if (facts.imports.some(({ form }) => form === "glob")) facts.mentions = identifiersIn(code2);
  return facts;
}
function pathsOf(node, prefix) {
  const under3 = (path) => [prefix, plain2(path)].filter(Boolean).join("::");
  if (node.type.endsWith("comment")) return [];
  if (node.type === "use_list") return childrenOf(node).flatMap((child) => pathsOf(child, prefix));
  if (node.type === "use_wildcard") return [{ from: under3(node.firstNamedChild?.text ?? ""), names: [], form: "glob" }];
  if (node.type === "scoped_use_list") {
    return childrenOf(field(node, "list")).flatMap((child) => pathsOf(child, under3(fieldText(node, "path"))));
  }
  const isRenaming = node.type === "use_as_clause" || node.type === "extern_crate_declaration";
  const from = under3(isRenaming ? fieldText(node, "path") || fieldText(node, "name") : node.text).replace(
    /::self$/,
    ""
  );
  return [{ from, names: [], alias: isRenaming && plain2(fieldText(node, "alias")) || from.split("::").at(-1) }];
}
function addItems(facts, nodes, scope2, owner) {
  for (const [node, place] of placesIn(nodes)) {
    const [kind, body] = [KINDS2[node.type], field(node, "body")];
    if (node.type === "impl_item") {
      addItems(facts, childrenOf(body), scope2, /(\w+)(?:<.*)?$/s.exec(fieldText(node, "type"))?.[1] ?? "impl");
    } else if (!kind && !owner) facts.imports.push(...modulesInMacro(node, scope2));
    if (!kind) continue;
    const name = plain2(fieldText(node, "name"));
    const full = [...scope2, owner ?? [], name].flat().join(".");
    facts.symbols.push(
      symbolAt(place, full, owner && kind === "function" ? "method" : kind, body ?? field(node, "value"))
    );
    if (!owner && scope2.length === 0 && (isPublic(node) || kind === "macro")) facts.exports.push(name);
    if (kind === "trait") addItems(facts, childrenOf(body), scope2, name);
    if (kind !== "module") continue;
    facts.imports.push({
      from: body ? "" : pathAttribute(place) ?? name,
      names: [],
      form: "module",
      alias: name,
      scope: scope2
    });
    addItems(facts, childrenOf(body), [...scope2, name]);
  }
}
function modulesInMacro(node, scope2) {
  if (node.type !== "macro_invocation" && node.type !== "expression_statement") return [];
  const declared = [...node.text.replace(/\/\/.*/g, "").matchAll(/\bmod (\w+);/g)];
  return declared.map(([, name = ""]) => ({ from: name, names: [], form: "module", alias: name, scope: scope2 }));
}
function pathAttribute({ siblings, at }) {
  for (let above = at - 1; /^attribute_item$|comment$/.test(siblings[above]?.type ?? ""); above--) {
    const path = /^#\[.*\bpath\s*=\s*"([^"]+)"/.exec(siblings[above]?.text ?? "")?.[1];
    if (path) return `./${path}`;
  }
  return void 0;
}
var NOT_CODE3, KINDS2, plain2, isPublic, rust;
var init_rust = __esm({
  "src/code/extract/rust.ts"() {
    "use strict";
    init_facts();
    init_syntax2();
    NOT_CODE3 = ["line_comment", "block_comment", "string_content", "use_declaration", "visibility_modifier"];
    KINDS2 = {
      function_item: "function",
      function_signature_item: "function",
      struct_item: "struct",
      union_item: "union",
      enum_item: "enum",
      trait_item: "trait",
      type_item: "type",
      const_item: "constant",
      static_item: "variable",
      macro_definition: "macro",
      mod_item: "module"
    };
    plain2 = (path) => path.replace(/\s|\br#/g, "");
    isPublic = (node) => node.firstNamedChild?.type === "visibility_modifier";
    rust = {
      extract: extract4,
      importLines: /^(?:pub(?:\(\w+\))? )?(?:use [\w\s:{},*]{1,5000}|mod \w+);/gm
    };
  }
});

// src/code/extract/script-imports.ts
function scriptImports(root, statements, text2) {
  let code2;
  const usesOf2 = (owner) => {
    code2 ??= codeOnly(root, text2, NOT_CODE4);
    return [ALL, ...membersOf(code2, owner)];
  };
  const references = [...text2.matchAll(REFERENCE2)].map(([, path]) => ({ from: `./${path}`, names: [] }));
  return [
    ...references,
    ...statements.flatMap((node) => fromStatement(node, usesOf2)),
    ...[...text2.matchAll(CALL)].flatMap((match) => fromCall(root, match, usesOf2))
  ];
}
function specifiersIn(clause) {
  return childrenOf(clause).filter((node) => node.type.endsWith("specifier")).map((node) => [unquoted(fieldText(node, "alias") || fieldText(node, "name")), unquoted(fieldText(node, "name"))]);
}
function fromStatement(node, usesOf2) {
  if (node.type === "ambient_declaration") {
    const [inner] = childrenOf(node);
    const name = inner?.type === "module" ? unquoted(fieldText(inner, "name")) : "";
    const body = childrenOf(inner && field(inner, "body")).flatMap((statement) => fromStatement(statement, usesOf2));
    return name.startsWith(".") ? [{ from: name, names: [] }, ...body] : body;
  }
  if (node.type !== "import_statement" && node.type !== "export_statement") return [];
  const parts = childrenOf(node);
  const part = (type) => parts.find((child) => child.type === type);
  const required = part("import_require_clause");
  const source = field(required ?? node, "source");
  if (!source) return [];
  const from = unquoted(source.text);
  if (required) return [{ from, names: usesOf2(required.firstNamedChild?.text ?? "") }];
  if (node.type === "import_statement") {
    return [{ from, names: [] }, ...childrenOf(part("import_clause")).flatMap((of) => fromClause(from, of, usesOf2))];
  }
  if (part("namespace_export")) return [{ from, names: [ALL] }];
  const passes = part("export_clause") ? specifiersIn(part("export_clause")) : [[ALL, ALL]];
  return [{ from, names: passes.map(([, name]) => name), passes }];
}
function fromClause(from, clause, usesOf2) {
  if (clause.type === "identifier") return [{ from, names: ["default"], alias: clause.text }];
  if (clause.type === "namespace_import") return [{ from, names: usesOf2(clause.lastNamedChild?.text ?? "") }];
  return specifiersIn(clause).map(([alias, name]) => ({ from, names: [name], alias }));
}
function fromCall(root, match, usesOf2) {
  const opening = match.index + match[0].length - 1;
  const token = root.descendantForIndex(opening, opening + 1);
  if (!token) return [];
  if (token.type === "comment") {
    const before = match.input.slice(Math.max(token.startIndex, match.index - 200), match.index);
    const [, from2, name] = /^\(["']([^"']+)["']\)(?:\.(\w+))?/.exec(match.input.slice(opening, opening + 300)) ?? [];
    return from2 && /@\w+\s*\{[^}\n]*$/.test(before) ? [{ from: from2, names: [name ?? ALL] }] : [];
  }
  const call2 = token.type === "(" && token.parent?.type === "arguments" ? token.parent.parent : null;
  if (!call2 || call2.startIndex !== match.index) return [];
  const argument = childrenOf(token.parent).find((node) => node.type !== "comment");
  if (!argument) return [];
  const isLiteral = argument.type === "string" || argument.type === "template_string" && !/\$\{/.test(argument.text);
  if (!isLiteral) return [{ from: /^["'`]([^"'`$]*)/.exec(argument.text)?.[1] ?? "", names: [], form: "computed" }];
  const from = unquoted(argument.text);
  let user = call2.parent;
  while (user && /^(await|parenthesized)_expression$/.test(user.type)) user = user.parent;
  if (user?.type === "member_expression") {
    const name = fieldText(user, "property");
    return [{ from, names: [/^(then|catch|finally)$/.test(name) ? ALL : name] }];
  }
  if (user?.type === "assignment_expression" && fieldText(user, "left") === "module.exports") {
    return [{ from, names: [ALL], passes: [[ALL, ALL]] }];
  }
  const target = user?.type === "variable_declarator" ? field(user, "name") : void 0;
  if (target?.type === "identifier") return [{ from, names: usesOf2(target.text) }];
  return [{ from, names: target?.type === "object_pattern" ? keysOf2(target) : [ALL] }];
}
function keysOf2(object) {
  return childrenOf(object).flatMap((entry) => {
    if (entry.type === "comment") return [];
    if (entry.type === "rest_pattern" || entry.type === "spread_element") return ALL;
    return unquoted(fieldText(entry, "key") || fieldText(entry, "left") || fieldText(entry, "name") || entry.text);
  });
}
var NOT_CODE4, CALL, REFERENCE2;
var init_script_imports = __esm({
  "src/code/extract/script-imports.ts"() {
    "use strict";
    init_facts();
    init_syntax2();
    NOT_CODE4 = ["comment", "string_fragment", "regex_pattern", "jsx_text"];
    CALL = /(?<![\w$])(?:import|require|require\.resolve|(?:jest|vi)\.(?:mock|doMock|requireActual|importActual))\s*(?:<[^()\n]{0,80}>)?\(/g;
    REFERENCE2 = /^\/\/\/\s*<reference\s+path\s*=\s*["']([^"']+)/gm;
  }
});

// src/code/extract/script.ts
function extract5(root, text2) {
  const statements = childrenOf(root);
  const isPreamble = (node) => /^(import_statement|hash_bang_line)$/.test(node.type) || /^["']use \w+["'];?$/.test(node.text);
  const imports = scriptImports(root, statements, text2);
  const facts = { role: openingComment(statements, isPreamble), imports, exports: [], symbols: [] };
  for (const [node, place] of placesIn(statements)) {
    if (node.type === "export_statement") addExport(facts, node, place);
    else if (!addCommonExport(facts, node, place)) declare(facts.symbols, node, place, "");
  }
  return facts;
}
function addExport(facts, node, place) {
  const declaration = field(node, "declaration");
  const isDefault = node.children.some((child) => child?.type === "default" || child?.type === "=");
  const names = declaration ? declare(facts.symbols, declaration, place, "") : [];
  if (isDefault) {
    facts.exports.push("default");
    const value = field(node, "value");
    if (value?.type === "identifier") passOn(facts.imports, "default", value.text);
    else if (value) addValue(facts.symbols, value, place, "default");
    return;
  }
  facts.exports.push(...names);
  for (const part of declaration ? [] : childrenOf(node)) {
    if (part.type === "namespace_export") facts.exports.push(unquoted(part.lastChild?.text ?? ""));
    if (part.type !== "export_clause" || field(node, "source")) continue;
    for (const [exported, local] of specifiersIn(part)) {
      facts.exports.push(exported);
      passOn(facts.imports, exported, local);
    }
  }
}
function passOn(imports, exported, local) {
  const source = imports.find(({ alias }) => alias === local);
  if (source) source.passes = [...source.passes ?? [], [exported, source.names[0] ?? local]];
}
function addCommonExport(facts, node, place) {
  const assignment = node.type === "expression_statement" ? node.firstNamedChild : null;
  if (assignment?.type !== "assignment_expression") return false;
  const target = /^(?:module\.exports|(?:module\.)?exports\.([\w$]+))$/.exec(fieldText(assignment, "left"));
  const value = field(assignment, "right");
  if (!target || !value) return false;
  const name = target[1] ?? "default";
  facts.exports.push(name);
  if (!target[1] && value.type === "object") {
    facts.exports.push(...keysOf2(value).filter((key) => key !== ALL));
    addMembers2(facts.symbols, value, "");
  } else if (value.type !== "identifier") addValue(facts.symbols, value, place, name);
  return true;
}
function declare(symbols, node, place, owner) {
  const { type } = node;
  if (type === "ambient_declaration" || type === "expression_statement" || type === "export_statement") {
    const inner = field(node, "declaration") ?? node.firstNamedChild;
    return inner && inner.type !== "arrow_function" ? declare(symbols, inner, place, owner) : [];
  }
  if (type === "import_alias") return [node.firstNamedChild?.text ?? ""];
  if (type === "lexical_declaration" || type === "variable_declaration") {
    return childrenOf(node).flatMap((declarator) => {
      const [names, value] = [boundBy(field(declarator, "name")), field(declarator, "value")];
      if (value?.text.startsWith("require(")) return names;
      for (const name2 of names) addValue(symbols, value, place, owner + name2);
      return names;
    });
  }
  const name = KINDS3[type] ? unquoted(fieldText(node, "name")) : "";
  if (!name) return [];
  addValue(symbols, node, place, owner + name);
  return [name.split(".")[0] ?? name];
}
function boundBy(pattern2) {
  if (!pattern2) return [];
  if (/^(identifier|shorthand_property_identifier_pattern)$/.test(pattern2.type)) return [pattern2.text];
  const inner = field(pattern2, "value") ?? field(pattern2, "left");
  return inner ? boundBy(inner) : childrenOf(pattern2).flatMap(boundBy);
}
function addValue(symbols, value, place, name) {
  const kind = KINDS3[value?.type ?? ""] ?? "variable";
  const body = value && (kind === "variable" ? value : field(value, "body"));
  symbols.push(symbolAt(place, name, kind, body));
  if (body && (kind === "class" || body.type === "object")) addMembers2(symbols, body, `${name}.`);
  if (kind !== "namespace") return;
  for (const [node, inner] of placesIn(childrenOf(body))) declare(symbols, node, inner, `${name}.`);
}
function addMembers2(symbols, body, owner) {
  for (const [member, place] of placesIn(childrenOf(body))) {
    const code2 = member.type.includes("method_") ? member : field(member, "value");
    if (!code2 || code2 !== member && KINDS3[code2.type] !== "function") continue;
    const name = fieldText(member, "name") || fieldText(member, "property") || fieldText(member, "key");
    symbols.push(symbolAt(place, owner + unquoted(name), "method", field(code2, "body")));
  }
}
function scriptsOfComponent(text2) {
  const blocks = /^---\n([\s\S]*?)\n---|<script\b(?:[^>"']|"[^"]*"|'[^']*'){0,500}>([\s\S]*?)(?:<\/script>|$)/dg;
  let kept = "";
  let read2 = 0;
  for (const { indices } of text2.matchAll(blocks)) {
    const [start, end] = indices?.[1] ?? indices?.[2] ?? [read2, read2];
    kept += `${text2.slice(read2, start).replace(/[^\n]+/g, "")}${text2.slice(start, end)};`;
    read2 = end;
  }
  return kept;
}
var KINDS3, script;
var init_script = __esm({
  "src/code/extract/script.ts"() {
    "use strict";
    init_facts();
    init_script_imports();
    init_syntax2();
    KINDS3 = {
      function_declaration: "function",
      generator_function_declaration: "function",
      function_signature: "function",
      function_expression: "function",
      generator_function: "function",
      arrow_function: "function",
      class_declaration: "class",
      abstract_class_declaration: "class",
      class: "class",
      interface_declaration: "interface",
      type_alias_declaration: "type",
      enum_declaration: "enum",
      internal_module: "namespace",
      module: "namespace"
    };
    script = {
      extract: extract5,
      importLines: /^(?:import|export)\b(?:[\w$\s*,]{0,200}(?:\{[^{}]{0,5000}\}\s*)?\bfrom)?\s*["'][^"'\n]+["']|(?<![\w$.])(?:require|import)\(["'][^"'\n]+["']\)/gm
    };
  }
});

// src/code/extract/parser.ts
async function factReaderFor(paths) {
  const { Parser, Language } = library(PACKAGE);
  started ??= Parser.init().then(() => new Parser());
  const parser = await started;
  const languages = /* @__PURE__ */ new Map();
  for (const grammar2 of unique([...paths].flatMap((path) => grammarOf(path) ?? []))) {
    const file = (0, import_node_module3.createRequire)(__filename).resolve(`${PACKAGE}/wasm/tree-sitter-${grammar2}.wasm`);
    const loading2 = grammars.get(grammar2) ?? Language.load((0, import_node_fs16.readFileSync)(file));
    grammars.set(grammar2, loading2);
    languages.set(grammar2, await loading2);
  }
  return (path) => {
    const [language, family] = [languages.get(grammarOf(path)), familyOf(path)];
    try {
      if (!language || !family) throw new DaybookError("its language is not known");
      return readFacts(parser.setLanguage(language), EXTRACTORS[family], path);
    } catch (error) {
      if (!errorCode(error) && !(error instanceof DaybookError) && !(error instanceof RangeError)) throw error;
      return { imports: [], exports: [], symbols: [], flaw: "unreadable" };
    }
  };
}
function readFacts(parser, extractor, path) {
  const source = readSource2(path);
  const isComponent = /\.(vue|svelte|astro)$/.test(path);
  const text2 = isComponent ? scriptsOfComponent(source) : source;
  const facts = parse(parser, extractor, text2);
  if (facts.flaw) {
    const known = new Set(facts.imports.map(({ from }) => from));
    const { imports } = parse(parser, extractor, `${text2.match(extractor.importLines)?.join("\n") ?? ""}
`);
    facts.imports = facts.imports.concat(imports.filter(({ from }) => !known.has(from)));
  }
  if (isHuge((0, import_node_fs16.statSync)(path).size)) facts.flaw = "huge";
  if (GENERATED.test(text2.slice(0, 600)) || /\.min\.js$/.test(path)) facts.isGenerated = true;
  facts.exports = unique([
    ...facts.exports,
    ...facts.imports.flatMap(passedNames),
    ...isComponent ? ["default"] : []
  ]);
  facts.role = roleOf(facts);
  return JSON.parse(JSON.stringify(facts));
}
function roleOf({ role, symbols, exports: exports2 }) {
  const [first] = symbols;
  const isHelpers = first && first.start > 1 && !exports2.includes(first.name) && firstSentence(first.doc) === role;
  return role && !isHelpers ? role : firstSentence(symbols.find(({ name, doc }) => doc && exports2.includes(name))?.doc);
}
function parse(parser, extractor, text2) {
  const deadline = Date.now() + LONGEST_PARSE_MS;
  const tree = parser.parse(`${text2}
`, null, { progressCallback: () => Date.now() > deadline });
  if (!tree) {
    parser.reset();
    throw new DaybookError("it takes too long to parse");
  }
  try {
    const facts = extractor.extract(tree.rootNode, text2);
    return tree.rootNode.hasError ? { ...facts, flaw: "syntax" } : facts;
  } finally {
    tree.delete();
  }
}
var import_node_fs16, import_node_module3, PACKAGE, EXTRACTORS, GENERATED, LONGEST_PARSE_MS, started, grammars, passedNames;
var init_parser = __esm({
  "src/code/extract/parser.ts"() {
    "use strict";
    import_node_fs16 = require("node:fs");
    import_node_module3 = require("node:module");
    init_errors();
    init_prose();
    init_facts();
    init_languages();
    init_library2();
    init_source();
    init_go();
    init_java();
    init_python();
    init_rust();
    init_script();
    init_syntax2();
    PACKAGE = "@vscode/tree-sitter-wasm";
    EXTRACTORS = { script, python, go, rust, java };
    GENERATED = /@generated\b|\bDO NOT EDIT\b|\b[Aa]uto-?generated (?:by|file|from)\b/;
    LONGEST_PARSE_MS = 5e3;
    grammars = /* @__PURE__ */ new Map();
    passedNames = ({ from, passes = [] }) => passes.map(([name]) => name === ALL ? starExport(from) : name);
  }
});

// src/code/resolve/tree.ts
function foldersAbove(path) {
  const folder = folderOf(path);
  return folder ? [folder, ...foldersAbove(folder)] : [""];
}
function firstOf(items, find2) {
  for (const item of items) {
    const found = find2(item);
    if (found !== void 0) return found;
  }
  return void 0;
}
function nearestTo(path, candidates) {
  if (candidates.length < 2) return candidates[0];
  const within = (folder) => candidates.find((one) => `${one}/`.startsWith(`${folder}/`));
  return firstOf(foldersAbove(path), within) ?? candidates[0];
}
function append(lists, key, value) {
  const list5 = lists.get(key);
  if (list5) list5.push(value);
  else lists.set(key, [value]);
}
function remembered2(compute) {
  const known = /* @__PURE__ */ new Map();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key);
  };
}
var import_node_path34, noLinks, folderOf, nameOf2, under, Tree, textsOf;
var init_tree = __esm({
  "src/code/resolve/tree.ts"() {
    "use strict";
    import_node_path34 = require("node:path");
    init_files();
    init_json();
    init_library2();
    init_source();
    noLinks = () => ({ links: [], unresolved: [], computed: [] });
    folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
    nameOf2 = (path) => path.slice(path.lastIndexOf("/") + 1);
    under = (...parts) => import_node_path34.posix.join(".", ...parts).replace(/^\.\/?$|\/$/, "");
    Tree = class {
      facts;
      root;
      listing;
      constructor(root, listing, facts) {
        this.root = root;
        this.listing = listing;
        this.facts = facts;
      }
      /** The file's real path, if it is in the project. */
      file(path) {
        const { files, links } = this.listing;
        if (files.has(path)) return path;
        const link2 = links.size > 0 ? [path, ...foldersAbove(path)].find((part) => links.has(part)) : void 0;
        const real = link2 === void 0 ? "" : under(links.get(link2) ?? "", path.slice(link2.length));
        return files.has(real) ? real : void 0;
      }
      named(...names) {
        return [...this.listing.files.keys()].filter((path) => names.includes(nameOf2(path)));
      }
      /** A settings file's text; empty if it cannot be read. */
      text(path) {
        try {
          return statOf((0, import_node_path34.resolve)(this.root, path))?.isFile() ? readSource2((0, import_node_path34.resolve)(this.root, path)) : "";
        } catch {
          return "";
        }
      }
      /** As much of a JSON, TOML or YAML file as can be understood. */
      settings(path) {
        const text2 = this.text(path);
        if (!text2) return {};
        const name = path.endsWith(".toml") ? "smol-toml" : path.endsWith(".yaml") ? "yaml" : "jsonc-parser";
        const { parse: parse2 } = library(name);
        try {
          return asObject(parse2(text2));
        } catch {
          return {};
        }
      }
    };
    textsOf = (value) => [value].flat().filter((item) => typeof item === "string");
  }
});

// src/code/doubts.ts
function importedAs(path) {
  const stem2 = nameOf2(path).replace(/(\.d)?\.\w+$/, "");
  return /^(index|mod|__init__)$/.test(stem2) || path.endsWith(".go") ? nameOf2(folderOf(path)) : stem2;
}
function doubtsAbout(listing, summary, resolved) {
  const lost = /* @__PURE__ */ new Map();
  for (const { path, from } of summary.unresolved) {
    const isPath = familyOf(path) === "script" || familyOf(path) === "go";
    const last = isPath ? importedAs(from) : from.split(/\.|::/).at(-1) ?? "";
    append(lost, `${familyOf(path)} ${last}`, `"${from}" in ${path}`);
  }
  const computed = /* @__PURE__ */ new Map();
  for (const [path, resolution] of resolved) {
    for (const start of unique(resolution.computed)) append(computed, `${familyOf(path)} ${start}`, path);
  }
  const reaches = [...computed].map(([key, paths]) => ({
    key,
    doubt: `imports are worked out at run time in ${someOf(paths, 2)}`
  }));
  const inFamily = remembered2((family) => {
    const endings = UNREAD_NEIGHBOURS[family] ?? [];
    const neighbours = [...listing.files.keys()].filter((path) => endings.includes(extensionOf(path)));
    const unread = summary.flawed.flatMap(
      ({ path, flaw }) => flaw !== "syntax" && familyOf(path) === family ? path : []
    );
    const all = [...unread, ...neighbours];
    const doubt = `${count(all.length, "file")} that could import it went unread, in whole or part: ${someOf(all, 2)}`;
    return [...summary.gaps.slice(0, 2), ...all.length > 0 ? [doubt] : []];
  });
  return (path) => {
    const family = familyOf(path);
    if (!family) return ["it is not source code, so only imports of it are seen"];
    const similar = lost.get(`${family} ${importedAs(path)}`);
    return [
      ...similar ? [`an import that was not resolved may mean it: ${someOf(similar, 2)}`] : [],
      ...reaches.flatMap(({ key, doubt }) => `${family} ${path}`.startsWith(key) ? doubt : []).slice(0, 2),
      ...nameOf2(path) === "__init__.py" ? ["it also runs whenever a module of its package is imported"] : [],
      ...nameOf2(path) === "conftest.py" ? ["pytest loads it for every test in its folder"] : [],
      ...inFamily(family)
    ];
  };
}
var init_doubts = __esm({
  "src/code/doubts.ts"() {
    "use strict";
    init_prose();
    init_languages();
    init_tree();
  }
});

// src/code/resolve/go.ts
function modulesIn(tree) {
  const modules = /* @__PURE__ */ new Map();
  for (const path of tree.named("go.mod")) {
    const text2 = tree.text(path).replace(/\/\/.*/g, "");
    const name = /^module\s+"?([^\s"]+)/m.exec(text2)?.[1];
    if (name) append(modules, name, folderOf(path));
    for (const [, replaced2 = "", folder = ""] of text2.matchAll(/(?<!\S)(\S+)(?: v\S+)? => (\.\S*)/g)) {
      append(modules, replaced2, under(folderOf(path), folder));
    }
  }
  return modules;
}
function goResolver(tree) {
  const modules = modulesIn(tree);
  const longestFirst = [...modules.keys()].sort((a, b) => b.length - a.length);
  const packages = /* @__PURE__ */ new Map();
  for (const entry of tree.facts) if (entry[0].endsWith(".go")) append(packages, folderOf(entry[0]), entry);
  return (path, facts) => {
    const found = noLinks();
    const mentions = new Set(facts.mentions);
    const plain5 = new Set([...mentions].map((name) => name.split(".")[0]));
    const selected = new Set([...mentions].flatMap((name) => name.split(".").slice(1)));
    for (const { from, alias, form } of facts.imports) {
      const module2 = longestFirst.find((name) => `${from}/`.startsWith(`${name}/`));
      const home = module2 && nearestTo(path, modules.get(module2) ?? []);
      if (home === void 0 && !from.startsWith(".")) {
        if (modules.size === 0 && from.includes("/")) found.unresolved.push(from);
        continue;
      }
      const folder = home === void 0 ? under(folderOf(path), from) : under(home, from.slice(module2?.length));
      const files = (packages.get(folder) ?? []).filter(
        ([to, its]) => !to.endsWith("_test.go") && its.package !== "main"
      );
      if (files.length === 0) found.unresolved.push(from);
      for (const [to, { exports: exports2, package: name }] of files) {
        const isUsed = (one) => form === "glob" ? plain5.has(one) : mentions.has(`${alias ?? name}.${one}`);
        found.links.push({ to, from, names: exports2.filter(isUsed) });
      }
    }
    const own = new Set(facts.exports);
    for (const [to, sibling] of packages.get(folderOf(path)) ?? []) {
      if (sibling.package !== facts.package || to.endsWith("_test.go") && !path.endsWith("_test.go")) continue;
      const names = sibling.exports.filter((name) => plain5.has(name) && !own.has(name));
      const callsMethod = sibling.symbols.some(({ name }) => selected.has(name.split(".")[1] ?? ""));
      if (names.length > 0 || callsMethod) found.links.push({ to, from: ".", names: unique(names) });
    }
    return found;
  };
}
var init_go2 = __esm({
  "src/code/resolve/go.ts"() {
    "use strict";
    init_prose();
    init_tree();
  }
});

// src/code/resolve/java.ts
function javaResolver(tree) {
  const qualified2 = (scope2, name) => scope2 ? `${scope2}.${name}` : name;
  const types = /* @__PURE__ */ new Map();
  const packages = /* @__PURE__ */ new Set();
  for (const [path, facts] of tree.facts) {
    if (!path.endsWith(".java")) continue;
    packages.add(facts.package ?? "");
    for (const name of facts.exports) if (!name.includes(".")) append(types, qualified2(facts.package, name), path);
  }
  return (path, facts) => {
    const found = noLinks();
    const mentions = new Set(facts.mentions);
    const link2 = (from, isGlob2 = false) => {
      const parts = from.split(".");
      const at = parts.findIndex((_, last) => types.has(parts.slice(0, last + 1).join(".")));
      const to = nearestTo(path, types.get(parts.slice(0, at + 1).join(".")) ?? []);
      if (!to) return false;
      const name = parts.slice(at).join(".");
      const isUsed = (member) => member.startsWith(`${name}.`) && mentions.has(member.slice(name.length + 1));
      const members = isGlob2 ? tree.facts.get(to)?.exports.filter(isUsed) ?? [] : [];
      found.links.push({ to, from, names: [parts[at] ?? name, name, ...members] });
      return true;
    };
    const scopes = [facts.package ?? ""];
    const taken = new Set(facts.symbols.flatMap(({ name, kind }) => kind === "field" ? [] : name.split(".")));
    for (const { from, form } of facts.imports) {
      if (!form) taken.add(from.split(".").at(-1) ?? "");
      if (link2(from, form === "glob") || form === "mention") continue;
      if (form === "glob") scopes.push(from);
      else if (packages.has(from.replace(/\.[A-Z].*/, ""))) found.unresolved.push(from);
    }
    for (const name of mentions) {
      const scope2 = taken.has(name) ? void 0 : scopes.find((one) => types.has(qualified2(one, name)));
      if (scope2 !== void 0) link2(qualified2(scope2, name));
    }
    return found;
  };
}
var init_java2 = __esm({
  "src/code/resolve/java.ts"() {
    "use strict";
    init_tree();
  }
});

// src/code/resolve/python.ts
function declaredRoots(tree) {
  return tree.named("pyproject.toml", "setup.py", "setup.cfg").flatMap((path) => {
    const tool = asObject(path.endsWith(".toml") ? tree.settings(path).tool : void 0);
    const setuptools = asObject(tool.setuptools);
    const named2 = [
      asObject(setuptools["package-dir"])[""],
      asObject(asObject(setuptools.packages).find).where,
      asObject(asObject(tool.pytest).ini_options).pythonpath,
      asObjects(asObject(tool.poetry).packages).map(({ from }) => from)
    ];
    return ["", "src", "lib", ...named2.flatMap(textsOf)].map((root) => under(folderOf(path), root));
  });
}
function pythonResolver(tree) {
  const files = [...tree.facts.keys()].filter((path) => /\.pyi?$/.test(path));
  const folders = new Set(files.flatMap(foldersAbove));
  const moduleAt = (path) => firstOf(
    ["/__init__.py", ".py", "/__init__.pyi", ".pyi"],
    (ending) => tree.file((path + ending).replace(/^\//, ""))
  );
  const isPackage = (folder) => tree.file(under(folder, "__init__.py")) !== void 0;
  const shared = unique([...declaredRoots(tree), "src"]).filter((root) => folders.has(root));
  const rootsFor = remembered2((folder) => {
    const above = foldersAbove(under(folder, "_")).filter((one) => !isPackage(one) || one === "");
    const own = above.flatMap((one) => shared.filter((root) => root !== one && folderOf(root) === one));
    return unique([...above, ...own, ...shared]);
  });
  const reachable = new Set(
    files.map((path) => path.replace(/(\/__init__)?\.pyi?$/, "")).filter((path) => !isPackage(folderOf(path))).map(nameOf2)
  );
  const placeOf3 = (path, module2) => {
    const dots = /^\.*/.exec(module2)?.[0].length ?? 0;
    const parts = module2.slice(dots).split(".");
    if (dots > 0) return under(folderOf(path), "../".repeat(dots - 1), ...parts);
    const [roots, top = ""] = [rootsFor(folderOf(path)), parts[0]];
    const places = [
      ...roots.filter((root) => moduleAt(under(root, top))).slice(0, 1),
      // A namespace package has no file of its own, and may be spread over several roots.
      ...roots.filter((root) => folders.has(under(root, top)))
    ].map((root) => under(root, ...parts));
    return places.find(moduleAt) ?? places.find((place) => folders.has(place)) ?? places[0];
  };
  const linksOf2 = (place, { from, names: [name = ALL, ...members], passes }) => {
    const isFolder2 = !moduleAt(place) || /__init__\.pyi?$/.test(moduleAt(place) ?? "");
    const [own, inner] = [moduleAt(place), name !== ALL && isFolder2 ? moduleAt(under(place, name)) : void 0];
    const links = inner ? [{ to: inner, from, names: [ALL, ...members] }] : [];
    if (!own) return links;
    const hidesModule = tree.facts.get(own)?.imports.some((one) => one.alias === name && one.from.endsWith(`.${name}`));
    if (inner && !hidesModule) return [...links, { to: own, from, names: [] }];
    return [...links, { to: own, from, names: name === ALL ? [ALL, ...members] : [name], passes }];
  };
  return (path, facts) => {
    const found = noLinks();
    const mentions = new Set(facts.mentions);
    for (const one of facts.imports) {
      const place = placeOf3(path, one.from);
      if (one.form === "computed") {
        if (place !== void 0 || !one.from) found.computed.push(one.from && place || "");
        continue;
      }
      const links = place === void 0 ? [] : linksOf2(place, one);
      for (const link2 of one.form === "glob" ? links : []) {
        link2.names = [ALL, ...tree.facts.get(link2.to)?.exports.filter((name) => mentions.has(name)) ?? []];
      }
      found.links.push(...links);
      const isOurs = place !== void 0 || reachable.has(one.from.split(".")[0] ?? "");
      if (links.length === 0 && isOurs) found.unresolved.push(one.from);
    }
    return found;
  };
}
var init_python2 = __esm({
  "src/code/resolve/python.ts"() {
    "use strict";
    init_json();
    init_prose();
    init_facts();
    init_tree();
  }
});

// src/code/resolve/rust-modules.ts
function cratesIn(tree) {
  const crates = { libraries: /* @__PURE__ */ new Map(), modules: /* @__PURE__ */ new Map(), declared: /* @__PURE__ */ new Map() };
  const files = [...tree.facts.keys()].filter((path) => path.endsWith(".rs"));
  const visit = (file, folder, scope2, outer) => {
    const known = scope2.length === 0 && crates.modules.get(file)?.[0];
    if (known) return known;
    const imports = tree.facts.get(file)?.imports.filter((one) => String(one.scope) === String(scope2)) ?? [];
    const module2 = { ...outer, file, imports, children: /* @__PURE__ */ new Map() };
    const inner = { parent: module2, renamed: outer.renamed };
    append(crates.modules, file, module2);
    for (const one of imports.filter(({ form }) => form === "module")) {
      const name = one.alias ?? "";
      if (!one.from) {
        append(module2.children, name, visit(file, under(folder, name), [...scope2, name], inner));
        continue;
      }
      const hasPath = one.from.startsWith("./");
      const child = hasPath ? tree.file(under(scope2.length > 0 ? folder : folderOf(file), one.from)) : tree.file(under(folder, `${name}.rs`)) ?? tree.file(under(folder, name, "mod.rs"));
      if (!child) continue;
      crates.declared.set(one, child);
      append(module2.children, name, visit(child, hasPath ? folderOf(child) : under(folder, name), [], inner));
    }
    return module2;
  };
  for (const path of tree.named("Cargo.toml")) {
    const [manifest, folder] = [tree.settings(path), folderOf(path)];
    const dependencies = Object.entries({
      ...asObject(manifest["dev-dependencies"]),
      ...asObject(manifest.dependencies)
    });
    const renamed = new Map(
      dependencies.map(([key, how]) => [crateName(key), crateName(asObject(how).package ?? key)])
    );
    const lib = asObject(manifest.lib);
    const libFile = tree.file(under(folder, asText(lib.path) || "src/lib.rs"));
    const name = crateName(lib.name ?? asObject(manifest.package).name);
    if (libFile) crates.libraries.set(name, visit(libFile, folderOf(libFile), [], { renamed }));
    const targets = ["bin", "test", "example", "bench"].flatMap((key) => asObjects(manifest[key]));
    const prefix = folder ? `${folder}/` : "";
    const roots = [
      ...targets.flatMap((target) => textsOf(target.path)).flatMap((file) => tree.file(under(folder, file)) ?? []),
      ...files.filter((file) => file.startsWith(prefix) && USUAL_ROOTS.test(file.slice(prefix.length)))
    ];
    for (const root of roots) visit(root, folderOf(root), [], { renamed });
  }
  const isRoot = (file) => /^(lib|main|mod)\.rs$/.test(nameOf2(file));
  for (const file of files.toSorted((a, b) => Number(/(lib|main)\.rs$/.test(b)) - Number(/(lib|main)\.rs$/.test(a)))) {
    visit(file, isRoot(file) ? folderOf(file) : file.slice(0, -3), [], { renamed: /* @__PURE__ */ new Map() });
  }
  return crates;
}
var USUAL_ROOTS, crateName;
var init_rust_modules = __esm({
  "src/code/resolve/rust-modules.ts"() {
    "use strict";
    init_json();
    init_tree();
    USUAL_ROOTS = /^(?:src\/(?:lib|main)|build|(?:src\/bin|tests|examples|benches)\/[^/]+(?:\/main)?)\.rs$/;
    crateName = (name) => asText(name).replaceAll("-", "_");
  }
});

// src/code/resolve/rust.ts
function rustResolver(tree) {
  const { libraries, modules, declared } = cratesIn(tree);
  const known = /* @__PURE__ */ new Map();
  const named2 = (module2, name) => {
    if (name === "crate") return [rootOf(module2)];
    if (name === "self") return [module2];
    if (name === "super") return module2.parent ? [module2.parent] : [];
    const answers = known.get(module2) ?? /* @__PURE__ */ new Map();
    known.set(module2, answers);
    const ready = module2.children.get(name) ?? answers.get(name);
    if (ready) return ready;
    answers.set(name, []);
    const whole3 = (path) => follow(module2, path).flatMap((end) => end.item ? [] : end.module);
    const bound = module2.imports.filter(({ alias, form }) => !form && alias === name);
    const globs = bound.length > 0 ? [] : module2.imports.filter(({ form }) => form === "glob");
    const found = [
      ...bound.flatMap(({ from }) => whole3(from)),
      ...globs.flatMap(({ from }) => whole3(from)).flatMap((source) => named2(source, name))
    ];
    answers.set(name, [...new Set(found)]);
    return answers.get(name) ?? [];
  };
  const descend = (module2, [item, ...rest]) => {
    const inner = item ? named2(module2, item) : [];
    return inner.length > 0 ? inner.flatMap((child) => descend(child, rest)) : [{ module: module2, item }];
  };
  const follow = (module2, path) => {
    const [first = "", ...rest] = path.replace(/^::/, "").split("::");
    const local = path.startsWith("::") ? [] : named2(module2, first);
    const crate = libraries.get(module2.renamed.get(first) ?? first);
    return (local.length > 0 ? local : crate ? [crate] : []).flatMap((start) => descend(start, rest));
  };
  return (path, facts) => {
    const found = noLinks();
    const mentions = new Set(facts.mentions);
    for (const module2 of modules.get(path) ?? []) {
      for (const one of module2.imports) {
        const { from, form, passes } = one;
        if (form === "module") {
          const to = declared.get(one);
          if (to) found.links.push({ to, from, names: [] });
          else if (from) found.unresolved.push(from);
          continue;
        }
        const ends = follow(module2, from);
        if (ends.length === 0 && !form && from.startsWith("super::")) found.unresolved.push(from);
        for (const { module: target, item } of ends) {
          const exports2 = tree.facts.get(target.file)?.exports ?? [];
          const isGlob2 = form === "glob" && !item;
          const names = isGlob2 ? [ALL, ...exports2.filter((name) => mentions.has(name))] : [item ?? ALL];
          const isPassed = isGlob2 || item !== void 0 && passes?.[0]?.[1] === item;
          found.links.push({ to: target.file, from, names, passes: isPassed ? passes : void 0 });
        }
      }
    }
    return found;
  };
}
var rootOf;
var init_rust2 = __esm({
  "src/code/resolve/rust.ts"() {
    "use strict";
    init_facts();
    init_rust_modules();
    init_tree();
    rootOf = (module2) => module2.parent ? rootOf(module2.parent) : module2;
  }
});

// src/rules/glob.ts
function matchesWith(pattern2, text2, star, same) {
  let [at, read2, lastStar, resume] = [0, 0, -1, 0];
  while (read2 < text2.length) {
    if (pattern2[at] === star) [lastStar, resume] = [at++, read2];
    else if (at < pattern2.length && same(pattern2[at], text2[read2])) [at, read2] = [at + 1, read2 + 1];
    else if (lastStar >= 0) [at, read2] = [lastStar + 1, ++resume];
    else return false;
  }
  while (pattern2[at] === star) at++;
  return at === pattern2.length;
}
function matchesWildcards(pattern2, text2) {
  return matchesWith(pattern2.slice(0, MAX_PATTERN), text2, "*", (wanted, found) => wanted === "?" || wanted === found);
}
function expandBraces(pattern2) {
  const done = [];
  const open2 = [pattern2.slice(0, MAX_PATTERN)];
  for (let next = open2.pop(); next !== void 0 && done.length < MAX_ALTERNATIVES; next = open2.pop()) {
    const group12 = /\{([^{}]*,[^{}]*)\}/.exec(next);
    if (!group12) done.push(next);
    else for (const choice of (group12[1] ?? "").split(",")) open2.push(next.replace(group12[0], () => choice));
  }
  return done;
}
function matchesPath(glob, path) {
  const plain5 = (text2) => text2.normalize("NFC").toLowerCase().replaceAll("\\", "/");
  const names = plain5(path).split("/").filter(Boolean);
  return expandBraces(plain5(glob)).some((pattern2) => {
    const parts = pattern2.split("/").filter((part) => part && part !== ".");
    const anywhere2 = pattern2.replace(/\/$/, "").includes("/") ? [] : ["**"];
    const below2 = parts.at(-1)?.endsWith("*") ? [] : ["**"];
    return parts.length > 0 && matchesWith([...anywhere2, ...parts, ...below2], names, "**", matchesWildcards);
  });
}
var MAX_ALTERNATIVES, MAX_PATTERN;
var init_glob = __esm({
  "src/rules/glob.ts"() {
    "use strict";
    MAX_ALTERNATIVES = 64;
    MAX_PATTERN = 500;
  }
});

// src/code/resolve/packages.ts
var DEPENDENCY_KEYS, CONDITIONS, Packages;
var init_packages = __esm({
  "src/code/resolve/packages.ts"() {
    "use strict";
    init_json();
    init_glob();
    init_library2();
    init_tree();
    DEPENDENCY_KEYS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];
    CONDITIONS = [["source", "types", "import", "node"], ["import", "node"], ["require", "node"], ["browser"]];
    Packages = class {
      manifests = /* @__PURE__ */ new Map();
      workspaces = /* @__PURE__ */ new Map();
      constructor(tree) {
        for (const path of tree.named("package.json")) this.manifests.set(folderOf(path), tree.settings(path));
        const lists = tree.named("pnpm-workspace.yaml", "lerna.json");
        const globs = [
          ...lists.map((path) => [folderOf(path), tree.settings(path).packages]),
          ...[...this.manifests].map(([at, { workspaces }]) => [at, asObject(workspaces).packages ?? workspaces])
        ].flatMap(([folder, listed3]) => textsOf(listed3).map((glob) => `/${under(folder, glob)}`));
        for (const [folder, { name }] of this.manifests) {
          if (asText(name) && globs.some((glob) => matchesPath(glob, folder))) this.workspaces.set(asText(name), folder);
        }
      }
      workspace(name) {
        return this.workspaces.get(name);
      }
      /** The folder of the package that a file belongs to. */
      owner(path) {
        return foldersAbove(path).find((folder) => this.manifests.has(folder));
      }
      /** The folder of the project's own package that `name` means in this file. */
      local(path, name) {
        for (const folder of foldersAbove(path)) {
          if (this.manifests.get(folder)?.name === name) return folder;
          const linked = /^(?:file|link|portal):(.*)/.exec(this.versionIn(folder, name))?.[1];
          if (linked) return under(folder, linked);
        }
        return this.workspace(name);
      }
      isDependency(path, name) {
        return foldersAbove(path).some(
          (folder) => this.versionIn(folder, name) || this.versionIn(folder, `@types/${name}`)
        );
      }
      /** The paths that a package gives for `.`, `./part` or `#private`, under each usual set of conditions. */
      targets(folder, entry) {
        const manifest = this.manifests.get(folder) ?? {};
        if (!(entry.startsWith("#") ? manifest.imports : manifest.exports)) {
          return entry === "." ? [...this.entryFiles(folder), under(folder, "index")] : [under(folder, entry)];
        }
        const { resolve: resolve19 } = library("resolve.exports");
        const targets = CONDITIONS.flatMap((conditions) => {
          try {
            return resolve19(manifest, entry, { conditions, unsafe: true }) ?? [];
          } catch {
            return [];
          }
        });
        return targets.map((target) => under(folder, target));
      }
      entryFiles(folder) {
        const manifest = this.manifests.get(folder) ?? {};
        const fields = ["source", "types", "typings", "module", "main"].flatMap((key) => textsOf(manifest[key]));
        return fields.map((file) => under(folder, file));
      }
      versionIn(folder, name) {
        const manifest = this.manifests.get(folder) ?? {};
        return DEPENDENCY_KEYS.map((key) => asText(asObject(manifest[key])[name])).find(Boolean) ?? "";
      }
    };
  }
});

// src/code/resolve/tsconfig.ts
function compilerPathsIn(tree, packageFolder) {
  const read2 = remembered2((path) => tree.settings(path));
  const configAt = (path) => [path, `${path}.json`, under(path, "tsconfig.json")].find((file) => Object.keys(read2(file)).length > 0);
  const baseNamed = (name, path) => {
    if (name.startsWith(".")) return configAt(under(folderOf(path), name));
    const [packageName, rest] = splitPackage(name);
    const local = packageFolder(packageName);
    const installed = foldersAbove(path).map((folder) => under(folder, "node_modules", name));
    return firstOf(local === void 0 ? installed : [under(local, rest), ...installed], configAt);
  };
  const optionsOf = (path, home, seen) => {
    const found = { home };
    if (seen.has(path)) return found;
    seen.add(path);
    for (const name of textsOf(read2(path).extends)) {
      const base = baseNamed(name, path);
      if (base) Object.assign(found, optionsOf(base, home, seen));
    }
    const [own, folder] = [asObject(read2(path).compilerOptions), folderOf(path)];
    for (const key of ["baseUrl", "outDir", "rootDir"]) {
      if (typeof own[key] === "string") found[key] = placed(own[key], folder, home);
    }
    if (own.rootDirs) found.rootDirs = textsOf(own.rootDirs).map((root) => placed(root, folder, home));
    return own.paths ? { ...found, paths: asObject(own.paths), pathsFolder: folder } : found;
  };
  const inFolder = remembered2((folder) => {
    const path = tree.file(under(folder, "tsconfig.json")) ?? tree.file(under(folder, "jsconfig.json"));
    if (!path) return folder ? inFolder(folderOf(folder)) : [];
    const referenced = asObjects(read2(path).references).flatMap(
      (one) => configAt(under(folder, asText(one.path))) ?? []
    );
    const beside = referenced.filter((file) => folderOf(file) === folder);
    return [path, ...beside].map((file) => optionsOf(file, folder, /* @__PURE__ */ new Set()));
  });
  return inFolder;
}
function splitPackage(specifier) {
  const [, name = "", rest = ""] = /^((?:@[^/]*\/)?[^/]*)\/?(.*)$/s.exec(specifier) ?? [];
  return [name, rest];
}
function aliasTargets({ paths = {}, baseUrl, pathsFolder = "", home }, specifier) {
  const fits = (key2) => {
    const [start = "", end] = key2.split("*");
    return end !== void 0 && specifier.startsWith(start) && specifier.slice(start.length).endsWith(end);
  };
  const patterns = Object.keys(paths).filter(fits);
  const key = Object.hasOwn(paths, specifier) ? specifier : patterns.sort((a, b) => b.indexOf("*") - a.indexOf("*"))[0];
  if (key === void 0) return [];
  const middle = specifier.slice(key.indexOf("*"), specifier.length - (key.length - key.indexOf("*") - 1));
  const filled = textsOf(paths[key]).map((target) => target.replace("*", () => middle));
  return filled.map((target) => placed(target, baseUrl ?? pathsFolder, home));
}
var placed;
var init_tsconfig = __esm({
  "src/code/resolve/tsconfig.ts"() {
    "use strict";
    init_json();
    init_tree();
    placed = (path, folder, home) => /^\$\{configDir\}/.test(path) ? under(home, path.replace(/^[^}]*\}/, "")) : under(folder, path);
  }
});

// src/code/resolve/script.ts
function scriptResolver(tree) {
  const packages = new Packages(tree);
  const configsIn = compilerPathsIn(tree, (name) => packages.workspace(name));
  const asFile = (path, isTyped) => {
    const [, stem2 = "", ending = ""] = /^(.*)\.([mc]?js|jsx)$/.exec(path) ?? [];
    const sources = (SOURCES[ending] ?? []).map((source) => stem2 + source);
    const endings = isTyped ? [...TYPED, ...UNTYPED] : [...UNTYPED, ...TYPED];
    const named2 = isTyped ? [...sources, path] : [path, ...sources];
    return firstOf(ending === "js" ? [...named2, `${stem2}.jsx`] : named2, (file) => tree.file(file)) ?? firstOf(endings, (added) => tree.file(path + added));
  };
  const asFolder = (path, isTyped) => firstOf([...packages.entryFiles(path), under(path, "index")], (file) => asFile(file, isTyped));
  const asModule = (path, isTyped = true) => asFile(path, isTyped) ?? asFolder(path, isTyped);
  const inPackage = (folder, entry) => {
    const targets = packages.targets(folder, entry);
    const sources = targets.flatMap((target) => {
      const stem2 = target.replace(/\.d\.[mc]?ts$|\.[mc]?js$/, "");
      const configured = configsIn(folder).flatMap(
        ({ outDir, rootDir = under(folder, "src") }) => outDir && stem2.startsWith(`${outDir}/`) ? under(rootDir, stem2.slice(outDir.length)) : []
      );
      const inner = stem2.slice(folder ? folder.length + 1 : 0);
      return BUILT.test(inner) ? [...configured, under(folder, "src", inner.replace(BUILT, ""))] : configured;
    });
    return firstOf([...sources, ...targets, under(folder, "src", entry)], (path) => asModule(path));
  };
  const relative4 = (folder, specifier, isTyped) => {
    const path = under(folder, specifier);
    if (/(^|\/)\.{0,2}$/.test(specifier)) return asFolder(path, isTyped);
    const merged2 = () => {
      const roots = configsIn(folder).flatMap(({ rootDirs = [] }) => rootDirs);
      const own = roots.find((root) => path.startsWith(`${root}/`));
      return own === void 0 ? [] : roots.map((root) => under(root, path.slice(own.length)));
    };
    return asModule(path, isTyped) ?? firstOf(merged2(), (other) => asModule(other));
  };
  const bare = (path, specifier) => {
    const configured = configsIn(folderOf(path)).flatMap((config) => [
      ...aliasTargets(config, specifier),
      ...config.baseUrl === void 0 ? [] : [under(config.baseUrl, specifier)]
    ]);
    const aliased = firstOf(configured, (target) => asModule(target));
    if (aliased || (0, import_node_module4.isBuiltin)(specifier)) return aliased;
    const [name, rest] = splitPackage(specifier);
    const isPrivate = specifier.startsWith("#");
    const folder = isPrivate ? packages.owner(path) : packages.local(path, name);
    return folder === void 0 ? void 0 : inPackage(folder, isPrivate ? specifier : rest ? `./${rest}` : ".");
  };
  const isExternal = (path, specifier) => {
    const [name] = splitPackage(specifier);
    if (isRelative(specifier) || packages.local(path, name) !== void 0) return false;
    return (0, import_node_module4.isBuiltin)(specifier) || /^\w+:|^\w[\w.-]*$/.test(specifier) || packages.isDependency(path, name);
  };
  return (path, facts) => {
    const [found, folder, isTyped] = [noLinks(), folderOf(path), !/\.[mc]?jsx?$/.test(path)];
    const find2 = remembered2((from) => isRelative(from) ? relative4(folder, from, isTyped) : bare(path, from));
    for (const { from, names, passes, form } of facts.imports) {
      if (form === "computed") {
        found.computed.push(isRelative(from) ? under(folder, from) : "");
        continue;
      }
      const to = find2(from.replace(/\?.*/, ""));
      if (to) found.links.push({ to, from, names, passes });
      else if (!isExternal(path, from)) found.unresolved.push(from);
    }
    return found;
  };
}
var import_node_module4, TYPED, UNTYPED, SOURCES, BUILT, isRelative;
var init_script2 = __esm({
  "src/code/resolve/script.ts"() {
    "use strict";
    import_node_module4 = require("node:module");
    init_packages();
    init_tree();
    init_tsconfig();
    TYPED = [".ts", ".tsx", ".d.ts"];
    UNTYPED = [".js", ".jsx", ".mjs", ".cjs", ".json", ".vue"];
    SOURCES = {
      js: TYPED,
      jsx: [".tsx", ".ts", ".d.ts"],
      mjs: [".mts", ".d.mts"],
      cjs: [".cts", ".d.cts"]
    };
    BUILT = /^(?:dist|build|lib|out)\/(?:(?:esm|cjs|es|types|src)\/)?/;
    isRelative = (specifier) => /^\.\.?(\/|$)/.test(specifier);
  }
});

// src/code/resolve/index.ts
function resolverFor(tree) {
  const resolverOf = remembered2((family) => RESOLVERS[family](tree));
  return (path) => {
    const [facts, family] = [tree.facts.get(path), familyOf(path)];
    const found = facts && family ? resolverOf(family)(path, facts) : noLinks();
    return { ...found, links: found.links.filter(({ to }) => to !== path) };
  };
}
var RESOLVERS;
var init_resolve = __esm({
  "src/code/resolve/index.ts"() {
    "use strict";
    init_languages();
    init_go2();
    init_java2();
    init_python2();
    init_rust2();
    init_script2();
    init_tree();
    RESOLVERS = {
      script: scriptResolver,
      python: pythonResolver,
      go: goResolver,
      rust: rustResolver,
      java: javaResolver
    };
  }
});

// src/code/link.ts
function linkGraph(root, listing, facts, alive) {
  const resolve19 = resolverFor(new Tree(root, listing, facts));
  const resolved = /* @__PURE__ */ new Map();
  for (const path of facts.keys()) {
    resolved.set(path, resolve19(path));
    if (resolved.size % 1e3 === 0) alive();
  }
  const summary = summarize(listing, facts, resolved);
  const doubtsOf2 = doubtsAbout(listing, summary, resolved);
  const nodes = /* @__PURE__ */ new Map();
  const nodeOf = (path) => {
    const known = nodes.get(path);
    if (known) return known;
    const { role, exports: exports2 = [], flaw, isGenerated } = facts.get(path) ?? {};
    const node = {
      ...{ stamp: listing.files.get(path) ?? "", role, exports: exports2, flaw, isGenerated, doubts: doubtsOf2(path) },
      ...{ imports: [], dependents: [], relayed: [], starred: [] }
    };
    nodes.set(path, node);
    return node;
  };
  const originsOf = originFinder(facts, resolved, (path, star, name) => nodeOf(path).starred.push([star, name]));
  for (const [path, { links }] of resolved) {
    const byTarget = /* @__PURE__ */ new Map();
    for (const link2 of links) append(byTarget, link2.to, link2);
    nodeOf(path).imports = [...byTarget.keys()].sort();
    summary.edges += byTarget.size;
    for (const [to, group12] of byTarget) {
      const names = unique(group12.flatMap((link2) => link2.names));
      nodeOf(to).dependents.push({ path, names });
      for (const asked of names) {
        for (const { file, name, via } of originsOf(to, asked)) {
          if (file !== path) nodeOf(file).relayed.push({ path, name, as: name === asked ? void 0 : asked, via });
        }
      }
    }
  }
  return { nodes, summary };
}
function originFinder(facts, resolved, onStar) {
  const exportsOf = remembered2((file) => new Set(facts.get(file)?.exports));
  const passesOf = remembered2((file) => {
    const passes = /* @__PURE__ */ new Map();
    for (const link2 of resolved.get(file)?.links ?? []) {
      for (const [exported, imported] of link2.passes ?? []) append(passes, exported, [link2, imported]);
    }
    return passes;
  });
  const known = /* @__PURE__ */ new Map();
  const originsOf = (file, name) => {
    const passes = passesOf(file);
    if (name === ALL || passes.size === 0) return [];
    const key = `${file}
${name}`;
    const ready = known.get(key);
    if (ready) return ready;
    known.set(key, []);
    const isOwn = exportsOf(file).has(name) || name === "default";
    const origins = (passes.get(isOwn ? name : ALL) ?? []).flatMap(([{ to, from }, imported]) => {
      const wanted = isOwn ? imported : name;
      const further = originsOf(to, wanted).map((origin) => ({ ...origin, via: [file, ...origin.via] }));
      if (!isOwn && further.length === 0 && !exportsOf(to).has(name)) return [];
      if (!isOwn) onStar(file, starExport(from), name);
      return [{ file: to, name: wanted, via: [file] }, ...further];
    });
    known.set(key, [...new Map(origins.map((origin) => [`${origin.file}
${origin.name}`, origin])).values()]);
    return known.get(key) ?? [];
  };
  return originsOf;
}
function summarize({ gaps }, facts, resolved) {
  const languages = {};
  for (const grammar2 of [...facts.keys()].flatMap((path) => grammarOf(path) ?? [])) {
    languages[grammar2] = (languages[grammar2] ?? 0) + 1;
  }
  return {
    ...{ files: facts.size, edges: 0, languages, gaps },
    unresolved: [...resolved].flatMap(([path, { unresolved }]) => unique(unresolved).map((from) => ({ path, from }))),
    computed: [...resolved].flatMap(([path, { computed }]) => computed.length > 0 ? path : []),
    flawed: [...facts].flatMap(([path, { flaw }]) => flaw ? { path, flaw } : [])
  };
}
var init_link = __esm({
  "src/code/link.ts"() {
    "use strict";
    init_prose();
    init_doubts();
    init_facts();
    init_languages();
    init_resolve();
    init_tree();
  }
});

// src/code/listing.ts
function listProject(store) {
  const listing = { files: /* @__PURE__ */ new Map(), links: /* @__PURE__ */ new Map(), gaps: [] };
  const asked = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const known = store.repository && git(store.root, asked, store.env)?.split("\0");
  const ownFolder = `${pathInside(store.root, store.home)}/`;
  const paths = unique(known ?? walk(store, listing.gaps)).filter((path) => path && !NEVER_READ.test(path) && !path.startsWith(ownFolder)).sort();
  if (paths.length > MOST_FILES) listing.gaps.push(`only the first ${count(MOST_FILES, "file")} were listed`);
  let newest = 0;
  for (const path of paths.slice(0, MOST_FILES)) {
    const stat2 = linkStat(`${store.root}/${path}`);
    if (stat2?.isSymbolicLink()) {
      const target = pathInside(store.root, realPath((0, import_node_path35.join)(store.root, path)));
      if (target !== void 0 && target !== path) listing.links.set(path, target);
    } else if (stat2?.isFile()) {
      listing.files.set(path, grammarOf(path) || SETTINGS2.test(path) ? stampFrom2(stat2) : "");
      newest = Math.max(newest, stat2.ctimeMs);
    }
  }
  if (Math.abs(Date.now() - newest) < CLOCK_STEP_MS) sleep(CLOCK_STEP_MS);
  return listing;
}
function walk({ root, repository }, gaps) {
  const ignore = library("ignore");
  const rulesIn2 = (folder, path) => {
    try {
      if (!linkStat(path)?.isFile()) return [];
      return [{ folder, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(readSource2(path)) }];
    } catch {
      return [];
    }
  };
  const found = [];
  const visit = (folder, inherited) => {
    const files = [...rulesIn2(folder, (0, import_node_path35.join)(root, folder, ".gitignore")), ...inherited];
    for (const entry of entriesOf(root, folder, gaps)) {
      const path = folder + entry.name + (entry.isDirectory() ? "/" : "");
      if (found.length > MOST_FILES || NEVER_READ.test(path) || isIgnored(files, path)) continue;
      if (!entry.isDirectory()) found.push(path);
      else if (!repository || !(0, import_node_fs17.existsSync)((0, import_node_path35.join)(root, path, ".git"))) visit(path, files);
    }
  };
  visit("", repository ? rulesIn2("", (0, import_node_path35.join)(repository.commonDir, "info", "exclude")) : []);
  return found;
}
function entriesOf(root, folder, gaps) {
  try {
    return (0, import_node_fs17.readdirSync)((0, import_node_path35.join)(root, folder), { withFileTypes: true });
  } catch {
    gaps.push(`the folder ${folder || "."} could not be listed`);
    return [];
  }
}
function isIgnored(files, path) {
  for (const { folder, rules } of files) {
    const { ignored, unignored } = rules.test(path.slice(folder.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
var import_node_fs17, import_node_path35, MOST_FILES, CLOCK_STEP_MS, NEVER_READ, SETTINGS2;
var init_listing = __esm({
  "src/code/listing.ts"() {
    "use strict";
    import_node_fs17 = require("node:fs");
    import_node_path35 = require("node:path");
    init_files();
    init_paths();
    init_repository();
    init_prose();
    init_languages();
    init_library2();
    init_source();
    MOST_FILES = 2e5;
    CLOCK_STEP_MS = 20;
    NEVER_READ = /(?:^|\/)(?:\.git|node_modules|__pycache__|site-packages|\.venv)(?:\/|$)/;
    SETTINGS2 = /\.(?:json|toml|cfg)$|(?:^|\/)(?:go\.mod|pnpm-workspace\.yaml)$/;
  }
});

// src/code/cache/state.ts
function readSigns(store) {
  const gitDir = store.repository?.gitDir;
  const checkout = gitDir ? ["HEAD", "index"].map((name) => stampFrom2(statOf((0, import_node_path36.join)(gitDir, name)))).join() : "";
  return { at: Date.now(), checkout, mark: readBytes(graphFile(store, "changed"))?.toString() ?? "" };
}
function writeState(store, state) {
  writeAtomic(graphFile(store, "state.json"), JSON.stringify(state), { durable: false });
}
var import_node_path36, graphFormat, graphFile, readState2;
var init_state = __esm({
  "src/code/cache/state.ts"() {
    "use strict";
    import_node_path36 = require("node:path");
    init_files();
    init_self();
    init_hash();
    init_source();
    graphFormat = () => `graph 1 ${version()}`;
    graphFile = (store, part) => (0, import_node_path36.join)(store.home, "cache", store.name, `graph-${shortHash(store.root)}`, part);
    readState2 = (store) => readOwnJson(graphFile(store, "state.json"));
  }
});

// src/code/cache/table.ts
function writeTable(path, format, values) {
  const slots = values.size * 2 + 1;
  const head = Buffer.alloc(HEAD + slots * SLOT);
  head.write(checksumOf2(format));
  head.writeUInt32LE(slots, NAME2);
  const parts = [head];
  let offset = head.length;
  for (const [key, value] of values) {
    const json = JSON.stringify([key, value]);
    const record = Buffer.from(`${checksumOf2(json)}${json}
`);
    const hash = hashOf(key);
    let slot = hash % slots;
    while (head.readUInt32LE(HEAD + slot * SLOT + 8) !== 0) slot = (slot + 1) % slots;
    for (const [at, number] of [hash, offset, record.length].entries()) {
      head.writeUInt32LE(number, HEAD + slot * SLOT + at * 4);
    }
    parts.push(record);
    offset += record.length;
  }
  writeAtomic(path, Buffer.concat(parts), { durable: false });
}
function slotsIn(read2, size, format) {
  const head = read2(0, HEAD);
  const slots = head.length === HEAD && head.toString("latin1", 0, NAME2) === checksumOf2(format) && head.readUInt32LE(NAME2);
  if (!slots || HEAD + slots * SLOT > size) throw new TableDamaged();
  return slots;
}
function checked2(read2, size, slot) {
  const [offset, length] = [slot.readUInt32LE(4), slot.readUInt32LE(8)];
  const record = offset + length > size ? "" : read2(offset, length).toString();
  const json = record.slice(CHECKSUM, -1);
  if (record.slice(0, CHECKSUM) !== checksumOf2(json)) throw new TableDamaged();
  return json;
}
function withTable(path, format, use) {
  return unlessDamaged(() => {
    const file = (0, import_node_fs18.openSync)(path, "r");
    try {
      const read2 = (offset, length) => readAt(file, offset, length);
      const { size } = (0, import_node_fs18.fstatSync)(file);
      const slots = slotsIn(read2, size, format);
      return use((key) => {
        const hash = hashOf(key);
        for (let probe = 0; probe < slots; probe++) {
          const slot = read2(HEAD + (hash + probe) % slots * SLOT, SLOT);
          if (slot.readUInt32LE(8) === 0) break;
          if (slot.readUInt32LE(0) !== hash) continue;
          const [found, value] = JSON.parse(checked2(read2, size, slot));
          if (found === key) return value;
        }
        return void 0;
      });
    } finally {
      (0, import_node_fs18.closeSync)(file);
    }
  });
}
function readTable(path, format) {
  return unlessDamaged(() => {
    const bytes = (0, import_node_fs18.readFileSync)(path);
    const read2 = (offset, length) => bytes.subarray(offset, offset + length);
    const slots = slotsIn(read2, bytes.length, format);
    const values = /* @__PURE__ */ new Map();
    for (let at = 0; at < slots; at++) {
      const slot = read2(HEAD + at * SLOT, SLOT);
      if (slot.readUInt32LE(8) === 0) continue;
      const [key, value] = JSON.parse(checked2(read2, bytes.length, slot));
      if (hashOf(key) !== slot.readUInt32LE(0)) throw new TableDamaged();
      values.set(key, value);
    }
    if (values.size * 2 + 1 !== slots) throw new TableDamaged();
    return values;
  });
}
function unlessDamaged(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof TableDamaged || errorCode(error)) return void 0;
    throw error;
  }
}
var import_node_fs18, NAME2, HEAD, SLOT, CHECKSUM, TableDamaged, hashOf, checksumOf2;
var init_table = __esm({
  "src/code/cache/table.ts"() {
    "use strict";
    import_node_fs18 = require("node:fs");
    init_files();
    init_errors();
    init_hash();
    NAME2 = 12;
    HEAD = NAME2 + 4;
    SLOT = 12;
    CHECKSUM = 12;
    TableDamaged = class extends Error {
    };
    hashOf = (key) => Number.parseInt(shortHash(key, 6), 36);
    checksumOf2 = (text2) => new Hash().add(text2).toString();
  }
});

// src/code/cache/refresh.ts
async function refreshGraph(store, options = {}) {
  let parsed3 = 0;
  for (let pass = 1; ; pass++) {
    const signs2 = readSigns(store);
    const graph2 = await refreshOnce(store, signs2, { ...options, rebuild: options.rebuild && pass === 1 });
    parsed3 += graph2.parsed;
    if (pass === MOST_PASSES || readSigns(store).mark === signs2.mark) return { ...graph2, parsed: parsed3 };
  }
}
async function currentFacts(store, options = {}) {
  await refreshGraph(store, options);
  let stored2 = storedFacts(store);
  if (!stored2) {
    await refreshGraph(store, { ...options, rebuild: true });
    stored2 = storedFacts(store);
  }
  return new Map([...stored2 ?? []].map(([path, { facts }]) => [path, facts]));
}
function storedFacts(store) {
  return readTable(graphFile(store, "facts"), graphFormat());
}
function storedSummary(store) {
  return withTable(graphFile(store, "nodes"), graphFormat(), (get) => get(SUMMARY_KEY));
}
async function refreshOnce(store, signs2, options) {
  const listing = listProject(store);
  const signature = signatureOf(listing);
  const tableStamp = () => stampFrom2(statOf(graphFile(store, "nodes")));
  const locked = (work) => withLock(graphFile(store, "build.lock"), WAIT_MS, (alive) => {
    const graph3 = work(alive);
    if (graph3) writeState(store, { ...signs2, signature, table: tableStamp() });
    return graph3;
  });
  const unchanged = () => {
    const state = readState2(store);
    return !options.rebuild && state?.signature === signature && state.table === tableStamp() ? stored(store) : void 0;
  };
  const graph2 = locked(unchanged);
  if (graph2) return graph2;
  const read2 = await factReaderFor(listing.files.keys());
  return locked((alive) => unchanged() ?? build(store, listing, read2, options, alive));
}
function stored(store) {
  const nodes = readTable(graphFile(store, "nodes"), graphFormat());
  const summary = nodes?.delete(SUMMARY_KEY) ? storedSummary(store) : void 0;
  return nodes && summary && { nodes, summary, parsed: 0 };
}
function signatureOf({ files, links, gaps }) {
  const hash = new Hash().add(gaps.join());
  for (const [path, value] of [...files, ...links]) hash.add(path).add(`
${value}
`);
  return hash.toString();
}
function build(store, listing, read2, options, alive) {
  const known = options.rebuild ? void 0 : storedFacts(store);
  const sources = [...listing.files].filter(([path]) => grammarOf(path));
  const total2 = sources.filter(([path, stamp]) => known?.get(path)?.stamp !== stamp).length;
  const current = /* @__PURE__ */ new Map();
  let parsed3 = 0;
  for (const [path, stamp] of sources) {
    const before = known?.get(path);
    current.set(path, before?.stamp === stamp ? before : { stamp, facts: read2((0, import_node_path37.join)(store.root, path)) });
    if (before?.stamp === stamp) continue;
    options.progress?.("Reading code", ++parsed3, total2);
    alive();
  }
  if (total2 > 0 || known?.size !== current.size) writeTable(graphFile(store, "facts"), graphFormat(), current);
  const facts = new Map([...current].map(([path, stamped]) => [path, stamped.facts]));
  const { nodes, summary } = linkGraph(store.root, listing, facts, alive);
  writeTable(graphFile(store, "nodes"), graphFormat(), new Map([...nodes, [SUMMARY_KEY, summary]]));
  return { nodes, summary, parsed: total2 };
}
var import_node_path37, SUMMARY_KEY, WAIT_MS, MOST_PASSES;
var init_refresh = __esm({
  "src/code/cache/refresh.ts"() {
    "use strict";
    import_node_path37 = require("node:path");
    init_files();
    init_lock();
    init_hash();
    init_parser();
    init_languages();
    init_link();
    init_listing();
    init_source();
    init_state();
    init_table();
    SUMMARY_KEY = "/";
    WAIT_MS = 6e5;
    MOST_PASSES = 3;
  }
});

// src/conversation/shown.ts
function shownIn(store, context) {
  const ids2 = /* @__PURE__ */ new Set();
  for (const line4 of readBytes(logFile(store, context))?.toString().split("\n") ?? []) {
    const entry = parseObject(line4);
    if (!entry || entry.agent !== context.agent) continue;
    if (entry.isNewContext) ids2.clear();
    for (const id of Array.isArray(entry.ids) ? entry.ids : []) ids2.add(asText(id));
  }
  return ids2;
}
function noteShown(store, context, ids2, reason, isNewContext) {
  if (ids2.length === 0 && !isNewContext) return;
  const entry = { at: store.now().toISOString(), agent: context.agent, reason, ids: ids2, isNewContext };
  makeFolder((0, import_node_path38.dirname)(logFile(store, context)));
  (0, import_node_fs19.appendFileSync)(logFile(store, context), `${JSON.stringify(entry)}
`, { mode: PRIVATE_FILE });
}
var import_node_fs19, import_node_path38, logFile;
var init_shown = __esm({
  "src/conversation/shown.ts"() {
    "use strict";
    import_node_fs19 = require("node:fs");
    import_node_path38 = require("node:path");
    init_files();
    init_json();
    init_record();
    logFile = (store, { conversation }) => recordFile(store, keyOf(conversation), "shown");
  }
});

// src/rules/shell.ts
function unquote(word) {
  return word.replace(/'([^']*)'?|"((?:[^"\\]|\\.)*)"?|\\(.)/gs, (_, single, double, escaped2) => {
    return single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped2;
  });
}
function commandsOf(line4, depth = 0) {
  const text2 = line4.slice(0, MAX_LENGTH);
  const found = [];
  const nested = [];
  let current = { words: [], outputs: [] };
  let redirect = "";
  let documentEnd = "";
  const tokens = new RegExp(TOKEN);
  for (let token = tokens.exec(text2); token; token = tokens.exec(text2)) {
    const [, hereDocument, arrow, separator, word] = token;
    if (hereDocument) documentEnd = /\w+/.exec(hereDocument)?.[0] ?? "";
    else if (arrow) redirect = arrow.includes(">&") ? "" : arrow;
    else if (word) {
      if (word.includes('"'))
        nested.push(...[...word.matchAll(/(?<!\\)\$\(([^()]*)\)/g)].map((match) => match[1] ?? ""));
      if (redirect.includes(">")) current.outputs.push(unquote(word));
      else if (!redirect) current.words.push(unquote(word));
      redirect = "";
    } else if (separator) {
      found.push(current);
      current = { words: [], outputs: [] };
      if (separator === "\n" && documentEnd) {
        const end = new RegExp(`^\\t*${documentEnd}$`, "m").exec(text2.slice(tokens.lastIndex));
        tokens.lastIndex = end ? tokens.lastIndex + end.index + end[0].length : text2.length;
        documentEnd = "";
      }
    }
  }
  const commands = [...found, current].map(({ words: words3, outputs }) => ({ words: unwrapped(words3), outputs }));
  for (const { words: words3 } of commands) {
    if (SHELLS.has(programOf(words3[0])))
      nested.push(
        words3.slice(1).filter((word) => !word.startsWith("-")).join(" ")
      );
  }
  const inner = depth < MAX_NESTING ? nested.flatMap((script2) => commandsOf(script2, depth + 1)) : [];
  return [...commands.filter(({ words: words3, outputs }) => words3.length + outputs.length > 0), ...inner];
}
function unwrapped(words3) {
  let isWrapped = false;
  const start = words3.findIndex((word, at) => {
    if (WRAPPERS.has(word)) isWrapped = true;
    else if (!/^\w+=/.test(word)) return !(isWrapped && (/^(-|\d+\w?$)/.test(word) || words3[at - 1] === "-u"));
    return false;
  });
  return start < 0 ? [] : words3.slice(start);
}
var MAX_LENGTH, MAX_NESTING, TOKEN, WRAPPERS, SHELLS, programOf;
var init_shell = __esm({
  "src/rules/shell.ts"() {
    "use strict";
    MAX_LENGTH = 1e5;
    MAX_NESTING = 3;
    TOKEN = /[^\S\n]+|\\\n|#[^\n]*|(<<-?\s*['"]?\w+['"]?)|(\d?>&\d|&?>>?\|?|\d>>?|<<<|<)|([;&|()`\n]|\$\()|((?:[^\s;&|()<>`'"\\$]|\$(?!\()|\\.|'[^']*'?|"(?:[^"\\]|\\.)*"?)+)|./gs;
    WRAPPERS = new Set(
      "sudo doas env time nohup nice command exec xargs timeout npx bunx if then else elif do while until ! {".split(" ")
    );
    SHELLS = /* @__PURE__ */ new Set(["sh", "bash", "zsh", "dash", "eval"]);
    programOf = (word = "") => word.slice(word.search(/[^\\/]*$/)).replace(/\.(exe|cmd)$/i, "");
  }
});

// src/rules/match.ts
function matchesCommand(pattern2, { words: given }) {
  if (pattern2.includes("*") && matchesWildcards(pattern2.toLowerCase(), given.join(" ").slice(0, 4e3).toLowerCase()))
    return true;
  const [program = "", ...wanted] = commandsOf(pattern2)[0]?.words.filter((word, at) => at === 0 || word !== "*") ?? [];
  const args = given.slice(1, 200).map((word) => word.slice(0, 300));
  if (program.startsWith("*") || !matchesWildcards(programOf(program), programOf(given[0]))) return false;
  if (!wanted.filter(isFlag).every((flag3) => hasFlag(args, flag3))) return false;
  let from = 0;
  return wanted.filter((word) => !isFlag(word)).every((word, position) => {
    const at = args.findIndex((arg, index) => index >= from && matchesWildcards(word, arg));
    const skipped = args.slice(0, at).some((arg, index) => !isFlag(arg) && !isFlag(args[index - 1] ?? ""));
    from = at + 1;
    return at >= 0 && !(position === 0 && skipped);
  });
}
function hasFlag(args, flag3) {
  if (args.some((arg) => matchesWildcards(flag3, arg) || arg.startsWith(`${flag3}=`))) return true;
  const letters = args.filter((arg) => /^-[a-zA-Z]+$/.test(arg)).join("");
  return /^-[a-zA-Z]{1,3}$/.test(flag3) && [...flag3].every((letter) => letters.includes(letter));
}
function matcherFor(occasion) {
  const { commands = [], written: written2 = [], mentioned = [] } = occasion;
  const phrase = (text2) => ` ${words(text2).map(stem).join(" ")} `;
  let said;
  const isSaid = (keyword) => {
    said ??= phrase(occasion.text?.slice(0, MAX_TEXT) ?? "");
    return said.trim() !== "" && phrase(keyword).trim() !== "" && said.includes(phrase(keyword));
  };
  const hasPath = (scope2, files) => scope2.paths.some((glob) => files.slice(0, 100).some((file) => matchesPath(glob, file.slice(0, 1e3))));
  const breaks = (scope2) => hasPath(scope2, written2) || scope2.commands.some((pattern2) => commands.some((command2) => matchesCommand(pattern2, command2)));
  const raises = (scope2) => breaks(scope2) || hasPath(scope2, mentioned) || scope2.keywords.some(isSaid) || // A prompt that names a command brings its rule before the command is tried.
  !occasion.commands && scope2.commands.some((pattern2) => pattern2.includes(" ") && isSaid(pattern2));
  return { raises, breaks };
}
var MAX_TEXT, isFlag;
var init_match = __esm({
  "src/rules/match.ts"() {
    "use strict";
    init_stem();
    init_tokenize();
    init_glob();
    init_shell();
    MAX_TEXT = 2e4;
    isFlag = (word) => /^-./.test(word);
  }
});

// src/rules/acting.ts
function nearest(cards) {
  const seen = /* @__PURE__ */ new Set();
  return cards.filter(({ id }) => !seen.has(id) && seen.add(id));
}
function namesOf(store, cwd, file) {
  const path = (0, import_node_path39.resolve)(cwd, file);
  return unique([path, realPath(path)].map((name) => pathInside(store.root, name) ?? name));
}
var import_node_path39;
var init_acting = __esm({
  "src/rules/acting.ts"() {
    "use strict";
    import_node_path39 = require("node:path");
    init_card();
    init_catalog();
    init_record();
    init_shown();
    init_paths();
    init_errors();
    init_faults();
    init_marks();
    init_links();
    init_prose();
    init_match();
    init_shell();
  }
});

// src/code/citing.ts
function notesCiting(library2, file) {
  const isCandidate = (card) => card.kind !== "memory" || card.type === "decision";
  return nearest(library2.current(["rule", "decision", "memory"]).filter(isCandidate)).flatMap((card) => {
    const because = bearingOf(card, file);
    if (!because) return [];
    const { id, path, title } = card;
    const kind = card.kind === "rule" ? "rule" : "decision";
    return { id, kind, shelf: card.shelf.name, path, title, text: messageOf(card, 300), because };
  });
}
function bearingOf(card, file) {
  if (card.cites?.some((citation) => citation.split("#")[0] === file)) return "cites";
  const note = readNote(card.path);
  const globs = card.scope?.paths ?? note?.fields.commaList("paths", "path", "globs", "files") ?? [];
  if (globs.some((glob) => matchesPath(glob, file))) return "paths";
  return namesFile(`${card.title}
${note?.body ?? ""}`, file) ? "cites" : void 0;
}
function namesFile(text2, file) {
  const parts = file.split("/");
  const isCommon = /^(index|mod|main|lib|types|utils?|page|route|__init__)\./.test(parts.at(-1) ?? "");
  const endings = parts.map((_, at) => parts.slice(at).join("/")).slice(0, isCommon && parts.length > 1 ? -1 : void 0);
  return endings.some((ending) => {
    const escaped2 = ending.replace(/[^\w\u0080-\uffff]/g, "\\$&");
    return text2.includes(ending) && new RegExp(`(?<![\\w/.-])(?:\\.?/)?${escaped2}(?![\\w/-]|\\.\\w)`).test(text2);
  });
}
var init_citing = __esm({
  "src/code/citing.ts"() {
    "use strict";
    init_card();
    init_acting();
    init_glob();
    init_note();
  }
});

// src/code/file-notes.ts
function readFileNotes(store) {
  const notes = [];
  for (const line4 of fileNotesText(store).split("\n")) {
    const pattern2 = HEADING.exec(line4)?.[1]?.trim();
    if (pattern2) notes.push({ pattern: pattern2, rules: [] });
    const [note, [, word, value = ""]] = [notes.at(-1), ENTRY.exec(line4) ?? []];
    const key = word?.toLowerCase();
    if (!note) continue;
    if (key === "protected") note.protected = value || "no reason given";
    else if (key === "rule" && value) note.rules.push(value);
    else if (key === "role" || key === "stability") note[key] = value || void 0;
  }
  return notes;
}
function fileNotesText(store) {
  try {
    return decodeSource(readBytes(fileNotesPath(store)) ?? Buffer.alloc(0));
  } catch (error) {
    throw new DaybookError(`protections cannot be read from ${fileNotesPath(store)}: ${explain(error)}`);
  }
}
function spellingsOf(store, file, cwd) {
  const paths = [
    (0, import_node_path40.resolve)(cwd, file),
    realPath((0, import_node_path40.resolve)(cwd, file)),
    realPath((0, import_node_path40.isAbsolute)(file) ? file : cwd + import_node_path40.sep + file)
  ];
  for (let last = paths[2] ?? ""; paths.length < MOST_LINKS && linkStat(last)?.isSymbolicLink(); paths.push(last)) {
    last = realPath((0, import_node_path40.resolve)((0, import_node_path40.dirname)(last), (0, import_node_fs20.readlinkSync)(last)));
  }
  return unique(paths.flatMap((path) => pathInside(store.root, path) ?? []));
}
function formsOf2(store, pattern2) {
  const parts = pattern2.split("/");
  const fixed = parts.splice(0, isGlob(pattern2) ? parts.findIndex((part) => /[*?{]/.test(part)) : parts.length);
  const real = fixed.some(Boolean) ? pathInside(store.root, realPath((0, import_node_path40.join)(store.root, ...fixed))) : void 0;
  return real ? [pattern2, ["", real, ...parts].join("/")] : [pattern2];
}
function fileNotesOn(store, file, cwd = store.root) {
  return fileNoteFinder(store)(file, cwd);
}
function fileNoteFinder(store) {
  const notes = readFileNotes(store).map((note) => ({ note, forms: formsOf2(store, note.pattern) }));
  return (file, cwd = store.root) => {
    const paths = notes.length > 0 ? spellingsOf(store, file, cwd) : [];
    const fits = (form) => paths.some((path) => matchesPath(form, path));
    return notes.flatMap(({ note, forms }) => forms.some(fits) ? note : []);
  };
}
function protectionOf(store, file, cwd = store.root) {
  return protectionsIn(fileNotesOn(store, file, cwd)).at(-1);
}
var import_node_fs20, import_node_path40, STABILITIES, HEADING, ENTRY, MOST_LINKS, fileNotesPath, isGlob, protectionsIn;
var init_file_notes = __esm({
  "src/code/file-notes.ts"() {
    "use strict";
    import_node_fs20 = require("node:fs");
    import_node_path40 = require("node:path");
    init_files();
    init_paths();
    init_errors();
    init_glob();
    init_prose();
    init_source();
    STABILITIES = ["experimental", "changing", "stable", "frozen", "deprecated"];
    HEADING = /^\s*\[(.+?)\]\s*(?:[#;].*)?$/;
    ENTRY = /^\s*(protected|role|stability|rule)\s*(?:[=:]\s*(.*?))?\s*$/i;
    MOST_LINKS = 8;
    fileNotesPath = (store) => (0, import_node_path40.join)(store.project.path, "files.ini");
    isGlob = (pattern2) => /[*?]|\{.*,.*\}/.test(pattern2);
    protectionsIn = (notes) => notes.flatMap(({ pattern: pattern2, protected: reason }) => reason === void 0 ? [] : { pattern: pattern2, reason });
  }
});

// src/code/history.ts
function changesWith(store, path) {
  const options = ["--no-merges", "--no-renames", "--no-show-signature", "--full-diff", "--name-only", "-z"];
  const asked = ["log", `-${COMMITS}`, "--format=%x01", ...options, "--", `:(literal)${path}`];
  const log = store.repository && git(store.root, asked, store.env);
  if (log === void 0) return void 0;
  const commits = log.split("").map((commit2) => commit2.split(/\0\n?/).filter(Boolean)).filter((files) => files.length > 0 && files.length <= MOST_FILES_IN_COMMIT);
  const counts = /* @__PURE__ */ new Map();
  for (const file of commits.flat()) if (file !== path) counts.set(file, (counts.get(file) ?? 0) + 1);
  return [...counts].map(([file, together]) => ({ path: file, together, of: commits.length })).filter(({ together, of }) => together >= Math.max(LEAST_TOGETHER, of * LEAST_SHARE)).filter((partner) => linkStat((0, import_node_path41.join)(store.root, partner.path))).sort((a, b) => b.together - a.together || byText(a.path, b.path)).slice(0, MOST_PARTNERS);
}
var import_node_path41, COMMITS, MOST_FILES_IN_COMMIT, LEAST_TOGETHER, LEAST_SHARE, MOST_PARTNERS;
var init_history = __esm({
  "src/code/history.ts"() {
    "use strict";
    import_node_path41 = require("node:path");
    init_repository();
    init_prose();
    init_source();
    COMMITS = 200;
    MOST_FILES_IN_COMMIT = 30;
    LEAST_TOGETHER = 2;
    LEAST_SHARE = 0.3;
    MOST_PARTNERS = 10;
  }
});

// src/code/lookup.ts
function whyAbsent(path) {
  return grammarOf(path) ? "it is not in the code graph: it is new, ignored by git, or inside another repository" : `no import of it was found, and only ${LANGUAGE_NAMES} are read`;
}
var import_node_path42, projectPath;
var init_lookup = __esm({
  "src/code/lookup.ts"() {
    "use strict";
    import_node_path42 = require("node:path");
    init_paths();
    init_state();
    init_table();
    init_languages();
    init_source();
    projectPath = (store, file) => pathInside(store.root, realPath((0, import_node_path42.resolve)(store.root, file)));
  }
});

// src/code/impact.ts
function dependentsOf(nodes, path, mostDepth = Infinity) {
  const depths = /* @__PURE__ */ new Map([[path, 0]]);
  for (const [file, depth] of depths) {
    for (const next of depth < mostDepth ? nodes.get(file)?.dependents ?? [] : []) {
      if (!depths.has(next.path)) depths.set(next.path, depth + 1);
    }
  }
  depths.delete(path);
  const names = new Map(nodes.get(path)?.dependents.map((one) => [one.path, new Set(one.names)]));
  for (const use of nodes.get(path)?.relayed ?? [])
    names.set(use.path, (names.get(use.path) ?? /* @__PURE__ */ new Set()).add(use.name));
  return [...depths].map(([file, depth]) => ({ path: file, depth, ...names.has(file) && { names: [...names.get(file) ?? []] } })).sort((a, b) => a.depth - b.depth || byText(a.path, b.path));
}
function impactOf(store, nodes, path, mostDepth) {
  const node = nodes.get(path);
  const dependents = dependentsOf(nodes, path, mostDepth);
  const paths = dependents.map((dependent) => dependent.path);
  const notesOn = fileNoteFinder(store);
  const notes = notesOn(path);
  const citing = notesCiting(openLibrary(store), path);
  return {
    ...{ path, role: notes.findLast(({ role }) => role)?.role ?? node?.role, known: node !== void 0, dependents },
    doubts: node ? [...node.doubts, ...node.flaw ? [`it ${FLAWS[node.flaw]}`] : []] : [whyAbsent(path)],
    tests: paths.filter(isTest),
    protected: [path, ...paths].flatMap(
      (file) => protectionsIn(notesOn(file)).slice(-1).map((protection) => ({ path: file, ...protection }))
    ),
    changesWith: changesWith(store, path) ?? null,
    rules: citing.filter(({ kind }) => kind === "rule"),
    decisions: citing.filter(({ kind }) => kind === "decision"),
    notes
  };
}
var init_impact = __esm({
  "src/code/impact.ts"() {
    "use strict";
    init_library();
    init_prose();
    init_citing();
    init_facts();
    init_file_notes();
    init_history();
    init_languages();
    init_lookup();
  }
});

// src/code/exports.ts
async function presentFacts(store, file) {
  const path = projectPath(store, file);
  if (path === void 0 || !grammarOf(path) || !linkStat((0, import_node_path43.join)(store.root, path))?.isFile()) return void 0;
  return (await factReaderFor([path]))((0, import_node_path43.join)(store.root, path));
}
var import_node_path43;
var init_exports = __esm({
  "src/code/exports.ts"() {
    "use strict";
    import_node_path43 = require("node:path");
    init_parser();
    init_languages();
    init_lookup();
    init_source();
  }
});

// src/code/symbols.ts
function symbolsNamed(symbols, given) {
  const wanted = given.trim().replace(/::|(?<=\w)#/g, ".").replace(/\(\)$/, "");
  const tests = [
    (name) => name === wanted,
    (name) => name.endsWith(`.${wanted}`),
    (name) => `.${name.toLowerCase()}`.endsWith(`.${wanted.toLowerCase()}`)
  ];
  return tests.map((test) => symbols.filter(({ name }) => test(name))).find((found) => found.length > 0) ?? [];
}
function searchSymbols(facts, query) {
  const wanted = unique(terms(query).length > 0 ? terms(query) : words(query).map(stem)).slice(0, 24);
  const synonyms = wanted.map(synonymsOf);
  const sharesOfWord = remembered2((word) => {
    const term = stem(word);
    return wanted.map((one, at) => {
      if (term === one) return 1;
      if (one.length >= SHORTEST_COMPLETED && term.startsWith(one)) return COMPLETION_SHARE2;
      return synonyms[at]?.includes(term) ? SYNONYM_SHARE3 : 0;
    });
  });
  const weigh2 = (best, text2, weight) => {
    for (const word of words(text2)) {
      for (const [at, share] of sharesOfWord(word).entries()) best[at] = Math.max(best[at] ?? 0, share * weight);
    }
    return best;
  };
  const matches = [];
  const exact = words(query).join("");
  let total2 = 0;
  for (const [path, { symbols, role = "", exports: exports2, isGenerated }] of facts) {
    const ofFile = weigh2([], `${path} ${role}`, WEIGHTS.file);
    total2 += symbols.length;
    for (const symbol of symbols) {
      const name = ownName(symbol.name);
      const best = weigh2([...ofFile], name, WEIGHTS.name);
      weigh2(best, symbol.doc ?? "", WEIGHTS.doc);
      weigh2(best, symbol.name.slice(0, -name.length), WEIGHTS.owner);
      weigh2(best, symbol.signature, WEIGHTS.signature);
      const isNamed2 = exact !== "" && [name, symbol.name].some((one) => one.replace(/[._$]/g, "").toLowerCase() === exact);
      if (!isNamed2 && !best.some(Boolean)) continue;
      const standing = (isNamed2 ? 3 : 1) * (exports2.includes(symbol.name) ? 1.1 : 1) * (/^(variable|field|constant)$/.test(symbol.kind) ? 0.85 : 1) * (isGenerated || isTest(path) ? 0.5 : 1);
      matches.push({ symbol: { path, ...symbol }, best: isNamed2 ? wanted.map(() => WEIGHTS.name) : best, standing });
    }
  }
  const rarity2 = wanted.map((_, at) => Math.log(1 + total2 / (1 + matches.filter(({ best }) => best[at]).length)));
  return matches.map(({ symbol, best, standing }) => {
    const sum2 = best.reduce((so, weight, at) => so + weight * (rarity2[at] ?? 0), 0);
    const coverage = best.filter(Boolean).length / wanted.length;
    return { ...symbol, score: Number((sum2 * Math.sqrt(coverage) * standing).toFixed(2)) };
  }).sort((a, b) => b.score - a.score || a.name.length - b.name.length || byText(a.path, b.path) || a.start - b.start);
}
var WEIGHTS, SYNONYM_SHARE3, COMPLETION_SHARE2, SHORTEST_COMPLETED, ownName;
var init_symbols = __esm({
  "src/code/symbols.ts"() {
    "use strict";
    init_synonyms();
    init_prose();
    init_stem();
    init_tokenize();
    init_languages();
    init_tree();
    WEIGHTS = { name: 3, doc: 2, owner: 1.2, signature: 1, file: 0.8 };
    SYNONYM_SHARE3 = 0.4;
    COMPLETION_SHARE2 = 0.5;
    SHORTEST_COMPLETED = 4;
    ownName = (name) => name.slice(name.lastIndexOf(".") + 1);
  }
});

// src/code/outline.ts
async function outlineOf(store, path) {
  const facts = await presentFacts(store, path);
  if (!facts)
    throw new DaybookError(`${path} has no outline: only ${LANGUAGE_NAMES} are parsed. Read the file instead.`);
  if (facts.flaw === "unreadable") {
    throw new DaybookError(`${path} ${FLAWS.unreadable}. Check that it is text and that you may read it.`);
  }
  const notes = fileNotesOn(store, path);
  const written2 = facts.imports.filter(({ from, form }) => from && form !== "mention" && form !== "computed");
  return {
    path,
    role: notes.findLast(({ role }) => role)?.role ?? facts.role,
    imports: unique(written2.map(({ from }) => from)),
    ...{ exports: facts.exports, symbols: facts.symbols, flaw: facts.flaw && FLAWS[facts.flaw], notes }
  };
}
function symbolsIn({ path, symbols }, name) {
  const found = symbolsNamed(symbols, name);
  if (found.length > 0) return found.map((symbol) => ({ path, ...symbol }));
  const known = someOf(unique(symbols.map((symbol) => symbol.name)), 20);
  throw new DaybookError(`${path} has no symbol "${name}". ${known ? `It has ${known}.` : "Read the file instead."}`);
}
function excerptOf(store, symbol) {
  const lines = readSource2((0, import_node_path44.join)(store.root, symbol.path)).split("\n");
  return { ...symbol, source: lines.slice(symbol.start - 1, symbol.end).join("\n") };
}
var import_node_path44;
var init_outline = __esm({
  "src/code/outline.ts"() {
    "use strict";
    import_node_path44 = require("node:path");
    init_errors();
    init_prose();
    init_exports();
    init_facts();
    init_file_notes();
    init_languages();
    init_source();
    init_symbols();
  }
});

// src/code/report.ts
function section(heading2, lines, limit = MOST_LISTED) {
  const rest = lines.length > limit ? [`and ${lines.length - limit} more (all are in the JSON)`] : [];
  return lines.length === 0 ? "" : [`${heading2}:`, ...lines.slice(0, limit), ...rest].join("\n  ");
}
function fileNoteLines(notes) {
  return notes.flatMap(
    (note) => [
      note.protected && `protected: ${note.protected}`,
      note.role && `role: ${note.role}`,
      note.stability && `stability: ${note.stability}`,
      ...note.rules.map((rule) => `rule: ${rule}`)
    ].flatMap((line4) => line4 ? `${note.pattern}  ${line4}` : [])
  );
}
function impactText(impact2) {
  const { dependents, doubts } = impact2;
  const atDepth = (depth) => dependents.flatMap(
    ({ path, names, depth: own }) => Math.min(own, MOST_DEPTHS) === depth ? joined([path, names?.length && `(${someOf(names, 5)})`], " ") : []
  );
  const depths = Array.from({ length: MOST_DEPTHS }, (_, at) => {
    const heading2 = at === 0 ? "Direct" : `Depth ${at + 1}${at + 1 === MOST_DEPTHS ? " or more" : ""}`;
    return section(heading2, atDepth(at + 1), at === 0 ? MOST_LISTED * 2 : 10);
  });
  const none = impact2.known ? "No import of it was found." : "Its dependents are not known.";
  const cited = ({ id, text: text2 }) => `${text2} [[${id}]]`;
  const protections = impact2.protected.map(({ path, reason }) => `${path}: ${reason}`);
  const partners = (impact2.changesWith ?? []).map(({ path, together, of }) => `${path} (${together} of ${of} commits)`);
  return joined([
    joined([impact2.path, impact2.role], ": "),
    dependents.length > 0 ? `${count(dependents.length, "dependent")}, ${atDepth(1).length} direct.` : none,
    ...depths,
    section(impact2.known ? "There may be more" : "Why", doubts),
    section("Tests", impact2.tests),
    section("Protected", protections),
    section("Usually changes with", partners),
    section("Rules", impact2.rules.map(cited)),
    section("Decisions", impact2.decisions.map(cited)),
    section("Notes", fileNoteLines(impact2.notes.map((note) => ({ ...note, protected: void 0 }))))
  ]);
}
function outlineText({ path, role, flaw, imports, exports: exports2, symbols, notes }) {
  const lines = symbols.map(({ name, start, end, signature }) => {
    return `${"  ".repeat(name.split(".").length - 1)}${start}-${end}  ${signature}`;
  });
  return joined([
    joined([path, role], ": "),
    flaw && `It ${flaw}; the outline may be incomplete.`,
    imports.length > 0 && `Imports: ${someOf(imports, 40)}`,
    exports2.length > 0 && `Exports: ${someOf(exports2, 40)}`,
    section("Symbols", lines, MOST_OUTLINED) || "It declares no symbols.",
    section("Notes", fileNoteLines(notes))
  ]);
}
function excerptsText(excerpts, more) {
  return joined([...excerpts.map((excerpt2) => `${placeOf2(excerpt2)}
${excerpt2.source}`), leftOut(more)], "\n\n");
}
function matchesText(matches, more) {
  const lines = matches.map(
    (match) => joined([`${placeOf2(match)}  ${match.name}`, match.signature, match.doc], "\n  ")
  );
  return joined([...lines, leftOut(more)]) || "No symbol matches.";
}
function graphText(graph2) {
  const languages = Object.entries(graph2.languages).map(([name, files]) => `${name} ${files}`);
  const unresolved = graph2.unresolved.map(({ path, from }) => `${path}: ${from}`);
  const flawed = graph2.flawed.map(({ path, flaw }) => `${path} ${FLAWS[flaw]}`);
  const size = joined([count(graph2.files, "source file"), languages.length > 0 && `(${languages.join(", ")})`], " ");
  return joined([
    `${size}, ${count(graph2.edges, "import edge")}. Parsed now: ${graph2.parsed}.`,
    section("Imports that found no file", unresolved),
    section("Files with imports that are worked out at run time", graph2.computed),
    section("Files not read in full", flawed),
    section("Not listed", graph2.gaps)
  ]);
}
var MOST_LISTED, MOST_OUTLINED, MOST_DEPTHS, placeOf2, leftOut;
var init_report = __esm({
  "src/code/report.ts"() {
    "use strict";
    init_prose();
    init_facts();
    MOST_LISTED = 25;
    MOST_OUTLINED = 300;
    MOST_DEPTHS = 6;
    placeOf2 = ({ path, start, end }) => `${path}:${start}-${end}`;
    leftOut = (more) => more > 0 && `and ${more} more (raise the limit)`;
  }
});

// src/code/target.ts
function targetPath(store, given, base) {
  const places = [base, store.root].map((folder) => realPath((0, import_node_path45.resolve)(folder, given)));
  const path = pathInside(store.root, places.find(linkStat) ?? places[0] ?? "");
  if (path === void 0) throw new DaybookError(`${given} is outside this project. Give a path inside ${store.root}.`);
  return path;
}
function existingFile(store, given, base) {
  const path = targetPath(store, given, base);
  const stat2 = linkStat((0, import_node_path45.resolve)(store.root, path));
  if (stat2?.isFile()) return path;
  if (stat2?.isDirectory()) throw new DaybookError(`${given} is a folder. Give one of its files.`);
  if (stat2) throw new DaybookError(`${given} is a link that leads to no file, or a device. Give a regular file.`);
  throw new DaybookError(`there is no file ${given}. Give its path from here or from ${store.root}.`);
}
function patternOf(store, given, base) {
  if (/[\n\r\0]/.test(given)) throw new DaybookError("a path cannot hold a line break. Give one path or glob.");
  if (isGlob(given) && !/[\\/]/.test(given)) return base === store.root ? given : patternOf(store, `**/${given}`, base);
  const path = targetPath(store, given, base);
  if (!path) return "**";
  return path.includes("/") ? path : `/${path}`;
}
var import_node_path45;
var init_target = __esm({
  "src/code/target.ts"() {
    "use strict";
    import_node_path45 = require("node:path");
    init_paths();
    init_errors();
    init_file_notes();
    init_source();
  }
});

// src/code/file-notes-edit.ts
function changeFileNote(store, label2, pattern2, changes) {
  const path = fileNotesPath(store);
  transact(store, (change) => {
    const { text: text2, style } = textOf2(path);
    const sections = text2.split(/^(?=[ \t]*\[.+\])/m).map((section2) => section2.trimEnd().split("\n"));
    const isOwn = ([first = ""]) => isSamePattern(HEADING.exec(first)?.[1] ?? "", pattern2);
    if (!sections.some(isOwn)) sections.push([`[${pattern2}]`]);
    const last = sections.findLast(isOwn);
    const revised = sections.flatMap((lines) => {
      const kept = isOwn(lines) ? withChanges(lines, changes, lines === last) : lines;
      return isOwn(lines) && kept.length === 1 ? [] : kept.join("\n");
    });
    change.label = label2;
    change.write(path, encodeText(`${revised.join("\n\n").trim()}
`, style));
  });
}
function textOf2(path) {
  try {
    const bytes = readBytes(path);
    return bytes ? decodeText(bytes) : { text: INTRODUCTION, style: PLAIN_STYLE };
  } catch (error) {
    throw new DaybookError(`${path} was left as it is, because ${explain(error)}`);
  }
}
function withChanges(lines, changes, takesNew) {
  let result = lines;
  for (const [key, value] of Object.entries(changes)) {
    if (value === void 0) continue;
    if (!Array.isArray(value)) result = result.filter((line4) => ENTRY.exec(line4)?.[1]?.toLowerCase() !== key);
    const added = takesNew && value ? [value].flat().map((one) => `${key} = ${oneLine(one)}`) : [];
    const end = result.findLastIndex((line4) => !/^\s*([#;]|$)/.test(line4)) + 1;
    result = result.toSpliced(end, 0, ...new Set(added.filter((line4) => !result.includes(line4))));
  }
  return result;
}
var INTRODUCTION, withoutAnchor, isSamePattern;
var init_file_notes_edit = __esm({
  "src/code/file-notes-edit.ts"() {
    "use strict";
    init_encoding();
    init_files();
    init_errors();
    init_change();
    init_prose();
    init_file_notes();
    INTRODUCTION = `# Protections and notes on this project's files. Edit freely.
# A heading is a path or a glob from the repository's root. The keys are protected, role, stability and rule.
`;
    withoutAnchor = (pattern2) => pattern2.trim().replace(/^\.?\/|\/$/g, "");
    isSamePattern = (a, b) => withoutAnchor(a) === withoutAnchor(b);
  }
});

// src/verbs/file-notes.ts
function liftProtection(store, given, pattern2) {
  const all = protectionsIn(readFileNotes(store));
  const [lifted] = [pattern2, given].flatMap((one) => all.filter((known) => isSamePattern(known.pattern, one)));
  if (!lifted) {
    const wider = protectionOf(store, (0, import_node_path46.join)(store.root, pattern2));
    throw new DaybookError(
      wider ? `${given} is protected by the pattern ${wider.pattern}. Lift that pattern.` : `${given} is not protected. \`protect\` with no file lists what is.`
    );
  }
  changeFileNote(store, `lift the protection of ${lifted.pattern}`, lifted.pattern, { protected: null });
  return lifted;
}
function filesMatching(store, pattern2) {
  if (!isGlob(pattern2) && linkStat((0, import_node_path46.join)(store.root, pattern2))?.isFile()) return 1;
  return [...listProject(store).files.keys()].filter((path) => matchesPath(pattern2, path)).length;
}
var import_node_path46, import_zod3, pathInput, patternInput, line2, baseOf, protect, annotate;
var init_file_notes2 = __esm({
  "src/verbs/file-notes.ts"() {
    "use strict";
    import_node_path46 = require("node:path");
    import_zod3 = require("zod");
    init_file_notes();
    init_file_notes_edit();
    init_listing();
    init_report();
    init_source();
    init_target();
    init_errors();
    init_glob();
    init_prose();
    init_verb();
    pathInput = import_zod3.z.string().min(1).max(500).describe("a path, absolute or relative");
    patternInput = pathInput.optional().describe("a file, a folder or a quoted glob; without it, all are listed");
    line2 = import_zod3.z.string().trim().min(1).max(1e3);
    baseOf = ({ front, store }) => front === "cli" ? store.cwd : store.root;
    protect = verb({
      name: "protect",
      group: "Code",
      about: "Make Claude ask you before it changes a file; list or lift such protections",
      example: '"migrations/*.sql" --reason "Applied in production"',
      input: {
        file: patternInput,
        reason: line2.optional().describe("shown whenever you are asked"),
        lift: import_zod3.z.boolean().optional().describe("end this protection")
      },
      positional: ["file"],
      needsYes: ({ lift }) => lift === true,
      run({ file, reason, lift }, call2) {
        const { store } = call2;
        const state = () => ({
          protections: protectionsIn(readFileNotes(store)),
          path: fileNotesPath(store)
        });
        if (!file && !reason && !lift) return state();
        if (!file) throw new UsageError("no file was named. Give a file, a folder or a glob.");
        if (Boolean(reason) === Boolean(lift)) throw new UsageError("give either a reason, to protect it, or lift.");
        const pattern2 = patternOf(store, file, baseOf(call2));
        if (!reason) {
          const lifted = liftProtection(store, file, pattern2);
          return { ...state(), lifted, remains: protectionOf(store, (0, import_node_path46.join)(store.root, pattern2)) };
        }
        changeFileNote(store, `protect ${pattern2}`, pattern2, { protected: reason });
        return { ...state(), added: { pattern: pattern2, reason: oneLine(reason), files: filesMatching(store, pattern2) } };
      },
      text({ protections, added, lifted, remains }) {
        if (added) {
          const reach = added.files > 0 ? count(added.files, "file") : "no file matches it yet";
          return `Protected ${added.pattern} (${reach}): ${added.reason}`;
        }
        if (lifted) {
          return joined(
            [`Lifted the protection of ${lifted.pattern}.`, remains && `${remains.pattern} still covers it.`],
            " "
          );
        }
        return protections.map(({ pattern: pattern2, reason }) => `${pattern2}: ${reason}`).join("\n") || "Nothing is protected.";
      }
    });
    annotate = verb({
      name: "annotate",
      group: "Code",
      about: "Note a file's role, stability and rules; list or clear such notes",
      example: 'src/money.ts --stability frozen --rule "Amounts are whole cents"',
      input: {
        file: patternInput,
        role: line2.optional().describe("what it is for"),
        stability: import_zod3.z.enum(STABILITIES).optional(),
        rules: import_zod3.z.array(line2).max(50).optional().describe("what an edit must keep true; repeat for more"),
        clear: import_zod3.z.boolean().optional().describe("remove its role, stability and rules")
      },
      positional: ["file"],
      flags: { rules: "--rule" },
      needsYes: ({ clear }) => clear === true,
      run({ file, role, stability, rules, clear }, call2) {
        const { store } = call2;
        const isSetting = Boolean(role || stability || rules?.length);
        if (clear && isSetting) throw new UsageError("notes cannot be cleared and set at once. Clear them first.");
        if (!file && (clear || isSetting)) throw new UsageError("no file was named. Give a file, a folder or a glob.");
        if (!file) return { notes: readFileNotes(store), path: fileNotesPath(store) };
        const pattern2 = patternOf(store, file, baseOf(call2));
        if (clear)
          changeFileNote(store, `clear the notes on ${pattern2}`, pattern2, { role: null, stability: null, rule: null });
        if (isSetting) changeFileNote(store, `annotate ${pattern2}`, pattern2, { role, stability, rule: rules });
        const notes = isGlob(pattern2) ? readFileNotes(store).filter((note) => isSamePattern(note.pattern, pattern2)) : fileNotesOn(store, (0, import_node_path46.join)(store.root, pattern2));
        return { notes, path: fileNotesPath(store) };
      },
      text: ({ notes }) => fileNoteLines(notes).join("\n") || "No notes."
    });
  }
});

// src/verbs/code.ts
async function anywhere({ store, progress }, name) {
  const facts = [...await currentFacts(store, { progress })].sort(([a], [b]) => byText(a, b));
  const found = symbolsNamed(
    facts.flatMap(([path, { symbols }]) => symbols.map((symbol) => ({ path, ...symbol }))),
    name
  );
  if (found.length === 0) throw new DaybookError(`no symbol is called "${name}". Try a search for it.`);
  return found;
}
var import_zod4, impact, code, graph, CODE_VERBS;
var init_code = __esm({
  "src/verbs/code.ts"() {
    "use strict";
    import_zod4 = require("zod");
    init_refresh();
    init_impact();
    init_outline();
    init_report();
    init_symbols();
    init_target();
    init_errors();
    init_prose();
    init_file_notes2();
    init_verb();
    impact = verb({
      name: "impact",
      group: "Code",
      about: "What depends on a file, what usually changes with it, and what was decided about it",
      example: "src/cart.ts",
      input: { file: pathInput, depth: import_zod4.z.number().int().min(1).optional().describe("follow importers only this far") },
      positional: ["file"],
      storesNothing: true,
      async run({ file, depth }, call2) {
        const path = existingFile(call2.store, file, baseOf(call2));
        const { nodes } = await refreshGraph(call2.store, { progress: call2.progress });
        return impactOf(call2.store, nodes, path, depth);
      },
      text: impactText
    });
    code = verb({
      name: "code",
      group: "Code",
      about: "A file's outline, one symbol's source, or a search for a function by its name or what it does",
      example: 'src/cart.ts\n  daybook code src/cart.ts --symbol Cart.total\n  daybook code --search "round the tax"',
      input: {
        file: pathInput.optional(),
        symbol: import_zod4.z.string().trim().min(1).optional().describe("show this symbol's source"),
        search: import_zod4.z.string().trim().min(1).optional().describe("a name, or words for what the code does"),
        limit: import_zod4.z.number().int().min(1).max(200).default(10).describe("the most results")
      },
      positional: ["file"],
      storesNothing: true,
      showsCode: true,
      async run({ file, symbol, search: search2, limit }, call2) {
        if (search2 && symbol) throw new UsageError("a symbol and a search cannot be combined. Give one of them.");
        const path = file && existingFile(call2.store, file, baseOf(call2));
        if (search2) {
          const found2 = searchSymbols(await currentFacts(call2.store, { progress: call2.progress }), search2);
          const results = found2.filter((result) => !path || result.path === path);
          return { results: results.slice(0, limit), more: Math.max(0, results.length - limit) };
        }
        const outline = path ? await outlineOf(call2.store, path) : void 0;
        if (!symbol && outline) return outline;
        if (!symbol) throw new UsageError("nothing was asked for. Give a file, a symbol or a search.");
        const found = outline ? symbolsIn(outline, symbol) : await anywhere(call2, symbol);
        const matches = found.slice(0, limit).map((one) => excerptOf(call2.store, one));
        return { matches, more: found.length - matches.length };
      },
      text(output) {
        if ("results" in output) return matchesText(output.results, output.more);
        return "matches" in output ? excerptsText(output.matches, output.more) : outlineText(output);
      }
    });
    graph = verb({
      name: "graph",
      group: "Code",
      about: "Build or refresh the code graph, and list what it could not resolve",
      input: { rebuild: import_zod4.z.boolean().optional().describe("parse every file again") },
      storesNothing: true,
      async run({ rebuild }, { store, progress }) {
        const { summary, parsed: parsed3 } = await refreshGraph(store, { rebuild, progress });
        return { ...summary, parsed: parsed3 };
      },
      text: graphText
    });
    CODE_VERBS = [impact, code, graph, protect, annotate];
  }
});

// src/maps/document/file.ts
function readMap(root, name) {
  const path = (0, import_node_path47.join)(root, name);
  const stat2 = linkStat(path);
  if (!stat2) return void 0;
  if (!stat2.isFile()) throw new DaybookError(`${name} is a link or a folder. Replace it with a regular file.`);
  if (stat2.size > MOST_BYTES) throw new DaybookError(`${name} is over 2 MB. Shorten it, or move it away.`);
  try {
    return decodeText(readBytes(path) ?? Buffer.alloc(0));
  } catch (error) {
    throw error instanceof DaybookError ? new DaybookError(`${name} cannot be read: ${error.message}`) : error;
  }
}
function existingMap(root, name, maker) {
  const file = readMap(root, name);
  if (!file) throw new DaybookError(`this repository has no ${name}. Make one with ${maker}.`);
  return file;
}
var import_node_path47, CODEMAP, TASK, STITCH, ROADMAP, MAP_FILES, MOST_BYTES, bytesOf;
var init_file = __esm({
  "src/maps/document/file.ts"() {
    "use strict";
    import_node_path47 = require("node:path");
    init_source();
    init_encoding();
    init_files();
    init_errors();
    CODEMAP = "CODEMAP.md";
    TASK = "TASK.md";
    STITCH = "STITCH.md";
    ROADMAP = "ROADMAP.md";
    MAP_FILES = [CODEMAP, TASK, STITCH, ROADMAP];
    MOST_BYTES = 2 << 20;
    bytesOf = (text2, old) => encodeText(text2, old?.style ?? PLAIN_STYLE);
  }
});

// src/maps/document/headings.ts
function blocksOf2(text2, level) {
  const heading2 = new RegExp(`^ {0,3}#{${level}}\\s+\\S`);
  let current = { line: "", body: "" };
  const blocks = [current];
  for (const [line4, isCode] of text2 ? markedLines(text2.replace(/\n$/, "")) : []) {
    if (!isCode && heading2.test(line4)) {
      current = { line: line4, body: "" };
      blocks.push(current);
    } else current.body += `${line4}
`;
  }
  return blocks;
}
function textOfBlocks(blocks) {
  const texts = blocks.map(({ line: line4, body }) => line4 ? `${line4}
${body}` : body);
  return `${texts.join("").trimEnd()}
`;
}
function insertBlock(blocks, at, block) {
  for (const one of [blocks[at - 1], block]) {
    if (one && (one.line || one.body.trim())) one.body = one.body.trim() ? `${one.body.trimEnd()}

` : "\n";
  }
  blocks.splice(at, 0, block);
}
var titleOf, withoutComments;
var init_headings = __esm({
  "src/maps/document/headings.ts"() {
    "use strict";
    init_markdown();
    titleOf = ({ line: line4 }) => line4.replace(/^\s*#+\s+|\s+#+\s*$/g, "").trim();
    withoutComments = (text2) => text2.replace(/<!--[\s\S]*?-->\n?/g, "");
  }
});

// src/maps/roadmap/phases.ts
function restOf(block, heading2) {
  const title = titleOf(block).replace(/^[^a-z]+|\*\*/gi, "");
  const found = HEADINGS[heading2][1].exec(title)?.[0];
  const rest = found === void 0 ? null : /^\s*(?:$|[:–—-]\s*(.*))/.exec(title.slice(found.length));
  return rest ? rest[1] ?? "" : void 0;
}
function firstWords(text2) {
  const open2 = withoutComments(text2).replace(/^\s*[-*+] \[[xX]\].*/gm, "");
  const [first = ""] = open2.trim().split(/\n\s*\n|\n(?=\s*(?:[-*+]|\d+\.) |#)/);
  return first.replace(/^(?:[-*+]|\d+\.|#+) (?:\[ \] )?/, "").replace(/\s+/g, " ").trim();
}
function headOf(text2) {
  const blocks = blocksOf2(text2, 2);
  const [phase2 = "", next = ""] = ["current", "next"].map((heading2) => {
    const block = blockFor(blocks, heading2);
    const named2 = block && heading2 === "current" && blocksOf2(block.body, 3)[1];
    return block && (restOf(block, heading2) || (named2 ? titleOf(named2) : firstWords(block.body)));
  });
  return { phase: phase2, next };
}
var STATUSES, HEADINGS, blockFor, COMPLETED_ON, phaseName;
var init_phases = __esm({
  "src/maps/roadmap/phases.ts"() {
    "use strict";
    init_headings();
    STATUSES = ["current", "upcoming", "completed"];
    HEADINGS = {
      current: ["Current phase", /^(?:current(?: phase)?|now|in progress)/i],
      next: ["Next action", /^next (?:action|step)s?/i],
      upcoming: ["Upcoming", /^(?:upcoming|planned)(?: phases)?/i],
      completed: ["Completed", /^(?:completed?|done)(?: phases)?/i]
    };
    blockFor = (blocks, heading2) => blocks.find((block) => restOf(block, heading2) !== void 0);
    COMPLETED_ON = /\s*\((\d{4}-\d\d-\d\d)\)$/;
    phaseName = (phase2) => titleOf(phase2).replace(COMPLETED_ON, "");
  }
});

// src/maps/roadmap/brief.ts
function roadmapLine(store) {
  try {
    const { phase: phase2, next } = headOf(readMap(store.root, ROADMAP)?.text ?? "");
    const parts = [phase2 && `current phase "${oneLine(phase2, 100)}"`, next && `next action "${oneLine(next, 200)}"`];
    return phase2 || next ? inert(`${ROADMAP} has: ${joined(parts, "; ")}.`) : void 0;
  } catch {
    return void 0;
  }
}
var init_brief = __esm({
  "src/maps/roadmap/brief.ts"() {
    "use strict";
    init_prose();
    init_file();
    init_phases();
  }
});

// src/brief/budget.ts
var SHORTEST_CUT, Budget;
var init_budget = __esm({
  "src/brief/budget.ts"() {
    "use strict";
    init_prose();
    SHORTEST_CUT = 120;
    Budget = class {
      left;
      kept = [];
      headings = /* @__PURE__ */ new Set([""]);
      constructor(characters) {
        this.left = characters;
      }
      /** Keeps the item if it fits. With `mayCut`, keeps as much of it as fits. */
      offer(item, mayCut = false) {
        const overhead = 1 + (this.headings.has(item.heading) ? 0 : item.heading.length + 1);
        const room = this.left - overhead;
        if (item.text.length > room && !(mayCut && room >= SHORTEST_CUT)) return false;
        const text2 = clip(item.text, room);
        this.kept.push({ ...item, text: text2 });
        this.headings.add(item.heading);
        this.left -= overhead + text2.length;
        return true;
      }
      lines() {
        const items = this.kept.toSorted((a, b) => a.order - b.order);
        return items.flatMap(
          ({ heading: heading2, text: text2 }, at) => heading2 && heading2 !== items[at - 1]?.heading ? [heading2, text2] : [text2]
        );
      }
    };
  }
});

// src/store/logs.ts
function logPath(store, day2, area2) {
  return (0, import_node_path48.join)(store.project.path, FOLDERS.log, `${joined([day2, area2], "-")}.md`);
}
var import_node_path48;
var init_logs = __esm({
  "src/store/logs.ts"() {
    "use strict";
    import_node_path48 = require("node:path");
    init_prose();
    init_layout2();
  }
});

// src/brief/chores.ts
function dueChores(store, digests, states) {
  const { settings } = store;
  const today = store.today();
  const chores = [];
  const worked = states.find((state) => state.hasWork && workingDay(state.updated) < workingDay(store.now()));
  const last = worked && workingDay(worked.updated);
  if (last && daysBetween(last, today) <= CLOSABLE_DAYS && ![void 0, worked.area].some((area2) => statOf(logPath(store, last, area2)))) {
    chores.push({ name: "close-day", text: `${last} has no log (/close-day ${last})` });
  }
  const waiting = digests.flatMap(({ digest }) => digest.waiting).filter((day2) => day2 <= today);
  if (waiting.length >= FULL_INBOX || waiting.some((day2) => daysBetween(day2, today) >= settings.inboxStaleDays)) {
    chores.push({
      name: "audit-knowledge",
      text: `${count(waiting.length, "unreviewed note")} in the inbox (/audit-knowledge)`
    });
  }
  const own = digests.find(({ shelf: shelf2 }) => shelf2.name === "project")?.digest;
  const memories = Object.values(own?.totals ?? {}).reduce((sum2, totals) => sum2 + totals.hot, 0);
  const done = readMarks(store).done?.consolidate;
  const isTime = daysBetween(done ?? own?.oldestMemory ?? today, today) >= settings.consolidateDays;
  if (settings.consolidateDays > 0 && (isTime && memories >= WORTH_CONSOLIDATING || !done && memories > HOT_LIMIT)) {
    chores.push({ name: "consolidate", text: `${memories} memories to tidy (/consolidate)` });
  }
  return chores;
}
function unsnoozed(store, chores) {
  const { quietUntil } = readMarks(store);
  return chores.filter(({ name }) => (quietUntil?.[name] ?? "") <= store.today());
}
function snooze(store, names, days) {
  const until = (name) => addDays(store.today(), days ?? REST_DAYS[name]);
  const quiet = Object.fromEntries(names.map((name) => [name, until(name)]));
  if (names.length > 0) updateMarks(store, (marks) => ({ quietUntil: { ...marks.quietUntil, ...quiet } }));
  return names.map(until).sort().at(-1) ?? store.today();
}
var CHORES, REST_DAYS, FULL_INBOX, WORTH_CONSOLIDATING, CLOSABLE_DAYS;
var init_chores = __esm({
  "src/brief/chores.ts"() {
    "use strict";
    init_heat();
    init_files();
    init_logs();
    init_marks();
    init_calendar();
    init_prose();
    CHORES = ["close-day", "audit-knowledge", "consolidate"];
    REST_DAYS = { "close-day": 3, "audit-knowledge": 7, consolidate: 14 };
    FULL_INBOX = 25;
    WORTH_CONSOLIDATING = 30;
    CLOSABLE_DAYS = 14;
  }
});

// src/recall/labels.ts
function labelsOf(card, shelf2, today, checker, body) {
  const isAboutCode = shelf2.name !== "user" && !["log", "state", "conversation"].includes(card.kind);
  const stale = isAboutCode ? checker.check(card.cites, body ?? `${card.gist} ${card.detail ?? ""}`) : [];
  const labels = [
    card.kind === "inbox" && "unreviewed",
    card.supersededBy && `superseded by ${wikilink(card.supersededBy)}`,
    !card.supersededBy && isRetired(card) && (card.isArchived ? "archived" : card.status),
    card.status === "proposed" && "proposed, not yet accepted",
    hasExpired(card, today) && `expired ${card.expires}`,
    card.experiment && `from experiment ${wikilink(card.experiment)}`,
    card.fault && `unreadable: ${card.fault}`,
    stale.length > 0 && `may be stale: ${stale.join("; ")}`
  ];
  return labels.filter((label2) => Boolean(label2));
}
var bracketed;
var init_labels = __esm({
  "src/recall/labels.ts"() {
    "use strict";
    init_card();
    init_links();
    bracketed = (labels) => labels.length > 0 ? ` (${labels.join("; ")})` : "";
  }
});

// src/brief/knowledge.ts
function addKnowledge(budget, store, digests, area2, known) {
  const today = store.today();
  const checker = new CitationChecker(store, "quick");
  const total2 = (name) => digests.flatMap(({ digest }) => Object.entries(digest.totals)).reduce((sum2, [owner, totals]) => sum2 + (isInArea({ area: owner }, area2) ? totals[name] : 0), 0);
  const add = (name, heading2, start) => {
    const listed3 = digests.flatMap(({ shelf: shelf2, digest }) => digest[name].map((card) => ({ ...card, shelf: shelf2 })));
    const inArea = listed3.filter((card) => isInArea(card, area2));
    const wanted = nearest(inArea).filter((card) => !hasExpired(card, today) && !known.has(card.id));
    if (name === "hot") wanted.sort((a, b) => heatOf(b) - heatOf(a));
    const ids2 = [];
    for (const card of wanted) {
      const says = messageOf(card, name === "rules" ? 600 : 300);
      if (budget.left < Math.max(SHORTEST_LINE, says.length)) continue;
      const text2 = inert(
        `- ${says}${bracketed([...originOf2(card, name, area2), ...labelsOf(card, card.shelf, today, checker)])}`
      );
      const link2 = says.endsWith("\u2026") && wikilink(card.id);
      if (budget.offer({ heading: heading2, text: joined([text2, link2], " "), order: start + ids2.length, id: card.id }))
        ids2.push(card.id);
    }
    return { ids: ids2, missing: total2(name) - (inArea.length - wanted.length) - ids2.length };
  };
  const isMixed = digests.filter(({ digest }) => digest.rules.length > 0).length > 1;
  const rules = add(
    "rules",
    isMixed ? "## Rules (the project's own win over team, and team over user)" : "## Rules",
    RULES_ORDER
  );
  if (rules.missing > 0) budget.left = 0;
  const hot = add("hot", "## Memories (where two disagree, the later holds)", MEMORIES_ORDER);
  const leftOut2 = [
    rules.missing > 0 && count(rules.missing, "rule"),
    hot.missing > 0 && count(hot.missing, "memory", "memories")
  ];
  return { ruleIds: rules.ids, leftOut: leftOut2.filter((part) => part !== false), scopedRules: total2("scoped") };
}
function originOf2(card, list5, area2) {
  const isDecision = card.kind === "decision" || card.type === "decision";
  const when = list5 === "hot" && joined([isDecision && "decided", lastSeen(card)], " ");
  const parts = joined(
    [when, card.shelf.name !== "project" && card.shelf.name, !area2 && card.area && `area ${card.area}`],
    ", "
  );
  return parts ? [parts] : [];
}
var RULES_ORDER, MEMORIES_ORDER, SHORTEST_LINE;
var init_knowledge = __esm({
  "src/brief/knowledge.ts"() {
    "use strict";
    init_card();
    init_heat();
    init_citations();
    init_labels();
    init_acting();
    init_links();
    init_prose();
    RULES_ORDER = 1e5;
    MEMORIES_ORDER = 2e5;
    SHORTEST_LINE = 40;
  }
});

// src/brief/working-state.ts
function textsOf2(note) {
  const sections = sectionsOf(note?.body ?? "");
  return (heading2) => sections.find((section2) => section2.heading.toLowerCase() === heading2.toLowerCase())?.text.trim() ?? "";
}
function whenAndWhere(store, state) {
  const age = daysBetween(localDay(state.updated), store.today());
  const ago = age > 1 ? `${age} days ago` : age === 1 && "yesterday";
  const elsewhere = state.worktree && state.worktree !== store.root && `in ${state.worktree}`;
  const time = `${localDay(state.updated)} ${localTime(state.updated)}`;
  return inert(oneLine(joined([time, ago, state.branch && `branch ${state.branch}`, elsewhere], ", "), 240));
}
function pointerTo(store, state, label2) {
  const topic = textsOf2(state.saved)(STATE_HEADINGS.objective) || textsOf2(state.checkpoint)(CHECKPOINT_HEADINGS.first);
  const about = topic ? `: ${inert(oneLine(topic, 120))}` : "";
  return `${label2} ${wikilink(state.id)} (${whenAndWhere(store, state)})${about}`;
}
function fromBothEnds(items) {
  return items.map((_, at) => items[at % 2 === 0 ? at / 2 : items.length - 1 - (at - 1) / 2]);
}
function addState(budget, store, state, isOwn) {
  const [saved, kept] = [textsOf2(state.saved), textsOf2(state.checkpoint)];
  let order = 0;
  const line4 = (label2, text2, limit) => text2 ? [{ heading: "", text: inert(`${label2}: ${oneLine(text2, limit)}`), order: ++order }] : [];
  const list5 = (label2, items) => items.map((item) => ({ heading: `${label2}:`, text: inert(`- ${oneLine(item, 600)}`), order: ++order }));
  const objective = line4("Objective", saved(STATE_HEADINGS.objective), Math.min(1e3, budget.left / 3));
  const next = line4("Next step", saved(STATE_HEADINGS.next), Math.min(1e3, budget.left / 3));
  const freeform = objective.length + next.length > 0 ? "" : state.saved?.body;
  const summary = line4("Summary", saved(STATE_HEADINGS.summary) || freeform || "", 2e3);
  const constraints = list5("Constraints", itemsOf(saved(STATE_HEADINGS.constraints)));
  const decisions = list5("Decisions", itemsOf(saved(STATE_HEADINGS.decisions)));
  const questions = list5("Open questions", itemsOf(saved(STATE_HEADINGS.questions)));
  const isBehind = !state.saved || state.checkpoint?.fields.flag("unsaved") === true;
  const first = line4("First request", !state.saved || isOwn ? kept(CHECKPOINT_HEADINGS.first) : "", 500);
  const quotes = itemsOf(kept(CHECKPOINT_HEADINGS.corrections)).filter((text2) => !first[0]?.text.includes(text2));
  const corrections = list5("The user's corrections and constraints, word for word", quotes);
  const tasks = list5("Open tasks", itemsOf(kept(CHECKPOINT_HEADINGS.tasks)));
  const files = line4("Files changed", someOf(itemsOf(kept(CHECKPOINT_HEADINGS.files)), 10), 500);
  const requests = isBehind ? itemsOf(kept(CHECKPOINT_HEADINGS.latest)).filter((text2) => !quotes.includes(text2)) : [];
  const latest = list5("Latest requests", requests.slice(-3));
  const answer = line4("Last answer", isBehind ? kept(CHECKPOINT_HEADINGS.answer) : "", 500);
  const title = `${isOwn ? "This conversation's" : "Working"} state ${wikilink(state.id)}`;
  const source = state.saved ? "" : "; kept by hooks, never saved";
  budget.offer({ heading: "", text: `## ${title} (${whenAndWhere(store, state)}${source})`, order: 0 });
  let allowance = isOwn ? CHECKPOINT_CHARS.own : CHECKPOINT_CHARS.other;
  const offer = (items, mayCut = false) => items.filter((item) => !budget.offer(item, mayCut)).length;
  const offerRaw = (items) => items.filter((item) => {
    if (item.text.length > allowance || !budget.offer(item)) return true;
    allowance -= item.text.length;
    return false;
  }).length;
  const ends = fromBothEnds(corrections);
  return offer([...objective, ...next], true) + offerRaw([...state.saved ? [] : first, ...ends.slice(0, 4)]) + offer([...constraints, ...decisions, ...questions]) + offer(summary, true) + offerRaw([...latest.slice(-1), ...files, ...tasks.slice(0, 5), ...isOwn ? [] : answer, ...ends.slice(4)]) + offerRaw([
    ...state.saved ? first : [],
    ...tasks.slice(5),
    ...isOwn ? answer : [],
    ...latest.slice(0, -1).reverse()
  ]);
}
var CHECKPOINT_CHARS;
var init_working_state = __esm({
  "src/brief/working-state.ts"() {
    "use strict";
    init_checkpoint();
    init_states();
    init_calendar();
    init_links();
    init_markdown();
    init_prose();
    CHECKPOINT_CHARS = { own: 3400, other: 2e3 };
  }
});

// src/brief/brief.ts
function guidance({ settings }) {
  if (!settings.capture)
    return "Automatic capture is off here: the remember and save tools are for when the user asks.";
  return joined(
    [
      "Its remember tool is for a correction, an approach the user confirmed, a decision or a deadline, as each comes up;",
      "never for what the code or git already says.",
      settings.confirmMemories && "Each memory waits in the inbox for the user's yes."
    ],
    " "
  );
}
function makeBrief(store, source, conversation, extra = []) {
  const area2 = areaOf(store, conversation);
  const problems = [];
  const digests = store.shelves.flatMap((shelf2) => {
    try {
      return [{ shelf: shelf2, digest: digestOf(store, shelf2, "brief") }];
    } catch (error) {
      problems.push(`The ${shelf2.name} shelf is not in the brief: ${explain(error)}`);
      return [];
    }
  });
  problems.push(...digests.flatMap(({ digest }) => digest.problems));
  const isHere = (state) => state.hasWork && state.worktree === store.root && isInArea(state, area2);
  const states = source === "compact" ? [] : recentStates(store, isHere).filter((state) => isInArea(state, area2));
  const chores = source === "startup" ? unsnoozed(store, dueChores(store, digests, states)) : [];
  const opening = `Daybook is this project's memory. ${guidance(store)}`;
  const closing = [
    area2 && `The area is ${wikilink(area2)}, which has its task list; other areas' notes are kept out.`,
    ...extra,
    chores.length > 0 && dueLine(chores),
    `Its search and read tools reach every note and past conversation. Index: ${inert(oneLine((0, import_node_path49.join)(store.project.path, INDEX_PAGE), 300))}`
  ].filter((line4) => Boolean(line4));
  const budget = new Budget(store.settings.briefChars - contextBlock([opening, ...closing]).length - CLOSING_CHARS);
  const cutLines = addWorkingState(budget, store, source, conversation, states);
  const roadmap = source === "resume" ? void 0 : roadmapLine(store);
  const isRoadmapCut = roadmap && !budget.offer({ heading: "", text: roadmap, order: 99999 });
  const known = source === "resume" && conversation ? shownIn(store, { conversation }) : /* @__PURE__ */ new Set();
  const { ruleIds, leftOut: leftOut2, scopedRules } = addKnowledge(budget, store, digests, area2, known);
  if (isRoadmapCut) leftOut2.push("the roadmap");
  if (cutLines > 0) leftOut2.unshift(`${count(cutLines, "line")} of the state`);
  const scoped = scopedRules > 0 && `${count(scopedRules, "more rule")} will be given when their paths, commands or words come up.`;
  const rest = joined([leftOut2.length > 0 && `Left out for space: ${leftOut2.join(", ")}.`, scoped], " ");
  const text2 = contextBlock([opening, ...budget.lines(), ...rest ? [rest] : [], ...closing]);
  return { text: text2, ids: budget.kept.flatMap((item) => item.id ?? []), ruleIds, chores, problems };
}
function addWorkingState(budget, store, source, conversation, states) {
  const point = (state, label2) => {
    if (state) budget.offer({ heading: "", text: pointerTo(store, state, label2), order: 99999 });
  };
  const own = conversation && source !== "startup" && source !== "clear" ? stateOf(store, keyOf(conversation)) : void 0;
  if (source === "compact") return own ? addState(budget, store, own, true) : 0;
  const worked = states.filter((state) => state.hasWork);
  const chosen = worked.find((state) => state.worktree === store.root) ?? worked[0] ?? states[0];
  if (source === "startup" && chosen) {
    const cut = addState(budget, store, chosen, false);
    const lastSave = worked.find((state) => state.saved && state.worktree === chosen.worktree);
    if (lastSave !== chosen) point(lastSave, "The last saved state is");
    return cut;
  }
  if (source === "resume" && own) {
    const cut = own.saved ? addState(budget, store, { ...own, checkpoint: void 0 }, true) : 0;
    if (chosen && chosen.updated > own.updated) point(chosen, "Another conversation has since left");
    return cut;
  }
  point(chosen, "The last working state, not loaded, is");
  return 0;
}
var import_node_path49, CLOSING_CHARS, dueLine;
var init_brief2 = __esm({
  "src/brief/brief.ts"() {
    "use strict";
    import_node_path49 = require("node:path");
    init_card();
    init_catalog();
    init_record();
    init_shown();
    init_states();
    init_errors();
    init_brief();
    init_layout2();
    init_links();
    init_prose();
    init_budget();
    init_chores();
    init_knowledge();
    init_working_state();
    CLOSING_CHARS = 230;
    dueLine = (chores) => `Due: ${chores.map((chore) => chore.text).join("; ")}. /snooze puts it off.`;
  }
});

// src/capture/save.ts
function save(store, state, origin, alongside) {
  const write = (key, day2) => transact(store, (change) => {
    const path = stateOf(store, key)?.saved?.path ?? (0, import_node_path50.join)(statesFolder(store), `${day2}-${key}.md`);
    const fields = {
      ...{ type: "state", updated: store.now().toISOString(), conversation: origin.conversation },
      ...{ worktree: store.root, branch: store.repository && branchOf(store.repository), area: origin.area }
    };
    const body = withState(noteIn(change, path).body || "# Working state\n", state, store.today());
    revise(change, path, fields, () => body);
    change.label = `save "${oneLine(state.objective, 50)}"`;
    alongside?.(change);
    return { saved: true, id: stemOf(path), path };
  });
  if (!origin.conversation) return write(keyOf([store.root, store.today(), state.objective].join()), store.today());
  return holding(store, origin.conversation, 3e4, (held) => {
    try {
      capture(held);
    } catch (error) {
      logFault(store.home, `A conversation was saved, but not archived: ${explain(error)}`);
    }
    held.record.day ??= store.today();
    const saved = write(held.record.key, held.record.day);
    markSaved(held.record);
    return saved;
  });
}
function withState(old, state, today) {
  let body = old;
  for (const name of ["objective", "next", "summary"]) {
    const text2 = state[name];
    if (text2 !== void 0) body = withSection(body, STATE_HEADINGS[name], paragraph(absoluteDates(text2, today)));
  }
  for (const name of ["constraints", "decisions", "questions"]) {
    const items = state[name]?.map((item) => oneLine(absoluteDates(item, today))).filter(Boolean);
    if (!items) continue;
    const dropped = itemsOf(sectionText(body, STATE_HEADINGS[name])).filter((item) => !items.includes(item));
    body = withSection(body, STATE_HEADINGS[name], bullets(items));
    if (name !== "questions") body = withItems(body, EARLIER[name], dropped);
  }
  return body;
}
var import_node_path50, EARLIER;
var init_save = __esm({
  "src/capture/save.ts"() {
    "use strict";
    import_node_path50 = require("node:path");
    init_editing();
    init_conversation();
    init_record();
    init_states();
    init_unsaved();
    init_errors();
    init_change();
    init_faults();
    init_layout2();
    init_repository();
    init_markdown();
    init_prose();
    init_dates();
    EARLIER = { constraints: "Earlier constraints", decisions: "Earlier decisions" };
  }
});

// src/day/facts.ts
function dayFacts(store, asked, area2) {
  const date = asked ?? workingDay(store.now());
  captureAll(store);
  const library2 = openLibrary(store);
  const isOurs = (card) => !card.area || card.area === area2;
  const history = library2.history.filter(isOurs);
  const otherAreas = unique(
    library2.history.flatMap((card) => card.dates[0] === date && !isOurs(card) && card.area || [])
  );
  const near = history.filter((card) => card.dates[0] === date || card.dates[0] === addDays(date, 1));
  const parts = near.filter((card) => card.kind === "conversation" && !card.fault).flatMap((card) => {
    const part = readArchive(card.path);
    const isOfDay = part && (part.day === date || workingDay(part.began) === date);
    return isOfDay && part.turns.some(({ speaker }) => speaker === "User") ? [{ id: card.id, ...part }] : [];
  }).sort((a, b) => a.began.getTime() - b.began.getTime());
  const conversations = parts.map(({ id, began, area: owner, turns, tools }) => ({
    ...{ id, began: `${localDay(began)} ${localTime(began)}`, area: owner },
    prompts: turns.filter(({ speaker }) => speaker === "User").length,
    files: unique(
      [...tools.matchAll(/^(?:Edit|MultiEdit|Write|NotebookEdit)\((.+)\)$/gm)].map(([, file = ""]) => file)
    ),
    talk: shortened(turns, TALK_CHARS / parts.length)
  }));
  const isSavedThen = (card) => {
    const saved = new Date(library2.open(card).fields.text("updated") ?? "");
    return localDay(saved) === date || workingDay(saved) === date;
  };
  const states = history.filter((card) => card.kind === "state" && (card.dates[0] ?? "") >= addDays(date, -1) && isSavedThen(card)).map((card) => ({ id: card.id, text: clip(library2.open(card).body.replace(/^# .*/, "").trim(), STATE_CHARS) }));
  const days = date === workingDay(store.now()) ? [date, store.today()] : [date];
  const notes = library2.current(["memory", "decision", "inbox"], area2).filter((card) => card.shelf === store.project && isOurs(card) && days.some((day2) => card.dates.includes(day2))).slice(0, 40).map((card) => ({
    id: card.id,
    kind: card.kind === "inbox" ? "unreviewed" : card.type,
    text: messageOf(card, 200)
  }));
  const commits = commitsOn(store, date);
  const isQuiet = conversations.length + states.length + notes.length + commits.length === 0;
  const log = readNote(logPath(store, date, area2))?.body;
  return {
    date,
    isPast: date < workingDay(store.now()),
    isQuiet,
    conversations,
    states,
    notes,
    commits,
    otherAreas,
    log
  };
}
function shortened(turns, budget) {
  const kept = turns.filter(({ speaker }, at) => speaker === "User" || turns[at + 1]?.speaker !== "Assistant");
  const share = Math.min(600, Math.max(120, budget / kept.length));
  const lines = kept.map(({ speaker, text: text2 }) => `${speaker}: ${oneLine(text2, share)}`);
  const half = Math.max(1, Math.floor(budget / share / 2));
  if (lines.length <= 2 * half + 1) return lines;
  return [...lines.slice(0, half), `(${count(lines.length - 2 * half, "turn")} left out)`, ...lines.slice(-half)];
}
function commitsOn(store, day2) {
  const author = store.repository && git(store.root, ["config", "user.email"], store.env)?.trim();
  if (!author) return [];
  const period = [`--since=${day2} 00:00`, `--until=${addDays(day2, 1)} 05:00`];
  const args = ["log", "--branches", "--no-merges", "-30", "--format=%h %s", "-F", `--author=${author}`, ...period];
  return (git(store.root, args, store.env) ?? "").split("\n").filter(Boolean).reverse();
}
var TALK_CHARS, STATE_CHARS;
var init_facts2 = __esm({
  "src/day/facts.ts"() {
    "use strict";
    init_card();
    init_library();
    init_conversation();
    init_archives();
    init_logs();
    init_note();
    init_repository();
    init_calendar();
    init_prose();
    TALK_CHARS = 14e3;
    STATE_CHARS = 1500;
  }
});

// src/day/log.ts
function writeLog(store, log, origin) {
  const date = log.date ?? workingDay(store.now());
  if (date > store.today()) throw new DaybookError(`${date} has not come yet. Give today or an earlier day.`);
  const path = logPath(store, date, origin.area);
  const write = (change) => {
    const { fields, body } = noteIn(change, path);
    const summary = paragraph(absoluteDates(log.summary, date));
    const ours = fields.text("summary");
    let text2 = body.trim() ? body : `# ${date}

${summary}
`;
    if (ours && openingOf(text2) === ours) text2 = text2.replace(ours, () => summary);
    for (const [name, heading2] of Object.entries(LOG_HEADINGS)) {
      const items = log[name] ?? [];
      text2 = withItems(
        text2,
        heading2,
        items.map((item) => absoluteDates(item, date))
      );
    }
    const tags = unique([...tagsOf(fields), ...(log.topics ?? []).map(normalTag)]);
    revise(change, path, { type: "log", date, summary, tags, area: origin.area }, () => text2);
    change.label = `log ${date}`;
  };
  const handoff = date >= workingDay(store.now()) ? log.handoff : void 0;
  if (handoff) {
    save(store, handoff, origin, write);
    refresh(store, store.project, "notes");
  } else edit(store, write);
  return { id: stemOf(path), path, saved: handoff !== void 0 };
}
var LOG_HEADINGS;
var init_log = __esm({
  "src/day/log.ts"() {
    "use strict";
    init_save();
    init_card();
    init_catalog();
    init_editing();
    init_library();
    init_statements();
    init_errors();
    init_fields();
    init_layout2();
    init_logs();
    init_calendar();
    init_markdown();
    init_prose();
    init_dates();
    LOG_HEADINGS = {
      projects: "Projects",
      decisions: "Decisions",
      made: "Things made",
      threads: "Open threads",
      reactions: "Strong reactions"
    };
  }
});

// src/verbs/daily.ts
function rememberedText({ id, status, contradicts = [], near = [] }) {
  const said = {
    new: `Remembered as ${wikilink(id)}.`,
    merged: `Already known as ${wikilink(id)}; the date was added.`,
    waiting: `${wikilink(id)} waits in the inbox, unreviewed. /audit-knowledge takes the yes.`,
    known: `The team shelf has that already: ${wikilink(id)}.`
  };
  return joined([
    said[status],
    ...contradicts.map((other) => `It contradicts ${wikilink(other.id)}: ${other.text}`),
    ...near.map((other) => `It is close to ${wikilink(other.id)}: ${other.text}`)
  ]);
}
function dayText({ date, isPast, isQuiet, conversations, states, notes, commits, otherAreas, log }) {
  const others = otherAreas.length > 0 && `Other areas with work that day, each with a log of its own: ${otherAreas.join(", ")}.`;
  if (isQuiet) return joined([`${date} was quiet: no conversations, notes or commits.`, others]);
  const talks = conversations.map(
    ({ id, began, prompts, files, talk }) => joined([
      `## Conversation ${wikilink(id)}, from ${began}, ${count(prompts, "prompt")}`,
      ...talk,
      files.length > 0 && `Files changed: ${someOf(files, 25)}`
    ])
  );
  return joined(
    [
      `# ${date}${isPast ? " (a past day: it takes no handoff)" : ""}`,
      ...talks,
      ...states.map(
        ({ id, text: text2 }) => `## Saved state ${wikilink(id)}
${text2.replace(/^## (.+)\n+/gm, "$1:\n").replace(/\n+/g, "\n")}`
      ),
      notes.length > 0 && `## Stored that day
${bullets(notes.map(({ id, kind, text: text2 }) => `${wikilink(id)} (${kind}) ${text2}`))}`,
      commits.length > 0 && `## Commits
${bullets(commits)}`,
      log ? `## The log so far
${log.replace(/^#/gm, "###").trim()}` : "The day has no log yet.",
      others
    ],
    "\n\n"
  );
}
var import_zod5, group2, area, DAILY_VERBS;
var init_daily = __esm({
  "src/verbs/daily.ts"() {
    "use strict";
    import_zod5 = require("zod");
    init_brief2();
    init_chores();
    init_origin();
    init_remember();
    init_save();
    init_tools();
    init_facts2();
    init_log();
    init_errors();
    init_layout2();
    init_links();
    init_markdown();
    init_prose();
    init_fields2();
    init_verb();
    group2 = "Every day";
    area = words2.describe("another area than the chosen one").optional();
    DAILY_VERBS = [
      verb({
        ...{ name: "save", group: group2, about: "Save where the work stands" },
        example: '--objective "Ship refunds" --next "Test partial refunds" --decision "Amounts are cents"',
        input: workingState,
        run: (state, { store, conversation }) => save(store, state, originOf(store, conversation)),
        text: ({ id }) => `${SAVED} as ${wikilink(id)}.`
      }),
      verb({
        ...{ name: "remember", group: group2, about: "Keep one observation; said again, it gains a date" },
        example: `"Use pnpm, not npm" --type feedback --why "the lockfile is pnpm's"`,
        input: {
          text: words2.max(2e4),
          type: import_zod5.z.enum(MEMORY_TYPES),
          why: import_zod5.z.string().describe("the reason").optional(),
          how: import_zod5.z.string().describe("when and how to apply it").optional(),
          date: day.describe("the day on which it was said").optional(),
          tags: list4.optional(),
          expires: day.describe("the last day on which it holds").optional(),
          experiment: words2.describe("the id of the experiment that it belongs to").optional(),
          emphatic: flag2("the user put it with force"),
          same: words2.describe("the id of a note that says the same").optional(),
          replaces: words2.describe("the id of a note that no longer holds").optional()
        },
        positional: ["text"],
        run: (observation, { store, conversation }) => remember(store, observation, originOf(store, conversation)),
        text: rememberedText
      }),
      verb({
        ...{ name: "day", group: group2, about: "Show what happened on a day, from all its conversations", example: "2026-03-02" },
        input: { date: day.optional(), area },
        positional: ["date"],
        run: (input, call2) => dayFacts(call2.store, input.date, input.area ? slug(input.area) : areaIn(call2)),
        text: dayText
      }),
      verb({
        ...{ name: "log", group: group2, about: "Write a day's log, and with --objective and --next the handoff" },
        example: '--summary "Refunds work" --made "refund endpoint" --thread "partial refunds" --topic refunds',
        input: {
          ...{ date: day.optional(), area, summary: words2.describe("the day in a sentence or two") },
          ...{ projects: list4.optional(), decisions: list4.optional(), made: list4.optional() },
          ...{
            threads: list4.describe("left open").optional(),
            reactions: list4.describe("the user's strong ones").optional()
          },
          topics: list4.describe("a tag for each subject of the day").optional(),
          objective: workingState.objective.optional(),
          next: workingState.next.optional(),
          constraints: workingState.constraints
        },
        run({ objective, next, constraints, area: chosen, ...log }, { store, conversation }) {
          if (!objective !== !next) throw new UsageError("a handoff needs both objective and next. Give both, or neither.");
          const { summary, decisions, threads: questions } = log;
          const handoff = objective && next ? { objective, next, summary, decisions, constraints, questions } : void 0;
          const origin = originOf(store, conversation);
          const isOther = chosen !== void 0 && slug(chosen) !== origin.area;
          return writeLog(store, { ...log, handoff }, isOther ? { conversation: void 0, area: slug(chosen) } : origin);
        },
        text: ({ id, saved }) => `Wrote the log ${wikilink(id)}.${saved ? ` ${SAVED} as the handoff.` : ""}`
      }),
      verb({
        ...{ name: "brief", group: group2, about: "Show what the next conversation will be told" },
        input: {},
        run: (_, { store }) => ({ brief: makeBrief(store, "startup", void 0).text }),
        text: ({ brief }) => brief.replace(/^<daybook>\n|\n<\/daybook>$/g, "")
      }),
      verb({
        ...{
          name: "snooze",
          group: group2,
          about: "Keep what is due out of the brief for a while",
          example: "consolidate --days 30"
        },
        input: {
          chores: import_zod5.z.array(import_zod5.z.enum(CHORES)).describe("by default, all").optional(),
          days: import_zod5.z.int().min(0).max(3650).default(7)
        },
        positional: ["chores"],
        run: ({ chores, days }, { store }) => ({ until: snooze(store, chores?.length ? chores : CHORES, days) }),
        text: ({ until }) => `Snoozed until ${until}.`
      })
    ];
  }
});

// src/areas/areas.ts
function createArea(store, name, about = "") {
  if (RESERVED.includes(slug(name))) throw new DaybookError(`an area cannot be called "${name}". Choose another name.`);
  edit(store, (change, library2) => {
    if (areaNote(library2, slug(name))) return;
    const body = joined([`# ${oneLine(name)}`, paragraph(about)], "\n\n");
    revise(change, areaPath(store, slug(name)), { type: "area", created: store.today() }, () => `${body}
`);
    change.label = `create area ${slug(name)}`;
  });
}
function knownArea(store, name) {
  const known = areaNames(openLibrary(store));
  if (slug(name) === NONE) return void 0;
  if (known.includes(slug(name))) return slug(name);
  throw new DaybookError(
    `there is no area "${name}". ${known.length > 0 ? `The areas are ${known.join(", ")}. ` : ""}Add --create to make it.`
  );
}
function switchArea(store, area2, conversation) {
  updateMarks(store, () => ({ area: area2 }));
  if (!conversation) return;
  holding(store, conversation, 1e4, (held) => {
    const { record } = held;
    if (record.area === area2) return;
    capture(held);
    new ArchiveWriter(store, record).seal();
    held.commit();
    if (record.area) {
      setStateAside(store, record.key);
      record.checkpoint = { latest: [], corrections: [], files: [], tasks: [] };
      record.edits = 0;
    }
    record.area = area2;
  });
}
function setStateAside(store, key) {
  const state = stateOf(store, key);
  const aside = key + shortHash(store.now().toISOString(), 4);
  transact(store, (change) => {
    change.isKept = false;
    for (const note of [state?.saved, state?.checkpoint]) {
      if (note) moveNote(change, note.path, note.path.replace(new RegExp(`${key}(?=[\\w-]*\\.md$)`), aside));
    }
  });
}
var import_node_path51, NONE, RESERVED, areaNames, areaNote, areaPath;
var init_areas = __esm({
  "src/areas/areas.ts"() {
    "use strict";
    import_node_path51 = require("node:path");
    init_editing();
    init_library();
    init_archive();
    init_conversation();
    init_states();
    init_errors();
    init_change();
    init_layout2();
    init_marks();
    init_hash();
    init_markdown();
    init_prose();
    NONE = "none";
    RESERVED = [NONE, "all"];
    areaNames = (library2) => unique(library2.notes.flatMap((card) => !card.isArchived && card.area || [])).sort();
    areaNote = (library2, area2) => library2.current(["area"]).find((card) => card.area === area2 && card.shelf.name !== "team");
    areaPath = (store, area2) => (0, import_node_path51.join)(store.project.path, FOLDERS.area, `${area2}.md`);
  }
});

// src/areas/tasks.ts
function updateTasks(store, area2, add, done) {
  return edit(store, (change, library2) => {
    const path = areaNote(library2, area2)?.path ?? areaPath(store, area2);
    const old = noteIn(change, path).body;
    let body = withItems(
      old,
      "Tasks",
      add.map((text2) => `[ ] ${absoluteDates(text2, store.today())}`)
    );
    for (const words3 of done) {
      const open2 = tasksIn(body).filter(
        ({ text: text2, isDone }) => !isDone && text2.toLowerCase().includes(oneLine(words3).toLowerCase())
      );
      const task = open2.length === 1 ? open2[0] : open2.find(({ text: text2 }) => text2 === words3);
      if (!task)
        throw new DaybookError(`${open2.length} open tasks have the words "${words3}". Give words that only one has.`);
      body = body.replace(
        TASK2,
        (line4, before, _, after, text2) => text2.trim() === task.text ? `${before}x${after}${text2}` : line4
      );
    }
    if (body !== old) revise(change, path, {}, () => body);
    change.label = `tasks of ${area2}`;
    return tasksIn(body);
  });
}
var TASK2, tasksIn;
var init_tasks = __esm({
  "src/areas/tasks.ts"() {
    "use strict";
    init_editing();
    init_library();
    init_errors();
    init_markdown();
    init_prose();
    init_dates();
    init_areas();
    TASK2 = /^([ \t]*[-*+] \[)([ xX])(\] +)(.+)$/gm;
    tasksIn = (body) => [...body.matchAll(TASK2)].map(([, , mark, , text2 = ""]) => ({ text: text2.trim(), isDone: mark !== " " }));
  }
});

// src/store/diff.ts
function unifiedDiff(name, before, after) {
  const { structuredPatch } = load("diff");
  const [old = "", next = ""] = [before, after].map((bytes) => bytes && decodeText(bytes).text);
  const { hunks } = structuredPatch(name, name, old, next, "", "", { context: 2 });
  const lines = hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines
  ]);
  return lines.length > 0 ? [`--- ${before ? name : "/dev/null"}`, `+++ ${after ? name : "/dev/null"}`, ...lines].join("\n") : "";
}
function diffOf(store, change) {
  const nameOf3 = (path) => [store.project.path, store.home, store.root].map((folder) => pathInside(folder, path)).find(Boolean) ?? path;
  return [...change.files].map(([path, after]) => unifiedDiff(nameOf3(path), readBytes(path), after)).filter(Boolean).join("\n");
}
var init_diff = __esm({
  "src/store/diff.ts"() {
    "use strict";
    init_encoding();
    init_files();
    init_paths();
    init_self();
  }
});

// src/promote/articles.ts
function writeArticle(change, library2, draft3, area2) {
  const { store } = library2;
  const existing = articleFor(library2, draft3, area2);
  if (!existing && !(draft3.title && draft3.summary))
    throw new UsageError("a new article needs a title and a summary. Give both, or the id of one that exists.");
  const shelf2 = existing?.shelf ?? shelfNamed(store, draft3.shelf ?? "project");
  const path = existing?.path ?? library2.freePath(change, shelf2, "article", draft3.title ?? "");
  const note = noteIn(change, path);
  const id = existing?.id ?? stemOf(path);
  let body = existing ? note.body : `# ${oneLine(draft3.title ?? "")}
`;
  if (draft3.summary) body = withSummary(body, paragraph(draft3.summary));
  const closing = [RELATED, SOURCES2].map((heading2) => [heading2, sectionText(body, heading2)]);
  for (const [heading2] of closing) body = withSection(body, heading2, "");
  for (const { heading: heading2, text: text2, replace: replace2 } of draft3.sections ?? []) {
    const name = oneLine(heading2.replace(/^#+/, ""));
    body = withSection(body, name, replace2 ? text2.trim() : withBlocks(sectionText(body, name), text2));
  }
  for (const [heading2, text2] of closing) body = withSection(body, heading2, joined([text2, sectionText(body, heading2)]));
  const isVisible = (card) => shelf2.name === "project" || card.shelf === shelf2;
  const neighbours = draft3.related?.map(linkTarget) ?? (existing ? [] : nearby(library2, draft3, area2).filter(isVisible).map((card) => card.id));
  body = withItems(body, RELATED, neighbours.filter((name) => name !== id).map(wikilink));
  const sourceLine = (source) => {
    const card = isUrl(source) ? void 0 : library2.find(source);
    return card && isVisible(card) ? wikilink(card.id) : isUrl(source) ? `<${source.trim()}>` : linkTarget(source);
  };
  body = withItems(body, SOURCES2, (draft3.sources ?? []).map(sourceLine));
  const fields = {
    ...existing ? { updated: store.today() } : { type: "article", created: store.today(), area: shelf2.name === "project" ? area2 : void 0 },
    ...draft3.summary && note.fields.has("summary") && { summary: oneLine(draft3.summary) },
    ...draft3.tags && { tags: unique([...tagsOf(note.fields), ...draft3.tags.map(normalTag)]) },
    cites: unique([...note.fields.commaList("cites"), ...new CitationChecker(store).record(body)])
  };
  if (body !== note.body || draft3.tags) revise(change, path, fields, () => body);
  for (const neighbour of neighbours.flatMap((name) => library2.find(name) ?? [])) {
    const isOurs = neighbour.kind === "article" && neighbour.shelf === shelf2 && !neighbour.fault;
    if (isOurs && neighbour.path !== path) addLinks(change, neighbour.path, [id]);
  }
  return { id, path, isNew: !existing };
}
function articleFor(library2, { id, title, shelf: shelf2 = "project" }, area2) {
  if (!id)
    return library2.current(["article"], area2).find((card2) => card2.shelf.name === shelf2 && slug(card2.title, 200) === slug(title ?? "", 200));
  const card = library2.getNote(id);
  if (card.kind !== "article")
    throw new DaybookError(`"${id}" is a ${card.kind}. Give the id of an article, or a title for a new one.`);
  return card;
}
function nearby(library2, { title, summary }, area2) {
  return notesLike(library2, `${title}. ${summary}`, ["article", "decision", "rule"], MOST_NEIGHBOURS, related).filter(
    (card) => isCurrent(card, library2.store.today()) && isInArea(card, area2)
  );
}
function withSummary(body, summary) {
  const title = /^\s*# +.+/.exec(body)?.[0] ?? "";
  const old = openingOf(body).split(/\n\s*\n/)[0] ?? "";
  const rest = body.slice(title.length).replace(/^(#|```|[-*|>] )/.test(old) ? "" : old, "");
  return `${joined([title, summary, rest.trim()], "\n\n")}
`;
}
function withBlocks(old, added) {
  const has = (block) => oneLine(old).toLowerCase().includes(oneLine(block).toLowerCase());
  const isList2 = added.trim().split("\n").every((line4) => /^[-*] /.test(line4));
  if (!isList2) return has(added) ? old : joined([old, added.trim()], "\n\n");
  const fresh = added.trim().split("\n").filter((line4) => !has(line4));
  return joined([old, fresh.join("\n")], /^[-*] .*$/.test(old.split("\n").at(-1) ?? "") ? "\n" : "\n\n");
}
var SOURCES2, MOST_NEIGHBOURS;
var init_articles = __esm({
  "src/promote/articles.ts"() {
    "use strict";
    init_inbox();
    init_card();
    init_editing();
    init_query2();
    init_statements();
    init_errors();
    init_citations();
    init_search2();
    init_fields();
    init_layout2();
    init_store();
    init_links();
    init_markdown();
    init_prose();
    SOURCES2 = "Sources";
    MOST_NEIGHBOURS = 3;
  }
});

// src/promote/compile.ts
function logsToCompile(library2, { all, file, after }, area2) {
  const logs = library2.notes.filter((card) => card.kind === "log" && !card.isArchived && isInArea(card, area2));
  const wanted = (file ? [logNamed(library2, file)] : logs.filter((card) => (all || !card.isCompiled) && card.id > (after ?? ""))).sort((a, b) => byText(a.id, b.id));
  const result = { logs: [], remaining: [], unreadable: [], articles: [] };
  let chars = 0;
  for (const card of wanted) {
    if (card.fault) result.unreadable.push(`${card.path}: ${card.fault}`);
    else if (chars > BATCH_CHARS) result.remaining.push(card.id);
    else {
      const { body } = library2.open(card);
      chars += body.length;
      result.logs.push({ id: card.id, ref: `${card.id}@${contentHash(body)}`, text: body.trim() });
    }
  }
  const near = result.logs.flatMap(({ text: text2 }) => notesLike(library2, text2, ["article"], 8));
  result.articles = unique([...near, ...result.logs.length > 0 ? library2.current(["article"], area2) : []]).filter((card) => isCurrent(card, library2.store.today()) && isInArea(card, area2)).slice(0, MOST_ARTICLES).map(({ id, title, gist }) => ({ id, title, summary: oneLine(gist, 160) }));
  return result;
}
function logNamed(library2, name) {
  const card = library2.find(name);
  if (card?.kind === "log") return card;
  throw new DaybookError(`there is no daily log "${name}". Give its date, as in 2026-03-02.`);
}
function compile(store, drafts, logs, isPreview, area2) {
  const plan = (change, library2) => {
    const articles = drafts.map((draft3) => writeArticle(change, library2, draft3, area2));
    const diff2 = diffOf(store, change);
    const compiled = logs.map((ref) => {
      const [name = "", hash] = ref.split("@");
      const card = logNamed(library2, name);
      revise(change, card.path, { compiled: hash ?? contentHash(library2.open(card).body) });
      return card.id;
    });
    change.label = `write ${someOf(
      articles.map(({ id }) => id),
      3
    ) || "no article"}`;
    return { isPreview, articles, compiled, diff: diff2 };
  };
  return isPreview ? plan(new Change(), openLibrary(store)) : edit(store, plan);
}
var BATCH_CHARS, MOST_ARTICLES;
var init_compile = __esm({
  "src/promote/compile.ts"() {
    "use strict";
    init_card();
    init_editing();
    init_library();
    init_query2();
    init_errors();
    init_change();
    init_diff();
    init_prose();
    init_articles();
    BATCH_CHARS = 2e4;
    MOST_ARTICLES = 30;
  }
});

// src/promote/experiments.ts
function openExperimentOf(library2, card) {
  const experiment = card.experiment ? library2.find(card.experiment) : void 0;
  return experiment?.kind === "experiment" && isOpen(experiment) ? experiment : void 0;
}
function startExperiment(store, { title, hypothesis, date }, { area: area2 }) {
  const started2 = date ?? store.today();
  return edit(store, (change, library2) => {
    const path = library2.freePath(change, store.project, "experiment", title);
    const { text: text2 } = dated({ text: hypothesis || title }, started2);
    revise(
      change,
      path,
      { type: "experiment", status: "open", started: started2, area: area2 },
      () => `# ${oneLine(title)}

${paragraph(text2)}
`
    );
    change.label = `start experiment ${stemOf(path)}`;
    return { id: stemOf(path), path };
  });
}
function closeExperiment(store, { id, lessons, outcome }, origin) {
  return edit(store, (change, library2) => {
    const card = experimentNamed(library2, id);
    if (!isOpen(card)) throw new DaybookError(`"${card.id}" is closed already. Add a lesson with \`remember\`.`);
    const made = lessons.map((text2) => {
      const lesson = dated({ text: text2, type: "lesson", experiment: card.id }, store.today());
      return addMemory(change, library2, lesson, { ...origin, area: card.area }).id;
    });
    revise(
      change,
      card.path,
      { status: "closed", closed: store.today() },
      (body) => withItems(outcome ? withSection(body, "Outcome", paragraph(outcome)) : body, "Lessons", made.map(wikilink))
    );
    const notes = library2.notes.filter((note) => note.experiment && library2.find(note.experiment) === card);
    addLinks(
      change,
      card.path,
      notes.map((note) => note.id)
    );
    change.label = `close experiment ${card.id}`;
    return { id: card.id, lessons: made };
  });
}
var isOpen;
var init_experiments = __esm({
  "src/promote/experiments.ts"() {
    "use strict";
    init_remember();
    init_editing();
    init_library();
    init_errors();
    init_layout2();
    init_links();
    init_markdown();
    init_prose();
    isOpen = (experiment) => !experiment.isArchived && !/^(closed|done|finished|complete|abandoned)/.test(experiment.status ?? "");
  }
});

// src/verbs/knowledge.ts
var import_zod6, group3, draft, tasksText, KNOWLEDGE_VERBS;
var init_knowledge2 = __esm({
  "src/verbs/knowledge.ts"() {
    "use strict";
    import_zod6 = require("zod");
    init_areas();
    init_tasks();
    init_brief2();
    init_origin();
    init_library();
    init_errors();
    init_compile();
    init_experiments();
    init_links();
    init_markdown();
    init_prose();
    init_fields2();
    init_verb();
    group3 = "Review";
    draft = import_zod6.z.strictObject({
      ...{ id: words2.optional(), title: words2.optional(), summary: words2.optional() },
      sections: import_zod6.z.array(import_zod6.z.strictObject({ heading: words2, text: import_zod6.z.string(), replace: import_zod6.z.boolean().optional() })).optional(),
      ...{ tags: list4.optional(), related: list4.optional(), sources: list4.optional(), shelf: shelf.optional() }
    });
    tasksText = (tasks) => bullets(tasks.filter(({ isDone }) => !isDone).map(({ text: text2 }) => `[ ] ${text2}`)) || "No open tasks.";
    KNOWLEDGE_VERBS = [
      verb({
        ...{ name: "compile", group: group3, about: "Show the daily logs that are not yet articles", example: "--file 2026-03-02" },
        input: {
          all: flag2("compiled logs too"),
          file: words2.describe("one log, by date or path").optional(),
          after: words2.describe("only logs later than this one").optional()
        },
        run: (input, call2) => logsToCompile(openLibrary(call2.store), input, areaIn(call2)),
        text: ({ logs, remaining, unreadable, articles }) => joined(
          [
            logs.length === 0 && "Every log is compiled.",
            ...logs.map(({ ref, text: text2 }) => `Log ${ref}:
${fenced(text2, "markdown")}`),
            remaining.length > 0 && `For the next batch: ${someOf(remaining, 10)}.`,
            unreadable.length > 0 && `Not read:
${bullets(unreadable)}`,
            logs.length > 0 && (articles.length > 0 ? `Articles that exist:
${bullets(articles.map(({ id, title, summary }) => `${wikilink(id)} ${title}: ${summary}`))}` : "There are no articles yet.")
          ],
          "\n\n"
        )
      }),
      verb({
        ...{ name: "article", group: group3, about: "Write articles, or add to those that exist" },
        example: `--article '{"title": "Refunds", "summary": "How refunds work.", "sources": ["2026-03-02"]}' --dry-run`,
        input: {
          articles: import_zod6.z.array(draft).default([]).describe(
            "{ id?, title?, summary?, sections?: [{ heading, text, replace? }], tags?, related?, sources?, shelf? }"
          ),
          logs: list4.default([]).describe("a log to mark as compiled, as `compile` named it"),
          dryRun
        },
        needsYes: (input) => !input.dryRun && input.articles.length > 0,
        run({ articles, logs, dryRun: isPreview = false }, call2) {
          if (articles.length + logs.length === 0)
            throw new UsageError("there is nothing to write. Give articles, logs or both.");
          return compile(call2.store, articles, logs, isPreview, areaIn(call2));
        },
        text: ({ isPreview, articles, compiled, diff: diff2 }) => isPreview ? `Nothing is written yet.
${diff2 ? fenced(diff2, "diff") : "No article would change."}` : joined([
          ...articles.map(({ id, isNew }) => `${isNew ? "Wrote" : "Updated"} ${wikilink(id)}.`),
          compiled.length > 0 && `Compiled: ${compiled.join(", ")}.`
        ])
      }),
      verb({
        ...{
          name: "switch",
          group: "Every day",
          about: "Choose an area, or `none`; with no name, list them",
          example: "acme --create"
        },
        input: {
          area: words2.optional(),
          create: flag2("make the area if it is new"),
          about: import_zod6.z.string().describe("what a new area is").optional()
        },
        positional: ["area"],
        run({ area: name, create: create2, about }, { store, conversation }) {
          const origin = originOf(store, conversation);
          if (name && create2) createArea(store, name, about);
          const area2 = name ? knownArea(store, name) : origin.area;
          if (name) switchArea(store, area2, origin.conversation);
          const library2 = openLibrary(store);
          const note = area2 && areaNote(library2, area2);
          const brief = name ? makeBrief(store, "startup", void 0).text.split("\n").slice(2, -2).join("\n") : void 0;
          return {
            area: area2 ?? null,
            areas: areaNames(library2),
            note: note ? library2.open(note).body.trim() : void 0,
            brief
          };
        },
        text: ({ area: area2, areas, note, brief }) => joined(
          [
            `The area is ${area2 ?? "none"}. ${areas.length > 0 ? `Areas: ${areas.join(", ")}.` : "There are no areas."}`,
            note,
            brief
          ],
          "\n\n"
        )
      }),
      verb({
        ...{
          name: "tasks",
          group: "Every day",
          about: "Show, add to or tick an area's task list",
          example: '--add "Send the invoice" --done estimate'
        },
        input: {
          add: list4.default([]),
          done: list4.default([]).describe("words of a task that is done"),
          area: words2.optional()
        },
        run({ add, done, area: name }, call2) {
          const area2 = name ? knownArea(call2.store, name) : areaIn(call2);
          if (!area2)
            throw new DaybookError(
              "a task list belongs to an area, and none is chosen. Choose one with /switch, or give --area."
            );
          return { area: area2, tasks: updateTasks(call2.store, area2, add, done) };
        },
        text: ({ area: area2, tasks }) => `Tasks of ${area2}:
${tasksText(tasks)}`
      }),
      verb({
        ...{ name: "experiment start", group: group3, about: "Begin a trial, whose notes do not become rules while it is open" },
        example: '"Trunk-based work" --hypothesis "Reviews get quicker"',
        input: { title: words2, hypothesis: words2.optional(), date: day.describe("the day on which it began").optional() },
        positional: ["title"],
        run: (input, { store, conversation }) => startExperiment(store, input, originOf(store, conversation)),
        text: ({ id }) => `Started ${wikilink(id)}. Its notes are those remembered with experiment "${id}".`
      }),
      verb({
        ...{ name: "experiment list", group: group3, about: "List the experiments" },
        input: {},
        run(_, call2) {
          const library2 = openLibrary(call2.store);
          const experiments = library2.current(["experiment"], areaIn(call2)).map((card) => ({
            ...{ id: card.id, title: card.title, started: card.dates[0], isOpen: isOpen(card) },
            notes: library2.notes.filter((note) => note.experiment && library2.find(note.experiment) === card).map(({ id }) => id)
          }));
          return { experiments };
        },
        text: ({ experiments }) => bullets(
          experiments.map(
            ({ id, title, started: started2, isOpen: open2, notes }) => `${wikilink(id)} (${open2 ? "open" : "closed"}, started ${started2}) ${title} ${notes.map(wikilink).join(" ")}`
          )
        ) || "There are no experiments."
      }),
      verb({
        ...{ name: "experiment close", group: group3, about: "End a trial, and keep its lessons" },
        example: 'trunk-based-work --lesson "Small branches halve review time"',
        input: { id: words2, lessons: ids.describe("what it taught"), outcome: words2.optional() },
        positional: ["id"],
        needsYes: always,
        run: (input, { store, conversation }) => closeExperiment(store, input, originOf(store, conversation)),
        text: ({ id, lessons }) => `Closed ${wikilink(id)} with ${count(lessons.length, "lesson")}: ${lessons.map(wikilink).join(", ")}.`
      })
    ];
  }
});

// src/maps/document/cited.ts
function looksLikePath(root, text2) {
  if (/^\.?$|^[/~@…#$]|[<>"'=,:]/.test(text2)) return false;
  const isFile = FILE_ENDING.test(text2);
  if (!text2.includes("/")) return isFile && !text2.includes(" ") && !NOT_A_FILE.test(text2);
  const isInFolder = linkStat((0, import_node_path52.join)(root, text2.split("/")[0] ?? "")) !== void 0;
  return text2.includes(" ") ? isFile && isInFolder : isFile || isInFolder || text2.endsWith("/");
}
function citedIn(root, text2) {
  const prose = [...markedLines(text2)].flatMap(([line4, isCode]) => isCode ? [] : line4).join("\n");
  const cited = [...prose.matchAll(/`([^`\n]+)`|\]\(([^()\s]+)\)/g)].map(
    ([, code2, link2]) => (code2 ?? link2?.replaceAll("%20", " ") ?? "").replace(/(?<=\.\w+)(?::[\w.:-]+|#.+)$/, "").replace(/^\.\//, "")
  );
  return unique(cited).filter((path) => looksLikePath(root, path));
}
function covers(path, file) {
  const plain5 = path.replace(/\/$/, "");
  return file === plain5 || file.startsWith(`${plain5}/`) || /[*?{]/.test(path) && matchesPath(`/${path}`, file);
}
function missingOf(root, files, paths) {
  const exists = (path) => linkStat((0, import_node_path52.join)(root, path)) !== void 0 || files.some((file) => covers(path, file) || covers(path, nameOf2(file)));
  return unique(paths).filter((path) => !exists(path));
}
function refuseMissing(files, missing) {
  if (missing.length === 0) return;
  const named2 = missing.map((path) => {
    const alike = files.filter((file) => nameOf2(file) === nameOf2(path));
    return alike.length > 0 ? `${path} (is it ${someOf(alike, 2)}?)` : path;
  });
  throw new DaybookError(
    `these cited paths do not exist, so nothing was written: ${named2.join(", ")}. Give each from the repository's root, or take the backticks off what is not a path.`
  );
}
var import_node_path52, FILE_ENDING, NOT_A_FILE;
var init_cited = __esm({
  "src/maps/document/cited.ts"() {
    "use strict";
    import_node_path52 = require("node:path");
    init_tree();
    init_source();
    init_errors();
    init_glob();
    init_markdown();
    init_prose();
    FILE_ENDING = /[\w\])]\.(?:[mc]?[jt]sx?|vue|svelte|astro|py|go|rs|java|kt|rb|php|cs|sql|prisma|graphql|proto|json|ya?ml|toml|mdx?|s?css|html|sh|tf)$/;
    NOT_A_FILE = /^(?:(?:Next|Node|Vue|Nuxt|Auth|Express|Three|Chart|D3)\.js|(?:res|response|req|request|express|\w*Response|c|r)\.(?:json|html)|(?:history|router)\.go)$/;
  }
});

// src/maps/document/units.ts
function printOf(text2) {
  const lines = text2.split("\n").filter((line4) => !RULE_ROW.test(line4));
  const plain5 = lines.join("").replace(ITEM, "").replace(/[\s\\*]|(?<![a-z\d])_|_(?![a-z\d])/gi, "");
  return shortHash(plain5.normalize("NFKC").replace(/[‘’]/g, "'").replace(/[“”]/g, '"'), PRINT_LENGTH);
}
function kindOf3(line4) {
  if (/^\s*\|/.test(line4)) return "row";
  if (ITEM.test(line4)) return "item";
  return /^#{1,6} /.test(line4) ? "line" : "paragraph";
}
function unitsOf(text2) {
  const units = [];
  let gap = "";
  for (const [line4, isCode] of markedLines(text2)) {
    const [last, kind] = [units.at(-1), isCode ? "code" : kindOf3(line4)];
    if (!isCode && !line4.trim()) {
      gap += "\n";
      continue;
    }
    const isWrapped = kind === "paragraph" && (last?.kind === "paragraph" || last?.kind === "item");
    const continues = isWrapped || RULE_ROW.test(line4) || isCode && last?.kind === "code";
    if (last && !gap && continues) last.text += `
${line4}`;
    else units.push({ text: line4, kind, gap: `${gap}
` });
    gap = "";
  }
  return units.map((unit) => ({ ...unit, print: printOf(unit.text) }));
}
function merged(old, fresh, written2) {
  const present2 = new Set(old.map(({ print: print2 }) => print2));
  const wanted = fresh.filter(({ print: print2 }) => present2.has(print2) || !written2.has(print2));
  const isKept = ({ print: print2 }) => !written2.has(print2) && !wanted.some((unit) => unit.print === print2);
  const { diffArrays } = load("diff");
  const units = [];
  let [at, held] = [0, []];
  for (const { added, removed, value } of diffArrays(old, wanted, { comparator: (a, b) => a.print === b.print })) {
    if (removed) {
      const firstReplaced = Math.max(
        0,
        value.findIndex((unit) => !isKept(unit))
      );
      units.push(...value.slice(0, firstReplaced));
      const kept = value.slice(firstReplaced).filter(isKept);
      const loose = kept.findIndex(({ gap }) => gap !== "\n");
      held = loose < 0 ? [] : kept.splice(loose);
      units.push(...kept);
    } else if (added) units.push(...value, ...held.splice(0));
    else units.push(...held.splice(0), ...old.slice(at, at + value.length));
    if (!added) at += value.length;
  }
  return [...units, ...held].map((unit, index, all) => gapBefore(unit, all[index - 1], old) + unit.text).join("");
}
function gapBefore(unit, before, old) {
  if (!before) return "";
  if (old[old.indexOf(unit) - 1] === before) return unit.gap;
  const isRun = unit.kind === before.kind && (unit.kind === "item" || unit.kind === "row" && !unit.text.includes("\n"));
  return isRun ? "\n" : "\n\n";
}
var PRINT_LENGTH, ITEM, RULE_ROW, packPrints, unpackPrints;
var init_units = __esm({
  "src/maps/document/units.ts"() {
    "use strict";
    init_self();
    init_hash();
    init_markdown();
    PRINT_LENGTH = 4;
    ITEM = /^\s*(?:[-*+]|\d+[.)])\s+(?:\[[ xX]\]\s)?/;
    RULE_ROW = /^\s*\|[\s|:-]+$/;
    packPrints = (units) => units.map(({ print: print2 }) => print2).join("");
    unpackPrints = (packed) => new Set(packed.match(new RegExp(`.{${PRINT_LENGTH}}`, "g")));
  }
});

// src/maps/document/page.ts
function partOf(block) {
  const mark = parseObject(MARK.exec(block.body)?.[1]?.replace(/\s+/g, " ") ?? "");
  const text2 = (mark ? block.body.replace(MARK, "") : block.body).replace(/^\s*\n/, "").trimEnd();
  return { id: asText(mark?.id) || slug(titleOf(block)), title: titleOf(block), text: text2, mark };
}
var MARK, Page;
var init_page = __esm({
  "src/maps/document/page.ts"() {
    "use strict";
    init_errors();
    init_json();
    init_prose();
    init_headings();
    init_units();
    MARK = /^[ \t]*<!--\s+daybook\s+(\{[^>]*\})\s*-->[ \t]*\n?/m;
    Page = class {
      file;
      blocks;
      constructor(file, text2, opening = "") {
        this.file = file;
        this.blocks = blocksOf2(text2.trim() ? text2 : opening, 2);
      }
      get parts() {
        return this.blocks.slice(1).map(partOf);
      }
      get text() {
        return textOfBlocks(this.blocks);
      }
      find(name) {
        const block = this.blocks[this.indexOf(name)];
        return block && partOf(block);
      }
      get(name) {
        const part = this.find(name);
        if (part) return part;
        const known = this.parts.map(({ title }) => title).join(", ") || "none";
        throw new DaybookError(`${this.file} has no section "${name}". Give one of its sections: ${known}.`);
      }
      /** Writes a section, keeping the user's edits. A new one goes before the first of `before` that exists, or last. */
      put(title, { prose, facts = "", mark }, before = []) {
        if (prose && blocksOf2(prose, 2).length > 1) {
          throw new UsageError(`the text for "${title}" has a "## " heading, which would split it. Use "### ".`);
        }
        if (prose && blocksOf2(`${prose}
## end`, 2).length === 1) {
          throw new UsageError(`the text for "${title}" leaves a code fence open. Close it.`);
        }
        const part = this.find(title);
        const old = unitsOf(part?.text ?? "");
        const [ownProse, ownFacts] = [asText(part?.mark?.prose), asText(part?.mark?.facts)];
        const written2 = unpackPrints(ownProse + ownFacts);
        const standing = unpackPrints(ownProse);
        const freshProse = prose === void 0 ? old.filter(({ print: print2 }) => standing.has(print2)) : unitsOf(prose);
        const freshFacts = unitsOf(facts);
        const text2 = merged(old, [...freshProse, ...freshFacts], written2);
        const theirs = new Set(old.map(({ print: print2 }) => print2).filter((print2) => !written2.has(print2)));
        const prints = {
          prose: prose === void 0 ? ownProse : packPrints(freshProse.filter(({ print: print2 }) => !theirs.has(print2))),
          facts: packPrints(freshFacts)
        };
        this.set(title, text2, { ...mark, prose: prints.prose || void 0, facts: prints.facts || void 0 }, before);
      }
      /** Sets a section's whole text. */
      set(title, text2, mark, before = []) {
        const [part, block] = [this.find(title), this.blocks[this.indexOf(title)]];
        const noted = JSON.stringify({ id: part?.id ?? slug(title), ...part?.mark, ...mark });
        if (part?.text === text2 && noted === JSON.stringify(part.mark)) return;
        const body = `
${joined([`<!-- daybook ${noted.replaceAll(">", "\\u003e")} -->`, text2], "\n\n")}

`;
        const places = before.map((name) => this.indexOf(name)).filter((at) => at > 0);
        if (block) block.body = body;
        else insertBlock(this.blocks, Math.min(this.blocks.length, ...places), { line: `## ${oneLine(title)}`, body });
      }
      /** Takes out what Daybook wrote of a section. The heading stays if the user wrote anything below it. */
      remove(name) {
        const [part, at] = [this.find(name), this.indexOf(name)];
        const block = this.blocks[at];
        if (!part?.mark || !block) return;
        const rest = merged(unitsOf(part.text), [], unpackPrints(asText(part.mark.prose) + asText(part.mark.facts)));
        if (rest) block.body = `
${rest}

`;
        else this.blocks.splice(at, 1);
      }
      /** Whether a section was last written with other facts than these. */
      hasOtherFacts(name, facts) {
        return asText(this.find(name)?.mark?.facts) !== packPrints(unitsOf(facts));
      }
      indexOf(name) {
        const [wanted, { parts }] = [slug(name), this];
        const at = [parts.findIndex(({ id }) => id === wanted), parts.findIndex(({ title }) => slug(title) === wanted)];
        return (at.find((index) => index >= 0) ?? -2) + 1;
      }
    };
  }
});

// src/maps/document/format.ts
function table2(names, rows) {
  return rows.length > 0 ? [tableHead(names), ...rows.map(tableRow)].join("\n") : "";
}
var ticked, tickedList, tableRow, tableHead, under2;
var init_format2 = __esm({
  "src/maps/document/format.ts"() {
    "use strict";
    init_prose();
    ticked = (text2) => `\`${text2.replace(/[`\n]/g, " ")}\``;
    tickedList = (items, limit = 6) => someOf(items.map(ticked), limit);
    tableRow = (cells) => `| ${cells.map((cell) => oneLine(cell).replaceAll("|", "\\|")).join(" | ")} |`;
    tableHead = (names) => `${tableRow(names)}
${tableRow(names.map(() => "---"))}`;
    under2 = (label2, block) => block && `${label2}

${block}`;
  }
});

// src/maps/syntax/module.ts
function spelling(expr) {
  if (expr?.is === "call") return spelling(expr.callee);
  if (expr?.is === "member") return [spelling(expr.of), expr.name].filter(Boolean).join(".");
  return expr && "name" in expr ? expr.name : "";
}
var UNKNOWN, ABSENT, memberOf, holds, lastName, Module;
var init_module = __esm({
  "src/maps/syntax/module.ts"() {
    "use strict";
    init_tree();
    UNKNOWN = { is: "unknown" };
    ABSENT = { is: "absent" };
    memberOf = (of, name) => ({ is: "member", of, name });
    holds = (outer, at) => outer.start <= at && at < outer.end;
    lastName = (expr) => spelling(expr).split(".").at(-1) ?? "";
    Module = class {
      calls = [];
      routines = [];
      shapes = [];
      /** A script's exports. `module.exports` itself has the empty name. */
      exports = /* @__PURE__ */ new Map();
      /** The modules whose every name it passes on. */
      stars = [];
      /** Assignments to members, such as `axios.defaults.baseURL`. */
      settings = [];
      bindings = /* @__PURE__ */ new Map();
      bind(name, { start, end }, value) {
        append(this.bindings, name, { start, end, value });
      }
      /** The last binding in the innermost scope. With no offset, the file's own. */
      binding(name, at) {
        return this.bindings.get(name)?.filter((one) => at === void 0 ? one.end === Infinity : holds(one, at)).reduce((best, one) => best && best.start > one.start ? best : one, void 0);
      }
      /** The name that the file gives to a value. */
      nameOf(value) {
        return [...this.bindings].find(([, bound]) => bound.some((one) => one.value === value))?.[0];
      }
    };
  }
});

// src/maps/syntax/values.ts
function readingsOf(code2, start, startGiven) {
  let parts = 0;
  const read2 = (part, outer) => {
    if (typeof part === "string") return [[part]];
    const { expr, given } = code2.value(part, outer);
    if (++parts > MOST_PARTS) return [[expr]];
    if (expr.is === "branch") return expr.options.flatMap((option) => read2(option, given)).slice(0, MOST_READINGS);
    if (expr.is === "call" && lastName(expr) === "URL") return read2(expr.args[0], given);
    const isTidied = expr.is === "call" && /^(toString|trim|replace|rstrip)$/.test(lastName(expr));
    if (isTidied && expr.callee.is === "member") return read2(expr.callee.of, given);
    if (expr.is !== "sum") return [[expr]];
    return expr.parts.reduce(
      (heads, next) => {
        const tails = read2(next, given);
        return heads.flatMap((head) => tails.map((tail) => [...head, ...tail])).slice(0, MOST_READINGS);
      },
      [[]]
    );
  };
  return read2(start, startGiven);
}
function textOf3(code2, expr, given) {
  if (code2.value(expr, given).expr.is === "absent") return "";
  const [first = [], second] = readingsOf(code2, expr, given);
  return second ? HOLE : flatText(first);
}
function itemsOf2(code2, start, depth = 0) {
  const { expr } = code2.value(start);
  if (!start || expr.is === "absent" || depth > 20) return [];
  const parts = expr.is === "list" ? expr.items : expr.is === "sum" && isList(code2, expr) ? expr.parts : void 0;
  return parts?.flatMap((item) => typeof item === "string" ? [] : itemsOf2(code2, item, depth + 1)) ?? [start];
}
function isList(code2, part, depth = 0) {
  const { expr } = code2.value(part);
  if (expr.is !== "sum" || depth > 8) return expr.is === "list";
  return expr.parts.some((inner) => typeof inner !== "string" && isList(code2, inner, depth + 1));
}
function lineageOf(code2, shape) {
  const found = /* @__PURE__ */ new Set([shape]);
  for (const { bases } of found) {
    for (const { expr } of bases.map((base) => code2.value(base))) if (expr.is === "class") found.add(expr);
  }
  return [...found];
}
function callsOf(code2, routine) {
  const { sources } = code2;
  const mayCall = (path) => routine.name !== "" && sources.text(path).includes(routine.name) || (sources.facts.get(path)?.imports.some(({ from }) => sources.fileOf(path, from) === routine.path) ?? false);
  return sources.code.filter((path) => familyOf(path) === "script" && mayCall(path)).flatMap((path) => sources.module(path).calls).map((call2) => [call2, code2.value(call2.callee)]).filter(([, callee]) => callee.expr === routine);
}
var HOLE, MOST_READINGS, MOST_PARTS, flatText, textsOf3, baseNamesOf;
var init_values2 = __esm({
  "src/maps/syntax/values.ts"() {
    "use strict";
    init_languages();
    init_module();
    HOLE = "\0";
    MOST_READINGS = 6;
    MOST_PARTS = 200;
    flatText = (reading) => reading.map((part) => typeof part === "string" ? part : HOLE).join("");
    textsOf3 = (code2, expr) => itemsOf2(code2, expr).map((item) => textOf3(code2, item));
    baseNamesOf = (code2, shape) => lineageOf(code2, shape).flatMap(({ bases }) => bases.map(spelling));
  }
});

// src/maps/routes/route.ts
function sharedGuards(routes) {
  const [first, second] = routes;
  return (second && first?.guards.filter((name) => routes.every(({ guards }) => guards.includes(name)))) ?? [];
}
function joinPath(parts) {
  const whole3 = `/${parts.filter(Boolean).join("/")}`.replace(/\/{2,}/g, "/");
  return whole3.includes(HOLE) ? UNKNOWN_START + whole3.slice(whole3.lastIndexOf(HOLE) + 1).replace(/^[^/]*/, "") : whole3;
}
function handledBy(code2, declared, handler) {
  const wrapped = handler?.is === "call" ? handler.args.find((arg) => isRoutine2(code2, arg)) : void 0;
  if (wrapped) return handledBy(code2, declared, wrapped);
  const { expr } = code2.value(handler);
  const isDefined = expr.is === "function" || expr.is === "class" || expr.is === "call";
  return {
    ...{ file: declared.path, line: declared.line, code: [expr] },
    handler: spelling(handler) || "inline",
    handlerFile: isDefined ? expr.path : declared.path
  };
}
var METHODS, ANY, PAGE, UNKNOWN_START, routeName, isRoutine2;
var init_route = __esm({
  "src/maps/routes/route.ts"() {
    "use strict";
    init_module();
    init_values2();
    METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];
    ANY = "ANY";
    PAGE = "PAGE";
    UNKNOWN_START = "\u2026";
    routeName = ({ method, path }) => `${method} ${path}`;
    isRoutine2 = (code2, expr) => /^(function|class)$/.test(code2.value(expr).expr.is);
  }
});

// src/maps/survey/packages.ts
function labelOf(labels, name) {
  const fits = (known) => name.startsWith(known) && /^(?:$|[./])/.test(name.slice(known.length));
  return Object.keys(labels).find((label2) => labels[label2]?.split(" ").some(fits));
}
var FRAMEWORKS, UNTRACED, SERVICES, STATE_MAKERS, AUTH_PACKAGES;
var init_packages2 = __esm({
  "src/maps/survey/packages.ts"() {
    "use strict";
    FRAMEWORKS = {
      ...{ Express: "express", Fastify: "fastify", Koa: "koa", Hono: "hono", NestJS: "@nestjs", tRPC: "@trpc" },
      ...{ "Next.js": "next", Nuxt: "nuxt", SvelteKit: "@sveltejs/kit", Remix: "@remix-run", Astro: "astro" },
      ...{ React: "react", Vue: "vue", Svelte: "svelte", Angular: "@angular", "React Native": "react-native" },
      ...{ FastAPI: "fastapi", Django: "django", "Django REST framework": "djangorestframework", Flask: "flask" },
      ...{ Gin: "github.com/gin-gonic", Echo: "github.com/labstack", chi: "github.com/go-chi" },
      ...{
        axum: "axum",
        Actix: "actix-web",
        Spring: "org.springframework",
        GraphQL: "graphql graphene strawberry-graphql"
      },
      ...{ Prisma: "prisma @prisma", Drizzle: "drizzle-orm", TypeORM: "typeorm", Sequelize: "sequelize" },
      ...{ Mongoose: "mongoose", SQLAlchemy: "sqlalchemy", SQLModel: "sqlmodel", axios: "axios" },
      ...{ Vite: "vite", Vitest: "vitest", Jest: "jest", pytest: "pytest", Playwright: "@playwright playwright" }
    };
    UNTRACED = "Fastify Koa Hono NestJS tRPC Nuxt SvelteKit Remix Flask Gin Echo chi axum Actix Spring GraphQL".split(" ");
    SERVICES = {
      ...{ Stripe: "stripe @stripe github.com/stripe com.stripe", PayPal: "@paypal", Shopify: "@shopify shopify" },
      ...{ AWS: "aws-sdk @aws-sdk boto3 github.com/aws software.amazon", Azure: "@azure azure" },
      ...{ "Google Cloud": "@google-cloud googleapis google.cloud cloud.google.com", Cloudinary: "cloudinary" },
      ...{ Firebase: "firebase firebase-admin firebase_admin", Supabase: "@supabase supabase", Algolia: "algoliasearch" },
      ...{ Anthropic: "@anthropic-ai anthropic", OpenAI: "openai", GitHub: "@octokit octokit", Slack: "@slack slack_sdk" },
      ...{ SendGrid: "@sendgrid sendgrid", Resend: "resend", Postmark: "postmark", Twilio: "twilio" },
      ...{
        SMTP: "nodemailer smtplib emails django.core.mail",
        Sentry: "@sentry sentry_sdk",
        PostHog: "posthog posthog-js posthog-node"
      },
      ...{ Auth0: "auth0 @auth0", Clerk: "@clerk", Redis: "redis ioredis @upstash/redis", Kafka: "kafkajs kafka" },
      ...{ RabbitMQ: "amqplib pika", Celery: "celery", BullMQ: "bull bullmq", Elasticsearch: "@elastic elasticsearch" },
      ...{
        PostgreSQL: "pg postgres psycopg psycopg2 asyncpg",
        MySQL: "mysql mysql2 pymysql",
        MongoDB: "mongodb pymongo motor"
      }
    };
    STATE_MAKERS = {
      Zustand: "zustand.create zustand.createStore",
      Redux: "@reduxjs/toolkit.createSlice @reduxjs/toolkit.configureStore redux.createStore",
      "React context": "react.createContext",
      ...{ Pinia: "pinia.defineStore", Vuex: "vuex.createStore", Jotai: "jotai.atom", Recoil: "recoil.atom" },
      ...{ "Svelte store": "svelte/store.writable", MobX: "mobx.observable" }
    };
    AUTH_PACKAGES = {
      JWT: "jsonwebtoken jose jwt express-jwt rest_framework_simplejwt",
      sessions: "express-session cookie-session iron-session",
      ...{ Passport: "passport", "Auth.js": "next-auth @auth", Auth0: "auth0 @auth0", Clerk: "@clerk" },
      ...{ "FastAPI security": "fastapi.security", "Django auth": "django.contrib.auth" }
    };
  }
});

// src/maps/survey/trace.ts
function traceOf({ code: code2, models, state, requests }, route3) {
  const trace = { files: [], models: [], state: [], integrations: [] };
  const seen = /* @__PURE__ */ new Set();
  const tables = models.filter(({ kind }) => kind === "table");
  const addTable = (by, name) => {
    const table3 = tables.find((model) => model.by === by && model.name.toLowerCase() === name.toLowerCase());
    if (table3) trace.models.push(table3.name);
  };
  const enter = (place, depth) => {
    trace.files.push(place.path);
    for (const { file, at, host } of requests)
      if (host && file === place.path && holds(place, at)) trace.integrations.push(host);
    for (const call2 of code2.sources.module(place.path).calls) {
      if (holds(place, call2.start)) for (const part of [call2.callee, ...call2.args]) meet(part, depth + 1);
    }
  };
  const meet = (written2, depth) => {
    if (written2.is === "member") {
      meet(written2.of, depth);
      if (/prisma|^(db|tx)$/i.test("name" in written2.of ? written2.of.name : "")) addTable("Prisma", written2.name);
    }
    const { expr } = code2.value(written2);
    const text2 = expr.is === "sum" ? expr.parts.filter((part) => typeof part === "string").join(" ") : "";
    for (const [, name = ""] of text2.matchAll(TABLE_IN_SQL)) addTable("SQL", name);
    const service = labelOf(SERVICES, code2.origin(expr.is === "call" ? expr.callee : expr));
    if (service) trace.integrations.push(service);
    if (seen.has(expr) || depth > MOST_DEPTH) return;
    seen.add(expr);
    const [model, store] = [tables, state].map((all) => all.find(({ definition }) => definition === expr));
    if (model) trace.models.push(model.name);
    else if (store) trace.state.push(store.name);
    else if (expr.is === "function" || depth === 0 && (expr.is === "class" || expr.is === "call")) enter(expr, depth);
  };
  for (const start of route3.code) meet(start, 0);
  return {
    files: unique(trace.files).filter((file) => file !== route3.handlerFile),
    ...{ models: unique(trace.models), state: unique(trace.state), integrations: unique(trace.integrations) }
  };
}
var MOST_DEPTH, TABLE_IN_SQL;
var init_trace = __esm({
  "src/maps/survey/trace.ts"() {
    "use strict";
    init_prose();
    init_module();
    init_packages2();
    MOST_DEPTH = 5;
    TABLE_IN_SQL = /\b(?:from|into|update|join)\s+["`]?(\w+)/gi;
  }
});

// src/maps/survey/report.ts
function routesTable(survey, routes) {
  const shared = sharedGuards(routes);
  const rows = routes.map((route3) => {
    const { files, models, state, integrations } = traceOf(survey, route3);
    const reached = Object.entries({ models, state, integrations }).map(
      ([kind, names]) => names.length > 0 && `${kind}: ${names.join(", ")}`
    );
    const handler = `${route3.handler} in ${ticked(route3.handlerFile)}`;
    return [
      ticked(routeName(route3)),
      handler,
      route3.guards.filter((name) => !shared.includes(name)).join(", "),
      joined([tickedList(files, 4), ...reached], "; ")
    ];
  });
  return joined([sharedText(shared), table2(["Route", "Handler", "Before it", "Reaches"], rows)], "\n\n");
}
var stackList, usesList, modelsList, stateList, sharedText;
var init_report2 = __esm({
  "src/maps/survey/report.ts"() {
    "use strict";
    init_markdown();
    init_prose();
    init_format2();
    init_route();
    init_trace();
    stackList = (stack) => bullets(stack.map(({ folder, uses }) => `${folder === "." ? "" : `${ticked(`${folder}/`)}: `}${uses.join(", ")}`));
    usesList = (uses) => bullets(uses.map(({ name, files }) => `${name}: ${tickedList(files, 4)}`));
    modelsList = (models) => bullets(
      models.map(
        ({ name, by, file, fields }) => joined([`${name} (${by}) in ${ticked(file)}`, someOf(fields, 15)], ": ")
      )
    );
    stateList = (state) => bullets(state.map(({ name, by, file }) => `${name} (${by}) in ${ticked(file)}`));
    sharedText = (guards) => guards.length > 0 ? `Before them all: ${guards.join(", ")}.` : "";
  }
});

// src/maps/codemap/features.ts
function featuresOf(page) {
  return page.parts.flatMap((part) => {
    const { paths, about, commit: commit2, seen } = part.mark ?? {};
    return paths ? { ...part, paths: textsOf(paths), about: asText(about), commit: asText(commit2), seen: asText(seen) } : [];
  });
}
function uncoveredOf(features, files) {
  const paths = features.flatMap((feature) => feature.paths);
  return files.filter((file) => grammarOf(file) && !isTest(file) && !isIn(paths, file));
}
function digestOf2(root, files, isByName = false) {
  const hash = (0, import_node_crypto.createHash)("sha256");
  for (const file of files) hash.update(`${file}\0${isByName ? "" : contentOf((0, import_node_path53.join)(root, file))}\0`, "latin1");
  return hash.digest("hex").slice(0, 12);
}
function contentOf(path) {
  try {
    return readBytes(path)?.toString("latin1").replaceAll("\r", "") ?? "";
  } catch (error) {
    if (errorCode(error)) return "";
    throw error;
  }
}
var import_node_crypto, import_node_path53, DIRECTORY, STACK, GAPS, isIn;
var init_features = __esm({
  "src/maps/codemap/features.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_node_path53 = require("node:path");
    init_languages();
    init_tree();
    init_files();
    init_errors();
    init_json();
    init_cited();
    init_file();
    DIRECTORY = "Directory";
    STACK = "Stack";
    GAPS = "Gaps";
    isIn = (paths, file) => !MAP_FILES.includes(file) && paths.some((path) => covers(path, file));
  }
});

// src/maps/codemap/facts.ts
function findingsText(survey, has, mostRoutes = Infinity) {
  const within = (uses) => uses.map(({ name, files }) => ({ name, files: files.filter(has) })).filter(({ files }) => files.length > 0);
  const routes = survey.routes.filter(({ handlerFile }) => has(handlerFile));
  const left = routes.length - mostRoutes;
  return joined(
    [
      under2("### Routes", routesTable(survey, routes.slice(0, mostRoutes))),
      left > 0 && `${count(left, "more route")} are not shown. Ask for one folder at a time.`,
      under2("### Models", modelsList(survey.models.filter(({ file }) => has(file)))),
      under2("### State", stateList(survey.state.filter(({ file }) => has(file)))),
      under2("### Integrations", usesList(within(survey.integrations))),
      under2("### Environment variables", usesList(within(survey.environment)))
    ],
    "\n\n"
  );
}
function byFolder(files) {
  const folders = /* @__PURE__ */ new Map();
  for (const file of files) append(folders, folderOf(file), file);
  return [...folders];
}
function gapsText(survey, features) {
  const paths = features.flatMap((feature) => feature.paths);
  const folders = byFolder(uncoveredOf(features, survey.code.sources.files)).map(
    ([folder, files]) => files.length > 3 && folder ? `${count(files.length, "file")} in ${ticked(`${folder}/`)}` : tickedList(files)
  );
  const gaps = joined(
    [findingsText(survey, (file) => !isIn(paths, file), 100), under2("### Files", someBullets(folders))],
    "\n\n"
  );
  return joined(
    [
      under2("No section covers what follows.", gaps) || "Every source file is in a section.",
      under2("### Not traced", bullets(survey.doubts))
    ],
    "\n\n"
  );
}
function directoryText(features) {
  const anchor = (title) => title.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-");
  const rows = features.map(({ title, about, paths }) => [`[${title}](#${anchor(title)})`, about, tickedList(paths)]);
  return table2(["Section", "What it covers", "Where"], rows);
}
var featureFacts;
var init_facts3 = __esm({
  "src/maps/codemap/facts.ts"() {
    "use strict";
    init_tree();
    init_markdown();
    init_prose();
    init_format2();
    init_report2();
    init_features();
    featureFacts = (survey, paths) => findingsText(survey, (file) => isIn(paths, file));
  }
});

// src/maps/codemap/changes.ts
function changedSince({ root, env }, commit2, filter = "ACDMT") {
  if (!/^[0-9a-f]{7,64}$/.test(commit2)) return void 0;
  const tracked = git(
    root,
    ["diff", "--name-only", "--no-renames", `--diff-filter=${filter}`, "-z", commit2, "--"],
    env
  );
  const untracked = git(root, ["ls-files", "-z", "--others", "--exclude-standard"], env) ?? "";
  return tracked === void 0 ? void 0 : unique((tracked + untracked).split("\0").filter(Boolean));
}
function changesOf(store, page, survey) {
  const files = survey?.code.sources.files ?? [...listProject(store).files.keys()];
  const features = featuresOf(page);
  const checked3 = page.parts.map((part) => {
    const { paths = [], seen, commit: commit2 = "" } = features.find(({ id }) => id === part.id) ?? {};
    const isChanged = seen !== void 0 && seen !== digestOf2(
      store.root,
      files.filter((file) => isIn(paths, file))
    );
    const isOwn = part.mark !== void 0 && seen === void 0;
    return {
      ...{ title: part.title, commit: commit2 },
      changed: isChanged ? (changedSince(store, commit2) ?? []).filter((file) => isIn(paths, file)) : void 0,
      missing: isOwn ? [] : missingOf(store.root, files, [...paths, ...citedIn(store.root, part.text)]),
      hasOtherFacts: Boolean(survey && seen !== void 0 && page.hasOtherFacts(part.id, featureFacts(survey, paths)))
    };
  });
  const stale = checked3.filter(({ changed, missing, hasOtherFacts }) => changed || missing.length > 0 || hasOtherFacts);
  const [gaps, uncovered] = [page.find(GAPS)?.mark, uncoveredOf(features, files)];
  const isSame = !gaps || gaps.seen === digestOf2(store.root, uncovered, true);
  const added = isSame ? [] : changedSince(store, asText(gaps.commit), "A") ?? uncovered;
  const fresh = survey ? { [STACK]: stackList(survey.stack), [GAPS]: gapsText(survey, features) } : {};
  return {
    stale,
    generated: Object.entries(fresh).flatMap(([title, facts]) => page.hasOtherFacts(title, facts) ? title : []),
    current: features.map(({ title }) => title).filter((title) => !stale.some((one) => one.title === title)),
    unmapped: uncovered.filter((file) => added.includes(file))
  };
}
function staleText({ title, changed, commit: commit2, missing, hasOtherFacts }) {
  const reasons = [
    changed && (changed.length > 0 ? `changed since ${commit2}: ${someOf(changed, 15)}` : "its files have changed"),
    missing.length > 0 && `cites what is gone: ${someOf(missing, 15)}`,
    hasOtherFacts && "what code finds in it has changed"
  ];
  return `${title}: ${joined(reasons, "; ")}`;
}
function changesText({ stale, current, unmapped, generated }) {
  if (stale.length + unmapped.length + generated.length === 0) return `${CODEMAP} is up to date.`;
  return joined([
    stale.length > 0 && `Out of date:
${bullets(stale.map(staleText))}`,
    unmapped.length > 0 && `New, and in no section: ${someOf(unmapped, 30)}`,
    generated.length > 0 && `Any write, even of no sections, will refresh: ${generated.join(", ")}`,
    current.length > 0 && `Up to date: ${current.join(", ")}`
  ]);
}
function mapNotices(store) {
  try {
    const page = new Page(CODEMAP, readMap(store.root, CODEMAP)?.text ?? "");
    if (featuresOf(page).length === 0) return [];
    const { stale, unmapped } = changesOf(store, page);
    const reasons = [
      stale.length > 0 && `the code has changed under ${someOf(
        stale.map(({ title }) => title),
        5
      )}`,
      unmapped.length > 0 && `no section has ${someOf(unmapped, 3)}`
    ];
    return reasons.some(Boolean) ? [`${CODEMAP} is stale: ${joined(reasons, "; ")}. /codemap update mends it.`] : [];
  } catch (error) {
    if (error instanceof DaybookError) return [error.message];
    throw error;
  }
}
var headCommit;
var init_changes = __esm({
  "src/maps/codemap/changes.ts"() {
    "use strict";
    init_listing();
    init_errors();
    init_json();
    init_repository();
    init_markdown();
    init_prose();
    init_cited();
    init_file();
    init_page();
    init_report2();
    init_facts3();
    init_features();
    headCommit = ({ root, env, repository }) => repository && git(root, ["rev-parse", "--short=12", "HEAD"], env)?.trim();
  }
});

// src/maps/codemap/inventory.ts
function inventoryOf(survey, page, folder) {
  const { sources } = survey.code;
  const has = (file) => !folder || covers(folder, file);
  const features = page ? featuresOf(page) : [];
  const uncovered = uncoveredOf(features, sources.files).filter(has);
  const sections = page?.parts.map(({ title }) => title) ?? [];
  const folders = byFolder(sources.code.filter(has)).map(([path, files]) => {
    const named2 = files.map((file) => {
      const role = folder && sources.facts.get(file)?.role;
      return role ? `${nameOf2(file)} (${oneLine(role, 80)})` : nameOf2(file);
    });
    return `${ticked(`${path || "."}/`)} ${someOf(named2, folder ? 60 : 12)}`;
  });
  const report = joined(
    [
      page ? `${CODEMAP} has these sections: ${sections.join(", ") || "none"}. It leaves out ${count(uncovered.length, "source file")}${uncovered.length > 0 ? `: ${someOf(uncovered, 20)}` : ""}.` : `There is no ${CODEMAP} yet.`,
      under2("### Stack", stackList(survey.stack)),
      under2("### Source files", someBullets(folders, MOST_FOLDERS)) || "No source files were found.",
      findingsText(survey, has, MOST_ROUTES),
      under2("### Not traced", someBullets(survey.doubts))
    ],
    "\n\n"
  );
  const isUsedHere = ({ files }) => files.some(has);
  return {
    ...{ stack: survey.stack, doubts: survey.doubts, sections, uncovered, report },
    routes: survey.routes.filter(({ handlerFile }) => has(handlerFile)).map(({ code: _, ...route3 }) => route3),
    models: survey.models.filter(({ file }) => has(file)).map(({ definition: _, ...model }) => model),
    state: survey.state.filter(({ file }) => has(file)).map(({ definition: _, ...state }) => state),
    ...{ integrations: survey.integrations.filter(isUsedHere), environment: survey.environment.filter(isUsedHere) }
  };
}
var MOST_ROUTES, MOST_FOLDERS;
var init_inventory = __esm({
  "src/maps/codemap/inventory.ts"() {
    "use strict";
    init_tree();
    init_markdown();
    init_prose();
    init_cited();
    init_file();
    init_format2();
    init_report2();
    init_facts3();
    init_features();
    MOST_ROUTES = 100;
    MOST_FOLDERS = 120;
  }
});

// src/maps/document/write.ts
function writeMap(store, file, isPreview, revise2) {
  return transact(store, (change) => {
    const old = readMap(store.root, file);
    const text2 = revise2(old?.text ?? "");
    change.label = `write ${file}`;
    if (text2.trimEnd() !== old?.text.trimEnd()) change.write((0, import_node_path54.join)(store.root, file), bytesOf(text2, old));
    const diff2 = diffOf(store, change);
    if (isPreview) change.files.clear();
    return { file, isPreview, diff: diff2 };
  });
}
function writtenText({ file, isPreview, diff: diff2 }) {
  if (!diff2) return `${file} needs no change.`;
  if (!isPreview) return `Wrote ${file}. \`undo\` takes this back.`;
  return `Nothing is written yet.
${fenced(diff2.replace(/^[-+ ]<!-- daybook .*\n?/gm, ""), "diff")}`;
}
var import_node_path54;
var init_write = __esm({
  "src/maps/document/write.ts"() {
    "use strict";
    import_node_path54 = require("node:path");
    init_change();
    init_diff();
    init_markdown();
    init_file();
  }
});

// src/maps/codemap/write.ts
function writeCodemap(store, survey, drafts, isPreview) {
  const { files } = survey.code.sources;
  const commit2 = headCommit(store);
  let page = new Page(CODEMAP, "");
  const written2 = writeMap(store, CODEMAP, isPreview, (text2) => {
    page = new Page(CODEMAP, text2, OPENING2);
    if (!text2 && drafts.length === 0) throw new UsageError("there is nothing to write. Give at least one section.");
    const ids2 = drafts.map(({ title }) => slug(title));
    const twice = drafts.find((_, at) => ids2.indexOf(ids2[at] ?? "") < at);
    if (twice) throw new UsageError(`"${twice.title}" is given twice. Give each section once.`);
    for (const draft3 of drafts) {
      if ([DIRECTORY, STACK, GAPS].some((own) => slug(own) === slug(draft3.title))) {
        throw new UsageError(`code writes the section "${draft3.title}". Choose another title.`);
      }
      if (draft3.remove) page.remove(page.get(draft3.title).id);
      else putFeature(store, survey, page, draft3, commit2);
    }
    const [features, all] = [featuresOf(page), page.parts.map(({ id }) => id)];
    page.put(
      STACK,
      { facts: stackList(survey.stack) },
      all.filter((id) => id !== slug(DIRECTORY))
    );
    page.put(DIRECTORY, { facts: directoryText(features) }, [STACK, ...all]);
    const seen = digestOf2(store.root, uncoveredOf(features, files), true);
    page.put(GAPS, {
      facts: gapsText(survey, features),
      mark: page.find(GAPS)?.mark?.seen === seen ? {} : { seen, commit: commit2 }
    });
    return page.text;
  });
  const cited = page.parts.flatMap(({ text: text2 }) => citedIn(store.root, text2));
  return { ...written2, uncovered: uncoveredOf(featuresOf(page), files), missing: missingOf(store.root, files, cited) };
}
function putFeature(store, survey, page, draft3, commit2) {
  const { files } = survey.code.sources;
  const old = featuresOf(page).find(({ id }) => id === page.find(draft3.title)?.id);
  const paths = draft3.paths?.map((path) => under(path.replaceAll("\\", "/")) || "**") ?? old?.paths;
  const about = draft3.about ?? old?.about;
  if (!paths || !about || draft3.text === void 0 && !page.find(draft3.title)) {
    throw new UsageError(`"${draft3.title}" is a new section. Give its about, paths and text.`);
  }
  const empty = paths.filter((path) => !files.some((file) => covers(path, file)));
  if (empty.length > 0) {
    throw new DaybookError(
      `in "${draft3.title}", no file of the repository is at ${empty.join(", ")}. Give its paths from the root: files, folders or globs.`
    );
  }
  refuseMissing(files, missingOf(store.root, files, citedIn(store.root, `${about}
${draft3.text ?? ""}`)));
  const seen = digestOf2(
    store.root,
    files.filter((file) => isIn(paths, file))
  );
  const mark = { about: oneLine(about), paths, seen, commit: seen === old?.seen ? old.commit || commit2 : commit2 };
  page.put(draft3.title, { prose: draft3.text, facts: featureFacts(survey, paths), mark }, [GAPS]);
}
var OPENING2;
var init_write2 = __esm({
  "src/maps/codemap/write.ts"() {
    "use strict";
    init_tree();
    init_errors();
    init_prose();
    init_cited();
    init_file();
    init_page();
    init_write();
    init_report2();
    init_changes();
    init_facts3();
    init_features();
    OPENING2 = `# Code map

Find the feature in the directory, and read only its section. Edit freely: \`/codemap update\` keeps your lines.
`;
  }
});

// src/maps/routes/client.ts
function clientRoutes(code2) {
  const page = (place, path, option, isVue) => {
    const written2 = ["element", "Component", "component", "lazy"].map(option).find(Boolean);
    if (!written2) return [];
    const { expr } = code2.value(written2);
    const handled = handledBy(code2, place, written2.is === "call" ? written2.callee : written2);
    const loaded = expr.is === "function" ? expr.returns[0] : expr;
    const file = loaded?.is === "import" ? code2.sources.fileOf(loaded.path, loaded.from) : void 0;
    const whole3 = joinPath([path]).replace(/(?<=.)\/$/, "").replace(/\*$/, "*rest?");
    const framework = isVue ? "Vue Router" : "React Router";
    return [{ method: PAGE, path: whole3, framework, guards: [], ...handled, handlerFile: file ?? handled.handlerFile }];
  };
  const fromTable = (call2, table3, parent, isVue, depth = 0) => (depth > MOST_NESTING ? [] : itemsOf2(code2, table3)).flatMap((item) => {
    const { expr } = code2.value(item);
    if (expr.is !== "object") return [];
    const path = below(parent, textOf3(code2, memberOf(expr, "path")));
    const children = fromTable(call2, memberOf(expr, "children"), path, isVue, depth + 1);
    return [...page(call2, path, (key) => new Map(expr.entries).get(key), isVue), ...children];
  });
  return code2.sources.modulesWith("script", /react-router|vue-router/).flatMap(({ calls }) => {
    const elements = calls.filter(({ callee }) => ELEMENT.test(code2.origin(callee)));
    const fromElements = elements.flatMap((call2) => {
      const nest = elements.filter((outer) => holds(outer, call2.start));
      const path = nest.reduce((parent, { named: named2 }) => below(parent, textOf3(code2, named2.get("path"))), "");
      return page(call2, path, (key) => call2.named.get(key), false);
    });
    const fromTables = calls.flatMap((call2) => {
      const [origin, [first]] = [code2.origin(call2.callee), call2.args];
      const isVue = origin.startsWith("vue");
      return first && TABLE.test(origin) ? fromTable(call2, isVue ? memberOf(first, "routes") : first, "", isVue) : [];
    });
    return [...fromElements, ...fromTables];
  });
}
var MOST_NESTING, TABLE, ELEMENT, below;
var init_client = __esm({
  "src/maps/routes/client.ts"() {
    "use strict";
    init_module();
    init_values2();
    init_route();
    MOST_NESTING = 10;
    TABLE = /^(?:react-router(?:-dom)?\.(?:create\w+Router|useRoutes)|vue-router\.createRouter)$/;
    ELEMENT = /^react-router(?:-dom)?\.Route$/;
    below = (parent, own) => own.startsWith("/") ? own : `${parent}/${own}`;
  }
});

// src/maps/routes/django-views.ts
function actionsOf(code2, view) {
  const words3 = baseNamesOf(code2, view).map((name) => name.replace(/^.*\./, "")).map(
    (name) => ({ ModelViewSet: "ListCreateRetrieveUpdateDestroy", ReadOnlyModelViewSet: "ListRetrieve" })[name] ?? /^\w+(?=APIView$|ModelMixin$)/.exec(name)?.[0]
  ).join();
  const own = memberNames(code2, view);
  return ACTIONS.filter(([action, word]) => words3.includes(word) || own.includes(action));
}
function methodsNamedBy(code2, decorator) {
  const name = lastName(decorator);
  if (!METHOD_DECORATORS.test(name)) return [];
  if (decorator.is !== "call") return [name === "require_POST" ? "POST" : "GET"];
  const listed3 = textsOf3(code2, decorator.args[0] ?? decorator.named.get("methods"));
  return listed3.length > 0 ? listed3.map((method) => method.toUpperCase()) : ["GET"];
}
function methodsOf(code2, view) {
  let methods = [];
  if (view.is === "function") methods = view.decorators.flatMap((decorator) => methodsNamedBy(code2, decorator));
  if (view.is === "class" && !extendsGenericView(code2, view)) {
    const own = memberNames(code2, view).map((name) => name.toUpperCase());
    methods = [...METHODS.filter((name) => own.includes(name)), ...actionsOf(code2, view).map(([, , method]) => method)];
  }
  return methods.length > 0 ? unique(methods) : [ANY];
}
function extendsGenericView(code2, view) {
  const local = lineageOf(code2, view).map(({ name }) => name);
  return baseNamesOf(code2, view).some((name) => /\w(?<!API)View$/.test(name) && !local.includes(name));
}
function guardsOf(code2, view) {
  if (view.is !== "function" && view.is !== "class") return [];
  const decorators = view.decorators.flatMap(
    (one) => one.is === "call" && /_classes$|^method_decorator$/.test(lastName(one)) ? itemsOf2(code2, one.args[0]) : one
  );
  const names = decorators.map(lastName).filter((name) => !METHOD_DECORATORS.test(name));
  if (view.is === "function") return names;
  const permissions = itemsOf2(code2, memberOf(view, "permission_classes")).filter(
    (one) => one.is !== "member" || one.of !== view
  );
  return [
    ...names,
    ...permissions.map(lastName),
    ...baseNamesOf(code2, view).filter((name) => /Required|PassesTest/.test(name))
  ];
}
function viewSetRoutes(code2, view) {
  if (view.is !== "class") return ["", "/:pk"].map((tail) => ({ method: ANY, tail }));
  const usual = actionsOf(code2, view).map(([, , method, isDetail]) => ({ method, tail: isDetail ? "/:pk" : "" }));
  const extra = lineageOf(code2, view).flatMap(({ members }) => [...members]).flatMap(([name, member]) => {
    const decorators = member.is === "function" ? member.decorators : [];
    const action = decorators.find((one) => one.is === "call" && lastName(one) === "action");
    if (!action) return [];
    const detail = lastName(action.named.get("detail")) === "True" ? "/:pk" : "";
    const tail = `${detail}/${textOf3(code2, action.named.get("url_path")) || name}`;
    return methodsNamedBy(code2, action).map((method) => ({ method, tail }));
  });
  return [...usual, ...extra];
}
var ACTIONS, METHOD_DECORATORS, memberNames;
var init_django_views = __esm({
  "src/maps/routes/django-views.ts"() {
    "use strict";
    init_prose();
    init_module();
    init_values2();
    init_route();
    ACTIONS = [
      ["list", "List", "GET", false],
      ["create", "Create", "POST", false],
      ["retrieve", "Retrieve", "GET", true],
      ["update", "Update", "PUT", true],
      ["partial_update", "Update", "PATCH", true],
      ["destroy", "Destroy", "DELETE", true]
    ];
    METHOD_DECORATORS = /^(?:api_view|action|require_(?:http_methods|GET|POST|safe))$/;
    memberNames = (code2, view) => lineageOf(code2, view).flatMap(({ members }) => [...members.keys()]);
  }
});

// src/maps/routes/django.ts
function djangoRoutes(code2) {
  const { sources } = code2;
  const confs = sources.code.filter((path) => path.endsWith(".py") && /\burlpatterns\b/.test(sources.text(path)));
  const namedRoots = sources.code.flatMap((path) => {
    const named2 = path.endsWith(".py") && /^ROOT_URLCONF\s*=\s*["']([\w.]+)/m.exec(sources.text(path))?.[1];
    return named2 && sources.fileOf(path, named2) || [];
  });
  const patternsOf = (path) => sources.module(path).binding("urlpatterns")?.value;
  const included = /* @__PURE__ */ new Set();
  const walk3 = (patterns, prefix, depth) => (depth > MOST_NESTING2 ? [] : itemsOf2(code2, patterns)).flatMap((item) => {
    const { expr } = code2.value(item);
    if (expr.is === "member" && expr.name === "urls") return registered(code2, expr.of, prefix);
    if (expr.is !== "call") return [];
    const name = lastName(expr);
    if (/_patterns$/.test(name)) return expr.args.flatMap((inner2) => walk3(inner2, prefix, depth + 1));
    if (!/^(path|re_path|url)$/.test(name)) return [];
    const path = prefix + (name === "path" ? fromConverters : fromRegExp)(textOf3(code2, expr.args[0]));
    const view = expr.args[1] ?? expr.named.get("view");
    if (view?.is !== "call" || lastName(view) !== "include") return viewRoutes(code2, expr, path, view);
    const inner = view.args[0]?.is === "list" && view.args[0].items[1]?.is === "sum" ? view.args[0].items[0] : view.args[0];
    const target = code2.value(inner).expr;
    const dotted = target.is === "import" ? target.from : textOf3(code2, inner);
    if (dotted.includes(HOLE)) return walk3(inner, path, depth + 1);
    const file = sources.fileOf(target.is === "import" ? target.path : expr.path, dotted);
    if (!file) return [{ ...route2(code2, expr, `${path}*rest?`, void 0), handler: dotted }];
    included.add(file);
    return walk3(patternsOf(file), path, depth + 1);
  });
  const found = confs.map((path) => {
    const isRoot = namedRoots.length === 0 || namedRoots.includes(path);
    return [path, walk3(patternsOf(path), isRoot ? "" : `${HOLE}/`, 0)];
  });
  return found.flatMap(([path, routes]) => included.has(path) && !namedRoots.includes(path) ? [] : routes);
}
function route2(code2, call2, path, view, method = ANY) {
  const guards = guardsOf(code2, code2.value(view).expr);
  return { method, path: joinPath([path]), framework: "Django", guards, ...handledBy(code2, call2, view) };
}
function viewRoutes(code2, call2, path, given) {
  const wrappers = [];
  let view = given;
  while (view?.is === "call" && lastName(view) !== "as_view") {
    wrappers.push(lastName(view));
    view = view.args[0];
  }
  if (view?.is === "call" && view.callee.is === "member") view = view.callee.of;
  const whole3 = lastName(view) === "urls" ? `${path}*rest?` : path;
  return methodsOf(code2, code2.value(view).expr).map((method) => route2(code2, call2, whole3, view, method)).map((one) => ({ ...one, guards: [...wrappers, ...one.guards] }));
}
function registered(code2, router, prefix) {
  if (router.is !== "call") return [];
  const slash = lastName(router.named.get("trailing_slash")) === "False" ? "" : "/";
  return code2.sources.modulesWith("python", /\.register\(/).flatMap(({ calls }) => calls).filter(
    ({ callee }) => callee.is === "member" && callee.name === "register" && code2.value(callee.of).expr === router
  ).flatMap((call2) => {
    const view = call2.args[1] ?? call2.named.get("viewset");
    const base = prefix + fromRegExp(textOf3(code2, call2.args[0] ?? call2.named.get("prefix")));
    return viewSetRoutes(code2, code2.value(view).expr).map(
      ({ method, tail }) => route2(code2, call2, base + fromRegExp(tail) + slash, view, method)
    );
  });
}
var MOST_NESTING2, fromConverters, fromRegExp;
var init_django = __esm({
  "src/maps/routes/django.ts"() {
    "use strict";
    init_module();
    init_values2();
    init_django_views();
    init_route();
    MOST_NESTING2 = 8;
    fromConverters = (path) => path.replace(/<path:(\w+)>/g, "*$1").replace(/<(?:\w+:)?(\w+)>/g, ":$1");
    fromRegExp = (pattern2) => pattern2.replace(/^\^|\$$|(?<=\/)\?/g, "").replace(/\(\?P<(\w+)>\.[*+]\)/g, "*$1").replace(/\(\?P<(\w+)>(?:[^()]|\([^()]*\))*\)/g, ":$1").replace(/\([^()]*\)/g, ":arg").replace(/\[[^\]]*\][*+]/g, ":arg").replace(/\.\*$/, "*rest?").replaceAll("\\", "");
  }
});

// src/maps/routes/mounts.ts
var MOST_WAYS, Mounts;
var init_mounts = __esm({
  "src/maps/routes/mounts.ts"() {
    "use strict";
    init_tree();
    init_values2();
    MOST_WAYS = 20;
    Mounts = class {
      parents = /* @__PURE__ */ new Map();
      isApp;
      constructor(isApp) {
        this.isApp = isApp;
      }
      add(parent, child, way) {
        append(this.parents, child, [parent, way]);
      }
      /** Every way from an application to a router. One that is not seen to be mounted has a prefix that is not known. */
      waysTo(router, passed = []) {
        const parents = this.parents.get(router)?.filter(([parent]) => parent !== router && !passed.includes(parent)) ?? [];
        if (parents.length === 0) return [{ prefixes: this.isApp(router) ? [] : [HOLE], guards: [] }];
        return parents.flatMap(
          ([parent, last]) => this.waysTo(parent, [...passed, router]).map(({ prefixes, guards }) => ({
            prefixes: [...prefixes, ...last.prefixes],
            guards: [...guards, ...last.guards]
          }))
        ).slice(0, MOST_WAYS);
      }
    };
  }
});

// src/maps/routes/express.ts
function targetOf(code2, owner, depth = 0) {
  const { expr } = code2.value(owner);
  if (depth > 30) return void 0;
  if (expr.is === "parameter" && /^(?:app|server|\w*router)$/i.test(expr.name)) {
    const passed = callsOf(code2, expr.of).flatMap(([call2]) => call2.args[expr.index] ?? []);
    return passed.flatMap((arg) => targetOf(code2, arg, depth + 10) ?? [])[0];
  }
  if (expr.is !== "call") return void 0;
  if (MAKERS.test(code2.origin(expr.callee))) return { router: expr };
  if (expr.callee.is !== "member") return void 0;
  const { of, name } = expr.callee;
  const inner = isVerb(name) || name === "use" || name === "route" ? targetOf(code2, of, depth + 1) : void 0;
  return inner && name === "route" ? { ...inner, path: expr.args[0] } : inner;
}
function expressRoutes(code2) {
  const uses = code2.sources.modulesWith("script", HINT).flatMap(({ calls }) => calls).flatMap((call2) => {
    const { callee } = call2;
    if (callee.is !== "member" || !(callee.name === "use" || isVerb(callee.name))) return [];
    const target = targetOf(code2, callee.of);
    return target ? [{ ...target, call: call2, name: callee.name }] : [];
  });
  const namesOf2 = (handlers) => handlers.map(spelling).filter(Boolean);
  const layers = uses.filter(({ name }) => name === "use").map((use) => layerOf(code2, use));
  const guardsBefore = ({ router, call: call2 }, path) => layers.filter((one) => one.router === router && one.call.path === call2.path && one.call.end < call2.end).filter(
    (one) => one.children.length === 0 && one.paths.some((own) => `${path}/`.startsWith(joinPath([own, "/"])))
  ).flatMap((one) => namesOf2(one.handlers));
  const mounts = new Mounts((router) => router.is === "call" && code2.origin(router.callee) === "express");
  for (const layer of layers) {
    for (const [at, child] of layer.children) {
      for (const path of layer.paths) {
        const guards = [...guardsBefore(layer, path), ...namesOf2(layer.handlers.slice(0, at))];
        mounts.add(layer.router, child, { prefixes: [path], guards });
      }
    }
  }
  return uses.flatMap((use) => {
    const { call: call2, name, router } = use;
    const handlers = call2.args.slice(use.path ? 0 : 1).flatMap((arg) => itemsOf2(code2, arg));
    if (name === "use" || handlers.length === 0) return [];
    const at = handlerAt(handlers);
    return textsOf3(code2, use.path ?? call2.args[0]).flatMap(
      (path) => mounts.waysTo(router).map(({ prefixes, guards }) => ({
        ...{ method: name === "all" ? ANY : name.toUpperCase(), framework: "Express" },
        path: spelled(joinPath([...prefixes, path])),
        guards: [...guards, ...guardsBefore(use, path), ...namesOf2(handlers.slice(0, at))],
        ...handledBy(code2, call2, handlers[at])
      }))
    );
  });
}
function handlerAt(handlers) {
  const isInline = (one) => one.is === "function" || one.is === "call" && one.args[0]?.is === "function";
  const isShared2 = handlers.at(-1)?.is === "name" && handlers.slice(-2, -1).some(isInline);
  return handlers.length - (isShared2 ? 2 : 1);
}
function layerOf(code2, use) {
  const [first, ...rest] = use.call.args;
  const kind = code2.value(itemsOf2(code2, first)[0]).expr.is;
  const isComputed = rest.length > 0 && /prefix|path|base|url/i.test(spelling(first)) && !/call|function/.test(kind);
  const hasPath = kind === "sum" || isComputed;
  const handlers = (hasPath ? rest : use.call.args).flatMap((arg) => itemsOf2(code2, arg));
  const children = handlers.flatMap((handler, at) => {
    const child = targetOf(code2, handler);
    return child ? [[at, child.router]] : [];
  });
  const paths = hasPath ? itemsOf2(code2, first).map((item) => kind === "sum" ? textOf3(code2, item) : HOLE) : [""];
  return { ...use, paths, handlers, children };
}
var HINT, MAKERS, isVerb, spelled;
var init_express = __esm({
  "src/maps/routes/express.ts"() {
    "use strict";
    init_module();
    init_values2();
    init_mounts();
    init_route();
    HINT = /\.\s*(?:get|post|put|patch|delete|head|options|all|use)\s*\(/;
    MAKERS = /^express(?:\.Router|-promise-router)?$/;
    isVerb = (name) => name === "all" || METHODS.includes(name.toUpperCase());
    spelled = (path) => path.replace(/(:\w+)\([^)]*\)/g, "$1").replace(/\{(\/?)([:*]\w+)\}/g, "$1$2?").replace(/\*$/, "*rest?").replace(/(?<=.)\/$/, "");
  }
});

// src/maps/routes/fastapi.ts
function fastApiRoutes(code2) {
  const routerOf = (owner) => {
    const { expr } = code2.value(owner);
    return expr.is === "call" && /^fastapi\.(?:\w+\.)?(?:FastAPI|APIRouter)$/.test(code2.origin(expr.callee)) ? expr : void 0;
  };
  const dependenciesIn = (hints) => hints.flatMap((hint) => itemsOf2(code2, hint)).map((item) => code2.value(item).expr).flatMap((item) => (item.is === "call" && /^(Depends|Security)$/.test(lastName(item)) ? item.args[0] : []) ?? []).map(spelling);
  const prefixOf = (call2) => textOf3(code2, call2.named.get("prefix"));
  const guardsOf2 = (...calls) => dependenciesIn(calls.map(({ named: named2 }) => named2.get("dependencies")));
  const mounts = new Mounts((router) => router.is === "call" && code2.origin(router.callee).endsWith("FastAPI"));
  const declared = [];
  for (const { calls, routines } of code2.sources.modulesWith("python", HINT2)) {
    for (const call2 of calls) {
      const router = call2.callee.is === "member" ? routerOf(call2.callee.of) : void 0;
      if (!router) continue;
      const name = lastName(call2);
      const isMount = name === "mount";
      if (isMount || name === "include_router") {
        const child = routerOf(call2.args[Number(isMount)] ?? call2.named.get(isMount ? "app" : "router"));
        const prefixes = [prefixOf(router), isMount ? textOf3(code2, call2.args[0]) : prefixOf(call2)];
        if (child) mounts.add(router, child, { prefixes, guards: guardsOf2(router, call2) });
      } else if (name.endsWith("api_route") || METHODS.includes(name.toUpperCase())) {
        const listed3 = textsOf3(code2, call2.named.get("methods"));
        const methods = name.endsWith("api_route") ? listed3.length > 0 ? listed3 : ["GET"] : [name];
        const decorated = routines.find(({ decorators }) => decorators.includes(call2));
        declared.push({ router, call: call2, methods, handler: decorated ?? call2.args[1] ?? call2.named.get("endpoint") });
      }
    }
  }
  return declared.flatMap(({ router, call: call2, methods, handler }) => {
    const path = textOf3(code2, call2.args[0] ?? call2.named.get("path"));
    const { expr } = code2.value(handler);
    const own = [...guardsOf2(router, call2), ...dependenciesIn(expr.is === "function" ? expr.hints : [])];
    return mounts.waysTo(router).flatMap(
      ({ prefixes, guards }) => methods.map((method) => ({
        ...{ method: method.toUpperCase(), framework: "FastAPI", guards: [...guards, ...own] },
        path: spelled2(joinPath([...prefixes, prefixOf(router), path])),
        ...handledBy(code2, call2, handler)
      }))
    );
  });
}
var HINT2, spelled2;
var init_fastapi = __esm({
  "src/maps/routes/fastapi.ts"() {
    "use strict";
    init_module();
    init_values2();
    init_mounts();
    init_route();
    HINT2 = /@[\w.]+\.(?:get|post|put|patch|delete|head|options|api_route)\(|include_router|add_api_route|\.mount\(/;
    spelled2 = (path) => path.replace(/\{(\w+):path\}/g, "*$1").replace(/\{(\w+)(?::\w+)?\}/g, ":$1");
  }
});

// src/maps/survey/stack.ts
function packagesIn(tree, path) {
  const keysOf4 = (...tables) => tables.flatMap((table3) => Object.keys(asObject(table3)));
  if (!/\.(json|toml)$/.test(path))
    return tree.text(path).replace(/#.*/g, "").toLowerCase().match(/[\w./-]+/g) ?? [];
  const { dependencies, devDependencies, project, tool } = tree.settings(path);
  const required = textsOf(asObject(project).dependencies).map((line4) => /^[\w.-]*/.exec(line4)?.[0] ?? "");
  const named2 = keysOf4(dependencies, devDependencies, asObject(asObject(tool).poetry).dependencies);
  return [...named2, ...required].map((name) => name.toLowerCase());
}
function stackOf({ tree, files, code: code2 }) {
  const languages = code2.map((path) => {
    const family = familyOf(path) ?? "";
    if (family === "script") return /\.[mc]?tsx?$/.test(path) ? "TypeScript" : "JavaScript";
    return family.replace(/^./, (letter) => letter.toUpperCase());
  });
  const parts = /* @__PURE__ */ new Map([[".", unique(languages)]]);
  for (const path of files.filter((file) => MANIFEST2.test(nameOf2(file)))) {
    const folder = folderOf(path) || ".";
    const uses = packagesIn(tree, path).flatMap((name) => labelOf(FRAMEWORKS, name) ?? []);
    parts.set(folder, unique([...parts.get(folder) ?? [], ...uses]));
  }
  return [...parts].flatMap(([folder, uses]) => uses.length > 0 ? { folder, uses } : []);
}
var MANIFEST2;
var init_stack = __esm({
  "src/maps/survey/stack.ts"() {
    "use strict";
    init_languages();
    init_tree();
    init_json();
    init_prose();
    init_packages2();
    MANIFEST2 = /^(?:package\.json|pyproject\.toml|Pipfile|requirements[\w-]*\.txt|setup\.py|go\.mod|Cargo\.toml|pom\.xml|build\.gradle(?:\.kts)?)$/;
  }
});

// src/maps/routes/next.ts
function pathOf(folders) {
  const shown2 = folders.filter((name) => !/^\(.*\)$|^@/.test(name));
  return joinPath(
    shown2.map(
      (name) => name.replace(/^\[\[\.{3}(.+)\]\]$/, "*$1?").replace(/^\[\.{3}(.+)\]$/, "*$1").replace(/^\[(.+)\]$/, ":$1")
    )
  );
}
function methodsTested(text2) {
  const tested = [...text2.matchAll(/(?:method\s*[!=]==?|case)\s*["']([A-Z]+)["']/g)].map(([, name]) => name ?? "");
  const methods = unique(tested).filter((name) => METHODS.includes(name));
  return methods.length > 0 && /\b405\b/.test(text2) ? methods : [ANY];
}
function nextRoutes(code2) {
  const { sources } = code2;
  const apps = sources.tree.named("package.json").filter((path) => packagesIn(sources.tree, path).includes("next"));
  return apps.map(folderOf).flatMap(
    (app) => sources.files.flatMap((file) => {
      const inside = familyOf(file) === "script" && file.startsWith(app && `${app}/`) ? file.slice(app.length) : "";
      const [, router, rest = ""] = /^\/?(?:src\/)?(app|pages)\/(.+)\.\w+$/.exec(inside) ?? [];
      return router && !/\.(test|spec|d)$/.test(rest) ? routesIn(code2, file, router, rest.split("/")) : [];
    })
  );
}
function routesIn(code2, file, router, parts) {
  const name = parts.at(-1);
  const isApi = router === "pages" ? parts[0] === "api" : name === "route";
  const isPrivate = (part) => /^_|^\(\.+\)./.test(part);
  if (router === "app" ? parts.some(isPrivate) || !(isApi || name === "page") : isPrivate(parts[0] ?? "")) return [];
  const path = pathOf(router === "app" || name === "index" ? parts.slice(0, -1) : parts);
  const { exports: exports2 } = code2.sources.module(file);
  const route3 = (method, exported) => {
    const own = exports2.get(exported) ?? exports2.get("");
    const bound = own?.is === "name" ? code2.sources.module(file).binding(own.name)?.value : own;
    const { expr } = code2.value(own);
    const line4 = "line" in expr && expr.path === file ? expr.line : 1;
    const handled = handledBy(code2, { path: file, line: line4, start: 0, end: 0 }, bound ?? own);
    const guards = bound?.is === "call" ? [spelling(bound)] : [];
    const handler = handled.handler === "inline" ? exported : handled.handler;
    return { method, path, framework: "Next.js", guards, ...handled, handler };
  };
  if (router === "app" && isApi) return METHODS.filter((method) => exports2.has(method)).map((one) => route3(one, one));
  if (!exports2.has("default") && !exports2.has("")) return [];
  return (isApi ? methodsTested(code2.sources.text(file)) : [PAGE]).map((method) => route3(method, "default"));
}
var init_next = __esm({
  "src/maps/routes/next.ts"() {
    "use strict";
    init_languages();
    init_tree();
    init_prose();
    init_stack();
    init_module();
    init_route();
  }
});

// src/maps/syntax/evaluate.ts
function withArguments(routine, call2, given, outer) {
  const args = call2.args.map((expr) => ({ expr, given }));
  return new Map([...outer ?? [], [routine, args]]);
}
var MOST_STEPS, PASS_THROUGH, Evaluator;
var init_evaluate = __esm({
  "src/maps/syntax/evaluate.ts"() {
    "use strict";
    init_languages();
    init_tree();
    init_module();
    MOST_STEPS = 300;
    PASS_THROUGH = /^(?:freeze|useCallback|String|encodeURI)$/;
    Evaluator = class {
      sources;
      steps = 0;
      constructor(sources) {
        this.sources = sources;
      }
      value(expr, given) {
        this.steps = 0;
        return this.follow({ expr: expr ?? ABSENT, given });
      }
      /** The dotted name of something from outside the repository, such as `express.Router`; otherwise empty. */
      origin(expr, given) {
        const found = this.value(expr, given).expr;
        if (found.is === "import") return this.sources.fileOf(found.path, found.from) ? "" : found.from;
        return found.is === "external" ? found.name : "";
      }
      follow(value) {
        const { expr, given } = value;
        if (++this.steps > MOST_STEPS) return { expr: UNKNOWN };
        switch (expr.is) {
          case "name": {
            const module2 = this.sources.module(expr.path);
            const bound = module2.binding(expr.name, expr.at);
            if (bound) return this.follow({ expr: bound.value, given });
            const starred = familyOf(expr.path) === "python" ? this.starred(expr.path, expr.name) : void 0;
            return starred ?? { expr: { is: "external", name: expr.name } };
          }
          case "parameter": {
            const args = given?.get(expr.of);
            return args ? this.follow(args[expr.index] ?? { expr: ABSENT }) : value;
          }
          case "import": {
            const file = this.sources.fileOf(expr.path, expr.from);
            const whole3 = file && this.sources.module(file).exports.get("");
            return whole3 ? this.follow({ expr: whole3 }) : value;
          }
          case "member":
            return this.member(this.follow({ expr: expr.of, given }), expr.name, expr);
          case "fallback": {
            const options = expr.options.map((option) => this.follow({ expr: option, given }));
            return options.find((option) => !/^(absent|external)$/.test(option.expr.is)) ?? options.at(-1) ?? value;
          }
          case "call":
            return this.result(expr, given) ?? value;
          default:
            return value;
        }
      }
      result(call2, given) {
        if (PASS_THROUGH.test(lastName(call2.callee))) return this.follow({ expr: call2.args[0] ?? UNKNOWN, given });
        const { expr: callee, given: outer } = this.follow({ expr: call2.callee, given });
        if (callee.is === "class") {
          const setUp = callee.members.get("constructor");
          return { expr: callee, given: setUp?.is === "function" ? withArguments(setUp, call2, given) : void 0 };
        }
        if (callee.is !== "function" || callee.returns.length !== 1) return void 0;
        return this.follow({ expr: callee.returns[0] ?? UNKNOWN, given: withArguments(callee, call2, given, outer) });
      }
      member(owner, name, asked) {
        const { expr, given } = owner;
        if (expr.is === "import") return this.exported(expr, name, asked);
        if (name === "default" || expr.is === "absent") return owner;
        if (expr.is === "external") return { expr: { is: "external", name: `${expr.name}.${name}` } };
        if (expr.is === "class") return this.inherited(expr, name, given) ?? { expr: UNKNOWN };
        if (expr.is !== "object") return { expr: { is: "member", of: expr, name }, given };
        for (const [key, entry] of expr.entries.toReversed()) {
          if (key === name) return this.follow({ expr: entry, given });
          const spread = key === void 0 && this.member(this.follow({ expr: entry, given }), name, asked);
          if (spread && spread.expr.is !== "absent") return spread;
        }
        return { expr: ABSENT };
      }
      inherited(shape, name, given) {
        const own = shape.members.get(name);
        if (own) return this.follow({ expr: own, given });
        return firstOf(shape.bases, (base) => {
          const { expr } = this.follow({ expr: base });
          return expr.is === "class" ? this.inherited(expr, name, given) : void 0;
        });
      }
      exported(source, name, asked) {
        const file = this.sources.fileOf(source.path, source.from);
        const found = file ? this.definedIn(file, name, asked) : void 0;
        if (found) return found;
        const dotted = source.from.endsWith(".") ? source.from + name : `${source.from}.${name}`;
        if (familyOf(source.path) === "python") return { expr: { ...source, from: dotted } };
        if (name === "default") return { expr: source };
        return { expr: file ? UNKNOWN : { is: "external", name: dotted } };
      }
      definedIn(file, name, asked) {
        const module2 = this.sources.module(file);
        const own = familyOf(file) === "python" ? module2.binding(name)?.value : module2.exports.get(name);
        return own && own !== asked ? this.follow({ expr: own }) : this.starred(file, name);
      }
      starred(path, name) {
        return firstOf(this.sources.module(path).stars, (star) => {
          const file = star.is === "import" && ++this.steps < MOST_STEPS && this.sources.fileOf(path, star.from);
          return file ? this.definedIn(file, name) : void 0;
        });
      }
    };
  }
});

// src/maps/syntax/builder.ts
function enclosing(node, types) {
  let above = node.parent;
  while (above && !types.includes(above.type)) above = above.parent;
  return above ?? void 0;
}
var WHOLE_FILE, spanOf, Builder;
var init_builder = __esm({
  "src/maps/syntax/builder.ts"() {
    "use strict";
    init_module();
    WHOLE_FILE = { start: -1, end: Infinity };
    spanOf = (node) => node ? { start: node.startIndex, end: node.endIndex } : WHOLE_FILE;
    Builder = class {
      module = new Module();
      path;
      known = /* @__PURE__ */ new Map();
      constructor(path) {
        this.path = path;
      }
      read = (node) => {
        if (!node) return UNKNOWN;
        const expr = this.known.get(node.id) ?? this.convert(node);
        this.known.set(node.id, expr);
        return expr;
      };
      placeOf(node) {
        return { path: this.path, line: node.startPosition.row + 1, ...spanOf(node) };
      }
      nameAt(node) {
        return { is: "name", name: node.text, path: this.path, at: node.startIndex };
      }
      importOf(from) {
        return { is: "import", path: this.path, from };
      }
    };
  }
});

// src/maps/syntax/script-expressions.ts
var FUNCTIONS, CLASSES, TYPES, CALLS, TRANSPARENT2, partsOf3, keyOf2, ScriptExpressions;
var init_script_expressions = __esm({
  "src/maps/syntax/script-expressions.ts"() {
    "use strict";
    init_syntax2();
    init_builder();
    init_module();
    FUNCTIONS = ["function_declaration", "function_expression", "arrow_function", "method_definition"];
    CLASSES = ["class_declaration", "abstract_class_declaration", "class"];
    TYPES = ["interface_declaration", "type_alias_declaration"];
    CALLS = ["call_expression", "new_expression", "jsx_opening_element", "jsx_self_closing_element"];
    TRANSPARENT2 = /^(?:parenthesized|await|as|satisfies|non_null)_expression$|^(?:template_substitution|decorator|jsx_expression)$/;
    partsOf3 = (node) => childrenOf(node).filter(({ type }) => type !== "comment");
    keyOf2 = (node) => unquoted(fieldText(node, "key") || fieldText(node, "name") || fieldText(node, "property"));
    ScriptExpressions = class extends Builder {
      convert(node) {
        const { type } = node;
        const part = (name) => this.read(field(node, name));
        if (TRANSPARENT2.test(type)) return this.read(partsOf3(node)[0]);
        if (CALLS.includes(type)) return this.call(node);
        if (FUNCTIONS.includes(type)) return this.routine(node);
        if (CLASSES.includes(type) || TYPES.includes(type)) return this.shape(node);
        switch (type) {
          case "identifier":
          case "type_identifier":
          case "shorthand_property_identifier":
          case "this":
            return this.nameAt(node);
          case "undefined":
          case "null":
            return ABSENT;
          case "string":
            return { is: "sum", parts: [unquoted(node.text)] };
          case "template_string":
            return {
              is: "sum",
              parts: partsOf3(node).map((one) => TRANSPARENT2.test(one.type) ? this.read(one) : one.text)
            };
          case "member_expression":
            return memberOf(part("object"), fieldText(node, "property"));
          case "subscript_expression":
            return field(node, "index")?.type === "string" ? memberOf(part("object"), unquoted(fieldText(node, "index"))) : UNKNOWN;
          case "jsx_element":
            return part("open_tag");
          case "assignment_expression":
            return part("right");
          case "ternary_expression":
            return { is: "branch", options: [part("consequence"), part("alternative")] };
          case "binary_expression": {
            const [operator, sides] = [fieldText(node, "operator"), [part("left"), part("right")]];
            if (operator === "+") return { is: "sum", parts: sides };
            return operator === "||" || operator === "??" ? { is: "fallback", options: sides } : UNKNOWN;
          }
          case "array":
            return { is: "list", items: partsOf3(node).map(this.read) };
          case "object":
            return { is: "object", entries: partsOf3(node).map((entry) => this.entry(entry)) };
          case "enum_declaration":
            return { is: "object", entries: partsOf3(field(node, "body")).map((entry) => this.entry(entry)) };
          default:
            return UNKNOWN;
        }
      }
      entry(node) {
        if (node.type === "spread_element") return [void 0, this.read(partsOf3(node)[0])];
        return [keyOf2(node) || node.text, this.read(field(node, "value") ?? node)];
      }
      /** A JSX element counts as a call of its component. */
      call(node) {
        const callee = field(node, "function") ?? field(node, "constructor") ?? field(node, "name");
        const args = partsOf3(field(node, "arguments"));
        if (args[0]?.type === "string" && /^(require|import)$/.test(callee?.text ?? "")) {
          return this.importOf(unquoted(args[0].text));
        }
        const line4 = ((callee && field(callee, "property")) ?? node).startPosition.row + 1;
        const place = { ...this.placeOf(node.type === "jsx_opening_element" && node.parent || node), line: line4 };
        const attributes = fieldsOf(node, "attribute").map(partsOf3);
        const named2 = new Map(attributes.map(([name, value]) => [name?.text ?? "", this.read(value)]));
        return { is: "call", ...place, callee: this.read(callee), args: args.map(this.read), named: named2 };
      }
      routine(node) {
        const { parent } = node;
        const given = parent && (keyOf2(parent) || fieldText(parent, "left").split(".").at(-1));
        const body = field(node, "body");
        const returns = body && body.type !== "statement_block" ? [this.read(body)] : [];
        const name = fieldText(node, "name") || given || "";
        return { is: "function", ...this.placeOf(node), name, returns, decorators: [], hints: [] };
      }
      shape(node) {
        const members = partsOf3(field(node, "body") ?? field(node, "value")).filter((member) => /definition$|^property_signature$/.test(member.type)).map((member) => [keyOf2(member), this.read(field(member, "value") ?? member)]);
        const heritage = partsOf3(partsOf3(node).find(({ type }) => type === "class_heritage"));
        const exported = node.parent?.type === "export_statement" ? fieldsOf(node.parent, "decorator") : [];
        const shape = {
          ...{ is: "class", ...this.placeOf(node), name: fieldText(node, "name"), members: new Map(members) },
          bases: heritage.map((base) => this.read(field(base, "value") ?? base)),
          decorators: [...exported, ...fieldsOf(node, "decorator")].map(this.read)
        };
        return TYPES.includes(node.type) ? { ...shape, isType: true } : shape;
      }
    };
  }
});

// src/maps/syntax/python.ts
var DEFINITIONS, TRANSPARENT3, PythonBuilder;
var init_python3 = __esm({
  "src/maps/syntax/python.ts"() {
    "use strict";
    init_syntax2();
    init_builder();
    init_module();
    init_script_expressions();
    DEFINITIONS = ["function_definition", "class_definition"];
    TRANSPARENT3 = /^(?:parenthesized_expression|await|decorator|type|interpolation|list_splat)$/;
    PythonBuilder = class extends Builder {
      build(root) {
        const kinds = ["import_statement", "import_from_statement", "assignment", "augmented_assignment", ...DEFINITIONS];
        for (const node of descendants(root, kinds)) {
          if (node.type.startsWith("import")) this.addImport(node);
          else if (DEFINITIONS.includes(node.type)) this.addDefinition(node);
          else this.addAssignment(node);
        }
        for (const node of descendants(root, ["return_statement"])) {
          const owner = this.read(enclosing(node, DEFINITIONS));
          if (owner.is === "function") owner.returns.push(this.read(partsOf3(node)[0]));
        }
        for (const call2 of descendants(root, ["call"]).map(this.read)) if (call2.is === "call") this.module.calls.push(call2);
        return this.module;
      }
      convert(node) {
        const part = (name) => this.read(field(node, name));
        if (TRANSPARENT3.test(node.type)) return this.read(partsOf3(node)[0]);
        if (DEFINITIONS.includes(node.type)) return this.definition(node);
        switch (node.type) {
          case "identifier":
            return this.nameAt(node);
          case "none":
            return ABSENT;
          case "true":
          case "false":
            return { is: "external", name: node.text };
          case "string": {
            const inner = partsOf3(node).slice(1, -1);
            return { is: "sum", parts: inner.map((one) => one.type === "interpolation" ? this.read(one) : one.text) };
          }
          case "concatenated_string":
            return { is: "sum", parts: partsOf3(node).map(this.read) };
          case "binary_operator":
            return fieldText(node, "operator") === "+" ? { is: "sum", parts: [part("left"), part("right")] } : UNKNOWN;
          case "boolean_operator":
            return { is: "fallback", options: [part("left"), part("right")] };
          case "attribute":
            return memberOf(part("object"), fieldText(node, "attribute"));
          // `Annotated[User, Depends(current_user)]` is read as a list of its parts.
          case "subscript":
          case "generic_type":
          case "type_parameter":
          case "list":
          case "tuple":
          case "set":
            return { is: "list", items: partsOf3(node).map(this.read) };
          case "call": {
            const given = partsOf3(field(node, "arguments"));
            const keywords = given.filter(({ type }) => type === "keyword_argument");
            return {
              ...{ is: "call", ...this.placeOf(node), callee: part("function") },
              args: given.filter((one) => !keywords.includes(one)).map(this.read),
              named: new Map(keywords.map((one) => [fieldText(one, "name"), this.read(field(one, "value"))]))
            };
          }
          default:
            return UNKNOWN;
        }
      }
      definition(node) {
        const above = node.parent?.type === "decorated_definition" ? partsOf3(node.parent) : [];
        const decorators = above.filter(({ type }) => type === "decorator").map(this.read);
        const common2 = { ...this.placeOf(node), name: fieldText(node, "name"), decorators };
        if (node.type === "function_definition") {
          const hints = partsOf3(field(node, "parameters")).flatMap((one) => [field(one, "type"), field(one, "value")]);
          return { is: "function", ...common2, returns: [], hints: hints.filter(Boolean).map(this.read) };
        }
        const given = partsOf3(field(node, "superclasses"));
        const members = new Map(given.some(({ text: text2 }) => /^table ?= ?True/.test(text2)) ? [["__table__", UNKNOWN]] : []);
        return { is: "class", ...common2, bases: given.map(this.read), members };
      }
      define(node, name, value) {
        const scope2 = enclosing(node, DEFINITIONS);
        const owner = this.read(scope2);
        if (owner.is === "class") owner.members.set(name, value);
        else this.module.bind(name, spanOf(scope2), value);
      }
      addDefinition(node) {
        const expr = this.read(node);
        this.define(node, fieldText(node, "name"), expr);
        if (expr.is === "class") {
          this.module.shapes.push(expr);
          this.module.bind("self", expr, expr);
        } else if (expr.is === "function") {
          this.module.routines.push(expr);
          for (const [index, { text: text2 }] of partsOf3(field(node, "parameters")).entries()) {
            const name = /\w+/.exec(text2)?.[0] ?? "";
            if (name !== "self") this.module.bind(name, expr, { is: "parameter", of: expr, index, name });
          }
        }
      }
      addAssignment(node) {
        const [name, value] = [fieldText(node, "left"), this.read(field(node, "right"))];
        if (!/^\w+$/.test(name)) return;
        const before = node.type === "augmented_assignment" && this.module.binding(name, node.startIndex)?.value;
        this.define(node, name, before ? { is: "sum", parts: [before, value] } : value);
      }
      addImport(node) {
        const from = fieldText(node, "module_name");
        if (node.lastNamedChild?.type === "wildcard_import") this.module.stars.push(this.importOf(from));
        for (const item of fieldsOf(node, "name")) {
          const [name, alias] = [fieldText(item, "name") || item.text, fieldText(item, "alias")];
          const [top = ""] = name.split(".");
          this.define(node, alias || top, from ? memberOf(this.importOf(from), name) : this.importOf(alias ? name : top));
        }
      }
    };
  }
});

// src/maps/syntax/script.ts
var scopeOf2, ScriptBuilder;
var init_script3 = __esm({
  "src/maps/syntax/script.ts"() {
    "use strict";
    init_script_imports();
    init_syntax2();
    init_builder();
    init_module();
    init_script_expressions();
    scopeOf2 = (node) => spanOf(enclosing(node, ["statement_block", "for_statement"]));
    ScriptBuilder = class extends ScriptExpressions {
      build(root) {
        const all = (...types) => descendants(root, types).filter(({ isNamed: isNamed2 }) => isNamed2);
        for (const node of all("import_statement")) this.addImport(node);
        for (const node of all(...FUNCTIONS, ...CLASSES, ...TYPES, "enum_declaration")) this.addDefinition(node);
        for (const node of all("variable_declarator")) {
          const value = field(node, "value");
          this.bind(field(node, "name"), scopeOf2(node), value ? this.read(value) : ABSENT);
        }
        for (const node of all("for_in_statement")) this.bind(field(node, "left"), spanOf(node), UNKNOWN);
        for (const node of all("assignment_expression", "augmented_assignment_expression")) this.addAssignment(node);
        for (const node of all("export_statement")) this.addExport(node);
        for (const node of all("return_statement")) {
          const owner = this.read(enclosing(node, FUNCTIONS));
          if (owner.is === "function") owner.returns.push(this.read(partsOf3(node)[0]));
        }
        for (const call2 of all(...CALLS).map(this.read)) if (call2.is === "call") this.module.calls.push(call2);
        return this.module;
      }
      addDefinition(node) {
        const expr = this.read(node);
        if (expr.is === "class") this.module.shapes.push(expr);
        if (TYPES.includes(node.type)) return;
        if (node.type.endsWith("_declaration")) this.module.bind(fieldText(node, "name"), scopeOf2(node), expr);
        if (expr.is === "class") this.module.bind("this", expr, expr);
        if (expr.is !== "function") return;
        this.module.routines.push(expr);
        const single = field(node, "parameter");
        for (const [index, parameter] of (single ? [single] : partsOf3(field(node, "parameters"))).entries()) {
          const name = /^(?:(?:private|protected|public|readonly) )*([\w$]*)/.exec(parameter.text)?.[1] ?? "";
          const value = { is: "parameter", of: expr, index, name };
          this.bind(parameter, expr, value);
          const isProperty = expr.name === "constructor" && !parameter.text.startsWith(name);
          const owner = isProperty ? this.read(enclosing(node, CLASSES)) : void 0;
          if (owner?.is === "class") owner.members.set(name, this.module.binding(name, expr.start)?.value ?? value);
        }
      }
      bind(pattern2, scope2, value) {
        if (!pattern2) return;
        const inner = pattern2.type === "pair_pattern" ? void 0 : field(pattern2, "pattern") ?? field(pattern2, "left");
        if (inner) {
          const fallback = field(pattern2, "value") ?? field(pattern2, "right");
          this.bind(inner, scope2, fallback ? { is: "fallback", options: [value, this.read(fallback)] } : value);
        } else if (pattern2.type === "object_pattern") {
          for (const entry of partsOf3(pattern2)) {
            const key = unquoted(fieldText(entry, "key") || fieldText(entry, "left") || entry.text);
            if (entry.type === "rest_pattern") this.bind(partsOf3(entry)[0], scope2, value);
            else this.bind(field(entry, "value") ?? entry, scope2, memberOf(value, key));
          }
        } else if (/identifier/.test(pattern2.type)) this.module.bind(pattern2.text, scope2, value);
        else for (const part of partsOf3(pattern2)) this.bind(part, scope2, UNKNOWN);
      }
      addAssignment(node) {
        const [target, value] = [this.read(field(node, "left")), this.read(field(node, "right"))];
        const exported = /^(?:module\.)?exports(?:\.([\w$]+))?$/.exec(spelling(target));
        if (exported) this.module.exports.set(exported[1] ?? "", value);
        else if (target.is === "member") {
          const owner = spelling(target.of) === "this" ? this.module.binding("this", node.startIndex)?.value : void 0;
          if (owner?.is === "class") owner.members.set(target.name, value);
          else this.module.settings.push([target, value]);
        } else if (target.is === "name") {
          const binding = this.module.binding(target.name, target.at);
          if (!binding) return;
          const next = fieldText(node, "operator") === "+=" ? { is: "sum", parts: [binding.value, value] } : value;
          binding.value = binding.value === ABSENT ? next : { is: "branch", options: [binding.value, next] };
        }
      }
      addImport(node) {
        const clause = partsOf3(node)[0];
        if (!clause) return;
        const source = this.importOf(unquoted(fieldText(node, "source") || fieldText(clause, "source")));
        const bind = (name, value) => this.module.bind(name, WHOLE_FILE, value);
        for (const part of partsOf3(clause)) {
          if (part.type === "identifier") bind(part.text, memberOf(source, "default"));
          else if (part.type === "namespace_import") bind(part.lastNamedChild?.text ?? "", source);
          else for (const [alias, name] of specifiersIn(part)) bind(alias, memberOf(source, name));
        }
      }
      addExport(node) {
        const { exports: exports2, stars } = this.module;
        const from = fieldText(node, "source");
        const source = from ? this.importOf(unquoted(from)) : void 0;
        const own = (name) => ({ is: "name", name, path: this.path, at: node.startIndex });
        const [declaration, first] = [field(node, "declaration"), partsOf3(node)[0]];
        if (node.children.some((child) => child?.type === "default")) {
          exports2.set("default", this.read(declaration ?? field(node, "value")));
        } else if (declaration) {
          const named2 = field(declaration, "name") ? [declaration] : partsOf3(declaration);
          for (const name of named2.flatMap((one) => fieldText(one, "name").match(/[\w$]+/g) ?? [])) {
            exports2.set(name, own(name));
          }
        } else if (first?.type === "export_clause") {
          for (const [alias, name] of specifiersIn(first)) exports2.set(alias, source ? memberOf(source, name) : own(name));
        } else if (source && first?.type === "namespace_export") exports2.set(first.lastNamedChild?.text ?? "", source);
        else if (source) stars.push(source);
        else exports2.set("", this.read(first));
      }
    };
  }
});

// src/maps/syntax/sources.ts
async function loadGrammars() {
  const { Parser, Language } = library(PACKAGE2);
  await Parser.init();
  const { resolve: resolve19 } = (0, import_node_module5.createRequire)(__filename);
  const languages = /* @__PURE__ */ new Map();
  for (const grammar2 of FOLLOWED) {
    languages.set(grammar2, await Language.load((0, import_node_fs21.readFileSync)(resolve19(`${PACKAGE2}/wasm/tree-sitter-${grammar2}.wasm`))));
  }
  return [new Parser(), languages];
}
async function openSources(store, options) {
  const facts = await currentFacts(store, options);
  loading ??= loadGrammars();
  const [parser, languages] = await loading;
  const listing = listProject(store);
  const tree = new Tree(store.root, listing, facts);
  const text2 = remembered2((path) => tree.text(path));
  const resolvers = { script: scriptResolver(tree), python: pythonResolver(tree) };
  const code2 = [...facts].flatMap(([path, { isGenerated }]) => isGenerated || isTest(path) ? [] : path).sort();
  const module2 = remembered2((path) => {
    const language = languages.get(grammarOf(path));
    if (!language || facts.get(path)?.flaw === "unreadable") return new Module();
    const source = /\.(vue|svelte|astro)$/.test(path) ? scriptsOfComponent(text2(path)) : text2(path);
    const parsed3 = parser.setLanguage(language).parse(source);
    if (!parsed3) return new Module();
    try {
      return (familyOf(path) === "python" ? new PythonBuilder(path) : new ScriptBuilder(path)).build(parsed3.rootNode);
    } catch (error) {
      if (error instanceof RangeError) return new Module();
      throw error;
    } finally {
      parsed3.delete();
    }
  });
  const importsOf2 = remembered2((importer) => {
    const resolve19 = resolvers[familyOf(importer) === "python" ? "python" : "script"];
    return remembered2((from) => resolve19(importer, { imports: [{ from, names: [ALL] }], exports: [], symbols: [] }));
  });
  return {
    ...{ tree, files: [...listing.files.keys()], code: code2, facts, text: text2, module: module2 },
    modulesWith: (family, hint) => code2.filter((path) => familyOf(path) === family && hint.test(text2(path))).map(module2),
    fileOf: (importer, from) => importsOf2(importer)(from).links[0]?.to
  };
}
var import_node_fs21, import_node_module5, PACKAGE2, FOLLOWED, loading;
var init_sources = __esm({
  "src/maps/syntax/sources.ts"() {
    "use strict";
    import_node_fs21 = require("node:fs");
    import_node_module5 = require("node:module");
    init_refresh();
    init_script();
    init_facts();
    init_languages();
    init_library2();
    init_listing();
    init_python2();
    init_script2();
    init_tree();
    init_module();
    init_python3();
    init_script3();
    PACKAGE2 = "@vscode/tree-sitter-wasm";
    FOLLOWED = ["typescript", "tsx", "javascript", "python"];
  }
});

// src/maps/survey/models.ts
function findModels(code2) {
  const { sources } = code2;
  const python2 = sources.modulesWith("python", /^class \w+\(/m).flatMap(({ shapes }) => shapes);
  const scripts = sources.modulesWith("script", /mongoose|sequelize|drizzle-orm|typeorm/i);
  const declared = [
    ...python2.flatMap((shape) => pythonModel(code2, shape) ?? []),
    ...scripts.flatMap(({ calls }) => calls).flatMap((call2) => scriptModel(code2, call2) ?? []),
    ...scripts.flatMap(({ shapes }) => shapes).filter(
      ({ decorators }) => decorators.some((one) => code2.origin(one.is === "call" ? one.callee : one) === "typeorm.Entity")
    ).map((shape) => modelOf(code2, shape, "table", "TypeORM")),
    ...sources.files.filter((file) => file.endsWith(".prisma")).flatMap((file) => prismaModels(file, sources.text(file)))
  ];
  if (declared.some(({ kind }) => kind === "table")) return declared;
  const sql = sources.files.filter((file) => file.endsWith(".sql") && !isTest(file));
  return [...declared, ...sql.flatMap((file) => sqlTables(file, sources.text(file)))];
}
function modelOf(code2, shape, kind, by) {
  const isField = ([name, value]) => !/^_(?!id$)|^(objects|model_config)$/.test(name) && value.is !== "class" && (value.is !== "function" || value.decorators.some((one) => /property|computed_field/.test(lastName(one))));
  const members = lineageOf(code2, shape).toReversed().flatMap((one) => [...one.members]);
  const fields = unique(members.filter(isField).map(([name]) => name));
  return { name: shape.name, kind, by, file: shape.path, fields, definition: shape };
}
function pythonModel(code2, shape) {
  const origins = lineageOf(code2, shape).flatMap(({ bases }) => bases.map((base) => code2.origin(base)));
  const from = (pattern2) => origins.some((origin) => pattern2.test(origin));
  if (from(/^django\..*\.(Model|Abstract\w*User)$/)) {
    const model2 = modelOf(code2, shape, "table", "Django");
    return { ...model2, fields: unique(["id", ...model2.fields]) };
  }
  if (shape.members.has("__tablename__") || shape.members.has("__table__")) {
    return modelOf(code2, shape, "table", from(/^sqlmodel/) ? "SQLModel" : "SQLAlchemy");
  }
  if (from(/^(pydantic\.BaseModel|sqlmodel\.SQLModel)$/)) return modelOf(code2, shape, "schema", "Pydantic");
  if (!baseNamesOf(code2, shape).some((name) => name.endsWith("Serializer"))) return void 0;
  const model = modelOf(code2, shape, "schema", "REST framework");
  const listed3 = textsOf3(code2, memberOf(memberOf(shape, "Meta"), "fields")).filter((name) => /^[a-z]\w*$/i.test(name));
  return { ...model, fields: unique([...listed3, ...model.fields]) };
}
function scriptModel(code2, call2) {
  const origin = code2.origin(call2.callee);
  const isSequelize = lastName(call2) === "define" && /sequelize/i.test(code2.sources.text(call2.path));
  const by = origin === "mongoose.model" ? "Mongoose" : /^drizzle-orm.*Table$/.test(origin) ? "Drizzle" : isSequelize && "Sequelize";
  const name = by && call2.args[1] ? textOf3(code2, call2.args[0]) : HOLE;
  if (!by || name.includes(HOLE)) return void 0;
  const second = code2.value(call2.args[1]).expr;
  const columns = second.is === "call" ? code2.value(second.args[0]).expr : second;
  const fields = columns.is === "object" ? columns.entries.flatMap(([key]) => key ?? []) : [];
  return { name, kind: "table", by, file: call2.path, fields, definition: call2 };
}
function prismaModels(file, text2) {
  return [...text2.matchAll(/^model\s+(\w+)\s*\{([\s\S]*?)^\}/gm)].map(([, name = "", body = ""]) => ({
    ...{ name, kind: "table", by: "Prisma", file },
    fields: body.match(/(?<=^[ \t]*)\w+/gm) ?? []
  }));
}
function sqlTables(file, text2) {
  const table3 = /create table (?:if not exists )?(?:\S+\.)?["`]?(\w+)["`]? ?\(([^;]*)/gi;
  return [...text2.replace(/--.*/g, "").replace(/\s+/g, " ").matchAll(table3)].map(([, name = "", body = ""]) => ({
    ...{ name, kind: "table", by: "SQL", file },
    fields: body.replace(/\([^()]*\)/g, "").split(",").flatMap((column) => /\w+/.exec(column)?.[0] ?? []).filter((word) => !/^(primary|foreign|unique|constraint|check|key|index)$/i.test(word))
  }));
}
var init_models = __esm({
  "src/maps/survey/models.ts"() {
    "use strict";
    init_languages();
    init_prose();
    init_module();
    init_values2();
  }
});

// src/maps/survey/requests.ts
function findRequests(code2) {
  const { sources } = code2;
  const usesAxios = sources.code.some((path) => sources.text(path).includes("axios"));
  const modules = sources.modulesWith(
    "script",
    usesAxios ? /fetch|axios|\.(?:get|post|put|patch|delete|request)\b|\burl\b/ : /fetch/
  );
  const defaults = modules.flatMap(
    ({ settings }) => settings.filter(([target]) => spelling(target).endsWith(".defaults.baseURL"))
  );
  const basesOf = (client, given) => {
    const made = code2.value(client, given);
    const isInstance = made.expr.is === "call" && code2.origin(made.expr.callee) === "axios.create";
    if (!isInstance && code2.origin(client, given) !== "axios") return void 0;
    const own = made.expr.is === "call" && made.expr.args[0];
    const assigned = defaults.filter(([target]) => {
      const owner = target.is === "member" && target.of.is === "member" ? target.of.of : void 0;
      return isInstance ? code2.value(owner).expr === made.expr : code2.origin(owner) === "axios";
    });
    return [
      ...assigned.map(([, expr]) => ({ expr })),
      ...own ? [{ expr: memberOf(own, "baseURL"), given: made.given }] : []
    ];
  };
  const sentBy = ({ callee, args }, given) => {
    const option = (options, key) => options ? memberOf(options, key) : { is: "absent" };
    if (FETCH.test(code2.origin(callee, given))) return { url: args[0], method: option(args[1], "method"), bases: [] };
    const name = callee.is === "member" ? callee.name.replace(/Form$/, "").toUpperCase() : "";
    const isMethod = callee.is === "member" && (METHODS.includes(name) || name === "REQUEST");
    const bases = basesOf(isMethod ? callee.of : callee, given);
    if (!bases) return void 0;
    const isVerb2 = METHODS.includes(name);
    const isConfig = !isVerb2 && args.length === 1 && code2.value(args[0], given).expr.is !== "sum";
    const config = args[isConfig ? 0 : /^P/.test(name) ? 2 : 1];
    const base = code2.value(option(config, "baseURL"), given);
    return {
      url: isConfig ? option(config, "url") : args[0],
      method: isVerb2 ? literal2(name) : option(config, "method"),
      bases: base.expr.is === "sum" ? [base] : bases
    };
  };
  const expand2 = (sent, chain, outer) => {
    const given = chain.reduceRight((so, [routine, call2]) => withArguments(routine, call2, so, so), outer);
    const { url, method, bases } = sentBy(sent, given) ?? {};
    if (!method || !bases) return [];
    const readings2 = readingsOf(code2, url, given);
    const open2 = readings2.map(openParameter).find(Boolean) ?? ownerOf(code2.value(method, given).expr);
    const callers = open2 && chain.length < MOST_WRAPPERS ? callsOf(code2, open2) : [];
    if (open2 && callers.length > 0) {
      return callers.flatMap(
        ([call2, callee]) => expand2(sent, [...chain, [open2, call2]], new Map([...outer ?? [], ...callee.given ?? []]))
      );
    }
    const verb2 = textOf3(code2, method, given).toUpperCase() || "GET";
    const [base] = bases.flatMap(
      (one) => textOf3(code2, one.expr, one.given) ? readingsOf(code2, one.expr, one.given) : []
    );
    const { path: file, line: line4, start: at } = chain.at(-1)?.[1] ?? sent;
    return readings2.map(flatText).map((text2) => ({
      ...{ method: METHODS.includes(verb2) ? verb2 : ANY, file, line: line4, at },
      ...addressOf(base && !/^https?:/.test(text2) ? `${flatText(base)}/${text2}` : text2)
    }));
  };
  const found = modules.flatMap(({ calls }) => calls).flatMap((call2) => expand2(call2, []));
  return unique(found.map((request) => JSON.stringify(request))).map((text2) => JSON.parse(text2));
}
function ownerOf(expr) {
  if (expr.is === "member") return ownerOf(expr.of);
  if (expr.is === "call" && expr.callee.is === "member" && /^to\w+Case$/.test(expr.callee.name))
    return ownerOf(expr.callee.of);
  return expr.is === "parameter" ? expr.of : void 0;
}
function openParameter(reading) {
  for (const [at, part] of reading.entries()) {
    const before = flatText(reading.slice(0, at));
    if (typeof part === "string" || before.includes("?")) continue;
    const isOpen3 = !/\/[^/]*$/.test(before) || /path|url|uri|endpoint|route|resource/i.test(spelling(part));
    const owner = isOpen3 ? ownerOf(part) : void 0;
    if (owner) return owner;
  }
  return void 0;
}
function addressOf(url) {
  const [, authority, rest = ""] = /^(?:(?:https?:|\0:)?\/\/([^/?#]*))?([^?#]*)/.exec(url) ?? [];
  const name = authority?.replace(/^.*@|:[\d\0]+$/g, "");
  const host = name && !name.includes(HOLE) && !LOCAL_HOST.test(name) ? name : void 0;
  const isRooted = authority === void 0 ? rest.startsWith("/") : !name?.includes(HOLE);
  const tail = rest.replace(/^\0+/, "").replace(/(?<=[^/])\0+$/, "");
  const path = `/${tail}`.replace(/\/{2,}/g, "/").replace(/[^/]*\0[^/]*/g, "{}");
  const isKnown = /\/[^/{]/.test(path) || isRooted && path === "/";
  return { host, path: isKnown ? (isRooted ? "" : UNKNOWN_START) + path : void 0 };
}
var MOST_WRAPPERS, FETCH, LOCAL_HOST, literal2;
var init_requests = __esm({
  "src/maps/survey/requests.ts"() {
    "use strict";
    init_prose();
    init_route();
    init_evaluate();
    init_module();
    init_values2();
    MOST_WRAPPERS = 4;
    FETCH = /^(?:(?:window|globalThis|self)\.)?fetch$|^(?:node-fetch|cross-fetch|undici\.fetch)$/;
    LOCAL_HOST = /^(?:localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/;
    literal2 = (text2) => ({ is: "sum", parts: [text2] });
  }
});

// src/maps/survey/survey.ts
async function surveyOf(store, options = {}) {
  const sources = await openSources(store, options);
  const code2 = new Evaluator(sources);
  const found = [expressRoutes, nextRoutes, fastApiRoutes, djangoRoutes, clientRoutes].flatMap((find2) => find2(code2));
  const routes = [...new Map(found.map((route3) => [`${routeName(route3)} ${route3.file}`, route3])).values()].map((route3) => ({ ...route3, guards: unique(route3.guards) })).sort((a, b) => byText(a.path, b.path) || byText(a.method, b.method));
  const [stack, requests] = [stackOf(sources), findRequests(code2)];
  const imported = (labels, path) => (sources.facts.get(path)?.imports ?? []).flatMap(({ from }) => {
    const label2 = labelOf(labels, from);
    return label2 && !sources.fileOf(path, from) ? label2 : [];
  });
  const hostsIn = (path) => requests.flatMap(({ file, host }) => file === path && host || []);
  return {
    ...{ code: code2, stack, routes, requests, models: findModels(code2), state: stateIn(code2) },
    integrations: usesOf(sources, (path) => [...imported(SERVICES, path), ...hostsIn(path)]),
    authPackages: usesOf(sources, (path) => imported(AUTH_PACKAGES, path)),
    environment: usesOf(sources, (path) => variablesIn(sources.text(path))),
    doubts: doubtsOf(sources, stack)
  };
}
function usesOf({ code: code2 }, namesIn) {
  const users = /* @__PURE__ */ new Map();
  for (const path of code2) for (const name of unique(namesIn(path))) append(users, name, path);
  return [...users].map(([name, files]) => ({ name, files })).sort((a, b) => byText(a.name, b.name));
}
function variablesIn(source) {
  const text2 = source.replace(/^[ \t]*(?:\/\/|#|\*).*/gm, "");
  const unpacked = [...text2.matchAll(/\{([^{}]{1,2000})\}\s*=\s*process\.env\b(?!\.)/g)];
  return [
    ...[...text2.matchAll(VARIABLE)].map(([, name = ""]) => name),
    ...unpacked.flatMap(([, names = ""]) => names.match(/(?<=^\s*|,\s*)[A-Z][A-Z\d_]*/g) ?? [])
  ];
}
function stateIn(code2) {
  const hint = /zustand|redux|createContext|pinia|vuex|jotai|recoil|svelte\/store|mobx/;
  return code2.sources.modulesWith("script", hint).flatMap(
    (module2) => module2.calls.flatMap((call2) => {
      const by = labelOf(STATE_MAKERS, code2.origin(call2.callee.is === "call" ? call2.callee.callee : call2.callee));
      const name = by && module2.nameOf(call2);
      return by && name ? { name, by, file: call2.path, definition: call2 } : [];
    })
  );
}
function doubtsOf({ code: code2, facts }, stack) {
  const untraced = unique(stack.flatMap(({ uses }) => uses)).filter((name) => UNTRACED.includes(name));
  const flawed = Object.entries(FLAWS).flatMap(([flaw, about]) => {
    const paths = code2.filter((path) => facts.get(path)?.flaw === flaw);
    return paths.length > 0 ? `${someOf(paths, 5)}: ${about}` : [];
  });
  return [...untraced.map((name) => `The routes of ${name} are not read`), ...flawed];
}
var VARIABLE;
var init_survey = __esm({
  "src/maps/survey/survey.ts"() {
    "use strict";
    init_facts();
    init_tree();
    init_prose();
    init_client();
    init_django();
    init_express();
    init_fastapi();
    init_next();
    init_route();
    init_evaluate();
    init_sources();
    init_models();
    init_packages2();
    init_requests();
    init_stack();
    VARIABLE = /(?:\b(?:process|meta)\.env(?:\.|\[["'])|\b(?:environ(?:\.get\(|\[)|[gG]etenv\(|LookupEnv\(|env::var\(|env(?:\.\w+)?\()\s*["'])([A-Z][A-Z\d_]*)\b/g;
  }
});

// src/verbs/maps/codemap.ts
var import_zod7, group4, mapOf, draft2, CODEMAP_VERBS;
var init_codemap = __esm({
  "src/verbs/maps/codemap.ts"() {
    "use strict";
    import_zod7 = require("zod");
    init_target();
    init_errors();
    init_changes();
    init_facts3();
    init_features();
    init_inventory();
    init_write2();
    init_cited();
    init_file();
    init_format2();
    init_page();
    init_write();
    init_survey();
    init_prose();
    init_fields2();
    init_file_notes2();
    init_verb();
    group4 = "Code";
    mapOf = (store) => new Page(CODEMAP, existingMap(store.root, CODEMAP, "/codemap create").text);
    draft2 = import_zod7.z.strictObject({
      ...{ title: words2, about: words2.optional(), paths: import_zod7.z.array(words2).min(1).optional() },
      ...{ text: import_zod7.z.string().optional(), remove: import_zod7.z.boolean().optional() }
    });
    CODEMAP_VERBS = [
      verb({
        ...{
          name: "codemap inventory",
          group: group4,
          about: "The stack, routes, models, state, integrations and variables to map"
        },
        input: { folder: words2.describe("only this folder, with each file's role").optional() },
        positional: ["folder"],
        async run({ folder }, call2) {
          const { store, progress } = call2;
          const path = folder ? targetPath(store, folder, baseOf(call2)) : "";
          const [file, survey] = [readMap(store.root, CODEMAP), await surveyOf(store, { progress })];
          if (path && !survey.code.sources.files.some((one) => covers(path, one))) {
            throw new DaybookError(`there are no files in ${folder}. Give a folder of this repository, or none.`);
          }
          return inventoryOf(survey, file && new Page(CODEMAP, file.text), path);
        },
        text: ({ report }) => report
      }),
      verb({
        ...{ name: "codemap changes", group: group4, about: "The sections of CODEMAP.md that the code has moved away from" },
        input: {},
        run: async (_, { store, progress }) => changesOf(store, mapOf(store), await surveyOf(store, { progress })),
        text: changesText
      }),
      verb({
        ...{ name: "codemap section", group: group4, about: "One section of CODEMAP.md, and whether it still holds" },
        example: "Orders",
        input: { title: words2 },
        positional: ["title"],
        async run({ title }, { store, progress }) {
          const page = mapOf(store);
          const part = page.get(title);
          const paths = featuresOf(page).find(({ id }) => id === part.id)?.paths ?? [];
          const survey = await surveyOf(store, { progress });
          const stale = changesOf(store, page, survey).stale.find((one) => one.title === part.title);
          const facts = stale?.hasOtherFacts ? featureFacts(survey, paths) : "";
          return { title: part.title, paths, text: part.text, stale, facts };
        },
        text: ({ title, paths, text: text2, stale, facts }) => joined(
          [
            `## ${title}`,
            text2,
            paths.length > 0 && `Its paths: ${paths.join(", ")}`,
            stale && `It is out of date. ${staleText(stale)}`,
            under2("What code finds now:", facts)
          ],
          "\n\n"
        )
      }),
      verb({
        ...{ name: "codemap write", group: group4, about: "Write sections of CODEMAP.md, keeping your edits" },
        example: `--section '{"title": "Orders", "about": "Checkout", "paths": ["src/orders"], "text": "..."}' --dry-run`,
        input: { sections: import_zod7.z.array(draft2).default([]).describe("{ title, about?, paths?, text?, remove? }"), dryRun },
        flags: { sections: "--section" },
        needsYes: (input) => !input.dryRun,
        run: async ({ sections, dryRun: isPreview = false }, { store, progress }) => writeCodemap(store, await surveyOf(store, { progress }), sections, isPreview),
        text: ({ uncovered, missing, ...written2 }) => joined([
          writtenText(written2),
          uncovered.length > 0 && `The gaps hold ${count(uncovered.length, "source file")}.`,
          missing.length > 0 && `Lines that were left alone cite paths that are gone: ${someOf(missing, 15)}.`
        ])
      })
    ];
  }
});

// src/maps/document/notes.ts
function deadLinksIn(library2, text2) {
  return linksOf(text2).filter((target) => text2.includes(`[[${target}`) && !library2.find(target));
}
var init_notes = __esm({
  "src/maps/document/notes.ts"() {
    "use strict";
    init_links();
  }
});

// src/maps/distill/task.ts
var import_zod8, TIERS, LAYERS, line3, some, any, taskShape, SECTIONS, REQUIRED;
var init_task = __esm({
  "src/maps/distill/task.ts"() {
    "use strict";
    import_zod8 = require("zod");
    TIERS = ["micro", "standard", "full"];
    LAYERS = ["frontend", "backend", "database"];
    line3 = import_zod8.z.string().trim().min(1, "it is empty");
    some = (about) => import_zod8.z.array(line3).min(1, "give at least one").describe(about);
    any = (about) => import_zod8.z.array(line3).default([]).describe(about);
    taskShape = {
      title: line3,
      objective: line3.describe("what is true when it is done, and why"),
      scope: some("what is part of it"),
      nonGoals: any("what is not"),
      files: import_zod8.z.array(
        import_zod8.z.strictObject({
          ...{ path: line3, change: import_zod8.z.enum(["add", "edit", "delete", "read"]), why: line3 },
          layer: import_zod8.z.enum([...LAYERS, "none"]).optional()
        })
      ).min(1, "give at least one").describe("{ path, change: add|edit|delete|read, why, layer? }"),
      steps: some("in order"),
      acceptance: some("what can be checked at the end"),
      questions: any("what the ticket leaves open"),
      endpoints: any("a new endpoint, such as `POST /refunds`"),
      models: any("a new model or table"),
      services: any("an external service that it touches"),
      auth: import_zod8.z.boolean().optional().describe("it changes who may do what"),
      frontend: any("what changes in the frontend"),
      backend: any("what changes in the backend"),
      database: any("what changes in the database"),
      risks: any("what could go wrong, and how it is rolled back"),
      decisions: any("the id of a decision or rule that bears on it"),
      tier: import_zod8.z.enum(TIERS).optional().describe("overrides the points")
    };
    SECTIONS = {
      ...{ objective: "Objective", size: "Size", scope: "Scope", nonGoals: "Non-goals", files: "Files" },
      ...{ frontend: "Frontend", backend: "Backend", database: "Database", decisions: "Decisions", steps: "Steps" },
      ...{ acceptance: "Acceptance", risks: "Risks", questions: "Open questions" }
    };
    REQUIRED = ["objective", "scope", "nonGoals", "files", "steps", "acceptance", "questions"];
  }
});

// src/maps/distill/check.ts
function checkTask(store) {
  const page = new Page(TASK, existingMap(store.root, TASK, "/distill").text);
  const text2 = page.parts.map((part) => part.text).join("\n\n");
  const isFull = /^tier:\s+full/i.test(page.find(SECTIONS.size)?.text ?? "");
  const required = [...REQUIRED, ...isFull ? ["risks"] : []].map((key) => SECTIONS[key]);
  const passing = [...text2.matchAll(/^\s*\|\s*`([^`]+)`\s*\|\s*(?:add|delete)\s*\|/gim)].map(([, path = ""]) => path);
  const files = [...listProject(store).files.keys(), ...passing];
  const missing = missingOf(store.root, files, citedIn(store.root, text2));
  const boxes = [...text2.matchAll(/^\s*[-*+]\s+\[([ x])\]/gim)];
  return {
    problems: [
      ...required.filter((title) => !page.find(title)?.text).map((title) => `The section "${title}" is missing or empty.`),
      ...missing.map((path) => `${path} does not exist.`),
      ...deadLinksIn(openLibrary(store), text2).map((id) => `There is no note "${id}" on this machine.`)
    ],
    done: boxes.filter(([, mark]) => mark !== " ").length,
    total: boxes.length
  };
}
var init_check = __esm({
  "src/maps/distill/check.ts"() {
    "use strict";
    init_library();
    init_listing();
    init_cited();
    init_file();
    init_notes();
    init_page();
    init_task();
  }
});

// src/recall/find.ts
function find(store, query, chosenArea) {
  recover(store);
  const { limit = USUAL_RESULTS } = query;
  const today = store.today();
  const shelves = [...store.shelves, store.project];
  const filter = filterOf(query, chosenArea);
  const problems = [];
  const hits = mendingIndex((mend) => {
    const catalogs = shelves.map(
      (shelf2, at) => refresh(store, shelf2, at < store.shelves.length ? "notes" : "history", mend)
    );
    problems.push(...catalogs.flatMap(({ scan: scan2 }) => scan2.problems));
    const folders = catalogs.map(({ index }) => index);
    const ask = (narrowed, count2) => search(folders, query.query, { limit: count2, today, filter: { ...filter, ...narrowed } });
    const notes = ask({ none: [...filter.none ?? [], ...HISTORY_KINDS] }, limit + SPARE);
    if (catalogs.at(-1)?.scan.files.length === 0 || !(query.query.trim() || query.type || query.since || query.until))
      return notes;
    const past = ask({ all: [...filter.all ?? [], HISTORY_KINDS] }, 2 * limit + SPARE).filter((hit) => hit.score > 0);
    return [...notes, ...past.map((hit) => ({ ...hit, score: hit.score * HISTORY_WEIGHT }))].sort(
      (a, b) => b.score - a.score
    );
  });
  const checker = new CitationChecker(store, "lists");
  const results = /* @__PURE__ */ new Map();
  for (const { source, data, snippet, score: score2, offset } of hits) {
    const shelf2 = shelves[source];
    const path = (0, import_node_path55.join)(shelf2.path, data.file);
    if (results.size >= limit || results.has(path)) continue;
    const common2 = { id: data.id, path, snippet, score: Math.round(score2 * 1e3) / 1e3 };
    const note = data.part ? void 0 : reopened(shelf2, data);
    if (data.part) {
      const { title, day: day2, start } = data.part;
      results.set(path, { ...common2, title, type: "conversation", date: day2, offset: start + offset });
    } else if (note && (query.archived || !hasExpired(note.card, today))) {
      const { card, body } = note;
      const labels = [
        ...shelf2.name === "project" ? [] : [`${shelf2.name} shelf`],
        ...labelsOf(card, shelf2, today, checker, body),
        ...card.warnings ?? []
      ];
      const about = { title: card.title, type: card.type, date: lastSeen(card), ...labels.length > 0 && { labels } };
      results.set(path, { ...common2, snippet: plain3(snippet) || oneLine(card.gist, 240), ...about });
    }
  }
  return { results: [...results.values()], ...problems.length > 0 && { problems } };
}
function filterOf({ type, tags = [], area: area2, shelf: shelf2, since, until, archived }, chosenArea) {
  const all = tags.map((tag) => [FACETS.tag(normalTag(tag))]);
  if (type) all.push([FACETS.kind(type.toLowerCase()), FACETS.type(type.toLowerCase())]);
  if (shelf2) all.push([FACETS.shelf(shelf2)]);
  if (area2 && area2 !== "all") all.push([FACETS.area(slug(area2))]);
  else if (!area2 && chosenArea) all.push([FACETS.area(), FACETS.area(chosenArea)]);
  return { all, none: archived ? [] : [FACETS.retired], since, until };
}
function foundText({ results, problems = [] }) {
  const entries2 = results.map(({ id, type, date, labels = [], title, snippet, offset }) => {
    const about = bracketed([`${type}, ${date}`, ...offset ? [`offset ${offset}`] : [], ...labels]);
    return joined([`${wikilink(id)}${about}`, !snippet.startsWith(title.replace(/…$/, "")) && title, snippet], "\n  ");
  });
  return joined([entries2.join("\n") || "Nothing found.", ...problems]);
}
var import_node_path55, USUAL_RESULTS, HISTORY_WEIGHT, HISTORY_KINDS, SPARE, plain3;
var init_find = __esm({
  "src/recall/find.ts"() {
    "use strict";
    import_node_path55 = require("node:path");
    init_card();
    init_catalog();
    init_docs();
    init_query2();
    init_search2();
    init_change();
    init_fields();
    init_links();
    init_prose();
    init_citations();
    init_labels();
    USUAL_RESULTS = 10;
    HISTORY_WEIGHT = 0.7;
    HISTORY_KINDS = ["conversation", "state"].map(FACETS.kind);
    SPARE = 5;
    plain3 = (snippet) => snippet.replace(/(?<=^| )#{2,} /g, "/ ").replace(/\*\*(?=\w)|(?<=[\w:])\*\*/g, "").replace(/^\/ /, "");
  }
});

// src/maps/distill/points.ts
function layerOf2(survey, { path, layer }) {
  if (layer) return layer === "none" ? void 0 : layer;
  if (isTest(path)) return void 0;
  if (survey.routes.some(({ handlerFile, method }) => handlerFile === path && method !== PAGE)) return "backend";
  if (/\.(sql|prisma)$/.test(path) || survey.models.some(({ file, kind }) => file === path && kind === "table"))
    return "database";
  if (/\.([jt]sx|vue|svelte|astro|s?css|html)$/.test(path)) return "frontend";
  if (!familyOf(path)) return void 0;
  const nearest2 = foldersAbove(path).flatMap(
    (folder) => survey.stack.find((part) => part.folder === (folder || ".")) ?? []
  );
  const uses = (names) => familyOf(path) === "script" && names.some((name) => nearest2[0]?.uses.includes(name));
  if (uses(BROWSER) && !uses(SERVER) && !hasWord(path, "backend")) return "frontend";
  if (hasWord(path, "database")) return "database";
  const isApi = /(^|\/)(pages\/api\/|route\.\w+$)/.test(path);
  return familyOf(path) === "script" && !isApi && hasWord(path, "frontend") ? "frontend" : "backend";
}
function sizeOf(survey, task) {
  const changed = task.files.filter(({ change }) => change !== "read");
  const touched = changed.map((file) => layerOf2(survey, file));
  const implied = { frontend: false, backend: task.endpoints.length > 0, database: task.models.length > 0 };
  const layers = LAYERS.filter((layer) => touched.includes(layer) || implied[layer]);
  const isAuth = task.auth ?? changed.some(({ path }) => familyOf(path) && !isTest(path) && hasWord(path, "auth"));
  const [endpoints = 0, models = 0, services = 0] = [task.endpoints, task.models, task.services].map(
    (all) => unique(all).length
  );
  const reasons = [
    { reason: `${count(layers.length, "layer")} (${layers.join(", ")})`, points: 2 * (layers.length - 1) },
    { reason: count(endpoints, "new endpoint"), points: Math.min(4, 2 * endpoints) },
    { reason: count(models, "new model"), points: Math.min(4, 2 * models) },
    { reason: "auth", points: isAuth ? 3 : 0 },
    { reason: count(services, "external service"), points: Math.min(4, 2 * services) },
    { reason: count(changed.length, "file"), points: [3, 6, 11].filter((least) => changed.length >= least).length }
  ].filter(({ points: points2 }) => points2 > 0);
  const points = reasons.reduce((sum2, reason) => sum2 + reason.points, 0);
  const computed = points >= LEAST_FOR_FULL ? "full" : points >= LEAST_FOR_STANDARD ? "standard" : "micro";
  return { tier: task.tier ?? computed, computed, points, reasons, layers };
}
function sizeText({ tier, computed, points, reasons }) {
  const sum2 = reasons.map((one) => `${one.points} for ${one.reason}`).join(", ");
  const chosen = tier === computed ? "" : `, chosen in place of ${computed}`;
  return `Tier: ${tier}${chosen}. ${count(points, "point")}${sum2 && `: ${sum2}`}.`;
}
var LEAST_FOR_STANDARD, LEAST_FOR_FULL, WORDS, BROWSER, SERVER, hasWord;
var init_points = __esm({
  "src/maps/distill/points.ts"() {
    "use strict";
    init_languages();
    init_tree();
    init_prose();
    init_tokenize();
    init_route();
    init_task();
    LEAST_FOR_STANDARD = 2;
    LEAST_FOR_FULL = 8;
    WORDS = {
      auth: "auth authentication authorization authn authz oauth login logout jwt password passwords permission permissions sso",
      database: "migration migrations alembic prisma model models entity entities",
      frontend: "frontend components component pages hooks styles templates ui",
      backend: "backend server routes controllers handlers middleware"
    };
    BROWSER = ["React", "Vue", "Svelte", "Angular", "React Native"];
    SERVER = ["Express", "Fastify", "Koa", "Hono", "NestJS", "Next.js", "Nuxt", "SvelteKit", "Remix"];
    hasWord = (path, kind) => words(path).some((word) => WORDS[kind].split(" ").includes(word));
  }
});

// src/maps/distill/context.ts
function bearingOn(library2, paths) {
  const notes = paths.flatMap((path) => notesCiting(library2, path));
  return [...new Map(notes.map(({ id, text: text2 }) => [id, { id, text: text2 }])).values()];
}
function contextOf2(store, survey, ticket, others, area2) {
  const { sources } = survey.code;
  const wanted = new Set(terms(ticket));
  const overlap3 = (text2) => unique(terms(text2)).filter((term) => wanted.has(term)).length;
  const symbols = /* @__PURE__ */ new Map();
  const tokens = new Set(ticket.match(/[\w./[\]-]+\.\w+/g));
  for (const file of sources.files) if (tokens.has(file) || tokens.has(nameOf2(file))) symbols.set(file, []);
  for (const { path, name } of searchSymbols(sources.facts, ticket).slice(0, 60)) append(symbols, path, name);
  const routes = survey.routes.filter(({ path }) => overlap3(path.replace(/\/(?:api|v\d+|[:*]\w+)\b/g, "")) > 0);
  const models = survey.models.filter(({ name }) => overlap3(name) > 0);
  const paths = unique([
    ...[...symbols.keys()].slice(0, MOST_FILES2),
    ...routes.map((one) => one.handlerFile).slice(0, 4),
    ...models.map((one) => one.file).slice(0, 4)
  ]);
  const found = ["decision", "rule"].flatMap(
    (type) => find(store, { query: clip(ticket, 1e3), type, limit: 4 }, area2).results
  );
  const notes = [...found.map(({ id, title }) => ({ id, text: title })), ...bearingOn(openLibrary(store), paths)];
  const sectionsAt = (root) => [CODEMAP, STITCH].flatMap((name) => {
    const page = new Page(name, readMap(root, name)?.text ?? "");
    const parts = name === CODEMAP && featuresOf(page).length > 0 ? featuresOf(page) : page.parts.filter(({ id }) => id !== "drift-log");
    const ranked = parts.map((part) => ({ part, score: 3 * overlap3(part.title) + overlap3(part.text) })).filter(({ score: score2 }) => score2 > 0).sort((a, b) => b.score - a.score);
    const directory = root === store.root ? void 0 : page.find("Directory");
    const file = joined([(0, import_node_path56.relative)(store.root, root).replaceAll("\\", "/"), name], "/");
    return [...directory ? [directory] : [], ...ranked.slice(0, MOST_SECTIONS).map(({ part }) => part)].map(
      ({ title, text: text2 }) => ({ file, title, text: clip(text2, SECTION_CHARS) })
    );
  });
  const existing = readMap(store.root, TASK)?.text;
  return {
    files: paths.map((path) => ({
      path,
      layer: layerOf2(survey, { path }),
      symbols: symbols.get(path)?.slice(0, 5) ?? []
    })),
    routes: routes.slice(0, 20).map((route3) => `${routeName(route3)}: ${route3.handler} in ${ticked(route3.handlerFile)}`),
    decisions: [...new Map(notes.map((note) => [note.id, note])).values()],
    maps: [store.root, ...others].flatMap(sectionsAt),
    unmapped: others.filter((root) => !readMap(root, CODEMAP)).map((root) => (0, import_node_path56.relative)(store.root, root)),
    existing: existing?.trim() ? taskTitle(existing) ?? "with no title" : void 0
  };
}
function contextText({ files, routes, decisions, maps, unmapped, existing }) {
  const lines = files.map(
    ({ path, layer, symbols }) => joined([ticked(path), layer && `(${layer})`, symbols.join(", ")], " ")
  );
  return joined(
    [
      existing && `${TASK} exists, and holds the task "${oneLine(existing, 100)}".`,
      under2("Files that share words with the ticket:", bullets(lines)) || "No file shares a word with the ticket.",
      under2("Routes:", bullets(routes)),
      under2(
        "Decisions and rules that may bear on it:",
        bullets(decisions.map(({ id, text: text2 }) => `${wikilink(id)} ${text2}`))
      ),
      ...maps.map(({ file, title, text: text2 }) => `From ${file}, "${title}":
${fenced(text2, "markdown")}`),
      unmapped.length > 0 && `There is no ${CODEMAP} in ${unmapped.join(", ")}. /codemap there makes one.`
    ],
    "\n\n"
  );
}
var import_node_path56, MOST_FILES2, MOST_SECTIONS, SECTION_CHARS, taskTitle;
var init_context = __esm({
  "src/maps/distill/context.ts"() {
    "use strict";
    import_node_path56 = require("node:path");
    init_library();
    init_citing();
    init_tree();
    init_symbols();
    init_find();
    init_links();
    init_markdown();
    init_prose();
    init_tokenize();
    init_features();
    init_file();
    init_format2();
    init_page();
    init_route();
    init_points();
    MOST_FILES2 = 12;
    MOST_SECTIONS = 3;
    SECTION_CHARS = 2500;
    taskTitle = (text2) => /^# +(.+)/m.exec(text2)?.[1]?.trim();
  }
});

// src/maps/distill/write.ts
function writeTask(store, survey, given, how) {
  const files = given.files.map((file) => ({ ...file, path: import_node_path57.posix.normalize(file.path.replaceAll("\\", "/")) }));
  const task = { ...given, files };
  const size = sizeOf(survey, task);
  const sections = sectionsOf3(survey, task, size);
  const written2 = writeMap(store, TASK, how.isPreview, (text2) => {
    const isSame = slug(taskTitle(text2) ?? "", 200) === slug(task.title, 200);
    if (text2.trim() && !isSame && !how.replace) {
      throw new DaybookError(
        `${TASK} holds another task, "${taskTitle(text2) ?? "with no title"}". To revise it, give that title. To start anew, give replace.`
      );
    }
    checkFiles(store, survey, task, Object.values(sections).join("\n"), isSame ? text2 : "");
    checkParts(task, size);
    const page = new Page(TASK, isSame && !how.replace ? text2 : "", `# ${oneLine(task.title)}
`);
    const titles = Object.values(SECTIONS);
    const all = { ...sections, decisions: decisionsText(store, task) };
    for (const [at, [key, title]] of Object.entries(SECTIONS).entries()) {
      const prose = all[key];
      if (prose) page.put(title, { prose }, titles.slice(at + 1));
      else page.remove(title);
    }
    return page.text;
  });
  return { ...written2, size };
}
function sectionsOf3(survey, task, size) {
  const boxes = (items) => bullets(items.map((item) => `[ ] ${item}`));
  const labelled = (label2, items) => items.map((item) => `${label2}: ${item}`);
  const rows = task.files.map((file) => [ticked(file.path), file.change, layerOf2(survey, file) ?? "", file.why]);
  return {
    ...{ objective: paragraph(task.objective), size: sizeText(size), nonGoals: bullets(task.nonGoals) || "None." },
    scope: bullets([...task.scope, ...labelled("External service", task.services)]),
    files: table2(["File", "Change", "Layer", "Why"], rows),
    frontend: bullets(task.frontend),
    backend: bullets([...labelled("New endpoint", task.endpoints), ...task.backend]),
    database: bullets([...labelled("New model", task.models), ...task.database]),
    ...{ steps: boxes(task.steps), acceptance: boxes(task.acceptance), risks: bullets(task.risks) },
    questions: bullets(task.questions) || "None."
  };
}
function decisionsText(store, task) {
  const library2 = openLibrary(store);
  const chosen = task.decisions.map((id) => library2.get(id)).map((card) => ({ id: card.id, text: messageOf(card, 300) }));
  const notes = [
    ...chosen,
    ...bearingOn(
      library2,
      task.files.map(({ path }) => path)
    )
  ];
  return bullets([...new Map(notes.map(({ id, text: text2 }) => [id, `${text2} (${wikilink(id)})`])).values()]);
}
function checkFiles(store, survey, task, prose, before) {
  const { files } = survey.code.sources;
  const exists = (path) => linkStat((0, import_node_path57.join)(store.root, path)) !== void 0;
  const planned = task.files.filter(
    ({ path, change }) => before.includes(`${ticked(path)} | ${change}`) && /add|delete/.test(change)
  );
  const fresh = task.files.filter((file) => !planned.includes(file));
  const absolute = fresh.find(({ path }) => (0, import_node_path57.isAbsolute)(path));
  if (absolute) throw new UsageError(`${absolute.path} is an absolute path. Give it from the repository's root.`);
  const taken = fresh.find(({ path, change }) => change === "add" && exists(path));
  if (taken) throw new DaybookError(`${taken.path} exists, so it cannot be added. Give it the change "edit".`);
  const listed3 = task.files.map(({ path }) => path);
  const others = citedIn(store.root, prose).filter(
    (path) => !listed3.some((one) => covers(path, one) || one.endsWith(`/${path}`))
  );
  const absent = fresh.filter(({ path, change }) => change !== "add" && !exists(path)).map(({ path }) => path);
  refuseMissing(files, [...absent, ...missingOf(store.root, files, others)]);
}
function checkParts(task, size) {
  const faults = LAYERS.map((layer) => {
    const isTouched = size.layers.includes(layer);
    if (!isTouched && task[layer].length > 0) {
      return `No file is in the ${layer}: leave "${layer}" out, or give a file that "layer".`;
    }
    return isTouched && size.tier !== "micro" && task[layer].length === 0 && `Say in "${layer}" what changes there.`;
  });
  const lacksGoals = size.tier !== "micro" && task.nonGoals.length === 0 && 'Give at least one of "nonGoals".';
  const lacksRisks = size.tier === "full" && task.risks.length === 0 && 'Give "risks", with how it is rolled back.';
  const all = joined([...faults, lacksGoals, lacksRisks], " ");
  if (all) throw new UsageError(`the task does not fit its schema. ${sizeText(size)} ${all}`);
}
var import_node_path57;
var init_write3 = __esm({
  "src/maps/distill/write.ts"() {
    "use strict";
    import_node_path57 = require("node:path");
    init_card();
    init_library();
    init_source();
    init_errors();
    init_links();
    init_markdown();
    init_prose();
    init_cited();
    init_file();
    init_format2();
    init_page();
    init_write();
    init_context();
    init_points();
    init_task();
  }
});

// src/maps/stitch/sides.ts
function layoutOf(store, page, given) {
  const { backend, frontends, rewrites } = page.find(SIDES)?.mark ?? {};
  const folders = given.frontends ?? textsOf(frontends);
  return {
    backend: fromRoot(store, given.backend ?? asText(backend)),
    frontends: unique((folders.length > 0 ? folders : ["."]).map((folder) => fromRoot(store, folder))),
    rewrites: given.rewrites ?? textsOf(rewrites)
  };
}
function placesOf(store, folders, hasYes) {
  const places = folders.map((folder) => realPath((0, import_node_path58.resolve)(store.root, folder)));
  const outside = folders.filter((_, at) => pathInside(store.root, places[at] ?? "") === void 0);
  if (outside.length > 0 && !hasYes) throw new NeedsYes(`reading ${outside.join(", ")}, outside this repository,`);
  const absent = folders.find((_, at) => !statOf(places[at] ?? "")?.isDirectory());
  if (absent)
    throw new DaybookError(`there is no folder ${absent}. Check it out there, or give its path from ${store.root}.`);
  return places;
}
function repositoryRoot(store, place) {
  const repository = findRepository(place, userHomeOf(store.env));
  return repository?.root ?? (pathInside(store.root, place) === void 0 ? place : store.root);
}
async function openSides(store, layout2, hasYes, options) {
  const folders = [layout2.backend, ...layout2.frontends];
  const surveyAt = remembered2(
    (root) => surveyOf(
      root === store.root ? store : { ...store, root, repository: findRepository(root, userHomeOf(store.env)) },
      options
    )
  );
  const sides = [];
  for (const [at, place] of placesOf(store, folders, hasYes).entries()) {
    const root = repositoryRoot(store, place);
    const inner = pathInside(root, place) ?? "";
    sides.push({
      ...{ folder: folders[at] ?? ".", survey: await surveyAt(root) },
      has: (file) => !inner || covers(inner, file),
      shown: (file) => under(fromRoot(store, root), file)
    });
  }
  return sides;
}
var import_node_path58, SIDES, fromRoot;
var init_sides = __esm({
  "src/maps/stitch/sides.ts"() {
    "use strict";
    import_node_path58 = require("node:path");
    init_tree();
    init_files();
    init_paths();
    init_errors();
    init_json();
    init_repository();
    init_store();
    init_prose();
    init_cited();
    init_survey();
    SIDES = "Sides";
    fromRoot = (store, path) => (0, import_node_path58.relative)(store.root, (0, import_node_path58.resolve)(store.root, path)).replaceAll("\\", "/") || ".";
  }
});

// src/verbs/maps/distill.ts
function othersOf({ store, hasYes }, named2, isGroup) {
  const stitch = isGroup ? readMap(store.root, STITCH)?.text : void 0;
  const { backend, frontends } = layoutOf(store, new Page(STITCH, stitch ?? ""), {});
  const places = placesOf(store, unique([...named2, backend, ...frontends]), hasYes);
  const others = unique(places.map((place) => repositoryRoot(store, place))).filter((root) => root !== store.root);
  if (isGroup && others.length === 0) {
    throw new DaybookError(
      `no other repository is known. Give their folders as "repos", or name them in /stitch create.`
    );
  }
  return others;
}
var group5, DISTILL_VERBS;
var init_distill = __esm({
  "src/verbs/maps/distill.ts"() {
    "use strict";
    init_errors();
    init_check();
    init_context();
    init_points();
    init_task();
    init_write3();
    init_file();
    init_page();
    init_write();
    init_sides();
    init_survey();
    init_markdown();
    init_prose();
    init_fields2();
    init_verb();
    group5 = "Code";
    DISTILL_VERBS = [
      verb({
        ...{ name: "distill facts", group: group5, about: "The files, routes, decisions and map sections that bear on a ticket" },
        example: '"Let support refund part of an order" --group',
        input: {
          ticket: words2,
          group: flag2("bring in the maps of the repositories that STITCH.md names"),
          repos: list4.default([]).describe("another repository whose maps are brought in")
        },
        positional: ["ticket"],
        flags: { repos: "--repo" },
        async run({ ticket, group: isGroup = false, repos }, call2) {
          const others = othersOf(call2, repos, isGroup);
          return contextOf2(
            call2.store,
            await surveyOf(call2.store, { progress: call2.progress }),
            ticket,
            others,
            areaIn(call2)
          );
        },
        text: contextText
      }),
      verb({
        ...{ name: "distill write", group: group5, about: "Check a task against the schema, size it, and write TASK.md" },
        example: `--title "Fix the total" --objective "Totals add up" --scope "The cart" --step "Round last" --acceptance "1.10 + 2.20 is 3.30" --file '{"path": "src/cart.ts", "change": "edit", "why": "It rounds"}'`,
        input: { ...taskShape, replace: flag2("discard the task that TASK.md holds"), dryRun },
        flags: {
          ...{ files: "--file", steps: "--step", nonGoals: "--non-goal", endpoints: "--endpoint" },
          ...{ models: "--model", services: "--service", risks: "--risk" }
        },
        needsYes: (input) => !input.dryRun,
        run: async ({ dryRun: isPreview = false, replace: replace2 = false, ...task }, { store, progress }) => writeTask(store, await surveyOf(store, { progress }), task, { isPreview, replace: replace2 }),
        text: ({ size, ...written2 }) => `${sizeText(size)}
${writtenText(written2)}`
      }),
      verb({
        ...{ name: "distill check", group: group5, about: "Check TASK.md after edits by hand" },
        input: {},
        run: (_, { store }) => checkTask(store),
        text: ({ problems, done, total: total2 }) => problems.length > 0 ? `${TASK} does not fit its schema. Mend these by hand or with /distill:
${bullets(problems)}` : `${TASK} fits its schema. ${done} of ${total2} boxes are ticked.`,
        failed: ({ problems }) => problems.length > 0
      })
    ];
  }
});

// src/maps/roadmap/roadmap.ts
function phasesOf(text2) {
  return [...new Roadmap(text2).lists].flatMap(
    ([status, list5]) => list5.slice(1).map((phase2) => ({
      ...{ title: phaseName(phase2), status, decisions: decisionsOf(phase2) },
      completed: COMPLETED_ON.exec(titleOf(phase2))?.[1]
    }))
  );
}
var Roadmap, decisionsOf;
var init_roadmap = __esm({
  "src/maps/roadmap/roadmap.ts"() {
    "use strict";
    init_markdown();
    init_prose();
    init_headings();
    init_phases();
    Roadmap = class {
      sections;
      lists = /* @__PURE__ */ new Map();
      /** The lists as they were read. One that is still the same is not written again. */
      read = /* @__PURE__ */ new Map();
      constructor(text2) {
        this.sections = blocksOf2(text2.trim() ? text2 : "# Roadmap\n", 2);
        for (const status of STATUSES) this.lists.set(status, blocksOf2(blockFor(this.sections, status)?.body ?? "", 3));
        this.adoptCurrent(text2);
        if (text2.trim()) for (const [status, list5] of this.lists) this.read.set(status, textOfBlocks(list5));
      }
      /** A current phase that was written by hand may have no heading of its own. */
      adoptCurrent(text2) {
        const [section2, list5, name] = [blockFor(this.sections, "current"), this.list("current"), headOf(text2).phase];
        if (!section2 || !name || list5.length > 1 && !restOf(section2, "current")) return;
        const isAllOfIt = oneLine(section2.body) === name;
        const body = isAllOfIt ? "\n" : section2.body.replace(/^### /gm, "#### ");
        this.lists.set("current", [
          { line: "", body: "\n" },
          { line: `### ${name}`, body }
        ]);
      }
      list(status) {
        return this.lists.get(status) ?? [];
      }
      find(title) {
        const all = STATUSES.flatMap(
          (status) => this.list(status).slice(1).map((phase2) => ({ status, phase: phase2 }))
        );
        return all.find(({ phase: phase2 }) => slug(phaseName(phase2), 200) === slug(title, 200));
      }
      section(heading2) {
        const known = blockFor(this.sections, heading2);
        if (known) return known;
        const order = Object.keys(HEADINGS);
        const later = order.slice(order.indexOf(heading2)).flatMap((one) => blockFor(this.sections, one) ?? []);
        const block = { line: `## ${HEADINGS[heading2][0]}`, body: "" };
        insertBlock(this.sections, later[0] ? this.sections.indexOf(later[0]) : this.sections.length, block);
        return block;
      }
      text() {
        for (const [status, list5] of this.lists) {
          const body = textOfBlocks(list5);
          if (body === this.read.get(status)) continue;
          const section2 = this.section(status);
          if (status === "current" && restOf(section2, status)) section2.line = `## ${HEADINGS.current[0]}`;
          section2.body = body.trim() ? `
${body.trim()}

` : "\n";
        }
        return textOfBlocks(this.sections);
      }
    };
    decisionsOf = (phase2) => itemsOf(phase2.body).flatMap((item) => /^Decision: (.+)/i.exec(item)?.[1] ?? []);
  }
});

// src/maps/roadmap/revise.ts
function withLead(body, lead, mayJoinList = false) {
  const first = unitsOf(body).find(({ text: text2 }) => !/^\s*(?:<!--|[-*+] \[[xX]\])/.test(text2));
  if (first?.kind === "paragraph") return body.replace(first.text, () => paragraph(lead));
  const marker = mayJoinList && first && /^\s*(?:[-*+]|\d+\.) (?:\[ \] )?/.exec(first.text)?.[0];
  if (!marker) return `
${joined([paragraph(lead), body.trim()], "\n\n")}

`;
  const item = marker + paragraph(lead);
  return item === first.text ? body : body.replace(first.text, () => `${item}
${first.text}`);
}
function changePhase(roadmap, { title, goal, decisions = [], before, ...change }, today) {
  const found = roadmap.find(title);
  const status = change.status ?? found?.status;
  if (!status || !found && status === "dropped") {
    throw new DaybookError(
      `the roadmap has no phase "${title}". Use its title as it is written, or give a new phase a status.`
    );
  }
  const phase2 = found?.phase ?? { line: `### ${oneLine(title)}`, body: "" };
  if (goal) phase2.body = withLead(phase2.body, goal);
  for (const decision of decisions.map((text2) => oneLine(text2))) {
    if (decisionsOf(phase2).includes(decision)) continue;
    const gap = unitsOf(phase2.body).at(-1)?.kind === "item" ? "\n" : "\n\n";
    phase2.body = `
${joined([phase2.body.trim(), `- Decision: ${decision}`], gap)}

`;
  }
  if (status === found?.status && !before) return;
  if (found) roadmap.list(found.status).splice(roadmap.list(found.status).indexOf(phase2), 1);
  if (status === "dropped") return;
  phase2.line = `### ${phaseName(phase2)}${status === "completed" ? ` (${today})` : ""}`;
  const list5 = roadmap.list(status);
  const anchor = before ? roadmap.find(before)?.phase : void 0;
  if (before && !(anchor && list5.includes(anchor))) {
    throw new DaybookError(`no ${status} phase is called "${before}". Give "before" the title of one.`);
  }
  insertBlock(list5, anchor ? list5.indexOf(anchor) : status === "completed" ? 1 : list5.length, phase2);
}
function revisedRoadmap(text2, changes, next, today) {
  const roadmap = new Roadmap(text2);
  const currentNames = () => roadmap.list("current").slice(1).map(phaseName);
  const before = currentNames();
  for (const change of changes) changePhase(roadmap, change, today);
  const after = currentNames();
  if (after.length > Math.max(1, before.length)) {
    throw new UsageError(`${after.join(" and ")} would both be current. Make one of them completed or upcoming.`);
  }
  const isNewPhase = after[0] !== before[0];
  if (isNewPhase && after[0] && !next)
    throw new UsageError(`"${after[0]}" becomes the current phase. Give its next action.`);
  const action = next ?? (isNewPhase ? "Choose the next phase." : "");
  const section2 = action && roadmap.section("next");
  if (section2 && restOf(section2, "next")) section2.line = `## ${HEADINGS.next[0]}: ${oneLine(action)}`;
  else if (section2) section2.body = withLead(section2.body, action, true);
  return roadmap.text();
}
var init_revise = __esm({
  "src/maps/roadmap/revise.ts"() {
    "use strict";
    init_errors();
    init_markdown();
    init_prose();
    init_headings();
    init_units();
    init_phases();
    init_roadmap();
  }
});

// src/verbs/maps/roadmap.ts
var import_zod9, group6, phase, ROADMAP_VERBS;
var init_roadmap2 = __esm({
  "src/verbs/maps/roadmap.ts"() {
    "use strict";
    import_zod9 = require("zod");
    init_card();
    init_library();
    init_errors();
    init_file();
    init_format2();
    init_notes();
    init_write();
    init_phases();
    init_revise();
    init_roadmap();
    init_links();
    init_markdown();
    init_prose();
    init_fields2();
    init_verb();
    group6 = "Code";
    phase = import_zod9.z.strictObject({
      ...{ title: words2, status: import_zod9.z.enum([...STATUSES, "dropped"]).optional(), goal: words2.optional() },
      ...{ decisions: import_zod9.z.array(words2).optional(), before: words2.optional() }
    });
    ROADMAP_VERBS = [
      verb({
        ...{ name: "roadmap", group: group6, about: "Show ROADMAP.md, and the decisions that it does not have yet" },
        input: {},
        run(_, call2) {
          const text2 = readMap(call2.store.root, ROADMAP)?.text ?? "";
          const phases = phasesOf(text2);
          const since = phases.flatMap(({ completed }) => completed ?? []).sort().at(-1) ?? "";
          const unplaced = openLibrary(call2.store).current(["decision", "memory"], areaIn(call2)).filter((card) => (card.kind === "decision" || card.type === "decision") && card.shelf.name !== "user").filter((card) => lastSeen(card) >= since && !text2.includes(wikilink(card.id))).sort((a, b) => byText(lastSeen(b), lastSeen(a))).map((card) => ({ id: card.id, text: messageOf(card, 200) }));
          return { ...headOf(text2), phases, unplaced, text: text2 };
        },
        text: ({ text: text2, unplaced }) => joined(
          [
            text2.trim() ? fenced(clip(text2, 2e4), "markdown") : `There is no ${ROADMAP} yet.`,
            under2(
              "Decisions that are in no phase:",
              someBullets(
                unplaced.map((one) => `${wikilink(one.id)} ${one.text}`),
                15
              )
            )
          ],
          "\n\n"
        )
      }),
      verb({
        ...{ name: "roadmap write", group: group6, about: "Add, move or complete phases of ROADMAP.md, or set the next action" },
        example: `--phase '{"title": "Refunds", "status": "current"}' --next "Add the over-refund test"`,
        input: {
          phases: import_zod9.z.array(phase).default([]).describe("{ title, status?, goal?, decisions?, before? }"),
          next: words2.describe("the next action").optional(),
          dryRun
        },
        flags: { phases: "--phase" },
        needsYes: (input) => !input.dryRun,
        run({ phases, next, dryRun: isPreview = false }, { store }) {
          if (phases.length === 0 && !next) throw new UsageError("there is nothing to write. Give phases, next or both.");
          const [dead] = deadLinksIn(openLibrary(store), phases.flatMap(({ decisions = [] }) => decisions).join("\n"));
          if (dead)
            throw new DaybookError(
              `there is no note "${dead}". Use an id that \`roadmap\` or \`search\` gave, or no link.`
            );
          return writeMap(store, ROADMAP, isPreview, (text2) => revisedRoadmap(text2, phases, next, store.today()));
        },
        text: writtenText
      })
    ];
  }
});

// src/maps/stitch/match.ts
function closeness(call2, route3, isCaseless) {
  const [[given, ...calls], [wanted, ...routes]] = [call2, route3];
  if (wanted === void 0) return Number(given === void 0);
  if (given === void 0) return Number(route3.every((segment) => segment.endsWith("?")));
  if (wanted.startsWith("*")) return 1;
  const isSame = given === wanted || isCaseless && given.toLowerCase() === wanted.toLowerCase();
  const worth = isSame ? 4 : wanted.includes(":") ? given === "{}" ? 4 : 2 : given === "{}" ? 0.5 : 0;
  const rest = worth && closeness(calls, routes, isCaseless);
  return rest && rest + worth;
}
function score(path, route3) {
  const [call2, own] = [segmentsOf(path), segmentsOf(route3.path)];
  const isCaseless = route3.framework === "Express";
  const ends = (long, short) => long.flatMap((segment, at) => at > 0 && segment === short[0] && !isVariable(segment) ? [long.slice(at)] : []);
  const isFloating = route3.path.startsWith(UNKNOWN_START);
  const tails = own.every(isVariable) ? [] : call2.map((_, at) => call2.slice(at + 1));
  return Math.max(
    closeness(call2, own, isCaseless) * (isFloating && own.every(isVariable) ? 0 : 1),
    ...path.startsWith(UNKNOWN_START) ? ends(own, call2).map((end) => closeness(call2, end, isCaseless) - 0.1) : [],
    ...isFloating ? tails.map((end) => closeness(end, own, isCaseless) - 0.2) : []
  );
}
function matchCall(method, path, routes) {
  const fitting = routes.map((route4) => ({ route: route4, score: score(path, route4) })).filter(({ route: route4, score: score2 }) => score2 > 0 && !/^…?\/\*/.test(route4.path)).sort((a, b) => b.score - a.score).map(({ route: route4 }) => route4);
  const answers = (route4) => [method, route4.method].includes(ANY) || route4.method === (method === "HEAD" ? "GET" : method) || route4.method === method;
  const route3 = fitting.find(answers);
  const others = route3 ? [] : fitting.filter((one) => one.path === fitting[0]?.path);
  const isInferred = [path, (route3 ?? others[0])?.path].some((one) => one?.startsWith(UNKNOWN_START));
  return { route: route3, others, isInferred };
}
function rewritten(path, rewrites) {
  const start = path.startsWith(UNKNOWN_START) ? UNKNOWN_START : "";
  const own = path.slice(start.length);
  for (const [from = "", to = ""] of rewrites.map((rule) => rule.split("=").map((side) => side.replace(/\/$/, "")))) {
    if (`${own}/`.startsWith(`${from}/`)) return start + (to + own.slice(from.length) || "/");
  }
  return path;
}
function nearestRoute(method, path, routes) {
  const segments = segmentsOf(path);
  const ends = [segments, segments.slice(1), segments.slice(2)].filter(([first]) => first && !isVariable(first));
  return ends.map((end) => matchCall(method, `${UNKNOWN_START}/${end.join("/")}`, routes).route).find(Boolean);
}
var segmentsOf, isVariable;
var init_match2 = __esm({
  "src/maps/stitch/match.ts"() {
    "use strict";
    init_route();
    segmentsOf = (path) => path.replace(UNKNOWN_START, "").split("/").filter(Boolean);
    isVariable = (segment) => /^[:*]|\{\}/.test(segment);
  }
});

// src/maps/stitch/calls.ts
function wiringOf(backend, frontends, rewrites) {
  const routes = endpointsOf(backend);
  const wiring = { callers: new Map(routes.map((route3) => [route3, []])), drifts: [], unread: [] };
  for (const side of frontends) {
    const own = endpointsOf(side).filter((route3) => !routes.includes(route3));
    for (const { method, path, host, file, line: line4 } of side.survey.requests.filter((one) => side.has(one.file))) {
      const caller = side.shown(file);
      if (path === void 0) {
        if (!host) wiring.unread.push(`${caller}:${line4}`);
        continue;
      }
      if (path.startsWith("/") && !host && matchCall(method, path, own).route) continue;
      const sent = rewritten(path, rewrites);
      const match = matchCall(method, sent, routes);
      if (match.route) append(wiring.callers, match.route, caller);
      const fault = match.route || !host ? faultOf(method, sent, match, routes) : void 0;
      const subject = `${ticked(routeName({ method, path }))} in ${ticked(caller)}`;
      if (fault) wiring.drifts.push({ ...fault, what: `${subject} ${fault.what}.` });
    }
  }
  return wiring;
}
function faultOf(method, path, { route: route3, others, isInferred }, routes) {
  const foundBy = isInferred ? "inferred" : "parsed";
  if (route3) {
    const isStrict = route3.framework === "Django" && !route3.path.includes("*");
    if (!isStrict || route3.path.endsWith("/") === path.endsWith("/")) return void 0;
    const what = path.endsWith("/") ? "has a final slash too many" : "lacks the final slash";
    return { foundBy, what, detail: `The route is ${ticked(route3.path)}.` };
  }
  if (others.length > 0) {
    const methods = others.map((one) => one.method).join(", ");
    return { foundBy, what: "has the wrong method", detail: `The route takes ${methods}.` };
  }
  if (STATIC_FILE.test(path)) return void 0;
  const near = nearestRoute(method, path, routes);
  const isSure = !routes.some((one) => one.path.startsWith(UNKNOWN_START));
  const detail = near && `The nearest is ${ticked(routeName(near))}.`;
  return { foundBy: isSure ? foundBy : "inferred", what: "has no route", detail };
}
var STATIC_FILE, endpointsOf;
var init_calls = __esm({
  "src/maps/stitch/calls.ts"() {
    "use strict";
    init_tree();
    init_format2();
    init_route();
    init_match2();
    STATIC_FILE = /\.(?:json|txt|md|svg|png|jpe?g|wasm|html|css|js|csv|xml)$/;
    endpointsOf = ({ survey, has }) => survey.routes.filter(({ method, file }) => method !== PAGE && has(file));
  }
});

// src/maps/stitch/entities.ts
function entitiesOf(backend, frontends) {
  const entities = /* @__PURE__ */ new Map();
  const models = backend.survey.models.filter(({ file }) => backend.has(file));
  for (const model of models.toSorted((a, b) => Number(b.kind === "table") - Number(a.kind === "table"))) {
    const known = entities.get(keyOf3(model.name));
    if (known) known.models.push(model);
    else entities.set(keyOf3(model.name), { models: [model], types: [] });
  }
  const drifts = frontends.flatMap((side) => {
    const { sources } = side.survey.code;
    const files = sources.code.filter(
      (file) => side.has(file) && !models.some((model) => backend.shown(model.file) === side.shown(file)) && sources.facts.get(file)?.symbols.some(({ name, kind }) => /interface|type/.test(kind) && entities.has(keyOf3(name)))
    );
    return files.flatMap((file) => sources.module(file).shapes).flatMap(({ name, isType, members, path }) => {
      const entity = isType && members.size > 0 ? entities.get(keyOf3(name)) : void 0;
      if (!entity) return [];
      entity.types = unique([...entity.types, side.shown(path)]);
      const known = ["id", "createdAt", "updatedAt", ...entity.models.flatMap(({ fields }) => fields)].map(fieldKey);
      return [...members.keys()].filter((field2) => !known.includes(fieldKey(field2))).map((field2) => ({
        foundBy: "names",
        what: `${name}.${field2} in ${ticked(side.shown(path))} is not a field of the backend's ${entity.models[0].name}.`
      }));
    });
  });
  return { entities: [...entities.values()], drifts };
}
var ROLE, keyOf3, fieldKey;
var init_entities = __esm({
  "src/maps/stitch/entities.ts"() {
    "use strict";
    init_prose();
    init_tokenize();
    init_format2();
    ROLE = /(?:Base|Public|Out|In|Read|Create|Update|Response|Schema|Serializer|Dto|DTO|Model|Entity)+$/;
    keyOf3 = (name) => words(name.replace(/^I(?=[A-Z][a-z])/, "").replace(ROLE, "") || name).join("").replace(/ies$/, "y").replace(/s$/, "");
    fieldKey = (name) => words(name).join("").replace(/(?<=.)ids?$/, "");
  }
});

// src/maps/stitch/facts.ts
function stitchFacts(layout2, sides) {
  const [backend, ...frontends] = sides;
  if (!backend || endpointsOf(backend).length === 0) {
    throw new DaybookError(
      `no routes were found in ${layout2.backend === "." ? "this repository" : layout2.backend}. Give the folder of an Express, Next.js, FastAPI or Django backend as "backend".`
    );
  }
  const { callers, drifts, unread } = wiringOf(backend, frontends, layout2.rewrites);
  const paired = entitiesOf(backend, frontends);
  const endpoints = [...callers].map(([route3, files]) => ({
    route: route3,
    file: backend.shown(route3.handlerFile),
    files: unique(files)
  }));
  const usesOf2 = (pick) => {
    const all = /* @__PURE__ */ new Map();
    for (const side of sides) {
      for (const { name, files } of pick(side))
        for (const file of files.filter(side.has)) append(all, name, side.shown(file));
    }
    return [...all].map(([name, files]) => ({ name, files: unique(files) }));
  };
  const senders = ({ survey: { code: code2 } }) => [
    {
      name: "Credentials are sent or read in",
      files: code2.sources.code.filter((file) => SENDS_CREDENTIALS.test(code2.sources.text(file)))
    }
  ];
  const nextMiddleware = ({ survey: { code: code2, routes } }) => [
    {
      name: "Next.js middleware",
      files: routes.some(({ framework }) => framework === "Next.js") ? code2.sources.code.filter((file) => /(?:^|\/)middleware\.[jt]s$/.test(file)) : []
    }
  ];
  const guarded = /* @__PURE__ */ new Map();
  const shared = sharedGuards([...callers.keys()]);
  for (const { route: route3 } of endpoints) {
    const own = route3.guards.filter((name) => !shared.includes(name));
    append(guarded, own.join(", ") || "nothing of its own", routeName(route3));
  }
  const doubts = unique(sides.flatMap(({ survey }) => survey.doubts));
  const sections = {
    [SIDES]: bullets([
      `Backend: ${ticked(`${layout2.backend}/`)} (${unique(endpoints.map(({ route: route3 }) => route3.framework)).join(", ")})`,
      ...frontends.map(({ folder }) => `Frontend: ${ticked(`${folder}/`)}`),
      ...layout2.rewrites.map((rule) => `A proxy turns ${rule.split("=").map(ticked).join(" into ")}`)
    ]),
    [TITLES.auth]: joined(
      [
        usesList([...usesOf2(({ survey }) => survey.authPackages), ...usesOf2(senders), ...usesOf2(nextMiddleware)]),
        sharedText(shared),
        table2(
          ["Before the handler", "Endpoints"],
          [...guarded].map(([guards, names]) => [guards, tickedList(names, 8)])
        )
      ],
      "\n\n"
    ),
    [TITLES.endpoints]: joined(
      [
        table2(
          ["Endpoint", "Handler", "Called from"],
          endpoints.map(({ route: route3, file, files }) => [
            ticked(routeName(route3)),
            `${route3.handler} in ${ticked(file)}`,
            tickedList(files, 4) || "no call found"
          ])
        ),
        unread.length > 0 && `The URL of ${count(unread.length, "call")} could not be worked out, in ${tickedList(unique(unread.map((place) => place.replace(/:\d+$/, ""))))}.`,
        under2("Not traced:", someBullets(doubts))
      ],
      "\n\n"
    ),
    [TITLES.entities]: table2(
      ["Entity", "Backend", "Fields", "Frontend type"],
      paired.entities.map(({ models: [{ name, file, fields }], types }) => [
        name,
        ticked(backend.shown(file)),
        someOf(fields, 15),
        tickedList(types, 3)
      ])
    ) || "No models were found.",
    [TITLES.integrations]: usesList(usesOf2(({ survey }) => survey.integrations)) || "No external services were found."
  };
  return {
    ...{ layout: layout2, sections, unread, drifts: [...drifts, ...paired.drifts] },
    endpoints: endpoints.map(({ route: { method, path }, file, files }) => ({ method, path, file, callers: files })),
    files: unique(sides.flatMap(({ survey, shown: shown2 }) => survey.code.sources.files.map(shown2)))
  };
}
var TITLES, SENDS_CREDENTIALS;
var init_facts4 = __esm({
  "src/maps/stitch/facts.ts"() {
    "use strict";
    init_tree();
    init_errors();
    init_markdown();
    init_prose();
    init_format2();
    init_route();
    init_report2();
    init_calls();
    init_entities();
    init_sides();
    TITLES = { auth: "Auth path", endpoints: "Endpoints", entities: "Entities", integrations: "Integrations" };
    SENDS_CREDENTIALS = /\bAuthorization\b|withCredentials|credentials:\s*["']include|X-CSRF/i;
  }
});

// src/maps/stitch/drift.ts
var FOUND_BY, driftText;
var init_drift = __esm({
  "src/maps/stitch/drift.ts"() {
    "use strict";
    FOUND_BY = {
      parsed: "the call and the routes were parsed in full",
      inferred: "the base URL or a router's prefix is set at run time, so only the ends of the paths were compared",
      names: "a frontend type and a backend model have the same name",
      read: "Claude read it in the code, and code cannot check it"
    };
    driftText = ({ what, detail }) => detail ? `${what} ${detail}` : what;
  }
});

// src/maps/stitch/log.ts
function entryOf(line4) {
  if (!/^\s*\|/.test(line4) || /^[\s|:-]+$/.test(line4)) return void 0;
  const [, since = "", status = "", foundBy = "", ...rest] = line4.split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll("\\|", "|"));
  return /^status$/i.test(status) ? void 0 : { since, status, foundBy: foundBy.toLowerCase(), text: joined(rest, " ") };
}
function reconcile(log, drifts, settled, today) {
  const lines = log ? log.split("\n") : [LEGEND];
  const result = { text: "", added: [], resolved: [], open: [] };
  const waiting = new Map(drifts.map((drift) => [plain4(drift.what), drift]));
  const entries2 = lines.map(entryOf);
  for (const [at, entry] of entries2.entries()) {
    if (!entry || /^resolved/i.test(entry.status)) continue;
    const says = (words3) => plain4(entry.text).includes(plain4(words3));
    const found = drifts.find(({ what }) => says(what));
    if (found) waiting.delete(plain4(found.what));
    const isGone = /^(parsed|inferred|names)$/.test(entry.foundBy) ? !found : settled.some(says);
    if (isOpen2(entry) && isGone) lines[at] = rowOf({ ...entry, status: `resolved ${today}` });
    if (isOpen2(entry)) (isGone ? result.resolved : result.open).push(entry);
  }
  result.added = [...waiting.values()].map((drift) => ({
    since: today,
    status: "open",
    foundBy: drift.foundBy,
    text: driftText(drift)
  }));
  result.open.push(...result.added);
  const [last, rows] = [lines.findLastIndex((line4) => /^\s*\|/.test(line4)), result.added.map(rowOf)];
  if (last >= 0) lines.splice(last + 1, 0, ...rows);
  else if (rows.length > 0) lines.push("", tableHead(COLUMNS), ...rows);
  return { ...result, text: lines.join("\n") };
}
var COLUMNS, LEGEND, plain4, isOpen2, rowOf, entriesText;
var init_log2 = __esm({
  "src/maps/stitch/log.ts"() {
    "use strict";
    init_markdown();
    init_prose();
    init_format2();
    init_drift();
    COLUMNS = ["Since", "Status", "Found by", "Drift"];
    LEGEND = `Change a status to \`accepted\` to keep a drift from failing \`/stitch verify\`. How each was found:

${bullets(Object.entries(FOUND_BY).map(([name, meaning]) => `${name}: ${meaning}`))}`;
    plain4 = (text2) => text2.replace(/[\s\\]/g, "").replaceAll("...", "\u2026");
    isOpen2 = ({ status }) => /^open$/i.test(status);
    rowOf = ({ since, status, foundBy, text: text2 }) => tableRow([since, status, foundBy, text2]);
    entriesText = (entries2) => bullets(entries2.map(({ foundBy, text: text2 }) => `[${foundBy}] ${text2}`));
  }
});

// src/maps/stitch/document.ts
function stitched(store, old, facts, draft3 = {}) {
  const { drifts: noticed = [], resolved: settled = [] } = draft3;
  const proseOf2 = new Map(Object.entries(TITLES).map(([key, title]) => [title, draft3[key]]));
  const missingIn = (text3) => missingOf(store.root, facts.files, citedIn(store.root, text3));
  refuseMissing(facts.files, missingIn([...proseOf2.values(), ...noticed].join("\n")));
  const unplaced = noticed.find((text3) => citedIn(store.root, text3).length === 0);
  if (unplaced)
    throw new DaybookError(`the drift "${oneLine(unplaced, 60)}" cites no file. Name where it is, in backticks.`);
  const page = new Page(STITCH, old, OPENING3);
  const titles = Object.keys(facts.sections);
  const stale = titles.filter((title) => page.hasOtherFacts(title, facts.sections[title] ?? ""));
  for (const [at, title] of titles.entries()) {
    const content = {
      prose: proseOf2.get(title),
      facts: facts.sections[title],
      mark: title === SIDES ? { ...facts.layout } : {}
    };
    page.put(title, content, [...titles.slice(at + 1), LOG]);
  }
  const read2 = noticed.map((what) => ({ foundBy: "read", what }));
  const { text: text2, ...log } = reconcile(page.find(LOG)?.text ?? "", [...facts.drifts, ...read2], settled, store.today());
  if (settled.length > log.resolved.filter(({ foundBy }) => !/^(parsed|inferred|names)$/.test(foundBy)).length) {
    throw new DaybookError(
      'some of "resolved" is in no open drift that was found by reading. Quote words from its row; code resolves the others itself.'
    );
  }
  page.set(LOG, text2, {});
  const prose = page.parts.filter(({ id }) => id !== page.get(LOG).id).map((part) => part.text);
  return { text: page.text, stale, ...log, missing: missingIn(prose.join("\n")) };
}
var LOG, OPENING3;
var init_document2 = __esm({
  "src/maps/stitch/document.ts"() {
    "use strict";
    init_errors();
    init_prose();
    init_cited();
    init_file();
    init_page();
    init_facts4();
    init_log2();
    init_sides();
    LOG = "Drift log";
    OPENING3 = `# Stitch

How the backend and its frontends fit together. Edit freely: \`/stitch\` keeps your lines.
`;
  }
});

// src/verbs/maps/stitch.ts
async function factsFor({ store, hasYes, progress }, given) {
  const chosen = layoutOf(store, new Page(STITCH, readMap(store.root, STITCH)?.text ?? ""), given);
  return stitchFacts(chosen, await openSides(store, chosen, hasYes, { progress }));
}
var import_zod10, group7, MAKER, layout, flags, missingText, isSound, STITCH_VERBS;
var init_stitch = __esm({
  "src/verbs/maps/stitch.ts"() {
    "use strict";
    import_zod10 = require("zod");
    init_file();
    init_format2();
    init_page();
    init_write();
    init_document2();
    init_drift();
    init_facts4();
    init_log2();
    init_sides();
    init_markdown();
    init_prose();
    init_fields2();
    init_verb();
    group7 = "Code";
    MAKER = "/stitch create";
    layout = {
      backend: words2.describe("its folder, from this repository's root").optional(),
      frontends: import_zod10.z.array(words2).describe("a frontend's folder, such as ../web").optional(),
      rewrites: import_zod10.z.array(import_zod10.z.string().regex(/^\/[^=]*=\/[^=]*$/, "write it as /from=/to")).describe("what a proxy does to the start of a path, such as /api=/").optional()
    };
    flags = { frontends: "--frontend", rewrites: "--rewrite" };
    missingText = (missing) => missing.length > 0 && `It cites paths that are gone: ${someOf(missing, 15)}.`;
    isSound = ({ open: open2, stale, missing, resolved }) => open2.length + stale.length + missing.length + resolved.length === 0;
    STITCH_VERBS = [
      verb({
        ...{ name: "stitch facts", group: group7, about: "Match the frontends' calls to the backend's routes" },
        example: "--backend api --frontend web --frontend ../mobile",
        input: layout,
        flags,
        async run(given, call2) {
          const { files: _, ...facts } = await factsFor(call2, given);
          return { ...facts, exists: readMap(call2.store.root, STITCH) !== void 0 };
        },
        text: ({ sections, drifts, unread, exists }) => joined(
          [
            exists ? `${STITCH} exists.` : `There is no ${STITCH} yet.`,
            ...Object.entries(sections).map(([title, text2]) => under2(`## ${title}`, text2)),
            `## Drift

${bullets(drifts.map((drift) => `[${drift.foundBy}] ${driftText(drift)}`)) || "None was found."}`,
            unread.length > 0 && `Calls to read yourself: ${someOf(unread, 30)}`
          ],
          "\n\n"
        )
      }),
      verb({
        ...{ name: "stitch verify", group: group7, about: "Check STITCH.md against the code; it fails on an open drift" },
        input: layout,
        flags,
        async run(given, call2) {
          const old = existingMap(call2.store.root, STITCH, MAKER).text;
          const { text: _, ...found } = stitched(call2.store, old, await factsFor(call2, given));
          return found;
        },
        text: (found) => isSound(found) ? `${STITCH} fits the code, and no drift is open.` : joined(
          [
            under2(
              found.added.length > 0 ? `Open drift (${found.added.length} not yet in the log):` : "Open drift:",
              entriesText(found.open)
            ),
            under2("Mended, and still open in the log:", entriesText(found.resolved)),
            found.stale.length > 0 && `Out of date: ${found.stale.join(", ")}.`,
            missingText(found.missing)
          ],
          "\n\n"
        ),
        failed: (found) => !isSound(found)
      }),
      verb({
        ...{ name: "stitch diff", group: group7, about: "What has changed between the sides since STITCH.md was written" },
        input: layout,
        flags,
        async run(given, call2) {
          existingMap(call2.store.root, STITCH, MAKER);
          const facts = await factsFor(call2, given);
          return writeMap(call2.store, STITCH, true, (old) => stitched(call2.store, old, facts).text);
        },
        text: writtenText
      }),
      verb({
        ...{ name: "stitch section", group: group7, about: "One section of STITCH.md", example: "Endpoints" },
        input: { title: words2 },
        positional: ["title"],
        run(input, { store }) {
          const { title, text: text2 } = new Page(STITCH, existingMap(store.root, STITCH, MAKER).text).get(input.title);
          return { title, text: text2 };
        },
        text: ({ title, text: text2 }) => fenced(`## ${title}

${text2}`, "markdown")
      }),
      verb({
        ...{ name: "stitch write", group: group7, about: "Write STITCH.md, or bring it up to date, keeping your edits" },
        example: "--backend api --frontend web --dry-run",
        input: {
          ...layout,
          auth: import_zod10.z.string().describe("how a request comes to be a user's, step by step").optional(),
          endpoints: import_zod10.z.string().describe("what the endpoints have in common").optional(),
          entities: import_zod10.z.string().describe("how the entities relate").optional(),
          integrations: import_zod10.z.string().describe("what each service is for").optional(),
          drifts: import_zod10.z.array(words2).describe("a drift that code cannot see, with its files in backticks").optional(),
          resolved: import_zod10.z.array(words2).describe("words from such a drift that is mended").optional(),
          dryRun
        },
        flags: { ...flags, drifts: "--drift" },
        needsYes: (input) => !input.dryRun,
        async run({ dryRun: isPreview = false, ...given }, call2) {
          const facts = await factsFor(call2, given);
          let found = { open: [], missing: [] };
          const written2 = writeMap(call2.store, STITCH, isPreview, (old) => {
            const { text: text2, open: open2, missing } = stitched(call2.store, old, facts, given);
            found = { open: open2, missing };
            return text2;
          });
          return { ...written2, ...found };
        },
        text: ({ open: open2, missing, ...written2 }) => joined([writtenText(written2), `Its log has ${count(open2.length, "open drift")}.`, missingText(missing)])
      })
    ];
  }
});

// src/verbs/maps.ts
var MAP_VERBS;
var init_maps = __esm({
  "src/verbs/maps.ts"() {
    "use strict";
    init_codemap();
    init_distill();
    init_roadmap2();
    init_stitch();
    MAP_VERBS = [...CODEMAP_VERBS, ...DISTILL_VERBS, ...STITCH_VERBS, ...ROADMAP_VERBS];
  }
});

// src/recall/read.ts
function read(library2, { id, summary, offset = 0 }, area2) {
  if (!id || /^index(\.md)?$/i.test(linkTarget(id))) return { id: "index", ...paged(indexText(library2, area2), offset) };
  const card = library2.find(id) ?? checkpointNamed(library2, linkTarget(id)) ?? library2.get(id);
  const text2 = textOf4(library2, card);
  const head = {
    id: card.id,
    path: card.path,
    about: aboutNote(library2, card, new CitationChecker(library2.store), text2)
  };
  if (!summary) return { ...head, ...paged(text2, offset) };
  const headings = sectionsOf(text2).flatMap(({ heading: heading2 }) => heading2 || []);
  const outline = `${count(text2.length, "character")}${headings.length > 0 ? `, in: ${someOf(headings, 20)}` : ""}.`;
  return { ...head, text: joined([card.gist ? messageOf({ ...card, detail: "" }, 700) : card.title, outline]) };
}
function textOf4(library2, card) {
  const part = card.kind === "conversation" && card.file.endsWith(".pfm") ? readArchive(card.path) : void 0;
  return part ? archiveText(part) : library2.open(card).body.trim();
}
function aboutNote(library2, card, checker, body) {
  const { scope: scope2, dates, shelf: shelf2 } = card;
  const linking = library2.linkingTo(card).map(({ id }) => wikilink(id));
  const facts = [
    card.type,
    `${shelf2.name} shelf`,
    dates.length > 1 ? `seen ${someOf(dates.toReversed(), 6)}` : lastSeen(card),
    card.area && `area ${card.area}`,
    card.kind === "decision" && !isRetired(card) && card.status,
    card.tags && `tags ${card.tags.join(", ")}`,
    scope2 && `${card.denies ? "denies" : "for"} ${Object.values(scope2).flat().join(", ")}`,
    card.expires && `until ${card.expires}`,
    linking.length > 0 && `linked from ${someOf(linking, 8)}`
  ];
  return joined(
    [...facts, ...labelsOf(card, shelf2, library2.store.today(), checker, body), ...card.warnings ?? []],
    "; "
  );
}
function checkpointNamed({ store }, id) {
  const file = `${FOLDERS.state}/${id}.md`;
  const note = /^[\w-]+$/.test(id) && file.endsWith(CHECKPOINT_SUFFIX) ? readNote((0, import_node_path59.join)(store.project.path, file)) : void 0;
  return note && listed(store.project, cardOf(note, { file, stamp: stampOf(store.project, file) }, id));
}
function paged(text2, offset) {
  if (text2.length - offset <= PAGE_CHARS) return { text: text2.slice(offset) };
  const page = clip(text2.slice(offset, offset + PAGE_CHARS + 1), PAGE_CHARS).slice(0, -1);
  const end = page.lastIndexOf("\n") > PAGE_CHARS / 2 ? page.lastIndexOf("\n") + 1 : page.length;
  return { text: page.slice(0, end), next: offset + end };
}
function indexText(library2, area2) {
  const cards = [...library2.notes, ...library2.history].filter((card) => !isRetired(card) && isInArea(card, area2));
  const groups = KINDS.flatMap((kind) => {
    const notes = cards.filter((card) => card.kind === kind).sort((a, b) => byText(lastSeen(b), lastSeen(a)));
    const lines = notes.map(
      (card) => `- ${wikilink(card.id)}${bracketed(kind === "inbox" ? ["unreviewed"] : [])} ${oneLine(card.title, 80)}`
    );
    return notes.length > 0 ? [`## ${FOLDERS[kind]} (${notes.length}): ${PURPOSES[kind]}
${lines.join("\n")}`] : [];
  });
  return groups.join("\n\n") || "The store is empty.";
}
function pageText({ id, about, text: text2, next }) {
  return joined([about && `${wikilink(id)} (${about})`, text2, next && `(It goes on at offset ${next}.)`], "\n\n");
}
var import_node_path59, PAGE_CHARS;
var init_read = __esm({
  "src/recall/read.ts"() {
    "use strict";
    import_node_path59 = require("node:path");
    init_card();
    init_library();
    init_pages();
    init_scan();
    init_archives();
    init_layout2();
    init_note();
    init_links();
    init_markdown();
    init_prose();
    init_citations();
    init_labels();
    PAGE_CHARS = 1e4;
  }
});

// src/recall/topic.ts
function recallTopic(store, topic, area2) {
  const tagged = find(store, { query: "", tags: [topic], limit: MOST_FOUND }, area2).results;
  const found = find(store, { query: topic, limit: MOST_FOUND }, area2).results.filter(
    ({ type }) => type !== "conversation"
  );
  const close = found.filter(({ score: score2 }) => score2 >= SHARE_OF_BEST * (found[0]?.score ?? 0));
  const library2 = openLibrary(store);
  const checker = new CitationChecker(store);
  const result = { notes: [], leftOut: [] };
  let left = TOTAL_CHARS;
  for (const card of unique([...tagged, ...close].flatMap(({ path }) => library2.find(path) ?? []))) {
    const text2 = textOf4(library2, card);
    if (Math.min(text2.length, NOTE_CHARS) > left) {
      result.leftOut.push(card.id);
      continue;
    }
    const page = { id: card.id, about: aboutNote(library2, card, checker, text2), text: clip(text2, NOTE_CHARS) };
    result.notes.push(text2.length > NOTE_CHARS ? { ...page, next: page.text.length - 1 } : page);
    left -= page.text.length + page.about.length;
  }
  return result;
}
var TOTAL_CHARS, NOTE_CHARS, MOST_FOUND, SHARE_OF_BEST;
var init_topic = __esm({
  "src/recall/topic.ts"() {
    "use strict";
    init_library();
    init_prose();
    init_citations();
    init_find();
    init_read();
    TOTAL_CHARS = 1e4;
    NOTE_CHARS = 3e3;
    MOST_FOUND = 30;
    SHARE_OF_BEST = 0.4;
  }
});

// src/rules/export.ts
function exportRules(store, ids2, to, force2) {
  return edit(store, (change, library2) => {
    const files = ids2.map((id) => {
      const card = library2.getNote(id);
      if (card.kind !== "rule") throw new DaybookError(`"${id}" is a ${card.kind}. Promote it as a rule first.`);
      const name = slug(card.id, 60);
      const path = to === "rules" ? (0, import_node_path60.join)(store.root, ".claude", "rules", `${name}.md`) : (0, import_node_path60.join)(store.root, ".claude", "skills", name, "SKILL.md");
      const text2 = `${withSection(library2.open(card).body, ALSO_SAID, "").trim() || card.gist}
`;
      const body = to === "skill" ? text2.replace(/!(?=`)/g, "! ").replace(/(?<=```|~~~)[ \t]*!/g, "text !") : text2;
      const bytes = reviseNote(
        blankNote(path),
        to === "rules" ? { paths: globsOf(card) } : skillFields(card, name),
        body
      );
      if (!force2 && readBytes(path)?.equals(bytes) === false) {
        throw new DaybookError(`${path} exists and differs, so nothing was written. Add --force to replace it.`);
      }
      change.write(path, bytes);
      return path;
    });
    change.label = `export ${someOf(ids2, 3)}`;
    return { files };
  });
}
function globsOf({ scope: scope2 }) {
  return (scope2?.paths ?? []).flatMap((pattern2) => {
    const bare = pattern2.replace(/\/$/, "");
    const anchored = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
    return /[*}]$|\.\w+$/.test(pattern2) ? [anchored] : [anchored, `${anchored}/**`];
  });
}
function skillFields({ title, scope: scope2 }, name) {
  const when = scope2 && `Use when working with ${Object.values(scope2).flat().join(", ")}.`;
  return { name, description: oneLine(joined([`A project rule: ${title}`, when], " "), 300), "user-invocable": false };
}
var import_node_path60;
var init_export = __esm({
  "src/rules/export.ts"() {
    "use strict";
    import_node_path60 = require("node:path");
    init_card();
    init_library();
    init_files();
    init_errors();
    init_note();
    init_markdown();
    init_prose();
  }
});

// src/rules/lookup.ts
function lookUpRules(library2, query, area2) {
  const { store } = library2;
  let rules = library2.current(["rule"], area2);
  if (query.trim()) {
    const mentioned = query.split(/\s+/).flatMap((word) => namesOf(store, store.cwd, word));
    const { raises } = matcherFor({ text: query, commands: commandsOf(query), mentioned });
    const about = notesLike(library2, query, ["rule"], 10).filter((card) => rules.includes(card));
    rules = unique([...rules.filter(({ scope: scope2, id }) => id === query || scope2 && raises(scope2)), ...about]);
  }
  const { used } = readMarks(store);
  return rules.map((rule) => ({
    ...{ id: rule.id, path: rule.path, shelf: rule.shelf.name, text: messageOf(rule, 600), ...rule.scope },
    deny: rule.denies === true,
    lastUsed: used?.[rule.id] ?? null
  }));
}
var init_lookup2 = __esm({
  "src/rules/lookup.ts"() {
    "use strict";
    init_card();
    init_query2();
    init_marks();
    init_prose();
    init_acting();
    init_match();
    init_shell();
  }
});

// src/rules/starters.ts
function starterRules(store, names, shelfName) {
  const notes = new Map(
    listFolder(FOLDER).sort().map((file) => [stemOf(file), readNote((0, import_node_path61.join)(FOLDER, file))])
  );
  const unknown = names.find((name) => name !== "all" && !notes.has(name));
  if (unknown)
    throw new DaybookError(`there is no starter rule "${unknown}". They are ${[...notes.keys()].join(", ")}.`);
  return edit(store, (change, library2) => {
    change.label = `add starter rules ${someOf(names, 3)}`;
    return [...notes].map(([id, note]) => {
      const isPresent = library2.current(["rule"]).some((rule) => rule.id === id);
      const isWanted = names.includes(id) || names.includes("all");
      const path = isWanted && (0, import_node_path61.join)(shelfNamed(store, shelfName).path, FOLDERS.rule, `${id}.md`);
      if (path && !isPresent && !change.exists(path)) change.write(path, reviseNote(note, { promoted: store.today() }));
      const card = cardOf(note, { file: `${FOLDERS.rule}/${id}.md`, stamp: "" }, id);
      return {
        id,
        text: messageOf({ ...card, detail: "" }, 200),
        deny: card.denies === true,
        isInstalled: isPresent || isWanted
      };
    });
  });
}
var import_node_path61, FOLDER;
var init_starters = __esm({
  "src/rules/starters.ts"() {
    "use strict";
    import_node_path61 = require("node:path");
    init_card();
    init_library();
    init_files();
    init_errors();
    init_self();
    init_layout2();
    init_note();
    init_store();
    init_prose();
    FOLDER = (0, import_node_path61.join)(PLUGIN_ROOT, "template", "starter-rules");
  }
});

// src/catalog/pairs.ts
function matcherOver(items, textOf6) {
  const byTerm = /* @__PURE__ */ new Map();
  for (const item of items) {
    const entry = { item, claim: claimOf(textOf6(item)) };
    for (const term of entry.claim.terms) {
      const list5 = byTerm.get(term) ?? [];
      byTerm.set(term, list5);
      list5.push(entry);
    }
  }
  return (text2) => {
    if (byTerm.size === 0) return [];
    const claim = claimOf(text2);
    const lists = [...claim.terms].flatMap((term) => byTerm.has(term) ? [byTerm.get(term) ?? []] : []);
    const shared = lists.filter((list5) => list5.length > 1).sort((a, b) => a.length - b.length);
    const tried = [...lists.filter((list5) => list5.length === 1), ...shared.slice(0, RAREST_TERMS)];
    return [...new Set(tried.flatMap((list5) => list5.slice(-MOST_PER_TERM)))].map((entry) => ({ item: entry.item, ...compareClaims(claim, entry.claim) })).filter(({ relation }) => relation !== "unrelated").sort((a, b) => b.score - a.score);
  };
}
var RAREST_TERMS, MOST_PER_TERM;
var init_pairs = __esm({
  "src/catalog/pairs.ts"() {
    "use strict";
    init_compare();
    RAREST_TERMS = 3;
    MOST_PER_TERM = 60;
  }
});

// src/promote/declined.ts
var import_node_path62, DECLINED_FILE, Declined;
var init_declined = __esm({
  "src/promote/declined.ts"() {
    "use strict";
    import_node_path62 = require("node:path");
    init_encoding();
    init_files();
    init_errors();
    init_json();
    init_hash();
    init_prose();
    DECLINED_FILE = "declined.json";
    Declined = class {
      path;
      entries;
      constructor(store) {
        this.path = (0, import_node_path62.join)(store.project.path, DECLINED_FILE);
        const bytes = readBytes(this.path);
        const entries2 = bytes?.length ? parseObject(decodeText(bytes).text) : {};
        if (!entries2) throw new DaybookError(`${this.path} is not valid JSON. Correct it, or delete it to be asked again.`);
        this.entries = entries2;
      }
      /** The day of the last no. */
      on(id) {
        return asText(asObject(this.entries[shortHash(id, 12)]).on) || void 0;
      }
      /** Whether the user has already said no to all of this evidence. */
      covers(id, evidence2) {
        const seen = this.evidence(id);
        return this.on(id) !== void 0 && evidence2.every((day2) => seen.includes(day2));
      }
      add(change, id, evidence2, today) {
        this.entries[shortHash(id, 12)] = { on: today, evidence: unique([...this.evidence(id), ...evidence2]).sort() };
        const lines = Object.entries(this.entries).map(
          ([key, entry]) => `  ${JSON.stringify(key)}: ${JSON.stringify(entry)}`
        );
        change.write(this.path, `{
${lines.sort().join(",\n")}
}
`);
      }
      evidence(id) {
        return [asObject(this.entries[shortHash(id, 12)]).evidence].flat().map(asText).filter(Boolean);
      }
    };
  }
});

// src/promote/proposal.ts
function proposalFor(card, signal, more = {}) {
  const kinds = { decision: "decision", reference: "article", project: "article" };
  const as = card.kind === "memory" ? kinds[card.type] ?? "rule" : void 0;
  return { id: card.id, signal, title: card.title, evidence: card.dates, text: messageOf(card, 1200), as, ...more };
}
var SIGNALS, TOPIC, EVERYWHERE;
var init_proposal = __esm({
  "src/promote/proposal.ts"() {
    "use strict";
    init_card();
    SIGNALS = ["conflict", "repeated", "emphatic", "experiment", "topic", "review", "everywhere"];
    TOPIC = "topic:";
    EVERYWHERE = "everywhere:";
  }
});

// src/promote/topics.ts
function topicsOf(cards) {
  const topics = /* @__PURE__ */ new Map();
  for (const card of cards) {
    const rare = words(card.gist).filter((word) => /^\D.{2}/.test(word) && familiarity(stem(word)) === "specific");
    for (const name of [...card.tags ?? [], ...rare]) {
      const key = terms(name).join(" ");
      const topic = topics.get(key) ?? { name, isTag: false, cards: [] };
      if (card.tags?.includes(name)) Object.assign(topic, { name, isTag: true });
      if (topic.cards.at(-1) !== card) topic.cards.push(card);
      if (key) topics.set(key, topic);
    }
  }
  return [...topics.values()].sort((a, b) => Number(b.isTag) - Number(a.isTag) || b.cards.length - a.cards.length);
}
function topicProposals(library2, memories, area2) {
  const cards = [...memories, ...library2.current(["log"], area2)];
  const articles = library2.current(["article"], area2);
  const covered = new Set(
    articles.flatMap(({ title, tags = [] }) => [...terms(title), ...tags.map((tag) => terms(tag).join(" "))])
  );
  const counted = new Set(
    articles.flatMap((article) => (article.links ?? []).map((link2) => library2.find(link2, article)))
  );
  return topicsOf(cards).flatMap(({ name, isTag, cards: all }) => {
    const own = all.filter((card) => card.kind === "log" ? isTag : !counted.has(card));
    const evidence2 = unique(own.flatMap((card) => card.dates)).sort();
    const isCommon = !isTag && cards.length > TOO_FEW_TO_TELL && all.length > COMMON_SHARE * cards.length;
    if (evidence2.length < TOPIC_DAYS || own.length < 2 || isCommon || covered.has(terms(name).join(" "))) return [];
    for (const card of own) counted.add(card);
    const shown2 = own.slice(-MOST_NOTES);
    const text2 = bullets(shown2.map((card) => card.gist));
    return [
      {
        id: TOPIC + name,
        signal: "topic",
        title: name,
        evidence: evidence2,
        text: text2,
        as: "article",
        from: shown2.map(({ id }) => id)
      }
    ];
  });
}
var TOPIC_DAYS, COMMON_SHARE, TOO_FEW_TO_TELL, MOST_NOTES;
var init_topics = __esm({
  "src/promote/topics.ts"() {
    "use strict";
    init_ordinary_words();
    init_markdown();
    init_prose();
    init_stem();
    init_tokenize();
    init_proposal();
    TOPIC_DAYS = 5;
    COMMON_SHARE = 0.25;
    TOO_FEW_TO_TELL = 40;
    MOST_NOTES = 20;
  }
});

// src/promote/audit.ts
function audit(library2, area2) {
  const declined = new Declined(library2.store);
  const memories = library2.current(["memory"], area2).filter((card) => !openExperimentOf(library2, card));
  const conflictOf = conflictFinder(library2, area2);
  const own = memories.flatMap((card) => memoryProposal(card, conflictOf(card)) ?? []);
  const proposed = new Set(own.map(({ id }) => id));
  const topics = topicProposals(
    library2,
    memories.filter(({ id }) => !proposed.has(id)),
    area2
  );
  const fresh = [...own, ...topics].filter(({ id, evidence: evidence2 }) => !declined.covers(id, evidence2));
  return [...fresh, ...overdue(library2, declined, area2)].sort(
    (a, b) => SIGNALS.indexOf(a.signal) - SIGNALS.indexOf(b.signal) || b.evidence.length - a.evidence.length || byText(b.evidence.at(-1) ?? "", a.evidence.at(-1) ?? "")
  );
}
function memoryProposal(card, conflict) {
  if (conflict) {
    const { id, kind } = conflict.card;
    const as = PROMOTED_KINDS.find((promoted) => promoted === kind);
    return proposalFor(card, "conflict", { as, contradicts: { id, kind, text: oneLine(conflict.text, 400) } });
  }
  const isDense = (day2, at) => {
    const last = card.dates[at + REPEATS - 1];
    return last !== void 0 && daysBetween(day2, last) < REPEAT_DAYS;
  };
  if (card.dates.some(isDense)) return proposalFor(card, "repeated");
  const isPreference = card.type === "feedback" || card.type === "user";
  return card.isEmphatic || isPreference && isEmphatic(card.gist) ? proposalFor(card, "emphatic", { as: "rule" }) : void 0;
}
function conflictFinder(library2, area2) {
  const statements = library2.current(PROMOTED_KINDS, area2).flatMap((card) => {
    const items = card.kind === "article" ? sectionsOf(library2.open(card).body).flatMap(({ text: text2 }) => itemsOf(text2)) : [];
    const texts = /* @__PURE__ */ new Set([card.gist, card.title, ...[card.gist, ...items].flatMap(sentences)]);
    return [...texts].slice(0, SENTENCES_PER_ARTICLE).map((text2) => ({ card, text: text2 }));
  });
  const matches = matcherOver(statements, ({ text: text2 }) => text2);
  return (memory) => {
    const named2 = memory.conflicts?.map((id) => library2.find(id)).find((card) => card && isCurrent(card, library2.store.today()));
    if (named2) return { card: named2, text: named2.gist };
    const isRival = ({ card }) => !card.area || !memory.area || card.area === memory.area;
    return matches(memory.gist).find(({ relation, item }) => relation === "opposite" && isRival(item))?.item;
  };
}
function overdue(library2, declined, area2) {
  const today = library2.store.today();
  const { used } = readMarks(library2.store);
  const isDue = (card, since, days) => [since, declined.on(card.id) ?? since].every((day2) => daysBetween(day2, today) >= days);
  return library2.current(["rule", "experiment"], area2).flatMap((card) => {
    if (card.kind === "experiment") {
      const started2 = card.dates[0] ?? today;
      return isOpen(card) && isDue(card, started2, EXPERIMENT_DAYS) ? [proposalFor(card, "experiment")] : [];
    }
    const reviewed = card.reviewed ?? lastSeen(card);
    if (!isDue(card, reviewed, REVIEW_DAYS)) return [];
    const title = `${card.title} (last used: ${used?.[card.id] ?? "never, on this machine"})`;
    return [proposalFor(card, "review", { title, evidence: [reviewed] })];
  });
}
var REPEATS, REPEAT_DAYS, REVIEW_DAYS, EXPERIMENT_DAYS, SENTENCES_PER_ARTICLE;
var init_audit = __esm({
  "src/promote/audit.ts"() {
    "use strict";
    init_card();
    init_pairs();
    init_layout2();
    init_marks();
    init_calendar();
    init_markdown();
    init_prose();
    init_cues();
    init_declined();
    init_experiments();
    init_proposal();
    init_topics();
    REPEATS = 3;
    REPEAT_DAYS = 14;
    REVIEW_DAYS = 90;
    EXPERIMENT_DAYS = 30;
    SENTENCES_PER_ARTICLE = 60;
  }
});

// src/promote/everywhere.ts
function heldElsewhere(library2) {
  const { store } = library2;
  const isGeneral = (card) => (card.kind === "memory" || card.kind === "rule") && isCurrent(card, store.today()) && !card.area && !card.experiment;
  const general = library2.notes.filter(isGeneral);
  const own = general.filter((card) => card.shelf === store.project);
  const projects = own.length > 0 ? listProjects(store.home).filter((name) => name !== store.name) : [];
  const theirs = projects.flatMap(
    (project) => refresh(store, projectShelf(store.home, project), "notes").cards().filter(isGeneral).map((card) => ({ project, card }))
  );
  const elsewhere = matcherOver(theirs, ({ card }) => card.gist);
  const shared = matcherOver(
    general.filter((card) => card.shelf === store.user),
    (card) => card.gist
  );
  const declined = new Declined(store);
  return own.flatMap((card) => {
    const twins = elsewhere(card.gist).filter(({ relation }) => relation === "same");
    if (twins.length === 0 || shared(card.gist).some(({ relation }) => relation === "same")) return [];
    const evidence2 = unique([...card.dates, ...twins.flatMap(({ item }) => item.card.dates)]).sort();
    const from = unique([store.name, ...twins.map(({ item }) => item.project)]);
    const id = EVERYWHERE + card.id;
    return declined.covers(id, evidence2) ? [] : [proposalFor(card, "everywhere", { id, evidence: evidence2, from, as: void 0 })];
  });
}
var init_everywhere = __esm({
  "src/promote/everywhere.ts"() {
    "use strict";
    init_card();
    init_catalog();
    init_pairs();
    init_identity();
    init_store();
    init_prose();
    init_declined();
    init_proposal();
  }
});

// src/promote/promote.ts
function promoteNote(change, library2, card, terms3) {
  if (card.kind !== "memory" && card.kind !== "inbox" && !isPromoted(card.kind)) {
    throw new DaybookError(
      `"${card.id}" is a ${card.kind}. Only a memory, an inbox note or a promoted note can be promoted.`
    );
  }
  const experiment = terms3.as === "rule" ? openExperimentOf(library2, card) : void 0;
  if (experiment) {
    throw new DaybookError(
      `"${card.id}" belongs to the open experiment "${experiment.id}". Close that before it becomes a rule.`
    );
  }
  const shelf2 = terms3.shelf ? shelfNamed(library2.store, terms3.shelf) : card.shelf;
  const isInPlace = shelf2 === card.shelf && card.kind === terms3.as && !card.isArchived;
  const path = isInPlace ? card.path : library2.freePath(change, shelf2, terms3.as, card.title, card);
  moveNote(change, card.path, path);
  if (stemOf(path) !== stemOf(card.path)) relink(change, library2, card, stemOf(path));
  const type = terms3.as === "memory" ? terms3.type ?? MEMORY_TYPE_OF[card.type] ?? card.type : terms3.as;
  const fields = {
    ...{ type, deferred: void 0, conflicts: void 0 },
    // A hand-written note is dated by its file, which this changes.
    ...!noteIn(change, path).fields.has("seen") && { seen: card.dates },
    ...isRetired(card) && { status: void 0, superseded_by: void 0 },
    ...card.kind === terms3.as && terms3.as !== "memory" && { reviewed: library2.store.today() },
    ...shelf2.name !== "project" && { area: void 0 }
  };
  if (shelf2.name === "team" && !isUrl(noteIn(change, path).fields.text("source") ?? "")) fields.source = void 0;
  revise(change, path, fields);
  return finish2(change, library2, path, shelf2, terms3, card);
}
function writePromoted(change, library2, terms3, fields) {
  const { store } = library2;
  const shelf2 = shelfNamed(store, terms3.shelf ?? "project");
  const path = library2.freePath(change, shelf2, terms3.as, terms3.title ?? terms3.text);
  const body = bodyOf(dated({ text: terms3.text }, store.today()));
  revise(change, path, { type: terms3.as, seen: [store.today()], ...shelf2.name === "project" && fields }, () => body);
  return finish2(change, library2, path, shelf2, { ...terms3, text: void 0 }, void 0);
}
function finish2(change, library2, path, shelf2, terms3, card) {
  const { store } = library2;
  const { as, paths, commands, keywords } = terms3;
  const id = stemOf(path);
  const isScoped = [paths, commands, keywords].some(Boolean) || terms3.deny;
  if (isScoped && as !== "rule")
    throw new UsageError("only a rule has paths, commands, keywords or deny. Promote it as a rule.");
  if (terms3.deny && [paths ?? card?.scope?.paths, commands ?? card?.scope?.commands].every((list5) => !list5?.length)) {
    throw new UsageError("a deny rule must say what it stops. Give it commands or paths.");
  }
  const named2 = card?.status === "proposed" ? noteIn(change, path).fields.list("supersedes") : [];
  const old = (terms3.supersedes ?? named2).map((name) => library2.getNote(name)).filter((other) => other !== card);
  const given = {
    title: terms3.title,
    paths,
    commands,
    keywords,
    deny: terms3.deny,
    expires: terms3.expires
  };
  const fields = {
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== void 0)),
    ...as !== "memory" && card?.kind !== as && { promoted: store.today() },
    ...as === "decision" && { status: terms3.status ?? "accepted" },
    ...old.length > 0 && { supersedes: old.map((other) => wikilink(other.id)) }
  };
  const note = noteIn(change, path);
  const text2 = terms3.text && dated({ text: terms3.text }, store.today()).text;
  let body = withItems(
    withReasons(text2 ? reworded(note.body, text2) : note.body, terms3),
    REJECTED,
    terms3.rejected ?? []
  );
  if (shelf2.name === "team") body = withSection(body, ALSO_SAID, "");
  if (text2 && note.fields.has("summary")) fields.summary = oneLine(text2);
  if (as === "article" && card && !terms3.title && !headingOf(note)) fields.title = oneLine(text2 || card.title, 100);
  if (text2 || !card) fields.cites = shelf2.name === "user" ? [] : new CitationChecker(store).record(body);
  revise(change, path, fields, () => body);
  const replaced2 = old.filter(
    (other) => terms3.status !== "proposed" && (other.shelf.name !== "team" || shelf2.name === "team")
  );
  for (const other of replaced2) supersede(change, other, id);
  return { id, path, as, shelf: shelf2.name, superseded: replaced2.map((other) => other.id) };
}
var MEMORY_TYPE_OF;
var init_promote = __esm({
  "src/promote/promote.ts"() {
    "use strict";
    init_inbox();
    init_remember();
    init_card();
    init_editing();
    init_statements();
    init_errors();
    init_citations();
    init_layout2();
    init_store();
    init_links();
    init_markdown();
    init_prose();
    init_experiments();
    MEMORY_TYPE_OF = {
      insight: "lesson",
      idea: "project",
      inbox: "project",
      rule: "feedback",
      article: "reference"
    };
  }
});

// src/promote/review.ts
function review(store, verdicts, area2, hasYes) {
  return edit(store, (change, library2) => {
    const reviewer = new Reviewer(change, library2, area2, hasYes);
    const results = verdicts.map((verdict) => reviewer.carryOut(verdict));
    const names = new Set(
      verdicts.map(({ action }) => ({ accept: "promote", reject: "decline" })[action] ?? action)
    );
    change.label = `${[...names].join(", ")} ${someOf(
      verdicts.map(({ id }) => id),
      3
    )}`;
    return results;
  });
}
function usualKind(card) {
  if (isPromoted(card.kind)) return card.kind;
  if (card.kind === "inbox" && card.type === "decision") return "decision";
  return card.kind === "inbox" && card.sourceHash ? "article" : "memory";
}
var ACTIONS2, Reviewer;
var init_review = __esm({
  "src/promote/review.ts"() {
    "use strict";
    init_twins();
    init_card();
    init_editing();
    init_library();
    init_statements();
    init_errors();
    init_layout2();
    init_links();
    init_prose();
    init_articles();
    init_audit();
    init_declined();
    init_everywhere();
    init_promote();
    init_proposal();
    ACTIONS2 = ["accept", "reject", "defer", "reclassify", "retire"];
    Reviewer = class {
      change;
      library;
      area;
      hasYes;
      declined;
      conflictOf;
      constructor(change, library2, area2, hasYes) {
        this.change = change;
        this.library = library2;
        this.area = area2;
        this.hasYes = hasYes;
      }
      carryOut(verdict) {
        const { id, action } = verdict;
        if (id.startsWith(TOPIC) || id.startsWith(EVERYWHERE)) return this.answerProposal(verdict);
        const card = action === "reject" ? this.library.get(id) : this.library.getNote(id);
        if (action === "accept") return this.accept(card, verdict);
        if (action === "reject" && card.kind !== "inbox") return this.decline(card.id, card.dates);
        if (!this.hasYes) throw new NeedsYes("rejecting an inbox note");
        if (action === "reject" || action === "retire") {
          archiveNote(this.change, card, card.kind === "inbox" ? { status: "rejected" } : void 0);
          return { id: card.id, outcome: "archived" };
        }
        if (action === "defer" && card.kind !== "inbox")
          throw new UsageError(`"${id}" is not in the inbox. Reject it to not be asked again for now.`);
        if (action === "reclassify" && !verdict.type) throw new UsageError(`reclassifying "${id}" needs a type. Give one.`);
        revise(
          this.change,
          card.path,
          action === "defer" ? { deferred: this.library.store.today() } : { type: verdict.type }
        );
        return { id: card.id, outcome: action === "defer" ? "deferred" : "reclassified" };
      }
      accept(card, verdict) {
        const { change, library: library2 } = this;
        const as = verdict.as ?? usualKind(card);
        const twin = as === "memory" && card.kind === "inbox" && !verdict.text && !verdict.shelf && this.twinOf(card);
        if (twin) {
          seeAgain(change, twin, { text: openingOf(library2.open(card).body), days: card.dates, tags: card.tags });
          archiveNote(change, card, { superseded_by: wikilink(twin.id) });
          relink(change, library2, card, twin.id);
          return { id: twin.id, outcome: "merged" };
        }
        this.conflictOf ??= conflictFinder(library2, this.area);
        const rival = as !== "memory" && !isPromoted(card.kind) ? this.conflictOf(card)?.card : void 0;
        const isReplaced = rival && rival.kind !== "article" && rival.shelf.name === (verdict.shelf ?? card.shelf.name) && rival.area === card.area;
        const supersedes = verdict.supersedes ?? (isReplaced ? [rival.id] : void 0);
        return { ...promoteNote(change, library2, card, { ...verdict, as, supersedes }), outcome: "promoted" };
      }
      twinOf(card) {
        const { library: library2 } = this;
        return kinOf(library2, card.gist, ["memory"], card.area).find(
          (kin) => kin.relation === "same" && kin.card.shelf.name !== "team" && isCurrent(kin.card, library2.store.today())
        )?.card;
      }
      answerProposal(verdict) {
        const { change, library: library2, area: area2 } = this;
        const proposals = verdict.id.startsWith(TOPIC) ? audit(library2, area2) : heldElsewhere(library2);
        const proposal = proposals.find(({ id }) => id === verdict.id);
        if (!proposal)
          throw new DaybookError(`"${verdict.id}" is not proposed now. Use an id that \`audit\` or \`backlog\` gave.`);
        if (verdict.action === "reject") return this.decline(proposal.id, proposal.evidence);
        if (verdict.action !== "accept") throw new UsageError(`"${verdict.id}" is a proposal. Accept or reject it.`);
        if (proposal.signal === "everywhere") {
          const card = library2.getNote(verdict.id.slice(EVERYWHERE.length));
          return {
            ...promoteNote(change, library2, card, { ...verdict, as: verdict.as ?? usualKind(card), shelf: "user" }),
            outcome: "promoted"
          };
        }
        return this.acceptTopic(proposal, verdict);
      }
      acceptTopic({ id, title, text: text2, evidence: evidence2, from = [] }, verdict) {
        const { change, library: library2, area: area2 } = this;
        const { as = "article" } = verdict;
        this.decline(id, evidence2);
        if (as !== "article") {
          return {
            ...writePromoted(change, library2, { ...verdict, as, text: verdict.text ?? text2 }, { area: area2 }),
            outcome: "promoted"
          };
        }
        const draft3 = {
          ...{ title: verdict.title ?? title, shelf: verdict.shelf, tags: [title], sources: from },
          summary: verdict.text ?? `What has been noted about ${title}, from ${evidence2[0]} to ${evidence2.at(-1)}.`,
          sections: [{ heading: "Notes", text: text2 }]
        };
        const article = writeArticle(change, library2, draft3, area2);
        return { id: article.id, path: article.path, as, shelf: verdict.shelf ?? "project", outcome: "promoted" };
      }
      decline(id, evidence2) {
        this.declined ??= new Declined(this.library.store);
        this.declined.add(this.change, id, evidence2, this.library.store.today());
        return { id, outcome: "declined" };
      }
    };
  }
});

// src/promote/backlog.ts
function backlog(library2, area2) {
  const { store } = library2;
  const cards = library2.current(["inbox"], area2).sort((a, b) => byText(waitingSince(a), waitingSince(b)));
  const themeOf = /* @__PURE__ */ new Map();
  for (const { name, isTag, cards: all } of topicsOf(cards)) {
    const free = all.filter((card) => !themeOf.has(card));
    if (isTag || free.length > 1) for (const card of free) themeOf.set(card, name);
  }
  const themes = /* @__PURE__ */ new Map();
  for (const card of cards) {
    const [theme, since] = [themeOf.get(card) ?? "other", waitingSince(card)];
    const days = Math.max(0, daysBetween(since, store.today()));
    const notes = themes.get(theme) ?? [];
    themes.set(theme, notes);
    const isStale = days >= store.settings.inboxStaleDays;
    notes.push({ id: card.id, type: card.type, text: messageOf(card, 300), since, days, isStale, as: usualKind(card) });
  }
  return [...themes].map(([theme, notes]) => ({ theme, notes }));
}
var init_backlog = __esm({
  "src/promote/backlog.ts"() {
    "use strict";
    init_card();
    init_digest();
    init_calendar();
    init_prose();
    init_review();
    init_topics();
  }
});

// src/verbs/review.ts
function proposalText({ id, signal, title, evidence: evidence2, text: text2, as, from, contradicts }) {
  return joined(
    [
      `- ${id}: ${REASONS2[signal]}${as ? `; suits ${as === "article" ? "an" : "a"} ${as}` : ""}`,
      !text2.startsWith(title.replace(/…$/, "")) && `Title: ${title}`,
      `Dates: ${someOf(evidence2.toReversed(), 12)}`,
      `Text: ${text2.replaceAll("\n", "\n    ")}`,
      from && `From: ${from.join(", ")}`,
      contradicts && `Against the ${contradicts.kind} ${wikilink(contradicts.id)}: ${contradicts.text}`
    ],
    "\n  "
  );
}
function reviewedText({ results }) {
  const lines = results.map(
    ({ id, outcome, as, shelf: shelf2, superseded = [] }) => joined(
      [
        outcome === "promoted" ? `${wikilink(id)} is ${as === "article" ? "an" : "a"} ${as} on the ${shelf2} shelf.` : `${wikilink(id)}: ${outcome}.`,
        superseded.length > 0 && `It supersedes ${superseded.map(wikilink).join(", ")}.`
      ],
      " "
    )
  );
  return [...lines, "`undo` takes this back."].join("\n");
}
function backlogText({ total: total2, themes, proposals }) {
  const left = total2 - themes.reduce((sum2, { notes }) => sum2 + notes.length, 0);
  const groups = themes.map(({ theme, notes }) => {
    const lines = notes.map(
      ({ id, type, text: text2, days, isStale, as }) => `${wikilink(id)} (${type}, ${count(days, "day")}${isStale ? ", stale" : ""}; accepted as ${as}) ${text2}`
    );
    return `## ${theme}
${bullets(lines)}`;
  });
  return joined(
    [
      total2 > 0 ? `The inbox has ${count(total2, "note")}, all unreviewed.` : "The inbox is empty.",
      ...groups,
      left > 0 && `${left} more are not shown; --all lists them.`,
      proposals.length > 0 && `## For the user shelf
${proposals.map(proposalText).join("\n")}`
    ],
    "\n\n"
  );
}
function written(given, call2) {
  const area2 = areaIn(call2);
  return edit(call2.store, (change, library2) => {
    change.label = `add the ${given.as} "${oneLine(given.text, 50)}"`;
    return { ...writePromoted(change, library2, given, { area: area2 }), outcome: "promoted" };
  });
}
var import_zod11, group8, USUAL_PROPOSALS, USUAL_WAITING, REASONS2, REVIEW_VERBS;
var init_review2 = __esm({
  "src/verbs/review.ts"() {
    "use strict";
    import_zod11 = require("zod");
    init_library();
    init_errors();
    init_changes();
    init_audit();
    init_backlog();
    init_everywhere();
    init_promote();
    init_review();
    init_links();
    init_markdown();
    init_prose();
    init_fields2();
    init_verb();
    group8 = "Review";
    USUAL_PROPOSALS = 4;
    USUAL_WAITING = 40;
    REASONS2 = {
      conflict: "goes against what was promoted",
      repeated: "seen on 3 days within 14",
      emphatic: "put with force",
      experiment: "an experiment open for 30 days",
      topic: "a topic of 5 days with no article",
      review: "a rule unreviewed for 90 days",
      everywhere: "has held in two projects"
    };
    REVIEW_VERBS = [
      verb({
        ...{ name: "audit", group: group8, about: "Propose what could become a rule, an article or a decision" },
        input: { limit: import_zod11.z.int().min(1).default(USUAL_PROPOSALS), all: flag2("list every proposal") },
        run({ limit, all }, call2) {
          const found = audit(openLibrary(call2.store), areaIn(call2));
          const proposals = all ? found : found.slice(0, limit);
          return { proposals, more: found.length - proposals.length, notices: mapNotices(call2.store) };
        },
        text: ({ proposals, more, notices }) => joined([
          proposals.map(proposalText).join("\n") || "Nothing to propose.",
          more > 0 && `${more} more will wait.`,
          ...notices
        ])
      }),
      verb({
        ...{ name: "promote", group: group8, about: "Make notes or proposals into rules, articles or decisions" },
        example: 'never-force-push --as rule --command "git push --force" --deny',
        input: { ids, as: promotedKind, ...terms2 },
        positional: ["ids"],
        needsYes: always,
        run({ ids: named2, ...given }, call2) {
          if (named2.length > 1 && (given.text || given.title))
            throw new UsageError("a text or a title is for one note. Give one id, or use `review`.");
          return {
            results: review(
              call2.store,
              named2.map((id) => ({ ...given, id, action: "accept" })),
              areaIn(call2),
              true
            )
          };
        },
        text: reviewedText
      }),
      verb({
        ...{
          name: "decline",
          group: group8,
          about: "Say no to proposals, until there is new evidence, or to inbox notes",
          example: "topic:billing"
        },
        input: { ids },
        positional: ["ids"],
        run: (input, call2) => ({
          results: review(
            call2.store,
            input.ids.map((id) => ({ id, action: "reject" })),
            areaIn(call2),
            call2.hasYes
          )
        }),
        text: reviewedText
      }),
      verb({
        ...{ name: "backlog", group: group8, about: "List the inbox by theme, stalest first" },
        input: { all: flag2("list every note") },
        run({ all }, call2) {
          const library2 = openLibrary(call2.store);
          const themes = backlog(library2, areaIn(call2));
          const waiting = themes.flatMap(({ notes }) => notes);
          const listed3 = new Set(all ? waiting : waiting.toSorted((a, b) => b.days - a.days).slice(0, USUAL_WAITING));
          const shown2 = themes.map(({ theme, notes }) => ({ theme, notes: notes.filter((note) => listed3.has(note)) }));
          const proposals = heldElsewhere(library2).slice(0, all ? void 0 : USUAL_PROPOSALS);
          return { total: waiting.length, themes: shown2.filter(({ notes }) => notes.length > 0), proposals };
        },
        text: backlogText
      }),
      verb({
        ...{ name: "review", group: group8, about: "Accept, reject, defer, reclassify or retire notes, as one change" },
        example: `--verdict '{"id": "vat-per-line", "action": "accept", "as": "rule"}'`,
        input: {
          verdicts: import_zod11.z.array(
            import_zod11.z.strictObject({
              id: words2,
              action: import_zod11.z.enum(ACTIONS2),
              as: promotedKind.optional(),
              type: words2.optional(),
              ...terms2
            })
          ).min(1).describe("{ id, action, as?, type? }, and any option of promote")
        },
        needsYes: always,
        run: ({ verdicts }, call2) => ({ results: review(call2.store, verdicts, areaIn(call2), true) }),
        text: reviewedText
      }),
      verb({
        ...{ name: "decide", group: group8, about: "Record a decision with its reasoning and what it rejected" },
        example: '"Amounts are integer cents" --why "floats drift" --rejected "decimal strings: slow to sum"',
        input: {
          text: words2,
          why: terms2.why,
          rejected: terms2.rejected,
          supersedes: terms2.supersedes,
          status: terms2.status,
          title: terms2.title,
          shelf: terms2.shelf
        },
        positional: ["text"],
        needsYes: always,
        run: (given, call2) => written({ ...given, as: "decision" }, call2),
        text: (result) => reviewedText({ results: [result] })
      })
    ];
  }
});

// src/verbs/recall.ts
function ruleText({
  id,
  shelf: place,
  text: text2,
  deny,
  lastUsed,
  paths = [],
  commands = [],
  keywords = []
}) {
  const when = [...paths, ...commands, ...keywords].join(", ");
  return `${wikilink(id)} (${place}; ${when ? `${deny ? "denies" : "for"} ${when}` : "in every brief"}; ${lastUsed ? `last used ${lastUsed}` : "not used yet"}) ${text2}`;
}
var import_zod12, group9, RECALL_VERBS;
var init_recall = __esm({
  "src/verbs/recall.ts"() {
    "use strict";
    import_zod12 = require("zod");
    init_library();
    init_shown();
    init_find();
    init_read();
    init_topic();
    init_export();
    init_lookup2();
    init_starters();
    init_links();
    init_markdown();
    init_prose();
    init_fields2();
    init_review2();
    init_verb();
    group9 = "Recall";
    RECALL_VERBS = [
      verb({
        ...{
          name: "search",
          group: group9,
          about: "Search the notes and past conversations",
          example: '"why integer cents" --limit 5'
        },
        input: {
          query: import_zod12.z.string(),
          limit: import_zod12.z.int().min(1).max(1e3).optional(),
          type: words2.describe("a kind of note, or a type of memory").optional(),
          tags: list4.optional(),
          since: day.optional(),
          until: day.optional(),
          area: words2.describe("one area's notes, or `all`").optional(),
          shelf: shelf.optional(),
          archived: flag2("also what is archived, superseded or expired")
        },
        positional: ["query"],
        storesNothing: true,
        run: (query, call2) => find(call2.store, query, areaIn(call2)),
        text: foundText
      }),
      verb({
        ...{
          name: "read",
          group: group9,
          about: "Open a note or a conversation; with no id, the index",
          example: "amounts-are-cents"
        },
        input: {
          id: import_zod12.z.string().optional(),
          summary: flag2("only its summary and headings"),
          offset: import_zod12.z.int().min(0).optional()
        },
        positional: ["id"],
        storesNothing: true,
        run: (input, call2) => read(openLibrary(call2.store), input, areaIn(call2)),
        text: pageText
      }),
      verb({
        ...{ name: "recall", group: group9, about: "Load the notes on a topic or with a tag", example: "billing" },
        input: { topic: words2 },
        positional: ["topic"],
        storesNothing: true,
        run({ topic }, call2) {
          const found = recallTopic(call2.store, topic, areaIn(call2));
          const { conversation } = call2;
          if (conversation)
            noteShown(
              call2.store,
              { conversation },
              found.notes.map(({ id }) => id),
              "recall"
            );
          return found;
        },
        text: ({ notes, leftOut: leftOut2 }) => joined(
          [
            notes.map(pageText).join("\n\n---\n\n") || "The store has nothing on that.",
            leftOut2.length > 0 && `Left out for space: ${someOf(leftOut2.map(wikilink), 20)}.`
          ],
          "\n\n"
        )
      }),
      verb({
        ...{
          name: "rules",
          group: group9,
          about: "List the rules, or those for a path, a command or some words",
          example: "src/db/schema.ts"
        },
        input: { query: import_zod12.z.string().default("") },
        positional: ["query"],
        storesNothing: true,
        run: ({ query }, call2) => ({ rules: lookUpRules(openLibrary(call2.store), query, areaIn(call2)) }),
        text: ({ rules }) => bullets(rules.map(ruleText)) || "No rule applies."
      }),
      verb({
        ...{ name: "rule add", group: group9, about: "Write a rule" },
        example: '"Never force-push" --why "main is shared" --command "git push --force" --deny',
        input: {
          text: words2,
          why: terms2.why,
          ...scope,
          shelf: terms2.shelf,
          supersedes: terms2.supersedes,
          expires: terms2.expires
        },
        positional: ["text"],
        needsYes: always,
        run: (given, call2) => written({ ...given, as: "rule" }, call2),
        text: (result) => reviewedText({ results: [result] })
      }),
      verb({
        ...{
          name: "rule export",
          group: group9,
          about: "Copy rules to .claude/rules/, or as reference skills",
          example: "never-force-push --to skill"
        },
        input: { ids, to: import_zod12.z.enum(["rules", "skill"]).default("rules"), force: flag2("replace a file that differs") },
        positional: ["ids"],
        needsYes: always,
        run: (input, { store }) => exportRules(store, input.ids, input.to, input.force ?? false),
        text: ({ files }) => `${bullets(files)}
Claude Code reads these itself. Daybook's own copies still act until they are retired.`
      }),
      verb({
        ...{
          name: "rule starters",
          group: group9,
          about: "List the starter rules, or add the named ones, or `all`",
          example: "no-force-push"
        },
        input: { names: list4.default([]), shelf: shelf.default("project") },
        positional: ["names"],
        needsYes: ({ names }) => names.length > 0,
        run: (input, { store }) => ({ starters: starterRules(store, input.names, input.shelf) }),
        text: ({ starters }) => bullets(
          starters.map(
            ({ id, text: text2, deny, isInstalled }) => `${id} (${isInstalled ? "added" : "not added"}${deny ? ", denies" : ""}): ${text2}`
          )
        )
      })
    ];
  }
});

// src/setup/config.ts
function listSettings(store) {
  const [user, project] = [readSettingsFile(fileOf2(store, "user")), readSettingsFile(fileOf2(store, "project"))];
  const values = mergeSettings([user, project]);
  const entries2 = SETTING_NAMES.map((name) => {
    const from = name in project.values ? "project" : name in user.values ? "user" : "default";
    return { name, value: values[name], from, about: SETTINGS[name].about };
  });
  return { entries: entries2, problems: [...user.problems, ...project.problems] };
}
function changeSetting(store, level, key, text2) {
  const name = knownSetting(key);
  const value = text2 === void 0 ? void 0 : parseSetting(key, text2)[1];
  transact(store, (change) => {
    const { raw, isWhole, problems } = readSettingsFile(fileOf2(store, level));
    if (!isWhole) throw new DaybookError(`${problems[0]} Nothing was changed.`);
    const others = Object.entries(raw).filter(([written2]) => settingNamed(written2) !== name);
    change.write(
      fileOf2(store, level),
      `${JSON.stringify({ ...Object.fromEntries(others), [name]: value }, null, 2)}
`
    );
    change.label = `config ${name} ${text2 ?? "--unset"}`;
  });
}
var import_node_path63, fileOf2, knownSetting;
var init_config = __esm({
  "src/setup/config.ts"() {
    "use strict";
    import_node_path63 = require("node:path");
    init_errors();
    init_change();
    init_settings();
    fileOf2 = (store, level) => (0, import_node_path63.join)(store[level].path, SETTINGS_FILE);
    knownSetting = (key) => settingNamed(key) ?? parseSetting(key, "")[0];
  }
});

// src/setup/doctor.ts
function doctor(surroundings) {
  const checks = [];
  const check = (name, probe) => {
    try {
      checks.push({ name, status: "ok", detail: probe() });
    } catch (error) {
      checks.push({ name, status: error instanceof Warning ? "warning" : "failed", detail: explain(error) });
    }
  };
  check("node", checkNode);
  check("plugin", checkPlugin);
  let opened;
  check("store", () => {
    opened = openStore(surroundings);
    return checkStore(opened);
  });
  const store = opened;
  if (store) {
    check("settings", () => checkSettings(store));
    check("git", () => checkGit(store));
    check("notes", () => checkNotes(openLibrary(store)));
    check("archives", () => checkArchives(store));
    check("hooks", () => checkHooks(store));
  }
  check("faults", () => {
    const faults = readFaults(homeOf(surroundings.env)).map(({ message }) => message);
    if (faults.length > 0) throw new Warning(`in the last week: ${faults.slice(-10).join("\n    ")}`);
    return "none logged";
  });
  return { ok: checks.every(({ status }) => status !== "failed"), checks };
}
function checkNode() {
  if (Number.parseInt(process.versions.node, 10) < 20)
    throw new DaybookError(`${process.version} is too old. Install Node 20 or later.`);
  return process.version;
}
function checkPlugin() {
  const hooks = readOwnJson((0, import_node_path64.join)(PLUGIN_ROOT, "hooks", "hooks.json"));
  const scripts = JSON.stringify(hooks ?? {}).match(/hooks\/[\w-]+\.cjs/g) ?? ["hooks/hooks.json"];
  const files = scripts.flatMap((script2) => [script2, script2.replace("hooks/", "lib/hook-")]);
  const lost = files.filter((file) => !hooks || !statOf((0, import_node_path64.join)(PLUGIN_ROOT, file)));
  if (lost.length > 0)
    throw new DaybookError(`${someOf(lost, 3)} cannot be read in ${PLUGIN_ROOT}. Install the plugin again.`);
  const missing = missingLibraries();
  if (missing.length > 0)
    throw new DaybookError(`its libraries are not installed (${someOf(missing, 3)}). ${installRemedy()}`);
  return `${version()} in ${PLUGIN_ROOT}`;
}
function checkStore({ home, project }) {
  const probe = (0, import_node_path64.join)(project.path, `.doctor.${uniqueToken()}.tmp`);
  writeAtomic(probe, "probe");
  removeFile(probe);
  if (process.platform !== "win32" && (statOf(home)?.mode ?? 0) & 63) {
    throw new Warning(`others can open ${home}. Run \`chmod 700\` on it.`);
  }
  return project.path;
}
function checkSettings({ problems, settings }) {
  if (problems.length > 0) throw new DaybookError(problems.join(" "));
  const off = ["enabled", "capture"].find((name) => !settings[name]);
  if (off) throw new Warning(`${off} is false. To turn it on: ${command(`config ${off} true`)}`);
  return "valid";
}
function checkGit(store) {
  if (!store.repository) return "not a repository; the project is this folder";
  const found = git(store.root, ["--version"], store.env)?.trim();
  if (!found) throw new Warning("git cannot be run, so renamed files are not followed. Put git on the PATH.");
  return found;
}
function checkNotes({ notes, store }) {
  const folders = store.shelves.flatMap((shelf2) => refresh(store, shelf2, "notes").scan.problems);
  const files = notes.flatMap(
    ({ path, fault, warnings = [] }) => [...fault ? [fault] : [], ...warnings].map((problem) => `${path}: ${problem}`)
  );
  if (folders.length + files.length > 0) throw new DaybookError([...folders, ...files].slice(0, 20).join("\n    "));
  return `${count(notes.length, "note")}, all readable and indexed`;
}
function checkArchives(store) {
  const files = refresh(store, store.project, "history").scan.files.filter(({ file }) => file.endsWith(".pfm"));
  const faults = files.slice(-NEWEST_ARCHIVES).flatMap(({ file }) => {
    const path = (0, import_node_path64.join)(store.project.path, file);
    const bytes = readBytes(path) ?? Buffer.alloc(0);
    const validity = validatePfm(bytes);
    if (validity.valid || bytes.toString("latin1", 0, 20).includes(":STREAM") && !parsePfm(bytes).finalized)
      return [];
    return [`${path}: ${validity.reason}`];
  });
  if (faults.length > 0)
    throw new DaybookError(
      `${faults.slice(0, 5).join("\n    ")}
    Restore it from a backup, or delete it. What can be read of it is still searched.`
    );
  return `${count(files.length, "file")}; the newest ${Math.min(files.length, NEWEST_ARCHIVES)} were checked`;
}
function checkHooks(store) {
  if (recordKeys(store).length === 0) {
    throw new Warning(
      "no hook has run in this project yet. Start Claude Code here; if this stays, check that /plugin shows Daybook enabled and that disableAllHooks is not set."
    );
  }
  const unfinished = openRecords(store).filter((record) => !isAlive(store, record)).length;
  return `${count(recordKeys(store).length, "conversation")} seen${unfinished > 0 ? `; the next start finishes ${unfinished}` : ""}`;
}
function doctorText({ checks }) {
  return checks.map(({ name, status, detail }) => `${status.padEnd(7)} ${name}: ${detail}`).join("\n");
}
var import_node_path64, NEWEST_ARCHIVES, Warning;
var init_doctor = __esm({
  "src/setup/doctor.ts"() {
    "use strict";
    import_node_path64 = require("node:path");
    init_catalog();
    init_library();
    init_conversation();
    init_record();
    init_files();
    init_errors();
    init_pfm();
    init_self();
    init_faults();
    init_repository();
    init_store();
    init_prose();
    NEWEST_ARCHIVES = 200;
    Warning = class extends DaybookError {
    };
  }
});

// src/setup/team.ts
function initTeamShelf(store) {
  const { path } = teamShelf(store.home, store.name, store.root);
  const created = !checkFormat(path);
  if (path === store.home || created && listFolder(path).some((name) => !/^(\..*|rules|decisions|knowledge)$/.test(name))) {
    throw new DaybookError(`${path} exists and is not a team shelf. Rename it, then run this again.`);
  }
  transact(store, (change) => {
    if (!created) return;
    change.write((0, import_node_path65.join)(path, FORMAT_FILE), FORMAT_TEXT);
    change.write((0, import_node_path65.join)(path, "index.md"), readBytes((0, import_node_path65.join)(PLUGIN_ROOT, "template", "team", "index.md")) ?? "");
    change.label = "init the team shelf";
  });
  updateMarks(store, () => ({ knowsTeam: true }));
  return { team: path, created };
}
var import_node_path65;
var init_team = __esm({
  "src/setup/team.ts"() {
    "use strict";
    import_node_path65 = require("node:path");
    init_files();
    init_errors();
    init_self();
    init_change();
    init_format();
    init_marks();
    init_store();
  }
});

// src/setup/tour.ts
function tour(library2) {
  const { store } = library2;
  const cards = [...library2.notes, ...library2.history].filter((card) => !isRetired(card));
  const folders = KINDS.map((kind) => {
    const notes = cards.filter((card) => card.kind === kind).sort((a, b) => byText(lastSeen(b), lastSeen(a)));
    const newest = notes[0] && { id: notes[0].id, title: notes[0].title };
    return {
      path: (0, import_node_path66.join)(store.project.path, FOLDERS[kind]),
      purpose: PURPOSES[kind],
      filledBy: FILLED_BY[kind],
      notes: notes.length,
      newest
    };
  });
  const shelves = store.shelves.map(({ name, path }) => ({ name, path }));
  return { shelves, folders, unarchived: unarchived(store, transcriptsOf(store)).length };
}
var import_node_path66, FILLED_BY;
var init_tour = __esm({
  "src/setup/tour.ts"() {
    "use strict";
    import_node_path66 = require("node:path");
    init_backfill();
    init_card();
    init_pages();
    init_transcripts();
    init_layout2();
    init_prose();
    FILLED_BY = {
      rule: "your yes at /close-day",
      decision: "your yes at /close-day or /audit-knowledge",
      article: "/memory-compile and /ask",
      memory: "Claude, as you talk",
      log: "/close-day",
      experiment: "/experiment",
      area: "/switch",
      inbox: "/extract, /clip and /intake",
      state: "/save, and the hooks",
      conversation: "the hooks"
    };
  }
});

// src/verbs/setup.ts
function tourText({ shelves, folders, unarchived: unarchived2 }) {
  const lines = folders.map(({ path, purpose, filledBy, notes, newest }) => {
    const holds2 = newest ? `${count(notes, "note")}, the newest ${wikilink(newest.id)} "${newest.title}"` : "empty";
    return `${(0, import_node_path67.basename)(path)}/ ${purpose}. Filled by ${filledBy}. Now: ${holds2}.`;
  });
  return joined([
    ...shelves.map(({ name, path }) => `The ${name} shelf: ${path}`),
    !shelves.some(({ name }) => name === "team") && "There is no team shelf.",
    bullets(lines),
    `Earlier conversations that backfill would archive: ${unarchived2}.`
  ]);
}
var import_node_path67, import_zod13, group10, SETUP_VERBS;
var init_setup = __esm({
  "src/verbs/setup.ts"() {
    "use strict";
    import_node_path67 = require("node:path");
    import_zod13 = require("zod");
    init_library();
    init_errors();
    init_config();
    init_doctor();
    init_team();
    init_tour();
    init_links();
    init_markdown();
    init_prose();
    init_fields2();
    init_verb();
    group10 = "Set-up";
    SETUP_VERBS = [
      verb({
        ...{ name: "where", group: group10, about: "Show the three shelves' folders" },
        input: {},
        worksWhenOff: true,
        run: (_, { store }) => ({ user: store.user.path, project: store.project.path, team: store.team?.path ?? null }),
        text: ({ user, project, team }) => `user     ${user}
project  ${project}
team     ${team ?? "none; `init` makes one"}`
      }),
      verb({
        ...{
          name: "config",
          group: group10,
          about: "List the settings, or show or change one for this project",
          example: "blockCompact false --user"
        },
        input: {
          name: words2.optional(),
          value: import_zod13.z.preprocess(
            (value) => typeof value === "object" || value === void 0 ? value : String(value),
            import_zod13.z.string().optional()
          ),
          user: flag2("for all your projects"),
          unset: flag2("go back to the user's value, or the default")
        },
        positional: ["name", "value"],
        needsYes: ({ value, unset }) => value !== void 0 || unset === true,
        worksWhenOff: true,
        run({ name, value, user, unset }, { store }) {
          if (unset && (!name || value !== void 0)) throw new UsageError("--unset takes a setting's name and no value.");
          if (name && (value !== void 0 || unset)) changeSetting(store, user ? "user" : "project", name, value);
          const { entries: entries2, problems } = listSettings(store);
          const shown2 = entries2.filter((entry) => !name || entry.name === knownSetting(name));
          return {
            settings: Object.fromEntries(shown2.map((entry) => [entry.name, entry.value])),
            entries: shown2,
            problems
          };
        },
        text: ({ entries: entries2, problems }) => [
          ...entries2.map(
            ({ name, value, from, about }) => `${`${name} = ${JSON.stringify(value)}`.padEnd(26)} ${`(${from})`.padEnd(9)} ${about}`
          ),
          ...problems
        ].join("\n")
      }),
      verb({
        ...{ name: "init", group: group10, about: "Make the team shelf, daybook/, in this repository" },
        input: {},
        needsYes: always,
        run: (_, { store }) => initTeamShelf(store),
        text: ({ team, created }) => created ? `Made ${team}. Commit it; \`promote --shelf team\` puts notes there.` : `${team} is the team shelf already.`
      }),
      verb({
        ...{ name: "tour", group: group10, about: "Show each folder of the store, what fills it and what it holds" },
        input: {},
        run: (_, { store }) => tour(openLibrary(store)),
        text: tourText
      }),
      verb({
        ...{ name: "doctor", group: group10, about: "Check each part, and name the remedy" },
        input: {},
        run: (_, { cwd, env }) => doctor({ cwd, env }),
        text: doctorText,
        failed: ({ ok }) => !ok
      })
    ];
  }
});

// src/snapshot/snapshot.ts
var sum, FORMATS2, DEFAULT_BUDGET;
var init_snapshot = __esm({
  "src/snapshot/snapshot.ts"() {
    "use strict";
    sum = (amounts) => amounts.reduce((total2, amount) => total2 + amount, 0);
    FORMATS2 = ["pfm", "md", "pdf"];
    DEFAULT_BUDGET = 5e4;
  }
});

// src/snapshot/text-form.ts
function textFormOf(bytes) {
  const hasZero = bytes.includes(0);
  if (!hasZero && (0, import_node_buffer4.isUtf8)(bytes)) return { text: bytes.toString(), encoding: "utf-8" };
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const encoding = bytes.length % 2 === 0 ? decoded2(sample)?.style.encoding : void 0;
  if (encoding === "utf-16le") return { text: bytes.toString("utf16le"), encoding };
  if (encoding === "utf-16be") return { text: Buffer.from(bytes).swap16().toString("utf16le"), encoding };
  const controls = sample.filter((byte) => byte < 9 || byte > 13 && byte < 27).length;
  return hasZero || controls > sample.length / 100 ? void 0 : { text: bytes.toString("latin1"), encoding: "latin1" };
}
function bytesOf2({ text: text2, encoding }) {
  return encoding === "latin1" ? Buffer.from(text2, encoding) : encodeText(text2, { encoding, bom: false, newline: "\n" });
}
function readableText(bytes) {
  const form = textFormOf(bytes);
  if (!form) return void 0;
  const western = form.encoding === "latin1" ? decoded2(bytes)?.text : void 0;
  return western ?? form.text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}
function decoded2(bytes) {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (error instanceof DaybookError) return void 0;
    throw error;
  }
}
var import_node_buffer4, TEXT_ENCODINGS, SAMPLE_BYTES, INVISIBLE, codeOf, printable;
var init_text_form = __esm({
  "src/snapshot/text-form.ts"() {
    "use strict";
    import_node_buffer4 = require("node:buffer");
    init_encoding();
    init_errors();
    TEXT_ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "latin1"];
    SAMPLE_BYTES = 8192;
    INVISIBLE = /[\x00-\x1f\x7f-\x9f\u200b\u2028-\u202e\u2066-\u2069\ufeff]/g;
    codeOf = (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`;
    printable = (name) => name.replace(INVISIBLE, codeOf);
  }
});

// src/snapshot/tokens.ts
var BYTES_PER_TOKEN, estimateTokens, fileTokens;
var init_tokens2 = __esm({
  "src/snapshot/tokens.ts"() {
    "use strict";
    init_text_form();
    BYTES_PER_TOKEN = 3.6;
    estimateTokens = (text2) => Math.ceil(Buffer.byteLength(text2) / BYTES_PER_TOKEN);
    fileTokens = ({ bytes }) => estimateTokens(textFormOf(bytes)?.text ?? "");
  }
});

// src/snapshot/outline.ts
function sizeText2(bytes) {
  if (bytes < 1024) return count(bytes, "byte");
  return bytes < 1 << 20 ? `${(bytes / 1024).toFixed(1)} KiB` : `${(bytes / (1 << 20)).toFixed(1)} MiB`;
}
function commitText(git2) {
  if (!git2) return "not in a repository";
  const commit2 = git2.commit?.slice(0, 12) ?? "no commit yet";
  return joined([commit2, git2.branch && ` on ${git2.branch}`, git2.dirty && ", with uncommitted changes"], "");
}
function factsOf({ about, files }) {
  const { system, node, daybook } = about.environment;
  const { include, exclude, presets } = about.selection;
  const size = sizeText2(sum(files.map(({ bytes }) => bytes.length)));
  const redacted2 = files.filter((file) => file.redacted).length;
  const facts = [
    ["Created", about.created],
    ["Commit", commitText(about.git)],
    ["Folder", about.folder],
    ["Environment", `${system}, Node ${node}, Daybook ${daybook}`],
    ["Contents", `${count(files.length, "file")}, ${size}, about ${count(sum(files.map(fileTokens)), "token")}`],
    ["Presets", presets.join(", ")],
    ["Included", include.join(", ")],
    ["Excluded", exclude.join(", ")],
    ["Picked for", about.task && oneLine(about.task.text)],
    ["Not picked", about.task?.others ? count(about.task.others, "other file") : ""],
    ["Redacted", redacted2 ? count(redacted2, "file") : ""]
  ];
  return facts.flatMap(([label2, value]) => value ? [[label2, printable(value)]] : []);
}
function titleOf2({ path, kind, redacted: redacted2 }) {
  const marks = joined([kind !== "file" && kind, redacted2 && `${count(redacted2, "secret")} redacted`], ", ");
  return printable(path) + (marks ? ` (${marks})` : "");
}
function treeOf(files) {
  let open2 = [];
  return files.flatMap((file) => {
    const folders = file.path.split("/");
    const name = folders.pop() ?? "";
    const firstNew = folders.findIndex((folder, depth) => folder !== open2[depth]);
    open2 = folders;
    const opened = folders.map((folder, depth) => ({ line: `${"  ".repeat(depth)}${printable(folder)}/` }));
    const own = { line: "  ".repeat(folders.length) + titleOf2({ ...file, path: name }), file };
    return firstNew < 0 ? [own] : [...opened.slice(firstNew), own];
  });
}
function treeText(files) {
  const lines = treeOf(files).map(({ line: line4 }) => line4);
  return lines.join("\n");
}
function leftOutLines({ leftOut: leftOut2 }) {
  return leftOut2.map(({ path, reason }) => printable(`${path}: ${reason}`));
}
var init_outline2 = __esm({
  "src/snapshot/outline.ts"() {
    "use strict";
    init_prose();
    init_snapshot();
    init_text_form();
    init_tokens2();
  }
});

// src/snapshot/secrets.ts
function secretsIn({ path, bytes }) {
  const form = textFormOf(bytes);
  if (!form) {
    const certain = findSecrets(bytes.toString("latin1")).filter(({ kind }) => !GUESSED_KINDS.includes(kind));
    return certain.map(({ kind }) => ({ path, line: null, kind, masked: "********" }));
  }
  let line4 = 1;
  let copied = 0;
  let lead = "";
  return findSecrets(form.text).map(({ kind, start, end }) => {
    const between = form.text.slice(copied, start).split(/\r\n?|\n/);
    const found = line4 + between.length - 1;
    lead = `${between.length > 1 ? "" : lead}${between.at(-1)}********`.slice(-CONTEXT);
    line4 = found + (form.text.slice(start, end).match(/\r\n?|\n/g)?.length ?? 0);
    copied = end;
    return { path, line: found, kind, masked: printable(oneLine(lead)) };
  });
}
function withoutSecrets(file) {
  const form = textFormOf(file.bytes);
  const secrets = form ? findSecrets(form.text) : [];
  if (!form || secrets.length === 0) return file;
  const bytes = bytesOf2({ ...form, text: replaced(form.text, secrets) });
  return { ...file, bytes, redacted: file.redacted + secrets.length };
}
function replaced(text2, secrets) {
  const pieces = secrets.map(
    ({ kind, start }, at) => `${text2.slice(secrets[at - 1]?.end ?? 0, start)}[redacted:${kind}]`
  );
  return pieces.join("") + text2.slice(secrets.at(-1)?.end);
}
function findingText({ path, line: line4, kind, masked }) {
  return `${printable(path)}${line4 === null ? " (binary)" : `:${line4}`}  ${kind}  ${masked}`;
}
var GUESSED_KINDS, CONTEXT;
var init_secrets2 = __esm({
  "src/snapshot/secrets.ts"() {
    "use strict";
    init_secrets();
    init_prose();
    init_text_form();
    GUESSED_KINDS = ["password", "secret", "token", "api-key", "authorization", "cookie"];
    CONTEXT = 48;
  }
});

// src/snapshot/report.ts
function listed2(heading2, lines, limit = SHOWN) {
  const rest = lines.length > limit ? [`and ${lines.length - limit} more; --json has them all`] : [];
  return lines.length > 0 ? [heading2, ...lines.slice(0, limit), ...rest].join("\n  ") : "";
}
function createdText(created) {
  const { path, files, tokens, bytes, secrets, task, picked = [] } = created;
  const sealed = joined([created.signed && ", signed", created.encrypted && ", encrypted"], "");
  const reasons = picked.map(({ path: path2, reason }) => printable(`${path2}: ${reason}`));
  const found = secrets.map((finding) => `${findingText(finding)}  (${finding.action})`);
  return joined([
    `Wrote ${path}: ${count(files, "file")}, about ${count(tokens, "token")}, ${sizeText2(bytes)}${sealed}.`,
    created.git && `Commit: ${commitText(created.git)}.`,
    listed2(`Picked within ${task?.budget} tokens:`, reasons, 2 * SHOWN),
    leftOutText(created),
    task?.others && `Not picked: ${count(task.others, "other file")}.`,
    listed2("Secrets:", found),
    secrets.some(({ action }) => action !== "kept") && "For an exact copy, secrets included, give --secrets keep."
  ]);
}
function checksText({ signature, warnings }) {
  return joined([
    signature === "valid" && "The signature is valid.",
    signature === "unchecked" && "It is signed, but the signature was not checked: give --secret.",
    warnings.length > 0 && `Every file is whole, but ${warnings.join(", and ")}. Restore it and create it again.`
  ]);
}
function restoredText(restored) {
  return joined([
    `Restored ${count(restored.files, "file")} to ${restored.path}, each checked against its SHA-256.`,
    checksText(restored),
    listed2("Overwritten:", restored.overwritten.map(printable)),
    listed2("Redacted, so not as the originals were:", restored.redacted.map(printable)),
    leftOutText(restored)
  ]);
}
function verifiedText(verified) {
  const { valid, path, files, project, created, git: git2 } = verified;
  return joined([
    `${valid ? "OK" : "FAIL"}: ${path} holds ${count(files, "file")}, and each matches its SHA-256.`,
    printable(`${project}, created ${created}. Commit: ${commitText(git2)}.`),
    checksText(verified),
    listed2("Redacted:", verified.redacted.map(printable))
  ]);
}
function scannedText({ files, findings, leftOut: leftOut2 }) {
  const among = count(files, "file");
  return joined([
    listed2(`${count(findings.length, "secret")} in ${among} scanned:`, findings.map(findingText), Infinity) || `No secrets found in ${among}.`,
    listed2("Not scanned:", leftOutLines({ leftOut: leftOut2 }))
  ]);
}
function changeText({ path, status, from, added, removed, note }) {
  const lines = added + removed > 0 && `+${added} -${removed}`;
  return printable(joined([status.padEnd(8), from ? `${from} -> ${path}` : path, lines, note && `(${note})`], "  "));
}
function comparedText({ before, after, changes, unchanged, notCompared, warnings }) {
  const lines = `+${sum(changes.map(({ added }) => added))} -${sum(changes.map(({ removed }) => removed))}`;
  const total2 = changes.length > 0 ? `${count(changes.length, "file")} changed (${lines})` : "No changes";
  return joined([
    `Before: ${printable(before)}
After:  ${printable(after)}`,
    ...warnings,
    ...changes.map(changeText),
    `${total2}, ${unchanged} unchanged.`,
    notCompared.length > 0 && `Not compared, as one side left them out: ${someOf(notCompared.map(printable), 5)}.`,
    ...changes.map(({ patch }) => patch && `
${patch}`)
  ]);
}
var SHOWN, leftOutText;
var init_report3 = __esm({
  "src/snapshot/report.ts"() {
    "use strict";
    init_prose();
    init_outline2();
    init_secrets2();
    init_snapshot();
    init_text_form();
    SHOWN = 20;
    leftOutText = (report) => listed2("Left out:", leftOutLines(report));
  }
});

// src/snapshot/selection.ts
function selector({ include, exclude, presets }) {
  const named2 = Object.entries(PRESETS).filter(([name]) => presets.includes(name));
  const wanted = [...include, ...named2.flatMap(([, globs]) => globs.split(" "))];
  const fits = (globs, path) => globs.some((glob) => matchesPath(glob, path));
  return (path) => (wanted.length === 0 || fits(wanted, path)) && !fits(exclude, path);
}
function splitGlobs(lists) {
  return lists.flatMap((list5) => list5.split(/,(?![^{]*\})/).map((glob) => glob.trim())).filter(Boolean);
}
var PRESETS, PRESET_NAMES;
var init_selection = __esm({
  "src/snapshot/selection.ts"() {
    "use strict";
    init_glob();
    PRESETS = {
      typescript: "*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,vue,svelte} package.json tsconfig*.json",
      javascript: "*.{js,jsx,mjs,cjs,vue,svelte} package.json jsconfig.json",
      python: "*.{py,pyi} pyproject.toml setup.cfg requirements*.txt Pipfile",
      go: "*.go go.mod go.work",
      rust: "*.rs Cargo.toml",
      java: "*.{java,kt,kts,scala,gradle} pom.xml gradle.properties",
      csharp: "*.{cs,csproj,sln,props,razor}",
      cpp: "*.{c,h,cc,cpp,cxx,hh,hpp,cmake} CMakeLists.txt Makefile meson.build",
      ruby: "*.{rb,erb,rake,gemspec} Gemfile Rakefile",
      php: "*.php composer.json",
      swift: "*.swift",
      web: "*.{html,css,scss,less,js,jsx,ts,tsx,vue,svelte} package.json",
      docs: "*.{md,mdx,rst,adoc,txt}"
    };
    PRESET_NAMES = Object.keys(PRESETS);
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
  return Buffer.concat([HEADER3, salt, nonce, cipher.update(bytes), cipher.final(), cipher.getAuthTag()]);
}
function decryptPfm(bytes, password) {
  if (!isEncryptedPfm(bytes)) {
    throw new PfmError(`not an encrypted PFM file: it does not start with ${PREFIX}1.0. Check the path.`);
  }
  const nonceStart = HEADER3.length + SALT_BYTES;
  const textStart = nonceStart + NONCE_BYTES;
  if (bytes.length < textStart + TAG_BYTES) {
    throw new PfmError("the encrypted file is cut short. Restore it from a copy.");
  }
  if (!HEADER3.equals(bytes.subarray(0, HEADER3.length))) {
    throw new PfmError(
      "the encrypted file is not of version 1.0, or its line ends were converted. Copy the original as a binary file."
    );
  }
  const key = deriveKey(password, bytes.subarray(HEADER3.length, nonceStart));
  const decipher = (0, import_node_crypto2.createDecipheriv)(CIPHER, key, bytes.subarray(nonceStart, textStart));
  decipher.setAAD(ASSOCIATED_DATA).setAuthTag(bytes.subarray(-TAG_BYTES));
  const plain5 = decipher.update(bytes.subarray(textStart, -TAG_BYTES));
  try {
    decipher.final();
  } catch {
    throw new PfmError(
      "the password is wrong, or the file was changed or cut. Check the password, or restore the file from a copy."
    );
  }
  return plain5;
}
function deriveKey(password, salt) {
  return (0, import_node_crypto2.pbkdf2Sync)(password, salt, ROUNDS, 32, "sha256");
}
var import_node_crypto2, PREFIX, HEADER3, ASSOCIATED_DATA, CIPHER, ROUNDS, SALT_BYTES, NONCE_BYTES, TAG_BYTES;
var init_encryption = __esm({
  "src/pfm/encryption.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    init_document();
    PREFIX = "#!PFM-ENC/";
    HEADER3 = Buffer.from(`${PREFIX}1.0
`);
    ASSOCIATED_DATA = Buffer.from("PFM-ENC/1.0");
    CIPHER = "aes-256-gcm";
    ROUNDS = 6e5;
    SALT_BYTES = 16;
    NONCE_BYTES = 12;
    TAG_BYTES = 16;
  }
});

// src/snapshot/format/payload.ts
function toPayload(bytes) {
  const form = textFormOf(bytes);
  if (!form || form.encoding.startsWith("utf-16") && /[\0\ud800-\udfff]/u.test(form.text)) {
    return { payload: bytes.toString("base64").replace(/.{120}(?=.)/g, "$&\n"), recipe: { encoding: "base64" } };
  }
  const recipe = {};
  if (form.encoding !== "utf-8") recipe.encoding = form.encoding;
  if (form.text.startsWith("\uFEFF")) recipe.bom = true;
  const text2 = form.text.slice(recipe.bom ? 1 : 0);
  if (!text2.includes("\r")) return { payload: text2, recipe };
  const newlines = [];
  const payload = text2.replace(/\r\n?|\n/g, (found) => {
    const name = found === "\n" ? "lf" : found === "\r" ? "cr" : "crlf";
    const run2 = newlines.at(-1);
    if (run2?.[0] === name) run2[1]++;
    else newlines.push([name, 1]);
    return "\n";
  });
  return { payload, recipe: { ...recipe, newlines } };
}
function fromPayload(payload, { encoding = "utf-8", bom, newlines }) {
  if (encoding === "base64") return Buffer.from(payload.toString("latin1"), "base64");
  if (encoding === "utf-8" && !bom && !newlines) return payload;
  const ends = expand(newlines ?? []);
  const text2 = payload.toString().replace(/\n/g, () => ends.next().value ?? "\n");
  return bytesOf2({ text: bom ? `\uFEFF${text2}` : text2, encoding });
}
function* expand(runs) {
  for (const [name, length] of runs) for (let done = 0; done < length; done++) yield LINE_ENDS[name];
}
var import_zod14, LINE_ENDS, RECIPE;
var init_payload = __esm({
  "src/snapshot/format/payload.ts"() {
    "use strict";
    import_zod14 = require("zod");
    init_text_form();
    LINE_ENDS = { lf: "\n", crlf: "\r\n", cr: "\r" };
    RECIPE = import_zod14.z.object({
      encoding: import_zod14.z.enum([...TEXT_ENCODINGS, "base64"]).optional(),
      bom: import_zod14.z.boolean().optional(),
      /** What each LF of the payload stands for, in runs. */
      newlines: import_zod14.z.array(import_zod14.z.tuple([import_zod14.z.enum(["lf", "crlf", "cr"]), import_zod14.z.int().positive()])).optional()
    });
  }
});

// src/snapshot/format/manifest.ts
function metaOf(about) {
  return /* @__PURE__ */ new Map([
    ["id", about.id],
    ["agent", "daybook"],
    ["created", about.created],
    [FORMAT_KEY, FORMAT_VERSION],
    ["project", about.project],
    ["commit", about.git?.commit ?? "none"],
    ["files", String(about.files)],
    ["tokens", String(about.tokens)]
  ]);
}
var import_node_crypto3, import_zod15, FORMAT_KEY, FORMAT_VERSION, sha256, ENTRY2, TOTALS;
var init_manifest2 = __esm({
  "src/snapshot/format/manifest.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
    import_zod15 = require("zod");
    init_payload();
    FORMAT_KEY = "snapshot";
    FORMAT_VERSION = "1";
    sha256 = (bytes) => (0, import_node_crypto3.createHash)("sha256").update(bytes).digest("hex");
    ENTRY2 = RECIPE.extend({
      path: import_zod15.z.string(),
      sha256: import_zod15.z.string(),
      kind: import_zod15.z.enum(["executable", "link"]).optional(),
      redacted: import_zod15.z.int().positive().optional(),
      /** The payload's section, and its offset and length in UTF-8 bytes of that section's unescaped content. */
      at: import_zod15.z.tuple([import_zod15.z.string(), import_zod15.z.int().nonnegative(), import_zod15.z.int().nonnegative()])
    });
    TOTALS = import_zod15.z.object({ files: import_zod15.z.int(), tokens: import_zod15.z.int() });
  }
});

// src/snapshot/pdf/attachment.ts
function attachedPfm(pdf) {
  let isDamaged = false;
  for (let keyword = pdf.indexOf("stream"); keyword >= 0; keyword = pdf.indexOf("stream", keyword + 1)) {
    const before = pdf.toString("latin1", Math.max(0, keyword - DICTIONARY_BYTES), keyword);
    const dictionary = before.slice(before.lastIndexOf(" obj") + 1);
    if (!dictionary.trimEnd().endsWith(">>") || !EMBEDDED.test(dictionary)) continue;
    const rest = pdf.subarray(pdf.indexOf("\n", keyword) + 1);
    const content = dictionary.includes("/FlateDecode") ? inflated(rest) : rest.subarray(0, PFM_LIMITS.fileBytes);
    if (content?.toString("latin1", 0, MAGIC_PREFIX.length) === MAGIC_PREFIX) return content;
    isDamaged ||= !content;
  }
  throw new DaybookError(
    isDamaged || !pdf.subarray(-1024).includes("%%EOF") ? "the PDF is damaged or cut short. Get another copy of it." : "the PDF has no snapshot attached, as happens when it is printed to a new PDF. Use the original."
  );
}
function inflated(bytes) {
  try {
    return (0, import_node_zlib.inflateSync)(bytes, { maxOutputLength: PFM_LIMITS.fileBytes });
  } catch {
    return void 0;
  }
}
var import_node_zlib, EMBEDDED, DICTIONARY_BYTES, isPdf;
var init_attachment = __esm({
  "src/snapshot/pdf/attachment.ts"() {
    "use strict";
    import_node_zlib = require("node:zlib");
    init_errors();
    init_pfm();
    init_syntax();
    EMBEDDED = /\/Type\s*\/EmbeddedFile\b/;
    DICTIONARY_BYTES = 2048;
    isPdf = (bytes) => bytes.toString("latin1", 0, 5) === "%PDF-";
  }
});

// src/snapshot/recognise.ts
function isSnapshot(bytes) {
  if (isPdf(bytes)) return bytes.includes(`(${PDF_CREATOR})`);
  return isMarkdownSnapshot(bytes) || SNAPSHOT_META.test(bytes.toString("latin1", 0, 2048));
}
var MARKDOWN_MARK, PDF_CREATOR, SNAPSHOT_META, isMarkdownSnapshot;
var init_recognise = __esm({
  "src/snapshot/recognise.ts"() {
    "use strict";
    init_manifest2();
    init_attachment();
    MARKDOWN_MARK = "<!-- daybook snapshot -->";
    PDF_CREATOR = "Daybook snapshot";
    SNAPSHOT_META = new RegExp(`^#!PFM/1\\.0\\r?\\n#@meta\\r?\\n(?:[^#\\n].*\\r?\\n)*?${FORMAT_KEY}: \\d`);
    isMarkdownSnapshot = (bytes) => bytes.toString("latin1", 0, MARKDOWN_MARK.length) === MARKDOWN_MARK;
  }
});

// src/snapshot/safe-paths.ts
function foldersOf(path) {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}
function pathFault(path) {
  const names = path.split("/");
  if (/^(?:[\\/]|[a-z]:[\\/])/i.test(path)) return "is absolute";
  if (path.split(/[\\/]/).includes("..")) return "leads out of its folder";
  if (names.some((name) => name === "" || name === "." || name.includes("\0"))) return "is not a file's name";
  if (names.some((name) => GIT_FOLDER.test(name.replace(IGNORED_BY_MACOS, "")))) return "lies in git's own folder";
  return void 0;
}
function checkPaths(paths) {
  const seen = /* @__PURE__ */ new Set();
  const all = new Set(paths);
  for (const path of paths) {
    const fault = pathFault(path) ?? (seen.has(path) ? "is listed twice" : void 0) ?? (foldersOf(path).some((folder) => all.has(folder)) ? "lies below a link or a file" : void 0);
    if (fault)
      throw new DaybookError(`the path ${quote(path)} ${fault}. Do not trust this snapshot; ask for a new one.`);
    seen.add(path);
  }
}
function linkStaysInside(path, target) {
  if (/^(?:$|[\\/]|[a-z]:)|\0/i.test(target)) return false;
  const steps = target.split(/[\\/]/).filter((step) => step && step !== ".");
  const climbs = steps.lastIndexOf("..") + 1;
  return steps.slice(0, climbs).every((step) => step === "..") && climbs <= foldersOf(path).length;
}
var GIT_FOLDER, IGNORED_BY_MACOS, NOT_ON_WINDOWS, isLegalOn;
var init_safe_paths = __esm({
  "src/snapshot/safe-paths.ts"() {
    "use strict";
    init_errors();
    init_document();
    GIT_FOLDER = /^(?:\.git|git~1)[. ]*$/i;
    IGNORED_BY_MACOS = /[\u200c-\u200f]|[\u202a-\u202e\u206a-\u206f\ufeff]/g;
    NOT_ON_WINDOWS = /[\x00-\x1f\\:*?"<>|]|[. ]$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;
    isLegalOn = (platform, path) => platform !== "win32" || !path.split("/").some((name) => NOT_ON_WINDOWS.test(name));
  }
});

// src/snapshot/ignored.ts
function rulesIn(folder, file = (0, import_node_path68.join)(folder, ".gitignore")) {
  if (!linkStat(file)?.isFile()) return [];
  const ignore = library("ignore");
  return [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(readSource2(file)) }];
}
function rulesAbove({ root, repository }) {
  if (!repository) return [];
  const above = [...upwards(root)].slice(1).filter((folder) => pathInside(repository.root, folder) !== void 0);
  const local = rulesIn(repository.root, (0, import_node_path68.join)(repository.commonDir, "info", "exclude"));
  const rules = [...above.flatMap((folder) => rulesIn(folder)), ...local];
  return root !== repository.root && isIgnored2(root, true, rules) ? [] : rules;
}
function isIgnored2(place, isFolder2, rules) {
  for (const { folder, patterns } of rules) {
    const path = place.slice(folder.length).replaceAll(import_node_path68.sep, "/").replace(/^\//, "");
    const { ignored, unignored } = patterns.test(isFolder2 ? `${path}/` : path);
    if (ignored || unignored) return ignored;
  }
  return false;
}
var import_node_path68;
var init_ignored = __esm({
  "src/snapshot/ignored.ts"() {
    "use strict";
    import_node_path68 = require("node:path");
    init_library2();
    init_source();
    init_paths();
  }
});

// src/snapshot/walk.ts
function walk2(source) {
  const { root, repository, env } = source;
  const paths = [];
  const leftOut2 = [];
  function askGit(folder) {
    const listing = git((0, import_node_path69.join)(root, folder), ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], env);
    const names = unique((listing ?? "").split("\0").map((name) => name.replace(/\/$/, "")));
    const found = names.filter((name) => name && name !== ".").map((name) => folder + name);
    if (found.length === 0) readFolder(folder, folder ? [] : rulesAbove(source));
    const links = new Set(
      unique(found.flatMap(foldersOf)).filter((path) => linkStat((0, import_node_path69.join)(root, path))?.isSymbolicLink())
    );
    for (const path of found) {
      if (links.size > 0 && foldersOf(path).some((above) => links.has(above))) continue;
      if (!linkStat((0, import_node_path69.join)(root, path))?.isDirectory()) paths.push(path);
      else if (linkStat((0, import_node_path69.join)(root, path, ".git"))) askGit(`${path}/`);
    }
  }
  function readFolder(folder, inherited) {
    try {
      const place = (0, import_node_path69.join)(root, folder, ".");
      const rules = [...rulesIn(place), ...inherited];
      for (const entry of (0, import_node_fs22.readdirSync)(place, { withFileTypes: true })) {
        if (entry.name === ".git" || isIgnored2((0, import_node_path69.join)(place, entry.name), entry.isDirectory(), rules)) continue;
        if (entry.isDirectory()) readFolder(`${folder}${entry.name}/`, rules);
        else paths.push(folder + entry.name);
      }
    } catch (error) {
      if (!errorCode(error) || !folder) throw error;
      leftOut2.push({ path: folder, reason: `it cannot be read (${errorCode(error)})` });
    }
  }
  if (repository) askGit("");
  else readFolder("", []);
  const home = `${pathInside(root, realPath(homeOf(env))) ?? ""}/`;
  const shareable = paths.filter((path) => !path.startsWith(home));
  if (shareable.length < paths.length) leftOut2.push({ path: home, reason: "it is Daybook's private memory" });
  return { paths: shareable, leftOut: leftOut2 };
}
var import_node_fs22, import_node_path69;
var init_walk = __esm({
  "src/snapshot/walk.ts"() {
    "use strict";
    import_node_fs22 = require("node:fs");
    import_node_path69 = require("node:path");
    init_source();
    init_paths();
    init_errors();
    init_repository();
    init_store();
    init_prose();
    init_ignored();
    init_safe_paths();
  }
});

// src/snapshot/collect.ts
function objection(path, stat2) {
  if (!stat2.isFile() && !stat2.isSymbolicLink()) return "it is not a regular file";
  if (stat2.size > LARGEST_FILE) return "it is over 500 MiB";
  const fault = pathFault(path);
  return fault && `its name ${fault}`;
}
var import_node_fs23, import_node_path70, LARGEST_FILE, Collector;
var init_collect = __esm({
  "src/snapshot/collect.ts"() {
    "use strict";
    import_node_fs23 = require("node:fs");
    import_node_path70 = require("node:path");
    init_paths();
    init_errors();
    init_prose();
    init_recognise();
    init_safe_paths();
    init_selection();
    init_walk();
    LARGEST_FILE = 500 << 20;
    Collector = class {
      leftOut = [];
      listed = [];
      root;
      /** `skip` is the snapshot that is being written or compared, which may lie in the folder. */
      constructor(source, selection, skip) {
        this.root = source.root;
        const skipped = skip && pathInside(source.root, realPath(skip));
        const { paths, leftOut: leftOut2 } = walk2(source);
        const isSelected = selector(selection);
        this.leftOut.push(...leftOut2);
        for (const path of paths.filter((path2) => path2 !== skipped && isSelected(path2)).sort(byText)) {
          const stat2 = this.attempt(path, () => (0, import_node_fs23.lstatSync)((0, import_node_path70.join)(this.root, path)));
          const reason = stat2 && objection(path, stat2);
          if (reason) this.leftOut.push({ path, reason });
          else if (stat2) this.listed.push({ path, stat: stat2 });
        }
      }
      /** One at a time, so that a scan needs little memory. */
      *read(progress) {
        for (const [done, { path, stat: stat2 }] of this.listed.entries()) {
          progress("Reading", done, this.listed.length);
          const place = (0, import_node_path70.join)(this.root, path);
          const bytes = this.attempt(path, () => stat2.isFile() ? (0, import_node_fs23.readFileSync)(place) : (0, import_node_fs23.readlinkSync)(place, "buffer"));
          if (!bytes) continue;
          const kind = stat2.isFile() ? stat2.mode & 64 ? "executable" : "file" : "link";
          if (isSnapshot(bytes)) this.leftOut.push({ path, reason: "it is a snapshot itself" });
          else yield { path, bytes, kind, redacted: 0 };
        }
      }
      attempt(path, action) {
        try {
          return action();
        } catch (error) {
          const code2 = errorCode(error);
          if (!code2) throw error;
          if (code2 !== "ENOENT" && code2 !== "ENOTDIR") this.leftOut.push({ path, reason: `it cannot be read (${code2})` });
          else if (path.includes("\uFFFD")) this.leftOut.push({ path, reason: "its name is not UTF-8" });
          return void 0;
        }
      }
    };
  }
});

// src/pfm/signature.ts
function signPfm({ meta, sections }, key) {
  const cleaned = withoutSignature(normalizeMeta(meta));
  const signed = normalizeMeta(cleaned.set("checksum", computeChecksum(sections)));
  signed.set("signature", signatureOf2({ meta: signed, sections }, key)).set("sig_algo", ALGORITHM);
  return { meta: signed, sections };
}
function verifyPfm(document, key) {
  const expected = Buffer.from(signatureOf2(document, key));
  const stored2 = Buffer.from(document.meta.get("signature") ?? "");
  if ((document.meta.get("sig_algo") ?? ALGORITHM) !== ALGORITHM) return false;
  return stored2.length === expected.length && (0, import_node_crypto4.timingSafeEqual)(stored2, expected);
}
function withoutSignature(meta) {
  return new Map([...meta].filter(([key]) => key !== "signature" && key !== "sig_algo"));
}
function signatureOf2({ meta, sections }, key) {
  if (key === "") throw new PfmError("the signing key is empty. Give one of at least one character.");
  const entries2 = [...withoutSignature(meta)].sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
  const fields = [
    "1.0",
    ...entries2.map(([name, value]) => `${name}=${value}`),
    ...sections.flatMap(({ name, content }) => [name, content])
  ];
  const hmac = (0, import_node_crypto4.createHmac)("sha256", key);
  const count2 = Buffer.alloc(4);
  for (const field2 of fields) {
    count2.writeUInt32BE(Buffer.byteLength(field2));
    hmac.update(count2).update(field2);
  }
  return hmac.digest("hex");
}
var import_node_crypto4, ALGORITHM;
var init_signature = __esm({
  "src/pfm/signature.ts"() {
    "use strict";
    import_node_crypto4 = require("node:crypto");
    init_checksum();
    init_document();
    init_meta();
    ALGORITHM = "hmac-sha256";
  }
});

// src/snapshot/format/write.ts
function toDocument({ about, files }) {
  const described = { ...about, files: files.length, tokens: sum(files.map(fileTokens)) };
  const perSection = Math.ceil(files.length / MOST_FILE_SECTIONS);
  const groups = [];
  for (let first = 0; first < files.length; first += perSection) {
    groups.push(pack(`file-${groups.length + 1}`, files.slice(first, first + perSection)));
  }
  const manifest = groups.flatMap(({ entries: entries2 }) => entries2.map((entry) => JSON.stringify(entry)));
  const sections = [
    { name: "about", content: JSON.stringify(described, null, 1) },
    { name: "tree", content: treeText(files) },
    ...groups.map(({ section: section2 }) => section2),
    { name: "manifest", content: manifest.join("\n") }
  ];
  return { meta: metaOf(described), sections };
}
function pack(name, files) {
  let content = "";
  let size = 0;
  const entries2 = files.map((file) => {
    const { payload, recipe } = toPayload(file.bytes);
    const opening = `${content && "\n"}=== ${titleOf2(file)}${recipe.encoding === "base64" ? " (base64)" : ""} ===
`;
    const closing = `${/(?:^|\n)$/.test(payload.slice(-1)) ? "" : "\n"}=== end ===`;
    const offset = size + Buffer.byteLength(opening);
    const length = Buffer.byteLength(payload);
    content += opening + payload + closing;
    size = offset + length + closing.length;
    return {
      path: file.path,
      sha256: sha256(file.bytes),
      kind: file.kind === "file" ? void 0 : file.kind,
      redacted: file.redacted || void 0,
      ...recipe,
      at: [name, offset, length]
    };
  });
  return { section: { name, content }, entries: entries2 };
}
var MOST_FILE_SECTIONS;
var init_write4 = __esm({
  "src/snapshot/format/write.ts"() {
    "use strict";
    init_pfm();
    init_outline2();
    init_snapshot();
    init_tokens2();
    init_manifest2();
    init_payload();
    MOST_FILE_SECTIONS = PFM_LIMITS.sections - 10;
  }
});

// src/snapshot/languages.ts
function languageOf(path) {
  const name = import_node_path71.posix.basename(path).toLowerCase();
  return BY_ENDING.get(name) ?? BY_ENDING.get(import_node_path71.posix.extname(name).slice(1));
}
var import_node_path71, LANGUAGES, BY_ENDING;
var init_languages2 = __esm({
  "src/snapshot/languages.ts"() {
    "use strict";
    import_node_path71 = require("node:path");
    LANGUAGES = {
      bash: "sh bash zsh .env .bashrc",
      batch: "bat cmd",
      c: "c h",
      clojure: "clj cljs",
      cmake: "cmake cmakelists.txt",
      cpp: "cc cpp cxx hh hpp",
      csharp: "cs",
      css: "css",
      dart: "dart",
      diff: "diff patch",
      docker: "dockerfile",
      elixir: "ex exs",
      go: "go",
      graphql: "graphql gql",
      groovy: "groovy gradle",
      haskell: "hs",
      hcl: "tf hcl",
      html: "html htm vue svelte",
      ini: "ini cfg .editorconfig",
      java: "java",
      javascript: "js mjs cjs",
      json: "json jsonc jsonl",
      jsx: "jsx",
      kotlin: "kt kts",
      less: "less",
      lua: "lua",
      makefile: "mk makefile",
      markdown: "md mdx",
      perl: "pl pm",
      php: "php",
      powershell: "ps1",
      protobuf: "proto",
      python: "py pyi",
      r: "r",
      ruby: "rb rake gemspec gemfile rakefile",
      rust: "rs",
      scala: "scala",
      scss: "scss",
      sql: "sql",
      swift: "swift",
      toml: "toml",
      tsx: "tsx",
      typescript: "ts mts cts",
      xml: "xml svg csproj",
      yaml: "yaml yml",
      zig: "zig"
    };
    BY_ENDING = new Map(
      Object.entries(LANGUAGES).flatMap(([language, endings]) => endings.split(" ").map((ending) => [ending, language]))
    );
  }
});

// src/snapshot/markdown.ts
function toMarkdown(snapshot) {
  const { about, files } = snapshot;
  const facts = factsOf(snapshot).map(([label2, value]) => `- ${label2}: ${span(value)}`);
  const blocks = [
    `${MARKDOWN_MARK}
# Snapshot of ${span(printable(about.project))}`,
    facts.join("\n"),
    `## Tree

${fenced2(treeText(files))}`,
    ...about.leftOut.length > 0 ? [`## Left out

${fenced2(leftOutLines(about).join("\n"))}`] : [],
    "## Files",
    ...files.map((file) => `### ${span(titleOf2(file))}

${bodyOf2(file)}`)
  ];
  return `${blocks.join("\n\n")}
`;
}
function bodyOf2({ path, bytes, kind }) {
  const text2 = readableText(bytes);
  if (text2 === void 0) return `Binary, ${sizeText2(bytes.length)}.`;
  return text2 ? fenced2(text2, kind === "link" ? void 0 : languageOf(path)) : "Empty.";
}
function longerThanAnyIn(text2, least) {
  return "`".repeat((text2.match(/`+/g) ?? []).reduce((longest, run2) => Math.max(longest, run2.length + 1), least));
}
function fenced2(text2, language = "text") {
  const fence = longerThanAnyIn(text2, 3);
  return `${fence}${language}
${text2}${text2.endsWith("\n") ? "" : "\n"}${fence}`;
}
function span(line4) {
  const mark = longerThanAnyIn(line4, 1);
  return mark.length > 1 ? `${mark} ${line4} ${mark}` : mark + line4 + mark;
}
var init_markdown2 = __esm({
  "src/snapshot/markdown.ts"() {
    "use strict";
    init_languages2();
    init_outline2();
    init_recognise();
    init_text_form();
  }
});

// src/snapshot/pdf/highlight.ts
function highlight(text2, language) {
  let line4 = [];
  const lines = [line4];
  for (const run2 of runsOf(tokensOf2(text2, language), INK)) {
    for (const [at, piece] of run2.text.split("\n").entries()) {
      if (at > 0) {
        line4 = [];
        lines.push(line4);
      }
      const last = line4.at(-1);
      if (last && (last.color === run2.color || !piece.trim())) last.text += piece;
      else if (piece) line4.push({ text: piece, color: run2.color });
    }
  }
  return lines;
}
function tokensOf2(text2, language) {
  if (!language || text2.split("\n").some(({ length }) => length > LONGEST_LINE)) {
    return text2;
  }
  const prism = load("prismjs");
  if (!prism.languages[language]) load("prismjs/components/index.js")(language);
  const grammar2 = prism.languages[language];
  return grammar2 ? prism.tokenize(text2, grammar2) : text2;
}
function* runsOf(tokens, color) {
  if (typeof tokens === "string") yield { text: tokens, color };
  else if (Array.isArray(tokens)) for (const token of tokens) yield* runsOf(token, color);
  else {
    const own = [tokens.type, tokens.alias].flat().find((type) => COLORS.has(type));
    yield* runsOf(tokens.content, COLORS.get(own ?? "") ?? color);
  }
}
var INK, FAINT, PALETTE, COLORS, LONGEST_LINE;
var init_highlight = __esm({
  "src/snapshot/pdf/highlight.ts"() {
    "use strict";
    init_self();
    INK = "#1f2328";
    FAINT = "#6e7781";
    PALETTE = [
      [FAINT, "comment prolog doctype cdata blockquote"],
      ["#cf222e", "keyword atrule important deleted"],
      ["#0a5c36", "string char attr-value regex inserted code-snippet"],
      ["#0550ae", "number boolean constant property attr-name key title symbol url"],
      ["#8250df", "function decorator annotation macro"],
      ["#953800", "class-name builtin tag selector variable"],
      [INK, "interpolation"]
    ];
    COLORS = new Map(PALETTE.flatMap(([color, types]) => types.split(" ").map((type) => [type, color])));
    LONGEST_LINE = 2e3;
  }
});

// src/snapshot/pdf/layout.ts
function layOut(snapshot, attachment, hasGlyph) {
  const body = [];
  const pageOf = /* @__PURE__ */ new Map();
  for (const file of snapshot.files) {
    if (ROWS - body.length % ROWS <= LEAST_ROWS_UNDER_HEADING) while (body.length % ROWS) body.push(BLANK);
    pageOf.set(file, Math.floor(body.length / ROWS) + 1);
    for (const row of fileRows(file, hasGlyph)) body.push(row);
    if (body.length % ROWS) body.push(BLANK);
  }
  const front = (pagesBefore) => paged2(frontRows(snapshot, attachment, hasGlyph, (file) => pagesBefore + (pageOf.get(file) ?? 0)));
  return [...front(front(0).length), ...paged2(body)];
}
function paged2(rows) {
  return Array.from({ length: Math.ceil(rows.length / ROWS) }, (_, page) => rows.slice(page * ROWS, (page + 1) * ROWS));
}
function heading(text2, hasGlyph) {
  return wrap([ink(text2)], COLUMNS2, hasGlyph).map((runs) => ({ runs, isHeading: true }));
}
function frontRows(snapshot, attachment, has, pageOf) {
  const { about, files } = snapshot;
  const labelled = ([label2, value]) => wrap([ink(value)], COLUMNS2 - 14, has).map((runs, at) => ({ runs: [faint((at ? "" : label2).padEnd(14)), ...runs] }));
  const contents = treeOf(files).flatMap(
    ({ line: line4, file }) => wrap([ink(line4)], COLUMNS2 - 8, has).map((runs, at, all) => {
      if (!file || at < all.length - 1) return { runs, linkTo: file };
      const room = COLUMNS2 - runs.reduce((width, { text: text2 }) => width + [...text2].length, 1);
      return { runs: [...runs, faint(` ${` ${pageOf(file)}`.padStart(room, ".")}`)], linkTo: file };
    })
  );
  const leftOut2 = leftOutLines(about).flatMap((line4) => wrap([ink(line4)], COLUMNS2, has).map((runs) => ({ runs })));
  return [
    ...heading(`Snapshot of ${printable(about.project)}`, has),
    BLANK,
    ...factsOf(snapshot).flatMap(labelled),
    ...labelled(["Attached", `${attachment}. To get the files: daybook snapshot restore THIS.pdf -o FOLDER`]),
    ...[BLANK, ...heading("Contents", has), BLANK, ...contents],
    ...leftOut2.length > 0 ? [BLANK, ...heading("Left out", has), BLANK, ...leftOut2] : []
  ];
}
function fileRows(file, hasGlyph) {
  const text2 = readableText(file.bytes);
  const shown2 = clip(text2 ?? "", MOST_CHARACTERS);
  const lines = shown2 ? highlight(shown2.replace(/\n$/, ""), file.kind === "link" ? void 0 : languageOf(file.path)) : [];
  const rows = lines.flatMap(
    (line4, number) => wrap(line4, COLUMNS2 - GUTTER - 1, hasGlyph).map((runs, at) => ({
      runs: [faint(`${at ? "\u21AA" : number + 1} `.padStart(GUTTER + 1)), ...runs]
    }))
  );
  const note = (words3) => rows.push({ runs: [faint(" ".repeat(GUTTER + 1) + words3)] });
  if (text2 === "") note("Empty.");
  if (shown2 !== text2) note(`${shown2 ? "Cut here" : "Binary"}. The attachment has all ${sizeText2(file.bytes.length)}.`);
  return [...heading(titleOf2(file), hasGlyph), ...rows].map((row) => ({ ...row, file }));
}
function wrap(line4, width, hasGlyph) {
  const rows = [];
  let column = 0;
  for (const { text: text2, color } of line4) {
    for (const [piece] of text2.matchAll(/[ -~]+|./gsu)) {
      const shown2 = piece === "	" ? " ".repeat(TAB - column % TAB) : drawable(piece, hasGlyph);
      const cells = [...shown2];
      for (let done = 0; done < cells.length; ) {
        if (column % width === 0) rows.push([]);
        const taken = cells.slice(done, done + width - column % width);
        append2(rows.at(-1) ?? [], { text: taken.join(""), color });
        done += taken.length;
        column += taken.length;
      }
    }
  }
  return rows.length > 0 ? rows : [[]];
}
function drawable(piece, hasGlyph) {
  if (/^[ -~]/.test(piece)) return piece;
  return hasGlyph(piece) ? piece.replace(INVISIBLE, codeOf) : codeOf(piece);
}
function append2(row, run2) {
  const last = row.at(-1);
  if (last?.color === run2.color) last.text += run2.text;
  else row.push(run2);
}
var COLUMNS2, ROWS, GUTTER, TAB, MOST_CHARACTERS, LEAST_ROWS_UNDER_HEADING, BLANK, ink, faint;
var init_layout3 = __esm({
  "src/snapshot/pdf/layout.ts"() {
    "use strict";
    init_prose();
    init_languages2();
    init_outline2();
    init_text_form();
    init_highlight();
    COLUMNS2 = 127;
    ROWS = 82;
    GUTTER = 6;
    TAB = 4;
    MOST_CHARACTERS = 25e4;
    LEAST_ROWS_UNDER_HEADING = 6;
    BLANK = { runs: [] };
    ink = (text2) => ({ text: text2, color: INK });
    faint = (text2) => ({ text: text2, color: FAINT });
  }
});

// src/snapshot/pdf/render.ts
async function toPdf(snapshot, pfm, progress) {
  const { default: PdfDocument } = await Promise.resolve().then(() => __toESM(require("pdfkit"), 1));
  const { project, created } = snapshot.about;
  const info = { Title: `Snapshot of ${project}`, Creator: PDF_CREATOR, CreationDate: new Date(created) };
  const pdf = new PdfDocument({ size: "A4", margin: 0, autoFirstPage: false, pdfVersion: "1.7", info });
  const finished = (0, import_consumers.buffer)(pdf);
  pdf.registerFont("plain", fontPath(400)).registerFont("bold", fontPath(700)).fontSize(FONT_SIZE);
  const attachment = `${slug(project)}.pfm`;
  const hasGlyph = glyphTest(pdf);
  const pages = layOut(snapshot, attachment, hasGlyph);
  const anchors = new Map(snapshot.files.map((file, at) => [file, `file-${at}`]));
  let current;
  for (const [page, rows] of pages.entries()) {
    progress("Drawing pages", page, pages.length);
    pdf.addPage();
    if (page === 0) pdf.outline.addItem("Contents");
    for (const [at, row] of rows.entries()) {
      const top = TOP + at * ROW_HEIGHT;
      drawRow(pdf, row, top);
      if (row.linkTo) pdf.goTo(LEFT, top, COLUMNS2 * CELL_WIDTH, ROW_HEIGHT, anchors.get(row.linkTo) ?? "");
      if (!row.file || row.file === current) continue;
      current = row.file;
      pdf.addNamedDestination(anchors.get(current) ?? "", "XYZ", 0, top - ROW_HEIGHT, null);
      pdf.outline.addItem(printable(current.path));
    }
    drawRow(pdf, footer(rows[0]?.file?.path ?? project, `${page + 1} / ${pages.length}`, hasGlyph), FOOTER);
  }
  pdf.file(pfm, { name: attachment, type: "text/plain", description: "The snapshot, bit for bit" });
  pdf.end();
  return finished;
}
function drawRow(pdf, { runs, isHeading }, top) {
  if (isHeading) pdf.rect(LEFT - 3, top - 1, COLUMNS2 * CELL_WIDTH + 6, ROW_HEIGHT + 0.5).fill(BAND);
  pdf.font(isHeading ? "bold" : "plain");
  let column = 0;
  for (const { text: text2, color } of runs) {
    if (text2.trim()) pdf.fillColor(color).text(text2, LEFT + column * CELL_WIDTH, top, { lineBreak: false });
    column += [...text2].length;
  }
}
function footer(name, number, hasGlyph) {
  const [first] = wrap([{ text: printable(name), color: FAINT }], COLUMNS2 - 16, hasGlyph);
  const text2 = first?.[0]?.text ?? "";
  return { runs: [{ text: text2 + number.padStart(COLUMNS2 - [...text2].length), color: FAINT }] };
}
function glyphTest(pdf) {
  const { font } = pdf.font("plain")._font;
  return (character) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
}
var import_node_module6, import_consumers, FONT_SIZE, CELL_WIDTH, ROW_HEIGHT, LEFT, TOP, FOOTER, BAND, fontPath;
var init_render = __esm({
  "src/snapshot/pdf/render.ts"() {
    "use strict";
    import_node_module6 = require("node:module");
    import_consumers = require("node:stream/consumers");
    init_prose();
    init_recognise();
    init_text_form();
    init_highlight();
    init_layout3();
    FONT_SIZE = 7;
    CELL_WIDTH = FONT_SIZE * 0.602;
    ROW_HEIGHT = 9.2;
    LEFT = 30;
    TOP = 42;
    FOOTER = 808;
    BAND = "#e8ecf1";
    fontPath = (weight) => (0, import_node_module6.createRequire)(__filename).resolve(`@fontsource/dejavu-mono/files/dejavu-mono-latin-${weight}-normal.woff`);
  }
});

// src/snapshot/encode.ts
function formatOf(output) {
  return /\.pdf$/i.test(output) ? "pdf" : /\.(md|markdown)$/i.test(output) ? "md" : "pfm";
}
function checkPackaging({ format, secret, password }) {
  if (password && format !== "pfm") {
    throw new UsageError(
      "the pages of Markdown or PDF cannot be encrypted. Write a .pfm, or drop --encrypt and PFM_ENCRYPT_PASSWORD."
    );
  }
  if (secret && format === "md") {
    throw new UsageError("Markdown cannot be signed. Write a .pfm or a .pdf, or drop --sign and PFM_SIGN_SECRET.");
  }
}
async function encode(snapshot, packaging, progress) {
  if (packaging.format === "md") return Buffer.from(toMarkdown(snapshot));
  const pfm = toPfm(snapshot, packaging.secret);
  if (packaging.format === "pdf") return toPdf(snapshot, pfm, progress);
  return packaging.password ? encryptPfm(pfm, packaging.password) : pfm;
}
function toPfm(snapshot, secret) {
  const document = toDocument(snapshot);
  try {
    return serializePfm(secret ? signPfm(document, secret) : document);
  } catch (error) {
    if (!(error instanceof PfmError)) throw error;
    throw tooLarge(snapshot.files.map(({ path, bytes }) => ({ path, size: bytes.length })));
  }
}
function tooLarge(files) {
  const largest = files.toSorted((a, b) => b.size - a.size).slice(0, 5);
  const names = largest.map(({ path, size }) => `${printable(path)} (${sizeText2(size)})`).join(", ");
  return new DaybookError(
    `the snapshot would pass the 100 MiB that a .pfm holds. Leave files out with --exclude; the largest are ${names}.`
  );
}
var init_encode = __esm({
  "src/snapshot/encode.ts"() {
    "use strict";
    init_errors();
    init_encryption();
    init_pfm();
    init_signature();
    init_write4();
    init_markdown2();
    init_outline2();
    init_render();
    init_text_form();
  }
});

// src/snapshot/review.ts
async function reviewSecrets({ about, files }, decide, progress) {
  const scanned = files.map((file, done) => {
    progress("Looking for secrets", done, files.length);
    return { file, found: secretsIn(file) };
  });
  const reviewed = [];
  const dropped = [];
  const findings = [];
  for (const { file, found } of scanned) {
    const isKept = found.length === 0 || await decide(found) === "keep";
    const action = isKept ? "kept" : found[0]?.line === null ? "left out" : "redacted";
    for (const finding of found) findings.push({ ...finding, action });
    if (action === "left out") dropped.push({ path: file.path, reason: "a secret in a binary cannot be redacted" });
    else reviewed.push(isKept ? file : withoutSecrets(file));
  }
  return {
    snapshot: { about: { ...about, leftOut: [...about.leftOut, ...dropped] }, files: reviewed },
    findings,
    dropped
  };
}
var init_review3 = __esm({
  "src/snapshot/review.ts"() {
    "use strict";
    init_secrets2();
  }
});

// src/snapshot/source.ts
function findSource({ cwd, env }, folder) {
  const start = realPath((0, import_node_path72.resolve)(cwd, folder ?? "."));
  if (!statOf(start)?.isDirectory()) throw new DaybookError(`${start} is not a folder. Check the path.`);
  const repository = findRepository(start, realPath(userHomeOf(env)));
  return { root: folder === void 0 ? repository?.root ?? start : start, repository, env };
}
function describe({ root, repository, env }, selection) {
  return {
    id: crypto.randomUUID(),
    created: (/* @__PURE__ */ new Date()).toISOString().replace(/\.\d+/, ""),
    project: (0, import_node_path72.basename)(repository?.root ?? root),
    folder: (repository && pathInside(repository.root, root)) ?? "",
    git: repository && {
      commit: git(root, ["rev-parse", "--verify", "--quiet", "HEAD"], env)?.trim(),
      branch: branchOf(repository),
      dirty: Boolean(git(root, ["status", "--porcelain", "--", "."], env))
    },
    environment: { system: `${process.platform} ${process.arch}`, node: process.versions.node, daybook: version() },
    selection,
    leftOut: []
  };
}
var import_node_path72;
var init_source2 = __esm({
  "src/snapshot/source.ts"() {
    "use strict";
    import_node_path72 = require("node:path");
    init_files();
    init_paths();
    init_errors();
    init_self();
    init_repository();
    init_store();
  }
});

// src/snapshot/create.ts
async function createSnapshot(order) {
  const { source, selection, output, format, progress } = order;
  checkOutput(order);
  const collector = new Collector(source, selection, output);
  if (!order.pick) checkRoom2(collector.listed);
  const all = [...collector.read(progress)];
  if (all.length === 0) {
    throw new DaybookError(`no file in ${source.root} is selected. Check the globs, the preset and .gitignore.`);
  }
  const whole3 = { about: { ...describe(source, selection), leftOut: collector.leftOut }, files: all };
  const picked = await order.pick?.(whole3);
  const { snapshot, findings, dropped } = await reviewSecrets(picked?.snapshot ?? whole3, order.decide, progress);
  const bytes = await encode(snapshot, order, progress);
  const exposesSecrets = !order.password && findings.some(({ action }) => action === "kept");
  writeAtomic(output, bytes, { shared: !exposesSecrets });
  const { about, files } = snapshot;
  const leftOut2 = [...(picked ?? collector).leftOut, ...dropped];
  const others = all.length + collector.leftOut.length - files.length - leftOut2.length;
  return {
    ...{ path: output, format, bytes: bytes.length, files: files.length, tokens: sum(files.map(fileTokens)) },
    ...{ git: about.git, signed: Boolean(order.secret), encrypted: Boolean(order.password) },
    ...{ secrets: findings, leftOut: leftOut2, picked: picked?.reasons },
    task: about.task && { ...about.task, others }
  };
}
function checkOutput({ output, force: force2, password }) {
  const stat2 = statOf(output);
  if (stat2 && !stat2.isFile()) throw new DaybookError(`${output} is not a file. Give a name such as snapshot.pfm.`);
  if (!stat2?.size || force2) return;
  const present2 = (0, import_node_fs24.readFileSync)(output);
  if (isSnapshot(present2) || password && isEncryptedPfm(present2)) return;
  throw new DaybookError(`${output} exists and is not a snapshot. Give --force to overwrite it, or another name.`);
}
function checkRoom2(listed3) {
  if (sum(listed3.map(({ stat: stat2 }) => stat2.size)) <= PFM_LIMITS.fileBytes) return;
  throw tooLarge(listed3.map(({ path, stat: stat2 }) => ({ path, size: stat2.size })));
}
var import_node_fs24;
var init_create = __esm({
  "src/snapshot/create.ts"() {
    "use strict";
    import_node_fs24 = require("node:fs");
    init_files();
    init_errors();
    init_encryption();
    init_pfm();
    init_collect();
    init_encode();
    init_recognise();
    init_review3();
    init_snapshot();
    init_source2();
    init_tokens2();
  }
});

// src/snapshot/patch.ts
function patchOf(path, status, old, now) {
  const { structuredPatch } = load("diff");
  const edit2 = old && now && structuredPatch("", "", old, now, "", "", { context: 3, maxEditLength: LONGEST_EDIT });
  const hunks = edit2 ? edit2.hunks : [replacement(old, now)];
  const marked = (mark) => sum(hunks.map(({ lines }) => lines.filter(([at]) => at === mark).length));
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldLines ? oldStart : oldStart - 1},${oldLines} +${newLines ? newStart : newStart - 1},${newLines} @@`,
    ...lines
  ]);
  const from = status === "added" ? "/dev/null" : `a/${path}`;
  const to = status === "removed" ? "/dev/null" : `b/${path}`;
  return { added: marked("+"), removed: marked("-"), patch: [`--- ${from}`, `+++ ${to}`, ...body].join("\n") };
}
function replacement(old, now) {
  const split = (text2) => text2 ? text2.replace(/\n$/, "").split("\n") : [];
  const marked = (mark, text2) => [
    ...split(text2).map((line4) => mark + line4),
    ...text2 && !text2.endsWith("\n") ? ["\\ No newline at end of file"] : []
  ];
  const lines = [...marked("-", old), ...marked("+", now)];
  return { oldStart: 1, oldLines: split(old).length, newStart: 1, newLines: split(now).length, lines };
}
var LONGEST_EDIT;
var init_patch = __esm({
  "src/snapshot/patch.ts"() {
    "use strict";
    init_self();
    init_snapshot();
    LONGEST_EDIT = 3e3;
  }
});

// src/snapshot/diff.ts
function compare(before, after) {
  const [old, now] = [byPath(before), byPath(after)];
  const gone2 = before.files.filter(({ path }) => !now.has(path));
  const fresh = after.files.filter(({ path }) => !old.has(path));
  const [removed, added] = [new Set(gone2.filter(wouldHold(after))), new Set(fresh.filter(wouldHold(before)))];
  const notCompared = [...gone2, ...fresh].filter((file) => !removed.has(file) && !added.has(file));
  const changes = takeRenames(removed, added);
  for (const file of removed) changes.push(changeOf(file.path, "removed", file, void 0));
  for (const file of added) changes.push(changeOf(file.path, "added", void 0, file));
  let unchanged = 0;
  for (const file of after.files) {
    const earlier = old.get(file.path);
    if (!earlier) continue;
    if (earlier.kind === file.kind && hasSameBytes(earlier, file)) unchanged++;
    else changes.push(changeOf(file.path, "modified", earlier, file));
  }
  changes.sort((a, b) => byText(a.path, b.path));
  return { changes, unchanged, notCompared: notCompared.map(({ path }) => path) };
}
function wouldHold({ about }) {
  const isSelected = selector(about.selection);
  const leftOut2 = new Set(about.leftOut.map(({ path }) => path));
  return ({ path }) => !about.task && isSelected(path) && !leftOut2.has(path);
}
function hasSameBytes(a, b) {
  if (a.bytes.equals(b.bytes)) return true;
  return a.redacted + b.redacted > 0 && withoutSecrets(a).bytes.equals(withoutSecrets(b).bytes);
}
function takeRenames(removed, added) {
  const identity = (file) => file.kind + sha256(file.bytes);
  const sources = new Map([...removed].filter(({ bytes }) => bytes.length).map((file) => [identity(file), file]));
  return [...added].flatMap((file) => {
    const source = sources.get(identity(file));
    if (!source || !removed.delete(source)) return [];
    added.delete(file);
    return [{ path: file.path, status: "renamed", from: source.path, added: 0, removed: 0 }];
  });
}
function changeOf(path, status, before, after) {
  const [old, now] = [before, after].map((file) => file ? readableText(withoutSecrets(file).bytes) : "");
  const kindNote = before && after && before.kind !== after.kind && `${before.kind} became ${after.kind}`;
  const noted = (note) => {
    return { path, status, added: 0, removed: 0, note: joined([kindNote, note], "; ") || void 0 };
  };
  if (before && after && hasSameBytes(before, after)) return noted(false);
  if (old === void 0 || now === void 0) return noted("binary");
  if (old !== now) return { ...noted(false), ...patchOf(printable(path), status, old, now) };
  if (!before || !after) return noted("empty");
  const isSecretOnly = withoutSecrets(before).bytes.equals(withoutSecrets(after).bytes);
  return noted(isSecretOnly ? "only a secret differs" : "line ends or encoding");
}
var byPath;
var init_diff2 = __esm({
  "src/snapshot/diff.ts"() {
    "use strict";
    init_prose();
    init_manifest2();
    init_patch();
    init_secrets2();
    init_selection();
    init_text_form();
    byPath = ({ files }) => new Map(files.map((file) => [file.path, file]));
  }
});

// src/snapshot/format/about.ts
var import_zod16, LEFT_OUT, SELECTION, ABOUT;
var init_about = __esm({
  "src/snapshot/format/about.ts"() {
    "use strict";
    import_zod16 = require("zod");
    LEFT_OUT = import_zod16.z.object({ path: import_zod16.z.string(), reason: import_zod16.z.string() });
    SELECTION = import_zod16.z.object({
      include: import_zod16.z.array(import_zod16.z.string()),
      exclude: import_zod16.z.array(import_zod16.z.string()),
      presets: import_zod16.z.array(import_zod16.z.string())
    });
    ABOUT = import_zod16.z.object({
      id: import_zod16.z.string(),
      created: import_zod16.z.string(),
      project: import_zod16.z.string(),
      /** Where the snapshot's root lies in its repository. Empty for the top. */
      folder: import_zod16.z.string(),
      git: import_zod16.z.object({ commit: import_zod16.z.string().optional(), branch: import_zod16.z.string().optional(), dirty: import_zod16.z.boolean() }).optional(),
      environment: import_zod16.z.object({ system: import_zod16.z.string(), node: import_zod16.z.string(), daybook: import_zod16.z.string() }),
      selection: SELECTION,
      /** Set if the files were picked for a task. `others` counts the files that it neither holds nor lists as left out. */
      task: import_zod16.z.object({ text: import_zod16.z.string(), budget: import_zod16.z.number(), others: import_zod16.z.number() }).optional(),
      leftOut: import_zod16.z.array(LEFT_OUT)
    });
  }
});

// src/snapshot/format/read.ts
function fromDocument(document) {
  const isIntact = document.storedChecksum === computeChecksum(document.sections);
  if (!isIntact && !document.finalized) throw damaged("the file is cut short");
  checkVersion(document.meta.get(FORMAT_KEY));
  const sections = new Map(document.sections.toReversed().map(({ name, content }) => [name, content]));
  const { files, changed } = readFiles(sections);
  if (changed.length > 0) {
    throw damaged(`the SHA-256 does not match for ${someOf(changed.map(printable), 5)}, so the snapshot was changed`);
  }
  if (!isIntact) throw damaged("the checksum does not match, so the snapshot was changed");
  const about = parsed(ABOUT.and(TOTALS), sections.get("about"), "about");
  if (about.files !== files.length) throw damaged(`the manifest lists ${files.length} of ${about.files} files`);
  for (const [key, value] of normalizeMeta(metaOf(about))) {
    if ((document.meta.get(key) ?? "") !== value) throw damaged(`the header's "${key}" line was changed`);
  }
  checkPaths(files.map(({ path }) => path));
  return { about: ABOUT.parse(about), files };
}
function checkVersion(version2) {
  if (version2 === FORMAT_VERSION) return;
  throw new DaybookError(
    version2 === void 0 ? "it is a PFM file, but not a code snapshot. Read it with `daybook pfm inspect`." : `snapshot format ${quote(version2)} is not known to this version. Update Daybook.`
  );
}
function readFiles(sections) {
  const lines = sections.get("manifest")?.split("\n").filter(Boolean) ?? [void 0];
  const entries2 = lines.map((line4) => parsed(ENTRY2, line4, "manifest"));
  const contents = new Map([...sections].map(([name, content]) => [name, Buffer.from(content)]));
  if (sum(entries2.map(({ at }) => at[2])) > sum([...contents.values()].map(({ length }) => length))) {
    throw damaged("the manifest claims more bytes than the file holds");
  }
  const changed = [];
  const files = entries2.map((entry) => {
    const [section2, offset, length] = entry.at;
    const bytes = fromPayload((contents.get(section2) ?? Buffer.alloc(0)).subarray(offset, offset + length), entry);
    if (sha256(bytes) !== entry.sha256) changed.push(entry.path);
    return { path: entry.path, bytes, kind: entry.kind ?? "file", redacted: entry.redacted ?? 0 };
  });
  return { files, changed };
}
function parsed(schema, json, section2) {
  const result = schema.safeParse(parseObject(json ?? ""));
  if (result.success) return result.data;
  throw damaged(`the "${section2}" section is ${json === void 0 ? "missing" : "damaged"}`);
}
var damaged;
var init_read2 = __esm({
  "src/snapshot/format/read.ts"() {
    "use strict";
    init_errors();
    init_json();
    init_checksum();
    init_document();
    init_meta();
    init_prose();
    init_safe_paths();
    init_snapshot();
    init_text_form();
    init_about();
    init_manifest2();
    init_payload();
    damaged = (cause) => new DaybookError(`${cause}. Get another copy of the snapshot, or create it again.`);
  }
});

// src/snapshot/open.ts
async function openSnapshot(path, keys) {
  try {
    const container = readContainer(path);
    const encrypted = isEncryptedPfm(container);
    const bytes = encrypted ? decrypt(container, await keys.password()) : container;
    const document = parsePfm(bytes);
    const snapshot = fromDocument(document);
    const warnings = [];
    if (!document.finalized) warnings.push("its end marker is cut off");
    if (!hasTrueIndex(bytes)) warnings.push("its index does not match its sections");
    return { ...snapshot, signature: checkSignature(document, keys.secret), encrypted, warnings };
  } catch (error) {
    throw error instanceof DaybookError ? new DaybookError(`${path}: ${error.message}`) : error;
  }
}
function readContainer(path) {
  const stat2 = statOf(path);
  if (!stat2?.isFile()) throw new DaybookError(`${stat2 ? "it is not a file" : "no such file"}. Check the path.`);
  if (stat2.size > 4 * PFM_LIMITS.fileBytes) checkSize(stat2.size);
  const bytes = (0, import_node_fs25.readFileSync)(path);
  if (isMarkdownSnapshot(bytes)) {
    throw new DaybookError("a Markdown snapshot is only for reading. Create it again as .pfm or .pdf.");
  }
  return isPdf(bytes) ? attachedPfm(bytes) : bytes;
}
function decrypt(bytes, password) {
  if (password) return decryptPfm(bytes, password);
  throw new DaybookError("it is encrypted. Give --password, or set PFM_ENCRYPT_PASSWORD.");
}
function checkSignature(document, secret) {
  const isSigned = document.meta.has("signature");
  if (secret === void 0) return isSigned ? "unchecked" : "none";
  if (verifyPfm(document, secret)) return "valid";
  throw new DaybookError(
    isSigned ? "the signature does not match: the key is wrong, or the snapshot was changed. Check the key." : "a key was given, but the snapshot is not signed. Ask for a signed one, or drop --secret and PFM_SIGN_SECRET."
  );
}
function hasTrueIndex(file) {
  const { bytes, entries: entries2 } = scanPfm(file);
  const lines = entries2.map(({ name, offset, length }) => `${name} ${offset} ${length}
`);
  return bytes.subarray(0, entries2[0]?.offset).includes(`
#@index
${lines.join("")}#@`);
}
var import_node_fs25;
var init_open = __esm({
  "src/snapshot/open.ts"() {
    "use strict";
    import_node_fs25 = require("node:fs");
    init_files();
    init_errors();
    init_document();
    init_encryption();
    init_pfm();
    init_scan2();
    init_signature();
    init_read2();
    init_attachment();
    init_recognise();
  }
});

// src/snapshot/inspect.ts
async function scan(call2, place, selection, keys) {
  if (place !== void 0 && !isFolder((0, import_node_path73.resolve)(call2.cwd, place))) {
    const { files } = await openSnapshot((0, import_node_path73.resolve)(call2.cwd, place), keys);
    const isSelected = selector(selection);
    return { ...scanFiles(files.filter(({ path }) => isSelected(path))), leftOut: [] };
  }
  const collector = new Collector(findSource(call2, place), selection);
  return { ...scanFiles(collector.read(call2.progress)), leftOut: collector.leftOut };
}
function scanFiles(files) {
  const found = Array.from(files, secretsIn);
  return { files: found.length, findings: found.flat() };
}
async function diff(call2, first, second, keys) {
  const path = (0, import_node_path73.resolve)(call2.cwd, first);
  const before = await openSnapshot(path, keys);
  if (second !== void 0 && !isFolder((0, import_node_path73.resolve)(call2.cwd, second))) {
    const after2 = await openSnapshot((0, import_node_path73.resolve)(call2.cwd, second), keys);
    const warnings = [...warningsOf(first, before), ...warningsOf(second, after2)];
    return { before: label(first, before), after: label(second, after2), warnings, ...compare(before, after2) };
  }
  const source = second === void 0 ? workingTree(call2, before) : findSource(call2, second);
  const { selection, task } = before.about;
  const collector = new Collector(source, selection, path);
  const held = new Set(before.files.map((file) => file.path));
  const files = [...collector.read(call2.progress)].filter((file) => !task || held.has(file.path));
  const after = { about: { ...describe(source, selection), leftOut: collector.leftOut }, files };
  const labels = { before: label(first, before), after: `${source.root} (${commitText(after.about.git)})` };
  return { ...labels, warnings: warningsOf(first, before), ...compare(before, after) };
}
function workingTree(call2, { about }) {
  const project = findSource(call2);
  if (!about.folder || !project.repository) return project;
  const root = realPath((0, import_node_path73.join)(project.root, about.folder));
  return pathInside(project.root, root) !== void 0 && isFolder(root) ? { ...project, root } : project;
}
var import_node_path73, isFolder, label, warningsOf;
var init_inspect = __esm({
  "src/snapshot/inspect.ts"() {
    "use strict";
    import_node_path73 = require("node:path");
    init_files();
    init_paths();
    init_collect();
    init_diff2();
    init_open();
    init_outline2();
    init_secrets2();
    init_selection();
    init_source2();
    isFolder = (path) => statOf(path)?.isDirectory() === true;
    label = (name, { about }) => `${name} (${about.created}, ${commitText(about.git)})`;
    warningsOf = (name, { warnings }) => warnings.map((warning) => `${name}: every file is whole, but ${warning}.`);
  }
});

// src/snapshot/budget.ts
function fitBudget(whole3, ranked, task) {
  const files = new Map(whole3.files.map((file) => [file.path, file]));
  const candidates = ranked.flatMap(({ path, reason }) => {
    const file = files.get(path);
    return file ? [{ file, reason, tokens: fileTokens(file) }] : [];
  });
  const assemble = (taken2) => {
    const skipped = candidates.filter((candidate) => !taken2.includes(candidate));
    const leftOut2 = skipped.map(({ file, tokens }) => ({ path: file.path, reason: `over budget (${tokens} tokens)` }));
    const named2 = leftOut2.slice(0, NAMED_IN_SNAPSHOT);
    const others = whole3.files.length - taken2.length - named2.length;
    const picked = { text: clip(task.text, TASK_CHARACTERS), budget: task.budget, others };
    return {
      snapshot: {
        about: { ...whole3.about, task: picked, leftOut: named2 },
        files: taken2.map(({ file }) => file).sort((a, b) => byText(a.path, b.path))
      },
      reasons: taken2.map(({ file, reason }) => ({ path: file.path, reason })),
      leftOut: [...leftOut2, ...whole3.about.leftOut]
    };
  };
  const taken = [];
  const bare = assemble([]).snapshot;
  const head = costOf(bare, task.format);
  let used = 0;
  for (const candidate of candidates) {
    if (used + candidate.tokens > task.budget) continue;
    const total2 = taken.length === 0 ? costOf(assemble([candidate]).snapshot, task.format) : used + costOf({ ...bare, files: [candidate.file] }, task.format) - head;
    if (total2 > task.budget) continue;
    taken.push(candidate);
    used = total2;
  }
  while (taken.length > 0 && costOf(assemble(taken).snapshot, task.format) > task.budget) taken.pop();
  if (taken.length > 0) return assemble(taken);
  const [first] = candidates;
  const needed = costOf(assemble(candidates.slice(0, 1)).snapshot, task.format);
  throw new DaybookError(
    `no file fits in ${task.budget} tokens. The best, ${first?.file.path}, needs --budget ${needed + 5} or more.`
  );
}
function costOf(snapshot, format) {
  const written2 = (files) => format === "md" ? estimateTokens(toMarkdown({ ...snapshot, files })) : estimateTokens(toPfm({ ...snapshot, files }).toString()) + SIGNATURE_TOKENS;
  return Math.max(written2(snapshot.files), written2(snapshot.files.map(withoutSecrets)));
}
var NAMED_IN_SNAPSHOT, TASK_CHARACTERS, SIGNATURE_TOKENS;
var init_budget2 = __esm({
  "src/snapshot/budget.ts"() {
    "use strict";
    init_errors();
    init_prose();
    init_encode();
    init_markdown2();
    init_secrets2();
    init_tokens2();
    NAMED_IN_SNAPSHOT = 5;
    TASK_CHARACTERS = 300;
    SIGNATURE_TOKENS = 30;
  }
});

// src/snapshot/named-files.ts
function namedFiles(text2, paths) {
  const byName = /* @__PURE__ */ new Map();
  for (const path of paths) {
    const name = asSource(import_node_path74.posix.basename(path));
    if (!byName.get(name)?.push(path)) byName.set(name, [path]);
  }
  const named2 = /* @__PURE__ */ new Set();
  for (const [word] of text2.replaceAll("\\", "/").matchAll(PATH_LIKE)) {
    const mention = word.replace(/#.*|[.!]$/, "");
    if (LIBRARY.test(mention) || !/[./]|file$/.test(mention)) continue;
    const namesakes = byName.get(asSource(import_node_path74.posix.basename(mention))) ?? [];
    const closest = namesakes.reduce((most, path) => Math.max(most, closeness2(mention, path)), 0);
    const meant = namesakes.filter((path) => closeness2(mention, path) === closest);
    if (meant.length <= MOST_NAMESAKES) for (const path of meant) named2.add(path);
  }
  return [...named2];
}
function closeness2(mention, path) {
  const [said, real] = [asSource(mention).split("/").reverse(), asSource(path).split("/").reverse()];
  const differs = real.findIndex((name, at) => name !== said[at]);
  return (differs < 0 ? real.length + 0.5 : differs) + (import_node_path74.posix.extname(mention) === import_node_path74.posix.extname(path) ? 0.25 : 0);
}
var import_node_path74, PATH_LIKE, LIBRARY, MOST_NAMESAKES, asSource;
var init_named_files = __esm({
  "src/snapshot/named-files.ts"() {
    "use strict";
    import_node_path74 = require("node:path");
    PATH_LIKE = /[^\s"'`()<>,;:=*?|]+/g;
    LIBRARY = /(?:^|\/)(?:node_modules|site-packages|dist-packages|\.cargo|pkg\/mod)\//;
    MOST_NAMESAKES = 3;
    asSource = (path) => path.replace(/\.[cm]?[jt]sx?$/, ".js");
  }
});

// src/snapshot/relevance.ts
function rank2(files, task, neighbours, progress) {
  const paths = new Set(files.map(({ path }) => path));
  const ranked = /* @__PURE__ */ new Map();
  const credit = ({ path, score: score2, reason }) => {
    const known = ranked.get(path);
    if (!known) ranked.set(path, { path, score: score2, reason });
    else {
      const [strong, weak] = known.score >= score2 ? [known, { path, score: score2, reason }] : [{ path, score: score2, reason }, known];
      const lifted = strong.score >= NAMED ? strong.score : Math.min(NAMED - 0.01, strong.score + weak.score / 4);
      ranked.set(path, { ...strong, score: lifted });
    }
  };
  const best = () => [...ranked.values()].sort((a, b) => b.score - a.score || byText(a.path, b.path));
  const named2 = namedFiles(task, [...paths]);
  for (const [at, path] of named2.entries()) credit({ path, score: NAMED + 1 / (at + 2), reason: "named in the task" });
  for (const hit of searchHits(files, task, progress)) credit(hit);
  const seeds = best().filter(({ path, score: score2 }) => score2 >= NAMED || !isTest(path));
  for (const seed of seeds.slice(0, Math.max(SEEDS, named2.length))) {
    const { imports, importers } = neighbours(seed.path);
    const spread = (group12, weight, reason) => {
      const score2 = Math.min(seed.score, NAMED) * weight / Math.max(1, Math.sqrt(group12.length / 4));
      for (const path of group12) if (paths.has(path)) credit({ path, score: score2, reason });
    };
    spread(imports, IMPORTED, `imported by ${seed.path}`);
    spread(importers, IMPORTER, `imports ${seed.path}`);
  }
  return best();
}
function searchHits(files, task, progress) {
  const folder = (0, import_node_fs26.mkdtempSync)((0, import_node_path75.join)((0, import_node_os5.tmpdir)(), "daybook-snapshot-"));
  try {
    updateIndex(folder, { version: "", put: docsOf(files, progress), remove: [], reset: true });
    const hits = search([folder], task, { limit: MOST_HITS, today: localDay(/* @__PURE__ */ new Date()) });
    const top = hits[0]?.score ?? 1;
    return hits.filter(({ score: score2 }) => score2 / top >= WEAKEST_HIT).map(({ key, score: score2 }) => ({ path: key, score: score2 / top * weightOf2(key), reason: "has the task's words" }));
  } finally {
    (0, import_node_fs26.rmSync)(folder, { recursive: true, force: true });
  }
}
function weightOf2(path) {
  return isTest(path) || /^(?:markdown|json|)$/.test(languageOf(path) ?? "") ? NOT_CODE5 : 1;
}
function* docsOf(files, progress) {
  for (const [done, file] of files.entries()) {
    progress("Searching", done, files.length);
    if (GENERATED2.test(file.path)) continue;
    const text2 = readableText(withoutSecrets(file).bytes)?.slice(0, INDEXED_CHARACTERS);
    if (text2) yield { key: file.path, title: file.path, text: text2, dates: [], facets: [], prior: 0, data: null };
  }
}
var import_node_fs26, import_node_os5, import_node_path75, NAMED, WEAKEST_HIT, NOT_CODE5, IMPORTED, IMPORTER, SEEDS, MOST_HITS, INDEXED_CHARACTERS, GENERATED2;
var init_relevance2 = __esm({
  "src/snapshot/relevance.ts"() {
    "use strict";
    import_node_fs26 = require("node:fs");
    import_node_os5 = require("node:os");
    import_node_path75 = require("node:path");
    init_languages();
    init_search2();
    init_calendar();
    init_prose();
    init_languages2();
    init_named_files();
    init_secrets2();
    init_text_form();
    NAMED = 2;
    WEAKEST_HIT = 0.3;
    NOT_CODE5 = 0.7;
    IMPORTED = 0.5;
    IMPORTER = 0.4;
    SEEDS = 5;
    MOST_HITS = 100;
    INDEXED_CHARACTERS = 2e5;
    GENERATED2 = /(?:^|\/)(?:[^/]*[.-]lock(?:\.json|\.yaml)?|go\.sum)$|\.(?:min\.js|min\.css|map|svg)$/;
  }
});

// src/snapshot/pick.ts
async function pickForTask(whole3, request, call2) {
  const { task, budget, format, source } = request;
  const ranked = rank2(whole3.files, task, await neighboursIn(source, call2), call2.progress);
  if (ranked.length === 0) {
    throw new DaybookError("no file bears on that task. Name a file, a function or an error message, or drop --for.");
  }
  return fitBudget(whole3, ranked, { text: redact(task), budget, format });
}
async function neighboursIn({ root, repository, env }, call2) {
  const isThisProject = repository?.root === call2.store.repository?.root && pathInside(call2.store.root, root) !== void 0;
  const store = isThisProject ? call2.store : openStore({ cwd: root, env });
  const { nodes } = await refreshGraph(store, { progress: call2.progress });
  const prefix = (pathInside(store.root, root) ?? "").replace(/.$/s, "$&/");
  const below2 = (paths) => paths.filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
  return (path) => {
    const { imports = [], dependents = [] } = nodes.get(prefix + path) ?? {};
    return { imports: below2(imports), importers: below2(dependents.map((dependent) => dependent.path)) };
  };
}
var init_pick = __esm({
  "src/snapshot/pick.ts"() {
    "use strict";
    init_refresh();
    init_paths();
    init_errors();
    init_secrets();
    init_store();
    init_budget2();
    init_relevance2();
  }
});

// src/snapshot/questions.ts
function terminalAsk(front) {
  if (front !== "cli" || !process.stdin.isTTY || !process.stderr.isTTY) return void 0;
  return async (question, options) => {
    const silent = new import_node_stream.Writable({ write: (_chunk, _encoding, done) => done() });
    const reader = (0, import_promises.createInterface)({
      input: process.stdin,
      output: options?.hidden ? silent : process.stderr,
      terminal: true
    });
    const closed = new Promise((resolve19) => reader.once("close", () => resolve19(void 0)));
    process.stderr.write(`\r\x1B[K${options?.hidden ? question : ""}`);
    const answer = await Promise.race([reader.question(question).catch(() => void 0), closed]);
    reader.close();
    if (options?.hidden || answer === void 0) process.stderr.write("\n");
    if (answer === void 0) throw new DaybookError("cancelled, and nothing was written. Run it again to start over.");
    return answer;
  };
}
function askAboutSecrets(ask) {
  let forAll;
  return async (findings) => {
    const shown2 = findings.slice(0, 10).map(findingText);
    if (findings.length > shown2.length) shown2.push(`and ${findings.length - shown2.length} more in this file`);
    while (!forAll) {
      const answer = (await ask(`${shown2.join("\n")}
[r]edact, [k]eep, [ra] redact all, [ka] keep all? [r] `)).trim();
      if (!/^(?:(?:r|redact|k|keep) ?(?:a|all)?)?$/i.test(answer)) continue;
      const choice = /^k/i.test(answer) ? "keep" : "redact";
      if (!/a(?:ll)?$/i.test(answer)) return choice;
      forAll = choice;
    }
    return forAll;
  };
}
var import_promises, import_node_stream;
var init_questions2 = __esm({
  "src/snapshot/questions.ts"() {
    "use strict";
    import_promises = require("node:readline/promises");
    import_node_stream = require("node:stream");
    init_errors();
    init_secrets2();
  }
});

// src/snapshot/place.ts
function placeFiles(files, target, progress, move = replace) {
  const folders = unique(files.flatMap(({ path }) => foldersOf(path)));
  const undo = [];
  let staging = "";
  try {
    makeMissing([...upwards(target)].reverse(), undo);
    staging = (0, import_node_fs27.mkdtempSync)((0, import_node_path76.join)(target, ".daybook-restore-"));
    undo.push(() => (0, import_node_fs27.rmSync)(staging, { recursive: true }));
    buildTree(files, folders, (0, import_node_path76.join)(staging, "new"), progress);
    const places = folders.map((folder) => (0, import_node_path76.join)(target, folder));
    makeMissing(places, undo);
    for (const [at, { path, kind }] of files.entries()) {
      const [staged, place, aside] = [(0, import_node_path76.join)(staging, "new", path), (0, import_node_path76.join)(target, path), (0, import_node_path76.join)(staging, `old-${at}`)];
      const old = (0, import_node_fs27.lstatSync)(place, { throwIfNoEntry: false });
      if (old) {
        if (old.isFile() && kind !== "link") (0, import_node_fs27.chmodSync)(staged, (0, import_node_fs27.lstatSync)(staged).mode & (old.mode | 457));
        move(place, aside);
        undo.push(() => move(aside, place));
      }
      move(staged, place);
      undo.push(() => (0, import_node_fs27.rmSync)(place));
    }
  } catch (error) {
    rollBack(undo, error, staging);
    throw error;
  }
  (0, import_node_fs27.rmSync)(staging, { recursive: true });
}
function makeMissing(folders, undo) {
  for (const folder of folders) {
    if (statOf(folder)) continue;
    (0, import_node_fs27.mkdirSync)(folder);
    undo.push(() => (0, import_node_fs27.rmdirSync)(folder));
  }
}
function buildTree(files, folders, root, progress) {
  for (const folder of ["", ...folders]) (0, import_node_fs27.mkdirSync)((0, import_node_path76.join)(root, folder), { recursive: true });
  for (const [done, { path, bytes, kind }] of files.entries()) {
    progress("Restoring", done, files.length);
    try {
      if (kind === "link") (0, import_node_fs27.symlinkSync)(bytes, (0, import_node_path76.join)(root, path));
      else (0, import_node_fs27.writeFileSync)((0, import_node_path76.join)(root, path), bytes, { flag: "wx", mode: kind === "executable" ? 511 : 438 });
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
      throw new DaybookError(
        `${printable(path)} differs from another name only in case or accents. Restore on a disk that tells them apart.`
      );
    }
  }
}
function rollBack(undo, cause, staging) {
  try {
    for (const step of undo.reverse()) step();
  } catch {
    throw new DaybookError(`${explain(cause)} The restore could not be undone: replaced files are kept in ${staging}.`);
  }
}
var import_node_fs27, import_node_path76;
var init_place = __esm({
  "src/snapshot/place.ts"() {
    "use strict";
    import_node_fs27 = require("node:fs");
    import_node_path76 = require("node:path");
    init_files();
    init_paths();
    init_errors();
    init_prose();
    init_safe_paths();
    init_text_form();
  }
});

// src/snapshot/restore.ts
function restoreFiles(files, target, options) {
  if (statOf(target)?.isDirectory() === false) {
    throw new DaybookError(`${target} is a file. Give a folder to restore into.`);
  }
  const leftOut2 = [];
  const unless = (objection2) => (file) => {
    const reason = objection2(file);
    if (reason) leftOut2.push({ path: file.path, reason });
    return !reason;
  };
  const possible = files.filter(unless((file) => whyImpossible(file, options.platform ?? process.platform)));
  const existing = findExisting(possible, target);
  if (existing.size > 0 && !options.force) {
    throw new DaybookError(
      `${target} already has ${named([...existing.keys()])}. Give --force to overwrite, or choose another folder.`
    );
  }
  const written2 = possible.filter(unless((file) => whyKept(file, target, existing.get(file.path))));
  placeFiles(written2, target, options.progress);
  return {
    files: written2.length,
    overwritten: written2.map(({ path }) => path).filter((path) => existing.has(path)),
    redacted: written2.filter(({ redacted: redacted2 }) => redacted2).map(({ path }) => path),
    leftOut: leftOut2
  };
}
function whyImpossible({ path, kind, bytes }, platform) {
  if (!isLegalOn(platform, path)) return "Windows does not allow this name";
  if (kind !== "link") return void 0;
  if (platform === "win32") return `a link to ${bytes}; making one needs special rights on Windows`;
  return linkStaysInside(path, bytes.toString()) ? void 0 : `a link to ${bytes}, which may lead out of the folder`;
}
function whyKept(file, target, present2) {
  if (!file.redacted || !present2?.isFile()) return void 0;
  const { bytes } = withoutSecrets({ ...file, bytes: (0, import_node_fs28.readFileSync)((0, import_node_path77.join)(target, file.path)) });
  return bytes.equals(file.bytes) ? "the file already there is the same, but for its secrets" : void 0;
}
function findExisting(files, target) {
  const look = (path) => (0, import_node_fs28.lstatSync)((0, import_node_path77.join)(target, path), { throwIfNoEntry: false });
  const inTheWay = (path, cause) => new DaybookError(`${(0, import_node_path77.join)(target, printable(path))} ${cause}. Move it away, or choose another folder.`);
  for (const folder of unique(files.flatMap(({ path }) => foldersOf(path)))) {
    const stat2 = look(folder);
    if (stat2?.isSymbolicLink()) throw inTheWay(folder, "is a link, and nothing is written through one");
    if (stat2 && !stat2.isDirectory()) throw inTheWay(folder, "is a file, where the snapshot has a folder");
  }
  const existing = /* @__PURE__ */ new Map();
  for (const { path } of files) {
    const stat2 = look(path);
    if (stat2?.isDirectory()) throw inTheWay(path, "is a folder, where the snapshot has a file");
    if (stat2) existing.set(path, stat2);
  }
  return existing;
}
var import_node_fs28, import_node_path77, named;
var init_restore = __esm({
  "src/snapshot/restore.ts"() {
    "use strict";
    import_node_fs28 = require("node:fs");
    import_node_path77 = require("node:path");
    init_files();
    init_errors();
    init_prose();
    init_place();
    init_safe_paths();
    init_secrets2();
    init_text_form();
    named = (paths) => someOf(paths.map(printable), 3);
  }
});

// src/snapshot/index.ts
var snapshot_exports = {};
__export(snapshot_exports, {
  askAboutSecrets: () => askAboutSecrets,
  checkPackaging: () => checkPackaging,
  createSnapshot: () => createSnapshot,
  diff: () => diff,
  findSource: () => findSource,
  formatOf: () => formatOf,
  openSnapshot: () => openSnapshot,
  pickForTask: () => pickForTask,
  restoreFiles: () => restoreFiles,
  scan: () => scan,
  terminalAsk: () => terminalAsk
});
var init_snapshot2 = __esm({
  "src/snapshot/index.ts"() {
    "use strict";
    init_create();
    init_encode();
    init_inspect();
    init_open();
    init_pick();
    init_questions2();
    init_restore();
    init_source2();
  }
});

// src/verbs/snapshot.ts
function selectionOf({ include, exclude, preset }) {
  return { include: splitGlobs(include), exclude: splitGlobs(exclude), presets: preset };
}
function keysOf3({ secret, password }, { env, front }) {
  return {
    secret: secret ?? (env.PFM_SIGN_SECRET || void 0),
    password: async () => password || env.PFM_ENCRYPT_PASSWORD || (await jobs()).terminalAsk(front)?.("Password: ", { hidden: true })
  };
}
var import_node_path78, import_zod17, jobs, text, FILE2, SELECTING, OPENING4, KEY_FLAGS, OUTPUT_FLAG, COMMON, leavesProject, create, restore, scanVerb, verify, diffVerb, SNAPSHOT_VERBS;
var init_snapshot3 = __esm({
  "src/verbs/snapshot.ts"() {
    "use strict";
    import_node_path78 = require("node:path");
    import_zod17 = require("zod");
    init_errors();
    init_report3();
    init_selection();
    init_snapshot();
    init_fields2();
    init_verb();
    jobs = () => Promise.resolve().then(() => (init_snapshot2(), snapshot_exports));
    text = import_zod17.z.string().min(1);
    FILE2 = text.describe("a snapshot: .pfm, encrypted or not, or .pdf");
    SELECTING = {
      include: import_zod17.z.array(text).default([]).describe("only files that fit this glob; repeat it for more"),
      exclude: import_zod17.z.array(text).default([]).describe("no files that fit this glob; repeat it for more"),
      preset: import_zod17.z.array(import_zod17.z.enum(PRESET_NAMES)).default([]).describe("a language's sources and build files")
    };
    OPENING4 = {
      secret: text.optional().describe("require a signature by this key (or PFM_SIGN_SECRET)"),
      password: text.optional().describe("for an encrypted snapshot (or PFM_ENCRYPT_PASSWORD)")
    };
    KEY_FLAGS = { secret: "-s, --secret", password: "-p, --password" };
    OUTPUT_FLAG = { output: "-o, --output" };
    COMMON = { group: "Travel", storesNothing: true };
    leavesProject = (...paths) => paths.some((path = "") => (0, import_node_path78.isAbsolute)(path) || path.split(/[\\/]/).includes(".."));
    create = verb({
      ...COMMON,
      name: "snapshot create",
      about: "Pack the project into one .pfm, Markdown or PDF file",
      example: '-o bug.pfm --for "the login form loses the session" --budget 30000',
      input: {
        folder: text.optional().describe("pack this folder, not the whole project"),
        output: text.describe("the file to write; .md and .pdf choose the format"),
        format: import_zod17.z.enum(FORMATS2).optional().describe("whatever the file is called"),
        ...SELECTING,
        for: text.optional().describe("only the files that bear on this task or stack trace"),
        budget: import_zod17.z.int().positive().optional().describe(`the most tokens that --for may use (${DEFAULT_BUDGET})`),
        secrets: import_zod17.z.enum(["redact", "keep"]).optional().describe("without it a terminal asks, and all else redacts"),
        sign: text.optional().describe("sign with this key (or PFM_SIGN_SECRET)"),
        encrypt: text.optional().describe("encrypt with this password (or PFM_ENCRYPT_PASSWORD)"),
        force: flag2("overwrite a file that is not a snapshot")
      },
      positional: ["folder"],
      flags: OUTPUT_FLAG,
      needsYes: always,
      async run(input, call2) {
        const { askAboutSecrets: askAboutSecrets2, checkPackaging: checkPackaging2, createSnapshot: createSnapshot2, findSource: findSource2, formatOf: formatOf2, pickForTask: pickForTask2, terminalAsk: terminalAsk2 } = await jobs();
        const { for: task, budget = DEFAULT_BUDGET, secrets, force: force2 = false } = input;
        if (input.budget && !task) throw new UsageError("--budget needs a task to choose files by. Give --for too.");
        const format = input.format ?? formatOf2(input.output);
        const secret = input.sign ?? call2.env.PFM_SIGN_SECRET;
        const packaging = { format, secret, password: input.encrypt ?? call2.env.PFM_ENCRYPT_PASSWORD };
        checkPackaging2(packaging);
        const source = findSource2(call2, input.folder);
        const ask = secrets ? void 0 : terminalAsk2(call2.front);
        return createSnapshot2({
          ...{ ...packaging, source, force: force2, progress: call2.progress },
          selection: selectionOf(input),
          output: (0, import_node_path78.resolve)(call2.cwd, input.output),
          pick: task ? (whole3) => pickForTask2(whole3, { task, budget, format, source }, call2) : void 0,
          decide: ask ? askAboutSecrets2(ask) : () => secrets ?? "redact"
        });
      },
      text: createdText
    });
    restore = verb({
      ...COMMON,
      name: "snapshot restore",
      about: "Check a snapshot, then write its files bit for bit",
      example: "project.pfm -o ../copy",
      input: {
        file: FILE2,
        output: text.describe("the folder to write into"),
        force: flag2("overwrite files that are there"),
        ...OPENING4
      },
      positional: ["file"],
      flags: { ...OUTPUT_FLAG, ...KEY_FLAGS },
      needsYes: always,
      async run(input, call2) {
        const { openSnapshot: openSnapshot2, restoreFiles: restoreFiles2 } = await jobs();
        const { about, files, ...checks } = await openSnapshot2((0, import_node_path78.resolve)(call2.cwd, input.file), keysOf3(input, call2));
        const path = (0, import_node_path78.resolve)(call2.cwd, input.output);
        const restored = restoreFiles2(files, path, { force: input.force ?? false, progress: call2.progress });
        return { path, ...restored, leftOut: [...restored.leftOut, ...about.leftOut], ...checks };
      },
      text: restoredText
    });
    scanVerb = verb({
      ...COMMON,
      name: "snapshot scan",
      about: "Look for secrets in what a snapshot would hold; exit 1 if there are any",
      example: "--exclude test/fixtures",
      input: { place: text.optional().describe("a folder or a snapshot, not the project"), ...SELECTING, ...OPENING4 },
      positional: ["place"],
      flags: KEY_FLAGS,
      needsYes: ({ place }) => leavesProject(place),
      run: async (input, call2) => (await jobs()).scan(call2, input.place, selectionOf(input), keysOf3(input, call2)),
      text: scannedText,
      failed: ({ findings }) => findings.length > 0
    });
    verify = verb({
      ...COMMON,
      name: "snapshot verify",
      about: "Check a snapshot's checksum, every file's SHA-256 and, given a key, its signature",
      example: "project.pfm",
      input: { file: FILE2, ...OPENING4 },
      positional: ["file"],
      flags: KEY_FLAGS,
      needsYes: ({ file }) => leavesProject(file),
      async run(input, call2) {
        const { openSnapshot: openSnapshot2 } = await jobs();
        const path = (0, import_node_path78.resolve)(call2.cwd, input.file);
        const { about, files, ...checks } = await openSnapshot2(path, keysOf3(input, call2));
        const redacted2 = files.filter((file) => file.redacted).map((file) => file.path);
        return { valid: checks.warnings.length === 0, path, files: files.length, redacted: redacted2, ...checks, ...about };
      },
      text: verifiedText,
      failed: ({ valid }) => !valid
    });
    diffVerb = verb({
      ...COMMON,
      name: "snapshot diff",
      about: "Show what changed between two snapshots, or since one",
      example: "monday.pfm friday.pfm --patch",
      input: {
        before: FILE2,
        after: text.optional().describe("a snapshot or a folder; without it, the working tree"),
        patch: flag2("show the changed lines"),
        check: flag2("exit 1 if anything changed"),
        ...OPENING4
      },
      positional: ["before", "after"],
      flags: KEY_FLAGS,
      showsCode: true,
      needsYes: ({ before, after }) => leavesProject(before, after),
      async run(input, call2) {
        const { diff: diff2 } = await jobs();
        const compared = await diff2(call2, input.before, input.after, keysOf3(input, call2));
        const changes = input.patch ? compared.changes : compared.changes.map(({ patch: _, ...change }) => change);
        return { ...compared, changes, failed: input.check === true && changes.length > 0 };
      },
      text: comparedText,
      failed: ({ failed }) => failed
    });
    SNAPSHOT_VERBS = [create, restore, scanVerb, verify, diffVerb];
  }
});

// src/store/undo.ts
function* standingChanges(store) {
  const undone = /* @__PURE__ */ new Set();
  for (const entry of entries(store)) {
    if (entry.undoes !== void 0) undone.add(entry.undoes);
    else if (!undone.has(entry.number)) yield entry;
  }
}
function undoLast(store, change, force2) {
  const [entry] = standingChanges(store);
  if (!entry) throw new DaybookError("there is nothing to undo in this project. `history` lists what was changed.");
  const files = entry.files.flatMap((file) => {
    const path = (0, import_node_path79.resolve)(store.home, file.path);
    const [current, before] = [readBytes(path), fromImage(file.before)];
    const isEdited = !sameBytes(current, fromImage(file.after)) && !sameBytes(current, before);
    if (isEdited && path.endsWith(CHECKPOINT_SUFFIX) && (0, import_node_path79.basename)((0, import_node_path79.dirname)(path)) === FOLDERS.state) return [];
    if (isEdited && !force2) {
      throw new DaybookError(
        `${path} has been edited since "${entry.label}", so nothing was undone. To undo it anyway add --force; the journal then keeps the edited text.`
      );
    }
    if (before) change.write(path, before);
    else change.remove(path);
    return path;
  });
  change.label = `undo ${entry.label}`;
  change.undoes = entry.number;
  return { undone: entry.label, files };
}
var import_node_path79;
var init_undo = __esm({
  "src/store/undo.ts"() {
    "use strict";
    import_node_path79 = require("node:path");
    init_files();
    init_errors();
    init_journal();
    init_layout2();
  }
});

// src/upkeep/consolidate.ts
function findUntidy(library2, area2) {
  const today = library2.store.today();
  const rank3 = (card) => KINDS.indexOf(card.kind) * 3 + library2.store.shelves.indexOf(card.shelf);
  const cards = library2.current(["rule", "decision", "memory"], area2).sort((a, b) => rank3(a) - rank3(b) || byText(a.dates[0] ?? "", b.dates[0] ?? ""));
  const order = new Map(cards.map((card, at) => [card, at]));
  const matches = matcherOver(cards, (card) => card.gist);
  const result = { twins: [], near: [], conflicts: [], cold: [], hot: 0 };
  const dropped = /* @__PURE__ */ new Set();
  for (const [at, card] of cards.entries()) {
    if (dropped.has(card)) continue;
    const later = matches(card.gist).filter(
      ({ item }) => (order.get(item) ?? 0) > at && item.area === card.area && !dropped.has(item)
    );
    const twins = later.filter(
      ({ relation, item }) => relation === "same" && item.shelf.name !== "team" && (item.shelf === card.shelf || item.shelf.name === "project")
    );
    for (const { item } of twins) dropped.add(item);
    if (twins.length > 0) result.twins.push([card, ...twins.map(({ item }) => item)].map(shown));
    for (const { item, relation, score: score2 } of later.slice(0, 5)) {
      if (relation === "opposite") result.conflicts.push([card, item].map(shown));
      else if (relation === "related" && score2 >= NEAR) result.near.push([card, item].map(shown));
    }
  }
  const own = library2.notes.filter(
    (card) => card.shelf.name === "project" && !isRetired(card) && !card.fault && !dropped.has(card) && isInArea(card, area2)
  );
  const hot = byHeat(own.filter((card) => !hasExpired(card, today)));
  const overflow = new Set(hot.slice(HOT_LIMIT));
  result.hot = hot.length;
  for (const card of own) {
    const age = daysBetween(lastSeen(card), today);
    const isLasting = card.isEmphatic || card.dates.length > 1 || ["user", "feedback", "decision"].includes(card.type) || (card.importance ?? 0) > 0.5;
    const isLoose = card.kind === "memory" && library2.linkingTo(card).length === 0;
    const reason = hasExpired(card, today) && `expired ${card.expires}` || isLoose && !isLasting && age >= COLD_DAYS && `seen once, ${age} days ago` || isLoose && overflow.has(card) && age >= FRESH_DAYS && `beyond the hot list, last seen ${age} days ago`;
    if (reason) result.cold.push({ ...shown(card), reason });
  }
  return result;
}
function tidy(store, { merge = [], settle: settle2 = [], archive: archive2 = [] }) {
  return edit(store, (change, library2) => {
    const groupOf = ({ keep, drop }) => {
      const [kept, others] = [library2.getNote(keep), drop.map((id) => library2.getNote(id))];
      if (others.includes(kept)) throw new UsageError(`"${keep}" is both kept and dropped. Name it once.`);
      return [kept, others];
    };
    for (const group12 of merge) mergeInto(change, library2, ...groupOf(group12), group12.text);
    for (const [kept, others] of settle2.map(groupOf)) for (const other of others) supersede(change, other, kept.id);
    for (const id of archive2) archiveNote(change, library2.get(id));
    change.label = `consolidate ${count(merge.length + settle2.length + archive2.length, "thing")}`;
    return { merged: merge.length, settled: settle2.length, archived: archive2.length };
  });
}
function mergeInto(change, library2, kept, others, text2) {
  const days = others.flatMap((other) => other.dates);
  const tags = others.flatMap((other) => other.tags ?? []);
  for (const other of others) {
    const { body } = library2.open(other);
    const reason = (label2) => new RegExp(`^\\*\\*${label2}:\\*\\* (.+)`, "m").exec(body)?.[1];
    const sighting = { text: openingOf(body), why: reason("Why"), how: reason("How to apply"), days, tags };
    const fields = other.isEmphatic && kept.kind === "memory" ? { emphatic: true } : {};
    if (kept.shelf.name !== "team") seeAgain(change, kept, { ...sighting, fields }, false);
    relink(change, library2, other, kept.id);
    archiveNote(change, other, { superseded_by: wikilink(kept.id) });
  }
  if (text2) revise(change, kept.path, {}, (body) => reworded(body, text2));
}
var COLD_DAYS, FRESH_DAYS, shown;
var init_consolidate = __esm({
  "src/upkeep/consolidate.ts"() {
    "use strict";
    init_twins();
    init_card();
    init_editing();
    init_heat();
    init_library();
    init_pairs();
    init_statements();
    init_errors();
    init_layout2();
    init_calendar();
    init_links();
    init_prose();
    COLD_DAYS = 180;
    FRESH_DAYS = 30;
    shown = (card) => ({
      id: card.id,
      kind: card.kind,
      text: messageOf(card, 240),
      last: lastSeen(card)
    });
  }
});

// src/upkeep/scrubber.ts
var FORGOTTEN, ECHO_SHARE, FEWEST_TERMS, LEAD2, escaped, Scrubber;
var init_scrubber = __esm({
  "src/upkeep/scrubber.ts"() {
    "use strict";
    init_links();
    init_prose();
    init_tokenize();
    FORGOTTEN = "[forgotten]";
    ECHO_SHARE = 0.8;
    FEWEST_TERMS = 3;
    LEAD2 = /^\s*(?:(?:User|Assistant|Agent|First request): |(?:[-*+]|\d+\.|#+|>) (?:\[[ xX]\] )?)?/;
    escaped = (text2) => text2.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    Scrubber = class {
      phrase;
      echoes;
      ids;
      constructor(phrases, statements, ids2) {
        const patterns = phrases.map((phrase) => {
          const words3 = oneLine(phrase).normalize("NFC").replace(/(?<=...)[.!?]$/, "");
          const [before, after] = [/^\w/.test(words3) ? "(?<![a-z\\d])" : "", /\w$/.test(words3) ? "(?![a-z\\d])" : ""];
          return before + escaped(words3).replaceAll(" ", "\\s+") + after;
        });
        this.phrase = patterns.length > 0 ? new RegExp(patterns.join("|"), "gi") : void 0;
        this.echoes = statements.map((text2) => unique(terms(text2))).filter((wanted) => wanted.length >= FEWEST_TERMS);
        this.ids = new Set(ids2.map((id) => id.toLowerCase()));
      }
      names(text2) {
        return this.phrase !== void 0 && text2.normalize("NFC").search(this.phrase) >= 0;
      }
      /** With `isLoose`, also the sentences that put a statement in other words: for records of what was said. */
      scrub(text2, isLoose) {
        const mayEcho = isLoose && this.isEcho(text2);
        const unlinked = this.withoutLinks(text2);
        if (!mayEcho && !this.names(unlinked)) return unlinked;
        const marked = this.phrase ? unlinked.normalize("NFC").replace(this.phrase, "\0") : unlinked;
        const scrubLine = (line4) => {
          const lead = LEAD2.exec(line4)?.[0] ?? "";
          const parts = line4.slice(lead.length).split(/(?<=[.!?] |[。！？])/);
          const isGone = (part) => part.includes("\0") || mayEcho && this.isEcho(part);
          return lead + parts.map((part) => isGone(part) ? FORGOTTEN + (part.endsWith(" ") ? " " : "") : part).join("");
        };
        return marked.split("\n").map(scrubLine).join("\n");
      }
      /** For frontmatter and other text whose shape must survive: only the words themselves go. */
      blank(text2) {
        const unlinked = this.withoutLinks(text2, "forgotten");
        return this.phrase && this.names(unlinked) ? unlinked.normalize("NFC").replace(this.phrase, "forgotten") : unlinked;
      }
      isEcho(text2) {
        if (this.echoes.length === 0) return false;
        const said = new Set(terms(text2));
        return this.echoes.some((wanted) => wanted.filter((term) => said.has(term)).length >= ECHO_SHARE * wanted.length);
      }
      /** A note's name is made of its first words, so links to it go too. */
      withoutLinks(text2, mark = FORGOTTEN) {
        if (this.ids.size === 0 || !text2.includes("[[")) return text2;
        const isGone = (target) => this.ids.has(target.toLowerCase().replace(/^.*\/|\.md$/g, ""));
        return mapLinks(text2, (target) => isGone(target) ? "\0" : target).replace(/\[\[\0[^\]]*\]\]/g, mark);
      }
    };
  }
});

// src/upkeep/traces.ts
function inJournal(store, id) {
  for (const { files } of entries(store)) {
    const file = files.find(({ path }) => path.endsWith(".md") && stemOf(path) === id);
    const bytes = file && fromImage(file.before ?? file.after);
    if (bytes) return parseNote((0, import_node_path80.resolve)(store.home, file.path), bytes);
  }
  return void 0;
}
function textOf5(image) {
  if (image === null || typeof image === "string") return image ?? "";
  const bytes = fromImage(image) ?? Buffer.alloc(0);
  try {
    return decodeText(bytes).text;
  } catch {
    return bytes.toString();
  }
}
function purgeJournal(store, scrubber, removed, isPreview) {
  const holdsIt = (entry, isOwn) => entry.files.some(({ path, before, after }) => {
    if (!isOwn && !path.startsWith("user/")) return false;
    const isLoose = /\/(sessions|handoffs|daily)\//.test(path);
    const texts = [entry.label, textOf5(before), textOf5(after)];
    return removed.includes((0, import_node_path80.resolve)(store.home, path)) || texts.some((text2) => scrubber.scrub(text2, isLoose) !== text2);
  });
  let found = 0;
  for (const name of listProjects(store.home)) {
    const owner = { ...store, state: (0, import_node_path80.join)(store.home, "state", name) };
    const all = [...entries(owner)];
    const numbers2 = new Set(all.filter((entry) => holdsIt(entry, name === store.name)).map(({ number }) => number));
    for (const { number, undoes } of all) if (undoes !== void 0 && numbers2.has(undoes)) numbers2.add(number);
    if (!isPreview) for (const number of numbers2) removeFile(entryPath(owner, number));
    found += numbers2.size;
  }
  return found;
}
function scrubRecords(store, scrubber, ids2) {
  const clean2 = (text2) => scrubber.scrub(text2, true);
  for (const key of recordKeys(store)) {
    withLock(recordFile(store, key, "lock"), 3e4, () => {
      const shown2 = readBytes(recordFile(store, key, "shown"))?.toString() ?? "";
      const unnamed = ids2.reduce((text2, id) => text2.replaceAll(`"${id}`, '"forgotten'), shown2);
      if (unnamed !== shown2) writeAtomic(recordFile(store, key, "shown"), unnamed);
      const record = readRecord(store, key);
      if (!record) return;
      const before = JSON.stringify(record);
      const { first, latest, corrections, files, tasks, answer } = record.checkpoint;
      record.checkpoint = {
        ...{ first: first && clean2(first), latest: latest.map(clean2), corrections: corrections.map(clean2) },
        files: files.map(clean2),
        tasks: tasks.map((task) => ({ ...task, subject: clean2(task.subject) })),
        answer: answer && clean2(answer)
      };
      if (record.summaryProbe) record.summaryProbe = clean2(record.summaryProbe);
      if (JSON.stringify(record) !== before) writeRecord(store, record);
    });
  }
  updateMarks(store, ({ used = {} }) => ({
    used: Object.fromEntries(Object.entries(used).filter(([id]) => !ids2.includes(id)))
  }));
}
var import_node_path80;
var init_traces = __esm({
  "src/upkeep/traces.ts"() {
    "use strict";
    import_node_path80 = require("node:path");
    init_record();
    init_encoding();
    init_files();
    init_lock();
    init_identity();
    init_journal();
    init_layout2();
    init_marks();
    init_note();
  }
});

// src/upkeep/forget.ts
function forget(store, things, { purge = false, dryRun: dryRun2 = false }) {
  for (const { id } of openRecords(store)) {
    holding(store, id, 3e4, (held) => {
      capture(held);
      if (!dryRun2) new ArchiveWriter(store, held.record).seal();
    });
  }
  const plan = (change, library2) => {
    const { targets, scrubber: scrubber2 } = targetsOf(library2, things, purge);
    const result2 = {
      isPreview: dryRun2,
      canUndo: !purge,
      removed: [],
      scrubbed: [],
      unread: [],
      journalEntries: 0
    };
    for (const card of targets) change.remove(card.path);
    result2.removed = targets.map(({ id }) => id);
    const checkpoints = listFolder(statesFolder(store)).filter((name) => name.endsWith(CHECKPOINT_SUFFIX));
    const others = [
      ...[...library2.notes, ...library2.history].filter((card) => !targets.includes(card)),
      ...checkpoints.map((name) => ({ id: stemOf(name), kind: "state", path: (0, import_node_path81.join)(statesFolder(store), name) }))
    ];
    for (const { id, kind, path } of others) {
      try {
        const bytes = path.endsWith(".pfm") ? scrubbedArchive(path, scrubber2) : scrubbedNote(readNote(path), scrubber2, kind === "log" || kind === "state");
        if (!bytes) continue;
        change.write(path, bytes);
        result2.scrubbed.push(id);
      } catch (error) {
        result2.unread.push(`${path}: ${explain(error)}`);
      }
    }
    change.label = `forget (${count(targets.length, "note")}, ${count(result2.scrubbed.length, "other file")})`;
    change.isKept = !purge;
    const paths2 = targets.map(({ path }) => path);
    if (purge) result2.journalEntries = purgeJournal(store, scrubber2, paths2, true);
    if (change.files.size + result2.journalEntries === 0) {
      throw new DaybookError(
        `nothing stored has that id or those words.${result2.unread.length > 0 ? ` Not read: ${result2.unread.join(" ")}` : ""} Use \`search\` to find the wording.`
      );
    }
    return { result: result2, scrubber: scrubber2, paths: paths2 };
  };
  if (dryRun2) return plan(new Change(), openLibrary(store)).result;
  const { result, scrubber, paths } = transact(store, (change) => plan(change, new Library(store)));
  if (purge) transact(store, () => purgeJournal(store, scrubber, paths, false));
  scrubRecords(store, scrubber, result.removed);
  for (const shelf2 of store.shelves) refresh(store, shelf2, "notes", { scrub: true });
  refresh(store, store.project, "history", { scrub: true });
  return result;
}
function targetsOf(library2, things, isPurge) {
  const named2 = things.flatMap((thing) => library2.find(thing) ?? []);
  const unknown = things.filter((thing) => !library2.find(thing));
  const earlier = new Map(unknown.map((thing) => [thing, isPurge ? inJournal(library2.store, thing) : void 0]));
  const phrases = unknown.filter((thing) => !earlier.get(thing));
  const short = phrases.find((phrase) => Buffer.byteLength(phrase.trim()) < SHORTEST_PHRASE);
  if (short !== void 0)
    throw new UsageError(`"${short}" is too short to tell what to forget. Give an id or a longer phrase.`);
  const byPhrase = new Scrubber(phrases, [], []);
  const isAbout = (card) => card.kind !== "log" && byPhrase.names(
    ["memory", "inbox", "rule", "decision"].includes(card.kind) ? `${card.title}
${card.gist}` : card.title
  );
  const targets = [.../* @__PURE__ */ new Set([...named2, ...library2.notes.filter(isAbout)])];
  const stated = named2.filter((card) => !["log", "state", "conversation", "area"].includes(card.kind)).map((card) => library2.open(card));
  const gone2 = [...earlier.values()].filter((note) => note !== void 0);
  const statements = [...stated, ...gone2].flatMap(wordingsOf).filter((text2) => text2.length < 2e3);
  const quoted2 = statements.filter((text2) => text2.split(/\s+/).length > 2 || text2.length > 12);
  const ids2 = [...targets.map(({ file }) => stemOf(file)), ...gone2.map(({ path }) => stemOf(path))];
  return { targets, scrubber: new Scrubber([...phrases, ...quoted2], statements, ids2) };
}
function scrubbedNote(note, scrubber, isLoose) {
  if (!note) return void 0;
  if (note.fault && (!note.body || scrubber.names(`${note.yaml}
${note.body}`))) throw note.fault;
  const body = scrubber.scrub(note.body, isLoose);
  const summary = note.fields.text("summary") ?? "";
  const changes = scrubber.scrub(summary, isLoose) === summary ? {} : { summary: scrubber.scrub(summary, isLoose) };
  const yaml = note.yaml && scrubber.blank(note.yaml);
  const isSame = body === note.body && !("summary" in changes) && yaml === note.yaml;
  return isSame || note.fault ? void 0 : reviseNote({ ...note, yaml }, changes, body);
}
function scrubbedArchive(path, scrubber) {
  const bytes = readBytes(path);
  if (!bytes) return void 0;
  const { meta, sections } = parsePfm(bytes);
  const scrubbed = sections.map(({ name, content }) => ({
    name,
    content: name === "metrics" ? content : scrubber.scrub(content, true)
  }));
  return scrubbed.every(({ content }, at) => content === sections[at]?.content) ? void 0 : serializePfm({ meta, sections: scrubbed });
}
var import_node_path81, SHORTEST_PHRASE;
var init_forget = __esm({
  "src/upkeep/forget.ts"() {
    "use strict";
    import_node_path81 = require("node:path");
    init_catalog();
    init_library();
    init_statements();
    init_archive();
    init_conversation();
    init_states();
    init_files();
    init_errors();
    init_pfm();
    init_change();
    init_layout2();
    init_note();
    init_prose();
    init_scrubber();
    init_traces();
    SHORTEST_PHRASE = 3;
  }
});

// src/upkeep/lint.ts
function lint(store, fix) {
  const checker = new CitationChecker(store);
  const plan = (change, library2) => {
    const cards = library2.notes.filter((card) => !card.isArchived || card.fault);
    const meant = guesser(library2);
    const findings = cards.flatMap((card) => {
      const note = library2.open(card);
      const faults = card.fault ? [["unreadable", card.fault]] : [
        ...formFaults(card, note),
        ...linkFaults(library2, card, meant),
        ...articleFaults(library2, card, note),
        ...citationFaults(library2, card, note, checker)
      ];
      return faults.map(([check, message, mend]) => {
        const canFix = mend !== void 0 && card.shelf.name !== "team";
        if (change && canFix) mend(change);
        return { check, id: card.id, path: card.path, message, canFix, fixed: canFix && fix };
      });
    });
    for (const shelf2 of store.shelves) {
      const folder = { check: "unreadable", id: shelf2.name, path: shelf2.path, canFix: false, fixed: false };
      findings.push(...refresh(store, shelf2, "notes").scan.problems.map((message) => ({ ...folder, message })));
    }
    if (change) change.label = `lint --fix of ${count(findings.filter(({ fixed }) => fixed).length, "finding")}`;
    return { notes: cards.length, findings };
  };
  return fix ? edit(store, plan) : plan(void 0, openLibrary(store));
}
function formFaults(card, note) {
  const faults = (card.warnings ?? []).map((warning) => ["bad-value", warning]);
  if (note.yaml === void 0) {
    const fields = { ...card.kind !== "memory" && card.kind !== "inbox" && { type: card.kind }, date: card.dates[0] };
    faults.push([
      "missing-frontmatter",
      "it has no frontmatter, so its date is that of the file.",
      (change) => revise(change, card.path, fields)
    ]);
  }
  if (card.kind === "log" && !card.isCompiled) faults.push(["uncompiled", "it is not compiled. Run /memory-compile."]);
  return faults;
}
function guesser(library2) {
  let names;
  return (target) => {
    if (!names) {
      names = /* @__PURE__ */ new Map();
      for (const card of library2.notes) {
        const aliases = card.kind === "article" ? library2.open(card).fields.commaList("aliases", "alias") : [];
        for (const name of new Set([stemOf(card.file), card.title, ...aliases].map((text2) => slug(text2, 200)))) {
          names.set(name, names.has(name) ? void 0 : card);
        }
      }
    }
    return names.get(slug(stemOf(target), 200));
  };
}
function linkFaults(library2, card, meant) {
  const folders = [
    (0, import_node_path82.dirname)(card.path),
    ...["", "attachments", FOLDERS.state].map((name) => (0, import_node_path82.join)(card.shelf.path, name))
  ];
  const isFile = (target) => folders.some((folder) => [target, `${target}.md`].some((name) => statOf((0, import_node_path82.join)(folder, name))?.isFile()));
  const links = [...card.links ?? [], ...card.supersededBy ? [card.supersededBy] : []];
  return links.filter((target) => !library2.find(target, card) && !isFile(target)).map((target) => {
    const guess = target === card.supersededBy ? void 0 : meant(target);
    const retarget = (body2) => mapLinks(body2, (name) => name === target ? guess?.id ?? name : name);
    const { body } = library2.open(card);
    if (!guess || retarget(body) === body)
      return ["broken-link", `${wikilink(target)} leads nowhere. Correct the link, or write that note.`];
    return [
      "broken-link",
      `${wikilink(target)} leads nowhere; ${wikilink(guess.id)} is meant.`,
      (change) => revise(change, card.path, {}, retarget)
    ];
  });
}
function articleFaults(library2, card, note) {
  if (card.kind !== "article" || isRetired(card)) return [];
  const faults = [];
  const length = words(note.body).length;
  if (length < SPARSE_WORDS)
    faults.push(["sparse", `it has ${count(length, "word")}. Add to it, or merge it into another.`]);
  if (length > OVERSIZED_WORDS) faults.push(["oversized", `it has ${length} words. Split it by topic.`]);
  if (!note.fields.text("summary", "description") && /^($|#|```|[-*|] )/.test(openingOf(note.body))) {
    faults.push(["missing-summary", "it does not open with a summary. Put a sentence or two below its title."]);
  }
  const linking = library2.linkingTo(card).filter((other) => !isRetired(other));
  if (linking.length === 0) faults.push(["orphan", "no note links to it. /index suggests links."]);
  for (const other of linking) {
    if (other.kind !== "article" || other.shelf !== card.shelf || library2.linkingTo(other).includes(card)) continue;
    faults.push([
      "missing-backlink",
      `${wikilink(other.id)} links here, with no link back.`,
      (change) => addLinks(change, card.path, [other.id])
    ]);
  }
  return faults;
}
function citationFaults({ store }, card, note, checker) {
  if (card.kind === "log" || card.shelf.name === "user" || !isCurrent(card, store.today())) return [];
  return checker.check(card.cites, note.body).map((problem) => {
    const [, from, to] = /^(\S+) is now (\S+)$/.exec(problem) ?? [];
    if (!from || !to) return ["stale-citation", `${problem}. Correct the note, or retire it.`];
    const renamed = (text2) => text2.split(to).map((part) => part.replaceAll(from, () => to)).join(to);
    const mend = (change) => {
      const cites = noteIn(change, card.path).fields.commaList("cites").map(renamed);
      revise(change, card.path, { cites }, renamed);
    };
    return ["stale-citation", `${problem}.`, mend];
  });
}
var import_node_path82, SPARSE_WORDS, OVERSIZED_WORDS;
var init_lint = __esm({
  "src/upkeep/lint.ts"() {
    "use strict";
    import_node_path82 = require("node:path");
    init_card();
    init_catalog();
    init_editing();
    init_library();
    init_statements();
    init_files();
    init_citations();
    init_layout2();
    init_links();
    init_prose();
    init_tokenize();
    SPARSE_WORDS = 40;
    OVERSIZED_WORDS = 3e3;
  }
});

// src/upkeep/reindex.ts
function reindex(store) {
  for (const shelf2 of store.shelves) refresh(store, shelf2, "notes", { rebuild: true });
  refresh(store, store.project, "history", { rebuild: true });
  const tags = edit(store, normaliseTags);
  const library2 = openLibrary(store);
  return { notes: library2.notes.length, ...tags, suggestions: suggestLinks(library2) };
}
function normaliseTags(change, library2) {
  const uses = /* @__PURE__ */ new Map();
  for (const tag of library2.notes.flatMap((card) => card.tags ?? [])) uses.set(tag, (uses.get(tag) ?? 0) + 1);
  const keyOf4 = (tag) => tag.replaceAll("-", "").replace(/(?<=.{4})(?<![siu])s$/, "").replace(/(?<=.{3})ie$/, "y");
  const usual = /* @__PURE__ */ new Map();
  for (const [tag] of [...uses].sort((a, b) => b[1] - a[1] || byText(a[0], b[0]))) {
    if (!usual.has(keyOf4(tag))) usual.set(keyOf4(tag), tag);
  }
  const merged2 = /* @__PURE__ */ new Map();
  const retagged = library2.notes.flatMap((card) => {
    if (!card.tags || card.fault || card.shelf.name === "team") return [];
    const tags = unique(card.tags.map((tag) => usual.get(keyOf4(tag)) ?? tag));
    const { fields } = library2.open(card);
    if (fields.isList("tags") && !fields.has("tag") && fields.list("tags").join() === tags.join()) return [];
    for (const tag of card.tags) if (!tags.includes(tag)) merged2.set(tag, usual.get(keyOf4(tag)) ?? tag);
    revise(change, card.path, { tags, tag: void 0 });
    return [card.id];
  });
  change.label = `normalise the tags of ${count(retagged.length, "note")}`;
  return { retagged, merged: Object.fromEntries(merged2) };
}
function suggestLinks(library2) {
  const pairs = /* @__PURE__ */ new Map();
  const isLinked = (a, b) => library2.linkingTo(a).includes(b) || library2.linkingTo(b).includes(a);
  const loneliestFirst = library2.current(["article", "decision"]).sort((a, b) => library2.linkingTo(a).length - library2.linkingTo(b).length);
  for (const card of loneliestFirst.filter(({ shelf: shelf2 }) => shelf2.name === "project").slice(0, MOST_TRIED)) {
    for (const other of notesLike(library2, `${card.title}. ${card.gist}`, PROMOTED_KINDS, 4)) {
      const key = [card.path, other.path].sort().join();
      const isApt = other !== card && isCurrent(other, library2.store.today()) && isInArea(other, card.area) && sharesTopic(card, other);
      if (isApt && !isLinked(card, other) && !pairs.has(key)) pairs.set(key, { from: card.id, to: other.id });
    }
  }
  return [...pairs.values()].slice(0, MOST_SUGGESTIONS);
}
function sharesTopic(a, b) {
  const telling = (card) => unique(terms(`${card.title} ${card.gist}`)).filter((term) => familiarity(term) !== "everyday");
  const theirs = new Set(telling(b));
  return a.tags?.some((tag) => b.tags?.includes(tag)) || telling(a).filter((term) => theirs.has(term)).length >= 2;
}
function link(store, from, to, hasYes) {
  return edit(store, (change, library2) => {
    const [card, others] = [library2.getNote(from), to.map((name) => library2.get(name))];
    if (card.shelf.name === "team" && !hasYes) throw new NeedsYes("changing a note on the team shelf");
    addLinks(
      change,
      card.path,
      others.map(({ id }) => id)
    );
    for (const other of others) {
      if (other.kind === "article" && other.shelf === card.shelf && other !== card)
        addLinks(change, other.path, [card.id]);
    }
    change.label = `link ${card.id}`;
    return { id: card.id, linked: others.map(({ id }) => id) };
  });
}
var MOST_SUGGESTIONS, MOST_TRIED;
var init_reindex = __esm({
  "src/upkeep/reindex.ts"() {
    "use strict";
    init_card();
    init_catalog();
    init_editing();
    init_library();
    init_query2();
    init_errors();
    init_ordinary_words();
    init_layout2();
    init_prose();
    init_tokenize();
    MOST_SUGGESTIONS = 20;
    MOST_TRIED = 200;
  }
});

// src/upkeep/stats.ts
function stats(library2) {
  const { store, notes } = library2;
  const today = store.today();
  const all = [...notes, ...library2.history];
  const live = all.filter((card) => !isRetired(card) && !hasExpired(card, today) && !card.fault);
  const of = (kind) => live.filter((card) => card.kind === kind);
  const digests = store.shelves.map((shelf2) => ({ shelf: shelf2, digest: digestOf(store, shelf2, "brief") }));
  const { used } = readMarks(store);
  return {
    project: store.name,
    notes: Object.fromEntries(KINDS.map((kind) => [kind, of(kind).length])),
    shelves: Object.fromEntries(
      store.shelves.map((shelf2) => [shelf2.name, notes.filter((card) => card.shelf === shelf2).length])
    ),
    retired: all.filter(isRetired).length,
    expired: all.filter((card) => !isRetired(card) && hasExpired(card, today)).length,
    unreadable: all.filter((card) => card.fault).length,
    bytes: all.reduce((sum2, { stamp }) => sum2 + (Number(stamp.split(":")[2]) || 0), 0),
    hot: byHeat(live).length,
    staleInbox: of("inbox").filter((card) => daysBetween(waitingSince(card), today) >= store.settings.inboxStaleDays).length,
    uncompiledLogs: of("log").filter((card) => !card.isCompiled).length,
    unusedRules: of("rule").filter(({ id }) => !used?.[id]).length,
    proposals: audit(library2, void 0).length,
    due: dueChores(
      store,
      digests,
      recentStates(store, (state) => state.hasWork)
    ).map(({ text: text2 }) => text2)
  };
}
var init_stats = __esm({
  "src/upkeep/stats.ts"() {
    "use strict";
    init_chores();
    init_card();
    init_catalog();
    init_digest();
    init_heat();
    init_states();
    init_audit();
    init_layout2();
    init_marks();
    init_calendar();
  }
});

// src/verbs/upkeep.ts
function lintText({ notes, findings }) {
  const checks = [...new Set(findings.map(({ check }) => check))].map((check) => {
    const own = findings.filter((finding) => finding.check === check);
    const lines = own.map(
      ({ id, path, message, fixed: fixed2 }) => `${check === "unreadable" ? path : wikilink(id)}: ${message}${fixed2 ? " (fixed)" : ""}`
    );
    return `## ${check} (${own.length})
${someBullets(lines, 15)}`;
  });
  const [fixed, fixable] = [findings.filter((one) => one.fixed).length, findings.filter((one) => one.canFix).length];
  const mending = fixed > 0 ? ` ${fixed} fixed; \`undo\` takes that back.` : fixable > 0 ? ` --fix mends ${fixable}.` : "";
  return [`${count(notes, "note")}, ${count(findings.length, "finding")}.${mending}`, ...checks].join("\n\n");
}
function untidyText({ twins, near, conflicts, cold, hot }) {
  const line4 = ({ id, kind, last, text: text2 }) => `${wikilink(id)} (${kind}, ${last}) ${text2}`;
  const section2 = (heading2, items) => items.length > 0 && `## ${heading2} (${items.length})
${someBullets(items, 25)}`;
  const groups = (sets) => sets.map((set) => set.map(line4).join(" | "));
  const sections = joined(
    [
      section2("Twins, the one to keep first", groups(twins)),
      section2("Conflicts", groups(conflicts)),
      section2("Close, perhaps the same", groups(near)),
      section2(
        "Cold",
        cold.map((note) => `${line4(note)} (${note.reason})`)
      )
    ],
    "\n\n"
  );
  return `${count(hot, "memory", "memories")} and decisions in force; the hot list holds ${HOT_LIMIT}.

${sections || "Nothing to tidy."}`;
}
function forgottenText({ isPreview, canUndo, removed, scrubbed, unread, journalEntries }) {
  return joined([
    removed.length > 0 && `${isPreview ? "Would remove" : "Removed"}: ${someOf(removed, 30)}.`,
    scrubbed.length > 0 && `${isPreview ? "Would take" : "Took"} the sentences about it out of: ${someOf(scrubbed, 30)}.`,
    unread.length > 0 && `Could not look in:
${bullets(unread)}`,
    canUndo ? "The journal keeps a copy, so `undo` can bring it back. With --purge it cannot." : `This is a purge: \`undo\` cannot bring it back, and ${count(journalEntries, "journal entry", "journal entries")} with the text ${isPreview ? "would go" : "went"} too.`,
    "Claude Code's own transcripts, git history and backups are not Daybook's, and keep what they have."
  ]);
}
function statsText(of) {
  const counts = (record) => Object.entries(record).map(([name, amount]) => `${name} ${amount}`).join(", ");
  const health = [
    of.unreadable > 0 && `${count(of.unreadable, "file")} cannot be read (/memory-lint)`,
    of.staleInbox > 0 && `${count(of.staleInbox, "stale note")} in the inbox (/audit-knowledge)`,
    of.uncompiledLogs > 0 && `${count(of.uncompiledLogs, "log")} not compiled (/memory-compile)`,
    of.proposals > 0 && `${count(of.proposals, "proposal")} waiting (/close-day)`,
    of.expired > 0 && `${count(of.expired, "expired note")} (/consolidate)`,
    of.unusedRules > 0 && `${count(of.unusedRules, "rule")} never used (/rules)`,
    ...of.due.map((text2) => `Due: ${text2}`)
  ];
  return joined([
    `Project ${of.project}: ${Math.ceil(of.bytes / 1024)} KB of notes and archives.`,
    `In force: ${counts(of.notes)}. Retired: ${of.retired}.`,
    `By shelf: ${counts(of.shelves)}. Hot list: ${Math.min(of.hot, HOT_LIMIT)} of ${HOT_LIMIT}.`,
    bullets(health.filter((line4) => line4 !== false)) || "Nothing needs attention."
  ]);
}
var import_zod18, group11, keepAndDrop, UPKEEP_VERBS;
var init_upkeep = __esm({
  "src/verbs/upkeep.ts"() {
    "use strict";
    import_zod18 = require("zod");
    init_heat();
    init_library();
    init_review();
    init_marks();
    init_undo();
    init_calendar();
    init_links();
    init_markdown();
    init_prose();
    init_consolidate();
    init_forget();
    init_lint();
    init_reindex();
    init_stats();
    init_fields2();
    init_review2();
    init_verb();
    group11 = "Upkeep";
    keepAndDrop = { keep: words2, drop: ids };
    UPKEEP_VERBS = [
      verb({
        ...{ name: "lint", group: group11, about: "Check links, articles, frontmatter and citations", example: "--fix" },
        input: { fix: flag2("mend what needs no judgement") },
        needsYes: ({ fix }) => fix === true,
        run: ({ fix }, { store }) => lint(store, fix ?? false),
        text: lintText
      }),
      verb({
        ...{ name: "index", group: group11, about: "Rebuild the indexes, give each tag one spelling, and suggest links" },
        input: {},
        run: (_, { store }) => reindex(store),
        text: ({ notes, retagged, merged: merged2, suggestions }) => joined([
          `Indexed ${count(notes, "note")}.${retagged.length > 0 ? ` Rewrote the tags of ${retagged.length}; \`undo\` takes that back.` : ""}`,
          bullets(Object.entries(merged2).map(([from, to]) => `${from} is now ${to}`)),
          suggestions.length > 0 && `Links to consider:
${bullets(suggestions.map(({ from, to }) => `${wikilink(from)} to ${wikilink(to)}`))}`
        ])
      }),
      verb({
        ...{ name: "link", group: group11, about: "Link a note to others", example: "refunds amounts-are-cents" },
        input: { from: words2, to: ids },
        positional: ["from", "to"],
        run: ({ from, to }, { store, hasYes }) => link(store, from, to, hasYes),
        text: ({ id, linked }) => `${wikilink(id)} links to ${linked.map(wikilink).join(", ")}.`
      }),
      verb({
        ...{ name: "consolidate", group: group11, about: "Find twins, conflicts and cold notes" },
        input: {},
        run(_, call2) {
          const { store } = call2;
          const found = findUntidy(openLibrary(store), areaIn(call2));
          updateMarks(store, ({ done }) => ({ done: { ...done, consolidate: store.today() } }));
          return found;
        },
        text: untidyText
      }),
      verb({
        ...{
          name: "tidy",
          group: group11,
          about: "Merge twins, settle conflicts and archive notes, as one change",
          example: "--twins --cold"
        },
        input: {
          merge: import_zod18.z.array(import_zod18.z.strictObject({ ...keepAndDrop, text: words2.optional() })).default([]).describe("{ keep, drop: [ID], text? }"),
          settle: import_zod18.z.array(import_zod18.z.strictObject(keepAndDrop)).default([]).describe("{ keep, drop: [ID] }"),
          archive: list4.default([]),
          twins: flag2("merge all the twins that `consolidate` lists"),
          cold: flag2("archive all the cold notes that it lists")
        },
        needsYes: always,
        run({ twins, cold, merge, settle: settle2, archive: archive2 }, call2) {
          const found = twins || cold ? findUntidy(openLibrary(call2.store), areaIn(call2)) : void 0;
          const named2 = /* @__PURE__ */ new Set([...archive2, ...[...merge, ...settle2].flatMap(({ keep, drop }) => [keep, ...drop])]);
          for (const [keep = "", ...drop] of twins ? found?.twins.map((set) => set.map(({ id }) => id)) ?? [] : []) {
            if (![keep, ...drop].some((id) => named2.has(id))) merge.push({ keep, drop });
            named2.add(keep);
          }
          const chilled = cold ? found?.cold.map(({ id }) => id).filter((id) => !named2.has(id)) ?? [] : [];
          return tidy(call2.store, { merge, settle: settle2, archive: [...archive2, ...chilled] });
        },
        text: ({ merged: merged2, settled, archived }) => `Merged ${merged2}, settled ${settled}, archived ${archived}. Nothing was deleted, and \`undo\` takes this back.`
      }),
      verb({
        ...{
          name: "retire",
          group: group11,
          about: "Move notes to the archive, where a search finds them on request",
          example: "use-yarn"
        },
        input: { ids },
        positional: ["ids"],
        needsYes: always,
        run: (input, call2) => ({
          results: review(
            call2.store,
            input.ids.map((id) => ({ id, action: "retire" })),
            areaIn(call2),
            true
          )
        }),
        text: reviewedText
      }),
      verb({
        ...{ name: "stats", group: group11, about: "Show the store's size and health" },
        input: {},
        run: (_, { store }) => stats(openLibrary(store)),
        text: statsText
      }),
      verb({
        ...{
          name: "forget",
          group: group11,
          about: "Remove notes, or a phrase, from the notes, the index and the archives",
          example: '"12 Elm Street" --dry-run'
        },
        input: {
          things: ids.describe("ids, or phrases"),
          purge: flag2("from the journal too, so that it cannot be undone"),
          dryRun
        },
        positional: ["things"],
        storesNothing: true,
        needsYes: (input) => !input.dryRun,
        run: ({ things, ...options }, { store }) => forget(store, things, options),
        text: forgottenText
      }),
      verb({
        ...{ name: "undo", group: group11, about: "Take back the last change; again, the one before" },
        input: { force: flag2("even if the file was edited since") },
        needsYes: always,
        worksWhenOff: true,
        run: ({ force: force2 }, { store }) => edit(store, (change) => undoLast(store, change, force2 ?? false)),
        text: ({ undone, files }) => `Undid: ${undone} (${count(files.length, "file")}).`
      }),
      verb({
        ...{ name: "history", group: group11, about: "List the changes that undo can take back, newest first" },
        input: { limit: import_zod18.z.int().min(1).default(20) },
        run({ limit }, { store }) {
          const changes = [];
          for (const { at, label: label2, files } of standingChanges(store)) {
            if (changes.push({ at, label: label2, files: files.map(({ path }) => path) }) >= limit) break;
          }
          return { changes };
        },
        text: ({ changes }) => changes.map(({ at, label: label2 }) => `${localDay(new Date(at))} ${localTime(new Date(at))} ${label2}`).join("\n") || "Nothing has been changed."
      })
    ];
  }
});

// src/verbs/index.ts
var VERBS;
var init_verbs = __esm({
  "src/verbs/index.ts"() {
    "use strict";
    init_capture();
    init_code();
    init_daily();
    init_knowledge2();
    init_maps();
    init_recall();
    init_review2();
    init_setup();
    init_snapshot3();
    init_upkeep();
    VERBS = [
      ...DAILY_VERBS,
      ...CAPTURE_VERBS,
      ...REVIEW_VERBS,
      ...KNOWLEDGE_VERBS,
      ...RECALL_VERBS,
      ...UPKEEP_VERBS,
      ...CODE_VERBS,
      ...MAP_VERBS,
      ...SNAPSHOT_VERBS,
      ...SETUP_VERBS
    ];
  }
});

// src/verbs/perform.ts
async function perform(verb2, given, caller) {
  const input = parsed2(verb2, verb2.storesNothing ? given : redacted(given));
  if (!caller.hasYes && verb2.needsYes?.(input)) throw new NeedsYes(`this use of "${verb2.name}"`);
  let opened;
  const call2 = {
    ...caller,
    get store() {
      opened ??= openStore(caller);
      if (opened.settings.enabled || verb2.worksWhenOff) return opened;
      throw new DaybookError(`Daybook is turned off here. To turn it on: ${command("config enabled true")}`);
    }
  };
  const output = await verb2.run(input, call2);
  const text2 = verb2.text(output);
  return { output, text: verb2.showsCode ? text2 : inert(text2), failed: verb2.failed?.(output) ?? false };
}
function parsed2(verb2, given) {
  const result = import_zod19.z.strictObject(verb2.input).safeParse(given ?? {});
  if (result.success) return result.data;
  const causes = result.error.issues.map(
    ({ path, message }) => path.length ? `${path.join(".")}: ${message}` : message
  );
  const keys = Object.keys(verb2.input).join(", ") || "nothing";
  throw new UsageError(`${causes.join("; ")}. "${verb2.name}" takes ${keys}.`);
}
function redacted(value) {
  if (typeof value === "string") return redact(value);
  if (Array.isArray(value)) return value.map(redacted);
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, redacted(item)]));
}
var import_zod19;
var init_perform = __esm({
  "src/verbs/perform.ts"() {
    "use strict";
    import_zod19 = require("zod");
    init_errors();
    init_json();
    init_secrets();
    init_self();
    init_store();
    init_prose();
  }
});

// src/upkeep/housekeeping.ts
function keepHouse(store) {
  recover(store);
  const catalogs = store.shelves.map((shelf2) => ({ shelf: shelf2, catalog: refresh(store, shelf2, "notes") }));
  catalogs.push({ shelf: store.project, catalog: refresh(store, store.project, "history") });
  const folders = catalogs.flatMap(({ shelf: shelf2, catalog }) => [
    shelf2.path,
    shelf2.cache,
    ...catalog.scan.folders.map(({ file }) => (0, import_node_path83.join)(shelf2.path, file))
  ]);
  for (const folder of [...folders, store.state, (0, import_node_path83.join)(store.state, "conversations")]) {
    for (const name of listFolder(folder).filter((file) => /^\..*\.\d+-\w+\.tmp$/.test(file))) {
      if (isOlder((0, import_node_path83.join)(folder, name), 1)) removeFile((0, import_node_path83.join)(folder, name));
    }
  }
  const open2 = openKeys(store);
  for (const key of recordKeys(store).filter(
    (one) => !open2.includes(one) && isOlder(recordFile(store, one), RECORD_DAYS)
  )) {
    const transcript = readRecord(store, key)?.transcript;
    if (!transcript || !statOf(transcript))
      for (const kind of ["rows", "shown", "json"]) removeFile(recordFile(store, key, kind));
  }
}
var import_node_path83, DAY_MS2, RECORD_DAYS, isOlder;
var init_housekeeping = __esm({
  "src/upkeep/housekeeping.ts"() {
    "use strict";
    import_node_path83 = require("node:path");
    init_catalog();
    init_record();
    init_files();
    init_change();
    DAY_MS2 = 864e5;
    RECORD_DAYS = 35;
    isOlder = (path, days) => Date.now() - (statOf(path)?.mtimeMs ?? Date.now()) > days * DAY_MS2;
  }
});

// src/mcp/tools.ts
function verbNamed(name) {
  const verb2 = VERBS.find((known) => known.name === name.trim());
  if (!verb2)
    throw new UsageError(`there is no verb "${name}". The verbs are ${VERBS.map((known) => known.name).join(", ")}.`);
  return verb2;
}
function schemaOf(tool) {
  if (!tool.shows)
    return { type: "object", properties: { verb: { type: "string" }, input: { type: "object" } }, required: ["verb"] };
  const { properties, required } = propertiesOf(verbNamed(tool.name));
  const bare = ({ type, enum: choices, items }) => choices ? { enum: choices } : { type, ...items ? { items: bare(asObject(items)) } : {} };
  return {
    type: "object",
    properties: Object.fromEntries(tool.shows.map((key) => [key, bare(properties[key] ?? {})])),
    required
  };
}
function callOf(tool, args) {
  if (tool.shows) return { verb: verbNamed(tool.name), input: args };
  const { verb: verb2, input, ...beside } = args;
  const given = typeof input === "string" ? parseObject(input) ?? input : input ?? beside;
  return { verb: asText(verb2) === "help" ? HELP : verbNamed(asText(verb2)), input: given };
}
var import_zod21, TOOLS, propertiesOf, HELP;
var init_tools2 = __esm({
  "src/mcp/tools.ts"() {
    "use strict";
    import_zod21 = require("zod");
    init_errors();
    init_json();
    init_verbs();
    TOOLS = [
      {
        name: "save",
        description: "Save the working state for after a compaction and for the next conversation. Give all that still holds.",
        shows: ["objective", "next", "summary", "decisions", "constraints", "questions"],
        ...{ isAlwaysLoaded: true, isStructured: true }
      },
      {
        name: "remember",
        description: "Keep one lasting fact, in a sentence. Give why and how (to apply) for feedback and project. Repeats are merged. replaces: id of a note it overrules.",
        shows: ["text", "type", "why", "how", "tags", "expires", "replaces"],
        ...{ isAlwaysLoaded: true, isStructured: true }
      },
      {
        name: "search",
        description: "Search this project's notes and past conversations.",
        shows: ["query", "limit", "type", "tags", "since", "archived"],
        ...{ isAlwaysLoaded: true, isReadOnly: true, isStructured: true }
      },
      {
        name: "read",
        description: "Open a note or conversation by id; with no id, the index.",
        shows: ["id", "summary", "offset"],
        isReadOnly: true
      },
      {
        name: "promote",
        description: "On the user's yes, make notes a rule, article or decision.",
        shows: ["ids", "as", "text", "shelf"],
        isAsked: true,
        isStructured: true
      },
      { name: "run", description: 'Run a Daybook verb that reads or only adds. Verb "help" lists them.' },
      { name: "apply", description: "As run, for verbs that need the user's yes.", isAsked: true }
    ];
    propertiesOf = (verb2) => import_zod21.z.toJSONSchema(import_zod21.z.object(verb2.input), { io: "input", unrepresentable: "any" });
    HELP = {
      ...{ name: "help", group: "Set-up", about: "List the verbs, or one verb's input" },
      input: { verb: import_zod21.z.string().optional() },
      run: ({ verb: verb2 }) => ({ verb: verb2 }),
      text({ verb: name }) {
        if (!name)
          return [...VERBS.map((verb2) => `${verb2.name}: ${verb2.about}`), `For one verb's input: {"verb": NAME}.`].join(
            "\n"
          );
        const { properties, required = [] } = propertiesOf(verbNamed(name));
        return `${verbNamed(name).about}. Input: ${JSON.stringify({ properties, required })}`;
      }
    };
  }
});

// src/mcp/server.ts
var server_exports = {};
__export(server_exports, {
  makeServer: () => makeServer,
  serve: () => serve
});
function makeServer(surroundings) {
  const server = new import_server.Server({ name: "memory", version: version() }, { capabilities: { tools: {} } });
  server.setRequestHandler("tools/list", () => ({
    tools: TOOLS.map((tool) => ({
      ...{ name: tool.name, description: tool.description, inputSchema: schemaOf(tool) },
      ...tool.isReadOnly && { annotations: { readOnlyHint: true } },
      ...tool.isAlwaysLoaded && { _meta: { "anthropic/alwaysLoad": true } }
    }))
  }));
  server.setRequestHandler(
    "tools/call",
    ({ params }) => call(params.name, params.arguments ?? {}, surroundings).catch((error) => ({
      content: [{ type: "text", text: inert(`error: ${explain(error)}`) }],
      isError: true
    }))
  );
  return server;
}
async function call(name, { conversation, worktree, ...args }, surroundings) {
  const tool = TOOLS.find((known) => known.name === name);
  if (!tool)
    throw new UsageError(`there is no tool "${name}". The tools are ${TOOLS.map((known) => known.name).join(", ")}.`);
  const { verb: verb2, input } = callOf(tool, args);
  const { output, text: text2 } = await perform(verb2, input, {
    ...surroundings,
    // Our PreToolUse hook adds these two: the server's own go stale at /clear and when Claude enters a worktree.
    cwd: sameProjectOr(surroundings.cwd, asText(worktree)),
    conversation: asText(conversation) || surroundings.env.CLAUDE_CODE_SESSION_ID || void 0,
    ...{ front: "mcp", hasYes: tool.isAsked === true, progress: () => void 0 }
  });
  const content = [{ type: "text", text: text2 }];
  return tool.isStructured ? { content, structuredContent: JSON.parse(inert(JSON.stringify(output))) } : { content };
}
function serve() {
  const { env } = process;
  const surroundings = { cwd: env.CLAUDE_PROJECT_DIR || process.cwd(), env };
  (0, import_stdio.serveStdio)(() => makeServer(surroundings));
  setTimeout(() => {
    try {
      const store = openStore(surroundings);
      if (store.settings.enabled) keepHouse(store);
    } catch (error) {
      if (!(error instanceof UnknownFormat)) logFault(homeOf(env), `Housekeeping: ${explain(error)}`);
    }
  }, HOUSEKEEPING_MS).unref();
}
var import_server, import_stdio, HOUSEKEEPING_MS;
var init_server = __esm({
  "src/mcp/server.ts"() {
    "use strict";
    import_server = require("@modelcontextprotocol/server");
    import_stdio = require("@modelcontextprotocol/server/stdio");
    init_errors();
    init_json();
    init_self();
    init_faults();
    init_format();
    init_repository();
    init_store();
    init_prose();
    init_housekeeping();
    init_perform();
    init_tools2();
    HOUSEKEEPING_MS = 1500;
  }
});

// src/cli/commands.ts
var commands_exports = {};
__export(commands_exports, {
  runCommand: () => runCommand
});
module.exports = __toCommonJS(commands_exports);
init_verbs();

// src/cli/program.ts
var import_commander = require("commander");
var import_zod20 = require("zod");
init_errors();
init_self();
init_perform();
init_verb();

// src/cli/terminal.ts
init_errors();
var REDRAW_MS = 100;
var LOGGED_MS = 2e3;
function harmless2(text2) {
  return text2.replace(/[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g, "\uFFFD");
}
function print(text2) {
  process.stdout.on("error", (error) => {
    if (errorCode(error) !== "EPIPE") fail(error);
  });
  if (text2) process.stdout.write(`${process.stdout.isTTY ? harmless2(text2) : text2}
`);
}
function fail(error) {
  process.stderr.write(`error: ${harmless2(explain(error))}
`);
  process.exitCode = error instanceof Error && "isUsage" in error ? 2 : 1;
}
function progressLine() {
  let last = Date.now();
  let isDrawn = false;
  const show = (label2, done, total2) => {
    if (Date.now() - last < REDRAW_MS || !process.stderr.isTTY && Date.now() - last < LOGGED_MS) return;
    last = Date.now();
    isDrawn = process.stderr.isTTY;
    const line4 = `${label2} ${done}/${total2}`;
    process.stderr.write(isDrawn ? `\r${line4}\x1B[K` : `${line4}
`);
  };
  return { show, clear: () => isDrawn && process.stderr.write("\r\x1B[K") };
}

// src/cli/program.ts
var SINGULAR = {
  decisions: "--decision",
  constraints: "--constraint",
  questions: "--question",
  tags: "--tag",
  paths: "--path",
  commands: "--command",
  keywords: "--keyword",
  lessons: "--lesson",
  topics: "--topic",
  projects: "--project",
  threads: "--thread",
  reactions: "--reaction",
  logs: "--log",
  items: "--item",
  articles: "--article",
  verdicts: "--verdict"
};
var kebab = (key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
function makeProgram(verbs) {
  const program = new import_commander.Command("daybook").description("Keeps what a project learns. Every verb takes --json, and finds the project from where it is run.").version(version()).showSuggestionAfterError().exitOverride().helpCommand(false);
  for (const verb2 of verbs.toSorted((a, b) => GROUPS3.indexOf(a.group) - GROUPS3.indexOf(b.group))) {
    const [first = "", second] = verb2.name.split(" ");
    const top = program.commands.find((known) => known.name() === first) ?? program.command(first);
    top.helpGroup(`${verb2.group}:`);
    addVerb(second ? top.command(second) : top, verb2);
    if (second && !verbs.some(({ name }) => name === first)) {
      top.helpCommand(false).description(top.commands.map((part) => part.name()).join(", "));
    }
  }
  for (const command2 of [program, ...program.commands]) command2.enablePositionalOptions();
  return program.option("--json", "print the result as JSON");
}
function addVerb(command2, verb2) {
  const schema = import_zod20.z.toJSONSchema(import_zod20.z.object(verb2.input), { io: "input", unrepresentable: "any" });
  const fields = schema.properties ?? {};
  const positional = verb2.positional ?? [];
  command2.description(verb2.about).addHelpText("after", `
Example:
  daybook ${verb2.name} ${verb2.example ?? ""}`);
  for (const key of positional) {
    const name = kebab(key) + (fields[key]?.type === "array" ? "..." : "");
    command2.addArgument(new import_commander.Argument(schema.required?.includes(key) ? `<${name}>` : `[${name}]`, helpFor(fields[key])));
  }
  const options = Object.entries(fields).filter(([key]) => !positional.includes(key)).map(([key, field2]) => {
    const option = optionFor(verb2.flags?.[key] ?? SINGULAR[key] ?? `--${kebab(key)}`, field2);
    command2.addOption(option.makeOptionMandatory(schema.required?.includes(key) ?? false));
    return [key, option.attributeName()];
  });
  command2.option("--json", "print the result as JSON").action(async () => {
    const flags2 = command2.optsWithGlobals();
    const given = [
      ...positional.map((key, at) => [key, command2.processedArgs[at]]),
      ...options.map(([key, attribute]) => [key, command2.opts()[attribute]])
    ];
    const input = Object.fromEntries(
      given.flatMap(([key, value]) => value === void 0 ? [] : [[key, typed(key, value, fields[key])]])
    );
    const { env } = process;
    const progress = progressLine();
    const caller = { cwd: ".", env, conversation: env.CLAUDE_CODE_SESSION_ID || void 0, progress: progress.show };
    const outcome = await perform(verb2, input, { ...caller, front: "cli", hasYes: true }).finally(progress.clear);
    print(flags2.json ? JSON.stringify(outcome.output, null, 2) : outcome.text);
    if (outcome.failed) process.exitCode = 1;
  });
}
function helpFor(field2) {
  const choices = (field2?.items ?? field2)?.enum?.join(", ");
  return [field2?.description, choices && `(${choices})`].filter(Boolean).join(" ");
}
var isStructured = (field2) => (field2?.items ?? field2)?.type === "object";
function optionFor(flags2, field2) {
  if (field2.type === "boolean") return new import_commander.Option(flags2, helpFor(field2));
  const placeholder = isStructured(field2) ? "json" : /integer|number/.test(field2.type ?? "") ? "n" : "value";
  const option = new import_commander.Option(`${flags2} <${placeholder}>`, helpFor(field2));
  return field2.type === "array" ? option.argParser((item, items = []) => [...items, item]) : option;
}
function typed(key, value, field2) {
  if (Array.isArray(value)) return value.flatMap((item) => typed(key, item, field2?.items));
  if (typeof value !== "string") return value;
  if (/integer|number/.test(field2?.type ?? "")) return /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
  if (!isStructured(field2)) return value;
  try {
    return JSON.parse(value);
  } catch {
    throw new UsageError(`${kebab(key)} is not valid JSON. See --help for an example.`);
  }
}
async function runProgram(program, args) {
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof import_commander.CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}

// src/cli/commands.ts
function runCommand(args) {
  const program = makeProgram(VERBS);
  program.command("pfm").helpGroup("Travel:").description("Create, read, convert, sign and view .pfm files");
  program.command("mcp").helpGroup("Set-up:").description("Serve the memory tools over stdio, for any MCP client").action(async () => (await Promise.resolve().then(() => (init_server(), server_exports))).serve());
  return runProgram(program, args);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  runCommand
});
