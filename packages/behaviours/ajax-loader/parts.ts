import type { Answer } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { loadForms, loadSwapping } from "./basic-parts.js";
import { lacksForms } from "./describe.js";
import { isForm } from "./fields.js";
import type { Load } from "./load.js";
import { orMissingPart } from "./missing-part.js";
import type { Loader } from "./options.js";
import type { Handler } from "./reply.js";

/** What a plain read does not need, as far as it has been loaded. */
export const parts: {
  writes?: typeof import("./writes/index.js");
  frame?: typeof import("./frame/index.js");
} = {};

export const loadOutcomes = () => import("./decide.js");
export const loadWrites = async () => (parts.writes ??= await import("./writes/index.js"));
export const loadFrame = async () => (parts.frame ??= await import("./frame/index.js"));

/** Fetches ahead what the loader is sure to need. A failure is told of when it does. */
export function preloadParts(loader: Loader): void {
  const { element, options } = loader;
  if (expectsSwap(loader)) loadSwapping().catch(() => undefined);
  if (lacksForms(loader, element)) loadForms().catch(() => undefined);
  if (!options.frame && !isForm(element)) return;
  Promise.all([options.frame ? loadFrame() : loadWrites(), loadOutcomes()]).catch(() => undefined);
}

/** Loads all that is known to be needed before the request leaves. */
export async function loadParts(load: Load): Promise<void> {
  const { loader } = load;
  const loading = Promise.all([
    loader.options.frame ? loadFrame() : needsWrites(load) && loadWrites(),
    (loader.options.frame || needsWrites(load)) && loadOutcomes(),
    load.isWrite && loadForms(),
    loader.options.push && import("./push.js"),
    (expectsSwap(loader) || needsWrites(load)) && loadSwapping(),
  ]);
  await orMissingPart(loading, loader);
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

/** A link that says nothing of where its answer goes mostly leaves that to another behaviour. */
function expectsSwap({ element, options }: Loader): boolean {
  const { target, swap, frame, scripts, poll } = options;
  return !(element instanceof HTMLAnchorElement) || swap !== "inner" || Boolean(target || frame || scripts || poll);
}

function needsWrites({ isWrite, source }: Load): boolean {
  return isWrite || isForm(source);
}
