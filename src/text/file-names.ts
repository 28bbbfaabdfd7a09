/** Windows keeps these names for devices, whatever follows a dot. */
export const isDeviceName = (name: string): boolean => /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(name);

/** Whether Windows can have a file or a folder of this name. */
export const suitsWindows = (name: string): boolean =>
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Windows allows none of them in a name
  !/[\x00-\x1f\\:*?"<>|]|[. ]$/.test(name) && !isDeviceName(name);
