import type { Section } from "./document.ts";
export interface Sha256 {
    update(data: string | Uint8Array): unknown;
    digest(encoding: "hex"): string;
}
export declare function startChecksum(): Sha256;
export declare function computeChecksum(sections: readonly Section[]): string;
