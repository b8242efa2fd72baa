import { emitHoldable, FnbusError } from "fnbus/interfaces";
import { allOf, pick } from "../../interfaces/src/fragment/index.js";
import { childrenOf, type Update, updateOf } from "../../interfaces/src/swap/index.js";
import { basicParts, loadSwapping } from "./basic-parts.js";
import { isDeliberate, type LoadResult } from "./options.js";
import type { Reply } from "./reply.js";
import { storesWith } from "./reply.js";
import type { Swapping } from "./swapping.js";
import { isOvertaken } from "./versions.js";

export interface Placing extends Swapping {
  /** Emits `saved` and the server's events, once. It is called while the sender is still in the page. */
  announce(shown: Node[]): void;
  /** Stands in for the `select` option, in saying which `data-fn-swap` elements lie outside the content. */
  select?: string;
  /** Stands in for the usual change to the target. Gives nothing if that is to stay as it is. */
  mainUpdate?(target: Element): Update | undefined;
  /** Runs once the content is shown, by the loader or by whoever claimed it. */
  afterShowing?(elements: Element[], isClaimed: boolean): void;
}

/** Puts an answer in the page, and notes the new elements in `result`. Gives all that was placed, or nothing if the load was aborted. */
export async function place(reply: Reply, result: LoadResult, placing: Placing): Promise<Element[] | undefined> {
  const { load, answer, html } = reply;
  const { loader, source, cause, turn } = load;
  const pushing = loader.options.push ? await import("./push.js") : undefined;
  const others = html?.root.querySelector("[data-fn-swap]")
    ? await (await loadSwapping()).takeOtherUpdates(reply, placing.select ?? load.select)
    : [];
  if (turn.signal.aborted) return undefined;

  const { target } = load;
  const isCurrent = (it: Element) => !turn.isOutdated && !load.wouldDisturb && !isOvertaken(load, it, load.swap);
  const makeMain = placing.mainUpdate ?? ((it: Element) => mainUpdate(reply, it, others.length > 0));
  const main = target && isCurrent(target) ? makeMain(target) : undefined;
  // JSON or a download outdates no earlier answer.
  if (target && isCurrent(target) && !main) turn.isVoid = true;
  load.busy.clear();

  const afterPush = main && pushing?.push(reply, main.target);
  let isClaimed = false;
  if (main && main.how !== "remove") {
    result.elements = childrenOf(main.fragment);
    const { fragment, how } = main;
    const { url, redirected } = answer;
    const offer = { fragment, url, redirected, source, target: main.target, swap: how, trigger: cause.trigger };
    const verdict = emitHoldable(loader, "content", offer);
    // While it is held, or the code to place it is on its way, a later load may come first.
    const mustWait = verdict !== true || !basicParts.swapping;
    isClaimed =
      mustWait && !((await verdict) && (await loadSwapping()) && !turn.signal.aborted && isCurrent(main.target));
    if (!isClaimed) result.elements = basicParts.swapping?.willPlace(main.target, fragment, how) ?? [];
  }
  // It is there, unless there is nothing to change.
  const { swapping } = basicParts;
  const updates = main && !isClaimed ? [main, ...others] : others;
  const coming = [...result.elements, ...updates.flatMap(({ how, fragment }) => (how === "none" ? [] : fragment))];
  if (updates.some((update) => swapping?.willRemove(update.target, update.how, load.sender))) placing.announce(coming);

  const wasOnSource = swapping?.isFocusOn(source);
  const placed = swapping?.applyInOrder(load, updates, placing) ?? [];
  if (main && !isClaimed) result.elements = placed[0] ?? [];
  if (wasOnSource && isDeliberate(cause) && !isClaimed) swapping?.focusAutofocus(result.elements);
  if (main) placing.afterShowing?.(result.elements, isClaimed);
  afterPush?.(result.elements, isClaimed);
  placing.announce([...result.elements, ...placed.flat()]);

  const scripts = [main, ...others].flatMap((update) => update?.scripts ?? []);
  if (loader.options.scripts && html) await swapping?.runScripts(scripts, html.base);
  return placed.flat();
}

/** The change to the target, or nothing if the answer leaves it as it is. */
function mainUpdate(reply: Reply, target: Element, hasOthers: boolean): Update | undefined {
  const { load, answer, html } = reply;
  const { select, swap } = load;
  if (swap === "remove") return updateOf(target, [], swap);
  if (!html) return answer.kind === "text" ? updateOf(target, [new Text(answer.text)], swap) : undefined;
  const { root } = html;
  // Such as Rails' `head :ok`, which must not empty the form that was sent.
  const isEmpty = !root.firstElementChild && !root.textContent?.trim();
  if (isEmpty && (hasOthers || (storesWith(reply) && swap !== "outer"))) return undefined;
  const selected = select ? pick(root, select) : undefined;
  if (selected?.length !== 0) return updateOf(target, selected ?? allOf(root), swap);
  throw new FnbusError(`select "${select}" matches nothing in the answer from ${answer.url}.`, load.loader);
}
