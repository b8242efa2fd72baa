import type { ServerResponse } from "node:http";
import { expect, onTestFinished } from "vitest";
import { type WebSocket, WebSocketServer } from "ws";
import { openPage } from "../../../../test/support/browser.js";

interface Published {
  id?: string;
  event?: string;
  data: unknown;
}

/** A server's side of a stream: it numbers and keeps what is published, and resumes from an id, over both transports. */
export class Hub {
  readonly streams = new Set<ServerResponse>();
  readonly sockets = new Set<WebSocket>();
  /** The id that each connection asked to resume from. */
  readonly resumedFrom: (string | undefined)[] = [];
  readonly #kept: Published[] = [];

  get connections() {
    return this.streams.size + this.sockets.size;
  }

  readonly route = ({ headers }, response: ServerResponse) => {
    response.writeHead(200, { "content-type": "text/event-stream" }).write(":\n\n");
    for (const message of this.#after(headers["last-event-id"])) response.write(asEvent(message));
    this.streams.add(response);
    response.on("close", () => this.streams.delete(response));
    return undefined;
  };

  acceptSockets(server) {
    const sockets = new WebSocketServer({ server });
    sockets.on("connection", (socket, { url }) => {
      const lastId = new URL(url, "http://127.0.0.1").searchParams.get("last_event_id") ?? undefined;
      for (const message of this.#after(lastId)) socket.send(JSON.stringify(message));
      this.sockets.add(socket);
      socket.on("close", () => this.sockets.delete(socket));
    });
    onTestFinished(() => this.drop());
  }

  publish(event: string | undefined, data: unknown) {
    const message = { id: String(this.#kept.length + 1), event, data };
    this.#kept.push(message);
    for (const stream of this.streams) stream.write(asEvent(message));
    for (const socket of this.sockets) socket.send(JSON.stringify(message));
  }

  /** Publishes `tick` with each of the numbers. */
  tick(...numbers: number[]) {
    for (const n of numbers) this.publish("tick", { n });
  }

  /** Sends exactly this. */
  write(raw: string | Buffer) {
    for (const stream of this.streams) stream.write(raw);
    for (const socket of this.sockets) socket.send(raw);
  }

  drop() {
    for (const stream of this.streams) stream.destroy();
    for (const socket of this.sockets) socket.terminate();
    this.streams.clear();
    this.sockets.clear();
  }

  #after(lastId: string | undefined) {
    this.resumedFrom.push(lastId);
    return lastId === undefined ? [] : this.#kept.slice(Number(lastId));
  }
}

function asEvent({ id, event, data }: Published) {
  const lines = (event ? JSON.stringify(data) : String(data)).split("\n").map((line) => `data: ${line}\n`);
  return `id: ${id}\n${event ? `event: ${event}\n` : ""}${lines.join("")}\n`;
}

/** Notes in the page what `live` emits. */
export const RECORDER = `
  Object.assign(window, { ticks: [], states: [], events: [] });
  fnbus.bus.on("*", ({ type, namespace, detail }) => {
    if (namespace !== "live" || /^(before|after|option|class)_/.test(type)) return;
    if (type === "tick") ticks.push(detail.n);
    else if (type === "state") states.push([detail.state, detail.code].join(" ").trim());
    else events.push(type === "failed" || type === "placed" || type === "missed" ? type : [type, detail]);
  });`;

export const LIVE = `<div id="live" class="fn-live" data-url="/events" data-retry-delay="20"></div>`;

export const until = (page, expression: string) => expect.poll(() => page.evaluate(expression));
export const untilOpen = (page) => until(page, "states.at(-1)").toBe("open");

/** A page with one stream, at `/events`. */
export async function openLive({ body = LIVE, script = "", routes = {}, overSocket = false, ...options } = {}) {
  const hub = new Hub();
  const toSocket = `addEventListener("DOMContentLoaded", () => {
    for (const { dataset } of document.querySelectorAll(".fn-live")) dataset.url = "ws://" + location.host + dataset.url;
  }, true);`;
  let hasSockets = false;
  const opened = await openPage({
    body,
    routes: {
      "/events": hub.route,
      "/other": "<p>Another page</p>",
      "/recorder.js": (_, response) => {
        if (overSocket && !hasSockets) hub.acceptSockets(response.socket.server);
        hasSockets = true;
        return RECORDER + (overSocket ? toSocket : "") + script;
      },
      ...routes,
    },
    scripts: ["/fnbus.global.js", "/recorder.js"],
    ...options,
  });
  const openTab = async (context = opened.context) => {
    const tab = await context.newPage();
    tab.on("pageerror", (error) => opened.errors.push(error.message));
    await tab.goto(opened.server.origin);
    await untilOpen(tab);
    return tab;
  };
  return { ...opened, hub, openTab };
}
