import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { exampleIn } from "../../../../test/support/docs.js";

const until = (page, expression) => expect.poll(() => page.evaluate(expression));

const RECORDER = `window.heard = [];
  fnbus.bus.on("saved ping other", ({ type, namespace, target, detail }) => {
    if (namespace === "share") heard.push([type, target.id, detail]);
  });`;

async function openTabs(count, { script = "", ...options }) {
  const opened = await openPage({ script: RECORDER + script, ...options });
  const tabs = [opened.page];
  while (tabs.length < count) {
    const tab = await opened.context.newPage();
    tab.on("pageerror", (error) => opened.errors.push(error.message));
    await tab.goto(opened.server.origin);
    tabs.push(tab);
  }
  return { ...opened, tabs };
}

const emit = (tab, name, detail?) => tab.evaluate(([name, detail]) => fnbus.bus.emit(name, detail), [name, detail]);
const typesHeard = "heard.map(([type, id]) => type + ' ' + id)";

test("the example: a save in one tab reloads the list in the other, and not in its own", async () => {
  const { tabs, server } = await openTabs(2, {
    body: `${exampleIn("docs/behaviours/share.md", "html")}
      <form class="fn-ajaxLoader" method="post" action="/posts"><button>Save</button></form>`,
    routes: { "/posts": { status: 204 }, "/posts/latest": "<p>New post</p>" },
  });
  await tabs[0].click("button");
  await expect.poll(() => tabs[1].textContent("section")).toBe("New post");
  const [[, , detail]] = await tabs[1].evaluate("heard");
  expect(detail).toMatchObject({ url: `${server.origin}/posts`, status: 204, elements: [], remote: true });
  expect([await tabs[0].evaluate("heard"), await tabs[0].textContent("section")]).toEqual([[], ""]);
});

test("what can be cloned arrives, and the sender's detail is not changed", async () => {
  const { tabs } = await openTabs(2, { body: `<p id="p" class="fn-share"></p>` });
  const keys = await tabs[0].evaluate(() => {
    const detail = { id: 7, p, run() {}, when: new Date(0), deep: { list: [1, p, null], tags: new Set(["a"]) } };
    Object.assign(detail, { deep: Object.assign(detail.deep, { self: detail.deep }), bad: new Set([p]) });
    for (const each of [detail, "text", [1, p], undefined, p]) fnbus.bus.emit("saved", each);
    return Object.keys(detail);
  });
  expect(keys).toEqual(["id", "p", "run", "when", "deep", "bad"]);
  await until(tabs[1], "heard.slice(1).map((each) => each[2])").toEqual(
    [{ value: "text" }, { value: [1] }, {}, {}].map((detail) => ({ ...detail, remote: true })),
  );
  const first = await tabs[1].evaluate(() => {
    const { deep, ...rest } = heard[0][2];
    return [rest, deep.list, [...deep.tags], deep.self === deep];
  });
  expect(first).toEqual([{ id: 7, when: new Date(0), remote: true }, [1, null], ["a"], true]);
});

test("no echo and no loop, with two elements in each of three tabs and a listener that answers", async () => {
  const { tabs } = await openTabs(3, {
    body: `<p id="a" class="fn-share" data-events="saved saved.editor ping" data-fn-on="saved.share->emit:saved.again"></p>
      <p id="b" class="fn-share" data-events="saved.editor"></p>`,
  });
  await emit(tabs[0], "saved.editor");
  await emit(tabs[0], "saved.live", { remote: true });
  await emit(tabs[0], "other");
  await emit(tabs[0], "saved.list");
  const saves = ["saved a", "saved b", "saved a"];
  // Each ping comes after all that its tab would have sent back.
  for (const tab of tabs.slice(1)) await until(tab, typesHeard).toEqual(saves);
  for (const tab of tabs.slice(1)) await emit(tab, "ping");
  await until(tabs[0], typesHeard).toEqual(["ping a", "ping a"]);
  for (const tab of tabs.slice(1)) await until(tab, typesHeard).toEqual([...saves, "ping a"]);
});

test("a saved from another tab closes no overlay and clears no draft, even from inside the form", async () => {
  const { tabs } = await openTabs(2, {
    body: `<button id="edit" class="fn-overlay" data-source="template">Edit</button><p class="fn-share"></p>
      <template><form id="post" class="fn-autosave fn-share" method="post"><input name="title" aria-label="Title"></form></template>`,
  });
  const [saving, editing] = tabs;
  await editing.click("#edit");
  await editing.fill("input", "Half written");
  await until(editing, "localStorage.length").toBe(1);
  await emit(saving, "saved");
  await until(editing, typesHeard).toContain("saved post");
  await editing.waitForTimeout(300);
  expect(await editing.evaluate("[document.querySelector('dialog')?.open, localStorage.length]")).toEqual([true, 1]);
});

test("it follows its option, is silent while disabled or after teardown, and refuses a wildcard", async () => {
  const { tabs, takeErrors } = await openTabs(2, {
    body: `<p id="a" class="fn-share"></p><p id="b" class="fn-share" data-events="ping"></p>`,
  });
  const inBoth = (code) => Promise.all(tabs.map((tab) => tab.evaluate(code)));
  await inBoth(() => void (a.dataset.events = "other"));
  await emit(tabs[0], "saved");
  await emit(tabs[0], "other");
  await until(tabs[1], typesHeard).toEqual(["other a"]);
  await tabs[1].evaluate(() => fnbus.instance(a, "share").disable());
  await emit(tabs[0], "other");
  await emit(tabs[1], "other");
  await tabs[0].evaluate(() => a.remove());
  await emit(tabs[0], "other");
  for (const tab of tabs) await emit(tab, "ping");
  await until(tabs[0], typesHeard).toEqual(["ping b"]);
  await until(tabs[1], typesHeard).toEqual(["other a", "ping b"]);

  await tabs[0].evaluate(() => void (b.dataset.events = "*"));
  expect(await takeErrors()).toEqual([expect.stringContaining('cannot share "*"')]);
});

test("a page hears nothing while it is hidden away, and again once it is shown", async () => {
  const { tabs } = await openTabs(3, { body: `<p id="a" class="fn-share" data-events="saved ping"></p>` });
  await tabs[1].evaluate(() => dispatchEvent(new Event("pagehide")));
  await emit(tabs[0], "saved");
  await until(tabs[2], typesHeard).toEqual(["saved a"]);
  await tabs[1].evaluate(() => dispatchEvent(new Event("pageshow")));
  await emit(tabs[0], "ping");
  await until(tabs[1], typesHeard).toEqual(["ping a"]);
});
