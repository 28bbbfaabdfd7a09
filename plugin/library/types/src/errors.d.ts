/** A failure that the user can mend. The message names the cause and the remedy. */
export declare class DaybookError extends Error {
}
/** The call itself was wrong: an unknown verb, a missing argument, a value of the wrong kind. */
export declare class UsageError extends DaybookError {
    readonly isUsage = true;
}
/** The model tried, through a tool that asks nobody, something that is the user's to allow. */
export declare class NeedsYes extends DaybookError {
    constructor(what: string);
}
export declare function errorCode(error: unknown): string | undefined;
/** Any error as "cause. Remedy." */
export declare function explain(error: unknown): string;
