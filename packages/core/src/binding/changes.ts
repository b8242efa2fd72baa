import { isElement, unshadowed } from "../dom.js";
import { withItem } from "../lists.js";
import { type Root, roots, startedRoots } from "../roots.js";
import { stateOf } from "../state.js";
import { looseBindings } from "./binding.js";
import { bridge } from "./bridge.js";
import { definitionsIn } from "./definition.js";
import { IGNORE_ATTRIBUTE, WIRING_ATTRIBUTE } from "./observer.js";
import { attributeChanged } from "./option-changes.js";
import { bindAskedFor, isBindable, isOurs, MARKED, scan, unbindUnwanted } from "./reconcile.js";

type Parent = Element | Root;

const FEW_CHILDREN = 16;

// Records only say where to look. What to do is read from the DOM when they settle, so their order does not matter,
// and an element that was moved is simply found to be fine.
let toCheck: ArrayLike<Element>[] = [];
let toScan = new Set<Parent>();
let toBind = new Set<Element>();
const added = new Map<Parent, Element[]>();

/** Notes where the DOM changed. Options follow at once; binding waits for `settle`. */
export function takeRecords(records: MutationRecord[]): void {
  const changedOptions = new Map<Element, Set<string>>();
  for (const record of records) {
    const element = record.target as Element;
    const attribute = record.attributeName;
    if (!attribute) childrenChanged(record);
    else if (attribute === "class") classChanged(element, record);
    else if (attribute === WIRING_ATTRIBUTE) recheck(element);
    else if (attribute === IGNORE_ATTRIBUTE) recheckTree(element);
    else if (stateOf(element)?.bindings)
      changedOptions.set(element, new Set(changedOptions.get(element)).add(attribute));
  }
  for (const [element, attributes] of changedOptions) {
    for (const binding of stateOf(element)?.bindings?.filter(isOurs) ?? []) {
      for (const attribute of attributes) attributeChanged(binding, attribute);
    }
  }
}

/** Tears down, then binds, wherever the DOM changed. */
export function settle(): void {
  for (const root of startedRoots()) {
    if (roots.get(root) === root.isConnected) continue;
    roots.set(root, root.isConnected);
    recheckTree(root);
  }
  added.forEach(noteAdded);
  added.clear();
  const [checking, scanning, binding] = [toCheck, toScan, toBind];
  toCheck = [];
  toScan = new Set();
  toBind = new Set();

  for (const elements of checking) {
    for (let index = 0; index < elements.length; index++) unbindUnwanted(elements[index] as Element);
  }
  for (const element of binding) if (isBindable(element)) bindAskedFor(element);
  for (const node of scanning) if (!scanning.has(unshadowed(node).parentNode as Element)) scan(node);
}

function childrenChanged({ target, addedNodes, removedNodes }: MutationRecord): void {
  for (let index = 0; index < removedNodes.length; index++) {
    const node = removedNodes[index];
    if (!isElement(node)) continue;
    bridge?.left(node);
    // One that only changed places with its siblings, as in a sort, has lost nothing.
    if (unshadowed(node).parentNode !== target) checkTree(node);
  }
  for (let index = 0; index < addedNodes.length; index++) {
    const node = addedNodes[index];
    if (isElement(node)) added.set(target as Parent, withItem(added.get(target as Parent), node));
  }
}

/** Where most of a parent's children are new, one query of the parent does for all of them. */
function noteAdded(children: Element[], parent: Parent): void {
  const isMost = children.length > FEW_CHILDREN && children.length * 2 > unshadowed(parent).childElementCount;
  for (const node of isMost && isElement(parent) ? [parent] : children) toScan.add(node);
}

function classChanged(element: Element, record: MutationRecord): void {
  const state = stateOf(element);
  if (state?.switchedOff) {
    // What the old class did not ask for is asked for anew, if at all.
    const wasAskedFor = definitionsIn(record.oldValue).map(({ name }) => name);
    state.switchedOff = state.switchedOff.filter((name) => wasAskedFor.includes(name));
  }
  if (state || unshadowed(element).getAttribute("class")?.includes("fn-")) recheck(element);
}

function recheck(element: Element): void {
  toCheck.push([element]);
  toBind.add(element);
}

function recheckTree(node: Parent): void {
  checkTree(node);
  toScan.add(node);
}

function checkTree(node: Parent): void {
  if (stateOf(node) && isElement(node)) toCheck.push([node]);
  const view = unshadowed(node);
  if (!view.firstElementChild) return;
  // An instance that was attached in code has no class to be found by.
  toCheck.push(view.querySelectorAll(looseBindings.size > 0 ? "*" : MARKED));
}
