import {
  BusEvent,
  chain,
  definitions,
  emitter,
  isMirror,
  Listener,
  parseName,
  publicMethods,
  startedRoots,
  wantNative,
} from "../../core/src/internal.js";
import { libraries } from "../../jquery/src/internal.js";
import { type InspectorOptions, openInspectorOn } from "./inspector.js";

export { closeInspector, type InspectorOptions } from "./inspector.js";

/** Shows the inspector's panel and starts to record events. Does nothing if it is open already. */
export function openInspector(options?: InspectorOptions): void {
  const core = { BusEvent, chain, definitions, emitter, isMirror, Listener, parseName, publicMethods, startedRoots };
  openInspectorOn(
    {
      ...core,
      wantNative,
      get jQuery() {
        return libraries[0];
      },
    },
    options,
  );
}
