/** How long work tells its caller where it is. */
export type Progress = (label: string, done: number, total: number) => void;
