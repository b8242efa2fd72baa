import { unshadowed } from "../../../core/src/internal.js";
import { attribute } from "../dom/attributes.js";

type Input = HTMLInputElement;

const RAILS = "authenticity_token";
const LARAVEL = "_token";
const DJANGO = "csrfmiddlewaretoken";
const SITE_WIDE = `input[name=${RAILS}],input[name=${LARAVEL}],input[name=${DJANGO}]`;

/** Also `post[_token]`, `__RequestVerificationToken`, WordPress's `_wpnonce` and DokuWiki's `sectok`. */
const TOKEN_NAME = /token|[cx]srf|nonce|sectok/i;
const SAYS_STALE = /csrf|authenticity.?token|change you wanted was rejected|link you followed has expired/i;

/** Symfony has a field of the same name, with a token for each form. */
const isLaravels = (token: string | undefined) => /^[a-z\d]{40}$/i.test(token ?? "");

/** Gives a form the tokens of its new version. Its other hidden fields stay: they may say which version was edited. */
export function copyTokens(fresh: ParentNode, old: Element): void {
  const given = new Map(tokenFields(fresh).map(({ name, value }) => [name, value]));
  for (const field of tokenFields(old)) field.value = given.get(field.name) ?? field.value;
}

/** Gives this page the site-wide CSRF tokens of a page from `url`, which are newer than its own. */
export function renewTokens(root: ParentNode, url: string): void {
  if (new URL(url).origin !== location.origin) return;
  const page = root.parentElement ?? root;
  const meta = page.querySelector("meta[name=csrf-token]")?.getAttribute("content") || undefined;
  const field = (name: string) => [...page.querySelectorAll<Input>(`input[name=${name}]`)].find(isForThisSite)?.value;
  const laravel = [meta, field(LARAVEL)].find(isLaravels);
  // Rails' hidden fields are each good for one form, but the one in the head is good for all.
  const tokens: Record<string, string | undefined> = { [RAILS]: meta, [LARAVEL]: laravel, [DJANGO]: field(DJANGO) };

  for (const own of document.querySelectorAll<HTMLMetaElement>("meta[name=csrf-token]")) {
    own.content = meta ?? (isLaravels(own.content) ? laravel : undefined) ?? own.content;
  }
  for (const own of document.querySelectorAll<Input>(SITE_WIDE)) {
    const token = tokens[own.name];
    if (token && isForThisSite(own) && (own.name !== LARAVEL || isLaravels(own.value))) own.value = token;
  }
}

export function pageHasTokens(): boolean {
  return !!document.querySelector(`meta[name=csrf-token],${SITE_WIDE}`);
}

/** Whether the server turned a request down for its token. Only Laravel has a status for that. */
export function isStaleToken(status: number, body: ParentNode | string): boolean {
  if (![400, 403, 422].includes(status)) return status === 419;
  if (typeof body === "string") return SAYS_STALE.test(body);
  // Every page of the site has the word in its head, and a form with errors has it in a field.
  const texts = [...body.querySelectorAll("h1,h2,p,.wp-die-message")];
  const hasForm = body.querySelector("form:not([method=get i]) [name]:not([type=hidden])");
  return !hasForm && texts.some((it) => SAYS_STALE.test(it.textContent ?? ""));
}

function tokenFields(form: ParentNode): Input[] {
  return [...unshadowed(form).querySelectorAll<Input>("input[type=hidden]")].filter(({ name }) =>
    TOKEN_NAME.test(name),
  );
}

function isForThisSite(field: Input): boolean {
  const action = attribute(field.closest("form"), "action") || location.href;
  return URL.canParse(action, document.baseURI) && new URL(action, document.baseURI).origin === location.origin;
}
