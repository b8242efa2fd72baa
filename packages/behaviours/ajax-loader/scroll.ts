import { unshadowed } from "fnbus/interfaces";
import { findById, idInUrl } from "../../interfaces/src/dom/index.js";

/** Scrolls as for a new page: to what the URL's hash names, or else to the content's head if that is above the view. */
export function scrollToContent(elements: Element[], url: string): void {
  const [first] = elements;
  if (!first) return;
  const id = idInUrl(url);
  const view = unshadowed(first);
  const named = id && (findById(first, id) ?? document.querySelector(`a[name="${CSS.escape(id)}"]`));
  if (named) unshadowed(named).scrollIntoView();
  else if (view.getBoundingClientRect().top < 0) view.scrollIntoView();
}
