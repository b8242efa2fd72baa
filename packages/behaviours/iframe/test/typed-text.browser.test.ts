import { expect, test } from "vitest";
import { fieldsOf, redirect } from "./site.js";
import { gate, openList } from "./support.js";

test("each way out of a changed form asks first, and an untouched one does not", async () => {
  const { page, frame, open, answer, back, closed } = await openList({
    extra: `<a id="away" href="/other">Away</a>`,
    // As a widget does when it starts.
    inner: `for (const field of document.querySelectorAll("#title")) field.value += "!"`,
  });
  await open();
  await frame.locator("#title").click();
  await page.keyboard.press("Escape");
  await closed();

  await open();
  await frame.locator("#title").fill("Persuasion");
  for (const leave of [
    () => page.keyboard.press("Escape"),
    () => page.click(".fnbus-overlay-close"),
    () => page.mouse.click(5, 5),
    () => frame.locator("#cancel").click(),
    () => frame.locator("#away").click(),
    back,
  ]) {
    await leave();
    await answer("Keep editing");
    expect(await frame.locator("#title").inputValue()).toBe("Persuasion");
    await expect.poll(() => page.evaluate("document.activeElement.localName")).toBe("iframe");
  }
  await frame.locator("#cancel").click();
  await answer("Discard");
  await closed();
});

test("a form that came back with errors is still unsaved", async () => {
  const { page, frame, open, answer, closed } = await openList();
  await open();
  await frame.locator("#title").fill("P");
  await frame.locator("#save").click();
  await frame.getByText("Too short").waitFor();
  await page.keyboard.press("Escape");
  await answer("Discard");
  await closed();
});

test.each([`addEventListener("beforeunload", (event) => event.preventDefault())`, `onbeforeunload = () => "Unsaved"`])(
  "closing asks for a page with %s",
  async (inner) => {
    const { page, open, answer, closed } = await openList({ inner });
    await open();
    await page.click(".fnbus-overlay-close");
    await answer("Discard");
    await closed();
  },
);

test("leaving the page beneath asks too", async () => {
  const { page, frame, open } = await openList();
  await open();
  await frame.locator("#title").fill("Persuasion");
  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).dismiss();
  expect(await frame.locator("#title").inputValue()).toBe("Persuasion");
});

test("text typed during a slow save is asked about", async () => {
  const { frame, open, routes, edit, answer, listed } = await openList();
  const { opened, release } = gate();
  await open();
  routes["/edit"] = (request) => opened.then(() => edit(request));
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#save").click();
  await frame.locator("#title").fill("Persuasion, revised");
  release();
  await answer("Keep editing");
  await listed().toBe("Persuasion");
  expect(await frame.locator("#title").inputValue()).toBe("Persuasion, revised");
});

test.each([
  ["#save", "P", "Too short"],
  ["#continue", "Persuasion", "The book was changed."],
])("text typed while %s is on its way is in the form that comes back", async (button, title, message) => {
  const { page, frame, open, routes, edit, answer } = await openList();
  const { opened, release } = gate();
  await open();
  routes["/edit"] = (request) => opened.then(() => edit(request));
  await frame.locator("#title").fill(title);
  await frame.locator(button).click();
  await frame.locator("#title").fill("Pride");
  release();
  await frame.getByText(message).waitFor();
  expect(await frame.locator("#title").inputValue()).toBe("Pride");
  await page.keyboard.press("Escape");
  await answer("Discard");
});

test("a form that comes back with errors has its file, and the text that the server dropped", async () => {
  const { frame, open } = await openList({
    extra: `<textarea id="notes" name="notes"></textarea><input id="cover" type="file" name="cover">`,
  });
  await open();
  await frame.locator("#title").fill("P");
  await frame.locator("#notes").fill("Long notes");
  await frame.locator("#cover").setInputFiles({ name: "cover.txt", mimeType: "text/plain", buffer: Buffer.from("x") });
  await frame.locator("#save").click();
  await frame.getByText("Too short").waitFor();
  expect(await frame.locator("#notes").inputValue()).toBe("Long notes");
  expect(await frame.locator("#cover").inputValue()).toContain("cover.txt");
});

test("after a sign-in with a second step, the form is back with its text and the new token", async () => {
  const { page, frame, open, db, routes, layout, heading, closed, listed, log, posts } = await openList();
  const signIn = routes["/login"];
  routes["/login"] = (request) => (request.method === "POST" ? redirect("/code") : signIn(request));
  routes["/code"] = (request) =>
    request.method === "POST"
      ? signIn(request)
      : layout("Code", `<form method="post"><input name="otp" autocomplete="one-time-code"></form>`);
  await open();
  await frame.locator("#title").fill("Persuasion");
  db.isSignedIn = false;
  await frame.locator("#save").click();
  await frame.locator("#password").fill("secret");
  await page.keyboard.press("Enter");
  await frame.locator("[name=otp]").fill("123");
  await page.keyboard.press("Enter");
  await heading().toBe("Edit book");
  await log().toEqual([]);
  expect(await frame.locator("#title").inputValue()).toBe("Persuasion");
  await frame.locator("#save").click();
  await closed();
  await listed().toBe("Persuasion");
  expect(fieldsOf(posts().at(-1)).csrf_token).toBe("t00");
});

test.each(["a redirect", "a 403"])("a link that meets the sign-in page by %s goes on to its own page", async (how) => {
  const { frame, open, db, routes, edit, heading, log } = await openList();
  const denied = (request) => (db.isSignedIn ? edit(request) : { ...routes["/login"](request), status: 403 });
  if (how === "a 403") routes["/edit"] = denied;
  db.isSignedIn = false;
  await open();
  await frame.locator("#password").fill("secret");
  await frame.locator("#enter").click();
  await heading().toBe("Edit book");
  await log().toEqual([]);
});

test("a stale token is renewed, and the user is asked to save again", async () => {
  const { frame, open, db, notices, closed, listed } = await openList();
  await open();
  await frame.locator("#title").fill("Persuasion");
  db.token = "t1";
  await frame.locator("#save").click();
  await notices().toEqual(["This page had expired, so nothing was saved. Please try again."]);
  await frame.locator("#save").click();
  await closed();
  await listed().toBe("Persuasion");
  await notices().toEqual(["The book was changed."]);
});

test("a page with no form that answers a POST under 200 offers the way back", async () => {
  const { page, frame, open, routes, layout, heading } = await openList();
  await open();
  routes["/edit"] = layout("Something is missing", "<p>Go back and mend it.</p>");
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#save").click();
  await heading().toBe("Something is missing");
  await page.getByRole("button", { name: "Back to the form" }).click();
  expect(await frame.locator("#title").inputValue()).toBe("Persuasion");
});
