import { expect, test } from "vitest";
import { bundle } from "../../../../test/support/assets.js";
import { openPage } from "../../../../test/support/browser.js";

const KIT = `
  import * as fnbus from "fnbus";
  import { Confirm } from "fnbus/behaviours/confirm";
  import { emitHoldable } from "fnbus/interfaces";
  Object.assign(window, { fnbus, asked: 0, outcomes: [] });
  const request = { url: "/", method: "POST", headers: {}, body: null };
  fnbus.define("confirm", Confirm);
  fnbus.define("sender", class extends fnbus.Behaviour {
    async send() { outcomes.push(await emitHoldable(this, "request", request)); }
    rush() { outcomes.push(this.emit("request", request)); }
  });
  fnbus.bus.on("before_ask", () => asked++);
  fnbus.start();`;

async function open(body) {
  const opened = await openPage({ body, scripts: ["/kit.js"], routes: { "/kit.js": await bundle(KIT) } });
  const { page } = opened;
  return {
    ...opened,
    call: (id, method = "send") => page.evaluate(`void fnbus.instance(${id}, "sender").${method}()`),
    answer: (name) => page.getByRole("button", { name }).click(),
    outcomes: () => page.evaluate(() => outcomes.splice(0)),
  };
}

test("a request from another trigger is held, and one yes lets one through", async () => {
  const { page, call, answer, outcomes } = await open(
    `<div id="outer" class="fn-sender fn-confirm"><i id="inner" class="fn-sender"></i></div>`,
  );
  await call("outer");
  expect(await outcomes()).toEqual([]);
  await answer("Cancel");
  expect(await outcomes()).toEqual([false]);

  await call("outer");
  await call("outer");
  expect(await page.locator("dialog").count()).toBe(1);
  await answer("OK");
  expect((await outcomes()).sort()).toEqual([false, true]);

  await call("inner");
  expect(await outcomes()).toEqual([true]);
  await page.evaluate(() => void fnbus.bus.on("request", (event) => event.preventDefault()));
  await call("outer");
  expect([await outcomes(), await page.locator("dialog").count()]).toEqual([[false], 0]);
});

test("the yes to a click covers its debounced request, and no later one", async () => {
  const { page, call, answer, outcomes } = await open(
    `<button id="go" class="fn-sender fn-confirm" data-fn-on="click->sender.send debounce:300">Go</button>`,
  );
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(600_000);
  await page.click("#go");
  await answer("OK");
  await page.clock.runFor(300);
  expect([await outcomes(), await page.evaluate(() => asked)]).toEqual([[true], 1]);
  await call("go");
  await answer("Cancel");

  await page.evaluate(() => go.removeAttribute("data-fn-on"));
  await page.click("#go");
  await answer("OK");
  await page.clock.runFor(5000);
  await call("go");
  await answer("Cancel");
  expect(await outcomes()).toEqual([false, false]);
});

test("a request that cannot be held is refused and reported", async () => {
  const { call, outcomes, takeErrors, page } = await open(`<i id="go" class="fn-sender fn-confirm"></i>`);
  await call("go", "rush");
  expect([await outcomes(), await page.locator("dialog").count()]).toEqual([[false], 0]);
  expect(await takeErrors()).toEqual([expect.stringContaining("cannot be held")]);
});
