import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";
import { requireBrowser } from "../../scripts/browsers.mjs";
import type { Driver, Tab } from "./driver.js";

/** WebDriver's code for each key that is no character. */
const KEYS = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  Space: "\uE00D",
  PageUp: "\uE00E",
  PageDown: "\uE00F",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
};

// The driver lives until its input closes, so it and its display end even when the test run is killed.
const SUPERVISOR = `"$@" & trap "kill $!" EXIT INT TERM; read line`;

function miniBrowser() {
  const folders = ["/usr/libexec", ...readdirSync("/usr/lib").map((folder) => `/usr/lib/${folder}`)];
  const found = folders.map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`).find(existsSync);
  const path = process.env.WEBKIT_PATH ?? found;
  if (!path) throw new Error("WebKitGTK's MiniBrowser was not found. Set WEBKIT_PATH to it.");
  return path;
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Sends WebDriver commands to the paths under a URL. */
const commandsAt = (url: string) => async (method: string, path: string, body?: object) => {
  const { value } = await (await fetch(url + path, { method, body: JSON.stringify(body) })).json();
  if (value?.error) throw new Error(`WebKit, ${path} ${JSON.stringify(body) ?? ""}: ${value.error}. ${value.message}`);
  return value;
};

async function startDriver() {
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), "fnbus-webkit-"));
  const driver = [requireBrowser("webkit"), `--port=${port}`, "--host=127.0.0.1"];
  const display = spawn("xvfb-run", ["-a", "-s", "-screen 0 1280x900x24", "sh", "-c", SUPERVISOR, "sh", ...driver], {
    env: {
      PATH: process.env.PATH,
      LANG: "C.UTF-8",
      HOME: home,
      NO_AT_BRIDGE: "1",
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      // There is no GPU to composite with.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    },
  });
  let printed = "";
  for (const stream of [display.stdout, display.stderr]) stream.on("data", (text) => (printed += text));
  const closed = once(display, "close");
  const stop = async () => {
    display.stdin.end();
    await closed;
    rmSync(home, { recursive: true, force: true });
  };
  return { url: `http://127.0.0.1:${port}`, stop, printed: () => printed };
}

async function newTab(send: ReturnType<typeof commandsAt>, firstWindow: string): Promise<Tab> {
  // A window, since pointer actions in a second tab never return: https://webkit.org/b/283392
  const { handle } = await send("POST", "/window/new", { type: "window" });
  await send("POST", "/window", { handle });
  const find = (value: string) => send("POST", "/element", { using: "css selector", value });
  const act = (type: string, actions: object[]) => send("POST", "/actions", { actions: [{ type, id: type, actions }] });
  const point = async (selector: string, ...then: object[]) => {
    const origin = await find(selector);
    const script = "arguments[0].scrollIntoViewIfNeeded()";
    await send("POST", "/execute/sync", { script, args: [origin] });
    await act("pointer", [{ type: "pointerMove", origin, x: 0, y: 0 }, ...then]);
  };

  return {
    goto: (url) => send("POST", "/url", { url }),
    evaluate: (expression) => send("POST", "/execute/sync", { script: `return ${expression}`, args: [] }),
    click: (selector) => point(selector, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }),
    hover: (selector) => point(selector),
    press(keys) {
      const values = keys.map((key) => KEYS[key] ?? key);
      return act("key", [
        ...values.map((value) => ({ type: "keyDown", value })),
        ...values.toReversed().map((value) => ({ type: "keyUp", value })),
      ]);
    },
    async close() {
      await send("DELETE", "/cookie");
      await send("DELETE", "/window");
      await send("POST", "/window", { handle: firstWindow });
    },
  };
}

/** WebKitGTK on a virtual display, through WebDriver. */
export async function start(): Promise<Driver> {
  const browserOptions = { binary: miniBrowser(), args: ["--automation"] };
  const { url, stop, printed } = await startDriver();
  try {
    await vi.waitFor(() => commandsAt(url)("GET", "/status"), { timeout: 60_000 });
    const { sessionId, capabilities } = await commandsAt(url)("POST", "/session", {
      capabilities: { alwaysMatch: { "webkitgtk:browserOptions": browserOptions } },
    });
    const send = commandsAt(`${url}/session/${sessionId}`);
    const firstWindow = await send("GET", "/window");
    return {
      version: `WebKitGTK ${capabilities.browserVersion}`,
      newTab: () => newTab(send, firstWindow),
      close: () => send("DELETE", "").finally(stop),
    };
  } catch (cause) {
    await stop();
    throw new Error(`WebKit did not start.\n${printed()}`, { cause });
  }
}
