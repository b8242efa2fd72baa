import type { KnownBehaviour } from "./catalogue.js";
import { BRANCH, OUTPUT, type Problem, shorten } from "./markup.js";
import { nearest, problem } from "./suggest.js";

const TARGET_WORDS = ["closest", "find", "next"];

/** Checks the value of an option that has a fixed list of words. In a list, each member is checked. */
export function checkChoice(behaviour: KnownBehaviour, key: string, value: unknown): Problem[] {
  if (behaviour.name === "ajaxLoader" && key === "target") return misspeltTarget(String(value));
  const choices = behaviour.choices.get(key);
  if (!choices || value == null || value === behaviour.defaults[key]) return [];
  const allowed = choices.map((choice) => asRead(key, choice));
  return [value]
    .flat()
    .map(String)
    .filter((word) => !allowed.includes(asRead(key, word)))
    .map((word) => unknownChoice(behaviour, key, word));
}

/** In `drawer{% if a %}-start{% endif %}` each piece may be a part of a word, so it only has to occur in one. */
export function checkChoiceInBranches(behaviour: KnownBehaviour, key: string, text: string): Problem[] {
  const allowed = behaviour.choices.get(key)?.map((choice) => asRead(key, choice));
  if (!allowed || text.includes(OUTPUT)) return [];
  return (text.match(new RegExp(`[^\\s,"'[\\]${BRANCH}]+`, "g")) ?? [])
    .filter((piece) => !allowed.some((choice) => choice.includes(asRead(key, piece))))
    .map((piece) => unknownChoice(behaviour, key, piece));
}

/** `fnd .body` is a valid selector, which matches nothing. Only SVG's `text` is an element that is spelt so nearly. */
function misspeltTarget(target: string): Problem[] {
  const word = /^\s*([a-z]+)\s+\S/.exec(target)?.[1];
  const meant = word && word !== "text" && !TARGET_WORDS.includes(word) && nearest(word, TARGET_WORDS);
  return meant ? [problem("unknown-choice", `A target cannot start with "${word}".`, meant, "")] : [];
}

/** The name of a swap is read in any case. All other words must be exact. */
function asRead(key: string, word: string): string {
  return key === "swap" ? word.trim().toLowerCase() : String(word);
}

function unknownChoice({ name, choices }: KnownBehaviour, key: string, word: string): Problem {
  const words = choices.get(key)?.map(String) ?? [];
  const fact = `${name} has no ${key} "${shorten(word)}".`;
  return problem("unknown-choice", fact, nearest(word, words), `Use one of: ${words.join(", ")}.`);
}
