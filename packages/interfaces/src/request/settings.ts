/** What holds for the whole site. These are no options, so that markup can never loosen them. */
export interface RequestSettings {
  /** Other origins that may be called, such as `https://api.example.com`. */
  origins: string[];
  /** The largest answer, in bytes after decompression. */
  maxBytes: number;
  /** Gets the HTML of every answer before it is parsed. Gives text or a `TrustedHTML`. */
  sanitize?: (html: string) => string | object;
}

export const settings: RequestSettings = { origins: [], maxBytes: 33_554_432 };

export function isAllowed({ protocol, origin }: URL): boolean {
  // A blob: URL has the page's origin too.
  if (!/^https?:$/.test(protocol)) return false;
  return origin === location.origin || settings.origins.some((allowed) => new URL(allowed).origin === origin);
}
