import { type ParsedHtml, unshadowed } from "fnbus/interfaces";
import { pick } from "../../../interfaces/src/fragment/index.js";
import { type Update, updateOf } from "../../../interfaces/src/swap/index.js";
import { isForm } from "../fields.js";
import { FRAME_URL, isDeliberate, isFrameWrapper } from "../options.js";
import type { Facts, Outcome } from "../outcome.js";
import { place } from "../place.js";
import { type Ending, type Reply, resultOf, storesWith } from "../reply.js";
import { scrollToContent } from "../scroll.js";
import { type Showing, WriteHandling } from "../writes/handling.js";
import { endFrame, rewind } from "./ending.js";
import { createWrapper, type Frame, frameOf, leadsBack, newFrame, rememberPlace, urlOf } from "./frame.js";
import { endDetour, startDetour } from "./sign-in.js";
import { matchesPattern } from "./until.js";

/** An answer that opens a frame, or that comes to one. */
export class FrameHandling {
  readonly facts: Partial<Facts>;
  readonly #reply: Reply;
  readonly #write: WriteHandling;
  readonly #frame: Frame;
  /** None while the frame is being opened. */
  readonly #wrapper: Element | undefined;
  /** Where the frame was when it asked. */
  readonly #lastUrl: string;

  constructor(reply: Reply) {
    const { load, answer } = reply;
    const { element, options } = load.loader;
    this.#reply = reply;
    this.#write = new WriteHandling(reply);
    this.#wrapper = isFrameWrapper(element) ? element : undefined;
    this.#frame = this.#wrapper ? frameOf(element) : newFrame(load);
    this.#lastUrl = this.#wrapper ? urlOf(element) : this.#frame.startUrl;
    const { pathname } = new URL(answer.url);
    this.facts = {
      ...this.#write.facts,
      isThisPage: this.#frame.beneath.some((url) => new URL(url).pathname === pathname),
      isDetour: load.isWrite && !!this.#frame.wantedUrl,
      isEnd: options.until ? matchesPattern(options.until, answer.url) : undefined,
    };
  }

  async apply(outcome: Outcome): Promise<Ending> {
    const { load, answer, html } = this.#reply;
    const { action, saved } = outcome;
    const frame = this.#frame;
    const { isSignIn, isDetour, form } = this.facts;
    // Such as a Delete button that has `frame` for the way it asks.
    if (/remove|none/.test(load.swap) && action === "finish") return this.#write.apply({ action: "place", saved });

    const mayHaveWritten = answer.ok && storesWith(this.#reply) && !isSignIn && !isDetour && action !== "invalid";
    frame.hasWritten = !saved && (frame.hasWritten || mayHaveWritten);
    if (action === "place" && html && isSignIn && (answer.redirected || load.isWrite))
      startDetour(frame, load, this.#lastUrl);

    const showing: Showing = {
      ...this.#placing(),
      // Another page, or the same form anew after a redirect.
      isFormDone: load.stores && (answer.redirected || !form),
      wholeUpdate: this.#wrapper && html?.isPage ? () => this.#update(this.#wrapper as Element, html) : undefined,
    };
    const ending = await this.#write.apply(outcome, showing);
    if (this.#wrapper && !this.#wrapper.isConnected) endFrame(load.loader);
    else if (action === "finish") await this.#goOn();
    return ending;
  }

  /** After a save that has left the frame in view, as an inline one or one in a tab is. */
  async #goOn(): Promise<void> {
    const { load, answer, html } = this.#reply;
    const { loader, source } = load;
    const isInPlace = this.#wrapper || (source !== loader.element && unshadowed(source).isConnected);
    if (!isInPlace) return;
    if (html && answer.redirected && !leadsBack(this.#frame, answer.url, this.#lastUrl) && !this.facts.isThisPage) {
      await place(this.#reply, resultOf(this.#reply), {
        ...this.#placing(),
        isFormDone: true,
        announce: () => undefined,
      });
    } else if (this.#wrapper) rewind(loader);
  }

  #placing(): Pick<Showing, "select" | "mainUpdate" | "afterShowing"> {
    const { load, answer, html } = this.#reply;
    const hasContent = html && (html.root.firstElementChild || html.root.textContent?.trim());
    if (!hasContent || /remove|none/.test(load.swap)) return {};
    return {
      select: this.#selector(html),
      mainUpdate: (target) =>
        html.root.firstElementChild || html.root.textContent?.trim() ? this.#update(target, html) : undefined,
      afterShowing: (elements, isClaimed) => {
        if (!this.#wrapper && isClaimed) this.#frame.putBack = undefined;
        const { hash } = new URL(load.request.url, answer.url);
        if ((this.#wrapper || hash) && isDeliberate(load.cause)) scrollToContent(elements, hash);
      },
    };
  }

  /** A sign-in page may well lack what `select` asks for. */
  #selector({ root, isPage }: ParsedHtml): string {
    const { select } = this.#reply.load;
    return [select, isPage ? "main" : ""].find((selector) => selector && root.querySelector(selector)) ?? "";
  }

  #update(target: Element, html: ParsedHtml): Update {
    const { load, answer } = this.#reply;
    if (!this.facts.isSignIn) endDetour(this.#frame, html, answer.url);
    const selector = this.#selector(html);
    // A page has one <main>.
    const unwrap = (match: Element): Node[] => (match.localName === "main" ? [...match.childNodes] : [match]);
    const nodes = selector ? pick(html.root, selector).flatMap(unwrap) : [...html.root.childNodes];
    // Only a URL that can be fetched again will do as a referrer, or to come back to.
    const url = !load.isWrite || answer.redirected || this.facts.isDetour ? answer.url : this.#lastUrl;
    if (this.#wrapper) {
      this.#wrapper.setAttribute(FRAME_URL, url);
      return updateOf(this.#wrapper, nodes, "inner");
    }

    const wrapper = createWrapper(load.loader, this.#frame, url, nodes);
    const isInner = load.swap === "inner" || load.swap === "morph";
    const how = isInner ? (isForm(target) ? "outer" : "inner") : load.swap;
    this.#frame.putBack = rememberPlace(load, target, how, wrapper);
    return updateOf(target, [wrapper], how);
  }
}
