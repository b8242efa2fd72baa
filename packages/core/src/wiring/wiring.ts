import { catchUp, WIRING_ATTRIBUTE } from "../binding/observer.js";
import { cached } from "../cache.js";
import { isElement, unshadowed } from "../dom.js";
import { FnbusError } from "../errors.js";
import type { BusEvent } from "../events/event.js";
import { parseName } from "../events/name.js";
import { announce } from "../events/publish.js";
import { isolate } from "../events/report.js";
import { Scope } from "../events/scope.js";
import { TargetListener } from "../events/target-listener.js";
import { ensureState, stateOf } from "../state.js";
import { perform } from "./action.js";
import { isPressed } from "./keys.js";
import { parseWiring, type Rule } from "./syntax.js";

/** The listeners that one `data-fn-on` attribute asks for. */
interface Wiring {
  readonly text: string;
  readonly scope: Scope;
}

declare module "../state.js" {
  interface State {
    wiring?: Wiring;
  }
}

const rulesIn = cached(parseWiring);

/** Brings an element's listeners in line with this text of its `data-fn-on`; `null` removes them. */
export function wire(element: Element, text: string | null): void {
  const current = stateOf(element)?.wiring;
  if (text === (current?.text ?? null)) return;
  current?.scope.release();
  const state = ensureState(element);
  state.wiring = undefined;
  if (text === null) return;

  const scope = new Scope("", element);
  state.wiring = { text, scope };
  for (const rule of rulesIn(text)) {
    if ("problem" in rule)
      announce(new FnbusError(`cannot read ${WIRING_ATTRIBUTE}="${rule.text}": ${rule.problem}.`, scope));
    else listen(scope, rule);
  }
}

function listen(scope: Scope, rule: Rule): void {
  const { element } = scope;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let throttledUntil = 0;

  const act = (): void => {
    if (scope.released || performance.now() < throttledUntil) return;
    throttledUntil = performance.now() + (rule.throttle ?? 0);
    isolate(() => perform(rule, element), { name: rule.behaviour, element }, `${WIRING_ATTRIBUTE} for "${rule.event}"`);
  };

  const onEvent = (event: Event | BusEvent): void => {
    catchUp();
    if (!matchesRule(rule, element, event)) return;
    if (rule.prevent) event.preventDefault();
    if (rule.once) listener.remove();
    clearTimeout(timer);
    if (rule.debounce) timer = setTimeout(act, rule.debounce);
    else act();
  };

  const source = rule.source === "window" ? window : rule.source || rule.outside ? document : element;
  const listener = new TargetListener(parseName(rule.event), onEvent, scope, source);
  // So the click that opens a panel does not also close it, and no listener outside can hide a click.
  if (rule.outside) listener.captures = true;
  listener.add();
  if (rule.debounce) scope.signal.addEventListener("abort", () => clearTimeout(timer));
}

function matchesRule({ self, outside, key, source }: Rule, element: Element, event: Event | BusEvent): boolean {
  const native = ((event as BusEvent).originalEvent ?? event) as KeyboardEvent;
  // Unlike the target, a native event's path leads into shadow roots.
  const path = native.composedPath?.() ?? [];
  const target = path[0] ?? event.target;
  if (self && event.target !== element) return false;
  if (outside && (path.includes(element) || (isElement(target) && unshadowed(element).contains(target)))) return false;
  // A rule on the field itself is there to catch what is typed.
  return !key || isPressed(key, native, source || event.target !== element ? (target as EventTarget) : undefined);
}
