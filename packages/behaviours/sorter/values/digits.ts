const DIGIT = /\p{Nd}/u;

export function hasDigit(text: string): boolean {
  return DIGIT.test(text);
}

/** Digits of any script as 0 to 9, and one spelling for minus and for the Arabic separators. */
export function plainDigits(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/(?!\d)\p{Nd}/gu, plainDigit)
    .replace(/[−‐-—]/g, "-")
    .replaceAll("٫", ".")
    .replaceAll("٬", "'");
}

/** Unicode has each script's digits in a row, from zero. */
function plainDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}
