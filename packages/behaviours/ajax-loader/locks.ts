import { isDeliberate, type LoadCause } from "./options.js";

/** How long a control stays locked once the browser was sent elsewhere, should it stay after all. */
const LEAVING_TIME = 5000;

interface Write {
  readonly content: string;
  /** A press on a link or button started it. A click on a checkbox is an edit, and no such press. */
  readonly isPress: boolean;
  readonly over: Promise<void>;
}

/** The write that each form or control has in flight. */
export const writes = new WeakMap<Element, Write>();

/** Whether this is a second press while the write of the first is in flight. */
export function isSecondPress(source: Element, cause: LoadCause): boolean {
  return isDeliberate(cause) && !!writes.get(source)?.isPress;
}

/** Calls `action` once the page that the browser was sent away from is gone, or has stayed after all. */
export function afterLeaving(action: () => void): void {
  const end = () => {
    clearTimeout(timer);
    removeEventListener("pagehide", end);
    action();
  };
  const timer = setTimeout(end, LEAVING_TIME);
  addEventListener("pagehide", end);
}
