import { unshadowed } from "../../../core/src/internal.js";
import { findTurbo } from "./turbo.js";

/** Turbo takes every submit that is not cancelled by the time it reaches the document. Gives the way back. */
export function hideFromTurbo(form: Element): () => void {
  const view = unshadowed(form);
  const own = view.getAttribute("data-turbo");
  if (!findTurbo() || own === "false") return () => undefined;
  view.setAttribute("data-turbo", "false");
  return () => (own === null ? view.removeAttribute("data-turbo") : view.setAttribute("data-turbo", own));
}
