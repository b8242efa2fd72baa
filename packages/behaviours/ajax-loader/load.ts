import { bus } from "fnbus";
import { type Answer, emitHoldable, FnbusError, send, unshadowed } from "fnbus/interfaces";
import { hasOpenerInside } from "../../interfaces/src/dialog/index.js";
import { rootOf } from "../../interfaces/src/dom/index.js";
import { isWrite, type RequestDetail } from "../../interfaces/src/request/index.js";
import {
  type FieldMemory,
  prepareSwap,
  readSwap,
  rememberFields,
  replaces,
  type Swap,
} from "../../interfaces/src/swap/index.js";
import { markBusy } from "./busy.js";
import type { LoadCause, Loader } from "./options.js";
import { findTarget, isForm } from "./plan.js";
import { startProgress } from "./progress.js";
import { Turn } from "./turn.js";

const TYPING = ":is([data-fn-on*=input],[data-fn-on*=keyup])";

/** One request, from the asking to its answer. */
export class Load {
  readonly loader: Loader;
  readonly source: Element;
  readonly cause: LoadCause;
  readonly request: RequestDetail;
  readonly swap: Swap;
  readonly select: string;
  readonly turn: Turn;
  /** A keystroke started it, so more are likely to follow. */
  readonly isTyping: boolean;
  fields: FieldMemory = new Map();
  answer: Answer | undefined;
  /** The browser was sent to another page. */
  hasLeft = false;
  /** Takes the busy marks off. */
  calm: (() => void) | undefined;
  readonly #selector: string;
  readonly #target: Element;

  constructor(loader: Loader, source: Element, cause: LoadCause, request: RequestDetail) {
    const { target: selector, swap, select } = loader.options;
    const how = readSwap(swap);
    // Both throw if they are no selectors, and that is better known before a write than after it.
    if (select) unshadowed(source).matches(select);
    this.#selector = how === "none" ? "" : selector;
    const target = this.#selector ? findTarget(selector, source) : loader.element;
    if (!target) {
      const hint = "Correct it or, if data-target is another library's, set data-ajax-loader-target.";
      throw new FnbusError(`the target "${selector}" matches nothing. ${hint}`, loader);
    }

    this.loader = loader;
    this.source = source;
    this.cause = cause;
    this.request = request;
    this.swap = how;
    this.select = select;
    // Wiring calls `load` with no cause.
    this.isTyping = cause.trigger
      ? /^(input|keyup)$/.test(cause.trigger)
      : !!rootOf(source).activeElement?.matches(`:is(${TYPING}, ${TYPING} *):is(input,textarea)`);
    this.#target = target;
    // With no swap there is nothing to compete for, but with the same source's earlier loads.
    this.turn = new Turn(() => (how === "none" ? source : this.target), how, request);
  }

  get isWrite(): boolean {
    return isWrite(this.request.method);
  }

  /** The target may have been replaced, or removed, since the request left. */
  get target(): Element | null {
    if (unshadowed(this.#target).isConnected) return this.#target;
    const found = this.#selector ? findTarget(this.#selector, this.source) : null;
    return found && unshadowed(found).isConnected ? found : null;
  }

  /** Where `saved` and `failed` start: at the form that a container posts, so that its own behaviours hear them. */
  get sender(): Element {
    const { source, loader } = this;
    return this.isWrite && unshadowed(loader.element).contains(source) ? source : loader.element;
  }

  /** It is a poll that would replace what a person is using: a control that is loading, or the opener of a dialog. */
  get wouldDisturb(): boolean {
    if (this.cause.trigger !== "poll" || !replaces(this.swap)) return false;
    return hasOpenerInside(this.#target) || !!unshadowed(this.#target).querySelector(".fnbus-loading");
  }

  /** Emits in the loader's name, from `sender`. */
  emit(type: string, detail: object): boolean {
    return bus.emit(`${type}.${this.loader.name}`, detail, { target: this.sender });
  }

  /** Gives `undefined` if the request was cancelled or is no longer wanted. */
  async fetch(): Promise<Answer | undefined> {
    const { loader, source, request, turn } = this;
    const isPoll = this.cause.trigger === "poll";
    if (this.wouldDisturb || (isPoll && turn.rivals.length)) return undefined;

    this.fields = rememberFields(rootOf(source));
    const verdict = emitHoldable(loader, "request", request);
    if (verdict !== true && (!(await verdict) || loader.signal.aborted)) return undefined;
    if (turn.signal.aborted) return undefined;
    turn.begin();

    const progress = isPoll ? undefined : startProgress();
    if (!isPoll) this.calm = markBusy([loader.element, source, this.#target], this.isWrite ? controlsOf(source) : []);
    const { timeout, realMethod } = loader.options;
    let meter: HTMLProgressElement | undefined;
    const onUpload = (loaded: number, total: number) => {
      meter ??= loader.part<HTMLProgressElement>("progress");
      if (meter) meter.value = (meter.max * loaded) / total;
      progress?.set(loaded / total);
      loader.emit("uploading", { loaded, total });
    };
    try {
      // First, since a write whose answer cannot be placed had better not be sent.
      await prepareSwap(this.swap);
      return (this.answer = await send(request, {
        sender: loader,
        signal: turn.signal,
        timeout,
        realMethod,
        onUpload,
      }));
    } finally {
      progress?.end();
      if (meter) meter.value = 0;
    }
  }
}

function controlsOf(source: Element): Element[] {
  if (!isForm(source)) return source.matches("a,button,[type=button],[type=submit]") ? [source] : [];
  return [...unshadowed(source).elements].filter((control) => (control as HTMLButtonElement).type === "submit");
}
