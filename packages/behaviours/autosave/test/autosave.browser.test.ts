import { expect, test } from "vitest";
import { pageHtml } from "../../../../test/support/page.js";
import { form, openForms } from "./page.js";

// So long that only teardown, pagehide or a submit can have written the draft.
const SLOW = 'action="/items/1" data-save-delay="600000"';
const item = (title = "Old", body = "", attributes = SLOW) =>
  form(`<input name=title value="${title}"><textarea name=body>${body}</textarea><button>Save</button>`, attributes);
const AJAX = `document.addEventListener("submit", (event) => event.preventDefault());`;

test("every kind of field comes back after a reload, with the last keystrokes", async () => {
  const { page, values, heard } = await openForms(
    `${form(
      `<input name=action><input name=elements value=gone><input name=id type=range><input name=__proto__ type=date>
      <input name=r type=radio value=1 checked><input name=r type=radio value=2>
      <input name=c type=hidden value=0><input name=c type=checkbox value=1 checked><input name=c type=checkbox value=2>
      <select name=s><option>a<option>b</select><select name=m multiple><option selected>a<option>b<option>c</select>
      <input name="t[]"><input name="t[]" id=second>`,
      `id=f autocomplete=off ${SLOW}`,
    )}<textarea form=f name=outside></textarea>`,
  );
  for (const [selector, text] of [
    ["[name=action]", "007"],
    ["[name=elements]", ""],
    ["[type=date]", "2024-03-05"],
    ["#second", "two"],
    ["textarea", "a\nb"],
  ]) {
    await page.fill(selector, text);
  }
  for (const selector of ["[name=r][value='2']", "[name=c][value='1']", "[name=c][value='2']"])
    await page.click(selector);
  await page.selectOption("[name=s]", "b");
  await page.selectOption("[name=m]", ["b", "c"]);
  const typed = await values();
  await page.reload();
  expect(await values()).toEqual(typed);
  expect(await heard("restored")).toMatchObject([{ names: expect.not.arrayContaining(["id"]) }]);
});

test("secrets never reach storage", async () => {
  const { page, stored, call } = await openForms(
    form(`<input name=a type=password><input name=b type=password><input name=c autocomplete="billing cc-name"><input name=d autocomplete=one-time-code>
      <input name="card[cvc]"><input name=e type=hidden><input name=f data-autosave-ignore><input name=g type=file><input name=later><input name=note><input name=ok>`),
  );
  await page.evaluate(() => {
    const { a, b, e } = document.forms[0];
    a.type = "text";
    b.outerHTML = "<input name=b>";
    e.value = "SECRET";
  });
  for (const input of await page.locator("input:visible:not([type=file])").all()) await input.fill("SECRET");
  await page.setInputFiles("[type=file]", { name: "SECRET", mimeType: "text/plain", buffer: Buffer.from("SECRET") });
  await page.fill("[name=ok]", "fine");
  await page.fill("[name=note]", "4242 4242");
  await call("save");
  await page.evaluate(() => (document.forms[0].later.type = "password"));
  await page.fill("[name=note]", "4242 4242 4242 4242");
  await call("save");
  expect(Object.values(await stored()).map((text) => JSON.parse(text).fields.map(({ name }) => name))).toEqual([
    ["ok"],
  ]);
});

test("records that share a page have drafts of their own", async () => {
  const { page, show, values } = await openForms();
  const byId = (id) => form(`<input type=hidden name=id value=${id}><input name=title>`, 'action="/save"');
  for (const [first, second] of [
    [item("", "", 'action="/items/1"'), item("", "", 'action="/items/2"')],
    [byId(1), byId(2)],
  ]) {
    await show(first);
    await page.fill("[name=title]", "one");
    await show(second);
    expect(await values()).toContain("title=");
    await show(first);
    expect(await values()).toContain("title=one");
  }
  await page.fill("[name=title]", "one more");
  await page.evaluate(
    () => Object.assign(document.forms[0].title, { value: "" }) && (document.forms[0].elements.id.value = 2),
  );
  await page.fill("[name=title]", "two");
  await show(byId(1) + byId(2));
  expect(await values()).toEqual(["id=1", "title=one more", "id=2", "title=two"]);
});

test("late fields and options are restored, and a row that was removed is not", async () => {
  const start = form('<input name="t[]"><select name=s></select>', `id=f ${SLOW}`);
  const { page, show, values } = await openForms(start);
  const addRow = () => page.evaluate(() => f.insertAdjacentHTML("beforeend", '<input name="t[]" id=row>'));
  const grow = async () => {
    await page.evaluate(() => (f.s.innerHTML = "<option>a<option>b"));
    await addRow();
    await page.evaluate(() => f.insertAdjacentHTML("afterend", "<input form=f name=late>"));
  };
  await grow();
  await page.selectOption("select", "b");
  await page.fill("#row", "row");
  await page.fill("[name=late]", "late");
  await show(start);
  await grow();
  expect(await values()).toEqual(["t[]=", "s=b", "t[]=row", "late=late"]);
  await page.evaluate(() => row.remove());
  await addRow();
  expect(await page.inputValue("#row")).toBe("");
});

