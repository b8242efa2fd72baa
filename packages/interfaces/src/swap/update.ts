import { isIgnored, markIgnored } from "../dom/ignored.js";
import { fragmentOf } from "../fragment/parse.js";
import { takeScripts } from "../fragment/scripts.js";
import { childrenOf } from "./family.js";
import type { Swap } from "./kinds.js";

/** The behaviour that errors name. */
export interface Owner {
  readonly name: string;
  readonly element: Element;
}

/** One change to the page. */
export interface Update {
  readonly target: Element;
  readonly how: Swap;
  readonly fragment: DocumentFragment;
  /** Those that were in the fragment, and may run. */
  readonly scripts: Element[];
  /** For a morph: the fragment's element is the target anew, whether or not an id says so. */
  readonly isNewVersion?: boolean;
  /** Stands in for the plain swap. Gives the new elements. */
  apply?(): Element[];
}

export function updateOf(target: Element, nodes: Iterable<Node> | DocumentFragment, how: Swap): Update {
  const fragment = fragmentOf(nodes);
  // On each element, since it may come to stand beside or in place of the one that has the attribute.
  if (isIgnored(target)) for (const element of childrenOf(fragment)) markIgnored(element);
  return { target, how, fragment, scripts: takeScripts(fragment) };
}
