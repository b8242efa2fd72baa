import { bus } from "fnbus";
import { FnbusError, RequestError, showNotice } from "fnbus/interfaces";
import type { Opener } from "./options.js";

/** Why a load brought no page to show. */
export interface Failure {
  kind: "status" | "network" | "timeout" | "unreadable" | "expired";
  /** If the cause has one already. */
  error?: FnbusError;
  status?: number;
  /** For the user, in place of the general text. */
  message?: string;
}

/** Emits `failed` and, if nobody claims it, shows a notice. Gives the function that dismisses that. */
export function emitFailed(
  opener: Opener,
  target: Element,
  request: string,
  failure: Failure,
): (() => void) | undefined {
  const { networkText, timeoutText, unsureText, deniedText, errorText, dismissLabel, timeout } = opener.options;
  const { kind, status } = failure;
  const [reason, text] = {
    status: [`was refused, with status ${status}`, /401|403|419/.test(`${status}`) ? deniedText : errorText],
    expired: ["had a CSRF token that had expired", opener.options.expiredText],
    network: ["did not get through", networkText],
    timeout: [`got no response within ${timeout} ms`, timeoutText],
    unreadable: ["did not get through, or led to another origin or to a page that refuses to be framed", unsureText],
  }[kind];
  const message = failure.message || (text as string);
  const error =
    failure.error ?? new RequestError(kind === "expired" ? "status" : kind, `${request} ${reason}.`, opener);
  const detail = { error, message, status };
  const isUnclaimed = bus.emit(`failed.${opener.name}`, detail, { target });
  return isUnclaimed ? showNotice(message, { kind: "error", dismissLabel }) : undefined;
}

/** Tells the developer why a page cannot be framed. A warning, since the user still gets the page. */
export function warnOfRefusal(opener: Opener, url: string, header: string): void {
  const fix = header.startsWith("X-Frame")
    ? 'Send SAMEORIGIN instead. In Django, set X_FRAME_OPTIONS = "SAMEORIGIN".'
    : `Allow 'self' in ${header ? "frame-ancestors" : "the frame-src of this page's Content-Security-Policy"}.`;
  const cause = header ? `it sends ${header}` : "the browser blocked it";
  console.warn(new FnbusError(`${url} cannot be shown in an iframe, since ${cause}. ${fix}`, opener).message);
}
