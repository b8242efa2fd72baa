import type { Behaviour, BehaviourMap, DetailOf, EventMap, FnEvent, InstanceOf, MethodsOf, OptionsOf } from "fnbus";
import type { JQueryMember } from "./taken-names.js";

/** Merge in the names that another plugin's types declare on `JQuery`, such as jQuery UI's `tabs`. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be merged into.
export interface ForeignPlugins {}

type Options<Name extends string> = InstanceOf<Name> extends { options: infer All } ? All : never;
type OwnEventType<Name> = keyof EventMap extends infer Key
  ? Key extends `${infer Type}.${Name & string}`
    ? Type
    : never
  : never;
type CallbackKey<Name extends string> =
  | `${"before" | "after" | "error"}_${(MethodsOf<InstanceOf<Name>> & string) | "setup" | "teardown"}`
  | OwnEventType<Name>;
type Callback<Host, Detail> = (this: Host, event: FnEvent<Detail>, detail: Detail) => unknown;
type AroundSetup<Name extends string, Host> = (this: Host, instance: InstanceOf<Name>) => unknown;

/** The callbacks that any behaviour takes among its options. */
export interface CallbackOptions<Name extends string, Host = HTMLElement> {
  bind?: { [Key in CallbackKey<Name>]?: Callback<Host, DetailOf<`${Key}.${Name}`>> } & {
    [type: string]: Callback<Host, never> | undefined;
  };
  onStart?: AroundSetup<Name, Host>;
  onComplete?: AroundSetup<Name, Host>;
}

type Settings<Name extends string, Host> = OptionsOf<Name> & Omit<CallbackOptions<Name, Host>, DeclaredKey<Name>>;
type DeclaredKey<Name extends string> = Name extends keyof BehaviourMap ? keyof Options<Name> : never;

type MethodName<Name extends string> = Name extends keyof BehaviourMap
  ? MethodsOf<BehaviourMap[Name]> & string
  : string;
type MethodOf<Name extends string, Method> = Method extends keyof InstanceOf<Name>
  ? InstanceOf<Name>[Method]
  : (...args: unknown[]) => unknown;
type ArgumentsOf<Method> = Method extends (...args: infer Args) => unknown ? Args : never;
/** No value, or the instance, keeps the chain. */
type Chained<Method, Host> = Method extends (...args: never[]) => infer Result
  ? // biome-ignore lint/suspicious/noConfusingVoidType: it is what a method with no value returns.
    Result extends void | Behaviour<object, Element>
    ? JQuery<Host>
    : Result
  : never;
type DottedKey<Name extends string> = `${keyof Options<Name> & string}.${string}`;

/** `$.fn.<name>`. */
export interface BehaviourPlugin<Name extends string, Host = HTMLElement> {
  (method: "instance"): InstanceOf<Name> | undefined;
  (method: "enable" | "disable" | "destroy"): JQuery<Host>;
  (method: "option"): Options<Name>;
  <Key extends keyof Options<Name>>(method: "option", key: Key): Options<Name>[Key];
  (method: "option", key: DottedKey<Name>): unknown;
  <Key extends keyof OptionsOf<Name>>(method: "option", key: Key, value: OptionsOf<Name>[Key]): JQuery<Host>;
  (method: "option", key: DottedKey<Name>, value: unknown): JQuery<Host>;
  (method: "option", values: Settings<Name, Host>): JQuery<Host>;
  <Method extends MethodName<Name>>(
    method: Method,
    ...args: ArgumentsOf<MethodOf<Name, Method>>
  ): Chained<MethodOf<Name, Method>, Host>;
  (onComplete: AroundSetup<Name, Host>): JQuery<Host>;
  (options?: Settings<Name, Host>, onComplete?: AroundSetup<Name, Host>): JQuery<Host>;
  /** The live defaults. */
  defaults: Options<Name>;
  readonly Behaviour: { new (): InstanceOf<Name>; prototype: InstanceOf<Name> };
}

