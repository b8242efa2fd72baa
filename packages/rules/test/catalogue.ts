import { Behaviour, define } from "fnbus";
import { definitions, publicMethods } from "../../core/src/internal.js";
import { Catalogue } from "../src/index.js";

class Counter extends Behaviour {
  static defaults = { step: 1, label: "", open: false, maxItems: 9, tags: [], nested: { a: 0 }, format() {} };
  add() {}
  reset() {}
  _hidden() {}
}

class AjaxLoader extends Behaviour {
  static defaults = {
    trigger: "",
    url: "",
    target: "",
    swap: "inner",
    layout: "modal",
    closeOn: ["escape"],
    saves: true,
  };
  static choices = {
    swap: ["inner", "outer", "innerHTML"],
    layout: ["modal", "drawer", "drawer-start"],
    closeOn: ["escape", "backdrop"],
  };
  load() {}
}

class Tab extends Behaviour {
  static defaults = { step: "", barWidth: 1, counterText: "" };
}

class TabBar extends Behaviour {
  static defaults = { size: 1 };
}

class Live extends Behaviour {}

class Plugin extends Behaviour {
  static hasOpenOptions = true;
  static defaults = { speed: 1 };
  methodMissing() {}
}

const chart = { load: () => Promise.reject(new Error("the rules must not load this")) };

export function catalogue({ foreign = [], open = false } = {}) {
  const closed = { counter: Counter, ajaxLoader: AjaxLoader, tab: Tab, tabBar: TabBar, live: Live, share: Live };
  const sources = { ...closed, ...(open && { plugin: Plugin, chart }) };
  for (const [name, source] of Object.entries(sources)) define(name, source);
  const wanted = new Map([...definitions].filter(([name]) => name in sources));
  return new Catalogue({ definitions: wanted, publicMethods }, foreign);
}
