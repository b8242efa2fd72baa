import { isInUse } from "./busy.js";
import type { Loader, LoadResult } from "./options.js";

const RETRY_MS = 250;

type Reloading = Promise<LoadResult | undefined>;

/** For each loader: the reload that has yet to send its request, and the one that was asked for last. */
const waiting = new WeakMap<Loader, Reloading>();
const latest = new WeakMap<Loader, Reloading>();

/** Loads as a poll would, but tries again where a poll would skip its turn. Calls that come meanwhile share a load. */
export function reloadWhenFree(loader: Loader): Reloading {
  const shared = waiting.get(loader);
  if (shared) return shared;
  const stopSharing = () => waiting.get(loader) === reloading && waiting.delete(loader);
  const reloading: Reloading = Promise.allSettled([latest.get(loader)])
    .then(() => loadUntilPlaced(loader, stopSharing))
    .finally(stopSharing);
  waiting.set(loader, reloading);
  latest.set(loader, reloading);
  return reloading;
}

async function loadUntilPlaced(loader: Loader, onRequest: () => void): Reloading {
  while (!loader.signal.aborted) {
    let target: Element | undefined;
    const stopListening = loader.on("request", ({ detail }) => {
      if (detail?.trigger !== "poll" || detail.source !== loader.element) return;
      target = detail.target;
      onRequest();
    });
    const result = await (loader.load({ trigger: "poll" }) as Reloading).finally(stopListening);
    // The person may have begun to use the target while the answer was on its way.
    const isPutOff = !target || (result?.elements.length === 0 && isInUse(target));
    if (!isPutOff) return result;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
  return undefined;
}
