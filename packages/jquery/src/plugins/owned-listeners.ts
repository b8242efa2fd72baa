import { type Binding, isElement, unshadowed } from "../../../core/src/internal.js";
import type { Library } from "../library.js";

const removers = new WeakMap<Binding, (() => void)[]>();
let owner: Binding | undefined;

/**
 * The jQuery listeners that `setup` adds at or inside the element belong to the instance: they go with it, and
 * `clone(true)` does not copy them, since the clone's own setup adds its own.
 */
export function owningListeners<Result>(binding: Binding, setup: () => Result): Result {
  const outer = owner;
  owner = binding;
  try {
    return setup();
  } finally {
    owner = outer;
  }
}

export function removeOwnedListeners(binding: Binding): void {
  const owned = removers.get(binding);
  if (!owned) return;
  removers.delete(binding);
  for (const remove of owned) remove();
}

export function followOwners($: Library): void {
  const { add } = $.event;
  $.event.add = function (target, types, handler, data, selector) {
    // A clone is handed the original's record in place of a function.
    if ("isOwned" in Object(handler)) return;
    const isOwned =
      owner && typeof handler === "function" && isElement(target) && unshadowed(owner.element).contains(target);
    if (!owner || !isOwned) return add.call(this, target, types, handler, data, selector);

    add.call(this, target, types, { handler, selector, isOwned }, data, selector);
    const owned = removers.get(owner) ?? [];
    owned.push(() => $.event.remove(target, types, handler, selector));
    removers.set(owner, owned);
  };
}
