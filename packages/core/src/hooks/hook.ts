import { isElement } from "../dom.js";
import { FnbusError } from "../errors.js";
import { chain } from "../events/publish.js";
import { callWithHooks, type HookNames, hookNames } from "./call.js";

export interface HookOptions {
  /** The namespace of the events: `before_open.namespace`. */
  namespace?: string;
}

type Method = (...args: unknown[]) => unknown;

/** How to take off each wrapper that was undone while another lay over it. */
const pendingRestores = new WeakMap<Method, () => void>();

/**
 * Puts `before_`, `after_` and `error_` events around someone else's function, or around each function in a list of
 * names. Gives the function that undoes it.
 */
export function hook<Owner extends object>(
  owner: Owner,
  methods: (keyof Owner & string) | readonly string[],
  { namespace }: HookOptions = {},
): () => void {
  const members = owner as Record<string, Method>;
  const isMethod = (method: string) => typeof members?.[method] === "function";
  if (typeof methods === "string" && !isMethod(methods)) {
    throw new FnbusError(`cannot hook "${methods}": the object has no function of that name.`);
  }

  const ownEvents = new Set<HookNames["before"]>();
  const restorers: (() => void)[] = [];
  let undone = false;
  // What a listener of these very events calls is left alone, or a listener that uses the function would loop.
  const isBypassed = () => undone || chain.some((event) => ownEvents.has(event.name));

  const wrap = (method: string): void => {
    const original = members[method] as Method;
    const wasInherited = !Object.hasOwn(owner, method);
    const names = hookNames(method, namespace);
    for (const name of Object.values(names)) ownEvents.add(name);

    const call = (instance: unknown, args: unknown[], run: (args: unknown[]) => unknown, unstoppable = false) => {
      if (isBypassed()) return run(args);
      const target = isElement(instance) ? instance : globalThis.document;
      return callWithHooks({ names, target, instance, args, run, unstoppable, keepsPromise: true });
    };
    // A proxy keeps the function's length, prototype and properties, such as a plugin's defaults.
    const wrapper: Method = new Proxy(original, {
      apply: (_, self, args) => call(self, args, (used) => Reflect.apply(original, self, used)),
      // `new` must give an object, so it cannot be cancelled.
      construct: (_, args, newTarget) =>
        call(
          owner,
          args,
          (used) => Reflect.construct(original, used, newTarget === wrapper ? original : newTarget),
          true,
        ) as object,
    });
    // An inherited method must not turn up among the object's keys.
    const isReplaced = wasInherited
      ? Reflect.defineProperty(owner, method, { value: wrapper, writable: true, configurable: true })
      : Reflect.set(owner, method, wrapper);
    if (!isReplaced)
      throw new FnbusError(`cannot hook "${method}": it is read-only. Hook an object that you may change.`);

    const restore = (): void => {
      // Someone who wrapped it after us keeps their wrapper; ours just passes calls on from now.
      if (members[method] !== wrapper) return void pendingRestores.set(wrapper, restore);
      if (wasInherited) delete members[method];
      else members[method] = original;
      pendingRestores.get(original)?.();
    };
    restorers.push(restore);
  };

  const undo = (): void => {
    undone = true;
    for (const restore of restorers.splice(0)) restore();
  };
  try {
    for (const method of new Set([methods].flat())) if (isMethod(method)) wrap(method);
  } catch (error) {
    undo();
    throw error;
  }
  return undo;
}
