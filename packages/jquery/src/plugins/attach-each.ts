import { attach, detach } from "fnbus";
import { bindingOf, type Data, type Definition, FnbusError, isPlainObject, merge } from "../../../core/src/internal.js";
import { listenForCallbacks, runCallback } from "./callbacks.js";
import { traitsOf } from "./traits.js";

/** The arguments of the call that is attaching a plugin which takes them. */
export let callArguments: { element: Element; name: string; args: unknown[] } | undefined;

/** `$(x).counter(options, onComplete)`. */
export function attachEach(elements: Element[], definition: Definition, args: unknown[]): void {
  const { name } = definition;
  const { parameterCount } = traitsOf(definition);
  const { options, others } = sortArguments(args, parameterCount ?? 0);
  if (others.length > 0 && parameterCount === undefined) {
    throw new FnbusError(`wanted options, a method's name or a function, and got ${String(others[0])}.`, { name });
  }

  for (const element of elements) {
    // Unlike options, arguments reach a plugin through its setup alone.
    if (others.length > 0 && bindingOf(element, name)) detach(element, name);
    const existing = bindingOf(element, name);
    const outer = callArguments;
    callArguments = { element, name, args };
    try {
      attach(element, name, options);
    } finally {
      callArguments = outer;
    }
    if (!existing || existing.released) continue;
    listenForCallbacks(existing);
    // The caller cannot know whether the class got there first.
    if (options?.onComplete) runCallback(existing, "onComplete");
  }
}

function sortArguments(args: unknown[], parameterCount: number): { options?: Data; others: unknown[] } {
  let options: Data | undefined;
  const others: unknown[] = [];
  for (const [index, value] of args.entries()) {
    const isOnComplete = typeof value === "function" && index === args.length - 1 && index >= parameterCount;
    if (isOnComplete) options = { ...options, onComplete: value };
    else if (isPlainObject(value)) options = merge(options ?? {}, value);
    else if (value != null) others.push(value);
  }
  return { options, others };
}
