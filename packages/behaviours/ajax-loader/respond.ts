import { bus } from "fnbus";
import { type Answer, type ParsedHtml, parseHtml, RequestError } from "fnbus/interfaces";
import { FnbusError, messageOf, pick, report } from "../../interfaces/src/internal.js";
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
    if (ok && load.isWrite) loader.emit("saved", result);
    emitServerEvents(load, answer);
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

function emitServerEvents({ loader }: Load, answer: Answer): void {
  const text = headerText(answer, "Fnbus-Emit");
  try {
    const events = text.startsWith("{")
      ? Object.entries(JSON.parse(text))
      : (text.match(/[^\s,]+/g) ?? []).map((name) => [name] as const);
    for (const [name, detail] of events) bus.emit(name, detail, { target: loader.element });
  } catch (error) {
    report(`${messageOf(error)} Send names, or a JSON object of names and details.`, loader, "reading Fnbus-Emit");
  }
}

/** Browsers read a header as Latin-1, but servers mostly write UTF-8. */
function headerText(answer: Answer, name: string): string {
  const text = answer.header(name) ?? "";
  const decoded = new TextDecoder().decode(Uint8Array.from(text, (character) => character.charCodeAt(0)));
  return decoded.includes("\ufffd") ? text : decoded;
}

function download(answer: Answer): void {
  const disposition = headerText(answer, "Content-Disposition");
  const encoded = /filename\*=utf-8'[^']*'([^;]+)/i.exec(disposition)?.[1];
  const plain = /filename=(?:"([^"]+)|([^;]+))/i.exec(disposition);
  // Unlike decodeURIComponent, this does not throw at a stray percent sign.
  const unescaped = (text = "") => new URLSearchParams(`name=${text.replace(/[+&]/g, encodeURIComponent)}`).get("name");
  const link = document.createElement("a");
  link.download =
    unescaped(encoded) || plain?.[1] || plain?.[2] || `${unescaped(new URL(answer.url).pathname.split("/").pop())}`;
  link.href = URL.createObjectURL(answer.blob);
  link.click();
  // Safari starts to read it a little later.
  setTimeout(URL.revokeObjectURL, 10_000, link.href);
}
