import { openPage } from "../../../test/support/browser.js";
import { STRICT_CSP } from "../../../test/support/page.js";

const COUNTER = `
  window.Counter = class extends fnbus.Behaviour {
    static defaults = { step: 1, label: "", size: 1, speed: 1, trigger: "", box: { a: 0, b: 0 } };
    setup() { if (this.options.trigger) this.on(this.options.trigger, () => {}); }
    add() { window.added = (window.added ?? 0) + 1; }
  };
  fnbus.define("counter", Counter);`;

// jQuery 1 breaks a strict policy as it loads, and all before 4 break Trusted Types.
function policyFor(jquery = "4") {
  if (jquery < "2") return false;
  return jquery < "4" ? STRICT_CSP : `${STRICT_CSP}; require-trusted-types-for 'script'; trusted-types 'none'`;
}

/** A page with a `counter` and the inspector's script-tag file, under a strict CSP with Trusted Types. */
export async function openInspected({ behaviours = COUNTER, script = "", body = "", ...options } = {}) {
  const opened = await openPage({
    scripts: ["/fnbus.core.global.js", "/fnbus.inspector.global.js"],
    csp: policyFor(options.jquery),
    script: `${behaviours}\n${script}`,
    body: `<main><h1>Page</h1>${body}</main>`,
    ...options,
  });
  const panel = opened.page.getByRole("region", { name: "fnbus inspector" });
  return {
    ...opened,
    panel,
    press: (name) => panel.getByRole("button", { name, exact: true }).click(),
    showTab: (name) => panel.getByRole("tab", { name }).click(),
    /** The rows on show, indented by cause. */
    timeline: () =>
      panel
        .locator(".events > li:not([hidden])")
        .evaluateAll((rows) =>
          rows.map((row) => "  ".repeat(row.ariaLevel - 1) + row.querySelector(".name").textContent),
        ),
    heardBy: (name) =>
      panel.locator(`.events > li:has(.name:text-is("${name}"))`).last().locator(".hearings li").allTextContents(),
    findings: () => panel.locator(".findings p").allTextContents(),
  };
}
