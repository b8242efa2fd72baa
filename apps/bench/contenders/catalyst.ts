import { attr, controller } from "@github/catalyst";
import { type Contender, countClick, LABEL, STEP, tally } from "../page/contender.js";

class BenchCounterElement extends HTMLElement {
  step = 1;
  label = "";

  connectedCallback(): void {
    tally.setups++;
  }

  disconnectedCallback(): void {
    tally.teardowns++;
  }

  add(): void {
    countClick(this.step, this.label);
  }
}

export const contender: Contender = {
  markup: `<bench-counter data-action="click:bench-counter#add" data-step="${STEP}" data-label="${LABEL}">+</bench-counter>`,
  // The calls that its `@attr` and `@controller` decorators stand for.
  start() {
    for (const name of ["step", "label"]) attr(BenchCounterElement.prototype as never, name);
    controller(BenchCounterElement);
  },
};
