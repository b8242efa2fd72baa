import { type Answer, FnbusError } from "fnbus/interfaces";
import { messageOf, report } from "../../core/src/internal.js";
import { loadSwapParts } from "../../interfaces/src/swap/index.js";
import { isForm } from "./fields.js";
import type { Load } from "./load.js";
import type { Loader } from "./options.js";
import type { Handler } from "./reply.js";

/** What a plain read does not need, as far as it has been loaded. */
export const parts: {
  writes?: typeof import("./writes/index.js");
  frame?: typeof import("./frame/index.js");
} = {};

/** Some of the loader's own code could not be loaded. Nothing has been sent. */
export class MissingPartError extends FnbusError {}

export const loadWrites = async () => (parts.writes ??= await import("./writes/index.js"));
export const loadFrame = async () => (parts.frame ??= await import("./frame/index.js"));

/** Fetches ahead what the loader is sure to need. A failure is told of when it does. */
export function preloadParts({ element, options }: Loader): void {
  if (options.frame) loadFrame().catch(() => undefined);
  else if (isForm(element)) loadWrites().catch(() => undefined);
}

/** Loads all that is known to be needed before the request leaves. */
export async function loadParts(load: Load): Promise<void> {
  const { loader, target, swap: how, cause } = load;
  try {
    await Promise.all([
      loader.options.frame ? loadFrame() : needsWrites(load) && loadWrites(),
      loader.options.push && import("./push.js"),
      target && loadSwapParts([{ target, how }], cause.trigger === "poll"),
    ]);
  } catch (cause) {
    throw new MissingPartError(`a part of the loader could not be loaded: ${messageOf(cause)}`, loader, { cause });
  }
}

/** The handler for an answer, if it is more than that of a plain read. */
export async function findHandler(load: Load, answer: Answer): Promise<Handler | undefined> {
  const { loader } = load;
  if (loader.options.frame) return loadFrame();
  if (needsWrites(load)) return loadWrites();
  // Its page may have a flash. Without the code for that, the rest can still be done.
  if (!answer.redirected || answer.kind !== "html") return undefined;
  return loadWrites().catch((error) => void report(error, loader, "loading a part of the loader", true));
}

function needsWrites({ isWrite, source }: Load): boolean {
  return isWrite || isForm(source);
}
