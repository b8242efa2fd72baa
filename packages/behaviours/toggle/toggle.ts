import { Behaviour } from "fnbus";
import { FnbusError, unshadowed } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { ManagedAttributes } from "../../interfaces/src/attributes/index.js";
import { controlledIds, isDisabled } from "../../interfaces/src/dom/index.js";
import { watchPage } from "../../interfaces/src/observers/index.js";
import { handOver, revealInvalidFields } from "../../interfaces/src/panels/index.js";
import { moveFocusOut, watchInput } from "./input.js";
import { findButton, findPanels, isCheckbox, releaseButton } from "./markup.js";
import { handleDoToggle, openInSameGroup, toggles, usesBootstrap } from "./peers.js";
import { isShown, markButton, markPanel, PANEL_CLASS, stateOfButton } from "./state.js";

export interface ToggleOptions {
  target: string;
  group: string;
  /** Bootstrap's `data-toggle`. */
  toggle: string;
}

declare module "fnbus" {
  interface BehaviourMap {
    toggle: Toggle;
  }
  interface EventMap {
    "changed.toggle": { open: boolean; panels: HTMLElement[] };
    "do-toggle": { open?: boolean } | undefined;
  }
}

/** A button that shows and hides its panels. */
export class Toggle extends Behaviour<ToggleOptions> {
  static defaults: ToggleOptions = { target: "", group: "", toggle: "" };

  readonly #attributes = new ManagedAttributes(this, () => this.#changedByOthers());
  #button = this.element;
  #panels: HTMLElement[] = [];
  /** The last `target` that could be read. */
  #target = this.options.target;
  /** Unknown until there has been a panel. */
  #open: boolean | undefined;
  #stopListening: (() => void)[] = [];

  get isOpen(): boolean {
    return this.#open === true;
  }

