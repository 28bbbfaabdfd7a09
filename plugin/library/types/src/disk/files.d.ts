import { renameSync, type Stats } from "node:fs";
export declare const PRIVATE_FILE = 384;
export interface WriteOptions {
    /** False for a cache: the file is still replaced whole, but a power cut may take it. */
    durable?: boolean;
    /** True in the user's repository, where files get the usual permissions. */
    shared?: boolean;
}
/** The one writer. A reader sees the old bytes or the new ones, never a mix. */
export declare function writeAtomic(path: string, data: string | Uint8Array, options?: WriteOptions): void;
/** Writes the bytes beside `path` under a hidden name, which it returns. */
export declare function stage(path: string, data: string | Uint8Array, options?: WriteOptions): string;
export declare function replace(from: string, to: string, rename?: typeof renameSync): void;
export declare function syncFolder(path: string): void;
export declare function makeFolder(path: string, options?: WriteOptions): void;
export declare function readBytes(path: string): Buffer | undefined;
/** Up to `length` bytes from `offset` of an open file. */
export declare function readAt(file: number, offset: number, length: number): Buffer;
/** For JSON that Daybook wrote itself and can do without: a missing or damaged file is undefined. */
export declare function readOwnJson<T extends object>(path: string): T | undefined;
/** As `readOwnJson`, for a file that is written back. One that cannot be read just now must not pass for none. */
export declare function readStateJson<T extends object>(path: string): T | undefined;
export declare function statOf(path: string): Stats | undefined;
export declare function listFolder(path: string): string[];
export declare function removeFile(path: string): void;
export declare function uniqueToken(): string;
export declare function sleep(milliseconds: number): void;
