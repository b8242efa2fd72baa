import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { dialogs, focused, HELPERS, isLocked, takeLog } from "./support.js";

const body = `<button id="outer" class="fn-overlay" data-source="#first">Open</button>
  <template id="first"><h2>First</h2><p id="words">Some words to select</p>
    <form method="dialog"><input id="field" name="method"><button id="pick" value="express">Express</button></form>
    <form action="/save" method="post"><input name="closest"><button id="skip" formmethod="dialog" value="skip">Skip</button></form>
    <a id="back" href="/back" data-overlay-part="close">Back</a> <input id="file" type="file">
    <button id="inner" class="fn-overlay" data-source="#second">More</button></template>
  <template id="second"><h2>Second</h2><input id="deep"></template>`;
const open = (extra = "") => openPage({ body: body + extra, script: HELPERS });
const emit = (page, name, id, detail?) =>
  page.evaluate(
    ([name, id, detail]) => fnbus.bus.emit(name, detail, { target: document.getElementById(id) }),
    [name, id, detail],
  );
const emitSaved = (page, id, detail?) => emit(page, "saved.any", id, detail);

test("every way out goes through close(value), can be refused, and sends no request", async () => {
  const { page, server } = await open();
  await page.evaluate(() => fnbus.bus.on("before_close.overlay", (event) => window.refuse && event.preventDefault()));
  const ways = [
    [() => page.keyboard.press("Escape"), ""],
    [() => page.mouse.click(5, 5), ""],
    [() => page.getByRole("button", { name: "Close" }).click(), ""],
    [() => page.click("#back"), ""],
    [async () => expect(await emit(page, "dismiss.any", "field"), "it is claimed").toBe(false), ""],
    [() => page.click("#pick"), ':"express"'],
    [() => page.click("#skip"), ':"skip"'],
    [() => emitSaved(page, "field", { id: 7 }), ':{"id":7}'],
    [() => page.evaluate(() => field.dispatchEvent(new CustomEvent("saved", { bubbles: true }))), ":true"],
  ] as const;
  for (const [leave, value] of ways) {
    await page.click("#outer");
    await page.evaluate(() => (window.refuse = true));
    await leave();
    await leave();
    expect(await dialogs(page)).toEqual(["First"]);
    expect(await takeLog(page)).toEqual(["after_open", `before_close${value}`, `before_close${value}`]);
    await page.evaluate(() => (window.refuse = false));
    await leave();
    expect(await takeLog(page)).toEqual([`before_close${value}`, `closed${value}`, `after_close${value}`]);
    expect([await dialogs(page), await isLocked(page), await focused(page)]).toEqual([[], false, "outer"]);
  }
  expect(server.requests).toEqual([]);
});

test("ask resolves to the result, through held hooks too", async () => {
  const { page } = await open();
  await page.evaluate(() => {
    const hold = (event) => event.waitUntil(new Promise((resolve) => (window.release = resolve)));
    fnbus.bus.on("before_open before_close", hold, { once: true });
    window.answer = overlay("outer").ask();
  });
  expect(await dialogs(page)).toEqual([]);
  await page.evaluate(() => release());
  await page.click("#pick");
  expect(await dialogs(page)).toEqual(["First"]);
  await page.evaluate(() => release());
  expect(await page.evaluate(() => answer)).toBe("express");

  await page.evaluate(() => void fnbus.bus.on("before_open", (event) => event.preventDefault()));
  expect(await page.evaluate(() => overlay("outer").ask())).toBeUndefined();
});

test("of two, Escape and saved close the top one, and the lock stays until the last", async () => {
  const { page } = await open();
  // Opened with no user activation, which makes the browser treat the two as one.
  await page.evaluate(async () => {
    overlay("outer").open();
    await null;
    overlay("inner").open();
  });
  await page.keyboard.press("Escape");
  expect([await dialogs(page), await isLocked(page)]).toEqual([["First"], true]);
  await page.click("#inner");
  await emitSaved(page, "deep");
  expect([await dialogs(page), await isLocked(page), await focused(page)]).toEqual([["First"], true, "inner"]);
  await page.keyboard.press("Escape");
  expect([await dialogs(page), await isLocked(page), await focused(page)]).toEqual([[], false, "outer"]);
});

test("saved and dismiss close only the overlay whose content they happened in", async () => {
  const { page } = await open();
  await page.click("#outer");
  // The inner one borrows from the outer, so its sender is back in the outer before the event has ended.
  await page.evaluate(() => {
    words.innerHTML = '<span id="lent" hidden><input id="sender"></span>';
    inner.dataset.source = "#lent";
  });
  for (const name of ["saved.any", "dismiss.any"]) {
    await page.click("#inner");
    expect(await emit(page, name, "sender", { remote: true }), "not claimed").toBe(true);
    await page.evaluate((name) => {
      fnbus.bus.emit(name, null, { target: sender.closest("dialog").querySelector(".fnbus-dialog-popups") });
    }, name);
    expect(await dialogs(page)).toEqual(["First", "More"]);
    await emit(page, name, "sender");
    expect(await dialogs(page)).toEqual(["First"]);
  }
  await page.evaluate(() => void fnbus.bus.on("dismiss", (event) => event.preventDefault(), { once: true }));
  await emit(page, "dismiss.any", "field");
  expect(await dialogs(page), "another has claimed it").toEqual(["First"]);
  await page.evaluate(() => {
    const target = words.attachShadow({ mode: "open" }).appendChild(document.createElement("form"));
    fnbus.bus.emit("saved.any", null, { target });
  });
  expect(await dialogs(page)).toEqual([]);
});

