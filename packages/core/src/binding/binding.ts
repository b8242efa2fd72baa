import { Scope } from "../events/scope.js";
import type { Data } from "../options/data.js";
import { stateOf } from "../state.js";
import type { Definition } from "./definition.js";
import { catchUp } from "./observer.js";
import type { AnyBehaviour } from "./types.js";

declare module "../state.js" {
  interface State {
    bindings?: Binding[];
    /** Behaviours that stay off although the class asks for them: they were removed, or failed to set up. */
    switchedOff?: string[];
  }
}

/** The core's side of an instance. It is kept apart so that no member of a behaviour can clash with it. */
export class Binding extends Scope {
  declare instance: AnyBehaviour | undefined;
  readonly definition: Definition;
  options!: Data;
  /** Options that were passed in code. */
  readonly given: Data | undefined;
  /** Options that were set with `option()`. */
  overrides: Data | undefined;
  /** The element has had the class, so taking it off tears this down. */
  followsClass: boolean;
  /** From the start of `setup` to the start of `teardown`. */
  isSetUp = false;
  /** Set while it is listed among those that no class query is sure to find. */
  weakReference: WeakRef<Binding> | undefined;

  constructor(definition: Definition, element: Element, followsClass: boolean, given?: Data) {
    super(definition.name, element);
    this.definition = definition;
    this.followsClass = followsClass;
    this.given = given;
  }

  override beforeListener(): void {
    catchUp();
  }
}

export function bindingOf(element: EventTarget, name: string): Binding | undefined {
  const bindings = stateOf(element)?.bindings;
  if (bindings) for (const binding of bindings) if (binding.name === name) return binding;
  return undefined;
}

/** Instances that were attached in code or put aside by jQuery. Weak, as their elements may simply be dropped. */
export const looseBindings = new Set<WeakRef<Binding>>();

export function markLoose(binding: Binding): void {
  binding.weakReference ??= new WeakRef(binding);
  looseBindings.add(binding.weakReference);
}
