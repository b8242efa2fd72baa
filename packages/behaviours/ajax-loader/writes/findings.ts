import { findErrors, unshadowed } from "fnbus/interfaces";
import { findSameForm as findNewForm } from "../../../interfaces/src/conventions/index.js";
import { isForm } from "../fields.js";
import { pageUrl } from "../history.js";
import type { Facts } from "../outcome.js";
import type { Reply } from "../reply.js";
import { attribute } from "../request.js";
import { type Flash, findFlashes, wordsOf } from "./flash.js";
import { echoesTypedText, findSameForm, holdsFieldsOf, isSignInPage, visibleFields } from "./same-form.js";
import { selectorOption } from "./selectors.js";

const GENERIC_ERROR_MARKS = ".alert-danger,.alert-error,.errors,.error";

/** What a close look at an answer shows. */
export interface Findings {
  readonly facts: Partial<Facts>;
  /** The form that was sent, as the answer has it. */
  readonly form?: Element;
  readonly flashes: Flash[];
  /** The `errors` option, checked. */
  readonly errors: string;
}

/** For a form that came with errors: the warnings that stood in the page before any did. */
const standingWarnings = new WeakMap<Element, Set<string>>();

export function examineReply(reply: Reply): Findings {
  const { load, answer, html } = reply;
  const { loader, source } = load;
  const errors = selectorOption(loader, "errors");
  if (!html) return { facts: {}, flashes: [], errors };

  const mayHaveFlash = load.isWrite || answer.redirected || loader.options.frame;
  const flashes = mayHaveFlash && answer.status < 500 ? findFlashes(html, loader) : [];
  const kinds = flashes.map(({ kind, isStanding }) => (isStanding ? "other" : kind));
  const flash = (["success", "error", "other"] as const).find((kind) => kinds.includes(kind));
  const facts: Partial<Facts> = { flash, hasRow: hasRow(reply) };

  let form: Element | undefined;
  if (isForm(source) && (load.isWrite || answer.status === 422)) {
    form = findSameForm(html.root, source, answer.redirected);
    if (answer.status === 422) form ??= findNewForm(html.root, source, "meant");
    const holder = form ?? (!html.isPage && holdsFieldsOf(html.root, source) ? html.root : undefined);
    if (holder && hasErrorMarks(reply, holder, errors, flash)) facts.form = "marked";
    else if (form) facts.form = echoesTypedText(form, source) ? "echoed" : "clean";
  }
  facts.isSignIn = !form && isSignInPage(html);
  return { facts, form, flashes, errors };
}

/** Call it before the errors are placed. The function that it gives tells the new forms what was no error. */
export function rememberStanding(form: Element): (fresh: Element[]) => void {
  const standing = standingFor(form);
  return (fresh) => {
    for (const element of fresh) standingWarnings.set(element, standing);
  };
}

function standingFor(form: Element): Set<string> {
  return standingWarnings.get(form) ?? new Set([...document.querySelectorAll(GENERIC_ERROR_MARKS)].map(wordsOf));
}

function hasErrorMarks({ load, html }: Reply, holder: ParentNode, errors: string, flash: Facts["flash"]): boolean {
  const standing = standingFor(load.source);
  const isNew = (mark: Element) => !!errors || !mark.matches(GENERIC_ERROR_MARKS) || !standing.has(wordsOf(mark));
  const own =
    holder instanceof Element ? [holder, ...visibleFields(holder).filter((it) => it.hasAttribute("form"))] : [holder];
  if (own.some((part) => findErrors(part, errors).some(isNew))) return true;

  // A summary or a flash may stand above the form. Not so for a bare button, whose page may list failures of any kind.
  if (!html || flash === "success" || !visibleFields(load.source).length) return false;
  return (
    flash === "error" ||
    findErrors(html.root, errors).some((mark) => !unshadowed(mark).closest("form,table") && isNew(mark))
  );
}

function hasRow({ load, answer, html }: Reply): boolean | undefined {
  const { target, source, swap } = load;
  const [url, page] = [new URL(answer.url), pageUrl()];
  if (swap !== "remove" || !target || !html?.isPage || url.pathname + url.search !== page.pathname + page.search) {
    return undefined;
  }
  const { id } = unshadowed(target);
  const name = isForm(source) ? "action" : "href";
  const address = attribute(source, name);
  // With no id, the control that asked stands for the row, if no other has its URL.
  const selector =
    id && !id.startsWith("fnbus-")
      ? `#${CSS.escape(id)}`
      : address?.startsWith("/") && `[${name}="${CSS.escape(address)}"]`;
  const isOwn = selector && [...document.querySelectorAll(selector)].every((it) => unshadowed(target).contains(it));
  return isOwn ? !!html.root.querySelector(selector) : undefined;
}
