/** Text with LF line ends and no BOM, from a string or from bytes in a common encoding. */
export declare function sourceText(input: string | Uint8Array): string;
