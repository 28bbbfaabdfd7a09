import { DaybookError, errorCode } from "../errors.ts";
import { installRemedy, load } from "../self.ts";

/** Loads a library that building the graph needs. Reading the graph needs none. */
export function library<Module>(name: string): Module {
  try {
    return load<Module>(name);
  } catch (error) {
    if (errorCode(error) !== "MODULE_NOT_FOUND") throw error;
    throw new DaybookError(`reading code needs the library ${name}, which is not installed. ${installRemedy()}`);
  }
}
