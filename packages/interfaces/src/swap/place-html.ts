import { FnbusError, messageOf } from "../../../core/src/internal.js";
import { isIgnored } from "../dom/ignored.js";
import { allOf, fragmentOf, parseHtml, pick } from "../fragment/parse.js";
import { parentFor } from "./family.js";
import { readSwap } from "./kinds.js";
import { morph } from "./lazy.js";
import { takeUpdates } from "./take-updates.js";
import { findTarget } from "./target.js";
import { type Owner, type Update, updateOf } from "./update.js";
import { applyWhenFree } from "./when-free.js";

export interface PlaceOptions {
  /** The behaviour, or just the element, that errors name and that targets are looked for from. */
  owner: { readonly name: string; readonly element: Element } | Element;
  /** Where the HTML came from, for its relative URLs. Default: this page. */
  url?: string;
  /** An element, or a selector as the loader takes it. With none, only the `data-fn-swap` elements are placed. */
  target?: Element | string;
  /** As the loader's option. Default: `inner`. With `morph`, an element as the content stands for the target itself. */
  swap?: string;
  /** Only its matches go to the target. */
  select?: string;
}

/**
 * Puts HTML in the page as the loader does: through the site's sanitiser, with each `data-fn-swap` element going to its
 * own place, and with focus and input kept. Scripts are left out. A change that would take away typed text or an open
 * dialog waits until it no longer would. Resolves with the elements that could be placed at once.
 */
export async function placeHtml(content: string | Node, options: PlaceOptions): Promise<Element[]> {
  const owner = options.owner instanceof Element ? { name: "", element: options.owner } : options.owner;
  let updates: Update[];
  try {
    updates = readUpdates(content, options, owner);
  } catch (cause) {
    throw new FnbusError(messageOf(cause), owner, { cause });
  }
  // One by one, since an earlier one may replace the target of a later one.
  return updates.flatMap((update) => applyWhenFree([update], owner, { morph }));
}

function readUpdates(content: string | Node, options: PlaceOptions, owner: Owner): Update[] {
  const { url = document.baseURI, target: wanted, select } = options;
  const how = readSwap(options.swap ?? "inner");
  const target = typeof wanted === "string" ? wanted && findTarget(wanted, owner.element) : wanted;
  if (wanted && !target) throw new Error(`the target "${wanted}" matches nothing.`);

  const parent = target ? parentFor(target, how) : undefined;
  const root = typeof content === "string" ? parseHtml(content, url, parent).root : fragmentOf([content]);
  const taking = { owner, source: owner.element, select, isForAnyPage: !target };
  const others = target && isIgnored(target) ? [] : takeUpdates(root, taking);
  const isUsedUp = others.length > 0 && !root.firstElementChild && !root.textContent?.trim();
  if (!target || isUsedUp) return others;
  const selected = select ? pick(root, select) : undefined;
  if (selected?.length === 0) throw new Error(`select "${select}" matches nothing in the HTML from ${url}.`);
  const isNewVersion = how === "morph" && content instanceof Element && !select;
  return [{ ...updateOf(target, selected ?? allOf(root), how), isNewVersion }, ...others];
}
