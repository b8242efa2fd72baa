import { type Answer, FnbusError, type ParsedHtml, RequestError, unshadowed } from "fnbus/interfaces";
import { messageOf, report } from "../../../core/src/internal.js";
import { pick } from "../../../interfaces/src/fragment/index.js";
import { applyWhenFree, updateOf } from "../../../interfaces/src/swap/index.js";
import { Busy } from "../busy.js";
import { emitFailed } from "../failure.js";
import { pageUrl } from "../history.js";
import { FRAME_CLASS, FRAME_URL, type Loader } from "../options.js";
import type { Reply } from "../reply.js";
import { carryFlash } from "./carried-flash.js";
import { fetchPage, htmlOf } from "./fetch-page.js";
import { type Flash, FlashDelivery, findFlashes } from "./flash.js";
import { selectorOption } from "./selectors.js";

/** For each URL and selector, the number of the latest refresh that has been placed. */
const latest = new Map<string, number>();
let count = 0;

export const isSameUrl = (first: string | URL, second: string | URL): boolean =>
  `${first}`.replace(/\??(#.*)?$/s, "") === `${second}`.replace(/\??(#.*)?$/s, "");

/** One bringing up to date of the parts that `refresh` selects. Each comes from the page, or the frame, that it is in. */
export class Refresh {
  /** The new parts that the answer itself has. */
  readonly fromAnswer: Element[];
  readonly #loader: Loader;
  readonly #selector: string;
  readonly #answerUrl: string | undefined;
  readonly #order = ++count;

  constructor(loader: Loader, reply?: Reply) {
    this.#loader = loader;
    this.#selector = selectorOption(loader, "refresh");
    const { load, answer, html } = reply ?? {};
    const url = this.#selector && html?.isPage && (answer?.redirected || !load?.isWrite) ? answer?.url : undefined;
    const old = url ? [...this.#findParts()].find(([own]) => isSameUrl(own, url))?.[1] : undefined;
    const fresh = old && html ? pick(html.root, this.#selector) : [];
    // A server may leave its layout out for a frame, and some of it may have been placed already.
    this.fromAnswer = fresh.length >= (old?.length ?? 0) ? fresh : [];
    this.#answerUrl = this.fromAnswer.length ? url : undefined;
  }

  /**
   * Gives the new elements. It never rejects, since the write has gone through all the same. `toldFlashes` are shown
   * again, should the whole page have to be loaded.
   */
  async run(savedForm?: Element, toldFlashes: Flash[] = []): Promise<Element[]> {
    if (!this.#selector) return [];
    const groups = this.#findParts();
    if (!groups.size) groups.set(pageUrl().href, []);
    const placed = [...groups].map(async ([url, old]) => {
      try {
        if (this.#answerUrl && isSameUrl(url, this.#answerUrl))
          return await this.#place(url, this.fromAnswer, savedForm);
        const html = await this.#fetch(url, old);
        const flashes = new FlashDelivery(findFlashes(html, this.#loader), this.#loader);
        const fresh = pick(html.root, this.#selector);
        if (!old.length) return await this.#addMissing(fresh, [...toldFlashes, ...flashes.take()]);
        const elements = await this.#place(url, fresh, savedForm);
        flashes.showRest(elements);
        return elements;
      } catch (cause) {
        const error = cause instanceof FnbusError ? cause : new FnbusError(messageOf(cause), this.#loader, { cause });
        emitFailed(this.#loader, { error, load: undefined, answer: undefined, isQuiet: false });
        return [];
      }
    });
    return (await Promise.all(placed)).flat();
  }

  /** By the URL that each came from. */
  #findParts(): Map<string, Element[]> {
    const groups = new Map<string, Element[]>();
    for (const part of pick(document.body, this.#selector)) {
      const frame = unshadowed(part).parentElement?.closest(`.${FRAME_CLASS}`);
      const url = frame?.getAttribute(FRAME_URL) ?? pageUrl().href;
      if (groups.has(url)) groups.get(url)?.push(part);
      else groups.set(url, [part]);
    }
    return groups;
  }

  async #fetch(url: string, parts: Element[]): Promise<ParsedHtml> {
    const busy = new Busy();
    busy.mark(parts, []);
    const answer: Answer = await fetchPage(this.#loader, url).finally(() => busy.clear());
    const html = answer.ok && new URL(answer.url).pathname === new URL(url).pathname && htmlOf(answer);
    if (html) return html;
    const reason = answer.ok ? `led to ${answer.url}` : `was answered with ${answer.status}`;
    throw new RequestError("status", `GET ${url}, for refresh, ${reason}.`, this.#loader);
  }

  async #place(url: string, fresh: Element[], savedForm?: Element): Promise<Element[]> {
    const key = `${url} ${this.#selector}`;
    if ((latest.get(key) ?? 0) > this.#order) return [];
    latest.set(key, this.#order);

    const byId = new Map(fresh.map((part) => [unshadowed(part).id, part]));
    const unnamed = fresh.filter((part) => !unshadowed(part).id);
    const placed = (this.#findParts().get(url) ?? []).map((part) => {
      const { id } = unshadowed(part);
      const twin = (id && byId.get(id)) || unnamed.shift() || standInFor(part);
      return applyWhenFree([updateOf(part, [twin], "outer")], this.#loader, { savedForm });
    });
    return (await Promise.all(placed)).flat();
  }

  /** Such as a list that was left out while it was empty. Only a page load can say where it goes. */
  async #addMissing(fresh: Element[], flashes: Flash[]): Promise<Element[]> {
    if (fresh.length) {
      await carryFlash(flashes, this.#loader);
      location.reload();
    } else
      report(
        `"${this.#selector}" matches nothing in this page. Give the selector of a part of it.`,
        this.#loader,
        "refresh",
      );
    return [];
  }
}

/** For a part that the page no longer has. It keeps the place, so that the part can come back. */
function standInFor(part: Element): Element {
  const empty = unshadowed(part).cloneNode() as Element;
  for (const name of ["hidden", "data-fnbus-gone"]) unshadowed(empty).setAttribute(name, "");
  return empty;
}
