import { LazyLoader } from "../binding/lazy.js";
import { type Gate, scan, setGate } from "../binding/reconcile.js";
import { defineReplaceable } from "../binding/replaceable.js";
import { unshadowed } from "../dom.js";
import { startedRoots } from "../roots.js";
import { hold, repeatEdit } from "./hold.js";
import { loadMissing, missingFor, missingParts, type OnDemand, onDemand } from "./missing.js";

const gate: Gate = {
  keepsWaiting(element) {
    const missing = missingFor(element);
    if (!missing.length) return false;
    for (const loader of missing) loader.noticeElement(element);
    const root = unshadowed(element).getRootNode();
    // A submit does not leave its shadow root.
    const top = root === document ? window : root;
    for (const type of ["click", "submit"]) top.addEventListener(type, hold, true);
    for (const type of ["input", "change"]) top.addEventListener(type, repeatEdit, true);
    return true;
  },
  load: loadMissing,
};

/** Defines a lazy behaviour of the kit. An element that has it starts no behaviour until all of its code has come. */
export function defineOnDemand(name: string, source: OnDemand): void {
  setGate(gate);
  onDemand.add(source);
  defineReplaceable(name, source);
}

/** Makes the elements that match wait, in the same way, for a part of fnbus itself. `use` puts it in place. */
export function requirePart<Part extends object>(
  selector: string,
  load: () => Promise<Part>,
  use: (part: Part) => void,
): LazyLoader<Part> {
  const loader: LazyLoader<Part> = new LazyLoader("", { load }, load, (part) => {
    missingParts.delete(loader);
    use(part);
    for (const root of startedRoots()) scan(root);
  });
  setGate(gate);
  missingParts.set(loader, selector);
  return loader;
}
