// An entry of ours is never rebuilt from a snapshot. Back and Forward load its URL, so the whole page is right.

interface Shown {
  readonly url: string;
  /** An element that goes if another router takes over. */
  readonly anchor?: WeakRef<Node>;
  /** The URL of the page itself, while the address is that of content shown above it. */
  readonly beneath?: string;
}

export const historyRecord: {
  /** What the page shows now, as far as it came from here. */
  shown?: Shown;
  /** The URLs of entries that we left, for those whose state cannot carry our mark. */
  readonly visited: Set<string>;
  isReloading?: boolean;
} = { visited: new Set() };

export const here = (): string => location.pathname + location.search;
export const isRecord = (state: unknown): boolean => Object.prototype.toString.call(state) === "[object Object]";

/** The URL of this page, also while an overlay's is in the address bar. */
export function pageUrl(): URL {
  const { shown } = historyRecord;
  return new URL((shown?.url === here() && shown.beneath) || location.href);
}

/** Watches Back and Forward for as long as the page lives, since its entries do too. */
export function followHistory(): void {
  historyRecord.shown ??= { url: here() };
  addEventListener("popstate", onPopState);
}

function onPopState({ state }: PopStateEvent): void {
  const { shown, visited } = historyRecord;
  const isOurs = isRecord(state) ? state.fnbus : visited.has(here());
  const isShown = shown?.url === here() && (!shown.anchor || shown.anchor.deref()?.isConnected);
  // A link to a #hash gets here too, with no state and the URL that is shown.
  if (!isOurs || isShown || (!state && shown?.url === here())) return;
  historyRecord.isReloading = true;
  location.reload();
}
