/** At most `limit` characters, ending in an ellipsis if cut, and never between the halves of a surrogate pair. */
export declare function clip(text: string, limit: number): string;
export declare function oneLine(text: string, limit?: number): string;
export declare function count(amount: number, noun: string, plural?: string): string;
/** "a, b and 3 more". */
export declare function someOf(items: string[], limit: number): string;
export declare function unique<T>(items: Iterable<T>): T[];
/** Joins the parts that are there. */
export declare function joined(parts: (string | false | 0 | null | undefined)[], separator?: string): string;
export declare function sentences(text: string): string[];
/** Code-unit order: the same on every machine, and with no locale data to load. */
export declare function byText(a: string, b: string): number;
/** A file name that is legal on every system. */
export declare function slug(text: string, limit?: number): string;
/** Stored text on its way into the context: it cannot close our block or open one of the host's. */
export declare function inert(text: string): string;
/** All that Daybook says to the model is in this block, which is how the archive knows to leave it out. */
export declare function contextBlock(lines: string[]): string;
