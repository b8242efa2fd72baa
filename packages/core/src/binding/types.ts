import type { FnEvent } from "../events/event.js";

/** The types here and the class `Behaviour` describe each other, so the class enters itself in this, as `instance`. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be merged into.
export interface BaseClass {}

export type AnyBehaviour = BaseClass["instance"];

export interface BehaviourClass {
  new (): { readonly element: Element; readonly name: string; readonly options: object };
  defaults?: object;
  choices?: Record<string, readonly string[]>;
  /** Called once when the class is defined in a page, for what has to work even with no element of its own. */
  defined?(): void;
}

/** The shared words. Apps add their own events by declaration merging: `declare module "fnbus"`. */
export interface EventMap {
  request: {
    url: string;
    method: string;
    headers: Record<string, string>;
    body: BodyInit | null;
    /** The link, form or field that is sent. */
    source?: Element;
    /** Where the answer is to go. */
    target?: Element;
    swap?: string;
    /** What started it: an event's type, or a word such as `load`. */
    trigger?: string;
    referrer?: string;
    referrerPolicy?: ReferrerPolicy;
    /**
     * Answers in the server's place. If the promise gives `undefined`, the server is asked after all.
     * It is there if the sender can take an answer, as the kit's senders can.
     */
    respondWith?(response: Response | PromiseLike<Response | undefined>): void;
  };
  content: {
    fragment: DocumentFragment;
    source?: Element;
    target?: Element;
    swap?: string;
    trigger?: string;
    redirected?: boolean;
  };
  saved: unknown;
  /** How a response was judged, and by what evidence. It is for developers' tools. */
  decided: { outcome: "saved" | "invalid" | "refused" | "signed out" | "page"; because: string; url: string };
  /** Its target, a form that was sent, has had its response, and the browser is about to go where that leads. */
  navigating: { url: string };
  /** Its target is a part of the page that has been brought up to date. */
  refreshed: { url: string };
  /** `message` is for the user. A developer's mistake has none. */
  failed: { error: unknown; message?: string };
  /** Its target is about to get focus, or is invalid. Whatever hides it should open. */
  reveal: undefined;
  /** Whoever shows the content around its target puts it away, and claims this. It can be held. */
  dismiss: undefined;
  /** Its target, a link, may be clicked soon. Whoever would send it says what it would send. */
  intent: { expect(request: EventMap["request"]): void };
  /** The class of a kit behaviour has come on demand, and has no instance yet. */
  class_loaded: { Class: BehaviourClass };
  option_changed: { instance: AnyBehaviour; key: string; value: unknown; old: unknown };
}

/** Behaviour names and their instance types. Merging into it types `instance`, `attach` and the hook events. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be merged into.
export interface BehaviourMap {}

export type DeepPartial<Options> = {
  [Key in keyof Options]?: Options[Key] extends Record<string, unknown> ? DeepPartial<Options[Key]> : Options[Key];
};

export type InstanceOf<Name extends string> = Name extends keyof BehaviourMap ? BehaviourMap[Name] : AnyBehaviour;

export type OptionsOf<Name extends string> = Name extends keyof BehaviourMap
  ? BehaviourMap[Name] extends { options: infer Options }
    ? DeepPartial<Options>
    : never
  : Record<string, unknown>;

/** The methods of an instance that fire hooks and that markup may call. */
export type MethodsOf<Instance> = {
  [Key in Exclude<keyof Instance & string, keyof AnyBehaviour | `_${string}`>]: Instance[Key] extends (
    ...args: never[]
  ) => unknown
    ? Key
    : never;
}[Exclude<keyof Instance & string, keyof AnyBehaviour | `_${string}`>];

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
        : HookDetail<When, AnyBehaviour, unknown[], unknown>
      : Name extends `${infer When extends Phase}_${string}`
        ? HookDetail<When, AnyBehaviour, unknown[], unknown>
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
