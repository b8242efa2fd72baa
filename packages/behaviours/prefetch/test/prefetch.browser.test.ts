import { describe, expect, test } from "vitest";
import { type OpenOptions, openPage } from "../../../../test/support/browser.js";
import { exampleIn } from "../../../../test/support/docs.js";

const link = (id: string, attributes = "", href = `/page?${id}`) =>
  `<a id="${id}" class="fn-ajaxLoader" data-target="#out" href="${href}" ${attributes}>${id}</a> `;

const around = (links: string, attributes = 'data-delay="0"') =>
  `<div id="all" class="fn-prefetch" ${attributes}>${links}</div><div id="out"></div>`;

/** `/page` numbers its answers. */
async function open(body: string, { routes, ...options }: OpenOptions = {}) {
  let count = 0;
  const opened = await openPage({
    body,
    routes: { "/page": () => `<p>answer ${++count}</p>`, "/write": { status: 204 }, ...routes },
    ...options,
  });
  const { page, server } = opened;
  const wait = (time: number) => page.evaluate((time) => new Promise((done) => setTimeout(done, time)), time);
  const arrived = (url: string) =>
    page.waitForFunction((url) => performance.getEntriesByName(location.origin + url).length > 0, url, { polling: 10 });
  return {
    ...opened,
    wait,
    arrived,
    seen: () =>
      server.requests.map(({ url, headers }) => url.pathname + url.search + (headers.purpose ? " ahead" : "")),
    /** Focuses a link for long enough that a prefetch with no delay has started. */
    point: (id: string) => page.focus(`#${id}`).then(() => wait(5)),
    fetchAhead: (id: string, url = `/page?${id}`) => page.focus(`#${id}`).then(() => arrived(url)),
    async expectClickToShow(id: string, text: string) {
      await page.evaluate((id) => document.getElementById(id).click(), id);
      await expect.poll(() => page.textContent("#out")).toBe(text);
    },
  };
}

/** A route that answers when it is told to. */
function heldRoute(answer: object = { body: "held" }) {
  const waiting: (() => void)[] = [];
  const route = () => new Promise((resolve) => waiting.push(() => resolve(answer)));
  return { route, waiting };
}

test("the example: Edit opens with what the hover fetched, as a frame asks for it", async () => {
  const { page, server, arrived } = await open(exampleIn("docs/behaviours/prefetch.md", "html"), {
    routes: { "/posts/7/edit": '<!doctype html><nav>Menu</nav><main><a href="next">Café</a></main>' },
  });
  await page.hover("text=Edit");
  await arrived("/posts/7/edit");
  expect(await page.locator("dialog[open], [aria-busy]").count()).toBe(0);
  await page.click("text=Edit");
  expect(await page.getAttribute("dialog >> text=Café", "href")).toBe(`${server.origin}/posts/7/next`);
  expect(server.requests.map(({ headers: h }) => [h.purpose, h["fnbus-frame"], h["x-requested-with"]])).toEqual([
    ["prefetch", "true", undefined],
  ]);
});

test("a link inside a frame is answered too", async () => {
  const { page, server, seen, fetchAhead, expectClickToShow } = await open(
    `<div class="fn-prefetch"><div id="out" class="fn-ajaxLoader" data-url="/frame" data-trigger="load" data-frame></div></div>`,
    { routes: { "/frame": '<a id="a" href="/page?a">Next</a>' } },
  );
  await page.waitForSelector("#a");
  await fetchAhead("a");
  await expectClickToShow("a", "answer 1");
  expect(seen().at(-1)).toBe("/page?a ahead");
  expect(server.requests.at(-1).headers.referer).toBe(`${server.origin}/frame`);
});

