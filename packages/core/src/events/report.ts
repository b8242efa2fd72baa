import { type Culprit, FnbusError, messageOf } from "../errors.js";
import { announce, announced, isTellingOfFailure } from "./publish.js";

/** Reports an error that has no caller to go to, unless a `failed` event has told of it already. */
export function report(cause: unknown, culprit: Culprit, activity: string, consoleOnly?: boolean): void {
  if (announced.delete(cause as object)) return;
  announce(new FnbusError(`${activity} failed: ${messageOf(cause)}`, culprit, { cause }), consoleOnly);
}

export function reportRejection(promise: Promise<unknown>, culprit: Culprit, activity: string): void {
  const consoleOnly = isTellingOfFailure();
  promise.catch((error) => report(error, culprit, activity, consoleOnly));
}

/** Runs users' code so that neither a throw nor a rejection stops anything else. */
export function isolate(action: () => unknown, culprit: Culprit, activity: string): void {
  try {
    const result = action();
    if (result instanceof Promise) reportRejection(result, culprit, activity);
  } catch (error) {
    report(error, culprit, activity);
  }
}
