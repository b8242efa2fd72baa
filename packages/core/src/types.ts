import type { Behaviour } from "./behaviour.js";

/** The shared words. Apps add their own events by declaration merging: `declare module "fnbus"`. */
export interface EventMap {
  request: {
    url: string;
    method: string;
    headers: Record<string, string>;
    body: BodyInit | null;
    /** Answers in the server's place. It is there if the sender can take an answer, as the kit's senders can. */
    respondWith?(response: Response | PromiseLike<Response>): void;
  };
  content: { fragment: DocumentFragment };
  saved: unknown;
  /** `message` is for the person. A developer's mistake has none. */
  failed: { error: unknown; message?: string };
  /** Its target is about to get focus, or is invalid. Whatever hides it should open. */
  reveal: undefined;
  option_changed: { instance: Behaviour; key: string; value: unknown; old: unknown };
}

/** Behaviour names and their instance types. Merging into it types `instance`, `attach` and the hook events. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be merged into.
export interface BehaviourMap {}

/** What a listener gets. */
export interface FnEvent<Detail = unknown> {
  /** The name without its namespace. */
  readonly type: string;
  readonly namespace: string;
  readonly target: EventTarget;
  readonly detail: Detail;
  readonly defaultPrevented: boolean;
  /** The native or jQuery event, when it was sent as one. */
  readonly originalEvent: ForeignEvent | undefined;
  preventDefault(): void;
  /** Keeps the event from behaviours further up the tree. The bus has heard it by then. */
  stopPropagation(): void;
  /** Holds a `before_` hook or a `request` until the promise settles. `false` or a rejection cancels it. */
  waitUntil(promise: PromiseLike<unknown>): void;
}

/** A native or jQuery event. */
export interface ForeignEvent {
  readonly defaultPrevented?: boolean;
  isDefaultPrevented?(): boolean;
  preventDefault(): void;
  stopPropagation(): void;
}

export type DeepPartial<Options> = {
  [Key in keyof Options]?: Options[Key] extends Record<string, unknown> ? DeepPartial<Options[Key]> : Options[Key];
};

export type InstanceOf<Name extends string> = Name extends keyof BehaviourMap ? BehaviourMap[Name] : Behaviour;

export type OptionsOf<Name extends string> = Name extends keyof BehaviourMap
  ? BehaviourMap[Name] extends { options: infer Options }
    ? DeepPartial<Options>
    : never
  : Record<string, unknown>;

/** The methods of an instance that fire hooks and that markup may call. */
export type MethodsOf<Instance> = {
  [Key in Exclude<keyof Instance & string, keyof Behaviour | `_${string}`>]: Instance[Key] extends (
    ...args: never[]
  ) => unknown
    ? Key
    : never;
}[Exclude<keyof Instance & string, keyof Behaviour | `_${string}`>];

type Phase = "before" | "after" | "error";

type HookDetail<When, Instance, Args, Result> = { instance: Instance; args: Args } & (When extends "after"
  ? { result: Result }
  : When extends "error"
    ? { error: unknown }
    : unknown);

type MethodHookDetail<When, Instance, Method> = Method extends keyof Instance
  ? Instance[Method] extends ((...args: infer Args) => infer Result) | undefined
    ? HookDetail<When, Instance, Args, Awaited<Result>>
    : never
  : never;

type FirstPart<Name> = Name extends `${infer First}.${string}` ? First : Name;

/** The `detail` that an event of this name carries. */
export type DetailOf<Name extends string> = Name extends keyof EventMap
  ? EventMap[Name]
  : FirstPart<Name> extends keyof EventMap
    ? EventMap[FirstPart<Name>]
    : Name extends `${infer When extends Phase}_${infer Method}.${infer Namespaces}`
      ? FirstPart<Namespaces> extends keyof BehaviourMap
        ? MethodHookDetail<When, BehaviourMap[FirstPart<Namespaces>], Method>
        : HookDetail<When, Behaviour, unknown[], unknown>
      : Name extends `${infer When extends Phase}_${string}`
        ? HookDetail<When, Behaviour, unknown[], unknown>
        : unknown;

/** The name itself, or a message in its place if it is the hook of a method that the behaviour lacks. */
export type CheckedName<Name extends string> = Name extends keyof EventMap
  ? Name
  : Name extends `${Phase}_${infer Method}.${infer Namespaces}`
    ? FirstPart<Namespaces> extends keyof BehaviourMap
      ? Method extends MethodsOf<BehaviourMap[FirstPart<Namespaces>]> | "setup" | "teardown"
        ? Name
        : `${FirstPart<Namespaces> & string} has no method ${Method}`
      : Name
    : Name;

/** The payload is required where the event map asks for one. */
export type DetailArgument<Name extends string> =
  undefined extends DetailOf<Name> ? [detail?: DetailOf<Name>] : [detail: DetailOf<Name>];

type NativeEvents = HTMLElementEventMap & DocumentEventMap & WindowEventMap;

/** What `this.on` hands over: the native event for a native type. */
export type EventOf<Name extends string> = Name extends keyof NativeEvents
  ? NativeEvents[Name]
  : FnEvent<DetailOf<Name>>;
