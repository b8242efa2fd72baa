import { type Answer, FnbusError, type ParsedHtml, parseHtml, RequestError } from "fnbus/interfaces";
import { pick } from "../../interfaces/src/fragment/index.js";
import { download } from "./download.js";
import { emitServerEvents, headerText } from "./headers.js";
import { showErrors } from "./invalid.js";
import type { Load } from "./load.js";
import type { LoadResult } from "./options.js";
import { place } from "./place.js";

/** Does what an answer asks for. Throws if it is a failure. */
export async function respond(load: Load, answer: Answer): Promise<LoadResult | undefined> {
  const { loader, request } = load;
  const { url, status, json, ok } = answer;
  const result: LoadResult = { url, method: request.method, status, elements: [], json };
  let hasTold = false;
  const tell = () => {
    if (hasTold) return;
    hasTold = true;
    if (ok && load.isWrite) load.emit("saved", result);
    emitServerEvents(loader, answer);
  };
  const leaveFor = (address: string) => {
    const next = new URL(address, url);
    if (!/^https?:$/.test(next.protocol)) throw new FnbusError(`the redirect to ${address} was refused.`, loader);
    load.hasLeft = true;
    // To assign the page's own URL with a hash would only scroll.
    const isHere = next.href.split("#")[0] === location.href.split("#")[0];
    location.assign(next);
    if (isHere && next.hash) location.reload();
    return result;
  };

  const redirect = headerText(answer, "Fnbus-Redirect");
  if (redirect) {
    tell();
    return leaveFor(redirect);
  }

  const isWanted = ok || status === 422 || answer.redirected;
  const html = isWanted && answer.kind === "html" ? parseHtml(answer.text, url) : undefined;
  if (html?.isPage && answer.redirected && status < 404 && isElsewhere(load, html, url)) return leaveFor(url);

  if (!ok) {
    load.turn.isVoid = true;
    const shown = status === 422 && html && (await showErrors(load, html));
    tell();
    if (shown) return { ...result, elements: shown };
    throw new RequestError("status", `${request.method} ${request.url} was answered with ${status}.`, loader);
  }
  if (answer.kind === "file") download(answer);
  return (await place(load, answer, html, result, tell)) ? result : undefined;
}

/** Whether the whole page that a redirect led to is a place to go, rather than something to take a part of. */
function isElsewhere({ select, swap }: Load, { root }: ParsedHtml, url: string): boolean {
  const isThisPage = new URL(url).pathname === location.pathname;
  if (swap === "remove" || swap === "none") return !isThisPage;
  // A login page shares the site's layout, so `select` may well match in it.
  return !select || !pick(root, select).length || (!isThisPage && !!root.querySelector("[type=password]"));
}
