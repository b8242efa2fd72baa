import { Behaviour, bus } from "fnbus";
import { cleanup, mount, record, settled, waitFor } from "fnbus/testing";
import { afterEach, expect, test, vi } from "vitest";

afterEach(cleanup);

function withSetup(setup) {
  class Widget extends Behaviour {}
  Widget.prototype.setup = setup;
  return mount('<p class="fn-widget"></p><p id="b" class="fn-widget"></p>', { widget: Widget });
}

test("mount binds at once, finds instances, and says why when it cannot", async () => {
  const page = withSetup();
  expect(page.get("widget", "#b").element).toBe(page.find("#b"));
  expect(() => page.find("ul")).toThrow('nothing in the mounted markup matches "ul"');
  expect(() => page.get("widget", "ul")).toThrow('no widget is bound on "ul"');
  expect(() => page.get("other")).toThrow("other is not defined");

  page.root.append(page.find("p").cloneNode());
  await settled();
  const widgets = page.all("widget");
  expect(widgets).toHaveLength(3);
  page.unmount();
  expect(widgets.map((widget) => widget.signal.aborted)).toEqual([true, true, true]);
});

test("mount keeps a bare table row", () => {
  const page = mount('<tr class="fn-row"><td>One</td></tr>', { row: class extends Behaviour {} });
  expect(page.get("row").element.localName).toBe("tr");
});

test("cleanup removes the markup, the definitions and the recordings", () => {
  const { root } = withSetup();
  const heard = record("ping");
  cleanup();
  bus.emit("ping");
  expect([root.isConnected, heard.names]).toEqual([false, []]);
  expect(mount('<p class="fn-widget"></p>').all("widget")).toEqual([]);
});

test("waitFor gives the next event, or says what came instead", async () => {
  const [ping, pong] = [waitFor("ping"), waitFor("pong", { timeout: 5 })];
  bus.emit("ping.a", 1);
  expect((await ping).detail).toBe(1);
  await expect(pong).rejects.toThrow('no "pong" came within 5 ms. Heard: ping.a.');
});

test.each([
  ['a "ping" listener on the bus', (handler) => bus.on("ping", handler)],
  ['a "ping" listener on document', (handler) => document.addEventListener("ping", handler)],
  ['a "ping" listener on window', (handler) => window.addEventListener("ping", handler, { once: true })],
])("cleanup fails on %s, and removes it", (description, leak) => {
  const handler = vi.fn();
  withSetup(() => leak(handler));
  expect(cleanup).toThrow(`leaked ${description}`);
  bus.emit("ping");
  expect(handler).not.toHaveBeenCalled();
});

test("listeners that were released are no leak", () => {
  const handler = vi.fn();
  withSetup(function () {
    this.on(document, "ping", handler);
    this.listen("ping.a", handler);
    window.addEventListener("ping", () => handler(), { signal: this.signal });
    document.addEventListener("ping", () => handler(), { once: true });
  });
  bus.emit("ping");
  expect(handler).toHaveBeenCalledTimes(8);
  expect(cleanup).not.toThrow();
});