  setup(): void {
    if (unshadowed(this.element).matches("input[type=radio]")) {
      throw new FnbusError("a radio button cannot be pressed off again. Use a checkbox or a button.", this);
    }
    if (this.options.toggle.trim().startsWith("{")) {
      const advice = "data-toggle is left to Bootstrap's words. Write data-toggle-target and data-toggle-group.";
      report(new Error(advice), this, "reading options");
    }
    this.#sync();
    this.#takeOver();
    revealInvalidFields(this);
    watchPage(this, () => this.#mayBeStale() && this.#sync());
    watchInput(this, () => this.#button);
    this.on("do-toggle", (event) => handleDoToggle(this, event, this.element));
    this.listen("do-toggle", (event) => event.target === document && handleDoToggle(this, event, this.#panels[0]));
  }

  teardown(): void {
    toggles.register(this, []);
    this.#attributes.clear();
    releaseButton(this.#button);
  }

  optionChanged(key: string): void {
    if (key === "target") {
      // It throws for what is no selector, before that is kept.
      findPanels(this, this.#button, this.options.target);
      this.#target = this.options.target;
      this.#open = undefined;
    }
    this.#sync();
  }

  show(): void {
    this.#change(true);
  }

  hide(): void {
    this.#change(false);
  }

  toggle(open?: boolean): void {
    this.#sync();
    if (open ?? !this.#open) this.show();
    else this.hide();
  }

  #change(open: boolean): void {
    if (this.signal.aborted) return;
    this.#sync();
    const panels = this.#panels;
    if (panels.length === 0) {
      const advice = "Name one with aria-controls, href or data-target, or put it right after the button.";
      throw new FnbusError(`there is no panel${this.options.target && ` "${this.options.target}"`}. ${advice}`, this);
    }
    if (open === this.#open) return;
    const peers = toggles.under(...panels) as Toggle[];
    const buttons = [this, ...peers].map((toggle) => toggle.#button);
    if (!open) moveFocusOut(panels, buttons);
    this.#open = open;
    this.#render(() => open);
    for (const peer of peers) peer.#sync();
    this.#changed();
  }

  /** In a form that came back with errors, it is as the person left it. A checkbox is the server's to fill in. */
  #takeOver(): void {
    if (isCheckbox(this.#button)) return;
    const view = unshadowed(this.#button);
    const key = view.id || this.#target || controlledIds(this.#button).join(" ") || view.textContent.trim();
    const authoredState = this.#open;
    const open = handOver(this, key, () => (this.#open === authoredState ? undefined : this.#open));
    if (open === undefined || (open && openInSameGroup(this.#panels).length > 0)) return;
    this.#open = open;
    this.#render(() => open);
  }

  /** Other code has touched the button or a panel. */
  #changedByOthers(): void {
    const before = this.#open;
    this.#sync();
    if (before === !this.#open) this.#changed();
  }

  #changed(): void {
    const open = this.isOpen;
    // Hiding one also closes the other buttons of its panel.
    if (open) for (const other of openInSameGroup(this.#panels)) if (other.isOpen) other.hide();
    this.emit("changed", { open, panels: [...this.#panels] });
  }

  /** Finds the button and the panels anew. The panels hold the state, so that other code may show and hide them too. */
  #sync(): void {
    if (this.signal.aborted) return;
    this.#button = findButton(this);
    const panels = findPanels(this, this.#button, this.#target);
    this.#adopt(panels);
    // One that is new, or that a morph has reset, has lost the class and the state.
    const hasState = (panel: HTMLElement) =>
      unshadowed(panel).classList.contains(PANEL_CLASS) &&
      (this.#open !== undefined || toggles.under(panel).length > 1);
    const isBootstrap = usesBootstrap(panels);
    const shows = (panel: HTMLElement) => isShown(panel, isBootstrap);
    const known = panels.filter(hasState);
    if (known.length > 0) this.#open = known.some(shows);
    else if (panels.length > 0 && this.#open === undefined) {
      const isAskedFor = stateOfButton(this.#button) ?? panels.some(shows);
      this.#open = isAskedFor && openInSameGroup(panels).length === 0;
    }
    this.#render((panel) => (known.includes(panel) ? shows(panel) : this.isOpen));
  }

  #adopt(panels: HTMLElement[]): void {
    toggles.register(this, [this.element, ...panels, this.options.group]);
    if (isSameList(panels, this.#panels)) return;
    this.#panels = panels;
    for (const stop of this.#stopListening) stop();
    this.#stopListening = panels.flatMap((panel) => [
      this.on(panel, "reveal", () => this.isOpen || isDisabled(this.#button) || this.show()),
      ...(panel === this.element ? [] : [this.on(panel, "do-toggle", (event) => handleDoToggle(this, event, panel))]),
    ]);
  }

  #render(isToShow: (panel: HTMLElement) => boolean): void {
    const attributes = this.#attributes;
    const button = this.#button;
    const isBootstrap = usesBootstrap(this.#panels);
    const open = this.#open ?? stateOfButton(button) ?? false;
    // Not at every pass: one may come between a click on the box and its change event.
    if (isCheckbox(button) && button.getAttribute("aria-expanded") !== String(open)) button.checked = open;
    attributes.update(() => {
      markButton(attributes, button, this.#panels, open);
      for (const panel of this.#panels) markPanel(attributes, panel, isToShow(panel), isBootstrap);
    });
  }

  /** Runs at each change of the page, so it searches only where a panel could have joined. */
  #mayBeStale(): boolean {
    const target = this.#target;
    if ([this.#button, ...this.#panels].some((element) => !unshadowed(element).isConnected)) return true;
    const isSettled = this.#panels.length > 0 && /^(#[\w-]+)?$/.test(target);
    return !isSettled && !isSameList(findPanels(this, this.#button, target), this.#panels);
  }
}

function isSameList(left: Element[], right: Element[]): boolean {
  return left.length === right.length && left.every((element, index) => element === right[index]);
}
