import { readEventStream } from "./event-stream.js";
import type { LiveOptions } from "./options.js";
import { readSocket } from "./socket.js";
import type { Attempt, Ending, Message, Status } from "./types.js";

/** A connection that lasted this long was sound, so the back-off starts anew after it. */
const SOUND_AFTER = 5000;
const SHORTEST_DELAY = 10;
const LONGEST_TIMER = 2 ** 31 - 1;

export interface ConnectionOwner {
  lastId(): string;
  onStatus(status: Status): void;
  onMessage(message: Message): void;
}

/** Connects, and connects again, until the server says to stop or the signal aborts. */
export async function stayConnected(url: URL, options: LiveOptions, owner: ConnectionOwner, signal: AbortSignal) {
  let { retryDelay } = options;
  let failures = 0;

  while (!signal.aborted) {
    const lastId = owner.lastId();
    let openedAt = Number.POSITIVE_INFINITY;
    const attempt = {
      url,
      lastId,
      maxLength: options.maxLength,
      onOpen() {
        openedAt = performance.now();
        if (!signal.aborted) owner.onStatus({ state: "open" });
      },
      onMessage: owner.onMessage,
      onRetryDelay: (delay: number) => (retryDelay = delay),
    };
    const { isFinal, wait = 0, ...cause } = await connectOnce(attempt, options.idleTimeout, signal);
    if (signal.aborted) return;
    owner.onStatus({ state: isFinal ? "stopped" : "retrying", ...cause });
    if (isFinal) return;

    if (owner.lastId() !== lastId || performance.now() - openedAt > SOUND_AFTER) failures = 0;
    await sleep(wait + backOff(failures++, retryDelay, options.maxRetryDelay), signal);
  }
}

/** Doubles with each failure. The random half keeps all pages from coming back to a restarted server at once. */
export function backOff(failures: number, first: number, longest: number): number {
  const start = Math.max(first, SHORTEST_DELAY);
  return Math.min(start * 2 ** failures, Math.max(longest, start)) * (0.5 + Math.random() / 2);
}

async function connectOnce(attempt: Omit<Attempt, "signal" | "onActivity">, idleTimeout: number, outer: AbortSignal) {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onActivity = (): void => {
    clearTimeout(timer);
    if (idleTimeout > 0) timer = setTimeout(abort, Math.min(idleTimeout, LONGEST_TIMER));
  };

  outer.addEventListener("abort", abort, { signal: controller.signal });
  onActivity();
  const read = attempt.url.protocol.startsWith("ws") ? readSocket : readEventStream;
  // A rejection is the network's, which the state tells of.
  const ending = await read({ ...attempt, onActivity, signal: controller.signal }).catch((): Ending => ({}));
  clearTimeout(timer);
  abort();
  return ending;
}

function sleep(delay: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", wake);
      resolve();
    };
    const timer = setTimeout(wake, Math.min(delay, LONGEST_TIMER));
    signal.addEventListener("abort", wake);
  });
}
