import { bus } from "fnbus";
import { FnbusError, unshadowed } from "fnbus/interfaces";
import { rootOf } from "../../interfaces/src/dom/index.js";
import { isWrite, type RequestDetail } from "../../interfaces/src/request/index.js";
import {
  type FieldMemory,
  findTarget,
  readSwap,
  rememberFields,
  replaces,
  type Swap,
} from "../../interfaces/src/swap/index.js";
import { Busy, isInUse } from "./busy.js";
import type { LoadCause, Loader } from "./options.js";
import type { Description } from "./request.js";
import { Turn } from "./turn.js";

const TYPING = ":is([data-fn-on*=input],[data-fn-on*=keyup])";

/** What was asked for, and where its answer is to go. It does not change once it is made. */
export class Load {
  readonly loader: Loader;
  readonly source: Element;
  readonly cause: LoadCause;
  readonly request: RequestDetail;
  readonly swap: Swap;
  readonly select: string;
  readonly turn: Turn;
  readonly busy = new Busy();
  /** A keystroke started it, so more are likely to follow. */
  readonly isTyping: boolean;
  /** What the fields held when it was asked for. */
  readonly fields: FieldMemory;
  readonly #mayStore: boolean;
  readonly #selector: string;
  readonly #firstTarget: Element;

  constructor(loader: Loader, source: Element, cause: LoadCause, { request, mayStore }: Description) {
    const { target: selector, swap, select } = loader.options;
    const how = readSwap(swap);
    // Both throw if they are no selectors, and that is better known before a write than after it.
    if (select) unshadowed(source).matches(select);
    this.#selector = how === "none" ? "" : selector;
    const target = this.#selector ? findTarget(selector, source, loader.element) : loader.element;
    if (!target) {
      const hint = "Correct it or, if data-target is another library's, set data-ajax-loader-target.";
      throw new FnbusError(`the target "${selector}" matches nothing. ${hint}`, loader);
    }

    this.loader = loader;
    this.source = source;
    this.cause = cause;
    this.request = Object.assign(request, { target, swap: how });
    this.swap = how;
    this.select = select;
    this.fields = rememberFields(rootOf(source));
    // Wiring calls `load` with no cause.
    this.isTyping = cause.trigger
      ? /^(input|keyup)$/.test(cause.trigger)
      : !!rootOf(source).activeElement?.matches(`:is(${TYPING}, ${TYPING} *):is(input,textarea)`);
    this.#mayStore = mayStore;
    this.#firstTarget = target;
    // With no swap there is nothing to compete for, but with the same source's earlier loads.
    const contested = () => (how === "none" ? source : this.target);
    this.turn = new Turn(contested, how, () => this.stores);
  }

  /** By its method, which a `request` listener may have changed. */
  get isWrite(): boolean {
    return isWrite(this.request.method);
  }

  /** A write that is not marked as a preview, a search or a check. */
  get stores(): boolean {
    return this.isWrite && this.#mayStore;
  }

  /** The target may have been replaced, or removed, since the request left. */
  get target(): Element | null {
    if (unshadowed(this.#firstTarget).isConnected) return this.#firstTarget;
    const found = this.#selector ? findTarget(this.#selector, this.source, this.loader.element) : null;
    return found && unshadowed(found).isConnected ? found : null;
  }

  /** Where `saved` and `failed` start: at the form that a container posts, so that its own behaviours hear them. */
  get sender(): Element {
    const { source, loader } = this;
    return this.isWrite && unshadowed(loader.element).contains(source) ? source : loader.element;
  }

  /** It is a poll that would replace what a person is using. */
  get wouldDisturb(): boolean {
    return this.cause.trigger === "poll" && replaces(this.swap) && isInUse(this.#firstTarget);
  }

  /** Emits in the loader's name, from `sender`. */
  emit(type: string, detail: object): boolean {
    return bus.emit(`${type}.${this.loader.name}`, detail, { target: this.sender });
  }
}
