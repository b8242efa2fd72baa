import { expect, test } from "vitest";
import { fold } from "../fold.js";

test.each([
  ["José", "jose"],
  ["Jose\u0301", "JOSÉ"],
  ["Straße", "STRASSE"],
  ["STRAẞE", "strasse"],
  ["Søren", "soren"],
  ["Łódź", "lodz"],
  ["İstanbul", "istanbul"],
  ["Diyarbakır", "DIYARBAKIR"],
  ["Đặng", "dang"],
  ["Œuvre", "oeuvre"],
  ["ΟΔΌΣ", "οδοσ"],
  ["Ann\u00a0Lee", " ann  lee "],
  ["a\n  b", "a b"],
  ["co\u00adop\u200b", "coop"],
  ["O’Brien", "o'brien"],
  ["ﬁn", "fin"],
  ["ＡＢＣ１", "abc1"],
  ["ｶﾞ", "ガ"],
  ["שָׁלוֹם", "שלום"],
  ["مُحَمَّد", "محمد"],
  ["1–2", "1-2"],
])("%s is found by %s", (text, query) => expect(fold(text)).toBe(fold(query)));

test.each([
  ["が", "か"],
  ["कि", "का"],
  ["a.c", "abc"],
])("%s is not found by %s", (text, query) => expect(fold(text)).not.toContain(fold(query)));