test("its own saved clears it for good; another's does not", async () => {
  const { page, show, stored, values, call } = await openForms(item(), { script: AJAX });
  await page.fill("textarea", "text");
  await call("save");
  await page.evaluate(() => fnbus.bus.emit("saved", {}, { target: document.querySelector("textarea") }));
  expect(Object.keys(await stored())).toHaveLength(1);
  await page.fill("textarea", "more text");
  await page.evaluate(() => fnbus.bus.emit("saved", {}, { target: document.forms[0] }));
  await page.dispatchEvent("textarea", "change");
  await show(item());
  expect([await stored(), await values()]).toEqual([{}, ["title=Old", "body="]]);

  await page.fill("textarea", "closed before the answer");
  await page.evaluate(() => fnbus.bus.emit("request.sender", {}, { target: (window.sender = document.forms[0]) }));
  await show("");
  expect(Object.keys(await stored())).toHaveLength(1);
  await page.evaluate(() => fnbus.bus.emit("saved.sender", {}, { target: sender }));
  expect(await stored()).toEqual({});

  await show(item());
  await page.fill("textarea", "reset");
  await page.evaluate(() => document.forms[0].reset());
  await show("");
  expect(await stored()).toEqual({});
});

test("a form that comes back with errors loses nothing and revives nothing", async () => {
  const { page, show, values } = await openForms(item(), { script: AJAX });
  await page.fill("[name=title]", "");
  await page.fill("textarea", "sent");
  await page.click("button");
  await page.fill("textarea", "sent, and more");
  await show(item("", "sent"));
  expect(await values()).toEqual(["title=", "body=sent, and more"]);

  await page.click("button");
  await page.fill("textarea", "");
  await page.evaluate(
    () => (document.forms[0].innerHTML = "<input name=title><textarea name=body>sent, and more</textarea>"),
  );
  expect(await values()).toEqual(["title=", "body="]);
  await page.fill("[name=title]", "Fixed");
  await show(item());
  expect(await values()).toEqual(["title=Fixed", "body="]);
});

test("a hidden id that was picked before a 422 leaves no draft to return after the save", async () => {
  const order = (customer, note) =>
    form(`<input type=hidden name=customer_id value="${customer}"><input name=note value="${note}">`, SLOW);
  const { page, show, values } = await openForms(order("", ""), { script: AJAX });
  await page.evaluate(() => (document.forms[0].customer_id.value = 5));
  await page.fill("[name=note]", "sent");
  await page.press("[name=note]", "Enter");
  await show(order(5, "sent"));
  await page.evaluate(() => fnbus.bus.emit("saved", {}, { target: document.forms[0] }));
  await show(order("", ""));
  expect(await values()).toEqual(["customer_id=", "note="]);
});

test("a stale draft does not replace newer server values until it is asked to", async () => {
  const { page, show, values, heard, call } = await openForms(item());
  await page.fill("[name=title]", "Mine");
  await page.fill("textarea", "text");
  await show(item("Theirs"));
  expect(await values()).toEqual(["title=Theirs", "body=text"]);
  expect(await heard("withheld")).toMatchObject([{ names: ["title"] }]);
  await page.fill("textarea", "more");
  expect(await call("restore")).toEqual(["title"]);
  expect(await values()).toEqual(["title=Mine", "body=more"]);

  await show(item("Old", "", `${SLOW} data-auto-restore=false`));
  expect(await values()).toEqual(["title=Old", "body="]);
});

test("after a plain submit the draft returns only if the server sent it back, or on request", async () => {
  const { page, server, values, heard, call } = await openForms(item());
  const submit = async (answer) => {
    server.routes["/items/1"] = answer;
    await Promise.all([page.waitForURL("**/items/1"), page.click("button")]);
    await page.goto(server.origin);
  };
  await page.fill("textarea", "refused");
  await submit({ status: 422, body: pageHtml({ body: item("Old", "refused") }) });
  expect(await values()).toEqual(["title=Old", "body=refused"]);

  await submit("Thanks");
  expect(await values()).toEqual(["title=Old", "body="]);
  expect(await heard("withheld")).toMatchObject([{ names: ["body"] }]);
  expect(await call("restore")).toEqual(["body"]);

  await submit("Thanks");
  await page.fill("[name=title]", "Next");
  await page.reload();
  expect(await values()).toEqual(["title=Next", "body="]);
});

test("a save elsewhere clears nothing; one by a sender outside the form does, also after the form has gone", async () => {
  const { page, show, stored } = await openForms(item());
  const emitSaved = (detail) =>
    page.evaluate((detail) => fnbus.bus.emit("saved.sender", detail, { target: sent }), detail);
  await page.fill("textarea", "text");
  await page.evaluate(() => {
    window.sent = document.forms[0];
    fnbus.bus.emit("request.sender", {}, { target: document.head });
  });
  await emitSaved({ remote: true });
  await show("");
  await emitSaved({ remote: true });
  expect(Object.keys(await stored())).toHaveLength(1);
  await emitSaved({});
  expect(await stored()).toEqual({});
});
