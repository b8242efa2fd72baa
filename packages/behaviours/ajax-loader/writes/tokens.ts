import { type Answer, type ParsedHtml, parseHtml, unshadowed } from "fnbus/interfaces";

type Input = HTMLInputElement;

const RAILS = "authenticity_token";
const LARAVEL = "_token";
const DJANGO = "csrfmiddlewaretoken";
export const TOKEN_FIELDS = `input[name=${RAILS}],input[name=${LARAVEL}],input[name=${DJANGO}]`;

/** Symfony has a field of the same name, with a token for each form. */
const isLaravels = (token: string | undefined) => /^[a-z\d]{40}$/i.test(token ?? "");

/** Gives the page the CSRF tokens of an answer, which are newer than its own. Gives whether the answer had any. */
export function renewTokens({ root, base }: ParsedHtml): boolean {
  if (new URL(base).origin !== location.origin) return false;
  const answer = root.parentElement ?? root;
  const meta = answer.querySelector("meta[name=csrf-token]")?.getAttribute("content") || undefined;
  const field = (name: string) => [...answer.querySelectorAll<Input>(`input[name=${name}]`)].find(isForThisSite)?.value;
  const laravel = [meta, field(LARAVEL)].find(isLaravels);
  // Rails' hidden fields are each good for one form, but the one in the head is good for all.
  const tokens: Record<string, string | undefined> = { [RAILS]: meta, [LARAVEL]: laravel, [DJANGO]: field(DJANGO) };

  for (const own of document.querySelectorAll<HTMLMetaElement>("meta[name=csrf-token]")) {
    own.content = meta ?? (isLaravels(own.content) ? laravel : undefined) ?? own.content;
  }
  for (const own of document.querySelectorAll<Input>(TOKEN_FIELDS)) {
    const token = tokens[own.name];
    if (token && isForThisSite(own) && (own.name !== LARAVEL || isLaravels(own.value))) own.value = token;
  }
  return Object.values(tokens).some(Boolean);
}

/** Whether the server turned the request down for its token. Only Laravel has a status for that. */
export function isStaleToken({ status, kind, text, url }: Answer): boolean {
  if (status === 419) return true;
  const says = (words: string) => /csrf|authenticity.?token|change you wanted was rejected/i.test(words);
  if (![400, 403, 422].includes(status) || !says(text)) return false;
  if (kind !== "html") return true;
  // Every page of the site has the word in its head, and a form with errors has it in a field.
  const { root } = parseHtml(text, url);
  return (
    !root.querySelector("form [name]:not([type=hidden])") &&
    [...root.querySelectorAll("h1,h2,p")].some((it) => says(it.textContent ?? ""))
  );
}

function isForThisSite(field: Input): boolean {
  const form = field.closest("form");
  const action = (form && unshadowed(form).getAttribute("action")) || location.href;
  return URL.canParse(action, document.baseURI) && new URL(action, document.baseURI).origin === location.origin;
}
