import { unshadowed } from "../../../core/src/internal.js";

interface Turbo {
  config?: { forms?: { confirm?(text: string, source: Element, submitter?: Element | null): Promise<boolean> } };
  renderStreamMessage?(html: string): void;
}

/** For each link or form that is hidden from Turbo just now, the way back. */
const hidden = new WeakMap<Element, () => void>();

export function findTurbo(): Turbo | undefined {
  return (window as { Turbo?: Turbo }).Turbo;
}

/** Turbo, and Turbolinks before it, take all that is not cancelled by the time it reaches them. Gives the way back. */
export function hideFromTurbo(element: Element): () => void {
  const view = unshadowed(element);
  const name = findTurbo() ? "data-turbo" : "Turbolinks" in window ? "data-turbolinks" : "";
  const own = name && view.getAttribute(name);
  if (name && own !== "false") {
    view.setAttribute(name, "false");
    hidden.set(element, () => (own === null ? view.removeAttribute(name) : view.setAttribute(name, own)));
  }
  return () => {
    hidden.get(element)?.();
    hidden.delete(element);
  };
}

/** Whether the markup, between a control and its container, asks for a page load, as a sign-in elsewhere needs. */
export function optsOutOfTurbo(control: Element, container: Element): boolean {
  const marked = findTurbo() && unshadowed(control).closest("[data-turbo]");
  const isInside = !!marked && marked !== container && unshadowed(container).contains(marked);
  return isInside && !hidden.has(marked) && unshadowed(marked).getAttribute("data-turbo") === "false";
}

/** Whether a response of this type is one that the page's Turbo can show. */
export function isTurboStream(contentType: string | null): boolean {
  return !!findTurbo()?.renderStreamMessage && /^text\/vnd\.turbo-stream\.html/i.test(contentType ?? "");
}

export function renderTurboStream(html: string): void {
  findTurbo()?.renderStreamMessage?.(html);
}
