import { Behaviour } from "fnbus";
import { adopt, useJQuery } from "fnbus/jquery";
import "fnbus/behaviours";

const defaults = { step: 1, look: { size: 1 } };

class Meter extends Behaviour<typeof defaults> {
  add(by?: number): number {
    return by ?? 0;
  }
  reset(): void {}
  itself(): this {
    return this;
  }
  _secret(): void {}
}

class Gauge extends Meter {
  get isJQueryPlugin(): false {
    return false;
  }
}

declare module "fnbus" {
  interface BehaviourMap {
    meter: Meter;
    gauge: Gauge;
  }
}

declare function is<Wanted>(value: Wanted): void;
const set = $("p");

useJQuery($);
[$].forEach(useJQuery);
useJQuery($, { skipEvents: ["change"], skipPlugins: ["tooltip"] });
is<number>(set.behaviour("gauge", "add", 1));
is<number>(set.meter().meter({ step: 2 }).meter("reset").meter("itself").meter("disable").meter("add", 5));
is<number>(
  set
    .meter("option", "step", 2)
    .meter("option", { look: { size: 2 } })
    .meter("option", "step"),
);
is<number>(set.meter("option", "look.size", 2).meter("option").look.size);
is<Meter | undefined>(set.meter("instance"));
is<Meter | undefined>(set.data("meter"));
is<number>(set.behaviour("meter", { step: 2 }).behaviour("meter", "add", 1));
is<number>($.fn.meter.defaults.step);
$.fn.meter.Behaviour.prototype.add = () => 1;
set.overlay("close");
set.toggle(true).filter("a").behaviour("toggle").behaviour("unlisted", { any: 1 }).behaviour("unlisted", "any", 1);

set.meter(
  {
    bind: {
      after_add(_, { result }) {
        is<HTMLElement>(this);
        is<number>(result);
      },
    },
  },
  (meter) => meter.add(),
);
set.on("before_add.meter", (event, { args }) => {
  is<number | undefined>(args[0]);
  is<Meter>(event.detail.instance);
  event.waitUntil(Promise.resolve());
});
set.on("click", (event) => is<number>(event.clientX));

// @ts-expect-error: an option of the wrong type
set.meter({ step: "2" });
// @ts-expect-error: it takes no name in $.fn
set.gauge();
// @ts-expect-error: no such option
set.meter({ stop: 2 });
// @ts-expect-error: a value of the wrong type
set.meter("option", "step", "2");
// @ts-expect-error: no such method
set.meter("subtract");
// @ts-expect-error: a private method
set.meter("_secret");
// @ts-expect-error: an argument of the wrong type
set.meter("add", "5");
// @ts-expect-error: the same by name
set.behaviour("meter", "add", "5");
// @ts-expect-error: a value ends the chain
set.meter("add").hide();
// @ts-expect-error: the result is a number
set.on("after_add.meter", (event) => event.detail.result.length);

$.plugin("wobble", {
  options: { speed: 1 },
  setup(options) {
    is<number>(this.addClass("a").options.speed + options.speed);
  },
  methods: {
    stop(after: number) {
      // @ts-expect-error: no such option
      return this.options.sped + after;
    },
  },
});
$.plugin("paint", function (colour: string) {
  this.css("color", colour);
});
// @ts-expect-error: a spec is a function or an object
$.plugin("wrong", 5);

adopt("slick", { defaults: { dots: true }, destroy: (element) => element.empty() });
// @ts-expect-error: destroy is a name, a function or false
adopt("slick", { destroy: 1 });

// The docs' example lists `tabs` in ForeignPlugins, so another plugin's types may have the name.
declare global {
  interface JQuery {
    tabs(foreign: 1): "foreign";
  }
}
is<"foreign">(set.tabs(1));
