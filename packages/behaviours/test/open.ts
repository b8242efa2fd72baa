import { bundle } from "../../../test/support/assets.js";
import { openPage as openPlainPage } from "../../../test/support/browser.js";

const script = bundle(`import "./entries/global.ts";
import { define } from "fnbus";
import * as kit from "fnbus/behaviours";
for (const name of ["CheckAll", "Menu", "Repeat", "Guard", "Validate"]) {
  if (kit[name]) define(name[0].toLowerCase() + name.slice(1), kit[name]);
}`);

/** A page whose script-tag file also has the behaviours that `defineAll` lacks. */
export async function openPage(options) {
  return openPlainPage({ ...options, routes: { "/fnbus.global.js": await script, ...options.routes } });
}
