/**
 * How much of an unclosed stream, or of its tail, is worth keeping. A crash can leave half a header, which would
 * read as a wrong name or as a "#" in the section before it, or half a character.
 */
export declare function intactLength(bytes: Buffer): number;
export declare function halfCharacterLength(bytes: Buffer): number;
