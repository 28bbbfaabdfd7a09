/** How many bytes encrypting adds. */
export declare const ENCRYPTION_OVERHEAD: number;
export declare function isEncryptedPfm(bytes: Uint8Array): boolean;
/** `bytes` should be an inline file, which is what other readers expect to find inside. */
export declare function encryptPfm(bytes: Uint8Array, password: string): Buffer;
export declare function decryptPfm(bytes: Uint8Array, password: string): Buffer;
