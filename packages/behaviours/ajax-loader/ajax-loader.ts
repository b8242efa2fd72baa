import { Behaviour } from "fnbus";
import { FnbusError, unshadowed } from "fnbus/interfaces";
import { isolate, messageOf } from "../../core/src/internal.js";
import { type Conventions, conventions } from "../../interfaces/src/conventions/index.js";
import { noteThisPage, showCarriedMessages } from "../../interfaces/src/outcome/index.js";
import { leadsBack, refreshIfOutdated } from "../../interfaces/src/refresh/index.js";
import { clearCopiedMarks, isWrite, type RequestSettings, settings } from "../../interfaces/src/request/index.js";
import { currentComposition, SWAPS } from "../../interfaces/src/swap/index.js";
import { payRefresh } from "./commit.js";
import { describe, describeRequest, formSentBy } from "./describe.js";
import { dismissFrame, frameOf, restarts } from "./frame.js";
import { resumeHistory } from "./history.js";
import { runLoad } from "./line.js";
import { type Load, stores } from "./load.js";
import { type AjaxLoaderOptions, defaults, isDeliberate, type LoadCause, type LoadResult } from "./options.js";
import { contentOf, isSecondPress, lock, pendingSave } from "./order.js";
import { dismissErrorNotices, showFailure } from "./show/failure.js";
import { expectMorph } from "./show/morphing.js";
import { reloadWhenFree, startPolling } from "./triggers/poll.js";
import { listenForTriggers } from "./triggers/triggers.js";

declare module "fnbus" {
  interface BehaviourMap {
    ajaxLoader: AjaxLoader;
  }
  interface EventMap {
    "content.ajaxLoader": EventMap["content"] & { url: string };
    "saved.ajaxLoader": LoadResult;
    "failed.ajaxLoader": { error: unknown; message?: string; status?: number; json?: unknown };
    "uploading.ajaxLoader": { loaded: number; total: number };
  }
}

/** How long a control stays locked once the browser was sent elsewhere, should it stay after all. */
const LEAVING_TIME = 5000;

/** Sends a link, form, button or field in the background, and puts the response in the page. */
export class AjaxLoader extends Behaviour<AjaxLoaderOptions> {
  static override defaults = defaults;
  static override choices = { swap: [...SWAPS, "innerHTML", "outerHTML"] };
  /** What holds for every request of the site. Only code can change it. */
  static readonly settings: RequestSettings = settings;
  /** What the site says of its own markup. */
  static readonly conventions: Conventions = conventions;

  /** The last page may have left this one a message or a history entry, though it has no loader in it. */
  static defined(): void {
    resumeHistory();
    showCarriedMessages();
  }

  readonly #loads = new Set<Load>();
  /** How often `abort` was called, so that a load that waits for its turn can tell. */
  #aborts = 0;
  #latestCall = 0;
  /** The load that has waited for an input method. */
  #composed: { call: number; content: string } | undefined;
  #hasLoaded = false;
  #isFailing = false;
  #stopTriggers: (() => void) | undefined;
  #stopPolling: (() => void) | undefined;

