import { isElement } from "../dom.js";
import { listenOnBus } from "../events/bus-listener.js";
import type { BusEvent } from "../events/event.js";
import { lifecycleListenerCount } from "../events/listener.js";
import { ALL_BUT_NATIVE } from "../events/publish.js";
import { report, reportRejection } from "../events/report.js";
import { callWithHooks, type HookNames } from "../hooks/call.js";
import { removeItem, withItem } from "../lists.js";
import { reportUnreadable, resolveOptions } from "../options/resolve.js";
import { ensureState, stateOf } from "../state.js";
import { type Behaviour, construct } from "./behaviour.js";
import { type Binding, bindingOf, looseBindings } from "./binding.js";
import { bridge } from "./bridge.js";
import type { Definition } from "./definition.js";
import { subclassWithHooks } from "./methods.js";
import { catchUp } from "./observer.js";
import type { BehaviourClass } from "./types.js";

/** Makes the instance and runs its setup. A failure is reported, and leaves nothing bound. */
export function bind(binding: Binding): void {
  const { definition } = binding;
  const state = ensureState(binding.element);
  state.bindings = withItem(state.bindings, binding);
  if (definition.instanceCount++ === 0) listenForRemove(definition);

  try {
    definition.Hooked ??= subclassWithHooks(definition.Class as BehaviourClass, definition.name);
    binding.options = resolveOptions(binding, bridge?.options(binding), reportUnreadable);
    construct(definition.Hooked, binding);
    bridge?.bound(binding);
    const result = callLifecycle(setUp, definition.setupHooks, binding);
    if (result instanceof Promise) result.catch(setupFailed.bind(undefined, binding));
  } catch (error) {
    setupFailed(binding, error);
  }
}

/** Runs the teardown and releases all that the instance held. No listener can prevent it. */
export function unbind(binding: Binding): void {
  if (!removeFromElement(binding)) return;
  if (binding.isSetUp) {
    binding.isSetUp = false;
    try {
      const result = callLifecycle(tearDown, binding.definition.teardownHooks, binding);
      if (result instanceof Promise) reportRejection(result, binding, "teardown");
    } catch (error) {
      report(error, binding, "teardown");
    }
  }
  binding.release();
  bridge?.unbound(binding);
}

/** Tears a behaviour down, and keeps it off until its class is added anew or it is attached. */
export function detach(element: Element, name: string): void {
  // A class that was added just before this must not count as added anew.
  catchUp();
  switchOff(element, name);
  const binding = bindingOf(element, name);
  if (binding) unbind(binding);
}

function setUp(binding: Binding): unknown {
  // A `before_setup` listener may have detached it.
  if (binding.released) return undefined;
  binding.isSetUp = true;
  return (binding.instance as Behaviour).setup?.();
}

function tearDown(binding: Binding): unknown {
  return (binding.instance as Behaviour).teardown?.();
}

/** Runs `setUp` or `tearDown`, between its hooks if anyone listens for them. */
function callLifecycle(run: (binding: Binding) => unknown, names: HookNames, binding: Binding): unknown {
  const isHeard = lifecycleListenerCount > 0 || bridge?.hearsAny(names, binding.element);
  return isHeard ? callLifecycleWithHooks(run, names, binding) : run(binding);
}

// Apart from its caller, which would otherwise pay for these closures at every setup.
function callLifecycleWithHooks(run: (binding: Binding) => unknown, names: HookNames, binding: Binding): unknown {
  return callWithHooks({
    unstoppable: run === tearDown,
    skipped: () => dropUnfinished(binding),
    names,
    target: binding.element,
    instance: binding.instance,
    args: [],
    run: () => run(binding),
    isGone: () => binding.released,
    // Native events for these would double the cost of binding.
    audience: ALL_BUT_NATIVE,
  });
}

function setupFailed(binding: Binding, error: unknown): void {
  // An async setup that awaits something with its own signal rejects at teardown, and that is no failure.
  if (binding.released && error === binding.signal.reason) return;
  dropUnfinished(binding);
  report(error, binding, "setup");
}

/** Drops an instance whose setup was cancelled or failed. Its `teardown` does not run; its signal aborts. */
function dropUnfinished(binding: Binding): void {
  if (binding.released) return;
  binding.isSetUp = false;
  switchOff(binding.element, binding.name);
  unbind(binding);
}

function switchOff(element: Element, name: string): void {
  const state = ensureState(element);
  if (!state.switchedOff?.includes(name)) state.switchedOff = withItem(state.switchedOff, name);
}

/** Gives `false` if that was done before, as when a teardown detaches its own behaviour. */
function removeFromElement(binding: Binding): boolean {
  const { definition } = binding;
  if (!removeItem(stateOf(binding.element)?.bindings, binding)) return false;
  if (binding.weakReference) looseBindings.delete(binding.weakReference);
  if (--definition.instanceCount === 0) definition.stopListening?.();
  return true;
}

function listenForRemove(definition: Definition): void {
  const { name } = definition;
  const onRemove = ({ target, namespace }: BusEvent) => {
    // A bare `remove` reaches this listener too, and means something else.
    if (namespace && isElement(target) && bindingOf(target, name)) detach(target, name);
  };
  definition.stopListening = listenOnBus(`remove.${name}`, onRemove);
}
