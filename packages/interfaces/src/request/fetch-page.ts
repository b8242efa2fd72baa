import type { Answer } from "./answer.js";
import { type SendOptions, send } from "./send.js";

/** Gets a URL as a page load would, for fnbus's own ends. No `request` is emitted. */
export function fetchPage(url: string, options?: SendOptions): Promise<Answer> {
  return send({ url, method: "GET", headers: { "X-Requested-With": "" }, body: null }, options);
}
