import { expect, test } from "vitest";
import { openProbe } from "./probe.js";

const STEP = ["step 1"];

test("a bare character leaves typing alone, and a combination works while typing", async () => {
  const { page, takeLog } = await openProbe(`
    <div id="a" class="fn-probe"
      data-fn-on="keydown@document->probe.step key:e prevent; keydown@document->probe.step key:mod+k prevent">
      <input id="text"><textarea></textarea><p contenteditable>x</p><select><option>a<option>e</select>
      <span id="host"></span><input id="box" type="checkbox">
      <input id="tags" data-fn-on="keydown->probe.step key:, prevent">
    </div>`);
  await page.evaluate(() => void (byId("host").attachShadow({ mode: "open" }).innerHTML = '<input id="inner">'));
  for (const field of ["#text", "textarea", "select", "#inner"]) {
    await page.press(field, "e");
    expect(await page.inputValue(field)).toBe("e");
  }
  await page.press("p", "e");
  expect([await page.textContent("p"), await takeLog()]).toEqual(["ex", []]);

  for (const [field, key] of [
    ["#box", "e"],
    ["#text", "Control+k"],
    ["#tags", ","],
  ]) {
    await page.press(field, key);
    expect(await takeLog()).toEqual(STEP);
  }
  expect(await page.inputValue("#tags")).toBe("");
});

test("outside hears all that is not inside, but not the click that brought its element", async () => {
  const { page, takeLog } = await openProbe('<button id="open">Open</button><button id="stops">Stops</button>');
  await page.evaluate(() => {
    const panel = `<div id="a" class="fn-probe" data-fn-on="click->probe.step outside; ping->probe.step outside">
      <button id="leaves">Leaves</button><b id="stays"></b></div>`;
    byId("open").onclick = () => document.body.insertAdjacentHTML("beforeend", panel);
    byId("stops").onclick = (event) => event.stopPropagation();
    addEventListener("click", ({ target }) => target.id === "leaves" && target.remove(), true);
  });
  await page.click("#open");
  await page.click("#leaves");
  await page.evaluate(() => fnbus.bus.emit("ping", 0, { target: byId("stays") }));
  expect(await takeLog()).toEqual(["setup a", "click a"]);

  await page.click("#stops");
  expect(await takeLog()).toEqual(STEP);
  await page.evaluate(() => fnbus.bus.emit("ping"));
  expect(await takeLog()).toEqual(STEP);
});
