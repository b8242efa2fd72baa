import "unpoly";
import { type Contender, countClick, LABEL, STEP, tally } from "../page/contender.js";

declare const up: {
  compiler(selector: string, compile: (element: Element, data: Record<string, string>) => () => void): void;
  boot(): void;
  hello(element: Element): void;
  destroy(element: Element): void;
};

up.compiler(".counter", (element, { step, label = "" }) => {
  const onClick = () => countClick(Number(step), label);
  element.addEventListener("click", onClick);
  tally.setups++;
  return () => {
    element.removeEventListener("click", onClick);
    tally.teardowns++;
  };
});

export const contender: Contender = {
  markup: `<button class="counter" data-step="${STEP}" data-label="${LABEL}">+</button>`,
  start: () => up.boot(),
  inserted: (container) => up.hello(container),
  remove: (container) => up.destroy(container),
};
