import { type ParsedHtml, unshadowed } from "fnbus/interfaces";
import { messageOf, report } from "../../core/src/internal.js";
import { isIgnored, markIgnored } from "../../interfaces/src/dom/index.js";
import { fragmentOf, takeScripts } from "../../interfaces/src/fragment/index.js";
import { prepareSwap, readSwap, replaces, type Swap, swap } from "../../interfaces/src/swap/index.js";
import type { Load } from "./load.js";
import { findTarget, isForm } from "./plan.js";
import { findSameForm, replaceForm } from "./same-form.js";

/** One change to the page. */
export interface Update {
  readonly target: Element;
  readonly how: Swap;
  readonly fragment: DocumentFragment;
  readonly scripts: Element[];
  apply(): Element[];
}

/** The order of the load that last filled or made an element. */
const versions = new WeakMap<Element, number>();

export function updateOf({ turn }: Load, target: Element, nodes: Iterable<Node>, how: Swap): Update {
  const fragment = fragmentOf(nodes);
  // On each element, since it may come to stand beside or in place of the one that has the attribute.
  if (isIgnored(target)) for (const element of fragment.children) markIgnored(element);
  const apply = () => {
    const fresh = how === "inner" && isForm(target) && findSameForm(fragment, target);
    const elements = fresh ? replaceForm(target, fresh, fragment) : swap(target, fragment, how);
    if (replaces(how)) for (const element of [target, ...elements]) versions.set(element, turn.order);
    return elements;
  };
  return { target, how, fragment, scripts: takeScripts(fragment), apply };
}

/** Whether a load that was asked for later has already put its answer there. */
export function isOvertaken({ turn }: Load, target: Element, how: Swap): boolean {
  return replaces(how) && (versions.get(target) ?? 0) > turn.order;
}

/** Takes out the top-level elements of an answer that name a place of their own with `data-fn-swap`. */
export async function takeUpdates(load: Load, root: ParsedHtml["root"]): Promise<Update[]> {
  // What visitors wrote must not reach out of its place.
  if (isIgnored(load.target)) return [];
  const marked = [...root.children].filter((child) => unshadowed(child).hasAttribute("data-fn-swap"));
  if (marked.some((child) => unshadowed(child).matches("[data-fn-swap*=morph i]"))) await prepareSwap("morph");

  return marked.flatMap((element) => {
    const view = unshadowed(element);
    const take = (name: string) => {
      const value = view.getAttribute(name);
      view.removeAttribute(name);
      return value;
    };
    const swapName = take("data-fn-swap") || "outer";
    const selector = take("data-fn-target") ?? `#${CSS.escape(view.id)}`;
    view.remove();
    try {
      const how = readSwap(swapName);
      if (selector === "#") throw new Error("give the element an id or a data-fn-target.");
      const target = findTarget(selector, load.source);
      if (!target) throw new Error(`"${selector}" matches nothing in the page.`);
      const content = element instanceof HTMLTemplateElement ? element.content : undefined;
      const nodes = content?.childNodes ?? (/outer|morph/.test(how) ? [element] : view.childNodes);
      if (isIgnored(element)) for (const child of (content ?? view).children) markIgnored(child);
      return isOvertaken(load, target, how) ? [] : updateOf(load, target, nodes, how);
    } catch (error) {
      report(messageOf(error), load.loader, "an answer's data-fn-swap");
      return [];
    }
  });
}
