import { cached } from "../cache.js";
import { parseName } from "../events/name.js";
import { type HookNames, hookNames } from "../hooks/call.js";
import { kebabCase } from "../names.js";
import { isPlanFor, type OptionPlan, planOptions } from "../options/attributes.js";
import type { Data } from "../options/data.js";
import type { LazyLoader } from "./lazy.js";
import { watchAttributes } from "./observer.js";
import type { BehaviourClass } from "./types.js";

const NO_DEFAULTS = {};

/** A name with its class, and all that its instances have in common. */
export class Definition {
  readonly name: string;
  readonly classNames: readonly string[];
  readonly setupHooks: HookNames;
  readonly teardownHooks: HookNames;
  /** The name of what it emits, by type. */
  readonly eventName = cached((type) => parseName(`${type}.${this.name}`));
  /** `undefined` until a lazy class has arrived. */
  Class: BehaviourClass | undefined;
  /** The subclass that fires hooks. Made for the first instance. */
  Hooked: BehaviourClass | undefined;
  lazy: LazyLoader | undefined;
  /** Set if it came with the kit, so that a site's own definition of the name replaces it. Ends its instances. */
  giveWay: (() => void) | undefined;
  instanceCount = 0;
  /** `remove.name` is listened for while there are instances. */
  stopListening: (() => void) | undefined;
  #plan: OptionPlan | undefined;

  constructor(name: string) {
    this.name = name;
    this.classNames = [...new Set([`fn-${name}`, `fn-${kebabCase(name)}`])];
    this.setupHooks = hookNames("setup", name);
    this.teardownHooks = hookNames("teardown", name);
  }

  get selector(): string {
    return `.${this.classNames.join(",.")}`;
  }

  get defaults(): Data {
    return (this.Class?.defaults ?? NO_DEFAULTS) as Data;
  }

  optionPlan(): OptionPlan {
    const { defaults } = this;
    if (!this.#plan || !isPlanFor(this.#plan, defaults)) {
      this.#plan = planOptions(this.name, defaults);
      watchAttributes(this.#plan.byName.keys());
    }
    return this.#plan;
  }
}

export const definitions = new Map<string, Definition>();
const byClassName = new Map<string, Definition>();

function findDefinitions(classText: string): readonly Definition[] {
  return [...new Set(classText.split(/\s+/).flatMap((className) => byClassName.get(className) ?? []))];
}

let askedFor = cached(findDefinitions);

export function register(definition: Definition): void {
  definitions.set(definition.name, definition);
  for (const className of definition.classNames) byClassName.set(className, definition);
  askedFor = cached(findDefinitions);
}

export function unregister(definition: Definition): void {
  definitions.delete(definition.name);
  for (const className of definition.classNames) byClassName.delete(className);
  askedFor = cached(findDefinitions);
}

/** The definitions that a class attribute asks for, in its order. */
export function definitionsIn(classText: string | null): readonly Definition[] {
  return askedFor(classText ?? "");
}
