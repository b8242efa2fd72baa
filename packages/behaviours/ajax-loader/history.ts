// The `push` option. An entry of ours is never rebuilt from a snapshot: Back and Forward load its URL, so the whole page
// is right. Content that is shown in a dialog is the exception, since Back only has to close that.
import { emitHoldable, unshadowed } from "fnbus/interfaces";
import {
  addHistoryEntry,
  followHistoryEntries,
  liftHistoryEntries,
  markHere,
} from "../../interfaces/src/history/index.js";
import { coverPage, pageUrl } from "../../interfaces/src/refresh/index.js";
import type { Reading } from "./read.js";

const SCROLL_SAVING_DELAY = 150;

/** The path that the page shows now, and an element that goes if another router takes over. */
let shown: { path: string; anchor?: WeakRef<Node> } | undefined;
/** The paths of entries that we left, for those whose state cannot carry our mark. */
const visited = new Set<string>();
let isReloading = false;
/** The path of the current entry, if typing made it. More typing refines that entry. */
let typedPath: string | undefined;
let scrollTimer: ReturnType<typeof setTimeout> | undefined;

const here = (): string => location.pathname + location.search;
const isRecord = (state: unknown): boolean => Object.prototype.toString.call(state) === "[object Object]";

/**
 * Call it before the swap, which may change the scroll position. The function that it gives changes the address if the
 * content has been shown, by the loader or by whoever claimed it, and says whether it did.
 */
export function preparePush(
  { load, response, html, facts }: Reading,
  target: Element,
): ((elements: Element[], isOurs: boolean) => boolean) | undefined {
  const { request, cause, isTyping, loader } = load;
  const url = new URL(response.url);
  // Back would GET a URL that only takes POSTs.
  if (url.origin !== location.origin || (facts.isWrite && !response.redirected) || cause.trigger === "poll")
    return undefined;
  url.hash = new URL(request.url, url).hash;
  const before = { address: location.href, page: pageUrl(), title: document.title, shown, scroll: [scrollX, scrollY] };
  const parent = unshadowed(target).parentNode as Node;

  return ([first], isOurs) => {
    const holder = first && unshadowed(first).parentElement;
    if (!isOurs && !holder?.isConnected) return false;
    const dialog = !isOurs && holder?.closest("dialog");
    const isAbove = dialog && !dialog.contains(loader.element);
    // An overlay has opened while the response was on its way.
    const isCovered = isOurs && !!markHere() && !(parent as Element).closest?.("dialog");
    followHistory();
    markEntry(before.scroll);
    if (isAbove) {
      addHistoryEntry(
        dialog,
        () => emitHoldable({ element: holder as Element, name: loader.name }, "dismiss", undefined),
        url.href,
      );
    } else {
      const refines =
        cause.trigger === "load" || (isTyping && typedPath === url.pathname && typedPath === location.pathname);
      addEntry(url.href, refines && !isCovered);
      shown = { path: here(), anchor: new WeakRef(isOurs ? parent : (holder as Node)) };
      if (isCovered && !markHere()) liftHistoryEntries();
    }
    typedPath = isTyping ? url.pathname : undefined;
    if (html?.title) document.title = html.title;
    if (!isOurs) coverPage({ address: url.href, page: before.page });
    else coverPage(isCovered ? { address: location.href, page: url.href } : undefined);

    const ours = shown;
    const restore = () => {
      if (shown !== ours) return;
      document.title = before.title;
      if (isAbove || here() !== ours?.path) return;
      // Not `history.back()`, which would cancel a page load that has begun. The next push takes this entry over.
      history.replaceState({ ...markFor(before.address), fnbusSpare: true }, "", before.address);
      shown = before.shown;
    };
    if (!isOurs) whenRemoved(holder as Element, restore);
    return true;
  };
}

/** For a page that starts. It may be at an entry that a loader on an earlier page made. */
export function resumeHistory(): void {
  followHistory();
  if (!history.state?.fnbus) return;
  followHistoryEntries();
  const [navigation] = performance.getEntriesByType("navigation");
  // Back or Forward came before our scripts did. The mark tells that from a page that rewrites its own address.
  if (navigation && pathOf(navigation.name) !== here() && history.state.fnbusPath === here()) reload();
  else restoreScroll();
}

/** Watches Back and Forward for as long as the page lives, since its entries do too. */
function followHistory(): void {
  shown ??= { path: here() };
  addEventListener("popstate", onPopState);
}

async function onPopState({ state }: PopStateEvent): Promise<void> {
  const isOurs = isRecord(state) ? state.fnbus && !state.fnbusEntry : visited.has(here());
  const isHere = shown?.path === here();
  const isShown = isHere && (!shown?.anchor || shown.anchor.deref()?.isConnected);
  // A link to a #hash gets here too, with no state and the URL that is shown.
  if (!isOurs || isShown || (!state && isHere)) return;
  // The browser would ask too, but nobody learns of its answer, and the address has changed by now.
  const verdict = emitHoldable({ element: document.body, name: "ajaxLoader" }, "leaving", { value: undefined });
  if (verdict === true || (await verdict)) reload();
  else if (shown && shown.path !== here())
    history.pushState(markFor(location.origin + shown.path), "", location.origin + shown.path);
}

function reload(): void {
  isReloading = true;
  location.reload();
}

/** The browser's own position was cut to fit the content before. */
function restoreScroll(): void {
  const [left, top] = history.state?.fnbusScroll ?? [];
  const scroll = () => {
    // Unless the user has scrolled on by then.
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

/** Marks the entry that is about to be left. Other routers keep their own keys in the state. */
function markEntry(fnbusScroll: number[]): void {
  const { state } = history;
  visited.add(here());
  if (state === null || isRecord(state)) history.replaceState({ ...state, ...markFor(location.href), fnbusScroll }, "");
  addEventListener("scroll", saveScrollSoon, { passive: true });
}

function addEntry(url: string, replace: boolean): void {
  const { state } = history;
  if (state?.fnbusSpare) history.replaceState(markFor(url), "", url);
  else if (!replace && url !== location.href) history.pushState(markFor(url), "", url);
  else history.replaceState(isRecord(state) ? { ...state, ...markFor(url) } : state, "", url);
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
    if (state?.fnbus && !isReloading) history.replaceState({ ...state, fnbusScroll: [scrollX, scrollY] }, "");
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