describe("when it fetches", () => {
  test("on focus, with the class on the link itself and its code on demand; an answer is used once", async () => {
    const { page, fetchAhead, expectClickToShow } = await open(
      `${link("a").replace("fn-ajaxLoader", "fn-ajaxLoader fn-prefetch")}<div id="out"></div>`,
      { scripts: [], head: '<script type="module" src="/fnbus.auto.js"></script>' },
    );
    await expect.poll(() => page.evaluate("!!fnbus.instance(a, 'prefetch')")).toBe(true);
    await fetchAhead("a");
    await expectClickToShow("a", "answer 1");
    await expectClickToShow("a", "answer 2");
  });

  test("on touch", async () => {
    const { page, context, seen, arrived } = await open(around(link("a")), { context: { hasTouch: true } });
    const session = await context.newCDPSession(page);
    const { x, y } = await page.locator("#a").boundingBox();
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: x + 3, y: y + 5 }] });
    await arrived("/page?a");
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(() => page.textContent("#out")).toBe("answer 1");
    expect(seen()).toEqual(["/page?a ahead"]);
  });

  test("not for a link that is only passed, or clicked at once; a move within a link goes on", async () => {
    const { page, seen, wait, arrived } = await open(
      around(link("a") + link("b") + link("c").replace(">c<", "><b>c</b><i>c</i><"), 'data-delay="30"'),
    );
    const move = (from: string, to: string) =>
      `{ const [from, to] = [${from}, ${to}];
        from.dispatchEvent(new PointerEvent("pointerout", { bubbles: true, relatedTarget: to }));
        to.dispatchEvent(new PointerEvent("pointerover", { bubbles: true })); }`;
    await page.evaluate(move("out", "a") + move("a", "out"));
    await wait(60);
    await page.evaluate("b.focus(), b.click()");
    await wait(60);
    await page.evaluate(`${move("out", "c.firstChild")} c.firstChild.dispatchEvent(
      new PointerEvent("pointerout", { bubbles: true, relatedTarget: c.lastChild }))`);
    await arrived("/page?c");
    expect(seen().sort()).toEqual(["/page?b", "/page?c ahead"]);
  });

  test("three at a time, and then the link that is still pointed at", async () => {
    const { route, waiting } = heldRoute();
    const { seen, point, wait } = await open(around([..."abcde"].map((id) => link(id)).join("")), {
      routes: { "/page": route },
    });
    for (const id of "abcde") await point(id);
    await wait(100);
    await expect.poll(() => waiting.length).toBe(3);
    waiting[0]();
    await expect.poll(() => seen().slice(3)).toEqual(["/page?e ahead"]);
  });

  test("never for what asks first, has a method, opts out or is no page of this site", async () => {
    const marked = [
      'data-confirm="Sure?"',
      'data-turbo-confirm="Sure?"',
      'data-method="delete"',
      'data-ajax-loader-method="post"',
      'data-turbo-method="delete"',
      'data-prefetch="false"',
      'rel="nofollow"',
      "download",
      'title="cancelled"',
    ].map((attributes) => link("", attributes));
    const wrapped = ['class="fn-confirm wide"', 'data-prefetch="false"', "data-fn-ignore", "contenteditable"].map(
      (attributes) => `<div ${attributes}>${link("")}<a href="/page">plain</a></div>`,
    );
    const addresses = ["/users/sign_out", "/logout/", "#top", "/", "mailto:a@example.com", "http://127.0.0.1:1/"];
    const { page, seen, fetchAhead } = await open(
      around(`${marked.join("")}${wrapped.join("")}${addresses.map((href) => `<a href="${href}">x</a>`).join("")}
        <a class="fn-ajaxLoader fn-confirm" href="/page">x</a>
        <a class="fn-ajaxLoader fn-prefetch" data-prefetch="false" href="/page">x</a>
        ${link("", 'data-url="/logout"')}${link("last")}`),
      { script: "fnbus.bus.on('intent', (event) => event.target.title && event.preventDefault())" },
    );
    await page.evaluate(async () => {
      for (const link of document.querySelectorAll("a:not(#last)")) {
        link.dispatchEvent(new PointerEvent("pointerover", { bubbles: true }));
        await new Promise((done) => setTimeout(done, 5));
      }
    });
    await fetchAhead("last");
    expect([seen(), await page.locator("link[rel=prefetch]").count()]).toEqual([["/page?last ahead"], 0]);
  });

  test("not under Save-Data", async () => {
    const { seen, point, expectClickToShow } = await open(around(link("a")), {
      script: "Object.defineProperty(navigator, 'connection', { value: { saveData: true } })",
    });
    await point("a");
    await expectClickToShow("a", "answer 1");
    expect(seen()).toEqual(["/page?a"]);
  });
});

