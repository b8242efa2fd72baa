import { describe } from "vitest";
import { JQUERY_BUILDS } from "../../../test/support/assets.js";
import { type OpenOptions, openPage } from "../../../test/support/browser.js";

// Old sites upgrade with it, and it puts look-alikes in the place of what jQuery 4 has dropped.
const MIGRATE = "/node_modules/jquery-migrate/dist/jquery-migrate.js";

const SETUPS = [
  ...Object.keys(JQUERY_BUILDS).map((build) => ({ title: build, build, hidden: false })),
  ...["1.12", "4"].map((build) => ({ title: `${build} after noConflict(true)`, build, hidden: true })),
  { title: "4 with Migrate", build: "4", hidden: false, addOns: [MIGRATE] },
];

// What every test may use in the page. `settled` waits for the core's observer.
const FIXTURES = `
  window.log = [];
  window.taken = () => log.splice(0);
  window.settled = () => new Promise((resolve) => setTimeout(resolve));
  window.Counter = class extends fnbus.Behaviour {
    static defaults = { step: 1, label: "", look: { colour: "red", size: 1 } };
    count = 0;
    setup() { this.on("click", () => this.add()); }
    teardown() { log.push("teardown " + this.element.id); }
    add(by = this.options.step) { return (this.count += by); }
    reset() { this.count = 0; }
    itself() { return this; }
    _secret() {}
  };
  fnbus.define("counter", Counter);
  window.Ears = class extends fnbus.Behaviour {};
  fnbus.define("ears", Ears);
`;

/** jQuery 1 sets inline handlers and styles to probe the browser, which a strict policy reports. */
export function policyFor(build: string) {
  return build === "1.12" ? false : undefined;
}

interface Options extends OpenOptions {
  /** Scripts between jQuery and fnbus. */
  before?: string[];
  /** Scripts after fnbus. */
  after?: string[];
}

async function open(
  { build, hidden, addOns = [] },
  { before = [], after = [], script = "", ...options }: Options = {},
) {
  const opened = await openPage({
    jquery: build,
    csp: policyFor(build),
    scripts: [...addOns, ...before, "/fnbus.core.global.js", ...after],
    script: `window.library = ${hidden ? "jQuery.noConflict(true)" : "jQuery"}; ${FIXTURES}; (($) => { ${script} })(library);`,
    ...options,
  });
  const library = await opened.page.evaluateHandle(() => window.library);
  /** Runs a function in the page, with jQuery as its argument. */
  const run = (action, argument?) => library.evaluate(action, argument);
  await run(($) => new Promise((ready) => $(() => ready())));
  // An id names its element only while that is in the page, and tests need it afterwards too.
  await run(
    () =>
      void Object.assign(
        window,
        Object.fromEntries([...document.querySelectorAll("[id]")].map((element) => [element.id, element])),
      ),
  );
  return { ...opened, run };
}

/** Repeats some tests on every build of jQuery, on the oldest and the newest with no global left, and with Migrate. */
export function onEveryBuild(tests: (open: (options?: Options) => ReturnType<typeof open>, build: string) => void) {
  for (const setup of SETUPS) {
    describe(`jQuery ${setup.title}`, () => tests((options) => open(setup, options), setup.build));
  }
}
