import { unshadowed } from "fnbus/interfaces";
import { replaces } from "../../interfaces/src/swap/index.js";
import { followHistory, here, historyRecord, isRecord, pageUrl } from "./history.js";
import { isDeliberate } from "./options.js";
import type { Reply } from "./reply.js";
import { scrollToContent } from "./scroll.js";

const SCROLL_SAVING_DELAY = 150;

/** The path of the current history entry, if typing made it. More typing refines that entry. */
let typedPath: string | undefined;
let scrollTimer: ReturnType<typeof setTimeout> | undefined;

/** Adds a history entry for content that is about to be shown. Gives the function to call once it is. */
export function push(
  { load, answer, html }: Reply,
  target: Element,
): ((elements: Element[], isClaimed: boolean) => void) | undefined {
  const { request, cause, isWrite, isTyping } = load;
  const url = new URL(answer.url);
  // Back would GET a URL that only takes writes.
  if (url.origin !== location.origin || (isWrite && !answer.redirected) || cause.trigger === "poll") return undefined;
  url.hash = new URL(request.url, url).hash;

  const before = { url: location.href, page: pageUrl().href, title: document.title, shown: historyRecord.shown };
  const refines =
    cause.trigger === "load" || (isTyping && typedPath === url.pathname && typedPath === location.pathname);
  addEntry(url.href, refines);
  historyRecord.shown = { url: here(), anchor: new WeakRef(unshadowed(target).parentNode as Node) };
  typedPath = isTyping ? url.pathname : undefined;
  if (html?.title) document.title = html.title;

  return (elements, isClaimed) => {
    if (!isClaimed) {
      // After a click on the pager at the foot of a list, its new head belongs in view.
      if (isDeliberate(cause) && (url.hash || replaces(load.swap))) scrollToContent(elements, url.href);
      return;
    }
    const holder = elements[0] && unshadowed(elements[0]).parentElement;
    if (!holder?.isConnected) return;
    if (url.hash) scrollToContent(elements, url.href);
    const shown = (historyRecord.shown = { url: here(), anchor: new WeakRef<Node>(holder), beneath: before.page });
    whenRemoved(holder, () => {
      if (historyRecord.shown !== shown || here() !== shown.url) return;
      // Not `history.back()`, which would cancel a page load that has begun. The next push takes this entry over.
      history.replaceState({ ...markFor(before.url), fnbusSpare: true }, "", before.url);
      historyRecord.shown = before.shown;
      document.title = before.title;
    });
  };
}

/** For a page that starts at an entry of ours. */
export function resumeEntry(): void {
  const [navigation] = performance.getEntriesByType("navigation");
  // Back or Forward came before our scripts did. The mark tells that from a page that rewrites its own address.
  if (navigation && pathOf(navigation.name) !== here() && history.state?.fnbusPath === here()) {
    historyRecord.isReloading = true;
    location.reload();
  } else restoreScroll();
}

/** The browser's own position was cut to fit the content before. */
function restoreScroll(): void {
  const [left, top] = history.state?.fnbusScroll ?? [];
  const scroll = () => {
    // Unless the person has scrolled on by then.
    if (top !== undefined && !moved.signal.aborted) scrollTo({ left, top, behavior: "instant" });
    moved.abort();
    addEventListener("scroll", saveScrollSoon, { passive: true });
  };
  const moved = new AbortController();
  for (const type of ["wheel", "touchmove", "keydown"]) {
    addEventListener(type, () => moved.abort(), { passive: true, signal: moved.signal });
  }
  if (document.readyState === "complete") scroll();
  else addEventListener("load", () => setTimeout(scroll), { once: true });
}

function addEntry(url: string, replace: boolean): void {
  const { state } = history;
  // Other routers keep their own keys in the state.
  const marked = (at: string): unknown =>
    state === null || isRecord(state) ? { ...state, ...markFor(at), fnbusScroll: [scrollX, scrollY] } : state;
  followHistory();
  historyRecord.visited.add(here());
  if (state?.fnbusSpare) history.replaceState(markFor(url), "", url);
  else if (replace || url === location.href) history.replaceState(marked(url), "", url);
  else {
    history.replaceState(marked(location.href), "");
    history.pushState(markFor(url), "", url);
  }
  addEventListener("scroll", saveScrollSoon, { passive: true });
}

function markFor(url: string): { fnbus: true; fnbusPath: string } {
  return { fnbus: true, fnbusPath: pathOf(url) };
}

function pathOf(url: string): string {
  const { pathname, search } = new URL(url);
  return pathname + search;
}

/** Back gives no chance to write to the entry that is left, so it is kept up to date. */
function saveScrollSoon(): void {
  clearTimeout(scrollTimer);
  scrollTimer = setTimeout(() => {
    const { state } = history;
    if (state?.fnbus && !historyRecord.isReloading)
      history.replaceState({ ...state, fnbusScroll: [scrollX, scrollY] }, "");
  }, SCROLL_SAVING_DELAY);
}

function whenRemoved(element: Element, action: () => void): void {
  const observer = new MutationObserver(() => {
    if (unshadowed(element).isConnected) return;
    observer.disconnect();
    action();
  });
  observer.observe(document, { childList: true, subtree: true });
}
