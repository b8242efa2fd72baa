import { tidy } from "../../interfaces/src/rows/index.js";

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

const folded = new Map<string, string>();

/** Text as it is compared: in lower case, without accents, with single spaces. */
export function fold(text: string): string {
  // Letter by letter, as most of a text is plain already and normalising is slow.
  const plain = tidy(text.toLowerCase().replace(/\P{ASCII}/gu, foldCharacter));
  return /[^ -~]/.test(plain) ? plain.normalize("NFC") : plain;
}

function foldCharacter(character: string): string {
  let plain = folded.get(character);
  if (plain === undefined) {
    const letters = [...character.normalize("NFKD").toLowerCase().replace(ACCENTS, "")];
    folded.set(character, (plain = letters.map((letter) => PLAIN[letter] ?? letter).join("")));
  }
  return plain;
}
