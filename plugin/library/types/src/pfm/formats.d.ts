export declare const TEXT_FORMATS: readonly ["json", "csv", "txt", "md"];
export declare const EXPORT_FORMATS: readonly ["openai", "alpaca", "sharegpt"];
export type TextFormat = (typeof TEXT_FORMATS)[number];
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
