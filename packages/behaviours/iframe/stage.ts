import { bus, type DetailOf } from "fnbus";
import { create } from "../../interfaces/src/dom/index.js";
import type { Opener } from "./options.js";
import type { Page } from "./page.js";

/**
 * The element that holds the iframes. Each load gets a new one, out of sight. So a page is seen only once it has been
 * judged and trimmed, the one before it keeps its input until then, and the history gains no entry.
 */
export class Stage {
  readonly box = create("div", { className: "fnbus-iframe" });
  /** The page that is shown. */
  page: Page | undefined;
  /** A page whose form was sent in vain. It waits out of sight to be shown again. */
  kept: Page | undefined;
  readonly sender: { element: Element; name: string };
  readonly #opener: Opener;
  readonly #status: HTMLElement;
  #backButton: HTMLElement | undefined;
  #hadFocus = false;

  constructor(opener: Opener) {
    this.#opener = opener;
    this.sender = { element: this.box, name: opener.name };
    this.#status = create("p", { className: "fnbus-iframe-status", role: "status" }, opener.options.loadingText);
    this.box.append(this.#status);
  }

  /** With no URL, it waits for a form to be sent to it. */
  addFrame(url?: string): HTMLIFrameElement {
    const { element, options } = this.#opener;
    const title = element.contains(this.box) ? "" : element.textContent?.trim();
    const name = `fnbus-${Math.random().toString(36).slice(2)}`;
    const frame = create("iframe", { name, title: title || options.loadingText, inert: true });
    // Some scripts measure the window as they start.
    frame.style.height = "80dvh";
    if (url) frame.src = url;
    this.box.append(frame);
    return frame;
  }

  /** Emits from the box, so that whatever shows it hears. Gives `false` if the event was claimed. */
  emit<Type extends "saved" | "decided">(type: Type, detail: DetailOf<`${Type}.iframe`>): boolean {
    return bus.emit<string>(`${type}.${this.sender.name}`, detail, { target: this.box });
  }

  setBusy(isBusy: boolean): void {
    this.box.ariaBusy = isBusy ? "true" : null;
  }

  /** Shows a page in place of the present one, which is kept or dropped. */
  show(page: Page, { keepsOld = false, takesFocus = false } = {}): void {
    const old = this.page;
    const { activeElement } = this.box.getRootNode() as Document;
    this.page = page;
    if (this.kept === page) this.kept = undefined;
    page.frame.inert = false;
    // First, or the focus would fall to the page beneath.
    if (takesFocus || this.#hadFocus || this.box.contains(activeElement)) page.focus();
    this.#hadFocus = false;
    this.#status.remove();
    this.#backButton?.remove();
    if (old && keepsOld && !this.kept) {
      old.frame.inert = true;
      this.kept = old;
    } else if (old?.frame !== page.frame) old?.remove();
    if (old && this.box.getBoundingClientRect().top < 0) this.box.scrollIntoView();
  }

  /** Hides the page's iframe, while that loads another page by itself. */
  conceal(): void {
    const { page } = this;
    if (!page) return;
    page.release();
    this.#hadFocus = page.frame === document.activeElement;
    page.frame.inert = true;
    this.box.append(this.#status);
  }

  /** For a page that has no way back to the kept form. */
  offerBack(onclick: () => void): void {
    const { backLabel } = this.#opener.options;
    this.#backButton = create("button", { type: "button", className: "fnbus-iframe-back", onclick }, backLabel);
    this.box.prepend(this.#backButton);
  }

  dropKept(): void {
    this.kept?.remove();
    this.kept = undefined;
  }
}
