import { load } from "../self.ts";

/** Bytes read between two looks at the memory. A usual pass ends before the first. */
const STRIDE = 512 << 10;
const TOLERATED = 12 << 20;

let collect: (() => void) | undefined;

function collector(): () => void {
  const { setFlagsFromString } = load<typeof import("node:v8")>("node:v8");
  // The young generation would otherwise grow to some 50 MB.
  setFlagsFromString("--semi-space-growth-factor=1");
  setFlagsFromString("--expose-gc");
  return load<typeof import("node:vm")>("node:vm").runInNewContext("globalThis.gc") ?? (() => undefined);
}

function inUse(): number {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Keeps a long pass small. Left alone, V8 lets garbage grow to several times what is live before it collects. */
export class GarbageWatch {
  private unchecked = 0;
  private live: number | undefined;

  /** Call between rows, with the bytes read since the last call. */
  after(bytes: number): void {
    this.unchecked += bytes;
    if (this.unchecked < STRIDE) return;
    this.unchecked = 0;
    this.look();
  }

  /** Call before a step that needs much room. */
  makeRoom(): void {
    if (this.live !== undefined) this.look();
  }

  private look(): void {
    this.live ??= inUse();
    if (inUse() - this.live < TOLERATED) return;
    collect ??= collector();
    collect();
    this.live = inUse();
  }
}
