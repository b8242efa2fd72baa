import { Feed } from "./feed.js";
import type { LiveOptions } from "./options.js";
import type { Message, Status } from "./types.js";

export interface Subscriber {
  isEnabled(): boolean;
  showStatus(status: Status): void;
  announce(type: string, detail: object): void;
  announceMissed(): void;
  place(html: string): Promise<void>;
  report(problem: string, cause?: unknown): void;
}

const byUrl = new Map<string, Subscription>();

/** The elements of this tab that have one URL. Each gets its events; its HTML is placed once. */
export class Subscription {
  readonly #url: URL;
  readonly #subscribers = new Set<Subscriber>();
  readonly #feed: Feed;
  /** Placing HTML may have to wait for code to load, and what came after it must not overtake it. */
  #queue: Promise<unknown> = Promise.resolve();

  static to(url: URL, options: LiveOptions): Subscription {
    const subscription = byUrl.get(url.href) ?? new Subscription(url, options);
    byUrl.set(url.href, subscription);
    return subscription;
  }

  private constructor(url: URL, options: LiveOptions) {
    this.#url = url;
    this.#feed = new Feed(url, options, {
      onMessage: (message) => this.#inTurn(() => this.#deliver(message)),
      onMissed: () => this.#inTurn(() => this.#forEachEnabled((each) => each.announceMissed())),
      onStatus: (status) => this.#inTurn(() => this.#showStatus(status)),
    });
  }

  add(subscriber: Subscriber): void {
    const { status } = this.#feed;
    this.#subscribers.add(subscriber);
    this.#inTurn(() => this.#subscribers.has(subscriber) && subscriber.showStatus(status));
  }

  remove(subscriber: Subscriber): void {
    this.#subscribers.delete(subscriber);
    // A swap may be putting another element with this URL in its place.
    setTimeout(() => {
      if (this.#subscribers.size > 0 || byUrl.get(this.#url.href) !== this) return;
      byUrl.delete(this.#url.href);
      this.#feed.close();
    });
  }

  reconnect(): void {
    this.#feed.reconnect();
  }

  #inTurn(action: () => unknown): void {
    this.#queue = this.#queue.then(action).catch(reportError);
  }

  #forEachEnabled(action: (subscriber: Subscriber) => void): void {
    // A listener may add or remove elements.
    for (const subscriber of [...this.#subscribers]) if (subscriber.isEnabled()) action(subscriber);
  }

  #firstEnabled(): Subscriber | undefined {
    return [...this.#subscribers].find((subscriber) => subscriber.isEnabled());
  }

  #announce(type: string, detail: object): void {
    this.#forEachEnabled((subscriber) => subscriber.announce(type, detail));
  }

  #showStatus(status: Status): void {
    for (const subscriber of [...this.#subscribers]) subscriber.showStatus(status);
    if (status.problem) this.#firstEnabled()?.report(`${this.#url} ${status.problem}.`);
  }

  async #deliver({ id, event, data, problem }: Message): Promise<void> {
    const first = this.#firstEnabled();
    const report = (text: string, cause?: unknown): void =>
      first?.report(`${id ? `message ${id}` : "a message"} from ${this.#url} ${text}.`, cause);
    try {
      if (problem) report(problem);
      else if (event && event !== "message") this.#announce(event, detailIn(data));
      else if (/data-fn-swap/i.test(data)) await first?.place(data);
      else if (data.trim()) report("has no name and no data-fn-swap element. Give it one of the two");
    } catch (error) {
      report(`cannot be used: ${error instanceof Error ? error.message : error}`, error);
    }
  }
}

function detailIn(json: string): object {
  if (!json.trim()) return {};
  const value: unknown = JSON.parse(json);
  return value instanceof Object && !Array.isArray(value) ? value : { value };
}
