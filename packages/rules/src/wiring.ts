import { parseWiring, type Rule } from "../../core/src/internal.js";
import type { Catalogue } from "./catalogue.js";
import { checkEventName, methodsOf } from "./hooks.js";
import { BRANCH, isDynamic, type Markup, OUTPUT, type Problem, shorten } from "./markup.js";
import { nearest, problem } from "./suggest.js";

const RULE_TEXT = /[^;\s][^;]*/g;

/** Checks the value of `data-fn-on`. */
export function* checkWiring(
  value: string,
  markup: Markup,
  catalogue: Catalogue,
): Generator<Problem & { index: number }> {
  for (const { 0: text, index } of value.matchAll(RULE_TEXT)) {
    for (const rule of isDynamic(text) ? certainRules(text) : parseWiring(text)) {
      const problems: (Problem | undefined)[] =
        "problem" in rule
          ? [
              {
                rule: "malformed-wiring",
                message: `Cannot read "${shorten(rule.text)}": ${shorten(rule.problem, 200)}.`,
              },
            ]
          : [checkEventName(rule.event, catalogue), checkAction(rule, markup, catalogue)];
      for (const found of problems) if (found) yield { ...found, index };
    }
  }
}

/** What can be read of a rule that has template code in it. It is never called malformed. */
function certainRules(text: string): Rule[] {
  const read = (piece: string) => parseWiring(piece).filter((rule): rule is Rule => !("problem" in rule));
  const branches = text.split(BRANCH).filter((branch) => branch.trim());
  const alternatives = text.includes(OUTPUT) ? [] : branches.flatMap(read);
  if (alternatives.length === branches.length) return alternatives;
  // As in `input->search.run debounce:{{ delay }}`.
  const words = text.split(/\s+/);
  return read(words.slice(0, words.findIndex(isDynamic)).join(" "));
}

function checkAction({ behaviour: name, method }: Rule, markup: Markup, catalogue: Catalogue): Problem | undefined {
  if (!name || !method) return undefined;
  const behaviour = catalogue.byName.get(name);
  if (!behaviour) {
    if (catalogue.isForeign(`fn-${name}`)) return undefined;
    const fact = `There is no behaviour "${shorten(name)}".`;
    return problem("unknown-behaviour", fact, nearest(name, catalogue.byName.keys()), "Define it, or mend the name.");
  }
  if (!behaviour.takesAnyMethod && !behaviour.methods.includes(method)) {
    const fact = `${name} has no public method "${shorten(method)}".`;
    return problem("unknown-method", fact, nearest(method, behaviour.methods), methodsOf(behaviour));
  }
  if (markup.reaches?.(name) !== false) return undefined;
  const message = `No ${name} is here to call. Add the class fn-${name} to this element or to one around it.`;
  return { rule: "out-of-reach", message };
}
