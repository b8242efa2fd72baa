import { expect, test } from "vitest";
import { openPage } from "./open.js";

const field = (name, error) =>
  `<p><input id="${name}" name="${name}">${error ? `<span class="error">Bad ${name}</span>` : ""}</p>`;
const form = (error) =>
  `<form class="fn-validate" method="post" action="/posts">${field("one", error)}${field("two", error)}</form>`;

test("validate shows the error of the field that was left, and keeps focus and text", async () => {
  const { page, server, until, untilShown } = await openPage({
    body: form(),
    routes: { "/posts": { status: 422, body: form(true) } },
  });
  await page.click("#one");
  await page.keyboard.type("a");
  await page.keyboard.press("Tab");
  await page.keyboard.type("b");
  await untilShown(".error").toEqual(["Bad one"]);
  await page.keyboard.type("c");
  await until("[one.value, two.value]").toEqual(["a", "bc"]);
  expect(server.requests.map(({ headers }) => headers["fnbus-validate"])).toEqual(["one"]);
});
