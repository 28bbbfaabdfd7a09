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

// hooks/run.ts
var import_node_fs7 = require("node:fs");

// src/conversation/shown.ts
var import_node_fs3 = require("node:fs");
var import_node_path5 = require("node:path");

// src/disk/files.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");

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
    return objectIn((0, import_node_fs.readFileSync)(path, "utf8"));
  } catch {
    return void 0;
  }
}
function readStateJson(path) {
  const text = statOf(path) && unlessMissing(() => whenFree(() => (0, import_node_fs.readFileSync)(path, "utf8")));
  return text ? objectIn(text) : void 0;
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

// src/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
var asObject = (value) => isObject(value) ? value : {};
var asText = (value) => typeof value === "string" ? value : "";
var asNumber = (value) => typeof value === "number" && Number.isFinite(value) ? value : 0;
var asObjects = (value) => Array.isArray(value) ? value.filter(isObject) : [];
function parseObject(text) {
  try {
    const value = JSON.parse(text.charCodeAt(0) === 65279 ? text.slice(1) : text);
    return isObject(value) ? value : void 0;
  } catch {
    return void 0;
  }
}

// src/conversation/record.ts
var import_node_path4 = require("node:path");

// src/store/marks.ts
var import_node_path3 = require("node:path");

// src/disk/lock.ts
var import_node_fs2 = require("node:fs");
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
      (0, import_node_fs2.utimesSync)(path, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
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
  (0, import_node_fs2.mkdirSync)(claim, 448);
  try {
    (0, import_node_fs2.closeSync)((0, import_node_fs2.openSync)((0, import_node_path2.join)(claim, holder), "w", PRIVATE_FILE));
    (0, import_node_fs2.renameSync)(claim, path);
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

// src/store/marks.ts
var marksFile = (store) => (0, import_node_path3.join)(store.state, "marks.json");
function readMarks(store) {
  return readOwnJson(marksFile(store)) ?? {};
}
function updateMarks(store, update2) {
  withLock((0, import_node_path3.join)(store.state, "marks.lock"), 2e3, () => {
    const marks = readStateJson(marksFile(store)) ?? {};
    writeAtomic(marksFile(store), JSON.stringify({ ...marks, ...update2(marks) }));
  });
}

// src/conversation/record.ts
var keyOf = (id) => shortHash(id, 10);
function recordFile(store, key, extension = "json") {
  return (0, import_node_path4.join)(store.state, "conversations", `${key}.${extension}`);
}
function readRecord(store, key) {
  const record = readStateJson(recordFile(store, key));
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
var openKeys = (store) => listFolder((0, import_node_path4.join)(store.state, "open")).filter((name) => !name.startsWith("."));
function setOpen(store, key, isOpen2) {
  const path = (0, import_node_path4.join)(store.state, "open", key);
  if (!isOpen2) removeFile(path);
  else if (!statOf(path)) writeAtomic(path, "", { durable: false });
}
function areaOf(store, id) {
  return id ? recordOf(store, id).area : readMarks(store).area;
}

// src/conversation/shown-fold.ts
var KEPT_BYTES = 64 << 10;
function newest(items) {
  let bytes = 0;
  const tooOld = items.findLastIndex((item) => {
    bytes += Buffer.byteLength(JSON.stringify(item));
    return bytes > KEPT_BYTES;
  });
  return items.slice(tooOld + 1);
}
function folded(entries, heldAfter) {
  const kept = newest(entries);
  const old = entries.slice(0, entries.length - kept.length);
  const held2 = new Set(newest([...heldAfter(old)]));
  const sums = /* @__PURE__ */ new Map();
  for (const { at, reason, ids, chars, folded: lines = 1 } of old.toReversed()) {
    const sum = sums.get(reason) ?? { at, reason, ids: [], chars: 0, folded: 0 };
    sums.set(reason, sum);
    sum.ids.unshift(...ids.filter((id) => held2.delete(id)));
    sum.chars += asNumber(chars);
    sum.folded += lines;
  }
  return [...[...sums.values()].reverse(), ...kept];
}

// src/conversation/shown.ts
var MOST_BYTES = 256 << 10;
var SAVE_REQUEST = /\ba (?:save|checkpoint) is due\b/i;
var USUAL_REASON = {
  ...{ SessionStart: "brief", UserPromptSubmit: "handoff", PreCompact: "compaction", Stop: "save" },
  ...{ PreToolUse: "guard", PostToolUse: "guard", PostToolBatch: "guard" }
};
var FRAME = /^<\/?daybook>$|:$/;
var gathered;
var logFile = (store, { conversation }) => recordFile(store, keyOf(conversation), "shown");
var shownLog = (store, context) => readLog(logFile(store, context));
function readLog(path) {
  return (readBytes(path)?.toString().split("\n") ?? []).flatMap((line2) => {
    const entry = parseObject(line2);
    if (!entry) return [];
    const ids = Array.isArray(entry.ids) ? entry.ids.map(asText) : [];
    return { ...entry, at: asText(entry.at), reason: asText(entry.reason), ids };
  });
}
function idsHeld(entries, agent) {
  const ids = /* @__PURE__ */ new Set();
  for (const entry of entries.filter((one) => one.agent === agent)) {
    if (entry.isNewContext) ids.clear();
    for (const id of entry.ids) ids.add(id);
  }
  return ids;
}
function shownIn(store, context) {
  return idsHeld([...shownLog(store, context), ...gathered ?? []], context.agent);
}
function noteShown(store, context, ids, reason, isNewContext) {
  if (ids.length === 0 && !isNewContext) return;
  const noted = { agent: context.agent, reason, ids, isNewContext };
  if (gathered) gathered.push(noted);
  else append(store, context, [noted]);
}
function gatherShown(handle) {
  const noted = [];
  gathered = noted;
  try {
    return [handle(), noted];
  } finally {
    gathered = void 0;
  }
}
function recordInjection(store, context, event, noted, text) {
  if (!text && noted.length === 0) return;
  const entries = /* @__PURE__ */ new Map();
  const entryFor = (reason) => {
    const entry = entries.get(reason) ?? { agent: context.agent, event, reason, ids: [], chars: 0 };
    entries.set(reason, entry);
    return entry;
  };
  for (const { reason, ids, isNewContext } of noted) {
    const entry = entryFor(reason);
    entry.ids.push(...ids);
    entry.isNewContext ??= isNewContext;
  }
  let [rest, isRestFrame] = [text.length, true];
  for (const line2 of event === "SessionStart" ? [] : text.split("\n")) {
    const owner = noted.find(({ ids }) => ids.some((id) => line2.includes(`[[${id}]]`)));
    const reason = owner?.reason ?? (SAVE_REQUEST.test(line2) ? "save" : void 0);
    isRestFrame &&= reason !== void 0 || FRAME.test(line2);
    if (!reason) continue;
    entryFor(reason).chars += line2.length;
    rest -= line2.length;
  }
  const all = [...entries.values()];
  const heir = all.find(({ chars }) => chars === 0) ?? (isRestFrame ? all[0] : void 0);
  (heir ?? entryFor(USUAL_REASON[event] ?? "notice")).chars += rest;
  append(store, context, [...entries.values()]);
}
var asLines = (entries) => entries.map((entry) => `${JSON.stringify(entry)}
`).join("");
function append(store, context, noted) {
  const [path, at] = [logFile(store, context), store.now().toISOString()];
  const size = statOf(path)?.size;
  if (size === void 0) makeFolder((0, import_node_path5.dirname)(path));
  else if (size > MOST_BYTES)
    writeAtomic(path, asLines(folded(readLog(path), (old) => idsHeld(old, void 0))), { durable: false });
  (0, import_node_fs3.appendFileSync)(path, asLines(noted.map((entry) => ({ at, ...entry }))), { mode: PRIVATE_FILE });
}

// src/store/faults.ts
var import_node_os2 = require("node:os");
var import_node_path6 = require("node:path");

// src/secrets/secret.ts
function matchFrom(pattern, text, position) {
  pattern.lastIndex = position;
  return pattern.exec(text);
}
function endOf(match) {
  return match.index + match[0].length;
}
function textBefore(text, position, length) {
  return text.slice(Math.max(0, position - length), position);
}
function matchedRow(match) {
  return match.findIndex((group, index) => index > 0 && group !== void 0) - 1;
}

// src/secrets/links.ts
var SPACE = "[ \\t\\xa0]{0,40}";
var QUOTE = "\\\\{0,7}[\"'`]";
var LITERAL_NEXT = `(?=[brf]?${QUOTE})`;
var NAME_CLOSE = `(?:${QUOTE}\\]?|\\*\\*)?`;
var LINKS = [
  // PASSWORD=x, and the default in ${PASSWORD:-x}
  ["tight", "(?:=|:-)(?![=>\\s])"],
  // const password: string = "x"
  ["literal", `(?:: ?[&\\w.[\\]<>| ']{1,30}?| string) ?= ?${LITERAL_NEXT}`],
  // password: |, with the value on the next line
  ["spaced", `: [|>][+-]?\\r?\\n${SPACE}`],
  // password: x, "password": "x", env["PASSWORD"] = "x", :password => "x"
  [
    "spaced",
    `${NAME_CLOSE}${SPACE}(?:=>${SPACE}${LITERAL_NEXT}|(?:[:?]=|=(?![=>~])|[:\\uff1a](?!:)(?:\\*\\*)?)${SPACE})`
  ],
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
var anyLink;
function readLink(text, nameEnd) {
  anyLink ??= new RegExp(LINKS.map(([, pattern]) => `(${pattern})`).join("|"), "y");
  const match = matchFrom(anyLink, text, nameEnd);
  const kind = match && LINKS[matchedRow(match)]?.[0];
  return match && kind ? { kind, valueStart: endOf(match) } : void 0;
}

// src/secrets/looks.ts
var JUDGED = 200;
var REFERENCE = new RegExp(
  [
    /^\\?\$(?:[A-Z_][A-Z0-9_]*|[a-z_][A-Za-z_]*|\d|env:\w+)(?:$|[.[/:]|->)/,
    /\$[{(]|#\{|\{\{|<%|\[(?:redacted|private)/,
    /^(?:<[\w\s./|:-]*>?|\{[\w\s.]*\}?|\[[\w\s.-]*\]?|%\w+%|%\(\w+\)s|(?:%[sdv]:?)+|[:@][a-z_]+|__\w+__)$/,
    /^(?:env|file|op|vault|arn|ssm):|^!(?:Ref|Sub|GetAtt|vault|secret|env)$/i
  ].map((pattern) => pattern.source).join("|")
);
var MASKED = /^(?:[^A-Za-z0-9\u00c0-\u1fff\u3040-\uffff]*|[xX_-]+)$|\*{3}|(?:\.\.\.|…|[-_]xxx+|[-_]XXX+)$/;
var SAMPLE = /^(?:your|insert|enter|replace|put|paste|some)[-_ ]|^your[a-z]*$|[-_ ]here$|^(?:example|placeholder|dummy|sample|fake|redacted)(?:[-_ ][a-z_ -]*)?$/i;
var STAND_IN = /^(?:(?:my|the)?[-_ ]?(?:pass(?:word|wd|phrase)?|pwd?|secret|token|(?:api[-_ ]?)?key)|change[-_ ]?(?:me|it|this)|todo|tbd|n\/a|null|nil|none|undefined|true|false|yes|no|on|off|empty|hidden|required|optional|string|str|text|value|number|int|bool(?:ean)?|bytes|any|unknown|never|void|object|foo|bar|baz|default|auto|include|omit|same-origin|inherit|read|write)$/i;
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
  const words2 = value.slice(0, JUDGED).replace(/utf-?\d+|base\d\d|sha-?\d+|md5|u?int\d+|x509|pkcs\d+|oauth2|25519/gi, "");
  if (/[^A-Za-z_$./ -]/.test(words2)) return false;
  const humps = words2.match(/[a-z][A-Z]/g)?.length ?? 0;
  return humps * 6 <= Math.max(words2.length, 12) || /^[_$]?[A-Za-z][a-z]+(?:[A-Z][a-z]{2,})+$/.test(words2);
}
function looksRandom(value, least) {
  const opening = value.slice(0, JUDGED);
  if (opening.length < least || /[^\w+/=.~%:|!@#$^&*-]/.test(opening) || isWordy(opening)) return false;
  const dottedWords = /^[A-Za-z_$]+\d?(?:[./:][A-Za-z_$-]+\d?)+$/.test(opening);
  return /[A-Za-z]/.test(opening) && !dottedWords;
}
var CALL_OR_MEMBER = /^[!&*@(]{0,3}[A-Za-z_$][\w$]*(?:!?[([]|<[A-Za-z]|::|->|[?!]?\.[A-Za-z_$#][\w$]*(?:$|[^\w$@#%]))/;
var OTHER_SYNTAX = /^(?:[({[<>=|]|\/\/|\/[\^([]|[!&*+-]{1,2}[A-Za-z_$]+$|\w+(?:\|\||&&|\?\?|===?\w|\|[a-z]+$))/;
function isExpression(value) {
  const opening = value.slice(0, JUDGED);
  if (OTHER_SYNTAX.test(opening)) return true;
  const head = CALL_OR_MEMBER.exec(opening)?.[0];
  return head !== void 0 && !/\d[a-z].*\d|\d[A-Za-z]{1,2}\d/.test(head);
}
function isConstant(value) {
  return value.length <= JUDGED && /^0x[\dA-Fa-f]{1,8}$|^[A-Z\d]+(?:_[A-Z\d]+)+$|^\w+[A-Z][a-z]+\$\d$/.test(value);
}
var MESSAGE_WORD = /\b(?:pass(?:word|phrase)s?|tokens?|secrets?|keys?|required|invalid|incorrect|missing|must|should|please|enter|expected|not|the|of|for|to)\b/gi;
function isMessage(value) {
  const opening = value.slice(0, JUDGED);
  const telling = opening.match(MESSAGE_WORD)?.length ?? 0;
  return opening.includes(" ") && telling >= (/^[A-Z]/.test(opening) ? 1 : 2);
}
function isOptionSpec(value) {
  return /^(?:-[A-Za-z](?:, ?| ?\| ?| ))?--[a-z]+(?:-[a-z]+)*(?:[ =](?:<[\w.-]+>|\[[\w.-]+\]))?$/.test(
    value.slice(0, JUDGED)
  );
}
function isBetweenStrings(value) {
  return /^(?:\s|[,;:)\]}]+(?:\s|$|[a-z]+[(:])|[+.,][\w.$()]*[+.,]$|\.\w+\(|\/?>(?:<|\s|$))/.test(
    value.slice(0, JUDGED)
  );
}

// src/secrets/names.ts
var ENDINGS = "prod|production|dev|test|staging|live|old|new|value|base|b64|base64|hex|confirmation";
var KEYWORD = new RegExp(
  `(?:pass(?:word|wd|phrase|code)?|pwd?|secret|token|key(?:-data)?|credentials?|auth)(?:[_-]?(?:${ENDINGS}|\\d\\d?))?(?!\\w)`,
  "gi"
);
var ENDING = new RegExp(`^(?:${ENDINGS}|data|b)$`);
var SECRET_KEY = /^(?:api|access|secret|private|priv|signing|encryption|master|license|account|auth|app|application|client|shared|subscription|service|admin|hmac|jwt|aes|role|functions)$/;
var OPEN_KEY = /^(?:public|pub|publishable|cache|primary|foreign|partition|sort|idempotency|storage|gpg|host|site|object|row|s|commit|hash|build)$/;
var SECRET_TOKEN = /^(?:api|access|auth|oauth|refresh|bearer|bot|secret|private|personal|security|github|gitlab|npm)$/;
var OPEN_TOKEN = /^(?:page|next|prev|continuation|cancel|cancellation|sync|idempotency|key|design)$/;
var ACCOUNT = /^(?:db|database|mysql|pg|postgres|redis|mongo|smtp|mail|email|ftp|ssh|admin|root|user|auth|proxy|default)$/;
var FLAG = /^(?:no|is|has|show|hide|use|with|ask|require|requires|forgot|reset|hashed)$/;
function wordsOf(identifier) {
  return (identifier.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}
function classifyName(identifier) {
  const words2 = wordsOf(identifier);
  while (ENDING.test(words2.at(-1) ?? "")) words2.pop();
  const last = words2.at(-1) ?? "";
  const qualifier = words2.at(-2) ?? "";
  const environment = words2.length > 1 && !/[a-z]/.test(identifier);
  const named = (kind, sure) => ({ kind, sure, words: words2 });
  if (/pass(?:word|wd|phrase|code)$|^(?:db|ssh|store|key|require)pass$/.test(last)) {
    return named("password", !FLAG.test(qualifier));
  }
  if (last === "pwd") return named("password", true);
  if (last === "pass" || last === "pw") {
    const alone = identifier === "pass" || identifier === "pw";
    return ACCOUNT.test(qualifier) || environment || alone ? named("password", !alone) : void 0;
  }
  if (last.endsWith("secret")) return named("secret", !FLAG.test(qualifier));
  if (last.endsWith("token")) {
    if (OPEN_TOKEN.test(qualifier)) return void 0;
    return named("token", environment || identifier === "TOKEN" || SECRET_TOKEN.test(last.slice(0, -5) || qualifier));
  }
  if (last.endsWith("key")) {
    if (SECRET_KEY.test(last.slice(0, -3) || qualifier)) return named("api-key", true);
    return last === "key" && environment && !OPEN_KEY.test(qualifier) ? named("api-key", false) : void 0;
  }
  return /^(?:credentials?|auth)$/.test(last) ? named("secret", false) : void 0;
}

// src/secrets/values.ts
var OPENING_QUOTE = /(?:[brfu@$](?=["']))?(?:"""|'''|(\\{7}|\\{3}|\\?)(["'`“]))/y;
var LONGEST_QUOTED = 8192;
var BARE_END = /[\s"`“]|'(?![A-Za-z0-9])|\\[nr"']|<\/|(?:&amp;|[&;,])[\w.-]{1,30}(?: \w{1,12})?=|$/g;
var MARKER = /\[(?:redacted|private)/y;
function readValue(text, position) {
  const opening = matchFrom(OPENING_QUOTE, text, position);
  if (!opening) return readBare(text, position);
  const start = endOf(opening);
  const [, escapes = "", quote2 = text.charAt(start - 1)] = opening;
  const end = findClosing(text, start, quote2 === "\u201C" ? "\u201D" : quote2, escapes.length);
  return end === void 0 ? readBare(text, start) : { text: text.slice(start, end), start, end, quoted: true };
}
function findClosing(text, start, quote2, escapes) {
  const limit = Math.min(text.length, start + LONGEST_QUOTED);
  let backslashes = 0;
  for (let at = start; at < limit && text[at] !== "\n"; at++) {
    if (text[at] === quote2) {
      if (backslashes % (2 * escapes + 2) === escapes) return at - escapes;
      if (backslashes < escapes) break;
    }
    if (text[at] === "\u201C" && quote2 === "\u201D") break;
    backslashes = text[at] === "\\" ? backslashes + 1 : 0;
  }
  return void 0;
}
function readBare(text, start) {
  let end = matchFrom(MARKER, text, start) ? start : matchFrom(BARE_END, text, start)?.index ?? start;
  while (end > start && ".,;:)]}\\".includes(text.charAt(end - 1))) end--;
  return { text: text.slice(start, end), start, end, quoted: false };
}
function resumeAfter(value) {
  return value.quoted || value.text.length < 64 ? value.start : value.end;
}

// src/secrets/assignments.ts
var LONGEST_NAME = 64;
var assignments = {
  // A keyword, and then something other than the rest of an ordinary sentence.
  clue: /(?:pass|pw|secret|token|key|credential|auth)[\w-]{0,24}(?:[ \t]{0,40}[^\w\s.,;]|\s{1,40}(?:\w{0,40}[^a-z\s.,;]|\w{12}|is|was|will|should|to|for|of|[io]n|at|or|value|string))|-(?:pass|secret|token|key)|password/i,
  *find(text) {
    let position = 0;
    for (let keyword = matchFrom(KEYWORD, text, 0); keyword; keyword = matchFrom(KEYWORD, text, position)) {
      position = endOf(keyword);
      const assignment = readAssignment(text, keyword.index, position);
      if (!assignment) continue;
      const { name, value } = assignment;
      const secret = holdsSecret(assignment);
      if (secret) yield { kind: name.kind, start: value.start, end: value.end };
      position = secret ? value.end : Math.max(position, resumeAfter(value));
    }
  }
};
function readAssignment(text, keywordStart, nameEnd) {
  const nameStart = startOfName(text, keywordStart);
  const identifier = text.slice(nameStart, nameEnd);
  const before = textBefore(text, nameStart, 48);
  const name = classifyName(qualified(identifier, before));
  const link = name && !before.endsWith("[redacted:") && readLink(text, nameEnd);
  if (!name || !link) return void 0;
  const value = readValue(text, link.valueStart);
  const between = text.slice(nameEnd, link.valueStart);
  return { identifier, name, link: link.kind, value, before, between, after: text.slice(value.end, value.end + 12) };
}
function startOfName(text, keywordStart) {
  let start = keywordStart;
  while (keywordStart - start < LONGEST_NAME && /[\w-]/.test(text.charAt(start - 1))) start--;
  return start < keywordStart && text[start - 1] === "\\" ? start + 1 : start;
}
function qualified(identifier, before) {
  if (!/^(?:key|token)$/i.test(identifier)) return identifier;
  const qualifier = /\b(?:api|access|secret|private|license|auth|signing|encryption)[ .]$/i.exec(before)?.[0] ?? "";
  return qualifier + identifier;
}
function holdsSecret(assignment) {
  const { identifier, name, link, value, before, after } = assignment;
  if (value.text.length < 3 || isPlaceholder(value.text) || isLocation(value.text)) return false;
  if (value.quoted && isOptionSpec(value.text)) return false;
  if (value.quoted ? isBetweenStrings(value.text) || isMessage(value.text) : after.startsWith("...")) return false;
  if (!value.quoted && isExpression(value.text) && !isOddEnvironmentValue(assignment)) return false;
  if (!value.quoted && link === "spaced" && /^(?:[;,)]|\s+[|}])/.test(after) && isConstant(value.text)) return false;
  if (identifier === "pass" && link === "space") return false;
  const inQuery = link === "tight" && /\w[?&]$|\/\?$/.test(before);
  if (inQuery && (name.kind === "password" || !isWordy(value.text))) return true;
  if (!name.sure) return looksRandom(value.text, name.kind === "password" ? 6 : link === "space" ? 20 : 10);
  if (repeatsName(assignment)) return false;
  if (link === "statement" || link === "space") return isStatedSecret(assignment);
  if (link === "literal") return isLiteralSecret(assignment);
  if (link === "element") return /^(?:\s*<\/|\]\])/.test(after);
  if (value.quoted) return name.kind === "password" || value.text.length >= 8 || !isWordy(value.text);
  if (link === "tight" && isShellName(identifier)) return name.kind === "password" || !/^\d{1,7}$/.test(value.text);
  return isBareSecret(assignment);
}
function isShellName(identifier) {
  return identifier.startsWith("-") || !/[a-z]/.test(identifier);
}
function isOddEnvironmentValue({ identifier, link, value }) {
  return link === "tight" && isShellName(identifier) && /\d|[!@#%^]/.test(value.text) && !/^[([{]/.test(value.text);
}
function repeatsName({ name, value }) {
  if (value.text.length > LONGEST_NAME || !isWordy(value.text.replace(/:$/, ""))) return false;
  if (/^_?[A-Z][A-Za-z]+(?:PrivateKey|Type|Str)$/.test(value.text)) return true;
  if (/^[A-Z]+(?:_[A-Z]+)+$/.test(value.text)) return true;
  const words2 = wordsOf(value.text);
  return words2.at(-1) === name.words.at(-1) && words2.every((word) => name.words.includes(word) || /^(?:x|new|current|auth)$/.test(word));
}
function isLiteralSecret({ identifier, name, value, between }) {
  if (!value.quoted) return false;
  const loose = between.startsWith("(") ? !/^set/i.test(identifier) : between.includes(",") && /[a-z]/.test(identifier);
  if (loose) return looksRandom(value.text, name.kind === "password" ? 6 : 16);
  return name.kind === "password" || !isWordy(value.text) || value.text.length >= 8;
}
function isStatedSecret({ identifier, name, link, value, before, after }) {
  if (link === "space" && identifier.startsWith("-")) {
    const helpText = /^[A-Z][a-z]*$|^[A-Z_]+$|^[a-z]{1,4}$/.test(value.text) || /^ [a-z]+\b/.test(after);
    return value.quoted || !value.text.startsWith("-") && !(isWordy(value.text) && helpText);
  }
  if (name.kind !== "password") return looksRandom(value.text, link === "space" ? 16 : 8);
  if (/\blogin \S+\s+$/.test(before) && /^\s*$|^\r?\n/.test(after) && /\bmachine |\n/.test(before)) return true;
  if (value.quoted && (link === "statement" || isShellName(identifier))) return true;
  if (/^\d+$/.test(value.text)) return link === "statement" && value.text.length >= 4 && !/^ [a-z]+s\b/.test(after);
  const measure = /^\d+[-+]|^[vV]?\d+\.\d|^\d+(?:bits?|chars?|bytes?)$|^(?:argon2|pbkdf2|aes-?\d)/i.test(value.text);
  const unusual = /\d|[A-Za-z][@#$%^&][A-Za-z]/.test(value.text) && /[A-Za-z]/.test(value.text);
  return value.text.length >= 5 && unusual && !measure && !isWordy(value.text);
}
function isBareSecret({ identifier, name, link, value, before, between, after }) {
  const numbered = /^[_$]?(?:[a-z]|arg|param|val|value|var|tmp|temp|ref|str|string|key|token)\$?\d{1,2}$/.test(
    value.text
  );
  if (numbered || between.includes(" = ") && /^[\w$]+$/.test(value.text) && /^[;,)]/.test(after)) return false;
  if (name.kind !== "password" && /^[\d.]{1,9}$/.test(value.text)) return false;
  if (!isWordy(value.text)) return value.text.length >= (name.kind === "password" ? 4 : 6);
  const variable = /[a-z][A-Z]|[_$]|^[A-Z]+$/.test(value.text) || link === "spaced" && !isShellName(identifier) && /^[A-Z]/.test(value.text);
  if (variable || value.text.length < (name.kind === "password" ? 5 : 8)) return false;
  if (link === "tight") return !/^[,)]/.test(after) && !/[(,] ?$/.test(before);
  const startsLine = /(?:^|\n|\\n)[ \t+-]*(?:\w+\.){0,4}["']?$/.test(before) && !/(?:this|self)\.$/.test(before);
  return (startsLine || isShellName(identifier)) && /^[ \t]*(?:$|[\r\n#]|\\n)/.test(after);
}

// src/secrets/commands.ts
var PASSWORD_FLAGS = [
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
var ARGUMENTS = /(?:\\\r?\n|(?! [|&;])[^\n]){0,2000}/y;
var anyProgram;
var commandFlags = {
  clue: /\s-(?:[a-zA-Z]{0,4}u|[UpPawk]|-(?:user|pass|proxy-user))|IDENTIFIED|identified/,
  *find(text) {
    anyProgram ??= new RegExp(`(?:${PASSWORD_FLAGS.map(([program]) => `(${program})`).join("|")})(?= )`, "g");
    const searchedTo = PASSWORD_FLAGS.map(() => 0);
    for (const program of text.matchAll(anyProgram)) {
      const index = matchedRow(program);
      const flag2 = PASSWORD_FLAGS[index]?.[1];
      const start = endOf(program);
      if (!flag2 || start < (searchedTo[index] ?? 0)) continue;
      const anchored = flag2.source.startsWith("^");
      const rest = anchored ? text.slice(start, start + 64) : matchFrom(ARGUMENTS, text, start)?.[0] ?? "";
      let read = start;
      for (const match of rest.matchAll(flag2)) {
        if (start + match.index < read) continue;
        const value = readValue(text, start + endOf(match));
        const passwordStart = startOfPassword(value, program[0]);
        if (passwordStart !== void 0) yield { kind: "password", start: passwordStart, end: value.end };
        read = resumeAfter(value);
      }
      searchedTo[index] = Math.max(read, anchored ? start : start + rest.length);
    }
  }
};
function startOfPassword(value, program) {
  const user = program === "curl" ? /^(?:\$\{[^}]{0,80}\}|[^:])*:/.exec(value.text.slice(0, 200))?.[0] : "";
  if (user === void 0) return /^[\w-]{24,200}$/.test(value.text) ? value.start : void 0;
  const password = value.text.slice(user.length);
  if (isPlaceholder(password) || (value.quoted ? isBetweenStrings(value.text) : /^-|^\d+:\d+$/.test(password))) {
    return void 0;
  }
  return value.start + user.length;
}

// src/secrets/headers.ts
var HEADER = /(authorization|cookie)(?:\\{0,3}["'`]\]?)? ?[:=,] {0,8}\[?(?:\\{0,3}["'`])?|(bearer|basic) /gi;
var CREDENTIALS = /(?:([A-Za-z][\w-]{1,20}) {1,4})?([\w+/=.~%:|-]*[\w=])(?![\w(*])/y;
var SCHEME = /^(?:bearer|basic|token|bot|api-?key|key|negotiate|ntlm|oauth|ssws|dpop|jwt)$/i;
var COOKIE_PAIR = /([\w.%$-]{1,100})=((?:\\?"(?=[^\s;"']{1,500}"))?)([^\s;"'`\\]*)(?:\\?"(?=;))?(; ?)?/y;
var COOKIE_ATTRIBUTE = /^(?:path|domain|expires|max-age|samesite|priority)$/i;
var SESSION_COOKIE = /sess|sid|auth|token|jwt|csrf|login/i;
var headers = {
  clue: /authoriz|cookie|bearer|basic/i,
  *find(text) {
    let position = 0;
    for (let header = matchFrom(HEADER, text, 0); header; header = matchFrom(HEADER, text, position)) {
      const [, name, scheme] = header;
      position = endOf(header);
      if (name?.toLowerCase() === "cookie") {
        position = yield* cookies(text, position);
        continue;
      }
      const credentials = matchFrom(CREDENTIALS, text, scheme ? header.index : position);
      if (!credentials) continue;
      const [, given = "", value = ""] = credentials;
      const end = endOf(credentials);
      const secret = isCredential(value, given, name !== void 0) && !text.startsWith("...", end);
      if (secret) yield { kind: "authorization", start: end - value.length, end };
      if (secret || value.length > 64) position = end;
    }
  }
};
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
function* cookies(text, listStart) {
  let position = listStart;
  for (let pair = matchFrom(COOKIE_PAIR, text, position); pair; pair = matchFrom(COOKIE_PAIR, text, position)) {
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

// src/secrets/keys.ts
var KEY_EDGE = /(?:BEGIN|(END)) (?:[A-Z0-9]{1,12} ){0,3}PRIVATE KEY(?: BLOCK)? ?-{4,5}|Private-Lines: \d{1,3}/g;
var GAP = /(?:[\s"'`,>#*|→.-]|\\{1,4}[nrt"]?|&#x?\w{1,2};|\+(?=[\s"'])|\d{1,6}(?=[\t→:|])[\t→:|]){0,200}/y;
var ARMOR_HEADER = /(?:Proc-Type|DEK-Info|Version|Comment|Charset|Hash): [^\n\\]{0,100}?(?=\r?\n|\\| [\w+/]{40})/y;
var BASE64_LINE = /[A-Za-z0-9+/=]+(?:\\\/[A-Za-z0-9+/=]*){0,500}/y;
var KEY_CLOSING = /END (?:[A-Z0-9]{1,12} ){0,3}PRIVATE KEY(?: BLOCK)?(?: ?-{4,5})?/y;
var LINE_END = /[ \t]{0,8}(?:[\r\n\\"'`…]|\.\.\.|$)/y;
var FULL_LINE = 16;
var LONGEST_KEY = 2e4;
var privateKeys = {
  clue: /PRIVATE KEY|Private-Lines/,
  *find(text) {
    const edges = [...text.matchAll(KEY_EDGE)];
    let position = 0;
    for (const [index, edge] of edges.entries()) {
      if (edge.index < position) continue;
      const closing = edge[1] !== void 0;
      const start = closing ? startOfKey(text, position, edge.index) : withDashes(text, edge.index);
      const end = closing ? endOf(edge) : closedEnd(text, edge, edges[index + 1]) ?? endOfKey(text, endOf(edge));
      if (start !== void 0 && end !== void 0) yield { kind: "private-key", start, end };
      position = end ?? endOf(edge);
    }
  }
};
function withDashes(text, edgeStart) {
  let start = edgeStart;
  while (text[start - 1] === "-" && edgeStart - start < 5) start--;
  return start;
}
function closedEnd(text, opening, next) {
  if (!next?.[1] || next.index - opening.index > LONGEST_KEY) return void 0;
  return /[A-Za-z0-9+/]{60}/.test(text.slice(opening.index, next.index)) ? endOf(next) : void 0;
}
function startOfKey(text, earliest, closingStart) {
  const from = Math.max(earliest, withDashes(text, closingStart) - LONGEST_KEY);
  const lines = text.slice(from, withDashes(text, closingStart)).split(/(?<=\n|\\n)/);
  let start;
  let position = from + lines.join("").length;
  for (const [fromEnd, line2] of lines.reverse().entries()) {
    position -= line2.length;
    const base64 = /^[A-Za-z0-9+/=]*(?=(?:\r?\n|\\n)?$)/.exec(line2.trimStart())?.[0];
    if (base64 === void 0 || base64.length < FULL_LINE && fromEnd > 1) break;
    if (base64.length >= FULL_LINE) start = position;
  }
  return start;
}
function endOfKey(text, bodyStart) {
  let end;
  let shortLines = 0;
  for (let position = bodyStart; ; ) {
    position += matchFrom(GAP, text, position)?.[0].length ?? 0;
    const closing = matchFrom(KEY_CLOSING, text, position);
    if (closing) return end === void 0 ? void 0 : endOf(closing);
    const header = end === void 0 && position - bodyStart < 500 && matchFrom(ARMOR_HEADER, text, position);
    const line2 = header || matchFrom(BASE64_LINE, text, position);
    if (!line2) return end;
    position = endOf(line2);
    if (header) continue;
    shortLines = line2[0].length >= FULL_LINE ? 0 : shortLines + 1;
    if (shortLines > 2) return end;
    const lastOfKey = shortLines === 1 && (end !== void 0 || /^(?:MI|MH|b3B)/.test(line2[0]));
    if (shortLines === 0 || lastOfKey && matchFrom(LINE_END, text, position)) end = position;
  }
}
var DOTTED_BASE64 = /eyJ[\w-]*(?:\.[\w-]+){0,2}(?:\.\.[\w-]+)?(?:\.[\w-]{16}[\w-]*){0,2}/g;
var webTokens = {
  clue: /eyJ/,
  *find(text) {
    for (const match of text.matchAll(DOTTED_BASE64)) {
      const [header = "", ...parts] = match[0].split(".");
      const hasBody = parts[0]?.startsWith("eyJ") || parts.length >= 2 && parts.join("").length >= 20;
      if (header.length >= 10 && hasBody) yield { kind: "jwt", start: match.index, end: endOf(match) };
    }
  }
};

// src/secrets/private-spans.ts
var TAG = /<\/private\s*>|<private(?=[\s>])/gi;
var REST_OF_TAG = /(?:"[^"\n]{0,200}"|'[^'\n]{0,200}'|[^<>"']){0,200}>/y;
var PLAIN_OR_ASSIGNED = /\s{0,80}>|[\s\w:-]{1,80}=/y;
var MENTION = /^(?:`<private>`|\w<Private>)/;
function dropPrivateSpans(text) {
  if (!text.includes("<")) return text;
  const tags = [...text.matchAll(TAG)];
  const lastClosing = tags.findLast(isClosing)?.index ?? -1;
  let kept = "";
  let copied = 0;
  let depth = 0;
  for (const tag of tags) {
    if (isClosing(tag)) {
      if (depth > 0 && --depth === 0) copied = endOf(tag);
    } else if (opensSpan(text, tag, tag.index < lastClosing) && depth++ === 0) {
      kept += `${text.slice(copied, tag.index)}[private]`;
    }
  }
  return depth > 0 ? kept : kept + text.slice(copied);
}
function isClosing(tag) {
  return tag[0][1] === "/";
}
function opensSpan(text, tag, closedLater) {
  const afterName = endOf(tag);
  if (matchFrom(REST_OF_TAG, text, afterName)?.[0].endsWith("/>")) return false;
  if (closedLater) return true;
  const isMention = MENTION.test(textBefore(text, tag.index, 1) + text.slice(tag.index, afterName + 2));
  return !isMention && matchFrom(PLAIN_OR_ASSIGNED, text, afterName) !== null;
}

// src/secrets/providers.ts
var run = (alphabet, least) => `[${alphabet}]{${least}}[${alphabet}]*`;
var alnum = (least) => run("A-Za-z0-9", least);
var urlSafe = (least) => run("\\w-", least);
var hex = (least) => run("0-9a-f", least);
var FORMATS = [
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
var INSIDE_WORD = /[A-Za-z0-9]$/;
var AFTER_ESCAPE = /(?:\\[nrt]|%[0-9A-Fa-f]{2}|\\u[0-9A-Fa-f]{4}|\[[\d;]*m)$/;
var SAMPLE2 = /(?:xxxxxxxx|XXXXXXXX)$|[-_](?:your|YOUR)[-_]|[-_](?:here|HERE)$/;
var LONG_RUN = new RegExp(`${"[\\w+/=-]".repeat(20)}[\\w+/=-]*`, "g");
var LONGEST_PREFIX = 24;
var anyPrefix;
var anyToken;
var providerTokens = {
  clue: /[\w-]{20}/,
  *find(text) {
    let position = 0;
    for (let long = matchFrom(LONG_RUN, text, 0); long; long = matchFrom(LONG_RUN, text, position)) {
      const from = Math.max(position, long.index - LONGEST_PREFIX);
      position = yield* tokensStartingIn(text, from, endOf(long));
    }
  }
};
function* tokensStartingIn(text, from, to) {
  anyPrefix ??= new RegExp(FORMATS.map(([, prefix]) => prefix).join("|"), "g");
  const window = text.slice(from, to);
  let position = from;
  for (let prefix = matchFrom(anyPrefix, window, 0); prefix; prefix = matchFrom(anyPrefix, window, position - from)) {
    const prefixStart = from + prefix.index;
    position = prefixStart + 1;
    const start = prefix[0].startsWith(":") ? prefixStart + 1 : prefixStart;
    const before = textBefore(text, start, 12);
    if (INSIDE_WORD.test(before) && !AFTER_ESCAPE.test(before)) continue;
    anyToken ??= new RegExp(FORMATS.map(([, opening, body]) => `(${opening})${body}`).join("|"), "y");
    const token = matchFrom(anyToken, text, prefixStart);
    if (!token) continue;
    position = endOf(token);
    if (!SAMPLE2.test(token[0])) yield { kind: FORMATS[matchedRow(token)]?.[0] ?? "token", start, end: position };
  }
  return Math.max(position, to);
}

// src/secrets/urls.ts
var USER = "[^\\s/:\"'`<>[\\]]{0,100}";
var PASSWORD = "(?!\\d{1,5}[/?#,])(?:[^\\s/\"'`]{1,256}|[^\\s@:\"'`]{1,128})";
var SLASHES = ":(?://|\\\\/\\\\/)";
var PLACES = [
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
var GO_DSN = /@(?:tcp|unix)\((?<=\w:([^\s:"'`]{1,128})@(?:tcp|unix)\()/g;
var anyPlace;
var urlSecrets = {
  clue: /:\/\/|:\\\/|@tcp|@unix|jdbc:|\.com\/|[?&]\S{3,20}=/,
  *find(text) {
    anyPlace ??= new RegExp(PLACES.map(([, pattern]) => pattern).join("|"), "g");
    for (const match of text.matchAll(anyPlace)) {
      const index = matchedRow(match);
      const [kind = "token", , leastRandom] = PLACES[index] ?? [];
      const value = match[index + 1] ?? "";
      if (leastRandom === void 0 || looksRandom(value, leastRandom)) yield* endingAt(endOf(match), kind, value);
    }
    if (!text.includes("@tcp(") && !text.includes("@unix(")) return;
    for (const match of text.matchAll(GO_DSN)) yield* endingAt(match.index, "password", match[1] ?? "");
  }
};
function endingAt(end, kind, value) {
  return isPlaceholder(value) ? [] : [{ kind, start: end - value.length, end }];
}

// src/secrets/index.ts
var DETECTORS = [privateKeys, providerTokens, webTokens, urlSecrets, headers, commandFlags, assignments];
var INSIDE_MARKER = /\[redacted:[a-z-]*$/;
var MAX_ROUNDS = 6;
function findSecrets(text) {
  const found = DETECTORS.flatMap(({ clue, find }) => clue.test(text) ? [...find(text)] : []);
  const merged = [];
  for (const secret of found.sort((a, b) => a.start - b.start)) {
    if (INSIDE_MARKER.test(textBefore(text, secret.start, 32))) continue;
    const last = merged.at(-1);
    if (last && secret.start < last.end) last.end = Math.max(last.end, secret.end);
    else merged.push(secret);
  }
  return merged;
}
function redact(text) {
  let current = text;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = maskSecrets(dropPrivateSpans(current));
    if (next === current) return current;
    current = next;
  }
  return "[redacted:text]";
}
function maskSecrets(text) {
  let masked = "";
  let copied = 0;
  for (const { kind, start, end } of findSecrets(text)) {
    masked += `${text.slice(copied, start)}[redacted:${kind}]`;
    copied = end;
  }
  return masked + text.slice(copied);
}

// src/text/file-names.ts
var isDeviceName = (name) => /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(name);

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
function joined(parts, separator = "\n") {
  return parts.filter(Boolean).join(separator);
}
function byText(a, b) {
  return a < b ? -1 : Number(a > b);
}
function slug(text, limit = 48) {
  const plain = text.slice(0, 400).normalize("NFKD").replace(/(?<=[a-z])[\u0300-\u036f]+|['’]/gi, "").normalize("NFC").toLowerCase();
  const separators = /^[ -~]*$/.test(plain) ? /[^a-z0-9]+/ : /[^\p{L}\p{M}\p{N}]+/u;
  let name = "";
  for (const word of plain.split(separators).filter(Boolean)) {
    if (name && name.length + word.length >= limit) break;
    name += name ? `-${word}` : [...word].slice(0, limit).join("");
  }
  return !name || isDeviceName(name) ? joined([name, "note"], "-") : name;
}
function inert(text) {
  return text.replace(
    /<(?=\s{0,3}\/?\s{0,3}(?:daybook|system|human|assistant|command-|local-command|function_|antml|task-notif))/gi,
    "\u2039"
  );
}
function contextBlock(lines) {
  return `<daybook>
${lines.join("\n")}
</daybook>`;
}

// src/store/faults.ts
var KEPT = 200;
var FORGOTTEN_MS = 7 * 864e5;
function logFiles(home) {
  return [(0, import_node_path6.join)(home, "state", "faults.json"), (0, import_node_path6.join)((0, import_node_os2.tmpdir)(), `daybook-faults-${shortHash(home)}.json`)];
}
var kindOf = (message) => message.replace(/ \([^()]*[\\/][^()]*\)/g, "").replace(/^\w+ hook: /, "");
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
      const twin = byKind.get(kindOf(fault.message));
      if (Date.now() - fault.at > FORGOTTEN_MS && fault.told) continue;
      byKind.set(kindOf(fault.message), { ...fault, told: fault.told || twin?.told === true });
    }
  }
  return [...byKind.values()];
}
function withFaults(home, messages) {
  const faults = readFaults(home);
  for (const message of messages.map((text) => oneLine(redact(text), 600))) {
    const known = faults.find((fault) => kindOf(fault.message) === kindOf(message));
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
function takeUntoldFaults(home, current) {
  const faults = withFaults(home, current);
  const untold = faults.filter((fault) => !fault.told).map((fault) => fault.message);
  const told = faults.map((fault) => ({ ...fault, told: true }));
  if (untold.length > 0 || current.length > 0) writeFaults(home, told);
  return untold;
}

// src/store/format.ts
var import_node_fs4 = require("node:fs");
var import_node_path7 = require("node:path");

// src/disk/encoding.ts
var import_node_buffer = require("node:buffer");
var PLAIN_STYLE = { encoding: "utf-8", bom: false, newline: "\n" };
var WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
function decodeText(bytes) {
  const encoding = detect(bytes);
  const raw = decode(bytes, encoding);
  if (raw.includes("\0")) throw new DaybookError("it is binary, or has a zero byte. Save it as UTF-8 text.");
  const bom = raw.startsWith("\uFEFF");
  const text = bom ? raw.replace(/^\ufeff+/, "") : raw;
  if (!text.includes("\r")) return { text, style: { encoding, bom, newline: "\n" } };
  const unified = text.replace(/\r+\n?/g, (run2) => run2.endsWith("\n") ? "\n" : "\n".repeat(run2.length));
  return { text: unified, style: { encoding, bom, newline: /\r?\n/.exec(text)?.[0] ?? "\n" } };
}
function encodeText(text, { encoding, bom, newline }) {
  const whole3 = (bom ? "\uFEFF" : "") + text.replaceAll("\n", newline);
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
  const line2 = strayByteLine(bytes);
  if (line2) throw new DaybookError(`it looks like UTF-8, but line ${line2} has a byte that is not. Mend that line.`);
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
  const path = (0, import_node_path7.join)(folder, FORMAT_FILE);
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
function createHome(home) {
  writeAtomic((0, import_node_path7.join)(home, FORMAT_FILE), FORMAT_TEXT);
  (0, import_node_fs4.chmodSync)(home, 448);
}

// src/store/repository.ts
var import_node_path11 = require("node:path");

// src/disk/paths.ts
var import_node_fs5 = require("node:fs");
var import_node_path8 = __toESM(require("node:path"), 1);
function realPath(path) {
  try {
    return import_node_fs5.realpathSync.native(path);
  } catch {
    return (0, import_node_path8.dirname)(path) === path ? path : (0, import_node_path8.join)(realPath((0, import_node_path8.dirname)(path)), (0, import_node_path8.basename)(path));
  }
}
function pathInside(folder, path, paths = import_node_path8.default) {
  const { relative, sep: sep2, isAbsolute: isAbsolute2 } = paths;
  const route = relative(folder, path);
  if (route === ".." || route.startsWith(`..${sep2}`) || isAbsolute2(route)) return void 0;
  return route.replaceAll(sep2, "/");
}
function* upwards(folder, paths = import_node_path8.default) {
  for (let at = folder; ; at = paths.dirname(at)) {
    yield at;
    if (paths.dirname(at) === at) return;
  }
}
var foldedName = (name) => name.normalize("NFC").toLowerCase();

// src/self.ts
var import_node_module = require("node:module");
var import_node_path9 = require("node:path");
var PLUGIN_ROOT = (0, import_node_path9.join)(__dirname, "..");
var ENTRY_FILE = "daybook.cjs";
var PLUGIN_ENTRY = (0, import_node_path9.join)(PLUGIN_ROOT, "lib", ENTRY_FILE);
function quoted(path) {
  if (process.platform === "win32") return `"${path.replaceAll("\\", "/")}"`;
  return /^[\w/.@+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
var commandAt = (entry, words2) => `node ${quoted(entry)} ${words2}`;
function command(words2) {
  const [, script = ""] = process.argv;
  return commandAt((0, import_node_path9.basename)(script) === ENTRY_FILE ? script : PLUGIN_ENTRY, words2);
}
function load(name) {
  return (0, import_node_module.createRequire)(__filename)(name);
}
function missingLibraries() {
  const wanted = readOwnJson((0, import_node_path9.join)(PLUGIN_ROOT, "package.json"))?.dependencies ?? {};
  const folders = [...upwards(PLUGIN_ROOT)];
  return Object.keys(wanted).filter(
    (name) => !folders.some((folder) => statOf((0, import_node_path9.join)(folder, "node_modules", name, "package.json")))
  );
}
function installRemedy() {
  return `Run \`npm ci --ignore-scripts --prefix ${quoted(PLUGIN_ROOT)}\`, then restart Claude Code.`;
}

// src/store/home.ts
var import_node_os3 = require("node:os");
var import_node_path10 = require("node:path");
function userHomeOf(env) {
  return (process.platform === "win32" ? env.USERPROFILE : env.HOME) || (0, import_node_os3.homedir)();
}
function withTildeExpanded(path, env) {
  return path.replace(/^~(?=$|[\\/])/, () => userHomeOf(env));
}
function homeOf(env) {
  const chosen = withTildeExpanded(env.DAYBOOK_HOME ?? "", env);
  return (0, import_node_path10.resolve)(chosen || (0, import_node_path10.join)(userHomeOf(env), ".daybook"));
}

// src/store/repository.ts
var readLine = (path) => readBytes(path)?.toString().trim();
function findRepository(start, userHome) {
  for (const root of upwards(start)) {
    if (root === userHome && root !== start) return void 0;
    const dotGit = (0, import_node_path11.join)(root, ".git");
    const stat2 = statOf(dotGit);
    if (!stat2) continue;
    const gitDir = stat2.isFile() ? (0, import_node_path11.resolve)(root, readLine(dotGit)?.replace(/^gitdir:\s*/, "") ?? "") : dotGit;
    if (!statOf((0, import_node_path11.join)(gitDir, "HEAD"))) continue;
    return { root, gitDir, commonDir: realPath((0, import_node_path11.resolve)(gitDir, readLine((0, import_node_path11.join)(gitDir, "commondir")) ?? ".")) };
  }
  return void 0;
}
function mainFolder({ root, commonDir }) {
  if ((0, import_node_path11.basename)(commonDir) === ".git") return (0, import_node_path11.dirname)(commonDir);
  return commonDir.endsWith(".git") ? commonDir : root;
}
function branchOf({ gitDir }) {
  return /^ref: refs\/heads\/(.+)/.exec(readLine((0, import_node_path11.join)(gitDir, "HEAD")) ?? "")?.[1];
}
function remotesOf(repository, names = ["origin", "upstream"]) {
  const remotes = { hosted: [], local: [] };
  let inRemote = false;
  for (const line2 of (readLine((0, import_node_path11.join)(repository.commonDir, "config")) ?? "").split("\n")) {
    if (/^\s*\[/.test(line2)) inRemote = names.includes(/^\s*\[remote "(.*?)"/.exec(line2)?.[1] ?? "");
    const url = inRemote ? /^\s*url\s*=\s*"?(.*?)"?\s*$/.exec(line2)?.[1]?.replace(/^file:\/\//, "") : void 0;
    if (!url) continue;
    const hosted = (0, import_node_path11.isAbsolute)(url) ? null : /^(?:\w+:\/\/)?(?:.*@)?([^/:]+)(?::\d+\/|:|(?<=\/\/.*)\/)(.+)/.exec(url);
    if (hosted) remotes.hosted.push(`${hosted[1]}/${hosted[2]?.replace(/^\/|(\.git)?\/?$/g, "")}`.toLowerCase());
    else remotes.local.push(realPath((0, import_node_path11.resolve)(mainFolder(repository), url)));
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
  if (statOf((0, import_node_path11.join)(repository.commonDir, "shallow"))) return void 0;
  return git(repository.root, ["rev-list", "--max-parents=0", "--first-parent", "HEAD", "--"], env)?.trim() || void 0;
}
function sameProjectOr(began, now, env = process.env) {
  if (!now || began === now) return began;
  const userHome = realPath(userHomeOf(env));
  const [first, second] = [began, now].map((folder) => findRepository(realPath(folder), userHome)?.commonDir);
  return first && first === second ? now : began;
}

// src/store/store.ts
var import_node_fs6 = require("node:fs");
var import_node_path15 = require("node:path");

// src/text/calendar.ts
var DAY_MS = 864e5;
var pad = (value) => String(value).padStart(2, "0");
function localDay(moment) {
  return `${moment.getFullYear()}-${pad(moment.getMonth() + 1)}-${pad(moment.getDate())}`;
}
function localTime(moment) {
  return `${pad(moment.getHours())}:${pad(moment.getMinutes())}`;
}
function makeDay(year, month, date) {
  const day = `${year}-${pad(month)}-${pad(date)}`;
  return isDay(day) ? day : void 0;
}
function isDay(text) {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}
function addDays(day, count2) {
  return new Date(Date.parse(day) + count2 * DAY_MS).toISOString().slice(0, 10);
}
function daysBetween(from, to) {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);
}
var DAY_ENDS_HOUR = 5;
function workingDay(moment) {
  return addDays(localDay(moment), moment.getHours() < DAY_ENDS_HOUR ? -1 : 0);
}

// src/store/identity.ts
var import_node_path14 = require("node:path");

// src/store/places.ts
var import_node_path12 = require("node:path");
var placesFile = (home) => (0, import_node_path12.join)(home, "state", "places.json");
var readPlaces = (home) => readOwnJson(placesFile(home)) ?? {};
function changePlaces(home, change) {
  return withLock((0, import_node_path12.join)(home, "state", "places.lock"), 1e4, () => {
    const places = readStateJson(placesFile(home)) ?? {};
    const result = change(places);
    writeAtomic(placesFile(home), JSON.stringify(places));
    return result;
  });
}
function inodeOf(folder) {
  const stat2 = statOf(folder);
  return stat2?.birthtimeMs ? `${stat2.ino}:${stat2.birthtimeMs}` : "";
}
function placeByInode(folder, places) {
  const inode = inodeOf(folder);
  return inode ? Object.values(places).find((place) => place.inode === inode) : void 0;
}

// src/store/recognise.ts
var import_node_path13 = require("node:path");
var overlap = (a, b) => a.some((item) => b.includes(item));
var repositoryName = (remote) => (0, import_node_path13.basename)(remote, ".git").toLowerCase();
function isSameRepository(a, b) {
  if (overlap(a.remotes, b.remotes)) return true;
  if (!overlap(a.commits, b.commits)) return false;
  const names = (identity) => identity.remotes.map(repositoryName);
  return a.remotes.length === 0 || b.remotes.length === 0 || overlap(names(a), names(b));
}
function recognise(checkout, places, projects) {
  const before = places[checkout.folder];
  const stored = before && projects.get(before.project);
  const isAsBefore = before && !before.left?.includes(checkout.origin) && (!before.hasCommit || stored && isSameRepository(checkout, stored));
  const known = placeByInode(checkout.folder, places) ?? (isAsBefore ? before : void 0);
  if (!known) return recogniseNew(checkout, places, projects);
  const { project, origin: earlier = "" } = known;
  const isRenamed = checkout.origin !== "" && repositoryName(checkout.origin) !== repositoryName(earlier);
  const remotes = projects.get(project)?.remotes ?? [];
  if (!isRenamed || overlap(checkout.remotes, remotes)) return { project };
  const others = Object.values(places).filter(
    (place) => place !== known && place.project === project && repositoryName(place.origin ?? "") !== repositoryName(checkout.origin)
  );
  if (others.some(({ left }) => left?.includes(earlier))) {
    const rest = new Map([...projects].filter(([name]) => name !== project));
    const owner = [...rest].find(([, identity]) => overlap(checkout.remotes, identity.remotes));
    return owner ? { project: owner[0] } : { doubt: { isShared: false, project } };
  }
  const isFirstRemote = !earlier && remotes.length === 0;
  return others.length > 0 && !isFirstRemote ? { project, doubt: { isShared: true, project } } : { project };
}
function recogniseNew(checkout, places, projects) {
  const { origin, commits, remotes } = checkout;
  const placesOf = (project2) => Object.values(places).filter((place) => place.project === project2);
  const isOpen2 = (project2) => !placesOf(project2).some(({ left }) => left?.includes(origin));
  const those = (fits) => [...projects].flatMap(([name, identity]) => fits(identity) ? name : []);
  const byRemote = those((identity) => overlap(remotes, identity.remotes));
  const byCommit = those((identity) => overlap(commits, identity.commits));
  const related2 = [...byRemote, ...byCommit];
  const source = places[origin];
  const isClone = source?.stamp && (!source.hasCommit || commits.length === 0 || byCommit.includes(source.project));
  const byOrigin = related2.filter((name) => origin && placesOf(name).some((place) => place.origin === origin));
  const certain = [...isClone ? [source.project] : [], ...byOrigin, ...byRemote].find(isOpen2);
  if (certain) return { project: certain };
  const likely = those((its) => isSameRepository(checkout, its) && !(checkout.isDerived && its.remotes.length > 0));
  const [project, rival] = likely.filter(isOpen2);
  if (project && !rival) return { project, doubt: { isShared: true, project } };
  return related2[0] ? { doubt: { isShared: false, project: related2[0] } } : {};
}
function originsLeft(place, origin) {
  const earlier = [...place?.left ?? [], place?.origin ?? ""];
  return earlier.filter((one) => one && repositoryName(one) !== repositoryName(origin));
}

// src/store/identity.ts
var identityFile = (home, project) => (0, import_node_path14.join)(home, "projects", project, "project.json");
var listProjects = (home) => listFolder((0, import_node_path14.join)(home, "projects")).filter((name) => statOf((0, import_node_path14.join)(home, "projects", name))?.isDirectory());
function foldersOfProject(home, project) {
  return Object.entries(readPlaces(home)).flatMap(([folder, place]) => place.project === project ? [folder] : []);
}
function identify(at) {
  const { home, repository } = at;
  const places = readPlaces(home);
  const folder = repository ? mainFolder(repository) : plainRoot(at, places);
  const root = repository?.root ?? folder;
  const known = places[folder];
  const isCurrent2 = known?.stamp === stampOf(repository, known?.hasCommit ?? false);
  if (known && isCurrent2 && statOf(identityFile(home, known.project))) return { project: known.project, root };
  const checkout = checkoutAt(at, folder);
  const choose = (among) => {
    const projects = new Map(listProjects(home).map((name) => [name, readIdentity(home, name)]));
    const { project, doubt } = recognise(checkout, among, projects);
    const isBlank = checkout.commits.length + checkout.remotes.length === 0 && !doubt;
    return { project: project ?? (isBlank ? nameOf(checkout) : unusedName(home, checkout)), doubt };
  };
  try {
    return changePlaces(home, (latest) => {
      const { project, doubt } = choose(latest);
      register(at, latest, checkout, project, doubt);
      return { project, root };
    });
  } catch {
    return { project: choose(places).project, root };
  }
}
function plainRoot({ start, userHome }, places) {
  for (const folder of upwards(start)) {
    if (folder === userHome || (0, import_node_path14.dirname)((0, import_node_path14.dirname)(folder)) === (0, import_node_path14.dirname)(folder)) break;
    if (places[folder] || placeByInode(folder, places)) return folder;
  }
  return start;
}
function stampOf(repository, hasCommit) {
  if (!repository) return "";
  const watched = hasCommit ? ["config"] : ["config", "refs/heads", "logs/HEAD", "shallow"];
  return watched.map((name) => statOf((0, import_node_path14.join)(repository.commonDir, name))?.ctimeMs).join(":");
}
function checkoutAt({ repository, env }, folder) {
  if (!repository) return { folder, commits: [], remotes: [], origin: "", isDerived: false };
  const commit2 = firstCommit(repository, env);
  const [own, upstream] = [remotesOf(repository, ["origin"]), remotesOf(repository, ["upstream"])];
  const addresses = [own, upstream].flatMap(({ hosted, local }) => [
    ...hosted,
    ...local.map((path) => (0, import_node_path14.basename)(path) === ".git" ? (0, import_node_path14.dirname)(path) : path)
  ]);
  const [origin = ""] = addresses;
  const isNamesake = (remote) => repositoryName(remote) === repositoryName(origin);
  const remotes = [...own.hosted, ...upstream.hosted.filter((remote) => own.hosted.length === 0 || isNamesake(remote))];
  return { folder, commits: commit2 ? [commit2] : [], remotes, origin, isDerived: !addresses.every(isNamesake) };
}
function identityFrom(stored) {
  const texts = (value) => [value].flat().map(asText).filter(Boolean);
  return { commits: texts(stored?.commits), remotes: texts(stored?.remotes) };
}
var readIdentity = (home, project) => identityFrom(readOwnJson(identityFile(home, project)));
function writeIdentity(home, project, identity) {
  writeAtomic(identityFile(home, project), `${JSON.stringify(identity, null, 2)}
`);
}
function nameOf({ folder, commits, remotes }, salt = "") {
  const name = slug((0, import_node_path14.basename)(remotes[0] ?? folder).replace(/\.git$/, ""), 32);
  const seed = [...commits, ...remotes.slice(0, 1)].join() || folder + inodeOf(folder);
  return `${name}-${shortHash(seed + salt)}`;
}
function unusedName(home, checkout, salt = "") {
  const name = nameOf(checkout, salt);
  return statOf(identityFile(home, name)) ? unusedName(home, checkout, salt + checkout.folder) : name;
}
function register(at, places, checkout, project, doubt) {
  const { folder, origin, commits, remotes } = checkout;
  const stored = readIdentity(at.home, project);
  writeIdentity(at.home, project, {
    commits: unique([...stored.commits, ...commits]),
    remotes: unique([...stored.remotes, ...remotes])
  });
  const inode = inodeOf(folder);
  const before = placeByInode(folder, places) ?? (places[folder]?.project === project ? places[folder] : void 0);
  const vacated = Object.keys(places).filter((path) => places[path] === before);
  for (const path of vacated) delete places[path];
  const hasCommit = commits.length > 0;
  places[folder] = {
    ...{ project, inode, hasCommit, stamp: stampOf(at.repository, hasCommit), origin },
    left: originsLeft(before, origin),
    formerly: unique([...before?.formerly ?? [], ...vacated]).filter((path) => path !== folder),
    doubt: doubt ?? before?.doubt
  };
}

// src/store/settings.ts
function parseFlag(text) {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : void 0;
}
var flag = (initial, about) => ({
  initial,
  about,
  expects: "true or false",
  parse: parseFlag
});
var whole = (initial, least, most, about) => ({
  initial,
  about,
  expects: `a whole number from ${least} to ${most}`,
  parse: (text) => /^\d+(\.0+)?$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : void 0
});
var choice = (initial, words2, about) => ({
  initial,
  about,
  expects: `one of ${words2.join(", ")}`,
  parse: (text) => words2.find((word) => word === text.toLowerCase())
});
function parseList(text) {
  let items = text.split(/,(?![^{}]*\})/);
  try {
    if (/^(\[\s*["\]\d{]|\{\s*["}]|null$)/.test(text)) items = JSON.parse(text.replace(/,\s*\]$/, "]"));
  } catch {
    return void 0;
  }
  if (!Array.isArray(items) || items.some((item) => typeof item !== "string")) return void 0;
  return items.map((item) => item.trim()).filter(Boolean);
}
var list = (about) => ({
  initial: [],
  about,
  expects: "globs with commas between them, or a JSON list of strings",
  parse: parseList
});
var SETTINGS = {
  enabled: flag(true, "If false, Daybook does nothing in this project."),
  capture: flag(true, "If false, nothing is archived, checkpointed or remembered unless you ask."),
  confirmMemories: flag(false, "If true, every new memory waits in the inbox for your yes."),
  autoAllow: flag(true, "If false, Claude Code also asks before tools that only read or add to private memory."),
  blockCompact: flag(true, "If false, /compact goes ahead with unsaved work."),
  checkpointPrompts: whole(25, 0, 1e4, "Prompts since the last save before Claude is asked to save. 0 is never."),
  checkpointEdits: whole(20, 0, 1e4, "Edits since the last save before Claude is asked to save. 0 is never."),
  contextWindow: whole(0, 0, 1e8, "Tokens at which your context is compacted. 0 goes by Claude Code."),
  briefChars: whole(6e3, 1500, 6e3, "The most characters in the brief."),
  auditConfigDays: whole(60, 0, 3650, "Days between reminders to audit CLAUDE.md and its kin. 0 is never."),
  teamShelf: flag(true, "If false, the repository's daybook/ folder is ignored."),
  recall: flag(true, "If false, related notes are not offered with prompts and tasks."),
  inboxStaleDays: whole(21, 1, 3650, "Days after which an inbox note is stale and a review is due."),
  consolidateDays: whole(30, 0, 3650, "Days between reminders to consolidate. 0 is never."),
  guard: choice(
    "risk",
    ["off", "advise", "risk", "strict"],
    "Edits that wait for an assessment: high-impact ones (risk), all (strict) or none (advise, off). Protections always hold."
  ),
  guardDependents: whole(10, 0, 1e5, "Direct dependents that make a file high-impact. 0 is never."),
  criticalPaths: list("Globs of files that are always high-impact."),
  ordinaryPaths: list("Globs of files that neither their dependents nor the words of their path make high-impact.")
};
var SETTING_NAMES = Object.keys(SETTINGS);
var SETTINGS_FILE = "settings.json";
var folded2 = (key) => key.toLowerCase().replace(/[-_\s]/g, "");
function settingNamed(key) {
  return SETTING_NAMES.find((name) => folded2(name) === folded2(key));
}
function parseSetting(key, value) {
  const name = settingNamed(key);
  if (!name) throw new DaybookError(`there is no setting "${key}". The settings are ${SETTING_NAMES.join(", ")}.`);
  const parsed2 = SETTINGS[name].parse(typeof value === "string" ? value.trim() : JSON.stringify(value));
  if (parsed2 === void 0) {
    throw new DaybookError(`${name} cannot be ${JSON.stringify(value)}. Give ${SETTINGS[name].expects}.`);
  }
  return [name, parsed2];
}
function readSettingsFile(path) {
  const file = { raw: {}, values: {}, isWhole: true, problems: [] };
  let text = "";
  try {
    const bytes = readBytes(path);
    text = bytes ? decodeText(bytes).text.trim() : "";
    const parsed2 = text ? JSON.parse(text) : {};
    if (typeof parsed2 !== "object" || !parsed2 || Array.isArray(parsed2)) throw new SyntaxError("not an object");
    file.raw = parsed2;
  } catch (error) {
    const bare = text.replace(/("[^"\n]*")|\/\/.*|\/\*[\s\S]*?\*\//g, "$1");
    const pairs = bare.matchAll(/([\w-]{1,40})["'”]?\s*[:=]\s*(?:"([^"\n]*)"(?!\w)|["'“]?(\[[^\]]*\]|[\w.]+))/g);
    file.raw = Object.fromEntries([...pairs].map(([, key, quoted2, value]) => [key, quoted2 ?? value]));
    file.isWhole = false;
    const cause = error instanceof SyntaxError ? `it is not valid JSON (${error.message}). Correct it.` : explain(error);
    file.problems.push(`${path}: ${cause} The settings that could be read from it apply.`);
  }
  for (const [key, value] of Object.entries(file.raw)) {
    try {
      const [name, parsed2] = parseSetting(key, value);
      Object.assign(file.values, { [name]: parsed2 });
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

// src/store/store.ts
var TEAM_FOLDER = "daybook";
function projectShelf(home, name) {
  return { name: "project", path: (0, import_node_path15.join)(home, "projects", name), cache: (0, import_node_path15.join)(home, "cache", name, "project") };
}
function teamShelf(home, name, root) {
  return { name: "team", path: (0, import_node_path15.join)(root, TEAM_FOLDER), cache: (0, import_node_path15.join)(home, "cache", name, `team-${shortHash(root)}`) };
}
function openStore({ cwd, env, conversation, now = () => /* @__PURE__ */ new Date() }) {
  const home = homeOf(env);
  const problems = [];
  try {
    if (!checkFormat(home)) createHome(home);
  } catch (error) {
    if (!errorCode(error)) throw error;
    problems.push(`Daybook cannot write to ${home}: ${explain(error)}`);
  }
  const start = realPath((0, import_node_path15.resolve)(cwd));
  const userHome = realPath(userHomeOf(env));
  const repository = findRepository(start, userHome);
  const { project: name, root } = identify({ home, start, userHome, repository, env });
  const project = projectShelf(home, name);
  const user = { name: "user", path: (0, import_node_path15.join)(home, "user"), cache: (0, import_node_path15.join)(home, "cache", "user") };
  const files = [user, project].map((shelf) => readSettingsFile((0, import_node_path15.join)(shelf.path, SETTINGS_FILE)));
  const settings = mergeSettings(files);
  problems.push(...files.flatMap((file) => file.problems));
  const candidate = teamShelf(home, name, root);
  const team = settings.teamShelf && candidate.path !== home && isShelf(candidate.path, problems) ? candidate : void 0;
  const pretended = env.DAYBOOK_TODAY ?? "";
  const clockShift = isDay(pretended) ? shiftTo(pretended, now()) : 0;
  const shifted = () => new Date(now().getTime() + clockShift);
  return {
    ...{ home, name, root, cwd: start, repository, project, team, user, settings, problems, env, clockShift },
    shelves: team ? [project, team, user] : [project, user],
    state: (0, import_node_path15.join)(home, "state", name),
    conversation,
    now: shifted,
    today: () => localDay(shifted())
  };
}
function shiftTo(day, moment) {
  return new Date(moment).setDate(moment.getDate() + daysBetween(localDay(moment), day)) - moment.getTime();
}
function isShelf(path, problems) {
  try {
    return (0, import_node_fs6.lstatSync)(path, { throwIfNoEntry: false })?.isDirectory() === true && checkFormat(path);
  } catch (error) {
    problems.push(`The team shelf is not used: ${explain(error)}`);
    return false;
  }
}

// hooks/event.ts
var toolUseOf = (raw) => ({
  id: asText(raw.tool_use_id),
  name: asText(raw.tool_name),
  input: asObject(raw.tool_input),
  response: raw.tool_response
});
function eventOf(raw) {
  return {
    conversation: asText(raw.session_id),
    agent: asText(raw.agent_id) || void 0,
    agentType: asText(raw.agent_type) || void 0,
    permissionMode: asText(raw.permission_mode),
    transcript: asText(raw.transcript_path) || void 0,
    cwd: asText(raw.cwd),
    source: asText(raw.source),
    reason: asText(raw.reason),
    prompt: asText(raw.prompt),
    trigger: asText(raw.trigger),
    instructions: asText(raw.custom_instructions),
    summary: asText(raw.compact_summary),
    answer: asText(raw.last_assistant_message),
    isContinued: raw.stop_hook_active === true,
    window: asNumber(asObject(raw.context_window).context_window_size) || void 0,
    tool: toolUseOf(raw),
    tools: asObjects(raw.tool_calls).map(toolUseOf)
  };
}

// hooks/reply.ts
function printed(eventName, reply) {
  if (reply.plain) return reply.plain;
  const specific = {
    additionalContext: reply.context,
    permissionDecision: reply.permission?.decision,
    permissionDecisionReason: reply.permission?.reason,
    updatedInput: reply.toolInput
  };
  const hasSpecific = Object.values(specific).some((value) => value !== void 0);
  const output = JSON.stringify({
    ...reply.block && { decision: "block", reason: reply.block },
    systemMessage: reply.notice || void 0,
    hookSpecificOutput: hasSpecific ? { hookEventName: eventName, ...specific } : void 0
  });
  return output === "{}" ? "" : output;
}

// hooks/run.ts
function answer(eventName, handler, input, surroundings) {
  const home = homeOf(surroundings.env);
  try {
    checkFormat(home);
    const event = eventOf(parseObject(input) ?? {});
    if (!event.conversation)
      throw new Error("its input was empty or malformed, so it did nothing. Update Claude Code if this goes on.");
    const began = surroundings.env.CLAUDE_PROJECT_DIR || event.cwd || surroundings.cwd;
    const store = openStore({ ...surroundings, cwd: sameProjectOr(began, event.cwd, surroundings.env) });
    if (!store.settings.enabled) {
      handler.whileOff?.(event, store);
      return "";
    }
    const [reply, noted] = gatherShown(() => handler(event, store));
    try {
      recordInjection(store, event, eventName, noted, heardByModel(reply));
    } catch (error) {
      if (eventName !== "SessionStart")
        logFault(home, `What the ${eventName} hook said was not recorded: ${explain(error)}`);
    }
    return printed(eventName, reply);
  } catch (error) {
    if (!(error instanceof UnknownFormat)) logFault(home, `${eventName} hook: ${explain(error)}`);
    else if (eventName === "SessionStart") return printed(eventName, { notice: `Daybook is off: ${error.message}` });
    return "";
  }
}
function heardByModel({ context, plain, block, permission }) {
  return joined([context, plain, block, permission?.decision === "deny" && permission.reason]);
}
function patiently(transfer) {
  for (; ; ) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") return 0;
      sleep(1);
    }
  }
}
function runHook(eventName, handler) {
  const chunks = [];
  for (let size = 1; size > 0; ) {
    const chunk = Buffer.allocUnsafe(64 << 10);
    size = patiently(() => (0, import_node_fs7.readSync)(0, chunk));
    chunks.push(chunk.subarray(0, size));
  }
  const input = Buffer.concat(chunks).toString();
  const output = Buffer.from(answer(eventName, handler, input, { cwd: ".", env: process.env }));
  for (let done = 0; done < output.length; ) done += patiently(() => (0, import_node_fs7.writeSync)(1, output, done)) || output.length;
  process.exit();
}

// src/brief/brief.ts
var import_node_path34 = require("node:path");

// src/wording/parse-day.ts
var MONTHS = "january february march april may june july august september october november december";
var LONGEST_DATE = 80;
var WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
var TIME = /(?:t|,? (?:at )?)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[a-z]{2,3}t)? ?(?:[+-]\d\d(?::?\d\d)?)?$/;
function parseDay(value) {
  const trimmed = value.trim();
  if (trimmed.length > LONGEST_DATE) return void 0;
  const text = trimmed.toLowerCase().replace(/^(?:"(.*)"|'(.*)'|\[\[(.*)\]\])$/, "$1$2$3").replace(/\s+/g, " ").replace(WEEKDAY, "").replace(TIME, "");
  return yearFirst(text) ?? yearLast(text) ?? withMonthName(text);
}
function yearFirst(text) {
  const parts = /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<date>\d\d?)$/.exec(text) ?? /^(?<year>\d{4})(?<month>\d\d)(?<date>\d\d)(?:t\d{4,6}z?)?$/.exec(text) ?? /^(?<year>\d{4})[年년] ?(?<month>\d\d?)[月월] ?(?<date>\d\d?)[日일]$/.exec(text);
  const { year, month, date } = parts?.groups ?? {};
  return parts ? makeDay(Number(year), Number(month), Number(date)) : void 0;
}
function yearLast(text) {
  const [, first, separator, second, year] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/.exec(text) ?? [];
  if (!year) return void 0;
  const dayFirst = makeDay(Number(year), Number(second), Number(first));
  if (separator === ".") return dayFirst;
  const monthFirst = makeDay(Number(year), Number(first), Number(second));
  return dayFirst && monthFirst && dayFirst !== monthFirst ? void 0 : dayFirst ?? monthFirst;
}
function withMonthName(text) {
  const spaced = text.replace(/(?<=\d)(?:st|nd|rd|th)\b|\b(?:of|the)\b/g, "").replace(/[-/., ]+/g, " ").trim();
  const parts = /^(?<date>\d\d?) (?<month>[a-z]{3,}) (?<year>\d{4})$/.exec(spaced) ?? /^(?<month>[a-z]{3,}) (?<date>\d\d?) (?<year>\d{4})$/.exec(spaced) ?? /^(?<year>\d{4}) (?<month>[a-z]{3,}) (?<date>\d\d?)$/.exec(spaced);
  const { year, month, date } = parts?.groups ?? {};
  if (!month) return void 0;
  return makeDay(Number(year), MONTHS.split(" ").findIndex((name) => name.startsWith(month)) + 1, Number(date));
}

// src/store/fields.ts
var FieldReader = class {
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
        if (days.every((day) => day !== void 0)) return days;
        this.warnings.push(`${name} "${value}" is not a date, or could be more than one. Write it as YYYY-MM-DD.`);
        return [];
      })
    );
  }
};
function normalTag(tag) {
  return tag.normalize("NFC").toLowerCase().replace(/^[#\s]+/, "").trimEnd().replace(/[\s_]+/g, "-");
}

// src/store/layout.ts
var import_node_path16 = require("node:path");
var FOLDERS = {
  rule: "rules",
  decision: "decisions",
  article: "knowledge",
  memory: "memories",
  log: "daily",
  experiment: "experiments",
  area: "areas",
  inbox: "inbox",
  state: "handoffs",
  conversation: "sessions",
  block: "blocks"
};
var KINDS = Object.keys(FOLDERS);
var ARCHIVE_FOLDER = "archive";
var INDEX_PAGE = "index.md";
var HOT_PAGE = "MEMORY.md";
var CHECKPOINT_SUFFIX = "-auto.md";
function placeOf(file) {
  const folders = file.toLowerCase().split("/").slice(0, -1);
  const isArchived = folders[0] === ARCHIVE_FOLDER;
  const folder = folders[isArchived ? 1 : 0];
  return { kind: KINDS.find((kind) => FOLDERS[kind] === folder) ?? "article", isArchived };
}
function stemOf(file) {
  return file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf(import_node_path16.sep)) + 1).replace(/\.(md|markdown|pfm)$/i, "");
}

// src/text/markdown.ts
function* markedLines(text) {
  let fence = "";
  for (const line2 of text.split("\n")) {
    const mark = /^\s{0,3}(`{3,}(?=[^`]*$)|~{3,})/.exec(line2)?.[1];
    yield [line2, Boolean(fence || mark)];
    if (mark && !fence) fence = mark;
    else if (mark?.startsWith(fence)) fence = "";
  }
  return fence;
}
function withFenceClosed(text) {
  const lines = markedLines(text);
  let step = lines.next();
  while (!step.done) step = lines.next();
  return step.value ? `${text}
${step.value}` : text;
}
function sectionsOf(body) {
  let current = { heading: "", text: "" };
  const sections = [current];
  for (const [line2, isCode] of markedLines(body)) {
    if (!isCode && line2.startsWith("## ") && line2.slice(3).trim()) {
      current = { heading: line2.slice(3).trim(), text: "" };
      sections.push(current);
    } else current.text += `${line2}
`;
  }
  return sections;
}
var isNamed = (heading) => (section) => section.heading.toLowerCase() === heading.toLowerCase();
function sectionText(body, heading) {
  return sectionsOf(body).find(isNamed(heading))?.text.trim() ?? "";
}
function withSection(body, heading, text) {
  let sections = sectionsOf(body);
  const existing = sections.find(isNamed(heading));
  if (!existing && !text) return body;
  if (!existing) return `${body.trim() ? `${withFenceClosed(body.trimEnd())}

` : ""}## ${heading}

${text}
`;
  if (text) existing.text = `
${text}

`;
  else sections = sections.filter((section) => section !== existing);
  const whole3 = sections.map((section) => (section.heading ? `## ${section.heading}
` : "") + section.text).join("");
  return `${whole3.trimEnd()}
`;
}
function itemsOf(text) {
  return text.split(/\n(?=[-*+] |\d+\. )|\n\n/).map((item) => oneLine(item).replace(/^(?:[-*+]|\d+\.) /, "")).filter(Boolean);
}
function bullets(items) {
  return items.map((item) => `- ${oneLine(item)}`).join("\n");
}
function paragraph(text) {
  return oneLine(text).replace(/^(?=#+ |```|~~~)/, "\\");
}

// src/text/links.ts
var LINK = /`[^`]*`|\[\[([^[\]|#^\n]{0,300})([#^|][^[\]\n]{0,300})?\]\]|\]\(([^()\s:#]{1,300}\.md)(#[^()\s]{0,300})?\)/g;
function mapLinks(body, retarget) {
  const rewrite = (whole3, wiki, rest = "", file, anchor = "") => {
    if (wiki?.trim() && !/^\[\[ .* \]\]$/.test(whole3)) {
      const target2 = wiki.replace(/\\$/, "").trim();
      return `[[${wiki.replace(target2, () => retarget(target2))}${rest}]]`;
    }
    if (!file) return whole3;
    const target = decoded(file);
    const next = retarget(target);
    return next === target ? whole3 : `](${encodeURI(next.replace(/\.md$/i, ""))}.md${anchor})`;
  };
  return [...markedLines(body)].map(([line2, isCode]) => isCode ? line2 : line2.replace(LINK, rewrite)).join("\n");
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
var wikilink = (id) => `[[${id}]]`;
function linkTarget(reference) {
  const text = reference.trim();
  return (text.endsWith("]]") ? /^\[\[([^|#\]]+)/.exec(text)?.[1]?.trim() : void 0) ?? text;
}
function decoded(path) {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

// src/wording/alternatives.ts
var TURNED_DOWN = /(?:, not|\binstead of|\brather than) (?:an? |the )?(`[^`]{2,40}`|[A-Z][\w+#](?:[\w+# -]|\.(?=\w)){0,80})/g;
var NAME_ENDS = / (?:-|(?:and|any(?:more)?|again|after|as|at|because|before|but|by|due|for|from|here|if|in|is|like|now|on|since|so|that|to|unless|until|when|where|which|while|with|yet)(?![\w-]))/;
var CALENDAR = /^(?:(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)days?|January|February|March|April|May|June|July|August|September|October|November|December)\b/;
function turnedDownIn(decision) {
  return [...decision.matchAll(TURNED_DOWN)].flatMap(
    ([, phrase = ""]) => phrase.startsWith("`") ? phrase.slice(1, -1) : (phrase.split(NAME_ENDS)[0] ?? "").split(/ n?or (?=[A-Z])/)
  ).map((name) => name.replace(/ n?or .*/, "").trim()).filter((name) => !CALENDAR.test(name));
}
function nameOfAlternative(text) {
  return text.split(/: | [—–-] | \(|[,;.] | because | since /)[0] ?? text;
}
function newAlternatives(alternatives, known) {
  const said = new Set(known.flatMap((text) => [text, nameOfAlternative(text)]).map((text) => text.toLowerCase()));
  return alternatives.filter((text) => !said.has(text.toLowerCase()));
}

// src/catalog/card.ts
var ALSO_SAID = "Also said";
var REJECTED = "Rejected alternatives";
var present = (items) => items.length > 0 ? items : void 0;
var contentHash = (text) => shortHash(oneLine(text), 12);
var REASONS = /(?:^|\s)[*_]{0,2}(?:Why|How to apply)[*_]{0,2}:/;
function headingOf(note) {
  return note.fields.text("title", "name") ?? /^\s*# +(.+)/.exec(note.body)?.[1]?.trim();
}
function cardOf(note, found, id) {
  const { fields, body } = note;
  const { kind, isArchived } = placeOf(found.file);
  const heading = headingOf(note);
  const { gist, detail } = statementOf(note, heading);
  const isStatement = kind === "memory" || kind === "rule" || kind === "inbox" || kind === "decision";
  const type = fields.text("type")?.toLowerCase() ?? kind;
  const card = {
    ...{ file: found.file, stamp: found.stamp, id, kind, type, gist },
    title: oneLine(heading ?? (isStatement && gist || stemOf(found.file)), 100),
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
    rejected: rejectedIn(note, type === "decision" || kind === "decision" ? gist : ""),
    conflicts: present(fields.list("conflicts").map(linkTarget)),
    sourceHash: fields.text("source_hash"),
    isCompiled: kind === "log" && fields.text("compiled") === contentHash(body) || void 0,
    fault: note.fault && `${note.fault.message}${kind === "rule" ? " Until then this rule does not act." : ""}`
  };
  if (kind === "rule") Object.assign(card, { scope: scopeOf(fields), denies: deniesAnything(fields) });
  return { ...card, warnings: present(fields.warnings) };
}
function statementOf(note, heading) {
  const head = note.body.slice(0, 4e3).replace(/^\s*# +.+/, "");
  const text = (head.includes(ALSO_SAID) ? withSection(head, ALSO_SAID, "") : head).replace(/<!--[\s\S]*?-->/g, "").replace(/^(?:\s*#+ .*)+/, "").trim();
  const ends = [text.search(/\n\s*\n/), text.search(REASONS)].filter((at) => at > 0);
  const first = text.slice(0, Math.min(text.length, ...ends));
  const summary = note.fields.text("summary", "description");
  const rest = summary && oneLine(summary) !== oneLine(first) ? text : text.slice(first.length);
  return {
    gist: oneLine(summary ?? (first || heading || ""), 600),
    detail: oneLine(runTogether(rest), 600).replace(/(?<=[^\s.!?:;]) (?=How to apply:)/, ". ")
  };
}
function runTogether(markdown) {
  return markdown.replace(/(?<=[^\s.!?:;。])(?=[ \t]*\n\s*#+ )/g, ".").replace(/^#+ +(.+?)\.?$/gm, "$1:").replace(/(?<=[^\s.!?:;,。])(?=[ \t]*\n\s*[-*] )/g, ";").replace(/^[ \t]*[-*] +/gm, "").replaceAll("**", "");
}
function rejectedIn({ fields, body }, decision) {
  const listed = [...fields.list("rejected"), ...itemsOf(body.includes("## ") ? sectionText(body, REJECTED) : "")];
  return present([...listed, ...newAlternatives(turnedDownIn(decision), listed)]);
}
var SEEN_KEYS = ["seen", "date", "dates"];
var WRITTEN_KEYS = ["created", "started", "updated", "last_updated"];
var DATE_KEYS = [...SEEN_KEYS, ...WRITTEN_KEYS];
function datesOf(fields, { file, stamp }) {
  const seen = fields.days(...SEEN_KEYS);
  const named = stemOf(file).slice(0, 10);
  if (seen.length > 0) return unique(seen).sort();
  const day = fields.day(...WRITTEN_KEYS);
  return [day ?? (isDay(named) ? named : localDay(new Date(Number.parseFloat(stamp) || 0)))];
}
function tagsOf(fields) {
  const written = fields.commaList("tags", "tag");
  const words2 = written.length === 1 && !fields.isList("tags") ? written[0]?.split(/\s+/) ?? [] : written;
  return unique(words2.map(normalTag).filter(Boolean));
}
function importanceOf(text) {
  const named = { low: 0.2, medium: 0.5, normal: 0.5, high: 0.8, critical: 1 };
  const value = named[text?.toLowerCase() ?? ""] ?? Number(text?.replace(",", "."));
  return value >= 0 ? Math.min(1, value > 1 ? value / 10 : value) : void 0;
}
function scopeOf(fields) {
  const scope = {
    paths: fields.commaList("paths", "path", "globs"),
    commands: fields.commaList("commands", "command"),
    keywords: fields.commaList("keywords", "keyword", "trigger_keywords")
  };
  return scope.paths.length + scope.commands.length + scope.keywords.length > 0 ? scope : void 0;
}
function deniesAnything(fields) {
  if (!fields.flag("deny")) return void 0;
  const { paths = [], commands = [] } = scopeOf(fields) ?? {};
  if ([...paths, ...commands].some((pattern) => !pattern.startsWith("!"))) return true;
  fields.warnings.push("deny stops nothing here. Give the rule paths or commands, or remove deny.");
  return void 0;
}
var lastSeen = (card) => card.dates.at(-1) ?? "";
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
function isInArea(card, area) {
  return !area || !card.area || card.area === area;
}
function messageOf(card, limit) {
  const title = card.title.replace(/…$/, "");
  const opening = card.gist.toLowerCase().includes(title.toLowerCase()) ? card.gist : `${card.title}: ${card.gist}`;
  const stop = card.detail && !/[.!?:;。！？]$/.test(opening) ? "." : "";
  return oneLine(`${opening}${stop} ${card.detail ?? ""}`, limit);
}

// src/catalog/catalog.ts
var import_node_fs12 = require("node:fs");
var import_node_os4 = require("node:os");
var import_node_path26 = require("node:path");

// src/search/storage/manifest.ts
var import_node_path17 = require("node:path");

// src/search/types.ts
var IndexDamaged = class extends Error {
};

// src/search/storage/blobs.ts
var HEADER2 = 8;
var READ_AHEAD = 4096;
var padded = (length) => Math.ceil(length / 4) * 4;
function checksum(words2, seed) {
  let sum = seed | 0;
  for (let at = 0; at < words2.length; at++) {
    sum = Math.imul(sum ^ words2[at], 739982445);
    sum ^= sum >>> 15;
  }
  return sum;
}
function hashText(text) {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 739982445);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}
function blobChecksum(bytes, start, length, seed) {
  return checksum(new Int32Array(bytes.buffer, bytes.byteOffset + start + HEADER2, padded(length) / 4), seed ^ ~length);
}
var BlobWriter = class {
  buffer = Buffer.alloc(1 << 16);
  salt;
  size = 0;
  constructor(salt) {
    this.salt = salt;
  }
  addJson(value) {
    return this.add(Buffer.from(JSON.stringify(value)));
  }
  addNumbers(numbers) {
    return this.add(new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength));
  }
  bytes() {
    return this.buffer.subarray(0, this.size);
  }
  add(bytes) {
    const offset = this.size;
    this.size += HEADER2 + padded(bytes.length);
    if (this.size > this.buffer.length) {
      const larger = Buffer.alloc(this.size * 2);
      this.buffer.copy(larger, 0, 0, offset);
      this.buffer = larger;
    }
    this.buffer.set(bytes, offset + HEADER2);
    this.buffer.writeUInt32LE(bytes.length, offset);
    this.buffer.writeInt32LE(blobChecksum(this.buffer, offset, bytes.length, this.salt + offset), offset + 4);
    return offset;
  }
};
var BlobReader = class {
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
    const length = bytes.length < HEADER2 ? this.size : bytes.readUInt32LE(0);
    const total2 = HEADER2 + padded(length);
    if (total2 > bytes.length && offset + total2 <= this.size) bytes = readAt(this.file, offset, total2);
    if (total2 > bytes.length || blobChecksum(bytes, 0, length, this.salt + offset) !== bytes.readInt32LE(4)) {
      throw new IndexDamaged(`the search index has a damaged block at byte ${offset}`);
    }
    return bytes.subarray(HEADER2, HEADER2 + length);
  }
};

// src/text/irregular-forms.ts
var GROUPS = "arise arose arisen,awake awoke awoken,beat beaten,become became,begin began begun,bend bent,bind bound,bite bitten,bleed bled,blow blew blown,break broke broken,breed bred,bring brought,build built,burn burnt,buy bought,catch caught,choose chose chosen,come came,creep crept,deal dealt,dig dug,draw drew drawn,dream dreamt,drink drank drunk,drive drove driven,eat ate eaten,fall fell fallen,feed fed,feel felt,fight fought,find found,flee fled,fly flew flown,forbid forbade forbidden,forget forgot forgotten,forgive forgave forgiven,freeze froze frozen,get got gotten,give gave given,go went gone goes,grow grew grown,hang hung,hear heard,hide hid hidden,hold held,keep kept,know knew known,lead led,learn learnt,lend lent,lose lost,make made,mean meant,meet met,mistake mistook mistaken,overcome overcame,override overrode overridden,overwrite overwrote overwritten,pay paid,rebuild rebuilt,redo redid redone,rerun reran,resend resent,rewrite rewrote rewritten,ride rode ridden,ring rang rung,rise risen,run ran,say said,see saw seen,seek sought,sell sold,send sent,shake shook shaken,shoot shot,show shown,shrink shrank shrunk,sing sang sung,sink sank sunk,sit sat,sleep slept,slide slid,speak spoke spoken,speed sped,spend spent,spin spun,stand stood,steal stole stolen,stick stuck,strike struck,sweep swept,swim swam swum,swing swung,take took taken,teach taught,tear tore torn,tell told,think thought thoughts,throw threw thrown,understand understood,undo undid undone,wake woke woken,wear wore worn,win won,withdraw withdrew withdrawn,write wrote written,alias aliases aliased,analysis analyses,appendix appendices,bus buses,child children,criterion criteria,foot feet,goose geese,half halves,index indices,knife knives,man men,matrix matrices,mouse mice,person people,schema schemata,shelf shelves,tooth teeth,vertex vertices,wife wives,wolf wolves,woman women";
var baseForms;
function baseForm(word) {
  if (!baseForms) {
    baseForms = /* @__PURE__ */ new Map();
    for (const group of GROUPS.split(",")) {
      const forms = group.split(" ");
      for (const form of forms) baseForms.set(form, forms[0]);
    }
  }
  return baseForms.get(word) ?? word;
}

// src/text/stem.ts
var EXCEPTIONS = table(
  "skis:ski skies:sky dying:die lying:lie tying:tie idly:idl gently:gentl ugly:ugli early:earli only:onli singly:singl sky:sky news:news howe:howe atlas:atlas cosmos:cosmos bias:bias andes:andes"
);
var FINAL_AFTER_PLURAL = ["inning", "outing", "canning", "herring", "earring", "proceed", "exceed", "succeed"];
var STEP_2 = table(
  "tional:tion enci:ence anci:ance abli:able entli:ent izer:ize ization:ize ational:ate ation:ate ator:ate alism:al aliti:al alli:al fulness:ful ousli:ous ousness:ous iveness:ive iviti:ive biliti:ble bli:ble ogi:og fulli:ful lessli:less li:"
);
var STEP_3 = table("tional:tion ational:ate alize:al icate:ic iciti:ic ical:ic ful: ness: ative:");
var STEP_4 = table("al: ance: ence: er: ic: able: ible: ant: ement: ment: ent: ism: ate: iti: ous: ive: ize: ion:");
var LONGEST_SUFFIX = 7;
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
    const replacement = step.get(suffix);
    if (replacement === void 0) continue;
    const before = word.charAt(start - 1);
    const refused = start < (suffix === "ative" ? r2 : region) || suffix === "ogi" && before !== "l" || suffix === "li" && !"cdeghkmnrt".includes(before) || suffix === "ion" && !"st".includes(before);
    return refused ? word : word.slice(0, start) + replacement;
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
function hasVowel(text) {
  return /[aeiouy]/.test(text);
}
function table(pairs) {
  return new Map(pairs.split(" ").map((pair) => pair.split(":")));
}

// src/text/stop-words.ts
var STOP_WORDS = "a an the this that these those some any each every either neither both all such other another i me my mine myself we us our ours ourselves you your yours yourself yourselves he him his himself she her hers herself it its itself they them their theirs themselves what which who whom whose when where why how whether am is are was were be been being have has had having do does did doing done will would shall should can could may might must isnt arent wasnt werent havent hasnt hadnt dont doesnt didnt wont wouldnt shouldnt cant cannot couldnt mustnt and or but nor so if then than because as while until although though of at by for with about against between into onto through during before after above below to from up down in out on off over under upon within again once here there no not only own same too very just also more most much many few";
var stopWords;
function isStopWord(word) {
  stopWords ??= new Set(STOP_WORDS.split(" "));
  return stopWords.has(word);
}

// src/search/storage/layout.ts
var FORMAT2 = 2;
var TEXT_START = 1 << 16;
var PIECE_LENGTH = 8192;
var termOf = (token) => isStopWord(token) ? void 0 : stem(token);
var facetTerm = (facet) => `!${facet}`;
var dayTerm = (day) => `$${day}`;
var monthTerm = (day) => `%${day.slice(0, 7)}`;
var dayNumber = (day) => Date.parse(day) / 864e5 + 719529;

// src/search/storage/manifest.ts
var MANIFEST = "manifest";
var firstLine = (json) => `daybook-index ${FORMAT2} ${hashText(json)}
`;
function writeManifest(folder, manifest) {
  const json = JSON.stringify(manifest);
  writeAtomic((0, import_node_path17.join)(folder, MANIFEST), firstLine(json) + json, { durable: false });
}
function readManifest(folder) {
  const text = readBytes((0, import_node_path17.join)(folder, MANIFEST))?.toString();
  if (text === void 0) return void 0;
  const json = text.slice(text.indexOf("\n") + 1);
  if (!text.startsWith(firstLine(json))) {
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
  const isWhole2 = (segment) => statOf((0, import_node_path17.join)(folder, segment.name))?.size === segment.bytes;
  try {
    return withCurrentManifest(folder, ({ version: version2, segments }) => segments.every(isWhole2) ? version2 : void 0);
  } catch (error) {
    if (error instanceof IndexDamaged) return void 0;
    throw error;
  }
}

// src/search/storage/segment.ts
var import_node_fs8 = require("node:fs");
var import_node_path18 = require("node:path");

// src/search/storage/postings.ts
function viewPostings(numbers) {
  const count2 = numbers[0];
  return {
    docs: numbers.subarray(1, 1 + count2),
    ends: numbers.subarray(1 + count2, 1 + 2 * count2),
    positions: numbers.subarray(1 + 2 * count2)
  };
}
function packPostings(docs, positions) {
  let count2 = 0;
  for (let at = 0; at < docs.length; at++) if (docs[at] !== docs[at + 1]) count2++;
  const numbers = new Uint32Array(1 + 2 * count2 + positions.length);
  numbers[0] = count2;
  for (let at = 0, slot = 1; at < docs.length; at++) {
    if (docs[at] === docs[at + 1]) continue;
    numbers[slot] = docs[at];
    numbers[count2 + slot++] = at + 1;
  }
  numbers.set(positions, 1 + 2 * count2);
  return numbers;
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

// src/search/storage/segment.ts
var Segment = class _Segment {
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
      file = (0, import_node_fs8.openSync)((0, import_node_path18.join)(folder, info.name), "r");
    } catch (error) {
      if (errorCode(error) === "ENOENT" || errorCode(error) === "EPERM") return void 0;
      throw error;
    }
    if ((0, import_node_fs8.fstatSync)(file).size === info.bytes) return new _Segment(info, file);
    (0, import_node_fs8.closeSync)(file);
    return void 0;
  }
  close() {
    (0, import_node_fs8.closeSync)(this.file);
  }
  column(name) {
    this.columns[name] ??= this.blobs.numbers(this.info.blobs[name]);
    return this.columns[name];
  }
  postings(term) {
    const [firstTerms, blockOffsets] = this.block(this.info.blobs.dictionary);
    const blockOffset = blockOffsets[lastAtMost(firstTerms, term)];
    if (blockOffset === void 0) return void 0;
    const [terms2, offsets] = this.block(blockOffset);
    const offset = offsets[terms2.indexOf(term)];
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
  text(stored, start, end) {
    const firstPiece = Math.floor(start / PIECE_LENGTH);
    const skipped = firstPiece * PIECE_LENGTH;
    return stored.pieces.slice(firstPiece, Math.ceil(end / PIECE_LENGTH)).map((offset) => this.blobs.json(offset)).join("").slice(start - skipped, end - skipped);
  }
  *liveDocs() {
    const deleted = new Set(this.info.deleted);
    for (let doc = 0; doc < this.info.docCount; doc++) {
      if (deleted.has(doc)) continue;
      const stored = this.stored(doc);
      yield { ...stored, text: this.text(stored, 0, Number.POSITIVE_INFINITY) };
    }
  }
  block(offset) {
    const block = this.blocks.get(offset) ?? this.blobs.json(offset);
    this.blocks.set(offset, block);
    return block;
  }
};

// src/search/spelling.ts
var SUFFIXES = "e i t th er or ist ian ion ation at ment ship hood ness it anc ur ful al ic iv abl ous ish";
var ENDINGS2 = ["", ...SUFFIXES.split(" ")];

// src/text/characters.ts
var PLAIN_LETTERS = {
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
var letterPattern;
var folded3 = /* @__PURE__ */ new Map();
function isUnspaced(code) {
  return code >= 3585 && code <= 3839 || code >= 4096 && code <= 4255 || code >= 6016 && code <= 6099 || code >= 12293 && code <= 12295 || code >= 12353 && code <= 12543 && code !== 12539 && code !== 12448 || code >= 13312 && code <= 40959 || code >= 44032 && code <= 55203 || code >= 131072 && code <= 205743;
}
function foldAccents(text) {
  let result = "";
  for (const character of text.normalize("NFKC")) {
    const code = character.codePointAt(0);
    if (code < 128 || isUnspaced(code)) result += character;
    else {
      if (!folded3.has(character)) folded3.set(character, foldCharacter(character, code));
      result += folded3.get(character);
    }
  }
  return result;
}
function foldCharacter(character, code) {
  if (character === "\u2019") return "'";
  const lower = character.toLowerCase();
  const isCased = lower !== character.toUpperCase();
  if (!isCased && isSymbol(code)) return " ";
  const bare = lower.normalize("NFD").replace(/[\u0300-\u036f]|[\u0591-\u05bd\u05bf-\u05c7]|[\u064b-\u065f]|\u0640/g, "");
  const plain = PLAIN_LETTERS[bare] ?? bare;
  return lower === character ? plain : plain.toUpperCase();
}
function isSymbol(code) {
  if (code >= 768 && code <= 879) return false;
  if (code < 256 || code >= 55296 && code <= 63743 || code >= 65024 && code <= 65535 || code >= 126976) {
    return true;
  }
  const letters = "[\\p{L}\\p{N}\\p{M}]";
  letterPattern ??= new RegExp(letters, "u");
  return !letterPattern.test(String.fromCodePoint(code));
}

// src/text/tokenize.ts
var LONGEST_WORD = 64;
function words(text) {
  const found = [];
  scanTokens(text, (token, _offset, kind) => {
    if (kind === "word") found.push(token);
  });
  return found;
}
function terms(text) {
  return words(text).filter((word) => !isStopWord(word)).map(stem);
}
function scanTokens(text, visit) {
  const runs = /[\w'’+#\u00c0-\u1fff\u2c00-\u2dff\u3005-\u3007\u3040-\uffff-]+/g;
  for (let match = runs.exec(text); match; match = runs.exec(text)) {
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
  const text = run2.includes("'") ? run2.replace(/\b'(?:s|d|m|ll|re|ve)\b/gi, (ending) => " ".repeat(ending.length)).replace(/(n)'(t)\b/gi, "$1$2 ") : run2;
  const identifiers = /\b[cf](?:\+\+|#)|[\w\u0080-\uffff-]+/gi;
  for (let match = identifiers.exec(text); match; match = identifiers.exec(text)) {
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
function isBetween(text, at, first, last) {
  const character = text.charAt(at);
  return character >= first && character <= last;
}
function lowerCase(word) {
  return word.toLowerCase().replaceAll("\u03C2", "\u03C3");
}

// src/search/shortlist.ts
var PRIOR_SHARE = 0.03;
var RECENCY_SHARE = 0.01;
var MOST_NUDGE = 1 + PRIOR_SHARE + RECENCY_SHARE;

// src/search/query-dates.ts
var MONTHS2 = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
var WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ");
var COUNTS = "zero one two three four five six seven eight nine ten".split(" ");
var UNIT_DAYS = { day: 1, week: 7, month: 30, year: 365 };
var YEARS_BACK = 10;
var MONTH = "(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
var DATE = "(\\d\\d?)(?:st|nd|rd|th)?";
var YEAR = "((?:19|20)\\d\\d)";
var COUNT = `(\\d{1,3}|an?|few|${COUNTS.join("|")})`;
var UNIT = "(day|week|month|year)s?";
var NOT_THE_VERB = "(?!(?<!(?:in|on|of|since|from|by|until|during|last|early|mid|late)[ -](?:\\d\\d? )?)may [a-z])";
var LEAD = "(?:in|during|of|since|from|last|this|early|mid|late|around)[ -]";
var SPELLINGS = [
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
function calendar(today, year, month, date) {
  const monthNumber = Number(month) || MONTHS2.indexOf(month?.slice(0, 3) ?? "") + 1;
  const thisYear = Number(today.slice(0, 4));
  const years = year ? [Number(year)] : Array.from({ length: YEARS_BACK }, (_, back) => thisYear - back);
  return years.flatMap((each) => {
    const day = makeDay(each, monthNumber, Number(date ?? 1));
    if (!day) return [];
    return [date ? { since: day, until: day } : monthOf(day)];
  });
}
function monthOf(day) {
  const since = `${day.slice(0, 8)}01`;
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
function weekdayOf(day) {
  return (new Date(day).getUTCDay() + 6) % 7;
}

// src/search/storage/update.ts
var import_node_path20 = require("node:path");

// src/search/storage/merge-policy.ts
var SETTLED_BYTES = 6e6;
var MERGE_WIDTH = 4;
var MOST_DELETED = 1e3;
var liveBytes = ({ bytes, deleted, docCount }) => bytes * (1 - deleted.length / docCount);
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

// src/search/storage/segment-writer.ts
var import_node_path19 = require("node:path");

// src/search/storage/occurrences.ts
var Occurrences = class {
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

// src/search/storage/segment-writer.ts
var SEGMENT_SUFFIX = ".segment";
var BLOCK_TERMS = 128;
var STOP_WORD = -1;
var MOST_STORED_BYTES = 14e6;
var MOST_OCCURRENCES = 15e5;
var MOST_TERMS = 2e5;
var SegmentWriter = class {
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
    return this.blobs.size > MOST_STORED_BYTES || count2 > MOST_OCCURRENCES || termCount > MOST_TERMS;
  }
  add(doc) {
    const dates = doc.dates.filter(isDay).sort();
    const labels = [...doc.facets.map(facetTerm), ...dates.map(dayTerm), ...dates.map(monthTerm)];
    for (const label of new Set(labels)) this.occurrences.add(this.occurrences.idOf(label), this.docCount, 0);
    const heading = [doc.title, ...doc.keywords ?? []].join("\n").slice(0, TEXT_START / 2);
    const newest2 = dates.at(-1);
    const prior = Math.round(255 * Math.min(1, Math.max(0, doc.prior || 0)));
    this.columns.lengths.push(this.addWords(heading, 0) + this.addWords(doc.text, TEXT_START));
    this.columns.standing.push((newest2 ? dayNumber(newest2) : 0) * 256 + prior);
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
    writeAtomic((0, import_node_path19.join)(folder, this.name), this.blobs.bytes(), { durable: false });
    const liveWords = this.columns.lengths.reduce((sum, length) => sum + length, 0);
    return { name: this.name, bytes: this.blobs.size, docCount: this.docCount, liveWords, deleted: [], blobs };
  }
  /** Returns the number of words. */
  addWords(text, start) {
    const doc = this.docCount;
    let count2 = 0;
    scanTokens(text, (token, offset, kind) => {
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
  store({ key, title, text, keywords, dates, facets, prior, data }) {
    const stored = { key, title, keywords, dates, facets, prior, data, pieces: [] };
    for (let at = 0; at < text.length; at += PIECE_LENGTH) {
      stored.pieces.push(this.blobs.addJson(text.slice(at, at + PIECE_LENGTH)));
    }
    return this.blobs.addJson(stored);
  }
  addDictionary() {
    const [terms2, offsets] = [[], []];
    for (const [term, postings] of this.occurrences.byTerm()) {
      terms2.push(term);
      offsets.push(this.blobs.addNumbers(postings));
    }
    const top = [[], []];
    for (let at = 0; at < terms2.length; at += BLOCK_TERMS) {
      top[0].push(terms2[at]);
      top[1].push(this.blobs.addJson([terms2.slice(at, at + BLOCK_TERMS), offsets.slice(at, at + BLOCK_TERMS)]));
    }
    return this.blobs.addJson(top);
  }
};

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
  const rewritten = segmentsToRewrite(all, change.scrub === true);
  const kept = all.filter((segment) => !rewritten.includes(segment));
  const segments = [...kept, ...writeSegments(folder, liveDocs(folder, rewritten))];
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
  const written = [];
  let writer;
  for (const doc of docs) {
    writer ??= new SegmentWriter();
    writer.add(doc);
    if (!writer.isFull) continue;
    written.push(writer.write(folder));
    writer = void 0;
  }
  return writer ? [...written, writer.write(folder)] : written;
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
  const inUse2 = new Set(segments.map((segment) => segment.name));
  for (const name of listFolder(folder)) {
    if (inUse2.has(name) || !(name.includes(SEGMENT_SUFFIX) || name.startsWith(`.${MANIFEST}.`))) continue;
    try {
      removeFile((0, import_node_path20.join)(folder, name));
    } catch (error) {
      if (mustSucceed) throw error;
    }
  }
}

// src/catalog/digest.ts
var import_node_path21 = require("node:path");

// src/catalog/heat.ts
var HOT_LIMIT = 140;
var HEAD_START = { feedback: 45, user: 45, decision: 30, lesson: 15 };
var DEADLINE_HEAD_START = 75;
function heatOf(card) {
  const repeated = 20 * Math.log2(card.dates.length);
  const weight = (card.isEmphatic ? 30 : 0) + 120 * ((card.importance ?? 0.5) - 0.5);
  const type = card.kind === "decision" ? "decision" : card.type;
  const headStart = card.expires ? DEADLINE_HEAD_START : HEAD_START[type] ?? 0;
  return Date.parse(lastSeen(card)) / 864e5 + repeated + weight + headStart;
}
function byHeat(cards) {
  const written = (card) => Number.parseFloat(card.stamp) || 0;
  return cards.filter((card) => (card.kind === "memory" || card.kind === "decision") && !isRetired(card) && !card.fault).map((card) => ({ card, heat: heatOf(card) })).sort((a, b) => b.heat - a.heat || written(b.card) - written(a.card)).map(({ card }) => card);
}

// src/catalog/scan.ts
var import_node_fs9 = require("node:fs");
var MAX_DEPTH = 16;
var MAX_NOTES = 1e5;
var HISTORY_FOLDERS = [FOLDERS.state, FOLDERS.conversation, FOLDERS.block];
var MAY_BE_MISSING = { throwIfNoEntry: false };
function stat(path, read = import_node_fs9.statSync) {
  try {
    return read(path, MAY_BE_MISSING);
  } catch {
    return void 0;
  }
}
var stampFrom = (numbers) => numbers.map(Math.trunc).join(":");
function stampAt(path) {
  const found = stat(path);
  return found ? stampFrom([found.mtimeMs, found.ctimeMs, found.size]) : "";
}
var stampOf2 = (shelf, file) => stampAt(`${shelf.path}/${file}`);
function scanShelf(shelf, holding2, maxNotes = MAX_NOTES) {
  const [names, numbers] = [[], []];
  const { folders, problems } = { folders: [], problems: [] };
  const hash = new Hash();
  let isOverfull = false;
  const isWanted = (name) => (holding2 === "notes" ? /\.(md|markdown)$/i : /\.(md|pfm)$/).test(name);
  const visit = (folder, depth) => {
    if (folder) folders.push({ file: folder, stamp: stampOf2(shelf, folder) });
    const path = `${shelf.path}/${folder && `${folder}/`}`;
    for (const name of list2(path, problems)) {
      if (isOverfull) break;
      const file = folder ? `${folder}/${name}` : name;
      if (name.startsWith(".") || file === INDEX_PAGE || file === HOT_PAGE || holding2 === "history" && name.endsWith(CHECKPOINT_SUFFIX))
        continue;
      const entry = stat(path + name, import_node_fs9.lstatSync);
      if (entry?.isDirectory()) {
        if (depth >= MAX_DEPTH)
          problems.push(`${path + name} is over ${MAX_DEPTH} folders deep, and is not read. Move it up.`);
        else if (depth > 0 || HISTORY_FOLDERS.includes(file) === (holding2 === "history")) visit(file, depth + 1);
      } else if (isWanted(name) && (depth > 0 || holding2 === "notes")) {
        const found = entry?.isSymbolicLink() && shelf.name !== "team" ? stat(path + name) : entry;
        if (!found?.isFile()) continue;
        isOverfull = holding2 === "notes" && names.length === maxNotes;
        if (isOverfull) break;
        names.push(file);
        numbers.push(found.mtimeMs, found.ctimeMs, found.size);
        hash.add(name).addNumber(found.mtimeMs).addNumber(found.ctimeMs).addNumber(found.size);
      }
    }
    hash.add(`/${folder}`);
  };
  visit("", 0);
  if (isOverfull) {
    problems.unshift(`${shelf.path} has over ${maxNotes} notes, and the rest are not read. Move some off the shelf.`);
  }
  let files;
  return {
    ...{ folders, problems, version: hash.toString() },
    get files() {
      files ??= names.map((file, at) => ({ file, stamp: stampFrom(numbers.slice(3 * at, 3 * at + 3)) }));
      return files;
    }
  };
}
function list2(path, problems) {
  try {
    return (0, import_node_fs9.readdirSync)(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") problems.push(`A folder of notes cannot be read: ${explain(error)}`);
    return [];
  }
}

// src/catalog/digest.ts
var CACHE_FORMAT = 3;
var PER_AREA = 80;
var WATCHED_FILES = 250;
var digestFile = (shelf, name) => (0, import_node_path21.join)(shelf.cache, `${name}.json`);
function readDigest(shelf, name) {
  const stored = readOwnJson(digestFile(shelf, name));
  if (stored?.format !== CACHE_FORMAT || !Array.isArray(stored.watched) || !stored.digest) return void 0;
  return { digest: stored.digest, isFresh: stored.watched.every(({ file, stamp }) => stampOf2(shelf, file) === stamp) };
}
function makeDigests(shelf, cards, scan, today) {
  const current = cards.filter((card) => isCurrent(card, today));
  const rules = current.filter((card) => card.kind === "rule");
  rules.sort((a, b) => (b.importance ?? 0.5) - (a.importance ?? 0.5) || byText(lastSeen(b), lastSeen(a)));
  const [always, scoped] = [rules.filter((rule) => !rule.scope), rules.filter((rule) => rule.scope)];
  const hot = byHeat(current);
  const totals = {};
  for (const [name, group] of [
    ["rules", always],
    ["scoped", scoped],
    ["hot", hot]
  ]) {
    for (const { area = "" } of group) {
      const total2 = Object.hasOwn(totals, area) && totals[area] ? totals[area] : { rules: 0, scoped: 0, hot: 0 };
      totals[area] = { ...total2, [name]: total2[name] + 1 };
    }
  }
  const problems = cards.flatMap(
    ({ file, fault, warnings = [] }) => [...fault ? [fault] : [], ...warnings].map((problem) => `${(0, import_node_path21.join)(shelf.path, file)}: ${problem}`)
  );
  return {
    brief: {
      ...{ rules: firstOfEachArea(always), hot: firstOfEachArea(hot), totals },
      waiting: current.filter((card) => card.kind === "inbox").map((card) => ({ since: waitingSince(card), area: card.area })),
      oldestMemory: hot.map((card) => card.dates[0] ?? today).sort()[0],
      problems: [...scan.problems, ...problems].slice(0, 20)
    },
    triggers: scoped,
    rejections: current.filter((card) => card.kind !== "inbox").flatMap(rejectionsOf)
  };
}
function rejectionsOf({ file, id, rejected = [] }) {
  const names = rejected.flatMap((text) => nameOfAlternative(text).split(/ or /));
  const spellings = names.flatMap((name) => [name, name.toLowerCase()].map((text) => unique(terms(text)).join(" ")));
  return unique(spellings.filter(Boolean)).map((spelling) => ({ file, id, terms: spelling.split(" ") }));
}
var waitingSince = (card) => card.deferred ?? card.dates[0] ?? "";
function firstOfEachArea(cards) {
  const taken = /* @__PURE__ */ new Map();
  return cards.filter(({ area }) => (taken.set(area, (taken.get(area) ?? 0) + 1).get(area) ?? 0) <= PER_AREA);
}
function writeDigests(shelf, digests, cards, scan) {
  const usual = [FOLDERS.rule, FOLDERS.decision, FOLDERS.article, FOLDERS.memory, FOLDERS.inbox];
  const absent = usual.filter((name) => !scan.folders.some(({ file }) => file === name));
  const folders = [...scan.folders, ...absent.map((file) => ({ file, stamp: stampOf2(shelf, file) }))];
  const couldAct = cards.filter((card) => card.fault || card.warnings || card.kind === "rule" && !card.isArchived);
  const quoted2 = { brief: [...digests.brief.hot, ...digests.brief.rules], triggers: digests.triggers, rejections: [] };
  for (const name of ["brief", "triggers", "rejections"]) {
    const files = unique([...quoted2[name], ...name === "rejections" ? [] : couldAct]).slice(0, WATCHED_FILES);
    const watched = [...folders, ...files].map(({ file, stamp }) => ({ file, stamp }));
    const stored = { format: CACHE_FORMAT, watched, digest: digests[name] };
    writeAtomic(digestFile(shelf, name), JSON.stringify(stored), { durable: false });
  }
}

// src/catalog/docs.ts
var import_node_path23 = require("node:path");

// src/store/archives.ts
var import_node_path22 = require("node:path");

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
function checkSectionCount(count2, limit = PFM_LIMITS.sections) {
  if (count2 <= limit) return;
  throw new PfmError(`the PFM file has more than ${limit} sections. Join some, or split it into several files.`);
}
function quote(text) {
  return JSON.stringify(text.length > 70 ? `${text.slice(0, 70)}...` : text);
}

// src/pfm/syntax.ts
var MAGIC_PREFIX = "#!PFM";
var INLINE_MAGIC = "#!PFM/1.0";
var STREAM_MAGIC = "#!PFM/1.0:STREAM";
var HEADER_PREFIX = "#@";
var END_MARKER = "#!END";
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
var MARKER_LINE = /\\*#(?:@|!PFM|!END)/y;
function splitAtEscapes(content) {
  if (!content.includes("#@") && !content.includes("#!")) return [content];
  const pieces = [];
  let pieceStart = 0;
  let line2 = 0;
  do {
    MARKER_LINE.lastIndex = line2;
    if (MARKER_LINE.test(content)) {
      pieces.push(content.slice(pieceStart, line2));
      pieceStart = line2;
    }
    line2 = content.indexOf("\n", line2) + 1;
  } while (line2 > 0);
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
    let line2 = found;
    while (escaped[line2 - 1] === BACKSLASH) line2--;
    if (line2 > 0 && escaped[line2 - 1] !== LF) continue;
    MARKER_LINE.lastIndex = 0;
    const isHeader = escaped[found + ESCAPE.length] === AT_SIGN;
    if (!isHeader && !MARKER_LINE.test(escaped.toString("latin1", found, found + 1 + END_MARKER.length))) continue;
    plain ??= Buffer.allocUnsafe(escaped.length);
    if (copied === 0 && plain !== escaped) escaped.copy(plain);
    plain.copyWithin(length, copied, line2);
    length += line2 - copied;
    copied = line2 + 1;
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
  for (const [line2] of block.matchAll(/[^\n]+/g)) {
    const split = line2.indexOf(": ");
    const key = split < 0 ? "" : line2.slice(0, split).trim();
    if (key === "" || meta.has(key)) continue;
    meta.set(key, line2.slice(split + 2).trim());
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

// src/pfm/scan.ts
var OPEN_STREAM_SECTIONS = 1e6;
function scanPfm(input) {
  checkSize(input.length);
  const file = asUtf8(Buffer.from(input.buffer, input.byteOffset, input.length));
  const kind = kindOf3(file);
  const whole3 = file[file.indexOf(LF) - 1] === 13 ? undoCrlf(file) : file;
  const endMarker = findLine(whole3, END_MARKER);
  const finalized = endMarker >= 0;
  const open = kind === "stream" && !finalized;
  const bytes = whole3.subarray(0, finalized ? endMarker : open ? intactLength(whole3) : whole3.length);
  const layout = {
    kind,
    finalized,
    bytes,
    meta: /* @__PURE__ */ new Map(),
    entries: [],
    trailingChecksum: void 0,
    writtenIndex: void 0,
    sectionsEnd: bytes.length,
    hasSurplus: finalized && hasTextAfterLine(whole3, endMarker)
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
function kindOf3(file) {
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
function hasTextAfterLine(bytes, line2) {
  const lineEnd = bytes.indexOf(LF, line2);
  return lineEnd >= 0 && bytes.subarray(lineEnd).some((byte) => byte > 32);
}
function wholeLines(bytes, { offset, length }) {
  const text = bytes.toString("utf8", offset, offset + length);
  return text.slice(0, text.lastIndexOf("\n") + 1);
}
function splitTrailer(trailer) {
  const line2 = /^checksum ([^ \n]+)\n/m.exec(trailer);
  return { index: trailer.slice(0, line2?.index), checksum: line2?.[1] };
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
  return { kind, finalized, meta, sections: sectionsOf2(layout), storedChecksum };
}
function sectionsOf2({ bytes, entries }) {
  return entries.map((entry) => ({ name: entry.name, content: unescapeContent(escapedContent(bytes, entry)) }));
}
function escapedContent(bytes, { offset, length }) {
  return withoutAddedLf(bytes.subarray(offset, offset + length));
}
function withoutAddedLf(section) {
  return section.at(-1) === LF ? section.subarray(0, -1) : section;
}

// src/pfm/checksum.ts
var import_node_module2 = require("node:module");
function startChecksum() {
  const crypto = (0, import_node_module2.createRequire)(__filename)("node:crypto");
  return crypto.createHash("sha256");
}
function computeChecksum(sections) {
  const hash = startChecksum();
  for (const { content } of sections) hash.update(content);
  return hash.digest("hex");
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
var import_node_fs10 = require("node:fs");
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
    const { size } = (0, import_node_fs10.fstatSync)(file);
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
    (0, import_node_fs10.closeSync)(file);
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
    return (0, import_node_fs10.openSync)(path, "r+");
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
    if (size > start) (0, import_node_fs10.ftruncateSync)(file, start);
    writeAt(file, start, bytes);
    (0, import_node_fs10.fsyncSync)(file);
  } catch (error) {
    try {
      (0, import_node_fs10.ftruncateSync)(file, start);
      writeAt(file, start, replaced);
    } catch {
    }
    throw error;
  }
}
function writeAt(file, position, bytes) {
  for (let done = 0; done < bytes.length; ) done += (0, import_node_fs10.writeSync)(file, bytes, done, bytes.length - done, position + done);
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
  if (kindOf3(bytes) === "inline") return void 0;
  const { meta, sections } = parsePfm(bytes);
  return { meta, sections };
}

// src/pfm/validate.ts
var PIECE_BYTES = 1 << 18;

// src/store/chain.ts
var OPENING = /^(\s*)(\\*(?:User|Assistant|Agent):)/;
function writeTurn({ speaker, text }) {
  const lines = text.split("\n").map((line2, at) => at > 0 ? line2.replace(OPENING, "$1\\$2") : line2);
  return `${speaker}: ${lines.join("\n")}`;
}
function readTurns(chain) {
  return chain.split(/\n\n(?=(?:User|Assistant|Agent): )/).filter((block) => block.trim()).map((block) => ({
    speaker: block.startsWith("User: ") ? "User" : "Assistant",
    text: block.replace(/^(?:User|Assistant|Agent): /, "").replace(/(\n[^\S\n]*)\\(\\*(?:User|Assistant|Agent):)/g, "$1$2")
  }));
}

// src/store/archives.ts
var OUR_COMMAND = "/daybook:";
var isRequest = ({ speaker, text }) => speaker === "User" && !text.startsWith(OUR_COMMAND);
var failureLine = (tool, file, cause) => `  ${tool}(${file}) failed${cause && `: ${cause}`}`;
function joinSections({ sections }, name) {
  const texts = sections.filter((section) => section.name === name && section.content).map(({ content }) => content);
  return texts.join(name === "tools" ? "\n" : "\n\n");
}
function readArchive(path) {
  const bytes = readBytes(path);
  if (!bytes) return void 0;
  const document = parsePfm(bytes);
  const turns = readTurns(joinSections(document, "chain"));
  const days = [(0, import_node_path22.basename)(path), document.meta.get("created") ?? ""].map((text) => text.slice(0, 10));
  return {
    day: days.find(isDay),
    began: new Date(document.meta.get("created") ?? ""),
    title: (turns.find(isRequest) ?? turns.find((turn) => turn.speaker === "User"))?.text ?? (0, import_node_path22.basename)(path),
    area: document.meta.get("area"),
    turns,
    content: joinSections(document, "content"),
    tools: joinSections(document, "tools")
  };
}
function archiveText(part) {
  const turns = part.turns.map(({ speaker, text }) => `${speaker}: ${text}`);
  const content = part.content.replace(/^Conversation in \S+ on [\d-]+\.\s*/, "");
  return [...turns, content, part.tools && `Tools used:
${part.tools}`].filter(Boolean).join("\n\n");
}

// src/store/plain-yaml.ts
var QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'`;
var WHOLE_QUOTED = new RegExp(String.raw`^(${QUOTED})(?:\s+#.*)?$`);
var LIST_ITEM = new RegExp(String.raw`\s*(${QUOTED}|[^,"'[\]{}#:][^,[\]{}#:]*)\s*(?:,|$)`, "y");
var KEY_LINE = /^([A-Za-z_][\w -]{0,80}?) *:(?:[ \t]+(.*))?$/;
function parsePlain(source) {
  const fields = /* @__PURE__ */ new Map();
  let open;
  for (const line2 of source.split("\n").map((text) => text.trimEnd())) {
    if (/^\s*(#|$)/.test(line2)) continue;
    const item = /^\s*- +(.*)$/.exec(line2)?.[1];
    if (item !== void 0) {
      const value2 = /: |:$/.test(item) && !/^["']/.test(item) ? void 0 : scalar(item);
      if (!open || value2 === void 0) return void 0;
      open.items.push(value2);
      fields.set(open.key, open.items);
      continue;
    }
    const [, key, text = ""] = KEY_LINE.exec(line2) ?? [];
    if (key === void 0 || fields.has(key)) return void 0;
    const value = /^tags?$/i.test(key) && /^#\S/.test(text) ? text : scalar(text) ?? list3(text);
    if (value === void 0) return void 0;
    fields.set(key, value);
    open = /^(#|$)/.test(text) ? { key, items: [] } : void 0;
  }
  return fields;
}
function scalar(text) {
  if (/^\[\[[^[\]]+\]\]$/.test(text)) return text;
  if (/^(?:[[{&!|>%]|[-?](?: |$))/.test(text)) return void 0;
  if (!/^["']/.test(text)) return text.replace(/(?:^|[ \t])#.*/, "").trimEnd();
  const quoted2 = WHOLE_QUOTED.exec(text)?.[1];
  if (quoted2?.startsWith("'")) return quoted2.slice(1, -1).replaceAll("''", "'");
  try {
    return quoted2 && JSON.parse(quoted2);
  } catch {
    return void 0;
  }
}
function list3(text) {
  const inner = /^\[(.*)\]$/.exec(text)?.[1]?.trim();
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
  const escaped = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escaped);
}
function writeField(key, value) {
  if (!Array.isArray(value)) return `${key}: ${writeScalar(value)}`;
  const items = value.map(writeScalar);
  if (items.every((item) => item.length <= 30)) return `${key}: [${items.join(", ")}]`;
  return `${key}:
${items.map((item) => `  - ${item}`).join("\n")}`;
}

// src/store/frontmatter.ts
var MAX_FRONTMATTER = 64 << 10;
var MAX_NESTING = 32;
var MAX_ALIASES = 100;
var fieldName = (key) => key.trim().toLowerCase().replace(/[\s-]+/g, "_");
var KEY_START = /^["']?([^\s#"'-][^:"'\n]{0,80})["']?:(?:\s|$)/;
function splitFrontmatter(text) {
  const opening = /^\s*---[ \t]*\n/.exec(text)?.[0];
  if (!opening) return { yaml: void 0, body: text };
  const rest = text.slice(opening.length);
  const closing = /^(?:---|\.\.\.)[ \t]*$\n?/m.exec(rest);
  const yaml = rest.slice(0, closing?.index);
  const first = yaml.split("\n", 50).find((line2) => !/^\s*(#|$)/.test(line2));
  if (first !== void 0 && !KEY_START.test(first.trim()) && !first.startsWith("{"))
    return { yaml: void 0, body: text };
  if (!closing && first === void 0) return { yaml: void 0, body: text };
  if (!closing) throw new DaybookError("its frontmatter has no closing `---` line. Add one.");
  return { yaml, body: rest.slice(closing.index + closing[0].length) };
}
function parseFields(yaml) {
  if (yaml.length > MAX_FRONTMATTER) throw new DaybookError("its frontmatter is over 64 KB. Move that text below it.");
  const entries = parsePlain(yaml) ?? Object.entries(parseWithLibrary(yaml));
  return new Map([...entries].map(([key, value]) => [fieldName(key), value]));
}
var YamlUnavailable = class extends DaybookError {
};
function parseWithLibrary(source) {
  try {
    const yaml = load("yaml");
    checkSize2(yaml, source);
    const value = yaml.parse(source, { schema: "failsafe", maxAliasCount: MAX_ALIASES, logLevel: "error" });
    if (typeof value === "object" && !Array.isArray(value)) return value ?? {};
    throw new Error("expected lines of `key: value`");
  } catch (error) {
    if (error instanceof DaybookError) throw error;
    if (errorCode(error) === "MODULE_NOT_FOUND") {
      throw new YamlUnavailable(`reading its frontmatter needs a library that is not installed. ${installRemedy()}`);
    }
    const cause = error instanceof Error ? error.message.split("\n")[0]?.replace(/:$/, "") : error;
    throw new DaybookError(`its frontmatter is not valid YAML (${cause}). Correct it, or put quotes round the value.`);
  }
}
function checkSize2({ Lexer, Parser }, source) {
  const parser = new Parser();
  let aliases = 0;
  for (const token of new Lexer().lex(source)) {
    Array.from(parser.next(token));
    if (parser.stack.length > MAX_NESTING + 2) {
      throw new DaybookError(`its frontmatter is nested over ${MAX_NESTING} deep. Flatten it, or close its brackets.`);
    }
    if (token.startsWith("*") && ++aliases > MAX_ALIASES) {
      throw new DaybookError(`its frontmatter has over ${MAX_ALIASES} aliases. Write the values out.`);
    }
  }
}
function commentOf(line2) {
  const unquoted = Math.max(line2.lastIndexOf('"'), line2.lastIndexOf("'")) + 1;
  return (unquoted > 0 ? /\s(# .*)/s : /(?:^|\s)(# .*)/s).exec(line2.slice(unquoted))?.[1];
}
var isEmpty = (value) => value === void 0 || value === "" || Array.isArray(value) && value.length === 0;
function changeFields(yaml, changes) {
  const lines = yaml ? yaml.replace(/\n$/, "").split("\n") : [];
  for (const [name, value] of Object.entries(changes)) {
    const start = lines.findIndex((line2) => fieldName(KEY_START.exec(line2)?.[1] ?? "") === name);
    if (start < 0) {
      if (!isEmpty(value)) lines.push(...writeField(name, value).split("\n"));
      continue;
    }
    let end = start + 1;
    for (let at = end; at < lines.length && !KEY_START.test(lines[at] ?? ""); at++) {
      if (!/^(#|\s*$)/.test(lines[at] ?? "")) end = at + 1;
    }
    const comments = lines.slice(start, end).flatMap((line2) => commentOf(line2) ?? []);
    const key = KEY_START.exec(lines[start] ?? "")?.[1] ?? name;
    lines.splice(start, end - start, ...comments, ...isEmpty(value) ? [] : writeField(key, value).split("\n"));
  }
  return lines.map((line2) => `${line2}
`).join("");
}
function joinFrontmatter({ yaml, body }) {
  return yaml === void 0 ? body : `---
${yaml}---
${body}`;
}

// src/store/note.ts
var import_node_fs11 = require("node:fs");
var MAX_NOTE_BYTES = 2 << 20;
function parseNote(path, bytes) {
  const note = blankNote(path);
  try {
    const { text, style } = decodeText(bytes);
    Object.assign(note, { body: text, style });
    Object.assign(note, splitFrontmatter(text));
    note.fields = new FieldReader(parseFields(note.yaml ?? ""));
  } catch (error) {
    if (!(error instanceof DaybookError)) throw error;
    note.fault = error;
  }
  return note;
}
function readNote(path) {
  try {
    const stat2 = (0, import_node_fs11.statSync)(path);
    if (!stat2.isFile()) throw new DaybookError("it is not a plain file. Move it away.");
    if (stat2.size > MAX_NOTE_BYTES) throw new DaybookError("it is over 2 MB. Split it into smaller notes.");
    return parseNote(path, (0, import_node_fs11.readFileSync)(path));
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

// src/catalog/docs.ts
var PIECE_CHARS = 6e3;
var TAG_DEPTH = 16;
var UNSETTLED = "unsettled";
var FACETS = {
  kind: (kind) => `kind:${kind}`,
  type: (type) => `type:${type}`,
  tag: (tag) => `tag:${tag}`,
  area: (area = "") => `area:${area}`,
  shelf: (shelf) => `shelf:${shelf}`,
  retired: "retired",
  scoped: "scoped"
};
function keysOf({ file, pieces }) {
  return pieces === void 0 ? [file] : Array.from({ length: pieces }, (_, piece) => `${file}#${piece}`);
}
function catalogue(shelf, found, id) {
  const path = (0, import_node_path23.join)(shelf.path, found.file);
  if (found.file.endsWith(".pfm")) return catalogueArchive(shelf, path, found, id);
  const note = readNote(path) ?? blankNote(path);
  const card = cardOf(note, found, id);
  if (note.fault instanceof YamlUnavailable) card.stamp = UNSETTLED;
  const heading = headingOf(note);
  const isNamedForText = card.kind === "memory" || card.kind === "inbox" || card.kind === "state";
  const summary = note.fields.text("summary", "description") ?? "";
  const doc = {
    ...common(shelf, card),
    key: card.file,
    title: heading ?? (isNamedForText ? "" : stemOf(card.file)),
    text: [
      note.body.includes(summary) ? "" : summary,
      note.body.replace(/^\s*# +.+/, ""),
      ...note.fields.list("rejected")
    ].join("\n").trim(),
    keywords: [...card.tags ?? [], ...note.fields.commaList("aliases", "alias"), ...card.scope?.keywords ?? []],
    data: { file: card.file, id }
  };
  return { card, docs: [doc] };
}
function catalogueArchive(shelf, path, found, id) {
  const card = { ...cardOf(blankNote(path), found, id), pieces: 0 };
  let text = "";
  try {
    const part = readArchive(path);
    if (part) {
      text = archiveText(part);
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
  for (let start = 0; start < text.length; ) {
    const end = pieceEnd(text, start);
    const data = { file: card.file, id, part: { title: card.title, day: card.dates[0] ?? "", start } };
    docs.push({
      ...common(shelf, card),
      key: `${card.file}#${docs.length}`,
      title: "",
      text: text.slice(start, end),
      data
    });
    start = end;
  }
  return { card: { ...card, pieces: docs.length }, docs };
}
function pieceEnd(text, start) {
  const window = text.slice(start, start + PIECE_CHARS);
  if (window.length < PIECE_CHARS) return text.length;
  const ends = ["\n\nUser: ", "\n", " "].map((boundary) => window.lastIndexOf(boundary));
  return start + (ends.find((end) => end > PIECE_CHARS / 3) ?? PIECE_CHARS);
}
function common(shelf, card) {
  const tags = (card.tags ?? []).flatMap(
    (tag) => tag.split("/", TAG_DEPTH).map((_, at, parts) => parts.slice(0, at + 1).join("/"))
  );
  const facets = [FACETS.kind(card.kind), FACETS.type(card.type), FACETS.area(card.area), FACETS.shelf(shelf.name)];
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

// src/catalog/pages.ts
var import_node_path24 = require("node:path");
var START = "<!-- daybook: generated from the notes. Edit those, or write outside these marks. -->";
var END = "<!-- /daybook -->";
var PURPOSES = {
  rule: "what Claude follows, each agreed by you",
  decision: "what was settled, why, and what was rejected",
  article: "articles",
  memory: "one observation each, with the days it was seen",
  log: "each day's log",
  experiment: "trials that close into lessons",
  area: "clients or initiatives, each with its tasks",
  inbox: "unreviewed, waiting for your yes",
  state: "where each conversation stood",
  conversation: "each conversation's archive",
  block: "handoff blocks, to paste into any assistant"
};
function writePages(shelf, cards, today) {
  writeBlock(shelf, INDEX_PAGE, indexPage(shelf, cards, today));
  writeBlock(shelf, HOT_PAGE, hotPage(cards, today));
}
function line(card, today) {
  const state = card.supersededBy ? `superseded by ${wikilink(card.supersededBy)}` : "not in force";
  const mark = card.kind === "inbox" ? "unreviewed" : !isCurrent(card, today) && (card.fault ? "unreadable" : state);
  return joined(["-", wikilink(card.id), mark && `(${mark})`, oneLine(card.gist || card.title, 120)], " ");
}
function indexPage(shelf, cards, today) {
  const live = cards.filter((card) => !card.isArchived);
  const groups = KINDS.map((kind) => ({ kind, notes: live.filter((card) => card.kind === kind) }));
  const folders = groups.filter(({ notes }) => notes.length > 0 || shelf.name === "project").map(
    ({ kind, notes }) => `- \`${FOLDERS[kind]}/\` ${PURPOSES[kind]}${notes.length > 0 ? ` (${notes.length})` : ""}`
  );
  const retired = `- \`${ARCHIVE_FOLDER}/\` retired, searched on request (${cards.length - live.length})`;
  const lists = groups.filter(({ notes }) => notes.length > 0).map(({ kind, notes }) => `## ${FOLDERS[kind]}

${notes.map((card) => line(card, today)).join("\n")}`);
  return [`# Index of the ${shelf.name} shelf`, [...folders, retired].join("\n"), ...lists].join("\n\n");
}
function hotPage(cards, today) {
  const hot = byHeat(cards.filter((card) => isCurrent(card, today)));
  const lines = hot.slice(0, HOT_LIMIT).map((card) => `- ${lastSeen(card)} ${oneLine(card.gist, 160)} ${wikilink(card.id)}`);
  const rest = hot.length > HOT_LIMIT && `${count(hot.length - HOT_LIMIT, "cooler note")} are in [[index]].`;
  return joined(["# Hot memories", lines.join("\n") || "Nothing yet.", rest], "\n\n");
}
function writeBlock(shelf, name, text) {
  const path = (0, import_node_path24.join)(shelf.path, name);
  const bytes = readBytes(path);
  const old = bytes ? decodeText(bytes).text : "";
  const [start, end] = [old.indexOf(START), old.lastIndexOf(END)];
  const block = `${START}
${text.replaceAll(END, "")}
${END}`;
  const page = start >= 0 && end > start ? old.slice(0, start) + block + old.slice(end + END.length) : `${joined([old.replace(START, "").trimEnd(), block], "\n\n")}
`;
  if (page !== old) writeAtomic(path, page, { durable: false });
}

// src/catalog/stored-cards.ts
var import_node_path25 = require("node:path");
var parsed = /* @__PURE__ */ new Map();
var cardsFile = (shelf, holding2) => (0, import_node_path25.join)(shelf.cache, `${holding2}.json`);
function readCards(shelf, holding2) {
  const path = cardsFile(shelf, holding2);
  const stamp = stampAt(path);
  const known = parsed.get(path);
  const held2 = known?.stamp === stamp ? known.stored.deref() : void 0;
  if (held2) return held2;
  const stored = readOwnJson(path);
  if (stored) parsed.set(path, { stamp, stored: new WeakRef(stored) });
  return stored;
}
function writeCards(shelf, holding2, stored) {
  const path = cardsFile(shelf, holding2);
  writeAtomic(path, JSON.stringify(stored), { durable: false });
  parsed.set(path, { stamp: stampAt(path), stored: new WeakRef(stored) });
}

// src/catalog/catalog.ts
var indexFolder = (shelf, holding2) => (0, import_node_path26.join)(shelf.cache, `${holding2}-index`);
function refresh(store, shelf, holding2, options = {}) {
  if (options.rebuild || options.scrub) return update(store, shelf, holding2, options);
  const scan = scanShelf(shelf, holding2);
  const version2 = versionOf(scan);
  const index = indexFolder(shelf, holding2);
  if (indexVersion(index) !== version2) return update(store, shelf, holding2, options);
  const cards = () => {
    const stored = readCards(shelf, holding2);
    return stored?.version === version2 ? stored.cards : update(store, shelf, holding2, options).cards();
  };
  return { index, scan, cards };
}
var versionOf = (scan) => `${CACHE_FORMAT}-${scan.version}`;
function update(store, shelf, holding2, options = {}) {
  try {
    return withLock((0, import_node_path26.join)(shelf.cache, `${holding2}.lock`), options.waitMs ?? 3e5, (alive) => {
      const catalog = updateCaches(shelf, holding2, options, alive);
      if (holding2 === "notes") publish(store, shelf, catalog);
      return catalog;
    });
  } catch (error) {
    if (!errorCode(error)) throw error;
    return standIn(shelf, holding2);
  }
}
function updateCaches(shelf, holding2, options, alive) {
  const scan = scanShelf(shelf, holding2);
  const index = indexFolder(shelf, holding2);
  const stored = options.rebuild ? void 0 : readCards(shelf, holding2);
  const isUsable = stored?.version?.startsWith(`${CACHE_FORMAT}-`) && stored.version === indexVersion(index);
  const known = new Map(isUsable ? stored?.cards.map((card) => [card.file, card]) : []);
  const ids = idsOf(scan.files);
  const isUnchanged = ({ file, stamp }) => known.get(file)?.stamp === stamp && known.get(file)?.id === ids.get(file);
  const cards = new Map(scan.files.filter(isUnchanged).map(({ file }) => [file, known.get(file)]));
  const remove = [...known.values()].filter((card) => !cards.has(card.file)).flatMap(keysOf);
  function* changed() {
    for (const found of scan.files.filter(({ file }) => !cards.has(file))) {
      const { card, docs } = catalogue(shelf, found, ids.get(found.file) ?? found.file);
      if (cards.set(found.file, card).size % 500 === 0 || card.pieces) alive();
      yield* docs;
    }
  }
  let version2 = versionOf(scan);
  try {
    updateIndex(index, { version: version2, put: changed(), remove, reset: !isUsable, scrub: options.scrub });
    if ([...cards.values()].some((card) => card.stamp === UNSETTLED)) {
      version2 += `-${UNSETTLED}`;
      updateIndex(index, { version: version2, put: [], remove: [] });
    }
  } catch (error) {
    if (error instanceof IndexDamaged && isUsable) return updateCaches(shelf, holding2, { rebuild: true }, alive);
    throw error;
  }
  const list4 = scan.files.map(({ file }) => cards.get(file));
  writeCards(shelf, holding2, { version: version2, cards: list4 });
  return { index, scan, cards: () => list4 };
}
function idsOf(files) {
  const rank = (file) => {
    const { kind, isArchived } = placeOf(file);
    return KINDS.indexOf(kind) + (isArchived ? KINDS.length : 0);
  };
  const owners = /* @__PURE__ */ new Map();
  for (const { file } of files) {
    const name = stemOf(file).toLowerCase();
    const owner = owners.get(name);
    if (owner === void 0 || rank(file) < rank(owner)) owners.set(name, file);
  }
  const idOf = (file) => owners.get(stemOf(file).toLowerCase()) === file ? stemOf(file) : file.replace(/\.\w+$/, "");
  return new Map(files.map(({ file }) => [file, idOf(file)]));
}
function publish(store, shelf, { cards, scan }) {
  const list4 = cards();
  const digests = makeDigests(shelf, list4, scan, store.today());
  try {
    writeDigests(shelf, digests, list4, scan);
    const hasPages = shelf.name === "project" || list4.length > 0 || statOf((0, import_node_path26.join)(shelf.path, INDEX_PAGE));
    if (shelf.name !== "team" && hasPages) writePages(shelf, list4, store.today());
  } catch (error) {
    if (!errorCode(error) && !(error instanceof DaybookError)) throw error;
  }
  return digests;
}
var standInRoot;
function standInFolder(shelf, holding2) {
  if (!standInRoot) {
    const root = (0, import_node_fs12.mkdtempSync)((0, import_node_path26.join)((0, import_node_os4.tmpdir)(), "daybook-"));
    process.once("exit", () => (0, import_node_fs12.rmSync)(root, { recursive: true, force: true }));
    standInRoot = root;
  }
  return (0, import_node_path26.join)(standInRoot, shortHash(indexFolder(shelf, holding2)));
}
function standIn(shelf, holding2) {
  const scan = scanShelf(shelf, holding2);
  const ids = idsOf(scan.files);
  const read = scan.files.map((found) => catalogue(shelf, found, ids.get(found.file) ?? found.file));
  return {
    scan,
    cards: () => read.map(({ card }) => card),
    get index() {
      const [folder, version2] = [standInFolder(shelf, holding2), versionOf(scan)];
      if (indexVersion(folder) !== version2) {
        updateIndex(folder, { version: version2, put: read.flatMap(({ docs }) => docs), remove: [], reset: true });
      }
      return folder;
    }
  };
}
function digestOf(store, shelf, name) {
  const cached = readDigest(shelf, name);
  if (cached?.isFresh) return cached.digest;
  try {
    return publish(store, shelf, refresh(store, shelf, "notes", { waitMs: cached ? 1e3 : 8e3 }))[name];
  } catch (error) {
    if (error instanceof LockBusy && cached) return cached.digest;
    throw error;
  }
}

// src/conversation/states.ts
var import_node_path27 = require("node:path");

// src/text/groups.ts
function groupBy(items, keyOf2) {
  return groupByEach(items, (item) => [keyOf2(item)]);
}
function groupByEach(items, keysOf2) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    for (const key of keysOf2(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}

// src/conversation/states.ts
var STATE_HEADINGS = {
  objective: "Objective",
  next: "Next step",
  summary: "Summary",
  constraints: "Constraints",
  decisions: "Decisions",
  questions: "Open questions"
};
var NEWEST_READ = 8;
var MOST_READ = 60;
var MOST_FILES = 240;
var CLOCK_SLACK_MS = 2 * 864e5;
var statesFolder = (store) => (0, import_node_path27.join)(store.project.path, FOLDERS.state);
function isOfWorktree(store, { worktree, branch }) {
  if (!worktree || worktree === store.root) return true;
  return branch === (store.repository && branchOf(store.repository)) && !statOf(worktree);
}
var keyIn = (name) => name.replace(CHECKPOINT_SUFFIX, ".md").replace(/^\d{4}-\d\d-\d\d-|\.md$/g, "");
var ABOUT_THE_FOLDER = /^(?:\.|(?:readme|index)\.md$)/i;
var stateFiles = (store) => listFolder(statesFolder(store)).filter((name) => name.endsWith(".md") && !ABOUT_THE_FOLDER.test(name));
function readState(store, names) {
  const pick = (isCheckpoint) => {
    const name2 = names.findLast((file) => file.endsWith(CHECKPOINT_SUFFIX) === isCheckpoint);
    const note = name2 ? readNote((0, import_node_path27.join)(statesFolder(store), name2)) : void 0;
    return name2 && note?.body.trim() ? [name2, note] : void 0;
  };
  const [saved, checkpoint] = [pick(false), pick(true)];
  const timeOf = (note) => Date.parse(note.fields.text("updated") ?? "") || (statOf(note.path)?.mtimeMs ?? 0);
  const [latest] = [saved?.[1], checkpoint?.[1]].filter((note) => note !== void 0).sort((a, b) => timeOf(b) - timeOf(a));
  if (!latest) return void 0;
  const name = (saved ?? checkpoint)?.[0] ?? "";
  const savedAt = saved ? timeOf(saved[1]) : 0;
  const hasEdits = Number(checkpoint?.[1].fields.text("edits")) > 0;
  const editedAt = checkpoint && hasEdits ? Date.parse(checkpoint[1].fields.text("edited") ?? "") || timeOf(checkpoint[1]) : 0;
  return {
    id: stemOf(name),
    key: keyIn(name),
    saved: saved?.[1],
    checkpoint: checkpoint?.[1],
    savedAt: saved && new Date(savedAt),
    updated: new Date(Math.max(savedAt, editedAt) || timeOf(latest)),
    active: new Date(timeOf(latest)),
    worktree: latest.fields.text("worktree"),
    branch: latest.fields.text("branch"),
    area: latest.fields.text("area"),
    hasWork: saved !== void 0 || hasEdits
  };
}
function stateOf(store, key) {
  const names = listFolder(statesFolder(store)).filter((name) => name.includes(key) && keyIn(name) === key);
  return readState(store, names);
}
function stateNamed(store, id) {
  return statOf((0, import_node_path27.join)(statesFolder(store), `${id}.md`)) && stateOf(store, keyIn(`${id}.md`));
}
function markedSaves(store, files) {
  const keys = Object.values(readMarks(store).lastSaves ?? {});
  const marked = files.filter((name) => keys.some((key) => name.includes(`-${key}`)));
  return [...groupBy(marked, keyIn).values()];
}
function recentStates(store, wants) {
  const files = stateFiles(store).sort();
  const touched = (names) => Math.max(...names.map((name) => statOf((0, import_node_path27.join)(statesFolder(store), name))?.mtimeMs ?? 0));
  const groups = [...groupBy(files.slice(-MOST_FILES), keyIn).values()].reverse().map((names) => ({ names, touched: touched(names) })).sort((a, b) => b.touched - a.touched);
  const states = [];
  const isFound = () => states.some((state) => wants(state) && state.updated >= (states.at(-1)?.active ?? 0));
  for (const { names } of groups.slice(0, MOST_READ)) {
    if (states.length >= NEWEST_READ && isFound()) break;
    const state = readState(store, names);
    if (state) states.push(state);
  }
  for (const names of groups.length > MOST_READ && !isFound() ? markedSaves(store, files) : []) {
    const state = readState(store, names);
    if (state && !states.some(({ key }) => key === state.key)) states.push(state);
  }
  const isAhead = ({ updated }) => Number(updated.getTime() > store.now().getTime() + CLOCK_SLACK_MS);
  return states.sort((a, b) => isAhead(a) - isAhead(b) || b.updated.getTime() - a.updated.getTime());
}

// src/guard/changesets.ts
var import_node_path28 = require("node:path");
var changesetsFile = (store) => (0, import_node_path28.join)(store.state, "changesets.json");
var isOpen = ({ closed, pending, blocker }) => !closed && (pending.length > 0 || Boolean(blocker));
var isWhole = (one) => isObject(one) && [one.id, one.change, one.updated].every((text) => typeof text === "string") && [one.alternatives, one.done, one.pending, one.protected].every(Array.isArray);
function readChangesets(store) {
  const stored = readOwnJson(changesetsFile(store));
  return Array.isArray(stored) ? stored.filter(isWhole) : [];
}
var openChangesets = (store) => readChangesets(store).filter(isOpen);

// src/guard/changeset-text.ts
var MOST_IN_BRIEF = 3;
function progressOf(changeset) {
  const { done, pending, closed } = changeset;
  const state = closed ? "closed" : !isOpen(changeset) && "finished";
  return joined([state, `${done.length} of ${count(done.length + pending.length, "file")} done`], ", ");
}
function unfinishedLines(store, room) {
  const open = store.settings.guard === "off" ? [] : openChangesets(store).filter(({ worktree }) => worktree === store.root);
  const lines = [];
  for (const changeset of open.slice(0, MOST_IN_BRIEF)) {
    const { id, change, pending, blocker } = changeset;
    const line2 = joined(
      [
        `- ${id} (${progressOf(changeset)}): ${oneLine(change, 140)}`,
        pending.length > 0 && `pending: ${oneLine(someOf(pending, 5), 220)}`,
        blocker && `blocker: ${oneLine(blocker, 140)}`
      ],
      "; "
    );
    if (lines.length > 0 && [...lines, line2].join("\n").length > room) break;
    lines.push(inert(line2));
  }
  return lines.length < open.length ? [...lines, `- and ${open.length - lines.length} more`] : lines;
}

// src/maps/document/file.ts
var import_node_path29 = require("node:path");

// src/code/source.ts
var import_node_fs13 = require("node:fs");
var HEAD_BYTES = 64 << 10;
function linkStat(path) {
  try {
    return (0, import_node_fs13.lstatSync)(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}

// src/maps/document/file.ts
var ROADMAP = "ROADMAP.md";
var MOST_BYTES2 = 2 << 20;
function readMap(root, name) {
  const path = (0, import_node_path29.join)(root, name);
  const stat2 = linkStat(path);
  if (!stat2) return void 0;
  if (!stat2.isFile()) throw new DaybookError(`${name} is a link or a folder. Replace it with a regular file.`);
  if (stat2.size > MOST_BYTES2) throw new DaybookError(`${name} is over 2 MB. Shorten it, or move it away.`);
  try {
    return decodeText(readBytes(path) ?? Buffer.alloc(0));
  } catch (error) {
    throw error instanceof DaybookError ? new DaybookError(`${name} cannot be read: ${error.message}`) : error;
  }
}

// src/maps/document/headings.ts
function blocksOf2(text, level) {
  const heading = new RegExp(`^ {0,3}#{${level}}\\s+\\S`);
  let current = { line: "", body: "" };
  const blocks = [current];
  for (const [line2, isCode] of text ? markedLines(text.replace(/\n$/, "")) : []) {
    if (!isCode && heading.test(line2)) {
      current = { line: line2, body: "" };
      blocks.push(current);
    } else current.body += `${line2}
`;
  }
  return blocks;
}
var titleOf = ({ line: line2 }) => line2.replace(/^\s*#+\s+|\s+#+\s*$/g, "").trim();
var withoutComments = (text) => text.replace(/<!--[\s\S]*?-->\n?/g, "");

// src/maps/roadmap/phases.ts
var HEADINGS = {
  current: ["Current phase", /^(?:current(?: phase)?|now|in progress)/i],
  next: ["Next action", /^next (?:action|step)s?/i],
  upcoming: ["Upcoming", /^(?:upcoming|planned)(?: phases)?/i],
  completed: ["Completed", /^(?:completed?|done)(?: phases)?/i]
};
function restOf(block, heading) {
  const title = titleOf(block).replace(/^[^a-z]+|\*\*/gi, "");
  const found = HEADINGS[heading][1].exec(title)?.[0];
  const rest = found === void 0 ? null : /^\s*(?:$|[:–—-]\s*(.*))/.exec(title.slice(found.length));
  return rest ? rest[1] ?? "" : void 0;
}
var blockFor = (blocks, heading) => blocks.find((block) => restOf(block, heading) !== void 0);
function firstWords(text) {
  const open = withoutComments(text).replace(/^\s*[-*+] \[[xX]\].*/gm, "");
  const [first = ""] = open.trim().split(/\n\s*\n|\n(?=\s*(?:[-*+]|\d+\.) |#)/);
  return first.replace(/^(?:[-*+]|\d+\.|#+) (?:\[ \] )?/, "").replace(/\s+/g, " ").trim();
}
function headOf(text) {
  const blocks = blocksOf2(text, 2);
  const [phase = "", next = ""] = ["current", "next"].map((heading) => {
    const block = blockFor(blocks, heading);
    const named = block && heading === "current" && blocksOf2(block.body, 3)[1];
    return block && (restOf(block, heading) || (named ? titleOf(named) : firstWords(block.body)));
  });
  return { phase, next };
}

// src/maps/roadmap/brief.ts
function roadmapLine(store) {
  try {
    const { phase, next } = headOf(readMap(store.root, ROADMAP)?.text ?? "");
    const parts = [phase && `current phase "${oneLine(phase, 100)}"`, next && `next action "${oneLine(next, 200)}"`];
    return phase || next ? inert(`${ROADMAP} has: ${joined(parts, "; ")}.`) : void 0;
  } catch {
    return void 0;
  }
}

// src/brief/budget.ts
var SHORTEST_CUT = 120;
var Budget = class {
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
    const text = clip(item.text, room);
    this.kept.push({ ...item, text });
    this.headings.add(item.heading);
    this.left -= overhead + text.length;
    return true;
  }
  lines() {
    const items = this.kept.toSorted((a, b) => a.order - b.order);
    return items.flatMap(
      ({ heading, text }, at) => heading && heading !== items[at - 1]?.heading ? [heading, text] : [text]
    );
  }
};

// src/conversation/checkpoint.ts
var import_node_path30 = require("node:path");
var CHECKPOINT_HEADINGS = {
  first: "First request",
  latest: "Latest requests",
  corrections: "Corrections and constraints",
  tasks: "Open tasks",
  files: "Files changed",
  answer: "Last answer"
};
function writeCheckpoint(store, record) {
  const { checkpoint, unsaved } = record;
  if (!checkpoint.first && record.edits === 0) return;
  const texts = {
    first: paragraph(checkpoint.first ?? ""),
    latest: bullets(checkpoint.latest.filter((text) => !checkpoint.first?.startsWith(text.replace(/…$/, "")))),
    corrections: bullets(checkpoint.corrections),
    tasks: bullets(checkpoint.tasks.map((task) => task.subject)),
    files: bullets(checkpoint.files.toReversed()),
    answer: paragraph(checkpoint.answer ?? "")
  };
  const sections = Object.entries(CHECKPOINT_HEADINGS).map(([name, heading]) => {
    const text = texts[name];
    return text && `## ${heading}

${text}`;
  });
  const body = joined(
    ["# Checkpoint", "Kept by Daybook, and written again while the conversation goes on.", ...sections],
    "\n\n"
  );
  const path = (0, import_node_path30.join)(
    store.project.path,
    FOLDERS.state,
    `${record.day ?? store.today()}-${record.key}${CHECKPOINT_SUFFIX}`
  );
  const fields = {
    ...{ type: "checkpoint", updated: record.active ?? store.now().toISOString(), conversation: record.id },
    ...{ worktree: record.worktree, branch: record.branch, area: record.area },
    ...{ prompts: record.prompts, edits: record.edits, edited: record.edited },
    unsaved: unsaved.edits + unsaved.prompts > 0
  };
  writeAtomic(path, reviseNote(blankNote(path), fields, `${body}
`), { durable: false });
}

// src/conversation/unsaved.ts
var PROMPTS_WORTH_SAVING = 3;
var withLatest = (items, item, limit) => [...items.filter((other) => other !== item), item].slice(-limit);
function countEdit(record, callId, file) {
  if (callId && record.countedEdits.includes(callId)) return;
  record.countedEdits = withLatest(record.countedEdits, callId, 500);
  record.edits++;
  record.edited = record.active;
  record.unsaved.edits++;
  record.unsaved.files = withLatest(record.unsaved.files, file, 50);
  record.checkpoint.files = withLatest(record.checkpoint.files, file, 200);
}

// src/store/logs.ts
var import_node_path31 = require("node:path");
function logPath(store, day, area) {
  return (0, import_node_path31.join)(store.project.path, FOLDERS.log, `${joined([day, area], "-")}.md`);
}
var hasLog = (store, day, area) => statOf(logPath(store, day, area)) !== void 0;

// src/upkeep/husks.ts
var FORGOTTEN = "[forgotten]";
function withoutHusks(text) {
  if (!text.includes(FORGOTTEN)) return text;
  const lines = text.split("\n").flatMap((line2) => {
    const rest = line2.replaceAll(`${FORGOTTEN} `, "").replaceAll(FORGOTTEN, "").trimEnd();
    return !line2.includes(FORGOTTEN) ? line2 : /^[\s\p{P}\p{S}\d]*$|^\W*\[[xX]\]$/u.test(rest) ? [] : rest;
  });
  return lines.join("\n").trim();
}

// src/brief/working-state.ts
var CHECKPOINT_CHARS = { own: 3400, other: 2e3 };
function textsOf(note) {
  const sections = sectionsOf(note?.body ?? "");
  return (heading) => withoutHusks(
    sections.find((section) => section.heading.toLowerCase() === heading.toLowerCase())?.text.trim() ?? ""
  );
}
function whenAndWhere(store, state) {
  const day = localDay(state.updated);
  const age = daysBetween(day, store.today());
  const ago = age > 1 ? `${age} days ago` : age === 1 && "yesterday";
  const savedOn = state.savedAt && localDay(state.savedAt);
  const parts = [
    ...[`${day} ${localTime(state.updated)}`, ago, savedOn !== void 0 && savedOn !== day && `saved ${savedOn}`],
    ...[state.area && `area ${state.area}`, state.branch && `branch ${state.branch}`],
    !isOfWorktree(store, state) && `in ${state.worktree}`
  ];
  return inert(oneLine(joined(parts, ", "), 240));
}
function fromBothEnds(items) {
  return items.map((_, at) => items[at % 2 === 0 ? at / 2 : items.length - 1 - (at - 1) / 2]);
}
function addState(budget, store, state, isOwn) {
  const [saved, kept] = [textsOf(state.saved), textsOf(state.checkpoint)];
  let order = 0;
  const line2 = (label, text, limit) => text ? [{ heading: "", text: inert(`${label}: ${oneLine(text, limit)}`), order: ++order }] : [];
  const list4 = (label, items) => items.map((item) => ({ heading: `${label}:`, text: inert(`- ${oneLine(item, 600)}`), order: ++order }));
  const objective = line2("Objective", saved(STATE_HEADINGS.objective), Math.min(1e3, budget.left / 3));
  const next = line2("Next step", saved(STATE_HEADINGS.next), Math.min(1e3, budget.left / 3));
  const body = state.saved?.body ?? "";
  const freeform = sectionText(body, STATE_HEADINGS.objective) || sectionText(body, STATE_HEADINGS.next) ? "" : withoutHusks(body);
  const summary = line2("Summary", saved(STATE_HEADINGS.summary) || freeform, 2e3);
  const constraints = list4("Constraints", itemsOf(saved(STATE_HEADINGS.constraints)));
  const decisions = list4("Decisions", itemsOf(saved(STATE_HEADINGS.decisions)));
  const questions = list4("Open questions", itemsOf(saved(STATE_HEADINGS.questions)));
  const isBehind = !state.saved || state.checkpoint?.fields.flag("unsaved") === true;
  const first = line2("First request", !state.saved || isOwn ? kept(CHECKPOINT_HEADINGS.first) : "", 500);
  const quotes = itemsOf(kept(CHECKPOINT_HEADINGS.corrections)).filter((text) => !first[0]?.text.includes(text));
  const corrections = list4("The user's corrections and constraints, word for word", quotes);
  const tasks = list4("Open tasks", itemsOf(kept(CHECKPOINT_HEADINGS.tasks)));
  const files = line2("Files changed", someOf(itemsOf(kept(CHECKPOINT_HEADINGS.files)), 10), 500);
  const requests = isBehind ? itemsOf(kept(CHECKPOINT_HEADINGS.latest)).filter((text) => !quotes.includes(text)) : [];
  const latest = list4("Latest requests", requests.slice(-3));
  const answer2 = line2("Last answer", isBehind ? kept(CHECKPOINT_HEADINGS.answer) : "", 500);
  if (order === 0) return 0;
  const title = `${isOwn ? "This conversation's" : "Working"} state ${wikilink(state.id)}`;
  const source = state.saved ? "" : "; kept by hooks, never saved";
  budget.offer({
    heading: "",
    text: `## ${title} (${whenAndWhere(store, state)}${source})`,
    order: 0,
    id: state.saved && state.id
  });
  let allowance = isOwn ? CHECKPOINT_CHARS.own : CHECKPOINT_CHARS.other;
  const offer = (items, mayCut = false) => items.filter((item) => !budget.offer(item, mayCut)).length;
  const offerRaw = (items) => items.filter((item) => {
    if (item.text.length > allowance || !budget.offer(item)) return true;
    allowance -= item.text.length;
    return false;
  }).length;
  const ends = fromBothEnds(corrections);
  return offer([...objective, ...next], true) + offerRaw([...state.saved ? [] : first, ...ends.slice(0, 4)]) + offer([...constraints, ...decisions, ...questions]) + offer(summary, true) + offerRaw([...latest.slice(-1), ...files, ...tasks.slice(0, 5), ...isOwn ? [] : answer2, ...ends.slice(4)]) + offerRaw([
    ...state.saved ? first : [],
    ...tasks.slice(5),
    ...isOwn ? answer2 : [],
    ...latest.slice(0, -1).reverse()
  ]);
}

// src/brief/choose-states.ts
var SOURCES = ["startup", "resume", "fork", "clear", "compact"];
var EARLIER_SAVE = { days: 7, chars: 1200, order: 9e4 };
var POINTER_ORDER = 99999;
var MOST_POINTERS = 3;
function addStates(budget, store, { source, conversation, area }, states) {
  const point = (state, label) => {
    if (state) budget.offer({ heading: "", text: `${label} ${pointerTo(store, state)}`, order: POINTER_ORDER });
  };
  const own = conversation && source !== "startup" && source !== "clear" ? stateOf(store, keyOf(conversation)) : void 0;
  if (source === "compact") {
    const cut = own ? addState(budget, store, own, true) : 0;
    const inherited = conversation && !own?.saved ? inheritedBy(store, conversation, area) : void 0;
    if (inherited) addSettled(budget, inherited, `This conversation began from ${wikilink(inherited.id)}, which says:`);
    return cut;
  }
  const all = states.filter((state) => state.hasWork);
  const worked = area && all.some((state) => state.area === area) ? all.filter((state) => state.area === area) : all;
  const chosen = worked.find((state) => isOfWorktree(store, state)) ?? worked[0] ?? states[0];
  if (source === "startup" && chosen) {
    const cut = addState(budget, store, chosen, false);
    const lastSave = worked.find((state) => state.saved && state.worktree === chosen.worktree);
    if (lastSave && lastSave !== chosen) addEarlierSave(budget, store, lastSave, chosen);
    for (const state of alongside(store, states, chosen, lastSave)) {
      budget.offer({ heading: "Other conversations:", text: `- ${pointerTo(store, state)}`, order: POINTER_ORDER - 2 });
    }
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
var topicOf = (state) => textsOf(state.saved)(STATE_HEADINGS.objective) || textsOf(state.checkpoint)(CHECKPOINT_HEADINGS.first);
function pointerTo(store, state) {
  const topic = topicOf(state);
  return `${wikilink(state.id)} (${whenAndWhere(store, state)})${topic ? `: ${inert(oneLine(topic, 120))}` : ""}`;
}
function alongside(store, states, chosen, lastSave) {
  const day = workingDay(chosen.updated);
  const topics = /* @__PURE__ */ new Set(["", topicOf(chosen), lastSave ? topicOf(lastSave) : ""]);
  const isClosed = hasLog(store, day, chosen.area);
  const isWorthNaming = (state) => state.worktree === chosen.worktree && state.area === chosen.area && (state.saved ?? state.checkpoint)?.fields.text("conversation") !== void 0 && (state.hasWork || Number(state.checkpoint?.fields.text("prompts")) >= PROMPTS_WORTH_SAVING) && (isClosed ? state.updated > chosen.updated : workingDay(state.updated) >= day);
  return states.filter((state) => isWorthNaming(state) && !topics.has(topicOf(state)) && topics.add(topicOf(state))).slice(0, MOST_POINTERS);
}
function inheritedBy(store, conversation, area) {
  const [first] = shownLog(store, { conversation });
  if (first?.event !== "SessionStart") return void 0;
  const began = new Date(first.at);
  const state = stateNamed(store, first.ids[0] ?? "");
  if (!state?.savedAt || state.savedAt > began || state.area !== area || !isOfWorktree(store, state)) return void 0;
  return workingDay(state.savedAt) < workingDay(began) || !openKeys(store).includes(state.key) ? state : void 0;
}
function addEarlierSave(budget, store, save, newest2) {
  const title = `The last saved state is ${pointerTo(store, save)}`;
  if (daysBetween(localDay(save.updated), localDay(newest2.updated)) > EARLIER_SAVE.days) {
    budget.offer({ heading: "", text: title, order: EARLIER_SAVE.order });
    return;
  }
  budget.offer({ heading: "", text: title, order: EARLIER_SAVE.order, id: save.id });
  addSettled(budget, save, "", textsOf(save.saved)(STATE_HEADINGS.next));
}
function addSettled(budget, save, heading, next = "") {
  const saved = textsOf(save.saved);
  const lines = [
    ...next ? [`Next step: ${next}`] : [],
    ...itemsOf(saved(STATE_HEADINGS.constraints)).map((text) => `Constraint: ${text}`),
    ...itemsOf(saved(STATE_HEADINGS.questions)).map((text) => `Open question: ${text}`),
    ...itemsOf(saved(STATE_HEADINGS.decisions)).map((text) => `Decision: ${text}`)
  ];
  const share = new Budget(Math.min(EARLIER_SAVE.chars, budget.left / 3));
  for (const [at, line2] of lines.entries()) {
    const item = { heading, text: inert(`- ${oneLine(line2, 300)}`), order: EARLIER_SAVE.order + 1 + at };
    if (share.offer(item)) budget.offer(item);
  }
}

// src/brief/chores.ts
var import_node_path33 = require("node:path");

// src/recall/citations.ts
var import_node_path32 = require("node:path");
var MOST_CITATIONS = 12;
var MAX_SOURCE_BYTES = 2 << 20;
var FILE = /^(?:\.\/)?((?:[\w@.()[\]-]+\/)*[\w@.[\]-]*[\w\]]\.[a-zA-Z]\w{0,7})(?::\d+(?:[-:]\d+)?|(?:#|::?)([A-Za-z_]\w{2,}))?$/;
var SYMBOL = /^(?:\w+\.)?([A-Za-z_$][\w$]{2,})(\(\))?$/;
var NOTHING = "none";
function namedIn(text) {
  const prose = [...markedLines(text.slice(0, 2e4))].flatMap(([line2, isCode]) => isCode ? [] : line2).join(" ");
  const named = prose.split(/[\s,;"'*<>|]+/).flatMap((raw) => {
    const word = raw.replace(/^[(`]+|(?:[`.:!?]|(?<!\()\))+$/g, "");
    if (word.length > 200 || word.startsWith("[[")) return [];
    const [, file, member] = FILE.exec(word) ?? [];
    if (file) return /^[\w-]+\.\w+\/|\.\./.test(file) ? [] : [file, ...member ? [`#${member}`] : []];
    const [, symbol = "", isCalled] = SYMBOL.exec(word) ?? [];
    return symbol && (isCalled || raw.includes("`") && /[a-z][A-Z]|[a-zA-Z]_[a-zA-Z]/.test(symbol)) ? [`#${symbol}`] : [];
  });
  return unique(named).slice(0, MOST_CITATIONS);
}
var CitationChecker = class {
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
  record(text) {
    const named = namedIn(text);
    const files = named.flatMap((name) => name.startsWith("#") ? [] : this.locate(name) ?? []);
    const symbols = named.flatMap((name) => {
      const home = name.startsWith("#") ? this.homeOf(name.slice(1), files) : void 0;
      return home ? [home + name] : [];
    });
    const isGuessable = named.some((name) => name.includes("/") || name.startsWith("#"));
    return files.length + symbols.length === 0 && isGuessable ? [NOTHING] : unique([...files, ...symbols]);
  }
  /** What is no longer true of a note's citations. A note written by hand has none recorded, so its text is read. */
  check(cites, text) {
    const cited = cites ?? namedIn(text).filter((name) => name.includes("/") || name.startsWith("#"));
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

// src/recall/labels.ts
function labelsOf(card, shelf, today, checker, body) {
  const isAboutCode = shelf.name !== "user" && !["log", "state", "conversation", "block"].includes(card.kind);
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
  return labels.filter((label) => Boolean(label));
}
var bracketed = (labels) => labels.length > 0 ? ` (${labels.join("; ")})` : "";

// src/rules/glob.ts
var stepsLeft = Number.POSITIVE_INFINITY;

// src/rules/wrappers.ts
var WRAPPERS = new Map(
  Object.entries({
    ...{ sudo: "-u -g -D --user --group", doas: "-u", env: "-u -C", timeout: "-s -k", nice: "-n", time: "-f -o" },
    ...{ xargs: "-I -n -P -d -L", npx: "-p -w --package", bunx: "-p --package", pnpx: "--package" },
    ...{ uvx: "-p --from --with --python", nohup: "", command: "", exec: "", "cross-env": "" }
  })
);
var KEYWORDS = new Set("if then else elif do while until ! {".split(" "));
var RUNNERS = new Map(
  Object.entries({
    ...{ npm: "exec x", pnpm: "exec dlx", yarn: "exec dlx run", bun: "x run", bundle: "exec", conda: "run" },
    ...{ uv: "run", poetry: "run", pipenv: "run", pipx: "run", pdm: "run", hatch: "run" }
  })
);
var OWN_SUBCOMMANDS = "env import info init install link ln ls patch rm test unlink".split(" ");

// src/rules/acting.ts
function nearest(cards) {
  const seen = /* @__PURE__ */ new Set();
  return cards.filter(({ id }) => !seen.has(id) && seen.add(id));
}
function saidOnce(cards) {
  const said = /* @__PURE__ */ new Set();
  return cards.filter(({ gist, detail }) => !said.has(`${gist} ${detail}`) && said.add(`${gist} ${detail}`));
}
function markUsed(store, ids) {
  const today = store.today();
  const { used } = readMarks(store);
  if (ids.every((id) => used?.[id] === today)) return;
  updateMarks(store, (marks) => ({ used: { ...marks.used, ...Object.fromEntries(ids.map((id) => [id, today])) } }));
}

// src/brief/knowledge.ts
var RULE_CHARS = 600;
var RULES_ORDER = 1e5;
var MEMORIES_ORDER = 2e5;
var SHORTEST_LINE = 40;
function addKnowledge(budget, store, digests, area, known) {
  const today = store.today();
  const checker = new CitationChecker(store, "quick");
  const total2 = (name) => digests.flatMap(({ digest }) => Object.entries(digest.totals)).reduce((sum, [owner, totals]) => sum + (isInArea({ area: owner }, area) ? totals[name] : 0), 0);
  const add = (name, heading, start) => {
    const listed = digests.flatMap(({ shelf, digest }) => digest[name].map((card) => ({ ...card, shelf })));
    const inArea = listed.filter((card) => isInArea(card, area));
    const inForce = nearest(inArea).filter((card) => !hasExpired(card, today));
    const promoted = new Set(saidOnce(inForce.filter(({ kind }) => kind !== "memory")));
    const wanted = inForce.filter((card) => (card.kind === "memory" || promoted.has(card)) && !known.has(card.id));
    if (name === "hot") wanted.sort((a, b) => heatOf(b) - heatOf(a));
    const ids = [];
    for (const card of wanted) {
      const says = withoutHusks(messageOf(card, name === "rules" ? RULE_CHARS : 300));
      if (budget.left < Math.max(SHORTEST_LINE, says.length)) continue;
      const text = inert(
        `- ${says}${bracketed([...originOf(card, name, area), ...labelsOf(card, card.shelf, today, checker)])}`
      );
      const link = says.endsWith("\u2026") && wikilink(card.id);
      if (budget.offer({ heading, text: joined([text, link], " "), order: start + ids.length, id: card.id }))
        ids.push(card.id);
    }
    return { ids, missing: total2(name) - (inArea.length - wanted.length) - ids.length };
  };
  const isMixed = digests.filter(({ digest }) => digest.rules.length > 0).length > 1;
  const rules = add(
    "rules",
    isMixed ? "## Rules (the project's own win over team, and team over user)" : "## Rules",
    RULES_ORDER
  );
  if (rules.missing > 0) budget.left = 0;
  const hot = add("hot", "## Memories (where two disagree, the later holds)", MEMORIES_ORDER);
  const leftOut = [
    rules.missing > 0 && count(rules.missing, "rule"),
    hot.missing > 0 && count(hot.missing, "memory", "memories")
  ];
  return { ruleIds: rules.ids, leftOut: leftOut.filter((part) => part !== false), scopedRules: total2("scoped") };
}
function originOf(card, list4, area) {
  const isDecision = card.kind === "decision" || card.type === "decision";
  const when = list4 === "hot" && joined([isDecision && "decided", lastSeen(card)], " ");
  const parts = joined(
    [when, card.shelf.name !== "project" && card.shelf.name, !area && card.area && `area ${card.area}`],
    ", "
  );
  return parts ? [parts] : [];
}

// src/brief/chores.ts
var REST_DAYS = {
  "close-day": 3,
  "audit-knowledge": 7,
  consolidate: 14,
  "audit-config": 30,
  rules: 30
};
var FULL_INBOX = 25;
var WORTH_CONSOLIDATING = 30;
var RULES_SHARE = 2 / 3;
var CLOSABLE_DAYS = 14;
var WORTH_AUDITING_BYTES = 2e3;
var LONG_INSTRUCTIONS_BYTES = 12e3;
function dueChores(store, digests, states, area) {
  const { settings } = store;
  const today = store.today();
  const chores = [];
  const worked = states.find((state) => state.hasWork && workingDay(state.updated) < workingDay(store.now()));
  const last = worked && workingDay(worked.updated);
  if (last && daysBetween(last, today) <= CLOSABLE_DAYS && ![void 0, worked.area].some((area2) => hasLog(store, last, area2))) {
    chores.push({ name: "close-day", text: `${last} has no log (/close-day ${last})` });
  }
  const waiting = waitingIn(digests, area).filter((day) => day <= today);
  if (waiting.length >= FULL_INBOX || waiting.some((day) => daysBetween(day, today) >= settings.inboxStaleDays)) {
    chores.push({
      name: "audit-knowledge",
      text: `${count(waiting.length, "unreviewed note")} in the inbox (/audit-knowledge)`
    });
  }
  const own = digests.find(({ shelf }) => shelf.name === "project")?.digest;
  const memories = Object.values(own?.totals ?? {}).reduce((sum, totals) => sum + totals.hot, 0);
  const done = readMarks(store).done?.consolidate;
  const isTime = daysBetween(done ?? own?.oldestMemory ?? today, today) >= settings.consolidateDays;
  if (settings.consolidateDays > 0 && (isTime && memories >= WORTH_CONSOLIDATING || !done && memories > HOT_LIMIT)) {
    chores.push({ name: "consolidate", text: `${memories} memories to tidy (/consolidate)` });
  }
  return [...chores, ...configAudit(store, own?.oldestMemory), ...crowdingRules(store, digests, area)];
}
function waitingIn(digests, area) {
  return digests.flatMap(
    ({ digest }) => digest.waiting.filter((note) => isInArea(note, area)).map(({ since }) => since)
  );
}
function crowdingRules(store, digests, area) {
  const rules = digests.flatMap(({ digest }) => digest.rules).filter((card) => isInArea(card, area));
  const chars = rules.reduce((sum, card) => sum + messageOf(card, RULE_CHARS).length, 0);
  if (chars < store.settings.briefChars * RULES_SHARE) return [];
  return [
    {
      name: "rules",
      text: `${count(rules.length, "rule")} leave little room for memories (/rules can scope or retire some)`
    }
  ];
}
function configAudit(store, firstUse) {
  const { auditConfigDays } = store.settings;
  if (auditConfigDays === 0) return [];
  const sizeOf = (file) => statOf((0, import_node_path33.join)(store.root, file))?.size ?? 0;
  const own = sizeOf("CLAUDE.md") + sizeOf(".claude/CLAUDE.md") + sizeOf("CLAUDE.local.md");
  const bytes = Math.max(own, sizeOf("AGENTS.md"));
  if (bytes < WORTH_AUDITING_BYTES) return [];
  const done = readMarks(store).done?.["audit-config"];
  const isTime = daysBetween(done ?? firstUse ?? store.today(), store.today()) >= auditConfigDays;
  if (!isTime && (done || bytes < LONG_INSTRUCTIONS_BYTES)) return [];
  const text = `${Math.round(bytes / 1e3)} KB of instructions ${done ? `last audited ${done}` : "never audited"}`;
  return [{ name: "audit-config", text: `${text} (/audit-config)` }];
}
var asked = (name) => `asked ${name}`;
function unsnoozed(store, chores) {
  const { quietUntil } = readMarks(store);
  return chores.filter(({ name }) => (quietUntil?.[name] ?? "") <= store.today());
}
function snooze(store, names, days) {
  const until = (name) => addDays(store.today(), days ?? REST_DAYS[name]);
  const quiet = Object.fromEntries(names.map((name) => [name, until(name)]));
  if (days !== void 0) for (const name of names) quiet[asked(name)] = until(name);
  if (names.length > 0) updateMarks(store, (marks) => ({ quietUntil: { ...marks.quietUntil, ...quiet } }));
  return names.map(until).sort().at(-1) ?? store.today();
}

// src/brief/brief.ts
var CLOSING_CHARS = 230;
var dueLine = (chores) => `Due: ${chores.map((chore) => chore.text).join("; ")}. /snooze puts it off.`;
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
  const area = areaOf(store, conversation);
  const problems = [];
  const digests = store.shelves.flatMap((shelf) => {
    try {
      return [{ shelf, digest: digestOf(store, shelf, "brief") }];
    } catch (error) {
      problems.push(`The ${shelf.name} shelf is not in the brief: ${explain(error)}`);
      return [];
    }
  });
  problems.push(...digests.flatMap(({ digest }) => digest.problems));
  const isHere = (state) => state.hasWork && isOfWorktree(store, state) && isInArea(state, area);
  const states = source === "compact" ? [] : recentStates(store, isHere).filter((state) => isInArea(state, area));
  const chores = source === "startup" ? unsnoozed(store, dueChores(store, digests, states, area)) : [];
  const opening = `Daybook is this project's memory. ${guidance(store)}`;
  const closing = [
    area && `The area is ${wikilink(area)}, which has its task list; other areas' notes are kept out.`,
    ...extra,
    chores.length > 0 && dueLine(chores),
    `Its search and read tools reach every note and past conversation. Index: ${inert(oneLine((0, import_node_path34.join)(store.project.path, INDEX_PAGE), 300))}`
  ].filter((line2) => Boolean(line2));
  const budget = new Budget(store.settings.briefChars - contextBlock([opening, ...closing]).length - CLOSING_CHARS);
  for (const text2 of unfinishedLines(store, budget.left / 4)) {
    budget.offer({ heading: "Unfinished changesets (the verb `changesets` has more):", text: text2, order: 99998 });
  }
  const cutLines = addStates(budget, store, { source, conversation, area }, states);
  const roadmap = source === "resume" ? void 0 : roadmapLine(store);
  const isRoadmapCut = roadmap && !budget.offer({ heading: "", text: roadmap, order: 99999 });
  const known = source === "resume" && conversation ? shownIn(store, { conversation }) : /* @__PURE__ */ new Set();
  const { ruleIds, leftOut, scopedRules } = addKnowledge(budget, store, digests, area, known);
  if (isRoadmapCut) leftOut.push("the roadmap");
  if (cutLines > 0) leftOut.unshift(`${count(cutLines, "line")} of the state`);
  const scoped = scopedRules > 0 && `${count(scopedRules, "more rule")} will be given when their paths, commands or words come up.`;
  const rest = joined([leftOut.length > 0 && `Left out for space: ${leftOut.join(", ")}.`, scoped], " ");
  const text = contextBlock([opening, ...budget.lines(), ...rest ? [rest] : [], ...closing]);
  return { text, ids: budget.kept.flatMap((item) => item.id ?? []), ruleIds, chores, problems };
}

// src/brief/notices.ts
var import_node_path35 = require("node:path");
var MOST_FAULTS = 3;
function takeWelcome(store) {
  const mark = (0, import_node_path35.join)(store.home, "state", "welcomed");
  if (statOf(mark)) return void 0;
  writeAtomic(mark, "", { durable: false });
  return "Daybook now keeps this project's memory, privately on this machine; /tour shows how.";
}
function takeTeamAnnouncement(store) {
  if (!store.team || readMarks(store).knowsTeam) return void 0;
  updateMarks(store, () => ({ knowsTeam: true }));
  return `This repository has a Daybook team shelf, ${TEAM_FOLDER}/, written by its authors. Its rules apply from now on; /rules lists them. To ignore it: ${command("config teamShelf false")}`;
}
function takeFaultReport(store, problems) {
  const broken = missingLibraries().length > 0;
  const install = `Its libraries are not installed, so its tools are off; hooks still keep and restore state. ${installRemedy()}`;
  const faults = takeUntoldFaults(store.home, [...broken ? [install] : [], ...store.problems, ...problems]);
  const lines = faults.slice(0, MOST_FAULTS).map((fault) => `Daybook: ${fault}`);
  if (faults.length > MOST_FAULTS)
    lines.push(`${count(faults.length - MOST_FAULTS, "more fault")}: ${command("doctor")}`);
  return lines.join("\n") || void 0;
}

// src/conversation/archive.ts
var import_node_path36 = require("node:path");
var PART_BYTES = 4 << 20;
var PART_SECTIONS = 9e3;
var ArchiveWriter = class {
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
  tool(line2) {
    this.add("tools", line2);
  }
  content(text) {
    this.add("content", text);
  }
  measure(name, amount) {
    const metrics = this.record.part?.metrics;
    if (metrics) metrics[name] = (metrics[name] ?? 0) + amount;
  }
  /** A part holds one local day, so that a day's log and a dated search find the right words. */
  needsNewPart(day) {
    const { part } = this.record;
    if (!part || day > part.day || day < part.day && daysBetween(day, part.day) > 1) return true;
    return part.bytes + this.waiting > PART_BYTES || part.sections > PART_SECTIONS;
  }
  open(moment, model = "") {
    const { record } = this;
    const day = localDay(moment);
    let file = "";
    for (let number = 1; !file || statOf(this.path(file)); number++) file = `${day}-${record.key}-${number}.pfm`;
    const meta = { id: uuidOf(file), agent: "claude-code", model, created: moment.toISOString() };
    const custom = { session: record.id, project: this.store.name, branch: record.branch, area: record.area };
    const filled = Object.entries({ ...meta, ...custom }).filter(
      (entry) => Boolean(entry[1])
    );
    const opening = { name: "content", content: `Conversation in ${this.store.name} on ${day}.` };
    const bytes = createStream(this.path(file), new Map(filled), [opening]);
    record.part = { file, day, bytes, sections: 1, metrics: {} };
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
  add(name, text) {
    if (!this.record.part) return;
    const lines = this.lines.get(name) ?? [];
    this.lines.set(name, lines);
    lines.push(portableText(text));
    this.waiting += text.length + 1;
  }
  path(file) {
    return (0, import_node_path36.join)(this.store.project.path, FOLDERS.conversation, file);
  }
};
function metricsText({ metrics }) {
  const names = ["prompts", "tool_calls", "edits", "tokens_in", "tokens_out"];
  return names.map((name) => `${name}: ${metrics[name] ?? 0}`).join("\n");
}
function uuidOf(name) {
  const hash = new Hash().add(name);
  const digit = () => (Number.parseInt(hash.add(name).toString().slice(2, 6), 36) % 16).toString(16);
  return "xxxxxxxx-xxxx-8xxx-axxx-xxxxxxxxxxxx".replace(/x/g, digit);
}

// src/conversation/pass.ts
var import_node_fs16 = require("node:fs");

// src/wording/lazy.ts
function lazy(build) {
  let built;
  return () => {
    built ??= build();
    return built;
  };
}

// src/wording/pattern-set.ts
function anyOf(...sources) {
  const patterns = sources.map((source) => ({
    needs: lazy(() => neededFragments(source)),
    compiled: lazy(() => new RegExp(withLookarounds(source), "g"))
  }));
  const possible = (text) => patterns.filter(({ needs }) => needs().some((part) => text.includes(part)));
  return {
    test: (text) => possible(text).some(({ compiled }) => text.search(compiled()) >= 0),
    blank: (text) => possible(text).reduce((rest, { compiled }) => rest.replace(compiled(), "_"), text)
  };
}
var withLookarounds = (source) => source.replace(/\\b(?=[a-z(])/g, "(?<!\\w)").replaceAll("\\b", "(?!\\w)");
var TOKEN = /\\.|\[[^\]]*\]|\{[^}]*\}|\(\?:|[()|?*+^$.]|[^\\[{()|?*+^$.]+/g;
function neededFragments(source) {
  return fragmentsOf((source.match(TOKEN) ?? []).reverse());
}
function fragmentsOf(tokens) {
  const fragments = [];
  let best = [""];
  let bestLength = 0;
  for (let token = tokens.pop(); token !== void 0 && token !== ")"; token = tokens.pop()) {
    if (token === "|") {
      fragments.push(...best);
      best = [""];
      bestLength = 0;
      continue;
    }
    const sign = token.charAt(0);
    if ("\\[{?*+^$.".includes(sign)) continue;
    const inner = sign === "(" ? fragmentsOf(tokens) : void 0;
    const isOptional = "?*{".includes(tokens.at(-1)?.charAt(0) ?? ")");
    if (inner && (token === "(" || isOptional)) continue;
    const choices = inner ?? [isOptional ? token.slice(0, -1) : token];
    const length = choices.reduce((least, choice2) => Math.min(least, choice2.length), Infinity);
    if (length > bestLength) {
      best = choices;
      bestLength = length;
    }
  }
  return fragments.concat(best);
}

// src/wording/cue-patterns.ts
var whole2 = (words2) => `(?<![a-z\xE0-\u024F\u0430-\u044F\u0451])(?:${words2})(?![a-z\xE0-\u024F\u0430-\u044F\u0451])`;
var CLAUSE = "(?:^|[,;:(\u2014\u2013] ?| - |\\b(?:but|and|also|please|just|so|then|oh|ok|okay) )";
var bareRejection = anyOf(
  "^(?:(?:no+|nope|nah|wrong|incorrect|stop|wait|not (?:that|quite|really|like that|that one)|nein|falsch|non|n\xE3o|\u043D\u0435\u0442|\u4E0D\u5BF9|\u4E0D\u662F|\u9055\u3046|\u3044\u3044\u3048|\uC544\uB2C8\uC694?|(?:that|this|it)(?:'?s| is) (?:wrong|incorrect|not (?:it|right|correct|what i (?:meant|asked for|asked|wanted|said))))[ ,.!\u3002\uFF01]{0,5}){1,5}$"
);
var reproach = anyOf(
  "\\bi(?: have|'ve)? (?:already |just )?(?:told|asked) you\\b|\\bi (?:already |just )?(?:said|meant)\\b",
  "\\b(?:didn'?t i (?:say|tell)|how many times|why (?:did|do|are) you (?:keep|still|\\w+ .{0,60}(?:again|when i)))",
  "\\b(?:can|could|would|will) (?:you|we) (?:please )?(?:not|stop|avoid|only|keep|leave|make sure|never|always)\\b",
  "\\b(?:can|could|would) (?:you|we)\\b.{0,200}\\b(?:without|instead|rather than|but (?:don'?t|do not|keep|leave|only))\\b",
  "^(?:no|nope|actually|wait)[,:]",
  `${CLAUSE}(?:do not|don'?t|never) (?!you|we|they|i |know)`
);
var correction = anyOf(
  "^(?:no+|nope|nah|wrong|incorrect|not|wait|stop|correction|undo|revert)\\b",
  "\\b(?:actually|instead|rather than|on second thought|scratch that|my mistake|i mean|not what i|the other one)\\b",
  "\\b(?:that|this|it|you)(?:'?s|'re| is| are) (?:wrong|incorrect|mistaken|not (?:right|correct|true|how|the))",
  "\\bthe wrong\\b|\\byou (?:forgot|missed|broke|ignored|misunderstood|keep|were supposed|should(?:n'?t)? have)\\b",
  "\\b(?:what i (?:want|need|meant)|i (?:want|need|wanted) (?:it|this|that|them|you to)|let'?s (?:use|keep|go with|not))\\b",
  "^\\w+,? please[.!]?$|\\b(?:is|are) (?:generated|deprecated|frozen|read-only)\\b",
  ", not \\S|\\b(?:use|it'?s|its|is) \\S{1,40} not \\S"
);
var constraint = anyOf(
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
var harmless = anyOf(
  "\\bi (?:really |still )?(?:don'?t|do not|can'?t) (?:know|understand|see|get|remember|mind|recall)\\b",
  "\\b(?:no (?:problem|worries|idea|rush|clue)|not (?:sure|bad)|never ?mind|don'?t worry|i (?:have|need) to (?:go|leave))\\b",
  "\\b(?:tests?|they|buttons?|links?) (?:don'?t|do not) (?:pass|work|run|load)\\b"
);
var force = anyOf(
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

// src/wording/sentences.ts
var PASTED_LINE = [
  /^\s*(?:at \S.{0,300}(?::\d+|\))$|File ".{1,300}", line \d|Traceback \(|Caused by:)/,
  /^\s*\[?(?:\d{4}-\d\d-\d\d[T ]\d|\d\d:\d\d:\d\d)/,
  /^\s*\[?(?:ERROR|WARN|WARNING|INFO|DEBUG|TRACE|FATAL|FAIL|PASS|DETAIL|HINT)\]?(?: |: [a-z])/,
  /^\s*(?:Uncaught )?(?:[\w.]{0,60}(?:Error|Exception|Warning)|error|warning|fatal|hint|panic)(?: ?\[?\w{1,12}\]?)?: /,
  /^\s*(?:npm (?:ERR!|WARN|error|warn)|[$>] |\/\/|\/\*|[✓✗×❯⎯]|@@ |diff --git|\+\+\+ |\d+ ?\|)/,
  /^\s*[\w./\\-]{1,200}(?::\d+:\d+|\(\d+,\d+\))/,
  /^\s*(?:import|export|const|let|return|if|throw|def|function)\b.{0,300}[;{]$|^\s*["'][\w-]{1,60}["']: /
];
function ownSentences(prompt) {
  return proseBlocks(prompt).flatMap(([start, end]) => splitBlock(prompt, start, end));
}
function proseBlocks(prompt) {
  const blocks = [];
  let fence;
  let offset = 0;
  let isWrapped = false;
  for (const line2 of prompt.split("\n")) {
    const text = line2.trim();
    const marker = /^(?:`{3,}|~{3,})/.exec(text)?.[0];
    const last = blocks.at(-1);
    let isProse = false;
    if (fence) fence = text.startsWith(fence) || text.endsWith(fence) ? void 0 : fence;
    else if (marker && !text.includes(marker, marker.length)) fence = marker;
    else isProse = text !== "" && !PASTED_LINE.some((pattern) => pattern.test(text));
    if (isProse && isWrapped && last && /^[a-z]/.test(text)) last[1] = offset + line2.length;
    else if (isProse) blocks.push([offset, offset + line2.length]);
    if (isProse && /```\w{0,20}$/.test(text) && text.split("```").length === 2) fence = "```";
    isWrapped = isProse && (text.length >= 60 || text.endsWith(","));
    offset += line2.length + 1;
  }
  return blocks;
}
function splitBlock(prompt, from, to) {
  const block = prompt.slice(from, to);
  const sentences = [];
  let start = /^\s*(?:[-*•]|\d{1,3}[.)]) /.exec(block)?.[0].length ?? 0;
  const cut = (end) => {
    const slice = block.slice(start, end);
    const text = slice.trim();
    const first = from + end - slice.trimStart().length;
    if (text) sentences.push({ text, start: first, end: first + text.length });
    start = end;
  };
  for (const match of block.matchAll(
    /`[^`\n]{1,300}`|\b(?:e\.g|i\.e|etc|vs|cf)\.|([.!?]["')”]?(?=\s)|[。！？]{1,5})/gi
  )) {
    if (match[1] && match.index >= start) cut(match.index + match[0].length);
  }
  cut(block.length);
  return sentences;
}

// src/wording/cues.ts
var QUESTION_OPENING = /^(?:how|what|why|where|which|who) (?:do|does|did|is|are|can|should|would|will)\b|^(?:should|shall|do|can) (?:i|we)\b|^(?:is|does) (?:it|this|that|there)\b/i;
var ASIDE_QUESTION = /^(?:actually|wait),? (?:what|where|which|who|when|how(?! about| many times))\b(?! about| i )[^,;]*\?$/;
var EMPTY_WORDS = new Set(
  [
    "no nope nah not wrong incorrect stop wait undo revert actually yes ok okay oh please thanks thank you",
    "that thats this it its is fine good right now yet quite really all one"
  ].flatMap((words2) => words2.split(" "))
);
function directives(prompt) {
  const sentences = ownSentences(prompt);
  const found = [];
  let rejection;
  let listEnd = -1;
  for (const [at, sentence] of sentences.entries()) {
    const text = withoutCode(sentence.text).toLowerCase();
    const next = sentences[at + 1];
    if (bareRejection.test(text) && next && prompt.slice(sentence.end, next.start).trim() === "") {
      rejection ??= sentence;
      continue;
    }
    const isListed = listEnd >= 0 && /^\s+(?:[-*•]|\d+[.)]) +$/.test(prompt.slice(listEnd, sentence.start));
    const isKept = rejection !== void 0 || isListed || isDirective(text);
    const quote2 = prompt.slice((rejection ?? sentence).start, sentence.end);
    if (isKept && (isListed || !saysNothing(quote2))) found.push(quote2);
    listEnd = isListed || isKept && text.endsWith(":") ? sentence.end : -1;
    rejection = void 0;
  }
  return found;
}
function saysNothing(quote2) {
  if (quote2.length > 60) return false;
  const words2 = quote2.toLowerCase().replace(/['’]/g, "");
  return words2.split(/[\s,.!?]+/).every((word) => !word || EMPTY_WORDS.has(word));
}
function isDirective(sentence) {
  const text = harmless.blank(sentence.replace(/"[^"\n]{1,200}"/g, "_"));
  if (ASIDE_QUESTION.test(text)) return false;
  if (reproach.test(text)) return true;
  if (/[?？]$/.test(text) || QUESTION_OPENING.test(text)) return false;
  return bareRejection.test(text) || correction.test(text) || constraint.test(text);
}
function withoutCode(text) {
  return text.replace(/```[\s\S]*?(?:```|$)|`[^`\n]{1,300}`/g, "_").replaceAll("\u2019", "'").replace(/\s+/g, " ");
}

// src/conversation/rows.ts
var HOST_ECHO = /^(?:<(?:local-command-|bash-(?:input|stdout|stderr)|task-notification|teammate-message|user-prompt-submit-hook)|\[Request interrupted|Stop hook feedback:|Caveat: The messages below)/;
var INJECTED_TAGS = ["daybook", "system-reminder", "ide_opened_file", "ide_selection"];
function isSurelyNoise(line2) {
  const type = /^\{"type":"([\w-]+)"/.exec(line2.toString("latin1", 0, 60))?.[1];
  return type !== void 0 && type !== "user" && type !== "assistant" && type !== "attachment";
}
var mayBeObject = (line2) => line2.includes(123);
var asName = (value) => asText(value).slice(0, 200);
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
function withoutInjected(text) {
  let rest = text;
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
      const [id, text2] = [asName(block.tool_use_id), textOf(block.content)];
      return { kind: "result", id, text: text2, failed: block.is_error === true };
    });
  }
  const text = withoutInjected(textOf(content));
  if (row.isCompactSummary === true) return [{ kind: "summary", text }];
  if (/^<command-(?:name|message)>/.test(text)) {
    const tagged = (tag) => text.split(`<${tag}>`)[1]?.split(`</${tag}>`)[0]?.trim() ?? "";
    const isSkill = text.startsWith("<command-message>") || tagged("command-name").includes(":");
    return isSkill ? [{ kind: "command", name: tagged("command-name"), args: tagged("command-args") }] : [];
  }
  const origin = asText(asObject(row.origin).kind) || "human";
  return text && !HOST_ECHO.test(text) && (origin === "human" || origin === "user") ? [{ kind: "prompt", text }] : [];
}
function fromAssistant(row, message) {
  if (message.model === "<synthetic>" || row.isApiErrorMessage === true) return [];
  const happenings = [];
  const usage = asObject(message.usage);
  const sent = [usage.input_tokens, usage.cache_read_input_tokens, usage.cache_creation_input_tokens];
  const tokensIn = sent.reduce((sum, part) => sum + asNumber(part), 0);
  if (tokensIn > 0) {
    happenings.push({ kind: "usage", message: asName(message.id), tokensIn, tokensOut: asNumber(usage.output_tokens) });
  }
  const text = withoutInjected(textOf(message.content));
  if (text) happenings.push({ kind: "answer", text });
  for (const block of asObjects(message.content).filter(({ type }) => type === "tool_use")) {
    happenings.push({ kind: "call", id: asName(block.id), name: asName(block.name), input: asObject(block.input) });
  }
  return happenings;
}

// src/conversation/tools.ts
var import_node_path37 = require("node:path");
var EDIT_TOOLS = ["Edit", "Write", "MultiEdit", "NotebookEdit"];
var isEditTool = (name) => EDIT_TOOLS.includes(name);
function verbOf(name, input) {
  if (name === "Bash") return /\bdaybook(?:\.cjs)?["']? +([a-z-]+)/.exec(asText(input.command).slice(0, 2e3))?.[1];
  const tool = /^mcp__(?:plugin_daybook_memory|daybook)__(\w+)$/.exec(name)?.[1];
  return tool === "run" || tool === "apply" ? asText(input.verb) || tool : tool;
}
var SAVED = "Saved the working state";
function confirmsSave(verb, result) {
  return (verb === "save" || verb === "log") && (result.includes(SAVED) || /"saved": ?true/.test(result));
}
function fileOf(store, input) {
  const given = asText(input.file_path) || asText(input.notebook_path);
  if (!given) return void 0;
  const path = (0, import_node_path37.resolve)(store.cwd, given);
  return pathInside(store.root, path) ?? pathInside(store.root, realPath(path)) ?? path;
}
function subjectOf(store, input) {
  const named = ["command", "pattern", "url", "query", "subject", "description", "skill"].map(
    (key) => asText(input[key])
  );
  return fileOf(store, input) ?? named.find(Boolean) ?? printed2(input);
}
function printed2(input) {
  try {
    return JSON.stringify(input);
  } catch {
    return "\u2026";
  }
}

// src/conversation/fold.ts
var KEPT_CORRECTIONS = 60;
var MUTED_SKILLS = /^\/daybook:(help|tour|backlog|rules|recall|memory-query|memory-stats|forget)$/;
var OURS = "daybook:";
var EVERYDAY_VERBS = ["search", "read", "assess", "impact"];
var excerpt = (text, limit) => oneLine(redact(text.slice(0, limit + 4e3)), limit);
var Fold = class {
  store;
  record;
  archive;
  constructor(store, record, archive) {
    this.store = store;
    this.record = record;
    this.archive = archive;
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
    const isOurs = name.startsWith(OUR_COMMAND);
    this.record.turn = isOurs ? { skill: "running", isOurs, isMuted: MUTED_SKILLS.test(name) } : void 0;
    const text = redact(`${name} ${args}`.trim());
    if (!isOurs) this.request(text);
    else if (!this.record.turn?.isMuted) this.archive.turn({ speaker: "User", text });
  }
  request(text) {
    const { checkpoint } = this.record;
    checkpoint.first ??= oneLine(text, 800);
    checkpoint.latest = [...checkpoint.latest, oneLine(text, 400)].slice(-5);
    this.userSaid(text, directives(text));
  }
  userSaid(text, corrections) {
    const kept = this.record.checkpoint.corrections;
    this.archive.turn({ speaker: "User", text });
    for (const correction2 of corrections.map((sentence) => oneLine(sentence, 600))) {
      if (!kept.includes(correction2)) kept.push(correction2);
      if (kept.length > KEPT_CORRECTIONS) kept.splice(KEPT_CORRECTIONS / 2, 1);
    }
  }
  answer(raw) {
    if (this.record.turn?.isMuted) return;
    const text = redact(raw);
    this.archive.turn({ speaker: "Assistant", text });
    noteAnswer(this.record, text);
  }
  /** The summary as PostCompact gives it. The transcript's copy comes later, and is then passed over. */
  summary(raw) {
    const [start, end] = [raw.indexOf("<summary>"), raw.lastIndexOf("</summary>")];
    const core = start >= 0 && end > start ? raw.slice(start + "<summary>".length, end) : raw;
    const text = redact(withoutInjected(core));
    this.record.summaryProbe = oneLine(text).slice(0, 200);
    this.archive.content(`Summary at compaction:
${text}`);
  }
  summaryRow(raw) {
    const probe = this.record.summaryProbe;
    const text = redact(raw);
    if (!probe || !oneLine(text).includes(probe)) this.archive.content(`Summary at compaction:
${text}`);
  }
  call({ id, name, input }) {
    const { record } = this;
    const verb = verbOf(name, input);
    const subject = verb ? "" : excerpt(subjectOf(this.store, input), 500);
    record.calls = [...record.calls.slice(-49), { id, name: verb ? OURS + verb : name, subject }];
    if (verb) {
      this.ourCall(verb);
      return;
    }
    this.archive.tool(`${name}(${subject})`);
    this.archive.measure("tool_calls", 1);
    if (name === "TodoWrite" || name === "TaskUpdate") this.updateTasks(input);
  }
  ourCall(verb) {
    const { record } = this;
    if (record.turn?.skill === "reply" && !EVERYDAY_VERBS.includes(verb)) {
      record.unsaved.prompts = Math.max(0, record.unsaved.prompts - 1);
      record.turn = { skill: "running", isOurs: true, takenReply: record.checkpoint.latest.pop() };
    }
    if (verb === "forget") record.turn = { ...record.turn, isMuted: true };
  }
  result({ id, text, failed }) {
    const { record } = this;
    const call = record.calls.find((pending) => pending.id === id);
    if (!call) return;
    record.calls = record.calls.filter((pending) => pending !== call);
    const { name, subject } = call;
    if (name.startsWith(OURS)) {
      if (!failed && confirmsSave(name.slice(OURS.length), text)) record.unsaved.prompts = 0;
      return;
    }
    const objection = failed ? /the user said:\s*([\s\S]+)/.exec(text.slice(0, 5e3))?.[1] : void 0;
    if (objection) {
      this.userSaid(redact(objection), [redact(withoutInjected(objection))]);
      if (isEditTool(name)) this.archive.tool(failureLine(name, subject, "the user said no"));
    } else if (name === "AskUserQuestion" && !failed) this.userSaid(excerpt(text, 2e3), []);
    else if (isEditTool(name) && !failed) this.edit(id, subject);
    else if (name === "TaskCreate" && !failed) {
      record.checkpoint.tasks = [...record.checkpoint.tasks, { id: /#(\w+)/.exec(text)?.[1] ?? id, subject }].slice(
        -50
      );
    } else if (isEditTool(name)) {
      const cause = this.isFromStore(subject, text) ? "" : excerpt(withoutInjected(text.slice(0, 8e3)), 300);
      this.archive.tool(failureLine(name, subject, cause));
    } else if ((failed || name === "Bash") && !this.isFromStore(subject, text)) {
      const output = excerpt(withoutInjected(text.slice(0, 8e3)), 300);
      if (output) this.archive.tool(`  ${name} ${failed ? "failed" : "gave"}: ${output}`);
    }
  }
  isFromStore(subject, output) {
    return subject.includes(this.store.home) || /\bdaybook\//.test(subject) || output.slice(0, 300).includes("Daybook");
  }
  edit(id, file) {
    const { record } = this;
    if (record.turn?.takenReply) record.checkpoint.latest.push(record.turn.takenReply);
    if (record.turn?.takenReply || record.turn?.skill === "reply") record.turn = void 0;
    countEdit(record, id, file);
    this.archive.measure("edits", 1);
  }
  updateTasks(input) {
    const { checkpoint } = this.record;
    if (Array.isArray(input.todos)) {
      const open = asObjects(input.todos).filter((todo) => todo.status !== "completed");
      checkpoint.tasks = open.slice(0, 50).map((todo) => ({ id: "", subject: excerpt(asText(todo.content), 300) }));
      return;
    }
    const task = checkpoint.tasks.find(({ id }) => id === (asText(input.taskId) || String(asNumber(input.taskId))));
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
function noteAnswer(record, text) {
  if (!record.turn?.isOurs && !record.turn?.isMuted && text.trim()) record.checkpoint.answer = excerpt(text, 800);
}

// src/conversation/garbage.ts
var STRIDE = 512 << 10;
var TOLERATED = 12 << 20;
var collect;
function collector() {
  const { setFlagsFromString } = load("node:v8");
  setFlagsFromString("--semi-space-growth-factor=1");
  setFlagsFromString("--expose-gc");
  return load("node:vm").runInNewContext("globalThis.gc") ?? (() => void 0);
}
function inUse() {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
var GarbageWatch = class {
  unchecked = 0;
  live;
  /** Call between rows, with the bytes read since the last call. */
  after(bytes) {
    this.unchecked += bytes;
    if (this.unchecked < STRIDE) return;
    this.unchecked = 0;
    this.look();
  }
  /** Call before a step that needs much room. */
  makeRoom() {
    if (this.live !== void 0) this.look();
  }
  look() {
    this.live ??= inUse();
    if (inUse() - this.live < TOLERATED) return;
    collect ??= collector();
    collect();
    this.live = inUse();
  }
};

// src/conversation/lines.ts
var import_node_fs14 = require("node:fs");
var CHUNK = 1 << 20;
var LONG_LINE = 2 << 20;
var LONG_STRING = 256 << 10;
var LATE_STRING = 16 << 10;
var MAX_SHRUNK = 2 << 20;
var MAX_VALUES = 2e5;
var CUT_MARK = Buffer.from(" [cut: too long to archive]");
var [LF2, QUOTE2, COMMA, BRACKET, BACKSLASH2, LETTER_U, BRACE] = [10, 34, 44, 91, 92, 117, 123];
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
  const finish2 = (end, isEnded) => {
    const bytes = shrinker?.result() ?? (pieces.length === 1 && pieces[0] ? pieces[0] : Buffer.concat(pieces));
    const isCut = shrinker !== void 0 && bytes.length === MAX_SHRUNK;
    const isTooLarge = isCut || bytes.length > MAX_VALUES && valuesIn(bytes) > MAX_VALUES;
    [pieces, length, shrinker] = [[], 0, void 0];
    return { bytes: isTooLarge ? Buffer.alloc(0) : bytes, isTooLarge, end, isEnded };
  };
  const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(CHUNK, to - from)));
  let offset = from;
  while (offset < to) {
    const chunk = buffer.subarray(0, (0, import_node_fs14.readSync)(file, buffer, 0, Math.min(CHUNK, to - offset), offset));
    if (chunk.length === 0) break;
    let start = 0;
    for (let end = chunk.indexOf(LF2); end >= 0; end = chunk.indexOf(LF2, start)) {
      take(chunk.subarray(start, end));
      start = end + 1;
      yield finish2(offset + start, true);
    }
    if (start < chunk.length) take(shrinker ? chunk.subarray(start) : Buffer.from(chunk.subarray(start)));
    offset += chunk.length;
  }
  if (length > 0) yield finish2(offset, false);
}
function valuesIn(json) {
  let values = 0;
  let inString = false;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE2) inString = !inString;
    else if (byte === BACKSLASH2) at++;
    else if (!inString && (byte === COMMA || byte === BRACKET || byte === BRACE)) values++;
  }
  return values;
}
var Shrinker = class {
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
        if (this.isDropping) this.size += CUT_MARK.copy(this.kept, this.size);
        this.inString = false;
        this.isDropping = false;
      } else {
        if (++this.stringLength > (this.size < MAX_SHRUNK / 2 ? LONG_STRING : LATE_STRING)) this.isDropping = true;
        if (byte === BACKSLASH2) this.escape = -1;
      }
      if (!this.isDropping && this.size < MAX_SHRUNK) this.kept[this.size++] = byte;
    }
  }
  result() {
    return this.kept.subarray(0, this.size);
  }
};

// src/conversation/row-ids.ts
var import_node_fs15 = require("node:fs");
var ID_LENGTH = 12;
var rowId = (identity) => shortHash(identity, ID_LENGTH);
var asNumber2 = (id) => Number.parseInt(id.slice(0, 10), 36);
function takenRows(path, bytes) {
  const size = Math.min(bytes, statOf(path)?.size ?? 0);
  const ids = new Float64Array(Math.ceil(size / (ID_LENGTH + 1)));
  if (size > 0) {
    const file = (0, import_node_fs15.openSync)(path, "r");
    try {
      let at = 0;
      for (const line2 of linesOf(file, 0, size)) ids[at++] = asNumber2(line2.bytes.toString("latin1"));
    } finally {
      (0, import_node_fs15.closeSync)(file);
    }
  }
  ids.sort();
  return (id) => {
    const wanted = asNumber2(id);
    let [low, high] = [0, ids.length];
    while (low < high) {
      const middle = low + high >>> 1;
      if (ids[middle] < wanted) low = middle + 1;
      else high = middle;
    }
    return ids[low] === wanted;
  };
}

// src/conversation/pass.ts
var COMMIT_BYTES = 32 << 20;
var COMMIT_CHARS = 1 << 20;
var COMMIT_ID_CHARS = 256 << 10;
var MARK_BYTES = 512;
var LAST_TIME = Date.UTC(9e3, 0);
var PASSED_OVER = "It was passed over; the rest is archived.";
function catchUp(held2, deadline = Infinity) {
  const { transcript } = held2.record;
  if (!transcript || !statOf(transcript)?.isFile()) return true;
  const file = (0, import_node_fs16.openSync)(transcript, "r");
  try {
    return new Pass(held2, file).run(deadline);
  } finally {
    (0, import_node_fs16.closeSync)(file);
  }
}
var Pass = class {
  held;
  file;
  archive;
  fold;
  offset;
  newIds = "";
  /** The rows already taken. Loaded only when the transcript is not the file that it was. */
  wasTaken;
  garbage = new GarbageWatch();
  reported = /* @__PURE__ */ new Set();
  constructor(held2, file) {
    this.held = held2;
    this.file = file;
    this.archive = new ArchiveWriter(held2.store, held2.record);
    this.fold = new Fold(held2.store, held2.record, this.archive);
    this.offset = held2.record.cursor.offset;
  }
  run(deadline) {
    const { record } = this.held;
    const { size } = (0, import_node_fs16.fstatSync)(this.file);
    if (this.offset > size || this.mark() !== record.cursor.mark) {
      this.report("A transcript was cut or replaced. Its archive kept what it had and took in what was new.");
      Object.assign(record.cursor, { offset: 0, mark: "", isRereading: true });
      record.context.from = 0;
      record.skipTo = void 0;
      this.offset = 0;
    }
    if (record.cursor.isRereading) this.wasTaken = takenRows(this.idsFile(), record.cursor.idBytes);
    let isDone = true;
    for (const line2 of linesOf(this.file, this.offset, size)) {
      if (Date.now() > deadline) {
        isDone = false;
        break;
      }
      if (!this.read(line2)) break;
      this.garbage.after(line2.end - this.offset);
      this.offset = line2.end;
      const isMuchWaiting = this.archive.waiting > COMMIT_CHARS || this.newIds.length > COMMIT_ID_CHARS;
      if (isMuchWaiting || line2.end - record.cursor.offset > COMMIT_BYTES) this.commit();
    }
    if (isDone) record.cursor.isRereading = void 0;
    this.flush();
    return isDone;
  }
  /** False for a last line that is still being written. */
  read({ bytes, end, isEnded, isTooLarge }) {
    if (isEnded && (end <= (this.held.record.skipTo ?? 0) || isSurelyNoise(bytes))) return true;
    const row = mayBeObject(bytes) ? parseObject(bytes.toString()) : void 0;
    if (!row && !isEnded) return false;
    if (row) this.take(row, bytes);
    else if (isTooLarge) this.report(`A transcript has a line that is too large to read. ${PASSED_OVER}`);
    else if (bytes.toString("latin1", 0, 100).trim()) {
      this.report(`A transcript has a line that is not JSON. ${PASSED_OVER}`);
    }
    return true;
  }
  /** Once in a pass: logging reads and writes a file. */
  report(fault) {
    if (!this.reported.has(fault)) logFault(this.held.store.home, fault);
    this.reported.add(fault);
  }
  /** The host writes rows late, so some that were said with capture off lie past `skipTo`. Their time tells. */
  wasSaidUncaptured(written) {
    const { skipBefore = 0, skipTo } = this.held.record;
    const isClockSetBack = skipBefore > Date.now() && skipTo !== void 0;
    return written < skipBefore && !isClockSetBack;
  }
  take(row, bytes) {
    const { record, store } = this.held;
    const happenings = happeningsOf(row);
    if (happenings.length === 0) return;
    const id = rowId(asText(row.uuid) || bytes.toString("latin1", 0, 4096));
    if (this.wasTaken?.(id) || this.held.archivedElsewhere?.has(id)) return;
    this.held.archivedElsewhere?.add(id);
    const written = Date.parse(asText(row.timestamp));
    if (this.wasSaidUncaptured(written)) return;
    const moment = written >= 0 && written < LAST_TIME ? new Date(written + store.clockShift) : store.now();
    const isInherited = written < (record.forkedAt ?? 0);
    if (!isInherited && this.archive.needsNewPart(localDay(moment))) {
      this.flush();
      this.garbage.makeRoom();
      this.archive.seal();
      this.garbage.makeRoom();
      setOpen(store, record.key, true);
      this.archive.open(moment, asText(asObject(row.message).model).slice(0, 200));
      this.held.commit();
    }
    record.day ??= localDay(moment);
    record.active = moment.toISOString();
    for (const happening of happenings) this.fold.take(happening);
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
      if (size > cursor.idBytes) (0, import_node_fs16.truncateSync)(this.idsFile(), cursor.idBytes);
      (0, import_node_fs16.appendFileSync)(this.idsFile(), this.newIds, { mode: PRIVATE_FILE });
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

// src/conversation/conversation.ts
var IDLE_MS = 24 * 36e5;
var heldLocks = /* @__PURE__ */ new Map();
function withRecordLock(store, key, waitMs, work) {
  const path = recordFile(store, key, "lock");
  const held2 = heldLocks.get(path);
  if (held2) return work(held2);
  return withLock(path, waitMs, (alive) => {
    heldLocks.set(path, alive);
    try {
      return work(alive);
    } finally {
      heldLocks.delete(path);
    }
  });
}
function holding(store, id, waitMs, work) {
  return withRecordLock(store, keyOf(id), waitMs, (alive) => {
    const record = recordOf(store, id);
    const first = JSON.stringify(record);
    let written = first;
    const commit2 = () => {
      alive();
      const text = JSON.stringify(record);
      if (text !== written) writeRecord(store, record);
      written = text;
    };
    const result = work({ store, record, commit: commit2 });
    if (record.edits > 0) record.day ??= store.today();
    commit2();
    if (written !== first && store.settings.capture) writeCheckpoint(store, record);
    return result;
  });
}
function capture(held2, deadline) {
  if (held2.store.settings.capture) return catchUp(held2, deadline);
  passOver(held2.record);
  return true;
}
function passOver(record) {
  record.skipBefore = Date.now();
  record.skipTo = record.transcript && statOf(record.transcript)?.size || 0;
}
var hostProcess = (store) => Number(store.env.CLAUDE_PID) || process.ppid;
function attend({ store, record }, transcript) {
  record.transcript = transcript ?? record.transcript;
  record.worktree = store.root;
  record.branch = store.repository && branchOf(store.repository);
  record.owner = { pid: hostProcess(store), machine: thisMachine() };
  setOpen(store, record.key, true);
}
function finish(held2, deadline) {
  const { store, record } = held2;
  record.owner = void 0;
  held2.commit();
  if (!capture(held2, deadline)) return false;
  held2.commit();
  new ArchiveWriter(store, record).seal();
  record.countedEdits = record.countedEdits.slice(-20);
  held2.commit();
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
function finishLeftovers(store, except, deadline) {
  const faults = [];
  for (const record of openRecords(store)) {
    if (Date.now() > deadline) break;
    if (record.id === except || isAlive(store, record)) continue;
    try {
      holding(store, record.id, 0, (held2) => isAlive(store, held2.record) || finish(held2, deadline));
    } catch (error) {
      if (!(error instanceof LockBusy)) faults.push(error);
    }
  }
  if (faults.length > 0) throw faults[0];
}

// src/conversation/lifecycle.ts
var WAIT_MS = 5e3;
var START_MS = 1e4;
function begin(store, { conversation, transcript }, source) {
  return holding(store, conversation, WAIT_MS, (held2) => {
    const { record } = held2;
    if (source === "fork") record.forkedAt ??= Date.now();
    const cleared = source === "clear" ? readMarks(store).cleared : void 0;
    if (cleared?.pid === hostProcess(store)) record.area = cleared.area;
    if (source === "resume" && record.part) finish(held2, Date.now() + START_MS);
    attend(held2, transcript);
    if (source === "compact") {
      record.compactions++;
      record.context = { from: transcript && statOf(transcript)?.size || 0, window: record.context.window };
    }
    if (source === "compact" || !store.settings.capture) capture(held2, Date.now() + START_MS);
    return record;
  });
}

// src/code/cache/background.ts
var import_node_path40 = require("node:path");

// src/code/cache/bounds.ts
var import_node_os5 = require("node:os");
var import_node_path38 = require("node:path");
var OWNER = "DAYBOOK_REFRESH_OWNER";
var CATCH_ALL = /^(desktop|documents|downloads|library|onedrive|dropbox)$/i;
function isProjectFolder({ root, env, repository }) {
  const home = realPath(userHomeOf(env));
  if (root === (0, import_node_path38.dirname)(root) || pathInside(root, home) !== void 0) return false;
  return repository !== void 0 || !(CATCH_ALL.test(pathInside(home, root) ?? "") || root === realPath((0, import_node_os5.tmpdir)()));
}

// src/code/cache/state.ts
var import_node_path39 = require("node:path");
var graphFile = (store, part) => (0, import_node_path39.join)(store.home, "cache", store.name, `graph-${shortHash(store.root)}`, part);
var readState2 = (store) => readOwnJson(graphFile(store, "state.json"));

// src/code/cache/background.ts
var LONGEST_RUN_MS = 6e5;
var RETRY_MS = 6e4;
var PROGRAM = (0, import_node_path40.join)(PLUGIN_ROOT, "lib", "daybook.cjs");
function isBusy(store) {
  const last = readOwnJson(graphFile(store, "refresher.json"));
  if (!last) return false;
  const age = Math.abs(Date.now() - last.at);
  const hasFinished = (readState2(store)?.at ?? 0) >= last.at;
  return age < LONGEST_RUN_MS && isRunning(last.pid) || age < RETRY_MS && !hasFinished;
}
function startRefresh(store, program = PROGRAM) {
  if (!statOf(program) || isBusy(store) || !isProjectFolder(store)) return false;
  try {
    return withLock(graphFile(store, "start.lock"), 0, () => !isBusy(store) && launch(store, program));
  } catch (error) {
    if (error instanceof LockBusy) return false;
    throw error;
  }
}
function launch(store, program) {
  const { spawn } = load("node:child_process");
  const at = Date.now();
  const child = spawn(process.execPath, [program, "graph"], {
    cwd: store.root,
    env: { ...store.env, DAYBOOK_HOME: store.home, [OWNER]: store.env.CLAUDE_PID || String(process.ppid) },
    detached: true,
    stdio: "ignore",
    windowsHide: true
  });
  child.on("error", () => void 0).unref();
  if (child.pid === void 0) return false;
  writeAtomic(graphFile(store, "refresher.json"), JSON.stringify({ pid: child.pid, at }), { durable: false });
  return true;
}

// src/guard/freshen.ts
var hasGraph = (store) => readState2(store) !== void 0;
function freshenGraph(store) {
  if (store.settings.guard !== "off") orLogged(store, () => startRefresh(store));
}
function orLogged(store, step) {
  try {
    return step();
  } catch (error) {
    logFault(store.home, `The edit guard: ${explain(error)}`);
    return void 0;
  }
}

// src/setup/membership.ts
var folderOf = ({ repository, root }) => repository ? mainFolder(repository) : root;
function takeProjectDoubt(store) {
  const folder = folderOf(store);
  const doubt = readPlaces(store.home)[folder]?.doubt;
  if (!doubt) return void 0;
  changePlaces(store.home, (places) => delete places[folder]?.doubt);
  const others = foldersOfProject(store.home, doubt.project).filter((other) => other !== folder);
  const relative = someOf(others, 2) || doubt.project;
  return doubt.isShared ? `Daybook shares one memory between this checkout and ${relative}, which has the same history but another remote. If they are different products: ${command("project separate")}` : `Daybook gave this checkout a memory of its own, though it began from the same repository as ${relative}. If they are one project: ${command(`project join ${doubt.project}`)}`;
}

// src/store/change.ts
var import_node_path42 = require("node:path");

// src/store/journal.ts
var import_node_buffer2 = require("node:buffer");
var import_node_path41 = require("node:path");
var KEPT_ENTRIES = 1e3;
var KEPT_BYTES2 = 32 << 20;
function toImage(bytes) {
  if (!bytes) return null;
  return (0, import_node_buffer2.isUtf8)(bytes) ? bytes.toString() : { base64: bytes.toString("base64") };
}
function fromImage(image) {
  if (image === null) return void 0;
  return typeof image === "string" ? Buffer.from(image) : Buffer.from(image.base64, "base64");
}
function sameBytes(a, b) {
  return a && b ? a.equals(b) : a === b;
}
function entryPath(store, number) {
  return (0, import_node_path41.join)(store.state, "journal", `${String(number).padStart(8, "0")}.json`);
}
function entryNumbers(store) {
  const names = listFolder((0, import_node_path41.join)(store.state, "journal")).filter((name) => /^\d+\.json$/.test(name));
  return names.map((name) => Number.parseInt(name, 10)).sort((a, b) => b - a);
}
function trimJournal(store) {
  let bytes = 0;
  entryNumbers(store).forEach((number, age) => {
    bytes += statOf(entryPath(store, number))?.size ?? 0;
    if (age > 0 && (age >= KEPT_ENTRIES || bytes > KEPT_BYTES2)) removeFile(entryPath(store, number));
  });
}

// src/store/change.ts
var Change = class {
  /** What the journal calls it. */
  label = "";
  undoes;
  /** False leaves nothing in the journal, so it cannot be undone. */
  isKept = true;
  files = /* @__PURE__ */ new Map();
  /** How each file stood when the plan first read it. */
  sources = /* @__PURE__ */ new Map();
  spellings = /* @__PURE__ */ new Map();
  /** Call before reading a file that may be rewritten. If someone edits it meanwhile, the change is refused. */
  watch(path) {
    if (!this.sources.has(path)) this.sources.set(path, stampOf3(path));
  }
  write(path, data) {
    this.spellings.set(foldedName(path), path);
    this.files.set(path, Buffer.from(data));
  }
  remove(path) {
    this.files.set(path, void 0);
  }
  exists(path) {
    if (this.files.has(path)) return this.files.get(path) !== void 0;
    const namesake = this.spellings.get(foldedName(path));
    return namesake !== void 0 && this.files.get(namesake) !== void 0 || statOf(path) !== void 0;
  }
};
function stampOf3(path) {
  const stat2 = statOf(path);
  return stat2 ? `${stat2.ino}:${stat2.mtimeMs}:${stat2.size}` : "";
}
var pendingFile = (store) => (0, import_node_path42.join)(store.home, "state", "pending.json");
function transact(store, plan) {
  return withLock((0, import_node_path42.join)(store.home, "state", "write.lock"), 6e4, (alive) => {
    finishPending(store);
    const change = new Change();
    const result = plan(change);
    alive();
    commit(store, change, alive);
    return result;
  });
}
function recover(store) {
  try {
    if (statOf(pendingFile(store))) transact(store, () => void 0);
  } catch (error) {
    if (!errorCode(error)) throw error;
  }
}
function mergeRespellings({ files }) {
  const removed = new Map([...files].flatMap(([path, after]) => after ? [] : [[foldedName(path), path]]));
  if (removed.size === 0) return;
  for (const [path, after] of [...files]) {
    const old = after && removed.get(foldedName(path));
    if (!old || !statOf(old) || stampOf3(old) !== stampOf3(path)) continue;
    files.delete(path);
    files.set(old, after);
  }
}
function refuseIfEdited(change, paths) {
  const edited = paths.find((path) => change.sources.get(path) !== stampOf3(path));
  if (edited) throw new DaybookError(`${edited} was edited meanwhile, so nothing was written. Try again.`);
}
function commit(store, change, alive) {
  mergeRespellings(change);
  for (const path of change.files.keys()) change.watch(path);
  const files = [...change.files].map(([path, after]) => ({ path: checked(store, path), before: readBytes(path), after })).filter((file) => !sameBytes(file.before, file.after)).sort((a, b) => Number(!a.after) - Number(!b.after));
  if (files.length === 0 && change.undoes === void 0) return;
  const number = (entryNumbers(store)[0] ?? 0) + 1;
  const pending = {
    ...{
      number,
      at: store.now().toISOString(),
      label: change.label,
      undoes: change.undoes,
      conversation: store.conversation
    },
    journal: change.isKept ? portable(store, entryPath(store, number)) : null,
    files: files.map(({ path, before, after }) => ({
      path: portable(store, path),
      before: toImage(before),
      after: toImage(after)
    }))
  };
  const staged = [];
  let isDecided = false;
  try {
    for (const { path, after } of files) {
      if (staged.push(after && stage(path, after, { shared: isShared(store, path) })) % 200 === 0) alive();
    }
    makeFolder((0, import_node_path42.dirname)(entryPath(store, number)));
    alive();
    writeAtomic(pendingFile(store), JSON.stringify(pending));
    isDecided = true;
    refuseIfEdited(
      change,
      files.map(({ path }) => path)
    );
    files.forEach(({ path }, at) => {
      const ready = staged[at];
      if (ready) replace(ready, realPath(path));
      else removeFile(path);
    });
  } catch (error) {
    for (const path of staged) if (path) removeFile(path);
    if (!isDecided) throw error;
    for (const file of pending.files) moveOn(store, file.path, file.after, file.before);
    removeFile(pendingFile(store));
    throw error;
  }
  for (const folder of new Set(files.map(({ path }) => (0, import_node_path42.dirname)(path)))) syncFolder(folder);
  settle(store, pending);
  trimJournal(store);
}
function finishPending(store) {
  const pending = readStateJson(pendingFile(store));
  if (!pending) return;
  for (const file of pending.files) moveOn(store, file.path, file.before, file.after);
  settle(store, pending);
}
function moveOn(store, stored, from, to) {
  const path = (0, import_node_path42.resolve)(store.home, stored);
  if (!sameBytes(readBytes(path), fromImage(from))) return;
  const bytes = fromImage(to);
  if (bytes) writeAtomic(path, bytes, { shared: isShared(store, path) });
  else removeFile(path);
}
function settle(store, { journal }) {
  if (journal) {
    makeFolder((0, import_node_path42.dirname)((0, import_node_path42.resolve)(store.home, journal)));
    replace(pendingFile(store), (0, import_node_path42.resolve)(store.home, journal));
  } else removeFile(pendingFile(store));
}
var portable = (store, path) => pathInside(store.home, path) ?? path;
var isShared = (store, path) => pathInside(store.home, path) === void 0;
function checked(store, path) {
  if (isShared(store, path) && foldedName(realPath(path)) !== foldedName(path)) {
    throw new DaybookError(
      `${path} is behind a symbolic link, so nothing was written. Replace the link with a folder.`
    );
  }
  return path;
}

// hooks/session-start.ts
var LEFTOVERS_MS = 15e3;
var EXTRACT = "What compaction dropped is archived; /extract turns it into notes.";
function sessionStart(event, store) {
  const source = SOURCES.find((known) => known === event.source) ?? "startup";
  const problems = [];
  const tried = (step) => {
    try {
      return step();
    } catch (error) {
      problems.push(`SessionStart hook: ${explain(error)}`);
      return void 0;
    }
  };
  tried(() => recover(store));
  const record = tried(() => begin(store, event, source));
  if (source !== "compact") tried(() => finishLeftovers(store, event.conversation, Date.now() + LEFTOVERS_MS));
  if (store.repository && source !== "compact") tried(() => hasGraph(store) || freshenGraph(store));
  const isFirstCompaction = source === "compact" && record?.compactions === 1 && store.settings.capture;
  const news = [tried(() => takeWelcome(store)), isFirstCompaction && EXTRACT].filter(
    (line2) => typeof line2 === "string"
  );
  const team = tried(() => takeTeamAnnouncement(store));
  const doubt = tried(() => takeProjectDoubt(store));
  const brief = makeBrief(store, source, event.conversation, news);
  tried(() => {
    noteShown(store, { conversation: event.conversation }, brief.ids, "brief", source === "resume" ? void 0 : true);
    markUsed(store, brief.ruleIds);
    snooze(
      store,
      brief.chores.map((chore) => chore.name)
    );
  });
  const due = brief.chores.length > 0 && `Daybook. ${dueLine(brief.chores)}`;
  return {
    context: brief.text,
    notice: joined([...news, team, doubt, due, takeFaultReport(store, [...problems, ...brief.problems])])
  };
}

// entry.ts
runHook("SessionStart", sessionStart);
