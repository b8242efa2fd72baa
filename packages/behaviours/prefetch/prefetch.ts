import { Behaviour, bus, type EventMap } from "fnbus";
import { hintToBrowser } from "./hint.js";
import { type Link, linkOf, mayPrefetch } from "./links.js";
import { store } from "./store.js";
import { watchPage } from "./watch.js";

const defaults = {
  /** It has the behaviour's name so that `data-prefetch="false"` opts out on this element as on any other. */
  prefetch: true,
  delay: 65,
  life: 10_000,
  speculationRules: false,
};

export type PrefetchOptions = typeof defaults;

declare module "fnbus" {
  interface BehaviourMap {
    prefetch: Prefetch;
  }
}

/** How soon a link that is still pointed at asks again for a turn. */
const RETRY_MS = 50;

/** Fetches a link on hover, focus or touch, and answers the `request` that follows. */
export class Prefetch extends Behaviour<PrefetchOptions> {
  static override defaults = defaults;
  #link: Link | undefined;
  /** The link that Turbo is fetching ahead itself. */
  #turbosLink: unknown;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Old pages use `$.fn.prefetch` for something else. */
  get isJQueryPlugin(): false {
    return false;
  }

  override setup(): void {
    watchPage(this.signal);
    // A finger is a pointer too. It is "out" when it lifts, or starts to scroll.
    this.on("pointerover focusin", (event) => this.#enter(event as unknown as Event));
    this.on("pointerout focusout", (event) => this.#leave(event as unknown as FocusEvent));
    this.on("turbo:before-prefetch", ({ target }) => (this.#turbosLink = target));
    // The click has come first, so there is nothing left to gain.
    this.element.addEventListener("click", () => clearTimeout(this.#timer), { capture: true, signal: this.signal });
  }

  override teardown(): void {
    clearTimeout(this.#timer);
  }

  /** Forgets all that this tab has fetched ahead. */
  clear(): void {
    store.clear();
  }

  #enter(event: Event): void {
    const link = linkOf(event);
    if (!link || link === this.#link) return;
    this.#link = link;
    this.#fetchAfter(link, this.options.delay);
  }

  #leave(event: FocusEvent): void {
    const link = linkOf(event);
    if (link !== this.#link || link?.contains(event.relatedTarget as Node | null)) return;
    this.#link = undefined;
    clearTimeout(this.#timer);
  }

  #fetchAfter(link: Link, delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (store.isBusy ? this.#fetchAfter(link, RETRY_MS) : this.#fetch(link)), delay);
  }

  #fetch(link: Link): void {
    const { prefetch, life, speculationRules } = this.options;
    const { connection } = navigator as { connection?: { saveData?: boolean } };
    if (!prefetch || !this.isEnabled || connection?.saveData || !link.isConnected || !mayPrefetch(link)) return;

    let expected: EventMap["request"] | undefined;
    const expect = (request: EventMap["request"]) => (expected ??= request);
    if (!bus.emit(`intent.${this.name}`, { expect }, { target: link })) return;
    if (expected) store.fetch(expected, life);
    else if (link !== this.#turbosLink)
      store.hint(link.href, life, (signal) => hintToBrowser(link, speculationRules, signal));
  }
}
