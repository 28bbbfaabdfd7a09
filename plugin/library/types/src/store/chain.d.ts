/** The `chain` section of a conversation archive: turns, each opened by its speaker after a blank line. */
export interface Turn {
    speaker: "User" | "Assistant";
    text: string;
}
/** A line of the text that looks like an opening gains a backslash, so quoted text cannot pose as a turn. */
export declare function writeTurn({ speaker, text }: Turn): string;
export declare function readTurns(chain: string): Turn[];
