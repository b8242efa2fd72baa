import { report } from "../../../core/src/internal.js";

/** What a site says of its own markup. It adds to the table below. */
export interface Conventions {
  /** The selector of the marks that say that input is wrong. */
  errors: string;
  /** The selector of a page's messages. */
  flash: string;
  /** The selector of the part of a page that is its content. */
  content: string;
  /** The sign-in page's URL, as a pattern. Several are separated by spaces. */
  signIn: string;
}

export const conventions: Conventions = { errors: "", flash: "", content: "", signIn: "" };

/** Selectors. The `maybe` columns hold markup that sites also use for standing banners, so it counts only if it is new. */
interface Row {
  errors?: string;
  maybeErrors?: string;
  flash?: string;
  maybeFlash?: string;
  content?: string;
}

const colour = (name: string) => `[style="color: ${name}"],[style="color:${name}"]`;

/** By the source of each row. For `content`, the first that a page has wins. */
const TABLE: Record<string, Row> = {
  "HTML and ARIA": {
    errors: "[aria-invalid=true]",
    maybeFlash: "[role=alert],[role=status]",
    content: "main,[role=main]",
  },
  Rails: {
    errors: ".field_with_errors,#error_explanation,#errorExplanation",
    flash: "#notice,#alert",
    maybeFlash: `.notice,.alert,:is(p,div):is(${colour("green")},${colour("red")})`,
  },
  Django: { errors: ".errorlist,.errornote", flash: ".messagelist>li,.messages>:is(.success,.info,.warning,.error)" },
  // A plain .invalid-feedback is there, unseen, in valid forms too.
  Bootstrap: {
    errors: ".is-invalid,.has-error,.invalid-feedback.d-block",
    maybeErrors: ".alert-danger,.alert-error",
    flash: ".alert-success",
  },
  "Laravel's Tailwind starters": {
    errors: "ul.text-red-600",
    maybeErrors: "form p:is(.text-red-600,.text-red-500,.text-rose-600)",
    maybeFlash: ":is(p,div).text-green-600",
  },
  Symfony: { errors: ".form-error-message" },
  Phoenix: { errors: ".invalid-feedback[phx-feedback-for]" },
  "ASP.NET": { errors: ".field-validation-error,.input-validation-error,.validation-summary-errors" },
  Bulma: {
    errors: ":is(.input,.textarea,.select,.help).is-danger",
    maybeFlash: ":is(.notification,.message)[class*=is-]",
  },
  Foundation: { errors: ".is-invalid-input,.form-error.is-visible", maybeFlash: ".callout:is(.success,.warning)" },
  "GOV.UK": { errors: ".govuk-error-summary,.govuk-error-message", flash: ".govuk-notification-banner--success" },
  WordPress: { maybeFlash: "#wpbody div:is(.updated,.error)", content: "#wpbody-content" },
  DokuWiki: { maybeFlash: ".dokuwiki div:is(.success,.error,.info,.notify)", content: "#dokuwiki__content" },
  "Common use": { maybeErrors: ".errors,.error", content: "#main-content,#maincontent,#content,#main" },
};

/** What the site states in code, or else in `<meta name="fnbus-errors">` and so on. */
export function stated(key: keyof Conventions): string {
  const name = `fnbus-${key === "signIn" ? "sign-in" : key}`;
  const text = conventions[key] || document.head.querySelector(`meta[name=${name}]`)?.getAttribute("content") || "";
  return key === "signIn" ? text : checkedSelector(text, {}, name);
}

/** One column of the table, with what the site states first. */
export function markupOf(column: keyof Row): string {
  const own = column in conventions ? stated(column as keyof Conventions) : "";
  return [own, ...Object.values(TABLE).map((row) => row[column])].filter(Boolean).join();
}

/** The selectors of the content part, the best first. */
export function contentSelectors(): string[] {
  const known = Object.values(TABLE).flatMap(({ content }) => content?.split(",") ?? []);
  return [stated("content"), ...known].filter(Boolean);
}

const reported = new Set<string>();

/** One that is no selector is reported and left out, since the request has gone through by now. */
export function checkedSelector(selector: string, owner: { name?: string; element?: Element }, name: string): string {
  try {
    if (selector) document.documentElement.matches(selector);
    return selector;
  } catch {
    if (!reported.has(selector)) {
      report(`"${selector}" is no CSS selector. Write one such as "#posts".`, owner, `reading ${name}`);
    }
    // Once for each response, however often it is read.
    reported.add(selector);
    setTimeout(() => reported.delete(selector));
    return "";
  }
}
