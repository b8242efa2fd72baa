import { basicParts } from "./basic-parts.js";
import type { LoadCause, Loader } from "./options.js";
import { type Description, describeBare } from "./request.js";

/** Whether the code for forms has to be loaded before a request can be described. */
export function lacksForms({ options }: Loader, source: Element): boolean {
  return !basicParts.forms && (!!options.include || !(source instanceof HTMLAnchorElement));
}

/** The request that the browser would make for a link, form, button or field, with the options laid over it. */
export function describeRequest(loader: Loader, source: Element, cause: LoadCause): Description {
  return (basicParts.forms?.describeWithFields ?? describeBare)(loader, source, cause);
}
