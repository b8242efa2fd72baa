import { createParser } from "eventsource-parser";
import { Hono } from "hono";
import { expect, onTestFinished, test } from "vitest";
import { startAdmin, VALID } from "../admin/test/client.js";
import { Broadcast } from "../shared/broadcast.js";

/** Gives a function that reads so many messages more. */
function readerOf(response: Response) {
  const reader = response.body.getReader();
  onTestFinished(() => reader.cancel().catch(() => undefined));
  const messages = [];
  const parser = createParser({ onEvent: (message) => messages.push(message) });
  return async (count: number) => {
    while (messages.length < count) {
      const { value, done } = await reader.read();
      if (done) break;
      parser.feed(Buffer.from(value).toString());
    }
    return messages.splice(0, count);
  };
}

async function listen(broadcast: Broadcast, lastId?: string) {
  const app = new Hono().get("/", (c) => broadcast.stream(c));
  return readerOf(await app.request("/", { headers: lastId ? { "Last-Event-ID": lastId } : {} }));
}

function emitMany(broadcast: Broadcast, count: number) {
  for (let number = 1; number <= count; number++) broadcast.emit("counted", { number });
}

test("a listener gets what came after its last id, then what is new", async () => {
  const broadcast = new Broadcast();
  broadcast.emit("old", {});
  const { lastId } = broadcast;
  emitMany(broadcast, 200);
  const [resumed, fresh] = [await listen(broadcast, lastId), await listen(broadcast)];
  broadcast.pushHtml("<p>a\r\n\n b</p>");

  const latest = { id: broadcast.lastId, data: "<p>a\n\n b</p>" };
  expect((await resumed(200)).map(({ data }) => JSON.parse(data).number)).toEqual(
    Array.from({ length: 200 }, (_, at) => at + 1),
  );
  expect([await resumed(1), await fresh(1)]).toEqual([[latest], [latest]]);
});

test("an id that is too old, from another run, from the future or no id at all gets `missed`", async () => {
  const broadcast = new Broadcast();
  const first = broadcast.lastId;
  emitMany(broadcast, 201);
  for (const id of [first, new Broadcast().lastId.replace(/0$/, "201"), `${broadcast.lastId}0`, "?"]) {
    expect(await (await listen(broadcast, id))(1), id).toEqual([{ id: broadcast.lastId, event: "missed", data: "{}" }]);
  }
});

test("a listener that does not read is cut off, so its messages do not pile up", async () => {
  const broadcast = new Broadcast();
  const read = await listen(broadcast);
  emitMany(broadcast, 1000);
  expect(await read(1000)).toHaveLength(399);
});

test("the admin app tells of each write that it has stored, from the id in its page", async () => {
  const { origin, get, post } = await startAdmin();
  const [, lastId] = /data-last-id="(.*?)"/.exec((await get("/")).text);
  await post("/products/1", { ...VALID, price: "free", revision: "1" });
  await post("/products/1", { ...VALID, revision: "1" }, { "Fnbus-Validate": "name" });
  await post("/products/1", { ...VALID, revision: "1" }, { "Admin-Window": "left" });
  await post("/products/1/delete?revision=1");
  await post("/products/1/delete?revision=2");
  await post("/categories", { name: "Trays" });

  const read = readerOf(await fetch(`${origin}/events`, { headers: { "Last-Event-ID": lastId } }));
  expect((await read(3)).map(({ event, data }) => [event, JSON.parse(data)])).toEqual([
    ["saved", { changes: [{ row: "product-1", revision: 2 }], writer: "left" }],
    ["saved", { changes: [{ row: "product-1", isDeleted: true }] }],
    ["saved", { changes: [{ row: "category-6" }] }],
  ]);
});
