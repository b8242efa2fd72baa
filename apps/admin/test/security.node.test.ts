import { get as httpGet } from "node:http";
import { expect, test } from "vitest";
import { LOADER, startAdmin, VALID } from "./client.js";

test("every write needs the token of its cookie, from this origin", async () => {
  const { post, sql, csrfToken } = await startAdmin();
  await post("/categories", { name: "Empty" });
  const everything = () => [sql("SELECT * FROM products"), sql("SELECT * FROM categories")];
  const before = everything();
  const fields = { ...VALID, revision: "1" };

  for (const path of [
    "/products",
    "/products/1",
    "/products/1/delete?revision=1",
    "/stock",
    "/categories",
    "/categories/6/delete",
  ]) {
    const answers = [
      await post(path, { ...fields, csrfToken: "" }),
      await post(path, { ...fields, csrfToken: "0".repeat(64) }),
      await post(path, { ...fields, csrfToken: "é".repeat(64) }),
      await post(path, fields, { cookie: "" }),
      await post(path, { ...fields, csrfToken: "" }, { cookie: "admin_csrf=" }),
      await post(path, fields, { origin: "http://127.0.0.1:1" }),
    ];
    expect(new Set(answers.map(({ status }) => status)), path).toEqual(new Set([403]));
  }
  expect(everything()).toEqual(before);
  expect((await post("/products", { ...VALID, csrfToken: "" }, { "X-CSRF-Token": csrfToken })).status).toBe(303);
});

test("what people type is escaped wherever it is shown", async () => {
  const { post, get } = await startAdmin();
  const text = `"'></textarea><img src=x>`;
  const fields = { ...VALID, name: text, description: text };
  const created = await post("/products", { ...fields, newCategory: text });
  const answers = [
    await get("/nowhere", { cookie: created.headers.getSetCookie()[0].split(";")[0] }),
    await get("/"),
    await get(`/?q=${encodeURIComponent(`${text} nothing`)}`),
    await get("/categories"),
    await get("/products/61/edit"),
    await get("/products/61/delete"),
    await post("/products/61/delete"),
    await post("/products/61", { ...VALID, revision: "0" }),
    await post("/products/61", { ...fields, revision: "1" }, LOADER),
    await post("/products", { ...fields, price: text, stock: text, view: `?q=${text}` }),
    await post("/categories", { name: text }),
  ];
  for (const { text: html } of answers) {
    expect(html).toContain("&quot;&#x27;&gt;&lt;/textarea&gt;&lt;img");
    expect(html).not.toContain("<img src=x>");
  }
});

test("every answer has a strict policy", async () => {
  const { get } = await startAdmin();
  for (const path of ["/", "/products/new", "/nowhere", "/gallery/", "/assets/shared/icons.svg"]) {
    const { headers } = await get(path);
    expect(headers.get("content-security-policy"), path).toBe(
      "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'",
    );
    expect(headers.get("x-content-type-options")).toBe("nosniff");
  }
});

test("redirects stay on this site", async () => {
  const { get, post } = await startAdmin();
  const saved = await post("/products/1", { ...VALID, revision: "1", view: "//elsewhere.invalid/" });
  expect(saved.headers.get("location")).toBe("/");
  const switched = await get("/inspector/on", { referer: "http://elsewhere.invalid/" });
  expect(switched.headers.get("location")).toBe("/");
});

test("only the public files are served", async () => {
  const { get } = await startAdmin();
  for (const path of [
    "admin/..%2Fapp.ts",
    "fnbus/..%2Fpackage.json",
    "vendor/constructor",
    "test/site.ts",
    "admin/auto/admin.js",
  ]) {
    expect((await get(`/assets/${path}`)).status, path).toBe(404);
  }
});

test("the server answers to local names only", async () => {
  const { origin } = await startAdmin();
  const statusFor = (host) =>
    new Promise((resolve) => httpGet(origin, { headers: { host } }, (answer) => resolve(answer.resume().statusCode)));
  expect([await statusFor("localhost"), await statusFor("elsewhere.invalid")]).toEqual([200, 403]);
});
