import { unshadowed } from "../../../core/src/internal.js";
import {
  echoesTypedText,
  findErrors,
  findMessages,
  findNamedErrors,
  findSameForm,
  holdsFieldsOf,
  isCancelButton,
  isPutAway,
  isSignInPage,
  type Message,
  markupOf,
  matchesPattern,
  setsPassword,
  showsTypedText,
  typedFields,
  visibleFields,
} from "../conventions/index.js";
import { parseHtml } from "../fragment/parse.js";
import { fetchPage } from "../request/fetch-page.js";
import type { Evidence } from "./decide.js";
import { findStanding, noteAsNews, notePage, type Selectors, type Sign, signsOfThisPage } from "./standing.js";

/** What was sent. */
export interface Sending extends Selectors {
  readonly form?: Element;
  readonly submitter?: Element | null;
  readonly until?: string;
  /** From `notePage`, for the whole page that the form came on, if that is not the one that the user is on. */
  readonly served?: Sign[];
}

/** What came back: a parsed response, or another window's document. */
export interface Arrival {
  readonly root: ParentNode;
  readonly isPage: boolean;
  readonly url: string;
  readonly status: number;
  readonly redirected: boolean;
}

export interface Findings {
  /** The part of the evidence that is in the markup. */
  readonly evidence: Pick<
    Evidence,
    "form" | "isFormHidden" | "message" | "typedText" | "isSignIn" | "setsPassword" | "isCancel" | "isEnd"
  >;
  /** The form that was sent, as it came back. */
  readonly form?: Element;
  /** The messages that are new. */
  readonly messages: Message[];
}

/** Looks for what changed: the form's return, and the marks and messages that are new. */
export async function examine(sending: Sending, arrival: Arrival): Promise<Findings> {
  const { form: sent, submitter, until, errors } = sending;
  const { root, url, status, redirected } = arrival;
  const form = sent && findSameForm(root, sent, status === 422 ? "meant" : redirected ? "redirect" : "response");
  const holder = form ?? (sent && !arrival.isPage && holdsFieldsOf(root, sent) ? root : undefined);

  const ownMarks = holder ? marksOf(holder, errors) : [];
  // A summary may stand above the form. Not so for a bare button, whose page may list failures of any kind.
  const mayHaveSummary = !!sent && !!holder && visibleFields(sent).length > 0;
  const summaries = mayHaveSummary
    ? findErrors(root, errors).filter((mark) => !unshadowed(mark).closest("form,table"))
    : [];
  const all = findMessages(root, sending.flash);
  const isNew = await tellNews(sending, arrival, all, ownMarks, summaries);

  const messages = all.filter(({ element }) => isNew(element));
  const message = (["success", "error", "other"] as const).find((kind) => messages.some((it) => it.kind === kind));
  const hasSummary = mayHaveSummary && message !== "success" && (message === "error" || summaries.some(isNew));
  const isMarked = ownMarks.some(isNew) || hasSummary;
  return {
    form,
    messages: messages.filter(({ text }, index) => messages.findIndex((it) => it.text === text) === index),
    evidence: {
      form: isMarked ? "marked" : sent && form && (echoesTypedText(form, sent) ? "echoed" : "blank"),
      isFormHidden: !!form && isPutAway(form),
      message: message === "other" && messages.some(isWarning) ? "warning" : message,
      typedText: sent && (redirected || form) ? typedTextIn(root, sent) : undefined,
      isSignIn: !form && isSignInPage(root, url),
      setsPassword: !!sent && setsPassword(sent),
      isCancel: !!submitter && isCancelButton(submitter),
      isEnd: until ? matchesPattern(until, url) : undefined,
    },
  };
}

const isWarning = ({ element }: Message): boolean => /warn/i.test(element.className);

function typedTextIn(root: ParentNode, sent: Element): Evidence["typedText"] {
  if (showsTypedText(root, sent)) return showsTypedText(unshadowed(sent).ownerDocument.body, sent) ? "shown" : "new";
  return typedFields(sent).length ? "missing" : undefined;
}

function marksOf(holder: ParentNode, errors?: string): Element[] {
  if (unshadowed(holder).nodeName !== "FORM") return findErrors(holder, errors);
  const form = holder as Element;
  const outside = visibleFields(form).filter((field) => field.hasAttribute("form"));
  return [...[form, ...outside].flatMap((part) => findErrors(part, errors)), ...(errors ? [] : findNamedErrors(form))];
}

/** Gives the function that tells a message or mark that is news from one that stands on the site's pages anyway. */
async function tellNews(
  sending: Sending,
  { url, status, redirected }: Arrival,
  messages: Message[],
  ownMarks: Element[],
  summaries: Element[],
): Promise<(element: Element) => boolean> {
  const sureMarks = sending.errors || markupOf("errors");
  const flashes = new Set(messages.filter(({ isSure }) => isSure).map(({ element }) => element));
  const all = [...new Set([...messages.map(({ element }) => element), ...ownMarks, ...summaries])];
  const unmarked = all.filter((element) => !unshadowed(element).matches(sureMarks));
  const isOutside = (element: Element) => !ownMarks.includes(element);

  // What the form's own page came with is no news, even in a flash's markup.
  const served = findStanding(unmarked, sending.served ?? [], (element) => isOutside(element) && !flashes.has(element));
  const rest = unmarked.filter((element) => !served.has(element) && !flashes.has(element));
  const isAlarm = (element: Element) =>
    isOutside(element) &&
    (summaries.includes(element) || messages.some((it) => it.element === element && it.kind === "error"));
  const shown = findStanding(rest, rest.length ? signsOfThisPage(sending, sending.form) : [], isAlarm);

  // An alarm that this page has too is a banner, or the same refusal again. Only a banner is there at a second look.
  const doubtful = [...shown].filter(isAlarm);
  const hasSuccess = messages.some(
    ({ element, kind }) => kind === "success" && !served.has(element) && !shown.has(element),
  );
  if (doubtful.length && redirected && status < 300 && !hasSuccess) {
    const banners = findStanding(doubtful, await signsAt(url, sending), () => true);
    for (const element of doubtful) if (!banners.has(element)) shown.delete(element);
  }

  const isNew = (element: Element) => !served.has(element) && !shown.has(element);
  noteAsNews(all.filter(isNew));
  return isNew;
}

/** None if the page cannot be had, so that a doubt ends with nothing counted as saved. */
async function signsAt(url: string, selectors: Selectors): Promise<Sign[]> {
  const page = await fetchPage(url).catch(() => undefined);
  return page?.kind === "html" ? notePage(parseHtml(page.text, page.url).root, selectors) : [];
}
