import { expect, test } from "vitest";
import { asset, bundle } from "../../../test/support/assets.js";
import { openProbe, PROBE } from "./probe.js";

const ONE = '<div id="box"><p id="a" class="fn-probe"></p></div><div id="other"></div>';

test("an element in several records, or inserted with its parent, is set up once", async () => {
  const { logOf } = await openProbe();
  const log = await logOf(() => {
    const [parent, child] = ["parent", "child"].map((id) => Object.assign(document.createElement("div"), { id }));
    document.body.append(parent);
    parent.append(child);
    for (const element of [parent, child]) element.classList.add("fn-probe");
    child.classList.add("more");
    document.body.prepend(parent);
  });
  expect(log.sort()).toEqual(["setup child", "setup parent"]);
});

test("a moved or wrapped element keeps its instance, also if it is wrapped during setup", async () => {
  const script = `window.onSetup = ({ element }) => {
    const wrapper = document.createElement("div");
    element.replaceWith(wrapper);
    wrapper.append(element);
  };`;
  const { logOf, initial } = await openProbe(ONE, { script });
  expect(initial).toEqual(["setup a"]);
  const log = await logOf(() => {
    const box = byId("box");
    const probe = fnbus.instance(byId("a"), "probe");
    box.remove();
    // A call in the middle of a move makes fnbus look at the records early.
    probe.step();
    byId("other").append(box);
  });
  expect(log).toEqual(["step 1"]);
});

test("what is inserted and removed within one task is never bound", async () => {
  const { logOf } = await openProbe(ONE);
  const log = await logOf(() => {
    byId("other").innerHTML = '<div><p id="b" class="fn-probe"></p></div>';
    byId("other").replaceChildren();
  });
  expect(log).toEqual([]);
});

test("many siblings that arrive at once each bind once, and keep their instances when sorted", async () => {
  const { logOf } = await openProbe(ONE);
  const ids = Array.from({ length: 40 }, (_, index) => `row${index}`);
  const html = ids.map((id) => `<p id="${id}" class="fn-probe"></p>`).join("");
  const inserted = await logOf((html) => byId("box").insertAdjacentHTML("beforeend", html), html);
  expect(inserted).toEqual(ids.map((id) => `setup ${id}`));
  const sorted = await logOf(() => {
    const rows = [...byId("box").children];
    byId("box").replaceChildren(...rows.slice(1).reverse());
  });
  expect(sorted).toEqual(["teardown a"]);
});

test("a class added or taken off binds or tears down", async () => {
  const { logOf } = await openProbe(ONE);
  expect(await logOf(() => byId("a").classList.add("other"))).toEqual([]);
  expect(await logOf(() => byId("a").removeAttribute("class"))).toEqual(["teardown a"]);
  expect(await logOf(() => byId("a").classList.add("fn-probe"))).toEqual(["setup a"]);
});

test("with the script in the head of a page that is still arriving, setup sees all its children", async () => {
  const { page, server } = await openProbe();
  let finish: () => void;
  server.routes["/halfway.js"] = () => {
    setTimeout(finish, 50);
    return "log.push('halfway')";
  };
  server.routes["/slow"] = (_, response) => {
    response.writeHead(200, { "content-type": "text/html" });
    response.write(`<!doctype html><script src="/fnbus.core.global.js"></script>
      <script>${PROBE} window.onSetup = ({ element }) => log.push(element.children.length);</script>
      <ul id="list" class="fn-probe"><li><script src="/halfway.js"></script></li>`);
    finish = () => response.end("<li></li><li></li></ul>");
  };
  await page.goto(`${server.origin}/slow`);
  expect(await page.evaluate(() => log)).toEqual(["halfway", "setup list", 3]);
});

test("a clone has its own instance, and a click acts once", async () => {
  const { logOf } = await openProbe(ONE);
  expect(await logOf(() => byId("other").append(Object.assign(byId("a").cloneNode(true), { id: "b" })))).toEqual([
    "setup b",
  ]);
  expect(await logOf(() => byId("b").click())).toEqual(["click b"]);
});

test("markup in a template binds on insertion, not before", async () => {
  const { logOf, initial } = await openProbe('<template id="t"><p id="a" class="fn-probe"></p></template>');
  expect(initial).toEqual([]);
  expect(await logOf(() => document.body.append(byId("t").content.cloneNode(true)))).toEqual(["setup a"]);
});

