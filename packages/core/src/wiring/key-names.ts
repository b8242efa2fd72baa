import { type MalformedRule, parseWiring, type Rule } from "./syntax.js";

const USUAL_KEY =
  /^(.|enter|tab|escape|backspace|delete|insert|home|end|(page|arrow)(up|down)|arrow(left|right)|f\d\d?|control|alt|altgraph|shift|meta|contextmenu|pause|printscreen|clear|copy|cut|paste|undo|redo|help|dead|\w+lock|(media|audio|browser|launch)\w+)$/u;

/** For the tools that check markup: a key that no usual keyboard has, such as `Esc`, is taken for a mistake. */
export function parseWiringStrictly(wiring: string): (Rule | MalformedRule)[] {
  return wiring.split(";").flatMap((text) => parseWiring(text).map((rule) => checkKey(rule, text.trim())));
}

function checkKey(rule: Rule | MalformedRule, text: string): Rule | MalformedRule {
  if ("problem" in rule || !rule.key || USUAL_KEY.test(rule.key.key)) return rule;
  const written = text.match(/\skey:(\S+)/)?.[1];
  return { text, problem: `"${written}" is no key. Write a name as in KeyboardEvent.key, such as Escape or ArrowUp` };
}
