import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../../../test/support/server.js";
import { LINK, redirect } from "./site.js";
import { openList } from "./support.js";

const FAILURES = {
  "a 404": [{ status: 404, body: "<h1>Not found</h1>" }, /Something went wrong/],
  "a 500": [{ status: 500, body: "<h1>Sorry</h1>" }, /Something went wrong/],
  "a 500 with no body": [{ status: 500 }, /Something went wrong|may or may not have been saved/],
  "a time-out": [() => undefined, /took too long/],
  "a dropped connection": [
    (_, response) => void response.destroy(),
    /could not be reached|may or may not have been saved/,
  ],
} as const;

const withTimeout = (name: string) => LINK.replace("href", `data-timeout="${name === "a time-out" ? 3000 : 0}" href`);

test.each(Object.keys(FAILURES))("%s at opening gives failed and a notice, and no dialog stays", async (name) => {
  const { page, routes, closed, log, notices } = await openList({ opener: withTimeout(name) });
  const [route, message] = FAILURES[name];
  routes["/edit"] = route;
  await page.click("#open");
  await notices().toEqual([expect.stringMatching(message)]);
  await closed();
  await log().toContain("failed");
});

test.each(Object.keys(FAILURES))("%s at saving keeps the form usable, and a later save clears it", async (name) => {
  const { frame, open, routes, edit, closed, log, notices, listed } = await openList({
    opener: withTimeout(name),
    inner: `addEventListener("submit", () => setTimeout(() => (save.disabled = true)))`,
  });
  const [route, message] = FAILURES[name];
  await open();
  routes["/edit"] = route;
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#save").click();
  await notices().toEqual([expect.stringMatching(message)]);
  await log().toEqual(["failed"]);
  routes["/edit"] = edit;
  await frame.locator("#save").click();
  await closed();
  await listed().toBe("Persuasion");
  await notices().toEqual(["The book was changed."]);
});

test("when the server has stopped, the form keeps its text, and a second opening leaves no dialog", async () => {
  const { page, frame, open, server, log, answer, closed, notices } = await openList();
  await open();
  await server.close();
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#save").click();
  await log().toEqual(["failed"]);
  expect(await frame.locator("#title").inputValue()).toBe("Persuasion");
  await page.keyboard.press("Escape");
  await answer("Discard");
  await closed();
  await page.click("#open");
  await notices().toContainEqual(expect.stringMatching(/could not be reached/));
  await closed();
});

test("after a script's load has failed, Back still asks about the text", async () => {
  const { frame, open, log, back, answer } = await openList({
    extra: `<button type="button" id="go">Go</button>`,
    inner: `go.onclick = () => (location.href = "/gone")`,
  });
  await open();
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#go").click();
  await log().toEqual(["failed"]);
  await back();
  await answer("Keep editing");
  expect(await frame.locator("#title").inputValue()).toBe("Persuasion");
});

test("a save whose redirect ends in an error may have been stored, and closing refreshes", async () => {
  const { page, frame, open, routes, edit, notices, listed, answer } = await openList();
  await open();
  routes["/edit"] = (request) => edit(request) && redirect("/gone");
  await frame.locator("#title").fill("Persuasion");
  await frame.locator("#save").click();
  await notices().toEqual([expect.stringMatching(/may or may not have been saved/)]);
  await page.keyboard.press("Escape");
  await answer("Discard");
  await listed().toBe("Persuasion");
});

test.each([
  [{ "x-frame-options": "DENY" }, 'X_FRAME_OPTIONS = "SAMEORIGIN"'],
  [{ "content-security-policy": "frame-ancestors 'none'" }, "Allow 'self' in frame-ancestors"],
])("a page that sends %o opens as a normal page, and the developer is told", async (headers, fix) => {
  const { page, routes, layout, server, errors } = await openList();
  const warnings = [];
  page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  routes["/edit"] = () => layout("Edit book", "", { headers });
  await page.click("#open");
  await page.waitForURL(`${server.origin}/edit`);
  expect(warnings).toEqual([expect.stringContaining(fix)]);
  await page.goBack();
  await page.locator("#open").waitFor();
  expect(await page.locator("dialog").count()).toBe(0);
  await page.goBack();
  expect(await page.title()).toBe("Before");
  expect(errors.splice(0).filter((text) => !text.includes("frame-ancestors"))).toEqual([]);
});

test("a URL of another origin is refused, and never asked for", async () => {
  const other = await serve({ "/": "<h1>Other</h1>" });
  onTestFinished(() => other.close());
  const { page, log, takeErrors } = await openList({
    opener: `<button id="open" class="fn-iframe fn-overlay" data-url="${other.origin}/">Open</button>`,
  });
  await page.click("#open");
  await log().toEqual(["failed"]);
  expect(await takeErrors()).toEqual([expect.stringMatching(/<button id="open".*was refused: only a page of http/)]);
  expect([await page.locator("dialog, iframe").count(), other.requests]).toEqual([0, []]);
});

test.each([
  [`<a id="open" class="fn-iframe" href="/edit">Edit</a>`, /nowhere to show. Add an overlay/],
  [`<a id="open" class="fn-iframe" href="/edit" data-target="#none">Edit</a>`, /"#none" matches nothing/],
  [`<button id="open" class="fn-iframe fn-overlay">Edit</button>`, /Give it an href or a data-url/],
])("%s is a mistake that names its fix", async (opener, message) => {
  const { page, log, takeErrors } = await openList({ opener });
  await page.click("#open");
  await log().toEqual(["failed"]);
  expect(await takeErrors()).toEqual([expect.stringMatching(message)]);
});
