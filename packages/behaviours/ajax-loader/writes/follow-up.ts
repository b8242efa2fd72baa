import { type Answer, unshadowed } from "fnbus/interfaces";
import { isAttachment, readContentType } from "../../../interfaces/src/request/index.js";
import { isForm } from "../fields.js";
import { pageUrl } from "../history.js";
import type { Load } from "../load.js";
import { FRAME_CLASS, FRAME_URL } from "../options.js";
import { fetchPage, htmlOf } from "./fetch-page.js";
import { FlashDelivery, findFlashes } from "./flash.js";
import { isSignInForm, isSignInPage } from "./same-form.js";
import { isStaleToken, renewTokens } from "./tokens.js";

/** A script that answers a write, as Rails' `js.erb` and the turbolinks gem do. */
export function isScriptAnswer({ isWrite }: Load, { kind, headers }: Answer): boolean {
  const { essence } = readContentType(headers.get("Content-Type") ?? "");
  return isWrite && kind === "file" && /(java|ecma)script$/.test(essence) && !isAttachment(headers);
}

/** Makes the further requests that a write's answer calls for. A write is never sent again. */
export async function followUp(load: Load, answer: Answer): Promise<Answer> {
  if (!load.isWrite || answer.header("Fnbus-Redirect")) return answer;
  const location = answer.ok && isScriptAnswer(load, answer) && answer.header("Location");
  if (location) {
    const page = await fetchPage(load.loader, new URL(location, answer.url).href, load.turn.signal);
    return Object.create(page, { redirected: { value: true } });
  }

  // Signing in changes the token, and only a whole page is sure to have the new one.
  const hasSignedIn = answer.ok && isForm(load.source) && isSignInForm(load.source) && !answer.redirected;
  if (isStaleToken(answer) || (hasSignedIn && hasTokens() && !/<\/html>/i.test(answer.text))) {
    // If this fails, the first answer is still the one to tell of.
    const signIn = await fetchTokens(load).catch(() => undefined);
    // With the session, the token had gone too.
    if (signIn && !answer.ok && load.loader.options.frame) return signIn;
  }
  return answer;
}

/** Takes new tokens from the page that the form came from. Gives the sign-in page, if it led there. */
async function fetchTokens({ loader, source, turn }: Load): Promise<Answer | undefined> {
  const frame = unshadowed(source).closest(`.${FRAME_CLASS}`);
  const page = await fetchPage(loader, frame?.getAttribute(FRAME_URL) ?? pageUrl().href, turn.signal);
  const html = htmlOf(page);
  if (!html) return undefined;
  renewTokens(html);
  if (page.redirected && isSignInPage(html) && loader.options.frame) return page;
  new FlashDelivery(findFlashes(html, loader), loader).showRest();
  return undefined;
}

function hasTokens(): boolean {
  return !!document.querySelector(
    "meta[name=csrf-token],[name=authenticity_token],[name=_token],[name=csrfmiddlewaretoken]",
  );
}
