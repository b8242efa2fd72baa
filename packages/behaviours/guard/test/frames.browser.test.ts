import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";

const TITLE = "[name=title]";
const edit = (title = "Spring", error = "") => `<!doctype html><title>Edit</title><main><h1>Edit</h1>
  <form class="fn-guard" method="post" action="/post">${error && `<ul class="errorlist"><li>${error}</li></ul>`}
  <label>Title <input name="title" value="${title}"></label><button>Save</button></form>
  <a href="/history">History</a> <a href="/">Cancel</a></main>`;
const IN_OVERLAY = '<a class="fn-ajaxLoader fn-overlay" href="/edit" data-frame>Open</a>';
const INLINE = '<a class="fn-ajaxLoader" href="/edit" data-frame data-target="#place">Open</a><div id="place"></div>';

async function openFrame(body) {
  const routes = {
    "/edit": edit(),
    "/history": "<!doctype html><main>Earlier</main>",
    "/shown": "<!doctype html><main>Shown</main>",
  };
  const opened = await openPage({ body, routes });
  const { page } = opened;
  await page.click("text=Open");
  await page.fill(TITLE, "S");
  const question = page.getByRole("alertdialog");
  return {
    ...opened,
    question,
    answer: (name) => question.getByRole("button", { name }).click(),
    formIsGone: () => expect.poll(() => page.locator("form,dialog").count()).toBe(0),
  };
}

test.each([
  ["an overlay", IN_OVERLAY],
  ["the page", INLINE],
])("a frame in %s asks once for a link or Cancel, also after errors, and not for a save", async (_, body) => {
  const { page, server, answer, formIsGone } = await openFrame(body);
  await page.click("text=History");
  await answer("Keep editing");
  server.routes["/post"] = edit("S", "Too short");
  await page.click("text=Save");
  await page.getByText("Too short").waitFor();
  await page.click("text=Cancel");
  await answer("Keep editing");
  expect([await page.inputValue(TITLE), server.requests.map(({ path }) => path)]).toEqual(["S", ["/edit", "/post"]]);
  await page.click("text=Cancel");
  await answer("Discard");
  await formIsGone();

  await page.click("text=Open");
  await page.fill(TITLE, "Summer");
  server.routes["/post"] = { status: 303, headers: { location: "/shown" } };
  await page.click("text=Save");
  await formIsGone();
});

test("a form that redirects to itself is on guard only if it has errors", async () => {
  const { page, server, answer, formIsGone } = await openFrame(IN_OVERLAY);
  server.routes["/post"] = { status: 302, headers: { location: "/edit" } };
  server.routes["/edit"] = edit("S", "Too short");
  await page.click("text=Save");
  await page.getByText("Too short").waitFor();
  await page.keyboard.press("Escape");
  await answer("Keep editing");

  server.routes["/edit"] = edit("Summer");
  await page.fill(TITLE, "Summer");
  await page.click("text=Save");
  await page.getByText("Too short").waitFor({ state: "detached" });
  await page.keyboard.press("Escape");
  await formIsGone();
});

test("text that is put back after signing in is on guard", async () => {
  const { page, server, answer } = await openFrame(IN_OVERLAY);
  server.routes["/post"] = { status: 302, headers: { location: "/login" } };
  server.routes["/login"] = ({ method }) =>
    method === "POST"
      ? { status: 302, headers: { location: "/edit" } }
      : '<!doctype html><main><form method="post"><input name="user"><input type="password" name="password"><button>Sign in</button></form></main>';
  await page.click("text=Save");
  await page.click("text=Sign in");
  await expect.poll(() => page.inputValue(TITLE)).toBe("S");
  await page.keyboard.press("Escape");
  await answer("Keep editing");
});
