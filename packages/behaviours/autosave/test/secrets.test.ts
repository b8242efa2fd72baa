import { expect, test } from "vitest";
import { hasCardNumber, isSecretName } from "../secrets.js";

test("secret names", () => {
  const secret = `user[password_confirmation] newPwd password1 pass_phrase authenticity_token csrfmiddlewaretoken _wpnonce otp_attempt
    2fa_code card[number] ccNum cardholder cvv2 CVC exp_month api_key verificationCode g-recaptcha-response PIN`;
  expect(secret.split(/\s+/).filter((name) => !isSecretName(name))).toEqual([]);
  const plain = "passenger cc card[title] postcode shipping secretary compass opinion expenses discard_note keywords";
  expect(plain.split(" ").filter(isSecretName)).toEqual([]);
});

test("card numbers", () => {
  const cards = [
    "4242424242424242",
    "3782 822463 10005",
    "4242-4242-4242-424",
    "use 4242 4242 4242 4242 12 30 please",
    "5 4111111111111111.",
  ];
  expect(cards.filter((text) => !hasCardNumber(text))).toEqual([]);
  expect(
    ["+49 30 1234567", "2024-03-05 14:30", "9783161484100", "order 4242424242424241"].filter(hasCardNumber),
  ).toEqual([]);
});
