import { unshadowed } from "fnbus/interfaces";

export interface Colours {
  readonly color?: string;
  readonly background: string;
}

const fades = new WeakMap<Element, Animation>();

/** The element, and for a part of a table its cells, whose own backgrounds would cover it. */
export function surfacesOf(element: Element): Element[] {
  const view = unshadowed(element);
  return view.matches("table,thead,tbody,tfoot,tr") ? [element, ...[...view.children].flatMap(surfacesOf)] : [element];
}

/** Black or white, whichever reads better on the colour. The browser works it out, so it follows dark mode. */
export function readableOn(background: string): string {
  return `lch(from ${background} calc((50 - l) * 1000) 0 0 / 1)`;
}

/** Colours the element and lets it fade to its own look. It writes nothing into the DOM. */
export function fade(element: Element, { color, background }: Colours, duration: number): Animation[] {
  const colours = { backgroundColor: background, ...(color && { color }) };
  // With reduced motion the colour stays, then goes at once.
  const holdsUntil = matchMedia("(prefers-reduced-motion: reduce)").matches ? 1 : 0.3;
  const keyframes = [0, holdsUntil].map((offset) => ({ ...colours, offset, easing: "ease-out" }));
  return surfacesOf(element).map((surface) => {
    fades.get(surface)?.cancel();
    const animation = unshadowed(surface).animate(keyframes, Math.max(duration, 0));
    fades.set(surface, animation);
    return animation;
  });
}
