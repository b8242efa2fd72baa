import { busListeners } from "../../core/src/internal.js";

interface NativeListener {
  readonly type: string;
  readonly listener: unknown;
  readonly capture: boolean;
  readonly isSpent: () => boolean;
}

/** Starts watching. The function it gives ends the watch, removes what is left over, and describes it. */
export function watchForLeaks(): () => string[] {
  const before = new Set(busListeners());
  const endWatches = [watchTarget(document, "document"), watchTarget(window, "window")];
  return () => {
    const onBus = busListeners().filter((listener) => !before.has(listener));
    // First, as they take the bus's own native listeners with them.
    for (const listener of onBus) listener.remove();
    return [...onBus.map(({ name }) => `a "${name.text}" listener on the bus`), ...endWatches.flatMap((end) => end())];
  };
}

function watchTarget(target: EventTarget, label: string): () => string[] {
  const { addEventListener: add, removeEventListener: remove } = target;
  const ownProperties = (["addEventListener", "removeEventListener"] as const).map(
    (method) => [method, Object.getOwnPropertyDescriptor(target, method)] as const,
  );
  const probes = new AbortController();
  let added: NativeListener[] = [];

  const captures = (options?: boolean | EventListenerOptions) =>
    typeof options === "object" ? Boolean(options.capture) : Boolean(options);
  const forget = (type: string, listener: unknown, capture: boolean) => {
    added = added.filter((entry) => entry.type !== type || entry.listener !== listener || entry.capture !== capture);
  };

  target.addEventListener = (type, listener, options) => {
    const { once, signal }: AddEventListenerOptions = typeof options === "object" ? options : {};
    const capture = captures(options);
    let hasRun = false;
    if (once) add.call(target, type, () => (hasRun = true), { once, capture, signal: probes.signal });
    forget(type, listener, capture);
    added.push({ type, listener, capture, isSpent: () => hasRun || Boolean(signal?.aborted) });
    add.call(target, type, listener, options);
  };
  target.removeEventListener = (type, listener, options) => {
    forget(type, listener, captures(options));
    remove.call(target, type, listener, options);
  };

  return () => {
    probes.abort();
    for (const [method, descriptor] of ownProperties) {
      if (descriptor) Object.defineProperty(target, method, descriptor);
      else Reflect.deleteProperty(target, method);
    }
    const left = added.filter((entry) => !entry.isSpent());
    for (const { type, listener, capture } of left)
      target.removeEventListener(type, listener as EventListener, capture);
    return left.map(({ type }) => `a "${type}" listener on ${label}`);
  };
}
