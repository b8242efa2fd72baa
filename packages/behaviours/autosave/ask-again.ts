import type { Owner } from "./options.js";
import type { Restorer } from "./restorer.js";

/**
 * Asks for the missing fields, and tries the removal flags, whenever other behaviours have started. What adds or hides
 * rows may start later than the form's draft: it is inside the form, or its code is still on its way.
 * Gives the function that stops it.
 */
export function askAgainAfterSetups(owner: Owner<"name" | "signal" | "listen">, restorer: Restorer): () => void {
  const asked = new Set<string>();
  const started = new Set<string | undefined>();

  function askAgain(): void {
    if (owner.signal.aborted) return;
    const missing = restorer.missingNames();
    // Never the same question to the same listeners, or one that adds the wrong rows would not stop.
    const question = `${[...started].sort()} ${missing.length}`;
    started.clear();
    if (asked.has(question)) return;
    asked.add(question);
    restorer.askFor(missing);
    const flags = new Set(restorer.flagsToRetry);
    restorer.flagsToRetry.clear();
    if (flags.size > 0) restorer.restoreNewFields(flags);
    if (missing.length === 0 && restorer.flagsToRetry.size === 0) stop();
  }

  const stop = owner.listen("after_setup", ({ namespace }) => {
    if (namespace === owner.name) return;
    if (started.size === 0) queueMicrotask(askAgain);
    started.add(namespace);
  });
  return stop;
}
