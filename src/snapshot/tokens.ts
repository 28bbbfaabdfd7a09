import type { SnapshotFile } from "./snapshot.ts";
import { textFormOf } from "./text-form.ts";

const BYTES_PER_TOKEN = 3.6;

/** Every model splits text its own way, so this only counts bytes. That also charges more for other scripts. */
export const estimateTokens = (text: string): number => Math.ceil(Buffer.byteLength(text) / BYTES_PER_TOKEN);

/** The text that a model would read. A binary file counts nothing. */
export const fileTokens = ({ bytes }: SnapshotFile): number => estimateTokens(textFormOf(bytes)?.text ?? "");