describe("what the click gets", () => {
  test("the answer that is still on its way, even one that may not be stored", async () => {
    const { route, waiting } = heldRoute({ body: "held", headers: { "cache-control": "no-store" } });
    const { page, seen, point } = await open(around(link("a")), { routes: { "/page": route } });
    await point("a");
    await expect.poll(() => waiting.length).toBe(1);
    await page.click("#a");
    await page.waitForSelector("#out[aria-busy]", { state: "attached" });
    waiting[0]();
    await expect.poll(() => page.textContent("#out")).toBe("held");
    expect(seen()).toEqual(["/page?a ahead"]);
  });

  test.each([
    ["no-store", { body: "first", headers: { "cache-control": "private, no-store" } }],
    ["an error", { status: 500, body: "first" }],
    ["a very large answer", { body: "x".repeat(2_000_001) }],
    ["broken JSON", { body: "{", headers: { "content-type": "application/json" } }],
  ])("a new answer after %s, with no word of it", async (_, first) => {
    const { page, fetchAhead, wait, expectClickToShow } = await open(around(link("a")), {
      routes: { "/page": ({ headers }) => (headers.purpose ? first : "second") },
      script: "window.failures = 0; fnbus.bus.on('failed', () => failures++)",
    });
    await fetchAhead("a");
    await wait(50);
    await expectClickToShow("a", "second");
    expect(await page.evaluate("failures")).toBe(0);
  });

  test("a new answer if the prefetch that it waits for is cut off", async () => {
    let cut: () => void;
    const { page, point } = await open(around(link("a")), {
      routes: {
        "/page": ({ headers }, response) => {
          if (!headers.purpose) return "second";
          response.write("<p>fir");
          cut = () => response.destroy();
        },
      },
    });
    await point("a");
    await expect.poll(() => cut).toBeDefined();
    await page.click("#a");
    cut();
    await expect.poll(() => page.textContent("#out")).toBe("second");
  });

  test("a redirect of its own, so that the flash is seen once", async () => {
    let flashes: string[] = [];
    const { page, fetchAhead } = await open(around(link("a", "data-frame")), {
      routes: {
        "/page": () => {
          flashes.push('<p class="alert alert-warning">Please sign in</p>');
          return { status: 302, headers: { location: "/elsewhere" } };
        },
        "/elsewhere": () => {
          const body = `<!doctype html><main>${flashes.join("")}<h1>Elsewhere</h1></main>`;
          flashes = [];
          return body;
        },
      },
    });
    await fetchAhead("a");
    await page.click("#a");
    await page.waitForSelector("text=Elsewhere");
    expect(await page.locator("text=Please sign in").count()).toBe(1);
    expect(await page.getAttribute("[data-fnbus-url]", "data-fnbus-url")).toMatch(/\/elsewhere$/);
  });

  test("a new answer for other headers, also ones that are set while the request is held", async () => {
    const { page, fetchAhead, expectClickToShow } = await open(
      around(link("a") + link("frame", "data-frame", "/page?a")),
    );
    await fetchAhead("a");
    await expectClickToShow("frame", "answer 2");
    await page.evaluate(() => {
      fnbus.bus.on("request", (event) =>
        event.waitUntil(new Promise((done) => setTimeout(done)).then(() => (event.detail.headers.Tenant = "7"))),
      );
    });
    await expectClickToShow("a", "answer 3");
  });

  test("the stored answer, though a poll or a cancelled click came between", async () => {
    const { page, fetchAhead, expectClickToShow } = await open(around(link("a")));
    await fetchAhead("a");
    await page.evaluate("fnbus.instance(a, 'ajaxLoader').load({ trigger: 'poll' })");
    expect(await page.textContent("#out")).toBe("answer 2");
    await page.evaluate("fnbus.bus.on('request', (event) => event.preventDefault(), { once: true }), a.click()");
    await expectClickToShow("a", "answer 1");
  });

  test("a new answer once the life is over", async () => {
    const { fetchAhead, wait, expectClickToShow } = await open(around(link("a"), 'data-delay="0" data-life="300"'));
    await fetchAhead("a");
    await wait(300);
    await expectClickToShow("a", "answer 2");
  });

  test("one of the latest 20", async () => {
    const ids = Array.from({ length: 21 }, (_, index) => `a${index}`);
    const { fetchAhead, expectClickToShow } = await open(
      around(ids.map((id) => link(id)).join(""), 'data-delay="0" data-life="60000"'),
    );
    for (const id of ids) await fetchAhead(id);
    await expectClickToShow("a1", "answer 2");
    await expectClickToShow("a0", "answer 22");
  });
});

const FORMS = `<form id="loaded" class="fn-ajaxLoader" method="post" action="/write" data-swap="none"></form>
  <form id="native" method="post" action="/write"></form>`;

