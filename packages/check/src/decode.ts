const SAMPLE_BYTES = 1024;

/** Reads bytes by their byte-order mark, as UTF-8, by the charset they declare, or else as Windows-1252. */
export function decode(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") throw new Error("it is in UTF-32. Save it as UTF-8.");
  const encoding =
    markedEncoding(mark) ?? unmarkedUtf16(bytes) ?? (isMostlyUtf8(bytes) ? "utf-8" : legacyEncoding(bytes));
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  return isBinary(text) ? undefined : text;
}

function markedEncoding(mark: string): string | undefined {
  if (mark.startsWith("efbbbf")) return "utf-8";
  if (mark.startsWith("fffe")) return "utf-16le";
  return mark.startsWith("feff") ? "utf-16be" : undefined;
}

/** Markup is largely ASCII, which in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) <= sample.length / 16) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** A stray byte does not make a legacy file of one whose other accents are all in UTF-8. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString().replace(/\p{ASCII}+/gu, "");
  const broken = beyondAscii.length - beyondAscii.replaceAll("\uFFFD", "").length;
  return broken * 2 <= beyondAscii.length;
}

function legacyEncoding(bytes: Buffer): string {
  const label = /(?:charset|encoding)\s*=\s*["']?([\w-]+)/i.exec(bytes.toString("latin1", 0, SAMPLE_BYTES))?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    // The bytes are not Unicode, whatever they say.
    if (!encoding.startsWith("utf-")) return encoding;
  } catch {
    // A browser passes over an unknown label too.
  }
  return "windows-1252";
}

// One stray zero does not make a template binary.
function isBinary(text: string): boolean {
  return text.slice(0, SAMPLE_BYTES).split("\0").length > 4;
}
