const BYTE_ORDER_MARKS = { "utf-8": "\xef\xbb\xbf", "utf-16le": "\xff\xfe", "utf-16be": "\xfe\xff" };

/**
 * Decodes by the byte-order mark, else the Content-Type, else the HTML's own `<meta>`.
 * What declares nothing is read as UTF-8 if it is that, and else as the page is.
 */
export function decodeText(bytes: Uint8Array, contentType: string, source: string): string {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  const markup = /html/i.test(contentType) ? start.replace(/<!--.*?-->/gs, "") : "";
  const labels = [
    Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => start.startsWith(mark))?.[0],
    /charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1],
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    /<(?:meta\s[^>]*charset|\?xml[^>]*encoding)\s*=\s*["']?(?!utf-16)([\w:.-]+)/i.exec(markup)?.[1],
  ];
  const declared = labels.find(isKnown);
  try {
    return new TextDecoder(declared, { fatal: true }).decode(bytes);
  } catch {
    // One bad byte is no reason to withhold a page, but its maker should know.
    console.warn(`fnbus: ${source} is not valid ${declared ?? "UTF-8"}. Name its real charset in its Content-Type.`);
    return new TextDecoder(declared ?? document.characterSet).decode(bytes);
  }
}

function isKnown(label: string | undefined): boolean {
  try {
    return !!label && !!new TextDecoder(label);
  } catch {
    return false;
  }
}
