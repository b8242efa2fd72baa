import type { FnEvent } from "fnbus";
import { unshadowed } from "fnbus/interfaces";

/**
 * Claims an event only if no other behaviour does, whatever their order: a button with a tip can still load into a
 * dialog. Native listeners hear what fnbus emits after all behaviours, so that is where it waits.
 */
export function claimLast(event: FnEvent, take: () => void): void {
  const claim = (heard: FnEvent | Event) => {
    if (heard.defaultPrevented) return;
    heard.preventDefault();
    take();
  };
  // One that was sent natively or through jQuery does not come a second time.
  if (event instanceof Event || event.originalEvent) {
    claim(event);
    return;
  }
  const target = unshadowed(event.target);
  const name = event.namespace ? `${event.type}.${event.namespace}` : event.type;
  target.addEventListener(name, claim, { once: true });
  queueMicrotask(() => target.removeEventListener(name, claim));
}
