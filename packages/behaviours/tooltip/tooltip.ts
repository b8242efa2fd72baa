import { Behaviour, type DetailOf, type FnEvent } from "fnbus";
import { FnbusError, type Position, unshadowed } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { findSource } from "../../interfaces/src/dom/index.js";
import { claimLast } from "./claim.js";
import { watchForDismissal } from "./dismissal.js";
import { Tip } from "./tip.js";
import { BorrowedTitle } from "./title.js";

export interface TooltipOptions {
  /** The words. It has the behaviour's name so that `data-tooltip="Words"` sets it. Default: the `title`. */
  tooltip: string;
  /** The selector of an element or template to copy instead. */
  from: string;
  placement: Position;
  showDelay: number;
  hideDelay: number;
  /** Whether it claims `content`. */
  remote: boolean;
}

declare module "fnbus" {
  interface BehaviourMap {
    tooltip: Tooltip;
  }
}

const defaults: TooltipOptions = {
  tooltip: "",
  from: "",
  placement: "top",
  showDelay: 200,
  hideDelay: 150,
  remote: true,
};

const PLACEMENTS = /* @__PURE__ */ ["top", "bottom", "start", "end", "left", "right"].flatMap((side) => [
  side,
  `${side}-start`,
  `${side}-end`,
]);

const ARRIVALS = ["pointerenter", "focusin"] as const;
const DEPARTURES = ["pointerleave", "pointercancel", "focusout"];

/** The one that was shown last. The next takes its place. */
let current: Tooltip | undefined;

/** Describes its element in a small box, on hover and on keyboard focus. */
export class Tooltip extends Behaviour<TooltipOptions, Element> {
  static override defaults = defaults;
  static override choices: Record<string, readonly string[]> = { placement: PLACEMENTS };
  #tip: Tip | undefined;
  /** From the arrival of the pointer or focus until it leaves or is dismissed. */
  #visit: AbortController | undefined;
  #title: BorrowedTitle | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isHovered = false;
  #isFocused = false;
  /** It would be showing, if it had anything to show. */
  #isWanted = false;
  #hasClaimed = false;

  get isShowing(): boolean {
    return !!this.#tip?.isShowing;
  }

  override setup(): void {
    for (const type of ARRIVALS) this.on(type, (event) => this.#track(event as PointerEvent));
    this.on("content", (event) => this.#offered(event));
  }

  override teardown(): void {
    this.#end();
  }

  override optionChanged(key: string): void {
    if (key === "tooltip" || key === "from") this.#hasClaimed = false;
    this.#render();
  }

  /** Shows the tip now, or as soon as it has something to show. */
  show(): void {
    if (this.signal.aborted) return;
    this.#begin();
    this.#isWanted = true;
    this.#render();
  }

  hide(): void {
    this.#end();
  }

  #track({ type, pointerType, target }: PointerEvent): void {
    // A finger leaves as soon as it lifts. Its tip stays until a press elsewhere.
    if (type === "pointerleave" && pointerType === "touch") return;
    if (type.startsWith("pointer")) this.#isHovered = type === "pointerenter";
    else this.#isFocused = type === "focusin" && this.#answersFocusOn(target as Element);

    if (type === "pointerenter") this.#arrive(this.options.showDelay);
    else if (type === "focusin" && this.#isFocused) this.#arrive(0);
    else if (!this.#isHovered && !this.#isFocused) this.#depart();
  }

  #answersFocusOn(target: Element): boolean {
    // A tooltip further in has heard of it first.
    const inner = current !== this && current?.element;
    if (inner && unshadowed(this.element).contains(inner) && unshadowed(inner).contains(target)) return false;
    // Focus that came from a click would keep the tip up long after the pointer has gone.
    return unshadowed(target).matches(":focus-visible");
  }

  #arrive(delay: number): void {
    this.#begin();
    if (this.isShowing) return;
    if (delay > 0) this.#timer = setTimeout(() => this.#showReporting(), delay);
    else this.#showReporting();
  }

  #depart(): void {
    clearTimeout(this.#timer);
    // The delay is the pointer's time to cross over to the tip.
    if (this.isShowing) this.#timer = setTimeout(() => this.hide(), this.options.hideDelay);
    else this.#end();
  }

  async #showReporting(): Promise<void> {
    try {
      const held: unknown = this.show();
      if (!(held instanceof Promise)) return;
      // The pointer may leave while a hook holds the call.
      await held;
      if (!this.#isHovered && !this.#isFocused) this.#end();
    } catch (error) {
      report(error, this, "showing");
    }
  }

  #begin(): void {
    clearTimeout(this.#timer);
    this.#title ??= new BorrowedTitle(this.element, () => this.#render());
    if (this.#visit) return;
    this.#visit = new AbortController();
    this.#tip ??= new Tip(this.element);
    const { box } = this.#tip;
    const { signal } = this.#visit;
    // Not through `on`: a tooltip that is disabled while it shows still has to go.
    const listen = (target: Element, types: string[]) => {
      for (const type of types)
        unshadowed(target).addEventListener(type, (event) => this.#track(event as PointerEvent), { signal });
    };
    listen(this.element, DEPARTURES);
    listen(box, [...ARRIVALS, ...DEPARTURES]);
    watchForDismissal(this.element, box, signal, () => this.#dismiss());
  }

  #dismiss(): void {
    if (this.isShowing) this.hide();
    else this.#end();
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.#visit?.abort();
    this.#title?.giveBack();
    this.#tip?.hide();
    this.#visit = this.#title = undefined;
    this.#isWanted = this.#isHovered = this.#isFocused = false;
    if (current === this) current = undefined;
  }

  #render(): void {
    if (!this.#isWanted) return;
    const { tooltip, from, placement } = this.options;
    if (!PLACEMENTS.includes(placement)) {
      throw new FnbusError(
        `placement is "${placement}". Use top, bottom, start, end, left or right, as in "top" or "top-start".`,
        this,
      );
    }
    const tip = this.#tip as Tip;
    if (!this.#hasClaimed) tip.fill(from ? findSource(this, from) : tooltip || this.#title?.text || "");
    if (!tip.box.firstElementChild && !tip.box.textContent?.trim()) {
      tip.hide();
      return;
    }
    // One inside another's tip needs that tip to stay.
    if (!current || (current !== this && !current.#tip?.box.contains(this.element))) {
      current?.hide();
      current = this;
    }
    tip.show(placement);
  }

  #offered(event: FnEvent<DetailOf<"content">>): void {
    if (event.target !== this.element || !this.options.remote) return;
    // The markup says where the content goes, so the tip only explains the control.
    if (unshadowed(this.element).matches("[data-target],[data-swap]")) return;
    claimLast(event, () => {
      this.#hasClaimed = true;
      this.#tip ??= new Tip(this.element);
      this.#tip.fill(event.detail.fragment);
      this.#render();
    });
  }
}
