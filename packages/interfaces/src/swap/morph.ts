import { Idiomorph } from "idiomorph";
import { unshadowed } from "../../../core/src/internal.js";
import { isLongList, morphList } from "./morph-list.js";
import { newVersionOf, swap } from "./swap.js";
import type { Update } from "./update.js";

/** Changes the target to match the fragment, and keeps the elements that both have. `keptFields` keep their value. */
export function morph({ target, fragment, isNewVersion }: Update, keptFields: Set<Element>): Element[] {
  const twin = isNewVersion ? fragment.firstElementChild : newVersionOf(target, fragment);
  const isOtherKind = twin && unshadowed(twin).localName !== unshadowed(target).localName;
  if (isOtherKind || isBeyondMorph(target) || isBeyondMorph(fragment) || hasShadowRoot(fragment)) {
    return swap(target, fragment, twin ? "outer" : "inner");
  }
  // An element whose id the answer lacks would be replaced. Behaviours give their generated ids anew.
  for (const element of unshadowed(target).querySelectorAll("[id^=fnbus-]")) {
    if (/^fnbus-\d+$/.test(unshadowed(element).id)) unshadowed(element).removeAttribute("id");
  }
  const active = document.activeElement;
  // It spares the children too, which for a select are its options.
  const ignoreActiveValue = !!active && keptFields.has(active) && !(active instanceof HTMLSelectElement);
  morphTree(target, twin ?? fragment, ignoreActiveValue);
  return [target];
}

/** An element stands for `old` itself, and a fragment for its content. */
function morphTree(old: Element, fresh: Element | DocumentFragment, ignoreActiveValue: boolean): void {
  const lists: [Element, Element | DocumentFragment][] = [];
  // After idiomorph has finished, since it may yet take an element out of a list to put it elsewhere.
  const putsOff = (parent: Node, freshParent: Node) =>
    (isLongList(parent) || isLongList(freshParent)) && !!lists.push([parent as Element, freshParent as Element]);
  if (!putsOff(old, fresh)) {
    Idiomorph.morph(old, fresh instanceof Element ? fresh : [...fresh.childNodes], {
      morphStyle: fresh instanceof Element ? "outerHTML" : "innerHTML",
      // The caller restores focus and input.
      restoreFocus: false,
      ignoreActiveValue,
      callbacks: { beforeNodeMorphed: (node: Node, freshNode: Node) => !putsOff(node, freshNode) },
    });
  }
  for (const [list, freshList] of lists) {
    morphList(list, freshList, (item, freshItem) => morphTree(item, freshItem, ignoreActiveValue));
  }
}

function isBeyondMorph(root: Element | DocumentFragment): boolean {
  const view = unshadowed(root);
  // A field hides the member of its form that it is named after, and idiomorph reads those directly.
  const named = view.querySelectorAll("form [name],form [id],[form]");
  return [...named].some((field) =>
    ["name", "id"].some((key) => hidesMember(unshadowed(field).getAttribute(key) ?? "")),
  );
}

function hidesMember(name: string): boolean {
  // These are usual names for fields, and members that idiomorph has no use for.
  return name in Element.prototype && !/^(id|role|slot|part|prefix)$/.test(name);
}

/** A morph copies new elements, and a copy has no shadow root. */
function hasShadowRoot(fragment: DocumentFragment): boolean {
  return [...fragment.querySelectorAll("*")].some((element) => unshadowed(element).shadowRoot);
}
