import { encodeFields, FnbusError, unshadowed } from "fnbus/interfaces";
import { create } from "../../interfaces/src/dom/index.js";
import { linkMethod } from "../../interfaces/src/neighbours/index.js";
import { hasFile, isWrite, type RequestDetail, toQuery } from "../../interfaces/src/request/index.js";
import { isField } from "../../interfaces/src/swap/index.js";
import { addIncluded, fieldsOf, formOf, isCustomField, isForm, nameOf } from "./fields.js";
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

/** The request that the browser would make for a link, form, button or field, with the options laid over it. */
export function describeRequest(loader: Loader, source: Element, { submitter, trigger }: LoadCause): Description {
  const { options } = loader;
  const form = isForm(source) ? source : undefined;
  const setting = (name: string) => attribute(submitter, `form${name}`) ?? attribute(form, name) ?? "";
  const url = urlOf(loader, source, submitter);

  const fields = form ? new FormData(form, submitter) : fieldsOf(source);
  const included = options.include ? addIncluded(fields, options.include, source, loader.element) : [];
  const ownVerb = attribute(submitter, "formmethod") || options.method || setting("method");
  const verb = ownVerb || (unshadowed(source).matches("a") && linkMethod(source)) || "GET";
  const asked = verb.trim().toUpperCase();
  if (!/^[A-Z]+$/.test(asked)) throw new FnbusError(`"${verb}" is not an HTTP method.`, loader);
  // A URL ends up in logs and in the history.
  const hidesPassword =
    !isWrite(asked) && [source, ...included].some((it) => unshadowed(it).matches("[type=password]"));
  const method = hidesPassword ? "POST" : asked;

  const headers: Record<string, string> = options.frame ? { "X-Requested-With": "", "Fnbus-Frame": "true" } : {};
  let body: RequestDetail["body"] = null;
  if (!isWrite(method)) {
    // A form's fields replace the query of its action, as in the browser. Any other URL keeps the rest of its own.
    if (form && !options.url) url.search = `?${toQuery(fields)}`;
    else setParameters(url, fields, form ? "" : nameOf(source));
  } else if (/^text\/plain$/i.test(setting("enctype")) && !hasFile(fields)) {
    headers["Content-Type"] = "text/plain";
    body = [...toQuery(fields)].map(([name, value]) => `${name}=${value}\r\n`).join("");
  } else {
    body = encodeFields(fields, /^multipart/i.test(setting("enctype")));
  }

  const request = { url: url.href, method, headers, body, source, trigger, referrerPolicy: referrerPolicyOf(source) };
  const isMarkedAsRead = saysNo(submitter, "data-saves") || saysNo(source, "data-saves");
  return { request, mayStore: options.saves && !isMarkedAsRead && !hidesPassword };
}

function urlOf(loader: Loader, source: Element, submitter: LoadCause["submitter"]): URL {
  const { options } = loader;
  const address = attribute(submitter, "formaction") ?? (options.url || ownUrl(source, options.poll > 0));
  if (address === undefined) throw new FnbusError("there is nothing to load. Give it an href or a data-url.", loader);
  if (!URL.canParse(address, document.baseURI)) throw new FnbusError(`"${address}" is not a URL.`, loader);
  // By way of a link, which writes the query in the page's charset, as a page load would.
  return new URL(address ? create("a", { href: address }).href : location.href);
}

/** Empty text stands for the page's own URL. */
function ownUrl(source: Element, polls: boolean): string | undefined {
  const form = isField(source) || isCustomField(source) ? formOf(source) : source;
  if (isForm(form)) return attribute(form, "action") ?? "";
  const href = attribute(source, "href") ?? attribute(source, "xlink:href");
  if (href !== undefined && !href.startsWith("#")) return href;
  return polls ? "" : undefined;
}

/** Works on the query's text: to parse and print it again would change `%E9` and `?flag`. */
function setParameters(url: URL, fields: FormData, ownName: string): void {
  const names = new Set([...fields.keys(), ...(ownName ? [ownName] : [])]);
  if (!names.size) return;
  const isOther = (pair: string) => !names.has([...new URLSearchParams(pair).keys()][0] as string);
  const others = url.search.slice(1).split("&").filter(isOther);
  url.search = [...others, `${toQuery(fields)}`].filter(Boolean).join("&");
}

function referrerPolicyOf(source: Element): ReferrerPolicy | undefined {
  if (unshadowed(source).matches("[rel~=noreferrer i]")) return "no-referrer";
  // The property knows which words are valid.
  return (source instanceof HTMLAnchorElement && (source.referrerPolicy as ReferrerPolicy)) || undefined;
}
