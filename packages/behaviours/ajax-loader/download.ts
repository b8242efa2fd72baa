import type { Answer } from "fnbus/interfaces";
import { create } from "../../interfaces/src/dom/index.js";
import { headerText } from "./headers.js";

/** Saves the answer as a file. */
export function download(answer: Answer): void {
  const link = create("a", { download: fileNameOf(answer), href: URL.createObjectURL(answer.blob) });
  link.click();
  // Safari starts to read it a little later.
  setTimeout(URL.revokeObjectURL, 10_000, link.href);
}

function fileNameOf(answer: Answer): string {
  const disposition = headerText(answer, "Content-Disposition");
  const encoded = /filename\*=utf-8'[^']*'([^;]+)/i.exec(disposition)?.[1];
  const [, quoted, bare] = /filename=(?:"([^"]+)|([^;]+))/i.exec(disposition) ?? [];
  return percentDecode(encoded) || quoted || bare || percentDecode(new URL(answer.url).pathname.split("/").pop());
}

/** Unlike decodeURIComponent, this does not throw at a stray percent sign. */
function percentDecode(text = ""): string {
  return new URLSearchParams(`name=${text.replace(/[+&]/g, encodeURIComponent)}`).get("name") as string;
}
