import { bus } from "fnbus";

/** Asks whatever hides the element, such as a tab or a closed panel, to show it. Call it before giving it focus. */
export function reveal(element: Element): void {
  bus.emit("reveal", undefined, { target: element });
}
