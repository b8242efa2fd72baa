/** Owns listeners, and releases them all at once. */
export class Scope {
  readonly name: string;
  readonly element: Element;
  /** `this` for the handlers. */
  instance: object | undefined;
  listeners: { remove(): void }[] | undefined;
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

  /** Called before one of its listeners on a target runs. */
  beforeListener?(): void;

  release(): void {
    this.released = true;
    while (this.listeners?.length) this.listeners.pop()?.remove();
    this.#controller?.abort();
  }
}
