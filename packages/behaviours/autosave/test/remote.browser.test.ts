import { expect, test } from "vitest";
import { form, openForms } from "./page.js";

const FORM = form(
  `<input type=hidden name=id value=1><input type=hidden name=_method value=delete><input type=hidden name=_token value=t>
  <input type=password name=p value=x><input name=off disabled><input name=title>`,
  'action="/items/1" data-save-url="/draft" data-save-delay="600000"',
);

async function openHeld(options = {}) {
  const answers = [];
  const routes = { "/draft": () => new Promise((answer) => answers.push(answer)) };
  const opened = await openForms(FORM, { routes, head: '<meta name="csrf-token" content="abc">', ...options });
  const type = async (text) => {
    await opened.page.fill("[name=title]", text);
    await opened.page.evaluate(() => void (window.saving = fnbus.instance(document.forms[0], "autosave").save()));
  };
  const answer = async (status) => {
    await expect.poll(() => answers.length).toBe(1);
    answers.pop()({ status });
  };
  const bodies = () => opened.server.requests.filter(({ path }) => path === "/draft").map(({ body }) => body);
  return { ...opened, type, answer, bodies, outcome: () => opened.page.evaluate(() => saving) };
}

test("typing during a save waits, then sends the fresh values; it is a request, and never saved", async () => {
  const script = `fnbus.bus.on("request", (e) => (e.detail.headers["x-seen"] = "yes")); fnbus.bus.on("saved", (e) => heard.push({ type: "saved" }))`;
  const { type, answer, bodies, server, outcome, heard } = await openHeld({ script });
  for (const text of ["a", "ab", "abc"]) await type(text);
  await answer(204);
  await answer(204);
  expect(await outcome()).toBe(true);
  expect(bodies()).toEqual(["id=1&title=a", "id=1&title=abc"]);
  expect(server.requests[0]).toMatchObject({ method: "POST", headers: { "x-seen": "yes", "x-csrf-token": "abc" } });
  expect(await heard("saved")).toEqual([]);
});

test("a failure is told once, keeps the local draft, and is tried again when the network is back", async () => {
  const { page, type, answer, bodies, outcome, heard, stored } = await openHeld();
  for (const text of ["a", "ab"]) {
    await type(text);
    await answer(500);
    expect(await outcome()).toBe(false);
  }
  expect(await heard("failed")).toHaveLength(1);
  expect(Object.values(await stored())[0]).toContain('"ab"');
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await answer(204);
  expect(bodies().at(-1)).toBe("id=1&title=ab");
  await expect.poll(() => heard("drafted")).toContainEqual({ type: "drafted", place: "server" });
});

test("what is waiting is dropped on saved, and sent at teardown and when the page goes", async () => {
  const { page, server, type, answer, bodies, outcome, show } = await openHeld();
  await type("a");
  await type("dropped");
  await page.evaluate(() => fnbus.bus.emit("saved", {}, { target: document.forms[0] }));
  await answer(204);
  await outcome();
  await page.fill("[name=title]", "torn down");
  await show(FORM);
  await answer(204);
  await page.fill("[name=title]", "left");
  await page.goto(`${server.origin}/?next`);
  await expect.poll(bodies).toEqual(["id=1&title=a", "id=1&title=torn+down", "id=1&title=left"]);
});

test("large drafts that leave together all arrive: beside a beacon, and as the page goes", async () => {
  const large = (id) => form("<textarea name=text></textarea>", `id=${id} data-save-url=/draft data-save-delay=600000`);
  const routes = { "/draft": { status: 204 }, "/beacon": () => undefined };
  const { page, server, heard } = await openForms(large("a") + large("b"), { routes });
  const arrived = () => server.requests.filter(({ path }) => path === "/draft").map(({ body }) => body.slice(5, 7));
  const write = async (round) => {
    for (const id of ["a", "b"]) await page.fill(`#${id} textarea`, `${id}${round}`.repeat(20_000));
  };
  const saveBoth = () =>
    page.evaluate(() => Promise.all([...document.forms].map((form) => fnbus.instance(form, "autosave").save())));

  await write(1);
  expect(await saveBoth()).toEqual([true, true]);
  await write(2);
  // The next page answers once both are in, as one that takes its server a moment would.
  server.routes["/next"] = async () => {
    await expect.poll(() => arrived().length).toBe(4);
    return { status: 302, headers: { location: "/" } };
  };
  await page.goto(`${server.origin}/next`);
  await write(3);
  expect(await page.evaluate(() => navigator.sendBeacon("/beacon", "x".repeat(60_000)))).toBe(true);
  expect(await saveBoth()).toEqual([true, true]);
  expect([arrived().sort(), await heard("failed")]).toEqual([["a1", "a2", "a3", "b1", "b2", "b3"], []]);
});
