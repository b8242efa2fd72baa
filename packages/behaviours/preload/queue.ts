export interface PreloadResult {
  /** The URLs that arrived, and those that did not. */
  readonly loaded: string[];
  readonly failed: string[];
  readonly total: number;
}

/** Fetches images in order, a few at a time. */
export class ImageQueue {
  readonly result: PreloadResult;
  /** Resolves when all have answered, or when it is stopped. */
  readonly ended: Promise<unknown>;
  isStopped = false;
  /** Held on to, so that the browser keeps even those that may not be cached. */
  readonly #images: HTMLImageElement[] = [];
  readonly #cancels = new Set<() => void>();

  constructor(urls: string[], concurrency: number, onAnswer: (url: string, ok: boolean) => void) {
    this.result = { loaded: [], failed: [], total: urls.length };
    // The workers share one iterator, so each URL is taken once.
    const waiting = urls.values();
    const work = async () => {
      for (const url of waiting) {
        const ok = await this.#fetch(url);
        if (this.isStopped) return;
        this.result[ok ? "loaded" : "failed"].push(url);
        onAnswer(url, ok);
        if (this.isStopped) return;
      }
    };
    this.ended = Promise.all(Array.from({ length: concurrency }, work));
  }

  stop(): void {
    this.isStopped = true;
    for (const cancel of this.#cancels) cancel();
  }

  #fetch(url: string): Promise<boolean> {
    return new Promise((resolve) => {
      const image = new Image();
      const end = (ok: boolean) => {
        image.onload = image.onerror = null;
        this.#cancels.delete(cancel);
        resolve(ok);
      };
      const cancel = () => {
        end(false);
        image.removeAttribute("src");
      };
      this.#cancels.add(cancel);
      this.#images.push(image);
      image.onload = () => end(true);
      image.onerror = () => end(false);
      image.fetchPriority = "low";
      image.src = url;
    });
  }
}
