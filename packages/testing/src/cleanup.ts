import { stop } from "fnbus";
import { watchForLeaks } from "./leaks.js";

let undos: (() => void)[] = [];
let findLeaks: (() => string[]) | undefined;

/** Has `cleanup` run this. The first call in a test also starts the watch for leaks. */
export function onCleanup(undo: () => void): void {
  findLeaks ??= watchForLeaks();
  undos.push(undo);
}

/**
 * Tears down and removes all that was mounted, defined or listened for through this module. Call it after each test.
 * Throws if a listener on the bus, `document` or `window` was added since and is still there.
 */
export function cleanup(): void {
  stop();
  for (const undo of undos.reverse()) undo();
  undos = [];
  const leaks = findLeaks?.() ?? [];
  findLeaks = undefined;
  if (leaks.length > 0) {
    throw new Error(
      `fnbus/testing: leaked ${leaks.join(", ")}. In a behaviour, use this.on, this.listen or { signal: this.signal }; ` +
        "in a test, use listen or record.",
    );
  }
}
