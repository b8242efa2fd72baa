import { type RequestDetail, toQuery } from "../../../interfaces/src/request/index.js";
import { isField } from "../../../interfaces/src/swap/index.js";
import { writes } from "../locks.js";
import { isDeliberate, type LoadCause } from "../options.js";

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
