// Step 1: from markup to a Load.
import { encodeFields, FnbusError, unshadowed } from "fnbus/interfaces";
import { attribute, create, rootOf, saysNo } from "../../interfaces/src/dom/index.js";
import { linkMethod } from "../../interfaces/src/neighbours/index.js";
import { isSameUrl, pageUrl, urlAround } from "../../interfaces/src/refresh/index.js";
import { Busy, hasFile, isWrite, type RequestDetail, toQuery } from "../../interfaces/src/request/index.js";
import { findTarget, isField, readSwap, rememberFields } from "../../interfaces/src/swap/index.js";
import { addIncluded, fieldsOf, formOf, isCustomField, isForm, nameOf } from "./fields.js";
import { frameFor, framesAround } from "./frame.js";
import { type Load, stores } from "./load.js";
import { isDeliberate, type LoadCause, type Loader } from "./options.js";
import { Turn } from "./order.js";

const TYPING = ":is([data-fn-on*=input],[data-fn-on*=keyup])";

/** Throws for a mistake in the options, since that is better known before a POST than after it. */
export function describe(loader: Loader, source: Element, cause: LoadCause): Load {
  const { request, mayStore } = describeRequest(loader, source, cause);
  const { options } = loader;
  const { select } = options;
  const swap = readSwap(options.swap);
  if (select) unshadowed(source).matches(select);

  const selector = swap === "none" ? "" : options.target;
  const target = selector ? findTarget(selector, source, loader.element) : loader.element;
  if (!target) {
    const hint = "Correct it or, if data-target is another library's, set data-ajax-loader-target.";
    throw new FnbusError(`the target "${selector}" matches nothing. ${hint}`, loader);
  }
  const findTargetAgain = () => {
    const found = unshadowed(target).isConnected ? target : selector && findTarget(selector, source, loader.element);
    return found && unshadowed(found).isConnected ? found : null;
  };
  if (
    options.frame &&
    !isDeliberate(cause) &&
    framesAround(loader.element).some((it) => isSameUrl(it.startUrl, request.url))
  ) {
    throw new FnbusError(
      `${request.url} holds this very frame. Set data-select to the part that it is to show.`,
      loader,
    );
  }

  // Wiring calls `load` with no cause.
  const isTyping = cause.trigger
    ? /^(input|keyup)$/.test(cause.trigger)
    : !!rootOf(source).activeElement?.matches(`:is(${TYPING}, ${TYPING} *):is(input,textarea)`);
  // With no swap there is nothing to compete for, but with the same source's earlier loads.
  const contested = swap === "none" ? () => source : findTargetAgain;
  return {
    loader,
    source,
    cause,
    request: Object.assign(request, { target, swap }),
    mayStore,
    swap,
    select,
    frame: options.frame ? frameFor(loader, isWrite(request.method) ? pageUrl() : request.url) : undefined,
    fields: rememberFields(rootOf(source)),
    isTyping,
    turn: new Turn(contested, swap, () => stores({ request, mayStore })),
    busy: new Busy(),
    findTarget: findTargetAgain,
  };
}

