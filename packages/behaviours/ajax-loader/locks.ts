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
const writes = new WeakMap<Element, Write>();

/** Whether this is a second press while the write of the first is in flight. */
export function isSecondPress(source: Element, cause: LoadCause): boolean {
  return isDeliberate(cause) && !!writes.get(source)?.isPress;
}

/** The write that the source has in flight, if any: whether the request says the same, and when it will be over. */
export function pendingWrite(
  source: Element,
): { isSame(request: RequestDetail): boolean; over: Promise<void> } | undefined {
  const write = writes.get(source);
  return write && { isSame: (request) => write.content === contentOf(request), over: write.over };
}

/** Equal for two requests that say the same. */
function contentOf({ url, method, body }: RequestDetail): string {
  return `${method} ${url} ${body instanceof FormData ? toQuery(body) : body}`;
}

/** Notes a write. Gives the function that ends it. */
export function lock(source: Element, request: RequestDetail, cause: LoadCause): () => void {
  let finish: () => void;
  writes.set(source, {
    content: contentOf(request),
    isPress: isDeliberate(cause) && !isField(source),
    over: new Promise((resolve) => (finish = resolve)),
  });
  return () => {
    writes.delete(source);
    finish();
  };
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
