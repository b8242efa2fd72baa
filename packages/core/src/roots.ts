export type Root = Document | ShadowRoot;

// Held weakly: a component that starts its shadow root is never asked to stop it.
const references = new Set<WeakRef<Root>>();

/** The roots that were started, and whether each was in the page when last looked at. */
export let roots = new WeakMap<Node, boolean>();

export function addRoot(root: Root): void {
  roots.set(root, root.isConnected);
  references.add(new WeakRef(root));
}

export function startedRoots(): Root[] {
  return liveValues(references);
}

export function forgetRoots(): void {
  references.clear();
  roots = new WeakMap();
}

/** What the references still point to. The dead ones are dropped. */
export function liveValues<Value extends object>(references: Set<WeakRef<Value>>): Value[] {
  const values: Value[] = [];
  for (const reference of references) {
    const value = reference.deref();
    if (value) values.push(value);
    else references.delete(reference);
  }
  return values;
}
