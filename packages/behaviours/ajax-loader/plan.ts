import { encodeFields, FnbusError, unshadowed } from "fnbus/interfaces";
import { findFrom } from "../../interfaces/src/dom/index.js";
import { isWrite, type RequestDetail, toQuery } from "../../interfaces/src/request/index.js";
import { isField } from "../../interfaces/src/swap/index.js";
import type { LoadCause, Loader } from "./options.js";

export const isForm = (element: unknown): element is HTMLFormElement => element instanceof HTMLFormElement;

export function attribute(element: Element | null | undefined, name: string): string | undefined {
  return (element && unshadowed(element).getAttribute(name)) ?? undefined;
}

/** The form that a submit button would send, unless its loader has a URL of its own. */
export function formSentBy({ element, options }: Loader): HTMLFormElement | null {
  const { type, form } = element as HTMLButtonElement;
  return !isForm(element) && /^(submit|image)$/.test(type) && !options.url ? form : null;
}

/** The request that the browser would make for a link, form, button or field, with the options laid over it. */
export function describeRequest(loader: Loader, source: Element, { submitter }: LoadCause): RequestDetail {
  const { options } = loader;
  const form = isForm(source) ? source : undefined;
  const control = source as HTMLInputElement;
  const address = attribute(submitter, "formaction") ?? (options.url || ownUrl(source, options.poll > 0));
  if (address === undefined) throw new FnbusError("there is nothing to load. Give it an href or a data-url.", loader);
  if (!URL.canParse(address, document.baseURI)) throw new FnbusError(`"${address}" is not a URL.`, loader);

  const url = new URL(address || location.href, document.baseURI);
  const verb = attribute(submitter, "formmethod") || options.method || attribute(form, "method") || "GET";
  const method = verb.trim().toUpperCase();
  if (!/^[A-Z]+$/.test(method)) throw new FnbusError(`"${verb}" is not an HTTP method.`, loader);

  const fields = form ? new FormData(form, submitter) : fieldsOf(control);
  if (isWrite(method)) {
    const multipart = /^multipart/i.test(attribute(submitter, "formenctype") ?? attribute(form, "enctype") ?? "");
    return { url: url.href, method, headers: {}, body: encodeFields(fields, multipart) };
  }
  // A form's fields replace the query of its action, as in the browser. A URL from the options keeps the rest of its own.
  if (form && !options.url) url.search = "";
  for (const name of form ? fields.keys() : control.name ? [control.name] : []) url.searchParams.delete(name);
  for (const [name, value] of toQuery(fields)) url.searchParams.append(name, value);
  return { url: url.href, method, headers: {}, body: null };
}

/** Empty text stands for the page's own URL. */
function ownUrl(source: Element, polls: boolean): string | undefined {
  const form = isField(source) ? source.form : source;
  if (isForm(form)) return attribute(form, "action") ?? "";
  const href = attribute(source, "href") ?? attribute(source, "xlink:href");
  if (href !== undefined && !href.startsWith("#")) return href;
  return polls ? "" : undefined;
}

/** What a lone field or button would add to a form. */
function fieldsOf(control: HTMLInputElement): FormData {
  const fields = new FormData();
  const { name, type, checked, files, value } = control;
  if (!name || !control.matches("input,select,textarea,button") || (/checkbox|radio/.test(type) && !checked)) {
    return fields;
  }
  const chosen = control instanceof HTMLSelectElement && [...control.selectedOptions].map((option) => option.value);
  for (const entry of chosen || files || [value]) fields.append(name, entry);
  return fields;
}

/** The element that a target names, seen from `source`. */
export function findTarget(selector: string, source: Element): Element | null {
  const above = /^\s*closest\s+(.+)/s.exec(selector)?.[1];
  if (above) return unshadowed(source).closest(above);
  // A bare id is how many older plugins write it.
  return findFrom(source, selector) ?? document.getElementById(selector);
}
