// The history entries of what is shown above the page. An entry that has outlived its content is "spent", and is
// stepped over: no page can delete one.
import { markHere, writeMark } from "./marks.js";
import { putRoutersLast } from "./routers.js";

interface Layer {
  readonly holder: Element;
  readonly onBack: () => void;
  url: string;
  /** The address of what the page shows beneath. */
  page: string;
  /** None while it waits for its entry. */
  entry?: { id: string; length: number; beneath: { id: string | undefined; url: string } };
}

/** Time for the code that closed something to start a page load, which going back would cancel. */
const UNWIND_DELAY = 30;
/** A browser may drop a traversal without a word. */
const TRAVEL_TIMEOUT = 3000;

/** The top one is last. */
let layers: Layer[] = [];
/** Our entries at or behind the current one. */
const behind = new Set<string>();
/** Spent entries with nothing after them. */
const deadEnds = new Set<string>();
/** The address of what the page shows, while we go back to it. */
let shown: string | undefined;
let travelTimer: ReturnType<typeof setTimeout> | undefined;
let isLeaving = false;
let observer: MutationObserver | undefined;

const isShowing = ({ holder }: Layer): boolean => holder.isConnected && !holder.matches("dialog:not([open])");
const isLive = (id: string): boolean => layers.some(({ entry }) => entry?.id === id);

/**
 * Gives `holder` one history entry, for as long as it is in the page. Back calls `onBack`, which should take it away;
 * if it stays, as when a question is declined, so do its entry and its address.
 */
export function addHistoryEntry(holder: Element, onBack: () => void, url = location.href): void {
  // In a dialog of the page above, Back belongs to that dialog.
  if (window.frameElement?.closest("dialog")) return;
  const known = layers.find((layer) => layer.holder === holder);
  if (known) {
    moveTo(known, url);
    return;
  }
  followHistoryEntries();
  putRoutersLast();
  isLeaving = false;
  dropClosed();
  layers.push({ holder, onBack, url, page: location.href });
  observer?.observe(document, { childList: true, subtree: true, attributeFilter: ["open"] });
  settle();
}

function moveTo(layer: Layer, url: string): void {
  const mark = markHere();
  if (url === location.href) return;
  layer.url = url;
  if (mark && mark.id === layer.entry?.id) writeMark("replaceState", { ...mark, isPage: true }, url);
}

/** Call it early: the page may have been loaded at a spent entry, or have one ahead. */
export function followHistoryEntries(): void {
  if (observer) return;
  // After a reload, the page that an overlay showed is the page.
  if (markHere()?.isPage) history.replaceState({ ...history.state, fnbusEntry: undefined }, "");
  observer = new MutationObserver(() => dropClosed() && setTimeout(settle, UNWIND_DELAY));
  addEventListener("popstate", onPopState, true);
  for (const type of ["beforeunload", "turbo:visit"]) addEventListener(type, () => (isLeaving = true));
  for (const type of ["pointerdown", "keydown", "turbo:load"]) addEventListener(type, () => (isLeaving = false), true);
  const resume = () => {
    isLeaving = false;
    shown = location.href;
    settle();
  };
  addEventListener("pageshow", ({ persisted }) => persisted && resume());
  resume();
}

/** After an iframe in `holder` has navigated by itself: puts the entry on top again, so that one Back still closes. */
export function coverFrameEntries(holder: Element): void {
  const layer = layers.at(-1);
  const mark = markHere();
  if (layer?.holder !== holder || !mark || layer.entry?.id !== mark.id) return;
  const added = history.length - layer.entry.length;
  if (added < 1) return;
  // Firefox drops a frame's entries along with the frame.
  if (!("mozInnerScreenX" in window)) writeMark("replaceState", { id: mark.id, steps: 1 + added }, location.href);
  push(layer);
}

/** Call it when the page has added an entry for itself. What is shown above the page gets new entries after that. */
export function liftHistoryEntries(): void {
  if (!layers.length) return;
  restack(layers, location.href);
  settle();
}

