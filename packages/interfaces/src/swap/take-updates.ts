import { messageOf, report, unshadowed } from "../../../core/src/internal.js";
import { isIgnored, markIgnored } from "../dom/ignored.js";
import { type ParsedHtml, pick } from "../fragment/parse.js";
import { childrenOf } from "./family.js";
import { readSwap } from "./kinds.js";
import { findTarget } from "./target.js";
import { type Owner, type Update, updateOf } from "./update.js";

interface Taking {
  owner: Owner;
  /** Where targets are looked for from. */
  source: Element;
  /** What the main content will be: a selector, or its matches. */
  select?: string | Element[];
  /** The HTML was not made for this page, so a target that it lacks is no mistake. */
  isForAnyPage?: boolean;
}

/**
 * Takes out the elements of an answer that name a place of their own with `data-fn-swap`: those at its top and, with
 * `select`, all that lie outside what that takes.
 */
export function takeUpdates(root: ParsedHtml["root"], { owner, source, select, isForAnyPage }: Taking): Update[] {
  const marked = [...root.querySelectorAll("[data-fn-swap]")];
  const selected = typeof select !== "string" ? select : select && marked.length ? pick(root, select) : undefined;
  const isOutside = (element: Element) =>
    !!selected?.every((match) => !unshadowed(match).contains(element) && !unshadowed(element).contains(match));

  return marked.flatMap((element) => {
    const view = unshadowed(element);
    const isAtTop = view.parentNode === root;
    // What visitors wrote must not reach out of its place.
    if (!isAtTop && !(root.contains(element) && isOutside(element) && !isIgnored(view.parentElement))) return [];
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
      const target = findTarget(selector, source);
      // Another page's layout may well have parts that this one lacks.
      if (!target && (isForAnyPage || !isAtTop)) return [];
      if (!target) throw new Error(`"${selector}" matches nothing in the page.`);
      const content = element instanceof HTMLTemplateElement ? element.content : undefined;
      const nodes = content ?? (/outer|morph/.test(how) ? [element] : view.childNodes);
      if (isIgnored(element)) for (const child of childrenOf(content ?? element)) markIgnored(child);
      return updateOf(target, nodes, how);
    } catch (error) {
      report(messageOf(error), owner, "an answer's data-fn-swap");
      return [];
    }
  });
}
