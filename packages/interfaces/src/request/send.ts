import type { EventMap } from "fnbus";
import { messageOf } from "../../../core/src/internal.js";
import { type Answer, type RawAnswer, readAnswer } from "./answer.js";
import { type FailureReason, RequestError } from "./error.js";
import { hasFile } from "./fields.js";
import { givenResponses } from "./holdable.js";
import { readResponse } from "./response.js";
import { isAllowed, settings } from "./settings.js";
import { upload } from "./upload.js";
import { completeWrite, type Message } from "./write.js";

export type RequestDetail = EventMap["request"];

export interface SendOptions {
  /** The behaviour that errors name. */
  sender?: { readonly name: string; readonly element: Element };
  signal?: AbortSignal;
  /** In milliseconds; 0 waits for ever. It starts anew while an upload makes progress. */
  timeout?: number;
  /** Sends PUT, PATCH and DELETE as they are, not as a POST with `_method`. */
  realMethod?: boolean;
  /** Lets a small request outlive the page. */
  keepalive?: boolean;
  /** The `Idempotency-Key` of an earlier try of the same POST. Default: a new one. */
  key?: string;
  onUpload?(loaded: number, total: number): void;
}

export function isWrite(method: string): boolean {
  return !/^(GET|HEAD|OPTIONS)$/i.test(method);
}

/** Resolves with the response, whatever its status. Rejects with a `RequestError`, or with the reason of `signal`. */
export async function send(request: RequestDetail, options: SendOptions = {}): Promise<Answer> {
  const { sender, timeout = 30_000, keepalive, onUpload } = options;
  const failure = (reason: FailureReason, text: string, cause?: unknown) =>
    new RequestError(reason, `${request.method} ${request.url} ${text}`, sender, { cause });
  const allow = (address: string) => {
    const url = URL.canParse(address, document.baseURI) && new URL(address, document.baseURI);
    if (url && isAllowed(url)) return url;
    throw failure("refused", `was refused: ${address} is not on this site, nor on one of settings.origins.`);
  };

  const url = allow(request.url);
  const isOwn = url.origin === location.origin;
  const { referrer, referrerPolicy } = request;

  const controller = new AbortController();
  const signal = AbortSignal.any([controller.signal, options.signal ?? controller.signal]);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const startTimer = () => {
    clearTimeout(timer);
    const giveUp = () => controller.abort(failure("timeout", `got no answer within ${timeout} ms.`));
    if (timeout > 0) timer = setTimeout(giveUp, Math.min(timeout, 2 ** 31 - 1));
  };
  const watchSize = (bytes: number) => {
    if (bytes <= settings.maxBytes) return;
    controller.abort(failure("size", `gave more than ${settings.maxBytes} bytes. Raise settings.maxBytes.`));
  };
  const checkSize = (bytes: number) => {
    watchSize(bytes);
    signal.throwIfAborted();
  };

  const prepare = (isUpload: boolean): Message => {
    const method = request.method.toUpperCase();
    const headers = headersFor(request, isOwn);
    if (!isWrite(method)) return { method, headers, body: null };
    return completeWrite({ method, headers, body: request.body }, { ...options, isOwn, isUpload });
  };

  const fetchRaw = async () => {
    const given = givenResponses.has(request) && (await givenResponses.get(request));
    if (given) return readResponse(given, url, checkSize);
    signal.throwIfAborted();

    // Only `fetch` can set a referrer, and a right outcome outranks a progress bar.
    if (onUpload && hasFile(request.body) && !referrer && !referrerPolicy) {
      const onProgress = ({ loaded, total }: ProgressEvent) => {
        startTimer();
        onUpload(loaded, total);
      };
      const prepared = prepare(true);
      const body = prepared.body as FormData;
      return upload(url, { ...prepared, body, signal, onDownload: watchSize, onUpload: onProgress });
    }

    const prepared = prepare(false);
    const response = await fetch(url, {
      ...prepared,
      signal,
      keepalive,
      referrer,
      referrerPolicy,
      // In this mode a redirect cannot carry the token away.
      mode: isOwn ? "same-origin" : "cors",
      // A cached fragment would be shown as the whole page on Back, where one URL serves both.
      cache: "no-store",
    });
    if (prepared.method !== "HEAD") checkSize(Number(response.headers.get("Content-Length")));
    return readResponse(response, url, checkSize);
  };

  try {
    signal.throwIfAborted();
    startTimer();
    // A listener's response knows nothing of the signal.
    const raw = await new Promise<RawAnswer>((resolve, reject) => {
      signal.onabort = reject;
      fetchRaw().then(resolve, reject);
    });
    allow(raw.url);
    signal.throwIfAborted();
    return readAnswer(raw);
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof RequestError) throw error;
    if (error instanceof SyntaxError) throw failure("unreadable", `gave broken JSON: ${messageOf(error)}`, error);
    throw failure("network", "did not get through, or was redirected to another origin.", error);
  } finally {
    clearTimeout(timer);
    signal.onabort = null;
  }
}

function headersFor(request: RequestDetail, isOwn: boolean): Headers {
  const headers = new Headers(request.headers);
  if (!headers.has("Accept")) headers.set("Accept", "text/html, */*;q=0.8");
  if (isOwn && !headers.has("X-Requested-With")) headers.set("X-Requested-With", "XMLHttpRequest");
  // An empty one is how a request asks to look like a page load.
  if (!headers.get("X-Requested-With")) headers.delete("X-Requested-With");
  return headers;
}
