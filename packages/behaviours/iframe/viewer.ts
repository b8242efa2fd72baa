import { emitHoldable } from "fnbus/interfaces";
import {
  asksForCode,
  copyTokens,
  findSameForm,
  isContinueButton,
  isSignInPage,
  isStaleToken,
  renewTokens,
  showsTypedText,
  visibleFields,
} from "../../interfaces/src/conventions/index.js";
import { ignoreSecondClick } from "../../interfaces/src/dom/index.js";
import { addHistoryEntry, coverFrameEntries, leavePage } from "../../interfaces/src/history/index.js";
import { notePage, showCarriedMessages, showMessages } from "../../interfaces/src/outcome/index.js";
import {
  isSameUrl,
  leadsBack,
  pageUrl,
  Refresh,
  type RefreshOptions,
  urlAround,
} from "../../interfaces/src/refresh/index.js";
import { arrivalIn } from "./arrival.js";
import { carryInput } from "./carry-input.js";
import { emitFailed, type Failure, warnOfRefusal } from "./failure.js";
import { Gate } from "./gate.js";
import { judge, type Load, type Result } from "./judge.js";
import type { Navigator } from "./navigations.js";
import type { Opener } from "./options.js";
import { Page } from "./page.js";
import { Stage } from "./stage.js";
import type { Submission } from "./submission.js";

/** How long a POST that stores nothing keeps its form busy. */
const EXPORT_TIME = 1500;

/** What the user was doing when the server wanted a sign-in, or a new token. */
interface Detour {
  readonly url: string;
  readonly submission?: Submission;
  /** `url` is being loaded again. */
  isEnding?: boolean;
}

/** One opening of a page: its loads, and what each leads to. It lasts for as long as its box is in the page. */
export class Viewer {
  readonly box: HTMLElement;
  readonly startUrl: string;
  readonly #opener: Opener;
  readonly #stage: Stage;
  readonly #beneath: string[];
  readonly #life = new AbortController();
  #gate!: Gate;
  #pending: { load: Load; stop: AbortController } | undefined;
  #detour: Detour | undefined;
  /** Something may have been stored that no refresh has followed. */
  #isStale = false;
  /** Gives its place back to what stood there, if it took one at a click. */
  #putBack: (() => void) | undefined;
  #dismissNotice: (() => void) | undefined;

  constructor(opener: Opener, url: string) {
    this.#opener = opener;
    this.#stage = new Stage(opener);
    this.#beneath = [urlAround(opener.element), pageUrl()];
    this.box = this.#stage.box;
    this.startUrl = url;
  }

