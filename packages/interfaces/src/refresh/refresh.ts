import { bus } from "fnbus";
import { FnbusError, messageOf, report, unshadowed } from "../../../core/src/internal.js";
import { checkedSelector, type Message } from "../conventions/index.js";
import { openModals } from "../dialog/open-modals.js";
import { type ParsedHtml, parseHtml, pick } from "../fragment/parse.js";
import { leavePage } from "../history/index.js";
import { carryMessages, examine, notShownIn, showMessages } from "../outcome/index.js";
import { Busy } from "../request/busy.js";
import { RequestError } from "../request/error.js";
import { fetchPage } from "../request/fetch-page.js";
import type { Update } from "../swap/update.js";
import { applyWhenFree } from "../swap/when-free.js";
import { fetchFills } from "./fills.js";
import { isSameUrl, pageUrl, URL_ATTRIBUTE, urlAround } from "./origin.js";
import { isOutdated, noteRefreshed } from "./outdated.js";
import { pairParts } from "./pairing.js";

/** A behaviour with these options. */
export interface RefreshOwner {
  readonly name: string;
  readonly element: Element;
  readonly options: { refresh: string; flash?: string; timeout?: number; dismissLabel: string };
}

export interface RefreshOptions {
  /** The form that was saved. It starts afresh, where all other input stays. */
  savedForm?: Element;
  /** A frame that stays open. A part that holds it waits until it has gone, and its overlay's opener is kept. */
  spare?: Element;
  /** Messages that the user has just been shown. They are shown again, should the whole page have to be loaded. */
  shown?: Message[];
  /** Where the browser goes if this page no longer exists, as after its own record was deleted. */
  ifGone?: string;
  /** The URL of the frame that the owner was opened from. If that has gone, the parts may have gone with it. */
  outerFrame?: string;
  onFailure(error: FnbusError): void;
}

const RETRY_MS = 250;

/** For each URL and selector, the number of the latest refresh that has been placed. */
const latest = new Map<string, number>();
let count = 0;

/** Brings the parts that `refresh` selects up to date. Each comes from the page, or the frame, that it is in. */
export class Refresh {
  /** The new parts that are at hand already, and need no request. */
  readonly atHand: Element[];
  readonly #owner: RefreshOwner;
  readonly #selector: string;
  readonly #page: { root: ParsedHtml["root"]; url: string } | undefined;
  readonly #order = ++count;

  /** `page` is a whole page that has just come by a GET, parsed. It is used if parts came from its URL. */
  constructor(owner: RefreshOwner, page?: { root: HTMLElement | DocumentFragment; url: string }) {
    this.#owner = owner;
    this.#selector = checkedSelector(owner.options.refresh, owner, "refresh");
    const old = this.#selector && page && [...this.#findParts()].find(([url]) => isSameUrl(url, page.url))?.[1];
    const fresh = old && page ? pick(page.root, this.#selector) : [];
    // A server may leave its layout out for a frame, and some of it may have been placed already.
    this.atHand = old && fresh.length >= old.length ? fresh : [];
    this.#page = this.atHand.length ? page : undefined;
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
    const owner = this.#owner;
    const { flash, dismissLabel, timeout } = owner.options;
    const atHand = this.#page && isSameUrl(url, this.#page.url) ? this.#page.root : undefined;
    const busy = new Busy();
    if (!atHand) busy.mark(old, []);
    const fetching = Promise.all([
      atHand ?? this.#fetch(url, options),
      fetchFills(old, url, { sender: owner, timeout }),
    ]);
    const [root, fill] = await fetching.finally(() => busy.clear());
    if (!root) return this.#loadPage(options.ifGone as string, [], options);
    const arrival = { root, url, isPage: true, status: 200, redirected: false };
    const { messages } = atHand ? { messages: [] } : await examine({ flash }, arrival);

    const key = `${url} ${this.#selector}`;
    const isLatest = (latest.get(key) ?? 0) < this.#order;
    if (isLatest) latest.set(key, this.#order);
    fill(root);
    const fresh = pick(root, this.#selector);
    const current = this.#findParts().get(url) ?? [];
    const { outerFrame } = options;
    const isGone = outerFrame && !document.querySelector(`[${URL_ATTRIBUTE}="${CSS.escape(outerFrame)}"]`);
    if (!old.length && !fresh.length && !isGone) {
      report(`"${this.#selector}" matches nothing in this page. Give the selector of a part of it.`, owner, "refresh");
    }
    const { updates, needsPage } = pairParts(current, isLatest && current.length ? fresh : []);
    // Such as a list that was left out while it was empty.
    if (isSameUrl(url, pageUrl()) && (needsPage || (!old.length && fresh.length)))
      return this.#loadPage(url, messages, options);
    const placed = isLatest ? this.#place(updates, url, options) : [];
    showMessages(notShownIn(placed, messages), dismissLabel);
    return placed;
  }

  /** Gives nothing if the page is gone, and there is another to go to. */
  async #fetch(url: string, { ifGone }: RefreshOptions): Promise<ParsedHtml["root"] | undefined> {
    const sender = this.#owner;
    const response = await fetchPage(url, { sender, timeout: sender.options.timeout });
    const isThatPage = response.ok && new URL(response.url).pathname === new URL(url).pathname;
    if (isThatPage && response.kind === "html") return parseHtml(response.text, response.url).root;
    if (ifGone && /404|410/.test(`${response.status}`) && isSameUrl(url, pageUrl())) return undefined;
    const reason = response.ok ? `led to ${response.url}` : `was answered with ${response.status}`;
    throw new RequestError("status", `GET ${url}, for refresh, ${reason}.`, sender);
  }

  #place(updates: Update[], url: string, { savedForm, spare }: RefreshOptions): Element[] {
    noteRefreshed(url);
    const kept = spare ? keepOpeners(updates) : [];
    const onPlaced = (parts: Element[]) => {
      for (const target of parts) bus.emit(`refreshed.${this.#owner.name}`, { url }, { target });
    };
    const placed = applyWhenFree(updates, this.#owner, { savedForm, spare, onPlaced });
    for (const element of kept) element.removeAttribute("data-fn-keep");
    return placed;
  }

  async #loadPage(url: string, messages: Message[], { shown = [], spare }: RefreshOptions): Promise<Element[]> {
    const go = async () => {
      if (spare?.isConnected) return void setTimeout(go, RETRY_MS);
      await carryMessages([...shown, ...messages], this.#owner.options.dismissLabel);
      if (isSameUrl(url, location.href)) location.reload();
      else leavePage(url);
    };
    await go();
    return [];
  }
}

/** An overlay lasts as long as its opener, so that is carried into its new version's place. Gives what it has marked. */
function keepOpeners(updates: Update[]): Element[] {
  return openModals.flatMap(({ opener }) => {
    const { fragment } =
      updates.find(({ target, how }) => how === "outer" && unshadowed(target).contains(opener)) ?? {};
    const isTwin = (link: Element) =>
      ["href", "class"].every((name) => link.getAttribute(name) === opener.getAttribute(name));
    const twin = [...(fragment?.querySelectorAll("a[href]:not([data-fn-keep])") ?? [])].find(isTwin);
    if (!twin) return [];
    opener.replaceChildren(...twin.cloneNode(true).childNodes);
    for (const link of [opener, twin]) link.setAttribute("data-fn-keep", "");
    return [opener, twin];
  });
}

/** Call it when a behaviour with `refresh` starts. A page that cannot be had again stays as Back has brought it. */
export function refreshIfOutdated(owner: RefreshOwner): void {
  if (isOutdated(owner.options.refresh)) new Refresh(owner).run({ onFailure: () => undefined });
}