/** `$(x).behaviour(name, ...)`: the same calls, with the name first. */
interface GeneralPlugin<Host> {
  <Name extends string>(name: Name, method: "instance"): InstanceOf<Name> | undefined;
  (name: string, method: "enable" | "disable" | "destroy"): JQuery<Host>;
  <Name extends string>(name: Name, method: "option"): Options<Name>;
  <Name extends string, Key extends keyof Options<Name>>(name: Name, method: "option", key: Key): Options<Name>[Key];
  <Name extends string>(name: Name, method: "option", key: DottedKey<Name>): unknown;
  <Name extends string, Key extends keyof OptionsOf<Name>>(
    name: Name,
    method: "option",
    key: Key,
    value: OptionsOf<Name>[Key],
  ): JQuery<Host>;
  <Name extends string>(name: Name, method: "option", key: DottedKey<Name>, value: unknown): JQuery<Host>;
  <Name extends string>(name: Name, method: "option", values: Settings<Name, Host>): JQuery<Host>;
  <Name extends string, Method extends MethodName<Name>>(
    name: Name,
    method: Method,
    ...args: ArgumentsOf<MethodOf<Name, Method>>
  ): Chained<MethodOf<Name, Method>, Host>;
  <Name extends string>(name: Name, onComplete: AroundSetup<Name, Host>): JQuery<Host>;
  <Name extends string>(name: Name, options?: Settings<Name, Host>, onComplete?: AroundSetup<Name, Host>): JQuery<Host>;
}

/** The behaviours that have their name in `$.fn` and in `.data()`. */
type PluginName = {
  [Name in keyof BehaviourMap]: BehaviourMap[Name] extends { isJQueryPlugin: false } ? never : Name;
}[keyof BehaviourMap];

type Plugins<Host> = {
  [Name in Exclude<PluginName, JQueryMember | keyof ForeignPlugins>]: BehaviourPlugin<Name, Host>;
};

/** `this` inside a `$.plugin`. */
export type PluginThis<Options = Record<string, unknown>> = JQuery & { readonly options: Options };

export interface PluginSpec<Options, Args extends unknown[]> {
  options?: Options;
  setup?(this: PluginThis<Options>, ...args: Args): unknown;
  teardown?(this: PluginThis<Options>): unknown;
  methods?: Record<string, (this: PluginThis<Options>, ...args: never[]) => unknown>;
}

/** What a jQuery listener gets for an event of the bus. */
export type JQueryBusEvent<Detail> = Omit<JQuery.TriggeredEvent, "detail"> &
  Pick<FnEvent<Detail>, "detail" | "waitUntil">;

type BusName = keyof EventMap | `${keyof EventMap}.${string}` | `${"before" | "after" | "error"}_${string}`;
type BusHandler<Host, Name extends string> = (
  this: Host,
  event: JQueryBusEvent<DetailOf<Name>>,
  detail: DetailOf<Name>,
) => unknown;

declare global {
  interface JQuery<TElement = HTMLElement> extends Plugins<TElement> {
    behaviour: GeneralPlugin<TElement>;
    data<Name extends PluginName>(name: Name): BehaviourMap[Name] | undefined;
    on<Name extends BusName>(name: Name, handler: BusHandler<TElement, Name>): this;
    on<Name extends BusName>(name: Name, selector: string, handler: BusHandler<HTMLElement, Name>): this;
    one<Name extends BusName>(name: Name, handler: BusHandler<TElement, Name>): this;
    one<Name extends BusName>(name: Name, selector: string, handler: BusHandler<HTMLElement, Name>): this;
  }

  interface JQueryStatic {
    /** Defines a behaviour without a class. */
    plugin<Args extends unknown[]>(name: string, setup: (this: PluginThis, ...args: Args) => unknown): void;
    plugin<Options extends object>(
      name: string,
      spec: PluginSpec<Options, [options: Options]> & { options: Options },
    ): void;
    plugin<Args extends unknown[]>(
      name: string,
      spec: PluginSpec<Record<string, unknown>, Args> & { options?: undefined },
    ): void;
  }
}
