import { csrfTokens } from "./csrf.js";
import { withField } from "./fields.js";

/** What goes to the server. */
export interface Message {
  method: string;
  headers: Headers;
  body: BodyInit | null;
}

interface Circumstances {
  /** It goes to this page's origin. */
  isOwn: boolean;
  isUpload: boolean;
  realMethod?: boolean;
  key?: string;
}

export function newIdempotencyKey(): string {
  return `"${crypto.getRandomValues(new Uint32Array(4)).join("-")}"`;
}

/** Adds to a POST, PUT, PATCH or DELETE what servers ask of one. */
export function completeWrite(message: Message, { isOwn, isUpload, realMethod, key }: Circumstances): Message {
  let { method, headers, body } = message;
  const suggest = (name: string, value: string) => headers.has(name) || headers.set(name, value);
  // A browser resends a write whose reused connection dies. This lets the server tell that from a new one.
  if (isOwn) suggest("Idempotency-Key", key ?? newIdempotencyKey());
  for (const [header, token, field] of isOwn ? csrfTokens() : []) {
    // An upload follows a redirect to any origin. Its headers go along, but its body does not.
    if (!isUpload) suggest(header, token);
    else if (field && !(body as FormData).has(field)) body = withField(body as FormData, field, token);
  }

  // Browsers repeat every verb but POST at the URL that a 302 names.
  if (method !== "POST" && !realMethod) {
    body ??= new URLSearchParams();
    if (body instanceof FormData || body instanceof URLSearchParams) body = withField(body, "_method", method);
    else suggest("X-HTTP-Method-Override", method);
    method = "POST";
  }
  return { method, headers, body };
}
