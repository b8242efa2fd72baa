import { unshadowed } from "fnbus/interfaces";
import { fieldsOf } from "./fields.js";
import { hasCardNumber, isSecretName } from "./secrets.js";

// `id`, `post_id`, `item[id]`, `postId`, `comment_post_ID`.
const RECORD_ID = /(^|[^a-zA-Z])(id|ID|pk|uuid|slug)\]?$|[a-z]I[dD]\]?$/;
// These change from one rendering of a form to the next.
const PASSING_ID = /session|request|build|(^|[^a-z])sid$/i;

/**
 * What tells this form from all others: where it posts, the record that its hidden fields name, and its id, name or
 * first field. It is part of the stored format, since a draft under any other key is lost.
 */
export function keyOf(form: HTMLFormElement): string {
  const view = unshadowed(form);
  const action = view.getAttribute("action")?.replace(/#.*/, "");
  const url = new URL(action && URL.canParse(action, document.baseURI) ? action : location.href, document.baseURI);
  const fields = fieldsOf(form);
  const records = fields
    .filter(({ type, name, value }) => type === "hidden" && value && RECORD_ID.test(name))
    .map(({ name, value }): [string, string] => [name, value]);
  const query = new URLSearchParams(
    [...url.searchParams, ...records].filter(
      ([name, value]) => !isSecretName(name) && !PASSING_ID.test(name) && !/^utm_/.test(name) && !hasCardNumber(value),
    ),
  );
  query.sort();
  const name =
    view.id.replace(/^fnbus-\d+$/, "") ||
    view.getAttribute("name") ||
    fields.find(({ type }) => type !== "hidden")?.name;
  return `${url.origin === location.origin ? "" : url.origin}${url.pathname}?${query}#${name ?? ""}`;
}

/** Changes when one form element is reused for another record. */
export function subjectOf(form: HTMLFormElement): unknown {
  const ids = fieldsOf(form).filter(({ type, name }) => type === "hidden" && /^(\w+\[)?(id|pk)\]?$/.test(name));
  return [unshadowed(form).getAttribute("action"), ...ids.map(({ value }) => value)];
}
