import * as core from "fnbus";
import * as behaviours from "fnbus/behaviours";

const page = window as { fnbus?: typeof core };
if (!page.fnbus) {
  page.fnbus = { ...core, ...behaviours };
  behaviours.defineAll();
  core.start();
}
