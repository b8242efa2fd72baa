import { parseShortcut, type Shortcut } from "./keys.js";

/** One rule of `data-fn-on`: `event[@document|@window]->behaviour.method [modifiers]`, or `event->emit:name`. */
export interface Rule {
  event: string;
  source?: "document" | "window";
  /** Set with `method`, unless the rule emits. */
  behaviour?: string;
  method?: string;
  emit?: string;
  once?: boolean;
  prevent?: boolean;
  self?: boolean;
  outside?: boolean;
  key?: Shortcut;
  debounce?: number;
  throttle?: number;
}

/** A rule that cannot be read, and why. */
export interface MalformedRule {
  text: string;
  problem: string;
}

const RULE =
  /^([^\s@.>*][^\s@>]*?)(?:@(document|window))?\s*->\s*(?:emit:([^\s.*]\S*)|([\w-]+)\.([\w$]+))(?:\s+(.*))?$/s;
const MODIFIER = /^(?:(once|prevent|self|outside)|key:(.+)|(debounce|throttle):(\d+)(?:ms)?)$/;

export function parseWiring(text: string): (Rule | MalformedRule)[] {
  return text
    .split(";")
    .map((rule) => rule.trim())
    .filter(Boolean)
    .map(parseRule);
}

function parseRule(text: string): Rule | MalformedRule {
  const match = RULE.exec(text);
  if (!match) return { text, problem: "write event[@document|@window]->behaviour.method or event->emit:name" };
  const [, event, source, emit, behaviour, method, modifiers] = match;
  const rule = { event, source, emit, behaviour, method } as Rule;

  for (const modifier of modifiers?.split(/\s+/) ?? []) {
    const [known, flag, key, timing, milliseconds] = MODIFIER.exec(modifier) ?? [];
    if (!known) {
      return {
        text,
        problem: `"${modifier}" is none of once, prevent, self, outside, key:Enter, debounce:300, throttle:300`,
      };
    }
    if (flag) rule[flag as "once" | "prevent" | "self" | "outside"] = true;
    else if (key) rule.key = parseShortcut(key);
    else rule[timing as "debounce" | "throttle"] = Number(milliseconds);
    if (key && !rule.key) {
      return {
        text,
        problem: `"${key}" is no key. Write k, Enter or ArrowUp, after any of ctrl+ alt+ shift+ meta+ mod+`,
      };
    }
  }
  return rule.self && rule.outside ? { text, problem: "no event is both self and outside" } : rule;
}
