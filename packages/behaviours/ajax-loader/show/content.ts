// Puts a response in the page, and keeps focus and typed text through that.
import { emitHoldable, FnbusError, unshadowed } from "fnbus/interfaces";
import { findById, idInUrl, isIgnored, rootOf } from "../../../interfaces/src/dom/index.js";
import { allOf, pick } from "../../../interfaces/src/fragment/index.js";
import { prepareFill } from "../../../interfaces/src/refresh/index.js";
import { isWrite } from "../../../interfaces/src/request/index.js";
import {
  applyUpdates,
  childrenOf,
  clearExtras,
  dropWaitingIn,
  type Field,
  type InputRule,
  isEdited,
  isUnsent,
  replaces,
  takeUpdates,
  type Update,
  updateOf,
  willPlace,
  willRemove,
} from "../../../interfaces/src/swap/index.js";
import type { Plan } from "../decide.js";
import { isForm } from "../fields.js";
import { preparePush } from "../history.js";
import { type Load, senderOf, wouldDisturb } from "../load.js";
import { isDeliberate } from "../options.js";
import type { Reading } from "../read.js";
import { frameUpdate, partsForFrame } from "./frame-content.js";
import { morphing } from "./morphing.js";

export interface Placed {
  /** What stands for the content, whoever has placed it. */
  readonly elements: Element[];
  /** With the elements that went to a place of their own. */
  readonly all: Element[];
  /** Those that were taken out of it. */
  readonly scripts?: Element[];
}

/**
 * `announce` is called right after the swap, before the old content's behaviours are torn down. If the swap takes the
 * sender out of the page, it is called just before that too.
 */
export async function showContent(reading: Reading, plan: Plan, announce?: (coming: Placed) => void): Promise<Placed> {
  const { load, response, html, facts } = reading;
  const { loader, source, cause, turn } = load;
  const others = takeOtherUpdates(reading, html && load.frame ? partsForFrame(load, html) : load.select);
  const target = load.findTarget();
  const isCurrent = (it: Element) =>
    !turn.signal.aborted && !turn.isOutdated && !wouldDisturb(load) && !turn.isOvertakenAt(it, load.swap);
  const isDue = !!target && isCurrent(target);
  const main = isDue && plan.action === "content" ? mainUpdate(reading, plan, target, others.length > 0) : undefined;
  // JSON or a download outdates no earlier response.
  if (isDue && !main) turn.isVoid = true;
  load.busy.clear();

  let elements: Element[] = [];
  let isOurs = !!main;
  const push = main && loader.options.push ? preparePush(reading, main.target) : undefined;
  if (main && main.how !== "remove") {
    const { fragment, how } = main;
    const { url, redirected } = response;
    elements = childrenOf(fragment);
    const offer = { fragment, url, redirected, source, target: main.target, swap: how, trigger: cause.trigger };
    const verdict = emitHoldable(loader, "content", offer);
    // While it is held, a later load may come first.
    isOurs = verdict === true || ((await verdict) && isCurrent(main.target));
    if (isOurs) elements = willPlace(main.target, fragment, how);
  }
  const updates = main && isOurs ? [main, ...others] : others;
  if (announce && updates.some((update) => willRemove(update.target, update.how, senderOf(load)))) {
    announce({
      elements,
      all: [...elements, ...updates.flatMap(({ fragment, how }) => (how === "none" ? [] : childrenOf(fragment)))],
    });
  }

  const mayFocus = isDeliberate(cause) && isFocusOn(source);
  const noteFill = main && isOurs ? prepareFill(main) : undefined;
  const prepare = () => {
    if (facts.isWrite) clearExtras(source);
    if (plan.saved && loader.options.reset && isForm(source)) unshadowed(source).reset();
  };
  const placed = applyInOrder(load, updates, { isFormDone: plan.isFormDone, prepare });
  if (main && isOurs) {
    elements = placed[0] ?? [];
    main.onShown?.();
    if (mayFocus) focusAutofocus(elements);
  }
  const hasPushed = push?.(elements, isOurs);
  // The address says where pushed content is from, and what comes by itself will do so again.
  const isAskedFor = !facts.isWrite && !load.frame && !hasPushed && !/^(load|poll)$/.test(cause.trigger ?? "");
  noteFill?.(
    elements,
    isAskedFor ? { url: response.url, headers: load.request.headers, select: load.select } : undefined,
  );

  // After a click on the pager at the foot of a list, its new head belongs in view.
  const { hash } = new URL(load.request.url, response.url);
  const isNewPage = facts.isFrameOpen || (hasPushed && isOurs && replaces(load.swap));
  if (isDeliberate(cause) && (isNewPage || (hash && (load.frame || hasPushed)))) scrollToContent(elements, hash);
  const all = [...elements, ...placed.flat()];
  announce?.({ elements, all });
  return { elements, all, scripts: [main, ...others].flatMap((update) => update?.scripts ?? []) };
}

