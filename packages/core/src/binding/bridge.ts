import { type EventBridge, setEventBridge } from "../events/event-bridge.js";
import type { HookNames } from "../hooks/call.js";
import type { Binding } from "./binding.js";
import type { Definition } from "./definition.js";

/** What the core asks of a library with events and plugins of its own. The jQuery package is the one there is. */
export interface Bridge extends EventBridge {
  /** Calls back when the library takes the document to be ready. */
  ready(callback: () => void): void;
  /** Whether one of the library's listeners might hear this type. `false` lets binding skip its lifecycle events. */
  hears(type: string, target: Element): boolean;
  /** An element was taken out of its parent. Told for each removal, in order. */
  left(element: Element): void;
  /** Whether an element that left the page was put aside on purpose, and keeps its instances. */
  keeps(element: Element): boolean;
  /** Options from markup that the core does not read. They lie just beneath the `data-*` attributes. */
  options(binding: Binding): Record<string, unknown> | undefined;
  /** A behaviour was defined or replaced, or its lazy class arrived. */
  defined(definition: Definition): void;
  /** The instance exists; its setup has not run yet. */
  bound(binding: Binding): void;
  /** The instance is gone. */
  unbound(binding: Binding): void;
}

/** A bridge as binding calls it. What it adds is made when one is installed, so a bundle with no bridge has none of it. */
export interface InstalledBridge extends Bridge {
  hearsAny(names: HookNames, target: Element): boolean;
  /** Lets an element that has left the page keep its instances, if the library wants that. Gives whether it does. */
  putAside(element: Element): boolean;
}

export let bridge: InstalledBridge | undefined;

export function setBridge(next: InstalledBridge): void {
  bridge = next;
  setEventBridge(next);
}
