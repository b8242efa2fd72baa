import type { Answer } from "fnbus/interfaces";
import { create } from "../../../interfaces/src/dom/index.js";
import { headerText } from "../../../interfaces/src/request/index.js";

/** Saves the response as a file. */
export function download(response: Answer): void {
  const link = create("a", { download: fileNameOf(response), href: URL.createObjectURL(response.blob) });
  link.click();
  // Safari starts to read it a little later.
  setTimeout(URL.revokeObjectURL, 10_000, link.href);
}

function fileNameOf(response: Answer): string {
  const parameters = new Map<string, string>();
  const pairs = headerText(response, "Content-Disposition").matchAll(/([\w*-]+)\s*=\s*(?:"((?:\\.|[^"])*)"?|([^;]*))/g);
  for (const [, name = "", quoted, bare = ""] of pairs) {
    const key = name.toLowerCase();
    if (!parameters.has(key)) parameters.set(key, quoted?.replace(/\\(.)/g, "$1") ?? bare.trim());
  }
  const [, charset, encoded] = /^([\w-]+)'[^']*'(.+)/.exec(parameters.get("filename*") ?? "") ?? [];
  const plain = decodeMailWords(parameters.get("filename") ?? "");
  const last = new URL(response.url).pathname.split("/").pop() ?? "";
  return (encoded && percentDecode(encoded, charset)) || percentDecode(plain) || plain || percentDecode(last) || last;
}

/** `=?UTF-8?B?...?=`, as Django writes a header that is not Latin-1. */
function decodeMailWords(text: string): string {
  return text.replace(/=\?([\w-]+)\?([bq])\?([^?]*)\?=(\s+(?==\?))?/gi, (word, charset, kind: string, data: string) => {
    const isBase64 = kind.toLowerCase() === "b";
    if (isBase64 && !/^([\w+/]{4})*([\w+/]{2,3}=*)?$/.test(data)) return word;
    const escaped = isBase64
      ? atob(data).replace(/./gs, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, "0")}`)
      : data.replaceAll("_", " ").replaceAll("=", "%");
    return percentDecode(escaped, charset) ?? word;
  });
}

/** Gives nothing if the bytes do not fit the charset. A stray percent sign stays as it is. */
function percentDecode(text: string, charset?: string): string | undefined {
  try {
    const decoder = new TextDecoder(charset, { fatal: true });
    const bytesOf = (run: string) => Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16));
    return text.replace(/(%[\da-f]{2})+/gi, (run) => decoder.decode(bytesOf(run)));
  } catch {
    return undefined;
  }
}
