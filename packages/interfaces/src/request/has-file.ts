export function hasFile(body: unknown): body is FormData {
  return body instanceof FormData && [...body.values()].some((value) => (value as File).name);
}
