import { type RequestDetail, toQuery } from "../../interfaces/src/request/index.js";
import { isField } from "../../interfaces/src/swap/index.js";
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

/** Equal for two requests that say the same. */
export function contentOf({ url, method, body }: RequestDetail): string {
  return `${method} ${url} ${body instanceof FormData ? toQuery(body) : body}`;
}

/** Notes a write. Gives the function that ends it: at once, or when the page is left. */
export function lock(source: Element, request: RequestDetail, cause: LoadCause): (isLeaving: boolean) => void {
  let finish: () => void;
  writes.set(source, {
    content: contentOf(request),
    isPress: isDeliberate(cause) && !isField(source),
    over: new Promise((resolve) => (finish = resolve)),
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const unlock = () => {
    clearTimeout(timer);
    removeEventListener("pagehide", unlock);
    writes.delete(source);
    finish();
  };
  return (isLeaving) => {
    if (!isLeaving) return unlock();
    // The old page takes clicks until the new one arrives.
    timer = setTimeout(unlock, LEAVING_TIME);
    addEventListener("pagehide", unlock);
  };
}
