import { type MalformedRule, noSuchKey, parseWiring, type Rule, splitRules } from "./syntax.js";

const USUAL_KEY =
  /^(.|enter|tab|escape|backspace|delete|insert|home|end|(page|arrow)(up|down)|arrow(left|right)|f\d\d?|control|alt|altgraph|shift|meta|contextmenu|pause|printscreen|clear|copy|cut|paste|undo|redo|help|dead|\w+lock|(media|audio|browser|launch)\w+)$/u;

/** For the tools that check markup: a key that no usual keyboard has, such as `Esc`, is taken for a mistake. */
export function parseWiringStrictly(wiring: string): (Rule | MalformedRule)[] {
  const texts = splitRules(wiring);
  return parseWiring(wiring).map((rule, index) => {
    if ("problem" in rule || !rule.key || USUAL_KEY.test(rule.key.key)) return rule;
    const text = texts[index] as string;
    return { text, problem: noSuchKey(text.match(/\skey:(\S+)/)?.[1] as string) };
  });
}
