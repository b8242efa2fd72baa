import { Behaviour } from "fnbus";
import { FnbusError } from "fnbus/interfaces";
import { messageOf } from "../../core/src/internal.js";
import { isWrite, type RequestSettings, settings } from "../../interfaces/src/request/index.js";
import { clearCopiedMarks } from "./busy.js";
import { tellOfFailure } from "./failure.js";
import { followHistory } from "./history.js";
import { Load } from "./load.js";
import { type AjaxLoaderOptions, defaults, type LoadCause, type LoadResult } from "./options.js";
import { describeRequest, formSentBy } from "./plan.js";
import { startPolling } from "./poll.js";
import { respond } from "./respond.js";
import { listenForTriggers } from "./triggers.js";
import { contentOf, isSecondPress, lock, writes } from "./writes.js";

declare module "fnbus" {
  interface BehaviourMap {
    ajaxLoader: AjaxLoader;
  }
  interface EventMap {
    "content.ajaxLoader": { fragment: DocumentFragment; url: string };
    "saved.ajaxLoader": LoadResult;
    "failed.ajaxLoader": { error: unknown; message?: string; status?: number; json?: unknown };
    "uploading.ajaxLoader": { loaded: number; total: number };
  }
}

/** Sends a link, form, button or field in the background, and puts the answer in the page. */
export class AjaxLoader extends Behaviour<AjaxLoaderOptions> {
  static override defaults = defaults;
  /** What holds for every request of the site. Only code can change it. */
  static readonly settings: RequestSettings = settings;

  /** After a reload, Back may lead to a pushed entry from a page that has no loader in it. */
  static defined(): void {
    followHistory();
  }

  readonly #loads = new Set<Load>();
  /** How often `abort` was called, so that a write that waits for its turn can tell. */
  #aborts = 0;
  #hasLoaded = false;
  #isFailing = false;
  #stopTriggers: (() => void) | undefined;
  #stopPolling: (() => void) | undefined;
  #dismissNotice: (() => void) | undefined;

  override setup(): void {
    clearCopiedMarks(this.element);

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
      load.calm?.();
      // A write runs on: the server may have it already, and the person must learn how it ended.
      if (!load.isWrite) load.turn.abort();
    }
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
    let unlock: ReturnType<typeof lock> | undefined;
    try {
      let request = describeRequest(this, source, used);
      // The same write is not sent twice. One with newer values waits for its turn.
      for (let pending = writes.get(source); pending && isWrite(request.method); pending = writes.get(source)) {
        if (isSecondPress(source, cause) || pending.content === contentOf(request)) return undefined;
        const aborts = this.#aborts;
        await pending.over;
        if (aborts !== this.#aborts) return undefined;
        request = describeRequest(this, source, used);
        if (pending.content === contentOf(request)) return undefined;
      }

      load = new Load(this, source, used, request);
      if (load.isWrite) unlock = lock(source, request, cause);
      this.#loads.add(load);
      if (cause.trigger !== "poll") this.#dismissNotice?.();
      const answer = await load.fetch();
      const result = answer && (await respond(load, answer));
      if (result) {
        this.#hasLoaded ||= answer.ok;
        this.#isFailing = false;
        this.#dismissNotice?.();
      }
      return result;
    } catch (thrown) {
      if (load) load.turn.isVoid = true;
      if (load?.turn.signal.aborted) return undefined;
      load?.calm?.();
      throw this.#fail(thrown, load, cause);
    } finally {
      unlock?.(!!load?.hasLeft);
      load?.calm?.();
      load?.turn.end();
      this.#loads.delete(load as Load);
    }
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

  #fail(thrown: unknown, load: Load | undefined, { trigger }: LoadCause): unknown {
    const error = thrown instanceof FnbusError ? thrown : new FnbusError(messageOf(thrown), this, { cause: thrown });
    // A poll that keeps failing tells the person once.
    const quietly = trigger === "poll" && this.#isFailing;
    this.#isFailing = true;
    this.#dismissNotice = tellOfFailure(this, error, load, quietly) ?? this.#dismissNotice;
    return error;
  }
}
