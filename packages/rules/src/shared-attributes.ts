import { IGNORE_ATTRIBUTE, WIRING_ATTRIBUTE } from "../../core/src/internal.js";
import type { Catalogue } from "./catalogue.js";
import { checkChoice, checkChoiceInBranches } from "./choices.js";
import { type Attribute, isDynamic, type Problem, shorten } from "./markup.js";
import { nearest, problem } from "./suggest.js";

interface SharedAttribute {
  readonly meaning: string;
  readonly takes: "nothing" | "text" | "boolean" | "swap" | "behaviours";
}

export const SKIP_ATTRIBUTE = "data-fn-skip";
const PREFIX = "data-fn-";
const BOOLEANS = ["true", "false"];

/** The attributes, besides wiring, that mean something on an element with no behaviour. */
export const SHARED_ATTRIBUTES: ReadonlyMap<string, SharedAttribute> = new Map([
  [IGNORE_ATTRIBUTE, { takes: "nothing", meaning: "Nothing binds in this element." }],
  ["data-fn-keep", { takes: "nothing", meaning: "This element stays as it is through a swap." }],
  ["data-fn-swap", { takes: "swap", meaning: "In an answer, this element goes to a place of its own." }],
  ["data-fn-target", { takes: "text", meaning: "The place that data-fn-swap puts this element in." }],
  [SKIP_ATTRIBUTE, { takes: "behaviours", meaning: "On the script tag: behaviours of the kit to leave undefined." }],
  ["data-fn-skip-plugins", { takes: "behaviours", meaning: "On the script tag: behaviours to keep out of $.fn." }],
  ["data-fn-skip-events", { takes: "text", meaning: "On the script tag: events not to pass to or from jQuery." }],
  ["data-saves", { takes: "boolean", meaning: "With false, what this button submits stores nothing." }],
  ["data-frame", { takes: "boolean", meaning: "With false, a frame leaves this link or form to the browser." }],
]);

/** The values that a shared attribute takes, if they are a fixed list. */
export function wordsOf(name: string, catalogue: Catalogue): readonly string[] | undefined {
  const takes = SHARED_ATTRIBUTES.get(name)?.takes;
  if (takes === "swap") return catalogue.byName.get("ajaxLoader")?.choices.get("swap");
  if (takes === "behaviours") return [...catalogue.byName.keys()];
  return takes === "boolean" ? BOOLEANS : undefined;
}

/** Checks a `data-*` attribute that is no option of its element's behaviours. */
export function checkSharedAttribute({ name, value }: Attribute, catalogue: Catalogue): Problem[] {
  const takes = SHARED_ATTRIBUTES.get(name)?.takes;
  if (!takes) return name.startsWith(PREFIX) ? misspeltName(name) : [];
  if (takes === "boolean") return misspeltBoolean(name, value);
  if (takes === "behaviours") return namesIn(value).flatMap((word) => misspeltBehaviour(word, catalogue));
  const loader = catalogue.byName.get("ajaxLoader");
  if (takes !== "swap" || !value || !loader) return [];
  return isDynamic(value) ? checkChoiceInBranches(loader, "swap", value) : checkChoice(loader, "swap", value);
}

/** The names in one of the script tag's lists. */
export function namesIn(list: string): string[] {
  return list.match(/[^\s,]+/g) ?? [];
}

// Any other name, or any other value, may be another library's. So only a near miss is a finding.

function misspeltName(name: string): Problem[] {
  const known = [WIRING_ATTRIBUTE, ...SHARED_ATTRIBUTES.keys()].filter((other) => other.startsWith(PREFIX));
  const meant = nearest(
    name.slice(PREFIX.length),
    known.map((other) => other.slice(PREFIX.length)),
  );
  return meant ? [problem("unknown-attribute", `fnbus has no attribute "${shorten(name)}".`, PREFIX + meant, "")] : [];
}

function misspeltBehaviour(name: string, catalogue: Catalogue): Problem[] {
  if (isDynamic(name) || catalogue.byClassName.has(`fn-${name}`) || catalogue.isForeign(`fn-${name}`)) return [];
  const meant = nearest(name, catalogue.byName.keys());
  return meant ? [problem("unknown-behaviour", `There is no behaviour "${shorten(name)}".`, meant, "")] : [];
}

function misspeltBoolean(name: string, value: string): Problem[] {
  const word = value.trim().toLowerCase();
  const meant = BOOLEANS.includes(word) || isDynamic(word) ? undefined : nearest(word, ["false"]);
  return meant ? [problem("unreadable-value", `Cannot read ${name}="${shorten(value)}".`, meant, "")] : [];
}
