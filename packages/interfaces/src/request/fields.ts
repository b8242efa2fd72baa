export function hasFile(body: unknown): body is FormData {
  return body instanceof FormData && [...body.values()].some((value) => (value as File).name);
}

/** Encodes fields as a form would: multipart if asked for or if a file was chosen, else as a query string. */
export function encodeFields(fields: FormData, multipart?: boolean): FormData | URLSearchParams {
  return multipart || hasFile(fields) ? fields : toQuery(fields);
}

export function toQuery(fields: FormData): URLSearchParams {
  const text = (value: FormDataEntryValue) => (typeof value === "string" ? value : value.name);
  const withCrLf = (part: string) => part.replace(/\r?\n|\r/g, "\r\n");
  return new URLSearchParams([...fields].map(([name, value]) => [withCrLf(name), withCrLf(text(value))]));
}

/** A copy with one field set, so that the caller's own body stays as it was. */
export function withField<Body extends FormData | URLSearchParams>(body: Body, name: string, value: string): Body {
  const copy = body instanceof FormData ? new FormData() : new URLSearchParams();
  for (const [key, entry] of body) copy.append(key, entry as string);
  copy.set(name, value);
  return copy as Body;
}
