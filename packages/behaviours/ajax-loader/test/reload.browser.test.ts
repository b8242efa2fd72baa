import { expect, test } from "vitest";
import { gate, open } from "./support.js";

const list = (text) => `<b>${text}</b> <button id="open" class="fn-overlay" data-source="#help">Help</button>`;

async function openList() {
  const answers = gate();
  const opened = await open(
    `<a id="next" class="fn-ajaxLoader" href="/list?next" data-target="#list">Next</a>
    <div id="list" class="fn-ajaxLoader" data-url="/list" data-trigger="none"
      data-fn-on="changed@document->ajaxLoader.reload">${list("old")}</div><template id="help"><h2>Help</h2></template>`,
    { "/list": answers.route },
  );
  const { page } = opened;
  return {
    ...opened,
    ...answers,
    change: () => page.evaluate(() => void fnbus.bus.emit("changed.test")),
    untilShown: (text) => expect.poll(() => page.textContent("#list b")).toBe(text),
    /** Waits until the reload has been put off once more. */
    skipped: async () => {
      const before = await opened.count("after_load");
      await expect.poll(() => opened.count("after_load")).toBeGreaterThan(before);
    },
  };
}

test("calls during a reload share one more, so the last change is seen", async () => {
  const { change, arrived, waiting, untilShown, count } = await openList();
  await change();
  const first = await arrived(1);
  for (let times = 0; times < 5; times++) await change();
  first.answer(list("first"));
  (await arrived(2)).answer(list("last"));
  await untilShown("last");
  expect([waiting.length, await count("before_load")]).toEqual([2, 2]);
});

test("it waits for the person's own load", async () => {
  const { page, change, arrived, skipped, untilShown } = await openList();
  await page.click("#next");
  const own = await arrived(1);
  await change();
  await skipped();
  own.answer(list("next"));
  await untilShown("next");
  (await arrived(2)).answer(list("new"));
  await untilShown("new");
});

test.each(["before its request", "before its answer"])("it waits for an overlay that opens %s", async (when) => {
  const { page, change, arrived, waiting, skipped, untilShown } = await openList();
  const isEarly = when === "before its request";
  if (!isEarly) await change().then(() => arrived(1));
  await page.click("#open");
  if (isEarly) await change();
  else waiting[0].answer(list("unseen"));
  await skipped();
  expect([await page.isVisible("dialog"), await page.textContent("#list b")]).toEqual([true, "old"]);
  await page.keyboard.press("Escape");
  (await arrived(isEarly ? 1 : 2)).answer(list("new"));
  await untilShown("new");
});

test("it ends when its request is cancelled or fails, and the next one works", async () => {
  const { page, arrived, untilShown } = await openList();
  const reload = () =>
    page.$eval("#list", (element) =>
      fnbus
        .instance(element, "ajaxLoader")
        .reload()
        .then(
          (result) => result?.status ?? "nothing",
          () => "failed",
        ),
    );
  await page.evaluate(() => void once("request", (event) => event.preventDefault()));
  expect(await reload()).toBe("nothing");
  arrived(1).then(({ answer }) => answer({ status: 500 }));
  expect(await reload()).toBe("failed");
  arrived(2).then(({ answer }) => answer(list("new")));
  expect(await reload()).toBe(200);
  await untilShown("new");
});