/** The request that the browser would make for a link, form, button or field, with the options laid over it. */
export function describeRequest(loader: Loader, source: Element, cause: LoadCause): Pick<Load, "request" | "mayStore"> {
  const { options } = loader;
  const { submitter, trigger } = cause;
  const form = isForm(source) ? source : undefined;
  const setting = (name: string) => attribute(submitter, `form${name}`) ?? attribute(form, name) ?? "";

  const ownVerb = attribute(submitter, "formmethod") || options.method || setting("method");
  const verb = ownVerb || (unshadowed(source).matches("a") && linkMethod(source)) || "GET";
  const url = urlOf(loader, source, submitter);
  const method = verb.trim().toUpperCase();
  if (!/^[A-Z]+$/.test(method)) throw new FnbusError(`"${verb}" is not an HTTP method.`, loader);
  const headers: Record<string, string> = options.frame ? { "X-Requested-With": "", "Fnbus-Frame": "true" } : {};
  const referrerPolicy = referrerPolicyOf(source);
  const request: RequestDetail = { url, method, headers, body: null, source, trigger, referrerPolicy };

  const fields = form ? new FormData(form, submitter) : fieldsOf(source);
  const included = options.include ? addIncluded(fields, options.include, source, loader.element) : [];
  // A URL ends up in logs and in the history.
  const isPassword = (field: Element) => unshadowed(field).matches("[type=password]:not(a,area)");
  const hidesPassword = !isWrite(method) && [source, ...included].some(isPassword);
  if (hidesPassword) request.method = "POST";

  if (isWrite(request.method)) addBody(request, fields, setting("enctype"));
  // A form's fields replace the query of its action, as in the browser. Any other URL keeps the rest of its own.
  else if (form && !options.url) request.url = new URL(`?${toQuery(fields)}${new URL(url).hash}`, url).href;
  else request.url = withParameters(url, fields, form ? "" : nameOf(source));

  const isMarkedAsRead = saysNo(submitter, "data-saves") || saysNo(source, "data-saves");
  return { request, mayStore: options.saves && !isMarkedAsRead && !hidesPassword };
}

/** The form that a submit button would send, unless its loader has a URL of its own. */
export function formSentBy({ element, options }: Loader): HTMLFormElement | null {
  const { type, form } = element as HTMLButtonElement;
  return !isForm(element) && /^(submit|image)$/.test(type) && !options.url ? form : null;
}

function urlOf(loader: Loader, source: Element, submitter: Element | null | undefined): string {
  const form = isForm(source) ? source : (isField(source) || isCustomField(source)) && formOf(source);
  const own = form ? (attribute(form, "action") ?? "") : hrefOf(loader, source);
  const address = attribute(submitter, "formaction") ?? (loader.options.url || own);
  if (address === undefined) throw new FnbusError("there is nothing to load. Give it an href or a data-url.", loader);
  if (!URL.canParse(address, document.baseURI)) throw new FnbusError(`"${address}" is not a URL.`, loader);
  // By way of a link, which writes the query in the page's charset, as a page load would.
  if (address.trim()) return create("a", { href: address }).href;
  return urlAround(source);
}

/** An empty one stands for the page's own URL. */
function hrefOf({ options }: Loader, source: Element): string | undefined {
  const href = attribute(source, "href") ?? attribute(source, "xlink:href");
  if (href !== undefined && !href.startsWith("#")) return href.trim() ? href : document.baseURI;
  return options.poll > 0 ? "" : undefined;
}

function referrerPolicyOf(source: Element): ReferrerPolicy | undefined {
  if (/(^|\s)noreferrer($|\s)/i.test(attribute(source, "rel") ?? "")) return "no-referrer";
  const referrerPolicy = attribute(source, "referrerpolicy");
  // A link knows which words are valid.
  return (referrerPolicy && (create("a", { referrerPolicy }).referrerPolicy as ReferrerPolicy)) || undefined;
}

function addBody(request: RequestDetail, fields: FormData, enctype: string): void {
  if (/^text\/plain$/i.test(enctype) && !hasFile(fields)) {
    request.headers["Content-Type"] = "text/plain";
    request.body = [...toQuery(fields)].map(([name, value]) => `${name}=${value}\r\n`).join("");
  } else request.body = encodeFields(fields, /^multipart\/form-data$/i.test(enctype));
}

/** Works on the query's text: to parse and print it again would change `%E9` and `?flag`. */
function withParameters(address: string, fields: FormData, ownName: string): string {
  const names = new Set([...fields.keys(), ...(ownName ? [ownName] : [])]);
  if (!names.size) return address;
  const url = new URL(address);
  const isOther = (pair: string) => !names.has([...new URLSearchParams(pair).keys()][0] as string);
  const others = url.search.slice(1).split("&").filter(isOther);
  url.search = [...others, `${toQuery(fields)}`].filter(Boolean).join("&");
  return url.href;
}
