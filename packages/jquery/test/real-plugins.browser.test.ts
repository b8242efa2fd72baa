import { expect, test } from "vitest";
import { openPage } from "../../../test/support/browser.js";
import { exampleIn } from "../../../test/support/docs.js";

const DATATABLES = "/node_modules/datatables.net/js/dataTables.js";
const TABLE = exampleIn("docs/jquery.md", "html", "DataTables");
const ADOPT_DATATABLES = exampleIn("docs/jquery.md", "js", "DataTables");

// The plugins write style attributes.
const open = (plugins, options) =>
  openPage({ jquery: "3.7", csp: false, scripts: ["/fnbus.global.js", ...plugins], ...options });

test.each(["1.12", "3.7"])("a plugin that reads .data(name) starts with data-<name>, on jQuery %s", async (jquery) => {
  const { page } = await open(
    ["/node_modules/select2/dist/js/select2.js", "/node_modules/slick-carousel/slick/slick.js"],
    {
      jquery,
      script: `
        window.started = {};
        $.fn.guarded = function (options) {
          const all = { ...this.data() };
          if (this.data("guarded") !== undefined || $.data(this[0], "guarded")) return this;
          started.guarded = [options, all];
          return this.data("guarded", options);
        };
        $.fn.argumentless = function () { started.argumentless = this.data("argumentless"); };`,
      body: `<select id="json" class="fn-select2" data-select2='{"placeholder": "A"}'><option></option></select>
        <select id="loose" class="fn-select2" data-select2="{ placeholder: 'B' }"><option></option></select>
        <select id="read" class="fn-select2" data-select2='{"placeholder": "C"}'><option></option></select>
        <select id="empty" class="fn-select2" data-select2 data-placeholder="D"><option></option></select>
        <div id="byClass" class="fn-slick" data-slick='{"speed": 1}'><p>1</p></div>
        <div id="byCall" data-slick='{"speed": 2}'><p>1</p></div>
        <p id="own" class="fn-guarded fn-argumentless" data-guarded='{"a": 1}' data-argumentless='{"b": 2}'></p>`,
    },
  );
  const seen = await page.evaluate(async () => {
    const placeholders = () => $(".select2-selection__placeholder").text();
    $(read).data();
    for (const name of ["select2", "guarded", "argumentless"]) fnbus.adopt(name);
    fnbus.adopt("slick", { destroy: "unslick" });
    const first = placeholders();
    json.dataset.select2 = '{"placeholder": "E"}';
    await new Promise((resolve) => setTimeout(resolve));
    return {
      placeholders: [first, placeholders()],
      isOpen: $(json).select2("open").data("select2").isOpen(),
      speeds: [$(byClass), $(byCall).slick()].map((set) => set.slick("slickGetOption", "speed")),
      started,
      stored: $(own).data("guarded"),
    };
  });
  expect(seen).toEqual({
    placeholders: ["ABCD", "EBCD"],
    isOpen: true,
    speeds: [1, 2],
    started: { guarded: [{ a: 1 }, { argumentless: { b: 2 } }], argumentless: { b: 2 } },
    stored: { a: 1 },
  });
});

test.each([
  ["wraps at once", {}],
  ["wraps when its language has come", { language: { url: "/language.json" } }],
])("a DataTable that %s stays removed, and what replaces it stays", async (_, defaults) => {
  const { page } = await open([DATATABLES], {
    script: `Object.assign(DataTable.defaults.language, ${JSON.stringify(defaults.language)}); ${ADOPT_DATATABLES}`,
    body: `<main id="main"></main>`,
    routes: { "/language.json": { headers: { "content-type": "application/json" }, body: "{}" } },
  });
  const seen = await page.evaluate(async (html) => {
    const settled = async () => {
      do await new Promise((resolve) => setTimeout(resolve));
      while (main.querySelector("table.fn-data-table:not(.dt-container *)"));
    };
    const aside = document.createElement("aside");
    const ways = {
      remove: (table) => table.remove(),
      "move out of the page": (table) => aside.append(table),
      "remove the wrapper": (table) => table.closest(".dt-container").remove(),
      "empty the container": () => main.replaceChildren(),
      "jQuery's remove": (table) => $(table).remove(),
      "jQuery's remove of the wrapper": (table) => $(table).closest(".dt-container").remove(),
      "replace by a text": (table) => (table.outerHTML = "<p>None</p>"),
      "jQuery's replaceWith": (table) => $(table).replaceWith("<p>None</p>"),
      "replace by a table": (table) => (table.outerHTML = html),
      "drop the class": (table) => table.classList.remove("fn-data-table"),
    };
    const seen = {};
    for (const [way, act] of Object.entries(ways)) {
      main.innerHTML = html;
      await settled();
      act(main.querySelector("table"));
      await settled();
      const children = [...main.children].map((child) =>
        child.matches(".dt-container") ? "wrapper" : child.localName,
      );
      seen[way] =
        `[${children}] ${main.querySelectorAll("tbody tr").length} rows, ${DataTable.settings.length} running`;
    }
    return { ...seen, aside: aside.querySelectorAll("tbody tr").length };
  }, TABLE);
  const gone = "[] 0 rows, 0 running";
  expect(seen).toEqual({
    remove: gone,
    "move out of the page": gone,
    "remove the wrapper": gone,
    "empty the container": gone,
    "jQuery's remove": gone,
    "jQuery's remove of the wrapper": gone,
    "replace by a text": "[p] 0 rows, 0 running",
    "jQuery's replaceWith": "[p] 0 rows, 0 running",
    "replace by a table": "[wrapper] 2 rows, 1 running",
    "drop the class": "[table] 3 rows, 0 running",
    aside: 3,
  });
});

test("a loader can replace a DataTable, and the page gets the new one's API", async () => {
  const { page } = await open([DATATABLES], {
    script: ADOPT_DATATABLES,
    body: `<a class="fn-ajaxLoader" href="/cities" data-target="#cities" data-swap="outer">Reload</a>${TABLE}`,
    routes: { "/cities": TABLE.replace("Cairo", "Accra") },
  });
  await page.click("text=Reload");
  await expect.poll(() => page.locator(".dt-container td").allTextContents()).toEqual(["Accra", "Lima"]);
  expect(await page.locator(".dt-container").count()).toBe(1);
  expect(await page.evaluate(() => $("#cities").DataTable().rows().count())).toBe(3);
});

test.each([
  ["loaded", `<a id="edit" class="fn-ajaxLoader fn-overlay" href="/form">Edit</a>`],
  ["in a template", `<button id="edit" class="fn-overlay" data-source="#form">Edit</button>`],
])("a date picker that is an overlay's first field opens with it: %s", async (_, opener) => {
  const form = `<form><label>Day <input class="fn-datepicker" value="01/15/2030"></label></form>`;
  const { page } = await open(["/node_modules/jquery-ui/dist/jquery-ui.js"], {
    head: `<link rel="stylesheet" href="/node_modules/jquery-ui/dist/themes/base/jquery-ui.css">`,
    script: `$.fx.off = true; fnbus.adopt("datepicker");`,
    body: `${opener}<template id="form">${form}</template>`,
    routes: { "/form": form },
  });
  await page.click("#edit");
  await page.click(".ui-datepicker-calendar >> text='20'");
  expect(await page.inputValue("dialog input")).toBe("01/20/2030");
});
