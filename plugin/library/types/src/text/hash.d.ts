/** A 64-bit FNV-style hash for names and change checks. Not for security; node:crypto is too slow to load in a hook. */
export declare class Hash {
    private low;
    private high;
    add(text: string): this;
    /** The whole part of a number, as far as its low 32 bits. */
    addNumber(value: number): this;
    /** Twelve letters and digits. */
    toString(): string;
}
export declare function shortHash(text: string, length?: number): string;
