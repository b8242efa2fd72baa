// An iframe tells little of its load. It fires no event for a download or a 204, nor in Firefox and WebKit for a
// server that is down, and WebKit has no status. So this looks at it now and then, and asks the server where it must.

/** How a load in an iframe ended. */
export type Arrival =
  | { kind: "page"; document: Document; status: number; redirected: boolean }
  /** An HTTP error whose page cannot be read. */
  | { kind: "status"; status: number }
  /** The page may not be framed. `header` is the one that says so, if it is known. */
  | { kind: "refused"; header: string }
  /** The browser can show it, but only as a page of its own: it is of another origin, or a PDF. */
  | { kind: "elsewhere" }
  /** `unreadable` is the response to a POST, which cannot be asked for again. */
  | { kind: "download" | "network" | "timeout" | "unreadable" };

interface Expected {
  /** The URL of a GET. */
  url?: string;
  /** In milliseconds; 0 waits for ever. */
  timeout: number;
  /** The document that is being left. */
  old: Document | null;
  signal: AbortSignal;
}

const LOOK_INTERVAL = 40;
/** After this long with no response, the server is asked why. Also how long a page may wait for its pictures. */
const PATIENCE = 1500;

const tellsStatus = (): boolean => "responseStatus" in PerformanceResourceTiming.prototype;

/** Waits until the iframe has a page that is ready to be shown, or it is clear that none will come. */
export async function arrivalIn(frame: HTMLIFrameElement, { url, timeout, old, signal }: Expected): Promise<Arrival> {
  const start = performance.now();
  let parsedAt: number | undefined;
  let isAsking = false;
  let explanation: Arrival | undefined;

  for (;;) {
    await nextLook(frame);
    signal.throwIfAborted();
    const page = frame.contentDocument;
    const now = performance.now();
    if (!page) return url ? explainUnreadable(url, signal) : { kind: "unreadable" };

    const hasCome = page !== old && page.URL !== "about:blank";
    if (hasCome && page.readyState !== "loading") {
      parsedAt ??= now;
      const isReady = page.readyState === "complete" || (now - parsedAt > PATIENCE && hasStyles(page));
      // Without a box, as in a tab that is not selected, nothing in it can be measured.
      if (isReady && frame.offsetWidth > 0) return describe(page);
      if (isReady) continue;
    }
    if (!hasCome && explanation) return explanation;
    if (timeout > 0 && now - start > timeout) return { kind: "timeout" };
    if (!hasCome && !isAsking && now - start > PATIENCE) {
      isAsking = true;
      explainSilence(url, signal).then((found) => (explanation = found));
    }
  }
}

function nextLook(frame: HTMLIFrameElement): Promise<void> {
  return new Promise((resolve) => {
    const look = () => {
      clearTimeout(timer);
      frame.removeEventListener("load", look);
      // After the page's own timers, on which jQuery runs its ready callbacks.
      setTimeout(resolve);
    };
    const timer = setTimeout(look, LOOK_INTERVAL);
    frame.addEventListener("load", look);
  });
}

function hasStyles(page: Document): boolean {
  return [...page.querySelectorAll<HTMLLinkElement>("link[rel=stylesheet]")].every((link) => link.sheet);
}

function describe(page: Document): Arrival {
  const [timing] = (page.defaultView?.performance.getEntriesByType("navigation") ??
    []) as PerformanceNavigationTiming[];
  return { kind: "page", document: page, status: timing?.responseStatus ?? 0, redirected: !!timing?.redirectCount };
}

/** The status of a URL, for a browser that gives none for a page. 0 if the server does not say. */
export async function askStatus(url: string, signal: AbortSignal): Promise<number> {
  const status = (await ask(url, "HEAD", signal))?.status ?? 0;
  return status === 405 || status === 501 ? 0 : status;
}

async function explainUnreadable(url: string, signal: AbortSignal): Promise<Arrival> {
  const response = await ask(url, "GET", signal);
  if (!response) return { kind: (await isRedirected(url, signal)) ? "elsewhere" : "network" };
  if (!response.ok) return { kind: "status", status: response.status };
  if (!/html/.test(response.headers.get("Content-Type") ?? "")) return { kind: "elsewhere" };
  const options = response.headers.get("X-Frame-Options");
  const ancestors = response.headers.get("Content-Security-Policy")?.match(/frame-ancestors[^;,]*/)?.[0];
  return { kind: "refused", header: ancestors ?? (/deny/i.test(options ?? "") ? `X-Frame-Options: ${options}` : "") };
}

/** Gives nothing if the server is only slow. */
async function explainSilence(url: string | undefined, signal: AbortSignal): Promise<Arrival | undefined> {
  if (!url && tellsStatus()) return undefined;
  // For a POST, this page stands in: it only has to show that the server is there.
  const asked = url ?? location.href;
  const response = await ask(asked, "HEAD", signal);
  if (!response) return (await isRedirected(asked, signal)) ? undefined : { kind: url ? "network" : "unreadable" };
  const type = response.headers.get("Content-Type") ?? "text/html";
  const isAttachment = /^\s*attachment/i.test(response.headers.get("Content-Disposition") ?? "");
  const isFile = isAttachment || response.status === 204 || /^application\/(?!xhtml)|^text\/csv/.test(type);
  return url && response.ok && isFile ? { kind: "download" } : undefined;
}

async function isRedirected(url: string, signal: AbortSignal): Promise<boolean> {
  return (await ask(url, "HEAD", signal, "manual"))?.type === "opaqueredirect";
}

/** Fetches only the status and headers. Gives nothing if that fails, or leads to another origin. */
async function ask(url: string, method: string, signal: AbortSignal, redirect: RequestRedirect = "follow") {
  const init = { method, signal, redirect, mode: "same-origin", headers: { Accept: "text/html" } } as const;
  const response = await fetch(url, { ...init, cache: "no-store" }).catch(() => undefined);
  response?.body?.cancel().catch(() => undefined);
  return response;
}
