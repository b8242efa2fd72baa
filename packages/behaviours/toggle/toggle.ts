import { Behaviour, type FnEvent } from "fnbus";
import { unshadowed } from "fnbus/interfaces";
import { clickOnKey, isDisabled, opensElsewhere } from "../../interfaces/src/controls.js";
import { FnbusError, isElement, report } from "../../interfaces/src/kit.js";
import { Marks } from "../../interfaces/src/marks.js";
import { watchPage } from "../../interfaces/src/page-changes.js";
import {
  findButton,
  findPanels,
  isCheckbox,
  isShown,
  markButton,
  markPanel,
  PANEL_CLASS,
  stateOfButton,
} from "./markup.js";
import { Registry } from "./registry.js";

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

/** Each toggle under its element, its panels and its group's name. */
const toggles = /* @__PURE__ */ new Registry<Element | string, Toggle>();

export class Toggle extends Behaviour<ToggleOptions> {
  static defaults: ToggleOptions = { target: "", group: "", toggle: "" };

  readonly #marks = new Marks(this, () => this.#follow());
  #button = this.element;
  #panels: HTMLElement[] = [];
  /** Unknown until there has been a panel. */
  #open: boolean | undefined;
  #stopListening: (() => void)[] = [];

  get isOpen(): boolean {
    return this.#open === true;
  }

  setup(): void {
    if (this.options.toggle.trim().startsWith("{")) {
      const advice = "data-toggle is left to Bootstrap's words. Write data-toggle-target and data-toggle-group.";
      report(new Error(advice), this, "reading options");
    }
    this.#follow();
    watchPage(this, () => this.#mayBeStale() && this.#follow());
    this.on("click", (event) => this.#onClick(event));
    this.on(
      "change",
      ({ target }) => target === this.#button && isCheckbox(this.#button) && this.#onCheck(this.#button),
    );
    this.on("keydown", (event) => event.target === this.#button && clickOnKey(event, this.#button));
    this.on("do-toggle", (event) => this.#obey(event));
    this.listen("do-toggle", (event) => event.target === document && this.#obey(event));
  }

  teardown(): void {
    toggles.file(this, []);
    this.#marks.clear();
  }

  optionChanged(key: string): void {
    if (key === "target") this.#open = undefined;
    this.#follow();
  }

  show(): void {
    this.#change(true);
  }

  hide(): void {
    this.#change(false);
  }

  toggle(open?: boolean): void {
    this.#follow();
    if (open ?? !this.#open) this.show();
    else this.hide();
  }

  get #isBootstrap(): boolean {
    return this.options.toggle === "collapse";
  }

  #change(open: boolean): void {
    if (this.signal.aborted) return;
    this.#follow();
    const panels = this.#panels;
    if (panels.length === 0) {
      const advice = "Name one with aria-controls, href or data-target, or put it right after the button.";
      throw new FnbusError(`there is no panel${this.options.target && ` "${this.options.target}"`}. ${advice}`, this);
    }
    if (open === this.#open) return;
    if (open) for (const rival of this.#rivals()) if (rival.#open) rival.hide();
    if (!open && panels.some((panel) => unshadowed(panel).matches(":focus-within"))) unshadowed(this.#button).focus();
    this.#settle(open);
    this.emit("changed", { open, panels: [...panels] });
  }

  /** Makes it so, and has the other buttons of its panels follow. */
  #settle(open: boolean): void {
    this.#open = open;
    this.#render(() => open);
    for (const peer of toggles.under(...this.#panels)) if (peer !== this) peer.#follow();
  }

  /** The open ones in its group that have other panels. */
  #rivals(): Toggle[] {
    const isRival = (other: Toggle) => other.#open && !other.#panels.some((panel) => this.#panels.includes(panel));
    return this.options.group ? toggles.under(this.options.group).filter(isRival) : [];
  }

  /** Finds the button and the panels anew. The panels hold the state, so that other code may show and hide them too. */
  #follow(): void {
    if (this.signal.aborted) return;
    this.#button = findButton(this);
    const panels = findPanels(this, this.#button, this.options.target);
    this.#adopt(panels);
    // One that is new, or that a morph has reset, has lost the class and the state.
    const hasState = (panel: HTMLElement) =>
      unshadowed(panel).classList.contains(PANEL_CLASS) &&
      (this.#open !== undefined || toggles.under(panel).length > 1);
    const shows = (panel: HTMLElement) => isShown(panel, this.#isBootstrap);
    const known = panels.filter(hasState);
    if (known.length > 0) this.#open = known.some(shows);
    else if (panels.length > 0)
      this.#open ??= (stateOfButton(this.#button) ?? panels.some(shows)) && !this.#rivals()[0];
    this.#render((panel) => (known.includes(panel) ? shows(panel) : this.isOpen));
  }

  #adopt(panels: HTMLElement[]): void {
    toggles.file(this, [this.element, ...panels, this.options.group]);
    if (isSameList(panels, this.#panels)) return;
    this.#panels = panels;
    for (const stop of this.#stopListening) stop();
    this.#stopListening = panels
      .filter((panel) => !unshadowed(this.element).contains(panel))
      .map((panel) => this.on(panel, "do-toggle", (event) => this.#obey(event)));
  }

  #render(isToShow: (panel: HTMLElement) => boolean): void {
    const marks = this.#marks;
    marks.update(() => {
      markButton(marks, this.#button, this.#panels, this.#open ?? stateOfButton(this.#button) ?? false);
      for (const panel of this.#panels) markPanel(marks, panel, isToShow(panel), this.#isBootstrap);
    });
  }

  /** Runs at each change of the page, so it searches only where a panel could have joined. */
  #mayBeStale(): boolean {
    const { target } = this.options;
    if ([this.#button, ...this.#panels].some((element) => !unshadowed(element).isConnected)) return true;
    const isSettled = this.#panels.length > 0 && /^(#[\w-]+)?$/.test(target);
    return !isSettled && !isSameList(findPanels(this, findButton(this), target), this.#panels);
  }

  #onClick(event: MouseEvent): void {
    const button = this.#button;
    if (!unshadowed(button).contains(event.target as Node) || isCheckbox(button)) return;
    // A header that is the button may hold links and fields, which keep their own clicks.
    const control = (event.target as Element).closest("a[href],button,input,select,textarea,label");
    if (opensElsewhere(event, button) || (control && control !== button && unshadowed(button).contains(control)))
      return;
    event.preventDefault();
    if (!isDisabled(button)) this.toggle();
  }

  #onCheck({ checked }: HTMLInputElement): void {
    this.toggle(checked);
  }

  /** The event is for the nearest button or panel, or for all if it was sent to the document. One button acts. */
  #obey({ target, detail }: FnEvent<{ open?: boolean } | undefined>): void {
    let node = isElement(target) ? target : (this.#panels[0] ?? null);
    while (node && toggles.under(node).length === 0) node = unshadowed(node).parentElement;
    const candidates = node ? toggles.under(node).filter((toggle) => toggle.isEnabled) : [];
    if ((candidates.find(({ element }) => element === node) ?? candidates[0]) !== this) return;
    this.toggle(typeof detail?.open === "boolean" ? detail.open : undefined);
  }
}

function isSameList(left: Element[], right: Element[]): boolean {
  return left.length === right.length && left.every((element, index) => element === right[index]);
}
