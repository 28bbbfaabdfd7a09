import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { basename, dirname, join } from "node:path";
import { onTestFinished } from "vitest";

const { existsSync, readdirSync } = fs;

/** Puts `around(real, ...args)` in the place of these `fs` functions, until the test ends or the result is called. */
export function intercept(names, around) {
  const originals = Object.fromEntries(names.map((name) => [name, fs[name]]));
  for (const [name, real] of Object.entries(originals)) fs[name] = (...args) => around(real, ...args);
  syncBuiltinESMExports();
  const restore = () => {
    Object.assign(fs, originals);
    syncBuiltinESMExports();
  };
  onTestFinished(restore);
  return restore;
}

export const refusal = (code, path) => Object.assign(new Error(code), { code, path });

/** Nothing under `folder` can be written. */
export function readOnly(folder) {
  const writing = ["mkdirSync", "openSync", "renameSync", "unlinkSync", "appendFileSync", "chmodSync", "rmdirSync"];
  return intercept(writing, (real, path, ...rest) => {
    if (String(path).startsWith(folder) && rest[0] !== "r") throw refusal("EROFS", path);
    return real(path, ...rest);
  });
}

const folded = (name) => name.normalize("NFC").toLowerCase();

function asStored(path) {
  if (existsSync(path)) return path;
  const folder = asStored(dirname(path));
  const names = existsSync(`${folder}/.`) ? readdirSync(folder) : [];
  return join(folder, names.find((name) => folded(name) === folded(basename(path))) ?? basename(path));
}

/** Under `folder`, names are matched as macOS does: in any case, and however their accents are composed. */
export function ignoringCase(folder) {
  const names = ["statSync", "lstatSync", "openSync", "readFileSync", "readdirSync", "mkdirSync", "renameSync"];
  return intercept([...names, "unlinkSync"], (real, ...args) =>
    real(...args.map((arg) => (typeof arg === "string" && arg.startsWith(folder) ? asStored(arg) : arg))),
  );
}