/** The change to the target, or nothing if the response leaves it as it is. */
function mainUpdate(
  reading: Reading,
  plan: Plan,
  target: Element,
  hasOthers: boolean,
): (Update & { onShown?(): void }) | undefined {
  const { load, response, html, facts } = reading;
  const { select, swap } = load;
  if (swap === "remove") return updateOf(target, [], swap);
  if (!html) return response.kind === "text" ? updateOf(target, [new Text(response.text)], swap) : undefined;
  const { root } = html;
  // Such as Rails' `head :ok`, which must not empty the form that was sent.
  const isEmpty = !root.firstElementChild && !root.textContent?.trim();
  if (isEmpty && (hasOthers || (facts.stores && swap !== "outer"))) return undefined;
  if (load.frame && !isEmpty && swap !== "none") return frameUpdate(reading, plan, target);
  const selected = select ? pick(root, select) : undefined;
  if (selected?.length !== 0) return updateOf(target, selected ?? allOf(root), swap);
  throw new FnbusError(`select "${select}" matches nothing in the response from ${response.url}.`, load.loader);
}

/** Takes the elements that name a place of their own out of a response. `select` is what the main content will be. */
export function takeOtherUpdates({ load, html }: Reading, select: string | Element[] | undefined): Update[] {
  const { loader: owner, source, turn } = load;
  // What visitors wrote must not reach out of its place.
  const updates = html && !isIgnored(load.findTarget()) ? takeUpdates(html.root, { owner, source, select }) : [];
  return updates.filter(({ target, how }) => !turn.isOvertakenAt(target, how));
}

interface Applying {
  /** The form that was sent starts afresh. */
  isFormDone?: boolean;
  keepsAllInput?: boolean;
  /** Runs just before the page changes, once its input has been noted. */
  prepare?(): void;
}

/** Gives the new elements of each update. */
export function applyInOrder(load: Load, updates: Update[], applying: Applying): Element[][] {
  for (const { target, how } of updates) if (replaces(how)) dropWaitingIn(target);
  const placed = applyUpdates(updates, load.loader.element, {
    keepsInput: inputRule(load, applying),
    keepsView: load.cause.trigger === "poll",
    savedForm: applying.isFormDone ? load.source : undefined,
    prepare: applying.prepare,
    morph: morphing.morph,
  });
  for (const [index, { target, how }] of updates.entries())
    if (replaces(how)) load.turn.sign([target, ...(placed[index] ?? [])]);
  return placed;
}

/** Input that is newer than the request is always kept. Of older input, this says what outlives the swap. */
function inputRule(
  { source, cause, fields, request, isTyping }: Load,
  { isFormDone, keepsAllInput }: Applying,
): InputRule {
  const keepsOlder = (field: Field, hasFocus: boolean) => {
    // A saved form starts afresh. So does what a link leads to: it may be another record, or Cancel.
    if (isFormDone && (field === source || field.form === source)) return hasFocus && isTyping;
    return keepsAllInput || hasFocus || isWrite(request.method) || !isDeliberate(cause);
  };
  return (field, hasFocus) => {
    if (isUnsent(field, fields)) return "always";
    if (!isEdited(field) || !keepsOlder(field, hasFocus)) return "never";
    return hasFocus ? "always" : "if unchanged";
  };
}

/** Whether focus is where the user left it when they asked, or nowhere. */
export function isFocusOn(source: Element): boolean {
  const active = rootOf(source).activeElement;
  return (
    !active || active === document.body || unshadowed(source).contains(active) || (active as Field).form === source
  );
}

/** Browsers honour `autofocus` once in a page's life. */
function focusAutofocus(elements: Element[]): void {
  const parent = elements[0] && unshadowed(elements[0]).parentElement;
  const isNew = (candidate: Element) => elements.some((element) => unshadowed(element).contains(candidate));
  const candidates = parent ? [...unshadowed(parent).querySelectorAll<HTMLElement>("[autofocus]")] : [];
  candidates.find((candidate) => isNew(candidate) && candidate.checkVisibility())?.focus();
}

/** Scrolls as for a new page: to what the hash names, or else to the content's head if that is above the view. */
function scrollToContent([first]: Element[], hash: string): void {
  if (!first || !unshadowed(first).isConnected) return;
  const id = idInUrl(hash);
  const named = id && (findById(first, id) ?? document.querySelector(`a[name="${CSS.escape(id)}"]`));
  if (named) unshadowed(named).scrollIntoView();
  else if (unshadowed(first).getBoundingClientRect().top < 0) unshadowed(first).scrollIntoView();
}
