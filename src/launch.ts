import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { writeAtomic } from "./disk/files.ts";
import { checkFormat } from "./store/format.ts";
import { homeOf } from "./store/home.ts";

/** A run compiles only the functions that it calls, so now and then a run adds its own to the cache. */
const TOP_UP_CHANCE = 1 / 8;
const WORTH_REWRITING = 1.05;

/**
 * Loads a bundle of lib/ with V8's compiled code from an earlier run. Compiling takes a hook longer than its work, and
 * Node 20 has no such cache of its own.
 */
export function launch<Exports>(name: string): Exports {
  const path = join(import.meta.dirname, "..", "lib", `${name}.cjs`);
  const home = homeOf(process.env);
  const cacheFile = join(home, "cache", "compiled", `${name}-${process.versions.node}-${process.arch}`);
  const source = readFileSync(path);
  const cachedData = compiledFrom(source, cacheFile);
  const wrapped = `(function (module, require, __filename, __dirname) {${source.toString()}\n})`;
  const script = new Script(wrapped, { filename: path, cachedData });
  const known = script.cachedDataRejected ? 0 : (cachedData?.length ?? 0);
  if (known === 0 || Math.random() < TOP_UP_CHANCE) {
    process.once("exit", () => {
      try {
        if (!checkFormat(home)) return;
        const data = script.createCachedData();
        if (data.length > known * WORTH_REWRITING)
          writeAtomic(cacheFile, Buffer.concat([data, data, source]), { durable: false });
      } catch {
        // The next run compiles again, and that is all.
      }
    });
  }
  const module = { exports: {} };
  script.runInThisContext()(module, createRequire(path), path, dirname(path));
  return module.exports as Exports;
}

/** V8 trusts these bytes. So the file has them twice, and the source: comparing is quicker than loading a hash. */
function compiledFrom(source: Buffer, cacheFile: string): Buffer | undefined {
  try {
    const bytes = readFileSync(cacheFile);
    const half = (bytes.length - source.length) / 2;
    const data = bytes.subarray(0, half);
    return half > 0 && data.equals(bytes.subarray(half, 2 * half)) && source.equals(bytes.subarray(2 * half))
      ? data
      : undefined;
  } catch {
    return undefined;
  }
}
