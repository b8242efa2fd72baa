import type { ContentType } from "./content-type.js";

const BYTE_ORDER_MARKS = { "utf-8": [0xef, 0xbb, 0xbf], "utf-16le": [0xff, 0xfe], "utf-16be": [0xfe, 0xff] };

/**
 * Decodes by the byte-order mark, else the Content-Type, else the HTML's own `<meta>`.
 * What declares nothing is read as UTF-8 if it is that, and else as the page is.
 */
export function decodeText(bytes: Uint8Array, { essence, charset }: ContentType, source: string): string {
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  const declared = [marked?.[0], charset].find(isKnown) ?? (essence.includes("html") ? ownCharset(bytes) : undefined);
  try {
    return new TextDecoder(declared, { fatal: true }).decode(bytes);
  } catch {
    // One bad byte is no reason to withhold a page, but its maker should know.
    console.warn(`fnbus: ${source} is not valid ${declared ?? "UTF-8"}. Name its real charset in its Content-Type.`);
    return new TextDecoder(declared ?? document.characterSet).decode(bytes);
  }
}

function ownCharset(bytes: Uint8Array): string | undefined {
  const markup = String.fromCharCode(...bytes.subarray(0, 1024)).replace(/<!--.*?-->/gs, "");
  const tags = markup.match(/<(meta[\s/]|\?xml)("[^"]*"|'[^']*'|[^>])*/gi) ?? [];
  const labels = tags.map((tag) => {
    // Only these may have it inside a value. In any other, such as a description, it is just text.
    const isPragma = /http-equiv\s*=\s*["']?content-type/i.test(tag);
    const bare = isPragma ? tag : tag.replace(/content\s*=\s*("[^"]*"|'[^']*'|\S*)/gi, "");
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    return /[\s/;"'](?:charset|encoding)\s*=\s*["']?(?!utf-16)([\w:.-]+)/i.exec(bare)?.[1];
  });
  return labels.find(isKnown);
}

function isKnown(label: string | undefined): boolean {
  try {
    return !!label && !!new TextDecoder(label);
  } catch {
    return false;
  }
}
