import { describe, expect, test } from "vitest";
import { invalidFields, LOADER, namesIn, startAdmin, VALID } from "./client.js";

describe("the list", () => {
  test("pages through every product once, newest first", async () => {
    const { get, sql } = await startAdmin();
    const pages = await Promise.all([1, 2, 3, 4, 5, 6].map((page) => get(`/?page=${page}`)));
    const stored = sql("SELECT name FROM products ORDER BY id DESC").map(({ name }) => name);
    expect(pages.flatMap(({ text }) => namesIn(text))).toEqual(stored);
    expect(new Set(stored).size).toBe(60);
    expect(pages[0].text).toContain("rows are generated");
  });

  test("takes a bad page as the first, and one past the end as the last", async () => {
    const { get } = await startAdmin();
    for (const page of ["0", "-1", "x", "1.5", "1e3", "", "9".repeat(40)]) {
      expect((await get(`/?page=${page}`)).text, page).toContain("1–10 of 60");
    }
    expect((await get("/?page=99999")).text).toContain("51–60 of 60");
  });

  test("searches for each word literally, whatever the case and accents", async () => {
    const { get } = await startAdmin();
    const find = async (text) => namesIn((await get(`/?q=${encodeURIComponent(text)}`)).text);
    expect(await find("  CAFE   glass ")).toEqual(["Glass café cup"]);
    expect(await find("fur-1001")).toEqual(["Oak stool"]);
    expect(await find("garden pail")).toHaveLength(3);
    for (const text of ["%", "_", "'", "\\", "(", '" OR 1=1 --', "x".repeat(5000)])
      expect(await find(text)).toEqual([]);
    expect((await get("/?q=%00%ff%")).status).toBe(200);
  });

  test("is a fragment for the loader and a page otherwise, and tells caches so", async () => {
    const { get } = await startAdmin();
    const [page, fragment] = [await get("/"), await get("/", LOADER)];
    expect(page.text).toContain("<html");
    expect(fragment.text).not.toContain("<html");
    expect(namesIn(fragment.text)).toEqual(namesIn(page.text));
    expect(fragment.headers.get("vary")).toBe("X-Requested-With");
  });
});

describe("validation", () => {
  test("refuses each bad value with a 422 that marks its field and keeps the others", async () => {
    const { post, count } = await startAdmin();
    const bad = {
      name: ["", " \t\0", "x".repeat(81), new File(["x"], "x.txt")],
      sku: ["", "A", "with space", "x".repeat(21), "fur-1001"],
      category: ["", "999", "1 OR 1", "1.0"],
      newCategory: ["KITCHEN", "x".repeat(41)],
      price: ["", "-1", "24,50", "0,500", "1.234", "1e3", "1000000", "NaN"],
      stock: ["", "-1", "1.5", "1000000", "9".repeat(30)],
      description: ["x".repeat(1001)],
    };
    for (const [field, values] of Object.entries(bad)) {
      for (const value of values) {
        const { status, text } = await post("/products", { ...VALID, [field]: value });
        expect([status, invalidFields(text)], `${field}=${value}`).toEqual([422, [field]]);
        if (field !== "name") expect(text).toContain('value="Maple tray"');
      }
    }
    expect(count()).toBe(60);
  });

  test("stores prices exactly, and text tidied", async () => {
    const { post, sql } = await startAdmin();
    for (const [price, cents] of Object.entries({ "19.99": 1999, "0": 0, "4.5": 450, "$1,200.07": 120007 })) {
      await post("/products", { ...VALID, sku: ` p-${cents} `, name: " A\0\n b ", description: "1\r\n2\0", price });
      expect(sql("SELECT name, description, price_cents FROM products WHERE sku = ?", `P-${cents}`)).toEqual([
        { name: "A b", description: "1\n2", price_cents: cents },
      ]);
    }
  });

  test("answers a bad id with 404, and a damaged body with 400", async () => {
    const { get, post, send, csrfToken } = await startAdmin();
    for (const id of ["0", "61", "-1", "1.0", "abc", "%00", "9".repeat(30)]) {
      for (const path of [`/products/${id}/edit`, `/products/${id}/delete`, `/categories/${id}/delete`]) {
        expect((await get(path)).status, path).toBe(404);
      }
      expect((await post(`/products/${id}/delete`)).status).toBe(404);
    }
    const headers = { "X-CSRF-Token": csrfToken, "Content-Type": "multipart/form-data; boundary=x" };
    expect((await send("/products", { method: "POST", headers, body: "cut short" })).status).toBe(400);
  });
});

