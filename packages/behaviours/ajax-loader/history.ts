// An entry of ours is never rebuilt from a snapshot. Back and Forward load its URL, so the whole page is right.

/** What the page shows now, as far as it came from here: its URL, and an element that goes if another router takes over. */
let shown: { url: string; anchor?: WeakRef<Node> } | undefined;
/** The URLs of entries that we left, for those whose state cannot carry our mark. */
const visited = new Set<string>();

const here = () => location.pathname + location.search;
const isRecord = (state: unknown) => Object.prototype.toString.call(state) === "[object Object]";

/** Watches Back and Forward for as long as the page lives, since its entries do too. */
export function followHistory(): void {
  shown ??= { url: here() };
  addEventListener("popstate", onPopState);
}

/** Adds an entry for content that is about to be shown inside `anchor`, or replaces the current one. */
export function pushUrl(url: string, anchor: Node, replace?: boolean): void {
  const { state } = history;
  // Other routers keep their own keys in the state.
  const marked = state === null || isRecord(state) ? { ...state, fnbus: true } : state;
  followHistory();
  visited.add(here());
  if (replace || url === location.href) history.replaceState(marked, "", url);
  else {
    history.replaceState(marked, "");
    history.pushState({ fnbus: true }, "", url);
  }
  shown = { url: here(), anchor: new WeakRef(anchor) };
}

function onPopState({ state }: PopStateEvent): void {
  const isOurs = isRecord(state) ? state.fnbus : visited.has(here());
  const isShown = shown?.url === here() && (!shown.anchor || shown.anchor.deref()?.isConnected);
  // A link to a #hash gets here too, with no state and the URL that is shown.
  if (isOurs && !isShown && (state || shown?.url !== here())) location.reload();
}
