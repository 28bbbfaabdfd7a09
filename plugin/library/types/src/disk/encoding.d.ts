type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
/** How a file was saved, so that an edit can save it the same way. */
export interface TextStyle {
    encoding: Encoding;
    bom: boolean;
    newline: string;
}
export declare const PLAIN_STYLE: TextStyle;
/** The one place where users' bytes become text: any common encoding, with LF line ends and no BOM. */
export declare function decodeText(bytes: Buffer): {
    text: string;
    style: TextStyle;
};
export declare function encodeText(text: string, { encoding, bom, newline }: TextStyle): Buffer;
/** Where UTF-8 has a stray byte. Read as Windows-1252, such a file would have every other accent garbled. */
export declare function strayByteLine(bytes: Buffer): number | undefined;
/** For a code page that the user names, since a file does not say which it is in. */
export declare function decoderFor(name: string, fatal?: boolean): InstanceType<typeof TextDecoder>;
export {};
