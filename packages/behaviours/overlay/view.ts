import { type Behaviour, bus, type FnEvent } from "fnbus";
import { AttributeChanges, emitHoldable, Modal, unshadowed } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { create } from "../../interfaces/src/dom/index.js";
import { addHistoryEntry } from "../../interfaces/src/history/index.js";
import { fill, type OverlayContent } from "./content.js";
import { findMistake, type OverlayOptions } from "./options.js";
import { claimIds } from "./own-ids.js";

interface Owner extends Pick<Behaviour<OverlayOptions>, "element" | "name" | "options" | "on"> {
  close(value?: unknown): unknown;
}

type CloseHook = FnEvent<{ instance: unknown; args: unknown[] }>;

/** One opening of an overlay: its dialog, what that shows, and the ways out of it. */
export class View {
  readonly dialog: HTMLDialogElement;
  /** Resolves to the value that it closes with. */
  readonly result: Promise<unknown>;
  readonly #owner: Owner;
  readonly #modal: Modal;
  readonly #content = create("div", { className: "fnbus-overlay-content" });
  readonly #closeButton = create("button", { type: "button", className: "fnbus-overlay-close" });
  /** What was changed in the page beneath. */
  readonly #pageChanges = new AttributeChanges();
  #putBack: (() => void) | undefined;
  #hasTyped = false;
  #isOrphan = false;

