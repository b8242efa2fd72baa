import { unshadowed } from "fnbus/interfaces";
import { checkedSelector, findContent, findMessages } from "../../interfaces/src/conventions/index.js";
import { ignoreSecondClick } from "../../interfaces/src/dom/index.js";
import type { Sign } from "../../interfaces/src/outcome/index.js";
import { Edits } from "./edits.js";
import { passEscapeOn } from "./escape.js";
import { followHeight } from "./height.js";
import { type Navigator, watchNavigations } from "./navigations.js";
import type { FramedWindow, Opener } from "./options.js";
import { trim } from "./trim.js";

const FIELDS = ":is(input:not([type=hidden],[type=submit],[type=search]),select,textarea)";

/** Where a page came from. One that is the response to a POST takes this over from its form's page. */
export interface Origin {
  /** A URL that can be fetched again. */
  readonly url: string;
  /** The messages that stand on it anyway. */
  readonly served: Sign[] | undefined;
}

/** A document in an iframe of its own, made fit to be shown. */
export class Page {
  readonly frame: HTMLIFrameElement;
  readonly document: Document;
  readonly origin: Origin;
  readonly edits: Edits;
  /** It has called the server by itself since the user came to it, and so may have saved something. */
  hasCalled = false;
  readonly #life = new AbortController();
  #content: Element[] = [];
  #lastFocused: Element | undefined;

  constructor(frame: HTMLIFrameElement, origin: Origin, opener: Opener, navigator: Navigator) {
    const view = frame.contentWindow as FramedWindow;
    const { document } = view;
    const { signal } = this.#life;
    this.frame = frame;
    this.document = document;
    this.origin = origin;
    this.edits = new Edits(view, signal);

    this.#trim(view, opener);
    // A script may draw the whole page anew, as htmx does for a boosted link.
    const redraws = new MutationObserver(() => this.#content[0]?.isConnected === false && this.#trim(view, opener));
    redraws.observe(document, { childList: true, subtree: true });
    signal.addEventListener("abort", () => redraws.disconnect());
    if (document.title.trim()) frame.title = document.title;

    ignoreSecondClick(view);
    followHeight(frame, view, signal);
    passEscapeOn(frame, view, signal);
    watchNavigations(view, navigator, signal);
    this.#watchCalls(view);
    view.addEventListener("focusin", ({ target }) => (this.#lastFocused = target as Element), { signal });
  }

  /** Focuses what had focus last, or else a field that is in sight, one for text if it can, or else the page. */
  focus(): void {
    const { document, frame } = this;
    const { activeElement, body } = document;
    const fields = (this.#content.length ? this.#content : [document]).flatMap((part) => [
      ...unshadowed(part).querySelectorAll(FIELDS),
    ]);
    const inSight = fields.filter((field) => field.getBoundingClientRect().bottom < frame.offsetHeight);
    const forText = inSight.filter((field) => field.matches(":read-write"));
    const wanted = [this.#lastFocused, activeElement, document.querySelector("[autofocus]"), ...forText, ...inSight];
    frame.focus({ preventScroll: true });
    frame.contentWindow?.focus();
    for (const element of wanted as (HTMLElement | null | undefined)[]) {
      if (!element || element === body) continue;
      unshadowed(element).focus({ preventScroll: true });
      if (document.activeElement === element) return;
    }
  }

  /** Stops watching it. */
  release(): void {
    this.#life.abort();
  }

  remove(): void {
    this.release();
    this.frame.remove();
  }

  #trim(view: FramedWindow, opener: Opener): void {
    const { document } = view;
    // A sign-in page may well lack what `select` asks for.
    const select = checkedSelector(opener.options.select, opener, "select");
    const selected = select ? [...document.querySelectorAll(select)] : [];
    this.#content = selected.length ? selected : [findContent(document) ?? []].flat();
    const messages = findMessages(document, checkedSelector(opener.options.flash, opener, "flash"));
    const flashes = messages.filter(({ isSure, kind }) => isSure || kind !== "other").map(({ element }) => element);
    if (this.#content.length) trim(view, this.#content, flashes, this.#life.signal);
  }

  #watchCalls(view: FramedWindow): void {
    const { signal } = this.#life;
    const calls = new view.PerformanceObserver((list) => note(list.getEntries()));
    const note = (entries: PerformanceEntryList) => {
      const types = (entries as PerformanceResourceTiming[]).map(({ initiatorType }) => initiatorType);
      this.hasCalled ||= types.some((type) => /fetch|xmlhttprequest|beacon/.test(type));
    };
    const start = () => calls.observe({ type: "resource" });
    // An editor may have its text in an iframe, which takes the focus and all the keys.
    for (const type of ["pointerdown", "keydown", "input", "blur"]) {
      view.addEventListener(type, start, { capture: true, once: true, signal });
    }
    signal.addEventListener("abort", () => {
      note(calls.takeRecords());
      calls.disconnect();
    });
  }
}
