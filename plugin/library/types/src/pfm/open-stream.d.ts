import { type Outline } from "./written-index.ts";
/**
 * What a scan would find in a stream that was never closed, sought through `window` and so in constant memory.
 * Undefined for any other file, and for a stream with a damaged header or a part of its trailer.
 */
export declare function outlineOpenStream(file: number, size: number, window: Buffer): Outline | undefined;
