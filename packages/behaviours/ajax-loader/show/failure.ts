// Tells the page, and the user, of a load that failed.
import { type Answer, type FnbusError, RequestError, showNotice, unshadowed } from "fnbus/interfaces";
import { describe } from "../../../core/src/internal.js";
import type { Message } from "../../../interfaces/src/conventions/index.js";
import type { Failure } from "../decide.js";
import { isForm } from "../fields.js";
import { emitFor, type Load, stores } from "../load.js";
import { type AjaxLoaderOptions, defaults, isDeliberate, type Loader } from "../options.js";
import { isFocusOn } from "./content.js";
import { focusFirstError } from "./errors.js";
import { showFieldErrors } from "./json-errors.js";

type TextKey = keyof AjaxLoaderOptions & `${string}Text`;

const LONGEST_MESSAGE = 300;
/** A site that has put the general texts in its own language should not get the special ones in English. */
const GENERAL: Partial<Record<TextKey, TextKey>> = {
  expiredText: "deniedText",
  tooLargeText: "errorText",
  unsureText: "networkText",
};
const TEXTS: Partial<Record<Failure, TextKey>> = {
  unsure: "unsureText",
  expired: "expiredText",
  "too large": "tooLargeText",
  "signed out": "deniedText",
};
const REASONS: Partial<Record<Failure, string>> = {
  "signed out": "a sign-in page.",
  "form gone": "errors, but its form has left the page.",
  script: "a script. Answer with HTML or a redirect, or set data-scripts to have it run.",
};

interface ErrorNotice {
  loader: WeakRef<Loader>;
  url: string | undefined;
  /** It says that a GET did not get through. One about a save stays, since that is still not saved. */
  isOutage: boolean;
  dismiss(): void;
}

let notices: ErrorNotice[] = [];

/** The server responded, but not with success. */
export class ResponseError extends RequestError {
  readonly failure: Failure;
  readonly response: Answer;
  /** The server's own reasons for a refusal. */
  readonly messages: Message[];

  constructor({ request, loader }: Load, response: Answer, failure: Failure, messages: Message[]) {
    const refusal = failure === "refused" && `a refusal: ${messages.map(({ text }) => text).join(" ")}`;
    super(
      "status",
      `${request.method} ${request.url} was answered with ${refusal || REASONS[failure] || `${response.status}.`}`,
      loader,
    );
    this.failure = failure;
    this.response = response;
    this.messages = refusal ? messages : [];
  }
}

/** Emits `failed` and, if nobody claims it, shows a notice. With `isQuiet`, the user has been told already. */
export function showFailure(loader: Loader, error: FnbusError, load?: Load, isQuiet = false): void {
  const { failure, response, messages = [] } = error instanceof ResponseError ? error : ({} as Partial<ResponseError>);
  const reason = error instanceof RequestError ? error.reason : "";
  // A network or a server has its bad days. The rest is for the site's developers to mend.
  if (!/network|timeout|status/.test(reason)) (globalThis.reportError ?? console.error)(error);
  if (failure === "script") console.warn(error.message);
  const mayHaveArrived = reason === "network" && !!load && stores(load) && navigator.onLine;
  if (mayHaveArrived) {
    console.warn(
      `fnbus: ${load.request.method} ${load.request.url} of ${describe(load.source)} got no response, and may have been stored. ` +
        "If the server redirects it to another origin, send that URL in the header Fnbus-Redirect instead.",
    );
  }

  const isDenied = /401|403|419/.test(`${response?.status}`);
  const byReason: Record<string, TextKey> = {
    network: mayHaveArrived ? "unsureText" : "networkText",
    timeout: "timeoutText",
  };
  const key = (failure && TEXTS[failure]) ?? byReason[reason] ?? (isDenied ? "deniedText" : "errorText");
  const words =
    messages.map(({ text }) => text).join(" ") || (response && failure !== "unsure" && serverWords(response));
  const message = isQuiet ? undefined : words || textOf(loader.options, key);
  const links = messages.flatMap((it) => it.links);
  const detail = { error, message, status: response?.status, json: response?.json, ...(links.length && { links }) };
  const isUnclaimed = load ? emitFor(load, "failed", detail) : loader.emit("failed", detail);
  const isTold = load && response && showJsonErrors(load, response);
  if (!isUnclaimed || !message || isTold) return;
  const dismiss = showNotice(message, { kind: "error", dismissLabel: loader.options.dismissLabel, links });
  noteErrorNotice(loader, load, dismiss, /network|timeout/.test(reason) && !(load && stores(load)));
}

export function noteErrorNotice(loader: Loader, load: Load | undefined, dismiss: () => void, isOutage = false): void {
  notices = [...notices.slice(-20), { loader: new WeakRef(loader), url: load?.request.url, isOutage, dismiss }];
}

/**
 * An error from an earlier try must not stand beside the outcome of this one. The form may have been replaced since.
 * And once the server `isBack`, it is no longer true that it cannot be reached.
 */
export function dismissErrorNotices({ loader, request }: Load, { isBack = false } = {}): void {
  const isOver = (it: ErrorNotice) => (isBack ? it.isOutage : it.loader.deref() === loader || it.url === request.url);
  for (const { dismiss } of notices.filter(isOver)) dismiss();
  notices = notices.filter((it) => !isOver(it));
}

function textOf(options: AjaxLoaderOptions, key: TextKey): string {
  const general = GENERAL[key];
  return general && options[key] === defaults[key] && options[general] !== defaults[general]
    ? options[general]
    : options[key];
}

/** A few plain words, or a JSON `message`, that explain a 4xx. What a 5xx says is not meant for visitors. */
function serverWords({ status, kind, text, json }: Answer): string | undefined {
  // Devise labels its bare words as HTML.
  const isPlain = kind === "text" || (kind === "html" && !/[<&]/.test(text));
  const words = isPlain ? text : (json as { message?: unknown } | undefined)?.message;
  const fits = status >= 400 && status < 500 && typeof words === "string" && words.length <= LONGEST_MESSAGE;
  return fits ? words.trim() : undefined;
}

/** Gives whether there were any. */
function showJsonErrors({ source, cause }: Load, { status, json }: Answer): boolean {
  if (!isForm(source) || !unshadowed(source).isConnected || (status !== 400 && status !== 422)) return false;
  const mayFocus = isDeliberate(cause) && isFocusOn(source);
  const marked = showFieldErrors(source, json);
  if (mayFocus && marked.length) focusFirstError([source, ...marked], "[aria-invalid=true],.fnbus-field-error");
  return marked.length > 0;
}
