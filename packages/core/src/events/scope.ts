import type { Listener } from "./listener.js";

/** Owns listeners, and releases them all at once. */
export class Scope {
  readonly name: string;
  readonly element: Element;
  /** `this` for the handlers. */
  instance: object | undefined;
  listeners: Listener[] | undefined;
  enabled = true;
  released = false;
  #controller: AbortController | undefined;

  constructor(name: string, element: Element) {
    this.name = name;
    this.element = element;
  }

  // Made on demand: an AbortController costs more than all the rest of an instance.
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.released) this.#controller.abort();
    return this.#controller.signal;
  }

  release(): void {
    this.released = true;
    while (this.listeners?.length) this.listeners.pop()?.remove();
    this.#controller?.abort();
  }
}
