import { isElement } from "../../core/src/internal.js";

/** jQuery's record of one listener. */
export interface Handle {
  readonly origType: string;
  /** `false` on the listeners that jQuery adds for itself. */
  readonly namespace: string | false;
  readonly data: unknown;
  readonly handler: (this: EventTarget, ...args: unknown[]) => unknown;
}

/** A `jQuery.Event`, with the members that `trigger` and `dispatch` write. */
export interface LibraryEvent extends Record<string, unknown> {
  type: string;
  preventDefault(): void;
  stopPropagation(): void;
  stopImmediatePropagation(): void;
  isDefaultPrevented(): boolean;
  isPropagationStopped(): boolean;
  isImmediatePropagationStopped(): boolean;
}

interface Special {
  _default?(...args: unknown[]): unknown;
}

/** The parts of jQuery that its types leave out. They are the same from 1.12 to 4, and jQuery UI leans on them too. */
interface Internals {
  readonly expando: string;
  /** Only in jQuery 1. */
  readonly cache?: Record<number, object>;
  _data(target: EventTarget, key: "events"): Record<string, Handle[]> | undefined;
  Event: new (type: string, properties?: object) => LibraryEvent;
  cleanData(elements: ArrayLike<Element>, ...rest: unknown[]): void;
  event: {
    add(target: EventTarget, types: string, handler: object, data?: unknown, selector?: string): void;
    remove(target: EventTarget, types?: string, handler?: object, selector?: string, ...rest: unknown[]): void;
    trigger(event: string | object, data?: unknown, target?: EventTarget, onlyHandlers?: boolean): unknown;
    dispatch(event: unknown, ...args: unknown[]): unknown;
    handlers(event: LibraryEvent, handles: Handle[]): { elem: EventTarget; handlers: Handle[] }[];
    special: Record<string, Special | undefined>;
  };
}

export type Library = Omit<JQueryStatic, keyof Internals> & Internals & (<Target>(target: Target) => JQuery<Target>);

/** Every jQuery that is bridged. An old site may well have two. */
export const libraries: Library[] = [];

/** jQuery also takes plain objects, and the nodes of other windows. Those are none of the bus's business. */
export function isInPage(target: unknown): target is EventTarget {
  return isElement(target) || target === document || target === window || target instanceof ShadowRoot;
}

export function isJQuerySet(value: unknown): value is JQuery {
  return typeof (value as Partial<JQuery> | undefined)?.jquery === "string";
}

/** A set that was parsed from HTML also holds the text and comments between its elements. */
export function elementsOf(set: JQuery): Element[] {
  return Array.from<Node>(set).filter((node) => !(node instanceof CharacterData)) as Element[];
}
