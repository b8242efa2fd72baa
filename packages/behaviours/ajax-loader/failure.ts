import { type Answer, type FnbusError, RequestError, showNotice } from "fnbus/interfaces";
import type { Load } from "./load.js";
import type { Loader } from "./options.js";

const LONGEST_MESSAGE = 300;

/** Emits `failed` and, if nobody claims it, shows a notice. Gives the function that dismisses that. */
export function tellOfFailure(loader: Loader, error: FnbusError, load: Load | undefined, quietly: boolean) {
  const answer = load?.answer;
  const { networkText, timeoutText, deniedText, errorText, dismissLabel } = loader.options;
  const reason = error instanceof RequestError ? error.reason : "";
  const { status, json } = answer ?? {};
  // A network or a server has its bad days. The rest is for the site's developers to mend.
  if (!/network|timeout|status/.test(reason)) (globalThis.reportError ?? console.error)(error);

  const texts: Record<string, string> = { network: networkText, timeout: timeoutText };
  const fallback = texts[reason] ?? (/401|403|419/.test(`${status}`) ? deniedText : errorText);
  const message = quietly ? undefined : (answer && serverWords(answer)) || fallback;
  const detail = { error, message, status, json };
  const isUnclaimed = (load ?? loader).emit("failed", detail);
  return isUnclaimed && message ? showNotice(message, { kind: "error", dismissLabel }) : undefined;
}

/** A short plain text, or a JSON `message`, that explains a 4xx. What a 5xx says is not meant for visitors. */
function serverWords({ status, kind, text, json }: Answer): string | undefined {
  const words = kind === "text" ? text : (json as { message?: unknown } | undefined)?.message;
  const fits = status >= 400 && status < 500 && typeof words === "string" && words.length <= LONGEST_MESSAGE;
  return fits ? words.trim() : undefined;
}
