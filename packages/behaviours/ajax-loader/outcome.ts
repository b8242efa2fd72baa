/** All that the outcome of a load depends on. Redirects have been followed. */
export interface Facts {
  inFrame: boolean;
  /** A form was sent, and is still in the page. */
  hasForm: boolean;
  /** A write that neither the markup nor the server has marked as a read. */
  stores: boolean;
  /** The swap is `remove` or `none`, so it has no use for the answer's content. */
  showsNothing: boolean;
  hasRefresh: boolean;
  runsScripts: boolean;

  status: number;
  redirected: boolean;
  hasRedirectHeader: boolean;
  /** `empty` is also HTML that holds nothing but `data-fn-swap` elements. */
  body: "page" | "fragment" | "empty" | "text" | "json" | "file" | "script";
  /** It came from the path of the page that is shown or, for a frame, of the page beneath. */
  isThisPage: boolean;
  /** `select` is set, and matches in it. */
  hasSelection: boolean;
  hasPassword: boolean;

  /** The form that was sent, as the answer has it. `echoed` is with the typed text, and `marked` with errors. */
  form?: "clean" | "echoed" | "marked";
  isSignIn?: boolean;
  /** A frame's write that only served to sign in. */
  isDetour?: boolean;
  flash?: "success" | "error" | "other";
  /** Whether this very page still has what was to be removed, where that can be told. */
  hasRow?: boolean;
  /** Whether its URL matches `until`, if that is set. */
  isEnd?: boolean;
}

export interface Outcome {
  /**
   * `place` shows the content, and `invalid` the form's errors. `finish` shows nothing. `leave` sends the browser on.
   * `refuse` is a failure that the server has explained in a flash.
   */
  readonly action: "place" | "invalid" | "finish" | "leave" | "download" | "run" | "refuse" | "fail";
  readonly saved: boolean;
}

const unsaved = (action: Outcome["action"]): Outcome => ({ action, saved: false });

/** Decides how a load ended. When in doubt, it shows the answer and keeps what the person typed. */
export function decideOutcome(facts: Facts): Outcome {
  const { status, body, form } = facts;
  const isOk = status >= 200 && status < 300;
  const done = (action: Outcome["action"]): Outcome => ({ action, saved: isOk && facts.stores });
  if (facts.hasRedirectHeader) return done("leave");

  const hasErrors = status === 422 ? !!form || body === "fragment" : form === "marked" && (isOk || status === 400);
  if (hasErrors) return unsaved(facts.hasForm ? "invalid" : "fail");

  const isHtml = body === "page" || body === "fragment";
  if (isHtml && status < 404) {
    const outcome = facts.inFrame ? decideInFrame(facts, isOk) : decideInPage(facts, isOk);
    if (outcome) return outcome;
  }

  if (!isOk) return unsaved("fail");
  if (body === "script") return facts.runsScripts ? done("run") : unsaved("fail");
  if (body === "file") return facts.inFrame ? unsaved("download") : done("download");
  if (!facts.inFrame) return done("place");
  return facts.stores && body !== "text" ? done("finish") : unsaved("place");
}

function decideInFrame(facts: Facts, isOk: boolean): Outcome | undefined {
  const { stores, form } = facts;
  if (facts.isSignIn) return unsaved("place");
  if (!isOk) return undefined;
  if (!facts.redirected || facts.isDetour) return unsaved("place");
  if (!form && isRefused(facts) && (stores || facts.isThisPage)) return unsaved("refuse");
  return stores && (facts.isEnd ?? !form) ? { action: "finish", saved: true } : unsaved("place");
}

function decideInPage(facts: Facts, isOk: boolean): Outcome | undefined {
  const { stores, showsNothing, isThisPage } = facts;
  // With no redirect, there is no URL to send the browser to.
  if (!facts.redirected) return stores && facts.isSignIn && facts.body === "page" ? unsaved("fail") : undefined;
  if (facts.isSignIn && facts.body === "page") return unsaved("leave");

  // A sign-in page shares the site's layout, so `select` may well match in it.
  const isUsable = showsNothing ? isThisPage : facts.hasSelection && (isThisPage || !facts.hasPassword);
  const isPlaceToGo = facts.body === "page" && !isUsable;
  const wasRefused = stores && isOk && isRefused(facts);
  if (!isPlaceToGo) return wasRefused ? unsaved(showsNothing ? "refuse" : "place") : undefined;

  if (facts.form === "echoed" && facts.hasForm && facts.flash !== "success") return unsaved("invalid");
  if (!facts.hasRefresh || !stores || !isOk) return unsaved("leave");
  return wasRefused ? unsaved("refuse") : { action: showsNothing ? "place" : "finish", saved: true };
}

/** Sites also announce a deletion in red, or a refusal in green, so the row itself is the better witness. */
function isRefused({ flash, hasRow }: Facts): boolean {
  return hasRow === undefined ? flash === "error" : hasRow && !!flash;
}
