// Step 3: from a response to facts. Nothing here changes the page.
import { type Answer, type ParsedHtml, parseHtml, unshadowed } from "fnbus/interfaces";
import {
  asksForCode,
  checkedSelector,
  findSameForm,
  isContinueButton,
  isPutAway,
  isSignInForm,
  isStaleToken,
  type Message,
  pageHasTokens,
} from "../../interfaces/src/conventions/index.js";
import { attribute } from "../../interfaces/src/dom/index.js";
import { isTurboStream } from "../../interfaces/src/neighbours/index.js";
import { examine, type Findings } from "../../interfaces/src/outcome/index.js";
import { isSameUrl, leadsBack, pageUrl } from "../../interfaces/src/refresh/index.js";
import { isWrite } from "../../interfaces/src/request/index.js";
import { currentComposition, parentFor, takesAway } from "../../interfaces/src/swap/index.js";
import type { Facts } from "./decide.js";
import { isForm } from "./fields.js";
import type { Frame } from "./frame.js";
import { type Load, stores } from "./load.js";
import { isScript } from "./send.js";
import { waitForMorph } from "./show/morphing.js";

export interface Reading {
  readonly load: Load;
  readonly response: Answer;
  /** Only for a response that may be shown or looked into. */
  readonly html: ParsedHtml | undefined;
  readonly facts: Facts;
  /** The form that was sent, as the response has it. */
  readonly form: Element | undefined;
  /** The messages that are new. */
  readonly messages: Message[];
  /** The `errors` and `flash` options, checked. */
  readonly selectors: { errors?: string; flash?: string };
}

export async function read(load: Load, response: Answer): Promise<Reading> {
  await waitForMorph(load.loader, response.text);
  // To swap a field ends the work of an input method in it.
  for (
    let typing = currentComposition();
    typing && mayReplace(load, response, typing.field);
    typing = currentComposition()
  ) {
    await typing.ended;
  }
  const { loader, source, frame, follows, request } = load;
  const { status, redirected, url } = response;
  const isPost = isWrite(request.method);
  const target = load.findTarget();
  const isWanted = response.kind === "html" && (status < 404 || status === 422 || redirected);
  const html = isWanted ? parseHtml(response.text, url, target && parentFor(target, load.swap)) : undefined;

  // The response to a plain GET is shown as it is, and so costs no search.
  const sent = isForm(source) && !follows && (isPost || status === 422) ? source : undefined;
  const mayHaveNews = isPost || redirected || !!frame || !!sent || !!follows;
  const check = (key: "errors" | "flash") => checkedSelector(loader.options[key], loader, key);
  const selectors = mayHaveNews ? { errors: check("errors"), flash: check("flash") } : {};
  let findings: Findings | undefined;
  if (html && mayHaveNews && status < 500) {
    const { submitter } = load.cause;
    const sending = {
      ...selectors,
      form: sent,
      submitter,
      until: frame && loader.options.until,
      served: frame?.served,
    };
    findings = await examine(sending, { ...html, url, status, redirected });
  }

  const page = redirected ? (html?.root.parentElement ?? html?.root) : undefined;
  const beneath = frame?.beneath ?? [pageUrl()];
  const facts: Facts = {
    ...findings?.evidence,
    ...(frame && frameFacts(frame, load, response, html)),
    kind: kindOf(response, html, isPost),
    status,
    redirected,
    isWrite: isPost,
    stores: stores(load) && !/^no$/i.test(response.header("Fnbus-Saved") ?? ""),
    hasForm: !!sent && unshadowed(sent).isConnected,
    purpose: follows?.purpose,
    hasRedirectHeader: !!response.header("Fnbus-Redirect"),
    isStaleToken: isPost && isStaleToken(status, html?.root ?? response.text),
    outdatesTokens: isPost && !!sent && isSignInForm(sent) && pageHasTokens(),
    showsNothing: load.swap === "remove" || load.swap === "none",
    hasRefresh: !!loader.options.refresh,
    runsScripts: loader.options.scripts,
    hasSelection: !!load.select && !!page?.querySelector(load.select),
    hasPassword: !!page?.querySelector("[type=password]"),
    isPageBeneath: beneath.some((it) => new URL(it).pathname === new URL(url).pathname),
    hasRow: html?.isPage && load.swap === "remove" && isSameUrl(url, pageUrl()) ? hasRow(load, html) : undefined,
  };
  return { load, response, html, facts, form: findings?.form, messages: findings?.messages ?? [], selectors };
}

function frameFacts(frame: Frame, { cause }: Load, { url }: Answer, html: ParsedHtml | undefined): Partial<Facts> {
  const { detour } = frame;
  const filledForm = html && detour?.filled && findSameForm(html.root, detour.filled.form, "redirect");
  // A record's own page may hold its form, hidden, where the user could not go on.
  const hasFilledForm = !!filledForm && !isPutAway(filledForm);
  return {
    isWindow: true,
    isFrameOpen: !!frame.wrapper,
    isFrameUrl: isSameUrl(url, frame.url),
    leadsBack: leadsBack(frame.beneath, url, frame.url),
    isContinue: !!cause.submitter && isContinueButton(cause.submitter),
    isDetour: !!detour,
    isWanted: !!detour && (isSameUrl(url, detour.wantedUrl) || hasFilledForm),
    asksForCode: !!detour && !!html && !hasFilledForm && asksForCode(html.root),
  };
}

function kindOf(response: Answer, html: ParsedHtml | undefined, isPost: boolean): Facts["kind"] {
  const { kind } = response;
  if (isPost && isScript(response)) return "script";
  if (isTurboStream(response.header("Content-Type"))) return "stream";
  if (!html) return kind === "none" || kind === "html" ? "empty" : kind;
  if (html.isPage) return "page";
  const isContent = (node: Node) =>
    node instanceof Element
      ? !unshadowed(node).hasAttribute("data-fn-swap")
      : node instanceof Text && !!node.data.trim();
  for (let node = html.root.firstChild; node; node = unshadowed(node).nextSibling) {
    if (isContent(node)) return "fragment";
  }
  return "empty";
}

/** Whether a new version of this page still has the row that was to be removed, where that can be told. */
function hasRow({ source, findTarget }: Load, { root }: ParsedHtml): boolean | undefined {
  const row = findTarget();
  if (!row) return undefined;
  const { id } = unshadowed(row);
  const name = isForm(source) ? "action" : "href";
  const address = attribute(source, name);
  // With no id, the control that asked stands for the row, if no other has its URL.
  const selector =
    id && !id.startsWith("fnbus-")
      ? `#${CSS.escape(id)}`
      : address?.startsWith("/") && `[${name}="${CSS.escape(address)}"]`;
  const isOwn = selector && [...document.querySelectorAll(selector)].every((it) => unshadowed(row).contains(it));
  return isOwn ? !!root.querySelector(selector) : undefined;
}

function mayReplace({ source, swap, findTarget }: Load, { text }: Answer, field: Element): boolean {
  const regions = [source !== field && source, takesAway(swap) && findTarget()];
  return regions.some((region) => region && unshadowed(region).contains(field)) || text.includes("data-fn-swap");
}
