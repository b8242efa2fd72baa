import * as core from "fnbus";
import * as bridge from "fnbus/jquery";
import * as internal from "../packages/core/src/internal.js";
import { libraries } from "../packages/jquery/src/internal.js";
import { findJQuery } from "./find-jquery.js";
import { jQuerySettings } from "./script-settings.js";

const INTERNAL = Symbol.for("fnbus.internal");
const page = window as { fnbus?: typeof core };

// An element with id="fnbus" is `window.fnbus` too, but has no such symbol.
if (!(INTERNAL in Object(page.fnbus))) {
  page.fnbus = Object.defineProperty({ ...core, ...bridge }, INTERNAL, {
    value: {
      ...internal,
      get jQuery() {
        return libraries[0];
      },
    },
  });
}

/** The page's one fnbus: this file's, unless an earlier script tag brought one. */
export const fnbus = page.fnbus as typeof core & typeof bridge;

findJQuery(($) => fnbus.useJQuery($, jQuerySettings()));