test("SVG elements work", async () => {
  const { logOf, initial } = await openProbe(
    '<svg><a id="a" href="#x" class="fn-probe" data-step="3" data-fn-on="click->probe.step"><circle r="9"/></a></svg>',
  );
  expect(initial).toEqual(["setup a"]);
  expect(await logOf(() => byId("a").dispatchEvent(new MouseEvent("click")))).toEqual(["click a", "step 3"]);
  expect(await logOf(() => byId("a").classList.remove("fn-probe"))).toEqual(["teardown a"]);
});

test("a form works though its fields are named after every property of a form", async () => {
  const { logOf, takeErrors } = await openProbe(ONE);
  const inserted = await logOf(() => {
    const names = [];
    for (const name in document.createElement("form")) names.push(name);
    byId("other").innerHTML = `<form id="f" class="fn-probe" data-step="2" data-fn-on="click->probe.step">
      ${names.map((name) => `<input name="${name}">`).join("")}
      <b id="inner" class="fn-probe" data-probe-part="inner"></b></form>`;
  });
  expect(inserted).toEqual(["setup f", "setup inner"]);

  const used = await logOf(() => {
    const probe = fnbus.instance(byId("f"), "probe");
    probe.on("ping", "b", (_, matched) => log.push(`ping ${matched.id}`));
    fnbus.bus.emit("ping.x", null, { target: probe.part("inner") });
    Element.prototype.setAttribute.call(byId("f"), "data-step", "4");
    HTMLElement.prototype.click.call(byId("f"));
    Element.prototype.setAttribute.call(byId("f"), "data-step", "x");
  });
  expect(used).toEqual(["ping inner", "click f", "step 4"]);
  expect(await takeErrors()).toEqual([expect.stringContaining('probe on <form id="f" class="fn-probe">')]);
  expect(await logOf(() => byId("other").replaceChildren())).toEqual(["teardown f", "teardown inner"]);
});

test("when Turbo replaces the body, the old is torn down and the new is bound", async () => {
  const { page, server, takeLog } = await openProbe(`${ONE}<a href="/next">Next</a>`, {
    head: '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>',
    csp: false,
  });
  server.routes["/next"] = '<!doctype html><title>Next</title><body><p id="b" class="fn-probe">Arrived</p>';
  await page.click("a");
  await page.waitForSelector("#b");
  expect(await takeLog()).toEqual(["teardown a", "setup b"]);
  await page.goBack();
  await page.waitForSelector("#a", { state: "attached" });
  expect(await takeLog()).toEqual(["teardown b", "setup a"]);
});

test("when htmx swaps a part, the old is torn down and the new is bound", async () => {
  const { page, takeLog } = await openProbe(`${ONE}<button hx-get="/part" hx-target="#box">Swap</button>`, {
    head: '<script src="/node_modules/htmx.org/dist/htmx.js"></script>',
    routes: { "/part": '<p id="b" class="fn-probe">Arrived</p>' },
    csp: false,
  });
  await page.click("button");
  await page.waitForSelector("#b");
  expect(await takeLog()).toEqual(["teardown a", "setup b"]);
});

test("a setup may insert more behaviours, and remove its own element or a later one", async () => {
  const script = `window.onSetup = ({ element }) => {
    if (element.id === "a") element.innerHTML = '<b id="added" class="fn-probe"></b>';
    if (element.id === "b") for (const id of ["b", "c"]) byId(id).remove();
  };`;
  const body = ["a", "b", "c", "d"].map((id) => `<p id="${id}" class="fn-probe"></p>`).join("");
  const { initial } = await openProbe(body, { script });
  expect(initial).toEqual(["setup a", "setup b", "setup d", "teardown b", "setup added"]);
});

test("subscribers that are swapped out a thousand times are freed and never called again", async () => {
  const { page, logOf } = await openProbe('<div id="parent" class="fn-probe"></div>');
  await page.evaluate(async () => {
    window.references = [];
    window.onSetup = (probe) => {
      references.push(new WeakRef(probe), new WeakRef(probe.element));
      probe.listen("ping", () => log.push("bus"));
      probe.on(document, "ping", () => log.push("document"));
    };
    for (let round = 0; round < 1000; round++) {
      byId("parent").innerHTML = '<p class="fn-probe" data-fn-on="ping@window->probe.step"></p>';
      await Promise.resolve();
    }
    log.length = 0;
  });
  expect(await logOf(() => fnbus.bus.emit("ping"))).toEqual(["bus", "document", "step 1"]);
  const alive = async () => {
    await page.requestGC();
    return page.evaluate(() => [references.length, references.filter((reference) => reference.deref()).length]);
  };
  await expect.poll(alive).toEqual([2000, 2]);
});

