import { openPage } from "../../../test/support/browser.js";

// `log` gets a line for each setup, click and teardown; `tick()` waits until the observer has had its turn.
export const PROBE = `
window.log = [];
window.tick = () => new Promise((resolve) => setTimeout(resolve));
window.byId = (id) => document.getElementById(id);
window.label = (element) => Element.prototype.getAttribute.call(element, "id");
window.Probe = class extends fnbus.Behaviour {
  static defaults = { step: 1, maxItems: 0 };
  setup() {
    log.push("setup " + label(this.element));
    this.on("click", () => log.push("click " + label(this.element)));
    window.onSetup?.(this);
  }
  teardown() { log.push("teardown " + label(this.element)); }
  step() { log.push("step " + this.options.step); }
};
fnbus.define("probe", Probe);
`;

/** Opens a page with the probe behaviour. `logOf(action)` runs it in the page and gives what it made the probe log. */
export async function openProbe(body = "", { script = "", ...options } = {}) {
  const opened = await openPage({ body, scripts: ["/fnbus.core.global.js"], script: PROBE + script, ...options });
  const takeLog = () => opened.page.evaluate(() => tick().then(() => log.splice(0)));
  const logOf = async (action, argument) => {
    await opened.page.evaluate(action, argument);
    return takeLog();
  };
  return { ...opened, logOf, takeLog, initial: await takeLog() };
}