  /** For when nobody has claimed its box. */
  placeIn(target: Element, isByClick: boolean): void {
    const { box } = this;
    const old = [...target.childNodes];
    target.replaceChildren(box);
    if (!isByClick) return;
    this.#putBack = () => {
      const hadFocus = box.matches(":focus-within") || box.contains(document.activeElement);
      box.replaceWith(...old);
      if (hadFocus) this.#opener.element.focus();
    };
  }

  /** Call it once the box is in its place, since an iframe that is moved loads again. */
  start(): void {
    const observer = new MutationObserver(() => {
      if (this.box.isConnected) return;
      observer.disconnect();
      this.#close();
    });
    observer.observe(document, { childList: true, subtree: true });
    this.#gate = new Gate(this.#stage, this.#opener, this.#life.signal);
    const dialog = this.#ownDialog;
    if (dialog) addHistoryEntry(dialog, () => this.#end());
    this.#load({ url: this.startUrl });
  }

  /** The dialog that was opened to show it. */
  get #ownDialog(): Element | undefined {
    const dialog = this.box.closest("dialog");
    return dialog && !dialog.contains(this.#opener.element) && !this.#putBack ? dialog : undefined;
  }

  readonly #navigator: Navigator = {
    follow: (url, link) => {
      if (new URL(url).origin !== location.origin) return leavePage(url);
      const from = this.#stage.page;
      when(this.#gate.mayNavigate(), () => {
        // A script that moves on has mostly saved the form in its own way. Only the page itself can know.
        if (!link) this.#gate.open();
        if (from && leadsBack(this.#beneath, url, from.origin.url)) this.#end();
        else when(this.#request(url, "GET", link), () => this.#load({ url, from, isByScript: !link }));
      });
    },
    submit: (submission) => this.#submit(submission),
    back: () => (this.#stage.kept && !this.#detour ? this.#stage.show(this.#stage.kept) : this.#end()),
    unload: () => this.#followOwnLoad(),
  };

  #submit(submission: Submission): void {
    const { form, submitter, action: url, method, target } = submission;
    if (target || new URL(url).origin !== location.origin) {
      if (/^(_top|_parent)?$/.test(target)) this.#gate.open();
      submission.sendTo(target || "_top");
      return;
    }
    const earlier = this.#pending?.load.submission;
    const isSecondPress = earlier?.form === form && earlier.submitter === submitter && earlier.stores;
    const send = () => {
      if (method === "POST") submission.noteValues();
      this.#load({ url, from: this.#stage.page, submission: method === "POST" ? submission : undefined }, submission);
    };
    const request = () => this.#request(url, method, form);
    const asked = !isSecondPress && (method === "GET" || this.#gate.mayReplace(form));
    const mayGo = asked instanceof Promise ? asked.then((isYes) => isYes && request()) : asked && request();
    if (mayGo !== true) submission.hold();
    if (!isSecondPress) when(mayGo, send, () => submission.restore());
  }

  #request(url: string, method: string, source?: Element): boolean | Promise<boolean> {
    const detail = { url, method, headers: {}, body: null, source };
    return emitHoldable(this.#stage.sender, "request", detail);
  }

  /** Loads a URL, or sends a form, in a new iframe. */
  #load(load: Load, form?: Submission): void {
    if (this.#life.signal.aborted) return;
    const frame = this.#stage.addFrame(form ? undefined : load.url);
    form?.sendTo(frame.name);
    this.#isStale ||= !!load.submission?.stores && !this.#detour;
    this.#receive(load, frame, form ? undefined : load.url, null);
  }

  /** A script has reloaded the page or, in a browser with no Navigation API, sent it elsewhere. */
  #followOwnLoad(): void {
    const from = this.#stage.page;
    // Also called when the box is taken away.
    queueMicrotask(() => {
      if (!from?.frame.isConnected || from !== this.#stage.page) return;
      this.#isStale = true;
      this.#stage.conceal();
      this.#receive({ url: from.origin.url, from, isByScript: true }, from.frame, undefined, from.document);
    });
  }

  async #receive(load: Load, frame: HTMLIFrameElement, url: string | undefined, old: Document | null): Promise<void> {
    const { submission } = load;
    const stage = this.#stage;
    const pending = { load, stop: new AbortController() };
    const { signal } = pending.stop;
    const isLatest = () => this.#pending === pending;
    this.#pending?.stop.abort();
    this.#pending = pending;
    this.#dismissNotice?.();
    stage.setBusy(true);
    // No browser tells when a POST has ended in a download.
    const mayBeExport = submission?.stores === false;
    const release = () => {
      if (!isLatest()) return;
      stage.setBusy(false);
      submission?.restore();
    };
    if (mayBeExport) setTimeout(release, EXPORT_TIME);
    try {
      // An upload may take any time, and shows no progress to go by.
      const timeout = submission?.hasFiles || mayBeExport ? 0 : this.#opener.options.timeout;
      const arrival = await arrivalIn(frame, { url, timeout, old, signal });
      signal.throwIfAborted();
      const dialog = old && this.#ownDialog;
      if (dialog) coverFrameEntries(dialog);
      if (arrival.kind === "page") {
        const result = await judge(this.#opener, load, arrival, this.#beneath, signal);
        // Only now is it clear that a link costs the text: it might have been a download.
        const replaces = !submission && !old && !!load.from && !this.#detour && /page|signed/.test(result.outcome);
        if (replaces && !(await this.#gate.mayReplace())) this.#isStale ||= result.redirected;
        else if (!signal.aborted) await this.#apply(load, frame, result);
      } else if (arrival.kind === "refused" || arrival.kind === "elsewhere") {
        if (arrival.kind === "refused") warnOfRefusal(this.#opener, load.url, arrival.header);
        if (!stage.page) this.#end();
        leavePage(load.url);
      } else if (arrival.kind === "download") {
        if (!stage.page) this.#end();
      } else if (this.#detour && !this.#detour.isEnding && arrival.kind === "unreadable") this.#endDetour(this.#detour);
      else this.#fail(load, arrival as Failure);
    } catch (error) {
      if (!signal.aborted) reportError(error);
    } finally {
      if (frame !== stage.page?.frame) frame.remove();
      if (isLatest()) stage.setBusy(false);
      if (isLatest()) this.#pending = undefined;
      pending.stop.abort();
    }
  }

  async #apply(load: Load, frame: HTMLIFrameElement, result: Result): Promise<void> {
    const { submission, from } = load;
    const { outcome, because, document, url, redirected, form } = result;
    const show = (keepsOld = false) => this.#show(load, frame, result, keepsOld);
    if (submission || outcome !== "page") this.#stage.emit("decided", { outcome, because, url });

    if (this.#detour && (submission || this.#detour.isEnding)) this.#continueDetour(this.#detour, load, result, show);
    else if (outcome === "signed out") {
      // A sign-in page that was asked for interrupts nothing.
      if (submission || redirected || result.status >= 400)
        this.#detour ??= { url: submission ? (from as Page).origin.url : load.url, submission };
      show(!!submission);
    } else if (outcome === "refused") this.#refused(load, result);
    else if (outcome === "saved") await this.#saved(load, result, show);
    else if (outcome === "page" && this.#isEnd(load, result)) {
      // A link may have changed something, and a script may have saved before it moved on.
      this.#isStale ||= redirected;
      this.#gate.open();
      showMessages(result.messages, this.#opener.options.dismissLabel);
      submission?.restore();
      this.#end();
    } else if (submission && form) {
      const isLost = outcome === "invalid" || !redirected || !showsTypedText(document.body, submission.form);
      if (isLost) carryInput(submission.form, form);
      const hasTypedOn = submission.carryLaterText(form);
      const isUnsaved = hasTypedOn || outcome === "invalid" || (isLost && from?.edits.forms.includes(submission.form));
      const page = show();
      if (isUnsaved) page.edits.markUnsaved(form as HTMLFormElement);
    } else if (submission && !redirected && !hasFormToFill(document) && from?.edits.forms.includes(submission.form)) {
      submission.restore();
      show(true);
      this.#stage.offerBack(() => this.#navigator.back());
    } else if (!submission?.hasTypedOn || (await this.#gate.mayReplace())) show();
    else submission.restore();
  }

  /** Whether it has led back to the page beneath, or was a Cancel. */
  #isEnd({ submission, from }: Load, { url, redirected, evidence, form }: Result): boolean {
    if (submission) return !!evidence.isCancel && !form;
    return (redirected || !!from) && leadsBack(this.#beneath, url, from?.origin.url ?? this.startUrl);
  }

  #show({ submission, from }: Load, frame: HTMLIFrameElement, result: Result, keepsOld: boolean): Page {
    const { document, url, redirected } = result;
    const stage = this.#stage;
    const served = submission ? from?.origin.served : notePage(document, this.#opener.options);
    const origin = { url: submission && !redirected && from ? from.origin.url : url, served };
    const page = new Page(frame, origin, this.#opener, this.#navigator);
    const isOpening = !from && !stage.page && (!!this.#ownDialog || !!this.#putBack);
    this.#gate.shutAtInputIn(document.defaultView);
    if (!this.#detour) stage.dropKept();
    stage.show(page, { keepsOld, takesFocus: isOpening });
    this.#isStale ||= !!from?.hasCalled;
    return page;
  }

  async #saved({ submission, from, isByScript }: Load, result: Result, show: () => Page): Promise<void> {
    const { url, status, redirected, messages } = result;
    const { options } = this.#opener;
    if (submission) from?.edits.accept(submission.form, submission.values);
    const message = messages.map(({ text }) => text).join(" ") || undefined;
    const links = messages.flatMap((it) => it.links);
    const emitSaved = (continues: boolean) =>
      this.#stage.emit("saved", { url, status, message, continues, ...(links.length && { links }) });
    const dropMessages = () => {
      for (const { element } of messages) element.remove();
    };
    this.#isStale = false;
    if (from) from.hasCalled = false;
    if (submission?.submitter && isContinueButton(submission.submitter) && result.form && !options.until) {
      if (!emitSaved(true)) dropMessages();
      const hasTypedOn = submission.carryLaterText(result.form);
      const page = show();
      if (hasTypedOn) page.edits.markUnsaved(result.form as HTMLFormElement);
      this.#refresh();
      return;
    }

    // What was typed while it was on its way is still asked about.
    const hasUnsent = submission ? submission.hasTypedOn : !isByScript && !!from?.edits.forms.length;
    if (!hasUnsent) this.#gate.open();
    const { attempts } = this.#gate;
    const isUnclaimed = emitSaved(false);
    if (isUnclaimed) showMessages(messages, options.dismissLabel);
    const isBeingClosed = !this.box.isConnected || this.#gate.attempts > attempts;
    ignoreSecondClick();
    const spare = this.box.isConnected && (isBeingClosed || hasUnsent || this.#ownDialog) ? this.box : undefined;
    this.#refresh({ spare, shown: messages, ifGone: redirected ? url : undefined });

    if (isBeingClosed || !(await this.#gate.mayReplace())) submission?.restore();
    else if (!submission || leadsBack(this.#beneath, url, this.startUrl) || (!redirected && !result.form))
      this.#rewind();
    else {
      dropMessages();
      show();
    }
  }

  #refused(load: Load, { status, document, messages, isUnsure }: Result): void {
    const { submission, from } = load;
    if (submission && from && isStaleToken(status, document)) {
      // The form's page has a new token, or asks for a sign-in.
      this.#detour = { url: from.origin.url, submission };
      this.#endDetour(this.#detour);
      return;
    }
    const reasons = messages.filter(({ kind }) => kind === "error" || (status < 300 && kind === "other"));
    const message = isUnsure ? this.#opener.options.unsureText : reasons.map(({ text }) => text).join(" ");
    this.#fail(load, { kind: "status", status, message });
  }

  #continueDetour(detour: Detour, load: Load, result: Result, show: (keepsOld?: boolean) => Page): void {
    const { document, url, status } = result;
    const { submission, isEnding } = detour;
    const stage = this.#stage;
    const isSentFormShown = !!submission && stage.page?.document === submission.form.ownerDocument;
    detour.isEnding = false;
    if (isSignInPage(document, url) || (!isEnding && (asksForCode(document) || result.outcome === "invalid"))) {
      show(isSentFormShown);
      return;
    }

    renewTokens(document, url);
    const isThere = isEnding || (status < 400 && isSameUrl(url, detour.url));
    if (!isThere) {
      this.#endDetour(detour);
      return;
    }
    this.#detour = undefined;
    const fresh = submission && findSameForm(document, submission.form, "meant");
    if (submission && fresh) copyTokens(fresh, submission.form);
    if (stage.kept) stage.show(stage.kept);
    if (submission) submission.restore();
    else if (status < 400) show();

    if (status >= 400) this.#fail(load, { kind: "status", status });
    else if (isSentFormShown) this.#fail({ url: submission.action, submission }, { kind: "expired" });
  }

  /** After a sign-in, many servers lead to their home page. This goes on to where the user was. */
  #endDetour(detour: Detour): void {
    detour.isEnding = true;
    this.#load({ url: detour.url, from: this.#stage.page });
  }

  #fail({ url, submission }: Load, failure: Failure): void {
    const stage = this.#stage;
    if (this.#detour?.isEnding) {
      if (stage.kept) stage.show(stage.kept);
      this.#detour.submission?.restore();
      this.#detour = undefined;
    }
    submission?.restore();
    this.#gate.shut();
    // A page that a script has navigated away from is gone.
    const isEmpty = !stage.page || stage.page.frame.inert;
    const request = `${submission ? "POST" : "GET"} ${url}`;
    if (isEmpty) this.#end({ rewinds: false });
    this.#dismissNotice = emitFailed(this.#opener, isEmpty ? this.#opener.element : this.box, request, failure);
  }

  /** Asks whoever shows the box to put it away. */
  #end({ rewinds = !!this.#stage.page } = {}): void {
    const { box } = this;
    // One that stands in some other content is not the end of the overlay around that.
    const isPart = !this.#ownDialog && (this.#putBack || !rewinds);
    const stop = isPart ? this.#opener.on(box, "dismiss", (event) => event.stopPropagation()) : undefined;
    const verdict = emitHoldable(this.#stage.sender, "dismiss", undefined);
    stop?.();
    when(verdict, () => (rewinds || this.#putBack ? this.#rewind() : box.remove()));
  }

  /** For one that has ended but that nobody has put away: what it replaced comes back, or else its first page. */
  #rewind(): void {
    if (this.#putBack) this.#putBack();
    else if (this.box.isConnected) {
      if (this.#isStale) this.#refresh();
      this.#detour = undefined;
      this.#load({ url: this.startUrl });
    }
  }

  #close(): void {
    const { page, kept } = this.#stage;
    this.#life.abort();
    this.#pending?.stop.abort();
    for (const each of [page, kept]) each?.release();
    if (this.#isStale || page?.hasCalled) this.#refresh();
    // A page with fnbus of its own leaves its messages for the one that it leads to.
    showCarriedMessages();
  }

  /** Unless told otherwise, a part that holds the box waits until that has gone. */
  #refresh(options?: Partial<RefreshOptions>): void {
    const opener = this.#opener;
    this.#isStale = false;
    new Refresh(opener).run({
      spare: this.box.isConnected ? this.box : undefined,
      ...options,
      onFailure: (error) => emitFailed(opener, opener.element, "", { kind: "status", error }),
    });
  }
}

/** Goes on at once if it can, since a form has to be sent within its own event. */
function when(verdict: boolean | Promise<boolean>, yes: () => void, no?: () => void): void {
  if (verdict instanceof Promise) verdict.then((answer) => when(answer, yes, no));
  else (verdict ? yes : no)?.();
}

/** As the next step of a wizard has. */
function hasFormToFill(page: Document): boolean {
  return [...page.querySelectorAll("form[method=post i]")].some((form) => visibleFields(form).length > 0);
}
