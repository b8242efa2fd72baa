import { destinationOf, TEXT_FIELDS, visibleFields } from "./forms.js";
import { isPutAway } from "./markup.js";
import { stated } from "./table.js";
import { matchesPattern } from "./url-pattern.js";

const SIGN_UP = /sign.?up|regist(er|ration)|\bjoin\b/i;
const CODE_NAME = /(^|[^a-z])(t?otp|2fa|twofa|mfa)([^a-z]|$)|two.?factor|one.?time|(auth|verification).?code/i;

/** A form that asks for one known password and little else. */
export function isSignInForm(form: Element): boolean {
  const fields = visibleFields(form);
  const passwords = fields.filter((field) => field.type === "password");
  const isSmall = fields.filter((field) => field.matches(TEXT_FIELDS)).length <= 3;
  const isNew = passwords[0]?.autocomplete === "new-password" || SIGN_UP.test(destinationOf(form));
  return passwords.length === 1 && isSmall && !isNew;
}

/** Whether the form sets a password, after which many sites ask the user to sign in with it. */
export function setsPassword(form: Element): boolean {
  return !isSignInForm(form) && visibleFields(form).some((field) => field.type === "password" && field.value);
}

/** Whether the page at this URL asks the user to sign in. A box for that which every page has does not count. */
export function isSignInPage(root: ParentNode, url: string): boolean {
  if (matchesPattern(stated("signIn"), url)) return true;
  const passwords = [...root.querySelectorAll("[type=password]")].filter(
    (field) => !field.closest("header,nav,aside,footer") && !isPutAway(field),
  );
  const form = passwords.length === 1 && passwords[0]?.closest("form");
  if (!form || !isSignInForm(form) || SIGN_UP.test(new URL(url).pathname)) return false;
  const boxes = [...document.querySelectorAll("form:not([data-fnbus-url] *)")].filter(isSignInForm);
  return !boxes.some((box) => destinationOf(box) === destinationOf(form));
}

/** Whether the page asks for a one-time code, as the second step of signing in. */
export function asksForCode(root: ParentNode): boolean {
  return [...root.querySelectorAll<HTMLInputElement>("form input:not([type=hidden])")].some(
    (field) => (field.autocomplete === "one-time-code" || CODE_NAME.test(field.name)) && !isPutAway(field),
  );
}
