import { type Data, isPlainObject } from "./data.js";
import { isTooLarge, MAX_LITERAL_DEPTH, parseLiteral } from "./literal.js";

/** Text that does not fit its option. */
export class Unreadable {
  /** What would have fitted, as the end of a sentence. */
  readonly wanted: string;

  constructor(wanted: string) {
    this.wanted = wanted;
  }
}

/** Reads an attribute's text as the type of `model`, the option's default. Gives the value, or an `Unreadable`. */
export function readText(text: string, model: unknown, attribute = ""): unknown {
  if (typeof model === "string") return text;
  if (typeof model === "number") return readNumber(text);
  if (typeof model === "boolean") return readBoolean(text, attribute);
  if (Array.isArray(model) && !/^\s*[[{]/.test(text)) {
    return text
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean);
  }
  if (Array.isArray(model) || isPlainObject(model)) return convert(parseLiteral(text), model);
  return model == null ? text : unreadableAs(model);
}

const DECIMAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

function readNumber(text: string): number | Unreadable {
  return DECIMAL.test(text) && !isTooLarge(text) ? +text : unreadableAs(0);
}

function readBoolean(text: string, attribute: string): boolean | Unreadable {
  const word = text.trim().toLowerCase();
  if (/^(false|0|no|off)$/.test(word)) return false;
  // `data-open="open"` and `data-open="data-open"`, as with HTML's own boolean attributes.
  return /^(|true|1|yes|on)$/.test(word) || `-${attribute}`.endsWith(`-${word}`) || unreadableAs(true);
}

/** Holds parsed data to the types of the defaults. A key that has no default is kept as it is. */
function convert(value: unknown, model: unknown): unknown {
  if (isPlainObject(model) && isPlainObject(value)) return convertMembers(value, model);
  const fits = Array.isArray(model) ? Array.isArray(value) : typeof model !== "object" && typeof value === typeof model;
  return fits ? value : unreadableAs(model);
}

function convertMembers(data: Data, model: Data): Data | Unreadable {
  for (const [key, member] of Object.entries(data)) {
    const memberModel = Object.hasOwn(model, key) ? model[key] : undefined;
    if (memberModel == null) continue;
    // A template prints None or null for "not set".
    if (member === null) {
      delete data[key];
      continue;
    }
    const isScalar = typeof member !== "object";
    const value = isScalar ? readText(String(member), memberModel) : convert(member, memberModel);
    if (value instanceof Unreadable) return new Unreadable(`"${key}" to be ${value.wanted}`);
    data[key] = value;
  }
  return data;
}

function unreadableAs(model: unknown): Unreadable {
  return new Unreadable(describeType(model));
}

function describeType(model: unknown): string {
  const limits = `at most ${MAX_LITERAL_DEPTH} levels deep, with long ids in quotes`;
  if (typeof model === "string") return "text";
  if (typeof model === "number") return "a number such as 5 or -0.5, below 2^53";
  if (typeof model === "boolean") return "true or false";
  if (Array.isArray(model)) return `a list such as a, b or ["a", "b"], ${limits}`;
  if (isPlainObject(model)) return `an object such as {"a": 1}, ${limits}`;
  return "a value that only code can give";
}
