import { FnbusError } from "../errors.js";
import { type ListenOptions, listenOnBus } from "../events/bus-listener.js";
import { BusEvent, type FnEvent } from "../events/event.js";
import type { Handler } from "../events/listener.js";
import { publish } from "../events/publish.js";
import { listenOn } from "../events/target-listener.js";
import { copy, type Data, readPath } from "../options/data.js";
import type { Binding } from "./binding.js";
import { catchUp } from "./observer.js";
import { overrideOptions } from "./option-changes.js";
import { findParts } from "./parts.js";
import type { BehaviourClass, CheckedName, DeepPartial, DetailArgument, DetailOf, EventOf } from "./types.js";

declare module "./types.js" {
  interface BaseClass {
    instance: Behaviour;
  }
}

type OnHandler<Name extends string, Matched> = (event: EventOf<Name>, matched: Matched) => unknown;

// Handed over outside the arguments, so that a subclass's constructor has nothing to pass on.
let constructing: Binding | undefined;

export let bindingFor: (instance: object) => Binding;

/** Extend this, and `define` the class under a name. Every public method of the subclass fires hooks. */
export class Behaviour<Options extends object = Record<string, unknown>, Host extends Element = HTMLElement> {
  /** The options and their starting values. The type of each value decides how its attribute is read. */
  declare static defaults?: object;
  /** For each option that takes one of a fixed list of words, those words. The checker and the inspector read it. */
  declare static choices?: Record<string, readonly string[]>;

  readonly element: Host;
  readonly name: string;
  readonly options: Options;
  readonly #binding: Binding;

  static {
    bindingFor = (instance) => (instance as Behaviour).#binding;
  }

  constructor() {
    const binding = constructing;
    if (!binding) throw new FnbusError("a behaviour is not made with new. Use attach(element, name).");
    constructing = undefined;
    binding.instance = this as unknown as Behaviour;
    this.#binding = binding;
    this.element = binding.element as Host;
    this.name = binding.name;
    this.options = binding.options as Options;
  }

  setup?(): unknown;
  teardown?(): unknown;
  optionChanged?(key: string, value: unknown, old: unknown): unknown;
  /** Takes the calls, from markup or jQuery, of methods that do not exist. */
  methodMissing?(name: string, args: unknown[]): unknown;

  /** Aborted at teardown. */
  get signal(): AbortSignal {
    return this.#binding.signal;
  }

  get isEnabled(): boolean {
    return this.#binding.enabled;
  }

  /** Listens on the element (or on another target) until teardown. Gives the function that stops it sooner. */
  on<Name extends string>(type: CheckedName<Name>, handler: OnHandler<Name, Host>): () => void;
  on<Name extends string>(type: CheckedName<Name>, selector: string, handler: OnHandler<Name, HTMLElement>): () => void;
  on<Name extends string>(
    target: EventTarget,
    type: CheckedName<Name>,
    handler: OnHandler<Name, EventTarget>,
  ): () => void;
  on<Name extends string>(
    target: EventTarget,
    type: CheckedName<Name>,
    selector: string,
    handler: OnHandler<Name, HTMLElement>,
  ): () => void;
  on(first: EventTarget | string, second: unknown, third?: unknown, fourth?: unknown): () => void {
    const binding = this.#binding;
    if (typeof first === "string") {
      return listenOn(binding.element, first, (third && second) as string, (third ?? second) as Handler, binding);
    }
    if (!first?.addEventListener) {
      throw new FnbusError(`cannot listen for "${second}" on ${first}. Give one element, window or document.`, binding);
    }
    return listenOn(first, second as string, (fourth && third) as string, (fourth ?? third) as Handler, binding);
  }

  /** Listens on the whole bus until teardown. Gives the function that stops it sooner. */
  listen<Name extends string>(
    type: CheckedName<Name>,
    handler: (event: FnEvent<DetailOf<Name>>) => unknown,
    options?: ListenOptions,
  ): () => void {
    return listenOnBus(type, handler, this.#binding, options);
  }

  /** Emits `type.<name>` on the element. Gives `false` if it was cancelled. */
  emit<Type extends string>(type: Type, ...detail: DetailArgument<Type>): boolean;
  emit(type: string, detail?: unknown): boolean {
    return publish(new BusEvent(this.#binding.definition.eventName(type), this.element, detail));
  }

  /** Reads all options (a copy) or one; writes one or many. Keys may be dotted. */
  option(): Options;
  option<Key extends keyof Options & string>(key: Key): Options[Key];
  option(path: `${keyof Options & string}.${string}`): unknown;
  option<Key extends keyof Options & string>(key: Key, value: DeepPartial<Options>[Key]): void;
  option(path: `${keyof Options & string}.${string}`, value: unknown): void;
  option(values: DeepPartial<Options>): void;
  option(key?: string | object, value?: unknown): unknown {
    catchUp();
    if (key === undefined) return copy(this.options);
    if (typeof key === "string" && value === undefined) return readPath(this.options as Data, key);
    return overrideOptions(this.#binding, typeof key === "string" ? { [key]: value } : (key as Data));
  }

  enable(): void {
    this.#binding.enabled = true;
  }

  /** Mutes its listeners and the wiring that calls it. Code can still call its methods. */
  disable(): void {
    this.#binding.enabled = false;
  }

  /** Its first own child marked `data-<name>-part="part"`. */
  part<Part extends Element = HTMLElement>(part: string): Part | undefined {
    return findParts(this.#binding, part)[0] as Part | undefined;
  }

  parts<Part extends Element = HTMLElement>(part: string): Part[] {
    return findParts(this.#binding, part) as Part[];
  }
}

export function construct(Class: BehaviourClass, binding: Binding): void {
  constructing = binding;
  try {
    new Class();
  } finally {
    constructing = undefined;
  }
}

export function isBehaviourClass(value: unknown): value is BehaviourClass {
  return typeof value === "function" && value.prototype instanceof Behaviour;
}
