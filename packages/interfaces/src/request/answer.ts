import { readContentType } from "./content-type.js";
import { decodeText } from "./decode.js";

/** What a transport brings back. */
export interface RawAnswer {
  /** Where the redirects ended. */
  readonly url: string;
  readonly status: number;
  readonly redirected: boolean;
  readonly headers: Headers;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export interface Answer extends Omit<RawAnswer, "bytes"> {
  readonly ok: boolean;
  readonly kind: "none" | "html" | "json" | "text" | "file";
  /** Empty for a file. */
  readonly text: string;
  readonly json: unknown;
  readonly blob: Blob;
  header(name: string): string | null;
}

/** Throws a SyntaxError if a successful answer claims to be JSON and is not. */
export function readAnswer({ bytes, ...raw }: RawAnswer): Answer {
  const header = (name: string) => raw.headers.get(name);
  const type = readContentType(header("Content-Type") ?? "");
  const ok = raw.status >= 200 && raw.status < 300;
  const kind = kindOf(raw, type.essence, bytes.length);
  const text = kind === "file" ? "" : decodeText(bytes, type, raw.url);
  let json: unknown;
  try {
    if (kind === "json" && text.trim()) json = JSON.parse(text);
  } catch (error) {
    if (ok) throw error;
  }
  let blob: Blob | undefined;
  return {
    ...raw,
    ok,
    kind,
    text,
    json,
    header,
    // Few callers want it, and making one is a call to another process.
    get blob() {
      return (blob ??= new Blob([bytes], { type: header("Content-Type") ?? "" }));
    },
  };
}

/** Browsers save whatever has a disposition other than `inline`. A bare `filename=` is none. */
export function isAttachment(headers: Headers): boolean {
  return /^(?!inline\s*(;|$))[\w.+-]+\s*([;,]|$)|^attachment/i.test(headers.get("Content-Disposition") ?? "");
}

function kindOf({ status, headers }: Omit<RawAnswer, "bytes">, type: string, size: number): Answer["kind"] {
  if (status === 204 || status === 205) return "none";
  if (isAttachment(headers)) return "file";
  if (/^(text\/html|application\/xhtml)/.test(type)) return "html";
  if (/[/+]json$/.test(type)) return "json";
  if (!size) return "none";
  return !type || type === "text/plain" ? "text" : "file";
}

/** Browsers read a header as Latin-1, but servers mostly write UTF-8. */
export function headerText(answer: Answer, name: string): string {
  const text = answer.header(name) ?? "";
  const decoded = new TextDecoder().decode(Uint8Array.from(text, (character) => character.charCodeAt(0)));
  return decoded.includes("\ufffd") ? text : decoded;
}
