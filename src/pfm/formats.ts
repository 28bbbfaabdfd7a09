// Apart from the converters, so that the command line can name the formats without loading them.
export const TEXT_FORMATS = ["json", "csv", "txt", "md"] as const;
export const EXPORT_FORMATS = ["openai", "alpaca", "sharegpt"] as const;

export type TextFormat = (typeof TEXT_FORMATS)[number];
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
