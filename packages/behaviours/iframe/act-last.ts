/**
 * Calls `onStart` before the page's listeners for an event, and the function that it gives after them all, when the
 * browser is about to act. If one of them cancels the event, that function is not called.
 */
export function actLast<Type extends "click" | "submit">(
  view: Window,
  type: Type,
  signal: AbortSignal,
  onStart: (event: WindowEventMap[Type]) => (() => void) | undefined,
): void {
  const start = (event: WindowEventMap[Type]) => {
    const action = onStart(event);
    if (!action) return;
    const over = new AbortController();
    const path = event.composedPath();
    const finish = () => {
      if (over.signal.aborted) return;
      over.abort();
      if (!event.defaultPrevented) action();
    };
    // Each is added just before its turn, since other libraries also add theirs late in order to be last.
    const listenAt = (depth: number) => {
      const onPassing = (seen: Event) => {
        if (seen !== event) return;
        if (event.cancelBubble || depth === path.length - 1) finish();
        else listenAt(depth + 1);
      };
      EventTarget.prototype.addEventListener.call(path[depth], type, onPassing, { signal: over.signal });
    };
    listenAt(0);
    const stop = event.stopImmediatePropagation;
    event.stopImmediatePropagation = () => {
      stop.call(event);
      // For the user's own event, a microtask still runs before the browser acts.
      queueMicrotask(finish);
    };
    setTimeout(() => over.abort());
  };
  view.addEventListener(type, start, { capture: true, signal });
}
