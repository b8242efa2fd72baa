import { decodeText } from "./decode.js";

/** What a transport brings back. */
export interface RawAnswer {
  /** Where the redirects ended. */
  readonly url: string;
  readonly status: number;
  readonly redirected: boolean;
  readonly blob: Blob;
  header(name: string): string | null;
}

export interface Answer extends RawAnswer {
  readonly ok: boolean;
  readonly kind: "none" | "html" | "json" | "text" | "file";
  /** Empty for a file. */
  readonly text: string;
  readonly json: unknown;
}

/** Throws a SyntaxError if a successful answer claims to be JSON and is not. */
export async function readAnswer(raw: RawAnswer): Promise<Answer> {
  const type = raw.header("Content-Type") ?? "";
  const ok = raw.status >= 200 && raw.status < 300;
  const kind = kindOf(raw, type);
  const text = kind === "file" ? "" : decodeText(new Uint8Array(await raw.blob.arrayBuffer()), type, raw.url);
  let json: unknown;
  try {
    if (kind === "json" && text.trim()) json = JSON.parse(text);
  } catch (error) {
    if (ok) throw error;
  }
  return { ...raw, ok, kind, text, json };
}

function kindOf({ status, header, blob }: RawAnswer, type: string): Answer["kind"] {
  if (status === 204 || status === 205) return "none";
  if (/^attachment/i.test(header("Content-Disposition") ?? "")) return "file";
  if (/^(text\/html|application\/xhtml)/i.test(type)) return "html";
  if (/^[^;]*[/+]json\s*(;|$)/i.test(type)) return "json";
  if (!blob.size) return "none";
  return /^(text\/plain|$)/i.test(type) ? "text" : "file";
}