describe("the store is emptied", () => {
  test.each([
    ["by a loader's write", "fnbus.instance(loaded, 'ajaxLoader').load()"],
    ["by a form that the browser sends", "native.requestSubmit()"],
    [
      "by a page's own write",
      "fetch('/page?a', { method: 'POST' }).then((it) => it.text()).then(() => new Promise((done) => setTimeout(done, 50)))",
    ],
    ["by a saved from elsewhere", "fnbus.bus.emit('saved.live', { remote: true })"],
    ["when the window loses focus", "dispatchEvent(new Event('blur'))"],
    ["by clear()", "fnbus.instance(all, 'prefetch').clear()"],
    ["by the last teardown", "fnbus.detach(all, 'prefetch'), fnbus.attach(all, 'prefetch'), 0"],
  ])("%s", async (_, action) => {
    const { page, fetchAhead, expectClickToShow } = await open(around(link("a")) + FORMS, {
      routes: { "/page": ({ headers }) => (headers.purpose ? "old" : "new") },
    });
    await fetchAhead("a");
    await page.evaluate(action);
    await expectClickToShow("a", "new");
  });

  test("by a write in another tab", async () => {
    const { page, context, server, fetchAhead, expectClickToShow } = await open(around(link("a")) + FORMS, {
      script:
        "window.told = new Promise((done) => (new BroadcastChannel('fnbus-prefetch-1').onmessage = () => setTimeout(done, 20)))",
    });
    const other = await context.newPage();
    await other.goto(server.origin);
    await fetchAhead("a");
    await other.evaluate("loaded.requestSubmit()");
    await page.evaluate("told");
    await expectClickToShow("a", "answer 2");
  });

  test("of what was fetched while a write was under way", async () => {
    const { route, waiting } = heldRoute({ status: 204, headers: { "fnbus-saved": "no" } });
    const { page, fetchAhead, arrived, expectClickToShow } = await open(around(link("a")) + FORMS, {
      routes: { "/write": route },
    });
    await page.evaluate("loaded.requestSubmit()");
    await expect.poll(() => waiting.length).toBe(1);
    await fetchAhead("a");
    waiting[0]();
    await arrived("/write");
    await expectClickToShow("a", "answer 2");
  });
});

describe("a plain link", () => {
  const PLAIN = '<a id="a" href="/page?a#end">a</a>';

  test("is fetched by the browser, and opens from its cache", async () => {
    const { page, server, fetchAhead } = await open(around(PLAIN), {
      routes: { "/page": { body: "<h1>Next</h1>", headers: { "cache-control": "private, max-age=60" } } },
    });
    await fetchAhead("a");
    await page.click("#a");
    await page.waitForSelector("h1");
    expect(server.requests.map(({ headers }) => headers["sec-purpose"])).toEqual(["prefetch"]);
  });

  test("gets a speculation rule with the page's nonce, which a write withdraws", async () => {
    const { page, point } = await open(around(PLAIN, 'data-delay="0" data-speculation-rules'), {
      csp: "default-src 'self'; script-src 'self' 'nonce-abc'",
      head: '<script nonce="abc"></script>',
    });
    await point("a");
    const rule = page.locator("script[type=speculationrules]");
    expect(JSON.parse(await rule.textContent()).prefetch[0].urls).toEqual([expect.stringMatching(/\/page\?a$/)]);
    await page.evaluate("fnbus.bus.emit('saved')");
    expect(await rule.count()).toBe(0);
  });
});

test("confirm keeps a link from being fetched ahead, under any name, and Turbo's own prefetch is not doubled", async () => {
  const { page, server } = await openPage({
    scripts: ["/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js", "/fnbus.global.js"],
    csp: false,
    script: 'fnbus.define("ask", class extends fnbus.Confirm {});',
    body: `<div class="fn-prefetch" data-delay="0"><a id="asks" class="fn-ask fn-ajaxLoader" href="/asks">Delete</a>
      <a id="plain" href="/plain">Plain</a> <a id="last" class="fn-ajaxLoader" href="/last">Last</a></div>`,
    routes: { "/asks": "", "/plain": "", "/last": "" },
  });
  const paths = () => server.requests.map(({ path }) => path);
  await page.hover("#asks");
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  await page.hover("#plain");
  await expect.poll(() => server.requests.some(({ headers }) => headers["x-sec-purpose"])).toBe(true);
  await page.hover("#last");
  await expect.poll(paths).toEqual(["/plain", "/last"]);
});
