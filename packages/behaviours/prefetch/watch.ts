import { bus, type EventMap } from "fnbus";
import { sentUrl } from "./links.js";
import { store } from "./store.js";

/** Any message on it means "a write was made". */
const CHANNEL_NAME = "fnbus-prefetch-1";

let watchers = 0;
let watching: AbortController | undefined;

/** Answers requests from the store, and empties it at any write, until the last of these signals aborts. */
export function watchPage(signal: AbortSignal): void {
  if (watchers++ === 0) start((watching = new AbortController()).signal);
  signal.addEventListener("abort", () => {
    if (--watchers > 0) return;
    watching?.abort();
    // Its reason has a stack, which holds the instance that was torn down last.
    watching = undefined;
  });
}

function start(signal: AbortSignal): void {
  const noteWrite = joinOtherTabs(signal);
  const catchUp = watchTraffic(noteWrite, signal);

  const onRequest = (request: EventMap["request"]) => {
    const url = sentUrl(request.url);
    if (!/^(GET|HEAD|OPTIONS)$/i.test(request.method)) {
      store.reads.delete(url);
      return noteWrite();
    }
    // A poll or a reload wants what the server has now.
    const isClick = request.trigger ? request.trigger === "click" : request.source instanceof HTMLAnchorElement;
    if (!isClick || !store.has(request)) return void store.reads.add(url);
    request.respondWith?.(
      whenAwaited(async () => {
        catchUp();
        const response = await store.take(request);
        if (!response) store.reads.add(url);
        return response;
      }),
    );
  };

  // Anyone may emit a `request`, with any detail.
  bus.on("request", ({ detail }) => detail?.url && detail.method && onRequest(detail), { signal });
  bus.on("saved", () => store.clear(), { signal });
  // The person may write in a tab that has no prefetching to tell of it.
  window.addEventListener("blur", () => store.clear(), { signal });
  signal.addEventListener("abort", () => {
    store.clear();
    store.reads.clear();
  });
}

/** Puts off the work until the sender asks. Till then, listeners may change the request, hold it or cancel it. */
function whenAwaited<Value>(work: () => Promise<Value>): PromiseLike<Value> {
  // biome-ignore lint/suspicious/noThenProperty: it is meant to be awaited.
  return { then: (resolve, reject) => work().then(resolve, reject) };
}

/** Gives the function that empties the store of every tab. */
function joinOtherTabs(signal: AbortSignal): () => void {
  let channel: BroadcastChannel | undefined;
  const open = () => {
    channel ??= new BroadcastChannel(CHANNEL_NAME);
    channel.onmessage = () => store.clear();
  };
  const close = () => {
    channel?.close();
    channel = undefined;
  };
  const noteWrite = () => {
    store.clear();
    channel?.postMessage(null);
  };
  const leave = () => {
    // This is how a form that the browser sent ends.
    noteWrite();
    // An open channel would cost the page its place in the back/forward cache.
    close();
  };
  open();
  window.addEventListener("submit", noteWrite, { signal, capture: true });
  window.addEventListener("pagehide", leave, { signal });
  window.addEventListener("pageshow", open, { signal });
  signal.addEventListener("abort", close);
  return noteWrite;
}

/**
 * Takes the end of every script's request to this site for that of a write, unless it is a known read: timings do not
 * tell the method. Gives the function that looks at once.
 */
function watchTraffic(noteWrite: () => void, signal: AbortSignal): () => void {
  const isWrite = ({ initiatorType, name }: PerformanceResourceTiming) =>
    /^(fetch|xmlhttprequest|beacon)$/.test(initiatorType) &&
    name.startsWith(`${location.origin}/`) &&
    !store.reads.delete(sentUrl(name));
  const look = (entries: PerformanceEntryList) => {
    if ((entries as PerformanceResourceTiming[]).filter(isWrite).length > 0) noteWrite();
  };
  const observer = new PerformanceObserver((list) => look(list.getEntries()));
  observer.observe({ type: "resource" });
  signal.addEventListener("abort", () => observer.disconnect());
  return () => look(observer.takeRecords());
}
