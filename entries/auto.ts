import { attach, Behaviour, bus, define, detach, hook, instance, stop } from "fnbus";
import { defineAll } from "../packages/behaviours/lazy.js";
import { MARKED, setWire } from "../packages/core/src/binding/reconcile.js";
import { startBinding as start } from "../packages/core/src/binding/start.js";
import {
  BusEvent,
  busListeners,
  chain,
  definitions,
  emitter,
  FnbusError,
  isMirror,
  Listener,
  publicMethods,
  relay,
  startedRoots,
  WIRING_ATTRIBUTE,
} from "../packages/core/src/internal.js";
import { requirePart } from "../packages/core/src/on-demand/together.js";
import type { Core } from "../packages/inspector/src/core.js";
import { findJQuery } from "./find-jquery.js";
import { holdReadyHandlers } from "./hold-ready.js";
import { jQuerySettings, kitSettings } from "./script-settings.js";

// With an import map, this file stands for "fnbus".
export { attach, Behaviour, bus, define, detach, hook, instance, start, stop };

const INTERNAL = Symbol.for("fnbus.internal");
const page = window as { fnbus?: object };

// An element with id="fnbus" is `window.fnbus` too, but has no such symbol.
if (INTERNAL in Object(page.fnbus)) throw new FnbusError("this page has fnbus already. Keep one of its script tags.");

const forInspector: { -readonly [Key in keyof Core]: Core[Key] } = {
  BusEvent,
  busListeners,
  chain,
  definitions,
  emitter,
  isMirror,
  Listener,
  publicMethods,
  relay,
  startedRoots,
};
const fnbus = { attach, Behaviour, bus, define, detach, hook, instance, start, stop, [INTERNAL]: forInspector };
page.fnbus = fnbus;

requirePart(
  `[${WIRING_ATTRIBUTE}]`,
  () => import("../packages/core/src/wiring/wiring.js"),
  ({ wire }) => setWire(wire),
);

findJQuery(($) => {
  forInspector.jQuery ??= $;
  const loading = requirePart(
    MARKED,
    () => import("fnbus/jquery"),
    (bridge) => Object.assign(fnbus, bridge).useJQuery($, jQuerySettings()),
  ).load();
  holdReadyHandlers($, loading);
});

defineAll(kitSettings());
start();
