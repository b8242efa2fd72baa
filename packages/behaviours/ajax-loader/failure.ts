import { type Answer, type FnbusError, RequestError, showNotice } from "fnbus/interfaces";
import type { Load } from "./load.js";
import type { Loader } from "./options.js";

const LONGEST_MESSAGE = 300;

/** What a write's handler knows of a failure. */
export interface Explanation {
  /** For the person, in place of the general text. */
  message?: string;
  /** Runs after `failed`. Gives whether it has shown the person all that there is to say. */
  showDetails?(): boolean;
}

/** The server answered, but not with success. */
export class AnswerError extends RequestError {
  readonly explanation: Explanation;

  constructor(
    { request, loader }: Load,
    { status }: Answer,
    explanation: Explanation = {},
    reason = `with ${status}.`,
  ) {
    super("status", `${request.method} ${request.url} was answered ${reason}`, loader);
    this.explanation = explanation;
  }
}

interface Failure {
  error: FnbusError;
  load: Load | undefined;
  answer: Answer | undefined;
  /** The person has been told already. */
  isQuiet: boolean;
}

/** Emits `failed` and, if nobody claims it, shows a notice. Gives the function that dismisses that. */
export function emitFailed(loader: Loader, { error, load, answer, isQuiet }: Failure): (() => void) | undefined {
  const { networkText, timeoutText, deniedText, errorText, dismissLabel } = loader.options;
  const reason = error instanceof RequestError ? error.reason : "";
  const explanation = error instanceof AnswerError ? error.explanation : {};
  const { status, json } = answer ?? {};
  // A network or a server has its bad days. The rest is for the site's developers to mend.
  if (!/network|timeout|status/.test(reason)) (globalThis.reportError ?? console.error)(error);

  const texts: Record<string, string> = { network: networkText, timeout: timeoutText };
  const fallback = texts[reason] ?? (/401|403|419/.test(`${status}`) ? deniedText : errorText);
  const message = isQuiet ? undefined : (answer && serverWords(answer)) || explanation.message || fallback;
  const detail = { error, message, status, json };
  const isUnclaimed = (load ?? loader).emit("failed", detail);
  const isTold = explanation.showDetails?.();
  return isUnclaimed && message && !isTold ? showNotice(message, { kind: "error", dismissLabel }) : undefined;
}

/** A short plain text, or a JSON `message`, that explains a 4xx. What a 5xx says is not meant for visitors. */
function serverWords({ status, kind, text, json }: Answer): string | undefined {
  const words = kind === "text" ? text : (json as { message?: unknown } | undefined)?.message;
  const fits = status >= 400 && status < 500 && typeof words === "string" && words.length <= LONGEST_MESSAGE;
  return fits ? words.trim() : undefined;
}
