import { type MetaInput } from "./create.ts";
/**
 * Writes a file one section at a time. Each is on disk when `append` returns, so a crash loses at most the one being
 * written. No file is held open: a writer that finds the stream changed by another throws `StreamGone`.
 */
export declare class PfmWriter {
    #private;
    readonly path: string;
    private constructor();
    /** Starts a stream. A file that is already there is an error, since it may be what a crash left. */
    static create(path: string, meta?: MetaInput): PfmWriter;
    /** Continues a stream that was closed, left open or cut by a crash. What it holds of a cut section stays. */
    static resume(path: string): PfmWriter;
    append(name: string, content: string): void;
    /**
     * Rewrites the file inline, which every reader validates. With `resumable` it stays a stream and gains a trailing
     * index, which the JavaScript reference does not accept.
     */
    close({ resumable }?: {
        resumable?: boolean;
    }): void;
}
