// Step 5: carries a plan out. It is the only step that changes the page.
import { bus } from "fnbus";
import { type Answer, emitHoldable, FnbusError, unshadowed } from "fnbus/interfaces";
import { messageOf, report } from "../../core/src/internal.js";
import { copyTokens, findSameForm, type Message, renewTokens } from "../../interfaces/src/conventions/index.js";
import { create, ignoreSecondClick } from "../../interfaces/src/dom/index.js";
import { runScripts } from "../../interfaces/src/fragment/index.js";
import { leavePage } from "../../interfaces/src/history/index.js";
import { renderTurboStream } from "../../interfaces/src/neighbours/index.js";
import { carryMessages, notShownIn, showMessages } from "../../interfaces/src/outcome/index.js";
import { Refresh } from "../../interfaces/src/refresh/index.js";
import { headerText } from "../../interfaces/src/request/index.js";
import { fieldsIn, isUnsent, refusedForms } from "../../interfaces/src/swap/index.js";
import type { Plan } from "./decide.js";
import { isForm } from "./fields.js";
import { dismissFrame, type Frame, resetFrame } from "./frame.js";
import { emitFor } from "./load.js";
import { isDeliberate, type Loader, type LoadResult } from "./options.js";
import type { Reading } from "./read.js";
import { type Placed, showContent } from "./show/content.js";
import { download } from "./show/download.js";
import { showErrors } from "./show/errors.js";
import { noteErrorNotice, ResponseError, showFailure } from "./show/failure.js";
import { clearFieldErrors } from "./show/json-errors.js";

/** Throws if the plan is a failure. */
export async function commit(reading: Reading, plan: Plan): Promise<LoadResult> {
  const { load, response, html, facts } = reading;
  const { loader, source, frame, follows } = load;
  const { url, status, json } = response;
  const result: LoadResult = { url, method: (follows?.load ?? load).request.method, status, elements: [], json };
  const { outcome, because } = plan.verdict;
  if (facts.isWrite || outcome !== "page") emitFor(load, "decided", { outcome, because, url });
  if (isDeliberate(load.cause)) ignoreSecondClick();

  if (facts.isWrite) clearFieldErrors(source);
  if (html && (facts.isWrite || response.redirected || follows)) renewTokens(html.root, html.base);
  const fresh =
    html && follows?.purpose === "stale token" && isForm(source) && findSameForm(html.root, source, "response");
  if (fresh) copyTokens(fresh, source);
  if (frame && plan.refresh) frame.owesRefresh = plan.refresh === "later";

  if (plan.action === "leave") await leave(reading, plan, result);
  else if (plan.action === "ignore") await showNothing(reading, plan);
  else await show(reading, plan, result);

  // It was closed while the request was under way, so no teardown is to come.
  if (frame?.wrapper && !frame.wrapper.isConnected) payRefresh(loader, frame);
  if (!plan.failure) return result;
  const failed = plan.failure === "expired" && follows ? follows : reading;
  throw new ResponseError(failed.load, failed.response, plan.failure, reading.messages);
}

/** For a frame that has left the page. What it stored on its way shows in the page beneath. */
export function payRefresh(loader: Loader, frame: Frame): void {
  if (!frame.owesRefresh) return;
  frame.owesRefresh = false;
  new Refresh(loader).run({ outerFrame: frame.beneath.at(-2), onFailure: (error) => showFailure(loader, error) });
}

async function show(reading: Reading, plan: Plan, result: LoadResult): Promise<void> {
  const { load, response, html, facts } = reading;
  const { loader, source, frame } = load;
  let unseen = reading.messages;
  let told: Message[] = [];
  let refresh: Refresh | undefined;
  let isAnnounced = false;
  const isTypedOn = isForm(source) && [...fieldsIn([source])].some((field) => isUnsent(field, load.fields));

  // Once, and while the sender is still in the page, so that the behaviours around it hear.
  const announce = ({ elements, all }: Placed) => {
    if (isAnnounced) return;
    isAnnounced = true;
    result.elements = elements;
    const isFetchedPage = html?.isPage && (response.redirected || !facts.isWrite) && plan.frame !== "continues";
    if (plan.refresh === "now")
      refresh = new Refresh(loader, isFetchedPage ? { root: html.root, url: response.url } : undefined);
    if (plan.saved) {
      told = notShownIn([...all, ...(refresh?.atHand ?? [])], unseen);
      unseen = unseen.filter((message) => !told.includes(message));
      emitSaved(reading, plan, result, told);
    }
    emitServerEvents(loader, response);
  };

  if (plan.saved) refusedForms.delete(source);
  else if (/invalid|refused/.test(plan.verdict.outcome)) refusedForms.add(source).add(reading.form ?? source);
  if (plan.effect === "download") download(response);
  const placed = plan.action === "errors" ? showErrors(reading, plan) : await showContent(reading, plan, announce);
  if (plan.action === "errors") announce(placed);
  result.elements = placed.elements;
  await runCode(reading, plan, placed.scripts);

  const refreshed = await refresh?.run({
    savedForm: isTypedOn ? undefined : source,
    spare: plan.frame === "continues" ? frame?.wrapper : undefined,
    shown: told,
    outerFrame: frame?.beneath.at(-2),
    ifGone: response.redirected ? response.url : undefined,
    onFailure: (error) => showFailure(loader, error),
  });
  const inPage = [...placed.all, ...(refreshed ?? [])].filter((element) => unshadowed(element).isConnected);
  tell(reading, notShownIn(inPage, unseen));
  if (frame) await endFrame(reading, plan, frame);
}

