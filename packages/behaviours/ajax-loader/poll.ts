import type { Loader } from "./options.js";

const LONGEST_BACKOFF = 60_000;

/** Ticks at the `poll` interval, counted from each answer, until the function that it gives is called. */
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
