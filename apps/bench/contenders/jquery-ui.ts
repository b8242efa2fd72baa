import "./jquery-global.js";
import "jquery-ui/ui/version.js";
import "jquery-ui/ui/widget.js";
import $ from "jquery";
import { type Contender, countClick, LABEL, STEP, tally } from "../page/contender.js";

interface Widget {
  element: JQuery;
  options: { step: number; label: string };
  _on(handlers: Record<string, string>): void;
  _trigger(type: string, event: null, data: object): void;
}
type WithCounter = JQuery & { counter(command?: "instance"): Widget };

($ as unknown as { widget(name: string, prototype: object & ThisType<Widget>): void }).widget("bench.counter", {
  options: { step: 1, label: "" },
  _getCreateOptions() {
    return { step: this.element.data("step"), label: this.element.data("label") };
  },
  _create() {
    this._on({ click: "add" });
    tally.setups++;
  },
  _destroy() {
    tally.teardowns++;
  },
  add() {
    countClick(this.options.step, this.options.label);
  },
});

const bind = (container: HTMLElement) => void ($(container).find(".counter") as WithCounter).counter();

export const contender: Contender = {
  markup: `<button class="counter" data-step="${STEP}" data-label="${LABEL}">+</button>`,
  start: () => bind(document.body),
  inserted: bind,
  remove: (container) => $(container).remove(),
  senders(elements) {
    $(document).on("countercounted", () => void tally.heard++);
    return elements
      .map((element) => ($(element) as WithCounter).counter("instance"))
      .map((widget) => () => widget._trigger("counted", null, { count: 1 }));
  },
};
