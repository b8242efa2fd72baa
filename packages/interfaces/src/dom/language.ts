import { unshadowed } from "../../../core/src/internal.js";

/** The language of an element, for `Intl`. `undefined`, which means the browser's, if the page gives no valid one. */
export function languageOf(element: Element): string | undefined {
  const holder = unshadowed(element).closest("[lang]") ?? document.documentElement;
  try {
    // PHP and Django print locales as `pt_BR`.
    return Intl.getCanonicalLocales(unshadowed(holder).getAttribute("lang")?.replaceAll("_", "-") ?? [])[0];
  } catch {
    return undefined;
  }
}