describe("a row that changed meanwhile", () => {
  test("is not overwritten until the person has seen its values", async () => {
    const { post, sql } = await startAdmin();
    await post("/products/1", { ...VALID, revision: "1", price: "30" });
    const refused = await post("/products/1", { ...VALID, revision: "1", name: "Mine" });
    expect(refused.status).toBe(422);
    expect([...refused.text.matchAll(/<b>(.*?)<\/b> (.*?)</g)].map(([, ...change]) => change)).toEqual([
      ["Name:", "Maple tray"],
      ["Price:", "30.00"],
    ]);
    expect(refused.text).toContain('value="Mine"');
    expect(refused.text).toContain('name="revision" value="2"');
    expect(sql("SELECT name FROM products WHERE id = 1")).toEqual([{ name: "Maple tray" }]);

    expect((await post("/products/1", { ...VALID, revision: "2", name: "Mine" })).status).toBe(303);
    expect(sql("SELECT name FROM products WHERE id = 1")).toEqual([{ name: "Mine" }]);
  });

  test("is no conflict when the same form is sent twice", async () => {
    const { post } = await startAdmin();
    await post("/products/1", { ...VALID, revision: "1" });
    expect((await post("/products/1", { ...VALID, revision: "1" })).status).toBe(303);
  });

  test("is not deleted from a stale page", async () => {
    const { post, count } = await startAdmin();
    await post("/products/1", { ...VALID, revision: "1" });
    expect((await post("/products/1/delete?revision=1")).status).toBe(409);
    expect(count()).toBe(60);
  });

  test("comes back as a new product's form if it was deleted, and its id is not given to another", async () => {
    const { post, sql } = await startAdmin();
    await post("/products/60/delete?revision=1");
    await post("/products", { ...VALID, sku: "OTHER" });
    const { status, text } = await post("/products/60", { ...VALID, revision: "1", name: "Mine" });
    expect(status).toBe(422);
    expect(text).toMatch(/action="\/products".*was deleted while.*value="Mine"/s);
    expect(sql("SELECT id FROM products WHERE name = 'Mine'")).toEqual([]);
  });
});

test("a category is refused twice over, and is deleted only when empty", async () => {
  const { post, get } = await startAdmin();
  expect((await post("/categories", { name: "Éclairage" })).status).toBe(303);
  for (const name of ["éCLAIRAGE", " "]) expect((await post("/categories", { name })).status).toBe(422);
  expect((await post("/categories/1/delete")).status).toBe(409);
  expect(namesIn((await get("/categories")).text).slice(0, 2)).toEqual(["Éclairage", "Furniture"]);
  expect((await post("/categories/6/delete")).status).toBe(303);
  expect(namesIn((await get("/categories")).text)).toHaveLength(5);
});

test("a check gets the form with its errors, and saves nothing", async () => {
  const { post, sql } = await startAdmin();
  const before = sql("SELECT * FROM products");
  const check = { ...LOADER, "Fnbus-Validate": "price" };
  for (const path of ["/products", "/products/1"]) {
    const good = await post(path, { ...VALID, revision: "1", newCategory: "Trays" }, check);
    const bad = await post(path, { ...VALID, revision: "1", price: "free" }, check);
    expect([good.status, invalidFields(good.text)]).toEqual([200, []]);
    expect([bad.status, invalidFields(bad.text)]).toEqual([422, ["price"]]);
  }
  expect([sql("SELECT * FROM products"), sql("SELECT * FROM categories WHERE name = 'Trays'")]).toEqual([before, []]);
});

test("a bulk action changes all of its products or none, and keeps the stock within its limit", async () => {
  const { send, sql, csrfToken } = await startAdmin();
  const bulk = async (query) =>
    (await send("/stock", { method: "POST", body: new URLSearchParams(`csrfToken=${csrfToken}&${query}`) })).status;
  const stocks = () => sql("SELECT stock FROM products WHERE id < 3").map(({ stock }) => stock);
  sql("UPDATE products SET stock = iif(id = 1, 5, 999995)");

  const refused = ["do=restock", "do=burn&ids[]=1", "do=restock&ids[]=1&ids[]=99", "do=restock&ids[]=x"];
  expect(await Promise.all(refused.map(bulk))).toEqual([400, 400, 404, 404]);
  expect(stocks()).toEqual([5, 999995]);
  expect(await bulk("do=restock&ids[]=1&ids[]=1&ids[]=2")).toBe(303);
  expect(stocks()).toEqual([15, 999999]);
});
