import { execFile, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { openLive, until, untilOpen } from "../../../packages/behaviours/live/test/hub.js";
import { aptInstall } from "../../../scripts/apt.mjs";
import { exampleIn } from "../../../test/support/docs.js";
import { FRAMEWORKS, folderOf } from "../frameworks.mjs";
import { sampleData } from "../sample.mjs";
import { ensureNchan, startNginx } from "./nginx.js";

const DOCS = "docs/nchan.md";
const TITLE = "Øl <b> & 日本";

beforeAll(ensureNchan);

async function openBehindNginx({ idleTimeout = 60_000, pingInterval = 25 } = {}) {
  const markup = exampleIn(DOCS, "html").replace('"60000"', `"${idleTimeout}" data-retry-delay="50"`);
  const mayListen = ({ headers }) => ({
    status: headers["x-channel"] === "notes" && headers.cookie === "user=1" ? 200 : 403,
  });
  const opened = await openLive({
    body: `${markup}<table><tr id="note_1"><td>Old</td></tr></table>`,
    routes: { "/may-listen": mayListen, "/events/notes": { status: 204 } },
  });
  const nginx = await startNginx(opened.server.origin, { pingInterval });
  await opened.context.addCookies([{ name: "user", value: "1", url: nginx.origin }]);
  await nginx.publish('{"n": 0}', "tick");
  await opened.page.goto(nginx.origin);
  await untilOpen(opened.page);
  return { ...opened, nginx };
}

test("tabs share one subscription, and lose nothing when the leader closes or nginx reloads", async () => {
  const { page, context, nginx, server } = await openBehindNginx();
  const second = await context.newPage();
  await second.goto(nginx.origin);
  await untilOpen(second);
  const connections = () => server.requests.filter(({ path }) => path === "/may-listen").length;
  expect(connections()).toBe(1);

  const numbers = Array.from({ length: 60 }, (_, index) => index + 1);
  for (const n of numbers) {
    await nginx.publish(JSON.stringify({ n }), "tick");
    if (n === 20) {
      await until(second, "ticks.length").toBe(20);
      await page.close();
    }
  }
  await until(second, "ticks").toEqual(numbers);
  expect(connections()).toBe(2);

  nginx.reload();
  await expect.poll(connections).toBeGreaterThan(2);
  await nginx.publish('{"n": 61}', "tick");
  await until(second, "[ticks, events]").toEqual([[...numbers, 61], []]);
});

test("a page on another origin resumes", async () => {
  const { page, server } = await openLive({
    scripts: [],
    head: '<script type="module" src="/fnbus.auto.js"></script><script type="module" src="/recorder.js"></script>',
    // The settings come with the loader.
    body: '<i class="fn-ajaxLoader" hidden></i>',
    csp: false,
    routes: { "/may-listen": { status: 200 } },
  });
  await page.waitForFunction(() => fnbus.instance(document.querySelector("i"), "ajaxLoader"));
  const nginx = await startNginx(server.origin);
  await page.evaluate((origin) => {
    fnbus.instance(document.querySelector("i"), "ajaxLoader").constructor.settings.origins.push(origin);
    document.body.innerHTML = `<div class="fn-live" data-url="${origin}/events/notes" data-retry-delay="50"></div>`;
  }, nginx.origin);
  await untilOpen(page);
  await nginx.publish('{"n": 1}', "tick");
  await until(page, "ticks").toEqual([1]);

  server.routes["/may-listen"] = { status: 503 };
  await page.evaluate(() => fnbus.instance(document.querySelector("div"), "live").reconnect());
  await until(page, "states.at(-1)").toMatch(/^retrying/);
  await nginx.publish('{"n": 2}', "tick");
  server.routes["/may-listen"] = { status: 200 };
  await until(page, "ticks").toEqual([1, 2]);
});

test("its heartbeat keeps the connection and is no message", async () => {
  const { page } = await openBehindNginx({ idleTimeout: 2500, pingInterval: 1 });
  await page.waitForTimeout(3000);
  expect(await page.evaluate("[states, events, ticks]")).toEqual([["connecting", "open"], [], []]);
});

test.each([401, 403])("the app's %i stops the stream, and the public port takes no message", async (status) => {
  const { page, server, nginx } = await openBehindNginx();
  for (const path of ["/publish/notes", "/events/notes"]) {
    expect((await fetch(nginx.origin + path, { method: "POST", body: "x" })).ok).toBe(false);
  }
  server.routes["/may-listen"] = { status };
  await page.reload();
  await until(page, "states.at(-1)").toMatch(/^stopped 40[13]$/);
});

test("an app that is down does not stop the stream for good", async () => {
  const { page, server } = await openBehindNginx();
  const allow = server.routes["/may-listen"];
  server.routes["/may-listen"] = (_, response) => void response.destroy();
  await page.reload();
  await until(page, "states.at(-1)").toMatch(/^retrying 50\d$/);
  server.routes["/may-listen"] = allow;
  await untilOpen(page);
});

/** Each runs the page's code inside its example site, after it has changed a note. */
const PUBLISHERS = {
  rails(code) {
    const change = `note = Note.find(1); note.update!(title: "${TITLE}")`;
    return ["ruby", "-Ku", "-r./config/environment", "-e", `${change}\n${code}`];
  },
  django(code) {
    const change = `from blog.models import Note; note = Note.objects.get(pk=1); note.title = "${TITLE}"; note.save()`;
    const [python] = FRAMEWORKS.django.version;
    // The shell would run it with globals that the function cannot see.
    return [python, "manage.py", "shell", "-c", `exec(${JSON.stringify(`${change}\n${code}`)}, {})`];
  },
  laravel(code) {
    const boot = `$app = require "bootstrap/app.php"; @include_once "GuzzleHttp/autoload.php";`;
    const hasGuzzle = `${boot} exit((int) !class_exists(GuzzleHttp\\Client::class));`;
    // Debian's Laravel comes without the library behind its Http facade.
    if (spawnSync("php", ["-r", hasGuzzle], { cwd: folderOf("laravel") }).status) aptInstall(["php-guzzlehttp-guzzle"]);
    const change = `$app->make(Illuminate\\Contracts\\Console\\Kernel::class)->bootstrap();
      $note = App\\Models\\Note::findOrFail(1); $note->update(["title" => "${TITLE}"]);`;
    return ["php", "-r", `${boot}\n${change}\n${code}`];
  },
};

test.each([
  ["rails", "ruby"],
  ["django", "python"],
  ["laravel", "php"],
])("%s publishes a row and an event", async (name, language) => {
  const { page, nginx } = await openBehindNginx();
  const data = mkdtempSync(join(tmpdir(), "fnbus-site-"));
  onTestFinished(() => rmSync(data, { recursive: true, force: true }));
  for (const folder of ["public", "views"]) mkdirSync(join(data, folder));
  writeFileSync(join(data, "sample.json"), JSON.stringify(sampleData(1)));
  writeFileSync(join(data, "site.sqlite3"), "");

  const { prepare, env } = FRAMEWORKS[name];
  const options = {
    cwd: folderOf(name),
    env: { ...process.env, ...env(randomBytes(32).toString("base64"), data), SITE_DATA: data },
  };
  const publish = PUBLISHERS[name](nginx.withPorts(exampleIn(DOCS, language)));
  for (const [command, ...args] of [...prepare, publish]) await promisify(execFile)(command, args, options);

  await until(page, "events").toEqual(["placed", ["saved", { note: 1, remote: true }]]);
  expect(await page.locator("tbody > #note_1 td").first().textContent()).toBe(TITLE);
});
