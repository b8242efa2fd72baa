export interface Candidate {
  onElected(): void;
  /** Another tab has taken over. This one is in line again. */
  onDeposed(): void;
  /** The browser refuses locks, as it does where site data is blocked. */
  onRefused(): void;
}

/** Picks one tab, by a Web Lock. The browser hands the lock on when that tab closes or crashes. */
export class Election {
  readonly #name: string;
  readonly #candidate: Candidate;
  #request: AbortController | undefined;

  constructor(name: string, candidate: Candidate) {
    this.#name = name;
    this.#candidate = candidate;
  }

  /** Gets in line, or with `steal` takes the lock from the tab that has it. */
  enter({ steal = false } = {}): void {
    this.leave();
    this.#request = new AbortController();
    const { signal } = this.#request;
    const hold = async (): Promise<void> => {
      if (signal.aborted) return;
      this.#candidate.onElected();
      await new Promise((release) => signal.addEventListener("abort", release));
    };
    navigator.locks.request(this.#name, steal ? { steal } : { signal }, hold).catch((error: Error) => {
      if (signal.aborted) return;
      if (error.name !== "AbortError") return this.#candidate.onRefused();
      this.enter();
      this.#candidate.onDeposed();
    });
  }

  leave(): void {
    this.#request?.abort();
  }
}
