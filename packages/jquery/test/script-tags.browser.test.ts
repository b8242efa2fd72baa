import { expect, test } from "vitest";
import { asset, JQUERY_BUILDS } from "../../../test/support/assets.js";
import { openPage } from "../../../test/support/browser.js";
import { policyFor } from "./builds.js";

const CORE = "/fnbus.core.global.js";
const FULL = "/fnbus.global.js";

const APP = `
  window.log = [];
  fnbus.define("counter", class extends fnbus.Behaviour {
    setup() { log.push("setup"); this.on("click", () => this.add()); }
    add() {}
  });
  $(document).on("after_add", () => void log.push("jquery"));
  fnbus.bus.on("saved", () => log.push("bus"));
`;

test.each(Object.entries(JQUERY_BUILDS))("finds jQuery %s that comes later, at once", async (build, jquery) => {
  const { page } = await openPage({
    csp: policyFor(build),
    scripts: [CORE, "/both.js"],
    body: `<p id="fnbus" class="fn-counter"></p>`,
    routes: {
      "/both.js": async () => {
        return `window.before = typeof jQuery; ${await asset(jquery)};
          (($) => { ${APP}; $(document).trigger("saved"); $(() => log.push("ready")); })(jQuery.noConflict(true));`;
      },
    },
  });
  await expect.poll(() => page.evaluate(() => log)).toEqual(["bus", "setup", "ready"]);
  expect(await page.evaluate(() => [before, typeof jQuery])).toEqual(["undefined", "undefined"]);
});

test("the first scan waits for jQuery's ready", async () => {
  const { page } = await openPage({
    scripts: [JQUERY_BUILDS["3.7"], "/hold.js", CORE],
    routes: { "/hold.js": "jQuery.holdReady(true)" },
    script: APP,
    body: `<p class="fn-counter"></p>`,
  });
  expect(await page.evaluate(() => log)).toEqual([]);
  await page.evaluate(() => jQuery.holdReady(false));
  await expect.poll(() => page.evaluate(() => log)).toEqual(["setup"]);
});

test.each([
  [CORE, CORE],
  [FULL, FULL],
  [FULL, CORE],
  [CORE, FULL],
])("%s and then %s make one fnbus", async (first, second) => {
  const { page } = await openPage({
    jquery: "3.7",
    scripts: [],
    body: `<p id="fnbus" class="fn-counter"></p>
      <script src="${first}"></script><script src="/app.js"></script><script src="${second}"></script>`,
    routes: { "/app.js": APP },
  });
  const seen = await page.evaluate(() => {
    $("p").trigger("click").trigger("saved");
    const { definitions, jQuery: bridged } = fnbus[Symbol.for("fnbus.internal")];
    const classes = Object.keys(fnbus).filter((key) => /^[A-Z]/.test(key) && key !== "Behaviour");
    const isDefined = (key) => [...definitions.values()].some(({ Class }) => Class === fnbus[key]);
    return {
      log,
      isBridged: bridged === jQuery,
      hasKit: "defineAll" in fnbus,
      strays: classes.filter((key) => !(fnbus[key].prototype instanceof fnbus.Behaviour && isDefined(key))),
    };
  });
  const hasKit = [first, second].includes(FULL);
  expect(seen).toEqual({ log: ["setup", "jquery", "bus"], isBridged: true, hasKit, strays: [] });
});

test("two jQuerys on one page hear each other and the bus, once", async () => {
  const { page } = await openPage({
    scripts: [JQUERY_BUILDS["1.12"], CORE, "/keep.js", JQUERY_BUILDS["4"]],
    csp: policyFor("1.12"),
    routes: { "/keep.js": "window.old = jQuery" },
  });
  const heard = await page.evaluate(() => {
    const heard = [];
    for (const $ of [old, jQuery]) $(document).on("saved", () => void heard.push($.fn.jquery[0]));
    fnbus.bus.emit("saved");
    old(document).trigger("saved");
    return heard;
  });
  expect(heard).toEqual(["1", "4", "4", "1"]);
});

test("useJQuery refuses what is no jQuery", async () => {
  const { page } = await openPage({ scripts: [CORE] });
  await expect(page.evaluate(() => fnbus.useJQuery(window.jQuery))).rejects.toThrow("needs jQuery itself");
});
