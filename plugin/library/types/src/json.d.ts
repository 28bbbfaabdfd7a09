/** Readers for JSON that another program wrote: whatever is not of the expected type counts as absent. */
export type Json = Record<string, unknown>;
export declare const isObject: (value: unknown) => value is Json;
export declare const asObject: (value: unknown) => Json;
export declare const asText: (value: unknown) => string;
export declare const asNumber: (value: unknown) => number;
export declare const asObjects: (value: unknown) => Json[];
export declare function parseObject(text: string): Json | undefined;
