// Step 4: from facts to a plan. It is pure, and nothing overrides the plan afterwards.
import { decideOutcome, type Evidence, type Verdict } from "../../interfaces/src/outcome/index.js";
import type { Purpose } from "./load.js";

/** All that a plan depends on. `isWindow` is true in a frame. */
export interface Facts extends Omit<Evidence, "body" | "isExpected"> {
  /** `empty` is also HTML that holds nothing but `data-fn-swap` elements. `stream` is a Turbo Stream. */
  kind: "page" | "fragment" | "empty" | "text" | "json" | "file" | "script" | "stream";
  isWrite?: boolean;
  /** A form was sent, and is still in the page. */
  hasForm?: boolean;
  /** Only for a load that follows another. */
  purpose?: Purpose;
  hasRedirectHeader?: boolean;
  isStaleToken?: boolean;
  /** A sign-in form was sent, and this page has CSRF tokens, which signing in changes. */
  outdatesTokens?: boolean;

  /** The swap is `remove` or `none`, so it has no use for the response's content. */
  showsNothing?: boolean;
  hasRefresh?: boolean;
  runsScripts?: boolean;
  /** `select` is set, and matches in it. */
  hasSelection?: boolean;
  hasPassword?: boolean;

  /** The frame is there already, and is not being opened. */
  isFrameOpen?: boolean;
  /** It came from the URL that the frame is at. */
  isFrameUrl?: boolean;
  /** It came from the URL of the page beneath, and not only from its path. */
  leadsBack?: boolean;
  /** It was sent by a "Save and continue" button. */
  isContinue?: boolean;
  /** The frame is on a detour, to sign in. */
  isDetour?: boolean;
  /** It is what the user wanted before the detour. */
  isWanted?: boolean;
  asksForCode?: boolean;
}

export type Failure = "status" | "refused" | "unsure" | "expired" | "too large" | "signed out" | "script" | "form gone";

/** All that will happen. */
export interface Plan {
  readonly verdict: Verdict;
  /** `changes` are only the elements with `data-fn-swap`. `leave` sends the browser on. `ignore` shows nothing. */
  readonly action: "content" | "errors" | "changes" | "leave" | "ignore";
  readonly failure?: Failure;
  /** `saved` is emitted. */
  readonly saved?: boolean;
  /** The form that was sent starts afresh. Else its text and files stay. */
  readonly isFormDone?: boolean;
  readonly effect?: "download" | "run script" | "render stream";
  /** `later` is when the frame has left the page. */
  readonly refresh?: "now" | "later";
  /**
   * What becomes of the frame. If nothing takes a saved frame away, it goes on to show the response, or its original
   * content.
   */
  readonly frame?: "continues" | "goes on" | "is reset" | "is dismissed" | "starts detour" | "ends detour";
  readonly followUp?: Purpose;
}

type Steps = Omit<Plan, "verdict">;

const fail = (failure: Failure): Steps => ({ action: "ignore", failure });
const isOk = ({ status }: Facts) => status >= 200 && status < 300;
const isHtml = ({ kind }: Facts) => kind === "page" || kind === "fragment";

export function decide(facts: Facts): Plan {
  const verdict = decideOutcome(evidenceOf(facts));
  const steps = forAnyPlace(facts, verdict) ?? (facts.isWindow ? inFrame(facts, verdict) : inPage(facts, verdict));
  const hasSignedIn = facts.outdatesTokens && isOk(facts) && !facts.redirected && facts.kind !== "page";
  const goesOn = hasSignedIn && !steps.failure && steps.action !== "errors" && steps.action !== "leave";
  return { verdict, followUp: goesOn ? "new token" : undefined, ...steps };
}

function evidenceOf(facts: Facts): Evidence {
  const { kind, isWindow, isDetour } = facts;
  const body = kind === "page" ? kind : kind === "fragment" || (kind === "text" && isOk(facts)) ? "fragment" : "data";
  // In a frame, a file is an export, and a POST on a detour only signs in.
  const stores = facts.stores && !(isWindow && (kind === "file" || isDetour));
  const isPageBeneath = facts.isPageBeneath && !isDetour;
  return { ...facts, body, stores, isPageBeneath, isExpected: isUsable(facts) };
}