test("nothing binds inside data-fn-ignore, however it gets there", async () => {
  const ignored = '<p id="x" class="fn-probe" data-fn-on="click->probe.step"></p>';
  const { logOf, initial } = await openProbe(`${ONE}<div id="comments" data-fn-ignore>${ignored}</div>`);
  expect(initial).toEqual(["setup a"]);
  const inside = await logOf(() => {
    byId("comments").insertAdjacentHTML("beforeend", '<div><p id="y" class="fn-probe"></p></div>');
    byId("x").classList.add("more");
    byId("x").click();
    fnbus.define("more", class extends Probe {});
  });
  expect(inside).toEqual([]);
  expect(await logOf(() => byId("comments").append(byId("box")))).toEqual(["teardown a"]);
  expect(await logOf(() => byId("comments").removeAttribute("data-fn-ignore"))).toEqual([
    "setup x",
    "setup y",
    "setup a",
  ]);
});

test("a started shadow root is followed, heard on the bus, and torn down with its host", async () => {
  const { logOf } = await openProbe(ONE);
  const started = await logOf(() => {
    window.host = byId("other");
    host.attachShadow({ mode: "open" }).innerHTML = '<p id="s" class="fn-probe"></p>';
    fnbus.bus.on("ping", (event) => log.push(`ping ${event.target.id}`));
    fnbus.start(host.shadowRoot);
    for (const composed of [false, true]) {
      host.shadowRoot.firstChild.dispatchEvent(new CustomEvent("ping", { bubbles: true, composed }));
    }
    host.shadowRoot.append(Object.assign(document.createElement("b"), { id: "t", className: "fn-probe" }));
  });
  expect(started).toEqual(["setup s", "ping s", "ping s", "setup t"]);
  expect(await logOf(() => host.remove())).toEqual(["teardown s", "teardown t"]);
  expect(await logOf(() => document.body.append(host))).toEqual(["setup s", "setup t"]);
});

test("data-maxItems is read as data-max-items, and a change between two clicks counts", async () => {
  const { page, logOf } = await openProbe(
    `<p id="a" class="fn-probe" data-maxItems="3" data-step="2" data-fn-on="click->probe.step"></p>
     <p id="b" class="fn-probe" data-probe-maxItems="4"></p><p id="c" class="fn-probe" data-max-items="5"></p>`,
  );
  const maxItems = () => ["a", "b", "c"].map((id) => fnbus.instance(byId(id), "probe").options.maxItems);
  expect(await page.evaluate(maxItems)).toEqual([3, 4, 5]);
  const log = await logOf(() => {
    byId("a").click();
    byId("a").dataset.step = "7";
    byId("a").click();
    delete byId("a").dataset.step;
    byId("a").click();
  });
  expect(log.filter((line) => line.startsWith("step"))).toEqual(["step 2", "step 7", "step 1"]);
});

test("the script-tag file included twice acts once", async () => {
  const { logOf, initial } = await openProbe(
    '<p id="a" class="fn-probe" data-fn-on="click->probe.step"></p><script src="/again.js"></script>',
    { routes: { "/again.js": await asset("/fnbus.core.global.js") } },
  );
  expect(initial).toEqual(["setup a"]);
  expect(await logOf(() => byId("a").click())).toEqual(["click a", "step 1"]);
});

test("an app's own bundle included twice, each with its copy of fnbus, acts once", async () => {
  const app = await bundle(`import * as fnbus from "fnbus"; ${PROBE} fnbus.start();`);
  const { logOf, initial } = await openProbe('<p id="a" class="fn-probe" data-fn-on="click->probe.step"></p>', {
    scripts: ["/app.js", "/app.js"],
    routes: { "/app.js": app, "/test-script.js": "" },
  });
  expect(initial).toEqual(["setup a"]);
  expect(await logOf(() => byId("a").click())).toEqual(["click a", "step 1"]);
  expect(await logOf(() => byId("a").remove())).toEqual(["teardown a"]);
});
