import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";

const answer = (page, name) => page.getByRole("alertdialog").getByRole("button", { name }).click();
const COUNT = `window.asked = 0; window.seen = []; fnbus.bus.on("before_ask.confirm", () => asked++);`;
const routes = { "/go": { status: 204 }, "/other": { status: 204 } };
const sent = (server) => server.requests.map(({ method, path, body }) => `${method} ${path} ${body}`.trim());
const tally = (page) => page.evaluate(() => [asked, ...seen]);

test("a link waits for a yes; no, Escape and the backdrop leave everything as it was", async () => {
  const { page, server } = await openPage({
    routes: { "/go": "Arrived" },
    body: `<a id="link" class="fn-confirm" href="/go" data-confirm="Really <b>go</b>?"><i>Go</i></a>`,
  });
  for (const decline of [
    () => answer(page, "Cancel"),
    () => page.keyboard.press("Escape"),
    () => page.mouse.click(5, 300),
    () => page.keyboard.press("Enter"),
  ]) {
    await page.click("#link i");
    await page.getByRole("alertdialog", { name: "Really <b>go</b>?" }).waitFor();
    await decline();
    expect(await page.evaluate(() => [document.querySelector("dialog"), document.activeElement.id])).toEqual([
      null,
      "link",
    ]);
  }
  await page.dblclick("#link");
  await page.evaluate(() => (link.innerHTML = "<i>Redrawn</i>"));
  expect(sent(server)).toEqual([]);
  await answer(page, "OK");
  await page.waitForURL("**/go");
  expect(sent(server)).toEqual(["GET /go"]);
});

test("a form is validated first and keeps its submitter, whatever its fields are named", async () => {
  const { page, server } = await openPage({
    routes,
    script: COUNT,
    body: `<form class="fn-confirm" method="post" action="/go"><input id="text" name="requestSubmit" required>
      <button name="contains" value="1">One</button><button id="two" name="addEventListener" value="2" formaction="/other">Two</button>
      <button id="leave" formmethod="dialog">Leave</button></form>`,
  });
  await page.click("#two");
  await page.fill("#text", "a");
  await page.click("#leave");
  expect(await tally(page)).toEqual([0]);
  await page.click("#two");
  await answer(page, "OK");
  await expect.poll(() => sent(server)).toEqual(["POST /other requestSubmit=a&addEventListener=2"]);
  await page.press("#text", "Enter");
  await answer(page, "OK");
  await expect.poll(() => sent(server)[1]).toBe("POST /go requestSubmit=a&contains=1");
  expect(await tally(page)).toEqual([2]);
});

test("a submit button asks for itself alone, and once when its form asks too", async () => {
  const { page, server } = await openPage({
    routes,
    script: COUNT,
    body: `<form id="form" method="post" action="/go"><input id="text" name="t" required><button id="save">Save</button></form>
      <button id="drop" form="form" class="fn-confirm" name="do" value="drop">Drop</button>`,
  });
  await page.click("#drop");
  expect(await page.evaluate(() => [asked, document.activeElement.id])).toEqual([0, "text"]);
  await page.fill("#text", "a");
  await page.click("#save");
  await expect.poll(() => sent(server)).toEqual(["POST /go t=a"]);
  await page.evaluate(() => form.requestSubmit(drop));
  await answer(page, "Cancel");
  await page.evaluate(() => form.classList.add("fn-confirm"));
  await page.click("#drop");
  await answer(page, "OK");
  await expect.poll(() => sent(server)).toEqual(["POST /go t=a", "POST /go t=a&do=drop"]);
  expect(await tally(page)).toEqual([2]);
});

test.each(["2.2", "3.7"])("jQuery %s and ujs-style handlers see the click once, after the yes", async (jquery) => {
  const { page } = await openPage({
    jquery,
    body: `<a id="link" class="fn-confirm" href="/go" data-confirm="Sure?">Go</a>`,
    script: `${COUNT}
      // Bound before the behaviour is, as a site's own handlers may be.
      fnbus.bus.on("before_setup", () => $("#link").on("click", (event) => void seen.push("direct " + event.shiftKey)));
      $(document).on("click", "a[data-confirm]", function () {
        const isYes = confirm(this.getAttribute("data-confirm")) && confirm($(this).data("confirm"));
        seen.push("ujs " + isYes, "other " + confirm("Something else?"));
        return false;
      });`,
  });
  const native = [];
  page.on("dialog", (dialog) => native.push(dialog.message()) && dialog.dismiss());
  await page.click("#link", { modifiers: ["Shift"] });
  expect(await tally(page)).toEqual([1]);
  await answer(page, "OK");
  expect(await tally(page)).toEqual([1, "direct true", "ujs true", "other false"]);
  await page.evaluate(() => confirm("Sure?"));
  expect(native).toEqual(["Something else?", "Sure?"]);
});

test("a checkbox changes only after a yes, and a click in a field asks nothing", async () => {
  const { page } = await openPage({
    script: COUNT,
    body: `<input id="box" type="checkbox" class="fn-confirm"><input id="text" class="fn-confirm">`,
  });
  await page.click("#text");
  await page.click("#box");
  expect(await page.isChecked("#box")).toBe(false);
  await answer(page, "OK");
  expect([await page.isChecked("#box"), await tally(page)]).toEqual([true, [1]]);
});

test("removal withdraws the question, disable() lifts it, and a cancelled before_ask is a no", async () => {
  const { page } = await openPage({
    script: `${COUNT} document.addEventListener("click", ({ target }) => target.id && seen.push(target.id));`,
    body: ["a", "b", "c"].map((id) => `<button id="${id}" class="fn-confirm" data-confirm="">${id}</button>`).join(""),
  });
  await page.click("#a");
  await page.getByRole("alertdialog", { name: "Are you sure?" }).waitFor();
  await page.evaluate(() => a.remove());
  expect(await page.locator("dialog, [style]").count()).toBe(0);
  await page.evaluate(() => {
    fnbus.instance(b, "confirm").disable();
    fnbus.bus.on("before_ask", (event) => event.preventDefault());
  });
  await page.click("#b");
  await page.click("#c");
  expect([await page.locator("dialog").count(), await tally(page)]).toEqual([0, [2, "b"]]);
});

test.each(["light", "dark"])("its words are options, and axe finds nothing in %s", async (colorScheme) => {
  const { page } = await openPage({
    context: { colorScheme },
    body: `<main><h1>Users</h1><button id="drop" class="fn-confirm" data-heading="Löschen?" data-yes-label="Ja"
      data-no-label="Nein" data-danger>Drop</button></main>`,
  });
  await page.evaluate(() => void (window.result = fnbus.instance(drop, "confirm").ask("Für immer.")));
  await page.getByRole("alertdialog", { name: "Löschen?", description: "Für immer." }).waitFor();
  expect(await axeFindings(page)).toEqual([]);
  await answer(page, "Ja");
  expect(await page.evaluate(() => result)).toBe(true);
});