/** What is the same with and without a frame. */
function forAnyPlace(facts: Facts, { outcome }: Verdict): Steps | undefined {
  const { purpose, kind } = facts;
  const saved = outcome === "saved";
  if (purpose === "new token") return { action: "ignore" };
  if (purpose === "stale token") {
    // With the session, the token had gone too.
    const isSignedOut = outcome === "signed out" && facts.isWindow && (facts.redirected || !isOk(facts));
    return isSignedOut ? { action: "content", frame: "starts detour" } : fail("expired");
  }
  if (facts.hasRedirectHeader) return { action: "leave", saved: isOk(facts) && facts.stores };
  if (facts.isStaleToken && outcome !== "signed out") return { action: "ignore", followUp: "stale token" };
  if (outcome === "invalid") return facts.hasForm ? { action: "errors" } : fail(isOk(facts) ? "form gone" : "status");
  if (facts.status === 413) return fail("too large");
  if (kind === "stream" && facts.status === 422) return { action: "ignore", effect: "render stream" };
  if (kind === "script" && isOk(facts) && !facts.runsScripts) return fail("script");
  if (!isOk(facts) || (kind !== "script" && kind !== "stream" && kind !== "file")) return undefined;

  const effect = kind === "file" ? "download" : kind === "script" ? "run script" : "render stream";
  const refresh = saved ? "now" : facts.stores ? "later" : undefined;
  const action = kind === "file" ? "content" : "changes";
  return { action, effect, saved, isFormDone: saved, refresh };
}

function inPage(facts: Facts, { outcome, isUnsure }: Verdict): Steps {
  const { stores, showsNothing, redirected, hasRefresh } = facts;
  const isPlaceToGo = redirected && facts.kind === "page" && facts.status < 404 && !isUsable(facts);
  if (outcome === "signed out" && redirected) return { action: "leave" };
  if (outcome === "signed out" && stores && isOk(facts)) return fail("signed out");
  if (isPlaceToGo && !(hasRefresh && stores && isOk(facts))) return { action: "leave" };
  if (!isOk(facts)) return isUnsure ? { ...fail("unsure"), refresh: "now" } : fail("status");
  if (outcome === "refused") return isPlaceToGo || showsNothing ? fail("refused") : { action: "content" };
  if (outcome !== "saved") return { action: "content" };
  return {
    action: isPlaceToGo && !showsNothing ? "changes" : "content",
    saved: true,
    isFormDone: true,
    refresh: "now",
  };
}

/** Whether the page that a redirect led to is of use here. A sign-in page shares the layout, so `select` may match. */
function isUsable({ showsNothing, isPageBeneath, hasSelection, hasPassword }: Facts): boolean {
  return !!(showsNothing ? isPageBeneath : hasSelection && (isPageBeneath || !hasPassword));
}

function inFrame(facts: Facts, verdict: Verdict): Steps {
  const { outcome, isUnsure } = verdict;
  const { stores, redirected, form, isFrameOpen } = facts;
  const onDetour = facts.isDetour && forDetour(facts, verdict);
  if (onDetour) return onDetour;
  if (outcome === "signed out") {
    // A sign-in page that was asked for interrupts nothing.
    const interrupts = redirected || facts.isWrite || !isOk(facts);
    return { action: "content", frame: interrupts ? "starts detour" : undefined };
  }
  if (outcome === "refused") {
    const refresh = isUnsure || facts.message === "warning" ? "later" : undefined;
    return { ...fail(isUnsure ? "unsure" : isOk(facts) ? "refused" : "status"), refresh };
  }
  if (outcome === "saved") return forSavedFrame(facts);

  const isCancelled = stores ? facts.isCancel && (!form || facts.isFormHidden) : redirected && facts.leadsBack;
  if (isCancelled && isFrameOpen) return { action: "changes", frame: "is dismissed", refresh: "later" };
  const isFormDone = stores && (!form || (form === "blank" && facts.typedText && facts.typedText !== "missing"));
  return { action: "content", isFormDone, refresh: isUnsure ? "later" : undefined };
}

function forSavedFrame(facts: Facts): Steps {
  const { redirected, isPageBeneath } = facts;
  const saved = { saved: true, isFormDone: true, refresh: "now" } as const;
  // Such as a Delete button that has `frame` for the way it asks.
  if (facts.showsNothing) return { ...saved, action: "content" };
  const isFormAgain = facts.isFrameUrl && facts.form && !facts.isFormHidden && !facts.isEnd;
  const continues = isHtml(facts) && (!redirected || isFormAgain || (facts.isContinue && !isPageBeneath));
  if (continues) return { ...saved, action: "content", frame: "continues" };
  return { ...saved, action: "changes", frame: isHtml(facts) && !isPageBeneath ? "goes on" : "is reset" };
}

/** A sign-in may have several steps. It is over when the page that was asked for loads again. */
function forDetour(facts: Facts, { outcome }: Verdict): Steps | undefined {
  const { purpose, redirected } = facts;
  if (outcome === "signed out") return purpose === "resume" ? { action: "ignore", followUp: "next step" } : undefined;
  const isShowable = isOk(facts) && isHtml(facts);
  if (isShowable && !facts.asksForCode && (facts.isWanted || purpose === "resume")) {
    return { action: "content", frame: "ends detour" };
  }
  // Many servers lead to their home page, or to the URL of the POST, which answers a GET with an error.
  const isOver = redirected ? !facts.asksForCode && !facts.form : isOk(facts) && !isHtml(facts);
  return facts.isWrite && isOver ? { action: "ignore", followUp: "resume" } : undefined;
}
