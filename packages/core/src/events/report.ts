import { type ErrorSubject, FnbusError, messageOf } from "../errors.js";
import { announce, announced, isDeliveringFailure } from "./publish.js";

/** Reports an error that has no caller to go to, unless a `failed` event has told of it already. */
export function report(cause: unknown, subject: ErrorSubject, activity: string, consoleOnly?: boolean): void {
  if (announced.delete(cause as object)) return;
  announce(new FnbusError(`${activity} failed: ${messageOf(cause)}`, subject, { cause }), consoleOnly);
}

export function reportRejection(promise: Promise<unknown>, subject: ErrorSubject, activity: string): void {
  const consoleOnly = isDeliveringFailure();
  promise.catch((error) => report(error, subject, activity, consoleOnly));
}

/** Runs users' code so that neither a throw nor a rejection stops anything else. */
export function isolate(action: () => unknown, subject: ErrorSubject, activity: string): void {
  try {
    const result = action();
    if (result instanceof Promise) reportRejection(result, subject, activity);
  } catch (error) {
    report(error, subject, activity);
  }
}
