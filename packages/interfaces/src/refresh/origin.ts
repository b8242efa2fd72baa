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

/** Says that `address` is not the page's own, which is `page`. With nothing, the address bar is right again. */
export function coverPage(cover?: { address: string; page: string }): void {
  covering = cover;
}

/** The URL of the frame around the element, or else of the page. */
export function urlAround(element: Element): string {
  return unshadowed(element).parentElement?.closest(`[${URL_ATTRIBUTE}]`)?.getAttribute(URL_ATTRIBUTE) ?? pageUrl();
}

/** Whether a URL is that of a page beneath a frame. A Cancel link seldom has the query that the page has. */
export function leadsBack(beneath: string[], address: string, frameUrl: string): boolean {
  const url = new URL(address, document.baseURI);
  const isBare = !url.search && url.pathname !== new URL(frameUrl).pathname;
  const matches = (page: URL) =>
    isSameUrl(url, page) || (isBare && url.origin === page.origin && url.pathname === page.pathname);
  return !isSameUrl(url, frameUrl) && beneath.some((page) => matches(new URL(page)));
}
