import { Behaviour } from "fnbus";
import { emitHoldable, FnbusError, unshadowed } from "fnbus/interfaces";
import { followHistoryEntries, markHere } from "../../interfaces/src/history/index.js";
import { noteThisPage } from "../../interfaces/src/outcome/index.js";
import { isSameUrl, refreshIfOutdated } from "../../interfaces/src/refresh/index.js";
import { findTarget } from "../../interfaces/src/swap/index.js";
import { defaults, type IframeOptions } from "./options.js";
import { Viewer } from "./viewer.js";

declare module "fnbus" {
  interface BehaviourMap {
    iframe: Iframe;
  }
  interface EventMap {
    "saved.iframe": {
      url: string;
      status: number;
      message?: string;
      links?: { text: string; url: string }[];
      continues: boolean;
    };
    "failed.iframe": { error: unknown; message?: string; status?: number };
  }
}

/** Shows a page of this site in an <iframe>, with its own styles and scripts, as if it were part of this page. */
export class Iframe extends Behaviour<IframeOptions> {
  static override defaults = defaults;
  #viewer: Viewer | undefined;
  #latestCall = 0;

  get isJQueryPlugin(): false {
    return false;
  }

  get #isControl(): boolean {
    return unshadowed(this.element).matches("a,area,button,[role=button],[role=tab]");
  }

  override setup(): void {
    noteThisPage();
    refreshIfOutdated(this);
    // The page was reloaded, or come back to, at the entry of an overlay that is gone.
    if (markHere()) followHistoryEntries();
    if (this.#isControl) this.on("click", (event) => this.#clicked(event));
    // Later, so that the element's other behaviours are there to hear of it.
    else queueMicrotask(() => this.#loadByItself());
  }

  override teardown(): void {
    if (this.#viewer?.box.parentNode === this.element) this.#viewer.box.remove();
  }

  override optionChanged(key: string): void {
    if (key === "url" && !this.#isControl) this.#loadByItself();
  }

  /** Opens the page. Resolves once it has a place, where it then loads. */
  async load(trigger = "load"): Promise<void> {
    const { element } = this;
    const url = this.#checked(this.#address);
    // A second click, or a tab that is selected again, must not cost what was typed.
    if (this.#viewer?.box.isConnected && this.#viewer.startUrl === url) return;
    const call = ++this.#latestCall;
    const goesOn = (verdict: boolean) => verdict && call === this.#latestCall && !this.signal.aborted;
    const target = this.#findTarget();
    const where = { source: element, target, swap: "inner", trigger };

    const request = { url, method: "GET", headers: {}, body: null, ...where };
    if (!goesOn(await emitHoldable(this, "request", request))) return;
    const viewer = new Viewer(this, this.#checked(request.url));
    const fragment = new DocumentFragment();
    fragment.append(viewer.box);
    if (goesOn(await emitHoldable(this, "content", { fragment, ...where }))) {
      if (!target) this.#refuse('the page has nowhere to show. Add an overlay, or set data-target="#id".');
      viewer.placeIn(target, this.#isControl);
    }
    if (!viewer.box.isConnected) return;
    this.#viewer = viewer;
    viewer.start();
  }

  get #address(): string {
    return this.options.url || (unshadowed(this.element).getAttribute("href") ?? "");
  }

  #clicked(event: MouseEvent): unknown {
    const view = unshadowed(this.element);
    const isModified = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    const isForBrowser = isModified || view.matches("[download],[target]:not([target=''],[target=_self i])");
    if (event.defaultPrevented || (view.matches("[href]") && isForBrowser)) return undefined;
    // If this throws, the link does what it would without JavaScript.
    this.#checked(this.#address);
    event.preventDefault();
    return this.load("click");
  }

  #loadByItself(): void {
    const isAbove = (url: string, view: Window): boolean =>
      isSameUrl(view.location.href, url) || (!!view.frameElement && isAbove(url, view.parent));
    const start = async () => {
      // One that is part of the site's layout would load itself for ever.
      if (!this.signal.aborted && !isAbove(this.#checked(this.#address), window)) await this.load();
    };
    start().catch((error) => {
      reportError(error);
      this.emit("failed", { error });
    });
  }

  #findTarget(): Element | undefined {
    const { target } = this.options;
    if (!target) return this.#isControl ? undefined : this.element;
    return findTarget(target, this.element) ?? this.#refuse(`target "${target}" matches nothing.`);
  }

  #checked(address: string): string {
    if (!address.trim()) this.#refuse("there is nothing to load. Give it an href or a data-url.");
    const url = URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI) : undefined;
    if (url && /^https?:$/.test(url.protocol) && url.origin === location.origin) return url.href;
    return this.#refuse(`${address} was refused: only a page of ${location.origin} can be shown. Use a plain link.`);
  }

  #refuse(reason: string): never {
    throw new FnbusError(reason, this);
  }
}
