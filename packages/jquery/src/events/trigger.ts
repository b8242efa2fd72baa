import { bindingOf, type EventName, isEventName, parseName, publish, unshadowed } from "../../../core/src/internal.js";
import { isInPage, type Library, type LibraryEvent } from "../library.js";
import { traitsOf } from "../plugins/traits.js";
import { skipsEvent } from "../skipped.js";
import { isAjaxEvent, mayReachOtherCopy } from "./ajax-events.js";
import { expectNativeRepeat, isBootstrapEvent } from "./bootstrap.js";
import { deliver } from "./deliver.js";
import { isNativeType } from "./native-types.js";
import { cancelPendingBinding, isRemoval } from "./remove-name.js";
import { TriggeredEvent } from "./triggered-event.js";

/** jQuery ends these by calling the element's method, and that sends a native event of the same type. */
const ENDS_NATIVELY = /^(click|focus|blur|reset)$/;

/** Brings what jQuery triggers to the bus, to behaviours and to native listeners. */
export function followTriggers($: Library): void {
  const { trigger } = $.event;
  // Since 3.4, jQuery triggers a focus or a checkbox's click a second time, from inside the native event.
  const beingTriggered = new WeakSet<object>();

  $.event.trigger = function (...args) {
    const [given, data, element, onlyHandlers] = args;
    const target = element || document;
    const name = onlyHandlers || !isInPage(target) || beingTriggered.has(given as object) ? undefined : nameOf(given);
    // `remove.counter` is never left to jQuery, which would delete the element.
    if (!name || (skipsEvent($, name) && !isRemoval({ name, target }))) return trigger.apply(this, args);

    const original = toEvent($, given, name);
    const values = data == null ? [] : $.makeArray(data as unknown[]);
    const event = new TriggeredEvent($, name, target, values, original);
    const send = () => trigger.call(this, original, data, element);
    beingTriggered.add(original);
    try {
      return isNativeType(name.type) ? sendNativeType(event, send) : sendCustomType(event, send);
    } finally {
      beingTriggered.delete(original);
      if (isBootstrapEvent(name)) expectNativeRepeat(event);
    }
  };
}

function nameOf(given: string | object): EventName | undefined {
  const { type, namespace, isSimulated } = (typeof given === "string" ? { type: given } : given) as LibraryEvent;
  // A simulated event is an old jQuery's stand-in for a native focusin, which we hear as it is.
  if (typeof type !== "string" || isSimulated || given instanceof Event) return undefined;
  const text = namespace && !type.includes(".") ? `${type}.${namespace}` : type;
  return isEventName(text) ? parseName(text) : undefined;
}

function toEvent($: Library, given: string | object, { type, namespaces }: EventName): LibraryEvent {
  if (typeof given === "string") return new $.Event(type, { namespace: [...namespaces].sort().join(".") });
  return $.expando in given ? (given as LibraryEvent) : new $.Event(type, given);
}

/** The bus comes first, as it does for an event of its own. */
function sendCustomType(event: TriggeredEvent, send: () => unknown): unknown {
  const { sender: $, name, target, originalEvent } = event;
  const removes = isRemoval(event);
  if (removes) cancelPendingBinding(event);
  const binding = bindingOf(target, name.namespace);
  const isFromBehaviour = binding && !traitsOf(binding.definition).isAdopted && !removes;
  originalEvent.detail ??= event.detail;
  if (isFromBehaviour) event.skipsBareListeners = false;
  publishTrigger(event);
  if (isFromBehaviour) deliver($, event, (handle) => handle.namespace === "");
  return removes ? guardDefault(event, send, () => false) : send();
}

/** jQuery's listeners come first: a validator among them must have its say before a behaviour submits the form. */
function sendNativeType(event: TriggeredEvent, send: () => unknown): unknown {
  const { target, type, originalEvent } = event;
  let isPublished = false;
  const publishOnce = (): boolean => {
    event.bubbles = !originalEvent.isPropagationStopped() && !/^(focus|blur|load)$/.test(type);
    if (!isPublished) {
      isPublished = true;
      publishTrigger(event);
    }
    return !event.defaultPrevented;
  };
  const noticeNative = (native: Event): void => {
    isPublished ||= native.composedPath()[0] === target;
  };

  const endsNatively = ENDS_NATIVELY.test(type);
  const roots = endsNatively ? [window, (unshadowed(target) as Partial<Node>).getRootNode?.()] : [];
  for (const root of roots) root?.addEventListener(type, noticeNative, true);
  try {
    return endsNatively ? send() : guardDefault(event, send, publishOnce);
  } finally {
    for (const root of roots) root?.removeEventListener(type, noticeNative, true);
    publishOnce();
  }
}

function publishTrigger(event: TriggeredEvent): void {
  const { name } = event;
  // A native `change` would run inline handlers again, and wake listeners that the page never meant to reach.
  const isBareNativeType = !name.namespace && isNativeType(name.type);
  // The page itself passes a native event on to jQuery.
  const isForwarded = window.event?.type === name.text && window.event.composedPath().includes(event.target);
  const isAjax = isAjaxEvent(name);
  const skipsNative = isBareNativeType || isForwarded || isBootstrapEvent(name) || (isAjax && mayReachOtherCopy(event));
  publish(event, { targets: true, bridge: !isBareNativeType && !isAjax, native: !skipsNative });
}

/** Asks `allows` after jQuery's listeners have run, just before it would call the element's method of that name. */
function guardDefault({ sender, type, originalEvent }: TriggeredEvent, send: () => unknown, allows: () => boolean) {
  const { special } = sender.event;
  const own = special[type];
  special[type] = Object.assign(Object.create(own ?? null), {
    _default(this: unknown, ...args: unknown[]): unknown {
      if (args[0] === originalEvent && !allows()) return true;
      return own?._default ? own._default.apply(this, args) : false;
    },
  });
  try {
    return send();
  } finally {
    if (own) special[type] = own;
    else delete special[type];
  }
}
