import { bus } from "fnbus";
import { FnbusError, messageOf, report, unshadowed } from "../../../core/src/internal.js";
import { checkedSelector, type Message } from "../conventions/index.js";
import { parseHtml, pick } from "../fragment/parse.js";
import { carryMessages, examine, notShownIn, showMessages } from "../outcome/index.js";
import { Busy } from "../request/busy.js";
import { RequestError } from "../request/error.js";
import { fetchPage } from "../request/fetch-page.js";
import { updateOf } from "../swap/update.js";
import { applyWhenFree } from "../swap/when-free.js";
import { isSameUrl, pageUrl, urlAround } from "./origin.js";

/** A behaviour with these options. */
export interface RefreshOwner {
  readonly name: string;
  readonly element: Element;
  readonly options: { refresh: string; flash?: string; timeout?: number; dismissLabel: string };
}

export interface RefreshOptions {
  /** The form that was saved. It starts afresh, where all other input stays. */
  savedForm?: Element;
  /** A part that holds this element waits until it has gone. */
  spare?: Element;
  /** Messages that the user has just been shown. They are shown again, should the whole page have to be loaded. */
  shown?: Message[];
  onFailure(error: FnbusError): void;
}

/** For each URL and selector, the number of the latest refresh that has been placed. */
const latest = new Map<string, number>();
let count = 0;

/** Brings the parts that `refresh` selects up to date. Each comes from the page, or the frame, that it is in. */
export class Refresh {
  /** The new parts that are at hand already, and need no request. */
  readonly atHand: Element[];
  readonly #owner: RefreshOwner;
  readonly #selector: string;
  readonly #urlAtHand: string | undefined;
  readonly #order = ++count;

  /** `page` is a whole page that has just come by a GET, parsed. It is used if parts came from its URL. */
  constructor(owner: RefreshOwner, page?: { root: HTMLElement | DocumentFragment; url: string }) {
    this.#owner = owner;
    this.#selector = checkedSelector(owner.options.refresh, owner, "refresh");
    const old = this.#selector && page && [...this.#findParts()].find(([url]) => isSameUrl(url, page.url))?.[1];
    const fresh = old && page ? pick(page.root, this.#selector) : [];
    // A server may leave its layout out for a frame, and some of it may have been placed already.
    this.atHand = old && fresh.length >= old.length ? fresh : [];
    this.#urlAtHand = this.atHand.length ? page?.url : undefined;
  }

  /** Gives the new elements. It never rejects, since the save has gone through all the same. */
  async run(options: RefreshOptions): Promise<Element[]> {
    if (!this.#selector) return [];
    const groups = this.#findParts();
    if (!groups.size) groups.set(pageUrl(), []);
    const placed = [...groups].map(([url, old]) =>
      this.#update(url, old, options).catch((cause) => {
        options.onFailure(
          cause instanceof FnbusError ? cause : new FnbusError(messageOf(cause), this.#owner, { cause }),
        );
        return [];
      }),
    );
    return (await Promise.all(placed)).flat();
  }

  /** By the URL that each came from. */
  #findParts(): Map<string, Element[]> {
    const groups = new Map<string, Element[]>();
    for (const part of pick(document.body, this.#selector)) {
      const url = urlAround(part);
      if (!groups.get(url)?.push(part)) groups.set(url, [part]);
    }
    return groups;
  }

  async #update(url: string, old: Element[], options: RefreshOptions): Promise<Element[]> {
    if (this.#urlAtHand && isSameUrl(url, this.#urlAtHand)) return this.#place(url, this.atHand, options);
    const { flash, dismissLabel } = this.#owner.options;
    const root = await this.#fetch(url, old);
    const { messages } = await examine({ flash }, { root, url, isPage: true, status: 200, redirected: false });
    const fresh = pick(root, this.#selector);
    if (old.length) {
      const placed = await this.#place(url, fresh, options);
      showMessages(notShownIn(placed, messages), dismissLabel);
      return placed;
    }
    if (fresh.length) {
      // Such as a list that was left out while it was empty. Only a page load can say where it goes.
      await carryMessages([...(options.shown ?? []), ...messages], dismissLabel);
      location.reload();
    } else {
      report(
        `"${this.#selector}" matches nothing in this page. Give the selector of a part of it.`,
        this.#owner,
        "refresh",
      );
    }
    return [];
  }

  async #fetch(url: string, parts: Element[]): Promise<HTMLElement | DocumentFragment> {
    const sender = this.#owner;
    const busy = new Busy();
    busy.mark(parts, []);
    const response = await fetchPage(url, { sender, timeout: sender.options.timeout }).finally(() => busy.clear());
    const isThatPage = response.ok && new URL(response.url).pathname === new URL(url).pathname;
    if (isThatPage && response.kind === "html") return parseHtml(response.text, response.url).root;
    const reason = response.ok ? `led to ${response.url}` : `was answered with ${response.status}`;
    throw new RequestError("status", `GET ${url}, for refresh, ${reason}.`, sender);
  }

  async #place(url: string, fresh: Element[], { savedForm, spare }: RefreshOptions): Promise<Element[]> {
    const key = `${url} ${this.#selector}`;
    if ((latest.get(key) ?? 0) > this.#order) return [];
    latest.set(key, this.#order);

    const byId = new Map(fresh.map((part) => [unshadowed(part).id, part]));
    const unnamed = fresh.filter((part) => !unshadowed(part).id).reverse();
    const updates = (this.#findParts().get(url) ?? []).map((part) => {
      const { id } = unshadowed(part);
      return updateOf(part, [(id && byId.get(id)) || unnamed.pop() || standInFor(part)], "outer");
    });
    const onPlaced = (parts: Element[]) => {
      for (const target of parts) bus.emit(`refreshed.${this.#owner.name}`, { url }, { target });
    };
    return applyWhenFree(updates, this.#owner, { savedForm, spare, onPlaced });
  }
}

/** For a part that the page no longer has. It keeps the place, so that the part can come back. */
function standInFor(part: Element): Element {
  const empty = unshadowed(part).cloneNode() as Element;
  for (const name of ["hidden", "data-fnbus-gone"]) unshadowed(empty).setAttribute(name, "");
  return empty;
}
