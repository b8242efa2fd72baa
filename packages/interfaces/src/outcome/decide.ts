/** All that an outcome depends on. Redirects have been followed. */
export interface Evidence {
  /** The server takes the request for a page load, as with a frame or an iframe. */
  isWindow?: boolean;
  /** A POST that neither the markup nor the server has marked as storing nothing. */
  stores: boolean;
  status: number;
  redirected: boolean;
  /** `data` is all that cannot be shown: no body, JSON, or only changes to other places. */
  body: "page" | "fragment" | "data";
  /** Whether the URL matches `until`, if that is set. */
  isEnd?: boolean;
  /** `select` matches in it, so it is the page that the markup expects. */
  isExpected?: boolean;

  /** The form that was sent, as it came back: `marked` with errors, `echoed` with the typed text, or `blank`. */
  form?: "marked" | "echoed" | "blank";
  isFormHidden?: boolean;
  /** The kind of the messages that are new. */
  message?: "success" | "error" | "warning" | "other";
  /** Whether the page shows the typed text as its own, as a list does. `new` if the form's page did not. */
  typedText?: "new" | "shown" | "missing";
  isSignIn?: boolean;
  /** The form that was sent sets a password. */
  setsPassword?: boolean;
  /** It was sent by its Cancel button. */
  isCancel?: boolean;
  /** It came from the path of the page that the user is on. */
  isPageBeneath?: boolean;
  /** Whether that page still has the row that was to be deleted, where that can be told. */
  hasRow?: boolean;
}

export interface Verdict {
  readonly outcome: "saved" | "invalid" | "refused" | "signed out" | "page";
  /** The evidence that decided it, for developers. */
  readonly because: string;
  /** It does not count as saved, but the server may have stored something. Keep what was typed, and refresh. */
  readonly isUnsure: boolean;
}

const verdict = (outcome: Verdict["outcome"], because: string, isUnsure = false): Verdict => ({
  outcome,
  because,
  isUnsure,
});

/** How a request ended, by the strongest evidence that there is. The order of the lines is the rule. */
export function decideOutcome(evidence: Evidence): Verdict {
  const { isWindow, stores, status, redirected, body, form, message, hasRow, isEnd, typedText } = evidence;
  const isOk = status >= 200 && status < 300;

  if (status === 422 && (form || body === "fragment")) return verdict("invalid", "the status is 422");
  if (form === "marked" && (isOk || status === 400)) return verdict("invalid", "the form is back with error marks");
  if (evidence.isSignIn && status < 404) {
    const isNewPassword = stores && isOk && redirected && evidence.setsPassword && message && message !== "error";
    if (isNewPassword) return verdict("saved", "a password was set, and the sign-in page has a new message");
    // Such a fragment is the next step of a form that was written for the loader.
    if (isWindow || body === "page") return verdict("signed out", "a sign-in page came instead");
  }
  // The request itself was answered by the redirect, so it may well have gone through.
  if (!isOk) return verdict("refused", `the status is ${status}`, stores && redirected);

  if (!stores) return decideForRead(evidence);
  if (body === "data") return verdict("saved", `the status is ${status}, with nothing to show`);
  if (!redirected && !isWindow) return verdict("saved", `the status is ${status}, with no error marks`);

  // Sites also announce a deletion in red, or a refusal in green, so the row itself is the better witness.
  if (redirected && hasRow === false) return verdict("saved", "the row is gone");
  if (redirected && hasRow && message) return verdict("refused", "the row is still there, beside a new message");
  const isBack = !!form && !(isWindow && evidence.isFormHidden);
  if (redirected && message === "error" && !(isWindow && isBack)) return verdict("refused", "an error message is new");
  if (isEnd === false) return verdict("page", "the URL does not match until", true);
  if (isEnd && (redirected || (!form && message !== "error"))) return verdict("saved", "the URL matches until");
  if (message === "success") return verdict("saved", "a success message is new");

  if (isWindow && evidence.isCancel) return verdict("page", "it was sent by a Cancel button", true);
  if (!redirected) return verdict("page", "there is no redirect and no success message", true);
  if (isWindow && form === "blank" && typedText === "new" && !message) {
    return verdict("saved", "the form is back blank, and the page now shows what was typed");
  }
  if (isWindow && isBack) return verdict("page", "the form is back, with no error marks and no success message", true);
  if (isWindow && message === "warning" && typedText === "missing") {
    return verdict("refused", "a warning is new, and the page does not show what was typed");
  }
  const isEchoed = form === "echoed" && body === "page" && !evidence.isExpected;
  if (!isWindow && isEchoed) return verdict("invalid", "the form is back with the typed text");
  return verdict("saved", "it was redirected, with no sign of an error");
}

/** Some links change things, as WordPress's "Move to Trash" does. They lead back with a message. */
function decideForRead({ isWindow, redirected, isPageBeneath, message, form }: Evidence): Verdict {
  if (isWindow && redirected && isPageBeneath && !form) {
    if (message === "error") return verdict("refused", "it led back with a new error message");
    if (message === "success") return verdict("saved", "it led back with a new success message");
  }
  return verdict("page", "the request stores nothing");
}
