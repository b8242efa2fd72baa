import { Behaviour } from "fnbus";
import { AttributeChanges, FnbusError, unshadowed } from "fnbus/interfaces";
import { findSource } from "../../interfaces/src/dom/index.js";
import { followHistoryEntries } from "../../interfaces/src/history/index.js";
import type { OverlayContent } from "./content.js";
import { choices, defaults, type OverlayOptions } from "./options.js";
import { View } from "./view.js";

export type { OverlayContent, OverlayOptions };

declare module "fnbus" {
  interface BehaviourMap {
    overlay: Overlay;
  }
  interface EventMap {
    /** Its target holds content that is about to be put away. It can be cancelled or held. */
    leaving: { value: unknown };
    "closed.overlay": { value: unknown };
  }
}

/** Shows content in a modal dialog or a drawer. */
export class Overlay extends Behaviour<OverlayOptions> {
  static override defaults = defaults;
  static override choices: Record<string, readonly string[]> = choices;
  readonly #attributes = new AttributeChanges();
  #view: View | undefined;
  /** The last request on its element. If it closes before the answer comes, that must not open it again. */
  #request: { sender: string; isUnwanted?: boolean } | undefined;

  get isOpen(): boolean {
    return !!this.#view;
  }

  override setup(): void {
    const { element } = this;
    if (this.options.history) followHistoryEntries();
    if (unshadowed(element).matches(":is(a[href],button):not([aria-haspopup])")) {
      this.#attributes.set(element, "aria-haspopup", "dialog");
    }
    // Moved to the end of the line at each click: a loader on the same element would skip a cancelled one.
    const listen = () => this.on("click", (event) => this.#clicked(event));
    let stop = listen();
    const listenLast = () => {
      stop();
      stop = listen();
    };
    unshadowed(element).addEventListener("click", listenLast, { capture: true, signal: this.signal });

    this.on("request", (event) => {
      if (event.target === element) this.#request = { sender: event.namespace };
    });
    this.on("content", (event) => {
      if (event.target !== element || event.defaultPrevented) return;
      event.preventDefault();
      const isUnwanted = this.#request?.isUnwanted && this.#request.sender === event.namespace;
      this.#request = undefined;
      return isUnwanted || this.open(event.detail.fragment);
    });
  }

  override teardown(): void {
    this.#view?.loseOwner();
    this.#attributes.restore();
  }

  override optionChanged(): void {
    this.#view?.update();
  }

  /** Shows the content, or else the source, in place of whatever it shows now. Gives the <dialog>. */
  open(content?: OverlayContent): HTMLDialogElement | undefined {
    if (this.signal.aborted) return undefined;
    if (content == null && this.#view) return this.#view.dialog;
    const { source } = this.options;
    const shown = content ?? (source ? findSource(this, source) : undefined);
    if (shown instanceof Node ? unshadowed(shown).contains(this.element) : typeof shown !== "string") {
      throw new FnbusError("it has nothing to show. Set data-source, or pass text or a node that it is not in.", this);
    }
    this.#view ??= new View(this, (value) => {
      this.#view = undefined;
      if (this.#request) this.#request.isUnwanted = true;
      this.emit("closed", { value });
    });
    const view = this.#view;
    view.show(shown as OverlayContent);
    return view.dialog;
  }

  /** Opens, and resolves to the value that it closes with: `undefined` if it is dismissed or never opens. */
  async ask(content?: OverlayContent): Promise<unknown> {
    const opened: unknown = this.open(content);
    if (opened instanceof Promise) await opened;
    return opened && this.#view?.result;
  }

  /** Gives the value back, so that `after_close` has it as its `result`. */
  close(value?: unknown): unknown {
    this.#view?.close(value);
    return value;
  }

  #clicked(event: MouseEvent): unknown {
    if (!this.options.source) return;
    const control = (event.target as Element).closest("a[href],button,input,select,textarea,label");
    const isForInnerControl = control && control !== this.element && unshadowed(this.element).contains(control);
    const isForNewTab = control?.matches("a") && (event.ctrlKey || event.metaKey || event.shiftKey);
    if (isForInnerControl || isForNewTab) return;
    event.preventDefault();
    return this.open();
  }
}
