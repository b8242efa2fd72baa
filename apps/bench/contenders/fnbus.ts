import { Behaviour, bus, define, instance, start } from "fnbus";
import { type Contender, countClick, LABEL, STEP, tally } from "../page/contender.js";

const defaults = { step: 1, label: "" };

class Counter extends Behaviour<typeof defaults> {
  static override defaults = defaults;

  override setup(): void {
    this.on("click", () => this.add());
    tally.setups++;
  }

  override teardown(): void {
    tally.teardowns++;
  }

  add(): void {
    countClick(this.options.step, this.options.label);
  }
}

define("counter", Counter);

const countersOf = (elements: Element[]) => elements.map((element) => instance(element, "counter") as Behaviour);

export const contender: Contender = {
  markup: `<button class="fn-counter" data-step="${STEP}" data-label="${LABEL}">+</button>`,
  start: () => start(),
  senders(elements) {
    bus.on("counted.counter", () => tally.heard++);
    return countersOf(elements).map((counter) => () => counter.emit("counted", { count: 1 }));
  },
  ownListeners(elements) {
    const counters = countersOf(elements);
    for (const counter of counters) counter.on("ping", () => tally.heard++);
    return () => counters[0]?.emit("ping");
  },
  defineUnused(count) {
    for (let index = 0; index < count; index++) define(`unused${index}`, class extends Counter {});
  },
};
