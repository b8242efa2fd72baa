export { attach, instance } from "./binding/attach.js";
export { Behaviour } from "./binding/behaviour.js";
export { define } from "./binding/define.js";
export type { LazyBehaviour } from "./binding/lazy.js";
export { detach } from "./binding/lifecycle.js";
export { stop } from "./binding/start.js";
export { type Bus, bus } from "./binding/typed-bus.js";
export type {
  BehaviourClass,
  BehaviourMap,
  DetailOf,
  EventMap,
  InstanceOf,
  MethodsOf,
  OptionsOf,
} from "./binding/types.js";
export type { EmitOptions } from "./events/bus.js";
export type { ListenOptions } from "./events/bus-listener.js";
export type { FnEvent } from "./events/event.js";
export { type HookOptions, hook } from "./hooks/hook.js";
export { start } from "./start.js";
