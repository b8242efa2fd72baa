import { type Answer, FnbusError, type ParsedHtml, unshadowed } from "fnbus/interfaces";
import { rootOf } from "../../interfaces/src/dom/index.js";
import { pick, runScripts } from "../../interfaces/src/fragment/index.js";
import { keepingInput, replaces, willPlace, willRemove } from "../../interfaces/src/swap/index.js";
import { pushUrl } from "./history.js";
import type { Load } from "./load.js";
import { isDeliberate, type LoadResult } from "./options.js";
import { isForm } from "./plan.js";
import { clearExtras } from "./same-form.js";
import { isOvertaken, takeUpdates, updateOf } from "./updates.js";

/** The path of the current history entry, if typing made it. More typing refines that entry. */
let typedPath: string | undefined;

/** Puts a successful answer in the page, and calls `tell` while the sender is still there. `false` if it was aborted. */
export async function place(
  load: Load,
  answer: Answer,
  html: ParsedHtml | undefined,
  result: LoadResult,
  tell: () => void,
): Promise<boolean> {
  const { loader, source, swap: how, turn } = load;
  const { options, element } = loader;

  const updates = html ? await takeUpdates(load, html.root) : [];
  if (turn.signal.aborted) return false;

  const { target } = load;
  const isCurrent = target && !turn.isOutdated && !load.wouldDisturb && !isOvertaken(load, target, how);
  const nodes = isCurrent && contentOf(load, answer, html, updates.length > 0);
  const main = nodes ? updateOf(load, target, nodes, how) : undefined;
  const scripts = [main, ...updates].flatMap((update) => update?.scripts ?? []);
  // JSON or a download outdates no earlier answer.
  if (isCurrent && !main) turn.isVoid = true;
  load.calm?.();

  if (main) {
    result.elements = [...main.fragment.children];
    if (options.push) push(load, answer, main.target, html?.title);
    const offer = { fragment: main.fragment, url: answer.url };
    const isClaimed = how !== "remove" && !loader.emit("content", offer);
    if (!isClaimed) {
      result.elements = willPlace(main.target, main.fragment, how);
      updates.unshift(main);
    }
  }
  if (updates.some((update) => willRemove(update.target, update.how, load.sender))) tell();

  keepingInput(rootOf(element), load.fields, keeps(load), () => {
    if (load.isWrite) clearExtras(source);
    if (load.isWrite && options.reset && isForm(source)) unshadowed(source).reset();
    return updates.flatMap((update) => (update === main ? (result.elements = update.apply()) : update.apply()));
  });
  const first = result.elements[0] && unshadowed(result.elements[0]);
  const isNewPage = options.push && isDeliberate(load.cause) && replaces(how);
  // After a click on the pager at the foot of a list, its new head belongs in view.
  if (isNewPage && first && first.getBoundingClientRect().top < 0) first.scrollIntoView();
  tell();
  if (options.scripts) await runScripts(scripts, answer.url);
  return true;
}

/** The nodes for the target, or nothing if the answer leaves it as it is. */
function contentOf(load: Load, answer: Answer, html: ParsedHtml | undefined, hasUpdates: boolean) {
  const { select, swap } = load;
  if (swap === "remove") return [];
  if (!html) return answer.kind === "text" && [new Text(answer.text)];
  const { root } = html;
  // Such as Rails' `head :ok`, which must not empty the form that was sent.
  if (!root.children.length && !root.textContent?.trim() && (hasUpdates || (load.isWrite && swap !== "outer")))
    return false;
  const nodes = select ? pick(root, select) : root.childNodes;
  if (nodes.length || !select) return nodes;
  throw new FnbusError(`select "${select}" matches nothing in the answer from ${answer.url}.`, load.loader);
}

/** Says which of the input that is older than the request outlives the swap. */
function keeps({ source, cause, isWrite, isTyping }: Load) {
  return (field: HTMLInputElement, hasFocus: boolean): boolean => {
    const wasSaved = isWrite && (field === source || field.form === source);
    // A saved form starts afresh. So does what a link leads to: it may be another record, or Cancel.
    if (wasSaved) return hasFocus && isTyping;
    return hasFocus || isWrite || !isDeliberate(cause);
  };
}

function push({ request, cause, isWrite, isTyping }: Load, answer: Answer, target: Element, title?: string): void {
  const url = new URL(answer.url);
  // Back would GET a URL that only takes writes.
  if (url.origin !== location.origin || (isWrite && !answer.redirected) || cause.trigger === "poll") return;
  url.hash = new URL(request.url, url).hash;
  const refines =
    cause.trigger === "load" || (isTyping && typedPath === url.pathname && typedPath === location.pathname);
  pushUrl(url.href, unshadowed(target).parentNode as Node, refines);
  typedPath = isTyping ? url.pathname : undefined;
  if (title) document.title = title;
}
