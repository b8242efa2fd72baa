import { Application, Controller } from "@hotwired/stimulus";
import { type Contender, countClick, LABEL, STEP, tally } from "../page/contender.js";

class CounterController extends Controller {
  static override values = { step: Number, label: String };
  declare readonly stepValue: number;
  declare readonly labelValue: string;

  override connect(): void {
    tally.setups++;
  }

  override disconnect(): void {
    tally.teardowns++;
  }

  add(): void {
    countClick(this.stepValue, this.labelValue);
  }
}

export const contender: Contender = {
  markup:
    `<button data-controller="counter" data-action="click->counter#add" ` +
    `data-counter-step-value="${STEP}" data-counter-label-value="${LABEL}">+</button>`,
  start: () => Application.start().register("counter", CounterController),
};
