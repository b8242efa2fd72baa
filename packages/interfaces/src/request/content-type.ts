export interface ContentType {
  /** Such as `text/html`, in lower case. Empty if the answer names none. */
  readonly essence: string;
  readonly charset: string | undefined;
}

/** Reads a Content-Type as browsers do: of several, the last one counts, and may inherit the charset of its like. */
export function readContentType(header: string): ContentType {
  let essence = "";
  let charset: string | undefined;
  for (const value of header.match(/(?:"[^"]*"|[^,])+/g) ?? []) {
    const type = /^\s*([\w.+-]+\/[\w.+-]+)(?:[\s;]|$)/.exec(value)?.[1]?.toLowerCase();
    if (!type) continue;
    const own = /[;\s]charset\s*=\s*["']?([\w:.-]+)/i.exec(value)?.[1];
    charset = own ?? (type === essence ? charset : undefined);
    essence = type;
  }
  return { essence, charset };
}
