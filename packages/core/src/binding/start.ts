import { FnbusError } from "../errors.js";
import { relayFrom } from "../events/relay.js";
import { addRoot, forgetRoots, liveValues, type Root, roots, startedRoots } from "../roots.js";
import { stateOf } from "../state.js";
import { looseBindings } from "./binding.js";
import { type Bridge, bridge, setBridge } from "./bridge.js";
import { settle, takeRecords } from "./changes.js";
import { definitions } from "./definition.js";
import { unbind } from "./lifecycle.js";
import { observe, startObserving, stopObserving } from "./observer.js";
import { MARKED, putAside, scan, unbindAll } from "./reconcile.js";

/** Roots that were started while the page was still being parsed. */
const waiting = new Set<Root>();

/** All of `start` but for wiring. */
export function startBinding(root: Document | ShadowRoot = document): void {
  if (root !== document && !(root instanceof ShadowRoot)) {
    throw new FnbusError("start takes a shadow root, or nothing for the document.");
  }
  waiting.add(root);
  if (document.readyState !== "loading") begin();
  else if (bridge) bridge.ready(begin);
  else document.addEventListener("DOMContentLoaded", beginUnlessBridged, { once: true });
}

/** Tears everything down and stops following the DOM. Definitions, and listeners on the bus, stay. */
export function stop(): void {
  const stopping = startedRoots();
  waiting.clear();
  stopObserving();
  forgetRoots();
  settle();
  for (const root of stopping) {
    if (root instanceof ShadowRoot) relayFrom(root, false);
    for (const element of root.querySelectorAll(MARKED)) {
      unbindAll(element);
      stateOf(element)?.switchedOff?.splice(0);
    }
  }
  for (const binding of liveValues(looseBindings)) unbind(binding);
  for (const definition of definitions.values()) definition.lazy?.reset();
}

/** Puts a bridge in place, tells it of all that is defined, and lets it decide when the first scan runs. */
export function installBridge(next: Bridge): void {
  setBridge({
    ...next,
    hearsAny: ({ before, after, error }, target) =>
      next.hears(before.type, target) || next.hears(after.type, target) || next.hears(error.type, target),
    putAside(element) {
      const isKept = next.keeps(element);
      if (isKept) putAside(element);
      return isKept;
    },
  });
  for (const definition of definitions.values()) next.defined(definition);
  if (waiting.size > 0) next.ready(begin);
}

function beginUnlessBridged(): void {
  if (!bridge) begin();
}

function begin(): void {
  for (const root of waiting) {
    waiting.delete(root);
    if (roots.has(root)) continue;
    addRoot(root);
    startObserving(takeRecords, settle);
    if (root instanceof ShadowRoot) {
      observe(root);
      relayFrom(root, true);
    }
    scan(root);
  }
}
