import { Behaviour } from "fnbus";

/** A fresh class for each test, since tests change defaults and prototypes. */
export function counterClass() {
  return class Counter extends Behaviour {
    static defaults = { step: 1, label: "" };
    count = 0;

    add(by = this.options.step) {
      return (this.count += by);
    }

    reset() {
      this.count = 0;
    }
  };
}
