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
var UsageError = class extends DaybookError {
  // Each bundle has its own copy of this class, so the entry goes by this and not by `instanceof`.
  isUsage = true;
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
  const plain2 = text.slice(0, 400).normalize("NFKD").replace(/(?<=[a-z])[\u0300-\u036f]+|['’]/gi, "").normalize("NFC").toLowerCase();
  const separators = /^[ -~]*$/.test(plain2) ? /[^a-z0-9]+/ : /[^\p{L}\p{M}\p{N}]+/u;
  let name = "";
  for (const word of plain2.split(separators).filter(Boolean)) {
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
var LABELS = { cp932: "shift_jis", cp936: "gbk", cp949: "euc-kr", cp950: "big5" };
function decoderFor(name, fatal = false) {
  try {
    return new TextDecoder(LABELS[name.toLowerCase()] ?? name, { fatal });
  } catch {
    throw new UsageError(`"${name}" is not a known encoding. Give one such as windows-1251, gbk or shift_jis.`);
  }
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
  const { relative, sep: sep3, isAbsolute: isAbsolute3 } = paths;
  const route = relative(folder, path);
  if (route === ".." || route.startsWith(`..${sep3}`) || isAbsolute3(route)) return void 0;
  return route.replaceAll(sep3, "/");
}
function* upwards(folder, paths = import_node_path8.default) {
  for (let at = folder; ; at = paths.dirname(at)) {
    yield at;
    if (paths.dirname(at) === at) return;
  }
}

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
  const those = (fits2) => [...projects].flatMap(([name, identity]) => fits2(identity) ? name : []);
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
    const isBlank2 = checkout.commits.length + checkout.remotes.length === 0 && !doubt;
    return { project: project ?? (isBlank2 ? nameOf(checkout) : unusedName(home, checkout)), doubt };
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
  const commit = firstCommit(repository, env);
  const [own, upstream] = [remotesOf(repository, ["origin"]), remotesOf(repository, ["upstream"])];
  const addresses = [own, upstream].flatMap(({ hosted, local }) => [
    ...hosted,
    ...local.map((path) => (0, import_node_path14.basename)(path) === ".git" ? (0, import_node_path14.dirname)(path) : path)
  ]);
  const [origin = ""] = addresses;
  const isNamesake = (remote) => repositoryName(remote) === repositoryName(origin);
  const remotes = [...own.hosted, ...upstream.hosted.filter((remote) => own.hosted.length === 0 || isNamesake(remote))];
  return { folder, commits: commit ? [commit] : [], remotes, origin, isDerived: !addresses.every(isNamesake) };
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
var SILENCE = {};
function tell(lines) {
  const said = lines.filter((line2) => Boolean(line2));
  return said.length > 0 ? { context: contextBlock(said.map(inert)) } : SILENCE;
}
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
function heardByModel({ context, plain: plain2, block, permission }) {
  return joined([context, plain2, block, permission?.decision === "deny" && permission.reason]);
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

// src/conversation/context.ts
var import_node_fs8 = require("node:fs");

// src/conversation/rows.ts
var HOST_ECHO = /^(?:<(?:local-command-|bash-(?:input|stdout|stderr)|task-notification|teammate-message|user-prompt-submit-hook)|\[Request interrupted|Stop hook feedback:|Caveat: The messages below)/;
var INJECTED_TAGS = ["daybook", "system-reminder", "ide_opened_file", "ide_selection"];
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

// src/conversation/context.ts
var USUAL_WINDOW = 2e5;
var LARGE_WINDOW = 1e6;
var HEADROOM = 45e3;
function contextTokens(transcript, from) {
  const size = transcript ? statOf(transcript)?.size ?? 0 : 0;
  if (!transcript || size <= from) return 0;
  const file = (0, import_node_fs8.openSync)(transcript, "r");
  try {
    for (const reach of [64 << 10, 4 << 20]) {
      const start = Math.max(from, size - reach);
      const tokens = lastUsage(readAt(file, start, size - start));
      if (tokens !== void 0 || start === from) return tokens ?? 0;
    }
    return 0;
  } finally {
    (0, import_node_fs8.closeSync)(file);
  }
}
function lastUsage(tail) {
  const boundary = tail.lastIndexOf('"compact_boundary"');
  for (let at = tail.lastIndexOf('"usage"'); at > Math.max(0, boundary); ) {
    const [start, end] = [tail.lastIndexOf("\n", at) + 1, tail.indexOf("\n", at)];
    const row = parseObject(tail.toString("utf8", start, end < 0 ? tail.length : end));
    const usage = happeningsOf(row ?? {}).find((happening) => happening.kind === "usage");
    if (usage) return usage.tokensIn + usage.tokensOut;
    at = start > 0 ? tail.lastIndexOf('"usage"', start - 1) : -1;
  }
  return boundary < 0 ? void 0 : 0;
}
function threshold({ env, settings }, reported, tokens) {
  const model = reported || (tokens > USUAL_WINDOW ? LARGE_WINDOW : USUAL_WINDOW);
  const window = settings.contextWindow || Math.min(model, Number(env.CLAUDE_CODE_AUTO_COMPACT_WINDOW) || Infinity);
  const share = Math.min(0.75, 0.8 * (Number(env.CLAUDE_AUTOCOMPACT_PCT_OVERRIDE) || 100) / 100);
  return Math.min(window * share, Math.max(window / 2, window - HEADROOM));
}
function isFilling(store, record, transcript, window) {
  if (record.context.isWarned || !store.settings.capture) return false;
  const tokens = contextTokens(transcript ?? record.transcript, record.context.from);
  return tokens >= threshold(store, window ?? record.context.window, tokens);
}

// src/pfm/document.ts
var PfmError = class extends DaybookError {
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
var MARKER_LINE = /\\*#(?:@|!PFM|!END)/y;
var AT_SIGN = 64;
var ESCAPE = Buffer.from("\\#");
function unescapeBytes(escaped, room) {
  let plain2 = room;
  let length = 0;
  let copied = 0;
  for (let found = escaped.indexOf(ESCAPE); found >= 0; found = escaped.indexOf(ESCAPE, found + 2)) {
    let line2 = found;
    while (escaped[line2 - 1] === BACKSLASH) line2--;
    if (line2 > 0 && escaped[line2 - 1] !== LF) continue;
    MARKER_LINE.lastIndex = 0;
    const isHeader = escaped[found + ESCAPE.length] === AT_SIGN;
    if (!isHeader && !MARKER_LINE.test(escaped.toString("latin1", found, found + 1 + END_MARKER.length))) continue;
    plain2 ??= Buffer.allocUnsafe(escaped.length);
    if (copied === 0 && plain2 !== escaped) escaped.copy(plain2);
    plain2.copyWithin(length, copied, line2);
    length += line2 - copied;
    copied = line2 + 1;
  }
  return plain2 && copied > 0 ? plain2.subarray(0, length + escaped.copy(plain2, length, copied)) : escaped;
}
function unescapeContent(escaped) {
  return unescapeBytes(escaped).toString();
}
function findLine(bytes, marker, from = 0) {
  let found = bytes.indexOf(marker, from, "latin1");
  while (found > 0 && bytes[found - 1] !== LF) found = bytes.indexOf(marker, found + 1, "latin1");
  return found;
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

// src/pfm/scan.ts
var OPEN_STREAM_SECTIONS = 1e6;
function scanPfm(input) {
  checkSize(input.length);
  const file = asUtf8(Buffer.from(input.buffer, input.byteOffset, input.length));
  const kind = kindOf2(file);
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
function kindOf2(file) {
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

// src/pfm/stream.ts
var MAGIC_LINE = `${STREAM_MAGIC}
`;
var INDEX_ROOM = 1024 * 1024;

// src/pfm/validate.ts
var PIECE_BYTES = 1 << 18;

// src/store/archives.ts
var import_node_path16 = require("node:path");

// src/store/chain.ts
function readTurns(chain) {
  return chain.split(/\n\n(?=(?:User|Assistant|Agent): )/).filter((block) => block.trim()).map((block) => ({
    speaker: block.startsWith("User: ") ? "User" : "Assistant",
    text: block.replace(/^(?:User|Assistant|Agent): /, "").replace(/(\n[^\S\n]*)\\(\\*(?:User|Assistant|Agent):)/g, "$1$2")
  }));
}

// src/store/archives.ts
var OUR_COMMAND = "/daybook:";
var isRequest = ({ speaker, text }) => speaker === "User" && !text.startsWith(OUR_COMMAND);
function joinSections({ sections }, name) {
  const texts = sections.filter((section) => section.name === name && section.content).map(({ content }) => content);
  return texts.join(name === "tools" ? "\n" : "\n\n");
}
function readArchive(path) {
  const bytes = readBytes(path);
  if (!bytes) return void 0;
  const document = parsePfm(bytes);
  const turns = readTurns(joinSections(document, "chain"));
  const days = [(0, import_node_path16.basename)(path), document.meta.get("created") ?? ""].map((text) => text.slice(0, 10));
  return {
    day: days.find(isDay),
    began: new Date(document.meta.get("created") ?? ""),
    title: (turns.find(isRequest) ?? turns.find((turn) => turn.speaker === "User"))?.text ?? (0, import_node_path16.basename)(path),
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

// src/store/layout.ts
var import_node_path17 = require("node:path");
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
  return file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf(import_node_path17.sep)) + 1).replace(/\.(md|markdown|pfm)$/i, "");
}

// src/conversation/archive.ts
var PART_BYTES = 4 << 20;

// src/conversation/checkpoint.ts
var import_node_path18 = require("node:path");

// src/store/note.ts
var import_node_fs9 = require("node:fs");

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
    const value = /^tags?$/i.test(key) && /^#\S/.test(text) ? text : scalar(text) ?? list2(text);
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
function list2(text) {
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
    const stat2 = (0, import_node_fs9.statSync)(path);
    if (!stat2.isFile()) throw new DaybookError("it is not a plain file. Move it away.");
    if (stat2.size > MAX_NOTE_BYTES) throw new DaybookError("it is over 2 MB. Split it into smaller notes.");
    return parseNote(path, (0, import_node_fs9.readFileSync)(path));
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
function sectionsOf2(body) {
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
  return sectionsOf2(body).find(isNamed(heading))?.text.trim() ?? "";
}
function withSection(body, heading, text) {
  let sections = sectionsOf2(body);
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

// src/conversation/checkpoint.ts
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
  const path = (0, import_node_path18.join)(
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

// src/wording/cues.ts
var EMPTY_WORDS = new Set(
  [
    "no nope nah not wrong incorrect stop wait undo revert actually yes ok okay oh please thanks thank you",
    "that thats this it its is fine good right now yet quite really all one"
  ].flatMap((words2) => words2.split(" "))
);

// src/conversation/tools.ts
var import_node_path19 = require("node:path");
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
  const path = (0, import_node_path19.resolve)(store.cwd, given);
  return pathInside(store.root, path) ?? pathInside(store.root, realPath(path)) ?? path;
}

// src/conversation/unsaved.ts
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
function markSaved(record) {
  record.unsaved = { prompts: 0, edits: 0, files: [] };
}

// src/conversation/garbage.ts
var STRIDE = 512 << 10;
var TOLERATED = 12 << 20;

// src/conversation/lines.ts
var CHUNK = 1 << 20;
var LONG_LINE = 2 << 20;
var LONG_STRING = 256 << 10;
var LATE_STRING = 16 << 10;
var MAX_SHRUNK = 2 << 20;
var CUT_MARK = Buffer.from(" [cut: too long to archive]");

// src/conversation/pass.ts
var COMMIT_BYTES = 32 << 20;
var COMMIT_CHARS = 1 << 20;
var COMMIT_ID_CHARS = 256 << 10;
var LAST_TIME = Date.UTC(9e3, 0);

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
    const commit = () => {
      alive();
      const text = JSON.stringify(record);
      if (text !== written) writeRecord(store, record);
      written = text;
    };
    const result = work({ store, record, commit });
    if (record.edits > 0) record.day ??= store.today();
    commit();
    if (written !== first && store.settings.capture) writeCheckpoint(store, record);
    return result;
  });
}

// src/conversation/asking.ts
var HOW = "Daybook's save tool takes the objective, the next step, and the constraints, decisions and open questions so far; remember takes any correction or decision not yet stored.";
var FILLING = `The context is filling up, and compaction will drop detail, so a save is due now. ${HOW} The work then goes on as before.`;
var canSave = () => missingLibraries().length === 0;
function askWhileWorking(store, subject, window) {
  if (!isFilling(store, recordOf(store, subject.conversation), subject.transcript, window) || !canSave())
    return void 0;
  return holding(store, subject.conversation, 1e3, ({ record }) => {
    if (record.context.isWarned) return void 0;
    record.context.isWarned = true;
    record.askedAt = record.prompts;
    return FILLING;
  });
}

// src/conversation/live-edits.ts
var WAIT_MS = 15e3;
var succeeded = ({ response }) => /^(?:File created|The file .* has been|(?:Updated|Inserted|Deleted) cell|Applied \d)/.test(textOf(response));
function countEdits(store, conversation, calls) {
  const isEdit = (call) => isEditTool(call.name) && succeeded(call);
  if (!store.settings.capture || !calls.some(isEdit)) return;
  holding(store, conversation, WAIT_MS, ({ record }) => {
    record.active = store.now().toISOString();
    for (const call of calls) {
      if (isEdit(call)) countEdit(record, call.id, redact(fileOf(store, call.input) ?? ""));
      else if (confirmsSave(verbOf(call.name, call.input), textOf(call.response))) markSaved(record);
    }
  });
}

// src/code/cache/state.ts
var import_node_path20 = require("node:path");

// src/code/source.ts
var import_node_buffer2 = require("node:buffer");
var import_node_fs10 = require("node:fs");
var HEAD_BYTES = 64 << 10;
var isHuge = (bytes) => bytes > 1 << 20;
var stampFrom = (stat2) => stat2 ? `${stat2.mtimeMs}:${stat2.ctimeMs}:${stat2.size}` : "";
function linkStat(path) {
  try {
    return (0, import_node_fs10.lstatSync)(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function readSource(path) {
  const file = (0, import_node_fs10.openSync)(path, "r");
  try {
    const { size } = (0, import_node_fs10.fstatSync)(file);
    return decodeSource(readAt(file, 0, isHuge(size) ? HEAD_BYTES : size));
  } finally {
    (0, import_node_fs10.closeSync)(file);
  }
}
var CODING = /^(?:.*\r?\n)?[ \t]*#.*?coding[:=][ \t]*([\w.-]+)/;
function decodeSource(bytes) {
  try {
    const named = (0, import_node_buffer2.isUtf8)(bytes) ? void 0 : CODING.exec(bytes.toString("latin1", 0, 500))?.[1];
    const isOther = named && !/^(?:latin|iso.?8859.1$|cp1252|windows.1252)/i.test(named);
    return decodeText(isOther ? Buffer.from(decoderFor(named).decode(bytes)) : bytes).text;
  } catch (error) {
    const zeros = bytes.subarray(0, 4096).filter((byte) => byte === 0).length;
    if (!(error instanceof DaybookError) || zeros > 4) throw error;
    return bytes.toString().replace(/\r\n?/g, "\n").replaceAll("\0", " ");
  }
}

// src/code/cache/state.ts
var TRUSTED_MS = 6e4;
var graphFile = (store, part) => (0, import_node_path20.join)(store.home, "cache", store.name, `graph-${shortHash(store.root)}`, part);
function readSigns(store) {
  const gitDir = store.repository?.gitDir;
  const checkout = gitDir ? ["HEAD", "index"].map((name) => stampFrom(statOf((0, import_node_path20.join)(gitDir, name)))).join() : "";
  return { at: Date.now(), checkout, mark: readBytes(graphFile(store, "changed"))?.toString() ?? "" };
}
var readState = (store) => readOwnJson(graphFile(store, "state.json"));
function markChanged(store) {
  writeAtomic(graphFile(store, "changed"), uniqueToken(), { durable: false });
}
function staleness(store, state = readState(store)) {
  const now = readSigns(store);
  if (!state || state.table !== stampFrom(statOf(graphFile(store, "nodes")))) return "missing";
  if (state.checkout !== now.checkout) return "checkout";
  if (state.mark !== now.mark) return "edited";
  return Math.abs(now.at - state.at) < TRUSTED_MS ? void 0 : "aged";
}

// src/code/languages.ts
var GRAMMARS = new Map([
  ...["ts", "mts", "cts", "vue", "svelte", "astro"].map((ending) => [ending, "typescript"]),
  ...["js", "mjs", "cjs", "jsx"].map((ending) => [ending, "javascript"]),
  ["tsx", "tsx"],
  ["py", "python"],
  ["pyi", "python"],
  ["go", "go"],
  ["rs", "rust"],
  ["java", "java"]
]);
var RESOLVER_SETTINGS = /\.(?:json|toml|cfg)$|(?:^|\/)(?:go\.mod|pnpm-workspace\.yaml)$/;
function extensionOf(path) {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") ? path.slice(dot + 1) : "";
}
var grammarOf = (path) => GRAMMARS.get(extensionOf(path));

// src/code/lookup.ts
var import_node_path21 = require("node:path");

// src/code/cache/table.ts
var NAME = 12;
var HEAD = NAME + 4;

// src/code/lookup.ts
var projectPath = (store, file) => pathInside(store.root, realPath((0, import_node_path21.resolve)(store.root, file)));

// src/code/cache/background.ts
var import_node_path23 = require("node:path");

// src/code/cache/bounds.ts
var import_node_os4 = require("node:os");
var import_node_path22 = require("node:path");
var OWNER = "DAYBOOK_REFRESH_OWNER";
var CATCH_ALL = /^(desktop|documents|downloads|library|onedrive|dropbox)$/i;
function isProjectFolder({ root, env, repository }) {
  const home = realPath(userHomeOf(env));
  if (root === (0, import_node_path22.dirname)(root) || pathInside(root, home) !== void 0) return false;
  return repository !== void 0 || !(CATCH_ALL.test(pathInside(home, root) ?? "") || root === realPath((0, import_node_os4.tmpdir)()));
}

// src/code/cache/background.ts
var LONGEST_RUN_MS = 6e5;
var RETRY_MS = 6e4;
var PROGRAM = (0, import_node_path23.join)(PLUGIN_ROOT, "lib", "daybook.cjs");
function isBusy(store) {
  const last = readOwnJson(graphFile(store, "refresher.json"));
  if (!last) return false;
  const age = Math.abs(Date.now() - last.at);
  const hasFinished = (readState(store)?.at ?? 0) >= last.at;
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

// src/guard/breakage.ts
var LONGEST_MS = 15e3;
var MOST_NAMED = 10;
function breakageLines(broken, limit = MOST_NAMED) {
  const lines = broken.map(
    ({ path, name, importers }) => `${path} no longer exports ${name}, which is still imported by ${someOf(importers, limit)}.`
  );
  const rest = lines.length - limit;
  return rest > 0 ? [...lines.slice(0, limit), `The verb \`broken\` lists ${rest} more.`] : lines;
}
function reportBreakage(store, call, paths, program = PROGRAM) {
  const { spawnSync } = load("node:child_process");
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, "broken", "--call", call, "--json"], {
    ...{ cwd: store.root, env: { ...store.env, DAYBOOK_HOME: store.home } },
    ...{ encoding: "utf8", timeout: LONGEST_MS, maxBuffer: 64 << 20, windowsHide: true }
  });
  if (status === 0) return breakageLines(JSON.parse(stdout).broken);
  const cause = oneLine(/^error: (.*)/.exec(stderr ?? "")?.[1] ?? "the parser did not finish.", 300);
  return [`Whether ${someOf(paths, 3)} still exports all that others import is not known: ${cause}`];
}

// src/guard/freshen.ts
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

// src/guard/kept-calls.ts
var import_node_path24 = require("node:path");

// src/guard/surface.ts
var KEYWORDS = ["export", "exports", "pub"];
var NOT_CODE = /\/\*[\s\S]*?(?:\*\/|$)|"""[\s\S]*?"""|'''[\s\S]*?'''/g;
var LEAD = 120;
function namesInUse({ dependents, relayed }) {
  const names = [...dependents.flatMap((one) => one.names), ...relayed.map((use) => use.name)];
  return unique(unique(names).flatMap((name) => name.split("."))).filter((name) => name !== "*");
}
function surfaceOf(text, names) {
  const escaped = [...KEYWORDS, ...names].map((name) => name.replace(/[^\w\u0080-\uffff]/g, "\\$&"));
  const places = new RegExp(
    `(?<![\\w$])(?:${escaped.join("|")})(?![\\w$])(?:\\s+as\\b|\\s*[:{])?|\\*\\s*from\\b.*|import\\s*\\*|::\\*`,
    "g"
  );
  const placesIn = (code) => [...code.matchAll(places)].map(({ 0: found, index }) => {
    const lead = code.slice(Math.max(0, index - LEAD), index);
    return lead.slice(lead.lastIndexOf("\n") + 1) + found;
  });
  const all = [...placesIn(text), ...placesIn(text.replace(NOT_CODE, "")).map((place) => `
${place}`)];
  return all.map((place) => shortHash(place, 12));
}
function importsHash(text) {
  const lines = text.match(/\b(?:import|import_module|require|from|use|mod|package)\b.*/g) ?? [];
  const lists = text.match(/\b(?:import|export|use)\s[\w\s:,]{0,80}[{(][^(){}]{0,5000}[})]/g) ?? [];
  return shortHash([...lines, ...lists].join("\n"), 12);
}
function hasShrunk(before, after) {
  const left = /* @__PURE__ */ new Map();
  for (const place of after) left.set(place, (left.get(place) ?? 0) + 1);
  return before.some((place) => (left.set(place, (left.get(place) ?? 0) - 1).get(place) ?? 0) < 0);
}

// src/guard/kept-calls.ts
var callKey = ({ conversation }, id) => shortHash(`${conversation} ${id}`, 12);
var callFile = (store, key) => (0, import_node_path24.join)(graphFile(store, "calls"), key);
var stampNow = (store, path) => stampFrom(linkStat((0, import_node_path24.join)(store.root, path)));
function signsNow(store, path, known) {
  if (!grammarOf(path) || !linkStat((0, import_node_path24.join)(store.root, path))?.isFile()) return {};
  try {
    const text = readSource((0, import_node_path24.join)(store.root, path));
    return { imports: importsHash(text), surface: known && surfaceOf(text, namesInUse(known.node)) };
  } catch {
    return {};
  }
}
function readCall(store, key) {
  const kept = readOwnJson(callFile(store, key));
  return Array.isArray(kept) ? kept : [];
}
function writeCall(store, key, files) {
  if (files.length === 0) removeFile(callFile(store, key));
  else writeAtomic(callFile(store, key), JSON.stringify(files), { durable: false });
}

// src/guard/changesets.ts
var import_node_path25 = require("node:path");
var MOST_ENDED = 30;
var changesetsFile = (store) => (0, import_node_path25.join)(store.state, "changesets.json");
var isOpen = ({ closed, pending, blocker }) => !closed && (pending.length > 0 || Boolean(blocker));
var isWhole = (one) => isObject(one) && [one.id, one.change, one.updated].every((text) => typeof text === "string") && [one.alternatives, one.done, one.pending, one.protected].every(Array.isArray);
function readChangesets(store) {
  const stored = readOwnJson(changesetsFile(store));
  return Array.isArray(stored) ? stored.filter(isWhole) : [];
}
function updateChangesets(store, change) {
  return withLock((0, import_node_path25.join)(store.state, "changesets.lock"), 3e3, () => {
    const all = readChangesets(store);
    const touched = change(all);
    for (const changeset of touched) changeset.updated = store.now().toISOString();
    let ended = 0;
    const kept = [.../* @__PURE__ */ new Set([...touched, ...all])].filter((one) => isOpen(one) || ++ended <= MOST_ENDED);
    writeAtomic(changesetsFile(store), JSON.stringify(kept, null, 2));
    return touched;
  });
}
function moveToDone(changeset, paths) {
  changeset.done.push(...changeset.pending.filter((path) => paths.includes(path)));
  changeset.pending = changeset.pending.filter((path) => !paths.includes(path));
}
function markDone(store, paths, known) {
  const awaits = (one) => !one.closed && one.worktree === store.root && one.pending.some((path) => paths.includes(path));
  if (!known.some(awaits)) return known;
  updateChangesets(store, (all) => {
    const touched = all.filter(awaits);
    for (const changeset of touched) moveToDone(changeset, paths);
    return touched;
  });
  return readChangesets(store);
}

// src/guard/ledger.ts
var import_node_fs11 = require("node:fs");
var import_node_path26 = require("node:path");
var ledgerFile = (store, conversation) => recordFile(store, keyOf(conversation), "guard");
function readLedger(store, conversation) {
  const lines = readBytes(ledgerFile(store, conversation))?.toString().split("\n") ?? [];
  return lines.flatMap((line2) => {
    const entry = line2 ? parseObject(line2) : void 0;
    return Array.isArray(entry?.paths) ? entry : [];
  });
}
function addEntry(store, conversation, entry) {
  const path = ledgerFile(store, conversation);
  makeFolder((0, import_node_path26.dirname)(path));
  (0, import_node_fs11.appendFileSync)(path, `
${JSON.stringify(entry)}`, { mode: PRIVATE_FILE });
}
var entriesOn = (ledger, kind, path) => ledger.filter((entry) => entry.kind === kind && entry.paths.includes(path));
function isCleared(ledger, path, agent) {
  return entriesOn(ledger, "assessed", path).length > 0 || entriesOn(ledger, "waived", path).some((entry) => entry.agent === agent);
}

// src/guard/scope.ts
var MOST_REMARKS = 5;
function trackEdits(store, { conversation, agent }, paths) {
  if (paths.length === 0) return [];
  const changesets = markDone(store, paths, readChangesets(store));
  const ledger = readLedger(store, conversation);
  const allowed = paths.filter(
    (path) => entriesOn(ledger, "asked", path).length > 0 && !isCleared(ledger, path, agent)
  );
  if (allowed.length > 0) addEntry(store, conversation, { kind: "waived", paths: allowed, agent });
  const isDeclared = (path) => entriesOn(ledger, "assessed", path).length > 0 || changesets.some((one) => one.protected.includes(path));
  const strays = paths.filter((path) => !isDeclared(path) && entriesOn(ledger, "strayed", path).length === 0);
  if (strays.length === 0) return [];
  for (const { kind, changeset: id, turn } of ledger.toReversed()) {
    const changeset = kind === "assessed" ? changesets.find((one) => one.id === id && !one.closed) : void 0;
    if (!changeset || !(isOpen(changeset) || turn === recordOf(store, conversation).prompts)) continue;
    if (ledger.filter((entry) => entry.kind === "strayed" && entry.changeset === id).length >= MOST_REMARKS) return [];
    addEntry(store, conversation, { kind: "strayed", paths: strays, changeset: id });
    const declared = someOf([...changeset.done, ...changeset.pending], 5);
    return [
      `The edit to ${someOf(strays, 5)} is outside the scope that was assessed for "${oneLine(changeset.change, 120)}": ${declared}. If it belongs to that change, assess takes it in when given the same text.`
    ];
  }
  return [];
}

// src/guard/after-edit.ts
function afterShell(store, context, id, program) {
  const key = callKey(context, id);
  const kept = readCall(store, key);
  if (kept.length === 0) return [];
  const changed = kept.filter(({ path, stamp }) => stampNow(store, path) !== stamp);
  return afterChanges(store, context, key, changed, program);
}
function afterChanges(store, context, key, changed, program) {
  const pathsOf = (files) => files.map(({ path }) => path);
  const compared = changed.map((before) => ({ before, now: signsNow(store, before.path, before.known) }));
  const suspects = compared.flatMap(
    ({ before, now }) => before.known && (!before.surface || hasShrunk(before.surface, now.surface ?? [])) ? before : []
  );
  const broken = orLogged(store, () => {
    writeCall(store, key, suspects);
    return suspects.length > 0 ? reportBreakage(store, key, pathsOf(suspects), program) : [];
  });
  const strayed = orLogged(store, () => trackEdits(store, context, pathsOf(changed)));
  const movesEdges = ({ before, now }) => grammarOf(before.path) ? now.imports === void 0 || now.imports !== before.imports : RESOLVER_SETTINGS.test(before.path);
  if (suspects.length > 0 || compared.some(movesEdges)) {
    orLogged(store, () => markChanged(store));
    freshenGraph(store);
  }
  return [...broken ?? [], ...strayed ?? []];
}

// src/code/file-notes.ts
var import_node_fs12 = require("node:fs");
var import_node_path27 = require("node:path");

// src/rules/glob.ts
var MAX_ALTERNATIVES = 64;
var MAX_PATTERN = 500;
var MAX_STEPS = 1e7;
var LEAST_STEPS = 5e4;
var SETUP_STEPS = 20;
var CLASS_OR_CHARACTER = /\[[!^]?[^/][^\]/]{0,40}\]|./gs;
var OutOfSteps = class extends Error {
};
var stepsLeft = Number.POSITIVE_INFINITY;
function stepLimiter() {
  let allowance = 2 * MAX_STEPS;
  return (test) => {
    const given = Math.max(LEAST_STEPS, Math.min(MAX_STEPS, allowance));
    stepsLeft = given;
    try {
      return test();
    } catch (error) {
      if (error instanceof OutOfSteps) return false;
      throw error;
    } finally {
      allowance -= given - stepsLeft;
      stepsLeft = Number.POSITIVE_INFINITY;
    }
  };
}
function spendSteps(steps) {
  stepsLeft -= steps;
  if (stepsLeft < 0) throw new OutOfSteps();
}
function matchesWith(pattern, text, star, same) {
  let [at, read, lastStar, resume] = [0, 0, -1, 0];
  spendSteps(SETUP_STEPS + pattern.length + text.length);
  while (read < text.length) {
    spendSteps(1);
    if (pattern[at] === star) {
      lastStar = at++;
      resume = read;
    } else if (at < pattern.length && same(pattern[at], text[read])) {
      at++;
      read++;
    } else if (lastStar >= 0) {
      at = lastStar + 1;
      read = ++resume;
    } else return false;
  }
  while (pattern[at] === star) at++;
  return at === pattern.length;
}
function matchesWildcards(pattern, text) {
  return matchesWith(pattern.slice(0, MAX_PATTERN), text, "*", (wanted, found) => wanted === "?" || wanted === found);
}
function matchesName(pattern, name) {
  if (matchesWildcards(pattern, name)) return true;
  const parts = pattern.includes("[") && pattern.slice(0, MAX_PATTERN).match(CLASS_OR_CHARACTER);
  return parts ? matchesWith(parts, name, "*", fitsCharacter) : false;
}
function fitsCharacter(wanted, found) {
  if (wanted.length === 1) return wanted === "?" || wanted === found;
  const isNegated = wanted[1] === "!" || wanted[1] === "^";
  for (let at = isNegated ? 2 : 1; at < wanted.length - 1; at++) {
    const least = wanted.charAt(at);
    if (wanted[at + 1] === "-" && at + 3 < wanted.length) at += 2;
    if (least <= found && found <= wanted.charAt(at)) return !isNegated;
  }
  return isNegated;
}
var withPlainBrackets = (pattern) => pattern.replaceAll("[", "[[]");
function expandBraces(pattern) {
  const done = [];
  const open = [pattern];
  for (let next = open.pop(); next !== void 0 && done.length < MAX_ALTERNATIVES; next = open.pop()) {
    spendSteps(next.length);
    const group = /\{([^{},]*,[^{}]*)\}/.exec(next);
    if (!group) done.push(next);
    else for (const choice2 of (group[1] ?? "").split(",")) open.push(next.replace(group[0], () => choice2));
  }
  return done;
}
var plain = (text) => text.normalize("NFC").toLowerCase().replaceAll("\\", "/");
function fitsPath(glob, path, isOneLevel) {
  spendSteps(SETUP_STEPS + glob.length + path.length);
  const names = plain(path).split("/").filter(Boolean);
  const unescaped = glob.slice(0, MAX_PATTERN).replace(/\\\[([^\\]*)\\?\](?<=\\\])/g, "[[]$1]");
  return expandBraces(plain(unescaped)).some((pattern) => {
    const parts = pattern.split("/").filter((part) => part && part !== ".");
    const anywhere = pattern.replace(/\/$/, "").includes("/") ? [] : ["**"];
    const below = isOneLevel(parts.at(-1) ?? "") ? [] : ["**"];
    return parts.length > 0 && matchesWith([...anywhere, ...parts, ...below], names, "**", matchesName);
  });
}
function coversPath(patterns, path) {
  const last = patterns.findLast((pattern) => fitsPath(pattern.replace(/^!/, ""), path, () => false));
  return last !== void 0 && !last.startsWith("!");
}
var liesIn = (pattern, folder) => plain(pattern).replace(/^\.?\//, "").startsWith(`${plain(folder)}/`);

// src/code/file-notes.ts
var HEADING = /^\s*\[(.+?)\]\s*(?:[#;].*)?$/;
var ENTRY = /^\s*(protected|role|stability|rule)\s*(?:[=:]\s*(.*?))?\s*$/i;
var MOST_LINKS = 8;
var fileNotesPath = (store) => (0, import_node_path27.join)(store.project.path, "files.ini");
function readFileNotes(store) {
  const notes = [];
  for (const line2 of fileNotesText(store).split("\n")) {
    const pattern = HEADING.exec(line2)?.[1]?.trim();
    if (pattern) notes.push({ pattern, rules: [] });
    const [note, [, word, value = ""]] = [notes.at(-1), ENTRY.exec(line2) ?? []];
    const key = word?.toLowerCase();
    if (!note) continue;
    if (key === "protected") note.protected = value || "no reason given";
    else if (key === "rule" && value) note.rules.push(value);
    else if (key === "role") note.role = value || void 0;
    else if (key === "stability") note.stability = value.toLowerCase() || void 0;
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
    (0, import_node_path27.resolve)(cwd, file),
    realPath((0, import_node_path27.resolve)(cwd, file)),
    realPath((0, import_node_path27.isAbsolute)(file) ? file : cwd + import_node_path27.sep + file)
  ];
  for (let last = paths[2] ?? ""; paths.length < MOST_LINKS && linkStat(last)?.isSymbolicLink(); paths.push(last)) {
    last = realPath((0, import_node_path27.resolve)((0, import_node_path27.dirname)(last), (0, import_node_fs12.readlinkSync)(last)));
  }
  const roots = [store.root, ...worktreeAround(store, paths[1] ?? "")];
  return unique(roots.flatMap((root) => paths.flatMap((path) => pathInside(root, path) ?? [])));
}
function worktreeAround({ repository }, path) {
  const found = repository && findRepository((0, import_node_path27.dirname)(path));
  return found && found.commonDir === repository.commonDir ? [found.root] : [];
}
var isGlob = (pattern) => /[*?]|\{.*,.*\}/.test(pattern);
function runsThroughLink(root, parts) {
  let path = root;
  for (const part of parts.filter(Boolean)) {
    path += import_node_path27.sep + part;
    const stat2 = linkStat(path);
    if (part === ".." || !stat2?.isDirectory()) return part === ".." || stat2?.isSymbolicLink() === true;
  }
  return false;
}
var mayMatch = (pattern, path) => path.toLowerCase().includes((/^(?:\.?\/)?([\w-]*(?:\/[\w-]+)*)(?![^ -~])/.exec(pattern)?.[1] ?? "").toLowerCase());
function formsOf(store, pattern) {
  const parts = pattern.split("/");
  const fixed = parts.splice(0, isGlob(pattern) ? parts.findIndex((part) => /[*?{]/.test(part)) : parts.length);
  const real = runsThroughLink(store.root, fixed) ? pathInside(store.root, realPath((0, import_node_path27.join)(store.root, ...fixed))) : void 0;
  return real ? [pattern, ["", real, ...parts].join("/")] : [pattern];
}
function fileNoteFinder(store) {
  const exact = (form) => form.includes("[") && linkStat((0, import_node_path27.join)(store.root, form)) ? withPlainBrackets(form) : form;
  const notes = readFileNotes(store).map((note) => ({ note, forms: formsOf(store, note.pattern).map(exact) }));
  return (file, cwd = store.root) => {
    const paths = notes.length > 0 ? spellingsOf(store, file, cwd) : [];
    const fits2 = (form) => paths.some((path) => mayMatch(form, path) && coversPath([form], path));
    return notes.flatMap(({ note, forms }) => forms.some(fits2) ? note : []);
  };
}
var stabilityIn = (notes) => notes.findLast(({ stability }) => stability)?.stability;

// src/rules/wrappers.ts
var WRAPPERS = new Map(
  Object.entries({
    ...{ sudo: "-u -g -D --user --group", doas: "-u", env: "-u -C", timeout: "-s -k", nice: "-n", time: "-f -o" },
    ...{ xargs: "-I -n -P -d -L", npx: "-p -w --package", bunx: "-p --package", pnpx: "--package" },
    ...{ uvx: "-p --from --with --python", nohup: "", command: "", exec: "", "cross-env": "" }
  })
);
var KEYWORDS2 = new Set("if then else elif do while until ! {".split(" "));
var RUNNERS = new Map(
  Object.entries({
    ...{ npm: "exec x", pnpm: "exec dlx", yarn: "exec dlx run", bun: "x run", bundle: "exec", conda: "run" },
    ...{ uv: "run", poetry: "run", pipenv: "run", pipx: "run", pdm: "run", hatch: "run" }
  })
);
var RUNNER_VALUES = "-C -F -n -p --cwd --dir --directory --env-file --extra --filter --group --name --package --prefix --project --python --with --workspace";
var DIRECT_RUNNERS = ["pnpm", "yarn", "bun"];
var OWN_SUBCOMMANDS = "env import info init install link ln ls patch rm test unlink".split(" ");
var MOST_LAYERS = 6;
var programOf = (word = "") => word.slice(Math.max(word.lastIndexOf("/"), word.lastIndexOf("\\")) + 1).replace(/\.(exe|cmd)$/i, "");
function afterOptions(words2, start, valued) {
  const takesValue = valued.split(" ");
  let at = start;
  while (/^(-|[\d.]+[smhd]?$)/.test(words2[at] ?? "")) at += takesValue.includes(words2[at] ?? "") ? 2 : 1;
  return at;
}
function afterWrapper(words2, at) {
  const word = words2[at] ?? "";
  if (KEYWORDS2.has(word) || /^\w+=/.test(word)) return at + 1;
  const valued = WRAPPERS.get(programOf(word));
  const isLookUp = word === "command" && /^-v$/i.test(words2[at + 1] ?? "");
  return valued === void 0 || isLookUp ? void 0 : afterOptions(words2, at + 1, valued);
}
function afterRunner(words2, at) {
  const program = programOf(words2[at]);
  if (/^py(thon[\d.]*)?$/.test(program)) {
    const flag2 = words2.indexOf("-m", at);
    return flag2 > at && flag2 < afterOptions(words2, at + 1, "-W -X") ? flag2 + 1 : void 0;
  }
  const subcommands = RUNNERS.get(program)?.split(" ");
  if (!subcommands) return void 0;
  const next = afterOptions(words2, at + 1, RUNNER_VALUES);
  if (subcommands.includes(words2[next] ?? "")) return afterOptions(words2, next + 1, RUNNER_VALUES);
  return DIRECT_RUNNERS.includes(program) && !OWN_SUBCOMMANDS.includes(words2[next] ?? "") ? next : void 0;
}
function leadLength(words2) {
  let start = 0;
  for (let next = afterWrapper(words2, 0); next !== void 0; next = afterWrapper(words2, next)) start = next;
  return Math.min(start, words2.length);
}
function programStarts(words2) {
  const starts = [];
  let at = 0;
  while (at !== void 0 && at < words2.length && starts.length < MOST_LAYERS) {
    if (!/^\w+=/.test(words2[at] ?? "")) starts.push(at);
    at = afterWrapper(words2, at) ?? afterRunner(words2, at);
  }
  return starts;
}

// src/rules/shell.ts
var MAX_LENGTH = 1e5;
var MAX_NESTING2 = 3;
var TOKEN2 = /[^\S\n]+|\\\n|#[^\n]*|(<<-?\s*['"]?\w+['"]?)|(\d?>&\d|&?>>?\|?|\d>>?|<<<|<)|(\|[|&]?|[;&()`\n]|\$\()|((?:[^\s;&|()<>`'"\\$]|\$(?!\()|\\.|'[^']*'?|"(?:[^"\\]|\\.)*"?)+)|./gs;
var SHELLS = /* @__PURE__ */ new Set(["sh", "bash", "zsh", "dash", "eval"]);
var blank = (isPiped) => ({ lead: [], words: [], outputs: [], inputs: [], isPiped });
var isBlank = ({ words: words2, outputs }) => words2.length + outputs.length === 0;
function unquote(word) {
  return word.replace(/'([^']*)'?|"((?:[^"\\]|\\.)*)"?|\\(.)/gs, (_, single, double, escaped) => {
    return single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped;
  });
}
function commandsOf(line2, nesting = MAX_NESTING2) {
  const text = line2.slice(0, MAX_LENGTH);
  const found = [];
  const nested = [];
  let current = blank(false);
  let redirect = "";
  let documentEnd = "";
  const tokens = new RegExp(TOKEN2);
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    const [, hereDocument, arrow, separator, word] = token;
    if (hereDocument) documentEnd = /\w+/.exec(hereDocument)?.[0] ?? "";
    else if (arrow) redirect = arrow.includes(">&") ? "" : arrow;
    else if (word) {
      if (word.includes('"'))
        nested.push(...[...word.matchAll(/(?<!\\)\$\(([^()]*)\)/g)].map((match) => match[1] ?? ""));
      if (redirect.includes(">")) current.outputs.push(unquote(word));
      else current[redirect ? "inputs" : "words"].push(unquote(word));
      redirect = "";
    } else if (separator) {
      found.push(current);
      current = blank(/^\|&?$/.test(separator) || current.isPiped && isBlank(current));
      if (separator === "\n" && documentEnd) {
        const end = new RegExp(`^\\t*${documentEnd}$`, "m").exec(text.slice(tokens.lastIndex));
        tokens.lastIndex = end ? tokens.lastIndex + end.index + end[0].length : text.length;
        documentEnd = "";
      }
    }
  }
  const commands = [...found, current].filter((command2) => !isBlank(command2));
  for (const command2 of commands) command2.lead = command2.words.splice(0, leadLength(command2.words));
  for (const { words: words2 } of commands) {
    if (SHELLS.has(programOf(words2[0])))
      nested.push(
        words2.slice(1).filter((word) => !word.startsWith("-")).join(" ")
      );
  }
  return [...commands, ...nesting > 0 ? nested.flatMap((script) => commandsOf(script, nesting - 1)) : []];
}

// src/store/journal.ts
var KEPT_BYTES2 = 32 << 20;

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
var import_node_fs15 = require("node:fs");
var import_node_os5 = require("node:os");
var import_node_path36 = require("node:path");

// src/search/storage/manifest.ts
var import_node_path28 = require("node:path");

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
  writeAtomic((0, import_node_path28.join)(folder, MANIFEST), firstLine(json) + json, { durable: false });
}
function readManifest(folder) {
  const text = readBytes((0, import_node_path28.join)(folder, MANIFEST))?.toString();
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
  const isWhole2 = (segment) => statOf((0, import_node_path28.join)(folder, segment.name))?.size === segment.bytes;
  try {
    return withCurrentManifest(folder, ({ version: version2, segments }) => segments.every(isWhole2) ? version2 : void 0);
  } catch (error) {
    if (error instanceof IndexDamaged) return void 0;
    throw error;
  }
}

// src/search/storage/segment.ts
var import_node_fs13 = require("node:fs");
var import_node_path29 = require("node:path");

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
      file = (0, import_node_fs13.openSync)((0, import_node_path29.join)(folder, info.name), "r");
    } catch (error) {
      if (errorCode(error) === "ENOENT" || errorCode(error) === "EPERM") return void 0;
      throw error;
    }
    if ((0, import_node_fs13.fstatSync)(file).size === info.bytes) return new _Segment(info, file);
    (0, import_node_fs13.closeSync)(file);
    return void 0;
  }
  close() {
    (0, import_node_fs13.closeSync)(this.file);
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
  const plain2 = PLAIN_LETTERS[bare] ?? bare;
  return lower === character ? plain2 : plain2.toUpperCase();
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
var LEAD2 = "(?:in|during|of|since|from|last|this|early|mid|late|around)[ -]";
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
  [`${LEAD2}${NOT_THE_VERB}${MONTH}`, ([m], today) => calendar(today, void 0, m)],
  [`${LEAD2}${YEAR}`, ([y]) => [{ since: `${y}-01-01`, until: `${y}-12-31` }]],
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
var import_node_path31 = require("node:path");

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
var import_node_path30 = require("node:path");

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
    writeAtomic((0, import_node_path30.join)(folder, this.name), this.blobs.bytes(), { durable: false });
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
  const inUse = new Set(segments.map((segment) => segment.name));
  for (const name of listFolder(folder)) {
    if (inUse.has(name) || !(name.includes(SEGMENT_SUFFIX) || name.startsWith(`.${MANIFEST}.`))) continue;
    try {
      removeFile((0, import_node_path31.join)(folder, name));
    } catch (error) {
      if (mustSucceed) throw error;
    }
  }
}

// src/catalog/digest.ts
var import_node_path32 = require("node:path");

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
var import_node_fs14 = require("node:fs");
var MAX_DEPTH = 16;
var MAX_NOTES = 1e5;
var HISTORY_FOLDERS = [FOLDERS.state, FOLDERS.conversation, FOLDERS.block];
var MAY_BE_MISSING = { throwIfNoEntry: false };
function stat(path, read = import_node_fs14.statSync) {
  try {
    return read(path, MAY_BE_MISSING);
  } catch {
    return void 0;
  }
}
var stampFrom2 = (numbers) => numbers.map(Math.trunc).join(":");
function stampAt(path) {
  const found = stat(path);
  return found ? stampFrom2([found.mtimeMs, found.ctimeMs, found.size]) : "";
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
    for (const name of list3(path, problems)) {
      if (isOverfull) break;
      const file = folder ? `${folder}/${name}` : name;
      if (name.startsWith(".") || file === INDEX_PAGE || file === HOT_PAGE || holding2 === "history" && name.endsWith(CHECKPOINT_SUFFIX))
        continue;
      const entry = stat(path + name, import_node_fs14.lstatSync);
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
      files ??= names.map((file, at) => ({ file, stamp: stampFrom2(numbers.slice(3 * at, 3 * at + 3)) }));
      return files;
    }
  };
}
function list3(path, problems) {
  try {
    return (0, import_node_fs14.readdirSync)(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") problems.push(`A folder of notes cannot be read: ${explain(error)}`);
    return [];
  }
}

// src/catalog/digest.ts
var CACHE_FORMAT = 3;
var PER_AREA = 80;
var WATCHED_FILES = 250;
var digestFile = (shelf, name) => (0, import_node_path32.join)(shelf.cache, `${name}.json`);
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
    ({ file, fault, warnings = [] }) => [...fault ? [fault] : [], ...warnings].map((problem) => `${(0, import_node_path32.join)(shelf.path, file)}: ${problem}`)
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
var import_node_path33 = require("node:path");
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
  const path = (0, import_node_path33.join)(shelf.path, found.file);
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
var import_node_path34 = require("node:path");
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
  const path = (0, import_node_path34.join)(shelf.path, name);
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
var import_node_path35 = require("node:path");
var parsed = /* @__PURE__ */ new Map();
var cardsFile = (shelf, holding2) => (0, import_node_path35.join)(shelf.cache, `${holding2}.json`);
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
var indexFolder = (shelf, holding2) => (0, import_node_path36.join)(shelf.cache, `${holding2}-index`);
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
    return withLock((0, import_node_path36.join)(shelf.cache, `${holding2}.lock`), options.waitMs ?? 3e5, (alive) => {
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
    const hasPages = shelf.name === "project" || list4.length > 0 || statOf((0, import_node_path36.join)(shelf.path, INDEX_PAGE));
    if (shelf.name !== "team" && hasPages) writePages(shelf, list4, store.today());
  } catch (error) {
    if (!errorCode(error) && !(error instanceof DaybookError)) throw error;
  }
  return digests;
}
var standInRoot;
function standInFolder(shelf, holding2) {
  if (!standInRoot) {
    const root = (0, import_node_fs15.mkdtempSync)((0, import_node_path36.join)((0, import_node_os5.tmpdir)(), "daybook-"));
    process.once("exit", () => (0, import_node_fs15.rmSync)(root, { recursive: true, force: true }));
    standInRoot = root;
  }
  return (0, import_node_path36.join)(standInRoot, shortHash(indexFolder(shelf, holding2)));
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

// src/rules/acting.ts
var import_node_path37 = require("node:path");

// src/rules/command-pattern.ts
var isFlag = (word) => /^-./.test(word);
function matchesCommands(patterns, line2, isDeny) {
  const found = /* @__PURE__ */ new Set();
  for (const pattern of line2.length > 0 ? patterns : []) {
    const isException = pattern.startsWith("!");
    const sparesRunners = isDeny && !isException && /^\S+( \*)?$/.test(pattern);
    for (const command2 of commandsFitting(pattern.slice(isException ? 1 : 0, MAX_PATTERN), line2, sparesRunners)) {
      if (isException) found.delete(command2);
      else found.add(command2);
    }
  }
  return found.size > 0;
}
function commandsFitting(pattern, line2, sparesRunners) {
  const [first, ...rest] = commandsOf(pattern, 0);
  const isFollowed = (start) => {
    let at = start;
    return rest.every((wanted) => {
      for (let next = line2[++at]; next && (next.isPiped || !wanted.isPiped); next = line2[++at]) {
        if (fits(wanted, next)) return true;
      }
      return false;
    });
  };
  return line2.filter(
    (given, at) => first && fits(first, given, sparesRunners) && isFollowed(at) || fitsText(pattern, given.words)
  );
}
function fitsText(pattern, words2) {
  return pattern.includes("*") && matchesWildcards(pattern.toLowerCase(), words2.join(" ").slice(0, 4e3).toLowerCase());
}
function fits(wanted, given, sparesRunners = false) {
  spendSteps(SETUP_STEPS * (1 + wanted.words.length + given.lead.length + given.words.length));
  const hasAll = (patterns, words2) => patterns.every((pattern) => words2.some((word) => matchesWildcards(pattern, word) || isProgram(pattern, word)));
  if (!hasAll(wanted.outputs, given.outputs) || !hasAll(wanted.inputs, given.inputs)) return false;
  const spoken = [...given.lead, ...given.words];
  return programStarts(spoken).concat(spoken.length === given.lead.length ? spoken.length : []).some((start) => {
    const words2 = spoken.slice(start);
    if (wanted.words.length === 0) return hasAll(wanted.lead, spoken.slice(0, start + leadLength(words2)));
    if (sparesRunners && start > given.lead.length) return false;
    return (fitsText(wanted.words.join(" "), words2) || fitsWords(wanted.words, words2)) && hasAll(wanted.lead, spoken.slice(0, start));
  });
}
function isProgram(pattern, word) {
  const program = programOf(word);
  return [program, program.split("@")[0] ?? ""].some((name) => matchesWildcards(pattern, name));
}
function fitsWords([program = "", ...rest], given) {
  if (program.startsWith("*") || !isProgram(programOf(program), given[0])) return false;
  const wanted = rest.filter((word) => word !== "*");
  const args = given.slice(1, 200).map((word) => word.slice(0, 300));
  if (!wanted.filter(isFlag).every((flag2) => hasFlag(args, flag2))) return false;
  let from = 0;
  return wanted.filter((word) => !isFlag(word)).every((word, position) => {
    const at = args.findIndex((arg, index) => index >= from && matchesWildcards(word, arg));
    const skipped = args.slice(0, at).some((arg, index) => !isFlag(arg) && !isFlag(args[index - 1] ?? ""));
    from = at + 1;
    return at >= 0 && !(position === 0 && skipped);
  });
}
function hasFlag(args, flag2) {
  if (args.some((arg) => matchesWildcards(flag2, arg) || arg.startsWith(`${flag2}=`))) return true;
  const letters = args.filter((arg) => /^-[a-zA-Z]+$/.test(arg)).join("");
  return /^-[a-zA-Z]{1,3}$/.test(flag2) && [...flag2].every((letter) => letters.includes(letter));
}

// src/rules/match.ts
var MAX_TEXT = 2e4;
function matcherFor(occasion) {
  const { commands = [], written = [], removed = [], mentioned = [] } = occasion;
  const phrase = (text) => ` ${words(text).map(stem).join(" ")} `;
  const withinSteps = stepLimiter();
  let said;
  const isSaid = (keyword) => {
    said ??= phrase(occasion.text?.slice(0, MAX_TEXT) ?? "");
    return said.trim() !== "" && phrase(keyword).trim() !== "" && said.includes(phrase(keyword));
  };
  const hasPath = (scope, files) => files.slice(0, 100).some((file) => coversPath(scope.paths, file.slice(0, 1e3)));
  const touches = (scope, isDeny) => withinSteps(() => hasPath(scope, written)) || removed.slice(0, 100).some((folder) => scope.paths.some((pattern) => liesIn(pattern, folder))) || withinSteps(() => matchesCommands(scope.commands, commands, isDeny));
  const raises = (scope) => touches(scope, false) || withinSteps(() => hasPath(scope, mentioned)) || scope.keywords.some(isSaid) || // A prompt that names a command brings its rule before the command is tried.
  !occasion.commands && scope.commands.some((pattern) => /^[^!].* /.test(pattern) && isSaid(pattern));
  return { raises, breaks: (scope) => touches(scope, true) };
}

// src/rules/acting.ts
var MOST_AT_ONCE = 5;
function speakingShelves(store) {
  return store.shelves.filter((shelf) => shelf.name !== "team" || readMarks(store).knowsTeam);
}
function nearest(cards) {
  const seen = /* @__PURE__ */ new Set();
  return cards.filter(({ id }) => !seen.has(id) && seen.add(id));
}
function namesOf(store, cwd, file) {
  const path = (0, import_node_path37.resolve)(cwd, file);
  return unique([path, realPath(path)].map((name) => pathInside(store.root, name) ?? name));
}
var ruleLine = (rule) => `${messageOf(rule, 600)} ${wikilink(rule.id)}`;
function applyRules(store, context, occasion, mayDeny) {
  const scoped = nearest(speakingShelves(store).flatMap((shelf) => digestOf(store, shelf, "triggers")));
  if (scoped.length === 0) return { lines: [] };
  const { raises, breaks } = matcherFor(occasion());
  const matching = scoped.filter((rule) => rule.scope && !hasExpired(rule, store.today()) && raises(rule.scope));
  if (matching.length === 0) return { lines: [] };
  const area = areaOf(store, context.conversation);
  const raised = matching.filter((rule) => isInArea(rule, area));
  const broken = mayDeny ? raised.filter((rule) => rule.denies && rule.scope && breaks(rule.scope)) : [];
  const shown = shownIn(store, context);
  const acting = (broken.length > 0 ? broken : raised.filter((rule) => !shown.has(rule.id))).slice(0, MOST_AT_ONCE);
  recordUse(store, context, acting);
  if (broken.length === 0) return { lines: acting.map((rule) => `Rule: ${ruleLine(rule)}`) };
  return {
    denial: `Stopped by a Daybook rule, which only the user can change: ${acting.map(ruleLine).join(" ")}`,
    lines: []
  };
}
function recordUse(store, context, rules) {
  try {
    const ids = rules.map((rule) => rule.id);
    noteShown(store, context, ids, "rule");
    markUsed(store, ids);
  } catch (error) {
    logFault(store.home, `A rule's use was not recorded: ${explain(error)}`);
  }
}
function markUsed(store, ids) {
  const today = store.today();
  const { used } = readMarks(store);
  if (ids.every((id) => used?.[id] === today)) return;
  updateMarks(store, (marks) => ({ used: { ...marks.used, ...Object.fromEntries(ids.map((id) => [id, today])) } }));
}

// src/guard/facts.ts
var MOST_NOTES = 5;
function noteLines(path, notes) {
  const stability = stabilityIn(notes);
  const rules = unique(notes.flatMap((note) => note.rules)).map((rule) => `Rule for ${path}: ${oneLine(rule, 300)}`);
  return [...stability ? [`Stability of ${path}: ${oneLine(stability, 40)}`] : [], ...limited(rules)];
}
function limited(lines) {
  const rest = lines.length - MOST_NOTES;
  return rest > 0 ? [...lines.slice(0, MOST_NOTES), `And ${rest} more, which the verb \`impact\` lists.`] : lines;
}

// src/guard/before-edit.ts
var notesOrNone = (store) => orLogged(store, () => fileNoteFinder(store)) ?? (() => []);
function afterReads(store, context, files) {
  if (store.settings.guard === "off") return [];
  const paths = unique(files.flatMap((file) => projectPath(store, file) || []));
  if (paths.some(grammarOf) && staleness(store)) freshenGraph(store);
  const notesOn = notesOrNone(store);
  return paths.flatMap((path) => {
    const notes = notesOn(path).filter((note) => note.rules.length > 0 || note.stability);
    const shown = notes.length > 0 ? shownIn(store, context) : void 0;
    const fresh = notes.filter(({ pattern }) => !shown?.has(`notes:${pattern}`));
    noteShown(
      store,
      context,
      fresh.map(({ pattern }) => `notes:${pattern}`),
      "guard"
    );
    return noteLines(path, fresh);
  });
}

// src/maps/pointer.ts
var import_node_path38 = require("node:path");

// src/maps/document/file.ts
var CODEMAP = "CODEMAP.md";
var MOST_BYTES2 = 2 << 20;

// src/maps/pointer.ts
var SHOWN_AS = `/${CODEMAP}`;
var SEARCHERS = /^(?:rg|ag|ack|fd|tree)$/;
function isWide(store, folder, path) {
  const place = realPath((0, import_node_path38.resolve)(folder, path));
  return pathInside(store.root, place)?.includes("/") === false && linkStat(place)?.isDirectory() === true;
}
function isBroadCommand(store, line2) {
  let folder = store.cwd;
  for (const { words: words2 } of commandsOf(line2.replace(/(?<!\|)\|\s*(?:rg|ag|ack)\s/g, "| filter "))) {
    const [program, args] = [programOf(words2[0]), words2.slice(1)];
    if (program === "cd") folder = (0, import_node_path38.resolve)(folder, args[0] ?? "~");
    const isSearch = SEARCHERS.test(program) || program === "find" || program === "git" && /^(grep|ls-files)$/.test(args[0] ?? "") || /^[ef]?grep$/.test(program) && args.some((word) => /^-[a-z]*r|^--recursive$/i.test(word));
    if (!isSearch) continue;
    const operands = args.filter((word) => !word.startsWith("-"));
    const paths = operands.slice(/^(find|tree)$/.test(program) ? 0 : 1).filter((word) => linkStat((0, import_node_path38.resolve)(folder, word)));
    if ((paths.length > 0 ? paths : ["."]).some((path) => isWide(store, folder, path))) return true;
  }
  return false;
}
function isBroadSearch(store, { name, input }) {
  if (name === "Bash") return isBroadCommand(store, asText(input.command));
  if (name !== "Grep" && name !== "Glob") return false;
  const fixed = name === "Glob" ? asText(input.pattern).replace(/[^/]*[*?{].*/, "") : "";
  return isWide(store, (0, import_node_path38.resolve)(store.cwd, asText(input.path)), fixed);
}
function mapPointer(store, context, tools) {
  const uses = tools.filter(({ name }) => /^(Bash|Grep|Glob|Read)$/.test(name));
  if (uses.length === 0 || !linkStat((0, import_node_path38.join)(store.root, CODEMAP))?.isFile()) return void 0;
  const isOpened = uses.some(({ input }) => asText(input.file_path ?? input.command ?? input.path).includes(CODEMAP));
  if (!isOpened && !uses.some((tool) => isBroadSearch(store, tool))) return void 0;
  if (shownIn(store, context).has(SHOWN_AS)) return void 0;
  noteShown(store, context, [SHOWN_AS], "map");
  if (isOpened) return void 0;
  return `${CODEMAP}, at this repository's root, maps the code by feature. The directory at its top names each section, with its files.`;
}

// hooks/post-tool-batch.ts
function postToolBatch(event, store) {
  countEdits(store, event.conversation, event.tools);
  const read = event.tools.filter((tool) => tool.name === "Read").map((tool) => asText(tool.input.file_path));
  const mentioned = read.flatMap((file) => namesOf(store, store.cwd, file));
  const rules = read.length > 0 ? applyRules(store, event, () => ({ mentioned }), false).lines : [];
  const notes = read.length > 0 ? afterReads(store, event, read) : [];
  const shells = event.tools.filter((tool) => tool.name === "Bash" || tool.name === "PowerShell");
  const effects = shells.flatMap((tool) => afterShell(store, event, tool.id));
  const pointer = mapPointer(store, event, event.tools);
  const saving = event.agent ? void 0 : askWhileWorking(store, event, event.window);
  return tell([...rules, ...notes, ...effects, pointer, saving]);
}

// entry.ts
runHook("PostToolBatch", postToolBatch);
