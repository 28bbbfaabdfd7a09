/** Windows keeps these names for devices, whatever follows a dot. */
export declare const isDeviceName: (name: string) => boolean;
/** Whether Windows can have a file or a folder of this name. */
export declare const suitsWindows: (name: string) => boolean;
