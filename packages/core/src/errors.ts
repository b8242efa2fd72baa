import { describe } from "./dom.js";

/** Whom an error concerns: a behaviour's name and its element, as far as they are known. */
export interface ErrorSubject {
  readonly name?: string;
  readonly element?: Element;
}

/** Every error that fnbus reports or throws. Its message starts with the behaviour and the element. */
export class FnbusError extends Error {
  override name = "FnbusError";
  readonly behaviour: string | undefined;
  readonly element: Element | undefined;

  constructor(message: string, { name, element }: ErrorSubject = {}, options?: ErrorOptions) {
    super(`fnbus${name ? ` ${name}` : ""}${element ? ` on ${describe(element)}` : ""}: ${message}`, options);
    this.behaviour = name;
    this.element = element;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