  override setup(): void {
    clearCopiedMarks(this.element);
    noteThisPage();
    expectMorph(this);
    refreshIfOutdated(this);
    const frame = frameOf(this.element);
    if (frame) {
      // For all that is sent from inside the frame, by whomever. Laravel sends a failed form back to its referrer.
      this.on("request", ({ detail }) => {
        if (detail) detail.referrer ??= frame.url;
      });
    }

    this.#listen();
    // Later, so that the element's other behaviours are there to hear of it. A failure is told of through `failed`.
    if (/(^|[\s,])load($|[\s,])/.test(this.options.trigger)) {
      Promise.resolve()
        .then(() => this.signal.aborted || this.#start({ trigger: "load" }))
        .catch(() => undefined);
    }
  }

  override teardown(): void {
    this.#stopTriggers?.();
    this.#stopPolling?.();
    for (const load of this.#loads) {
      load.busy.clear();
      // A save runs on: the server may have it already, and the user must learn how it ended.
      if (!stores(load)) load.turn.abort();
    }
    const frame = frameOf(this.element);
    if (frame) payRefresh(this, frame);
  }

  override optionChanged(key: string): void {
    if (key === "url") this.#hasLoaded = false;
    if (/^(url|trigger|poll)$/.test(key)) this.#listen();
  }

  /** Resolves with the result, or with nothing if the load was cancelled, aborted or overtaken. */
  async load(cause: LoadCause = {}): Promise<LoadResult | undefined> {
    const form = formSentBy(this);
    const source = cause.source ?? form ?? this.element;
    const used = source === form ? { ...cause, submitter: this.element } : cause;
    let load: Load | undefined;
    let unlock: (() => void) | undefined;
    let hasLeft = false;
    try {
      const [call, aborts] = [++this.#latestCall, this.#aborts];
      for (let wait = this.#waitFor(source, used, call); wait; wait = this.#waitFor(source, used, call)) {
        if (!(await wait) || aborts !== this.#aborts) return undefined;
      }
      load = describe(this, source, used);
      if (this.#endsFrame(load)) return undefined;
      if (stores(load)) unlock = lock(source, load.request, cause);
      this.#loads.add(load);
      if (cause.trigger !== "poll") dismissErrorNotices(load);

      const ending = await runLoad(load);
      if (!ending) return undefined;
      hasLeft = ending.hasLeft;
      this.#hasLoaded ||= ending.result.status < 300;
      if (this.#isFailing && cause.trigger === "poll") dismissErrorNotices(load);
      dismissErrorNotices(load, { isBack: true });
      this.#isFailing = false;
      return ending.result;
    } catch (thrown) {
      if (load) load.turn.isVoid = true;
      if (load?.turn.signal.aborted) return undefined;
      load?.busy.clear();
      const error = thrown instanceof FnbusError ? thrown : new FnbusError(messageOf(thrown), this, { cause: thrown });
      // A poll that keeps failing tells the user once.
      showFailure(this, error, load, cause.trigger === "poll" && this.#isFailing);
      this.#isFailing = true;
      throw error;
    } finally {
      const release = () => {
        unlock?.();
        load?.busy.clear();
      };
      // The old page takes clicks until the new one arrives.
      if (hasLeft) afterLeaving(release);
      else release();
      load?.turn.end();
      this.#loads.delete(load as Load);
    }
  }

  /** A load that the user did not ask for. It waits until it would disturb nothing. */
  async reload(): Promise<LoadResult | undefined> {
    return reloadWhenFree(this);
  }

  /** Gives up all of its loads. A POST may have reached the server all the same. */
  abort(): void {
    this.#aborts++;
    for (const load of this.#loads) load.turn.abort();
  }

  #listen(): void {
    this.#stopTriggers?.();
    this.#stopPolling?.();
    this.#stopTriggers = listenForTriggers(this, (cause) => this.#start(cause));
    if (this.options.poll > 0) {
      this.#stopPolling = startPolling(this, () => this.isEnabled && this.#start({ trigger: "poll" }));
    }
  }

  #start(cause: LoadCause): unknown {
    const isOnce = this.options.once || cause.trigger === "visible";
    if (isOnce && (this.#hasLoaded || this.#loads.size)) return undefined;
    if (isSecondPress(cause.source as Element, cause)) return undefined;
    return this.load(cause);
  }

  /** Gives nothing if the load can start now, and else a promise of whether it is still wanted after a wait. */
  #waitFor(source: Element, cause: LoadCause, call: number): Promise<boolean> | undefined {
    const describeNow = () => describeRequest(this, source, cause);
    // Half a word of an input method is nothing to send.
    const isEdit = !isDeliberate(cause) && cause.trigger !== "poll";
    const typing = isEdit && currentComposition();
    if (typing && unshadowed(source).contains(typing.field)) {
      return typing.ended.then(() => {
        if (call !== this.#latestCall || this.signal.aborted) return false;
        this.#composed = { call, content: contentOf(describeNow().request) };
        return true;
      });
    }
    // The commit is an `input` too, whose debounced load comes after the one that has waited for it.
    const isEcho =
      isEdit && this.#composed?.call === call - 1 && this.#composed.content === contentOf(describeNow().request);
    if (isEcho) return Promise.resolve(false);
    // The same save is not sent twice. One with newer values waits for the one in flight.
    const pending = pendingSave(source);
    if (!pending || !stores(describeNow())) return undefined;
    if (isSecondPress(source, cause) || pending.isSame(describeNow().request)) return Promise.resolve(false);
    return pending.over.then(() => !pending.isSame(describeNow().request));
  }

  /** A link to the page beneath, such as Cancel, needs no request. Gives whether the load is of one. */
  #endsFrame({ frame, source, request }: Load): boolean {
    const isLink = !isWrite(request.method) && source instanceof HTMLAnchorElement && !restarts.has(source);
    if (!frame?.wrapper || !isLink || !leadsBack(frame.beneath, request.url, frame.url)) return false;
    isolate(() => dismissFrame(this, frame), this, "ending the frame");
    return true;
  }
}

/** Calls `action` once the page that the browser was sent away from is gone, or has stayed after all. */
function afterLeaving(action: () => void): void {
  const end = () => {
    clearTimeout(timer);
    removeEventListener("pagehide", end);
    action();
  };
  const timer = setTimeout(end, LEAVING_TIME);
  addEventListener("pagehide", end);
}
