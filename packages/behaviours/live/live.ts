import { Behaviour } from "fnbus";
import { AttributeChanges, FnbusError, isAllowedUrl, placeHtml, unshadowed } from "fnbus/interfaces";
import { defaults, type LiveOptions } from "./options.js";
import { type Subscriber, Subscription } from "./subscription.js";
import type { State, Status } from "./types.js";

declare module "fnbus" {
  interface BehaviourMap {
    live: Live;
  }
  interface EventMap {
    "state.live": { state: State; code: number | undefined; remote: true };
    "placed.live": { elements: Element[]; remote: true };
    "missed.live": { remote: true };
  }
}

/** In the markup, so that a copy of the page, such as Turbo keeps for Back, knows what it lacks. */
const POSITION = "data-fnbus-live-at";

/** Turns what a server pushes into events on the bus, and places the HTML that it pushes. */
export class Live extends Behaviour<LiveOptions> {
  static override defaults = defaults;
  readonly #attributes = new AttributeChanges();
  readonly #subscriber: Subscriber = {
    isEnabled: () => this.isEnabled && !this.signal.aborted,
    showStatus: (status) => this.#showStatus(status),
    showPosition: (id) => unshadowed(this.element).setAttribute(POSITION, id),
    announce: (type, detail) => this.emit(type, { ...detail, remote: true }),
    announceMissed: () => this.emit("missed", { remote: true }),
    place: (html) => this.#place(html),
    report: (problem, cause) => this.#report(problem, cause),
  };
  #subscription: Subscription | undefined;
  #status: Status | undefined;

  /** Old pages use `$.fn.live` for something else. */
  get isJQueryPlugin(): false {
    return false;
  }

  override setup(): void {
    this.#subscribe(unshadowed(this.element).getAttribute(POSITION) ?? undefined);
    // The server can be reached again, so the rest of the wait is for nothing.
    this.listen("saved content", ({ detail }) => {
      const isCutOff = this.#status?.state === "retrying" && !this.#status.code;
      const { url, remote } = (detail ?? {}) as { url?: string; remote?: boolean };
      if (isCutOff && url && !remote) this.reconnect();
    });
  }

  override teardown(): void {
    this.#unsubscribe();
    // Turbo may copy a page after it has taken it out.
    const view = unshadowed(this.element);
    if (view.isConnected) view.removeAttribute(POSITION);
  }

  override optionChanged(key: string): void {
    if (key !== "url") return;
    this.#unsubscribe();
    this.#subscribe();
  }

  /** Connects anew at once, for all tabs, also after the server has said to stop. */
  reconnect(): void {
    this.#subscription?.reconnect();
  }

  #subscribe(position?: string): void {
    this.#subscription = Subscription.to(this.#address(), { ...this.options, lastId: position || this.options.lastId });
    this.#subscription.add(this.#subscriber, position);
  }

  #unsubscribe(): void {
    this.#subscription?.remove(this.#subscriber);
    this.#subscription = this.#status = undefined;
    this.#attributes.restore();
  }

  #address(): URL {
    const text = this.options.url;
    if (!text.trim() || !URL.canParse(text, document.baseURI)) {
      throw new FnbusError(`"${text}" is no URL. Give the stream's address as data-url.`, this);
    }
    const url = new URL(text, document.baseURI);
    url.hash = "";
    if (isAllowedUrl(new URL(url.href.replace(/^ws/, "http")))) return url;
    throw new FnbusError(`${url} was refused: it is not on this site, nor on one of settings.origins.`, this);
  }

  #showStatus(status: Status): void {
    if (status === this.#status || this.signal.aborted) return;
    this.#status = status;
    this.#attributes.set(this.element, "data-fnbus-live", status.state);
    if (this.isEnabled) this.emit("state", { state: status.state, code: status.code, remote: true });
  }

  async #place(html: string): Promise<void> {
    const elements = await placeHtml(html, { owner: this });
    if (elements.length > 0) this.emit("placed", { elements, remote: true });
  }

  #report(problem: string, cause?: unknown): void {
    const error = new FnbusError(problem, this, { cause });
    reportError(error);
    this.emit("failed", { error, remote: true } as { error: unknown });
  }
}
