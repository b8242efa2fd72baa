/// <reference types="jquery" preserve="true" />
export { type AdoptOptions, adopt } from "./adopt/adopt.js";
export type { UseJQueryOptions } from "./skipped.js";
export type {
  BehaviourPlugin,
  CallbackOptions,
  ForeignPlugins,
  JQueryBusEvent,
  PluginSpec,
  PluginThis,
} from "./types.js";
export { useJQuery } from "./use-jquery.js";
