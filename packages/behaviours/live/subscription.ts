import { Feed } from "./feed.js";
import type { LiveOptions } from "./options.js";
import type { Message, Status } from "./types.js";

export interface Subscriber {
  isEnabled(): boolean;
  showStatus(status: Status): void;
  /** The id of the latest message that the page has had. */
  showPosition(id: string): void;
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
  /** Those that wait for their turn to be given what they lack. */
  readonly #catchingUp = new Set<Subscriber>();
  readonly #feed: Feed;
  #position: string;
  /** Placing HTML may have to wait for code to load, and what came after it must not overtake it. */
  #queue: Promise<unknown> = Promise.resolve();

  static to(url: URL, options: LiveOptions): Subscription {
    const subscription = byUrl.get(url.href) ?? new Subscription(url, options);
    byUrl.set(url.href, subscription);
    return subscription;
  }

  private constructor(url: URL, options: LiveOptions) {
    this.#url = url;
    this.#position = options.lastId;
    this.#feed = new Feed(url, options, {
      onMessage: (message) => this.#inTurn(() => this.#receive(message)),
      onMissed: () => this.#inTurn(() => forEachEnabled([...this.#subscribers], (each) => each.announceMissed())),
      onStatus: (status) => this.#inTurn(() => this.#showStatus(status)),
    });
  }

  /** An element that comes back, as in Turbo's copy of a page, has the `position` at which it left. */
  add(subscriber: Subscriber, position?: string): void {
    const { status } = this.#feed;
    if (position !== undefined) this.#catchUp(subscriber, position);
    this.#subscribers.add(subscriber);
    this.#inTurn(() => {
      if (!this.#subscribers.has(subscriber)) return;
      subscriber.showPosition(this.#position);
      subscriber.showStatus(status);
    });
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

  #catchUp(subscriber: Subscriber, position: string): void {
    const backlog = this.#feed.since(position);
    // An element that stayed in the page has placed the HTML.
    const placesHtml = this.#subscribers.size === 0;
    this.#catchingUp.add(subscriber);
    this.#inTurn(async () => {
      this.#catchingUp.delete(subscriber);
      for (const message of backlog ?? []) {
        if (!message.problem && (placesHtml || isEvent(message))) await this.#deliver(message, [subscriber]);
      }
      if (!(backlog && position) && subscriber.isEnabled()) subscriber.announceMissed();
    });
  }

  #inTurn(action: () => unknown): void {
    this.#queue = this.#queue.then(action).catch(reportError);
  }

  #listening(): Subscriber[] {
    return [...this.#subscribers].filter((subscriber) => !this.#catchingUp.has(subscriber));
  }

  #showStatus(status: Status): void {
    for (const subscriber of [...this.#subscribers]) subscriber.showStatus(status);
    if (status.problem) firstEnabled([...this.#subscribers])?.report(`${this.#url} ${status.problem}.`);
  }

  async #receive(message: Message): Promise<void> {
    await this.#deliver(message, this.#listening());
    this.#position = message.id ?? this.#position;
    for (const subscriber of this.#listening()) subscriber.showPosition(this.#position);
  }

  async #deliver(message: Message, subscribers: Subscriber[]): Promise<void> {
    const { id, data, problem } = message;
    const first = firstEnabled(subscribers);
    const report = (text: string, cause?: unknown): void =>
      first?.report(`${id ? `message ${id}` : "a message"} from ${this.#url} ${text}.`, cause);
    try {
      if (problem) report(problem);
      else if (isEvent(message)) {
        const detail = detailIn(data);
        forEachEnabled(subscribers, (each) => each.announce(message.event, detail));
      } else if (/data-fn-swap/i.test(data)) await first?.place(data);
      else if (data.trim()) report("has no name and no data-fn-swap element. Give it one of the two");
    } catch (error) {
      report(`cannot be used: ${error instanceof Error ? error.message : error}`, error);
    }
  }
}

function isEvent(message: Message): message is Message & { event: string } {
  return !!message.event && message.event !== "message";
}

function firstEnabled(subscribers: Subscriber[]): Subscriber | undefined {
  return subscribers.find((subscriber) => subscriber.isEnabled());
}

function forEachEnabled(subscribers: Subscriber[], action: (subscriber: Subscriber) => void): void {
  // One at a time, since a listener may remove elements.
  for (const subscriber of subscribers) if (subscriber.isEnabled()) action(subscriber);
}

function detailIn(json: string): object {
  if (!json.trim()) return {};
  const value: unknown = JSON.parse(json);
  return value instanceof Object && !Array.isArray(value) ? value : { value };
}
