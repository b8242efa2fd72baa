type Method = (...args: never[]) => unknown;

/** Puts `around` in a method's place until the signal aborts. `proceed` calls the method with the same arguments. */
export function wrap<Owner extends Record<Key, Method>, Key extends string>(
  owner: Owner,
  key: Key,
  signal: AbortSignal,
  around: (proceed: () => unknown, self: Owner, args: Parameters<Owner[Key]>) => unknown,
): void {
  const original = owner[key];
  const wrapper = new Proxy(original, {
    apply(_, self, args) {
      const proceed = () => Reflect.apply(original, self, args);
      return signal.aborted ? proceed() : around(proceed, self, args as Parameters<Owner[Key]>);
    },
  });
  signal.addEventListener("abort", () => {
    // Someone who wrapped it after us keeps their wrapper; ours just passes calls on from now.
    if (owner[key] === wrapper) owner[key] = original;
  });
  owner[key] = wrapper;
}
