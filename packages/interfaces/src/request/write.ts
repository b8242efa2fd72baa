import { csrfTokens } from "./csrf.js";
import { withField } from "./fields.js";
import type { CompleteWrite } from "./transmit.js";

export const completeWrite: CompleteWrite = ({ method, headers, body }, { isOwn, isUpload, realMethod }) => {
  const suggest = (name: string, value: string) => headers.has(name) || headers.set(name, value);
  // A browser resends a write whose reused connection dies. This lets the server tell that from a new one.
  if (isOwn) suggest("Idempotency-Key", `"${crypto.getRandomValues(new Uint32Array(4)).join("-")}"`);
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
};
