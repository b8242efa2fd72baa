import { type Answer, type ParsedHtml, parseHtml, send } from "fnbus/interfaces";
import type { Loader } from "../options.js";

/** Gets a URL as the browser would, for the loader's own ends. No `request` is emitted. */
export function fetchPage(loader: Loader, url: string, signal?: AbortSignal): Promise<Answer> {
  const request = { url, method: "GET", headers: { "X-Requested-With": "" }, body: null };
  return send(request, { sender: loader, timeout: loader.options.timeout, signal });
}

export function htmlOf({ kind, text, url }: Answer): ParsedHtml | undefined {
  return kind === "html" ? parseHtml(text, url) : undefined;
}
