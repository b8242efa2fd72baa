import Alpine from "alpinejs";
import { type Contender, countClick, LABEL, STEP, tally } from "../page/contender.js";

Alpine.data("counter", (step: number, label: string) => ({
  step,
  label,
  init() {
    tally.setups++;
  },
  destroy() {
    tally.teardowns++;
  },
  add() {
    countClick(this.step, this.label);
  },
}));

export const contender: Contender = {
  markup: `<button x-data="counter(${STEP}, '${LABEL}')" x-on:click="add">+</button>`,
  start: () => Alpine.start(),
  // Alpine's observer passes over a removed element that is not itself part of a component.
  remove(container) {
    Alpine.destroyTree(container);
    container.remove();
  },
};
