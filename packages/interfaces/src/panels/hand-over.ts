import type { Behaviour } from "fnbus";
import { isElement, unshadowed } from "../../../core/src/internal.js";

type Owner = Pick<Behaviour, "element" | "name" | "signal" | "listen">;

/** What those that were replaced in this task have left, by key, in the order of the page. */
const left = new Map<string, unknown[]>();

/**
 * Carries a state across a refused write: when the answer replaces the owner's form, the owner with the same key in the
 * new form gets what `read` gave. Call it in `setup`. Gives the state of this owner's predecessor, if it had one.
 */
export function handOver<State>(owner: Owner, key: string, read: () => State | undefined): State | undefined {
  const view = unshadowed(owner.element);
  const fullKey = `${owner.name} ${key}`;
  let isWriting = false;

  const isItsForm = (sender: unknown) =>
    isElement(sender) && (unshadowed(sender).contains(owner.element) || view.contains(sender));
  owner.listen("request", ({ target, detail }) => {
    if (isItsForm(detail?.source ?? target)) isWriting ||= !/^get$/i.test(detail?.method ?? "get");
  });
  owner.listen("saved", ({ target }) => {
    if (isItsForm(target)) isWriting = false;
  });
  owner.signal.addEventListener("abort", () => {
    if (!isWriting || view.isConnected) return;
    if (left.size === 0) setTimeout(() => left.clear());
    const states = left.get(fullKey) ?? [];
    states.push(read());
    left.set(fullKey, states);
  });
  return left.get(fullKey)?.shift() as State | undefined;
}
