// The one part that the loader fetches apart. It is a library, and without it a morph is still done, as a replacement.
import { report, whenIdle } from "../../../core/src/internal.js";
import type { Loader } from "../options.js";

/** How long a response waits for it. */
const PATIENCE = 3000;

export const morphing: { morph?: typeof import("../../../interfaces/src/swap/lazy.js").morph } = {};
let isPlanned = false;

async function fetchMorph(): Promise<void> {
  morphing.morph ??= (await import("../../../interfaces/src/swap/lazy.js")).morph;
}

/** Fetches it ahead. A frame shows whole pages, which ask for no morph. A failure is told of when it is needed. */
export function expectMorph({ options }: Loader): void {
  const fetchQuietly = () => fetchMorph().catch(() => undefined);
  if (options.frame || morphing.morph) return;
  if (options.swap === "morph") fetchQuietly();
  else if (!isPlanned) whenIdle(fetchQuietly);
  isPlanned = true;
}

/** Gives nothing if a response with this text can be shown at once. */
export function waitForMorph(loader: Loader, text: string): Promise<unknown> | undefined {
  if (morphing.morph || !(loader.options.swap === "morph" || /data-fn-swap=["']?morph/i.test(text))) return undefined;
  const fetching = fetchMorph().catch((error) => report(error, loader, "loading a part of the swap", true));
  return Promise.race([
    fetching,
    new Promise((resolve) => setTimeout(resolve, Math.min(loader.options.timeout || PATIENCE, PATIENCE))),
  ]);
}
