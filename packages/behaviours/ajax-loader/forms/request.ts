import { encodeFields, unshadowed } from "fnbus/interfaces";
import { hasFile, isWrite, toQuery } from "../../../interfaces/src/request/index.js";
import { isField } from "../../../interfaces/src/swap/index.js";
import { isCustomField, isForm } from "../fields.js";
import type { LoadCause, Loader } from "../options.js";
import { attribute, type Description, describeBare, hrefOf } from "../request.js";
import { addIncluded, fieldsOf, formOf, nameOf } from "./values.js";

/** The request for a form, button or field, or for a link that includes fields. */
export function describeWithFields(loader: Loader, source: Element, cause: LoadCause): Description {
  const { options } = loader;
  const { submitter } = cause;
  const form = isForm(source) ? source : undefined;
  const setting = (name: string) => attribute(submitter, `form${name}`) ?? attribute(form, name) ?? "";
  const owner = isField(source) || isCustomField(source) ? formOf(source) : form;
  const address = owner ? (attribute(owner, "action") ?? "") : hrefOf(loader, source);
  const { request, mayStore } = describeBare(loader, source, cause, { address, method: setting("method") });

  const fields = form ? new FormData(form, submitter) : fieldsOf(source);
  const included = options.include ? addIncluded(fields, options.include, source, loader.element) : [];
  // A URL ends up in logs and in the history.
  const hidesPassword =
    !isWrite(request.method) &&
    [source, ...included].some((it) => unshadowed(it).matches("[type=password]:not(a,area)"));
  if (hidesPassword) request.method = "POST";

  if (!isWrite(request.method)) {
    const url = new URL(request.url);
    // A form's fields replace the query of its action, as in the browser. Any other URL keeps the rest of its own.
    if (form && !options.url) url.href = new URL(`?${toQuery(fields)}${url.hash}`, url).href;
    else setParameters(url, fields, form ? "" : nameOf(source));
    request.url = url.href;
  } else if (/^text\/plain$/i.test(setting("enctype")) && !hasFile(fields)) {
    request.headers["Content-Type"] = "text/plain";
    request.body = [...toQuery(fields)].map(([name, value]) => `${name}=${value}\r\n`).join("");
  } else {
    request.body = encodeFields(fields, /^multipart\/form-data$/i.test(setting("enctype")));
  }
  return { request, mayStore: mayStore && !hidesPassword };
}

/** Works on the query's text: to parse and print it again would change `%E9` and `?flag`. */
function setParameters(url: URL, fields: FormData, ownName: string): void {
  const names = new Set([...fields.keys(), ...(ownName ? [ownName] : [])]);
  if (!names.size) return;
  const isOther = (pair: string) => !names.has([...new URLSearchParams(pair).keys()][0] as string);
  const others = url.search.slice(1).split("&").filter(isOther);
  url.search = [...others, `${toQuery(fields)}`].filter(Boolean).join("&");
}
