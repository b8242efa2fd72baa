import type { BehaviourClass } from "fnbus";
import type { Binding, Data, Definition } from "../../../core/src/internal.js";

/** Static members by which the classes that `$.plugin` and `adopt` make tell the bridge how they differ. */
interface Traits {
  /** Someone else's plugin. Its options, its data and its events mean what it says they mean. */
  isAdopted?: boolean;
  markupOptions?(binding: Binding): Data;
  /** Set where `setup` takes the call's arguments: how many parameters it declares. */
  parameterCount?: number;
}

export function traitsOf(definition: Definition | undefined): Traits {
  return (definition?.Class as (BehaviourClass & Traits) | undefined) ?? {};
}
