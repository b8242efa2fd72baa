import { unshadowed } from "fnbus/interfaces";
import type { FramedWindow } from "./options.js";

/** What the browser closes at Escape. `:is` forgives one that does not know `:open`. */
const OPEN = ":is(:modal,:popover-open:not([popover=manual]),select:open,input:open)";

/**
 * Passes an Escape that nothing in the page has used on to the page above. Many widgets close at it without
 * cancelling it, and some only when the key comes up, so it counts as used if anything that floated has gone by then.
 */
export function passEscapeOn(frame: HTMLIFrameElement, view: FramedWindow, signal: AbortSignal): void {
  const early = { capture: true, signal };
  let press: { event: KeyboardEvent; floating: Element[]; hasArrived?: boolean } | undefined;

  const onDown = (event: KeyboardEvent) => {
    if (event.repeat) return;
    const field = event.composedPath()[0] as HTMLInputElement;
    const isFree =
      event.key === "Escape" &&
      !event.isComposing &&
      !(field.type === "search" && field.value) &&
      !view.document.querySelector(OPEN);
    press = isFree ? { event, floating: floatingIn(view) } : undefined;
  };
  const onUp = ({ key }: KeyboardEvent) => {
    const ended = press;
    press = undefined;
    if (key !== "Escape" || !ended?.hasArrived || ended.event.defaultPrevented) return;
    setTimeout(() => {
      if (signal.aborted || !ended.floating.every(isShown)) return;
      frame.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true, composed: true }));
    });
  };
  view.addEventListener("keydown", onDown, early);
  view.addEventListener("keydown", () => press && (press.hasArrived = true), { signal });
  view.addEventListener("keyup", onUp, early);
}

function isShown(element: Element): boolean {
  return unshadowed(element).checkVisibility({ visibilityProperty: true });
}

function floatingIn(view: FramedWindow): Element[] {
  const floats = (element: Element) => /absolute|fixed/.test(view.getComputedStyle(element).position);
  return [...view.document.querySelectorAll("body *")].filter((element) => isShown(element) && floats(element));
}
