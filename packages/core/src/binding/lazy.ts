import { report } from "../events/report.js";
import type { BehaviourClass } from "./types.js";

export interface LazyBehaviour {
  /** Gives the class, or a module whose default export (or only behaviour) it is. */
  load(): Promise<BehaviourClass | object>;
  /** When to load: once an element is `present` (the default), once one is `visible`, or when the browser is `idle`. */
  when?: "present" | "visible" | "idle";
  /** `false` keeps its name out of jQuery's `$.fn` and `.data()`. */
  isJQueryPlugin?: boolean;
}

/** Loads a class, or other code, when the page first needs it. */
export class LazyLoader<Code = BehaviourClass> {
  readonly source: LazyBehaviour;
  /** Calls of `attach` that wait for the class. They go before the scan, so that their setups get their options. */
  pendingAttaches: (() => void)[] = [];
  readonly #name: string;
  readonly #fetchCode: () => Promise<Code>;
  readonly #onLoad: (code: Code) => void;
  // After a failure, only an element that was not seen before starts another try.
  #seen = new WeakSet<Element>();
  #loading: Promise<boolean> | undefined;
  #viewport: IntersectionObserver | undefined;

  constructor(name: string, source: LazyBehaviour, fetchCode: () => Promise<Code>, onLoad: (code: Code) => void) {
    this.#name = name;
    this.source = source;
    this.#fetchCode = fetchCode;
    this.#onLoad = onLoad;
  }

  /** An element asks for the behaviour. */
  noticeElement(element: Element): void {
    if (this.#seen.has(element)) return;
    this.#seen.add(element);
    if (this.#loading) return;

    if (this.source.when === "visible") {
      this.#viewport ??= new IntersectionObserver((entries) => {
        const visible = entries.find((entry) => entry.isIntersecting);
        if (visible) this.load(visible.target);
      });
      this.#viewport.observe(element);
    } else if (this.source.when === "idle") {
      // Once it has been reset, nothing that it saw before is waiting.
      whenIdle(() => this.#seen.has(element) && this.load(element));
    } else {
      this.load(element);
    }
  }

  /** Loads now. Gives whether it arrived. */
  load(element?: Element): Promise<boolean> {
    this.#viewport?.disconnect();
    this.#loading ??= this.#fetchCode().then(
      (code) => {
        this.#onLoad(code);
        return true;
      },
      (error) => {
        this.#loading = undefined;
        this.pendingAttaches = [];
        report(error, { name: this.#name, element }, "loading its module");
        return false;
      },
    );
    return this.#loading;
  }

  reset(): void {
    this.#viewport?.disconnect();
    this.#seen = new WeakSet();
    this.pendingAttaches = [];
  }
}

export function whenIdle(callback: () => void): void {
  // Safari has no requestIdleCallback.
  if (typeof requestIdleCallback === "function") requestIdleCallback(callback, { timeout: 2000 });
  else setTimeout(callback, 200);
}