test("a save that continues leaves it open", async () => {
  const { page } = await open();
  await page.click("#outer");
  await emitSaved(page, "field", { continues: true });
  expect(await dialogs(page)).toEqual(["First"]);
  await emitSaved(page, "field", { continues: false });
  expect(await dialogs(page)).toEqual([]);
});

test("the content can refuse or hold any closing that is not forced", async () => {
  const { page } = await open();
  await page.click("#outer");
  await page.evaluate(() => {
    window.asked = [];
    fnbus.bus.on("leaving", (event) => {
      asked.push([event.target.contains(field), event.detail.value ?? null]);
      if (window.isHolding) event.waitUntil(new Promise((resolve) => (window.answer = resolve)));
      else event.preventDefault();
    });
  });
  await page.keyboard.press("Escape");
  await emit(page, "dismiss.any", "field");
  await page.evaluate(() => overlay("outer").close(7));
  await page.evaluate(() => (window.isHolding = true));
  await page.click("#skip");
  await page.evaluate(() => answer(false));
  expect(await dialogs(page)).toEqual(["First"]);
  await page.keyboard.press("Escape");
  expect(await dialogs(page)).toEqual(["First"]);
  await page.evaluate(() => answer(true));
  expect(await dialogs(page)).toEqual([]);

  await page.click("#outer");
  await page.evaluate(() => document.querySelector("dialog").close());
  await expect.poll(() => dialogs(page)).toEqual([]);
  expect(await page.evaluate(() => asked)).toEqual([null, null, 7, "skip", null].map((value) => [true, value]));
});

test("closing a lower overlay takes along those opened from it, and leaves others", async () => {
  const { page } = await open('<i id="other" class="fn-overlay">Other</i>');
  await page.click("#outer");
  await page.click("#inner");
  await page.evaluate(() => overlay("outer").close());
  expect([await dialogs(page), await isLocked(page), await focused(page)]).toEqual([[], false, "outer"]);

  await page.click("#outer");
  await page.evaluate(() => void overlay("other").open("Notice"));
  await page.evaluate(() => overlay("outer").close());
  expect([await dialogs(page), await isLocked(page), await focused(page)]).toEqual([["Other"], true, "Close"]);
  await page.keyboard.press("Escape");
  expect([await dialogs(page), await isLocked(page), await focused(page)]).toEqual([[], false, "outer"]);
});

test("when it is shut by force, even against a refusal, state and clean-up stay right", async () => {
  const { page } = await open();
  await page.evaluate(() => void fnbus.bus.on("before_close", (event) => event.preventDefault()));
  const forces = [
    // A widget that keeps the key to itself leaves Escape to the browser, which takes only so many refusals.
    async () => {
      await page.evaluate(() => field.addEventListener("keydown", (event) => event.stopPropagation()));
      for (let presses = 0; presses < 4; presses++) await page.keyboard.press("Escape");
    },
    () => page.evaluate(() => document.querySelector("dialog").close()),
    () => page.evaluate(() => document.querySelector("dialog").remove()),
    () => page.evaluate(() => document.dispatchEvent(new Event("turbo:before-cache"))),
  ];
  for (const force of forces) {
    await page.focus("#outer");
    await page.evaluate(() => void (window.answer = overlay("outer").ask()));
    await force();
    expect(await page.evaluate(async () => [await answer, overlay("outer").isOpen])).toEqual([undefined, false]);
    expect([await dialogs(page), await isLocked(page), await focused(page)]).toEqual([[], false, "outer"]);
    expect((await takeLog(page)).filter((entry) => entry === "closed")).toHaveLength(1);
  }
});

test("it goes with its opener, its class or the whole body, and leaves no lock", async () => {
  const { page } = await open();
  for (const remove of ["outer.className = ''", "outer.remove()", "document.body = document.createElement('body')"]) {
    await page.reload();
    await page.click("#outer");
    await page.click("#inner");
    await page.evaluate(`void (${remove})`);
    expect([await dialogs(page), await isLocked(page)]).toEqual([[], false]);
    expect(await page.locator("[style]").count()).toBe(0);
  }
});

test("it stays open for what only looks like a way out", async () => {
  const { page } = await open();
  await page.dblclick("#outer");
  await page.hover("#words");
  await page.mouse.down();
  await page.mouse.move(5, 5);
  await page.mouse.up();
  await page.mouse.down();
  await page.hover("#words");
  await page.mouse.up();
  await page.evaluate(() => {
    for (const type of ["cancel", "close"]) {
      file.dispatchEvent(new Event(type, { bubbles: true, cancelable: true }));
      fnbus.bus.emit(type, null, { target: file });
    }
    fnbus.bus.emit("saved", null, { target: outer });
    words.innerHTML = `<dialog id="own"><form method="dialog"><button id="ok">OK</button></form></dialog>
      <span id="menu" popover>Menu</span><input id="search" type="search" value="text">`;
    own.showModal();
  });
  await page.click("#ok");
  await page.evaluate(() => own.showModal());
  await page.keyboard.press("Escape");
  await page.click("#field");
  await page.evaluate(() => menu.showPopover());
  await page.keyboard.press("Escape");
  await page.press("#search", "Escape");
  expect(await page.evaluate(() => [own.open, menu.matches(":popover-open"), search.value])).toEqual([
    false,
    false,
    "",
  ]);
  expect(await takeLog(page)).toEqual(["after_open"]);
});

test("closeOn picks the ways out, and the close button outlives disable()", async () => {
  const { page } = await open();
  await page.evaluate(() => (outer.dataset.closeOn = ""));
  await page.click("#outer");
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press("Escape");
  await page.mouse.click(5, 5);
  await emitSaved(page, "field");
  expect(await dialogs(page)).toEqual(["First"]);
  await page.evaluate(() => overlay("outer").disable());
  await page.getByRole("button", { name: "Close" }).click();
  expect(await dialogs(page)).toEqual([]);
});
