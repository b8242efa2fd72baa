// First, and on its own: the kit takes its core from the global that this makes (see shared-core.mjs).
import "./page-global.js";

import * as behaviours from "fnbus/behaviours";
import { fnbus } from "./page-global.js";
import { kitSettings } from "./script-settings.js";

if (!("defineAll" in fnbus)) {
  Object.assign(fnbus, behaviours);
  behaviours.defineAll(kitSettings());
}
fnbus.start();
