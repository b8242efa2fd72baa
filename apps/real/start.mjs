// @ts-check
import { freePort, startProgram } from "../sites/start.mjs";
import { PROGRAMS } from "./programs.mjs";
import { startProxy } from "./proxy.mjs";

/**
 * Starts an app with fresh generated data, behind the proxy that adds fnbus to its pages.
 * @param {import("./programs.mjs").Name} name
 * @param {import("../sites/start.mjs").StartOptions & Parameters<typeof startProxy>[1]} options
 */
export async function startApp(name, { port = 0, records, log, ...changes } = {}) {
  if (port) await freePort(port);
  const app = await startProgram(PROGRAMS[name], { records, log });
  const proxy = await startProxy(app.origin, { port, ...changes });
  function stop() {
    proxy.stop();
    return app.stop();
  }
  return { origin: proxy.origin, data: app.data, stop };
}
