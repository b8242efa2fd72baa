import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { invalidFields, startAdmin, VALID } from "./client.js";

const FORMATS = ["png", "jpeg", "gif", "webp"];
const MEGABYTE = 1024 * 1024;
const square = (format) => readFileSync(new URL(`fixtures/square.${format}`, import.meta.url));
const asPng = (...parts) => new File(parts, "picture.png", { type: "image/png" });
const paddedTo = (size) => asPng(square("png"), Buffer.alloc(size - square("png").length));
const keptIn = (html) => /name="keptPicture" value="(\w+)"/.exec(html)?.[1];

test("a picture is served as what its bytes say, not as what it claimed", async () => {
  const { post, get, sql } = await startAdmin();
  for (const format of FORMATS) {
    await post("/products", { ...VALID, sku: format, picture: asPng(square(format)) });
    const [{ picture_id }] = sql("SELECT picture_id FROM products WHERE sku = ?", format.toUpperCase());
    const { headers, bytes } = await get(`/pictures/${picture_id}`);
    expect([headers.get("content-type"), bytes]).toEqual([`image/${format}`, square(format)]);
  }
  expect((await get("/pictures/none")).status).toBe(404);
});

test("what is no picture, is cut short or is too large is refused beside the field", async () => {
  const { post, sql } = await startAdmin();
  const files = [
    asPng(),
    asPng("<script>alert(1)</script>"),
    asPng('<svg xmlns="http://www.w3.org/2000/svg"/>'),
    ...FORMATS.map((format) => asPng(square(format).subarray(0, -10))),
    paddedTo(2 * MEGABYTE + 1),
  ];
  for (const picture of files) {
    const { status, text } = await post("/products", { ...VALID, picture });
    expect([status, invalidFields(text)]).toEqual([422, ["picture"]]);
  }
  expect(sql("SELECT id FROM pictures")).toEqual([]);
  expect((await post("/products", { ...VALID, picture: paddedTo(2 * MEGABYTE) })).status).toBe(303);
});

test("a body past the limit gets a 413", async () => {
  const { post, count } = await startAdmin();
  const { status, text } = await post("/products", { ...VALID, picture: paddedTo(33 * MEGABYTE) });
  expect([status, count()]).toEqual([413, 60]);
  expect(text).toContain("too large");
});

test("an upload outlives a form that is sent back, and can be removed", async () => {
  const { post, sql } = await startAdmin();
  const stored = () => sql("SELECT picture_id FROM products WHERE id = 1")[0].picture_id;
  const keptPicture = keptIn((await post("/products/1", { ...VALID, name: "", picture: asPng(square("png")) })).text);
  expect(stored()).toBe(null);
  await post("/products/1", { ...VALID, revision: "1", keptPicture });
  expect(stored()).toBe(keptPicture);
  await post("/products/1", { ...VALID, revision: "2", keptPicture, removePicture: "on" });
  expect(stored()).toBe(null);

  const removing = { ...VALID, keptPicture, removePicture: "on" };
  await post("/products/1", { ...removing, revision: "3", picture: asPng(square("png")) });
  expect(stored()).toBe(null);
  await post("/products/1", { ...removing, revision: "4", picture: asPng(square("gif")) });
  expect([null, keptPicture]).not.toContain(stored());
});

test("an unused picture goes after a day, and a form that still names it says so", async () => {
  const { post, sql } = await startAdmin();
  await post("/products", { ...VALID, picture: asPng(square("gif")) });
  const keptPicture = keptIn((await post("/products", { picture: asPng(square("png")) })).text);
  sql("UPDATE pictures SET used_at = used_at - 25 * 3600000");
  await post("/products", { picture: asPng(square("webp")) });
  expect(sql("SELECT type FROM pictures ORDER BY type")).toEqual([{ type: "image/gif" }, { type: "image/webp" }]);
  expect((await post("/products", { ...VALID, sku: "LATE", keptPicture })).text).toContain("The picture has expired");
});
