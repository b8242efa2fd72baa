import { emitHoldable, FnbusError, unshadowed } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { isIgnored, rootOf } from "../../interfaces/src/dom/index.js";
import { allOf, pick, runScripts } from "../../interfaces/src/fragment/index.js";
import {
  applyUpdates,
  childrenOf,
  type Field,
  type InputRule,
  isEdited,
  isUnsent,
  loadSwapParts,
  replaces,
  type Swap,
  takeUpdates,
  type Update,
  updateOf,
  willPlace,
  willRemove,
} from "../../interfaces/src/swap/index.js";
import { storesWith } from "./facts.js";
import type { Load } from "./load.js";
import { isDeliberate, type LoadResult } from "./options.js";
import type { Reply } from "./reply.js";

export interface Placing {
  /** Emits `saved` and the server's events, once. It is called while the sender is still in the page. */
  announce(shown: Node[]): void;
  /** The form that was sent starts afresh. */
  isFormDone?: boolean;
  /** Stands in for the `select` option, in saying which `data-fn-swap` elements lie outside the content. */
  select?: string;
  /** Stands in for the usual change to the target. Gives nothing if that is to stay as it is. */
  mainUpdate?(target: Element): Update | undefined;
  /** Runs once the content is shown, by the loader or by whoever claimed it. */
  afterShowing?(elements: Element[], isClaimed: boolean): void;
  /** Runs just before the page changes, once its input has been noted. */
  prepare?(): void;
}

type ApplyInOrder = Pick<Placing, "isFormDone" | "prepare"> & { keepsAllInput?: boolean };

/** The order of the load that last filled or made an element. */
const versions = new WeakMap<Element, number>();

/** Puts an answer in the page, and notes the new elements in `result`. Gives all that was placed, or nothing if the load was aborted. */
export async function place(reply: Reply, result: LoadResult, placing: Placing): Promise<Element[] | undefined> {
  const { load, answer, html } = reply;
  const { loader, source, cause, turn } = load;
  const pushing = loader.options.push ? await import("./push.js") : undefined;
  const others = await takeOtherUpdates(reply, placing.select ?? load.select);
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
    // While it is held, a later load may come first.
    isClaimed = verdict !== true && !((await verdict) && !turn.signal.aborted && isCurrent(main.target));
    if (!isClaimed) result.elements = willPlace(main.target, fragment, how);
  }
  const updates = main && !isClaimed ? [main, ...others] : others;
  const coming = [...result.elements, ...updates.flatMap(({ how, fragment }) => (how === "none" ? [] : fragment))];
  if (updates.some((update) => willRemove(update.target, update.how, load.sender))) placing.announce(coming);

  const wasOnSource = isFocusOn(source);
  const placed = applyInOrder(load, updates, placing);
  if (main && !isClaimed) result.elements = placed[0] ?? [];
  if (wasOnSource && isDeliberate(cause) && !isClaimed) focusAutofocus(result.elements);
  if (main) placing.afterShowing?.(result.elements, isClaimed);
  afterPush?.(result.elements, isClaimed);
  placing.announce([...result.elements, ...placed.flat()]);

  const scripts = [main, ...others].flatMap((update) => update?.scripts ?? []);
  if (loader.options.scripts && html) await runScripts(scripts, html.base);
  return placed.flat();
}

/** Takes the elements that name a place of their own out of an answer, and loads what their swaps need. */
export async function takeOtherUpdates({ load, html }: Reply, select: string): Promise<Update[]> {
  const { loader: owner, source } = load;
  // What visitors wrote must not reach out of its place.
  const updates = html && !isIgnored(load.target) ? takeUpdates(html.root, { owner, source, select }) : [];
  const loading = loadSwapParts(updates, load.cause.trigger === "poll");
  if (loading) await loading.catch((error) => report(error, owner, "loading a part of the swap", true));
  return updates.filter(({ target, how }) => !isOvertaken(load, target, how));
}

/** Applies the updates as this load's, so that no earlier load undoes them. */
export function applyInOrder(load: Load, updates: Update[], options: ApplyInOrder): Element[][] {
  const { isFormDone, prepare } = options;
  const placed = applyUpdates(updates, load.loader.element, {
    keepsInput: inputRule(load, options),
    keepsView: load.cause.trigger === "poll",
    savedForm: isFormDone ? load.source : undefined,
    prepare,
  });
  for (const [index, { target, how }] of updates.entries()) {
    if (replaces(how)) for (const element of [target, ...(placed[index] ?? [])]) versions.set(element, load.turn.order);
  }
  return placed;
}

/** Input that is newer than the request is always kept. Of older input, this says what outlives the swap. */
function inputRule(
  { source, cause, fields, isWrite, isTyping }: Load,
  { isFormDone, keepsAllInput }: ApplyInOrder,
): InputRule {
  const keepsOlder = (field: Field, hasFocus: boolean) => {
    // A saved form starts afresh. So does what a link leads to: it may be another record, or Cancel.
    if (isFormDone && (field === source || field.form === source)) return hasFocus && isTyping;
    return keepsAllInput || hasFocus || isWrite || !isDeliberate(cause);
  };
  return (field, hasFocus) => {
    if (isUnsent(field, fields)) return "always";
    if (!isEdited(field) || !keepsOlder(field, hasFocus)) return "never";
    return hasFocus ? "always" : "if unchanged";
  };
}

/** Whether focus is where the person left it when they asked, or nowhere. */
export function isFocusOn(source: Element): boolean {
  const active = rootOf(source).activeElement;
  return (
    !active || active === document.body || unshadowed(source).contains(active) || (active as Field).form === source
  );
}

/** Whether a load that was asked for later has already put its answer there. */
function isOvertaken({ turn }: Load, target: Element, how: Swap): boolean {
  return replaces(how) && (versions.get(target) ?? 0) > turn.order;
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

/** Browsers honour `autofocus` once in a page's life. */
function focusAutofocus(elements: Element[]): void {
  const parent = elements[0] && unshadowed(elements[0]).parentElement;
  const isNew = (candidate: Element) => elements.some((element) => unshadowed(element).contains(candidate));
  const candidates = parent ? [...unshadowed(parent).querySelectorAll<HTMLElement>("[autofocus]")] : [];
  candidates.find((candidate) => isNew(candidate) && candidate.checkVisibility())?.focus();
}
