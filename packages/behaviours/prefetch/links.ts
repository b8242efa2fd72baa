import { unshadowed } from "fnbus/interfaces";

export type Link = HTMLAnchorElement | HTMLAreaElement;

/** On the link or around it. A site's visitors choose the links in `data-fn-ignore`. */
const OPTED_OUT = "[data-prefetch=false i],[data-turbo-prefetch=false],[data-fn-ignore]";

const IS_NO_PLAIN_VISIT = "[download],[rel~=nofollow i],[data-method],[data-turbo-method],[up-method],[data-remote]";

/** Many sites sign out on a GET, as Django did until version 5. */
const SIGNS_OUT = /(?<![a-z])(log|sign)[-_]?(out|off)(?![a-z])/i;

export function linkOf(event: Event): Link | undefined {
  // An event that jQuery triggered has no path.
  const path = event.composedPath?.() ?? [];
  return path.find((stop) => stop instanceof HTMLAnchorElement || stop instanceof HTMLAreaElement);
}

/** Whether the link's markup lets it be followed before the person has decided to. */
export function mayPrefetch(link: Link): boolean {
  if (!isOwnUrl(link.href) || link.getAttribute("href")?.startsWith("#") || link.isContentEditable) return false;
  return !link.matches(IS_NO_PLAIN_VISIT) && !pathUp(link).some((it) => it.matches(OPTED_OUT) || asksFirst(it));
}

/** Whether it is an address on this origin that is safe to visit. */
export function isOwnUrl(address: string): boolean {
  if (!address || !URL.canParse(address, document.baseURI)) return false;
  const { protocol, origin, pathname, search } = new URL(address, document.baseURI);
  return protocol.startsWith("http") && origin === location.origin && !SIGNS_OUT.test(pathname + search);
}

/** As it goes to the server: whole, and with no hash. */
export function sentUrl(address: string): string {
  return URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI).href.replace(/#.*/, "") : address;
}

/** For scripts that do not cancel `intent`: those of Rails, Turbo, htmx, Unpoly and most sites share this convention. */
function asksFirst(element: Element): boolean {
  const names = [...element.classList, ...element.getAttributeNames()];
  return names.some((name) => /confirm$/i.test(name)) || element.matches("[onclick*=confirm i]");
}

function pathUp(element: Element): Element[] {
  const view = unshadowed(element);
  const parent = view.parentNode instanceof ShadowRoot ? view.parentNode.host : view.parentElement;
  return parent ? [view, ...pathUp(parent)] : [view];
}
