/** Whether a URL matches a pattern, in which `*` stands for any text. The query counts only if the pattern has one. */
export function matchesPattern(pattern: string, address: string): boolean {
  const url = new URL(address);
  return pattern
    .split(/\s+/)
    .filter(Boolean)
    .some((one) => {
      const origin = /^https?:/.test(one) ? url.origin : "";
      const path = origin + decodePath(url.pathname).replace(/(.)\/$/, "$1");
      const [wantedPath = "", query] = one.split("?");
      return (
        fits(decodePath(wantedPath).replace(/(.)\/$/, "$1"), path) &&
        (query === undefined || fits(query, url.search.slice(1)))
      );
    });
}

function fits(pattern: string, text: string): boolean {
  const pieces = pattern.split("*").map((piece) => piece.replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(`^${pieces.join(".*")}$`, "s").test(text);
}

function decodePath(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}
