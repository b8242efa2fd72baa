import type { EventMap } from "fnbus";
import { send } from "fnbus/interfaces";
import { isOwnUrl, sentUrl } from "./links.js";

type Request = EventMap["request"];

const MOST_AT_ONCE = 3;
const MOST_ENTRIES = 20;
const MOST_BYTES = 2_000_000;

interface Entry {
  readonly expires: number;
  readonly timer: ReturnType<typeof setTimeout>;
  readonly withdrawal: AbortController;
  /** Gives `undefined` if the answer was of no use. The entry then only keeps the link from being fetched again. */
  response?: Promise<Response | undefined>;
  /** A click waits for it, so it is handed on and never stored. */
  isTaken?: boolean;
}

/** What has been fetched ahead, oldest first. Each answer is used once. */
class Store {
  /** The URLs of reads that are under way, by which their ends are told from those of writes. */
  readonly reads = new Set<string>();
  readonly #entries = new Map<string, Entry>();
  #running = 0;

  get isBusy(): boolean {
    return this.#running >= MOST_AT_ONCE;
  }

  has(request: Request): boolean {
    return this.#entries.size > 0 && this.#entries.has(keyOf(request));
  }

  fetch(request: Request, life: number): void {
    if (!/^GET$/i.test(request.method) || !isOwnUrl(request.url)) return;
    const entry = this.#add(keyOf(request), life);
    if (entry) entry.response = this.#download(request, entry);
  }

  /** Notes a page that the browser fetches and keeps itself, so that it is asked for once and withdrawn in time. */
  hint(url: string, life: number, start: (signal: AbortSignal) => void): void {
    const entry = this.#add(sentUrl(url), life);
    if (entry) start(entry.withdrawal.signal);
  }

  /** The answer to just this request, which may still be on its way. */
  take(request: Request): Entry["response"] {
    const key = keyOf(request);
    const entry = this.#entries.get(key);
    // Timers run late in a tab that sleeps.
    if (!entry || Date.now() > entry.expires) return undefined;
    entry.isTaken = true;
    this.#remove(key);
    return entry.response;
  }

  clear(): void {
    for (const key of this.#entries.keys()) this.#remove(key);
  }

  #add(key: string, life: number): Entry | undefined {
    if (this.#entries.has(key)) return undefined;
    const [oldest] = this.#entries.keys();
    if (oldest && this.#entries.size >= MOST_ENTRIES) this.#remove(oldest);
    const timer = setTimeout(() => this.#remove(key), life);
    const entry = { expires: Date.now() + life, timer, withdrawal: new AbortController() };
    this.#entries.set(key, entry);
    return entry;
  }

  #remove(key: string): void {
    const entry = this.#entries.get(key);
    this.#entries.delete(key);
    clearTimeout(entry?.timer);
    if (!entry?.isTaken) entry?.withdrawal.abort();
  }

  async #download(request: Request, entry: Entry): Promise<Response | undefined> {
    this.#running++;
    this.reads.add(sentUrl(request.url));
    try {
      const marked = { ...request, headers: { ...request.headers, Purpose: "prefetch" } };
      const { status, redirected, headers, blob } = await send(marked, { signal: entry.withdrawal.signal });
      // A redirect may have set a flash, which its page has now used up. The click will set it anew.
      if (status !== 200 || redirected) return undefined;
      const mayStore = blob.size <= MOST_BYTES && !/\bno-store\b/i.test(headers.get("Cache-Control") ?? "");
      // Read now, since a blob's bytes lie in another process.
      return mayStore || entry.isTaken ? new Response(await blob.arrayBuffer(), { headers }) : undefined;
    } catch {
      // The click will load as usual, and tell of what goes wrong then.
      return undefined;
    } finally {
      this.#running--;
    }
  }
}

/** One URL may give a fragment, a frame's page or JSON, by its headers. */
function keyOf({ method, url, headers }: Request): string {
  return JSON.stringify([method.toUpperCase(), sentUrl(url), headers]);
}

/** One for the tab, however many elements prefetch. */
export const store = new Store();
