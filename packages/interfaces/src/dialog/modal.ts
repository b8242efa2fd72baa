import { catchUp, settle, unshadowed } from "../../../core/src/internal.js";
import { create } from "../dom/create.js";
import { type Dismissal, watchDismissal } from "./dismissal.js";
import { focusWithin, rememberPlace } from "./focus-place.js";
import { openModals } from "./open-modals.js";
import { PopupLayer } from "./popups.js";
import { lockScroll } from "./scroll-lock.js";

export interface ModalSettings {
  /** Gives the dialog its language and direction, and takes focus afterwards if nothing else had it. */
  opener: Element;
  className: string;
  /** Selects the children of <body> that are to be usable while this is on top. */
  popups?: string;
  /** The person wants to leave. Nothing happens unless this calls `close`. */
  onDismiss(how: Dismissal): void;
  /** Whether it stays when the modal that it was opened from closes. */
  outlivesOpener?(): boolean;
  /** The browser or other code has shut it. `close` follows, if this does not call it. */
  onForced?(returnValue: string | undefined): void;
  /** It is closing, for whatever reason. What is in the panel is still in the page. */
  onClosing?(): void;
  /** It is gone, and focus is back. */
  onClosed(value: unknown): void;
}

const stack = openModals as Modal[];

/** One showing of a native modal <dialog>, at the end of <body>, with the scroll lock and the return of focus. */
export class Modal {
  /** Fills the viewport, and has no transform, so that popups inside are neither clipped nor displaced. */
  readonly dialog: HTMLDialogElement;
  /** The visible box. */
  readonly panel = create("div", { className: "fnbus-dialog-panel" });
  readonly opener: Element;
  readonly #settings: ModalSettings;
  readonly #popups: PopupLayer;
  readonly #controller = new AbortController();
  readonly #observer = new MutationObserver(() => this.#bodyChanged());
  readonly #unlock = lockScroll();
  #returnFocus: () => void;

  /** Opens at once, empty. Fill the panel, then call `focus`. */
  constructor(settings: ModalSettings) {
    const { opener, className, popups = "", onDismiss } = settings;
    const { activeElement, body } = document;
    const { signal } = this;
    this.opener = opener;
    this.#settings = settings;
    this.#popups = new PopupLayer(popups);
    this.#returnFocus = rememberPlace(activeElement && activeElement !== body ? activeElement : opener);

    const dialog = create("dialog", { className: `fnbus-dialog ${className}` }, this.panel, this.#popups.element);
    this.dialog = dialog;
    dialog.dir = getComputedStyle(opener).direction;
    const language = unshadowed(opener).closest("[lang]")?.getAttribute("lang");
    if (language) dialog.lang = language;

    watchDismissal(dialog, signal, () => this.#popups.isShowing, onDismiss);
    dialog.addEventListener("close", () => dialog.open || this.#forced(), { signal });
    // Turbo's snapshot would bring back a dead copy of the dialog, and the lock.
    document.addEventListener("turbo:before-cache", () => this.#forced(), { signal });

    stack.push(this);
    body.append(dialog);
    dialog.showModal();
    this.#observer.observe(body, { childList: true });
    this.#observer.observe(document.documentElement, { childList: true });
    this.#popups.collect();
  }

  /** Aborted when it closes. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Focuses what has `autofocus`, or else the first control in `content`, or else the first in the panel. */
  focus(content: Element = this.panel): void {
    // New content is bound first: a date picker has to hear the focus, and tabs decide which field is in sight.
    catchUp();
    settle();
    const { dialog, panel } = this;
    if (stack.at(-1) !== this || focusWithin(content, "[autofocus]")) return;
    dialog.scrollTop = 0;
    // A control far down would scroll the start of a long text out of sight.
    if (!focusWithin(content) || dialog.scrollTop > 0) focusWithin(panel);
    dialog.scrollTop = 0;
  }

  close(value?: unknown): void {
    if (this.signal.aborted) return;
    this.#controller.abort();
    this.#observer.disconnect();
    for (const other of [...stack].reverse()) {
      if (this.panel.contains(other.opener) && !other.#settings.outlivesOpener?.()) other.#forced();
    }

    const index = stack.indexOf(this);
    stack.splice(index, 1);
    const above = stack[index];
    this.#popups.release();
    this.#settings.onClosing?.();
    this.dialog.close();
    this.dialog.remove();
    this.#unlock();
    if (above) above.#returnFocus = this.#returnFocus;
    else {
      this.#returnFocus();
      // What closed it may go on to replace the opener, as a swap after `saved` does.
      queueMicrotask(() => document.activeElement === document.body && this.#returnFocus());
    }
    this.#settings.onClosed(value);
  }

  #forced(): void {
    const value = this.dialog.returnValue || undefined;
    this.#settings.onForced?.(value);
    this.close(value);
  }

  #bodyChanged(): void {
    if (!this.dialog.isConnected) this.#forced();
    else if (stack.at(-1) === this) this.#popups.collect();
  }
}
