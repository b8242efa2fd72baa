import { FnbusError } from "fnbus/interfaces";
import { messageOf } from "../../core/src/internal.js";
import type { Loader } from "./options.js";

/** Some of the loader's own code could not be loaded. Nothing has been sent. */
export class MissingPartError extends FnbusError {}

export function orMissingPart<Part>(loading: Promise<Part>, loader: Loader): Promise<Part> {
  return loading.catch((cause) => {
    throw new MissingPartError(`a part of the loader could not be loaded: ${messageOf(cause)}`, loader, { cause });
  });
}
