// Loads that the user did not ask for.
import { isInUse } from "../../../interfaces/src/request/index.js";
import type { Loader, LoadResult } from "../options.js";

const LONGEST_BACKOFF = 60_000;
const RETRY_MS = 250;

type Reloading = Promise<LoadResult | undefined>;

/** For each loader: the reload that has yet to send its request, and the one that was asked for last. */
const waiting = new WeakMap<Loader, Reloading>();
const latest = new WeakMap<Loader, Reloading>();

/** Ticks at the `poll` interval, counted from each response, until the function that it gives is called. */
export function startPolling({ options }: Loader, tick: () => unknown): () => void {
  const stopped = new AbortController();
  const { signal } = stopped;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let wait = options.poll;

  const schedule = () => {
    if (!signal.aborted) timer = setTimeout(run, Math.min(wait, 2 ** 31 - 1));
  };
  const run = async () => {
    if (document.hidden) return document.addEventListener("visibilitychange", run, { once: true, signal });
    try {
      await tick();
      wait = options.poll;
    } catch {
      wait = Math.min(wait * 2, Math.max(LONGEST_BACKOFF, options.poll * 4));
    }
    schedule();
  };

  schedule();
  return () => {
    stopped.abort();
    clearTimeout(timer);
  };
}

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
    // The user may have begun to use the target while the response was on its way.
    const isPutOff = !target || (result?.elements.length === 0 && isInUse(target));
    if (!isPutOff) return result;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
  return undefined;
}
