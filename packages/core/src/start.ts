import { setWire } from "./binding/reconcile.js";
import { startBinding } from "./binding/start.js";
import { wire } from "./wiring/wiring.js";

/** Binds the document, or a shadow root, as soon as the page is parsed, and follows it from then on. */
export function start(root?: Document | ShadowRoot): void {
  setWire(wire);
  startBinding(root);
}