function emitSaved({ load }: Reading, plan: Plan, result: LoadResult, messages: Message[]): void {
  // Should the frame go on to show that page, the user has seen them already.
  for (const { element } of messages) element.remove();
  const links = messages.flatMap((message) => message.links);
  if (messages.length) result.message = messages.map(({ text }) => text).join(" ");
  if (links.length) result.links = links;
  if (plan.frame === "continues") result.continues = true;
  if (emitFor(load, "saved", result)) showMessages(messages, load.loader.options.dismissLabel);
}

/** Shows messages as notices. */
function tell({ load }: Reading, messages: Message[]): void {
  for (const message of messages) {
    const [dismiss] = showMessages([message], load.loader.options.dismissLabel);
    if (dismiss && message.kind === "error") noteErrorNotice(load.loader, load, dismiss);
  }
}

/** For a frame that has ended, and that neither an overlay nor a refresh has taken away. */
async function endFrame(reading: Reading, plan: Plan, frame: Frame): Promise<void> {
  const { loader, source } = reading.load;
  const isInPlace = frame.wrapper
    ? frame.wrapper.isConnected
    : source !== loader.element && unshadowed(source).isConnected;
  if (!isInPlace) return;
  if (plan.frame === "is dismissed") {
    await dismissFrame(loader, frame);
    payRefresh(loader, frame);
  } else if (plan.frame === "goes on") {
    const { scripts } = await showContent(reading, { verdict: plan.verdict, action: "content", isFormDone: true });
    await runCode(reading, plan, scripts);
  } else if (plan.frame === "is reset") {
    // The user may have typed on during the save. A frame that loads its first page again is asked about by that load.
    if (!frame.putBack || (await emitHoldable(loader, "leaving", { value: undefined }))) resetFrame(loader, frame);
  }
}

async function showNothing(reading: Reading, plan: Plan): Promise<void> {
  const { load, response } = reading;
  const { loader } = load;
  emitServerEvents(loader, response);
  // Those of a refusal come with `failed`, and those of an error page are not for the user.
  if (plan.failure !== "refused" && response.ok && plan.followUp !== "next step") tell(reading, reading.messages);
  await runCode(reading, plan);
  if (plan.refresh === "now") new Refresh(loader).run({ onFailure: () => undefined });
}

async function runCode({ load, response, html }: Reading, { effect }: Plan, scripts: Element[] = []): Promise<void> {
  if (html && load.loader.options.scripts) await runScripts(scripts, html.base);
  if (effect === "render stream") renderTurboStream(await response.blob.text());
  // Any element can carry the code. A script element would refuse plain text under Trusted Types.
  if (effect === "run script") await runScripts([create("span", {}, await response.blob.text())], response.url);
}

async function leave(reading: Reading, plan: Plan, result: LoadResult): Promise<void> {
  const { load, response, html, facts } = reading;
  const { loader } = load;
  await carryMessages(reading.messages, loader.options.dismissLabel, html?.isPage ? html.root : undefined);
  const named = headerText(response, "Fnbus-Redirect");
  if (plan.saved) emitFor(load, "saved", result);
  if (named) emitServerEvents(loader, response);

  // Browsers carry a hash across redirects.
  const next = new URL(named || response.url + new URL(load.request.url, response.url).hash, response.url);
  if (!/^https?:$/.test(next.protocol)) throw new FnbusError(`the redirect to ${named} was refused.`, loader);
  if (facts.stores && (named || plan.verdict.outcome === "saved")) emitFor(load, "navigating", { url: next.href });
  // To go to the page's own URL with a hash would only scroll.
  const isHere = next.href.split("#")[0] === location.href.split("#")[0];
  leavePage(next.href);
  if (isHere && next.hash) location.reload();
}

/** Emits the events that `Fnbus-Emit` names. */
function emitServerEvents(loader: Loader, response: Answer): void {
  const text = headerText(response, "Fnbus-Emit");
  try {
    const events = text.startsWith("{")
      ? Object.entries(JSON.parse(text))
      : (text.match(/[^\s,]+/g) ?? []).map((name) => [name] as const);
    for (const [name, detail] of events) bus.emit(name, detail, { target: loader.element });
  } catch (error) {
    report(`${messageOf(error)} Send names, or a JSON object of names and details.`, loader, "reading Fnbus-Emit");
  }
}
