import { Behaviour } from "fnbus";
import { type Answer, FnbusError, unshadowed } from "fnbus/interfaces";
import { messageOf, report } from "../../core/src/internal.js";
import { isWrite, type RequestSettings, settings } from "../../interfaces/src/request/index.js";
import { currentComposition, SWAPS } from "../../interfaces/src/swap/index.js";
import { basicParts, loadForms } from "./basic-parts.js";
import { clearCopiedMarks } from "./busy.js";
import { describeRequest, lacksForms } from "./describe.js";
import { exchange } from "./exchange.js";
import { emitFailed } from "./failure.js";
import { Load } from "./load.js";
import { afterLeaving, isSecondPress } from "./locks.js";
import { MissingPartError, orMissingPart } from "./missing-part.js";
import { leaveToBrowser } from "./native.js";
import {
  type AjaxLoaderOptions,
  defaults,
  FRAME_URL,
  isDeliberate,
  isFrameWrapper,
  type LoadCause,
  type LoadResult,
} from "./options.js";
import { loadFrame, parts, preloadParts } from "./parts.js";
import { startPolling } from "./poll.js";
import { formSentBy } from "./request.js";
import { respond } from "./respond.js";
import { resumeFromLastPage } from "./resume.js";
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

/** Sends a link, form, button or field in the background, and puts the answer in the page. */
export class AjaxLoader extends Behaviour<AjaxLoaderOptions> {
  static override defaults = defaults;
  static override choices = { swap: [...SWAPS, "innerHTML", "outerHTML"] };
  /** What holds for every request of the site. Only code can change it. */
  static readonly settings: RequestSettings = settings;

  /** The last page may have left this one a flash or a history entry, though it has no loader in it. */
  static defined(): void {
    resumeFromLastPage();
  }

  readonly #loads = new Set<Load>();
  /** How often `abort` was called, so that a write that waits for its turn can tell. */
  #aborts = 0;
  #latestCall = 0;
  #hasLoaded = false;
  #isFailing = false;
  #stopTriggers: (() => void) | undefined;
  #stopPolling: (() => void) | undefined;
  #dismissNotice: (() => void) | undefined;

  override setup(): void {
    clearCopiedMarks(this.element);
    preloadParts(this);
    if (isFrameWrapper(this.element)) {
      // For all that is sent from inside the frame, by whomever. Laravel sends a failed form back to its referrer.
      this.on("request", ({ detail }) => {
        if (detail) detail.referrer ??= this.element.getAttribute(FRAME_URL) ?? undefined;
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
      // A write runs on: the server may have it already, and the person must learn how it ended.
      if (!load.stores) load.turn.abort();
    }
    if (isFrameWrapper(this.element)) parts.frame?.endFrame(this);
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
    let answer: Answer | undefined;
    let unlock: (() => void) | undefined;
    let hasLeft = false;
    try {
      const call = ++this.#latestCall;
      const aborts = this.#aborts;
      if (lacksForms(this, source)) await orMissingPart(loadForms(), this);
      const typing = !isDeliberate(cause) && cause.trigger !== "poll" && currentComposition();
      if (typing && unshadowed(source).contains(typing.field)) {
        // Half a word of an input method is nothing to send.
        await typing.ended;
        if (call !== this.#latestCall || aborts !== this.#aborts || this.signal.aborted) return undefined;
      }

      let described = describeRequest(this, source, used);
      const stores = () => described.mayStore && isWrite(described.request.method);
      const forms = basicParts.forms ?? (stores() ? await orMissingPart(loadForms(), this) : undefined);
      if (aborts !== this.#aborts) return undefined;
      // The same write is not sent twice. One with newer values waits for its turn.
      for (let pending = forms?.pendingWrite(source); pending && stores(); pending = forms?.pendingWrite(source)) {
        if (isSecondPress(source, cause) || pending.isSame(described.request)) return undefined;
        await pending.over;
        if (aborts !== this.#aborts) return undefined;
        described = describeRequest(this, source, used);
        if (pending.isSame(described.request)) return undefined;
      }

      load = new Load(this, source, used, described);
      if (isFrameWrapper(this.element) && (parts.frame ?? (await loadFrame())).endIfLeadsBack(load)) return undefined;
      if (load.stores) unlock = forms?.lock(source, load.request, cause);
      this.#loads.add(load);
      if (cause.trigger !== "poll") this.#dismissNotice?.();

      answer = await exchange(load);
      const ending = answer && (await respond(load, answer));
      if (!ending) return undefined;
      hasLeft = !!ending.hasLeft;
      this.#hasLoaded ||= !!answer?.ok;
      this.#isFailing = false;
      this.#dismissNotice?.();
      return ending.result;
    } catch (thrown) {
      if (load) load.turn.isVoid = true;
      if (load?.turn.signal.aborted) return undefined;
      hasLeft = thrown instanceof MissingPartError && !answer && !!load && leaveToBrowser(load);
      if (hasLeft) return void report(thrown, this, "loading", true);
      load?.busy.clear();
      throw this.#fail(thrown, load, answer, cause);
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

  /** A load that the person did not ask for. It waits until it would disturb nothing. */
  async reload(): Promise<LoadResult | undefined> {
    return (await import("./reload.js")).reloadWhenFree(this);
  }

  /** Gives up all of its loads. A write may have reached the server all the same. */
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

  #fail(thrown: unknown, load: Load | undefined, answer: Answer | undefined, { trigger }: LoadCause): unknown {
    const error = thrown instanceof FnbusError ? thrown : new FnbusError(messageOf(thrown), this, { cause: thrown });
    // A poll that keeps failing tells the person once.
    const isQuiet = trigger === "poll" && this.#isFailing;
    this.#isFailing = true;
    this.#dismissNotice = emitFailed(this, { error, load, answer, isQuiet }) ?? this.#dismissNotice;
    return error;
  }
}
