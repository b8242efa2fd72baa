import { bus } from "fnbus";
import { catchUp, settle } from "../../../core/src/internal.js";
import { pathUp } from "./tree.js";

/** Asks whatever hides the element, such as a tab or a closed panel, to show it. Call it before giving it focus. */
export function reveal(element: Element): void {
  // What hides it may have arrived just now, and has to be bound to hear this.
  catchUp();
  settle();
  const path = pathUp(element);
  for (const [depth, parent] of path.slice(1).entries()) {
    if (parent instanceof HTMLDetailsElement && path[depth] !== parent.querySelector("summary")) parent.open = true;
  }
  bus.emit("reveal", undefined, { target: element });
}
