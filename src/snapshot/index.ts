export { createSnapshot } from "./create.ts";
export { checkPackaging, formatOf } from "./encode.ts";
export { diff, scan } from "./inspect.ts";
export { openSnapshot } from "./open.ts";
export { pickForTask } from "./pick.ts";
export { askAboutSecrets, askPassword, terminalAsk } from "./questions.ts";
export { restoreFiles } from "./restore.ts";
export { findSource } from "./source.ts";
