import {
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
} from "../../core/src/internal.js";
import { libraries } from "../../jquery/src/internal.js";
import { type InspectorOptions, openInspectorOn } from "./inspector.js";

export { closeInspector, type InspectorOptions } from "./inspector.js";

/** Shows the inspector's panel and starts to record events. Does nothing if it is open already. */
export function openInspector(options?: InspectorOptions): void {
  const core = {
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
    get jQuery() {
      return libraries[0];
    },
  };
  openInspectorOn(core, options);
}