  constructor(owner: Owner, onClosed: (value: unknown) => void) {
    let resolve: (value: unknown) => void;
    this.result = new Promise((settle) => (resolve = settle));
    this.#owner = owner;

    const leave = (value?: unknown) => this.#leave(value);
    const mistake = findMistake(owner);
    const observer = new MutationObserver(() => this.#contentChanged());
    this.#modal = new Modal({
      opener: owner.element,
      className: "fnbus-overlay",
      popups: mistake ? "" : owner.options.popups,
      onDismiss: (way) => owner.options.closeOn.includes(way) && leave(),
      outlivesOpener: () => this.#holdsInput,
      onForced: (value) => {
        stopAsking();
        if (!this.#isOrphan) leave(value);
      },
      onClosing: () => {
        observer.disconnect();
        stopAsking();
        stopEnding();
        this.#pageChanges.restore();
        this.#putBack?.();
      },
      onClosed: (value) => {
        resolve(value);
        onClosed(value);
      },
    });
    const { dialog, panel, signal } = this.#modal;
    this.dialog = dialog;
    panel.append(this.#closeButton, this.#content);
    observer.observe(this.#content, { childList: true, subtree: true, characterData: true });

    const stopAsking = bus.on(`before_close.${owner.name}`, (event) => this.#askContent(event as CloseHook));
    const stopEnding = owner.on(this.#content, "saved dismiss", (event) => this.#ended(event as FnEvent));

    // These two are not muted by `disable()`: an open dialog must keep its ways out.
    const onClick = (event: Event) => {
      const button = unshadowed(event.target as Element).closest(".fnbus-overlay-close,[data-overlay-part=close]");
      if (!button || !this.#isOurs(button) || event.defaultPrevented) return;
      event.preventDefault();
      leave(button.getAttribute("value") ?? undefined);
    };
    const onSubmit = (event: SubmitEvent) => {
      const submitter = event.submitter as HTMLButtonElement | null;
      const method = submitter?.formMethod || unshadowed(event.target as HTMLFormElement).method;
      if (method !== "dialog" || !this.#isOurs(event.target) || event.defaultPrevented) return;
      event.preventDefault();
      leave(submitter?.value ?? "");
    };
    dialog.addEventListener("click", onClick, { signal });
    dialog.addEventListener("submit", onSubmit, { signal });
    dialog.addEventListener("input", () => (this.#hasTyped = true), { signal, capture: true });

    if (owner.options.history) addHistoryEntry(dialog, leave);

    // A bad option must not lose the content, which may be an answer that cannot be had again.
    if (mistake) report(mistake, {}, "reading an option");
  }

  show(content: OverlayContent): void {
    this.#putBack?.();
    this.#putBack = fill(this.#content, content);
    claimIds(this.#content, this.#pageChanges);
    this.update();
    this.#modal.focus(this.#content);
  }

  /** Follows the options and the content. */
  update(): void {
    const { dialog } = this;
    const { element, options } = this.#owner;
    const opener = unshadowed(element);
    Object.assign(dialog.dataset, { fnbusLayout: options.layout, fnbusSize: options.size });
    this.#closeButton.setAttribute("aria-label", options.closeLabel);

    const headings = [...this.#content.querySelectorAll("h1,h2,h3,h4,h5,h6,[role=heading]")];
    const name = [
      options.label,
      headings.find((heading) => heading.getClientRects().length > 0)?.textContent,
      opener.getAttribute("aria-label"),
      opener.textContent,
      opener.getAttribute("title"),
      document.title,
    ].find((text) => text?.trim());
    dialog.setAttribute("aria-label", name?.trim().replace(/\s+/g, " ") ?? "");
  }

  close(value?: unknown): void {
    this.#modal.close(value);
  }

  /** For when its owner is torn down. It goes too, unless the opener was only swapped away from under typed text. */
  loseOwner(): void {
    if (unshadowed(this.#owner.element).isConnected || !this.dialog.isConnected || !this.#holdsInput) {
      this.close();
      return;
    }
    this.#isOrphan = true;
    // The owner's listeners have gone with it. The bus hears first, but the content is to know of a save before it goes.
    const stop = bus.on("saved dismiss", (event) => {
      if (!(event.target instanceof Node && this.#content.contains(event.target))) return;
      if (event.type === "saved") queueMicrotask(() => this.#ended(event));
      else this.#ended(event);
    });
    this.#modal.signal.addEventListener("abort", stop);
  }

  /** A native <dialog> in the content looks after its own forms and buttons. */
  #isOurs(target: EventTarget | null): boolean {
    return (unshadowed(target as Element).closest("dialog") ?? this.dialog) === this.dialog;
  }

  /** At a `saved` or a `dismiss` from the content. */
  #ended(event: FnEvent): void {
    const { remote, continues } = Object(event.detail);
    // What another tab or the server reports is not the end of what the user is doing here.
    if (remote === true || !this.#isOurs(event.target)) return;
    if (event.type === "saved") {
      this.#hasTyped = false;
      // After "Save and continue", the user is not done.
      if (continues !== true && this.#owner.options.closeOn.includes("saved")) this.#leave(event.detail ?? true);
    } else if (!event.defaultPrevented) {
      // Claimed even if a hook refuses: the sender must not then put the content away by its own means.
      event.preventDefault();
      this.#leave();
    }
  }

  /** Through the owner's public method, so that its hooks can refuse or hold every way out. */
  #leave(value?: unknown): void {
    if (!this.#isOrphan) {
      this.#owner.close(value);
      return;
    }
    const verdict = this.#emitLeaving(value);
    if (verdict instanceof Promise) verdict.then((isYes) => isYes && this.close(value));
    else if (verdict) this.close(value);
  }

  #emitLeaving(value: unknown): boolean | Promise<boolean> {
    const sender = { element: this.#content, name: this.#owner.name };
    return emitHoldable(sender, "leaving", { value });
  }

  /** What is typed in a page of this site in an iframe cannot be heard here, so that counts too. */
  get #holdsInput(): boolean {
    return this.#hasTyped || [...this.#content.querySelectorAll("iframe")].some((frame) => frame.contentDocument);
  }

  /** The hook is on the opener, of which the content knows nothing. So the content gets an event of its own. */
  #askContent(hook: CloseHook): void {
    const { instance, args } = hook.detail;
    if (instance !== this.#owner || hook.defaultPrevented) return;
    const verdict = this.#emitLeaving(args[0]);
    if (verdict instanceof Promise) hook.waitUntil(verdict);
    else if (!verdict) hook.preventDefault();
  }

  #contentChanged(): void {
    claimIds(this.#content, this.#pageChanges);
    this.update();
    // A swap took the focused element away.
    if (document.activeElement === document.body) this.#modal.focus(this.#content);
  }
}
