// The URL that each part of the page came from.
import { unshadowed } from "../../../core/src/internal.js";

/** On an element whose content came from another URL than the page, as a frame's does. */
export const URL_ATTRIBUTE = "data-fnbus-url";

/** While the address bar has the URL of content that is shown above the page. */
let covering: { address: string; page: string } | undefined;

export function isSameUrl(first: string | URL, second: string | URL): boolean {
  return `${first}`.replace(/\??(#.*)?$/s, "") === `${second}`.replace(/\??(#.*)?$/s, "");
}

/** The URL of this page, also while an overlay's is in the address bar. */
export function pageUrl(): string {
  return covering && isSameUrl(covering.address, location.href) ? covering.page : location.href;
}

/** Says that the present address is not the page's own, which is `page`. With none, it is again. */
export function coverPage(page?: string): void {
  covering = page ? { address: location.href, page } : undefined;
}

/** The URL of the frame around the element, or else of the page. */
export function urlAround(element: Element): string {
  return unshadowed(element).parentElement?.closest(`[${URL_ATTRIBUTE}]`)?.getAttribute(URL_ATTRIBUTE) ?? pageUrl();
}