/** Puts the layers on another page. Their entries are spent, since those stand on the old one. */
function restack(moved: Layer[], page: string): void {
  for (const layer of moved) {
    if (layer.url === layer.page) layer.url = page;
    layer.page = page;
    layer.entry = undefined;
    page = layer.url;
  }
}

/** Goes to another page, which takes the place of the current entry if that is ours. */
export function leavePage(url: string): void {
  isLeaving = true;
  if (markHere()) location.replace(url);
  else location.assign(url);
}

/** Gives whether any had closed. */
function dropClosed(): boolean {
  const closed = layers.filter((layer) => !isShowing(layer));
  const id = markHere()?.id;
  if (id && closed.some(({ entry }) => entry?.id === id)) deadEnds.add(id);
  if (closed[0]) shown = closed[0].page;
  // An address goes with its content, though something above that stays.
  const lost = closed.find(({ url, page }) => url !== page);
  if (lost) restack(layers.slice(layers.indexOf(lost)).filter(isShowing), lost.page);
  layers = layers.filter(isShowing);
  if (layers.length === 0) observer?.disconnect();
  return closed.length > 0;
}

/** Takes one step towards a history that has an entry for each layer, and stands on no spent one. */
function settle(): void {
  if (travelTimer) return;
  const mark = markHere();
  if (!mark || isLive(mark.id) || isLeaving) {
    pushWaiting();
    return;
  }
  behind.delete(mark.id);
  travelTimer = setTimeout(() => {
    travelTimer = undefined;
    pushWaiting();
  }, TRAVEL_TIMEOUT);
  history.go(-mark.steps);
}

function pushWaiting(): void {
  for (const layer of layers) if (!layer.entry) push(layer);
}

function push(layer: Layer): void {
  const id = Math.random().toString(36);
  const beneath = { id: markHere()?.id, url: location.href };
  writeMark("pushState", { id, steps: 1, isPage: layer.url !== location.href }, layer.url);
  layer.entry = { id, beneath, length: history.length };
  behind.add(id);
}

function onPopState(event: PopStateEvent): void {
  const id = markHere()?.id;
  let isOurs: boolean;
  if (travelTimer) {
    clearTimeout(travelTimer);
    travelTimer = undefined;
    isOurs = location.href === shown;
  } else if (id && !isLive(id) && !behind.has(id)) {
    // Forward, onto a spent entry.
    event.stopImmediatePropagation();
    shown = location.href;
    if (deadEnds.has(id)) settle();
    else {
      behind.add(id);
      history.forward();
    }
    return;
  } else isOurs = goBackOver(passedLayers(id));

  // A router needs to hear only of entries at which the page has to change.
  if (isOurs || (id && !isLive(id))) event.stopImmediatePropagation();
  settle();
}

/** The layers whose entries the user has just gone back over. */
function passedLayers(id: string | undefined): Layer[] {
  const first = layers.findIndex(
    ({ entry }) => entry && entry.beneath.id === id && entry.beneath.url === location.href,
  );
  if (first >= 0) return layers.slice(first);
  if (id && isLive(id)) return [];
  // A link to a #hash gets here too.
  const withoutHash = (url: string) => url.split("#")[0];
  return layers.filter(({ url }) => withoutHash(url) !== withoutHash(location.href));
}

/** Asks each to go, from the top down to the first that stays. Gives whether the page beneath is to stay as it is. */
function goBackOver(passed: Layer[]): boolean {
  shown = passed[0]?.page;
  for (const layer of passed) {
    if (!layer.entry) continue;
    behind.delete(layer.entry.id);
    deadEnds.add(layer.entry.id);
    layer.entry = undefined;
  }
  const isRefused = [...passed].reverse().some((layer) => {
    layer.onBack();
    return isShowing(layer);
  });
  dropClosed();
  return isRefused || location.href === shown;
}
