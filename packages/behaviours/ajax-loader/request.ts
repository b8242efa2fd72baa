import { FnbusError, unshadowed } from "fnbus/interfaces";
import { create } from "../../interfaces/src/dom/index.js";
import { linkMethod } from "../../interfaces/src/neighbours/index.js";
import { isWrite, type RequestDetail } from "../../interfaces/src/request/index.js";
import { isForm } from "./fields.js";
import type { LoadCause, Loader } from "./options.js";

export interface Description {
  readonly request: RequestDetail;
  /** False where the markup says that a POST stores nothing. */
  readonly mayStore: boolean;
}

export function attribute(element: Element | null | undefined, name: string): string | undefined {
  return (element && unshadowed(element).getAttribute(name)) ?? undefined;
}

/** Whether the attribute is there and says no, in any of the words that an option would take. */
export function saysNo(element: Element | null | undefined, name: string): boolean {
  return /^\s*(false|0|no|off)\s*$/i.test(attribute(element, name) ?? "");
}

/** The form that a submit button would send, unless its loader has a URL of its own. */
export function formSentBy({ element, options }: Loader): HTMLFormElement | null {
  const { type, form } = element as HTMLButtonElement;
  return !isForm(element) && /^(submit|image)$/.test(type) && !options.url ? form : null;
}

/** What the markup of a source names. An empty `address` stands for the page's own URL. */
interface Markup {
  address: string | undefined;
  method?: string;
}

/** The request for a source, with the options laid over its markup, and as yet with no fields. */
export function describeBare(
  loader: Loader,
  source: Element,
  cause: LoadCause,
  markup: Markup = { address: hrefOf(loader, source) },
): Description {
  const { options } = loader;
  const { submitter, trigger } = cause;
  const address = attribute(submitter, "formaction") ?? (options.url || markup.address);
  if (address === undefined) throw new FnbusError("there is nothing to load. Give it an href or a data-url.", loader);
  if (!URL.canParse(address, document.baseURI)) throw new FnbusError(`"${address}" is not a URL.`, loader);
  // By way of a link, which writes the query in the page's charset, as a page load would.
  const url = address.trim() ? create("a", { href: address }).href : location.href;

  const ownVerb = attribute(submitter, "formmethod") || options.method || markup.method;
  const verb = ownVerb || (unshadowed(source).matches("a") && linkMethod(source)) || "GET";
  const method = verb.trim().toUpperCase();
  if (!/^[A-Z]+$/.test(method)) throw new FnbusError(`"${verb}" is not an HTTP method.`, loader);

  const headers: Record<string, string> = options.frame ? { "X-Requested-With": "", "Fnbus-Frame": "true" } : {};
  const body = isWrite(method) ? new URLSearchParams() : null;
  const request = { url, method, headers, body, source, trigger, referrerPolicy: referrerPolicyOf(source) };
  const isMarkedAsRead = saysNo(submitter, "data-saves") || saysNo(source, "data-saves");
  return { request, mayStore: options.saves && !isMarkedAsRead };
}

export function hrefOf({ options }: Loader, source: Element): string | undefined {
  const href = attribute(source, "href") ?? attribute(source, "xlink:href");
  if (href !== undefined && !href.startsWith("#")) return href.trim() ? href : document.baseURI;
  return options.poll > 0 ? "" : undefined;
}

function referrerPolicyOf(source: Element): ReferrerPolicy | undefined {
  if (unshadowed(source).matches("[rel~=noreferrer i]")) return "no-referrer";
  const referrerPolicy = attribute(source, "referrerpolicy");
  // A link knows which words are valid.
  return (create("a", { referrerPolicy }).referrerPolicy as ReferrerPolicy) || undefined;
}
