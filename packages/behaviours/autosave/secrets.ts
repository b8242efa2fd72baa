const SECRET_AUTOCOMPLETE = /(^| )(cc-|(current|new)-password|one-time-code)/i;

// Tested against a name's words with spaces between them, so `cardNumber` and `card[number]` are alike.
const SECRET_WORDS = new RegExp(
  [
    "pass ?(word|wort|wd|phrase|code)|token|csrf|xsrf|nonce|captcha|credit ?card",
    "\\b(pass|pwd?|pin|secret|t?otp|mfa|2 ?fa|cv[cvn]|ccv|csc|iban|ssn)\\b",
    "\\b(api|access|private|secret) ?key",
    "\\b(security|verification|auth|recovery|backup|sms|one ?time) ?code",
    "\\b(card|cc) ?(num|no\\b|nr\\b|holder|exp|code|month|year)|\\bexp(iry|iration)? (month|year)\\b",
  ].join("|"),
);

// A "show password" button changes the type, but not what the field holds.
const passwords = new WeakSet<Element>();

export function isSecretName(name: string): boolean {
  const words = name.replace(/([a-z])(?=[A-Z\d])/g, "$1 ").replace(/[^a-z\d]+/gi, " ");
  return SECRET_WORDS.test(words.toLowerCase());
}

export function markPassword(field: Element): void {
  passwords.add(field);
}

export function isSecretField(field: HTMLElement & { name: string; type: string }): boolean {
  if (field.type === "password") markPassword(field);
  return (
    passwords.has(field) ||
    SECRET_AUTOCOMPLETE.test(field.getAttribute("autocomplete") ?? "") ||
    isSecretName(field.name) ||
    isSecretName(field.id)
  );
}

/** Whether the text is a card number, even an unfinished or mistyped one, or has a valid one in it. */
export function hasCardNumber(text: string): boolean {
  if (/^\s*[2-6](?:[\s.-]?\d){13,18}\s*$/.test(text)) return true;
  // An expiry date may follow, so the number may end at any gap.
  for (const [, run = ""] of text.matchAll(/(?<!\d)(?=([2-6](?:[\s.-]?\d){12,18})(?!\d))/g)) {
    let digits = "";
    for (const group of run.split(/\D/)) if ((digits += group).length >= 13 && passesLuhn(digits)) return true;
  }
  return false;
}

function passesLuhn(digits: string): boolean {
  let sum = 0;
  for (const [place, digit] of [...digits].reverse().entries()) {
    const weighted = Number(digit) * (place % 2 ? 2 : 1);
    sum += weighted > 9 ? weighted - 9 : weighted;
  }
  return sum % 10 === 0;
}
