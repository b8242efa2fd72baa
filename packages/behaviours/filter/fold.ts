import { tidy } from "../../interfaces/src/visible-text.js";

// Letters that Unicode does not take apart, and the punctuation that keyboards lack.
const PLAIN: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  þ: "th",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  ħ: "h",
  ı: "i",
  ς: "σ",
  "‘": "'",
  "’": "'",
  ʼ: "'",
  "“": '"',
  "”": '"',
  "„": '"',
  "‐": "-",
  "–": "-",
  "—": "-",
  "−": "-",
};

// Accents, and the optional vowels of Hebrew and Arabic. The marks of other scripts make different letters.
const ACCENTS = /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u064b-\u065f\u0670]/g;

/** Text as it is compared: in lower case, without accents, with single spaces. */
export function fold(text: string): string {
  if (/^[\s -~]*$/.test(text)) return text.replace(/\s+/g, " ").trim().toLowerCase();
  return tidy(text.normalize("NFKD").toLowerCase().replace(ACCENTS, ""))
    .replace(/[^ -~]/g, (character) => PLAIN[character] ?? character)
    .normalize("NFC");
}
