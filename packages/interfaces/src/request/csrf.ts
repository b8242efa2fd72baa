type Token = [header: string, value: string, field?: string];

const meta = (name: string) => document.querySelector<HTMLMetaElement>(`meta[name=${name}]`)?.content;

function cookie(name: string): string | undefined {
  try {
    return decodeURIComponent(document.cookie.match(`(?:^|; )${name}=([^;]*)`)?.[1] ?? "");
  } catch {
    // A sandboxed frame has no cookies, and a malformed one is no token.
    return undefined;
  }
}

/** The page's CSRF tokens, each with the header and the field in which its framework looks for it. */
export function csrfTokens(): Token[] {
  const djangoField = "csrfmiddlewaretoken";
  const django = cookie("csrftoken") || document.querySelector<HTMLInputElement>(`[name=${djangoField}]`)?.value;
  return [
    ["X-CSRF-Token", meta("csrf-token"), meta("csrf-param") ?? "_token"],
    ["X-XSRF-TOKEN", cookie("XSRF-TOKEN")],
    ["X-CSRFToken", django, djangoField],
  ].filter((token): token is Token => !!token[1]);
}
