import { type Answer, type ParsedHtml, unshadowed } from "fnbus/interfaces";
import { isForm } from "../fields.js";
import type { Load } from "../load.js";
import { fetchPage, htmlOf } from "../writes/fetch-page.js";
import { FlashDelivery, findFlashes } from "../writes/flash.js";
import { isSameUrl } from "../writes/refresh.js";
import { findSameForm, isSignInPage } from "../writes/same-form.js";
import { renewTokens, TOKEN_FIELDS } from "../writes/tokens.js";
import type { Frame } from "./frame.js";

/** Notes what the person was doing when the server asked them to sign in. */
export function startDetour(frame: Frame, { source, request, isWrite }: Load, frameUrl: string): void {
  if (frame.wantedUrl) return;
  frame.wantedUrl = isWrite ? frameUrl : request.url;
  if (isWrite && isForm(source)) frame.filledForm = source;
}

/** After signing in, many servers lead to their home page. This goes on to where the person was going. */
export async function resumeAfterSignIn({ wantedUrl }: Frame, load: Load, answer: Answer): Promise<Answer> {
  const isOver = answer.ok && (answer.redirected || answer.kind !== "html");
  if (!wantedUrl || !load.isWrite || !isOver || isSameUrl(answer.url, wantedUrl)) return answer;
  const html = htmlOf(answer);
  if (html && isSignInPage(html)) return answer;
  if (html) {
    renewTokens(html);
    new FlashDelivery(findFlashes(html, load.loader), load.loader).showRest();
  }
  return fetchPage(load.loader, wantedUrl, load.turn.signal);
}

/** Where an answer has the form that was filled in, puts that very form in it, with its text, files and added rows. */
export function endDetour(frame: Frame, { root }: ParsedHtml, url: string): void {
  const { filledForm, wantedUrl } = frame;
  const blank = filledForm && findSameForm(root, filledForm, true);
  if (blank || (wantedUrl && isSameUrl(url, wantedUrl))) frame.wantedUrl = undefined;
  if (!blank) return;
  for (const token of unshadowed(filledForm).querySelectorAll<HTMLInputElement>(TOKEN_FIELDS)) {
    token.value = unshadowed(blank).querySelector<HTMLInputElement>(`[name=${token.name}]`)?.value ?? token.value;
  }
  unshadowed(blank).replaceWith(filledForm);
  frame.filledForm = undefined;
}
