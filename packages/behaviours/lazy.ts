import { type BehaviourClass, bus } from "fnbus";
import { defineOnDemand, definitions } from "../core/src/internal.js";
import { type DefineAllOptions, defineKit } from "./define-kit.js";

const WITH_PLUGIN = {
  ajaxLoader: () => import("./ajax-loader/index.js"),
  autosave: () => import("./autosave/index.js"),
  confirm: () => import("./confirm/index.js"),
  filter: () => import("./filter/index.js"),
  footnote: () => import("./footnote/index.js"),
  highlight: () => import("./highlight/index.js"),
  overlay: () => import("./overlay/index.js"),
  preload: () => import("./preload/index.js"),
  sorter: () => import("./sorter/index.js"),
  tabs: () => import("./tabs/index.js"),
  timeAgo: () => import("./time-ago/index.js"),
  toast: () => import("./toast/index.js"),
  toggle: () => import("./toggle/index.js"),
  tooltip: () => import("./tooltip/index.js"),
};

/** These take no `$.fn` name, which has to be known before their classes come. */
const WITHOUT_PLUGIN = {
  checkAll: () => import("./check-all/index.js"),
  guard: () => import("./guard/index.js"),
  iframe: () => import("./iframe/index.js"),
  live: () => import("./live/index.js"),
  menu: () => import("./menu/index.js"),
  prefetch: () => import("./prefetch/index.js"),
  repeat: () => import("./repeat/index.js"),
  share: () => import("./share/index.js"),
  validate: () => import("./validate/index.js"),
};

/** Defines every shipped behaviour, each to be fetched when the page first has an element with its class. */
export function defineAll(options?: DefineAllOptions): void {
  defineKit({ ...WITH_PLUGIN, ...WITHOUT_PLUGIN }, defineOne, options);
  if (isLoaderExpected()) definitions.get("ajaxLoader")?.lazy?.load();
}

function defineOne(name: string, importModule: () => Promise<object>): void {
  async function load(): Promise<BehaviourClass> {
    const exportName = name.replace(/./, (first) => first.toUpperCase());
    const Class = Reflect.get(await importModule(), exportName);
    bus.emit(`class_loaded.${name}`, { Class });
    return Class;
  }
  defineOnDemand(name, { load, isJQueryPlugin: name in WITH_PLUGIN, asksFirst: name === "confirm" });
}

/** The loader has work on a page with no element of its own: Back from an entry that it pushed, or a flash to show. */
function isLoaderExpected(): boolean {
  try {
    return Boolean(history.state?.fnbus || sessionStorage["fnbus:flash"]);
  } catch {
    // Storage is barred, or there is no page.
    return false;
  }
}
